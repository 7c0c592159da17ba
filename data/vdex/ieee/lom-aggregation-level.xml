<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 1.8 Aggregation level</langstring>
    <langstring language="es">LOM 1.8 Nivel de agregación</langstring>
    <langstring language="nl">LOM 1.8 Aggregatieniveau</langstring>
  </vocabName>
  <vocabIdentifier>lom-aggregation-level</vocabIdentifier>
  <term>
    <termIdentifier>1</termIdentifier>
    <caption>
      <langstring language="en">1</langstring>
      <langstring language="es">1</langstring>
      <langstring language="nl">1</langstring>
    </caption>
    <description>
      <langstring language="en">A single piece, such as a picture.</langstring>
      <langstring language="es">Una pieza suelta, como una imagen.</langstring>
      <langstring language="nl">Een los onderdeel, zoals een afbeelding.</langstring>
    </description>
  </term>
  <term>
    <termIdentifier>2</termIdentifier>
    <caption>
      <langstring language="en">2</langstring>
      <langstring language="es">2</langstring>
      <langstring language="nl">2</langstring>
    </caption>
    <description>
      <langstring language="en">About one lesson.</langstring>
      <langstring language="es">Aproximadamente una lección.</langstring>
      <langstring language="nl">Ongeveer een les.</langstring>
    </description>
  </term>
  <term>
    <termIdentifier>3</termIdentifier>
    <caption>
      <langstring language="en">3</langstring>
      <langstring language="es">3</langstring>
      <langstring language="nl">3</langstring>
    </caption>
    <description>
      <langstring language="en">About one course.</langstring>
      <langstring language="es">Aproximadamente un curso.</langstring>
      <langstring language="nl">Ongeveer een cursus.</langstring>
    </description>
  </term>
  <term>
    <termIdentifier>4</termIdentifier>
    <caption>
      <langstring language="en">4</langstring>
      <langstring language="es">4</langstring>
      <langstring language="nl">4</langstring>
    </caption>
    <description>
      <langstring language="en">A whole programme of study.</langstring>
      <langstring language="es">Un plan de estudios entero.</langstring>
      <langstring language="nl">Een hele opleiding.</langstring>
    </description>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 1.8, not the owner's file. The Dutch captions are model-labelled. So are the descriptions."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 1.8, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo. También lo están las descripciones."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 1.8, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend. Dat geldt ook voor de beschrijvingen."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
