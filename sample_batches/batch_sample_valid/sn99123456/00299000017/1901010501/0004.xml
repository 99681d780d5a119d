<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>inch1200</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0004.tif</fileName>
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
    <TextStyle ID="TS37" FONTFAMILY="Liberation Serif" FONTSIZE="8.9"/>
    <TextStyle ID="TS40" FONTFAMILY="Liberation Serif" FONTSIZE="9.6"/>
    <TextStyle ID="TS42" FONTFAMILY="Liberation Serif" FONTSIZE="10.1"/>
    <TextStyle ID="TS51" FONTFAMILY="Liberation Serif" FONTSIZE="12.2"/>
    <TextStyle ID="TS52" FONTFAMILY="Liberation Serif" FONTSIZE="12.5"/>
    <TextStyle ID="TS101" FONTFAMILY="Liberation Serif" FONTSIZE="24.2"/>
    <TextStyle ID="TS127" FONTFAMILY="Liberation Serif" FONTSIZE="30.5"/>
  </Styles>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" PROCESSING="OCR1" WIDTH="4400" HEIGHT="6000">
      <PrintSpace ID="PS1" HPOS="0" VPOS="0" WIDTH="4400" HEIGHT="6000">
        <TextBlock ID="TB1" HPOS="380" VPOS="204" WIDTH="3632" HEIGHT="84" language="eng">
          <TextLine ID="TB1.L1" HPOS="380" VPOS="204" WIDTH="3632" HEIGHT="84">
            <String ID="TB1.L1.W1" STYLEREFS="TS26" HPOS="380" VPOS="204" WIDTH="200" HEIGHT="68" CONTENT="THE" WC="0.98"/>
            <SP HPOS="580" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W2" STYLEREFS="TS26" HPOS="612" VPOS="204" WIDTH="480" HEIGHT="68" CONTENT="MARROW" WC="0.98"/>
            <SP HPOS="1092" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W3" STYLEREFS="TS26" HPOS="1124" VPOS="204" WIDTH="336" HEIGHT="68" CONTENT="CREEK" WC="0.98"/>
            <SP HPOS="1460" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W4" STYLEREFS="TS26" HPOS="1492" VPOS="204" WIDTH="472" HEIGHT="84" CONTENT="COURIER," WC="0.98"/>
            <SP HPOS="1964" VPOS="204" WIDTH="40"/>
            <String ID="TB1.L1.W5" STYLEREFS="TS26" HPOS="2004" VPOS="204" WIDTH="584" HEIGHT="84" CONTENT="SATURDAY," WC="0.98"/>
            <SP HPOS="2588" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W6" STYLEREFS="TS26" HPOS="2620" VPOS="204" WIDTH="488" HEIGHT="68" CONTENT="JANUARY" WC="0.98"/>
            <SP HPOS="3108" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W7" STYLEREFS="TS26" HPOS="3140" VPOS="204" WIDTH="68" HEIGHT="84" CONTENT="5," WC="0.98"/>
            <SP HPOS="3208" VPOS="204" WIDTH="44"/>
            <String ID="TB1.L1.W8" STYLEREFS="TS26" HPOS="3252" VPOS="204" WIDTH="220" HEIGHT="68" CONTENT="1901." WC="0.98"/>
            <SP HPOS="3472" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W9" STYLEREFS="TS26" HPOS="3504" VPOS="244" WIDTH="112" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="3616" VPOS="204" WIDTH="24"/>
            <String ID="TB1.L1.W10" STYLEREFS="TS26" HPOS="3640" VPOS="204" WIDTH="268" HEIGHT="68" CONTENT="PAGE" WC="0.98"/>
            <SP HPOS="3908" VPOS="204" WIDTH="36"/>
            <String ID="TB1.L1.W11" STYLEREFS="TS26" HPOS="3944" VPOS="204" WIDTH="68" HEIGHT="68" CONTENT="2." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB2" HPOS="732" VPOS="4344" WIDTH="1572" HEIGHT="340" language="eng">
          <TextLine ID="TB2.L1" HPOS="732" VPOS="4344" WIDTH="1572" HEIGHT="340">
            <String ID="TB2.L1.W1" STYLEREFS="TS127" HPOS="732" VPOS="4344" WIDTH="1572" HEIGHT="340" CONTENT="SEEDS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="612" VPOS="4792" WIDTH="1808" HEIGHT="188" language="eng">
          <TextLine ID="TB3.L1" HPOS="612" VPOS="4792" WIDTH="1808" HEIGHT="188">
            <String ID="TB3.L1.W1" STYLEREFS="TS51" HPOS="612" VPOS="4796" WIDTH="496" HEIGHT="144" CONTENT="Order" WC="0.98"/>
            <SP HPOS="1108" VPOS="4792" WIDTH="44"/>
            <String ID="TB3.L1.W2" STYLEREFS="TS51" HPOS="1152" VPOS="4804" WIDTH="380" HEIGHT="136" CONTENT="Now" WC="0.98"/>
            <SP HPOS="1532" VPOS="4792" WIDTH="52"/>
            <String ID="TB3.L1.W3" STYLEREFS="TS51" HPOS="1584" VPOS="4792" WIDTH="240" HEIGHT="188" CONTENT="for" WC="0.98"/>
            <SP HPOS="1824" VPOS="4792" WIDTH="52"/>
            <String ID="TB3.L1.W4" STYLEREFS="TS51" HPOS="1876" VPOS="4800" WIDTH="544" HEIGHT="180" CONTENT="Spring" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="476" VPOS="5040" WIDTH="2084" HEIGHT="272" language="eng">
          <TextLine ID="TB4.L1" HPOS="476" VPOS="5040" WIDTH="2084" HEIGHT="272">
            <String ID="TB4.L1.W1" STYLEREFS="TS101" HPOS="476" VPOS="5044" WIDTH="1056" HEIGHT="264" CONTENT="FREE" WC="0.98"/>
            <SP HPOS="1532" VPOS="5040" WIDTH="120"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS101" HPOS="1652" VPOS="5040" WIDTH="908" HEIGHT="272" CONTENT="LIST" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="748" VPOS="5408" WIDTH="1540" HEIGHT="188" language="eng">
          <TextLine ID="TB5.L1" HPOS="748" VPOS="5408" WIDTH="1540" HEIGHT="188">
            <String ID="TB5.L1.W1" STYLEREFS="TS52" HPOS="748" VPOS="5408" WIDTH="524" HEIGHT="188" CONTENT="Valley" WC="0.98"/>
            <SP HPOS="1272" VPOS="5408" WIDTH="44"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS52" HPOS="1316" VPOS="5408" WIDTH="396" HEIGHT="148" CONTENT="Seed" WC="0.98"/>
            <SP HPOS="1712" VPOS="5408" WIDTH="44"/>
            <String ID="TB5.L1.W3" STYLEREFS="TS52" HPOS="1756" VPOS="5416" WIDTH="532" HEIGHT="140" CONTENT="House" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="3052" VPOS="708" WIDTH="1008" HEIGHT="108" language="eng">
          <TextLine ID="TB6.L1" HPOS="3052" VPOS="708" WIDTH="1008" HEIGHT="108">
            <String ID="TB6.L1.W1" STYLEREFS="TS40" HPOS="3052" VPOS="708" WIDTH="1008" HEIGHT="108" CONTENT="OVERCOATS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="3052" VPOS="1144" WIDTH="1008" HEIGHT="96" language="eng">
          <TextLine ID="TB7.L1" HPOS="3052" VPOS="1144" WIDTH="1008" HEIGHT="96">
            <String ID="TB7.L1.W1" STYLEREFS="TS26" HPOS="3052" VPOS="1148" WIDTH="168" HEIGHT="68" CONTENT="Our" WC="0.98"/>
            <SP HPOS="3220" VPOS="1144" WIDTH="28"/>
            <String ID="TB7.L1.W2" STYLEREFS="TS26" HPOS="3248" VPOS="1148" WIDTH="244" HEIGHT="68" CONTENT="Great" WC="0.98"/>
            <SP HPOS="3492" VPOS="1144" WIDTH="20"/>
            <String ID="TB7.L1.W3" STYLEREFS="TS26" HPOS="3512" VPOS="1148" WIDTH="344" HEIGHT="92" CONTENT="January" WC="0.98"/>
            <SP HPOS="3856" VPOS="1144" WIDTH="28"/>
            <String ID="TB7.L1.W4" STYLEREFS="TS26" HPOS="3884" VPOS="1144" WIDTH="176" HEIGHT="72" CONTENT="Sale" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="3040" VPOS="1488" WIDTH="1024" HEIGHT="112" language="eng">
          <TextLine ID="TB8.L1" HPOS="3040" VPOS="1488" WIDTH="1024" HEIGHT="112">
            <String ID="TB8.L1.W1" STYLEREFS="TS42" HPOS="3040" VPOS="1488" WIDTH="460" HEIGHT="112" CONTENT="HALF" WC="0.98"/>
            <SP HPOS="3500" VPOS="1488" WIDTH="52"/>
            <String ID="TB8.L1.W2" STYLEREFS="TS42" HPOS="3552" VPOS="1488" WIDTH="512" HEIGHT="112" CONTENT="PRICE" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="3048" VPOS="1848" WIDTH="1028" HEIGHT="104" language="eng">
          <TextLine ID="TB9.L1" HPOS="3048" VPOS="1848" WIDTH="1028" HEIGHT="104">
            <String ID="TB9.L1.W1" STYLEREFS="TS37" HPOS="3048" VPOS="1848" WIDTH="216" HEIGHT="104" CONTENT="The" WC="0.98"/>
            <SP HPOS="3264" VPOS="1848" WIDTH="44"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS37" HPOS="3308" VPOS="1856" WIDTH="424" HEIGHT="96" CONTENT="Corner" WC="0.98"/>
            <SP HPOS="3732" VPOS="1848" WIDTH="32"/>
            <String ID="TB9.L1.W3" STYLEREFS="TS37" HPOS="3764" VPOS="1856" WIDTH="312" HEIGHT="96" CONTENT="Store" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="444" VPOS="376" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB10.L1" HPOS="444" VPOS="376" WIDTH="788" HEIGHT="64">
            <String ID="TB10.L1.W1" STYLEREFS="TS23" HPOS="444" VPOS="376" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="704" VPOS="376" WIDTH="28"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS23" HPOS="732" VPOS="376" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="192" VPOS="476" WIDTH="1292" HEIGHT="596" language="eng">
          <TextLine ID="TB11.L1" HPOS="268" VPOS="476" WIDTH="1216" HEIGHT="68">
            <String ID="TB11.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="476" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="476" WIDTH="28"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS19" HPOS="416" VPOS="476" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="804" VPOS="476" WIDTH="24"/>
            <String ID="TB11.L1.W3" STYLEREFS="TS19" HPOS="828" VPOS="484" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="884" VPOS="476" WIDTH="24"/>
            <String ID="TB11.L1.W4" STYLEREFS="TS19" HPOS="908" VPOS="476" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1000" VPOS="476" WIDTH="32"/>
            <String ID="TB11.L1.W5" STYLEREFS="TS19" HPOS="1032" VPOS="476" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="1208" VPOS="476" WIDTH="24"/>
            <String ID="TB11.L1.W6" STYLEREFS="TS19" HPOS="1232" VPOS="476" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="1400" VPOS="476" WIDTH="28"/>
            <String ID="TB11.L1.W7" STYLEREFS="TS19" HPOS="1428" VPOS="484" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L2" HPOS="192" VPOS="564" WIDTH="1268" HEIGHT="68">
            <String ID="TB11.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="564" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="448" VPOS="564" WIDTH="40"/>
            <String ID="TB11.L2.W2" STYLEREFS="TS19" HPOS="488" VPOS="564" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="676" VPOS="564" WIDTH="40"/>
            <String ID="TB11.L2.W3" STYLEREFS="TS19" HPOS="716" VPOS="580" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="840" VPOS="564" WIDTH="40"/>
            <String ID="TB11.L2.W4" STYLEREFS="TS19" HPOS="880" VPOS="580" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="960" VPOS="564" WIDTH="40"/>
            <String ID="TB11.L2.W5" STYLEREFS="TS19" HPOS="1000" VPOS="564" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="1292" VPOS="564" WIDTH="40"/>
            <String ID="TB11.L2.W6" STYLEREFS="TS19" HPOS="1332" VPOS="580" WIDTH="128" HEIGHT="36" CONTENT="mor" SUBS_TYPE="HypPart1" SUBS_CONTENT="morning," WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB11.L3" HPOS="192" VPOS="652" WIDTH="1288" HEIGHT="68">
            <String ID="TB11.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="652" WIDTH="156" HEIGHT="68" CONTENT="ning," SUBS_TYPE="HypPart2" SUBS_CONTENT="morning," WC="0.98"/>
            <SP HPOS="348" VPOS="652" WIDTH="24"/>
            <String ID="TB11.L3.W2" STYLEREFS="TS19" HPOS="372" VPOS="652" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="464" VPOS="652" WIDTH="20"/>
            <String ID="TB11.L3.W3" STYLEREFS="TS19" HPOS="484" VPOS="652" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="684" VPOS="652" WIDTH="16"/>
            <String ID="TB11.L3.W4" STYLEREFS="TS19" HPOS="700" VPOS="652" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="856" VPOS="652" WIDTH="20"/>
            <String ID="TB11.L3.W5" STYLEREFS="TS19" HPOS="876" VPOS="652" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="944" VPOS="652" WIDTH="16"/>
            <String ID="TB11.L3.W6" STYLEREFS="TS19" HPOS="960" VPOS="652" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1052" VPOS="652" WIDTH="20"/>
            <String ID="TB11.L3.W7" STYLEREFS="TS19" HPOS="1072" VPOS="652" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
            <SP HPOS="1280" VPOS="652" WIDTH="28"/>
            <String ID="TB11.L3.W8" STYLEREFS="TS19" HPOS="1308" VPOS="652" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L4" HPOS="192" VPOS="740" WIDTH="1292" HEIGHT="68">
            <String ID="TB11.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="756" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="272" VPOS="740" WIDTH="40"/>
            <String ID="TB11.L4.W2" STYLEREFS="TS19" HPOS="312" VPOS="740" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="404" VPOS="740" WIDTH="36"/>
            <String ID="TB11.L4.W3" STYLEREFS="TS19" HPOS="440" VPOS="756" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="592" VPOS="740" WIDTH="40"/>
            <String ID="TB11.L4.W4" STYLEREFS="TS19" HPOS="632" VPOS="752" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="800" VPOS="740" WIDTH="36"/>
            <String ID="TB11.L4.W5" STYLEREFS="TS19" HPOS="836" VPOS="740" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="884" VPOS="740" WIDTH="40"/>
            <String ID="TB11.L4.W6" STYLEREFS="TS19" HPOS="924" VPOS="740" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="1176" VPOS="740" WIDTH="36"/>
            <String ID="TB11.L4.W7" STYLEREFS="TS19" HPOS="1212" VPOS="740" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1272" VPOS="740" WIDTH="40"/>
            <String ID="TB11.L4.W8" STYLEREFS="TS19" HPOS="1312" VPOS="740" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L5" HPOS="192" VPOS="828" WIDTH="1268" HEIGHT="68">
            <String ID="TB11.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="828" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
            <SP HPOS="484" VPOS="828" WIDTH="24"/>
            <String ID="TB11.L5.W2" STYLEREFS="TS19" HPOS="508" VPOS="828" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="640" VPOS="828" WIDTH="20"/>
            <String ID="TB11.L5.W3" STYLEREFS="TS19" HPOS="660" VPOS="844" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="776" VPOS="828" WIDTH="24"/>
            <String ID="TB11.L5.W4" STYLEREFS="TS19" HPOS="800" VPOS="828" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="1084" VPOS="828" WIDTH="28"/>
            <String ID="TB11.L5.W5" STYLEREFS="TS19" HPOS="1112" VPOS="828" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1232" VPOS="828" WIDTH="20"/>
            <String ID="TB11.L5.W6" STYLEREFS="TS19" HPOS="1252" VPOS="828" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
            <SP HPOS="1336" VPOS="828" WIDTH="24"/>
            <String ID="TB11.L5.W7" STYLEREFS="TS19" HPOS="1360" VPOS="828" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harvest" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB11.L6" HPOS="192" VPOS="916" WIDTH="1288" HEIGHT="52">
            <String ID="TB11.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="924" WIDTH="124" HEIGHT="44" CONTENT="vest" SUBS_TYPE="HypPart2" SUBS_CONTENT="harvest" WC="0.98"/>
            <SP HPOS="316" VPOS="916" WIDTH="24"/>
            <String ID="TB11.L6.W2" STYLEREFS="TS19" HPOS="340" VPOS="916" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="456" VPOS="916" WIDTH="32"/>
            <String ID="TB11.L6.W3" STYLEREFS="TS19" HPOS="488" VPOS="932" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="816" VPOS="916" WIDTH="28"/>
            <String ID="TB11.L6.W4" STYLEREFS="TS19" HPOS="844" VPOS="932" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="904" VPOS="916" WIDTH="32"/>
            <String ID="TB11.L6.W5" STYLEREFS="TS19" HPOS="936" VPOS="932" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
            <SP HPOS="1084" VPOS="916" WIDTH="28"/>
            <String ID="TB11.L6.W6" STYLEREFS="TS19" HPOS="1112" VPOS="932" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="1172" VPOS="916" WIDTH="32"/>
            <String ID="TB11.L6.W7" STYLEREFS="TS19" HPOS="1204" VPOS="916" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1296" VPOS="916" WIDTH="28"/>
            <String ID="TB11.L6.W8" STYLEREFS="TS19" HPOS="1324" VPOS="916" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L7" HPOS="192" VPOS="1004" WIDTH="352" HEIGHT="68">
            <String ID="TB11.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="1016" WIDTH="140" HEIGHT="56" CONTENT="goes" WC="0.98"/>
            <SP HPOS="332" VPOS="1004" WIDTH="20"/>
            <String ID="TB11.L7.W2" STYLEREFS="TS19" HPOS="352" VPOS="1004" WIDTH="192" HEIGHT="52" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="464" VPOS="1156" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB12.L1" HPOS="464" VPOS="1156" WIDTH="748" HEIGHT="60">
            <String ID="TB12.L1.W1" STYLEREFS="TS23" HPOS="464" VPOS="1156" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="856" VPOS="1156" WIDTH="24"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS23" HPOS="880" VPOS="1156" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="192" VPOS="1256" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB13.L1" HPOS="268" VPOS="1256" WIDTH="1188" HEIGHT="68">
            <String ID="TB13.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="1256" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="1256" WIDTH="36"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS19" HPOS="424" VPOS="1256" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="620" VPOS="1256" WIDTH="28"/>
            <String ID="TB13.L1.W3" STYLEREFS="TS19" HPOS="648" VPOS="1264" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="784" VPOS="1256" WIDTH="32"/>
            <String ID="TB13.L1.W4" STYLEREFS="TS19" HPOS="816" VPOS="1256" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="1000" VPOS="1256" WIDTH="36"/>
            <String ID="TB13.L1.W5" STYLEREFS="TS19" HPOS="1036" VPOS="1256" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1172" VPOS="1256" WIDTH="36"/>
            <String ID="TB13.L1.W6" STYLEREFS="TS19" HPOS="1208" VPOS="1272" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="1280" VPOS="1256" WIDTH="32"/>
            <String ID="TB13.L1.W7" STYLEREFS="TS19" HPOS="1312" VPOS="1264" WIDTH="144" HEIGHT="44" CONTENT="atten" SUBS_TYPE="HypPart1" SUBS_CONTENT="attendance" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB13.L2" HPOS="192" VPOS="1344" WIDTH="1288" HEIGHT="52">
            <String ID="TB13.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="1344" WIDTH="176" HEIGHT="52" CONTENT="dance" SUBS_TYPE="HypPart2" SUBS_CONTENT="attendance" WC="0.98"/>
            <SP HPOS="368" VPOS="1344" WIDTH="40"/>
            <String ID="TB13.L2.W2" STYLEREFS="TS19" HPOS="408" VPOS="1344" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="476" VPOS="1344" WIDTH="32"/>
            <String ID="TB13.L2.W3" STYLEREFS="TS19" HPOS="508" VPOS="1360" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="620" VPOS="1344" WIDTH="36"/>
            <String ID="TB13.L2.W4" STYLEREFS="TS19" HPOS="656" VPOS="1344" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="912" VPOS="1344" WIDTH="40"/>
            <String ID="TB13.L2.W5" STYLEREFS="TS19" HPOS="952" VPOS="1344" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1064" VPOS="1344" WIDTH="40"/>
            <String ID="TB13.L2.W6" STYLEREFS="TS19" HPOS="1104" VPOS="1344" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="1320" VPOS="1344" WIDTH="40"/>
            <String ID="TB13.L2.W7" STYLEREFS="TS19" HPOS="1360" VPOS="1344" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L3" HPOS="192" VPOS="1432" WIDTH="1292" HEIGHT="68">
            <String ID="TB13.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="1444" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
            <SP HPOS="468" VPOS="1432" WIDTH="20"/>
            <String ID="TB13.L3.W2" STYLEREFS="TS19" HPOS="488" VPOS="1448" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="652" VPOS="1432" WIDTH="24"/>
            <String ID="TB13.L3.W3" STYLEREFS="TS19" HPOS="676" VPOS="1432" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="776" VPOS="1432" WIDTH="24"/>
            <String ID="TB13.L3.W4" STYLEREFS="TS19" HPOS="800" VPOS="1448" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="836" VPOS="1432" WIDTH="20"/>
            <String ID="TB13.L3.W5" STYLEREFS="TS19" HPOS="856" VPOS="1448" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="984" VPOS="1432" WIDTH="28"/>
            <String ID="TB13.L3.W6" STYLEREFS="TS19" HPOS="1012" VPOS="1432" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="1184" VPOS="1432" WIDTH="24"/>
            <String ID="TB13.L3.W7" STYLEREFS="TS19" HPOS="1208" VPOS="1432" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1320" VPOS="1432" WIDTH="24"/>
            <String ID="TB13.L3.W8" STYLEREFS="TS19" HPOS="1344" VPOS="1448" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="1380" VPOS="1432" WIDTH="20"/>
            <String ID="TB13.L3.W9" STYLEREFS="TS19" HPOS="1400" VPOS="1440" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L4" HPOS="192" VPOS="1520" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="1520" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="260" VPOS="1520" WIDTH="72"/>
            <String ID="TB13.L4.W2" STYLEREFS="TS19" HPOS="332" VPOS="1520" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="460" VPOS="1520" WIDTH="76"/>
            <String ID="TB13.L4.W3" STYLEREFS="TS19" HPOS="536" VPOS="1536" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="712" VPOS="1520" WIDTH="80"/>
            <String ID="TB13.L4.W4" STYLEREFS="TS19" HPOS="792" VPOS="1520" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
            <SP HPOS="1100" VPOS="1520" WIDTH="76"/>
            <String ID="TB13.L4.W5" STYLEREFS="TS19" HPOS="1176" VPOS="1520" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1312" VPOS="1520" WIDTH="76"/>
            <String ID="TB13.L4.W6" STYLEREFS="TS19" HPOS="1388" VPOS="1520" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L5" HPOS="192" VPOS="1608" WIDTH="1284" HEIGHT="68">
            <String ID="TB13.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="1608" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="460" VPOS="1608" WIDTH="52"/>
            <String ID="TB13.L5.W2" STYLEREFS="TS19" HPOS="512" VPOS="1608" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="580" VPOS="1608" WIDTH="44"/>
            <String ID="TB13.L5.W3" STYLEREFS="TS19" HPOS="624" VPOS="1608" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="716" VPOS="1608" WIDTH="52"/>
            <String ID="TB13.L5.W4" STYLEREFS="TS19" HPOS="768" VPOS="1616" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="1000" VPOS="1608" WIDTH="48"/>
            <String ID="TB13.L5.W5" STYLEREFS="TS19" HPOS="1048" VPOS="1608" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L6" HPOS="192" VPOS="1696" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="1696" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
            <SP HPOS="412" VPOS="1696" WIDTH="36"/>
            <String ID="TB13.L6.W2" STYLEREFS="TS19" HPOS="448" VPOS="1712" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="536" VPOS="1696" WIDTH="36"/>
            <String ID="TB13.L6.W3" STYLEREFS="TS19" HPOS="572" VPOS="1696" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="840" VPOS="1696" WIDTH="40"/>
            <String ID="TB13.L6.W4" STYLEREFS="TS19" HPOS="880" VPOS="1696" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="1092" VPOS="1696" WIDTH="36"/>
            <String ID="TB13.L6.W5" STYLEREFS="TS19" HPOS="1128" VPOS="1704" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1184" VPOS="1696" WIDTH="40"/>
            <String ID="TB13.L6.W6" STYLEREFS="TS19" HPOS="1224" VPOS="1696" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="1356" VPOS="1696" WIDTH="32"/>
            <String ID="TB13.L6.W7" STYLEREFS="TS19" HPOS="1388" VPOS="1696" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L7" HPOS="192" VPOS="1784" WIDTH="216" HEIGHT="52">
            <String ID="TB13.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="1784" WIDTH="216" HEIGHT="52" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="412" VPOS="1936" WIDTH="844" HEIGHT="64" language="eng">
          <TextLine ID="TB14.L1" HPOS="412" VPOS="1936" WIDTH="844" HEIGHT="64">
            <String ID="TB14.L1.W1" STYLEREFS="TS23" HPOS="412" VPOS="1936" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="604" VPOS="1936" WIDTH="24"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS23" HPOS="628" VPOS="1936" WIDTH="220" HEIGHT="60" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="848" VPOS="1936" WIDTH="24"/>
            <String ID="TB14.L1.W3" STYLEREFS="TS23" HPOS="872" VPOS="1936" WIDTH="384" HEIGHT="64" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="192" VPOS="2036" WIDTH="1288" HEIGHT="668" language="eng">
          <TextLine ID="TB15.L1" HPOS="268" VPOS="2036" WIDTH="1212" HEIGHT="68">
            <String ID="TB15.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="2036" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="2036" WIDTH="44"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS19" HPOS="432" VPOS="2036" WIDTH="124" HEIGHT="52" CONTENT="iron" WC="0.98"/>
            <SP HPOS="556" VPOS="2036" WIDTH="40"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS19" HPOS="596" VPOS="2036" WIDTH="196" HEIGHT="68" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="792" VPOS="2036" WIDTH="44"/>
            <String ID="TB15.L1.W4" STYLEREFS="TS19" HPOS="836" VPOS="2036" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="1024" VPOS="2036" WIDTH="44"/>
            <String ID="TB15.L1.W5" STYLEREFS="TS19" HPOS="1068" VPOS="2036" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1160" VPOS="2036" WIDTH="40"/>
            <String ID="TB15.L1.W6" STYLEREFS="TS19" HPOS="1200" VPOS="2036" WIDTH="120" HEIGHT="52" CONTENT="mill" WC="0.98"/>
            <SP HPOS="1320" VPOS="2036" WIDTH="44"/>
            <String ID="TB15.L1.W7" STYLEREFS="TS19" HPOS="1364" VPOS="2052" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L2" HPOS="192" VPOS="2124" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="2124" WIDTH="224" HEIGHT="68" CONTENT="opened" WC="0.98"/>
            <SP HPOS="416" VPOS="2124" WIDTH="36"/>
            <String ID="TB15.L2.W2" STYLEREFS="TS19" HPOS="452" VPOS="2132" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="508" VPOS="2124" WIDTH="40"/>
            <String ID="TB15.L2.W3" STYLEREFS="TS19" HPOS="548" VPOS="2124" WIDTH="168" HEIGHT="52" CONTENT="travel" WC="0.98"/>
            <SP HPOS="716" VPOS="2124" WIDTH="36"/>
            <String ID="TB15.L2.W4" STYLEREFS="TS19" HPOS="752" VPOS="2140" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="832" VPOS="2124" WIDTH="36"/>
            <String ID="TB15.L2.W5" STYLEREFS="TS19" HPOS="868" VPOS="2124" WIDTH="276" HEIGHT="68" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="1144" VPOS="2124" WIDTH="40"/>
            <String ID="TB15.L2.W6" STYLEREFS="TS19" HPOS="1184" VPOS="2124" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1296" VPOS="2124" WIDTH="36"/>
            <String ID="TB15.L2.W7" STYLEREFS="TS19" HPOS="1332" VPOS="2124" WIDTH="148" HEIGHT="68" CONTENT="forty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L3" HPOS="192" VPOS="2212" WIDTH="1284" HEIGHT="68">
            <String ID="TB15.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="2224" WIDTH="236" HEIGHT="56" CONTENT="wagons" WC="0.98"/>
            <SP HPOS="428" VPOS="2212" WIDTH="36"/>
            <String ID="TB15.L3.W2" STYLEREFS="TS19" HPOS="464" VPOS="2212" WIDTH="112" HEIGHT="52" CONTENT="had" WC="0.98"/>
            <SP HPOS="576" VPOS="2212" WIDTH="36"/>
            <String ID="TB15.L3.W3" STYLEREFS="TS19" HPOS="612" VPOS="2212" WIDTH="200" HEIGHT="68" CONTENT="passed" WC="0.98"/>
            <SP HPOS="812" VPOS="2212" WIDTH="36"/>
            <String ID="TB15.L3.W4" STYLEREFS="TS19" HPOS="848" VPOS="2228" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="988" VPOS="2212" WIDTH="32"/>
            <String ID="TB15.L3.W5" STYLEREFS="TS19" HPOS="1020" VPOS="2212" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1064" VPOS="2212" WIDTH="32"/>
            <String ID="TB15.L3.W6" STYLEREFS="TS19" HPOS="1096" VPOS="2212" WIDTH="192" HEIGHT="52" CONTENT="before" WC="0.98"/>
            <SP HPOS="1288" VPOS="2212" WIDTH="36"/>
            <String ID="TB15.L3.W7" STYLEREFS="TS19" HPOS="1324" VPOS="2212" WIDTH="152" HEIGHT="52" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L4" HPOS="192" VPOS="2300" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="2300" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="312" VPOS="2300" WIDTH="32"/>
            <String ID="TB15.L4.W2" STYLEREFS="TS19" HPOS="344" VPOS="2308" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="556" VPOS="2300" WIDTH="32"/>
            <String ID="TB15.L4.W3" STYLEREFS="TS19" HPOS="588" VPOS="2300" WIDTH="452" HEIGHT="52" CONTENT="commissioners" WC="0.98"/>
            <SP HPOS="1040" VPOS="2300" WIDTH="32"/>
            <String ID="TB15.L4.W4" STYLEREFS="TS19" HPOS="1072" VPOS="2300" WIDTH="284" HEIGHT="68" CONTENT="inspected" WC="0.98"/>
            <SP HPOS="1356" VPOS="2300" WIDTH="32"/>
            <String ID="TB15.L4.W5" STYLEREFS="TS19" HPOS="1388" VPOS="2300" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L5" HPOS="192" VPOS="2388" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="2388" WIDTH="224" HEIGHT="52" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="416" VPOS="2388" WIDTH="20"/>
            <String ID="TB15.L5.W2" STYLEREFS="TS19" HPOS="436" VPOS="2388" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="548" VPOS="2388" WIDTH="20"/>
            <String ID="TB15.L5.W3" STYLEREFS="TS19" HPOS="568" VPOS="2388" WIDTH="368" HEIGHT="68" CONTENT="pronounced" WC="0.98"/>
            <SP HPOS="936" VPOS="2388" WIDTH="24"/>
            <String ID="TB15.L5.W4" STYLEREFS="TS19" HPOS="960" VPOS="2388" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1052" VPOS="2388" WIDTH="20"/>
            <String ID="TB15.L5.W5" STYLEREFS="TS19" HPOS="1072" VPOS="2388" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="1232" VPOS="2388" WIDTH="20"/>
            <String ID="TB15.L5.W6" STYLEREFS="TS19" HPOS="1252" VPOS="2388" WIDTH="228" HEIGHT="68" CONTENT="entirely" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L6" HPOS="192" VPOS="2476" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="2476" WIDTH="356" HEIGHT="68" CONTENT="satisfactory." WC="0.98"/>
            <SP HPOS="548" VPOS="2476" WIDTH="48"/>
            <String ID="TB15.L6.W2" STYLEREFS="TS19" HPOS="596" VPOS="2476" WIDTH="244" HEIGHT="52" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="840" VPOS="2476" WIDTH="48"/>
            <String ID="TB15.L6.W3" STYLEREFS="TS19" HPOS="888" VPOS="2492" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="968" VPOS="2476" WIDTH="44"/>
            <String ID="TB15.L6.W4" STYLEREFS="TS19" HPOS="1012" VPOS="2476" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1104" VPOS="2476" WIDTH="48"/>
            <String ID="TB15.L6.W5" STYLEREFS="TS19" HPOS="1152" VPOS="2476" WIDTH="164" HEIGHT="52" CONTENT="north" WC="0.98"/>
            <SP HPOS="1316" VPOS="2476" WIDTH="44"/>
            <String ID="TB15.L6.W6" STYLEREFS="TS19" HPOS="1360" VPOS="2476" WIDTH="120" HEIGHT="52" CONTENT="side" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L7" HPOS="192" VPOS="2564" WIDTH="1284" HEIGHT="68">
            <String ID="TB15.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="2564" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="308" VPOS="2564" WIDTH="44"/>
            <String ID="TB15.L7.W2" STYLEREFS="TS19" HPOS="352" VPOS="2580" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="488" VPOS="2564" WIDTH="44"/>
            <String ID="TB15.L7.W3" STYLEREFS="TS19" HPOS="532" VPOS="2580" WIDTH="132" HEIGHT="36" CONTENT="save" WC="0.98"/>
            <SP HPOS="664" VPOS="2564" WIDTH="44"/>
            <String ID="TB15.L7.W4" STYLEREFS="TS19" HPOS="708" VPOS="2564" WIDTH="88" HEIGHT="52" CONTENT="six" WC="0.98"/>
            <SP HPOS="796" VPOS="2564" WIDTH="40"/>
            <String ID="TB15.L7.W5" STYLEREFS="TS19" HPOS="836" VPOS="2564" WIDTH="160" HEIGHT="52" CONTENT="miles" WC="0.98"/>
            <SP HPOS="996" VPOS="2564" WIDTH="44"/>
            <String ID="TB15.L7.W6" STYLEREFS="TS19" HPOS="1040" VPOS="2564" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1100" VPOS="2564" WIDTH="44"/>
            <String ID="TB15.L7.W7" STYLEREFS="TS19" HPOS="1144" VPOS="2564" WIDTH="232" HEIGHT="68" CONTENT="coming" WC="0.98"/>
            <SP HPOS="1376" VPOS="2564" WIDTH="44"/>
            <String ID="TB15.L7.W8" STYLEREFS="TS19" HPOS="1420" VPOS="2572" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L8" HPOS="192" VPOS="2652" WIDTH="224" HEIGHT="52">
            <String ID="TB15.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="2652" WIDTH="224" HEIGHT="52" CONTENT="market." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="424" VPOS="2804" WIDTH="820" HEIGHT="64" language="eng">
          <TextLine ID="TB16.L1" HPOS="424" VPOS="2804" WIDTH="820" HEIGHT="64">
            <String ID="TB16.L1.W1" STYLEREFS="TS23" HPOS="424" VPOS="2804" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="928" VPOS="2804" WIDTH="24"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS23" HPOS="952" VPOS="2804" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="192" VPOS="2904" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB17.L1" HPOS="272" VPOS="2904" WIDTH="1212" HEIGHT="68">
            <String ID="TB17.L1.W1" STYLEREFS="TS19" HPOS="272" VPOS="2904" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="580" VPOS="2904" WIDTH="32"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS19" HPOS="612" VPOS="2904" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="756" VPOS="2904" WIDTH="36"/>
            <String ID="TB17.L1.W3" STYLEREFS="TS19" HPOS="792" VPOS="2904" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="936" VPOS="2904" WIDTH="32"/>
            <String ID="TB17.L1.W4" STYLEREFS="TS19" HPOS="968" VPOS="2912" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="1024" VPOS="2904" WIDTH="28"/>
            <String ID="TB17.L1.W5" STYLEREFS="TS19" HPOS="1052" VPOS="2904" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="1212" VPOS="2904" WIDTH="36"/>
            <String ID="TB17.L1.W6" STYLEREFS="TS19" HPOS="1248" VPOS="2912" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="1388" VPOS="2904" WIDTH="28"/>
            <String ID="TB17.L1.W7" STYLEREFS="TS19" HPOS="1416" VPOS="2904" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L2" HPOS="192" VPOS="2992" WIDTH="1288" HEIGHT="68">
            <String ID="TB17.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="3000" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="348" VPOS="2992" WIDTH="36"/>
            <String ID="TB17.L2.W2" STYLEREFS="TS19" HPOS="384" VPOS="2992" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="476" VPOS="2992" WIDTH="36"/>
            <String ID="TB17.L2.W3" STYLEREFS="TS19" HPOS="512" VPOS="3008" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="548" VPOS="2992" WIDTH="32"/>
            <String ID="TB17.L2.W4" STYLEREFS="TS19" HPOS="580" VPOS="2992" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="864" VPOS="2992" WIDTH="44"/>
            <String ID="TB17.L2.W5" STYLEREFS="TS19" HPOS="908" VPOS="2992" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1020" VPOS="2992" WIDTH="36"/>
            <String ID="TB17.L2.W6" STYLEREFS="TS19" HPOS="1056" VPOS="2992" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1100" VPOS="2992" WIDTH="36"/>
            <String ID="TB17.L2.W7" STYLEREFS="TS19" HPOS="1136" VPOS="2992" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="1184" VPOS="2992" WIDTH="36"/>
            <String ID="TB17.L2.W8" STYLEREFS="TS19" HPOS="1220" VPOS="2992" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L3" HPOS="192" VPOS="3080" WIDTH="1288" HEIGHT="52">
            <String ID="TB17.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="3080" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="308" VPOS="3080" WIDTH="32"/>
            <String ID="TB17.L3.W2" STYLEREFS="TS19" HPOS="340" VPOS="3080" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="432" VPOS="3080" WIDTH="32"/>
            <String ID="TB17.L3.W3" STYLEREFS="TS19" HPOS="464" VPOS="3080" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="672" VPOS="3080" WIDTH="36"/>
            <String ID="TB17.L3.W4" STYLEREFS="TS19" HPOS="708" VPOS="3080" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="820" VPOS="3080" WIDTH="32"/>
            <String ID="TB17.L3.W5" STYLEREFS="TS19" HPOS="852" VPOS="3080" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="968" VPOS="3080" WIDTH="36"/>
            <String ID="TB17.L3.W6" STYLEREFS="TS19" HPOS="1004" VPOS="3080" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1076" VPOS="3080" WIDTH="32"/>
            <String ID="TB17.L3.W7" STYLEREFS="TS19" HPOS="1108" VPOS="3080" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="1384" VPOS="3080" WIDTH="36"/>
            <String ID="TB17.L3.W8" STYLEREFS="TS19" HPOS="1420" VPOS="3080" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L4" HPOS="192" VPOS="3168" WIDTH="1288" HEIGHT="68">
            <String ID="TB17.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="3168" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="284" VPOS="3168" WIDTH="72"/>
            <String ID="TB17.L4.W2" STYLEREFS="TS19" HPOS="356" VPOS="3168" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="564" VPOS="3168" WIDTH="76"/>
            <String ID="TB17.L4.W3" STYLEREFS="TS19" HPOS="640" VPOS="3168" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="760" VPOS="3168" WIDTH="76"/>
            <String ID="TB17.L4.W4" STYLEREFS="TS19" HPOS="836" VPOS="3184" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="1120" VPOS="3168" WIDTH="72"/>
            <String ID="TB17.L4.W5" STYLEREFS="TS19" HPOS="1192" VPOS="3168" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1308" VPOS="3168" WIDTH="72"/>
            <String ID="TB17.L4.W6" STYLEREFS="TS19" HPOS="1380" VPOS="3184" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L5" HPOS="192" VPOS="3256" WIDTH="1288" HEIGHT="68">
            <String ID="TB17.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="3256" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
            <SP HPOS="448" VPOS="3256" WIDTH="32"/>
            <String ID="TB17.L5.W2" STYLEREFS="TS19" HPOS="480" VPOS="3256" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="804" VPOS="3256" WIDTH="32"/>
            <String ID="TB17.L5.W3" STYLEREFS="TS19" HPOS="836" VPOS="3256" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="1068" VPOS="3256" WIDTH="28"/>
            <String ID="TB17.L5.W4" STYLEREFS="TS19" HPOS="1096" VPOS="3256" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1188" VPOS="3256" WIDTH="28"/>
            <String ID="TB17.L5.W5" STYLEREFS="TS19" HPOS="1216" VPOS="3256" WIDTH="264" HEIGHT="68" CONTENT="morning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L6" HPOS="192" VPOS="3344" WIDTH="1288" HEIGHT="68">
            <String ID="TB17.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="3356" WIDTH="300" HEIGHT="56" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="492" VPOS="3344" WIDTH="24"/>
            <String ID="TB17.L6.W2" STYLEREFS="TS19" HPOS="516" VPOS="3344" WIDTH="136" HEIGHT="52" CONTENT="train" WC="0.98"/>
            <SP HPOS="652" VPOS="3344" WIDTH="28"/>
            <String ID="TB17.L6.W3" STYLEREFS="TS19" HPOS="680" VPOS="3344" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="796" VPOS="3344" WIDTH="24"/>
            <String ID="TB17.L6.W4" STYLEREFS="TS19" HPOS="820" VPOS="3344" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="976" VPOS="3344" WIDTH="28"/>
            <String ID="TB17.L6.W5" STYLEREFS="TS19" HPOS="1004" VPOS="3352" WIDTH="208" HEIGHT="60" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="1212" VPOS="3344" WIDTH="28"/>
            <String ID="TB17.L6.W6" STYLEREFS="TS19" HPOS="1240" VPOS="3344" WIDTH="240" HEIGHT="52" CONTENT="minutes" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L7" HPOS="192" VPOS="3432" WIDTH="200" HEIGHT="52">
            <String ID="TB17.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="3432" WIDTH="200" HEIGHT="52" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="416" VPOS="3584" WIDTH="836" HEIGHT="60" language="eng">
          <TextLine ID="TB18.L1" HPOS="416" VPOS="3584" WIDTH="836" HEIGHT="60">
            <String ID="TB18.L1.W1" STYLEREFS="TS23" HPOS="416" VPOS="3584" WIDTH="568" HEIGHT="60" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="984" VPOS="3584" WIDTH="24"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS23" HPOS="1008" VPOS="3584" WIDTH="244" HEIGHT="60" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="192" VPOS="3684" WIDTH="1288" HEIGHT="244" language="eng">
          <TextLine ID="TB19.L1" HPOS="268" VPOS="3684" WIDTH="1212" HEIGHT="68">
            <String ID="TB19.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="3684" WIDTH="164" HEIGHT="52" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="432" VPOS="3684" WIDTH="32"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS19" HPOS="464" VPOS="3700" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="552" VPOS="3684" WIDTH="28"/>
            <String ID="TB19.L1.W3" STYLEREFS="TS19" HPOS="580" VPOS="3700" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="716" VPOS="3684" WIDTH="28"/>
            <String ID="TB19.L1.W4" STYLEREFS="TS19" HPOS="744" VPOS="3692" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="828" VPOS="3684" WIDTH="28"/>
            <String ID="TB19.L1.W5" STYLEREFS="TS19" HPOS="856" VPOS="3700" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="916" VPOS="3684" WIDTH="28"/>
            <String ID="TB19.L1.W6" STYLEREFS="TS19" HPOS="944" VPOS="3684" WIDTH="84" HEIGHT="52" CONTENT="far" WC="0.98"/>
            <SP HPOS="1028" VPOS="3684" WIDTH="28"/>
            <String ID="TB19.L1.W7" STYLEREFS="TS19" HPOS="1056" VPOS="3700" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="1116" VPOS="3684" WIDTH="28"/>
            <String ID="TB19.L1.W8" STYLEREFS="TS19" HPOS="1144" VPOS="3684" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1236" VPOS="3684" WIDTH="32"/>
            <String ID="TB19.L1.W9" STYLEREFS="TS19" HPOS="1268" VPOS="3692" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L2" HPOS="192" VPOS="3772" WIDTH="1284" HEIGHT="68">
            <String ID="TB19.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="3780" WIDTH="116" HEIGHT="44" CONTENT="seat" WC="0.98"/>
            <SP HPOS="308" VPOS="3772" WIDTH="28"/>
            <String ID="TB19.L2.W2" STYLEREFS="TS19" HPOS="336" VPOS="3772" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="448" VPOS="3772" WIDTH="28"/>
            <String ID="TB19.L2.W3" STYLEREFS="TS19" HPOS="476" VPOS="3772" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="568" VPOS="3772" WIDTH="32"/>
            <String ID="TB19.L2.W4" STYLEREFS="TS19" HPOS="600" VPOS="3772" WIDTH="132" HEIGHT="52" CONTENT="wire" WC="0.98"/>
            <SP HPOS="732" VPOS="3772" WIDTH="28"/>
            <String ID="TB19.L2.W5" STYLEREFS="TS19" HPOS="760" VPOS="3772" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="808" VPOS="3772" WIDTH="32"/>
            <String ID="TB19.L2.W6" STYLEREFS="TS19" HPOS="840" VPOS="3772" WIDTH="268" HEIGHT="68" CONTENT="expected" WC="0.98"/>
            <SP HPOS="1108" VPOS="3772" WIDTH="28"/>
            <String ID="TB19.L2.W7" STYLEREFS="TS19" HPOS="1136" VPOS="3780" WIDTH="136" HEIGHT="44" CONTENT="next" WC="0.98"/>
            <SP HPOS="1272" VPOS="3772" WIDTH="28"/>
            <String ID="TB19.L2.W8" STYLEREFS="TS19" HPOS="1300" VPOS="3772" WIDTH="176" HEIGHT="52" CONTENT="week." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L3" HPOS="192" VPOS="3860" WIDTH="1288" HEIGHT="68">
            <String ID="TB19.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="3860" WIDTH="236" HEIGHT="68" CONTENT="Twenty" WC="0.98"/>
            <SP HPOS="428" VPOS="3860" WIDTH="68"/>
            <String ID="TB19.L3.W2" STYLEREFS="TS19" HPOS="496" VPOS="3860" WIDTH="336" HEIGHT="52" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="832" VPOS="3860" WIDTH="72"/>
            <String ID="TB19.L3.W3" STYLEREFS="TS19" HPOS="904" VPOS="3860" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="1048" VPOS="3860" WIDTH="68"/>
            <String ID="TB19.L3.W4" STYLEREFS="TS19" HPOS="1116" VPOS="3860" WIDTH="200" HEIGHT="68" CONTENT="signed" WC="0.98"/>
            <SP HPOS="1316" VPOS="3860" WIDTH="72"/>
            <String ID="TB19.L3.W5" STYLEREFS="TS19" HPOS="1388" VPOS="3860" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="1756" VPOS="376" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB20.L1" HPOS="1756" VPOS="376" WIDTH="876" HEIGHT="64">
            <String ID="TB20.L1.W1" STYLEREFS="TS23" HPOS="1756" VPOS="376" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="1824" VPOS="376" WIDTH="24"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS23" HPOS="1848" VPOS="376" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="2288" VPOS="376" WIDTH="24"/>
            <String ID="TB20.L1.W3" STYLEREFS="TS23" HPOS="2312" VPOS="376" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="1552" VPOS="476" WIDTH="1288" HEIGHT="508" language="eng">
          <TextLine ID="TB21.L1" HPOS="1628" VPOS="476" WIDTH="1212" HEIGHT="68">
            <String ID="TB21.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="476" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="476" WIDTH="56"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS19" HPOS="1804" VPOS="476" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="2016" VPOS="476" WIDTH="60"/>
            <String ID="TB21.L1.W3" STYLEREFS="TS19" HPOS="2076" VPOS="476" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="2288" VPOS="476" WIDTH="56"/>
            <String ID="TB21.L1.W4" STYLEREFS="TS19" HPOS="2344" VPOS="476" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="2444" VPOS="476" WIDTH="60"/>
            <String ID="TB21.L1.W5" STYLEREFS="TS19" HPOS="2504" VPOS="476" WIDTH="188" HEIGHT="52" CONTENT="rented" WC="0.98"/>
            <SP HPOS="2692" VPOS="476" WIDTH="56"/>
            <String ID="TB21.L1.W6" STYLEREFS="TS19" HPOS="2748" VPOS="476" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L2" HPOS="1552" VPOS="564" WIDTH="1288" HEIGHT="68">
            <String ID="TB21.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="564" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="1816" VPOS="564" WIDTH="28"/>
            <String ID="TB21.L2.W2" STYLEREFS="TS19" HPOS="1844" VPOS="580" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="1984" VPOS="564" WIDTH="32"/>
            <String ID="TB21.L2.W3" STYLEREFS="TS19" HPOS="2016" VPOS="564" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2108" VPOS="564" WIDTH="32"/>
            <String ID="TB21.L2.W4" STYLEREFS="TS19" HPOS="2140" VPOS="564" WIDTH="224" HEIGHT="52" CONTENT="harness" WC="0.98"/>
            <SP HPOS="2364" VPOS="564" WIDTH="32"/>
            <String ID="TB21.L2.W5" STYLEREFS="TS19" HPOS="2396" VPOS="564" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="2540" VPOS="564" WIDTH="40"/>
            <String ID="TB21.L2.W6" STYLEREFS="TS19" HPOS="2580" VPOS="564" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2692" VPOS="564" WIDTH="32"/>
            <String ID="TB21.L2.W7" STYLEREFS="TS19" HPOS="2724" VPOS="564" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L3" HPOS="1552" VPOS="652" WIDTH="1284" HEIGHT="68">
            <String ID="TB21.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="668" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="1704" VPOS="652" WIDTH="44"/>
            <String ID="TB21.L3.W2" STYLEREFS="TS19" HPOS="1748" VPOS="652" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1792" VPOS="652" WIDTH="44"/>
            <String ID="TB21.L3.W3" STYLEREFS="TS19" HPOS="1836" VPOS="668" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="2004" VPOS="652" WIDTH="44"/>
            <String ID="TB21.L3.W4" STYLEREFS="TS19" HPOS="2048" VPOS="652" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="2340" VPOS="652" WIDTH="44"/>
            <String ID="TB21.L3.W5" STYLEREFS="TS19" HPOS="2384" VPOS="660" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2440" VPOS="652" WIDTH="52"/>
            <String ID="TB21.L3.W6" STYLEREFS="TS19" HPOS="2492" VPOS="652" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2584" VPOS="652" WIDTH="44"/>
            <String ID="TB21.L3.W7" STYLEREFS="TS19" HPOS="2628" VPOS="652" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L4" HPOS="1552" VPOS="740" WIDTH="1288" HEIGHT="68">
            <String ID="TB21.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="740" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="1692" VPOS="740" WIDTH="36"/>
            <String ID="TB21.L4.W2" STYLEREFS="TS19" HPOS="1728" VPOS="740" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="1984" VPOS="740" WIDTH="36"/>
            <String ID="TB21.L4.W3" STYLEREFS="TS19" HPOS="2020" VPOS="740" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="2280" VPOS="740" WIDTH="32"/>
            <String ID="TB21.L4.W4" STYLEREFS="TS19" HPOS="2312" VPOS="740" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="2456" VPOS="740" WIDTH="36"/>
            <String ID="TB21.L4.W5" STYLEREFS="TS19" HPOS="2492" VPOS="740" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="2636" VPOS="740" WIDTH="32"/>
            <String ID="TB21.L4.W6" STYLEREFS="TS19" HPOS="2668" VPOS="740" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L5" HPOS="1552" VPOS="828" WIDTH="1284" HEIGHT="68">
            <String ID="TB21.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="828" WIDTH="236" HEIGHT="68" CONTENT="already." WC="0.98"/>
            <SP HPOS="1788" VPOS="828" WIDTH="60"/>
            <String ID="TB21.L5.W2" STYLEREFS="TS19" HPOS="1848" VPOS="828" WIDTH="236" HEIGHT="52" CONTENT="Persons" WC="0.98"/>
            <SP HPOS="2084" VPOS="828" WIDTH="56"/>
            <String ID="TB21.L5.W3" STYLEREFS="TS19" HPOS="2140" VPOS="828" WIDTH="212" HEIGHT="68" CONTENT="having" WC="0.98"/>
            <SP HPOS="2352" VPOS="828" WIDTH="56"/>
            <String ID="TB21.L5.W4" STYLEREFS="TS19" HPOS="2408" VPOS="828" WIDTH="316" HEIGHT="68" CONTENT="magazines" WC="0.98"/>
            <SP HPOS="2724" VPOS="828" WIDTH="56"/>
            <String ID="TB21.L5.W5" STYLEREFS="TS19" HPOS="2780" VPOS="836" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L6" HPOS="1552" VPOS="916" WIDTH="1064" HEIGHT="68">
            <String ID="TB21.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="932" WIDTH="156" HEIGHT="52" CONTENT="spare" WC="0.98"/>
            <SP HPOS="1708" VPOS="916" WIDTH="20"/>
            <String ID="TB21.L6.W2" STYLEREFS="TS19" HPOS="1728" VPOS="932" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="1860" VPOS="916" WIDTH="20"/>
            <String ID="TB21.L6.W3" STYLEREFS="TS19" HPOS="1880" VPOS="916" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="2036" VPOS="916" WIDTH="20"/>
            <String ID="TB21.L6.W4" STYLEREFS="TS19" HPOS="2056" VPOS="916" WIDTH="152" HEIGHT="52" CONTENT="them" WC="0.98"/>
            <SP HPOS="2208" VPOS="916" WIDTH="20"/>
            <String ID="TB21.L6.W5" STYLEREFS="TS19" HPOS="2228" VPOS="924" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2284" VPOS="916" WIDTH="16"/>
            <String ID="TB21.L6.W6" STYLEREFS="TS19" HPOS="2300" VPOS="916" WIDTH="108" HEIGHT="52" CONTENT="this" WC="0.98"/>
            <SP HPOS="2408" VPOS="916" WIDTH="20"/>
            <String ID="TB21.L6.W7" STYLEREFS="TS19" HPOS="2428" VPOS="916" WIDTH="188" HEIGHT="52" CONTENT="office." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB22" HPOS="1604" VPOS="1068" WIDTH="1180" HEIGHT="60" language="eng">
          <TextLine ID="TB22.L1" HPOS="1604" VPOS="1068" WIDTH="1180" HEIGHT="60">
            <String ID="TB22.L1.W1" STYLEREFS="TS23" HPOS="1604" VPOS="1068" WIDTH="220" HEIGHT="60" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="1824" VPOS="1068" WIDTH="24"/>
            <String ID="TB22.L1.W2" STYLEREFS="TS23" HPOS="1848" VPOS="1068" WIDTH="128" HEIGHT="60" CONTENT="AT" WC="0.98"/>
            <SP HPOS="1976" VPOS="1068" WIDTH="24"/>
            <String ID="TB22.L1.W3" STYLEREFS="TS23" HPOS="2000" VPOS="1068" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="2192" VPOS="1068" WIDTH="28"/>
            <String ID="TB22.L1.W4" STYLEREFS="TS23" HPOS="2220" VPOS="1068" WIDTH="564" HEIGHT="60" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB23" HPOS="1552" VPOS="1168" WIDTH="1292" HEIGHT="492" language="eng">
          <TextLine ID="TB23.L1" HPOS="1628" VPOS="1168" WIDTH="1216" HEIGHT="52">
            <String ID="TB23.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="1168" WIDTH="96" HEIGHT="52" CONTENT="An" WC="0.98"/>
            <SP HPOS="1724" VPOS="1168" WIDTH="28"/>
            <String ID="TB23.L1.W2" STYLEREFS="TS19" HPOS="1752" VPOS="1168" WIDTH="332" HEIGHT="52" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="2084" VPOS="1168" WIDTH="32"/>
            <String ID="TB23.L1.W3" STYLEREFS="TS19" HPOS="2116" VPOS="1168" WIDTH="116" HEIGHT="52" CONTENT="flue" WC="0.98"/>
            <SP HPOS="2232" VPOS="1168" WIDTH="28"/>
            <String ID="TB23.L1.W4" STYLEREFS="TS19" HPOS="2260" VPOS="1176" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="2344" VPOS="1168" WIDTH="28"/>
            <String ID="TB23.L1.W5" STYLEREFS="TS19" HPOS="2372" VPOS="1168" WIDTH="100" HEIGHT="52" CONTENT="fire" WC="0.98"/>
            <SP HPOS="2472" VPOS="1168" WIDTH="28"/>
            <String ID="TB23.L1.W6" STYLEREFS="TS19" HPOS="2500" VPOS="1176" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2556" VPOS="1168" WIDTH="36"/>
            <String ID="TB23.L1.W7" STYLEREFS="TS19" HPOS="2592" VPOS="1168" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2684" VPOS="1168" WIDTH="28"/>
            <String ID="TB23.L1.W8" STYLEREFS="TS19" HPOS="2712" VPOS="1168" WIDTH="132" HEIGHT="52" CONTENT="roof" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L2" HPOS="1552" VPOS="1256" WIDTH="1284" HEIGHT="68">
            <String ID="TB23.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1256" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1620" VPOS="1256" WIDTH="28"/>
            <String ID="TB23.L2.W2" STYLEREFS="TS19" HPOS="1648" VPOS="1256" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1740" VPOS="1256" WIDTH="32"/>
            <String ID="TB23.L2.W3" STYLEREFS="TS19" HPOS="1772" VPOS="1272" WIDTH="276" HEIGHT="52" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="2048" VPOS="1256" WIDTH="28"/>
            <String ID="TB23.L2.W4" STYLEREFS="TS19" HPOS="2076" VPOS="1272" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2156" VPOS="1256" WIDTH="32"/>
            <String ID="TB23.L2.W5" STYLEREFS="TS19" HPOS="2188" VPOS="1256" WIDTH="356" HEIGHT="68" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="2544" VPOS="1256" WIDTH="32"/>
            <String ID="TB23.L2.W6" STYLEREFS="TS19" HPOS="2576" VPOS="1256" WIDTH="260" HEIGHT="68" CONTENT="evening." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L3" HPOS="1552" VPOS="1344" WIDTH="1288" HEIGHT="68">
            <String ID="TB23.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1344" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1672" VPOS="1344" WIDTH="28"/>
            <String ID="TB23.L3.W2" STYLEREFS="TS19" HPOS="1700" VPOS="1344" WIDTH="140" HEIGHT="52" CONTENT="hose" WC="0.98"/>
            <SP HPOS="1840" VPOS="1344" WIDTH="28"/>
            <String ID="TB23.L3.W3" STYLEREFS="TS19" HPOS="1868" VPOS="1360" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="2152" VPOS="1344" WIDTH="24"/>
            <String ID="TB23.L3.W4" STYLEREFS="TS19" HPOS="2176" VPOS="1344" WIDTH="212" HEIGHT="52" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="2388" VPOS="1344" WIDTH="28"/>
            <String ID="TB23.L3.W5" STYLEREFS="TS19" HPOS="2416" VPOS="1344" WIDTH="284" HEIGHT="68" CONTENT="promptly" WC="0.98"/>
            <SP HPOS="2700" VPOS="1344" WIDTH="28"/>
            <String ID="TB23.L3.W6" STYLEREFS="TS19" HPOS="2728" VPOS="1344" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L4" HPOS="1552" VPOS="1432" WIDTH="1284" HEIGHT="68">
            <String ID="TB23.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1432" WIDTH="268" HEIGHT="52" CONTENT="confined" WC="0.98"/>
            <SP HPOS="1820" VPOS="1432" WIDTH="24"/>
            <String ID="TB23.L4.W2" STYLEREFS="TS19" HPOS="1844" VPOS="1432" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1936" VPOS="1432" WIDTH="28"/>
            <String ID="TB23.L4.W3" STYLEREFS="TS19" HPOS="1964" VPOS="1432" WIDTH="236" HEIGHT="68" CONTENT="damage" WC="0.98"/>
            <SP HPOS="2200" VPOS="1432" WIDTH="24"/>
            <String ID="TB23.L4.W4" STYLEREFS="TS19" HPOS="2224" VPOS="1440" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2280" VPOS="1432" WIDTH="28"/>
            <String ID="TB23.L4.W5" STYLEREFS="TS19" HPOS="2308" VPOS="1432" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2400" VPOS="1432" WIDTH="28"/>
            <String ID="TB23.L4.W6" STYLEREFS="TS19" HPOS="2428" VPOS="1432" WIDTH="204" HEIGHT="68" CONTENT="engine" WC="0.98"/>
            <SP HPOS="2632" VPOS="1432" WIDTH="24"/>
            <String ID="TB23.L4.W7" STYLEREFS="TS19" HPOS="2656" VPOS="1448" WIDTH="180" HEIGHT="36" CONTENT="room." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L5" HPOS="1552" VPOS="1520" WIDTH="1288" HEIGHT="68">
            <String ID="TB23.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1520" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1672" VPOS="1520" WIDTH="44"/>
            <String ID="TB23.L5.W2" STYLEREFS="TS19" HPOS="1716" VPOS="1520" WIDTH="116" HEIGHT="52" CONTENT="loss" WC="0.98"/>
            <SP HPOS="1832" VPOS="1520" WIDTH="44"/>
            <String ID="TB23.L5.W3" STYLEREFS="TS19" HPOS="1876" VPOS="1520" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="1924" VPOS="1520" WIDTH="44"/>
            <String ID="TB23.L5.W4" STYLEREFS="TS19" HPOS="1968" VPOS="1520" WIDTH="240" HEIGHT="52" CONTENT="covered" WC="0.98"/>
            <SP HPOS="2208" VPOS="1520" WIDTH="44"/>
            <String ID="TB23.L5.W5" STYLEREFS="TS19" HPOS="2252" VPOS="1520" WIDTH="80" HEIGHT="68" CONTENT="by" WC="0.98"/>
            <SP HPOS="2332" VPOS="1520" WIDTH="44"/>
            <String ID="TB23.L5.W6" STYLEREFS="TS19" HPOS="2376" VPOS="1520" WIDTH="304" HEIGHT="64" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="2680" VPOS="1520" WIDTH="48"/>
            <String ID="TB23.L5.W7" STYLEREFS="TS19" HPOS="2728" VPOS="1520" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L6" HPOS="1552" VPOS="1608" WIDTH="916" HEIGHT="52">
            <String ID="TB23.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1608" WIDTH="140" HEIGHT="52" CONTENT="milk" WC="0.98"/>
            <SP HPOS="1692" VPOS="1608" WIDTH="20"/>
            <String ID="TB23.L6.W2" STYLEREFS="TS19" HPOS="1712" VPOS="1608" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1828" VPOS="1608" WIDTH="20"/>
            <String ID="TB23.L6.W3" STYLEREFS="TS19" HPOS="1848" VPOS="1608" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1920" VPOS="1608" WIDTH="20"/>
            <String ID="TB23.L6.W4" STYLEREFS="TS19" HPOS="1940" VPOS="1608" WIDTH="252" HEIGHT="52" CONTENT="received" WC="0.98"/>
            <SP HPOS="2192" VPOS="1608" WIDTH="20"/>
            <String ID="TB23.L6.W5" STYLEREFS="TS19" HPOS="2212" VPOS="1624" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2272" VPOS="1608" WIDTH="20"/>
            <String ID="TB23.L6.W6" STYLEREFS="TS19" HPOS="2292" VPOS="1608" WIDTH="176" HEIGHT="52" CONTENT="usual." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB24" HPOS="1840" VPOS="1760" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB24.L1" HPOS="1840" VPOS="1760" WIDTH="704" HEIGHT="60">
            <String ID="TB24.L1.W1" STYLEREFS="TS23" HPOS="1840" VPOS="1760" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="2032" VPOS="1760" WIDTH="24"/>
            <String ID="TB24.L1.W2" STYLEREFS="TS23" HPOS="2056" VPOS="1760" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB25" HPOS="1552" VPOS="1860" WIDTH="1288" HEIGHT="596" language="eng">
          <TextLine ID="TB25.L1" HPOS="1628" VPOS="1860" WIDTH="1212" HEIGHT="68">
            <String ID="TB25.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="1860" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="1828" VPOS="1860" WIDTH="28"/>
            <String ID="TB25.L1.W2" STYLEREFS="TS19" HPOS="1856" VPOS="1860" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="2144" VPOS="1860" WIDTH="32"/>
            <String ID="TB25.L1.W3" STYLEREFS="TS19" HPOS="2176" VPOS="1868" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="2288" VPOS="1860" WIDTH="40"/>
            <String ID="TB25.L1.W4" STYLEREFS="TS19" HPOS="2328" VPOS="1868" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="2480" VPOS="1860" WIDTH="32"/>
            <String ID="TB25.L1.W5" STYLEREFS="TS19" HPOS="2512" VPOS="1860" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="2716" VPOS="1860" WIDTH="32"/>
            <String ID="TB25.L1.W6" STYLEREFS="TS19" HPOS="2748" VPOS="1860" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L2" HPOS="1552" VPOS="1948" WIDTH="1288" HEIGHT="68">
            <String ID="TB25.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1948" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="1712" VPOS="1948" WIDTH="32"/>
            <String ID="TB25.L2.W2" STYLEREFS="TS19" HPOS="1744" VPOS="1948" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1856" VPOS="1948" WIDTH="28"/>
            <String ID="TB25.L2.W3" STYLEREFS="TS19" HPOS="1884" VPOS="1948" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
            <SP HPOS="2076" VPOS="1948" WIDTH="32"/>
            <String ID="TB25.L2.W4" STYLEREFS="TS19" HPOS="2108" VPOS="1948" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="2236" VPOS="1948" WIDTH="32"/>
            <String ID="TB25.L2.W5" STYLEREFS="TS19" HPOS="2268" VPOS="1956" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2324" VPOS="1948" WIDTH="24"/>
            <String ID="TB25.L2.W6" STYLEREFS="TS19" HPOS="2348" VPOS="1948" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="2648" VPOS="1948" WIDTH="36"/>
            <String ID="TB25.L2.W7" STYLEREFS="TS19" HPOS="2684" VPOS="1948" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L3" HPOS="1552" VPOS="2036" WIDTH="1288" HEIGHT="68">
            <String ID="TB25.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2036" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="1600" VPOS="2036" WIDTH="52"/>
            <String ID="TB25.L3.W2" STYLEREFS="TS19" HPOS="1652" VPOS="2036" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1712" VPOS="2036" WIDTH="52"/>
            <String ID="TB25.L3.W3" STYLEREFS="TS19" HPOS="1764" VPOS="2036" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="1924" VPOS="2036" WIDTH="56"/>
            <String ID="TB25.L3.W4" STYLEREFS="TS19" HPOS="1980" VPOS="2036" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="2224" VPOS="2036" WIDTH="52"/>
            <String ID="TB25.L3.W5" STYLEREFS="TS19" HPOS="2276" VPOS="2048" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="2488" VPOS="2036" WIDTH="52"/>
            <String ID="TB25.L3.W6" STYLEREFS="TS19" HPOS="2540" VPOS="2036" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2632" VPOS="2036" WIDTH="52"/>
            <String ID="TB25.L3.W7" STYLEREFS="TS19" HPOS="2684" VPOS="2036" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L4" HPOS="1552" VPOS="2124" WIDTH="1288" HEIGHT="68">
            <String ID="TB25.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2124" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="1780" VPOS="2124" WIDTH="48"/>
            <String ID="TB25.L4.W2" STYLEREFS="TS19" HPOS="1828" VPOS="2124" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="2020" VPOS="2124" WIDTH="40"/>
            <String ID="TB25.L4.W3" STYLEREFS="TS19" HPOS="2060" VPOS="2124" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="2252" VPOS="2124" WIDTH="44"/>
            <String ID="TB25.L4.W4" STYLEREFS="TS19" HPOS="2296" VPOS="2124" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
            <SP HPOS="2488" VPOS="2124" WIDTH="44"/>
            <String ID="TB25.L4.W5" STYLEREFS="TS19" HPOS="2532" VPOS="2132" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="2684" VPOS="2124" WIDTH="44"/>
            <String ID="TB25.L4.W6" STYLEREFS="TS19" HPOS="2728" VPOS="2124" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L5" HPOS="1552" VPOS="2212" WIDTH="1288" HEIGHT="68">
            <String ID="TB25.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2212" WIDTH="148" HEIGHT="52" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="1700" VPOS="2212" WIDTH="20"/>
            <String ID="TB25.L5.W2" STYLEREFS="TS19" HPOS="1720" VPOS="2224" WIDTH="140" HEIGHT="56" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="1860" VPOS="2212" WIDTH="24"/>
            <String ID="TB25.L5.W3" STYLEREFS="TS19" HPOS="1884" VPOS="2228" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="1972" VPOS="2212" WIDTH="20"/>
            <String ID="TB25.L5.W4" STYLEREFS="TS19" HPOS="1992" VPOS="2228" WIDTH="180" HEIGHT="36" CONTENT="scarce" WC="0.98"/>
            <SP HPOS="2172" VPOS="2212" WIDTH="24"/>
            <String ID="TB25.L5.W5" STYLEREFS="TS19" HPOS="2196" VPOS="2220" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2252" VPOS="2212" WIDTH="16"/>
            <String ID="TB25.L5.W6" STYLEREFS="TS19" HPOS="2268" VPOS="2212" WIDTH="272" HEIGHT="68" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="2540" VPOS="2212" WIDTH="28"/>
            <String ID="TB25.L5.W7" STYLEREFS="TS19" HPOS="2568" VPOS="2212" WIDTH="164" HEIGHT="68" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="2732" VPOS="2212" WIDTH="20"/>
            <String ID="TB25.L5.W8" STYLEREFS="TS19" HPOS="2752" VPOS="2228" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L6" HPOS="1552" VPOS="2300" WIDTH="1288" HEIGHT="68">
            <String ID="TB25.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2300" WIDTH="208" HEIGHT="68" CONTENT="steady," WC="0.98"/>
            <SP HPOS="1760" VPOS="2300" WIDTH="28"/>
            <String ID="TB25.L6.W2" STYLEREFS="TS19" HPOS="1788" VPOS="2300" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1924" VPOS="2300" WIDTH="28"/>
            <String ID="TB25.L6.W3" STYLEREFS="TS19" HPOS="1952" VPOS="2316" WIDTH="172" HEIGHT="36" CONTENT="seven" WC="0.98"/>
            <SP HPOS="2124" VPOS="2300" WIDTH="24"/>
            <String ID="TB25.L6.W4" STYLEREFS="TS19" HPOS="2148" VPOS="2300" WIDTH="248" HEIGHT="52" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="2396" VPOS="2300" WIDTH="28"/>
            <String ID="TB25.L6.W5" STYLEREFS="TS19" HPOS="2424" VPOS="2300" WIDTH="240" HEIGHT="68" CONTENT="shipped" WC="0.98"/>
            <SP HPOS="2664" VPOS="2300" WIDTH="24"/>
            <String ID="TB25.L6.W6" STYLEREFS="TS19" HPOS="2688" VPOS="2300" WIDTH="152" HEIGHT="52" CONTENT="since" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L7" HPOS="1552" VPOS="2388" WIDTH="276" HEIGHT="68">
            <String ID="TB25.L7.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2388" WIDTH="276" HEIGHT="68" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB26" HPOS="1616" VPOS="2540" WIDTH="1160" HEIGHT="64" language="eng">
          <TextLine ID="TB26.L1" HPOS="1616" VPOS="2540" WIDTH="1160" HEIGHT="64">
            <String ID="TB26.L1.W1" STYLEREFS="TS23" HPOS="1616" VPOS="2540" WIDTH="436" HEIGHT="60" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="2052" VPOS="2540" WIDTH="24"/>
            <String ID="TB26.L1.W2" STYLEREFS="TS23" HPOS="2076" VPOS="2540" WIDTH="700" HEIGHT="64" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB27" HPOS="1552" VPOS="2640" WIDTH="1292" HEIGHT="596" language="eng">
          <TextLine ID="TB27.L1" HPOS="1628" VPOS="2640" WIDTH="1216" HEIGHT="68">
            <String ID="TB27.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="2640" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="2640" WIDTH="56"/>
            <String ID="TB27.L1.W2" STYLEREFS="TS19" HPOS="1804" VPOS="2640" WIDTH="204" HEIGHT="68" CONTENT="village" WC="0.98"/>
            <SP HPOS="2008" VPOS="2640" WIDTH="56"/>
            <String ID="TB27.L1.W3" STYLEREFS="TS19" HPOS="2064" VPOS="2640" WIDTH="224" HEIGHT="52" CONTENT="council" WC="0.98"/>
            <SP HPOS="2288" VPOS="2640" WIDTH="56"/>
            <String ID="TB27.L1.W4" STYLEREFS="TS19" HPOS="2344" VPOS="2648" WIDTH="116" HEIGHT="44" CONTENT="met" WC="0.98"/>
            <SP HPOS="2460" VPOS="2640" WIDTH="52"/>
            <String ID="TB27.L1.W5" STYLEREFS="TS19" HPOS="2512" VPOS="2640" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2572" VPOS="2640" WIDTH="56"/>
            <String ID="TB27.L1.W6" STYLEREFS="TS19" HPOS="2628" VPOS="2640" WIDTH="216" HEIGHT="68" CONTENT="regular" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L2" HPOS="1552" VPOS="2728" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2728" WIDTH="216" HEIGHT="52" CONTENT="session" WC="0.98"/>
            <SP HPOS="1768" VPOS="2728" WIDTH="60"/>
            <String ID="TB27.L2.W2" STYLEREFS="TS19" HPOS="1828" VPOS="2728" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1964" VPOS="2728" WIDTH="60"/>
            <String ID="TB27.L2.W3" STYLEREFS="TS19" HPOS="2024" VPOS="2728" WIDTH="72" HEIGHT="52" CONTENT="all" WC="0.98"/>
            <SP HPOS="2096" VPOS="2728" WIDTH="56"/>
            <String ID="TB27.L2.W4" STYLEREFS="TS19" HPOS="2152" VPOS="2728" WIDTH="276" HEIGHT="52" CONTENT="members" WC="0.98"/>
            <SP HPOS="2428" VPOS="2728" WIDTH="60"/>
            <String ID="TB27.L2.W5" STYLEREFS="TS19" HPOS="2488" VPOS="2736" WIDTH="232" HEIGHT="60" CONTENT="present." WC="0.98"/>
            <SP HPOS="2720" VPOS="2728" WIDTH="64"/>
            <String ID="TB27.L2.W6" STYLEREFS="TS19" HPOS="2784" VPOS="2728" WIDTH="56" HEIGHT="52" CONTENT="A" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L3" HPOS="1552" VPOS="2816" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2816" WIDTH="232" HEIGHT="68" CONTENT="petition" WC="0.98"/>
            <SP HPOS="1784" VPOS="2816" WIDTH="32"/>
            <String ID="TB27.L3.W2" STYLEREFS="TS19" HPOS="1816" VPOS="2816" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="1908" VPOS="2816" WIDTH="28"/>
            <String ID="TB27.L3.W3" STYLEREFS="TS19" HPOS="1936" VPOS="2832" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="1972" VPOS="2816" WIDTH="24"/>
            <String ID="TB27.L3.W4" STYLEREFS="TS19" HPOS="1996" VPOS="2816" WIDTH="172" HEIGHT="68" CONTENT="plank" WC="0.98"/>
            <SP HPOS="2168" VPOS="2816" WIDTH="32"/>
            <String ID="TB27.L3.W5" STYLEREFS="TS19" HPOS="2200" VPOS="2816" WIDTH="268" HEIGHT="52" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="2468" VPOS="2816" WIDTH="32"/>
            <String ID="TB27.L3.W6" STYLEREFS="TS19" HPOS="2500" VPOS="2832" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2580" VPOS="2816" WIDTH="36"/>
            <String ID="TB27.L3.W7" STYLEREFS="TS19" HPOS="2616" VPOS="2816" WIDTH="224" HEIGHT="52" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L4" HPOS="1552" VPOS="2904" WIDTH="1288" HEIGHT="52">
            <String ID="TB27.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2912" WIDTH="160" HEIGHT="44" CONTENT="street" WC="0.98"/>
            <SP HPOS="1712" VPOS="2904" WIDTH="36"/>
            <String ID="TB27.L4.W2" STYLEREFS="TS19" HPOS="1748" VPOS="2920" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="1864" VPOS="2904" WIDTH="40"/>
            <String ID="TB27.L4.W3" STYLEREFS="TS19" HPOS="1904" VPOS="2904" WIDTH="232" HEIGHT="52" CONTENT="referred" WC="0.98"/>
            <SP HPOS="2136" VPOS="2904" WIDTH="40"/>
            <String ID="TB27.L4.W4" STYLEREFS="TS19" HPOS="2176" VPOS="2912" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2232" VPOS="2904" WIDTH="40"/>
            <String ID="TB27.L4.W5" STYLEREFS="TS19" HPOS="2272" VPOS="2904" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2364" VPOS="2904" WIDTH="40"/>
            <String ID="TB27.L4.W6" STYLEREFS="TS19" HPOS="2404" VPOS="2904" WIDTH="316" HEIGHT="52" CONTENT="committee" WC="0.98"/>
            <SP HPOS="2720" VPOS="2904" WIDTH="40"/>
            <String ID="TB27.L4.W7" STYLEREFS="TS19" HPOS="2760" VPOS="2920" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L5" HPOS="1552" VPOS="2992" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2992" WIDTH="452" HEIGHT="68" CONTENT="improvements." WC="0.98"/>
            <SP HPOS="2004" VPOS="2992" WIDTH="32"/>
            <String ID="TB27.L5.W2" STYLEREFS="TS19" HPOS="2036" VPOS="2992" WIDTH="140" HEIGHT="52" CONTENT="Bills" WC="0.98"/>
            <SP HPOS="2176" VPOS="2992" WIDTH="24"/>
            <String ID="TB27.L5.W3" STYLEREFS="TS19" HPOS="2200" VPOS="2992" WIDTH="332" HEIGHT="68" CONTENT="amounting" WC="0.98"/>
            <SP HPOS="2532" VPOS="2992" WIDTH="28"/>
            <String ID="TB27.L5.W4" STYLEREFS="TS19" HPOS="2560" VPOS="3000" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2616" VPOS="2992" WIDTH="32"/>
            <String ID="TB27.L5.W5" STYLEREFS="TS19" HPOS="2648" VPOS="2992" WIDTH="192" HEIGHT="68" CONTENT="eighty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L6" HPOS="1552" VPOS="3080" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3080" WIDTH="204" HEIGHT="52" CONTENT="dollars" WC="0.98"/>
            <SP HPOS="1756" VPOS="3080" WIDTH="48"/>
            <String ID="TB27.L6.W2" STYLEREFS="TS19" HPOS="1804" VPOS="3096" WIDTH="144" HEIGHT="36" CONTENT="were" WC="0.98"/>
            <SP HPOS="1948" VPOS="3080" WIDTH="44"/>
            <String ID="TB27.L6.W3" STYLEREFS="TS19" HPOS="1992" VPOS="3080" WIDTH="256" HEIGHT="64" CONTENT="allowed," WC="0.98"/>
            <SP HPOS="2248" VPOS="3080" WIDTH="52"/>
            <String ID="TB27.L6.W4" STYLEREFS="TS19" HPOS="2300" VPOS="3080" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2412" VPOS="3080" WIDTH="44"/>
            <String ID="TB27.L6.W5" STYLEREFS="TS19" HPOS="2456" VPOS="3080" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2548" VPOS="3080" WIDTH="48"/>
            <String ID="TB27.L6.W6" STYLEREFS="TS19" HPOS="2596" VPOS="3080" WIDTH="244" HEIGHT="68" CONTENT="meeting" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L7" HPOS="1552" VPOS="3168" WIDTH="324" HEIGHT="68">
            <String ID="TB27.L7.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3168" WIDTH="324" HEIGHT="68" CONTENT="adjourned." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB28" HPOS="1804" VPOS="3320" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB28.L1" HPOS="1804" VPOS="3320" WIDTH="788" HEIGHT="64">
            <String ID="TB28.L1.W1" STYLEREFS="TS23" HPOS="1804" VPOS="3320" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="2064" VPOS="3320" WIDTH="28"/>
            <String ID="TB28.L1.W2" STYLEREFS="TS23" HPOS="2092" VPOS="3320" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB29" HPOS="1552" VPOS="3420" WIDTH="1292" HEIGHT="492" language="eng">
          <TextLine ID="TB29.L1" HPOS="1628" VPOS="3420" WIDTH="1216" HEIGHT="68">
            <String ID="TB29.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="3420" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="3420" WIDTH="28"/>
            <String ID="TB29.L1.W2" STYLEREFS="TS19" HPOS="1776" VPOS="3420" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="2164" VPOS="3420" WIDTH="24"/>
            <String ID="TB29.L1.W3" STYLEREFS="TS19" HPOS="2188" VPOS="3428" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2244" VPOS="3420" WIDTH="28"/>
            <String ID="TB29.L1.W4" STYLEREFS="TS19" HPOS="2272" VPOS="3420" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2364" VPOS="3420" WIDTH="28"/>
            <String ID="TB29.L1.W5" STYLEREFS="TS19" HPOS="2392" VPOS="3420" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="2568" VPOS="3420" WIDTH="24"/>
            <String ID="TB29.L1.W6" STYLEREFS="TS19" HPOS="2592" VPOS="3420" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="2760" VPOS="3420" WIDTH="28"/>
            <String ID="TB29.L1.W7" STYLEREFS="TS19" HPOS="2788" VPOS="3428" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L2" HPOS="1552" VPOS="3508" WIDTH="1268" HEIGHT="68">
            <String ID="TB29.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3508" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="1808" VPOS="3508" WIDTH="40"/>
            <String ID="TB29.L2.W2" STYLEREFS="TS19" HPOS="1848" VPOS="3508" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="2036" VPOS="3508" WIDTH="40"/>
            <String ID="TB29.L2.W3" STYLEREFS="TS19" HPOS="2076" VPOS="3524" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="2200" VPOS="3508" WIDTH="40"/>
            <String ID="TB29.L2.W4" STYLEREFS="TS19" HPOS="2240" VPOS="3524" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2320" VPOS="3508" WIDTH="40"/>
            <String ID="TB29.L2.W5" STYLEREFS="TS19" HPOS="2360" VPOS="3508" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="2652" VPOS="3508" WIDTH="40"/>
            <String ID="TB29.L2.W6" STYLEREFS="TS19" HPOS="2692" VPOS="3524" WIDTH="128" HEIGHT="36" CONTENT="mor" SUBS_TYPE="HypPart1" SUBS_CONTENT="morning," WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB29.L3" HPOS="1552" VPOS="3596" WIDTH="1288" HEIGHT="68">
            <String ID="TB29.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3596" WIDTH="156" HEIGHT="68" CONTENT="ning," SUBS_TYPE="HypPart2" SUBS_CONTENT="morning," WC="0.98"/>
            <SP HPOS="1708" VPOS="3596" WIDTH="24"/>
            <String ID="TB29.L3.W2" STYLEREFS="TS19" HPOS="1732" VPOS="3596" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1824" VPOS="3596" WIDTH="20"/>
            <String ID="TB29.L3.W3" STYLEREFS="TS19" HPOS="1844" VPOS="3596" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="2044" VPOS="3596" WIDTH="16"/>
            <String ID="TB29.L3.W4" STYLEREFS="TS19" HPOS="2060" VPOS="3596" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="2216" VPOS="3596" WIDTH="20"/>
            <String ID="TB29.L3.W5" STYLEREFS="TS19" HPOS="2236" VPOS="3596" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2304" VPOS="3596" WIDTH="16"/>
            <String ID="TB29.L3.W6" STYLEREFS="TS19" HPOS="2320" VPOS="3596" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2412" VPOS="3596" WIDTH="20"/>
            <String ID="TB29.L3.W7" STYLEREFS="TS19" HPOS="2432" VPOS="3596" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
            <SP HPOS="2640" VPOS="3596" WIDTH="28"/>
            <String ID="TB29.L3.W8" STYLEREFS="TS19" HPOS="2668" VPOS="3596" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L4" HPOS="1552" VPOS="3684" WIDTH="1292" HEIGHT="68">
            <String ID="TB29.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3700" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="1632" VPOS="3684" WIDTH="40"/>
            <String ID="TB29.L4.W2" STYLEREFS="TS19" HPOS="1672" VPOS="3684" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1764" VPOS="3684" WIDTH="36"/>
            <String ID="TB29.L4.W3" STYLEREFS="TS19" HPOS="1800" VPOS="3700" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="1952" VPOS="3684" WIDTH="40"/>
            <String ID="TB29.L4.W4" STYLEREFS="TS19" HPOS="1992" VPOS="3696" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="2160" VPOS="3684" WIDTH="36"/>
            <String ID="TB29.L4.W5" STYLEREFS="TS19" HPOS="2196" VPOS="3684" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="2244" VPOS="3684" WIDTH="40"/>
            <String ID="TB29.L4.W6" STYLEREFS="TS19" HPOS="2284" VPOS="3684" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="2536" VPOS="3684" WIDTH="36"/>
            <String ID="TB29.L4.W7" STYLEREFS="TS19" HPOS="2572" VPOS="3684" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2632" VPOS="3684" WIDTH="40"/>
            <String ID="TB29.L4.W8" STYLEREFS="TS19" HPOS="2672" VPOS="3684" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L5" HPOS="1552" VPOS="3772" WIDTH="1268" HEIGHT="68">
            <String ID="TB29.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3772" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
            <SP HPOS="1844" VPOS="3772" WIDTH="24"/>
            <String ID="TB29.L5.W2" STYLEREFS="TS19" HPOS="1868" VPOS="3772" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="2000" VPOS="3772" WIDTH="20"/>
            <String ID="TB29.L5.W3" STYLEREFS="TS19" HPOS="2020" VPOS="3788" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="2136" VPOS="3772" WIDTH="24"/>
            <String ID="TB29.L5.W4" STYLEREFS="TS19" HPOS="2160" VPOS="3772" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="2444" VPOS="3772" WIDTH="28"/>
            <String ID="TB29.L5.W5" STYLEREFS="TS19" HPOS="2472" VPOS="3772" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="2592" VPOS="3772" WIDTH="20"/>
            <String ID="TB29.L5.W6" STYLEREFS="TS19" HPOS="2612" VPOS="3772" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
            <SP HPOS="2696" VPOS="3772" WIDTH="24"/>
            <String ID="TB29.L5.W7" STYLEREFS="TS19" HPOS="2720" VPOS="3772" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harvest" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB29.L6" HPOS="1552" VPOS="3860" WIDTH="1288" HEIGHT="52">
            <String ID="TB29.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3868" WIDTH="124" HEIGHT="44" CONTENT="vest" SUBS_TYPE="HypPart2" SUBS_CONTENT="harvest" WC="0.98"/>
            <SP HPOS="1676" VPOS="3860" WIDTH="24"/>
            <String ID="TB29.L6.W2" STYLEREFS="TS19" HPOS="1700" VPOS="3860" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1816" VPOS="3860" WIDTH="32"/>
            <String ID="TB29.L6.W3" STYLEREFS="TS19" HPOS="1848" VPOS="3876" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="2176" VPOS="3860" WIDTH="28"/>
            <String ID="TB29.L6.W4" STYLEREFS="TS19" HPOS="2204" VPOS="3876" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2264" VPOS="3860" WIDTH="32"/>
            <String ID="TB29.L6.W5" STYLEREFS="TS19" HPOS="2296" VPOS="3876" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
            <SP HPOS="2444" VPOS="3860" WIDTH="28"/>
            <String ID="TB29.L6.W6" STYLEREFS="TS19" HPOS="2472" VPOS="3876" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2532" VPOS="3860" WIDTH="32"/>
            <String ID="TB29.L6.W7" STYLEREFS="TS19" HPOS="2564" VPOS="3860" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2656" VPOS="3860" WIDTH="28"/>
            <String ID="TB29.L6.W8" STYLEREFS="TS19" HPOS="2684" VPOS="3860" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB30" HPOS="3184" VPOS="2216" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB30.L1" HPOS="3184" VPOS="2216" WIDTH="748" HEIGHT="60">
            <String ID="TB30.L1.W1" STYLEREFS="TS23" HPOS="3184" VPOS="2216" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="3576" VPOS="2216" WIDTH="24"/>
            <String ID="TB30.L1.W2" STYLEREFS="TS23" HPOS="3600" VPOS="2216" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB31" HPOS="2912" VPOS="2316" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB31.L1" HPOS="2988" VPOS="2316" WIDTH="1188" HEIGHT="68">
            <String ID="TB31.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="2316" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3108" VPOS="2316" WIDTH="36"/>
            <String ID="TB31.L1.W2" STYLEREFS="TS19" HPOS="3144" VPOS="2316" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="3340" VPOS="2316" WIDTH="28"/>
            <String ID="TB31.L1.W3" STYLEREFS="TS19" HPOS="3368" VPOS="2324" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="3504" VPOS="2316" WIDTH="32"/>
            <String ID="TB31.L1.W4" STYLEREFS="TS19" HPOS="3536" VPOS="2316" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="3720" VPOS="2316" WIDTH="36"/>
            <String ID="TB31.L1.W5" STYLEREFS="TS19" HPOS="3756" VPOS="2316" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="3892" VPOS="2316" WIDTH="36"/>
            <String ID="TB31.L1.W6" STYLEREFS="TS19" HPOS="3928" VPOS="2332" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="4000" VPOS="2316" WIDTH="32"/>
            <String ID="TB31.L1.W7" STYLEREFS="TS19" HPOS="4032" VPOS="2324" WIDTH="144" HEIGHT="44" CONTENT="atten" SUBS_TYPE="HypPart1" SUBS_CONTENT="attendance" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB31.L2" HPOS="2912" VPOS="2404" WIDTH="1288" HEIGHT="52">
            <String ID="TB31.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2404" WIDTH="176" HEIGHT="52" CONTENT="dance" SUBS_TYPE="HypPart2" SUBS_CONTENT="attendance" WC="0.98"/>
            <SP HPOS="3088" VPOS="2404" WIDTH="40"/>
            <String ID="TB31.L2.W2" STYLEREFS="TS19" HPOS="3128" VPOS="2404" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3196" VPOS="2404" WIDTH="32"/>
            <String ID="TB31.L2.W3" STYLEREFS="TS19" HPOS="3228" VPOS="2420" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="3340" VPOS="2404" WIDTH="36"/>
            <String ID="TB31.L2.W4" STYLEREFS="TS19" HPOS="3376" VPOS="2404" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="3632" VPOS="2404" WIDTH="40"/>
            <String ID="TB31.L2.W5" STYLEREFS="TS19" HPOS="3672" VPOS="2404" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3784" VPOS="2404" WIDTH="40"/>
            <String ID="TB31.L2.W6" STYLEREFS="TS19" HPOS="3824" VPOS="2404" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="4040" VPOS="2404" WIDTH="40"/>
            <String ID="TB31.L2.W7" STYLEREFS="TS19" HPOS="4080" VPOS="2404" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L3" HPOS="2912" VPOS="2492" WIDTH="1292" HEIGHT="68">
            <String ID="TB31.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2504" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
            <SP HPOS="3188" VPOS="2492" WIDTH="20"/>
            <String ID="TB31.L3.W2" STYLEREFS="TS19" HPOS="3208" VPOS="2508" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="3372" VPOS="2492" WIDTH="24"/>
            <String ID="TB31.L3.W3" STYLEREFS="TS19" HPOS="3396" VPOS="2492" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="3496" VPOS="2492" WIDTH="24"/>
            <String ID="TB31.L3.W4" STYLEREFS="TS19" HPOS="3520" VPOS="2508" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="3556" VPOS="2492" WIDTH="20"/>
            <String ID="TB31.L3.W5" STYLEREFS="TS19" HPOS="3576" VPOS="2508" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="3704" VPOS="2492" WIDTH="28"/>
            <String ID="TB31.L3.W6" STYLEREFS="TS19" HPOS="3732" VPOS="2492" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="3904" VPOS="2492" WIDTH="24"/>
            <String ID="TB31.L3.W7" STYLEREFS="TS19" HPOS="3928" VPOS="2492" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="4040" VPOS="2492" WIDTH="24"/>
            <String ID="TB31.L3.W8" STYLEREFS="TS19" HPOS="4064" VPOS="2508" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="4100" VPOS="2492" WIDTH="20"/>
            <String ID="TB31.L3.W9" STYLEREFS="TS19" HPOS="4120" VPOS="2500" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L4" HPOS="2912" VPOS="2580" WIDTH="1288" HEIGHT="68">
            <String ID="TB31.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2580" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2980" VPOS="2580" WIDTH="72"/>
            <String ID="TB31.L4.W2" STYLEREFS="TS19" HPOS="3052" VPOS="2580" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="3180" VPOS="2580" WIDTH="76"/>
            <String ID="TB31.L4.W3" STYLEREFS="TS19" HPOS="3256" VPOS="2596" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="3432" VPOS="2580" WIDTH="80"/>
            <String ID="TB31.L4.W4" STYLEREFS="TS19" HPOS="3512" VPOS="2580" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
            <SP HPOS="3820" VPOS="2580" WIDTH="76"/>
            <String ID="TB31.L4.W5" STYLEREFS="TS19" HPOS="3896" VPOS="2580" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="4032" VPOS="2580" WIDTH="76"/>
            <String ID="TB31.L4.W6" STYLEREFS="TS19" HPOS="4108" VPOS="2580" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L5" HPOS="2912" VPOS="2668" WIDTH="1284" HEIGHT="68">
            <String ID="TB31.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2668" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="3180" VPOS="2668" WIDTH="52"/>
            <String ID="TB31.L5.W2" STYLEREFS="TS19" HPOS="3232" VPOS="2668" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3300" VPOS="2668" WIDTH="44"/>
            <String ID="TB31.L5.W3" STYLEREFS="TS19" HPOS="3344" VPOS="2668" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3436" VPOS="2668" WIDTH="52"/>
            <String ID="TB31.L5.W4" STYLEREFS="TS19" HPOS="3488" VPOS="2676" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="3720" VPOS="2668" WIDTH="48"/>
            <String ID="TB31.L5.W5" STYLEREFS="TS19" HPOS="3768" VPOS="2668" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L6" HPOS="2912" VPOS="2756" WIDTH="1288" HEIGHT="68">
            <String ID="TB31.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2756" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
            <SP HPOS="3132" VPOS="2756" WIDTH="36"/>
            <String ID="TB31.L6.W2" STYLEREFS="TS19" HPOS="3168" VPOS="2772" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="3256" VPOS="2756" WIDTH="36"/>
            <String ID="TB31.L6.W3" STYLEREFS="TS19" HPOS="3292" VPOS="2756" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="3560" VPOS="2756" WIDTH="36"/>
            <String ID="TB31.L6.W4" STYLEREFS="TS19" HPOS="3596" VPOS="2756" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="3808" VPOS="2756" WIDTH="40"/>
            <String ID="TB31.L6.W5" STYLEREFS="TS19" HPOS="3848" VPOS="2764" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3904" VPOS="2756" WIDTH="40"/>
            <String ID="TB31.L6.W6" STYLEREFS="TS19" HPOS="3944" VPOS="2756" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="4076" VPOS="2756" WIDTH="32"/>
            <String ID="TB31.L6.W7" STYLEREFS="TS19" HPOS="4108" VPOS="2756" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L7" HPOS="2912" VPOS="2844" WIDTH="216" HEIGHT="52">
            <String ID="TB31.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2844" WIDTH="216" HEIGHT="52" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB32" HPOS="3132" VPOS="2996" WIDTH="844" HEIGHT="64" language="eng">
          <TextLine ID="TB32.L1" HPOS="3132" VPOS="2996" WIDTH="844" HEIGHT="64">
            <String ID="TB32.L1.W1" STYLEREFS="TS23" HPOS="3132" VPOS="2996" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="3324" VPOS="2996" WIDTH="24"/>
            <String ID="TB32.L1.W2" STYLEREFS="TS23" HPOS="3348" VPOS="2996" WIDTH="220" HEIGHT="60" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="3568" VPOS="2996" WIDTH="24"/>
            <String ID="TB32.L1.W3" STYLEREFS="TS23" HPOS="3592" VPOS="2996" WIDTH="384" HEIGHT="64" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB33" HPOS="2912" VPOS="3096" WIDTH="1288" HEIGHT="668" language="eng">
          <TextLine ID="TB33.L1" HPOS="2988" VPOS="3096" WIDTH="1212" HEIGHT="68">
            <String ID="TB33.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="3096" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3108" VPOS="3096" WIDTH="44"/>
            <String ID="TB33.L1.W2" STYLEREFS="TS19" HPOS="3152" VPOS="3096" WIDTH="124" HEIGHT="52" CONTENT="iron" WC="0.98"/>
            <SP HPOS="3276" VPOS="3096" WIDTH="40"/>
            <String ID="TB33.L1.W3" STYLEREFS="TS19" HPOS="3316" VPOS="3096" WIDTH="196" HEIGHT="68" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="3512" VPOS="3096" WIDTH="44"/>
            <String ID="TB33.L1.W4" STYLEREFS="TS19" HPOS="3556" VPOS="3096" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="3744" VPOS="3096" WIDTH="44"/>
            <String ID="TB33.L1.W5" STYLEREFS="TS19" HPOS="3788" VPOS="3096" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3880" VPOS="3096" WIDTH="40"/>
            <String ID="TB33.L1.W6" STYLEREFS="TS19" HPOS="3920" VPOS="3096" WIDTH="120" HEIGHT="52" CONTENT="mill" WC="0.98"/>
            <SP HPOS="4040" VPOS="3096" WIDTH="44"/>
            <String ID="TB33.L1.W7" STYLEREFS="TS19" HPOS="4084" VPOS="3112" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L2" HPOS="2912" VPOS="3184" WIDTH="1288" HEIGHT="68">
            <String ID="TB33.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3184" WIDTH="224" HEIGHT="68" CONTENT="opened" WC="0.98"/>
            <SP HPOS="3136" VPOS="3184" WIDTH="36"/>
            <String ID="TB33.L2.W2" STYLEREFS="TS19" HPOS="3172" VPOS="3192" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3228" VPOS="3184" WIDTH="40"/>
            <String ID="TB33.L2.W3" STYLEREFS="TS19" HPOS="3268" VPOS="3184" WIDTH="168" HEIGHT="52" CONTENT="travel" WC="0.98"/>
            <SP HPOS="3436" VPOS="3184" WIDTH="36"/>
            <String ID="TB33.L2.W4" STYLEREFS="TS19" HPOS="3472" VPOS="3200" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3552" VPOS="3184" WIDTH="36"/>
            <String ID="TB33.L2.W5" STYLEREFS="TS19" HPOS="3588" VPOS="3184" WIDTH="276" HEIGHT="68" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="3864" VPOS="3184" WIDTH="40"/>
            <String ID="TB33.L2.W6" STYLEREFS="TS19" HPOS="3904" VPOS="3184" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="4016" VPOS="3184" WIDTH="36"/>
            <String ID="TB33.L2.W7" STYLEREFS="TS19" HPOS="4052" VPOS="3184" WIDTH="148" HEIGHT="68" CONTENT="forty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L3" HPOS="2912" VPOS="3272" WIDTH="1284" HEIGHT="68">
            <String ID="TB33.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3284" WIDTH="236" HEIGHT="56" CONTENT="wagons" WC="0.98"/>
            <SP HPOS="3148" VPOS="3272" WIDTH="36"/>
            <String ID="TB33.L3.W2" STYLEREFS="TS19" HPOS="3184" VPOS="3272" WIDTH="112" HEIGHT="52" CONTENT="had" WC="0.98"/>
            <SP HPOS="3296" VPOS="3272" WIDTH="36"/>
            <String ID="TB33.L3.W3" STYLEREFS="TS19" HPOS="3332" VPOS="3272" WIDTH="200" HEIGHT="68" CONTENT="passed" WC="0.98"/>
            <SP HPOS="3532" VPOS="3272" WIDTH="36"/>
            <String ID="TB33.L3.W4" STYLEREFS="TS19" HPOS="3568" VPOS="3288" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="3708" VPOS="3272" WIDTH="32"/>
            <String ID="TB33.L3.W5" STYLEREFS="TS19" HPOS="3740" VPOS="3272" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="3784" VPOS="3272" WIDTH="32"/>
            <String ID="TB33.L3.W6" STYLEREFS="TS19" HPOS="3816" VPOS="3272" WIDTH="192" HEIGHT="52" CONTENT="before" WC="0.98"/>
            <SP HPOS="4008" VPOS="3272" WIDTH="36"/>
            <String ID="TB33.L3.W7" STYLEREFS="TS19" HPOS="4044" VPOS="3272" WIDTH="152" HEIGHT="52" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L4" HPOS="2912" VPOS="3360" WIDTH="1288" HEIGHT="68">
            <String ID="TB33.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3360" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3032" VPOS="3360" WIDTH="32"/>
            <String ID="TB33.L4.W2" STYLEREFS="TS19" HPOS="3064" VPOS="3368" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="3276" VPOS="3360" WIDTH="32"/>
            <String ID="TB33.L4.W3" STYLEREFS="TS19" HPOS="3308" VPOS="3360" WIDTH="452" HEIGHT="52" CONTENT="commissioners" WC="0.98"/>
            <SP HPOS="3760" VPOS="3360" WIDTH="32"/>
            <String ID="TB33.L4.W4" STYLEREFS="TS19" HPOS="3792" VPOS="3360" WIDTH="284" HEIGHT="68" CONTENT="inspected" WC="0.98"/>
            <SP HPOS="4076" VPOS="3360" WIDTH="32"/>
            <String ID="TB33.L4.W5" STYLEREFS="TS19" HPOS="4108" VPOS="3360" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L5" HPOS="2912" VPOS="3448" WIDTH="1288" HEIGHT="68">
            <String ID="TB33.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3448" WIDTH="224" HEIGHT="52" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="3136" VPOS="3448" WIDTH="20"/>
            <String ID="TB33.L5.W2" STYLEREFS="TS19" HPOS="3156" VPOS="3448" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3268" VPOS="3448" WIDTH="20"/>
            <String ID="TB33.L5.W3" STYLEREFS="TS19" HPOS="3288" VPOS="3448" WIDTH="368" HEIGHT="68" CONTENT="pronounced" WC="0.98"/>
            <SP HPOS="3656" VPOS="3448" WIDTH="24"/>
            <String ID="TB33.L5.W4" STYLEREFS="TS19" HPOS="3680" VPOS="3448" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3772" VPOS="3448" WIDTH="20"/>
            <String ID="TB33.L5.W5" STYLEREFS="TS19" HPOS="3792" VPOS="3448" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="3952" VPOS="3448" WIDTH="20"/>
            <String ID="TB33.L5.W6" STYLEREFS="TS19" HPOS="3972" VPOS="3448" WIDTH="228" HEIGHT="68" CONTENT="entirely" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L6" HPOS="2912" VPOS="3536" WIDTH="1288" HEIGHT="68">
            <String ID="TB33.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3536" WIDTH="356" HEIGHT="68" CONTENT="satisfactory." WC="0.98"/>
            <SP HPOS="3268" VPOS="3536" WIDTH="48"/>
            <String ID="TB33.L6.W2" STYLEREFS="TS19" HPOS="3316" VPOS="3536" WIDTH="244" HEIGHT="52" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="3560" VPOS="3536" WIDTH="48"/>
            <String ID="TB33.L6.W3" STYLEREFS="TS19" HPOS="3608" VPOS="3552" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3688" VPOS="3536" WIDTH="44"/>
            <String ID="TB33.L6.W4" STYLEREFS="TS19" HPOS="3732" VPOS="3536" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3824" VPOS="3536" WIDTH="48"/>
            <String ID="TB33.L6.W5" STYLEREFS="TS19" HPOS="3872" VPOS="3536" WIDTH="164" HEIGHT="52" CONTENT="north" WC="0.98"/>
            <SP HPOS="4036" VPOS="3536" WIDTH="44"/>
            <String ID="TB33.L6.W6" STYLEREFS="TS19" HPOS="4080" VPOS="3536" WIDTH="120" HEIGHT="52" CONTENT="side" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L7" HPOS="2912" VPOS="3624" WIDTH="1284" HEIGHT="68">
            <String ID="TB33.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3624" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3028" VPOS="3624" WIDTH="44"/>
            <String ID="TB33.L7.W2" STYLEREFS="TS19" HPOS="3072" VPOS="3640" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="3208" VPOS="3624" WIDTH="44"/>
            <String ID="TB33.L7.W3" STYLEREFS="TS19" HPOS="3252" VPOS="3640" WIDTH="132" HEIGHT="36" CONTENT="save" WC="0.98"/>
            <SP HPOS="3384" VPOS="3624" WIDTH="44"/>
            <String ID="TB33.L7.W4" STYLEREFS="TS19" HPOS="3428" VPOS="3624" WIDTH="88" HEIGHT="52" CONTENT="six" WC="0.98"/>
            <SP HPOS="3516" VPOS="3624" WIDTH="40"/>
            <String ID="TB33.L7.W5" STYLEREFS="TS19" HPOS="3556" VPOS="3624" WIDTH="160" HEIGHT="52" CONTENT="miles" WC="0.98"/>
            <SP HPOS="3716" VPOS="3624" WIDTH="44"/>
            <String ID="TB33.L7.W6" STYLEREFS="TS19" HPOS="3760" VPOS="3624" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="3820" VPOS="3624" WIDTH="44"/>
            <String ID="TB33.L7.W7" STYLEREFS="TS19" HPOS="3864" VPOS="3624" WIDTH="232" HEIGHT="68" CONTENT="coming" WC="0.98"/>
            <SP HPOS="4096" VPOS="3624" WIDTH="44"/>
            <String ID="TB33.L7.W8" STYLEREFS="TS19" HPOS="4140" VPOS="3632" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L8" HPOS="2912" VPOS="3712" WIDTH="224" HEIGHT="52">
            <String ID="TB33.L8.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3712" WIDTH="224" HEIGHT="52" CONTENT="market." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB34" HPOS="3144" VPOS="3864" WIDTH="820" HEIGHT="64" language="eng">
          <TextLine ID="TB34.L1" HPOS="3144" VPOS="3864" WIDTH="820" HEIGHT="64">
            <String ID="TB34.L1.W1" STYLEREFS="TS23" HPOS="3144" VPOS="3864" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="3648" VPOS="3864" WIDTH="24"/>
            <String ID="TB34.L1.W2" STYLEREFS="TS23" HPOS="3672" VPOS="3864" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB35" HPOS="2912" VPOS="3964" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB35.L1" HPOS="2992" VPOS="3964" WIDTH="1212" HEIGHT="68">
            <String ID="TB35.L1.W1" STYLEREFS="TS19" HPOS="2992" VPOS="3964" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="3300" VPOS="3964" WIDTH="32"/>
            <String ID="TB35.L1.W2" STYLEREFS="TS19" HPOS="3332" VPOS="3964" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="3476" VPOS="3964" WIDTH="36"/>
            <String ID="TB35.L1.W3" STYLEREFS="TS19" HPOS="3512" VPOS="3964" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="3656" VPOS="3964" WIDTH="32"/>
            <String ID="TB35.L1.W4" STYLEREFS="TS19" HPOS="3688" VPOS="3972" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3744" VPOS="3964" WIDTH="28"/>
            <String ID="TB35.L1.W5" STYLEREFS="TS19" HPOS="3772" VPOS="3964" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="3932" VPOS="3964" WIDTH="36"/>
            <String ID="TB35.L1.W6" STYLEREFS="TS19" HPOS="3968" VPOS="3972" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="4108" VPOS="3964" WIDTH="28"/>
            <String ID="TB35.L1.W7" STYLEREFS="TS19" HPOS="4136" VPOS="3964" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L2" HPOS="2912" VPOS="4052" WIDTH="1288" HEIGHT="68">
            <String ID="TB35.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4060" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="3068" VPOS="4052" WIDTH="36"/>
            <String ID="TB35.L2.W2" STYLEREFS="TS19" HPOS="3104" VPOS="4052" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="3196" VPOS="4052" WIDTH="36"/>
            <String ID="TB35.L2.W3" STYLEREFS="TS19" HPOS="3232" VPOS="4068" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="3268" VPOS="4052" WIDTH="32"/>
            <String ID="TB35.L2.W4" STYLEREFS="TS19" HPOS="3300" VPOS="4052" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="3584" VPOS="4052" WIDTH="44"/>
            <String ID="TB35.L2.W5" STYLEREFS="TS19" HPOS="3628" VPOS="4052" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3740" VPOS="4052" WIDTH="36"/>
            <String ID="TB35.L2.W6" STYLEREFS="TS19" HPOS="3776" VPOS="4052" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="3820" VPOS="4052" WIDTH="36"/>
            <String ID="TB35.L2.W7" STYLEREFS="TS19" HPOS="3856" VPOS="4052" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3904" VPOS="4052" WIDTH="36"/>
            <String ID="TB35.L2.W8" STYLEREFS="TS19" HPOS="3940" VPOS="4052" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L3" HPOS="2912" VPOS="4140" WIDTH="1288" HEIGHT="52">
            <String ID="TB35.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4140" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="3028" VPOS="4140" WIDTH="32"/>
            <String ID="TB35.L3.W2" STYLEREFS="TS19" HPOS="3060" VPOS="4140" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3152" VPOS="4140" WIDTH="32"/>
            <String ID="TB35.L3.W3" STYLEREFS="TS19" HPOS="3184" VPOS="4140" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="3392" VPOS="4140" WIDTH="36"/>
            <String ID="TB35.L3.W4" STYLEREFS="TS19" HPOS="3428" VPOS="4140" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="3540" VPOS="4140" WIDTH="32"/>
            <String ID="TB35.L3.W5" STYLEREFS="TS19" HPOS="3572" VPOS="4140" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3688" VPOS="4140" WIDTH="36"/>
            <String ID="TB35.L3.W6" STYLEREFS="TS19" HPOS="3724" VPOS="4140" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="3796" VPOS="4140" WIDTH="32"/>
            <String ID="TB35.L3.W7" STYLEREFS="TS19" HPOS="3828" VPOS="4140" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="4104" VPOS="4140" WIDTH="36"/>
            <String ID="TB35.L3.W8" STYLEREFS="TS19" HPOS="4140" VPOS="4140" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L4" HPOS="2912" VPOS="4228" WIDTH="1288" HEIGHT="68">
            <String ID="TB35.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4228" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3004" VPOS="4228" WIDTH="72"/>
            <String ID="TB35.L4.W2" STYLEREFS="TS19" HPOS="3076" VPOS="4228" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="3284" VPOS="4228" WIDTH="76"/>
            <String ID="TB35.L4.W3" STYLEREFS="TS19" HPOS="3360" VPOS="4228" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3480" VPOS="4228" WIDTH="76"/>
            <String ID="TB35.L4.W4" STYLEREFS="TS19" HPOS="3556" VPOS="4244" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="3840" VPOS="4228" WIDTH="72"/>
            <String ID="TB35.L4.W5" STYLEREFS="TS19" HPOS="3912" VPOS="4228" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="4028" VPOS="4228" WIDTH="72"/>
            <String ID="TB35.L4.W6" STYLEREFS="TS19" HPOS="4100" VPOS="4244" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L5" HPOS="2912" VPOS="4316" WIDTH="1288" HEIGHT="68">
            <String ID="TB35.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4316" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
            <SP HPOS="3168" VPOS="4316" WIDTH="32"/>
            <String ID="TB35.L5.W2" STYLEREFS="TS19" HPOS="3200" VPOS="4316" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="3524" VPOS="4316" WIDTH="32"/>
            <String ID="TB35.L5.W3" STYLEREFS="TS19" HPOS="3556" VPOS="4316" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="3788" VPOS="4316" WIDTH="28"/>
            <String ID="TB35.L5.W4" STYLEREFS="TS19" HPOS="3816" VPOS="4316" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3908" VPOS="4316" WIDTH="28"/>
            <String ID="TB35.L5.W5" STYLEREFS="TS19" HPOS="3936" VPOS="4316" WIDTH="264" HEIGHT="68" CONTENT="morning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L6" HPOS="2912" VPOS="4404" WIDTH="1288" HEIGHT="68">
            <String ID="TB35.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4416" WIDTH="300" HEIGHT="56" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="3212" VPOS="4404" WIDTH="24"/>
            <String ID="TB35.L6.W2" STYLEREFS="TS19" HPOS="3236" VPOS="4404" WIDTH="136" HEIGHT="52" CONTENT="train" WC="0.98"/>
            <SP HPOS="3372" VPOS="4404" WIDTH="28"/>
            <String ID="TB35.L6.W3" STYLEREFS="TS19" HPOS="3400" VPOS="4404" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3516" VPOS="4404" WIDTH="24"/>
            <String ID="TB35.L6.W4" STYLEREFS="TS19" HPOS="3540" VPOS="4404" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="3696" VPOS="4404" WIDTH="28"/>
            <String ID="TB35.L6.W5" STYLEREFS="TS19" HPOS="3724" VPOS="4412" WIDTH="208" HEIGHT="60" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="3932" VPOS="4404" WIDTH="28"/>
            <String ID="TB35.L6.W6" STYLEREFS="TS19" HPOS="3960" VPOS="4404" WIDTH="240" HEIGHT="52" CONTENT="minutes" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L7" HPOS="2912" VPOS="4492" WIDTH="200" HEIGHT="52">
            <String ID="TB35.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4492" WIDTH="200" HEIGHT="52" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB36" HPOS="3136" VPOS="4644" WIDTH="836" HEIGHT="60" language="eng">
          <TextLine ID="TB36.L1" HPOS="3136" VPOS="4644" WIDTH="836" HEIGHT="60">
            <String ID="TB36.L1.W1" STYLEREFS="TS23" HPOS="3136" VPOS="4644" WIDTH="568" HEIGHT="60" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="3704" VPOS="4644" WIDTH="24"/>
            <String ID="TB36.L1.W2" STYLEREFS="TS23" HPOS="3728" VPOS="4644" WIDTH="244" HEIGHT="60" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB37" HPOS="2912" VPOS="4744" WIDTH="1292" HEIGHT="492" language="eng">
          <TextLine ID="TB37.L1" HPOS="2988" VPOS="4744" WIDTH="1212" HEIGHT="68">
            <String ID="TB37.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="4744" WIDTH="164" HEIGHT="52" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="3152" VPOS="4744" WIDTH="32"/>
            <String ID="TB37.L1.W2" STYLEREFS="TS19" HPOS="3184" VPOS="4760" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="3272" VPOS="4744" WIDTH="28"/>
            <String ID="TB37.L1.W3" STYLEREFS="TS19" HPOS="3300" VPOS="4760" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="3436" VPOS="4744" WIDTH="28"/>
            <String ID="TB37.L1.W4" STYLEREFS="TS19" HPOS="3464" VPOS="4752" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="3548" VPOS="4744" WIDTH="28"/>
            <String ID="TB37.L1.W5" STYLEREFS="TS19" HPOS="3576" VPOS="4760" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3636" VPOS="4744" WIDTH="28"/>
            <String ID="TB37.L1.W6" STYLEREFS="TS19" HPOS="3664" VPOS="4744" WIDTH="84" HEIGHT="52" CONTENT="far" WC="0.98"/>
            <SP HPOS="3748" VPOS="4744" WIDTH="28"/>
            <String ID="TB37.L1.W7" STYLEREFS="TS19" HPOS="3776" VPOS="4760" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3836" VPOS="4744" WIDTH="28"/>
            <String ID="TB37.L1.W8" STYLEREFS="TS19" HPOS="3864" VPOS="4744" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3956" VPOS="4744" WIDTH="32"/>
            <String ID="TB37.L1.W9" STYLEREFS="TS19" HPOS="3988" VPOS="4752" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L2" HPOS="2912" VPOS="4832" WIDTH="1284" HEIGHT="68">
            <String ID="TB37.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4840" WIDTH="116" HEIGHT="44" CONTENT="seat" WC="0.98"/>
            <SP HPOS="3028" VPOS="4832" WIDTH="28"/>
            <String ID="TB37.L2.W2" STYLEREFS="TS19" HPOS="3056" VPOS="4832" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3168" VPOS="4832" WIDTH="28"/>
            <String ID="TB37.L2.W3" STYLEREFS="TS19" HPOS="3196" VPOS="4832" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3288" VPOS="4832" WIDTH="32"/>
            <String ID="TB37.L2.W4" STYLEREFS="TS19" HPOS="3320" VPOS="4832" WIDTH="132" HEIGHT="52" CONTENT="wire" WC="0.98"/>
            <SP HPOS="3452" VPOS="4832" WIDTH="28"/>
            <String ID="TB37.L2.W5" STYLEREFS="TS19" HPOS="3480" VPOS="4832" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3528" VPOS="4832" WIDTH="32"/>
            <String ID="TB37.L2.W6" STYLEREFS="TS19" HPOS="3560" VPOS="4832" WIDTH="268" HEIGHT="68" CONTENT="expected" WC="0.98"/>
            <SP HPOS="3828" VPOS="4832" WIDTH="28"/>
            <String ID="TB37.L2.W7" STYLEREFS="TS19" HPOS="3856" VPOS="4840" WIDTH="136" HEIGHT="44" CONTENT="next" WC="0.98"/>
            <SP HPOS="3992" VPOS="4832" WIDTH="28"/>
            <String ID="TB37.L2.W8" STYLEREFS="TS19" HPOS="4020" VPOS="4832" WIDTH="176" HEIGHT="52" CONTENT="week." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L3" HPOS="2912" VPOS="4920" WIDTH="1288" HEIGHT="68">
            <String ID="TB37.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4920" WIDTH="236" HEIGHT="68" CONTENT="Twenty" WC="0.98"/>
            <SP HPOS="3148" VPOS="4920" WIDTH="68"/>
            <String ID="TB37.L3.W2" STYLEREFS="TS19" HPOS="3216" VPOS="4920" WIDTH="336" HEIGHT="52" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="3552" VPOS="4920" WIDTH="72"/>
            <String ID="TB37.L3.W3" STYLEREFS="TS19" HPOS="3624" VPOS="4920" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="3768" VPOS="4920" WIDTH="68"/>
            <String ID="TB37.L3.W4" STYLEREFS="TS19" HPOS="3836" VPOS="4920" WIDTH="200" HEIGHT="68" CONTENT="signed" WC="0.98"/>
            <SP HPOS="4036" VPOS="4920" WIDTH="72"/>
            <String ID="TB37.L3.W5" STYLEREFS="TS19" HPOS="4108" VPOS="4920" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L4" HPOS="2912" VPOS="5008" WIDTH="1288" HEIGHT="52">
            <String ID="TB37.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5016" WIDTH="256" HEIGHT="44" CONTENT="contract." WC="0.98"/>
            <SP HPOS="3168" VPOS="5008" WIDTH="32"/>
            <String ID="TB37.L4.W2" STYLEREFS="TS19" HPOS="3200" VPOS="5008" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3320" VPOS="5008" WIDTH="28"/>
            <String ID="TB37.L4.W3" STYLEREFS="TS19" HPOS="3348" VPOS="5008" WIDTH="200" HEIGHT="52" CONTENT="central" WC="0.98"/>
            <SP HPOS="3548" VPOS="5008" WIDTH="28"/>
            <String ID="TB37.L4.W4" STYLEREFS="TS19" HPOS="3576" VPOS="5008" WIDTH="172" HEIGHT="52" CONTENT="office" WC="0.98"/>
            <SP HPOS="3748" VPOS="5008" WIDTH="28"/>
            <String ID="TB37.L4.W5" STYLEREFS="TS19" HPOS="3776" VPOS="5008" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3892" VPOS="5008" WIDTH="28"/>
            <String ID="TB37.L4.W6" STYLEREFS="TS19" HPOS="3920" VPOS="5008" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="3992" VPOS="5008" WIDTH="28"/>
            <String ID="TB37.L4.W7" STYLEREFS="TS19" HPOS="4020" VPOS="5008" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="4080" VPOS="5008" WIDTH="28"/>
            <String ID="TB37.L4.W8" STYLEREFS="TS19" HPOS="4108" VPOS="5008" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L5" HPOS="2912" VPOS="5096" WIDTH="1292" HEIGHT="68">
            <String ID="TB37.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5096" WIDTH="144" HEIGHT="68" CONTENT="drug" WC="0.98"/>
            <SP HPOS="3056" VPOS="5096" WIDTH="32"/>
            <String ID="TB37.L5.W2" STYLEREFS="TS19" HPOS="3088" VPOS="5104" WIDTH="160" HEIGHT="56" CONTENT="store," WC="0.98"/>
            <SP HPOS="3248" VPOS="5096" WIDTH="36"/>
            <String ID="TB37.L5.W3" STYLEREFS="TS19" HPOS="3284" VPOS="5096" WIDTH="184" HEIGHT="52" CONTENT="where" WC="0.98"/>
            <SP HPOS="3468" VPOS="5096" WIDTH="32"/>
            <String ID="TB37.L5.W4" STYLEREFS="TS19" HPOS="3500" VPOS="5108" WIDTH="280" HEIGHT="56" CONTENT="messages" WC="0.98"/>
            <SP HPOS="3780" VPOS="5096" WIDTH="32"/>
            <String ID="TB37.L5.W5" STYLEREFS="TS19" HPOS="3812" VPOS="5112" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="3944" VPOS="5096" WIDTH="32"/>
            <String ID="TB37.L5.W6" STYLEREFS="TS19" HPOS="3976" VPOS="5096" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="4048" VPOS="5096" WIDTH="32"/>
            <String ID="TB37.L5.W7" STYLEREFS="TS19" HPOS="4080" VPOS="5104" WIDTH="124" HEIGHT="44" CONTENT="sent" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L6" HPOS="2912" VPOS="5184" WIDTH="388" HEIGHT="52">
            <String ID="TB37.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5184" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="3004" VPOS="5184" WIDTH="16"/>
            <String ID="TB37.L6.W2" STYLEREFS="TS19" HPOS="3020" VPOS="5192" WIDTH="92" HEIGHT="44" CONTENT="ten" WC="0.98"/>
            <SP HPOS="3112" VPOS="5184" WIDTH="20"/>
            <String ID="TB37.L6.W3" STYLEREFS="TS19" HPOS="3132" VPOS="5192" WIDTH="168" HEIGHT="44" CONTENT="cents." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB38" HPOS="3116" VPOS="5336" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB38.L1" HPOS="3116" VPOS="5336" WIDTH="876" HEIGHT="64">
            <String ID="TB38.L1.W1" STYLEREFS="TS23" HPOS="3116" VPOS="5336" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="3184" VPOS="5336" WIDTH="24"/>
            <String ID="TB38.L1.W2" STYLEREFS="TS23" HPOS="3208" VPOS="5336" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="3648" VPOS="5336" WIDTH="24"/>
            <String ID="TB38.L1.W3" STYLEREFS="TS23" HPOS="3672" VPOS="5336" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB39" HPOS="2912" VPOS="5436" WIDTH="1288" HEIGHT="332" language="eng">
          <TextLine ID="TB39.L1" HPOS="2988" VPOS="5436" WIDTH="1212" HEIGHT="68">
            <String ID="TB39.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="5436" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3108" VPOS="5436" WIDTH="56"/>
            <String ID="TB39.L1.W2" STYLEREFS="TS19" HPOS="3164" VPOS="5436" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="3376" VPOS="5436" WIDTH="60"/>
            <String ID="TB39.L1.W3" STYLEREFS="TS19" HPOS="3436" VPOS="5436" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="3648" VPOS="5436" WIDTH="56"/>
            <String ID="TB39.L1.W4" STYLEREFS="TS19" HPOS="3704" VPOS="5436" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="3804" VPOS="5436" WIDTH="60"/>
            <String ID="TB39.L1.W5" STYLEREFS="TS19" HPOS="3864" VPOS="5436" WIDTH="188" HEIGHT="52" CONTENT="rented" WC="0.98"/>
            <SP HPOS="4052" VPOS="5436" WIDTH="56"/>
            <String ID="TB39.L1.W6" STYLEREFS="TS19" HPOS="4108" VPOS="5436" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB39.L2" HPOS="2912" VPOS="5524" WIDTH="1288" HEIGHT="68">
            <String ID="TB39.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5524" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="3176" VPOS="5524" WIDTH="28"/>
            <String ID="TB39.L2.W2" STYLEREFS="TS19" HPOS="3204" VPOS="5540" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="3344" VPOS="5524" WIDTH="32"/>
            <String ID="TB39.L2.W3" STYLEREFS="TS19" HPOS="3376" VPOS="5524" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3468" VPOS="5524" WIDTH="32"/>
            <String ID="TB39.L2.W4" STYLEREFS="TS19" HPOS="3500" VPOS="5524" WIDTH="224" HEIGHT="52" CONTENT="harness" WC="0.98"/>
            <SP HPOS="3724" VPOS="5524" WIDTH="32"/>
            <String ID="TB39.L2.W5" STYLEREFS="TS19" HPOS="3756" VPOS="5524" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="3900" VPOS="5524" WIDTH="40"/>
            <String ID="TB39.L2.W6" STYLEREFS="TS19" HPOS="3940" VPOS="5524" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="4052" VPOS="5524" WIDTH="32"/>
            <String ID="TB39.L2.W7" STYLEREFS="TS19" HPOS="4084" VPOS="5524" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB39.L3" HPOS="2912" VPOS="5612" WIDTH="1284" HEIGHT="68">
            <String ID="TB39.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5628" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="3064" VPOS="5612" WIDTH="44"/>
            <String ID="TB39.L3.W2" STYLEREFS="TS19" HPOS="3108" VPOS="5612" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="3152" VPOS="5612" WIDTH="44"/>
            <String ID="TB39.L3.W3" STYLEREFS="TS19" HPOS="3196" VPOS="5628" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="3364" VPOS="5612" WIDTH="44"/>
            <String ID="TB39.L3.W4" STYLEREFS="TS19" HPOS="3408" VPOS="5612" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="3700" VPOS="5612" WIDTH="44"/>
            <String ID="TB39.L3.W5" STYLEREFS="TS19" HPOS="3744" VPOS="5620" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3800" VPOS="5612" WIDTH="52"/>
            <String ID="TB39.L3.W6" STYLEREFS="TS19" HPOS="3852" VPOS="5612" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3944" VPOS="5612" WIDTH="44"/>
            <String ID="TB39.L3.W7" STYLEREFS="TS19" HPOS="3988" VPOS="5612" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB39.L4" HPOS="2912" VPOS="5700" WIDTH="1288" HEIGHT="68">
            <String ID="TB39.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5700" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="3052" VPOS="5700" WIDTH="36"/>
            <String ID="TB39.L4.W2" STYLEREFS="TS19" HPOS="3088" VPOS="5700" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="3344" VPOS="5700" WIDTH="36"/>
            <String ID="TB39.L4.W3" STYLEREFS="TS19" HPOS="3380" VPOS="5700" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="3640" VPOS="5700" WIDTH="32"/>
            <String ID="TB39.L4.W4" STYLEREFS="TS19" HPOS="3672" VPOS="5700" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="3816" VPOS="5700" WIDTH="36"/>
            <String ID="TB39.L4.W5" STYLEREFS="TS19" HPOS="3852" VPOS="5700" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="3996" VPOS="5700" WIDTH="32"/>
            <String ID="TB39.L4.W6" STYLEREFS="TS19" HPOS="4028" VPOS="5700" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
