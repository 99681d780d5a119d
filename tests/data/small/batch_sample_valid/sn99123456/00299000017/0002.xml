<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v2#">
  <Description>
    <MeasurementUnit>inch1200</MeasurementUnit>
    <sourceImageInformation>
      <fileName>0002.tif</fileName>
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
    <TextStyle ID="TS22" FONTFAMILY="Liberation Serif" FONTSIZE="5.3"/>
    <TextStyle ID="TS24" FONTFAMILY="Liberation Serif" FONTSIZE="5.8"/>
    <TextStyle ID="TS35" FONTFAMILY="Liberation Serif" FONTSIZE="8.4"/>
    <TextStyle ID="TS40" FONTFAMILY="Liberation Serif" FONTSIZE="9.6"/>
    <TextStyle ID="TS79" FONTFAMILY="Liberation Serif" FONTSIZE="19.0"/>
  </Styles>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" PROCESSING="OCR1" WIDTH="1760" HEIGHT="2400">
      <PrintSpace ID="PS1" HPOS="0" VPOS="0" WIDTH="1760" HEIGHT="2400">
        <TextBlock ID="TB1" HPOS="368" VPOS="452" WIDTH="1036" HEIGHT="216" language="eng">
          <TextLine ID="TB1.L1" HPOS="368" VPOS="452" WIDTH="1036" HEIGHT="216">
            <String ID="TB1.L1.W1" STYLEREFS="TS79" HPOS="368" VPOS="452" WIDTH="1036" HEIGHT="216" CONTENT="START" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB2" HPOS="304" VPOS="1164" WIDTH="1152" HEIGHT="68" language="eng">
          <TextLine ID="TB2.L1" HPOS="304" VPOS="1164" WIDTH="1152" HEIGHT="68">
            <String ID="TB2.L1.W1" STYLEREFS="TS24" HPOS="304" VPOS="1164" WIDTH="160" HEIGHT="68" CONTENT="The" WC="0.98"/>
            <SP HPOS="464" VPOS="1164" WIDTH="24"/>
            <String ID="TB2.L1.W2" STYLEREFS="TS24" HPOS="488" VPOS="1168" WIDTH="348" HEIGHT="64" CONTENT="Marrow" WC="0.98"/>
            <SP HPOS="836" VPOS="1164" WIDTH="24"/>
            <String ID="TB2.L1.W3" STYLEREFS="TS24" HPOS="860" VPOS="1164" WIDTH="252" HEIGHT="68" CONTENT="Creek" WC="0.98"/>
            <SP HPOS="1112" VPOS="1164" WIDTH="20"/>
            <String ID="TB2.L1.W4" STYLEREFS="TS24" HPOS="1132" VPOS="1164" WIDTH="324" HEIGHT="68" CONTENT="Courier" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="252" VPOS="1532" WIDTH="1252" HEIGHT="116" language="eng">
          <TextLine ID="TB3.L1" HPOS="252" VPOS="1532" WIDTH="1252" HEIGHT="116">
            <String ID="TB3.L1.W1" STYLEREFS="TS35" HPOS="252" VPOS="1536" WIDTH="508" HEIGHT="92" CONTENT="Marrow" WC="0.98"/>
            <SP HPOS="760" VPOS="1532" WIDTH="36"/>
            <String ID="TB3.L1.W2" STYLEREFS="TS35" HPOS="796" VPOS="1532" WIDTH="396" HEIGHT="116" CONTENT="Creek," WC="0.98"/>
            <SP HPOS="1192" VPOS="1532" WIDTH="40"/>
            <String ID="TB3.L1.W3" STYLEREFS="TS35" HPOS="1232" VPOS="1532" WIDTH="272" HEIGHT="96" CONTENT="Neb." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="268" VPOS="1780" WIDTH="1224" HEIGHT="112" language="eng">
          <TextLine ID="TB4.L1" HPOS="268" VPOS="1780" WIDTH="1224" HEIGHT="112">
            <String ID="TB4.L1.W1" STYLEREFS="TS40" HPOS="268" VPOS="1780" WIDTH="304" HEIGHT="112" CONTENT="Reel" WC="0.98"/>
            <SP HPOS="572" VPOS="1780" WIDTH="44"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS40" HPOS="616" VPOS="1788" WIDTH="876" HEIGHT="104" CONTENT="00299000017" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="264" VPOS="2064" WIDTH="1232" HEIGHT="80" language="eng">
          <TextLine ID="TB5.L1" HPOS="264" VPOS="2064" WIDTH="1232" HEIGHT="80">
            <String ID="TB5.L1.W1" STYLEREFS="TS22" HPOS="264" VPOS="2064" WIDTH="260" HEIGHT="60" CONTENT="Filmed" WC="0.98"/>
            <SP HPOS="524" VPOS="2064" WIDTH="24"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS22" HPOS="548" VPOS="2064" WIDTH="112" HEIGHT="60" CONTENT="for" WC="0.98"/>
            <SP HPOS="660" VPOS="2064" WIDTH="28"/>
            <String ID="TB5.L1.W3" STYLEREFS="TS22" HPOS="688" VPOS="2064" WIDTH="272" HEIGHT="80" CONTENT="Sample" WC="0.98"/>
            <SP HPOS="960" VPOS="2064" WIDTH="28"/>
            <String ID="TB5.L1.W4" STYLEREFS="TS22" HPOS="988" VPOS="2068" WIDTH="184" HEIGHT="56" CONTENT="State" WC="0.98"/>
            <SP HPOS="1172" VPOS="2064" WIDTH="24"/>
            <String ID="TB5.L1.W5" STYLEREFS="TS22" HPOS="1196" VPOS="2064" WIDTH="300" HEIGHT="80" CONTENT="Library" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
