<?xml version="1.0" encoding="UTF-8"?>
<!-- An example that a language model wrote, translations included. It follows no official curriculum: do not cite it in real records. -->
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0" xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata" profileType="hierarchicalTokenTerms" language="en" orderSignificant="true">
  <vocabName><langstring>Example: school subjects and topics</langstring></vocabName>
  <vocabIdentifier>https://example.org/vdexserver/example-subjects.xml</vocabIdentifier>
  <term vs:hiddenLabels='{"en": ["maths", "math"]}'><termIdentifier>mathematics</termIdentifier><caption><langstring>Mathematics</langstring></caption>
    <term><termIdentifier>numbers</termIdentifier><caption><langstring>Numbers</langstring></caption>
      <term><termIdentifier>counting</termIdentifier><caption><langstring>Counting</langstring></caption></term>
      <term><termIdentifier>place-value</termIdentifier><caption><langstring>Place value</langstring></caption></term>
      <term><termIdentifier>addition-and-subtraction</termIdentifier><caption><langstring>Addition and subtraction</langstring></caption></term>
      <term vs:hiddenLabels='{"en": ["times tables"]}'><termIdentifier>multiplication-and-division</termIdentifier><caption><langstring>Multiplication and division</langstring></caption></term>
      <term><termIdentifier>fractions</termIdentifier><caption><langstring>Fractions</langstring></caption></term>
      <term><termIdentifier>decimals</termIdentifier><caption><langstring>Decimals</langstring></caption></term>
      <term><termIdentifier>percentages</termIdentifier><caption><langstring>Percentages</langstring></caption></term>
      <term><termIdentifier>ratio-and-proportion</termIdentifier><caption><langstring>Ratio and proportion</langstring></caption></term>
      <term><termIdentifier>negative-numbers</termIdentifier><caption><langstring>Negative numbers</langstring></caption></term>
      <term><termIdentifier>powers-and-roots</termIdentifier><caption><langstring>Powers and roots</langstring></caption></term>
      <term><termIdentifier>prime-numbers</termIdentifier><caption><langstring>Prime numbers</langstring></caption></term>
    </term>
    <term><termIdentifier>algebra</termIdentifier><caption><langstring>Algebra</langstring></caption>
      <term><termIdentifier>linear-equations</termIdentifier><caption><langstring>Linear equations</langstring></caption></term>
      <term><termIdentifier>quadratic-equations</termIdentifier><caption><langstring>Quadratic equations</langstring></caption></term>
      <term><termIdentifier>polynomials</termIdentifier><caption><langstring>Polynomials</langstring></caption></term>
      <term><termIdentifier>sequences</termIdentifier><caption><langstring>Sequences</langstring></caption></term>
      <term><termIdentifier>functions-and-graphs</termIdentifier><caption><langstring>Functions and graphs</langstring></caption></term>
      <term><termIdentifier>derivatives</termIdentifier><caption><langstring>Derivatives</langstring></caption></term>
      <term><termIdentifier>integrals</termIdentifier><caption><langstring>Integrals</langstring></caption></term>
    </term>
    <term><termIdentifier>geometry</termIdentifier><caption><langstring>Geometry</langstring></caption>
      <term><termIdentifier>angles</termIdentifier><caption><langstring>Angles</langstring></caption></term>
      <term><termIdentifier>triangles-and-polygons</termIdentifier><caption><langstring>Triangles and polygons</langstring></caption></term>
      <term><termIdentifier>circles</termIdentifier><caption><langstring>Circles</langstring></caption></term>
      <term><termIdentifier>symmetry</termIdentifier><caption><langstring>Symmetry</langstring></caption></term>
      <term><termIdentifier>perimeter-and-area</termIdentifier><caption><langstring>Perimeter and area</langstring></caption></term>
      <term><termIdentifier>solids-and-volume</termIdentifier><caption><langstring>Solids and volume</langstring></caption></term>
      <term><termIdentifier>pythagoras-theorem</termIdentifier><caption><langstring>Pythagoras' theorem</langstring></caption></term>
      <term><termIdentifier>trigonometry</termIdentifier><caption><langstring>Trigonometry</langstring></caption></term>
    </term>
    <term><termIdentifier>measurement</termIdentifier><caption><langstring>Measurement</langstring></caption>
      <term><termIdentifier>length-and-weight</termIdentifier><caption><langstring>Length and weight</langstring></caption></term>
      <term><termIdentifier>telling-the-time</termIdentifier><caption><langstring>Telling the time</langstring></caption></term>
      <term><termIdentifier>money</termIdentifier><caption><langstring>Money</langstring></caption></term>
    </term>
    <term><termIdentifier>statistics-and-probability</termIdentifier><caption><langstring>Statistics and probability</langstring></caption>
      <term><termIdentifier>tables-and-charts</termIdentifier><caption><langstring>Tables and charts</langstring></caption></term>
      <term><termIdentifier>mean-median-and-mode</termIdentifier><caption><langstring>Mean, median and mode</langstring></caption></term>
      <term><termIdentifier>probability</termIdentifier><caption><langstring>Probability</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>biology</termIdentifier><caption><langstring>Biology</langstring></caption>
    <term><termIdentifier>cells</termIdentifier><caption><langstring>Cells</langstring></caption>
      <term vs:hiddenLabels='{"en": ["mitosis", "meiosis"]}'><termIdentifier>cell-division</termIdentifier><caption><langstring>Cell division</langstring></caption></term>
      <term><termIdentifier>bacteria-and-viruses</termIdentifier><caption><langstring>Bacteria and viruses</langstring></caption></term>
    </term>
    <term><termIdentifier>plants</termIdentifier><caption><langstring>Plants</langstring></caption>
      <term><termIdentifier>photosynthesis</termIdentifier><caption><langstring>Photosynthesis</langstring></caption></term>
      <term><termIdentifier>flowers-and-seeds</termIdentifier><caption><langstring>Flowers and seeds</langstring></caption></term>
    </term>
    <term><termIdentifier>animals</termIdentifier><caption><langstring>Animals</langstring></caption>
      <term><termIdentifier>mammals</termIdentifier><caption><langstring>Mammals</langstring></caption></term>
      <term><termIdentifier>birds</termIdentifier><caption><langstring>Birds</langstring></caption></term>
      <term><termIdentifier>fish-amphibians-and-reptiles</termIdentifier><caption><langstring>Fish, amphibians and reptiles</langstring></caption></term>
      <term><termIdentifier>insects-and-other-invertebrates</termIdentifier><caption><langstring>Insects and other invertebrates</langstring></caption></term>
    </term>
    <term><termIdentifier>human-body</termIdentifier><caption><langstring>The human body</langstring></caption>
      <term><termIdentifier>skeleton-and-muscles</termIdentifier><caption><langstring>Skeleton and muscles</langstring></caption></term>
      <term><termIdentifier>digestion</termIdentifier><caption><langstring>Digestion</langstring></caption></term>
      <term><termIdentifier>breathing</termIdentifier><caption><langstring>Breathing</langstring></caption></term>
      <term><termIdentifier>heart-and-blood</termIdentifier><caption><langstring>Heart and blood</langstring></caption></term>
      <term><termIdentifier>nervous-system</termIdentifier><caption><langstring>Nervous system</langstring></caption></term>
      <term><termIdentifier>senses</termIdentifier><caption><langstring>The senses</langstring></caption></term>
      <term><termIdentifier>reproduction</termIdentifier><caption><langstring>Reproduction</langstring></caption></term>
    </term>
    <term><termIdentifier>genetics-and-evolution</termIdentifier><caption><langstring>Genetics and evolution</langstring></caption>
      <term><termIdentifier>dna</termIdentifier><caption><langstring>DNA</langstring></caption></term>
      <term><termIdentifier>mendels-laws</termIdentifier><caption><langstring>Mendel's laws</langstring></caption></term>
      <term><termIdentifier>natural-selection</termIdentifier><caption><langstring>Natural selection</langstring></caption></term>
    </term>
    <term><termIdentifier>ecology</termIdentifier><caption><langstring>Ecology</langstring></caption>
      <term><termIdentifier>ecosystems</termIdentifier><caption><langstring>Ecosystems</langstring></caption></term>
      <term><termIdentifier>food-chains</termIdentifier><caption><langstring>Food chains</langstring></caption></term>
      <term><termIdentifier>biodiversity</termIdentifier><caption><langstring>Biodiversity</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>chemistry</termIdentifier><caption><langstring>Chemistry</langstring></caption>
    <term><termIdentifier>matter</termIdentifier><caption><langstring>Matter</langstring></caption>
      <term><termIdentifier>states-of-matter</termIdentifier><caption><langstring>States of matter</langstring></caption></term>
      <term><termIdentifier>mixtures-and-solutions</termIdentifier><caption><langstring>Mixtures and solutions</langstring></caption></term>
      <term><termIdentifier>density</termIdentifier><caption><langstring>Density</langstring></caption></term>
    </term>
    <term><termIdentifier>atoms-and-molecules</termIdentifier><caption><langstring>Atoms and molecules</langstring></caption>
      <term><termIdentifier>periodic-table</termIdentifier><caption><langstring>Periodic table</langstring></caption></term>
      <term><termIdentifier>chemical-bonds</termIdentifier><caption><langstring>Chemical bonds</langstring></caption></term>
      <term><termIdentifier>organic-compounds</termIdentifier><caption><langstring>Organic compounds</langstring></caption></term>
    </term>
    <term><termIdentifier>chemical-reactions</termIdentifier><caption><langstring>Chemical reactions</langstring></caption>
      <term vs:hiddenLabels='{"en": ["pH"]}'><termIdentifier>acids-and-bases</termIdentifier><caption><langstring>Acids and bases</langstring></caption></term>
      <term><termIdentifier>combustion</termIdentifier><caption><langstring>Combustion</langstring></caption></term>
      <term><termIdentifier>oxidation-and-reduction</termIdentifier><caption><langstring>Oxidation and reduction</langstring></caption></term>
    </term>
    <term><termIdentifier>environmental-chemistry</termIdentifier><caption><langstring>Environmental chemistry</langstring></caption>
      <term><termIdentifier>acid-rain</termIdentifier><caption><langstring>Acid rain</langstring></caption></term>
      <term><termIdentifier>ozone-layer</termIdentifier><caption><langstring>The ozone layer</langstring></caption></term>
      <term><termIdentifier>plastics</termIdentifier><caption><langstring>Plastics</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>physics</termIdentifier><caption><langstring>Physics</langstring></caption>
    <term><termIdentifier>forces-and-motion</termIdentifier><caption><langstring>Forces and motion</langstring></caption>
      <term><termIdentifier>speed-and-acceleration</termIdentifier><caption><langstring>Speed and acceleration</langstring></caption></term>
      <term><termIdentifier>newtons-laws</termIdentifier><caption><langstring>Newton's laws</langstring></caption></term>
      <term><termIdentifier>gravity</termIdentifier><caption><langstring>Gravity</langstring></caption></term>
      <term><termIdentifier>pressure-and-floating</termIdentifier><caption><langstring>Pressure and floating</langstring></caption></term>
    </term>
    <term><termIdentifier>energy</termIdentifier><caption><langstring>Energy</langstring></caption>
      <term><termIdentifier>work-and-power</termIdentifier><caption><langstring>Work and power</langstring></caption></term>
      <term><termIdentifier>heat-and-temperature</termIdentifier><caption><langstring>Heat and temperature</langstring></caption></term>
      <term><termIdentifier>radioactivity</termIdentifier><caption><langstring>Radioactivity</langstring></caption></term>
    </term>
    <term><termIdentifier>electricity-and-magnetism</termIdentifier><caption><langstring>Electricity and magnetism</langstring></caption>
      <term><termIdentifier>electric-circuits</termIdentifier><caption><langstring>Electric circuits</langstring></caption></term>
      <term><termIdentifier>magnets</termIdentifier><caption><langstring>Magnets</langstring></caption></term>
    </term>
    <term><termIdentifier>waves</termIdentifier><caption><langstring>Waves</langstring></caption>
      <term><termIdentifier>sound</termIdentifier><caption><langstring>Sound</langstring></caption></term>
      <term vs:hiddenLabels='{"en": ["optics"]}'><termIdentifier>light-and-lenses</termIdentifier><caption><langstring>Light and lenses</langstring></caption></term>
    </term>
    <term><termIdentifier>astronomy</termIdentifier><caption><langstring>Astronomy</langstring></caption>
      <term vs:hiddenLabels='{"en": ["planets"]}'><termIdentifier>solar-system</termIdentifier><caption><langstring>The solar system</langstring></caption></term>
      <term><termIdentifier>moon</termIdentifier><caption><langstring>The Moon</langstring></caption></term>
      <term><termIdentifier>stars-and-galaxies</termIdentifier><caption><langstring>Stars and galaxies</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>geography</termIdentifier><caption><langstring>Geography</langstring></caption>
    <term><termIdentifier>maps</termIdentifier><caption><langstring>Maps</langstring></caption>
      <term><termIdentifier>latitude-and-longitude</termIdentifier><caption><langstring>Latitude and longitude</langstring></caption></term>
      <term><termIdentifier>continents-and-oceans</termIdentifier><caption><langstring>Continents and oceans</langstring></caption></term>
      <term><termIdentifier>countries-and-capitals</termIdentifier><caption><langstring>Countries and capitals</langstring></caption></term>
    </term>
    <term><termIdentifier>earth</termIdentifier><caption><langstring>The Earth</langstring></caption>
      <term><termIdentifier>plate-tectonics</termIdentifier><caption><langstring>Plate tectonics</langstring></caption></term>
      <term><termIdentifier>volcanoes</termIdentifier><caption><langstring>Volcanoes</langstring></caption></term>
      <term><termIdentifier>earthquakes</termIdentifier><caption><langstring>Earthquakes</langstring></caption></term>
      <term><termIdentifier>rocks-and-minerals</termIdentifier><caption><langstring>Rocks and minerals</langstring></caption></term>
      <term><termIdentifier>fossils</termIdentifier><caption><langstring>Fossils</langstring></caption></term>
    </term>
    <term><termIdentifier>landscapes</termIdentifier><caption><langstring>Landscapes</langstring></caption>
      <term><termIdentifier>rivers</termIdentifier><caption><langstring>Rivers</langstring></caption></term>
      <term><termIdentifier>mountains</termIdentifier><caption><langstring>Mountains</langstring></caption></term>
      <term><termIdentifier>coasts</termIdentifier><caption><langstring>Coasts</langstring></caption></term>
      <term><termIdentifier>forests</termIdentifier><caption><langstring>Forests</langstring></caption></term>
      <term><termIdentifier>deserts</termIdentifier><caption><langstring>Deserts</langstring></caption></term>
    </term>
    <term><termIdentifier>weather-and-climate</termIdentifier><caption><langstring>Weather and climate</langstring></caption>
      <term><termIdentifier>water-cycle</termIdentifier><caption><langstring>The water cycle</langstring></caption></term>
      <term><termIdentifier>seasons</termIdentifier><caption><langstring>The seasons</langstring></caption></term>
      <term><termIdentifier>climate-zones</termIdentifier><caption><langstring>Climate zones</langstring></caption></term>
      <term vs:hiddenLabels='{"en": ["global warming"]}'><termIdentifier>climate-change</termIdentifier><caption><langstring>Climate change</langstring></caption></term>
    </term>
    <term><termIdentifier>people-and-places</termIdentifier><caption><langstring>People and places</langstring></caption>
      <term><termIdentifier>cities</termIdentifier><caption><langstring>Cities</langstring></caption></term>
      <term><termIdentifier>migration</termIdentifier><caption><langstring>Migration</langstring></caption></term>
      <term><termIdentifier>farming</termIdentifier><caption><langstring>Farming</langstring></caption></term>
      <term><termIdentifier>tourism</termIdentifier><caption><langstring>Tourism</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>history</termIdentifier><caption><langstring>History</langstring></caption>
    <term><termIdentifier>prehistory</termIdentifier><caption><langstring>Prehistory</langstring></caption>
      <term vs:hiddenLabels='{"en": ["Palaeolithic"]}'><termIdentifier>hunters-and-gatherers</termIdentifier><caption><langstring>Hunters and gatherers</langstring></caption></term>
      <term vs:hiddenLabels='{"en": ["Neolithic"]}'><termIdentifier>first-farmers</termIdentifier><caption><langstring>The first farmers</langstring></caption></term>
    </term>
    <term><termIdentifier>antiquity</termIdentifier><caption><langstring>Antiquity</langstring></caption>
      <term><termIdentifier>mesopotamia</termIdentifier><caption><langstring>Mesopotamia</langstring></caption></term>
      <term vs:hiddenLabels='{"en": ["pharaohs"]}'><termIdentifier>ancient-egypt</termIdentifier><caption><langstring>Ancient Egypt</langstring></caption></term>
      <term><termIdentifier>ancient-greece</termIdentifier><caption><langstring>Ancient Greece</langstring></caption></term>
      <term vs:hiddenLabels='{"en": ["Romans"]}'><termIdentifier>roman-empire</termIdentifier><caption><langstring>The Roman Empire</langstring></caption></term>
    </term>
    <term><termIdentifier>middle-ages</termIdentifier><caption><langstring>The Middle Ages</langstring></caption>
      <term><termIdentifier>feudalism</termIdentifier><caption><langstring>Feudalism</langstring></caption></term>
      <term><termIdentifier>vikings</termIdentifier><caption><langstring>The Vikings</langstring></caption></term>
      <term><termIdentifier>al-andalus</termIdentifier><caption><langstring>Al-Andalus</langstring></caption></term>
      <term><termIdentifier>crusades</termIdentifier><caption><langstring>The Crusades</langstring></caption></term>
      <term><termIdentifier>black-death</termIdentifier><caption><langstring>The Black Death</langstring></caption></term>
    </term>
    <term><termIdentifier>early-modern-times</termIdentifier><caption><langstring>Early modern times</langstring></caption>
      <term><termIdentifier>voyages-of-discovery</termIdentifier><caption><langstring>Voyages of discovery</langstring></caption></term>
      <term><termIdentifier>aztecs-maya-and-incas</termIdentifier><caption><langstring>Aztecs, Maya and Incas</langstring></caption></term>
      <term><termIdentifier>reformation</termIdentifier><caption><langstring>The Reformation</langstring></caption></term>
      <term><termIdentifier>dutch-republic</termIdentifier><caption><langstring>The Dutch Republic</langstring></caption></term>
      <term><termIdentifier>slavery</termIdentifier><caption><langstring>Slavery</langstring></caption></term>
      <term><termIdentifier>enlightenment</termIdentifier><caption><langstring>The Enlightenment</langstring></caption></term>
    </term>
    <term><termIdentifier>modern-times</termIdentifier><caption><langstring>Modern times</langstring></caption>
      <term><termIdentifier>french-revolution</termIdentifier><caption><langstring>The French Revolution</langstring></caption></term>
      <term><termIdentifier>industrial-revolution</termIdentifier><caption><langstring>The Industrial Revolution</langstring></caption></term>
      <term><termIdentifier>colonialism</termIdentifier><caption><langstring>Colonialism</langstring></caption></term>
      <term><termIdentifier>first-world-war</termIdentifier><caption><langstring>The First World War</langstring></caption></term>
      <term><termIdentifier>spanish-civil-war</termIdentifier><caption><langstring>The Spanish Civil War</langstring></caption></term>
      <term><termIdentifier>second-world-war</termIdentifier><caption><langstring>The Second World War</langstring></caption></term>
      <term><termIdentifier>holocaust</termIdentifier><caption><langstring>The Holocaust</langstring></caption></term>
      <term><termIdentifier>cold-war</termIdentifier><caption><langstring>The Cold War</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>language-and-literature</termIdentifier><caption><langstring>Language and literature</langstring></caption>
    <term><termIdentifier>reading</termIdentifier><caption><langstring>Reading</langstring></caption>
      <term><termIdentifier>learning-to-read</termIdentifier><caption><langstring>Learning to read</langstring></caption></term>
      <term><termIdentifier>reading-comprehension</termIdentifier><caption><langstring>Reading comprehension</langstring></caption></term>
    </term>
    <term><termIdentifier>writing</termIdentifier><caption><langstring>Writing</langstring></caption>
      <term><termIdentifier>spelling</termIdentifier><caption><langstring>Spelling</langstring></caption></term>
      <term><termIdentifier>punctuation</termIdentifier><caption><langstring>Punctuation</langstring></caption></term>
      <term><termIdentifier>letters-and-emails</termIdentifier><caption><langstring>Letters and emails</langstring></caption></term>
      <term><termIdentifier>essays</termIdentifier><caption><langstring>Essays</langstring></caption></term>
    </term>
    <term><termIdentifier>speaking-and-listening</termIdentifier><caption><langstring>Speaking and listening</langstring></caption>
      <term><termIdentifier>presentations</termIdentifier><caption><langstring>Presentations</langstring></caption></term>
      <term><termIdentifier>debating</termIdentifier><caption><langstring>Debating</langstring></caption></term>
    </term>
    <term><termIdentifier>grammar</termIdentifier><caption><langstring>Grammar</langstring></caption>
      <term><termIdentifier>nouns-and-adjectives</termIdentifier><caption><langstring>Nouns and adjectives</langstring></caption></term>
      <term><termIdentifier>verbs</termIdentifier><caption><langstring>Verbs</langstring></caption></term>
      <term><termIdentifier>sentence-analysis</termIdentifier><caption><langstring>Sentence analysis</langstring></caption></term>
      <term><termIdentifier>synonyms-and-antonyms</termIdentifier><caption><langstring>Synonyms and antonyms</langstring></caption></term>
    </term>
    <term><termIdentifier>literature</termIdentifier><caption><langstring>Literature</langstring></caption>
      <term><termIdentifier>fairy-tales-and-fables</termIdentifier><caption><langstring>Fairy tales and fables</langstring></caption></term>
      <term><termIdentifier>myths-and-legends</termIdentifier><caption><langstring>Myths and legends</langstring></caption></term>
      <term><termIdentifier>poetry</termIdentifier><caption><langstring>Poetry</langstring></caption></term>
      <term><termIdentifier>novels</termIdentifier><caption><langstring>Novels</langstring></caption></term>
      <term><termIdentifier>drama</termIdentifier><caption><langstring>Drama</langstring></caption></term>
      <term><termIdentifier>comics</termIdentifier><caption><langstring>Comics</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>foreign-languages</termIdentifier><caption><langstring>Foreign languages</langstring></caption>
    <term><termIdentifier>modern-languages</termIdentifier><caption><langstring>Modern languages</langstring></caption>
      <term><termIdentifier>english</termIdentifier><caption><langstring>English</langstring></caption></term>
      <term><termIdentifier>french</termIdentifier><caption><langstring>French</langstring></caption></term>
      <term><termIdentifier>german</termIdentifier><caption><langstring>German</langstring></caption></term>
      <term><termIdentifier>spanish-as-a-foreign-language</termIdentifier><caption><langstring>Spanish as a foreign language</langstring></caption></term>
      <term><termIdentifier>dutch-as-a-second-language</termIdentifier><caption><langstring>Dutch as a second language</langstring></caption></term>
    </term>
    <term><termIdentifier>classical-languages</termIdentifier><caption><langstring>Classical languages</langstring></caption>
      <term><termIdentifier>latin</termIdentifier><caption><langstring>Latin</langstring></caption></term>
      <term><termIdentifier>ancient-greek</termIdentifier><caption><langstring>Ancient Greek</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>art</termIdentifier><caption><langstring>Art</langstring></caption>
    <term><termIdentifier>making-art</termIdentifier><caption><langstring>Making art</langstring></caption>
      <term><termIdentifier>drawing</termIdentifier><caption><langstring>Drawing</langstring></caption></term>
      <term><termIdentifier>painting-and-colour</termIdentifier><caption><langstring>Painting and colour</langstring></caption></term>
      <term><termIdentifier>perspective</termIdentifier><caption><langstring>Perspective</langstring></caption></term>
      <term><termIdentifier>sculpture</termIdentifier><caption><langstring>Sculpture</langstring></caption></term>
      <term><termIdentifier>photography-and-film</termIdentifier><caption><langstring>Photography and film</langstring></caption></term>
    </term>
    <term><termIdentifier>art-history</termIdentifier><caption><langstring>Art history</langstring></caption>
      <term><termIdentifier>romanesque-and-gothic-art</termIdentifier><caption><langstring>Romanesque and Gothic art</langstring></caption></term>
      <term><termIdentifier>renaissance</termIdentifier><caption><langstring>The Renaissance</langstring></caption></term>
      <term><termIdentifier>baroque-art</termIdentifier><caption><langstring>Baroque art</langstring></caption></term>
      <term><termIdentifier>impressionism</termIdentifier><caption><langstring>Impressionism</langstring></caption></term>
      <term><termIdentifier>modern-art</termIdentifier><caption><langstring>Modern art</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>music</termIdentifier><caption><langstring>Music</langstring></caption>
    <term><termIdentifier>music-theory</termIdentifier><caption><langstring>Music theory</langstring></caption>
      <term><termIdentifier>rhythm</termIdentifier><caption><langstring>Rhythm</langstring></caption></term>
      <term><termIdentifier>melody-and-harmony</termIdentifier><caption><langstring>Melody and harmony</langstring></caption></term>
      <term><termIdentifier>reading-music</termIdentifier><caption><langstring>Reading music</langstring></caption></term>
    </term>
    <term><termIdentifier>making-music</termIdentifier><caption><langstring>Making music</langstring></caption>
      <term><termIdentifier>singing</termIdentifier><caption><langstring>Singing</langstring></caption></term>
      <term><termIdentifier>musical-instruments</termIdentifier><caption><langstring>Musical instruments</langstring></caption></term>
      <term><termIdentifier>dance</termIdentifier><caption><langstring>Dance</langstring></caption></term>
    </term>
    <term><termIdentifier>musical-styles</termIdentifier><caption><langstring>Musical styles</langstring></caption>
      <term><termIdentifier>classical-music</termIdentifier><caption><langstring>Classical music</langstring></caption></term>
      <term><termIdentifier>folk-music</termIdentifier><caption><langstring>Folk music</langstring></caption></term>
      <term><termIdentifier>jazz-pop-and-rock</termIdentifier><caption><langstring>Jazz, pop and rock</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>physical-education-and-health</termIdentifier><caption><langstring>Physical education and health</langstring></caption>
    <term><termIdentifier>sports</termIdentifier><caption><langstring>Sports</langstring></caption>
      <term><termIdentifier>athletics</termIdentifier><caption><langstring>Athletics</langstring></caption></term>
      <term><termIdentifier>ball-games</termIdentifier><caption><langstring>Ball games</langstring></caption></term>
      <term><termIdentifier>gymnastics</termIdentifier><caption><langstring>Gymnastics</langstring></caption></term>
      <term><termIdentifier>swimming</termIdentifier><caption><langstring>Swimming</langstring></caption></term>
      <term><termIdentifier>warming-up</termIdentifier><caption><langstring>Warming up</langstring></caption></term>
    </term>
    <term><termIdentifier>health</termIdentifier><caption><langstring>Health</langstring></caption>
      <term vs:hiddenLabels='{"en": ["nutrition"]}'><termIdentifier>healthy-eating</termIdentifier><caption><langstring>Healthy eating</langstring></caption></term>
      <term><termIdentifier>hygiene</termIdentifier><caption><langstring>Hygiene</langstring></caption></term>
      <term><termIdentifier>first-aid</termIdentifier><caption><langstring>First aid</langstring></caption></term>
      <term><termIdentifier>emotions</termIdentifier><caption><langstring>Emotions</langstring></caption></term>
      <term><termIdentifier>relationships-and-sexuality</termIdentifier><caption><langstring>Relationships and sexuality</langstring></caption></term>
      <term><termIdentifier>road-safety</termIdentifier><caption><langstring>Road safety</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>technology-and-computing</termIdentifier><caption><langstring>Technology and computing</langstring></caption>
    <term><termIdentifier>engineering</termIdentifier><caption><langstring>Engineering</langstring></caption>
      <term vs:hiddenLabels='{"en": ["levers", "pulleys"]}'><termIdentifier>simple-machines</termIdentifier><caption><langstring>Simple machines</langstring></caption></term>
      <term><termIdentifier>structures-and-bridges</termIdentifier><caption><langstring>Structures and bridges</langstring></caption></term>
      <term><termIdentifier>renewable-energy</termIdentifier><caption><langstring>Renewable energy</langstring></caption></term>
      <term><termIdentifier>electronics</termIdentifier><caption><langstring>Electronics</langstring></caption></term>
      <term><termIdentifier>robots</termIdentifier><caption><langstring>Robots</langstring></caption></term>
    </term>
    <term><termIdentifier>computing</termIdentifier><caption><langstring>Computing</langstring></caption>
      <term vs:hiddenLabels='{"en": ["coding"]}'><termIdentifier>programming</termIdentifier><caption><langstring>Programming</langstring></caption></term>
      <term><termIdentifier>algorithms</termIdentifier><caption><langstring>Algorithms</langstring></caption></term>
      <term><termIdentifier>spreadsheets</termIdentifier><caption><langstring>Spreadsheets</langstring></caption></term>
      <term><termIdentifier>databases</termIdentifier><caption><langstring>Databases</langstring></caption></term>
      <term><termIdentifier>computer-networks</termIdentifier><caption><langstring>Computer networks</langstring></caption></term>
      <term><termIdentifier>artificial-intelligence</termIdentifier><caption><langstring>Artificial intelligence</langstring></caption></term>
    </term>
    <term><termIdentifier>digital-literacy</termIdentifier><caption><langstring>Digital literacy</langstring></caption>
      <term><termIdentifier>online-safety-and-privacy</termIdentifier><caption><langstring>Online safety and privacy</langstring></caption></term>
      <term><termIdentifier>fake-news</termIdentifier><caption><langstring>Fake news</langstring></caption></term>
      <term><termIdentifier>social-media</termIdentifier><caption><langstring>Social media</langstring></caption></term>
      <term><termIdentifier>copyright</termIdentifier><caption><langstring>Copyright</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>economics</termIdentifier><caption><langstring>Economics</langstring></caption>
    <term><termIdentifier>personal-finance</termIdentifier><caption><langstring>Personal finance</langstring></caption>
      <term><termIdentifier>budgets-and-saving</termIdentifier><caption><langstring>Budgets and saving</langstring></caption></term>
      <term><termIdentifier>loans-and-interest</termIdentifier><caption><langstring>Loans and interest</langstring></caption></term>
    </term>
    <term><termIdentifier>markets</termIdentifier><caption><langstring>Markets</langstring></caption>
      <term><termIdentifier>supply-and-demand</termIdentifier><caption><langstring>Supply and demand</langstring></caption></term>
      <term><termIdentifier>starting-a-business</termIdentifier><caption><langstring>Starting a business</langstring></caption></term>
      <term><termIdentifier>international-trade</termIdentifier><caption><langstring>International trade</langstring></caption></term>
    </term>
    <term><termIdentifier>state-and-the-economy</termIdentifier><caption><langstring>The state and the economy</langstring></caption>
      <term><termIdentifier>taxes</termIdentifier><caption><langstring>Taxes</langstring></caption></term>
      <term><termIdentifier>inflation</termIdentifier><caption><langstring>Inflation</langstring></caption></term>
      <term><termIdentifier>unemployment</termIdentifier><caption><langstring>Unemployment</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>citizenship-and-philosophy</termIdentifier><caption><langstring>Citizenship and philosophy</langstring></caption>
    <term><termIdentifier>citizenship</termIdentifier><caption><langstring>Citizenship</langstring></caption>
      <term><termIdentifier>democracy-and-elections</termIdentifier><caption><langstring>Democracy and elections</langstring></caption></term>
      <term><termIdentifier>constitution</termIdentifier><caption><langstring>The constitution</langstring></caption></term>
      <term><termIdentifier>human-rights</termIdentifier><caption><langstring>Human rights</langstring></caption></term>
      <term><termIdentifier>european-union</termIdentifier><caption><langstring>The European Union</langstring></caption></term>
      <term><termIdentifier>gender-equality</termIdentifier><caption><langstring>Gender equality</langstring></caption></term>
      <term><termIdentifier>bullying</termIdentifier><caption><langstring>Bullying</langstring></caption></term>
    </term>
    <term><termIdentifier>philosophy</termIdentifier><caption><langstring>Philosophy</langstring></caption>
      <term><termIdentifier>ethics</termIdentifier><caption><langstring>Ethics</langstring></caption></term>
      <term><termIdentifier>logic</termIdentifier><caption><langstring>Logic</langstring></caption></term>
      <term><termIdentifier>theory-of-knowledge</termIdentifier><caption><langstring>Theory of knowledge</langstring></caption></term>
    </term>
    <term><termIdentifier>religions</termIdentifier><caption><langstring>Religions</langstring></caption>
      <term><termIdentifier>buddhism</termIdentifier><caption><langstring>Buddhism</langstring></caption></term>
      <term><termIdentifier>christianity</termIdentifier><caption><langstring>Christianity</langstring></caption></term>
      <term><termIdentifier>hinduism</termIdentifier><caption><langstring>Hinduism</langstring></caption></term>
      <term><termIdentifier>islam</termIdentifier><caption><langstring>Islam</langstring></caption></term>
      <term><termIdentifier>judaism</termIdentifier><caption><langstring>Judaism</langstring></caption></term>
    </term>
  </term>
  <metadata xml:lang="en" dc:description="An example that a language model wrote, translations included. It follows no official curriculum: do not cite it in real records."/>
</vdex>
