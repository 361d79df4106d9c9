# DISC with p at, just below and just above the CUME_DIST of a row.
format: 1
id: disc-boundaries
source: derived
cases:
  - id: 2-rows
    key: INTEGER
    values: [20, 10]
    cases:
      - id: disc-0.499999
        why: "Just below the CUME_DIST of row 1 of 2: still that row."
        rules: [disc-position]
        function: disc
        p: 0.499999
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.5
        why: "Exactly the CUME_DIST of row 1 of 2: \"at least p\" keeps that row."
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.500001
        why: "Just above the CUME_DIST of row 1 of 2: the next row."
        rules: [disc-position]
        function: disc
        p: 0.500001
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.499999-desc
        why: "Just below the CUME_DIST of row 1 of 2 from the top: still that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.499999
        direction: desc
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.5-desc
        why: "Exactly the CUME_DIST of row 1 of 2 from the top: \"at least p\" keeps that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.5
        direction: desc
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.500001-desc
        why: "Just above the CUME_DIST of row 1 of 2 from the top: the next row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.500001
        direction: desc
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0
        why: ceil(0 * 2) is 0, and there is no row 0.
        rules: [disc-position]
        function: disc
        p: 0
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-1
        why: p = 1 is the last of 2 rows, not one past it.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0-desc
        why: ceil(0 * 2) is 0, and there is no row 0 at this end either.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0
        direction: desc
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-1-desc
        why: p = 1 is the last of 2 rows from the top, not one past it.
        rules: [disc-position, sort-direction]
        function: disc
        p: 1
        direction: desc
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.8
        why: Row floor(p(n-1)) stays on the first row until p is 1.
        rules: [disc-position]
        function: disc
        p: 0.8
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 20

  - id: 4-rows
    key: INTEGER
    values: [30, 10, 40, 20]
    cases:
      - id: disc-0.249999
        why: "Just below the CUME_DIST of row 1 of 4: still that row."
        rules: [disc-position]
        function: disc
        p: 0.249999
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.25
        why: "Exactly the CUME_DIST of row 1 of 4: \"at least p\" keeps that row."
        rules: [disc-position]
        function: disc
        p: 0.25
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.250001
        why: "Just above the CUME_DIST of row 1 of 4: the next row."
        rules: [disc-position]
        function: disc
        p: 0.250001
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.249999-desc
        why: "Just below the CUME_DIST of row 1 of 4 from the top: still that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.249999
        direction: desc
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: disc-0.25-desc
        why: "Exactly the CUME_DIST of row 1 of 4 from the top: \"at least p\" keeps that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.25
        direction: desc
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: disc-0.250001-desc
        why: "Just above the CUME_DIST of row 1 of 4 from the top: the next row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.250001
        direction: desc
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: disc-0.499999
        why: "Just below the CUME_DIST of row 2 of 4: still that row."
        rules: [disc-position]
        function: disc
        p: 0.499999
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.5
        why: "Exactly the CUME_DIST of row 2 of 4: \"at least p\" keeps that row."
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.500001
        why: "Just above the CUME_DIST of row 2 of 4: the next row."
        rules: [disc-position]
        function: disc
        p: 0.500001
        derivation: Row 3 of 4 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: disc-0.499999-desc
        why: "Just below the CUME_DIST of row 2 of 4 from the top: still that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.499999
        direction: desc
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: disc-0.5-desc
        why: "Exactly the CUME_DIST of row 2 of 4 from the top: \"at least p\" keeps that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.5
        direction: desc
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: disc-0.500001-desc
        why: "Just above the CUME_DIST of row 2 of 4 from the top: the next row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.500001
        direction: desc
        derivation: Row 3 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.749999
        why: "Just below the CUME_DIST of row 3 of 4: still that row."
        rules: [disc-position]
        function: disc
        p: 0.749999
        derivation: Row 3 of 4 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: disc-0.75
        why: "Exactly the CUME_DIST of row 3 of 4: \"at least p\" keeps that row."
        rules: [disc-position]
        function: disc
        p: 0.75
        derivation: Row 3 of 4 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: disc-0.750001
        why: "Just above the CUME_DIST of row 3 of 4: the next row."
        rules: [disc-position]
        function: disc
        p: 0.750001
        derivation: Row 4 of 4 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: disc-0.749999-desc
        why: "Just below the CUME_DIST of row 3 of 4 from the top: still that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.749999
        direction: desc
        derivation: Row 3 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.75-desc
        why: "Exactly the CUME_DIST of row 3 of 4 from the top: \"at least p\" keeps that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.75
        direction: desc
        derivation: Row 3 of 4 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.750001-desc
        why: "Just above the CUME_DIST of row 3 of 4 from the top: the next row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.750001
        direction: desc
        derivation: Row 4 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0
        why: ceil(0 * 4) is 0, and there is no row 0.
        rules: [disc-position]
        function: disc
        p: 0
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-1
        why: p = 1 is the last of 4 rows, not one past it.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 4 of 4 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: disc-0-desc
        why: ceil(0 * 4) is 0, and there is no row 0 at this end either.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0
        direction: desc
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: disc-1-desc
        why: p = 1 is the last of 4 rows from the top, not one past it.
        rules: [disc-position, sort-direction]
        function: disc
        p: 1
        direction: desc
        derivation: Row 4 of 4 is the first whose CUME_DIST reaches p.
        expect: 10

  - id: 5-rows
    key: INTEGER
    values: [50, 10, 40, 20, 30]
    cases:
      - id: disc-0.199999
        why: "Just below the CUME_DIST of row 1 of 5: still that row."
        rules: [disc-position]
        function: disc
        p: 0.199999
        derivation: Row 1 of 5 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.2
        why: "Exactly the CUME_DIST of row 1 of 5: \"at least p\" keeps that row."
        rules: [disc-position]
        function: disc
        p: 0.2
        derivation: Row 1 of 5 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.200001
        why: "Just above the CUME_DIST of row 1 of 5: the next row."
        rules: [disc-position]
        function: disc
        p: 0.200001
        derivation: Row 2 of 5 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.199999-desc
        why: "Just below the CUME_DIST of row 1 of 5 from the top: still that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.199999
        direction: desc
        derivation: Row 1 of 5 is the first whose CUME_DIST reaches p.
        expect: 50
      - id: disc-0.2-desc
        why: "Exactly the CUME_DIST of row 1 of 5 from the top: \"at least p\" keeps that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.2
        direction: desc
        derivation: Row 1 of 5 is the first whose CUME_DIST reaches p.
        expect: 50
      - id: disc-0.200001-desc
        why: "Just above the CUME_DIST of row 1 of 5 from the top: the next row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.200001
        direction: desc
        derivation: Row 2 of 5 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: disc-0.799999
        why: "Just below the CUME_DIST of row 4 of 5: still that row."
        rules: [disc-position]
        function: disc
        p: 0.799999
        derivation: Row 4 of 5 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: disc-0.8
        why: "Exactly the CUME_DIST of row 4 of 5: \"at least p\" keeps that row."
        rules: [disc-position]
        function: disc
        p: 0.8
        derivation: Row 4 of 5 is the first whose CUME_DIST reaches p.
        expect: 40
      - id: disc-0.800001
        why: "Just above the CUME_DIST of row 4 of 5: the next row."
        rules: [disc-position]
        function: disc
        p: 0.800001
        derivation: Row 5 of 5 is the first whose CUME_DIST reaches p.
        expect: 50

  - id: 10-rows
    key: INTEGER
    values: [10..1]
    cases:
      - id: disc-0.099999
        why: "Just below the CUME_DIST of row 1 of 10: still that row."
        rules: [disc-position]
        function: disc
        p: 0.099999
        derivation: Row 1 of 10 is the first whose CUME_DIST reaches p.
        expect: 1
      - id: disc-0.1
        why: "Exactly the CUME_DIST of row 1 of 10: \"at least p\" keeps that row."
        rules: [disc-position]
        function: disc
        p: 0.1
        derivation: Row 1 of 10 is the first whose CUME_DIST reaches p.
        expect: 1
      - id: disc-0.100001
        why: "Just above the CUME_DIST of row 1 of 10: the next row."
        rules: [disc-position]
        function: disc
        p: 0.100001
        derivation: Row 2 of 10 is the first whose CUME_DIST reaches p.
        expect: 2
      - id: disc-0.099999-desc
        why: "Just below the CUME_DIST of row 1 of 10 from the top: still that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.099999
        direction: desc
        derivation: Row 1 of 10 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.1-desc
        why: "Exactly the CUME_DIST of row 1 of 10 from the top: \"at least p\" keeps that row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.1
        direction: desc
        derivation: Row 1 of 10 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.100001-desc
        why: "Just above the CUME_DIST of row 1 of 10 from the top: the next row."
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.100001
        direction: desc
        derivation: Row 2 of 10 is the first whose CUME_DIST reaches p.
        expect: 9
      - id: disc-0.299999
        why: "Just below the CUME_DIST of row 3 of 10: still that row."
        rules: [disc-position]
        function: disc
        p: 0.299999
        derivation: Row 3 of 10 is the first whose CUME_DIST reaches p.
        expect: 3
      - id: disc-0.3
        why: "Exactly the CUME_DIST of row 3 of 10: \"at least p\" keeps that row."
        rules: [disc-position]
        function: disc
        p: 0.3
        derivation: Row 3 of 10 is the first whose CUME_DIST reaches p.
        expect: 3
      - id: disc-0.300001
        why: "Just above the CUME_DIST of row 3 of 10: the next row."
        rules: [disc-position]
        function: disc
        p: 0.300001
        derivation: Row 4 of 10 is the first whose CUME_DIST reaches p.
        expect: 4
      - id: disc-0.699999
        why: "Just below the CUME_DIST of row 7 of 10: still that row."
        rules: [disc-position]
        function: disc
        p: 0.699999
        derivation: Row 7 of 10 is the first whose CUME_DIST reaches p.
        expect: 7
      - id: disc-0.7
        why: "Exactly the CUME_DIST of row 7 of 10: \"at least p\" keeps that row."
        rules: [disc-position]
        function: disc
        p: 0.7
        derivation: Row 7 of 10 is the first whose CUME_DIST reaches p.
        expect: 7
      - id: disc-0.700001
        why: "Just above the CUME_DIST of row 7 of 10: the next row."
        rules: [disc-position]
        function: disc
        p: 0.700001
        derivation: Row 8 of 10 is the first whose CUME_DIST reaches p.
        expect: 8

  - id: 25-rows
    key: INTEGER
    values: [1..25]
    cases:
      - id: disc-0.28
        why: 0.28 * 25 is whole, but a hair more in doubles.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.28
        derivation: Row 7 of 25 is the first whose CUME_DIST reaches p.
        expect: 7
      - id: disc-0.28-desc
        why: 0.28 * 25 is whole, but a hair more in doubles, counted from the top.
        rules: [disc-position, sort-direction, p-reading]
        function: disc
        p: 0.28
        direction: desc
        derivation: Row 7 of 25 is the first whose CUME_DIST reaches p.
        expect: 19
      - id: disc-0.56
        why: 0.56 * 25 is whole, but a hair more in doubles.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.56
        derivation: Row 14 of 25 is the first whose CUME_DIST reaches p.
        expect: 14
      - id: disc-0.56-desc
        why: 0.56 * 25 is whole, but a hair more in doubles, counted from the top.
        rules: [disc-position, sort-direction, p-reading]
        function: disc
        p: 0.56
        direction: desc
        derivation: Row 14 of 25 is the first whose CUME_DIST reaches p.
        expect: 12

  - id: 50-rows
    key: INTEGER
    values: [1..50]
    cases:
      - id: disc-0.14
        why: 0.14 * 50 is whole, but a hair more in doubles.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.14
        derivation: Row 7 of 50 is the first whose CUME_DIST reaches p.
        expect: 7
      - id: disc-0.14-desc
        why: 0.14 * 50 is whole, but a hair more in doubles, counted from the top.
        rules: [disc-position, sort-direction, p-reading]
        function: disc
        p: 0.14
        direction: desc
        derivation: Row 7 of 50 is the first whose CUME_DIST reaches p.
        expect: 44

  - id: 100-rows
    key: INTEGER
    values: [1..100]
    cases:
      - id: disc-0.07
        why: 0.07 * 100 is whole, but a hair more in doubles.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.07
        derivation: Row 7 of 100 is the first whose CUME_DIST reaches p.
        expect: 7
      - id: disc-0.07-desc
        why: 0.07 * 100 is whole, but a hair more in doubles, counted from the top.
        rules: [disc-position, sort-direction, p-reading]
        function: disc
        p: 0.07
        direction: desc
        derivation: Row 7 of 100 is the first whose CUME_DIST reaches p.
        expect: 94
      - id: disc-0.55
        why: 0.55 * 100 is whole, but a hair more in doubles.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.55
        derivation: Row 55 of 100 is the first whose CUME_DIST reaches p.
        expect: 55
      - id: disc-0.55-desc
        why: 0.55 * 100 is whole, but a hair more in doubles, counted from the top.
        rules: [disc-position, sort-direction, p-reading]
        function: disc
        p: 0.55
        direction: desc
        derivation: Row 55 of 100 is the first whose CUME_DIST reaches p.
        expect: 46
      - id: disc-0.57
        why: 0.57 * 100 is a hair less than 57 in doubles, which a floor gets wrong.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.57
        derivation: Row 57 of 100 is the first whose CUME_DIST reaches p.
        expect: 57
      - id: disc-0.995
        why: "Past the last boundary but one: the last row."
        rules: [disc-position, p-reading]
        function: disc
        p: 0.995
        derivation: Row 100 of 100 is the first whose CUME_DIST reaches p.
        expect: 100
      - id: disc-0.005
        why: "Short of the first boundary: the first row."
        rules: [disc-position, p-reading]
        function: disc
        p: 0.005
        derivation: Row 1 of 100 is the first whose CUME_DIST reaches p.
        expect: 1

  - id: 3-rows
    key: INTEGER
    values: [30, 10, 20]
    cases:
      - id: disc-0.333333
        why: Short of one third, which no decimal reaches.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.333333
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-0.333334
        why: Past one third.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.333334
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.666666666666
        why: Short of two thirds by less than a single-precision float can tell.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.666666666666
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.666666666667
        why: Past two thirds by as little.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.666666666667
        derivation: Row 3 of 3 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: disc-0.33333333333333333334
        why: Past one third by less than a double can tell.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.33333333333333333334
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0.5
        why: The middle of an odd count.
        rules: [disc-position, p-reading]
        function: disc
        p: 0.5
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: 20
