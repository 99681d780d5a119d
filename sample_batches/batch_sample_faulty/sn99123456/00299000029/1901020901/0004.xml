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
    <TextStyle ID="TS27" FONTFAMILY="Liberation Serif" FONTSIZE="6.5"/>
    <TextStyle ID="TS37" FONTFAMILY="Liberation Serif" FONTSIZE="8.9"/>
    <TextStyle ID="TS40" FONTFAMILY="Liberation Serif" FONTSIZE="9.6"/>
    <TextStyle ID="TS42" FONTFAMILY="Liberation Serif" FONTSIZE="10.1"/>
    <TextStyle ID="TS45" FONTFAMILY="Liberation Serif" FONTSIZE="10.8"/>
    <TextStyle ID="TS46" FONTFAMILY="Liberation Serif" FONTSIZE="11.0"/>
    <TextStyle ID="TS80" FONTFAMILY="Liberation Serif" FONTSIZE="19.2"/>
    <TextStyle ID="TS90" FONTFAMILY="Liberation Serif" FONTSIZE="21.6"/>
    <TextStyle ID="TS113" FONTFAMILY="Liberation Serif" FONTSIZE="27.1"/>
  </Styles>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" PROCESSING="OCR1" WIDTH="4400" HEIGHT="6000">
      <PrintSpace ID="PS1" HPOS="0" VPOS="0" WIDTH="4400" HEIGHT="6000">
        <TextBlock ID="TB1" HPOS="236" VPOS="264" WIDTH="3920" HEIGHT="228" language="eng">
          <TextLine ID="TB1.L1" HPOS="236" VPOS="264" WIDTH="3920" HEIGHT="228">
            <String ID="TB1.L1.W1" STYLEREFS="TS80" HPOS="236" VPOS="264" WIDTH="524" HEIGHT="228" CONTENT="The" WC="0.98"/>
            <SP HPOS="760" VPOS="264" WIDTH="92"/>
            <String ID="TB1.L1.W2" STYLEREFS="TS80" HPOS="852" VPOS="280" WIDTH="1140" HEIGHT="212" CONTENT="Marrow" WC="0.98"/>
            <SP HPOS="1992" VPOS="264" WIDTH="92"/>
            <String ID="TB1.L1.W3" STYLEREFS="TS80" HPOS="2084" VPOS="264" WIDTH="832" HEIGHT="228" CONTENT="Creek" WC="0.98"/>
            <SP HPOS="2916" VPOS="264" WIDTH="92"/>
            <String ID="TB1.L1.W4" STYLEREFS="TS80" HPOS="3008" VPOS="264" WIDTH="1148" HEIGHT="228" CONTENT="Courier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB2" HPOS="236" VPOS="656" WIDTH="3920" HEIGHT="88" language="eng">
          <TextLine ID="TB2.L1" HPOS="236" VPOS="656" WIDTH="3920" HEIGHT="88">
            <String ID="TB2.L1.W1" STYLEREFS="TS27" HPOS="236" VPOS="656" WIDTH="248" HEIGHT="72" CONTENT="VOL." WC="0.98"/>
            <SP HPOS="484" VPOS="656" WIDTH="44"/>
            <String ID="TB2.L1.W2" STYLEREFS="TS27" HPOS="528" VPOS="656" WIDTH="124" HEIGHT="72" CONTENT="12." WC="0.98"/>
            <SP HPOS="652" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W3" STYLEREFS="TS27" HPOS="684" VPOS="700" WIDTH="116" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="800" VPOS="656" WIDTH="24"/>
            <String ID="TB2.L1.W4" STYLEREFS="TS27" HPOS="824" VPOS="656" WIDTH="504" HEIGHT="72" CONTENT="MARROW" WC="0.98"/>
            <SP HPOS="1328" VPOS="656" WIDTH="28"/>
            <String ID="TB2.L1.W5" STYLEREFS="TS27" HPOS="1356" VPOS="656" WIDTH="380" HEIGHT="88" CONTENT="CREEK," WC="0.98"/>
            <SP HPOS="1736" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W6" STYLEREFS="TS27" HPOS="1768" VPOS="656" WIDTH="272" HEIGHT="88" CONTENT="NEB.," WC="0.98"/>
            <SP HPOS="2040" VPOS="656" WIDTH="36"/>
            <String ID="TB2.L1.W7" STYLEREFS="TS27" HPOS="2076" VPOS="656" WIDTH="620" HEIGHT="88" CONTENT="SATURDAY," WC="0.98"/>
            <SP HPOS="2696" VPOS="656" WIDTH="28"/>
            <String ID="TB2.L1.W8" STYLEREFS="TS27" HPOS="2724" VPOS="656" WIDTH="580" HEIGHT="72" CONTENT="FEBRUARY" WC="0.98"/>
            <SP HPOS="3304" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W9" STYLEREFS="TS27" HPOS="3336" VPOS="656" WIDTH="80" HEIGHT="88" CONTENT="9," WC="0.98"/>
            <SP HPOS="3416" VPOS="656" WIDTH="40"/>
            <String ID="TB2.L1.W10" STYLEREFS="TS27" HPOS="3456" VPOS="656" WIDTH="236" HEIGHT="72" CONTENT="1901." WC="0.98"/>
            <SP HPOS="3692" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W11" STYLEREFS="TS27" HPOS="3724" VPOS="700" WIDTH="116" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="3840" VPOS="656" WIDTH="24"/>
            <String ID="TB2.L1.W12" STYLEREFS="TS27" HPOS="3864" VPOS="656" WIDTH="180" HEIGHT="72" CONTENT="NO." WC="0.98"/>
            <SP HPOS="4044" VPOS="656" WIDTH="40"/>
            <String ID="TB2.L1.W13" STYLEREFS="TS27" HPOS="4084" VPOS="656" WIDTH="72" HEIGHT="72" CONTENT="6." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="824" VPOS="4488" WIDTH="1392" HEIGHT="304" language="eng">
          <TextLine ID="TB3.L1" HPOS="824" VPOS="4488" WIDTH="1392" HEIGHT="304">
            <String ID="TB3.L1.W1" STYLEREFS="TS113" HPOS="824" VPOS="4488" WIDTH="1392" HEIGHT="304" CONTENT="SEEDS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="716" VPOS="4888" WIDTH="1604" HEIGHT="164" language="eng">
          <TextLine ID="TB4.L1" HPOS="716" VPOS="4888" WIDTH="1604" HEIGHT="164">
            <String ID="TB4.L1.W1" STYLEREFS="TS45" HPOS="716" VPOS="4888" WIDTH="440" HEIGHT="124" CONTENT="Order" WC="0.98"/>
            <SP HPOS="1156" VPOS="4888" WIDTH="36"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS45" HPOS="1192" VPOS="4896" WIDTH="336" HEIGHT="116" CONTENT="Now" WC="0.98"/>
            <SP HPOS="1528" VPOS="4888" WIDTH="44"/>
            <String ID="TB4.L1.W3" STYLEREFS="TS45" HPOS="1572" VPOS="4888" WIDTH="216" HEIGHT="164" CONTENT="for" WC="0.98"/>
            <SP HPOS="1788" VPOS="4888" WIDTH="44"/>
            <String ID="TB4.L1.W4" STYLEREFS="TS45" HPOS="1832" VPOS="4896" WIDTH="488" HEIGHT="156" CONTENT="Spring" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="584" VPOS="5104" WIDTH="1864" HEIGHT="244" language="eng">
          <TextLine ID="TB5.L1" HPOS="584" VPOS="5104" WIDTH="1864" HEIGHT="244">
            <String ID="TB5.L1.W1" STYLEREFS="TS90" HPOS="584" VPOS="5108" WIDTH="940" HEIGHT="236" CONTENT="FREE" WC="0.98"/>
            <SP HPOS="1524" VPOS="5104" WIDTH="112"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS90" HPOS="1636" VPOS="5104" WIDTH="812" HEIGHT="244" CONTENT="LIST" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="836" VPOS="5428" WIDTH="1368" HEIGHT="168" language="eng">
          <TextLine ID="TB6.L1" HPOS="836" VPOS="5428" WIDTH="1368" HEIGHT="168">
            <String ID="TB6.L1.W1" STYLEREFS="TS46" HPOS="836" VPOS="5428" WIDTH="464" HEIGHT="168" CONTENT="Valley" WC="0.98"/>
            <SP HPOS="1300" VPOS="5428" WIDTH="44"/>
            <String ID="TB6.L1.W2" STYLEREFS="TS46" HPOS="1344" VPOS="5428" WIDTH="348" HEIGHT="128" CONTENT="Seed" WC="0.98"/>
            <SP HPOS="1692" VPOS="5428" WIDTH="40"/>
            <String ID="TB6.L1.W3" STYLEREFS="TS46" HPOS="1732" VPOS="5436" WIDTH="472" HEIGHT="120" CONTENT="House" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="3052" VPOS="1132" WIDTH="1008" HEIGHT="108" language="eng">
          <TextLine ID="TB7.L1" HPOS="3052" VPOS="1132" WIDTH="1008" HEIGHT="108">
            <String ID="TB7.L1.W1" STYLEREFS="TS40" HPOS="3052" VPOS="1132" WIDTH="1008" HEIGHT="108" CONTENT="OVERCOATS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="3052" VPOS="1528" WIDTH="1008" HEIGHT="96" language="eng">
          <TextLine ID="TB8.L1" HPOS="3052" VPOS="1528" WIDTH="1008" HEIGHT="96">
            <String ID="TB8.L1.W1" STYLEREFS="TS26" HPOS="3052" VPOS="1532" WIDTH="168" HEIGHT="68" CONTENT="Our" WC="0.98"/>
            <SP HPOS="3220" VPOS="1528" WIDTH="28"/>
            <String ID="TB8.L1.W2" STYLEREFS="TS26" HPOS="3248" VPOS="1532" WIDTH="244" HEIGHT="68" CONTENT="Great" WC="0.98"/>
            <SP HPOS="3492" VPOS="1528" WIDTH="20"/>
            <String ID="TB8.L1.W3" STYLEREFS="TS26" HPOS="3512" VPOS="1532" WIDTH="344" HEIGHT="92" CONTENT="January" WC="0.98"/>
            <SP HPOS="3856" VPOS="1528" WIDTH="28"/>
            <String ID="TB8.L1.W4" STYLEREFS="TS26" HPOS="3884" VPOS="1528" WIDTH="176" HEIGHT="72" CONTENT="Sale" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="3040" VPOS="1836" WIDTH="1024" HEIGHT="112" language="eng">
          <TextLine ID="TB9.L1" HPOS="3040" VPOS="1836" WIDTH="1024" HEIGHT="112">
            <String ID="TB9.L1.W1" STYLEREFS="TS42" HPOS="3040" VPOS="1836" WIDTH="460" HEIGHT="112" CONTENT="HALF" WC="0.98"/>
            <SP HPOS="3500" VPOS="1836" WIDTH="52"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS42" HPOS="3552" VPOS="1836" WIDTH="512" HEIGHT="112" CONTENT="PRICE" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="3048" VPOS="2160" WIDTH="1028" HEIGHT="104" language="eng">
          <TextLine ID="TB10.L1" HPOS="3048" VPOS="2160" WIDTH="1028" HEIGHT="104">
            <String ID="TB10.L1.W1" STYLEREFS="TS37" HPOS="3048" VPOS="2160" WIDTH="216" HEIGHT="104" CONTENT="The" WC="0.98"/>
            <SP HPOS="3264" VPOS="2160" WIDTH="44"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS37" HPOS="3308" VPOS="2168" WIDTH="424" HEIGHT="96" CONTENT="Corner" WC="0.98"/>
            <SP HPOS="3732" VPOS="2160" WIDTH="32"/>
            <String ID="TB10.L1.W3" STYLEREFS="TS37" HPOS="3764" VPOS="2168" WIDTH="312" HEIGHT="96" CONTENT="Store" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="444" VPOS="832" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB11.L1" HPOS="444" VPOS="832" WIDTH="788" HEIGHT="64">
            <String ID="TB11.L1.W1" STYLEREFS="TS23" HPOS="444" VPOS="832" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="704" VPOS="832" WIDTH="28"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS23" HPOS="732" VPOS="832" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="192" VPOS="932" WIDTH="1292" HEIGHT="596" language="eng">
          <TextLine ID="TB12.L1" HPOS="268" VPOS="932" WIDTH="1216" HEIGHT="68">
            <String ID="TB12.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="932" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="932" WIDTH="28"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS19" HPOS="416" VPOS="932" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="804" VPOS="932" WIDTH="24"/>
            <String ID="TB12.L1.W3" STYLEREFS="TS19" HPOS="828" VPOS="940" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="884" VPOS="932" WIDTH="24"/>
            <String ID="TB12.L1.W4" STYLEREFS="TS19" HPOS="908" VPOS="932" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1000" VPOS="932" WIDTH="32"/>
            <String ID="TB12.L1.W5" STYLEREFS="TS19" HPOS="1032" VPOS="932" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="1208" VPOS="932" WIDTH="24"/>
            <String ID="TB12.L1.W6" STYLEREFS="TS19" HPOS="1232" VPOS="932" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="1400" VPOS="932" WIDTH="28"/>
            <String ID="TB12.L1.W7" STYLEREFS="TS19" HPOS="1428" VPOS="940" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L2" HPOS="192" VPOS="1020" WIDTH="1268" HEIGHT="68">
            <String ID="TB12.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="1020" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="448" VPOS="1020" WIDTH="40"/>
            <String ID="TB12.L2.W2" STYLEREFS="TS19" HPOS="488" VPOS="1020" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="676" VPOS="1020" WIDTH="40"/>
            <String ID="TB12.L2.W3" STYLEREFS="TS19" HPOS="716" VPOS="1036" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="840" VPOS="1020" WIDTH="40"/>
            <String ID="TB12.L2.W4" STYLEREFS="TS19" HPOS="880" VPOS="1036" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="960" VPOS="1020" WIDTH="40"/>
            <String ID="TB12.L2.W5" STYLEREFS="TS19" HPOS="1000" VPOS="1020" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="1292" VPOS="1020" WIDTH="40"/>
            <String ID="TB12.L2.W6" STYLEREFS="TS19" HPOS="1332" VPOS="1036" WIDTH="128" HEIGHT="36" CONTENT="mor" SUBS_TYPE="HypPart1" SUBS_CONTENT="morning," WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB12.L3" HPOS="192" VPOS="1108" WIDTH="1288" HEIGHT="68">
            <String ID="TB12.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="1108" WIDTH="156" HEIGHT="68" CONTENT="ning," SUBS_TYPE="HypPart2" SUBS_CONTENT="morning," WC="0.98"/>
            <SP HPOS="348" VPOS="1108" WIDTH="24"/>
            <String ID="TB12.L3.W2" STYLEREFS="TS19" HPOS="372" VPOS="1108" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="464" VPOS="1108" WIDTH="20"/>
            <String ID="TB12.L3.W3" STYLEREFS="TS19" HPOS="484" VPOS="1108" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="684" VPOS="1108" WIDTH="16"/>
            <String ID="TB12.L3.W4" STYLEREFS="TS19" HPOS="700" VPOS="1108" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="856" VPOS="1108" WIDTH="20"/>
            <String ID="TB12.L3.W5" STYLEREFS="TS19" HPOS="876" VPOS="1108" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="944" VPOS="1108" WIDTH="16"/>
            <String ID="TB12.L3.W6" STYLEREFS="TS19" HPOS="960" VPOS="1108" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1052" VPOS="1108" WIDTH="20"/>
            <String ID="TB12.L3.W7" STYLEREFS="TS19" HPOS="1072" VPOS="1108" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
            <SP HPOS="1280" VPOS="1108" WIDTH="28"/>
            <String ID="TB12.L3.W8" STYLEREFS="TS19" HPOS="1308" VPOS="1108" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L4" HPOS="192" VPOS="1196" WIDTH="1292" HEIGHT="68">
            <String ID="TB12.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="1212" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="272" VPOS="1196" WIDTH="40"/>
            <String ID="TB12.L4.W2" STYLEREFS="TS19" HPOS="312" VPOS="1196" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="404" VPOS="1196" WIDTH="36"/>
            <String ID="TB12.L4.W3" STYLEREFS="TS19" HPOS="440" VPOS="1212" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="592" VPOS="1196" WIDTH="40"/>
            <String ID="TB12.L4.W4" STYLEREFS="TS19" HPOS="632" VPOS="1208" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="800" VPOS="1196" WIDTH="36"/>
            <String ID="TB12.L4.W5" STYLEREFS="TS19" HPOS="836" VPOS="1196" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="884" VPOS="1196" WIDTH="40"/>
            <String ID="TB12.L4.W6" STYLEREFS="TS19" HPOS="924" VPOS="1196" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="1176" VPOS="1196" WIDTH="36"/>
            <String ID="TB12.L4.W7" STYLEREFS="TS19" HPOS="1212" VPOS="1196" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1272" VPOS="1196" WIDTH="40"/>
            <String ID="TB12.L4.W8" STYLEREFS="TS19" HPOS="1312" VPOS="1196" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L5" HPOS="192" VPOS="1284" WIDTH="1268" HEIGHT="68">
            <String ID="TB12.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="1284" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
            <SP HPOS="484" VPOS="1284" WIDTH="24"/>
            <String ID="TB12.L5.W2" STYLEREFS="TS19" HPOS="508" VPOS="1284" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="640" VPOS="1284" WIDTH="20"/>
            <String ID="TB12.L5.W3" STYLEREFS="TS19" HPOS="660" VPOS="1300" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="776" VPOS="1284" WIDTH="24"/>
            <String ID="TB12.L5.W4" STYLEREFS="TS19" HPOS="800" VPOS="1284" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="1084" VPOS="1284" WIDTH="28"/>
            <String ID="TB12.L5.W5" STYLEREFS="TS19" HPOS="1112" VPOS="1284" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1232" VPOS="1284" WIDTH="20"/>
            <String ID="TB12.L5.W6" STYLEREFS="TS19" HPOS="1252" VPOS="1284" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
            <SP HPOS="1336" VPOS="1284" WIDTH="24"/>
            <String ID="TB12.L5.W7" STYLEREFS="TS19" HPOS="1360" VPOS="1284" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harvest" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB12.L6" HPOS="192" VPOS="1372" WIDTH="1288" HEIGHT="52">
            <String ID="TB12.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="1380" WIDTH="124" HEIGHT="44" CONTENT="vest" SUBS_TYPE="HypPart2" SUBS_CONTENT="harvest" WC="0.98"/>
            <SP HPOS="316" VPOS="1372" WIDTH="24"/>
            <String ID="TB12.L6.W2" STYLEREFS="TS19" HPOS="340" VPOS="1372" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="456" VPOS="1372" WIDTH="32"/>
            <String ID="TB12.L6.W3" STYLEREFS="TS19" HPOS="488" VPOS="1388" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="816" VPOS="1372" WIDTH="28"/>
            <String ID="TB12.L6.W4" STYLEREFS="TS19" HPOS="844" VPOS="1388" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="904" VPOS="1372" WIDTH="32"/>
            <String ID="TB12.L6.W5" STYLEREFS="TS19" HPOS="936" VPOS="1388" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
            <SP HPOS="1084" VPOS="1372" WIDTH="28"/>
            <String ID="TB12.L6.W6" STYLEREFS="TS19" HPOS="1112" VPOS="1388" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="1172" VPOS="1372" WIDTH="32"/>
            <String ID="TB12.L6.W7" STYLEREFS="TS19" HPOS="1204" VPOS="1372" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1296" VPOS="1372" WIDTH="28"/>
            <String ID="TB12.L6.W8" STYLEREFS="TS19" HPOS="1324" VPOS="1372" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L7" HPOS="192" VPOS="1460" WIDTH="352" HEIGHT="68">
            <String ID="TB12.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="1472" WIDTH="140" HEIGHT="56" CONTENT="goes" WC="0.98"/>
            <SP HPOS="332" VPOS="1460" WIDTH="20"/>
            <String ID="TB12.L7.W2" STYLEREFS="TS19" HPOS="352" VPOS="1460" WIDTH="192" HEIGHT="52" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="464" VPOS="1612" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB13.L1" HPOS="464" VPOS="1612" WIDTH="748" HEIGHT="60">
            <String ID="TB13.L1.W1" STYLEREFS="TS23" HPOS="464" VPOS="1612" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="856" VPOS="1612" WIDTH="24"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS23" HPOS="880" VPOS="1612" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="192" VPOS="1712" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB14.L1" HPOS="268" VPOS="1712" WIDTH="1188" HEIGHT="68">
            <String ID="TB14.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="1712" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="1712" WIDTH="36"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS19" HPOS="424" VPOS="1712" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="620" VPOS="1712" WIDTH="28"/>
            <String ID="TB14.L1.W3" STYLEREFS="TS19" HPOS="648" VPOS="1720" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="784" VPOS="1712" WIDTH="32"/>
            <String ID="TB14.L1.W4" STYLEREFS="TS19" HPOS="816" VPOS="1712" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="1000" VPOS="1712" WIDTH="36"/>
            <String ID="TB14.L1.W5" STYLEREFS="TS19" HPOS="1036" VPOS="1712" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1172" VPOS="1712" WIDTH="36"/>
            <String ID="TB14.L1.W6" STYLEREFS="TS19" HPOS="1208" VPOS="1728" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="1280" VPOS="1712" WIDTH="32"/>
            <String ID="TB14.L1.W7" STYLEREFS="TS19" HPOS="1312" VPOS="1720" WIDTH="144" HEIGHT="44" CONTENT="atten" SUBS_TYPE="HypPart1" SUBS_CONTENT="attendance" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB14.L2" HPOS="192" VPOS="1800" WIDTH="1288" HEIGHT="52">
            <String ID="TB14.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="1800" WIDTH="176" HEIGHT="52" CONTENT="dance" SUBS_TYPE="HypPart2" SUBS_CONTENT="attendance" WC="0.98"/>
            <SP HPOS="368" VPOS="1800" WIDTH="40"/>
            <String ID="TB14.L2.W2" STYLEREFS="TS19" HPOS="408" VPOS="1800" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="476" VPOS="1800" WIDTH="32"/>
            <String ID="TB14.L2.W3" STYLEREFS="TS19" HPOS="508" VPOS="1816" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="620" VPOS="1800" WIDTH="36"/>
            <String ID="TB14.L2.W4" STYLEREFS="TS19" HPOS="656" VPOS="1800" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="912" VPOS="1800" WIDTH="40"/>
            <String ID="TB14.L2.W5" STYLEREFS="TS19" HPOS="952" VPOS="1800" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1064" VPOS="1800" WIDTH="40"/>
            <String ID="TB14.L2.W6" STYLEREFS="TS19" HPOS="1104" VPOS="1800" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="1320" VPOS="1800" WIDTH="40"/>
            <String ID="TB14.L2.W7" STYLEREFS="TS19" HPOS="1360" VPOS="1800" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L3" HPOS="192" VPOS="1888" WIDTH="1292" HEIGHT="68">
            <String ID="TB14.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="1900" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
            <SP HPOS="468" VPOS="1888" WIDTH="20"/>
            <String ID="TB14.L3.W2" STYLEREFS="TS19" HPOS="488" VPOS="1904" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="652" VPOS="1888" WIDTH="24"/>
            <String ID="TB14.L3.W3" STYLEREFS="TS19" HPOS="676" VPOS="1888" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="776" VPOS="1888" WIDTH="24"/>
            <String ID="TB14.L3.W4" STYLEREFS="TS19" HPOS="800" VPOS="1904" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="836" VPOS="1888" WIDTH="20"/>
            <String ID="TB14.L3.W5" STYLEREFS="TS19" HPOS="856" VPOS="1904" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="984" VPOS="1888" WIDTH="28"/>
            <String ID="TB14.L3.W6" STYLEREFS="TS19" HPOS="1012" VPOS="1888" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="1184" VPOS="1888" WIDTH="24"/>
            <String ID="TB14.L3.W7" STYLEREFS="TS19" HPOS="1208" VPOS="1888" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1320" VPOS="1888" WIDTH="24"/>
            <String ID="TB14.L3.W8" STYLEREFS="TS19" HPOS="1344" VPOS="1904" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="1380" VPOS="1888" WIDTH="20"/>
            <String ID="TB14.L3.W9" STYLEREFS="TS19" HPOS="1400" VPOS="1896" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L4" HPOS="192" VPOS="1976" WIDTH="1288" HEIGHT="68">
            <String ID="TB14.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="1976" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="260" VPOS="1976" WIDTH="72"/>
            <String ID="TB14.L4.W2" STYLEREFS="TS19" HPOS="332" VPOS="1976" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="460" VPOS="1976" WIDTH="76"/>
            <String ID="TB14.L4.W3" STYLEREFS="TS19" HPOS="536" VPOS="1992" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="712" VPOS="1976" WIDTH="80"/>
            <String ID="TB14.L4.W4" STYLEREFS="TS19" HPOS="792" VPOS="1976" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
            <SP HPOS="1100" VPOS="1976" WIDTH="76"/>
            <String ID="TB14.L4.W5" STYLEREFS="TS19" HPOS="1176" VPOS="1976" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1312" VPOS="1976" WIDTH="76"/>
            <String ID="TB14.L4.W6" STYLEREFS="TS19" HPOS="1388" VPOS="1976" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L5" HPOS="192" VPOS="2064" WIDTH="1284" HEIGHT="68">
            <String ID="TB14.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="2064" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="460" VPOS="2064" WIDTH="52"/>
            <String ID="TB14.L5.W2" STYLEREFS="TS19" HPOS="512" VPOS="2064" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="580" VPOS="2064" WIDTH="44"/>
            <String ID="TB14.L5.W3" STYLEREFS="TS19" HPOS="624" VPOS="2064" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="716" VPOS="2064" WIDTH="52"/>
            <String ID="TB14.L5.W4" STYLEREFS="TS19" HPOS="768" VPOS="2072" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="1000" VPOS="2064" WIDTH="48"/>
            <String ID="TB14.L5.W5" STYLEREFS="TS19" HPOS="1048" VPOS="2064" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L6" HPOS="192" VPOS="2152" WIDTH="1288" HEIGHT="68">
            <String ID="TB14.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="2152" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
            <SP HPOS="412" VPOS="2152" WIDTH="36"/>
            <String ID="TB14.L6.W2" STYLEREFS="TS19" HPOS="448" VPOS="2168" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="536" VPOS="2152" WIDTH="36"/>
            <String ID="TB14.L6.W3" STYLEREFS="TS19" HPOS="572" VPOS="2152" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="840" VPOS="2152" WIDTH="40"/>
            <String ID="TB14.L6.W4" STYLEREFS="TS19" HPOS="880" VPOS="2152" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="1092" VPOS="2152" WIDTH="36"/>
            <String ID="TB14.L6.W5" STYLEREFS="TS19" HPOS="1128" VPOS="2160" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1184" VPOS="2152" WIDTH="40"/>
            <String ID="TB14.L6.W6" STYLEREFS="TS19" HPOS="1224" VPOS="2152" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="1356" VPOS="2152" WIDTH="32"/>
            <String ID="TB14.L6.W7" STYLEREFS="TS19" HPOS="1388" VPOS="2152" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L7" HPOS="192" VPOS="2240" WIDTH="216" HEIGHT="52">
            <String ID="TB14.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="2240" WIDTH="216" HEIGHT="52" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="412" VPOS="2392" WIDTH="844" HEIGHT="64" language="eng">
          <TextLine ID="TB15.L1" HPOS="412" VPOS="2392" WIDTH="844" HEIGHT="64">
            <String ID="TB15.L1.W1" STYLEREFS="TS23" HPOS="412" VPOS="2392" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="604" VPOS="2392" WIDTH="24"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS23" HPOS="628" VPOS="2392" WIDTH="220" HEIGHT="60" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="848" VPOS="2392" WIDTH="24"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS23" HPOS="872" VPOS="2392" WIDTH="384" HEIGHT="64" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="192" VPOS="2492" WIDTH="1288" HEIGHT="668" language="eng">
          <TextLine ID="TB16.L1" HPOS="268" VPOS="2492" WIDTH="1212" HEIGHT="68">
            <String ID="TB16.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="2492" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="2492" WIDTH="44"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS19" HPOS="432" VPOS="2492" WIDTH="124" HEIGHT="52" CONTENT="iron" WC="0.98"/>
            <SP HPOS="556" VPOS="2492" WIDTH="40"/>
            <String ID="TB16.L1.W3" STYLEREFS="TS19" HPOS="596" VPOS="2492" WIDTH="196" HEIGHT="68" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="792" VPOS="2492" WIDTH="44"/>
            <String ID="TB16.L1.W4" STYLEREFS="TS19" HPOS="836" VPOS="2492" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="1024" VPOS="2492" WIDTH="44"/>
            <String ID="TB16.L1.W5" STYLEREFS="TS19" HPOS="1068" VPOS="2492" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1160" VPOS="2492" WIDTH="40"/>
            <String ID="TB16.L1.W6" STYLEREFS="TS19" HPOS="1200" VPOS="2492" WIDTH="120" HEIGHT="52" CONTENT="mill" WC="0.98"/>
            <SP HPOS="1320" VPOS="2492" WIDTH="44"/>
            <String ID="TB16.L1.W7" STYLEREFS="TS19" HPOS="1364" VPOS="2508" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L2" HPOS="192" VPOS="2580" WIDTH="1288" HEIGHT="68">
            <String ID="TB16.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="2580" WIDTH="224" HEIGHT="68" CONTENT="opened" WC="0.98"/>
            <SP HPOS="416" VPOS="2580" WIDTH="36"/>
            <String ID="TB16.L2.W2" STYLEREFS="TS19" HPOS="452" VPOS="2588" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="508" VPOS="2580" WIDTH="40"/>
            <String ID="TB16.L2.W3" STYLEREFS="TS19" HPOS="548" VPOS="2580" WIDTH="168" HEIGHT="52" CONTENT="travel" WC="0.98"/>
            <SP HPOS="716" VPOS="2580" WIDTH="36"/>
            <String ID="TB16.L2.W4" STYLEREFS="TS19" HPOS="752" VPOS="2596" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="832" VPOS="2580" WIDTH="36"/>
            <String ID="TB16.L2.W5" STYLEREFS="TS19" HPOS="868" VPOS="2580" WIDTH="276" HEIGHT="68" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="1144" VPOS="2580" WIDTH="40"/>
            <String ID="TB16.L2.W6" STYLEREFS="TS19" HPOS="1184" VPOS="2580" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1296" VPOS="2580" WIDTH="36"/>
            <String ID="TB16.L2.W7" STYLEREFS="TS19" HPOS="1332" VPOS="2580" WIDTH="148" HEIGHT="68" CONTENT="forty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L3" HPOS="192" VPOS="2668" WIDTH="1284" HEIGHT="68">
            <String ID="TB16.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="2680" WIDTH="236" HEIGHT="56" CONTENT="wagons" WC="0.98"/>
            <SP HPOS="428" VPOS="2668" WIDTH="36"/>
            <String ID="TB16.L3.W2" STYLEREFS="TS19" HPOS="464" VPOS="2668" WIDTH="112" HEIGHT="52" CONTENT="had" WC="0.98"/>
            <SP HPOS="576" VPOS="2668" WIDTH="36"/>
            <String ID="TB16.L3.W3" STYLEREFS="TS19" HPOS="612" VPOS="2668" WIDTH="200" HEIGHT="68" CONTENT="passed" WC="0.98"/>
            <SP HPOS="812" VPOS="2668" WIDTH="36"/>
            <String ID="TB16.L3.W4" STYLEREFS="TS19" HPOS="848" VPOS="2684" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="988" VPOS="2668" WIDTH="32"/>
            <String ID="TB16.L3.W5" STYLEREFS="TS19" HPOS="1020" VPOS="2668" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1064" VPOS="2668" WIDTH="32"/>
            <String ID="TB16.L3.W6" STYLEREFS="TS19" HPOS="1096" VPOS="2668" WIDTH="192" HEIGHT="52" CONTENT="before" WC="0.98"/>
            <SP HPOS="1288" VPOS="2668" WIDTH="36"/>
            <String ID="TB16.L3.W7" STYLEREFS="TS19" HPOS="1324" VPOS="2668" WIDTH="152" HEIGHT="52" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L4" HPOS="192" VPOS="2756" WIDTH="1288" HEIGHT="68">
            <String ID="TB16.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="2756" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="312" VPOS="2756" WIDTH="32"/>
            <String ID="TB16.L4.W2" STYLEREFS="TS19" HPOS="344" VPOS="2764" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="556" VPOS="2756" WIDTH="32"/>
            <String ID="TB16.L4.W3" STYLEREFS="TS19" HPOS="588" VPOS="2756" WIDTH="452" HEIGHT="52" CONTENT="commissioners" WC="0.98"/>
            <SP HPOS="1040" VPOS="2756" WIDTH="32"/>
            <String ID="TB16.L4.W4" STYLEREFS="TS19" HPOS="1072" VPOS="2756" WIDTH="284" HEIGHT="68" CONTENT="inspected" WC="0.98"/>
            <SP HPOS="1356" VPOS="2756" WIDTH="32"/>
            <String ID="TB16.L4.W5" STYLEREFS="TS19" HPOS="1388" VPOS="2756" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L5" HPOS="192" VPOS="2844" WIDTH="1288" HEIGHT="68">
            <String ID="TB16.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="2844" WIDTH="224" HEIGHT="52" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="416" VPOS="2844" WIDTH="20"/>
            <String ID="TB16.L5.W2" STYLEREFS="TS19" HPOS="436" VPOS="2844" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="548" VPOS="2844" WIDTH="20"/>
            <String ID="TB16.L5.W3" STYLEREFS="TS19" HPOS="568" VPOS="2844" WIDTH="368" HEIGHT="68" CONTENT="pronounced" WC="0.98"/>
            <SP HPOS="936" VPOS="2844" WIDTH="24"/>
            <String ID="TB16.L5.W4" STYLEREFS="TS19" HPOS="960" VPOS="2844" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1052" VPOS="2844" WIDTH="20"/>
            <String ID="TB16.L5.W5" STYLEREFS="TS19" HPOS="1072" VPOS="2844" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="1232" VPOS="2844" WIDTH="20"/>
            <String ID="TB16.L5.W6" STYLEREFS="TS19" HPOS="1252" VPOS="2844" WIDTH="228" HEIGHT="68" CONTENT="entirely" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L6" HPOS="192" VPOS="2932" WIDTH="1288" HEIGHT="68">
            <String ID="TB16.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="2932" WIDTH="356" HEIGHT="68" CONTENT="satisfactory." WC="0.98"/>
            <SP HPOS="548" VPOS="2932" WIDTH="48"/>
            <String ID="TB16.L6.W2" STYLEREFS="TS19" HPOS="596" VPOS="2932" WIDTH="244" HEIGHT="52" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="840" VPOS="2932" WIDTH="48"/>
            <String ID="TB16.L6.W3" STYLEREFS="TS19" HPOS="888" VPOS="2948" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="968" VPOS="2932" WIDTH="44"/>
            <String ID="TB16.L6.W4" STYLEREFS="TS19" HPOS="1012" VPOS="2932" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1104" VPOS="2932" WIDTH="48"/>
            <String ID="TB16.L6.W5" STYLEREFS="TS19" HPOS="1152" VPOS="2932" WIDTH="164" HEIGHT="52" CONTENT="north" WC="0.98"/>
            <SP HPOS="1316" VPOS="2932" WIDTH="44"/>
            <String ID="TB16.L6.W6" STYLEREFS="TS19" HPOS="1360" VPOS="2932" WIDTH="120" HEIGHT="52" CONTENT="side" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L7" HPOS="192" VPOS="3020" WIDTH="1284" HEIGHT="68">
            <String ID="TB16.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="3020" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="308" VPOS="3020" WIDTH="44"/>
            <String ID="TB16.L7.W2" STYLEREFS="TS19" HPOS="352" VPOS="3036" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="488" VPOS="3020" WIDTH="44"/>
            <String ID="TB16.L7.W3" STYLEREFS="TS19" HPOS="532" VPOS="3036" WIDTH="132" HEIGHT="36" CONTENT="save" WC="0.98"/>
            <SP HPOS="664" VPOS="3020" WIDTH="44"/>
            <String ID="TB16.L7.W4" STYLEREFS="TS19" HPOS="708" VPOS="3020" WIDTH="88" HEIGHT="52" CONTENT="six" WC="0.98"/>
            <SP HPOS="796" VPOS="3020" WIDTH="40"/>
            <String ID="TB16.L7.W5" STYLEREFS="TS19" HPOS="836" VPOS="3020" WIDTH="160" HEIGHT="52" CONTENT="miles" WC="0.98"/>
            <SP HPOS="996" VPOS="3020" WIDTH="44"/>
            <String ID="TB16.L7.W6" STYLEREFS="TS19" HPOS="1040" VPOS="3020" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1100" VPOS="3020" WIDTH="44"/>
            <String ID="TB16.L7.W7" STYLEREFS="TS19" HPOS="1144" VPOS="3020" WIDTH="232" HEIGHT="68" CONTENT="coming" WC="0.98"/>
            <SP HPOS="1376" VPOS="3020" WIDTH="44"/>
            <String ID="TB16.L7.W8" STYLEREFS="TS19" HPOS="1420" VPOS="3028" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L8" HPOS="192" VPOS="3108" WIDTH="224" HEIGHT="52">
            <String ID="TB16.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="3108" WIDTH="224" HEIGHT="52" CONTENT="market." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="424" VPOS="3260" WIDTH="820" HEIGHT="64" language="eng">
          <TextLine ID="TB17.L1" HPOS="424" VPOS="3260" WIDTH="820" HEIGHT="64">
            <String ID="TB17.L1.W1" STYLEREFS="TS23" HPOS="424" VPOS="3260" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="928" VPOS="3260" WIDTH="24"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS23" HPOS="952" VPOS="3260" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="192" VPOS="3360" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB18.L1" HPOS="272" VPOS="3360" WIDTH="1212" HEIGHT="68">
            <String ID="TB18.L1.W1" STYLEREFS="TS19" HPOS="272" VPOS="3360" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="580" VPOS="3360" WIDTH="32"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS19" HPOS="612" VPOS="3360" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="756" VPOS="3360" WIDTH="36"/>
            <String ID="TB18.L1.W3" STYLEREFS="TS19" HPOS="792" VPOS="3360" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="936" VPOS="3360" WIDTH="32"/>
            <String ID="TB18.L1.W4" STYLEREFS="TS19" HPOS="968" VPOS="3368" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="1024" VPOS="3360" WIDTH="28"/>
            <String ID="TB18.L1.W5" STYLEREFS="TS19" HPOS="1052" VPOS="3360" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="1212" VPOS="3360" WIDTH="36"/>
            <String ID="TB18.L1.W6" STYLEREFS="TS19" HPOS="1248" VPOS="3368" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="1388" VPOS="3360" WIDTH="28"/>
            <String ID="TB18.L1.W7" STYLEREFS="TS19" HPOS="1416" VPOS="3360" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L2" HPOS="192" VPOS="3448" WIDTH="1288" HEIGHT="68">
            <String ID="TB18.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="3456" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="348" VPOS="3448" WIDTH="36"/>
            <String ID="TB18.L2.W2" STYLEREFS="TS19" HPOS="384" VPOS="3448" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="476" VPOS="3448" WIDTH="36"/>
            <String ID="TB18.L2.W3" STYLEREFS="TS19" HPOS="512" VPOS="3464" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="548" VPOS="3448" WIDTH="32"/>
            <String ID="TB18.L2.W4" STYLEREFS="TS19" HPOS="580" VPOS="3448" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="864" VPOS="3448" WIDTH="44"/>
            <String ID="TB18.L2.W5" STYLEREFS="TS19" HPOS="908" VPOS="3448" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1020" VPOS="3448" WIDTH="36"/>
            <String ID="TB18.L2.W6" STYLEREFS="TS19" HPOS="1056" VPOS="3448" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1100" VPOS="3448" WIDTH="36"/>
            <String ID="TB18.L2.W7" STYLEREFS="TS19" HPOS="1136" VPOS="3448" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="1184" VPOS="3448" WIDTH="36"/>
            <String ID="TB18.L2.W8" STYLEREFS="TS19" HPOS="1220" VPOS="3448" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L3" HPOS="192" VPOS="3536" WIDTH="1288" HEIGHT="52">
            <String ID="TB18.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="3536" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="308" VPOS="3536" WIDTH="32"/>
            <String ID="TB18.L3.W2" STYLEREFS="TS19" HPOS="340" VPOS="3536" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="432" VPOS="3536" WIDTH="32"/>
            <String ID="TB18.L3.W3" STYLEREFS="TS19" HPOS="464" VPOS="3536" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="672" VPOS="3536" WIDTH="36"/>
            <String ID="TB18.L3.W4" STYLEREFS="TS19" HPOS="708" VPOS="3536" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="820" VPOS="3536" WIDTH="32"/>
            <String ID="TB18.L3.W5" STYLEREFS="TS19" HPOS="852" VPOS="3536" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="968" VPOS="3536" WIDTH="36"/>
            <String ID="TB18.L3.W6" STYLEREFS="TS19" HPOS="1004" VPOS="3536" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1076" VPOS="3536" WIDTH="32"/>
            <String ID="TB18.L3.W7" STYLEREFS="TS19" HPOS="1108" VPOS="3536" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="1384" VPOS="3536" WIDTH="36"/>
            <String ID="TB18.L3.W8" STYLEREFS="TS19" HPOS="1420" VPOS="3536" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L4" HPOS="192" VPOS="3624" WIDTH="1288" HEIGHT="68">
            <String ID="TB18.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="3624" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="284" VPOS="3624" WIDTH="72"/>
            <String ID="TB18.L4.W2" STYLEREFS="TS19" HPOS="356" VPOS="3624" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="564" VPOS="3624" WIDTH="76"/>
            <String ID="TB18.L4.W3" STYLEREFS="TS19" HPOS="640" VPOS="3624" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="760" VPOS="3624" WIDTH="76"/>
            <String ID="TB18.L4.W4" STYLEREFS="TS19" HPOS="836" VPOS="3640" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="1120" VPOS="3624" WIDTH="72"/>
            <String ID="TB18.L4.W5" STYLEREFS="TS19" HPOS="1192" VPOS="3624" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1308" VPOS="3624" WIDTH="72"/>
            <String ID="TB18.L4.W6" STYLEREFS="TS19" HPOS="1380" VPOS="3640" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L5" HPOS="192" VPOS="3712" WIDTH="1288" HEIGHT="68">
            <String ID="TB18.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="3712" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
            <SP HPOS="448" VPOS="3712" WIDTH="32"/>
            <String ID="TB18.L5.W2" STYLEREFS="TS19" HPOS="480" VPOS="3712" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="804" VPOS="3712" WIDTH="32"/>
            <String ID="TB18.L5.W3" STYLEREFS="TS19" HPOS="836" VPOS="3712" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="1068" VPOS="3712" WIDTH="28"/>
            <String ID="TB18.L5.W4" STYLEREFS="TS19" HPOS="1096" VPOS="3712" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1188" VPOS="3712" WIDTH="28"/>
            <String ID="TB18.L5.W5" STYLEREFS="TS19" HPOS="1216" VPOS="3712" WIDTH="264" HEIGHT="68" CONTENT="morning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L6" HPOS="192" VPOS="3800" WIDTH="1288" HEIGHT="68">
            <String ID="TB18.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="3812" WIDTH="300" HEIGHT="56" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="492" VPOS="3800" WIDTH="24"/>
            <String ID="TB18.L6.W2" STYLEREFS="TS19" HPOS="516" VPOS="3800" WIDTH="136" HEIGHT="52" CONTENT="train" WC="0.98"/>
            <SP HPOS="652" VPOS="3800" WIDTH="28"/>
            <String ID="TB18.L6.W3" STYLEREFS="TS19" HPOS="680" VPOS="3800" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="796" VPOS="3800" WIDTH="24"/>
            <String ID="TB18.L6.W4" STYLEREFS="TS19" HPOS="820" VPOS="3800" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="976" VPOS="3800" WIDTH="28"/>
            <String ID="TB18.L6.W5" STYLEREFS="TS19" HPOS="1004" VPOS="3808" WIDTH="208" HEIGHT="60" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="1212" VPOS="3800" WIDTH="28"/>
            <String ID="TB18.L6.W6" STYLEREFS="TS19" HPOS="1240" VPOS="3800" WIDTH="240" HEIGHT="52" CONTENT="minutes" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L7" HPOS="192" VPOS="3888" WIDTH="200" HEIGHT="52">
            <String ID="TB18.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="3888" WIDTH="200" HEIGHT="52" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="1776" VPOS="832" WIDTH="836" HEIGHT="60" language="eng">
          <TextLine ID="TB19.L1" HPOS="1776" VPOS="832" WIDTH="836" HEIGHT="60">
            <String ID="TB19.L1.W1" STYLEREFS="TS23" HPOS="1776" VPOS="832" WIDTH="568" HEIGHT="60" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="2344" VPOS="832" WIDTH="24"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS23" HPOS="2368" VPOS="832" WIDTH="244" HEIGHT="60" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="1552" VPOS="932" WIDTH="1292" HEIGHT="492" language="eng">
          <TextLine ID="TB20.L1" HPOS="1628" VPOS="932" WIDTH="1212" HEIGHT="68">
            <String ID="TB20.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="932" WIDTH="164" HEIGHT="52" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="1792" VPOS="932" WIDTH="32"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS19" HPOS="1824" VPOS="948" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="1912" VPOS="932" WIDTH="28"/>
            <String ID="TB20.L1.W3" STYLEREFS="TS19" HPOS="1940" VPOS="948" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="2076" VPOS="932" WIDTH="28"/>
            <String ID="TB20.L1.W4" STYLEREFS="TS19" HPOS="2104" VPOS="940" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="2188" VPOS="932" WIDTH="28"/>
            <String ID="TB20.L1.W5" STYLEREFS="TS19" HPOS="2216" VPOS="948" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2276" VPOS="932" WIDTH="28"/>
            <String ID="TB20.L1.W6" STYLEREFS="TS19" HPOS="2304" VPOS="932" WIDTH="84" HEIGHT="52" CONTENT="far" WC="0.98"/>
            <SP HPOS="2388" VPOS="932" WIDTH="28"/>
            <String ID="TB20.L1.W7" STYLEREFS="TS19" HPOS="2416" VPOS="948" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2476" VPOS="932" WIDTH="28"/>
            <String ID="TB20.L1.W8" STYLEREFS="TS19" HPOS="2504" VPOS="932" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2596" VPOS="932" WIDTH="32"/>
            <String ID="TB20.L1.W9" STYLEREFS="TS19" HPOS="2628" VPOS="940" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L2" HPOS="1552" VPOS="1020" WIDTH="1284" HEIGHT="68">
            <String ID="TB20.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1028" WIDTH="116" HEIGHT="44" CONTENT="seat" WC="0.98"/>
            <SP HPOS="1668" VPOS="1020" WIDTH="28"/>
            <String ID="TB20.L2.W2" STYLEREFS="TS19" HPOS="1696" VPOS="1020" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1808" VPOS="1020" WIDTH="28"/>
            <String ID="TB20.L2.W3" STYLEREFS="TS19" HPOS="1836" VPOS="1020" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1928" VPOS="1020" WIDTH="32"/>
            <String ID="TB20.L2.W4" STYLEREFS="TS19" HPOS="1960" VPOS="1020" WIDTH="132" HEIGHT="52" CONTENT="wire" WC="0.98"/>
            <SP HPOS="2092" VPOS="1020" WIDTH="28"/>
            <String ID="TB20.L2.W5" STYLEREFS="TS19" HPOS="2120" VPOS="1020" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="2168" VPOS="1020" WIDTH="32"/>
            <String ID="TB20.L2.W6" STYLEREFS="TS19" HPOS="2200" VPOS="1020" WIDTH="268" HEIGHT="68" CONTENT="expected" WC="0.98"/>
            <SP HPOS="2468" VPOS="1020" WIDTH="28"/>
            <String ID="TB20.L2.W7" STYLEREFS="TS19" HPOS="2496" VPOS="1028" WIDTH="136" HEIGHT="44" CONTENT="next" WC="0.98"/>
            <SP HPOS="2632" VPOS="1020" WIDTH="28"/>
            <String ID="TB20.L2.W8" STYLEREFS="TS19" HPOS="2660" VPOS="1020" WIDTH="176" HEIGHT="52" CONTENT="week." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L3" HPOS="1552" VPOS="1108" WIDTH="1288" HEIGHT="68">
            <String ID="TB20.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1108" WIDTH="236" HEIGHT="68" CONTENT="Twenty" WC="0.98"/>
            <SP HPOS="1788" VPOS="1108" WIDTH="68"/>
            <String ID="TB20.L3.W2" STYLEREFS="TS19" HPOS="1856" VPOS="1108" WIDTH="336" HEIGHT="52" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="2192" VPOS="1108" WIDTH="72"/>
            <String ID="TB20.L3.W3" STYLEREFS="TS19" HPOS="2264" VPOS="1108" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="2408" VPOS="1108" WIDTH="68"/>
            <String ID="TB20.L3.W4" STYLEREFS="TS19" HPOS="2476" VPOS="1108" WIDTH="200" HEIGHT="68" CONTENT="signed" WC="0.98"/>
            <SP HPOS="2676" VPOS="1108" WIDTH="72"/>
            <String ID="TB20.L3.W5" STYLEREFS="TS19" HPOS="2748" VPOS="1108" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L4" HPOS="1552" VPOS="1196" WIDTH="1288" HEIGHT="52">
            <String ID="TB20.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1204" WIDTH="256" HEIGHT="44" CONTENT="contract." WC="0.98"/>
            <SP HPOS="1808" VPOS="1196" WIDTH="32"/>
            <String ID="TB20.L4.W2" STYLEREFS="TS19" HPOS="1840" VPOS="1196" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1960" VPOS="1196" WIDTH="28"/>
            <String ID="TB20.L4.W3" STYLEREFS="TS19" HPOS="1988" VPOS="1196" WIDTH="200" HEIGHT="52" CONTENT="central" WC="0.98"/>
            <SP HPOS="2188" VPOS="1196" WIDTH="28"/>
            <String ID="TB20.L4.W4" STYLEREFS="TS19" HPOS="2216" VPOS="1196" WIDTH="172" HEIGHT="52" CONTENT="office" WC="0.98"/>
            <SP HPOS="2388" VPOS="1196" WIDTH="28"/>
            <String ID="TB20.L4.W5" STYLEREFS="TS19" HPOS="2416" VPOS="1196" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="2532" VPOS="1196" WIDTH="28"/>
            <String ID="TB20.L4.W6" STYLEREFS="TS19" HPOS="2560" VPOS="1196" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="2632" VPOS="1196" WIDTH="28"/>
            <String ID="TB20.L4.W7" STYLEREFS="TS19" HPOS="2660" VPOS="1196" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2720" VPOS="1196" WIDTH="28"/>
            <String ID="TB20.L4.W8" STYLEREFS="TS19" HPOS="2748" VPOS="1196" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L5" HPOS="1552" VPOS="1284" WIDTH="1292" HEIGHT="68">
            <String ID="TB20.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1284" WIDTH="144" HEIGHT="68" CONTENT="drug" WC="0.98"/>
            <SP HPOS="1696" VPOS="1284" WIDTH="32"/>
            <String ID="TB20.L5.W2" STYLEREFS="TS19" HPOS="1728" VPOS="1292" WIDTH="160" HEIGHT="56" CONTENT="store," WC="0.98"/>
            <SP HPOS="1888" VPOS="1284" WIDTH="36"/>
            <String ID="TB20.L5.W3" STYLEREFS="TS19" HPOS="1924" VPOS="1284" WIDTH="184" HEIGHT="52" CONTENT="where" WC="0.98"/>
            <SP HPOS="2108" VPOS="1284" WIDTH="32"/>
            <String ID="TB20.L5.W4" STYLEREFS="TS19" HPOS="2140" VPOS="1296" WIDTH="280" HEIGHT="56" CONTENT="messages" WC="0.98"/>
            <SP HPOS="2420" VPOS="1284" WIDTH="32"/>
            <String ID="TB20.L5.W5" STYLEREFS="TS19" HPOS="2452" VPOS="1300" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="2584" VPOS="1284" WIDTH="32"/>
            <String ID="TB20.L5.W6" STYLEREFS="TS19" HPOS="2616" VPOS="1284" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="2688" VPOS="1284" WIDTH="32"/>
            <String ID="TB20.L5.W7" STYLEREFS="TS19" HPOS="2720" VPOS="1292" WIDTH="124" HEIGHT="44" CONTENT="sent" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L6" HPOS="1552" VPOS="1372" WIDTH="388" HEIGHT="52">
            <String ID="TB20.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1372" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="1644" VPOS="1372" WIDTH="16"/>
            <String ID="TB20.L6.W2" STYLEREFS="TS19" HPOS="1660" VPOS="1380" WIDTH="92" HEIGHT="44" CONTENT="ten" WC="0.98"/>
            <SP HPOS="1752" VPOS="1372" WIDTH="20"/>
            <String ID="TB20.L6.W3" STYLEREFS="TS19" HPOS="1772" VPOS="1380" WIDTH="168" HEIGHT="44" CONTENT="cents." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="1756" VPOS="1524" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB21.L1" HPOS="1756" VPOS="1524" WIDTH="876" HEIGHT="64">
            <String ID="TB21.L1.W1" STYLEREFS="TS23" HPOS="1756" VPOS="1524" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="1824" VPOS="1524" WIDTH="24"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS23" HPOS="1848" VPOS="1524" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="2288" VPOS="1524" WIDTH="24"/>
            <String ID="TB21.L1.W3" STYLEREFS="TS23" HPOS="2312" VPOS="1524" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB22" HPOS="1552" VPOS="1624" WIDTH="1288" HEIGHT="508" language="eng">
          <TextLine ID="TB22.L1" HPOS="1628" VPOS="1624" WIDTH="1212" HEIGHT="68">
            <String ID="TB22.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="1624" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="1624" WIDTH="56"/>
            <String ID="TB22.L1.W2" STYLEREFS="TS19" HPOS="1804" VPOS="1624" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="2016" VPOS="1624" WIDTH="60"/>
            <String ID="TB22.L1.W3" STYLEREFS="TS19" HPOS="2076" VPOS="1624" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="2288" VPOS="1624" WIDTH="56"/>
            <String ID="TB22.L1.W4" STYLEREFS="TS19" HPOS="2344" VPOS="1624" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="2444" VPOS="1624" WIDTH="60"/>
            <String ID="TB22.L1.W5" STYLEREFS="TS19" HPOS="2504" VPOS="1624" WIDTH="188" HEIGHT="52" CONTENT="rented" WC="0.98"/>
            <SP HPOS="2692" VPOS="1624" WIDTH="56"/>
            <String ID="TB22.L1.W6" STYLEREFS="TS19" HPOS="2748" VPOS="1624" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L2" HPOS="1552" VPOS="1712" WIDTH="1288" HEIGHT="68">
            <String ID="TB22.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1712" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="1816" VPOS="1712" WIDTH="28"/>
            <String ID="TB22.L2.W2" STYLEREFS="TS19" HPOS="1844" VPOS="1728" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="1984" VPOS="1712" WIDTH="32"/>
            <String ID="TB22.L2.W3" STYLEREFS="TS19" HPOS="2016" VPOS="1712" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2108" VPOS="1712" WIDTH="32"/>
            <String ID="TB22.L2.W4" STYLEREFS="TS19" HPOS="2140" VPOS="1712" WIDTH="224" HEIGHT="52" CONTENT="harness" WC="0.98"/>
            <SP HPOS="2364" VPOS="1712" WIDTH="32"/>
            <String ID="TB22.L2.W5" STYLEREFS="TS19" HPOS="2396" VPOS="1712" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="2540" VPOS="1712" WIDTH="40"/>
            <String ID="TB22.L2.W6" STYLEREFS="TS19" HPOS="2580" VPOS="1712" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2692" VPOS="1712" WIDTH="32"/>
            <String ID="TB22.L2.W7" STYLEREFS="TS19" HPOS="2724" VPOS="1712" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L3" HPOS="1552" VPOS="1800" WIDTH="1284" HEIGHT="68">
            <String ID="TB22.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1816" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="1704" VPOS="1800" WIDTH="44"/>
            <String ID="TB22.L3.W2" STYLEREFS="TS19" HPOS="1748" VPOS="1800" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1792" VPOS="1800" WIDTH="44"/>
            <String ID="TB22.L3.W3" STYLEREFS="TS19" HPOS="1836" VPOS="1816" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="2004" VPOS="1800" WIDTH="44"/>
            <String ID="TB22.L3.W4" STYLEREFS="TS19" HPOS="2048" VPOS="1800" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="2340" VPOS="1800" WIDTH="44"/>
            <String ID="TB22.L3.W5" STYLEREFS="TS19" HPOS="2384" VPOS="1808" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2440" VPOS="1800" WIDTH="52"/>
            <String ID="TB22.L3.W6" STYLEREFS="TS19" HPOS="2492" VPOS="1800" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2584" VPOS="1800" WIDTH="44"/>
            <String ID="TB22.L3.W7" STYLEREFS="TS19" HPOS="2628" VPOS="1800" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L4" HPOS="1552" VPOS="1888" WIDTH="1288" HEIGHT="68">
            <String ID="TB22.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1888" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="1692" VPOS="1888" WIDTH="36"/>
            <String ID="TB22.L4.W2" STYLEREFS="TS19" HPOS="1728" VPOS="1888" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="1984" VPOS="1888" WIDTH="36"/>
            <String ID="TB22.L4.W3" STYLEREFS="TS19" HPOS="2020" VPOS="1888" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="2280" VPOS="1888" WIDTH="32"/>
            <String ID="TB22.L4.W4" STYLEREFS="TS19" HPOS="2312" VPOS="1888" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="2456" VPOS="1888" WIDTH="36"/>
            <String ID="TB22.L4.W5" STYLEREFS="TS19" HPOS="2492" VPOS="1888" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="2636" VPOS="1888" WIDTH="32"/>
            <String ID="TB22.L4.W6" STYLEREFS="TS19" HPOS="2668" VPOS="1888" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L5" HPOS="1552" VPOS="1976" WIDTH="1284" HEIGHT="68">
            <String ID="TB22.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1976" WIDTH="236" HEIGHT="68" CONTENT="already." WC="0.98"/>
            <SP HPOS="1788" VPOS="1976" WIDTH="60"/>
            <String ID="TB22.L5.W2" STYLEREFS="TS19" HPOS="1848" VPOS="1976" WIDTH="236" HEIGHT="52" CONTENT="Persons" WC="0.98"/>
            <SP HPOS="2084" VPOS="1976" WIDTH="56"/>
            <String ID="TB22.L5.W3" STYLEREFS="TS19" HPOS="2140" VPOS="1976" WIDTH="212" HEIGHT="68" CONTENT="having" WC="0.98"/>
            <SP HPOS="2352" VPOS="1976" WIDTH="56"/>
            <String ID="TB22.L5.W4" STYLEREFS="TS19" HPOS="2408" VPOS="1976" WIDTH="316" HEIGHT="68" CONTENT="magazines" WC="0.98"/>
            <SP HPOS="2724" VPOS="1976" WIDTH="56"/>
            <String ID="TB22.L5.W5" STYLEREFS="TS19" HPOS="2780" VPOS="1984" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L6" HPOS="1552" VPOS="2064" WIDTH="1064" HEIGHT="68">
            <String ID="TB22.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2080" WIDTH="156" HEIGHT="52" CONTENT="spare" WC="0.98"/>
            <SP HPOS="1708" VPOS="2064" WIDTH="20"/>
            <String ID="TB22.L6.W2" STYLEREFS="TS19" HPOS="1728" VPOS="2080" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="1860" VPOS="2064" WIDTH="20"/>
            <String ID="TB22.L6.W3" STYLEREFS="TS19" HPOS="1880" VPOS="2064" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="2036" VPOS="2064" WIDTH="20"/>
            <String ID="TB22.L6.W4" STYLEREFS="TS19" HPOS="2056" VPOS="2064" WIDTH="152" HEIGHT="52" CONTENT="them" WC="0.98"/>
            <SP HPOS="2208" VPOS="2064" WIDTH="20"/>
            <String ID="TB22.L6.W5" STYLEREFS="TS19" HPOS="2228" VPOS="2072" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2284" VPOS="2064" WIDTH="16"/>
            <String ID="TB22.L6.W6" STYLEREFS="TS19" HPOS="2300" VPOS="2064" WIDTH="108" HEIGHT="52" CONTENT="this" WC="0.98"/>
            <SP HPOS="2408" VPOS="2064" WIDTH="20"/>
            <String ID="TB22.L6.W7" STYLEREFS="TS19" HPOS="2428" VPOS="2064" WIDTH="188" HEIGHT="52" CONTENT="office." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB23" HPOS="1604" VPOS="2216" WIDTH="1180" HEIGHT="60" language="eng">
          <TextLine ID="TB23.L1" HPOS="1604" VPOS="2216" WIDTH="1180" HEIGHT="60">
            <String ID="TB23.L1.W1" STYLEREFS="TS23" HPOS="1604" VPOS="2216" WIDTH="220" HEIGHT="60" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="1824" VPOS="2216" WIDTH="24"/>
            <String ID="TB23.L1.W2" STYLEREFS="TS23" HPOS="1848" VPOS="2216" WIDTH="128" HEIGHT="60" CONTENT="AT" WC="0.98"/>
            <SP HPOS="1976" VPOS="2216" WIDTH="24"/>
            <String ID="TB23.L1.W3" STYLEREFS="TS23" HPOS="2000" VPOS="2216" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="2192" VPOS="2216" WIDTH="28"/>
            <String ID="TB23.L1.W4" STYLEREFS="TS23" HPOS="2220" VPOS="2216" WIDTH="564" HEIGHT="60" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB24" HPOS="1552" VPOS="2316" WIDTH="1292" HEIGHT="492" language="eng">
          <TextLine ID="TB24.L1" HPOS="1628" VPOS="2316" WIDTH="1216" HEIGHT="52">
            <String ID="TB24.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="2316" WIDTH="96" HEIGHT="52" CONTENT="An" WC="0.98"/>
            <SP HPOS="1724" VPOS="2316" WIDTH="28"/>
            <String ID="TB24.L1.W2" STYLEREFS="TS19" HPOS="1752" VPOS="2316" WIDTH="332" HEIGHT="52" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="2084" VPOS="2316" WIDTH="32"/>
            <String ID="TB24.L1.W3" STYLEREFS="TS19" HPOS="2116" VPOS="2316" WIDTH="116" HEIGHT="52" CONTENT="flue" WC="0.98"/>
            <SP HPOS="2232" VPOS="2316" WIDTH="28"/>
            <String ID="TB24.L1.W4" STYLEREFS="TS19" HPOS="2260" VPOS="2324" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="2344" VPOS="2316" WIDTH="28"/>
            <String ID="TB24.L1.W5" STYLEREFS="TS19" HPOS="2372" VPOS="2316" WIDTH="100" HEIGHT="52" CONTENT="fire" WC="0.98"/>
            <SP HPOS="2472" VPOS="2316" WIDTH="28"/>
            <String ID="TB24.L1.W6" STYLEREFS="TS19" HPOS="2500" VPOS="2324" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2556" VPOS="2316" WIDTH="36"/>
            <String ID="TB24.L1.W7" STYLEREFS="TS19" HPOS="2592" VPOS="2316" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2684" VPOS="2316" WIDTH="28"/>
            <String ID="TB24.L1.W8" STYLEREFS="TS19" HPOS="2712" VPOS="2316" WIDTH="132" HEIGHT="52" CONTENT="roof" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L2" HPOS="1552" VPOS="2404" WIDTH="1284" HEIGHT="68">
            <String ID="TB24.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2404" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1620" VPOS="2404" WIDTH="28"/>
            <String ID="TB24.L2.W2" STYLEREFS="TS19" HPOS="1648" VPOS="2404" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1740" VPOS="2404" WIDTH="32"/>
            <String ID="TB24.L2.W3" STYLEREFS="TS19" HPOS="1772" VPOS="2420" WIDTH="276" HEIGHT="52" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="2048" VPOS="2404" WIDTH="28"/>
            <String ID="TB24.L2.W4" STYLEREFS="TS19" HPOS="2076" VPOS="2420" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2156" VPOS="2404" WIDTH="32"/>
            <String ID="TB24.L2.W5" STYLEREFS="TS19" HPOS="2188" VPOS="2404" WIDTH="356" HEIGHT="68" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="2544" VPOS="2404" WIDTH="32"/>
            <String ID="TB24.L2.W6" STYLEREFS="TS19" HPOS="2576" VPOS="2404" WIDTH="260" HEIGHT="68" CONTENT="evening." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L3" HPOS="1552" VPOS="2492" WIDTH="1288" HEIGHT="68">
            <String ID="TB24.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2492" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1672" VPOS="2492" WIDTH="28"/>
            <String ID="TB24.L3.W2" STYLEREFS="TS19" HPOS="1700" VPOS="2492" WIDTH="140" HEIGHT="52" CONTENT="hose" WC="0.98"/>
            <SP HPOS="1840" VPOS="2492" WIDTH="28"/>
            <String ID="TB24.L3.W3" STYLEREFS="TS19" HPOS="1868" VPOS="2508" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="2152" VPOS="2492" WIDTH="24"/>
            <String ID="TB24.L3.W4" STYLEREFS="TS19" HPOS="2176" VPOS="2492" WIDTH="212" HEIGHT="52" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="2388" VPOS="2492" WIDTH="28"/>
            <String ID="TB24.L3.W5" STYLEREFS="TS19" HPOS="2416" VPOS="2492" WIDTH="284" HEIGHT="68" CONTENT="promptly" WC="0.98"/>
            <SP HPOS="2700" VPOS="2492" WIDTH="28"/>
            <String ID="TB24.L3.W6" STYLEREFS="TS19" HPOS="2728" VPOS="2492" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L4" HPOS="1552" VPOS="2580" WIDTH="1284" HEIGHT="68">
            <String ID="TB24.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2580" WIDTH="268" HEIGHT="52" CONTENT="confined" WC="0.98"/>
            <SP HPOS="1820" VPOS="2580" WIDTH="24"/>
            <String ID="TB24.L4.W2" STYLEREFS="TS19" HPOS="1844" VPOS="2580" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1936" VPOS="2580" WIDTH="28"/>
            <String ID="TB24.L4.W3" STYLEREFS="TS19" HPOS="1964" VPOS="2580" WIDTH="236" HEIGHT="68" CONTENT="damage" WC="0.98"/>
            <SP HPOS="2200" VPOS="2580" WIDTH="24"/>
            <String ID="TB24.L4.W4" STYLEREFS="TS19" HPOS="2224" VPOS="2588" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2280" VPOS="2580" WIDTH="28"/>
            <String ID="TB24.L4.W5" STYLEREFS="TS19" HPOS="2308" VPOS="2580" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2400" VPOS="2580" WIDTH="28"/>
            <String ID="TB24.L4.W6" STYLEREFS="TS19" HPOS="2428" VPOS="2580" WIDTH="204" HEIGHT="68" CONTENT="engine" WC="0.98"/>
            <SP HPOS="2632" VPOS="2580" WIDTH="24"/>
            <String ID="TB24.L4.W7" STYLEREFS="TS19" HPOS="2656" VPOS="2596" WIDTH="180" HEIGHT="36" CONTENT="room." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L5" HPOS="1552" VPOS="2668" WIDTH="1288" HEIGHT="68">
            <String ID="TB24.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2668" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1672" VPOS="2668" WIDTH="44"/>
            <String ID="TB24.L5.W2" STYLEREFS="TS19" HPOS="1716" VPOS="2668" WIDTH="116" HEIGHT="52" CONTENT="loss" WC="0.98"/>
            <SP HPOS="1832" VPOS="2668" WIDTH="44"/>
            <String ID="TB24.L5.W3" STYLEREFS="TS19" HPOS="1876" VPOS="2668" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="1924" VPOS="2668" WIDTH="44"/>
            <String ID="TB24.L5.W4" STYLEREFS="TS19" HPOS="1968" VPOS="2668" WIDTH="240" HEIGHT="52" CONTENT="covered" WC="0.98"/>
            <SP HPOS="2208" VPOS="2668" WIDTH="44"/>
            <String ID="TB24.L5.W5" STYLEREFS="TS19" HPOS="2252" VPOS="2668" WIDTH="80" HEIGHT="68" CONTENT="by" WC="0.98"/>
            <SP HPOS="2332" VPOS="2668" WIDTH="44"/>
            <String ID="TB24.L5.W6" STYLEREFS="TS19" HPOS="2376" VPOS="2668" WIDTH="304" HEIGHT="64" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="2680" VPOS="2668" WIDTH="48"/>
            <String ID="TB24.L5.W7" STYLEREFS="TS19" HPOS="2728" VPOS="2668" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L6" HPOS="1552" VPOS="2756" WIDTH="916" HEIGHT="52">
            <String ID="TB24.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2756" WIDTH="140" HEIGHT="52" CONTENT="milk" WC="0.98"/>
            <SP HPOS="1692" VPOS="2756" WIDTH="20"/>
            <String ID="TB24.L6.W2" STYLEREFS="TS19" HPOS="1712" VPOS="2756" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1828" VPOS="2756" WIDTH="20"/>
            <String ID="TB24.L6.W3" STYLEREFS="TS19" HPOS="1848" VPOS="2756" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1920" VPOS="2756" WIDTH="20"/>
            <String ID="TB24.L6.W4" STYLEREFS="TS19" HPOS="1940" VPOS="2756" WIDTH="252" HEIGHT="52" CONTENT="received" WC="0.98"/>
            <SP HPOS="2192" VPOS="2756" WIDTH="20"/>
            <String ID="TB24.L6.W5" STYLEREFS="TS19" HPOS="2212" VPOS="2772" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2272" VPOS="2756" WIDTH="20"/>
            <String ID="TB24.L6.W6" STYLEREFS="TS19" HPOS="2292" VPOS="2756" WIDTH="176" HEIGHT="52" CONTENT="usual." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB25" HPOS="1840" VPOS="2908" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB25.L1" HPOS="1840" VPOS="2908" WIDTH="704" HEIGHT="60">
            <String ID="TB25.L1.W1" STYLEREFS="TS23" HPOS="1840" VPOS="2908" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="2032" VPOS="2908" WIDTH="24"/>
            <String ID="TB25.L1.W2" STYLEREFS="TS23" HPOS="2056" VPOS="2908" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB26" HPOS="1552" VPOS="3008" WIDTH="1288" HEIGHT="596" language="eng">
          <TextLine ID="TB26.L1" HPOS="1628" VPOS="3008" WIDTH="1212" HEIGHT="68">
            <String ID="TB26.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="3008" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="1828" VPOS="3008" WIDTH="28"/>
            <String ID="TB26.L1.W2" STYLEREFS="TS19" HPOS="1856" VPOS="3008" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="2144" VPOS="3008" WIDTH="32"/>
            <String ID="TB26.L1.W3" STYLEREFS="TS19" HPOS="2176" VPOS="3016" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="2288" VPOS="3008" WIDTH="40"/>
            <String ID="TB26.L1.W4" STYLEREFS="TS19" HPOS="2328" VPOS="3016" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="2480" VPOS="3008" WIDTH="32"/>
            <String ID="TB26.L1.W5" STYLEREFS="TS19" HPOS="2512" VPOS="3008" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="2716" VPOS="3008" WIDTH="32"/>
            <String ID="TB26.L1.W6" STYLEREFS="TS19" HPOS="2748" VPOS="3008" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L2" HPOS="1552" VPOS="3096" WIDTH="1288" HEIGHT="68">
            <String ID="TB26.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3096" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="1712" VPOS="3096" WIDTH="32"/>
            <String ID="TB26.L2.W2" STYLEREFS="TS19" HPOS="1744" VPOS="3096" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1856" VPOS="3096" WIDTH="28"/>
            <String ID="TB26.L2.W3" STYLEREFS="TS19" HPOS="1884" VPOS="3096" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
            <SP HPOS="2076" VPOS="3096" WIDTH="32"/>
            <String ID="TB26.L2.W4" STYLEREFS="TS19" HPOS="2108" VPOS="3096" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="2236" VPOS="3096" WIDTH="32"/>
            <String ID="TB26.L2.W5" STYLEREFS="TS19" HPOS="2268" VPOS="3104" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2324" VPOS="3096" WIDTH="24"/>
            <String ID="TB26.L2.W6" STYLEREFS="TS19" HPOS="2348" VPOS="3096" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="2648" VPOS="3096" WIDTH="36"/>
            <String ID="TB26.L2.W7" STYLEREFS="TS19" HPOS="2684" VPOS="3096" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L3" HPOS="1552" VPOS="3184" WIDTH="1288" HEIGHT="68">
            <String ID="TB26.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3184" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="1600" VPOS="3184" WIDTH="52"/>
            <String ID="TB26.L3.W2" STYLEREFS="TS19" HPOS="1652" VPOS="3184" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1712" VPOS="3184" WIDTH="52"/>
            <String ID="TB26.L3.W3" STYLEREFS="TS19" HPOS="1764" VPOS="3184" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="1924" VPOS="3184" WIDTH="56"/>
            <String ID="TB26.L3.W4" STYLEREFS="TS19" HPOS="1980" VPOS="3184" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="2224" VPOS="3184" WIDTH="52"/>
            <String ID="TB26.L3.W5" STYLEREFS="TS19" HPOS="2276" VPOS="3196" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="2488" VPOS="3184" WIDTH="52"/>
            <String ID="TB26.L3.W6" STYLEREFS="TS19" HPOS="2540" VPOS="3184" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2632" VPOS="3184" WIDTH="52"/>
            <String ID="TB26.L3.W7" STYLEREFS="TS19" HPOS="2684" VPOS="3184" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L4" HPOS="1552" VPOS="3272" WIDTH="1288" HEIGHT="68">
            <String ID="TB26.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3272" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="1780" VPOS="3272" WIDTH="48"/>
            <String ID="TB26.L4.W2" STYLEREFS="TS19" HPOS="1828" VPOS="3272" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="2020" VPOS="3272" WIDTH="40"/>
            <String ID="TB26.L4.W3" STYLEREFS="TS19" HPOS="2060" VPOS="3272" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="2252" VPOS="3272" WIDTH="44"/>
            <String ID="TB26.L4.W4" STYLEREFS="TS19" HPOS="2296" VPOS="3272" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
            <SP HPOS="2488" VPOS="3272" WIDTH="44"/>
            <String ID="TB26.L4.W5" STYLEREFS="TS19" HPOS="2532" VPOS="3280" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="2684" VPOS="3272" WIDTH="44"/>
            <String ID="TB26.L4.W6" STYLEREFS="TS19" HPOS="2728" VPOS="3272" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L5" HPOS="1552" VPOS="3360" WIDTH="1288" HEIGHT="68">
            <String ID="TB26.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3360" WIDTH="148" HEIGHT="52" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="1700" VPOS="3360" WIDTH="20"/>
            <String ID="TB26.L5.W2" STYLEREFS="TS19" HPOS="1720" VPOS="3372" WIDTH="140" HEIGHT="56" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="1860" VPOS="3360" WIDTH="24"/>
            <String ID="TB26.L5.W3" STYLEREFS="TS19" HPOS="1884" VPOS="3376" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="1972" VPOS="3360" WIDTH="20"/>
            <String ID="TB26.L5.W4" STYLEREFS="TS19" HPOS="1992" VPOS="3376" WIDTH="180" HEIGHT="36" CONTENT="scarce" WC="0.98"/>
            <SP HPOS="2172" VPOS="3360" WIDTH="24"/>
            <String ID="TB26.L5.W5" STYLEREFS="TS19" HPOS="2196" VPOS="3368" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2252" VPOS="3360" WIDTH="16"/>
            <String ID="TB26.L5.W6" STYLEREFS="TS19" HPOS="2268" VPOS="3360" WIDTH="272" HEIGHT="68" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="2540" VPOS="3360" WIDTH="28"/>
            <String ID="TB26.L5.W7" STYLEREFS="TS19" HPOS="2568" VPOS="3360" WIDTH="164" HEIGHT="68" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="2732" VPOS="3360" WIDTH="20"/>
            <String ID="TB26.L5.W8" STYLEREFS="TS19" HPOS="2752" VPOS="3376" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L6" HPOS="1552" VPOS="3448" WIDTH="1288" HEIGHT="68">
            <String ID="TB26.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3448" WIDTH="208" HEIGHT="68" CONTENT="steady," WC="0.98"/>
            <SP HPOS="1760" VPOS="3448" WIDTH="28"/>
            <String ID="TB26.L6.W2" STYLEREFS="TS19" HPOS="1788" VPOS="3448" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1924" VPOS="3448" WIDTH="28"/>
            <String ID="TB26.L6.W3" STYLEREFS="TS19" HPOS="1952" VPOS="3464" WIDTH="172" HEIGHT="36" CONTENT="seven" WC="0.98"/>
            <SP HPOS="2124" VPOS="3448" WIDTH="24"/>
            <String ID="TB26.L6.W4" STYLEREFS="TS19" HPOS="2148" VPOS="3448" WIDTH="248" HEIGHT="52" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="2396" VPOS="3448" WIDTH="28"/>
            <String ID="TB26.L6.W5" STYLEREFS="TS19" HPOS="2424" VPOS="3448" WIDTH="240" HEIGHT="68" CONTENT="shipped" WC="0.98"/>
            <SP HPOS="2664" VPOS="3448" WIDTH="24"/>
            <String ID="TB26.L6.W6" STYLEREFS="TS19" HPOS="2688" VPOS="3448" WIDTH="152" HEIGHT="52" CONTENT="since" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L7" HPOS="1552" VPOS="3536" WIDTH="276" HEIGHT="68">
            <String ID="TB26.L7.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3536" WIDTH="276" HEIGHT="68" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB27" HPOS="1616" VPOS="3688" WIDTH="1160" HEIGHT="64" language="eng">
          <TextLine ID="TB27.L1" HPOS="1616" VPOS="3688" WIDTH="1160" HEIGHT="64">
            <String ID="TB27.L1.W1" STYLEREFS="TS23" HPOS="1616" VPOS="3688" WIDTH="436" HEIGHT="60" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="2052" VPOS="3688" WIDTH="24"/>
            <String ID="TB27.L1.W2" STYLEREFS="TS23" HPOS="2076" VPOS="3688" WIDTH="700" HEIGHT="64" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB28" HPOS="1552" VPOS="3788" WIDTH="1292" HEIGHT="316" language="eng">
          <TextLine ID="TB28.L1" HPOS="1628" VPOS="3788" WIDTH="1216" HEIGHT="68">
            <String ID="TB28.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="3788" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="3788" WIDTH="56"/>
            <String ID="TB28.L1.W2" STYLEREFS="TS19" HPOS="1804" VPOS="3788" WIDTH="204" HEIGHT="68" CONTENT="village" WC="0.98"/>
            <SP HPOS="2008" VPOS="3788" WIDTH="56"/>
            <String ID="TB28.L1.W3" STYLEREFS="TS19" HPOS="2064" VPOS="3788" WIDTH="224" HEIGHT="52" CONTENT="council" WC="0.98"/>
            <SP HPOS="2288" VPOS="3788" WIDTH="56"/>
            <String ID="TB28.L1.W4" STYLEREFS="TS19" HPOS="2344" VPOS="3796" WIDTH="116" HEIGHT="44" CONTENT="met" WC="0.98"/>
            <SP HPOS="2460" VPOS="3788" WIDTH="52"/>
            <String ID="TB28.L1.W5" STYLEREFS="TS19" HPOS="2512" VPOS="3788" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2572" VPOS="3788" WIDTH="56"/>
            <String ID="TB28.L1.W6" STYLEREFS="TS19" HPOS="2628" VPOS="3788" WIDTH="216" HEIGHT="68" CONTENT="regular" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L2" HPOS="1552" VPOS="3876" WIDTH="1288" HEIGHT="68">
            <String ID="TB28.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3876" WIDTH="216" HEIGHT="52" CONTENT="session" WC="0.98"/>
            <SP HPOS="1768" VPOS="3876" WIDTH="60"/>
            <String ID="TB28.L2.W2" STYLEREFS="TS19" HPOS="1828" VPOS="3876" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1964" VPOS="3876" WIDTH="60"/>
            <String ID="TB28.L2.W3" STYLEREFS="TS19" HPOS="2024" VPOS="3876" WIDTH="72" HEIGHT="52" CONTENT="all" WC="0.98"/>
            <SP HPOS="2096" VPOS="3876" WIDTH="56"/>
            <String ID="TB28.L2.W4" STYLEREFS="TS19" HPOS="2152" VPOS="3876" WIDTH="276" HEIGHT="52" CONTENT="members" WC="0.98"/>
            <SP HPOS="2428" VPOS="3876" WIDTH="60"/>
            <String ID="TB28.L2.W5" STYLEREFS="TS19" HPOS="2488" VPOS="3884" WIDTH="232" HEIGHT="60" CONTENT="present." WC="0.98"/>
            <SP HPOS="2720" VPOS="3876" WIDTH="64"/>
            <String ID="TB28.L2.W6" STYLEREFS="TS19" HPOS="2784" VPOS="3876" WIDTH="56" HEIGHT="52" CONTENT="A" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L3" HPOS="1552" VPOS="3964" WIDTH="1288" HEIGHT="68">
            <String ID="TB28.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3964" WIDTH="232" HEIGHT="68" CONTENT="petition" WC="0.98"/>
            <SP HPOS="1784" VPOS="3964" WIDTH="32"/>
            <String ID="TB28.L3.W2" STYLEREFS="TS19" HPOS="1816" VPOS="3964" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="1908" VPOS="3964" WIDTH="28"/>
            <String ID="TB28.L3.W3" STYLEREFS="TS19" HPOS="1936" VPOS="3980" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="1972" VPOS="3964" WIDTH="24"/>
            <String ID="TB28.L3.W4" STYLEREFS="TS19" HPOS="1996" VPOS="3964" WIDTH="172" HEIGHT="68" CONTENT="plank" WC="0.98"/>
            <SP HPOS="2168" VPOS="3964" WIDTH="32"/>
            <String ID="TB28.L3.W5" STYLEREFS="TS19" HPOS="2200" VPOS="3964" WIDTH="268" HEIGHT="52" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="2468" VPOS="3964" WIDTH="32"/>
            <String ID="TB28.L3.W6" STYLEREFS="TS19" HPOS="2500" VPOS="3980" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2580" VPOS="3964" WIDTH="36"/>
            <String ID="TB28.L3.W7" STYLEREFS="TS19" HPOS="2616" VPOS="3964" WIDTH="224" HEIGHT="52" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L4" HPOS="1552" VPOS="4052" WIDTH="1288" HEIGHT="52">
            <String ID="TB28.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="4060" WIDTH="160" HEIGHT="44" CONTENT="street" WC="0.98"/>
            <SP HPOS="1712" VPOS="4052" WIDTH="36"/>
            <String ID="TB28.L4.W2" STYLEREFS="TS19" HPOS="1748" VPOS="4068" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="1864" VPOS="4052" WIDTH="40"/>
            <String ID="TB28.L4.W3" STYLEREFS="TS19" HPOS="1904" VPOS="4052" WIDTH="232" HEIGHT="52" CONTENT="referred" WC="0.98"/>
            <SP HPOS="2136" VPOS="4052" WIDTH="40"/>
            <String ID="TB28.L4.W4" STYLEREFS="TS19" HPOS="2176" VPOS="4060" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2232" VPOS="4052" WIDTH="40"/>
            <String ID="TB28.L4.W5" STYLEREFS="TS19" HPOS="2272" VPOS="4052" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2364" VPOS="4052" WIDTH="40"/>
            <String ID="TB28.L4.W6" STYLEREFS="TS19" HPOS="2404" VPOS="4052" WIDTH="316" HEIGHT="52" CONTENT="committee" WC="0.98"/>
            <SP HPOS="2720" VPOS="4052" WIDTH="40"/>
            <String ID="TB28.L4.W7" STYLEREFS="TS19" HPOS="2760" VPOS="4068" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB29" HPOS="3164" VPOS="2520" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB29.L1" HPOS="3164" VPOS="2520" WIDTH="788" HEIGHT="64">
            <String ID="TB29.L1.W1" STYLEREFS="TS23" HPOS="3164" VPOS="2520" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="3424" VPOS="2520" WIDTH="28"/>
            <String ID="TB29.L1.W2" STYLEREFS="TS23" HPOS="3452" VPOS="2520" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB30" HPOS="2912" VPOS="2620" WIDTH="1292" HEIGHT="596" language="eng">
          <TextLine ID="TB30.L1" HPOS="2988" VPOS="2620" WIDTH="1216" HEIGHT="68">
            <String ID="TB30.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="2620" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3108" VPOS="2620" WIDTH="28"/>
            <String ID="TB30.L1.W2" STYLEREFS="TS19" HPOS="3136" VPOS="2620" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="3524" VPOS="2620" WIDTH="24"/>
            <String ID="TB30.L1.W3" STYLEREFS="TS19" HPOS="3548" VPOS="2628" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3604" VPOS="2620" WIDTH="24"/>
            <String ID="TB30.L1.W4" STYLEREFS="TS19" HPOS="3628" VPOS="2620" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3720" VPOS="2620" WIDTH="32"/>
            <String ID="TB30.L1.W5" STYLEREFS="TS19" HPOS="3752" VPOS="2620" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="3928" VPOS="2620" WIDTH="24"/>
            <String ID="TB30.L1.W6" STYLEREFS="TS19" HPOS="3952" VPOS="2620" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="4120" VPOS="2620" WIDTH="28"/>
            <String ID="TB30.L1.W7" STYLEREFS="TS19" HPOS="4148" VPOS="2628" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L2" HPOS="2912" VPOS="2708" WIDTH="1268" HEIGHT="68">
            <String ID="TB30.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2708" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="3168" VPOS="2708" WIDTH="40"/>
            <String ID="TB30.L2.W2" STYLEREFS="TS19" HPOS="3208" VPOS="2708" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="3396" VPOS="2708" WIDTH="40"/>
            <String ID="TB30.L2.W3" STYLEREFS="TS19" HPOS="3436" VPOS="2724" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="3560" VPOS="2708" WIDTH="40"/>
            <String ID="TB30.L2.W4" STYLEREFS="TS19" HPOS="3600" VPOS="2724" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3680" VPOS="2708" WIDTH="40"/>
            <String ID="TB30.L2.W5" STYLEREFS="TS19" HPOS="3720" VPOS="2708" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="4012" VPOS="2708" WIDTH="40"/>
            <String ID="TB30.L2.W6" STYLEREFS="TS19" HPOS="4052" VPOS="2724" WIDTH="128" HEIGHT="36" CONTENT="mor" SUBS_TYPE="HypPart1" SUBS_CONTENT="morning," WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB30.L3" HPOS="2912" VPOS="2796" WIDTH="1288" HEIGHT="68">
            <String ID="TB30.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2796" WIDTH="156" HEIGHT="68" CONTENT="ning," SUBS_TYPE="HypPart2" SUBS_CONTENT="morning," WC="0.98"/>
            <SP HPOS="3068" VPOS="2796" WIDTH="24"/>
            <String ID="TB30.L3.W2" STYLEREFS="TS19" HPOS="3092" VPOS="2796" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3184" VPOS="2796" WIDTH="20"/>
            <String ID="TB30.L3.W3" STYLEREFS="TS19" HPOS="3204" VPOS="2796" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="3404" VPOS="2796" WIDTH="16"/>
            <String ID="TB30.L3.W4" STYLEREFS="TS19" HPOS="3420" VPOS="2796" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="3576" VPOS="2796" WIDTH="20"/>
            <String ID="TB30.L3.W5" STYLEREFS="TS19" HPOS="3596" VPOS="2796" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3664" VPOS="2796" WIDTH="16"/>
            <String ID="TB30.L3.W6" STYLEREFS="TS19" HPOS="3680" VPOS="2796" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3772" VPOS="2796" WIDTH="20"/>
            <String ID="TB30.L3.W7" STYLEREFS="TS19" HPOS="3792" VPOS="2796" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
            <SP HPOS="4000" VPOS="2796" WIDTH="28"/>
            <String ID="TB30.L3.W8" STYLEREFS="TS19" HPOS="4028" VPOS="2796" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L4" HPOS="2912" VPOS="2884" WIDTH="1292" HEIGHT="68">
            <String ID="TB30.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2900" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2992" VPOS="2884" WIDTH="40"/>
            <String ID="TB30.L4.W2" STYLEREFS="TS19" HPOS="3032" VPOS="2884" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3124" VPOS="2884" WIDTH="36"/>
            <String ID="TB30.L4.W3" STYLEREFS="TS19" HPOS="3160" VPOS="2900" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="3312" VPOS="2884" WIDTH="40"/>
            <String ID="TB30.L4.W4" STYLEREFS="TS19" HPOS="3352" VPOS="2896" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="3520" VPOS="2884" WIDTH="36"/>
            <String ID="TB30.L4.W5" STYLEREFS="TS19" HPOS="3556" VPOS="2884" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3604" VPOS="2884" WIDTH="40"/>
            <String ID="TB30.L4.W6" STYLEREFS="TS19" HPOS="3644" VPOS="2884" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="3896" VPOS="2884" WIDTH="36"/>
            <String ID="TB30.L4.W7" STYLEREFS="TS19" HPOS="3932" VPOS="2884" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="3992" VPOS="2884" WIDTH="40"/>
            <String ID="TB30.L4.W8" STYLEREFS="TS19" HPOS="4032" VPOS="2884" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L5" HPOS="2912" VPOS="2972" WIDTH="1268" HEIGHT="68">
            <String ID="TB30.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2972" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
            <SP HPOS="3204" VPOS="2972" WIDTH="24"/>
            <String ID="TB30.L5.W2" STYLEREFS="TS19" HPOS="3228" VPOS="2972" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="3360" VPOS="2972" WIDTH="20"/>
            <String ID="TB30.L5.W3" STYLEREFS="TS19" HPOS="3380" VPOS="2988" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="3496" VPOS="2972" WIDTH="24"/>
            <String ID="TB30.L5.W4" STYLEREFS="TS19" HPOS="3520" VPOS="2972" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="3804" VPOS="2972" WIDTH="28"/>
            <String ID="TB30.L5.W5" STYLEREFS="TS19" HPOS="3832" VPOS="2972" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3952" VPOS="2972" WIDTH="20"/>
            <String ID="TB30.L5.W6" STYLEREFS="TS19" HPOS="3972" VPOS="2972" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
            <SP HPOS="4056" VPOS="2972" WIDTH="24"/>
            <String ID="TB30.L5.W7" STYLEREFS="TS19" HPOS="4080" VPOS="2972" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harvest" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB30.L6" HPOS="2912" VPOS="3060" WIDTH="1288" HEIGHT="52">
            <String ID="TB30.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3068" WIDTH="124" HEIGHT="44" CONTENT="vest" SUBS_TYPE="HypPart2" SUBS_CONTENT="harvest" WC="0.98"/>
            <SP HPOS="3036" VPOS="3060" WIDTH="24"/>
            <String ID="TB30.L6.W2" STYLEREFS="TS19" HPOS="3060" VPOS="3060" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3176" VPOS="3060" WIDTH="32"/>
            <String ID="TB30.L6.W3" STYLEREFS="TS19" HPOS="3208" VPOS="3076" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="3536" VPOS="3060" WIDTH="28"/>
            <String ID="TB30.L6.W4" STYLEREFS="TS19" HPOS="3564" VPOS="3076" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3624" VPOS="3060" WIDTH="32"/>
            <String ID="TB30.L6.W5" STYLEREFS="TS19" HPOS="3656" VPOS="3076" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
            <SP HPOS="3804" VPOS="3060" WIDTH="28"/>
            <String ID="TB30.L6.W6" STYLEREFS="TS19" HPOS="3832" VPOS="3076" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3892" VPOS="3060" WIDTH="32"/>
            <String ID="TB30.L6.W7" STYLEREFS="TS19" HPOS="3924" VPOS="3060" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="4016" VPOS="3060" WIDTH="28"/>
            <String ID="TB30.L6.W8" STYLEREFS="TS19" HPOS="4044" VPOS="3060" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L7" HPOS="2912" VPOS="3148" WIDTH="352" HEIGHT="68">
            <String ID="TB30.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3160" WIDTH="140" HEIGHT="56" CONTENT="goes" WC="0.98"/>
            <SP HPOS="3052" VPOS="3148" WIDTH="20"/>
            <String ID="TB30.L7.W2" STYLEREFS="TS19" HPOS="3072" VPOS="3148" WIDTH="192" HEIGHT="52" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB31" HPOS="3184" VPOS="3300" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB31.L1" HPOS="3184" VPOS="3300" WIDTH="748" HEIGHT="60">
            <String ID="TB31.L1.W1" STYLEREFS="TS23" HPOS="3184" VPOS="3300" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="3576" VPOS="3300" WIDTH="24"/>
            <String ID="TB31.L1.W2" STYLEREFS="TS23" HPOS="3600" VPOS="3300" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB32" HPOS="2912" VPOS="3400" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB32.L1" HPOS="2988" VPOS="3400" WIDTH="1188" HEIGHT="68">
            <String ID="TB32.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="3400" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3108" VPOS="3400" WIDTH="36"/>
            <String ID="TB32.L1.W2" STYLEREFS="TS19" HPOS="3144" VPOS="3400" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="3340" VPOS="3400" WIDTH="28"/>
            <String ID="TB32.L1.W3" STYLEREFS="TS19" HPOS="3368" VPOS="3408" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="3504" VPOS="3400" WIDTH="32"/>
            <String ID="TB32.L1.W4" STYLEREFS="TS19" HPOS="3536" VPOS="3400" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="3720" VPOS="3400" WIDTH="36"/>
            <String ID="TB32.L1.W5" STYLEREFS="TS19" HPOS="3756" VPOS="3400" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="3892" VPOS="3400" WIDTH="36"/>
            <String ID="TB32.L1.W6" STYLEREFS="TS19" HPOS="3928" VPOS="3416" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="4000" VPOS="3400" WIDTH="32"/>
            <String ID="TB32.L1.W7" STYLEREFS="TS19" HPOS="4032" VPOS="3408" WIDTH="144" HEIGHT="44" CONTENT="atten" SUBS_TYPE="HypPart1" SUBS_CONTENT="attendance" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB32.L2" HPOS="2912" VPOS="3488" WIDTH="1288" HEIGHT="52">
            <String ID="TB32.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3488" WIDTH="176" HEIGHT="52" CONTENT="dance" SUBS_TYPE="HypPart2" SUBS_CONTENT="attendance" WC="0.98"/>
            <SP HPOS="3088" VPOS="3488" WIDTH="40"/>
            <String ID="TB32.L2.W2" STYLEREFS="TS19" HPOS="3128" VPOS="3488" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3196" VPOS="3488" WIDTH="32"/>
            <String ID="TB32.L2.W3" STYLEREFS="TS19" HPOS="3228" VPOS="3504" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="3340" VPOS="3488" WIDTH="36"/>
            <String ID="TB32.L2.W4" STYLEREFS="TS19" HPOS="3376" VPOS="3488" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="3632" VPOS="3488" WIDTH="40"/>
            <String ID="TB32.L2.W5" STYLEREFS="TS19" HPOS="3672" VPOS="3488" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3784" VPOS="3488" WIDTH="40"/>
            <String ID="TB32.L2.W6" STYLEREFS="TS19" HPOS="3824" VPOS="3488" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="4040" VPOS="3488" WIDTH="40"/>
            <String ID="TB32.L2.W7" STYLEREFS="TS19" HPOS="4080" VPOS="3488" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L3" HPOS="2912" VPOS="3576" WIDTH="1292" HEIGHT="68">
            <String ID="TB32.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3588" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
            <SP HPOS="3188" VPOS="3576" WIDTH="20"/>
            <String ID="TB32.L3.W2" STYLEREFS="TS19" HPOS="3208" VPOS="3592" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="3372" VPOS="3576" WIDTH="24"/>
            <String ID="TB32.L3.W3" STYLEREFS="TS19" HPOS="3396" VPOS="3576" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="3496" VPOS="3576" WIDTH="24"/>
            <String ID="TB32.L3.W4" STYLEREFS="TS19" HPOS="3520" VPOS="3592" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="3556" VPOS="3576" WIDTH="20"/>
            <String ID="TB32.L3.W5" STYLEREFS="TS19" HPOS="3576" VPOS="3592" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="3704" VPOS="3576" WIDTH="28"/>
            <String ID="TB32.L3.W6" STYLEREFS="TS19" HPOS="3732" VPOS="3576" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="3904" VPOS="3576" WIDTH="24"/>
            <String ID="TB32.L3.W7" STYLEREFS="TS19" HPOS="3928" VPOS="3576" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="4040" VPOS="3576" WIDTH="24"/>
            <String ID="TB32.L3.W8" STYLEREFS="TS19" HPOS="4064" VPOS="3592" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="4100" VPOS="3576" WIDTH="20"/>
            <String ID="TB32.L3.W9" STYLEREFS="TS19" HPOS="4120" VPOS="3584" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L4" HPOS="2912" VPOS="3664" WIDTH="1288" HEIGHT="68">
            <String ID="TB32.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3664" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2980" VPOS="3664" WIDTH="72"/>
            <String ID="TB32.L4.W2" STYLEREFS="TS19" HPOS="3052" VPOS="3664" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="3180" VPOS="3664" WIDTH="76"/>
            <String ID="TB32.L4.W3" STYLEREFS="TS19" HPOS="3256" VPOS="3680" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="3432" VPOS="3664" WIDTH="80"/>
            <String ID="TB32.L4.W4" STYLEREFS="TS19" HPOS="3512" VPOS="3664" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
            <SP HPOS="3820" VPOS="3664" WIDTH="76"/>
            <String ID="TB32.L4.W5" STYLEREFS="TS19" HPOS="3896" VPOS="3664" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="4032" VPOS="3664" WIDTH="76"/>
            <String ID="TB32.L4.W6" STYLEREFS="TS19" HPOS="4108" VPOS="3664" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L5" HPOS="2912" VPOS="3752" WIDTH="1284" HEIGHT="68">
            <String ID="TB32.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3752" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="3180" VPOS="3752" WIDTH="52"/>
            <String ID="TB32.L5.W2" STYLEREFS="TS19" HPOS="3232" VPOS="3752" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3300" VPOS="3752" WIDTH="44"/>
            <String ID="TB32.L5.W3" STYLEREFS="TS19" HPOS="3344" VPOS="3752" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3436" VPOS="3752" WIDTH="52"/>
            <String ID="TB32.L5.W4" STYLEREFS="TS19" HPOS="3488" VPOS="3760" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="3720" VPOS="3752" WIDTH="48"/>
            <String ID="TB32.L5.W5" STYLEREFS="TS19" HPOS="3768" VPOS="3752" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L6" HPOS="2912" VPOS="3840" WIDTH="1288" HEIGHT="68">
            <String ID="TB32.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3840" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
            <SP HPOS="3132" VPOS="3840" WIDTH="36"/>
            <String ID="TB32.L6.W2" STYLEREFS="TS19" HPOS="3168" VPOS="3856" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="3256" VPOS="3840" WIDTH="36"/>
            <String ID="TB32.L6.W3" STYLEREFS="TS19" HPOS="3292" VPOS="3840" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="3560" VPOS="3840" WIDTH="36"/>
            <String ID="TB32.L6.W4" STYLEREFS="TS19" HPOS="3596" VPOS="3840" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="3808" VPOS="3840" WIDTH="40"/>
            <String ID="TB32.L6.W5" STYLEREFS="TS19" HPOS="3848" VPOS="3848" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3904" VPOS="3840" WIDTH="40"/>
            <String ID="TB32.L6.W6" STYLEREFS="TS19" HPOS="3944" VPOS="3840" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="4076" VPOS="3840" WIDTH="32"/>
            <String ID="TB32.L6.W7" STYLEREFS="TS19" HPOS="4108" VPOS="3840" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L7" HPOS="2912" VPOS="3928" WIDTH="216" HEIGHT="52">
            <String ID="TB32.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3928" WIDTH="216" HEIGHT="52" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB33" HPOS="3132" VPOS="4080" WIDTH="844" HEIGHT="64" language="eng">
          <TextLine ID="TB33.L1" HPOS="3132" VPOS="4080" WIDTH="844" HEIGHT="64">
            <String ID="TB33.L1.W1" STYLEREFS="TS23" HPOS="3132" VPOS="4080" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="3324" VPOS="4080" WIDTH="24"/>
            <String ID="TB33.L1.W2" STYLEREFS="TS23" HPOS="3348" VPOS="4080" WIDTH="220" HEIGHT="60" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="3568" VPOS="4080" WIDTH="24"/>
            <String ID="TB33.L1.W3" STYLEREFS="TS23" HPOS="3592" VPOS="4080" WIDTH="384" HEIGHT="64" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB34" HPOS="2912" VPOS="4180" WIDTH="1288" HEIGHT="668" language="eng">
          <TextLine ID="TB34.L1" HPOS="2988" VPOS="4180" WIDTH="1212" HEIGHT="68">
            <String ID="TB34.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="4180" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3108" VPOS="4180" WIDTH="44"/>
            <String ID="TB34.L1.W2" STYLEREFS="TS19" HPOS="3152" VPOS="4180" WIDTH="124" HEIGHT="52" CONTENT="iron" WC="0.98"/>
            <SP HPOS="3276" VPOS="4180" WIDTH="40"/>
            <String ID="TB34.L1.W3" STYLEREFS="TS19" HPOS="3316" VPOS="4180" WIDTH="196" HEIGHT="68" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="3512" VPOS="4180" WIDTH="44"/>
            <String ID="TB34.L1.W4" STYLEREFS="TS19" HPOS="3556" VPOS="4180" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="3744" VPOS="4180" WIDTH="44"/>
            <String ID="TB34.L1.W5" STYLEREFS="TS19" HPOS="3788" VPOS="4180" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3880" VPOS="4180" WIDTH="40"/>
            <String ID="TB34.L1.W6" STYLEREFS="TS19" HPOS="3920" VPOS="4180" WIDTH="120" HEIGHT="52" CONTENT="mill" WC="0.98"/>
            <SP HPOS="4040" VPOS="4180" WIDTH="44"/>
            <String ID="TB34.L1.W7" STYLEREFS="TS19" HPOS="4084" VPOS="4196" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB34.L2" HPOS="2912" VPOS="4268" WIDTH="1288" HEIGHT="68">
            <String ID="TB34.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4268" WIDTH="224" HEIGHT="68" CONTENT="opened" WC="0.98"/>
            <SP HPOS="3136" VPOS="4268" WIDTH="36"/>
            <String ID="TB34.L2.W2" STYLEREFS="TS19" HPOS="3172" VPOS="4276" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3228" VPOS="4268" WIDTH="40"/>
            <String ID="TB34.L2.W3" STYLEREFS="TS19" HPOS="3268" VPOS="4268" WIDTH="168" HEIGHT="52" CONTENT="travel" WC="0.98"/>
            <SP HPOS="3436" VPOS="4268" WIDTH="36"/>
            <String ID="TB34.L2.W4" STYLEREFS="TS19" HPOS="3472" VPOS="4284" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3552" VPOS="4268" WIDTH="36"/>
            <String ID="TB34.L2.W5" STYLEREFS="TS19" HPOS="3588" VPOS="4268" WIDTH="276" HEIGHT="68" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="3864" VPOS="4268" WIDTH="40"/>
            <String ID="TB34.L2.W6" STYLEREFS="TS19" HPOS="3904" VPOS="4268" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="4016" VPOS="4268" WIDTH="36"/>
            <String ID="TB34.L2.W7" STYLEREFS="TS19" HPOS="4052" VPOS="4268" WIDTH="148" HEIGHT="68" CONTENT="forty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB34.L3" HPOS="2912" VPOS="4356" WIDTH="1284" HEIGHT="68">
            <String ID="TB34.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4368" WIDTH="236" HEIGHT="56" CONTENT="wagons" WC="0.98"/>
            <SP HPOS="3148" VPOS="4356" WIDTH="36"/>
            <String ID="TB34.L3.W2" STYLEREFS="TS19" HPOS="3184" VPOS="4356" WIDTH="112" HEIGHT="52" CONTENT="had" WC="0.98"/>
            <SP HPOS="3296" VPOS="4356" WIDTH="36"/>
            <String ID="TB34.L3.W3" STYLEREFS="TS19" HPOS="3332" VPOS="4356" WIDTH="200" HEIGHT="68" CONTENT="passed" WC="0.98"/>
            <SP HPOS="3532" VPOS="4356" WIDTH="36"/>
            <String ID="TB34.L3.W4" STYLEREFS="TS19" HPOS="3568" VPOS="4372" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="3708" VPOS="4356" WIDTH="32"/>
            <String ID="TB34.L3.W5" STYLEREFS="TS19" HPOS="3740" VPOS="4356" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="3784" VPOS="4356" WIDTH="32"/>
            <String ID="TB34.L3.W6" STYLEREFS="TS19" HPOS="3816" VPOS="4356" WIDTH="192" HEIGHT="52" CONTENT="before" WC="0.98"/>
            <SP HPOS="4008" VPOS="4356" WIDTH="36"/>
            <String ID="TB34.L3.W7" STYLEREFS="TS19" HPOS="4044" VPOS="4356" WIDTH="152" HEIGHT="52" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB34.L4" HPOS="2912" VPOS="4444" WIDTH="1288" HEIGHT="68">
            <String ID="TB34.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4444" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3032" VPOS="4444" WIDTH="32"/>
            <String ID="TB34.L4.W2" STYLEREFS="TS19" HPOS="3064" VPOS="4452" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="3276" VPOS="4444" WIDTH="32"/>
            <String ID="TB34.L4.W3" STYLEREFS="TS19" HPOS="3308" VPOS="4444" WIDTH="452" HEIGHT="52" CONTENT="commissioners" WC="0.98"/>
            <SP HPOS="3760" VPOS="4444" WIDTH="32"/>
            <String ID="TB34.L4.W4" STYLEREFS="TS19" HPOS="3792" VPOS="4444" WIDTH="284" HEIGHT="68" CONTENT="inspected" WC="0.98"/>
            <SP HPOS="4076" VPOS="4444" WIDTH="32"/>
            <String ID="TB34.L4.W5" STYLEREFS="TS19" HPOS="4108" VPOS="4444" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB34.L5" HPOS="2912" VPOS="4532" WIDTH="1288" HEIGHT="68">
            <String ID="TB34.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4532" WIDTH="224" HEIGHT="52" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="3136" VPOS="4532" WIDTH="20"/>
            <String ID="TB34.L5.W2" STYLEREFS="TS19" HPOS="3156" VPOS="4532" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3268" VPOS="4532" WIDTH="20"/>
            <String ID="TB34.L5.W3" STYLEREFS="TS19" HPOS="3288" VPOS="4532" WIDTH="368" HEIGHT="68" CONTENT="pronounced" WC="0.98"/>
            <SP HPOS="3656" VPOS="4532" WIDTH="24"/>
            <String ID="TB34.L5.W4" STYLEREFS="TS19" HPOS="3680" VPOS="4532" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3772" VPOS="4532" WIDTH="20"/>
            <String ID="TB34.L5.W5" STYLEREFS="TS19" HPOS="3792" VPOS="4532" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="3952" VPOS="4532" WIDTH="20"/>
            <String ID="TB34.L5.W6" STYLEREFS="TS19" HPOS="3972" VPOS="4532" WIDTH="228" HEIGHT="68" CONTENT="entirely" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB34.L6" HPOS="2912" VPOS="4620" WIDTH="1288" HEIGHT="68">
            <String ID="TB34.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4620" WIDTH="356" HEIGHT="68" CONTENT="satisfactory." WC="0.98"/>
            <SP HPOS="3268" VPOS="4620" WIDTH="48"/>
            <String ID="TB34.L6.W2" STYLEREFS="TS19" HPOS="3316" VPOS="4620" WIDTH="244" HEIGHT="52" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="3560" VPOS="4620" WIDTH="48"/>
            <String ID="TB34.L6.W3" STYLEREFS="TS19" HPOS="3608" VPOS="4636" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3688" VPOS="4620" WIDTH="44"/>
            <String ID="TB34.L6.W4" STYLEREFS="TS19" HPOS="3732" VPOS="4620" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3824" VPOS="4620" WIDTH="48"/>
            <String ID="TB34.L6.W5" STYLEREFS="TS19" HPOS="3872" VPOS="4620" WIDTH="164" HEIGHT="52" CONTENT="north" WC="0.98"/>
            <SP HPOS="4036" VPOS="4620" WIDTH="44"/>
            <String ID="TB34.L6.W6" STYLEREFS="TS19" HPOS="4080" VPOS="4620" WIDTH="120" HEIGHT="52" CONTENT="side" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB34.L7" HPOS="2912" VPOS="4708" WIDTH="1284" HEIGHT="68">
            <String ID="TB34.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4708" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3028" VPOS="4708" WIDTH="44"/>
            <String ID="TB34.L7.W2" STYLEREFS="TS19" HPOS="3072" VPOS="4724" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="3208" VPOS="4708" WIDTH="44"/>
            <String ID="TB34.L7.W3" STYLEREFS="TS19" HPOS="3252" VPOS="4724" WIDTH="132" HEIGHT="36" CONTENT="save" WC="0.98"/>
            <SP HPOS="3384" VPOS="4708" WIDTH="44"/>
            <String ID="TB34.L7.W4" STYLEREFS="TS19" HPOS="3428" VPOS="4708" WIDTH="88" HEIGHT="52" CONTENT="six" WC="0.98"/>
            <SP HPOS="3516" VPOS="4708" WIDTH="40"/>
            <String ID="TB34.L7.W5" STYLEREFS="TS19" HPOS="3556" VPOS="4708" WIDTH="160" HEIGHT="52" CONTENT="miles" WC="0.98"/>
            <SP HPOS="3716" VPOS="4708" WIDTH="44"/>
            <String ID="TB34.L7.W6" STYLEREFS="TS19" HPOS="3760" VPOS="4708" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="3820" VPOS="4708" WIDTH="44"/>
            <String ID="TB34.L7.W7" STYLEREFS="TS19" HPOS="3864" VPOS="4708" WIDTH="232" HEIGHT="68" CONTENT="coming" WC="0.98"/>
            <SP HPOS="4096" VPOS="4708" WIDTH="44"/>
            <String ID="TB34.L7.W8" STYLEREFS="TS19" HPOS="4140" VPOS="4716" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB34.L8" HPOS="2912" VPOS="4796" WIDTH="224" HEIGHT="52">
            <String ID="TB34.L8.W1" STYLEREFS="TS19" HPOS="2912" VPOS="4796" WIDTH="224" HEIGHT="52" CONTENT="market." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB35" HPOS="3144" VPOS="4948" WIDTH="820" HEIGHT="64" language="eng">
          <TextLine ID="TB35.L1" HPOS="3144" VPOS="4948" WIDTH="820" HEIGHT="64">
            <String ID="TB35.L1.W1" STYLEREFS="TS23" HPOS="3144" VPOS="4948" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="3648" VPOS="4948" WIDTH="24"/>
            <String ID="TB35.L1.W2" STYLEREFS="TS23" HPOS="3672" VPOS="4948" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB36" HPOS="2912" VPOS="5048" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB36.L1" HPOS="2992" VPOS="5048" WIDTH="1212" HEIGHT="68">
            <String ID="TB36.L1.W1" STYLEREFS="TS19" HPOS="2992" VPOS="5048" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="3300" VPOS="5048" WIDTH="32"/>
            <String ID="TB36.L1.W2" STYLEREFS="TS19" HPOS="3332" VPOS="5048" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="3476" VPOS="5048" WIDTH="36"/>
            <String ID="TB36.L1.W3" STYLEREFS="TS19" HPOS="3512" VPOS="5048" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="3656" VPOS="5048" WIDTH="32"/>
            <String ID="TB36.L1.W4" STYLEREFS="TS19" HPOS="3688" VPOS="5056" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3744" VPOS="5048" WIDTH="28"/>
            <String ID="TB36.L1.W5" STYLEREFS="TS19" HPOS="3772" VPOS="5048" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="3932" VPOS="5048" WIDTH="36"/>
            <String ID="TB36.L1.W6" STYLEREFS="TS19" HPOS="3968" VPOS="5056" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="4108" VPOS="5048" WIDTH="28"/>
            <String ID="TB36.L1.W7" STYLEREFS="TS19" HPOS="4136" VPOS="5048" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB36.L2" HPOS="2912" VPOS="5136" WIDTH="1288" HEIGHT="68">
            <String ID="TB36.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5144" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="3068" VPOS="5136" WIDTH="36"/>
            <String ID="TB36.L2.W2" STYLEREFS="TS19" HPOS="3104" VPOS="5136" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="3196" VPOS="5136" WIDTH="36"/>
            <String ID="TB36.L2.W3" STYLEREFS="TS19" HPOS="3232" VPOS="5152" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="3268" VPOS="5136" WIDTH="32"/>
            <String ID="TB36.L2.W4" STYLEREFS="TS19" HPOS="3300" VPOS="5136" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="3584" VPOS="5136" WIDTH="44"/>
            <String ID="TB36.L2.W5" STYLEREFS="TS19" HPOS="3628" VPOS="5136" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3740" VPOS="5136" WIDTH="36"/>
            <String ID="TB36.L2.W6" STYLEREFS="TS19" HPOS="3776" VPOS="5136" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="3820" VPOS="5136" WIDTH="36"/>
            <String ID="TB36.L2.W7" STYLEREFS="TS19" HPOS="3856" VPOS="5136" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3904" VPOS="5136" WIDTH="36"/>
            <String ID="TB36.L2.W8" STYLEREFS="TS19" HPOS="3940" VPOS="5136" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB36.L3" HPOS="2912" VPOS="5224" WIDTH="1288" HEIGHT="52">
            <String ID="TB36.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5224" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="3028" VPOS="5224" WIDTH="32"/>
            <String ID="TB36.L3.W2" STYLEREFS="TS19" HPOS="3060" VPOS="5224" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3152" VPOS="5224" WIDTH="32"/>
            <String ID="TB36.L3.W3" STYLEREFS="TS19" HPOS="3184" VPOS="5224" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="3392" VPOS="5224" WIDTH="36"/>
            <String ID="TB36.L3.W4" STYLEREFS="TS19" HPOS="3428" VPOS="5224" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="3540" VPOS="5224" WIDTH="32"/>
            <String ID="TB36.L3.W5" STYLEREFS="TS19" HPOS="3572" VPOS="5224" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3688" VPOS="5224" WIDTH="36"/>
            <String ID="TB36.L3.W6" STYLEREFS="TS19" HPOS="3724" VPOS="5224" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="3796" VPOS="5224" WIDTH="32"/>
            <String ID="TB36.L3.W7" STYLEREFS="TS19" HPOS="3828" VPOS="5224" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="4104" VPOS="5224" WIDTH="36"/>
            <String ID="TB36.L3.W8" STYLEREFS="TS19" HPOS="4140" VPOS="5224" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB36.L4" HPOS="2912" VPOS="5312" WIDTH="1288" HEIGHT="68">
            <String ID="TB36.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5312" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3004" VPOS="5312" WIDTH="72"/>
            <String ID="TB36.L4.W2" STYLEREFS="TS19" HPOS="3076" VPOS="5312" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="3284" VPOS="5312" WIDTH="76"/>
            <String ID="TB36.L4.W3" STYLEREFS="TS19" HPOS="3360" VPOS="5312" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3480" VPOS="5312" WIDTH="76"/>
            <String ID="TB36.L4.W4" STYLEREFS="TS19" HPOS="3556" VPOS="5328" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="3840" VPOS="5312" WIDTH="72"/>
            <String ID="TB36.L4.W5" STYLEREFS="TS19" HPOS="3912" VPOS="5312" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="4028" VPOS="5312" WIDTH="72"/>
            <String ID="TB36.L4.W6" STYLEREFS="TS19" HPOS="4100" VPOS="5328" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB36.L5" HPOS="2912" VPOS="5400" WIDTH="1288" HEIGHT="68">
            <String ID="TB36.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5400" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
            <SP HPOS="3168" VPOS="5400" WIDTH="32"/>
            <String ID="TB36.L5.W2" STYLEREFS="TS19" HPOS="3200" VPOS="5400" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="3524" VPOS="5400" WIDTH="32"/>
            <String ID="TB36.L5.W3" STYLEREFS="TS19" HPOS="3556" VPOS="5400" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="3788" VPOS="5400" WIDTH="28"/>
            <String ID="TB36.L5.W4" STYLEREFS="TS19" HPOS="3816" VPOS="5400" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3908" VPOS="5400" WIDTH="28"/>
            <String ID="TB36.L5.W5" STYLEREFS="TS19" HPOS="3936" VPOS="5400" WIDTH="264" HEIGHT="68" CONTENT="morning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB36.L6" HPOS="2912" VPOS="5488" WIDTH="1288" HEIGHT="68">
            <String ID="TB36.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5500" WIDTH="300" HEIGHT="56" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="3212" VPOS="5488" WIDTH="24"/>
            <String ID="TB36.L6.W2" STYLEREFS="TS19" HPOS="3236" VPOS="5488" WIDTH="136" HEIGHT="52" CONTENT="train" WC="0.98"/>
            <SP HPOS="3372" VPOS="5488" WIDTH="28"/>
            <String ID="TB36.L6.W3" STYLEREFS="TS19" HPOS="3400" VPOS="5488" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3516" VPOS="5488" WIDTH="24"/>
            <String ID="TB36.L6.W4" STYLEREFS="TS19" HPOS="3540" VPOS="5488" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="3696" VPOS="5488" WIDTH="28"/>
            <String ID="TB36.L6.W5" STYLEREFS="TS19" HPOS="3724" VPOS="5496" WIDTH="208" HEIGHT="60" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="3932" VPOS="5488" WIDTH="28"/>
            <String ID="TB36.L6.W6" STYLEREFS="TS19" HPOS="3960" VPOS="5488" WIDTH="240" HEIGHT="52" CONTENT="minutes" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB36.L7" HPOS="2912" VPOS="5576" WIDTH="200" HEIGHT="52">
            <String ID="TB36.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="5576" WIDTH="200" HEIGHT="52" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
