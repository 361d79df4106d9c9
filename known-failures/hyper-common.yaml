format: 1
engine: hyper 0.0.26963
dialect: common
failures:
  disc-boundaries/100-rows/disc-0.07: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  disc-boundaries/100-rows/disc-0.07-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  disc-boundaries/100-rows/disc-0.55: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  disc-boundaries/100-rows/disc-0.55-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  disc-boundaries/25-rows/disc-0.28: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  disc-boundaries/25-rows/disc-0.28-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  disc-boundaries/25-rows/disc-0.56: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  disc-boundaries/25-rows/disc-0.56-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  disc-boundaries/3-rows/disc-0.33333333333333333334: The answer depends on what ran before
  disc-boundaries/3-rows/disc-0.666666666667: The answer depends on what ran before
  disc-boundaries/50-rows/disc-0.14: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  disc-boundaries/50-rows/disc-0.14-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  firebird-6/boundary-0.07x100: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  firebird-6/boundary-0.07x100-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  firebird-6/extreme-double-span: CONT takes lo + f(hi-lo), and the difference overflows
  floats/span/cont-0.25-desc: CONT takes lo + f(hi-lo), and the difference overflows
  floats/span/cont-0.5: CONT takes lo + f(hi-lo), and the difference overflows
  floats/span/cont-0.75: CONT takes lo + f(hi-lo), and the difference overflows
  late-digit/cont-digit-12/cont-0.250000000001: The answer depends on what ran before
  late-digit/digit-10/disc-0.3333333334: The answer depends on what ran before
  late-digit/digit-13/disc-0.3333333333334: The answer depends on what ran before
  late-digit/digit-15/disc-0.333333333333334: The answer depends on what ran before
  late-digit/digit-7/disc-0.3333334: The answer depends on what ran before
  late-digit/tiny-weight: CONT takes lo + f(hi-lo), and the difference overflows
  median/double-span: CONT takes lo + f(hi-lo), and the difference overflows
  oceanbase-mysql/num-double-span-overflow: CONT takes lo + f(hi-lo), and the difference overflows
  oceanbase-mysql/p-barely-above: p is read as a double, so 1.00000000000000001 passes for 1
  rule/disc-position: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  rule/distinct-with-repeats: No known cause. It needs DISTINCT; Breaks the law that a query that an engine may refuse still gets the percentile of its rows, if it is answered
  rule/p-reading: p is read as a double, so 1.00000000000000001 passes for 1
  rule/result-overflow: CONT takes lo + f(hi-lo), and the difference overflows
  sweep/disc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
  sweep/disc-desc: DISC reads p as a double and takes row ceil(pn), so 0.28 of 25 rows is row 8
