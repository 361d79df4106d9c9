# Written by `cd tests && python -m pairs`. Together, these files hold every pair of features that makes sense.
format: 1
id: pairs
source: derived
rules: [cont-position]
type-names: every
checked-under: common
derivation: >-
  The rows of each group or frame are listed as standard SQL says. Of their n keys in order, DISC is the first whose
  place is at least pn, and CONT blends the two around place 1 + p(n-1). MEDIAN is CONT(0.5).
tables:
  plain:
    columns: &plain-columns
      id: INTEGER
      g: INTEGER
      k: INTEGER
      x_decfloat16: DECFLOAT(16)
      x_decfloat34: DECFLOAT(34)
    rows: &plain-rows
      - [1, 3, 1, -5000.4, -6000.8]
      - [2, 2, 1, 700.4, 900.4]
      - [3, 3, 2, -5000.4, -6000.8]
      - [4, 3, 2, 60000, 80000]
      - [5, 0, 4, NULL, NULL]
      - [6, 3, 4, 0.4, 0.8]
      - [7, 1, 4, 2.8, 3.2]
      - [8, 3, 5, 2.8, 3.2]
      - [9, 3, 5, 2.8, 3.2]
      - [10, 2, 4, 60000, 80000]
      - [11, 3, 8, NULL, NULL]
      - [12, 3, 8, 700.4, 900.4]
      - [13, 3, 2, 90, 70]
      - [14, 4, 7, 60000, 80000]
      - [15, 4, 9, 700.4, 900.4]
      - [16, 4, 2, -1.2, -1.6]
  changed:
    columns: *plain-columns
    rows: *plain-rows
    updated-from: [[2, 2, 1, -5000.4, -6000.8], [9, 3, 5, 60000, 80000]]
    deleted: [[17, 1, 5, 60000, 80000], [18, 3, 7, 700.4, 900.4]]
  indexed:
    columns: *plain-columns
    rows: *plain-rows
    primary-key: id
    indexes: {x_decfloat16: asc, x_decfloat34: asc}
  indexed_desc:
    columns: *plain-columns
    rows: *plain-rows
    indexes: {x_decfloat16: desc, x_decfloat34: desc}
  not_null:
    columns: *plain-columns
    rows: &not_null-rows
      - [1, 3, 1, -5000.4, -6000.8]
      - [2, 2, 1, 700.4, 900.4]
      - [3, 3, 2, -5000.4, -6000.8]
      - [4, 3, 2, 60000, 80000]
      - [6, 3, 4, 0.4, 0.8]
      - [7, 1, 4, 2.8, 3.2]
      - [8, 3, 5, 2.8, 3.2]
      - [9, 3, 5, 2.8, 3.2]
      - [10, 2, 4, 60000, 80000]
      - [12, 3, 8, 700.4, 900.4]
      - [13, 3, 2, 90, 70]
      - [14, 4, 7, 60000, 80000]
      - [15, 4, 9, 700.4, 900.4]
      - [16, 4, 2, -1.2, -1.6]
    not-null: [x_decfloat16, x_decfloat34]
  not_null_computed:
    columns: &not_null_computed-columns
      id: INTEGER
      g: INTEGER
      k: INTEGER
      x_decfloat16_stored: DECFLOAT(16)
      x_decfloat34_stored: DECFLOAT(34)
      x_decfloat16: DECFLOAT(16)
      x_decfloat34: DECFLOAT(34)
    rows: &not_null_computed-rows
      - [1, 3, 1, -5000.4, -6000.8, -5000.4, -6000.8]
      - [2, 2, 1, 700.4, 900.4, 700.4, 900.4]
      - [3, 3, 2, -5000.4, -6000.8, NULL, NULL]
      - [4, 3, 2, 60000, 80000, NULL, NULL]
      - [6, 3, 4, 0.4, 0.8, 0.4, 0.8]
      - [7, 1, 4, 2.8, 3.2, 2.8, 3.2]
      - [8, 3, 5, 2.8, 3.2, 2.8, 3.2]
      - [9, 3, 5, 2.8, 3.2, 2.8, 3.2]
      - [10, 2, 4, 60000, 80000, 60000, 80000]
      - [12, 3, 8, 700.4, 900.4, 700.4, 900.4]
      - [13, 3, 2, 90, 70, NULL, NULL]
      - [14, 4, 7, 60000, 80000, 60000, 80000]
      - [15, 4, 9, 700.4, 900.4, 700.4, 900.4]
      - [16, 4, 2, -1.2, -1.6, NULL, NULL]
    not-null: [x_decfloat16_stored, x_decfloat34_stored]
    computed: &not_null_computed-computed
      x_decfloat16: CASE WHEN k <> 2 THEN x_decfloat16_stored END
      x_decfloat34: CASE WHEN k <> 2 THEN x_decfloat34_stored END
