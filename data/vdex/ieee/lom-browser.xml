<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 4.4.1.2 Browser</langstring>
    <langstring language="es">LOM 4.4.1.2 Navegador</langstring>
    <langstring language="nl">LOM 4.4.1.2 Browser</langstring>
  </vocabName>
  <vocabIdentifier>lom-browser</vocabIdentifier>
  <term>
    <termIdentifier>any</termIdentifier>
    <caption>
      <langstring language="en">any</langstring>
      <langstring language="es">cualquiera</langstring>
      <langstring language="nl">elke</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>netscape communicator</termIdentifier>
    <caption>
      <langstring language="en">netscape communicator</langstring>
      <langstring language="es">netscape communicator</langstring>
      <langstring language="nl">netscape communicator</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>ms-internet explorer</termIdentifier>
    <caption>
      <langstring language="en">ms-internet explorer</langstring>
      <langstring language="es">ms-internet explorer</langstring>
      <langstring language="nl">ms-internet explorer</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>opera</termIdentifier>
    <caption>
      <langstring language="en">opera</langstring>
      <langstring language="es">opera</langstring>
      <langstring language="nl">opera</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>amaya</termIdentifier>
    <caption>
      <langstring language="en">amaya</langstring>
      <langstring language="es">amaya</langstring>
      <langstring language="nl">amaya</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 4.4.1.2, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 4.4.1.2, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 4.4.1.2, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
