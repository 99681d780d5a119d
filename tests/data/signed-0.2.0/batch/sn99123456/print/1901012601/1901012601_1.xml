<?xml version='1.0' encoding='UTF-8'?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="urn:library-of-congress:ndnp:mets:newspaper:issue" PROFILE="urn:library-of-congress:mets:profiles:ndnp:issue:v1.5" LABEL="The Marrow Creek courier, 1901-01-26">
  <metsHdr CREATEDATE="2024-03-14T09:30:00" RECORDSTATUS="Validated" ADMID="digSig">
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
  <amdSec><techMD ID="mixmasterFile1"><mdWrap LABEL="NISO still image metadata" MDTYPE="NISOIMG"><xmlData><mix:mix xmlns:mix="http://www.loc.gov/mix/"><mix:BasicImageParameters><mix:Format><mix:Compression><mix:CompressionScheme>1</mix:CompressionScheme></mix:Compression><mix:PhotometricInterpretation><mix:ColorSpace>1</mix:ColorSpace></mix:PhotometricInterpretation></mix:Format></mix:BasicImageParameters><mix:ImageCreation><mix:SourceType>print</mix:SourceType><mix:ImageProducer>Sample State Library</mix:ImageProducer><mix:ScanningSystemCapture><mix:ScanningSystemHardware><mix:ScannerManufacturer>Sample Scanner Works</mix:ScannerManufacturer><mix:ScannerModel><mix:ScannerModelName>Model 7, SN#10452</mix:ScannerModelName></mix:ScannerModel></mix:ScanningSystemHardware></mix:ScanningSystemCapture></mix:ImageCreation><mix:ImagingPerformanceAssessment><mix:SpatialMetrics><mix:SamplingFrequencyUnit>2</mix:SamplingFrequencyUnit><mix:XSamplingFrequency>300</mix:XSamplingFrequency><mix:YSamplingFrequency>300</mix:YSamplingFrequency><mix:ImageWidth>440</mix:ImageWidth><mix:ImageLength>600</mix:ImageLength></mix:SpatialMetrics><mix:Energetics><mix:BitsPerSample>8</mix:BitsPerSample></mix:Energetics></mix:ImagingPerformanceAssessment></mix:mix></xmlData></mdWrap></techMD>
    <techMD ID="premismasterFile1"><mdWrap LABEL="PREMIS object metadata" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData><premis:object xmlns:premis="http://www.loc.gov/standards/premis"><premis:objectIdentifier><premis:objectIdentifierType>file</premis:objectIdentifierType><premis:objectIdentifierValue>0001.tif</premis:objectIdentifierValue></premis:objectIdentifier><premis:objectCategory>File</premis:objectCategory><premis:objectCharacteristics><premis:fixity><premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm><premis:messageDigest>8905f20437592105939d58373ace5149b4b9ef898bddcce4bc760f43d5feb48a</premis:messageDigest><premis:messageDigestOriginator>ndnp-py</premis:messageDigestOriginator></premis:fixity><premis:size>264450</premis:size><premis:format><premis:formatDesignation><premis:formatName>image/tiff</premis:formatName></premis:formatDesignation></premis:format><premis:significantProperties><ndnp:exemptionSet xmlns:ndnp="http://www.loc.gov/ndnp"><ndnp:code>tiff.software</ndnp:code></ndnp:exemptionSet></premis:significantProperties></premis:objectCharacteristics><premis:creatingApplication><premis:dateCreatedByApplication>2024-03-14T09:30:00</premis:dateCreatedByApplication></premis:creatingApplication></premis:object></xmlData></mdWrap></techMD>
    <techMD ID="mixserviceFile1"><mdWrap LABEL="NISO still image metadata" MDTYPE="NISOIMG"><xmlData><mix:mix xmlns:mix="http://www.loc.gov/mix/"><mix:BasicImageParameters><mix:Format><mix:Compression><mix:CompressionScheme>34712</mix:CompressionScheme></mix:Compression></mix:Format></mix:BasicImageParameters><mix:ImageCreation/><mix:ImagingPerformanceAssessment><mix:SpatialMetrics><mix:ImageWidth>440</mix:ImageWidth><mix:ImageLength>600</mix:ImageLength></mix:SpatialMetrics><mix:Energetics><mix:BitsPerSample>8</mix:BitsPerSample></mix:Energetics></mix:ImagingPerformanceAssessment></mix:mix></xmlData></mdWrap></techMD>
    <techMD ID="premisserviceFile1"><mdWrap LABEL="PREMIS object metadata" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData><premis:object xmlns:premis="http://www.loc.gov/standards/premis"><premis:objectIdentifier><premis:objectIdentifierType>file</premis:objectIdentifierType><premis:objectIdentifierValue>0001.jp2</premis:objectIdentifierValue></premis:objectIdentifier><premis:objectCategory>File</premis:objectCategory><premis:objectCharacteristics><premis:fixity><premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm><premis:messageDigest>f1d7247c4a1093d9eb223e129da79a1c52b24f9f8504a79d896fa12a84b0fe61</premis:messageDigest><premis:messageDigestOriginator>ndnp-py</premis:messageDigestOriginator></premis:fixity><premis:size>33966</premis:size><premis:format><premis:formatDesignation><premis:formatName>image/jp2</premis:formatName></premis:formatDesignation></premis:format></premis:objectCharacteristics><premis:creatingApplication/></premis:object></xmlData></mdWrap></techMD>
    <techMD ID="premisotherDerivativeFile1"><mdWrap LABEL="PREMIS object metadata" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData><premis:object xmlns:premis="http://www.loc.gov/standards/premis"><premis:objectIdentifier><premis:objectIdentifierType>file</premis:objectIdentifierType><premis:objectIdentifierValue>0001.pdf</premis:objectIdentifierValue></premis:objectIdentifier><premis:objectCategory>File</premis:objectCategory><premis:objectCharacteristics><premis:fixity><premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm><premis:messageDigest>33b101d8e67da436cdf34151a0a9538143709bf08997a65be2782192cd002b15</premis:messageDigest><premis:messageDigestOriginator>ndnp-py</premis:messageDigestOriginator></premis:fixity><premis:size>19705</premis:size><premis:format><premis:formatDesignation><premis:formatName>application/pdf</premis:formatName></premis:formatDesignation></premis:format></premis:objectCharacteristics><premis:creatingApplication><premis:dateCreatedByApplication>2024-03-14T09:30:00+00:00</premis:dateCreatedByApplication></premis:creatingApplication></premis:object></xmlData></mdWrap></techMD>
    <techMD ID="premisocrFile1"><mdWrap LABEL="PREMIS object metadata" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData><premis:object xmlns:premis="http://www.loc.gov/standards/premis"><premis:objectIdentifier><premis:objectIdentifierType>file</premis:objectIdentifierType><premis:objectIdentifierValue>0001.xml</premis:objectIdentifierValue></premis:objectIdentifier><premis:objectCategory>File</premis:objectCategory><premis:objectCharacteristics><premis:fixity><premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm><premis:messageDigest>12f6ee75403d050ee3f46d9f6c95915e3e0b95c7b0260e8968f54b1bac53aadc</premis:messageDigest><premis:messageDigestOriginator>ndnp-py</premis:messageDigestOriginator></premis:fixity><premis:size>62951</premis:size><premis:format><premis:formatDesignation><premis:formatName>text/xml</premis:formatName></premis:formatDesignation></premis:format></premis:objectCharacteristics><premis:creatingApplication><premis:creatingApplicationName>Sample State Library Sample typesetter 1.0</premis:creatingApplicationName></premis:creatingApplication></premis:object></xmlData></mdWrap></techMD>
    <digiprovMD ID="validation"><mdWrap LABEL="Validation event" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData>
      <premis:event xmlns:premis="http://www.loc.gov/standards/premis">
        <premis:eventIdentifier>
          <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
          <premis:eventIdentifierValue>6e064a80-a6a3-4acb-9e6a-085f43e763e7</premis:eventIdentifierValue>
        </premis:eventIdentifier>
        <premis:eventType>validation</premis:eventType>
        <premis:eventDateTime>2026-12-18T21:07:48Z</premis:eventDateTime>
        <premis:eventDetail>ndnp-py 0.2.0 validated the object under the profile ndnp.</premis:eventDetail>
        <premis:eventOutcomeInformation>
          <premis:eventOutcome>valid</premis:eventOutcome>
          <premis:eventOutcomeDetail>
            <check:validation xmlns:check="urn:ndnp-py:validation:1" format="2">
              <check:run source="1901012601.xml" deep="false" listedAs="sn99123456/print/1901012601/1901012601.xml" exemptionsDigest="b3a07e7c41a36a2e7d223f65a742966eae108f9b0fd2d22f9fda6f13c9d43975" version="0.2.0" key="ndnp-py.0.2.0.7519c65719e7e3eb" date="2026-12-18T21:07:48Z" profile="ndnp" profileDigest="5eeefa0bc36b4d8a3715d1ccbbde7f18912e4dbf1c05bcfbcc90ab2ac2c3ac8f" sourceDigest="c39f522bd71bad84ecb970a03dde2384f2717b7f231e7cb9a0d0c098825a8044"/>
              <check:finding rule="tiff.software" severity="info" originalSeverity="error" path="0001.tif" fix="Write the software's name and version in tag 305." page="true" expected="a value" found="nothing" exemption="The scanner did not record it">The scanning software (tag 305) is missing or empty.</check:finding>
              <check:image path="0001.tif" fingerprint="159f1e82d5b23afbe746cc182788f840"/>
              <check:image path="0001.jp2" fingerprint="8f69d9d8e5c2c20a5d8b4d3f1372d873"/>
              <check:image path="0001.pdf" fingerprint="cf2e72b30788e44b410549855018dbf4"/>
              <check:trait path="0001.xml" name="masthead">confirmed</check:trait>
              <check:trait path="0001.xml" name="masthead_read">SATURDAY, JANUARY 26, 1901.</check:trait>
              <check:trait path="0001.xml" name="masthead_beside">VOL. 12. — MARROW CREEK, NEB., — NO. 4.</check:trait>
              <check:trait path="0001.xml" name="masthead_date">1901-01-26</check:trait>
              <check:trait path="0001.xml" name="masthead_box">0.4773 0.1067 0.8114 0.1217</check:trait>
              <check:trait path="0001.xml" name="masthead_place">line 46, 11% down the page and 48% across</check:trait>
              <check:trait path="0001.xml" name="text">e38fd76273f9fc3e</check:trait>
            </check:validation>
          </premis:eventOutcomeDetail>
        </premis:eventOutcomeInformation>
        <premis:linkingAgentIdentifier>
          <premis:linkingAgentIdentifierType>key name</premis:linkingAgentIdentifierType>
          <premis:linkingAgentIdentifierValue>ndnp-py.0.2.0.7519c65719e7e3eb</premis:linkingAgentIdentifierValue>
        </premis:linkingAgentIdentifier>
      </premis:event>
    </xmlData></mdWrap></digiprovMD>
    <digiprovMD ID="digSig"><mdWrap LABEL="Mets record validation signature" MDTYPE="OTHER" OTHERMDTYPE="XML-Signature"><xmlData><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>6Ww1tIEUOLUs1kbj6NptY38aO8RX8gz4ByVu89W4aHg=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>B8G6Qo2qM9JUdwnqI1z9f72PpL2I7hIefaeOo8Dx4YdgflLK19IfeX+Z+A+EYJ0EKJVDfwrGvVIQO4kd5doHcQ==</ds:SignatureValue><ds:KeyInfo><ds:KeyName>ndnp-py.0.2.0.7519c65719e7e3eb (upgrade ndnp to 0.2.0 or later to check it)</ds:KeyName><check:voucher xmlns:check="urn:ndnp-py:validation:1" format="1" by="ndnp-py.0.1.0.0f50ab4d9ce08cfd" key="MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE9TNLNtLVqy4Nzz+8FRtaGKZ6xrrOWH/Gv/Oe9jro0Wv/48w2eyVpEv75l+EWxFh6Ei47ywbWm2TDShE1+gGRrg==" proof="MEUCIHbE4qYCT2q6WFy7syuM5x6T3d5j5d8MhAFHs7ngr2oOAiEA89u9d2hZjHUcX8KOpeLncl8zVWnfoQlXyo3YFafBZ4M="/></ds:KeyInfo></ds:Signature></xmlData></mdWrap></digiprovMD>
    </amdSec>
  <fileSec>
    <fileGrp ID="pageFileGrp1">
      <file ID="masterFile1" USE="master" ADMID="mixmasterFile1 premismasterFile1">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0001.tif"/>
      </file>
      <file ID="serviceFile1" USE="service" ADMID="mixserviceFile1 premisserviceFile1">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0001.jp2"/>
      </file>
      <file ID="otherDerivativeFile1" USE="derivative" ADMID="premisotherDerivativeFile1">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0001.pdf"/>
      </file>
      <file ID="ocrFile1" USE="ocr" ADMID="premisocrFile1">
        <FLocat LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./0001.xml"/>
      </file>
    </fileGrp>
  </fileSec>
  <structMap xmlns:np="urn:library-of-congress:ndnp:mets:newspaper">
    <div TYPE="np:issue" DMDID="issueModsBib" ADMID="validation">
      <div TYPE="np:page" DMDID="pageModsBib1">
        <fptr FILEID="masterFile1"/>
        <fptr FILEID="serviceFile1"/>
        <fptr FILEID="otherDerivativeFile1"/>
        <fptr FILEID="ocrFile1"/>
      </div>
    </div>
  </structMap>
</mets>
