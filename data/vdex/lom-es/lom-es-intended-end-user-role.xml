<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 5.5 Destinatario</langstring>
    <langstring language="en">LOM-ES 5.5 Intended end user role</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-intended-end-user-role</vocabIdentifier>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-learner</termIdentifier>
    <caption>
      <langstring language="en">Type of learner</langstring>
      <langstring language="es">Tipo de aprendiz</langstring>
    </caption>
    <term>
      <termIdentifier>learner</termIdentifier>
      <caption>
        <langstring language="en">learner</langstring>
        <langstring language="es">alumno</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>special needs learner</termIdentifier>
      <caption>
        <langstring language="en">special needs learner</langstring>
        <langstring language="es">alumno con necesidades educativas especiales</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>gifted learner</termIdentifier>
      <caption>
        <langstring language="en">gifted learner</langstring>
        <langstring language="es">alumno con altas capacidades intelectuales</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>learners late integration into the education system</termIdentifier>
      <caption>
        <langstring language="en">learners late integration into the education system</langstring>
        <langstring language="es">alumno con integración tardía en sistema educativo</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>learner with other specific educational support needs</termIdentifier>
      <caption>
        <langstring language="en">learner with other specific educational support needs</langstring>
        <langstring language="es">alumno con otras necesidades específicas de apoyo educativo</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>general public</termIdentifier>
      <caption>
        <langstring language="en">general public</langstring>
        <langstring language="es">público en general</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-grouping</termIdentifier>
    <caption>
      <langstring language="en">Grouping of learners</langstring>
      <langstring language="es">Agrupamiento de los alumnos</langstring>
    </caption>
    <term>
      <termIdentifier>individual</termIdentifier>
      <caption>
        <langstring language="en">individual</langstring>
        <langstring language="es">individual</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>group</termIdentifier>
      <caption>
        <langstring language="en">group</langstring>
        <langstring language="es">grupal</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-educator</termIdentifier>
    <caption>
      <langstring language="en">Educator</langstring>
      <langstring language="es">Educador</langstring>
    </caption>
    <term>
      <termIdentifier>teacher</termIdentifier>
      <caption>
        <langstring language="en">teacher</langstring>
        <langstring language="es">docente</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>tutor</termIdentifier>
      <caption>
        <langstring language="en">tutor</langstring>
        <langstring language="es">tutor</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>family</termIdentifier>
      <caption>
        <langstring language="en">family</langstring>
        <langstring language="es">familia</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-expert</termIdentifier>
    <caption>
      <langstring language="en">Experts</langstring>
      <langstring language="es">Expertos</langstring>
    </caption>
    <term>
      <termIdentifier>information scientist</termIdentifier>
      <caption>
        <langstring language="en">information scientist</langstring>
        <langstring language="es">documentalista</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>computer scientist</termIdentifier>
      <caption>
        <langstring language="en">computer scientist</langstring>
        <langstring language="es">informático</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>manager</termIdentifier>
      <caption>
        <langstring language="en">manager</langstring>
        <langstring language="es">administrador</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>education expert</termIdentifier>
      <caption>
        <langstring language="en">education expert</langstring>
        <langstring language="es">experto en educación</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>subject matter expert</termIdentifier>
      <caption>
        <langstring language="en">subject matter expert</langstring>
        <langstring language="es">experto en la materia</langstring>
      </caption>
    </term>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 5.5, not the owner's file. A record carries the identifier, not the Spanish caption. The English headings are model-labelled."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 5.5, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano. Los encabezados en inglés están puestos por un modelo."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
