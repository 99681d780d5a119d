<?xml version='1.0' encoding='UTF-8'?>
<batch xmlns="http://www.loc.gov/ndnp" name="batch" awardee="sample" awardYear="2024">
  <encyclopediaEntry sha256="d3c4ff9544bc31f87b079cb1b36e73050f69b5226590ebe44139e23d13b412e5">sn99123456/essay_1.xml</encyclopediaEntry>
  <newspaperTitle lccn="sn99123456" sha256="a37bbcb59470807d85324f563b272493dd0bfa6e840f5aeb932eaeba0abb73c3">sn99123456/title_1.xml</newspaperTitle>
  <issue lccn="sn99123456" issueDate="1901-01-26" editionOrder="01" sha256="495dbbd326146f1072aa602538f3bebbe38d07ca283f8e753f184d8443de326d">sn99123456/print/1901012601/1901012601_1.xml</issue>
  <check:seal xmlns:check="urn:ndnp-py:validation:1">
    <premis:event xmlns:premis="http://www.loc.gov/standards/premis">
      <premis:eventIdentifier>
        <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
        <premis:eventIdentifierValue>8d0a2261-89ee-4cf5-94b2-0b1bcb39c3e1</premis:eventIdentifierValue>
      </premis:eventIdentifier>
      <premis:eventType>validation</premis:eventType>
      <premis:eventDateTime>2026-12-18T21:07:48Z</premis:eventDateTime>
      <premis:eventDetail>ndnp-py 0.2.0 validated the object under the profile ndnp.</premis:eventDetail>
      <premis:eventOutcomeInformation>
        <premis:eventOutcome>valid</premis:eventOutcome>
        <premis:eventOutcomeDetail>
          <check:validation format="2">
            <check:run source="batch.xml" deep="false" version="0.2.0" key="ndnp-py.0.2.0.7519c65719e7e3eb" date="2026-12-18T21:07:48Z" profile="ndnp" profileDigest="5eeefa0bc36b4d8a3715d1ccbbde7f18912e4dbf1c05bcfbcc90ab2ac2c3ac8f" sourceDigest="4dc7c6a8523bbe7c842930c5de01104148f9a2a90902e0f7ca2134259572696a"/>
          </check:validation>
        </premis:eventOutcomeDetail>
      </premis:eventOutcomeInformation>
      <premis:linkingAgentIdentifier>
        <premis:linkingAgentIdentifierType>key name</premis:linkingAgentIdentifierType>
        <premis:linkingAgentIdentifierValue>ndnp-py.0.2.0.7519c65719e7e3eb</premis:linkingAgentIdentifierValue>
      </premis:linkingAgentIdentifier>
    </premis:event>
  </check:seal>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>3bREDGo1t7c+4RYA/NVMxcSubgr8Ptp5E6/JdpzPHkA=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>dZ3tUYmZC/J1rssO5ib9alF8kRDc/GAFgUsdS1+BGrHde97SKA2w8yw6fquIrRx1g+xTz/wt9GMmiNJBD8JFTg==</ds:SignatureValue><ds:KeyInfo><ds:KeyName>ndnp-py.0.2.0.7519c65719e7e3eb (upgrade ndnp to 0.2.0 or later to check it)</ds:KeyName><check:voucher xmlns:check="urn:ndnp-py:validation:1" format="1" by="ndnp-py.0.1.0.0f50ab4d9ce08cfd" key="MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE9TNLNtLVqy4Nzz+8FRtaGKZ6xrrOWH/Gv/Oe9jro0Wv/48w2eyVpEv75l+EWxFh6Ei47ywbWm2TDShE1+gGRrg==" proof="MEUCIHbE4qYCT2q6WFy7syuM5x6T3d5j5d8MhAFHs7ngr2oOAiEA89u9d2hZjHUcX8KOpeLncl8zVWnfoQlXyo3YFafBZ4M="/></ds:KeyInfo></ds:Signature></batch>
