<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">Competencia LOM-ESv1.0</langstring>
  </vocabName>
  <vocabIdentifier>COMLOMES001</vocabIdentifier>
  <term orderSignificant="true">
    <termIdentifier>1</termIdentifier>
    <caption>
      <langstring language="es">Competencias Generales y Personales</langstring>
    </caption>
    <term>
      <termIdentifier>1.4</termIdentifier>
      <caption>
        <langstring language="es">Autoestima</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>1.5</termIdentifier>
      <caption>
        <langstring language="es">Autorreflexión y autoevaluación</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>1.11</termIdentifier>
      <caption>
        <langstring language="es">Conocimiento y práctica deportiva</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>1.12</termIdentifier>
      <caption>
        <langstring language="es">Espíritu de empresa</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>1.16</termIdentifier>
      <caption>
        <langstring language="es">Iniciativa personal</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>1.27</termIdentifier>
      <caption>
        <langstring language="es">Responsabilidad</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>1.29</termIdentifier>
      <caption>
        <langstring language="es">Uso eficiente de la información</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true">
    <termIdentifier>2</termIdentifier>
    <caption>
      <langstring language="es">Competencias Académicas</langstring>
    </caption>
    <term>
      <termIdentifier>2.2</termIdentifier>
      <caption>
        <langstring language="es">Análisis de datos</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>2.4</termIdentifier>
      <caption>
        <langstring language="es">Comprender correctamente en el lenguaje de su disciplina</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>2.5</termIdentifier>
      <caption>
        <langstring language="es">Conocimiento de los métodos científicos</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>2.8</termIdentifier>
      <caption>
        <langstring language="es">Evaluar situaciones</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>2.13</termIdentifier>
      <caption>
        <langstring language="es">Pensar críticamente</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true">
    <termIdentifier>3</termIdentifier>
    <caption>
      <langstring language="es">Competencias Sociales y de Trabajo en Equipo</langstring>
    </caption>
    <term>
      <termIdentifier>3.4</termIdentifier>
      <caption>
        <langstring language="es">Dirigir discusiones de grupo</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>3.8</termIdentifier>
      <caption>
        <langstring language="es">Tomar decisiones y planificar en grupo</langstring>
      </caption>
    </term>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="An excerpt of Competencia LOM-ESv1.0, in Spanish only: the few terms that the published LOM-ES examples use, with their ancestors. It is this project's rendering, not the owner's file, and a term that is missing here may well exist. Run `vdexserver fetch agrega` to get the whole vocabulary in seven languages."
            dc:source="The examples in the LOM-ES v1.0 profile and in Agrega's design notes on LOM-ES. Identifiers, parents and spelling follow Agrega's files (github.com/ctt-gob-es/agrega2)."/>
  <metadata xml:lang="es"
            dc:description="Extracto de Competencia LOM-ESv1.0, solo en castellano: los pocos términos que usan los ejemplos publicados de LOM-ES, con sus ascendientes. Es una versión de este proyecto, no el fichero del propietario, y un término que falte aquí bien puede existir. Ejecute `vdexserver fetch agrega` para obtener el vocabulario completo en siete idiomas."
            dc:source="Los ejemplos del perfil LOM-ES v1.0 y de las notas de diseño de Agrega sobre LOM-ES. Los identificadores, la jerarquía y la grafía siguen los ficheros de Agrega (github.com/ctt-gob-es/agrega2)."/>
</vdex>
