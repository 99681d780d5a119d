<?xml version="1.0" encoding="UTF-8"?>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cas a2200000 a 4500</leader>
  <controlfield tag="001">sample0001</controlfield>
  <controlfield tag="008">240314d18901912nbuwr ne      0   a0eng d</controlfield>
  <datafield tag="010" ind1=" " ind2=" ">
    <subfield code="a">sn99123456</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="4">
    <subfield code="a">The Marrow Creek courier.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">Marrow Creek, Neb. :</subfield>
    <subfield code="b">Courier Printing Co.,</subfield>
    <subfield code="c">1890-1912.</subfield>
  </datafield>
  <datafield tag="310" ind1=" " ind2=" ">
    <subfield code="a">Weekly</subfield>
  </datafield>
  <datafield tag="752" ind1=" " ind2=" ">
    <subfield code="a">United States</subfield>
    <subfield code="b">Nebraska</subfield>
    <subfield code="d">Marrow Creek.</subfield>
  </datafield>
</record>
