<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 5.6 Context</langstring>
    <langstring language="en">NL-LOM 5.6 Context</langstring>
  </vocabName>
  <vocabIdentifier>vdex_context_czp_20060628</vocabIdentifier>
  <term>
    <termIdentifier>SBaO</termIdentifier>
    <caption>
      <langstring language="nl">SBaO (speciaal basisonderwijs)</langstring>
      <langstring language="en">SBaO (special primary education)</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>SO</termIdentifier>
    <caption>
      <langstring language="nl">SO (speciaal onderwijs)</langstring>
      <langstring language="en">SO (special education)</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>VVE</termIdentifier>
    <caption>
      <langstring language="nl">VVE (voor- en vroegschoolse educatie)</langstring>
      <langstring language="en">VVE (early childhood education)</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>PO</termIdentifier>
    <caption>
      <langstring language="nl">PO (primair onderwijs)</langstring>
      <langstring language="en">PO (primary education)</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>VO</termIdentifier>
    <caption>
      <langstring language="nl">VO (voortgezet onderwijs)</langstring>
      <langstring language="en">VO (secondary education)</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>BVE</termIdentifier>
    <caption>
      <langstring language="nl">BVE (beroepsonderwijs en volwasseneneducatie)</langstring>
      <langstring language="en">BVE (vocational and adult education)</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>HBO</termIdentifier>
    <caption>
      <langstring language="nl">HBO (hoger beroepsonderwijs)</langstring>
      <langstring language="en">HBO (higher professional education)</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>WO</termIdentifier>
    <caption>
      <langstring language="nl">WO (wetenschappelijk onderwijs)</langstring>
      <langstring language="en">WO (university education)</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>bedrijfsopleiding</termIdentifier>
    <caption>
      <langstring language="nl">bedrijfsopleiding</langstring>
      <langstring language="en">corporate training</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_context_czp_20060628.xml, not the owner's file. The captions are model-labelled. `vdexserver fetch edustandaard` brings the official file."
            dc:source="The identifiers in EduStandaard's file of this name."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_context_czp_20060628.xml, niet het bestand van de eigenaar. De labels zijn door een model toegekend. `vdexserver fetch edustandaard` haalt het officiële bestand op."
            dc:source="De identifiers in het gelijknamige bestand van EduStandaard."/>
</vdex>
