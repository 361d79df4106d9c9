format: 1
engine: oceanbase 5.7.25-OceanBase seekdb-v1.4.0.0
dialect: common
failures:
  firebird-6/extreme-double-span: CONT takes lo + f(hi-lo), and raises an error when the difference overflows
  floats/span/cont-0.5: CONT takes lo + f(hi-lo), and raises an error when the difference overflows
  floats/span/cont-0.75: CONT takes lo + f(hi-lo), and raises an error when the difference overflows
  oceanbase-mysql/num-double-span-overflow: CONT takes lo + f(hi-lo), and raises an error when the difference overflows
  rule/p-boolean: 'TRUE or FALSE as p: accepted by the engine, refused in the dialect'
  rule/result-overflow: CONT takes lo + f(hi-lo), and raises an error when the difference overflows
  rule/two-argument-form: 'f(x, p) as an aggregate: accepted by the engine, refused in the dialect'
