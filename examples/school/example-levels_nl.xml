<?xml version="1.0" encoding="UTF-8"?>
<!-- An example that a language model wrote, translations included. It follows no official curriculum: do not cite it in real records. -->
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0" xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata" profileType="hierarchicalTokenTerms" language="nl" orderSignificant="true">
  <vocabName><langstring>Voorbeeld: onderwijsniveaus</langstring></vocabName>
  <vocabIdentifier>https://example.org/vdexserver/example-levels.xml</vocabIdentifier>
  <term vs:hiddenLabels='{"nl": ["groep 1", "groep 2"]}'><termIdentifier>preschool</termIdentifier><caption><langstring>Kleuteronderwijs</langstring></caption></term>
  <term vs:hiddenLabels='{"nl": ["basisschool", "basisonderwijs"]}'><termIdentifier>primary</termIdentifier><caption><langstring>Primair onderwijs</langstring></caption>
    <term><termIdentifier>grade-1</termIdentifier><caption><langstring>Groep 3</langstring></caption></term>
    <term><termIdentifier>grade-2</termIdentifier><caption><langstring>Groep 4</langstring></caption></term>
    <term><termIdentifier>grade-3</termIdentifier><caption><langstring>Groep 5</langstring></caption></term>
    <term><termIdentifier>grade-4</termIdentifier><caption><langstring>Groep 6</langstring></caption></term>
    <term><termIdentifier>grade-5</termIdentifier><caption><langstring>Groep 7</langstring></caption></term>
    <term><termIdentifier>grade-6</termIdentifier><caption><langstring>Groep 8</langstring></caption></term>
  </term>
  <term vs:hiddenLabels='{"nl": ["vmbo", "onderbouw"]}'><termIdentifier>lower-secondary</termIdentifier><caption><langstring>Voortgezet onderwijs, leerjaar 1 tot 4</langstring></caption>
    <term><termIdentifier>grade-7</termIdentifier><caption><langstring>Leerjaar 1</langstring></caption></term>
    <term><termIdentifier>grade-8</termIdentifier><caption><langstring>Leerjaar 2</langstring></caption></term>
    <term><termIdentifier>grade-9</termIdentifier><caption><langstring>Leerjaar 3</langstring></caption></term>
    <term><termIdentifier>grade-10</termIdentifier><caption><langstring>Leerjaar 4</langstring></caption></term>
  </term>
  <term vs:hiddenLabels='{"nl": ["tweede fase"]}'><termIdentifier>upper-secondary</termIdentifier><caption><langstring>Bovenbouw havo en vwo</langstring></caption>
    <term><termIdentifier>grade-11</termIdentifier><caption><langstring>Leerjaar 5</langstring></caption></term>
    <term><termIdentifier>grade-12</termIdentifier><caption><langstring>Leerjaar 6</langstring></caption></term>
  </term>
  <term><termIdentifier>vocational</termIdentifier><caption><langstring>Middelbaar beroepsonderwijs (mbo)</langstring></caption></term>
  <term vs:hiddenLabels='{"nl": ["hbo", "universiteit"]}'><termIdentifier>higher</termIdentifier><caption><langstring>Hoger onderwijs</langstring></caption></term>
  <term><termIdentifier>adult</termIdentifier><caption><langstring>Volwasseneneducatie</langstring></caption></term>
  <metadata xml:lang="nl" dc:description="Een voorbeeld dat een taalmodel heeft geschreven, de vertalingen ook. Het volgt geen officieel curriculum: gebruik het niet in echte records."/>
</vdex>
