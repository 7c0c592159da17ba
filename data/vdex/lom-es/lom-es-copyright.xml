<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata" vs:colons="encoded"
      profileType="flatTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 6.2 Derechos de autor y otras restricciones</langstring>
    <langstring language="en">LOM-ES 6.2 Copyright and other restrictions</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-copyright</vocabIdentifier>
  <term>
    <termIdentifier>propietary license</termIdentifier>
    <caption>
      <langstring language="en">proprietary license</langstring>
      <langstring language="es">licencia propietaria</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>free software license EUPL</termIdentifier>
    <caption>
      <langstring language="en">free software license EUPL</langstring>
      <langstring language="es">licencia libre EUPL</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>free software license GPL</termIdentifier>
    <caption>
      <langstring language="en">free software license GPL</langstring>
      <langstring language="es">licencia libre GPL</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>dual free content license GPL and EUPL</termIdentifier>
    <caption>
      <langstring language="en">dual free content license GPL and EUPL</langstring>
      <langstring language="es">licencia libre dual GPL y EUPL</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>other free software licenses</termIdentifier>
    <caption>
      <langstring language="en">other free software licenses</langstring>
      <langstring language="es">otras licencias libres</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>public domain</termIdentifier>
    <caption>
      <langstring language="en">public domain</langstring>
      <langstring language="es">dominio público</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>not appropriate</termIdentifier>
    <caption>
      <langstring language="en">not appropriate</langstring>
      <langstring language="es">no corresponde</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>intellectual property license</termIdentifier>
    <caption>
      <langstring language="en">intellectual property license</langstring>
      <langstring language="es">licencia propietaria intelectual</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>creative commons%3A attribution</termIdentifier>
    <caption>
      <langstring language="en">creative commons: attribution</langstring>
      <langstring language="es">creative commons: reconocimiento</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>creative commons%3A attribution - non derived work</termIdentifier>
    <caption>
      <langstring language="en">creative commons: attribution - non derived work</langstring>
      <langstring language="es">creative commons: reconocimiento - sin obra derivada</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>creative commons%3A attribution - non derived work - non commercial</termIdentifier>
    <caption>
      <langstring language="en">creative commons: attribution - non derived work - non commercial</langstring>
      <langstring language="es">creative commons: reconocimiento - sin obra derivada - no comercial</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>creative commons%3A attribution - non commercial</termIdentifier>
    <caption>
      <langstring language="en">creative commons: attribution - non commercial</langstring>
      <langstring language="es">creative commons: reconocimiento - no comercial</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>creative commons%3A attribution - non commercial - share alike</termIdentifier>
    <caption>
      <langstring language="en">creative commons: attribution - non commercial - share alike</langstring>
      <langstring language="es">creative commons: reconocimiento - no comercial - compartir igual</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>creative commons%3A attribution - share alike</termIdentifier>
    <caption>
      <langstring language="en">creative commons: attribution - share alike</langstring>
      <langstring language="es">creative commons: reconocimiento - compartir igual</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>license GFDL</termIdentifier>
    <caption>
      <langstring language="en">license GFDL</langstring>
      <langstring language="es">licencia GFDL</langstring>
    </caption>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 6.2, not the owner's file. A record carries the identifier, not the Spanish caption. A VDEX identifier is a URI, so the colon in the Creative Commons values is written %3A here. A record carries the colon itself."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile, and Agrega's pick-lists where the profile repeats a caption."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 6.2, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano. Un identificador VDEX es un URI, así que los dos puntos de los valores Creative Commons se escriben aquí %3A. Un registro lleva los dos puntos tal cual."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0, y las listas de Agrega donde el perfil repite una etiqueta."/>
</vdex>
