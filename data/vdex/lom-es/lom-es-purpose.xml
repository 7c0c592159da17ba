<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 9.1 Propósito de la clasificación</langstring>
    <langstring language="en">LOM-ES 9.1 Classification purpose</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-purpose</vocabIdentifier>
  <term>
    <termIdentifier>discipline</termIdentifier>
    <caption>
      <langstring language="en">discipline</langstring>
      <langstring language="es">disciplina</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>idea</termIdentifier>
    <caption>
      <langstring language="en">idea</langstring>
      <langstring language="es">idea</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>prerequisite</termIdentifier>
    <caption>
      <langstring language="en">prerequisite</langstring>
      <langstring language="es">prerrequisito</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educational objective</termIdentifier>
    <caption>
      <langstring language="en">educational objective</langstring>
      <langstring language="es">objetivo educativo</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>accessibility restrictions</termIdentifier>
    <caption>
      <langstring language="en">accessibility restrictions</langstring>
      <langstring language="es">restricciones de accesibilidad</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educational level</termIdentifier>
    <caption>
      <langstring language="en">educational level</langstring>
      <langstring language="es">nivel educativo</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>skill level</termIdentifier>
    <caption>
      <langstring language="en">skill level</langstring>
      <langstring language="es">nivel de habilidad</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>security level</termIdentifier>
    <caption>
      <langstring language="en">security level</langstring>
      <langstring language="es">nivel de seguridad</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>competency</termIdentifier>
    <caption>
      <langstring language="en">competency</langstring>
      <langstring language="es">competencia</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 9.1, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 9.1, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
