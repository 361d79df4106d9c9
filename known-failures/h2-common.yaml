format: 1
engine: h2 2.1.214
dialect: common
failures:
  cont-boundaries/1000-rows/disc-0.001: DISC takes the row nearest to p(n-1), the earlier on a tie
  datetimes/epoch/disc-0.3: DISC takes the row nearest to p(n-1), the earlier on a tie
  decimals/decfloat-exponents/disc-0.2-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/10-rows/disc-0.099999: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/10-rows/disc-0.099999-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/10-rows/disc-0.1: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/10-rows/disc-0.1-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/10-rows/disc-0.299999: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/10-rows/disc-0.3: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/10-rows/disc-0.700001: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/100-rows/disc-0.07: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/100-rows/disc-0.07-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/25-rows/disc-0.28: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/25-rows/disc-0.28-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/3-rows/disc-0.333333: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/3-rows/disc-0.666666666667: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/4-rows/disc-0.249999: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/4-rows/disc-0.249999-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/4-rows/disc-0.25: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/4-rows/disc-0.25-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/4-rows/disc-0.750001: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/4-rows/disc-0.750001-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/5-rows/disc-0.199999: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/5-rows/disc-0.199999-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/5-rows/disc-0.2: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/5-rows/disc-0.2-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/5-rows/disc-0.800001: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/50-rows/disc-0.14: DISC takes the row nearest to p(n-1), the earlier on a tie
  disc-boundaries/50-rows/disc-0.14-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  firebird-6/boundary-0.07x100: DISC takes the row nearest to p(n-1), the earlier on a tie
  firebird-6/boundary-0.07x100-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  firebird-6/extreme-double-span: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  firebird-6/random-12: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/adjacent/cont-0.5: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/far-apart/cont-0: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/far-apart/cont-0.25: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/far-apart/cont-0.5: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/huge/cont-0.3: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/huge/cont-0.5: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/infinities/cont-0.375: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/infinities/cont-0.75: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/infinities/disc-0.4: DISC takes the row nearest to p(n-1), the earlier on a tie
  floats/nan/disc-0.2: DISC takes the row nearest to p(n-1), the earlier on a tie; Breaks the law that a query that an engine may refuse still gets the percentile of its rows, if it is answered
  floats/negatives/cont-0.25: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/seventeen-digits/cont-0.3: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/seventeen-digits/cont-1: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/signed-zero/cont-0.5: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/signed-zero/disc-0.25: DISC takes the row nearest to p(n-1), the earlier on a tie
  floats/signed-zero/disc-0.25-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  floats/single-span/cont-0.5: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/single-top/cont-0.5: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/small/cont-0.5: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/span/cont-0: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/span/cont-0.25-desc: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/span/cont-0.5: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/span/cont-0.75: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/subnormal/cont-0.5: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/ten-to-the-15/cont-0.5: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/ten-to-the-22/cont-0.5: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/ten-to-the-8/cont-0.5: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/tenths/cont-0.3: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/tenths/cont-0.7-desc: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/tiny/cont-0.1-desc: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/tiny/cont-0.5: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  floats/top/cont-0.5: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  floats/top/cont-1: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  indexes-and-changes/ascending/groups: DISC takes the row nearest to p(n-1), the earlier on a tie
  indexes-and-changes/ascending/outer-join: DISC takes the row nearest to p(n-1), the earlier on a tie
  indexes-and-changes/descending/groups: DISC takes the row nearest to p(n-1), the earlier on a tie
  indexes-and-changes/descending/outer-join: DISC takes the row nearest to p(n-1), the earlier on a tie
  keys/in-shapes/doubles/framed/cont: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  keys/in-shapes/doubles/grouped/cont: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  keys/zeros-in-a-hash-table/cont-0.75: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  keys/zeros-in-order/cont-0.25: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  keys/zeros-in-order/cont-0.375: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  keys/zeros-scattered/cont-0.25: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  keys/zeros-scattered/cont-0.375: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  late-digit/digit-10/disc-0.3333333333: DISC takes the row nearest to p(n-1), the earlier on a tie
  late-digit/digit-13/disc-0.3333333333333: DISC takes the row nearest to p(n-1), the earlier on a tie
  late-digit/digit-15/disc-0.333333333333333: DISC takes the row nearest to p(n-1), the earlier on a tie
  late-digit/digit-4/disc-0.3333: DISC takes the row nearest to p(n-1), the earlier on a tie
  late-digit/digit-7/disc-0.3333333: DISC takes the row nearest to p(n-1), the earlier on a tie
  late-digit/tiny-weight: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  oceanbase-mysql/num-double-large: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  oceanbase-mysql/num-double-span-overflow: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  oceanbase-mysql/num-formula-order: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-001: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-002: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-006: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-010: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-011: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-024: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-027: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-037: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-053: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-090: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-092: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-095: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-101: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-169: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/cont-179: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  pairs/disc-003: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-073: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-082: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-085: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-092: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-097: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-100: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-101: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-102: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-103: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-105: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-106: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-107: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-109: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-111: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-115: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-116: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-117: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-119: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-120: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-121: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-122: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-124: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-126: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-153: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-156: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-159: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-164: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-176: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-185: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-202: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-205: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-229: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-230: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-231: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-232: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-233: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-236: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-237: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-239: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-240: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-241: DISC takes the row nearest to p(n-1), the earlier on a tie
  pairs/disc-244: DISC takes the row nearest to p(n-1), the earlier on a tie
  query/both-directions: DISC takes the row nearest to p(n-1), the earlier on a tie
  query/negated-key: DISC takes the row nearest to p(n-1), the earlier on a tie
  query/several-p-disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  rule/cont-key.boolean: 'The engine answers what the dialect refuses: CONT over BOOLEAN'
  rule/cont-key.double: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  rule/cont-key.text: 'The engine answers what the dialect refuses: CONT over CHAR or VARCHAR'
  rule/cont-type.double: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  rule/disc-position: DISC takes the row nearest to p(n-1), the earlier on a tie
  rule/in-where/window: A window call in WHERE is taken, and gives no rows
  rule/infinite-key: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  rule/p-boolean: 'The engine answers what the dialect refuses: TRUE or FALSE as p'
  rule/result-overflow: CONT raises an error between two floats with a negative decimal scale, such as 1e8 or 1.2345678901234567e22
  shapes/digits/disc-0.25: DISC takes the row nearest to p(n-1), the earlier on a tie
  shapes/only-null-doubles/cont-0.5: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  shapes/signs/disc-0.2: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/10000/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/10000/disc-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/16384/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/16384/disc-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/aggregate/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/bigints/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/cte/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/decimals/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/deleted/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/derived/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/doubles/cont: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  size/batches/doubles/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/expression/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/filter/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/indexed-desc/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/indexed/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/not-null/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/outer-join/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/to-2048/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/to-2048/disc-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/to-256/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/to-256/disc-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/to-8192/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/to-8192/disc-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/union/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/batches/view/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  size/signed-doubles/cont: CONT gives NUMERIC where the dialect has DOUBLE PRECISION
  snowflake/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  spellings/expression/disc-cast-decimal: DISC takes the row nearest to p(n-1), the earlier on a tie
  spellings/literal/disc-capital-exponent: DISC takes the row nearest to p(n-1), the earlier on a tie
  spellings/literal/disc-exponent: DISC takes the row nearest to p(n-1), the earlier on a tie
  sqlanywhere/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  sqlanywhere/disc-portable: DISC takes the row nearest to p(n-1), the earlier on a tie
  sweep/disc: DISC takes the row nearest to p(n-1), the earlier on a tie
  sweep/disc-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  text/booleans/disc-0.3: DISC takes the row nearest to p(n-1), the earlier on a tie
  text/booleans/disc-0.67-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
  text/prefixes/disc-0.3: DISC takes the row nearest to p(n-1), the earlier on a tie
  text/words/disc-0.25-desc: DISC takes the row nearest to p(n-1), the earlier on a tie
