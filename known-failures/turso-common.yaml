format: 1
engine: turso 0.8.3
dialect: common
failures:
  around/expression-key-partitioned/cont: f(x, p) gives NULL or another row where x is an expression
  around/expression-key-partitioned/disc: f(x, p) gives NULL or another row where x is an expression
  around/expression-key/cont: f(x, p) gives NULL or another row where x is an expression
  around/expression-key/disc: f(x, p) gives NULL or another row where x is an expression
  bigquery/disc: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  calls/key/grouped/cont: With several f(x, p) in a grouped query, a valid p is refused as out of range
  calls/key/grouped/disc: With several f(x, p) in a grouped query, a valid p is refused as out of range
  calls/p/grouped/cont: Several f(x, p) of a grouped query share one result
  calls/p/grouped/disc: Several f(x, p) of a grouped query share one result
  calls/p/partitioned/cont: Several f(x, p) of a grouped query share one result
  calls/p/partitioned/disc: Several f(x, p) of a grouped query share one result
  disc-boundaries/10-rows/disc-0.100001: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/10-rows/disc-0.300001: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/10-rows/disc-0.700001: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/100-rows/disc-0.07: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (in the form aggregate)
  disc-boundaries/100-rows/disc-0.55: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (in the form aggregate)
  disc-boundaries/100-rows/disc-0.995: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/2-rows/disc-0.500001: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/2-rows/disc-0.8: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/25-rows/disc-0.28: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (in the form aggregate)
  disc-boundaries/25-rows/disc-0.56: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (in the form aggregate)
  disc-boundaries/3-rows/disc-0.33333333333333333334: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (in the form aggregate)
  disc-boundaries/3-rows/disc-0.333334: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/3-rows/disc-0.666666666667: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/4-rows/disc-0.250001: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/4-rows/disc-0.500001: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/4-rows/disc-0.750001: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/5-rows/disc-0.200001: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/5-rows/disc-0.800001: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  disc-boundaries/50-rows/disc-0.14: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (in the form aggregate)
  feature/filter/cont: f(x, p) with FILTER and GROUP BY gives NULL or another row
  feature/filter/disc: f(x, p) with FILTER and GROUP BY gives NULL or another row
  feature/filter/disc-window: f(x, p) with FILTER and GROUP BY gives NULL or another row
  firebird-6/boundary-0.07x100: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (in the form aggregate)
  integers/beyond-2p53/disc-0.5: The keys pass through a double (in the form two-argument)
  integers/beyond-2p53/disc-1: The keys pass through a double (in the form two-argument)
  integers/bigint-span/disc-1: The keys pass through a double (in the form two-argument)
  integers/bigint-top/disc-0.5: The keys pass through a double (in the form two-argument)
  keys/collated-ties/disc-0: PERCENTILE_DISC(x, p) gives NULL for text, where WITHIN GROUP gives the key
  keys/collated-ties/disc-1: PERCENTILE_DISC(x, p) gives NULL for text, where WITHIN GROUP gives the key
  keys/collated/disc-0: PERCENTILE_DISC(x, p) gives NULL for text, where WITHIN GROUP gives the key
  keys/collated/disc-0.5: PERCENTILE_DISC(x, p) gives NULL for text, where WITHIN GROUP gives the key
  keys/collated/disc-1: PERCENTILE_DISC(x, p) gives NULL for text, where WITHIN GROUP gives the key
  keys/in-shapes/long-text/grouped/disc: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  keys/prefix-1100/disc-0: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  keys/prefix-1100/disc-0.5: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  keys/prefix-300/disc-0: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  keys/prefix-300/disc-0.5: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  keys/prefix-70/disc-0: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  keys/prefix-70/disc-0.5: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  late-digit/digit-10/disc-0.3333333334: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  late-digit/digit-13/disc-0.3333333333334: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  late-digit/digit-15/disc-0.333333333333334: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  late-digit/digit-4/disc-0.3334: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  late-digit/digit-7/disc-0.3333334: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  median/text: MEDIAN over text gives NULL
  oceanbase-mysql/p-barely-above: p is read as a double, so 1.00000000000000001 passes for 1
  query/case-key: f(x, p) gives NULL or another row where x is an expression
  query/having-other-p: Several f(x, p) of a grouped query share one result
  query/negated-key: f(x, p) gives NULL or another row where x is an expression
  query/nullif-key: f(x, p) gives NULL or another row where x is an expression
  query/two-column-key: f(x, p) gives NULL or another row where x is an expression
  query/union-drops-equal: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  rule/cont-key.text: 'The engine answers what the dialect refuses: CONT over CHAR or VARCHAR'
  rule/disc-key.text: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  rule/disc-position: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (in the form aggregate)
  rule/filter: f(x, p) with FILTER and GROUP BY gives NULL or another row
  rule/filter/window: f(x, p) with FILTER and GROUP BY gives NULL or another row
  rule/in-aggregate: 'the engine''s process was killed by signal 6 (Aborted); it wrote: internal error: entered unreachable code: aggregate called in scalar context'
  rule/in-group-by: 'the engine''s process was killed by signal 6 (Aborted); it wrote: internal error: entered unreachable code: aggregate called in scalar context'
  rule/in-where: 'the engine''s process was killed by signal 6 (Aborted); it wrote: internal error: entered unreachable code: aggregate called in scalar context'
  rule/key-expression: f(x, p) gives NULL or another row where x is an expression
  rule/key-subquery: f(x, p) gives NULL or another row where x is an expression
  rule/p-boolean: 'The engine answers what the dialect refuses: TRUE or FALSE as p'
  rule/p-range: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid (in the form two-argument)'
  rule/p-range/barely-below: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid (in the form two-argument)'
  rule/p-range/cont-below: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid (in the form two-argument)'
  rule/p-range/disc-above: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid (in the form two-argument)'
  rule/p-range/disc-below: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid (in the form two-argument)'
  rule/p-range/minus-one: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid (in the form two-argument)'
  rule/p-range/next-double: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid (in the form two-argument)'
  rule/p-range/one-row: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid (in the form two-argument)'
  rule/p-range/percent: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid (in the form two-argument)'
  rule/p-reading: p is read as a double, so 1.00000000000000001 passes for 1
  shapes/ties/disc-0.51: DISC takes row floor(p(n-1)), counted from 0 (over INTEGER, in the form two-argument)
  size/few-groups-filter/cont: f(x, p) with FILTER and GROUP BY gives NULL or another row
  size/few-groups-filter/disc: f(x, p) with FILTER and GROUP BY gives NULL or another row
  size/few-groups/cont: Several f(x, p) of a grouped query share one result
  size/few-groups/disc: Several f(x, p) of a grouped query share one result
  size/many-groups-equal-keys/cont: Several f(x, p) of a grouped query share one result
  size/many-groups-equal-keys/disc: Several f(x, p) of a grouped query share one result
  size/many-groups-reversed/cont: Several f(x, p) of a grouped query share one result
  size/many-groups-reversed/disc: Several f(x, p) of a grouped query share one result
  size/many-groups-sorted-start/cont: Several f(x, p) of a grouped query share one result
  size/many-groups-sorted-start/disc: Several f(x, p) of a grouped query share one result
  size/many-groups-sorted/cont: Several f(x, p) of a grouped query share one result
  size/many-groups-sorted/disc: Several f(x, p) of a grouped query share one result
  size/many-groups/cont: Several f(x, p) of a grouped query share one result
  size/many-groups/disc: Several f(x, p) of a grouped query share one result
  size/text/disc: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  sweep/disc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (in the form aggregate)
  text/digits/disc-0: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/digits/disc-0.5: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/digits/disc-1: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/leading-zeros/disc-0: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/leading-zeros/disc-0.5: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/long/disc-0.5: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/look-alikes/disc-0: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/look-alikes/disc-0.5: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/padded/disc-0.5: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/prefixes/disc-0.3: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/prefixes/disc-1: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/words/disc-0: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/words/disc-0.5: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  text/words/disc-0.51: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
