# The case rule/NAME decides the rule NAME: reports show it beside the rule, and `pctcheck infer` asks it.
format: 1
id: rule
source: derived
cases:
  - id: nulls
    why: Three NULLs would move the median if they counted in N or as zero.
    rules: [nulls]
    function: cont
    key: INTEGER
    values: [NULL, 20, NULL, 10, NULL]
    p: 0.5
    derivation: N is 2, so RN is 1.5.
    expect: 15

  - id: empty-input
    why: Only NULL keys give NULL, not 0 and not an error.
    rules: [empty-input]
    function: cont
    key: INTEGER
    values: [NULL, NULL]
    p: 0.5
    derivation: N is 0.
    expect: NULL

  - id: disc-position
    why: 7 of 25 is exactly 0.28, but 0.28 * 25 in doubles is a hair above 7.
    rules: [disc-position]
    function: disc
    key: INTEGER
    values: [1..25]
    p: 0.28
    derivation: CUME_DIST of row 7 is 7/25 = 0.28.
    expect: 7
    dialects:
      firebird-6, postgresql: 8

  - id: cont-position
    why: RN is 1.1 exactly; in doubles, adding the 1 costs the last digits.
    rules: [cont-position]
    function: cont
    key: INTEGER
    values: [0, 10]
    p: 0.1
    derivation: 0.9 * 0 + 0.1 * 10.
    expect: 1
    dialects:
      firebird-6: 1.0000000000000009

  - id: cont-formula
    why: Between equal keys a weighted sum in doubles drifts; a difference does not.
    rules: [cont-formula]
    function: cont
    key: NUMERIC(9,2)
    values: [0.01, 0.01]
    p: 0.17
    derivation: Both rows hold 0.01.
    expect: 0.01
    dialects:
      firebird-6: 0.009999999999999998

  - id: number-to-double
    why: Converting 18 digits and then dividing rounds twice.
    rules: [number-to-double]
    function: cont
    key: NUMERIC(18,4)
    values: [12345678901234.5678]
    p: 0
    derivation: The only row.
    expect: 12345678901234.5678
    dialects:
      firebird-6: 12345678901234.568

  - id: scale-rounding.decimal
    why: Below zero, a cut toward zero and a cut toward the first row differ.
    rules: [scale-rounding.decimal]
    function: cont
    key: NUMERIC(9,2)
    values: [-1.01, -0.98]
    p: 0.25
    derivation: "RN 1.25: 0.75 * -1.01 + 0.25 * -0.98."
    expect: -1.0025

  - id: scale-rounding.decimal/positive
    why: Above zero, rounding differs from both cuts.
    rules: [scale-rounding.decimal]
    function: cont
    key: NUMERIC(9,2)
    values: [1.01, 1.02]
    p: 0.75
    derivation: "RN 1.75: 0.25 * 1.01 + 0.75 * 1.02."
    expect: 1.0175

  - id: scale-rounding.wide-decimal
    why: Below zero, a cut toward zero and a cut toward the first row differ.
    rules: [scale-rounding.wide-decimal]
    function: cont
    key: NUMERIC(30,2)
    values: [-1.01, -0.98]
    p: 0.25
    derivation: "RN 1.25: 0.75 * -1.01 + 0.25 * -0.98."
    expect: -1.0025

  - id: scale-rounding.wide-decimal/positive
    why: Above zero, rounding differs from both cuts.
    rules: [scale-rounding.wide-decimal]
    function: cont
    key: NUMERIC(30,2)
    values: [1.01, 1.02]
    p: 0.75
    derivation: "RN 1.75: 0.25 * 1.01 + 0.75 * 1.02."
    expect: 1.0175

  - id: date-rounding
    why: OceanBase's DATE has a time of day, in whole seconds.
    rules: [date-rounding]
    function: cont
    key: DATE
    values: [2020-01-01, 2020-01-02]
    p: 0.00002
    derivation: 0.00002 of 86,400 s is 1.728 s.
    expect: {error: sort-key-type}
    dialects:
      oceanbase: 2020-01-01 00:00:02

  - id: timestamp-rounding
    why: No document says how a result between two microseconds is rounded.
    rules: [timestamp-rounding]
    function: cont
    key: TIMESTAMP
    values: [2020-01-01 00:00:00, 2020-01-01 00:00:00.000001]
    p: 0.7
    derivation: 0.7 of a microsecond.
    expect: {error: sort-key-type}
    dialects:
      oceanbase: {unspecified: the rounding of TIMESTAMP is unknown}

  - id: result-overflow
    why: The result is 0, although hi - lo is beyond the largest double.
    rules: [result-overflow]
    function: cont
    key: DOUBLE PRECISION
    values: [-1e308, 1e308]
    p: 0.5
    derivation: 0.5 * -1e308 + 0.5 * 1e308.
    expect: 0
    dialects:
      oceanbase-mysql: {error: overflow, code: 1690, sqlstate: "22003"}
      postgresql: Infinity

  - id: result-overflow/decfloat
    why: Rounding each product up carries a weighted sum past the largest DECFLOAT.
    rules: [result-overflow]
    function: cont
    key: DECFLOAT(34)
    values: [9.999999999999999999999999999999999E6144, 9.999999999999999999999999999999999E6144]
    p: 0.5
    derivation: Both rows hold the same value.
    expect: 9.999999999999999999999999999999999E6144
    dialects:
      firebird-6: {error: overflow, code: 335545142, sqlstate: "22003"}

  - id: non-finite
    why: No document says what lies between the two infinities.
    rules: [non-finite]
    function: cont
    key: DOUBLE PRECISION
    values: [-Infinity, Infinity]
    p: 0.5
    derivation: In IEEE arithmetic the sum of opposite infinities is NaN.
    dialects:
      postgresql: NaN
      firebird, common: {unspecified: the documents do not speak of infinities}

  - id: infinite-key
    why: Infinity is a key like any other, unless the engine refuses it outright.
    rules: [infinite-key]
    function: cont
    key: DOUBLE PRECISION
    values: [Infinity, 1]
    p: 0
    derivation: Row 1 holds 1.
    expect: 1

  - id: nan-order
    why: No document places NaN, but it must not disturb the numbers around it.
    rules: [nan-order]
    function: cont
    key: DOUBLE PRECISION
    values: [3, NaN, 1, 2]
    p: 0
    derivation: With NaN last, row 1 holds 1.
    expect: 1
    dialects:
      postgresql: 1
