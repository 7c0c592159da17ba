<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 1.7 Structure</langstring>
    <langstring language="es">LOM 1.7 Estructura</langstring>
    <langstring language="nl">LOM 1.7 Structuur</langstring>
  </vocabName>
  <vocabIdentifier>lom-structure</vocabIdentifier>
  <term>
    <termIdentifier>atomic</termIdentifier>
    <caption>
      <langstring language="en">atomic</langstring>
      <langstring language="es">atómica</langstring>
      <langstring language="nl">atomair</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>collection</termIdentifier>
    <caption>
      <langstring language="en">collection</langstring>
      <langstring language="es">colección</langstring>
      <langstring language="nl">collectie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>networked</termIdentifier>
    <caption>
      <langstring language="en">networked</langstring>
      <langstring language="es">en red</langstring>
      <langstring language="nl">netwerk</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>hierarchical</termIdentifier>
    <caption>
      <langstring language="en">hierarchical</langstring>
      <langstring language="es">jerárquica</langstring>
      <langstring language="nl">hiërarchisch</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>linear</termIdentifier>
    <caption>
      <langstring language="en">linear</langstring>
      <langstring language="es">lineal</langstring>
      <langstring language="nl">lineair</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 1.7, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 1.7, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 1.7, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
