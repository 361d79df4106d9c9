format: 1
engine: polars 2.2.0
dialect: common
failures:
  around/in-a-view/disc: DISC gives FLOAT64 where the dialect has the key's type
  around/join-repeats-rows/disc: DISC gives FLOAT64 where the dialect has the key's type
  around/ordered-outside/disc: DISC gives FLOAT64 where the dialect has the key's type
  around/over-a-view-partitioned/disc: DISC gives FLOAT64 where the dialect has the key's type
  around/over-a-view/disc: DISC gives FLOAT64 where the dialect has the key's type
  bigquery/disc: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  calls/filter/grouped/disc: DISC gives FLOAT64 where the dialect has the key's type
  calls/filter/partitioned/disc: DISC gives FLOAT64 where the dialect has the key's type
  calls/function/disc: DISC gives FLOAT64 where the dialect has the key's type
  calls/key/grouped/disc: DISC gives FLOAT64 where the dialect has the key's type
  calls/key/partitioned/disc: DISC gives FLOAT64 where the dialect has the key's type
  calls/p/grouped/disc: DISC gives FLOAT64 where the dialect has the key's type
  calls/p/partitioned/disc: DISC gives FLOAT64 where the dialect has the key's type
  calls/spelling-of-p/partitioned/disc: DISC gives FLOAT64 where the dialect has the key's type
  calls/window/disc: DISC gives FLOAT64 where the dialect has the key's type
  cont-boundaries/1000-rows/disc-0.001: DISC gives FLOAT64 where the dialect has the key's type
  datetimes/epoch/disc-0.3: DISC gives DATETIME where the dialect has the key's type
  datetimes/far-dates/disc-0: DISC gives DATETIME where the dialect has the key's type
  datetimes/far-dates/disc-1: DISC gives DATETIME where the dialect has the key's type
  datetimes/far-microseconds/disc-0.5: DISC passes a timestamp through a double
  datetimes/month-end/disc-0.5: DISC gives DATETIME where the dialect has the key's type
  decimals/all-decimals/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  decimals/cents/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  decimals/close-18-digits/disc-0.5: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  decimals/full-18-digits/disc-1: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  decimals/full-19-digits/disc-1: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  decimals/full-38-digits/disc-0: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  decimals/full-4-digits/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  decimals/full-9-digits/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  decimals/ten-to-the-30/disc-1: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  decimals/tenths/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  decimals/tiny-38-digits/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  decimals/top-38-digits/disc-0.5: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  decimals/wide-scale/disc-1: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.099999: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.1: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.100001: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.299999: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.3: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.300001: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.699999: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.7: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/10-rows/disc-0.700001: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.005: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.07: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.55: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.57: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/100-rows/disc-0.995: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/2-rows/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.499999: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.500001: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/2-rows/disc-0.8: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/2-rows/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/25-rows/disc-0.28: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/25-rows/disc-0.56: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.333333: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.33333333333333333334: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.333334: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.666666666666: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/3-rows/disc-0.666666666667: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.249999: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.25: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.250001: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.499999: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.500001: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.749999: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.75: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-0.750001: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/4-rows/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.199999: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.2: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.200001: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.799999: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.8: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/5-rows/disc-0.800001: DISC gives FLOAT64 where the dialect has the key's type
  disc-boundaries/50-rows/disc-0.14: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives FLOAT64 where the dialect has the key's type
  feature/filter/disc: DISC gives FLOAT64 where the dialect has the key's type
  feature/filter/disc-window: DISC gives FLOAT64 where the dialect has the key's type
  firebird-6/boundary-0.07x100: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives FLOAT64 where the dialect has the key's type
  firebird-6/extreme-double-span: CONT takes lo + f(hi-lo), and the difference overflows
  firebird/both-aggregates: DISC gives FLOAT64 where the dialect has the key's type
  firebird/both-aggregates-portable: DISC gives FLOAT64 where the dialect has the key's type
  firebird/disc-analytic-portable: DISC gives FLOAT64 where the dialect has the key's type
  floats/span/cont-0.5: CONT takes lo + f(hi-lo), and the difference overflows
  floats/span/cont-0.75: CONT takes lo + f(hi-lo), and the difference overflows
  groups/null-partition/disc: DISC gives FLOAT64 where the dialect has the key's type
  groups/only-nulls-between/disc: DISC gives FLOAT64 where the dialect has the key's type
  groups/two-null-keys/disc: DISC gives FLOAT64 where the dialect has the key's type
  groups/two-null-partition-keys/disc: DISC gives FLOAT64 where the dialect has the key's type
  integers/beyond-2p24/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  integers/beyond-2p53/disc-0.5: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  integers/beyond-2p53/disc-1: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  integers/bigint-span/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  integers/bigint-span/disc-1: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  integers/bigint-top/disc-0.5: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  integers/hundreds-of-millions/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  integers/int128-span/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  integers/int128-span/disc-1: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  integers/int128-top/disc-0.5: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  integers/integer-span/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  integers/integer-span/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  integers/integer-top/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  integers/smallint-span/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  integers/smallint-span/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  integers/smallint-top/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  integers/ten-to-the-18/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  integers/ten-to-the-9/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  keys/dates-before-1970/disc-0: DISC gives DATETIME where the dialect has the key's type
  keys/dates-before-1970/disc-0.5: DISC gives DATETIME where the dialect has the key's type
  keys/dates-before-1970/disc-1: DISC gives DATETIME where the dialect has the key's type
  keys/in-shapes/dates/grouped/disc: DISC gives DATETIME where the dialect has the key's type
  keys/in-shapes/decimals/grouped/disc: DISC gives FLOAT64 where the dialect has the key's type
  keys/in-shapes/great-bigints/grouped/disc: DISC gives FLOAT64 where the dialect has the key's type
  keys/in-shapes/great-integers/grouped/disc: DISC gives FLOAT64 where the dialect has the key's type
  keys/in-shapes/long-text/grouped/disc: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-1100/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-1100/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-300/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-300/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-70/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-70/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/scripts/empty/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/scripts/empty/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/scripts/long-prefix/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/scripts/trailing-spaces/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/scripts/trailing-spaces/disc-0.75: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/scripts/widths/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/scripts/widths/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/scripts/widths/disc-1: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  late-digit/digit-10/disc-0.3333333333: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/digit-10/disc-0.3333333334: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/digit-13/disc-0.3333333333333: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/digit-13/disc-0.3333333333334: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/digit-15/disc-0.333333333333333: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/digit-15/disc-0.333333333333334: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/digit-4/disc-0.3333: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/digit-4/disc-0.3334: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/digit-7/disc-0.3333333: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/digit-7/disc-0.3333334: DISC gives FLOAT64 where the dialect has the key's type
  late-digit/tiny-weight: CONT takes lo + f(hi-lo), and the difference overflows
  median/double-span: CONT takes lo + f(hi-lo), and the difference overflows
  oceanbase-mysql/num-double-span-overflow: CONT takes lo + f(hi-lo), and the difference overflows
  oceanbase-mysql/p-barely-above: p is read as a double, so 1.00000000000000001 passes for 1
  oceanbase/disc-aggregate: DISC gives FLOAT64 where the dialect has the key's type
  oceanbase/disc-analytic: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-002: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-003: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-004: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-005: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-007: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-009: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-010: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-012: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-014: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-016: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-017: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-018: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-019: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-020: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-029: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-031: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-035: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-038: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-039: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-042: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-054: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-055: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-058: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-061: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-062: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-071: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-090: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-092: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-095: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-097: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-164: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-165: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-170: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-172: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-173: DISC gives FLOAT64 where the dialect has the key's type
  pairs/disc-189: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-190: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-191: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-192: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-193: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-194: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-197: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-201: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-203: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-206: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-210: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-211: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-212: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-214: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-215: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-216: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-218: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-219: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-223: DISC gives DATETIME where the dialect has the key's type
  pairs/disc-224: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-239: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  pairs/disc-241: DISC gives DATETIME where the dialect has the key's type
  query/beside-count-distinct: DISC gives FLOAT64 where the dialect has the key's type
  query/both-functions: DISC gives FLOAT64 where the dialect has the key's type
  query/disc-is-its-definition: DISC gives FLOAT64 where the dialect has the key's type
  query/filter-removes-all: DISC gives FLOAT64 where the dialect has the key's type
  query/having-other-p: DISC gives FLOAT64 where the dialect has the key's type
  query/ordered-by-alias: DISC gives FLOAT64 where the dialect has the key's type
  query/several-p-disc: DISC gives FLOAT64 where the dialect has the key's type
  query/two-keys: DISC gives FLOAT64 where the dialect has the key's type
  query/union-drops-equal: DISC gives FLOAT64 where the dialect has the key's type
  query/where-removes-all: DISC gives FLOAT64 where the dialect has the key's type
  redshift/by-seller: DISC gives FLOAT64 where the dialect has the key's type
  redshift/whole-table: DISC gives FLOAT64 where the dialect has the key's type
  rule/cont-key.boolean: 'The engine answers what the dialect refuses: CONT over BOOLEAN'
  rule/disc-function: DISC gives FLOAT64 where the dialect has the key's type
  rule/disc-key.boolean: DISC over BOOLEAN gives 0.0 or 1.0; DISC gives FLOAT64 where the dialect has the key's type
  rule/disc-key.date: DISC gives DATETIME where the dialect has the key's type
  rule/disc-key.decimal: DISC gives FLOAT64 where the dialect has the key's type
  rule/disc-key.int128: DISC gives FLOAT64 where the dialect has the key's type
  rule/disc-key.integer: DISC gives FLOAT64 where the dialect has the key's type
  rule/disc-key.text: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  rule/disc-key.wide-decimal: DISC gives FLOAT64 where the dialect has the key's type
  rule/disc-position: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives FLOAT64 where the dialect has the key's type
  rule/disc-type: DISC gives FLOAT64 where the dialect has the key's type
  rule/p-reading: p is read as a double, so 1.00000000000000001 passes for 1
  rule/result-overflow: CONT takes lo + f(hi-lo), and the difference overflows
  shapes/all-equal/disc-0.37: DISC gives FLOAT64 where the dialect has the key's type
  shapes/digits/disc-0.25: DISC gives FLOAT64 where the dialect has the key's type
  shapes/no-rows/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  shapes/no-rows/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  shapes/null-among-negatives/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  shapes/nulls-around/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  shapes/nulls-around/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  shapes/nulls-around/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  shapes/one-among-nulls/disc-0.1: DISC gives FLOAT64 where the dialect has the key's type
  shapes/one-row/disc-0: DISC gives FLOAT64 where the dialect has the key's type
  shapes/one-row/disc-0.3: DISC gives FLOAT64 where the dialect has the key's type
  shapes/one-row/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  shapes/only-null-dates/disc-0.5: DISC gives DATETIME where the dialect has the key's type
  shapes/only-null-decimals/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  shapes/only-null-text/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  shapes/only-nulls/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  shapes/only-nulls/disc-1: DISC gives FLOAT64 where the dialect has the key's type
  shapes/outlier/disc-0.75: DISC gives FLOAT64 where the dialect has the key's type
  shapes/signs/disc-0.2: DISC gives FLOAT64 where the dialect has the key's type
  shapes/ties/disc-0.2: DISC gives FLOAT64 where the dialect has the key's type
  shapes/ties/disc-0.5: DISC gives FLOAT64 where the dialect has the key's type
  shapes/ties/disc-0.51: DISC gives FLOAT64 where the dialect has the key's type
  shapes/zero-is-a-key/disc-0.6: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/10000/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/16384/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/bigints/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/cte/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/decimals/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/deleted/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/derived/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/filter/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/not-null/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/outer-join/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/to-2048/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/to-256/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/to-8192/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/batches/view/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/equal-keys/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/few-groups-filter/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/few-groups/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/filter/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/nulls/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/reversed/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/shuffled/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/signed-bigints/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/signed-decimals/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/signed-integers/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/sorted-start/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/sorted/disc: DISC gives FLOAT64 where the dialect has the key's type
  size/text/disc: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  size/with/derived: DISC gives FLOAT64 where the dialect has the key's type
  snowflake/disc: DISC gives FLOAT64 where the dialect has the key's type
  spellings/expression/disc-difference: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-17-decimals: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-37-decimals: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-almost-one: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-brackets: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-capital-exponent: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-exponent: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-extra-zeros: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-negative-zero: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-negative-zero-double: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-no-leading-zero: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-one-as-double: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-one-with-decimals: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-plus-sign: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-positive-exponent: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-tiny: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-trailing-point: DISC gives FLOAT64 where the dialect has the key's type
  spellings/literal/disc-zero-with-decimals: DISC gives FLOAT64 where the dialect has the key's type
  sqlserver/example-a: DISC gives FLOAT64 where the dialect has the key's type
  sqlserver/example-b: DISC gives FLOAT64 where the dialect has the key's type
  sweep/disc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8; DISC gives FLOAT64 where the dialect has the key's type
  text/booleans/disc-0.3: DISC over BOOLEAN gives 0.0 or 1.0; DISC gives FLOAT64 where the dialect has the key's type
  text/booleans/disc-0.34: DISC over BOOLEAN gives 0.0 or 1.0; DISC gives FLOAT64 where the dialect has the key's type
  text/digits/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/digits/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/digits/disc-1: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/leading-zeros/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/leading-zeros/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/long/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/look-alikes/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/look-alikes/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/padded/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/prefixes/disc-0.3: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/prefixes/disc-1: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/words/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/words/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  text/words/disc-0.51: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  widths/decimal18-bottom/disc: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  widths/decimal18-large/disc: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  widths/decimal38-top/disc: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  widths/decimal4-top/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/decimal9-top/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/int24-top/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/int8-bottom/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/int8-top/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/p-beyond-the-scale/decimal18/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/p-beyond-the-scale/decimal38/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/p-beyond-the-scale/decimal4/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/p-beyond-the-scale/decimal9/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/uint16-top/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/uint32-top/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/uint64-as-decimal/disc: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  widths/uint64-span-as-decimal/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/uint64-span/disc: DISC gives FLOAT64 where the dialect has the key's type
  widths/uint64-top/disc: The keys pass through a double; DISC gives FLOAT64 where the dialect has the key's type
  widths/uint8-top/disc: DISC gives FLOAT64 where the dialect has the key's type
  window/among-others/partitioned/disc: DISC gives FLOAT64 where the dialect has the key's type
  window/among-others/whole-table/disc: DISC gives FLOAT64 where the dialect has the key's type
  window/different-keys: DISC gives FLOAT64 where the dialect has the key's type
  window/in-a-union: DISC gives FLOAT64 where the dialect has the key's type
  window/partition-by-key: DISC gives FLOAT64 where the dialect has the key's type
  window/partition-disc: DISC gives FLOAT64 where the dialect has the key's type
