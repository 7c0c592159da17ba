<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 7.1 Soort relatie</langstring>
    <langstring language="en">NL-LOM 7.1 Kind of relation</langstring>
  </vocabName>
  <vocabIdentifier>relation_kind_nllom_20131211</vocabIdentifier>
  <term>
    <termIdentifier>ispartof</termIdentifier>
    <caption>
      <langstring language="nl">is onderdeel van</langstring>
      <langstring language="en">is part of</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>haspart</termIdentifier>
    <caption>
      <langstring language="nl">heeft als onderdeel</langstring>
      <langstring language="en">has part</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>hasformat</termIdentifier>
    <caption>
      <langstring language="nl">heeft als formaat</langstring>
      <langstring language="en">has format</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>thumbnail</termIdentifier>
    <caption>
      <langstring language="nl">miniatuur</langstring>
      <langstring language="en">thumbnail</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>embed</termIdentifier>
    <caption>
      <langstring language="nl">in te sluiten versie</langstring>
      <langstring language="en">embeddable version</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>icon</termIdentifier>
    <caption>
      <langstring language="nl">pictogram</langstring>
      <langstring language="en">icon</langstring>
    </caption>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/relation_kind_nllom_20131211, not the owner's file. The captions are model-labelled. It is an excerpt: a term that is missing here may well exist. For the whole vocabulary, get the file from EduStandaard and put it in a data folder as relation_kind_nllom_20131211.xml."
            dc:source="The NL-LOM v1.0 profile, and the values that Dutch LOM records and tools use."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/relation_kind_nllom_20131211, niet het bestand van de eigenaar. De labels zijn door een model toegekend. Dit is een uittreksel: een term die hier ontbreekt, kan best bestaan. Haal voor het hele vocabulaire het bestand bij EduStandaard en zet het als relation_kind_nllom_20131211.xml in een gegevensmap."
            dc:source="Het profiel NL-LOM v1.0 en de waarden die Nederlandse LOM-records en -programma's gebruiken."/>
</vdex>
