<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0" language="en">
  <vocabName><langstring>School subjects</langstring></vocabName>
  <vocabIdentifier>https://example.org/subjects.xml</vocabIdentifier>
  <term>
    <termIdentifier>1</termIdentifier>
    <caption><langstring>Science</langstring></caption>
    <term>
      <termIdentifier>1.1</termIdentifier>
      <caption><langstring>Acid rain</langstring></caption>
    </term>
    <term>
      <termIdentifier>1.2</termIdentifier>
      <caption><langstring>Forests</langstring></caption>
    </term>
  </term>
  <term>
    <termIdentifier>2</termIdentifier>
    <caption><langstring>Music</langstring></caption>
  </term>
</vdex>
