<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes $date; gives $real-date, true for a day of the calendar written as YYYY-MM-DD. -->
<rule xmlns="http://purl.oclc.org/dsdl/schematron" id="date" abstract="true">
  <let name="year" value="number(substring($date, 1, 4))"/>
  <let name="month" value="number(substring($date, 6, 2))"/>
  <let name="day" value="number(substring($date, 9, 2))"/>
  <let name="leap" value="$year mod 4 = 0 and ($year mod 100 != 0 or $year mod 400 = 0)"/>
  <let name="real-date" value="translate($date, '012345678', '999999999') = '9999-99-99'
    and $year > 0 and $month > 0 and $day > 0
    and number(substring('312831303130313130313031', 2 * $month - 1, 2)) + number($month = 2 and $leap) >= $day"/>
</rule>
