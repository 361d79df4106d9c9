format: 1
engine: clickhouse 26.11.1.1
dialect: common
failures:
  decimals/all-decimals/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/cents-negative/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/cents/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/cents/cont-0.9: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/equal/cont-0.03: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/equal/cont-0.17: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/full-18-digits/cont-0: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/full-18-digits/cont-0.75: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/full-19-digits/cont-0: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  decimals/full-19-digits/cont-0.75: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  decimals/full-38-digits/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  decimals/full-38-digits/cont-1: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  decimals/full-4-digits/cont-0: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/full-4-digits/cont-0.75: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/full-9-digits/cont-0: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/full-9-digits/cont-0.75: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/ten-to-the-30/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  decimals/tenths/cont-0.25: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/tenths/cont-1: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/tiny-38-digits/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  decimals/top-38-digits/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  decimals/whole/cont-0.005: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/whole/cont-0.07: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/whole/cont-0.29: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/whole/cont-0.57: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  decimals/wide-gap/cont-0.1: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  decimals/wide-gap/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  decimals/wide-scale/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  firebird-6/extreme-double-span: CONT takes lo + f(hi-lo) even where f is 0, and the difference is infinite
  firebird-6/extreme-numeric-38: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  firebird-6/random-19: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  firebird-6/random-9: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  firebird-6/type-numeric-38-2: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  firebird-6/type-numeric-4-2: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  firebird/cont-analytic-portable: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  firebird/department-110: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  floats/infinities/cont-0.75: CONT takes lo + f(hi-lo) even where f is 0, and the difference is infinite
  floats/span/cont-0: CONT takes lo + f(hi-lo) even where f is 0, and the difference is infinite
  floats/span/cont-0.5: CONT takes lo + f(hi-lo) even where f is 0, and the difference is infinite
  floats/span/cont-0.75: CONT takes lo + f(hi-lo) even where f is 0, and the difference is infinite
  frame/list/cont: With a list of p, a group of only NULLs gives NaN
  groups/list/grouped/cont: With a list of p, a group of only NULLs gives NaN
  keys/in-shapes/decimals/grouped/cont: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  late-digit/tiny-weight: CONT takes lo + f(hi-lo) even where f is 0, and the difference is infinite
  oceanbase-mysql/num-decimal-tenths: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  oceanbase-mysql/num-decimal-wide: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  oceanbase-mysql/num-double-span-overflow: CONT takes lo + f(hi-lo) even where f is 0, and the difference is infinite
  oceanbase-mysql/p-barely-above: p is read as a double, so 1.00000000000000001 passes for 1
  oceanbase-mysql/type-decimal-10-2: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  rule/cont-formula: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  rule/cont-key.boolean: 'The engine answers what the dialect refuses: CONT over BOOLEAN'
  rule/cont-key.decimal: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  rule/cont-key.wide-decimal: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  rule/cont-type.decimal: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  rule/cont-type.wide-decimal: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  rule/cont-type.wide-decimal/19-digits: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  rule/infinite-key: CONT takes lo + f(hi-lo) even where f is 0, and the difference is infinite
  rule/number-to-double: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  rule/p-boolean: 'The engine answers what the dialect refuses: TRUE or FALSE as p'
  rule/p-reading: p is read as a double, so 1.00000000000000001 passes for 1
  rule/result-overflow: CONT takes lo + f(hi-lo) even where f is 0, and the difference is infinite
  rule/scale-rounding.decimal: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  rule/scale-rounding.decimal/positive: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  rule/scale-rounding.wide-decimal: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  rule/scale-rounding.wide-decimal/positive: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
  shapes/only-null-decimals/cont-0.5: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  size/signed-decimals/cont: 'The engine refuses what the dialect takes: CONT over NUMERIC of up to 18 digits'
  sqlserver/executive: 'The engine refuses what the dialect takes: CONT over NUMERIC of 19 digits or more'
