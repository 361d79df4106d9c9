# The case rule/NAME decides the rule NAME: reports show it beside the rule, and `pctcheck infer` asks it.
format: 1
id: rule
source: derived
derivation: >-
  s sorts to 10, 20, 30, 40, so CONT(0.5) is 25 and DISC(0.5) is 20. In t, group 1 holds 10, 20, 40, group 2
  holds 100, 200, group 3 only NULL, and the NULL group 7. Their CONT(0.5) is 20, 150, NULL, 7, and their
  DISC(0.5) is 20, 100, NULL, 7. All of t sorts to 7, 10, 20, 40, 100, 200: CONT(0.5) is 30, DISC(0.5) is 20.
tables:
  s:
    columns: {x: INTEGER}
    rows: [30, 10, NULL, 40, 20]
  t:
    columns: {id: INTEGER, g: INTEGER, p: "NUMERIC(3,2)", x: INTEGER}
    rows:
      - [1, 1, 0.25, 10]
      - [2, 1, 0.25, 20]
      - [3, 1, 0.25, 40]
      - [4, 2, 0.75, 100]
      - [5, 2, 0.75, 200]
      - [6, 2, 0.75, NULL]
      - [7, 3, 0.50, NULL]
      - [8, NULL, 1.00, 7]
cases:
  - id: p-range
    why: A p just above 1 is an error, not the last row.
    rules: [p-range]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: 1.01
    expect: {error: percentile-out-of-range}
    dialects:
      firebird, firebird-6: {error: percentile-out-of-range, code: 335545321, sqlstate: "42000"}
      oceanbase: {error: percentile-out-of-range, code: 30493, sqlstate: "HY000"}
      oceanbase-mysql: {error: percentile-out-of-range, code: 5861, sqlstate: "HY000"}

  - id: p-range/disc-above
    why: DISC checks p as CONT does.
    rules: [p-range]
    function: disc
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: 1.01
    expect: {error: percentile-out-of-range}
    dialects:
      firebird, firebird-6: {error: percentile-out-of-range, code: 335545321, sqlstate: "42000"}
      oceanbase: {error: percentile-out-of-range, code: 30493, sqlstate: "HY000"}

  - id: p-range/cont-below
    why: A negative p is an error, not a way to say DESC.
    rules: [p-range]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: -0.25
    expect: {error: percentile-out-of-range}
    dialects:
      firebird, firebird-6: {error: percentile-out-of-range, code: 335545321, sqlstate: "42000"}
      oceanbase: {error: percentile-out-of-range, code: 30493, sqlstate: "HY000"}

  - id: p-range/disc-below
    why: An engine without DISC also raises here, which must not count as a pass.
    rules: [p-range]
    function: disc
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: -0.25
    expect: {error: percentile-out-of-range}

  - id: p-range/cont-descending
    why: An engine that negates p for DESC must not turn -0.25 into a valid one.
    rules: [p-range]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: -0.25
    direction: desc
    expect: {error: percentile-out-of-range}

  - id: p-range/disc-descending
    why: The upper limit holds under DESC.
    rules: [p-range]
    function: disc
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: 1.25
    direction: desc
    expect: {error: percentile-out-of-range}

  - id: p-range/percent
    why: p is a fraction; 50 does not mean the median.
    rules: [p-range]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: 50
    expect: {error: percentile-out-of-range}

  - id: p-range/minus-one
    why: -1 is the other end of the range that some engines use inside.
    rules: [p-range]
    function: disc
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: -1
    expect: {error: percentile-out-of-range}

  - id: p-range/one-row
    why: With one row RN is 1 whatever p is, and p must still be checked.
    rules: [p-range]
    function: cont
    key: INTEGER
    values: [7]
    p: 2
    expect: {error: percentile-out-of-range}

  - id: p-range/barely-below
    why: A tiny negative p must not be rounded to 0.
    rules: [p-range]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: -0.000000000000000001
    expect: {error: percentile-out-of-range}

  - id: p-range/next-double
    why: The first double above 1 is out of range too.
    rules: [p-range]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: 1.0000000000000002e0
    expect: {error: percentile-out-of-range}

  - id: p-range/zero
    why: The range takes in 0.
    rules: [p-range, p-null, p-typed-null, p-numeric, p-text, p-boolean]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: 0
    expect: 10

  - id: p-range/one
    why: The range takes in 1.
    rules: [p-range]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: 1
    expect: 40

  - id: p-reading
    why: As typed this p is above 1; as a double it is 1.
    rules: [p-reading, p-range]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: 1.00000000000000001
    expect: {error: percentile-out-of-range}
    dialects:
      firebird-6: 40

  - id: p-range-check
    why: Firebird checks p only when a value arrives.
    rules: [p-range-check]
    function: cont
    key: INTEGER
    values: [NULL, NULL]
    p: 2
    expect: {error: percentile-out-of-range}
    dialects:
      firebird, firebird-6, oceanbase-mysql: NULL
      sqlanywhere: {error: percentile-out-of-range}

  - id: p-range-check/no-rows
    why: The same for a table without rows.
    rules: [p-range-check]
    function: cont
    key: INTEGER
    values: []
    p: 2
    expect: {error: percentile-out-of-range}
    dialects:
      firebird, firebird-6, oceanbase-mysql: NULL
      sqlanywhere: {error: percentile-out-of-range}

  - id: p-null
    why: The three vendors part ways on a NULL p.
    rules: [p-null]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: NULL
    expect: {error: percentile-null}
    dialects:
      firebird, firebird-6: NULL
      oceanbase: {error: percentile-null, code: 00600, sqlstate: "HY000"}
      sqlanywhere: {error: percentile-null}
      oceanbase-mysql: {error: percentile-null, code: 1210, sqlstate: "HY000"}

  - id: p-null/disc
    why: DISC treats a NULL p as CONT does.
    rules: [p-null]
    function: disc
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: NULL
    expect: {error: percentile-null}
    dialects:
      firebird, firebird-6: NULL

  - id: p-typed-null
    why: A NULL with a type gets past a check that looks only at the parse tree.
    rules: [p-typed-null]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: CAST(NULL AS DOUBLE PRECISION)
    expect: {error: percentile-null}
    dialects:
      firebird, firebird-6: NULL

  - id: p-text
    why: Firebird converts text; the other two want a number.
    rules: [p-text]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: "'0.5'"
    expect: {error: percentile-type}
    dialects:
      firebird, firebird-6: 25
      oceanbase: {error: percentile-type, code: 00600, sqlstate: "HY000"}

  - id: p-text/no-number
    why: Text that is no number must not count as 0.
    rules: [p-text]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: "'abc'"
    expect: {error: percentile-type}
    dialects:
      firebird, firebird-6: {error: conversion, code: 335544334, sqlstate: "22018"}

  - id: p-boolean
    why: TRUE is no number.
    rules: [p-boolean]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: "TRUE"
    expect: {error: percentile-type}
    dialects:
      firebird, firebird-6: {error: percentile-type, code: 335544334, sqlstate: "22018"}
      oceanbase-mysql: 40

  - id: p-numeric
    why: A date is no number.
    rules: [p-numeric]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: DATE '2020-01-01'
    expect: {error: percentile-type}

  - id: p-expression
    why: A constant need not be a literal.
    rules: [p-expression]
    function: cont
    key: INTEGER
    values: [30, 10, NULL, 40, 20]
    p: 0.25 + 0.25
    expect: 25

  - id: p-subquery
    why: A subquery without outer columns is constant in value, but not in form.
    rules: [p-subquery]
    query: SELECT PERCENTILE_CONT((SELECT MAX(p) FROM t WHERE id = 7)) WITHIN GROUP (ORDER BY x) FROM s
    twin: SELECT PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) FROM s
    expect: {error: percentile-not-constant}
    dialects:
      firebird, firebird-6: 25

  - id: p-column
    why: Only the data makes this p constant in each group, and the vendors do not look at the data.
    rules: [p-column]
    query: SELECT g, PERCENTILE_CONT(p) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
    twin: SELECT g, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
    expect: {error: percentile-not-constant}

  - id: p-column/varying
    why: A p that differs from row to row has no meaning.
    rules: [p-column]
    query: SELECT PERCENTILE_CONT(p) WITHIN GROUP (ORDER BY x) FROM t
    twin: SELECT PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) FROM t
    expect: {error: percentile-not-constant}
    dialects:
      firebird, firebird-6: {error: percentile-not-constant, code: 335545324, sqlstate: "42000"}
      oceanbase: {error: percentile-not-constant, code: 30496, sqlstate: "HY000"}

  - id: p-column/disc
    why: DISC needs a constant p too.
    rules: [p-column]
    query: SELECT PERCENTILE_DISC(p) WITHIN GROUP (ORDER BY x) FROM t
    twin: SELECT PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM t
    expect: {error: percentile-not-constant}

  - id: p-column/in-having
    why: The check also applies outside the select list.
    rules: [p-column]
    query: SELECT g FROM t GROUP BY g HAVING PERCENTILE_CONT(p) WITHIN GROUP (ORDER BY x) > 0
    twin: SELECT g FROM t GROUP BY g HAVING PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) > 0
    expect: {error: percentile-not-constant}

  - id: p-grouping-column
    why: Firebird wants p constant in each group; the other two want a constant.
    rules: [p-grouping-column, p-column, p-aggregate]
    derivation: "Group 1 at 0.25: RN 1.5, so 15. Group 2 at 0.75: RN 1.75, so 175."
    query: SELECT p, PERCENTILE_CONT(p) WITHIN GROUP (ORDER BY x) FROM t GROUP BY p
    twin: SELECT p, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY p
    expect: {error: percentile-not-constant}
    dialects:
      firebird, firebird-6: {rows: [[0.25, 15], [0.50, NULL], [0.75, 175], [1.00, 7]]}
      oceanbase: {error: percentile-not-constant, code: 30496, sqlstate: "HY000"}

  - id: p-partition-column
    why: A PARTITION BY column is constant in each partition.
    rules: [p-partition-column, p-varying]
    derivation: "Group 1 at 0.25: RN 1.5, so 15. Group 2 at 0.75: RN 1.75, so 175."
    query: SELECT id, PERCENTILE_CONT(p) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY p) FROM t
    twin: SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY p) FROM t
    expect: {error: percentile-not-constant}
    dialects:
      firebird, firebird-6: {rows: [[1, 15], [2, 15], [3, 15], [4, 175], [5, 175], [6, 175], [7, NULL], [8, 7]]}

  - id: p-window-column
    why: Here only the data makes p constant in each partition.
    rules: [p-window-column]
    derivation: "Group 1 at 0.25: RN 1.5, so 15. Group 2 at 0.75: RN 1.75, so 175."
    query: SELECT id, PERCENTILE_CONT(p) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) FROM t
    twin: SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) FROM t
    expect: {error: percentile-not-constant}
    dialects:
      firebird, firebird-6: {rows: [[1, 15], [2, 15], [3, 15], [4, 175], [5, 175], [6, 175], [7, NULL], [8, 7]]}

  - id: p-varying
    why: An engine that does not check takes the p of whichever row comes first.
    rules: [p-varying]
    query: SELECT id, PERCENTILE_CONT(p) WITHIN GROUP (ORDER BY x) OVER () FROM t
    twin: SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER () FROM t
    expect: {error: percentile-not-constant}
    dialects:
      firebird-6: {unspecified: it takes the first row's p and which row is first is undefined}

  - id: p-outer-column
    why: A column of an outer query is constant for each run of the subquery.
    rules: [p-outer-column]
    derivation: "s at 0.25: RN 1.75, so 17.5. At 0.75: RN 3.25, so 32.5."
    query: >-
      SELECT o.id, (SELECT DISTINCT PERCENTILE_CONT(o.p) WITHIN GROUP (ORDER BY x) FROM s)
      FROM t o WHERE o.id IN (1, 4)
    twin: >-
      SELECT o.id, (SELECT DISTINCT PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) FROM s)
      FROM t o WHERE o.id IN (1, 4)
    expect: {error: percentile-not-constant}
    dialects:
      firebird, firebird-6: {rows: [[1, 17.5], [4, 32.5]]}

  - id: p-aggregate
    why: An aggregate as p would be an aggregate inside an aggregate.
    rules: [p-aggregate]
    query: SELECT PERCENTILE_CONT(MAX(p)) WITHIN GROUP (ORDER BY x) FROM t
    twin: SELECT PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) FROM t
    expect: {error: nested-aggregate}
    dialects:
      firebird, firebird-6: {error: nested-aggregate, code: 335544826, sqlstate: "42000"}
