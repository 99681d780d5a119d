<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="urn:library-of-congress:ndnp:mets:newspaper:newspaperTitle" PROFILE="urn:library-of-congress:mets:profiles:ndnp:newspaperTitle:v1.5" OBJID="sn99123456" LABEL="The Marrow Creek courier.">
  <metsHdr CREATEDATE="2024-03-14T09:30:00">
    <agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <name>Sample State Library</name>
    </agent>
  </metsHdr>
  <dmdSec ID="marcXmlBib">
    <mdRef MDTYPE="MARC" LABEL="MarcXml bibliographic record" LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./marc_bib.xml"/>
  </dmdSec>
  <dmdSec ID="modsBib">
    <mdRef MDTYPE="MODS" LABEL="NDNP title metadata" LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./mods.xml"/>
  </dmdSec>
  <amdSec>
    <sourceMD ID="marcXmlHolding1">
      <mdRef MDTYPE="MARC" LABEL="MarcXml holding record" LOCTYPE="OTHER" OTHERLOCTYPE="file" xlink:href="./marc_holding_1.xml"/>
    </sourceMD>
  </amdSec>
  <structMap xmlns:np="urn:library-of-congress:ndnp:mets:newspaper">
    <div TYPE="np:newspaperTitle" DMDID="marcXmlBib modsBib" ADMID="marcXmlHolding1"/>
  </structMap>
</mets>
