<?xml version='1.0' encoding='UTF-8'?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="urn:library-of-congress:ndnp:mets:newspaper:issue" PROFILE="urn:library-of-congress:mets:profiles:ndnp:issue:v1.5" LABEL="The Marrow Creek courier, 1901-01-19">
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
                <mods:number>3</mods:number>
              </mods:detail>
              <mods:detail type="edition">
                <mods:number>1</mods:number>
              </mods:detail>
            </mods:part>
          </mods:relatedItem>
          <mods:originInfo>
            <mods:dateIssued encoding="iso8601">1901-01-19</mods:dateIssued>
          </mods:originInfo>
          <mods:note type="noteAboutReproduction">Not digitized, published</mods:note>
        </mods:mods>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <amdSec><digiprovMD ID="validation"><mdWrap LABEL="Validation event" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData>
      <premis:event xmlns:premis="http://www.loc.gov/standards/premis">
        <premis:eventIdentifier>
          <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
          <premis:eventIdentifierValue>3601f705-52a2-4ba1-bf1c-bb677108b69e</premis:eventIdentifierValue>
        </premis:eventIdentifier>
        <premis:eventType>validation</premis:eventType>
        <premis:eventDateTime>2026-12-18T04:40:37Z</premis:eventDateTime>
        <premis:eventDetail>ndnp-py 0.1.0 validated the object under the profile house.</premis:eventDetail>
        <premis:eventOutcomeInformation>
          <premis:eventOutcome>valid</premis:eventOutcome>
          <premis:eventOutcomeDetail>
            <check:validation xmlns:check="urn:ndnp-py:validation:1" format="1">
              <check:run source="1901011901.xml" deep="false" version="0.1.0" key="ndnp-py.0.1.0.73de065687134a19" date="2026-12-18T04:40:37Z" profile="house" profileDigest="e999e13c68e2bbdc00788ff80fd87ed460beb9a42995befa5f8b87d85476c608" sourceDigest="cf83317fabdf516b512816c6cf6c844bcefb6edb64bda230739e5a09940336cd"/>
            </check:validation>
          </premis:eventOutcomeDetail>
        </premis:eventOutcomeInformation>
        <premis:linkingAgentIdentifier>
          <premis:linkingAgentIdentifierType>key name</premis:linkingAgentIdentifierType>
          <premis:linkingAgentIdentifierValue>ndnp-py.0.1.0.73de065687134a19</premis:linkingAgentIdentifierValue>
        </premis:linkingAgentIdentifier>
      </premis:event>
    </xmlData></mdWrap></digiprovMD>
    <digiprovMD ID="digSig"><mdWrap LABEL="Mets record validation signature" MDTYPE="OTHER" OTHERMDTYPE="XML-Signature"><xmlData><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>ZBRwt1R8CBIMsqK6pFL6F0+EfRYGe4B1wIRC/qlz50k=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>02oq59m3wGiGQVFE5e1TviOJlZfKZ063bSe3MpXyQqMkSz2X+Z1CAhWQGjEAlUryentDxtPW2FMZ/Hh1DWrSLQ==</ds:SignatureValue><ds:KeyInfo><ds:KeyName>ndnp-py.0.1.0.73de065687134a19</ds:KeyName></ds:KeyInfo></ds:Signature></xmlData></mdWrap></digiprovMD>
    </amdSec>
  <structMap xmlns:np="urn:library-of-congress:ndnp:mets:newspaper">
    <div TYPE="np:issue" DMDID="issueModsBib" ADMID="validation">
    </div>
  </structMap>
</mets>
