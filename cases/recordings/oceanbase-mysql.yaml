# Answers of a real engine. Under other dialects the reference predicts.
format: 1
id: oceanbase-mysql
source: a recording of seekdb 1.4.0 (OceanBase 4.3.5.3, MySQL mode)
cases:
  - id: type-decimal-10-2
    why: A decimal key gives DOUBLE, although the page promises its type.
    rules: [cont-type.decimal]
    function: cont
    key: DECIMAL(10,2)
    values: [1.10, 2.21]
    p: 0.25
    dialects:
      oceanbase-mysql: {value: 1.3775, type: "DOUBLE"}

  - id: type-float
    why: Singles are widened before they are blended.
    rules: [cont-type.single]
    function: cont
    key: REAL
    values: [1.10, 2.21]
    p: 0.25
    dialects:
      oceanbase-mysql: {value: 1.3775000274181366, type: "DOUBLE"}

  - id: num-bigint-2p53
    why: A whole row is converted too.
    rules: [number-to-double]
    function: cont
    key: BIGINT
    values: [9007199254740993]
    p: 0.5
    dialects:
      oceanbase-mysql: {value: 9.007199254740992e15, type: "DOUBLE"}

  - id: num-bigint-extremes
    why: The difference is taken in doubles, so it does not wrap.
    rules: [cont-formula]
    function: cont
    key: BIGINT
    values: [-9223372036854775808, 9223372036854775807]
    p: 0.5
    dialects:
      oceanbase-mysql: {value: 0, type: "DOUBLE"}

  - id: num-decimal-wide
    why: A wide decimal gives DOUBLE too.
    rules: [cont-type.wide-decimal]
    function: cont
    key: DECIMAL(38,10)
    values: [1234567890123456789.0123456789, 1234567890123456789.0123456791]
    p: 0.5
    dialects:
      oceanbase-mysql: {value: 1.2345678901234568e18, type: "DOUBLE"}

  - id: num-decimal-tenths
    why: Decimals are converted before they are blended.
    rules: [cont-formula]
    function: cont
    key: DECIMAL(3,1)
    values: [0.1, 0.2]
    p: 0.5
    dialects:
      oceanbase-mysql: {value: 0.15000000000000002, type: "DOUBLE"}

  - id: num-double-span-overflow
    why: An overflowing difference is an error.
    rules: [result-overflow]
    function: cont
    key: DOUBLE
    values: [-1.7e308, 1.7e308]
    p: 0.5
    dialects:
      oceanbase-mysql: {error: overflow, code: 1690, sqlstate: "22003"}

  - id: num-double-large
    why: A difference does not overflow where a sum would.
    rules: [cont-formula]
    function: cont
    key: DOUBLE
    values: [1.6e308, 1.7e308]
    p: 0.5
    dialects:
      oceanbase-mysql: {value: 1.6499999999999999e308, type: "DOUBLE"}

  - id: num-formula-order
    why: The formula is lo + f(hi-lo).
    rules: [cont-formula]
    function: cont
    key: DOUBLE
    values: [0.1, 0.7]
    p: 0.3
    dialects:
      oceanbase-mysql: {value: 0.28, type: "DOUBLE"}

  - id: num-position-is-decimal
    why: RN is computed in decimal, so it is whole.
    rules: [cont-position]
    function: cont
    key: INTEGER
    values: [0..100]
    p: 0.29
    dialects:
      oceanbase-mysql: {value: 29, type: "DOUBLE"}

  - id: p-barely-above
    why: p is checked as typed.
    rules: [p-reading]
    function: cont
    key: INTEGER
    values: [10, 20, 30, 40]
    p: 1.00000000000000000001
    dialects:
      oceanbase-mysql: {error: percentile-out-of-range, code: 5861, sqlstate: "HY000"}
