<?xml version="1.0" encoding="UTF-8"?>
<!-- The MODS of a div. Takes $what, the div in words, and $label; gives $mods. That is empty if the
     DMDID leads to the wrong kind of MODS, so that the rules about its content stay silent. -->
<rule xmlns="http://purl.oclc.org/dsdl/schematron" id="description" abstract="true">
  <let name="sections" value="key('DMDID', str:tokenize(@DMDID))"/>
  <let name="wraps" value="$sections/mets:mdWrap[mets:xmlData/mods:mods]"/>
  <let name="records" value="count($wraps/mets:xmlData/mods:mods)"/>
  <let name="given" value="normalize-space($wraps[1]/@LABEL)"/>
  <let name="of-another" value="$given != $label and contains(
    '|Issue metadata|Section metadata|Page metadata|Target metadata|Tech Target metadata|',
    concat('|', $given, '|'))"/>
  <let name="mods" value="$wraps[$records = 1 and not($of-another)]/mets:xmlData/mods:mods"/>
  <assert id="mets.description" test="normalize-space(@DMDID)">
    The div of this <value-of select="$what"/> has no <span class="expected">DMDID</span>.</assert>
  <report id="mets.description--2" test="$sections and $records != 1" subject="$sections">
    The DMDID of this <value-of select="$what"/> leads to
    <span class="found"><value-of select="$records"/></span> MODS records; it must lead to
    <span class="expected">1</span>, in an mdWrap.</report>
  <report id="mets.description--3" test="$records = 1 and not($wraps/@MDTYPE = 'MODS')" subject="$wraps">
    The mdWrap of this <value-of select="$what"/> has the MDTYPE
    "<span class="found"><value-of select="$wraps[1]/@MDTYPE"/></span>"; it must be
    <span class="expected">MODS</span>.</report>
  <report id="mets.label" test="$records = 1 and $given != $label" subject="$wraps">
    The metadata of this <value-of select="$what"/> has the LABEL
    "<span class="found"><value-of select="$given"/></span>"; it must be
    "<span class="expected"><value-of select="$label"/></span>".</report>
</rule>
