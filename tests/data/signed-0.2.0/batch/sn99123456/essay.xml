<?xml version="1.0" encoding="UTF-8"?>
<mets xmlns="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xhtml="http://www.w3.org/1999/xhtml" TYPE="urn:library-of-congress:ndnp:mets:encyclopedia:encyclopediaEntry" PROFILE="urn:library-of-congress:mets:profiles:ndnp:encyclopediaEntry:v1.1" LABEL="The Marrow Creek courier">
  <metsHdr CREATEDATE="2024-03-14T09:30:00">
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
    <div TYPE="np:encyclopediaEntry" DMDID="encyclopediaMods">
      <fptr FILEID="encyclopediaEntryText"/>
    </div>
  </structMap>
</mets>
