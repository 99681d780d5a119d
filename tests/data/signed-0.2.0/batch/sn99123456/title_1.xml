<?xml version='1.0' encoding='UTF-8'?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="urn:library-of-congress:ndnp:mets:newspaper:newspaperTitle" PROFILE="urn:library-of-congress:mets:profiles:ndnp:newspaperTitle:v1.5" OBJID="sn99123456" LABEL="The Marrow Creek courier.">
  <metsHdr CREATEDATE="2024-03-14T09:30:00" RECORDSTATUS="Validated" ADMID="digSig">
    <agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <name>Sample State Library</name>
    </agent>
  </metsHdr>
  <dmdSec ID="marcXmlBib" ADMID="premismarcXmlBib">
    <mdWrap LABEL="MarcXml bibliographic record" MDTYPE="MARC"><xmlData><record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cas a2200000 a 4500</leader>
  <controlfield tag="001">sample0001</controlfield>
  <controlfield tag="008">240314d18901912nbuwr ne      0   a0eng d</controlfield>
  <datafield tag="010" ind1=" " ind2=" ">
    <subfield code="a">sn99123456</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="4">
    <subfield code="a">The Marrow Creek courier.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">Marrow Creek, Neb. :</subfield>
    <subfield code="b">Courier Printing Co.,</subfield>
    <subfield code="c">1890-1912.</subfield>
  </datafield>
  <datafield tag="310" ind1=" " ind2=" ">
    <subfield code="a">Weekly</subfield>
  </datafield>
  <datafield tag="752" ind1=" " ind2=" ">
    <subfield code="a">United States</subfield>
    <subfield code="b">Nebraska</subfield>
    <subfield code="d">Marrow Creek.</subfield>
  </datafield>
</record></xmlData></mdWrap></dmdSec>
  <dmdSec ID="modsBib" ADMID="premismodsBib">
    <mdWrap LABEL="NDNP title metadata" MDTYPE="MODS"><xmlData><mods:mods>
  <mods:identifier type="lccn">sn99123456</mods:identifier>
  <mods:originInfo>
    <mods:frequency>Weekly</mods:frequency>
  </mods:originInfo>
  <mods:abstract>An invented country weekly.</mods:abstract>
  <mods:subject>
    <mods:hierarchicalGeographic>
      <mods:country>United States</mods:country>
      <mods:state>Nebraska</mods:state>
      <mods:city>Marrow Creek</mods:city>
    </mods:hierarchicalGeographic>
  </mods:subject>
</mods:mods></xmlData></mdWrap></dmdSec>
  <amdSec>
    <techMD ID="premismarcXmlBib"><mdWrap LABEL="PREMIS object metadata" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData><premis:object xmlns:premis="http://www.loc.gov/standards/premis"><premis:objectIdentifier><premis:objectIdentifierType>file</premis:objectIdentifierType><premis:objectIdentifierValue>marc_bib.xml</premis:objectIdentifierValue></premis:objectIdentifier><premis:objectCategory>File</premis:objectCategory><premis:objectCharacteristics><premis:fixity><premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm><premis:messageDigest>a6341160085a3ddae92105724b2eed961f686036d6abbd529c36055cb97520f5</premis:messageDigest><premis:messageDigestOriginator>ndnp-py</premis:messageDigestOriginator></premis:fixity><premis:size>1001</premis:size><premis:format><premis:formatDesignation><premis:formatName>text/xml</premis:formatName></premis:formatDesignation></premis:format></premis:objectCharacteristics><premis:creatingApplication/></premis:object></xmlData></mdWrap></techMD>
    <techMD ID="premismodsBib"><mdWrap LABEL="PREMIS object metadata" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData><premis:object xmlns:premis="http://www.loc.gov/standards/premis"><premis:objectIdentifier><premis:objectIdentifierType>file</premis:objectIdentifierType><premis:objectIdentifierValue>mods.xml</premis:objectIdentifierValue></premis:objectIdentifier><premis:objectCategory>File</premis:objectCategory><premis:objectCharacteristics><premis:fixity><premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm><premis:messageDigest>5525bc8e74e39a7b5c57f8dee5093e004c26a604f2008ac2bfb2ef1c24c408ab</premis:messageDigest><premis:messageDigestOriginator>ndnp-py</premis:messageDigestOriginator></premis:fixity><premis:size>440</premis:size><premis:format><premis:formatDesignation><premis:formatName>text/xml</premis:formatName></premis:formatDesignation></premis:format></premis:objectCharacteristics><premis:creatingApplication/></premis:object></xmlData></mdWrap></techMD>
    <techMD ID="premismarcXmlHolding1"><mdWrap LABEL="PREMIS object metadata" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData><premis:object xmlns:premis="http://www.loc.gov/standards/premis"><premis:objectIdentifier><premis:objectIdentifierType>file</premis:objectIdentifierType><premis:objectIdentifierValue>marc_holding_1.xml</premis:objectIdentifierValue></premis:objectIdentifier><premis:objectCategory>File</premis:objectCategory><premis:objectCharacteristics><premis:fixity><premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm><premis:messageDigest>275af74e02459b94df942bad0916c26f029af9ebd392dd432bb8097dc1a859c0</premis:messageDigest><premis:messageDigestOriginator>ndnp-py</premis:messageDigestOriginator></premis:fixity><premis:size>490</premis:size><premis:format><premis:formatDesignation><premis:formatName>text/xml</premis:formatName></premis:formatDesignation></premis:format></premis:objectCharacteristics><premis:creatingApplication/></premis:object></xmlData></mdWrap></techMD>
    <sourceMD ID="marcXmlHolding1" ADMID="premismarcXmlHolding1">
      <mdWrap LABEL="MarcXml holding record" MDTYPE="MARC"><xmlData><record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000ny  a22000003n 4500</leader>
  <controlfield tag="004">sample0001</controlfield>
  <controlfield tag="008">2403140u    8   0001uueng0240314</controlfield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="a">Sample State Library</subfield>
  </datafield>
  <datafield tag="866" ind1="3" ind2="0">
    <subfield code="a">1901:1:5-1901:12:28</subfield>
  </datafield>
