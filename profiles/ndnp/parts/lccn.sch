<?xml version="1.0" encoding="UTF-8"?>
<!-- An identifier that holds an LCCN: up to three letters, a year of two or four digits, and six more. -->
<rule xmlns="http://purl.oclc.org/dsdl/schematron" id="lccn" abstract="true">
  <let name="shape" value="translate(normalize-space(),
    '|012345678bcdefghijklmnopqrstuvwxyz', '?999999999aaaaaaaaaaaaaaaaaaaaaaaaa')"/>
  <assert id="mods.lccn" test="contains(
    '|99999999|a99999999|aa99999999|aaa99999999|9999999999|a9999999999|aa9999999999|', concat('|', $shape, '|'))">
    The LCCN "<span class="found"><value-of select="normalize-space()"/></span>" is not in normalised form:
    <span class="expected">any letters in lower case, then 8 or 10 digits, with no space or hyphen</span>.</assert>
</rule>
