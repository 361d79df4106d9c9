# CONT with RN at, just below and just above a whole row.
format: 1
id: cont-boundaries
source: derived
cases:
  - id: 3-rows
    key: INTEGER
    values: [1000, 10, 100]
    cases:
      - id: cont-0.4999
        why: "Just short of row 2 of 3: the gap before it, whose slope differs."
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.4999
        derivation: RN = 1.9998, so 0.0002 * 10 + 0.9998 * 100.
        expect: 99.982
      - id: cont-0.5
        why: RN is exactly 2 of 3, where both weights of the formula would be 0.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.5
        derivation: RN = 2 of 3, a whole row.
        expect: 100
      - id: cont-0.5001
        why: "Just past row 2 of 3: the gap after it."
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.5001
        derivation: RN = 2.0002, so 0.9998 * 100 + 0.0002 * 1000.
        expect: 100.18
      - id: cont-0.4999-desc
        why: "Just short of row 2 of 3 from the top: the gap before it, whose slope differs."
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.4999
        direction: desc
        derivation: RN = 1.9998, so 0.0002 * 1000 + 0.9998 * 100.
        expect: 100.18
      - id: cont-0.5-desc
        why: RN is exactly 2 of 3 from the top, where both weights of the formula would be 0.
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.5
        direction: desc
        derivation: RN = 2 of 3, a whole row.
        expect: 100
      - id: cont-0.5001-desc
        why: "Just past row 2 of 3 from the top: the gap after it."
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.5001
        direction: desc
        derivation: RN = 2.0002, so 0.9998 * 100 + 0.0002 * 10.
        expect: 99.982

  - id: 5-rows
    key: INTEGER
    values: [80, 10, 160, 20, 40]
    cases:
      - id: cont-0.2499
        why: "Just short of row 2 of 5: the gap before it, whose slope differs."
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.2499
        derivation: RN = 1.9996, so 0.0004 * 10 + 0.9996 * 20.
        expect: 19.996
      - id: cont-0.25
        why: RN is exactly 2 of 5, where both weights of the formula would be 0.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.25
        derivation: RN = 2 of 5, a whole row.
        expect: 20
      - id: cont-0.2501
        why: "Just past row 2 of 5: the gap after it."
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.2501
        derivation: RN = 2.0004, so 0.9996 * 20 + 0.0004 * 40.
        expect: 20.008
      - id: cont-0.2499-desc
        why: "Just short of row 2 of 5 from the top: the gap before it, whose slope differs."
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.2499
        direction: desc
        derivation: RN = 1.9996, so 0.0004 * 160 + 0.9996 * 80.
        expect: 80.032
      - id: cont-0.25-desc
        why: RN is exactly 2 of 5 from the top, where both weights of the formula would be 0.
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.25
        direction: desc
        derivation: RN = 2 of 5, a whole row.
        expect: 80
      - id: cont-0.2501-desc
        why: "Just past row 2 of 5 from the top: the gap after it."
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.2501
        direction: desc
        derivation: RN = 2.0004, so 0.9996 * 80 + 0.0004 * 40.
        expect: 79.984
      - id: cont-0.4999
        why: "Just short of row 3 of 5: the gap before it, whose slope differs."
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.4999
        derivation: RN = 2.9996, so 0.0004 * 20 + 0.9996 * 40.
        expect: 39.992
      - id: cont-0.5
        why: RN is exactly 3 of 5, where both weights of the formula would be 0.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.5
        derivation: RN = 3 of 5, a whole row.
        expect: 40
      - id: cont-0.5001
        why: "Just past row 3 of 5: the gap after it."
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.5001
        derivation: RN = 3.0004, so 0.9996 * 40 + 0.0004 * 80.
        expect: 40.016
      - id: cont-0.4999-desc
        why: "Just short of row 3 of 5 from the top: the gap before it, whose slope differs."
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.4999
        direction: desc
        derivation: RN = 2.9996, so 0.0004 * 80 + 0.9996 * 40.
        expect: 40.016
      - id: cont-0.5-desc
        why: RN is exactly 3 of 5 from the top, where both weights of the formula would be 0.
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.5
        direction: desc
        derivation: RN = 3 of 5, a whole row.
        expect: 40
      - id: cont-0.5001-desc
        why: "Just past row 3 of 5 from the top: the gap after it."
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.5001
        direction: desc
        derivation: RN = 3.0004, so 0.9996 * 40 + 0.0004 * 20.
        expect: 39.992
      - id: cont-0.7499
        why: "Just short of row 4 of 5: the gap before it, whose slope differs."
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.7499
        derivation: RN = 3.9996, so 0.0004 * 40 + 0.9996 * 80.
        expect: 79.984
      - id: cont-0.75
        why: RN is exactly 4 of 5, where both weights of the formula would be 0.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.75
        derivation: RN = 4 of 5, a whole row.
        expect: 80
      - id: cont-0.7501
        why: "Just past row 4 of 5: the gap after it."
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.7501
        derivation: RN = 4.0004, so 0.9996 * 80 + 0.0004 * 160.
        expect: 80.032
      - id: cont-0.7499-desc
        why: "Just short of row 4 of 5 from the top: the gap before it, whose slope differs."
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.7499
        direction: desc
        derivation: RN = 3.9996, so 0.0004 * 40 + 0.9996 * 20.
        expect: 20.008
      - id: cont-0.75-desc
        why: RN is exactly 4 of 5 from the top, where both weights of the formula would be 0.
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.75
        direction: desc
        derivation: RN = 4 of 5, a whole row.
        expect: 20
      - id: cont-0.7501-desc
        why: "Just past row 4 of 5 from the top: the gap after it."
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.7501
        direction: desc
        derivation: RN = 4.0004, so 0.9996 * 20 + 0.0004 * 10.
        expect: 19.996

  - id: 4-rows
    key: INTEGER
    values: [10, 20, 30, 40]
    cases:
      - id: cont-0
        why: The least key.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0
        derivation: RN = 1 of 4, a whole row.
        expect: 10
      - id: cont-1
        why: The greatest key; there is no row after it to read.
        rules: [cont-formula, cont-position]
        function: cont
        p: 1
        derivation: RN = 4 of 4, a whole row.
        expect: 40
      - id: cont-0-desc
        why: An engine that carries DESC in the sign of p loses it at 0 (duckdb/duckdb#23692).
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0
        direction: desc
        derivation: RN = 1 of 4, a whole row.
        expect: 40
      - id: cont-1-desc
        why: The least key, from the top.
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 1
        direction: desc
        derivation: RN = 4 of 4, a whole row.
        expect: 10
      - id: cont-0.5
        why: The mean of the two middle rows.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.5
        derivation: RN = 2.5, so 0.5 * 20 + 0.5 * 30.
        expect: 25
      - id: cont-0.5-desc
        why: The median is the same from either end.
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.5
        direction: desc
        derivation: RN = 2.5, so 0.5 * 30 + 0.5 * 20.
        expect: 25
      - id: cont-0.1
        why: Unequal weights, which must not be swapped.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.1
        derivation: RN = 1.3, so 0.7 * 10 + 0.3 * 20.
        expect: 13
      - id: cont-0.1-desc
        why: Unequal weights from the top.
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.1
        direction: desc
        derivation: RN = 1.3, so 0.7 * 40 + 0.3 * 30.
        expect: 37
      - id: cont-0.999999
        why: Almost the last row.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.999999
        derivation: RN = 3.999997, so 0.000003 * 30 + 0.999997 * 40.
        expect: 39.99997
      - id: cont-0.000001
        why: Barely past the first row.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.000001
        derivation: RN = 1.000003, so 0.999997 * 10 + 0.000003 * 20.
        expect: 10.00003

  - id: hundreds
    key: INTEGER
    values: [0, 100, 200, 300]
    cases:
      - id: cont-0.7
        why: The weight is 0.0999... in doubles; cut to six decimals it gives 209.9999 (apache/datafusion#25266).
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.7
        derivation: RN = 3.1, so 0.9 * 200 + 0.1 * 300.
        expect: 210
      - id: cont-0.3-desc
        why: The same point from the top.
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.3
        direction: desc
        derivation: RN = 1.9, so 0.1 * 300 + 0.9 * 200.
        expect: 210
      - id: cont-0.1234567
        why: A weight with seven decimals.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.1234567
        derivation: RN = 1.3703701, so 0.6296299 * 0 + 0.3703701 * 100.
        expect: 37.03701
      - id: cont-0.333333333333
        why: A weight with twelve decimals, just short of a row.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.333333333333
        derivation: RN = 1.999999999999, so 0.000000000001 * 0 + 0.999999999999 * 100.
        expect: 99.9999999999

  - id: 101-rows
    key: INTEGER
    values: [1..101]
    cases:
      - id: cont-0.07
        why: RN is whole, but a hair more in doubles.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.07
        derivation: RN = 8 of 101, a whole row.
        expect: 8
      - id: cont-0.29
        why: RN is whole, but a hair less in doubles.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.29
        derivation: RN = 30 of 101, a whole row.
        expect: 30
      - id: cont-0.57-desc
        why: The same from the top.
        rules: [cont-formula, sort-direction, cont-position]
        function: cont
        p: 0.57
        direction: desc
        derivation: RN = 58 of 101, a whole row.
        expect: 44
      - id: cont-0.995
        why: Between the last two of many rows.
        rules: [cont-formula, cont-position]
        function: cont
        p: 0.995
        derivation: RN = 100.5, so 0.5 * 100 + 0.5 * 101.
        expect: 100.5

  - id: 1000-rows
    key: INTEGER
    values: [1000..1]
    cases:
      - id: cont-0.5
        why: Enough rows for an approximate or sampling method to show.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 500.5, so 0.5 * 500 + 0.5 * 501.
        expect: 500.5
      - id: cont-0.999
        why: The tail, where sketches are least exact.
        rules: [cont-formula]
        function: cont
        p: 0.999
        derivation: RN = 999.001, so 0.999 * 999 + 0.001 * 1000.
        expect: 999.001
      - id: disc-0.001
        why: The first of many rows, exactly at its boundary.
        rules: [disc-position]
        function: disc
        p: 0.001
        derivation: Row 1 of 1000 is the first whose CUME_DIST reaches p.
        expect: 1
      - id: disc-0.9005-desc
        why: Deep into many rows, from the top.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.9005
        direction: desc
        derivation: Row 901 of 1000 is the first whose CUME_DIST reaches p.
        expect: 100
