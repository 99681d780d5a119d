<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3">
  <identifier type="lccn">sn99123456</identifier>
  <originInfo>
    <frequency>Weekly</frequency>
  </originInfo>
  <abstract>An invented country weekly.</abstract>
  <subject>
    <hierarchicalGeographic>
      <country>United States</country>
      <state>Nebraska</state>
      <city>Marrow Creek</city>
    </hierarchicalGeographic>
  </subject>
</mods>
