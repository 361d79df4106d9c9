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
    columns: {id: INTEGER, g: INTEGER, k: INTEGER, x_int128: INT128}
    rows: &plain-rows
      - [1, 3, 1, -9000000000]
      - [2, 2, 1, 7000000004]
      - [3, 3, 2, -9000000000]
      - [4, 3, 2, 8000000000]
      - [5, 0, 4, NULL]
      - [6, 3, 4, 20]
      - [7, 1, 4, 900]
      - [8, 3, 5, 900]
      - [9, 3, 5, 900]
      - [10, 2, 4, 8000000000]
      - [11, 3, 8, NULL]
      - [12, 3, 8, 7000000004]
      - [13, 3, 2, 5000000000]
      - [14, 4, 7, 8000000000]
      - [15, 4, 9, 7000000004]
      - [16, 4, 2, -48]
  changed:
    columns: {id: INTEGER, g: INTEGER, k: INTEGER, x_int128: INT128}
    rows: *plain-rows
    updated-from: [[2, 2, 1, -9000000000], [9, 3, 5, 8000000000]]
    deleted: [[17, 1, 5, 8000000000], [18, 3, 7, 7000000004]]
  changed_computed:
    columns: &changed_computed-columns
      id: INTEGER
      g: INTEGER
      k: INTEGER
      x_int128_stored: INT128
      x_int128: INT128
    rows: &changed_computed-rows
      - [1, 3, 1, -9000000000, -9000000000]
      - [2, 2, 1, 7000000004, 7000000004]
      - [3, 3, 2, -9000000000, NULL]
      - [4, 3, 2, 8000000000, NULL]
      - [5, 0, 4, NULL, NULL]
      - [6, 3, 4, 20, 20]
      - [7, 1, 4, 900, 900]
      - [8, 3, 5, 900, 900]
      - [9, 3, 5, 900, 900]
      - [10, 2, 4, 8000000000, 8000000000]
      - [11, 3, 8, NULL, NULL]
      - [12, 3, 8, 7000000004, 7000000004]
      - [13, 3, 2, 5000000000, NULL]
      - [14, 4, 7, 8000000000, 8000000000]
      - [15, 4, 9, 7000000004, 7000000004]
      - [16, 4, 2, -48, NULL]
    computed: {x_int128: CASE WHEN k <> 2 THEN x_int128_stored END}
    updated-from: &changed_computed-updated-from
      - [2, 2, 1, -9000000000, -9000000000]
      - [9, 3, 5, 8000000000, 8000000000]
    deleted: &changed_computed-deleted
      - [17, 1, 5, 8000000000, 8000000000]
      - [18, 3, 7, 7000000004, 7000000004]
  indexed:
    columns: {id: INTEGER, g: INTEGER, k: INTEGER, x_int128: INT128}
    rows: *plain-rows
    primary-key: id
    indexes: {x_int128: asc}
  indexed_desc:
    columns: {id: INTEGER, g: INTEGER, k: INTEGER, x_int128: INT128}
    rows: *plain-rows
    indexes: {x_int128: desc}
  not_null:
    columns: {id: INTEGER, g: INTEGER, k: INTEGER, x_int128: INT128}
    rows: &not_null-rows
      - [1, 3, 1, -9000000000]
      - [2, 2, 1, 7000000004]
      - [3, 3, 2, -9000000000]
      - [4, 3, 2, 8000000000]
      - [6, 3, 4, 20]
      - [7, 1, 4, 900]
      - [8, 3, 5, 900]
      - [9, 3, 5, 900]
      - [10, 2, 4, 8000000000]
      - [12, 3, 8, 7000000004]
      - [13, 3, 2, 5000000000]
      - [14, 4, 7, 8000000000]
      - [15, 4, 9, 7000000004]
      - [16, 4, 2, -48]
    not-null: [x_int128]
  plain_computed:
    columns: *changed_computed-columns
    rows: *changed_computed-rows
    computed: {x_int128: CASE WHEN k <> 2 THEN x_int128_stored END}
