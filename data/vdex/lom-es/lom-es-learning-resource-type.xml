<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 5.2 Tipo de recurso educativo</langstring>
    <langstring language="en">LOM-ES 5.2 Learning resource type</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-learning-resource-type</vocabIdentifier>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-media</termIdentifier>
    <caption>
      <langstring language="en">Media</langstring>
      <langstring language="es">Media</langstring>
    </caption>
    <term>
      <termIdentifier>photograph</termIdentifier>
      <caption>
        <langstring language="en">photograph</langstring>
        <langstring language="es">fotografía</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>illustration</termIdentifier>
      <caption>
        <langstring language="en">illustration</langstring>
        <langstring language="es">ilustración</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>video</termIdentifier>
      <caption>
        <langstring language="en">video</langstring>
        <langstring language="es">video</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>animation</termIdentifier>
      <caption>
        <langstring language="en">animation</langstring>
        <langstring language="es">animación</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>music</termIdentifier>
      <caption>
        <langstring language="en">music</langstring>
        <langstring language="es">música</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>sound effect</termIdentifier>
      <caption>
        <langstring language="en">sound effect</langstring>
        <langstring language="es">efecto sonoro</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>voice-over</termIdentifier>
      <caption>
        <langstring language="en">voice-over</langstring>
        <langstring language="es">locución</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>compound audio</termIdentifier>
      <caption>
        <langstring language="en">compound audio</langstring>
        <langstring language="es">audio compuesto</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>narrative text</termIdentifier>
      <caption>
        <langstring language="en">narrative text</langstring>
        <langstring language="es">texto narrativo</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>hypertext</termIdentifier>
      <caption>
        <langstring language="en">hypertext</langstring>
        <langstring language="es">hipertexto</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>computer graphics</termIdentifier>
      <caption>
        <langstring language="en">computer graphics</langstring>
        <langstring language="es">grafismo</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>integrated media</termIdentifier>
      <caption>
        <langstring language="en">integrated media</langstring>
        <langstring language="es">media integrado</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-representation</termIdentifier>
    <caption>
      <langstring language="en">System for representing information or knowledge</langstring>
      <langstring language="es">Sistema de representación de información y/o conocimiento</langstring>
    </caption>
    <term>
      <termIdentifier>database</termIdentifier>
      <caption>
        <langstring language="en">database</langstring>
        <langstring language="es">base de datos</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>table</termIdentifier>
      <caption>
        <langstring language="en">table</langstring>
        <langstring language="es">tabla</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>graph</termIdentifier>
      <caption>
        <langstring language="en">graph</langstring>
        <langstring language="es">gráfico</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>conceptual map</termIdentifier>
      <caption>
        <langstring language="en">conceptual map</langstring>
        <langstring language="es">mapa conceptual</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>navigation map</termIdentifier>
      <caption>
        <langstring language="en">navigation map</langstring>
        <langstring language="es">mapa de navegación</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>multimedia presentation</termIdentifier>
      <caption>
        <langstring language="en">multimedia presentation</langstring>
        <langstring language="es">presentación multimedia</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>tutorial</termIdentifier>
      <caption>
        <langstring language="en">tutorial</langstring>
        <langstring language="es">tutorial</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>digital dictionary</termIdentifier>
      <caption>
        <langstring language="en">digital dictionary</langstring>
        <langstring language="es">diccionario digital</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>digital encyclopaedia</termIdentifier>
      <caption>
        <langstring language="en">digital encyclopaedia</langstring>
        <langstring language="es">enciclopedia digital</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>digital periodical publication</termIdentifier>
      <caption>
        <langstring language="en">digital periodical publication</langstring>
        <langstring language="es">publicación digital periódica</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>thematic or corporate webs/web portals</termIdentifier>
      <caption>
        <langstring language="en">thematic or corporate webs/web portals</langstring>
        <langstring language="es">web/portal temático o corporativo</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>wiki</termIdentifier>
      <caption>
        <langstring language="en">wiki</langstring>
        <langstring language="es">wiki</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>weblog</termIdentifier>
      <caption>
        <langstring language="en">weblog</langstring>
        <langstring language="es">weblog</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-application</termIdentifier>
    <caption>
      <langstring language="en">Software application</langstring>
      <langstring language="es">Aplicación informática</langstring>
    </caption>
    <term>
      <termIdentifier>multimedia creation/edition tool</termIdentifier>
      <caption>
        <langstring language="en">multimedia creation/edition tool</langstring>
        <langstring language="es">herramienta de creación/edición multimedia</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>web design tool</termIdentifier>
      <caption>
        <langstring language="en">web design tool</langstring>
        <langstring language="es">herramienta de creación/edición web</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>office tool</termIdentifier>
      <caption>
        <langstring language="en">office tool</langstring>
        <langstring language="es">herramienta de ofimática</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>programming tool</termIdentifier>
      <caption>
        <langstring language="en">programming tool</langstring>
        <langstring language="es">herramienta de programación</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>information/knowledgeanalysis/organization tool</termIdentifier>
      <caption>
        <langstring language="en">information/knowledge analysis/organization tool</langstring>
        <langstring language="es">herramienta de análisis/organización de información/conocimiento</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>process/procedure supporting tools</termIdentifier>
      <caption>
        <langstring language="en">process/procedure supporting tools</langstring>
        <langstring language="es">herramienta de apoyo a procesos/procedimientos</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>individual/cooperative/collaborative learning/working management tool</termIdentifier>
      <caption>
        <langstring language="en">individual/cooperative/collaborative learning/working management tool</langstring>
        <langstring language="es">herramienta de gestión de aprendizaje/trabajo individual/cooperativo/colaborativo</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-service</termIdentifier>
    <caption>
      <langstring language="en">Service</langstring>
      <langstring language="es">Servicio</langstring>
    </caption>
    <term>
      <termIdentifier>multimedia creation/edition service</termIdentifier>
      <caption>
        <langstring language="en">multimedia creation/edition service</langstring>
        <langstring language="es">servicio de creación/edición multimedia</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>web design service</termIdentifier>
      <caption>
        <langstring language="en">web design service</langstring>
        <langstring language="es">servicio de creación/edición web</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>office service</termIdentifier>
      <caption>
        <langstring language="en">office service</langstring>
        <langstring language="es">servicio de ofimática</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>programming service</termIdentifier>
      <caption>
        <langstring language="en">programming service</langstring>
        <langstring language="es">servicio de programación</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>information/knowledgeanalysis/organization service</termIdentifier>
      <caption>
        <langstring language="en">information/knowledge analysis/organization service</langstring>
        <langstring language="es">servicio de análisis/organización de información/conocimiento</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>process/procedure supporting service</termIdentifier>
      <caption>
        <langstring language="en">process/procedure supporting service</langstring>
        <langstring language="es">servicio de apoyo a procesos/procedimientos</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>individual/cooperative/collaborative learning/working management service</termIdentifier>
      <caption>
        <langstring language="en">individual/cooperative/collaborative learning/working management service</langstring>
        <langstring language="es">servicio de gestión de aprendizaje/trabajo individual/cooperativo/colaborativo</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>group-didactic</termIdentifier>
    <caption>
      <langstring language="en">Teaching content</langstring>
      <langstring language="es">Contenido didáctico</langstring>
    </caption>
    <term>
      <termIdentifier>guided reading</termIdentifier>
      <caption>
        <langstring language="en">guided reading</langstring>
        <langstring language="es">lecturas guiadas</langstring>
        <!-- As the profile's own example spells it. -->
        <langstring language="es" xmlns:vs="urn:vdexserver:metadata" vs:alternative="true">lectura guiada</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>master class</termIdentifier>
      <caption>
        <langstring language="en">master class</langstring>
        <langstring language="es">lección magistral</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>textual-image analysis</termIdentifier>
      <caption>
        <langstring language="en">textual-image analysis</langstring>
        <langstring language="es">comentario de texto-imagen</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>discussion activity</termIdentifier>
      <caption>
        <langstring language="en">discussion activity</langstring>
        <langstring language="es">actividad de discusión</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>closed exercise or problem</termIdentifier>
      <caption>
        <langstring language="en">closed exercise or problem</langstring>
        <langstring language="es">ejercicio o problema cerrado</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>contextualized case problem</termIdentifier>
      <caption>
        <langstring language="en">contextualized case problem</langstring>
        <langstring language="es">caso contextualizado</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>open problem</termIdentifier>
      <caption>
        <langstring language="en">open problem</langstring>
        <langstring language="es">problema abierto</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>real or virtual learning environment</termIdentifier>
      <caption>
        <langstring language="en">real or virtual learning environment</langstring>
        <langstring language="es">escenario real o virtual de aprendizaje</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>didactic game</termIdentifier>
      <caption>
        <langstring language="en">didactic game</langstring>
        <langstring language="es">juego didáctico</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>webquest</termIdentifier>
      <caption>
        <langstring language="en">webquest</langstring>
        <langstring language="es">webquest</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>experiment</termIdentifier>
      <caption>
        <langstring language="en">experiment</langstring>
        <langstring language="es">experimento</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>real project</termIdentifier>
      <caption>
        <langstring language="en">real project</langstring>
        <langstring language="es">proyecto real</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>simulation</termIdentifier>
      <caption>
        <langstring language="en">simulation</langstring>
        <langstring language="es">simulación</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>questionnaire</termIdentifier>
      <caption>
        <langstring language="en">questionnaire</langstring>
        <langstring language="es">cuestionario</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>exam</termIdentifier>
      <caption>
        <langstring language="en">exam</langstring>
        <langstring language="es">examen</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>self assessment</termIdentifier>
      <caption>
        <langstring language="en">self assessment</langstring>
        <langstring language="es">autoevaluación</langstring>
      </caption>
    </term>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 5.2, not the owner's file. A record carries the identifier, not the Spanish caption. The English headings are model-labelled."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile, and Agrega's pick-lists where the profile repeats a caption."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 5.2, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano. Los encabezados en inglés están puestos por un modelo."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0, y las listas de Agrega donde el perfil repite una etiqueta."/>
</vdex>
