<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 5.5 Intended end user role</langstring>
    <langstring language="es">LOM 5.5 Destinatario</langstring>
    <langstring language="nl">LOM 5.5 Beoogde eindgebruiker</langstring>
  </vocabName>
  <vocabIdentifier>lom-intended-end-user-role</vocabIdentifier>
  <term>
    <termIdentifier>teacher</termIdentifier>
    <caption>
      <langstring language="en">teacher</langstring>
      <langstring language="es">profesor</langstring>
      <langstring language="nl">docent</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>author</termIdentifier>
    <caption>
      <langstring language="en">author</langstring>
      <langstring language="es">autor</langstring>
      <langstring language="nl">auteur</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>learner</termIdentifier>
    <caption>
      <langstring language="en">learner</langstring>
      <langstring language="es">aprendiz</langstring>
      <langstring language="nl">lerende</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>manager</termIdentifier>
    <caption>
      <langstring language="en">manager</langstring>
      <langstring language="es">administrador</langstring>
      <langstring language="nl">beheerder</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 5.5, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 5.5, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 5.5, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
