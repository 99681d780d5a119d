<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes $what, and $extra: the MODS elements that NDNP does not provide for. -->
<rule xmlns="http://purl.oclc.org/dsdl/schematron" id="extra" abstract="true">
  <report id="mods.extra" test="$extra" subject="$extra">
    The MODS of this <value-of select="$what"/> has an element that NDNP does not provide for there:
    <span class="found"><value-of select="local-name($extra[1])"/></span>.</report>
</rule>
