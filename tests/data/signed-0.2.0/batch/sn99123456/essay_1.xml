<?xml version='1.0' encoding='UTF-8'?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xhtml="http://www.w3.org/1999/xhtml" TYPE="urn:library-of-congress:ndnp:mets:encyclopedia:encyclopediaEntry" PROFILE="urn:library-of-congress:mets:profiles:ndnp:encyclopediaEntry:v1.1" LABEL="The Marrow Creek courier">
  <metsHdr CREATEDATE="2024-03-14T09:30:00" RECORDSTATUS="Validated" ADMID="digSig">
    <agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <name>Sample State Library</name>
    </agent>
  </metsHdr>
  <dmdSec ID="encyclopediaMods">
    <mdWrap MDTYPE="MODS" LABEL="Encyclopedia entry metadata">
      <xmlData>
        <mods:mods>
          <mods:name type="corporate">
            <mods:displayForm>Sample State Library</mods:displayForm>
          </mods:name>
          <mods:relatedItem>
            <mods:identifier type="lccn">sn99123456</mods:identifier>
          </mods:relatedItem>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <amdSec><digiprovMD ID="validation"><mdWrap LABEL="Validation event" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData>
      <premis:event xmlns:premis="http://www.loc.gov/standards/premis">
        <premis:eventIdentifier>
          <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
          <premis:eventIdentifierValue>2b1c83ce-d0e8-4f98-8122-eb2a7f5af80c</premis:eventIdentifierValue>
        </premis:eventIdentifier>
        <premis:eventType>validation</premis:eventType>
        <premis:eventDateTime>2026-12-18T21:07:48Z</premis:eventDateTime>
        <premis:eventDetail>ndnp-py 0.2.0 validated the object under the profile ndnp.</premis:eventDetail>
        <premis:eventOutcomeInformation>
          <premis:eventOutcome>valid</premis:eventOutcome>
          <premis:eventOutcomeDetail>
            <check:validation xmlns:check="urn:ndnp-py:validation:1" format="2">
              <check:run source="essay.xml" deep="false" listedAs="sn99123456/essay.xml" version="0.2.0" key="ndnp-py.0.2.0.7519c65719e7e3eb" date="2026-12-18T21:07:48Z" profile="ndnp" profileDigest="5eeefa0bc36b4d8a3715d1ccbbde7f18912e4dbf1c05bcfbcc90ab2ac2c3ac8f" sourceDigest="92a026898b017c4d9d6e16f3b2e9ae23f86151936344239fada3ee67cc15be94"/>
            </check:validation>
          </premis:eventOutcomeDetail>
        </premis:eventOutcomeInformation>
        <premis:linkingAgentIdentifier>
          <premis:linkingAgentIdentifierType>key name</premis:linkingAgentIdentifierType>
          <premis:linkingAgentIdentifierValue>ndnp-py.0.2.0.7519c65719e7e3eb</premis:linkingAgentIdentifierValue>
        </premis:linkingAgentIdentifier>
      </premis:event>
    </xmlData></mdWrap></digiprovMD>
    <digiprovMD ID="digSig"><mdWrap LABEL="Mets record validation signature" MDTYPE="OTHER" OTHERMDTYPE="XML-Signature"><xmlData><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>MJV+P+/FyMofg2A1OUUGRqHUnPskGbg5yROlIUeaOvI=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>bVJBgDKCinTjapz0RQFI3cZVDwNpOTbDBvyouEya4CbxBASuU0Q64pzFZOkeR2uRN8s3Wn7sAAAX/WkeNyrIlA==</ds:SignatureValue><ds:KeyInfo><ds:KeyName>ndnp-py.0.2.0.7519c65719e7e3eb (upgrade ndnp to 0.2.0 or later to check it)</ds:KeyName><check:voucher xmlns:check="urn:ndnp-py:validation:1" format="1" by="ndnp-py.0.1.0.0f50ab4d9ce08cfd" key="MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE9TNLNtLVqy4Nzz+8FRtaGKZ6xrrOWH/Gv/Oe9jro0Wv/48w2eyVpEv75l+EWxFh6Ei47ywbWm2TDShE1+gGRrg==" proof="MEUCIHbE4qYCT2q6WFy7syuM5x6T3d5j5d8MhAFHs7ngr2oOAiEA89u9d2hZjHUcX8KOpeLncl8zVWnfoQlXyo3YFafBZ4M="/></ds:KeyInfo></ds:Signature></xmlData></mdWrap></digiprovMD>
    </amdSec>
  <fileSec>
    <fileGrp>
      <file ID="encyclopediaEntryText">
        <FContent>
          <xmlData>
            <xhtml:html xml:lang="en" lang="en">
              <xhtml:head>
                <xhtml:title>The Marrow Creek courier (Marrow Creek, Neb.), 1890-1912</xhtml:title>
              </xhtml:head>
              <xhtml:body>
                <xhtml:p>Neither the <xhtml:cite>Courier</xhtml:cite> nor its town ever existed. Its pages were set by a program, to show what a batch holds.</xhtml:p>
              </xhtml:body>
            </xhtml:html>
          </xmlData>
        </FContent>
      </file>
    </fileGrp>
  </fileSec>
  <structMap xmlns:np="urn:library-of-congress:ndnp:mets:newspaper">
    <div TYPE="np:encyclopediaEntry" DMDID="encyclopediaMods" ADMID="validation">
      <fptr FILEID="encyclopediaEntryText"/>
    </div>
  </structMap>
</mets>
