<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      profileType="hierarchicalTokenTerms" language="es" orderSignificant="true">
  <vocabName>
    <langstring language="es">LOM-ES 4.4.1.2 Nombre del requisito</langstring>
    <langstring language="en">LOM-ES 4.4.1.2 Requirement name</langstring>
  </vocabName>
  <vocabIdentifier>lom-es-requirement-name</vocabIdentifier>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>operating system</termIdentifier>
    <caption>
      <langstring language="en">Operating system</langstring>
      <langstring language="es">Sistema operativo</langstring>
    </caption>
    <term>
      <termIdentifier>pc-dos</termIdentifier>
      <caption>
        <langstring language="en">pc-dos</langstring>
        <langstring language="es">pc-dos</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>ms-windows</termIdentifier>
      <caption>
        <langstring language="en">ms-windows</langstring>
        <langstring language="es">ms-windows</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>linux</termIdentifier>
      <caption>
        <langstring language="en">linux</langstring>
        <langstring language="es">linux</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>macos</termIdentifier>
      <caption>
        <langstring language="en">macos</langstring>
        <langstring language="es">macos</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>unix</termIdentifier>
      <caption>
        <langstring language="en">unix</langstring>
        <langstring language="es">unix</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>multi-os</termIdentifier>
      <caption>
        <langstring language="en">multi-os</langstring>
        <langstring language="es">multi-so</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>none</termIdentifier>
      <caption>
        <langstring language="en">none</langstring>
        <langstring language="es">ninguno</langstring>
      </caption>
    </term>
  </term>
  <term orderSignificant="true" validIndex="false">
    <termIdentifier>browser</termIdentifier>
    <caption>
      <langstring language="en">Browser</langstring>
      <langstring language="es">Navegador</langstring>
    </caption>
    <term>
      <termIdentifier>any</termIdentifier>
      <caption>
        <langstring language="en">any</langstring>
        <langstring language="es">cualquiera</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>mozilla firefox</termIdentifier>
      <caption>
        <langstring language="en">mozilla firefox</langstring>
        <langstring language="es">mozilla firefox</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>netscape communicator</termIdentifier>
      <caption>
        <langstring language="en">netscape communicator</langstring>
        <langstring language="es">netscape communicator</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>ms-internet explorer</termIdentifier>
      <caption>
        <langstring language="en">ms-internet explorer</langstring>
        <langstring language="es">ms-internet explorer</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>opera</termIdentifier>
      <caption>
        <langstring language="en">opera</langstring>
        <langstring language="es">opera</langstring>
      </caption>
    </term>
    <term>
      <termIdentifier>amaya</termIdentifier>
      <caption>
        <langstring language="en">amaya</langstring>
        <langstring language="es">amaya</langstring>
      </caption>
    </term>
  </term>
  <metadata xml:lang="en"
            dc:description="This project's rendering of the LOM-ESv1.0 values for element 4.4.1.2, not the owner's file. A record carries the identifier, not the Spanish caption."
            dc:source="Values: the XML schema of LOM-ES. Spanish captions: the LOM-ES v1.0 application profile."/>
  <metadata xml:lang="es"
            dc:description="Versión de este proyecto de los valores LOM-ESv1.0 del elemento 4.4.1.2, no el fichero del propietario. Un registro lleva el identificador, no la etiqueta en castellano."
            dc:source="Valores: el esquema XML de LOM-ES. Etiquetas en castellano: el perfil de aplicación LOM-ES v1.0."/>
</vdex>
