<schema xmlns="http://purl.oclc.org/dsdl/schematron">
  <ns prefix="mets" uri="http://www.loc.gov/METS/"/>
  <pattern>
    <let name="title" value="/mets:mets/@LABEL"/>
    <rule context="mets:mets">
      <report id="house.template" test="contains($title, '$title')">A placeholder was left in.</report>
    </rule>
  </pattern>
  <pattern abstract="true" id="closed">
    <rule context="mets:mets">
      <report id="house.closed" test="contains(@LABEL, '$year-07')">No paper appeared in July $year.</report>
    </rule>
  </pattern>
  <pattern is-a="closed" id="summer"><param name="year" value="1901"/></pattern>
</schema>
