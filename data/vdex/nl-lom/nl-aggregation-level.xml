<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 1.8 Aggregatieniveau</langstring>
    <langstring language="en">NL-LOM 1.8 Aggregation level</langstring>
  </vocabName>
  <vocabIdentifier>vdex_aggregationlevel_czp_20060628</vocabIdentifier>
  <term>
    <termIdentifier>1</termIdentifier>
    <caption>
      <langstring language="nl">1</langstring>
      <langstring language="en">1</langstring>
    </caption>
    <description>
      <langstring language="nl">Een los onderdeel, zoals een afbeelding.</langstring>
      <langstring language="en">A single piece, such as a picture.</langstring>
    </description>
  </term>
  <term>
    <termIdentifier>2</termIdentifier>
    <caption>
      <langstring language="nl">2</langstring>
      <langstring language="en">2</langstring>
    </caption>
    <description>
      <langstring language="nl">Ongeveer een les.</langstring>
      <langstring language="en">About one lesson.</langstring>
    </description>
  </term>
  <term>
    <termIdentifier>3</termIdentifier>
    <caption>
      <langstring language="nl">3</langstring>
      <langstring language="en">3</langstring>
    </caption>
    <description>
      <langstring language="nl">Ongeveer een cursus.</langstring>
      <langstring language="en">About one course.</langstring>
    </description>
  </term>
  <term>
    <termIdentifier>4</termIdentifier>
    <caption>
      <langstring language="nl">4</langstring>
      <langstring language="en">4</langstring>
    </caption>
    <description>
      <langstring language="nl">Een hele opleiding.</langstring>
      <langstring language="en">A whole programme of study.</langstring>
    </description>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_aggregationlevel_czp_20060628.xml, not the owner's file. The captions and descriptions are model-labelled."
            dc:source="The NL-LOM v1.0 profile, and the values that Dutch LOM records and tools use."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_aggregationlevel_czp_20060628.xml, niet het bestand van de eigenaar. De labels en beschrijvingen zijn door een model toegekend."
            dc:source="Het profiel NL-LOM v1.0 en de waarden die Nederlandse LOM-records en -programma's gebruiken."/>
</vdex>
