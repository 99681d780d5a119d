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
    <TextStyle ID="TS27" FONTFAMILY="Liberation Serif" FONTSIZE="6.5"/>
  </Styles>
  <Layout>
    <Page ID="P1" PHYSICAL_IMG_NR="1" PROCESSING="OCR1" WIDTH="1760" HEIGHT="2400">
      <PrintSpace ID="PS1" HPOS="0" VPOS="0" WIDTH="1760" HEIGHT="2400">
        <TextBlock ID="TB1" HPOS="224" VPOS="252" WIDTH="1320" HEIGHT="72" language="eng">
          <TextLine ID="TB1.L1" HPOS="224" VPOS="252" WIDTH="1320" HEIGHT="72">
            <String ID="TB1.L1.W1" STYLEREFS="TS27" HPOS="224" VPOS="252" WIDTH="528" HEIGHT="72" CONTENT="SCANNER" WC="0.98"/>
            <SP HPOS="752" VPOS="252" WIDTH="28"/>
            <String ID="TB1.L1.W2" STYLEREFS="TS27" HPOS="780" VPOS="252" WIDTH="276" HEIGHT="72" CONTENT="TEST" WC="0.98"/>
            <SP HPOS="1056" VPOS="252" WIDTH="28"/>
            <String ID="TB1.L1.W3" STYLEREFS="TS27" HPOS="1084" VPOS="252" WIDTH="460" HEIGHT="72" CONTENT="TARGET" WC="0.98"/>
          </TextLine>
        </TextBlock>
      </PrintSpace>
    </Page>
  </Layout>
</alto>
