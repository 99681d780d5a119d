<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>inch1200</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0007.tif</fileName>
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
    <TextStyle ID="TS19" FONTFAMILY="Liberation Serif" FONTSIZE="4.6"/>
    <TextStyle ID="TS23" FONTFAMILY="Liberation Serif" FONTSIZE="5.5"/>
    <TextStyle ID="TS26" FONTFAMILY="Liberation Serif" FONTSIZE="6.2"/>
    <TextStyle ID="TS34" FONTFAMILY="Liberation Serif" FONTSIZE="8.2"/>
    <TextStyle ID="TS35" FONTFAMILY="Liberation Serif" FONTSIZE="8.4"/>
    <TextStyle ID="TS40" FONTFAMILY="Liberation Serif" FONTSIZE="9.6"/>
    <TextStyle ID="TS51" FONTFAMILY="Liberation Serif" FONTSIZE="12.2"/>
    <TextStyle ID="TS52" FONTFAMILY="Liberation Serif" FONTSIZE="12.5"/>
    <TextStyle ID="TS59" FONTFAMILY="Liberation Serif" FONTSIZE="14.2"/>
    <TextStyle ID="TS63" FONTFAMILY="Liberation Serif" FONTSIZE="15.1"/>
    <TextStyle ID="TS89" FONTFAMILY="Liberation Serif" FONTSIZE="21.4"/>
    <TextStyle ID="TS101" FONTFAMILY="Liberation Serif" FONTSIZE="24.2"/>
    <TextStyle ID="TS127" FONTFAMILY="Liberation Serif" FONTSIZE="30.5"/>
  </Styles>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" PROCESSING="OCR1" WIDTH="4400" HEIGHT="6000">
      <PrintSpace ID="PS1" HPOS="0" VPOS="0" WIDTH="4400" HEIGHT="6000">
        <TextBlock ID="TB1" HPOS="352" VPOS="204" WIDTH="3688" HEIGHT="84" language="eng">
          <TextLine ID="TB1.L1" HPOS="352" VPOS="204" WIDTH="3688" HEIGHT="84">
            <String ID="TB1.L1.W1" STYLEREFS="TS26" HPOS="352" VPOS="204" WIDTH="200" HEIGHT="68" CONTENT="THE" WC="0.98"/>
            <SP HPOS="552" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W2" STYLEREFS="TS26" HPOS="584" VPOS="204" WIDTH="480" HEIGHT="68" CONTENT="MARROW" WC="0.98"/>
            <SP HPOS="1064" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W3" STYLEREFS="TS26" HPOS="1096" VPOS="204" WIDTH="336" HEIGHT="68" CONTENT="CREEK" WC="0.98"/>
            <SP HPOS="1432" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W4" STYLEREFS="TS26" HPOS="1464" VPOS="204" WIDTH="472" HEIGHT="84" CONTENT="COURIER," WC="0.98"/>
            <SP HPOS="1936" VPOS="204" WIDTH="40"/>
            <String ID="TB1.L1.W5" STYLEREFS="TS26" HPOS="1976" VPOS="204" WIDTH="584" HEIGHT="84" CONTENT="SATURDAY," WC="0.98"/>
            <SP HPOS="2560" VPOS="204" WIDTH="36"/>
            <String ID="TB1.L1.W6" STYLEREFS="TS26" HPOS="2596" VPOS="204" WIDTH="488" HEIGHT="68" CONTENT="JANUARY" WC="0.98"/>
            <SP HPOS="3084" VPOS="204" WIDTH="36"/>
            <String ID="TB1.L1.W7" STYLEREFS="TS26" HPOS="3120" VPOS="204" WIDTH="116" HEIGHT="84" CONTENT="12," WC="0.98"/>
            <SP HPOS="3236" VPOS="204" WIDTH="44"/>
            <String ID="TB1.L1.W8" STYLEREFS="TS26" HPOS="3280" VPOS="204" WIDTH="220" HEIGHT="68" CONTENT="1901." WC="0.98"/>
            <SP HPOS="3500" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W9" STYLEREFS="TS26" HPOS="3532" VPOS="244" WIDTH="112" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="3644" VPOS="204" WIDTH="24"/>
            <String ID="TB1.L1.W10" STYLEREFS="TS26" HPOS="3668" VPOS="204" WIDTH="268" HEIGHT="68" CONTENT="PAGE" WC="0.98"/>
            <SP HPOS="3936" VPOS="204" WIDTH="36"/>
            <String ID="TB1.L1.W11" STYLEREFS="TS26" HPOS="3972" VPOS="204" WIDTH="68" HEIGHT="68" CONTENT="2." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB2" HPOS="340" VPOS="4324" WIDTH="996" HEIGHT="240" language="eng">
          <TextLine ID="TB2.L1" HPOS="340" VPOS="4324" WIDTH="996" HEIGHT="240">
            <String ID="TB2.L1.W1" STYLEREFS="TS89" HPOS="340" VPOS="4324" WIDTH="996" HEIGHT="240" CONTENT="COAL" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="312" VPOS="4812" WIDTH="1052" HEIGHT="124" language="eng">
          <TextLine ID="TB3.L1" HPOS="312" VPOS="4812" WIDTH="1052" HEIGHT="124">
            <String ID="TB3.L1.W1" STYLEREFS="TS34" HPOS="312" VPOS="4812" WIDTH="320" HEIGHT="116" CONTENT="Hard," WC="0.98"/>
            <SP HPOS="632" VPOS="4812" WIDTH="44"/>
            <String ID="TB3.L1.W2" STYLEREFS="TS34" HPOS="676" VPOS="4812" WIDTH="216" HEIGHT="124" CONTENT="Soft" WC="0.98"/>
            <SP HPOS="892" VPOS="4812" WIDTH="32"/>
            <String ID="TB3.L1.W3" STYLEREFS="TS34" HPOS="924" VPOS="4812" WIDTH="204" HEIGHT="96" CONTENT="and" WC="0.98"/>
            <SP HPOS="1128" VPOS="4812" WIDTH="28"/>
            <String ID="TB3.L1.W4" STYLEREFS="TS34" HPOS="1156" VPOS="4820" WIDTH="208" HEIGHT="88" CONTENT="Nut" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="324" VPOS="5124" WIDTH="1032" HEIGHT="196" language="eng">
          <TextLine ID="TB4.L1" HPOS="324" VPOS="5124" WIDTH="1032" HEIGHT="196">
            <String ID="TB4.L1.W1" STYLEREFS="TS59" HPOS="324" VPOS="5124" WIDTH="224" HEIGHT="196" CONTENT="$6" WC="0.98"/>
            <SP HPOS="548" VPOS="5124" WIDTH="68"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS59" HPOS="616" VPOS="5140" WIDTH="172" HEIGHT="160" CONTENT="A" WC="0.98"/>
            <SP HPOS="788" VPOS="5124" WIDTH="60"/>
            <String ID="TB4.L1.W3" STYLEREFS="TS59" HPOS="848" VPOS="5140" WIDTH="508" HEIGHT="164" CONTENT="TON" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="324" VPOS="5532" WIDTH="1036" HEIGHT="124" language="eng">
          <TextLine ID="TB5.L1" HPOS="324" VPOS="5532" WIDTH="1036" HEIGHT="124">
            <String ID="TB5.L1.W1" STYLEREFS="TS35" HPOS="324" VPOS="5532" WIDTH="268" HEIGHT="96" CONTENT="Yard" WC="0.98"/>
            <SP HPOS="592" VPOS="5532" WIDTH="36"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS35" HPOS="628" VPOS="5532" WIDTH="132" HEIGHT="124" CONTENT="by" WC="0.98"/>
            <SP HPOS="760" VPOS="5532" WIDTH="40"/>
            <String ID="TB5.L1.W3" STYLEREFS="TS35" HPOS="800" VPOS="5532" WIDTH="168" HEIGHT="96" CONTENT="the" WC="0.98"/>
            <SP HPOS="968" VPOS="5532" WIDTH="36"/>
            <String ID="TB5.L1.W4" STYLEREFS="TS35" HPOS="1004" VPOS="5536" WIDTH="356" HEIGHT="120" CONTENT="Depot" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="256" VPOS="528" WIDTH="2516" HEIGHT="172" language="eng">
          <TextLine ID="TB6.L1" HPOS="256" VPOS="528" WIDTH="2516" HEIGHT="172">
            <String ID="TB6.L1.W1" STYLEREFS="TS63" HPOS="256" VPOS="528" WIDTH="184" HEIGHT="168" CONTENT="A" WC="0.98"/>
            <SP HPOS="440" VPOS="528" WIDTH="76"/>
            <String ID="TB6.L1.W2" STYLEREFS="TS63" HPOS="516" VPOS="528" WIDTH="1240" HEIGHT="172" CONTENT="CENTURY" WC="0.98"/>
            <SP HPOS="1756" VPOS="528" WIDTH="72"/>
            <String ID="TB6.L1.W3" STYLEREFS="TS63" HPOS="1828" VPOS="528" WIDTH="944" HEIGHT="172" CONTENT="BEGINS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="268" VPOS="932" WIDTH="2500" HEIGHT="148" language="eng">
          <TextLine ID="TB7.L1" HPOS="268" VPOS="932" WIDTH="2500" HEIGHT="148">
            <String ID="TB7.L1.W1" STYLEREFS="TS40" HPOS="268" VPOS="932" WIDTH="316" HEIGHT="116" CONTENT="Bells" WC="0.98"/>
            <SP HPOS="584" VPOS="932" WIDTH="48"/>
            <String ID="TB7.L1.W2" STYLEREFS="TS40" HPOS="632" VPOS="932" WIDTH="240" HEIGHT="112" CONTENT="and" WC="0.98"/>
            <SP HPOS="872" VPOS="932" WIDTH="36"/>
            <String ID="TB7.L1.W3" STYLEREFS="TS40" HPOS="908" VPOS="932" WIDTH="540" HEIGHT="148" CONTENT="Bonfires" WC="0.98"/>
            <SP HPOS="1448" VPOS="932" WIDTH="52"/>
            <String ID="TB7.L1.W4" STYLEREFS="TS40" HPOS="1500" VPOS="940" WIDTH="364" HEIGHT="104" CONTENT="Greet" WC="0.98"/>
            <SP HPOS="1864" VPOS="932" WIDTH="40"/>
            <String ID="TB7.L1.W5" STYLEREFS="TS40" HPOS="1904" VPOS="932" WIDTH="188" HEIGHT="112" CONTENT="the" WC="0.98"/>
            <SP HPOS="2092" VPOS="932" WIDTH="40"/>
            <String ID="TB7.L1.W6" STYLEREFS="TS40" HPOS="2132" VPOS="940" WIDTH="292" HEIGHT="104" CONTENT="New" WC="0.98"/>
            <SP HPOS="2424" VPOS="932" WIDTH="48"/>
            <String ID="TB7.L1.W7" STYLEREFS="TS40" HPOS="2472" VPOS="940" WIDTH="296" HEIGHT="104" CONTENT="Year" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="2092" VPOS="2504" WIDTH="1572" HEIGHT="340" language="eng">
          <TextLine ID="TB8.L1" HPOS="2092" VPOS="2504" WIDTH="1572" HEIGHT="340">
            <String ID="TB8.L1.W1" STYLEREFS="TS127" HPOS="2092" VPOS="2504" WIDTH="1572" HEIGHT="340" CONTENT="SEEDS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="1972" VPOS="2952" WIDTH="1808" HEIGHT="188" language="eng">
          <TextLine ID="TB9.L1" HPOS="1972" VPOS="2952" WIDTH="1808" HEIGHT="188">
            <String ID="TB9.L1.W1" STYLEREFS="TS51" HPOS="1972" VPOS="2956" WIDTH="496" HEIGHT="144" CONTENT="Order" WC="0.98"/>
            <SP HPOS="2468" VPOS="2952" WIDTH="44"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS51" HPOS="2512" VPOS="2964" WIDTH="380" HEIGHT="136" CONTENT="Now" WC="0.98"/>
            <SP HPOS="2892" VPOS="2952" WIDTH="52"/>
            <String ID="TB9.L1.W3" STYLEREFS="TS51" HPOS="2944" VPOS="2952" WIDTH="240" HEIGHT="188" CONTENT="for" WC="0.98"/>
            <SP HPOS="3184" VPOS="2952" WIDTH="52"/>
            <String ID="TB9.L1.W4" STYLEREFS="TS51" HPOS="3236" VPOS="2960" WIDTH="544" HEIGHT="180" CONTENT="Spring" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="1836" VPOS="3200" WIDTH="2084" HEIGHT="272" language="eng">
          <TextLine ID="TB10.L1" HPOS="1836" VPOS="3200" WIDTH="2084" HEIGHT="272">
            <String ID="TB10.L1.W1" STYLEREFS="TS101" HPOS="1836" VPOS="3204" WIDTH="1056" HEIGHT="264" CONTENT="FREE" WC="0.98"/>
            <SP HPOS="2892" VPOS="3200" WIDTH="120"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS101" HPOS="3012" VPOS="3200" WIDTH="908" HEIGHT="272" CONTENT="LIST" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="2108" VPOS="3568" WIDTH="1540" HEIGHT="188" language="eng">
          <TextLine ID="TB11.L1" HPOS="2108" VPOS="3568" WIDTH="1540" HEIGHT="188">
            <String ID="TB11.L1.W1" STYLEREFS="TS52" HPOS="2108" VPOS="3568" WIDTH="524" HEIGHT="188" CONTENT="Valley" WC="0.98"/>
            <SP HPOS="2632" VPOS="3568" WIDTH="44"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS52" HPOS="2676" VPOS="3568" WIDTH="396" HEIGHT="148" CONTENT="Seed" WC="0.98"/>
            <SP HPOS="3072" VPOS="3568" WIDTH="44"/>
            <String ID="TB11.L1.W3" STYLEREFS="TS52" HPOS="3116" VPOS="3576" WIDTH="532" HEIGHT="140" CONTENT="House" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="424" VPOS="1296" WIDTH="820" HEIGHT="64" language="eng">
          <TextLine ID="TB12.L1" HPOS="424" VPOS="1296" WIDTH="820" HEIGHT="64">
            <String ID="TB12.L1.W1" STYLEREFS="TS23" HPOS="424" VPOS="1296" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="928" VPOS="1296" WIDTH="24"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS23" HPOS="952" VPOS="1296" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="192" VPOS="1396" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB13.L1" HPOS="272" VPOS="1396" WIDTH="1212" HEIGHT="68">
            <String ID="TB13.L1.W1" STYLEREFS="TS19" HPOS="272" VPOS="1396" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="580" VPOS="1396" WIDTH="32"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS19" HPOS="612" VPOS="1396" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="756" VPOS="1396" WIDTH="36"/>
            <String ID="TB13.L1.W3" STYLEREFS="TS19" HPOS="792" VPOS="1396" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="936" VPOS="1396" WIDTH="32"/>
            <String ID="TB13.L1.W4" STYLEREFS="TS19" HPOS="968" VPOS="1404" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="1024" VPOS="1396" WIDTH="28"/>
            <String ID="TB13.L1.W5" STYLEREFS="TS19" HPOS="1052" VPOS="1396" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="1212" VPOS="1396" WIDTH="36"/>
            <String ID="TB13.L1.W6" STYLEREFS="TS19" HPOS="1248" VPOS="1404" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="1388" VPOS="1396" WIDTH="28"/>
            <String ID="TB13.L1.W7" STYLEREFS="TS19" HPOS="1416" VPOS="1396" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L2" HPOS="192" VPOS="1484" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="1492" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="348" VPOS="1484" WIDTH="36"/>
            <String ID="TB13.L2.W2" STYLEREFS="TS19" HPOS="384" VPOS="1484" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="476" VPOS="1484" WIDTH="36"/>
            <String ID="TB13.L2.W3" STYLEREFS="TS19" HPOS="512" VPOS="1500" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="548" VPOS="1484" WIDTH="32"/>
            <String ID="TB13.L2.W4" STYLEREFS="TS19" HPOS="580" VPOS="1484" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="864" VPOS="1484" WIDTH="44"/>
            <String ID="TB13.L2.W5" STYLEREFS="TS19" HPOS="908" VPOS="1484" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1020" VPOS="1484" WIDTH="36"/>
            <String ID="TB13.L2.W6" STYLEREFS="TS19" HPOS="1056" VPOS="1484" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1100" VPOS="1484" WIDTH="36"/>
            <String ID="TB13.L2.W7" STYLEREFS="TS19" HPOS="1136" VPOS="1484" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="1184" VPOS="1484" WIDTH="36"/>
            <String ID="TB13.L2.W8" STYLEREFS="TS19" HPOS="1220" VPOS="1484" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L3" HPOS="192" VPOS="1572" WIDTH="1288" HEIGHT="52">
            <String ID="TB13.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="1572" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="308" VPOS="1572" WIDTH="32"/>
            <String ID="TB13.L3.W2" STYLEREFS="TS19" HPOS="340" VPOS="1572" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="432" VPOS="1572" WIDTH="32"/>
            <String ID="TB13.L3.W3" STYLEREFS="TS19" HPOS="464" VPOS="1572" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="672" VPOS="1572" WIDTH="36"/>
            <String ID="TB13.L3.W4" STYLEREFS="TS19" HPOS="708" VPOS="1572" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="820" VPOS="1572" WIDTH="32"/>
            <String ID="TB13.L3.W5" STYLEREFS="TS19" HPOS="852" VPOS="1572" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="968" VPOS="1572" WIDTH="36"/>
            <String ID="TB13.L3.W6" STYLEREFS="TS19" HPOS="1004" VPOS="1572" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1076" VPOS="1572" WIDTH="32"/>
            <String ID="TB13.L3.W7" STYLEREFS="TS19" HPOS="1108" VPOS="1572" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="1384" VPOS="1572" WIDTH="36"/>
            <String ID="TB13.L3.W8" STYLEREFS="TS19" HPOS="1420" VPOS="1572" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L4" HPOS="192" VPOS="1660" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="1660" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="284" VPOS="1660" WIDTH="72"/>
            <String ID="TB13.L4.W2" STYLEREFS="TS19" HPOS="356" VPOS="1660" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="564" VPOS="1660" WIDTH="76"/>
            <String ID="TB13.L4.W3" STYLEREFS="TS19" HPOS="640" VPOS="1660" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="760" VPOS="1660" WIDTH="76"/>
            <String ID="TB13.L4.W4" STYLEREFS="TS19" HPOS="836" VPOS="1676" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="1120" VPOS="1660" WIDTH="72"/>
            <String ID="TB13.L4.W5" STYLEREFS="TS19" HPOS="1192" VPOS="1660" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1308" VPOS="1660" WIDTH="72"/>
            <String ID="TB13.L4.W6" STYLEREFS="TS19" HPOS="1380" VPOS="1676" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L5" HPOS="192" VPOS="1748" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="1748" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
            <SP HPOS="448" VPOS="1748" WIDTH="32"/>
            <String ID="TB13.L5.W2" STYLEREFS="TS19" HPOS="480" VPOS="1748" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="804" VPOS="1748" WIDTH="32"/>
            <String ID="TB13.L5.W3" STYLEREFS="TS19" HPOS="836" VPOS="1748" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="1068" VPOS="1748" WIDTH="28"/>
            <String ID="TB13.L5.W4" STYLEREFS="TS19" HPOS="1096" VPOS="1748" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1188" VPOS="1748" WIDTH="28"/>
            <String ID="TB13.L5.W5" STYLEREFS="TS19" HPOS="1216" VPOS="1748" WIDTH="264" HEIGHT="68" CONTENT="morning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L6" HPOS="192" VPOS="1836" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="1848" WIDTH="300" HEIGHT="56" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="492" VPOS="1836" WIDTH="24"/>
            <String ID="TB13.L6.W2" STYLEREFS="TS19" HPOS="516" VPOS="1836" WIDTH="136" HEIGHT="52" CONTENT="train" WC="0.98"/>
            <SP HPOS="652" VPOS="1836" WIDTH="28"/>
            <String ID="TB13.L6.W3" STYLEREFS="TS19" HPOS="680" VPOS="1836" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="796" VPOS="1836" WIDTH="24"/>
            <String ID="TB13.L6.W4" STYLEREFS="TS19" HPOS="820" VPOS="1836" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="976" VPOS="1836" WIDTH="28"/>
            <String ID="TB13.L6.W5" STYLEREFS="TS19" HPOS="1004" VPOS="1844" WIDTH="208" HEIGHT="60" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="1212" VPOS="1836" WIDTH="28"/>
            <String ID="TB13.L6.W6" STYLEREFS="TS19" HPOS="1240" VPOS="1836" WIDTH="240" HEIGHT="52" CONTENT="minutes" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L7" HPOS="192" VPOS="1924" WIDTH="200" HEIGHT="52">
            <String ID="TB13.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="1924" WIDTH="200" HEIGHT="52" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="480" VPOS="2076" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB14.L1" HPOS="480" VPOS="2076" WIDTH="704" HEIGHT="60">
            <String ID="TB14.L1.W1" STYLEREFS="TS23" HPOS="480" VPOS="2076" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="672" VPOS="2076" WIDTH="24"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS23" HPOS="696" VPOS="2076" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="192" VPOS="2176" WIDTH="1288" HEIGHT="596" language="eng">
          <TextLine ID="TB15.L1" HPOS="268" VPOS="2176" WIDTH="1212" HEIGHT="68">
            <String ID="TB15.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="2176" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="468" VPOS="2176" WIDTH="28"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS19" HPOS="496" VPOS="2176" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="784" VPOS="2176" WIDTH="32"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS19" HPOS="816" VPOS="2184" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="928" VPOS="2176" WIDTH="40"/>
            <String ID="TB15.L1.W4" STYLEREFS="TS19" HPOS="968" VPOS="2184" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="1120" VPOS="2176" WIDTH="32"/>
            <String ID="TB15.L1.W5" STYLEREFS="TS19" HPOS="1152" VPOS="2176" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="1356" VPOS="2176" WIDTH="32"/>
            <String ID="TB15.L1.W6" STYLEREFS="TS19" HPOS="1388" VPOS="2176" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L2" HPOS="192" VPOS="2264" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="2264" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="352" VPOS="2264" WIDTH="32"/>
            <String ID="TB15.L2.W2" STYLEREFS="TS19" HPOS="384" VPOS="2264" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="496" VPOS="2264" WIDTH="28"/>
            <String ID="TB15.L2.W3" STYLEREFS="TS19" HPOS="524" VPOS="2264" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
            <SP HPOS="716" VPOS="2264" WIDTH="32"/>
            <String ID="TB15.L2.W4" STYLEREFS="TS19" HPOS="748" VPOS="2264" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="876" VPOS="2264" WIDTH="32"/>
            <String ID="TB15.L2.W5" STYLEREFS="TS19" HPOS="908" VPOS="2272" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="964" VPOS="2264" WIDTH="24"/>
            <String ID="TB15.L2.W6" STYLEREFS="TS19" HPOS="988" VPOS="2264" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="1288" VPOS="2264" WIDTH="36"/>
            <String ID="TB15.L2.W7" STYLEREFS="TS19" HPOS="1324" VPOS="2264" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L3" HPOS="192" VPOS="2352" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="2352" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="240" VPOS="2352" WIDTH="52"/>
            <String ID="TB15.L3.W2" STYLEREFS="TS19" HPOS="292" VPOS="2352" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="352" VPOS="2352" WIDTH="52"/>
            <String ID="TB15.L3.W3" STYLEREFS="TS19" HPOS="404" VPOS="2352" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="564" VPOS="2352" WIDTH="52"/>
            <String ID="TB15.L3.W4" STYLEREFS="TS19" HPOS="616" VPOS="2352" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="860" VPOS="2352" WIDTH="56"/>
            <String ID="TB15.L3.W5" STYLEREFS="TS19" HPOS="916" VPOS="2364" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="1128" VPOS="2352" WIDTH="52"/>
            <String ID="TB15.L3.W6" STYLEREFS="TS19" HPOS="1180" VPOS="2352" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1272" VPOS="2352" WIDTH="52"/>
            <String ID="TB15.L3.W7" STYLEREFS="TS19" HPOS="1324" VPOS="2352" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L4" HPOS="192" VPOS="2440" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="2440" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="420" VPOS="2440" WIDTH="48"/>
            <String ID="TB15.L4.W2" STYLEREFS="TS19" HPOS="468" VPOS="2440" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="660" VPOS="2440" WIDTH="40"/>
            <String ID="TB15.L4.W3" STYLEREFS="TS19" HPOS="700" VPOS="2440" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="892" VPOS="2440" WIDTH="44"/>
            <String ID="TB15.L4.W4" STYLEREFS="TS19" HPOS="936" VPOS="2440" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
            <SP HPOS="1128" VPOS="2440" WIDTH="44"/>
            <String ID="TB15.L4.W5" STYLEREFS="TS19" HPOS="1172" VPOS="2448" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="1324" VPOS="2440" WIDTH="44"/>
            <String ID="TB15.L4.W6" STYLEREFS="TS19" HPOS="1368" VPOS="2440" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L5" HPOS="192" VPOS="2528" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="2528" WIDTH="148" HEIGHT="52" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="340" VPOS="2528" WIDTH="20"/>
            <String ID="TB15.L5.W2" STYLEREFS="TS19" HPOS="360" VPOS="2540" WIDTH="140" HEIGHT="56" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="500" VPOS="2528" WIDTH="24"/>
            <String ID="TB15.L5.W3" STYLEREFS="TS19" HPOS="524" VPOS="2544" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="612" VPOS="2528" WIDTH="20"/>
            <String ID="TB15.L5.W4" STYLEREFS="TS19" HPOS="632" VPOS="2544" WIDTH="180" HEIGHT="36" CONTENT="scarce" WC="0.98"/>
            <SP HPOS="812" VPOS="2528" WIDTH="24"/>
            <String ID="TB15.L5.W5" STYLEREFS="TS19" HPOS="836" VPOS="2536" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="892" VPOS="2528" WIDTH="16"/>
            <String ID="TB15.L5.W6" STYLEREFS="TS19" HPOS="908" VPOS="2528" WIDTH="272" HEIGHT="68" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="1180" VPOS="2528" WIDTH="28"/>
            <String ID="TB15.L5.W7" STYLEREFS="TS19" HPOS="1208" VPOS="2528" WIDTH="164" HEIGHT="68" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="1372" VPOS="2528" WIDTH="20"/>
            <String ID="TB15.L5.W8" STYLEREFS="TS19" HPOS="1392" VPOS="2544" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L6" HPOS="192" VPOS="2616" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="2616" WIDTH="208" HEIGHT="68" CONTENT="steady," WC="0.98"/>
            <SP HPOS="400" VPOS="2616" WIDTH="28"/>
            <String ID="TB15.L6.W2" STYLEREFS="TS19" HPOS="428" VPOS="2616" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="564" VPOS="2616" WIDTH="28"/>
            <String ID="TB15.L6.W3" STYLEREFS="TS19" HPOS="592" VPOS="2632" WIDTH="172" HEIGHT="36" CONTENT="seven" WC="0.98"/>
            <SP HPOS="764" VPOS="2616" WIDTH="24"/>
            <String ID="TB15.L6.W4" STYLEREFS="TS19" HPOS="788" VPOS="2616" WIDTH="248" HEIGHT="52" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="1036" VPOS="2616" WIDTH="28"/>
            <String ID="TB15.L6.W5" STYLEREFS="TS19" HPOS="1064" VPOS="2616" WIDTH="240" HEIGHT="68" CONTENT="shipped" WC="0.98"/>
            <SP HPOS="1304" VPOS="2616" WIDTH="24"/>
            <String ID="TB15.L6.W6" STYLEREFS="TS19" HPOS="1328" VPOS="2616" WIDTH="152" HEIGHT="52" CONTENT="since" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L7" HPOS="192" VPOS="2704" WIDTH="276" HEIGHT="68">
            <String ID="TB15.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="2704" WIDTH="276" HEIGHT="68" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="444" VPOS="2856" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB16.L1" HPOS="444" VPOS="2856" WIDTH="788" HEIGHT="64">
            <String ID="TB16.L1.W1" STYLEREFS="TS23" HPOS="444" VPOS="2856" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="704" VPOS="2856" WIDTH="28"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS23" HPOS="732" VPOS="2856" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="192" VPOS="2956" WIDTH="1292" HEIGHT="596" language="eng">
          <TextLine ID="TB17.L1" HPOS="268" VPOS="2956" WIDTH="1216" HEIGHT="68">
            <String ID="TB17.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="2956" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="2956" WIDTH="28"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS19" HPOS="416" VPOS="2956" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="804" VPOS="2956" WIDTH="24"/>
            <String ID="TB17.L1.W3" STYLEREFS="TS19" HPOS="828" VPOS="2964" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="884" VPOS="2956" WIDTH="24"/>
            <String ID="TB17.L1.W4" STYLEREFS="TS19" HPOS="908" VPOS="2956" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1000" VPOS="2956" WIDTH="32"/>
            <String ID="TB17.L1.W5" STYLEREFS="TS19" HPOS="1032" VPOS="2956" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="1208" VPOS="2956" WIDTH="24"/>
            <String ID="TB17.L1.W6" STYLEREFS="TS19" HPOS="1232" VPOS="2956" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="1400" VPOS="2956" WIDTH="28"/>
            <String ID="TB17.L1.W7" STYLEREFS="TS19" HPOS="1428" VPOS="2964" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L2" HPOS="192" VPOS="3044" WIDTH="1268" HEIGHT="68">
            <String ID="TB17.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="3044" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="448" VPOS="3044" WIDTH="40"/>
            <String ID="TB17.L2.W2" STYLEREFS="TS19" HPOS="488" VPOS="3044" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="676" VPOS="3044" WIDTH="40"/>
            <String ID="TB17.L2.W3" STYLEREFS="TS19" HPOS="716" VPOS="3060" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="840" VPOS="3044" WIDTH="40"/>
            <String ID="TB17.L2.W4" STYLEREFS="TS19" HPOS="880" VPOS="3060" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="960" VPOS="3044" WIDTH="40"/>
            <String ID="TB17.L2.W5" STYLEREFS="TS19" HPOS="1000" VPOS="3044" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="1292" VPOS="3044" WIDTH="40"/>
            <String ID="TB17.L2.W6" STYLEREFS="TS19" HPOS="1332" VPOS="3060" WIDTH="128" HEIGHT="36" CONTENT="mor" SUBS_TYPE="HypPart1" SUBS_CONTENT="morning," WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB17.L3" HPOS="192" VPOS="3132" WIDTH="1288" HEIGHT="68">
            <String ID="TB17.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="3132" WIDTH="156" HEIGHT="68" CONTENT="ning," SUBS_TYPE="HypPart2" SUBS_CONTENT="morning," WC="0.98"/>
            <SP HPOS="348" VPOS="3132" WIDTH="24"/>
            <String ID="TB17.L3.W2" STYLEREFS="TS19" HPOS="372" VPOS="3132" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="464" VPOS="3132" WIDTH="20"/>
            <String ID="TB17.L3.W3" STYLEREFS="TS19" HPOS="484" VPOS="3132" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="684" VPOS="3132" WIDTH="16"/>
            <String ID="TB17.L3.W4" STYLEREFS="TS19" HPOS="700" VPOS="3132" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="856" VPOS="3132" WIDTH="20"/>
            <String ID="TB17.L3.W5" STYLEREFS="TS19" HPOS="876" VPOS="3132" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="944" VPOS="3132" WIDTH="16"/>
            <String ID="TB17.L3.W6" STYLEREFS="TS19" HPOS="960" VPOS="3132" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1052" VPOS="3132" WIDTH="20"/>
            <String ID="TB17.L3.W7" STYLEREFS="TS19" HPOS="1072" VPOS="3132" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
            <SP HPOS="1280" VPOS="3132" WIDTH="28"/>
            <String ID="TB17.L3.W8" STYLEREFS="TS19" HPOS="1308" VPOS="3132" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L4" HPOS="192" VPOS="3220" WIDTH="1292" HEIGHT="68">
            <String ID="TB17.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="3236" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="272" VPOS="3220" WIDTH="40"/>
            <String ID="TB17.L4.W2" STYLEREFS="TS19" HPOS="312" VPOS="3220" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="404" VPOS="3220" WIDTH="36"/>
            <String ID="TB17.L4.W3" STYLEREFS="TS19" HPOS="440" VPOS="3236" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="592" VPOS="3220" WIDTH="40"/>
            <String ID="TB17.L4.W4" STYLEREFS="TS19" HPOS="632" VPOS="3232" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="800" VPOS="3220" WIDTH="36"/>
            <String ID="TB17.L4.W5" STYLEREFS="TS19" HPOS="836" VPOS="3220" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="884" VPOS="3220" WIDTH="40"/>
            <String ID="TB17.L4.W6" STYLEREFS="TS19" HPOS="924" VPOS="3220" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="1176" VPOS="3220" WIDTH="36"/>
            <String ID="TB17.L4.W7" STYLEREFS="TS19" HPOS="1212" VPOS="3220" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1272" VPOS="3220" WIDTH="40"/>
            <String ID="TB17.L4.W8" STYLEREFS="TS19" HPOS="1312" VPOS="3220" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L5" HPOS="192" VPOS="3308" WIDTH="1268" HEIGHT="68">
            <String ID="TB17.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="3308" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
            <SP HPOS="484" VPOS="3308" WIDTH="24"/>
            <String ID="TB17.L5.W2" STYLEREFS="TS19" HPOS="508" VPOS="3308" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="640" VPOS="3308" WIDTH="20"/>
            <String ID="TB17.L5.W3" STYLEREFS="TS19" HPOS="660" VPOS="3324" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="776" VPOS="3308" WIDTH="24"/>
            <String ID="TB17.L5.W4" STYLEREFS="TS19" HPOS="800" VPOS="3308" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="1084" VPOS="3308" WIDTH="28"/>
            <String ID="TB17.L5.W5" STYLEREFS="TS19" HPOS="1112" VPOS="3308" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1232" VPOS="3308" WIDTH="20"/>
            <String ID="TB17.L5.W6" STYLEREFS="TS19" HPOS="1252" VPOS="3308" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
            <SP HPOS="1336" VPOS="3308" WIDTH="24"/>
            <String ID="TB17.L5.W7" STYLEREFS="TS19" HPOS="1360" VPOS="3308" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harvest" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB17.L6" HPOS="192" VPOS="3396" WIDTH="1288" HEIGHT="52">
            <String ID="TB17.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="3404" WIDTH="124" HEIGHT="44" CONTENT="vest" SUBS_TYPE="HypPart2" SUBS_CONTENT="harvest" WC="0.98"/>
            <SP HPOS="316" VPOS="3396" WIDTH="24"/>
            <String ID="TB17.L6.W2" STYLEREFS="TS19" HPOS="340" VPOS="3396" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="456" VPOS="3396" WIDTH="32"/>
            <String ID="TB17.L6.W3" STYLEREFS="TS19" HPOS="488" VPOS="3412" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="816" VPOS="3396" WIDTH="28"/>
            <String ID="TB17.L6.W4" STYLEREFS="TS19" HPOS="844" VPOS="3412" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="904" VPOS="3396" WIDTH="32"/>
            <String ID="TB17.L6.W5" STYLEREFS="TS19" HPOS="936" VPOS="3412" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
            <SP HPOS="1084" VPOS="3396" WIDTH="28"/>
            <String ID="TB17.L6.W6" STYLEREFS="TS19" HPOS="1112" VPOS="3412" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="1172" VPOS="3396" WIDTH="32"/>
            <String ID="TB17.L6.W7" STYLEREFS="TS19" HPOS="1204" VPOS="3396" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1296" VPOS="3396" WIDTH="28"/>
            <String ID="TB17.L6.W8" STYLEREFS="TS19" HPOS="1324" VPOS="3396" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L7" HPOS="192" VPOS="3484" WIDTH="352" HEIGHT="68">
            <String ID="TB17.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="3496" WIDTH="140" HEIGHT="56" CONTENT="goes" WC="0.98"/>
            <SP HPOS="332" VPOS="3484" WIDTH="20"/>
            <String ID="TB17.L7.W2" STYLEREFS="TS19" HPOS="352" VPOS="3484" WIDTH="192" HEIGHT="52" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="416" VPOS="3636" WIDTH="836" HEIGHT="60" language="eng">
          <TextLine ID="TB18.L1" HPOS="416" VPOS="3636" WIDTH="836" HEIGHT="60">
            <String ID="TB18.L1.W1" STYLEREFS="TS23" HPOS="416" VPOS="3636" WIDTH="568" HEIGHT="60" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="984" VPOS="3636" WIDTH="24"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS23" HPOS="1008" VPOS="3636" WIDTH="244" HEIGHT="60" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="192" VPOS="3736" WIDTH="1288" HEIGHT="156" language="eng">
          <TextLine ID="TB19.L1" HPOS="268" VPOS="3736" WIDTH="1212" HEIGHT="68">
            <String ID="TB19.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="3736" WIDTH="164" HEIGHT="52" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="432" VPOS="3736" WIDTH="32"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS19" HPOS="464" VPOS="3752" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="552" VPOS="3736" WIDTH="28"/>
            <String ID="TB19.L1.W3" STYLEREFS="TS19" HPOS="580" VPOS="3752" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="716" VPOS="3736" WIDTH="28"/>
            <String ID="TB19.L1.W4" STYLEREFS="TS19" HPOS="744" VPOS="3744" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="828" VPOS="3736" WIDTH="28"/>
            <String ID="TB19.L1.W5" STYLEREFS="TS19" HPOS="856" VPOS="3752" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="916" VPOS="3736" WIDTH="28"/>
            <String ID="TB19.L1.W6" STYLEREFS="TS19" HPOS="944" VPOS="3736" WIDTH="84" HEIGHT="52" CONTENT="far" WC="0.98"/>
            <SP HPOS="1028" VPOS="3736" WIDTH="28"/>
            <String ID="TB19.L1.W7" STYLEREFS="TS19" HPOS="1056" VPOS="3752" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="1116" VPOS="3736" WIDTH="28"/>
            <String ID="TB19.L1.W8" STYLEREFS="TS19" HPOS="1144" VPOS="3736" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1236" VPOS="3736" WIDTH="32"/>
            <String ID="TB19.L1.W9" STYLEREFS="TS19" HPOS="1268" VPOS="3744" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L2" HPOS="192" VPOS="3824" WIDTH="1284" HEIGHT="68">
            <String ID="TB19.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="3832" WIDTH="116" HEIGHT="44" CONTENT="seat" WC="0.98"/>
            <SP HPOS="308" VPOS="3824" WIDTH="28"/>
            <String ID="TB19.L2.W2" STYLEREFS="TS19" HPOS="336" VPOS="3824" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="448" VPOS="3824" WIDTH="28"/>
            <String ID="TB19.L2.W3" STYLEREFS="TS19" HPOS="476" VPOS="3824" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="568" VPOS="3824" WIDTH="32"/>
            <String ID="TB19.L2.W4" STYLEREFS="TS19" HPOS="600" VPOS="3824" WIDTH="132" HEIGHT="52" CONTENT="wire" WC="0.98"/>
            <SP HPOS="732" VPOS="3824" WIDTH="28"/>
            <String ID="TB19.L2.W5" STYLEREFS="TS19" HPOS="760" VPOS="3824" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="808" VPOS="3824" WIDTH="32"/>
            <String ID="TB19.L2.W6" STYLEREFS="TS19" HPOS="840" VPOS="3824" WIDTH="268" HEIGHT="68" CONTENT="expected" WC="0.98"/>
            <SP HPOS="1108" VPOS="3824" WIDTH="28"/>
            <String ID="TB19.L2.W7" STYLEREFS="TS19" HPOS="1136" VPOS="3832" WIDTH="136" HEIGHT="44" CONTENT="next" WC="0.98"/>
            <SP HPOS="1272" VPOS="3824" WIDTH="28"/>
            <String ID="TB19.L2.W8" STYLEREFS="TS19" HPOS="1300" VPOS="3824" WIDTH="176" HEIGHT="52" CONTENT="week." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="1772" VPOS="1296" WIDTH="844" HEIGHT="64" language="eng">
          <TextLine ID="TB20.L1" HPOS="1772" VPOS="1296" WIDTH="844" HEIGHT="64">
            <String ID="TB20.L1.W1" STYLEREFS="TS23" HPOS="1772" VPOS="1296" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1964" VPOS="1296" WIDTH="24"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS23" HPOS="1988" VPOS="1296" WIDTH="220" HEIGHT="60" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="2208" VPOS="1296" WIDTH="24"/>
            <String ID="TB20.L1.W3" STYLEREFS="TS23" HPOS="2232" VPOS="1296" WIDTH="384" HEIGHT="64" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="1552" VPOS="1396" WIDTH="1288" HEIGHT="668" language="eng">
          <TextLine ID="TB21.L1" HPOS="1628" VPOS="1396" WIDTH="1212" HEIGHT="68">
            <String ID="TB21.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="1396" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="1396" WIDTH="44"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS19" HPOS="1792" VPOS="1396" WIDTH="124" HEIGHT="52" CONTENT="iron" WC="0.98"/>
            <SP HPOS="1916" VPOS="1396" WIDTH="40"/>
            <String ID="TB21.L1.W3" STYLEREFS="TS19" HPOS="1956" VPOS="1396" WIDTH="196" HEIGHT="68" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="2152" VPOS="1396" WIDTH="44"/>
            <String ID="TB21.L1.W4" STYLEREFS="TS19" HPOS="2196" VPOS="1396" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="2384" VPOS="1396" WIDTH="44"/>
            <String ID="TB21.L1.W5" STYLEREFS="TS19" HPOS="2428" VPOS="1396" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2520" VPOS="1396" WIDTH="40"/>
            <String ID="TB21.L1.W6" STYLEREFS="TS19" HPOS="2560" VPOS="1396" WIDTH="120" HEIGHT="52" CONTENT="mill" WC="0.98"/>
            <SP HPOS="2680" VPOS="1396" WIDTH="44"/>
            <String ID="TB21.L1.W7" STYLEREFS="TS19" HPOS="2724" VPOS="1412" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L2" HPOS="1552" VPOS="1484" WIDTH="1288" HEIGHT="68">
            <String ID="TB21.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1484" WIDTH="224" HEIGHT="68" CONTENT="opened" WC="0.98"/>
            <SP HPOS="1776" VPOS="1484" WIDTH="36"/>
            <String ID="TB21.L2.W2" STYLEREFS="TS19" HPOS="1812" VPOS="1492" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1868" VPOS="1484" WIDTH="40"/>
            <String ID="TB21.L2.W3" STYLEREFS="TS19" HPOS="1908" VPOS="1484" WIDTH="168" HEIGHT="52" CONTENT="travel" WC="0.98"/>
            <SP HPOS="2076" VPOS="1484" WIDTH="36"/>
            <String ID="TB21.L2.W4" STYLEREFS="TS19" HPOS="2112" VPOS="1500" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2192" VPOS="1484" WIDTH="36"/>
            <String ID="TB21.L2.W5" STYLEREFS="TS19" HPOS="2228" VPOS="1484" WIDTH="276" HEIGHT="68" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="2504" VPOS="1484" WIDTH="40"/>
            <String ID="TB21.L2.W6" STYLEREFS="TS19" HPOS="2544" VPOS="1484" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2656" VPOS="1484" WIDTH="36"/>
            <String ID="TB21.L2.W7" STYLEREFS="TS19" HPOS="2692" VPOS="1484" WIDTH="148" HEIGHT="68" CONTENT="forty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L3" HPOS="1552" VPOS="1572" WIDTH="1284" HEIGHT="68">
            <String ID="TB21.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1584" WIDTH="236" HEIGHT="56" CONTENT="wagons" WC="0.98"/>
            <SP HPOS="1788" VPOS="1572" WIDTH="36"/>
            <String ID="TB21.L3.W2" STYLEREFS="TS19" HPOS="1824" VPOS="1572" WIDTH="112" HEIGHT="52" CONTENT="had" WC="0.98"/>
            <SP HPOS="1936" VPOS="1572" WIDTH="36"/>
            <String ID="TB21.L3.W3" STYLEREFS="TS19" HPOS="1972" VPOS="1572" WIDTH="200" HEIGHT="68" CONTENT="passed" WC="0.98"/>
            <SP HPOS="2172" VPOS="1572" WIDTH="36"/>
            <String ID="TB21.L3.W4" STYLEREFS="TS19" HPOS="2208" VPOS="1588" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="2348" VPOS="1572" WIDTH="32"/>
            <String ID="TB21.L3.W5" STYLEREFS="TS19" HPOS="2380" VPOS="1572" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="2424" VPOS="1572" WIDTH="32"/>
            <String ID="TB21.L3.W6" STYLEREFS="TS19" HPOS="2456" VPOS="1572" WIDTH="192" HEIGHT="52" CONTENT="before" WC="0.98"/>
            <SP HPOS="2648" VPOS="1572" WIDTH="36"/>
            <String ID="TB21.L3.W7" STYLEREFS="TS19" HPOS="2684" VPOS="1572" WIDTH="152" HEIGHT="52" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L4" HPOS="1552" VPOS="1660" WIDTH="1288" HEIGHT="68">
            <String ID="TB21.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1660" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1672" VPOS="1660" WIDTH="32"/>
            <String ID="TB21.L4.W2" STYLEREFS="TS19" HPOS="1704" VPOS="1668" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="1916" VPOS="1660" WIDTH="32"/>
            <String ID="TB21.L4.W3" STYLEREFS="TS19" HPOS="1948" VPOS="1660" WIDTH="452" HEIGHT="52" CONTENT="commissioners" WC="0.98"/>
            <SP HPOS="2400" VPOS="1660" WIDTH="32"/>
            <String ID="TB21.L4.W4" STYLEREFS="TS19" HPOS="2432" VPOS="1660" WIDTH="284" HEIGHT="68" CONTENT="inspected" WC="0.98"/>
            <SP HPOS="2716" VPOS="1660" WIDTH="32"/>
            <String ID="TB21.L4.W5" STYLEREFS="TS19" HPOS="2748" VPOS="1660" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L5" HPOS="1552" VPOS="1748" WIDTH="1288" HEIGHT="68">
            <String ID="TB21.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1748" WIDTH="224" HEIGHT="52" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="1776" VPOS="1748" WIDTH="20"/>
            <String ID="TB21.L5.W2" STYLEREFS="TS19" HPOS="1796" VPOS="1748" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1908" VPOS="1748" WIDTH="20"/>
            <String ID="TB21.L5.W3" STYLEREFS="TS19" HPOS="1928" VPOS="1748" WIDTH="368" HEIGHT="68" CONTENT="pronounced" WC="0.98"/>
            <SP HPOS="2296" VPOS="1748" WIDTH="24"/>
            <String ID="TB21.L5.W4" STYLEREFS="TS19" HPOS="2320" VPOS="1748" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2412" VPOS="1748" WIDTH="20"/>
            <String ID="TB21.L5.W5" STYLEREFS="TS19" HPOS="2432" VPOS="1748" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="2592" VPOS="1748" WIDTH="20"/>
            <String ID="TB21.L5.W6" STYLEREFS="TS19" HPOS="2612" VPOS="1748" WIDTH="228" HEIGHT="68" CONTENT="entirely" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L6" HPOS="1552" VPOS="1836" WIDTH="1288" HEIGHT="68">
            <String ID="TB21.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1836" WIDTH="356" HEIGHT="68" CONTENT="satisfactory." WC="0.98"/>
            <SP HPOS="1908" VPOS="1836" WIDTH="48"/>
            <String ID="TB21.L6.W2" STYLEREFS="TS19" HPOS="1956" VPOS="1836" WIDTH="244" HEIGHT="52" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="2200" VPOS="1836" WIDTH="48"/>
            <String ID="TB21.L6.W3" STYLEREFS="TS19" HPOS="2248" VPOS="1852" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2328" VPOS="1836" WIDTH="44"/>
            <String ID="TB21.L6.W4" STYLEREFS="TS19" HPOS="2372" VPOS="1836" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2464" VPOS="1836" WIDTH="48"/>
            <String ID="TB21.L6.W5" STYLEREFS="TS19" HPOS="2512" VPOS="1836" WIDTH="164" HEIGHT="52" CONTENT="north" WC="0.98"/>
            <SP HPOS="2676" VPOS="1836" WIDTH="44"/>
            <String ID="TB21.L6.W6" STYLEREFS="TS19" HPOS="2720" VPOS="1836" WIDTH="120" HEIGHT="52" CONTENT="side" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L7" HPOS="1552" VPOS="1924" WIDTH="1284" HEIGHT="68">
            <String ID="TB21.L7.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1924" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1668" VPOS="1924" WIDTH="44"/>
            <String ID="TB21.L7.W2" STYLEREFS="TS19" HPOS="1712" VPOS="1940" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="1848" VPOS="1924" WIDTH="44"/>
            <String ID="TB21.L7.W3" STYLEREFS="TS19" HPOS="1892" VPOS="1940" WIDTH="132" HEIGHT="36" CONTENT="save" WC="0.98"/>
            <SP HPOS="2024" VPOS="1924" WIDTH="44"/>
            <String ID="TB21.L7.W4" STYLEREFS="TS19" HPOS="2068" VPOS="1924" WIDTH="88" HEIGHT="52" CONTENT="six" WC="0.98"/>
            <SP HPOS="2156" VPOS="1924" WIDTH="40"/>
            <String ID="TB21.L7.W5" STYLEREFS="TS19" HPOS="2196" VPOS="1924" WIDTH="160" HEIGHT="52" CONTENT="miles" WC="0.98"/>
            <SP HPOS="2356" VPOS="1924" WIDTH="44"/>
            <String ID="TB21.L7.W6" STYLEREFS="TS19" HPOS="2400" VPOS="1924" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2460" VPOS="1924" WIDTH="44"/>
            <String ID="TB21.L7.W7" STYLEREFS="TS19" HPOS="2504" VPOS="1924" WIDTH="232" HEIGHT="68" CONTENT="coming" WC="0.98"/>
            <SP HPOS="2736" VPOS="1924" WIDTH="44"/>
            <String ID="TB21.L7.W8" STYLEREFS="TS19" HPOS="2780" VPOS="1932" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L8" HPOS="1552" VPOS="2012" WIDTH="224" HEIGHT="52">
            <String ID="TB21.L8.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2012" WIDTH="224" HEIGHT="52" CONTENT="market." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB22" HPOS="1824" VPOS="4056" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB22.L1" HPOS="1824" VPOS="4056" WIDTH="748" HEIGHT="60">
            <String ID="TB22.L1.W1" STYLEREFS="TS23" HPOS="1824" VPOS="4056" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="2216" VPOS="4056" WIDTH="24"/>
            <String ID="TB22.L1.W2" STYLEREFS="TS23" HPOS="2240" VPOS="4056" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB23" HPOS="1552" VPOS="4156" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB23.L1" HPOS="1628" VPOS="4156" WIDTH="1188" HEIGHT="68">
            <String ID="TB23.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="4156" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="4156" WIDTH="36"/>
            <String ID="TB23.L1.W2" STYLEREFS="TS19" HPOS="1784" VPOS="4156" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="1980" VPOS="4156" WIDTH="28"/>
            <String ID="TB23.L1.W3" STYLEREFS="TS19" HPOS="2008" VPOS="4164" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="2144" VPOS="4156" WIDTH="32"/>
            <String ID="TB23.L1.W4" STYLEREFS="TS19" HPOS="2176" VPOS="4156" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="2360" VPOS="4156" WIDTH="36"/>
            <String ID="TB23.L1.W5" STYLEREFS="TS19" HPOS="2396" VPOS="4156" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="2532" VPOS="4156" WIDTH="36"/>
            <String ID="TB23.L1.W6" STYLEREFS="TS19" HPOS="2568" VPOS="4172" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="2640" VPOS="4156" WIDTH="32"/>
            <String ID="TB23.L1.W7" STYLEREFS="TS19" HPOS="2672" VPOS="4164" WIDTH="144" HEIGHT="44" CONTENT="atten" SUBS_TYPE="HypPart1" SUBS_CONTENT="attendance" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB23.L2" HPOS="1552" VPOS="4244" WIDTH="1288" HEIGHT="52">
            <String ID="TB23.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="4244" WIDTH="176" HEIGHT="52" CONTENT="dance" SUBS_TYPE="HypPart2" SUBS_CONTENT="attendance" WC="0.98"/>
            <SP HPOS="1728" VPOS="4244" WIDTH="40"/>
            <String ID="TB23.L2.W2" STYLEREFS="TS19" HPOS="1768" VPOS="4244" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1836" VPOS="4244" WIDTH="32"/>
            <String ID="TB23.L2.W3" STYLEREFS="TS19" HPOS="1868" VPOS="4260" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="1980" VPOS="4244" WIDTH="36"/>
            <String ID="TB23.L2.W4" STYLEREFS="TS19" HPOS="2016" VPOS="4244" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="2272" VPOS="4244" WIDTH="40"/>
            <String ID="TB23.L2.W5" STYLEREFS="TS19" HPOS="2312" VPOS="4244" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2424" VPOS="4244" WIDTH="40"/>
            <String ID="TB23.L2.W6" STYLEREFS="TS19" HPOS="2464" VPOS="4244" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="2680" VPOS="4244" WIDTH="40"/>
            <String ID="TB23.L2.W7" STYLEREFS="TS19" HPOS="2720" VPOS="4244" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L3" HPOS="1552" VPOS="4332" WIDTH="1292" HEIGHT="68">
            <String ID="TB23.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="4344" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
            <SP HPOS="1828" VPOS="4332" WIDTH="20"/>
            <String ID="TB23.L3.W2" STYLEREFS="TS19" HPOS="1848" VPOS="4348" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="2012" VPOS="4332" WIDTH="24"/>
            <String ID="TB23.L3.W3" STYLEREFS="TS19" HPOS="2036" VPOS="4332" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="2136" VPOS="4332" WIDTH="24"/>
            <String ID="TB23.L3.W4" STYLEREFS="TS19" HPOS="2160" VPOS="4348" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="2196" VPOS="4332" WIDTH="20"/>
            <String ID="TB23.L3.W5" STYLEREFS="TS19" HPOS="2216" VPOS="4348" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="2344" VPOS="4332" WIDTH="28"/>
            <String ID="TB23.L3.W6" STYLEREFS="TS19" HPOS="2372" VPOS="4332" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="2544" VPOS="4332" WIDTH="24"/>
            <String ID="TB23.L3.W7" STYLEREFS="TS19" HPOS="2568" VPOS="4332" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2680" VPOS="4332" WIDTH="24"/>
            <String ID="TB23.L3.W8" STYLEREFS="TS19" HPOS="2704" VPOS="4348" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="2740" VPOS="4332" WIDTH="20"/>
            <String ID="TB23.L3.W9" STYLEREFS="TS19" HPOS="2760" VPOS="4340" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L4" HPOS="1552" VPOS="4420" WIDTH="1288" HEIGHT="68">
            <String ID="TB23.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="4420" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1620" VPOS="4420" WIDTH="72"/>
            <String ID="TB23.L4.W2" STYLEREFS="TS19" HPOS="1692" VPOS="4420" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="1820" VPOS="4420" WIDTH="76"/>
            <String ID="TB23.L4.W3" STYLEREFS="TS19" HPOS="1896" VPOS="4436" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="2072" VPOS="4420" WIDTH="80"/>
            <String ID="TB23.L4.W4" STYLEREFS="TS19" HPOS="2152" VPOS="4420" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
            <SP HPOS="2460" VPOS="4420" WIDTH="76"/>
            <String ID="TB23.L4.W5" STYLEREFS="TS19" HPOS="2536" VPOS="4420" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="2672" VPOS="4420" WIDTH="76"/>
            <String ID="TB23.L4.W6" STYLEREFS="TS19" HPOS="2748" VPOS="4420" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L5" HPOS="1552" VPOS="4508" WIDTH="1284" HEIGHT="68">
            <String ID="TB23.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="4508" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="1820" VPOS="4508" WIDTH="52"/>
            <String ID="TB23.L5.W2" STYLEREFS="TS19" HPOS="1872" VPOS="4508" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1940" VPOS="4508" WIDTH="44"/>
            <String ID="TB23.L5.W3" STYLEREFS="TS19" HPOS="1984" VPOS="4508" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2076" VPOS="4508" WIDTH="52"/>
            <String ID="TB23.L5.W4" STYLEREFS="TS19" HPOS="2128" VPOS="4516" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="2360" VPOS="4508" WIDTH="48"/>
            <String ID="TB23.L5.W5" STYLEREFS="TS19" HPOS="2408" VPOS="4508" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L6" HPOS="1552" VPOS="4596" WIDTH="1288" HEIGHT="68">
            <String ID="TB23.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="4596" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
            <SP HPOS="1772" VPOS="4596" WIDTH="36"/>
            <String ID="TB23.L6.W2" STYLEREFS="TS19" HPOS="1808" VPOS="4612" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="1896" VPOS="4596" WIDTH="36"/>
            <String ID="TB23.L6.W3" STYLEREFS="TS19" HPOS="1932" VPOS="4596" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="2200" VPOS="4596" WIDTH="40"/>
            <String ID="TB23.L6.W4" STYLEREFS="TS19" HPOS="2240" VPOS="4596" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="2452" VPOS="4596" WIDTH="36"/>
            <String ID="TB23.L6.W5" STYLEREFS="TS19" HPOS="2488" VPOS="4604" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2544" VPOS="4596" WIDTH="40"/>
            <String ID="TB23.L6.W6" STYLEREFS="TS19" HPOS="2584" VPOS="4596" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="2716" VPOS="4596" WIDTH="32"/>
            <String ID="TB23.L6.W7" STYLEREFS="TS19" HPOS="2748" VPOS="4596" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L7" HPOS="1552" VPOS="4684" WIDTH="216" HEIGHT="52">
            <String ID="TB23.L7.W1" STYLEREFS="TS19" HPOS="1552" VPOS="4684" WIDTH="216" HEIGHT="52" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB24" HPOS="1756" VPOS="4836" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB24.L1" HPOS="1756" VPOS="4836" WIDTH="876" HEIGHT="64">
            <String ID="TB24.L1.W1" STYLEREFS="TS23" HPOS="1756" VPOS="4836" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="1824" VPOS="4836" WIDTH="24"/>
            <String ID="TB24.L1.W2" STYLEREFS="TS23" HPOS="1848" VPOS="4836" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="2288" VPOS="4836" WIDTH="24"/>
            <String ID="TB24.L1.W3" STYLEREFS="TS23" HPOS="2312" VPOS="4836" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB25" HPOS="1552" VPOS="4936" WIDTH="1288" HEIGHT="508" language="eng">
          <TextLine ID="TB25.L1" HPOS="1628" VPOS="4936" WIDTH="1212" HEIGHT="68">
            <String ID="TB25.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="4936" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="4936" WIDTH="56"/>
            <String ID="TB25.L1.W2" STYLEREFS="TS19" HPOS="1804" VPOS="4936" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="2016" VPOS="4936" WIDTH="60"/>
            <String ID="TB25.L1.W3" STYLEREFS="TS19" HPOS="2076" VPOS="4936" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="2288" VPOS="4936" WIDTH="56"/>
            <String ID="TB25.L1.W4" STYLEREFS="TS19" HPOS="2344" VPOS="4936" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="2444" VPOS="4936" WIDTH="60"/>
            <String ID="TB25.L1.W5" STYLEREFS="TS19" HPOS="2504" VPOS="4936" WIDTH="188" HEIGHT="52" CONTENT="rented" WC="0.98"/>
            <SP HPOS="2692" VPOS="4936" WIDTH="56"/>
            <String ID="TB25.L1.W6" STYLEREFS="TS19" HPOS="2748" VPOS="4936" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L2" HPOS="1552" VPOS="5024" WIDTH="1288" HEIGHT="68">
            <String ID="TB25.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="5024" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="1816" VPOS="5024" WIDTH="28"/>
            <String ID="TB25.L2.W2" STYLEREFS="TS19" HPOS="1844" VPOS="5040" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="1984" VPOS="5024" WIDTH="32"/>
            <String ID="TB25.L2.W3" STYLEREFS="TS19" HPOS="2016" VPOS="5024" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2108" VPOS="5024" WIDTH="32"/>
            <String ID="TB25.L2.W4" STYLEREFS="TS19" HPOS="2140" VPOS="5024" WIDTH="224" HEIGHT="52" CONTENT="harness" WC="0.98"/>
            <SP HPOS="2364" VPOS="5024" WIDTH="32"/>
            <String ID="TB25.L2.W5" STYLEREFS="TS19" HPOS="2396" VPOS="5024" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="2540" VPOS="5024" WIDTH="40"/>
            <String ID="TB25.L2.W6" STYLEREFS="TS19" HPOS="2580" VPOS="5024" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2692" VPOS="5024" WIDTH="32"/>
            <String ID="TB25.L2.W7" STYLEREFS="TS19" HPOS="2724" VPOS="5024" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L3" HPOS="1552" VPOS="5112" WIDTH="1284" HEIGHT="68">
            <String ID="TB25.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="5128" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="1704" VPOS="5112" WIDTH="44"/>
            <String ID="TB25.L3.W2" STYLEREFS="TS19" HPOS="1748" VPOS="5112" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1792" VPOS="5112" WIDTH="44"/>
            <String ID="TB25.L3.W3" STYLEREFS="TS19" HPOS="1836" VPOS="5128" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="2004" VPOS="5112" WIDTH="44"/>
            <String ID="TB25.L3.W4" STYLEREFS="TS19" HPOS="2048" VPOS="5112" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="2340" VPOS="5112" WIDTH="44"/>
            <String ID="TB25.L3.W5" STYLEREFS="TS19" HPOS="2384" VPOS="5120" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2440" VPOS="5112" WIDTH="52"/>
            <String ID="TB25.L3.W6" STYLEREFS="TS19" HPOS="2492" VPOS="5112" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2584" VPOS="5112" WIDTH="44"/>
            <String ID="TB25.L3.W7" STYLEREFS="TS19" HPOS="2628" VPOS="5112" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L4" HPOS="1552" VPOS="5200" WIDTH="1288" HEIGHT="68">
            <String ID="TB25.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="5200" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="1692" VPOS="5200" WIDTH="36"/>
            <String ID="TB25.L4.W2" STYLEREFS="TS19" HPOS="1728" VPOS="5200" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="1984" VPOS="5200" WIDTH="36"/>
            <String ID="TB25.L4.W3" STYLEREFS="TS19" HPOS="2020" VPOS="5200" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="2280" VPOS="5200" WIDTH="32"/>
            <String ID="TB25.L4.W4" STYLEREFS="TS19" HPOS="2312" VPOS="5200" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="2456" VPOS="5200" WIDTH="36"/>
            <String ID="TB25.L4.W5" STYLEREFS="TS19" HPOS="2492" VPOS="5200" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="2636" VPOS="5200" WIDTH="32"/>
            <String ID="TB25.L4.W6" STYLEREFS="TS19" HPOS="2668" VPOS="5200" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L5" HPOS="1552" VPOS="5288" WIDTH="1284" HEIGHT="68">
            <String ID="TB25.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="5288" WIDTH="236" HEIGHT="68" CONTENT="already." WC="0.98"/>
            <SP HPOS="1788" VPOS="5288" WIDTH="60"/>
            <String ID="TB25.L5.W2" STYLEREFS="TS19" HPOS="1848" VPOS="5288" WIDTH="236" HEIGHT="52" CONTENT="Persons" WC="0.98"/>
            <SP HPOS="2084" VPOS="5288" WIDTH="56"/>
            <String ID="TB25.L5.W3" STYLEREFS="TS19" HPOS="2140" VPOS="5288" WIDTH="212" HEIGHT="68" CONTENT="having" WC="0.98"/>
            <SP HPOS="2352" VPOS="5288" WIDTH="56"/>
            <String ID="TB25.L5.W4" STYLEREFS="TS19" HPOS="2408" VPOS="5288" WIDTH="316" HEIGHT="68" CONTENT="magazines" WC="0.98"/>
            <SP HPOS="2724" VPOS="5288" WIDTH="56"/>
            <String ID="TB25.L5.W5" STYLEREFS="TS19" HPOS="2780" VPOS="5296" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L6" HPOS="1552" VPOS="5376" WIDTH="1064" HEIGHT="68">
            <String ID="TB25.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="5392" WIDTH="156" HEIGHT="52" CONTENT="spare" WC="0.98"/>
            <SP HPOS="1708" VPOS="5376" WIDTH="20"/>
            <String ID="TB25.L6.W2" STYLEREFS="TS19" HPOS="1728" VPOS="5392" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="1860" VPOS="5376" WIDTH="20"/>
            <String ID="TB25.L6.W3" STYLEREFS="TS19" HPOS="1880" VPOS="5376" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="2036" VPOS="5376" WIDTH="20"/>
            <String ID="TB25.L6.W4" STYLEREFS="TS19" HPOS="2056" VPOS="5376" WIDTH="152" HEIGHT="52" CONTENT="them" WC="0.98"/>
            <SP HPOS="2208" VPOS="5376" WIDTH="20"/>
            <String ID="TB25.L6.W5" STYLEREFS="TS19" HPOS="2228" VPOS="5384" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2284" VPOS="5376" WIDTH="16"/>
            <String ID="TB25.L6.W6" STYLEREFS="TS19" HPOS="2300" VPOS="5376" WIDTH="108" HEIGHT="52" CONTENT="this" WC="0.98"/>
            <SP HPOS="2408" VPOS="5376" WIDTH="20"/>
            <String ID="TB25.L6.W7" STYLEREFS="TS19" HPOS="2428" VPOS="5376" WIDTH="188" HEIGHT="52" CONTENT="office." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB26" HPOS="2964" VPOS="376" WIDTH="1180" HEIGHT="60" language="eng">
          <TextLine ID="TB26.L1" HPOS="2964" VPOS="376" WIDTH="1180" HEIGHT="60">
            <String ID="TB26.L1.W1" STYLEREFS="TS23" HPOS="2964" VPOS="376" WIDTH="220" HEIGHT="60" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="3184" VPOS="376" WIDTH="24"/>
            <String ID="TB26.L1.W2" STYLEREFS="TS23" HPOS="3208" VPOS="376" WIDTH="128" HEIGHT="60" CONTENT="AT" WC="0.98"/>
            <SP HPOS="3336" VPOS="376" WIDTH="24"/>
            <String ID="TB26.L1.W3" STYLEREFS="TS23" HPOS="3360" VPOS="376" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="3552" VPOS="376" WIDTH="28"/>
            <String ID="TB26.L1.W4" STYLEREFS="TS23" HPOS="3580" VPOS="376" WIDTH="564" HEIGHT="60" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB27" HPOS="2912" VPOS="476" WIDTH="1292" HEIGHT="492" language="eng">
          <TextLine ID="TB27.L1" HPOS="2988" VPOS="476" WIDTH="1216" HEIGHT="52">
            <String ID="TB27.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="476" WIDTH="96" HEIGHT="52" CONTENT="An" WC="0.98"/>
            <SP HPOS="3084" VPOS="476" WIDTH="28"/>
            <String ID="TB27.L1.W2" STYLEREFS="TS19" HPOS="3112" VPOS="476" WIDTH="332" HEIGHT="52" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="3444" VPOS="476" WIDTH="32"/>
            <String ID="TB27.L1.W3" STYLEREFS="TS19" HPOS="3476" VPOS="476" WIDTH="116" HEIGHT="52" CONTENT="flue" WC="0.98"/>
            <SP HPOS="3592" VPOS="476" WIDTH="28"/>
            <String ID="TB27.L1.W4" STYLEREFS="TS19" HPOS="3620" VPOS="484" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="3704" VPOS="476" WIDTH="28"/>
            <String ID="TB27.L1.W5" STYLEREFS="TS19" HPOS="3732" VPOS="476" WIDTH="100" HEIGHT="52" CONTENT="fire" WC="0.98"/>
            <SP HPOS="3832" VPOS="476" WIDTH="28"/>
            <String ID="TB27.L1.W6" STYLEREFS="TS19" HPOS="3860" VPOS="484" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3916" VPOS="476" WIDTH="36"/>
            <String ID="TB27.L1.W7" STYLEREFS="TS19" HPOS="3952" VPOS="476" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="4044" VPOS="476" WIDTH="28"/>
            <String ID="TB27.L1.W8" STYLEREFS="TS19" HPOS="4072" VPOS="476" WIDTH="132" HEIGHT="52" CONTENT="roof" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L2" HPOS="2912" VPOS="564" WIDTH="1284" HEIGHT="68">
            <String ID="TB27.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="564" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2980" VPOS="564" WIDTH="28"/>
            <String ID="TB27.L2.W2" STYLEREFS="TS19" HPOS="3008" VPOS="564" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3100" VPOS="564" WIDTH="32"/>
            <String ID="TB27.L2.W3" STYLEREFS="TS19" HPOS="3132" VPOS="580" WIDTH="276" HEIGHT="52" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="3408" VPOS="564" WIDTH="28"/>
            <String ID="TB27.L2.W4" STYLEREFS="TS19" HPOS="3436" VPOS="580" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3516" VPOS="564" WIDTH="32"/>
            <String ID="TB27.L2.W5" STYLEREFS="TS19" HPOS="3548" VPOS="564" WIDTH="356" HEIGHT="68" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="3904" VPOS="564" WIDTH="32"/>
            <String ID="TB27.L2.W6" STYLEREFS="TS19" HPOS="3936" VPOS="564" WIDTH="260" HEIGHT="68" CONTENT="evening." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L3" HPOS="2912" VPOS="652" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="652" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3032" VPOS="652" WIDTH="28"/>
            <String ID="TB27.L3.W2" STYLEREFS="TS19" HPOS="3060" VPOS="652" WIDTH="140" HEIGHT="52" CONTENT="hose" WC="0.98"/>
            <SP HPOS="3200" VPOS="652" WIDTH="28"/>
            <String ID="TB27.L3.W3" STYLEREFS="TS19" HPOS="3228" VPOS="668" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="3512" VPOS="652" WIDTH="24"/>
            <String ID="TB27.L3.W4" STYLEREFS="TS19" HPOS="3536" VPOS="652" WIDTH="212" HEIGHT="52" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="3748" VPOS="652" WIDTH="28"/>
            <String ID="TB27.L3.W5" STYLEREFS="TS19" HPOS="3776" VPOS="652" WIDTH="284" HEIGHT="68" CONTENT="promptly" WC="0.98"/>
            <SP HPOS="4060" VPOS="652" WIDTH="28"/>
            <String ID="TB27.L3.W6" STYLEREFS="TS19" HPOS="4088" VPOS="652" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L4" HPOS="2912" VPOS="740" WIDTH="1284" HEIGHT="68">
            <String ID="TB27.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="740" WIDTH="268" HEIGHT="52" CONTENT="confined" WC="0.98"/>
            <SP HPOS="3180" VPOS="740" WIDTH="24"/>
            <String ID="TB27.L4.W2" STYLEREFS="TS19" HPOS="3204" VPOS="740" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3296" VPOS="740" WIDTH="28"/>
            <String ID="TB27.L4.W3" STYLEREFS="TS19" HPOS="3324" VPOS="740" WIDTH="236" HEIGHT="68" CONTENT="damage" WC="0.98"/>
            <SP HPOS="3560" VPOS="740" WIDTH="24"/>
            <String ID="TB27.L4.W4" STYLEREFS="TS19" HPOS="3584" VPOS="748" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3640" VPOS="740" WIDTH="28"/>
            <String ID="TB27.L4.W5" STYLEREFS="TS19" HPOS="3668" VPOS="740" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3760" VPOS="740" WIDTH="28"/>
            <String ID="TB27.L4.W6" STYLEREFS="TS19" HPOS="3788" VPOS="740" WIDTH="204" HEIGHT="68" CONTENT="engine" WC="0.98"/>
            <SP HPOS="3992" VPOS="740" WIDTH="24"/>
            <String ID="TB27.L4.W7" STYLEREFS="TS19" HPOS="4016" VPOS="756" WIDTH="180" HEIGHT="36" CONTENT="room." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L5" HPOS="2912" VPOS="828" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="828" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3032" VPOS="828" WIDTH="44"/>
            <String ID="TB27.L5.W2" STYLEREFS="TS19" HPOS="3076" VPOS="828" WIDTH="116" HEIGHT="52" CONTENT="loss" WC="0.98"/>
            <SP HPOS="3192" VPOS="828" WIDTH="44"/>
            <String ID="TB27.L5.W3" STYLEREFS="TS19" HPOS="3236" VPOS="828" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3284" VPOS="828" WIDTH="44"/>
            <String ID="TB27.L5.W4" STYLEREFS="TS19" HPOS="3328" VPOS="828" WIDTH="240" HEIGHT="52" CONTENT="covered" WC="0.98"/>
            <SP HPOS="3568" VPOS="828" WIDTH="44"/>
            <String ID="TB27.L5.W5" STYLEREFS="TS19" HPOS="3612" VPOS="828" WIDTH="80" HEIGHT="68" CONTENT="by" WC="0.98"/>
            <SP HPOS="3692" VPOS="828" WIDTH="44"/>
            <String ID="TB27.L5.W6" STYLEREFS="TS19" HPOS="3736" VPOS="828" WIDTH="304" HEIGHT="64" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="4040" VPOS="828" WIDTH="48"/>
            <String ID="TB27.L5.W7" STYLEREFS="TS19" HPOS="4088" VPOS="828" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L6" HPOS="2912" VPOS="916" WIDTH="916" HEIGHT="52">
            <String ID="TB27.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="916" WIDTH="140" HEIGHT="52" CONTENT="milk" WC="0.98"/>
            <SP HPOS="3052" VPOS="916" WIDTH="20"/>
            <String ID="TB27.L6.W2" STYLEREFS="TS19" HPOS="3072" VPOS="916" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3188" VPOS="916" WIDTH="20"/>
            <String ID="TB27.L6.W3" STYLEREFS="TS19" HPOS="3208" VPOS="916" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="3280" VPOS="916" WIDTH="20"/>
            <String ID="TB27.L6.W4" STYLEREFS="TS19" HPOS="3300" VPOS="916" WIDTH="252" HEIGHT="52" CONTENT="received" WC="0.98"/>
            <SP HPOS="3552" VPOS="916" WIDTH="20"/>
            <String ID="TB27.L6.W5" STYLEREFS="TS19" HPOS="3572" VPOS="932" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3632" VPOS="916" WIDTH="20"/>
            <String ID="TB27.L6.W6" STYLEREFS="TS19" HPOS="3652" VPOS="916" WIDTH="176" HEIGHT="52" CONTENT="usual." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB28" HPOS="2976" VPOS="1068" WIDTH="1160" HEIGHT="64" language="eng">
          <TextLine ID="TB28.L1" HPOS="2976" VPOS="1068" WIDTH="1160" HEIGHT="64">
            <String ID="TB28.L1.W1" STYLEREFS="TS23" HPOS="2976" VPOS="1068" WIDTH="436" HEIGHT="60" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="3412" VPOS="1068" WIDTH="24"/>
            <String ID="TB28.L1.W2" STYLEREFS="TS23" HPOS="3436" VPOS="1068" WIDTH="700" HEIGHT="64" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB29" HPOS="2912" VPOS="1168" WIDTH="1292" HEIGHT="596" language="eng">
          <TextLine ID="TB29.L1" HPOS="2988" VPOS="1168" WIDTH="1216" HEIGHT="68">
            <String ID="TB29.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="1168" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3108" VPOS="1168" WIDTH="56"/>
            <String ID="TB29.L1.W2" STYLEREFS="TS19" HPOS="3164" VPOS="1168" WIDTH="204" HEIGHT="68" CONTENT="village" WC="0.98"/>
            <SP HPOS="3368" VPOS="1168" WIDTH="56"/>
            <String ID="TB29.L1.W3" STYLEREFS="TS19" HPOS="3424" VPOS="1168" WIDTH="224" HEIGHT="52" CONTENT="council" WC="0.98"/>
            <SP HPOS="3648" VPOS="1168" WIDTH="56"/>
            <String ID="TB29.L1.W4" STYLEREFS="TS19" HPOS="3704" VPOS="1176" WIDTH="116" HEIGHT="44" CONTENT="met" WC="0.98"/>
            <SP HPOS="3820" VPOS="1168" WIDTH="52"/>
            <String ID="TB29.L1.W5" STYLEREFS="TS19" HPOS="3872" VPOS="1168" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="3932" VPOS="1168" WIDTH="56"/>
            <String ID="TB29.L1.W6" STYLEREFS="TS19" HPOS="3988" VPOS="1168" WIDTH="216" HEIGHT="68" CONTENT="regular" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L2" HPOS="2912" VPOS="1256" WIDTH="1288" HEIGHT="68">
            <String ID="TB29.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="1256" WIDTH="216" HEIGHT="52" CONTENT="session" WC="0.98"/>
            <SP HPOS="3128" VPOS="1256" WIDTH="60"/>
            <String ID="TB29.L2.W2" STYLEREFS="TS19" HPOS="3188" VPOS="1256" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="3324" VPOS="1256" WIDTH="60"/>
            <String ID="TB29.L2.W3" STYLEREFS="TS19" HPOS="3384" VPOS="1256" WIDTH="72" HEIGHT="52" CONTENT="all" WC="0.98"/>
            <SP HPOS="3456" VPOS="1256" WIDTH="56"/>
            <String ID="TB29.L2.W4" STYLEREFS="TS19" HPOS="3512" VPOS="1256" WIDTH="276" HEIGHT="52" CONTENT="members" WC="0.98"/>
            <SP HPOS="3788" VPOS="1256" WIDTH="60"/>
            <String ID="TB29.L2.W5" STYLEREFS="TS19" HPOS="3848" VPOS="1264" WIDTH="232" HEIGHT="60" CONTENT="present." WC="0.98"/>
            <SP HPOS="4080" VPOS="1256" WIDTH="64"/>
            <String ID="TB29.L2.W6" STYLEREFS="TS19" HPOS="4144" VPOS="1256" WIDTH="56" HEIGHT="52" CONTENT="A" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L3" HPOS="2912" VPOS="1344" WIDTH="1288" HEIGHT="68">
            <String ID="TB29.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="1344" WIDTH="232" HEIGHT="68" CONTENT="petition" WC="0.98"/>
            <SP HPOS="3144" VPOS="1344" WIDTH="32"/>
            <String ID="TB29.L3.W2" STYLEREFS="TS19" HPOS="3176" VPOS="1344" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="3268" VPOS="1344" WIDTH="28"/>
            <String ID="TB29.L3.W3" STYLEREFS="TS19" HPOS="3296" VPOS="1360" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="3332" VPOS="1344" WIDTH="28"/>
            <String ID="TB29.L3.W4" STYLEREFS="TS19" HPOS="3360" VPOS="1344" WIDTH="172" HEIGHT="68" CONTENT="plank" WC="0.98"/>
            <SP HPOS="3532" VPOS="1344" WIDTH="28"/>
            <String ID="TB29.L3.W5" STYLEREFS="TS19" HPOS="3560" VPOS="1344" WIDTH="268" HEIGHT="52" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="3828" VPOS="1344" WIDTH="32"/>
            <String ID="TB29.L3.W6" STYLEREFS="TS19" HPOS="3860" VPOS="1360" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3940" VPOS="1344" WIDTH="36"/>
            <String ID="TB29.L3.W7" STYLEREFS="TS19" HPOS="3976" VPOS="1344" WIDTH="224" HEIGHT="52" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L4" HPOS="2912" VPOS="1432" WIDTH="1288" HEIGHT="52">
            <String ID="TB29.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="1440" WIDTH="160" HEIGHT="44" CONTENT="street" WC="0.98"/>
            <SP HPOS="3072" VPOS="1432" WIDTH="36"/>
            <String ID="TB29.L4.W2" STYLEREFS="TS19" HPOS="3108" VPOS="1448" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="3224" VPOS="1432" WIDTH="40"/>
            <String ID="TB29.L4.W3" STYLEREFS="TS19" HPOS="3264" VPOS="1432" WIDTH="232" HEIGHT="52" CONTENT="referred" WC="0.98"/>
            <SP HPOS="3496" VPOS="1432" WIDTH="40"/>
            <String ID="TB29.L4.W4" STYLEREFS="TS19" HPOS="3536" VPOS="1440" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3592" VPOS="1432" WIDTH="40"/>
            <String ID="TB29.L4.W5" STYLEREFS="TS19" HPOS="3632" VPOS="1432" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3724" VPOS="1432" WIDTH="40"/>
            <String ID="TB29.L4.W6" STYLEREFS="TS19" HPOS="3764" VPOS="1432" WIDTH="316" HEIGHT="52" CONTENT="committee" WC="0.98"/>
            <SP HPOS="4080" VPOS="1432" WIDTH="40"/>
            <String ID="TB29.L4.W7" STYLEREFS="TS19" HPOS="4120" VPOS="1448" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L5" HPOS="2912" VPOS="1520" WIDTH="1288" HEIGHT="68">
            <String ID="TB29.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="1520" WIDTH="452" HEIGHT="68" CONTENT="improvements." WC="0.98"/>
            <SP HPOS="3364" VPOS="1520" WIDTH="32"/>
            <String ID="TB29.L5.W2" STYLEREFS="TS19" HPOS="3396" VPOS="1520" WIDTH="140" HEIGHT="52" CONTENT="Bills" WC="0.98"/>
            <SP HPOS="3536" VPOS="1520" WIDTH="24"/>
            <String ID="TB29.L5.W3" STYLEREFS="TS19" HPOS="3560" VPOS="1520" WIDTH="332" HEIGHT="68" CONTENT="amounting" WC="0.98"/>
            <SP HPOS="3892" VPOS="1520" WIDTH="28"/>
            <String ID="TB29.L5.W4" STYLEREFS="TS19" HPOS="3920" VPOS="1528" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3976" VPOS="1520" WIDTH="32"/>
            <String ID="TB29.L5.W5" STYLEREFS="TS19" HPOS="4008" VPOS="1520" WIDTH="192" HEIGHT="68" CONTENT="eighty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L6" HPOS="2912" VPOS="1608" WIDTH="1288" HEIGHT="68">
            <String ID="TB29.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="1608" WIDTH="204" HEIGHT="52" CONTENT="dollars" WC="0.98"/>
            <SP HPOS="3116" VPOS="1608" WIDTH="48"/>
            <String ID="TB29.L6.W2" STYLEREFS="TS19" HPOS="3164" VPOS="1624" WIDTH="144" HEIGHT="36" CONTENT="were" WC="0.98"/>
            <SP HPOS="3308" VPOS="1608" WIDTH="44"/>
            <String ID="TB29.L6.W3" STYLEREFS="TS19" HPOS="3352" VPOS="1608" WIDTH="256" HEIGHT="64" CONTENT="allowed," WC="0.98"/>
            <SP HPOS="3608" VPOS="1608" WIDTH="52"/>
            <String ID="TB29.L6.W4" STYLEREFS="TS19" HPOS="3660" VPOS="1608" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3772" VPOS="1608" WIDTH="44"/>
            <String ID="TB29.L6.W5" STYLEREFS="TS19" HPOS="3816" VPOS="1608" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3908" VPOS="1608" WIDTH="48"/>
            <String ID="TB29.L6.W6" STYLEREFS="TS19" HPOS="3956" VPOS="1608" WIDTH="244" HEIGHT="68" CONTENT="meeting" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L7" HPOS="2912" VPOS="1696" WIDTH="324" HEIGHT="68">
            <String ID="TB29.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="1696" WIDTH="324" HEIGHT="68" CONTENT="adjourned." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB30" HPOS="3144" VPOS="4056" WIDTH="820" HEIGHT="64" language="eng">
          <TextLine ID="TB30.L1" HPOS="3144" VPOS="4056" WIDTH="820" HEIGHT="64">
            <String ID="TB30.L1.W1" STYLEREFS="TS23" HPOS="3144" VPOS="4056" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="3648" VPOS="4056" WIDTH="24"/>
            <String ID="TB30.L1.W2" STYLEREFS="TS23" HPOS="3672" VPOS="4056" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB31" HPOS="2912" VPOS="4156" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB31.L1" HPOS="2992" VPOS="4156" WIDTH="1212" HEIGHT="68">
            <String ID="TB31.L1.W1" STYLEREFS="TS19" HPOS="2992" VPOS="4156" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="3300" VPOS="4156" WIDTH="32"/>
            <String ID="TB31.L1.W2" STYLEREFS="TS19" HPOS="3332" VPOS="4156" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="3476" VPOS="4156" WIDTH="36"/>
            <String ID="TB31.L1.W3" STYLEREFS="TS19" HPOS="3512" VPOS="4156" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="3656" VPOS="4156" WIDTH="32"/>
            <String ID="TB31.L1.W4" STYLEREFS="TS19" HPOS="3688" VPOS="4164" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3744" VPOS="4156" WIDTH="28"/>
            <String ID="TB31.L1.W5" STYLEREFS="TS19" HPOS="3772" VPOS="4156" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="3932" VPOS="4156" WIDTH="36"/>
            <String ID="TB31.L1.W6" STYLEREFS="TS19" HPOS="3968" VPOS="4164" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="4108" VPOS="4156" WIDTH="28"/>
            <String ID="TB31.L1.W7" STYLEREFS="TS19" HPOS="4136" VPOS="4156" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L2" HPOS="2912" VPOS="4244" WIDTH="1288" HEIGHT="68">
            <String ID="TB31.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4252" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="3068" VPOS="4244" WIDTH="36"/>
            <String ID="TB31.L2.W2" STYLEREFS="TS19" HPOS="3104" VPOS="4244" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="3196" VPOS="4244" WIDTH="36"/>
            <String ID="TB31.L2.W3" STYLEREFS="TS19" HPOS="3232" VPOS="4260" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="3268" VPOS="4244" WIDTH="32"/>
            <String ID="TB31.L2.W4" STYLEREFS="TS19" HPOS="3300" VPOS="4244" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="3584" VPOS="4244" WIDTH="44"/>
            <String ID="TB31.L2.W5" STYLEREFS="TS19" HPOS="3628" VPOS="4244" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3740" VPOS="4244" WIDTH="36"/>
            <String ID="TB31.L2.W6" STYLEREFS="TS19" HPOS="3776" VPOS="4244" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="3820" VPOS="4244" WIDTH="36"/>
            <String ID="TB31.L2.W7" STYLEREFS="TS19" HPOS="3856" VPOS="4244" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3904" VPOS="4244" WIDTH="36"/>
            <String ID="TB31.L2.W8" STYLEREFS="TS19" HPOS="3940" VPOS="4244" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L3" HPOS="2912" VPOS="4332" WIDTH="1288" HEIGHT="52">
            <String ID="TB31.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4332" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="3028" VPOS="4332" WIDTH="32"/>
            <String ID="TB31.L3.W2" STYLEREFS="TS19" HPOS="3060" VPOS="4332" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3152" VPOS="4332" WIDTH="32"/>
            <String ID="TB31.L3.W3" STYLEREFS="TS19" HPOS="3184" VPOS="4332" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="3392" VPOS="4332" WIDTH="36"/>
            <String ID="TB31.L3.W4" STYLEREFS="TS19" HPOS="3428" VPOS="4332" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="3540" VPOS="4332" WIDTH="32"/>
            <String ID="TB31.L3.W5" STYLEREFS="TS19" HPOS="3572" VPOS="4332" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3688" VPOS="4332" WIDTH="36"/>
            <String ID="TB31.L3.W6" STYLEREFS="TS19" HPOS="3724" VPOS="4332" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="3796" VPOS="4332" WIDTH="32"/>
            <String ID="TB31.L3.W7" STYLEREFS="TS19" HPOS="3828" VPOS="4332" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="4104" VPOS="4332" WIDTH="36"/>
            <String ID="TB31.L3.W8" STYLEREFS="TS19" HPOS="4140" VPOS="4332" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L4" HPOS="2912" VPOS="4420" WIDTH="1288" HEIGHT="68">
            <String ID="TB31.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4420" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3004" VPOS="4420" WIDTH="72"/>
            <String ID="TB31.L4.W2" STYLEREFS="TS19" HPOS="3076" VPOS="4420" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="3284" VPOS="4420" WIDTH="76"/>
            <String ID="TB31.L4.W3" STYLEREFS="TS19" HPOS="3360" VPOS="4420" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3480" VPOS="4420" WIDTH="76"/>
            <String ID="TB31.L4.W4" STYLEREFS="TS19" HPOS="3556" VPOS="4436" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="3840" VPOS="4420" WIDTH="72"/>
            <String ID="TB31.L4.W5" STYLEREFS="TS19" HPOS="3912" VPOS="4420" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="4028" VPOS="4420" WIDTH="72"/>
            <String ID="TB31.L4.W6" STYLEREFS="TS19" HPOS="4100" VPOS="4436" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L5" HPOS="2912" VPOS="4508" WIDTH="1288" HEIGHT="68">
            <String ID="TB31.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4508" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
            <SP HPOS="3168" VPOS="4508" WIDTH="32"/>
            <String ID="TB31.L5.W2" STYLEREFS="TS19" HPOS="3200" VPOS="4508" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="3524" VPOS="4508" WIDTH="32"/>
            <String ID="TB31.L5.W3" STYLEREFS="TS19" HPOS="3556" VPOS="4508" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="3788" VPOS="4508" WIDTH="28"/>
            <String ID="TB31.L5.W4" STYLEREFS="TS19" HPOS="3816" VPOS="4508" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3908" VPOS="4508" WIDTH="28"/>
            <String ID="TB31.L5.W5" STYLEREFS="TS19" HPOS="3936" VPOS="4508" WIDTH="264" HEIGHT="68" CONTENT="morning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L6" HPOS="2912" VPOS="4596" WIDTH="1288" HEIGHT="68">
            <String ID="TB31.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4608" WIDTH="300" HEIGHT="56" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="3212" VPOS="4596" WIDTH="24"/>
            <String ID="TB31.L6.W2" STYLEREFS="TS19" HPOS="3236" VPOS="4596" WIDTH="136" HEIGHT="52" CONTENT="train" WC="0.98"/>
            <SP HPOS="3372" VPOS="4596" WIDTH="28"/>
            <String ID="TB31.L6.W3" STYLEREFS="TS19" HPOS="3400" VPOS="4596" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3516" VPOS="4596" WIDTH="24"/>
            <String ID="TB31.L6.W4" STYLEREFS="TS19" HPOS="3540" VPOS="4596" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="3696" VPOS="4596" WIDTH="28"/>
            <String ID="TB31.L6.W5" STYLEREFS="TS19" HPOS="3724" VPOS="4604" WIDTH="208" HEIGHT="60" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="3932" VPOS="4596" WIDTH="28"/>
            <String ID="TB31.L6.W6" STYLEREFS="TS19" HPOS="3960" VPOS="4596" WIDTH="240" HEIGHT="52" CONTENT="minutes" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L7" HPOS="2912" VPOS="4684" WIDTH="200" HEIGHT="52">
            <String ID="TB31.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4684" WIDTH="200" HEIGHT="52" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB32" HPOS="3200" VPOS="4836" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB32.L1" HPOS="3200" VPOS="4836" WIDTH="704" HEIGHT="60">
            <String ID="TB32.L1.W1" STYLEREFS="TS23" HPOS="3200" VPOS="4836" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="3392" VPOS="4836" WIDTH="24"/>
            <String ID="TB32.L1.W2" STYLEREFS="TS23" HPOS="3416" VPOS="4836" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB33" HPOS="2912" VPOS="4936" WIDTH="1288" HEIGHT="596" language="eng">
          <TextLine ID="TB33.L1" HPOS="2988" VPOS="4936" WIDTH="1212" HEIGHT="68">
            <String ID="TB33.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="4936" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="3188" VPOS="4936" WIDTH="28"/>
            <String ID="TB33.L1.W2" STYLEREFS="TS19" HPOS="3216" VPOS="4936" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="3504" VPOS="4936" WIDTH="32"/>
            <String ID="TB33.L1.W3" STYLEREFS="TS19" HPOS="3536" VPOS="4944" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="3648" VPOS="4936" WIDTH="40"/>
            <String ID="TB33.L1.W4" STYLEREFS="TS19" HPOS="3688" VPOS="4944" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="3840" VPOS="4936" WIDTH="32"/>
            <String ID="TB33.L1.W5" STYLEREFS="TS19" HPOS="3872" VPOS="4936" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="4076" VPOS="4936" WIDTH="32"/>
            <String ID="TB33.L1.W6" STYLEREFS="TS19" HPOS="4108" VPOS="4936" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L2" HPOS="2912" VPOS="5024" WIDTH="1288" HEIGHT="68">
            <String ID="TB33.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5024" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="3072" VPOS="5024" WIDTH="32"/>
            <String ID="TB33.L2.W2" STYLEREFS="TS19" HPOS="3104" VPOS="5024" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3216" VPOS="5024" WIDTH="28"/>
            <String ID="TB33.L2.W3" STYLEREFS="TS19" HPOS="3244" VPOS="5024" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
            <SP HPOS="3436" VPOS="5024" WIDTH="32"/>
            <String ID="TB33.L2.W4" STYLEREFS="TS19" HPOS="3468" VPOS="5024" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="3596" VPOS="5024" WIDTH="32"/>
            <String ID="TB33.L2.W5" STYLEREFS="TS19" HPOS="3628" VPOS="5032" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3684" VPOS="5024" WIDTH="24"/>
            <String ID="TB33.L2.W6" STYLEREFS="TS19" HPOS="3708" VPOS="5024" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="4008" VPOS="5024" WIDTH="36"/>
            <String ID="TB33.L2.W7" STYLEREFS="TS19" HPOS="4044" VPOS="5024" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L3" HPOS="2912" VPOS="5112" WIDTH="1288" HEIGHT="68">
            <String ID="TB33.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5112" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="2960" VPOS="5112" WIDTH="52"/>
            <String ID="TB33.L3.W2" STYLEREFS="TS19" HPOS="3012" VPOS="5112" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="3072" VPOS="5112" WIDTH="52"/>
            <String ID="TB33.L3.W3" STYLEREFS="TS19" HPOS="3124" VPOS="5112" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="3284" VPOS="5112" WIDTH="52"/>
            <String ID="TB33.L3.W4" STYLEREFS="TS19" HPOS="3336" VPOS="5112" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="3580" VPOS="5112" WIDTH="56"/>
            <String ID="TB33.L3.W5" STYLEREFS="TS19" HPOS="3636" VPOS="5124" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="3848" VPOS="5112" WIDTH="52"/>
            <String ID="TB33.L3.W6" STYLEREFS="TS19" HPOS="3900" VPOS="5112" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3992" VPOS="5112" WIDTH="52"/>
            <String ID="TB33.L3.W7" STYLEREFS="TS19" HPOS="4044" VPOS="5112" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L4" HPOS="2912" VPOS="5200" WIDTH="1288" HEIGHT="68">
            <String ID="TB33.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5200" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="3140" VPOS="5200" WIDTH="48"/>
            <String ID="TB33.L4.W2" STYLEREFS="TS19" HPOS="3188" VPOS="5200" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="3380" VPOS="5200" WIDTH="40"/>
            <String ID="TB33.L4.W3" STYLEREFS="TS19" HPOS="3420" VPOS="5200" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="3612" VPOS="5200" WIDTH="44"/>
            <String ID="TB33.L4.W4" STYLEREFS="TS19" HPOS="3656" VPOS="5200" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
            <SP HPOS="3848" VPOS="5200" WIDTH="44"/>
            <String ID="TB33.L4.W5" STYLEREFS="TS19" HPOS="3892" VPOS="5208" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="4044" VPOS="5200" WIDTH="44"/>
            <String ID="TB33.L4.W6" STYLEREFS="TS19" HPOS="4088" VPOS="5200" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L5" HPOS="2912" VPOS="5288" WIDTH="1288" HEIGHT="68">
            <String ID="TB33.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5288" WIDTH="148" HEIGHT="52" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="3060" VPOS="5288" WIDTH="20"/>
            <String ID="TB33.L5.W2" STYLEREFS="TS19" HPOS="3080" VPOS="5300" WIDTH="140" HEIGHT="56" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="3220" VPOS="5288" WIDTH="24"/>
            <String ID="TB33.L5.W3" STYLEREFS="TS19" HPOS="3244" VPOS="5304" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="3332" VPOS="5288" WIDTH="20"/>
            <String ID="TB33.L5.W4" STYLEREFS="TS19" HPOS="3352" VPOS="5304" WIDTH="180" HEIGHT="36" CONTENT="scarce" WC="0.98"/>
            <SP HPOS="3532" VPOS="5288" WIDTH="24"/>
            <String ID="TB33.L5.W5" STYLEREFS="TS19" HPOS="3556" VPOS="5296" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3612" VPOS="5288" WIDTH="16"/>
            <String ID="TB33.L5.W6" STYLEREFS="TS19" HPOS="3628" VPOS="5288" WIDTH="272" HEIGHT="68" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="3900" VPOS="5288" WIDTH="28"/>
            <String ID="TB33.L5.W7" STYLEREFS="TS19" HPOS="3928" VPOS="5288" WIDTH="164" HEIGHT="68" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="4092" VPOS="5288" WIDTH="20"/>
            <String ID="TB33.L5.W8" STYLEREFS="TS19" HPOS="4112" VPOS="5304" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L6" HPOS="2912" VPOS="5376" WIDTH="1288" HEIGHT="68">
            <String ID="TB33.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5376" WIDTH="208" HEIGHT="68" CONTENT="steady," WC="0.98"/>
            <SP HPOS="3120" VPOS="5376" WIDTH="28"/>
            <String ID="TB33.L6.W2" STYLEREFS="TS19" HPOS="3148" VPOS="5376" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="3284" VPOS="5376" WIDTH="28"/>
            <String ID="TB33.L6.W3" STYLEREFS="TS19" HPOS="3312" VPOS="5392" WIDTH="172" HEIGHT="36" CONTENT="seven" WC="0.98"/>
            <SP HPOS="3484" VPOS="5376" WIDTH="24"/>
            <String ID="TB33.L6.W4" STYLEREFS="TS19" HPOS="3508" VPOS="5376" WIDTH="248" HEIGHT="52" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="3756" VPOS="5376" WIDTH="28"/>
            <String ID="TB33.L6.W5" STYLEREFS="TS19" HPOS="3784" VPOS="5376" WIDTH="240" HEIGHT="68" CONTENT="shipped" WC="0.98"/>
            <SP HPOS="4024" VPOS="5376" WIDTH="24"/>
            <String ID="TB33.L6.W6" STYLEREFS="TS19" HPOS="4048" VPOS="5376" WIDTH="152" HEIGHT="52" CONTENT="since" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L7" HPOS="2912" VPOS="5464" WIDTH="276" HEIGHT="68">
            <String ID="TB33.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5464" WIDTH="276" HEIGHT="68" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
