<?xml version="1.0" encoding="UTF-8"?>
<!-- An example that a language model wrote, translations included. It follows no official curriculum: do not cite it in real records. -->
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0" xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata" profileType="hierarchicalTokenTerms" language="nl" orderSignificant="true">
  <vocabName><langstring>Voorbeeld: schoolvakken en onderwerpen</langstring></vocabName>
  <vocabIdentifier>https://example.org/vdexserver/example-subjects.xml</vocabIdentifier>
  <term vs:hiddenLabels='{"nl": ["rekenen", "wiskunde"]}'><termIdentifier>mathematics</termIdentifier><caption><langstring>Wiskunde en rekenen</langstring></caption>
    <term><termIdentifier>numbers</termIdentifier><caption><langstring>Getallen</langstring></caption>
      <term><termIdentifier>counting</termIdentifier><caption><langstring>Tellen</langstring></caption></term>
      <term><termIdentifier>place-value</termIdentifier><caption><langstring>Plaatswaarde</langstring></caption></term>
      <term><termIdentifier>addition-and-subtraction</termIdentifier><caption><langstring>Optellen en aftrekken</langstring></caption></term>
      <term vs:hiddenLabels='{"nl": ["tafels"]}'><termIdentifier>multiplication-and-division</termIdentifier><caption><langstring>Vermenigvuldigen en delen</langstring></caption></term>
      <term><termIdentifier>fractions</termIdentifier><caption><langstring>Breuken</langstring></caption></term>
      <term><termIdentifier>decimals</termIdentifier><caption><langstring>Kommagetallen</langstring></caption></term>
      <term><termIdentifier>percentages</termIdentifier><caption><langstring>Procenten</langstring></caption></term>
      <term><termIdentifier>ratio-and-proportion</termIdentifier><caption><langstring>Verhoudingen</langstring></caption></term>
      <term><termIdentifier>negative-numbers</termIdentifier><caption><langstring>Negatieve getallen</langstring></caption></term>
      <term><termIdentifier>powers-and-roots</termIdentifier><caption><langstring>Machten en wortels</langstring></caption></term>
      <term><termIdentifier>prime-numbers</termIdentifier><caption><langstring>Priemgetallen</langstring></caption></term>
    </term>
    <term><termIdentifier>algebra</termIdentifier><caption><langstring>Algebra</langstring></caption>
      <term><termIdentifier>linear-equations</termIdentifier><caption><langstring>Lineaire vergelijkingen</langstring></caption></term>
      <term><termIdentifier>quadratic-equations</termIdentifier><caption><langstring>Kwadratische vergelijkingen</langstring></caption></term>
      <term><termIdentifier>polynomials</termIdentifier><caption><langstring>Veeltermen</langstring></caption></term>
      <term><termIdentifier>sequences</termIdentifier><caption><langstring>Rijen</langstring></caption></term>
      <term><termIdentifier>functions-and-graphs</termIdentifier><caption><langstring>Functies en grafieken</langstring></caption></term>
      <term><termIdentifier>derivatives</termIdentifier><caption><langstring>Afgeleiden</langstring></caption></term>
      <term><termIdentifier>integrals</termIdentifier><caption><langstring>Integralen</langstring></caption></term>
    </term>
    <term><termIdentifier>geometry</termIdentifier><caption><langstring>Meetkunde</langstring></caption>
      <term><termIdentifier>angles</termIdentifier><caption><langstring>Hoeken</langstring></caption></term>
      <term><termIdentifier>triangles-and-polygons</termIdentifier><caption><langstring>Driehoeken en veelhoeken</langstring></caption></term>
      <term><termIdentifier>circles</termIdentifier><caption><langstring>Cirkels</langstring></caption></term>
      <term><termIdentifier>symmetry</termIdentifier><caption><langstring>Symmetrie</langstring></caption></term>
      <term><termIdentifier>perimeter-and-area</termIdentifier><caption><langstring>Omtrek en oppervlakte</langstring></caption></term>
      <term><termIdentifier>solids-and-volume</termIdentifier><caption><langstring>Ruimtefiguren en inhoud</langstring></caption></term>
      <term><termIdentifier>pythagoras-theorem</termIdentifier><caption><langstring>Stelling van Pythagoras</langstring></caption></term>
      <term><termIdentifier>trigonometry</termIdentifier><caption><langstring>Goniometrie</langstring></caption></term>
    </term>
    <term><termIdentifier>measurement</termIdentifier><caption><langstring>Meten</langstring></caption>
      <term><termIdentifier>length-and-weight</termIdentifier><caption><langstring>Lengte en gewicht</langstring></caption></term>
      <term><termIdentifier>telling-the-time</termIdentifier><caption><langstring>Klokkijken</langstring></caption></term>
      <term><termIdentifier>money</termIdentifier><caption><langstring>Geld</langstring></caption></term>
    </term>
    <term><termIdentifier>statistics-and-probability</termIdentifier><caption><langstring>Statistiek en kansrekening</langstring></caption>
      <term><termIdentifier>tables-and-charts</termIdentifier><caption><langstring>Tabellen en diagrammen</langstring></caption></term>
      <term><termIdentifier>mean-median-and-mode</termIdentifier><caption><langstring>Gemiddelde, mediaan en modus</langstring></caption></term>
      <term><termIdentifier>probability</termIdentifier><caption><langstring>Kansrekening</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>biology</termIdentifier><caption><langstring>Biologie</langstring></caption>
    <term><termIdentifier>cells</termIdentifier><caption><langstring>Cellen</langstring></caption>
      <term vs:hiddenLabels='{"nl": ["mitose", "meiose"]}'><termIdentifier>cell-division</termIdentifier><caption><langstring>Celdeling</langstring></caption></term>
      <term><termIdentifier>bacteria-and-viruses</termIdentifier><caption><langstring>Bacteriën en virussen</langstring></caption></term>
    </term>
    <term><termIdentifier>plants</termIdentifier><caption><langstring>Planten</langstring></caption>
      <term><termIdentifier>photosynthesis</termIdentifier><caption><langstring>Fotosynthese</langstring></caption></term>
      <term><termIdentifier>flowers-and-seeds</termIdentifier><caption><langstring>Bloemen en zaden</langstring></caption></term>
    </term>
    <term><termIdentifier>animals</termIdentifier><caption><langstring>Dieren</langstring></caption>
      <term><termIdentifier>mammals</termIdentifier><caption><langstring>Zoogdieren</langstring></caption></term>
      <term><termIdentifier>birds</termIdentifier><caption><langstring>Vogels</langstring></caption></term>
      <term><termIdentifier>fish-amphibians-and-reptiles</termIdentifier><caption><langstring>Vissen, amfibieën en reptielen</langstring></caption></term>
      <term><termIdentifier>insects-and-other-invertebrates</termIdentifier><caption><langstring>Insecten en andere ongewervelden</langstring></caption></term>
    </term>
    <term><termIdentifier>human-body</termIdentifier><caption><langstring>Het menselijk lichaam</langstring></caption>
      <term><termIdentifier>skeleton-and-muscles</termIdentifier><caption><langstring>Skelet en spieren</langstring></caption></term>
      <term><termIdentifier>digestion</termIdentifier><caption><langstring>Spijsvertering</langstring></caption></term>
      <term><termIdentifier>breathing</termIdentifier><caption><langstring>Ademhaling</langstring></caption></term>
      <term><termIdentifier>heart-and-blood</termIdentifier><caption><langstring>Hart en bloedsomloop</langstring></caption></term>
      <term><termIdentifier>nervous-system</termIdentifier><caption><langstring>Zenuwstelsel</langstring></caption></term>
      <term><termIdentifier>senses</termIdentifier><caption><langstring>Zintuigen</langstring></caption></term>
      <term><termIdentifier>reproduction</termIdentifier><caption><langstring>Voortplanting</langstring></caption></term>
    </term>
    <term><termIdentifier>genetics-and-evolution</termIdentifier><caption><langstring>Erfelijkheid en evolutie</langstring></caption>
      <term><termIdentifier>dna</termIdentifier><caption><langstring>DNA</langstring></caption></term>
      <term><termIdentifier>mendels-laws</termIdentifier><caption><langstring>Wetten van Mendel</langstring></caption></term>
      <term><termIdentifier>natural-selection</termIdentifier><caption><langstring>Natuurlijke selectie</langstring></caption></term>
    </term>
    <term><termIdentifier>ecology</termIdentifier><caption><langstring>Ecologie</langstring></caption>
      <term><termIdentifier>ecosystems</termIdentifier><caption><langstring>Ecosystemen</langstring></caption></term>
      <term><termIdentifier>food-chains</termIdentifier><caption><langstring>Voedselketens</langstring></caption></term>
      <term><termIdentifier>biodiversity</termIdentifier><caption><langstring>Biodiversiteit</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>chemistry</termIdentifier><caption><langstring>Scheikunde</langstring></caption>
    <term><termIdentifier>matter</termIdentifier><caption><langstring>Stoffen</langstring></caption>
      <term><termIdentifier>states-of-matter</termIdentifier><caption><langstring>Fasen van stoffen</langstring></caption></term>
      <term><termIdentifier>mixtures-and-solutions</termIdentifier><caption><langstring>Mengsels en oplossingen</langstring></caption></term>
      <term><termIdentifier>density</termIdentifier><caption><langstring>Dichtheid</langstring></caption></term>
    </term>
    <term><termIdentifier>atoms-and-molecules</termIdentifier><caption><langstring>Atomen en moleculen</langstring></caption>
      <term><termIdentifier>periodic-table</termIdentifier><caption><langstring>Periodiek systeem</langstring></caption></term>
      <term><termIdentifier>chemical-bonds</termIdentifier><caption><langstring>Chemische bindingen</langstring></caption></term>
      <term><termIdentifier>organic-compounds</termIdentifier><caption><langstring>Koolstofverbindingen</langstring></caption></term>
    </term>
    <term><termIdentifier>chemical-reactions</termIdentifier><caption><langstring>Chemische reacties</langstring></caption>
      <term vs:hiddenLabels='{"nl": ["pH"]}'><termIdentifier>acids-and-bases</termIdentifier><caption><langstring>Zuren en basen</langstring></caption></term>
      <term><termIdentifier>combustion</termIdentifier><caption><langstring>Verbranding</langstring></caption></term>
      <term><termIdentifier>oxidation-and-reduction</termIdentifier><caption><langstring>Redoxreacties</langstring></caption></term>
    </term>
    <term><termIdentifier>environmental-chemistry</termIdentifier><caption><langstring>Milieuchemie</langstring></caption>
      <term><termIdentifier>acid-rain</termIdentifier><caption><langstring>Zure regen</langstring></caption></term>
      <term><termIdentifier>ozone-layer</termIdentifier><caption><langstring>De ozonlaag</langstring></caption></term>
      <term><termIdentifier>plastics</termIdentifier><caption><langstring>Kunststoffen</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>physics</termIdentifier><caption><langstring>Natuurkunde</langstring></caption>
    <term><termIdentifier>forces-and-motion</termIdentifier><caption><langstring>Kracht en beweging</langstring></caption>
      <term><termIdentifier>speed-and-acceleration</termIdentifier><caption><langstring>Snelheid en versnelling</langstring></caption></term>
      <term><termIdentifier>newtons-laws</termIdentifier><caption><langstring>Wetten van Newton</langstring></caption></term>
      <term><termIdentifier>gravity</termIdentifier><caption><langstring>Zwaartekracht</langstring></caption></term>
      <term><termIdentifier>pressure-and-floating</termIdentifier><caption><langstring>Druk en drijven</langstring></caption></term>
    </term>
    <term><termIdentifier>energy</termIdentifier><caption><langstring>Energie</langstring></caption>
      <term><termIdentifier>work-and-power</termIdentifier><caption><langstring>Arbeid en vermogen</langstring></caption></term>
      <term><termIdentifier>heat-and-temperature</termIdentifier><caption><langstring>Warmte en temperatuur</langstring></caption></term>
      <term><termIdentifier>radioactivity</termIdentifier><caption><langstring>Radioactiviteit</langstring></caption></term>
    </term>
    <term><termIdentifier>electricity-and-magnetism</termIdentifier><caption><langstring>Elektriciteit en magnetisme</langstring></caption>
      <term><termIdentifier>electric-circuits</termIdentifier><caption><langstring>Stroomkringen</langstring></caption></term>
      <term><termIdentifier>magnets</termIdentifier><caption><langstring>Magneten</langstring></caption></term>
    </term>
    <term><termIdentifier>waves</termIdentifier><caption><langstring>Golven</langstring></caption>
      <term><termIdentifier>sound</termIdentifier><caption><langstring>Geluid</langstring></caption></term>
      <term vs:hiddenLabels='{"nl": ["optica"]}'><termIdentifier>light-and-lenses</termIdentifier><caption><langstring>Licht en lenzen</langstring></caption></term>
    </term>
    <term><termIdentifier>astronomy</termIdentifier><caption><langstring>Sterrenkunde</langstring></caption>
      <term vs:hiddenLabels='{"nl": ["planeten"]}'><termIdentifier>solar-system</termIdentifier><caption><langstring>Het zonnestelsel</langstring></caption></term>
      <term><termIdentifier>moon</termIdentifier><caption><langstring>De maan</langstring></caption></term>
      <term><termIdentifier>stars-and-galaxies</termIdentifier><caption><langstring>Sterren en sterrenstelsels</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>geography</termIdentifier><caption><langstring>Aardrijkskunde</langstring></caption>
    <term><termIdentifier>maps</termIdentifier><caption><langstring>Kaarten</langstring></caption>
      <term><termIdentifier>latitude-and-longitude</termIdentifier><caption><langstring>Breedte- en lengtegraden</langstring></caption></term>
      <term><termIdentifier>continents-and-oceans</termIdentifier><caption><langstring>Werelddelen en oceanen</langstring></caption></term>
      <term><termIdentifier>countries-and-capitals</termIdentifier><caption><langstring>Landen en hoofdsteden</langstring></caption></term>
    </term>
    <term><termIdentifier>earth</termIdentifier><caption><langstring>De aarde</langstring></caption>
      <term><termIdentifier>plate-tectonics</termIdentifier><caption><langstring>Platentektoniek</langstring></caption></term>
      <term><termIdentifier>volcanoes</termIdentifier><caption><langstring>Vulkanen</langstring></caption></term>
      <term><termIdentifier>earthquakes</termIdentifier><caption><langstring>Aardbevingen</langstring></caption></term>
      <term><termIdentifier>rocks-and-minerals</termIdentifier><caption><langstring>Gesteenten en mineralen</langstring></caption></term>
      <term><termIdentifier>fossils</termIdentifier><caption><langstring>Fossielen</langstring></caption></term>
    </term>
    <term><termIdentifier>landscapes</termIdentifier><caption><langstring>Landschappen</langstring></caption>
      <term><termIdentifier>rivers</termIdentifier><caption><langstring>Rivieren</langstring></caption></term>
      <term><termIdentifier>mountains</termIdentifier><caption><langstring>Gebergten</langstring></caption></term>
      <term><termIdentifier>coasts</termIdentifier><caption><langstring>Kusten</langstring></caption></term>
      <term><termIdentifier>forests</termIdentifier><caption><langstring>Bossen</langstring></caption></term>
      <term><termIdentifier>deserts</termIdentifier><caption><langstring>Woestijnen</langstring></caption></term>
    </term>
    <term><termIdentifier>weather-and-climate</termIdentifier><caption><langstring>Weer en klimaat</langstring></caption>
      <term><termIdentifier>water-cycle</termIdentifier><caption><langstring>De waterkringloop</langstring></caption></term>
      <term><termIdentifier>seasons</termIdentifier><caption><langstring>De seizoenen</langstring></caption></term>
      <term><termIdentifier>climate-zones</termIdentifier><caption><langstring>Klimaatzones</langstring></caption></term>
      <term vs:hiddenLabels='{"nl": ["opwarming van de aarde"]}'><termIdentifier>climate-change</termIdentifier><caption><langstring>Klimaatverandering</langstring></caption></term>
    </term>
    <term><termIdentifier>people-and-places</termIdentifier><caption><langstring>Bevolking en ruimte</langstring></caption>
      <term><termIdentifier>cities</termIdentifier><caption><langstring>Steden</langstring></caption></term>
      <term><termIdentifier>migration</termIdentifier><caption><langstring>Migratie</langstring></caption></term>
      <term><termIdentifier>farming</termIdentifier><caption><langstring>Landbouw</langstring></caption></term>
      <term><termIdentifier>tourism</termIdentifier><caption><langstring>Toerisme</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>history</termIdentifier><caption><langstring>Geschiedenis</langstring></caption>
    <term><termIdentifier>prehistory</termIdentifier><caption><langstring>Prehistorie</langstring></caption>
      <term vs:hiddenLabels='{"nl": ["oude steentijd"]}'><termIdentifier>hunters-and-gatherers</termIdentifier><caption><langstring>Jagers en verzamelaars</langstring></caption></term>
      <term vs:hiddenLabels='{"nl": ["nieuwe steentijd"]}'><termIdentifier>first-farmers</termIdentifier><caption><langstring>De eerste boeren</langstring></caption></term>
    </term>
    <term><termIdentifier>antiquity</termIdentifier><caption><langstring>Oudheid</langstring></caption>
      <term><termIdentifier>mesopotamia</termIdentifier><caption><langstring>Mesopotamië</langstring></caption></term>
      <term vs:hiddenLabels='{"nl": ["farao&apos;s"]}'><termIdentifier>ancient-egypt</termIdentifier><caption><langstring>Het oude Egypte</langstring></caption></term>
      <term><termIdentifier>ancient-greece</termIdentifier><caption><langstring>Het oude Griekenland</langstring></caption></term>
      <term vs:hiddenLabels='{"nl": ["Romeinen"]}'><termIdentifier>roman-empire</termIdentifier><caption><langstring>Het Romeinse Rijk</langstring></caption></term>
    </term>
    <term><termIdentifier>middle-ages</termIdentifier><caption><langstring>Middeleeuwen</langstring></caption>
      <term><termIdentifier>feudalism</termIdentifier><caption><langstring>Leenstelsel</langstring></caption></term>
      <term><termIdentifier>vikings</termIdentifier><caption><langstring>De Vikingen</langstring></caption></term>
      <term><termIdentifier>al-andalus</termIdentifier><caption><langstring>Al-Andalus</langstring></caption></term>
      <term><termIdentifier>crusades</termIdentifier><caption><langstring>De kruistochten</langstring></caption></term>
      <term><termIdentifier>black-death</termIdentifier><caption><langstring>De Zwarte Dood</langstring></caption></term>
    </term>
    <term><termIdentifier>early-modern-times</termIdentifier><caption><langstring>Vroegmoderne tijd</langstring></caption>
      <term><termIdentifier>voyages-of-discovery</termIdentifier><caption><langstring>Ontdekkingsreizen</langstring></caption></term>
      <term><termIdentifier>aztecs-maya-and-incas</termIdentifier><caption><langstring>Azteken, Maya's en Inca's</langstring></caption></term>
      <term><termIdentifier>reformation</termIdentifier><caption><langstring>De Reformatie</langstring></caption></term>
      <term><termIdentifier>dutch-republic</termIdentifier><caption><langstring>De Republiek en de Gouden Eeuw</langstring></caption></term>
      <term><termIdentifier>slavery</termIdentifier><caption><langstring>Slavernij</langstring></caption></term>
      <term><termIdentifier>enlightenment</termIdentifier><caption><langstring>De Verlichting</langstring></caption></term>
    </term>
    <term><termIdentifier>modern-times</termIdentifier><caption><langstring>Moderne tijd</langstring></caption>
      <term><termIdentifier>french-revolution</termIdentifier><caption><langstring>De Franse Revolutie</langstring></caption></term>
      <term><termIdentifier>industrial-revolution</termIdentifier><caption><langstring>De industriële revolutie</langstring></caption></term>
      <term><termIdentifier>colonialism</termIdentifier><caption><langstring>Kolonialisme</langstring></caption></term>
      <term><termIdentifier>first-world-war</termIdentifier><caption><langstring>De Eerste Wereldoorlog</langstring></caption></term>
      <term><termIdentifier>spanish-civil-war</termIdentifier><caption><langstring>De Spaanse Burgeroorlog</langstring></caption></term>
      <term><termIdentifier>second-world-war</termIdentifier><caption><langstring>De Tweede Wereldoorlog</langstring></caption></term>
      <term><termIdentifier>holocaust</termIdentifier><caption><langstring>De Holocaust</langstring></caption></term>
      <term><termIdentifier>cold-war</termIdentifier><caption><langstring>De Koude Oorlog</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>language-and-literature</termIdentifier><caption><langstring>Taal en literatuur</langstring></caption>
    <term><termIdentifier>reading</termIdentifier><caption><langstring>Lezen</langstring></caption>
      <term><termIdentifier>learning-to-read</termIdentifier><caption><langstring>Leren lezen</langstring></caption></term>
      <term><termIdentifier>reading-comprehension</termIdentifier><caption><langstring>Begrijpend lezen</langstring></caption></term>
    </term>
    <term><termIdentifier>writing</termIdentifier><caption><langstring>Schrijven</langstring></caption>
      <term><termIdentifier>spelling</termIdentifier><caption><langstring>Spelling</langstring></caption></term>
      <term><termIdentifier>punctuation</termIdentifier><caption><langstring>Leestekens</langstring></caption></term>
      <term><termIdentifier>letters-and-emails</termIdentifier><caption><langstring>Brieven en e-mails</langstring></caption></term>
      <term><termIdentifier>essays</termIdentifier><caption><langstring>Betogen</langstring></caption></term>
    </term>
    <term><termIdentifier>speaking-and-listening</termIdentifier><caption><langstring>Spreken en luisteren</langstring></caption>
      <term><termIdentifier>presentations</termIdentifier><caption><langstring>Spreekbeurten</langstring></caption></term>
      <term><termIdentifier>debating</termIdentifier><caption><langstring>Debatteren</langstring></caption></term>
    </term>
    <term><termIdentifier>grammar</termIdentifier><caption><langstring>Grammatica</langstring></caption>
      <term><termIdentifier>nouns-and-adjectives</termIdentifier><caption><langstring>Zelfstandige en bijvoeglijke naamwoorden</langstring></caption></term>
      <term><termIdentifier>verbs</termIdentifier><caption><langstring>Werkwoorden</langstring></caption></term>
      <term><termIdentifier>sentence-analysis</termIdentifier><caption><langstring>Zinsontleding</langstring></caption></term>
      <term><termIdentifier>synonyms-and-antonyms</termIdentifier><caption><langstring>Synoniemen en tegenstellingen</langstring></caption></term>
    </term>
    <term><termIdentifier>literature</termIdentifier><caption><langstring>Literatuur</langstring></caption>
      <term><termIdentifier>fairy-tales-and-fables</termIdentifier><caption><langstring>Sprookjes en fabels</langstring></caption></term>
      <term><termIdentifier>myths-and-legends</termIdentifier><caption><langstring>Mythen en sagen</langstring></caption></term>
      <term><termIdentifier>poetry</termIdentifier><caption><langstring>Poëzie</langstring></caption></term>
      <term><termIdentifier>novels</termIdentifier><caption><langstring>Romans</langstring></caption></term>
      <term><termIdentifier>drama</termIdentifier><caption><langstring>Toneel</langstring></caption></term>
      <term><termIdentifier>comics</termIdentifier><caption><langstring>Strips</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>foreign-languages</termIdentifier><caption><langstring>Vreemde talen</langstring></caption>
    <term><termIdentifier>modern-languages</termIdentifier><caption><langstring>Moderne talen</langstring></caption>
      <term><termIdentifier>english</termIdentifier><caption><langstring>Engels</langstring></caption></term>
      <term><termIdentifier>french</termIdentifier><caption><langstring>Frans</langstring></caption></term>
      <term><termIdentifier>german</termIdentifier><caption><langstring>Duits</langstring></caption></term>
      <term><termIdentifier>spanish-as-a-foreign-language</termIdentifier><caption><langstring>Spaans</langstring></caption></term>
      <term><termIdentifier>dutch-as-a-second-language</termIdentifier><caption><langstring>Nederlands als tweede taal</langstring></caption></term>
    </term>
    <term><termIdentifier>classical-languages</termIdentifier><caption><langstring>Klassieke talen</langstring></caption>
      <term><termIdentifier>latin</termIdentifier><caption><langstring>Latijn</langstring></caption></term>
      <term><termIdentifier>ancient-greek</termIdentifier><caption><langstring>Oudgrieks</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>art</termIdentifier><caption><langstring>Beeldende vorming</langstring></caption>
    <term><termIdentifier>making-art</termIdentifier><caption><langstring>Kunst maken</langstring></caption>
      <term><termIdentifier>drawing</termIdentifier><caption><langstring>Tekenen</langstring></caption></term>
      <term><termIdentifier>painting-and-colour</termIdentifier><caption><langstring>Schilderen en kleur</langstring></caption></term>
      <term><termIdentifier>perspective</termIdentifier><caption><langstring>Perspectief</langstring></caption></term>
      <term><termIdentifier>sculpture</termIdentifier><caption><langstring>Beeldhouwen</langstring></caption></term>
      <term><termIdentifier>photography-and-film</termIdentifier><caption><langstring>Fotografie en film</langstring></caption></term>
    </term>
    <term><termIdentifier>art-history</termIdentifier><caption><langstring>Kunstgeschiedenis</langstring></caption>
      <term><termIdentifier>romanesque-and-gothic-art</termIdentifier><caption><langstring>Romaanse kunst en gotiek</langstring></caption></term>
      <term><termIdentifier>renaissance</termIdentifier><caption><langstring>De renaissance</langstring></caption></term>
      <term><termIdentifier>baroque-art</termIdentifier><caption><langstring>De barok</langstring></caption></term>
      <term><termIdentifier>impressionism</termIdentifier><caption><langstring>Impressionisme</langstring></caption></term>
      <term><termIdentifier>modern-art</termIdentifier><caption><langstring>Moderne kunst</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>music</termIdentifier><caption><langstring>Muziek</langstring></caption>
    <term><termIdentifier>music-theory</termIdentifier><caption><langstring>Muziektheorie</langstring></caption>
      <term><termIdentifier>rhythm</termIdentifier><caption><langstring>Ritme</langstring></caption></term>
      <term><termIdentifier>melody-and-harmony</termIdentifier><caption><langstring>Melodie en harmonie</langstring></caption></term>
      <term><termIdentifier>reading-music</termIdentifier><caption><langstring>Noten lezen</langstring></caption></term>
    </term>
    <term><termIdentifier>making-music</termIdentifier><caption><langstring>Muziek maken</langstring></caption>
      <term><termIdentifier>singing</termIdentifier><caption><langstring>Zingen</langstring></caption></term>
      <term><termIdentifier>musical-instruments</termIdentifier><caption><langstring>Muziekinstrumenten</langstring></caption></term>
      <term><termIdentifier>dance</termIdentifier><caption><langstring>Dans</langstring></caption></term>
    </term>
    <term><termIdentifier>musical-styles</termIdentifier><caption><langstring>Muziekstijlen</langstring></caption>
      <term><termIdentifier>classical-music</termIdentifier><caption><langstring>Klassieke muziek</langstring></caption></term>
      <term><termIdentifier>folk-music</termIdentifier><caption><langstring>Volksmuziek</langstring></caption></term>
      <term><termIdentifier>jazz-pop-and-rock</termIdentifier><caption><langstring>Jazz, pop en rock</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>physical-education-and-health</termIdentifier><caption><langstring>Bewegingsonderwijs en gezondheid</langstring></caption>
    <term><termIdentifier>sports</termIdentifier><caption><langstring>Sport</langstring></caption>
      <term><termIdentifier>athletics</termIdentifier><caption><langstring>Atletiek</langstring></caption></term>
      <term><termIdentifier>ball-games</termIdentifier><caption><langstring>Balspelen</langstring></caption></term>
      <term><termIdentifier>gymnastics</termIdentifier><caption><langstring>Turnen</langstring></caption></term>
      <term><termIdentifier>swimming</termIdentifier><caption><langstring>Zwemmen</langstring></caption></term>
      <term><termIdentifier>warming-up</termIdentifier><caption><langstring>Warming-up</langstring></caption></term>
    </term>
    <term><termIdentifier>health</termIdentifier><caption><langstring>Gezondheid</langstring></caption>
      <term vs:hiddenLabels='{"nl": ["voeding"]}'><termIdentifier>healthy-eating</termIdentifier><caption><langstring>Gezonde voeding</langstring></caption></term>
      <term><termIdentifier>hygiene</termIdentifier><caption><langstring>Hygiëne</langstring></caption></term>
      <term><termIdentifier>first-aid</termIdentifier><caption><langstring>EHBO</langstring></caption></term>
      <term><termIdentifier>emotions</termIdentifier><caption><langstring>Emoties</langstring></caption></term>
      <term><termIdentifier>relationships-and-sexuality</termIdentifier><caption><langstring>Relaties en seksualiteit</langstring></caption></term>
      <term><termIdentifier>road-safety</termIdentifier><caption><langstring>Verkeersveiligheid</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>technology-and-computing</termIdentifier><caption><langstring>Techniek en informatica</langstring></caption>
    <term><termIdentifier>engineering</termIdentifier><caption><langstring>Techniek</langstring></caption>
      <term vs:hiddenLabels='{"nl": ["hefbomen", "katrollen"]}'><termIdentifier>simple-machines</termIdentifier><caption><langstring>Eenvoudige machines</langstring></caption></term>
      <term><termIdentifier>structures-and-bridges</termIdentifier><caption><langstring>Constructies en bruggen</langstring></caption></term>
      <term><termIdentifier>renewable-energy</termIdentifier><caption><langstring>Duurzame energie</langstring></caption></term>
      <term><termIdentifier>electronics</termIdentifier><caption><langstring>Elektronica</langstring></caption></term>
      <term><termIdentifier>robots</termIdentifier><caption><langstring>Robots</langstring></caption></term>
    </term>
    <term><termIdentifier>computing</termIdentifier><caption><langstring>Informatica</langstring></caption>
      <term vs:hiddenLabels='{"nl": ["coderen"]}'><termIdentifier>programming</termIdentifier><caption><langstring>Programmeren</langstring></caption></term>
      <term><termIdentifier>algorithms</termIdentifier><caption><langstring>Algoritmen</langstring></caption></term>
      <term><termIdentifier>spreadsheets</termIdentifier><caption><langstring>Spreadsheets</langstring></caption></term>
      <term><termIdentifier>databases</termIdentifier><caption><langstring>Databases</langstring></caption></term>
      <term><termIdentifier>computer-networks</termIdentifier><caption><langstring>Computernetwerken</langstring></caption></term>
      <term><termIdentifier>artificial-intelligence</termIdentifier><caption><langstring>Kunstmatige intelligentie</langstring></caption></term>
    </term>
    <term><termIdentifier>digital-literacy</termIdentifier><caption><langstring>Digitale geletterdheid</langstring></caption>
      <term><termIdentifier>online-safety-and-privacy</termIdentifier><caption><langstring>Online veiligheid en privacy</langstring></caption></term>
      <term><termIdentifier>fake-news</termIdentifier><caption><langstring>Nepnieuws</langstring></caption></term>
      <term><termIdentifier>social-media</termIdentifier><caption><langstring>Sociale media</langstring></caption></term>
      <term><termIdentifier>copyright</termIdentifier><caption><langstring>Auteursrecht</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>economics</termIdentifier><caption><langstring>Economie</langstring></caption>
    <term><termIdentifier>personal-finance</termIdentifier><caption><langstring>Omgaan met geld</langstring></caption>
      <term><termIdentifier>budgets-and-saving</termIdentifier><caption><langstring>Begroten en sparen</langstring></caption></term>
      <term><termIdentifier>loans-and-interest</termIdentifier><caption><langstring>Lenen en rente</langstring></caption></term>
    </term>
    <term><termIdentifier>markets</termIdentifier><caption><langstring>Markten</langstring></caption>
      <term><termIdentifier>supply-and-demand</termIdentifier><caption><langstring>Vraag en aanbod</langstring></caption></term>
      <term><termIdentifier>starting-a-business</termIdentifier><caption><langstring>Ondernemen</langstring></caption></term>
      <term><termIdentifier>international-trade</termIdentifier><caption><langstring>Internationale handel</langstring></caption></term>
    </term>
    <term><termIdentifier>state-and-the-economy</termIdentifier><caption><langstring>Overheid en economie</langstring></caption>
      <term><termIdentifier>taxes</termIdentifier><caption><langstring>Belastingen</langstring></caption></term>
      <term><termIdentifier>inflation</termIdentifier><caption><langstring>Inflatie</langstring></caption></term>
      <term><termIdentifier>unemployment</termIdentifier><caption><langstring>Werkloosheid</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>citizenship-and-philosophy</termIdentifier><caption><langstring>Burgerschap en filosofie</langstring></caption>
    <term><termIdentifier>citizenship</termIdentifier><caption><langstring>Burgerschap</langstring></caption>
      <term><termIdentifier>democracy-and-elections</termIdentifier><caption><langstring>Democratie en verkiezingen</langstring></caption></term>
      <term><termIdentifier>constitution</termIdentifier><caption><langstring>De grondwet</langstring></caption></term>
      <term><termIdentifier>human-rights</termIdentifier><caption><langstring>Mensenrechten</langstring></caption></term>
      <term><termIdentifier>european-union</termIdentifier><caption><langstring>De Europese Unie</langstring></caption></term>
      <term><termIdentifier>gender-equality</termIdentifier><caption><langstring>Gelijke rechten voor vrouwen en mannen</langstring></caption></term>
      <term><termIdentifier>bullying</termIdentifier><caption><langstring>Pesten</langstring></caption></term>
    </term>
    <term><termIdentifier>philosophy</termIdentifier><caption><langstring>Filosofie</langstring></caption>
      <term><termIdentifier>ethics</termIdentifier><caption><langstring>Ethiek</langstring></caption></term>
      <term><termIdentifier>logic</termIdentifier><caption><langstring>Logica</langstring></caption></term>
      <term><termIdentifier>theory-of-knowledge</termIdentifier><caption><langstring>Kennisleer</langstring></caption></term>
    </term>
    <term><termIdentifier>religions</termIdentifier><caption><langstring>Godsdiensten</langstring></caption>
      <term><termIdentifier>buddhism</termIdentifier><caption><langstring>Boeddhisme</langstring></caption></term>
      <term><termIdentifier>christianity</termIdentifier><caption><langstring>Christendom</langstring></caption></term>
      <term><termIdentifier>hinduism</termIdentifier><caption><langstring>Hindoeïsme</langstring></caption></term>
      <term><termIdentifier>islam</termIdentifier><caption><langstring>Islam</langstring></caption></term>
      <term><termIdentifier>judaism</termIdentifier><caption><langstring>Jodendom</langstring></caption></term>
    </term>
  </term>
  <metadata xml:lang="nl" dc:description="Een voorbeeld dat een taalmodel heeft geschreven, de vertalingen ook. Het volgt geen officieel curriculum: gebruik het niet in echte records."/>
</vdex>
