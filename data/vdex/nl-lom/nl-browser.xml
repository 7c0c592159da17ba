<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 4.4.1.2 Browser</langstring>
    <langstring language="en">NL-LOM 4.4.1.2 Browser</langstring>
  </vocabName>
  <vocabIdentifier>vdex_requirement_type_webbrowser_lomv1p0_20060628</vocabIdentifier>
  <term>
    <termIdentifier>any</termIdentifier>
    <caption>
      <langstring language="nl">elke</langstring>
      <langstring language="en">any</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>netscape communicator</termIdentifier>
    <caption>
      <langstring language="nl">netscape communicator</langstring>
      <langstring language="en">netscape communicator</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>ms-internet explorer</termIdentifier>
    <caption>
      <langstring language="nl">ms-internet explorer</langstring>
      <langstring language="en">ms-internet explorer</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>opera</termIdentifier>
    <caption>
      <langstring language="nl">opera</langstring>
      <langstring language="en">opera</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>amaya</termIdentifier>
    <caption>
      <langstring language="nl">amaya</langstring>
      <langstring language="en">amaya</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>firefox</termIdentifier>
    <caption>
      <langstring language="nl">firefox</langstring>
      <langstring language="en">firefox</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_requirement_type_webbrowser_lomv1p0_20060628.xml, not the owner's file. The captions are model-labelled. It holds the LOMv1.0 values and firefox, which NL-LOM's own examples use with this URL."
            dc:source="The XML schema of IEEE LOM, and the examples in the NL-LOM v1.0 profile."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_requirement_type_webbrowser_lomv1p0_20060628.xml, niet het bestand van de eigenaar. De labels zijn door een model toegekend. Ze bevat de LOMv1.0-waarden en firefox, dat de voorbeelden van NL-LOM zelf bij deze URL gebruiken."
            dc:source="Het XML-schema van IEEE LOM en de voorbeelden in het profiel NL-LOM v1.0."/>
</vdex>
