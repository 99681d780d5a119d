<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron">
  <title>The METS file of a microfilm reel</title>
  <ns prefix="ndnp" uri="http://www.loc.gov/ndnp"/>
  <let name="type" value="'urn:library-of-congress:ndnp:mets:microfilmReel'"/>
  <let name="profile" value="'urn:library-of-congress:mets:profiles:ndnp:microfilmReel:v1.4'"/>
  <extends href="mets.sch"/>
  <include href="parts/page-files.sch"/>

  <pattern id="structure">
    <rule context="/mets:mets" subject="mets:structMap">
      <let name="top" value="mets:structMap/mets:div"/>
      <assert id="reel.structure" test="count($top) = 1 and $top/@TYPE = 'np:reel'">
        The structMap must hold <span class="expected">one div of TYPE np:reel</span>; it holds
        <span class="found"><value-of select="count($top)"/>, of TYPE "<value-of select="$top[last()]/@TYPE"/>"</span>.</assert>
    </rule>
    <rule context="mets:div/mets:div">
      <let name="parent" value="string(../@TYPE)"/>
      <report id="reel.structure--2" test="$parent = 'np:target'
          or ($parent = 'np:techtargetreel' and not(@TYPE = 'np:target'))
          or ($parent = 'np:reel' and not(@TYPE = 'np:target' or @TYPE = 'np:techtargetreel'))">
        A div of TYPE "<span class="found"><value-of select="@TYPE"/></span>" is inside an
        <value-of select="$parent"/>; the order must be
        <span class="expected">np:reel, np:techtargetreel for technical targets, np:target</span>.</report>
    </rule>
    <rule context="mets:fptr">
      <report id="reel.structure--3" test="../@TYPE = 'np:reel' or ../@TYPE = 'np:techtargetreel'">
        The <value-of select="../@TYPE"/> div points to a file; only a target may.</report>
    </rule>
  </pattern>

  <pattern id="content">
    <rule context="mets:structMap/mets:div[@TYPE = 'np:reel']">
      <let name="groups" value="mets:div[@TYPE = 'np:techtargetreel']"/>
      <let name="wrap" value="key('ADMID', str:tokenize(@ADMID))/descendant-or-self::mets:techMD
        /mets:mdWrap[mets:xmlData/ndnp:reelTechMD]"/>
      <assert id="reel.technical-targets" test="count($groups) = 1">
        The reel has <span class="found"><value-of select="count($groups)"/></span> divs of TYPE
        np:techtargetreel; it must have <span class="expected">1</span>.</assert>
      <report id="reel.technical-targets--2" test="count($groups) = 1 and (not($groups/mets:div) or $groups/mets:div[6])"
              subject="$groups">
        The reel has <span class="found"><value-of select="count($groups/mets:div)"/></span> technical targets;
        it must have <span class="expected">1 to 5</span>.</report>
      <assert id="reel.film-data" test="$wrap">
        The ADMID of the reel, "<span class="found"><value-of select="@ADMID"/></span>", does not lead to
        <span class="expected">a techMD that holds reelTechMD</span>.</assert>
      <report id="reel.film-data--2" test="$wrap and not($wrap/@MDTYPE = 'OTHER')" subject="$wrap">
        The technical metadata of the reel has the MDTYPE
        "<span class="found"><value-of select="$wrap[1]/@MDTYPE"/></span>"; it must be
        <span class="expected">OTHER</span>.</report>
      <report id="mets.label--2" subject="$wrap"
              test="$wrap and normalize-space($wrap[1]/@LABEL) != 'NDNP technical metadata for microfilm reel'">
        The technical metadata of the reel has the LABEL
        "<span class="found"><value-of select="$wrap[1]/@LABEL"/></span>"; it must be
        "<span class="expected">NDNP technical metadata for microfilm reel</span>".</report>
    </rule>

    <rule context="mets:div[@TYPE = 'np:techtargetreel']/mets:div[@TYPE = 'np:target']" subject="$mods">
      <let name="what" value="'technical target'"/>
      <let name="label" value="'Tech Target metadata'"/>
      <extends rule="target"/>
      <let name="titles" value="$mods/mods:titleInfo/mods:title"/>
      <let name="title" value="normalize-space($titles[1])"/>
      <report id="reel.target-title" test="$mods and count($titles) != 1">
        This technical target has <span class="found"><value-of select="count($titles)"/></span> titles;
        it must have <span class="expected">1</span>.</report>
      <report id="reel.target-title--2" subject="$titles" test="count($titles) = 1
              and $title != 'ISO 16067 Calibrated Target' and $title != 'Preservation Microfilm Scanner Target PMT1'">
        The title of this technical target is "<span class="found"><value-of select="$title"/></span>"; it must be
        <span class="expected">"ISO 16067 Calibrated Target" or "Preservation Microfilm Scanner Target PMT1"</span>.</report>
      <let name="extra" value="$mods/*[not(self::mods:titleInfo
        or self::mods:note[@type = 'agencyResponsibleForReproduction'])]"/>
      <extends href="parts/extra.sch"/>
    </rule>

    <rule context="mets:div[@TYPE = 'np:reel']/mets:div[@TYPE = 'np:target']" subject="$mods">
      <let name="what" value="'target'"/>
      <let name="label" value="'Target metadata'"/>
      <extends rule="target"/>
      <extends href="parts/original.sch"/>
      <report id="reel.target-form" test="$known-form and $form != 'microfilm'" subject="$forms">
        The form of this target is <span class="found"><value-of select="$form"/></span>; it must be
        <span class="expected">microfilm</span>.</report>
      <report id="mods.reel-sequence--3" test="$form = 'microfilm' and not($frame)" subject="$original">
        This target has no <span class="expected">identifier of type "reel sequence number"</span>.</report>
      <let name="extra" value="$mods/*[not(self::mods:relatedItem[@type = 'original']
        or self::mods:note[@type = 'agencyResponsibleForReproduction'])]"/>
      <extends href="parts/extra.sch"/>
    </rule>

    <rule id="target" abstract="true">
      <extends href="parts/description.sch"/>
      <let name="scanned" value="boolean($mods)"/>
      <let name="needs-files" value="true()"/>
      <extends href="parts/agency.sch"/>
      <extends href="parts/four-files.sch"/>
    </rule>

    <rule context="ndnp:reelTechMD">
      <let name="given" value="*[normalize-space()]"/>
      <let name="lacking" value="concat(
        substring(', titles', 1, 99 * number(not($given/self::ndnp:titles))),
        substring(', startDate', 1, 99 * number(not($given/self::ndnp:startDate))),
        substring(', endDate', 1, 99 * number(not($given/self::ndnp:endDate))),
        substring(', position', 1, 99 * number(not($given/self::ndnp:position))),
        substring(', reductionRatio', 1, 99 * number(not($given/self::ndnp:reductionRatio))))"/>
      <report id="reel.film-fields" role="warning" test="$lacking">
        The technical metadata of the reel has no
        <span class="expected"><value-of select="substring($lacking, 3)"/></span>.</report>
      <report id="reel.date-order" role="warning" subject="ndnp:endDate"
              test="number(translate(ndnp:startDate[1], '-', '')) > number(translate(ndnp:endDate[1], '-', ''))">
        The reel ends on <span class="found"><value-of select="ndnp:endDate[1]"/></span>, before it starts on
        <value-of select="ndnp:startDate[1]"/>.</report>
    </rule>

    <rule context="ndnp:startDate | ndnp:endDate">
      <let name="date" value="normalize-space()"/>
      <extends href="parts/date.sch"/>
      <report id="reel.date" test="$date and not($real-date)">
        The <value-of select="local-name()"/> of the reel is "<span class="found"><value-of select="$date"/></span>";
        it must be <span class="expected">a real date, written YYYY-MM-DD</span>.</report>
    </rule>
  </pattern>
</schema>
