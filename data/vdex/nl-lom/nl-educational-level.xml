<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 9.2 Onderwijsniveaus (2007)</langstring>
    <langstring language="en">NL-LOM 9.2 Educational levels (2007)</langstring>
  </vocabName>
  <vocabIdentifier>vdex_classification_educationallevel_czp_20071115</vocabIdentifier>
  <term>
    <termIdentifier>SBaO</termIdentifier>
    <caption>
      <langstring language="nl">Speciaal basisonderwijs</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>SO</termIdentifier>
    <caption>
      <langstring language="nl">Speciaal onderwijs</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>VVE</termIdentifier>
    <caption>
      <langstring language="nl">Voor- en vroegschoolse educatie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>PO</termIdentifier>
    <caption>
      <langstring language="nl">Primair onderwijs</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>po_groep1</termIdentifier>
    <caption>
      <langstring language="nl">PO groep 1</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>po_groep2</termIdentifier>
    <caption>
      <langstring language="nl">PO groep 2</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>po_groep3</termIdentifier>
    <caption>
      <langstring language="nl">PO groep 3</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>po_groep4</termIdentifier>
    <caption>
      <langstring language="nl">PO groep 4</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>po_groep5</termIdentifier>
    <caption>
      <langstring language="nl">PO groep 5</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>po_groep6</termIdentifier>
    <caption>
      <langstring language="nl">PO groep 6</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>po_groep7</termIdentifier>
    <caption>
      <langstring language="nl">PO groep 7</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>po_groep8</termIdentifier>
    <caption>
      <langstring language="nl">PO groep 8</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>VO</termIdentifier>
    <caption>
      <langstring language="nl">Voortgezet onderwijs</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>praktonderwijs</termIdentifier>
    <caption>
      <langstring language="nl">Praktijkonderwijs</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo</termIdentifier>
    <caption>
      <langstring language="nl">VMBO</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_bl1</termIdentifier>
    <caption>
      <langstring language="nl">VMBO basisberoepsgerichte leerweg, 1</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_kl1</termIdentifier>
    <caption>
      <langstring language="nl">VMBO kaderberoepsgerichte leerweg, 1</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_gl1</termIdentifier>
    <caption>
      <langstring language="nl">VMBO gemengde leerweg, 1</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_tl1</termIdentifier>
    <caption>
      <langstring language="nl">VMBO theoretische leerweg, 1</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_bl2</termIdentifier>
    <caption>
      <langstring language="nl">VMBO basisberoepsgerichte leerweg, 2</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_kl2</termIdentifier>
    <caption>
      <langstring language="nl">VMBO kaderberoepsgerichte leerweg, 2</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_gl2</termIdentifier>
    <caption>
      <langstring language="nl">VMBO gemengde leerweg, 2</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_tl2</termIdentifier>
    <caption>
      <langstring language="nl">VMBO theoretische leerweg, 2</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_bl3</termIdentifier>
    <caption>
      <langstring language="nl">VMBO basisberoepsgerichte leerweg, 3</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_kl3</termIdentifier>
    <caption>
      <langstring language="nl">VMBO kaderberoepsgerichte leerweg, 3</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_gl3</termIdentifier>
    <caption>
      <langstring language="nl">VMBO gemengde leerweg, 3</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_tl3</termIdentifier>
    <caption>
      <langstring language="nl">VMBO theoretische leerweg, 3</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_bl4</termIdentifier>
    <caption>
      <langstring language="nl">VMBO basisberoepsgerichte leerweg, 4</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_kl4</termIdentifier>
    <caption>
      <langstring language="nl">VMBO kaderberoepsgerichte leerweg, 4</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_gl4</termIdentifier>
    <caption>
      <langstring language="nl">VMBO gemengde leerweg, 4</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vmbo_tl4</termIdentifier>
    <caption>
      <langstring language="nl">VMBO theoretische leerweg, 4</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>havo</termIdentifier>
    <caption>
      <langstring language="nl">HAVO</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>havo1</termIdentifier>
    <caption>
      <langstring language="nl">HAVO, 1</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>havo2</termIdentifier>
    <caption>
      <langstring language="nl">HAVO, 2</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>havo3</termIdentifier>
    <caption>
      <langstring language="nl">HAVO, 3</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>havo4</termIdentifier>
    <caption>
      <langstring language="nl">HAVO, 4</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>havo5</termIdentifier>
    <caption>
      <langstring language="nl">HAVO, 5</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vwo</termIdentifier>
    <caption>
      <langstring language="nl">VWO</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vwo1</termIdentifier>
    <caption>
      <langstring language="nl">VWO, 1</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vwo2</termIdentifier>
    <caption>
      <langstring language="nl">VWO, 2</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vwo3</termIdentifier>
    <caption>
      <langstring language="nl">VWO, 3</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vwo4</termIdentifier>
    <caption>
      <langstring language="nl">VWO, 4</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vwo5</termIdentifier>
    <caption>
      <langstring language="nl">VWO, 5</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vwo6</termIdentifier>
    <caption>
      <langstring language="nl">VWO, 6</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>HBO</termIdentifier>
    <caption>
      <langstring language="nl">Hoger beroepsonderwijs</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>WO</termIdentifier>
    <caption>
      <langstring language="nl">Wetenschappelijk onderwijs</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>BVE</termIdentifier>
    <caption>
      <langstring language="nl">Beroepsonderwijs en Volwasseneneducatie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>mbo</termIdentifier>
    <caption>
      <langstring language="nl">MBO</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>mbo_niveau1</termIdentifier>
    <caption>
      <langstring language="nl">MBO, Niveau 1: Assistentenopleiding</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>mbo_niveau2</termIdentifier>
    <caption>
      <langstring language="nl">MBO, Niveau 2: Basisberoepsopleiding</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>mbo_niveau3</termIdentifier>
    <caption>
      <langstring language="nl">MBO, Niveau 3: Vakopleiding</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>mbo_niveau4</termIdentifier>
    <caption>
      <langstring language="nl">MBO, Niveau 4: Middenkaderopleiding</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educatie</termIdentifier>
    <caption>
      <langstring language="nl">Volwasseneneducatie</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educatie_niveau1</termIdentifier>
    <caption>
      <langstring language="nl">Volwasseneneducatie, Niveau 1</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educatie_niveau2</termIdentifier>
    <caption>
      <langstring language="nl">Volwasseneneducatie, Niveau 2</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educatie_niveau3</termIdentifier>
    <caption>
      <langstring language="nl">Volwasseneneducatie, Niveau 3</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educatie_niveau4</termIdentifier>
    <caption>
      <langstring language="nl">Volwasseneneducatie, Niveau 4</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>vavo</termIdentifier>
    <caption>
      <langstring language="nl">VAVO</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>bedrijfsopleiding</termIdentifier>
    <caption>
      <langstring language="nl">Bedrijfsopleiding</langstring>
    </caption>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_classification_educationallevel_czp_20071115.xml, not the owner's file. Each caption is that of the matching term in the begrippenkader. The official captions and hierarchy are not known here. It is an excerpt: a term that is missing here may well exist. For the whole vocabulary, get the file from EduStandaard and put it in a data folder as vdex_classification_educationallevel_czp_20071115.xml."
            dc:source="The identifiers that are known to have a matching term in EduStandaard's begrippenkader."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_classification_educationallevel_czp_20071115.xml, niet het bestand van de eigenaar. Elk label is dat van de overeenkomstige term in het begrippenkader. De officiële labels en hiërarchie zijn hier niet bekend. Dit is een uittreksel: een term die hier ontbreekt, kan best bestaan. Haal voor het hele vocabulaire het bestand bij EduStandaard en zet het als vdex_classification_educationallevel_czp_20071115.xml in een gegevensmap."
            dc:source="De identifiers waarvan een overeenkomstige term in het begrippenkader van EduStandaard bekend is."/>
</vdex>
