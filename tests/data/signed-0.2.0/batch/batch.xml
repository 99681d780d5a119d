<?xml version="1.0" encoding="UTF-8"?>
<batch xmlns="http://www.loc.gov/ndnp" name="batch" awardee="sample" awardYear="2024">
  <encyclopediaEntry>./sn99123456/essay.xml</encyclopediaEntry>
  <newspaperTitle lccn="sn99123456">./sn99123456/title.xml</newspaperTitle>
  <issue lccn="sn99123456" issueDate="1901-01-26" editionOrder="01">./sn99123456/print/1901012601/1901012601.xml</issue>
</batch>
