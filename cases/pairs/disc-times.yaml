# Written by `cd tests && python -m pairs`. Together, these files hold every pair of features that makes sense.
format: 1
id: pairs
source: derived
rules: [disc-position]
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
      x_date: DATE
      x_time: TIME
      x_timestamp: TIMESTAMP
    rows: &plain-rows
      - [1, 3, 1, 1970-01-02, 00:00:00, 1971-01-01 00:00:01]
      - [2, 2, 1, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [3, 3, 2, 1970-01-02, 00:00:00, 1971-01-01 00:00:01]
      - [4, 3, 2, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [5, 0, 4, NULL, NULL, NULL]
      - [6, 3, 4, 2000-02-29, 09:59:59, 2000-01-01 00:00:00]
      - [7, 1, 4, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [8, 3, 5, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [9, 3, 5, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [10, 2, 4, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [11, 3, 8, NULL, NULL, NULL]
      - [12, 3, 8, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [13, 3, 2, 2024-03-05, 12:30:00, 2024-02-29 20:00:00]
      - [14, 4, 7, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [15, 4, 9, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [16, 4, 2, 1999-12-31, 00:00:01, 1999-12-31 23:59:59]
  changed:
    columns: *plain-columns
    rows: *plain-rows
    updated-from: &changed-updated-from
      - [2, 2, 1, 1970-01-02, 00:00:00, 1971-01-01 00:00:01]
      - [9, 3, 5, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
    deleted: &changed-deleted
      - [17, 1, 5, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [18, 3, 7, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
  changed_computed:
    columns: &changed_computed-columns
      id: INTEGER
      g: INTEGER
      k: INTEGER
      x_date_stored: DATE
      x_time_stored: TIME
      x_timestamp_stored: TIMESTAMP
      x_date: DATE
      x_time: TIME
      x_timestamp: TIMESTAMP
    rows: &changed_computed-rows
      - [1, 3, 1, 1970-01-02, 00:00:00, 1971-01-01 00:00:01, 1970-01-02, 00:00:00, 1971-01-01 00:00:01]
      - [2, 2, 1, 2038-01-20, 20:15:45, 2030-06-15 12:00:01, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [3, 3, 2, 1970-01-02, 00:00:00, 1971-01-01 00:00:01, NULL, NULL, NULL]
      - [4, 3, 2, 2100-03-01, 23:59:59, 2037-12-31 23:59:59, NULL, NULL, NULL]
      - [5, 0, 4, NULL, NULL, NULL, NULL, NULL, NULL]
      - [6, 3, 4, 2000-02-29, 09:59:59, 2000-01-01 00:00:00, 2000-02-29, 09:59:59, 2000-01-01 00:00:00]
      - [7, 1, 4, 2024-03-01, 10:00:00, 2024-02-29 08:00:00, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [8, 3, 5, 2024-03-01, 10:00:00, 2024-02-29 08:00:00, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [9, 3, 5, 2024-03-01, 10:00:00, 2024-02-29 08:00:00, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [10, 2, 4, 2100-03-01, 23:59:59, 2037-12-31 23:59:59, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [11, 3, 8, NULL, NULL, NULL, NULL, NULL, NULL]
      - [12, 3, 8, 2038-01-20, 20:15:45, 2030-06-15 12:00:01, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [13, 3, 2, 2024-03-05, 12:30:00, 2024-02-29 20:00:00, NULL, NULL, NULL]
      - [14, 4, 7, 2100-03-01, 23:59:59, 2037-12-31 23:59:59, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [15, 4, 9, 2038-01-20, 20:15:45, 2030-06-15 12:00:01, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [16, 4, 2, 1999-12-31, 00:00:01, 1999-12-31 23:59:59, NULL, NULL, NULL]
    computed: &changed_computed-computed
      x_date: CASE WHEN k <> 2 THEN x_date_stored END
      x_time: CASE WHEN k <> 2 THEN x_time_stored END
      x_timestamp: CASE WHEN k <> 2 THEN x_timestamp_stored END
    updated-from: &changed_computed-updated-from
      - [2, 2, 1, 1970-01-02, 00:00:00, 1971-01-01 00:00:01, 1970-01-02, 00:00:00, 1971-01-01 00:00:01]
      - [9, 3, 5, 2100-03-01, 23:59:59, 2037-12-31 23:59:59, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
    deleted: &changed_computed-deleted
      - [17, 1, 5, 2100-03-01, 23:59:59, 2037-12-31 23:59:59, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [18, 3, 7, 2038-01-20, 20:15:45, 2030-06-15 12:00:01, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
  indexed:
    columns: *plain-columns
    rows: *plain-rows
    primary-key: id
    indexes: {x_date: asc, x_time: asc, x_timestamp: asc}
  indexed_desc:
    columns: *plain-columns
    rows: *plain-rows
    indexes: {x_date: desc, x_time: desc, x_timestamp: desc}
  not_null:
    columns: *plain-columns
    rows: &not_null-rows
      - [1, 3, 1, 1970-01-02, 00:00:00, 1971-01-01 00:00:01]
      - [2, 2, 1, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [3, 3, 2, 1970-01-02, 00:00:00, 1971-01-01 00:00:01]
      - [4, 3, 2, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [6, 3, 4, 2000-02-29, 09:59:59, 2000-01-01 00:00:00]
      - [7, 1, 4, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [8, 3, 5, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [9, 3, 5, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [10, 2, 4, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [12, 3, 8, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [13, 3, 2, 2024-03-05, 12:30:00, 2024-02-29 20:00:00]
      - [14, 4, 7, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [15, 4, 9, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [16, 4, 2, 1999-12-31, 00:00:01, 1999-12-31 23:59:59]
    not-null: [x_date, x_time, x_timestamp]
  not_null_computed:
    columns: *changed_computed-columns
    rows: &not_null_computed-rows
      - [1, 3, 1, 1970-01-02, 00:00:00, 1971-01-01 00:00:01, 1970-01-02, 00:00:00, 1971-01-01 00:00:01]
      - [2, 2, 1, 2038-01-20, 20:15:45, 2030-06-15 12:00:01, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [3, 3, 2, 1970-01-02, 00:00:00, 1971-01-01 00:00:01, NULL, NULL, NULL]
      - [4, 3, 2, 2100-03-01, 23:59:59, 2037-12-31 23:59:59, NULL, NULL, NULL]
      - [6, 3, 4, 2000-02-29, 09:59:59, 2000-01-01 00:00:00, 2000-02-29, 09:59:59, 2000-01-01 00:00:00]
      - [7, 1, 4, 2024-03-01, 10:00:00, 2024-02-29 08:00:00, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [8, 3, 5, 2024-03-01, 10:00:00, 2024-02-29 08:00:00, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [9, 3, 5, 2024-03-01, 10:00:00, 2024-02-29 08:00:00, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
      - [10, 2, 4, 2100-03-01, 23:59:59, 2037-12-31 23:59:59, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [12, 3, 8, 2038-01-20, 20:15:45, 2030-06-15 12:00:01, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [13, 3, 2, 2024-03-05, 12:30:00, 2024-02-29 20:00:00, NULL, NULL, NULL]
      - [14, 4, 7, 2100-03-01, 23:59:59, 2037-12-31 23:59:59, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
      - [15, 4, 9, 2038-01-20, 20:15:45, 2030-06-15 12:00:01, 2038-01-20, 20:15:45, 2030-06-15 12:00:01]
      - [16, 4, 2, 1999-12-31, 00:00:01, 1999-12-31 23:59:59, NULL, NULL, NULL]
    not-null: [x_date_stored, x_time_stored, x_timestamp_stored]
    computed: *changed_computed-computed
cases:
  - id: disc-003
    why: These calls, with a column as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_time) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_timestamp) AS m4,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_date) AS m5
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL]
        - [1, 10:00:00, 2024-03-01, 10:00:00, 2024-02-29 08:00:00, 2024-03-01]
        - [2, 23:59:59, 2038-01-20, 20:15:45, 2030-06-15 12:00:01, 2100-03-01]
        - [3, 23:59:59, 1970-01-02, 00:00:00, 1971-01-01 00:00:01, 2100-03-01]
        - [4, 23:59:59, 1999-12-31, 00:00:01, 1999-12-31 23:59:59, 2100-03-01]

  - id: disc-008
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_date END) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) AS m2,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) AS m4
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, 2024-03-01, 10:00:00, 2024-02-29 08:00:00, 2024-02-29 08:00:00]
        - [2, 2038-01-20, 23:59:59, 2037-12-31 23:59:59, 2030-06-15 12:00:01]
        - [3, 1970-01-02, 10:00:00, 2030-06-15 12:00:01, 2000-01-01 00:00:00]
        - [4, 2038-01-20, 23:59:59, 2037-12-31 23:59:59, 2030-06-15 12:00:01]

  - id: disc-012
    why: These calls, with a derived table as the source.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_timestamp) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) AS m3
      FROM (SELECT id, g, k, x_time, x_timestamp, x_date FROM plain WHERE k <> 2) d
    expect:
      rows: [[10:00:00, 2024-02-29 08:00:00, 2024-03-01]]

  - id: disc-016
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_time) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_timestamp) AS m3
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_date, x_time, x_timestamp FROM plain WHERE k
      <> 2) b ON b.kept = a.id
    expect:
      rows: [[2024-03-01, 10:00:00, 2024-02-29 08:00:00]]

  - id: disc-020
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_timestamp, x_time, x_date FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_timestamp) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_time) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_date) AS m3
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 2024-02-29 08:00:00, 10:00:00, 2024-03-01]
        - [2, 2030-06-15 12:00:01, 20:15:45, 2038-01-20]
        - [3, 1971-01-01 00:00:01, 09:59:59, 1970-01-02]
        - [4, 2030-06-15 12:00:01, 20:15:45, 2038-01-20]

  - id: disc-021
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_date) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_timestamp) AS m3
      FROM (SELECT id, g, k, x_time, x_date, x_timestamp FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_time,
      x_date, x_timestamp FROM plain WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 10:00:00, 2024-03-01, 2024-02-29 08:00:00]
        - [2, 20:15:45, 2038-01-20, 2037-12-31 23:59:59]
        - [3, 00:00:00, 2000-02-29, 2024-02-29 08:00:00]
        - [4, 20:15:45, 2038-01-20, 2037-12-31 23:59:59]

  - id: disc-022
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_timestamp) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_time) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_date) AS m3
      FROM (SELECT id, g, k, MAX(x_timestamp) AS x_timestamp, MAX(x_time) AS x_time, MAX(x_date) AS x_date FROM plain
      WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 2024-02-29 08:00:00, 10:00:00, 2024-03-01]
        - [2, 2030-06-15 12:00:01, 20:15:45, 2100-03-01]
        - [3, 1971-01-01 00:00:01, 00:00:00, 2024-03-01]
        - [4, 2030-06-15 12:00:01, 20:15:45, 2100-03-01]

  - id: disc-029
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_timestamp, x_date, x_time FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_timestamp) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_date) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_time) AS m3,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_timestamp) AS m4
      FROM v GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, 2024-02-29 08:00:00, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
        - [2, 2037-12-31 23:59:59, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]
        - [3, 2030-06-15 12:00:01, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
        - [4, 2037-12-31 23:59:59, 2100-03-01, 23:59:59, 2037-12-31 23:59:59]

  - id: disc-030
    why: These calls, with a computed column as the key and a NOT NULL column.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_timestamp) AS m3,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_date) AS m4
      FROM not_null_computed
    expect:
      rows: [[10:00:00, 2024-03-01, 2024-02-29 08:00:00, 2038-01-20]]

  - id: disc-042
    why: These calls, with a derived table as the source and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_time) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_timestamp) AS m3
      FROM (SELECT id, g, k, x_date, x_time, x_timestamp FROM changed WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
        - [2, 2038-01-20, 20:15:45, 2037-12-31 23:59:59]
        - [3, 2000-02-29, 09:59:59, 2024-02-29 08:00:00]
        - [4, 2038-01-20, 20:15:45, 2037-12-31 23:59:59]

  - id: disc-043
    why: These calls, with a union as the source and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_timestamp) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_time) AS m2
      FROM (SELECT id, g, k, x_timestamp, x_time FROM indexed WHERE k > 2 UNION ALL SELECT id, g, k, x_timestamp,
      x_time FROM indexed WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 2024-02-29 08:00:00, 10:00:00]
        - [2, 2030-06-15 12:00:01, 20:15:45]
        - [3, 1971-01-01 00:00:01, 09:59:59]
        - [4, 2030-06-15 12:00:01, 20:15:45]

  - id: disc-044
    why: These calls, with a CTE as the source and a descending index.
    query: >-
      WITH c AS (SELECT id, g, k, x_timestamp, x_time FROM indexed_desc WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_timestamp) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_time) AS m2
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 2024-02-29 08:00:00, 10:00:00]
        - [2, 2037-12-31 23:59:59, 23:59:59]
        - [3, 2024-02-29 08:00:00, 20:15:45]
        - [4, 2037-12-31 23:59:59, 23:59:59]

  - id: disc-046
    why: These calls, with a key from the NULL side of an outer join and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_date) AS m1
      FROM (SELECT id, g, k FROM indexed_desc) a LEFT JOIN (SELECT id AS kept, x_date FROM indexed_desc WHERE k <> 2)
      b ON b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2024-03-01], [2, 2100-03-01], [3, 2038-01-20], [4, 2100-03-01]]

  - id: disc-048
    why: These calls, with a union as the source and a NOT NULL column.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_time) AS m1
      FROM (SELECT id, g, k, x_time FROM not_null WHERE k > 2 UNION ALL SELECT id, g, k, x_time FROM not_null WHERE k
      < 2) u
    expect:
      rows: [[10:00:00]]

  - id: disc-051
    why: These calls, with a derived table as the source and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) AS m1
      FROM (SELECT id, g, k, x_date FROM indexed WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2024-03-01], [2, 2038-01-20], [3, 2000-02-29], [4, 2038-01-20]]

  - id: disc-061
    why: These calls, with a view as the source and a NOT NULL column.
    views:
      v: SELECT id, g, k, x_date FROM not_null WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[1, 2024-03-01], [2, 2038-01-20], [3, 2000-02-29], [4, 2038-01-20]]

  - id: disc-088
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_date DESC) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_time DESC) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_timestamp DESC) AS m3
      FROM (SELECT id, g, k, MAX(x_date) AS x_date, MAX(x_time) AS x_time, MAX(x_timestamp) AS x_timestamp FROM plain
      WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 2024-03-01, 10:00:00, 2024-02-29 08:00:00]
        - [2, 2038-01-20, 20:15:45, 2037-12-31 23:59:59]
        - [3, 1970-01-02, 09:59:59, 2024-02-29 08:00:00]
        - [4, 2038-01-20, 20:15:45, 2037-12-31 23:59:59]

  - id: disc-095
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_date) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_time) FILTER (WHERE k <> 4) AS m2
      FROM (SELECT id, g, k, x_date, x_time FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, NULL, NULL]
        - [2, 2038-01-20, 20:15:45]
        - [3, 2024-03-01, 10:00:00]
        - [4, 2100-03-01, 23:59:59]

  - id: disc-103
    why: These calls, with an expression as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) OVER (ORDER BY k RANGE
      BETWEEN 2 PRECEDING AND 2 PRECEDING) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 FOLLOWING) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_date END) FILTER (WHERE k <> 4) OVER (ORDER BY
      id ROWS BETWEEN 0 FOLLOWING AND 0 FOLLOWING) AS m4,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) FILTER (WHERE k <> 4) OVER
      (ORDER BY k GROUPS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS m5,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) OVER (ORDER BY id ROWS
      BETWEEN CURRENT ROW AND 0 FOLLOWING) AS m6,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_date END) FILTER (WHERE k <> 4) OVER (ORDER
      BY k GROUPS BETWEEN 0 PRECEDING AND 0 PRECEDING) AS m7,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) FILTER (WHERE k <> 4) OVER (ORDER
      BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS m8,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_date END) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS m9,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) FILTER (WHERE k <> 4) OVER (ORDER
      BY k RANGE BETWEEN 2 PRECEDING AND UNBOUNDED FOLLOWING) AS m10,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) FILTER (WHERE k <> 4) OVER
      (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 2147483646 FOLLOWING) AS m11
      FROM plain
    expect:
      rows:
        - [1, NULL, 00:00:00, 00:00:00, 1970-01-02, 2024-02-29 08:00:00, 1971-01-01 00:00:01, 2038-01-20, NULL, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [2, NULL, 00:00:00, 00:00:00, 2038-01-20, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 2038-01-20, NULL, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [3, NULL, 00:00:00, 09:59:59, NULL, 2024-02-29 08:00:00, NULL, NULL, 00:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [4, NULL, 00:00:00, 09:59:59, NULL, 2024-02-29 08:00:00, NULL, NULL, 00:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [5, NULL, 09:59:59, 09:59:59, NULL, 2024-02-29 08:00:00, NULL, NULL, 00:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [6, NULL, 09:59:59, 09:59:59, NULL, 2024-02-29 08:00:00, 2000-01-01 00:00:00, NULL, 00:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [7, NULL, 09:59:59, 09:59:59, NULL, 2024-02-29 08:00:00, 2024-02-29 08:00:00, NULL, 00:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [8, NULL, 09:59:59, 10:00:00, 2024-03-01, 2024-02-29 08:00:00, 2024-02-29 08:00:00, 2024-03-01, 00:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [9, NULL, 09:59:59, 10:00:00, 2024-03-01, 2024-02-29 08:00:00, 2024-02-29 08:00:00, 2024-03-01, 00:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [10, NULL, 09:59:59, 09:59:59, NULL, 2024-02-29 08:00:00, 2037-12-31 23:59:59, NULL, 00:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [11, NULL, 10:00:00, 20:15:45, NULL, 2030-06-15 12:00:01, NULL, 2038-01-20, 00:00:00, 2100-03-01, 23:59:59, 2024-02-29 08:00:00]
        - [12, NULL, 10:00:00, 20:15:45, 2038-01-20, 2030-06-15 12:00:01, 2030-06-15 12:00:01, 2038-01-20, 00:00:00, 2100-03-01, 23:59:59, 2024-02-29 08:00:00]
        - [13, NULL, 00:00:00, 09:59:59, NULL, 2024-02-29 08:00:00, NULL, NULL, 00:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [14, 2024-02-29 08:00:00, 09:59:59, 20:15:45, 2100-03-01, 2030-06-15 12:00:01, 2037-12-31 23:59:59, 2100-03-01, 10:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]
        - [15, 2037-12-31 23:59:59, 10:00:00, 20:15:45, 2038-01-20, 2030-06-15 12:00:01, 2030-06-15 12:00:01, 2038-01-20, 10:00:00, 2100-03-01, 23:59:59, 2024-02-29 08:00:00]
        - [16, NULL, 00:00:00, 09:59:59, NULL, 2024-02-29 08:00:00, NULL, NULL, 10:00:00, 2100-03-01, 20:15:45, 2024-02-29 08:00:00]

  - id: disc-111
    why: These calls, with a key from the NULL side of an outer join.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_timestamp) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS
      BETWEEN 2147483646 PRECEDING AND CURRENT ROW) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_date) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 2147483646
      FOLLOWING) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_date) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2
      PRECEDING AND CURRENT ROW) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_time) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_timestamp) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND 0
      FOLLOWING) AS m5,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_time) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND CURRENT ROW)
      AS m6
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_timestamp, x_date, x_time FROM plain WHERE k
      <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, 1971-01-01 00:00:01, 2024-03-01, 2038-01-20, 10:00:00, 2030-06-15 12:00:01, 00:00:00]
        - [2, 1971-01-01 00:00:01, 2024-03-01, 2038-01-20, 10:00:00, 2030-06-15 12:00:01, 00:00:00]
        - [3, 1971-01-01 00:00:01, 2024-03-01, 2038-01-20, 10:00:00, NULL, NULL]
        - [4, 1971-01-01 00:00:01, 2024-03-01, 2038-01-20, 10:00:00, NULL, NULL]
        - [5, 1971-01-01 00:00:01, 2024-03-01, NULL, 10:00:00, 2037-12-31 23:59:59, 09:59:59]
        - [6, 1971-01-01 00:00:01, 2024-03-01, NULL, 10:00:00, 2037-12-31 23:59:59, 09:59:59]
        - [7, 1971-01-01 00:00:01, 2024-03-01, NULL, 10:00:00, 2037-12-31 23:59:59, 09:59:59]
        - [8, 1971-01-01 00:00:01, 2024-03-01, 2024-03-01, 20:15:45, 2024-02-29 08:00:00, 10:00:00]
        - [9, 1971-01-01 00:00:01, 2024-03-01, 2024-03-01, 20:15:45, 2024-02-29 08:00:00, 10:00:00]
        - [10, 1971-01-01 00:00:01, 2024-03-01, NULL, 20:15:45, 2037-12-31 23:59:59, 09:59:59]
        - [11, 2024-02-29 08:00:00, 2038-01-20, 2100-03-01, 20:15:45, 2030-06-15 12:00:01, 20:15:45]
        - [12, 2024-02-29 08:00:00, 2038-01-20, 2100-03-01, 20:15:45, 2030-06-15 12:00:01, 20:15:45]
        - [13, 1971-01-01 00:00:01, 2024-03-01, 2038-01-20, 20:15:45, NULL, NULL]
        - [14, 2024-02-29 08:00:00, 2038-01-20, 2100-03-01, NULL, 2037-12-31 23:59:59, 23:59:59]
        - [15, 2024-02-29 08:00:00, 2038-01-20, 2100-03-01, NULL, 2030-06-15 12:00:01, 20:15:45]
        - [16, 1971-01-01 00:00:01, 2024-03-01, 2038-01-20, NULL, NULL, NULL]

  - id: disc-121
    why: These calls, with an expression as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) OVER (ORDER BY k GROUPS
      BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_date END) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND CURRENT ROW EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) FILTER (WHERE k <> 4) OVER (ORDER BY
      k RANGE BETWEEN 2 PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) FILTER (WHERE k <> 4) OVER
      (ORDER BY k GROUPS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m4,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) FILTER (WHERE k <> 4) OVER (ORDER
      BY k RANGE BETWEEN 0 FOLLOWING AND 0 FOLLOWING EXCLUDE CURRENT ROW) AS m5,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) OVER (ORDER BY id ROWS BETWEEN
      0 FOLLOWING AND 0 FOLLOWING EXCLUDE CURRENT ROW) AS m6,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m7,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_date END) FILTER (WHERE k <> 4) OVER (ORDER BY
      k GROUPS BETWEEN CURRENT ROW AND CURRENT ROW EXCLUDE GROUP) AS m8,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_date END) FILTER (WHERE k <> 4) OVER
      (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 2 FOLLOWING EXCLUDE TIES) AS m9
      FROM plain
    expect:
      rows:
        - [1, 2024-02-29 08:00:00, 2038-01-20, NULL, 2030-06-15 12:00:01, 20:15:45, NULL, 00:00:00, NULL, 1970-01-02]
        - [2, 2024-02-29 08:00:00, 1970-01-02, NULL, 2030-06-15 12:00:01, 00:00:00, NULL, 09:59:59, NULL, 2038-01-20]
        - [3, 2024-02-29 08:00:00, NULL, 20:15:45, 2030-06-15 12:00:01, NULL, NULL, 09:59:59, NULL, 2038-01-20]
        - [4, 2024-02-29 08:00:00, NULL, 20:15:45, 2030-06-15 12:00:01, NULL, NULL, 09:59:59, NULL, 2038-01-20]
        - [5, 2024-02-29 08:00:00, 2000-02-29, NULL, 2030-06-15 12:00:01, NULL, NULL, 10:00:00, NULL, 2024-03-01]
        - [6, 2000-01-01 00:00:00, 2024-03-01, NULL, 2030-06-15 12:00:01, NULL, NULL, 09:59:59, NULL, 2024-03-01]
        - [7, 2024-02-29 08:00:00, 2000-02-29, NULL, 2030-06-15 12:00:01, NULL, NULL, 10:00:00, NULL, 2024-03-01]
        - [8, 2024-02-29 08:00:00, 2024-03-01, NULL, 2037-12-31 23:59:59, 10:00:00, NULL, 10:00:00, NULL, 2038-01-20]
        - [9, 2024-02-29 08:00:00, 2024-03-01, NULL, 2037-12-31 23:59:59, 10:00:00, NULL, 10:00:00, NULL, 2038-01-20]
        - [10, 2024-02-29 08:00:00, 2000-02-29, NULL, 2030-06-15 12:00:01, NULL, NULL, 10:00:00, NULL, 2024-03-01]
        - [11, 2024-02-29 08:00:00, 2038-01-20, 23:59:59, 2030-06-15 12:00:01, 20:15:45, NULL, 20:15:45, NULL, 2038-01-20]
        - [12, 2024-02-29 08:00:00, NULL, 23:59:59, 2030-06-15 12:00:01, NULL, NULL, 20:15:45, NULL, 2038-01-20]
        - [13, 2024-02-29 08:00:00, NULL, 20:15:45, 2030-06-15 12:00:01, NULL, NULL, 09:59:59, NULL, 2038-01-20]
        - [14, 2024-02-29 08:00:00, NULL, 10:00:00, 2030-06-15 12:00:01, NULL, NULL, 20:15:45, NULL, 2038-01-20]
        - [15, 2024-02-29 08:00:00, NULL, 23:59:59, NULL, NULL, NULL, 20:15:45, NULL, 2038-01-20]
        - [16, 2024-02-29 08:00:00, NULL, 20:15:45, 2030-06-15 12:00:01, NULL, NULL, 09:59:59, NULL, 2038-01-20]

  - id: disc-125
    why: These calls, with an expression as the key.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_date END, 0.25) AS m1,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_timestamp END, .75) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_time END, 2.5e-1) AS m3
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 2024-03-01, NULL, 10:00:00]
        - [2, 2038-01-20, 2030-06-15 12:00:01, 20:15:45]
        - [3, 1970-01-02, 2030-06-15 12:00:01, 00:00:00]
        - [4, 2038-01-20, 2037-12-31 23:59:59, 20:15:45]

  - id: disc-144
    why: These calls, with a key from another aggregate and a descending index.
    optional: [distinct]
    query: >-
      SELECT
      PERCENTILE_DISC(DISTINCT x_date, 0.25) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, MAX(x_date) AS x_date FROM indexed_desc WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows: [[1970-01-02]]

  - id: disc-146
    why: These calls, with a computed column as the key and a NOT NULL column.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_DISC(DISTINCT x_date, 0.25) AS m1
      FROM not_null_computed GROUP BY g
    expect:
      rows: [[1, 2024-03-01], [2, 2038-01-20], [3, 1970-01-02], [4, 2038-01-20]]

  - id: disc-153
    why: These calls, with a column as the key and a primary key and an index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_timestamp) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      9223372036854775807 FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_time) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      9223372036854775807 PRECEDING AND UNBOUNDED FOLLOWING) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_date) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      9223372036854775807 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m3
      FROM indexed
    expect:
      rows:
        - [1, 2000-01-01 00:00:00, 00:00:00, 1999-12-31]
        - [2, 2000-01-01 00:00:00, 00:00:00, 2024-03-01]
        - [3, 2024-02-29 08:00:00, 00:00:00, 1970-01-02]
        - [4, 2024-02-29 08:00:00, 00:00:00, 2024-03-01]
        - [5, 1999-12-31 23:59:59, 00:00:00, 1999-12-31]
        - [6, 1999-12-31 23:59:59, 00:00:00, 1999-12-31]
        - [7, 1999-12-31 23:59:59, 00:00:00, 1999-12-31]
        - [8, 1999-12-31 23:59:59, 00:00:00, 1999-12-31]
        - [9, 1999-12-31 23:59:59, 00:00:00, 1999-12-31]
        - [10, 1999-12-31 23:59:59, 00:00:00, 1999-12-31]
        - [11, 2000-01-01 00:00:00, 00:00:00, 1999-12-31]
        - [12, 2000-01-01 00:00:00, 00:00:00, 1999-12-31]
        - [13, 2024-02-29 08:00:00, 00:00:00, 2024-03-01]
        - [14, 2000-01-01 00:00:00, 00:00:00, 1999-12-31]
        - [15, 2000-01-01 00:00:00, 00:00:00, 1999-12-31]
        - [16, 2024-02-29 08:00:00, 00:00:00, 1999-12-31]

  - id: disc-175
    why: These calls, with a union as the source and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_timestamp DESC) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_timestamp FROM changed WHERE k > 2 UNION ALL SELECT id, g, k, x_timestamp FROM changed
      WHERE k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 2030-06-15 12:00:01], [3, 2024-02-29 08:00:00], [4, 2030-06-15 12:00:01]]

  - id: disc-179
    why: These calls, with an expression as the key and a row that was updated and a row that was deleted.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_timestamp END, 0.25) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN 0 PRECEDING AND 0 PRECEDING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) FILTER (WHERE k <> 4) OVER
      (PARTITION BY g ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND CURRENT ROW) AS m2,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_date END, 0) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2
      PRECEDING AND UNBOUNDED FOLLOWING) AS m3,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_time END, 1) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      2147483646 PRECEDING AND 2147483646 PRECEDING) AS m4,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_date END, 2.5e-1) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN
      2147483646 FOLLOWING AND UNBOUNDED FOLLOWING) AS m5,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_date END, 1) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m6,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_date END) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN 2147483646 PRECEDING AND CURRENT ROW) AS m7,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) FILTER (WHERE k <> 4) OVER
      (PARTITION BY g ORDER BY id ROWS BETWEEN CURRENT ROW AND 2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m8,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_timestamp END, 2.5e-1) FILTER (WHERE k <> 4) OVER (PARTITION BY
      g ORDER BY k RANGE BETWEEN 2 PRECEDING AND 2 FOLLOWING EXCLUDE CURRENT ROW) AS m9,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m10
      FROM changed
    expect:
      rows:
        - [1, NULL, 1971-01-01 00:00:01, 1970-01-02, NULL, NULL, 1970-01-02, 1970-01-02, 20:15:45, NULL, 09:59:59]
        - [2, NULL, 2030-06-15 12:00:01, 2038-01-20, NULL, NULL, 2038-01-20, 2038-01-20, NULL, NULL, 20:15:45]
        - [3, NULL, 1971-01-01 00:00:01, 1970-01-02, NULL, NULL, 1970-01-02, 1970-01-02, 20:15:45, 1971-01-01 00:00:01, 09:59:59]
        - [4, NULL, 1971-01-01 00:00:01, 1970-01-02, NULL, NULL, 1970-01-02, 1970-01-02, 20:15:45, 1971-01-01 00:00:01, 09:59:59]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, NULL, 1971-01-01 00:00:01, 1970-01-02, NULL, NULL, 2000-02-29, 2000-02-29, 20:15:45, 2024-02-29 08:00:00, 09:59:59]
        - [7, NULL, NULL, 2024-03-01, NULL, NULL, 2024-03-01, 2024-03-01, NULL, NULL, 10:00:00]
        - [8, 2024-02-29 08:00:00, 1971-01-01 00:00:01, 2000-02-29, NULL, NULL, 2024-03-01, 2024-03-01, 20:15:45, 2024-02-29 08:00:00, 00:00:00]
        - [9, 2024-02-29 08:00:00, 1971-01-01 00:00:01, 2000-02-29, NULL, NULL, 2024-03-01, 2024-03-01, 20:15:45, 2024-02-29 08:00:00, 00:00:00]
        - [10, NULL, 2030-06-15 12:00:01, 2038-01-20, NULL, NULL, 2100-03-01, 2100-03-01, NULL, NULL, 20:15:45]
        - [11, 2030-06-15 12:00:01, 1971-01-01 00:00:01, 2000-02-29, NULL, NULL, 2024-03-01, 2024-03-01, 20:15:45, 2030-06-15 12:00:01, 00:00:00]
        - [12, NULL, 1971-01-01 00:00:01, 2000-02-29, NULL, NULL, 2038-01-20, 2024-03-01, NULL, NULL, 09:59:59]
        - [13, NULL, 1971-01-01 00:00:01, 1970-01-02, NULL, NULL, 1970-01-02, 2024-03-01, NULL, 1971-01-01 00:00:01, 09:59:59]
        - [14, NULL, 2037-12-31 23:59:59, 2038-01-20, NULL, NULL, 2100-03-01, 2100-03-01, 20:15:45, 2030-06-15 12:00:01, 20:15:45]
        - [15, NULL, 2030-06-15 12:00:01, 2038-01-20, NULL, NULL, 2100-03-01, 2100-03-01, NULL, 2037-12-31 23:59:59, 20:15:45]
        - [16, NULL, NULL, 2038-01-20, NULL, NULL, NULL, 2100-03-01, NULL, NULL, 20:15:45]

  - id: disc-189
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_date, x_time FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_date) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_time) AS m2
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 2024-03-01, 10:00:00]
        - [2, 2100-03-01, 23:59:59]
        - [3, 2038-01-20, 10:00:00]
        - [4, 2100-03-01, 23:59:59]

  - id: disc-195
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_time, x_timestamp FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_timestamp) AS m2
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 10:00:00, 2024-02-29 08:00:00]
        - [2, 20:15:45, 2037-12-31 23:59:59]
        - [3, 00:00:00, 2024-02-29 08:00:00]
        - [4, 20:15:45, 2037-12-31 23:59:59]

  - id: disc-196
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_date) AS m1
      FROM (SELECT id, g, k, x_date FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_date FROM plain WHERE k < 2) u
      GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2024-03-01], [2, 2100-03-01], [3, 2024-03-01], [4, 2100-03-01]]

  - id: disc-198
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_time) AS m1
      FROM (SELECT id, g, k, MAX(x_time) AS x_time FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 10:00:00], [2, 23:59:59], [3, 20:15:45], [4, 23:59:59]]

  - id: disc-199
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_date) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_time) AS m2
      FROM (SELECT id, g, k, x_date, x_time FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_date, x_time FROM
      plain WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 2024-03-01, 10:00:00]
        - [2, 2038-01-20, 23:59:59]
        - [3, 1970-01-02, 10:00:00]
        - [4, 2038-01-20, 23:59:59]

  - id: disc-200
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_timestamp) AS m1
      FROM (SELECT id, g, k, x_timestamp FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL]
        - [1, 2024-02-29 08:00:00]
        - [2, 2030-06-15 12:00:01]
        - [3, 1971-01-01 00:00:01]
        - [4, 2030-06-15 12:00:01]

  - id: disc-201
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_date) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_date FROM plain WHERE k <> 2) b ON b.kept =
      a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2024-03-01], [2, 2038-01-20], [3, 1970-01-02], [4, 2038-01-20]]

  - id: disc-203
    why: These calls, with a column as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_timestamp) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_date) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_time) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) AS m4
      FROM plain
    expect:
      rows: [[2000-01-01 00:00:00, 2000-02-29, 09:59:59, 2000-02-29]]

  - id: disc-205
    why: These calls, with a column as the key and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_timestamp) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_date) AS m3
      FROM indexed_desc GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 10:00:00, 2024-02-29 08:00:00, 2024-03-01]
        - [2, 23:59:59, 2037-12-31 23:59:59, 2100-03-01]
        - [3, 12:30:00, 2024-02-29 20:00:00, 2024-03-05]
        - [4, 23:59:59, 2037-12-31 23:59:59, 2100-03-01]

  - id: disc-206
    why: These calls, with a column as the key and a NOT NULL column.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_timestamp) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_time) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) AS m3
      FROM not_null
    expect:
      rows: [[2000-01-01 00:00:00, 09:59:59, 2000-02-29]]

  - id: disc-207
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_date) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_timestamp) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_date) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_time) AS m5
      FROM changed_computed GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL]
        - [1, 10:00:00, 2024-03-01, 2024-02-29 08:00:00, 2024-03-01, 10:00:00]
        - [2, 20:15:45, 2100-03-01, 2030-06-15 12:00:01, 2038-01-20, 23:59:59]
        - [3, 00:00:00, 2038-01-20, 1971-01-01 00:00:01, 1970-01-02, 10:00:00]
        - [4, 20:15:45, 2100-03-01, 2030-06-15 12:00:01, 2038-01-20, 23:59:59]

  - id: disc-208
    why: These calls, with a column as the key and a primary key and an index.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_date) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_timestamp) AS m3
      FROM indexed
    expect:
      rows: [[09:59:59, 2000-02-29, 2000-01-01 00:00:00]]

  - id: disc-210
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_time, x_timestamp, x_date FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_timestamp) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_date) AS m3
      FROM v GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 10:00:00, 2024-02-29 08:00:00, 2024-03-01]
        - [2, 20:15:45, 2030-06-15 12:00:01, 2038-01-20]
        - [3, 00:00:00, 1971-01-01 00:00:01, 1970-01-02]
        - [4, 20:15:45, 2030-06-15 12:00:01, 2038-01-20]

  - id: disc-217
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_time) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_timestamp) AS m2
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_time, x_timestamp FROM plain WHERE k <> 2) b
      ON b.kept = a.id GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 10:00:00, 2024-02-29 08:00:00]
        - [2, 20:15:45, 2030-06-15 12:00:01]
        - [3, 00:00:00, 1971-01-01 00:00:01]
        - [4, 20:15:45, 2030-06-15 12:00:01]

  - id: disc-220
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_timestamp END) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_date END) AS m2
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 2024-02-29 08:00:00, 2024-03-01]
        - [2, 2030-06-15 12:00:01, 2100-03-01]
        - [3, 1971-01-01 00:00:01, 2024-03-01]
        - [4, 2030-06-15 12:00:01, 2100-03-01]

  - id: disc-221
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_time END) AS m1
      FROM plain GROUP BY g
    expect:
      rows: [[0, NULL], [1, 10:00:00], [2, 20:15:45], [3, 00:00:00], [4, 20:15:45]]

  - id: disc-223
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_date) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_time) AS m2
      FROM (SELECT id, g, k, x_date, x_time FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 2024-03-01, 10:00:00]
        - [2, 2038-01-20, 20:15:45]
        - [3, 1970-01-02, 00:00:00]
        - [4, 2038-01-20, 20:15:45]

  - id: disc-225
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_timestamp) AS m1
      FROM (SELECT id, g, k, x_timestamp FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_timestamp FROM plain
      WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL]
        - [1, 2024-02-29 08:00:00]
        - [2, 2030-06-15 12:00:01]
        - [3, 1971-01-01 00:00:01]
        - [4, 2030-06-15 12:00:01]

  - id: disc-226
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_timestamp) AS m1
      FROM (SELECT id, g, k, MAX(x_timestamp) AS x_timestamp FROM plain WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows: [[2024-02-29 08:00:00]]

  - id: disc-228
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_date) AS m1
      FROM (SELECT id, g, k, MAX(x_date) AS x_date FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2024-03-01], [2, 2038-01-20], [3, 1970-01-02], [4, 2038-01-20]]

  - id: disc-229
    why: These calls, with a column as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_time DESC) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_date DESC) AS m2
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 10:00:00, 2024-03-01]
        - [2, 20:15:45, 2038-01-20]
        - [3, 09:59:59, 2000-02-29]
        - [4, 00:00:01, 1999-12-31]

  - id: disc-230
    why: These calls, with a column as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_time) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_time) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      PRECEDING AND 0 PRECEDING) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_date) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2
      PRECEDING) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_timestamp) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_timestamp) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS
      BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS m5,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_time) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT
      ROW AND 2147483646 FOLLOWING) AS m6,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND UNBOUNDED
      FOLLOWING) AS m7,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_date) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      2147483646 PRECEDING AND CURRENT ROW) AS m8,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_timestamp) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 0
      PRECEDING AND 0 FOLLOWING) AS m9,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_date) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 FOLLOWING) AS m10,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_date) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND 0 FOLLOWING) AS
      m11
      FROM plain
    expect:
      rows:
        - [1, 09:59:59, 00:00:00, NULL, 1999-12-31 23:59:59, NULL, 20:15:45, 2000-02-29, 2038-01-20, 2030-06-15 12:00:01, 2038-01-20, 1970-01-02]
        - [2, 10:00:00, 20:15:45, NULL, 1999-12-31 23:59:59, NULL, 20:15:45, 2000-02-29, 2038-01-20, 2030-06-15 12:00:01, 2038-01-20, 2038-01-20]
        - [3, 10:00:00, 00:00:00, 1970-01-02, 2024-02-29 08:00:00, 1971-01-01 00:00:01, 20:15:45, 2000-02-29, 2038-01-20, 2024-02-29 20:00:00, 2038-01-20, 1970-01-02]
        - [4, 10:00:00, 23:59:59, 2038-01-20, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 20:15:45, 2000-02-29, 2038-01-20, 2024-02-29 20:00:00, 2038-01-20, 2100-03-01]
        - [5, 10:00:00, NULL, 1970-01-02, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 20:15:45, 2024-03-01, 2038-01-20, NULL, 2038-01-20, NULL]
        - [6, 10:00:00, NULL, 2100-03-01, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 20:15:45, 2024-03-01, 2038-01-20, NULL, 2038-01-20, 2000-02-29]
        - [7, 10:00:00, NULL, NULL, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 20:15:45, 2024-03-01, 2038-01-20, NULL, 2038-01-20, 2024-03-01]
        - [8, 12:30:00, 10:00:00, 2000-02-29, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 20:15:45, 2024-03-01, 2024-03-05, 2024-02-29 08:00:00, 2024-03-05, 2024-03-01]
        - [9, 12:30:00, 10:00:00, 2024-03-01, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 20:15:45, 2024-03-01, 2024-03-05, 2024-02-29 08:00:00, 2024-03-05, 2024-03-01]
        - [10, 12:30:00, NULL, 2024-03-01, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 20:15:45, 2024-03-01, 2038-01-20, NULL, 2038-01-20, 2100-03-01]
        - [11, 00:00:01, NULL, 2024-03-01, 2030-06-15 12:00:01, 2030-06-15 12:00:01, 20:15:45, 2038-01-20, 2038-01-20, 2030-06-15 12:00:01, 2038-01-20, NULL]
        - [12, 00:00:01, 20:15:45, 2100-03-01, 2030-06-15 12:00:01, 2030-06-15 12:00:01, 20:15:45, 2038-01-20, 2038-01-20, 2030-06-15 12:00:01, 2038-01-20, 2038-01-20]
        - [13, 00:00:01, 12:30:00, NULL, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 20:15:45, 2000-02-29, 2038-01-20, 2024-02-29 20:00:00, 2038-01-20, 2024-03-05]
        - [14, 00:00:01, 23:59:59, 2038-01-20, 2030-06-15 12:00:01, 2030-06-15 12:00:01, 23:59:59, 2038-01-20, 2038-01-20, 2037-12-31 23:59:59, 2038-01-20, 2100-03-01]
        - [15, NULL, 20:15:45, 2024-03-05, 2030-06-15 12:00:01, 2030-06-15 12:00:01, 20:15:45, 2038-01-20, 2038-01-20, 2030-06-15 12:00:01, 2038-01-20, 2038-01-20]
        - [16, NULL, 00:00:01, 2100-03-01, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 00:00:01, 2000-02-29, 2038-01-20, 2024-02-29 20:00:00, 2038-01-20, 1999-12-31]

  - id: disc-232
    why: These calls, with a union as the source and a primary key and an index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_date) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      CURRENT ROW EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_timestamp) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND 0 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_date) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0
      FOLLOWING EXCLUDE CURRENT ROW) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_time) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0
      FOLLOWING EXCLUDE GROUP) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_time) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND 2
      FOLLOWING EXCLUDE CURRENT ROW) AS m5,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_timestamp) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING
      AND CURRENT ROW EXCLUDE GROUP) AS m6,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_timestamp) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      2 PRECEDING AND 2 FOLLOWING EXCLUDE CURRENT ROW) AS m7,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_date) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND CURRENT ROW EXCLUDE TIES) AS m8,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_time) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      2147483646 PRECEDING AND CURRENT ROW EXCLUDE TIES) AS m9
      FROM (SELECT id, g, k, x_date, x_timestamp, x_time FROM indexed WHERE k > 2 UNION ALL SELECT id, g, k, x_date,
      x_timestamp, x_time FROM indexed WHERE k < 2) u
    expect:
      rows:
        - [1, NULL, 2030-06-15 12:00:01, 2038-01-20, NULL, 20:15:45, NULL, 2024-02-29 08:00:00, 1970-01-02, 00:00:00]
        - [2, NULL, 1971-01-01 00:00:01, 1970-01-02, NULL, 10:00:00, NULL, 1971-01-01 00:00:01, 2038-01-20, 20:15:45]
        - [5, 1970-01-02, NULL, 2000-02-29, 00:00:00, 23:59:59, 1971-01-01 00:00:01, 2024-02-29 08:00:00, NULL, 20:15:45]
        - [6, 1970-01-02, NULL, 1970-01-02, 00:00:00, 23:59:59, 1971-01-01 00:00:01, 2024-02-29 08:00:00, NULL, 20:15:45]
        - [7, 1970-01-02, NULL, 1970-01-02, 00:00:00, 23:59:59, 1971-01-01 00:00:01, 2024-02-29 08:00:00, NULL, 20:15:45]
        - [8, 2000-02-29, 2024-02-29 08:00:00, 2000-02-29, 09:59:59, 23:59:59, 2000-01-01 00:00:00, 2024-02-29 08:00:00, 2024-03-01, 20:15:45]
        - [9, 2000-02-29, 2024-02-29 08:00:00, 2000-02-29, 09:59:59, 23:59:59, 2000-01-01 00:00:00, 2024-02-29 08:00:00, 2024-03-01, 20:15:45]
        - [10, 1970-01-02, NULL, 1970-01-02, 00:00:00, 10:00:00, 1971-01-01 00:00:01, 2024-02-29 08:00:00, NULL, 20:15:45]
        - [11, 2000-02-29, 2030-06-15 12:00:01, 2024-03-01, 09:59:59, 20:15:45, 2000-01-01 00:00:00, 2024-02-29 08:00:00, NULL, 20:15:45]
        - [12, 2000-02-29, NULL, 2000-02-29, 09:59:59, 20:15:45, 2000-01-01 00:00:00, 2024-02-29 08:00:00, 2038-01-20, 20:15:45]
        - [14, 2000-02-29, NULL, 2000-02-29, 09:59:59, 20:15:45, 2000-01-01 00:00:00, 2024-02-29 08:00:00, 2100-03-01, 20:15:45]
        - [15, 2024-03-01, NULL, 2024-03-01, 10:00:00, NULL, 2024-02-29 08:00:00, 2030-06-15 12:00:01, 2038-01-20, 20:15:45]

  - id: disc-235
    why: These calls, with a view as the source.
    optional: [distinct]
    views:
      v: SELECT id, g, k, x_time, x_timestamp, x_date FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(DISTINCT x_time, 1 - 0.25) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_DISC(DISTINCT x_timestamp, 2.5e-1) AS m2,
      PERCENTILE_DISC(DISTINCT x_date, 1 - 0.25) FILTER (WHERE k <> 4) AS m3
      FROM v GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, NULL, 2024-02-29 08:00:00, NULL]
        - [2, 20:15:45, 2030-06-15 12:00:01, 2038-01-20]
        - [3, 20:15:45, 1971-01-01 00:00:01, 2038-01-20]
        - [4, 23:59:59, 2030-06-15 12:00:01, 2100-03-01]

  - id: disc-237
    why: These calls, with a key from the NULL side of an outer join and a descending index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_time) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 9223372036854775807 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m1
      FROM (SELECT id, g, k FROM indexed_desc) a LEFT JOIN (SELECT id AS kept, x_time FROM indexed_desc WHERE k <> 2)
      b ON b.kept = a.id
    expect:
      rows:
        - [1, 20:15:45]
        - [2, NULL]
        - [3, 10:00:00]
        - [4, 10:00:00]
        - [5, NULL]
        - [6, 10:00:00]
        - [7, NULL]
        - [8, 20:15:45]
        - [9, 20:15:45]
        - [10, 20:15:45]
        - [11, 10:00:00]
        - [12, 10:00:00]
        - [13, 10:00:00]
        - [14, 20:15:45]
        - [15, 23:59:59]
        - [16, 23:59:59]

  - id: disc-241
    why: These calls, with a column as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_date) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_timestamp) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_time) AS m3
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 2024-03-01, 2024-02-29 08:00:00, 10:00:00]
        - [2, 2100-03-01, 2037-12-31 23:59:59, 23:59:59]
        - [3, 2024-03-05, 2024-02-29 20:00:00, 12:30:00]
        - [4, 2100-03-01, 2037-12-31 23:59:59, 23:59:59]

  - id: disc-242
    why: These calls, with a column as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_timestamp) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_time) AS m2
      FROM plain
    expect:
      rows: [[2000-01-01 00:00:00, 09:59:59]]

  - id: disc-243
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_timestamp) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_timestamp FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 2030-06-15 12:00:01], [3, 2024-02-29 08:00:00], [4, 2037-12-31 23:59:59]]
