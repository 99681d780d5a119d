<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="urn:library-of-congress:ndnp:mets:newspaper:issue" PROFILE="urn:library-of-congress:mets:profiles:ndnp:issue:v1.5" LABEL="The Marrow Creek courier, 1901-01-12">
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
                <mods:number>2</mods:number>
              </mods:detail>
              <mods:detail type="edition">
                <mods:number>1</mods:number>
                <mods:caption>Morning edition</mods:caption>
              </mods:detail>
            </mods:part>
          </mods:relatedItem>
          <mods:originInfo>
            <mods:dateIssued encoding="iso8601">1901-01-12</mods:dateIssued>
            <mods:dateIssued encoding="iso8601" qualifier="questionable">1900-01-12</mods:dateIssued>
          </mods:originInfo>
          <mods:note type="noteAboutReproduction">Present</mods:note>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="sectionModsBib1">
    <mdWrap MDTYPE="MODS" LABEL="Section metadata">
      <xmlData>
        <mods:mods>
          <mods:part>
            <mods:detail type="section label">
              <mods:number>News</mods:number>
            </mods:detail>
          </mods:part>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="sectionModsBib2">
    <mdWrap MDTYPE="MODS" LABEL="Section metadata">
      <xmlData>
        <mods:mods>
          <mods:part>
            <mods:detail type="section label">
              <mods:number>Farm Supplement</mods:number>
            </mods:detail>
          </mods:part>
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
              <mods:form type="microfilm"/>
            </mods:physicalDescription>
            <mods:identifier type="reel number">00299000017</mods:identifier>
            <mods:identifier type="reel sequence number">6</mods:identifier>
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
  <dmdSec ID="pageModsBib2">
    <mdWrap MDTYPE="MODS" LABEL="Page metadata">
      <xmlData>
        <mods:mods>
          <mods:part>
            <mods:extent unit="pages">
              <mods:start>2</mods:start>
            </mods:extent>
            <mods:detail type="page number">
              <mods:number>2</mods:number>
            </mods:detail>
          </mods:part>
          <mods:relatedItem type="original">
            <mods:physicalDescription>
              <mods:form type="microfilm"/>
            </mods:physicalDescription>
            <mods:identifier type="reel number">00299000017</mods:identifier>
            <mods:identifier type="reel sequence number">7</mods:identifier>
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
  <dmdSec ID="pageModsBib3">
    <mdWrap MDTYPE="MODS" LABEL="Page metadata">
      <xmlData>
        <mods:mods>
          <mods:part>
            <mods:extent unit="pages">
              <mods:start>3</mods:start>
            </mods:extent>
            <mods:detail type="page number">
              <mods:number>3</mods:number>
            </mods:detail>
          </mods:part>
          <mods:relatedItem type="original">
            <mods:physicalDescription>
              <mods:form type="microfilm"/>
            </mods:physicalDescription>
            <mods:identifier type="reel number">00299000017</mods:identifier>
            <mods:location>
              <mods:physicalLocation authority="marcorg" displayLabel="Sample State Library">sample</mods:physicalLocation>
            </mods:location>
          </mods:relatedItem>
          <mods:note type="agencyResponsibleForReproduction" displayLabel="Sample State Library">sample</mods:note>
          <mods:note type="noteAboutReproduction">Not digitized, published</mods:note>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <fileSec>
    <fileGrp ID="pageFileGrp1">
      <file ID="masterFile1" USE="master">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0006.tif"/>
      </file>
      <file ID="serviceFile1" USE="service">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0006.jp2"/>
      </file>
      <file ID="otherDerivativeFile1" USE="derivative">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0006.pdf"/>
      </file>
      <file ID="ocrFile1" USE="ocr">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0006.xml"/>
      </file>
    </fileGrp>
    <fileGrp ID="pageFileGrp2">
      <file ID="masterFile2" USE="master">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0007.tif"/>
      </file>
      <file ID="serviceFile2" USE="service">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0007.jp2"/>
      </file>
      <file ID="otherDerivativeFile2" USE="derivative">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0007.pdf"/>
      </file>
      <file ID="ocrFile2" USE="ocr">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0007.xml"/>
      </file>
    </fileGrp>
  </fileSec>
  <structMap xmlns:np="urn:library-of-congress:ndnp:mets:newspaper">
    <div TYPE="np:issue" DMDID="issueModsBib">
      <div TYPE="np:section" DMDID="sectionModsBib1">
        <div TYPE="np:page" DMDID="pageModsBib1">
          <fptr FILEID="masterFile1"/>
          <fptr FILEID="serviceFile1"/>
          <fptr FILEID="otherDerivativeFile1"/>
          <fptr FILEID="ocrFile1"/>
        </div>
      </div>
      <div TYPE="np:section" DMDID="sectionModsBib2">
        <div TYPE="np:page" DMDID="pageModsBib2">
          <fptr FILEID="masterFile2"/>
          <fptr FILEID="serviceFile2"/>
          <fptr FILEID="otherDerivativeFile2"/>
          <fptr FILEID="ocrFile2"/>
        </div>
        <div TYPE="np:page" DMDID="pageModsBib3"/>
      </div>
    </div>
  </structMap>
</mets>
