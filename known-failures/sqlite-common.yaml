format: 1
engine: sqlite 3.55.0
dialect: common
failures:
  bigquery/disc: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  disc-boundaries/10-rows/disc-0.100001: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/10-rows/disc-0.300001: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/10-rows/disc-0.700001: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/100-rows/disc-0.995: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/2-rows/disc-0.500001: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/2-rows/disc-0.8: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/3-rows/disc-0.333334: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/3-rows/disc-0.666666666667: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/4-rows/disc-0.250001: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/4-rows/disc-0.500001: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/4-rows/disc-0.750001: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/5-rows/disc-0.200001: DISC takes row floor(p(n-1)), counted from 0
  disc-boundaries/5-rows/disc-0.800001: DISC takes row floor(p(n-1)), counted from 0
  frame/filtered/ahead/cont: In a frame that starts after the current row, FILTER drops a row that it should keep
  frame/filtered/ahead/disc: In a frame that starts after the current row, FILTER drops a row that it should keep
  frame/filtered/ahead/median: In a frame that starts after the current row, FILTER drops a row that it should keep
  indexes-and-changes/ascending/groups: DISC takes row floor(p(n-1)), counted from 0
  indexes-and-changes/ascending/outer-join: DISC takes row floor(p(n-1)), counted from 0
  indexes-and-changes/descending/groups: DISC takes row floor(p(n-1)), counted from 0
  indexes-and-changes/descending/outer-join: DISC takes row floor(p(n-1)), counted from 0
  integers/beyond-2p53/disc-0.5: The keys pass through a double
  integers/beyond-2p53/disc-1: The keys pass through a double
  integers/bigint-span/disc-1: The keys pass through a double
  integers/bigint-top/disc-0.5: The keys pass through a double
  keys/in-shapes/long-text/grouped/disc: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-1100/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-1100/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-300/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-300/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-70/disc-0: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/prefix-70/disc-0.5: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  keys/scripts/empty/disc-0: No known cause. It needs text keys
  keys/scripts/empty/disc-0.5: No known cause. It needs text keys
  keys/scripts/long-prefix/disc-0.5: No known cause. It needs text keys
  keys/scripts/trailing-spaces/disc-0.5: No known cause. It needs text keys
  keys/scripts/trailing-spaces/disc-0.75: No known cause. It needs text keys
  keys/scripts/widths/disc-0: No known cause. It needs text keys
  keys/scripts/widths/disc-0.5: No known cause. It needs text keys
  keys/scripts/widths/disc-1: No known cause. It needs text keys
  late-digit/digit-10/disc-0.3333333334: DISC takes row floor(p(n-1)), counted from 0
  late-digit/digit-13/disc-0.3333333333334: DISC takes row floor(p(n-1)), counted from 0
  late-digit/digit-15/disc-0.333333333333334: DISC takes row floor(p(n-1)), counted from 0
  late-digit/digit-4/disc-0.3334: DISC takes row floor(p(n-1)), counted from 0
  late-digit/digit-7/disc-0.3333334: DISC takes row floor(p(n-1)), counted from 0
  pairs/cont-128: No known cause. It needs FILTER and a frame that starts after the current row
  pairs/disc-001: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-002: No known cause. It needs text keys
  pairs/disc-004: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-005: No known cause. It needs text keys
  pairs/disc-007: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-009: No known cause. It needs text keys
  pairs/disc-014: No known cause. It needs text keys
  pairs/disc-017: No known cause. It needs text keys
  pairs/disc-018: No known cause. It needs text keys
  pairs/disc-019: No known cause. It needs text keys
  pairs/disc-025: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-026: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-027: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-031: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-033: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-034: No known cause. It needs text keys
  pairs/disc-040: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-047: No known cause. It needs text keys
  pairs/disc-050: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-053: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-054: No known cause. It needs text keys
  pairs/disc-055: No known cause. It needs text keys
  pairs/disc-058: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-063: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-065: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-069: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-077: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-092: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-094: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-096: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-100: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-101: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-104: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-105: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-106: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-107: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-116: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-117: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-120: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-124: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-150: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-154: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-155: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-164: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-165: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-171: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-173: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-185: DISC takes row floor(p(n-1)), counted from 0
  pairs/disc-190: No known cause. It needs text keys
  pairs/disc-191: No known cause. It needs text keys
  pairs/disc-192: No known cause. It needs text keys
  pairs/disc-193: No known cause. It needs text keys
  pairs/disc-194: No known cause. It needs text keys
  pairs/disc-197: No known cause. It needs text keys
  pairs/disc-204: No known cause. It needs text keys
  pairs/disc-211: No known cause. It needs text keys
  pairs/disc-212: No known cause. It needs text keys
  pairs/disc-214: No known cause. It needs text keys
  pairs/disc-215: No known cause. It needs text keys
  pairs/disc-216: No known cause. It needs text keys
  pairs/disc-218: No known cause. It needs text keys
  pairs/disc-219: No known cause. It needs text keys
  pairs/disc-224: No known cause. It needs text keys
  pairs/disc-239: No known cause. It needs text keys
  query/union-drops-equal: DISC takes row floor(p(n-1)), counted from 0
  rule/disc-key.text: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  shapes/ties/disc-0.51: DISC takes row floor(p(n-1)), counted from 0
  size/batches/aggregate/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/bigints/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/cte/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/deleted/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/derived/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/expression/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/filter/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/indexed-desc/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/indexed/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/not-null/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/outer-join/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/union/disc: DISC takes row floor(p(n-1)), counted from 0
  size/batches/view/disc: DISC takes row floor(p(n-1)), counted from 0
  size/text/disc: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  sweep/disc: DISC takes row floor(p(n-1)), counted from 0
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
  widths/decimal18-large/disc: The keys pass through a double
  widths/p-beyond-the-scale/decimal18/disc: DISC takes row floor(p(n-1)), counted from 0
  widths/p-beyond-the-scale/decimal38/disc: DISC takes row floor(p(n-1)), counted from 0
  widths/p-beyond-the-scale/decimal4/disc: DISC takes row floor(p(n-1)), counted from 0
  widths/p-beyond-the-scale/decimal9/disc: DISC takes row floor(p(n-1)), counted from 0
