<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron">
  <title>The METS file of a newspaper title</title>
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>
  <let name="type" value="'urn:library-of-congress:ndnp:mets:newspaper:newspaperTitle'"/>
  <let name="profile" value="'urn:library-of-congress:mets:profiles:ndnp:newspaperTitle:v1.5'"/>
  <extends href="mets.sch"/>

  <!-- A record is in an mdRef until the title is signed, and then in an mdWrap. -->
  <pattern id="title">
    <rule context="/mets:mets" subject="mets:structMap">
      <let name="divs" value="mets:structMap//mets:div"/>
      <assert id="title.structure" test="count($divs) = 1 and $divs/@TYPE = 'np:newspaperTitle'">
        The structMap must hold <span class="expected">one div of TYPE np:newspaperTitle</span>; it holds
        <span class="found"><value-of select="count($divs)"/>, of TYPE "<value-of select="$divs[last()]/@TYPE"/>"</span>.</assert>
      <report id="title.structure--2" test="mets:fileSec//mets:file" subject="mets:fileSec">
        There is a fileSec, but a title has records only, and no files.</report>
    </rule>
    <rule context="mets:structMap/mets:div[@TYPE = 'np:newspaperTitle']">
      <let name="records" value="key('DMDID', str:tokenize(@DMDID))[*/@MDTYPE = 'MARC']"/>
      <assert id="title.bibliographic" test="count($records) = 1">
        The DMDID of the title leads to <span class="found"><value-of select="count($records)"/></span>
        MARCXML bibliographic records; it must lead to <span class="expected">1</span>.</assert>
    </rule>
    <rule context="mets:dmdSec | mets:sourceMD" subject="*">
      <let name="kind" value="string(*[1]/@MDTYPE)"/>
      <let name="inline" value="mets:mdWrap/mets:xmlData"/>
      <assert id="title.record" test="count(*) = 1">
        The <value-of select="local-name()"/> "<value-of select="@ID"/>" has
        <span class="found"><value-of select="count(*)"/></span> mdRef or mdWrap elements; it must have
        <span class="expected">1</span>.</assert>
      <report id="title.record--2" test="* and $kind != 'MARC' and not($kind = 'MODS' and self::mets:dmdSec)">
        The <value-of select="local-name()"/> "<value-of select="@ID"/>" has the MDTYPE
        "<span class="found"><value-of select="$kind"/></span>"; it must be
        <span class="expected">MARC, or in a dmdSec MODS</span>.</report>
      <report id="title.record--3" test="mets:mdWrap
              and (($kind = 'MARC' and not($inline//marc:record)) or ($kind = 'MODS' and not($inline//mods:mods)))">
        The <value-of select="local-name()"/> "<value-of select="@ID"/>" does not hold
        <span class="expected">a <value-of select="$kind"/> record</span>, as its MDTYPE says it does.</report>
    </rule>
  </pattern>
</schema>
