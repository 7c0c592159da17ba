<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 5.3 Interactivity level</langstring>
    <langstring language="es">LOM 5.3 Nivel de interactividad</langstring>
    <langstring language="nl">LOM 5.3 Interactiviteitsniveau</langstring>
  </vocabName>
  <vocabIdentifier>lom-interactivity-level</vocabIdentifier>
  <term>
    <termIdentifier>very low</termIdentifier>
    <caption>
      <langstring language="en">very low</langstring>
      <langstring language="es">muy bajo</langstring>
      <langstring language="nl">zeer laag</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>low</termIdentifier>
    <caption>
      <langstring language="en">low</langstring>
      <langstring language="es">bajo</langstring>
      <langstring language="nl">laag</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>medium</termIdentifier>
    <caption>
      <langstring language="en">medium</langstring>
      <langstring language="es">medio</langstring>
      <langstring language="nl">gemiddeld</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>high</termIdentifier>
    <caption>
      <langstring language="en">high</langstring>
      <langstring language="es">alto</langstring>
      <langstring language="nl">hoog</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>very high</termIdentifier>
    <caption>
      <langstring language="en">very high</langstring>
      <langstring language="es">muy alto</langstring>
      <langstring language="nl">zeer hoog</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 5.3, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 5.3, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 5.3, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
