<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 5.2 Learning resource type</langstring>
    <langstring language="es">LOM 5.2 Tipo de recurso educativo</langstring>
    <langstring language="nl">LOM 5.2 Soort leermiddel</langstring>
  </vocabName>
  <vocabIdentifier>lom-learning-resource-type</vocabIdentifier>
  <term>
    <termIdentifier>exercise</termIdentifier>
    <caption>
      <langstring language="en">exercise</langstring>
      <langstring language="es">ejercicio</langstring>
      <langstring language="nl">oefening</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>simulation</termIdentifier>
    <caption>
      <langstring language="en">simulation</langstring>
      <langstring language="es">simulación</langstring>
      <langstring language="nl">simulatie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>questionnaire</termIdentifier>
    <caption>
      <langstring language="en">questionnaire</langstring>
      <langstring language="es">cuestionario</langstring>
      <langstring language="nl">vragenlijst</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>diagram</termIdentifier>
    <caption>
      <langstring language="en">diagram</langstring>
      <langstring language="es">diagrama</langstring>
      <langstring language="nl">diagram</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>figure</termIdentifier>
    <caption>
      <langstring language="en">figure</langstring>
      <langstring language="es">figura</langstring>
      <langstring language="nl">figuur</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>graph</termIdentifier>
    <caption>
      <langstring language="en">graph</langstring>
      <langstring language="es">gráfico</langstring>
      <langstring language="nl">grafiek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>index</termIdentifier>
    <caption>
      <langstring language="en">index</langstring>
      <langstring language="es">índice</langstring>
      <langstring language="nl">index</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>slide</termIdentifier>
    <caption>
      <langstring language="en">slide</langstring>
      <langstring language="es">diapositiva</langstring>
      <langstring language="nl">dia</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>table</termIdentifier>
    <caption>
      <langstring language="en">table</langstring>
      <langstring language="es">tabla</langstring>
      <langstring language="nl">tabel</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>narrative text</termIdentifier>
    <caption>
      <langstring language="en">narrative text</langstring>
      <langstring language="es">texto narrativo</langstring>
      <langstring language="nl">verhalende tekst</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>exam</termIdentifier>
    <caption>
      <langstring language="en">exam</langstring>
      <langstring language="es">examen</langstring>
      <langstring language="nl">examen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>experiment</termIdentifier>
    <caption>
      <langstring language="en">experiment</langstring>
      <langstring language="es">experimento</langstring>
      <langstring language="nl">experiment</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>problem statement</termIdentifier>
    <caption>
      <langstring language="en">problem statement</langstring>
      <langstring language="es">planteamiento de problema</langstring>
      <langstring language="nl">probleemstelling</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>self assessment</termIdentifier>
    <caption>
      <langstring language="en">self assessment</langstring>
      <langstring language="es">autoevaluación</langstring>
      <langstring language="nl">zelftoets</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>lecture</termIdentifier>
    <caption>
      <langstring language="en">lecture</langstring>
      <langstring language="es">conferencia</langstring>
      <langstring language="nl">hoorcollege</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 5.2, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 5.2, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 5.2, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
