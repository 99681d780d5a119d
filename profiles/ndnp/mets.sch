<?xml version="1.0" encoding="UTF-8"?>
<!-- What holds for every METS file. The schema of each kind sets $type and $profile, and extends
     this one. Rules find things by key, never by search, so that time is linear in pages. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <ns prefix="mets" uri="http://www.loc.gov/METS/"/>
  <ns prefix="mods" uri="http://www.loc.gov/mods/v3"/>
  <ns prefix="mix" uri="http://www.loc.gov/mix/"/>
  <ns prefix="str" uri="http://exslt.org/strings"/>

  <!-- For each kind of reference: what it may lead to, and the references to an ID. -->
  <xsl:key name="DMDID" match="mets:dmdSec" use="normalize-space(@ID)"/>
  <xsl:key name="ADMID" match="mets:amdSec" use="normalize-space(@ID)"/>
  <xsl:key name="ADMID" match="mets:amdSec/*" use="normalize-space(@ID)"/>
  <xsl:key name="FILEID" match="mets:file" use="normalize-space(@ID)"/>
  <xsl:key name="by-DMDID" match="mets:*[@DMDID]" use="str:tokenize(@DMDID)"/>
  <xsl:key name="by-ADMID" match="mets:*[@ADMID]" use="str:tokenize(@ADMID)"/>
  <xsl:key name="by-FILEID" match="mets:fptr" use="normalize-space(@FILEID)"/>

  <pattern id="document">
    <rule context="/mets:mets">
      <assert id="mets.type" test="normalize-space(@TYPE) = $type">
        The TYPE of this METS file is "<span class="found"><value-of select="@TYPE"/></span>"; it must be
        <span class="expected"><value-of select="$type"/></span>.</assert>
      <assert id="mets.profile" test="normalize-space(@PROFILE) = $profile">
        The PROFILE of this METS file is "<span class="found"><value-of select="@PROFILE"/></span>"; it must be
        <span class="expected"><value-of select="$profile"/></span>.</assert>
      <assert id="mets.header" test="mets:metsHdr">
        There is no <span class="expected">metsHdr</span> to say who made this file, and when.</assert>
    </rule>
    <rule context="/*">
      <assert id="mets.type--2" test="false()">
        This is not a METS file: its root is <span class="found"><value-of select="local-name()"/>
        in the namespace "<value-of select="namespace-uri()"/>"</span>, not
        <span class="expected">mets in the namespace "http://www.loc.gov/METS/"</span>.</assert>
    </rule>
    <rule context="mets:metsHdr">
      <assert id="mets.header--2" test="normalize-space(@CREATEDATE)">
        The metsHdr has no <span class="expected">CREATEDATE</span>.</assert>
      <assert id="mets.header--3" test="mets:agent[@ROLE = 'CREATOR']/mets:name[normalize-space()]">
        The metsHdr has no <span class="expected">agent with ROLE="CREATOR" and a name</span>.</assert>
    </rule>
    <rule context="mets:behaviorSec">
      <assert id="mets.behavior" test="false()">There is a behaviorSec, which NDNP does not allow.</assert>
    </rule>
    <!-- MIX in a signed copy is the validator's own account of images that it accepted. -->
    <rule context="mix:BitsPerSample">
      <assert id="mets.mix-bits" role="warning"
              test="normalize-space() = '8' or /mets:mets/mets:metsHdr/@RECORDSTATUS = 'Validated'">
        The MIX gives <span class="found"><value-of select="."/></span> bits per sample; NDNP images
        have <span class="expected">8</span>.</assert>
    </rule>
  </pattern>

  <pattern id="references">
    <rule context="mets:fptr">
      <let name="id" value="normalize-space(@FILEID)"/>
      <assert id="mets.reference" test="key('FILEID', $id)">
        The FILEID "<span class="found"><value-of select="$id"/></span>" is not
        <span class="expected">the ID of a file</span>.</assert>
    </rule>
    <!-- Not mets:*[@ADMID]: to match that, libxslt counts the siblings of every element. -->
    <rule context="mets:div | mets:file | mets:fileGrp | mets:metsHdr | mets:dmdSec | mets:amdSec/* | mets:area">
      <let name="dmd-ids" value="str:tokenize(@DMDID)"/>
      <let name="adm-ids" value="str:tokenize(@ADMID)"/>
      <let name="dmd" value="key('DMDID', $dmd-ids)"/>
      <let name="adm" value="key('ADMID', $adm-ids)"/>
      <let name="lost-dmd" value="$dmd-ids[not($dmd/@ID = .)]"/>
      <let name="lost-adm" value="$adm-ids[not($adm/@ID = .)]"/>
      <report id="mets.reference--2" test="count($dmd) &lt; count($dmd-ids) and $lost-dmd">
        The DMDID "<span class="found"><value-of select="$lost-dmd[1]"/></span>" is not
        <span class="expected">the ID of a dmdSec</span>.</report>
      <report id="mets.reference--3" test="count($adm) &lt; count($adm-ids) and $lost-adm">
        The ADMID "<span class="found"><value-of select="$lost-adm[1]"/></span>" is not
        <span class="expected">the ID of a techMD, sourceMD, rightsMD or digiprovMD</span>.</report>
    </rule>
  </pattern>

  <pattern id="referred-to">
    <rule context="mets:dmdSec">
      <assert id="mets.unused-section" test="key('by-DMDID', normalize-space(@ID))">
        No DMDID refers to the dmdSec "<span class="found"><value-of select="@ID"/></span>".</assert>
    </rule>
    <rule context="mets:amdSec/*">
      <assert id="mets.unused-section--2"
              test="key('by-ADMID', normalize-space(@ID)) or key('by-ADMID', normalize-space(../@ID))">
        No ADMID refers to the <value-of select="local-name()"/>
        "<span class="found"><value-of select="@ID"/></span>".</assert>
    </rule>
    <rule context="mets:fileGrp">
      <let name="unused" value="mets:file[not(key('by-FILEID', normalize-space(@ID)))]"/>
      <report id="mets.unused-file" test="count($unused) = 1" subject="$unused">
        No fptr points to the file "<span class="found"><value-of select="$unused[1]/@ID"/></span>".</report>
      <report id="mets.unused-file--2" test="count($unused) > 1" subject="$unused">
        No fptr points to <value-of select="count($unused)"/> files of this fileGrp, of which the first
        is "<span class="found"><value-of select="$unused[1]/@ID"/></span>".</report>
    </rule>
  </pattern>

  <pattern id="locations">
    <rule context="mets:FLocat | mets:mdRef">
      <assert id="mets.location" test="@LOCTYPE = 'OTHER' and normalize-space(@OTHERLOCTYPE) = 'file'">
        This <value-of select="local-name()"/> has <span class="found">LOCTYPE="<value-of select="@LOCTYPE"/>"
        OTHERLOCTYPE="<value-of select="@OTHERLOCTYPE"/>"</span>; it must have
        <span class="expected">LOCTYPE="OTHER" OTHERLOCTYPE="file"</span>.</assert>
    </rule>
  </pattern>
</schema>
