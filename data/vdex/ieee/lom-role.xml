<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="en" orderSignificant="true">
  <vocabName>
    <langstring language="en">LOM 2.3.1 Contributor's role</langstring>
    <langstring language="es">LOM 2.3.1 Tipo de contribución</langstring>
    <langstring language="nl">LOM 2.3.1 Rol van de bijdrager</langstring>
  </vocabName>
  <vocabIdentifier>lom-role</vocabIdentifier>
  <term>
    <termIdentifier>author</termIdentifier>
    <caption>
      <langstring language="en">author</langstring>
      <langstring language="es">autor</langstring>
      <langstring language="nl">auteur</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>publisher</termIdentifier>
    <caption>
      <langstring language="en">publisher</langstring>
      <langstring language="es">editor de publicación</langstring>
      <langstring language="nl">uitgever</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>unknown</termIdentifier>
    <caption>
      <langstring language="en">unknown</langstring>
      <langstring language="es">desconocido</langstring>
      <langstring language="nl">onbekend</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>initiator</termIdentifier>
    <caption>
      <langstring language="en">initiator</langstring>
      <langstring language="es">iniciador</langstring>
      <langstring language="nl">initiatiefnemer</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>terminator</termIdentifier>
    <caption>
      <langstring language="en">terminator</langstring>
      <langstring language="es">terminador</langstring>
      <langstring language="nl">beëindiger</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>validator</termIdentifier>
    <caption>
      <langstring language="en">validator</langstring>
      <langstring language="es">revisor</langstring>
      <langstring language="nl">beoordelaar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>editor</termIdentifier>
    <caption>
      <langstring language="en">editor</langstring>
      <langstring language="es">editor</langstring>
      <langstring language="nl">redacteur</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>graphical designer</termIdentifier>
    <caption>
      <langstring language="en">graphical designer</langstring>
      <langstring language="es">diseñador gráfico</langstring>
      <langstring language="nl">grafisch ontwerper</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>technical implementer</termIdentifier>
    <caption>
      <langstring language="en">technical implementer</langstring>
      <langstring language="es">desarrollador técnico</langstring>
      <langstring language="nl">technisch uitvoerder</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>content provider</termIdentifier>
    <caption>
      <langstring language="en">content provider</langstring>
      <langstring language="es">proveedor de contenidos</langstring>
      <langstring language="nl">leverancier van de inhoud</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>technical validator</termIdentifier>
    <caption>
      <langstring language="en">technical validator</langstring>
      <langstring language="es">revisor técnico</langstring>
      <langstring language="nl">technisch beoordelaar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>educational validator</termIdentifier>
    <caption>
      <langstring language="en">educational validator</langstring>
      <langstring language="es">revisor educativo</langstring>
      <langstring language="nl">onderwijskundig beoordelaar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>script writer</termIdentifier>
    <caption>
      <langstring language="en">script writer</langstring>
      <langstring language="es">guionista</langstring>
      <langstring language="nl">scenarioschrijver</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>instructional designer</termIdentifier>
    <caption>
      <langstring language="en">instructional designer</langstring>
      <langstring language="es">diseñador educativo</langstring>
      <langstring language="nl">onderwijskundig ontwerper</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>subject matter expert</termIdentifier>
    <caption>
      <langstring language="en">subject matter expert</langstring>
      <langstring language="es">experto en la materia</langstring>
      <langstring language="nl">vakdeskundige</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOMv1.0 values for element 2.3.1, not the owner's file. The Dutch captions are model-labelled. The Spanish caption of publisher is that of LOM-ES."
            dc:source="Values: the XML schema of IEEE LOM. Spanish captions: the Spanish translation of IEEE 1484.12.1."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOMv1.0 del elemento 2.3.1, no el fichero del propietario. Las etiquetas en neerlandés están puestas por un modelo. La etiqueta en castellano de publisher es la de LOM-ES."
            dc:source="Valores: el esquema XML de IEEE LOM. Etiquetas en castellano: la traducción de IEEE 1484.12.1."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van de LOMv1.0-waarden voor veld 2.3.1, niet het bestand van de eigenaar. De Nederlandse labels zijn door een model toegekend. Het Spaanse label van publisher komt uit LOM-ES."
            dc:source="Waarden: het XML-schema van IEEE LOM. Spaanse labels: de Spaanse vertaling van IEEE 1484.12.1."/>
</vdex>
