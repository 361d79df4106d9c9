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
  disc-boundaries/3-rows/disc-0.33333333333333333334: DISC takes row floor(p(n-1)), counted from 0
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
  late-digit/digit-10/disc-0.3333333334: DISC takes row floor(p(n-1)), counted from 0
  late-digit/digit-13/disc-0.3333333333334: DISC takes row floor(p(n-1)), counted from 0
  late-digit/digit-15/disc-0.333333333333334: DISC takes row floor(p(n-1)), counted from 0
  late-digit/digit-4/disc-0.3334: DISC takes row floor(p(n-1)), counted from 0
  late-digit/digit-7/disc-0.3333334: DISC takes row floor(p(n-1)), counted from 0
  oceanbase-mysql/p-barely-above: p is read as a double, so 1.00000000000000001 passes for 1
  query/union-drops-equal: DISC takes row floor(p(n-1)), counted from 0
  rule/disc-key.text: 'The engine refuses what the dialect takes: DISC over CHAR or VARCHAR'
  rule/p-boolean: 'The engine answers what the dialect refuses: TRUE or FALSE as p'
  rule/p-reading: p is read as a double, so 1.00000000000000001 passes for 1
  shapes/ties/disc-0.51: DISC takes row floor(p(n-1)), counted from 0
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
