<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 9.2 Toegangsrechten</langstring>
    <langstring language="en">NL-LOM 9.2 Access rights</langstring>
  </vocabName>
  <vocabIdentifier>classification_accessrights_nllom_20180530</vocabIdentifier>
  <term>
    <termIdentifier>OpenAccess</termIdentifier>
    <caption>
      <langstring language="nl">open toegang</langstring>
      <langstring language="en">open access</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>RestrictedAccess</termIdentifier>
    <caption>
      <langstring language="nl">beperkte toegang</langstring>
      <langstring language="en">restricted access</langstring>
    </caption>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/classification_accessrights_nllom_20180530, not the owner's file. The captions are model-labelled. It is an excerpt: a term that is missing here may well exist. For the whole vocabulary, get the file from EduStandaard and put it in a data folder as classification_accessrights_nllom_20180530.xml."
            dc:source="The NL-LOM v1.0 profile, and the values that Dutch LOM records and tools use."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/classification_accessrights_nllom_20180530, niet het bestand van de eigenaar. De labels zijn door een model toegekend. Dit is een uittreksel: een term die hier ontbreekt, kan best bestaan. Haal voor het hele vocabulaire het bestand bij EduStandaard en zet het als classification_accessrights_nllom_20180530.xml in een gegevensmap."
            dc:source="Het profiel NL-LOM v1.0 en de waarden die Nederlandse LOM-records en -programma's gebruiken."/>
</vdex>
