<?xml version="1.0" encoding="UTF-8"?>
<!-- An example lesson, written by a language model. It has no LOM record yet. -->
<manifest xmlns="http://www.imsglobal.org/xsd/imscp_v1p1" identifier="acid-rain-en">
  <metadata>
    <schema>IMS Content</schema>
    <schemaversion>1.1.4</schemaversion>
  </metadata>
  <organizations default="lesson">
    <organization identifier="lesson">
      <title>What acid rain does to a forest</title>
      <item identifier="start" identifierref="pages">
        <title>What acid rain does to a forest</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="pages" type="webcontent" href="index.html">
      <file href="index.html"/>
      <file href="experiment.html"/>
      <file href="guide.html"/>
    </resource>
  </resources>
</manifest>
