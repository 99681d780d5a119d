<?xml version="1.0" encoding="UTF-8"?>
<!-- Who scanned a page or target. Takes $what, $mods and $scanned; gives $agencies. -->
<rule xmlns="http://purl.oclc.org/dsdl/schematron" id="agency" abstract="true">
  <let name="agencies" value="$mods/mods:note[@type = 'agencyResponsibleForReproduction']"/>
  <let name="agency" value="$agencies[count($agencies) = 1]"/>
  <report id="mods.agency" test="count($agencies) > 1 or ($scanned and not($agencies))" subject="$agencies[2]">
    This <value-of select="$what"/> has <span class="found"><value-of select="count($agencies)"/></span>
    notes of type agencyResponsibleForReproduction; it must have <span class="expected">1</span>.</report>
  <report id="mods.agency--2" subject="$agency"
          test="$agency and not(normalize-space($agency) and normalize-space($agency/@displayLabel))">
    The agencyResponsibleForReproduction note has <span class="found">the value "<value-of select="$agency"/>"
    and the displayLabel "<value-of select="$agency/@displayLabel"/>"</span>; it needs
    <span class="expected">the agency's code as its value and its name as its displayLabel</span>.</report>
</rule>
