<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 5.6 Contexto</langstring>
    <langstring language="en">LOM-ES 5.6 Context</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-context</vocabIdentifier>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-place</termIdentifier>
    <caption>
      <langstring language="en">Place</langstring>
      <langstring language="es">Lugar</langstring>
    </caption>
    <term>
      <termIdentifier>classroom</termIdentifier>
      <caption>
        <langstring language="en">classroom</langstring>
        <langstring language="es">aula</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>laboratory</termIdentifier>
      <caption>
        <langstring language="en">laboratory</langstring>
        <langstring language="es">laboratorio</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>real environment</termIdentifier>
      <caption>
        <langstring language="en">real environment</langstring>
        <langstring language="es">entorno real</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>home</termIdentifier>
      <caption>
        <langstring language="en">home</langstring>
        <langstring language="es">domicilio</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>mixed</termIdentifier>
      <caption>
        <langstring language="en">mixed</langstring>
        <langstring language="es">mixto</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-assistance</termIdentifier>
    <caption>
      <langstring language="en">Assistance</langstring>
      <langstring language="es">Asistencia</langstring>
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
    <term>
      <termIdentifier>schoolmate</termIdentifier>
      <caption>
        <langstring language="en">schoolmate</langstring>
        <langstring language="es">compañero</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>independent</termIdentifier>
      <caption>
        <langstring language="en">independent</langstring>
        <langstring language="es">independiente</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>blended</termIdentifier>
      <caption>
        <langstring language="en">blended</langstring>
        <langstring language="es">mixta</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-mode</termIdentifier>
    <caption>
      <langstring language="en">Mode</langstring>
      <langstring language="es">Modalidad</langstring>
    </caption>
    <term>
      <termIdentifier>presencial</termIdentifier>
      <caption>
        <langstring language="en">in person</langstring>
        <langstring language="es">presencial</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>face to face</termIdentifier>
      <caption>
        <langstring language="en">partly in person</langstring>
        <langstring language="es">semipresencial</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>distance</termIdentifier>
      <caption>
        <langstring language="en">distance</langstring>
        <langstring language="es">distancia</langstring>
      </caption>
    </term>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 5.6, not the owner's file. A record carries the identifier, not the Spanish caption. The English headings are model-labelled, and so are the English captions of presencial and face to face, which follow the Spanish meaning."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 5.6, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano. Los encabezados en inglés están puestos por un modelo, igual que las etiquetas inglesas de presencial y face to face, que siguen el sentido del castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
