<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="thesaurus" language="es" orderSignificant="false">
  <vocabName>
    <langstring language="es">ETB-LRE MEC-CCAA V.1.0</langstring>
  </vocabName>
  <vocabIdentifier>ETBLREMC001</vocabIdentifier>
  <term>
    <termIdentifier>M10</termIdentifier>
    <caption>
      <langstring language="es">10 DESARROLLO INDIVIDUAL</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>1</termIdentifier>
    <caption>
      <langstring language="es">siglo XV</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>2</termIdentifier>
    <caption>
      <langstring language="es">siglo XVI</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>441</termIdentifier>
    <caption>
      <langstring language="es">ética</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>790</termIdentifier>
    <caption>
      <langstring language="es">matemáticas</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>968</termIdentifier>
    <caption>
      <langstring language="es">filosofía</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>1143</termIdentifier>
    <caption>
      <langstring language="es">ciencias</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>1465</termIdentifier>
    <caption>
      <langstring language="es">filosofía de la acción</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>1576</termIdentifier>
    <caption>
      <langstring language="es">fundamento antropológico</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>3597</termIdentifier>
    <caption>
      <langstring language="es">acción moral</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>3601</termIdentifier>
    <caption>
      <langstring language="es">ámbito moral</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>M70</termIdentifier>
    <caption>
      <langstring language="es">70 CONTENIDO DE LA EDUCACIÓN</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>M70.20</termIdentifier>
    <caption>
      <langstring language="es">70.20 HUMANIDADES</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>M70.40</termIdentifier>
    <caption>
      <langstring language="es">70.40 MATEMÁTICAS Y CIENCIAS DE LA NATURALEZA</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>M70.90</termIdentifier>
    <caption>
      <langstring language="es">70.90 ÉTICA/RELIGIÓN/IDEOLOGÍA</langstring>
    </caption>
  </term>
  <relationship>
    <sourceTerm>M70.20</sourceTerm>
    <targetTerm>M70</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>M70.40</sourceTerm>
    <targetTerm>M70</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>M70.90</sourceTerm>
    <targetTerm>M70</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>1143</sourceTerm>
    <targetTerm>M70.40</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>790</sourceTerm>
    <targetTerm>1143</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>968</sourceTerm>
    <targetTerm>M70.20</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>1465</sourceTerm>
    <targetTerm>968</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>441</sourceTerm>
    <targetTerm>M70.90</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>441</sourceTerm>
    <targetTerm>1465</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>3597</sourceTerm>
    <targetTerm>441</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>1576</sourceTerm>
    <targetTerm>3597</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <relationship>
    <sourceTerm>3601</sourceTerm>
    <targetTerm>441</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType>
  </relationship>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="An excerpt of ETB-LRE MEC-CCAA V.1.0, in Spanish only: the few terms that the published LOM-ES examples use, with their ancestors. It is this project's rendering, not the owner's file, and a term that is missing here may well exist. Run `vdexserver fetch agrega` to get the whole vocabulary in seven languages."
            dc:source="The examples in the LOM-ES v1.0 profile and in Agrega's design notes on LOM-ES. Identifiers, parents and spelling follow Agrega's files (github.com/ctt-gob-es/agrega2)."/>
  <metadata xml:lang="es"
            dc:description="Extracto de ETB-LRE MEC-CCAA V.1.0, solo en castellano: los pocos términos que usan los ejemplos publicados de LOM-ES, con sus ascendientes. Es una versión de este proyecto, no el fichero del propietario, y un término que falte aquí bien puede existir. Ejecute `vdexserver fetch agrega` para obtener el vocabulario completo en siete idiomas."
            dc:source="Los ejemplos del perfil LOM-ES v1.0 y de las notas de diseño de Agrega sobre LOM-ES. Los identificadores, la jerarquía y la grafía siguen los ficheros de Agrega (github.com/ctt-gob-es/agrega2)."/>
</vdex>
