<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 5.3 Nivel de interactividad</langstring>
    <langstring language="en">LOM-ES 5.3 Interactivity level</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-interactivity-level</vocabIdentifier>
  <term>
    <termIdentifier>very low</termIdentifier>
    <caption>
      <langstring language="en">very low</langstring>
      <langstring language="es">muy bajo</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>low</termIdentifier>
    <caption>
      <langstring language="en">low</langstring>
      <langstring language="es">bajo</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>medium</termIdentifier>
    <caption>
      <langstring language="en">medium</langstring>
      <langstring language="es">medio</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>high</termIdentifier>
    <caption>
      <langstring language="en">high</langstring>
      <langstring language="es">alto</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>very high</termIdentifier>
    <caption>
      <langstring language="en">very high</langstring>
      <langstring language="es">muy alto</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 5.3, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 5.3, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
