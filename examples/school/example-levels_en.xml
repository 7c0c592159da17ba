<?xml version="1.0" encoding="UTF-8"?>
<!-- An example that a language model wrote, translations included. It follows no official curriculum: do not cite it in real records. -->
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0" xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata" profileType="hierarchicalTokenTerms" language="en" orderSignificant="true">
  <vocabName><langstring>Example: school levels</langstring></vocabName>
  <vocabIdentifier>https://example.org/vdexserver/example-levels.xml</vocabIdentifier>
  <term vs:hiddenLabels='{"en": ["kindergarten", "nursery"]}'><termIdentifier>preschool</termIdentifier><caption><langstring>Preschool</langstring></caption></term>
  <term vs:hiddenLabels='{"en": ["elementary school"]}'><termIdentifier>primary</termIdentifier><caption><langstring>Primary school</langstring></caption>
    <term><termIdentifier>grade-1</termIdentifier><caption><langstring>Grade 1</langstring></caption></term>
    <term><termIdentifier>grade-2</termIdentifier><caption><langstring>Grade 2</langstring></caption></term>
    <term><termIdentifier>grade-3</termIdentifier><caption><langstring>Grade 3</langstring></caption></term>
    <term><termIdentifier>grade-4</termIdentifier><caption><langstring>Grade 4</langstring></caption></term>
    <term><termIdentifier>grade-5</termIdentifier><caption><langstring>Grade 5</langstring></caption></term>
    <term><termIdentifier>grade-6</termIdentifier><caption><langstring>Grade 6</langstring></caption></term>
  </term>
  <term vs:hiddenLabels='{"en": ["middle school"]}'><termIdentifier>lower-secondary</termIdentifier><caption><langstring>Lower secondary school</langstring></caption>
    <term><termIdentifier>grade-7</termIdentifier><caption><langstring>Grade 7</langstring></caption></term>
    <term><termIdentifier>grade-8</termIdentifier><caption><langstring>Grade 8</langstring></caption></term>
    <term><termIdentifier>grade-9</termIdentifier><caption><langstring>Grade 9</langstring></caption></term>
    <term><termIdentifier>grade-10</termIdentifier><caption><langstring>Grade 10</langstring></caption></term>
  </term>
  <term vs:hiddenLabels='{"en": ["high school"]}'><termIdentifier>upper-secondary</termIdentifier><caption><langstring>Upper secondary school</langstring></caption>
    <term><termIdentifier>grade-11</termIdentifier><caption><langstring>Grade 11</langstring></caption></term>
    <term><termIdentifier>grade-12</termIdentifier><caption><langstring>Grade 12</langstring></caption></term>
  </term>
  <term><termIdentifier>vocational</termIdentifier><caption><langstring>Vocational education</langstring></caption></term>
  <term vs:hiddenLabels='{"en": ["university"]}'><termIdentifier>higher</termIdentifier><caption><langstring>Higher education</langstring></caption></term>
  <term><termIdentifier>adult</termIdentifier><caption><langstring>Adult education</langstring></caption></term>
  <metadata xml:lang="en" dc:description="An example that a language model wrote, translations included. It follows no official curriculum: do not cite it in real records."/>
</vdex>
