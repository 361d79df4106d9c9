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
      x_varchar: VARCHAR(20)
      x_char: CHAR(3)
      x_scripts: VARCHAR(12)
      x_blanks: VARCHAR(8)
    rows: &plain-rows
      - [1, 3, 1, a, aaa, zz, ""]
      - [2, 2, 1, longerthansixteens, zza, 한글, "e "]
      - [3, 3, 2, a, aaa, zz, ""]
      - [4, 3, 2, z, zzz, 𠮷, f]
      - [5, 0, 4, NULL, NULL, NULL, NULL]
      - [6, 3, 4, b, baa, ωψ, b]
      - [7, 1, 4, kilo, kkk, яд, "c  "]
      - [8, 3, 5, kilo, kkk, яд, "c  "]
      - [9, 3, 5, kilo, kkk, яд, "c  "]
      - [10, 2, 4, z, zzz, 𠮷, f]
      - [11, 3, 8, NULL, NULL, NULL, NULL]
      - [12, 3, 8, longerthansixteens, zza, 한글, "e "]
      - [13, 3, 2, longerthansixteen, mno, 中文, d]
      - [14, 4, 7, z, zzz, 𠮷, f]
      - [15, 4, 9, longerthansixteens, zza, 한글, "e "]
      - [16, 4, 2, ab, abz, éa, "a "]
  changed:
    columns: *plain-columns
    rows: *plain-rows
    updated-from: [[2, 2, 1, a, aaa, zz, ""], [9, 3, 5, z, zzz, 𠮷, f]]
    deleted: &changed-deleted
      - [17, 1, 5, z, zzz, 𠮷, f]
      - [18, 3, 7, longerthansixteens, zza, 한글, "e "]
  changed_computed:
    columns: &changed_computed-columns
      id: INTEGER
      g: INTEGER
      k: INTEGER
      x_varchar_stored: VARCHAR(20)
      x_char_stored: CHAR(3)
      x_scripts_stored: VARCHAR(12)
      x_blanks_stored: VARCHAR(8)
      x_varchar: VARCHAR(20)
      x_char: CHAR(3)
      x_scripts: VARCHAR(12)
      x_blanks: VARCHAR(8)
    rows: &changed_computed-rows
      - [1, 3, 1, a, aaa, zz, "", a, aaa, zz, ""]
      - [2, 2, 1, longerthansixteens, zza, 한글, "e ", longerthansixteens, zza, 한글, "e "]
      - [3, 3, 2, a, aaa, zz, "", NULL, NULL, NULL, NULL]
      - [4, 3, 2, z, zzz, 𠮷, f, NULL, NULL, NULL, NULL]
      - [5, 0, 4, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [6, 3, 4, b, baa, ωψ, b, b, baa, ωψ, b]
      - [7, 1, 4, kilo, kkk, яд, "c  ", kilo, kkk, яд, "c  "]
      - [8, 3, 5, kilo, kkk, яд, "c  ", kilo, kkk, яд, "c  "]
      - [9, 3, 5, kilo, kkk, яд, "c  ", kilo, kkk, яд, "c  "]
      - [10, 2, 4, z, zzz, 𠮷, f, z, zzz, 𠮷, f]
      - [11, 3, 8, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [12, 3, 8, longerthansixteens, zza, 한글, "e ", longerthansixteens, zza, 한글, "e "]
      - [13, 3, 2, longerthansixteen, mno, 中文, d, NULL, NULL, NULL, NULL]
      - [14, 4, 7, z, zzz, 𠮷, f, z, zzz, 𠮷, f]
      - [15, 4, 9, longerthansixteens, zza, 한글, "e ", longerthansixteens, zza, 한글, "e "]
      - [16, 4, 2, ab, abz, éa, "a ", NULL, NULL, NULL, NULL]
    computed: &changed_computed-computed
      x_varchar: CASE WHEN k <> 2 THEN x_varchar_stored END
      x_char: CASE WHEN k <> 2 THEN x_char_stored END
      x_scripts: CASE WHEN k <> 2 THEN x_scripts_stored END
      x_blanks: CASE WHEN k <> 2 THEN x_blanks_stored END
    updated-from: &changed_computed-updated-from
      - [2, 2, 1, a, aaa, zz, "", a, aaa, zz, ""]
      - [9, 3, 5, z, zzz, 𠮷, f, z, zzz, 𠮷, f]
    deleted: &changed_computed-deleted
      - [17, 1, 5, z, zzz, 𠮷, f, z, zzz, 𠮷, f]
      - [18, 3, 7, longerthansixteens, zza, 한글, "e ", longerthansixteens, zza, 한글, "e "]
  indexed:
    columns: *plain-columns
    rows: *plain-rows
    primary-key: id
    indexes: &indexed-indexes
      x_varchar: asc
      x_char: asc
      x_scripts: asc
      x_blanks: asc
  indexed_computed:
    columns: *changed_computed-columns
    rows: *changed_computed-rows
    primary-key: id
    indexes: *indexed-indexes
    computed: *changed_computed-computed
  indexed_desc:
    columns: *plain-columns
    rows: *plain-rows
    indexes: &indexed_desc-indexes
      x_varchar: desc
      x_char: desc
      x_scripts: desc
      x_blanks: desc
  not_null:
    columns: *plain-columns
    rows: &not_null-rows
      - [1, 3, 1, a, aaa, zz, ""]
      - [2, 2, 1, longerthansixteens, zza, 한글, "e "]
      - [3, 3, 2, a, aaa, zz, ""]
      - [4, 3, 2, z, zzz, 𠮷, f]
      - [6, 3, 4, b, baa, ωψ, b]
      - [7, 1, 4, kilo, kkk, яд, "c  "]
      - [8, 3, 5, kilo, kkk, яд, "c  "]
      - [9, 3, 5, kilo, kkk, яд, "c  "]
      - [10, 2, 4, z, zzz, 𠮷, f]
      - [12, 3, 8, longerthansixteens, zza, 한글, "e "]
      - [13, 3, 2, longerthansixteen, mno, 中文, d]
      - [14, 4, 7, z, zzz, 𠮷, f]
      - [15, 4, 9, longerthansixteens, zza, 한글, "e "]
      - [16, 4, 2, ab, abz, éa, "a "]
    not-null: [x_varchar, x_char, x_scripts, x_blanks]
  not_null_computed:
    columns: *changed_computed-columns
    rows: &not_null_computed-rows
      - [1, 3, 1, a, aaa, zz, "", a, aaa, zz, ""]
      - [2, 2, 1, longerthansixteens, zza, 한글, "e ", longerthansixteens, zza, 한글, "e "]
      - [3, 3, 2, a, aaa, zz, "", NULL, NULL, NULL, NULL]
      - [4, 3, 2, z, zzz, 𠮷, f, NULL, NULL, NULL, NULL]
      - [6, 3, 4, b, baa, ωψ, b, b, baa, ωψ, b]
      - [7, 1, 4, kilo, kkk, яд, "c  ", kilo, kkk, яд, "c  "]
      - [8, 3, 5, kilo, kkk, яд, "c  ", kilo, kkk, яд, "c  "]
      - [9, 3, 5, kilo, kkk, яд, "c  ", kilo, kkk, яд, "c  "]
      - [10, 2, 4, z, zzz, 𠮷, f, z, zzz, 𠮷, f]
      - [12, 3, 8, longerthansixteens, zza, 한글, "e ", longerthansixteens, zza, 한글, "e "]
      - [13, 3, 2, longerthansixteen, mno, 中文, d, NULL, NULL, NULL, NULL]
      - [14, 4, 7, z, zzz, 𠮷, f, z, zzz, 𠮷, f]
      - [15, 4, 9, longerthansixteens, zza, 한글, "e ", longerthansixteens, zza, 한글, "e "]
      - [16, 4, 2, ab, abz, éa, "a ", NULL, NULL, NULL, NULL]
    not-null: &not_null_computed-not-null
      - x_varchar_stored
      - x_char_stored
      - x_scripts_stored
      - x_blanks_stored
    computed: *changed_computed-computed
  plain_computed:
    columns: *changed_computed-columns
    rows: *changed_computed-rows
    computed: *changed_computed-computed
cases:
  - id: disc-002
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_char, x_scripts, x_blanks, x_varchar FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_scripts) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_varchar) AS m4,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_scripts) AS m5,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_varchar) AS m6
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, kkk, яд, "c  ", kilo, яд, kilo]
        - [2, zzz, 한글, "e ", longerthansixteens, 𠮷, z]
        - [3, zza, ωψ, "", b, 한글, longerthansixteens]
        - [4, zzz, 한글, "e ", longerthansixteens, 𠮷, z]

  - id: disc-005
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_blanks) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_scripts) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_blanks) AS m4,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) AS m5
      FROM (SELECT id, g, k, x_char, x_blanks, x_scripts, x_varchar FROM plain WHERE k > 2 UNION ALL SELECT id, g, k,
      x_char, x_blanks, x_scripts, x_varchar FROM plain WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL]
        - [1, kkk, "c  ", яд, "c  ", kilo]
        - [2, zza, f, 𠮷, "e ", longerthansixteens]
        - [3, baa, "e ", яд, b, a]
        - [4, zza, f, 𠮷, "e ", longerthansixteens]

  - id: disc-009
    why: These calls, with a column as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) AS m4
      FROM plain
    expect:
      rows: [[b, b, zz, aaa]]

  - id: disc-014
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_scripts) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_char) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar) AS m4
      FROM (SELECT id, g, k, MAX(x_scripts) AS x_scripts, MAX(x_char) AS x_char, MAX(x_blanks) AS x_blanks,
      MAX(x_varchar) AS x_varchar FROM plain WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows: [[яд, kkk, "c  ", kilo]]

  - id: disc-017
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_blanks) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_varchar) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_char) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_scripts) AS m4
      FROM (SELECT id, g, k, x_blanks, x_varchar, x_char, x_scripts FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, "c  ", kilo, kkk, яд]
        - [2, f, z, zzz, 한글]
        - [3, "c  ", kilo, kkk, ωψ]
        - [4, f, z, zzz, 한글]

  - id: disc-018
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_char) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_scripts) AS m4
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_varchar, x_blanks, x_char, x_scripts FROM
      plain WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows: [[kilo, "c  ", kkk, яд]]

  - id: disc-019
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_blanks END) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_char END) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_varchar END) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_scripts END) AS m4
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, "c  ", kkk, kilo, яд]
        - [2, "e ", zza, longerthansixteens, 한글]
        - [3, b, baa, b, zz]
        - [4, "e ", zza, longerthansixteens, 한글]

  - id: disc-028
    why: These calls, with a CTE as the source and a NOT NULL column.
    query: >-
      WITH c AS (SELECT id, g, k, x_varchar, x_blanks, x_scripts, x_char FROM not_null WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_varchar) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_blanks) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts) AS m3,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_char) AS m4
      FROM c GROUP BY g
    expect:
      rows: [[1, kilo, "c  ", яд, kkk], [2, z, f, 𠮷, zzz], [3, kilo, "c  ", яд, kkk], [4, z, f, 𠮷, zzz]]

  - id: disc-032
    why: These calls, with a column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar) AS m2
      FROM changed
    expect:
      rows: [[zza, longerthansixteens]]

  - id: disc-034
    why: These calls, with a key from the NULL side of an outer join and a primary key and an index.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_scripts) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_char) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_blanks) AS m4
      FROM (SELECT id, g, k FROM indexed) a LEFT JOIN (SELECT id AS kept, x_scripts, x_varchar, x_char, x_blanks FROM
      indexed WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows: [[яд, a, zza, "e "]]

  - id: disc-036
    why: These calls, with a computed column as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_char) AS m3,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_blanks) AS m4
      FROM plain_computed GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, яд, kilo, kkk, "c  "]
        - [2, 𠮷, longerthansixteens, zza, f]
        - [3, яд, b, baa, "e "]
        - [4, 𠮷, longerthansixteens, zza, f]

  - id: disc-037
    why: These calls, with a derived table as the source and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar) AS m3
      FROM (SELECT id, g, k, x_blanks, x_scripts, x_varchar FROM indexed_desc WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, "c  ", яд, kilo]
        - [2, "e ", 𠮷, longerthansixteens]
        - [3, b, яд, b]
        - [4, "e ", 𠮷, longerthansixteens]

  - id: disc-041
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_char, x_scripts, x_varchar, x_blanks FROM plain WHERE k <> 2
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_scripts) AS m5,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_char) AS m6
      FROM v
    expect:
      rows: [[kkk, 한글, kilo, "c  ", яд, zza]]

  - id: disc-047
    why: These calls, with a column as the key and a primary key and an index.
    query: >-
      SELECT
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_scripts) AS m1
      FROM indexed
    expect:
      rows: [[𠮷]]

  - id: disc-054
    why: These calls, with a union as the source and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks) AS m1
      FROM (SELECT id, g, k, x_blanks FROM changed WHERE k > 2 UNION ALL SELECT id, g, k, x_blanks FROM changed WHERE
      k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, "c  "], [2, "e "], [3, ""], [4, "e "]]

  - id: disc-055
    why: These calls, with an expression as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_scripts END) AS m1
      FROM changed
    expect:
      rows: [[яд]]

  - id: disc-087
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar DESC) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_blanks DESC) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts DESC) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_char DESC) AS m4
      FROM (SELECT id, g, k, x_varchar, x_blanks, x_scripts, x_char FROM plain WHERE k > 2 UNION ALL SELECT id, g, k,
      x_varchar, x_blanks, x_scripts, x_char FROM plain WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, kilo, "c  ", яд, kkk]
        - [2, longerthansixteens, "e ", 𠮷, zza]
        - [3, b, b, 한글, baa]
        - [4, longerthansixteens, "e ", 𠮷, zza]

  - id: disc-093
    why: These calls, with a column as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) AS m3
      FROM plain WHERE g = 1
    expect:
      rows: [[NULL, NULL, NULL]]

  - id: disc-102
    why: These calls, with a derived table as the source.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      2 PRECEDING AND 2 PRECEDING) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      PRECEDING AND UNBOUNDED FOLLOWING) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING) AS m3,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_char) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT
      ROW) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS
      BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS m5,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_blanks) OVER (ORDER BY k GROUPS BETWEEN 2 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m6,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      PRECEDING AND UNBOUNDED FOLLOWING) AS m7,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_scripts) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m8,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2
      FOLLOWING AND 2 FOLLOWING) AS m9,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0
      FOLLOWING) AS m10,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_scripts) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND
      CURRENT ROW) AS m11,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2
      FOLLOWING AND 2 FOLLOWING) AS m12
      FROM (SELECT id, g, k, x_blanks, x_varchar, x_scripts, x_char FROM plain WHERE k <> 2) d
    expect:
      rows:
        - [1, NULL, kilo, яд, zza, longerthansixteens, "e ", aaa, яд, NULL, "", zz, NULL]
        - [2, NULL, kilo, яд, zza, longerthansixteens, "e ", kkk, яд, NULL, "", zz, NULL]
        - [5, NULL, kilo, яд, zzz, longerthansixteens, f, kkk, яд, NULL, b, ωψ, NULL]
        - [6, NULL, kilo, яд, zzz, longerthansixteens, f, kkk, яд, kkk, b, ωψ, NULL]
        - [7, NULL, kilo, яд, zzz, longerthansixteens, f, kkk, яд, kkk, b, ωψ, NULL]
        - [8, NULL, kilo, яд, zzz, kilo, "e ", kkk, яд, NULL, b, ωψ, z]
        - [9, NULL, kilo, яд, zzz, kilo, "e ", kkk, яд, NULL, b, ωψ, z]
        - [10, NULL, longerthansixteens, яд, zzz, longerthansixteens, f, zza, яд, zza, b, ωψ, NULL]
        - [11, NULL, longerthansixteens, 한글, zzz, longerthansixteens, NULL, zza, 한글, zzz, "c  ", яд, NULL]
        - [12, NULL, longerthansixteens, 한글, zzz, longerthansixteens, NULL, zza, 한글, zza, "c  ", яд, NULL]
        - [14, "c  ", longerthansixteens, 한글, zzz, longerthansixteens, "e ", zza, 한글, NULL, b, яд, longerthansixteens]
        - [15, f, longerthansixteens, 한글, zzz, longerthansixteens, NULL, zza, 한글, NULL, "c  ", 한글, NULL]

  - id: disc-109
    why: These calls, with a CTE as the source.
    optional: [frames]
    query: >-
      WITH c AS (SELECT id, g, k, x_char, x_blanks, x_scripts, x_varchar FROM plain WHERE k <> 2) SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_char) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 2147483646
      FOLLOWING) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_blanks) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND CURRENT ROW)
      AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      CURRENT ROW AND 2 FOLLOWING) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_scripts) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 2
      PRECEDING) AS m5,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_varchar) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND
      2147483646 PRECEDING) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND
      CURRENT ROW) AS m7
      FROM c
    expect:
      rows:
        - [1, kkk, "", 한글, aaa, NULL, NULL, a]
        - [2, kkk, "e ", 한글, aaa, NULL, NULL, longerthansixteens]
        - [5, kkk, NULL, NULL, aaa, 한글, NULL, NULL]
        - [6, kkk, b, яд, aaa, 한글, NULL, b]
        - [7, kkk, "c  ", яд, aaa, 한글, NULL, kilo]
        - [8, kkk, "c  ", яд, aaa, 한글, NULL, kilo]
        - [9, kkk, "c  ", яд, aaa, 한글, NULL, kilo]
        - [10, kkk, f, 한글, aaa, 한글, NULL, z]
        - [11, zza, NULL, 𠮷, kkk, 한글, NULL, NULL]
        - [12, zza, "e ", 𠮷, kkk, 한글, NULL, longerthansixteens]
        - [14, zza, f, 𠮷, kkk, 한글, NULL, z]
        - [15, zza, "e ", 한글, kkk, 한글, NULL, longerthansixteens]

  - id: disc-114
    why: These calls, with a view as the source.
    optional: [frames]
    views:
      v: SELECT id, g, k, x_blanks FROM plain WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_blanks) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN
      2147483646 PRECEDING AND 2147483646 PRECEDING) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 2 PRECEDING AND CURRENT ROW) AS m2
      FROM v
    expect:
      rows:
        - [1, NULL, ""]
        - [2, NULL, "e "]
        - [5, NULL, NULL]
        - [6, NULL, NULL]
        - [7, NULL, NULL]
        - [8, NULL, "c  "]
        - [9, NULL, "c  "]
        - [10, NULL, NULL]
        - [11, NULL, "e "]
        - [12, NULL, "e "]
        - [14, NULL, f]
        - [15, NULL, "e "]

  - id: disc-115
    why: These calls, with a view as the source and a primary key and an index.
    views:
      v: SELECT id, g, k, x_blanks FROM indexed WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, "e "], [3, ""], [4, "e "]]

  - id: disc-119
    why: These calls, with a key from another aggregate and a descending index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      CURRENT ROW AND 2 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 2 FOLLOWING EXCLUDE TIES) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m5,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND
      CURRENT ROW EXCLUDE CURRENT ROW) AS m7,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_scripts) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND
      UNBOUNDED FOLLOWING EXCLUDE TIES) AS m8,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE GROUP) AS m9,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_scripts) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND CURRENT
      ROW EXCLUDE GROUP) AS m10,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m11,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m12
      FROM (SELECT id, g, k, MAX(x_char) AS x_char, MAX(x_scripts) AS x_scripts, MAX(x_varchar) AS x_varchar,
      MAX(x_blanks) AS x_blanks FROM indexed_desc WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, NULL, 한글, kkk, a, aaa, kilo, longerthansixteens, яд, NULL, NULL, "", kilo]
        - [2, NULL, NULL, aaa, kilo, zza, kilo, a, яд, NULL, NULL, "e ", kilo]
        - [5, aaa, NULL, kkk, kilo, zza, longerthansixteens, z, яд, "e ", NULL, NULL, kilo]
        - [6, aaa, яд, kkk, kilo, zza, longerthansixteens, z, ωψ, "e ", NULL, NULL, kilo]
        - [7, aaa, яд, kkk, kilo, zza, longerthansixteens, z, яд, "e ", NULL, NULL, kilo]
        - [8, aaa, яд, kkk, kilo, zza, longerthansixteens, kilo, яд, "e ", ωψ, "c  ", longerthansixteens]
        - [9, aaa, NULL, kkk, kilo, zza, longerthansixteens, kilo, яд, "e ", ωψ, "c  ", longerthansixteens]
        - [10, aaa, 한글, kkk, kilo, zza, longerthansixteens, kilo, яд, "e ", NULL, NULL, kilo]
        - [11, kkk, 한글, zza, kilo, zza, NULL, z, яд, "e ", 𠮷, NULL, kilo]
        - [12, kkk, 한글, zza, kilo, zza, NULL, z, яд, "e ", 𠮷, "e ", kilo]
        - [14, aaa, 한글, kkk, kilo, zza, longerthansixteens, kilo, яд, "c  ", яд, f, kilo]
        - [15, kkk, NULL, zza, kilo, zza, NULL, z, яд, "e ", 한글, "e ", kilo]

  - id: disc-123
    why: These calls, with a union as the source.
    optional: [distinct]
    query: >-
      SELECT
      PERCENTILE_DISC(DISTINCT x_scripts, 2.5e-1) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_DISC(DISTINCT x_varchar, 2.5e-1) AS m2,
      PERCENTILE_DISC(DISTINCT x_blanks, 2.5e-1) AS m3
      FROM (SELECT id, g, k, x_scripts, x_varchar, x_blanks FROM plain WHERE k > 2 UNION ALL SELECT id, g, k,
      x_scripts, x_varchar, x_blanks FROM plain WHERE k < 2) u
    expect:
      rows: [[zz, b, b]]

  - id: disc-126
    why: These calls, with a CTE as the source and a descending index.
    optional: [frames, exclude]
    query: >-
      WITH c AS (SELECT id, g, k, x_blanks, x_scripts FROM indexed_desc WHERE k <> 2) SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_blanks) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING
      AND 0 PRECEDING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_scripts) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      CURRENT ROW EXCLUDE TIES) AS m2,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_blanks) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 2
      FOLLOWING EXCLUDE GROUP) AS m3
      FROM c
    expect:
      rows:
        - [1, "e ", zz, NULL]
        - [2, "", 한글, NULL]
        - [5, "e ", 한글, "e "]
        - [6, "e ", 한글, "e "]
        - [7, "e ", 한글, "e "]
        - [8, "e ", 𠮷, f]
        - [9, "e ", 𠮷, f]
        - [10, "c  ", 𠮷, "e "]
        - [11, "e ", 𠮷, f]
        - [12, "e ", 𠮷, f]
        - [14, "e ", 𠮷, f]
        - [15, "e ", 𠮷, f]

  - id: disc-135
    why: These calls, with a key from the NULL side of an outer join.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_DISC(DISTINCT x_char, 0.25) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_char FROM plain WHERE k <> 2) b ON b.kept =
      a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, kkk], [2, zza], [3, aaa], [4, zza]]

  - id: disc-138
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_varchar FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar DESC) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, kilo], [2, z], [3, longerthansixteens], [4, z]]

  - id: disc-149
    why: These calls, with a union as the source and a descending index.
    query: >-
      SELECT
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_char DESC) AS m1
      FROM (SELECT id, g, k, x_char FROM indexed_desc WHERE k > 2 UNION ALL SELECT id, g, k, x_char FROM indexed_desc
      WHERE k < 2) u WHERE g = 2
    expect:
      rows: [[zza]]

  - id: disc-152
    why: These calls, with an expression as the key and a NOT NULL column.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_char END) FILTER (WHERE k <> 4) OVER
      (PARTITION BY g ORDER BY k RANGE BETWEEN 9223372036854775807 PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_blanks END) OVER (PARTITION BY g ORDER
      BY k RANGE BETWEEN 9223372036854775807 FOLLOWING AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_scripts END) FILTER (WHERE k <> 4) OVER
      (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 9223372036854775807 PRECEDING EXCLUDE GROUP) AS
      m3
      FROM not_null
    expect:
      rows:
        - [1, NULL, NULL, NULL]
        - [2, NULL, NULL, NULL]
        - [3, aaa, NULL, NULL]
        - [4, aaa, NULL, NULL]
        - [6, aaa, NULL, NULL]
        - [7, NULL, NULL, NULL]
        - [8, aaa, NULL, NULL]
        - [9, aaa, NULL, NULL]
        - [10, zza, NULL, NULL]
        - [12, aaa, NULL, NULL]
        - [13, aaa, NULL, NULL]
        - [14, NULL, NULL, NULL]
        - [15, zzz, NULL, NULL]
        - [16, NULL, NULL, NULL]

  - id: disc-160
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      9223372036854775807 PRECEDING AND CURRENT ROW) AS m1
      FROM changed_computed
    expect:
      rows:
        - [1, longerthansixteens]
        - [2, longerthansixteens]
        - [3, longerthansixteens]
        - [4, longerthansixteens]
        - [5, longerthansixteens]
        - [6, longerthansixteens]
        - [7, longerthansixteens]
        - [8, kilo]
        - [9, kilo]
        - [10, longerthansixteens]
        - [11, longerthansixteens]
        - [12, longerthansixteens]
        - [13, longerthansixteens]
        - [14, longerthansixteens]
        - [15, longerthansixteens]
        - [16, longerthansixteens]

  - id: disc-162
    why: These calls, with a computed column as the key and a primary key and an index.
    query: >-
      SELECT
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts DESC) AS m1
      FROM indexed_computed
    expect:
      rows: [[яд]]

  - id: disc-178
    why: These calls, with a CTE as the source and a row that was updated and a row that was deleted.
    optional: [frames, exclude, distinct]
    query: >-
      WITH c AS (SELECT id, g, k, x_varchar, x_blanks, x_char, x_scripts FROM changed WHERE k <> 2) SELECT id,
      PERCENTILE_DISC(DISTINCT x_varchar, 2.5e-1) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING
      EXCLUDE TIES) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2
      FOLLOWING AND 2 FOLLOWING EXCLUDE GROUP) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND
      CURRENT ROW) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      2147483646 PRECEDING AND CURRENT ROW) AS m5,
      PERCENTILE_DISC(DISTINCT x_scripts, .75) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m6,
      PERCENTILE_DISC(DISTINCT x_varchar, 1 - 0.25) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 2147483646
      FOLLOWING EXCLUDE CURRENT ROW) AS m7,
      PERCENTILE_DISC(DISTINCT x_scripts, 1 - 0.25) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING
      AND 0 FOLLOWING EXCLUDE TIES) AS m8,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING
      AND 2147483646 PRECEDING EXCLUDE GROUP) AS m9,
      PERCENTILE_DISC(DISTINCT x_char, 1) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND 0 FOLLOWING EXCLUDE TIES) AS
      m10,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW) AS m11,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m12
      FROM c
    expect:
      rows:
        - [1, b, "c  ", "", "e ", aaa, zz, longerthansixteens, zz, NULL, aaa, zz, kkk]
        - [2, b, "c  ", "", "e ", zza, 한글, longerthansixteens, 한글, NULL, zza, zz, kkk]
        - [5, kilo, f, "", "e ", zza, 한글, longerthansixteens, NULL, NULL, NULL, zz, kkk]
        - [6, b, f, "", "e ", zza, 한글, z, NULL, NULL, baa, zz, kkk]
        - [7, kilo, f, "", "e ", zza, 한글, z, NULL, NULL, kkk, zz, kkk]
        - [8, kilo, "e ", b, "e ", zza, 한글, z, яд, NULL, kkk, zz, kkk]
        - [9, kilo, "e ", b, "e ", kkk, 한글, z, яд, NULL, kkk, zz, zza]
        - [10, kilo, f, b, "e ", kkk, 한글, z, NULL, NULL, zzz, zz, zza]
        - [11, longerthansixteens, NULL, b, "e ", kkk, 한글, z, NULL, NULL, NULL, яд, zza]
        - [12, longerthansixteens, NULL, b, "e ", zza, 한글, z, 한글, NULL, zza, яд, zza]
        - [14, longerthansixteens, "e ", "c  ", f, zza, 한글, longerthansixteens, 𠮷, NULL, zzz, яд, zza]
        - [15, longerthansixteens, NULL, "c  ", "e ", zza, 한글, NULL, 한글, NULL, zza, яд, NULL]

  - id: disc-187
    why: These calls, with an expression as the key and a descending index.
    optional: [frames, distinct]
    query: >-
      SELECT id,
      PERCENTILE_DISC(DISTINCT CASE WHEN k <> 2 THEN x_char END, 1 - 0.25) OVER (PARTITION BY g ORDER BY id ROWS
      BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS m1
      FROM indexed_desc
    expect:
      rows:
        - [1, kkk]
        - [2, zzz]
        - [3, zza]
        - [4, zza]
        - [5, NULL]
        - [6, zza]
        - [7, kkk]
        - [8, zza]
        - [9, zza]
        - [10, zzz]
        - [11, zza]
        - [12, zza]
        - [13, NULL]
        - [14, zzz]
        - [15, zza]
        - [16, NULL]

  - id: disc-190
    why: These calls, with a column as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_varchar) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_blanks) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_scripts) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_char) AS m5,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_scripts) AS m6
      FROM plain
    expect:
      rows: [[baa, b, b, ωψ, baa, ωψ]]

  - id: disc-191
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_varchar END) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_blanks END) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_char END) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_varchar END) AS m4,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_blanks END) AS m5
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL]
        - [1, kilo, "c  ", kkk, kilo, "c  "]
        - [2, longerthansixteens, f, zzz, z, "e "]
        - [3, a, "c  ", kkk, kilo, ""]
        - [4, longerthansixteens, f, zzz, z, "e "]

  - id: disc-192
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts) AS m2
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_blanks, x_scripts FROM plain WHERE k <> 2) b
      ON b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, "c  ", яд], [2, "e ", 한글], [3, "", zz], [4, "e ", 한글]]

  - id: disc-193
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_varchar) AS m2
      FROM (SELECT id, g, k, x_char, x_varchar FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_char, x_varchar
      FROM plain WHERE k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, kkk, kilo], [2, zzz, z], [3, zza, kilo], [4, zzz, z]]

  - id: disc-194
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_varchar, x_blanks FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_blanks) AS m2
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, kilo, "c  "], [2, longerthansixteens, f], [3, a, "c  "], [4, longerthansixteens, f]]

  - id: disc-197
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) AS m2
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_varchar, x_char FROM plain WHERE k <> 2) b
      ON b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, kilo, kkk], [2, longerthansixteens, zza], [3, a, aaa], [4, longerthansixteens, zza]]

  - id: disc-202
    why: These calls, with a column as the key and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_char) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_blanks) AS m3,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar) AS m4
      FROM indexed GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, яд, kkk, "c  ", kilo]
        - [2, 𠮷, zzz, f, z]
        - [3, 中文, mno, d, longerthansixteen]
        - [4, 𠮷, zzz, f, z]

  - id: disc-204
    why: These calls, with a computed column as the key and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_char) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) AS m4
      FROM not_null_computed GROUP BY g
    expect:
      rows: [[1, "c  ", kkk, яд, kkk], [2, "e ", zzz, 한글, zza], [3, "", zza, zz, aaa], [4, "e ", zzz, 한글, zza]]

  - id: disc-209
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_varchar, x_scripts, x_char, x_blanks FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) AS m3,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_blanks) AS m4,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks) AS m5
      FROM v GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL]
        - [1, kilo, яд, kkk, "c  ", "c  "]
        - [2, longerthansixteens, 한글, zza, f, "e "]
        - [3, a, zz, aaa, "c  ", ""]
        - [4, longerthansixteens, 한글, zza, f, "e "]

  - id: disc-211
    why: These calls, with a derived table as the source and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) AS m1
      FROM (SELECT id, g, k, x_varchar FROM not_null WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[1, kilo], [2, longerthansixteens], [3, a], [4, longerthansixteens]]

  - id: disc-212
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_char END) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_scripts END) AS m2
      FROM plain GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, kkk, яд], [2, zza, 𠮷], [3, aaa, яд], [4, zza, 𠮷]]

  - id: disc-213
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_char DESC) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks DESC) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts DESC) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar DESC) AS m4
      FROM changed_computed GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, kkk, "c  ", яд, kilo]
        - [2, zzz, f, 한글, z]
        - [3, kkk, "e ", ωψ, kilo]
        - [4, zzz, f, 한글, z]

  - id: disc-214
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks) AS m1
      FROM (SELECT id, g, k, MAX(x_blanks) AS x_blanks FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, "c  "], [2, "e "], [3, ""], [4, "e "]]

  - id: disc-215
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) AS m3
      FROM (SELECT id, g, k, MAX(x_char) AS x_char, MAX(x_scripts) AS x_scripts, MAX(x_varchar) AS x_varchar FROM
      plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, kkk, яд, kilo]
        - [2, zza, 한글, longerthansixteens]
        - [3, aaa, zz, a]
        - [4, zza, 한글, longerthansixteens]

  - id: disc-216
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_scripts) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts) AS m4,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) AS m5
      FROM (SELECT id, g, k, x_char, x_blanks, x_scripts, x_varchar FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL]
        - [1, kkk, "c  ", яд, яд, kilo]
        - [2, zza, "e ", 𠮷, 한글, longerthansixteens]
        - [3, aaa, "", яд, zz, a]
        - [4, zza, "e ", 𠮷, 한글, longerthansixteens]

  - id: disc-218
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_scripts, x_char FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) AS m2
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, яд, kkk], [2, 한글, zza], [3, zz, aaa], [4, 한글, zza]]

  - id: disc-219
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_scripts) AS m1
      FROM (SELECT id, g, k, x_scripts FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_scripts FROM plain WHERE k
      < 2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, яд], [2, 한글], [3, zz], [4, 한글]]

  - id: disc-222
    why: These calls, with a union as the source and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_varchar DESC) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks DESC) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_blanks DESC) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_char DESC) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_scripts DESC) AS m5
      FROM (SELECT id, g, k, x_varchar, x_blanks, x_char, x_scripts FROM indexed_desc WHERE k > 2 UNION ALL SELECT id,
      g, k, x_varchar, x_blanks, x_char, x_scripts FROM indexed_desc WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL]
        - [1, kilo, "c  ", "c  ", kkk, яд]
        - [2, z, f, "e ", zzz, 한글]
        - [3, kilo, "e ", b, kkk, ωψ]
        - [4, z, f, "e ", zzz, 한글]

  - id: disc-224
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_blanks) AS m2
      FROM (SELECT id, g, k, x_char, x_blanks FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_char, x_blanks FROM
      plain WHERE k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, kkk, "c  "], [2, zza, "e "], [3, aaa, ""], [4, zza, "e "]]

  - id: disc-227
    why: These calls, with a union as the source and a row that was updated and a row that was deleted.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY
      id ROWS BETWEEN 9223372036854775807 PRECEDING AND 9223372036854775807 FOLLOWING) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      9223372036854775807 PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m2
      FROM (SELECT id, g, k, x_scripts, x_blanks FROM changed WHERE k > 2 UNION ALL SELECT id, g, k, x_scripts,
      x_blanks FROM changed WHERE k < 2) u
    expect:
      rows:
        - [1, яд, NULL]
        - [2, 한글, NULL]
        - [5, NULL, NULL]
        - [6, яд, ""]
        - [7, NULL, NULL]
        - [8, яд, ""]
        - [9, яд, ""]
        - [10, 한글, "e "]
        - [11, яд, b]
        - [12, яд, ""]
        - [14, 𠮷, NULL]
        - [15, 𠮷, f]

  - id: disc-231
    why: These calls, with a key from the NULL side of an outer join.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY
      id ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN 0 PRECEDING AND 0 PRECEDING) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_char) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN
      2147483646 PRECEDING AND UNBOUNDED FOLLOWING) AS m3,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY
      k GROUPS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_char) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2 PRECEDING
      AND 2 FOLLOWING) AS m5,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN 0 FOLLOWING AND 0 FOLLOWING) AS m6,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN CURRENT ROW AND CURRENT ROW) AS m7,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS
      BETWEEN 0 FOLLOWING AND 0 FOLLOWING) AS m8,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN 2 PRECEDING AND UNBOUNDED FOLLOWING) AS m9,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS m10,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_blanks) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2147483646
      PRECEDING AND CURRENT ROW) AS m11,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS m12
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_scripts, x_varchar, x_char, x_blanks FROM
      plain WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, яд, a, kkk, kilo, aaa, zz, aaa, "", "", a, "", longerthansixteens]
        - [2, 한글, longerthansixteens, zzz, longerthansixteens, zzz, 한글, zza, "e ", "e ", longerthansixteens, "e ", longerthansixteens]
        - [3, 한글, NULL, kkk, longerthansixteens, baa, NULL, NULL, NULL, "", kilo, "", longerthansixteens]
        - [4, 한글, NULL, kkk, longerthansixteens, kkk, NULL, NULL, NULL, "", kilo, "", longerthansixteens]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 한글, NULL, kkk, longerthansixteens, kkk, NULL, NULL, NULL, "c  ", kilo, b, longerthansixteens]
        - [7, NULL, NULL, kkk, NULL, kkk, NULL, NULL, NULL, NULL, NULL, "c  ", NULL]
        - [8, 한글, kilo, kkk, longerthansixteens, kkk, яд, kkk, "c  ", "c  ", kilo, "c  ", longerthansixteens]
        - [9, 한글, kilo, kkk, longerthansixteens, kkk, яд, kkk, "c  ", "c  ", kilo, "c  ", longerthansixteens]
        - [10, NULL, NULL, zzz, NULL, zzz, NULL, NULL, NULL, "e ", NULL, f, NULL]
        - [11, 한글, longerthansixteens, kkk, longerthansixteens, zza, NULL, zza, NULL, "c  ", longerthansixteens, "c  ", longerthansixteens]
        - [12, 한글, longerthansixteens, kkk, longerthansixteens, zza, 한글, zza, "e ", "c  ", longerthansixteens, "c  ", longerthansixteens]
        - [13, NULL, NULL, kkk, longerthansixteens, zza, NULL, NULL, NULL, "e ", kilo, "", longerthansixteens]
        - [14, 𠮷, z, zzz, z, zzz, 𠮷, zzz, f, "e ", longerthansixteens, f, z]
        - [15, 한글, longerthansixteens, zzz, longerthansixteens, zzz, 한글, zza, "e ", "e ", longerthansixteens, f, longerthansixteens]
        - [16, NULL, NULL, zzz, z, zzz, NULL, NULL, NULL, "e ", longerthansixteens, NULL, z]

  - id: disc-233
    why: These calls, with a view as the source and a row that was updated and a row that was deleted.
    optional: [frames, exclude]
    views:
      v: SELECT id, g, k, x_varchar, x_scripts, x_char FROM changed WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 0
      PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_scripts) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_char) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND 0 FOLLOWING
      EXCLUDE TIES) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_scripts) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND
      CURRENT ROW EXCLUDE CURRENT ROW) AS m5,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_char) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND UNBOUNDED
      FOLLOWING EXCLUDE CURRENT ROW) AS m6,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      UNBOUNDED PRECEDING AND 2 PRECEDING) AS m7
      FROM v
    expect:
      rows:
        - [1, NULL, zz, яд, aaa, NULL, zza, NULL]
        - [2, NULL, 한글, яд, zza, zz, zza, NULL]
        - [5, a, NULL, яд, NULL, 한글, zza, zz]
        - [6, a, NULL, яд, baa, 한글, zzz, 한글]
        - [7, a, NULL, яд, kkk, 한글, zzz, 한글]
        - [8, a, яд, ωψ, kkk, яд, zza, 한글]
        - [9, a, яд, ωψ, kkk, яд, zza, 한글]
        - [10, a, NULL, яд, zzz, яд, zza, 한글]
        - [11, a, NULL, яд, NULL, 한글, zza, яд]
        - [12, a, 한글, яд, zza, 한글, zza, яд]
        - [14, a, 𠮷, яд, zzz, 한글, zza, яд]
        - [15, a, 한글, яд, zza, 한글, NULL, 한글]

  - id: disc-234
    why: These calls, with a view as the source.
    optional: [distinct]
    views:
      v: SELECT id, g, k, x_blanks, x_varchar, x_scripts, x_char FROM plain WHERE k <> 2
    query: >-
      SELECT
      PERCENTILE_DISC(DISTINCT x_blanks, 0.25) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_DISC(DISTINCT x_varchar, 2.5e-1) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_DISC(DISTINCT x_scripts, 0.25) AS m3,
      PERCENTILE_DISC(DISTINCT x_char, 2.5e-1) AS m4
      FROM v
    expect:
      rows: [["", a, ωψ, baa]]

  - id: disc-236
    why: These calls, with a derived table as the source.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_char) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING
      AND CURRENT ROW) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_blanks) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      2 PRECEDING) AS m2,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_scripts) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND
      CURRENT ROW) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_varchar) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 2
      FOLLOWING) AS m4
      FROM (SELECT id, g, k, x_char, x_blanks, x_scripts, x_varchar FROM plain WHERE k <> 2) d
    expect:
      rows:
        - [1, zza, NULL, 한글, longerthansixteens]
        - [2, zza, NULL, 한글, longerthansixteens]
        - [5, zza, "", 𠮷, kilo]
        - [6, zza, "", 𠮷, kilo]
        - [7, zza, "", 𠮷, kilo]
        - [8, zza, "", 𠮷, longerthansixteens]
        - [9, zza, "", 𠮷, longerthansixteens]
        - [10, zza, "", 𠮷, longerthansixteens]
        - [11, zza, b, 𠮷, longerthansixteens]
        - [12, zza, b, 𠮷, longerthansixteens]
        - [14, zza, b, 𠮷, longerthansixteens]
        - [15, zza, b, 𠮷, longerthansixteens]

  - id: disc-238
    why: These calls, with a derived table as the source and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_char) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_varchar) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_scripts) FILTER (WHERE k <> 4) AS m3
      FROM (SELECT id, g, k, x_char, x_varchar, x_scripts FROM indexed WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, NULL, NULL, NULL]
        - [2, zza, longerthansixteens, 한글]
        - [3, kkk, kilo, яд]
        - [4, zzz, z, 𠮷]

  - id: disc-239
    why: These calls, with a column as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_char) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_blanks) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_scripts) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_varchar) AS m4
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, kkk, "c  ", яд, kilo]
        - [2, zzz, f, 𠮷, z]
        - [3, mno, d, 中文, longerthansixteen]
        - [4, zzz, f, 𠮷, z]

  - id: disc-240
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_scripts DESC) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_blanks DESC) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_char DESC) AS m3
      FROM (SELECT id, g, k, x_scripts, x_blanks, x_char FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL, NULL, NULL], [1, яд, NULL, kkk], [2, 한글, "e ", zzz], [3, zz, "e ", kkk], [4, 한글, f, zzz]]

  - id: disc-244
    why: These calls, with an expression as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_char END) FILTER (WHERE k <> 4) OVER
      (PARTITION BY g ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_scripts END) FILTER (WHERE k <> 4) OVER
      (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS m2
      FROM plain
    expect:
      rows:
        - [1, aaa, zz]
        - [2, zza, 한글]
        - [3, kkk, яд]
        - [4, kkk, яд]
        - [5, NULL, NULL]
        - [6, kkk, яд]
        - [7, NULL, NULL]
        - [8, kkk, яд]
        - [9, kkk, яд]
        - [10, NULL, NULL]
        - [11, zza, 한글]
        - [12, zza, 한글]
        - [13, kkk, яд]
        - [14, zza, 한글]
        - [15, zza, 한글]
        - [16, zza, 한글]

  - id: disc-245
    why: These calls, with a computed column as the key and a NOT NULL column.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_blanks) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN CURRENT ROW AND CURRENT ROW EXCLUDE TIES) AS m1
      FROM not_null_computed
    expect:
      rows:
        - [1, ""]
        - [2, "e "]
        - [3, NULL]
        - [4, NULL]
        - [6, NULL]
        - [7, NULL]
        - [8, "c  "]
        - [9, "c  "]
        - [10, NULL]
        - [12, "e "]
        - [13, NULL]
        - [14, f]
        - [15, "e "]
        - [16, NULL]
