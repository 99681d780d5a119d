<?xml version="1.0" encoding="UTF-8"?>
<!-- The fileSec of an issue or a reel. -->
<pattern xmlns="http://purl.oclc.org/dsdl/schematron" id="page-files">
  <rule context="mets:file">
    <let name="pointers" value="key('by-FILEID', normalize-space(@ID))"/>
    <assert id="mets.file-use" test="@USE = 'master' or @USE = 'service' or @USE = 'derivative' or @USE = 'ocr'">
      The file "<value-of select="@ID"/>" has the USE "<span class="found"><value-of select="@USE"/></span>";
      it must be <span class="expected">master, service, derivative or ocr</span>.</assert>
    <assert id="mets.location--2" test="count(mets:FLocat) = 1">
      The file "<value-of select="@ID"/>" has <span class="found"><value-of select="count(mets:FLocat)"/></span>
      FLocat elements; it must have <span class="expected">1</span>.</assert>
    <report id="mets.file-shared" test="$pointers[2]" subject="$pointers[2]">
      The file "<value-of select="@ID"/>" is pointed to by
      <span class="found"><value-of select="count($pointers)"/></span> fptr elements; as it shows one page,
      there must be <span class="expected">1</span>.</report>
  </rule>
</pattern>
