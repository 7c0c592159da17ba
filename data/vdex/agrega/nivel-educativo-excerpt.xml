<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">Nivel educativo LOM-ESv1.0</langstring>
  </vocabName>
  <vocabIdentifier>NEDLOMES001</vocabIdentifier>
  <term orderSignificant="true">
    <termIdentifier>4</termIdentifier>
    <caption>
      <langstring language="es">Educación Secundaria Obligatoria</langstring>
    </caption>
    <term>
      <termIdentifier>4.1</termIdentifier>
      <caption>
        <langstring language="es">Primer curso</langstring>
      </caption>
    </term>
  </term>
  <term>
    <termIdentifier>6</termIdentifier>
    <caption>
      <langstring language="es">Bachillerato</langstring>
    </caption>
  </term>
  <term orderSignificant="true">
    <termIdentifier>9</termIdentifier>
    <caption>
      <langstring language="es">Educación de Personas Adultas</langstring>
    </caption>
    <term orderSignificant="true">
      <termIdentifier>9.2</termIdentifier>
      <caption>
        <langstring language="es">ESPA</langstring>
      </caption>
      <term>
        <termIdentifier>9.2.1</termIdentifier>
        <caption>
          <langstring language="es">Nivel 1</langstring>
        </caption>
      </term>
    </term>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="An excerpt of Nivel educativo LOM-ESv1.0, in Spanish only: the few terms that the published LOM-ES examples use, with their ancestors. It is this project's rendering, not the owner's file, and a term that is missing here may well exist. Run `vdexserver fetch agrega` to get the whole vocabulary in seven languages."
            dc:source="The examples in the LOM-ES v1.0 profile and in Agrega's design notes on LOM-ES. Identifiers, parents and spelling follow Agrega's files (github.com/ctt-gob-es/agrega2)."/>
  <metadata xml:lang="es"
            dc:description="Extracto de Nivel educativo LOM-ESv1.0, solo en castellano: los pocos términos que usan los ejemplos publicados de LOM-ES, con sus ascendientes. Es una versión de este proyecto, no el fichero del propietario, y un término que falte aquí bien puede existir. Ejecute `vdexserver fetch agrega` para obtener el vocabulario completo en siete idiomas."
            dc:source="Los ejemplos del perfil LOM-ES v1.0 y de las notas de diseño de Agrega sobre LOM-ES. Los identificadores, la jerarquía y la grafía siguen los ficheros de Agrega (github.com/ctt-gob-es/agrega2)."/>
</vdex>
