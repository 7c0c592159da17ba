<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 4.4.1.2 Operating system</langstring>
    <langstring language="es">LOM 4.4.1.2 Sistema operativo</langstring>
    <langstring language="nl">LOM 4.4.1.2 Besturingssysteem</langstring>
  </vocabName>
  <vocabIdentifier>lom-operating-system</vocabIdentifier>
  <term>
    <termIdentifier>pc-dos</termIdentifier>
    <caption>
      <langstring language="en">pc-dos</langstring>
      <langstring language="es">pc-dos</langstring>
      <langstring language="nl">pc-dos</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>ms-windows</termIdentifier>
    <caption>
      <langstring language="en">ms-windows</langstring>
      <langstring language="es">ms-windows</langstring>
      <langstring language="nl">ms-windows</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>macos</termIdentifier>
    <caption>
      <langstring language="en">macos</langstring>
      <langstring language="es">macos</langstring>
      <langstring language="nl">macos</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>unix</termIdentifier>
    <caption>
      <langstring language="en">unix</langstring>
      <langstring language="es">unix</langstring>
      <langstring language="nl">unix</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>multi-os</termIdentifier>
    <caption>
      <langstring language="en">multi-os</langstring>
      <langstring language="es">multi-so</langstring>
      <langstring language="nl">multi-os</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>none</termIdentifier>
    <caption>
      <langstring language="en">none</langstring>
      <langstring language="es">ninguno</langstring>
      <langstring language="nl">geen</langstring>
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
