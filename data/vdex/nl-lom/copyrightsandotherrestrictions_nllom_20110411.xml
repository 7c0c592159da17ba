<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 6.2 Auteursrechten en andere beperkingen (2011)</langstring>
    <langstring language="en">NL-LOM 6.2 Copyright and other restrictions (2011)</langstring>
  </vocabName>
  <vocabIdentifier>copyrightsandotherrestrictions_nllom_20110411</vocabIdentifier>
  <term>
    <termIdentifier>cc-by-30</termIdentifier>
    <caption>
      <langstring language="nl">CC Naamsvermelding 3.0</langstring>
      <langstring language="en">CC Attribution 3.0</langstring>
    </caption>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/copyrightsandotherrestrictions_nllom_20110411, not the owner's file. The captions are model-labelled. It is an excerpt: a term that is missing here may well exist. For the whole vocabulary, get the file from EduStandaard and put it in a data folder as copyrightsandotherrestrictions_nllom_20110411.xml."
            dc:source="The values that Dutch LOM records use."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/copyrightsandotherrestrictions_nllom_20110411, niet het bestand van de eigenaar. De labels zijn door een model toegekend. Dit is een uittreksel: een term die hier ontbreekt, kan best bestaan. Haal voor het hele vocabulaire het bestand bij EduStandaard en zet het als copyrightsandotherrestrictions_nllom_20110411.xml in een gegevensmap."
            dc:source="De waarden die Nederlandse LOM-records gebruiken."/>
</vdex>
