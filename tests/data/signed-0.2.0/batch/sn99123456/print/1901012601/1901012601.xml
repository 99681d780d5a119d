<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="urn:library-of-congress:ndnp:mets:newspaper:issue" PROFILE="urn:library-of-congress:mets:profiles:ndnp:issue:v1.5" LABEL="The Marrow Creek courier, 1901-01-26">
  <metsHdr CREATEDATE="2024-03-14T09:30:00">
    <agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <name>Sample State Library</name>
    </agent>
  </metsHdr>
  <dmdSec ID="issueModsBib">
    <mdWrap MDTYPE="MODS" LABEL="Issue metadata">
      <xmlData>
        <mods:mods>
          <mods:relatedItem type="host">
            <mods:identifier type="lccn">sn99123456</mods:identifier>
            <mods:part>
              <mods:detail type="volume">
                <mods:number>12</mods:number>
              </mods:detail>
              <mods:detail type="issue">
                <mods:number>4</mods:number>
              </mods:detail>
              <mods:detail type="edition">
                <mods:number>1</mods:number>
              </mods:detail>
            </mods:part>
          </mods:relatedItem>
          <mods:originInfo>
            <mods:dateIssued encoding="iso8601">1901-01-26</mods:dateIssued>
          </mods:originInfo>
          <mods:note type="noteAboutReproduction">Present</mods:note>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="pageModsBib1">
    <mdWrap MDTYPE="MODS" LABEL="Page metadata">
      <xmlData>
        <mods:mods>
          <mods:part>
            <mods:extent unit="pages">
              <mods:start>1</mods:start>
            </mods:extent>
            <mods:detail type="page number">
              <mods:number>1</mods:number>
            </mods:detail>
          </mods:part>
          <mods:relatedItem type="original">
            <mods:physicalDescription>
              <mods:form type="print"/>
            </mods:physicalDescription>
            <mods:location>
              <mods:physicalLocation authority="marcorg" displayLabel="Sample State Library">sample</mods:physicalLocation>
            </mods:location>
          </mods:relatedItem>
          <mods:note type="agencyResponsibleForReproduction" displayLabel="Sample State Library">sample</mods:note>
          <mods:note type="noteAboutReproduction">Present</mods:note>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <fileSec>
    <fileGrp ID="pageFileGrp1">
      <file ID="masterFile1" USE="master">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0001.tif"/>
      </file>
      <file ID="serviceFile1" USE="service">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0001.jp2"/>
      </file>
      <file ID="otherDerivativeFile1" USE="derivative">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0001.pdf"/>
      </file>
      <file ID="ocrFile1" USE="ocr">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0001.xml"/>
      </file>
    </fileGrp>
  </fileSec>
  <structMap xmlns:np="urn:library-of-congress:ndnp:mets:newspaper">
    <div TYPE="np:issue" DMDID="issueModsBib">
      <div TYPE="np:page" DMDID="pageModsBib1">
        <fptr FILEID="masterFile1"/>
        <fptr FILEID="serviceFile1"/>
        <fptr FILEID="otherDerivativeFile1"/>
        <fptr FILEID="ocrFile1"/>
      </div>
    </div>
  </structMap>
</mets>
