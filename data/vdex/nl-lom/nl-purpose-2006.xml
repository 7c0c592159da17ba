<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 9.1 Doel van de classificatie (2006)</langstring>
    <langstring language="en">NL-LOM 9.1 Classification purpose (2006)</langstring>
  </vocabName>
  <vocabIdentifier>vdex_classification_purpose_czp_20060628</vocabIdentifier>
  <term>
    <termIdentifier>discipline</termIdentifier>
    <caption>
      <langstring language="nl">vakgebied</langstring>
      <langstring language="en">discipline</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educational objective</termIdentifier>
    <caption>
      <langstring language="nl">leerdoel</langstring>
      <langstring language="en">educational objective</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educational level</termIdentifier>
    <caption>
      <langstring language="nl">onderwijsniveau</langstring>
      <langstring language="en">educational level</langstring>
    </caption>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_classification_purpose_czp_20060628.xml, not the owner's file. The captions are model-labelled. It is an excerpt: a term that is missing here may well exist. For the whole vocabulary, get the file from EduStandaard and put it in a data folder as vdex_classification_purpose_czp_20060628.xml."
            dc:source="The NL-LOM v1.0 profile, and the values that Dutch LOM records and tools use."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_classification_purpose_czp_20060628.xml, niet het bestand van de eigenaar. De labels zijn door een model toegekend. Dit is een uittreksel: een term die hier ontbreekt, kan best bestaan. Haal voor het hele vocabulaire het bestand bij EduStandaard en zet het als vdex_classification_purpose_czp_20060628.xml in een gegevensmap."
            dc:source="Het profiel NL-LOM v1.0 en de waarden die Nederlandse LOM-records en -programma's gebruiken."/>
</vdex>
