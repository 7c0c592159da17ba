<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 1.8 Nivel de agregación</langstring>
    <langstring language="en">LOM-ES 1.8 Aggregation level</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-aggregation-level</vocabIdentifier>
  <term>
    <termIdentifier>1</termIdentifier>
    <caption>
      <langstring language="en">1</langstring>
      <langstring language="es">1</langstring>
    </caption>
    <description>
      <langstring language="en">A single piece, such as a picture.</langstring>
      <langstring language="es">Una pieza suelta, como una imagen.</langstring>
    </description>
  </term>
  <term>
    <termIdentifier>2</termIdentifier>
    <caption>
      <langstring language="en">2</langstring>
      <langstring language="es">2</langstring>
    </caption>
    <description>
      <langstring language="en">About one lesson.</langstring>
      <langstring language="es">Aproximadamente una lección.</langstring>
    </description>
  </term>
  <term>
    <termIdentifier>3</termIdentifier>
    <caption>
      <langstring language="en">3</langstring>
      <langstring language="es">3</langstring>
    </caption>
    <description>
      <langstring language="en">About one course.</langstring>
      <langstring language="es">Aproximadamente un curso.</langstring>
    </description>
  </term>
  <term>
    <termIdentifier>4</termIdentifier>
    <caption>
      <langstring language="en">4</langstring>
      <langstring language="es">4</langstring>
    </caption>
    <description>
      <langstring language="en">A whole programme of study.</langstring>
      <langstring language="es">Un plan de estudios entero.</langstring>
    </description>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 1.8, not the owner's file. A record carries the identifier, not the Spanish caption. The descriptions are model-labelled."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 1.8, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano. Las descripciones están puestas por un modelo."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
