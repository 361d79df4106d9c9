# p in each spelling that SQL allows. The harness never respells it.
format: 1
id: spellings
source: derived
cases:
  - id: literal
    key: INTEGER
    values: [30, 10, 40, 20]
    cases:
      - id: cont-no-leading-zero
        why: A literal may start at the point.
        rules: [cont-formula, p-reading]
        function: cont
        p: .5
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: disc-no-leading-zero
        why: A literal may start at the point.
        rules: [disc-position, p-reading]
        function: disc
        p: .5
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: cont-extra-zeros
        why: Zeros at either end change nothing.
        rules: [cont-formula, p-reading]
        function: cont
        p: 00.50
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: disc-extra-zeros
        why: Zeros at either end change nothing.
        rules: [disc-position, p-reading]
        function: disc
        p: 00.50
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: cont-plus-sign
        why: A literal may have a sign.
        rules: [cont-formula, p-reading]
        function: cont
        p: +0.5
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: disc-plus-sign
        why: A literal may have a sign.
        rules: [disc-position, p-reading]
        function: disc
        p: +0.5
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: cont-brackets
        why: Brackets leave a constant constant.
        rules: [cont-formula, p-reading]
        function: cont
        p: "(0.5)"
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: disc-brackets
        why: Brackets leave a constant constant.
        rules: [disc-position, p-reading]
        function: disc
        p: "(0.5)"
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: cont-exponent
        why: An exponent makes the literal a double on most engines.
        rules: [cont-formula, p-reading]
        function: cont
        p: 25e-2
        derivation: RN = 1.75, so 0.25 * 10 + 0.75 * 20.
        expect: 17.5
      - id: disc-exponent
        why: An exponent makes the literal a double on most engines.
        rules: [disc-position, p-reading]
        function: disc
        p: 25e-2
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: cont-capital-exponent
        why: The E may be a capital.
        rules: [cont-formula, p-reading]
        function: cont
        p: 2.5E-1
        derivation: RN = 1.75, so 0.25 * 10 + 0.75 * 20.
        expect: 17.5
      - id: disc-capital-exponent
        why: The E may be a capital.
        rules: [disc-position, p-reading]
        function: disc
        p: 2.5E-1
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: cont-positive-exponent
        why: An exponent may have a plus sign.
        rules: [cont-formula, p-reading]
        function: cont
        p: 0.05e+1
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: disc-positive-exponent
        why: An exponent may have a plus sign.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.05e+1
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: cont-17-decimals
        why: More decimals than a double has.
        rules: [cont-formula, p-reading]
        function: cont
        p: 0.50000000000000000
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: disc-17-decimals
        why: More decimals than a double has.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.50000000000000000
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: cont-37-decimals
        why: As many decimals as a 128-bit decimal has.
        rules: [cont-formula, p-reading]
        function: cont
        p: 0.5000000000000000000000000000000000000
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: disc-37-decimals
        why: As many decimals as a 128-bit decimal has.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.5000000000000000000000000000000000000
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: cont-trailing-point
        why: A literal may end at the point.
        rules: [cont-formula, p-reading]
        function: cont
        p: 1.
        derivation: RN = 4 of 4, a whole row.
        expect: 40
      - id: disc-trailing-point
        why: A literal may end at the point.
        rules: [disc-position, p-reading]
        function: disc
        p: 1.
        derivation: Row 4 of 4 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: cont-one-with-decimals
        why: 1 with a scale is still within the range.
        rules: [cont-formula, p-reading]
        function: cont
        p: 1.000
        derivation: RN = 4 of 4, a whole row.
        expect: 40
      - id: disc-one-with-decimals
        why: 1 with a scale is still within the range.
        rules: [disc-position, p-reading]
        function: disc
        p: 1.000
        derivation: Row 4 of 4 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: cont-one-as-double
        why: 1 as a double.
        rules: [cont-formula, p-reading]
        function: cont
        p: 1e0
        derivation: RN = 4 of 4, a whole row.
        expect: 40
      - id: disc-one-as-double
        why: 1 as a double.
        rules: [disc-position, p-reading]
        function: disc
        p: 1e0
        derivation: Row 4 of 4 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: cont-zero-with-decimals
        why: 0 with a scale.
        rules: [cont-formula, p-reading]
        function: cont
        p: 0.0
        derivation: RN = 1 of 4, a whole row.
        expect: 10
      - id: disc-zero-with-decimals
        why: 0 with a scale.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.0
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: cont-negative-zero
        why: "-0.0 is 0: neither out of range nor a sign of DESC."
        rules: [cont-formula, p-reading]
        function: cont
        p: -0.0
        derivation: RN = 1 of 4, a whole row.
        expect: 10
      - id: disc-negative-zero
        why: "-0.0 is 0: neither out of range nor a sign of DESC."
        rules: [disc-position, p-reading]
        function: disc
        p: -0.0
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: cont-negative-zero-double
        why: As a double, -0 has its sign bit set.
        rules: [cont-formula, p-reading]
        function: cont
        p: -0e0
        derivation: RN = 1 of 4, a whole row.
        expect: 10
      - id: disc-negative-zero-double
        why: As a double, -0 has its sign bit set.
        rules: [disc-position, p-reading]
        function: disc
        p: -0e0
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: cont-negative-zero-desc
        why: -0.0 and DESC must not cancel.
        rules: [cont-formula, sort-direction, p-reading]
        function: cont
        p: -0.0
        direction: desc
        derivation: RN = 1 of 4, a whole row.
        expect: 40
      - id: cont-tiny
        why: A tiny p is valid.
        rules: [cont-formula, p-reading]
        function: cont
        p: 0.000000000000000001
        derivation: RN = 1.000000000000000003, so 0.999999999999999997 * 10 + 0.000000000000000003 * 20.
        expect: 10.00000000000000003
      - id: disc-tiny
        why: A tiny p takes the first row.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.000000000000000001
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-almost-one
        why: A p that is 1 as a double takes the last row either way.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.999999999999999999
        derivation: Row 4 of 4 is the first whose CUME_DIST reaches p.
        expect: 40

  - id: expression
    key: INTEGER
    values: [30, 10, 40, 20]
    cases:
      - id: cont-difference
        why: An integer and a decimal in one expression.
        rules: [cont-formula, p-expression]
        function: cont
        p: 1 - 0.25
        derivation: RN = 3.25, so 0.75 * 30 + 0.25 * 40.
        expect: 32.5
      - id: disc-difference
        why: An integer and a decimal in one expression.
        rules: [disc-position, p-expression]
        function: disc
        p: 1 - 0.25
        derivation: Row 3 of 4 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: cont-product
        why: A product has a larger scale.
        rules: [cont-formula, p-expression]
        function: cont
        p: 0.5 * 0.5
        derivation: RN = 1.75, so 0.25 * 10 + 0.75 * 20.
        expect: 17.5
      - id: cont-quotient
        why: A quotient of doubles.
        rules: [cont-formula, p-expression]
        function: cont
        p: 1e0 / 4
        derivation: RN = 1.75, so 0.25 * 10 + 0.75 * 20.
        expect: 17.5
      - id: cont-cast-double
        why: p as a double.
        rules: [cont-formula, p-expression]
        function: cont
        p: CAST(0.5 AS DOUBLE PRECISION)
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: disc-cast-double
        why: p as a double.
        rules: [disc-position, p-expression]
        function: disc
        p: CAST(0.5 AS DOUBLE PRECISION)
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: cont-cast-single
        why: p as a single.
        rules: [cont-formula, p-expression]
        function: cont
        p: CAST(0.5 AS REAL)
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: cont-cast-decimal
        why: p as a narrow decimal.
        rules: [cont-formula, p-expression]
        function: cont
        p: CAST(0.25 AS NUMERIC(3,2))
        derivation: RN = 1.75, so 0.25 * 10 + 0.75 * 20.
        expect: 17.5
      - id: disc-cast-decimal
        why: p as a narrow decimal.
        rules: [disc-position, p-expression]
        function: disc
        p: CAST(0.25 AS NUMERIC(3,2))
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: cont-cast-integer
        why: p as an integer.
        rules: [cont-formula, p-expression]
        function: cont
        p: CAST(1 AS INTEGER)
        derivation: RN = 4 of 4, a whole row.
        expect: 40
      - id: cont-cast-text
        why: Text that is cast is a number.
        rules: [cont-formula, p-expression]
        function: cont
        p: CAST('0.25' AS NUMERIC(5,4))
        derivation: RN = 1.75, so 0.25 * 10 + 0.75 * 20.
        expect: 17.5
      - id: cont-case
        why: A constant CASE.
        rules: [cont-formula, p-expression]
        function: cont
        p: CASE WHEN 1 = 1 THEN 0.75 ELSE 0.25 END
        derivation: RN = 3.25, so 0.75 * 30 + 0.25 * 40.
        expect: 32.5
      - id: cont-coalesce
        why: A NULL inside p that does not reach the function.
        rules: [cont-formula, p-expression]
        function: cont
        p: COALESCE(NULL, 0.25)
        derivation: RN = 1.75, so 0.25 * 10 + 0.75 * 20.
        expect: 17.5
