<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <title>The files of a page that Open ONI shows and indexes</title>
  <ns prefix="mets" uri="http://www.loc.gov/METS/"/>
  <xsl:key name="file" match="mets:file" use="normalize-space(@ID)"/>
  <pattern>
    <rule context="mets:div[@TYPE = 'np:page'][mets:fptr]">
      <let name="files" value="key('file', mets:fptr/@FILEID)"/>
      <assert id="oni.page-image" test="count($files[@USE = 'service']) = 1">
        The page has <span class="found"><value-of select="count($files[@USE = 'service'])"/></span>
        files of USE service; it must have <span class="expected">1</span>.</assert>
      <assert id="oni.page-text" role="warning" test="$files[@USE = 'ocr']">
        The page has no <span class="expected">file of USE ocr</span>.</assert>
    </rule>
  </pattern>
</schema>
