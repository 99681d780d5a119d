<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:ndnp="http://www.loc.gov/ndnp" TYPE="urn:library-of-congress:ndnp:mets:microfilmReel" PROFILE="urn:library-of-congress:mets:profiles:ndnp:microfilmReel:v1.4" LABEL="00299000017">
  <metsHdr CREATEDATE="2024-03-14T09:30:00">
    <agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <name>Sample State Library</name>
    </agent>
  </metsHdr>
  <dmdSec ID="techTargetModsBib1">
    <mdWrap MDTYPE="MODS" LABEL="Tech Target metadata">
      <xmlData>
        <mods:mods>
          <mods:titleInfo>
            <mods:title>Preservation Microfilm Scanner Target PMT1</mods:title>
          </mods:titleInfo>
          <mods:note type="agencyResponsibleForReproduction" displayLabel="Sample State Library">sample</mods:note>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <dmdSec ID="targetModsBib1">
    <mdWrap MDTYPE="MODS" LABEL="Target metadata">
      <xmlData>
        <mods:mods>
          <mods:relatedItem type="original">
            <mods:physicalDescription>
              <mods:form type="microfilm"/>
            </mods:physicalDescription>
            <mods:identifier type="reel number">00299000017</mods:identifier>
            <mods:identifier type="reel sequence number">2</mods:identifier>
            <mods:location>
              <mods:physicalLocation authority="marcorg" displayLabel="Sample State Library">sample</mods:physicalLocation>
            </mods:location>
          </mods:relatedItem>
          <mods:note type="agencyResponsibleForReproduction" displayLabel="Sample State Library">sample</mods:note>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <amdSec>
    <techMD ID="reelTechMD">
      <mdWrap MDTYPE="OTHER" OTHERMDTYPE="NDNP Reel Technical Metadata" LABEL="NDNP technical metadata for microfilm reel">
        <xmlData>
          <ndnp:reelTechMD>
            <ndnp:titles>The Marrow Creek courier</ndnp:titles>
            <ndnp:startDate>1901-01-05</ndnp:startDate>
            <ndnp:endDate>1901-01-19</ndnp:endDate>
            <ndnp:position>2b</ndnp:position>
            <ndnp:reductionRatio>18x</ndnp:reductionRatio>
            <ndnp:captureResolutionOriginal measurement="pixels/inch">300</ndnp:captureResolutionOriginal>
            <ndnp:captureResolutionFilm measurement="pixels/inch">5400</ndnp:captureResolutionFilm>
            <ndnp:guideToContentsPresentFlag>true</ndnp:guideToContentsPresentFlag>
            <ndnp:guideToContentsString>Weekly issues, in order of date</ndnp:guideToContentsString>
            <ndnp:dateMicrofilmCreated>1968</ndnp:dateMicrofilmCreated>
            <ndnp:looseLeavesFlag>true</ndnp:looseLeavesFlag>
            <ndnp:boundVolumeFlag>false</ndnp:boundVolumeFlag>
            <ndnp:comments>An invented reel, made to show the format</ndnp:comments>
            <ndnp:dimensions>3.7x5 in.</ndnp:dimensions>
            <ndnp:pagesPerIssue>3</ndnp:pagesPerIssue>
            <ndnp:numberOfResolutionTargets>1</ndnp:numberOfResolutionTargets>
            <ndnp:resolutionOfMaster>7.1</ndnp:resolutionOfMaster>
            <ndnp:resolutionCommentMaster>Read at the centre of the frame</ndnp:resolutionCommentMaster>
            <ndnp:densityReadingMaster>0.98</ndnp:densityReadingMaster>
            <ndnp:densityReadingMaster>1.02</ndnp:densityReadingMaster>
            <ndnp:densityReadingMaster>1.05</ndnp:densityReadingMaster>
            <ndnp:densityReadingMaster>1.01</ndnp:densityReadingMaster>
            <ndnp:densityReadingMaster>0.99</ndnp:densityReadingMaster>
            <ndnp:densityReadingMaster>1.04</ndnp:densityReadingMaster>
            <ndnp:densityReadingMaster>0.96</ndnp:densityReadingMaster>
            <ndnp:densityReadingMaster>1.03</ndnp:densityReadingMaster>
            <ndnp:densityReadingMaster>0.97</ndnp:densityReadingMaster>
            <ndnp:densityReadingMaster>0.95</ndnp:densityReadingMaster>
            <ndnp:averageDensityMaster>1.00</ndnp:averageDensityMaster>
            <ndnp:dminMaster>0.08</ndnp:dminMaster>
            <ndnp:resolutionOfDuplicateNegative>6.3</ndnp:resolutionOfDuplicateNegative>
            <ndnp:resolutionCommentDuplicateNegative>Read at the centre of the frame</ndnp:resolutionCommentDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>0.98</ndnp:densityReadingDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>1.02</ndnp:densityReadingDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>1.05</ndnp:densityReadingDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>1.01</ndnp:densityReadingDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>0.99</ndnp:densityReadingDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>1.04</ndnp:densityReadingDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>0.96</ndnp:densityReadingDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>1.03</ndnp:densityReadingDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>0.97</ndnp:densityReadingDuplicateNegative>
            <ndnp:densityReadingDuplicateNegative>0.95</ndnp:densityReadingDuplicateNegative>
            <ndnp:averageDensityDuplicateNegative>1.00</ndnp:averageDensityDuplicateNegative>
            <ndnp:dminDuplicateNegative>0.08</ndnp:dminDuplicateNegative>
          </ndnp:reelTechMD>
        </xmlData>
      </mdWrap>
    </techMD>
  </amdSec>
  <fileSec>
    <fileGrp ID="targetFileGrp1">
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
    <fileGrp ID="targetFileGrp2">
      <file ID="masterFile2" USE="master">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0002.tif"/>
      </file>
      <file ID="serviceFile2" USE="service">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0002.jp2"/>
      </file>
      <file ID="otherDerivativeFile2" USE="derivative">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0002.pdf"/>
      </file>
      <file ID="ocrFile2" USE="ocr">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0002.xml"/>
      </file>
    </fileGrp>
  </fileSec>
  <structMap xmlns:np="urn:library-of-congress:ndnp:mets:newspaper">
    <div TYPE="np:reel" ADMID="reelTechMD">
      <div TYPE="np:techtargetreel">
        <div TYPE="np:target" DMDID="techTargetModsBib1">
          <fptr FILEID="masterFile1"/>
          <fptr FILEID="serviceFile1"/>
          <fptr FILEID="otherDerivativeFile1"/>
          <fptr FILEID="ocrFile1"/>
        </div>
      </div>
      <div TYPE="np:target" DMDID="targetModsBib1">
        <fptr FILEID="masterFile2"/>
        <fptr FILEID="serviceFile2"/>
        <fptr FILEID="otherDerivativeFile2"/>
        <fptr FILEID="ocrFile2"/>
      </div>
    </div>
  </structMap>
</mets>
