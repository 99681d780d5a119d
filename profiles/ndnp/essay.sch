<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron">
  <title>The METS file of an essay on the history of a title</title>
  <ns prefix="xhtml" uri="http://www.w3.org/1999/xhtml"/>
  <let name="type" value="'urn:library-of-congress:ndnp:mets:encyclopedia:encyclopediaEntry'"/>
  <let name="profile" value="'urn:library-of-congress:mets:profiles:ndnp:encyclopediaEntry:v1.1'"/>
  <extends href="mets.sch"/>

  <pattern id="essay">
    <rule context="/mets:mets">
      <let name="divs" value="mets:structMap//mets:div"/>
      <let name="groups" value="mets:fileSec//mets:fileGrp"/>
      <assert id="essay.structure" test="count($divs) = 1 and $divs/@TYPE = 'np:encyclopediaEntry'" subject="mets:structMap">
        The structMap must hold <span class="expected">one div of TYPE np:encyclopediaEntry</span>; it holds
        <span class="found"><value-of select="count($divs)"/>, of TYPE "<value-of select="$divs[last()]/@TYPE"/>"</span>.</assert>
      <assert id="essay.file" test="count($groups) = 1 and count($groups//mets:file) = 1" subject="mets:fileSec">
        The essay must have <span class="expected">one file in one fileGrp</span>; it has
        <span class="found"><value-of select="count($groups//mets:file)"/> in <value-of select="count($groups)"/></span>.</assert>
    </rule>

    <rule context="mets:structMap/mets:div[@TYPE = 'np:encyclopediaEntry']" subject="$mods">
      <let name="what" value="'essay'"/>
      <let name="label" value="'Encyclopedia entry metadata'"/>
      <extends href="parts/description.sch"/>
      <let name="names" value="$mods/mods:name[@type = 'corporate'][normalize-space()]"/>
      <assert id="essay.structure--2" test="mets:fptr" subject=".">
        The div of the essay has no <span class="expected">fptr</span> that points to its text.</assert>
      <report id="essay.author" test="$mods and count($names) != 1">
        The essay has <span class="found"><value-of select="count($names)"/></span> corporate names;
        it must have <span class="expected">1</span>.</report>
      <report id="essay.lccn" test="$mods and not($mods/mods:relatedItem/mods:identifier[@type = 'lccn'])">
        The essay has no <span class="expected">relatedItem with an identifier of type lccn</span>, to name
        the title that it is about.</report>
      <let name="extra" value="$mods/*[not(self::mods:name[@type = 'corporate'] or self::mods:relatedItem)]
        | $mods/mods:relatedItem[2] | $mods/mods:relatedItem/*[not(self::mods:identifier[@type = 'lccn'])]"/>
      <extends href="parts/extra.sch"/>
    </rule>

    <rule context="mods:relatedItem/mods:identifier[@type = 'lccn']">
      <extends href="parts/lccn.sch"/>
    </rule>

    <rule context="mets:file" subject="$html">
      <let name="html" value="mets:FContent/mets:xmlData/xhtml:html"/>
      <assert id="essay.file--2" test="count($html) = 1 and count(*) = 1">
        The file of the essay must hold <span class="expected">one FContent with an html element in the
        XHTML namespace</span>, and nothing else.</assert>
      <report id="essay.text" test="$html and not($html/xhtml:head/xhtml:title[normalize-space()])">
        The XHTML of the essay has no <span class="expected">head with a title</span>.</report>
      <report id="essay.text--2" test="$html and not($html/xhtml:body//xhtml:p[normalize-space()])">
        The XHTML of the essay has no <span class="expected">body with a paragraph</span>.</report>
    </rule>
  </pattern>
</schema>
