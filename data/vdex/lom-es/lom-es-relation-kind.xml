<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 7.1 Tipo de relación</langstring>
    <langstring language="en">LOM-ES 7.1 Kind of relation</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-relation-kind</vocabIdentifier>
  <term>
    <termIdentifier>ispartof</termIdentifier>
    <caption>
      <langstring language="en">is part of</langstring>
      <langstring language="es">es parte de</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>haspart</termIdentifier>
    <caption>
      <langstring language="en">has part</langstring>
      <langstring language="es">tiene parte</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isversionof</termIdentifier>
    <caption>
      <langstring language="en">is version of</langstring>
      <langstring language="es">es versión de</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>hasversion</termIdentifier>
    <caption>
      <langstring language="en">has version</langstring>
      <langstring language="es">tiene versión</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isformatof</termIdentifier>
    <caption>
      <langstring language="en">is format of</langstring>
      <langstring language="es">es formato de</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>hasformat</termIdentifier>
    <caption>
      <langstring language="en">has format</langstring>
      <langstring language="es">tiene formato</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>references</termIdentifier>
    <caption>
      <langstring language="en">references</langstring>
      <langstring language="es">referencia</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isreferencedby</termIdentifier>
    <caption>
      <langstring language="en">is referenced by</langstring>
      <langstring language="es">es referenciado por</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isbasedon</termIdentifier>
    <caption>
      <langstring language="en">is based on</langstring>
      <langstring language="es">se basa en</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isbasisfor</termIdentifier>
    <caption>
      <langstring language="en">is basis for</langstring>
      <langstring language="es">es base para</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>requires</termIdentifier>
    <caption>
      <langstring language="en">requires</langstring>
      <langstring language="es">requiere</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isrequiredby</termIdentifier>
    <caption>
      <langstring language="en">is required by</langstring>
      <langstring language="es">es requerido por</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 7.1, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 7.1, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
