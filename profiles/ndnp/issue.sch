<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <title>The METS file of a newspaper issue</title>
  <let name="type" value="'urn:library-of-congress:ndnp:mets:newspaper:issue'"/>
  <let name="profile" value="'urn:library-of-congress:mets:profiles:ndnp:issue:v1.5'"/>
  <extends href="mets.sch"/>
  <include href="parts/page-files.sch"/>

  <xsl:key name="page-at" use="string(number(.))" match="mets:mdWrap[normalize-space(@LABEL) = 'Page metadata']
    /mets:xmlData/mods:mods/mods:part/mods:extent[@unit = 'pages']/mods:start"/>

  <pattern id="structure">
    <rule context="/mets:mets" subject="mets:structMap">
      <let name="top" value="mets:structMap/mets:div"/>
      <assert id="issue.structure" test="count($top) = 1 and $top/@TYPE = 'np:issue'">
        The structMap must hold <span class="expected">one div of TYPE np:issue</span>; it holds
        <span class="found"><value-of select="count($top)"/>, of TYPE "<value-of select="$top[last()]/@TYPE"/>"</span>.</assert>
    </rule>
    <rule context="mets:div/mets:div">
      <let name="parent" value="string(../@TYPE)"/>
      <report id="issue.structure--2" test="$parent = 'np:page'
          or ($parent = 'np:section' and not(@TYPE = 'np:page'))
          or ($parent = 'np:issue' and not(@TYPE = 'np:page' or @TYPE = 'np:section'))">
        A div of TYPE "<span class="found"><value-of select="@TYPE"/></span>" is inside an
        <value-of select="$parent"/>; the order must be
        <span class="expected">np:issue, np:section if any, np:page</span>.</report>
      <report id="issue.structure--3" test="@TYPE = 'np:section' and $parent = 'np:issue' and mets:fptr">
        A section points to a file; only a page may.</report>
    </rule>
  </pattern>

  <pattern id="content">
    <rule context="mets:structMap/mets:div[@TYPE = 'np:issue']" subject="$mods">
      <let name="what" value="'issue'"/>
      <let name="label" value="'Issue metadata'"/>
      <extends href="parts/description.sch"/>
      <extends href="parts/presence.sch"/>
      <report id="issue.structure--4" test="mets:fptr" subject="mets:fptr">
        The issue itself points to a file; only a page may.</report>
      <report id="issue.pages" test="$present and not(.//mets:div[not(@TYPE = 'np:section')])" subject=".">
        The issue is marked "Present", but has <span class="found">no page</span>.</report>
      <report id="issue.pages--2" test="$absent and mets:div" subject="mets:div">
        The issue is marked "<value-of select="$note"/>", so it must have
        <span class="expected">no pages or sections</span>; it has
        <span class="found"><value-of select="count(mets:div)"/></span>.</report>

      <let name="host" value="$mods/mods:relatedItem[@type = 'host']"/>
      <let name="lccns" value="$host/mods:identifier[@type = 'lccn']"/>
      <let name="editions" value="$host/mods:part/mods:detail[@type = 'edition']/mods:number"/>
      <let name="edition" value="normalize-space($editions[1])"/>
      <report id="issue.host" test="$mods and not($host)">
        The issue has no <span class="expected">relatedItem of type host</span>, which holds its LCCN
        and edition.</report>
      <report id="issue.lccn" test="$host and count($lccns) != 1" subject="$host">
        The issue has <span class="found"><value-of select="count($lccns)"/></span> identifiers of type
        lccn in its host relatedItem; it must have <span class="expected">1</span>.</report>
      <report id="issue.edition" test="$host and count($editions) != 1" subject="$host">
        The issue has <span class="found"><value-of select="count($editions)"/></span> edition numbers;
        it must have <span class="expected">1</span>.</report>
      <report id="issue.edition--2" subject="$editions"
              test="count($editions) = 1 and (translate($edition, '0123456789', '') or not(number($edition) > 0))">
        The edition number is "<span class="found"><value-of select="$edition"/></span>"; it must be
        <span class="expected">a whole number from 1 up</span>.</report>

      <let name="dates" value="$mods/mods:originInfo/mods:dateIssued"/>
      <let name="true-dates" value="$dates[not(@qualifier)]"/>
      <report id="issue.date" test="$mods and count($true-dates) != 1" subject="$dates">
        The issue has <span class="found"><value-of select="count($true-dates)"/></span> dateIssued elements
        without a qualifier; it must have <span class="expected">1</span>.</report>
      <report id="issue.date-order" role="warning" test="count($true-dates) = 1 and $dates[1]/@qualifier" subject="$dates">
        The first dateIssued is the doubtful one, <span class="found"><value-of select="$dates[1]"/></span>,
        which loaders will take in place of <span class="expected"><value-of select="$true-dates[1]"/></span>.</report>

      <!-- With no repeat, and a page before every page but the first, the numbers are 1 to N. -->
      <let name="starts" value="/mets:mets/mets:dmdSec/mets:mdWrap[normalize-space(@LABEL) = 'Page metadata']
        /mets:xmlData/mods:mods/mods:part/mods:extent[@unit = 'pages']/mods:start"/>
      <let name="repeat" value="$starts[count(. | key('page-at', string(number(.)))[1]) = 2][1]"/>
      <let name="after-gap" value="$starts[number(.) > 1 and not(key('page-at', string(number(.) - 1)))][1]"/>
      <report id="issue.page-sequence" test="$repeat" subject="$repeat">
        The page sequence number <span class="found"><value-of select="$repeat"/></span> is used more than
        once; the pages must run from <span class="expected">1 to <value-of select="count($starts)"/></span>.</report>
      <report id="issue.page-sequence--2" test="$after-gap and not($repeat)" subject="$after-gap">
        There is a page with the sequence number <span class="found"><value-of select="$after-gap"/></span>
        but none with <value-of select="number($after-gap) - 1"/>; the pages must run from
        <span class="expected">1 to <value-of select="count($starts)"/></span>.</report>
    </rule>

    <rule context="mets:div[@TYPE = 'np:section' and @DMDID]" subject="$mods">
      <let name="what" value="'section'"/>
      <let name="label" value="'Section metadata'"/>
      <extends href="parts/description.sch"/>
    </rule>

    <rule context="mets:div[@TYPE = 'np:page']" subject="$mods">
      <let name="what" value="'page'"/>
      <let name="label" value="'Page metadata'"/>
      <extends href="parts/description.sch"/>
      <extends href="parts/presence.sch"/>
      <let name="scanned" value="$mods and not($absent)"/>
      <let name="needs-files" value="$present"/>
      <extends href="parts/original.sch"/>
      <extends href="parts/agency.sch"/>
      <extends href="parts/four-files.sch"/>
      <report id="mets.description--4" subject="."
              test="$mods and key('by-DMDID', normalize-space($wraps[1]/../@ID))[2]
                and count(. | key('by-DMDID', normalize-space($wraps[1]/../@ID))[1]) = 2">
        This page shares the dmdSec "<span class="found"><value-of select="@DMDID"/></span>" with another
        div; each page needs <span class="expected">a dmdSec of its own</span>.</report>
      <report id="issue.missing-page-files" test="$absent and mets:fptr" subject=".">
        The page is marked "<value-of select="$note"/>", so it must have <span class="expected">no files</span>;
        it has <span class="found"><value-of select="count(mets:fptr)"/></span>.</report>
      <report id="issue.missing-page-source" test="$absent and not($forms and $holder and $agencies
              and ($form != 'microfilm' or normalize-space($reel[1])))">
        This missing page lacks some of what other pages state: <span class="expected">the form, holder and
        reel of the original, and the responsible agency</span>.</report>
      <report id="issue.not-microfilm" test="$known-form and $form != 'microfilm' and ($reel or $frame)"
              subject="$reel | $frame">
        The page has a reel number or reel sequence number, but its form is
        <span class="found"><value-of select="$form"/></span>, not <span class="expected">microfilm</span>.</report>

      <let name="starts" value="$mods/mods:part/mods:extent[@unit = 'pages']/mods:start"/>
      <let name="start" value="normalize-space($starts[1])"/>
      <let name="printed" value="$mods/mods:part/mods:detail[@type = 'page number']"/>
      <report id="issue.page-start" test="$mods and count($starts) != 1">
        The page has <span class="found"><value-of select="count($starts)"/></span> sequence numbers
        (start, in part/extent with unit="pages"); it must have <span class="expected">1</span>.</report>
      <report id="issue.page-start--2" subject="$starts"
              test="count($starts) = 1 and (translate($start, '0123456789', '') or not(number($start) > 0))">
        The page sequence number is "<span class="found"><value-of select="$start"/></span>"; it must be
        <span class="expected">a whole number from 1 up</span>.</report>
      <report id="issue.page-number" test="$printed[not(mods:number[normalize-space()])]" subject="$printed">
        The detail of type "page number" has no <span class="expected">number with a value</span>.</report>

      <let name="extra" value="$mods/*[not(self::mods:part or self::mods:relatedItem[@type = 'original']
          or self::mods:note[@type = 'noteAboutReproduction' or @type = 'agencyResponsibleForReproduction'])]
        | $mods/mods:part[2] | $mods/mods:part/*[not(self::mods:extent or self::mods:detail)]
        | $mods/mods:part/mods:detail[2]"/>
      <extends href="parts/extra.sch"/>
    </rule>

    <rule context="mods:relatedItem[@type = 'host']/mods:identifier[@type = 'lccn']">
      <extends href="parts/lccn.sch"/>
    </rule>

    <rule context="mets:xmlData/mods:mods/mods:originInfo/mods:dateIssued">
      <let name="date" value="normalize-space()"/>
      <extends href="parts/date.sch"/>
      <assert id="issue.date--2" test="@qualifier or $real-date">
        The issue date is "<span class="found"><value-of select="$date"/></span>"; it must be
        <span class="expected">a real date, written YYYY-MM-DD</span>.</assert>
      <assert id="issue.date--3" test="@qualifier or @encoding = 'iso8601'">
        The encoding of the issue date is "<span class="found"><value-of select="@encoding"/></span>";
        it must be <span class="expected">iso8601</span>.</assert>
      <report id="issue.questionable-date" role="warning" test="@qualifier and not($real-date)">
        The misprinted date "<span class="found"><value-of select="$date"/></span>" is not
        <span class="expected">a real date, written YYYY-MM-DD</span>.</report>
      <report id="issue.questionable-date--2" role="warning" test="@qualifier != 'questionable'">
        A dateIssued has the qualifier "<span class="found"><value-of select="@qualifier"/></span>";
        NDNP uses only <span class="expected">questionable</span>.</report>
    </rule>
  </pattern>
</schema>