cases:
  - id: cont-066
    why: These calls, with a derived table as the source and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decfloat16 DESC) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decfloat34) AS m2,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decfloat34 DESC) AS m3,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decfloat16 DESC) AS m4
      FROM (SELECT id, g, k, x_decfloat16, x_decfloat34 FROM changed WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, 2.8, 3.2, 3.2, 2.8]
        - [2, 700.4, 80000, 20675.3, 15525.3]
        - [3, -5000.4, 900.4, 0.8, 0.4]
        - [4, 700.4, 80000, 20675.3, 15525.3]

  - id: cont-067
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decfloat16 DESC) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decfloat34 DESC) AS m2
      FROM (SELECT id, g, k, MAX(x_decfloat16) AS x_decfloat16, MAX(x_decfloat34) AS x_decfloat34 FROM plain WHERE k
      <> 2 GROUP BY id, g, k) a
    expect:
      rows: [[2.8, 3.2]]

  - id: cont-069
    why: These calls, with a computed column as the key and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decfloat34 DESC) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decfloat16) AS m2
      FROM not_null_computed GROUP BY g
    expect:
      rows: [[1, 3.2, 2.8], [2, 80000, 700.4], [3, 900.4, -5000.4], [4, 80000, 700.4]]

  - id: cont-070
    why: These calls, with a column as the key and a descending index.
    query: >-
      SELECT
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decfloat16 DESC) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decfloat34 DESC) AS m2
      FROM indexed_desc WHERE g = 2
    expect:
      rows: [[15525.3, 900.4]]

  - id: cont-071
    why: These calls, with a key from the NULL side of an outer join and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decfloat16 DESC) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decfloat34 DESC) AS m2
      FROM (SELECT id, g, k FROM indexed) a LEFT JOIN (SELECT id AS kept, x_decfloat16, x_decfloat34 FROM indexed
      WHERE k <> 2) b ON b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, 2.8, 3.2], [2, 60000, 60225.1], [3, 700.4, 3.2], [4, 60000, 60225.1]]

  - id: cont-072
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decfloat16 END DESC) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decfloat34 END DESC) AS m2
      FROM plain GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, 2.8, 3.2], [2, 45175.1, 900.4], [3, 2.8, -6000.8], [4, 45175.1, 900.4]]

  - id: cont-073
    why: These calls, with a union as the source and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decfloat34 DESC) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decfloat16) AS m2
      FROM (SELECT id, g, k, x_decfloat34, x_decfloat16 FROM indexed WHERE k > 2 UNION ALL SELECT id, g, k,
      x_decfloat34, x_decfloat16 FROM indexed WHERE k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, 3.2, 2.8], [2, 80000, 15525.3], [3, 900.4, 0.4], [4, 80000, 15525.3]]

  - id: cont-074
    why: These calls, with a CTE as the source and a NOT NULL column.
    query: >-
      WITH c AS (SELECT id, g, k, x_decfloat34, x_decfloat16 FROM not_null WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decfloat34 DESC) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decfloat16 DESC) AS m2
      FROM c GROUP BY g
    expect:
      rows: [[1, 3.2, 2.8], [2, 60225.1, 45175.1], [3, 3.2, 2.8], [4, 60225.1, 45175.1]]

  - id: cont-075
    why: These calls, with a view as the source and a descending index.
    optional: [frames, exclude]
    views:
      v: SELECT id, g, k, x_decfloat34, x_decfloat16 FROM indexed_desc WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decfloat34 DESC) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE
      BETWEEN 2 PRECEDING AND CURRENT ROW EXCLUDE TIES) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decfloat16 DESC) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS
      BETWEEN CURRENT ROW AND 2 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decfloat16) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND
      0 PRECEDING EXCLUDE TIES) AS m3,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decfloat16 DESC) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE
      BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m4,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decfloat34 DESC) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS
      BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS m5,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decfloat16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m6,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decfloat16) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND
      CURRENT ROW EXCLUDE CURRENT ROW) AS m7,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decfloat16 DESC) OVER (ORDER BY id ROWS BETWEEN 0 PRECEDING AND 0
      PRECEDING EXCLUDE CURRENT ROW) AS m8,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decfloat34) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0
      PRECEDING EXCLUDE GROUP) AS m9,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decfloat34 DESC) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS
      BETWEEN 0 FOLLOWING AND 0 FOLLOWING) AS m10
      FROM v
    expect:
      rows:
        - [1, -6000.8, 700.4, -5000.4, 2.8, 80000, 700.4, 700.4, NULL, NULL, -824.9]
        - [2, 900.4, 2.8, 700.4, 2.8, 80000, 700.4, -5000.4, NULL, NULL, -824.9]
        - [5, NULL, 60000, 700.4, 2.8, 80000, 700.4, 60000, NULL, -6000.8, NULL]
        - [6, NULL, 60000, 700.4, 2.8, 80000, 700.4, 60000, NULL, -6000.8, NULL]
        - [7, NULL, 60000, 700.4, 2.8, 80000, 700.4, 60000, NULL, -6000.8, NULL]
        - [8, 3.2, 60000, 60000, 700.4, 80000, 700.4, 60000, NULL, -6000.8, 3.2]
        - [9, 3.2, 60000, 60000, 700.4, 80000, 700.4, 60000, NULL, -6000.8, 3.2]
        - [10, NULL, 60000, 60000, 2.8, 80000, 700.4, 700.4, NULL, -6000.8, NULL]
        - [11, 80000, 700.4, 60000, 700.4, 80000, 700.4, 60000, NULL, -6000.8, 900.4]
        - [12, 20675.3, 700.4, 60000, 700.4, 80000, 700.4, 60000, NULL, -6000.8, 900.4]
        - [14, 3.2, 700.4, 60000, 700.4, 80000, 30350.2, 60000, NULL, -6000.8, 80000]
        - [15, 900.4, NULL, 60000, NULL, 900.4, 700.4, 60000, NULL, -6000.8, 900.4]

  - id: cont-141
    why: These calls, with a key from the NULL side of an outer join and a NOT NULL column.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decfloat34 DESC) FILTER (WHERE k <> 4) OVER (ORDER BY k
      GROUPS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decfloat34 DESC) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND 2 PRECEDING EXCLUDE TIES) AS m2
      FROM (SELECT id, g, k FROM not_null) a LEFT JOIN (SELECT id AS kept, x_decfloat34 FROM not_null WHERE k <> 2) b
      ON b.kept = a.id
    expect:
      rows:
        - [1, 227.5, NULL]
        - [2, 3.2, NULL]
        - [3, 3.2, NULL]
        - [4, 3.2, NULL]
        - [6, 3.2, -4275.5]
        - [7, 3.2, -4275.5]
        - [8, 227.5, -4275.5]
        - [9, 227.5, -4275.5]
        - [10, 3.2, -4275.5]
        - [12, 3.2, 2]
        - [13, 3.2, NULL]
        - [14, 3.2, 2]
        - [15, 3.2, 2.6]
        - [16, 3.2, NULL]

  - id: cont-152
    why: These calls, with a union as the source and a row that was updated and a row that was deleted.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_CONT(DISTINCT x_decfloat16, 2.5e-1) OVER (ORDER BY id ROWS BETWEEN 9223372036854775807 PRECEDING AND
      9223372036854775807 FOLLOWING) AS m1,
      PERCENTILE_CONT(DISTINCT x_decfloat34, 2.5e-1) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND
      9223372036854775807 FOLLOWING EXCLUDE GROUP) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decfloat16 DESC) OVER (ORDER BY id ROWS BETWEEN
      9223372036854775807 PRECEDING AND UNBOUNDED FOLLOWING) AS m3
      FROM (SELECT id, g, k, x_decfloat16, x_decfloat34 FROM changed WHERE k > 2 UNION ALL SELECT id, g, k,
      x_decfloat16, x_decfloat34 FROM changed WHERE k < 2) u
    expect:
      rows:
        - [1, 0.4, 2.6, 700.4]
        - [2, 0.4, 2.6, 700.4]
        - [5, 0.4, 451.8, 700.4]
        - [6, 0.4, 451.8, 700.4]
        - [7, 0.4, 451.8, 700.4]
        - [8, 0.4, 20675.3, 700.4]
        - [9, 0.4, 20675.3, 700.4]
        - [10, 0.4, 451.8, 700.4]
        - [11, 0.4, 900.4, 700.4]
        - [12, 0.4, 900.4, 700.4]
        - [14, 0.4, 900.4, 700.4]
        - [15, 0.4, NULL, 700.4]

  - id: cont-162
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decfloat34) AS m1
      FROM (SELECT id, g, k, MAX(x_decfloat34) AS x_decfloat34 FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 3.2], [2, 60225.1], [3, 3.2], [4, 60225.1]]

  - id: cont-175
    why: These calls, with an expression as the key and a descending index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decfloat16 END DESC) OVER (ORDER BY k RANGE
      BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m1
      FROM indexed_desc
    expect:
      rows:
        - [1, -5000.4]
        - [2, 0.4]
        - [3, 0.4]
        - [4, 0.4]
        - [5, 2.8]
        - [6, 0.4]
        - [7, 2.8]
        - [8, 2.8]
        - [9, 2.8]
        - [10, 2.8]
        - [11, 700.4]
        - [12, 700.4]
        - [13, 0.4]
        - [14, 700.4]
        - [15, 700.4]
        - [16, 0.4]
