<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>inch1200</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0003.tif</fileName>
    </sourceImageInformation>
    <OCRProcessing ID="OCR1">
      <ocrProcessingStep>
        <processingSoftware>
          <softwareCreator>Sample State Library</softwareCreator>
          <softwareName>Sample typesetter</softwareName>
          <softwareVersion>1.0</softwareVersion>
        </processingSoftware>
      </ocrProcessingStep>
    </OCRProcessing>
  </Description>
  <Styles>
    <TextStyle ID="TS6" FONTFAMILY="Liberation Serif" FONTSIZE="1.4"/>
    <TextStyle ID="TS7" FONTFAMILY="Liberation Serif" FONTSIZE="1.7"/>
    <TextStyle ID="TS8" FONTFAMILY="Liberation Serif" FONTSIZE="1.9"/>
    <TextStyle ID="TS9" FONTFAMILY="Liberation Serif" FONTSIZE="2.2"/>
    <TextStyle ID="TS10" FONTFAMILY="Liberation Serif" FONTSIZE="2.4"/>
    <TextStyle ID="TS11" FONTFAMILY="Liberation Serif" FONTSIZE="2.6"/>
    <TextStyle ID="TS16" FONTFAMILY="Liberation Serif" FONTSIZE="3.8"/>
    <TextStyle ID="TS21" FONTFAMILY="Liberation Serif" FONTSIZE="5.0"/>
    <TextStyle ID="TS22" FONTFAMILY="Liberation Serif" FONTSIZE="5.3"/>
    <TextStyle ID="TS31" FONTFAMILY="Liberation Serif" FONTSIZE="7.4"/>
    <TextStyle ID="TS32" FONTFAMILY="Liberation Serif" FONTSIZE="7.7"/>
  </Styles>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" PROCESSING="OCR1" WIDTH="1760" HEIGHT="2400">
      <PrintSpace ID="PS1" HPOS="0" VPOS="0" WIDTH="1760" HEIGHT="2400">
        <TextBlock ID="TB1" HPOS="104" VPOS="104" WIDTH="1552" HEIGHT="88" language="eng">
          <TextLine ID="TB1.L1" HPOS="104" VPOS="104" WIDTH="1552" HEIGHT="88">
            <String ID="TB1.L1.W1" STYLEREFS="TS32" HPOS="104" VPOS="104" WIDTH="212" HEIGHT="88" CONTENT="The" WC="0.98"/>
            <SP HPOS="316" VPOS="104" WIDTH="32"/>
            <String ID="TB1.L1.W2" STYLEREFS="TS32" HPOS="348" VPOS="108" WIDTH="452" HEIGHT="84" CONTENT="Marrow" WC="0.98"/>
            <SP HPOS="800" VPOS="104" WIDTH="36"/>
            <String ID="TB1.L1.W3" STYLEREFS="TS32" HPOS="836" VPOS="104" WIDTH="328" HEIGHT="88" CONTENT="Creek" WC="0.98"/>
            <SP HPOS="1164" VPOS="104" WIDTH="36"/>
            <String ID="TB1.L1.W4" STYLEREFS="TS32" HPOS="1200" VPOS="104" WIDTH="456" HEIGHT="88" CONTENT="Courier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB2" HPOS="92" VPOS="256" WIDTH="1572" HEIGHT="40" language="eng">
          <TextLine ID="TB2.L1" HPOS="92" VPOS="256" WIDTH="1572" HEIGHT="40">
            <String ID="TB2.L1.W1" STYLEREFS="TS11" HPOS="92" VPOS="256" WIDTH="100" HEIGHT="32" CONTENT="VOL." WC="0.98"/>
            <SP HPOS="192" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W2" STYLEREFS="TS11" HPOS="208" VPOS="256" WIDTH="56" HEIGHT="32" CONTENT="12." WC="0.98"/>
            <SP HPOS="264" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W3" STYLEREFS="TS11" HPOS="276" VPOS="276" WIDTH="52" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="328" VPOS="256" WIDTH="8"/>
            <String ID="TB2.L1.W4" STYLEREFS="TS11" HPOS="336" VPOS="256" WIDTH="204" HEIGHT="32" CONTENT="MARROW" WC="0.98"/>
            <SP HPOS="540" VPOS="256" WIDTH="8"/>
            <String ID="TB2.L1.W5" STYLEREFS="TS11" HPOS="548" VPOS="256" WIDTH="156" HEIGHT="40" CONTENT="CREEK," WC="0.98"/>
            <SP HPOS="704" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W6" STYLEREFS="TS11" HPOS="716" VPOS="256" WIDTH="112" HEIGHT="40" CONTENT="NEB.," WC="0.98"/>
            <SP HPOS="828" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W7" STYLEREFS="TS11" HPOS="840" VPOS="256" WIDTH="252" HEIGHT="40" CONTENT="SATURDAY," WC="0.98"/>
            <SP HPOS="1092" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W8" STYLEREFS="TS11" HPOS="1104" VPOS="256" WIDTH="204" HEIGHT="32" CONTENT="JANUARY" WC="0.98"/>
            <SP HPOS="1308" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W9" STYLEREFS="TS11" HPOS="1320" VPOS="256" WIDTH="36" HEIGHT="40" CONTENT="5," WC="0.98"/>
            <SP HPOS="1356" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W10" STYLEREFS="TS11" HPOS="1368" VPOS="256" WIDTH="104" HEIGHT="32" CONTENT="1901." WC="0.98"/>
            <SP HPOS="1472" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W11" STYLEREFS="TS11" HPOS="1484" VPOS="276" WIDTH="52" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="1536" VPOS="256" WIDTH="8"/>
            <String ID="TB2.L1.W12" STYLEREFS="TS11" HPOS="1544" VPOS="256" WIDTH="72" HEIGHT="32" CONTENT="NO." WC="0.98"/>
            <SP HPOS="1616" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W13" STYLEREFS="TS11" HPOS="1632" VPOS="256" WIDTH="32" HEIGHT="32" CONTENT="1." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="1344" VPOS="1792" WIDTH="296" HEIGHT="56" language="eng">
          <TextLine ID="TB3.L1" HPOS="1344" VPOS="1792" WIDTH="296" HEIGHT="56">
            <String ID="TB3.L1.W1" STYLEREFS="TS21" HPOS="1344" VPOS="1792" WIDTH="296" HEIGHT="56" CONTENT="FLOUR" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="1348" VPOS="1960" WIDTH="276" HEIGHT="32" language="eng">
          <TextLine ID="TB4.L1" HPOS="1348" VPOS="1960" WIDTH="276" HEIGHT="32">
            <String ID="TB4.L1.W1" STYLEREFS="TS8" HPOS="1348" VPOS="1960" WIDTH="52" HEIGHT="28" CONTENT="Ask" WC="0.98"/>
            <SP HPOS="1400" VPOS="1960" WIDTH="8"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS8" HPOS="1408" VPOS="1960" WIDTH="40" HEIGHT="32" CONTENT="for" WC="0.98"/>
            <SP HPOS="1448" VPOS="1960" WIDTH="4"/>
            <String ID="TB4.L1.W3" STYLEREFS="TS8" HPOS="1452" VPOS="1960" WIDTH="96" HEIGHT="28" CONTENT="Prairie" WC="0.98"/>
            <SP HPOS="1548" VPOS="1960" WIDTH="4"/>
            <String ID="TB4.L1.W4" STYLEREFS="TS8" HPOS="1552" VPOS="1960" WIDTH="72" HEIGHT="28" CONTENT="Snow" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="1336" VPOS="2084" WIDTH="300" HEIGHT="44" language="eng">
          <TextLine ID="TB5.L1" HPOS="1336" VPOS="2084" WIDTH="300" HEIGHT="44">
            <String ID="TB5.L1.W1" STYLEREFS="TS16" HPOS="1336" VPOS="2084" WIDTH="64" HEIGHT="44" CONTENT="95" WC="0.98"/>
            <SP HPOS="1400" VPOS="2084" WIDTH="16"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS16" HPOS="1416" VPOS="2084" WIDTH="220" HEIGHT="44" CONTENT="CENTS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="1324" VPOS="2228" WIDTH="320" HEIGHT="28" language="eng">
          <TextLine ID="TB6.L1" HPOS="1324" VPOS="2228" WIDTH="320" HEIGHT="28">
            <String ID="TB6.L1.W1" STYLEREFS="TS9" HPOS="1324" VPOS="2228" WIDTH="132" HEIGHT="28" CONTENT="Marrow" WC="0.98"/>
            <SP HPOS="1456" VPOS="2228" WIDTH="8"/>
            <String ID="TB6.L1.W2" STYLEREFS="TS9" HPOS="1464" VPOS="2228" WIDTH="92" HEIGHT="28" CONTENT="Creek" WC="0.98"/>
            <SP HPOS="1556" VPOS="2228" WIDTH="0"/>
            <String ID="TB6.L1.W3" STYLEREFS="TS9" HPOS="1556" VPOS="2228" WIDTH="88" HEIGHT="28" CONTENT="Mills" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="120" VPOS="376" WIDTH="1508" HEIGHT="84" language="eng">
          <TextLine ID="TB7.L1" HPOS="120" VPOS="376" WIDTH="1508" HEIGHT="84">
            <String ID="TB7.L1.W1" STYLEREFS="TS31" HPOS="120" VPOS="376" WIDTH="296" HEIGHT="80" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="416" VPOS="376" WIDTH="32"/>
            <String ID="TB7.L1.W2" STYLEREFS="TS31" HPOS="448" VPOS="376" WIDTH="484" HEIGHT="84" CONTENT="BRIDGE" WC="0.98"/>
            <SP HPOS="932" VPOS="376" WIDTH="40"/>
            <String ID="TB7.L1.W3" STYLEREFS="TS31" HPOS="972" VPOS="376" WIDTH="108" HEIGHT="80" CONTENT="IS" WC="0.98"/>
            <SP HPOS="1080" VPOS="376" WIDTH="40"/>
            <String ID="TB7.L1.W4" STYLEREFS="TS31" HPOS="1120" VPOS="376" WIDTH="508" HEIGHT="84" CONTENT="OPENED" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="176" VPOS="516" WIDTH="1396" HEIGHT="80" language="eng">
          <TextLine ID="TB8.L1" HPOS="176" VPOS="516" WIDTH="1396" HEIGHT="80">
            <String ID="TB8.L1.W1" STYLEREFS="TS22" HPOS="176" VPOS="520" WIDTH="180" HEIGHT="56" CONTENT="First" WC="0.98"/>
            <SP HPOS="356" VPOS="516" WIDTH="24"/>
            <String ID="TB8.L1.W2" STYLEREFS="TS22" HPOS="380" VPOS="520" WIDTH="276" HEIGHT="76" CONTENT="Wagons" WC="0.98"/>
            <SP HPOS="656" VPOS="516" WIDTH="28"/>
            <String ID="TB8.L1.W3" STYLEREFS="TS22" HPOS="684" VPOS="520" WIDTH="204" HEIGHT="56" CONTENT="Cross" WC="0.98"/>
            <SP HPOS="888" VPOS="516" WIDTH="32"/>
            <String ID="TB8.L1.W4" STYLEREFS="TS22" HPOS="920" VPOS="516" WIDTH="104" HEIGHT="60" CONTENT="the" WC="0.98"/>
            <SP HPOS="1024" VPOS="516" WIDTH="28"/>
            <String ID="TB8.L1.W5" STYLEREFS="TS22" HPOS="1052" VPOS="516" WIDTH="216" HEIGHT="60" CONTENT="Creek" WC="0.98"/>
            <SP HPOS="1268" VPOS="516" WIDTH="20"/>
            <String ID="TB8.L1.W6" STYLEREFS="TS22" HPOS="1288" VPOS="528" WIDTH="72" HEIGHT="48" CONTENT="at" WC="0.98"/>
            <SP HPOS="1360" VPOS="516" WIDTH="16"/>
            <String ID="TB8.L1.W7" STYLEREFS="TS22" HPOS="1376" VPOS="520" WIDTH="196" HEIGHT="56" CONTENT="Noon" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="572" VPOS="1268" WIDTH="600" HEIGHT="36" language="eng">
          <TextLine ID="TB9.L1" HPOS="572" VPOS="1268" WIDTH="600" HEIGHT="36">
            <String ID="TB9.L1.W1" STYLEREFS="TS10" HPOS="572" VPOS="1268" WIDTH="104" HEIGHT="28" CONTENT="MAIN" WC="0.98"/>
            <SP HPOS="676" VPOS="1268" WIDTH="4"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS10" HPOS="680" VPOS="1268" WIDTH="148" HEIGHT="36" CONTENT="STREET," WC="0.98"/>
            <SP HPOS="828" VPOS="1268" WIDTH="16"/>
            <String ID="TB9.L1.W3" STYLEREFS="TS10" HPOS="844" VPOS="1268" WIDTH="180" HEIGHT="28" CONTENT="LOOKING" WC="0.98"/>
            <SP HPOS="1024" VPOS="1268" WIDTH="4"/>
            <String ID="TB9.L1.W4" STYLEREFS="TS10" HPOS="1028" VPOS="1268" WIDTH="144" HEIGHT="28" CONTENT="NORTH." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="88" VPOS="672" WIDTH="352" HEIGHT="32" language="eng">
          <TextLine ID="TB10.L1" HPOS="88" VPOS="672" WIDTH="352" HEIGHT="32">
            <String ID="TB10.L1.W1" STYLEREFS="TS10" HPOS="88" VPOS="672" WIDTH="116" HEIGHT="32" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="204" VPOS="672" WIDTH="12"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS10" HPOS="216" VPOS="672" WIDTH="224" HEIGHT="28" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="80" VPOS="724" WIDTH="372" HEIGHT="564" language="eng">
          <TextLine ID="TB11.L1" HPOS="120" VPOS="724" WIDTH="328" HEIGHT="28">
            <String ID="TB11.L1.W1" STYLEREFS="TS10" HPOS="120" VPOS="724" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="184" VPOS="724" WIDTH="16"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS10" HPOS="200" VPOS="724" WIDTH="204" HEIGHT="28" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="404" VPOS="724" WIDTH="16"/>
            <String ID="TB11.L1.W3" STYLEREFS="TS10" HPOS="420" VPOS="724" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L2" HPOS="80" VPOS="772" WIDTH="368" HEIGHT="36">
            <String ID="TB11.L2.W1" STYLEREFS="TS10" HPOS="80" VPOS="772" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="132" VPOS="772" WIDTH="36"/>
            <String ID="TB11.L2.W2" STYLEREFS="TS10" HPOS="168" VPOS="772" WIDTH="88" HEIGHT="36" CONTENT="depot" WC="0.98"/>
            <SP HPOS="256" VPOS="772" WIDTH="36"/>
            <String ID="TB11.L2.W3" STYLEREFS="TS10" HPOS="292" VPOS="772" WIDTH="88" HEIGHT="28" CONTENT="stood" WC="0.98"/>
            <SP HPOS="380" VPOS="772" WIDTH="40"/>
            <String ID="TB11.L2.W4" STYLEREFS="TS10" HPOS="420" VPOS="772" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L3" HPOS="80" VPOS="820" WIDTH="368" HEIGHT="28">
            <String ID="TB11.L3.W1" STYLEREFS="TS10" HPOS="80" VPOS="820" WIDTH="132" HEIGHT="28" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="212" VPOS="820" WIDTH="12"/>
            <String ID="TB11.L3.W2" STYLEREFS="TS10" HPOS="224" VPOS="820" WIDTH="100" HEIGHT="28" CONTENT="below" WC="0.98"/>
            <SP HPOS="324" VPOS="820" WIDTH="8"/>
            <String ID="TB11.L3.W3" STYLEREFS="TS10" HPOS="332" VPOS="828" WIDTH="64" HEIGHT="20" CONTENT="zero" WC="0.98"/>
            <SP HPOS="396" VPOS="820" WIDTH="12"/>
            <String ID="TB11.L3.W4" STYLEREFS="TS10" HPOS="408" VPOS="828" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L4" HPOS="80" VPOS="868" WIDTH="372" HEIGHT="36">
            <String ID="TB11.L4.W1" STYLEREFS="TS10" HPOS="80" VPOS="868" WIDTH="148" HEIGHT="36" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="228" VPOS="868" WIDTH="12"/>
            <String ID="TB11.L4.W2" STYLEREFS="TS10" HPOS="240" VPOS="868" WIDTH="144" HEIGHT="36" CONTENT="morning," WC="0.98"/>
            <SP HPOS="384" VPOS="868" WIDTH="16"/>
            <String ID="TB11.L4.W3" STYLEREFS="TS10" HPOS="400" VPOS="868" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L5" HPOS="80" VPOS="916" WIDTH="372" HEIGHT="28">
            <String ID="TB11.L5.W1" STYLEREFS="TS10" HPOS="80" VPOS="916" WIDTH="104" HEIGHT="28" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="184" VPOS="916" WIDTH="36"/>
            <String ID="TB11.L5.W2" STYLEREFS="TS10" HPOS="220" VPOS="916" WIDTH="80" HEIGHT="28" CONTENT="mark" WC="0.98"/>
            <SP HPOS="300" VPOS="916" WIDTH="32"/>
            <String ID="TB11.L5.W3" STYLEREFS="TS10" HPOS="332" VPOS="916" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="368" VPOS="916" WIDTH="32"/>
            <String ID="TB11.L5.W4" STYLEREFS="TS10" HPOS="400" VPOS="916" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L6" HPOS="80" VPOS="964" WIDTH="372" HEIGHT="28">
            <String ID="TB11.L6.W1" STYLEREFS="TS10" HPOS="80" VPOS="964" WIDTH="108" HEIGHT="28" CONTENT="winter." WC="0.98"/>
            <SP HPOS="188" VPOS="964" WIDTH="28"/>
            <String ID="TB11.L6.W2" STYLEREFS="TS10" HPOS="216" VPOS="964" WIDTH="92" HEIGHT="28" CONTENT="Stock" WC="0.98"/>
            <SP HPOS="308" VPOS="964" WIDTH="28"/>
            <String ID="TB11.L6.W3" STYLEREFS="TS10" HPOS="336" VPOS="972" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="376" VPOS="964" WIDTH="24"/>
            <String ID="TB11.L6.W4" STYLEREFS="TS10" HPOS="400" VPOS="964" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L7" HPOS="80" VPOS="1012" WIDTH="368" HEIGHT="36">
            <String ID="TB11.L7.W1" STYLEREFS="TS10" HPOS="80" VPOS="1020" WIDTH="76" HEIGHT="28" CONTENT="open" WC="0.98"/>
            <SP HPOS="156" VPOS="1012" WIDTH="16"/>
            <String ID="TB11.L7.W2" STYLEREFS="TS10" HPOS="172" VPOS="1016" WIDTH="88" HEIGHT="32" CONTENT="range" WC="0.98"/>
            <SP HPOS="260" VPOS="1012" WIDTH="16"/>
            <String ID="TB11.L7.W3" STYLEREFS="TS10" HPOS="276" VPOS="1012" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
            <SP HPOS="304" VPOS="1012" WIDTH="16"/>
            <String ID="TB11.L7.W4" STYLEREFS="TS10" HPOS="320" VPOS="1012" WIDTH="128" HEIGHT="36" CONTENT="reported" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L8" HPOS="80" VPOS="1060" WIDTH="368" HEIGHT="28">
            <String ID="TB11.L8.W1" STYLEREFS="TS10" HPOS="80" VPOS="1060" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
            <SP HPOS="112" VPOS="1060" WIDTH="48"/>
            <String ID="TB11.L8.W2" STYLEREFS="TS10" HPOS="160" VPOS="1060" WIDTH="92" HEIGHT="28" CONTENT="better" WC="0.98"/>
            <SP HPOS="252" VPOS="1060" WIDTH="44"/>
            <String ID="TB11.L8.W3" STYLEREFS="TS10" HPOS="296" VPOS="1060" WIDTH="152" HEIGHT="28" CONTENT="condition" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L9" HPOS="80" VPOS="1108" WIDTH="364" HEIGHT="36">
            <String ID="TB11.L9.W1" STYLEREFS="TS10" HPOS="80" VPOS="1108" WIDTH="68" HEIGHT="28" CONTENT="than" WC="0.98"/>
            <SP HPOS="148" VPOS="1108" WIDTH="44"/>
            <String ID="TB11.L9.W2" STYLEREFS="TS10" HPOS="192" VPOS="1116" WIDTH="60" HEIGHT="20" CONTENT="was" WC="0.98"/>
            <SP HPOS="252" VPOS="1108" WIDTH="48"/>
            <String ID="TB11.L9.W3" STYLEREFS="TS10" HPOS="300" VPOS="1108" WIDTH="144" HEIGHT="36" CONTENT="expected." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L10" HPOS="80" VPOS="1156" WIDTH="368" HEIGHT="28">
            <String ID="TB11.L10.W1" STYLEREFS="TS10" HPOS="80" VPOS="1156" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="144" VPOS="1156" WIDTH="24"/>
            <String ID="TB11.L10.W2" STYLEREFS="TS10" HPOS="168" VPOS="1156" WIDTH="48" HEIGHT="28" CONTENT="ice" WC="0.98"/>
            <SP HPOS="216" VPOS="1156" WIDTH="28"/>
            <String ID="TB11.L10.W3" STYLEREFS="TS10" HPOS="244" VPOS="1156" WIDTH="112" HEIGHT="28" CONTENT="harvest" WC="0.98"/>
            <SP HPOS="356" VPOS="1156" WIDTH="28"/>
            <String ID="TB11.L10.W4" STYLEREFS="TS10" HPOS="384" VPOS="1156" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L11" HPOS="80" VPOS="1212" WIDTH="368" HEIGHT="20">
            <String ID="TB11.L11.W1" STYLEREFS="TS10" HPOS="80" VPOS="1212" WIDTH="172" HEIGHT="20" CONTENT="commence" WC="0.98"/>
            <SP HPOS="252" VPOS="1212" WIDTH="16"/>
            <String ID="TB11.L11.W2" STYLEREFS="TS10" HPOS="268" VPOS="1212" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
            <SP HPOS="300" VPOS="1212" WIDTH="20"/>
            <String ID="TB11.L11.W3" STYLEREFS="TS10" HPOS="320" VPOS="1212" WIDTH="76" HEIGHT="20" CONTENT="soon" WC="0.98"/>
            <SP HPOS="396" VPOS="1212" WIDTH="20"/>
            <String ID="TB11.L11.W4" STYLEREFS="TS10" HPOS="416" VPOS="1212" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L12" HPOS="80" VPOS="1252" WIDTH="332" HEIGHT="36">
            <String ID="TB11.L12.W1" STYLEREFS="TS10" HPOS="80" VPOS="1252" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="132" VPOS="1252" WIDTH="8"/>
            <String ID="TB11.L12.W2" STYLEREFS="TS10" HPOS="140" VPOS="1252" WIDTH="80" HEIGHT="28" CONTENT="wind" WC="0.98"/>
            <SP HPOS="220" VPOS="1252" WIDTH="12"/>
            <String ID="TB11.L12.W3" STYLEREFS="TS10" HPOS="232" VPOS="1256" WIDTH="72" HEIGHT="32" CONTENT="goes" WC="0.98"/>
            <SP HPOS="304" VPOS="1252" WIDTH="12"/>
            <String ID="TB11.L12.W4" STYLEREFS="TS10" HPOS="316" VPOS="1252" WIDTH="96" HEIGHT="28" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="96" VPOS="1332" WIDTH="336" HEIGHT="32" language="eng">
          <TextLine ID="TB12.L1" HPOS="96" VPOS="1332" WIDTH="336" HEIGHT="32">
            <String ID="TB12.L1.W1" STYLEREFS="TS11" HPOS="96" VPOS="1332" WIDTH="92" HEIGHT="32" CONTENT="THE" WC="0.98"/>
            <SP HPOS="188" VPOS="1332" WIDTH="12"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS11" HPOS="200" VPOS="1332" WIDTH="232" HEIGHT="32" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="80" VPOS="1388" WIDTH="368" HEIGHT="564" language="eng">
          <TextLine ID="TB13.L1" HPOS="120" VPOS="1388" WIDTH="328" HEIGHT="28">
            <String ID="TB13.L1.W1" STYLEREFS="TS10" HPOS="120" VPOS="1388" WIDTH="100" HEIGHT="28" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="220" VPOS="1388" WIDTH="12"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS10" HPOS="232" VPOS="1388" WIDTH="144" HEIGHT="28" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="376" VPOS="1388" WIDTH="12"/>
            <String ID="TB13.L1.W3" STYLEREFS="TS10" HPOS="388" VPOS="1388" WIDTH="60" HEIGHT="28" CONTENT="two" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L2" HPOS="80" VPOS="1436" WIDTH="368" HEIGHT="36">
            <String ID="TB13.L2.W1" STYLEREFS="TS10" HPOS="80" VPOS="1436" WIDTH="80" HEIGHT="28" CONTENT="cents" WC="0.98"/>
            <SP HPOS="160" VPOS="1436" WIDTH="20"/>
            <String ID="TB13.L2.W2" STYLEREFS="TS10" HPOS="180" VPOS="1436" WIDTH="104" HEIGHT="36" CONTENT="during" WC="0.98"/>
            <SP HPOS="284" VPOS="1436" WIDTH="16"/>
            <String ID="TB13.L2.W3" STYLEREFS="TS10" HPOS="300" VPOS="1436" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="352" VPOS="1436" WIDTH="16"/>
            <String ID="TB13.L2.W4" STYLEREFS="TS10" HPOS="368" VPOS="1436" WIDTH="80" HEIGHT="28" CONTENT="week" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L3" HPOS="80" VPOS="1484" WIDTH="368" HEIGHT="28">
            <String ID="TB13.L3.W1" STYLEREFS="TS10" HPOS="80" VPOS="1484" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="136" VPOS="1484" WIDTH="40"/>
            <String ID="TB13.L3.W2" STYLEREFS="TS10" HPOS="176" VPOS="1484" WIDTH="100" HEIGHT="28" CONTENT="closed" WC="0.98"/>
            <SP HPOS="276" VPOS="1484" WIDTH="36"/>
            <String ID="TB13.L3.W3" STYLEREFS="TS10" HPOS="312" VPOS="1484" WIDTH="68" HEIGHT="28" CONTENT="firm" WC="0.98"/>
            <SP HPOS="380" VPOS="1484" WIDTH="40"/>
            <String ID="TB13.L3.W4" STYLEREFS="TS10" HPOS="420" VPOS="1484" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L4" HPOS="80" VPOS="1532" WIDTH="368" HEIGHT="36">
            <String ID="TB13.L4.W1" STYLEREFS="TS10" HPOS="80" VPOS="1532" WIDTH="156" HEIGHT="36" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="236" VPOS="1532" WIDTH="28"/>
            <String ID="TB13.L4.W2" STYLEREFS="TS10" HPOS="264" VPOS="1532" WIDTH="80" HEIGHT="28" CONTENT="Corn" WC="0.98"/>
            <SP HPOS="344" VPOS="1532" WIDTH="20"/>
            <String ID="TB13.L4.W3" STYLEREFS="TS10" HPOS="364" VPOS="1532" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
            <SP HPOS="392" VPOS="1532" WIDTH="24"/>
            <String ID="TB13.L4.W4" STYLEREFS="TS10" HPOS="416" VPOS="1532" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L5" HPOS="80" VPOS="1580" WIDTH="368" HEIGHT="36">
            <String ID="TB13.L5.W1" STYLEREFS="TS10" HPOS="80" VPOS="1580" WIDTH="80" HEIGHT="36" CONTENT="good" WC="0.98"/>
            <SP HPOS="160" VPOS="1580" WIDTH="28"/>
            <String ID="TB13.L5.W2" STYLEREFS="TS10" HPOS="188" VPOS="1580" WIDTH="124" HEIGHT="28" CONTENT="demand" WC="0.98"/>
            <SP HPOS="312" VPOS="1580" WIDTH="28"/>
            <String ID="TB13.L5.W3" STYLEREFS="TS10" HPOS="340" VPOS="1584" WIDTH="108" HEIGHT="32" CONTENT="among" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L6" HPOS="80" VPOS="1628" WIDTH="364" HEIGHT="28">
            <String ID="TB13.L6.W1" STYLEREFS="TS10" HPOS="80" VPOS="1628" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="132" VPOS="1628" WIDTH="52"/>
            <String ID="TB13.L6.W2" STYLEREFS="TS10" HPOS="184" VPOS="1628" WIDTH="88" HEIGHT="28" CONTENT="cattle" WC="0.98"/>
            <SP HPOS="272" VPOS="1628" WIDTH="56"/>
            <String ID="TB13.L6.W3" STYLEREFS="TS10" HPOS="328" VPOS="1628" WIDTH="116" HEIGHT="28" CONTENT="feeders." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L7" HPOS="80" VPOS="1676" WIDTH="368" HEIGHT="36">
            <String ID="TB13.L7.W1" STYLEREFS="TS10" HPOS="80" VPOS="1676" WIDTH="104" HEIGHT="28" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="184" VPOS="1676" WIDTH="32"/>
            <String ID="TB13.L7.W2" STYLEREFS="TS10" HPOS="216" VPOS="1676" WIDTH="100" HEIGHT="36" CONTENT="brings" WC="0.98"/>
            <SP HPOS="316" VPOS="1676" WIDTH="32"/>
            <String ID="TB13.L7.W3" STYLEREFS="TS10" HPOS="348" VPOS="1676" WIDTH="100" HEIGHT="28" CONTENT="fifteen" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L8" HPOS="80" VPOS="1724" WIDTH="368" HEIGHT="36">
            <String ID="TB13.L8.W1" STYLEREFS="TS10" HPOS="80" VPOS="1724" WIDTH="80" HEIGHT="28" CONTENT="cents" WC="0.98"/>
            <SP HPOS="160" VPOS="1724" WIDTH="28"/>
            <String ID="TB13.L8.W2" STYLEREFS="TS10" HPOS="188" VPOS="1724" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="244" VPOS="1724" WIDTH="28"/>
            <String ID="TB13.L8.W3" STYLEREFS="TS10" HPOS="272" VPOS="1724" WIDTH="76" HEIGHT="28" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="348" VPOS="1724" WIDTH="28"/>
            <String ID="TB13.L8.W4" STYLEREFS="TS10" HPOS="376" VPOS="1728" WIDTH="72" HEIGHT="32" CONTENT="eggs" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L9" HPOS="80" VPOS="1772" WIDTH="364" HEIGHT="36">
            <String ID="TB13.L9.W1" STYLEREFS="TS10" HPOS="80" VPOS="1780" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="128" VPOS="1772" WIDTH="16"/>
            <String ID="TB13.L9.W2" STYLEREFS="TS10" HPOS="144" VPOS="1780" WIDTH="96" HEIGHT="20" CONTENT="scarce" WC="0.98"/>
            <SP HPOS="240" VPOS="1772" WIDTH="16"/>
            <String ID="TB13.L9.W3" STYLEREFS="TS10" HPOS="256" VPOS="1772" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="284" VPOS="1772" WIDTH="20"/>
            <String ID="TB13.L9.W4" STYLEREFS="TS10" HPOS="304" VPOS="1772" WIDTH="140" HEIGHT="36" CONTENT="eighteen." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L10" HPOS="80" VPOS="1820" WIDTH="368" HEIGHT="36">
            <String ID="TB13.L10.W1" STYLEREFS="TS10" HPOS="80" VPOS="1820" WIDTH="84" HEIGHT="36" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="164" VPOS="1820" WIDTH="20"/>
            <String ID="TB13.L10.W2" STYLEREFS="TS10" HPOS="184" VPOS="1828" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="232" VPOS="1820" WIDTH="12"/>
            <String ID="TB13.L10.W3" STYLEREFS="TS10" HPOS="244" VPOS="1820" WIDTH="108" HEIGHT="36" CONTENT="steady," WC="0.98"/>
            <SP HPOS="352" VPOS="1820" WIDTH="24"/>
            <String ID="TB13.L10.W4" STYLEREFS="TS10" HPOS="376" VPOS="1820" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L11" HPOS="80" VPOS="1868" WIDTH="368" HEIGHT="36">
            <String ID="TB13.L11.W1" STYLEREFS="TS10" HPOS="80" VPOS="1876" WIDTH="88" HEIGHT="20" CONTENT="seven" WC="0.98"/>
            <SP HPOS="168" VPOS="1868" WIDTH="16"/>
            <String ID="TB13.L11.W2" STYLEREFS="TS10" HPOS="184" VPOS="1868" WIDTH="128" HEIGHT="28" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="312" VPOS="1868" WIDTH="12"/>
            <String ID="TB13.L11.W3" STYLEREFS="TS10" HPOS="324" VPOS="1868" WIDTH="124" HEIGHT="36" CONTENT="shipped" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L12" HPOS="80" VPOS="1916" WIDTH="232" HEIGHT="36">
            <String ID="TB13.L12.W1" STYLEREFS="TS10" HPOS="80" VPOS="1916" WIDTH="84" HEIGHT="28" CONTENT="since" WC="0.98"/>
            <SP HPOS="164" VPOS="1916" WIDTH="8"/>
            <String ID="TB13.L12.W2" STYLEREFS="TS10" HPOS="172" VPOS="1916" WIDTH="140" HEIGHT="36" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="88" VPOS="2000" WIDTH="352" HEIGHT="32" language="eng">
          <TextLine ID="TB14.L1" HPOS="88" VPOS="2000" WIDTH="352" HEIGHT="32">
            <String ID="TB14.L1.W1" STYLEREFS="TS9" HPOS="88" VPOS="2000" WIDTH="28" HEIGHT="28" CONTENT="A" WC="0.98"/>
            <SP HPOS="116" VPOS="2000" WIDTH="8"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS9" HPOS="124" VPOS="2000" WIDTH="180" HEIGHT="32" CONTENT="READING" WC="0.98"/>
            <SP HPOS="304" VPOS="2000" WIDTH="8"/>
            <String ID="TB14.L1.W3" STYLEREFS="TS9" HPOS="312" VPOS="2000" WIDTH="128" HEIGHT="28" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="80" VPOS="2052" WIDTH="372" HEIGHT="220" language="eng">
          <TextLine ID="TB15.L1" HPOS="120" VPOS="2052" WIDTH="328" HEIGHT="36">
            <String ID="TB15.L1.W1" STYLEREFS="TS10" HPOS="120" VPOS="2052" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="184" VPOS="2052" WIDTH="16"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS10" HPOS="200" VPOS="2052" WIDTH="112" HEIGHT="36" CONTENT="literary" WC="0.98"/>
            <SP HPOS="312" VPOS="2052" WIDTH="24"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS10" HPOS="336" VPOS="2052" WIDTH="112" HEIGHT="36" CONTENT="society" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L2" HPOS="80" VPOS="2100" WIDTH="372" HEIGHT="28">
            <String ID="TB15.L2.W1" STYLEREFS="TS10" HPOS="80" VPOS="2100" WIDTH="52" HEIGHT="28" CONTENT="has" WC="0.98"/>
            <SP HPOS="132" VPOS="2100" WIDTH="12"/>
            <String ID="TB15.L2.W2" STYLEREFS="TS10" HPOS="144" VPOS="2100" WIDTH="96" HEIGHT="28" CONTENT="rented" WC="0.98"/>
            <SP HPOS="240" VPOS="2100" WIDTH="16"/>
            <String ID="TB15.L2.W3" STYLEREFS="TS10" HPOS="256" VPOS="2100" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="308" VPOS="2100" WIDTH="8"/>
            <String ID="TB15.L2.W4" STYLEREFS="TS10" HPOS="316" VPOS="2100" WIDTH="136" HEIGHT="28" CONTENT="chamber" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L3" HPOS="80" VPOS="2148" WIDTH="368" HEIGHT="36">
            <String ID="TB15.L3.W1" STYLEREFS="TS10" HPOS="80" VPOS="2156" WIDTH="72" HEIGHT="20" CONTENT="over" WC="0.98"/>
            <SP HPOS="152" VPOS="2148" WIDTH="16"/>
            <String ID="TB15.L3.W2" STYLEREFS="TS10" HPOS="168" VPOS="2148" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="220" VPOS="2148" WIDTH="16"/>
            <String ID="TB15.L3.W3" STYLEREFS="TS10" HPOS="236" VPOS="2148" WIDTH="116" HEIGHT="28" CONTENT="harness" WC="0.98"/>
            <SP HPOS="352" VPOS="2148" WIDTH="20"/>
            <String ID="TB15.L3.W4" STYLEREFS="TS10" HPOS="372" VPOS="2148" WIDTH="76" HEIGHT="36" CONTENT="shop" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L4" HPOS="80" VPOS="2196" WIDTH="368" HEIGHT="36">
            <String ID="TB15.L4.W1" STYLEREFS="TS10" HPOS="80" VPOS="2196" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="136" VPOS="2196" WIDTH="16"/>
            <String ID="TB15.L4.W2" STYLEREFS="TS10" HPOS="152" VPOS="2196" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="216" VPOS="2196" WIDTH="16"/>
            <String ID="TB15.L4.W3" STYLEREFS="TS10" HPOS="232" VPOS="2204" WIDTH="76" HEIGHT="28" CONTENT="open" WC="0.98"/>
            <SP HPOS="308" VPOS="2196" WIDTH="16"/>
            <String ID="TB15.L4.W4" STYLEREFS="TS10" HPOS="324" VPOS="2196" WIDTH="24" HEIGHT="28" CONTENT="it" WC="0.98"/>
            <SP HPOS="348" VPOS="2196" WIDTH="16"/>
            <String ID="TB15.L4.W5" STYLEREFS="TS10" HPOS="364" VPOS="2204" WIDTH="84" HEIGHT="28" CONTENT="every" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L5" HPOS="80" VPOS="2244" WIDTH="372" HEIGHT="28">
            <String ID="TB15.L5.W1" STYLEREFS="TS10" HPOS="80" VPOS="2244" WIDTH="148" HEIGHT="28" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="228" VPOS="2244" WIDTH="68"/>
            <String ID="TB15.L5.W2" STYLEREFS="TS10" HPOS="296" VPOS="2244" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="328" VPOS="2244" WIDTH="72"/>
            <String ID="TB15.L5.W3" STYLEREFS="TS10" HPOS="400" VPOS="2244" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="504" VPOS="1352" WIDTH="336" HEIGHT="28" language="eng">
          <TextLine ID="TB16.L1" HPOS="504" VPOS="1352" WIDTH="336" HEIGHT="28">
            <String ID="TB16.L1.W1" STYLEREFS="TS10" HPOS="504" VPOS="1352" WIDTH="176" HEIGHT="28" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="680" VPOS="1352" WIDTH="8"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS10" HPOS="688" VPOS="1352" WIDTH="152" HEIGHT="28" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="488" VPOS="1404" WIDTH="372" HEIGHT="556" language="eng">
          <TextLine ID="TB17.L1" HPOS="528" VPOS="1404" WIDTH="328" HEIGHT="28">
            <String ID="TB17.L1.W1" STYLEREFS="TS10" HPOS="528" VPOS="1404" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="592" VPOS="1404" WIDTH="44"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS10" HPOS="636" VPOS="1404" WIDTH="104" HEIGHT="28" CONTENT="winter" WC="0.98"/>
            <SP HPOS="740" VPOS="1404" WIDTH="44"/>
            <String ID="TB17.L1.W3" STYLEREFS="TS10" HPOS="784" VPOS="1404" WIDTH="72" HEIGHT="28" CONTENT="term" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L2" HPOS="488" VPOS="1452" WIDTH="356" HEIGHT="36">
            <String ID="TB17.L2.W1" STYLEREFS="TS10" HPOS="488" VPOS="1452" WIDTH="92" HEIGHT="36" CONTENT="began" WC="0.98"/>
            <SP HPOS="580" VPOS="1452" WIDTH="28"/>
            <String ID="TB17.L2.W2" STYLEREFS="TS10" HPOS="608" VPOS="1452" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
            <SP HPOS="680" VPOS="1452" WIDTH="24"/>
            <String ID="TB17.L2.W3" STYLEREFS="TS10" HPOS="704" VPOS="1460" WIDTH="36" HEIGHT="20" CONTENT="an" WC="0.98"/>
            <SP HPOS="740" VPOS="1452" WIDTH="28"/>
            <String ID="TB17.L2.W4" STYLEREFS="TS10" HPOS="768" VPOS="1452" WIDTH="76" HEIGHT="28" CONTENT="atten" SUBS_TYPE="HypPart1" SUBS_CONTENT="attendance" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB17.L3" HPOS="488" VPOS="1500" WIDTH="368" HEIGHT="28">
            <String ID="TB17.L3.W1" STYLEREFS="TS10" HPOS="488" VPOS="1500" WIDTH="92" HEIGHT="28" CONTENT="dance" SUBS_TYPE="HypPart2" SUBS_CONTENT="attendance" WC="0.98"/>
            <SP HPOS="580" VPOS="1500" WIDTH="16"/>
            <String ID="TB17.L3.W2" STYLEREFS="TS10" HPOS="596" VPOS="1500" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="632" VPOS="1500" WIDTH="20"/>
            <String ID="TB17.L3.W3" STYLEREFS="TS10" HPOS="652" VPOS="1508" WIDTH="60" HEIGHT="20" CONTENT="one" WC="0.98"/>
            <SP HPOS="712" VPOS="1500" WIDTH="16"/>
            <String ID="TB17.L3.W4" STYLEREFS="TS10" HPOS="728" VPOS="1500" WIDTH="128" HEIGHT="28" CONTENT="hundred" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L4" HPOS="488" VPOS="1548" WIDTH="356" HEIGHT="36">
            <String ID="TB17.L4.W1" STYLEREFS="TS10" HPOS="488" VPOS="1548" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="544" VPOS="1548" WIDTH="16"/>
            <String ID="TB17.L4.W2" STYLEREFS="TS10" HPOS="560" VPOS="1548" WIDTH="112" HEIGHT="28" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="672" VPOS="1548" WIDTH="16"/>
            <String ID="TB17.L4.W3" STYLEREFS="TS10" HPOS="688" VPOS="1548" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="752" VPOS="1548" WIDTH="12"/>
            <String ID="TB17.L4.W4" STYLEREFS="TS10" HPOS="764" VPOS="1552" WIDTH="80" HEIGHT="32" CONTENT="gram" SUBS_TYPE="HypPart1" SUBS_CONTENT="grammar" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB17.L5" HPOS="488" VPOS="1596" WIDTH="372" HEIGHT="28">
            <String ID="TB17.L5.W1" STYLEREFS="TS10" HPOS="488" VPOS="1604" WIDTH="64" HEIGHT="20" CONTENT="mar" SUBS_TYPE="HypPart2" SUBS_CONTENT="grammar" WC="0.98"/>
            <SP HPOS="552" VPOS="1596" WIDTH="20"/>
            <String ID="TB17.L5.W2" STYLEREFS="TS10" HPOS="572" VPOS="1604" WIDTH="84" HEIGHT="20" CONTENT="room" WC="0.98"/>
            <SP HPOS="656" VPOS="1596" WIDTH="24"/>
            <String ID="TB17.L5.W3" STYLEREFS="TS10" HPOS="680" VPOS="1596" WIDTH="52" HEIGHT="28" CONTENT="has" WC="0.98"/>
            <SP HPOS="732" VPOS="1596" WIDTH="20"/>
            <String ID="TB17.L5.W4" STYLEREFS="TS10" HPOS="752" VPOS="1604" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
            <SP HPOS="772" VPOS="1596" WIDTH="20"/>
            <String ID="TB17.L5.W5" STYLEREFS="TS10" HPOS="792" VPOS="1604" WIDTH="68" HEIGHT="20" CONTENT="new" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L6" HPOS="488" VPOS="1644" WIDTH="368" HEIGHT="36">
            <String ID="TB17.L6.W1" STYLEREFS="TS10" HPOS="488" VPOS="1644" WIDTH="92" HEIGHT="36" CONTENT="globe" WC="0.98"/>
            <SP HPOS="580" VPOS="1644" WIDTH="8"/>
            <String ID="TB17.L6.W2" STYLEREFS="TS10" HPOS="588" VPOS="1644" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="644" VPOS="1644" WIDTH="12"/>
            <String ID="TB17.L6.W3" STYLEREFS="TS10" HPOS="656" VPOS="1652" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
            <SP HPOS="676" VPOS="1644" WIDTH="12"/>
            <String ID="TB17.L6.W4" STYLEREFS="TS10" HPOS="688" VPOS="1644" WIDTH="44" HEIGHT="28" CONTENT="set" WC="0.98"/>
            <SP HPOS="732" VPOS="1644" WIDTH="12"/>
            <String ID="TB17.L6.W5" STYLEREFS="TS10" HPOS="744" VPOS="1644" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="780" VPOS="1644" WIDTH="8"/>
            <String ID="TB17.L6.W6" STYLEREFS="TS10" HPOS="788" VPOS="1644" WIDTH="68" HEIGHT="28" CONTENT="wall" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L7" HPOS="488" VPOS="1692" WIDTH="368" HEIGHT="36">
            <String ID="TB17.L7.W1" STYLEREFS="TS10" HPOS="488" VPOS="1700" WIDTH="92" HEIGHT="28" CONTENT="maps," WC="0.98"/>
            <SP HPOS="580" VPOS="1692" WIDTH="28"/>
            <String ID="TB17.L7.W2" STYLEREFS="TS10" HPOS="608" VPOS="1692" WIDTH="156" HEIGHT="36" CONTENT="purchased" WC="0.98"/>
            <SP HPOS="764" VPOS="1692" WIDTH="20"/>
            <String ID="TB17.L7.W3" STYLEREFS="TS10" HPOS="784" VPOS="1692" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L8" HPOS="488" VPOS="1740" WIDTH="372" HEIGHT="36">
            <String ID="TB17.L8.W1" STYLEREFS="TS10" HPOS="488" VPOS="1740" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="540" VPOS="1740" WIDTH="32"/>
            <String ID="TB17.L8.W2" STYLEREFS="TS10" HPOS="572" VPOS="1740" WIDTH="136" HEIGHT="36" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="708" VPOS="1740" WIDTH="32"/>
            <String ID="TB17.L8.W3" STYLEREFS="TS10" HPOS="740" VPOS="1740" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="776" VPOS="1740" WIDTH="32"/>
            <String ID="TB17.L8.W4" STYLEREFS="TS10" HPOS="808" VPOS="1740" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L9" HPOS="488" VPOS="1788" WIDTH="364" HEIGHT="28">
            <String ID="TB17.L9.W1" STYLEREFS="TS10" HPOS="488" VPOS="1788" WIDTH="120" HEIGHT="28" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="608" VPOS="1788" WIDTH="20"/>
            <String ID="TB17.L9.W2" STYLEREFS="TS10" HPOS="628" VPOS="1788" WIDTH="224" HEIGHT="28" CONTENT="entertainment." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L10" HPOS="488" VPOS="1836" WIDTH="368" HEIGHT="36">
            <String ID="TB17.L10.W1" STYLEREFS="TS10" HPOS="488" VPOS="1836" WIDTH="116" HEIGHT="28" CONTENT="Parents" WC="0.98"/>
            <SP HPOS="604" VPOS="1836" WIDTH="36"/>
            <String ID="TB17.L10.W2" STYLEREFS="TS10" HPOS="640" VPOS="1844" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="688" VPOS="1836" WIDTH="28"/>
            <String ID="TB17.L10.W3" STYLEREFS="TS10" HPOS="716" VPOS="1836" WIDTH="140" HEIGHT="36" CONTENT="cordially" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L11" HPOS="488" VPOS="1884" WIDTH="372" HEIGHT="28">
            <String ID="TB17.L11.W1" STYLEREFS="TS10" HPOS="488" VPOS="1884" WIDTH="112" HEIGHT="28" CONTENT="invited" WC="0.98"/>
            <SP HPOS="600" VPOS="1884" WIDTH="36"/>
            <String ID="TB17.L11.W2" STYLEREFS="TS10" HPOS="636" VPOS="1884" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="668" VPOS="1884" WIDTH="32"/>
            <String ID="TB17.L11.W3" STYLEREFS="TS10" HPOS="700" VPOS="1884" WIDTH="72" HEIGHT="28" CONTENT="visit" WC="0.98"/>
            <SP HPOS="772" VPOS="1884" WIDTH="36"/>
            <String ID="TB17.L11.W4" STYLEREFS="TS10" HPOS="808" VPOS="1884" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L12" HPOS="488" VPOS="1932" WIDTH="116" HEIGHT="28">
            <String ID="TB17.L12.W1" STYLEREFS="TS10" HPOS="488" VPOS="1932" WIDTH="116" HEIGHT="28" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="504" VPOS="2016" WIDTH="336" HEIGHT="28" language="eng">
          <TextLine ID="TB18.L1" HPOS="504" VPOS="2016" WIDTH="336" HEIGHT="28">
            <String ID="TB18.L1.W1" STYLEREFS="TS9" HPOS="504" VPOS="2016" WIDTH="228" HEIGHT="28" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="732" VPOS="2016" WIDTH="8"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS9" HPOS="740" VPOS="2016" WIDTH="100" HEIGHT="28" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="488" VPOS="2068" WIDTH="372" HEIGHT="220" language="eng">
          <TextLine ID="TB19.L1" HPOS="528" VPOS="2068" WIDTH="328" HEIGHT="28">
            <String ID="TB19.L1.W1" STYLEREFS="TS10" HPOS="528" VPOS="2068" WIDTH="88" HEIGHT="28" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="616" VPOS="2068" WIDTH="12"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS10" HPOS="628" VPOS="2076" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="676" VPOS="2068" WIDTH="12"/>
            <String ID="TB19.L1.W3" STYLEREFS="TS10" HPOS="688" VPOS="2076" WIDTH="72" HEIGHT="20" CONTENT="now" WC="0.98"/>
            <SP HPOS="760" VPOS="2068" WIDTH="8"/>
            <String ID="TB19.L1.W4" STYLEREFS="TS10" HPOS="768" VPOS="2068" WIDTH="44" HEIGHT="28" CONTENT="set" WC="0.98"/>
            <SP HPOS="812" VPOS="2068" WIDTH="12"/>
            <String ID="TB19.L1.W5" STYLEREFS="TS10" HPOS="824" VPOS="2076" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L2" HPOS="488" VPOS="2116" WIDTH="368" HEIGHT="36">
            <String ID="TB19.L2.W1" STYLEREFS="TS10" HPOS="488" VPOS="2116" WIDTH="44" HEIGHT="28" CONTENT="far" WC="0.98"/>
            <SP HPOS="532" VPOS="2116" WIDTH="16"/>
            <String ID="TB19.L2.W2" STYLEREFS="TS10" HPOS="548" VPOS="2124" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
            <SP HPOS="580" VPOS="2116" WIDTH="20"/>
            <String ID="TB19.L2.W3" STYLEREFS="TS10" HPOS="600" VPOS="2116" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="652" VPOS="2116" WIDTH="16"/>
            <String ID="TB19.L2.W4" STYLEREFS="TS10" HPOS="668" VPOS="2116" WIDTH="108" HEIGHT="36" CONTENT="county" WC="0.98"/>
            <SP HPOS="776" VPOS="2116" WIDTH="20"/>
            <String ID="TB19.L2.W5" STYLEREFS="TS10" HPOS="796" VPOS="2116" WIDTH="60" HEIGHT="28" CONTENT="seat" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L3" HPOS="488" VPOS="2164" WIDTH="360" HEIGHT="36">
            <String ID="TB19.L3.W1" STYLEREFS="TS10" HPOS="488" VPOS="2164" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="544" VPOS="2164" WIDTH="16"/>
            <String ID="TB19.L3.W2" STYLEREFS="TS10" HPOS="560" VPOS="2164" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="612" VPOS="2164" WIDTH="12"/>
            <String ID="TB19.L3.W3" STYLEREFS="TS10" HPOS="624" VPOS="2164" WIDTH="72" HEIGHT="28" CONTENT="wire" WC="0.98"/>
            <SP HPOS="696" VPOS="2164" WIDTH="16"/>
            <String ID="TB19.L3.W4" STYLEREFS="TS10" HPOS="712" VPOS="2164" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
            <SP HPOS="740" VPOS="2164" WIDTH="16"/>
            <String ID="TB19.L3.W5" STYLEREFS="TS10" HPOS="756" VPOS="2172" WIDTH="92" HEIGHT="28" CONTENT="expec" SUBS_TYPE="HypPart1" SUBS_CONTENT="expected" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB19.L4" HPOS="488" VPOS="2212" WIDTH="368" HEIGHT="36">
            <String ID="TB19.L4.W1" STYLEREFS="TS10" HPOS="488" VPOS="2212" WIDTH="48" HEIGHT="28" CONTENT="ted" SUBS_TYPE="HypPart2" SUBS_CONTENT="expected" WC="0.98"/>
            <SP HPOS="536" VPOS="2212" WIDTH="12"/>
            <String ID="TB19.L4.W2" STYLEREFS="TS10" HPOS="548" VPOS="2212" WIDTH="68" HEIGHT="28" CONTENT="next" WC="0.98"/>
            <SP HPOS="616" VPOS="2212" WIDTH="16"/>
            <String ID="TB19.L4.W3" STYLEREFS="TS10" HPOS="632" VPOS="2212" WIDTH="88" HEIGHT="28" CONTENT="week." WC="0.98"/>
            <SP HPOS="720" VPOS="2212" WIDTH="16"/>
            <String ID="TB19.L4.W4" STYLEREFS="TS10" HPOS="736" VPOS="2212" WIDTH="120" HEIGHT="36" CONTENT="Twenty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L5" HPOS="488" VPOS="2260" WIDTH="372" HEIGHT="28">
            <String ID="TB19.L5.W1" STYLEREFS="TS10" HPOS="488" VPOS="2260" WIDTH="176" HEIGHT="28" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="664" VPOS="2260" WIDTH="120"/>
            <String ID="TB19.L5.W2" STYLEREFS="TS10" HPOS="784" VPOS="2260" WIDTH="76" HEIGHT="28" CONTENT="have" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="912" VPOS="1352" WIDTH="336" HEIGHT="32" language="eng">
          <TextLine ID="TB20.L1" HPOS="912" VPOS="1352" WIDTH="336" HEIGHT="32">
            <String ID="TB20.L1.W1" STYLEREFS="TS9" HPOS="912" VPOS="1352" WIDTH="76" HEIGHT="28" CONTENT="THE" WC="0.98"/>
            <SP HPOS="988" VPOS="1352" WIDTH="8"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS9" HPOS="996" VPOS="1352" WIDTH="88" HEIGHT="28" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="1084" VPOS="1352" WIDTH="8"/>
            <String ID="TB20.L1.W3" STYLEREFS="TS9" HPOS="1092" VPOS="1352" WIDTH="156" HEIGHT="32" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="896" VPOS="1404" WIDTH="372" HEIGHT="700" language="eng">
          <TextLine ID="TB21.L1" HPOS="936" VPOS="1404" WIDTH="332" HEIGHT="36">
            <String ID="TB21.L1.W1" STYLEREFS="TS10" HPOS="936" VPOS="1404" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1000" VPOS="1404" WIDTH="48"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS10" HPOS="1048" VPOS="1404" WIDTH="64" HEIGHT="28" CONTENT="iron" WC="0.98"/>
            <SP HPOS="1112" VPOS="1404" WIDTH="52"/>
            <String ID="TB21.L1.W3" STYLEREFS="TS10" HPOS="1164" VPOS="1404" WIDTH="104" HEIGHT="36" CONTENT="bridge" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L2" HPOS="896" VPOS="1452" WIDTH="368" HEIGHT="28">
            <String ID="TB21.L2.W1" STYLEREFS="TS10" HPOS="896" VPOS="1452" WIDTH="100" HEIGHT="28" CONTENT="below" WC="0.98"/>
            <SP HPOS="996" VPOS="1452" WIDTH="28"/>
            <String ID="TB21.L2.W2" STYLEREFS="TS10" HPOS="1024" VPOS="1452" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1076" VPOS="1452" WIDTH="28"/>
            <String ID="TB21.L2.W3" STYLEREFS="TS10" HPOS="1104" VPOS="1452" WIDTH="68" HEIGHT="28" CONTENT="mill" WC="0.98"/>
            <SP HPOS="1172" VPOS="1452" WIDTH="32"/>
            <String ID="TB21.L2.W4" STYLEREFS="TS10" HPOS="1204" VPOS="1460" WIDTH="60" HEIGHT="20" CONTENT="was" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L3" HPOS="896" VPOS="1500" WIDTH="368" HEIGHT="36">
            <String ID="TB21.L3.W1" STYLEREFS="TS10" HPOS="896" VPOS="1500" WIDTH="112" HEIGHT="36" CONTENT="opened" WC="0.98"/>
            <SP HPOS="1008" VPOS="1500" WIDTH="32"/>
            <String ID="TB21.L3.W2" STYLEREFS="TS10" HPOS="1040" VPOS="1500" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="1072" VPOS="1500" WIDTH="32"/>
            <String ID="TB21.L3.W3" STYLEREFS="TS10" HPOS="1104" VPOS="1500" WIDTH="88" HEIGHT="28" CONTENT="travel" WC="0.98"/>
            <SP HPOS="1192" VPOS="1500" WIDTH="32"/>
            <String ID="TB21.L3.W4" STYLEREFS="TS10" HPOS="1224" VPOS="1508" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L4" HPOS="896" VPOS="1548" WIDTH="368" HEIGHT="36">
            <String ID="TB21.L4.W1" STYLEREFS="TS10" HPOS="896" VPOS="1548" WIDTH="140" HEIGHT="36" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="1036" VPOS="1548" WIDTH="52"/>
            <String ID="TB21.L4.W2" STYLEREFS="TS10" HPOS="1088" VPOS="1548" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="1144" VPOS="1548" WIDTH="44"/>
            <String ID="TB21.L4.W3" STYLEREFS="TS10" HPOS="1188" VPOS="1548" WIDTH="76" HEIGHT="36" CONTENT="forty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L5" HPOS="896" VPOS="1596" WIDTH="368" HEIGHT="36">
            <String ID="TB21.L5.W1" STYLEREFS="TS10" HPOS="896" VPOS="1600" WIDTH="120" HEIGHT="32" CONTENT="wagons" WC="0.98"/>
            <SP HPOS="1016" VPOS="1596" WIDTH="44"/>
            <String ID="TB21.L5.W2" STYLEREFS="TS10" HPOS="1060" VPOS="1596" WIDTH="56" HEIGHT="28" CONTENT="had" WC="0.98"/>
            <SP HPOS="1116" VPOS="1596" WIDTH="44"/>
            <String ID="TB21.L5.W3" STYLEREFS="TS10" HPOS="1160" VPOS="1596" WIDTH="104" HEIGHT="36" CONTENT="passed" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L6" HPOS="896" VPOS="1644" WIDTH="364" HEIGHT="28">
            <String ID="TB21.L6.W1" STYLEREFS="TS10" HPOS="896" VPOS="1652" WIDTH="72" HEIGHT="20" CONTENT="over" WC="0.98"/>
            <SP HPOS="968" VPOS="1644" WIDTH="28"/>
            <String ID="TB21.L6.W2" STYLEREFS="TS10" HPOS="996" VPOS="1644" WIDTH="24" HEIGHT="28" CONTENT="it" WC="0.98"/>
            <SP HPOS="1020" VPOS="1644" WIDTH="36"/>
            <String ID="TB21.L6.W3" STYLEREFS="TS10" HPOS="1056" VPOS="1644" WIDTH="100" HEIGHT="28" CONTENT="before" WC="0.98"/>
            <SP HPOS="1156" VPOS="1644" WIDTH="28"/>
            <String ID="TB21.L6.W4" STYLEREFS="TS10" HPOS="1184" VPOS="1644" WIDTH="76" HEIGHT="28" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L7" HPOS="896" VPOS="1692" WIDTH="356" HEIGHT="36">
            <String ID="TB21.L7.W1" STYLEREFS="TS10" HPOS="896" VPOS="1692" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="960" VPOS="1692" WIDTH="56"/>
            <String ID="TB21.L7.W2" STYLEREFS="TS10" HPOS="1016" VPOS="1692" WIDTH="108" HEIGHT="36" CONTENT="county" WC="0.98"/>
            <SP HPOS="1124" VPOS="1692" WIDTH="60"/>
            <String ID="TB21.L7.W3" STYLEREFS="TS10" HPOS="1184" VPOS="1700" WIDTH="68" HEIGHT="20" CONTENT="com" SUBS_TYPE="HypPart1" SUBS_CONTENT="commissioners" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB21.L8" HPOS="896" VPOS="1740" WIDTH="368" HEIGHT="36">
            <String ID="TB21.L8.W1" STYLEREFS="TS10" HPOS="896" VPOS="1740" WIDTH="172" HEIGHT="28" CONTENT="missioners" SUBS_TYPE="HypPart2" SUBS_CONTENT="commissioners" WC="0.98"/>
            <SP HPOS="1068" VPOS="1740" WIDTH="48"/>
            <String ID="TB21.L8.W2" STYLEREFS="TS10" HPOS="1116" VPOS="1740" WIDTH="148" HEIGHT="36" CONTENT="inspected" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L9" HPOS="896" VPOS="1788" WIDTH="368" HEIGHT="28">
            <String ID="TB21.L9.W1" STYLEREFS="TS10" HPOS="896" VPOS="1788" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="948" VPOS="1788" WIDTH="68"/>
            <String ID="TB21.L9.W2" STYLEREFS="TS10" HPOS="1016" VPOS="1788" WIDTH="120" HEIGHT="28" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="1136" VPOS="1788" WIDTH="72"/>
            <String ID="TB21.L9.W3" STYLEREFS="TS10" HPOS="1208" VPOS="1788" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L10" HPOS="896" VPOS="1836" WIDTH="368" HEIGHT="36">
            <String ID="TB21.L10.W1" STYLEREFS="TS10" HPOS="896" VPOS="1836" WIDTH="184" HEIGHT="36" CONTENT="pronounced" WC="0.98"/>
            <SP HPOS="1080" VPOS="1836" WIDTH="28"/>
            <String ID="TB21.L10.W2" STYLEREFS="TS10" HPOS="1108" VPOS="1836" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1160" VPOS="1836" WIDTH="24"/>
            <String ID="TB21.L10.W3" STYLEREFS="TS10" HPOS="1184" VPOS="1836" WIDTH="80" HEIGHT="28" CONTENT="work" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L11" HPOS="896" VPOS="1884" WIDTH="364" HEIGHT="36">
            <String ID="TB21.L11.W1" STYLEREFS="TS10" HPOS="896" VPOS="1884" WIDTH="120" HEIGHT="36" CONTENT="entirely" WC="0.98"/>
            <SP HPOS="1016" VPOS="1884" WIDTH="56"/>
            <String ID="TB21.L11.W2" STYLEREFS="TS10" HPOS="1072" VPOS="1884" WIDTH="188" HEIGHT="36" CONTENT="satisfactory." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L12" HPOS="896" VPOS="1932" WIDTH="368" HEIGHT="28">
            <String ID="TB21.L12.W1" STYLEREFS="TS10" HPOS="896" VPOS="1932" WIDTH="128" HEIGHT="28" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="1024" VPOS="1932" WIDTH="24"/>
            <String ID="TB21.L12.W2" STYLEREFS="TS10" HPOS="1048" VPOS="1940" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="1088" VPOS="1932" WIDTH="20"/>
            <String ID="TB21.L12.W3" STYLEREFS="TS10" HPOS="1108" VPOS="1932" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1160" VPOS="1932" WIDTH="20"/>
            <String ID="TB21.L12.W4" STYLEREFS="TS10" HPOS="1180" VPOS="1932" WIDTH="84" HEIGHT="28" CONTENT="north" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L13" HPOS="896" VPOS="1980" WIDTH="368" HEIGHT="28">
            <String ID="TB21.L13.W1" STYLEREFS="TS10" HPOS="896" VPOS="1980" WIDTH="68" HEIGHT="28" CONTENT="side" WC="0.98"/>
            <SP HPOS="964" VPOS="1980" WIDTH="12"/>
            <String ID="TB21.L13.W2" STYLEREFS="TS10" HPOS="976" VPOS="1980" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="1040" VPOS="1980" WIDTH="12"/>
            <String ID="TB21.L13.W3" STYLEREFS="TS10" HPOS="1052" VPOS="1988" WIDTH="72" HEIGHT="20" CONTENT="now" WC="0.98"/>
            <SP HPOS="1124" VPOS="1980" WIDTH="12"/>
            <String ID="TB21.L13.W4" STYLEREFS="TS10" HPOS="1136" VPOS="1988" WIDTH="72" HEIGHT="20" CONTENT="save" WC="0.98"/>
            <SP HPOS="1208" VPOS="1980" WIDTH="8"/>
            <String ID="TB21.L13.W5" STYLEREFS="TS10" HPOS="1216" VPOS="1980" WIDTH="48" HEIGHT="28" CONTENT="six" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L14" HPOS="896" VPOS="2028" WIDTH="368" HEIGHT="36">
            <String ID="TB21.L14.W1" STYLEREFS="TS10" HPOS="896" VPOS="2028" WIDTH="88" HEIGHT="28" CONTENT="miles" WC="0.98"/>
            <SP HPOS="984" VPOS="2028" WIDTH="32"/>
            <String ID="TB21.L14.W2" STYLEREFS="TS10" HPOS="1016" VPOS="2028" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
            <SP HPOS="1048" VPOS="2028" WIDTH="32"/>
            <String ID="TB21.L14.W3" STYLEREFS="TS10" HPOS="1080" VPOS="2028" WIDTH="120" HEIGHT="36" CONTENT="coming" WC="0.98"/>
            <SP HPOS="1200" VPOS="2028" WIDTH="32"/>
            <String ID="TB21.L14.W4" STYLEREFS="TS10" HPOS="1232" VPOS="2028" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L15" HPOS="896" VPOS="2076" WIDTH="116" HEIGHT="28">
            <String ID="TB21.L15.W1" STYLEREFS="TS10" HPOS="896" VPOS="2076" WIDTH="116" HEIGHT="28" CONTENT="market." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB22" HPOS="928" VPOS="2168" WIDTH="304" HEIGHT="20" language="eng">
          <TextLine ID="TB22.L1" HPOS="928" VPOS="2168" WIDTH="304" HEIGHT="20">
            <String ID="TB22.L1.W1" STYLEREFS="TS6" HPOS="928" VPOS="2168" WIDTH="56" HEIGHT="16" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="984" VPOS="2168" WIDTH="8"/>
            <String ID="TB22.L1.W2" STYLEREFS="TS6" HPOS="992" VPOS="2168" WIDTH="32" HEIGHT="16" CONTENT="AT" WC="0.98"/>
            <SP HPOS="1024" VPOS="2168" WIDTH="8"/>
            <String ID="TB22.L1.W3" STYLEREFS="TS6" HPOS="1032" VPOS="2168" WIDTH="52" HEIGHT="16" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1084" VPOS="2168" WIDTH="4"/>
            <String ID="TB22.L1.W4" STYLEREFS="TS6" HPOS="1088" VPOS="2168" WIDTH="144" HEIGHT="20" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB23" HPOS="896" VPOS="2212" WIDTH="372" HEIGHT="76" language="eng">
          <TextLine ID="TB23.L1" HPOS="936" VPOS="2212" WIDTH="332" HEIGHT="28">
            <String ID="TB23.L1.W1" STYLEREFS="TS10" HPOS="936" VPOS="2212" WIDTH="48" HEIGHT="28" CONTENT="An" WC="0.98"/>
            <SP HPOS="984" VPOS="2212" WIDTH="24"/>
            <String ID="TB23.L1.W2" STYLEREFS="TS10" HPOS="1008" VPOS="2212" WIDTH="168" HEIGHT="28" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="1176" VPOS="2212" WIDTH="28"/>
            <String ID="TB23.L1.W3" STYLEREFS="TS10" HPOS="1204" VPOS="2212" WIDTH="64" HEIGHT="28" CONTENT="flue" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L2" HPOS="896" VPOS="2260" WIDTH="372" HEIGHT="28">
            <String ID="TB23.L2.W1" STYLEREFS="TS10" HPOS="896" VPOS="2260" WIDTH="44" HEIGHT="28" CONTENT="set" WC="0.98"/>
            <SP HPOS="940" VPOS="2260" WIDTH="20"/>
            <String ID="TB23.L2.W2" STYLEREFS="TS10" HPOS="960" VPOS="2260" WIDTH="56" HEIGHT="28" CONTENT="fire" WC="0.98"/>
            <SP HPOS="1016" VPOS="2260" WIDTH="16"/>
            <String ID="TB23.L2.W3" STYLEREFS="TS10" HPOS="1032" VPOS="2260" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="1064" VPOS="2260" WIDTH="16"/>
            <String ID="TB23.L2.W4" STYLEREFS="TS10" HPOS="1080" VPOS="2260" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1132" VPOS="2260" WIDTH="16"/>
            <String ID="TB23.L2.W5" STYLEREFS="TS10" HPOS="1148" VPOS="2260" WIDTH="68" HEIGHT="28" CONTENT="roof" WC="0.98"/>
            <SP HPOS="1216" VPOS="2260" WIDTH="16"/>
            <String ID="TB23.L2.W6" STYLEREFS="TS10" HPOS="1232" VPOS="2260" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB24" HPOS="1320" VPOS="672" WIDTH="332" HEIGHT="32" language="eng">
          <TextLine ID="TB24.L1" HPOS="1320" VPOS="672" WIDTH="332" HEIGHT="32">
            <String ID="TB24.L1.W1" STYLEREFS="TS9" HPOS="1320" VPOS="672" WIDTH="208" HEIGHT="32" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="1528" VPOS="672" WIDTH="8"/>
            <String ID="TB24.L1.W2" STYLEREFS="TS9" HPOS="1536" VPOS="672" WIDTH="116" HEIGHT="28" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB25" HPOS="1304" VPOS="724" WIDTH="372" HEIGHT="556" language="eng">
          <TextLine ID="TB25.L1" HPOS="1344" VPOS="724" WIDTH="328" HEIGHT="36">
            <String ID="TB25.L1.W1" STYLEREFS="TS10" HPOS="1344" VPOS="724" WIDTH="160" HEIGHT="36" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="1504" VPOS="724" WIDTH="12"/>
            <String ID="TB25.L1.W2" STYLEREFS="TS10" HPOS="1516" VPOS="724" WIDTH="76" HEIGHT="28" CONTENT="have" WC="0.98"/>
            <SP HPOS="1592" VPOS="724" WIDTH="8"/>
            <String ID="TB25.L1.W3" STYLEREFS="TS10" HPOS="1600" VPOS="724" WIDTH="72" HEIGHT="28" CONTENT="been" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L2" HPOS="1304" VPOS="772" WIDTH="368" HEIGHT="28">
            <String ID="TB25.L2.W1" STYLEREFS="TS10" HPOS="1304" VPOS="772" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="1332" VPOS="772" WIDTH="20"/>
            <String ID="TB25.L2.W2" STYLEREFS="TS10" HPOS="1352" VPOS="772" WIDTH="80" HEIGHT="28" CONTENT="work" WC="0.98"/>
            <SP HPOS="1432" VPOS="772" WIDTH="16"/>
            <String ID="TB25.L2.W3" STYLEREFS="TS10" HPOS="1448" VPOS="772" WIDTH="72" HEIGHT="28" CONTENT="west" WC="0.98"/>
            <SP HPOS="1520" VPOS="772" WIDTH="20"/>
            <String ID="TB25.L2.W4" STYLEREFS="TS10" HPOS="1540" VPOS="772" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="1576" VPOS="772" WIDTH="16"/>
            <String ID="TB25.L2.W5" STYLEREFS="TS10" HPOS="1592" VPOS="772" WIDTH="80" HEIGHT="28" CONTENT="town" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L3" HPOS="1304" VPOS="820" WIDTH="368" HEIGHT="36">
            <String ID="TB25.L3.W1" STYLEREFS="TS10" HPOS="1304" VPOS="820" WIDTH="48" HEIGHT="28" CONTENT="for" WC="0.98"/>
            <SP HPOS="1352" VPOS="820" WIDTH="16"/>
            <String ID="TB25.L3.W2" STYLEREFS="TS10" HPOS="1368" VPOS="828" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
            <SP HPOS="1388" VPOS="820" WIDTH="12"/>
            <String ID="TB25.L3.W3" STYLEREFS="TS10" HPOS="1400" VPOS="820" WIDTH="148" HEIGHT="36" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="1548" VPOS="820" WIDTH="24"/>
            <String ID="TB25.L3.W4" STYLEREFS="TS10" HPOS="1572" VPOS="820" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="1628" VPOS="820" WIDTH="20"/>
            <String ID="TB25.L3.W5" STYLEREFS="TS10" HPOS="1648" VPOS="820" WIDTH="24" HEIGHT="28" CONTENT="it" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L4" HPOS="1304" VPOS="868" WIDTH="372" HEIGHT="28">
            <String ID="TB25.L4.W1" STYLEREFS="TS10" HPOS="1304" VPOS="868" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
            <SP HPOS="1332" VPOS="868" WIDTH="32"/>
            <String ID="TB25.L4.W2" STYLEREFS="TS10" HPOS="1364" VPOS="868" WIDTH="132" HEIGHT="28" CONTENT="rumored" WC="0.98"/>
            <SP HPOS="1496" VPOS="868" WIDTH="36"/>
            <String ID="TB25.L4.W3" STYLEREFS="TS10" HPOS="1532" VPOS="868" WIDTH="60" HEIGHT="28" CONTENT="that" WC="0.98"/>
            <SP HPOS="1592" VPOS="868" WIDTH="32"/>
            <String ID="TB25.L4.W4" STYLEREFS="TS10" HPOS="1624" VPOS="868" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L5" HPOS="1304" VPOS="916" WIDTH="372" HEIGHT="28">
            <String ID="TB25.L5.W1" STYLEREFS="TS10" HPOS="1304" VPOS="916" WIDTH="104" HEIGHT="28" CONTENT="branch" WC="0.98"/>
            <SP HPOS="1408" VPOS="916" WIDTH="36"/>
            <String ID="TB25.L5.W2" STYLEREFS="TS10" HPOS="1444" VPOS="916" WIDTH="64" HEIGHT="28" CONTENT="line" WC="0.98"/>
            <SP HPOS="1508" VPOS="916" WIDTH="28"/>
            <String ID="TB25.L5.W3" STYLEREFS="TS10" HPOS="1536" VPOS="916" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="1600" VPOS="916" WIDTH="36"/>
            <String ID="TB25.L5.W4" STYLEREFS="TS10" HPOS="1636" VPOS="916" WIDTH="40" HEIGHT="28" CONTENT="be" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L6" HPOS="1304" VPOS="964" WIDTH="364" HEIGHT="36">
            <String ID="TB25.L6.W1" STYLEREFS="TS10" HPOS="1304" VPOS="964" WIDTH="140" HEIGHT="28" CONTENT="extended" WC="0.98"/>
            <SP HPOS="1444" VPOS="964" WIDTH="12"/>
            <String ID="TB25.L6.W2" STYLEREFS="TS10" HPOS="1456" VPOS="964" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
            <SP HPOS="1488" VPOS="964" WIDTH="12"/>
            <String ID="TB25.L6.W3" STYLEREFS="TS10" HPOS="1500" VPOS="964" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1552" VPOS="964" WIDTH="8"/>
            <String ID="TB25.L6.W4" STYLEREFS="TS10" HPOS="1560" VPOS="964" WIDTH="108" HEIGHT="36" CONTENT="spring." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L7" HPOS="1304" VPOS="1012" WIDTH="368" HEIGHT="36">
            <String ID="TB25.L7.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1012" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1368" VPOS="1012" WIDTH="12"/>
            <String ID="TB25.L7.W2" STYLEREFS="TS10" HPOS="1380" VPOS="1020" WIDTH="144" HEIGHT="28" CONTENT="company" WC="0.98"/>
            <SP HPOS="1524" VPOS="1012" WIDTH="16"/>
            <String ID="TB25.L7.W3" STYLEREFS="TS10" HPOS="1540" VPOS="1012" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="1604" VPOS="1012" WIDTH="16"/>
            <String ID="TB25.L7.W4" STYLEREFS="TS10" HPOS="1620" VPOS="1020" WIDTH="52" HEIGHT="28" CONTENT="say" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L8" HPOS="1304" VPOS="1060" WIDTH="368" HEIGHT="36">
            <String ID="TB25.L8.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1060" WIDTH="132" HEIGHT="36" CONTENT="nothing." WC="0.98"/>
            <SP HPOS="1436" VPOS="1060" WIDTH="68"/>
            <String ID="TB25.L8.W2" STYLEREFS="TS10" HPOS="1504" VPOS="1060" WIDTH="168" HEIGHT="36" CONTENT="Beginning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L9" HPOS="1304" VPOS="1108" WIDTH="368" HEIGHT="36">
            <String ID="TB25.L9.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1108" WIDTH="120" HEIGHT="36" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="1424" VPOS="1108" WIDTH="32"/>
            <String ID="TB25.L9.W2" STYLEREFS="TS10" HPOS="1456" VPOS="1108" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1508" VPOS="1108" WIDTH="28"/>
            <String ID="TB25.L9.W3" STYLEREFS="TS10" HPOS="1536" VPOS="1108" WIDTH="136" HEIGHT="36" CONTENT="morning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L10" HPOS="1304" VPOS="1156" WIDTH="368" HEIGHT="36">
            <String ID="TB25.L10.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1160" WIDTH="156" HEIGHT="32" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="1460" VPOS="1156" WIDTH="36"/>
            <String ID="TB25.L10.W2" STYLEREFS="TS10" HPOS="1496" VPOS="1156" WIDTH="72" HEIGHT="28" CONTENT="train" WC="0.98"/>
            <SP HPOS="1568" VPOS="1156" WIDTH="40"/>
            <String ID="TB25.L10.W3" STYLEREFS="TS10" HPOS="1608" VPOS="1156" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L11" HPOS="1304" VPOS="1204" WIDTH="368" HEIGHT="36">
            <String ID="TB25.L11.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1204" WIDTH="84" HEIGHT="28" CONTENT="leave" WC="0.98"/>
            <SP HPOS="1388" VPOS="1204" WIDTH="20"/>
            <String ID="TB25.L11.W2" STYLEREFS="TS10" HPOS="1408" VPOS="1204" WIDTH="108" HEIGHT="36" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="1516" VPOS="1204" WIDTH="28"/>
            <String ID="TB25.L11.W3" STYLEREFS="TS10" HPOS="1544" VPOS="1204" WIDTH="128" HEIGHT="28" CONTENT="minutes" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L12" HPOS="1304" VPOS="1252" WIDTH="104" HEIGHT="28">
            <String ID="TB25.L12.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1252" WIDTH="104" HEIGHT="28" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB26" HPOS="1312" VPOS="1340" WIDTH="352" HEIGHT="24" language="eng">
          <TextLine ID="TB26.L1" HPOS="1312" VPOS="1340" WIDTH="352" HEIGHT="24">
            <String ID="TB26.L1.W1" STYLEREFS="TS7" HPOS="1312" VPOS="1340" WIDTH="132" HEIGHT="20" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="1444" VPOS="1340" WIDTH="8"/>
            <String ID="TB26.L1.W2" STYLEREFS="TS7" HPOS="1452" VPOS="1340" WIDTH="212" HEIGHT="24" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB27" HPOS="1304" VPOS="1388" WIDTH="372" HEIGHT="228" language="eng">
          <TextLine ID="TB27.L1" HPOS="1344" VPOS="1388" WIDTH="328" HEIGHT="36">
            <String ID="TB27.L1.W1" STYLEREFS="TS10" HPOS="1344" VPOS="1388" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1408" VPOS="1388" WIDTH="16"/>
            <String ID="TB27.L1.W2" STYLEREFS="TS10" HPOS="1424" VPOS="1388" WIDTH="112" HEIGHT="36" CONTENT="village" WC="0.98"/>
            <SP HPOS="1536" VPOS="1388" WIDTH="20"/>
            <String ID="TB27.L1.W3" STYLEREFS="TS10" HPOS="1556" VPOS="1388" WIDTH="116" HEIGHT="28" CONTENT="council" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L2" HPOS="1304" VPOS="1436" WIDTH="368" HEIGHT="36">
            <String ID="TB27.L2.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1436" WIDTH="60" HEIGHT="28" CONTENT="met" WC="0.98"/>
            <SP HPOS="1364" VPOS="1436" WIDTH="16"/>
            <String ID="TB27.L2.W2" STYLEREFS="TS10" HPOS="1380" VPOS="1436" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
            <SP HPOS="1412" VPOS="1436" WIDTH="20"/>
            <String ID="TB27.L2.W3" STYLEREFS="TS10" HPOS="1432" VPOS="1436" WIDTH="112" HEIGHT="36" CONTENT="regular" WC="0.98"/>
            <SP HPOS="1544" VPOS="1436" WIDTH="12"/>
            <String ID="TB27.L2.W4" STYLEREFS="TS10" HPOS="1556" VPOS="1436" WIDTH="116" HEIGHT="28" CONTENT="session" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L3" HPOS="1304" VPOS="1484" WIDTH="368" HEIGHT="28">
            <String ID="TB27.L3.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1484" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
            <SP HPOS="1376" VPOS="1484" WIDTH="56"/>
            <String ID="TB27.L3.W2" STYLEREFS="TS10" HPOS="1432" VPOS="1484" WIDTH="40" HEIGHT="28" CONTENT="all" WC="0.98"/>
            <SP HPOS="1472" VPOS="1484" WIDTH="56"/>
            <String ID="TB27.L3.W3" STYLEREFS="TS10" HPOS="1528" VPOS="1484" WIDTH="144" HEIGHT="28" CONTENT="members" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L4" HPOS="1304" VPOS="1532" WIDTH="372" HEIGHT="36">
            <String ID="TB27.L4.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1532" WIDTH="120" HEIGHT="36" CONTENT="present." WC="0.98"/>
            <SP HPOS="1424" VPOS="1532" WIDTH="20"/>
            <String ID="TB27.L4.W2" STYLEREFS="TS10" HPOS="1444" VPOS="1532" WIDTH="32" HEIGHT="28" CONTENT="A" WC="0.98"/>
            <SP HPOS="1476" VPOS="1532" WIDTH="12"/>
            <String ID="TB27.L4.W3" STYLEREFS="TS10" HPOS="1488" VPOS="1532" WIDTH="124" HEIGHT="36" CONTENT="petition" WC="0.98"/>
            <SP HPOS="1612" VPOS="1532" WIDTH="16"/>
            <String ID="TB27.L4.W4" STYLEREFS="TS10" HPOS="1628" VPOS="1532" WIDTH="48" HEIGHT="28" CONTENT="for" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L5" HPOS="1304" VPOS="1580" WIDTH="368" HEIGHT="36">
            <String ID="TB27.L5.W1" STYLEREFS="TS10" HPOS="1304" VPOS="1588" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
            <SP HPOS="1324" VPOS="1580" WIDTH="24"/>
            <String ID="TB27.L5.W2" STYLEREFS="TS10" HPOS="1348" VPOS="1580" WIDTH="88" HEIGHT="36" CONTENT="plank" WC="0.98"/>
            <SP HPOS="1436" VPOS="1580" WIDTH="28"/>
            <String ID="TB27.L5.W3" STYLEREFS="TS10" HPOS="1464" VPOS="1580" WIDTH="140" HEIGHT="28" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="1604" VPOS="1580" WIDTH="28"/>
            <String ID="TB27.L5.W4" STYLEREFS="TS10" HPOS="1632" VPOS="1588" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
