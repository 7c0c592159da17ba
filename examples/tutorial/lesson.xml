<?xml version="1.0" encoding="UTF-8"?>
<lom xmlns="http://ltsc.ieee.org/xsd/LOM">
  <general>
    <title><string language="en">What acid rain does to a forest</string></title>
    <language>en</language>
    <structure>
      <source>LOMv1.0</source>
      <value>Atomic</value>
    </structure>
  </general>
  <classification>
    <purpose>
      <source>LOMv1.0</source>
      <value>discipline</value>
    </purpose>
    <taxonPath>
      <source><string language="x-none">https://example.org/subjects.xml</string></source>
      <taxon>
        <id>1.1</id>
        <entry><string language="en">Acid rain</string></entry>
      </taxon>
    </taxonPath>
  </classification>
</lom>
