<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 6.2 Copyright and other restrictions</langstring>
    <langstring language="es">LOM 6.2 Derechos de autor y otras restricciones</langstring>
    <langstring language="nl">LOM 6.2 Auteursrechten en andere beperkingen</langstring>
  </vocabName>
  <vocabIdentifier>lom-copyright</vocabIdentifier>
  <term>
    <termIdentifier>yes</termIdentifier>
    <caption>
      <langstring language="en">yes</langstring>
      <langstring language="es">sí</langstring>
      <langstring language="nl">ja</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>no</termIdentifier>
    <caption>
      <langstring language="en">no</langstring>
      <langstring language="es">no</langstring>
      <langstring language="nl">nee</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 6.2, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 6.2, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 6.2, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
