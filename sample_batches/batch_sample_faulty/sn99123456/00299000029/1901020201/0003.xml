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
    <TextStyle ID="TS17" FONTFAMILY="Liberation Serif" FONTSIZE="4.1"/>
    <TextStyle ID="TS18" FONTFAMILY="Liberation Serif" FONTSIZE="4.3"/>
    <TextStyle ID="TS19" FONTFAMILY="Liberation Serif" FONTSIZE="4.6"/>
    <TextStyle ID="TS22" FONTFAMILY="Liberation Serif" FONTSIZE="5.3"/>
    <TextStyle ID="TS23" FONTFAMILY="Liberation Serif" FONTSIZE="5.5"/>
    <TextStyle ID="TS26" FONTFAMILY="Liberation Serif" FONTSIZE="6.2"/>
    <TextStyle ID="TS27" FONTFAMILY="Liberation Serif" FONTSIZE="6.5"/>
    <TextStyle ID="TS41" FONTFAMILY="Liberation Serif" FONTSIZE="9.8"/>
    <TextStyle ID="TS54" FONTFAMILY="Liberation Serif" FONTSIZE="13.0"/>
    <TextStyle ID="TS58" FONTFAMILY="Liberation Serif" FONTSIZE="13.9"/>
    <TextStyle ID="TS78" FONTFAMILY="Liberation Serif" FONTSIZE="18.7"/>
    <TextStyle ID="TS80" FONTFAMILY="Liberation Serif" FONTSIZE="19.2"/>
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
            <SP HPOS="3304" VPOS="656" WIDTH="36"/>
            <String ID="TB2.L1.W9" STYLEREFS="TS27" HPOS="3340" VPOS="656" WIDTH="76" HEIGHT="88" CONTENT="2," WC="0.98"/>
            <SP HPOS="3416" VPOS="656" WIDTH="40"/>
            <String ID="TB2.L1.W10" STYLEREFS="TS27" HPOS="3456" VPOS="656" WIDTH="236" HEIGHT="72" CONTENT="1901." WC="0.98"/>
            <SP HPOS="3692" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W11" STYLEREFS="TS27" HPOS="3724" VPOS="700" WIDTH="116" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="3840" VPOS="656" WIDTH="24"/>
            <String ID="TB2.L1.W12" STYLEREFS="TS27" HPOS="3864" VPOS="656" WIDTH="180" HEIGHT="72" CONTENT="NO." WC="0.98"/>
            <SP HPOS="4044" VPOS="656" WIDTH="40"/>
            <String ID="TB2.L1.W13" STYLEREFS="TS27" HPOS="4084" VPOS="656" WIDTH="72" HEIGHT="72" CONTENT="5." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="3348" VPOS="4476" WIDTH="760" HEIGHT="148" language="eng">
          <TextLine ID="TB3.L1" HPOS="3348" VPOS="4476" WIDTH="760" HEIGHT="148">
            <String ID="TB3.L1.W1" STYLEREFS="TS54" HPOS="3348" VPOS="4476" WIDTH="760" HEIGHT="148" CONTENT="FLOUR" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="3344" VPOS="4908" WIDTH="760" HEIGHT="80" language="eng">
          <TextLine ID="TB4.L1" HPOS="3344" VPOS="4908" WIDTH="760" HEIGHT="80">
            <String ID="TB4.L1.W1" STYLEREFS="TS22" HPOS="3344" VPOS="4908" WIDTH="140" HEIGHT="60" CONTENT="Ask" WC="0.98"/>
            <SP HPOS="3484" VPOS="4908" WIDTH="20"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS22" HPOS="3504" VPOS="4908" WIDTH="104" HEIGHT="80" CONTENT="for" WC="0.98"/>
            <SP HPOS="3608" VPOS="4908" WIDTH="20"/>
            <String ID="TB4.L1.W3" STYLEREFS="TS22" HPOS="3628" VPOS="4912" WIDTH="260" HEIGHT="56" CONTENT="Prairie" WC="0.98"/>
            <SP HPOS="3888" VPOS="4908" WIDTH="24"/>
            <String ID="TB4.L1.W4" STYLEREFS="TS22" HPOS="3912" VPOS="4912" WIDTH="192" HEIGHT="56" CONTENT="Snow" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="3352" VPOS="5224" WIDTH="748" HEIGHT="108" language="eng">
          <TextLine ID="TB5.L1" HPOS="3352" VPOS="5224" WIDTH="748" HEIGHT="108">
            <String ID="TB5.L1.W1" STYLEREFS="TS41" HPOS="3352" VPOS="5224" WIDTH="156" HEIGHT="108" CONTENT="95" WC="0.98"/>
            <SP HPOS="3508" VPOS="5224" WIDTH="56"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS41" HPOS="3564" VPOS="5224" WIDTH="536" HEIGHT="108" CONTENT="CENTS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="3348" VPOS="5584" WIDTH="752" HEIGHT="64" language="eng">
          <TextLine ID="TB6.L1" HPOS="3348" VPOS="5584" WIDTH="752" HEIGHT="64">
            <String ID="TB6.L1.W1" STYLEREFS="TS23" HPOS="3348" VPOS="5588" WIDTH="312" HEIGHT="60" CONTENT="Marrow" WC="0.98"/>
            <SP HPOS="3660" VPOS="5584" WIDTH="24"/>
            <String ID="TB6.L1.W2" STYLEREFS="TS23" HPOS="3684" VPOS="5584" WIDTH="216" HEIGHT="64" CONTENT="Creek" WC="0.98"/>
            <SP HPOS="3900" VPOS="5584" WIDTH="12"/>
            <String ID="TB6.L1.W3" STYLEREFS="TS23" HPOS="3912" VPOS="5584" WIDTH="188" HEIGHT="64" CONTENT="Mills" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="300" VPOS="940" WIDTH="3788" HEIGHT="212" language="eng">
          <TextLine ID="TB7.L1" HPOS="300" VPOS="940" WIDTH="3788" HEIGHT="212">
            <String ID="TB7.L1.W1" STYLEREFS="TS78" HPOS="300" VPOS="944" WIDTH="736" HEIGHT="208" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="1036" VPOS="940" WIDTH="88"/>
            <String ID="TB7.L1.W2" STYLEREFS="TS78" HPOS="1124" VPOS="940" WIDTH="1212" HEIGHT="212" CONTENT="BRIDGE" WC="0.98"/>
            <SP HPOS="2336" VPOS="940" WIDTH="100"/>
            <String ID="TB7.L1.W3" STYLEREFS="TS78" HPOS="2436" VPOS="940" WIDTH="276" HEIGHT="212" CONTENT="IS" WC="0.98"/>
            <SP HPOS="2712" VPOS="940" WIDTH="100"/>
            <String ID="TB7.L1.W4" STYLEREFS="TS78" HPOS="2812" VPOS="940" WIDTH="1276" HEIGHT="212" CONTENT="OPENED" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="376" VPOS="1308" WIDTH="3628" HEIGHT="208" language="eng">
          <TextLine ID="TB8.L1" HPOS="376" VPOS="1308" WIDTH="3628" HEIGHT="208">
            <String ID="TB8.L1.W1" STYLEREFS="TS58" HPOS="376" VPOS="1312" WIDTH="464" HEIGHT="160" CONTENT="First" WC="0.98"/>
            <SP HPOS="840" VPOS="1308" WIDTH="64"/>
            <String ID="TB8.L1.W2" STYLEREFS="TS58" HPOS="904" VPOS="1316" WIDTH="728" HEIGHT="200" CONTENT="Wagons" WC="0.98"/>
            <SP HPOS="1632" VPOS="1308" WIDTH="76"/>
            <String ID="TB8.L1.W3" STYLEREFS="TS58" HPOS="1708" VPOS="1312" WIDTH="528" HEIGHT="160" CONTENT="Cross" WC="0.98"/>
            <SP HPOS="2236" VPOS="1308" WIDTH="76"/>
            <String ID="TB8.L1.W4" STYLEREFS="TS58" HPOS="2312" VPOS="1308" WIDTH="272" HEIGHT="164" CONTENT="the" WC="0.98"/>
            <SP HPOS="2584" VPOS="1308" WIDTH="76"/>
            <String ID="TB8.L1.W5" STYLEREFS="TS58" HPOS="2660" VPOS="1308" WIDTH="552" HEIGHT="164" CONTENT="Creek" WC="0.98"/>
            <SP HPOS="3212" VPOS="1308" WIDTH="60"/>
            <String ID="TB8.L1.W6" STYLEREFS="TS58" HPOS="3272" VPOS="1336" WIDTH="184" HEIGHT="136" CONTENT="at" WC="0.98"/>
            <SP HPOS="3456" VPOS="1308" WIDTH="48"/>
            <String ID="TB8.L1.W7" STYLEREFS="TS58" HPOS="3504" VPOS="1316" WIDTH="500" HEIGHT="156" CONTENT="Noon" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="1420" VPOS="3188" WIDTH="1540" HEIGHT="84" language="eng">
          <TextLine ID="TB9.L1" HPOS="1420" VPOS="3188" WIDTH="1540" HEIGHT="84">
            <String ID="TB9.L1.W1" STYLEREFS="TS26" HPOS="1420" VPOS="3188" WIDTH="268" HEIGHT="68" CONTENT="MAIN" WC="0.98"/>
            <SP HPOS="1688" VPOS="3188" WIDTH="20"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS26" HPOS="1708" VPOS="3188" WIDTH="376" HEIGHT="84" CONTENT="STREET," WC="0.98"/>
            <SP HPOS="2084" VPOS="3188" WIDTH="28"/>
            <String ID="TB9.L1.W3" STYLEREFS="TS26" HPOS="2112" VPOS="3188" WIDTH="460" HEIGHT="68" CONTENT="LOOKING" WC="0.98"/>
            <SP HPOS="2572" VPOS="3188" WIDTH="24"/>
            <String ID="TB9.L1.W4" STYLEREFS="TS26" HPOS="2596" VPOS="3188" WIDTH="364" HEIGHT="68" CONTENT="NORTH." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="272" VPOS="1676" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB10.L1" HPOS="272" VPOS="1676" WIDTH="788" HEIGHT="64">
            <String ID="TB10.L1.W1" STYLEREFS="TS23" HPOS="272" VPOS="1676" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="532" VPOS="1676" WIDTH="28"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS23" HPOS="560" VPOS="1676" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="192" VPOS="1776" WIDTH="948" HEIGHT="772" language="eng">
          <TextLine ID="TB11.L1" HPOS="268" VPOS="1776" WIDTH="872" HEIGHT="52">
            <String ID="TB11.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="1776" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="1776" WIDTH="76"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS19" HPOS="464" VPOS="1776" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="852" VPOS="1776" WIDTH="68"/>
            <String ID="TB11.L1.W3" STYLEREFS="TS19" HPOS="920" VPOS="1784" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="976" VPOS="1776" WIDTH="72"/>
            <String ID="TB11.L1.W4" STYLEREFS="TS19" HPOS="1048" VPOS="1776" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L2" HPOS="192" VPOS="1864" WIDTH="948" HEIGHT="68">
            <String ID="TB11.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="1864" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="368" VPOS="1864" WIDTH="24"/>
            <String ID="TB11.L2.W2" STYLEREFS="TS19" HPOS="392" VPOS="1864" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="560" VPOS="1864" WIDTH="28"/>
            <String ID="TB11.L2.W3" STYLEREFS="TS19" HPOS="588" VPOS="1872" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="644" VPOS="1864" WIDTH="24"/>
            <String ID="TB11.L2.W4" STYLEREFS="TS19" HPOS="668" VPOS="1864" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="924" VPOS="1864" WIDTH="28"/>
            <String ID="TB11.L2.W5" STYLEREFS="TS19" HPOS="952" VPOS="1864" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L3" HPOS="192" VPOS="1952" WIDTH="944" HEIGHT="68">
            <String ID="TB11.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="1968" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="316" VPOS="1952" WIDTH="60"/>
            <String ID="TB11.L3.W2" STYLEREFS="TS19" HPOS="376" VPOS="1968" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="456" VPOS="1952" WIDTH="52"/>
            <String ID="TB11.L3.W3" STYLEREFS="TS19" HPOS="508" VPOS="1952" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="800" VPOS="1952" WIDTH="56"/>
            <String ID="TB11.L3.W4" STYLEREFS="TS19" HPOS="856" VPOS="1952" WIDTH="280" HEIGHT="68" CONTENT="morning," WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L4" HPOS="192" VPOS="2040" WIDTH="944" HEIGHT="52">
            <String ID="TB11.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="2040" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="284" VPOS="2040" WIDTH="28"/>
            <String ID="TB11.L4.W2" STYLEREFS="TS19" HPOS="312" VPOS="2040" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="512" VPOS="2040" WIDTH="24"/>
            <String ID="TB11.L4.W3" STYLEREFS="TS19" HPOS="536" VPOS="2040" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="692" VPOS="2040" WIDTH="24"/>
            <String ID="TB11.L4.W4" STYLEREFS="TS19" HPOS="716" VPOS="2040" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="784" VPOS="2040" WIDTH="24"/>
            <String ID="TB11.L4.W5" STYLEREFS="TS19" HPOS="808" VPOS="2040" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="900" VPOS="2040" WIDTH="28"/>
            <String ID="TB11.L4.W6" STYLEREFS="TS19" HPOS="928" VPOS="2040" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L5" HPOS="196" VPOS="2128" WIDTH="944" HEIGHT="68">
            <String ID="TB11.L5.W1" STYLEREFS="TS19" HPOS="196" VPOS="2128" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
            <SP HPOS="368" VPOS="2128" WIDTH="48"/>
            <String ID="TB11.L5.W2" STYLEREFS="TS19" HPOS="416" VPOS="2144" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="496" VPOS="2128" WIDTH="44"/>
            <String ID="TB11.L5.W3" STYLEREFS="TS19" HPOS="540" VPOS="2128" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="632" VPOS="2128" WIDTH="48"/>
            <String ID="TB11.L5.W4" STYLEREFS="TS19" HPOS="680" VPOS="2144" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="832" VPOS="2128" WIDTH="44"/>
            <String ID="TB11.L5.W5" STYLEREFS="TS19" HPOS="876" VPOS="2140" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="1044" VPOS="2128" WIDTH="48"/>
            <String ID="TB11.L5.W6" STYLEREFS="TS19" HPOS="1092" VPOS="2128" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L6" HPOS="192" VPOS="2216" WIDTH="948" HEIGHT="68">
            <String ID="TB11.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="2216" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="444" VPOS="2216" WIDTH="60"/>
            <String ID="TB11.L6.W2" STYLEREFS="TS19" HPOS="504" VPOS="2216" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="564" VPOS="2216" WIDTH="56"/>
            <String ID="TB11.L6.W3" STYLEREFS="TS19" HPOS="620" VPOS="2216" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
            <SP HPOS="792" VPOS="2216" WIDTH="56"/>
            <String ID="TB11.L6.W4" STYLEREFS="TS19" HPOS="848" VPOS="2216" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L7" HPOS="192" VPOS="2304" WIDTH="948" HEIGHT="68">
            <String ID="TB11.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="2304" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="324" VPOS="2304" WIDTH="52"/>
            <String ID="TB11.L7.W2" STYLEREFS="TS19" HPOS="376" VPOS="2320" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="492" VPOS="2304" WIDTH="52"/>
            <String ID="TB11.L7.W3" STYLEREFS="TS19" HPOS="544" VPOS="2304" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="828" VPOS="2304" WIDTH="56"/>
            <String ID="TB11.L7.W4" STYLEREFS="TS19" HPOS="884" VPOS="2304" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1004" VPOS="2304" WIDTH="52"/>
            <String ID="TB11.L7.W5" STYLEREFS="TS19" HPOS="1056" VPOS="2304" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L8" HPOS="192" VPOS="2392" WIDTH="948" HEIGHT="52">
            <String ID="TB11.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="2392" WIDTH="220" HEIGHT="52" CONTENT="harvest" WC="0.98"/>
            <SP HPOS="412" VPOS="2392" WIDTH="16"/>
            <String ID="TB11.L8.W2" STYLEREFS="TS19" HPOS="428" VPOS="2392" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="544" VPOS="2392" WIDTH="20"/>
            <String ID="TB11.L8.W3" STYLEREFS="TS19" HPOS="564" VPOS="2408" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="892" VPOS="2392" WIDTH="20"/>
            <String ID="TB11.L8.W4" STYLEREFS="TS19" HPOS="912" VPOS="2408" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="972" VPOS="2392" WIDTH="20"/>
            <String ID="TB11.L8.W5" STYLEREFS="TS19" HPOS="992" VPOS="2408" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L9" HPOS="192" VPOS="2480" WIDTH="720" HEIGHT="68">
            <String ID="TB11.L9.W1" STYLEREFS="TS19" HPOS="192" VPOS="2496" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="252" VPOS="2480" WIDTH="20"/>
            <String ID="TB11.L9.W2" STYLEREFS="TS19" HPOS="272" VPOS="2480" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="364" VPOS="2480" WIDTH="20"/>
            <String ID="TB11.L9.W3" STYLEREFS="TS19" HPOS="384" VPOS="2480" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
            <SP HPOS="540" VPOS="2480" WIDTH="20"/>
            <String ID="TB11.L9.W4" STYLEREFS="TS19" HPOS="560" VPOS="2492" WIDTH="140" HEIGHT="56" CONTENT="goes" WC="0.98"/>
            <SP HPOS="700" VPOS="2480" WIDTH="20"/>
            <String ID="TB11.L9.W5" STYLEREFS="TS19" HPOS="720" VPOS="2480" WIDTH="192" HEIGHT="52" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="312" VPOS="2632" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB12.L1" HPOS="312" VPOS="2632" WIDTH="704" HEIGHT="60">
            <String ID="TB12.L1.W1" STYLEREFS="TS23" HPOS="312" VPOS="2632" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="504" VPOS="2632" WIDTH="24"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS23" HPOS="528" VPOS="2632" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="192" VPOS="2732" WIDTH="948" HEIGHT="772" language="eng">
          <TextLine ID="TB13.L1" HPOS="268" VPOS="2732" WIDTH="872" HEIGHT="52">
            <String ID="TB13.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="2732" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="468" VPOS="2732" WIDTH="36"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS19" HPOS="504" VPOS="2732" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="792" VPOS="2732" WIDTH="40"/>
            <String ID="TB13.L1.W3" STYLEREFS="TS19" HPOS="832" VPOS="2740" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="944" VPOS="2732" WIDTH="44"/>
            <String ID="TB13.L1.W4" STYLEREFS="TS19" HPOS="988" VPOS="2740" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L2" HPOS="192" VPOS="2820" WIDTH="948" HEIGHT="68">
            <String ID="TB13.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="2820" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="396" VPOS="2820" WIDTH="48"/>
            <String ID="TB13.L2.W2" STYLEREFS="TS19" HPOS="444" VPOS="2820" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="536" VPOS="2820" WIDTH="48"/>
            <String ID="TB13.L2.W3" STYLEREFS="TS19" HPOS="584" VPOS="2820" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="744" VPOS="2820" WIDTH="44"/>
            <String ID="TB13.L2.W4" STYLEREFS="TS19" HPOS="788" VPOS="2820" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="900" VPOS="2820" WIDTH="48"/>
            <String ID="TB13.L2.W5" STYLEREFS="TS19" HPOS="948" VPOS="2820" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L3" HPOS="192" VPOS="2908" WIDTH="948" HEIGHT="68">
            <String ID="TB13.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="2908" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="320" VPOS="2908" WIDTH="40"/>
            <String ID="TB13.L3.W2" STYLEREFS="TS19" HPOS="360" VPOS="2916" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="416" VPOS="2908" WIDTH="36"/>
            <String ID="TB13.L3.W3" STYLEREFS="TS19" HPOS="452" VPOS="2908" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="752" VPOS="2908" WIDTH="44"/>
            <String ID="TB13.L3.W4" STYLEREFS="TS19" HPOS="796" VPOS="2908" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
            <SP HPOS="952" VPOS="2908" WIDTH="40"/>
            <String ID="TB13.L3.W5" STYLEREFS="TS19" HPOS="992" VPOS="2908" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="1040" VPOS="2908" WIDTH="40"/>
            <String ID="TB13.L3.W6" STYLEREFS="TS19" HPOS="1080" VPOS="2908" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L4" HPOS="192" VPOS="2996" WIDTH="948" HEIGHT="68">
            <String ID="TB13.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="2996" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="352" VPOS="2996" WIDTH="20"/>
            <String ID="TB13.L4.W2" STYLEREFS="TS19" HPOS="372" VPOS="2996" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="616" VPOS="2996" WIDTH="24"/>
            <String ID="TB13.L4.W3" STYLEREFS="TS19" HPOS="640" VPOS="3008" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="852" VPOS="2996" WIDTH="20"/>
            <String ID="TB13.L4.W4" STYLEREFS="TS19" HPOS="872" VPOS="2996" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="964" VPOS="2996" WIDTH="20"/>
            <String ID="TB13.L4.W5" STYLEREFS="TS19" HPOS="984" VPOS="2996" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L5" HPOS="192" VPOS="3084" WIDTH="948" HEIGHT="68">
            <String ID="TB13.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="3084" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="420" VPOS="3084" WIDTH="52"/>
            <String ID="TB13.L5.W2" STYLEREFS="TS19" HPOS="472" VPOS="3084" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="664" VPOS="3084" WIDTH="44"/>
            <String ID="TB13.L5.W3" STYLEREFS="TS19" HPOS="708" VPOS="3084" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="900" VPOS="3084" WIDTH="48"/>
            <String ID="TB13.L5.W4" STYLEREFS="TS19" HPOS="948" VPOS="3084" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L6" HPOS="192" VPOS="3172" WIDTH="948" HEIGHT="68">
            <String ID="TB13.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="3180" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="344" VPOS="3172" WIDTH="24"/>
            <String ID="TB13.L6.W2" STYLEREFS="TS19" HPOS="368" VPOS="3172" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="480" VPOS="3172" WIDTH="28"/>
            <String ID="TB13.L6.W3" STYLEREFS="TS19" HPOS="508" VPOS="3172" WIDTH="148" HEIGHT="52" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="656" VPOS="3172" WIDTH="24"/>
            <String ID="TB13.L6.W4" STYLEREFS="TS19" HPOS="680" VPOS="3184" WIDTH="140" HEIGHT="56" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="820" VPOS="3172" WIDTH="28"/>
            <String ID="TB13.L6.W5" STYLEREFS="TS19" HPOS="848" VPOS="3188" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="936" VPOS="3172" WIDTH="24"/>
            <String ID="TB13.L6.W6" STYLEREFS="TS19" HPOS="960" VPOS="3188" WIDTH="180" HEIGHT="36" CONTENT="scarce" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L7" HPOS="192" VPOS="3260" WIDTH="944" HEIGHT="68">
            <String ID="TB13.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="3268" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="248" VPOS="3260" WIDTH="36"/>
            <String ID="TB13.L7.W2" STYLEREFS="TS19" HPOS="284" VPOS="3260" WIDTH="272" HEIGHT="68" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="556" VPOS="3260" WIDTH="44"/>
            <String ID="TB13.L7.W3" STYLEREFS="TS19" HPOS="600" VPOS="3260" WIDTH="164" HEIGHT="68" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="764" VPOS="3260" WIDTH="36"/>
            <String ID="TB13.L7.W4" STYLEREFS="TS19" HPOS="800" VPOS="3276" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="888" VPOS="3260" WIDTH="40"/>
            <String ID="TB13.L7.W5" STYLEREFS="TS19" HPOS="928" VPOS="3260" WIDTH="208" HEIGHT="68" CONTENT="steady," WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L8" HPOS="192" VPOS="3348" WIDTH="948" HEIGHT="68">
            <String ID="TB13.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="3348" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="328" VPOS="3348" WIDTH="52"/>
            <String ID="TB13.L8.W2" STYLEREFS="TS19" HPOS="380" VPOS="3364" WIDTH="172" HEIGHT="36" CONTENT="seven" WC="0.98"/>
            <SP HPOS="552" VPOS="3348" WIDTH="48"/>
            <String ID="TB13.L8.W3" STYLEREFS="TS19" HPOS="600" VPOS="3348" WIDTH="248" HEIGHT="52" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="848" VPOS="3348" WIDTH="52"/>
            <String ID="TB13.L8.W4" STYLEREFS="TS19" HPOS="900" VPOS="3348" WIDTH="240" HEIGHT="68" CONTENT="shipped" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L9" HPOS="192" VPOS="3436" WIDTH="448" HEIGHT="68">
            <String ID="TB13.L9.W1" STYLEREFS="TS19" HPOS="192" VPOS="3436" WIDTH="152" HEIGHT="52" CONTENT="since" WC="0.98"/>
            <SP HPOS="344" VPOS="3436" WIDTH="20"/>
            <String ID="TB13.L9.W2" STYLEREFS="TS19" HPOS="364" VPOS="3436" WIDTH="276" HEIGHT="68" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="228" VPOS="3588" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB14.L1" HPOS="228" VPOS="3588" WIDTH="876" HEIGHT="64">
            <String ID="TB14.L1.W1" STYLEREFS="TS23" HPOS="228" VPOS="3588" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="296" VPOS="3588" WIDTH="24"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS23" HPOS="320" VPOS="3588" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="760" VPOS="3588" WIDTH="24"/>
            <String ID="TB14.L1.W3" STYLEREFS="TS23" HPOS="784" VPOS="3588" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="192" VPOS="3688" WIDTH="952" HEIGHT="684" language="eng">
          <TextLine ID="TB15.L1" HPOS="268" VPOS="3688" WIDTH="848" HEIGHT="68">
            <String ID="TB15.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="3688" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="3688" WIDTH="28"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS19" HPOS="416" VPOS="3688" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="628" VPOS="3688" WIDTH="28"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS19" HPOS="656" VPOS="3688" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="868" VPOS="3688" WIDTH="24"/>
            <String ID="TB15.L1.W4" STYLEREFS="TS19" HPOS="892" VPOS="3688" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="992" VPOS="3688" WIDTH="28"/>
            <String ID="TB15.L1.W5" STYLEREFS="TS19" HPOS="1020" VPOS="3704" WIDTH="96" HEIGHT="36" CONTENT="ren" SUBS_TYPE="HypPart1" SUBS_CONTENT="rented" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB15.L2" HPOS="192" VPOS="3776" WIDTH="928" HEIGHT="52">
            <String ID="TB15.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="3776" WIDTH="92" HEIGHT="52" CONTENT="ted" SUBS_TYPE="HypPart2" SUBS_CONTENT="rented" WC="0.98"/>
            <SP HPOS="284" VPOS="3776" WIDTH="32"/>
            <String ID="TB15.L2.W2" STYLEREFS="TS19" HPOS="316" VPOS="3776" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="408" VPOS="3776" WIDTH="32"/>
            <String ID="TB15.L2.W3" STYLEREFS="TS19" HPOS="440" VPOS="3776" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="704" VPOS="3776" WIDTH="24"/>
            <String ID="TB15.L2.W4" STYLEREFS="TS19" HPOS="728" VPOS="3792" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="868" VPOS="3776" WIDTH="28"/>
            <String ID="TB15.L2.W5" STYLEREFS="TS19" HPOS="896" VPOS="3776" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="988" VPOS="3776" WIDTH="32"/>
            <String ID="TB15.L2.W6" STYLEREFS="TS19" HPOS="1020" VPOS="3776" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harness" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB15.L3" HPOS="192" VPOS="3864" WIDTH="952" HEIGHT="68">
            <String ID="TB15.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="3880" WIDTH="128" HEIGHT="36" CONTENT="ness" SUBS_TYPE="HypPart2" SUBS_CONTENT="harness" WC="0.98"/>
            <SP HPOS="320" VPOS="3864" WIDTH="52"/>
            <String ID="TB15.L3.W2" STYLEREFS="TS19" HPOS="372" VPOS="3864" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="516" VPOS="3864" WIDTH="52"/>
            <String ID="TB15.L3.W3" STYLEREFS="TS19" HPOS="568" VPOS="3864" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="680" VPOS="3864" WIDTH="52"/>
            <String ID="TB15.L3.W4" STYLEREFS="TS19" HPOS="732" VPOS="3864" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="848" VPOS="3864" WIDTH="48"/>
            <String ID="TB15.L3.W5" STYLEREFS="TS19" HPOS="896" VPOS="3880" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="1048" VPOS="3864" WIDTH="52"/>
            <String ID="TB15.L3.W6" STYLEREFS="TS19" HPOS="1100" VPOS="3864" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L4" HPOS="192" VPOS="3952" WIDTH="944" HEIGHT="68">
            <String ID="TB15.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="3968" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="360" VPOS="3952" WIDTH="32"/>
            <String ID="TB15.L4.W2" STYLEREFS="TS19" HPOS="392" VPOS="3952" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="684" VPOS="3952" WIDTH="28"/>
            <String ID="TB15.L4.W3" STYLEREFS="TS19" HPOS="712" VPOS="3960" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="768" VPOS="3952" WIDTH="36"/>
            <String ID="TB15.L4.W4" STYLEREFS="TS19" HPOS="804" VPOS="3952" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="896" VPOS="3952" WIDTH="32"/>
            <String ID="TB15.L4.W5" STYLEREFS="TS19" HPOS="928" VPOS="3952" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L5" HPOS="192" VPOS="4040" WIDTH="948" HEIGHT="52">
            <String ID="TB15.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="4040" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="332" VPOS="4040" WIDTH="52"/>
            <String ID="TB15.L5.W2" STYLEREFS="TS19" HPOS="384" VPOS="4040" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="640" VPOS="4040" WIDTH="48"/>
            <String ID="TB15.L5.W3" STYLEREFS="TS19" HPOS="688" VPOS="4040" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="948" VPOS="4040" WIDTH="48"/>
            <String ID="TB15.L5.W4" STYLEREFS="TS19" HPOS="996" VPOS="4040" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L6" HPOS="192" VPOS="4128" WIDTH="948" HEIGHT="68">
            <String ID="TB15.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="4128" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="336" VPOS="4128" WIDTH="52"/>
            <String ID="TB15.L6.W2" STYLEREFS="TS19" HPOS="388" VPOS="4128" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
            <SP HPOS="560" VPOS="4128" WIDTH="52"/>
            <String ID="TB15.L6.W3" STYLEREFS="TS19" HPOS="612" VPOS="4128" WIDTH="236" HEIGHT="68" CONTENT="already." WC="0.98"/>
            <SP HPOS="848" VPOS="4128" WIDTH="56"/>
            <String ID="TB15.L6.W4" STYLEREFS="TS19" HPOS="904" VPOS="4128" WIDTH="236" HEIGHT="52" CONTENT="Persons" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L7" HPOS="192" VPOS="4216" WIDTH="948" HEIGHT="68">
            <String ID="TB15.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="4216" WIDTH="212" HEIGHT="68" CONTENT="having" WC="0.98"/>
            <SP HPOS="404" VPOS="4216" WIDTH="68"/>
            <String ID="TB15.L7.W2" STYLEREFS="TS19" HPOS="472" VPOS="4216" WIDTH="316" HEIGHT="68" CONTENT="magazines" WC="0.98"/>
            <SP HPOS="788" VPOS="4216" WIDTH="68"/>
            <String ID="TB15.L7.W3" STYLEREFS="TS19" HPOS="856" VPOS="4224" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="912" VPOS="4216" WIDTH="72"/>
            <String ID="TB15.L7.W4" STYLEREFS="TS19" HPOS="984" VPOS="4232" WIDTH="156" HEIGHT="52" CONTENT="spare" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L8" HPOS="192" VPOS="4304" WIDTH="888" HEIGHT="68">
            <String ID="TB15.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="4320" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="324" VPOS="4304" WIDTH="20"/>
            <String ID="TB15.L8.W2" STYLEREFS="TS19" HPOS="344" VPOS="4304" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="500" VPOS="4304" WIDTH="20"/>
            <String ID="TB15.L8.W3" STYLEREFS="TS19" HPOS="520" VPOS="4304" WIDTH="152" HEIGHT="52" CONTENT="them" WC="0.98"/>
            <SP HPOS="672" VPOS="4304" WIDTH="20"/>
            <String ID="TB15.L8.W4" STYLEREFS="TS19" HPOS="692" VPOS="4312" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="748" VPOS="4304" WIDTH="16"/>
            <String ID="TB15.L8.W5" STYLEREFS="TS19" HPOS="764" VPOS="4304" WIDTH="108" HEIGHT="52" CONTENT="this" WC="0.98"/>
            <SP HPOS="872" VPOS="4304" WIDTH="20"/>
            <String ID="TB15.L8.W6" STYLEREFS="TS19" HPOS="892" VPOS="4304" WIDTH="188" HEIGHT="52" CONTENT="office." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="292" VPOS="4456" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB16.L1" HPOS="292" VPOS="4456" WIDTH="748" HEIGHT="60">
            <String ID="TB16.L1.W1" STYLEREFS="TS23" HPOS="292" VPOS="4456" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="684" VPOS="4456" WIDTH="24"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS23" HPOS="708" VPOS="4456" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="192" VPOS="4556" WIDTH="952" HEIGHT="756" language="eng">
          <TextLine ID="TB17.L1" HPOS="268" VPOS="4556" WIDTH="872" HEIGHT="68">
            <String ID="TB17.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="4556" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="4556" WIDTH="28"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS19" HPOS="416" VPOS="4556" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="612" VPOS="4556" WIDTH="20"/>
            <String ID="TB17.L1.W3" STYLEREFS="TS19" HPOS="632" VPOS="4564" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="768" VPOS="4556" WIDTH="24"/>
            <String ID="TB17.L1.W4" STYLEREFS="TS19" HPOS="792" VPOS="4556" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="976" VPOS="4556" WIDTH="28"/>
            <String ID="TB17.L1.W5" STYLEREFS="TS19" HPOS="1004" VPOS="4556" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L2" HPOS="192" VPOS="4644" WIDTH="948" HEIGHT="52">
            <String ID="TB17.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="4660" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="264" VPOS="4644" WIDTH="32"/>
            <String ID="TB17.L2.W2" STYLEREFS="TS19" HPOS="296" VPOS="4644" WIDTH="320" HEIGHT="52" CONTENT="attendance" WC="0.98"/>
            <SP HPOS="616" VPOS="4644" WIDTH="32"/>
            <String ID="TB17.L2.W3" STYLEREFS="TS19" HPOS="648" VPOS="4644" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="716" VPOS="4644" WIDTH="24"/>
            <String ID="TB17.L2.W4" STYLEREFS="TS19" HPOS="740" VPOS="4660" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="852" VPOS="4644" WIDTH="32"/>
            <String ID="TB17.L2.W5" STYLEREFS="TS19" HPOS="884" VPOS="4644" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L3" HPOS="192" VPOS="4732" WIDTH="952" HEIGHT="68">
            <String ID="TB17.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="4732" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="304" VPOS="4732" WIDTH="76"/>
            <String ID="TB17.L3.W2" STYLEREFS="TS19" HPOS="380" VPOS="4732" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="596" VPOS="4732" WIDTH="76"/>
            <String ID="TB17.L3.W3" STYLEREFS="TS19" HPOS="672" VPOS="4732" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="792" VPOS="4732" WIDTH="76"/>
            <String ID="TB17.L3.W4" STYLEREFS="TS19" HPOS="868" VPOS="4744" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L4" HPOS="192" VPOS="4820" WIDTH="952" HEIGHT="68">
            <String ID="TB17.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="4836" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="356" VPOS="4820" WIDTH="36"/>
            <String ID="TB17.L4.W2" STYLEREFS="TS19" HPOS="392" VPOS="4820" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="492" VPOS="4820" WIDTH="32"/>
            <String ID="TB17.L4.W3" STYLEREFS="TS19" HPOS="524" VPOS="4836" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="560" VPOS="4820" WIDTH="32"/>
            <String ID="TB17.L4.W4" STYLEREFS="TS19" HPOS="592" VPOS="4836" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="720" VPOS="4820" WIDTH="36"/>
            <String ID="TB17.L4.W5" STYLEREFS="TS19" HPOS="756" VPOS="4820" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="928" VPOS="4820" WIDTH="32"/>
            <String ID="TB17.L4.W6" STYLEREFS="TS19" HPOS="960" VPOS="4820" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1072" VPOS="4820" WIDTH="36"/>
            <String ID="TB17.L4.W7" STYLEREFS="TS19" HPOS="1108" VPOS="4836" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L5" HPOS="192" VPOS="4908" WIDTH="948" HEIGHT="68">
            <String ID="TB17.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="4916" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="276" VPOS="4908" WIDTH="44"/>
            <String ID="TB17.L5.W2" STYLEREFS="TS19" HPOS="320" VPOS="4908" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="388" VPOS="4908" WIDTH="44"/>
            <String ID="TB17.L5.W3" STYLEREFS="TS19" HPOS="432" VPOS="4908" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="560" VPOS="4908" WIDTH="44"/>
            <String ID="TB17.L5.W4" STYLEREFS="TS19" HPOS="604" VPOS="4924" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="780" VPOS="4908" WIDTH="52"/>
            <String ID="TB17.L5.W5" STYLEREFS="TS19" HPOS="832" VPOS="4908" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L6" HPOS="192" VPOS="4996" WIDTH="948" HEIGHT="68">
            <String ID="TB17.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="4996" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="328" VPOS="4996" WIDTH="72"/>
            <String ID="TB17.L6.W2" STYLEREFS="TS19" HPOS="400" VPOS="4996" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="492" VPOS="4996" WIDTH="76"/>
            <String ID="TB17.L6.W3" STYLEREFS="TS19" HPOS="568" VPOS="4996" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="836" VPOS="4996" WIDTH="76"/>
            <String ID="TB17.L6.W4" STYLEREFS="TS19" HPOS="912" VPOS="4996" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="980" VPOS="4996" WIDTH="68"/>
            <String ID="TB17.L6.W5" STYLEREFS="TS19" HPOS="1048" VPOS="4996" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L7" HPOS="192" VPOS="5084" WIDTH="948" HEIGHT="52">
            <String ID="TB17.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="5092" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="424" VPOS="5084" WIDTH="32"/>
            <String ID="TB17.L7.W2" STYLEREFS="TS19" HPOS="456" VPOS="5084" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
            <SP HPOS="884" VPOS="5084" WIDTH="36"/>
            <String ID="TB17.L7.W3" STYLEREFS="TS19" HPOS="920" VPOS="5084" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L8" HPOS="192" VPOS="5172" WIDTH="948" HEIGHT="68">
            <String ID="TB17.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="5188" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="280" VPOS="5172" WIDTH="20"/>
            <String ID="TB17.L8.W2" STYLEREFS="TS19" HPOS="300" VPOS="5172" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="568" VPOS="5172" WIDTH="20"/>
            <String ID="TB17.L8.W3" STYLEREFS="TS19" HPOS="588" VPOS="5172" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="800" VPOS="5172" WIDTH="20"/>
            <String ID="TB17.L8.W4" STYLEREFS="TS19" HPOS="820" VPOS="5180" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="876" VPOS="5172" WIDTH="24"/>
            <String ID="TB17.L8.W5" STYLEREFS="TS19" HPOS="900" VPOS="5172" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="1032" VPOS="5172" WIDTH="16"/>
            <String ID="TB17.L8.W6" STYLEREFS="TS19" HPOS="1048" VPOS="5172" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L9" HPOS="192" VPOS="5260" WIDTH="216" HEIGHT="52">
            <String ID="TB17.L9.W1" STYLEREFS="TS19" HPOS="192" VPOS="5260" WIDTH="216" HEIGHT="52" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="248" VPOS="5412" WIDTH="836" HEIGHT="60" language="eng">
          <TextLine ID="TB18.L1" HPOS="248" VPOS="5412" WIDTH="836" HEIGHT="60">
            <String ID="TB18.L1.W1" STYLEREFS="TS23" HPOS="248" VPOS="5412" WIDTH="568" HEIGHT="60" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="816" VPOS="5412" WIDTH="24"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS23" HPOS="840" VPOS="5412" WIDTH="244" HEIGHT="60" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="192" VPOS="5512" WIDTH="948" HEIGHT="244" language="eng">
          <TextLine ID="TB19.L1" HPOS="268" VPOS="5512" WIDTH="872" HEIGHT="52">
            <String ID="TB19.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="5512" WIDTH="164" HEIGHT="52" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="432" VPOS="5512" WIDTH="32"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS19" HPOS="464" VPOS="5528" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="552" VPOS="5512" WIDTH="36"/>
            <String ID="TB19.L1.W3" STYLEREFS="TS19" HPOS="588" VPOS="5528" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="724" VPOS="5512" WIDTH="36"/>
            <String ID="TB19.L1.W4" STYLEREFS="TS19" HPOS="760" VPOS="5520" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="844" VPOS="5512" WIDTH="28"/>
            <String ID="TB19.L1.W5" STYLEREFS="TS19" HPOS="872" VPOS="5528" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="932" VPOS="5512" WIDTH="36"/>
            <String ID="TB19.L1.W6" STYLEREFS="TS19" HPOS="968" VPOS="5512" WIDTH="84" HEIGHT="52" CONTENT="far" WC="0.98"/>
            <SP HPOS="1052" VPOS="5512" WIDTH="28"/>
            <String ID="TB19.L1.W7" STYLEREFS="TS19" HPOS="1080" VPOS="5528" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L2" HPOS="192" VPOS="5600" WIDTH="948" HEIGHT="68">
            <String ID="TB19.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="5600" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="284" VPOS="5600" WIDTH="24"/>
            <String ID="TB19.L2.W2" STYLEREFS="TS19" HPOS="308" VPOS="5608" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="520" VPOS="5600" WIDTH="24"/>
            <String ID="TB19.L2.W3" STYLEREFS="TS19" HPOS="544" VPOS="5608" WIDTH="116" HEIGHT="44" CONTENT="seat" WC="0.98"/>
            <SP HPOS="660" VPOS="5600" WIDTH="20"/>
            <String ID="TB19.L2.W4" STYLEREFS="TS19" HPOS="680" VPOS="5600" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="792" VPOS="5600" WIDTH="28"/>
            <String ID="TB19.L2.W5" STYLEREFS="TS19" HPOS="820" VPOS="5600" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="912" VPOS="5600" WIDTH="24"/>
            <String ID="TB19.L2.W6" STYLEREFS="TS19" HPOS="936" VPOS="5600" WIDTH="132" HEIGHT="52" CONTENT="wire" WC="0.98"/>
            <SP HPOS="1068" VPOS="5600" WIDTH="24"/>
            <String ID="TB19.L2.W7" STYLEREFS="TS19" HPOS="1092" VPOS="5600" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L3" HPOS="192" VPOS="5688" WIDTH="948" HEIGHT="68">
            <String ID="TB19.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="5688" WIDTH="268" HEIGHT="68" CONTENT="expected" WC="0.98"/>
            <SP HPOS="460" VPOS="5688" WIDTH="44"/>
            <String ID="TB19.L3.W2" STYLEREFS="TS19" HPOS="504" VPOS="5696" WIDTH="136" HEIGHT="44" CONTENT="next" WC="0.98"/>
            <SP HPOS="640" VPOS="5688" WIDTH="40"/>
            <String ID="TB19.L3.W3" STYLEREFS="TS19" HPOS="680" VPOS="5688" WIDTH="176" HEIGHT="52" CONTENT="week." WC="0.98"/>
            <SP HPOS="856" VPOS="5688" WIDTH="48"/>
            <String ID="TB19.L3.W4" STYLEREFS="TS19" HPOS="904" VPOS="5688" WIDTH="236" HEIGHT="68" CONTENT="Twenty" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="1264" VPOS="3364" WIDTH="840" HEIGHT="64" language="eng">
          <TextLine ID="TB20.L1" HPOS="1264" VPOS="3364" WIDTH="840" HEIGHT="64">
            <String ID="TB20.L1.W1" STYLEREFS="TS23" HPOS="1264" VPOS="3364" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1456" VPOS="3364" WIDTH="24"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS23" HPOS="1480" VPOS="3364" WIDTH="220" HEIGHT="60" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="1700" VPOS="3364" WIDTH="20"/>
            <String ID="TB20.L1.W3" STYLEREFS="TS23" HPOS="1720" VPOS="3364" WIDTH="384" HEIGHT="64" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="1212" VPOS="3464" WIDTH="948" HEIGHT="860" language="eng">
          <TextLine ID="TB21.L1" HPOS="1288" VPOS="3464" WIDTH="872" HEIGHT="68">
            <String ID="TB21.L1.W1" STYLEREFS="TS19" HPOS="1288" VPOS="3464" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1408" VPOS="3464" WIDTH="40"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS19" HPOS="1448" VPOS="3464" WIDTH="124" HEIGHT="52" CONTENT="iron" WC="0.98"/>
            <SP HPOS="1572" VPOS="3464" WIDTH="36"/>
            <String ID="TB21.L1.W3" STYLEREFS="TS19" HPOS="1608" VPOS="3464" WIDTH="196" HEIGHT="68" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="1804" VPOS="3464" WIDTH="36"/>
            <String ID="TB21.L1.W4" STYLEREFS="TS19" HPOS="1840" VPOS="3464" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="2028" VPOS="3464" WIDTH="40"/>
            <String ID="TB21.L1.W5" STYLEREFS="TS19" HPOS="2068" VPOS="3464" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L2" HPOS="1212" VPOS="3552" WIDTH="948" HEIGHT="68">
            <String ID="TB21.L2.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3552" WIDTH="120" HEIGHT="52" CONTENT="mill" WC="0.98"/>
            <SP HPOS="1332" VPOS="3552" WIDTH="36"/>
            <String ID="TB21.L2.W2" STYLEREFS="TS19" HPOS="1368" VPOS="3568" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="1484" VPOS="3552" WIDTH="36"/>
            <String ID="TB21.L2.W3" STYLEREFS="TS19" HPOS="1520" VPOS="3552" WIDTH="224" HEIGHT="68" CONTENT="opened" WC="0.98"/>
            <SP HPOS="1744" VPOS="3552" WIDTH="36"/>
            <String ID="TB21.L2.W4" STYLEREFS="TS19" HPOS="1780" VPOS="3560" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1836" VPOS="3552" WIDTH="40"/>
            <String ID="TB21.L2.W5" STYLEREFS="TS19" HPOS="1876" VPOS="3552" WIDTH="168" HEIGHT="52" CONTENT="travel" WC="0.98"/>
            <SP HPOS="2044" VPOS="3552" WIDTH="36"/>
            <String ID="TB21.L2.W6" STYLEREFS="TS19" HPOS="2080" VPOS="3568" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L3" HPOS="1212" VPOS="3640" WIDTH="948" HEIGHT="68">
            <String ID="TB21.L3.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3640" WIDTH="276" HEIGHT="68" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="1488" VPOS="3640" WIDTH="60"/>
            <String ID="TB21.L3.W2" STYLEREFS="TS19" HPOS="1548" VPOS="3640" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1660" VPOS="3640" WIDTH="60"/>
            <String ID="TB21.L3.W3" STYLEREFS="TS19" HPOS="1720" VPOS="3640" WIDTH="148" HEIGHT="68" CONTENT="forty" WC="0.98"/>
            <SP HPOS="1868" VPOS="3640" WIDTH="56"/>
            <String ID="TB21.L3.W4" STYLEREFS="TS19" HPOS="1924" VPOS="3652" WIDTH="236" HEIGHT="56" CONTENT="wagons" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L4" HPOS="1212" VPOS="3728" WIDTH="944" HEIGHT="68">
            <String ID="TB21.L4.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3728" WIDTH="112" HEIGHT="52" CONTENT="had" WC="0.98"/>
            <SP HPOS="1324" VPOS="3728" WIDTH="24"/>
            <String ID="TB21.L4.W2" STYLEREFS="TS19" HPOS="1348" VPOS="3728" WIDTH="200" HEIGHT="68" CONTENT="passed" WC="0.98"/>
            <SP HPOS="1548" VPOS="3728" WIDTH="20"/>
            <String ID="TB21.L4.W3" STYLEREFS="TS19" HPOS="1568" VPOS="3744" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="1708" VPOS="3728" WIDTH="20"/>
            <String ID="TB21.L4.W4" STYLEREFS="TS19" HPOS="1728" VPOS="3728" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1772" VPOS="3728" WIDTH="16"/>
            <String ID="TB21.L4.W5" STYLEREFS="TS19" HPOS="1788" VPOS="3728" WIDTH="192" HEIGHT="52" CONTENT="before" WC="0.98"/>
            <SP HPOS="1980" VPOS="3728" WIDTH="24"/>
            <String ID="TB21.L4.W6" STYLEREFS="TS19" HPOS="2004" VPOS="3728" WIDTH="152" HEIGHT="52" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L5" HPOS="1212" VPOS="3816" WIDTH="948" HEIGHT="68">
            <String ID="TB21.L5.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3816" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1332" VPOS="3816" WIDTH="84"/>
            <String ID="TB21.L5.W2" STYLEREFS="TS19" HPOS="1416" VPOS="3824" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="1628" VPOS="3816" WIDTH="80"/>
            <String ID="TB21.L5.W3" STYLEREFS="TS19" HPOS="1708" VPOS="3816" WIDTH="452" HEIGHT="52" CONTENT="commissioners" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L6" HPOS="1212" VPOS="3904" WIDTH="948" HEIGHT="68">
            <String ID="TB21.L6.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3904" WIDTH="284" HEIGHT="68" CONTENT="inspected" WC="0.98"/>
            <SP HPOS="1496" VPOS="3904" WIDTH="80"/>
            <String ID="TB21.L6.W2" STYLEREFS="TS19" HPOS="1576" VPOS="3904" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1668" VPOS="3904" WIDTH="76"/>
            <String ID="TB21.L6.W3" STYLEREFS="TS19" HPOS="1744" VPOS="3904" WIDTH="224" HEIGHT="52" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="1968" VPOS="3904" WIDTH="80"/>
            <String ID="TB21.L6.W4" STYLEREFS="TS19" HPOS="2048" VPOS="3904" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L7" HPOS="1212" VPOS="3992" WIDTH="948" HEIGHT="68">
            <String ID="TB21.L7.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3992" WIDTH="368" HEIGHT="68" CONTENT="pronounced" WC="0.98"/>
            <SP HPOS="1580" VPOS="3992" WIDTH="32"/>
            <String ID="TB21.L7.W2" STYLEREFS="TS19" HPOS="1612" VPOS="3992" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1704" VPOS="3992" WIDTH="36"/>
            <String ID="TB21.L7.W3" STYLEREFS="TS19" HPOS="1740" VPOS="3992" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="1900" VPOS="3992" WIDTH="32"/>
            <String ID="TB21.L7.W4" STYLEREFS="TS19" HPOS="1932" VPOS="3992" WIDTH="228" HEIGHT="68" CONTENT="entirely" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L8" HPOS="1212" VPOS="4080" WIDTH="948" HEIGHT="68">
            <String ID="TB21.L8.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4080" WIDTH="356" HEIGHT="68" CONTENT="satisfactory." WC="0.98"/>
            <SP HPOS="1568" VPOS="4080" WIDTH="60"/>
            <String ID="TB21.L8.W2" STYLEREFS="TS19" HPOS="1628" VPOS="4080" WIDTH="244" HEIGHT="52" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="1872" VPOS="4080" WIDTH="60"/>
            <String ID="TB21.L8.W3" STYLEREFS="TS19" HPOS="1932" VPOS="4096" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2012" VPOS="4080" WIDTH="56"/>
            <String ID="TB21.L8.W4" STYLEREFS="TS19" HPOS="2068" VPOS="4080" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L9" HPOS="1212" VPOS="4168" WIDTH="948" HEIGHT="52">
            <String ID="TB21.L9.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4168" WIDTH="164" HEIGHT="52" CONTENT="north" WC="0.98"/>
            <SP HPOS="1376" VPOS="4168" WIDTH="40"/>
            <String ID="TB21.L9.W2" STYLEREFS="TS19" HPOS="1416" VPOS="4168" WIDTH="120" HEIGHT="52" CONTENT="side" WC="0.98"/>
            <SP HPOS="1536" VPOS="4168" WIDTH="36"/>
            <String ID="TB21.L9.W3" STYLEREFS="TS19" HPOS="1572" VPOS="4168" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1688" VPOS="4168" WIDTH="40"/>
            <String ID="TB21.L9.W4" STYLEREFS="TS19" HPOS="1728" VPOS="4184" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="1864" VPOS="4168" WIDTH="36"/>
            <String ID="TB21.L9.W5" STYLEREFS="TS19" HPOS="1900" VPOS="4184" WIDTH="132" HEIGHT="36" CONTENT="save" WC="0.98"/>
            <SP HPOS="2032" VPOS="4168" WIDTH="40"/>
            <String ID="TB21.L9.W6" STYLEREFS="TS19" HPOS="2072" VPOS="4168" WIDTH="88" HEIGHT="52" CONTENT="six" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L10" HPOS="1212" VPOS="4256" WIDTH="816" HEIGHT="68">
            <String ID="TB21.L10.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4256" WIDTH="160" HEIGHT="52" CONTENT="miles" WC="0.98"/>
            <SP HPOS="1372" VPOS="4256" WIDTH="20"/>
            <String ID="TB21.L10.W2" STYLEREFS="TS19" HPOS="1392" VPOS="4256" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1452" VPOS="4256" WIDTH="20"/>
            <String ID="TB21.L10.W3" STYLEREFS="TS19" HPOS="1472" VPOS="4256" WIDTH="232" HEIGHT="68" CONTENT="coming" WC="0.98"/>
            <SP HPOS="1704" VPOS="4256" WIDTH="20"/>
            <String ID="TB21.L10.W4" STYLEREFS="TS19" HPOS="1724" VPOS="4264" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1780" VPOS="4256" WIDTH="24"/>
            <String ID="TB21.L10.W5" STYLEREFS="TS19" HPOS="1804" VPOS="4256" WIDTH="224" HEIGHT="52" CONTENT="market." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB22" HPOS="1264" VPOS="4416" WIDTH="848" HEIGHT="44" language="eng">
          <TextLine ID="TB22.L1" HPOS="1264" VPOS="4416" WIDTH="848" HEIGHT="44">
            <String ID="TB22.L1.W1" STYLEREFS="TS17" HPOS="1264" VPOS="4416" WIDTH="160" HEIGHT="44" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="1424" VPOS="4416" WIDTH="16"/>
            <String ID="TB22.L1.W2" STYLEREFS="TS17" HPOS="1440" VPOS="4416" WIDTH="96" HEIGHT="44" CONTENT="AT" WC="0.98"/>
            <SP HPOS="1536" VPOS="4416" WIDTH="12"/>
            <String ID="TB22.L1.W3" STYLEREFS="TS17" HPOS="1548" VPOS="4416" WIDTH="140" HEIGHT="44" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1688" VPOS="4416" WIDTH="16"/>
            <String ID="TB22.L1.W4" STYLEREFS="TS17" HPOS="1704" VPOS="4416" WIDTH="408" HEIGHT="44" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB23" HPOS="1212" VPOS="4508" WIDTH="948" HEIGHT="668" language="eng">
          <TextLine ID="TB23.L1" HPOS="1288" VPOS="4508" WIDTH="872" HEIGHT="52">
            <String ID="TB23.L1.W1" STYLEREFS="TS19" HPOS="1288" VPOS="4508" WIDTH="96" HEIGHT="52" CONTENT="An" WC="0.98"/>
            <SP HPOS="1384" VPOS="4508" WIDTH="36"/>
            <String ID="TB23.L1.W2" STYLEREFS="TS19" HPOS="1420" VPOS="4508" WIDTH="332" HEIGHT="52" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="1752" VPOS="4508" WIDTH="40"/>
            <String ID="TB23.L1.W3" STYLEREFS="TS19" HPOS="1792" VPOS="4508" WIDTH="116" HEIGHT="52" CONTENT="flue" WC="0.98"/>
            <SP HPOS="1908" VPOS="4508" WIDTH="36"/>
            <String ID="TB23.L1.W4" STYLEREFS="TS19" HPOS="1944" VPOS="4516" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="2028" VPOS="4508" WIDTH="32"/>
            <String ID="TB23.L1.W5" STYLEREFS="TS19" HPOS="2060" VPOS="4508" WIDTH="100" HEIGHT="52" CONTENT="fire" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L2" HPOS="1212" VPOS="4596" WIDTH="948" HEIGHT="68">
            <String ID="TB23.L2.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4604" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1268" VPOS="4596" WIDTH="28"/>
            <String ID="TB23.L2.W2" STYLEREFS="TS19" HPOS="1296" VPOS="4596" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1388" VPOS="4596" WIDTH="28"/>
            <String ID="TB23.L2.W3" STYLEREFS="TS19" HPOS="1416" VPOS="4596" WIDTH="132" HEIGHT="52" CONTENT="roof" WC="0.98"/>
            <SP HPOS="1548" VPOS="4596" WIDTH="20"/>
            <String ID="TB23.L2.W4" STYLEREFS="TS19" HPOS="1568" VPOS="4596" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1636" VPOS="4596" WIDTH="24"/>
            <String ID="TB23.L2.W5" STYLEREFS="TS19" HPOS="1660" VPOS="4596" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1752" VPOS="4596" WIDTH="24"/>
            <String ID="TB23.L2.W6" STYLEREFS="TS19" HPOS="1776" VPOS="4612" WIDTH="276" HEIGHT="52" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="2052" VPOS="4596" WIDTH="28"/>
            <String ID="TB23.L2.W7" STYLEREFS="TS19" HPOS="2080" VPOS="4612" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L3" HPOS="1212" VPOS="4684" WIDTH="948" HEIGHT="68">
            <String ID="TB23.L3.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4684" WIDTH="356" HEIGHT="68" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="1568" VPOS="4684" WIDTH="24"/>
            <String ID="TB23.L3.W2" STYLEREFS="TS19" HPOS="1592" VPOS="4684" WIDTH="260" HEIGHT="68" CONTENT="evening." WC="0.98"/>
            <SP HPOS="1852" VPOS="4684" WIDTH="24"/>
            <String ID="TB23.L3.W3" STYLEREFS="TS19" HPOS="1876" VPOS="4684" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1996" VPOS="4684" WIDTH="24"/>
            <String ID="TB23.L3.W4" STYLEREFS="TS19" HPOS="2020" VPOS="4684" WIDTH="140" HEIGHT="52" CONTENT="hose" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L4" HPOS="1212" VPOS="4772" WIDTH="948" HEIGHT="68">
            <String ID="TB23.L4.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4788" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="1496" VPOS="4772" WIDTH="84"/>
            <String ID="TB23.L4.W2" STYLEREFS="TS19" HPOS="1580" VPOS="4772" WIDTH="212" HEIGHT="52" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="1792" VPOS="4772" WIDTH="84"/>
            <String ID="TB23.L4.W3" STYLEREFS="TS19" HPOS="1876" VPOS="4772" WIDTH="284" HEIGHT="68" CONTENT="promptly" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L5" HPOS="1212" VPOS="4860" WIDTH="944" HEIGHT="68">
            <String ID="TB23.L5.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4860" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1324" VPOS="4860" WIDTH="44"/>
            <String ID="TB23.L5.W2" STYLEREFS="TS19" HPOS="1368" VPOS="4860" WIDTH="268" HEIGHT="52" CONTENT="confined" WC="0.98"/>
            <SP HPOS="1636" VPOS="4860" WIDTH="44"/>
            <String ID="TB23.L5.W3" STYLEREFS="TS19" HPOS="1680" VPOS="4860" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1772" VPOS="4860" WIDTH="48"/>
            <String ID="TB23.L5.W4" STYLEREFS="TS19" HPOS="1820" VPOS="4860" WIDTH="236" HEIGHT="68" CONTENT="damage" WC="0.98"/>
            <SP HPOS="2056" VPOS="4860" WIDTH="44"/>
            <String ID="TB23.L5.W5" STYLEREFS="TS19" HPOS="2100" VPOS="4868" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L6" HPOS="1212" VPOS="4948" WIDTH="948" HEIGHT="68">
            <String ID="TB23.L6.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4948" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1304" VPOS="4948" WIDTH="36"/>
            <String ID="TB23.L6.W2" STYLEREFS="TS19" HPOS="1340" VPOS="4948" WIDTH="204" HEIGHT="68" CONTENT="engine" WC="0.98"/>
            <SP HPOS="1544" VPOS="4948" WIDTH="36"/>
            <String ID="TB23.L6.W3" STYLEREFS="TS19" HPOS="1580" VPOS="4964" WIDTH="180" HEIGHT="36" CONTENT="room." WC="0.98"/>
            <SP HPOS="1760" VPOS="4948" WIDTH="44"/>
            <String ID="TB23.L6.W4" STYLEREFS="TS19" HPOS="1804" VPOS="4948" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1924" VPOS="4948" WIDTH="36"/>
            <String ID="TB23.L6.W5" STYLEREFS="TS19" HPOS="1960" VPOS="4948" WIDTH="116" HEIGHT="52" CONTENT="loss" WC="0.98"/>
            <SP HPOS="2076" VPOS="4948" WIDTH="36"/>
            <String ID="TB23.L6.W6" STYLEREFS="TS19" HPOS="2112" VPOS="4948" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L7" HPOS="1212" VPOS="5036" WIDTH="948" HEIGHT="68">
            <String ID="TB23.L7.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5036" WIDTH="240" HEIGHT="52" CONTENT="covered" WC="0.98"/>
            <SP HPOS="1452" VPOS="5036" WIDTH="68"/>
            <String ID="TB23.L7.W2" STYLEREFS="TS19" HPOS="1520" VPOS="5036" WIDTH="80" HEIGHT="68" CONTENT="by" WC="0.98"/>
            <SP HPOS="1600" VPOS="5036" WIDTH="72"/>
            <String ID="TB23.L7.W3" STYLEREFS="TS19" HPOS="1672" VPOS="5036" WIDTH="304" HEIGHT="64" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="1976" VPOS="5036" WIDTH="72"/>
            <String ID="TB23.L7.W4" STYLEREFS="TS19" HPOS="2048" VPOS="5036" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L8" HPOS="1212" VPOS="5124" WIDTH="916" HEIGHT="52">
            <String ID="TB23.L8.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5124" WIDTH="140" HEIGHT="52" CONTENT="milk" WC="0.98"/>
            <SP HPOS="1352" VPOS="5124" WIDTH="20"/>
            <String ID="TB23.L8.W2" STYLEREFS="TS19" HPOS="1372" VPOS="5124" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1488" VPOS="5124" WIDTH="20"/>
            <String ID="TB23.L8.W3" STYLEREFS="TS19" HPOS="1508" VPOS="5124" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1580" VPOS="5124" WIDTH="20"/>
            <String ID="TB23.L8.W4" STYLEREFS="TS19" HPOS="1600" VPOS="5124" WIDTH="252" HEIGHT="52" CONTENT="received" WC="0.98"/>
            <SP HPOS="1852" VPOS="5124" WIDTH="20"/>
            <String ID="TB23.L8.W5" STYLEREFS="TS19" HPOS="1872" VPOS="5140" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="1932" VPOS="5124" WIDTH="20"/>
            <String ID="TB23.L8.W6" STYLEREFS="TS19" HPOS="1952" VPOS="5124" WIDTH="176" HEIGHT="52" CONTENT="usual." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB24" HPOS="1272" VPOS="5276" WIDTH="824" HEIGHT="64" language="eng">
          <TextLine ID="TB24.L1" HPOS="1272" VPOS="5276" WIDTH="824" HEIGHT="64">
            <String ID="TB24.L1.W1" STYLEREFS="TS23" HPOS="1272" VPOS="5276" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="1776" VPOS="5276" WIDTH="28"/>
            <String ID="TB24.L1.W2" STYLEREFS="TS23" HPOS="1804" VPOS="5276" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB25" HPOS="1212" VPOS="5376" WIDTH="952" HEIGHT="420" language="eng">
          <TextLine ID="TB25.L1" HPOS="1292" VPOS="5376" WIDTH="872" HEIGHT="68">
            <String ID="TB25.L1.W1" STYLEREFS="TS19" HPOS="1292" VPOS="5376" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="1600" VPOS="5376" WIDTH="72"/>
            <String ID="TB25.L1.W2" STYLEREFS="TS19" HPOS="1672" VPOS="5376" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="1816" VPOS="5376" WIDTH="76"/>
            <String ID="TB25.L1.W3" STYLEREFS="TS19" HPOS="1892" VPOS="5376" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="2036" VPOS="5376" WIDTH="72"/>
            <String ID="TB25.L1.W4" STYLEREFS="TS19" HPOS="2108" VPOS="5384" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L2" HPOS="1212" VPOS="5464" WIDTH="952" HEIGHT="52">
            <String ID="TB25.L2.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5464" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="1372" VPOS="5464" WIDTH="64"/>
            <String ID="TB25.L2.W2" STYLEREFS="TS19" HPOS="1436" VPOS="5472" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="1576" VPOS="5464" WIDTH="56"/>
            <String ID="TB25.L2.W3" STYLEREFS="TS19" HPOS="1632" VPOS="5464" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1700" VPOS="5464" WIDTH="60"/>
            <String ID="TB25.L2.W4" STYLEREFS="TS19" HPOS="1760" VPOS="5472" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="1916" VPOS="5464" WIDTH="60"/>
            <String ID="TB25.L2.W5" STYLEREFS="TS19" HPOS="1976" VPOS="5464" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="2068" VPOS="5464" WIDTH="60"/>
            <String ID="TB25.L2.W6" STYLEREFS="TS19" HPOS="2128" VPOS="5480" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L3" HPOS="1212" VPOS="5552" WIDTH="948" HEIGHT="68">
            <String ID="TB25.L3.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5552" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="1496" VPOS="5552" WIDTH="56"/>
            <String ID="TB25.L3.W2" STYLEREFS="TS19" HPOS="1552" VPOS="5552" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1664" VPOS="5552" WIDTH="48"/>
            <String ID="TB25.L3.W3" STYLEREFS="TS19" HPOS="1712" VPOS="5552" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1756" VPOS="5552" WIDTH="44"/>
            <String ID="TB25.L3.W4" STYLEREFS="TS19" HPOS="1800" VPOS="5552" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="1848" VPOS="5552" WIDTH="52"/>
            <String ID="TB25.L3.W5" STYLEREFS="TS19" HPOS="1900" VPOS="5552" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L4" HPOS="1212" VPOS="5640" WIDTH="948" HEIGHT="52">
            <String ID="TB25.L4.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5640" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="1328" VPOS="5640" WIDTH="44"/>
            <String ID="TB25.L4.W2" STYLEREFS="TS19" HPOS="1372" VPOS="5640" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1464" VPOS="5640" WIDTH="48"/>
            <String ID="TB25.L4.W3" STYLEREFS="TS19" HPOS="1512" VPOS="5640" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="1720" VPOS="5640" WIDTH="44"/>
            <String ID="TB25.L4.W4" STYLEREFS="TS19" HPOS="1764" VPOS="5640" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="1876" VPOS="5640" WIDTH="48"/>
            <String ID="TB25.L4.W5" STYLEREFS="TS19" HPOS="1924" VPOS="5640" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="2040" VPOS="5640" WIDTH="48"/>
            <String ID="TB25.L4.W6" STYLEREFS="TS19" HPOS="2088" VPOS="5640" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L5" HPOS="1212" VPOS="5728" WIDTH="948" HEIGHT="68">
            <String ID="TB25.L5.W1" STYLEREFS="TS19" HPOS="1212" VPOS="5728" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="1488" VPOS="5728" WIDTH="48"/>
            <String ID="TB25.L5.W2" STYLEREFS="TS19" HPOS="1536" VPOS="5728" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1596" VPOS="5728" WIDTH="44"/>
            <String ID="TB25.L5.W3" STYLEREFS="TS19" HPOS="1640" VPOS="5728" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1732" VPOS="5728" WIDTH="48"/>
            <String ID="TB25.L5.W4" STYLEREFS="TS19" HPOS="1780" VPOS="5728" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="1988" VPOS="5728" WIDTH="52"/>
            <String ID="TB25.L5.W5" STYLEREFS="TS19" HPOS="2040" VPOS="5728" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB26" HPOS="2252" VPOS="3368" WIDTH="904" HEIGHT="52" language="eng">
          <TextLine ID="TB26.L1" HPOS="2252" VPOS="3368" WIDTH="904" HEIGHT="52">
            <String ID="TB26.L1.W1" STYLEREFS="TS18" HPOS="2252" VPOS="3368" WIDTH="340" HEIGHT="48" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="2592" VPOS="3368" WIDTH="20"/>
            <String ID="TB26.L1.W2" STYLEREFS="TS18" HPOS="2612" VPOS="3368" WIDTH="544" HEIGHT="52" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB27" HPOS="2232" VPOS="3464" WIDTH="952" HEIGHT="772" language="eng">
          <TextLine ID="TB27.L1" HPOS="2308" VPOS="3464" WIDTH="872" HEIGHT="68">
            <String ID="TB27.L1.W1" STYLEREFS="TS19" HPOS="2308" VPOS="3464" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="2428" VPOS="3464" WIDTH="36"/>
            <String ID="TB27.L1.W2" STYLEREFS="TS19" HPOS="2464" VPOS="3464" WIDTH="204" HEIGHT="68" CONTENT="village" WC="0.98"/>
            <SP HPOS="2668" VPOS="3464" WIDTH="40"/>
            <String ID="TB27.L1.W3" STYLEREFS="TS19" HPOS="2708" VPOS="3464" WIDTH="224" HEIGHT="52" CONTENT="council" WC="0.98"/>
            <SP HPOS="2932" VPOS="3464" WIDTH="36"/>
            <String ID="TB27.L1.W4" STYLEREFS="TS19" HPOS="2968" VPOS="3472" WIDTH="116" HEIGHT="44" CONTENT="met" WC="0.98"/>
            <SP HPOS="3084" VPOS="3464" WIDTH="36"/>
            <String ID="TB27.L1.W5" STYLEREFS="TS19" HPOS="3120" VPOS="3464" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L2" HPOS="2232" VPOS="3552" WIDTH="924" HEIGHT="68">
            <String ID="TB27.L2.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3552" WIDTH="216" HEIGHT="68" CONTENT="regular" WC="0.98"/>
            <SP HPOS="2448" VPOS="3552" WIDTH="32"/>
            <String ID="TB27.L2.W2" STYLEREFS="TS19" HPOS="2480" VPOS="3552" WIDTH="216" HEIGHT="52" CONTENT="session" WC="0.98"/>
            <SP HPOS="2696" VPOS="3552" WIDTH="32"/>
            <String ID="TB27.L2.W3" STYLEREFS="TS19" HPOS="2728" VPOS="3552" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="2864" VPOS="3552" WIDTH="32"/>
            <String ID="TB27.L2.W4" STYLEREFS="TS19" HPOS="2896" VPOS="3552" WIDTH="72" HEIGHT="52" CONTENT="all" WC="0.98"/>
            <SP HPOS="2968" VPOS="3552" WIDTH="36"/>
            <String ID="TB27.L2.W5" STYLEREFS="TS19" HPOS="3004" VPOS="3568" WIDTH="152" HEIGHT="36" CONTENT="mem" SUBS_TYPE="HypPart1" SUBS_CONTENT="members" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB27.L3" HPOS="2232" VPOS="3640" WIDTH="952" HEIGHT="68">
            <String ID="TB27.L3.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3640" WIDTH="124" HEIGHT="52" CONTENT="bers" SUBS_TYPE="HypPart2" SUBS_CONTENT="members" WC="0.98"/>
            <SP HPOS="2356" VPOS="3640" WIDTH="36"/>
            <String ID="TB27.L3.W2" STYLEREFS="TS19" HPOS="2392" VPOS="3648" WIDTH="232" HEIGHT="60" CONTENT="present." WC="0.98"/>
            <SP HPOS="2624" VPOS="3640" WIDTH="40"/>
            <String ID="TB27.L3.W3" STYLEREFS="TS19" HPOS="2664" VPOS="3640" WIDTH="56" HEIGHT="52" CONTENT="A" WC="0.98"/>
            <SP HPOS="2720" VPOS="3640" WIDTH="36"/>
            <String ID="TB27.L3.W4" STYLEREFS="TS19" HPOS="2756" VPOS="3640" WIDTH="232" HEIGHT="68" CONTENT="petition" WC="0.98"/>
            <SP HPOS="2988" VPOS="3640" WIDTH="36"/>
            <String ID="TB27.L3.W5" STYLEREFS="TS19" HPOS="3024" VPOS="3640" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="3116" VPOS="3640" WIDTH="32"/>
            <String ID="TB27.L3.W6" STYLEREFS="TS19" HPOS="3148" VPOS="3656" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L4" HPOS="2232" VPOS="3728" WIDTH="948" HEIGHT="68">
            <String ID="TB27.L4.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3728" WIDTH="172" HEIGHT="68" CONTENT="plank" WC="0.98"/>
            <SP HPOS="2404" VPOS="3728" WIDTH="68"/>
            <String ID="TB27.L4.W2" STYLEREFS="TS19" HPOS="2472" VPOS="3728" WIDTH="268" HEIGHT="52" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="2740" VPOS="3728" WIDTH="64"/>
            <String ID="TB27.L4.W3" STYLEREFS="TS19" HPOS="2804" VPOS="3744" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2884" VPOS="3728" WIDTH="72"/>
            <String ID="TB27.L4.W4" STYLEREFS="TS19" HPOS="2956" VPOS="3728" WIDTH="224" HEIGHT="52" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L5" HPOS="2232" VPOS="3816" WIDTH="924" HEIGHT="52">
            <String ID="TB27.L5.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3824" WIDTH="160" HEIGHT="44" CONTENT="street" WC="0.98"/>
            <SP HPOS="2392" VPOS="3816" WIDTH="24"/>
            <String ID="TB27.L5.W2" STYLEREFS="TS19" HPOS="2416" VPOS="3832" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="2532" VPOS="3816" WIDTH="28"/>
            <String ID="TB27.L5.W3" STYLEREFS="TS19" HPOS="2560" VPOS="3816" WIDTH="232" HEIGHT="52" CONTENT="referred" WC="0.98"/>
            <SP HPOS="2792" VPOS="3816" WIDTH="24"/>
            <String ID="TB27.L5.W4" STYLEREFS="TS19" HPOS="2816" VPOS="3824" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2872" VPOS="3816" WIDTH="32"/>
            <String ID="TB27.L5.W5" STYLEREFS="TS19" HPOS="2904" VPOS="3816" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2996" VPOS="3816" WIDTH="28"/>
            <String ID="TB27.L5.W6" STYLEREFS="TS19" HPOS="3024" VPOS="3832" WIDTH="132" HEIGHT="36" CONTENT="com" SUBS_TYPE="HypPart1" SUBS_CONTENT="committee" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB27.L6" HPOS="2232" VPOS="3904" WIDTH="948" HEIGHT="68">
            <String ID="TB27.L6.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3904" WIDTH="184" HEIGHT="52" CONTENT="mittee" SUBS_TYPE="HypPart2" SUBS_CONTENT="committee" WC="0.98"/>
            <SP HPOS="2416" VPOS="3904" WIDTH="28"/>
            <String ID="TB27.L6.W2" STYLEREFS="TS19" HPOS="2444" VPOS="3920" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2524" VPOS="3904" WIDTH="32"/>
            <String ID="TB27.L6.W3" STYLEREFS="TS19" HPOS="2556" VPOS="3904" WIDTH="452" HEIGHT="68" CONTENT="improvements." WC="0.98"/>
            <SP HPOS="3008" VPOS="3904" WIDTH="32"/>
            <String ID="TB27.L6.W4" STYLEREFS="TS19" HPOS="3040" VPOS="3904" WIDTH="140" HEIGHT="52" CONTENT="Bills" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L7" HPOS="2232" VPOS="3992" WIDTH="948" HEIGHT="68">
            <String ID="TB27.L7.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3992" WIDTH="332" HEIGHT="68" CONTENT="amounting" WC="0.98"/>
            <SP HPOS="2564" VPOS="3992" WIDTH="52"/>
            <String ID="TB27.L7.W2" STYLEREFS="TS19" HPOS="2616" VPOS="4000" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2672" VPOS="3992" WIDTH="60"/>
            <String ID="TB27.L7.W3" STYLEREFS="TS19" HPOS="2732" VPOS="3992" WIDTH="192" HEIGHT="68" CONTENT="eighty" WC="0.98"/>
            <SP HPOS="2924" VPOS="3992" WIDTH="52"/>
            <String ID="TB27.L7.W4" STYLEREFS="TS19" HPOS="2976" VPOS="3992" WIDTH="204" HEIGHT="52" CONTENT="dollars" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L8" HPOS="2232" VPOS="4080" WIDTH="948" HEIGHT="68">
            <String ID="TB27.L8.W1" STYLEREFS="TS19" HPOS="2232" VPOS="4096" WIDTH="144" HEIGHT="36" CONTENT="were" WC="0.98"/>
            <SP HPOS="2376" VPOS="4080" WIDTH="24"/>
            <String ID="TB27.L8.W2" STYLEREFS="TS19" HPOS="2400" VPOS="4080" WIDTH="256" HEIGHT="64" CONTENT="allowed," WC="0.98"/>
            <SP HPOS="2656" VPOS="4080" WIDTH="28"/>
            <String ID="TB27.L8.W3" STYLEREFS="TS19" HPOS="2684" VPOS="4080" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2796" VPOS="4080" WIDTH="24"/>
            <String ID="TB27.L8.W4" STYLEREFS="TS19" HPOS="2820" VPOS="4080" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2912" VPOS="4080" WIDTH="24"/>
            <String ID="TB27.L8.W5" STYLEREFS="TS19" HPOS="2936" VPOS="4080" WIDTH="244" HEIGHT="68" CONTENT="meeting" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L9" HPOS="2232" VPOS="4168" WIDTH="324" HEIGHT="68">
            <String ID="TB27.L9.W1" STYLEREFS="TS19" HPOS="2232" VPOS="4168" WIDTH="324" HEIGHT="68" CONTENT="adjourned." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB28" HPOS="2312" VPOS="4320" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB28.L1" HPOS="2312" VPOS="4320" WIDTH="788" HEIGHT="64">
            <String ID="TB28.L1.W1" STYLEREFS="TS23" HPOS="2312" VPOS="4320" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="2572" VPOS="4320" WIDTH="28"/>
            <String ID="TB28.L1.W2" STYLEREFS="TS23" HPOS="2600" VPOS="4320" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB29" HPOS="2232" VPOS="4420" WIDTH="948" HEIGHT="772" language="eng">
          <TextLine ID="TB29.L1" HPOS="2308" VPOS="4420" WIDTH="872" HEIGHT="52">
            <String ID="TB29.L1.W1" STYLEREFS="TS19" HPOS="2308" VPOS="4420" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="2428" VPOS="4420" WIDTH="76"/>
            <String ID="TB29.L1.W2" STYLEREFS="TS19" HPOS="2504" VPOS="4420" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="2892" VPOS="4420" WIDTH="68"/>
            <String ID="TB29.L1.W3" STYLEREFS="TS19" HPOS="2960" VPOS="4428" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3016" VPOS="4420" WIDTH="72"/>
            <String ID="TB29.L1.W4" STYLEREFS="TS19" HPOS="3088" VPOS="4420" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L2" HPOS="2232" VPOS="4508" WIDTH="948" HEIGHT="68">
            <String ID="TB29.L2.W1" STYLEREFS="TS19" HPOS="2232" VPOS="4508" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="2408" VPOS="4508" WIDTH="24"/>
            <String ID="TB29.L2.W2" STYLEREFS="TS19" HPOS="2432" VPOS="4508" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="2600" VPOS="4508" WIDTH="28"/>
            <String ID="TB29.L2.W3" STYLEREFS="TS19" HPOS="2628" VPOS="4516" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2684" VPOS="4508" WIDTH="24"/>
            <String ID="TB29.L2.W4" STYLEREFS="TS19" HPOS="2708" VPOS="4508" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="2964" VPOS="4508" WIDTH="28"/>
            <String ID="TB29.L2.W5" STYLEREFS="TS19" HPOS="2992" VPOS="4508" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L3" HPOS="2232" VPOS="4596" WIDTH="944" HEIGHT="68">
            <String ID="TB29.L3.W1" STYLEREFS="TS19" HPOS="2232" VPOS="4612" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="2356" VPOS="4596" WIDTH="60"/>
            <String ID="TB29.L3.W2" STYLEREFS="TS19" HPOS="2416" VPOS="4612" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2496" VPOS="4596" WIDTH="52"/>
            <String ID="TB29.L3.W3" STYLEREFS="TS19" HPOS="2548" VPOS="4596" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="2840" VPOS="4596" WIDTH="56"/>
            <String ID="TB29.L3.W4" STYLEREFS="TS19" HPOS="2896" VPOS="4596" WIDTH="280" HEIGHT="68" CONTENT="morning," WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L4" HPOS="2232" VPOS="4684" WIDTH="944" HEIGHT="52">
            <String ID="TB29.L4.W1" STYLEREFS="TS19" HPOS="2232" VPOS="4684" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2324" VPOS="4684" WIDTH="28"/>
            <String ID="TB29.L4.W2" STYLEREFS="TS19" HPOS="2352" VPOS="4684" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="2552" VPOS="4684" WIDTH="24"/>
            <String ID="TB29.L4.W3" STYLEREFS="TS19" HPOS="2576" VPOS="4684" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="2732" VPOS="4684" WIDTH="24"/>
            <String ID="TB29.L4.W4" STYLEREFS="TS19" HPOS="2756" VPOS="4684" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2824" VPOS="4684" WIDTH="24"/>
            <String ID="TB29.L4.W5" STYLEREFS="TS19" HPOS="2848" VPOS="4684" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2940" VPOS="4684" WIDTH="28"/>
            <String ID="TB29.L4.W6" STYLEREFS="TS19" HPOS="2968" VPOS="4684" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L5" HPOS="2236" VPOS="4772" WIDTH="944" HEIGHT="68">
            <String ID="TB29.L5.W1" STYLEREFS="TS19" HPOS="2236" VPOS="4772" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
            <SP HPOS="2408" VPOS="4772" WIDTH="48"/>
            <String ID="TB29.L5.W2" STYLEREFS="TS19" HPOS="2456" VPOS="4788" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2536" VPOS="4772" WIDTH="44"/>
            <String ID="TB29.L5.W3" STYLEREFS="TS19" HPOS="2580" VPOS="4772" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2672" VPOS="4772" WIDTH="48"/>
            <String ID="TB29.L5.W4" STYLEREFS="TS19" HPOS="2720" VPOS="4788" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="2872" VPOS="4772" WIDTH="44"/>
            <String ID="TB29.L5.W5" STYLEREFS="TS19" HPOS="2916" VPOS="4784" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="3084" VPOS="4772" WIDTH="48"/>
            <String ID="TB29.L5.W6" STYLEREFS="TS19" HPOS="3132" VPOS="4772" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L6" HPOS="2232" VPOS="4860" WIDTH="948" HEIGHT="68">
            <String ID="TB29.L6.W1" STYLEREFS="TS19" HPOS="2232" VPOS="4860" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="2484" VPOS="4860" WIDTH="60"/>
            <String ID="TB29.L6.W2" STYLEREFS="TS19" HPOS="2544" VPOS="4860" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2604" VPOS="4860" WIDTH="56"/>
            <String ID="TB29.L6.W3" STYLEREFS="TS19" HPOS="2660" VPOS="4860" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
            <SP HPOS="2832" VPOS="4860" WIDTH="56"/>
            <String ID="TB29.L6.W4" STYLEREFS="TS19" HPOS="2888" VPOS="4860" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L7" HPOS="2232" VPOS="4948" WIDTH="948" HEIGHT="68">
            <String ID="TB29.L7.W1" STYLEREFS="TS19" HPOS="2232" VPOS="4948" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="2364" VPOS="4948" WIDTH="52"/>
            <String ID="TB29.L7.W2" STYLEREFS="TS19" HPOS="2416" VPOS="4964" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="2532" VPOS="4948" WIDTH="52"/>
            <String ID="TB29.L7.W3" STYLEREFS="TS19" HPOS="2584" VPOS="4948" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="2868" VPOS="4948" WIDTH="56"/>
            <String ID="TB29.L7.W4" STYLEREFS="TS19" HPOS="2924" VPOS="4948" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3044" VPOS="4948" WIDTH="52"/>
            <String ID="TB29.L7.W5" STYLEREFS="TS19" HPOS="3096" VPOS="4948" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L8" HPOS="2232" VPOS="5036" WIDTH="948" HEIGHT="52">
            <String ID="TB29.L8.W1" STYLEREFS="TS19" HPOS="2232" VPOS="5036" WIDTH="220" HEIGHT="52" CONTENT="harvest" WC="0.98"/>
            <SP HPOS="2452" VPOS="5036" WIDTH="16"/>
            <String ID="TB29.L8.W2" STYLEREFS="TS19" HPOS="2468" VPOS="5036" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="2584" VPOS="5036" WIDTH="20"/>
            <String ID="TB29.L8.W3" STYLEREFS="TS19" HPOS="2604" VPOS="5052" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="2932" VPOS="5036" WIDTH="20"/>
            <String ID="TB29.L8.W4" STYLEREFS="TS19" HPOS="2952" VPOS="5052" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3012" VPOS="5036" WIDTH="20"/>
            <String ID="TB29.L8.W5" STYLEREFS="TS19" HPOS="3032" VPOS="5052" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L9" HPOS="2232" VPOS="5124" WIDTH="720" HEIGHT="68">
            <String ID="TB29.L9.W1" STYLEREFS="TS19" HPOS="2232" VPOS="5140" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2292" VPOS="5124" WIDTH="20"/>
            <String ID="TB29.L9.W2" STYLEREFS="TS19" HPOS="2312" VPOS="5124" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2404" VPOS="5124" WIDTH="20"/>
            <String ID="TB29.L9.W3" STYLEREFS="TS19" HPOS="2424" VPOS="5124" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
            <SP HPOS="2580" VPOS="5124" WIDTH="20"/>
            <String ID="TB29.L9.W4" STYLEREFS="TS19" HPOS="2600" VPOS="5136" WIDTH="140" HEIGHT="56" CONTENT="goes" WC="0.98"/>
            <SP HPOS="2740" VPOS="5124" WIDTH="20"/>
            <String ID="TB29.L9.W5" STYLEREFS="TS19" HPOS="2760" VPOS="5124" WIDTH="192" HEIGHT="52" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB30" HPOS="2352" VPOS="5276" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB30.L1" HPOS="2352" VPOS="5276" WIDTH="704" HEIGHT="60">
            <String ID="TB30.L1.W1" STYLEREFS="TS23" HPOS="2352" VPOS="5276" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="2544" VPOS="5276" WIDTH="24"/>
            <String ID="TB30.L1.W2" STYLEREFS="TS23" HPOS="2568" VPOS="5276" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB31" HPOS="2232" VPOS="5376" WIDTH="948" HEIGHT="420" language="eng">
          <TextLine ID="TB31.L1" HPOS="2308" VPOS="5376" WIDTH="872" HEIGHT="52">
            <String ID="TB31.L1.W1" STYLEREFS="TS19" HPOS="2308" VPOS="5376" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="2508" VPOS="5376" WIDTH="36"/>
            <String ID="TB31.L1.W2" STYLEREFS="TS19" HPOS="2544" VPOS="5376" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="2832" VPOS="5376" WIDTH="40"/>
            <String ID="TB31.L1.W3" STYLEREFS="TS19" HPOS="2872" VPOS="5384" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="2984" VPOS="5376" WIDTH="44"/>
            <String ID="TB31.L1.W4" STYLEREFS="TS19" HPOS="3028" VPOS="5384" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L2" HPOS="2232" VPOS="5464" WIDTH="948" HEIGHT="68">
            <String ID="TB31.L2.W1" STYLEREFS="TS19" HPOS="2232" VPOS="5464" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="2436" VPOS="5464" WIDTH="48"/>
            <String ID="TB31.L2.W2" STYLEREFS="TS19" HPOS="2484" VPOS="5464" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2576" VPOS="5464" WIDTH="48"/>
            <String ID="TB31.L2.W3" STYLEREFS="TS19" HPOS="2624" VPOS="5464" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="2784" VPOS="5464" WIDTH="44"/>
            <String ID="TB31.L2.W4" STYLEREFS="TS19" HPOS="2828" VPOS="5464" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2940" VPOS="5464" WIDTH="48"/>
            <String ID="TB31.L2.W5" STYLEREFS="TS19" HPOS="2988" VPOS="5464" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L3" HPOS="2232" VPOS="5552" WIDTH="948" HEIGHT="68">
            <String ID="TB31.L3.W1" STYLEREFS="TS19" HPOS="2232" VPOS="5552" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="2360" VPOS="5552" WIDTH="40"/>
            <String ID="TB31.L3.W2" STYLEREFS="TS19" HPOS="2400" VPOS="5560" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2456" VPOS="5552" WIDTH="36"/>
            <String ID="TB31.L3.W3" STYLEREFS="TS19" HPOS="2492" VPOS="5552" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="2792" VPOS="5552" WIDTH="44"/>
            <String ID="TB31.L3.W4" STYLEREFS="TS19" HPOS="2836" VPOS="5552" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
            <SP HPOS="2992" VPOS="5552" WIDTH="40"/>
            <String ID="TB31.L3.W5" STYLEREFS="TS19" HPOS="3032" VPOS="5552" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3080" VPOS="5552" WIDTH="40"/>
            <String ID="TB31.L3.W6" STYLEREFS="TS19" HPOS="3120" VPOS="5552" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L4" HPOS="2232" VPOS="5640" WIDTH="948" HEIGHT="68">
            <String ID="TB31.L4.W1" STYLEREFS="TS19" HPOS="2232" VPOS="5640" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="2392" VPOS="5640" WIDTH="20"/>
            <String ID="TB31.L4.W2" STYLEREFS="TS19" HPOS="2412" VPOS="5640" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="2656" VPOS="5640" WIDTH="24"/>
            <String ID="TB31.L4.W3" STYLEREFS="TS19" HPOS="2680" VPOS="5652" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="2892" VPOS="5640" WIDTH="20"/>
            <String ID="TB31.L4.W4" STYLEREFS="TS19" HPOS="2912" VPOS="5640" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3004" VPOS="5640" WIDTH="20"/>
            <String ID="TB31.L4.W5" STYLEREFS="TS19" HPOS="3024" VPOS="5640" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L5" HPOS="2232" VPOS="5728" WIDTH="948" HEIGHT="68">
            <String ID="TB31.L5.W1" STYLEREFS="TS19" HPOS="2232" VPOS="5728" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="2460" VPOS="5728" WIDTH="52"/>
            <String ID="TB31.L5.W2" STYLEREFS="TS19" HPOS="2512" VPOS="5728" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="2704" VPOS="5728" WIDTH="44"/>
            <String ID="TB31.L5.W3" STYLEREFS="TS19" HPOS="2748" VPOS="5728" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="2940" VPOS="5728" WIDTH="48"/>
            <String ID="TB31.L5.W4" STYLEREFS="TS19" HPOS="2988" VPOS="5728" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB32" HPOS="3288" VPOS="1676" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB32.L1" HPOS="3288" VPOS="1676" WIDTH="876" HEIGHT="64">
            <String ID="TB32.L1.W1" STYLEREFS="TS23" HPOS="3288" VPOS="1676" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="3356" VPOS="1676" WIDTH="24"/>
            <String ID="TB32.L1.W2" STYLEREFS="TS23" HPOS="3380" VPOS="1676" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="3820" VPOS="1676" WIDTH="24"/>
            <String ID="TB32.L1.W3" STYLEREFS="TS23" HPOS="3844" VPOS="1676" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB33" HPOS="3252" VPOS="1776" WIDTH="952" HEIGHT="684" language="eng">
          <TextLine ID="TB33.L1" HPOS="3328" VPOS="1776" WIDTH="848" HEIGHT="68">
            <String ID="TB33.L1.W1" STYLEREFS="TS19" HPOS="3328" VPOS="1776" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3448" VPOS="1776" WIDTH="28"/>
            <String ID="TB33.L1.W2" STYLEREFS="TS19" HPOS="3476" VPOS="1776" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="3688" VPOS="1776" WIDTH="24"/>
            <String ID="TB33.L1.W3" STYLEREFS="TS19" HPOS="3712" VPOS="1776" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="3924" VPOS="1776" WIDTH="28"/>
            <String ID="TB33.L1.W4" STYLEREFS="TS19" HPOS="3952" VPOS="1776" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="4052" VPOS="1776" WIDTH="28"/>
            <String ID="TB33.L1.W5" STYLEREFS="TS19" HPOS="4080" VPOS="1792" WIDTH="96" HEIGHT="36" CONTENT="ren" SUBS_TYPE="HypPart1" SUBS_CONTENT="rented" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB33.L2" HPOS="3252" VPOS="1864" WIDTH="928" HEIGHT="52">
            <String ID="TB33.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1864" WIDTH="92" HEIGHT="52" CONTENT="ted" SUBS_TYPE="HypPart2" SUBS_CONTENT="rented" WC="0.98"/>
            <SP HPOS="3344" VPOS="1864" WIDTH="32"/>
            <String ID="TB33.L2.W2" STYLEREFS="TS19" HPOS="3376" VPOS="1864" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3468" VPOS="1864" WIDTH="32"/>
            <String ID="TB33.L2.W3" STYLEREFS="TS19" HPOS="3500" VPOS="1864" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="3764" VPOS="1864" WIDTH="24"/>
            <String ID="TB33.L2.W4" STYLEREFS="TS19" HPOS="3788" VPOS="1880" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="3928" VPOS="1864" WIDTH="28"/>
            <String ID="TB33.L2.W5" STYLEREFS="TS19" HPOS="3956" VPOS="1864" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="4048" VPOS="1864" WIDTH="32"/>
            <String ID="TB33.L2.W6" STYLEREFS="TS19" HPOS="4080" VPOS="1864" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harness" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB33.L3" HPOS="3252" VPOS="1952" WIDTH="952" HEIGHT="68">
            <String ID="TB33.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="1968" WIDTH="128" HEIGHT="36" CONTENT="ness" SUBS_TYPE="HypPart2" SUBS_CONTENT="harness" WC="0.98"/>
            <SP HPOS="3380" VPOS="1952" WIDTH="52"/>
            <String ID="TB33.L3.W2" STYLEREFS="TS19" HPOS="3432" VPOS="1952" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="3576" VPOS="1952" WIDTH="52"/>
            <String ID="TB33.L3.W3" STYLEREFS="TS19" HPOS="3628" VPOS="1952" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3740" VPOS="1952" WIDTH="52"/>
            <String ID="TB33.L3.W4" STYLEREFS="TS19" HPOS="3792" VPOS="1952" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3908" VPOS="1952" WIDTH="48"/>
            <String ID="TB33.L3.W5" STYLEREFS="TS19" HPOS="3956" VPOS="1968" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="4108" VPOS="1952" WIDTH="52"/>
            <String ID="TB33.L3.W6" STYLEREFS="TS19" HPOS="4160" VPOS="1952" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L4" HPOS="3252" VPOS="2040" WIDTH="944" HEIGHT="68">
            <String ID="TB33.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2056" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="3420" VPOS="2040" WIDTH="32"/>
            <String ID="TB33.L4.W2" STYLEREFS="TS19" HPOS="3452" VPOS="2040" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="3744" VPOS="2040" WIDTH="32"/>
            <String ID="TB33.L4.W3" STYLEREFS="TS19" HPOS="3776" VPOS="2048" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3832" VPOS="2040" WIDTH="32"/>
            <String ID="TB33.L4.W4" STYLEREFS="TS19" HPOS="3864" VPOS="2040" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3956" VPOS="2040" WIDTH="32"/>
            <String ID="TB33.L4.W5" STYLEREFS="TS19" HPOS="3988" VPOS="2040" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L5" HPOS="3252" VPOS="2128" WIDTH="948" HEIGHT="52">
            <String ID="TB33.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2128" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="3392" VPOS="2128" WIDTH="52"/>
            <String ID="TB33.L5.W2" STYLEREFS="TS19" HPOS="3444" VPOS="2128" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="3700" VPOS="2128" WIDTH="48"/>
            <String ID="TB33.L5.W3" STYLEREFS="TS19" HPOS="3748" VPOS="2128" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="4008" VPOS="2128" WIDTH="48"/>
            <String ID="TB33.L5.W4" STYLEREFS="TS19" HPOS="4056" VPOS="2128" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L6" HPOS="3252" VPOS="2216" WIDTH="948" HEIGHT="68">
            <String ID="TB33.L6.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2216" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="3396" VPOS="2216" WIDTH="52"/>
            <String ID="TB33.L6.W2" STYLEREFS="TS19" HPOS="3448" VPOS="2216" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
            <SP HPOS="3620" VPOS="2216" WIDTH="52"/>
            <String ID="TB33.L6.W3" STYLEREFS="TS19" HPOS="3672" VPOS="2216" WIDTH="236" HEIGHT="68" CONTENT="already." WC="0.98"/>
            <SP HPOS="3908" VPOS="2216" WIDTH="56"/>
            <String ID="TB33.L6.W4" STYLEREFS="TS19" HPOS="3964" VPOS="2216" WIDTH="236" HEIGHT="52" CONTENT="Persons" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L7" HPOS="3252" VPOS="2304" WIDTH="948" HEIGHT="68">
            <String ID="TB33.L7.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2304" WIDTH="212" HEIGHT="68" CONTENT="having" WC="0.98"/>
            <SP HPOS="3464" VPOS="2304" WIDTH="68"/>
            <String ID="TB33.L7.W2" STYLEREFS="TS19" HPOS="3532" VPOS="2304" WIDTH="316" HEIGHT="68" CONTENT="magazines" WC="0.98"/>
            <SP HPOS="3848" VPOS="2304" WIDTH="68"/>
            <String ID="TB33.L7.W3" STYLEREFS="TS19" HPOS="3916" VPOS="2312" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3972" VPOS="2304" WIDTH="72"/>
            <String ID="TB33.L7.W4" STYLEREFS="TS19" HPOS="4044" VPOS="2320" WIDTH="156" HEIGHT="52" CONTENT="spare" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L8" HPOS="3252" VPOS="2392" WIDTH="888" HEIGHT="68">
            <String ID="TB33.L8.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2408" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="3384" VPOS="2392" WIDTH="20"/>
            <String ID="TB33.L8.W2" STYLEREFS="TS19" HPOS="3404" VPOS="2392" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="3560" VPOS="2392" WIDTH="20"/>
            <String ID="TB33.L8.W3" STYLEREFS="TS19" HPOS="3580" VPOS="2392" WIDTH="152" HEIGHT="52" CONTENT="them" WC="0.98"/>
            <SP HPOS="3732" VPOS="2392" WIDTH="20"/>
            <String ID="TB33.L8.W4" STYLEREFS="TS19" HPOS="3752" VPOS="2400" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3808" VPOS="2392" WIDTH="16"/>
            <String ID="TB33.L8.W5" STYLEREFS="TS19" HPOS="3824" VPOS="2392" WIDTH="108" HEIGHT="52" CONTENT="this" WC="0.98"/>
            <SP HPOS="3932" VPOS="2392" WIDTH="20"/>
            <String ID="TB33.L8.W6" STYLEREFS="TS19" HPOS="3952" VPOS="2392" WIDTH="188" HEIGHT="52" CONTENT="office." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB34" HPOS="3352" VPOS="2544" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB34.L1" HPOS="3352" VPOS="2544" WIDTH="748" HEIGHT="60">
            <String ID="TB34.L1.W1" STYLEREFS="TS23" HPOS="3352" VPOS="2544" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="3744" VPOS="2544" WIDTH="24"/>
            <String ID="TB34.L1.W2" STYLEREFS="TS23" HPOS="3768" VPOS="2544" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB35" HPOS="3252" VPOS="2644" WIDTH="952" HEIGHT="756" language="eng">
          <TextLine ID="TB35.L1" HPOS="3328" VPOS="2644" WIDTH="872" HEIGHT="68">
            <String ID="TB35.L1.W1" STYLEREFS="TS19" HPOS="3328" VPOS="2644" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3448" VPOS="2644" WIDTH="24"/>
            <String ID="TB35.L1.W2" STYLEREFS="TS19" HPOS="3472" VPOS="2644" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="3668" VPOS="2644" WIDTH="24"/>
            <String ID="TB35.L1.W3" STYLEREFS="TS19" HPOS="3692" VPOS="2652" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="3828" VPOS="2644" WIDTH="28"/>
            <String ID="TB35.L1.W4" STYLEREFS="TS19" HPOS="3856" VPOS="2644" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="4040" VPOS="2644" WIDTH="24"/>
            <String ID="TB35.L1.W5" STYLEREFS="TS19" HPOS="4064" VPOS="2644" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L2" HPOS="3252" VPOS="2732" WIDTH="948" HEIGHT="52">
            <String ID="TB35.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2748" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="3324" VPOS="2732" WIDTH="32"/>
            <String ID="TB35.L2.W2" STYLEREFS="TS19" HPOS="3356" VPOS="2732" WIDTH="320" HEIGHT="52" CONTENT="attendance" WC="0.98"/>
            <SP HPOS="3676" VPOS="2732" WIDTH="28"/>
            <String ID="TB35.L2.W3" STYLEREFS="TS19" HPOS="3704" VPOS="2732" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3772" VPOS="2732" WIDTH="28"/>
            <String ID="TB35.L2.W4" STYLEREFS="TS19" HPOS="3800" VPOS="2748" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="3912" VPOS="2732" WIDTH="32"/>
            <String ID="TB35.L2.W5" STYLEREFS="TS19" HPOS="3944" VPOS="2732" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L3" HPOS="3252" VPOS="2820" WIDTH="952" HEIGHT="68">
            <String ID="TB35.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2820" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3364" VPOS="2820" WIDTH="76"/>
            <String ID="TB35.L3.W2" STYLEREFS="TS19" HPOS="3440" VPOS="2820" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="3656" VPOS="2820" WIDTH="76"/>
            <String ID="TB35.L3.W3" STYLEREFS="TS19" HPOS="3732" VPOS="2820" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3852" VPOS="2820" WIDTH="76"/>
            <String ID="TB35.L3.W4" STYLEREFS="TS19" HPOS="3928" VPOS="2832" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L4" HPOS="3252" VPOS="2908" WIDTH="952" HEIGHT="68">
            <String ID="TB35.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2924" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="3416" VPOS="2908" WIDTH="36"/>
            <String ID="TB35.L4.W2" STYLEREFS="TS19" HPOS="3452" VPOS="2908" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="3552" VPOS="2908" WIDTH="32"/>
            <String ID="TB35.L4.W3" STYLEREFS="TS19" HPOS="3584" VPOS="2924" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="3620" VPOS="2908" WIDTH="32"/>
            <String ID="TB35.L4.W4" STYLEREFS="TS19" HPOS="3652" VPOS="2924" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="3780" VPOS="2908" WIDTH="36"/>
            <String ID="TB35.L4.W5" STYLEREFS="TS19" HPOS="3816" VPOS="2908" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="3988" VPOS="2908" WIDTH="32"/>
            <String ID="TB35.L4.W6" STYLEREFS="TS19" HPOS="4020" VPOS="2908" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="4132" VPOS="2908" WIDTH="36"/>
            <String ID="TB35.L4.W7" STYLEREFS="TS19" HPOS="4168" VPOS="2924" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L5" HPOS="3252" VPOS="2996" WIDTH="948" HEIGHT="68">
            <String ID="TB35.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3004" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="3336" VPOS="2996" WIDTH="44"/>
            <String ID="TB35.L5.W2" STYLEREFS="TS19" HPOS="3380" VPOS="2996" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3448" VPOS="2996" WIDTH="40"/>
            <String ID="TB35.L5.W3" STYLEREFS="TS19" HPOS="3488" VPOS="2996" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="3616" VPOS="2996" WIDTH="48"/>
            <String ID="TB35.L5.W4" STYLEREFS="TS19" HPOS="3664" VPOS="3012" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="3840" VPOS="2996" WIDTH="52"/>
            <String ID="TB35.L5.W5" STYLEREFS="TS19" HPOS="3892" VPOS="2996" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L6" HPOS="3252" VPOS="3084" WIDTH="948" HEIGHT="68">
            <String ID="TB35.L6.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3084" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="3388" VPOS="3084" WIDTH="76"/>
            <String ID="TB35.L6.W2" STYLEREFS="TS19" HPOS="3464" VPOS="3084" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3556" VPOS="3084" WIDTH="72"/>
            <String ID="TB35.L6.W3" STYLEREFS="TS19" HPOS="3628" VPOS="3084" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="3896" VPOS="3084" WIDTH="72"/>
            <String ID="TB35.L6.W4" STYLEREFS="TS19" HPOS="3968" VPOS="3084" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="4036" VPOS="3084" WIDTH="72"/>
            <String ID="TB35.L6.W5" STYLEREFS="TS19" HPOS="4108" VPOS="3084" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L7" HPOS="3252" VPOS="3172" WIDTH="948" HEIGHT="52">
            <String ID="TB35.L7.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3180" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="3484" VPOS="3172" WIDTH="32"/>
            <String ID="TB35.L7.W2" STYLEREFS="TS19" HPOS="3516" VPOS="3172" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
            <SP HPOS="3944" VPOS="3172" WIDTH="36"/>
            <String ID="TB35.L7.W3" STYLEREFS="TS19" HPOS="3980" VPOS="3172" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L8" HPOS="3252" VPOS="3260" WIDTH="948" HEIGHT="68">
            <String ID="TB35.L8.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3276" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="3340" VPOS="3260" WIDTH="20"/>
            <String ID="TB35.L8.W2" STYLEREFS="TS19" HPOS="3360" VPOS="3260" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="3628" VPOS="3260" WIDTH="20"/>
            <String ID="TB35.L8.W3" STYLEREFS="TS19" HPOS="3648" VPOS="3260" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="3860" VPOS="3260" WIDTH="20"/>
            <String ID="TB35.L8.W4" STYLEREFS="TS19" HPOS="3880" VPOS="3268" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3936" VPOS="3260" WIDTH="24"/>
            <String ID="TB35.L8.W5" STYLEREFS="TS19" HPOS="3960" VPOS="3260" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="4092" VPOS="3260" WIDTH="16"/>
            <String ID="TB35.L8.W6" STYLEREFS="TS19" HPOS="4108" VPOS="3260" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L9" HPOS="3252" VPOS="3348" WIDTH="216" HEIGHT="52">
            <String ID="TB35.L9.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3348" WIDTH="216" HEIGHT="52" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB36" HPOS="3304" VPOS="3500" WIDTH="836" HEIGHT="60" language="eng">
          <TextLine ID="TB36.L1" HPOS="3304" VPOS="3500" WIDTH="836" HEIGHT="60">
            <String ID="TB36.L1.W1" STYLEREFS="TS23" HPOS="3304" VPOS="3500" WIDTH="568" HEIGHT="60" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="3872" VPOS="3500" WIDTH="24"/>
            <String ID="TB36.L1.W2" STYLEREFS="TS23" HPOS="3896" VPOS="3500" WIDTH="244" HEIGHT="60" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB37" HPOS="3252" VPOS="3600" WIDTH="948" HEIGHT="508" language="eng">
          <TextLine ID="TB37.L1" HPOS="3328" VPOS="3600" WIDTH="872" HEIGHT="52">
            <String ID="TB37.L1.W1" STYLEREFS="TS19" HPOS="3328" VPOS="3600" WIDTH="164" HEIGHT="52" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="3492" VPOS="3600" WIDTH="36"/>
            <String ID="TB37.L1.W2" STYLEREFS="TS19" HPOS="3528" VPOS="3616" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="3616" VPOS="3600" WIDTH="32"/>
            <String ID="TB37.L1.W3" STYLEREFS="TS19" HPOS="3648" VPOS="3616" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="3784" VPOS="3600" WIDTH="32"/>
            <String ID="TB37.L1.W4" STYLEREFS="TS19" HPOS="3816" VPOS="3608" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="3900" VPOS="3600" WIDTH="32"/>
            <String ID="TB37.L1.W5" STYLEREFS="TS19" HPOS="3932" VPOS="3616" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3992" VPOS="3600" WIDTH="32"/>
            <String ID="TB37.L1.W6" STYLEREFS="TS19" HPOS="4024" VPOS="3600" WIDTH="84" HEIGHT="52" CONTENT="far" WC="0.98"/>
            <SP HPOS="4108" VPOS="3600" WIDTH="32"/>
            <String ID="TB37.L1.W7" STYLEREFS="TS19" HPOS="4140" VPOS="3616" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L2" HPOS="3252" VPOS="3688" WIDTH="948" HEIGHT="68">
            <String ID="TB37.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3688" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3344" VPOS="3688" WIDTH="24"/>
            <String ID="TB37.L2.W2" STYLEREFS="TS19" HPOS="3368" VPOS="3696" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="3580" VPOS="3688" WIDTH="24"/>
            <String ID="TB37.L2.W3" STYLEREFS="TS19" HPOS="3604" VPOS="3696" WIDTH="116" HEIGHT="44" CONTENT="seat" WC="0.98"/>
            <SP HPOS="3720" VPOS="3688" WIDTH="20"/>
            <String ID="TB37.L2.W4" STYLEREFS="TS19" HPOS="3740" VPOS="3688" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3852" VPOS="3688" WIDTH="28"/>
            <String ID="TB37.L2.W5" STYLEREFS="TS19" HPOS="3880" VPOS="3688" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3972" VPOS="3688" WIDTH="24"/>
            <String ID="TB37.L2.W6" STYLEREFS="TS19" HPOS="3996" VPOS="3688" WIDTH="132" HEIGHT="52" CONTENT="wire" WC="0.98"/>
            <SP HPOS="4128" VPOS="3688" WIDTH="24"/>
            <String ID="TB37.L2.W7" STYLEREFS="TS19" HPOS="4152" VPOS="3688" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L3" HPOS="3252" VPOS="3776" WIDTH="948" HEIGHT="68">
            <String ID="TB37.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3776" WIDTH="268" HEIGHT="68" CONTENT="expected" WC="0.98"/>
            <SP HPOS="3520" VPOS="3776" WIDTH="44"/>
            <String ID="TB37.L3.W2" STYLEREFS="TS19" HPOS="3564" VPOS="3784" WIDTH="136" HEIGHT="44" CONTENT="next" WC="0.98"/>
            <SP HPOS="3700" VPOS="3776" WIDTH="40"/>
            <String ID="TB37.L3.W3" STYLEREFS="TS19" HPOS="3740" VPOS="3776" WIDTH="176" HEIGHT="52" CONTENT="week." WC="0.98"/>
            <SP HPOS="3916" VPOS="3776" WIDTH="48"/>
            <String ID="TB37.L3.W4" STYLEREFS="TS19" HPOS="3964" VPOS="3776" WIDTH="236" HEIGHT="68" CONTENT="Twenty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L4" HPOS="3252" VPOS="3864" WIDTH="948" HEIGHT="68">
            <String ID="TB37.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3864" WIDTH="336" HEIGHT="52" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="3588" VPOS="3864" WIDTH="60"/>
            <String ID="TB37.L4.W2" STYLEREFS="TS19" HPOS="3648" VPOS="3864" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="3792" VPOS="3864" WIDTH="56"/>
            <String ID="TB37.L4.W3" STYLEREFS="TS19" HPOS="3848" VPOS="3864" WIDTH="200" HEIGHT="68" CONTENT="signed" WC="0.98"/>
            <SP HPOS="4048" VPOS="3864" WIDTH="60"/>
            <String ID="TB37.L4.W4" STYLEREFS="TS19" HPOS="4108" VPOS="3864" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L5" HPOS="3252" VPOS="3952" WIDTH="948" HEIGHT="52">
            <String ID="TB37.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3960" WIDTH="256" HEIGHT="44" CONTENT="contract." WC="0.98"/>
            <SP HPOS="3508" VPOS="3952" WIDTH="24"/>
            <String ID="TB37.L5.W2" STYLEREFS="TS19" HPOS="3532" VPOS="3952" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3652" VPOS="3952" WIDTH="20"/>
            <String ID="TB37.L5.W3" STYLEREFS="TS19" HPOS="3672" VPOS="3952" WIDTH="200" HEIGHT="52" CONTENT="central" WC="0.98"/>
            <SP HPOS="3872" VPOS="3952" WIDTH="20"/>
            <String ID="TB37.L5.W4" STYLEREFS="TS19" HPOS="3892" VPOS="3952" WIDTH="172" HEIGHT="52" CONTENT="office" WC="0.98"/>
            <SP HPOS="4064" VPOS="3952" WIDTH="20"/>
            <String ID="TB37.L5.W5" STYLEREFS="TS19" HPOS="4084" VPOS="3952" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB37.L6" HPOS="3252" VPOS="4040" WIDTH="948" HEIGHT="68">
            <String ID="TB37.L6.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4040" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="3324" VPOS="4040" WIDTH="48"/>
            <String ID="TB37.L6.W2" STYLEREFS="TS19" HPOS="3372" VPOS="4040" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="3432" VPOS="4040" WIDTH="44"/>
            <String ID="TB37.L6.W3" STYLEREFS="TS19" HPOS="3476" VPOS="4040" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3568" VPOS="4040" WIDTH="48"/>
            <String ID="TB37.L6.W4" STYLEREFS="TS19" HPOS="3616" VPOS="4040" WIDTH="144" HEIGHT="68" CONTENT="drug" WC="0.98"/>
            <SP HPOS="3760" VPOS="4040" WIDTH="44"/>
            <String ID="TB37.L6.W5" STYLEREFS="TS19" HPOS="3804" VPOS="4048" WIDTH="160" HEIGHT="56" CONTENT="store," WC="0.98"/>
            <SP HPOS="3964" VPOS="4040" WIDTH="52"/>
            <String ID="TB37.L6.W6" STYLEREFS="TS19" HPOS="4016" VPOS="4040" WIDTH="184" HEIGHT="52" CONTENT="where" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
