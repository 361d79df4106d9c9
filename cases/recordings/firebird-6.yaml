# Answers of a real engine. Under other dialects the reference predicts.
format: 1
id: firebird-6
source: a recording of Firebird 6 (LI-T6.0.0.2123, development snapshot f2a513ef2b, x86-64)
cases:
  - id: type-int128
    why: Even a weight of one half arrives with 17 digits.
    rules: [cont-formula]
    function: cont
    key: INT128
    values: [1, 2, 4, 8]
    p: 0.5
    dialects:
      firebird-6: {value: 3.00000000000000000, type: "DECFLOAT(34)"}

  - id: type-int128-tenth
    why: The weights are doubles although the result is decimal.
    rules: [cont-formula]
    function: cont
    key: INT128
    values: [1, 2, 4, 8]
    p: 0.1
    dialects:
      firebird-6: {value: 1.30000000000000004, type: "DECFLOAT(34)"}

  - id: type-numeric-4-2
    why: A weighted sum of converted decimals.
    rules: [cont-formula]
    function: cont
    key: NUMERIC(4,2)
    values: [1.10, 2.20, 4.40, 8.80]
    p: 0.5
    dialects:
      firebird-6: {value: 3.3000000000000003, type: "DOUBLE PRECISION"}

  - id: type-numeric-38-2
    why: A whole row keeps its scale.
    rules: [cont-formula]
    function: cont
    key: NUMERIC(38,2)
    values: [1.10, 2.20, 4.40, 8.80]
    p: 0
    dialects:
      firebird-6: {value: 1.10, type: "DECFLOAT(34)"}

  - id: type-float
    why: Singles are widened before they are blended.
    rules: [cont-formula]
    function: cont
    key: REAL
    values: [1.10, 2.20, 4.40, 8.80]
    p: 0.5
    dialects:
      firebird-6: {value: 3.3000000715255737, type: "DOUBLE PRECISION"}

  - id: ties
    why: RN is computed from 1, in doubles.
    rules: [cont-position]
    function: cont
    key: INTEGER
    values: [1, 1, 1, 5, 5, 9]
    p: 0.51
    dialects:
      firebird-6: {value: 3.1999999999999993, type: "DOUBLE PRECISION"}

  - id: p-float
    why: A single as p is widened, not read as typed.
    rules: [p-reading]
    function: cont
    key: INTEGER
    values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    p: CAST(0.1 AS REAL)
    expect: {unspecified: no document says how a single-precision p is read}
    dialects:
      firebird-6: {value: 1.900000013411045, type: "DOUBLE PRECISION"}

  - id: p-float-disc
    why: As a single, 0.1 is past the first of ten rows.
    rules: [p-reading]
    function: disc
    key: INTEGER
    values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    p: CAST(0.1 AS REAL)
    expect: {unspecified: no document says how a single-precision p is read}
    dialects:
      firebird-6: {value: 2, type: "INTEGER"}

  - id: boundary-0.07x100
    why: The product is a hair above 7.
    rules: [disc-position]
    function: disc
    key: INTEGER
    values: [1..100]
    p: 0.07
    dialects:
      firebird-6: {value: 8, type: "INTEGER"}

  - id: boundary-0.07x100-desc
    why: DESC reverses the sort and applies the same rule.
    rules: [disc-position]
    function: disc
    key: INTEGER
    values: [1..100]
    p: 0.07
    direction: desc
    dialects:
      firebird-6: {value: 93, type: "INTEGER"}

  - id: boundary-cont-101
    why: RN misses a whole row.
    rules: [cont-position]
    function: cont
    key: INTEGER
    values: [1..101]
    p: 0.29
    dialects:
      firebird-6: {value: 29.999999999999996, type: "DOUBLE PRECISION"}

  - id: boundary-cont-101-decfloat
    why: The miss shows in all 34 digits.
    rules: [cont-position]
    function: cont
    key: DECFLOAT(34)
    values: [1..101]
    p: 0.14
    dialects:
      firebird-6: {value: 15.0000000000000017217094304040080, type: "DECFLOAT(34)"}

  - id: equal-neighbours-decfloat
    why: The two weights do not sum to 1.
    rules: [cont-formula]
    function: cont
    key: DECFLOAT(34)
    values: [3, 3]
    p: 0.01
    dialects:
      firebird-6: {value: 2.999999999999999997, type: "DECFLOAT(34)"}

  - id: zero-to-ten-decfloat
    why: A tenth of ten.
    rules: [cont-formula]
    function: cont
    key: DECFLOAT(34)
    values: [0, 10]
    p: 0.1
    dialects:
      firebird-6: {value: 1.00000000000000090, type: "DECFLOAT(34)"}

  - id: zero-to-ten-decfloat-desc
    why: The same from the top.
    rules: [cont-formula]
    function: cont
    key: DECFLOAT(34)
    values: [0, 10]
    p: 0.9
    direction: desc
    dialects:
      firebird-6: {value: 1.00000000000000090, type: "DECFLOAT(34)"}

  - id: extreme-bigint-2p53
    why: A whole row is converted too.
    rules: [number-to-double]
    function: cont
    key: BIGINT
    values: [9007199254740993]
    p: 0.5
    dialects:
      firebird-6: {value: 9007199254740992.0, type: "DOUBLE PRECISION"}

  - id: extreme-int128
    why: 39 digits are rounded to 34.
    rules: [cont-formula]
    function: cont
    key: INT128
    values: [170141183460469231731687303715884105726, 170141183460469231731687303715884105727]
    p: 0
    dialects:
      firebird-6: {value: 1.701411834604692317316873037158841E+38, type: "DECFLOAT(34)"}

  - id: extreme-numeric-38
    why: Keys are rounded to 34 digits before they are blended.
    rules: [cont-formula]
    function: cont
    key: NUMERIC(38,10)
    values: [1234567890123456789012345678.0123456789, 1234567890123456789012345679.0123456789]
    p: 0.5
    dialects:
      firebird-6: {value: 1234567890123456789012345678.512346, type: "DECFLOAT(34)"}

  - id: extreme-double-span
    why: A weighted sum does not overflow.
    rules: [result-overflow]
    function: cont
    key: DOUBLE PRECISION
    values: [-1.7e308, 1.7e308]
    p: 0.75
    dialects:
      firebird-6: {value: 8.499999999999999e+307, type: "DOUBLE PRECISION"}

  - id: extreme-decfloat-span
    why: Zero with the largest exponent.
    rules: [cont-formula]
    function: cont
    key: DECFLOAT(34)
    values: [-9E6144, 9E6144]
    p: 0.5
    dialects:
      firebird-6: {value: 0E+6111, type: "DECFLOAT(34)"}

  - id: decfloat-infinity
    why: Infinity propagates.
    rules: [non-finite]
    function: cont
    key: DECFLOAT(34)
    values: [1, Infinity]
    p: 0.5
    dialects:
      firebird-6: {value: Infinity, type: "DECFLOAT(34)"}

  - id: decfloat-both-infinities
    why: A new NaN is an error.
    rules: [non-finite]
    function: cont
    key: DECFLOAT(34)
    values: [-Infinity, Infinity]
    p: 0.5
    dialects:
      firebird-6: {error: invalid-operation, code: 335545141, sqlstate: "22000"}

  - id: decfloat-nan
    why: A NaN that was there propagates.
    rules: [non-finite]
    function: cont
    key: DECFLOAT(34)
    values: [1, NaN, 2]
    p: 0.75
    dialects:
      firebird-6: {value: NaN, type: "DECFLOAT(34)"}

  - id: decfloat-nan-disc
    why: NaN sorts last.
    rules: [nan-order]
    function: disc
    key: DECFLOAT(34)
    values: [1, NaN, 2]
    p: 0.5
    dialects:
      firebird-6: {value: 2, type: "DECFLOAT(34)"}

  - id: x-decfloat-rounding-mode
    why: A tie in the 35th digit goes up.
    rules: [cont-formula]
    function: cont
    key: DECFLOAT(34)
    values: [1000000000000000000000000000000002, 1000000000000000000000000000000003]
    p: 0.5
    dialects:
      firebird-6: {value: 1000000000000000000000000000000003, type: "DECFLOAT(34)"}

  - id: random-4
    why: Random INT128 keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: INT128
    values: [42803727729017092400, -82619479985759, -89552376401839734350469559867809, -3364555676760900527563018579, -39134271482645803148001634727, 6929628378371484, 5609337083176502511487]
    p: 0.56
    direction: desc
    dialects:
      firebird-6: {value: -1211240043633978143047694137.661731, type: "DECFLOAT(34)"}

  - id: random-7
    why: Random DECFLOAT(34) keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: DECFLOAT(34)
    values: [-8327891903558164.3307779507, 4787026.6697699544]
    p: 0.1
    direction: desc
    dialects:
      firebird-6: {value: -832789186047493.1797951078610671901, type: "DECFLOAT(34)"}

  - id: random-8
    why: Random NUMERIC(10,2) keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: NUMERIC(10,2)
    values: [26831.97, -29647894.45, -4409297.56, 5793440.49, 6415999.23]
    p: 0.36
    direction: desc
    dialects:
      firebird-6: {value: 3256132.7412000005, type: "DOUBLE PRECISION"}

  - id: random-9
    why: Random NUMERIC(38,6) keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: NUMERIC(38,6)
    values: [-7179170135.487075, 2801322044300805199619298127.442040, 8705228425607.537155, -88625768608702826605.447987, -609870567791638057756.410490]
    p: 0.8
    dialects:
      firebird-6: {value: 560264408860168508344568085.6615010, type: "DECFLOAT(34)"}

  - id: random-12
    why: Random DOUBLE PRECISION keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: DOUBLE PRECISION
    values: [-2942212.25, -12630143.1875, -15495203.515625, 14193043.078125, 13013843.34375, 11416760.25, 12353615.90625]
    p: 0.31
    dialects:
      firebird-6: {value: -4298522.581250001, type: "DOUBLE PRECISION"}

  - id: random-19
    why: Random NUMERIC(18,4) keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: NUMERIC(18,4)
    values: [-9328.8816, -205612724.9943, 18436.4412, -39658110753.5040, NULL, 900815.5211, 816174.3451, -80928163796.3550]
    p: 0.23
    dialects:
      firebird-6: {value: -24666161502.670315, type: "DOUBLE PRECISION"}

  - id: random-21
    why: Random NUMERIC(4,2) keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: NUMERIC(4,2)
    values: [NULL, NULL, -99.12, NULL, -0.20, -8.09]
    p: 0.84
    direction: desc
    dialects:
      firebird-6: {value: -69.99039999999998, type: "DOUBLE PRECISION"}

  - id: random-24
    why: Random NUMERIC(19,2) keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: NUMERIC(19,2)
    values: [NULL, NULL, 2618576272358772.24, 5644233.12, NULL, -90773981874.12]
    p: 0.47
    direction: desc
    dialects:
      firebird-6: {value: 157114581647105.6059845421528032727, type: "DECFLOAT(34)"}

  - id: random-30
    why: Random DECFLOAT(16) keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: DECFLOAT(16)
    values: [NULL, -64622798143.238, NULL, -140826.359, -64622798143.238, NULL, -75357873192.341]
    p: 0.70
    direction: desc
    dialects:
      firebird-6: {value: -65696305648.148296512162348284625, type: "DECFLOAT(34)"}

  - id: random-36
    why: Random BIGINT keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: BIGINT
    values: [-6796818167626098, 916986562789, 15413957952, -976675106535, 30810616318699, NULL, -272845665, -9634048658815]
    p: 0.057988
    dialects:
      firebird-6: {value: -4435366771482049.0, type: "DOUBLE PRECISION"}

  - id: random-54
    why: Random INTEGER keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: INTEGER
    values: [-691268, NULL, NULL, NULL, -827844211, 30, -5967680]
    p: 0.97
    direction: desc
    dialects:
      firebird-6: {value: -753875323.2100002, type: "DOUBLE PRECISION"}

  - id: random-145
    why: Random SMALLINT keys, where every step of the arithmetic shows.
    rules: [cont-formula]
    function: cont
    key: SMALLINT
    values: [-74, 828, -6572, -8949, 209, 7, 9]
    p: 0.94
    dialects:
      firebird-6: {value: 605.1599999999999, type: "DOUBLE PRECISION"}
