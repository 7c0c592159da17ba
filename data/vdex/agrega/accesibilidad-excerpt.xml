<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">Accesibilidad LOM-ESv1.0</langstring>
  </vocabName>
  <vocabIdentifier>ACCLOMES001</vocabIdentifier>
  <term orderSignificant="true">
    <termIdentifier>1</termIdentifier>
    <caption>
      <langstring language="es">DECLARACIÓN DEL MODO DE ACCESO AL SIGUIENTE NIVEL (para la actividad de aprendizaje u objeto)</langstring>
    </caption>
    <term orderSignificant="true">
      <termIdentifier>1.1</termIdentifier>
      <caption>
        <langstring language="es">Modo de presentación de la información en el acceso</langstring>
      </caption>
      <term orderSignificant="true">
        <termIdentifier>1.1.2</termIdentifier>
        <caption>
          <langstring language="es">Táctil</langstring>
        </caption>
        <term>
          <termIdentifier>1.1.2.1</termIdentifier>
          <caption>
            <langstring language="es">Informativo</langstring>
          </caption>
        </term>
      </term>
      <term orderSignificant="true">
        <termIdentifier>1.1.3</termIdentifier>
        <caption>
          <langstring language="es">Textual (visual por texto)</langstring>
        </caption>
        <term>
          <termIdentifier>1.1.3.1</termIdentifier>
          <caption>
            <langstring language="es">Informativo</langstring>
          </caption>
        </term>
      </term>
      <term orderSignificant="true">
        <termIdentifier>1.1.4</termIdentifier>
        <caption>
          <langstring language="es">Visual (solo por icono)</langstring>
        </caption>
        <term>
          <termIdentifier>1.1.4.1</termIdentifier>
          <caption>
            <langstring language="es">Informativo</langstring>
          </caption>
        </term>
      </term>
    </term>
    <term orderSignificant="true">
      <termIdentifier>1.2</termIdentifier>
      <caption>
        <langstring language="es">Modo de interacción para el acceso (revisar los modos de interacción)</langstring>
      </caption>
      <term>
        <termIdentifier>1.2.1</termIdentifier>
        <caption>
          <langstring language="es">Por teclado</langstring>
        </caption>
      </term>
    </term>
  </term>
  <term orderSignificant="true">
    <termIdentifier>2</termIdentifier>
    <caption>
      <langstring language="es">DECLARACIÓN DEL MODO DE INTERACCIÓN EN LA ACTIVIDAD DE APRENDIZAJE</langstring>
    </caption>
    <term orderSignificant="true">
      <termIdentifier>2.1</termIdentifier>
      <caption>
        <langstring language="es">Modo de presentación de la información dentro del objeto</langstring>
      </caption>
      <term orderSignificant="true">
        <termIdentifier>2.1.2</termIdentifier>
        <caption>
          <langstring language="es">Táctil</langstring>
        </caption>
        <term>
          <termIdentifier>2.1.2.2</termIdentifier>
          <caption>
            <langstring language="es">Decorativo</langstring>
          </caption>
        </term>
      </term>
      <term orderSignificant="true">
        <termIdentifier>2.1.3</termIdentifier>
        <caption>
          <langstring language="es">Textual (visual por texto)</langstring>
        </caption>
        <term>
          <termIdentifier>2.1.3.1</termIdentifier>
          <caption>
            <langstring language="es">Informativo</langstring>
          </caption>
        </term>
      </term>
      <term orderSignificant="true">
        <termIdentifier>2.1.4</termIdentifier>
        <caption>
          <langstring language="es">Visual (sólo por icono)</langstring>
        </caption>
        <term>
          <termIdentifier>2.1.4.1</termIdentifier>
          <caption>
            <langstring language="es">Informativo</langstring>
          </caption>
        </term>
      </term>
    </term>
    <term orderSignificant="true">
      <termIdentifier>2.2</termIdentifier>
      <caption>
        <langstring language="es">Permite control flexible (tiene más de una opción de interacción)</langstring>
      </caption>
      <term>
        <termIdentifier>2.2.1</termIdentifier>
        <caption>
          <langstring language="es">Si</langstring>
        </caption>
      </term>
      <term>
        <termIdentifier>2.2.2</termIdentifier>
        <caption>
          <langstring language="es">No</langstring>
        </caption>
      </term>
    </term>
    <term orderSignificant="true">
      <termIdentifier>2.3</termIdentifier>
      <caption>
        <langstring language="es">Modos de interacción dentro de la actividad</langstring>
      </caption>
      <term>
        <termIdentifier>2.3.2</termIdentifier>
        <caption>
          <langstring language="es">Control total por ratón u otros dispositivos apuntadores (hardware específico, tablet</langstring>
        </caption>
      </term>
      <term>
        <termIdentifier>2.3.3</termIdentifier>
        <caption>
          <langstring language="es">Control total por reconocimiento de voz</langstring>
        </caption>
      </term>
    </term>
  </term>
  <term orderSignificant="true">
    <termIdentifier>10</termIdentifier>
    <caption>
      <langstring language="es">TIPO DE CONTADOR DE EJECUCIÓN</langstring>
    </caption>
    <term>
      <termIdentifier>10.1</termIdentifier>
      <caption>
        <langstring language="es">Hacia delante modificable</langstring>
      </caption>
    </term>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="An excerpt of Accesibilidad LOM-ESv1.0, in Spanish only: the few terms that the published LOM-ES examples use, with their ancestors. It is this project's rendering, not the owner's file, and a term that is missing here may well exist. Run `vdexserver fetch agrega` to get the whole vocabulary in seven languages."
            dc:source="The examples in the LOM-ES v1.0 profile and in Agrega's design notes on LOM-ES. Identifiers, parents and spelling follow Agrega's files (github.com/ctt-gob-es/agrega2)."/>
  <metadata xml:lang="es"
            dc:description="Extracto de Accesibilidad LOM-ESv1.0, solo en castellano: los pocos términos que usan los ejemplos publicados de LOM-ES, con sus ascendientes. Es una versión de este proyecto, no el fichero del propietario, y un término que falte aquí bien puede existir. Ejecute `vdexserver fetch agrega` para obtener el vocabulario completo en siete idiomas."
            dc:source="Los ejemplos del perfil LOM-ES v1.0 y de las notas de diseño de Agrega sobre LOM-ES. Los identificadores, la jerarquía y la grafía siguen los ficheros de Agrega (github.com/ctt-gob-es/agrega2)."/>
</vdex>
