<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 5.8 Dificultad</langstring>
    <langstring language="en">LOM-ES 5.8 Difficulty</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-difficulty</vocabIdentifier>
  <term>
    <termIdentifier>very easy</termIdentifier>
    <caption>
      <langstring language="en">very easy</langstring>
      <langstring language="es">muy fácil</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>easy</termIdentifier>
    <caption>
      <langstring language="en">easy</langstring>
      <langstring language="es">fácil</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>medium</termIdentifier>
    <caption>
      <langstring language="en">medium</langstring>
      <langstring language="es">medio</langstring>
      <!-- As the profile's own example spells it. -->
      <langstring language="es" xmlns:vs="urn:vdexserver:metadata" vs:alternative="true">media</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>difficult</termIdentifier>
    <caption>
      <langstring language="en">difficult</langstring>
      <langstring language="es">difícil</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>very difficult</termIdentifier>
    <caption>
      <langstring language="en">very difficult</langstring>
      <langstring language="es">muy difícil</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 5.8, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 5.8, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
