# Ties, NULLs, and inputs with one row or none.
format: 1
id: shapes
source: derived
cases:
  - id: one-row
    key: INTEGER
    values: [7]
    cases:
      - id: cont-0
        why: N - 1 is 0, so CONT has no second row to read at p = 0.
        rules: [cont-formula]
        function: cont
        p: 0
        derivation: RN = 1 of 1, a whole row.
        expect: 7
      - id: cont-0.3
        why: N - 1 is 0, so CONT has no second row to read in between.
        rules: [cont-formula]
        function: cont
        p: 0.3
        derivation: RN = 1 of 1, a whole row.
        expect: 7
      - id: cont-1
        why: N - 1 is 0, so CONT has no second row to read at p = 1.
        rules: [cont-formula]
        function: cont
        p: 1
        derivation: RN = 1 of 1, a whole row.
        expect: 7
      - id: cont-0.7-desc
        why: N - 1 is 0, so CONT has no second row to read from the top.
        rules: [cont-formula, sort-direction]
        function: cont
        p: 0.7
        direction: desc
        derivation: RN = 1 of 1, a whole row.
        expect: 7
      - id: disc-0
        why: N - 1 is 0, so DISC has no second row to read at p = 0.
        rules: [disc-position]
        function: disc
        p: 0
        derivation: Row 1 of 1 is the first whose CUME_DIST reaches p.
        expect: 7
      - id: disc-0.3
        why: N - 1 is 0, so DISC has no second row to read in between.
        rules: [disc-position]
        function: disc
        p: 0.3
        derivation: Row 1 of 1 is the first whose CUME_DIST reaches p.
        expect: 7
      - id: disc-1
        why: N - 1 is 0, so DISC has no second row to read at p = 1.
        rules: [disc-position]
        function: disc
        p: 1
        derivation: Row 1 of 1 is the first whose CUME_DIST reaches p.
        expect: 7
      - id: disc-0.7-desc
        why: N - 1 is 0, so DISC has no second row to read from the top.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.7
        direction: desc
        derivation: Row 1 of 1 is the first whose CUME_DIST reaches p.
        expect: 7

  - id: no-rows
    key: INTEGER
    values: []
    cases:
      - id: cont-0.5
        why: CONT over no rows is NULL.
        rules: [cont-formula, empty-input]
        function: cont
        p: 0.5
        derivation: No key is left, so N is 0.
        expect: NULL
      - id: cont-0
        why: CONT over no rows is NULL, also where it could be rewritten to MIN.
        rules: [cont-formula, empty-input]
        function: cont
        p: 0
        derivation: No key is left, so N is 0.
        expect: NULL
      - id: disc-0.5
        why: DISC over no rows is NULL.
        rules: [disc-position, empty-input]
        function: disc
        p: 0.5
        derivation: No key is left, so N is 0.
        expect: NULL
      - id: disc-0
        why: DISC over no rows is NULL, also where it could be rewritten to MIN.
        rules: [disc-position, empty-input]
        function: disc
        p: 0
        derivation: No key is left, so N is 0.
        expect: NULL

  - id: only-nulls
    key: INTEGER
    values: [NULL, NULL, NULL]
    cases:
      - id: cont-0.5
        why: CONT over only NULLs is NULL.
        rules: [cont-formula, empty-input]
        function: cont
        p: 0.5
        derivation: No key is left, so N is 0.
        expect: NULL
      - id: cont-1
        why: CONT over only NULLs is NULL, also where it could be rewritten to MAX.
        rules: [cont-formula, empty-input]
        function: cont
        p: 1
        derivation: No key is left, so N is 0.
        expect: NULL
      - id: disc-0.5
        why: DISC over only NULLs is NULL.
        rules: [disc-position, empty-input]
        function: disc
        p: 0.5
        derivation: No key is left, so N is 0.
        expect: NULL
      - id: disc-1
        why: DISC over only NULLs is NULL, also where it could be rewritten to MAX.
        rules: [disc-position, empty-input]
        function: disc
        p: 1
        derivation: No key is left, so N is 0.
        expect: NULL

  - id: only-null-doubles
    key: DOUBLE PRECISION
    values: [NULL]
    cases:
      - id: cont-0.5
        why: CONT over a NULL double is NULL, not NaN.
        rules: [cont-formula, empty-input]
        function: cont
        p: 0.5
        derivation: No key is left, so N is 0.
        expect: NULL
      - id: disc-0.5
        why: DISC over a NULL double is NULL, not NaN.
        rules: [disc-position, empty-input]
        function: disc
        p: 0.5
        derivation: No key is left, so N is 0.
        expect: NULL

  - id: only-null-decimals
    key: NUMERIC(10,2)
    values: [NULL]
    cases:
      - id: cont-0.5
        why: CONT over a NULL decimal is NULL, not 0.00.
        rules: [cont-formula, empty-input]
        function: cont
        p: 0.5
        derivation: No key is left, so N is 0.
        expect: NULL
      - id: disc-0.5
        why: DISC over a NULL decimal is NULL, not 0.00.
        rules: [disc-position, empty-input]
        function: disc
        p: 0.5
        derivation: No key is left, so N is 0.
        expect: NULL

  - id: only-null-text
    why: DISC over a NULL text is NULL, not an empty text.
    rules: [disc-position, empty-input]
    key: VARCHAR(5)
    values: [NULL]
    derivation: No key is left, so N is 0.
    cases:
      - {id: disc-0.5, function: disc, p: 0.5, expect: NULL}

  - id: only-null-dates
    why: DISC over a NULL date is NULL, not the epoch.
    rules: [disc-position, empty-input]
    key: DATE
    values: [NULL]
    derivation: No key is left, so N is 0.
    cases:
      - {id: disc-0.5, function: disc, p: 0.5, expect: NULL}

  - id: only-null-timestamps
    why: DISC over a NULL timestamp is NULL, not the epoch.
    rules: [disc-position, empty-input]
    key: TIMESTAMP
    values: [NULL]
    derivation: No key is left, so N is 0.
    cases:
      - {id: disc-0.5, function: disc, p: 0.5, expect: NULL}
      - {id: cont-0.5, function: cont, p: 0.5, why: So is CONT., dialects: {duckdb: NULL}}

  - id: nulls-around
    key: INTEGER
    values: [NULL, 30, NULL, 10, 20, NULL]
    cases:
      - id: cont-0
        why: NULLs that sort first must not be row 1.
        rules: [cont-formula, nulls]
        function: cont
        p: 0
        derivation: RN = 1 of 3, a whole row.
        expect: 10
      - id: cont-1
        why: NULLs that sort last must not be row N.
        rules: [cont-formula, nulls]
        function: cont
        p: 1
        derivation: RN = 3 of 3, a whole row.
        expect: 30
      - id: cont-0.5
        why: NULLs must not count in N.
        rules: [cont-formula, nulls]
        function: cont
        p: 0.5
        derivation: RN = 2 of 3, a whole row.
        expect: 20
      - id: cont-0-desc
        why: NULLs must not be row 1 from the top.
        rules: [cont-formula, sort-direction, nulls]
        function: cont
        p: 0
        direction: desc
        derivation: RN = 1 of 3, a whole row.
        expect: 30
      - id: cont-0.4-desc
        why: NULLs must not count in N from the top.
        rules: [cont-formula, sort-direction, nulls]
        function: cont
        p: 0.4
        direction: desc
        derivation: RN = 1.8, so 0.2 * 30 + 0.8 * 20.
        expect: 22
      - id: disc-0
        why: NULLs that sort first must not be row 1.
        rules: [disc-position, nulls]
        function: disc
        p: 0
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: 10
      - id: disc-1
        why: NULLs that sort last must not be row N.
        rules: [disc-position, nulls]
        function: disc
        p: 1
        derivation: Row 3 of 3 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: disc-0.5
        why: NULLs must not count in N.
        rules: [disc-position, nulls]
        function: disc
        p: 0.5
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: 20
      - id: disc-0-desc
        why: NULLs must not be row 1 from the top.
        rules: [disc-position, sort-direction, nulls]
        function: disc
        p: 0
        direction: desc
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: 30
      - id: disc-0.4-desc
        why: NULLs must not count in N from the top.
        rules: [disc-position, sort-direction, nulls]
        function: disc
        p: 0.4
        direction: desc
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: 20

  - id: one-among-nulls
    key: INTEGER
    values: [NULL, 5, NULL]
    cases:
      - id: cont-0.9
        why: One key among NULLs is one row.
        rules: [cont-formula, nulls]
        function: cont
        p: 0.9
        derivation: RN = 1 of 1, a whole row.
        expect: 5
      - id: disc-0.1
        why: One key among NULLs is the answer for any p.
        rules: [disc-position, nulls]
        function: disc
        p: 0.1
        derivation: Row 1 of 1 is the first whose CUME_DIST reaches p.
        expect: 5

  - id: null-among-negatives
    key: INTEGER
    values: [-10, NULL, -20]
    cases:
      - id: cont-1
        why: A NULL read as 0 would be the greatest key.
        rules: [cont-formula, nulls]
        function: cont
        p: 1
        derivation: RN = 2 of 2, a whole row.
        expect: -10
      - id: disc-1
        why: A NULL read as 0 would be returned.
        rules: [disc-position, nulls]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: -10

  - id: zero-is-a-key
    key: INTEGER
    values: [0, NULL, 0, 9]
    cases:
      - id: cont-0.5
        why: Zeros must not be dropped along with NULLs.
        rules: [cont-formula, nulls]
        function: cont
        p: 0.5
        derivation: RN = 2 of 3, a whole row.
        expect: 0
      - id: disc-0.6
        why: Zeros count in N.
        rules: [disc-position, nulls]
        function: disc
        p: 0.6
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: 0

  - id: ties
    key: INTEGER
    values: [5, 1, 9, 1, 5, 1]
    cases:
      - id: cont-0.5
        why: Between two runs of ties.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 3.5, so 0.5 * 1 + 0.5 * 5.
        expect: 3
      - id: cont-0.2
        why: Within a run of ties.
        rules: [cont-formula]
        function: cont
        p: 0.2
        derivation: RN = 2 of 6, a whole row.
        expect: 1
      - id: cont-0.9
        why: From the last tie to a single key.
        rules: [cont-formula]
        function: cont
        p: 0.9
        derivation: RN = 5.5, so 0.5 * 5 + 0.5 * 9.
        expect: 7
      - id: cont-0.3-desc
        why: Within a run of ties from the top.
        rules: [cont-formula, sort-direction]
        function: cont
        p: 0.3
        direction: desc
        derivation: RN = 2.5, so 0.5 * 5 + 0.5 * 5.
        expect: 5
      - id: disc-0.5
        why: Exactly at the end of a run of ties.
        rules: [disc-position]
        function: disc
        p: 0.5
        derivation: Row 3 of 6 is the first whose CUME_DIST reaches p.
        expect: 1
      - id: disc-0.51
        why: Just past a run of ties.
        rules: [disc-position]
        function: disc
        p: 0.51
        derivation: Row 4 of 6 is the first whose CUME_DIST reaches p.
        expect: 5
      - id: disc-0.2
        why: Ties share the CUME_DIST of their last row.
        rules: [disc-position]
        function: disc
        p: 0.2
        derivation: Row 2 of 6 is the first whose CUME_DIST reaches p.
        expect: 1
      - id: disc-0.5-desc
        why: At the end of a run of ties from the top.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.5
        direction: desc
        derivation: Row 3 of 6 is the first whose CUME_DIST reaches p.
        expect: 5
      - id: disc-0.17-desc
        why: Just past the single greatest key.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.17
        direction: desc
        derivation: Row 2 of 6 is the first whose CUME_DIST reaches p.
        expect: 5

  - id: all-equal
    key: INTEGER
    values: [4, 4, 4, 4]
    cases:
      - id: cont-0.37
        why: Equal neighbours give their value, whatever the weights.
        rules: [cont-formula]
        function: cont
        p: 0.37
        derivation: RN = 2.11, so 0.89 * 4 + 0.11 * 4.
        expect: 4
      - id: disc-0.37
        why: A selection algorithm must cope with nothing but ties.
        rules: [disc-position]
        function: disc
        p: 0.37
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: 4

  - id: outlier
    key: INTEGER
    values: [1, 1, 1, 1000000]
    cases:
      - id: cont-0.5
        why: A far key that is not a neighbour must not matter.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 2.5, so 0.5 * 1 + 0.5 * 1.
        expect: 1
      - id: cont-0.75
        why: Equal keys count each time.
        rules: [cont-formula]
        function: cont
        p: 0.75
        derivation: RN = 3.25, so 0.75 * 1 + 0.25 * 1000000.
        expect: 250000.75
      - id: disc-0.75
        why: The outlier starts only past 0.75.
        rules: [disc-position]
        function: disc
        p: 0.75
        derivation: Row 3 of 4 is the first whose CUME_DIST reaches p.
        expect: 1

  - id: signs
    key: INTEGER
    values: [-5, 3, -20, 10, -1]
    cases:
      - id: cont-0.125
        why: Between two negative keys.
        rules: [cont-formula]
        function: cont
        p: 0.125
        derivation: RN = 1.5, so 0.5 * -20 + 0.5 * -5.
        expect: -12.5
      - id: cont-0.625
        why: Across zero.
        rules: [cont-formula]
        function: cont
        p: 0.625
        derivation: RN = 3.5, so 0.5 * -1 + 0.5 * 3.
        expect: 1
      - id: disc-0.2
        why: The least key has the largest size.
        rules: [disc-position]
        function: disc
        p: 0.2
        derivation: Row 1 of 5 is the first whose CUME_DIST reaches p.
        expect: -20
      - id: disc-0.3-desc
        why: Signs and DESC together.
        rules: [disc-position, sort-direction]
        function: disc
        p: 0.3
        direction: desc
        derivation: Row 2 of 5 is the first whose CUME_DIST reaches p.
        expect: 3

  - id: digits
    key: INTEGER
    values: [100, 9, 10, 2]
    cases:
      - id: cont-0.5
        why: As text these numbers sort in another order.
        rules: [cont-formula]
        function: cont
        p: 0.5
        derivation: RN = 2.5, so 0.5 * 9 + 0.5 * 10.
        expect: 9.5
      - id: disc-0.25
        why: As text, 10 would come first.
        rules: [disc-position]
        function: disc
        p: 0.25
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: 2
