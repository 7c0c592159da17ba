"""The words of English, Spanish and Dutch headers, without case or accents."""

import re

from vdexserver.formats.tables.roles import Role

# Words that names are made of, by kind. Of two columns with one role, that with the earlier word is read.
WORDS = {
    "id": """id identifier identificador identificatie identificatiecode identificatienummer identificacion
        termid termidentifier conceptid code codigo cod codi notation notacion notatie key clave sleutel uri
        iri uuid guid idnumber ref reference referencia kenmerk number numero nummer num nr no""",
    "parent": """parent parents parentid parentidnumber broader bt tg padre padres madre superior generico
        pertenece depende ouder ouders ouderid oudercode ouderterm bovenliggend bovenliggende breder bredere
        hoger hogere onder""",
    "caption": """caption preflabel label etiqueta name nombre naam title titulo titel denominacion benaming
        bijschrift rotulo leyenda literal entry entrada text texto tekst descriptor
        fullname shortname statement""",
    "term": """term termino begrip concept concepto taxon keyword trefwoord voorkeursterm item node nodo child
        hijo kind value valor waarde""",
    "description": """description descripcion beschrijving omschrijving definition definitions definicion
        definitie toelichting scopenote scope alcance note notes nota notas""",
    "alt_labels": """altlabel altlabels alt alternative alternativo alternativa alternatief alternatieve
        alternate synonym synonyms sinonimo sinonimos synoniem synoniemen labels uf""",
    "related": "related rt relacionado relacionados gerelateerd gerelateerde verwant verwante",
    "level": "level lvl nivel nivell niveau depth profundidad diepte laag l n",
    "named_level": """stage cycle grade year course area subject discipline domain subdomain strand substrand
        topic subtopic theme subtheme unit category subcategory section subsection group subgroup
        etapa ciclo curso modalidad ambito materia asignatura disciplina dominio subdominio bloque tema
        subtema unidad contenido contenidos categoria subcategoria apartado subapartado grupo subgrupo familia
        modulo sector leerjaar leergebied vak vakgebied domein subdomein thema subthema onderwerp
        subonderwerp deelonderwerp categorie hoofdcategorie subcategorie groep subgroep
        sublevel subnivel subniveau onderwijsniveau onderwijstype schooltype leerweg leerlijn hoofdstuk
        paragraaf onderdeel chapter capitulo lesson leccion les eje
        competence competency skill standard objective outcome goal criterion criteria indicator
        competencia criterio saber objetivo estandar resultado indicador
        competentie vaardigheid doel kerndoel leerdoel tussendoel eindterm""",
}

