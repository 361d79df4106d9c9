format: 1
engine: mariadb 10.11.19
dialect: common
failures:
  datetimes/epoch/cont-0.25: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/epoch/cont-0.75: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/far-dates/cont-0.25: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/far-microseconds/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/leap-day/cont-0.5: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/microseconds/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/midnight/cont-0.1-desc: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/midnight/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/month-end/cont-0.25: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/month-end/cont-0.5: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/month-end/cont-exponent: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/no-leap-day/cont-0.5: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/times/cont-0.25: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/year-end/cont-0.25-desc: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  datetimes/year-end/cont-0.5: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  decimals/all-decimals/cont-0.5: CONT is rounded to 10 decimals
  decimals/full-18-digits/cont-0: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/full-18-digits/cont-0.75: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/full-19-digits/cont-0: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/full-19-digits/cont-0.75: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/full-38-digits/cont-1: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/ten-to-the-30/cont-0.25-desc: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/ten-to-the-30/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/tiny-38-digits/cont-0.5: CONT is rounded to 10 decimals
  decimals/top-38-digits/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/wide-gap/cont-0.1: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/wide-gap/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  decimals/wide-scale/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  disc-boundaries/3-rows/disc-0.33333333333333333334: DISC compares CUME_DIST with p in doubles
  firebird-6/extreme-bigint-2p53: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  firebird-6/extreme-double-span: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  firebird-6/extreme-numeric-38: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  firebird-6/random-19: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  firebird-6/random-24: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  firebird-6/random-36: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  firebird-6/random-9: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/far-apart/cont-0: CONT is rounded to 10 decimals
  floats/huge/cont-0.3: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/huge/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/single-tiny/cont-0.5: CONT is rounded to 10 decimals
  floats/single-top/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/small/cont-0.5: CONT is rounded to 10 decimals
  floats/span/cont-0: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/span/cont-0.25-desc: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/span/cont-0.75: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/subnormal/cont-0.5: CONT is rounded to 10 decimals
  floats/ten-to-the-15/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/ten-to-the-22/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/ten-to-the-8/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/tiny/cont-0.1-desc: CONT is rounded to 10 decimals
  floats/tiny/cont-0.5: CONT is rounded to 10 decimals
  floats/top/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  floats/top/cont-1: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/beyond-2p53/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/bigint-bottom/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/bigint-span/cont-0.75-desc: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/bigint-span/cont-1: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/bigint-top/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/bigint-wide-gap/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/hundreds-of-millions-negative/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/hundreds-of-millions/cont-0: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/hundreds-of-millions/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/integer-bottom/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/integer-span/cont-0.75-desc: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/integer-span/cont-1: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/integer-top/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/ten-to-the-12/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/ten-to-the-15/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/ten-to-the-18/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/ten-to-the-8/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  integers/ten-to-the-9/cont-0.5: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  keys/in-shapes/great-bigints/grouped/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  keys/in-shapes/great-bigints/grouped/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  keys/in-shapes/great-integers/grouped/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  keys/in-shapes/great-integers/grouped/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  keys/in-shapes/timestamps/grouped/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that a query that an engine may refuse still gets the percentile of its rows, if it is answered
  keys/in-shapes/timestamps/grouped/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that a query that an engine may refuse still gets the percentile of its rows, if it is answered
  late-digit/tiny-weight: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  median/bigint-span: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  median/bigint-top: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  median/date: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  median/date-before-1970: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  median/decimal-18-digits: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  median/decimal-38-digits: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  median/double-tiny: CONT is rounded to 10 decimals
  median/double-top: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  median/integer-bottom: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  median/integer-top: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  median/time: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  median/timestamp: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  oceanbase-mysql/num-bigint-2p53: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  oceanbase-mysql/num-decimal-wide: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  oceanbase-mysql/num-double-large: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  oceanbase-mysql/p-barely-above: p is read as a double, so 1.00000000000000001 passes for 1
  pairs/cont-001: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-002: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-004: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-005: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-006: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-009: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-011: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-013: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-019: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-020: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-021: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-023: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-025: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-026: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-032: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-038: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-049: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-053: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-123: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-132: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-136: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-154: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-165: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-166: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-169: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-170: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-172: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-177: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-178: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/cont-179: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-001: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-003: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-004: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-005: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-006: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-007: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-008: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-012: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-019: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-020: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-021: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-022: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-023: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-030: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-031: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-041: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-050: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  pairs/median-051: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  rule/cont-key.date: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  rule/cont-key.time: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  rule/cont-key.timestamp: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  rule/cont-type.date: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  rule/cont-type.time: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  rule/cont-type.timestamp: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  rule/date-rounding: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  rule/number-to-double: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  rule/p-reading: p is read as a double, so 1.00000000000000001 passes for 1
  rule/timestamp-rounding: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  widths/dates/cont: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  widths/dates/median: Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  widths/decimal18-bottom/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/decimal18-bottom/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/decimal18-large/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/decimal18-large/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/decimal38-top/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/decimal38-top/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/timestamps/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  widths/timestamps/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p; Dates and times are averaged as digits, such as 20210131; Breaks the law that CONT lies between the two rows around its position, and DISC is one of the keys
  widths/uint32-top/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/uint32-top/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/uint64-as-decimal/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/uint64-as-decimal/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/uint64-span-as-decimal/cont: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  widths/uint64-span-as-decimal/median: CONT is capped to a display width of 7 digits, and one more for each decimal of p
  window/among-others/partitioned/cont: No known cause. It needs another expression in the select list and PARTITION BY
  window/among-others/partitioned/disc: No known cause. It needs another expression in the select list and PARTITION BY
  window/among-others/partitioned/median: No known cause. It needs another expression in the select list and PARTITION BY
  window/among-others/whole-table/cont: No known cause. It needs another expression in the select list
  window/among-others/whole-table/disc: No known cause. It needs another expression in the select list
  window/among-others/whole-table/median: No known cause. It needs another expression in the select list
