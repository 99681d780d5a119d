<?xml version='1.0' encoding='UTF-8'?>
<batch xmlns="http://www.loc.gov/ndnp" name="batch" awardee="sample" awardYear="2024">
  <encyclopediaEntry sha256="75805c4b55bb19b991d7076bc5d6d650fcd22165d706d71310473f4b94ddc53d">sn99123456/essay_1.xml</encyclopediaEntry>
  <newspaperTitle lccn="sn99123456" sha256="1453204d2b7a7260f03f81899efc466d1d553ad4526f84d090772a3b373c61cc">sn99123456/title_1.xml</newspaperTitle>
  <issue lccn="sn99123456" issueDate="1901-01-26" editionOrder="01" sha256="7ec51dc036bcc1ecdaa2b8b3e9089e51611dbb1b26739c083a6aae316e45a8c0">sn99123456/print/1901012601/1901012601_1.xml</issue>
  <check:seal xmlns:check="urn:ndnp-py:validation:1">
    <premis:event xmlns:premis="http://www.loc.gov/standards/premis">
      <premis:eventIdentifier>
        <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
        <premis:eventIdentifierValue>87106ca9-f762-4ad8-acc5-134363c13503</premis:eventIdentifierValue>
      </premis:eventIdentifier>
      <premis:eventType>validation</premis:eventType>
      <premis:eventDateTime>2026-12-18T00:45:13Z</premis:eventDateTime>
      <premis:eventDetail>ndnp-py 0.1.0 validated the object under the profile ndnp.</premis:eventDetail>
      <premis:eventOutcomeInformation>
        <premis:eventOutcome>valid</premis:eventOutcome>
        <premis:eventOutcomeDetail>
          <check:validation format="1">
            <check:run source="batch.xml" deep="false" version="0.1.0" key="ndnp-py.0.1.0.f7e194c7f7d72249" date="2026-12-18T00:45:13Z" profile="ndnp" profileDigest="1a218d88a465f3453555a22d5ff66a87ab6d467265be2e3f50403b503468ffdc" sourceDigest="4dc7c6a8523bbe7c842930c5de01104148f9a2a90902e0f7ca2134259572696a"/>
          </check:validation>
        </premis:eventOutcomeDetail>
      </premis:eventOutcomeInformation>
      <premis:linkingAgentIdentifier>
        <premis:linkingAgentIdentifierType>key name</premis:linkingAgentIdentifierType>
        <premis:linkingAgentIdentifierValue>ndnp-py.0.1.0.f7e194c7f7d72249</premis:linkingAgentIdentifierValue>
      </premis:linkingAgentIdentifier>
    </premis:event>
  </check:seal>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>siKLJU0T82aA6pHHMownFrZBlF7fFUS6JdboA+U3/w0=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>c4c3yI/3kIaZmMo+lWP6YlwW9BQy0KwmkOjHfRvuOvvtUDmu7/ftbod7fftjxFVSjjvfFIwvfH2BpM5FLsTxoQ==</ds:SignatureValue><ds:KeyInfo><ds:KeyName>ndnp-py.0.1.0.f7e194c7f7d72249</ds:KeyName></ds:KeyInfo></ds:Signature></batch>