cases:
  - id: cont-058
    why: These calls, with an expression as the key and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int128 END) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int128 END) AS m2
      FROM indexed_desc GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 900, 900]
        - [2, 7250000003, 8000000000]
        - [3, 20, 7000000004]
        - [4, 7250000003, 8000000000]

  - id: cont-059
    why: These calls, with a column as the key and a NOT NULL column.
    query: >-
      SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int128) AS m1
      FROM not_null WHERE g = 0
    expect:
      rows: [[NULL]]

  - id: cont-060
    why: These calls, with a key from another aggregate and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int128) AS m1
      FROM (SELECT id, g, k, MAX(x_int128) AS x_int128 FROM indexed WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 900], [2, 7750000001], [3, 900], [4, 7750000001]]

  - id: cont-061
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_int128 FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int128) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, 900], [2, 7000000004], [3, -9000000000], [4, 7000000004]]

  - id: cont-062
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int128) AS m1
      FROM changed_computed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 900], [2, 7000000004], [3, -9000000000], [4, 7000000004]]

  - id: cont-063
    why: These calls, with a derived table as the source and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int128) AS m1
      FROM (SELECT id, g, k, x_int128 FROM indexed_desc WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, 900], [2, 7250000003], [3, 20], [4, 7250000003]]

  - id: cont-064
    why: These calls, with a union as the source and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int128) AS m1
      FROM (SELECT id, g, k, x_int128 FROM indexed WHERE k > 2 UNION ALL SELECT id, g, k, x_int128 FROM indexed WHERE
      k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, 900], [2, 7750000001], [3, 900], [4, 7750000001]]

  - id: cont-065
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int128) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_int128 FROM plain WHERE k <> 2) b ON b.kept
      = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 900], [2, 7000000004], [3, -9000000000], [4, 7000000004]]

  - id: cont-068
    why: These calls, with a view as the source and a primary key and an index.
    optional: [frames, exclude]
    views:
      v: SELECT id, g, k, x_int128 FROM indexed WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int128) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT ROW
      AND 2 FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int128) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN UNBOUNDED PRECEDING AND 0 FOLLOWING) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int128) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m3,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int128) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 0 FOLLOWING
      AND 0 FOLLOWING EXCLUDE TIES) AS m4,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int128) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE CURRENT ROW) AS m5,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int128) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN CURRENT ROW AND 2147483646 FOLLOWING EXCLUDE TIES) AS m6,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int128) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m7
      FROM v
    expect:
      rows:
        - [1, NULL, -9000000000, 680, -9000000000, NULL, 1750000676, NULL]
        - [2, NULL, 7000000004, 8000000000, 7000000004, NULL, 7000000004, NULL]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 900, -9000000000, -2249999325, 20, -9000000000, 3500000452, -9000000000]
        - [7, NULL, NULL, NULL, 900, NULL, NULL, NULL]
        - [8, NULL, -6749999775, -2249999985, 900, -6749999775, 5250000228, 460]
        - [9, NULL, -4499999550, -2249999985, 900, -6749999775, 5250000228, 460]
        - [10, NULL, 7000000004, 7000000004, 8000000000, 7000000004, NULL, 7000000004]
        - [11, NULL, -4499999550, 680, NULL, -2249999325, NULL, 900]
        - [12, NULL, -2249999325, 460, 7000000004, -4499999550, 7000000004, 900]
        - [14, 7000000004, 8000000000, 7000000004, 8000000000, NULL, 7750000001, NULL]
        - [15, NULL, 7250000003, 8000000000, 7000000004, 8000000000, 7000000004, 8000000000]

  - id: cont-130
    why: These calls, with a derived table as the source and a primary key and an index.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_CONT(DISTINCT x_int128, 2.5e-1) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_int128 FROM indexed WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 7000000004], [3, -4499999550], [4, 7250000003]]

  - id: cont-131
    why: These calls, with a column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int128 DESC) AS m1
      FROM changed
    expect:
      rows: [[240]]

  - id: cont-143
    why: These calls, with a computed column as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int128) OVER (ORDER BY k RANGE BETWEEN 9223372036854775807
      PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE GROUP) AS m1
      FROM plain_computed
    expect:
      rows:
        - [1, 900]
        - [2, 900]
        - [3, 900]
        - [4, 900]
        - [5, 900]
        - [6, 900]
        - [7, 900]
        - [8, 680]
        - [9, 680]
        - [10, 900]
        - [11, 900]
        - [12, 900]
        - [13, 900]
        - [14, 900]
        - [15, 900]
        - [16, 900]

  - id: cont-163
    why: These calls, with a CTE as the source and a NOT NULL column.
    query: >-
      WITH c AS (SELECT id, g, k, x_int128 FROM not_null WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int128) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[1, 900], [2, 7250000003], [3, 20], [4, 7250000003]]
