<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 2.3.1 Tipo de contribución</langstring>
    <langstring language="en">LOM-ES 2.3.1 Contributor's role</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-role</vocabIdentifier>
  <term>
    <termIdentifier>author</termIdentifier>
    <caption>
      <langstring language="en">author</langstring>
      <langstring language="es">autor</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>publisher</termIdentifier>
    <caption>
      <langstring language="en">publisher</langstring>
      <langstring language="es">editor de publicación</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>initiator</termIdentifier>
    <caption>
      <langstring language="en">initiator</langstring>
      <langstring language="es">iniciador</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>terminator</termIdentifier>
    <caption>
      <langstring language="en">terminator</langstring>
      <langstring language="es">terminador</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>validator</termIdentifier>
    <caption>
      <langstring language="en">validator</langstring>
      <langstring language="es">revisor</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>editor</termIdentifier>
    <caption>
      <langstring language="en">editor</langstring>
      <langstring language="es">editor de contenido</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>graphical designer</termIdentifier>
    <caption>
      <langstring language="en">graphical designer</langstring>
      <langstring language="es">diseñador gráfico</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>technical implementer</termIdentifier>
    <caption>
      <langstring language="en">technical implementer</langstring>
      <langstring language="es">desarrollador técnico</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>content provider</termIdentifier>
    <caption>
      <langstring language="en">content provider</langstring>
      <langstring language="es">proveedor de contenidos</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>technical validator</termIdentifier>
    <caption>
      <langstring language="en">technical validator</langstring>
      <langstring language="es">revisor técnico</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educational validator</termIdentifier>
    <caption>
      <langstring language="en">educational validator</langstring>
      <langstring language="es">revisor educativo</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>script writer</termIdentifier>
    <caption>
      <langstring language="en">script writer</langstring>
      <langstring language="es">guionista</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>instructional designer</termIdentifier>
    <caption>
      <langstring language="en">instructional designer</langstring>
      <langstring language="es">diseñador educativo</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>subject matter expert</termIdentifier>
    <caption>
      <langstring language="en">subject matter expert</langstring>
      <langstring language="es">experto en la materia</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 2.3.1, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 2.3.1, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
