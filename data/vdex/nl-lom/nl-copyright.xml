<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="hierarchicalTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 6.2 Auteursrechten en andere beperkingen</langstring>
    <langstring language="en">NL-LOM 6.2 Copyright and other restrictions</langstring>
  </vocabName>
  <vocabIdentifier>copyrightsandotherrestrictions_nllom_20131202</vocabIdentifier>
  <term orderSignificant="true">
    <termIdentifier>yes</termIdentifier>
    <caption>
      <langstring language="nl">ja</langstring>
      <langstring language="en">yes</langstring>
    </caption>
    <term>
      <termIdentifier>cc-by-40</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding 4.0</langstring>
        <langstring language="en">CC Attribution 4.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-sa-40</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-GelijkDelen 4.0</langstring>
        <langstring language="en">CC Attribution-ShareAlike 4.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-nd-40</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-GeenAfgeleideWerken 4.0</langstring>
        <langstring language="en">CC Attribution-NoDerivatives 4.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-nc-40</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-NietCommercieel 4.0</langstring>
        <langstring language="en">CC Attribution-NonCommercial 4.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-nc-sa-40</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-NietCommercieel-GelijkDelen 4.0</langstring>
        <langstring language="en">CC Attribution-NonCommercial-ShareAlike 4.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-nc-nd-40</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-NietCommercieel-GeenAfgeleideWerken 4.0</langstring>
        <langstring language="en">CC Attribution-NonCommercial-NoDerivatives 4.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-30</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding 3.0</langstring>
        <langstring language="en">CC Attribution 3.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-sa-30</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-GelijkDelen 3.0</langstring>
        <langstring language="en">CC Attribution-ShareAlike 3.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-nd-30</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-GeenAfgeleideWerken 3.0</langstring>
        <langstring language="en">CC Attribution-NoDerivatives 3.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-nc-30</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-NietCommercieel 3.0</langstring>
        <langstring language="en">CC Attribution-NonCommercial 3.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-nc-sa-30</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-NietCommercieel-GelijkDelen 3.0</langstring>
        <langstring language="en">CC Attribution-NonCommercial-ShareAlike 3.0</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>cc-by-nc-nd-30</termIdentifier>
      <caption>
        <langstring language="nl">CC Naamsvermelding-NietCommercieel-GeenAfgeleideWerken 3.0</langstring>
        <langstring language="en">CC Attribution-NonCommercial-NoDerivatives 3.0</langstring>
      </caption>
    </term>
  </term>
  <term>
    <termIdentifier>no</termIdentifier>
    <caption>
      <langstring language="nl">nee</langstring>
      <langstring language="en">no</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/copyrightsandotherrestrictions_nllom_20131202, not the owner's file. The captions are model-labelled. `vdexserver fetch edustandaard` brings the official file."
            dc:source="The identifiers in EduStandaard's file of this name."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/copyrightsandotherrestrictions_nllom_20131202, niet het bestand van de eigenaar. De labels zijn door een model toegekend. `vdexserver fetch edustandaard` haalt het officiële bestand op."
            dc:source="De identifiers in het gelijknamige bestand van EduStandaard."/>
</vdex>
