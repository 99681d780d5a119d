<?xml version="1.0" encoding="UTF-8"?>
<!-- Whether an issue or page was digitised. Takes $what and $mods; gives $present and $absent,
     which are both false if the note is unusable. -->
<rule xmlns="http://purl.oclc.org/dsdl/schematron" id="presence" abstract="true">
  <let name="notes" value="$mods/mods:note[@type = 'noteAboutReproduction']"/>
  <let name="note" value="normalize-space($notes[count($notes) = 1])"/>
  <let name="present" value="$note = 'Present'"/>
  <let name="absent" value="$note = 'Not digitized, published' or $note = 'Not digitized, not published'
    or $note = 'Not digitized, publishing unknown' or $note = 'Published, not digitized'"/>
  <report id="issue.presence" test="$mods and count($notes) != 1" subject="$notes[2]">
    This <value-of select="$what"/> has <span class="found"><value-of select="count($notes)"/></span>
    notes of type noteAboutReproduction; it must have <span class="expected">1</span>.</report>
  <report id="issue.presence--2" test="count($notes) = 1 and not($present or $absent)" subject="$notes">
    The noteAboutReproduction of this <value-of select="$what"/> says
    "<span class="found"><value-of select="$note"/></span>"; it must say <span class="expected">"Present",
    "Not digitized, published", "Not digitized, not published" or
    "Not digitized, publishing unknown"</span>.</report>
  <report id="issue.presence-wording" role="warning" test="$note = 'Published, not digitized'" subject="$notes">
    "<span class="found">Published, not digitized</span>" is the wording of 2005; it is now
    "<span class="expected">Not digitized, published</span>".</report>
</rule>