# Whole names, without their spaces. They mean more than their words: "Parent of" holds no parent.
PHRASES = {
    Role.PARENT: """childof ischildof partof ispartof narrowerthan subclassof hasparent hasbroader
        hijode partede kindvan""",
    Role.CHILDREN: """parentof isparentof broaderthan padrede oudervan haschild haspart hasnarrower
        narrower children nt subterms subconcepts hijos especifico especificos subordinados
        kinderen nauwer nauwere engere smaller smallere specifieker specifiekere
        onderliggend onderliggende childids childuris childiris childcodes childterms childconcepts""",
    Role.ALT_LABELS: "usedfor usadopor gebruiktvoor",
    Role.HIDDEN_LABELS: """hiddenlabel hiddenlabels etiquetaoculta etiquetasocultas
        verborgenlabel verborgenlabels""",
    Role.RELATED: "crossreferenced crossreferencedcompetency",
    Role.EXACT_MATCH: "exactmatch exactmatches sameas coincidenciaexacta exactematch",
    Role.CLOSE_MATCH: "closematch closematches",
    Role.BROAD_MATCH: "broadmatch broadmatches broadermatch",
    Role.NARROW_MATCH: "narrowmatch narrowmatches narrowermatch",
    Role.RELATED_MATCH: "relatedmatch relatedmatches",
    Role.REPLACED_BY: """replacedby isreplacedby supersededby replacement replacements successor successors
        sustituidopor sustituidapor reemplazadopor reemplazadapor sustituto sucesor
        vervangendoor vervanger vervanging opvolger opvolgers""",
    Role.REPLACES: "replaces supersedes sustituye sustituyea reemplaza reemplazaa vervangt",
    Role.RETIRED: """retired deprecated isdeprecated obsolete isobsolete withdrawn obsoleto retirado derogado
        vervallen verouderd""",
    Role.STATUS: "status estado workflowstate",
    Role.TYPE: "type tipo soort objecttype",
    Role.IS_VOCABULARY: "isframework",
    Role.OUTLINE_NUMBER: "smartlevel",
    Role.IGNORE: "isparent espadre isouder",
}
# They add nothing to a phrase, as in "Narrower concept IDs".
PHRASE_NOISE = re.compile(
    "(id|identifier|uri|iri|code|codigo|number|term|termino|concept|concepto|item)s?|termen|begrip(pen)?"
    "|of|del?|los|skos|dct|dcterms|owl"
)
FILLERS = re.compile("of|the|in|del?|la|el|en|a|o|van|het|skos|dc|dct|dcterms|pref|preferred|full")
# They only say more of a level, as in "Criterios de evaluación".
QUALIFIERS = re.compile(
    "(basic|curricular|didactic|educativ|especific|formativ|profesional|tematic|evaluable)[oae]?s?"
    "|aprendizaje|conocimiento|evaluacion|assessment|educational|learning|main|school|specific"
)
ORDINALS = {
    **dict.fromkeys(("first", "primer", "eerste"), "1"),
    **dict.fromkeys(("second", "segundo", "tweede"), "2"),
    **dict.fromkeys(("third", "tercer", "derde"), "3"),
    **dict.fromkeys(("fourth", "cuarto", "vierde"), "4"),
    **dict.fromkeys(("fifth", "quinto", "vijfde"), "5"),
}
# A name with one of these is about something else than a caption or a parent, whatever its other words.
OTHER_MATTERS = re.compile(
    r"\b(types?|tipos?|soort|class|clase|status|state|estado|scheme|language|lang|idioma|taal"
    r"|narrow\w*|child\w*|hij[oa]s?|kinderen|members?|descendants?|subs?"
    r"|contains?|includes?|comprises|parts|lower|below|bevat|omvat|delen|contiene|incluye|inferior\w*|partes"
    r"|unterbegriff\w*|kinder|enfants?|fills|ersetz\w+|nachfolger|remplac\w+|merged|moved|renamed|instead"
    r"|replac\w+|supersed\w+|success?ors?|predecessors?|sustitu\w+|reemplaz\w+|vervang\w+|opvolg\w+"
    r"|match\w*|map|maps|mapp\w+|equival\w+|same|duplicate\w*|see|vease|ver|zie|related|cross|use"
    r"|pre ?requi\w+|prerrequi\w+|requires?|requisitos?|voorkennis|vereist|precedes|follows"
    r"|next|previous|siguiente|anterior|volgende|vorige|old|new|former|antiguo|nuevo|oude?|nieuwe?"
    r"|order|orden|volgorde|sequence|position|count|aantal|weight|date|fecha|datum|created|modified"
    r"|author|autor|auteur|creator|url|version|format)\b"
)
# A curriculum lists beside each goal the key competences that it serves.
KEY_COMPETENCES = re.compile(r"competencias? claves?|key competenc")

# Words in cells.
FLAGS = {
    **dict.fromkeys(("true", "yes", "y", "x", "1", "1.0", "si", "verdadero", "ja", "waar"), True),
    **dict.fromkeys(("false", "no", "n", "0", "0.0", "falso", "nee", "onwaar"), False),
}
SCHEME_TYPE = re.compile(r"(.*[:#/])?(concept ?scheme|cfdocument)", re.IGNORECASE)
COLLECTION_TYPE = re.compile(r"(skos:|.*/skos/core#)(Ordered)?Collection")
