<?xml version="1.0" encoding="UTF-8"?>
<!-- An example that a language model wrote, translations included. It follows no official curriculum: do not cite it in real records. -->
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0" xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="thesaurus" language="es" orderSignificant="false">
  <vocabName><langstring>Ejemplo: tesauro de medio ambiente</langstring></vocabName>
  <vocabIdentifier>https://example.org/vdexserver/example-environment.xml</vocabIdentifier>
  <term><termIdentifier>environment</termIdentifier><caption><langstring>medio ambiente</langstring></caption></term>
  <term><termIdentifier>natural-resources</termIdentifier><caption><langstring>recursos naturales</langstring></caption></term>
  <term><termIdentifier>atmosphere</termIdentifier><caption><langstring>atmósfera</langstring></caption></term>
  <term><termIdentifier>habitats</termIdentifier><caption><langstring>hábitats</langstring></caption></term>
  <term><termIdentifier>species</termIdentifier><caption><langstring>especies</langstring></caption></term>
  <term><termIdentifier>pollution</termIdentifier><caption><langstring>contaminación</langstring></caption></term>
  <term><termIdentifier>environmental-protection</termIdentifier><caption><langstring>protección ambiental</langstring></caption></term>
  <term><termIdentifier>water</termIdentifier><caption><langstring>agua</langstring></caption></term>
  <term><termIdentifier>soil</termIdentifier><caption><langstring>suelo</langstring></caption></term>
  <term><termIdentifier>energy-sources</termIdentifier><caption><langstring>fuentes de energía</langstring></caption></term>
  <term><termIdentifier>fossil-fuels</termIdentifier><caption><langstring>combustibles fósiles</langstring></caption></term>
  <term><termIdentifier>coal</termIdentifier><caption><langstring>carbón</langstring></caption></term>
  <term><termIdentifier>petroleum</termIdentifier><caption><langstring>petróleo</langstring></caption></term>
  <term><termIdentifier>solar-energy</termIdentifier><caption><langstring>energía solar</langstring></caption></term>
  <term><termIdentifier>wind-power</termIdentifier><caption><langstring>energía eólica</langstring></caption></term>
  <term><termIdentifier>hydropower</termIdentifier><caption><langstring>energía hidráulica</langstring></caption></term>
  <term><termIdentifier>groundwater</termIdentifier><caption><langstring>aguas subterráneas</langstring></caption></term>
  <term><termIdentifier>precipitation</termIdentifier><caption><langstring>precipitaciones</langstring></caption></term>
  <term><termIdentifier>drought</termIdentifier><caption><langstring>sequía</langstring></caption></term>
  <term><termIdentifier>greenhouse-effect</termIdentifier><caption><langstring>efecto invernadero</langstring></caption></term>
  <term><termIdentifier>woodland</termIdentifier><caption><langstring>masas forestales</langstring></caption></term>
  <term><termIdentifier>rainforest</termIdentifier><caption><langstring>selva tropical</langstring></caption></term>
  <term><termIdentifier>deforestation</termIdentifier><caption><langstring>deforestación</langstring></caption></term>
  <term><termIdentifier>wildfires</termIdentifier><caption><langstring>incendios forestales</langstring></caption></term>
  <term><termIdentifier>wetlands</termIdentifier><caption><langstring>humedales</langstring></caption></term>
  <term><termIdentifier>coral-reefs</termIdentifier><caption><langstring>arrecifes de coral</langstring></caption></term>
  <term><termIdentifier>endangered-species</termIdentifier><caption><langstring>especies amenazadas</langstring></caption></term>
  <term><termIdentifier>invasive-species</termIdentifier><caption><langstring>especies invasoras</langstring></caption></term>
  <term><termIdentifier>erosion</termIdentifier><caption><langstring>erosión</langstring></caption></term>
  <term><termIdentifier>air-pollution</termIdentifier><caption><langstring>contaminación atmosférica</langstring></caption></term>
  <term><termIdentifier>water-pollution</termIdentifier><caption><langstring>contaminación del agua</langstring></caption></term>
  <term><termIdentifier>acid-deposition</termIdentifier><caption><langstring>deposición ácida</langstring></caption></term>
  <term><termIdentifier>sulphur-dioxide</termIdentifier><caption><langstring>dióxido de azufre</langstring></caption></term>
  <term><termIdentifier>smog</termIdentifier><caption><langstring>esmog</langstring></caption></term>
  <term><termIdentifier>greenhouse-gases</termIdentifier><caption><langstring>gases de efecto invernadero</langstring></caption></term>
  <term><termIdentifier>oil-spills</termIdentifier><caption><langstring>mareas negras</langstring></caption></term>
  <term><termIdentifier>waste</termIdentifier><caption><langstring>residuos</langstring></caption></term>
  <term><termIdentifier>microplastics</termIdentifier><caption><langstring>microplásticos</langstring></caption></term>
  <term><termIdentifier>recycling</termIdentifier><caption><langstring>reciclaje</langstring></caption></term>
  <term><termIdentifier>composting</termIdentifier><caption><langstring>compostaje</langstring></caption></term>
  <term><termIdentifier>nature-reserves</termIdentifier><caption><langstring>espacios naturales protegidos</langstring></caption></term>
  <term><termIdentifier>rubbish</termIdentifier><caption><langstring>basura</langstring></caption></term>
  <term><termIdentifier>crude-oil</termIdentifier><caption><langstring>crudo</langstring></caption></term>
  <term><termIdentifier>jungle</termIdentifier><caption><langstring>jungla</langstring></caption></term>
  <term><termIdentifier>marshes</termIdentifier><caption><langstring>marismas</langstring></caption></term>
  <term><termIdentifier>forest-fires</termIdentifier><caption><langstring>fuegos forestales</langstring></caption></term>
  <term><termIdentifier>nature-conservation</termIdentifier><caption><langstring>conservación de la naturaleza</langstring></caption></term>
  <relationship><sourceTerm>natural-resources</sourceTerm><targetTerm>environment</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>atmosphere</sourceTerm><targetTerm>environment</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>habitats</sourceTerm><targetTerm>environment</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>habitats</sourceTerm><targetTerm>species</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>species</sourceTerm><targetTerm>environment</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>pollution</sourceTerm><targetTerm>environment</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>environmental-protection</sourceTerm><targetTerm>environment</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>environmental-protection</sourceTerm><targetTerm>pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>water</sourceTerm><targetTerm>natural-resources</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>soil</sourceTerm><targetTerm>natural-resources</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>energy-sources</sourceTerm><targetTerm>natural-resources</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>fossil-fuels</sourceTerm><targetTerm>energy-sources</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>fossil-fuels</sourceTerm><targetTerm>greenhouse-gases</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>fossil-fuels</sourceTerm><targetTerm>sulphur-dioxide</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>coal</sourceTerm><targetTerm>fossil-fuels</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>petroleum</sourceTerm><targetTerm>fossil-fuels</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>petroleum</sourceTerm><targetTerm>oil-spills</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>solar-energy</sourceTerm><targetTerm>energy-sources</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>wind-power</sourceTerm><targetTerm>energy-sources</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>hydropower</sourceTerm><targetTerm>energy-sources</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>hydropower</sourceTerm><targetTerm>water</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>groundwater</sourceTerm><targetTerm>water</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>groundwater</sourceTerm><targetTerm>soil</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>precipitation</sourceTerm><targetTerm>water</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>precipitation</sourceTerm><targetTerm>atmosphere</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>drought</sourceTerm><targetTerm>precipitation</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>drought</sourceTerm><targetTerm>wildfires</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>greenhouse-effect</sourceTerm><targetTerm>atmosphere</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>woodland</sourceTerm><targetTerm>habitats</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>woodland</sourceTerm><targetTerm>natural-resources</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>rainforest</sourceTerm><targetTerm>woodland</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>deforestation</sourceTerm><targetTerm>woodland</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>deforestation</sourceTerm><targetTerm>erosion</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>wildfires</sourceTerm><targetTerm>woodland</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>wetlands</sourceTerm><targetTerm>habitats</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>wetlands</sourceTerm><targetTerm>water</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>coral-reefs</sourceTerm><targetTerm>habitats</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>endangered-species</sourceTerm><targetTerm>species</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>endangered-species</sourceTerm><targetTerm>nature-reserves</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>invasive-species</sourceTerm><targetTerm>species</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>erosion</sourceTerm><targetTerm>soil</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>air-pollution</sourceTerm><targetTerm>pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>air-pollution</sourceTerm><targetTerm>atmosphere</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>water-pollution</sourceTerm><targetTerm>pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>water-pollution</sourceTerm><targetTerm>water</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>acid-deposition</sourceTerm><targetTerm>air-pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>acid-deposition</sourceTerm><targetTerm>precipitation</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>acid-deposition</sourceTerm><targetTerm>sulphur-dioxide</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>acid-deposition</sourceTerm><targetTerm>woodland</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>sulphur-dioxide</sourceTerm><targetTerm>air-pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>smog</sourceTerm><targetTerm>air-pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>greenhouse-gases</sourceTerm><targetTerm>air-pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>greenhouse-gases</sourceTerm><targetTerm>greenhouse-effect</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>oil-spills</sourceTerm><targetTerm>water-pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>waste</sourceTerm><targetTerm>pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>microplastics</sourceTerm><targetTerm>waste</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>microplastics</sourceTerm><targetTerm>water-pollution</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>recycling</sourceTerm><targetTerm>environmental-protection</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>recycling</sourceTerm><targetTerm>waste</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>composting</sourceTerm><targetTerm>recycling</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>composting</sourceTerm><targetTerm>soil</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">RT</relationshipType></relationship>
  <relationship><sourceTerm>nature-reserves</sourceTerm><targetTerm>environmental-protection</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>nature-reserves</sourceTerm><targetTerm>habitats</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">BT</relationshipType></relationship>
  <relationship><sourceTerm>rubbish</sourceTerm><targetTerm>waste</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">USE</relationshipType></relationship>
  <relationship><sourceTerm>crude-oil</sourceTerm><targetTerm>petroleum</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">USE</relationshipType></relationship>
  <relationship><sourceTerm>jungle</sourceTerm><targetTerm>rainforest</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">USE</relationshipType></relationship>
  <relationship><sourceTerm>marshes</sourceTerm><targetTerm>wetlands</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">USE</relationshipType></relationship>
  <relationship><sourceTerm>forest-fires</sourceTerm><targetTerm>wildfires</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">USE</relationshipType></relationship>
  <relationship><sourceTerm>nature-conservation</sourceTerm><targetTerm>environmental-protection</targetTerm>
    <relationshipType source="http://www.imsglobal.org/vocabularies/iso2788_relations.xml">USE</relationshipType></relationship>
  <metadata xml:lang="es" dc:description="Un ejemplo escrito por un modelo de lenguaje, traducciones incluidas. No sigue ningún currículo oficial: no lo cites en registros reales."/>
</vdex>
