<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 7.1 Kind of relation</langstring>
    <langstring language="es">LOM 7.1 Tipo de relación</langstring>
    <langstring language="nl">LOM 7.1 Soort relatie</langstring>
  </vocabName>
  <vocabIdentifier>lom-relation-kind</vocabIdentifier>
  <term>
    <termIdentifier>ispartof</termIdentifier>
    <caption>
      <langstring language="en">is part of</langstring>
      <langstring language="es">es parte de</langstring>
      <langstring language="nl">is onderdeel van</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>haspart</termIdentifier>
    <caption>
      <langstring language="en">has part</langstring>
      <langstring language="es">tiene parte</langstring>
      <langstring language="nl">heeft als onderdeel</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isversionof</termIdentifier>
    <caption>
      <langstring language="en">is version of</langstring>
      <langstring language="es">es versión de</langstring>
      <langstring language="nl">is een versie van</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>hasversion</termIdentifier>
    <caption>
      <langstring language="en">has version</langstring>
      <langstring language="es">tiene versión</langstring>
      <langstring language="nl">heeft als versie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isformatof</termIdentifier>
    <caption>
      <langstring language="en">is format of</langstring>
      <langstring language="es">es formato de</langstring>
      <langstring language="nl">is een formaat van</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>hasformat</termIdentifier>
    <caption>
      <langstring language="en">has format</langstring>
      <langstring language="es">tiene formato</langstring>
      <langstring language="nl">heeft als formaat</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>references</termIdentifier>
    <caption>
      <langstring language="en">references</langstring>
      <langstring language="es">referencia</langstring>
      <langstring language="nl">verwijst naar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isreferencedby</termIdentifier>
    <caption>
      <langstring language="en">is referenced by</langstring>
      <langstring language="es">es referenciado por</langstring>
      <langstring language="nl">wordt genoemd in</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isbasedon</termIdentifier>
    <caption>
      <langstring language="en">is based on</langstring>
      <langstring language="es">se basa en</langstring>
      <langstring language="nl">is gebaseerd op</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isbasisfor</termIdentifier>
    <caption>
      <langstring language="en">is basis for</langstring>
      <langstring language="es">es base para</langstring>
      <langstring language="nl">is de basis voor</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>requires</termIdentifier>
    <caption>
      <langstring language="en">requires</langstring>
      <langstring language="es">requiere</langstring>
      <langstring language="nl">vereist</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>isrequiredby</termIdentifier>
    <caption>
      <langstring language="en">is required by</langstring>
      <langstring language="es">es requerido por</langstring>
      <langstring language="nl">is vereist voor</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 7.1, not the owner's file. The Dutch captions are model-labelled."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 7.1, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 7.1, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
