<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 5.8 Difficulty</langstring>
    <langstring language="es">LOM 5.8 Dificultad</langstring>
    <langstring language="nl">LOM 5.8 Moeilijkheidsgraad</langstring>
  </vocabName>
  <vocabIdentifier>lom-difficulty</vocabIdentifier>
  <term>
    <termIdentifier>very easy</termIdentifier>
    <caption>
      <langstring language="en">very easy</langstring>
      <langstring language="es">muy fácil</langstring>
      <langstring language="nl">zeer makkelijk</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>easy</termIdentifier>
    <caption>
      <langstring language="en">easy</langstring>
      <langstring language="es">fácil</langstring>
      <langstring language="nl">makkelijk</langstring>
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
    <termIdentifier>difficult</termIdentifier>
    <caption>
      <langstring language="en">difficult</langstring>
      <langstring language="es">difícil</langstring>
      <langstring language="nl">moeilijk</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>very difficult</termIdentifier>
    <caption>
      <langstring language="en">very difficult</langstring>
      <langstring language="es">muy difícil</langstring>
      <langstring language="nl">zeer moeilijk</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 5.8, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 5.8, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 5.8, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
