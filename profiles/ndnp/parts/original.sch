<?xml version="1.0" encoding="UTF-8"?>
<!-- What a page or target was scanned from. Takes $what, $mods, and $scanned, which is false for a
     missing page: that need not have these facts, but those it has must be right. Gives $original,
     $form, $known-form, $reel and $frame. -->
<rule xmlns="http://purl.oclc.org/dsdl/schematron" id="original" abstract="true">
  <let name="originals" value="$mods/mods:relatedItem[@type = 'original']"/>
  <let name="original" value="$originals[count($originals) = 1]"/>
  <let name="forms" value="$original/mods:physicalDescription/mods:form[@type]"/>
  <let name="form" value="normalize-space($forms[1]/@type)"/>
  <let name="known-form" value="$form = 'microfilm' or $form = 'microfiche' or $form = 'print' or $form = 'paper'"/>
  <let name="holder" value="($original/mods:location/mods:physicalLocation)[1]"/>
  <let name="reel" value="$original/mods:identifier[@type = 'reel number']"/>
  <let name="frame" value="$original/mods:identifier[@type = 'reel sequence number']"/>
  <let name="frame-number" value="normalize-space($frame[1])"/>

  <report id="mods.original" test="count($originals) > 1 or ($scanned and not($originals))" subject="$originals[2]">
    This <value-of select="$what"/> has <span class="found"><value-of select="count($originals)"/></span>
    relatedItems of type original; it must have <span class="expected">1</span>.</report>
  <report id="mods.form" test="$scanned and $original and not($forms)" subject="$original">
    The original of this <value-of select="$what"/> has no
    <span class="expected">physicalDescription/form with a type</span>.</report>
  <report id="mods.form--2" test="$forms and not($known-form)" subject="$forms">
    The form of the original is "<span class="found"><value-of select="$form"/></span>"; it must be
    <span class="expected">microfilm, microfiche, print or paper</span>.</report>
  <report id="mods.location" test="$scanned and $original and not($holder)" subject="$original">
    The original of this <value-of select="$what"/> has no
    <span class="expected">location/physicalLocation</span> to say who holds it.</report>
  <report id="mods.location--2" subject="$holder"
          test="$holder and not(normalize-space($holder) and normalize-space($holder/@displayLabel))">
    The physicalLocation has <span class="found">the value "<value-of select="$holder"/>" and the displayLabel
    "<value-of select="$holder/@displayLabel"/>"</span>; it needs <span class="expected">the holder's code
    as its value and the holder's name as its displayLabel</span>.</report>
  <report id="mods.reel-number" subject="$original"
          test="$scanned and $form = 'microfilm' and not(normalize-space($reel[1]))">
    This <value-of select="$what"/> is from microfilm, but has no
    <span class="expected">identifier of type "reel number"</span> with a value.</report>
  <report id="mods.reel-number--2" test="$form = 'microfilm' and $reel[2]" subject="$reel[2]">
    This <value-of select="$what"/> has <span class="found"><value-of select="count($reel)"/></span>
    reel numbers; it must have <span class="expected">1</span>.</report>
  <report id="mods.reel-sequence" subject="$frame" test="$form = 'microfilm' and $frame
          and (translate($frame-number, '0123456789', '') or not(number($frame-number) > 0))">
    The reel sequence number is "<span class="found"><value-of select="$frame-number"/></span>"; it must be
    <span class="expected">a whole number from 1 up</span>.</report>
  <report id="mods.reel-sequence--2" test="$form = 'microfilm' and $frame[2]" subject="$frame[2]">
    This <value-of select="$what"/> has <span class="found"><value-of select="count($frame)"/></span>
    reel sequence numbers; it may have <span class="expected">1</span>.</report>
</rule>
