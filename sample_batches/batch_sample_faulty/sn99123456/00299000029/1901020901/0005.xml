<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>inch1200</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0005.tif</fileName>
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
    <TextStyle ID="TS17" FONTFAMILY="Liberation Serif" FONTSIZE="4.1"/>
    <TextStyle ID="TS18" FONTFAMILY="Liberation Serif" FONTSIZE="4.3"/>
    <TextStyle ID="TS19" FONTFAMILY="Liberation Serif" FONTSIZE="4.6"/>
    <TextStyle ID="TS23" FONTFAMILY="Liberation Serif" FONTSIZE="5.5"/>
    <TextStyle ID="TS26" FONTFAMILY="Liberation Serif" FONTSIZE="6.2"/>
    <TextStyle ID="TS28" FONTFAMILY="Liberation Serif" FONTSIZE="6.7"/>
    <TextStyle ID="TS51" FONTFAMILY="Liberation Serif" FONTSIZE="12.2"/>
    <TextStyle ID="TS53" FONTFAMILY="Liberation Serif" FONTSIZE="12.7"/>
    <TextStyle ID="TS59" FONTFAMILY="Liberation Serif" FONTSIZE="14.2"/>
    <TextStyle ID="TS85" FONTFAMILY="Liberation Serif" FONTSIZE="20.4"/>
    <TextStyle ID="TS89" FONTFAMILY="Liberation Serif" FONTSIZE="21.4"/>
    <TextStyle ID="TS136" FONTFAMILY="Liberation Serif" FONTSIZE="32.6"/>
  </Styles>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" PROCESSING="OCR1" WIDTH="4400" HEIGHT="6000">
      <PrintSpace ID="PS1" HPOS="0" VPOS="0" WIDTH="4400" HEIGHT="6000">
        <TextBlock ID="TB1" HPOS="348" VPOS="204" WIDTH="3696" HEIGHT="84" language="eng">
          <TextLine ID="TB1.L1" HPOS="348" VPOS="204" WIDTH="3696" HEIGHT="84">
            <String ID="TB1.L1.W1" STYLEREFS="TS26" HPOS="348" VPOS="204" WIDTH="200" HEIGHT="68" CONTENT="THE" WC="0.98"/>
            <SP HPOS="548" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W2" STYLEREFS="TS26" HPOS="580" VPOS="204" WIDTH="480" HEIGHT="68" CONTENT="MARROW" WC="0.98"/>
            <SP HPOS="1060" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W3" STYLEREFS="TS26" HPOS="1092" VPOS="204" WIDTH="336" HEIGHT="68" CONTENT="CREEK" WC="0.98"/>
            <SP HPOS="1428" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W4" STYLEREFS="TS26" HPOS="1460" VPOS="204" WIDTH="472" HEIGHT="84" CONTENT="COURIER," WC="0.98"/>
            <SP HPOS="1932" VPOS="204" WIDTH="40"/>
            <String ID="TB1.L1.W5" STYLEREFS="TS26" HPOS="1972" VPOS="204" WIDTH="584" HEIGHT="84" CONTENT="SATURDAY," WC="0.98"/>
            <SP HPOS="2556" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W6" STYLEREFS="TS26" HPOS="2588" VPOS="204" WIDTH="552" HEIGHT="68" CONTENT="FEBRUARY" WC="0.98"/>
            <SP HPOS="3140" VPOS="204" WIDTH="28"/>
            <String ID="TB1.L1.W7" STYLEREFS="TS26" HPOS="3168" VPOS="204" WIDTH="72" HEIGHT="84" CONTENT="9," WC="0.98"/>
            <SP HPOS="3240" VPOS="204" WIDTH="44"/>
            <String ID="TB1.L1.W8" STYLEREFS="TS26" HPOS="3284" VPOS="204" WIDTH="220" HEIGHT="68" CONTENT="1901." WC="0.98"/>
            <SP HPOS="3504" VPOS="204" WIDTH="32"/>
            <String ID="TB1.L1.W9" STYLEREFS="TS26" HPOS="3536" VPOS="244" WIDTH="112" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="3648" VPOS="204" WIDTH="24"/>
            <String ID="TB1.L1.W10" STYLEREFS="TS26" HPOS="3672" VPOS="204" WIDTH="268" HEIGHT="68" CONTENT="PAGE" WC="0.98"/>
            <SP HPOS="3940" VPOS="204" WIDTH="36"/>
            <String ID="TB1.L1.W11" STYLEREFS="TS26" HPOS="3976" VPOS="204" WIDTH="68" HEIGHT="68" CONTENT="2." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB2" HPOS="296" VPOS="3252" WIDTH="3812" HEIGHT="236" language="eng">
          <TextLine ID="TB2.L1" HPOS="296" VPOS="3252" WIDTH="3812" HEIGHT="236">
            <String ID="TB2.L1.W1" STYLEREFS="TS85" HPOS="296" VPOS="3252" WIDTH="1296" HEIGHT="236" CONTENT="WHEAT" WC="0.98"/>
            <SP HPOS="1592" VPOS="3252" WIDTH="100"/>
            <String ID="TB2.L1.W2" STYLEREFS="TS85" HPOS="1692" VPOS="3256" WIDTH="916" HEIGHT="232" CONTENT="GOES" WC="0.98"/>
            <SP HPOS="2608" VPOS="3252" WIDTH="100"/>
            <String ID="TB2.L1.W3" STYLEREFS="TS85" HPOS="2708" VPOS="3256" WIDTH="1400" HEIGHT="232" CONTENT="HIGHER" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="292" VPOS="3668" WIDTH="3800" HEIGHT="168" language="eng">
          <TextLine ID="TB3.L1" HPOS="292" VPOS="3668" WIDTH="3800" HEIGHT="168">
            <String ID="TB3.L1.W1" STYLEREFS="TS59" HPOS="292" VPOS="3668" WIDTH="904" HEIGHT="168" CONTENT="Elevators" WC="0.98"/>
            <SP HPOS="1196" VPOS="3668" WIDTH="48"/>
            <String ID="TB3.L1.W2" STYLEREFS="TS59" HPOS="1244" VPOS="3672" WIDTH="352" HEIGHT="164" CONTENT="Are" WC="0.98"/>
            <SP HPOS="1596" VPOS="3668" WIDTH="60"/>
            <String ID="TB3.L1.W3" STYLEREFS="TS59" HPOS="1656" VPOS="3668" WIDTH="396" HEIGHT="168" CONTENT="Full" WC="0.98"/>
            <SP HPOS="2052" VPOS="3668" WIDTH="64"/>
            <String ID="TB3.L1.W4" STYLEREFS="TS59" HPOS="2116" VPOS="3668" WIDTH="356" HEIGHT="168" CONTENT="and" WC="0.98"/>
            <SP HPOS="2472" VPOS="3668" WIDTH="72"/>
            <String ID="TB3.L1.W5" STYLEREFS="TS59" HPOS="2544" VPOS="3672" WIDTH="444" HEIGHT="164" CONTENT="Cars" WC="0.98"/>
            <SP HPOS="2988" VPOS="3668" WIDTH="48"/>
            <String ID="TB3.L1.W6" STYLEREFS="TS59" HPOS="3036" VPOS="3672" WIDTH="352" HEIGHT="164" CONTENT="Are" WC="0.98"/>
            <SP HPOS="3388" VPOS="3668" WIDTH="64"/>
            <String ID="TB3.L1.W7" STYLEREFS="TS59" HPOS="3452" VPOS="3672" WIDTH="640" HEIGHT="164" CONTENT="Scarce" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="344" VPOS="2036" WIDTH="1652" HEIGHT="88" language="eng">
          <TextLine ID="TB4.L1" HPOS="344" VPOS="2036" WIDTH="1652" HEIGHT="88">
            <String ID="TB4.L1.W1" STYLEREFS="TS28" HPOS="344" VPOS="2036" WIDTH="280" HEIGHT="72" CONTENT="MAIN" WC="0.98"/>
            <SP HPOS="624" VPOS="2036" WIDTH="24"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS28" HPOS="648" VPOS="2036" WIDTH="412" HEIGHT="88" CONTENT="STREET," WC="0.98"/>
            <SP HPOS="1060" VPOS="2036" WIDTH="24"/>
            <String ID="TB4.L1.W3" STYLEREFS="TS28" HPOS="1084" VPOS="2036" WIDTH="496" HEIGHT="72" CONTENT="LOOKING" WC="0.98"/>
            <SP HPOS="1580" VPOS="2036" WIDTH="24"/>
            <String ID="TB4.L1.W4" STYLEREFS="TS28" HPOS="1604" VPOS="2036" WIDTH="392" HEIGHT="72" CONTENT="NORTH." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="2456" VPOS="4296" WIDTH="1524" HEIGHT="368" language="eng">
          <TextLine ID="TB5.L1" HPOS="2456" VPOS="4296" WIDTH="1524" HEIGHT="368">
            <String ID="TB5.L1.W1" STYLEREFS="TS136" HPOS="2456" VPOS="4296" WIDTH="1524" HEIGHT="368" CONTENT="COAL" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="2428" VPOS="4788" WIDTH="1580" HEIGHT="188" language="eng">
          <TextLine ID="TB6.L1" HPOS="2428" VPOS="4788" WIDTH="1580" HEIGHT="188">
            <String ID="TB6.L1.W1" STYLEREFS="TS51" HPOS="2428" VPOS="4792" WIDTH="480" HEIGHT="172" CONTENT="Hard," WC="0.98"/>
            <SP HPOS="2908" VPOS="4788" WIDTH="60"/>
            <String ID="TB6.L1.W2" STYLEREFS="TS51" HPOS="2968" VPOS="4788" WIDTH="328" HEIGHT="188" CONTENT="Soft" WC="0.98"/>
            <SP HPOS="3296" VPOS="4788" WIDTH="48"/>
            <String ID="TB6.L1.W3" STYLEREFS="TS51" HPOS="3344" VPOS="4792" WIDTH="308" HEIGHT="144" CONTENT="and" WC="0.98"/>
            <SP HPOS="3652" VPOS="4788" WIDTH="48"/>
            <String ID="TB6.L1.W4" STYLEREFS="TS51" HPOS="3700" VPOS="4800" WIDTH="308" HEIGHT="136" CONTENT="Nut" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="2448" VPOS="5056" WIDTH="1548" HEIGHT="288" language="eng">
          <TextLine ID="TB7.L1" HPOS="2448" VPOS="5056" WIDTH="1548" HEIGHT="288">
            <String ID="TB7.L1.W1" STYLEREFS="TS89" HPOS="2448" VPOS="5056" WIDTH="336" HEIGHT="288" CONTENT="$6" WC="0.98"/>
            <SP HPOS="2784" VPOS="5056" WIDTH="100"/>
            <String ID="TB7.L1.W2" STYLEREFS="TS89" HPOS="2884" VPOS="5080" WIDTH="256" HEIGHT="236" CONTENT="A" WC="0.98"/>
            <SP HPOS="3140" VPOS="5056" WIDTH="92"/>
            <String ID="TB7.L1.W3" STYLEREFS="TS89" HPOS="3232" VPOS="5080" WIDTH="764" HEIGHT="240" CONTENT="TON" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="2448" VPOS="5452" WIDTH="1552" HEIGHT="192" language="eng">
          <TextLine ID="TB8.L1" HPOS="2448" VPOS="5452" WIDTH="1552" HEIGHT="192">
            <String ID="TB8.L1.W1" STYLEREFS="TS53" HPOS="2448" VPOS="5452" WIDTH="404" HEIGHT="152" CONTENT="Yard" WC="0.98"/>
            <SP HPOS="2852" VPOS="5452" WIDTH="56"/>
            <String ID="TB8.L1.W2" STYLEREFS="TS53" HPOS="2908" VPOS="5452" WIDTH="196" HEIGHT="192" CONTENT="by" WC="0.98"/>
            <SP HPOS="3104" VPOS="5452" WIDTH="60"/>
            <String ID="TB8.L1.W3" STYLEREFS="TS53" HPOS="3164" VPOS="5452" WIDTH="252" HEIGHT="152" CONTENT="the" WC="0.98"/>
            <SP HPOS="3416" VPOS="5452" WIDTH="52"/>
            <String ID="TB8.L1.W4" STYLEREFS="TS53" HPOS="3468" VPOS="5460" WIDTH="532" HEIGHT="184" CONTENT="Depot" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="292" VPOS="2216" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB9.L1" HPOS="292" VPOS="2216" WIDTH="748" HEIGHT="60">
            <String ID="TB9.L1.W1" STYLEREFS="TS23" HPOS="292" VPOS="2216" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="684" VPOS="2216" WIDTH="24"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS23" HPOS="708" VPOS="2216" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="192" VPOS="2316" WIDTH="952" HEIGHT="684" language="eng">
          <TextLine ID="TB10.L1" HPOS="268" VPOS="2316" WIDTH="872" HEIGHT="68">
            <String ID="TB10.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="2316" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="2316" WIDTH="28"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS19" HPOS="416" VPOS="2316" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="612" VPOS="2316" WIDTH="20"/>
            <String ID="TB10.L1.W3" STYLEREFS="TS19" HPOS="632" VPOS="2324" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="768" VPOS="2316" WIDTH="24"/>
            <String ID="TB10.L1.W4" STYLEREFS="TS19" HPOS="792" VPOS="2316" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="976" VPOS="2316" WIDTH="28"/>
            <String ID="TB10.L1.W5" STYLEREFS="TS19" HPOS="1004" VPOS="2316" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB10.L2" HPOS="192" VPOS="2404" WIDTH="948" HEIGHT="52">
            <String ID="TB10.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="2420" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="264" VPOS="2404" WIDTH="32"/>
            <String ID="TB10.L2.W2" STYLEREFS="TS19" HPOS="296" VPOS="2404" WIDTH="320" HEIGHT="52" CONTENT="attendance" WC="0.98"/>
            <SP HPOS="616" VPOS="2404" WIDTH="32"/>
            <String ID="TB10.L2.W3" STYLEREFS="TS19" HPOS="648" VPOS="2404" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="716" VPOS="2404" WIDTH="24"/>
            <String ID="TB10.L2.W4" STYLEREFS="TS19" HPOS="740" VPOS="2420" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="852" VPOS="2404" WIDTH="32"/>
            <String ID="TB10.L2.W5" STYLEREFS="TS19" HPOS="884" VPOS="2404" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB10.L3" HPOS="192" VPOS="2492" WIDTH="952" HEIGHT="68">
            <String ID="TB10.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="2492" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="304" VPOS="2492" WIDTH="76"/>
            <String ID="TB10.L3.W2" STYLEREFS="TS19" HPOS="380" VPOS="2492" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="596" VPOS="2492" WIDTH="76"/>
            <String ID="TB10.L3.W3" STYLEREFS="TS19" HPOS="672" VPOS="2492" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="792" VPOS="2492" WIDTH="76"/>
            <String ID="TB10.L3.W4" STYLEREFS="TS19" HPOS="868" VPOS="2504" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB10.L4" HPOS="192" VPOS="2580" WIDTH="952" HEIGHT="68">
            <String ID="TB10.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="2596" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="356" VPOS="2580" WIDTH="36"/>
            <String ID="TB10.L4.W2" STYLEREFS="TS19" HPOS="392" VPOS="2580" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="492" VPOS="2580" WIDTH="32"/>
            <String ID="TB10.L4.W3" STYLEREFS="TS19" HPOS="524" VPOS="2596" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="560" VPOS="2580" WIDTH="32"/>
            <String ID="TB10.L4.W4" STYLEREFS="TS19" HPOS="592" VPOS="2596" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="720" VPOS="2580" WIDTH="36"/>
            <String ID="TB10.L4.W5" STYLEREFS="TS19" HPOS="756" VPOS="2580" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="928" VPOS="2580" WIDTH="32"/>
            <String ID="TB10.L4.W6" STYLEREFS="TS19" HPOS="960" VPOS="2580" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1072" VPOS="2580" WIDTH="36"/>
            <String ID="TB10.L4.W7" STYLEREFS="TS19" HPOS="1108" VPOS="2596" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB10.L5" HPOS="192" VPOS="2668" WIDTH="948" HEIGHT="68">
            <String ID="TB10.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="2676" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="276" VPOS="2668" WIDTH="44"/>
            <String ID="TB10.L5.W2" STYLEREFS="TS19" HPOS="320" VPOS="2668" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="388" VPOS="2668" WIDTH="44"/>
            <String ID="TB10.L5.W3" STYLEREFS="TS19" HPOS="432" VPOS="2668" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="560" VPOS="2668" WIDTH="44"/>
            <String ID="TB10.L5.W4" STYLEREFS="TS19" HPOS="604" VPOS="2684" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="780" VPOS="2668" WIDTH="52"/>
            <String ID="TB10.L5.W5" STYLEREFS="TS19" HPOS="832" VPOS="2668" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB10.L6" HPOS="192" VPOS="2756" WIDTH="948" HEIGHT="68">
            <String ID="TB10.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="2756" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="328" VPOS="2756" WIDTH="72"/>
            <String ID="TB10.L6.W2" STYLEREFS="TS19" HPOS="400" VPOS="2756" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="492" VPOS="2756" WIDTH="76"/>
            <String ID="TB10.L6.W3" STYLEREFS="TS19" HPOS="568" VPOS="2756" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="836" VPOS="2756" WIDTH="76"/>
            <String ID="TB10.L6.W4" STYLEREFS="TS19" HPOS="912" VPOS="2756" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="980" VPOS="2756" WIDTH="68"/>
            <String ID="TB10.L6.W5" STYLEREFS="TS19" HPOS="1048" VPOS="2756" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB10.L7" HPOS="192" VPOS="2844" WIDTH="948" HEIGHT="52">
            <String ID="TB10.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="2852" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="424" VPOS="2844" WIDTH="32"/>
            <String ID="TB10.L7.W2" STYLEREFS="TS19" HPOS="456" VPOS="2844" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
            <SP HPOS="884" VPOS="2844" WIDTH="36"/>
            <String ID="TB10.L7.W3" STYLEREFS="TS19" HPOS="920" VPOS="2844" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB10.L8" HPOS="192" VPOS="2932" WIDTH="948" HEIGHT="68">
            <String ID="TB10.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="2948" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="280" VPOS="2932" WIDTH="20"/>
            <String ID="TB10.L8.W2" STYLEREFS="TS19" HPOS="300" VPOS="2932" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="568" VPOS="2932" WIDTH="20"/>
            <String ID="TB10.L8.W3" STYLEREFS="TS19" HPOS="588" VPOS="2932" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="800" VPOS="2932" WIDTH="20"/>
            <String ID="TB10.L8.W4" STYLEREFS="TS19" HPOS="820" VPOS="2940" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="876" VPOS="2932" WIDTH="24"/>
            <String ID="TB10.L8.W5" STYLEREFS="TS19" HPOS="900" VPOS="2932" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="1032" VPOS="2932" WIDTH="16"/>
            <String ID="TB10.L8.W6" STYLEREFS="TS19" HPOS="1048" VPOS="2932" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="252" VPOS="4056" WIDTH="824" HEIGHT="64" language="eng">
          <TextLine ID="TB11.L1" HPOS="252" VPOS="4056" WIDTH="824" HEIGHT="64">
            <String ID="TB11.L1.W1" STYLEREFS="TS23" HPOS="252" VPOS="4056" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="756" VPOS="4056" WIDTH="28"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS23" HPOS="784" VPOS="4056" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="192" VPOS="4156" WIDTH="952" HEIGHT="772" language="eng">
          <TextLine ID="TB12.L1" HPOS="272" VPOS="4156" WIDTH="872" HEIGHT="68">
            <String ID="TB12.L1.W1" STYLEREFS="TS19" HPOS="272" VPOS="4156" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="580" VPOS="4156" WIDTH="72"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS19" HPOS="652" VPOS="4156" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="796" VPOS="4156" WIDTH="76"/>
            <String ID="TB12.L1.W3" STYLEREFS="TS19" HPOS="872" VPOS="4156" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="1016" VPOS="4156" WIDTH="72"/>
            <String ID="TB12.L1.W4" STYLEREFS="TS19" HPOS="1088" VPOS="4164" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L2" HPOS="192" VPOS="4244" WIDTH="952" HEIGHT="52">
            <String ID="TB12.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="4244" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="352" VPOS="4244" WIDTH="64"/>
            <String ID="TB12.L2.W2" STYLEREFS="TS19" HPOS="416" VPOS="4252" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="556" VPOS="4244" WIDTH="56"/>
            <String ID="TB12.L2.W3" STYLEREFS="TS19" HPOS="612" VPOS="4244" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="680" VPOS="4244" WIDTH="60"/>
            <String ID="TB12.L2.W4" STYLEREFS="TS19" HPOS="740" VPOS="4252" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="896" VPOS="4244" WIDTH="60"/>
            <String ID="TB12.L2.W5" STYLEREFS="TS19" HPOS="956" VPOS="4244" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="1048" VPOS="4244" WIDTH="60"/>
            <String ID="TB12.L2.W6" STYLEREFS="TS19" HPOS="1108" VPOS="4260" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L3" HPOS="192" VPOS="4332" WIDTH="948" HEIGHT="68">
            <String ID="TB12.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="4332" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="476" VPOS="4332" WIDTH="52"/>
            <String ID="TB12.L3.W2" STYLEREFS="TS19" HPOS="528" VPOS="4332" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="640" VPOS="4332" WIDTH="52"/>
            <String ID="TB12.L3.W3" STYLEREFS="TS19" HPOS="692" VPOS="4332" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="736" VPOS="4332" WIDTH="48"/>
            <String ID="TB12.L3.W4" STYLEREFS="TS19" HPOS="784" VPOS="4332" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="832" VPOS="4332" WIDTH="48"/>
            <String ID="TB12.L3.W5" STYLEREFS="TS19" HPOS="880" VPOS="4332" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L4" HPOS="192" VPOS="4420" WIDTH="948" HEIGHT="52">
            <String ID="TB12.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="4420" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="308" VPOS="4420" WIDTH="44"/>
            <String ID="TB12.L4.W2" STYLEREFS="TS19" HPOS="352" VPOS="4420" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="444" VPOS="4420" WIDTH="48"/>
            <String ID="TB12.L4.W3" STYLEREFS="TS19" HPOS="492" VPOS="4420" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="700" VPOS="4420" WIDTH="44"/>
            <String ID="TB12.L4.W4" STYLEREFS="TS19" HPOS="744" VPOS="4420" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="856" VPOS="4420" WIDTH="48"/>
            <String ID="TB12.L4.W5" STYLEREFS="TS19" HPOS="904" VPOS="4420" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1020" VPOS="4420" WIDTH="48"/>
            <String ID="TB12.L4.W6" STYLEREFS="TS19" HPOS="1068" VPOS="4420" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L5" HPOS="192" VPOS="4508" WIDTH="948" HEIGHT="68">
            <String ID="TB12.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="4508" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="468" VPOS="4508" WIDTH="48"/>
            <String ID="TB12.L5.W2" STYLEREFS="TS19" HPOS="516" VPOS="4508" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="576" VPOS="4508" WIDTH="48"/>
            <String ID="TB12.L5.W3" STYLEREFS="TS19" HPOS="624" VPOS="4508" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="716" VPOS="4508" WIDTH="44"/>
            <String ID="TB12.L5.W4" STYLEREFS="TS19" HPOS="760" VPOS="4508" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="968" VPOS="4508" WIDTH="52"/>
            <String ID="TB12.L5.W5" STYLEREFS="TS19" HPOS="1020" VPOS="4508" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L6" HPOS="192" VPOS="4596" WIDTH="944" HEIGHT="68">
            <String ID="TB12.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="4612" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="476" VPOS="4596" WIDTH="64"/>
            <String ID="TB12.L6.W2" STYLEREFS="TS19" HPOS="540" VPOS="4596" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="656" VPOS="4596" WIDTH="60"/>
            <String ID="TB12.L6.W3" STYLEREFS="TS19" HPOS="716" VPOS="4612" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
            <SP HPOS="816" VPOS="4596" WIDTH="64"/>
            <String ID="TB12.L6.W4" STYLEREFS="TS19" HPOS="880" VPOS="4596" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L7" HPOS="192" VPOS="4684" WIDTH="928" HEIGHT="68">
            <String ID="TB12.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="4684" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="516" VPOS="4684" WIDTH="52"/>
            <String ID="TB12.L7.W2" STYLEREFS="TS19" HPOS="568" VPOS="4684" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="800" VPOS="4684" WIDTH="52"/>
            <String ID="TB12.L7.W3" STYLEREFS="TS19" HPOS="852" VPOS="4684" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="944" VPOS="4684" WIDTH="48"/>
            <String ID="TB12.L7.W4" STYLEREFS="TS19" HPOS="992" VPOS="4700" WIDTH="128" HEIGHT="36" CONTENT="mor" SUBS_TYPE="HypPart1" SUBS_CONTENT="morning" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB12.L8" HPOS="192" VPOS="4772" WIDTH="948" HEIGHT="68">
            <String ID="TB12.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="4772" WIDTH="140" HEIGHT="68" CONTENT="ning" SUBS_TYPE="HypPart2" SUBS_CONTENT="morning" WC="0.98"/>
            <SP HPOS="332" VPOS="4772" WIDTH="28"/>
            <String ID="TB12.L8.W2" STYLEREFS="TS19" HPOS="360" VPOS="4784" WIDTH="300" HEIGHT="56" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="660" VPOS="4772" WIDTH="20"/>
            <String ID="TB12.L8.W3" STYLEREFS="TS19" HPOS="680" VPOS="4772" WIDTH="136" HEIGHT="52" CONTENT="train" WC="0.98"/>
            <SP HPOS="816" VPOS="4772" WIDTH="24"/>
            <String ID="TB12.L8.W4" STYLEREFS="TS19" HPOS="840" VPOS="4772" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="956" VPOS="4772" WIDTH="28"/>
            <String ID="TB12.L8.W5" STYLEREFS="TS19" HPOS="984" VPOS="4772" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L9" HPOS="192" VPOS="4860" WIDTH="688" HEIGHT="68">
            <String ID="TB12.L9.W1" STYLEREFS="TS19" HPOS="192" VPOS="4868" WIDTH="208" HEIGHT="60" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="400" VPOS="4860" WIDTH="20"/>
            <String ID="TB12.L9.W2" STYLEREFS="TS19" HPOS="420" VPOS="4860" WIDTH="240" HEIGHT="52" CONTENT="minutes" WC="0.98"/>
            <SP HPOS="660" VPOS="4860" WIDTH="20"/>
            <String ID="TB12.L9.W3" STYLEREFS="TS19" HPOS="680" VPOS="4860" WIDTH="200" HEIGHT="52" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="244" VPOS="5020" WIDTH="848" HEIGHT="44" language="eng">
          <TextLine ID="TB13.L1" HPOS="244" VPOS="5020" WIDTH="848" HEIGHT="44">
            <String ID="TB13.L1.W1" STYLEREFS="TS17" HPOS="244" VPOS="5020" WIDTH="160" HEIGHT="44" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="404" VPOS="5020" WIDTH="16"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS17" HPOS="420" VPOS="5020" WIDTH="96" HEIGHT="44" CONTENT="AT" WC="0.98"/>
            <SP HPOS="516" VPOS="5020" WIDTH="12"/>
            <String ID="TB13.L1.W3" STYLEREFS="TS17" HPOS="528" VPOS="5020" WIDTH="140" HEIGHT="44" CONTENT="THE" WC="0.98"/>
            <SP HPOS="668" VPOS="5020" WIDTH="16"/>
            <String ID="TB13.L1.W4" STYLEREFS="TS17" HPOS="684" VPOS="5020" WIDTH="408" HEIGHT="44" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="192" VPOS="5112" WIDTH="948" HEIGHT="668" language="eng">
          <TextLine ID="TB14.L1" HPOS="268" VPOS="5112" WIDTH="872" HEIGHT="52">
            <String ID="TB14.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="5112" WIDTH="96" HEIGHT="52" CONTENT="An" WC="0.98"/>
            <SP HPOS="364" VPOS="5112" WIDTH="36"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS19" HPOS="400" VPOS="5112" WIDTH="332" HEIGHT="52" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="732" VPOS="5112" WIDTH="36"/>
            <String ID="TB14.L1.W3" STYLEREFS="TS19" HPOS="768" VPOS="5112" WIDTH="116" HEIGHT="52" CONTENT="flue" WC="0.98"/>
            <SP HPOS="884" VPOS="5112" WIDTH="40"/>
            <String ID="TB14.L1.W4" STYLEREFS="TS19" HPOS="924" VPOS="5120" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="1008" VPOS="5112" WIDTH="32"/>
            <String ID="TB14.L1.W5" STYLEREFS="TS19" HPOS="1040" VPOS="5112" WIDTH="100" HEIGHT="52" CONTENT="fire" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L2" HPOS="192" VPOS="5200" WIDTH="948" HEIGHT="68">
            <String ID="TB14.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="5208" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="248" VPOS="5200" WIDTH="32"/>
            <String ID="TB14.L2.W2" STYLEREFS="TS19" HPOS="280" VPOS="5200" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="372" VPOS="5200" WIDTH="24"/>
            <String ID="TB14.L2.W3" STYLEREFS="TS19" HPOS="396" VPOS="5200" WIDTH="132" HEIGHT="52" CONTENT="roof" WC="0.98"/>
            <SP HPOS="528" VPOS="5200" WIDTH="24"/>
            <String ID="TB14.L2.W4" STYLEREFS="TS19" HPOS="552" VPOS="5200" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="620" VPOS="5200" WIDTH="20"/>
            <String ID="TB14.L2.W5" STYLEREFS="TS19" HPOS="640" VPOS="5200" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="732" VPOS="5200" WIDTH="28"/>
            <String ID="TB14.L2.W6" STYLEREFS="TS19" HPOS="760" VPOS="5216" WIDTH="276" HEIGHT="52" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="1036" VPOS="5200" WIDTH="24"/>
            <String ID="TB14.L2.W7" STYLEREFS="TS19" HPOS="1060" VPOS="5216" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L3" HPOS="192" VPOS="5288" WIDTH="948" HEIGHT="68">
            <String ID="TB14.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="5288" WIDTH="356" HEIGHT="68" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="548" VPOS="5288" WIDTH="24"/>
            <String ID="TB14.L3.W2" STYLEREFS="TS19" HPOS="572" VPOS="5288" WIDTH="260" HEIGHT="68" CONTENT="evening." WC="0.98"/>
            <SP HPOS="832" VPOS="5288" WIDTH="24"/>
            <String ID="TB14.L3.W3" STYLEREFS="TS19" HPOS="856" VPOS="5288" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="976" VPOS="5288" WIDTH="24"/>
            <String ID="TB14.L3.W4" STYLEREFS="TS19" HPOS="1000" VPOS="5288" WIDTH="140" HEIGHT="52" CONTENT="hose" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L4" HPOS="192" VPOS="5376" WIDTH="948" HEIGHT="68">
            <String ID="TB14.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="5392" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="476" VPOS="5376" WIDTH="84"/>
            <String ID="TB14.L4.W2" STYLEREFS="TS19" HPOS="560" VPOS="5376" WIDTH="212" HEIGHT="52" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="772" VPOS="5376" WIDTH="84"/>
            <String ID="TB14.L4.W3" STYLEREFS="TS19" HPOS="856" VPOS="5376" WIDTH="284" HEIGHT="68" CONTENT="promptly" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L5" HPOS="192" VPOS="5464" WIDTH="944" HEIGHT="68">
            <String ID="TB14.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="5464" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="304" VPOS="5464" WIDTH="44"/>
            <String ID="TB14.L5.W2" STYLEREFS="TS19" HPOS="348" VPOS="5464" WIDTH="268" HEIGHT="52" CONTENT="confined" WC="0.98"/>
            <SP HPOS="616" VPOS="5464" WIDTH="48"/>
            <String ID="TB14.L5.W3" STYLEREFS="TS19" HPOS="664" VPOS="5464" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="756" VPOS="5464" WIDTH="44"/>
            <String ID="TB14.L5.W4" STYLEREFS="TS19" HPOS="800" VPOS="5464" WIDTH="236" HEIGHT="68" CONTENT="damage" WC="0.98"/>
            <SP HPOS="1036" VPOS="5464" WIDTH="44"/>
            <String ID="TB14.L5.W5" STYLEREFS="TS19" HPOS="1080" VPOS="5472" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L6" HPOS="192" VPOS="5552" WIDTH="948" HEIGHT="68">
            <String ID="TB14.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="5552" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="284" VPOS="5552" WIDTH="36"/>
            <String ID="TB14.L6.W2" STYLEREFS="TS19" HPOS="320" VPOS="5552" WIDTH="204" HEIGHT="68" CONTENT="engine" WC="0.98"/>
            <SP HPOS="524" VPOS="5552" WIDTH="36"/>
            <String ID="TB14.L6.W3" STYLEREFS="TS19" HPOS="560" VPOS="5568" WIDTH="180" HEIGHT="36" CONTENT="room." WC="0.98"/>
            <SP HPOS="740" VPOS="5552" WIDTH="44"/>
            <String ID="TB14.L6.W4" STYLEREFS="TS19" HPOS="784" VPOS="5552" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="904" VPOS="5552" WIDTH="36"/>
            <String ID="TB14.L6.W5" STYLEREFS="TS19" HPOS="940" VPOS="5552" WIDTH="116" HEIGHT="52" CONTENT="loss" WC="0.98"/>
            <SP HPOS="1056" VPOS="5552" WIDTH="36"/>
            <String ID="TB14.L6.W6" STYLEREFS="TS19" HPOS="1092" VPOS="5552" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L7" HPOS="192" VPOS="5640" WIDTH="948" HEIGHT="68">
            <String ID="TB14.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="5640" WIDTH="240" HEIGHT="52" CONTENT="covered" WC="0.98"/>
            <SP HPOS="432" VPOS="5640" WIDTH="68"/>
            <String ID="TB14.L7.W2" STYLEREFS="TS19" HPOS="500" VPOS="5640" WIDTH="80" HEIGHT="68" CONTENT="by" WC="0.98"/>
            <SP HPOS="580" VPOS="5640" WIDTH="72"/>
            <String ID="TB14.L7.W3" STYLEREFS="TS19" HPOS="652" VPOS="5640" WIDTH="304" HEIGHT="64" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="956" VPOS="5640" WIDTH="72"/>
            <String ID="TB14.L7.W4" STYLEREFS="TS19" HPOS="1028" VPOS="5640" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L8" HPOS="192" VPOS="5728" WIDTH="916" HEIGHT="52">
            <String ID="TB14.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="5728" WIDTH="140" HEIGHT="52" CONTENT="milk" WC="0.98"/>
            <SP HPOS="332" VPOS="5728" WIDTH="20"/>
            <String ID="TB14.L8.W2" STYLEREFS="TS19" HPOS="352" VPOS="5728" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="468" VPOS="5728" WIDTH="20"/>
            <String ID="TB14.L8.W3" STYLEREFS="TS19" HPOS="488" VPOS="5728" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="560" VPOS="5728" WIDTH="20"/>
            <String ID="TB14.L8.W4" STYLEREFS="TS19" HPOS="580" VPOS="5728" WIDTH="252" HEIGHT="52" CONTENT="received" WC="0.98"/>
            <SP HPOS="832" VPOS="5728" WIDTH="20"/>
            <String ID="TB14.L8.W5" STYLEREFS="TS19" HPOS="852" VPOS="5744" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="912" VPOS="5728" WIDTH="20"/>
            <String ID="TB14.L8.W6" STYLEREFS="TS19" HPOS="932" VPOS="5728" WIDTH="176" HEIGHT="52" CONTENT="usual." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="1248" VPOS="2216" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB15.L1" HPOS="1248" VPOS="2216" WIDTH="876" HEIGHT="64">
            <String ID="TB15.L1.W1" STYLEREFS="TS23" HPOS="1248" VPOS="2216" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="1316" VPOS="2216" WIDTH="24"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS23" HPOS="1340" VPOS="2216" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="1780" VPOS="2216" WIDTH="24"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS23" HPOS="1804" VPOS="2216" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="1212" VPOS="2316" WIDTH="952" HEIGHT="684" language="eng">
          <TextLine ID="TB16.L1" HPOS="1288" VPOS="2316" WIDTH="848" HEIGHT="68">
            <String ID="TB16.L1.W1" STYLEREFS="TS19" HPOS="1288" VPOS="2316" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1408" VPOS="2316" WIDTH="28"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS19" HPOS="1436" VPOS="2316" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="1648" VPOS="2316" WIDTH="24"/>
            <String ID="TB16.L1.W3" STYLEREFS="TS19" HPOS="1672" VPOS="2316" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="1884" VPOS="2316" WIDTH="28"/>
            <String ID="TB16.L1.W4" STYLEREFS="TS19" HPOS="1912" VPOS="2316" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="2012" VPOS="2316" WIDTH="28"/>
            <String ID="TB16.L1.W5" STYLEREFS="TS19" HPOS="2040" VPOS="2332" WIDTH="96" HEIGHT="36" CONTENT="ren" SUBS_TYPE="HypPart1" SUBS_CONTENT="rented" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB16.L2" HPOS="1212" VPOS="2404" WIDTH="928" HEIGHT="52">
            <String ID="TB16.L2.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2404" WIDTH="92" HEIGHT="52" CONTENT="ted" SUBS_TYPE="HypPart2" SUBS_CONTENT="rented" WC="0.98"/>
            <SP HPOS="1304" VPOS="2404" WIDTH="32"/>
            <String ID="TB16.L2.W2" STYLEREFS="TS19" HPOS="1336" VPOS="2404" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1428" VPOS="2404" WIDTH="32"/>
            <String ID="TB16.L2.W3" STYLEREFS="TS19" HPOS="1460" VPOS="2404" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="1724" VPOS="2404" WIDTH="24"/>
            <String ID="TB16.L2.W4" STYLEREFS="TS19" HPOS="1748" VPOS="2420" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="1888" VPOS="2404" WIDTH="28"/>
            <String ID="TB16.L2.W5" STYLEREFS="TS19" HPOS="1916" VPOS="2404" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2008" VPOS="2404" WIDTH="32"/>
            <String ID="TB16.L2.W6" STYLEREFS="TS19" HPOS="2040" VPOS="2404" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harness" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB16.L3" HPOS="1212" VPOS="2492" WIDTH="952" HEIGHT="68">
            <String ID="TB16.L3.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2508" WIDTH="128" HEIGHT="36" CONTENT="ness" SUBS_TYPE="HypPart2" SUBS_CONTENT="harness" WC="0.98"/>
            <SP HPOS="1340" VPOS="2492" WIDTH="52"/>
            <String ID="TB16.L3.W2" STYLEREFS="TS19" HPOS="1392" VPOS="2492" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="1536" VPOS="2492" WIDTH="52"/>
            <String ID="TB16.L3.W3" STYLEREFS="TS19" HPOS="1588" VPOS="2492" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1700" VPOS="2492" WIDTH="52"/>
            <String ID="TB16.L3.W4" STYLEREFS="TS19" HPOS="1752" VPOS="2492" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1868" VPOS="2492" WIDTH="48"/>
            <String ID="TB16.L3.W5" STYLEREFS="TS19" HPOS="1916" VPOS="2508" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="2068" VPOS="2492" WIDTH="52"/>
            <String ID="TB16.L3.W6" STYLEREFS="TS19" HPOS="2120" VPOS="2492" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L4" HPOS="1212" VPOS="2580" WIDTH="944" HEIGHT="68">
            <String ID="TB16.L4.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2596" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="1380" VPOS="2580" WIDTH="32"/>
            <String ID="TB16.L4.W2" STYLEREFS="TS19" HPOS="1412" VPOS="2580" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="1704" VPOS="2580" WIDTH="32"/>
            <String ID="TB16.L4.W3" STYLEREFS="TS19" HPOS="1736" VPOS="2588" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1792" VPOS="2580" WIDTH="32"/>
            <String ID="TB16.L4.W4" STYLEREFS="TS19" HPOS="1824" VPOS="2580" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1916" VPOS="2580" WIDTH="32"/>
            <String ID="TB16.L4.W5" STYLEREFS="TS19" HPOS="1948" VPOS="2580" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L5" HPOS="1212" VPOS="2668" WIDTH="948" HEIGHT="52">
            <String ID="TB16.L5.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2668" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="1352" VPOS="2668" WIDTH="52"/>
            <String ID="TB16.L5.W2" STYLEREFS="TS19" HPOS="1404" VPOS="2668" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="1660" VPOS="2668" WIDTH="48"/>
            <String ID="TB16.L5.W3" STYLEREFS="TS19" HPOS="1708" VPOS="2668" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="1968" VPOS="2668" WIDTH="48"/>
            <String ID="TB16.L5.W4" STYLEREFS="TS19" HPOS="2016" VPOS="2668" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L6" HPOS="1212" VPOS="2756" WIDTH="948" HEIGHT="68">
            <String ID="TB16.L6.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2756" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="1356" VPOS="2756" WIDTH="52"/>
            <String ID="TB16.L6.W2" STYLEREFS="TS19" HPOS="1408" VPOS="2756" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
            <SP HPOS="1580" VPOS="2756" WIDTH="52"/>
            <String ID="TB16.L6.W3" STYLEREFS="TS19" HPOS="1632" VPOS="2756" WIDTH="236" HEIGHT="68" CONTENT="already." WC="0.98"/>
            <SP HPOS="1868" VPOS="2756" WIDTH="56"/>
            <String ID="TB16.L6.W4" STYLEREFS="TS19" HPOS="1924" VPOS="2756" WIDTH="236" HEIGHT="52" CONTENT="Persons" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L7" HPOS="1212" VPOS="2844" WIDTH="948" HEIGHT="68">
            <String ID="TB16.L7.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2844" WIDTH="212" HEIGHT="68" CONTENT="having" WC="0.98"/>
            <SP HPOS="1424" VPOS="2844" WIDTH="68"/>
            <String ID="TB16.L7.W2" STYLEREFS="TS19" HPOS="1492" VPOS="2844" WIDTH="316" HEIGHT="68" CONTENT="magazines" WC="0.98"/>
            <SP HPOS="1808" VPOS="2844" WIDTH="68"/>
            <String ID="TB16.L7.W3" STYLEREFS="TS19" HPOS="1876" VPOS="2852" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1932" VPOS="2844" WIDTH="72"/>
            <String ID="TB16.L7.W4" STYLEREFS="TS19" HPOS="2004" VPOS="2860" WIDTH="156" HEIGHT="52" CONTENT="spare" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L8" HPOS="1212" VPOS="2932" WIDTH="888" HEIGHT="68">
            <String ID="TB16.L8.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2948" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="1344" VPOS="2932" WIDTH="20"/>
            <String ID="TB16.L8.W2" STYLEREFS="TS19" HPOS="1364" VPOS="2932" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="1520" VPOS="2932" WIDTH="20"/>
            <String ID="TB16.L8.W3" STYLEREFS="TS19" HPOS="1540" VPOS="2932" WIDTH="152" HEIGHT="52" CONTENT="them" WC="0.98"/>
            <SP HPOS="1692" VPOS="2932" WIDTH="20"/>
            <String ID="TB16.L8.W4" STYLEREFS="TS19" HPOS="1712" VPOS="2940" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="1768" VPOS="2932" WIDTH="16"/>
            <String ID="TB16.L8.W5" STYLEREFS="TS19" HPOS="1784" VPOS="2932" WIDTH="108" HEIGHT="52" CONTENT="this" WC="0.98"/>
            <SP HPOS="1892" VPOS="2932" WIDTH="20"/>
            <String ID="TB16.L8.W6" STYLEREFS="TS19" HPOS="1912" VPOS="2932" WIDTH="188" HEIGHT="52" CONTENT="office." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="1264" VPOS="4056" WIDTH="836" HEIGHT="60" language="eng">
          <TextLine ID="TB17.L1" HPOS="1264" VPOS="4056" WIDTH="836" HEIGHT="60">
            <String ID="TB17.L1.W1" STYLEREFS="TS23" HPOS="1264" VPOS="4056" WIDTH="568" HEIGHT="60" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="1832" VPOS="4056" WIDTH="24"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS23" HPOS="1856" VPOS="4056" WIDTH="244" HEIGHT="60" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="1212" VPOS="4156" WIDTH="948" HEIGHT="668" language="eng">
          <TextLine ID="TB18.L1" HPOS="1288" VPOS="4156" WIDTH="872" HEIGHT="52">
            <String ID="TB18.L1.W1" STYLEREFS="TS19" HPOS="1288" VPOS="4156" WIDTH="164" HEIGHT="52" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="1452" VPOS="4156" WIDTH="36"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS19" HPOS="1488" VPOS="4172" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="1576" VPOS="4156" WIDTH="32"/>
            <String ID="TB18.L1.W3" STYLEREFS="TS19" HPOS="1608" VPOS="4172" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="1744" VPOS="4156" WIDTH="32"/>
            <String ID="TB18.L1.W4" STYLEREFS="TS19" HPOS="1776" VPOS="4164" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="1860" VPOS="4156" WIDTH="32"/>
            <String ID="TB18.L1.W5" STYLEREFS="TS19" HPOS="1892" VPOS="4172" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="1952" VPOS="4156" WIDTH="32"/>
            <String ID="TB18.L1.W6" STYLEREFS="TS19" HPOS="1984" VPOS="4156" WIDTH="84" HEIGHT="52" CONTENT="far" WC="0.98"/>
            <SP HPOS="2068" VPOS="4156" WIDTH="32"/>
            <String ID="TB18.L1.W7" STYLEREFS="TS19" HPOS="2100" VPOS="4172" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L2" HPOS="1212" VPOS="4244" WIDTH="948" HEIGHT="68">
            <String ID="TB18.L2.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4244" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1304" VPOS="4244" WIDTH="24"/>
            <String ID="TB18.L2.W2" STYLEREFS="TS19" HPOS="1328" VPOS="4252" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="1540" VPOS="4244" WIDTH="24"/>
            <String ID="TB18.L2.W3" STYLEREFS="TS19" HPOS="1564" VPOS="4252" WIDTH="116" HEIGHT="44" CONTENT="seat" WC="0.98"/>
            <SP HPOS="1680" VPOS="4244" WIDTH="24"/>
            <String ID="TB18.L2.W4" STYLEREFS="TS19" HPOS="1704" VPOS="4244" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1816" VPOS="4244" WIDTH="24"/>
            <String ID="TB18.L2.W5" STYLEREFS="TS19" HPOS="1840" VPOS="4244" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1932" VPOS="4244" WIDTH="24"/>
            <String ID="TB18.L2.W6" STYLEREFS="TS19" HPOS="1956" VPOS="4244" WIDTH="132" HEIGHT="52" CONTENT="wire" WC="0.98"/>
            <SP HPOS="2088" VPOS="4244" WIDTH="24"/>
            <String ID="TB18.L2.W7" STYLEREFS="TS19" HPOS="2112" VPOS="4244" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L3" HPOS="1212" VPOS="4332" WIDTH="948" HEIGHT="68">
            <String ID="TB18.L3.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4332" WIDTH="268" HEIGHT="68" CONTENT="expected" WC="0.98"/>
            <SP HPOS="1480" VPOS="4332" WIDTH="44"/>
            <String ID="TB18.L3.W2" STYLEREFS="TS19" HPOS="1524" VPOS="4340" WIDTH="136" HEIGHT="44" CONTENT="next" WC="0.98"/>
            <SP HPOS="1660" VPOS="4332" WIDTH="40"/>
            <String ID="TB18.L3.W3" STYLEREFS="TS19" HPOS="1700" VPOS="4332" WIDTH="176" HEIGHT="52" CONTENT="week." WC="0.98"/>
            <SP HPOS="1876" VPOS="4332" WIDTH="48"/>
            <String ID="TB18.L3.W4" STYLEREFS="TS19" HPOS="1924" VPOS="4332" WIDTH="236" HEIGHT="68" CONTENT="Twenty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L4" HPOS="1212" VPOS="4420" WIDTH="948" HEIGHT="68">
            <String ID="TB18.L4.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4420" WIDTH="336" HEIGHT="52" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="1548" VPOS="4420" WIDTH="60"/>
            <String ID="TB18.L4.W2" STYLEREFS="TS19" HPOS="1608" VPOS="4420" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="1752" VPOS="4420" WIDTH="56"/>
            <String ID="TB18.L4.W3" STYLEREFS="TS19" HPOS="1808" VPOS="4420" WIDTH="200" HEIGHT="68" CONTENT="signed" WC="0.98"/>
            <SP HPOS="2008" VPOS="4420" WIDTH="60"/>
            <String ID="TB18.L4.W4" STYLEREFS="TS19" HPOS="2068" VPOS="4420" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L5" HPOS="1212" VPOS="4508" WIDTH="948" HEIGHT="52">
            <String ID="TB18.L5.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4516" WIDTH="256" HEIGHT="44" CONTENT="contract." WC="0.98"/>
            <SP HPOS="1468" VPOS="4508" WIDTH="24"/>
            <String ID="TB18.L5.W2" STYLEREFS="TS19" HPOS="1492" VPOS="4508" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1612" VPOS="4508" WIDTH="20"/>
            <String ID="TB18.L5.W3" STYLEREFS="TS19" HPOS="1632" VPOS="4508" WIDTH="200" HEIGHT="52" CONTENT="central" WC="0.98"/>
            <SP HPOS="1832" VPOS="4508" WIDTH="20"/>
            <String ID="TB18.L5.W4" STYLEREFS="TS19" HPOS="1852" VPOS="4508" WIDTH="172" HEIGHT="52" CONTENT="office" WC="0.98"/>
            <SP HPOS="2024" VPOS="4508" WIDTH="20"/>
            <String ID="TB18.L5.W5" STYLEREFS="TS19" HPOS="2044" VPOS="4508" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L6" HPOS="1212" VPOS="4596" WIDTH="948" HEIGHT="68">
            <String ID="TB18.L6.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4596" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1284" VPOS="4596" WIDTH="48"/>
            <String ID="TB18.L6.W2" STYLEREFS="TS19" HPOS="1332" VPOS="4596" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1392" VPOS="4596" WIDTH="44"/>
            <String ID="TB18.L6.W3" STYLEREFS="TS19" HPOS="1436" VPOS="4596" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1528" VPOS="4596" WIDTH="48"/>
            <String ID="TB18.L6.W4" STYLEREFS="TS19" HPOS="1576" VPOS="4596" WIDTH="144" HEIGHT="68" CONTENT="drug" WC="0.98"/>
            <SP HPOS="1720" VPOS="4596" WIDTH="44"/>
            <String ID="TB18.L6.W5" STYLEREFS="TS19" HPOS="1764" VPOS="4604" WIDTH="160" HEIGHT="56" CONTENT="store," WC="0.98"/>
            <SP HPOS="1924" VPOS="4596" WIDTH="52"/>
            <String ID="TB18.L6.W6" STYLEREFS="TS19" HPOS="1976" VPOS="4596" WIDTH="184" HEIGHT="52" CONTENT="where" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L7" HPOS="1212" VPOS="4684" WIDTH="948" HEIGHT="68">
            <String ID="TB18.L7.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4696" WIDTH="280" HEIGHT="56" CONTENT="messages" WC="0.98"/>
            <SP HPOS="1492" VPOS="4684" WIDTH="32"/>
            <String ID="TB18.L7.W2" STYLEREFS="TS19" HPOS="1524" VPOS="4700" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="1656" VPOS="4684" WIDTH="32"/>
            <String ID="TB18.L7.W3" STYLEREFS="TS19" HPOS="1688" VPOS="4684" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1760" VPOS="4684" WIDTH="36"/>
            <String ID="TB18.L7.W4" STYLEREFS="TS19" HPOS="1796" VPOS="4692" WIDTH="124" HEIGHT="44" CONTENT="sent" WC="0.98"/>
            <SP HPOS="1920" VPOS="4684" WIDTH="28"/>
            <String ID="TB18.L7.W5" STYLEREFS="TS19" HPOS="1948" VPOS="4684" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="2040" VPOS="4684" WIDTH="28"/>
            <String ID="TB18.L7.W6" STYLEREFS="TS19" HPOS="2068" VPOS="4692" WIDTH="92" HEIGHT="44" CONTENT="ten" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L8" HPOS="1212" VPOS="4780" WIDTH="168" HEIGHT="44">
            <String ID="TB18.L8.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4780" WIDTH="168" HEIGHT="44" CONTENT="cents." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="1264" VPOS="4924" WIDTH="840" HEIGHT="64" language="eng">
          <TextLine ID="TB19.L1" HPOS="1264" VPOS="4924" WIDTH="840" HEIGHT="64">
            <String ID="TB19.L1.W1" STYLEREFS="TS23" HPOS="1264" VPOS="4924" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1456" VPOS="4924" WIDTH="24"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS23" HPOS="1480" VPOS="4924" WIDTH="220" HEIGHT="60" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="1700" VPOS="4924" WIDTH="20"/>
            <String ID="TB19.L1.W3" STYLEREFS="TS23" HPOS="1720" VPOS="4924" WIDTH="384" HEIGHT="64" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="1212" VPOS="5024" WIDTH="948" HEIGHT="756" language="eng">
          <TextLine ID="TB20.L1" HPOS="1288" VPOS="5024" WIDTH="872" HEIGHT="68">
            <String ID="TB20.L1.W1" STYLEREFS="TS19" HPOS="1288" VPOS="5024" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1408" VPOS="5024" WIDTH="40"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS19" HPOS="1448" VPOS="5024" WIDTH="124" HEIGHT="52" CONTENT="iron" WC="0.98"/>
            <SP HPOS="1572" VPOS="5024" WIDTH="36"/>
            <String ID="TB20.L1.W3" STYLEREFS="TS19" HPOS="1608" VPOS="5024" WIDTH="196" HEIGHT="68" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="1804" VPOS="5024" WIDTH="36"/>
            <String ID="TB20.L1.W4" STYLEREFS="TS19" HPOS="1840" VPOS="5024" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="2028" VPOS="5024" WIDTH="40"/>
            <String ID="TB20.L1.W5" STYLEREFS="TS19" HPOS="2068" VPOS="5024" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L2" HPOS="1212" VPOS="5112" WIDTH="948" HEIGHT="68">
            <String ID="TB20.L2.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5112" WIDTH="120" HEIGHT="52" CONTENT="mill" WC="0.98"/>
            <SP HPOS="1332" VPOS="5112" WIDTH="36"/>
            <String ID="TB20.L2.W2" STYLEREFS="TS19" HPOS="1368" VPOS="5128" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="1484" VPOS="5112" WIDTH="36"/>
            <String ID="TB20.L2.W3" STYLEREFS="TS19" HPOS="1520" VPOS="5112" WIDTH="224" HEIGHT="68" CONTENT="opened" WC="0.98"/>
            <SP HPOS="1744" VPOS="5112" WIDTH="36"/>
            <String ID="TB20.L2.W4" STYLEREFS="TS19" HPOS="1780" VPOS="5120" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1836" VPOS="5112" WIDTH="40"/>
            <String ID="TB20.L2.W5" STYLEREFS="TS19" HPOS="1876" VPOS="5112" WIDTH="168" HEIGHT="52" CONTENT="travel" WC="0.98"/>
            <SP HPOS="2044" VPOS="5112" WIDTH="36"/>
            <String ID="TB20.L2.W6" STYLEREFS="TS19" HPOS="2080" VPOS="5128" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L3" HPOS="1212" VPOS="5200" WIDTH="948" HEIGHT="68">
            <String ID="TB20.L3.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5200" WIDTH="276" HEIGHT="68" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="1488" VPOS="5200" WIDTH="60"/>
            <String ID="TB20.L3.W2" STYLEREFS="TS19" HPOS="1548" VPOS="5200" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1660" VPOS="5200" WIDTH="60"/>
            <String ID="TB20.L3.W3" STYLEREFS="TS19" HPOS="1720" VPOS="5200" WIDTH="148" HEIGHT="68" CONTENT="forty" WC="0.98"/>
            <SP HPOS="1868" VPOS="5200" WIDTH="56"/>
            <String ID="TB20.L3.W4" STYLEREFS="TS19" HPOS="1924" VPOS="5212" WIDTH="236" HEIGHT="56" CONTENT="wagons" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L4" HPOS="1212" VPOS="5288" WIDTH="944" HEIGHT="68">
            <String ID="TB20.L4.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5288" WIDTH="112" HEIGHT="52" CONTENT="had" WC="0.98"/>
            <SP HPOS="1324" VPOS="5288" WIDTH="24"/>
            <String ID="TB20.L4.W2" STYLEREFS="TS19" HPOS="1348" VPOS="5288" WIDTH="200" HEIGHT="68" CONTENT="passed" WC="0.98"/>
            <SP HPOS="1548" VPOS="5288" WIDTH="20"/>
            <String ID="TB20.L4.W3" STYLEREFS="TS19" HPOS="1568" VPOS="5304" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="1708" VPOS="5288" WIDTH="20"/>
            <String ID="TB20.L4.W4" STYLEREFS="TS19" HPOS="1728" VPOS="5288" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1772" VPOS="5288" WIDTH="16"/>
            <String ID="TB20.L4.W5" STYLEREFS="TS19" HPOS="1788" VPOS="5288" WIDTH="192" HEIGHT="52" CONTENT="before" WC="0.98"/>
            <SP HPOS="1980" VPOS="5288" WIDTH="24"/>
            <String ID="TB20.L4.W6" STYLEREFS="TS19" HPOS="2004" VPOS="5288" WIDTH="152" HEIGHT="52" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L5" HPOS="1212" VPOS="5376" WIDTH="948" HEIGHT="68">
            <String ID="TB20.L5.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5376" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1332" VPOS="5376" WIDTH="84"/>
            <String ID="TB20.L5.W2" STYLEREFS="TS19" HPOS="1416" VPOS="5384" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="1628" VPOS="5376" WIDTH="80"/>
            <String ID="TB20.L5.W3" STYLEREFS="TS19" HPOS="1708" VPOS="5376" WIDTH="452" HEIGHT="52" CONTENT="commissioners" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L6" HPOS="1212" VPOS="5464" WIDTH="948" HEIGHT="68">
            <String ID="TB20.L6.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5464" WIDTH="284" HEIGHT="68" CONTENT="inspected" WC="0.98"/>
            <SP HPOS="1496" VPOS="5464" WIDTH="80"/>
            <String ID="TB20.L6.W2" STYLEREFS="TS19" HPOS="1576" VPOS="5464" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1668" VPOS="5464" WIDTH="76"/>
            <String ID="TB20.L6.W3" STYLEREFS="TS19" HPOS="1744" VPOS="5464" WIDTH="224" HEIGHT="52" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="1968" VPOS="5464" WIDTH="80"/>
            <String ID="TB20.L6.W4" STYLEREFS="TS19" HPOS="2048" VPOS="5464" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L7" HPOS="1212" VPOS="5552" WIDTH="948" HEIGHT="68">
            <String ID="TB20.L7.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5552" WIDTH="368" HEIGHT="68" CONTENT="pronounced" WC="0.98"/>
            <SP HPOS="1580" VPOS="5552" WIDTH="32"/>
            <String ID="TB20.L7.W2" STYLEREFS="TS19" HPOS="1612" VPOS="5552" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1704" VPOS="5552" WIDTH="36"/>
            <String ID="TB20.L7.W3" STYLEREFS="TS19" HPOS="1740" VPOS="5552" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="1900" VPOS="5552" WIDTH="32"/>
            <String ID="TB20.L7.W4" STYLEREFS="TS19" HPOS="1932" VPOS="5552" WIDTH="228" HEIGHT="68" CONTENT="entirely" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L8" HPOS="1212" VPOS="5640" WIDTH="948" HEIGHT="68">
            <String ID="TB20.L8.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5640" WIDTH="356" HEIGHT="68" CONTENT="satisfactory." WC="0.98"/>
            <SP HPOS="1568" VPOS="5640" WIDTH="60"/>
            <String ID="TB20.L8.W2" STYLEREFS="TS19" HPOS="1628" VPOS="5640" WIDTH="244" HEIGHT="52" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="1872" VPOS="5640" WIDTH="60"/>
            <String ID="TB20.L8.W3" STYLEREFS="TS19" HPOS="1932" VPOS="5656" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2012" VPOS="5640" WIDTH="56"/>
            <String ID="TB20.L8.W4" STYLEREFS="TS19" HPOS="2068" VPOS="5640" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L9" HPOS="1212" VPOS="5728" WIDTH="948" HEIGHT="52">
            <String ID="TB20.L9.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5728" WIDTH="164" HEIGHT="52" CONTENT="north" WC="0.98"/>
            <SP HPOS="1376" VPOS="5728" WIDTH="40"/>
            <String ID="TB20.L9.W2" STYLEREFS="TS19" HPOS="1416" VPOS="5728" WIDTH="120" HEIGHT="52" CONTENT="side" WC="0.98"/>
            <SP HPOS="1536" VPOS="5728" WIDTH="36"/>
            <String ID="TB20.L9.W3" STYLEREFS="TS19" HPOS="1572" VPOS="5728" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1688" VPOS="5728" WIDTH="40"/>
            <String ID="TB20.L9.W4" STYLEREFS="TS19" HPOS="1728" VPOS="5744" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="1864" VPOS="5728" WIDTH="36"/>
            <String ID="TB20.L9.W5" STYLEREFS="TS19" HPOS="1900" VPOS="5744" WIDTH="132" HEIGHT="36" CONTENT="save" WC="0.98"/>
            <SP HPOS="2032" VPOS="5728" WIDTH="40"/>
            <String ID="TB20.L9.W6" STYLEREFS="TS19" HPOS="2072" VPOS="5728" WIDTH="88" HEIGHT="52" CONTENT="six" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="2252" VPOS="380" WIDTH="904" HEIGHT="52" language="eng">
          <TextLine ID="TB21.L1" HPOS="2252" VPOS="380" WIDTH="904" HEIGHT="52">
            <String ID="TB21.L1.W1" STYLEREFS="TS18" HPOS="2252" VPOS="380" WIDTH="340" HEIGHT="48" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="2592" VPOS="380" WIDTH="20"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS18" HPOS="2612" VPOS="380" WIDTH="544" HEIGHT="52" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB22" HPOS="2232" VPOS="476" WIDTH="952" HEIGHT="772" language="eng">
          <TextLine ID="TB22.L1" HPOS="2308" VPOS="476" WIDTH="872" HEIGHT="68">
            <String ID="TB22.L1.W1" STYLEREFS="TS19" HPOS="2308" VPOS="476" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="2428" VPOS="476" WIDTH="36"/>
            <String ID="TB22.L1.W2" STYLEREFS="TS19" HPOS="2464" VPOS="476" WIDTH="204" HEIGHT="68" CONTENT="village" WC="0.98"/>
            <SP HPOS="2668" VPOS="476" WIDTH="40"/>
            <String ID="TB22.L1.W3" STYLEREFS="TS19" HPOS="2708" VPOS="476" WIDTH="224" HEIGHT="52" CONTENT="council" WC="0.98"/>
            <SP HPOS="2932" VPOS="476" WIDTH="36"/>
            <String ID="TB22.L1.W4" STYLEREFS="TS19" HPOS="2968" VPOS="484" WIDTH="116" HEIGHT="44" CONTENT="met" WC="0.98"/>
            <SP HPOS="3084" VPOS="476" WIDTH="36"/>
            <String ID="TB22.L1.W5" STYLEREFS="TS19" HPOS="3120" VPOS="476" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L2" HPOS="2232" VPOS="564" WIDTH="924" HEIGHT="68">
            <String ID="TB22.L2.W1" STYLEREFS="TS19" HPOS="2232" VPOS="564" WIDTH="216" HEIGHT="68" CONTENT="regular" WC="0.98"/>
            <SP HPOS="2448" VPOS="564" WIDTH="32"/>
            <String ID="TB22.L2.W2" STYLEREFS="TS19" HPOS="2480" VPOS="564" WIDTH="216" HEIGHT="52" CONTENT="session" WC="0.98"/>
            <SP HPOS="2696" VPOS="564" WIDTH="32"/>
            <String ID="TB22.L2.W3" STYLEREFS="TS19" HPOS="2728" VPOS="564" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="2864" VPOS="564" WIDTH="32"/>
            <String ID="TB22.L2.W4" STYLEREFS="TS19" HPOS="2896" VPOS="564" WIDTH="72" HEIGHT="52" CONTENT="all" WC="0.98"/>
            <SP HPOS="2968" VPOS="564" WIDTH="36"/>
            <String ID="TB22.L2.W5" STYLEREFS="TS19" HPOS="3004" VPOS="580" WIDTH="152" HEIGHT="36" CONTENT="mem" SUBS_TYPE="HypPart1" SUBS_CONTENT="members" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB22.L3" HPOS="2232" VPOS="652" WIDTH="952" HEIGHT="68">
            <String ID="TB22.L3.W1" STYLEREFS="TS19" HPOS="2232" VPOS="652" WIDTH="124" HEIGHT="52" CONTENT="bers" SUBS_TYPE="HypPart2" SUBS_CONTENT="members" WC="0.98"/>
            <SP HPOS="2356" VPOS="652" WIDTH="36"/>
            <String ID="TB22.L3.W2" STYLEREFS="TS19" HPOS="2392" VPOS="660" WIDTH="232" HEIGHT="60" CONTENT="present." WC="0.98"/>
            <SP HPOS="2624" VPOS="652" WIDTH="40"/>
            <String ID="TB22.L3.W3" STYLEREFS="TS19" HPOS="2664" VPOS="652" WIDTH="56" HEIGHT="52" CONTENT="A" WC="0.98"/>
            <SP HPOS="2720" VPOS="652" WIDTH="36"/>
            <String ID="TB22.L3.W4" STYLEREFS="TS19" HPOS="2756" VPOS="652" WIDTH="232" HEIGHT="68" CONTENT="petition" WC="0.98"/>
            <SP HPOS="2988" VPOS="652" WIDTH="36"/>
            <String ID="TB22.L3.W5" STYLEREFS="TS19" HPOS="3024" VPOS="652" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="3116" VPOS="652" WIDTH="32"/>
            <String ID="TB22.L3.W6" STYLEREFS="TS19" HPOS="3148" VPOS="668" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L4" HPOS="2232" VPOS="740" WIDTH="948" HEIGHT="68">
            <String ID="TB22.L4.W1" STYLEREFS="TS19" HPOS="2232" VPOS="740" WIDTH="172" HEIGHT="68" CONTENT="plank" WC="0.98"/>
            <SP HPOS="2404" VPOS="740" WIDTH="68"/>
            <String ID="TB22.L4.W2" STYLEREFS="TS19" HPOS="2472" VPOS="740" WIDTH="268" HEIGHT="52" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="2740" VPOS="740" WIDTH="64"/>
            <String ID="TB22.L4.W3" STYLEREFS="TS19" HPOS="2804" VPOS="756" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2884" VPOS="740" WIDTH="72"/>
            <String ID="TB22.L4.W4" STYLEREFS="TS19" HPOS="2956" VPOS="740" WIDTH="224" HEIGHT="52" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L5" HPOS="2232" VPOS="828" WIDTH="924" HEIGHT="52">
            <String ID="TB22.L5.W1" STYLEREFS="TS19" HPOS="2232" VPOS="836" WIDTH="160" HEIGHT="44" CONTENT="street" WC="0.98"/>
            <SP HPOS="2392" VPOS="828" WIDTH="24"/>
            <String ID="TB22.L5.W2" STYLEREFS="TS19" HPOS="2416" VPOS="844" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="2532" VPOS="828" WIDTH="28"/>
            <String ID="TB22.L5.W3" STYLEREFS="TS19" HPOS="2560" VPOS="828" WIDTH="232" HEIGHT="52" CONTENT="referred" WC="0.98"/>
            <SP HPOS="2792" VPOS="828" WIDTH="24"/>
            <String ID="TB22.L5.W4" STYLEREFS="TS19" HPOS="2816" VPOS="836" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2872" VPOS="828" WIDTH="32"/>
            <String ID="TB22.L5.W5" STYLEREFS="TS19" HPOS="2904" VPOS="828" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2996" VPOS="828" WIDTH="28"/>
            <String ID="TB22.L5.W6" STYLEREFS="TS19" HPOS="3024" VPOS="844" WIDTH="132" HEIGHT="36" CONTENT="com" SUBS_TYPE="HypPart1" SUBS_CONTENT="committee" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB22.L6" HPOS="2232" VPOS="916" WIDTH="948" HEIGHT="68">
            <String ID="TB22.L6.W1" STYLEREFS="TS19" HPOS="2232" VPOS="916" WIDTH="184" HEIGHT="52" CONTENT="mittee" SUBS_TYPE="HypPart2" SUBS_CONTENT="committee" WC="0.98"/>
            <SP HPOS="2416" VPOS="916" WIDTH="28"/>
            <String ID="TB22.L6.W2" STYLEREFS="TS19" HPOS="2444" VPOS="932" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2524" VPOS="916" WIDTH="32"/>
            <String ID="TB22.L6.W3" STYLEREFS="TS19" HPOS="2556" VPOS="916" WIDTH="452" HEIGHT="68" CONTENT="improvements." WC="0.98"/>
            <SP HPOS="3008" VPOS="916" WIDTH="32"/>
            <String ID="TB22.L6.W4" STYLEREFS="TS19" HPOS="3040" VPOS="916" WIDTH="140" HEIGHT="52" CONTENT="Bills" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L7" HPOS="2232" VPOS="1004" WIDTH="948" HEIGHT="68">
            <String ID="TB22.L7.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1004" WIDTH="332" HEIGHT="68" CONTENT="amounting" WC="0.98"/>
            <SP HPOS="2564" VPOS="1004" WIDTH="52"/>
            <String ID="TB22.L7.W2" STYLEREFS="TS19" HPOS="2616" VPOS="1012" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2672" VPOS="1004" WIDTH="60"/>
            <String ID="TB22.L7.W3" STYLEREFS="TS19" HPOS="2732" VPOS="1004" WIDTH="192" HEIGHT="68" CONTENT="eighty" WC="0.98"/>
            <SP HPOS="2924" VPOS="1004" WIDTH="52"/>
            <String ID="TB22.L7.W4" STYLEREFS="TS19" HPOS="2976" VPOS="1004" WIDTH="204" HEIGHT="52" CONTENT="dollars" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L8" HPOS="2232" VPOS="1092" WIDTH="948" HEIGHT="68">
            <String ID="TB22.L8.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1108" WIDTH="144" HEIGHT="36" CONTENT="were" WC="0.98"/>
            <SP HPOS="2376" VPOS="1092" WIDTH="24"/>
            <String ID="TB22.L8.W2" STYLEREFS="TS19" HPOS="2400" VPOS="1092" WIDTH="256" HEIGHT="64" CONTENT="allowed," WC="0.98"/>
            <SP HPOS="2656" VPOS="1092" WIDTH="28"/>
            <String ID="TB22.L8.W3" STYLEREFS="TS19" HPOS="2684" VPOS="1092" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2796" VPOS="1092" WIDTH="24"/>
            <String ID="TB22.L8.W4" STYLEREFS="TS19" HPOS="2820" VPOS="1092" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2912" VPOS="1092" WIDTH="24"/>
            <String ID="TB22.L8.W5" STYLEREFS="TS19" HPOS="2936" VPOS="1092" WIDTH="244" HEIGHT="68" CONTENT="meeting" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L9" HPOS="2232" VPOS="1180" WIDTH="324" HEIGHT="68">
            <String ID="TB22.L9.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1180" WIDTH="324" HEIGHT="68" CONTENT="adjourned." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB23" HPOS="2312" VPOS="1332" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB23.L1" HPOS="2312" VPOS="1332" WIDTH="788" HEIGHT="64">
            <String ID="TB23.L1.W1" STYLEREFS="TS23" HPOS="2312" VPOS="1332" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="2572" VPOS="1332" WIDTH="28"/>
            <String ID="TB23.L1.W2" STYLEREFS="TS23" HPOS="2600" VPOS="1332" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB24" HPOS="2232" VPOS="1432" WIDTH="948" HEIGHT="772" language="eng">
          <TextLine ID="TB24.L1" HPOS="2308" VPOS="1432" WIDTH="872" HEIGHT="52">
            <String ID="TB24.L1.W1" STYLEREFS="TS19" HPOS="2308" VPOS="1432" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="2428" VPOS="1432" WIDTH="76"/>
            <String ID="TB24.L1.W2" STYLEREFS="TS19" HPOS="2504" VPOS="1432" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="2892" VPOS="1432" WIDTH="68"/>
            <String ID="TB24.L1.W3" STYLEREFS="TS19" HPOS="2960" VPOS="1440" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3016" VPOS="1432" WIDTH="72"/>
            <String ID="TB24.L1.W4" STYLEREFS="TS19" HPOS="3088" VPOS="1432" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L2" HPOS="2232" VPOS="1520" WIDTH="948" HEIGHT="68">
            <String ID="TB24.L2.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1520" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="2408" VPOS="1520" WIDTH="24"/>
            <String ID="TB24.L2.W2" STYLEREFS="TS19" HPOS="2432" VPOS="1520" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="2600" VPOS="1520" WIDTH="28"/>
            <String ID="TB24.L2.W3" STYLEREFS="TS19" HPOS="2628" VPOS="1528" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2684" VPOS="1520" WIDTH="24"/>
            <String ID="TB24.L2.W4" STYLEREFS="TS19" HPOS="2708" VPOS="1520" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="2964" VPOS="1520" WIDTH="28"/>
            <String ID="TB24.L2.W5" STYLEREFS="TS19" HPOS="2992" VPOS="1520" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L3" HPOS="2232" VPOS="1608" WIDTH="944" HEIGHT="68">
            <String ID="TB24.L3.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1624" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="2356" VPOS="1608" WIDTH="60"/>
            <String ID="TB24.L3.W2" STYLEREFS="TS19" HPOS="2416" VPOS="1624" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2496" VPOS="1608" WIDTH="52"/>
            <String ID="TB24.L3.W3" STYLEREFS="TS19" HPOS="2548" VPOS="1608" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="2840" VPOS="1608" WIDTH="56"/>
            <String ID="TB24.L3.W4" STYLEREFS="TS19" HPOS="2896" VPOS="1608" WIDTH="280" HEIGHT="68" CONTENT="morning," WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L4" HPOS="2232" VPOS="1696" WIDTH="944" HEIGHT="52">
            <String ID="TB24.L4.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1696" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2324" VPOS="1696" WIDTH="28"/>
            <String ID="TB24.L4.W2" STYLEREFS="TS19" HPOS="2352" VPOS="1696" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="2552" VPOS="1696" WIDTH="24"/>
            <String ID="TB24.L4.W3" STYLEREFS="TS19" HPOS="2576" VPOS="1696" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="2732" VPOS="1696" WIDTH="24"/>
            <String ID="TB24.L4.W4" STYLEREFS="TS19" HPOS="2756" VPOS="1696" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2824" VPOS="1696" WIDTH="24"/>
            <String ID="TB24.L4.W5" STYLEREFS="TS19" HPOS="2848" VPOS="1696" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2940" VPOS="1696" WIDTH="28"/>
            <String ID="TB24.L4.W6" STYLEREFS="TS19" HPOS="2968" VPOS="1696" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L5" HPOS="2236" VPOS="1784" WIDTH="944" HEIGHT="68">
            <String ID="TB24.L5.W1" STYLEREFS="TS19" HPOS="2236" VPOS="1784" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
            <SP HPOS="2408" VPOS="1784" WIDTH="48"/>
            <String ID="TB24.L5.W2" STYLEREFS="TS19" HPOS="2456" VPOS="1800" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2536" VPOS="1784" WIDTH="44"/>
            <String ID="TB24.L5.W3" STYLEREFS="TS19" HPOS="2580" VPOS="1784" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2672" VPOS="1784" WIDTH="48"/>
            <String ID="TB24.L5.W4" STYLEREFS="TS19" HPOS="2720" VPOS="1800" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="2872" VPOS="1784" WIDTH="44"/>
            <String ID="TB24.L5.W5" STYLEREFS="TS19" HPOS="2916" VPOS="1796" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="3084" VPOS="1784" WIDTH="48"/>
            <String ID="TB24.L5.W6" STYLEREFS="TS19" HPOS="3132" VPOS="1784" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L6" HPOS="2232" VPOS="1872" WIDTH="948" HEIGHT="68">
            <String ID="TB24.L6.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1872" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="2484" VPOS="1872" WIDTH="60"/>
            <String ID="TB24.L6.W2" STYLEREFS="TS19" HPOS="2544" VPOS="1872" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2604" VPOS="1872" WIDTH="56"/>
            <String ID="TB24.L6.W3" STYLEREFS="TS19" HPOS="2660" VPOS="1872" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
            <SP HPOS="2832" VPOS="1872" WIDTH="56"/>
            <String ID="TB24.L6.W4" STYLEREFS="TS19" HPOS="2888" VPOS="1872" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L7" HPOS="2232" VPOS="1960" WIDTH="948" HEIGHT="68">
            <String ID="TB24.L7.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1960" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="2364" VPOS="1960" WIDTH="52"/>
            <String ID="TB24.L7.W2" STYLEREFS="TS19" HPOS="2416" VPOS="1976" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="2532" VPOS="1960" WIDTH="52"/>
            <String ID="TB24.L7.W3" STYLEREFS="TS19" HPOS="2584" VPOS="1960" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="2868" VPOS="1960" WIDTH="56"/>
            <String ID="TB24.L7.W4" STYLEREFS="TS19" HPOS="2924" VPOS="1960" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3044" VPOS="1960" WIDTH="52"/>
            <String ID="TB24.L7.W5" STYLEREFS="TS19" HPOS="3096" VPOS="1960" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L8" HPOS="2232" VPOS="2048" WIDTH="948" HEIGHT="52">
            <String ID="TB24.L8.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2048" WIDTH="220" HEIGHT="52" CONTENT="harvest" WC="0.98"/>
            <SP HPOS="2452" VPOS="2048" WIDTH="16"/>
            <String ID="TB24.L8.W2" STYLEREFS="TS19" HPOS="2468" VPOS="2048" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="2584" VPOS="2048" WIDTH="20"/>
            <String ID="TB24.L8.W3" STYLEREFS="TS19" HPOS="2604" VPOS="2064" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="2932" VPOS="2048" WIDTH="20"/>
            <String ID="TB24.L8.W4" STYLEREFS="TS19" HPOS="2952" VPOS="2064" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3012" VPOS="2048" WIDTH="20"/>
            <String ID="TB24.L8.W5" STYLEREFS="TS19" HPOS="3032" VPOS="2064" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L9" HPOS="2232" VPOS="2136" WIDTH="720" HEIGHT="68">
            <String ID="TB24.L9.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2152" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2292" VPOS="2136" WIDTH="20"/>
            <String ID="TB24.L9.W2" STYLEREFS="TS19" HPOS="2312" VPOS="2136" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2404" VPOS="2136" WIDTH="20"/>
            <String ID="TB24.L9.W3" STYLEREFS="TS19" HPOS="2424" VPOS="2136" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
            <SP HPOS="2580" VPOS="2136" WIDTH="20"/>
            <String ID="TB24.L9.W4" STYLEREFS="TS19" HPOS="2600" VPOS="2148" WIDTH="140" HEIGHT="56" CONTENT="goes" WC="0.98"/>
            <SP HPOS="2740" VPOS="2136" WIDTH="20"/>
            <String ID="TB24.L9.W5" STYLEREFS="TS19" HPOS="2760" VPOS="2136" WIDTH="192" HEIGHT="52" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB25" HPOS="2352" VPOS="2288" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB25.L1" HPOS="2352" VPOS="2288" WIDTH="704" HEIGHT="60">
            <String ID="TB25.L1.W1" STYLEREFS="TS23" HPOS="2352" VPOS="2288" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="2544" VPOS="2288" WIDTH="24"/>
            <String ID="TB25.L1.W2" STYLEREFS="TS23" HPOS="2568" VPOS="2288" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB26" HPOS="2232" VPOS="2388" WIDTH="948" HEIGHT="596" language="eng">
          <TextLine ID="TB26.L1" HPOS="2308" VPOS="2388" WIDTH="872" HEIGHT="52">
            <String ID="TB26.L1.W1" STYLEREFS="TS19" HPOS="2308" VPOS="2388" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="2508" VPOS="2388" WIDTH="36"/>
            <String ID="TB26.L1.W2" STYLEREFS="TS19" HPOS="2544" VPOS="2388" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="2832" VPOS="2388" WIDTH="40"/>
            <String ID="TB26.L1.W3" STYLEREFS="TS19" HPOS="2872" VPOS="2396" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="2984" VPOS="2388" WIDTH="44"/>
            <String ID="TB26.L1.W4" STYLEREFS="TS19" HPOS="3028" VPOS="2396" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L2" HPOS="2232" VPOS="2476" WIDTH="948" HEIGHT="68">
            <String ID="TB26.L2.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2476" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="2436" VPOS="2476" WIDTH="48"/>
            <String ID="TB26.L2.W2" STYLEREFS="TS19" HPOS="2484" VPOS="2476" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2576" VPOS="2476" WIDTH="48"/>
            <String ID="TB26.L2.W3" STYLEREFS="TS19" HPOS="2624" VPOS="2476" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="2784" VPOS="2476" WIDTH="44"/>
            <String ID="TB26.L2.W4" STYLEREFS="TS19" HPOS="2828" VPOS="2476" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2940" VPOS="2476" WIDTH="48"/>
            <String ID="TB26.L2.W5" STYLEREFS="TS19" HPOS="2988" VPOS="2476" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L3" HPOS="2232" VPOS="2564" WIDTH="948" HEIGHT="68">
            <String ID="TB26.L3.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2564" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="2360" VPOS="2564" WIDTH="40"/>
            <String ID="TB26.L3.W2" STYLEREFS="TS19" HPOS="2400" VPOS="2572" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2456" VPOS="2564" WIDTH="36"/>
            <String ID="TB26.L3.W3" STYLEREFS="TS19" HPOS="2492" VPOS="2564" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="2792" VPOS="2564" WIDTH="44"/>
            <String ID="TB26.L3.W4" STYLEREFS="TS19" HPOS="2836" VPOS="2564" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
            <SP HPOS="2992" VPOS="2564" WIDTH="40"/>
            <String ID="TB26.L3.W5" STYLEREFS="TS19" HPOS="3032" VPOS="2564" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3080" VPOS="2564" WIDTH="40"/>
            <String ID="TB26.L3.W6" STYLEREFS="TS19" HPOS="3120" VPOS="2564" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L4" HPOS="2232" VPOS="2652" WIDTH="948" HEIGHT="68">
            <String ID="TB26.L4.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2652" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="2392" VPOS="2652" WIDTH="20"/>
            <String ID="TB26.L4.W2" STYLEREFS="TS19" HPOS="2412" VPOS="2652" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="2656" VPOS="2652" WIDTH="24"/>
            <String ID="TB26.L4.W3" STYLEREFS="TS19" HPOS="2680" VPOS="2664" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="2892" VPOS="2652" WIDTH="20"/>
            <String ID="TB26.L4.W4" STYLEREFS="TS19" HPOS="2912" VPOS="2652" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3004" VPOS="2652" WIDTH="20"/>
            <String ID="TB26.L4.W5" STYLEREFS="TS19" HPOS="3024" VPOS="2652" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L5" HPOS="2232" VPOS="2740" WIDTH="948" HEIGHT="68">
            <String ID="TB26.L5.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2740" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="2460" VPOS="2740" WIDTH="52"/>
            <String ID="TB26.L5.W2" STYLEREFS="TS19" HPOS="2512" VPOS="2740" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="2704" VPOS="2740" WIDTH="44"/>
            <String ID="TB26.L5.W3" STYLEREFS="TS19" HPOS="2748" VPOS="2740" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="2940" VPOS="2740" WIDTH="48"/>
            <String ID="TB26.L5.W4" STYLEREFS="TS19" HPOS="2988" VPOS="2740" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L6" HPOS="2232" VPOS="2828" WIDTH="948" HEIGHT="68">
            <String ID="TB26.L6.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2836" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="2384" VPOS="2828" WIDTH="24"/>
            <String ID="TB26.L6.W2" STYLEREFS="TS19" HPOS="2408" VPOS="2828" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2520" VPOS="2828" WIDTH="28"/>
            <String ID="TB26.L6.W3" STYLEREFS="TS19" HPOS="2548" VPOS="2828" WIDTH="148" HEIGHT="52" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="2696" VPOS="2828" WIDTH="24"/>
            <String ID="TB26.L6.W4" STYLEREFS="TS19" HPOS="2720" VPOS="2840" WIDTH="140" HEIGHT="56" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="2860" VPOS="2828" WIDTH="28"/>
            <String ID="TB26.L6.W5" STYLEREFS="TS19" HPOS="2888" VPOS="2844" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="2976" VPOS="2828" WIDTH="24"/>
            <String ID="TB26.L6.W6" STYLEREFS="TS19" HPOS="3000" VPOS="2844" WIDTH="180" HEIGHT="36" CONTENT="scarce" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L7" HPOS="2232" VPOS="2916" WIDTH="944" HEIGHT="68">
            <String ID="TB26.L7.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2924" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2288" VPOS="2916" WIDTH="36"/>
            <String ID="TB26.L7.W2" STYLEREFS="TS19" HPOS="2324" VPOS="2916" WIDTH="272" HEIGHT="68" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="2596" VPOS="2916" WIDTH="44"/>
            <String ID="TB26.L7.W3" STYLEREFS="TS19" HPOS="2640" VPOS="2916" WIDTH="164" HEIGHT="68" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="2804" VPOS="2916" WIDTH="36"/>
            <String ID="TB26.L7.W4" STYLEREFS="TS19" HPOS="2840" VPOS="2932" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="2928" VPOS="2916" WIDTH="40"/>
            <String ID="TB26.L7.W5" STYLEREFS="TS19" HPOS="2968" VPOS="2916" WIDTH="208" HEIGHT="68" CONTENT="steady," WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB27" HPOS="3352" VPOS="376" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB27.L1" HPOS="3352" VPOS="376" WIDTH="748" HEIGHT="60">
            <String ID="TB27.L1.W1" STYLEREFS="TS23" HPOS="3352" VPOS="376" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="3744" VPOS="376" WIDTH="24"/>
            <String ID="TB27.L1.W2" STYLEREFS="TS23" HPOS="3768" VPOS="376" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB28" HPOS="3252" VPOS="476" WIDTH="952" HEIGHT="756" language="eng">
          <TextLine ID="TB28.L1" HPOS="3328" VPOS="476" WIDTH="872" HEIGHT="68">
            <String ID="TB28.L1.W1" STYLEREFS="TS19" HPOS="3328" VPOS="476" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3448" VPOS="476" WIDTH="24"/>
            <String ID="TB28.L1.W2" STYLEREFS="TS19" HPOS="3472" VPOS="476" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="3668" VPOS="476" WIDTH="24"/>
            <String ID="TB28.L1.W3" STYLEREFS="TS19" HPOS="3692" VPOS="484" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="3828" VPOS="476" WIDTH="28"/>
            <String ID="TB28.L1.W4" STYLEREFS="TS19" HPOS="3856" VPOS="476" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="4040" VPOS="476" WIDTH="24"/>
            <String ID="TB28.L1.W5" STYLEREFS="TS19" HPOS="4064" VPOS="476" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L2" HPOS="3252" VPOS="564" WIDTH="948" HEIGHT="52">
            <String ID="TB28.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="580" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="3324" VPOS="564" WIDTH="32"/>
            <String ID="TB28.L2.W2" STYLEREFS="TS19" HPOS="3356" VPOS="564" WIDTH="320" HEIGHT="52" CONTENT="attendance" WC="0.98"/>
            <SP HPOS="3676" VPOS="564" WIDTH="28"/>
            <String ID="TB28.L2.W3" STYLEREFS="TS19" HPOS="3704" VPOS="564" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3772" VPOS="564" WIDTH="28"/>
            <String ID="TB28.L2.W4" STYLEREFS="TS19" HPOS="3800" VPOS="580" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="3912" VPOS="564" WIDTH="32"/>
            <String ID="TB28.L2.W5" STYLEREFS="TS19" HPOS="3944" VPOS="564" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L3" HPOS="3252" VPOS="652" WIDTH="952" HEIGHT="68">
            <String ID="TB28.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="652" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3364" VPOS="652" WIDTH="76"/>
            <String ID="TB28.L3.W2" STYLEREFS="TS19" HPOS="3440" VPOS="652" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="3656" VPOS="652" WIDTH="76"/>
            <String ID="TB28.L3.W3" STYLEREFS="TS19" HPOS="3732" VPOS="652" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3852" VPOS="652" WIDTH="76"/>
            <String ID="TB28.L3.W4" STYLEREFS="TS19" HPOS="3928" VPOS="664" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L4" HPOS="3252" VPOS="740" WIDTH="952" HEIGHT="68">
            <String ID="TB28.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="756" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="3416" VPOS="740" WIDTH="36"/>
            <String ID="TB28.L4.W2" STYLEREFS="TS19" HPOS="3452" VPOS="740" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="3552" VPOS="740" WIDTH="32"/>
            <String ID="TB28.L4.W3" STYLEREFS="TS19" HPOS="3584" VPOS="756" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="3620" VPOS="740" WIDTH="32"/>
            <String ID="TB28.L4.W4" STYLEREFS="TS19" HPOS="3652" VPOS="756" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="3780" VPOS="740" WIDTH="36"/>
            <String ID="TB28.L4.W5" STYLEREFS="TS19" HPOS="3816" VPOS="740" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="3988" VPOS="740" WIDTH="32"/>
            <String ID="TB28.L4.W6" STYLEREFS="TS19" HPOS="4020" VPOS="740" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="4132" VPOS="740" WIDTH="36"/>
            <String ID="TB28.L4.W7" STYLEREFS="TS19" HPOS="4168" VPOS="756" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L5" HPOS="3252" VPOS="828" WIDTH="948" HEIGHT="68">
            <String ID="TB28.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="836" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="3336" VPOS="828" WIDTH="44"/>
            <String ID="TB28.L5.W2" STYLEREFS="TS19" HPOS="3380" VPOS="828" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3448" VPOS="828" WIDTH="40"/>
            <String ID="TB28.L5.W3" STYLEREFS="TS19" HPOS="3488" VPOS="828" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="3616" VPOS="828" WIDTH="48"/>
            <String ID="TB28.L5.W4" STYLEREFS="TS19" HPOS="3664" VPOS="844" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="3840" VPOS="828" WIDTH="52"/>
            <String ID="TB28.L5.W5" STYLEREFS="TS19" HPOS="3892" VPOS="828" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L6" HPOS="3252" VPOS="916" WIDTH="948" HEIGHT="68">
            <String ID="TB28.L6.W1" STYLEREFS="TS19" HPOS="3252" VPOS="916" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="3388" VPOS="916" WIDTH="76"/>
            <String ID="TB28.L6.W2" STYLEREFS="TS19" HPOS="3464" VPOS="916" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3556" VPOS="916" WIDTH="72"/>
            <String ID="TB28.L6.W3" STYLEREFS="TS19" HPOS="3628" VPOS="916" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="3896" VPOS="916" WIDTH="72"/>
            <String ID="TB28.L6.W4" STYLEREFS="TS19" HPOS="3968" VPOS="916" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="4036" VPOS="916" WIDTH="72"/>
            <String ID="TB28.L6.W5" STYLEREFS="TS19" HPOS="4108" VPOS="916" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L7" HPOS="3252" VPOS="1004" WIDTH="948" HEIGHT="52">
            <String ID="TB28.L7.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1012" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="3484" VPOS="1004" WIDTH="32"/>
            <String ID="TB28.L7.W2" STYLEREFS="TS19" HPOS="3516" VPOS="1004" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
            <SP HPOS="3944" VPOS="1004" WIDTH="36"/>
            <String ID="TB28.L7.W3" STYLEREFS="TS19" HPOS="3980" VPOS="1004" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L8" HPOS="3252" VPOS="1092" WIDTH="948" HEIGHT="68">
            <String ID="TB28.L8.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1108" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="3340" VPOS="1092" WIDTH="20"/>
            <String ID="TB28.L8.W2" STYLEREFS="TS19" HPOS="3360" VPOS="1092" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="3628" VPOS="1092" WIDTH="20"/>
            <String ID="TB28.L8.W3" STYLEREFS="TS19" HPOS="3648" VPOS="1092" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="3860" VPOS="1092" WIDTH="20"/>
            <String ID="TB28.L8.W4" STYLEREFS="TS19" HPOS="3880" VPOS="1100" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3936" VPOS="1092" WIDTH="24"/>
            <String ID="TB28.L8.W5" STYLEREFS="TS19" HPOS="3960" VPOS="1092" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="4092" VPOS="1092" WIDTH="16"/>
            <String ID="TB28.L8.W6" STYLEREFS="TS19" HPOS="4108" VPOS="1092" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L9" HPOS="3252" VPOS="1180" WIDTH="216" HEIGHT="52">
            <String ID="TB28.L9.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1180" WIDTH="216" HEIGHT="52" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB29" HPOS="3312" VPOS="1332" WIDTH="824" HEIGHT="64" language="eng">
          <TextLine ID="TB29.L1" HPOS="3312" VPOS="1332" WIDTH="824" HEIGHT="64">
            <String ID="TB29.L1.W1" STYLEREFS="TS23" HPOS="3312" VPOS="1332" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="3816" VPOS="1332" WIDTH="28"/>
            <String ID="TB29.L1.W2" STYLEREFS="TS23" HPOS="3844" VPOS="1332" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB30" HPOS="3252" VPOS="1432" WIDTH="952" HEIGHT="772" language="eng">
          <TextLine ID="TB30.L1" HPOS="3332" VPOS="1432" WIDTH="872" HEIGHT="68">
            <String ID="TB30.L1.W1" STYLEREFS="TS19" HPOS="3332" VPOS="1432" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="3640" VPOS="1432" WIDTH="72"/>
            <String ID="TB30.L1.W2" STYLEREFS="TS19" HPOS="3712" VPOS="1432" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="3856" VPOS="1432" WIDTH="76"/>
            <String ID="TB30.L1.W3" STYLEREFS="TS19" HPOS="3932" VPOS="1432" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="4076" VPOS="1432" WIDTH="72"/>
            <String ID="TB30.L1.W4" STYLEREFS="TS19" HPOS="4148" VPOS="1440" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L2" HPOS="3252" VPOS="1520" WIDTH="952" HEIGHT="52">
            <String ID="TB30.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1520" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="3412" VPOS="1520" WIDTH="64"/>
            <String ID="TB30.L2.W2" STYLEREFS="TS19" HPOS="3476" VPOS="1528" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="3616" VPOS="1520" WIDTH="56"/>
            <String ID="TB30.L2.W3" STYLEREFS="TS19" HPOS="3672" VPOS="1520" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3740" VPOS="1520" WIDTH="60"/>
            <String ID="TB30.L2.W4" STYLEREFS="TS19" HPOS="3800" VPOS="1528" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="3956" VPOS="1520" WIDTH="60"/>
            <String ID="TB30.L2.W5" STYLEREFS="TS19" HPOS="4016" VPOS="1520" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="4108" VPOS="1520" WIDTH="60"/>
            <String ID="TB30.L2.W6" STYLEREFS="TS19" HPOS="4168" VPOS="1536" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L3" HPOS="3252" VPOS="1608" WIDTH="948" HEIGHT="68">
            <String ID="TB30.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1608" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="3536" VPOS="1608" WIDTH="56"/>
            <String ID="TB30.L3.W2" STYLEREFS="TS19" HPOS="3592" VPOS="1608" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3704" VPOS="1608" WIDTH="48"/>
            <String ID="TB30.L3.W3" STYLEREFS="TS19" HPOS="3752" VPOS="1608" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="3796" VPOS="1608" WIDTH="44"/>
            <String ID="TB30.L3.W4" STYLEREFS="TS19" HPOS="3840" VPOS="1608" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3888" VPOS="1608" WIDTH="52"/>
            <String ID="TB30.L3.W5" STYLEREFS="TS19" HPOS="3940" VPOS="1608" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L4" HPOS="3252" VPOS="1696" WIDTH="948" HEIGHT="52">
            <String ID="TB30.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1696" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="3368" VPOS="1696" WIDTH="44"/>
            <String ID="TB30.L4.W2" STYLEREFS="TS19" HPOS="3412" VPOS="1696" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3504" VPOS="1696" WIDTH="48"/>
            <String ID="TB30.L4.W3" STYLEREFS="TS19" HPOS="3552" VPOS="1696" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="3760" VPOS="1696" WIDTH="44"/>
            <String ID="TB30.L4.W4" STYLEREFS="TS19" HPOS="3804" VPOS="1696" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="3916" VPOS="1696" WIDTH="48"/>
            <String ID="TB30.L4.W5" STYLEREFS="TS19" HPOS="3964" VPOS="1696" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="4080" VPOS="1696" WIDTH="48"/>
            <String ID="TB30.L4.W6" STYLEREFS="TS19" HPOS="4128" VPOS="1696" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L5" HPOS="3252" VPOS="1784" WIDTH="948" HEIGHT="68">
            <String ID="TB30.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1784" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="3528" VPOS="1784" WIDTH="48"/>
            <String ID="TB30.L5.W2" STYLEREFS="TS19" HPOS="3576" VPOS="1784" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="3636" VPOS="1784" WIDTH="44"/>
            <String ID="TB30.L5.W3" STYLEREFS="TS19" HPOS="3680" VPOS="1784" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3772" VPOS="1784" WIDTH="48"/>
            <String ID="TB30.L5.W4" STYLEREFS="TS19" HPOS="3820" VPOS="1784" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="4028" VPOS="1784" WIDTH="52"/>
            <String ID="TB30.L5.W5" STYLEREFS="TS19" HPOS="4080" VPOS="1784" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L6" HPOS="3252" VPOS="1872" WIDTH="944" HEIGHT="68">
            <String ID="TB30.L6.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1888" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="3536" VPOS="1872" WIDTH="64"/>
            <String ID="TB30.L6.W2" STYLEREFS="TS19" HPOS="3600" VPOS="1872" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3716" VPOS="1872" WIDTH="60"/>
            <String ID="TB30.L6.W3" STYLEREFS="TS19" HPOS="3776" VPOS="1888" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
            <SP HPOS="3876" VPOS="1872" WIDTH="64"/>
            <String ID="TB30.L6.W4" STYLEREFS="TS19" HPOS="3940" VPOS="1872" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L7" HPOS="3252" VPOS="1960" WIDTH="928" HEIGHT="68">
            <String ID="TB30.L7.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1960" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="3576" VPOS="1960" WIDTH="52"/>
            <String ID="TB30.L7.W2" STYLEREFS="TS19" HPOS="3628" VPOS="1960" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="3860" VPOS="1960" WIDTH="52"/>
            <String ID="TB30.L7.W3" STYLEREFS="TS19" HPOS="3912" VPOS="1960" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="4004" VPOS="1960" WIDTH="48"/>
            <String ID="TB30.L7.W4" STYLEREFS="TS19" HPOS="4052" VPOS="1976" WIDTH="128" HEIGHT="36" CONTENT="mor" SUBS_TYPE="HypPart1" SUBS_CONTENT="morning" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB30.L8" HPOS="3252" VPOS="2048" WIDTH="948" HEIGHT="68">
            <String ID="TB30.L8.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2048" WIDTH="140" HEIGHT="68" CONTENT="ning" SUBS_TYPE="HypPart2" SUBS_CONTENT="morning" WC="0.98"/>
            <SP HPOS="3392" VPOS="2048" WIDTH="24"/>
            <String ID="TB30.L8.W2" STYLEREFS="TS19" HPOS="3416" VPOS="2060" WIDTH="300" HEIGHT="56" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="3716" VPOS="2048" WIDTH="24"/>
            <String ID="TB30.L8.W3" STYLEREFS="TS19" HPOS="3740" VPOS="2048" WIDTH="136" HEIGHT="52" CONTENT="train" WC="0.98"/>
            <SP HPOS="3876" VPOS="2048" WIDTH="28"/>
            <String ID="TB30.L8.W4" STYLEREFS="TS19" HPOS="3904" VPOS="2048" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="4020" VPOS="2048" WIDTH="24"/>
            <String ID="TB30.L8.W5" STYLEREFS="TS19" HPOS="4044" VPOS="2048" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB30.L9" HPOS="3252" VPOS="2136" WIDTH="688" HEIGHT="68">
            <String ID="TB30.L9.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2144" WIDTH="208" HEIGHT="60" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="3460" VPOS="2136" WIDTH="20"/>
            <String ID="TB30.L9.W2" STYLEREFS="TS19" HPOS="3480" VPOS="2136" WIDTH="240" HEIGHT="52" CONTENT="minutes" WC="0.98"/>
            <SP HPOS="3720" VPOS="2136" WIDTH="20"/>
            <String ID="TB30.L9.W3" STYLEREFS="TS19" HPOS="3740" VPOS="2136" WIDTH="200" HEIGHT="52" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB31" HPOS="3304" VPOS="2296" WIDTH="848" HEIGHT="44" language="eng">
          <TextLine ID="TB31.L1" HPOS="3304" VPOS="2296" WIDTH="848" HEIGHT="44">
            <String ID="TB31.L1.W1" STYLEREFS="TS17" HPOS="3304" VPOS="2296" WIDTH="160" HEIGHT="44" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="3464" VPOS="2296" WIDTH="16"/>
            <String ID="TB31.L1.W2" STYLEREFS="TS17" HPOS="3480" VPOS="2296" WIDTH="96" HEIGHT="44" CONTENT="AT" WC="0.98"/>
            <SP HPOS="3576" VPOS="2296" WIDTH="12"/>
            <String ID="TB31.L1.W3" STYLEREFS="TS17" HPOS="3588" VPOS="2296" WIDTH="140" HEIGHT="44" CONTENT="THE" WC="0.98"/>
            <SP HPOS="3728" VPOS="2296" WIDTH="16"/>
            <String ID="TB31.L1.W4" STYLEREFS="TS17" HPOS="3744" VPOS="2296" WIDTH="408" HEIGHT="44" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB32" HPOS="3252" VPOS="2388" WIDTH="948" HEIGHT="596" language="eng">
          <TextLine ID="TB32.L1" HPOS="3328" VPOS="2388" WIDTH="872" HEIGHT="52">
            <String ID="TB32.L1.W1" STYLEREFS="TS19" HPOS="3328" VPOS="2388" WIDTH="96" HEIGHT="52" CONTENT="An" WC="0.98"/>
            <SP HPOS="3424" VPOS="2388" WIDTH="36"/>
            <String ID="TB32.L1.W2" STYLEREFS="TS19" HPOS="3460" VPOS="2388" WIDTH="332" HEIGHT="52" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="3792" VPOS="2388" WIDTH="40"/>
            <String ID="TB32.L1.W3" STYLEREFS="TS19" HPOS="3832" VPOS="2388" WIDTH="116" HEIGHT="52" CONTENT="flue" WC="0.98"/>
            <SP HPOS="3948" VPOS="2388" WIDTH="36"/>
            <String ID="TB32.L1.W4" STYLEREFS="TS19" HPOS="3984" VPOS="2396" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="4068" VPOS="2388" WIDTH="32"/>
            <String ID="TB32.L1.W5" STYLEREFS="TS19" HPOS="4100" VPOS="2388" WIDTH="100" HEIGHT="52" CONTENT="fire" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L2" HPOS="3252" VPOS="2476" WIDTH="948" HEIGHT="68">
            <String ID="TB32.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2484" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3308" VPOS="2476" WIDTH="28"/>
            <String ID="TB32.L2.W2" STYLEREFS="TS19" HPOS="3336" VPOS="2476" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3428" VPOS="2476" WIDTH="28"/>
            <String ID="TB32.L2.W3" STYLEREFS="TS19" HPOS="3456" VPOS="2476" WIDTH="132" HEIGHT="52" CONTENT="roof" WC="0.98"/>
            <SP HPOS="3588" VPOS="2476" WIDTH="20"/>
            <String ID="TB32.L2.W4" STYLEREFS="TS19" HPOS="3608" VPOS="2476" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3676" VPOS="2476" WIDTH="24"/>
            <String ID="TB32.L2.W5" STYLEREFS="TS19" HPOS="3700" VPOS="2476" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3792" VPOS="2476" WIDTH="24"/>
            <String ID="TB32.L2.W6" STYLEREFS="TS19" HPOS="3816" VPOS="2492" WIDTH="276" HEIGHT="52" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="4092" VPOS="2476" WIDTH="28"/>
            <String ID="TB32.L2.W7" STYLEREFS="TS19" HPOS="4120" VPOS="2492" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L3" HPOS="3252" VPOS="2564" WIDTH="948" HEIGHT="68">
            <String ID="TB32.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2564" WIDTH="356" HEIGHT="68" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="3608" VPOS="2564" WIDTH="24"/>
            <String ID="TB32.L3.W2" STYLEREFS="TS19" HPOS="3632" VPOS="2564" WIDTH="260" HEIGHT="68" CONTENT="evening." WC="0.98"/>
            <SP HPOS="3892" VPOS="2564" WIDTH="24"/>
            <String ID="TB32.L3.W3" STYLEREFS="TS19" HPOS="3916" VPOS="2564" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="4036" VPOS="2564" WIDTH="24"/>
            <String ID="TB32.L3.W4" STYLEREFS="TS19" HPOS="4060" VPOS="2564" WIDTH="140" HEIGHT="52" CONTENT="hose" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L4" HPOS="3252" VPOS="2652" WIDTH="948" HEIGHT="68">
            <String ID="TB32.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2668" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="3536" VPOS="2652" WIDTH="84"/>
            <String ID="TB32.L4.W2" STYLEREFS="TS19" HPOS="3620" VPOS="2652" WIDTH="212" HEIGHT="52" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="3832" VPOS="2652" WIDTH="84"/>
            <String ID="TB32.L4.W3" STYLEREFS="TS19" HPOS="3916" VPOS="2652" WIDTH="284" HEIGHT="68" CONTENT="promptly" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L5" HPOS="3252" VPOS="2740" WIDTH="944" HEIGHT="68">
            <String ID="TB32.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2740" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3364" VPOS="2740" WIDTH="44"/>
            <String ID="TB32.L5.W2" STYLEREFS="TS19" HPOS="3408" VPOS="2740" WIDTH="268" HEIGHT="52" CONTENT="confined" WC="0.98"/>
            <SP HPOS="3676" VPOS="2740" WIDTH="44"/>
            <String ID="TB32.L5.W3" STYLEREFS="TS19" HPOS="3720" VPOS="2740" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3812" VPOS="2740" WIDTH="48"/>
            <String ID="TB32.L5.W4" STYLEREFS="TS19" HPOS="3860" VPOS="2740" WIDTH="236" HEIGHT="68" CONTENT="damage" WC="0.98"/>
            <SP HPOS="4096" VPOS="2740" WIDTH="44"/>
            <String ID="TB32.L5.W5" STYLEREFS="TS19" HPOS="4140" VPOS="2748" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L6" HPOS="3252" VPOS="2828" WIDTH="948" HEIGHT="68">
            <String ID="TB32.L6.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2828" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3344" VPOS="2828" WIDTH="36"/>
            <String ID="TB32.L6.W2" STYLEREFS="TS19" HPOS="3380" VPOS="2828" WIDTH="204" HEIGHT="68" CONTENT="engine" WC="0.98"/>
            <SP HPOS="3584" VPOS="2828" WIDTH="36"/>
            <String ID="TB32.L6.W3" STYLEREFS="TS19" HPOS="3620" VPOS="2844" WIDTH="180" HEIGHT="36" CONTENT="room." WC="0.98"/>
            <SP HPOS="3800" VPOS="2828" WIDTH="44"/>
            <String ID="TB32.L6.W4" STYLEREFS="TS19" HPOS="3844" VPOS="2828" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3964" VPOS="2828" WIDTH="36"/>
            <String ID="TB32.L6.W5" STYLEREFS="TS19" HPOS="4000" VPOS="2828" WIDTH="116" HEIGHT="52" CONTENT="loss" WC="0.98"/>
            <SP HPOS="4116" VPOS="2828" WIDTH="36"/>
            <String ID="TB32.L6.W6" STYLEREFS="TS19" HPOS="4152" VPOS="2828" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB32.L7" HPOS="3252" VPOS="2916" WIDTH="948" HEIGHT="68">
            <String ID="TB32.L7.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2916" WIDTH="240" HEIGHT="52" CONTENT="covered" WC="0.98"/>
            <SP HPOS="3492" VPOS="2916" WIDTH="68"/>
            <String ID="TB32.L7.W2" STYLEREFS="TS19" HPOS="3560" VPOS="2916" WIDTH="80" HEIGHT="68" CONTENT="by" WC="0.98"/>
            <SP HPOS="3640" VPOS="2916" WIDTH="72"/>
            <String ID="TB32.L7.W3" STYLEREFS="TS19" HPOS="3712" VPOS="2916" WIDTH="304" HEIGHT="64" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="4016" VPOS="2916" WIDTH="72"/>
            <String ID="TB32.L7.W4" STYLEREFS="TS19" HPOS="4088" VPOS="2916" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
