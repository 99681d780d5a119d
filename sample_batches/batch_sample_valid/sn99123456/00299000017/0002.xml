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
    <TextStyle ID="TS55" FONTFAMILY="Liberation Serif" FONTSIZE="13.2"/>
    <TextStyle ID="TS60" FONTFAMILY="Liberation Serif" FONTSIZE="14.4"/>
    <TextStyle ID="TS87" FONTFAMILY="Liberation Serif" FONTSIZE="20.9"/>
    <TextStyle ID="TS97" FONTFAMILY="Liberation Serif" FONTSIZE="23.3"/>
    <TextStyle ID="TS197" FONTFAMILY="Liberation Serif" FONTSIZE="47.3"/>
  </Styles>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" PROCESSING="OCR1" WIDTH="4400" HEIGHT="6000">
      <PrintSpace ID="PS1" HPOS="0" VPOS="0" WIDTH="4400" HEIGHT="6000">
        <TextBlock ID="TB1" HPOS="928" VPOS="1140" WIDTH="2576" HEIGHT="532" language="eng">
          <TextLine ID="TB1.L1" HPOS="928" VPOS="1140" WIDTH="2576" HEIGHT="532">
            <String ID="TB1.L1.W1" STYLEREFS="TS197" HPOS="928" VPOS="1140" WIDTH="2576" HEIGHT="532" CONTENT="START" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB2" HPOS="760" VPOS="2908" WIDTH="2876" HEIGHT="172" language="eng">
          <TextLine ID="TB2.L1" HPOS="760" VPOS="2908" WIDTH="2876" HEIGHT="172">
            <String ID="TB2.L1.W1" STYLEREFS="TS60" HPOS="760" VPOS="2908" WIDTH="396" HEIGHT="172" CONTENT="The" WC="0.98"/>
            <SP HPOS="1156" VPOS="2908" WIDTH="68"/>
            <String ID="TB2.L1.W2" STYLEREFS="TS60" HPOS="1224" VPOS="2920" WIDTH="856" HEIGHT="160" CONTENT="Marrow" WC="0.98"/>
            <SP HPOS="2080" VPOS="2908" WIDTH="64"/>
            <String ID="TB2.L1.W3" STYLEREFS="TS60" HPOS="2144" VPOS="2908" WIDTH="624" HEIGHT="172" CONTENT="Creek" WC="0.98"/>
            <SP HPOS="2768" VPOS="2908" WIDTH="64"/>
            <String ID="TB2.L1.W4" STYLEREFS="TS60" HPOS="2832" VPOS="2908" WIDTH="804" HEIGHT="172" CONTENT="Courier" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB3" HPOS="652" VPOS="3832" WIDTH="3084" HEIGHT="288" language="eng">
          <TextLine ID="TB3.L1" HPOS="652" VPOS="3832" WIDTH="3084" HEIGHT="288">
            <String ID="TB3.L1.W1" STYLEREFS="TS87" HPOS="652" VPOS="3844" WIDTH="1240" HEIGHT="232" CONTENT="Marrow" WC="0.98"/>
            <SP HPOS="1892" VPOS="3832" WIDTH="100"/>
            <String ID="TB3.L1.W2" STYLEREFS="TS87" HPOS="1992" VPOS="3832" WIDTH="972" HEIGHT="288" CONTENT="Creek," WC="0.98"/>
            <SP HPOS="2964" VPOS="3832" WIDTH="104"/>
            <String ID="TB3.L1.W3" STYLEREFS="TS87" HPOS="3068" VPOS="3832" WIDTH="668" HEIGHT="244" CONTENT="Neb." WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB4" HPOS="712" VPOS="4452" WIDTH="2972" HEIGHT="272" language="eng">
          <TextLine ID="TB4.L1" HPOS="712" VPOS="4452" WIDTH="2972" HEIGHT="272">
            <String ID="TB4.L1.W1" STYLEREFS="TS97" HPOS="712" VPOS="4452" WIDTH="724" HEIGHT="272" CONTENT="Reel" WC="0.98"/>
            <SP HPOS="1436" VPOS="4452" WIDTH="112"/>
            <String ID="TB4.L1.W2" STYLEREFS="TS97" HPOS="1548" VPOS="4460" WIDTH="2136" HEIGHT="264" CONTENT="00299000017" WC="0.98"/>
          </TextLine>
        </TextBlock>
        <TextBlock ID="TB5" HPOS="656" VPOS="5148" WIDTH="3084" HEIGHT="204" language="eng">
          <TextLine ID="TB5.L1" HPOS="656" VPOS="5148" WIDTH="3084" HEIGHT="204">
            <String ID="TB5.L1.W1" STYLEREFS="TS55" HPOS="656" VPOS="5152" WIDTH="656" HEIGHT="156" CONTENT="Filmed" WC="0.98"/>
            <SP HPOS="1312" VPOS="5148" WIDTH="60"/>
            <String ID="TB5.L1.W2" STYLEREFS="TS55" HPOS="1372" VPOS="5148" WIDTH="280" HEIGHT="160" CONTENT="for" WC="0.98"/>
            <SP HPOS="1652" VPOS="5148" WIDTH="64"/>
            <String ID="TB5.L1.W3" STYLEREFS="TS55" HPOS="1716" VPOS="5152" WIDTH="688" HEIGHT="200" CONTENT="Sample" WC="0.98"/>
            <SP HPOS="2404" VPOS="5148" WIDTH="68"/>
            <String ID="TB5.L1.W4" STYLEREFS="TS55" HPOS="2472" VPOS="5156" WIDTH="464" HEIGHT="152" CONTENT="State" WC="0.98"/>
            <SP HPOS="2936" VPOS="5148" WIDTH="60"/>
            <String ID="TB5.L1.W5" STYLEREFS="TS55" HPOS="2996" VPOS="5152" WIDTH="744" HEIGHT="200" CONTENT="Library" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
