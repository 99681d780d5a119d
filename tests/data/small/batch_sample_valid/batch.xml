<?xml version="1.0" encoding="UTF-8"?>
<batch xmlns="http://www.loc.gov/ndnp" name="batch_sample_valid" awardee="sample" awardYear="2024">
  <issue lccn="sn99123456" issueDate="1901-01-05" editionOrder="01">./sn99123456/00299000017/1901010501/1901010501.xml</issue>
  <issue lccn="sn99123456" issueDate="1901-01-12" editionOrder="01">./sn99123456/00299000017/1901011201/1901011201.xml</issue>
  <issue lccn="sn99123456" issueDate="1901-01-19" editionOrder="01">./sn99123456/00299000017/1901011901/1901011901.xml</issue>
  <reel reelNumber="00299000017">./sn99123456/00299000017/00299000017.xml</reel>
</batch>
