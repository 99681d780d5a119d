<?xml version="1.0" encoding="UTF-8"?>
<batch xmlns="http://www.loc.gov/ndnp" name="batch_sample_faulty" awardee="sample" awardYear="2024">
  <issue lccn="sn99123456" issueDate="1901-02-02" editionOrder="01">./sn99123456/00299000029/1901020201/1901020201.xml</issue>
  <issue lccn="sn99123456" issueDate="1901-02-09" editionOrder="01">./sn99123456/00299000029/1901020901/1901020901.xml</issue>
  <reel reelNumber="00299000029">./sn99123456/00299000029/00299000029.xml</reel>
</batch>
