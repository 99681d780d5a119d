<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" TYPE="urn:library-of-congress:ndnp:mets:newspaper:issue" PROFILE="urn:library-of-congress:mets:profiles:ndnp:issue:v1.5" LABEL="The Marrow Creek courier, 1901-01-19">
  <metsHdr CREATEDATE="2024-03-14T09:30:00">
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
  <structMap xmlns:np="urn:library-of-congress:ndnp:mets:newspaper">
    <div TYPE="np:issue" DMDID="issueModsBib">
    </div>
  </structMap>
</mets>
