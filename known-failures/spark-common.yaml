format: 1
engine: spark 4.3.0
dialect: common
failures:
  around/in-a-view/disc: DISC gives DOUBLE where the dialect has the key's type
  around/join-repeats-rows/disc: DISC gives DOUBLE where the dialect has the key's type
  around/ordered-outside/disc: DISC gives DOUBLE where the dialect has the key's type
  around/over-a-view-partitioned/disc: DISC gives DOUBLE where the dialect has the key's type
  around/over-a-view/disc: DISC gives DOUBLE where the dialect has the key's type
  bigquery/disc: Text is converted to numbers, and sorted as such
  calls/direction/grouped/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/direction/partitioned/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/filter/grouped/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/filter/partitioned/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/function/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/key/grouped/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/key/partitioned/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/p/grouped/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/p/partitioned/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/spelling-of-p/partitioned/disc: DISC gives DOUBLE where the dialect has the key's type
  calls/window/disc: DISC gives DOUBLE where the dialect has the key's type
  cont-boundaries/1000-rows/disc-0.001: DISC gives DOUBLE where the dialect has the key's type
  cont-boundaries/1000-rows/disc-0.9005-desc: DISC gives DOUBLE where the dialect has the key's type
  datetimes/epoch/disc-0.3: 'The engine refuses what the dialect takes: DISC over DATE'
  datetimes/far-dates/disc-0: 'The engine refuses what the dialect takes: DISC over DATE'
  datetimes/far-dates/disc-1: 'The engine refuses what the dialect takes: DISC over DATE'
  datetimes/far-microseconds/disc-0.5: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  datetimes/microseconds/disc-1: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  datetimes/midnight/disc-0.5: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  datetimes/milliseconds/disc-1: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  datetimes/month-end/disc-0.5: 'The engine refuses what the dialect takes: DISC over DATE'
  datetimes/year-end/disc-0.5-desc: 'The engine refuses what the dialect takes: DISC over DATE'
  decimals/all-decimals/disc-1: DISC gives DOUBLE where the dialect has the key's type
  decimals/cents-negative/disc-0.5-desc: DISC gives DOUBLE where the dialect has the key's type
  decimals/cents/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  decimals/close-18-digits/disc-0-desc: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  decimals/close-18-digits/disc-0.5: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  decimals/full-18-digits/disc-1: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  decimals/full-19-digits/disc-1: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  decimals/full-38-digits/disc-0: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  decimals/full-4-digits/disc-1: DISC gives DOUBLE where the dialect has the key's type
  decimals/full-9-digits/disc-1: DISC gives DOUBLE where the dialect has the key's type
  decimals/ten-to-the-30/disc-1: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  decimals/tenths/disc-1: DISC gives DOUBLE where the dialect has the key's type
  decimals/tiny-38-digits/disc-0: DISC gives DOUBLE where the dialect has the key's type
  decimals/top-38-digits/disc-0.5: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  decimals/wide-scale/disc-1: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.099999: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.099999-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.1: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.1-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.100001: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.100001-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.299999: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.3: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.300001: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.699999: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.7: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.700001: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.005: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.07: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.07-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.55: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.55-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.57: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.995: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-0: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-0-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.499999: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.499999-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.5-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.500001: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.500001-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.8: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-1: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/2-rows/disc-1-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/25-rows/disc-0.28: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/25-rows/disc-0.28-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/25-rows/disc-0.56: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/25-rows/disc-0.56-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.333333: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.33333333333333333334: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.333334: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.666666666666: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.666666666667: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.249999: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.249999-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.25: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.25-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.250001: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.250001-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.499999: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.499999-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.5-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.500001: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.500001-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.749999: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.749999-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.75: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.75-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.750001: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.750001-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-1: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/4-rows/disc-1-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.199999: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.199999-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.2: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.2-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.200001: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.200001-desc: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.799999: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.8: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.800001: DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/50-rows/disc-0.14: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  disc-boundaries/50-rows/disc-0.14-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  feature/filter/disc: DISC gives DOUBLE where the dialect has the key's type
  feature/filter/disc-window: DISC gives DOUBLE where the dialect has the key's type
  firebird-6/boundary-0.07x100: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  firebird-6/boundary-0.07x100-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  firebird-6/extreme-double-span: CONT takes lo + f(hi-lo), and the difference overflows
  firebird/both-aggregates: DISC gives DOUBLE where the dialect has the key's type
  firebird/both-aggregates-portable: DISC gives DOUBLE where the dialect has the key's type
  firebird/disc-analytic: DISC gives DOUBLE where the dialect has the key's type
  firebird/disc-analytic-portable: DISC gives DOUBLE where the dialect has the key's type
  floats/single-span/disc-1: DISC gives DOUBLE where the dialect has the key's type
  floats/single/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  floats/span/cont-0.25-desc: CONT takes lo + f(hi-lo), and the difference overflows
  floats/span/cont-0.5: CONT takes lo + f(hi-lo), and the difference overflows
  floats/span/cont-0.75: CONT takes lo + f(hi-lo), and the difference overflows
  groups/null-partition/disc: DISC gives DOUBLE where the dialect has the key's type
  groups/only-nulls-between/disc: DISC gives DOUBLE where the dialect has the key's type
  groups/parameter/again/disc: DISC gives DOUBLE where the dialect has the key's type
  groups/parameter/first/disc: DISC gives DOUBLE where the dialect has the key's type
  groups/parameter/two/disc: DISC gives DOUBLE where the dialect has the key's type
  groups/two-null-keys/disc: DISC gives DOUBLE where the dialect has the key's type
  groups/two-null-partition-keys/disc: DISC gives DOUBLE where the dialect has the key's type
  integers/beyond-2p24/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  integers/beyond-2p53/disc-0.5: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  integers/beyond-2p53/disc-1: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  integers/bigint-bottom/disc-0.5-desc: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  integers/bigint-span/disc-0: DISC gives DOUBLE where the dialect has the key's type
  integers/bigint-span/disc-1: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  integers/bigint-span/disc-1-desc: DISC gives DOUBLE where the dialect has the key's type
  integers/bigint-top/disc-0.5: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  integers/hundreds-of-millions/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  integers/integer-bottom/disc-0.5-desc: DISC gives DOUBLE where the dialect has the key's type
  integers/integer-span/disc-0: DISC gives DOUBLE where the dialect has the key's type
  integers/integer-span/disc-1: DISC gives DOUBLE where the dialect has the key's type
  integers/integer-span/disc-1-desc: DISC gives DOUBLE where the dialect has the key's type
  integers/integer-top/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  integers/smallint-bottom/disc-0.5-desc: DISC gives DOUBLE where the dialect has the key's type
  integers/smallint-span/disc-0: DISC gives DOUBLE where the dialect has the key's type
  integers/smallint-span/disc-1: DISC gives DOUBLE where the dialect has the key's type
  integers/smallint-span/disc-1-desc: DISC gives DOUBLE where the dialect has the key's type
  integers/smallint-top/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  integers/ten-to-the-18/disc-1: DISC gives DOUBLE where the dialect has the key's type
  integers/ten-to-the-9/disc-1: DISC gives DOUBLE where the dialect has the key's type
  keys/dates-before-1970/disc-0: 'The engine refuses what the dialect takes: DISC over DATE'
  keys/dates-before-1970/disc-0-desc: 'The engine refuses what the dialect takes: DISC over DATE'
  keys/dates-before-1970/disc-0.5: 'The engine refuses what the dialect takes: DISC over DATE'
  keys/dates-before-1970/disc-1: 'The engine refuses what the dialect takes: DISC over DATE'
  keys/in-shapes/dates/grouped/disc: 'The engine refuses what the dialect takes: DISC over DATE'
  keys/in-shapes/decimals/grouped/disc: DISC gives DOUBLE where the dialect has the key's type
  keys/in-shapes/great-bigints/grouped/disc: DISC gives DOUBLE where the dialect has the key's type
  keys/in-shapes/great-integers/grouped/disc: DISC gives DOUBLE where the dialect has the key's type
  keys/in-shapes/long-text/grouped/disc: Text is converted to numbers, and sorted as such
  keys/in-shapes/timestamps/grouped/disc: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  keys/prefix-1100/disc-0: Text is converted to numbers, and sorted as such
  keys/prefix-1100/disc-0.5: Text is converted to numbers, and sorted as such
  keys/prefix-300/disc-0: Text is converted to numbers, and sorted as such
  keys/prefix-300/disc-0.5: Text is converted to numbers, and sorted as such
  keys/prefix-70/disc-0: Text is converted to numbers, and sorted as such
  keys/prefix-70/disc-0.5: Text is converted to numbers, and sorted as such
  keys/scripts/empty/disc-0: Text is converted to numbers, and sorted as such
  keys/scripts/empty/disc-0.5: Text is converted to numbers, and sorted as such
  keys/scripts/long-prefix/disc-0.5: Text is converted to numbers, and sorted as such
  keys/scripts/trailing-spaces/disc-0.5: Text is converted to numbers, and sorted as such
  keys/scripts/trailing-spaces/disc-0.75: Text is converted to numbers, and sorted as such
  keys/scripts/widths/disc-0: Text is converted to numbers, and sorted as such
  keys/scripts/widths/disc-0.5: Text is converted to numbers, and sorted as such
  keys/scripts/widths/disc-1: Text is converted to numbers, and sorted as such
  keys/timestamps-before-1970/disc-0: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  keys/timestamps-before-1970/disc-0.5: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  keys/timestamps-before-1970/disc-1: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  late-digit/digit-10/disc-0.3333333333: DISC gives DOUBLE where the dialect has the key's type
  late-digit/digit-10/disc-0.3333333334: DISC gives DOUBLE where the dialect has the key's type
  late-digit/digit-13/disc-0.3333333333333: DISC gives DOUBLE where the dialect has the key's type
  late-digit/digit-13/disc-0.3333333333334: DISC gives DOUBLE where the dialect has the key's type
  late-digit/digit-15/disc-0.333333333333333: DISC gives DOUBLE where the dialect has the key's type
  late-digit/digit-15/disc-0.333333333333334: DISC gives DOUBLE where the dialect has the key's type
  late-digit/digit-4/disc-0.3333: DISC gives DOUBLE where the dialect has the key's type
  late-digit/digit-4/disc-0.3334: DISC gives DOUBLE where the dialect has the key's type
  late-digit/digit-7/disc-0.3333333: DISC gives DOUBLE where the dialect has the key's type
  late-digit/digit-7/disc-0.3333334: DISC gives DOUBLE where the dialect has the key's type
  late-digit/tiny-weight: CONT takes lo + f(hi-lo), and the difference overflows
  median/double-span: CONT takes lo + f(hi-lo), and the difference overflows
  oceanbase-mysql/num-double-span-overflow: CONT takes lo + f(hi-lo), and the difference overflows
  oceanbase-mysql/p-barely-above: p is read as a double, so 1.00000000000000001 passes for 1
  oceanbase/disc-aggregate: DISC gives DOUBLE where the dialect has the key's type
  oceanbase/disc-analytic: DISC gives DOUBLE where the dialect has the key's type
  oracle/both-aggregates: DISC gives DOUBLE where the dialect has the key's type
  oracle/disc-analytic: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-002: Text is converted to numbers, and sorted as such
  pairs/disc-004: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-005: Text is converted to numbers, and sorted as such
  pairs/disc-007: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-009: Text is converted to numbers, and sorted as such
  pairs/disc-010: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-014: Text is converted to numbers, and sorted as such
  pairs/disc-017: Text is converted to numbers, and sorted as such
  pairs/disc-018: Text is converted to numbers, and sorted as such
  pairs/disc-019: Text is converted to numbers, and sorted as such
  pairs/disc-035: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-085: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-086: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-092: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-093: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-097: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-130: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-132: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-138: Text is converted to numbers, and sorted as such
  pairs/disc-164: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-165: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-170: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-172: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-173: DISC gives DOUBLE where the dialect has the key's type
  pairs/disc-190: Text is converted to numbers, and sorted as such
  pairs/disc-191: Text is converted to numbers, and sorted as such
  pairs/disc-192: Text is converted to numbers, and sorted as such
  pairs/disc-193: Text is converted to numbers, and sorted as such
  pairs/disc-194: Text is converted to numbers, and sorted as such
  pairs/disc-197: Text is converted to numbers, and sorted as such
  pairs/disc-212: Text is converted to numbers, and sorted as such
  pairs/disc-214: Text is converted to numbers, and sorted as such
  pairs/disc-215: Text is converted to numbers, and sorted as such
  pairs/disc-216: Text is converted to numbers, and sorted as such
  pairs/disc-218: Text is converted to numbers, and sorted as such
  pairs/disc-219: Text is converted to numbers, and sorted as such
  pairs/disc-224: Text is converted to numbers, and sorted as such
  pairs/disc-239: Text is converted to numbers, and sorted as such
  query/beside-count-distinct: DISC gives DOUBLE where the dialect has the key's type
  query/both-directions: DISC gives DOUBLE where the dialect has the key's type
  query/both-directions-at-zero: DISC gives DOUBLE where the dialect has the key's type
  query/both-functions: DISC gives DOUBLE where the dialect has the key's type
  query/correlated-subquery: DISC gives DOUBLE where the dialect has the key's type
  query/disc-is-its-definition: DISC gives DOUBLE where the dialect has the key's type
  query/filter-removes-all: DISC gives DOUBLE where the dialect has the key's type
  query/fractions-of-a-second/aggregate: No known cause. It needs date or time keys
  query/fractions-of-a-second/cte: No known cause. It needs date or time keys
  query/fractions-of-a-second/outer-join: No known cause. It needs date or time keys
  query/fractions-of-a-second/union: No known cause. It needs date or time keys
  query/fractions-of-a-second/view: No known cause. It needs date or time keys
  query/having-other-p: DISC gives DOUBLE where the dialect has the key's type
  query/ordered-by-alias: DISC gives DOUBLE where the dialect has the key's type
  query/several-p-disc: DISC gives DOUBLE where the dialect has the key's type
  query/two-keys: DISC gives DOUBLE where the dialect has the key's type
  query/union-drops-equal: DISC gives DOUBLE where the dialect has the key's type
  query/view-descending: DISC gives DOUBLE where the dialect has the key's type
  query/where-removes-all: DISC gives DOUBLE where the dialect has the key's type
  redshift/by-seller: DISC gives DOUBLE where the dialect has the key's type
  redshift/washington: DISC gives DOUBLE where the dialect has the key's type
  redshift/whole-table: DISC gives DOUBLE where the dialect has the key's type
  rule/cont-key.text: 'The engine answers what the dialect refuses: CONT over CHAR or VARCHAR'
  rule/disc-function: DISC gives DOUBLE where the dialect has the key's type
  rule/disc-key.boolean: 'The engine refuses what the dialect takes: DISC over BOOLEAN'
  rule/disc-key.date: 'The engine refuses what the dialect takes: DISC over DATE'
  rule/disc-key.decimal: DISC gives DOUBLE where the dialect has the key's type
  rule/disc-key.integer: DISC gives DOUBLE where the dialect has the key's type
  rule/disc-key.single: DISC gives DOUBLE where the dialect has the key's type
  rule/disc-key.text: Text is converted to numbers, and sorted as such; DISC gives DOUBLE where the dialect has the key's type
  rule/disc-key.timestamp: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  rule/disc-key.wide-decimal: DISC gives DOUBLE where the dialect has the key's type
  rule/disc-position: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  rule/disc-type: DISC gives DOUBLE where the dialect has the key's type
  rule/grouping/own-order: DISC gives DOUBLE where the dialect has the key's type
  rule/p-reading: p is read as a double, so 1.00000000000000001 passes for 1
  rule/result-overflow: CONT takes lo + f(hi-lo), and the difference overflows
  shapes/all-equal/disc-0.37: DISC gives DOUBLE where the dialect has the key's type
  shapes/digits/disc-0.25: DISC gives DOUBLE where the dialect has the key's type
  shapes/no-rows/disc-0: DISC gives DOUBLE where the dialect has the key's type
  shapes/no-rows/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  shapes/null-among-negatives/disc-1: DISC gives DOUBLE where the dialect has the key's type
  shapes/nulls-around/disc-0: DISC gives DOUBLE where the dialect has the key's type
  shapes/nulls-around/disc-0-desc: DISC gives DOUBLE where the dialect has the key's type
  shapes/nulls-around/disc-0.4-desc: DISC gives DOUBLE where the dialect has the key's type
  shapes/nulls-around/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  shapes/nulls-around/disc-1: DISC gives DOUBLE where the dialect has the key's type
  shapes/one-among-nulls/disc-0.1: DISC gives DOUBLE where the dialect has the key's type
  shapes/one-row/disc-0: DISC gives DOUBLE where the dialect has the key's type
  shapes/one-row/disc-0.3: DISC gives DOUBLE where the dialect has the key's type
  shapes/one-row/disc-0.7-desc: DISC gives DOUBLE where the dialect has the key's type
  shapes/one-row/disc-1: DISC gives DOUBLE where the dialect has the key's type
  shapes/only-null-dates/disc-0.5: 'The engine refuses what the dialect takes: DISC over DATE'
  shapes/only-null-decimals/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  shapes/only-null-text/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  shapes/only-null-timestamps/disc-0.5: 'The engine refuses what the dialect takes: DISC over TIMESTAMP'
  shapes/only-nulls/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  shapes/only-nulls/disc-1: DISC gives DOUBLE where the dialect has the key's type
  shapes/outlier/disc-0.75: DISC gives DOUBLE where the dialect has the key's type
  shapes/signs/disc-0.2: DISC gives DOUBLE where the dialect has the key's type
  shapes/signs/disc-0.3-desc: DISC gives DOUBLE where the dialect has the key's type
  shapes/ties/disc-0.17-desc: DISC gives DOUBLE where the dialect has the key's type
  shapes/ties/disc-0.2: DISC gives DOUBLE where the dialect has the key's type
  shapes/ties/disc-0.5: DISC gives DOUBLE where the dialect has the key's type
  shapes/ties/disc-0.5-desc: DISC gives DOUBLE where the dialect has the key's type
  shapes/ties/disc-0.51: DISC gives DOUBLE where the dialect has the key's type
  shapes/zero-is-a-key/disc-0.6: DISC gives DOUBLE where the dialect has the key's type
  size/batches/10000/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/10000/disc-desc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/16384/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/16384/disc-desc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/bigints/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/cte/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/decimals/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/derived/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/filter/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/outer-join/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/to-2048/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/to-2048/disc-desc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/to-256/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/to-256/disc-desc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/to-8192/disc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/to-8192/disc-desc: DISC gives DOUBLE where the dialect has the key's type
  size/batches/view/disc: DISC gives DOUBLE where the dialect has the key's type
  size/equal-keys/disc: DISC gives DOUBLE where the dialect has the key's type
  size/few-groups-filter/disc: DISC gives DOUBLE where the dialect has the key's type
  size/few-groups/disc: DISC gives DOUBLE where the dialect has the key's type
  size/filter/disc: DISC gives DOUBLE where the dialect has the key's type
  size/nulls/disc: DISC gives DOUBLE where the dialect has the key's type
  size/reversed/disc: DISC gives DOUBLE where the dialect has the key's type
  size/shuffled/disc: DISC gives DOUBLE where the dialect has the key's type
  size/shuffled/disc-desc: DISC gives DOUBLE where the dialect has the key's type
  size/signed-bigints/disc: DISC gives DOUBLE where the dialect has the key's type
  size/signed-decimals/disc: DISC gives DOUBLE where the dialect has the key's type
  size/signed-integers/disc: DISC gives DOUBLE where the dialect has the key's type
  size/sorted-start/disc: DISC gives DOUBLE where the dialect has the key's type
  size/sorted/disc: DISC gives DOUBLE where the dialect has the key's type
  size/text/disc: Text is converted to numbers, and sorted as such; DISC gives DOUBLE where the dialect has the key's type
  size/text/disc-desc: Text is converted to numbers, and sorted as such; DISC gives DOUBLE where the dialect has the key's type
  size/with/derived: DISC gives DOUBLE where the dialect has the key's type
  snowflake/disc: DISC gives DOUBLE where the dialect has the key's type
  spellings/expression/disc-cast-decimal: DISC gives DOUBLE where the dialect has the key's type
  spellings/expression/disc-cast-double: DISC gives DOUBLE where the dialect has the key's type
  spellings/expression/disc-difference: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-17-decimals: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-37-decimals: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-almost-one: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-brackets: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-capital-exponent: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-exponent: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-extra-zeros: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-negative-zero: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-negative-zero-double: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-no-leading-zero: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-one-as-double: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-one-with-decimals: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-plus-sign: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-positive-exponent: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-tiny: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-trailing-point: DISC gives DOUBLE where the dialect has the key's type
  spellings/literal/disc-zero-with-decimals: DISC gives DOUBLE where the dialect has the key's type
  sqlanywhere/disc: DISC gives DOUBLE where the dialect has the key's type
  sqlanywhere/disc-portable: DISC gives DOUBLE where the dialect has the key's type
  sqlserver/example-a: DISC gives DOUBLE where the dialect has the key's type
  sqlserver/example-b: DISC gives DOUBLE where the dialect has the key's type
  sweep/disc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  sweep/disc-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives DOUBLE where the dialect has the key's type
  text/booleans/disc-0.3: 'The engine refuses what the dialect takes: DISC over BOOLEAN'
  text/booleans/disc-0.34: 'The engine refuses what the dialect takes: DISC over BOOLEAN'
  text/booleans/disc-0.67-desc: 'The engine refuses what the dialect takes: DISC over BOOLEAN'
  text/digits/disc-0: Text is converted to numbers, and sorted as such; DISC gives DOUBLE where the dialect has the key's type
  text/digits/disc-0-desc: Text is converted to numbers, and sorted as such; DISC gives DOUBLE where the dialect has the key's type
  text/digits/disc-0.5: Text is converted to numbers, and sorted as such; DISC gives DOUBLE where the dialect has the key's type
  text/digits/disc-1: Text is converted to numbers, and sorted as such; DISC gives DOUBLE where the dialect has the key's type
  text/leading-zeros/disc-0: Text is converted to numbers, and sorted as such; DISC gives DOUBLE where the dialect has the key's type
  text/leading-zeros/disc-0.5: Text is converted to numbers, and sorted as such; DISC gives DOUBLE where the dialect has the key's type
  text/long/disc-0.5: Text is converted to numbers, and sorted as such
  text/look-alikes/disc-0: Text is converted to numbers, and sorted as such
  text/look-alikes/disc-0.5: Text is converted to numbers, and sorted as such
  text/padded/disc-0.5: Text is converted to numbers, and sorted as such
  text/prefixes/disc-0.3: Text is converted to numbers, and sorted as such
  text/prefixes/disc-1: Text is converted to numbers, and sorted as such
  text/words/disc-0: Text is converted to numbers, and sorted as such
  text/words/disc-0.25-desc: Text is converted to numbers, and sorted as such
  text/words/disc-0.5: Text is converted to numbers, and sorted as such
  text/words/disc-0.51: Text is converted to numbers, and sorted as such
  widths/decimal18-bottom/disc: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  widths/decimal18-large/disc: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  widths/decimal38-top/disc: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  widths/decimal4-top/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/decimal9-top/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/int24-top/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/int8-bottom/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/int8-top/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/p-beyond-the-scale/decimal18/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/p-beyond-the-scale/decimal38/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/p-beyond-the-scale/decimal4/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/p-beyond-the-scale/decimal9/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/uint16-top/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/uint32-top/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/uint64-as-decimal/disc: The keys pass through a double; DISC gives DOUBLE where the dialect has the key's type
  widths/uint64-span-as-decimal/disc: DISC gives DOUBLE where the dialect has the key's type
  widths/uint8-top/disc: DISC gives DOUBLE where the dialect has the key's type
  window/among-others/partitioned/disc: DISC gives DOUBLE where the dialect has the key's type
  window/among-others/whole-table/disc: DISC gives DOUBLE where the dialect has the key's type
  window/both-directions: DISC gives DOUBLE where the dialect has the key's type
  window/different-keys: DISC gives DOUBLE where the dialect has the key's type
  window/in-a-union: DISC gives DOUBLE where the dialect has the key's type
  window/in-a-view: DISC gives DOUBLE where the dialect has the key's type
  window/partition-by-key: DISC gives DOUBLE where the dialect has the key's type
  window/partition-disc: DISC gives DOUBLE where the dialect has the key's type
