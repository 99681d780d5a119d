<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#">
  <Description>
    <MeasurementUnit>inch1200</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0006.tif</fileName>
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
    <TextStyle ID="TS27" FONTFAMILY="Liberation Serif" FONTSIZE="6.5"/>
    <TextStyle ID="TS30" FONTFAMILY="Liberation Serif" FONTSIZE="7.2"/>
    <TextStyle ID="TS31" FONTFAMILY="Liberation Serif" FONTSIZE="7.4"/>
    <TextStyle ID="TS50" FONTFAMILY="Liberation Serif" FONTSIZE="12.0"/>
    <TextStyle ID="TS53" FONTFAMILY="Liberation Serif" FONTSIZE="12.7"/>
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
        <TextBlock ID="TB2" HPOS="240" VPOS="656" WIDTH="3912" HEIGHT="88" language="eng">
          <TextLine ID="TB2.L1" HPOS="240" VPOS="656" WIDTH="3912" HEIGHT="88">
            <String ID="TB2.L1.W1" STYLEREFS="TS27" HPOS="240" VPOS="656" WIDTH="248" HEIGHT="72" CONTENT="VOL." WC="0.98"/>
            <SP HPOS="488" VPOS="656" WIDTH="44"/>
            <String ID="TB2.L1.W2" STYLEREFS="TS27" HPOS="532" VPOS="656" WIDTH="124" HEIGHT="72" CONTENT="12." WC="0.98"/>
            <SP HPOS="656" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W3" STYLEREFS="TS27" HPOS="688" VPOS="700" WIDTH="116" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="804" VPOS="656" WIDTH="24"/>
            <String ID="TB2.L1.W4" STYLEREFS="TS27" HPOS="828" VPOS="656" WIDTH="504" HEIGHT="72" CONTENT="MARROW" WC="0.98"/>
            <SP HPOS="1332" VPOS="656" WIDTH="28"/>
            <String ID="TB2.L1.W5" STYLEREFS="TS27" HPOS="1360" VPOS="656" WIDTH="380" HEIGHT="88" CONTENT="CREEK," WC="0.98"/>
            <SP HPOS="1740" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W6" STYLEREFS="TS27" HPOS="1772" VPOS="656" WIDTH="272" HEIGHT="88" CONTENT="NEB.," WC="0.98"/>
            <SP HPOS="2044" VPOS="656" WIDTH="36"/>
            <String ID="TB2.L1.W7" STYLEREFS="TS27" HPOS="2080" VPOS="656" WIDTH="620" HEIGHT="88" CONTENT="SATURDAY," WC="0.98"/>
            <SP HPOS="2700" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W8" STYLEREFS="TS27" HPOS="2732" VPOS="656" WIDTH="512" HEIGHT="72" CONTENT="JANUARY" WC="0.98"/>
            <SP HPOS="3244" VPOS="656" WIDTH="40"/>
            <String ID="TB2.L1.W9" STYLEREFS="TS27" HPOS="3284" VPOS="656" WIDTH="128" HEIGHT="88" CONTENT="12," WC="0.98"/>
            <SP HPOS="3412" VPOS="656" WIDTH="40"/>
            <String ID="TB2.L1.W10" STYLEREFS="TS27" HPOS="3452" VPOS="656" WIDTH="236" HEIGHT="72" CONTENT="1901." WC="0.98"/>
            <SP HPOS="3688" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W11" STYLEREFS="TS27" HPOS="3720" VPOS="700" WIDTH="116" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="3836" VPOS="656" WIDTH="24"/>
            <String ID="TB2.L1.W12" STYLEREFS="TS27" HPOS="3860" VPOS="656" WIDTH="180" HEIGHT="72" CONTENT="NO." WC="0.98"/>
            <SP HPOS="4040" VPOS="656" WIDTH="40"/>
            <String ID="TB2.L1.W13" STYLEREFS="TS27" HPOS="4080" VPOS="656" WIDTH="72" HEIGHT="72" CONTENT="2." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="3348" VPOS="1132" WIDTH="756" HEIGHT="80" language="eng">
          <TextLine ID="TB3.L1" HPOS="3348" VPOS="1132" WIDTH="756" HEIGHT="80">
            <String ID="TB3.L1.W1" STYLEREFS="TS30" HPOS="3348" VPOS="1132" WIDTH="756" HEIGHT="80" CONTENT="OVERCOATS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="3356" VPOS="1536" WIDTH="740" HEIGHT="68" language="eng">
          <TextLine ID="TB4.L1" HPOS="3356" VPOS="1536" WIDTH="740" HEIGHT="68">
            <String ID="TB4.L1.W1" STYLEREFS="TS19" HPOS="3356" VPOS="1536" WIDTH="128" HEIGHT="52" CONTENT="Our" WC="0.98"/>
            <SP HPOS="3484" VPOS="1536" WIDTH="20"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS19" HPOS="3504" VPOS="1536" WIDTH="176" HEIGHT="52" CONTENT="Great" WC="0.98"/>
            <SP HPOS="3680" VPOS="1536" WIDTH="12"/>
            <String ID="TB4.L1.W3" STYLEREFS="TS19" HPOS="3692" VPOS="1536" WIDTH="256" HEIGHT="68" CONTENT="January" WC="0.98"/>
            <SP HPOS="3948" VPOS="1536" WIDTH="16"/>
            <String ID="TB4.L1.W4" STYLEREFS="TS19" HPOS="3964" VPOS="1536" WIDTH="132" HEIGHT="52" CONTENT="Sale" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="3348" VPOS="1864" WIDTH="756" HEIGHT="80" language="eng">
          <TextLine ID="TB5.L1" HPOS="3348" VPOS="1864" WIDTH="756" HEIGHT="80">
            <String ID="TB5.L1.W1" STYLEREFS="TS31" HPOS="3348" VPOS="1864" WIDTH="340" HEIGHT="80" CONTENT="HALF" WC="0.98"/>
            <SP HPOS="3688" VPOS="1864" WIDTH="36"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS31" HPOS="3724" VPOS="1864" WIDTH="380" HEIGHT="80" CONTENT="PRICE" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="3344" VPOS="2200" WIDTH="772" HEIGHT="76" language="eng">
          <TextLine ID="TB6.L1" HPOS="3344" VPOS="2200" WIDTH="772" HEIGHT="76">
            <String ID="TB6.L1.W1" STYLEREFS="TS27" HPOS="3344" VPOS="2200" WIDTH="160" HEIGHT="76" CONTENT="The" WC="0.98"/>
            <SP HPOS="3504" VPOS="2200" WIDTH="32"/>
            <String ID="TB6.L1.W2" STYLEREFS="TS27" HPOS="3536" VPOS="2204" WIDTH="316" HEIGHT="72" CONTENT="Corner" WC="0.98"/>
            <SP HPOS="3852" VPOS="2200" WIDTH="28"/>
            <String ID="TB6.L1.W3" STYLEREFS="TS27" HPOS="3880" VPOS="2204" WIDTH="236" HEIGHT="72" CONTENT="Store" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="272" VPOS="2656" WIDTH="2828" HEIGHT="152" language="eng">
          <TextLine ID="TB7.L1" HPOS="272" VPOS="2656" WIDTH="2828" HEIGHT="152">
            <String ID="TB7.L1.W1" STYLEREFS="TS53" HPOS="272" VPOS="2660" WIDTH="804" HEIGHT="148" CONTENT="LIGHTS" WC="0.98"/>
            <SP HPOS="1076" VPOS="2656" WIDTH="60"/>
            <String ID="TB7.L1.W2" STYLEREFS="TS53" HPOS="1136" VPOS="2660" WIDTH="448" HEIGHT="148" CONTENT="FOR" WC="0.98"/>
            <SP HPOS="1584" VPOS="2656" WIDTH="48"/>
            <String ID="TB7.L1.W3" STYLEREFS="TS53" HPOS="1632" VPOS="2656" WIDTH="588" HEIGHT="148" CONTENT="MAIN" WC="0.98"/>
            <SP HPOS="2220" VPOS="2656" WIDTH="60"/>
            <String ID="TB7.L1.W4" STYLEREFS="TS53" HPOS="2280" VPOS="2660" WIDTH="820" HEIGHT="148" CONTENT="STREET" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="276" VPOS="3004" WIDTH="2832" HEIGHT="184" language="eng">
          <TextLine ID="TB8.L1" HPOS="276" VPOS="3004" WIDTH="2832" HEIGHT="184">
            <String ID="TB8.L1.W1" STYLEREFS="TS50" HPOS="276" VPOS="3004" WIDTH="620" HEIGHT="140" CONTENT="Council" WC="0.98"/>
            <SP HPOS="896" VPOS="3004" WIDTH="64"/>
            <String ID="TB8.L1.W2" STYLEREFS="TS50" HPOS="960" VPOS="3012" WIDTH="432" HEIGHT="132" CONTENT="Votes" WC="0.98"/>
            <SP HPOS="1392" VPOS="3004" WIDTH="56"/>
            <String ID="TB8.L1.W3" STYLEREFS="TS50" HPOS="1448" VPOS="3004" WIDTH="236" HEIGHT="184" CONTENT="for" WC="0.98"/>
            <SP HPOS="1684" VPOS="3004" WIDTH="52"/>
            <String ID="TB8.L1.W4" STYLEREFS="TS50" HPOS="1736" VPOS="3052" WIDTH="188" HEIGHT="92" CONTENT="an" WC="0.98"/>
            <SP HPOS="1924" VPOS="3004" WIDTH="56"/>
            <String ID="TB8.L1.W5" STYLEREFS="TS50" HPOS="1980" VPOS="3004" WIDTH="636" HEIGHT="140" CONTENT="Electric" WC="0.98"/>
            <SP HPOS="2616" VPOS="3004" WIDTH="48"/>
            <String ID="TB8.L1.W6" STYLEREFS="TS50" HPOS="2664" VPOS="3004" WIDTH="444" HEIGHT="140" CONTENT="Plant" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="908" VPOS="5720" WIDTH="1544" HEIGHT="84" language="eng">
          <TextLine ID="TB9.L1" HPOS="908" VPOS="5720" WIDTH="1544" HEIGHT="84">
            <String ID="TB9.L1.W1" STYLEREFS="TS26" HPOS="908" VPOS="5720" WIDTH="268" HEIGHT="68" CONTENT="MAIN" WC="0.98"/>
            <SP HPOS="1176" VPOS="5720" WIDTH="20"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS26" HPOS="1196" VPOS="5720" WIDTH="376" HEIGHT="84" CONTENT="STREET," WC="0.98"/>
            <SP HPOS="1572" VPOS="5720" WIDTH="32"/>
            <String ID="TB9.L1.W3" STYLEREFS="TS26" HPOS="1604" VPOS="5720" WIDTH="460" HEIGHT="68" CONTENT="LOOKING" WC="0.98"/>
            <SP HPOS="2064" VPOS="5720" WIDTH="24"/>
            <String ID="TB9.L1.W4" STYLEREFS="TS26" HPOS="2088" VPOS="5720" WIDTH="364" HEIGHT="68" CONTENT="NORTH." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="212" VPOS="836" WIDTH="904" HEIGHT="52" language="eng">
          <TextLine ID="TB10.L1" HPOS="212" VPOS="836" WIDTH="904" HEIGHT="52">
            <String ID="TB10.L1.W1" STYLEREFS="TS18" HPOS="212" VPOS="836" WIDTH="340" HEIGHT="48" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="552" VPOS="836" WIDTH="20"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS18" HPOS="572" VPOS="836" WIDTH="544" HEIGHT="52" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="192" VPOS="932" WIDTH="952" HEIGHT="772" language="eng">
          <TextLine ID="TB11.L1" HPOS="268" VPOS="932" WIDTH="872" HEIGHT="68">
            <String ID="TB11.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="932" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="932" WIDTH="36"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS19" HPOS="424" VPOS="932" WIDTH="204" HEIGHT="68" CONTENT="village" WC="0.98"/>
            <SP HPOS="628" VPOS="932" WIDTH="40"/>
            <String ID="TB11.L1.W3" STYLEREFS="TS19" HPOS="668" VPOS="932" WIDTH="224" HEIGHT="52" CONTENT="council" WC="0.98"/>
            <SP HPOS="892" VPOS="932" WIDTH="36"/>
            <String ID="TB11.L1.W4" STYLEREFS="TS19" HPOS="928" VPOS="940" WIDTH="116" HEIGHT="44" CONTENT="met" WC="0.98"/>
            <SP HPOS="1044" VPOS="932" WIDTH="36"/>
            <String ID="TB11.L1.W5" STYLEREFS="TS19" HPOS="1080" VPOS="932" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L2" HPOS="192" VPOS="1020" WIDTH="924" HEIGHT="68">
            <String ID="TB11.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="1020" WIDTH="216" HEIGHT="68" CONTENT="regular" WC="0.98"/>
            <SP HPOS="408" VPOS="1020" WIDTH="32"/>
            <String ID="TB11.L2.W2" STYLEREFS="TS19" HPOS="440" VPOS="1020" WIDTH="216" HEIGHT="52" CONTENT="session" WC="0.98"/>
            <SP HPOS="656" VPOS="1020" WIDTH="32"/>
            <String ID="TB11.L2.W3" STYLEREFS="TS19" HPOS="688" VPOS="1020" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="824" VPOS="1020" WIDTH="32"/>
            <String ID="TB11.L2.W4" STYLEREFS="TS19" HPOS="856" VPOS="1020" WIDTH="72" HEIGHT="52" CONTENT="all" WC="0.98"/>
            <SP HPOS="928" VPOS="1020" WIDTH="36"/>
            <String ID="TB11.L2.W5" STYLEREFS="TS19" HPOS="964" VPOS="1036" WIDTH="152" HEIGHT="36" CONTENT="mem" SUBS_TYPE="HypPart1" SUBS_CONTENT="members" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB11.L3" HPOS="192" VPOS="1108" WIDTH="952" HEIGHT="68">
            <String ID="TB11.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="1108" WIDTH="124" HEIGHT="52" CONTENT="bers" SUBS_TYPE="HypPart2" SUBS_CONTENT="members" WC="0.98"/>
            <SP HPOS="316" VPOS="1108" WIDTH="36"/>
            <String ID="TB11.L3.W2" STYLEREFS="TS19" HPOS="352" VPOS="1116" WIDTH="232" HEIGHT="60" CONTENT="present." WC="0.98"/>
            <SP HPOS="584" VPOS="1108" WIDTH="40"/>
            <String ID="TB11.L3.W3" STYLEREFS="TS19" HPOS="624" VPOS="1108" WIDTH="56" HEIGHT="52" CONTENT="A" WC="0.98"/>
            <SP HPOS="680" VPOS="1108" WIDTH="36"/>
            <String ID="TB11.L3.W4" STYLEREFS="TS19" HPOS="716" VPOS="1108" WIDTH="232" HEIGHT="68" CONTENT="petition" WC="0.98"/>
            <SP HPOS="948" VPOS="1108" WIDTH="36"/>
            <String ID="TB11.L3.W5" STYLEREFS="TS19" HPOS="984" VPOS="1108" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="1076" VPOS="1108" WIDTH="32"/>
            <String ID="TB11.L3.W6" STYLEREFS="TS19" HPOS="1108" VPOS="1124" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L4" HPOS="192" VPOS="1196" WIDTH="948" HEIGHT="68">
            <String ID="TB11.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="1196" WIDTH="172" HEIGHT="68" CONTENT="plank" WC="0.98"/>
            <SP HPOS="364" VPOS="1196" WIDTH="68"/>
            <String ID="TB11.L4.W2" STYLEREFS="TS19" HPOS="432" VPOS="1196" WIDTH="268" HEIGHT="52" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="700" VPOS="1196" WIDTH="64"/>
            <String ID="TB11.L4.W3" STYLEREFS="TS19" HPOS="764" VPOS="1212" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="844" VPOS="1196" WIDTH="72"/>
            <String ID="TB11.L4.W4" STYLEREFS="TS19" HPOS="916" VPOS="1196" WIDTH="224" HEIGHT="52" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L5" HPOS="192" VPOS="1284" WIDTH="924" HEIGHT="52">
            <String ID="TB11.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="1292" WIDTH="160" HEIGHT="44" CONTENT="street" WC="0.98"/>
            <SP HPOS="352" VPOS="1284" WIDTH="24"/>
            <String ID="TB11.L5.W2" STYLEREFS="TS19" HPOS="376" VPOS="1300" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="492" VPOS="1284" WIDTH="28"/>
            <String ID="TB11.L5.W3" STYLEREFS="TS19" HPOS="520" VPOS="1284" WIDTH="232" HEIGHT="52" CONTENT="referred" WC="0.98"/>
            <SP HPOS="752" VPOS="1284" WIDTH="24"/>
            <String ID="TB11.L5.W4" STYLEREFS="TS19" HPOS="776" VPOS="1292" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="832" VPOS="1284" WIDTH="32"/>
            <String ID="TB11.L5.W5" STYLEREFS="TS19" HPOS="864" VPOS="1284" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="956" VPOS="1284" WIDTH="28"/>
            <String ID="TB11.L5.W6" STYLEREFS="TS19" HPOS="984" VPOS="1300" WIDTH="132" HEIGHT="36" CONTENT="com" SUBS_TYPE="HypPart1" SUBS_CONTENT="committee" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB11.L6" HPOS="192" VPOS="1372" WIDTH="948" HEIGHT="68">
            <String ID="TB11.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="1372" WIDTH="184" HEIGHT="52" CONTENT="mittee" SUBS_TYPE="HypPart2" SUBS_CONTENT="committee" WC="0.98"/>
            <SP HPOS="376" VPOS="1372" WIDTH="28"/>
            <String ID="TB11.L6.W2" STYLEREFS="TS19" HPOS="404" VPOS="1388" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="484" VPOS="1372" WIDTH="32"/>
            <String ID="TB11.L6.W3" STYLEREFS="TS19" HPOS="516" VPOS="1372" WIDTH="452" HEIGHT="68" CONTENT="improvements." WC="0.98"/>
            <SP HPOS="968" VPOS="1372" WIDTH="32"/>
            <String ID="TB11.L6.W4" STYLEREFS="TS19" HPOS="1000" VPOS="1372" WIDTH="140" HEIGHT="52" CONTENT="Bills" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L7" HPOS="192" VPOS="1460" WIDTH="948" HEIGHT="68">
            <String ID="TB11.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="1460" WIDTH="332" HEIGHT="68" CONTENT="amounting" WC="0.98"/>
            <SP HPOS="524" VPOS="1460" WIDTH="52"/>
            <String ID="TB11.L7.W2" STYLEREFS="TS19" HPOS="576" VPOS="1468" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="632" VPOS="1460" WIDTH="60"/>
            <String ID="TB11.L7.W3" STYLEREFS="TS19" HPOS="692" VPOS="1460" WIDTH="192" HEIGHT="68" CONTENT="eighty" WC="0.98"/>
            <SP HPOS="884" VPOS="1460" WIDTH="52"/>
            <String ID="TB11.L7.W4" STYLEREFS="TS19" HPOS="936" VPOS="1460" WIDTH="204" HEIGHT="52" CONTENT="dollars" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L8" HPOS="192" VPOS="1548" WIDTH="948" HEIGHT="68">
            <String ID="TB11.L8.W1" STYLEREFS="TS19" HPOS="192" VPOS="1564" WIDTH="144" HEIGHT="36" CONTENT="were" WC="0.98"/>
            <SP HPOS="336" VPOS="1548" WIDTH="24"/>
            <String ID="TB11.L8.W2" STYLEREFS="TS19" HPOS="360" VPOS="1548" WIDTH="256" HEIGHT="64" CONTENT="allowed," WC="0.98"/>
            <SP HPOS="616" VPOS="1548" WIDTH="28"/>
            <String ID="TB11.L8.W3" STYLEREFS="TS19" HPOS="644" VPOS="1548" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="756" VPOS="1548" WIDTH="24"/>
            <String ID="TB11.L8.W4" STYLEREFS="TS19" HPOS="780" VPOS="1548" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="872" VPOS="1548" WIDTH="24"/>
            <String ID="TB11.L8.W5" STYLEREFS="TS19" HPOS="896" VPOS="1548" WIDTH="244" HEIGHT="68" CONTENT="meeting" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L9" HPOS="192" VPOS="1636" WIDTH="324" HEIGHT="68">
            <String ID="TB11.L9.W1" STYLEREFS="TS19" HPOS="192" VPOS="1636" WIDTH="324" HEIGHT="68" CONTENT="adjourned." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="228" VPOS="1788" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB12.L1" HPOS="228" VPOS="1788" WIDTH="876" HEIGHT="64">
            <String ID="TB12.L1.W1" STYLEREFS="TS23" HPOS="228" VPOS="1788" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="296" VPOS="1788" WIDTH="24"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS23" HPOS="320" VPOS="1788" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="760" VPOS="1788" WIDTH="24"/>
            <String ID="TB12.L1.W3" STYLEREFS="TS23" HPOS="784" VPOS="1788" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="192" VPOS="1888" WIDTH="952" HEIGHT="508" language="eng">
          <TextLine ID="TB13.L1" HPOS="268" VPOS="1888" WIDTH="848" HEIGHT="68">
            <String ID="TB13.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="1888" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="1888" WIDTH="28"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS19" HPOS="416" VPOS="1888" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="628" VPOS="1888" WIDTH="28"/>
            <String ID="TB13.L1.W3" STYLEREFS="TS19" HPOS="656" VPOS="1888" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="868" VPOS="1888" WIDTH="24"/>
            <String ID="TB13.L1.W4" STYLEREFS="TS19" HPOS="892" VPOS="1888" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="992" VPOS="1888" WIDTH="28"/>
            <String ID="TB13.L1.W5" STYLEREFS="TS19" HPOS="1020" VPOS="1904" WIDTH="96" HEIGHT="36" CONTENT="ren" SUBS_TYPE="HypPart1" SUBS_CONTENT="rented" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB13.L2" HPOS="192" VPOS="1976" WIDTH="928" HEIGHT="52">
            <String ID="TB13.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="1976" WIDTH="92" HEIGHT="52" CONTENT="ted" SUBS_TYPE="HypPart2" SUBS_CONTENT="rented" WC="0.98"/>
            <SP HPOS="284" VPOS="1976" WIDTH="32"/>
            <String ID="TB13.L2.W2" STYLEREFS="TS19" HPOS="316" VPOS="1976" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="408" VPOS="1976" WIDTH="32"/>
            <String ID="TB13.L2.W3" STYLEREFS="TS19" HPOS="440" VPOS="1976" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="704" VPOS="1976" WIDTH="24"/>
            <String ID="TB13.L2.W4" STYLEREFS="TS19" HPOS="728" VPOS="1992" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="868" VPOS="1976" WIDTH="28"/>
            <String ID="TB13.L2.W5" STYLEREFS="TS19" HPOS="896" VPOS="1976" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="988" VPOS="1976" WIDTH="32"/>
            <String ID="TB13.L2.W6" STYLEREFS="TS19" HPOS="1020" VPOS="1976" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harness" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB13.L3" HPOS="192" VPOS="2064" WIDTH="952" HEIGHT="68">
            <String ID="TB13.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="2080" WIDTH="128" HEIGHT="36" CONTENT="ness" SUBS_TYPE="HypPart2" SUBS_CONTENT="harness" WC="0.98"/>
            <SP HPOS="320" VPOS="2064" WIDTH="52"/>
            <String ID="TB13.L3.W2" STYLEREFS="TS19" HPOS="372" VPOS="2064" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="516" VPOS="2064" WIDTH="52"/>
            <String ID="TB13.L3.W3" STYLEREFS="TS19" HPOS="568" VPOS="2064" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="680" VPOS="2064" WIDTH="52"/>
            <String ID="TB13.L3.W4" STYLEREFS="TS19" HPOS="732" VPOS="2064" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="848" VPOS="2064" WIDTH="48"/>
            <String ID="TB13.L3.W5" STYLEREFS="TS19" HPOS="896" VPOS="2080" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="1048" VPOS="2064" WIDTH="52"/>
            <String ID="TB13.L3.W6" STYLEREFS="TS19" HPOS="1100" VPOS="2064" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L4" HPOS="192" VPOS="2152" WIDTH="944" HEIGHT="68">
            <String ID="TB13.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="2168" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="360" VPOS="2152" WIDTH="32"/>
            <String ID="TB13.L4.W2" STYLEREFS="TS19" HPOS="392" VPOS="2152" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="684" VPOS="2152" WIDTH="28"/>
            <String ID="TB13.L4.W3" STYLEREFS="TS19" HPOS="712" VPOS="2160" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="768" VPOS="2152" WIDTH="36"/>
            <String ID="TB13.L4.W4" STYLEREFS="TS19" HPOS="804" VPOS="2152" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="896" VPOS="2152" WIDTH="32"/>
            <String ID="TB13.L4.W5" STYLEREFS="TS19" HPOS="928" VPOS="2152" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L5" HPOS="192" VPOS="2240" WIDTH="948" HEIGHT="52">
            <String ID="TB13.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="2240" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="332" VPOS="2240" WIDTH="52"/>
            <String ID="TB13.L5.W2" STYLEREFS="TS19" HPOS="384" VPOS="2240" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="640" VPOS="2240" WIDTH="48"/>
            <String ID="TB13.L5.W3" STYLEREFS="TS19" HPOS="688" VPOS="2240" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="948" VPOS="2240" WIDTH="48"/>
            <String ID="TB13.L5.W4" STYLEREFS="TS19" HPOS="996" VPOS="2240" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L6" HPOS="192" VPOS="2328" WIDTH="948" HEIGHT="68">
            <String ID="TB13.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="2328" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="336" VPOS="2328" WIDTH="52"/>
            <String ID="TB13.L6.W2" STYLEREFS="TS19" HPOS="388" VPOS="2328" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
            <SP HPOS="560" VPOS="2328" WIDTH="52"/>
            <String ID="TB13.L6.W3" STYLEREFS="TS19" HPOS="612" VPOS="2328" WIDTH="236" HEIGHT="68" CONTENT="already." WC="0.98"/>
            <SP HPOS="848" VPOS="2328" WIDTH="56"/>
            <String ID="TB13.L6.W4" STYLEREFS="TS19" HPOS="904" VPOS="2328" WIDTH="236" HEIGHT="52" CONTENT="Persons" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="244" VPOS="3372" WIDTH="848" HEIGHT="44" language="eng">
          <TextLine ID="TB14.L1" HPOS="244" VPOS="3372" WIDTH="848" HEIGHT="44">
            <String ID="TB14.L1.W1" STYLEREFS="TS17" HPOS="244" VPOS="3372" WIDTH="160" HEIGHT="44" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="404" VPOS="3372" WIDTH="16"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS17" HPOS="420" VPOS="3372" WIDTH="96" HEIGHT="44" CONTENT="AT" WC="0.98"/>
            <SP HPOS="516" VPOS="3372" WIDTH="12"/>
            <String ID="TB14.L1.W3" STYLEREFS="TS17" HPOS="528" VPOS="3372" WIDTH="140" HEIGHT="44" CONTENT="THE" WC="0.98"/>
            <SP HPOS="668" VPOS="3372" WIDTH="16"/>
            <String ID="TB14.L1.W4" STYLEREFS="TS17" HPOS="684" VPOS="3372" WIDTH="408" HEIGHT="44" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="192" VPOS="3464" WIDTH="948" HEIGHT="596" language="eng">
          <TextLine ID="TB15.L1" HPOS="268" VPOS="3464" WIDTH="872" HEIGHT="52">
            <String ID="TB15.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="3464" WIDTH="96" HEIGHT="52" CONTENT="An" WC="0.98"/>
            <SP HPOS="364" VPOS="3464" WIDTH="36"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS19" HPOS="400" VPOS="3464" WIDTH="332" HEIGHT="52" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="732" VPOS="3464" WIDTH="36"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS19" HPOS="768" VPOS="3464" WIDTH="116" HEIGHT="52" CONTENT="flue" WC="0.98"/>
            <SP HPOS="884" VPOS="3464" WIDTH="40"/>
            <String ID="TB15.L1.W4" STYLEREFS="TS19" HPOS="924" VPOS="3472" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="1008" VPOS="3464" WIDTH="32"/>
            <String ID="TB15.L1.W5" STYLEREFS="TS19" HPOS="1040" VPOS="3464" WIDTH="100" HEIGHT="52" CONTENT="fire" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L2" HPOS="192" VPOS="3552" WIDTH="948" HEIGHT="68">
            <String ID="TB15.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="3560" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="248" VPOS="3552" WIDTH="32"/>
            <String ID="TB15.L2.W2" STYLEREFS="TS19" HPOS="280" VPOS="3552" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="372" VPOS="3552" WIDTH="24"/>
            <String ID="TB15.L2.W3" STYLEREFS="TS19" HPOS="396" VPOS="3552" WIDTH="132" HEIGHT="52" CONTENT="roof" WC="0.98"/>
            <SP HPOS="528" VPOS="3552" WIDTH="24"/>
            <String ID="TB15.L2.W4" STYLEREFS="TS19" HPOS="552" VPOS="3552" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="620" VPOS="3552" WIDTH="20"/>
            <String ID="TB15.L2.W5" STYLEREFS="TS19" HPOS="640" VPOS="3552" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="732" VPOS="3552" WIDTH="28"/>
            <String ID="TB15.L2.W6" STYLEREFS="TS19" HPOS="760" VPOS="3568" WIDTH="276" HEIGHT="52" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="1036" VPOS="3552" WIDTH="24"/>
            <String ID="TB15.L2.W7" STYLEREFS="TS19" HPOS="1060" VPOS="3568" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L3" HPOS="192" VPOS="3640" WIDTH="948" HEIGHT="68">
            <String ID="TB15.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="3640" WIDTH="356" HEIGHT="68" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="548" VPOS="3640" WIDTH="24"/>
            <String ID="TB15.L3.W2" STYLEREFS="TS19" HPOS="572" VPOS="3640" WIDTH="260" HEIGHT="68" CONTENT="evening." WC="0.98"/>
            <SP HPOS="832" VPOS="3640" WIDTH="24"/>
            <String ID="TB15.L3.W3" STYLEREFS="TS19" HPOS="856" VPOS="3640" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="976" VPOS="3640" WIDTH="24"/>
            <String ID="TB15.L3.W4" STYLEREFS="TS19" HPOS="1000" VPOS="3640" WIDTH="140" HEIGHT="52" CONTENT="hose" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L4" HPOS="192" VPOS="3728" WIDTH="948" HEIGHT="68">
            <String ID="TB15.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="3744" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="476" VPOS="3728" WIDTH="84"/>
            <String ID="TB15.L4.W2" STYLEREFS="TS19" HPOS="560" VPOS="3728" WIDTH="212" HEIGHT="52" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="772" VPOS="3728" WIDTH="84"/>
            <String ID="TB15.L4.W3" STYLEREFS="TS19" HPOS="856" VPOS="3728" WIDTH="284" HEIGHT="68" CONTENT="promptly" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L5" HPOS="192" VPOS="3816" WIDTH="944" HEIGHT="68">
            <String ID="TB15.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="3816" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="304" VPOS="3816" WIDTH="44"/>
            <String ID="TB15.L5.W2" STYLEREFS="TS19" HPOS="348" VPOS="3816" WIDTH="268" HEIGHT="52" CONTENT="confined" WC="0.98"/>
            <SP HPOS="616" VPOS="3816" WIDTH="48"/>
            <String ID="TB15.L5.W3" STYLEREFS="TS19" HPOS="664" VPOS="3816" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="756" VPOS="3816" WIDTH="44"/>
            <String ID="TB15.L5.W4" STYLEREFS="TS19" HPOS="800" VPOS="3816" WIDTH="236" HEIGHT="68" CONTENT="damage" WC="0.98"/>
            <SP HPOS="1036" VPOS="3816" WIDTH="44"/>
            <String ID="TB15.L5.W5" STYLEREFS="TS19" HPOS="1080" VPOS="3824" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L6" HPOS="192" VPOS="3904" WIDTH="948" HEIGHT="68">
            <String ID="TB15.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="3904" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="284" VPOS="3904" WIDTH="36"/>
            <String ID="TB15.L6.W2" STYLEREFS="TS19" HPOS="320" VPOS="3904" WIDTH="204" HEIGHT="68" CONTENT="engine" WC="0.98"/>
            <SP HPOS="524" VPOS="3904" WIDTH="36"/>
            <String ID="TB15.L6.W3" STYLEREFS="TS19" HPOS="560" VPOS="3920" WIDTH="180" HEIGHT="36" CONTENT="room." WC="0.98"/>
            <SP HPOS="740" VPOS="3904" WIDTH="44"/>
            <String ID="TB15.L6.W4" STYLEREFS="TS19" HPOS="784" VPOS="3904" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="904" VPOS="3904" WIDTH="36"/>
            <String ID="TB15.L6.W5" STYLEREFS="TS19" HPOS="940" VPOS="3904" WIDTH="116" HEIGHT="52" CONTENT="loss" WC="0.98"/>
            <SP HPOS="1056" VPOS="3904" WIDTH="36"/>
            <String ID="TB15.L6.W6" STYLEREFS="TS19" HPOS="1092" VPOS="3904" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L7" HPOS="192" VPOS="3992" WIDTH="948" HEIGHT="68">
            <String ID="TB15.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="3992" WIDTH="240" HEIGHT="52" CONTENT="covered" WC="0.98"/>
            <SP HPOS="432" VPOS="3992" WIDTH="68"/>
            <String ID="TB15.L7.W2" STYLEREFS="TS19" HPOS="500" VPOS="3992" WIDTH="80" HEIGHT="68" CONTENT="by" WC="0.98"/>
            <SP HPOS="580" VPOS="3992" WIDTH="72"/>
            <String ID="TB15.L7.W3" STYLEREFS="TS19" HPOS="652" VPOS="3992" WIDTH="304" HEIGHT="64" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="956" VPOS="3992" WIDTH="72"/>
            <String ID="TB15.L7.W4" STYLEREFS="TS19" HPOS="1028" VPOS="3992" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="1332" VPOS="832" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB16.L1" HPOS="1332" VPOS="832" WIDTH="704" HEIGHT="60">
            <String ID="TB16.L1.W1" STYLEREFS="TS23" HPOS="1332" VPOS="832" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1524" VPOS="832" WIDTH="24"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS23" HPOS="1548" VPOS="832" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="1212" VPOS="932" WIDTH="948" HEIGHT="772" language="eng">
          <TextLine ID="TB17.L1" HPOS="1288" VPOS="932" WIDTH="872" HEIGHT="52">
            <String ID="TB17.L1.W1" STYLEREFS="TS19" HPOS="1288" VPOS="932" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="1488" VPOS="932" WIDTH="36"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS19" HPOS="1524" VPOS="932" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="1812" VPOS="932" WIDTH="40"/>
            <String ID="TB17.L1.W3" STYLEREFS="TS19" HPOS="1852" VPOS="940" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="1964" VPOS="932" WIDTH="44"/>
            <String ID="TB17.L1.W4" STYLEREFS="TS19" HPOS="2008" VPOS="940" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L2" HPOS="1212" VPOS="1020" WIDTH="948" HEIGHT="68">
            <String ID="TB17.L2.W1" STYLEREFS="TS19" HPOS="1212" VPOS="1020" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="1416" VPOS="1020" WIDTH="48"/>
            <String ID="TB17.L2.W2" STYLEREFS="TS19" HPOS="1464" VPOS="1020" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1556" VPOS="1020" WIDTH="44"/>
            <String ID="TB17.L2.W3" STYLEREFS="TS19" HPOS="1600" VPOS="1020" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="1760" VPOS="1020" WIDTH="48"/>
            <String ID="TB17.L2.W4" STYLEREFS="TS19" HPOS="1808" VPOS="1020" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1920" VPOS="1020" WIDTH="48"/>
            <String ID="TB17.L2.W5" STYLEREFS="TS19" HPOS="1968" VPOS="1020" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L3" HPOS="1212" VPOS="1108" WIDTH="948" HEIGHT="68">
            <String ID="TB17.L3.W1" STYLEREFS="TS19" HPOS="1212" VPOS="1108" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="1340" VPOS="1108" WIDTH="40"/>
            <String ID="TB17.L3.W2" STYLEREFS="TS19" HPOS="1380" VPOS="1116" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="1436" VPOS="1108" WIDTH="36"/>
            <String ID="TB17.L3.W3" STYLEREFS="TS19" HPOS="1472" VPOS="1108" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="1772" VPOS="1108" WIDTH="44"/>
            <String ID="TB17.L3.W4" STYLEREFS="TS19" HPOS="1816" VPOS="1108" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
            <SP HPOS="1972" VPOS="1108" WIDTH="40"/>
            <String ID="TB17.L3.W5" STYLEREFS="TS19" HPOS="2012" VPOS="1108" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="2060" VPOS="1108" WIDTH="40"/>
            <String ID="TB17.L3.W6" STYLEREFS="TS19" HPOS="2100" VPOS="1108" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L4" HPOS="1212" VPOS="1196" WIDTH="948" HEIGHT="68">
            <String ID="TB17.L4.W1" STYLEREFS="TS19" HPOS="1212" VPOS="1196" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="1372" VPOS="1196" WIDTH="20"/>
            <String ID="TB17.L4.W2" STYLEREFS="TS19" HPOS="1392" VPOS="1196" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="1636" VPOS="1196" WIDTH="20"/>
            <String ID="TB17.L4.W3" STYLEREFS="TS19" HPOS="1656" VPOS="1208" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="1868" VPOS="1196" WIDTH="24"/>
            <String ID="TB17.L4.W4" STYLEREFS="TS19" HPOS="1892" VPOS="1196" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1984" VPOS="1196" WIDTH="20"/>
            <String ID="TB17.L4.W5" STYLEREFS="TS19" HPOS="2004" VPOS="1196" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L5" HPOS="1212" VPOS="1284" WIDTH="948" HEIGHT="68">
            <String ID="TB17.L5.W1" STYLEREFS="TS19" HPOS="1212" VPOS="1284" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="1440" VPOS="1284" WIDTH="52"/>
            <String ID="TB17.L5.W2" STYLEREFS="TS19" HPOS="1492" VPOS="1284" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="1684" VPOS="1284" WIDTH="44"/>
            <String ID="TB17.L5.W3" STYLEREFS="TS19" HPOS="1728" VPOS="1284" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="1920" VPOS="1284" WIDTH="48"/>
            <String ID="TB17.L5.W4" STYLEREFS="TS19" HPOS="1968" VPOS="1284" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L6" HPOS="1212" VPOS="1372" WIDTH="948" HEIGHT="68">
            <String ID="TB17.L6.W1" STYLEREFS="TS19" HPOS="1212" VPOS="1380" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="1364" VPOS="1372" WIDTH="24"/>
            <String ID="TB17.L6.W2" STYLEREFS="TS19" HPOS="1388" VPOS="1372" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1500" VPOS="1372" WIDTH="28"/>
            <String ID="TB17.L6.W3" STYLEREFS="TS19" HPOS="1528" VPOS="1372" WIDTH="148" HEIGHT="52" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="1676" VPOS="1372" WIDTH="24"/>
            <String ID="TB17.L6.W4" STYLEREFS="TS19" HPOS="1700" VPOS="1384" WIDTH="140" HEIGHT="56" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="1840" VPOS="1372" WIDTH="28"/>
            <String ID="TB17.L6.W5" STYLEREFS="TS19" HPOS="1868" VPOS="1388" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="1956" VPOS="1372" WIDTH="24"/>
            <String ID="TB17.L6.W6" STYLEREFS="TS19" HPOS="1980" VPOS="1388" WIDTH="180" HEIGHT="36" CONTENT="scarce" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L7" HPOS="1212" VPOS="1460" WIDTH="944" HEIGHT="68">
            <String ID="TB17.L7.W1" STYLEREFS="TS19" HPOS="1212" VPOS="1468" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="1268" VPOS="1460" WIDTH="36"/>
            <String ID="TB17.L7.W2" STYLEREFS="TS19" HPOS="1304" VPOS="1460" WIDTH="272" HEIGHT="68" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="1576" VPOS="1460" WIDTH="44"/>
            <String ID="TB17.L7.W3" STYLEREFS="TS19" HPOS="1620" VPOS="1460" WIDTH="164" HEIGHT="68" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="1784" VPOS="1460" WIDTH="36"/>
            <String ID="TB17.L7.W4" STYLEREFS="TS19" HPOS="1820" VPOS="1476" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="1908" VPOS="1460" WIDTH="40"/>
            <String ID="TB17.L7.W5" STYLEREFS="TS19" HPOS="1948" VPOS="1460" WIDTH="208" HEIGHT="68" CONTENT="steady," WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L8" HPOS="1212" VPOS="1548" WIDTH="948" HEIGHT="68">
            <String ID="TB17.L8.W1" STYLEREFS="TS19" HPOS="1212" VPOS="1548" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1348" VPOS="1548" WIDTH="52"/>
            <String ID="TB17.L8.W2" STYLEREFS="TS19" HPOS="1400" VPOS="1564" WIDTH="172" HEIGHT="36" CONTENT="seven" WC="0.98"/>
            <SP HPOS="1572" VPOS="1548" WIDTH="48"/>
            <String ID="TB17.L8.W3" STYLEREFS="TS19" HPOS="1620" VPOS="1548" WIDTH="248" HEIGHT="52" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="1868" VPOS="1548" WIDTH="52"/>
            <String ID="TB17.L8.W4" STYLEREFS="TS19" HPOS="1920" VPOS="1548" WIDTH="240" HEIGHT="68" CONTENT="shipped" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L9" HPOS="1212" VPOS="1636" WIDTH="448" HEIGHT="68">
            <String ID="TB17.L9.W1" STYLEREFS="TS19" HPOS="1212" VPOS="1636" WIDTH="152" HEIGHT="52" CONTENT="since" WC="0.98"/>
            <SP HPOS="1364" VPOS="1636" WIDTH="20"/>
            <String ID="TB17.L9.W2" STYLEREFS="TS19" HPOS="1384" VPOS="1636" WIDTH="276" HEIGHT="68" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="1264" VPOS="1788" WIDTH="840" HEIGHT="64" language="eng">
          <TextLine ID="TB18.L1" HPOS="1264" VPOS="1788" WIDTH="840" HEIGHT="64">
            <String ID="TB18.L1.W1" STYLEREFS="TS23" HPOS="1264" VPOS="1788" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1456" VPOS="1788" WIDTH="24"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS23" HPOS="1480" VPOS="1788" WIDTH="220" HEIGHT="60" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="1700" VPOS="1788" WIDTH="20"/>
            <String ID="TB18.L1.W3" STYLEREFS="TS23" HPOS="1720" VPOS="1788" WIDTH="384" HEIGHT="64" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="1212" VPOS="1888" WIDTH="948" HEIGHT="508" language="eng">
          <TextLine ID="TB19.L1" HPOS="1288" VPOS="1888" WIDTH="872" HEIGHT="68">
            <String ID="TB19.L1.W1" STYLEREFS="TS19" HPOS="1288" VPOS="1888" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1408" VPOS="1888" WIDTH="40"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS19" HPOS="1448" VPOS="1888" WIDTH="124" HEIGHT="52" CONTENT="iron" WC="0.98"/>
            <SP HPOS="1572" VPOS="1888" WIDTH="36"/>
            <String ID="TB19.L1.W3" STYLEREFS="TS19" HPOS="1608" VPOS="1888" WIDTH="196" HEIGHT="68" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="1804" VPOS="1888" WIDTH="36"/>
            <String ID="TB19.L1.W4" STYLEREFS="TS19" HPOS="1840" VPOS="1888" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="2028" VPOS="1888" WIDTH="40"/>
            <String ID="TB19.L1.W5" STYLEREFS="TS19" HPOS="2068" VPOS="1888" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L2" HPOS="1212" VPOS="1976" WIDTH="948" HEIGHT="68">
            <String ID="TB19.L2.W1" STYLEREFS="TS19" HPOS="1212" VPOS="1976" WIDTH="120" HEIGHT="52" CONTENT="mill" WC="0.98"/>
            <SP HPOS="1332" VPOS="1976" WIDTH="36"/>
            <String ID="TB19.L2.W2" STYLEREFS="TS19" HPOS="1368" VPOS="1992" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="1484" VPOS="1976" WIDTH="36"/>
            <String ID="TB19.L2.W3" STYLEREFS="TS19" HPOS="1520" VPOS="1976" WIDTH="224" HEIGHT="68" CONTENT="opened" WC="0.98"/>
            <SP HPOS="1744" VPOS="1976" WIDTH="36"/>
            <String ID="TB19.L2.W4" STYLEREFS="TS19" HPOS="1780" VPOS="1984" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1836" VPOS="1976" WIDTH="40"/>
            <String ID="TB19.L2.W5" STYLEREFS="TS19" HPOS="1876" VPOS="1976" WIDTH="168" HEIGHT="52" CONTENT="travel" WC="0.98"/>
            <SP HPOS="2044" VPOS="1976" WIDTH="36"/>
            <String ID="TB19.L2.W6" STYLEREFS="TS19" HPOS="2080" VPOS="1992" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L3" HPOS="1212" VPOS="2064" WIDTH="948" HEIGHT="68">
            <String ID="TB19.L3.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2064" WIDTH="276" HEIGHT="68" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="1488" VPOS="2064" WIDTH="60"/>
            <String ID="TB19.L3.W2" STYLEREFS="TS19" HPOS="1548" VPOS="2064" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1660" VPOS="2064" WIDTH="60"/>
            <String ID="TB19.L3.W3" STYLEREFS="TS19" HPOS="1720" VPOS="2064" WIDTH="148" HEIGHT="68" CONTENT="forty" WC="0.98"/>
            <SP HPOS="1868" VPOS="2064" WIDTH="56"/>
            <String ID="TB19.L3.W4" STYLEREFS="TS19" HPOS="1924" VPOS="2076" WIDTH="236" HEIGHT="56" CONTENT="wagons" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L4" HPOS="1212" VPOS="2152" WIDTH="944" HEIGHT="68">
            <String ID="TB19.L4.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2152" WIDTH="112" HEIGHT="52" CONTENT="had" WC="0.98"/>
            <SP HPOS="1324" VPOS="2152" WIDTH="24"/>
            <String ID="TB19.L4.W2" STYLEREFS="TS19" HPOS="1348" VPOS="2152" WIDTH="200" HEIGHT="68" CONTENT="passed" WC="0.98"/>
            <SP HPOS="1548" VPOS="2152" WIDTH="20"/>
            <String ID="TB19.L4.W3" STYLEREFS="TS19" HPOS="1568" VPOS="2168" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="1708" VPOS="2152" WIDTH="20"/>
            <String ID="TB19.L4.W4" STYLEREFS="TS19" HPOS="1728" VPOS="2152" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="1772" VPOS="2152" WIDTH="16"/>
            <String ID="TB19.L4.W5" STYLEREFS="TS19" HPOS="1788" VPOS="2152" WIDTH="192" HEIGHT="52" CONTENT="before" WC="0.98"/>
            <SP HPOS="1980" VPOS="2152" WIDTH="24"/>
            <String ID="TB19.L4.W6" STYLEREFS="TS19" HPOS="2004" VPOS="2152" WIDTH="152" HEIGHT="52" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L5" HPOS="1212" VPOS="2240" WIDTH="948" HEIGHT="68">
            <String ID="TB19.L5.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2240" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1332" VPOS="2240" WIDTH="84"/>
            <String ID="TB19.L5.W2" STYLEREFS="TS19" HPOS="1416" VPOS="2248" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="1628" VPOS="2240" WIDTH="80"/>
            <String ID="TB19.L5.W3" STYLEREFS="TS19" HPOS="1708" VPOS="2240" WIDTH="452" HEIGHT="52" CONTENT="commissioners" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L6" HPOS="1212" VPOS="2328" WIDTH="948" HEIGHT="68">
            <String ID="TB19.L6.W1" STYLEREFS="TS19" HPOS="1212" VPOS="2328" WIDTH="284" HEIGHT="68" CONTENT="inspected" WC="0.98"/>
            <SP HPOS="1496" VPOS="2328" WIDTH="80"/>
            <String ID="TB19.L6.W2" STYLEREFS="TS19" HPOS="1576" VPOS="2328" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1668" VPOS="2328" WIDTH="76"/>
            <String ID="TB19.L6.W3" STYLEREFS="TS19" HPOS="1744" VPOS="2328" WIDTH="224" HEIGHT="52" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="1968" VPOS="2328" WIDTH="80"/>
            <String ID="TB19.L6.W4" STYLEREFS="TS19" HPOS="2048" VPOS="2328" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="1312" VPOS="3364" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB20.L1" HPOS="1312" VPOS="3364" WIDTH="748" HEIGHT="60">
            <String ID="TB20.L1.W1" STYLEREFS="TS23" HPOS="1312" VPOS="3364" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="1704" VPOS="3364" WIDTH="24"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS23" HPOS="1728" VPOS="3364" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="1212" VPOS="3464" WIDTH="952" HEIGHT="580" language="eng">
          <TextLine ID="TB21.L1" HPOS="1288" VPOS="3464" WIDTH="872" HEIGHT="68">
            <String ID="TB21.L1.W1" STYLEREFS="TS19" HPOS="1288" VPOS="3464" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1408" VPOS="3464" WIDTH="24"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS19" HPOS="1432" VPOS="3464" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="1628" VPOS="3464" WIDTH="24"/>
            <String ID="TB21.L1.W3" STYLEREFS="TS19" HPOS="1652" VPOS="3472" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="1788" VPOS="3464" WIDTH="28"/>
            <String ID="TB21.L1.W4" STYLEREFS="TS19" HPOS="1816" VPOS="3464" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="2000" VPOS="3464" WIDTH="24"/>
            <String ID="TB21.L1.W5" STYLEREFS="TS19" HPOS="2024" VPOS="3464" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L2" HPOS="1212" VPOS="3552" WIDTH="948" HEIGHT="52">
            <String ID="TB21.L2.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3568" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="1284" VPOS="3552" WIDTH="32"/>
            <String ID="TB21.L2.W2" STYLEREFS="TS19" HPOS="1316" VPOS="3552" WIDTH="320" HEIGHT="52" CONTENT="attendance" WC="0.98"/>
            <SP HPOS="1636" VPOS="3552" WIDTH="28"/>
            <String ID="TB21.L2.W3" STYLEREFS="TS19" HPOS="1664" VPOS="3552" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1732" VPOS="3552" WIDTH="28"/>
            <String ID="TB21.L2.W4" STYLEREFS="TS19" HPOS="1760" VPOS="3568" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="1872" VPOS="3552" WIDTH="32"/>
            <String ID="TB21.L2.W5" STYLEREFS="TS19" HPOS="1904" VPOS="3552" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L3" HPOS="1212" VPOS="3640" WIDTH="952" HEIGHT="68">
            <String ID="TB21.L3.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3640" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1324" VPOS="3640" WIDTH="76"/>
            <String ID="TB21.L3.W2" STYLEREFS="TS19" HPOS="1400" VPOS="3640" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="1616" VPOS="3640" WIDTH="76"/>
            <String ID="TB21.L3.W3" STYLEREFS="TS19" HPOS="1692" VPOS="3640" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1812" VPOS="3640" WIDTH="76"/>
            <String ID="TB21.L3.W4" STYLEREFS="TS19" HPOS="1888" VPOS="3652" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L4" HPOS="1212" VPOS="3728" WIDTH="952" HEIGHT="68">
            <String ID="TB21.L4.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3744" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="1376" VPOS="3728" WIDTH="36"/>
            <String ID="TB21.L4.W2" STYLEREFS="TS19" HPOS="1412" VPOS="3728" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="1512" VPOS="3728" WIDTH="32"/>
            <String ID="TB21.L4.W3" STYLEREFS="TS19" HPOS="1544" VPOS="3744" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="1580" VPOS="3728" WIDTH="32"/>
            <String ID="TB21.L4.W4" STYLEREFS="TS19" HPOS="1612" VPOS="3744" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="1740" VPOS="3728" WIDTH="36"/>
            <String ID="TB21.L4.W5" STYLEREFS="TS19" HPOS="1776" VPOS="3728" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="1948" VPOS="3728" WIDTH="32"/>
            <String ID="TB21.L4.W6" STYLEREFS="TS19" HPOS="1980" VPOS="3728" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2092" VPOS="3728" WIDTH="36"/>
            <String ID="TB21.L4.W7" STYLEREFS="TS19" HPOS="2128" VPOS="3744" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L5" HPOS="1212" VPOS="3816" WIDTH="948" HEIGHT="68">
            <String ID="TB21.L5.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3824" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="1296" VPOS="3816" WIDTH="44"/>
            <String ID="TB21.L5.W2" STYLEREFS="TS19" HPOS="1340" VPOS="3816" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1408" VPOS="3816" WIDTH="40"/>
            <String ID="TB21.L5.W3" STYLEREFS="TS19" HPOS="1448" VPOS="3816" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="1576" VPOS="3816" WIDTH="48"/>
            <String ID="TB21.L5.W4" STYLEREFS="TS19" HPOS="1624" VPOS="3832" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="1800" VPOS="3816" WIDTH="52"/>
            <String ID="TB21.L5.W5" STYLEREFS="TS19" HPOS="1852" VPOS="3816" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L6" HPOS="1212" VPOS="3904" WIDTH="948" HEIGHT="68">
            <String ID="TB21.L6.W1" STYLEREFS="TS19" HPOS="1212" VPOS="3904" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="1348" VPOS="3904" WIDTH="76"/>
            <String ID="TB21.L6.W2" STYLEREFS="TS19" HPOS="1424" VPOS="3904" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1516" VPOS="3904" WIDTH="72"/>
            <String ID="TB21.L6.W3" STYLEREFS="TS19" HPOS="1588" VPOS="3904" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="1856" VPOS="3904" WIDTH="72"/>
            <String ID="TB21.L6.W4" STYLEREFS="TS19" HPOS="1928" VPOS="3904" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1996" VPOS="3904" WIDTH="72"/>
            <String ID="TB21.L6.W5" STYLEREFS="TS19" HPOS="2068" VPOS="3904" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L7" HPOS="1212" VPOS="3992" WIDTH="948" HEIGHT="52">
            <String ID="TB21.L7.W1" STYLEREFS="TS19" HPOS="1212" VPOS="4000" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="1444" VPOS="3992" WIDTH="32"/>
            <String ID="TB21.L7.W2" STYLEREFS="TS19" HPOS="1476" VPOS="3992" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
            <SP HPOS="1904" VPOS="3992" WIDTH="36"/>
            <String ID="TB21.L7.W3" STYLEREFS="TS19" HPOS="1940" VPOS="3992" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB22" HPOS="2312" VPOS="832" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB22.L1" HPOS="2312" VPOS="832" WIDTH="788" HEIGHT="64">
            <String ID="TB22.L1.W1" STYLEREFS="TS23" HPOS="2312" VPOS="832" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="2572" VPOS="832" WIDTH="28"/>
            <String ID="TB22.L1.W2" STYLEREFS="TS23" HPOS="2600" VPOS="832" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB23" HPOS="2232" VPOS="932" WIDTH="948" HEIGHT="772" language="eng">
          <TextLine ID="TB23.L1" HPOS="2308" VPOS="932" WIDTH="872" HEIGHT="52">
            <String ID="TB23.L1.W1" STYLEREFS="TS19" HPOS="2308" VPOS="932" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="2428" VPOS="932" WIDTH="76"/>
            <String ID="TB23.L1.W2" STYLEREFS="TS19" HPOS="2504" VPOS="932" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="2892" VPOS="932" WIDTH="68"/>
            <String ID="TB23.L1.W3" STYLEREFS="TS19" HPOS="2960" VPOS="940" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3016" VPOS="932" WIDTH="72"/>
            <String ID="TB23.L1.W4" STYLEREFS="TS19" HPOS="3088" VPOS="932" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L2" HPOS="2232" VPOS="1020" WIDTH="948" HEIGHT="68">
            <String ID="TB23.L2.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1020" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="2408" VPOS="1020" WIDTH="24"/>
            <String ID="TB23.L2.W2" STYLEREFS="TS19" HPOS="2432" VPOS="1020" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="2600" VPOS="1020" WIDTH="28"/>
            <String ID="TB23.L2.W3" STYLEREFS="TS19" HPOS="2628" VPOS="1028" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2684" VPOS="1020" WIDTH="24"/>
            <String ID="TB23.L2.W4" STYLEREFS="TS19" HPOS="2708" VPOS="1020" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="2964" VPOS="1020" WIDTH="28"/>
            <String ID="TB23.L2.W5" STYLEREFS="TS19" HPOS="2992" VPOS="1020" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L3" HPOS="2232" VPOS="1108" WIDTH="944" HEIGHT="68">
            <String ID="TB23.L3.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1124" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="2356" VPOS="1108" WIDTH="60"/>
            <String ID="TB23.L3.W2" STYLEREFS="TS19" HPOS="2416" VPOS="1124" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2496" VPOS="1108" WIDTH="52"/>
            <String ID="TB23.L3.W3" STYLEREFS="TS19" HPOS="2548" VPOS="1108" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="2840" VPOS="1108" WIDTH="56"/>
            <String ID="TB23.L3.W4" STYLEREFS="TS19" HPOS="2896" VPOS="1108" WIDTH="280" HEIGHT="68" CONTENT="morning," WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L4" HPOS="2232" VPOS="1196" WIDTH="944" HEIGHT="52">
            <String ID="TB23.L4.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1196" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2324" VPOS="1196" WIDTH="28"/>
            <String ID="TB23.L4.W2" STYLEREFS="TS19" HPOS="2352" VPOS="1196" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="2552" VPOS="1196" WIDTH="24"/>
            <String ID="TB23.L4.W3" STYLEREFS="TS19" HPOS="2576" VPOS="1196" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="2732" VPOS="1196" WIDTH="24"/>
            <String ID="TB23.L4.W4" STYLEREFS="TS19" HPOS="2756" VPOS="1196" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2824" VPOS="1196" WIDTH="24"/>
            <String ID="TB23.L4.W5" STYLEREFS="TS19" HPOS="2848" VPOS="1196" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2940" VPOS="1196" WIDTH="28"/>
            <String ID="TB23.L4.W6" STYLEREFS="TS19" HPOS="2968" VPOS="1196" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L5" HPOS="2236" VPOS="1284" WIDTH="944" HEIGHT="68">
            <String ID="TB23.L5.W1" STYLEREFS="TS19" HPOS="2236" VPOS="1284" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
            <SP HPOS="2408" VPOS="1284" WIDTH="48"/>
            <String ID="TB23.L5.W2" STYLEREFS="TS19" HPOS="2456" VPOS="1300" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2536" VPOS="1284" WIDTH="44"/>
            <String ID="TB23.L5.W3" STYLEREFS="TS19" HPOS="2580" VPOS="1284" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2672" VPOS="1284" WIDTH="48"/>
            <String ID="TB23.L5.W4" STYLEREFS="TS19" HPOS="2720" VPOS="1300" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="2872" VPOS="1284" WIDTH="44"/>
            <String ID="TB23.L5.W5" STYLEREFS="TS19" HPOS="2916" VPOS="1296" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="3084" VPOS="1284" WIDTH="48"/>
            <String ID="TB23.L5.W6" STYLEREFS="TS19" HPOS="3132" VPOS="1284" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L6" HPOS="2232" VPOS="1372" WIDTH="948" HEIGHT="68">
            <String ID="TB23.L6.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1372" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="2484" VPOS="1372" WIDTH="60"/>
            <String ID="TB23.L6.W2" STYLEREFS="TS19" HPOS="2544" VPOS="1372" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2604" VPOS="1372" WIDTH="56"/>
            <String ID="TB23.L6.W3" STYLEREFS="TS19" HPOS="2660" VPOS="1372" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
            <SP HPOS="2832" VPOS="1372" WIDTH="56"/>
            <String ID="TB23.L6.W4" STYLEREFS="TS19" HPOS="2888" VPOS="1372" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L7" HPOS="2232" VPOS="1460" WIDTH="948" HEIGHT="68">
            <String ID="TB23.L7.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1460" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="2364" VPOS="1460" WIDTH="52"/>
            <String ID="TB23.L7.W2" STYLEREFS="TS19" HPOS="2416" VPOS="1476" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="2532" VPOS="1460" WIDTH="52"/>
            <String ID="TB23.L7.W3" STYLEREFS="TS19" HPOS="2584" VPOS="1460" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="2868" VPOS="1460" WIDTH="56"/>
            <String ID="TB23.L7.W4" STYLEREFS="TS19" HPOS="2924" VPOS="1460" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3044" VPOS="1460" WIDTH="52"/>
            <String ID="TB23.L7.W5" STYLEREFS="TS19" HPOS="3096" VPOS="1460" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L8" HPOS="2232" VPOS="1548" WIDTH="948" HEIGHT="52">
            <String ID="TB23.L8.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1548" WIDTH="220" HEIGHT="52" CONTENT="harvest" WC="0.98"/>
            <SP HPOS="2452" VPOS="1548" WIDTH="16"/>
            <String ID="TB23.L8.W2" STYLEREFS="TS19" HPOS="2468" VPOS="1548" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="2584" VPOS="1548" WIDTH="20"/>
            <String ID="TB23.L8.W3" STYLEREFS="TS19" HPOS="2604" VPOS="1564" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="2932" VPOS="1548" WIDTH="20"/>
            <String ID="TB23.L8.W4" STYLEREFS="TS19" HPOS="2952" VPOS="1564" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3012" VPOS="1548" WIDTH="20"/>
            <String ID="TB23.L8.W5" STYLEREFS="TS19" HPOS="3032" VPOS="1564" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L9" HPOS="2232" VPOS="1636" WIDTH="720" HEIGHT="68">
            <String ID="TB23.L9.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1652" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2292" VPOS="1636" WIDTH="20"/>
            <String ID="TB23.L9.W2" STYLEREFS="TS19" HPOS="2312" VPOS="1636" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2404" VPOS="1636" WIDTH="20"/>
            <String ID="TB23.L9.W3" STYLEREFS="TS19" HPOS="2424" VPOS="1636" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
            <SP HPOS="2580" VPOS="1636" WIDTH="20"/>
            <String ID="TB23.L9.W4" STYLEREFS="TS19" HPOS="2600" VPOS="1648" WIDTH="140" HEIGHT="56" CONTENT="goes" WC="0.98"/>
            <SP HPOS="2740" VPOS="1636" WIDTH="20"/>
            <String ID="TB23.L9.W5" STYLEREFS="TS19" HPOS="2760" VPOS="1636" WIDTH="192" HEIGHT="52" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB24" HPOS="2288" VPOS="1788" WIDTH="836" HEIGHT="60" language="eng">
          <TextLine ID="TB24.L1" HPOS="2288" VPOS="1788" WIDTH="836" HEIGHT="60">
            <String ID="TB24.L1.W1" STYLEREFS="TS23" HPOS="2288" VPOS="1788" WIDTH="568" HEIGHT="60" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="2856" VPOS="1788" WIDTH="24"/>
            <String ID="TB24.L1.W2" STYLEREFS="TS23" HPOS="2880" VPOS="1788" WIDTH="244" HEIGHT="60" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB25" HPOS="2232" VPOS="1888" WIDTH="948" HEIGHT="508" language="eng">
          <TextLine ID="TB25.L1" HPOS="2308" VPOS="1888" WIDTH="872" HEIGHT="52">
            <String ID="TB25.L1.W1" STYLEREFS="TS19" HPOS="2308" VPOS="1888" WIDTH="164" HEIGHT="52" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="2472" VPOS="1888" WIDTH="32"/>
            <String ID="TB25.L1.W2" STYLEREFS="TS19" HPOS="2504" VPOS="1904" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="2592" VPOS="1888" WIDTH="36"/>
            <String ID="TB25.L1.W3" STYLEREFS="TS19" HPOS="2628" VPOS="1904" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="2764" VPOS="1888" WIDTH="36"/>
            <String ID="TB25.L1.W4" STYLEREFS="TS19" HPOS="2800" VPOS="1896" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="2884" VPOS="1888" WIDTH="28"/>
            <String ID="TB25.L1.W5" STYLEREFS="TS19" HPOS="2912" VPOS="1904" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2972" VPOS="1888" WIDTH="36"/>
            <String ID="TB25.L1.W6" STYLEREFS="TS19" HPOS="3008" VPOS="1888" WIDTH="84" HEIGHT="52" CONTENT="far" WC="0.98"/>
            <SP HPOS="3092" VPOS="1888" WIDTH="28"/>
            <String ID="TB25.L1.W7" STYLEREFS="TS19" HPOS="3120" VPOS="1904" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L2" HPOS="2232" VPOS="1976" WIDTH="948" HEIGHT="68">
            <String ID="TB25.L2.W1" STYLEREFS="TS19" HPOS="2232" VPOS="1976" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2324" VPOS="1976" WIDTH="24"/>
            <String ID="TB25.L2.W2" STYLEREFS="TS19" HPOS="2348" VPOS="1984" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="2560" VPOS="1976" WIDTH="24"/>
            <String ID="TB25.L2.W3" STYLEREFS="TS19" HPOS="2584" VPOS="1984" WIDTH="116" HEIGHT="44" CONTENT="seat" WC="0.98"/>
            <SP HPOS="2700" VPOS="1976" WIDTH="20"/>
            <String ID="TB25.L2.W4" STYLEREFS="TS19" HPOS="2720" VPOS="1976" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2832" VPOS="1976" WIDTH="28"/>
            <String ID="TB25.L2.W5" STYLEREFS="TS19" HPOS="2860" VPOS="1976" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2952" VPOS="1976" WIDTH="24"/>
            <String ID="TB25.L2.W6" STYLEREFS="TS19" HPOS="2976" VPOS="1976" WIDTH="132" HEIGHT="52" CONTENT="wire" WC="0.98"/>
            <SP HPOS="3108" VPOS="1976" WIDTH="24"/>
            <String ID="TB25.L2.W7" STYLEREFS="TS19" HPOS="3132" VPOS="1976" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L3" HPOS="2232" VPOS="2064" WIDTH="948" HEIGHT="68">
            <String ID="TB25.L3.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2064" WIDTH="268" HEIGHT="68" CONTENT="expected" WC="0.98"/>
            <SP HPOS="2500" VPOS="2064" WIDTH="44"/>
            <String ID="TB25.L3.W2" STYLEREFS="TS19" HPOS="2544" VPOS="2072" WIDTH="136" HEIGHT="44" CONTENT="next" WC="0.98"/>
            <SP HPOS="2680" VPOS="2064" WIDTH="40"/>
            <String ID="TB25.L3.W3" STYLEREFS="TS19" HPOS="2720" VPOS="2064" WIDTH="176" HEIGHT="52" CONTENT="week." WC="0.98"/>
            <SP HPOS="2896" VPOS="2064" WIDTH="48"/>
            <String ID="TB25.L3.W4" STYLEREFS="TS19" HPOS="2944" VPOS="2064" WIDTH="236" HEIGHT="68" CONTENT="Twenty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L4" HPOS="2232" VPOS="2152" WIDTH="948" HEIGHT="68">
            <String ID="TB25.L4.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2152" WIDTH="336" HEIGHT="52" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="2568" VPOS="2152" WIDTH="60"/>
            <String ID="TB25.L4.W2" STYLEREFS="TS19" HPOS="2628" VPOS="2152" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="2772" VPOS="2152" WIDTH="56"/>
            <String ID="TB25.L4.W3" STYLEREFS="TS19" HPOS="2828" VPOS="2152" WIDTH="200" HEIGHT="68" CONTENT="signed" WC="0.98"/>
            <SP HPOS="3028" VPOS="2152" WIDTH="60"/>
            <String ID="TB25.L4.W4" STYLEREFS="TS19" HPOS="3088" VPOS="2152" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L5" HPOS="2232" VPOS="2240" WIDTH="948" HEIGHT="52">
            <String ID="TB25.L5.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2248" WIDTH="256" HEIGHT="44" CONTENT="contract." WC="0.98"/>
            <SP HPOS="2488" VPOS="2240" WIDTH="24"/>
            <String ID="TB25.L5.W2" STYLEREFS="TS19" HPOS="2512" VPOS="2240" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="2632" VPOS="2240" WIDTH="20"/>
            <String ID="TB25.L5.W3" STYLEREFS="TS19" HPOS="2652" VPOS="2240" WIDTH="200" HEIGHT="52" CONTENT="central" WC="0.98"/>
            <SP HPOS="2852" VPOS="2240" WIDTH="20"/>
            <String ID="TB25.L5.W4" STYLEREFS="TS19" HPOS="2872" VPOS="2240" WIDTH="172" HEIGHT="52" CONTENT="office" WC="0.98"/>
            <SP HPOS="3044" VPOS="2240" WIDTH="20"/>
            <String ID="TB25.L5.W5" STYLEREFS="TS19" HPOS="3064" VPOS="2240" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L6" HPOS="2232" VPOS="2328" WIDTH="948" HEIGHT="68">
            <String ID="TB25.L6.W1" STYLEREFS="TS19" HPOS="2232" VPOS="2328" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="2304" VPOS="2328" WIDTH="48"/>
            <String ID="TB25.L6.W2" STYLEREFS="TS19" HPOS="2352" VPOS="2328" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2412" VPOS="2328" WIDTH="44"/>
            <String ID="TB25.L6.W3" STYLEREFS="TS19" HPOS="2456" VPOS="2328" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2548" VPOS="2328" WIDTH="48"/>
            <String ID="TB25.L6.W4" STYLEREFS="TS19" HPOS="2596" VPOS="2328" WIDTH="144" HEIGHT="68" CONTENT="drug" WC="0.98"/>
            <SP HPOS="2740" VPOS="2328" WIDTH="44"/>
            <String ID="TB25.L6.W5" STYLEREFS="TS19" HPOS="2784" VPOS="2336" WIDTH="160" HEIGHT="56" CONTENT="store," WC="0.98"/>
            <SP HPOS="2944" VPOS="2328" WIDTH="52"/>
            <String ID="TB25.L6.W6" STYLEREFS="TS19" HPOS="2996" VPOS="2328" WIDTH="184" HEIGHT="52" CONTENT="where" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB26" HPOS="2292" VPOS="3364" WIDTH="824" HEIGHT="64" language="eng">
          <TextLine ID="TB26.L1" HPOS="2292" VPOS="3364" WIDTH="824" HEIGHT="64">
            <String ID="TB26.L1.W1" STYLEREFS="TS23" HPOS="2292" VPOS="3364" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="2796" VPOS="3364" WIDTH="28"/>
            <String ID="TB26.L1.W2" STYLEREFS="TS23" HPOS="2824" VPOS="3364" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB27" HPOS="2232" VPOS="3464" WIDTH="952" HEIGHT="596" language="eng">
          <TextLine ID="TB27.L1" HPOS="2312" VPOS="3464" WIDTH="872" HEIGHT="68">
            <String ID="TB27.L1.W1" STYLEREFS="TS19" HPOS="2312" VPOS="3464" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="2620" VPOS="3464" WIDTH="72"/>
            <String ID="TB27.L1.W2" STYLEREFS="TS19" HPOS="2692" VPOS="3464" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="2836" VPOS="3464" WIDTH="76"/>
            <String ID="TB27.L1.W3" STYLEREFS="TS19" HPOS="2912" VPOS="3464" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="3056" VPOS="3464" WIDTH="72"/>
            <String ID="TB27.L1.W4" STYLEREFS="TS19" HPOS="3128" VPOS="3472" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L2" HPOS="2232" VPOS="3552" WIDTH="952" HEIGHT="52">
            <String ID="TB27.L2.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3552" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="2392" VPOS="3552" WIDTH="64"/>
            <String ID="TB27.L2.W2" STYLEREFS="TS19" HPOS="2456" VPOS="3560" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="2596" VPOS="3552" WIDTH="56"/>
            <String ID="TB27.L2.W3" STYLEREFS="TS19" HPOS="2652" VPOS="3552" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2720" VPOS="3552" WIDTH="60"/>
            <String ID="TB27.L2.W4" STYLEREFS="TS19" HPOS="2780" VPOS="3560" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="2936" VPOS="3552" WIDTH="60"/>
            <String ID="TB27.L2.W5" STYLEREFS="TS19" HPOS="2996" VPOS="3552" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="3088" VPOS="3552" WIDTH="60"/>
            <String ID="TB27.L2.W6" STYLEREFS="TS19" HPOS="3148" VPOS="3568" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L3" HPOS="2232" VPOS="3640" WIDTH="948" HEIGHT="68">
            <String ID="TB27.L3.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3640" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="2516" VPOS="3640" WIDTH="52"/>
            <String ID="TB27.L3.W2" STYLEREFS="TS19" HPOS="2568" VPOS="3640" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2680" VPOS="3640" WIDTH="52"/>
            <String ID="TB27.L3.W3" STYLEREFS="TS19" HPOS="2732" VPOS="3640" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="2776" VPOS="3640" WIDTH="48"/>
            <String ID="TB27.L3.W4" STYLEREFS="TS19" HPOS="2824" VPOS="3640" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="2872" VPOS="3640" WIDTH="48"/>
            <String ID="TB27.L3.W5" STYLEREFS="TS19" HPOS="2920" VPOS="3640" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L4" HPOS="2232" VPOS="3728" WIDTH="948" HEIGHT="52">
            <String ID="TB27.L4.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3728" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="2348" VPOS="3728" WIDTH="44"/>
            <String ID="TB27.L4.W2" STYLEREFS="TS19" HPOS="2392" VPOS="3728" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2484" VPOS="3728" WIDTH="48"/>
            <String ID="TB27.L4.W3" STYLEREFS="TS19" HPOS="2532" VPOS="3728" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="2740" VPOS="3728" WIDTH="44"/>
            <String ID="TB27.L4.W4" STYLEREFS="TS19" HPOS="2784" VPOS="3728" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="2896" VPOS="3728" WIDTH="48"/>
            <String ID="TB27.L4.W5" STYLEREFS="TS19" HPOS="2944" VPOS="3728" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3060" VPOS="3728" WIDTH="48"/>
            <String ID="TB27.L4.W6" STYLEREFS="TS19" HPOS="3108" VPOS="3728" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L5" HPOS="2232" VPOS="3816" WIDTH="948" HEIGHT="68">
            <String ID="TB27.L5.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3816" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="2508" VPOS="3816" WIDTH="48"/>
            <String ID="TB27.L5.W2" STYLEREFS="TS19" HPOS="2556" VPOS="3816" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2616" VPOS="3816" WIDTH="48"/>
            <String ID="TB27.L5.W3" STYLEREFS="TS19" HPOS="2664" VPOS="3816" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2756" VPOS="3816" WIDTH="44"/>
            <String ID="TB27.L5.W4" STYLEREFS="TS19" HPOS="2800" VPOS="3816" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="3008" VPOS="3816" WIDTH="52"/>
            <String ID="TB27.L5.W5" STYLEREFS="TS19" HPOS="3060" VPOS="3816" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L6" HPOS="2232" VPOS="3904" WIDTH="944" HEIGHT="68">
            <String ID="TB27.L6.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3920" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="2516" VPOS="3904" WIDTH="64"/>
            <String ID="TB27.L6.W2" STYLEREFS="TS19" HPOS="2580" VPOS="3904" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="2696" VPOS="3904" WIDTH="60"/>
            <String ID="TB27.L6.W3" STYLEREFS="TS19" HPOS="2756" VPOS="3920" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
            <SP HPOS="2856" VPOS="3904" WIDTH="64"/>
            <String ID="TB27.L6.W4" STYLEREFS="TS19" HPOS="2920" VPOS="3904" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L7" HPOS="2232" VPOS="3992" WIDTH="948" HEIGHT="68">
            <String ID="TB27.L7.W1" STYLEREFS="TS19" HPOS="2232" VPOS="3992" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="2556" VPOS="3992" WIDTH="152"/>
            <String ID="TB27.L7.W2" STYLEREFS="TS19" HPOS="2708" VPOS="3992" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="2940" VPOS="3992" WIDTH="148"/>
            <String ID="TB27.L7.W3" STYLEREFS="TS19" HPOS="3088" VPOS="3992" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB28" HPOS="3272" VPOS="2524" WIDTH="904" HEIGHT="52" language="eng">
          <TextLine ID="TB28.L1" HPOS="3272" VPOS="2524" WIDTH="904" HEIGHT="52">
            <String ID="TB28.L1.W1" STYLEREFS="TS18" HPOS="3272" VPOS="2524" WIDTH="340" HEIGHT="48" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="3612" VPOS="2524" WIDTH="20"/>
            <String ID="TB28.L1.W2" STYLEREFS="TS18" HPOS="3632" VPOS="2524" WIDTH="544" HEIGHT="52" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB29" HPOS="3252" VPOS="2620" WIDTH="952" HEIGHT="772" language="eng">
          <TextLine ID="TB29.L1" HPOS="3328" VPOS="2620" WIDTH="872" HEIGHT="68">
            <String ID="TB29.L1.W1" STYLEREFS="TS19" HPOS="3328" VPOS="2620" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3448" VPOS="2620" WIDTH="40"/>
            <String ID="TB29.L1.W2" STYLEREFS="TS19" HPOS="3488" VPOS="2620" WIDTH="204" HEIGHT="68" CONTENT="village" WC="0.98"/>
            <SP HPOS="3692" VPOS="2620" WIDTH="36"/>
            <String ID="TB29.L1.W3" STYLEREFS="TS19" HPOS="3728" VPOS="2620" WIDTH="224" HEIGHT="52" CONTENT="council" WC="0.98"/>
            <SP HPOS="3952" VPOS="2620" WIDTH="40"/>
            <String ID="TB29.L1.W4" STYLEREFS="TS19" HPOS="3992" VPOS="2628" WIDTH="116" HEIGHT="44" CONTENT="met" WC="0.98"/>
            <SP HPOS="4108" VPOS="2620" WIDTH="32"/>
            <String ID="TB29.L1.W5" STYLEREFS="TS19" HPOS="4140" VPOS="2620" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L2" HPOS="3252" VPOS="2708" WIDTH="924" HEIGHT="68">
            <String ID="TB29.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2708" WIDTH="216" HEIGHT="68" CONTENT="regular" WC="0.98"/>
            <SP HPOS="3468" VPOS="2708" WIDTH="28"/>
            <String ID="TB29.L2.W2" STYLEREFS="TS19" HPOS="3496" VPOS="2708" WIDTH="216" HEIGHT="52" CONTENT="session" WC="0.98"/>
            <SP HPOS="3712" VPOS="2708" WIDTH="36"/>
            <String ID="TB29.L2.W3" STYLEREFS="TS19" HPOS="3748" VPOS="2708" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="3884" VPOS="2708" WIDTH="36"/>
            <String ID="TB29.L2.W4" STYLEREFS="TS19" HPOS="3920" VPOS="2708" WIDTH="72" HEIGHT="52" CONTENT="all" WC="0.98"/>
            <SP HPOS="3992" VPOS="2708" WIDTH="32"/>
            <String ID="TB29.L2.W5" STYLEREFS="TS19" HPOS="4024" VPOS="2724" WIDTH="152" HEIGHT="36" CONTENT="mem" SUBS_TYPE="HypPart1" SUBS_CONTENT="members" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB29.L3" HPOS="3252" VPOS="2796" WIDTH="952" HEIGHT="68">
            <String ID="TB29.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2796" WIDTH="124" HEIGHT="52" CONTENT="bers" SUBS_TYPE="HypPart2" SUBS_CONTENT="members" WC="0.98"/>
            <SP HPOS="3376" VPOS="2796" WIDTH="36"/>
            <String ID="TB29.L3.W2" STYLEREFS="TS19" HPOS="3412" VPOS="2804" WIDTH="232" HEIGHT="60" CONTENT="present." WC="0.98"/>
            <SP HPOS="3644" VPOS="2796" WIDTH="40"/>
            <String ID="TB29.L3.W3" STYLEREFS="TS19" HPOS="3684" VPOS="2796" WIDTH="56" HEIGHT="52" CONTENT="A" WC="0.98"/>
            <SP HPOS="3740" VPOS="2796" WIDTH="36"/>
            <String ID="TB29.L3.W4" STYLEREFS="TS19" HPOS="3776" VPOS="2796" WIDTH="232" HEIGHT="68" CONTENT="petition" WC="0.98"/>
            <SP HPOS="4008" VPOS="2796" WIDTH="36"/>
            <String ID="TB29.L3.W5" STYLEREFS="TS19" HPOS="4044" VPOS="2796" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="4136" VPOS="2796" WIDTH="32"/>
            <String ID="TB29.L3.W6" STYLEREFS="TS19" HPOS="4168" VPOS="2812" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L4" HPOS="3252" VPOS="2884" WIDTH="948" HEIGHT="68">
            <String ID="TB29.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2884" WIDTH="172" HEIGHT="68" CONTENT="plank" WC="0.98"/>
            <SP HPOS="3424" VPOS="2884" WIDTH="68"/>
            <String ID="TB29.L4.W2" STYLEREFS="TS19" HPOS="3492" VPOS="2884" WIDTH="268" HEIGHT="52" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="3760" VPOS="2884" WIDTH="64"/>
            <String ID="TB29.L4.W3" STYLEREFS="TS19" HPOS="3824" VPOS="2900" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3904" VPOS="2884" WIDTH="72"/>
            <String ID="TB29.L4.W4" STYLEREFS="TS19" HPOS="3976" VPOS="2884" WIDTH="224" HEIGHT="52" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L5" HPOS="3252" VPOS="2972" WIDTH="924" HEIGHT="52">
            <String ID="TB29.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="2980" WIDTH="160" HEIGHT="44" CONTENT="street" WC="0.98"/>
            <SP HPOS="3412" VPOS="2972" WIDTH="24"/>
            <String ID="TB29.L5.W2" STYLEREFS="TS19" HPOS="3436" VPOS="2988" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="3552" VPOS="2972" WIDTH="28"/>
            <String ID="TB29.L5.W3" STYLEREFS="TS19" HPOS="3580" VPOS="2972" WIDTH="232" HEIGHT="52" CONTENT="referred" WC="0.98"/>
            <SP HPOS="3812" VPOS="2972" WIDTH="24"/>
            <String ID="TB29.L5.W4" STYLEREFS="TS19" HPOS="3836" VPOS="2980" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3892" VPOS="2972" WIDTH="32"/>
            <String ID="TB29.L5.W5" STYLEREFS="TS19" HPOS="3924" VPOS="2972" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="4016" VPOS="2972" WIDTH="28"/>
            <String ID="TB29.L5.W6" STYLEREFS="TS19" HPOS="4044" VPOS="2988" WIDTH="132" HEIGHT="36" CONTENT="com" SUBS_TYPE="HypPart1" SUBS_CONTENT="committee" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB29.L6" HPOS="3252" VPOS="3060" WIDTH="948" HEIGHT="68">
            <String ID="TB29.L6.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3060" WIDTH="184" HEIGHT="52" CONTENT="mittee" SUBS_TYPE="HypPart2" SUBS_CONTENT="committee" WC="0.98"/>
            <SP HPOS="3436" VPOS="3060" WIDTH="28"/>
            <String ID="TB29.L6.W2" STYLEREFS="TS19" HPOS="3464" VPOS="3076" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3544" VPOS="3060" WIDTH="32"/>
            <String ID="TB29.L6.W3" STYLEREFS="TS19" HPOS="3576" VPOS="3060" WIDTH="452" HEIGHT="68" CONTENT="improvements." WC="0.98"/>
            <SP HPOS="4028" VPOS="3060" WIDTH="32"/>
            <String ID="TB29.L6.W4" STYLEREFS="TS19" HPOS="4060" VPOS="3060" WIDTH="140" HEIGHT="52" CONTENT="Bills" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L7" HPOS="3252" VPOS="3148" WIDTH="948" HEIGHT="68">
            <String ID="TB29.L7.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3148" WIDTH="332" HEIGHT="68" CONTENT="amounting" WC="0.98"/>
            <SP HPOS="3584" VPOS="3148" WIDTH="52"/>
            <String ID="TB29.L7.W2" STYLEREFS="TS19" HPOS="3636" VPOS="3156" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3692" VPOS="3148" WIDTH="60"/>
            <String ID="TB29.L7.W3" STYLEREFS="TS19" HPOS="3752" VPOS="3148" WIDTH="192" HEIGHT="68" CONTENT="eighty" WC="0.98"/>
            <SP HPOS="3944" VPOS="3148" WIDTH="52"/>
            <String ID="TB29.L7.W4" STYLEREFS="TS19" HPOS="3996" VPOS="3148" WIDTH="204" HEIGHT="52" CONTENT="dollars" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L8" HPOS="3252" VPOS="3236" WIDTH="948" HEIGHT="68">
            <String ID="TB29.L8.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3252" WIDTH="144" HEIGHT="36" CONTENT="were" WC="0.98"/>
            <SP HPOS="3396" VPOS="3236" WIDTH="24"/>
            <String ID="TB29.L8.W2" STYLEREFS="TS19" HPOS="3420" VPOS="3236" WIDTH="256" HEIGHT="64" CONTENT="allowed," WC="0.98"/>
            <SP HPOS="3676" VPOS="3236" WIDTH="28"/>
            <String ID="TB29.L8.W3" STYLEREFS="TS19" HPOS="3704" VPOS="3236" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3816" VPOS="3236" WIDTH="24"/>
            <String ID="TB29.L8.W4" STYLEREFS="TS19" HPOS="3840" VPOS="3236" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3932" VPOS="3236" WIDTH="24"/>
            <String ID="TB29.L8.W5" STYLEREFS="TS19" HPOS="3956" VPOS="3236" WIDTH="244" HEIGHT="68" CONTENT="meeting" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB29.L9" HPOS="3252" VPOS="3324" WIDTH="324" HEIGHT="68">
            <String ID="TB29.L9.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3324" WIDTH="324" HEIGHT="68" CONTENT="adjourned." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB30" HPOS="3288" VPOS="3476" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB30.L1" HPOS="3288" VPOS="3476" WIDTH="876" HEIGHT="64">
            <String ID="TB30.L1.W1" STYLEREFS="TS23" HPOS="3288" VPOS="3476" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="3356" VPOS="3476" WIDTH="24"/>
            <String ID="TB30.L1.W2" STYLEREFS="TS23" HPOS="3380" VPOS="3476" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="3820" VPOS="3476" WIDTH="24"/>
            <String ID="TB30.L1.W3" STYLEREFS="TS23" HPOS="3844" VPOS="3476" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB31" HPOS="3252" VPOS="3576" WIDTH="952" HEIGHT="684" language="eng">
          <TextLine ID="TB31.L1" HPOS="3328" VPOS="3576" WIDTH="848" HEIGHT="68">
            <String ID="TB31.L1.W1" STYLEREFS="TS19" HPOS="3328" VPOS="3576" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3448" VPOS="3576" WIDTH="28"/>
            <String ID="TB31.L1.W2" STYLEREFS="TS19" HPOS="3476" VPOS="3576" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="3688" VPOS="3576" WIDTH="24"/>
            <String ID="TB31.L1.W3" STYLEREFS="TS19" HPOS="3712" VPOS="3576" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="3924" VPOS="3576" WIDTH="28"/>
            <String ID="TB31.L1.W4" STYLEREFS="TS19" HPOS="3952" VPOS="3576" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="4052" VPOS="3576" WIDTH="28"/>
            <String ID="TB31.L1.W5" STYLEREFS="TS19" HPOS="4080" VPOS="3592" WIDTH="96" HEIGHT="36" CONTENT="ren" SUBS_TYPE="HypPart1" SUBS_CONTENT="rented" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB31.L2" HPOS="3252" VPOS="3664" WIDTH="928" HEIGHT="52">
            <String ID="TB31.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3664" WIDTH="92" HEIGHT="52" CONTENT="ted" SUBS_TYPE="HypPart2" SUBS_CONTENT="rented" WC="0.98"/>
            <SP HPOS="3344" VPOS="3664" WIDTH="32"/>
            <String ID="TB31.L2.W2" STYLEREFS="TS19" HPOS="3376" VPOS="3664" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3468" VPOS="3664" WIDTH="32"/>
            <String ID="TB31.L2.W3" STYLEREFS="TS19" HPOS="3500" VPOS="3664" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="3764" VPOS="3664" WIDTH="24"/>
            <String ID="TB31.L2.W4" STYLEREFS="TS19" HPOS="3788" VPOS="3680" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="3928" VPOS="3664" WIDTH="28"/>
            <String ID="TB31.L2.W5" STYLEREFS="TS19" HPOS="3956" VPOS="3664" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="4048" VPOS="3664" WIDTH="32"/>
            <String ID="TB31.L2.W6" STYLEREFS="TS19" HPOS="4080" VPOS="3664" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harness" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB31.L3" HPOS="3252" VPOS="3752" WIDTH="952" HEIGHT="68">
            <String ID="TB31.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3768" WIDTH="128" HEIGHT="36" CONTENT="ness" SUBS_TYPE="HypPart2" SUBS_CONTENT="harness" WC="0.98"/>
            <SP HPOS="3380" VPOS="3752" WIDTH="52"/>
            <String ID="TB31.L3.W2" STYLEREFS="TS19" HPOS="3432" VPOS="3752" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="3576" VPOS="3752" WIDTH="52"/>
            <String ID="TB31.L3.W3" STYLEREFS="TS19" HPOS="3628" VPOS="3752" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3740" VPOS="3752" WIDTH="52"/>
            <String ID="TB31.L3.W4" STYLEREFS="TS19" HPOS="3792" VPOS="3752" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3908" VPOS="3752" WIDTH="48"/>
            <String ID="TB31.L3.W5" STYLEREFS="TS19" HPOS="3956" VPOS="3768" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="4108" VPOS="3752" WIDTH="52"/>
            <String ID="TB31.L3.W6" STYLEREFS="TS19" HPOS="4160" VPOS="3752" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L4" HPOS="3252" VPOS="3840" WIDTH="944" HEIGHT="68">
            <String ID="TB31.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3856" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="3420" VPOS="3840" WIDTH="32"/>
            <String ID="TB31.L4.W2" STYLEREFS="TS19" HPOS="3452" VPOS="3840" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="3744" VPOS="3840" WIDTH="32"/>
            <String ID="TB31.L4.W3" STYLEREFS="TS19" HPOS="3776" VPOS="3848" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3832" VPOS="3840" WIDTH="32"/>
            <String ID="TB31.L4.W4" STYLEREFS="TS19" HPOS="3864" VPOS="3840" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3956" VPOS="3840" WIDTH="32"/>
            <String ID="TB31.L4.W5" STYLEREFS="TS19" HPOS="3988" VPOS="3840" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L5" HPOS="3252" VPOS="3928" WIDTH="948" HEIGHT="52">
            <String ID="TB31.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="3928" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="3392" VPOS="3928" WIDTH="52"/>
            <String ID="TB31.L5.W2" STYLEREFS="TS19" HPOS="3444" VPOS="3928" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="3700" VPOS="3928" WIDTH="48"/>
            <String ID="TB31.L5.W3" STYLEREFS="TS19" HPOS="3748" VPOS="3928" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="4008" VPOS="3928" WIDTH="48"/>
            <String ID="TB31.L5.W4" STYLEREFS="TS19" HPOS="4056" VPOS="3928" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L6" HPOS="3252" VPOS="4016" WIDTH="948" HEIGHT="68">
            <String ID="TB31.L6.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4016" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="3396" VPOS="4016" WIDTH="52"/>
            <String ID="TB31.L6.W2" STYLEREFS="TS19" HPOS="3448" VPOS="4016" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
            <SP HPOS="3620" VPOS="4016" WIDTH="52"/>
            <String ID="TB31.L6.W3" STYLEREFS="TS19" HPOS="3672" VPOS="4016" WIDTH="236" HEIGHT="68" CONTENT="already." WC="0.98"/>
            <SP HPOS="3908" VPOS="4016" WIDTH="56"/>
            <String ID="TB31.L6.W4" STYLEREFS="TS19" HPOS="3964" VPOS="4016" WIDTH="236" HEIGHT="52" CONTENT="Persons" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L7" HPOS="3252" VPOS="4104" WIDTH="948" HEIGHT="68">
            <String ID="TB31.L7.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4104" WIDTH="212" HEIGHT="68" CONTENT="having" WC="0.98"/>
            <SP HPOS="3464" VPOS="4104" WIDTH="68"/>
            <String ID="TB31.L7.W2" STYLEREFS="TS19" HPOS="3532" VPOS="4104" WIDTH="316" HEIGHT="68" CONTENT="magazines" WC="0.98"/>
            <SP HPOS="3848" VPOS="4104" WIDTH="68"/>
            <String ID="TB31.L7.W3" STYLEREFS="TS19" HPOS="3916" VPOS="4112" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3972" VPOS="4104" WIDTH="72"/>
            <String ID="TB31.L7.W4" STYLEREFS="TS19" HPOS="4044" VPOS="4120" WIDTH="156" HEIGHT="52" CONTENT="spare" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB31.L8" HPOS="3252" VPOS="4192" WIDTH="888" HEIGHT="68">
            <String ID="TB31.L8.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4208" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="3384" VPOS="4192" WIDTH="20"/>
            <String ID="TB31.L8.W2" STYLEREFS="TS19" HPOS="3404" VPOS="4192" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="3560" VPOS="4192" WIDTH="20"/>
            <String ID="TB31.L8.W3" STYLEREFS="TS19" HPOS="3580" VPOS="4192" WIDTH="152" HEIGHT="52" CONTENT="them" WC="0.98"/>
            <SP HPOS="3732" VPOS="4192" WIDTH="20"/>
            <String ID="TB31.L8.W4" STYLEREFS="TS19" HPOS="3752" VPOS="4200" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3808" VPOS="4192" WIDTH="16"/>
            <String ID="TB31.L8.W5" STYLEREFS="TS19" HPOS="3824" VPOS="4192" WIDTH="108" HEIGHT="52" CONTENT="this" WC="0.98"/>
            <SP HPOS="3932" VPOS="4192" WIDTH="20"/>
            <String ID="TB31.L8.W6" STYLEREFS="TS19" HPOS="3952" VPOS="4192" WIDTH="188" HEIGHT="52" CONTENT="office." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB32" HPOS="3304" VPOS="4352" WIDTH="848" HEIGHT="44" language="eng">
          <TextLine ID="TB32.L1" HPOS="3304" VPOS="4352" WIDTH="848" HEIGHT="44">
            <String ID="TB32.L1.W1" STYLEREFS="TS17" HPOS="3304" VPOS="4352" WIDTH="160" HEIGHT="44" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="3464" VPOS="4352" WIDTH="16"/>
            <String ID="TB32.L1.W2" STYLEREFS="TS17" HPOS="3480" VPOS="4352" WIDTH="96" HEIGHT="44" CONTENT="AT" WC="0.98"/>
            <SP HPOS="3576" VPOS="4352" WIDTH="12"/>
            <String ID="TB32.L1.W3" STYLEREFS="TS17" HPOS="3588" VPOS="4352" WIDTH="140" HEIGHT="44" CONTENT="THE" WC="0.98"/>
            <SP HPOS="3728" VPOS="4352" WIDTH="16"/>
            <String ID="TB32.L1.W4" STYLEREFS="TS17" HPOS="3744" VPOS="4352" WIDTH="408" HEIGHT="44" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB33" HPOS="3252" VPOS="4444" WIDTH="948" HEIGHT="668" language="eng">
          <TextLine ID="TB33.L1" HPOS="3328" VPOS="4444" WIDTH="872" HEIGHT="52">
            <String ID="TB33.L1.W1" STYLEREFS="TS19" HPOS="3328" VPOS="4444" WIDTH="96" HEIGHT="52" CONTENT="An" WC="0.98"/>
            <SP HPOS="3424" VPOS="4444" WIDTH="36"/>
            <String ID="TB33.L1.W2" STYLEREFS="TS19" HPOS="3460" VPOS="4444" WIDTH="332" HEIGHT="52" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="3792" VPOS="4444" WIDTH="40"/>
            <String ID="TB33.L1.W3" STYLEREFS="TS19" HPOS="3832" VPOS="4444" WIDTH="116" HEIGHT="52" CONTENT="flue" WC="0.98"/>
            <SP HPOS="3948" VPOS="4444" WIDTH="36"/>
            <String ID="TB33.L1.W4" STYLEREFS="TS19" HPOS="3984" VPOS="4452" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="4068" VPOS="4444" WIDTH="32"/>
            <String ID="TB33.L1.W5" STYLEREFS="TS19" HPOS="4100" VPOS="4444" WIDTH="100" HEIGHT="52" CONTENT="fire" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L2" HPOS="3252" VPOS="4532" WIDTH="948" HEIGHT="68">
            <String ID="TB33.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4540" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3308" VPOS="4532" WIDTH="28"/>
            <String ID="TB33.L2.W2" STYLEREFS="TS19" HPOS="3336" VPOS="4532" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3428" VPOS="4532" WIDTH="28"/>
            <String ID="TB33.L2.W3" STYLEREFS="TS19" HPOS="3456" VPOS="4532" WIDTH="132" HEIGHT="52" CONTENT="roof" WC="0.98"/>
            <SP HPOS="3588" VPOS="4532" WIDTH="20"/>
            <String ID="TB33.L2.W4" STYLEREFS="TS19" HPOS="3608" VPOS="4532" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="3676" VPOS="4532" WIDTH="24"/>
            <String ID="TB33.L2.W5" STYLEREFS="TS19" HPOS="3700" VPOS="4532" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3792" VPOS="4532" WIDTH="24"/>
            <String ID="TB33.L2.W6" STYLEREFS="TS19" HPOS="3816" VPOS="4548" WIDTH="276" HEIGHT="52" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="4092" VPOS="4532" WIDTH="28"/>
            <String ID="TB33.L2.W7" STYLEREFS="TS19" HPOS="4120" VPOS="4548" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L3" HPOS="3252" VPOS="4620" WIDTH="948" HEIGHT="68">
            <String ID="TB33.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4620" WIDTH="356" HEIGHT="68" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="3608" VPOS="4620" WIDTH="24"/>
            <String ID="TB33.L3.W2" STYLEREFS="TS19" HPOS="3632" VPOS="4620" WIDTH="260" HEIGHT="68" CONTENT="evening." WC="0.98"/>
            <SP HPOS="3892" VPOS="4620" WIDTH="24"/>
            <String ID="TB33.L3.W3" STYLEREFS="TS19" HPOS="3916" VPOS="4620" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="4036" VPOS="4620" WIDTH="24"/>
            <String ID="TB33.L3.W4" STYLEREFS="TS19" HPOS="4060" VPOS="4620" WIDTH="140" HEIGHT="52" CONTENT="hose" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L4" HPOS="3252" VPOS="4708" WIDTH="948" HEIGHT="68">
            <String ID="TB33.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4724" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="3536" VPOS="4708" WIDTH="84"/>
            <String ID="TB33.L4.W2" STYLEREFS="TS19" HPOS="3620" VPOS="4708" WIDTH="212" HEIGHT="52" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="3832" VPOS="4708" WIDTH="84"/>
            <String ID="TB33.L4.W3" STYLEREFS="TS19" HPOS="3916" VPOS="4708" WIDTH="284" HEIGHT="68" CONTENT="promptly" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L5" HPOS="3252" VPOS="4796" WIDTH="944" HEIGHT="68">
            <String ID="TB33.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4796" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3364" VPOS="4796" WIDTH="44"/>
            <String ID="TB33.L5.W2" STYLEREFS="TS19" HPOS="3408" VPOS="4796" WIDTH="268" HEIGHT="52" CONTENT="confined" WC="0.98"/>
            <SP HPOS="3676" VPOS="4796" WIDTH="44"/>
            <String ID="TB33.L5.W3" STYLEREFS="TS19" HPOS="3720" VPOS="4796" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3812" VPOS="4796" WIDTH="48"/>
            <String ID="TB33.L5.W4" STYLEREFS="TS19" HPOS="3860" VPOS="4796" WIDTH="236" HEIGHT="68" CONTENT="damage" WC="0.98"/>
            <SP HPOS="4096" VPOS="4796" WIDTH="44"/>
            <String ID="TB33.L5.W5" STYLEREFS="TS19" HPOS="4140" VPOS="4804" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L6" HPOS="3252" VPOS="4884" WIDTH="948" HEIGHT="68">
            <String ID="TB33.L6.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4884" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3344" VPOS="4884" WIDTH="36"/>
            <String ID="TB33.L6.W2" STYLEREFS="TS19" HPOS="3380" VPOS="4884" WIDTH="204" HEIGHT="68" CONTENT="engine" WC="0.98"/>
            <SP HPOS="3584" VPOS="4884" WIDTH="36"/>
            <String ID="TB33.L6.W3" STYLEREFS="TS19" HPOS="3620" VPOS="4900" WIDTH="180" HEIGHT="36" CONTENT="room." WC="0.98"/>
            <SP HPOS="3800" VPOS="4884" WIDTH="44"/>
            <String ID="TB33.L6.W4" STYLEREFS="TS19" HPOS="3844" VPOS="4884" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3964" VPOS="4884" WIDTH="36"/>
            <String ID="TB33.L6.W5" STYLEREFS="TS19" HPOS="4000" VPOS="4884" WIDTH="116" HEIGHT="52" CONTENT="loss" WC="0.98"/>
            <SP HPOS="4116" VPOS="4884" WIDTH="36"/>
            <String ID="TB33.L6.W6" STYLEREFS="TS19" HPOS="4152" VPOS="4884" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L7" HPOS="3252" VPOS="4972" WIDTH="948" HEIGHT="68">
            <String ID="TB33.L7.W1" STYLEREFS="TS19" HPOS="3252" VPOS="4972" WIDTH="240" HEIGHT="52" CONTENT="covered" WC="0.98"/>
            <SP HPOS="3492" VPOS="4972" WIDTH="68"/>
            <String ID="TB33.L7.W2" STYLEREFS="TS19" HPOS="3560" VPOS="4972" WIDTH="80" HEIGHT="68" CONTENT="by" WC="0.98"/>
            <SP HPOS="3640" VPOS="4972" WIDTH="72"/>
            <String ID="TB33.L7.W3" STYLEREFS="TS19" HPOS="3712" VPOS="4972" WIDTH="304" HEIGHT="64" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="4016" VPOS="4972" WIDTH="72"/>
            <String ID="TB33.L7.W4" STYLEREFS="TS19" HPOS="4088" VPOS="4972" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB33.L8" HPOS="3252" VPOS="5060" WIDTH="916" HEIGHT="52">
            <String ID="TB33.L8.W1" STYLEREFS="TS19" HPOS="3252" VPOS="5060" WIDTH="140" HEIGHT="52" CONTENT="milk" WC="0.98"/>
            <SP HPOS="3392" VPOS="5060" WIDTH="20"/>
            <String ID="TB33.L8.W2" STYLEREFS="TS19" HPOS="3412" VPOS="5060" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3528" VPOS="5060" WIDTH="20"/>
            <String ID="TB33.L8.W3" STYLEREFS="TS19" HPOS="3548" VPOS="5060" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="3620" VPOS="5060" WIDTH="20"/>
            <String ID="TB33.L8.W4" STYLEREFS="TS19" HPOS="3640" VPOS="5060" WIDTH="252" HEIGHT="52" CONTENT="received" WC="0.98"/>
            <SP HPOS="3892" VPOS="5060" WIDTH="20"/>
            <String ID="TB33.L8.W5" STYLEREFS="TS19" HPOS="3912" VPOS="5076" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3972" VPOS="5060" WIDTH="20"/>
            <String ID="TB33.L8.W6" STYLEREFS="TS19" HPOS="3992" VPOS="5060" WIDTH="176" HEIGHT="52" CONTENT="usual." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB34" HPOS="3372" VPOS="5212" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB34.L1" HPOS="3372" VPOS="5212" WIDTH="704" HEIGHT="60">
            <String ID="TB34.L1.W1" STYLEREFS="TS23" HPOS="3372" VPOS="5212" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="3564" VPOS="5212" WIDTH="24"/>
            <String ID="TB34.L1.W2" STYLEREFS="TS23" HPOS="3588" VPOS="5212" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB35" HPOS="3252" VPOS="5312" WIDTH="948" HEIGHT="420" language="eng">
          <TextLine ID="TB35.L1" HPOS="3328" VPOS="5312" WIDTH="872" HEIGHT="52">
            <String ID="TB35.L1.W1" STYLEREFS="TS19" HPOS="3328" VPOS="5312" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="3528" VPOS="5312" WIDTH="36"/>
            <String ID="TB35.L1.W2" STYLEREFS="TS19" HPOS="3564" VPOS="5312" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="3852" VPOS="5312" WIDTH="40"/>
            <String ID="TB35.L1.W3" STYLEREFS="TS19" HPOS="3892" VPOS="5320" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="4004" VPOS="5312" WIDTH="44"/>
            <String ID="TB35.L1.W4" STYLEREFS="TS19" HPOS="4048" VPOS="5320" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L2" HPOS="3252" VPOS="5400" WIDTH="948" HEIGHT="68">
            <String ID="TB35.L2.W1" STYLEREFS="TS19" HPOS="3252" VPOS="5400" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="3456" VPOS="5400" WIDTH="48"/>
            <String ID="TB35.L2.W2" STYLEREFS="TS19" HPOS="3504" VPOS="5400" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3596" VPOS="5400" WIDTH="44"/>
            <String ID="TB35.L2.W3" STYLEREFS="TS19" HPOS="3640" VPOS="5400" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="3800" VPOS="5400" WIDTH="48"/>
            <String ID="TB35.L2.W4" STYLEREFS="TS19" HPOS="3848" VPOS="5400" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3960" VPOS="5400" WIDTH="48"/>
            <String ID="TB35.L2.W5" STYLEREFS="TS19" HPOS="4008" VPOS="5400" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L3" HPOS="3252" VPOS="5488" WIDTH="948" HEIGHT="68">
            <String ID="TB35.L3.W1" STYLEREFS="TS19" HPOS="3252" VPOS="5488" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="3380" VPOS="5488" WIDTH="40"/>
            <String ID="TB35.L3.W2" STYLEREFS="TS19" HPOS="3420" VPOS="5496" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3476" VPOS="5488" WIDTH="36"/>
            <String ID="TB35.L3.W3" STYLEREFS="TS19" HPOS="3512" VPOS="5488" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="3812" VPOS="5488" WIDTH="44"/>
            <String ID="TB35.L3.W4" STYLEREFS="TS19" HPOS="3856" VPOS="5488" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
            <SP HPOS="4012" VPOS="5488" WIDTH="40"/>
            <String ID="TB35.L3.W5" STYLEREFS="TS19" HPOS="4052" VPOS="5488" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="4100" VPOS="5488" WIDTH="40"/>
            <String ID="TB35.L3.W6" STYLEREFS="TS19" HPOS="4140" VPOS="5488" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L4" HPOS="3252" VPOS="5576" WIDTH="948" HEIGHT="68">
            <String ID="TB35.L4.W1" STYLEREFS="TS19" HPOS="3252" VPOS="5576" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="3412" VPOS="5576" WIDTH="20"/>
            <String ID="TB35.L4.W2" STYLEREFS="TS19" HPOS="3432" VPOS="5576" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="3676" VPOS="5576" WIDTH="20"/>
            <String ID="TB35.L4.W3" STYLEREFS="TS19" HPOS="3696" VPOS="5588" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="3908" VPOS="5576" WIDTH="24"/>
            <String ID="TB35.L4.W4" STYLEREFS="TS19" HPOS="3932" VPOS="5576" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="4024" VPOS="5576" WIDTH="20"/>
            <String ID="TB35.L4.W5" STYLEREFS="TS19" HPOS="4044" VPOS="5576" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB35.L5" HPOS="3252" VPOS="5664" WIDTH="948" HEIGHT="68">
            <String ID="TB35.L5.W1" STYLEREFS="TS19" HPOS="3252" VPOS="5664" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="3480" VPOS="5664" WIDTH="52"/>
            <String ID="TB35.L5.W2" STYLEREFS="TS19" HPOS="3532" VPOS="5664" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="3724" VPOS="5664" WIDTH="44"/>
            <String ID="TB35.L5.W3" STYLEREFS="TS19" HPOS="3768" VPOS="5664" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="3960" VPOS="5664" WIDTH="48"/>
            <String ID="TB35.L5.W4" STYLEREFS="TS19" HPOS="4008" VPOS="5664" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
