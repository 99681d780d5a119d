<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>inch1200</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0001.tif</fileName>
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
    <TextStyle ID="TS8" FONTFAMILY="Liberation Serif" FONTSIZE="1.9"/>
    <TextStyle ID="TS9" FONTFAMILY="Liberation Serif" FONTSIZE="2.2"/>
    <TextStyle ID="TS10" FONTFAMILY="Liberation Serif" FONTSIZE="2.4"/>
    <TextStyle ID="TS12" FONTFAMILY="Liberation Serif" FONTSIZE="2.9"/>
    <TextStyle ID="TS18" FONTFAMILY="Liberation Serif" FONTSIZE="4.3"/>
    <TextStyle ID="TS19" FONTFAMILY="Liberation Serif" FONTSIZE="4.6"/>
    <TextStyle ID="TS22" FONTFAMILY="Liberation Serif" FONTSIZE="5.3"/>
    <TextStyle ID="TS28" FONTFAMILY="Liberation Serif" FONTSIZE="6.7"/>
    <TextStyle ID="TS32" FONTFAMILY="Liberation Serif" FONTSIZE="7.7"/>
    <TextStyle ID="TS33" FONTFAMILY="Liberation Serif" FONTSIZE="7.9"/>
    <TextStyle ID="TS34" FONTFAMILY="Liberation Serif" FONTSIZE="8.2"/>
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
        <TextBlock ID="TB2" HPOS="152" VPOS="256" WIDTH="1452" HEIGHT="36" language="eng">
          <TextLine ID="TB2.L1" HPOS="152" VPOS="256" WIDTH="1452" HEIGHT="36">
            <String ID="TB2.L1.W1" STYLEREFS="TS10" HPOS="152" VPOS="256" WIDTH="88" HEIGHT="28" CONTENT="VOL." WC="0.98"/>
            <SP HPOS="240" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W2" STYLEREFS="TS10" HPOS="256" VPOS="256" WIDTH="48" HEIGHT="28" CONTENT="12." WC="0.98"/>
            <SP HPOS="304" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W3" STYLEREFS="TS10" HPOS="316" VPOS="272" WIDTH="48" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="364" VPOS="256" WIDTH="8"/>
            <String ID="TB2.L1.W4" STYLEREFS="TS10" HPOS="372" VPOS="256" WIDTH="188" HEIGHT="28" CONTENT="MARROW" WC="0.98"/>
            <SP HPOS="560" VPOS="256" WIDTH="8"/>
            <String ID="TB2.L1.W5" STYLEREFS="TS10" HPOS="568" VPOS="256" WIDTH="140" HEIGHT="36" CONTENT="CREEK," WC="0.98"/>
            <SP HPOS="708" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W6" STYLEREFS="TS10" HPOS="724" VPOS="256" WIDTH="100" HEIGHT="36" CONTENT="NEB.," WC="0.98"/>
            <SP HPOS="824" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W7" STYLEREFS="TS10" HPOS="840" VPOS="256" WIDTH="224" HEIGHT="36" CONTENT="SATURDAY," WC="0.98"/>
            <SP HPOS="1064" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W8" STYLEREFS="TS10" HPOS="1080" VPOS="256" WIDTH="184" HEIGHT="28" CONTENT="JANUARY" WC="0.98"/>
            <SP HPOS="1264" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W9" STYLEREFS="TS10" HPOS="1276" VPOS="256" WIDTH="48" HEIGHT="36" CONTENT="26," WC="0.98"/>
            <SP HPOS="1324" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W10" STYLEREFS="TS10" HPOS="1340" VPOS="256" WIDTH="88" HEIGHT="28" CONTENT="1901." WC="0.98"/>
            <SP HPOS="1428" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W11" STYLEREFS="TS10" HPOS="1440" VPOS="272" WIDTH="48" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="1488" VPOS="256" WIDTH="8"/>
            <String ID="TB2.L1.W12" STYLEREFS="TS10" HPOS="1496" VPOS="256" WIDTH="64" HEIGHT="28" CONTENT="NO." WC="0.98"/>
            <SP HPOS="1560" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W13" STYLEREFS="TS10" HPOS="1576" VPOS="256" WIDTH="28" HEIGHT="28" CONTENT="4." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="732" VPOS="1808" WIDTH="832" HEIGHT="88" language="eng">
          <TextLine ID="TB3.L1" HPOS="732" VPOS="1808" WIDTH="832" HEIGHT="88">
            <String ID="TB3.L1.W1" STYLEREFS="TS33" HPOS="732" VPOS="1808" WIDTH="832" HEIGHT="88" CONTENT="OVERCOATS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="796" VPOS="1956" WIDTH="704" HEIGHT="64" language="eng">
          <TextLine ID="TB4.L1" HPOS="796" VPOS="1956" WIDTH="704" HEIGHT="64">
            <String ID="TB4.L1.W1" STYLEREFS="TS18" HPOS="796" VPOS="1956" WIDTH="120" HEIGHT="48" CONTENT="Our" WC="0.98"/>
            <SP HPOS="916" VPOS="1956" WIDTH="20"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS18" HPOS="936" VPOS="1956" WIDTH="168" HEIGHT="48" CONTENT="Great" WC="0.98"/>
            <SP HPOS="1104" VPOS="1956" WIDTH="16"/>
            <String ID="TB4.L1.W3" STYLEREFS="TS18" HPOS="1120" VPOS="1956" WIDTH="236" HEIGHT="64" CONTENT="January" WC="0.98"/>
            <SP HPOS="1356" VPOS="1956" WIDTH="20"/>
            <String ID="TB4.L1.W4" STYLEREFS="TS18" HPOS="1376" VPOS="1956" WIDTH="124" HEIGHT="48" CONTENT="Sale" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="728" VPOS="2044" WIDTH="836" HEIGHT="88" language="eng">
          <TextLine ID="TB5.L1" HPOS="728" VPOS="2044" WIDTH="836" HEIGHT="88">
            <String ID="TB5.L1.W1" STYLEREFS="TS34" HPOS="728" VPOS="2044" WIDTH="376" HEIGHT="88" CONTENT="HALF" WC="0.98"/>
            <SP HPOS="1104" VPOS="2044" WIDTH="40"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS34" HPOS="1144" VPOS="2044" WIDTH="420" HEIGHT="88" CONTENT="PRICE" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="884" VPOS="2168" WIDTH="532" HEIGHT="52" language="eng">
          <TextLine ID="TB6.L1" HPOS="884" VPOS="2168" WIDTH="532" HEIGHT="52">
            <String ID="TB6.L1.W1" STYLEREFS="TS19" HPOS="884" VPOS="2168" WIDTH="112" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="996" VPOS="2168" WIDTH="24"/>
            <String ID="TB6.L1.W2" STYLEREFS="TS19" HPOS="1020" VPOS="2168" WIDTH="220" HEIGHT="52" CONTENT="Corner" WC="0.98"/>
            <SP HPOS="1240" VPOS="2168" WIDTH="16"/>
            <String ID="TB6.L1.W3" STYLEREFS="TS19" HPOS="1256" VPOS="2168" WIDTH="160" HEIGHT="52" CONTENT="Store" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="120" VPOS="380" WIDTH="1512" HEIGHT="72" language="eng">
          <TextLine ID="TB7.L1" HPOS="120" VPOS="380" WIDTH="1512" HEIGHT="72">
            <String ID="TB7.L1.W1" STYLEREFS="TS28" HPOS="120" VPOS="380" WIDTH="432" HEIGHT="72" CONTENT="LIGHTS" WC="0.98"/>
            <SP HPOS="552" VPOS="380" WIDTH="32"/>
            <String ID="TB7.L1.W2" STYLEREFS="TS28" HPOS="584" VPOS="380" WIDTH="240" HEIGHT="72" CONTENT="FOR" WC="0.98"/>
            <SP HPOS="824" VPOS="380" WIDTH="24"/>
            <String ID="TB7.L1.W3" STYLEREFS="TS28" HPOS="848" VPOS="380" WIDTH="308" HEIGHT="72" CONTENT="MAIN" WC="0.98"/>
            <SP HPOS="1156" VPOS="380" WIDTH="32"/>
            <String ID="TB7.L1.W4" STYLEREFS="TS28" HPOS="1188" VPOS="380" WIDTH="444" HEIGHT="72" CONTENT="STREET" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="252" VPOS="516" WIDTH="1256" HEIGHT="80" language="eng">
          <TextLine ID="TB8.L1" HPOS="252" VPOS="516" WIDTH="1256" HEIGHT="80">
            <String ID="TB8.L1.W1" STYLEREFS="TS22" HPOS="252" VPOS="516" WIDTH="276" HEIGHT="60" CONTENT="Council" WC="0.98"/>
            <SP HPOS="528" VPOS="516" WIDTH="28"/>
            <String ID="TB8.L1.W2" STYLEREFS="TS22" HPOS="556" VPOS="520" WIDTH="188" HEIGHT="56" CONTENT="Votes" WC="0.98"/>
            <SP HPOS="744" VPOS="516" WIDTH="28"/>
            <String ID="TB8.L1.W3" STYLEREFS="TS22" HPOS="772" VPOS="516" WIDTH="104" HEIGHT="80" CONTENT="for" WC="0.98"/>
            <SP HPOS="876" VPOS="516" WIDTH="24"/>
            <String ID="TB8.L1.W4" STYLEREFS="TS22" HPOS="900" VPOS="536" WIDTH="88" HEIGHT="40" CONTENT="an" WC="0.98"/>
            <SP HPOS="988" VPOS="516" WIDTH="20"/>
            <String ID="TB8.L1.W5" STYLEREFS="TS22" HPOS="1008" VPOS="516" WIDTH="284" HEIGHT="60" CONTENT="Electric" WC="0.98"/>
            <SP HPOS="1292" VPOS="516" WIDTH="20"/>
            <String ID="TB8.L1.W6" STYLEREFS="TS22" HPOS="1312" VPOS="516" WIDTH="196" HEIGHT="60" CONTENT="Plant" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="92" VPOS="1268" WIDTH="476" HEIGHT="32" language="eng">
          <TextLine ID="TB9.L1" HPOS="92" VPOS="1268" WIDTH="476" HEIGHT="32">
            <String ID="TB9.L1.W1" STYLEREFS="TS8" HPOS="92" VPOS="1268" WIDTH="88" HEIGHT="24" CONTENT="MAIN" WC="0.98"/>
            <SP HPOS="180" VPOS="1268" WIDTH="4"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS8" HPOS="184" VPOS="1268" WIDTH="116" HEIGHT="32" CONTENT="STREET," WC="0.98"/>
            <SP HPOS="300" VPOS="1268" WIDTH="4"/>
            <String ID="TB9.L1.W3" STYLEREFS="TS8" HPOS="304" VPOS="1268" WIDTH="144" HEIGHT="28" CONTENT="LOOKING" WC="0.98"/>
            <SP HPOS="448" VPOS="1268" WIDTH="4"/>
            <String ID="TB9.L1.W4" STYLEREFS="TS8" HPOS="452" VPOS="1268" WIDTH="116" HEIGHT="28" CONTENT="NORTH." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="148" VPOS="1348" WIDTH="368" HEIGHT="36" language="eng">
          <TextLine ID="TB10.L1" HPOS="148" VPOS="1348" WIDTH="368" HEIGHT="36">
            <String ID="TB10.L1.W1" STYLEREFS="TS12" HPOS="148" VPOS="1348" WIDTH="100" HEIGHT="36" CONTENT="THE" WC="0.98"/>
            <SP HPOS="248" VPOS="1348" WIDTH="12"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS12" HPOS="260" VPOS="1348" WIDTH="256" HEIGHT="36" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="80" VPOS="1404" WIDTH="508" HEIGHT="420" language="eng">
          <TextLine ID="TB11.L1" HPOS="120" VPOS="1404" WIDTH="464" HEIGHT="28">
            <String ID="TB11.L1.W1" STYLEREFS="TS10" HPOS="120" VPOS="1404" WIDTH="100" HEIGHT="28" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="220" VPOS="1404" WIDTH="28"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS10" HPOS="248" VPOS="1404" WIDTH="144" HEIGHT="28" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="392" VPOS="1404" WIDTH="24"/>
            <String ID="TB11.L1.W3" STYLEREFS="TS10" HPOS="416" VPOS="1404" WIDTH="60" HEIGHT="28" CONTENT="two" WC="0.98"/>
            <SP HPOS="476" VPOS="1404" WIDTH="28"/>
            <String ID="TB11.L1.W4" STYLEREFS="TS10" HPOS="504" VPOS="1404" WIDTH="80" HEIGHT="28" CONTENT="cents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L2" HPOS="80" VPOS="1452" WIDTH="504" HEIGHT="36">
            <String ID="TB11.L2.W1" STYLEREFS="TS10" HPOS="80" VPOS="1452" WIDTH="104" HEIGHT="36" CONTENT="during" WC="0.98"/>
            <SP HPOS="184" VPOS="1452" WIDTH="28"/>
            <String ID="TB11.L2.W2" STYLEREFS="TS10" HPOS="212" VPOS="1452" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="264" VPOS="1452" WIDTH="24"/>
            <String ID="TB11.L2.W3" STYLEREFS="TS10" HPOS="288" VPOS="1452" WIDTH="80" HEIGHT="28" CONTENT="week" WC="0.98"/>
            <SP HPOS="368" VPOS="1452" WIDTH="32"/>
            <String ID="TB11.L2.W4" STYLEREFS="TS10" HPOS="400" VPOS="1452" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="456" VPOS="1452" WIDTH="28"/>
            <String ID="TB11.L2.W5" STYLEREFS="TS10" HPOS="484" VPOS="1452" WIDTH="100" HEIGHT="28" CONTENT="closed" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L3" HPOS="80" VPOS="1500" WIDTH="504" HEIGHT="36">
            <String ID="TB11.L3.W1" STYLEREFS="TS10" HPOS="80" VPOS="1500" WIDTH="68" HEIGHT="28" CONTENT="firm" WC="0.98"/>
            <SP HPOS="148" VPOS="1500" WIDTH="20"/>
            <String ID="TB11.L3.W2" STYLEREFS="TS10" HPOS="168" VPOS="1500" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="196" VPOS="1500" WIDTH="24"/>
            <String ID="TB11.L3.W3" STYLEREFS="TS10" HPOS="220" VPOS="1500" WIDTH="156" HEIGHT="36" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="376" VPOS="1500" WIDTH="24"/>
            <String ID="TB11.L3.W4" STYLEREFS="TS10" HPOS="400" VPOS="1500" WIDTH="80" HEIGHT="28" CONTENT="Corn" WC="0.98"/>
            <SP HPOS="480" VPOS="1500" WIDTH="24"/>
            <String ID="TB11.L3.W5" STYLEREFS="TS10" HPOS="504" VPOS="1500" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
            <SP HPOS="532" VPOS="1500" WIDTH="20"/>
            <String ID="TB11.L3.W6" STYLEREFS="TS10" HPOS="552" VPOS="1500" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L4" HPOS="80" VPOS="1548" WIDTH="508" HEIGHT="36">
            <String ID="TB11.L4.W1" STYLEREFS="TS10" HPOS="80" VPOS="1548" WIDTH="80" HEIGHT="36" CONTENT="good" WC="0.98"/>
            <SP HPOS="160" VPOS="1548" WIDTH="16"/>
            <String ID="TB11.L4.W2" STYLEREFS="TS10" HPOS="176" VPOS="1548" WIDTH="124" HEIGHT="28" CONTENT="demand" WC="0.98"/>
            <SP HPOS="300" VPOS="1548" WIDTH="12"/>
            <String ID="TB11.L4.W3" STYLEREFS="TS10" HPOS="312" VPOS="1552" WIDTH="108" HEIGHT="32" CONTENT="among" WC="0.98"/>
            <SP HPOS="420" VPOS="1548" WIDTH="16"/>
            <String ID="TB11.L4.W4" STYLEREFS="TS10" HPOS="436" VPOS="1548" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="488" VPOS="1548" WIDTH="12"/>
            <String ID="TB11.L4.W5" STYLEREFS="TS10" HPOS="500" VPOS="1548" WIDTH="88" HEIGHT="28" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L5" HPOS="80" VPOS="1596" WIDTH="504" HEIGHT="36">
            <String ID="TB11.L5.W1" STYLEREFS="TS10" HPOS="80" VPOS="1596" WIDTH="116" HEIGHT="28" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="196" VPOS="1596" WIDTH="32"/>
            <String ID="TB11.L5.W2" STYLEREFS="TS10" HPOS="228" VPOS="1596" WIDTH="104" HEIGHT="28" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="332" VPOS="1596" WIDTH="24"/>
            <String ID="TB11.L5.W3" STYLEREFS="TS10" HPOS="356" VPOS="1596" WIDTH="100" HEIGHT="36" CONTENT="brings" WC="0.98"/>
            <SP HPOS="456" VPOS="1596" WIDTH="28"/>
            <String ID="TB11.L5.W4" STYLEREFS="TS10" HPOS="484" VPOS="1596" WIDTH="100" HEIGHT="28" CONTENT="fifteen" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L6" HPOS="80" VPOS="1644" WIDTH="508" HEIGHT="36">
            <String ID="TB11.L6.W1" STYLEREFS="TS10" HPOS="80" VPOS="1644" WIDTH="80" HEIGHT="28" CONTENT="cents" WC="0.98"/>
            <SP HPOS="160" VPOS="1644" WIDTH="16"/>
            <String ID="TB11.L6.W2" STYLEREFS="TS10" HPOS="176" VPOS="1644" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="232" VPOS="1644" WIDTH="16"/>
            <String ID="TB11.L6.W3" STYLEREFS="TS10" HPOS="248" VPOS="1644" WIDTH="76" HEIGHT="28" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="324" VPOS="1644" WIDTH="20"/>
            <String ID="TB11.L6.W4" STYLEREFS="TS10" HPOS="344" VPOS="1648" WIDTH="72" HEIGHT="32" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="416" VPOS="1644" WIDTH="16"/>
            <String ID="TB11.L6.W5" STYLEREFS="TS10" HPOS="432" VPOS="1652" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="480" VPOS="1644" WIDTH="12"/>
            <String ID="TB11.L6.W6" STYLEREFS="TS10" HPOS="492" VPOS="1652" WIDTH="96" HEIGHT="20" CONTENT="scarce" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L7" HPOS="80" VPOS="1692" WIDTH="500" HEIGHT="36">
            <String ID="TB11.L7.W1" STYLEREFS="TS10" HPOS="80" VPOS="1692" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="108" VPOS="1692" WIDTH="24"/>
            <String ID="TB11.L7.W2" STYLEREFS="TS10" HPOS="132" VPOS="1692" WIDTH="140" HEIGHT="36" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="272" VPOS="1692" WIDTH="24"/>
            <String ID="TB11.L7.W3" STYLEREFS="TS10" HPOS="296" VPOS="1692" WIDTH="84" HEIGHT="36" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="380" VPOS="1692" WIDTH="24"/>
            <String ID="TB11.L7.W4" STYLEREFS="TS10" HPOS="404" VPOS="1700" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="452" VPOS="1692" WIDTH="20"/>
            <String ID="TB11.L7.W5" STYLEREFS="TS10" HPOS="472" VPOS="1692" WIDTH="108" HEIGHT="36" CONTENT="steady," WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L8" HPOS="80" VPOS="1740" WIDTH="504" HEIGHT="36">
            <String ID="TB11.L8.W1" STYLEREFS="TS10" HPOS="80" VPOS="1740" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
            <SP HPOS="152" VPOS="1740" WIDTH="32"/>
            <String ID="TB11.L8.W2" STYLEREFS="TS10" HPOS="184" VPOS="1748" WIDTH="88" HEIGHT="20" CONTENT="seven" WC="0.98"/>
            <SP HPOS="272" VPOS="1740" WIDTH="28"/>
            <String ID="TB11.L8.W3" STYLEREFS="TS10" HPOS="300" VPOS="1740" WIDTH="128" HEIGHT="28" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="428" VPOS="1740" WIDTH="32"/>
            <String ID="TB11.L8.W4" STYLEREFS="TS10" HPOS="460" VPOS="1740" WIDTH="124" HEIGHT="36" CONTENT="shipped" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L9" HPOS="80" VPOS="1788" WIDTH="232" HEIGHT="36">
            <String ID="TB11.L9.W1" STYLEREFS="TS10" HPOS="80" VPOS="1788" WIDTH="84" HEIGHT="28" CONTENT="since" WC="0.98"/>
            <SP HPOS="164" VPOS="1788" WIDTH="8"/>
            <String ID="TB11.L9.W2" STYLEREFS="TS10" HPOS="172" VPOS="1788" WIDTH="140" HEIGHT="36" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="96" VPOS="1872" WIDTH="472" HEIGHT="32" language="eng">
          <TextLine ID="TB12.L1" HPOS="96" VPOS="1872" WIDTH="472" HEIGHT="32">
            <String ID="TB12.L1.W1" STYLEREFS="TS9" HPOS="96" VPOS="1872" WIDTH="180" HEIGHT="28" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="276" VPOS="1872" WIDTH="8"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS9" HPOS="284" VPOS="1872" WIDTH="284" HEIGHT="32" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="80" VPOS="1924" WIDTH="508" HEIGHT="372" language="eng">
          <TextLine ID="TB13.L1" HPOS="120" VPOS="1924" WIDTH="464" HEIGHT="36">
            <String ID="TB13.L1.W1" STYLEREFS="TS10" HPOS="120" VPOS="1924" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="184" VPOS="1924" WIDTH="16"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS10" HPOS="200" VPOS="1924" WIDTH="112" HEIGHT="36" CONTENT="village" WC="0.98"/>
            <SP HPOS="312" VPOS="1924" WIDTH="20"/>
            <String ID="TB13.L1.W3" STYLEREFS="TS10" HPOS="332" VPOS="1924" WIDTH="116" HEIGHT="28" CONTENT="council" WC="0.98"/>
            <SP HPOS="448" VPOS="1924" WIDTH="24"/>
            <String ID="TB13.L1.W4" STYLEREFS="TS10" HPOS="472" VPOS="1924" WIDTH="60" HEIGHT="28" CONTENT="met" WC="0.98"/>
            <SP HPOS="532" VPOS="1924" WIDTH="20"/>
            <String ID="TB13.L1.W5" STYLEREFS="TS10" HPOS="552" VPOS="1924" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L2" HPOS="80" VPOS="1972" WIDTH="492" HEIGHT="36">
            <String ID="TB13.L2.W1" STYLEREFS="TS10" HPOS="80" VPOS="1972" WIDTH="112" HEIGHT="36" CONTENT="regular" WC="0.98"/>
            <SP HPOS="192" VPOS="1972" WIDTH="16"/>
            <String ID="TB13.L2.W2" STYLEREFS="TS10" HPOS="208" VPOS="1972" WIDTH="116" HEIGHT="28" CONTENT="session" WC="0.98"/>
            <SP HPOS="324" VPOS="1972" WIDTH="20"/>
            <String ID="TB13.L2.W3" STYLEREFS="TS10" HPOS="344" VPOS="1972" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
            <SP HPOS="416" VPOS="1972" WIDTH="16"/>
            <String ID="TB13.L2.W4" STYLEREFS="TS10" HPOS="432" VPOS="1972" WIDTH="40" HEIGHT="28" CONTENT="all" WC="0.98"/>
            <SP HPOS="472" VPOS="1972" WIDTH="20"/>
            <String ID="TB13.L2.W5" STYLEREFS="TS10" HPOS="492" VPOS="1980" WIDTH="80" HEIGHT="20" CONTENT="mem" SUBS_TYPE="HypPart1" SUBS_CONTENT="members" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB13.L3" HPOS="80" VPOS="2020" WIDTH="508" HEIGHT="36">
            <String ID="TB13.L3.W1" STYLEREFS="TS10" HPOS="80" VPOS="2020" WIDTH="64" HEIGHT="28" CONTENT="bers" SUBS_TYPE="HypPart2" SUBS_CONTENT="members" WC="0.98"/>
            <SP HPOS="144" VPOS="2020" WIDTH="20"/>
            <String ID="TB13.L3.W2" STYLEREFS="TS10" HPOS="164" VPOS="2020" WIDTH="120" HEIGHT="36" CONTENT="present." WC="0.98"/>
            <SP HPOS="284" VPOS="2020" WIDTH="24"/>
            <String ID="TB13.L3.W3" STYLEREFS="TS10" HPOS="308" VPOS="2020" WIDTH="32" HEIGHT="28" CONTENT="A" WC="0.98"/>
            <SP HPOS="340" VPOS="2020" WIDTH="20"/>
            <String ID="TB13.L3.W4" STYLEREFS="TS10" HPOS="360" VPOS="2020" WIDTH="124" HEIGHT="36" CONTENT="petition" WC="0.98"/>
            <SP HPOS="484" VPOS="2020" WIDTH="20"/>
            <String ID="TB13.L3.W5" STYLEREFS="TS10" HPOS="504" VPOS="2020" WIDTH="48" HEIGHT="28" CONTENT="for" WC="0.98"/>
            <SP HPOS="552" VPOS="2020" WIDTH="16"/>
            <String ID="TB13.L3.W6" STYLEREFS="TS10" HPOS="568" VPOS="2028" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L4" HPOS="80" VPOS="2068" WIDTH="504" HEIGHT="36">
            <String ID="TB13.L4.W1" STYLEREFS="TS10" HPOS="80" VPOS="2068" WIDTH="88" HEIGHT="36" CONTENT="plank" WC="0.98"/>
            <SP HPOS="168" VPOS="2068" WIDTH="40"/>
            <String ID="TB13.L4.W2" STYLEREFS="TS10" HPOS="208" VPOS="2068" WIDTH="140" HEIGHT="28" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="348" VPOS="2068" WIDTH="40"/>
            <String ID="TB13.L4.W3" STYLEREFS="TS10" HPOS="388" VPOS="2076" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="428" VPOS="2068" WIDTH="40"/>
            <String ID="TB13.L4.W4" STYLEREFS="TS10" HPOS="468" VPOS="2068" WIDTH="116" HEIGHT="28" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L5" HPOS="80" VPOS="2116" WIDTH="492" HEIGHT="28">
            <String ID="TB13.L5.W1" STYLEREFS="TS10" HPOS="80" VPOS="2116" WIDTH="84" HEIGHT="28" CONTENT="street" WC="0.98"/>
            <SP HPOS="164" VPOS="2116" WIDTH="16"/>
            <String ID="TB13.L5.W2" STYLEREFS="TS10" HPOS="180" VPOS="2124" WIDTH="60" HEIGHT="20" CONTENT="was" WC="0.98"/>
            <SP HPOS="240" VPOS="2116" WIDTH="16"/>
            <String ID="TB13.L5.W3" STYLEREFS="TS10" HPOS="256" VPOS="2116" WIDTH="116" HEIGHT="28" CONTENT="referred" WC="0.98"/>
            <SP HPOS="372" VPOS="2116" WIDTH="20"/>
            <String ID="TB13.L5.W4" STYLEREFS="TS10" HPOS="392" VPOS="2116" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="424" VPOS="2116" WIDTH="16"/>
            <String ID="TB13.L5.W5" STYLEREFS="TS10" HPOS="440" VPOS="2116" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="492" VPOS="2116" WIDTH="12"/>
            <String ID="TB13.L5.W6" STYLEREFS="TS10" HPOS="504" VPOS="2124" WIDTH="68" HEIGHT="20" CONTENT="com" SUBS_TYPE="HypPart1" SUBS_CONTENT="committee" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB13.L6" HPOS="80" VPOS="2164" WIDTH="504" HEIGHT="36">
            <String ID="TB13.L6.W1" STYLEREFS="TS10" HPOS="80" VPOS="2164" WIDTH="104" HEIGHT="28" CONTENT="mittee" SUBS_TYPE="HypPart2" SUBS_CONTENT="committee" WC="0.98"/>
            <SP HPOS="184" VPOS="2164" WIDTH="12"/>
            <String ID="TB13.L6.W2" STYLEREFS="TS10" HPOS="196" VPOS="2172" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="236" VPOS="2164" WIDTH="12"/>
            <String ID="TB13.L6.W3" STYLEREFS="TS10" HPOS="248" VPOS="2164" WIDTH="236" HEIGHT="36" CONTENT="improvements." WC="0.98"/>
            <SP HPOS="484" VPOS="2164" WIDTH="20"/>
            <String ID="TB13.L6.W4" STYLEREFS="TS10" HPOS="504" VPOS="2164" WIDTH="80" HEIGHT="28" CONTENT="Bills" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L7" HPOS="80" VPOS="2212" WIDTH="504" HEIGHT="36">
            <String ID="TB13.L7.W1" STYLEREFS="TS10" HPOS="80" VPOS="2212" WIDTH="172" HEIGHT="36" CONTENT="amounting" WC="0.98"/>
            <SP HPOS="252" VPOS="2212" WIDTH="32"/>
            <String ID="TB13.L7.W2" STYLEREFS="TS10" HPOS="284" VPOS="2212" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="316" VPOS="2212" WIDTH="28"/>
            <String ID="TB13.L7.W3" STYLEREFS="TS10" HPOS="344" VPOS="2212" WIDTH="100" HEIGHT="36" CONTENT="eighty" WC="0.98"/>
            <SP HPOS="444" VPOS="2212" WIDTH="32"/>
            <String ID="TB13.L7.W4" STYLEREFS="TS10" HPOS="476" VPOS="2212" WIDTH="108" HEIGHT="28" CONTENT="dollars" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L8" HPOS="80" VPOS="2260" WIDTH="504" HEIGHT="36">
            <String ID="TB13.L8.W1" STYLEREFS="TS10" HPOS="80" VPOS="2268" WIDTH="76" HEIGHT="20" CONTENT="were" WC="0.98"/>
            <SP HPOS="156" VPOS="2260" WIDTH="12"/>
            <String ID="TB13.L8.W2" STYLEREFS="TS10" HPOS="168" VPOS="2260" WIDTH="132" HEIGHT="36" CONTENT="allowed," WC="0.98"/>
            <SP HPOS="300" VPOS="2260" WIDTH="20"/>
            <String ID="TB13.L8.W3" STYLEREFS="TS10" HPOS="320" VPOS="2260" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="376" VPOS="2260" WIDTH="16"/>
            <String ID="TB13.L8.W4" STYLEREFS="TS10" HPOS="392" VPOS="2260" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="444" VPOS="2260" WIDTH="12"/>
            <String ID="TB13.L8.W5" STYLEREFS="TS10" HPOS="456" VPOS="2260" WIDTH="128" HEIGHT="36" CONTENT="meeting" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="656" VPOS="668" WIDTH="440" HEIGHT="36" language="eng">
          <TextLine ID="TB14.L1" HPOS="656" VPOS="668" WIDTH="440" HEIGHT="36">
            <String ID="TB14.L1.W1" STYLEREFS="TS12" HPOS="656" VPOS="668" WIDTH="296" HEIGHT="36" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="952" VPOS="668" WIDTH="12"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS12" HPOS="964" VPOS="668" WIDTH="132" HEIGHT="36" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="624" VPOS="724" WIDTH="508" HEIGHT="364" language="eng">
          <TextLine ID="TB15.L1" HPOS="664" VPOS="724" WIDTH="464" HEIGHT="28">
            <String ID="TB15.L1.W1" STYLEREFS="TS10" HPOS="664" VPOS="724" WIDTH="88" HEIGHT="28" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="752" VPOS="724" WIDTH="20"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS10" HPOS="772" VPOS="732" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="820" VPOS="724" WIDTH="16"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS10" HPOS="836" VPOS="732" WIDTH="72" HEIGHT="20" CONTENT="now" WC="0.98"/>
            <SP HPOS="908" VPOS="724" WIDTH="16"/>
            <String ID="TB15.L1.W4" STYLEREFS="TS10" HPOS="924" VPOS="724" WIDTH="44" HEIGHT="28" CONTENT="set" WC="0.98"/>
            <SP HPOS="968" VPOS="724" WIDTH="16"/>
            <String ID="TB15.L1.W5" STYLEREFS="TS10" HPOS="984" VPOS="732" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
            <SP HPOS="1016" VPOS="724" WIDTH="20"/>
            <String ID="TB15.L1.W6" STYLEREFS="TS10" HPOS="1036" VPOS="724" WIDTH="44" HEIGHT="28" CONTENT="far" WC="0.98"/>
            <SP HPOS="1080" VPOS="724" WIDTH="16"/>
            <String ID="TB15.L1.W7" STYLEREFS="TS10" HPOS="1096" VPOS="732" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L2" HPOS="624" VPOS="772" WIDTH="504" HEIGHT="36">
            <String ID="TB15.L2.W1" STYLEREFS="TS10" HPOS="624" VPOS="772" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="676" VPOS="772" WIDTH="12"/>
            <String ID="TB15.L2.W2" STYLEREFS="TS10" HPOS="688" VPOS="772" WIDTH="108" HEIGHT="36" CONTENT="county" WC="0.98"/>
            <SP HPOS="796" VPOS="772" WIDTH="12"/>
            <String ID="TB15.L2.W3" STYLEREFS="TS10" HPOS="808" VPOS="772" WIDTH="60" HEIGHT="28" CONTENT="seat" WC="0.98"/>
            <SP HPOS="868" VPOS="772" WIDTH="16"/>
            <String ID="TB15.L2.W4" STYLEREFS="TS10" HPOS="884" VPOS="772" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="940" VPOS="772" WIDTH="16"/>
            <String ID="TB15.L2.W5" STYLEREFS="TS10" HPOS="956" VPOS="772" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1008" VPOS="772" WIDTH="8"/>
            <String ID="TB15.L2.W6" STYLEREFS="TS10" HPOS="1016" VPOS="772" WIDTH="72" HEIGHT="28" CONTENT="wire" WC="0.98"/>
            <SP HPOS="1088" VPOS="772" WIDTH="12"/>
            <String ID="TB15.L2.W7" STYLEREFS="TS10" HPOS="1100" VPOS="772" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L3" HPOS="624" VPOS="820" WIDTH="504" HEIGHT="36">
            <String ID="TB15.L3.W1" STYLEREFS="TS10" HPOS="624" VPOS="820" WIDTH="136" HEIGHT="36" CONTENT="expected" WC="0.98"/>
            <SP HPOS="760" VPOS="820" WIDTH="28"/>
            <String ID="TB15.L3.W2" STYLEREFS="TS10" HPOS="788" VPOS="820" WIDTH="68" HEIGHT="28" CONTENT="next" WC="0.98"/>
            <SP HPOS="856" VPOS="820" WIDTH="32"/>
            <String ID="TB15.L3.W3" STYLEREFS="TS10" HPOS="888" VPOS="820" WIDTH="88" HEIGHT="28" CONTENT="week." WC="0.98"/>
            <SP HPOS="976" VPOS="820" WIDTH="32"/>
            <String ID="TB15.L3.W4" STYLEREFS="TS10" HPOS="1008" VPOS="820" WIDTH="120" HEIGHT="36" CONTENT="Twenty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L4" HPOS="624" VPOS="868" WIDTH="508" HEIGHT="36">
            <String ID="TB15.L4.W1" STYLEREFS="TS10" HPOS="624" VPOS="868" WIDTH="176" HEIGHT="28" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="800" VPOS="868" WIDTH="36"/>
            <String ID="TB15.L4.W2" STYLEREFS="TS10" HPOS="836" VPOS="868" WIDTH="76" HEIGHT="28" CONTENT="have" WC="0.98"/>
            <SP HPOS="912" VPOS="868" WIDTH="28"/>
            <String ID="TB15.L4.W3" STYLEREFS="TS10" HPOS="940" VPOS="868" WIDTH="104" HEIGHT="36" CONTENT="signed" WC="0.98"/>
            <SP HPOS="1044" VPOS="868" WIDTH="36"/>
            <String ID="TB15.L4.W4" STYLEREFS="TS10" HPOS="1080" VPOS="868" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L5" HPOS="624" VPOS="916" WIDTH="504" HEIGHT="28">
            <String ID="TB15.L5.W1" STYLEREFS="TS10" HPOS="624" VPOS="916" WIDTH="132" HEIGHT="28" CONTENT="contract." WC="0.98"/>
            <SP HPOS="756" VPOS="916" WIDTH="16"/>
            <String ID="TB15.L5.W2" STYLEREFS="TS10" HPOS="772" VPOS="916" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="836" VPOS="916" WIDTH="12"/>
            <String ID="TB15.L5.W3" STYLEREFS="TS10" HPOS="848" VPOS="916" WIDTH="104" HEIGHT="28" CONTENT="central" WC="0.98"/>
            <SP HPOS="952" VPOS="916" WIDTH="12"/>
            <String ID="TB15.L5.W4" STYLEREFS="TS10" HPOS="964" VPOS="916" WIDTH="92" HEIGHT="28" CONTENT="office" WC="0.98"/>
            <SP HPOS="1056" VPOS="916" WIDTH="8"/>
            <String ID="TB15.L5.W5" STYLEREFS="TS10" HPOS="1064" VPOS="916" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L6" HPOS="624" VPOS="964" WIDTH="508" HEIGHT="36">
            <String ID="TB15.L6.W1" STYLEREFS="TS10" HPOS="624" VPOS="964" WIDTH="40" HEIGHT="28" CONTENT="be" WC="0.98"/>
            <SP HPOS="664" VPOS="964" WIDTH="24"/>
            <String ID="TB15.L6.W2" STYLEREFS="TS10" HPOS="688" VPOS="964" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
            <SP HPOS="720" VPOS="964" WIDTH="28"/>
            <String ID="TB15.L6.W3" STYLEREFS="TS10" HPOS="748" VPOS="964" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="800" VPOS="964" WIDTH="20"/>
            <String ID="TB15.L6.W4" STYLEREFS="TS10" HPOS="820" VPOS="964" WIDTH="72" HEIGHT="36" CONTENT="drug" WC="0.98"/>
            <SP HPOS="892" VPOS="964" WIDTH="28"/>
            <String ID="TB15.L6.W5" STYLEREFS="TS10" HPOS="920" VPOS="964" WIDTH="84" HEIGHT="36" CONTENT="store," WC="0.98"/>
            <SP HPOS="1004" VPOS="964" WIDTH="32"/>
            <String ID="TB15.L6.W6" STYLEREFS="TS10" HPOS="1036" VPOS="964" WIDTH="96" HEIGHT="28" CONTENT="where" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L7" HPOS="624" VPOS="1012" WIDTH="504" HEIGHT="36">
            <String ID="TB15.L7.W1" STYLEREFS="TS10" HPOS="624" VPOS="1016" WIDTH="148" HEIGHT="32" CONTENT="messages" WC="0.98"/>
            <SP HPOS="772" VPOS="1012" WIDTH="20"/>
            <String ID="TB15.L7.W2" STYLEREFS="TS10" HPOS="792" VPOS="1020" WIDTH="68" HEIGHT="28" CONTENT="may" WC="0.98"/>
            <SP HPOS="860" VPOS="1012" WIDTH="20"/>
            <String ID="TB15.L7.W3" STYLEREFS="TS10" HPOS="880" VPOS="1012" WIDTH="40" HEIGHT="28" CONTENT="be" WC="0.98"/>
            <SP HPOS="920" VPOS="1012" WIDTH="12"/>
            <String ID="TB15.L7.W4" STYLEREFS="TS10" HPOS="932" VPOS="1012" WIDTH="64" HEIGHT="28" CONTENT="sent" WC="0.98"/>
            <SP HPOS="996" VPOS="1012" WIDTH="20"/>
            <String ID="TB15.L7.W5" STYLEREFS="TS10" HPOS="1016" VPOS="1012" WIDTH="48" HEIGHT="28" CONTENT="for" WC="0.98"/>
            <SP HPOS="1064" VPOS="1012" WIDTH="16"/>
            <String ID="TB15.L7.W6" STYLEREFS="TS10" HPOS="1080" VPOS="1012" WIDTH="48" HEIGHT="28" CONTENT="ten" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L8" HPOS="624" VPOS="1060" WIDTH="88" HEIGHT="28">
            <String ID="TB15.L8.W1" STYLEREFS="TS10" HPOS="624" VPOS="1060" WIDTH="88" HEIGHT="28" CONTENT="cents." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="656" VPOS="1140" WIDTH="444" HEIGHT="40" language="eng">
          <TextLine ID="TB16.L1" HPOS="656" VPOS="1140" WIDTH="444" HEIGHT="40">
            <String ID="TB16.L1.W1" STYLEREFS="TS12" HPOS="656" VPOS="1140" WIDTH="100" HEIGHT="36" CONTENT="THE" WC="0.98"/>
            <SP HPOS="756" VPOS="1140" WIDTH="12"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS12" HPOS="768" VPOS="1140" WIDTH="116" HEIGHT="36" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="884" VPOS="1140" WIDTH="12"/>
            <String ID="TB16.L1.W3" STYLEREFS="TS12" HPOS="896" VPOS="1140" WIDTH="204" HEIGHT="40" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="624" VPOS="1196" WIDTH="508" HEIGHT="420" language="eng">
          <TextLine ID="TB17.L1" HPOS="664" VPOS="1196" WIDTH="468" HEIGHT="36">
            <String ID="TB17.L1.W1" STYLEREFS="TS10" HPOS="664" VPOS="1196" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="728" VPOS="1196" WIDTH="20"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS10" HPOS="748" VPOS="1196" WIDTH="64" HEIGHT="28" CONTENT="iron" WC="0.98"/>
            <SP HPOS="812" VPOS="1196" WIDTH="24"/>
            <String ID="TB17.L1.W3" STYLEREFS="TS10" HPOS="836" VPOS="1196" WIDTH="104" HEIGHT="36" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="940" VPOS="1196" WIDTH="20"/>
            <String ID="TB17.L1.W4" STYLEREFS="TS10" HPOS="960" VPOS="1196" WIDTH="100" HEIGHT="28" CONTENT="below" WC="0.98"/>
            <SP HPOS="1060" VPOS="1196" WIDTH="20"/>
            <String ID="TB17.L1.W5" STYLEREFS="TS10" HPOS="1080" VPOS="1196" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L2" HPOS="624" VPOS="1244" WIDTH="504" HEIGHT="36">
            <String ID="TB17.L2.W1" STYLEREFS="TS10" HPOS="624" VPOS="1244" WIDTH="68" HEIGHT="28" CONTENT="mill" WC="0.98"/>
            <SP HPOS="692" VPOS="1244" WIDTH="20"/>
            <String ID="TB17.L2.W2" STYLEREFS="TS10" HPOS="712" VPOS="1252" WIDTH="60" HEIGHT="20" CONTENT="was" WC="0.98"/>
            <SP HPOS="772" VPOS="1244" WIDTH="20"/>
            <String ID="TB17.L2.W3" STYLEREFS="TS10" HPOS="792" VPOS="1244" WIDTH="112" HEIGHT="36" CONTENT="opened" WC="0.98"/>
            <SP HPOS="904" VPOS="1244" WIDTH="24"/>
            <String ID="TB17.L2.W4" STYLEREFS="TS10" HPOS="928" VPOS="1244" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="960" VPOS="1244" WIDTH="20"/>
            <String ID="TB17.L2.W5" STYLEREFS="TS10" HPOS="980" VPOS="1244" WIDTH="88" HEIGHT="28" CONTENT="travel" WC="0.98"/>
            <SP HPOS="1068" VPOS="1244" WIDTH="20"/>
            <String ID="TB17.L2.W6" STYLEREFS="TS10" HPOS="1088" VPOS="1252" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L3" HPOS="624" VPOS="1292" WIDTH="504" HEIGHT="36">
            <String ID="TB17.L3.W1" STYLEREFS="TS10" HPOS="624" VPOS="1292" WIDTH="140" HEIGHT="36" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="764" VPOS="1292" WIDTH="16"/>
            <String ID="TB17.L3.W2" STYLEREFS="TS10" HPOS="780" VPOS="1292" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="836" VPOS="1292" WIDTH="12"/>
            <String ID="TB17.L3.W3" STYLEREFS="TS10" HPOS="848" VPOS="1292" WIDTH="76" HEIGHT="36" CONTENT="forty" WC="0.98"/>
            <SP HPOS="924" VPOS="1292" WIDTH="16"/>
            <String ID="TB17.L3.W4" STYLEREFS="TS10" HPOS="940" VPOS="1296" WIDTH="120" HEIGHT="32" CONTENT="wagons" WC="0.98"/>
            <SP HPOS="1060" VPOS="1292" WIDTH="12"/>
            <String ID="TB17.L3.W5" STYLEREFS="TS10" HPOS="1072" VPOS="1292" WIDTH="56" HEIGHT="28" CONTENT="had" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L4" HPOS="624" VPOS="1340" WIDTH="508" HEIGHT="36">
            <String ID="TB17.L4.W1" STYLEREFS="TS10" HPOS="624" VPOS="1340" WIDTH="104" HEIGHT="36" CONTENT="passed" WC="0.98"/>
            <SP HPOS="728" VPOS="1340" WIDTH="16"/>
            <String ID="TB17.L4.W2" STYLEREFS="TS10" HPOS="744" VPOS="1348" WIDTH="72" HEIGHT="20" CONTENT="over" WC="0.98"/>
            <SP HPOS="816" VPOS="1340" WIDTH="8"/>
            <String ID="TB17.L4.W3" STYLEREFS="TS10" HPOS="824" VPOS="1340" WIDTH="24" HEIGHT="28" CONTENT="it" WC="0.98"/>
            <SP HPOS="848" VPOS="1340" WIDTH="16"/>
            <String ID="TB17.L4.W4" STYLEREFS="TS10" HPOS="864" VPOS="1340" WIDTH="100" HEIGHT="28" CONTENT="before" WC="0.98"/>
            <SP HPOS="964" VPOS="1340" WIDTH="8"/>
            <String ID="TB17.L4.W5" STYLEREFS="TS10" HPOS="972" VPOS="1340" WIDTH="76" HEIGHT="28" CONTENT="dark." WC="0.98"/>
            <SP HPOS="1048" VPOS="1340" WIDTH="20"/>
            <String ID="TB17.L4.W6" STYLEREFS="TS10" HPOS="1068" VPOS="1340" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L5" HPOS="624" VPOS="1388" WIDTH="496" HEIGHT="36">
            <String ID="TB17.L5.W1" STYLEREFS="TS10" HPOS="624" VPOS="1388" WIDTH="108" HEIGHT="36" CONTENT="county" WC="0.98"/>
            <SP HPOS="732" VPOS="1388" WIDTH="20"/>
            <String ID="TB17.L5.W2" STYLEREFS="TS10" HPOS="752" VPOS="1388" WIDTH="240" HEIGHT="28" CONTENT="commissioners" WC="0.98"/>
            <SP HPOS="992" VPOS="1388" WIDTH="24"/>
            <String ID="TB17.L5.W3" STYLEREFS="TS10" HPOS="1016" VPOS="1388" WIDTH="104" HEIGHT="36" CONTENT="inspec" SUBS_TYPE="HypPart1" SUBS_CONTENT="inspected" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB17.L6" HPOS="624" VPOS="1436" WIDTH="504" HEIGHT="36">
            <String ID="TB17.L6.W1" STYLEREFS="TS10" HPOS="624" VPOS="1436" WIDTH="48" HEIGHT="28" CONTENT="ted" SUBS_TYPE="HypPart2" SUBS_CONTENT="inspected" WC="0.98"/>
            <SP HPOS="672" VPOS="1436" WIDTH="12"/>
            <String ID="TB17.L6.W2" STYLEREFS="TS10" HPOS="684" VPOS="1436" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="736" VPOS="1436" WIDTH="8"/>
            <String ID="TB17.L6.W3" STYLEREFS="TS10" HPOS="744" VPOS="1436" WIDTH="120" HEIGHT="28" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="864" VPOS="1436" WIDTH="12"/>
            <String ID="TB17.L6.W4" STYLEREFS="TS10" HPOS="876" VPOS="1436" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="932" VPOS="1436" WIDTH="12"/>
            <String ID="TB17.L6.W5" STYLEREFS="TS10" HPOS="944" VPOS="1436" WIDTH="184" HEIGHT="36" CONTENT="pronounced" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L7" HPOS="624" VPOS="1484" WIDTH="500" HEIGHT="36">
            <String ID="TB17.L7.W1" STYLEREFS="TS10" HPOS="624" VPOS="1484" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="676" VPOS="1484" WIDTH="16"/>
            <String ID="TB17.L7.W2" STYLEREFS="TS10" HPOS="692" VPOS="1484" WIDTH="80" HEIGHT="28" CONTENT="work" WC="0.98"/>
            <SP HPOS="772" VPOS="1484" WIDTH="24"/>
            <String ID="TB17.L7.W3" STYLEREFS="TS10" HPOS="796" VPOS="1484" WIDTH="120" HEIGHT="36" CONTENT="entirely" WC="0.98"/>
            <SP HPOS="916" VPOS="1484" WIDTH="20"/>
            <String ID="TB17.L7.W4" STYLEREFS="TS10" HPOS="936" VPOS="1484" WIDTH="188" HEIGHT="36" CONTENT="satisfactory." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L8" HPOS="624" VPOS="1532" WIDTH="504" HEIGHT="28">
            <String ID="TB17.L8.W1" STYLEREFS="TS10" HPOS="624" VPOS="1532" WIDTH="128" HEIGHT="28" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="752" VPOS="1532" WIDTH="16"/>
            <String ID="TB17.L8.W2" STYLEREFS="TS10" HPOS="768" VPOS="1540" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="808" VPOS="1532" WIDTH="16"/>
            <String ID="TB17.L8.W3" STYLEREFS="TS10" HPOS="824" VPOS="1532" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="876" VPOS="1532" WIDTH="8"/>
            <String ID="TB17.L8.W4" STYLEREFS="TS10" HPOS="884" VPOS="1532" WIDTH="84" HEIGHT="28" CONTENT="north" WC="0.98"/>
            <SP HPOS="968" VPOS="1532" WIDTH="16"/>
            <String ID="TB17.L8.W5" STYLEREFS="TS10" HPOS="984" VPOS="1532" WIDTH="68" HEIGHT="28" CONTENT="side" WC="0.98"/>
            <SP HPOS="1052" VPOS="1532" WIDTH="12"/>
            <String ID="TB17.L8.W6" STYLEREFS="TS10" HPOS="1064" VPOS="1532" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L9" HPOS="624" VPOS="1580" WIDTH="504" HEIGHT="36">
            <String ID="TB17.L9.W1" STYLEREFS="TS10" HPOS="624" VPOS="1588" WIDTH="72" HEIGHT="20" CONTENT="now" WC="0.98"/>
            <SP HPOS="696" VPOS="1580" WIDTH="12"/>
            <String ID="TB17.L9.W2" STYLEREFS="TS10" HPOS="708" VPOS="1588" WIDTH="72" HEIGHT="20" CONTENT="save" WC="0.98"/>
            <SP HPOS="780" VPOS="1580" WIDTH="12"/>
            <String ID="TB17.L9.W3" STYLEREFS="TS10" HPOS="792" VPOS="1580" WIDTH="48" HEIGHT="28" CONTENT="six" WC="0.98"/>
            <SP HPOS="840" VPOS="1580" WIDTH="16"/>
            <String ID="TB17.L9.W4" STYLEREFS="TS10" HPOS="856" VPOS="1580" WIDTH="88" HEIGHT="28" CONTENT="miles" WC="0.98"/>
            <SP HPOS="944" VPOS="1580" WIDTH="16"/>
            <String ID="TB17.L9.W5" STYLEREFS="TS10" HPOS="960" VPOS="1580" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
            <SP HPOS="992" VPOS="1580" WIDTH="16"/>
            <String ID="TB17.L9.W6" STYLEREFS="TS10" HPOS="1008" VPOS="1580" WIDTH="120" HEIGHT="36" CONTENT="coming" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="1212" VPOS="668" WIDTH="416" HEIGHT="40" language="eng">
          <TextLine ID="TB18.L1" HPOS="1212" VPOS="668" WIDTH="416" HEIGHT="40">
            <String ID="TB18.L1.W1" STYLEREFS="TS12" HPOS="1212" VPOS="668" WIDTH="140" HEIGHT="40" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="1352" VPOS="668" WIDTH="12"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS12" HPOS="1364" VPOS="668" WIDTH="264" HEIGHT="36" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="1168" VPOS="724" WIDTH="508" HEIGHT="420" language="eng">
          <TextLine ID="TB19.L1" HPOS="1208" VPOS="724" WIDTH="468" HEIGHT="28">
            <String ID="TB19.L1.W1" STYLEREFS="TS10" HPOS="1208" VPOS="724" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1272" VPOS="724" WIDTH="40"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS10" HPOS="1312" VPOS="724" WIDTH="204" HEIGHT="28" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="1516" VPOS="724" WIDTH="36"/>
            <String ID="TB19.L1.W3" STYLEREFS="TS10" HPOS="1552" VPOS="724" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="1580" VPOS="724" WIDTH="44"/>
            <String ID="TB19.L1.W4" STYLEREFS="TS10" HPOS="1624" VPOS="724" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L2" HPOS="1168" VPOS="772" WIDTH="508" HEIGHT="36">
            <String ID="TB19.L2.W1" STYLEREFS="TS10" HPOS="1168" VPOS="772" WIDTH="88" HEIGHT="36" CONTENT="depot" WC="0.98"/>
            <SP HPOS="1256" VPOS="772" WIDTH="16"/>
            <String ID="TB19.L2.W2" STYLEREFS="TS10" HPOS="1272" VPOS="772" WIDTH="88" HEIGHT="28" CONTENT="stood" WC="0.98"/>
            <SP HPOS="1360" VPOS="772" WIDTH="20"/>
            <String ID="TB19.L2.W3" STYLEREFS="TS10" HPOS="1380" VPOS="772" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="1408" VPOS="772" WIDTH="16"/>
            <String ID="TB19.L2.W4" STYLEREFS="TS10" HPOS="1424" VPOS="772" WIDTH="132" HEIGHT="28" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="1556" VPOS="772" WIDTH="20"/>
            <String ID="TB19.L2.W5" STYLEREFS="TS10" HPOS="1576" VPOS="772" WIDTH="100" HEIGHT="28" CONTENT="below" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L3" HPOS="1168" VPOS="820" WIDTH="508" HEIGHT="36">
            <String ID="TB19.L3.W1" STYLEREFS="TS10" HPOS="1168" VPOS="828" WIDTH="64" HEIGHT="20" CONTENT="zero" WC="0.98"/>
            <SP HPOS="1232" VPOS="820" WIDTH="16"/>
            <String ID="TB19.L3.W2" STYLEREFS="TS10" HPOS="1248" VPOS="828" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="1288" VPOS="820" WIDTH="12"/>
            <String ID="TB19.L3.W3" STYLEREFS="TS10" HPOS="1300" VPOS="820" WIDTH="148" HEIGHT="36" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="1448" VPOS="820" WIDTH="16"/>
            <String ID="TB19.L3.W4" STYLEREFS="TS10" HPOS="1464" VPOS="820" WIDTH="144" HEIGHT="36" CONTENT="morning," WC="0.98"/>
            <SP HPOS="1608" VPOS="820" WIDTH="16"/>
            <String ID="TB19.L3.W5" STYLEREFS="TS10" HPOS="1624" VPOS="820" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L4" HPOS="1168" VPOS="868" WIDTH="500" HEIGHT="28">
            <String ID="TB19.L4.W1" STYLEREFS="TS10" HPOS="1168" VPOS="868" WIDTH="104" HEIGHT="28" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="1272" VPOS="868" WIDTH="32"/>
            <String ID="TB19.L4.W2" STYLEREFS="TS10" HPOS="1304" VPOS="868" WIDTH="80" HEIGHT="28" CONTENT="mark" WC="0.98"/>
            <SP HPOS="1384" VPOS="868" WIDTH="32"/>
            <String ID="TB19.L4.W3" STYLEREFS="TS10" HPOS="1416" VPOS="868" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="1452" VPOS="868" WIDTH="28"/>
            <String ID="TB19.L4.W4" STYLEREFS="TS10" HPOS="1480" VPOS="868" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1532" VPOS="868" WIDTH="28"/>
            <String ID="TB19.L4.W5" STYLEREFS="TS10" HPOS="1560" VPOS="868" WIDTH="108" HEIGHT="28" CONTENT="winter." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L5" HPOS="1168" VPOS="916" WIDTH="504" HEIGHT="36">
            <String ID="TB19.L5.W1" STYLEREFS="TS10" HPOS="1168" VPOS="916" WIDTH="92" HEIGHT="28" CONTENT="Stock" WC="0.98"/>
            <SP HPOS="1260" VPOS="916" WIDTH="28"/>
            <String ID="TB19.L5.W2" STYLEREFS="TS10" HPOS="1288" VPOS="924" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="1328" VPOS="916" WIDTH="28"/>
            <String ID="TB19.L5.W3" STYLEREFS="TS10" HPOS="1356" VPOS="916" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1408" VPOS="916" WIDTH="20"/>
            <String ID="TB19.L5.W4" STYLEREFS="TS10" HPOS="1428" VPOS="924" WIDTH="76" HEIGHT="28" CONTENT="open" WC="0.98"/>
            <SP HPOS="1504" VPOS="916" WIDTH="28"/>
            <String ID="TB19.L5.W5" STYLEREFS="TS10" HPOS="1532" VPOS="920" WIDTH="88" HEIGHT="32" CONTENT="range" WC="0.98"/>
            <SP HPOS="1620" VPOS="916" WIDTH="24"/>
            <String ID="TB19.L5.W6" STYLEREFS="TS10" HPOS="1644" VPOS="916" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L6" HPOS="1168" VPOS="964" WIDTH="504" HEIGHT="36">
            <String ID="TB19.L6.W1" STYLEREFS="TS10" HPOS="1168" VPOS="964" WIDTH="128" HEIGHT="36" CONTENT="reported" WC="0.98"/>
            <SP HPOS="1296" VPOS="964" WIDTH="36"/>
            <String ID="TB19.L6.W2" STYLEREFS="TS10" HPOS="1332" VPOS="964" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
            <SP HPOS="1364" VPOS="964" WIDTH="32"/>
            <String ID="TB19.L6.W3" STYLEREFS="TS10" HPOS="1396" VPOS="964" WIDTH="92" HEIGHT="28" CONTENT="better" WC="0.98"/>
            <SP HPOS="1488" VPOS="964" WIDTH="32"/>
            <String ID="TB19.L6.W4" STYLEREFS="TS10" HPOS="1520" VPOS="964" WIDTH="152" HEIGHT="28" CONTENT="condition" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L7" HPOS="1168" VPOS="1012" WIDTH="496" HEIGHT="36">
            <String ID="TB19.L7.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1012" WIDTH="68" HEIGHT="28" CONTENT="than" WC="0.98"/>
            <SP HPOS="1236" VPOS="1012" WIDTH="12"/>
            <String ID="TB19.L7.W2" STYLEREFS="TS10" HPOS="1248" VPOS="1020" WIDTH="60" HEIGHT="20" CONTENT="was" WC="0.98"/>
            <SP HPOS="1308" VPOS="1012" WIDTH="12"/>
            <String ID="TB19.L7.W3" STYLEREFS="TS10" HPOS="1320" VPOS="1012" WIDTH="144" HEIGHT="36" CONTENT="expected." WC="0.98"/>
            <SP HPOS="1464" VPOS="1012" WIDTH="20"/>
            <String ID="TB19.L7.W4" STYLEREFS="TS10" HPOS="1484" VPOS="1012" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1548" VPOS="1012" WIDTH="8"/>
            <String ID="TB19.L7.W5" STYLEREFS="TS10" HPOS="1556" VPOS="1012" WIDTH="48" HEIGHT="28" CONTENT="ice" WC="0.98"/>
            <SP HPOS="1604" VPOS="1012" WIDTH="8"/>
            <String ID="TB19.L7.W6" STYLEREFS="TS10" HPOS="1612" VPOS="1012" WIDTH="52" HEIGHT="28" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harvest" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB19.L8" HPOS="1168" VPOS="1060" WIDTH="504" HEIGHT="28">
            <String ID="TB19.L8.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1060" WIDTH="64" HEIGHT="28" CONTENT="vest" SUBS_TYPE="HypPart2" SUBS_CONTENT="harvest" WC="0.98"/>
            <SP HPOS="1232" VPOS="1060" WIDTH="12"/>
            <String ID="TB19.L8.W2" STYLEREFS="TS10" HPOS="1244" VPOS="1060" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="1308" VPOS="1060" WIDTH="16"/>
            <String ID="TB19.L8.W3" STYLEREFS="TS10" HPOS="1324" VPOS="1068" WIDTH="172" HEIGHT="20" CONTENT="commence" WC="0.98"/>
            <SP HPOS="1496" VPOS="1060" WIDTH="8"/>
            <String ID="TB19.L8.W4" STYLEREFS="TS10" HPOS="1504" VPOS="1068" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
            <SP HPOS="1536" VPOS="1060" WIDTH="16"/>
            <String ID="TB19.L8.W5" STYLEREFS="TS10" HPOS="1552" VPOS="1068" WIDTH="76" HEIGHT="20" CONTENT="soon" WC="0.98"/>
            <SP HPOS="1628" VPOS="1060" WIDTH="12"/>
            <String ID="TB19.L8.W6" STYLEREFS="TS10" HPOS="1640" VPOS="1068" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L9" HPOS="1168" VPOS="1108" WIDTH="332" HEIGHT="36">
            <String ID="TB19.L9.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1108" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1220" VPOS="1108" WIDTH="8"/>
            <String ID="TB19.L9.W2" STYLEREFS="TS10" HPOS="1228" VPOS="1108" WIDTH="80" HEIGHT="28" CONTENT="wind" WC="0.98"/>
            <SP HPOS="1308" VPOS="1108" WIDTH="12"/>
            <String ID="TB19.L9.W3" STYLEREFS="TS10" HPOS="1320" VPOS="1112" WIDTH="72" HEIGHT="32" CONTENT="goes" WC="0.98"/>
            <SP HPOS="1392" VPOS="1108" WIDTH="12"/>
            <String ID="TB19.L9.W4" STYLEREFS="TS10" HPOS="1404" VPOS="1108" WIDTH="96" HEIGHT="28" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="1224" VPOS="1188" WIDTH="392" HEIGHT="36" language="eng">
          <TextLine ID="TB20.L1" HPOS="1224" VPOS="1188" WIDTH="392" HEIGHT="36">
            <String ID="TB20.L1.W1" STYLEREFS="TS12" HPOS="1224" VPOS="1188" WIDTH="204" HEIGHT="36" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="1428" VPOS="1188" WIDTH="12"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS12" HPOS="1440" VPOS="1188" WIDTH="176" HEIGHT="36" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="1168" VPOS="1244" WIDTH="508" HEIGHT="364" language="eng">
          <TextLine ID="TB21.L1" HPOS="1208" VPOS="1244" WIDTH="464" HEIGHT="36">
            <String ID="TB21.L1.W1" STYLEREFS="TS10" HPOS="1208" VPOS="1244" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1272" VPOS="1244" WIDTH="12"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS10" HPOS="1284" VPOS="1244" WIDTH="104" HEIGHT="28" CONTENT="winter" WC="0.98"/>
            <SP HPOS="1388" VPOS="1244" WIDTH="12"/>
            <String ID="TB21.L1.W3" STYLEREFS="TS10" HPOS="1400" VPOS="1244" WIDTH="72" HEIGHT="28" CONTENT="term" WC="0.98"/>
            <SP HPOS="1472" VPOS="1244" WIDTH="20"/>
            <String ID="TB21.L1.W4" STYLEREFS="TS10" HPOS="1492" VPOS="1244" WIDTH="92" HEIGHT="36" CONTENT="began" WC="0.98"/>
            <SP HPOS="1584" VPOS="1244" WIDTH="16"/>
            <String ID="TB21.L1.W5" STYLEREFS="TS10" HPOS="1600" VPOS="1244" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L2" HPOS="1168" VPOS="1292" WIDTH="504" HEIGHT="28">
            <String ID="TB21.L2.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1300" WIDTH="36" HEIGHT="20" CONTENT="an" WC="0.98"/>
            <SP HPOS="1204" VPOS="1292" WIDTH="20"/>
            <String ID="TB21.L2.W2" STYLEREFS="TS10" HPOS="1224" VPOS="1292" WIDTH="168" HEIGHT="28" CONTENT="attendance" WC="0.98"/>
            <SP HPOS="1392" VPOS="1292" WIDTH="20"/>
            <String ID="TB21.L2.W3" STYLEREFS="TS10" HPOS="1412" VPOS="1292" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="1448" VPOS="1292" WIDTH="16"/>
            <String ID="TB21.L2.W4" STYLEREFS="TS10" HPOS="1464" VPOS="1300" WIDTH="60" HEIGHT="20" CONTENT="one" WC="0.98"/>
            <SP HPOS="1524" VPOS="1292" WIDTH="20"/>
            <String ID="TB21.L2.W5" STYLEREFS="TS10" HPOS="1544" VPOS="1292" WIDTH="128" HEIGHT="28" CONTENT="hundred" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L3" HPOS="1168" VPOS="1340" WIDTH="504" HEIGHT="36">
            <String ID="TB21.L3.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1340" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="1224" VPOS="1340" WIDTH="12"/>
            <String ID="TB21.L3.W2" STYLEREFS="TS10" HPOS="1236" VPOS="1340" WIDTH="112" HEIGHT="28" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="1348" VPOS="1340" WIDTH="16"/>
            <String ID="TB21.L3.W3" STYLEREFS="TS10" HPOS="1364" VPOS="1340" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1428" VPOS="1340" WIDTH="8"/>
            <String ID="TB21.L3.W4" STYLEREFS="TS10" HPOS="1436" VPOS="1344" WIDTH="144" HEIGHT="32" CONTENT="grammar" WC="0.98"/>
            <SP HPOS="1580" VPOS="1340" WIDTH="8"/>
            <String ID="TB21.L3.W5" STYLEREFS="TS10" HPOS="1588" VPOS="1348" WIDTH="84" HEIGHT="20" CONTENT="room" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L4" HPOS="1168" VPOS="1388" WIDTH="508" HEIGHT="36">
            <String ID="TB21.L4.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1388" WIDTH="52" HEIGHT="28" CONTENT="has" WC="0.98"/>
            <SP HPOS="1220" VPOS="1388" WIDTH="20"/>
            <String ID="TB21.L4.W2" STYLEREFS="TS10" HPOS="1240" VPOS="1396" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
            <SP HPOS="1260" VPOS="1388" WIDTH="16"/>
            <String ID="TB21.L4.W3" STYLEREFS="TS10" HPOS="1276" VPOS="1396" WIDTH="68" HEIGHT="20" CONTENT="new" WC="0.98"/>
            <SP HPOS="1344" VPOS="1388" WIDTH="16"/>
            <String ID="TB21.L4.W4" STYLEREFS="TS10" HPOS="1360" VPOS="1388" WIDTH="92" HEIGHT="36" CONTENT="globe" WC="0.98"/>
            <SP HPOS="1452" VPOS="1388" WIDTH="12"/>
            <String ID="TB21.L4.W5" STYLEREFS="TS10" HPOS="1464" VPOS="1388" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="1520" VPOS="1388" WIDTH="20"/>
            <String ID="TB21.L4.W6" STYLEREFS="TS10" HPOS="1540" VPOS="1396" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
            <SP HPOS="1560" VPOS="1388" WIDTH="16"/>
            <String ID="TB21.L4.W7" STYLEREFS="TS10" HPOS="1576" VPOS="1388" WIDTH="44" HEIGHT="28" CONTENT="set" WC="0.98"/>
            <SP HPOS="1620" VPOS="1388" WIDTH="20"/>
            <String ID="TB21.L4.W8" STYLEREFS="TS10" HPOS="1640" VPOS="1388" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L5" HPOS="1168" VPOS="1436" WIDTH="508" HEIGHT="36">
            <String ID="TB21.L5.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1436" WIDTH="68" HEIGHT="28" CONTENT="wall" WC="0.98"/>
            <SP HPOS="1236" VPOS="1436" WIDTH="16"/>
            <String ID="TB21.L5.W2" STYLEREFS="TS10" HPOS="1252" VPOS="1444" WIDTH="92" HEIGHT="28" CONTENT="maps," WC="0.98"/>
            <SP HPOS="1344" VPOS="1436" WIDTH="20"/>
            <String ID="TB21.L5.W3" STYLEREFS="TS10" HPOS="1364" VPOS="1436" WIDTH="156" HEIGHT="36" CONTENT="purchased" WC="0.98"/>
            <SP HPOS="1520" VPOS="1436" WIDTH="16"/>
            <String ID="TB21.L5.W4" STYLEREFS="TS10" HPOS="1536" VPOS="1436" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
            <SP HPOS="1608" VPOS="1436" WIDTH="16"/>
            <String ID="TB21.L5.W5" STYLEREFS="TS10" HPOS="1624" VPOS="1436" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L6" HPOS="1168" VPOS="1484" WIDTH="496" HEIGHT="36">
            <String ID="TB21.L6.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1484" WIDTH="136" HEIGHT="36" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="1304" VPOS="1484" WIDTH="20"/>
            <String ID="TB21.L6.W2" STYLEREFS="TS10" HPOS="1324" VPOS="1484" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="1360" VPOS="1484" WIDTH="16"/>
            <String ID="TB21.L6.W3" STYLEREFS="TS10" HPOS="1376" VPOS="1484" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1428" VPOS="1484" WIDTH="16"/>
            <String ID="TB21.L6.W4" STYLEREFS="TS10" HPOS="1444" VPOS="1484" WIDTH="120" HEIGHT="28" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="1564" VPOS="1484" WIDTH="20"/>
            <String ID="TB21.L6.W5" STYLEREFS="TS10" HPOS="1584" VPOS="1484" WIDTH="80" HEIGHT="28" CONTENT="enter" SUBS_TYPE="HypPart1" SUBS_CONTENT="entertainment." WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB21.L7" HPOS="1168" VPOS="1532" WIDTH="504" HEIGHT="36">
            <String ID="TB21.L7.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1532" WIDTH="148" HEIGHT="28" CONTENT="tainment." SUBS_TYPE="HypPart2" SUBS_CONTENT="entertainment." WC="0.98"/>
            <SP HPOS="1316" VPOS="1532" WIDTH="20"/>
            <String ID="TB21.L7.W2" STYLEREFS="TS10" HPOS="1336" VPOS="1532" WIDTH="116" HEIGHT="28" CONTENT="Parents" WC="0.98"/>
            <SP HPOS="1452" VPOS="1532" WIDTH="20"/>
            <String ID="TB21.L7.W3" STYLEREFS="TS10" HPOS="1472" VPOS="1540" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="1520" VPOS="1532" WIDTH="12"/>
            <String ID="TB21.L7.W4" STYLEREFS="TS10" HPOS="1532" VPOS="1532" WIDTH="140" HEIGHT="36" CONTENT="cordially" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L8" HPOS="1168" VPOS="1580" WIDTH="428" HEIGHT="28">
            <String ID="TB21.L8.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1580" WIDTH="112" HEIGHT="28" CONTENT="invited" WC="0.98"/>
            <SP HPOS="1280" VPOS="1580" WIDTH="12"/>
            <String ID="TB21.L8.W2" STYLEREFS="TS10" HPOS="1292" VPOS="1580" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="1324" VPOS="1580" WIDTH="12"/>
            <String ID="TB21.L8.W3" STYLEREFS="TS10" HPOS="1336" VPOS="1580" WIDTH="72" HEIGHT="28" CONTENT="visit" WC="0.98"/>
            <SP HPOS="1408" VPOS="1580" WIDTH="12"/>
            <String ID="TB21.L8.W4" STYLEREFS="TS10" HPOS="1420" VPOS="1580" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1472" VPOS="1580" WIDTH="8"/>
            <String ID="TB21.L8.W5" STYLEREFS="TS10" HPOS="1480" VPOS="1580" WIDTH="116" HEIGHT="28" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
