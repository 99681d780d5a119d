<?xml version='1.0' encoding='UTF-8'?>
<batch xmlns="http://www.loc.gov/ndnp" name="batch" awardee="sample" awardYear="2024">
  <encyclopediaEntry sha256="1adddb6c24fe4b9ddc3fa4c1aa2dc1651aaf682293ebd433c1ea86f375a6344d">sn99123456/essay_1.xml</encyclopediaEntry>
  <newspaperTitle lccn="sn99123456" sha256="997feb6d9a2eb521733976917ee167394393339dcb2dc11a711c02302a5d18b7">sn99123456/title_1.xml</newspaperTitle>
  <issue lccn="sn99123456" issueDate="1901-01-26" editionOrder="01" sha256="2ff57770a1167aacb899ca3388fe9f97a3d17e54f0d3f8e72b36c99cfa1c409d">sn99123456/print/1901012601/1901012601_1.xml</issue>
  <check:seal xmlns:check="urn:ndnp-py:validation:1">
    <premis:event xmlns:premis="http://www.loc.gov/standards/premis">
      <premis:eventIdentifier>
        <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
        <premis:eventIdentifierValue>d0ad69b6-e152-4cc6-93e0-6c15b992d1ff</premis:eventIdentifierValue>
      </premis:eventIdentifier>
      <premis:eventType>validation</premis:eventType>
      <premis:eventDateTime>2026-12-17T23:50:48Z</premis:eventDateTime>
      <premis:eventDetail>ndnp-py 0.1.0 validated the object under the profile ndnp.</premis:eventDetail>
      <premis:eventOutcomeInformation>
        <premis:eventOutcome>valid</premis:eventOutcome>
        <premis:eventOutcomeDetail>
          <check:validation format="1">
            <check:run source="batch.xml" deep="false" version="0.1.0" key="ndnp-py.0.1.0.22e387532b46e5d0" date="2026-12-17T23:50:48Z" profile="ndnp" profileDigest="017786ec64f5baf2cba4cb756eda7364af55815c872d756e1fb1bc56f34ceea2" sourceDigest="4dc7c6a8523bbe7c842930c5de01104148f9a2a90902e0f7ca2134259572696a"/>
          </check:validation>
        </premis:eventOutcomeDetail>
      </premis:eventOutcomeInformation>
      <premis:linkingAgentIdentifier>
        <premis:linkingAgentIdentifierType>key name</premis:linkingAgentIdentifierType>
        <premis:linkingAgentIdentifierValue>ndnp-py.0.1.0.22e387532b46e5d0</premis:linkingAgentIdentifierValue>
      </premis:linkingAgentIdentifier>
    </premis:event>
  </check:seal>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>ICfKQDMyT2h4LAcgJcMvkwrUtq4/ueorVR+b7icvBgg=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>35xIyFNGPEQDjXWOWtKHPVChvyv48FQwHRB8wf2fNX07YGuf/pg2FbGNwCkzLRxxvPMcD85X8AvZGak3DznByw==</ds:SignatureValue><ds:KeyInfo><ds:KeyName>ndnp-py.0.1.0.22e387532b46e5d0</ds:KeyName></ds:KeyInfo></ds:Signature></batch>
