<?xml version="1.0" encoding="UTF-8"?>
<!-- An example that a language model wrote, translations included. It follows no official curriculum: do not cite it in real records. -->
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0" xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata" profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName><langstring>Ejemplo: niveles educativos</langstring></vocabName>
  <vocabIdentifier>https://example.org/vdexserver/example-levels.xml</vocabIdentifier>
  <term vs:hiddenLabels='{"es": ["preescolar"]}'><termIdentifier>preschool</termIdentifier><caption><langstring>Educación Infantil</langstring></caption></term>
  <term><termIdentifier>primary</termIdentifier><caption><langstring>Educación Primaria</langstring></caption>
    <term><termIdentifier>grade-1</termIdentifier><caption><langstring>1º de Primaria</langstring></caption></term>
    <term><termIdentifier>grade-2</termIdentifier><caption><langstring>2º de Primaria</langstring></caption></term>
    <term><termIdentifier>grade-3</termIdentifier><caption><langstring>3º de Primaria</langstring></caption></term>
    <term><termIdentifier>grade-4</termIdentifier><caption><langstring>4º de Primaria</langstring></caption></term>
    <term><termIdentifier>grade-5</termIdentifier><caption><langstring>5º de Primaria</langstring></caption></term>
    <term><termIdentifier>grade-6</termIdentifier><caption><langstring>6º de Primaria</langstring></caption></term>
  </term>
  <term><termIdentifier>lower-secondary</termIdentifier><caption><langstring>Educación Secundaria Obligatoria (ESO)</langstring></caption>
    <term><termIdentifier>grade-7</termIdentifier><caption><langstring>1º de ESO</langstring></caption></term>
    <term><termIdentifier>grade-8</termIdentifier><caption><langstring>2º de ESO</langstring></caption></term>
    <term><termIdentifier>grade-9</termIdentifier><caption><langstring>3º de ESO</langstring></caption></term>
    <term><termIdentifier>grade-10</termIdentifier><caption><langstring>4º de ESO</langstring></caption></term>
  </term>
  <term><termIdentifier>upper-secondary</termIdentifier><caption><langstring>Bachillerato</langstring></caption>
    <term><termIdentifier>grade-11</termIdentifier><caption><langstring>1º de Bachillerato</langstring></caption></term>
    <term><termIdentifier>grade-12</termIdentifier><caption><langstring>2º de Bachillerato</langstring></caption></term>
  </term>
  <term><termIdentifier>vocational</termIdentifier><caption><langstring>Formación Profesional</langstring></caption></term>
  <term vs:hiddenLabels='{"es": ["universidad"]}'><termIdentifier>higher</termIdentifier><caption><langstring>Educación universitaria</langstring></caption></term>
  <term><termIdentifier>adult</termIdentifier><caption><langstring>Educación de personas adultas</langstring></caption></term>
  <metadata xml:lang="es" dc:description="Un ejemplo escrito por un modelo de lenguaje, traducciones incluidas. No sigue ningún currículo oficial: no lo cites en registros reales."/>
</vdex>
