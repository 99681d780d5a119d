<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://schema.ccs-gmbh.com/ALTO">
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
    <TextStyle ID="TS19" FONTFAMILY="Liberation Serif" FONTSIZE="4.6"/>
    <TextStyle ID="TS20" FONTFAMILY="Liberation Serif" FONTSIZE="4.8"/>
    <TextStyle ID="TS23" FONTFAMILY="Liberation Serif" FONTSIZE="5.5"/>
    <TextStyle ID="TS27" FONTFAMILY="Liberation Serif" FONTSIZE="6.5"/>
    <TextStyle ID="TS45" FONTFAMILY="Liberation Serif" FONTSIZE="10.8"/>
    <TextStyle ID="TS46" FONTFAMILY="Liberation Serif" FONTSIZE="11.0"/>
    <TextStyle ID="TS58" FONTFAMILY="Liberation Serif" FONTSIZE="13.9"/>
    <TextStyle ID="TS71" FONTFAMILY="Liberation Serif" FONTSIZE="17.0"/>
    <TextStyle ID="TS80" FONTFAMILY="Liberation Serif" FONTSIZE="19.2"/>
    <TextStyle ID="TS83" FONTFAMILY="Liberation Serif" FONTSIZE="19.9"/>
    <TextStyle ID="TS86" FONTFAMILY="Liberation Serif" FONTSIZE="20.6"/>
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
            <SP HPOS="3244" VPOS="656" WIDTH="36"/>
            <String ID="TB2.L1.W9" STYLEREFS="TS27" HPOS="3280" VPOS="656" WIDTH="132" HEIGHT="88" CONTENT="26," WC="0.98"/>
            <SP HPOS="3412" VPOS="656" WIDTH="40"/>
            <String ID="TB2.L1.W10" STYLEREFS="TS27" HPOS="3452" VPOS="656" WIDTH="236" HEIGHT="72" CONTENT="1901." WC="0.98"/>
            <SP HPOS="3688" VPOS="656" WIDTH="32"/>
            <String ID="TB2.L1.W11" STYLEREFS="TS27" HPOS="3720" VPOS="700" WIDTH="116" HEIGHT="4" CONTENT="—" WC="0.98"/>
            <SP HPOS="3836" VPOS="656" WIDTH="24"/>
            <String ID="TB2.L1.W12" STYLEREFS="TS27" HPOS="3860" VPOS="656" WIDTH="180" HEIGHT="72" CONTENT="NO." WC="0.98"/>
            <SP HPOS="4040" VPOS="656" WIDTH="36"/>
            <String ID="TB2.L1.W13" STYLEREFS="TS27" HPOS="4076" VPOS="656" WIDTH="76" HEIGHT="72" CONTENT="4." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="1840" VPOS="4528" WIDTH="2076" HEIGHT="224" language="eng">
          <TextLine ID="TB3.L1" HPOS="1840" VPOS="4528" WIDTH="2076" HEIGHT="224">
            <String ID="TB3.L1.W1" STYLEREFS="TS83" HPOS="1840" VPOS="4528" WIDTH="2076" HEIGHT="224" CONTENT="OVERCOATS" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="2000" VPOS="4888" WIDTH="1756" HEIGHT="164" language="eng">
          <TextLine ID="TB4.L1" HPOS="2000" VPOS="4888" WIDTH="1756" HEIGHT="164">
            <String ID="TB4.L1.W1" STYLEREFS="TS45" HPOS="2000" VPOS="4896" WIDTH="288" HEIGHT="116" CONTENT="Our" WC="0.98"/>
            <SP HPOS="2288" VPOS="4888" WIDTH="52"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS45" HPOS="2340" VPOS="4896" WIDTH="424" HEIGHT="116" CONTENT="Great" WC="0.98"/>
            <SP HPOS="2764" VPOS="4888" WIDTH="36"/>
            <String ID="TB4.L1.W3" STYLEREFS="TS45" HPOS="2800" VPOS="4896" WIDTH="600" HEIGHT="156" CONTENT="January" WC="0.98"/>
            <SP HPOS="3400" VPOS="4888" WIDTH="44"/>
            <String ID="TB4.L1.W4" STYLEREFS="TS45" HPOS="3444" VPOS="4888" WIDTH="312" HEIGHT="124" CONTENT="Sale" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="1824" VPOS="5108" WIDTH="2092" HEIGHT="232" language="eng">
          <TextLine ID="TB5.L1" HPOS="1824" VPOS="5108" WIDTH="2092" HEIGHT="232">
            <String ID="TB5.L1.W1" STYLEREFS="TS86" HPOS="1824" VPOS="5108" WIDTH="936" HEIGHT="228" CONTENT="HALF" WC="0.98"/>
            <SP HPOS="2760" VPOS="5108" WIDTH="108"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS86" HPOS="2868" VPOS="5108" WIDTH="1048" HEIGHT="232" CONTENT="PRICE" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB6" HPOS="2244" VPOS="5428" WIDTH="1280" HEIGHT="128" language="eng">
          <TextLine ID="TB6.L1" HPOS="2244" VPOS="5428" WIDTH="1280" HEIGHT="128">
            <String ID="TB6.L1.W1" STYLEREFS="TS46" HPOS="2244" VPOS="5428" WIDTH="264" HEIGHT="128" CONTENT="The" WC="0.98"/>
            <SP HPOS="2508" VPOS="5428" WIDTH="56"/>
            <String ID="TB6.L1.W2" STYLEREFS="TS46" HPOS="2564" VPOS="5436" WIDTH="524" HEIGHT="120" CONTENT="Corner" WC="0.98"/>
            <SP HPOS="3088" VPOS="5428" WIDTH="48"/>
            <String ID="TB6.L1.W3" STYLEREFS="TS46" HPOS="3136" VPOS="5436" WIDTH="388" HEIGHT="120" CONTENT="Store" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB7" HPOS="300" VPOS="952" WIDTH="3796" HEIGHT="192" language="eng">
          <TextLine ID="TB7.L1" HPOS="300" VPOS="952" WIDTH="3796" HEIGHT="192">
            <String ID="TB7.L1.W1" STYLEREFS="TS71" HPOS="300" VPOS="952" WIDTH="1072" HEIGHT="192" CONTENT="LIGHTS" WC="0.98"/>
            <SP HPOS="1372" VPOS="952" WIDTH="88"/>
            <String ID="TB7.L1.W2" STYLEREFS="TS71" HPOS="1460" VPOS="952" WIDTH="596" HEIGHT="192" CONTENT="FOR" WC="0.98"/>
            <SP HPOS="2056" VPOS="952" WIDTH="68"/>
            <String ID="TB7.L1.W3" STYLEREFS="TS71" HPOS="2124" VPOS="952" WIDTH="784" HEIGHT="188" CONTENT="MAIN" WC="0.98"/>
            <SP HPOS="2908" VPOS="952" WIDTH="88"/>
            <String ID="TB7.L1.W4" STYLEREFS="TS71" HPOS="2996" VPOS="952" WIDTH="1100" HEIGHT="192" CONTENT="STREET" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB8" HPOS="564" VPOS="1304" WIDTH="3284" HEIGHT="212" language="eng">
          <TextLine ID="TB8.L1" HPOS="564" VPOS="1304" WIDTH="3284" HEIGHT="212">
            <String ID="TB8.L1.W1" STYLEREFS="TS58" HPOS="564" VPOS="1308" WIDTH="720" HEIGHT="164" CONTENT="Council" WC="0.98"/>
            <SP HPOS="1284" VPOS="1304" WIDTH="76"/>
            <String ID="TB8.L1.W2" STYLEREFS="TS58" HPOS="1360" VPOS="1316" WIDTH="496" HEIGHT="156" CONTENT="Votes" WC="0.98"/>
            <SP HPOS="1856" VPOS="1304" WIDTH="64"/>
            <String ID="TB8.L1.W3" STYLEREFS="TS58" HPOS="1920" VPOS="1304" WIDTH="272" HEIGHT="212" CONTENT="for" WC="0.98"/>
            <SP HPOS="2192" VPOS="1304" WIDTH="64"/>
            <String ID="TB8.L1.W4" STYLEREFS="TS58" HPOS="2256" VPOS="1356" WIDTH="220" HEIGHT="116" CONTENT="an" WC="0.98"/>
            <SP HPOS="2476" VPOS="1304" WIDTH="64"/>
            <String ID="TB8.L1.W5" STYLEREFS="TS58" HPOS="2540" VPOS="1308" WIDTH="740" HEIGHT="164" CONTENT="Electric" WC="0.98"/>
            <SP HPOS="3280" VPOS="1304" WIDTH="56"/>
            <String ID="TB8.L1.W6" STYLEREFS="TS58" HPOS="3336" VPOS="1308" WIDTH="512" HEIGHT="164" CONTENT="Plant" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB9" HPOS="248" VPOS="3196" WIDTH="1168" HEIGHT="64" language="eng">
          <TextLine ID="TB9.L1" HPOS="248" VPOS="3196" WIDTH="1168" HEIGHT="64">
            <String ID="TB9.L1.W1" STYLEREFS="TS20" HPOS="248" VPOS="3196" WIDTH="208" HEIGHT="52" CONTENT="MAIN" WC="0.98"/>
            <SP HPOS="456" VPOS="3196" WIDTH="12"/>
            <String ID="TB9.L1.W2" STYLEREFS="TS20" HPOS="468" VPOS="3196" WIDTH="288" HEIGHT="64" CONTENT="STREET," WC="0.98"/>
            <SP HPOS="756" VPOS="3196" WIDTH="20"/>
            <String ID="TB9.L1.W3" STYLEREFS="TS20" HPOS="776" VPOS="3196" WIDTH="348" HEIGHT="52" CONTENT="LOOKING" WC="0.98"/>
            <SP HPOS="1124" VPOS="3196" WIDTH="16"/>
            <String ID="TB9.L1.W4" STYLEREFS="TS20" HPOS="1140" VPOS="3196" WIDTH="276" HEIGHT="52" CONTENT="NORTH." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB10" HPOS="480" VPOS="3364" WIDTH="704" HEIGHT="60" language="eng">
          <TextLine ID="TB10.L1" HPOS="480" VPOS="3364" WIDTH="704" HEIGHT="60">
            <String ID="TB10.L1.W1" STYLEREFS="TS23" HPOS="480" VPOS="3364" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="672" VPOS="3364" WIDTH="24"/>
            <String ID="TB10.L1.W2" STYLEREFS="TS23" HPOS="696" VPOS="3364" WIDTH="488" HEIGHT="60" CONTENT="MARKETS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB11" HPOS="192" VPOS="3464" WIDTH="1288" HEIGHT="596" language="eng">
          <TextLine ID="TB11.L1" HPOS="268" VPOS="3464" WIDTH="1212" HEIGHT="68">
            <String ID="TB11.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="3464" WIDTH="200" HEIGHT="52" CONTENT="Wheat" WC="0.98"/>
            <SP HPOS="468" VPOS="3464" WIDTH="28"/>
            <String ID="TB11.L1.W2" STYLEREFS="TS19" HPOS="496" VPOS="3464" WIDTH="288" HEIGHT="52" CONTENT="advanced" WC="0.98"/>
            <SP HPOS="784" VPOS="3464" WIDTH="32"/>
            <String ID="TB11.L1.W3" STYLEREFS="TS19" HPOS="816" VPOS="3472" WIDTH="112" HEIGHT="44" CONTENT="two" WC="0.98"/>
            <SP HPOS="928" VPOS="3464" WIDTH="40"/>
            <String ID="TB11.L1.W4" STYLEREFS="TS19" HPOS="968" VPOS="3472" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="1120" VPOS="3464" WIDTH="32"/>
            <String ID="TB11.L1.W5" STYLEREFS="TS19" HPOS="1152" VPOS="3464" WIDTH="204" HEIGHT="68" CONTENT="during" WC="0.98"/>
            <SP HPOS="1356" VPOS="3464" WIDTH="32"/>
            <String ID="TB11.L1.W6" STYLEREFS="TS19" HPOS="1388" VPOS="3464" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L2" HPOS="192" VPOS="3552" WIDTH="1288" HEIGHT="68">
            <String ID="TB11.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="3552" WIDTH="160" HEIGHT="52" CONTENT="week" WC="0.98"/>
            <SP HPOS="352" VPOS="3552" WIDTH="32"/>
            <String ID="TB11.L2.W2" STYLEREFS="TS19" HPOS="384" VPOS="3552" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="496" VPOS="3552" WIDTH="28"/>
            <String ID="TB11.L2.W3" STYLEREFS="TS19" HPOS="524" VPOS="3552" WIDTH="192" HEIGHT="52" CONTENT="closed" WC="0.98"/>
            <SP HPOS="716" VPOS="3552" WIDTH="32"/>
            <String ID="TB11.L2.W4" STYLEREFS="TS19" HPOS="748" VPOS="3552" WIDTH="128" HEIGHT="52" CONTENT="firm" WC="0.98"/>
            <SP HPOS="876" VPOS="3552" WIDTH="32"/>
            <String ID="TB11.L2.W5" STYLEREFS="TS19" HPOS="908" VPOS="3560" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="964" VPOS="3552" WIDTH="24"/>
            <String ID="TB11.L2.W6" STYLEREFS="TS19" HPOS="988" VPOS="3552" WIDTH="300" HEIGHT="68" CONTENT="sixty-one." WC="0.98"/>
            <SP HPOS="1288" VPOS="3552" WIDTH="36"/>
            <String ID="TB11.L2.W7" STYLEREFS="TS19" HPOS="1324" VPOS="3552" WIDTH="156" HEIGHT="52" CONTENT="Corn" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L3" HPOS="192" VPOS="3640" WIDTH="1288" HEIGHT="68">
            <String ID="TB11.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="3640" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="240" VPOS="3640" WIDTH="52"/>
            <String ID="TB11.L3.W2" STYLEREFS="TS19" HPOS="292" VPOS="3640" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="352" VPOS="3640" WIDTH="52"/>
            <String ID="TB11.L3.W3" STYLEREFS="TS19" HPOS="404" VPOS="3640" WIDTH="160" HEIGHT="68" CONTENT="good" WC="0.98"/>
            <SP HPOS="564" VPOS="3640" WIDTH="52"/>
            <String ID="TB11.L3.W4" STYLEREFS="TS19" HPOS="616" VPOS="3640" WIDTH="244" HEIGHT="52" CONTENT="demand" WC="0.98"/>
            <SP HPOS="860" VPOS="3640" WIDTH="56"/>
            <String ID="TB11.L3.W5" STYLEREFS="TS19" HPOS="916" VPOS="3652" WIDTH="212" HEIGHT="56" CONTENT="among" WC="0.98"/>
            <SP HPOS="1128" VPOS="3640" WIDTH="52"/>
            <String ID="TB11.L3.W6" STYLEREFS="TS19" HPOS="1180" VPOS="3640" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1272" VPOS="3640" WIDTH="52"/>
            <String ID="TB11.L3.W7" STYLEREFS="TS19" HPOS="1324" VPOS="3640" WIDTH="156" HEIGHT="52" CONTENT="cattle" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L4" HPOS="192" VPOS="3728" WIDTH="1288" HEIGHT="68">
            <String ID="TB11.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="3728" WIDTH="228" HEIGHT="52" CONTENT="feeders." WC="0.98"/>
            <SP HPOS="420" VPOS="3728" WIDTH="48"/>
            <String ID="TB11.L4.W2" STYLEREFS="TS19" HPOS="468" VPOS="3728" WIDTH="192" HEIGHT="52" CONTENT="Butter" WC="0.98"/>
            <SP HPOS="660" VPOS="3728" WIDTH="40"/>
            <String ID="TB11.L4.W3" STYLEREFS="TS19" HPOS="700" VPOS="3728" WIDTH="192" HEIGHT="68" CONTENT="brings" WC="0.98"/>
            <SP HPOS="892" VPOS="3728" WIDTH="44"/>
            <String ID="TB11.L4.W4" STYLEREFS="TS19" HPOS="936" VPOS="3728" WIDTH="192" HEIGHT="52" CONTENT="fifteen" WC="0.98"/>
            <SP HPOS="1128" VPOS="3728" WIDTH="44"/>
            <String ID="TB11.L4.W5" STYLEREFS="TS19" HPOS="1172" VPOS="3736" WIDTH="152" HEIGHT="44" CONTENT="cents" WC="0.98"/>
            <SP HPOS="1324" VPOS="3728" WIDTH="44"/>
            <String ID="TB11.L4.W6" STYLEREFS="TS19" HPOS="1368" VPOS="3728" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L5" HPOS="192" VPOS="3816" WIDTH="1288" HEIGHT="68">
            <String ID="TB11.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="3816" WIDTH="148" HEIGHT="52" CONTENT="fresh" WC="0.98"/>
            <SP HPOS="340" VPOS="3816" WIDTH="20"/>
            <String ID="TB11.L5.W2" STYLEREFS="TS19" HPOS="360" VPOS="3828" WIDTH="140" HEIGHT="56" CONTENT="eggs" WC="0.98"/>
            <SP HPOS="500" VPOS="3816" WIDTH="24"/>
            <String ID="TB11.L5.W3" STYLEREFS="TS19" HPOS="524" VPOS="3832" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="612" VPOS="3816" WIDTH="20"/>
            <String ID="TB11.L5.W4" STYLEREFS="TS19" HPOS="632" VPOS="3832" WIDTH="180" HEIGHT="36" CONTENT="scarce" WC="0.98"/>
            <SP HPOS="812" VPOS="3816" WIDTH="24"/>
            <String ID="TB11.L5.W5" STYLEREFS="TS19" HPOS="836" VPOS="3824" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="892" VPOS="3816" WIDTH="16"/>
            <String ID="TB11.L5.W6" STYLEREFS="TS19" HPOS="908" VPOS="3816" WIDTH="272" HEIGHT="68" CONTENT="eighteen." WC="0.98"/>
            <SP HPOS="1180" VPOS="3816" WIDTH="28"/>
            <String ID="TB11.L5.W7" STYLEREFS="TS19" HPOS="1208" VPOS="3816" WIDTH="164" HEIGHT="68" CONTENT="Hogs" WC="0.98"/>
            <SP HPOS="1372" VPOS="3816" WIDTH="20"/>
            <String ID="TB11.L5.W8" STYLEREFS="TS19" HPOS="1392" VPOS="3832" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L6" HPOS="192" VPOS="3904" WIDTH="1288" HEIGHT="68">
            <String ID="TB11.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="3904" WIDTH="208" HEIGHT="68" CONTENT="steady," WC="0.98"/>
            <SP HPOS="400" VPOS="3904" WIDTH="28"/>
            <String ID="TB11.L6.W2" STYLEREFS="TS19" HPOS="428" VPOS="3904" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="564" VPOS="3904" WIDTH="28"/>
            <String ID="TB11.L6.W3" STYLEREFS="TS19" HPOS="592" VPOS="3920" WIDTH="172" HEIGHT="36" CONTENT="seven" WC="0.98"/>
            <SP HPOS="764" VPOS="3904" WIDTH="24"/>
            <String ID="TB11.L6.W4" STYLEREFS="TS19" HPOS="788" VPOS="3904" WIDTH="248" HEIGHT="52" CONTENT="carloads" WC="0.98"/>
            <SP HPOS="1036" VPOS="3904" WIDTH="28"/>
            <String ID="TB11.L6.W5" STYLEREFS="TS19" HPOS="1064" VPOS="3904" WIDTH="240" HEIGHT="68" CONTENT="shipped" WC="0.98"/>
            <SP HPOS="1304" VPOS="3904" WIDTH="24"/>
            <String ID="TB11.L6.W6" STYLEREFS="TS19" HPOS="1328" VPOS="3904" WIDTH="152" HEIGHT="52" CONTENT="since" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB11.L7" HPOS="192" VPOS="3992" WIDTH="276" HEIGHT="68">
            <String ID="TB11.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="3992" WIDTH="276" HEIGHT="68" CONTENT="Monday." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB12" HPOS="256" VPOS="4144" WIDTH="1160" HEIGHT="64" language="eng">
          <TextLine ID="TB12.L1" HPOS="256" VPOS="4144" WIDTH="1160" HEIGHT="64">
            <String ID="TB12.L1.W1" STYLEREFS="TS23" HPOS="256" VPOS="4144" WIDTH="436" HEIGHT="60" CONTENT="COUNCIL" WC="0.98"/>
            <SP HPOS="692" VPOS="4144" WIDTH="24"/>
            <String ID="TB12.L1.W2" STYLEREFS="TS23" HPOS="716" VPOS="4144" WIDTH="700" HEIGHT="64" CONTENT="PROCEEDINGS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB13" HPOS="192" VPOS="4244" WIDTH="1292" HEIGHT="596" language="eng">
          <TextLine ID="TB13.L1" HPOS="268" VPOS="4244" WIDTH="1216" HEIGHT="68">
            <String ID="TB13.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="4244" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="388" VPOS="4244" WIDTH="56"/>
            <String ID="TB13.L1.W2" STYLEREFS="TS19" HPOS="444" VPOS="4244" WIDTH="204" HEIGHT="68" CONTENT="village" WC="0.98"/>
            <SP HPOS="648" VPOS="4244" WIDTH="56"/>
            <String ID="TB13.L1.W3" STYLEREFS="TS19" HPOS="704" VPOS="4244" WIDTH="224" HEIGHT="52" CONTENT="council" WC="0.98"/>
            <SP HPOS="928" VPOS="4244" WIDTH="56"/>
            <String ID="TB13.L1.W4" STYLEREFS="TS19" HPOS="984" VPOS="4252" WIDTH="116" HEIGHT="44" CONTENT="met" WC="0.98"/>
            <SP HPOS="1100" VPOS="4244" WIDTH="52"/>
            <String ID="TB13.L1.W5" STYLEREFS="TS19" HPOS="1152" VPOS="4244" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1212" VPOS="4244" WIDTH="56"/>
            <String ID="TB13.L1.W6" STYLEREFS="TS19" HPOS="1268" VPOS="4244" WIDTH="216" HEIGHT="68" CONTENT="regular" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L2" HPOS="192" VPOS="4332" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="4332" WIDTH="216" HEIGHT="52" CONTENT="session" WC="0.98"/>
            <SP HPOS="408" VPOS="4332" WIDTH="60"/>
            <String ID="TB13.L2.W2" STYLEREFS="TS19" HPOS="468" VPOS="4332" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="604" VPOS="4332" WIDTH="60"/>
            <String ID="TB13.L2.W3" STYLEREFS="TS19" HPOS="664" VPOS="4332" WIDTH="72" HEIGHT="52" CONTENT="all" WC="0.98"/>
            <SP HPOS="736" VPOS="4332" WIDTH="56"/>
            <String ID="TB13.L2.W4" STYLEREFS="TS19" HPOS="792" VPOS="4332" WIDTH="276" HEIGHT="52" CONTENT="members" WC="0.98"/>
            <SP HPOS="1068" VPOS="4332" WIDTH="60"/>
            <String ID="TB13.L2.W5" STYLEREFS="TS19" HPOS="1128" VPOS="4340" WIDTH="232" HEIGHT="60" CONTENT="present." WC="0.98"/>
            <SP HPOS="1360" VPOS="4332" WIDTH="64"/>
            <String ID="TB13.L2.W6" STYLEREFS="TS19" HPOS="1424" VPOS="4332" WIDTH="56" HEIGHT="52" CONTENT="A" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L3" HPOS="192" VPOS="4420" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="4420" WIDTH="232" HEIGHT="68" CONTENT="petition" WC="0.98"/>
            <SP HPOS="424" VPOS="4420" WIDTH="32"/>
            <String ID="TB13.L3.W2" STYLEREFS="TS19" HPOS="456" VPOS="4420" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="548" VPOS="4420" WIDTH="28"/>
            <String ID="TB13.L3.W3" STYLEREFS="TS19" HPOS="576" VPOS="4436" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="612" VPOS="4420" WIDTH="28"/>
            <String ID="TB13.L3.W4" STYLEREFS="TS19" HPOS="640" VPOS="4420" WIDTH="172" HEIGHT="68" CONTENT="plank" WC="0.98"/>
            <SP HPOS="812" VPOS="4420" WIDTH="28"/>
            <String ID="TB13.L3.W5" STYLEREFS="TS19" HPOS="840" VPOS="4420" WIDTH="268" HEIGHT="52" CONTENT="sidewalk" WC="0.98"/>
            <SP HPOS="1108" VPOS="4420" WIDTH="32"/>
            <String ID="TB13.L3.W6" STYLEREFS="TS19" HPOS="1140" VPOS="4436" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="1220" VPOS="4420" WIDTH="36"/>
            <String ID="TB13.L3.W7" STYLEREFS="TS19" HPOS="1256" VPOS="4420" WIDTH="224" HEIGHT="52" CONTENT="Second" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L4" HPOS="192" VPOS="4508" WIDTH="1288" HEIGHT="52">
            <String ID="TB13.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="4516" WIDTH="160" HEIGHT="44" CONTENT="street" WC="0.98"/>
            <SP HPOS="352" VPOS="4508" WIDTH="36"/>
            <String ID="TB13.L4.W2" STYLEREFS="TS19" HPOS="388" VPOS="4524" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="504" VPOS="4508" WIDTH="40"/>
            <String ID="TB13.L4.W3" STYLEREFS="TS19" HPOS="544" VPOS="4508" WIDTH="232" HEIGHT="52" CONTENT="referred" WC="0.98"/>
            <SP HPOS="776" VPOS="4508" WIDTH="40"/>
            <String ID="TB13.L4.W4" STYLEREFS="TS19" HPOS="816" VPOS="4516" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="872" VPOS="4508" WIDTH="40"/>
            <String ID="TB13.L4.W5" STYLEREFS="TS19" HPOS="912" VPOS="4508" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1004" VPOS="4508" WIDTH="40"/>
            <String ID="TB13.L4.W6" STYLEREFS="TS19" HPOS="1044" VPOS="4508" WIDTH="316" HEIGHT="52" CONTENT="committee" WC="0.98"/>
            <SP HPOS="1360" VPOS="4508" WIDTH="40"/>
            <String ID="TB13.L4.W7" STYLEREFS="TS19" HPOS="1400" VPOS="4524" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L5" HPOS="192" VPOS="4596" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="4596" WIDTH="452" HEIGHT="68" CONTENT="improvements." WC="0.98"/>
            <SP HPOS="644" VPOS="4596" WIDTH="32"/>
            <String ID="TB13.L5.W2" STYLEREFS="TS19" HPOS="676" VPOS="4596" WIDTH="140" HEIGHT="52" CONTENT="Bills" WC="0.98"/>
            <SP HPOS="816" VPOS="4596" WIDTH="24"/>
            <String ID="TB13.L5.W3" STYLEREFS="TS19" HPOS="840" VPOS="4596" WIDTH="332" HEIGHT="68" CONTENT="amounting" WC="0.98"/>
            <SP HPOS="1172" VPOS="4596" WIDTH="28"/>
            <String ID="TB13.L5.W4" STYLEREFS="TS19" HPOS="1200" VPOS="4604" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1256" VPOS="4596" WIDTH="32"/>
            <String ID="TB13.L5.W5" STYLEREFS="TS19" HPOS="1288" VPOS="4596" WIDTH="192" HEIGHT="68" CONTENT="eighty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L6" HPOS="192" VPOS="4684" WIDTH="1288" HEIGHT="68">
            <String ID="TB13.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="4684" WIDTH="204" HEIGHT="52" CONTENT="dollars" WC="0.98"/>
            <SP HPOS="396" VPOS="4684" WIDTH="48"/>
            <String ID="TB13.L6.W2" STYLEREFS="TS19" HPOS="444" VPOS="4700" WIDTH="144" HEIGHT="36" CONTENT="were" WC="0.98"/>
            <SP HPOS="588" VPOS="4684" WIDTH="44"/>
            <String ID="TB13.L6.W3" STYLEREFS="TS19" HPOS="632" VPOS="4684" WIDTH="256" HEIGHT="64" CONTENT="allowed," WC="0.98"/>
            <SP HPOS="888" VPOS="4684" WIDTH="52"/>
            <String ID="TB13.L6.W4" STYLEREFS="TS19" HPOS="940" VPOS="4684" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1052" VPOS="4684" WIDTH="44"/>
            <String ID="TB13.L6.W5" STYLEREFS="TS19" HPOS="1096" VPOS="4684" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1188" VPOS="4684" WIDTH="48"/>
            <String ID="TB13.L6.W6" STYLEREFS="TS19" HPOS="1236" VPOS="4684" WIDTH="244" HEIGHT="68" CONTENT="meeting" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB13.L7" HPOS="192" VPOS="4772" WIDTH="324" HEIGHT="68">
            <String ID="TB13.L7.W1" STYLEREFS="TS19" HPOS="192" VPOS="4772" WIDTH="324" HEIGHT="68" CONTENT="adjourned." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB14" HPOS="416" VPOS="4924" WIDTH="836" HEIGHT="60" language="eng">
          <TextLine ID="TB14.L1" HPOS="416" VPOS="4924" WIDTH="836" HEIGHT="60">
            <String ID="TB14.L1.W1" STYLEREFS="TS23" HPOS="416" VPOS="4924" WIDTH="568" HEIGHT="60" CONTENT="TELEPHONE" WC="0.98"/>
            <SP HPOS="984" VPOS="4924" WIDTH="24"/>
            <String ID="TB14.L1.W2" STYLEREFS="TS23" HPOS="1008" VPOS="4924" WIDTH="244" HEIGHT="60" CONTENT="LINE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB15" HPOS="192" VPOS="5024" WIDTH="1292" HEIGHT="492" language="eng">
          <TextLine ID="TB15.L1" HPOS="268" VPOS="5024" WIDTH="1212" HEIGHT="68">
            <String ID="TB15.L1.W1" STYLEREFS="TS19" HPOS="268" VPOS="5024" WIDTH="164" HEIGHT="52" CONTENT="Poles" WC="0.98"/>
            <SP HPOS="432" VPOS="5024" WIDTH="32"/>
            <String ID="TB15.L1.W2" STYLEREFS="TS19" HPOS="464" VPOS="5040" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="552" VPOS="5024" WIDTH="28"/>
            <String ID="TB15.L1.W3" STYLEREFS="TS19" HPOS="580" VPOS="5040" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="716" VPOS="5024" WIDTH="28"/>
            <String ID="TB15.L1.W4" STYLEREFS="TS19" HPOS="744" VPOS="5032" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="828" VPOS="5024" WIDTH="28"/>
            <String ID="TB15.L1.W5" STYLEREFS="TS19" HPOS="856" VPOS="5040" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="916" VPOS="5024" WIDTH="28"/>
            <String ID="TB15.L1.W6" STYLEREFS="TS19" HPOS="944" VPOS="5024" WIDTH="84" HEIGHT="52" CONTENT="far" WC="0.98"/>
            <SP HPOS="1028" VPOS="5024" WIDTH="28"/>
            <String ID="TB15.L1.W7" STYLEREFS="TS19" HPOS="1056" VPOS="5040" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="1116" VPOS="5024" WIDTH="28"/>
            <String ID="TB15.L1.W8" STYLEREFS="TS19" HPOS="1144" VPOS="5024" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1236" VPOS="5024" WIDTH="32"/>
            <String ID="TB15.L1.W9" STYLEREFS="TS19" HPOS="1268" VPOS="5032" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L2" HPOS="192" VPOS="5112" WIDTH="1284" HEIGHT="68">
            <String ID="TB15.L2.W1" STYLEREFS="TS19" HPOS="192" VPOS="5120" WIDTH="116" HEIGHT="44" CONTENT="seat" WC="0.98"/>
            <SP HPOS="308" VPOS="5112" WIDTH="28"/>
            <String ID="TB15.L2.W2" STYLEREFS="TS19" HPOS="336" VPOS="5112" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="448" VPOS="5112" WIDTH="28"/>
            <String ID="TB15.L2.W3" STYLEREFS="TS19" HPOS="476" VPOS="5112" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="568" VPOS="5112" WIDTH="32"/>
            <String ID="TB15.L2.W4" STYLEREFS="TS19" HPOS="600" VPOS="5112" WIDTH="132" HEIGHT="52" CONTENT="wire" WC="0.98"/>
            <SP HPOS="732" VPOS="5112" WIDTH="28"/>
            <String ID="TB15.L2.W5" STYLEREFS="TS19" HPOS="760" VPOS="5112" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="808" VPOS="5112" WIDTH="32"/>
            <String ID="TB15.L2.W6" STYLEREFS="TS19" HPOS="840" VPOS="5112" WIDTH="268" HEIGHT="68" CONTENT="expected" WC="0.98"/>
            <SP HPOS="1108" VPOS="5112" WIDTH="28"/>
            <String ID="TB15.L2.W7" STYLEREFS="TS19" HPOS="1136" VPOS="5120" WIDTH="136" HEIGHT="44" CONTENT="next" WC="0.98"/>
            <SP HPOS="1272" VPOS="5112" WIDTH="28"/>
            <String ID="TB15.L2.W8" STYLEREFS="TS19" HPOS="1300" VPOS="5112" WIDTH="176" HEIGHT="52" CONTENT="week." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L3" HPOS="192" VPOS="5200" WIDTH="1288" HEIGHT="68">
            <String ID="TB15.L3.W1" STYLEREFS="TS19" HPOS="192" VPOS="5200" WIDTH="236" HEIGHT="68" CONTENT="Twenty" WC="0.98"/>
            <SP HPOS="428" VPOS="5200" WIDTH="68"/>
            <String ID="TB15.L3.W2" STYLEREFS="TS19" HPOS="496" VPOS="5200" WIDTH="336" HEIGHT="52" CONTENT="subscribers" WC="0.98"/>
            <SP HPOS="832" VPOS="5200" WIDTH="72"/>
            <String ID="TB15.L3.W3" STYLEREFS="TS19" HPOS="904" VPOS="5200" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="1048" VPOS="5200" WIDTH="68"/>
            <String ID="TB15.L3.W4" STYLEREFS="TS19" HPOS="1116" VPOS="5200" WIDTH="200" HEIGHT="68" CONTENT="signed" WC="0.98"/>
            <SP HPOS="1316" VPOS="5200" WIDTH="72"/>
            <String ID="TB15.L3.W5" STYLEREFS="TS19" HPOS="1388" VPOS="5200" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L4" HPOS="192" VPOS="5288" WIDTH="1288" HEIGHT="52">
            <String ID="TB15.L4.W1" STYLEREFS="TS19" HPOS="192" VPOS="5296" WIDTH="256" HEIGHT="44" CONTENT="contract." WC="0.98"/>
            <SP HPOS="448" VPOS="5288" WIDTH="32"/>
            <String ID="TB15.L4.W2" STYLEREFS="TS19" HPOS="480" VPOS="5288" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="600" VPOS="5288" WIDTH="28"/>
            <String ID="TB15.L4.W3" STYLEREFS="TS19" HPOS="628" VPOS="5288" WIDTH="200" HEIGHT="52" CONTENT="central" WC="0.98"/>
            <SP HPOS="828" VPOS="5288" WIDTH="28"/>
            <String ID="TB15.L4.W4" STYLEREFS="TS19" HPOS="856" VPOS="5288" WIDTH="172" HEIGHT="52" CONTENT="office" WC="0.98"/>
            <SP HPOS="1028" VPOS="5288" WIDTH="28"/>
            <String ID="TB15.L4.W5" STYLEREFS="TS19" HPOS="1056" VPOS="5288" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1172" VPOS="5288" WIDTH="28"/>
            <String ID="TB15.L4.W6" STYLEREFS="TS19" HPOS="1200" VPOS="5288" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1272" VPOS="5288" WIDTH="28"/>
            <String ID="TB15.L4.W7" STYLEREFS="TS19" HPOS="1300" VPOS="5288" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="1360" VPOS="5288" WIDTH="28"/>
            <String ID="TB15.L4.W8" STYLEREFS="TS19" HPOS="1388" VPOS="5288" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L5" HPOS="192" VPOS="5376" WIDTH="1292" HEIGHT="68">
            <String ID="TB15.L5.W1" STYLEREFS="TS19" HPOS="192" VPOS="5376" WIDTH="144" HEIGHT="68" CONTENT="drug" WC="0.98"/>
            <SP HPOS="336" VPOS="5376" WIDTH="32"/>
            <String ID="TB15.L5.W2" STYLEREFS="TS19" HPOS="368" VPOS="5384" WIDTH="160" HEIGHT="56" CONTENT="store," WC="0.98"/>
            <SP HPOS="528" VPOS="5376" WIDTH="36"/>
            <String ID="TB15.L5.W3" STYLEREFS="TS19" HPOS="564" VPOS="5376" WIDTH="184" HEIGHT="52" CONTENT="where" WC="0.98"/>
            <SP HPOS="748" VPOS="5376" WIDTH="32"/>
            <String ID="TB15.L5.W4" STYLEREFS="TS19" HPOS="780" VPOS="5388" WIDTH="280" HEIGHT="56" CONTENT="messages" WC="0.98"/>
            <SP HPOS="1060" VPOS="5376" WIDTH="32"/>
            <String ID="TB15.L5.W5" STYLEREFS="TS19" HPOS="1092" VPOS="5392" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="1224" VPOS="5376" WIDTH="32"/>
            <String ID="TB15.L5.W6" STYLEREFS="TS19" HPOS="1256" VPOS="5376" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="1328" VPOS="5376" WIDTH="32"/>
            <String ID="TB15.L5.W7" STYLEREFS="TS19" HPOS="1360" VPOS="5384" WIDTH="124" HEIGHT="44" CONTENT="sent" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB15.L6" HPOS="192" VPOS="5464" WIDTH="388" HEIGHT="52">
            <String ID="TB15.L6.W1" STYLEREFS="TS19" HPOS="192" VPOS="5464" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="284" VPOS="5464" WIDTH="16"/>
            <String ID="TB15.L6.W2" STYLEREFS="TS19" HPOS="300" VPOS="5472" WIDTH="92" HEIGHT="44" CONTENT="ten" WC="0.98"/>
            <SP HPOS="392" VPOS="5464" WIDTH="20"/>
            <String ID="TB15.L6.W3" STYLEREFS="TS19" HPOS="412" VPOS="5472" WIDTH="168" HEIGHT="44" CONTENT="cents." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB16" HPOS="1772" VPOS="1676" WIDTH="844" HEIGHT="64" language="eng">
          <TextLine ID="TB16.L1" HPOS="1772" VPOS="1676" WIDTH="844" HEIGHT="64">
            <String ID="TB16.L1.W1" STYLEREFS="TS23" HPOS="1772" VPOS="1676" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="1964" VPOS="1676" WIDTH="24"/>
            <String ID="TB16.L1.W2" STYLEREFS="TS23" HPOS="1988" VPOS="1676" WIDTH="220" HEIGHT="60" CONTENT="NEW" WC="0.98"/>
            <SP HPOS="2208" VPOS="1676" WIDTH="24"/>
            <String ID="TB16.L1.W3" STYLEREFS="TS23" HPOS="2232" VPOS="1676" WIDTH="384" HEIGHT="64" CONTENT="BRIDGE." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB17" HPOS="1552" VPOS="1776" WIDTH="1288" HEIGHT="668" language="eng">
          <TextLine ID="TB17.L1" HPOS="1628" VPOS="1776" WIDTH="1212" HEIGHT="68">
            <String ID="TB17.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="1776" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="1776" WIDTH="44"/>
            <String ID="TB17.L1.W2" STYLEREFS="TS19" HPOS="1792" VPOS="1776" WIDTH="124" HEIGHT="52" CONTENT="iron" WC="0.98"/>
            <SP HPOS="1916" VPOS="1776" WIDTH="40"/>
            <String ID="TB17.L1.W3" STYLEREFS="TS19" HPOS="1956" VPOS="1776" WIDTH="196" HEIGHT="68" CONTENT="bridge" WC="0.98"/>
            <SP HPOS="2152" VPOS="1776" WIDTH="44"/>
            <String ID="TB17.L1.W4" STYLEREFS="TS19" HPOS="2196" VPOS="1776" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="2384" VPOS="1776" WIDTH="44"/>
            <String ID="TB17.L1.W5" STYLEREFS="TS19" HPOS="2428" VPOS="1776" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2520" VPOS="1776" WIDTH="40"/>
            <String ID="TB17.L1.W6" STYLEREFS="TS19" HPOS="2560" VPOS="1776" WIDTH="120" HEIGHT="52" CONTENT="mill" WC="0.98"/>
            <SP HPOS="2680" VPOS="1776" WIDTH="44"/>
            <String ID="TB17.L1.W7" STYLEREFS="TS19" HPOS="2724" VPOS="1792" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L2" HPOS="1552" VPOS="1864" WIDTH="1288" HEIGHT="68">
            <String ID="TB17.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1864" WIDTH="224" HEIGHT="68" CONTENT="opened" WC="0.98"/>
            <SP HPOS="1776" VPOS="1864" WIDTH="36"/>
            <String ID="TB17.L2.W2" STYLEREFS="TS19" HPOS="1812" VPOS="1872" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="1868" VPOS="1864" WIDTH="40"/>
            <String ID="TB17.L2.W3" STYLEREFS="TS19" HPOS="1908" VPOS="1864" WIDTH="168" HEIGHT="52" CONTENT="travel" WC="0.98"/>
            <SP HPOS="2076" VPOS="1864" WIDTH="36"/>
            <String ID="TB17.L2.W4" STYLEREFS="TS19" HPOS="2112" VPOS="1880" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2192" VPOS="1864" WIDTH="36"/>
            <String ID="TB17.L2.W5" STYLEREFS="TS19" HPOS="2228" VPOS="1864" WIDTH="276" HEIGHT="68" CONTENT="Tuesday," WC="0.98"/>
            <SP HPOS="2504" VPOS="1864" WIDTH="40"/>
            <String ID="TB17.L2.W6" STYLEREFS="TS19" HPOS="2544" VPOS="1864" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2656" VPOS="1864" WIDTH="36"/>
            <String ID="TB17.L2.W7" STYLEREFS="TS19" HPOS="2692" VPOS="1864" WIDTH="148" HEIGHT="68" CONTENT="forty" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L3" HPOS="1552" VPOS="1952" WIDTH="1284" HEIGHT="68">
            <String ID="TB17.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="1964" WIDTH="236" HEIGHT="56" CONTENT="wagons" WC="0.98"/>
            <SP HPOS="1788" VPOS="1952" WIDTH="36"/>
            <String ID="TB17.L3.W2" STYLEREFS="TS19" HPOS="1824" VPOS="1952" WIDTH="112" HEIGHT="52" CONTENT="had" WC="0.98"/>
            <SP HPOS="1936" VPOS="1952" WIDTH="36"/>
            <String ID="TB17.L3.W3" STYLEREFS="TS19" HPOS="1972" VPOS="1952" WIDTH="200" HEIGHT="68" CONTENT="passed" WC="0.98"/>
            <SP HPOS="2172" VPOS="1952" WIDTH="36"/>
            <String ID="TB17.L3.W4" STYLEREFS="TS19" HPOS="2208" VPOS="1968" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="2348" VPOS="1952" WIDTH="32"/>
            <String ID="TB17.L3.W5" STYLEREFS="TS19" HPOS="2380" VPOS="1952" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="2424" VPOS="1952" WIDTH="32"/>
            <String ID="TB17.L3.W6" STYLEREFS="TS19" HPOS="2456" VPOS="1952" WIDTH="192" HEIGHT="52" CONTENT="before" WC="0.98"/>
            <SP HPOS="2648" VPOS="1952" WIDTH="36"/>
            <String ID="TB17.L3.W7" STYLEREFS="TS19" HPOS="2684" VPOS="1952" WIDTH="152" HEIGHT="52" CONTENT="dark." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L4" HPOS="1552" VPOS="2040" WIDTH="1288" HEIGHT="68">
            <String ID="TB17.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2040" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1672" VPOS="2040" WIDTH="32"/>
            <String ID="TB17.L4.W2" STYLEREFS="TS19" HPOS="1704" VPOS="2048" WIDTH="212" HEIGHT="60" CONTENT="county" WC="0.98"/>
            <SP HPOS="1916" VPOS="2040" WIDTH="32"/>
            <String ID="TB17.L4.W3" STYLEREFS="TS19" HPOS="1948" VPOS="2040" WIDTH="452" HEIGHT="52" CONTENT="commissioners" WC="0.98"/>
            <SP HPOS="2400" VPOS="2040" WIDTH="32"/>
            <String ID="TB17.L4.W4" STYLEREFS="TS19" HPOS="2432" VPOS="2040" WIDTH="284" HEIGHT="68" CONTENT="inspected" WC="0.98"/>
            <SP HPOS="2716" VPOS="2040" WIDTH="32"/>
            <String ID="TB17.L4.W5" STYLEREFS="TS19" HPOS="2748" VPOS="2040" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L5" HPOS="1552" VPOS="2128" WIDTH="1288" HEIGHT="68">
            <String ID="TB17.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2128" WIDTH="224" HEIGHT="52" CONTENT="timbers" WC="0.98"/>
            <SP HPOS="1776" VPOS="2128" WIDTH="20"/>
            <String ID="TB17.L5.W2" STYLEREFS="TS19" HPOS="1796" VPOS="2128" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="1908" VPOS="2128" WIDTH="20"/>
            <String ID="TB17.L5.W3" STYLEREFS="TS19" HPOS="1928" VPOS="2128" WIDTH="368" HEIGHT="68" CONTENT="pronounced" WC="0.98"/>
            <SP HPOS="2296" VPOS="2128" WIDTH="24"/>
            <String ID="TB17.L5.W4" STYLEREFS="TS19" HPOS="2320" VPOS="2128" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2412" VPOS="2128" WIDTH="20"/>
            <String ID="TB17.L5.W5" STYLEREFS="TS19" HPOS="2432" VPOS="2128" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="2592" VPOS="2128" WIDTH="20"/>
            <String ID="TB17.L5.W6" STYLEREFS="TS19" HPOS="2612" VPOS="2128" WIDTH="228" HEIGHT="68" CONTENT="entirely" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L6" HPOS="1552" VPOS="2216" WIDTH="1288" HEIGHT="68">
            <String ID="TB17.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2216" WIDTH="356" HEIGHT="68" CONTENT="satisfactory." WC="0.98"/>
            <SP HPOS="1908" VPOS="2216" WIDTH="48"/>
            <String ID="TB17.L6.W2" STYLEREFS="TS19" HPOS="1956" VPOS="2216" WIDTH="244" HEIGHT="52" CONTENT="Farmers" WC="0.98"/>
            <SP HPOS="2200" VPOS="2216" WIDTH="48"/>
            <String ID="TB17.L6.W3" STYLEREFS="TS19" HPOS="2248" VPOS="2232" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2328" VPOS="2216" WIDTH="44"/>
            <String ID="TB17.L6.W4" STYLEREFS="TS19" HPOS="2372" VPOS="2216" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2464" VPOS="2216" WIDTH="48"/>
            <String ID="TB17.L6.W5" STYLEREFS="TS19" HPOS="2512" VPOS="2216" WIDTH="164" HEIGHT="52" CONTENT="north" WC="0.98"/>
            <SP HPOS="2676" VPOS="2216" WIDTH="44"/>
            <String ID="TB17.L6.W6" STYLEREFS="TS19" HPOS="2720" VPOS="2216" WIDTH="120" HEIGHT="52" CONTENT="side" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L7" HPOS="1552" VPOS="2304" WIDTH="1284" HEIGHT="68">
            <String ID="TB17.L7.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2304" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1668" VPOS="2304" WIDTH="44"/>
            <String ID="TB17.L7.W2" STYLEREFS="TS19" HPOS="1712" VPOS="2320" WIDTH="136" HEIGHT="36" CONTENT="now" WC="0.98"/>
            <SP HPOS="1848" VPOS="2304" WIDTH="44"/>
            <String ID="TB17.L7.W3" STYLEREFS="TS19" HPOS="1892" VPOS="2320" WIDTH="132" HEIGHT="36" CONTENT="save" WC="0.98"/>
            <SP HPOS="2024" VPOS="2304" WIDTH="44"/>
            <String ID="TB17.L7.W4" STYLEREFS="TS19" HPOS="2068" VPOS="2304" WIDTH="88" HEIGHT="52" CONTENT="six" WC="0.98"/>
            <SP HPOS="2156" VPOS="2304" WIDTH="40"/>
            <String ID="TB17.L7.W5" STYLEREFS="TS19" HPOS="2196" VPOS="2304" WIDTH="160" HEIGHT="52" CONTENT="miles" WC="0.98"/>
            <SP HPOS="2356" VPOS="2304" WIDTH="44"/>
            <String ID="TB17.L7.W6" STYLEREFS="TS19" HPOS="2400" VPOS="2304" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2460" VPOS="2304" WIDTH="44"/>
            <String ID="TB17.L7.W7" STYLEREFS="TS19" HPOS="2504" VPOS="2304" WIDTH="232" HEIGHT="68" CONTENT="coming" WC="0.98"/>
            <SP HPOS="2736" VPOS="2304" WIDTH="44"/>
            <String ID="TB17.L7.W8" STYLEREFS="TS19" HPOS="2780" VPOS="2312" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB17.L8" HPOS="1552" VPOS="2392" WIDTH="224" HEIGHT="52">
            <String ID="TB17.L8.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2392" WIDTH="224" HEIGHT="52" CONTENT="market." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB18" HPOS="1804" VPOS="2544" WIDTH="788" HEIGHT="64" language="eng">
          <TextLine ID="TB18.L1" HPOS="1804" VPOS="2544" WIDTH="788" HEIGHT="64">
            <String ID="TB18.L1.W1" STYLEREFS="TS23" HPOS="1804" VPOS="2544" WIDTH="260" HEIGHT="64" CONTENT="COLD" WC="0.98"/>
            <SP HPOS="2064" VPOS="2544" WIDTH="28"/>
            <String ID="TB18.L1.W2" STYLEREFS="TS23" HPOS="2092" VPOS="2544" WIDTH="500" HEIGHT="60" CONTENT="WEATHER." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB19" HPOS="1552" VPOS="2644" WIDTH="1292" HEIGHT="596" language="eng">
          <TextLine ID="TB19.L1" HPOS="1628" VPOS="2644" WIDTH="1216" HEIGHT="68">
            <String ID="TB19.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="2644" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="2644" WIDTH="28"/>
            <String ID="TB19.L1.W2" STYLEREFS="TS19" HPOS="1776" VPOS="2644" WIDTH="388" HEIGHT="52" CONTENT="thermometer" WC="0.98"/>
            <SP HPOS="2164" VPOS="2644" WIDTH="24"/>
            <String ID="TB19.L1.W3" STYLEREFS="TS19" HPOS="2188" VPOS="2652" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="2244" VPOS="2644" WIDTH="28"/>
            <String ID="TB19.L1.W4" STYLEREFS="TS19" HPOS="2272" VPOS="2644" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2364" VPOS="2644" WIDTH="28"/>
            <String ID="TB19.L1.W5" STYLEREFS="TS19" HPOS="2392" VPOS="2644" WIDTH="176" HEIGHT="68" CONTENT="depot" WC="0.98"/>
            <SP HPOS="2568" VPOS="2644" WIDTH="24"/>
            <String ID="TB19.L1.W6" STYLEREFS="TS19" HPOS="2592" VPOS="2644" WIDTH="168" HEIGHT="52" CONTENT="stood" WC="0.98"/>
            <SP HPOS="2760" VPOS="2644" WIDTH="28"/>
            <String ID="TB19.L1.W7" STYLEREFS="TS19" HPOS="2788" VPOS="2652" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L2" HPOS="1552" VPOS="2732" WIDTH="1268" HEIGHT="68">
            <String ID="TB19.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2732" WIDTH="256" HEIGHT="52" CONTENT="nineteen" WC="0.98"/>
            <SP HPOS="1808" VPOS="2732" WIDTH="40"/>
            <String ID="TB19.L2.W2" STYLEREFS="TS19" HPOS="1848" VPOS="2732" WIDTH="188" HEIGHT="52" CONTENT="below" WC="0.98"/>
            <SP HPOS="2036" VPOS="2732" WIDTH="40"/>
            <String ID="TB19.L2.W3" STYLEREFS="TS19" HPOS="2076" VPOS="2748" WIDTH="124" HEIGHT="36" CONTENT="zero" WC="0.98"/>
            <SP HPOS="2200" VPOS="2732" WIDTH="40"/>
            <String ID="TB19.L2.W4" STYLEREFS="TS19" HPOS="2240" VPOS="2748" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="2320" VPOS="2732" WIDTH="40"/>
            <String ID="TB19.L2.W5" STYLEREFS="TS19" HPOS="2360" VPOS="2732" WIDTH="292" HEIGHT="68" CONTENT="Thursday" WC="0.98"/>
            <SP HPOS="2652" VPOS="2732" WIDTH="40"/>
            <String ID="TB19.L2.W6" STYLEREFS="TS19" HPOS="2692" VPOS="2748" WIDTH="128" HEIGHT="36" CONTENT="mor" SUBS_TYPE="HypPart1" SUBS_CONTENT="morning," WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB19.L3" HPOS="1552" VPOS="2820" WIDTH="1288" HEIGHT="68">
            <String ID="TB19.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2820" WIDTH="156" HEIGHT="68" CONTENT="ning," SUBS_TYPE="HypPart2" SUBS_CONTENT="morning," WC="0.98"/>
            <SP HPOS="1708" VPOS="2820" WIDTH="24"/>
            <String ID="TB19.L3.W2" STYLEREFS="TS19" HPOS="1732" VPOS="2820" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1824" VPOS="2820" WIDTH="20"/>
            <String ID="TB19.L3.W3" STYLEREFS="TS19" HPOS="1844" VPOS="2820" WIDTH="200" HEIGHT="52" CONTENT="lowest" WC="0.98"/>
            <SP HPOS="2044" VPOS="2820" WIDTH="16"/>
            <String ID="TB19.L3.W4" STYLEREFS="TS19" HPOS="2060" VPOS="2820" WIDTH="156" HEIGHT="52" CONTENT="mark" WC="0.98"/>
            <SP HPOS="2216" VPOS="2820" WIDTH="20"/>
            <String ID="TB19.L3.W5" STYLEREFS="TS19" HPOS="2236" VPOS="2820" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2304" VPOS="2820" WIDTH="16"/>
            <String ID="TB19.L3.W6" STYLEREFS="TS19" HPOS="2320" VPOS="2820" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2412" VPOS="2820" WIDTH="20"/>
            <String ID="TB19.L3.W7" STYLEREFS="TS19" HPOS="2432" VPOS="2820" WIDTH="208" HEIGHT="52" CONTENT="winter." WC="0.98"/>
            <SP HPOS="2640" VPOS="2820" WIDTH="28"/>
            <String ID="TB19.L3.W8" STYLEREFS="TS19" HPOS="2668" VPOS="2820" WIDTH="172" HEIGHT="52" CONTENT="Stock" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L4" HPOS="1552" VPOS="2908" WIDTH="1292" HEIGHT="68">
            <String ID="TB19.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2924" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="1632" VPOS="2908" WIDTH="40"/>
            <String ID="TB19.L4.W2" STYLEREFS="TS19" HPOS="1672" VPOS="2908" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="1764" VPOS="2908" WIDTH="36"/>
            <String ID="TB19.L4.W3" STYLEREFS="TS19" HPOS="1800" VPOS="2924" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="1952" VPOS="2908" WIDTH="40"/>
            <String ID="TB19.L4.W4" STYLEREFS="TS19" HPOS="1992" VPOS="2920" WIDTH="168" HEIGHT="56" CONTENT="range" WC="0.98"/>
            <SP HPOS="2160" VPOS="2908" WIDTH="36"/>
            <String ID="TB19.L4.W5" STYLEREFS="TS19" HPOS="2196" VPOS="2908" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="2244" VPOS="2908" WIDTH="40"/>
            <String ID="TB19.L4.W6" STYLEREFS="TS19" HPOS="2284" VPOS="2908" WIDTH="252" HEIGHT="68" CONTENT="reported" WC="0.98"/>
            <SP HPOS="2536" VPOS="2908" WIDTH="36"/>
            <String ID="TB19.L4.W7" STYLEREFS="TS19" HPOS="2572" VPOS="2908" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
            <SP HPOS="2632" VPOS="2908" WIDTH="40"/>
            <String ID="TB19.L4.W8" STYLEREFS="TS19" HPOS="2672" VPOS="2908" WIDTH="172" HEIGHT="52" CONTENT="better" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L5" HPOS="1552" VPOS="2996" WIDTH="1268" HEIGHT="68">
            <String ID="TB19.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="2996" WIDTH="292" HEIGHT="52" CONTENT="condition" WC="0.98"/>
            <SP HPOS="1844" VPOS="2996" WIDTH="24"/>
            <String ID="TB19.L5.W2" STYLEREFS="TS19" HPOS="1868" VPOS="2996" WIDTH="132" HEIGHT="52" CONTENT="than" WC="0.98"/>
            <SP HPOS="2000" VPOS="2996" WIDTH="20"/>
            <String ID="TB19.L5.W3" STYLEREFS="TS19" HPOS="2020" VPOS="3012" WIDTH="116" HEIGHT="36" CONTENT="was" WC="0.98"/>
            <SP HPOS="2136" VPOS="2996" WIDTH="24"/>
            <String ID="TB19.L5.W4" STYLEREFS="TS19" HPOS="2160" VPOS="2996" WIDTH="284" HEIGHT="68" CONTENT="expected." WC="0.98"/>
            <SP HPOS="2444" VPOS="2996" WIDTH="28"/>
            <String ID="TB19.L5.W5" STYLEREFS="TS19" HPOS="2472" VPOS="2996" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="2592" VPOS="2996" WIDTH="20"/>
            <String ID="TB19.L5.W6" STYLEREFS="TS19" HPOS="2612" VPOS="2996" WIDTH="84" HEIGHT="52" CONTENT="ice" WC="0.98"/>
            <SP HPOS="2696" VPOS="2996" WIDTH="24"/>
            <String ID="TB19.L5.W7" STYLEREFS="TS19" HPOS="2720" VPOS="2996" WIDTH="100" HEIGHT="52" CONTENT="har" SUBS_TYPE="HypPart1" SUBS_CONTENT="harvest" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB19.L6" HPOS="1552" VPOS="3084" WIDTH="1288" HEIGHT="52">
            <String ID="TB19.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3092" WIDTH="124" HEIGHT="44" CONTENT="vest" SUBS_TYPE="HypPart2" SUBS_CONTENT="harvest" WC="0.98"/>
            <SP HPOS="1676" VPOS="3084" WIDTH="24"/>
            <String ID="TB19.L6.W2" STYLEREFS="TS19" HPOS="1700" VPOS="3084" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="1816" VPOS="3084" WIDTH="32"/>
            <String ID="TB19.L6.W3" STYLEREFS="TS19" HPOS="1848" VPOS="3100" WIDTH="328" HEIGHT="36" CONTENT="commence" WC="0.98"/>
            <SP HPOS="2176" VPOS="3084" WIDTH="28"/>
            <String ID="TB19.L6.W4" STYLEREFS="TS19" HPOS="2204" VPOS="3100" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2264" VPOS="3084" WIDTH="32"/>
            <String ID="TB19.L6.W5" STYLEREFS="TS19" HPOS="2296" VPOS="3100" WIDTH="148" HEIGHT="36" CONTENT="soon" WC="0.98"/>
            <SP HPOS="2444" VPOS="3084" WIDTH="28"/>
            <String ID="TB19.L6.W6" STYLEREFS="TS19" HPOS="2472" VPOS="3100" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="2532" VPOS="3084" WIDTH="32"/>
            <String ID="TB19.L6.W7" STYLEREFS="TS19" HPOS="2564" VPOS="3084" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2656" VPOS="3084" WIDTH="28"/>
            <String ID="TB19.L6.W8" STYLEREFS="TS19" HPOS="2684" VPOS="3084" WIDTH="156" HEIGHT="52" CONTENT="wind" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB19.L7" HPOS="1552" VPOS="3172" WIDTH="352" HEIGHT="68">
            <String ID="TB19.L7.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3184" WIDTH="140" HEIGHT="56" CONTENT="goes" WC="0.98"/>
            <SP HPOS="1692" VPOS="3172" WIDTH="20"/>
            <String ID="TB19.L7.W2" STYLEREFS="TS19" HPOS="1712" VPOS="3172" WIDTH="192" HEIGHT="52" CONTENT="down." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB20" HPOS="1824" VPOS="3324" WIDTH="748" HEIGHT="60" language="eng">
          <TextLine ID="TB20.L1" HPOS="1824" VPOS="3324" WIDTH="748" HEIGHT="60">
            <String ID="TB20.L1.W1" STYLEREFS="TS23" HPOS="1824" VPOS="3324" WIDTH="392" HEIGHT="60" CONTENT="SCHOOL" WC="0.98"/>
            <SP HPOS="2216" VPOS="3324" WIDTH="24"/>
            <String ID="TB20.L1.W2" STYLEREFS="TS23" HPOS="2240" VPOS="3324" WIDTH="332" HEIGHT="60" CONTENT="NOTES." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB21" HPOS="1552" VPOS="3424" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB21.L1" HPOS="1628" VPOS="3424" WIDTH="1188" HEIGHT="68">
            <String ID="TB21.L1.W1" STYLEREFS="TS19" HPOS="1628" VPOS="3424" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="1748" VPOS="3424" WIDTH="36"/>
            <String ID="TB21.L1.W2" STYLEREFS="TS19" HPOS="1784" VPOS="3424" WIDTH="196" HEIGHT="52" CONTENT="winter" WC="0.98"/>
            <SP HPOS="1980" VPOS="3424" WIDTH="28"/>
            <String ID="TB21.L1.W3" STYLEREFS="TS19" HPOS="2008" VPOS="3432" WIDTH="136" HEIGHT="44" CONTENT="term" WC="0.98"/>
            <SP HPOS="2144" VPOS="3424" WIDTH="32"/>
            <String ID="TB21.L1.W4" STYLEREFS="TS19" HPOS="2176" VPOS="3424" WIDTH="184" HEIGHT="68" CONTENT="began" WC="0.98"/>
            <SP HPOS="2360" VPOS="3424" WIDTH="36"/>
            <String ID="TB21.L1.W5" STYLEREFS="TS19" HPOS="2396" VPOS="3424" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="2532" VPOS="3424" WIDTH="36"/>
            <String ID="TB21.L1.W6" STYLEREFS="TS19" HPOS="2568" VPOS="3440" WIDTH="72" HEIGHT="36" CONTENT="an" WC="0.98"/>
            <SP HPOS="2640" VPOS="3424" WIDTH="32"/>
            <String ID="TB21.L1.W7" STYLEREFS="TS19" HPOS="2672" VPOS="3432" WIDTH="144" HEIGHT="44" CONTENT="atten" SUBS_TYPE="HypPart1" SUBS_CONTENT="attendance" WC="0.98"/>
            <HYP CONTENT="-"/>
          </TextLine>
          <TextLine ID="TB21.L2" HPOS="1552" VPOS="3512" WIDTH="1288" HEIGHT="52">
            <String ID="TB21.L2.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3512" WIDTH="176" HEIGHT="52" CONTENT="dance" SUBS_TYPE="HypPart2" SUBS_CONTENT="attendance" WC="0.98"/>
            <SP HPOS="1728" VPOS="3512" WIDTH="40"/>
            <String ID="TB21.L2.W2" STYLEREFS="TS19" HPOS="1768" VPOS="3512" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1836" VPOS="3512" WIDTH="32"/>
            <String ID="TB21.L2.W3" STYLEREFS="TS19" HPOS="1868" VPOS="3528" WIDTH="112" HEIGHT="36" CONTENT="one" WC="0.98"/>
            <SP HPOS="1980" VPOS="3512" WIDTH="36"/>
            <String ID="TB21.L2.W4" STYLEREFS="TS19" HPOS="2016" VPOS="3512" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="2272" VPOS="3512" WIDTH="40"/>
            <String ID="TB21.L2.W5" STYLEREFS="TS19" HPOS="2312" VPOS="3512" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2424" VPOS="3512" WIDTH="40"/>
            <String ID="TB21.L2.W6" STYLEREFS="TS19" HPOS="2464" VPOS="3512" WIDTH="216" HEIGHT="52" CONTENT="twelve." WC="0.98"/>
            <SP HPOS="2680" VPOS="3512" WIDTH="40"/>
            <String ID="TB21.L2.W7" STYLEREFS="TS19" HPOS="2720" VPOS="3512" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L3" HPOS="1552" VPOS="3600" WIDTH="1292" HEIGHT="68">
            <String ID="TB21.L3.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3612" WIDTH="276" HEIGHT="56" CONTENT="grammar" WC="0.98"/>
            <SP HPOS="1828" VPOS="3600" WIDTH="20"/>
            <String ID="TB21.L3.W2" STYLEREFS="TS19" HPOS="1848" VPOS="3616" WIDTH="164" HEIGHT="36" CONTENT="room" WC="0.98"/>
            <SP HPOS="2012" VPOS="3600" WIDTH="24"/>
            <String ID="TB21.L3.W3" STYLEREFS="TS19" HPOS="2036" VPOS="3600" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="2136" VPOS="3600" WIDTH="24"/>
            <String ID="TB21.L3.W4" STYLEREFS="TS19" HPOS="2160" VPOS="3616" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="2196" VPOS="3600" WIDTH="20"/>
            <String ID="TB21.L3.W5" STYLEREFS="TS19" HPOS="2216" VPOS="3616" WIDTH="128" HEIGHT="36" CONTENT="new" WC="0.98"/>
            <SP HPOS="2344" VPOS="3600" WIDTH="28"/>
            <String ID="TB21.L3.W6" STYLEREFS="TS19" HPOS="2372" VPOS="3600" WIDTH="172" HEIGHT="68" CONTENT="globe" WC="0.98"/>
            <SP HPOS="2544" VPOS="3600" WIDTH="24"/>
            <String ID="TB21.L3.W7" STYLEREFS="TS19" HPOS="2568" VPOS="3600" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="2680" VPOS="3600" WIDTH="24"/>
            <String ID="TB21.L3.W8" STYLEREFS="TS19" HPOS="2704" VPOS="3616" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="2740" VPOS="3600" WIDTH="20"/>
            <String ID="TB21.L3.W9" STYLEREFS="TS19" HPOS="2760" VPOS="3608" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L4" HPOS="1552" VPOS="3688" WIDTH="1288" HEIGHT="68">
            <String ID="TB21.L4.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3688" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1620" VPOS="3688" WIDTH="72"/>
            <String ID="TB21.L4.W2" STYLEREFS="TS19" HPOS="1692" VPOS="3688" WIDTH="128" HEIGHT="52" CONTENT="wall" WC="0.98"/>
            <SP HPOS="1820" VPOS="3688" WIDTH="76"/>
            <String ID="TB21.L4.W3" STYLEREFS="TS19" HPOS="1896" VPOS="3704" WIDTH="176" HEIGHT="52" CONTENT="maps," WC="0.98"/>
            <SP HPOS="2072" VPOS="3688" WIDTH="80"/>
            <String ID="TB21.L4.W4" STYLEREFS="TS19" HPOS="2152" VPOS="3688" WIDTH="308" HEIGHT="68" CONTENT="purchased" WC="0.98"/>
            <SP HPOS="2460" VPOS="3688" WIDTH="76"/>
            <String ID="TB21.L4.W5" STYLEREFS="TS19" HPOS="2536" VPOS="3688" WIDTH="136" HEIGHT="52" CONTENT="with" WC="0.98"/>
            <SP HPOS="2672" VPOS="3688" WIDTH="76"/>
            <String ID="TB21.L4.W6" STYLEREFS="TS19" HPOS="2748" VPOS="3688" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L5" HPOS="1552" VPOS="3776" WIDTH="1284" HEIGHT="68">
            <String ID="TB21.L5.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3776" WIDTH="268" HEIGHT="68" CONTENT="proceeds" WC="0.98"/>
            <SP HPOS="1820" VPOS="3776" WIDTH="52"/>
            <String ID="TB21.L5.W2" STYLEREFS="TS19" HPOS="1872" VPOS="3776" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="1940" VPOS="3776" WIDTH="44"/>
            <String ID="TB21.L5.W3" STYLEREFS="TS19" HPOS="1984" VPOS="3776" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="2076" VPOS="3776" WIDTH="52"/>
            <String ID="TB21.L5.W4" STYLEREFS="TS19" HPOS="2128" VPOS="3784" WIDTH="232" HEIGHT="44" CONTENT="autumn" WC="0.98"/>
            <SP HPOS="2360" VPOS="3776" WIDTH="48"/>
            <String ID="TB21.L5.W5" STYLEREFS="TS19" HPOS="2408" VPOS="3776" WIDTH="428" HEIGHT="52" CONTENT="entertainment." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L6" HPOS="1552" VPOS="3864" WIDTH="1288" HEIGHT="68">
            <String ID="TB21.L6.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3864" WIDTH="220" HEIGHT="52" CONTENT="Parents" WC="0.98"/>
            <SP HPOS="1772" VPOS="3864" WIDTH="36"/>
            <String ID="TB21.L6.W2" STYLEREFS="TS19" HPOS="1808" VPOS="3880" WIDTH="88" HEIGHT="36" CONTENT="are" WC="0.98"/>
            <SP HPOS="1896" VPOS="3864" WIDTH="36"/>
            <String ID="TB21.L6.W3" STYLEREFS="TS19" HPOS="1932" VPOS="3864" WIDTH="268" HEIGHT="68" CONTENT="cordially" WC="0.98"/>
            <SP HPOS="2200" VPOS="3864" WIDTH="40"/>
            <String ID="TB21.L6.W4" STYLEREFS="TS19" HPOS="2240" VPOS="3864" WIDTH="212" HEIGHT="52" CONTENT="invited" WC="0.98"/>
            <SP HPOS="2452" VPOS="3864" WIDTH="36"/>
            <String ID="TB21.L6.W5" STYLEREFS="TS19" HPOS="2488" VPOS="3872" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="2544" VPOS="3864" WIDTH="40"/>
            <String ID="TB21.L6.W6" STYLEREFS="TS19" HPOS="2584" VPOS="3864" WIDTH="132" HEIGHT="52" CONTENT="visit" WC="0.98"/>
            <SP HPOS="2716" VPOS="3864" WIDTH="32"/>
            <String ID="TB21.L6.W7" STYLEREFS="TS19" HPOS="2748" VPOS="3864" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB21.L7" HPOS="1552" VPOS="3952" WIDTH="216" HEIGHT="52">
            <String ID="TB21.L7.W1" STYLEREFS="TS19" HPOS="1552" VPOS="3952" WIDTH="216" HEIGHT="52" CONTENT="classes." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB22" HPOS="3116" VPOS="1676" WIDTH="876" HEIGHT="64" language="eng">
          <TextLine ID="TB22.L1" HPOS="3116" VPOS="1676" WIDTH="876" HEIGHT="64">
            <String ID="TB22.L1.W1" STYLEREFS="TS23" HPOS="3116" VPOS="1676" WIDTH="68" HEIGHT="60" CONTENT="A" WC="0.98"/>
            <SP HPOS="3184" VPOS="1676" WIDTH="24"/>
            <String ID="TB22.L1.W2" STYLEREFS="TS23" HPOS="3208" VPOS="1676" WIDTH="440" HEIGHT="64" CONTENT="READING" WC="0.98"/>
            <SP HPOS="3648" VPOS="1676" WIDTH="24"/>
            <String ID="TB22.L1.W3" STYLEREFS="TS23" HPOS="3672" VPOS="1676" WIDTH="320" HEIGHT="60" CONTENT="ROOM." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB23" HPOS="2912" VPOS="1776" WIDTH="1288" HEIGHT="508" language="eng">
          <TextLine ID="TB23.L1" HPOS="2988" VPOS="1776" WIDTH="1212" HEIGHT="68">
            <String ID="TB23.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="1776" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3108" VPOS="1776" WIDTH="56"/>
            <String ID="TB23.L1.W2" STYLEREFS="TS19" HPOS="3164" VPOS="1776" WIDTH="212" HEIGHT="68" CONTENT="literary" WC="0.98"/>
            <SP HPOS="3376" VPOS="1776" WIDTH="60"/>
            <String ID="TB23.L1.W3" STYLEREFS="TS19" HPOS="3436" VPOS="1776" WIDTH="212" HEIGHT="68" CONTENT="society" WC="0.98"/>
            <SP HPOS="3648" VPOS="1776" WIDTH="56"/>
            <String ID="TB23.L1.W4" STYLEREFS="TS19" HPOS="3704" VPOS="1776" WIDTH="100" HEIGHT="52" CONTENT="has" WC="0.98"/>
            <SP HPOS="3804" VPOS="1776" WIDTH="60"/>
            <String ID="TB23.L1.W5" STYLEREFS="TS19" HPOS="3864" VPOS="1776" WIDTH="188" HEIGHT="52" CONTENT="rented" WC="0.98"/>
            <SP HPOS="4052" VPOS="1776" WIDTH="56"/>
            <String ID="TB23.L1.W6" STYLEREFS="TS19" HPOS="4108" VPOS="1776" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L2" HPOS="2912" VPOS="1864" WIDTH="1288" HEIGHT="68">
            <String ID="TB23.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="1864" WIDTH="264" HEIGHT="52" CONTENT="chamber" WC="0.98"/>
            <SP HPOS="3176" VPOS="1864" WIDTH="28"/>
            <String ID="TB23.L2.W2" STYLEREFS="TS19" HPOS="3204" VPOS="1880" WIDTH="140" HEIGHT="36" CONTENT="over" WC="0.98"/>
            <SP HPOS="3344" VPOS="1864" WIDTH="32"/>
            <String ID="TB23.L2.W3" STYLEREFS="TS19" HPOS="3376" VPOS="1864" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3468" VPOS="1864" WIDTH="32"/>
            <String ID="TB23.L2.W4" STYLEREFS="TS19" HPOS="3500" VPOS="1864" WIDTH="224" HEIGHT="52" CONTENT="harness" WC="0.98"/>
            <SP HPOS="3724" VPOS="1864" WIDTH="32"/>
            <String ID="TB23.L2.W5" STYLEREFS="TS19" HPOS="3756" VPOS="1864" WIDTH="144" HEIGHT="68" CONTENT="shop" WC="0.98"/>
            <SP HPOS="3900" VPOS="1864" WIDTH="40"/>
            <String ID="TB23.L2.W6" STYLEREFS="TS19" HPOS="3940" VPOS="1864" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="4052" VPOS="1864" WIDTH="32"/>
            <String ID="TB23.L2.W7" STYLEREFS="TS19" HPOS="4084" VPOS="1864" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L3" HPOS="2912" VPOS="1952" WIDTH="1284" HEIGHT="68">
            <String ID="TB23.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="1968" WIDTH="152" HEIGHT="52" CONTENT="open" WC="0.98"/>
            <SP HPOS="3064" VPOS="1952" WIDTH="44"/>
            <String ID="TB23.L3.W2" STYLEREFS="TS19" HPOS="3108" VPOS="1952" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="3152" VPOS="1952" WIDTH="44"/>
            <String ID="TB23.L3.W3" STYLEREFS="TS19" HPOS="3196" VPOS="1968" WIDTH="168" HEIGHT="52" CONTENT="every" WC="0.98"/>
            <SP HPOS="3364" VPOS="1952" WIDTH="44"/>
            <String ID="TB23.L3.W4" STYLEREFS="TS19" HPOS="3408" VPOS="1952" WIDTH="292" HEIGHT="52" CONTENT="afternoon" WC="0.98"/>
            <SP HPOS="3700" VPOS="1952" WIDTH="44"/>
            <String ID="TB23.L3.W5" STYLEREFS="TS19" HPOS="3744" VPOS="1960" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3800" VPOS="1952" WIDTH="52"/>
            <String ID="TB23.L3.W6" STYLEREFS="TS19" HPOS="3852" VPOS="1952" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3944" VPOS="1952" WIDTH="44"/>
            <String ID="TB23.L3.W7" STYLEREFS="TS19" HPOS="3988" VPOS="1952" WIDTH="208" HEIGHT="68" CONTENT="public." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L4" HPOS="2912" VPOS="2040" WIDTH="1288" HEIGHT="68">
            <String ID="TB23.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2040" WIDTH="140" HEIGHT="52" CONTENT="Two" WC="0.98"/>
            <SP HPOS="3052" VPOS="2040" WIDTH="36"/>
            <String ID="TB23.L4.W2" STYLEREFS="TS19" HPOS="3088" VPOS="2040" WIDTH="256" HEIGHT="52" CONTENT="hundred" WC="0.98"/>
            <SP HPOS="3344" VPOS="2040" WIDTH="36"/>
            <String ID="TB23.L4.W3" STYLEREFS="TS19" HPOS="3380" VPOS="2040" WIDTH="260" HEIGHT="52" CONTENT="volumes" WC="0.98"/>
            <SP HPOS="3640" VPOS="2040" WIDTH="32"/>
            <String ID="TB23.L4.W4" STYLEREFS="TS19" HPOS="3672" VPOS="2040" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="3816" VPOS="2040" WIDTH="36"/>
            <String ID="TB23.L4.W5" STYLEREFS="TS19" HPOS="3852" VPOS="2040" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="3996" VPOS="2040" WIDTH="32"/>
            <String ID="TB23.L4.W6" STYLEREFS="TS19" HPOS="4028" VPOS="2040" WIDTH="172" HEIGHT="68" CONTENT="given" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L5" HPOS="2912" VPOS="2128" WIDTH="1284" HEIGHT="68">
            <String ID="TB23.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2128" WIDTH="236" HEIGHT="68" CONTENT="already." WC="0.98"/>
            <SP HPOS="3148" VPOS="2128" WIDTH="60"/>
            <String ID="TB23.L5.W2" STYLEREFS="TS19" HPOS="3208" VPOS="2128" WIDTH="236" HEIGHT="52" CONTENT="Persons" WC="0.98"/>
            <SP HPOS="3444" VPOS="2128" WIDTH="56"/>
            <String ID="TB23.L5.W3" STYLEREFS="TS19" HPOS="3500" VPOS="2128" WIDTH="212" HEIGHT="68" CONTENT="having" WC="0.98"/>
            <SP HPOS="3712" VPOS="2128" WIDTH="56"/>
            <String ID="TB23.L5.W4" STYLEREFS="TS19" HPOS="3768" VPOS="2128" WIDTH="316" HEIGHT="68" CONTENT="magazines" WC="0.98"/>
            <SP HPOS="4084" VPOS="2128" WIDTH="56"/>
            <String ID="TB23.L5.W5" STYLEREFS="TS19" HPOS="4140" VPOS="2136" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB23.L6" HPOS="2912" VPOS="2216" WIDTH="1064" HEIGHT="68">
            <String ID="TB23.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2232" WIDTH="156" HEIGHT="52" CONTENT="spare" WC="0.98"/>
            <SP HPOS="3068" VPOS="2216" WIDTH="20"/>
            <String ID="TB23.L6.W2" STYLEREFS="TS19" HPOS="3088" VPOS="2232" WIDTH="132" HEIGHT="52" CONTENT="may" WC="0.98"/>
            <SP HPOS="3220" VPOS="2216" WIDTH="20"/>
            <String ID="TB23.L6.W3" STYLEREFS="TS19" HPOS="3240" VPOS="2216" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="3396" VPOS="2216" WIDTH="20"/>
            <String ID="TB23.L6.W4" STYLEREFS="TS19" HPOS="3416" VPOS="2216" WIDTH="152" HEIGHT="52" CONTENT="them" WC="0.98"/>
            <SP HPOS="3568" VPOS="2216" WIDTH="20"/>
            <String ID="TB23.L6.W5" STYLEREFS="TS19" HPOS="3588" VPOS="2224" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3644" VPOS="2216" WIDTH="16"/>
            <String ID="TB23.L6.W6" STYLEREFS="TS19" HPOS="3660" VPOS="2216" WIDTH="108" HEIGHT="52" CONTENT="this" WC="0.98"/>
            <SP HPOS="3768" VPOS="2216" WIDTH="20"/>
            <String ID="TB23.L6.W7" STYLEREFS="TS19" HPOS="3788" VPOS="2216" WIDTH="188" HEIGHT="52" CONTENT="office." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB24" HPOS="2964" VPOS="2368" WIDTH="1180" HEIGHT="60" language="eng">
          <TextLine ID="TB24.L1" HPOS="2964" VPOS="2368" WIDTH="1180" HEIGHT="60">
            <String ID="TB24.L1.W1" STYLEREFS="TS23" HPOS="2964" VPOS="2368" WIDTH="220" HEIGHT="60" CONTENT="FIRE" WC="0.98"/>
            <SP HPOS="3184" VPOS="2368" WIDTH="24"/>
            <String ID="TB24.L1.W2" STYLEREFS="TS23" HPOS="3208" VPOS="2368" WIDTH="128" HEIGHT="60" CONTENT="AT" WC="0.98"/>
            <SP HPOS="3336" VPOS="2368" WIDTH="24"/>
            <String ID="TB24.L1.W3" STYLEREFS="TS23" HPOS="3360" VPOS="2368" WIDTH="192" HEIGHT="60" CONTENT="THE" WC="0.98"/>
            <SP HPOS="3552" VPOS="2368" WIDTH="28"/>
            <String ID="TB24.L1.W4" STYLEREFS="TS23" HPOS="3580" VPOS="2368" WIDTH="564" HEIGHT="60" CONTENT="CREAMERY." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB25" HPOS="2912" VPOS="2468" WIDTH="1292" HEIGHT="492" language="eng">
          <TextLine ID="TB25.L1" HPOS="2988" VPOS="2468" WIDTH="1216" HEIGHT="52">
            <String ID="TB25.L1.W1" STYLEREFS="TS19" HPOS="2988" VPOS="2468" WIDTH="96" HEIGHT="52" CONTENT="An" WC="0.98"/>
            <SP HPOS="3084" VPOS="2468" WIDTH="28"/>
            <String ID="TB25.L1.W2" STYLEREFS="TS19" HPOS="3112" VPOS="2468" WIDTH="332" HEIGHT="52" CONTENT="overheated" WC="0.98"/>
            <SP HPOS="3444" VPOS="2468" WIDTH="32"/>
            <String ID="TB25.L1.W3" STYLEREFS="TS19" HPOS="3476" VPOS="2468" WIDTH="116" HEIGHT="52" CONTENT="flue" WC="0.98"/>
            <SP HPOS="3592" VPOS="2468" WIDTH="28"/>
            <String ID="TB25.L1.W4" STYLEREFS="TS19" HPOS="3620" VPOS="2476" WIDTH="84" HEIGHT="44" CONTENT="set" WC="0.98"/>
            <SP HPOS="3704" VPOS="2468" WIDTH="28"/>
            <String ID="TB25.L1.W5" STYLEREFS="TS19" HPOS="3732" VPOS="2468" WIDTH="100" HEIGHT="52" CONTENT="fire" WC="0.98"/>
            <SP HPOS="3832" VPOS="2468" WIDTH="28"/>
            <String ID="TB25.L1.W6" STYLEREFS="TS19" HPOS="3860" VPOS="2476" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3916" VPOS="2468" WIDTH="36"/>
            <String ID="TB25.L1.W7" STYLEREFS="TS19" HPOS="3952" VPOS="2468" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="4044" VPOS="2468" WIDTH="28"/>
            <String ID="TB25.L1.W8" STYLEREFS="TS19" HPOS="4072" VPOS="2468" WIDTH="132" HEIGHT="52" CONTENT="roof" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L2" HPOS="2912" VPOS="2556" WIDTH="1284" HEIGHT="68">
            <String ID="TB25.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2556" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
            <SP HPOS="2980" VPOS="2556" WIDTH="28"/>
            <String ID="TB25.L2.W2" STYLEREFS="TS19" HPOS="3008" VPOS="2556" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3100" VPOS="2556" WIDTH="32"/>
            <String ID="TB25.L2.W3" STYLEREFS="TS19" HPOS="3132" VPOS="2572" WIDTH="276" HEIGHT="52" CONTENT="creamery" WC="0.98"/>
            <SP HPOS="3408" VPOS="2556" WIDTH="28"/>
            <String ID="TB25.L2.W4" STYLEREFS="TS19" HPOS="3436" VPOS="2572" WIDTH="80" HEIGHT="36" CONTENT="on" WC="0.98"/>
            <SP HPOS="3516" VPOS="2556" WIDTH="32"/>
            <String ID="TB25.L2.W5" STYLEREFS="TS19" HPOS="3548" VPOS="2556" WIDTH="356" HEIGHT="68" CONTENT="Wednesday" WC="0.98"/>
            <SP HPOS="3904" VPOS="2556" WIDTH="32"/>
            <String ID="TB25.L2.W6" STYLEREFS="TS19" HPOS="3936" VPOS="2556" WIDTH="260" HEIGHT="68" CONTENT="evening." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L3" HPOS="2912" VPOS="2644" WIDTH="1288" HEIGHT="68">
            <String ID="TB25.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2644" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3032" VPOS="2644" WIDTH="28"/>
            <String ID="TB25.L3.W2" STYLEREFS="TS19" HPOS="3060" VPOS="2644" WIDTH="140" HEIGHT="52" CONTENT="hose" WC="0.98"/>
            <SP HPOS="3200" VPOS="2644" WIDTH="28"/>
            <String ID="TB25.L3.W3" STYLEREFS="TS19" HPOS="3228" VPOS="2660" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="3512" VPOS="2644" WIDTH="24"/>
            <String ID="TB25.L3.W4" STYLEREFS="TS19" HPOS="3536" VPOS="2644" WIDTH="212" HEIGHT="52" CONTENT="arrived" WC="0.98"/>
            <SP HPOS="3748" VPOS="2644" WIDTH="28"/>
            <String ID="TB25.L3.W5" STYLEREFS="TS19" HPOS="3776" VPOS="2644" WIDTH="284" HEIGHT="68" CONTENT="promptly" WC="0.98"/>
            <SP HPOS="4060" VPOS="2644" WIDTH="28"/>
            <String ID="TB25.L3.W6" STYLEREFS="TS19" HPOS="4088" VPOS="2644" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L4" HPOS="2912" VPOS="2732" WIDTH="1284" HEIGHT="68">
            <String ID="TB25.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2732" WIDTH="268" HEIGHT="52" CONTENT="confined" WC="0.98"/>
            <SP HPOS="3180" VPOS="2732" WIDTH="24"/>
            <String ID="TB25.L4.W2" STYLEREFS="TS19" HPOS="3204" VPOS="2732" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3296" VPOS="2732" WIDTH="28"/>
            <String ID="TB25.L4.W3" STYLEREFS="TS19" HPOS="3324" VPOS="2732" WIDTH="236" HEIGHT="68" CONTENT="damage" WC="0.98"/>
            <SP HPOS="3560" VPOS="2732" WIDTH="24"/>
            <String ID="TB25.L4.W4" STYLEREFS="TS19" HPOS="3584" VPOS="2740" WIDTH="56" HEIGHT="44" CONTENT="to" WC="0.98"/>
            <SP HPOS="3640" VPOS="2732" WIDTH="28"/>
            <String ID="TB25.L4.W5" STYLEREFS="TS19" HPOS="3668" VPOS="2732" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3760" VPOS="2732" WIDTH="28"/>
            <String ID="TB25.L4.W6" STYLEREFS="TS19" HPOS="3788" VPOS="2732" WIDTH="204" HEIGHT="68" CONTENT="engine" WC="0.98"/>
            <SP HPOS="3992" VPOS="2732" WIDTH="24"/>
            <String ID="TB25.L4.W7" STYLEREFS="TS19" HPOS="4016" VPOS="2748" WIDTH="180" HEIGHT="36" CONTENT="room." WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L5" HPOS="2912" VPOS="2820" WIDTH="1288" HEIGHT="68">
            <String ID="TB25.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2820" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3032" VPOS="2820" WIDTH="44"/>
            <String ID="TB25.L5.W2" STYLEREFS="TS19" HPOS="3076" VPOS="2820" WIDTH="116" HEIGHT="52" CONTENT="loss" WC="0.98"/>
            <SP HPOS="3192" VPOS="2820" WIDTH="44"/>
            <String ID="TB25.L5.W3" STYLEREFS="TS19" HPOS="3236" VPOS="2820" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3284" VPOS="2820" WIDTH="44"/>
            <String ID="TB25.L5.W4" STYLEREFS="TS19" HPOS="3328" VPOS="2820" WIDTH="240" HEIGHT="52" CONTENT="covered" WC="0.98"/>
            <SP HPOS="3568" VPOS="2820" WIDTH="44"/>
            <String ID="TB25.L5.W5" STYLEREFS="TS19" HPOS="3612" VPOS="2820" WIDTH="80" HEIGHT="68" CONTENT="by" WC="0.98"/>
            <SP HPOS="3692" VPOS="2820" WIDTH="44"/>
            <String ID="TB25.L5.W6" STYLEREFS="TS19" HPOS="3736" VPOS="2820" WIDTH="304" HEIGHT="64" CONTENT="insurance," WC="0.98"/>
            <SP HPOS="4040" VPOS="2820" WIDTH="48"/>
            <String ID="TB25.L5.W7" STYLEREFS="TS19" HPOS="4088" VPOS="2820" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB25.L6" HPOS="2912" VPOS="2908" WIDTH="916" HEIGHT="52">
            <String ID="TB25.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="2908" WIDTH="140" HEIGHT="52" CONTENT="milk" WC="0.98"/>
            <SP HPOS="3052" VPOS="2908" WIDTH="20"/>
            <String ID="TB25.L6.W2" STYLEREFS="TS19" HPOS="3072" VPOS="2908" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3188" VPOS="2908" WIDTH="20"/>
            <String ID="TB25.L6.W3" STYLEREFS="TS19" HPOS="3208" VPOS="2908" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="3280" VPOS="2908" WIDTH="20"/>
            <String ID="TB25.L6.W4" STYLEREFS="TS19" HPOS="3300" VPOS="2908" WIDTH="252" HEIGHT="52" CONTENT="received" WC="0.98"/>
            <SP HPOS="3552" VPOS="2908" WIDTH="20"/>
            <String ID="TB25.L6.W5" STYLEREFS="TS19" HPOS="3572" VPOS="2924" WIDTH="60" HEIGHT="36" CONTENT="as" WC="0.98"/>
            <SP HPOS="3632" VPOS="2908" WIDTH="20"/>
            <String ID="TB25.L6.W6" STYLEREFS="TS19" HPOS="3652" VPOS="2908" WIDTH="176" HEIGHT="52" CONTENT="usual." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB26" HPOS="3144" VPOS="3060" WIDTH="820" HEIGHT="64" language="eng">
          <TextLine ID="TB26.L1" HPOS="3144" VPOS="3060" WIDTH="820" HEIGHT="64">
            <String ID="TB26.L1.W1" STYLEREFS="TS23" HPOS="3144" VPOS="3060" WIDTH="504" HEIGHT="64" CONTENT="RAILROAD" WC="0.98"/>
            <SP HPOS="3648" VPOS="3060" WIDTH="24"/>
            <String ID="TB26.L1.W2" STYLEREFS="TS23" HPOS="3672" VPOS="3060" WIDTH="292" HEIGHT="60" CONTENT="NEWS." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB27" HPOS="2912" VPOS="3160" WIDTH="1292" HEIGHT="580" language="eng">
          <TextLine ID="TB27.L1" HPOS="2992" VPOS="3160" WIDTH="1212" HEIGHT="68">
            <String ID="TB27.L1.W1" STYLEREFS="TS19" HPOS="2992" VPOS="3160" WIDTH="308" HEIGHT="68" CONTENT="Surveyors" WC="0.98"/>
            <SP HPOS="3300" VPOS="3160" WIDTH="32"/>
            <String ID="TB27.L1.W2" STYLEREFS="TS19" HPOS="3332" VPOS="3160" WIDTH="144" HEIGHT="52" CONTENT="have" WC="0.98"/>
            <SP HPOS="3476" VPOS="3160" WIDTH="36"/>
            <String ID="TB27.L1.W3" STYLEREFS="TS19" HPOS="3512" VPOS="3160" WIDTH="144" HEIGHT="52" CONTENT="been" WC="0.98"/>
            <SP HPOS="3656" VPOS="3160" WIDTH="32"/>
            <String ID="TB27.L1.W4" STYLEREFS="TS19" HPOS="3688" VPOS="3168" WIDTH="56" HEIGHT="44" CONTENT="at" WC="0.98"/>
            <SP HPOS="3744" VPOS="3160" WIDTH="28"/>
            <String ID="TB27.L1.W5" STYLEREFS="TS19" HPOS="3772" VPOS="3160" WIDTH="160" HEIGHT="52" CONTENT="work" WC="0.98"/>
            <SP HPOS="3932" VPOS="3160" WIDTH="36"/>
            <String ID="TB27.L1.W6" STYLEREFS="TS19" HPOS="3968" VPOS="3168" WIDTH="140" HEIGHT="44" CONTENT="west" WC="0.98"/>
            <SP HPOS="4108" VPOS="3160" WIDTH="28"/>
            <String ID="TB27.L1.W7" STYLEREFS="TS19" HPOS="4136" VPOS="3160" WIDTH="68" HEIGHT="52" CONTENT="of" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L2" HPOS="2912" VPOS="3248" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L2.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3256" WIDTH="156" HEIGHT="44" CONTENT="town" WC="0.98"/>
            <SP HPOS="3068" VPOS="3248" WIDTH="36"/>
            <String ID="TB27.L2.W2" STYLEREFS="TS19" HPOS="3104" VPOS="3248" WIDTH="92" HEIGHT="52" CONTENT="for" WC="0.98"/>
            <SP HPOS="3196" VPOS="3248" WIDTH="36"/>
            <String ID="TB27.L2.W3" STYLEREFS="TS19" HPOS="3232" VPOS="3264" WIDTH="36" HEIGHT="36" CONTENT="a" WC="0.98"/>
            <SP HPOS="3268" VPOS="3248" WIDTH="32"/>
            <String ID="TB27.L2.W4" STYLEREFS="TS19" HPOS="3300" VPOS="3248" WIDTH="284" HEIGHT="68" CONTENT="fortnight," WC="0.98"/>
            <SP HPOS="3584" VPOS="3248" WIDTH="44"/>
            <String ID="TB27.L2.W5" STYLEREFS="TS19" HPOS="3628" VPOS="3248" WIDTH="112" HEIGHT="52" CONTENT="and" WC="0.98"/>
            <SP HPOS="3740" VPOS="3248" WIDTH="36"/>
            <String ID="TB27.L2.W6" STYLEREFS="TS19" HPOS="3776" VPOS="3248" WIDTH="44" HEIGHT="52" CONTENT="it" WC="0.98"/>
            <SP HPOS="3820" VPOS="3248" WIDTH="36"/>
            <String ID="TB27.L2.W7" STYLEREFS="TS19" HPOS="3856" VPOS="3248" WIDTH="48" HEIGHT="52" CONTENT="is" WC="0.98"/>
            <SP HPOS="3904" VPOS="3248" WIDTH="36"/>
            <String ID="TB27.L2.W8" STYLEREFS="TS19" HPOS="3940" VPOS="3248" WIDTH="260" HEIGHT="52" CONTENT="rumored" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L3" HPOS="2912" VPOS="3336" WIDTH="1288" HEIGHT="52">
            <String ID="TB27.L3.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3336" WIDTH="116" HEIGHT="52" CONTENT="that" WC="0.98"/>
            <SP HPOS="3028" VPOS="3336" WIDTH="32"/>
            <String ID="TB27.L3.W2" STYLEREFS="TS19" HPOS="3060" VPOS="3336" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3152" VPOS="3336" WIDTH="32"/>
            <String ID="TB27.L3.W3" STYLEREFS="TS19" HPOS="3184" VPOS="3336" WIDTH="208" HEIGHT="52" CONTENT="branch" WC="0.98"/>
            <SP HPOS="3392" VPOS="3336" WIDTH="36"/>
            <String ID="TB27.L3.W4" STYLEREFS="TS19" HPOS="3428" VPOS="3336" WIDTH="112" HEIGHT="52" CONTENT="line" WC="0.98"/>
            <SP HPOS="3540" VPOS="3336" WIDTH="32"/>
            <String ID="TB27.L3.W5" STYLEREFS="TS19" HPOS="3572" VPOS="3336" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3688" VPOS="3336" WIDTH="36"/>
            <String ID="TB27.L3.W6" STYLEREFS="TS19" HPOS="3724" VPOS="3336" WIDTH="72" HEIGHT="52" CONTENT="be" WC="0.98"/>
            <SP HPOS="3796" VPOS="3336" WIDTH="32"/>
            <String ID="TB27.L3.W7" STYLEREFS="TS19" HPOS="3828" VPOS="3336" WIDTH="276" HEIGHT="52" CONTENT="extended" WC="0.98"/>
            <SP HPOS="4104" VPOS="3336" WIDTH="36"/>
            <String ID="TB27.L3.W8" STYLEREFS="TS19" HPOS="4140" VPOS="3336" WIDTH="60" HEIGHT="52" CONTENT="in" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L4" HPOS="2912" VPOS="3424" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L4.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3424" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3004" VPOS="3424" WIDTH="72"/>
            <String ID="TB27.L4.W2" STYLEREFS="TS19" HPOS="3076" VPOS="3424" WIDTH="208" HEIGHT="68" CONTENT="spring." WC="0.98"/>
            <SP HPOS="3284" VPOS="3424" WIDTH="76"/>
            <String ID="TB27.L4.W3" STYLEREFS="TS19" HPOS="3360" VPOS="3424" WIDTH="120" HEIGHT="52" CONTENT="The" WC="0.98"/>
            <SP HPOS="3480" VPOS="3424" WIDTH="76"/>
            <String ID="TB27.L4.W4" STYLEREFS="TS19" HPOS="3556" VPOS="3440" WIDTH="284" HEIGHT="52" CONTENT="company" WC="0.98"/>
            <SP HPOS="3840" VPOS="3424" WIDTH="72"/>
            <String ID="TB27.L4.W5" STYLEREFS="TS19" HPOS="3912" VPOS="3424" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="4028" VPOS="3424" WIDTH="72"/>
            <String ID="TB27.L4.W6" STYLEREFS="TS19" HPOS="4100" VPOS="3440" WIDTH="100" HEIGHT="52" CONTENT="say" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L5" HPOS="2912" VPOS="3512" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L5.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3512" WIDTH="256" HEIGHT="68" CONTENT="nothing." WC="0.98"/>
            <SP HPOS="3168" VPOS="3512" WIDTH="32"/>
            <String ID="TB27.L5.W2" STYLEREFS="TS19" HPOS="3200" VPOS="3512" WIDTH="324" HEIGHT="68" CONTENT="Beginning" WC="0.98"/>
            <SP HPOS="3524" VPOS="3512" WIDTH="32"/>
            <String ID="TB27.L5.W3" STYLEREFS="TS19" HPOS="3556" VPOS="3512" WIDTH="232" HEIGHT="68" CONTENT="Sunday" WC="0.98"/>
            <SP HPOS="3788" VPOS="3512" WIDTH="28"/>
            <String ID="TB27.L5.W4" STYLEREFS="TS19" HPOS="3816" VPOS="3512" WIDTH="92" HEIGHT="52" CONTENT="the" WC="0.98"/>
            <SP HPOS="3908" VPOS="3512" WIDTH="28"/>
            <String ID="TB27.L5.W5" STYLEREFS="TS19" HPOS="3936" VPOS="3512" WIDTH="264" HEIGHT="68" CONTENT="morning" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L6" HPOS="2912" VPOS="3600" WIDTH="1288" HEIGHT="68">
            <String ID="TB27.L6.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3612" WIDTH="300" HEIGHT="56" CONTENT="passenger" WC="0.98"/>
            <SP HPOS="3212" VPOS="3600" WIDTH="24"/>
            <String ID="TB27.L6.W2" STYLEREFS="TS19" HPOS="3236" VPOS="3600" WIDTH="136" HEIGHT="52" CONTENT="train" WC="0.98"/>
            <SP HPOS="3372" VPOS="3600" WIDTH="28"/>
            <String ID="TB27.L6.W3" STYLEREFS="TS19" HPOS="3400" VPOS="3600" WIDTH="116" HEIGHT="52" CONTENT="will" WC="0.98"/>
            <SP HPOS="3516" VPOS="3600" WIDTH="24"/>
            <String ID="TB27.L6.W4" STYLEREFS="TS19" HPOS="3540" VPOS="3600" WIDTH="156" HEIGHT="52" CONTENT="leave" WC="0.98"/>
            <SP HPOS="3696" VPOS="3600" WIDTH="28"/>
            <String ID="TB27.L6.W5" STYLEREFS="TS19" HPOS="3724" VPOS="3608" WIDTH="208" HEIGHT="60" CONTENT="twenty" WC="0.98"/>
            <SP HPOS="3932" VPOS="3600" WIDTH="28"/>
            <String ID="TB27.L6.W6" STYLEREFS="TS19" HPOS="3960" VPOS="3600" WIDTH="240" HEIGHT="52" CONTENT="minutes" WC="0.98"/>
          </TextLine>
          <TextLine ID="TB27.L7" HPOS="2912" VPOS="3688" WIDTH="200" HEIGHT="52">
            <String ID="TB27.L7.W1" STYLEREFS="TS19" HPOS="2912" VPOS="3688" WIDTH="200" HEIGHT="52" CONTENT="earlier." WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
