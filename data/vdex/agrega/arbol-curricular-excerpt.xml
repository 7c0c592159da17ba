<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">Árbol curricular LOE 2006</langstring>
  </vocabName>
  <vocabIdentifier>ACLOE2006</vocabIdentifier>
  <term>
    <termIdentifier>1</termIdentifier>
    <caption>
      <langstring language="es">Educación Infantil</langstring>
    </caption>
    <description>
      <langstring language="es">MEC</langstring>
    </description>
  </term>
  <term orderSignificant="true">
    <termIdentifier>2</termIdentifier>
    <caption>
      <langstring language="es">Educación Primaria</langstring>
    </caption>
    <description>
      <langstring language="es">MEC</langstring>
    </description>
    <term>
      <termIdentifier>2.1</termIdentifier>
      <caption>
        <langstring language="es">Primer ciclo</langstring>
      </caption>
      <description>
        <langstring language="es">MEC</langstring>
      </description>
    </term>
  </term>
  <term orderSignificant="true">
    <termIdentifier>3</termIdentifier>
    <caption>
      <langstring language="es">Educación Secundaria Obligatoria</langstring>
    </caption>
    <description>
      <langstring language="es">MEC</langstring>
    </description>
    <term orderSignificant="true">
      <termIdentifier>3.1</termIdentifier>
      <caption>
        <langstring language="es">Primer curso</langstring>
      </caption>
      <description>
        <langstring language="es">MEC</langstring>
      </description>
      <term>
        <termIdentifier>3.1.3</termIdentifier>
        <caption>
          <langstring language="es">Educación Física</langstring>
        </caption>
        <description>
          <langstring language="es">MEC</langstring>
        </description>
      </term>
    </term>
  </term>
  <term orderSignificant="true">
    <termIdentifier>4</termIdentifier>
    <caption>
      <langstring language="es">Bachillerato</langstring>
    </caption>
    <description>
      <langstring language="es">MEC</langstring>
    </description>
    <term orderSignificant="true">
      <termIdentifier>4.2</termIdentifier>
      <caption>
        <langstring language="es">Materias de Modalidad</langstring>
      </caption>
      <description>
        <langstring language="es">MEC</langstring>
      </description>
      <term>
        <termIdentifier>4.2.12</termIdentifier>
        <caption>
          <langstring language="es">Anatomía Aplicada</langstring>
        </caption>
        <description>
          <langstring language="es">MEC</langstring>
        </description>
      </term>
      <term>
        <termIdentifier>4.2.18</termIdentifier>
        <caption>
          <langstring language="es">Biología</langstring>
        </caption>
        <description>
          <langstring language="es">MEC</langstring>
        </description>
      </term>
    </term>
  </term>
  <term orderSignificant="true">
    <termIdentifier>6</termIdentifier>
    <caption>
      <langstring language="es">Enseñanzas Artísticas: Música y Danza</langstring>
    </caption>
    <description>
      <langstring language="es">MEC</langstring>
    </description>
    <term orderSignificant="true">
      <termIdentifier>6.1</termIdentifier>
      <caption>
        <langstring language="es">Música</langstring>
      </caption>
      <description>
        <langstring language="es">MEC</langstring>
      </description>
      <term orderSignificant="true">
        <termIdentifier>6.1.2</termIdentifier>
        <caption>
          <langstring language="es">Profesional</langstring>
        </caption>
        <description>
          <langstring language="es">MEC</langstring>
        </description>
        <term>
          <termIdentifier>6.1.2.6</termIdentifier>
          <caption>
            <langstring language="es">Cifrado Americano</langstring>
          </caption>
          <description>
            <langstring language="es">MA</langstring>
          </description>
        </term>
        <term>
          <termIdentifier>6.1.2.48</termIdentifier>
          <caption>
            <langstring language="es">Repertorio Acompañado</langstring>
          </caption>
          <description>
            <langstring language="es">CM, MA</langstring>
          </description>
        </term>
      </term>
    </term>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="An excerpt of Árbol curricular LOE 2006, in Spanish only: the few terms that the published LOM-ES examples use, with their ancestors. It is this project's rendering, not the owner's file, and a term that is missing here may well exist. Run `vdexserver fetch agrega` to get the whole vocabulary in seven languages."
            dc:source="The examples in the LOM-ES v1.0 profile and in Agrega's design notes on LOM-ES. Identifiers, parents and spelling follow Agrega's files (github.com/ctt-gob-es/agrega2)."/>
  <metadata xml:lang="es"
            dc:description="Extracto de Árbol curricular LOE 2006, solo en castellano: los pocos términos que usan los ejemplos publicados de LOM-ES, con sus ascendientes. Es una versión de este proyecto, no el fichero del propietario, y un término que falte aquí bien puede existir. Ejecute `vdexserver fetch agrega` para obtener el vocabulario completo en siete idiomas."
            dc:source="Los ejemplos del perfil LOM-ES v1.0 y de las notas de diseño de Agrega sobre LOM-ES. Los identificadores, la jerarquía y la grafía siguen los ficheros de Agrega (github.com/ctt-gob-es/agrega2)."/>
</vdex>
