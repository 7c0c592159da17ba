<?xml version="1.0" encoding="UTF-8"?>
<!-- An example that a language model wrote, translations included. It follows no official curriculum: do not cite it in real records. -->
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0" xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata" profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName><langstring>Ejemplo: materias y temas escolares</langstring></vocabName>
  <vocabIdentifier>https://example.org/vdexserver/example-subjects.xml</vocabIdentifier>
  <term vs:hiddenLabels='{"es": ["mates"]}'><termIdentifier>mathematics</termIdentifier><caption><langstring>Matemáticas</langstring></caption>
    <term><termIdentifier>numbers</termIdentifier><caption><langstring>Números</langstring></caption>
      <term><termIdentifier>counting</termIdentifier><caption><langstring>Contar</langstring></caption></term>
      <term><termIdentifier>place-value</termIdentifier><caption><langstring>Valor posicional</langstring></caption></term>
      <term><termIdentifier>addition-and-subtraction</termIdentifier><caption><langstring>Suma y resta</langstring></caption></term>
      <term vs:hiddenLabels='{"es": ["tablas de multiplicar"]}'><termIdentifier>multiplication-and-division</termIdentifier><caption><langstring>Multiplicación y división</langstring></caption></term>
      <term><termIdentifier>fractions</termIdentifier><caption><langstring>Fracciones</langstring></caption></term>
      <term><termIdentifier>decimals</termIdentifier><caption><langstring>Números decimales</langstring></caption></term>
      <term><termIdentifier>percentages</termIdentifier><caption><langstring>Porcentajes</langstring></caption></term>
      <term><termIdentifier>ratio-and-proportion</termIdentifier><caption><langstring>Razón y proporción</langstring></caption></term>
      <term><termIdentifier>negative-numbers</termIdentifier><caption><langstring>Números negativos</langstring></caption></term>
      <term><termIdentifier>powers-and-roots</termIdentifier><caption><langstring>Potencias y raíces</langstring></caption></term>
      <term><termIdentifier>prime-numbers</termIdentifier><caption><langstring>Números primos</langstring></caption></term>
    </term>
    <term><termIdentifier>algebra</termIdentifier><caption><langstring>Álgebra</langstring></caption>
      <term><termIdentifier>linear-equations</termIdentifier><caption><langstring>Ecuaciones de primer grado</langstring></caption></term>
      <term><termIdentifier>quadratic-equations</termIdentifier><caption><langstring>Ecuaciones de segundo grado</langstring></caption></term>
      <term><termIdentifier>polynomials</termIdentifier><caption><langstring>Polinomios</langstring></caption></term>
      <term><termIdentifier>sequences</termIdentifier><caption><langstring>Sucesiones</langstring></caption></term>
      <term><termIdentifier>functions-and-graphs</termIdentifier><caption><langstring>Funciones y gráficas</langstring></caption></term>
      <term><termIdentifier>derivatives</termIdentifier><caption><langstring>Derivadas</langstring></caption></term>
      <term><termIdentifier>integrals</termIdentifier><caption><langstring>Integrales</langstring></caption></term>
    </term>
    <term><termIdentifier>geometry</termIdentifier><caption><langstring>Geometría</langstring></caption>
      <term><termIdentifier>angles</termIdentifier><caption><langstring>Ángulos</langstring></caption></term>
      <term><termIdentifier>triangles-and-polygons</termIdentifier><caption><langstring>Triángulos y polígonos</langstring></caption></term>
      <term><termIdentifier>circles</termIdentifier><caption><langstring>Circunferencia y círculo</langstring></caption></term>
      <term><termIdentifier>symmetry</termIdentifier><caption><langstring>Simetría</langstring></caption></term>
      <term><termIdentifier>perimeter-and-area</termIdentifier><caption><langstring>Perímetro y área</langstring></caption></term>
      <term><termIdentifier>solids-and-volume</termIdentifier><caption><langstring>Cuerpos geométricos y volumen</langstring></caption></term>
      <term><termIdentifier>pythagoras-theorem</termIdentifier><caption><langstring>Teorema de Pitágoras</langstring></caption></term>
      <term><termIdentifier>trigonometry</termIdentifier><caption><langstring>Trigonometría</langstring></caption></term>
    </term>
    <term><termIdentifier>measurement</termIdentifier><caption><langstring>Medida</langstring></caption>
      <term><termIdentifier>length-and-weight</termIdentifier><caption><langstring>Longitud y peso</langstring></caption></term>
      <term><termIdentifier>telling-the-time</termIdentifier><caption><langstring>El reloj y las horas</langstring></caption></term>
      <term><termIdentifier>money</termIdentifier><caption><langstring>El dinero</langstring></caption></term>
    </term>
    <term><termIdentifier>statistics-and-probability</termIdentifier><caption><langstring>Estadística y probabilidad</langstring></caption>
      <term><termIdentifier>tables-and-charts</termIdentifier><caption><langstring>Tablas y diagramas</langstring></caption></term>
      <term><termIdentifier>mean-median-and-mode</termIdentifier><caption><langstring>Media, mediana y moda</langstring></caption></term>
      <term><termIdentifier>probability</termIdentifier><caption><langstring>Probabilidad</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>biology</termIdentifier><caption><langstring>Biología</langstring></caption>
    <term><termIdentifier>cells</termIdentifier><caption><langstring>La célula</langstring></caption>
      <term vs:hiddenLabels='{"es": ["mitosis", "meiosis"]}'><termIdentifier>cell-division</termIdentifier><caption><langstring>División celular</langstring></caption></term>
      <term><termIdentifier>bacteria-and-viruses</termIdentifier><caption><langstring>Bacterias y virus</langstring></caption></term>
    </term>
    <term><termIdentifier>plants</termIdentifier><caption><langstring>Las plantas</langstring></caption>
      <term><termIdentifier>photosynthesis</termIdentifier><caption><langstring>Fotosíntesis</langstring></caption></term>
      <term><termIdentifier>flowers-and-seeds</termIdentifier><caption><langstring>Flores y semillas</langstring></caption></term>
    </term>
    <term><termIdentifier>animals</termIdentifier><caption><langstring>Los animales</langstring></caption>
      <term><termIdentifier>mammals</termIdentifier><caption><langstring>Mamíferos</langstring></caption></term>
      <term><termIdentifier>birds</termIdentifier><caption><langstring>Aves</langstring></caption></term>
      <term><termIdentifier>fish-amphibians-and-reptiles</termIdentifier><caption><langstring>Peces, anfibios y reptiles</langstring></caption></term>
      <term><termIdentifier>insects-and-other-invertebrates</termIdentifier><caption><langstring>Insectos y otros invertebrados</langstring></caption></term>
    </term>
    <term><termIdentifier>human-body</termIdentifier><caption><langstring>El cuerpo humano</langstring></caption>
      <term><termIdentifier>skeleton-and-muscles</termIdentifier><caption><langstring>Esqueleto y músculos</langstring></caption></term>
      <term><termIdentifier>digestion</termIdentifier><caption><langstring>Aparato digestivo</langstring></caption></term>
      <term><termIdentifier>breathing</termIdentifier><caption><langstring>Aparato respiratorio</langstring></caption></term>
      <term><termIdentifier>heart-and-blood</termIdentifier><caption><langstring>El corazón y la sangre</langstring></caption></term>
      <term><termIdentifier>nervous-system</termIdentifier><caption><langstring>Sistema nervioso</langstring></caption></term>
      <term><termIdentifier>senses</termIdentifier><caption><langstring>Los sentidos</langstring></caption></term>
      <term><termIdentifier>reproduction</termIdentifier><caption><langstring>Reproducción</langstring></caption></term>
    </term>
    <term><termIdentifier>genetics-and-evolution</termIdentifier><caption><langstring>Genética y evolución</langstring></caption>
      <term><termIdentifier>dna</termIdentifier><caption><langstring>ADN</langstring></caption></term>
      <term><termIdentifier>mendels-laws</termIdentifier><caption><langstring>Leyes de Mendel</langstring></caption></term>
      <term><termIdentifier>natural-selection</termIdentifier><caption><langstring>Selección natural</langstring></caption></term>
    </term>
    <term><termIdentifier>ecology</termIdentifier><caption><langstring>Ecología</langstring></caption>
      <term><termIdentifier>ecosystems</termIdentifier><caption><langstring>Ecosistemas</langstring></caption></term>
      <term><termIdentifier>food-chains</termIdentifier><caption><langstring>Cadenas alimentarias</langstring></caption></term>
      <term><termIdentifier>biodiversity</termIdentifier><caption><langstring>Biodiversidad</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>chemistry</termIdentifier><caption><langstring>Química</langstring></caption>
    <term><termIdentifier>matter</termIdentifier><caption><langstring>La materia</langstring></caption>
      <term><termIdentifier>states-of-matter</termIdentifier><caption><langstring>Estados de la materia</langstring></caption></term>
      <term><termIdentifier>mixtures-and-solutions</termIdentifier><caption><langstring>Mezclas y disoluciones</langstring></caption></term>
      <term><termIdentifier>density</termIdentifier><caption><langstring>Densidad</langstring></caption></term>
    </term>
    <term><termIdentifier>atoms-and-molecules</termIdentifier><caption><langstring>Átomos y moléculas</langstring></caption>
      <term><termIdentifier>periodic-table</termIdentifier><caption><langstring>Tabla periódica</langstring></caption></term>
      <term><termIdentifier>chemical-bonds</termIdentifier><caption><langstring>Enlace químico</langstring></caption></term>
      <term><termIdentifier>organic-compounds</termIdentifier><caption><langstring>Compuestos orgánicos</langstring></caption></term>
    </term>
    <term><termIdentifier>chemical-reactions</termIdentifier><caption><langstring>Reacciones químicas</langstring></caption>
      <term vs:hiddenLabels='{"es": ["pH"]}'><termIdentifier>acids-and-bases</termIdentifier><caption><langstring>Ácidos y bases</langstring></caption></term>
      <term><termIdentifier>combustion</termIdentifier><caption><langstring>Combustión</langstring></caption></term>
      <term><termIdentifier>oxidation-and-reduction</termIdentifier><caption><langstring>Oxidación y reducción</langstring></caption></term>
    </term>
    <term><termIdentifier>environmental-chemistry</termIdentifier><caption><langstring>Química ambiental</langstring></caption>
      <term><termIdentifier>acid-rain</termIdentifier><caption><langstring>Lluvia ácida</langstring></caption></term>
      <term><termIdentifier>ozone-layer</termIdentifier><caption><langstring>La capa de ozono</langstring></caption></term>
      <term><termIdentifier>plastics</termIdentifier><caption><langstring>Plásticos</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>physics</termIdentifier><caption><langstring>Física</langstring></caption>
    <term><termIdentifier>forces-and-motion</termIdentifier><caption><langstring>Fuerzas y movimiento</langstring></caption>
      <term><termIdentifier>speed-and-acceleration</termIdentifier><caption><langstring>Velocidad y aceleración</langstring></caption></term>
      <term><termIdentifier>newtons-laws</termIdentifier><caption><langstring>Leyes de Newton</langstring></caption></term>
      <term><termIdentifier>gravity</termIdentifier><caption><langstring>Gravedad</langstring></caption></term>
      <term><termIdentifier>pressure-and-floating</termIdentifier><caption><langstring>Presión y flotación</langstring></caption></term>
    </term>
    <term><termIdentifier>energy</termIdentifier><caption><langstring>Energía</langstring></caption>
      <term><termIdentifier>work-and-power</termIdentifier><caption><langstring>Trabajo y potencia</langstring></caption></term>
      <term><termIdentifier>heat-and-temperature</termIdentifier><caption><langstring>Calor y temperatura</langstring></caption></term>
      <term><termIdentifier>radioactivity</termIdentifier><caption><langstring>Radiactividad</langstring></caption></term>
    </term>
    <term><termIdentifier>electricity-and-magnetism</termIdentifier><caption><langstring>Electricidad y magnetismo</langstring></caption>
      <term><termIdentifier>electric-circuits</termIdentifier><caption><langstring>Circuitos eléctricos</langstring></caption></term>
      <term><termIdentifier>magnets</termIdentifier><caption><langstring>Imanes</langstring></caption></term>
    </term>
    <term><termIdentifier>waves</termIdentifier><caption><langstring>Ondas</langstring></caption>
      <term><termIdentifier>sound</termIdentifier><caption><langstring>El sonido</langstring></caption></term>
      <term vs:hiddenLabels='{"es": ["óptica"]}'><termIdentifier>light-and-lenses</termIdentifier><caption><langstring>La luz y las lentes</langstring></caption></term>
    </term>
    <term><termIdentifier>astronomy</termIdentifier><caption><langstring>Astronomía</langstring></caption>
      <term vs:hiddenLabels='{"es": ["planetas"]}'><termIdentifier>solar-system</termIdentifier><caption><langstring>El sistema solar</langstring></caption></term>
      <term><termIdentifier>moon</termIdentifier><caption><langstring>La Luna</langstring></caption></term>
      <term><termIdentifier>stars-and-galaxies</termIdentifier><caption><langstring>Estrellas y galaxias</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>geography</termIdentifier><caption><langstring>Geografía</langstring></caption>
    <term><termIdentifier>maps</termIdentifier><caption><langstring>Mapas</langstring></caption>
      <term><termIdentifier>latitude-and-longitude</termIdentifier><caption><langstring>Latitud y longitud</langstring></caption></term>
      <term><termIdentifier>continents-and-oceans</termIdentifier><caption><langstring>Continentes y océanos</langstring></caption></term>
      <term><termIdentifier>countries-and-capitals</termIdentifier><caption><langstring>Países y capitales</langstring></caption></term>
    </term>
    <term><termIdentifier>earth</termIdentifier><caption><langstring>La Tierra</langstring></caption>
      <term><termIdentifier>plate-tectonics</termIdentifier><caption><langstring>Tectónica de placas</langstring></caption></term>
      <term><termIdentifier>volcanoes</termIdentifier><caption><langstring>Volcanes</langstring></caption></term>
      <term><termIdentifier>earthquakes</termIdentifier><caption><langstring>Terremotos</langstring></caption></term>
      <term><termIdentifier>rocks-and-minerals</termIdentifier><caption><langstring>Rocas y minerales</langstring></caption></term>
      <term><termIdentifier>fossils</termIdentifier><caption><langstring>Fósiles</langstring></caption></term>
    </term>
    <term><termIdentifier>landscapes</termIdentifier><caption><langstring>Paisajes</langstring></caption>
      <term><termIdentifier>rivers</termIdentifier><caption><langstring>Ríos</langstring></caption></term>
      <term><termIdentifier>mountains</termIdentifier><caption><langstring>Montañas</langstring></caption></term>
      <term><termIdentifier>coasts</termIdentifier><caption><langstring>Costas</langstring></caption></term>
      <term><termIdentifier>forests</termIdentifier><caption><langstring>Bosques</langstring></caption></term>
      <term><termIdentifier>deserts</termIdentifier><caption><langstring>Desiertos</langstring></caption></term>
    </term>
    <term><termIdentifier>weather-and-climate</termIdentifier><caption><langstring>Tiempo y clima</langstring></caption>
      <term><termIdentifier>water-cycle</termIdentifier><caption><langstring>El ciclo del agua</langstring></caption></term>
      <term><termIdentifier>seasons</termIdentifier><caption><langstring>Las estaciones del año</langstring></caption></term>
      <term><termIdentifier>climate-zones</termIdentifier><caption><langstring>Zonas climáticas</langstring></caption></term>
      <term vs:hiddenLabels='{"es": ["calentamiento global"]}'><termIdentifier>climate-change</termIdentifier><caption><langstring>Cambio climático</langstring></caption></term>
    </term>
    <term><termIdentifier>people-and-places</termIdentifier><caption><langstring>Población y territorio</langstring></caption>
      <term><termIdentifier>cities</termIdentifier><caption><langstring>Ciudades</langstring></caption></term>
      <term><termIdentifier>migration</termIdentifier><caption><langstring>Migraciones</langstring></caption></term>
      <term><termIdentifier>farming</termIdentifier><caption><langstring>Agricultura y ganadería</langstring></caption></term>
      <term><termIdentifier>tourism</termIdentifier><caption><langstring>Turismo</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>history</termIdentifier><caption><langstring>Historia</langstring></caption>
    <term><termIdentifier>prehistory</termIdentifier><caption><langstring>Prehistoria</langstring></caption>
      <term vs:hiddenLabels='{"es": ["Paleolítico"]}'><termIdentifier>hunters-and-gatherers</termIdentifier><caption><langstring>Cazadores y recolectores</langstring></caption></term>
      <term vs:hiddenLabels='{"es": ["Neolítico"]}'><termIdentifier>first-farmers</termIdentifier><caption><langstring>Los primeros agricultores</langstring></caption></term>
    </term>
    <term><termIdentifier>antiquity</termIdentifier><caption><langstring>Edad Antigua</langstring></caption>
      <term><termIdentifier>mesopotamia</termIdentifier><caption><langstring>Mesopotamia</langstring></caption></term>
      <term vs:hiddenLabels='{"es": ["faraones"]}'><termIdentifier>ancient-egypt</termIdentifier><caption><langstring>Antiguo Egipto</langstring></caption></term>
      <term><termIdentifier>ancient-greece</termIdentifier><caption><langstring>Antigua Grecia</langstring></caption></term>
      <term vs:hiddenLabels='{"es": ["romanos"]}'><termIdentifier>roman-empire</termIdentifier><caption><langstring>El Imperio romano</langstring></caption></term>
    </term>
    <term><termIdentifier>middle-ages</termIdentifier><caption><langstring>Edad Media</langstring></caption>
      <term><termIdentifier>feudalism</termIdentifier><caption><langstring>Feudalismo</langstring></caption></term>
      <term><termIdentifier>vikings</termIdentifier><caption><langstring>Los vikingos</langstring></caption></term>
      <term><termIdentifier>al-andalus</termIdentifier><caption><langstring>Al-Ándalus</langstring></caption></term>
      <term><termIdentifier>crusades</termIdentifier><caption><langstring>Las cruzadas</langstring></caption></term>
      <term><termIdentifier>black-death</termIdentifier><caption><langstring>La peste negra</langstring></caption></term>
    </term>
    <term><termIdentifier>early-modern-times</termIdentifier><caption><langstring>Edad Moderna</langstring></caption>
      <term><termIdentifier>voyages-of-discovery</termIdentifier><caption><langstring>Los descubrimientos geográficos</langstring></caption></term>
      <term><termIdentifier>aztecs-maya-and-incas</termIdentifier><caption><langstring>Aztecas, mayas e incas</langstring></caption></term>
      <term><termIdentifier>reformation</termIdentifier><caption><langstring>La Reforma protestante</langstring></caption></term>
      <term><termIdentifier>dutch-republic</termIdentifier><caption><langstring>Las Provincias Unidas</langstring></caption></term>
      <term><termIdentifier>slavery</termIdentifier><caption><langstring>La esclavitud</langstring></caption></term>
      <term><termIdentifier>enlightenment</termIdentifier><caption><langstring>La Ilustración</langstring></caption></term>
    </term>
    <term><termIdentifier>modern-times</termIdentifier><caption><langstring>Edad Contemporánea</langstring></caption>
      <term><termIdentifier>french-revolution</termIdentifier><caption><langstring>La Revolución francesa</langstring></caption></term>
      <term><termIdentifier>industrial-revolution</termIdentifier><caption><langstring>La Revolución Industrial</langstring></caption></term>
      <term><termIdentifier>colonialism</termIdentifier><caption><langstring>Colonialismo</langstring></caption></term>
      <term><termIdentifier>first-world-war</termIdentifier><caption><langstring>La Primera Guerra Mundial</langstring></caption></term>
      <term><termIdentifier>spanish-civil-war</termIdentifier><caption><langstring>La guerra civil española</langstring></caption></term>
      <term><termIdentifier>second-world-war</termIdentifier><caption><langstring>La Segunda Guerra Mundial</langstring></caption></term>
      <term><termIdentifier>holocaust</termIdentifier><caption><langstring>El Holocausto</langstring></caption></term>
      <term><termIdentifier>cold-war</termIdentifier><caption><langstring>La Guerra Fría</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>language-and-literature</termIdentifier><caption><langstring>Lengua y literatura</langstring></caption>
    <term><termIdentifier>reading</termIdentifier><caption><langstring>Lectura</langstring></caption>
      <term><termIdentifier>learning-to-read</termIdentifier><caption><langstring>Aprender a leer</langstring></caption></term>
      <term><termIdentifier>reading-comprehension</termIdentifier><caption><langstring>Comprensión lectora</langstring></caption></term>
    </term>
    <term><termIdentifier>writing</termIdentifier><caption><langstring>Escritura</langstring></caption>
      <term><termIdentifier>spelling</termIdentifier><caption><langstring>Ortografía</langstring></caption></term>
      <term><termIdentifier>punctuation</termIdentifier><caption><langstring>Signos de puntuación</langstring></caption></term>
      <term><termIdentifier>letters-and-emails</termIdentifier><caption><langstring>Cartas y correos</langstring></caption></term>
      <term><termIdentifier>essays</termIdentifier><caption><langstring>Textos argumentativos</langstring></caption></term>
    </term>
    <term><termIdentifier>speaking-and-listening</termIdentifier><caption><langstring>Comunicación oral</langstring></caption>
      <term><termIdentifier>presentations</termIdentifier><caption><langstring>Exposiciones orales</langstring></caption></term>
      <term><termIdentifier>debating</termIdentifier><caption><langstring>Debate</langstring></caption></term>
    </term>
    <term><termIdentifier>grammar</termIdentifier><caption><langstring>Gramática</langstring></caption>
      <term><termIdentifier>nouns-and-adjectives</termIdentifier><caption><langstring>Sustantivos y adjetivos</langstring></caption></term>
      <term><termIdentifier>verbs</termIdentifier><caption><langstring>Verbos</langstring></caption></term>
      <term><termIdentifier>sentence-analysis</termIdentifier><caption><langstring>Análisis sintáctico</langstring></caption></term>
      <term><termIdentifier>synonyms-and-antonyms</termIdentifier><caption><langstring>Sinónimos y antónimos</langstring></caption></term>
    </term>
    <term><termIdentifier>literature</termIdentifier><caption><langstring>Literatura</langstring></caption>
      <term><termIdentifier>fairy-tales-and-fables</termIdentifier><caption><langstring>Cuentos y fábulas</langstring></caption></term>
      <term><termIdentifier>myths-and-legends</termIdentifier><caption><langstring>Mitos y leyendas</langstring></caption></term>
      <term><termIdentifier>poetry</termIdentifier><caption><langstring>Poesía</langstring></caption></term>
      <term><termIdentifier>novels</termIdentifier><caption><langstring>Novela</langstring></caption></term>
      <term><termIdentifier>drama</termIdentifier><caption><langstring>Teatro</langstring></caption></term>
      <term><termIdentifier>comics</termIdentifier><caption><langstring>Cómic</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>foreign-languages</termIdentifier><caption><langstring>Lenguas extranjeras</langstring></caption>
    <term><termIdentifier>modern-languages</termIdentifier><caption><langstring>Lenguas modernas</langstring></caption>
      <term><termIdentifier>english</termIdentifier><caption><langstring>Inglés</langstring></caption></term>
      <term><termIdentifier>french</termIdentifier><caption><langstring>Francés</langstring></caption></term>
      <term><termIdentifier>german</termIdentifier><caption><langstring>Alemán</langstring></caption></term>
      <term><termIdentifier>spanish-as-a-foreign-language</termIdentifier><caption><langstring>Español como lengua extranjera</langstring></caption></term>
      <term><termIdentifier>dutch-as-a-second-language</termIdentifier><caption><langstring>Neerlandés</langstring></caption></term>
    </term>
    <term><termIdentifier>classical-languages</termIdentifier><caption><langstring>Lenguas clásicas</langstring></caption>
      <term><termIdentifier>latin</termIdentifier><caption><langstring>Latín</langstring></caption></term>
      <term><termIdentifier>ancient-greek</termIdentifier><caption><langstring>Griego clásico</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>art</termIdentifier><caption><langstring>Educación plástica</langstring></caption>
    <term><termIdentifier>making-art</termIdentifier><caption><langstring>Creación artística</langstring></caption>
      <term><termIdentifier>drawing</termIdentifier><caption><langstring>Dibujo</langstring></caption></term>
      <term><termIdentifier>painting-and-colour</termIdentifier><caption><langstring>Pintura y color</langstring></caption></term>
      <term><termIdentifier>perspective</termIdentifier><caption><langstring>Perspectiva</langstring></caption></term>
      <term><termIdentifier>sculpture</termIdentifier><caption><langstring>Escultura</langstring></caption></term>
      <term><termIdentifier>photography-and-film</termIdentifier><caption><langstring>Fotografía y cine</langstring></caption></term>
    </term>
    <term><termIdentifier>art-history</termIdentifier><caption><langstring>Historia del arte</langstring></caption>
      <term><termIdentifier>romanesque-and-gothic-art</termIdentifier><caption><langstring>Románico y gótico</langstring></caption></term>
      <term><termIdentifier>renaissance</termIdentifier><caption><langstring>El Renacimiento</langstring></caption></term>
      <term><termIdentifier>baroque-art</termIdentifier><caption><langstring>El Barroco</langstring></caption></term>
      <term><termIdentifier>impressionism</termIdentifier><caption><langstring>Impresionismo</langstring></caption></term>
      <term><termIdentifier>modern-art</termIdentifier><caption><langstring>Las vanguardias</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>music</termIdentifier><caption><langstring>Música</langstring></caption>
    <term><termIdentifier>music-theory</termIdentifier><caption><langstring>Lenguaje musical</langstring></caption>
      <term><termIdentifier>rhythm</termIdentifier><caption><langstring>Ritmo</langstring></caption></term>
      <term><termIdentifier>melody-and-harmony</termIdentifier><caption><langstring>Melodía y armonía</langstring></caption></term>
      <term><termIdentifier>reading-music</termIdentifier><caption><langstring>Lectura de partituras</langstring></caption></term>
    </term>
    <term><termIdentifier>making-music</termIdentifier><caption><langstring>Interpretación musical</langstring></caption>
      <term><termIdentifier>singing</termIdentifier><caption><langstring>Canto</langstring></caption></term>
      <term><termIdentifier>musical-instruments</termIdentifier><caption><langstring>Instrumentos musicales</langstring></caption></term>
      <term><termIdentifier>dance</termIdentifier><caption><langstring>Danza</langstring></caption></term>
    </term>
    <term><termIdentifier>musical-styles</termIdentifier><caption><langstring>Estilos musicales</langstring></caption>
      <term><termIdentifier>classical-music</termIdentifier><caption><langstring>Música clásica</langstring></caption></term>
      <term><termIdentifier>folk-music</termIdentifier><caption><langstring>Música tradicional</langstring></caption></term>
      <term><termIdentifier>jazz-pop-and-rock</termIdentifier><caption><langstring>Jazz, pop y rock</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>physical-education-and-health</termIdentifier><caption><langstring>Educación física y salud</langstring></caption>
    <term><termIdentifier>sports</termIdentifier><caption><langstring>Deportes</langstring></caption>
      <term><termIdentifier>athletics</termIdentifier><caption><langstring>Atletismo</langstring></caption></term>
      <term><termIdentifier>ball-games</termIdentifier><caption><langstring>Juegos de pelota</langstring></caption></term>
      <term><termIdentifier>gymnastics</termIdentifier><caption><langstring>Gimnasia</langstring></caption></term>
      <term><termIdentifier>swimming</termIdentifier><caption><langstring>Natación</langstring></caption></term>
      <term><termIdentifier>warming-up</termIdentifier><caption><langstring>Calentamiento físico</langstring></caption></term>
    </term>
    <term><termIdentifier>health</termIdentifier><caption><langstring>Salud</langstring></caption>
      <term vs:hiddenLabels='{"es": ["nutrición"]}'><termIdentifier>healthy-eating</termIdentifier><caption><langstring>Alimentación saludable</langstring></caption></term>
      <term><termIdentifier>hygiene</termIdentifier><caption><langstring>Higiene</langstring></caption></term>
      <term><termIdentifier>first-aid</termIdentifier><caption><langstring>Primeros auxilios</langstring></caption></term>
      <term><termIdentifier>emotions</termIdentifier><caption><langstring>Emociones</langstring></caption></term>
      <term><termIdentifier>relationships-and-sexuality</termIdentifier><caption><langstring>Educación afectivo-sexual</langstring></caption></term>
      <term><termIdentifier>road-safety</termIdentifier><caption><langstring>Seguridad vial</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>technology-and-computing</termIdentifier><caption><langstring>Tecnología e informática</langstring></caption>
    <term><termIdentifier>engineering</termIdentifier><caption><langstring>Tecnología</langstring></caption>
      <term vs:hiddenLabels='{"es": ["palancas", "poleas"]}'><termIdentifier>simple-machines</termIdentifier><caption><langstring>Máquinas simples</langstring></caption></term>
      <term><termIdentifier>structures-and-bridges</termIdentifier><caption><langstring>Estructuras y puentes</langstring></caption></term>
      <term><termIdentifier>renewable-energy</termIdentifier><caption><langstring>Energías renovables</langstring></caption></term>
      <term><termIdentifier>electronics</termIdentifier><caption><langstring>Electrónica</langstring></caption></term>
      <term><termIdentifier>robots</termIdentifier><caption><langstring>Robótica</langstring></caption></term>
    </term>
    <term><termIdentifier>computing</termIdentifier><caption><langstring>Informática</langstring></caption>
      <term><termIdentifier>programming</termIdentifier><caption><langstring>Programación</langstring></caption></term>
      <term><termIdentifier>algorithms</termIdentifier><caption><langstring>Algoritmos</langstring></caption></term>
      <term><termIdentifier>spreadsheets</termIdentifier><caption><langstring>Hojas de cálculo</langstring></caption></term>
      <term><termIdentifier>databases</termIdentifier><caption><langstring>Bases de datos</langstring></caption></term>
      <term><termIdentifier>computer-networks</termIdentifier><caption><langstring>Redes informáticas</langstring></caption></term>
      <term><termIdentifier>artificial-intelligence</termIdentifier><caption><langstring>Inteligencia artificial</langstring></caption></term>
    </term>
    <term><termIdentifier>digital-literacy</termIdentifier><caption><langstring>Competencia digital</langstring></caption>
      <term><termIdentifier>online-safety-and-privacy</termIdentifier><caption><langstring>Seguridad y privacidad en internet</langstring></caption></term>
      <term><termIdentifier>fake-news</termIdentifier><caption><langstring>Noticias falsas</langstring></caption></term>
      <term><termIdentifier>social-media</termIdentifier><caption><langstring>Redes sociales</langstring></caption></term>
      <term><termIdentifier>copyright</termIdentifier><caption><langstring>Derechos de autor</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>economics</termIdentifier><caption><langstring>Economía</langstring></caption>
    <term><termIdentifier>personal-finance</termIdentifier><caption><langstring>Finanzas personales</langstring></caption>
      <term><termIdentifier>budgets-and-saving</termIdentifier><caption><langstring>Presupuesto y ahorro</langstring></caption></term>
      <term><termIdentifier>loans-and-interest</termIdentifier><caption><langstring>Préstamos e intereses</langstring></caption></term>
    </term>
    <term><termIdentifier>markets</termIdentifier><caption><langstring>Mercados</langstring></caption>
      <term><termIdentifier>supply-and-demand</termIdentifier><caption><langstring>Oferta y demanda</langstring></caption></term>
      <term><termIdentifier>starting-a-business</termIdentifier><caption><langstring>Emprendimiento</langstring></caption></term>
      <term><termIdentifier>international-trade</termIdentifier><caption><langstring>Comercio internacional</langstring></caption></term>
    </term>
    <term><termIdentifier>state-and-the-economy</termIdentifier><caption><langstring>El Estado y la economía</langstring></caption>
      <term><termIdentifier>taxes</termIdentifier><caption><langstring>Impuestos</langstring></caption></term>
      <term><termIdentifier>inflation</termIdentifier><caption><langstring>Inflación</langstring></caption></term>
      <term><termIdentifier>unemployment</termIdentifier><caption><langstring>Desempleo</langstring></caption></term>
    </term>
  </term>
  <term><termIdentifier>citizenship-and-philosophy</termIdentifier><caption><langstring>Ciudadanía y filosofía</langstring></caption>
    <term><termIdentifier>citizenship</termIdentifier><caption><langstring>Ciudadanía</langstring></caption>
      <term><termIdentifier>democracy-and-elections</termIdentifier><caption><langstring>Democracia y elecciones</langstring></caption></term>
      <term><termIdentifier>constitution</termIdentifier><caption><langstring>La Constitución</langstring></caption></term>
      <term><termIdentifier>human-rights</termIdentifier><caption><langstring>Derechos humanos</langstring></caption></term>
      <term><termIdentifier>european-union</termIdentifier><caption><langstring>La Unión Europea</langstring></caption></term>
      <term><termIdentifier>gender-equality</termIdentifier><caption><langstring>Igualdad de género</langstring></caption></term>
      <term><termIdentifier>bullying</termIdentifier><caption><langstring>Acoso escolar</langstring></caption></term>
    </term>
    <term><termIdentifier>philosophy</termIdentifier><caption><langstring>Filosofía</langstring></caption>
      <term><termIdentifier>ethics</termIdentifier><caption><langstring>Ética</langstring></caption></term>
      <term><termIdentifier>logic</termIdentifier><caption><langstring>Lógica</langstring></caption></term>
      <term><termIdentifier>theory-of-knowledge</termIdentifier><caption><langstring>Teoría del conocimiento</langstring></caption></term>
    </term>
    <term><termIdentifier>religions</termIdentifier><caption><langstring>Religiones</langstring></caption>
      <term><termIdentifier>buddhism</termIdentifier><caption><langstring>Budismo</langstring></caption></term>
      <term><termIdentifier>christianity</termIdentifier><caption><langstring>Cristianismo</langstring></caption></term>
      <term><termIdentifier>hinduism</termIdentifier><caption><langstring>Hinduismo</langstring></caption></term>
      <term><termIdentifier>islam</termIdentifier><caption><langstring>Islam</langstring></caption></term>
      <term><termIdentifier>judaism</termIdentifier><caption><langstring>Judaísmo</langstring></caption></term>
    </term>
  </term>
  <metadata xml:lang="es" dc:description="Un ejemplo escrito por un modelo de lenguaje, traducciones incluidas. No sigue ningún currículo oficial: no lo cites en registros reales."/>
</vdex>
