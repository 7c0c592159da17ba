<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 9.1 Classification purpose</langstring>
    <langstring language="es">LOM 9.1 Propósito de la clasificación</langstring>
    <langstring language="nl">LOM 9.1 Doel van de classificatie</langstring>
  </vocabName>
  <vocabIdentifier>lom-purpose</vocabIdentifier>
  <term>
    <termIdentifier>discipline</termIdentifier>
    <caption>
      <langstring language="en">discipline</langstring>
      <langstring language="es">disciplina</langstring>
      <langstring language="nl">vakgebied</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>idea</termIdentifier>
    <caption>
      <langstring language="en">idea</langstring>
      <langstring language="es">idea</langstring>
      <langstring language="nl">idee</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>prerequisite</termIdentifier>
    <caption>
      <langstring language="en">prerequisite</langstring>
      <langstring language="es">prerrequisito</langstring>
      <langstring language="nl">vereiste voorkennis</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educational objective</termIdentifier>
    <caption>
      <langstring language="en">educational objective</langstring>
      <langstring language="es">objetivo educativo</langstring>
      <langstring language="nl">leerdoel</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>accessibility restrictions</termIdentifier>
    <caption>
      <langstring language="en">accessibility restrictions</langstring>
      <langstring language="es">restricciones de accesibilidad</langstring>
      <langstring language="nl">toegankelijkheidsbeperkingen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educational level</termIdentifier>
    <caption>
      <langstring language="en">educational level</langstring>
      <langstring language="es">nivel educativo</langstring>
      <langstring language="nl">onderwijsniveau</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>skill level</termIdentifier>
    <caption>
      <langstring language="en">skill level</langstring>
      <langstring language="es">nivel de habilidad</langstring>
      <langstring language="nl">vaardigheidsniveau</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>security level</termIdentifier>
    <caption>
      <langstring language="en">security level</langstring>
      <langstring language="es">nivel de seguridad</langstring>
      <langstring language="nl">beveiligingsniveau</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>competency</termIdentifier>
    <caption>
      <langstring language="en">competency</langstring>
      <langstring language="es">competencia</langstring>
      <langstring language="nl">competentie</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 9.1, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 9.1, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 9.1, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
