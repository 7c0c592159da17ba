<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 4.4.1.1 Soort technische eis</langstring>
    <langstring language="en">NL-LOM 4.4.1.1 Requirement type</langstring>
  </vocabName>
  <vocabIdentifier>vdex_requirement_type_lomv1p0_20060628</vocabIdentifier>
  <term>
    <termIdentifier>operating system</termIdentifier>
    <caption>
      <langstring language="nl">besturingssysteem</langstring>
      <langstring language="en">operating system</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>browser</termIdentifier>
    <caption>
      <langstring language="nl">browser</langstring>
      <langstring language="en">browser</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>webbrowser</termIdentifier>
    <caption>
      <langstring language="nl">webbrowser</langstring>
      <langstring language="en">web browser</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_requirement_type_lomv1p0_20060628.xml, not the owner's file. The captions are model-labelled. It holds the LOMv1.0 values and webbrowser, which NL-LOM's own examples use with this URL."
            dc:source="The XML schema of IEEE LOM, and the examples in the NL-LOM v1.0 profile."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_requirement_type_lomv1p0_20060628.xml, niet het bestand van de eigenaar. De labels zijn door een model toegekend. Ze bevat de LOMv1.0-waarden en webbrowser, dat de voorbeelden van NL-LOM zelf bij deze URL gebruiken."
            dc:source="Het XML-schema van IEEE LOM en de voorbeelden in het profiel NL-LOM v1.0."/>
</vdex>
