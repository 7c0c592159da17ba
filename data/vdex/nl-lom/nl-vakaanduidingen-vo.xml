<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="flatTokenTerms" language="nl" orderSignificant="false">
  <vocabName>
    <langstring language="nl">NL-LOM 9.2 Vakaanduidingen voortgezet onderwijs (2007)</langstring>
    <langstring language="en">NL-LOM 9.2 Subjects in secondary education (2007)</langstring>
  </vocabName>
  <vocabIdentifier>vdex_classification_vakaanduidingen_vo_20071115</vocabIdentifier>
  <term>
    <termIdentifier>aardrijkskunde</termIdentifier>
    <caption>
      <langstring language="nl">Aardrijkskunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>algemene natuurwetenschappen</termIdentifier>
    <caption>
      <langstring language="nl">Algemene natuurwetenschappen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Arabisch</termIdentifier>
    <caption>
      <langstring language="nl">Arabisch</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>beeldende vorming</termIdentifier>
    <caption>
      <langstring language="nl">Beeldende vorming</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>biologie</termIdentifier>
    <caption>
      <langstring language="nl">Biologie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Chinees</termIdentifier>
    <caption>
      <langstring language="nl">Chinees</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>culturele en kunstzinnige vorming</termIdentifier>
    <caption>
      <langstring language="nl">Culturele en kunstzinnige vorming</langstring>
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
    <termIdentifier>Duits</termIdentifier>
    <caption>
      <langstring language="nl">Duits</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>economie</termIdentifier>
    <caption>
      <langstring language="nl">Economie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Engels</termIdentifier>
    <caption>
      <langstring language="nl">Engels</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>filosofie</termIdentifier>
    <caption>
      <langstring language="nl">Filosofie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Frans</termIdentifier>
    <caption>
      <langstring language="nl">Frans</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Fries</termIdentifier>
    <caption>
      <langstring language="nl">Fries</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>geschiedenis</termIdentifier>
    <caption>
      <langstring language="nl">Geschiedenis</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>godsdienst</termIdentifier>
    <caption>
      <langstring language="nl">Godsdienst</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Grieks</termIdentifier>
    <caption>
      <langstring language="nl">Grieks</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>handvaardigheid</termIdentifier>
    <caption>
      <langstring language="nl">Handvaardigheid</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>informatica</termIdentifier>
    <caption>
      <langstring language="nl">Informatica</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Italiaans</termIdentifier>
    <caption>
      <langstring language="nl">Italiaans</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>klassieke culturele vorming</termIdentifier>
    <caption>
      <langstring language="nl">Klassieke culturele vorming</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>kunst</termIdentifier>
    <caption>
      <langstring language="nl">Kunst</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Latijn</termIdentifier>
    <caption>
      <langstring language="nl">Latijn</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>letterkunde</termIdentifier>
    <caption>
      <langstring language="nl">Letterkunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>lichamelijke opvoeding</termIdentifier>
    <caption>
      <langstring language="nl">Lichamelijke opvoeding</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>maatschappijleer</termIdentifier>
    <caption>
      <langstring language="nl">Maatschappijleer</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>maatschappijwetenschappen</termIdentifier>
    <caption>
      <langstring language="nl">Maatschappijwetenschappen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>management en organisatie</termIdentifier>
    <caption>
      <langstring language="nl">Management en organisatie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>muziek</termIdentifier>
    <caption>
      <langstring language="nl">Muziek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>natuur, leven en technologie</termIdentifier>
    <caption>
      <langstring language="nl">Natuur, leven en technologie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>natuurkunde</termIdentifier>
    <caption>
      <langstring language="nl">Natuurkunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Nederlands</termIdentifier>
    <caption>
      <langstring language="nl">Nederlands</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Portugees</termIdentifier>
    <caption>
      <langstring language="nl">Portugees</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Russisch</termIdentifier>
    <caption>
      <langstring language="nl">Russisch</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>scheikunde</termIdentifier>
    <caption>
      <langstring language="nl">Scheikunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Spaans</termIdentifier>
    <caption>
      <langstring language="nl">Spaans</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>techniek</termIdentifier>
    <caption>
      <langstring language="nl">Techniek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>tekenen</termIdentifier>
    <caption>
      <langstring language="nl">Tekenen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>textiele vormgeving</termIdentifier>
    <caption>
      <langstring language="nl">Textiele vormgeving</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>Turks</termIdentifier>
    <caption>
      <langstring language="nl">Turks</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>verzorging</termIdentifier>
    <caption>
      <langstring language="nl">Verzorging</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>wiskunde</termIdentifier>
    <caption>
      <langstring language="nl">Wiskunde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>administratie</termIdentifier>
    <caption>
      <langstring language="nl">Administratie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>agrarische bedrijfseconomie</termIdentifier>
    <caption>
      <langstring language="nl">Agrarische bedrijfseconomie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>agrarische techniek</termIdentifier>
    <caption>
      <langstring language="nl">Agrarische techniek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>bloembinden en schikken</termIdentifier>
    <caption>
      <langstring language="nl">Bloembinden en -schikken</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>bouwtechniek - fijnhoutbewerking</termIdentifier>
    <caption>
      <langstring language="nl">Bouwtechniek - fijnhoutbewerking</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>bouwtechniek - metselen</termIdentifier>
    <caption>
      <langstring language="nl">Bouwtechniek - metselen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>bouwtechniek - schilderen</termIdentifier>
    <caption>
      <langstring language="nl">Bouwtechniek - schilderen</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>bouwtechniek - timmeren</termIdentifier>
    <caption>
      <langstring language="nl">Bouwtechniek - timmeren</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>bouwtechniek breed</termIdentifier>
    <caption>
      <langstring language="nl">Bouwtechniek breed</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>consumptief - bakken</termIdentifier>
    <caption>
      <langstring language="nl">Consumptief - bakken</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>consumptief - horeca</termIdentifier>
    <caption>
      <langstring language="nl">Consumptief - horeca</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>consumptief-breed</termIdentifier>
    <caption>
      <langstring language="nl">Consumptief-breed</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>dierhouderij en verzorging</termIdentifier>
    <caption>
      <langstring language="nl">Dierhouderij en verzorging</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>grafimedia</termIdentifier>
    <caption>
      <langstring language="nl">Grafimedia</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>groene ruimte</termIdentifier>
    <caption>
      <langstring language="nl">Groene ruimte</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>handel en administratie</termIdentifier>
    <caption>
      <langstring language="nl">Handel en administratie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>handel en verkoop</termIdentifier>
    <caption>
      <langstring language="nl">Handel en verkoop</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>ict-route</termIdentifier>
    <caption>
      <langstring language="nl">Ict-route</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>installatietechniek</termIdentifier>
    <caption>
      <langstring language="nl">Installatietechniek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>installektro</termIdentifier>
    <caption>
      <langstring language="nl">Installektro</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>landbouw breed</termIdentifier>
    <caption>
      <langstring language="nl">Landbouw breed</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>metaaltechniek</termIdentifier>
    <caption>
      <langstring language="nl">Metaaltechniek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>metalektro</termIdentifier>
    <caption>
      <langstring language="nl">Metalektro</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>mode en commercie</termIdentifier>
    <caption>
      <langstring language="nl">Mode en commercie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>plantenteelt</termIdentifier>
    <caption>
      <langstring language="nl">Plantenteelt</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>sport, dienstverlening en veiligheid</termIdentifier>
    <caption>
      <langstring language="nl">Sport, dienstverlening en veiligheid</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>techniek breed</termIdentifier>
    <caption>
      <langstring language="nl">Techniek breed</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>technologie in de gemengde leerweg</termIdentifier>
    <caption>
      <langstring language="nl">Technologie in de gemengde leerweg</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>transport en logistiek</termIdentifier>
    <caption>
      <langstring language="nl">Transport en logistiek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>uiterlijke verzorging</termIdentifier>
    <caption>
      <langstring language="nl">Uiterlijke verzorging</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>verwerking agrarische producten</termIdentifier>
    <caption>
      <langstring language="nl">Verwerking agrarische producten</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>voertuigentechniek</termIdentifier>
    <caption>
      <langstring language="nl">Voertuigentechniek</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>zorg en welzijn breed</termIdentifier>
    <caption>
      <langstring language="nl">Zorg en welzijn breed</langstring>
    </caption>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_classification_vakaanduidingen_vo_20071115.xml, not the owner's file. The captions are model-labelled from the identifiers. The official captions and hierarchy are not known here. It is an excerpt: a term that is missing here may well exist. For the whole vocabulary, get the file from EduStandaard and put it in a data folder as vdex_classification_vakaanduidingen_vo_20071115.xml."
            dc:source="The identifiers that are known to have a matching term in EduStandaard's begrippenkader."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_classification_vakaanduidingen_vo_20071115.xml, niet het bestand van de eigenaar. De labels zijn door een model uit de identifiers afgeleid. De officiële labels en hiërarchie zijn hier niet bekend. Dit is een uittreksel: een term die hier ontbreekt, kan best bestaan. Haal voor het hele vocabulaire het bestand bij EduStandaard en zet het als vdex_classification_vakaanduidingen_vo_20071115.xml in een gegevensmap."
            dc:source="De identifiers waarvan een overeenkomstige term in het begrippenkader van EduStandaard bekend is."/>
</vdex>
