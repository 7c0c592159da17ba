<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 1.7 Estructura</langstring>
    <langstring language="en">LOM-ES 1.7 Structure</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-structure</vocabIdentifier>
  <term>
    <termIdentifier>atomic</termIdentifier>
    <caption>
      <langstring language="en">atomic</langstring>
      <langstring language="es">atómica</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>collection</termIdentifier>
    <caption>
      <langstring language="en">collection</langstring>
      <langstring language="es">colección</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>networked</termIdentifier>
    <caption>
      <langstring language="en">networked</langstring>
      <langstring language="es">en red</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>hierarchical</termIdentifier>
    <caption>
      <langstring language="en">hierarchical</langstring>
      <langstring language="es">jerárquica</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>linear</termIdentifier>
    <caption>
      <langstring language="en">linear</langstring>
      <langstring language="es">lineal</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 1.7, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 1.7, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
