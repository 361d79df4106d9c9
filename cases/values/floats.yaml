# Binary floating keys: huge, tiny, signed zero, infinities and NaN.
format: 1
id: floats
source: derived
cases:
  - id: span
    key: DOUBLE PRECISION
    values: [1e308, -1e308]
    cases:
      - id: cont-0.5
        why: hi - lo overflows, and the result is 0.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * -1e308 + 0.5 * 1e308.
        expect: 0.0
      - id: cont-0.75
        why: hi - lo overflows, and the result is large but finite.
        rules: [cont-formula]
        function: cont
        p: 0.75
        derivation: RN = 1.75, so 0.25 * -1e308 + 0.75 * 1e308.
        expect: 5e+307
      - id: cont-0.25-desc
        why: lo - hi overflows the other way.
        rules: [cont-formula, sort-direction]
        function: cont
        p: 0.25
        direction: desc
        derivation: RN = 1.25, so 0.75 * 1e308 + 0.25 * -1e308.
        expect: 5e+307
      - id: cont-0
        why: At a whole row, 0 * Infinity must not make NaN.
        rules: [cont-formula]
        function: cont
        p: 0
        derivation: RN = 1 of 2, a whole row.
        expect: -1e+308
      - id: disc-0.5
        why: A huge negative double must come back.
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: -1e308

  - id: top
    key: DOUBLE PRECISION
    values: [1.7976931348623157e308, 1.6e308]
    cases:
      - id: cont-0.5
        why: lo + hi overflows.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1.6e308 + 0.5 * 1.7976931348623157e308.
        expect: 1.6988465674311578e+308
      - id: cont-1
        why: The largest double, as a whole row.
        rules: [cont-formula]
        function: cont
        p: 1
        derivation: RN = 2 of 2, a whole row.
        expect: 1.7976931348623157e+308
      - id: disc-1
        why: The largest double must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 1.7976931348623157e308

  - id: huge
    key: DOUBLE PRECISION
    values: [1e300, 3e300]
    cases:
      - id: cont-0.5
        why: A result far beyond any decimal type.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1e300 + 0.5 * 3e300.
        expect: 2e+300
      - id: cont-0.3
        why: Weights scaled to integers would overflow here.
        rules: [cont-formula]
        function: cont
        p: 0.3
        derivation: RN = 1.3, so 0.7 * 1e300 + 0.3 * 3e300.
        expect: 1.6e+300

  - id: tiny
    key: DOUBLE PRECISION
    values: [3e-300, 1e-300]
    cases:
      - id: cont-0.5
        why: A result far below any fixed scale.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1e-300 + 0.5 * 3e-300.
        expect: 2e-300
      - id: cont-0.1-desc
        why: A tiny result with unequal weights.
        rules: [cont-formula, sort-direction]
        function: cont
        p: 0.1
        direction: desc
        derivation: RN = 1.1, so 0.9 * 3e-300 + 0.1 * 1e-300.
        expect: 2.8000000000000003e-300
      - id: disc-1
        why: A tiny double must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 3e-300

  - id: small
    key: DOUBLE PRECISION
    values: [1e-12, 3e-12]
    cases:
      - id: cont-0.5
        why: A result below ten decimals.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1e-12 + 0.5 * 3e-12.
        expect: 2e-12

  - id: subnormal
    key: DOUBLE PRECISION
    values: [5e-324, 1.5e-323]
    cases:
      - id: cont-0.5
        why: Subnormal keys must not be flushed to zero.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 5e-324 + 0.5 * 1.5e-323.
        expect: 1e-323
      - id: disc-0
        why: The smallest double must come back.
        rules: [disc-position]
        function: disc
        p: 0
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 5e-324

  - id: far-apart
    key: DOUBLE PRECISION
    values: [1e-200, 1, 1e200]
    cases:
      - id: cont-0.5
        why: A whole row between vastly different neighbours must not be touched by them.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 2 of 3, a whole row.
        expect: 1.0
      - id: cont-0.25
        why: The small neighbour is absorbed.
        rules: [cont-formula]
        function: cont
        p: 0.25
        derivation: RN = 1.5, so 0.5 * 1e-200 + 0.5 * 1.
        expect: 0.5
      - id: cont-0
        why: The least key must not be computed as hi - (hi - lo).
        rules: [cont-formula]
        function: cont
        p: 0
        derivation: RN = 1 of 3, a whole row.
        expect: 1e-200
      - id: disc-0.5
        why: The middle of vastly different keys.
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: 1

  - id: adjacent
    key: DOUBLE PRECISION
    values: [1.0000000000000002, 1]
    cases:
      - id: disc-1
        why: Two adjacent doubles must be told apart.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 1.0000000000000002
      - id: disc-0.5-desc
        why: The same from the top.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.5
        direction: desc
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 1.0000000000000002
      - id: cont-0.5
        why: No double lies between the two rows.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1 + 0.5 * 1.0000000000000002.
        expect: 1.0

  - id: seventeen-digits
    key: DOUBLE PRECISION
    values: [0.30000000000000004, 0.1]
    cases:
      - id: disc-1
        why: A double that needs 17 digits must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 0.30000000000000004
      - id: cont-1
        why: The same as a whole row of CONT.
        rules: [cont-formula]
        function: cont
        p: 1
        derivation: RN = 2 of 2, a whole row.
        expect: 0.30000000000000004
      - id: cont-0.3
        why: A result that needs all the digits of a double.
        rules: [cont-formula]
        function: cont
        p: 0.3
        derivation: RN = 1.3, so 0.7 * 0.1 + 0.3 * 0.30000000000000004.
        expect: 0.16000000000000003

  - id: tenths
    key: DOUBLE PRECISION
    values: [0.7, 0.1]
    cases:
      - id: cont-0.3
        why: The two usual formulas round differently here; both are honest.
        rules: [cont-formula]
        function: cont
        p: 0.3
        derivation: RN = 1.3, so 0.7 * 0.1 + 0.3 * 0.7.
        expect: 0.27999999999999997
      - id: cont-0.7-desc
        why: The same point from the top.
        rules: [cont-formula, sort-direction]
        function: cont
        p: 0.7
        direction: desc
        derivation: RN = 1.7, so 0.3 * 0.7 + 0.7 * 0.1.
        expect: 0.27999999999999997

  - id: signed-zero
    key: DOUBLE PRECISION
    values: [0.0, -0.0, 1, -1]
    cases:
      - id: cont-0.5
        why: The two zeros are equal neighbours.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 2.5, so 0.5 * 0.0 + 0.5 * -0.0.
        expect: 0.0
      - id: disc-0.5
        why: Either zero is the second row.
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 0.0
      - id: disc-0.25
        why: A sort by bit pattern puts -0 before -1.
        rules: [disc-position]
        function: disc
        p: 0.25
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: -1
      - id: disc-0.25-desc
        why: And from the top, 1 comes before both zeros.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.25
        direction: desc
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 1

  - id: negatives
    key: DOUBLE PRECISION
    values: [-2.5, 1.5, -100, -0.5]
    cases:
      - id: disc-0.5
        why: A sort by bit pattern reverses negative doubles.
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: -2.5
      - id: cont-0.25
        why: Between two negative doubles.
        rules: [cont-formula]
        function: cont
        p: 0.25
        derivation: RN = 1.75, so 0.25 * -100 + 0.75 * -2.5.
        expect: -26.875

  - id: ten-to-the-8
    key: DOUBLE PRECISION
    values: [1e8, 3e8]
    cases:
      - id: cont-0.5
        why: A round double of nine digits shows a cap on the width.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1e8 + 0.5 * 3e8.
        expect: 200000000.0

  - id: ten-to-the-15
    key: DOUBLE PRECISION
    values: [1e15, 3e15]
    cases:
      - id: cont-0.5
        why: Where doubles start to print with an exponent.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1e15 + 0.5 * 3e15.
        expect: 2000000000000000.0

  - id: ten-to-the-22
    key: DOUBLE PRECISION
    values: [1e22, 3e22]
    cases:
      - id: cont-0.5
        why: The last power of ten that a double holds exactly.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1e22 + 0.5 * 3e22.
        expect: 2e+22

  - id: single
    key: REAL
    values: [2.2, 1.1, 8.8, 4.4]
    cases:
      - id: cont-0.5
        why: Singles are blended by their exact values.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 2.5, so 0.5 * 2.2 + 0.5 * 4.4.
        expect: 3.3000000715255737
      - id: cont-0.1-desc
        why: Singles with unequal weights.
        rules: [cont-formula, sort-direction]
        function: cont
        p: 0.1
        direction: desc
        derivation: RN = 1.3, so 0.7 * 8.8 + 0.3 * 4.4.
        expect: 7.480000162124634
      - id: disc-0.5
        why: DISC must give the single back, not a double near it.
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 2.2

  - id: single-span
    key: REAL
    values: [3e38, -3e38]
    cases:
      - id: cont-0.5
        why: hi - lo overflows a single.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * -3e38 + 0.5 * 3e38.
        expect: 0.0
      - id: disc-1
        why: A huge single must come back.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 3e38

  - id: single-top
    key: REAL
    values: [3e38, 2e38]
    cases:
      - id: cont-0.5
        why: lo + hi overflows a single.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 2e38 + 0.5 * 3e38.
        expect: 2.499999970777447e+38

  - id: single-tiny
    key: REAL
    values: [1e-37, 3e-37]
    cases:
      - id: cont-0.5
        why: A result near the smallest normal single.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1e-37 + 0.5 * 3e-37.
        expect: 1.999999982195158e-37

  - id: infinities
    key: DOUBLE PRECISION
    values: [Infinity, 1, -Infinity, 3, 2]
    cases:
      - id: disc-0
        why: -Infinity sorts first, and is a key like any other.
        rules: [disc-position, infinite-key]
        function: disc
        p: 0
        derivation: Row 1 of 5 is the first whose CUME_DIST reaches p.
        expect: -Infinity
      - id: disc-1
        why: Infinity sorts last.
        rules: [disc-position, infinite-key]
        function: disc
        p: 1
        derivation: Row 5 of 5 is the first whose CUME_DIST reaches p.
        expect: Infinity
      - id: disc-0-desc
        why: Infinity is first from the top.
        rules: [disc-position, sort-direction, infinite-key]
        function: disc
        p: 0
        direction: desc
        derivation: Row 1 of 5 is the first whose CUME_DIST reaches p.
        expect: Infinity
      - id: disc-0.4
        why: Infinities count in N.
        rules: [disc-position, infinite-key]
        function: disc
        p: 0.4
        derivation: Row 2 of 5 is the first whose CUME_DIST reaches p.
        expect: 1
      - id: cont-0.375
        why: Infinities that are not neighbours do not matter.
        rules: [cont-formula, infinite-key]
        function: cont
        p: 0.375
        derivation: RN = 2.5, so 0.5 * 1 + 0.5 * 2.
        expect: 1.5
      - id: cont-0.75
        why: At a whole row, 0 * Infinity from the next row must not make NaN.
        rules: [cont-formula, infinite-key]
        function: cont
        p: 0.75
        derivation: RN = 4 of 5, a whole row.
        expect: 3.0

  - id: toward-infinity
    key: DOUBLE PRECISION
    values: [1, Infinity]
    cases:
      - id: cont-0.5
        why: Halfway to Infinity.
        rules: [non-finite]
        function: cont
        p: 0.5
        derivation: 1 + 0.5 * (Infinity - 1).
        dialects: {postgresql: Infinity}
      - id: cont-1
        why: Infinity as a whole row.
        rules: [non-finite]
        function: cont
        p: 1
        derivation: RN = 2, a whole row.
        dialects: {postgresql: Infinity}
      - id: cont-0.5-desc
        why: From Infinity, a difference makes NaN where a weighted sum does not.
        rules: [non-finite]
        function: cont
        p: 0.5
        direction: desc
        derivation: Infinity + 0.5 * (1 - Infinity).
        dialects: {postgresql: NaN}

  - id: equal-infinities
    key: DOUBLE PRECISION
    values: [Infinity, Infinity]
    cases:
      - id: cont-0.5
        why: Between equal infinities, a difference makes NaN.
        rules: [non-finite]
        function: cont
        p: 0.5
        derivation: Infinity - Infinity is NaN.
        dialects: {postgresql: NaN}

  - id: nan
    key: DOUBLE PRECISION
    values: [4, 3, NaN, 2, 1]
    cases:
      - id: disc-0.2
        why: NaN in the middle of the input breaks a sort that relies on <.
        rules: [nan-order]
        function: disc
        p: 0.2
        derivation: With NaN last, row 1 of 5.
        dialects: {postgresql: 1}
      - id: disc-1
        why: Where NaN sorts.
        rules: [nan-order]
        function: disc
        p: 1
        derivation: With NaN last, row 5 of 5.
        dialects: {postgresql: NaN}
      - id: disc-0-desc
        why: Where NaN sorts from the top.
        rules: [nan-order]
        function: disc
        p: 0
        direction: desc
        derivation: With NaN greatest, row 1 of 5.
        dialects: {postgresql: NaN}
      - id: cont-0.375
        why: NaN counts in N, and spoils no result that is not its neighbour.
        rules: [nan-order]
        function: cont
        p: 0.375
        derivation: RN = 2.5 of 5.
        dialects: {postgresql: 2.5}
      - id: cont-0.875
        why: Between a number and NaN.
        rules: [non-finite]
        function: cont
        p: 0.875
        derivation: RN = 4.5, and row 5 is NaN.
        dialects: {postgresql: NaN}
