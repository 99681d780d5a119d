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
    <TextStyle ID="TS9" FONTFAMILY="Liberation Serif" FONTSIZE="2.2"/>
    <TextStyle ID="TS10" FONTFAMILY="Liberation Serif" FONTSIZE="2.4"/>
    <TextStyle ID="TS12" FONTFAMILY="Liberation Serif" FONTSIZE="2.9"/>
    <TextStyle ID="TS14" FONTFAMILY="Liberation Serif" FONTSIZE="3.4"/>
    <TextStyle ID="TS16" FONTFAMILY="Liberation Serif" FONTSIZE="3.8"/>
    <TextStyle ID="TS18" FONTFAMILY="Liberation Serif" FONTSIZE="4.3"/>
    <TextStyle ID="TS19" FONTFAMILY="Liberation Serif" FONTSIZE="4.6"/>
    <TextStyle ID="TS32" FONTFAMILY="Liberation Serif" FONTSIZE="7.7"/>
    <TextStyle ID="TS36" FONTFAMILY="Liberation Serif" FONTSIZE="8.6"/>
    <TextStyle ID="TS45" FONTFAMILY="Liberation Serif" FONTSIZE="10.8"/>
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
            <String ID="TB2.L1.W9" STYLEREFS="TS10" HPOS="1276" VPOS="256" WIDTH="48" HEIGHT="36" CONTENT="12," WC="0.98"/>
            <SP HPOS="1324" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W10" STYLEREFS="TS10" HPOS="1340" VPOS="256" WIDTH="88" HEIGHT="28" CONTENT="1901." WC="0.98"/>
            <SP HPOS="1428" VPOS="256" WIDTH="12"/>
            <String ID="TB2.L1.W11" STYLEREFS="TS10" HPOS="1440" VPOS="272" WIDTH="48" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="1488" VPOS="256" WIDTH="8"/>
            <String ID="TB2.L1.W12" STYLEREFS="TS10" HPOS="1496" VPOS="256" WIDTH="64" HEIGHT="28" CONTENT="NO." WC="0.98"/>
            <SP HPOS="1560" VPOS="256" WIDTH="16"/>
            <String ID="TB2.L1.W13" STYLEREFS="TS10" HPOS="1576" VPOS="256" WIDTH="28" HEIGHT="28" CONTENT="2." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="328" VPOS="1796" WIDTH="560" HEIGHT="120" language="eng">
          <TextLine ID="TB3.L1" HPOS="328" VPOS="1796" WIDTH="560" HEIGHT="120">
            <String ID="TB3.L1.W1" STYLEREFS="TS45" HPOS="328" VPOS="1796" WIDTH="560" HEIGHT="120" CONTENT="SEEDS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="280" VPOS="1956" WIDTH="648" HEIGHT="64" language="eng">
          <TextLine ID="TB4.L1" HPOS="280" VPOS="1956" WIDTH="648" HEIGHT="64">
            <String ID="TB4.L1.W1" STYLEREFS="TS18" HPOS="280" VPOS="1956" WIDTH="180" HEIGHT="48" CONTENT="Order" WC="0.98"/>
            <SP HPOS="460" VPOS="1956" WIDTH="16"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS18" HPOS="476" VPOS="1956" WIDTH="136" HEIGHT="48" CONTENT="Now" WC="0.98"/>
            <SP HPOS="612" VPOS="1956" WIDTH="20"/>
            <String ID="TB4.L1.W3" STYLEREFS="TS18" HPOS="632" VPOS="1956" WIDTH="88" HEIGHT="64" CONTENT="for" WC="0.98"/>
            <SP HPOS="720" VPOS="1956" WIDTH="16"/>
            <String ID="TB4.L1.W4" STYLEREFS="TS18" HPOS="736" VPOS="1956" WIDTH="192" HEIGHT="64" CONTENT="Spring" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="232" VPOS="2040" WIDTH="744" HEIGHT="96" language="eng">
          <TextLine ID="TB5.L1" HPOS="232" VPOS="2040" WIDTH="744" HEIGHT="96">
            <String ID="TB5.L1.W1" STYLEREFS="TS36" HPOS="232" VPOS="2040" WIDTH="380" HEIGHT="96" CONTENT="FREE" WC="0.98"/>
            <SP HPOS="612" VPOS="2040" WIDTH="36"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS36" HPOS="648" VPOS="2040" WIDTH="328" HEIGHT="96" CONTENT="LIST" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="324" VPOS="2168" WIDTH="564" HEIGHT="68" language="eng">
          <TextLine ID="TB6.L1" HPOS="324" VPOS="2168" WIDTH="564" HEIGHT="68">
            <String ID="TB6.L1.W1" STYLEREFS="TS19" HPOS="324" VPOS="2168" WIDTH="192" HEIGHT="68" CONTENT="Valley" WC="0.98"/>
            <SP HPOS="516" VPOS="2168" WIDTH="12"/>
            <String ID="TB6.L1.W2" STYLEREFS="TS19" HPOS="528" VPOS="2168" WIDTH="144" HEIGHT="52" CONTENT="Seed" WC="0.98"/>
            <SP HPOS="672" VPOS="2168" WIDTH="16"/>
            <String ID="TB6.L1.W3" STYLEREFS="TS19" HPOS="688" VPOS="2168" WIDTH="200" HEIGHT="52" CONTENT="House" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="1216" VPOS="448" WIDTH="412" HEIGHT="44" language="eng">
          <TextLine ID="TB7.L1" HPOS="1216" VPOS="448" WIDTH="412" HEIGHT="44">
            <String ID="TB7.L1.W1" STYLEREFS="TS16" HPOS="1216" VPOS="448" WIDTH="412" HEIGHT="44" CONTENT="OVERCOATS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="1224" VPOS="604" WIDTH="392" HEIGHT="36" language="eng">
          <TextLine ID="TB8.L1" HPOS="1224" VPOS="604" WIDTH="392" HEIGHT="36">
            <String ID="TB8.L1.W1" STYLEREFS="TS10" HPOS="1224" VPOS="604" WIDTH="64" HEIGHT="28" CONTENT="Our" WC="0.98"/>
            <SP HPOS="1288" VPOS="604" WIDTH="16"/>
            <String ID="TB8.L1.W2" STYLEREFS="TS10" HPOS="1304" VPOS="604" WIDTH="92" HEIGHT="28" CONTENT="Great" WC="0.98"/>
            <SP HPOS="1396" VPOS="604" WIDTH="12"/>
            <String ID="TB8.L1.W3" STYLEREFS="TS10" HPOS="1408" VPOS="604" WIDTH="132" HEIGHT="36" CONTENT="January" WC="0.98"/>
            <SP HPOS="1540" VPOS="604" WIDTH="4"/>
            <String ID="TB8.L1.W4" STYLEREFS="TS10" HPOS="1544" VPOS="604" WIDTH="72" HEIGHT="28" CONTENT="Sale" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="1220" VPOS="724" WIDTH="396" HEIGHT="44" language="eng">
          <TextLine ID="TB9.L1" HPOS="1220" VPOS="724" WIDTH="396" HEIGHT="44">
            <String ID="TB9.L1.W1" STYLEREFS="TS16" HPOS="1220" VPOS="724" WIDTH="180" HEIGHT="44" CONTENT="HALF" WC="0.98"/>
            <SP HPOS="1400" VPOS="724" WIDTH="16"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS16" HPOS="1416" VPOS="724" WIDTH="200" HEIGHT="44" CONTENT="PRICE" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="1224" VPOS="856" WIDTH="388" HEIGHT="40" language="eng">
          <TextLine ID="TB10.L1" HPOS="1224" VPOS="856" WIDTH="388" HEIGHT="40">
            <String ID="TB10.L1.W1" STYLEREFS="TS14" HPOS="1224" VPOS="856" WIDTH="84" HEIGHT="40" CONTENT="The" WC="0.98"/>
            <SP HPOS="1308" VPOS="856" WIDTH="20"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS14" HPOS="1328" VPOS="856" WIDTH="160" HEIGHT="40" CONTENT="Corner" WC="0.98"/>
            <SP HPOS="1488" VPOS="856" WIDTH="8"/>
            <String ID="TB10.L1.W3" STYLEREFS="TS14" HPOS="1496" VPOS="856" WIDTH="116" HEIGHT="40" CONTENT="Store" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="124" VPOS="332" WIDTH="416" HEIGHT="40" language="eng">
          <TextLine ID="TB11.L1" HPOS="124" VPOS="332" WIDTH="416" HEIGHT="40">
            <String ID="TB11.L1.W1" STYLEREFS="TS12" HPOS="124" VPOS="332" WIDTH="140" HEIGHT="40" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="264" VPOS="332" WIDTH="12"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS12" HPOS="276" VPOS="332" WIDTH="264" HEIGHT="36" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="80" VPOS="388" WIDTH="508" HEIGHT="420" language="eng">
          <TextLine ID="TB12.L1" HPOS="120" VPOS="388" WIDTH="468" HEIGHT="28">
            <String ID="TB12.L1.W1" STYLEREFS="TS10" HPOS="120" VPOS="388" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="184" VPOS="388" WIDTH="40"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS10" HPOS="224" VPOS="388" WIDTH="204" HEIGHT="28" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="428" VPOS="388" WIDTH="36"/>
            <String ID="TB12.L1.W3" STYLEREFS="TS10" HPOS="464" VPOS="388" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="492" VPOS="388" WIDTH="44"/>
            <String ID="TB12.L1.W4" STYLEREFS="TS10" HPOS="536" VPOS="388" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L2" HPOS="80" VPOS="436" WIDTH="508" HEIGHT="36">
            <String ID="TB12.L2.W1" STYLEREFS="TS10" HPOS="80" VPOS="436" WIDTH="88" HEIGHT="36" CONTENT="depot" WC="0.98"/>
            <SP HPOS="168" VPOS="436" WIDTH="16"/>
            <String ID="TB12.L2.W2" STYLEREFS="TS10" HPOS="184" VPOS="436" WIDTH="88" HEIGHT="28" CONTENT="stood" WC="0.98"/>
            <SP HPOS="272" VPOS="436" WIDTH="20"/>
            <String ID="TB12.L2.W3" STYLEREFS="TS10" HPOS="292" VPOS="436" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="320" VPOS="436" WIDTH="16"/>
            <String ID="TB12.L2.W4" STYLEREFS="TS10" HPOS="336" VPOS="436" WIDTH="132" HEIGHT="28" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="468" VPOS="436" WIDTH="20"/>
            <String ID="TB12.L2.W5" STYLEREFS="TS10" HPOS="488" VPOS="436" WIDTH="100" HEIGHT="28" CONTENT="below" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L3" HPOS="80" VPOS="484" WIDTH="508" HEIGHT="36">
            <String ID="TB12.L3.W1" STYLEREFS="TS10" HPOS="80" VPOS="492" WIDTH="64" HEIGHT="20" CONTENT="zero" WC="0.98"/>
            <SP HPOS="144" VPOS="484" WIDTH="16"/>
            <String ID="TB12.L3.W2" STYLEREFS="TS10" HPOS="160" VPOS="492" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="200" VPOS="484" WIDTH="12"/>
            <String ID="TB12.L3.W3" STYLEREFS="TS10" HPOS="212" VPOS="484" WIDTH="148" HEIGHT="36" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="360" VPOS="484" WIDTH="16"/>
            <String ID="TB12.L3.W4" STYLEREFS="TS10" HPOS="376" VPOS="484" WIDTH="144" HEIGHT="36" CONTENT="morning," WC="0.98"/>
            <SP HPOS="520" VPOS="484" WIDTH="16"/>
            <String ID="TB12.L3.W5" STYLEREFS="TS10" HPOS="536" VPOS="484" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L4" HPOS="80" VPOS="532" WIDTH="500" HEIGHT="28">
            <String ID="TB12.L4.W1" STYLEREFS="TS10" HPOS="80" VPOS="532" WIDTH="104" HEIGHT="28" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="184" VPOS="532" WIDTH="32"/>
            <String ID="TB12.L4.W2" STYLEREFS="TS10" HPOS="216" VPOS="532" WIDTH="80" HEIGHT="28" CONTENT="mark" WC="0.98"/>
            <SP HPOS="296" VPOS="532" WIDTH="32"/>
            <String ID="TB12.L4.W3" STYLEREFS="TS10" HPOS="328" VPOS="532" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="364" VPOS="532" WIDTH="28"/>
            <String ID="TB12.L4.W4" STYLEREFS="TS10" HPOS="392" VPOS="532" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="444" VPOS="532" WIDTH="28"/>
            <String ID="TB12.L4.W5" STYLEREFS="TS10" HPOS="472" VPOS="532" WIDTH="108" HEIGHT="28" CONTENT="winter." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L5" HPOS="80" VPOS="580" WIDTH="504" HEIGHT="36">
            <String ID="TB12.L5.W1" STYLEREFS="TS10" HPOS="80" VPOS="580" WIDTH="92" HEIGHT="28" CONTENT="Stock" WC="0.98"/>
            <SP HPOS="172" VPOS="580" WIDTH="28"/>
            <String ID="TB12.L5.W2" STYLEREFS="TS10" HPOS="200" VPOS="588" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="240" VPOS="580" WIDTH="28"/>
            <String ID="TB12.L5.W3" STYLEREFS="TS10" HPOS="268" VPOS="580" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="320" VPOS="580" WIDTH="20"/>
            <String ID="TB12.L5.W4" STYLEREFS="TS10" HPOS="340" VPOS="588" WIDTH="76" HEIGHT="28" CONTENT="open" WC="0.98"/>
            <SP HPOS="416" VPOS="580" WIDTH="28"/>
            <String ID="TB12.L5.W5" STYLEREFS="TS10" HPOS="444" VPOS="584" WIDTH="88" HEIGHT="32" CONTENT="range" WC="0.98"/>
            <SP HPOS="532" VPOS="580" WIDTH="24"/>
            <String ID="TB12.L5.W6" STYLEREFS="TS10" HPOS="556" VPOS="580" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L6" HPOS="80" VPOS="628" WIDTH="504" HEIGHT="36">
            <String ID="TB12.L6.W1" STYLEREFS="TS10" HPOS="80" VPOS="628" WIDTH="128" HEIGHT="36" CONTENT="reported" WC="0.98"/>
            <SP HPOS="208" VPOS="628" WIDTH="36"/>
            <String ID="TB12.L6.W2" STYLEREFS="TS10" HPOS="244" VPOS="628" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
            <SP HPOS="276" VPOS="628" WIDTH="32"/>
            <String ID="TB12.L6.W3" STYLEREFS="TS10" HPOS="308" VPOS="628" WIDTH="92" HEIGHT="28" CONTENT="better" WC="0.98"/>
            <SP HPOS="400" VPOS="628" WIDTH="32"/>
            <String ID="TB12.L6.W4" STYLEREFS="TS10" HPOS="432" VPOS="628" WIDTH="152" HEIGHT="28" CONTENT="condition" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L7" HPOS="80" VPOS="676" WIDTH="496" HEIGHT="36">
            <String ID="TB12.L7.W1" STYLEREFS="TS10" HPOS="80" VPOS="676" WIDTH="68" HEIGHT="28" CONTENT="than" WC="0.98"/>
            <SP HPOS="148" VPOS="676" WIDTH="12"/>
            <String ID="TB12.L7.W2" STYLEREFS="TS10" HPOS="160" VPOS="684" WIDTH="60" HEIGHT="20" CONTENT="was" WC="0.98"/>
            <SP HPOS="220" VPOS="676" WIDTH="12"/>
            <String ID="TB12.L7.W3" STYLEREFS="TS10" HPOS="232" VPOS="676" WIDTH="144" HEIGHT="36" CONTENT="expected." WC="0.98"/>
            <SP HPOS="376" VPOS="676" WIDTH="20"/>
            <String ID="TB12.L7.W4" STYLEREFS="TS10" HPOS="396" VPOS="676" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="460" VPOS="676" WIDTH="8"/>
            <String ID="TB12.L7.W5" STYLEREFS="TS10" HPOS="468" VPOS="676" WIDTH="48" HEIGHT="28" CONTENT="ice" WC="0.98"/>
            <SP HPOS="516" VPOS="676" WIDTH="8"/>
            <String ID="TB12.L7.W6" STYLEREFS="TS10" HPOS="524" VPOS="676" WIDTH="52" HEIGHT="28" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harvest" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB12.L8" HPOS="80" VPOS="724" WIDTH="504" HEIGHT="28">
            <String ID="TB12.L8.W1" STYLEREFS="TS10" HPOS="80" VPOS="724" WIDTH="64" HEIGHT="28" CONTENT="vest" SUBS_TYPE="HypPart2" SUBS_CONTENT="harvest" WC="0.98"/>
            <SP HPOS="144" VPOS="724" WIDTH="12"/>
            <String ID="TB12.L8.W2" STYLEREFS="TS10" HPOS="156" VPOS="724" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="220" VPOS="724" WIDTH="16"/>
            <String ID="TB12.L8.W3" STYLEREFS="TS10" HPOS="236" VPOS="732" WIDTH="172" HEIGHT="20" CONTENT="commence" WC="0.98"/>
            <SP HPOS="408" VPOS="724" WIDTH="8"/>
            <String ID="TB12.L8.W4" STYLEREFS="TS10" HPOS="416" VPOS="732" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
            <SP HPOS="448" VPOS="724" WIDTH="16"/>
            <String ID="TB12.L8.W5" STYLEREFS="TS10" HPOS="464" VPOS="732" WIDTH="76" HEIGHT="20" CONTENT="soon" WC="0.98"/>
            <SP HPOS="540" VPOS="724" WIDTH="12"/>
            <String ID="TB12.L8.W6" STYLEREFS="TS10" HPOS="552" VPOS="732" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB12.L9" HPOS="80" VPOS="772" WIDTH="332" HEIGHT="36">
            <String ID="TB12.L9.W1" STYLEREFS="TS10" HPOS="80" VPOS="772" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="132" VPOS="772" WIDTH="8"/>
            <String ID="TB12.L9.W2" STYLEREFS="TS10" HPOS="140" VPOS="772" WIDTH="80" HEIGHT="28" CONTENT="wind" WC="0.98"/>
            <SP HPOS="220" VPOS="772" WIDTH="12"/>
            <String ID="TB12.L9.W3" STYLEREFS="TS10" HPOS="232" VPOS="776" WIDTH="72" HEIGHT="32" CONTENT="goes" WC="0.98"/>
            <SP HPOS="304" VPOS="772" WIDTH="12"/>
            <String ID="TB12.L9.W4" STYLEREFS="TS10" HPOS="316" VPOS="772" WIDTH="96" HEIGHT="28" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="136" VPOS="852" WIDTH="392" HEIGHT="36" language="eng">
          <TextLine ID="TB13.L1" HPOS="136" VPOS="852" WIDTH="392" HEIGHT="36">
            <String ID="TB13.L1.W1" STYLEREFS="TS12" HPOS="136" VPOS="852" WIDTH="204" HEIGHT="36" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="340" VPOS="852" WIDTH="12"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS12" HPOS="352" VPOS="852" WIDTH="176" HEIGHT="36" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="80" VPOS="908" WIDTH="508" HEIGHT="364" language="eng">
          <TextLine ID="TB14.L1" HPOS="120" VPOS="908" WIDTH="464" HEIGHT="36">
            <String ID="TB14.L1.W1" STYLEREFS="TS10" HPOS="120" VPOS="908" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="184" VPOS="908" WIDTH="12"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS10" HPOS="196" VPOS="908" WIDTH="104" HEIGHT="28" CONTENT="winter" WC="0.98"/>
            <SP HPOS="300" VPOS="908" WIDTH="12"/>
            <String ID="TB14.L1.W3" STYLEREFS="TS10" HPOS="312" VPOS="908" WIDTH="72" HEIGHT="28" CONTENT="term" WC="0.98"/>
            <SP HPOS="384" VPOS="908" WIDTH="20"/>
            <String ID="TB14.L1.W4" STYLEREFS="TS10" HPOS="404" VPOS="908" WIDTH="92" HEIGHT="36" CONTENT="began" WC="0.98"/>
            <SP HPOS="496" VPOS="908" WIDTH="16"/>
            <String ID="TB14.L1.W5" STYLEREFS="TS10" HPOS="512" VPOS="908" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L2" HPOS="80" VPOS="956" WIDTH="504" HEIGHT="28">
            <String ID="TB14.L2.W1" STYLEREFS="TS10" HPOS="80" VPOS="964" WIDTH="36" HEIGHT="20" CONTENT="an" WC="0.98"/>
            <SP HPOS="116" VPOS="956" WIDTH="20"/>
            <String ID="TB14.L2.W2" STYLEREFS="TS10" HPOS="136" VPOS="956" WIDTH="168" HEIGHT="28" CONTENT="attendance" WC="0.98"/>
            <SP HPOS="304" VPOS="956" WIDTH="20"/>
            <String ID="TB14.L2.W3" STYLEREFS="TS10" HPOS="324" VPOS="956" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="360" VPOS="956" WIDTH="16"/>
            <String ID="TB14.L2.W4" STYLEREFS="TS10" HPOS="376" VPOS="964" WIDTH="60" HEIGHT="20" CONTENT="one" WC="0.98"/>
            <SP HPOS="436" VPOS="956" WIDTH="20"/>
            <String ID="TB14.L2.W5" STYLEREFS="TS10" HPOS="456" VPOS="956" WIDTH="128" HEIGHT="28" CONTENT="hundred" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L3" HPOS="80" VPOS="1004" WIDTH="504" HEIGHT="36">
            <String ID="TB14.L3.W1" STYLEREFS="TS10" HPOS="80" VPOS="1004" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="136" VPOS="1004" WIDTH="12"/>
            <String ID="TB14.L3.W2" STYLEREFS="TS10" HPOS="148" VPOS="1004" WIDTH="112" HEIGHT="28" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="260" VPOS="1004" WIDTH="16"/>
            <String ID="TB14.L3.W3" STYLEREFS="TS10" HPOS="276" VPOS="1004" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="340" VPOS="1004" WIDTH="8"/>
            <String ID="TB14.L3.W4" STYLEREFS="TS10" HPOS="348" VPOS="1008" WIDTH="144" HEIGHT="32" CONTENT="grammar" WC="0.98"/>
            <SP HPOS="492" VPOS="1004" WIDTH="8"/>
            <String ID="TB14.L3.W5" STYLEREFS="TS10" HPOS="500" VPOS="1012" WIDTH="84" HEIGHT="20" CONTENT="room" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L4" HPOS="80" VPOS="1052" WIDTH="508" HEIGHT="36">
            <String ID="TB14.L4.W1" STYLEREFS="TS10" HPOS="80" VPOS="1052" WIDTH="52" HEIGHT="28" CONTENT="has" WC="0.98"/>
            <SP HPOS="132" VPOS="1052" WIDTH="20"/>
            <String ID="TB14.L4.W2" STYLEREFS="TS10" HPOS="152" VPOS="1060" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
            <SP HPOS="172" VPOS="1052" WIDTH="16"/>
            <String ID="TB14.L4.W3" STYLEREFS="TS10" HPOS="188" VPOS="1060" WIDTH="68" HEIGHT="20" CONTENT="new" WC="0.98"/>
            <SP HPOS="256" VPOS="1052" WIDTH="16"/>
            <String ID="TB14.L4.W4" STYLEREFS="TS10" HPOS="272" VPOS="1052" WIDTH="92" HEIGHT="36" CONTENT="globe" WC="0.98"/>
            <SP HPOS="364" VPOS="1052" WIDTH="12"/>
            <String ID="TB14.L4.W5" STYLEREFS="TS10" HPOS="376" VPOS="1052" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="432" VPOS="1052" WIDTH="20"/>
            <String ID="TB14.L4.W6" STYLEREFS="TS10" HPOS="452" VPOS="1060" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
            <SP HPOS="472" VPOS="1052" WIDTH="16"/>
            <String ID="TB14.L4.W7" STYLEREFS="TS10" HPOS="488" VPOS="1052" WIDTH="44" HEIGHT="28" CONTENT="set" WC="0.98"/>
            <SP HPOS="532" VPOS="1052" WIDTH="20"/>
            <String ID="TB14.L4.W8" STYLEREFS="TS10" HPOS="552" VPOS="1052" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L5" HPOS="80" VPOS="1100" WIDTH="508" HEIGHT="36">
            <String ID="TB14.L5.W1" STYLEREFS="TS10" HPOS="80" VPOS="1100" WIDTH="68" HEIGHT="28" CONTENT="wall" WC="0.98"/>
            <SP HPOS="148" VPOS="1100" WIDTH="16"/>
            <String ID="TB14.L5.W2" STYLEREFS="TS10" HPOS="164" VPOS="1108" WIDTH="92" HEIGHT="28" CONTENT="maps," WC="0.98"/>
            <SP HPOS="256" VPOS="1100" WIDTH="20"/>
            <String ID="TB14.L5.W3" STYLEREFS="TS10" HPOS="276" VPOS="1100" WIDTH="156" HEIGHT="36" CONTENT="purchased" WC="0.98"/>
            <SP HPOS="432" VPOS="1100" WIDTH="16"/>
            <String ID="TB14.L5.W4" STYLEREFS="TS10" HPOS="448" VPOS="1100" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
            <SP HPOS="520" VPOS="1100" WIDTH="16"/>
            <String ID="TB14.L5.W5" STYLEREFS="TS10" HPOS="536" VPOS="1100" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L6" HPOS="80" VPOS="1148" WIDTH="496" HEIGHT="36">
            <String ID="TB14.L6.W1" STYLEREFS="TS10" HPOS="80" VPOS="1148" WIDTH="136" HEIGHT="36" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="216" VPOS="1148" WIDTH="20"/>
            <String ID="TB14.L6.W2" STYLEREFS="TS10" HPOS="236" VPOS="1148" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="272" VPOS="1148" WIDTH="16"/>
            <String ID="TB14.L6.W3" STYLEREFS="TS10" HPOS="288" VPOS="1148" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="340" VPOS="1148" WIDTH="16"/>
            <String ID="TB14.L6.W4" STYLEREFS="TS10" HPOS="356" VPOS="1148" WIDTH="120" HEIGHT="28" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="476" VPOS="1148" WIDTH="20"/>
            <String ID="TB14.L6.W5" STYLEREFS="TS10" HPOS="496" VPOS="1148" WIDTH="80" HEIGHT="28" CONTENT="enter" SUBS_TYPE="HypPart1" SUBS_CONTENT="entertainment." WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB14.L7" HPOS="80" VPOS="1196" WIDTH="504" HEIGHT="36">
            <String ID="TB14.L7.W1" STYLEREFS="TS10" HPOS="80" VPOS="1196" WIDTH="148" HEIGHT="28" CONTENT="tainment." SUBS_TYPE="HypPart2" SUBS_CONTENT="entertainment." WC="0.98"/>
            <SP HPOS="228" VPOS="1196" WIDTH="20"/>
            <String ID="TB14.L7.W2" STYLEREFS="TS10" HPOS="248" VPOS="1196" WIDTH="116" HEIGHT="28" CONTENT="Parents" WC="0.98"/>
            <SP HPOS="364" VPOS="1196" WIDTH="20"/>
            <String ID="TB14.L7.W3" STYLEREFS="TS10" HPOS="384" VPOS="1204" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="432" VPOS="1196" WIDTH="12"/>
            <String ID="TB14.L7.W4" STYLEREFS="TS10" HPOS="444" VPOS="1196" WIDTH="140" HEIGHT="36" CONTENT="cordially" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB14.L8" HPOS="80" VPOS="1244" WIDTH="428" HEIGHT="28">
            <String ID="TB14.L8.W1" STYLEREFS="TS10" HPOS="80" VPOS="1244" WIDTH="112" HEIGHT="28" CONTENT="invited" WC="0.98"/>
            <SP HPOS="192" VPOS="1244" WIDTH="12"/>
            <String ID="TB14.L8.W2" STYLEREFS="TS10" HPOS="204" VPOS="1244" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="236" VPOS="1244" WIDTH="12"/>
            <String ID="TB14.L8.W3" STYLEREFS="TS10" HPOS="248" VPOS="1244" WIDTH="72" HEIGHT="28" CONTENT="visit" WC="0.98"/>
            <SP HPOS="320" VPOS="1244" WIDTH="12"/>
            <String ID="TB14.L8.W4" STYLEREFS="TS10" HPOS="332" VPOS="1244" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="384" VPOS="1244" WIDTH="8"/>
            <String ID="TB14.L8.W5" STYLEREFS="TS10" HPOS="392" VPOS="1244" WIDTH="116" HEIGHT="28" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="112" VPOS="1324" WIDTH="444" HEIGHT="40" language="eng">
          <TextLine ID="TB15.L1" HPOS="112" VPOS="1324" WIDTH="444" HEIGHT="40">
            <String ID="TB15.L1.W1" STYLEREFS="TS12" HPOS="112" VPOS="1324" WIDTH="100" HEIGHT="36" CONTENT="THE" WC="0.98"/>
            <SP HPOS="212" VPOS="1324" WIDTH="12"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS12" HPOS="224" VPOS="1324" WIDTH="116" HEIGHT="36" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="340" VPOS="1324" WIDTH="12"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS12" HPOS="352" VPOS="1324" WIDTH="204" HEIGHT="40" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="80" VPOS="1380" WIDTH="508" HEIGHT="228" language="eng">
          <TextLine ID="TB16.L1" HPOS="120" VPOS="1380" WIDTH="468" HEIGHT="36">
            <String ID="TB16.L1.W1" STYLEREFS="TS10" HPOS="120" VPOS="1380" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="184" VPOS="1380" WIDTH="20"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS10" HPOS="204" VPOS="1380" WIDTH="64" HEIGHT="28" CONTENT="iron" WC="0.98"/>
            <SP HPOS="268" VPOS="1380" WIDTH="24"/>
            <String ID="TB16.L1.W3" STYLEREFS="TS10" HPOS="292" VPOS="1380" WIDTH="104" HEIGHT="36" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="396" VPOS="1380" WIDTH="20"/>
            <String ID="TB16.L1.W4" STYLEREFS="TS10" HPOS="416" VPOS="1380" WIDTH="100" HEIGHT="28" CONTENT="below" WC="0.98"/>
            <SP HPOS="516" VPOS="1380" WIDTH="20"/>
            <String ID="TB16.L1.W5" STYLEREFS="TS10" HPOS="536" VPOS="1380" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L2" HPOS="80" VPOS="1428" WIDTH="504" HEIGHT="36">
            <String ID="TB16.L2.W1" STYLEREFS="TS10" HPOS="80" VPOS="1428" WIDTH="68" HEIGHT="28" CONTENT="mill" WC="0.98"/>
            <SP HPOS="148" VPOS="1428" WIDTH="20"/>
            <String ID="TB16.L2.W2" STYLEREFS="TS10" HPOS="168" VPOS="1436" WIDTH="60" HEIGHT="20" CONTENT="was" WC="0.98"/>
            <SP HPOS="228" VPOS="1428" WIDTH="20"/>
            <String ID="TB16.L2.W3" STYLEREFS="TS10" HPOS="248" VPOS="1428" WIDTH="112" HEIGHT="36" CONTENT="opened" WC="0.98"/>
            <SP HPOS="360" VPOS="1428" WIDTH="24"/>
            <String ID="TB16.L2.W4" STYLEREFS="TS10" HPOS="384" VPOS="1428" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="416" VPOS="1428" WIDTH="20"/>
            <String ID="TB16.L2.W5" STYLEREFS="TS10" HPOS="436" VPOS="1428" WIDTH="88" HEIGHT="28" CONTENT="travel" WC="0.98"/>
            <SP HPOS="524" VPOS="1428" WIDTH="20"/>
            <String ID="TB16.L2.W6" STYLEREFS="TS10" HPOS="544" VPOS="1436" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L3" HPOS="80" VPOS="1476" WIDTH="504" HEIGHT="36">
            <String ID="TB16.L3.W1" STYLEREFS="TS10" HPOS="80" VPOS="1476" WIDTH="140" HEIGHT="36" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="220" VPOS="1476" WIDTH="16"/>
            <String ID="TB16.L3.W2" STYLEREFS="TS10" HPOS="236" VPOS="1476" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="292" VPOS="1476" WIDTH="12"/>
            <String ID="TB16.L3.W3" STYLEREFS="TS10" HPOS="304" VPOS="1476" WIDTH="76" HEIGHT="36" CONTENT="forty" WC="0.98"/>
            <SP HPOS="380" VPOS="1476" WIDTH="16"/>
            <String ID="TB16.L3.W4" STYLEREFS="TS10" HPOS="396" VPOS="1480" WIDTH="120" HEIGHT="32" CONTENT="wagons" WC="0.98"/>
            <SP HPOS="516" VPOS="1476" WIDTH="12"/>
            <String ID="TB16.L3.W5" STYLEREFS="TS10" HPOS="528" VPOS="1476" WIDTH="56" HEIGHT="28" CONTENT="had" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L4" HPOS="80" VPOS="1524" WIDTH="508" HEIGHT="36">
            <String ID="TB16.L4.W1" STYLEREFS="TS10" HPOS="80" VPOS="1524" WIDTH="104" HEIGHT="36" CONTENT="passed" WC="0.98"/>
            <SP HPOS="184" VPOS="1524" WIDTH="16"/>
            <String ID="TB16.L4.W2" STYLEREFS="TS10" HPOS="200" VPOS="1532" WIDTH="72" HEIGHT="20" CONTENT="over" WC="0.98"/>
            <SP HPOS="272" VPOS="1524" WIDTH="8"/>
            <String ID="TB16.L4.W3" STYLEREFS="TS10" HPOS="280" VPOS="1524" WIDTH="24" HEIGHT="28" CONTENT="it" WC="0.98"/>
            <SP HPOS="304" VPOS="1524" WIDTH="16"/>
            <String ID="TB16.L4.W4" STYLEREFS="TS10" HPOS="320" VPOS="1524" WIDTH="100" HEIGHT="28" CONTENT="before" WC="0.98"/>
            <SP HPOS="420" VPOS="1524" WIDTH="8"/>
            <String ID="TB16.L4.W5" STYLEREFS="TS10" HPOS="428" VPOS="1524" WIDTH="76" HEIGHT="28" CONTENT="dark." WC="0.98"/>
            <SP HPOS="504" VPOS="1524" WIDTH="20"/>
            <String ID="TB16.L4.W6" STYLEREFS="TS10" HPOS="524" VPOS="1524" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB16.L5" HPOS="80" VPOS="1572" WIDTH="504" HEIGHT="36">
            <String ID="TB16.L5.W1" STYLEREFS="TS10" HPOS="80" VPOS="1572" WIDTH="108" HEIGHT="36" CONTENT="county" WC="0.98"/>
            <SP HPOS="188" VPOS="1572" WIDTH="156"/>
            <String ID="TB16.L5.W2" STYLEREFS="TS10" HPOS="344" VPOS="1572" WIDTH="240" HEIGHT="28" CONTENT="commissioners" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="656" VPOS="332" WIDTH="436" HEIGHT="40" language="eng">
          <TextLine ID="TB17.L1" HPOS="656" VPOS="332" WIDTH="436" HEIGHT="40">
            <String ID="TB17.L1.W1" STYLEREFS="TS12" HPOS="656" VPOS="332" WIDTH="268" HEIGHT="40" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="924" VPOS="332" WIDTH="12"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS12" HPOS="936" VPOS="332" WIDTH="156" HEIGHT="36" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="624" VPOS="388" WIDTH="508" HEIGHT="412" language="eng">
          <TextLine ID="TB18.L1" HPOS="664" VPOS="388" WIDTH="464" HEIGHT="36">
            <String ID="TB18.L1.W1" STYLEREFS="TS10" HPOS="664" VPOS="388" WIDTH="160" HEIGHT="36" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="824" VPOS="388" WIDTH="12"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS10" HPOS="836" VPOS="388" WIDTH="76" HEIGHT="28" CONTENT="have" WC="0.98"/>
            <SP HPOS="912" VPOS="388" WIDTH="8"/>
            <String ID="TB18.L1.W3" STYLEREFS="TS10" HPOS="920" VPOS="388" WIDTH="72" HEIGHT="28" CONTENT="been" WC="0.98"/>
            <SP HPOS="992" VPOS="388" WIDTH="16"/>
            <String ID="TB18.L1.W4" STYLEREFS="TS10" HPOS="1008" VPOS="388" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="1036" VPOS="388" WIDTH="12"/>
            <String ID="TB18.L1.W5" STYLEREFS="TS10" HPOS="1048" VPOS="388" WIDTH="80" HEIGHT="28" CONTENT="work" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L2" HPOS="624" VPOS="436" WIDTH="500" HEIGHT="36">
            <String ID="TB18.L2.W1" STYLEREFS="TS10" HPOS="624" VPOS="436" WIDTH="72" HEIGHT="28" CONTENT="west" WC="0.98"/>
            <SP HPOS="696" VPOS="436" WIDTH="20"/>
            <String ID="TB18.L2.W2" STYLEREFS="TS10" HPOS="716" VPOS="436" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="752" VPOS="436" WIDTH="20"/>
            <String ID="TB18.L2.W3" STYLEREFS="TS10" HPOS="772" VPOS="436" WIDTH="80" HEIGHT="28" CONTENT="town" WC="0.98"/>
            <SP HPOS="852" VPOS="436" WIDTH="20"/>
            <String ID="TB18.L2.W4" STYLEREFS="TS10" HPOS="872" VPOS="436" WIDTH="48" HEIGHT="28" CONTENT="for" WC="0.98"/>
            <SP HPOS="920" VPOS="436" WIDTH="20"/>
            <String ID="TB18.L2.W5" STYLEREFS="TS10" HPOS="940" VPOS="444" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
            <SP HPOS="960" VPOS="436" WIDTH="16"/>
            <String ID="TB18.L2.W6" STYLEREFS="TS10" HPOS="976" VPOS="436" WIDTH="148" HEIGHT="36" CONTENT="fortnight," WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L3" HPOS="624" VPOS="484" WIDTH="508" HEIGHT="28">
            <String ID="TB18.L3.W1" STYLEREFS="TS10" HPOS="624" VPOS="484" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="680" VPOS="484" WIDTH="32"/>
            <String ID="TB18.L3.W2" STYLEREFS="TS10" HPOS="712" VPOS="484" WIDTH="24" HEIGHT="28" CONTENT="it" WC="0.98"/>
            <SP HPOS="736" VPOS="484" WIDTH="32"/>
            <String ID="TB18.L3.W3" STYLEREFS="TS10" HPOS="768" VPOS="484" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
            <SP HPOS="796" VPOS="484" WIDTH="28"/>
            <String ID="TB18.L3.W4" STYLEREFS="TS10" HPOS="824" VPOS="484" WIDTH="132" HEIGHT="28" CONTENT="rumored" WC="0.98"/>
            <SP HPOS="956" VPOS="484" WIDTH="32"/>
            <String ID="TB18.L3.W5" STYLEREFS="TS10" HPOS="988" VPOS="484" WIDTH="60" HEIGHT="28" CONTENT="that" WC="0.98"/>
            <SP HPOS="1048" VPOS="484" WIDTH="32"/>
            <String ID="TB18.L3.W6" STYLEREFS="TS10" HPOS="1080" VPOS="484" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L4" HPOS="624" VPOS="532" WIDTH="504" HEIGHT="28">
            <String ID="TB18.L4.W1" STYLEREFS="TS10" HPOS="624" VPOS="532" WIDTH="104" HEIGHT="28" CONTENT="branch" WC="0.98"/>
            <SP HPOS="728" VPOS="532" WIDTH="12"/>
            <String ID="TB18.L4.W2" STYLEREFS="TS10" HPOS="740" VPOS="532" WIDTH="64" HEIGHT="28" CONTENT="line" WC="0.98"/>
            <SP HPOS="804" VPOS="532" WIDTH="12"/>
            <String ID="TB18.L4.W3" STYLEREFS="TS10" HPOS="816" VPOS="532" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="880" VPOS="532" WIDTH="12"/>
            <String ID="TB18.L4.W4" STYLEREFS="TS10" HPOS="892" VPOS="532" WIDTH="40" HEIGHT="28" CONTENT="be" WC="0.98"/>
            <SP HPOS="932" VPOS="532" WIDTH="12"/>
            <String ID="TB18.L4.W5" STYLEREFS="TS10" HPOS="944" VPOS="532" WIDTH="140" HEIGHT="28" CONTENT="extended" WC="0.98"/>
            <SP HPOS="1084" VPOS="532" WIDTH="12"/>
            <String ID="TB18.L4.W6" STYLEREFS="TS10" HPOS="1096" VPOS="532" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L5" HPOS="624" VPOS="580" WIDTH="504" HEIGHT="36">
            <String ID="TB18.L5.W1" STYLEREFS="TS10" HPOS="624" VPOS="580" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="676" VPOS="580" WIDTH="16"/>
            <String ID="TB18.L5.W2" STYLEREFS="TS10" HPOS="692" VPOS="580" WIDTH="108" HEIGHT="36" CONTENT="spring." WC="0.98"/>
            <SP HPOS="800" VPOS="580" WIDTH="24"/>
            <String ID="TB18.L5.W3" STYLEREFS="TS10" HPOS="824" VPOS="580" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="888" VPOS="580" WIDTH="12"/>
            <String ID="TB18.L5.W4" STYLEREFS="TS10" HPOS="900" VPOS="588" WIDTH="144" HEIGHT="28" CONTENT="company" WC="0.98"/>
            <SP HPOS="1044" VPOS="580" WIDTH="20"/>
            <String ID="TB18.L5.W5" STYLEREFS="TS10" HPOS="1064" VPOS="580" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L6" HPOS="624" VPOS="628" WIDTH="504" HEIGHT="36">
            <String ID="TB18.L6.W1" STYLEREFS="TS10" HPOS="624" VPOS="636" WIDTH="52" HEIGHT="28" CONTENT="say" WC="0.98"/>
            <SP HPOS="676" VPOS="628" WIDTH="76"/>
            <String ID="TB18.L6.W2" STYLEREFS="TS10" HPOS="752" VPOS="628" WIDTH="132" HEIGHT="36" CONTENT="nothing." WC="0.98"/>
            <SP HPOS="884" VPOS="628" WIDTH="76"/>
            <String ID="TB18.L6.W3" STYLEREFS="TS10" HPOS="960" VPOS="628" WIDTH="168" HEIGHT="36" CONTENT="Beginning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L7" HPOS="624" VPOS="676" WIDTH="508" HEIGHT="36">
            <String ID="TB18.L7.W1" STYLEREFS="TS10" HPOS="624" VPOS="676" WIDTH="120" HEIGHT="36" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="744" VPOS="676" WIDTH="16"/>
            <String ID="TB18.L7.W2" STYLEREFS="TS10" HPOS="760" VPOS="676" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="812" VPOS="676" WIDTH="12"/>
            <String ID="TB18.L7.W3" STYLEREFS="TS10" HPOS="824" VPOS="676" WIDTH="136" HEIGHT="36" CONTENT="morning" WC="0.98"/>
            <SP HPOS="960" VPOS="676" WIDTH="16"/>
            <String ID="TB18.L7.W4" STYLEREFS="TS10" HPOS="976" VPOS="680" WIDTH="156" HEIGHT="32" CONTENT="passenger" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L8" HPOS="624" VPOS="724" WIDTH="504" HEIGHT="36">
            <String ID="TB18.L8.W1" STYLEREFS="TS10" HPOS="624" VPOS="724" WIDTH="72" HEIGHT="28" CONTENT="train" WC="0.98"/>
            <SP HPOS="696" VPOS="724" WIDTH="12"/>
            <String ID="TB18.L8.W2" STYLEREFS="TS10" HPOS="708" VPOS="724" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="772" VPOS="724" WIDTH="12"/>
            <String ID="TB18.L8.W3" STYLEREFS="TS10" HPOS="784" VPOS="724" WIDTH="84" HEIGHT="28" CONTENT="leave" WC="0.98"/>
            <SP HPOS="868" VPOS="724" WIDTH="12"/>
            <String ID="TB18.L8.W4" STYLEREFS="TS10" HPOS="880" VPOS="724" WIDTH="108" HEIGHT="36" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="988" VPOS="724" WIDTH="12"/>
            <String ID="TB18.L8.W5" STYLEREFS="TS10" HPOS="1000" VPOS="724" WIDTH="128" HEIGHT="28" CONTENT="minutes" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB18.L9" HPOS="624" VPOS="772" WIDTH="104" HEIGHT="28">
            <String ID="TB18.L9.W1" STYLEREFS="TS10" HPOS="624" VPOS="772" WIDTH="104" HEIGHT="28" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="656" VPOS="852" WIDTH="440" HEIGHT="36" language="eng">
          <TextLine ID="TB19.L1" HPOS="656" VPOS="852" WIDTH="440" HEIGHT="36">
            <String ID="TB19.L1.W1" STYLEREFS="TS12" HPOS="656" VPOS="852" WIDTH="296" HEIGHT="36" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="952" VPOS="852" WIDTH="12"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS12" HPOS="964" VPOS="852" WIDTH="132" HEIGHT="36" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="624" VPOS="908" WIDTH="508" HEIGHT="364" language="eng">
          <TextLine ID="TB20.L1" HPOS="664" VPOS="908" WIDTH="464" HEIGHT="28">
            <String ID="TB20.L1.W1" STYLEREFS="TS10" HPOS="664" VPOS="908" WIDTH="88" HEIGHT="28" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="752" VPOS="908" WIDTH="20"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS10" HPOS="772" VPOS="916" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="820" VPOS="908" WIDTH="16"/>
            <String ID="TB20.L1.W3" STYLEREFS="TS10" HPOS="836" VPOS="916" WIDTH="72" HEIGHT="20" CONTENT="now" WC="0.98"/>
            <SP HPOS="908" VPOS="908" WIDTH="16"/>
            <String ID="TB20.L1.W4" STYLEREFS="TS10" HPOS="924" VPOS="908" WIDTH="44" HEIGHT="28" CONTENT="set" WC="0.98"/>
            <SP HPOS="968" VPOS="908" WIDTH="16"/>
            <String ID="TB20.L1.W5" STYLEREFS="TS10" HPOS="984" VPOS="916" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
            <SP HPOS="1016" VPOS="908" WIDTH="20"/>
            <String ID="TB20.L1.W6" STYLEREFS="TS10" HPOS="1036" VPOS="908" WIDTH="44" HEIGHT="28" CONTENT="far" WC="0.98"/>
            <SP HPOS="1080" VPOS="908" WIDTH="16"/>
            <String ID="TB20.L1.W7" STYLEREFS="TS10" HPOS="1096" VPOS="916" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L2" HPOS="624" VPOS="956" WIDTH="504" HEIGHT="36">
            <String ID="TB20.L2.W1" STYLEREFS="TS10" HPOS="624" VPOS="956" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="676" VPOS="956" WIDTH="12"/>
            <String ID="TB20.L2.W2" STYLEREFS="TS10" HPOS="688" VPOS="956" WIDTH="108" HEIGHT="36" CONTENT="county" WC="0.98"/>
            <SP HPOS="796" VPOS="956" WIDTH="12"/>
            <String ID="TB20.L2.W3" STYLEREFS="TS10" HPOS="808" VPOS="956" WIDTH="60" HEIGHT="28" CONTENT="seat" WC="0.98"/>
            <SP HPOS="868" VPOS="956" WIDTH="16"/>
            <String ID="TB20.L2.W4" STYLEREFS="TS10" HPOS="884" VPOS="956" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="940" VPOS="956" WIDTH="16"/>
            <String ID="TB20.L2.W5" STYLEREFS="TS10" HPOS="956" VPOS="956" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1008" VPOS="956" WIDTH="8"/>
            <String ID="TB20.L2.W6" STYLEREFS="TS10" HPOS="1016" VPOS="956" WIDTH="72" HEIGHT="28" CONTENT="wire" WC="0.98"/>
            <SP HPOS="1088" VPOS="956" WIDTH="12"/>
            <String ID="TB20.L2.W7" STYLEREFS="TS10" HPOS="1100" VPOS="956" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L3" HPOS="624" VPOS="1004" WIDTH="504" HEIGHT="36">
            <String ID="TB20.L3.W1" STYLEREFS="TS10" HPOS="624" VPOS="1004" WIDTH="136" HEIGHT="36" CONTENT="expected" WC="0.98"/>
            <SP HPOS="760" VPOS="1004" WIDTH="28"/>
            <String ID="TB20.L3.W2" STYLEREFS="TS10" HPOS="788" VPOS="1004" WIDTH="68" HEIGHT="28" CONTENT="next" WC="0.98"/>
            <SP HPOS="856" VPOS="1004" WIDTH="32"/>
            <String ID="TB20.L3.W3" STYLEREFS="TS10" HPOS="888" VPOS="1004" WIDTH="88" HEIGHT="28" CONTENT="week." WC="0.98"/>
            <SP HPOS="976" VPOS="1004" WIDTH="32"/>
            <String ID="TB20.L3.W4" STYLEREFS="TS10" HPOS="1008" VPOS="1004" WIDTH="120" HEIGHT="36" CONTENT="Twenty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L4" HPOS="624" VPOS="1052" WIDTH="508" HEIGHT="36">
            <String ID="TB20.L4.W1" STYLEREFS="TS10" HPOS="624" VPOS="1052" WIDTH="176" HEIGHT="28" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="800" VPOS="1052" WIDTH="36"/>
            <String ID="TB20.L4.W2" STYLEREFS="TS10" HPOS="836" VPOS="1052" WIDTH="76" HEIGHT="28" CONTENT="have" WC="0.98"/>
            <SP HPOS="912" VPOS="1052" WIDTH="28"/>
            <String ID="TB20.L4.W3" STYLEREFS="TS10" HPOS="940" VPOS="1052" WIDTH="104" HEIGHT="36" CONTENT="signed" WC="0.98"/>
            <SP HPOS="1044" VPOS="1052" WIDTH="36"/>
            <String ID="TB20.L4.W4" STYLEREFS="TS10" HPOS="1080" VPOS="1052" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L5" HPOS="624" VPOS="1100" WIDTH="504" HEIGHT="28">
            <String ID="TB20.L5.W1" STYLEREFS="TS10" HPOS="624" VPOS="1100" WIDTH="132" HEIGHT="28" CONTENT="contract." WC="0.98"/>
            <SP HPOS="756" VPOS="1100" WIDTH="16"/>
            <String ID="TB20.L5.W2" STYLEREFS="TS10" HPOS="772" VPOS="1100" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="836" VPOS="1100" WIDTH="12"/>
            <String ID="TB20.L5.W3" STYLEREFS="TS10" HPOS="848" VPOS="1100" WIDTH="104" HEIGHT="28" CONTENT="central" WC="0.98"/>
            <SP HPOS="952" VPOS="1100" WIDTH="12"/>
            <String ID="TB20.L5.W4" STYLEREFS="TS10" HPOS="964" VPOS="1100" WIDTH="92" HEIGHT="28" CONTENT="office" WC="0.98"/>
            <SP HPOS="1056" VPOS="1100" WIDTH="8"/>
            <String ID="TB20.L5.W5" STYLEREFS="TS10" HPOS="1064" VPOS="1100" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L6" HPOS="624" VPOS="1148" WIDTH="508" HEIGHT="36">
            <String ID="TB20.L6.W1" STYLEREFS="TS10" HPOS="624" VPOS="1148" WIDTH="40" HEIGHT="28" CONTENT="be" WC="0.98"/>
            <SP HPOS="664" VPOS="1148" WIDTH="24"/>
            <String ID="TB20.L6.W2" STYLEREFS="TS10" HPOS="688" VPOS="1148" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
            <SP HPOS="720" VPOS="1148" WIDTH="28"/>
            <String ID="TB20.L6.W3" STYLEREFS="TS10" HPOS="748" VPOS="1148" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="800" VPOS="1148" WIDTH="20"/>
            <String ID="TB20.L6.W4" STYLEREFS="TS10" HPOS="820" VPOS="1148" WIDTH="72" HEIGHT="36" CONTENT="drug" WC="0.98"/>
            <SP HPOS="892" VPOS="1148" WIDTH="28"/>
            <String ID="TB20.L6.W5" STYLEREFS="TS10" HPOS="920" VPOS="1148" WIDTH="84" HEIGHT="36" CONTENT="store," WC="0.98"/>
            <SP HPOS="1004" VPOS="1148" WIDTH="32"/>
            <String ID="TB20.L6.W6" STYLEREFS="TS10" HPOS="1036" VPOS="1148" WIDTH="96" HEIGHT="28" CONTENT="where" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L7" HPOS="624" VPOS="1196" WIDTH="504" HEIGHT="36">
            <String ID="TB20.L7.W1" STYLEREFS="TS10" HPOS="624" VPOS="1200" WIDTH="148" HEIGHT="32" CONTENT="messages" WC="0.98"/>
            <SP HPOS="772" VPOS="1196" WIDTH="20"/>
            <String ID="TB20.L7.W2" STYLEREFS="TS10" HPOS="792" VPOS="1204" WIDTH="68" HEIGHT="28" CONTENT="may" WC="0.98"/>
            <SP HPOS="860" VPOS="1196" WIDTH="20"/>
            <String ID="TB20.L7.W3" STYLEREFS="TS10" HPOS="880" VPOS="1196" WIDTH="40" HEIGHT="28" CONTENT="be" WC="0.98"/>
            <SP HPOS="920" VPOS="1196" WIDTH="12"/>
            <String ID="TB20.L7.W4" STYLEREFS="TS10" HPOS="932" VPOS="1196" WIDTH="64" HEIGHT="28" CONTENT="sent" WC="0.98"/>
            <SP HPOS="996" VPOS="1196" WIDTH="20"/>
            <String ID="TB20.L7.W5" STYLEREFS="TS10" HPOS="1016" VPOS="1196" WIDTH="48" HEIGHT="28" CONTENT="for" WC="0.98"/>
            <SP HPOS="1064" VPOS="1196" WIDTH="16"/>
            <String ID="TB20.L7.W6" STYLEREFS="TS10" HPOS="1080" VPOS="1196" WIDTH="48" HEIGHT="28" CONTENT="ten" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB20.L8" HPOS="624" VPOS="1244" WIDTH="88" HEIGHT="28">
            <String ID="TB20.L8.W1" STYLEREFS="TS10" HPOS="624" VPOS="1244" WIDTH="88" HEIGHT="28" CONTENT="cents." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="648" VPOS="1324" WIDTH="456" HEIGHT="40" language="eng">
          <TextLine ID="TB21.L1" HPOS="648" VPOS="1324" WIDTH="456" HEIGHT="40">
            <String ID="TB21.L1.W1" STYLEREFS="TS12" HPOS="648" VPOS="1324" WIDTH="36" HEIGHT="36" CONTENT="A" WC="0.98"/>
            <SP HPOS="684" VPOS="1324" WIDTH="12"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS12" HPOS="696" VPOS="1324" WIDTH="232" HEIGHT="40" CONTENT="READING" WC="0.98"/>
            <SP HPOS="928" VPOS="1324" WIDTH="12"/>
            <String ID="TB21.L1.W3" STYLEREFS="TS12" HPOS="940" VPOS="1324" WIDTH="164" HEIGHT="36" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB22" HPOS="624" VPOS="1380" WIDTH="508" HEIGHT="220" language="eng">
          <TextLine ID="TB22.L1" HPOS="664" VPOS="1380" WIDTH="452" HEIGHT="36">
            <String ID="TB22.L1.W1" STYLEREFS="TS10" HPOS="664" VPOS="1380" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="728" VPOS="1380" WIDTH="12"/>
            <String ID="TB22.L1.W2" STYLEREFS="TS10" HPOS="740" VPOS="1380" WIDTH="112" HEIGHT="36" CONTENT="literary" WC="0.98"/>
            <SP HPOS="852" VPOS="1380" WIDTH="20"/>
            <String ID="TB22.L1.W3" STYLEREFS="TS10" HPOS="872" VPOS="1380" WIDTH="112" HEIGHT="36" CONTENT="society" WC="0.98"/>
            <SP HPOS="984" VPOS="1380" WIDTH="16"/>
            <String ID="TB22.L1.W4" STYLEREFS="TS10" HPOS="1000" VPOS="1380" WIDTH="52" HEIGHT="28" CONTENT="has" WC="0.98"/>
            <SP HPOS="1052" VPOS="1380" WIDTH="16"/>
            <String ID="TB22.L1.W5" STYLEREFS="TS10" HPOS="1068" VPOS="1388" WIDTH="48" HEIGHT="20" CONTENT="ren" SUBS_TYPE="HypPart1" SUBS_CONTENT="rented" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB22.L2" HPOS="624" VPOS="1428" WIDTH="496" HEIGHT="28">
            <String ID="TB22.L2.W1" STYLEREFS="TS10" HPOS="624" VPOS="1428" WIDTH="48" HEIGHT="28" CONTENT="ted" SUBS_TYPE="HypPart2" SUBS_CONTENT="rented" WC="0.98"/>
            <SP HPOS="672" VPOS="1428" WIDTH="20"/>
            <String ID="TB22.L2.W2" STYLEREFS="TS10" HPOS="692" VPOS="1428" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="744" VPOS="1428" WIDTH="16"/>
            <String ID="TB22.L2.W3" STYLEREFS="TS10" HPOS="760" VPOS="1428" WIDTH="136" HEIGHT="28" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="896" VPOS="1428" WIDTH="16"/>
            <String ID="TB22.L2.W4" STYLEREFS="TS10" HPOS="912" VPOS="1436" WIDTH="72" HEIGHT="20" CONTENT="over" WC="0.98"/>
            <SP HPOS="984" VPOS="1428" WIDTH="16"/>
            <String ID="TB22.L2.W5" STYLEREFS="TS10" HPOS="1000" VPOS="1428" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1052" VPOS="1428" WIDTH="16"/>
            <String ID="TB22.L2.W6" STYLEREFS="TS10" HPOS="1068" VPOS="1428" WIDTH="52" HEIGHT="28" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harness" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB22.L3" HPOS="624" VPOS="1476" WIDTH="504" HEIGHT="36">
            <String ID="TB22.L3.W1" STYLEREFS="TS10" HPOS="624" VPOS="1484" WIDTH="68" HEIGHT="20" CONTENT="ness" SUBS_TYPE="HypPart2" SUBS_CONTENT="harness" WC="0.98"/>
            <SP HPOS="692" VPOS="1476" WIDTH="28"/>
            <String ID="TB22.L3.W2" STYLEREFS="TS10" HPOS="720" VPOS="1476" WIDTH="76" HEIGHT="36" CONTENT="shop" WC="0.98"/>
            <SP HPOS="796" VPOS="1476" WIDTH="28"/>
            <String ID="TB22.L3.W3" STYLEREFS="TS10" HPOS="824" VPOS="1476" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="880" VPOS="1476" WIDTH="28"/>
            <String ID="TB22.L3.W4" STYLEREFS="TS10" HPOS="908" VPOS="1476" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="972" VPOS="1476" WIDTH="28"/>
            <String ID="TB22.L3.W5" STYLEREFS="TS10" HPOS="1000" VPOS="1484" WIDTH="76" HEIGHT="28" CONTENT="open" WC="0.98"/>
            <SP HPOS="1076" VPOS="1476" WIDTH="28"/>
            <String ID="TB22.L3.W6" STYLEREFS="TS10" HPOS="1104" VPOS="1476" WIDTH="24" HEIGHT="28" CONTENT="it" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L4" HPOS="624" VPOS="1524" WIDTH="500" HEIGHT="36">
            <String ID="TB22.L4.W1" STYLEREFS="TS10" HPOS="624" VPOS="1532" WIDTH="84" HEIGHT="28" CONTENT="every" WC="0.98"/>
            <SP HPOS="708" VPOS="1524" WIDTH="20"/>
            <String ID="TB22.L4.W2" STYLEREFS="TS10" HPOS="728" VPOS="1524" WIDTH="148" HEIGHT="28" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="876" VPOS="1524" WIDTH="20"/>
            <String ID="TB22.L4.W3" STYLEREFS="TS10" HPOS="896" VPOS="1524" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="928" VPOS="1524" WIDTH="20"/>
            <String ID="TB22.L4.W4" STYLEREFS="TS10" HPOS="948" VPOS="1524" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1000" VPOS="1524" WIDTH="16"/>
            <String ID="TB22.L4.W5" STYLEREFS="TS10" HPOS="1016" VPOS="1524" WIDTH="108" HEIGHT="36" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB22.L5" HPOS="624" VPOS="1572" WIDTH="508" HEIGHT="28">
            <String ID="TB22.L5.W1" STYLEREFS="TS10" HPOS="624" VPOS="1572" WIDTH="72" HEIGHT="28" CONTENT="Two" WC="0.98"/>
            <SP HPOS="696" VPOS="1572" WIDTH="32"/>
            <String ID="TB22.L5.W2" STYLEREFS="TS10" HPOS="728" VPOS="1572" WIDTH="128" HEIGHT="28" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="856" VPOS="1572" WIDTH="32"/>
            <String ID="TB22.L5.W3" STYLEREFS="TS10" HPOS="888" VPOS="1572" WIDTH="136" HEIGHT="28" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="1024" VPOS="1572" WIDTH="32"/>
            <String ID="TB22.L5.W4" STYLEREFS="TS10" HPOS="1056" VPOS="1572" WIDTH="76" HEIGHT="28" CONTENT="have" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB23" HPOS="1184" VPOS="1012" WIDTH="472" HEIGHT="28" language="eng">
          <TextLine ID="TB23.L1" HPOS="1184" VPOS="1012" WIDTH="472" HEIGHT="28">
            <String ID="TB23.L1.W1" STYLEREFS="TS9" HPOS="1184" VPOS="1012" WIDTH="92" HEIGHT="28" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="1276" VPOS="1012" WIDTH="4"/>
            <String ID="TB23.L1.W2" STYLEREFS="TS9" HPOS="1280" VPOS="1012" WIDTH="52" HEIGHT="28" CONTENT="AT" WC="0.98"/>
            <SP HPOS="1332" VPOS="1012" WIDTH="12"/>
            <String ID="TB23.L1.W3" STYLEREFS="TS9" HPOS="1344" VPOS="1012" WIDTH="76" HEIGHT="28" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1420" VPOS="1012" WIDTH="4"/>
            <String ID="TB23.L1.W4" STYLEREFS="TS9" HPOS="1424" VPOS="1012" WIDTH="232" HEIGHT="28" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB24" HPOS="1168" VPOS="1064" WIDTH="508" HEIGHT="364" language="eng">
          <TextLine ID="TB24.L1" HPOS="1208" VPOS="1064" WIDTH="464" HEIGHT="28">
            <String ID="TB24.L1.W1" STYLEREFS="TS10" HPOS="1208" VPOS="1064" WIDTH="48" HEIGHT="28" CONTENT="An" WC="0.98"/>
            <SP HPOS="1256" VPOS="1064" WIDTH="12"/>
            <String ID="TB24.L1.W2" STYLEREFS="TS10" HPOS="1268" VPOS="1064" WIDTH="168" HEIGHT="28" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="1436" VPOS="1064" WIDTH="12"/>
            <String ID="TB24.L1.W3" STYLEREFS="TS10" HPOS="1448" VPOS="1064" WIDTH="64" HEIGHT="28" CONTENT="flue" WC="0.98"/>
            <SP HPOS="1512" VPOS="1064" WIDTH="8"/>
            <String ID="TB24.L1.W4" STYLEREFS="TS10" HPOS="1520" VPOS="1064" WIDTH="44" HEIGHT="28" CONTENT="set" WC="0.98"/>
            <SP HPOS="1564" VPOS="1064" WIDTH="12"/>
            <String ID="TB24.L1.W5" STYLEREFS="TS10" HPOS="1576" VPOS="1064" WIDTH="56" HEIGHT="28" CONTENT="fire" WC="0.98"/>
            <SP HPOS="1632" VPOS="1064" WIDTH="8"/>
            <String ID="TB24.L1.W6" STYLEREFS="TS10" HPOS="1640" VPOS="1064" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L2" HPOS="1168" VPOS="1112" WIDTH="504" HEIGHT="36">
            <String ID="TB24.L2.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1112" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1220" VPOS="1112" WIDTH="24"/>
            <String ID="TB24.L2.W2" STYLEREFS="TS10" HPOS="1244" VPOS="1112" WIDTH="68" HEIGHT="28" CONTENT="roof" WC="0.98"/>
            <SP HPOS="1312" VPOS="1112" WIDTH="20"/>
            <String ID="TB24.L2.W3" STYLEREFS="TS10" HPOS="1332" VPOS="1112" WIDTH="36" HEIGHT="28" CONTENT="of" WC="0.98"/>
            <SP HPOS="1368" VPOS="1112" WIDTH="24"/>
            <String ID="TB24.L2.W4" STYLEREFS="TS10" HPOS="1392" VPOS="1112" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1444" VPOS="1112" WIDTH="20"/>
            <String ID="TB24.L2.W5" STYLEREFS="TS10" HPOS="1464" VPOS="1120" WIDTH="140" HEIGHT="28" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="1604" VPOS="1112" WIDTH="28"/>
            <String ID="TB24.L2.W6" STYLEREFS="TS10" HPOS="1632" VPOS="1120" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L3" HPOS="1168" VPOS="1160" WIDTH="508" HEIGHT="36">
            <String ID="TB24.L3.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1160" WIDTH="180" HEIGHT="36" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="1348" VPOS="1160" WIDTH="20"/>
            <String ID="TB24.L3.W2" STYLEREFS="TS10" HPOS="1368" VPOS="1160" WIDTH="132" HEIGHT="36" CONTENT="evening." WC="0.98"/>
            <SP HPOS="1500" VPOS="1160" WIDTH="20"/>
            <String ID="TB24.L3.W3" STYLEREFS="TS10" HPOS="1520" VPOS="1160" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1584" VPOS="1160" WIDTH="16"/>
            <String ID="TB24.L3.W4" STYLEREFS="TS10" HPOS="1600" VPOS="1160" WIDTH="76" HEIGHT="28" CONTENT="hose" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L4" HPOS="1168" VPOS="1208" WIDTH="504" HEIGHT="36">
            <String ID="TB24.L4.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1216" WIDTH="144" HEIGHT="28" CONTENT="company" WC="0.98"/>
            <SP HPOS="1312" VPOS="1208" WIDTH="16"/>
            <String ID="TB24.L4.W2" STYLEREFS="TS10" HPOS="1328" VPOS="1208" WIDTH="108" HEIGHT="28" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="1436" VPOS="1208" WIDTH="16"/>
            <String ID="TB24.L4.W3" STYLEREFS="TS10" HPOS="1452" VPOS="1208" WIDTH="148" HEIGHT="36" CONTENT="promptly" WC="0.98"/>
            <SP HPOS="1600" VPOS="1208" WIDTH="16"/>
            <String ID="TB24.L4.W4" STYLEREFS="TS10" HPOS="1616" VPOS="1208" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L5" HPOS="1168" VPOS="1256" WIDTH="508" HEIGHT="36">
            <String ID="TB24.L5.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1256" WIDTH="136" HEIGHT="28" CONTENT="confined" WC="0.98"/>
            <SP HPOS="1304" VPOS="1256" WIDTH="32"/>
            <String ID="TB24.L5.W2" STYLEREFS="TS10" HPOS="1336" VPOS="1256" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1388" VPOS="1256" WIDTH="24"/>
            <String ID="TB24.L5.W3" STYLEREFS="TS10" HPOS="1412" VPOS="1256" WIDTH="124" HEIGHT="36" CONTENT="damage" WC="0.98"/>
            <SP HPOS="1536" VPOS="1256" WIDTH="24"/>
            <String ID="TB24.L5.W4" STYLEREFS="TS10" HPOS="1560" VPOS="1256" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="1592" VPOS="1256" WIDTH="32"/>
            <String ID="TB24.L5.W5" STYLEREFS="TS10" HPOS="1624" VPOS="1256" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L6" HPOS="1168" VPOS="1304" WIDTH="504" HEIGHT="36">
            <String ID="TB24.L6.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1304" WIDTH="108" HEIGHT="36" CONTENT="engine" WC="0.98"/>
            <SP HPOS="1276" VPOS="1304" WIDTH="36"/>
            <String ID="TB24.L6.W2" STYLEREFS="TS10" HPOS="1312" VPOS="1312" WIDTH="92" HEIGHT="20" CONTENT="room." WC="0.98"/>
            <SP HPOS="1404" VPOS="1304" WIDTH="40"/>
            <String ID="TB24.L6.W3" STYLEREFS="TS10" HPOS="1444" VPOS="1304" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1508" VPOS="1304" WIDTH="36"/>
            <String ID="TB24.L6.W4" STYLEREFS="TS10" HPOS="1544" VPOS="1304" WIDTH="64" HEIGHT="28" CONTENT="loss" WC="0.98"/>
            <SP HPOS="1608" VPOS="1304" WIDTH="36"/>
            <String ID="TB24.L6.W5" STYLEREFS="TS10" HPOS="1644" VPOS="1304" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L7" HPOS="1168" VPOS="1352" WIDTH="504" HEIGHT="36">
            <String ID="TB24.L7.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1352" WIDTH="120" HEIGHT="28" CONTENT="covered" WC="0.98"/>
            <SP HPOS="1288" VPOS="1352" WIDTH="12"/>
            <String ID="TB24.L7.W2" STYLEREFS="TS10" HPOS="1300" VPOS="1352" WIDTH="40" HEIGHT="36" CONTENT="by" WC="0.98"/>
            <SP HPOS="1340" VPOS="1352" WIDTH="12"/>
            <String ID="TB24.L7.W3" STYLEREFS="TS10" HPOS="1352" VPOS="1352" WIDTH="156" HEIGHT="36" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="1508" VPOS="1352" WIDTH="20"/>
            <String ID="TB24.L7.W4" STYLEREFS="TS10" HPOS="1528" VPOS="1352" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="1584" VPOS="1352" WIDTH="12"/>
            <String ID="TB24.L7.W5" STYLEREFS="TS10" HPOS="1596" VPOS="1352" WIDTH="76" HEIGHT="28" CONTENT="milk" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB24.L8" HPOS="1168" VPOS="1400" WIDTH="400" HEIGHT="28">
            <String ID="TB24.L8.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1400" WIDTH="64" HEIGHT="28" CONTENT="will" WC="0.98"/>
            <SP HPOS="1232" VPOS="1400" WIDTH="12"/>
            <String ID="TB24.L8.W2" STYLEREFS="TS10" HPOS="1244" VPOS="1400" WIDTH="40" HEIGHT="28" CONTENT="be" WC="0.98"/>
            <SP HPOS="1284" VPOS="1400" WIDTH="8"/>
            <String ID="TB24.L8.W3" STYLEREFS="TS10" HPOS="1292" VPOS="1400" WIDTH="128" HEIGHT="28" CONTENT="received" WC="0.98"/>
            <SP HPOS="1420" VPOS="1400" WIDTH="12"/>
            <String ID="TB24.L8.W4" STYLEREFS="TS10" HPOS="1432" VPOS="1408" WIDTH="32" HEIGHT="20" CONTENT="as" WC="0.98"/>
            <SP HPOS="1464" VPOS="1400" WIDTH="12"/>
            <String ID="TB24.L8.W5" STYLEREFS="TS10" HPOS="1476" VPOS="1400" WIDTH="92" HEIGHT="28" CONTENT="usual." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB25" HPOS="1236" VPOS="1480" WIDTH="368" HEIGHT="36" language="eng">
          <TextLine ID="TB25.L1" HPOS="1236" VPOS="1480" WIDTH="368" HEIGHT="36">
            <String ID="TB25.L1.W1" STYLEREFS="TS12" HPOS="1236" VPOS="1480" WIDTH="100" HEIGHT="36" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1336" VPOS="1480" WIDTH="12"/>
            <String ID="TB25.L1.W2" STYLEREFS="TS12" HPOS="1348" VPOS="1480" WIDTH="256" HEIGHT="36" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB26" HPOS="1168" VPOS="1536" WIDTH="508" HEIGHT="420" language="eng">
          <TextLine ID="TB26.L1" HPOS="1208" VPOS="1536" WIDTH="464" HEIGHT="28">
            <String ID="TB26.L1.W1" STYLEREFS="TS10" HPOS="1208" VPOS="1536" WIDTH="100" HEIGHT="28" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="1308" VPOS="1536" WIDTH="28"/>
            <String ID="TB26.L1.W2" STYLEREFS="TS10" HPOS="1336" VPOS="1536" WIDTH="144" HEIGHT="28" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="1480" VPOS="1536" WIDTH="24"/>
            <String ID="TB26.L1.W3" STYLEREFS="TS10" HPOS="1504" VPOS="1536" WIDTH="60" HEIGHT="28" CONTENT="two" WC="0.98"/>
            <SP HPOS="1564" VPOS="1536" WIDTH="28"/>
            <String ID="TB26.L1.W4" STYLEREFS="TS10" HPOS="1592" VPOS="1536" WIDTH="80" HEIGHT="28" CONTENT="cents" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L2" HPOS="1168" VPOS="1584" WIDTH="504" HEIGHT="36">
            <String ID="TB26.L2.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1584" WIDTH="104" HEIGHT="36" CONTENT="during" WC="0.98"/>
            <SP HPOS="1272" VPOS="1584" WIDTH="28"/>
            <String ID="TB26.L2.W2" STYLEREFS="TS10" HPOS="1300" VPOS="1584" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1352" VPOS="1584" WIDTH="24"/>
            <String ID="TB26.L2.W3" STYLEREFS="TS10" HPOS="1376" VPOS="1584" WIDTH="80" HEIGHT="28" CONTENT="week" WC="0.98"/>
            <SP HPOS="1456" VPOS="1584" WIDTH="32"/>
            <String ID="TB26.L2.W4" STYLEREFS="TS10" HPOS="1488" VPOS="1584" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="1544" VPOS="1584" WIDTH="28"/>
            <String ID="TB26.L2.W5" STYLEREFS="TS10" HPOS="1572" VPOS="1584" WIDTH="100" HEIGHT="28" CONTENT="closed" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L3" HPOS="1168" VPOS="1632" WIDTH="504" HEIGHT="36">
            <String ID="TB26.L3.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1632" WIDTH="68" HEIGHT="28" CONTENT="firm" WC="0.98"/>
            <SP HPOS="1236" VPOS="1632" WIDTH="20"/>
            <String ID="TB26.L3.W2" STYLEREFS="TS10" HPOS="1256" VPOS="1632" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="1284" VPOS="1632" WIDTH="24"/>
            <String ID="TB26.L3.W3" STYLEREFS="TS10" HPOS="1308" VPOS="1632" WIDTH="156" HEIGHT="36" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="1464" VPOS="1632" WIDTH="24"/>
            <String ID="TB26.L3.W4" STYLEREFS="TS10" HPOS="1488" VPOS="1632" WIDTH="80" HEIGHT="28" CONTENT="Corn" WC="0.98"/>
            <SP HPOS="1568" VPOS="1632" WIDTH="24"/>
            <String ID="TB26.L3.W5" STYLEREFS="TS10" HPOS="1592" VPOS="1632" WIDTH="28" HEIGHT="28" CONTENT="is" WC="0.98"/>
            <SP HPOS="1620" VPOS="1632" WIDTH="20"/>
            <String ID="TB26.L3.W6" STYLEREFS="TS10" HPOS="1640" VPOS="1632" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L4" HPOS="1168" VPOS="1680" WIDTH="508" HEIGHT="36">
            <String ID="TB26.L4.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1680" WIDTH="80" HEIGHT="36" CONTENT="good" WC="0.98"/>
            <SP HPOS="1248" VPOS="1680" WIDTH="16"/>
            <String ID="TB26.L4.W2" STYLEREFS="TS10" HPOS="1264" VPOS="1680" WIDTH="124" HEIGHT="28" CONTENT="demand" WC="0.98"/>
            <SP HPOS="1388" VPOS="1680" WIDTH="12"/>
            <String ID="TB26.L4.W3" STYLEREFS="TS10" HPOS="1400" VPOS="1684" WIDTH="108" HEIGHT="32" CONTENT="among" WC="0.98"/>
            <SP HPOS="1508" VPOS="1680" WIDTH="16"/>
            <String ID="TB26.L4.W4" STYLEREFS="TS10" HPOS="1524" VPOS="1680" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
            <SP HPOS="1576" VPOS="1680" WIDTH="12"/>
            <String ID="TB26.L4.W5" STYLEREFS="TS10" HPOS="1588" VPOS="1680" WIDTH="88" HEIGHT="28" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L5" HPOS="1168" VPOS="1728" WIDTH="504" HEIGHT="36">
            <String ID="TB26.L5.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1728" WIDTH="116" HEIGHT="28" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="1284" VPOS="1728" WIDTH="32"/>
            <String ID="TB26.L5.W2" STYLEREFS="TS10" HPOS="1316" VPOS="1728" WIDTH="104" HEIGHT="28" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="1420" VPOS="1728" WIDTH="24"/>
            <String ID="TB26.L5.W3" STYLEREFS="TS10" HPOS="1444" VPOS="1728" WIDTH="100" HEIGHT="36" CONTENT="brings" WC="0.98"/>
            <SP HPOS="1544" VPOS="1728" WIDTH="28"/>
            <String ID="TB26.L5.W4" STYLEREFS="TS10" HPOS="1572" VPOS="1728" WIDTH="100" HEIGHT="28" CONTENT="fifteen" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L6" HPOS="1168" VPOS="1776" WIDTH="508" HEIGHT="36">
            <String ID="TB26.L6.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1776" WIDTH="80" HEIGHT="28" CONTENT="cents" WC="0.98"/>
            <SP HPOS="1248" VPOS="1776" WIDTH="16"/>
            <String ID="TB26.L6.W2" STYLEREFS="TS10" HPOS="1264" VPOS="1776" WIDTH="56" HEIGHT="28" CONTENT="and" WC="0.98"/>
            <SP HPOS="1320" VPOS="1776" WIDTH="16"/>
            <String ID="TB26.L6.W3" STYLEREFS="TS10" HPOS="1336" VPOS="1776" WIDTH="76" HEIGHT="28" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="1412" VPOS="1776" WIDTH="20"/>
            <String ID="TB26.L6.W4" STYLEREFS="TS10" HPOS="1432" VPOS="1780" WIDTH="72" HEIGHT="32" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="1504" VPOS="1776" WIDTH="16"/>
            <String ID="TB26.L6.W5" STYLEREFS="TS10" HPOS="1520" VPOS="1784" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="1568" VPOS="1776" WIDTH="12"/>
            <String ID="TB26.L6.W6" STYLEREFS="TS10" HPOS="1580" VPOS="1784" WIDTH="96" HEIGHT="20" CONTENT="scarce" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L7" HPOS="1168" VPOS="1824" WIDTH="500" HEIGHT="36">
            <String ID="TB26.L7.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1824" WIDTH="28" HEIGHT="28" CONTENT="at" WC="0.98"/>
            <SP HPOS="1196" VPOS="1824" WIDTH="24"/>
            <String ID="TB26.L7.W2" STYLEREFS="TS10" HPOS="1220" VPOS="1824" WIDTH="140" HEIGHT="36" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="1360" VPOS="1824" WIDTH="24"/>
            <String ID="TB26.L7.W3" STYLEREFS="TS10" HPOS="1384" VPOS="1824" WIDTH="84" HEIGHT="36" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="1468" VPOS="1824" WIDTH="24"/>
            <String ID="TB26.L7.W4" STYLEREFS="TS10" HPOS="1492" VPOS="1832" WIDTH="48" HEIGHT="20" CONTENT="are" WC="0.98"/>
            <SP HPOS="1540" VPOS="1824" WIDTH="20"/>
            <String ID="TB26.L7.W5" STYLEREFS="TS10" HPOS="1560" VPOS="1824" WIDTH="108" HEIGHT="36" CONTENT="steady," WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L8" HPOS="1168" VPOS="1872" WIDTH="504" HEIGHT="36">
            <String ID="TB26.L8.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1872" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
            <SP HPOS="1240" VPOS="1872" WIDTH="32"/>
            <String ID="TB26.L8.W2" STYLEREFS="TS10" HPOS="1272" VPOS="1880" WIDTH="88" HEIGHT="20" CONTENT="seven" WC="0.98"/>
            <SP HPOS="1360" VPOS="1872" WIDTH="28"/>
            <String ID="TB26.L8.W3" STYLEREFS="TS10" HPOS="1388" VPOS="1872" WIDTH="128" HEIGHT="28" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="1516" VPOS="1872" WIDTH="32"/>
            <String ID="TB26.L8.W4" STYLEREFS="TS10" HPOS="1548" VPOS="1872" WIDTH="124" HEIGHT="36" CONTENT="shipped" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB26.L9" HPOS="1168" VPOS="1920" WIDTH="232" HEIGHT="36">
            <String ID="TB26.L9.W1" STYLEREFS="TS10" HPOS="1168" VPOS="1920" WIDTH="84" HEIGHT="28" CONTENT="since" WC="0.98"/>
            <SP HPOS="1252" VPOS="1920" WIDTH="8"/>
            <String ID="TB26.L9.W2" STYLEREFS="TS10" HPOS="1260" VPOS="1920" WIDTH="140" HEIGHT="36" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB27" HPOS="1184" VPOS="2004" WIDTH="472" HEIGHT="32" language="eng">
          <TextLine ID="TB27.L1" HPOS="1184" VPOS="2004" WIDTH="472" HEIGHT="32">
            <String ID="TB27.L1.W1" STYLEREFS="TS9" HPOS="1184" VPOS="2004" WIDTH="180" HEIGHT="28" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="1364" VPOS="2004" WIDTH="8"/>
            <String ID="TB27.L1.W2" STYLEREFS="TS9" HPOS="1372" VPOS="2004" WIDTH="284" HEIGHT="32" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB28" HPOS="1168" VPOS="2056" WIDTH="508" HEIGHT="220" language="eng">
          <TextLine ID="TB28.L1" HPOS="1208" VPOS="2056" WIDTH="464" HEIGHT="36">
            <String ID="TB28.L1.W1" STYLEREFS="TS10" HPOS="1208" VPOS="2056" WIDTH="64" HEIGHT="28" CONTENT="The" WC="0.98"/>
            <SP HPOS="1272" VPOS="2056" WIDTH="16"/>
            <String ID="TB28.L1.W2" STYLEREFS="TS10" HPOS="1288" VPOS="2056" WIDTH="112" HEIGHT="36" CONTENT="village" WC="0.98"/>
            <SP HPOS="1400" VPOS="2056" WIDTH="20"/>
            <String ID="TB28.L1.W3" STYLEREFS="TS10" HPOS="1420" VPOS="2056" WIDTH="116" HEIGHT="28" CONTENT="council" WC="0.98"/>
            <SP HPOS="1536" VPOS="2056" WIDTH="24"/>
            <String ID="TB28.L1.W4" STYLEREFS="TS10" HPOS="1560" VPOS="2056" WIDTH="60" HEIGHT="28" CONTENT="met" WC="0.98"/>
            <SP HPOS="1620" VPOS="2056" WIDTH="20"/>
            <String ID="TB28.L1.W5" STYLEREFS="TS10" HPOS="1640" VPOS="2056" WIDTH="32" HEIGHT="28" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L2" HPOS="1168" VPOS="2104" WIDTH="492" HEIGHT="36">
            <String ID="TB28.L2.W1" STYLEREFS="TS10" HPOS="1168" VPOS="2104" WIDTH="112" HEIGHT="36" CONTENT="regular" WC="0.98"/>
            <SP HPOS="1280" VPOS="2104" WIDTH="16"/>
            <String ID="TB28.L2.W2" STYLEREFS="TS10" HPOS="1296" VPOS="2104" WIDTH="116" HEIGHT="28" CONTENT="session" WC="0.98"/>
            <SP HPOS="1412" VPOS="2104" WIDTH="20"/>
            <String ID="TB28.L2.W3" STYLEREFS="TS10" HPOS="1432" VPOS="2104" WIDTH="72" HEIGHT="28" CONTENT="with" WC="0.98"/>
            <SP HPOS="1504" VPOS="2104" WIDTH="16"/>
            <String ID="TB28.L2.W4" STYLEREFS="TS10" HPOS="1520" VPOS="2104" WIDTH="40" HEIGHT="28" CONTENT="all" WC="0.98"/>
            <SP HPOS="1560" VPOS="2104" WIDTH="20"/>
            <String ID="TB28.L2.W5" STYLEREFS="TS10" HPOS="1580" VPOS="2112" WIDTH="80" HEIGHT="20" CONTENT="mem" SUBS_TYPE="HypPart1" SUBS_CONTENT="members" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB28.L3" HPOS="1168" VPOS="2152" WIDTH="508" HEIGHT="36">
            <String ID="TB28.L3.W1" STYLEREFS="TS10" HPOS="1168" VPOS="2152" WIDTH="64" HEIGHT="28" CONTENT="bers" SUBS_TYPE="HypPart2" SUBS_CONTENT="members" WC="0.98"/>
            <SP HPOS="1232" VPOS="2152" WIDTH="20"/>
            <String ID="TB28.L3.W2" STYLEREFS="TS10" HPOS="1252" VPOS="2152" WIDTH="120" HEIGHT="36" CONTENT="present." WC="0.98"/>
            <SP HPOS="1372" VPOS="2152" WIDTH="24"/>
            <String ID="TB28.L3.W3" STYLEREFS="TS10" HPOS="1396" VPOS="2152" WIDTH="32" HEIGHT="28" CONTENT="A" WC="0.98"/>
            <SP HPOS="1428" VPOS="2152" WIDTH="20"/>
            <String ID="TB28.L3.W4" STYLEREFS="TS10" HPOS="1448" VPOS="2152" WIDTH="124" HEIGHT="36" CONTENT="petition" WC="0.98"/>
            <SP HPOS="1572" VPOS="2152" WIDTH="20"/>
            <String ID="TB28.L3.W5" STYLEREFS="TS10" HPOS="1592" VPOS="2152" WIDTH="48" HEIGHT="28" CONTENT="for" WC="0.98"/>
            <SP HPOS="1640" VPOS="2152" WIDTH="16"/>
            <String ID="TB28.L3.W6" STYLEREFS="TS10" HPOS="1656" VPOS="2160" WIDTH="20" HEIGHT="20" CONTENT="a" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L4" HPOS="1168" VPOS="2200" WIDTH="504" HEIGHT="36">
            <String ID="TB28.L4.W1" STYLEREFS="TS10" HPOS="1168" VPOS="2200" WIDTH="88" HEIGHT="36" CONTENT="plank" WC="0.98"/>
            <SP HPOS="1256" VPOS="2200" WIDTH="40"/>
            <String ID="TB28.L4.W2" STYLEREFS="TS10" HPOS="1296" VPOS="2200" WIDTH="140" HEIGHT="28" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="1436" VPOS="2200" WIDTH="40"/>
            <String ID="TB28.L4.W3" STYLEREFS="TS10" HPOS="1476" VPOS="2208" WIDTH="40" HEIGHT="20" CONTENT="on" WC="0.98"/>
            <SP HPOS="1516" VPOS="2200" WIDTH="40"/>
            <String ID="TB28.L4.W4" STYLEREFS="TS10" HPOS="1556" VPOS="2200" WIDTH="116" HEIGHT="28" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB28.L5" HPOS="1168" VPOS="2248" WIDTH="508" HEIGHT="28">
            <String ID="TB28.L5.W1" STYLEREFS="TS10" HPOS="1168" VPOS="2248" WIDTH="84" HEIGHT="28" CONTENT="street" WC="0.98"/>
            <SP HPOS="1252" VPOS="2248" WIDTH="40"/>
            <String ID="TB28.L5.W2" STYLEREFS="TS10" HPOS="1292" VPOS="2256" WIDTH="60" HEIGHT="20" CONTENT="was" WC="0.98"/>
            <SP HPOS="1352" VPOS="2248" WIDTH="40"/>
            <String ID="TB28.L5.W3" STYLEREFS="TS10" HPOS="1392" VPOS="2248" WIDTH="116" HEIGHT="28" CONTENT="referred" WC="0.98"/>
            <SP HPOS="1508" VPOS="2248" WIDTH="44"/>
            <String ID="TB28.L5.W4" STYLEREFS="TS10" HPOS="1552" VPOS="2248" WIDTH="32" HEIGHT="28" CONTENT="to" WC="0.98"/>
            <SP HPOS="1584" VPOS="2248" WIDTH="40"/>
            <String ID="TB28.L5.W5" STYLEREFS="TS10" HPOS="1624" VPOS="2248" WIDTH="52" HEIGHT="28" CONTENT="the" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
