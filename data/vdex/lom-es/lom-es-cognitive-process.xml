<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 5.12 Proceso cognitivo</langstring>
    <langstring language="en">LOM-ES 5.12 Cognitive process</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-cognitive-process</vocabIdentifier>
  <term>
    <termIdentifier>analyse</termIdentifier>
    <caption>
      <langstring language="en">analyse</langstring>
      <langstring language="es">analizar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>implement</termIdentifier>
    <caption>
      <langstring language="en">implement</langstring>
      <langstring language="es">aplicar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>collaborate</termIdentifier>
    <caption>
      <langstring language="en">collaborate</langstring>
      <langstring language="es">colaborar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>compare</termIdentifier>
    <caption>
      <langstring language="en">compare</langstring>
      <langstring language="es">comparar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>share</termIdentifier>
    <caption>
      <langstring language="en">share</langstring>
      <langstring language="es">compartir</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>compete</termIdentifier>
    <caption>
      <langstring language="en">compete</langstring>
      <langstring language="es">competir</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>understand</termIdentifier>
    <caption>
      <langstring language="en">understand</langstring>
      <langstring language="es">comprender</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>prove</termIdentifier>
    <caption>
      <langstring language="en">prove</langstring>
      <langstring language="es">comprobar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>communicate</termIdentifier>
    <caption>
      <langstring language="en">communicate</langstring>
      <langstring language="es">comunicar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>contextualize</termIdentifier>
    <caption>
      <langstring language="en">contextualize</langstring>
      <langstring language="es">contextualizar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>control</termIdentifier>
    <caption>
      <langstring language="en">control</langstring>
      <langstring language="es">controlar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>cooperate</termIdentifier>
    <caption>
      <langstring language="en">cooperate</langstring>
      <langstring language="es">cooperar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>create</termIdentifier>
    <caption>
      <langstring language="en">create</langstring>
      <langstring language="es">crear</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>decide</termIdentifier>
    <caption>
      <langstring language="en">decide</langstring>
      <langstring language="es">decidir</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>define</termIdentifier>
    <caption>
      <langstring language="en">define</langstring>
      <langstring language="es">definir</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>describe</termIdentifier>
    <caption>
      <langstring language="en">describe</langstring>
      <langstring language="es">describir</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>discuss</termIdentifier>
    <caption>
      <langstring language="en">discuss</langstring>
      <langstring language="es">discutir</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>design</termIdentifier>
    <caption>
      <langstring language="en">design</langstring>
      <langstring language="es">diseñar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>self assessment</termIdentifier>
    <caption>
      <langstring language="en">self assessment</langstring>
      <langstring language="es">evaluarse</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>explain</termIdentifier>
    <caption>
      <langstring language="en">explain</langstring>
      <langstring language="es">explicar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>extrapolate</termIdentifier>
    <caption>
      <langstring language="en">extrapolate</langstring>
      <langstring language="es">extrapolar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>innovate</termIdentifier>
    <caption>
      <langstring language="en">innovate</langstring>
      <langstring language="es">innovar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>investigate</termIdentifier>
    <caption>
      <langstring language="en">investigate</langstring>
      <langstring language="es">investigar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>judge</termIdentifier>
    <caption>
      <langstring language="en">judge</langstring>
      <langstring language="es">juzgar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>motivate</termIdentifier>
    <caption>
      <langstring language="en">motivate</langstring>
      <langstring language="es">motivar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>observe</termIdentifier>
    <caption>
      <langstring language="en">observe</langstring>
      <langstring language="es">observar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>organize</termIdentifier>
    <caption>
      <langstring language="en">organize</langstring>
      <langstring language="es">organizar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>organize oneself</termIdentifier>
    <caption>
      <langstring language="en">organize oneself</langstring>
      <langstring language="es">organizarse</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>plan</termIdentifier>
    <caption>
      <langstring language="en">plan</langstring>
      <langstring language="es">planificar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>practise</termIdentifier>
    <caption>
      <langstring language="en">practise</langstring>
      <langstring language="es">practicar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>produce</termIdentifier>
    <caption>
      <langstring language="en">produce</langstring>
      <langstring language="es">producir</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>recognize</termIdentifier>
    <caption>
      <langstring language="en">recognize</langstring>
      <langstring language="es">reconocer</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>remember</termIdentifier>
    <caption>
      <langstring language="en">remember</langstring>
      <langstring language="es">recordar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>write up</termIdentifier>
    <caption>
      <langstring language="en">write up</langstring>
      <langstring language="es">redactar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>consider</termIdentifier>
    <caption>
      <langstring language="en">consider</langstring>
      <langstring language="es">reflexionar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>connect</termIdentifier>
    <caption>
      <langstring language="en">connect</langstring>
      <langstring language="es">relacionar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>represent</termIdentifier>
    <caption>
      <langstring language="en">represent</langstring>
      <langstring language="es">representar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>solve</termIdentifier>
    <caption>
      <langstring language="en">solve</langstring>
      <langstring language="es">resolver</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>simulate</termIdentifier>
    <caption>
      <langstring language="en">simulate</langstring>
      <langstring language="es">simular</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>summarize</termIdentifier>
    <caption>
      <langstring language="en">summarize</langstring>
      <langstring language="es">sintetizar</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>value</termIdentifier>
    <caption>
      <langstring language="en">value</langstring>
      <langstring language="es">valorar</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 5.12, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 5.12, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
