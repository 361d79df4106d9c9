# The window form among the other clauses of a query.
format: 1
id: window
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
  - id: partition
    why: Each partition has its own result, the one of only NULLs too.
    rules: [window-form]
    query: SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) FROM t
    expect: {rows: [[1, 20], [2, 20], [3, 20], [4, 150], [5, 150], [6, 150], [7, NULL], [8, 7]]}

  - id: partition-disc
    why: State from one partition must not leak into the next.
    rules: [window-form]
    query: SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) FROM t
    expect: {rows: [[1, 20], [2, 20], [3, 20], [4, 100], [5, 100], [6, 100], [7, NULL], [8, 7]]}

  - id: partition-descending
    why: DESC must survive the sort by partition.
    rules: [window-form, sort-direction]
    query: SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x DESC) OVER (PARTITION BY g) FROM t
    expect: {rows: [[1, 30], [2, 30], [3, 30], [4, 175], [5, 175], [6, 175], [7, NULL], [8, 7]]}
    derivation: 40, 20, 10 at RN 1.5; 200, 100 at RN 1.25.

  - id: whole-table
    why: An empty OVER is one partition.
    rules: [window-form]
    query: SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER () FROM t
    expect: {rows: [[1, 30], [2, 30], [3, 30], [4, 30], [5, 30], [6, 30], [7, 30], [8, 30]]}

  - id: two-partition-keys
    why: Both partition keys count.
    rules: [window-form]
    query: >-
      SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g, CASE WHEN id IN (1, 3, 5, 7) THEN 1 ELSE 0 END)
      FROM t
    expect: {rows: [[1, 25], [2, 20], [3, 25], [4, 100], [5, 200], [6, 100], [7, NULL], [8, 7]]}
    derivation: Only ids 1 and 3 share a partition with two keys, 10 and 40.

  - id: partition-by-key
    why: Partitioned by the key, each row gets itself.
    rules: [window-form]
    query: SELECT x, PERCENTILE_DISC(0.9) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY x) FROM s
    expect: {rows: [[10, 10], [20, 20], [30, 30], [40, 40], [NULL, NULL]]}

  - id: different-partitions
    why: Two calls with different partitions need two passes.
    rules: [window-form]
    query: >-
      SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g), PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER ()
      FROM t WHERE id IN (1, 2, 4)
    expect: {rows: [[1, 15, 20], [2, 15, 20], [4, 100, 20]]}
    derivation: The keys left are 10 and 20 in group 1, and 100.

  - id: both-directions
    why: Two calls over one partition may sort opposite ways.
    rules: [window-form, sort-direction]
    query: >-
      SELECT x, PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x) OVER (), PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x DESC) OVER ()
      FROM s WHERE x > 10
    expect: {rows: [[20, 20, 40], [30, 20, 40], [40, 20, 40]]}
    derivation: Row 1 of three, from each end.

  - id: different-keys
    why: Two calls over one partition may sort different columns.
    rules: [window-form]
    query: >-
      SELECT id, PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x) OVER (), PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY id) OVER ()
      FROM t WHERE id IN (1, 8)
    expect: {rows: [[1, 7, 1], [8, 7, 1]]}
    derivation: The least x is 7 and the least id is 1.

  - id: beside-ranking
    why: A ranking function with another order must not disturb the call.
    rules: [window-form]
    query: >-
      SELECT id, ROW_NUMBER() OVER (ORDER BY id DESC), PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER ()
      FROM t WHERE g = 1
    expect: {rows: [[1, 3, 15], [2, 2, 15], [3, 1, 15]]}
    derivation: 10, 20, 40 at RN 1.5.

  - id: distance-from-median
    why: A row's own value and its partition's result meet in one expression.
    rules: [window-form]
    query: SELECT id, x - PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) FROM t
    expect: {rows: [[1, -10], [2, 0], [3, 20], [4, -50], [5, 50], [6, NULL], [7, NULL], [8, 0]]}

  - id: distinct-rows
    why: SELECT DISTINCT is how engines without the aggregate form get one row a group.
    rules: [window-form]
    query: SELECT DISTINCT g, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) FROM t
    expect: {rows: [[NULL, 7], [1, 20], [2, 150], [3, NULL]]}

  - id: filtered-outside
    why: A condition outside must not be pushed below the window.
    rules: [window-form, in-subquery]
    query: >-
      SELECT id, m FROM (SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS m
      FROM t) d WHERE id IN (1, 5)
    expect: {rows: [[1, 20], [5, 150]]}

  - id: in-a-view
    why: A view must store both WITHIN GROUP and OVER.
    rules: [window-form, in-view]
    query: SELECT m FROM v WHERE id = 1
    expect: 40
    views: {v: "SELECT id, PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x DESC) OVER (PARTITION BY g) AS m FROM t"}
    derivation: Row 1 of 40, 20, 10.

  - id: in-a-union
    why: The window form may stand in a branch of a union.
    rules: [window-form, in-union]
    query: >-
      SELECT PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x) OVER () FROM s UNION SELECT PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x) OVER ()
      FROM s
    expect: {rows: [10, 40]}

  - id: no-rows
    why: No rows give no rows.
    rules: [window-form]
    query: SELECT PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER () FROM s WHERE x > 100
    expect: {rows: []}

  - id: aggregate-inside-window
    why: A window function may sum the groups' percentiles.
    rules: [window-form, grouping]
    query: SELECT g, SUM(PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x)) OVER () FROM t GROUP BY g
    expect: {rows: [[NULL, 177], [1, 177], [2, 177], [3, 177]]}
    derivation: 7 + 20 + 150.
