<?xml version="1.0" encoding="UTF-8"?>
<vdex xmlns="http://www.imsglobal.org/xsd/imsvdex_v1p0"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:vs="urn:vdexserver:metadata"
      profileType="flatTokenTerms" language="nl" orderSignificant="true">
  <vocabName>
    <langstring language="nl">NL-LOM 9.2 Kerndoelen primair onderwijs (2006)</langstring>
    <langstring language="en">NL-LOM 9.2 Attainment targets of primary education (2006)</langstring>
  </vocabName>
  <vocabIdentifier>vdex_classification_kerndoelen_po_04_2006</vocabIdentifier>
  <term>
    <termIdentifier>1</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 1</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>2</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 2</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>3</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 3</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>4</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 4</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>5</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 5</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>6</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 6</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>7</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 7</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>8</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 8</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>9</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 9</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>10</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 10</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>11</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 11</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>12</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 12</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>13</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 13</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>14</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 14</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>15</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 15</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>16</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 16</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>17</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 17</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>18</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 18</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>19</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 19</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>20</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 20</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>21</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 21</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>22</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 22</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>23</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 23</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>24</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 24</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>25</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 25</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>26</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 26</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>27</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 27</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>28</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 28</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>29</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 29</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>30</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 30</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>31</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 31</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>32</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 32</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>33</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 33</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>34</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 34</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>35</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 35</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>36</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 36</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>37</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 37</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>38</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 38</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>39</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 39</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>40</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 40</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>41</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 41</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>42</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 42</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>43</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 43</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>44</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 44</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>45</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 45</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>46</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 46</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>47</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 47</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>48</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 48</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>49</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 49</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>50</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 50</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>51</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 51</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>52</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 52</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>53</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 53</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>54</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 54</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>55</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 55</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>56</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 56</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>57</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 57</langstring>
    </caption>
  </term>
  <term>
    <termIdentifier>58</termIdentifier>
    <caption>
      <langstring language="nl">Kerndoel 58</langstring>
    </caption>
  </term>
  <metadata vs:excerpt="true"/>
  <metadata xml:lang="en"
            dc:description="This project's rendering of http://purl.edustandaard.nl/vdex_classification_kerndoelen_po_04_2006.xml, not the owner's file. The captions are model-labelled from the identifiers. The official captions and hierarchy are not known here. It is an excerpt: a term that is missing here may well exist. For the whole vocabulary, get the file from EduStandaard and put it in a data folder as vdex_classification_kerndoelen_po_04_2006.xml."
            dc:source="The numbers of the kerndoelen, which are their identifiers."/>
  <metadata xml:lang="nl"
            dc:description="De weergave door dit project van http://purl.edustandaard.nl/vdex_classification_kerndoelen_po_04_2006.xml, niet het bestand van de eigenaar. De labels zijn door een model uit de identifiers afgeleid. De officiële labels en hiërarchie zijn hier niet bekend. Dit is een uittreksel: een term die hier ontbreekt, kan best bestaan. Haal voor het hele vocabulaire het bestand bij EduStandaard en zet het als vdex_classification_kerndoelen_po_04_2006.xml in een gegevensmap."
            dc:source="De nummers van de kerndoelen, die hun identifiers zijn."/>
</vdex>