</record></xmlData></mdWrap></sourceMD>
  <digiprovMD ID="validation"><mdWrap LABEL="Validation event" MDTYPE="OTHER" OTHERMDTYPE="PREMIS"><xmlData>
      <premis:event xmlns:premis="http://www.loc.gov/standards/premis">
        <premis:eventIdentifier>
          <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
          <premis:eventIdentifierValue>4a19d2bf-a957-4e40-9b72-bd1eed00c50e</premis:eventIdentifierValue>
        </premis:eventIdentifier>
        <premis:eventType>validation</premis:eventType>
        <premis:eventDateTime>2026-12-18T21:07:48Z</premis:eventDateTime>
        <premis:eventDetail>ndnp-py 0.2.0 validated the object under the profile ndnp.</premis:eventDetail>
        <premis:eventOutcomeInformation>
          <premis:eventOutcome>valid</premis:eventOutcome>
          <premis:eventOutcomeDetail>
            <check:validation xmlns:check="urn:ndnp-py:validation:1" format="2">
              <check:run source="title.xml" deep="false" listedAs="sn99123456/title.xml" version="0.2.0" key="ndnp-py.0.2.0.7519c65719e7e3eb" date="2026-12-18T21:07:48Z" profile="ndnp" profileDigest="5eeefa0bc36b4d8a3715d1ccbbde7f18912e4dbf1c05bcfbcc90ab2ac2c3ac8f" sourceDigest="3d485abf08b4a5aeb6591e87502e62f2c73c61fbe6f5b338b5b25777380a6749"/>
            </check:validation>
          </premis:eventOutcomeDetail>
        </premis:eventOutcomeInformation>
        <premis:linkingAgentIdentifier>
          <premis:linkingAgentIdentifierType>key name</premis:linkingAgentIdentifierType>
          <premis:linkingAgentIdentifierValue>ndnp-py.0.2.0.7519c65719e7e3eb</premis:linkingAgentIdentifierValue>
        </premis:linkingAgentIdentifier>
      </premis:event>
    </xmlData></mdWrap></digiprovMD>
    <digiprovMD ID="digSig"><mdWrap LABEL="Mets record validation signature" MDTYPE="OTHER" OTHERMDTYPE="XML-Signature"><xmlData><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>3Ts1EBCfu9DqIco/o+8m/KWo55/gd21pWAkKHVH+kI4=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>rqGGz/5F5ttHiLi9PtGZsS2SKdgyhW8p9cO3ewDXcIRui/MrPmf95nymofSoewTy/xo9F7wxNp/j1CnQy3BHhw==</ds:SignatureValue><ds:KeyInfo><ds:KeyName>ndnp-py.0.2.0.7519c65719e7e3eb (upgrade ndnp to 0.2.0 or later to check it)</ds:KeyName><check:voucher xmlns:check="urn:ndnp-py:validation:1" format="1" by="ndnp-py.0.1.0.0f50ab4d9ce08cfd" key="MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE9TNLNtLVqy4Nzz+8FRtaGKZ6xrrOWH/Gv/Oe9jro0Wv/48w2eyVpEv75l+EWxFh6Ei47ywbWm2TDShE1+gGRrg==" proof="MEUCIHbE4qYCT2q6WFy7syuM5x6T3d5j5d8MhAFHs7ngr2oOAiEA89u9d2hZjHUcX8KOpeLncl8zVWnfoQlXyo3YFafBZ4M="/></ds:KeyInfo></ds:Signature></xmlData></mdWrap></digiprovMD>
    </amdSec>
  <structMap xmlns:np="urn:library-of-congress:ndnp:mets:newspaper">
    <div TYPE="np:newspaperTitle" DMDID="marcXmlBib modsBib" ADMID="marcXmlHolding1 validation"/>
  </structMap>
</mets>
