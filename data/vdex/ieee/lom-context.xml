<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 5.6 Context</langstring>
    <langstring language="es">LOM 5.6 Contexto</langstring>
    <langstring language="nl">LOM 5.6 Context</langstring>
  </vocabName>
  <vocabIdentifier>lom-context</vocabIdentifier>
  <term>
    <termIdentifier>school</termIdentifier>
    <caption>
      <langstring language="en">school</langstring>
      <langstring language="es">escuela</langstring>
      <langstring language="nl">school</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>higher education</termIdentifier>
    <caption>
      <langstring language="en">higher education</langstring>
      <langstring language="es">educación superior</langstring>
      <langstring language="nl">hoger onderwijs</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>training</termIdentifier>
    <caption>
      <langstring language="en">training</langstring>
      <langstring language="es">entrenamiento</langstring>
      <langstring language="nl">training</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>other</termIdentifier>
    <caption>
      <langstring language="en">other</langstring>
      <langstring language="es">otro</langstring>
      <langstring language="nl">overig</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 5.6, not the owner's file. The Dutch captions are model-labelled. So is the Spanish caption of higher education, which the translation gets wrong."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 5.6, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo. También lo está la de higher education en castellano, que la traducción da mal."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 5.6, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend. Dat geldt ook voor het Spaanse label van higher education, dat in de vertaling fout is."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
