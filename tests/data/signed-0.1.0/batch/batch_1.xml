<?xml version='1.0' encoding='UTF-8'?>
<batch xmlns="http://www.loc.gov/ndnp" name="batch" awardee="sample" awardYear="2024">
  <encyclopediaEntry sha256="df7d6d7c90164b781d62e269a24d89556e274769212cd9626a9109f57451c4b0">sn99123456/essay_1.xml</encyclopediaEntry>
  <newspaperTitle lccn="sn99123456" sha256="66194fe8660a9cf4d77c447be2851feeb7104ce9ab6c6068997f59fd3d63a491">sn99123456/title_1.xml</newspaperTitle>
  <issue lccn="sn99123456" issueDate="1901-01-26" editionOrder="01" sha256="98c721a36d2d1e9d70d177ab83a9542aeeff0066896030cc2ce7cd75999b98fb">sn99123456/print/1901012601/1901012601_1.xml</issue>
  <check:seal xmlns:check="urn:ndnp-py:validation:1">
    <premis:event xmlns:premis="http://www.loc.gov/standards/premis">
      <premis:eventIdentifier>
        <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
        <premis:eventIdentifierValue>abef43c9-15f6-47c7-81cb-d21d0a12e64f</premis:eventIdentifierValue>
      </premis:eventIdentifier>
      <premis:eventType>validation</premis:eventType>
      <premis:eventDateTime>2026-12-17T23:41:04Z</premis:eventDateTime>
      <premis:eventDetail>ndnp-py 0.1.0 validated the object under the profile ndnp.</premis:eventDetail>
      <premis:eventOutcomeInformation>
        <premis:eventOutcome>valid</premis:eventOutcome>
        <premis:eventOutcomeDetail>
          <check:validation format="1">
            <check:run source="batch.xml" deep="false" version="0.1.0" key="ndnp-py.0.1.0.0e08eff4418f2b3f" date="2026-12-17T23:41:04Z" profile="ndnp" profileDigest="017786ec64f5baf2cba4cb756eda7364af55815c872d756e1fb1bc56f34ceea2" sourceDigest="4dc7c6a8523bbe7c842930c5de01104148f9a2a90902e0f7ca2134259572696a"/>
          </check:validation>
        </premis:eventOutcomeDetail>
      </premis:eventOutcomeInformation>
      <premis:linkingAgentIdentifier>
        <premis:linkingAgentIdentifierType>key name</premis:linkingAgentIdentifierType>
        <premis:linkingAgentIdentifierValue>ndnp-py.0.1.0.0e08eff4418f2b3f</premis:linkingAgentIdentifierValue>
      </premis:linkingAgentIdentifier>
    </premis:event>
  </check:seal>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>kjA/JYEET1yh7BsexalnwJtxOwXU0GM401/2y2Ix8pY=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>fx7F1loePROVAi2mgkv7uDuZmnUmb1Ric95a7DkMQ9miR2fGZZ6j4EBT6CJEooRIfXEH6ehVkSAYK81kfjoK5A==</ds:SignatureValue><ds:KeyInfo><ds:KeyName>ndnp-py.0.1.0.0e08eff4418f2b3f</ds:KeyName></ds:KeyInfo></ds:Signature></batch>
