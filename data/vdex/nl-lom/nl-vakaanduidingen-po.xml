<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="flatTokenTerms" language="nl" orderSignificant="false">
  <vocabName>
    <langstring language="nl">NL-LOM 9.2 Vakaanduidingen primair onderwijs (2009)</langstring>
    <langstring language="en">NL-LOM 9.2 Subjects in primary education (2009)</langstring>
  </vocabName>
  <vocabIdentifier>vdex_classification_vakaanduidingen_po_2009</vocabIdentifier>
  <term>
    <termIdentifier>nederlands</termIdentifier>
    <caption>
      <langstring language="nl">Nederlands</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>schrijven</termIdentifier>
    <caption>
      <langstring language="nl">Schrijven</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>lezen</termIdentifier>
    <caption>
      <langstring language="nl">Lezen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>taal</termIdentifier>
    <caption>
      <langstring language="nl">Taal</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>fries</termIdentifier>
    <caption>
      <langstring language="nl">Fries</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>engels</termIdentifier>
    <caption>
      <langstring language="nl">Engels</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>duits</termIdentifier>
    <caption>
      <langstring language="nl">Duits</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>frans</termIdentifier>
    <caption>
      <langstring language="nl">Frans</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>spaans</termIdentifier>
    <caption>
      <langstring language="nl">Spaans</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>rekenen en wiskunde</termIdentifier>
    <caption>
      <langstring language="nl">Rekenen en wiskunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>wereldorientatie</termIdentifier>
    <caption>
      <langstring language="nl">Wereldoriëntatie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>aardrijkskunde</termIdentifier>
    <caption>
      <langstring language="nl">Aardrijkskunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>geschiedenis</termIdentifier>
    <caption>
      <langstring language="nl">Geschiedenis</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>natuur</termIdentifier>
    <caption>
      <langstring language="nl">Natuur</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>techniek</termIdentifier>
    <caption>
      <langstring language="nl">Techniek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>milieu</termIdentifier>
    <caption>
      <langstring language="nl">Milieu</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>verkeer</termIdentifier>
    <caption>
      <langstring language="nl">Verkeer</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>gezond en redzaam gedrag</termIdentifier>
    <caption>
      <langstring language="nl">Gezond en redzaam gedrag</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>burgerschapsvorming</termIdentifier>
    <caption>
      <langstring language="nl">Burgerschapsvorming</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>levensbeschouwing</termIdentifier>
    <caption>
      <langstring language="nl">Levensbeschouwing</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>godsdienst</termIdentifier>
    <caption>
      <langstring language="nl">Godsdienst</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>geestelijke stromingen</termIdentifier>
    <caption>
      <langstring language="nl">Geestelijke stromingen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>sociaal-emotionele ontwikkeling</termIdentifier>
    <caption>
      <langstring language="nl">Sociaal-emotionele ontwikkeling</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>kunstzinnige orientatie</termIdentifier>
    <caption>
      <langstring language="nl">Kunstzinnige oriëntatie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>handvaardigheid</termIdentifier>
    <caption>
      <langstring language="nl">Handvaardigheid</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>tekenen</termIdentifier>
    <caption>
      <langstring language="nl">Tekenen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>muziek</termIdentifier>
    <caption>
      <langstring language="nl">Muziek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>drama</termIdentifier>
    <caption>
      <langstring language="nl">Drama</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>bewegingsonderwijs</termIdentifier>
    <caption>
      <langstring language="nl">Bewegingsonderwijs</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>computervaardigheden%2FICT</termIdentifier>
    <caption>
      <langstring language="nl">Computervaardigheden/ICT</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>filosofie</termIdentifier>
    <caption>
      <langstring language="nl">Filosofie</langstring>
    </caption>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_classification_vakaanduidingen_po_2009.xml, not the owner's file. The captions are model-labelled from the identifiers. The official captions and hierarchy are not known here. It is an excerpt: a term that is missing here may well exist. For the whole vocabulary, get the file from EduStandaard and put it in a data folder as vdex_classification_vakaanduidingen_po_2009.xml."
            dc:source="The identifiers that are known to have a matching term in EduStandaard's begrippenkader."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_classification_vakaanduidingen_po_2009.xml, niet het bestand van de eigenaar. De labels zijn door een model uit de identifiers afgeleid. De officiële labels en hiërarchie zijn hier niet bekend. Dit is een uittreksel: een term die hier ontbreekt, kan best bestaan. Haal voor het hele vocabulaire het bestand bij EduStandaard en zet het als vdex_classification_vakaanduidingen_po_2009.xml in een gegevensmap."
            dc:source="De identifiers waarvan een overeenkomstige term in het begrippenkader van EduStandaard bekend is."/>
</vdex>
