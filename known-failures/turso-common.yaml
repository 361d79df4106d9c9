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
  disc-boundaries/10-rows/disc-0.100001: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/10-rows/disc-0.300001: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/10-rows/disc-0.700001: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/100-rows/disc-0.07: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (as PERCENTILE_DISC(p) WITHIN GROUP (ORDER BY x))
  disc-boundaries/100-rows/disc-0.55: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (as PERCENTILE_DISC(p) WITHIN GROUP (ORDER BY x))
  disc-boundaries/100-rows/disc-0.995: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/2-rows/disc-0.500001: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/2-rows/disc-0.8: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/25-rows/disc-0.28: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (as PERCENTILE_DISC(p) WITHIN GROUP (ORDER BY x))
  disc-boundaries/25-rows/disc-0.56: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (as PERCENTILE_DISC(p) WITHIN GROUP (ORDER BY x))
  disc-boundaries/3-rows/disc-0.333334: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/3-rows/disc-0.666666666667: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/4-rows/disc-0.250001: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/4-rows/disc-0.500001: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/4-rows/disc-0.750001: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/5-rows/disc-0.200001: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/5-rows/disc-0.800001: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  disc-boundaries/50-rows/disc-0.14: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (as PERCENTILE_DISC(p) WITHIN GROUP (ORDER BY x))
  feature/filter/cont: f(x, p) with FILTER and GROUP BY gives NULL or another row
  feature/filter/disc: f(x, p) with FILTER and GROUP BY gives NULL or another row
  feature/filter/disc-window: f(x, p) with FILTER and GROUP BY gives NULL or another row
  firebird-6/boundary-0.07x100: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (as PERCENTILE_DISC(p) WITHIN GROUP (ORDER BY x))
  indexes-and-changes/ascending/expression: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  indexes-and-changes/ascending/groups: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  indexes-and-changes/ascending/outer-join: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  indexes-and-changes/descending/expression: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  indexes-and-changes/descending/groups: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  indexes-and-changes/descending/outer-join: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  integers/beyond-2p53/disc-0.5: The keys pass through a double (as PERCENTILE_DISC(x, p))
  integers/beyond-2p53/disc-1: The keys pass through a double (as PERCENTILE_DISC(x, p))
  integers/bigint-span/disc-1: The keys pass through a double (as PERCENTILE_DISC(x, p))
  integers/bigint-top/disc-0.5: The keys pass through a double (as PERCENTILE_DISC(x, p))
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
  keys/scripts/empty/disc-0: No known cause. It needs text keys
  keys/scripts/empty/disc-0.5: No known cause. It needs text keys
  keys/scripts/long-prefix/disc-0.5: No known cause. It needs text keys
  keys/scripts/trailing-spaces/disc-0.5: No known cause. It needs text keys
  keys/scripts/trailing-spaces/disc-0.75: No known cause. It needs text keys
  keys/scripts/widths/disc-0: No known cause. It needs text keys
  keys/scripts/widths/disc-0.5: No known cause. It needs text keys
  keys/scripts/widths/disc-1: No known cause. It needs text keys
  late-digit/digit-10/disc-0.3333333334: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  late-digit/digit-13/disc-0.3333333333334: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  late-digit/digit-15/disc-0.333333333333334: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  late-digit/digit-4/disc-0.3334: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  late-digit/digit-7/disc-0.3333334: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  median/text: MEDIAN over text gives NULL
  pairs/cont-001: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-002: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-004: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-005: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-006: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-009: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-010: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-012: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-021: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-022: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-023: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-029: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-040: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-041: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-047: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-058: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-165: No known cause. It needs the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/cont-166: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p)
  pairs/cont-167: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p)
  pairs/cont-171: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p)
  pairs/cont-178: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p)
  pairs/disc-001: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-002: No known cause. It needs text keys
  pairs/disc-004: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-005: No known cause. It needs text keys
  pairs/disc-006: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-007: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-009: No known cause. It needs text keys
  pairs/disc-014: No known cause. It needs text keys
  pairs/disc-017: No known cause. It needs text keys
  pairs/disc-018: No known cause. It needs text keys
  pairs/disc-019: No known cause. It needs text keys
  pairs/disc-025: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-028: No known cause. It needs text keys
  pairs/disc-032: No known cause. It needs text keys
  pairs/disc-033: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  pairs/disc-034: No known cause. It needs text keys
  pairs/disc-037: No known cause. It needs text keys
  pairs/disc-041: No known cause. It needs text keys
  pairs/disc-047: No known cause. It needs text keys
  pairs/disc-050: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  pairs/disc-053: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-054: No known cause. It needs text keys
  pairs/disc-055: No known cause. It needs text keys
  pairs/disc-056: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-058: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  pairs/disc-059: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-069: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  pairs/disc-094: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-115: No known cause. It needs text keys
  pairs/disc-164: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-165: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-166: No known cause. It needs an expression as the key and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-168: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-171: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-173: No known cause. It needs more than one call, GROUP BY, calls with different keys and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  pairs/disc-190: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-191: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-192: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-193: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-194: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-197: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-202: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-209: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-211: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-212: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-214: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-215: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-216: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-218: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-219: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-224: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-238: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  pairs/disc-239: No known cause. It needs text keys and the spelling PERCENTILE_DISC(x, p)
  query/case-key: f(x, p) gives NULL or another row where x is an expression
  query/having-other-p: Several f(x, p) of a grouped query share one result
  query/negated-key: f(x, p) gives NULL or another row where x is an expression
  query/nullif-key: f(x, p) gives NULL or another row where x is an expression
  query/two-column-key: f(x, p) gives NULL or another row where x is an expression
  query/union-drops-equal: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  rule/cont-key.text: 'The engine answers what the dialect refuses: CONT over CHAR or VARCHAR'
  rule/disc-key.text: PERCENTILE_DISC(x, p) turns text into a number, or into NULL
  rule/disc-position: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (as PERCENTILE_DISC(p) WITHIN GROUP (ORDER BY x))
  rule/filter: f(x, p) with FILTER and GROUP BY gives NULL or another row
  rule/filter/window: f(x, p) with FILTER and GROUP BY gives NULL or another row
  rule/in-aggregate: 'the engine''s process was killed by signal 6 (Aborted); it wrote: internal error: entered unreachable code: aggregate called in scalar context'
  rule/in-group-by: 'the engine''s process was killed by signal 6 (Aborted); it wrote: internal error: entered unreachable code: aggregate called in scalar context'
  rule/in-where: 'the engine''s process was killed by signal 6 (Aborted); it wrote: internal error: entered unreachable code: aggregate called in scalar context'
  rule/key-expression: f(x, p) gives NULL or another row where x is an expression
  rule/key-subquery: f(x, p) gives NULL or another row where x is an expression
  rule/p-range: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid'
  rule/p-range/barely-below: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid'
  rule/p-range/cont-below: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid'
  rule/p-range/disc-above: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid'
  rule/p-range/disc-below: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid'
  rule/p-range/minus-one: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid'
  rule/p-range/next-double: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid'
  rule/p-range/one-row: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid'
  rule/p-range/percent: 'The engine answers what the dialect refuses: a p below 0 or above 1; the two ends themselves are valid'
  shapes/ties/disc-0.51: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  size/batches/10000/cont: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/10000/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/10000/filter: No known cause. It needs GROUP BY, FILTER and the spelling PERCENTILE_CONT(x, p)
  size/batches/16384/cont: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/16384/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/16384/filter: No known cause. It needs GROUP BY, FILTER and the spelling PERCENTILE_CONT(x, p)
  size/batches/aggregate/disc: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  size/batches/bigints/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/cte/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/decimals/cont: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/decimals/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/deleted/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/derived/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/doubles/cont: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/doubles/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/expression/cont: No known cause. It needs the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/expression/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/filter/cont: No known cause. It needs GROUP BY, FILTER and the spelling PERCENTILE_CONT(x, p)
  size/batches/filter/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/indexed-desc/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/indexed/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/not-null/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/outer-join/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/to-2048/cont: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/to-2048/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/to-256/cont: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/to-256/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/to-8192/cont: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/to-8192/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/to-8192/filter: No known cause. It needs GROUP BY, FILTER and the spelling PERCENTILE_CONT(x, p)
  size/batches/union/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  size/batches/view/disc: No known cause. It needs more than one call, GROUP BY and the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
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
  size/with/expression: No known cause. It needs the spelling PERCENTILE_CONT(x, p) or PERCENTILE_DISC(x, p)
  sweep/disc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8 (as PERCENTILE_DISC(p) WITHIN GROUP (ORDER BY x))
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
  widths/decimal18-large/disc: The keys pass through a double (as PERCENTILE_DISC(x, p))
  widths/p-beyond-the-scale/decimal18/disc: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  widths/p-beyond-the-scale/decimal38/disc: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  widths/p-beyond-the-scale/decimal4/disc: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
  widths/p-beyond-the-scale/decimal9/disc: DISC takes row floor(p(n-1)), counted from 0 (as PERCENTILE_DISC(x, p))
