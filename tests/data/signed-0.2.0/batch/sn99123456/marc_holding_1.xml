<?xml version="1.0" encoding="UTF-8"?>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000ny  a22000003n 4500</leader>
  <controlfield tag="004">sample0001</controlfield>
  <controlfield tag="008">2403140u    8   0001uueng0240314</controlfield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="a">Sample State Library</subfield>
  </datafield>
  <datafield tag="866" ind1="3" ind2="0">
    <subfield code="a">1901:1:5-1901:12:28</subfield>
  </datafield>
</record>
