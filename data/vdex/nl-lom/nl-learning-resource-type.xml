<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 5.2 Soort leermiddel</langstring>
    <langstring language="en">NL-LOM 5.2 Learning resource type</langstring>
  </vocabName>
  <vocabIdentifier>vdex_learningresourcetype_czp_20060628</vocabIdentifier>
  <term>
    <termIdentifier>evaluatie- en toetsmateriaal</termIdentifier>
    <caption>
      <langstring language="nl">evaluatie- en toetsmateriaal</langstring>
      <langstring language="en">assessment and test material</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>gesloten opdracht</termIdentifier>
    <caption>
      <langstring language="nl">gesloten opdracht</langstring>
      <langstring language="en">closed assignment</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>open opdracht</termIdentifier>
    <caption>
      <langstring language="nl">open opdracht</langstring>
      <langstring language="en">open assignment</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>verkennings- en onderzoeksmateriaal</termIdentifier>
    <caption>
      <langstring language="nl">verkennings- en onderzoeksmateriaal</langstring>
      <langstring language="en">exploration and research material</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>handleiding</termIdentifier>
    <caption>
      <langstring language="nl">handleiding</langstring>
      <langstring language="en">manual</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>informatiebron</termIdentifier>
    <caption>
      <langstring language="nl">informatiebron</langstring>
      <langstring language="en">information source</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>gereedschap</termIdentifier>
    <caption>
      <langstring language="nl">gereedschap</langstring>
      <langstring language="en">tool</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>professionaliseringsmateriaal</termIdentifier>
    <caption>
      <langstring language="nl">professionaliseringsmateriaal</langstring>
      <langstring language="en">professional development material</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_learningresourcetype_czp_20060628.xml, not the owner's file. The captions are model-labelled. It holds every value that Edurep accepts."
            dc:source="The NL-LOM v1.0 profile, and the values that Dutch LOM records and tools use."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_learningresourcetype_czp_20060628.xml, niet het bestand van de eigenaar. De labels zijn door een model toegekend. Ze bevat alle waarden die Edurep aanvaardt."
            dc:source="Het profiel NL-LOM v1.0 en de waarden die Nederlandse LOM-records en -programma's gebruiken."/>
</vdex>
