<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 2.2 Estado</langstring>
    <langstring language="en">LOM-ES 2.2 Status</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-status</vocabIdentifier>
  <term>
    <termIdentifier>draft</termIdentifier>
    <caption>
      <langstring language="en">draft</langstring>
      <langstring language="es">borrador</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>final</termIdentifier>
    <caption>
      <langstring language="en">final</langstring>
      <langstring language="es">final</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>revised</termIdentifier>
    <caption>
      <langstring language="en">revised</langstring>
      <langstring language="es">revisado</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>unavailable</termIdentifier>
    <caption>
      <langstring language="en">unavailable</langstring>
      <langstring language="es">no disponible</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 2.2, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 2.2, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
