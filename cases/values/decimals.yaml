# Exact decimal keys: scale, sign, and all 38 digits.
format: 1
id: decimals
source: derived
cases:
  - id: whole
    key: NUMERIC(4,0)
    values: [0, 100]
    cases:
      - id: cont-0.29
        why: 0.29 * 100 is 28.999... in doubles, and cutting that gives 28.
        rules: [cont-formula]
        function: cont
        p: 0.29
        derivation: RN = 1.29, so 0.71 * 0 + 0.29 * 100.
        expect: 29
      - id: cont-0.57
        why: 0.57 * 100 falls short in doubles too.
        rules: [cont-formula]
        function: cont
        p: 0.57
        derivation: RN = 1.57, so 0.43 * 0 + 0.57 * 100.
        expect: 57
      - id: cont-0.71-desc
        why: The same result from the top.
        rules: [cont-formula, sort-direction]
        function: cont
        p: 0.71
        direction: desc
        derivation: RN = 1.71, so 0.29 * 100 + 0.71 * 0.
        expect: 29
      - id: cont-0.07
        why: 0.07 * 100 is a hair over, so a cut hides the error.
        rules: [cont-formula]
        function: cont
        p: 0.07
        derivation: RN = 1.07, so 0.93 * 0 + 0.07 * 100.
        expect: 7
      - id: cont-0.005
        why: The result needs a decimal that the key lacks.
        rules: [cont-formula]
        function: cont
        p: 0.005
        derivation: RN = 1.005, so 0.995 * 0 + 0.005 * 100.
        expect: 0.5

  - id: cents
    key: NUMERIC(10,2)
    values: [0.02, 0.01]
    cases:
      - id: cont-0.5
        why: Half a cent needs a third decimal.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 0.01 + 0.5 * 0.02.
        expect: 0.015
      - id: cont-0.9
        why: A cut and a rounding differ here.
        rules: [cont-formula]
        function: cont
        p: 0.9
        derivation: RN = 1.9, so 0.1 * 0.01 + 0.9 * 0.02.
        expect: 0.019
      - id: disc-0.5
        why: DISC keeps the scale.
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 0.01

  - id: cents-negative
    key: NUMERIC(10,2)
    values: [-0.02, -0.01]
    cases:
      - id: cont-0.5
        why: Half a cent below zero.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * -0.02 + 0.5 * -0.01.
        expect: -0.015
      - id: disc-0.5-desc
        why: The greater of two negative keys is the smaller in size.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.5
        direction: desc
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: -0.01

  - id: tenths
    key: NUMERIC(3,1)
    values: [0.1, 0.2, 0.3]
    cases:
      - id: cont-0.25
        why: None of these is a double.
        rules: [cont-formula]
        function: cont
        p: 0.25
        derivation: RN = 1.5, so 0.5 * 0.1 + 0.5 * 0.2.
        expect: 0.15
      - id: cont-1
        why: A whole row must come back as it is.
        rules: [cont-formula]
        function: cont
        p: 1
        derivation: RN = 3 of 3, a whole row.
        expect: 0.3
      - id: disc-1
        why: DISC must give 0.3, not the double near it.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 3 of 3 is the first whose CUME_DIST reaches p.
        expect: 0.3

  - id: equal
    key: NUMERIC(10,2)
    values: [33620.63, 33620.63]
    cases:
      - id: cont-0.03
        why: Between equal keys the result must not drop by a cent.
        rules: [cont-formula]
        function: cont
        p: 0.03
        derivation: RN = 1.03, so 0.97 * 33620.63 + 0.03 * 33620.63.
        expect: 33620.63
      - id: cont-0.17
        why: The same with weights whose doubles do not sum to 1.
        rules: [cont-formula]
        function: cont
        p: 0.17
        derivation: RN = 1.17, so 0.83 * 33620.63 + 0.17 * 33620.63.
        expect: 33620.63

  - id: full-4-digits
    key: NUMERIC(4,2)
    values: [99.99, -99.99]
    cases:
      - id: cont-0.75
        why: hi - lo needs one digit more than NUMERIC(4,2) has.
        rules: [cont-formula]
        function: cont
        p: 0.75
        derivation: RN = 1.75, so 0.25 * -99.99 + 0.75 * 99.99.
        expect: 49.995
      - id: disc-1
        why: All 4 digits must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 99.99
      - id: cont-0
        why: The least NUMERIC(4,2), as a whole row.
        rules: [cont-formula]
        function: cont
        p: 0
        derivation: RN = 1 of 2, a whole row.
        expect: -99.99

  - id: full-9-digits
    key: NUMERIC(9,2)
    values: [9999999.99, -9999999.99]
    cases:
      - id: cont-0.75
        why: hi - lo needs one digit more than NUMERIC(9,2) has.
        rules: [cont-formula]
        function: cont
        p: 0.75
        derivation: RN = 1.75, so 0.25 * -9999999.99 + 0.75 * 9999999.99.
        expect: 4999999.995
      - id: disc-1
        why: All 9 digits must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 9999999.99
      - id: cont-0
        why: The least NUMERIC(9,2), as a whole row.
        rules: [cont-formula]
        function: cont
        p: 0
        derivation: RN = 1 of 2, a whole row.
        expect: -9999999.99

  - id: full-18-digits
    key: NUMERIC(18,2)
    values: [9999999999999999.99, -9999999999999999.99]
    cases:
      - id: cont-0.75
        why: hi - lo needs one digit more than NUMERIC(18,2) has.
        rules: [cont-formula]
        function: cont
        p: 0.75
        derivation: RN = 1.75, so 0.25 * -9999999999999999.99 + 0.75 * 9999999999999999.99.
        expect: 4999999999999999.995
      - id: disc-1
        why: All 18 digits must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 9999999999999999.99
      - id: cont-0
        why: The least NUMERIC(18,2), as a whole row.
        rules: [cont-formula]
        function: cont
        p: 0
        derivation: RN = 1 of 2, a whole row.
        expect: -9999999999999999.99

  - id: full-19-digits
    key: NUMERIC(19,2)
    values: [99999999999999999.99, -99999999999999999.99]
    cases:
      - id: cont-0.75
        why: hi - lo needs one digit more than NUMERIC(19,2) has.
        rules: [cont-formula]
        function: cont
        p: 0.75
        derivation: RN = 1.75, so 0.25 * -99999999999999999.99 + 0.75 * 99999999999999999.99.
        expect: 49999999999999999.995
      - id: disc-1
        why: All 19 digits must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 99999999999999999.99
      - id: cont-0
        why: The least NUMERIC(19,2), as a whole row.
        rules: [cont-formula]
        function: cont
        p: 0
        derivation: RN = 1 of 2, a whole row.
        expect: -99999999999999999.99

  - id: close-18-digits
    key: NUMERIC(18,4)
    values: [99999999999999.9998, 99999999999999.9999, 99999999999999.9997]
    cases:
      - id: disc-0.5
        why: Three keys that are one double.
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: 99999999999999.9998
      - id: disc-0-desc
        why: The greatest of keys that are one double.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0
        direction: desc
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: 99999999999999.9999

  - id: all-decimals
    key: NUMERIC(18,18)
    values: [0.000000000000000001, 0.000000000000000003]
    cases:
      - id: cont-0.5
        why: A result in the 18th decimal.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 0.000000000000000001 + 0.5 * 0.000000000000000003.
        expect: 0.000000000000000002
      - id: disc-1
        why: A key in the 18th decimal.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 0.000000000000000003

  - id: ten-to-the-30
    key: NUMERIC(38,0)
    values: [1000000000000000000000000000001, 1000000000000000000000000000005]
    cases:
      - id: cont-0.5
        why: Through doubles this is off by 2e13 (duckdb/duckdb#24314).
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1000000000000000000000000000001 + 0.5 * 1000000000000000000000000000005.
        expect: 1000000000000000000000000000003
      - id: cont-0.25-desc
        why: The same from the top.
        rules: [cont-formula, sort-direction]
        function: cont
        p: 0.25
        direction: desc
        derivation: RN = 1.25, so 0.75 * 1000000000000000000000000000005 + 0.25 * 1000000000000000000000000000001.
        expect: 1000000000000000000000000000004
      - id: disc-1
        why: 31 digits must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 1000000000000000000000000000005

  - id: full-38-digits
    key: NUMERIC(38,0)
    values: [99999999999999999999999999999999999999, -99999999999999999999999999999999999999]
    cases:
      - id: cont-0.5
        why: hi - lo does not fit 128 bits.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * -99999999999999999999999999999999999999 + 0.5 * 99999999999999999999999999999999999999.
        expect: 0
      - id: cont-1
        why: The greatest NUMERIC(38,0), as a whole row.
        rules: [cont-formula]
        function: cont
        p: 1
        derivation: RN = 2 of 2, a whole row.
        expect: 99999999999999999999999999999999999999
      - id: disc-0
        why: The least NUMERIC(38,0) must come back.
        rules: [disc-position]
        function: disc
        p: 0
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: -99999999999999999999999999999999999999

  - id: top-38-digits
    key: NUMERIC(38,0)
    values: [99999999999999999999999999999999999999, 99999999999999999999999999999999999997]
    cases:
      - id: cont-0.5
        why: lo + hi needs a 39th digit.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 99999999999999999999999999999999999997 + 0.5 * 99999999999999999999999999999999999999.
        expect: 99999999999999999999999999999999999998
      - id: disc-0.5
        why: Keys that differ in the 38th digit.
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 99999999999999999999999999999999999997

  - id: wide-gap
    key: NUMERIC(38,0)
    values: [0, 1000000000000000000000000000010]
    cases:
      - id: cont-0.5
        why: The gap itself has more digits than a double.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 0 + 0.5 * 1000000000000000000000000000010.
        expect: 500000000000000000000000000005
      - id: cont-0.1
        why: So has a tenth of it.
        rules: [cont-formula]
        function: cont
        p: 0.1
        derivation: RN = 1.1, so 0.9 * 0 + 0.1 * 1000000000000000000000000000010.
        expect: 100000000000000000000000000001

  - id: wide-scale
    key: NUMERIC(38,10)
    values: [1234567890123456789012345678.0123456789, 1234567890123456789012345679.0123456789]
    cases:
      - id: cont-0.5
        why: 38 digits on both sides of the point.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1234567890123456789012345678.0123456789 + 0.5 * 1234567890123456789012345679.0123456789.
        expect: 1234567890123456789012345678.5123456789
      - id: disc-1
        why: 38 digits with a scale must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 1234567890123456789012345679.0123456789

  - id: tiny-38-digits
    key: NUMERIC(38,38)
    values: [0.00000000000000000000000000000000000002, 0.00000000000000000000000000000000000004]
    cases:
      - id: cont-0.5
        why: A result in the 38th decimal.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 0.00000000000000000000000000000000000002 + 0.5 * 0.00000000000000000000000000000000000004.
        expect: 0.00000000000000000000000000000000000003
      - id: disc-0
        why: A key in the 38th decimal.
        rules: [disc-position]
        function: disc
        p: 0
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 0.00000000000000000000000000000000000002

  - id: decfloat-exponents
    key: DECFLOAT(34)
    values: [1E+3, -2.50, 0.001, 20, -100]
    cases:
      - id: cont-0.875
        why: Keys with different exponents are blended by value.
        rules: [cont-formula]
        function: cont
        p: 0.875
        derivation: RN = 4.5, so 0.5 * 20 + 0.5 * 1E+3.
        expect: 510
      - id: cont-0.1
        why: The weights must be decimal too.
        rules: [cont-formula]
        function: cont
        p: 0.1
        derivation: RN = 1.4, so 0.6 * -100 + 0.4 * -2.50.
        expect: -61
      - id: disc-0.8
        why: Keys with different exponents are sorted by value.
        rules: [disc-position]
        function: disc
        p: 0.8
        derivation: Row 4 of 5 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.2-desc
        why: The greatest key has the fewest digits.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.2
        direction: desc
        derivation: Row 1 of 5 is the first whose CUME_DIST reaches p.
        expect: 1E+3

  - id: decfloat-34-digits
    key: DECFLOAT(34)
    values: [1000000000000000000000000000000002, 1000000000000000000000000000000004]
    cases:
      - id: cont-0.5
        why: All 34 digits count.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1000000000000000000000000000000002 + 0.5 * 1000000000000000000000000000000004.
        expect: 1000000000000000000000000000000003
      - id: disc-1
        why: All 34 digits must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 1000000000000000000000000000000004

  - id: decfloat-range
    key: DECFLOAT(34)
    values: [1E+6000, 3E+6000, 1E-6000]
    cases:
      - id: cont-0.75
        why: Far beyond the largest double.
        rules: [cont-formula]
        function: cont
        p: 0.75
        derivation: RN = 2.5, so 0.5 * 1E+6000 + 0.5 * 3E+6000.
        expect: 2E+6000
      - id: disc-0
        why: Far below the smallest double.
        rules: [disc-position]
        function: disc
        p: 0
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: 1E-6000

  - id: decfloat-16
    key: DECFLOAT(16)
    values: [9999999999999998, 9999999999999999]
    cases:
      - id: cont-0.5
        why: The result needs a 17th digit.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 9999999999999998 + 0.5 * 9999999999999999.
        expect: 9999999999999998.5
      - id: disc-1
        why: All 16 digits must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 9999999999999999
