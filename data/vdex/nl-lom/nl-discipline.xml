<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="flatTokenTerms" language="nl" orderSignificant="false">
  <vocabName>
    <langstring language="nl">NL-LOM 9.2 Vakgebieden (2006)</langstring>
    <langstring language="en">NL-LOM 9.2 Disciplines (2006)</langstring>
  </vocabName>
  <vocabIdentifier>vdex_classification_discipline_czp_20060628</vocabIdentifier>
  <term>
    <termIdentifier>taal</termIdentifier>
    <caption>
      <langstring language="nl">Taal</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Nederlands</termIdentifier>
    <caption>
      <langstring language="nl">Nederlands</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Engels</termIdentifier>
    <caption>
      <langstring language="nl">Engels</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Frans</termIdentifier>
    <caption>
      <langstring language="nl">Frans</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Duits</termIdentifier>
    <caption>
      <langstring language="nl">Duits</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Spaans</termIdentifier>
    <caption>
      <langstring language="nl">Spaans</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Turks</termIdentifier>
    <caption>
      <langstring language="nl">Turks</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Arabisch</termIdentifier>
    <caption>
      <langstring language="nl">Arabisch</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Russisch</termIdentifier>
    <caption>
      <langstring language="nl">Russisch</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Italiaans</termIdentifier>
    <caption>
      <langstring language="nl">Italiaans</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Fries</termIdentifier>
    <caption>
      <langstring language="nl">Fries</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Latijn</termIdentifier>
    <caption>
      <langstring language="nl">Latijn</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Grieks</termIdentifier>
    <caption>
      <langstring language="nl">Grieks</langstring>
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
    <termIdentifier>natuurwetenschappen</termIdentifier>
    <caption>
      <langstring language="nl">Natuurwetenschappen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>biologie</termIdentifier>
    <caption>
      <langstring language="nl">Biologie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>natuurkunde</termIdentifier>
    <caption>
      <langstring language="nl">Natuurkunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>scheikunde</termIdentifier>
    <caption>
      <langstring language="nl">Scheikunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>milieu</termIdentifier>
    <caption>
      <langstring language="nl">Milieu</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>techniek</termIdentifier>
    <caption>
      <langstring language="nl">Techniek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>mens%20en%20natuur</termIdentifier>
    <caption>
      <langstring language="nl">Mens en natuur</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>kunst%20en%20cultuur</termIdentifier>
    <caption>
      <langstring language="nl">Kunst en cultuur</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>dans</termIdentifier>
    <caption>
      <langstring language="nl">Dans</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>drama</termIdentifier>
    <caption>
      <langstring language="nl">Drama</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>muziek</termIdentifier>
    <caption>
      <langstring language="nl">Muziek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>beeldende%20vorming</termIdentifier>
    <caption>
      <langstring language="nl">Beeldende vorming</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>handenarbeid</termIdentifier>
    <caption>
      <langstring language="nl">Handenarbeid</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>tekenen</termIdentifier>
    <caption>
      <langstring language="nl">Tekenen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>schilderen</termIdentifier>
    <caption>
      <langstring language="nl">Schilderen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>audiovisuele%20vormgeving</termIdentifier>
    <caption>
      <langstring language="nl">Audiovisuele vormgeving</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>textiele%20werkvormen</termIdentifier>
    <caption>
      <langstring language="nl">Textiele werkvormen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>schrijven</termIdentifier>
    <caption>
      <langstring language="nl">Schrijven</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>informatie-%20en%20communicatietechnologie</termIdentifier>
    <caption>
      <langstring language="nl">Informatie- en communicatietechnologie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>filosofie</termIdentifier>
    <caption>
      <langstring language="nl">Filosofie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>levensbeschouwing</termIdentifier>
    <caption>
      <langstring language="nl">Levensbeschouwing</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>lichamelijke%20opvoeding</termIdentifier>
    <caption>
      <langstring language="nl">Lichamelijke opvoeding</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>sociale%20vaardigheid</termIdentifier>
    <caption>
      <langstring language="nl">Sociale vaardigheid</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>verkeer</termIdentifier>
    <caption>
      <langstring language="nl">Verkeer</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>verzorging</termIdentifier>
    <caption>
      <langstring language="nl">Verzorging</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>maatschappijleer</termIdentifier>
    <caption>
      <langstring language="nl">Maatschappijleer</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>management%20en%20organisatie</termIdentifier>
    <caption>
      <langstring language="nl">Management en organisatie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>economie</termIdentifier>
    <caption>
      <langstring language="nl">Economie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>wiskunde</termIdentifier>
    <caption>
      <langstring language="nl">Wiskunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>rekenen</termIdentifier>
    <caption>
      <langstring language="nl">Rekenen</langstring>
    </caption>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_classification_discipline_czp_20060628.xml, not the owner's file. The captions are model-labelled from the identifiers. The official captions and hierarchy are not known here. It is an excerpt: a term that is missing here may well exist. For the whole vocabulary, get the file from EduStandaard and put it in a data folder as vdex_classification_discipline_czp_20060628.xml."
            dc:source="The identifiers that are known to have a matching term in EduStandaard's begrippenkader."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_classification_discipline_czp_20060628.xml, niet het bestand van de eigenaar. De labels zijn door een model uit de identifiers afgeleid. De officiële labels en hiërarchie zijn hier niet bekend. Dit is een uittreksel: een term die hier ontbreekt, kan best bestaan. Haal voor het hele vocabulaire het bestand bij EduStandaard en zet het als vdex_classification_discipline_czp_20060628.xml in een gegevensmap."
            dc:source="De identifiers waarvan een overeenkomstige term in het begrippenkader van EduStandaard bekend is."/>
</vdex>
