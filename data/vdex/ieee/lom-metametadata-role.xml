<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 3.2.1 Metadata contributor's role</langstring>
    <langstring language="es">LOM 3.2.1 Tipo de contribución a los metadatos</langstring>
    <langstring language="nl">LOM 3.2.1 Rol van de bijdrager aan de metadata</langstring>
  </vocabName>
  <vocabIdentifier>lom-metametadata-role</vocabIdentifier>
  <term>
    <termIdentifier>creator</termIdentifier>
    <caption>
      <langstring language="en">creator</langstring>
      <langstring language="es">creador</langstring>
      <langstring language="nl">maker</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>validator</termIdentifier>
    <caption>
      <langstring language="en">validator</langstring>
      <langstring language="es">revisor</langstring>
      <langstring language="nl">beoordelaar</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 3.2.1, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 3.2.1, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 3.2.1, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
