<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 4.4.1.1 Tipo de requisito</langstring>
    <langstring language="en">LOM-ES 4.4.1.1 Requirement type</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-requirement-type</vocabIdentifier>
  <term>
    <termIdentifier>operating system</termIdentifier>
    <caption>
      <langstring language="en">operating system</langstring>
      <langstring language="es">sistema operativo</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>browser</termIdentifier>
    <caption>
      <langstring language="en">browser</langstring>
      <langstring language="es">navegador</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 4.4.1.1, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 4.4.1.1, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
