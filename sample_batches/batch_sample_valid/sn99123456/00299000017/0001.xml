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
    <TextStyle ID="TS69" FONTFAMILY="Liberation Serif" FONTSIZE="16.6"/>
  </Styles>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" PROCESSING="OCR1" WIDTH="4400" HEIGHT="6000">
      <PrintSpace ID="PS1" HPOS="0" VPOS="0" WIDTH="4400" HEIGHT="6000">
        <TextBlock ID="TB1" HPOS="540" VPOS="632" WIDTH="3328" HEIGHT="192" language="eng">
          <TextLine ID="TB1.L1" HPOS="540" VPOS="632" WIDTH="3328" HEIGHT="192">
            <String ID="TB1.L1.W1" STYLEREFS="TS69" HPOS="540" VPOS="632" WIDTH="1328" HEIGHT="192" CONTENT="SCANNER" WC="0.98"/>
            <SP HPOS="1868" VPOS="632" WIDTH="68"/>
            <String ID="TB1.L1.W2" STYLEREFS="TS69" HPOS="1936" VPOS="636" WIDTH="696" HEIGHT="188" CONTENT="TEST" WC="0.98"/>
            <SP HPOS="2632" VPOS="632" WIDTH="76"/>
            <String ID="TB1.L1.W3" STYLEREFS="TS69" HPOS="2708" VPOS="632" WIDTH="1160" HEIGHT="192" CONTENT="TARGET" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
