<?xml version="1.0" encoding="UTF-8"?>
<!-- The files of a page or target. Takes $what, and $needs-files. -->
<rule xmlns="http://purl.oclc.org/dsdl/schematron" id="four-files" abstract="true">
  <let name="counts" value="concat(
    count(mets:fptr[key('FILEID', normalize-space(@FILEID))/@USE = 'master']), ' master, ',
    count(mets:fptr[key('FILEID', normalize-space(@FILEID))/@USE = 'service']), ' service, ',
    count(mets:fptr[key('FILEID', normalize-space(@FILEID))/@USE = 'derivative']), ' derivative and ',
    count(mets:fptr[key('FILEID', normalize-space(@FILEID))/@USE = 'ocr']), ' ocr')"/>
  <let name="group" value="key('FILEID', normalize-space(mets:fptr[1]/@FILEID))[1]/.."/>
  <let name="strangers" value="mets:fptr[count($group | key('FILEID', normalize-space(@FILEID))[1]/..) > 1]"/>
  <report id="mets.four-files" subject="."
          test="$needs-files and $counts != '1 master, 1 service, 1 derivative and 1 ocr'">
    This <value-of select="$what"/> has <span class="found"><value-of select="$counts"/></span> files;
    it must have <span class="expected">one of each</span>.</report>
  <report id="mets.file-group" role="warning" test="$strangers" subject="$strangers">
    The file "<span class="found"><value-of select="$strangers[1]/@FILEID"/></span>" is not in
    <span class="expected">the same fileGrp as "<value-of select="mets:fptr[1]/@FILEID"/>"</span>,
    so one of them may belong to another <value-of select="$what"/>.</report>
</rule>
