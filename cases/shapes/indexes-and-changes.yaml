# An index holds a second copy of the keys, which UPDATE and DELETE must keep in step with the rows.
format: 1
id: indexes-and-changes
source: derived
rules: [disc-position, cont-position]
why: A call that reads its keys from the index may meet a deleted row, or a key as it was before an UPDATE.
derivation: >-
  Group 1 has 10, 20 and 40, and group 2 has 30 and 50. CONT(0.25) is 15 and 35, DISC(0.75) is 40 and 50, and MEDIAN is
  20 and 40. Over all five keys they are 20, 40 and 30.
cases:
  - id: ascending
    tables:
      t:
        columns: &columns {id: INTEGER, g: INTEGER, x: INTEGER}
        rows: &rows [[1, 1, 40], [2, 2, 50], [3, 1, 10], [4, 2, 30], [5, 1, 20]]
        primary-key: id
        indexes: {x: asc}
        updated-from: &earlier [[3, 1, 90]]
        deleted: &deleted [[6, 1, 70], [7, 2, 80]]
    cases: &queries
      - id: whole-table
        query: >-
          SELECT PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x), PERCENTILE_DISC(0.75) WITHIN GROUP (ORDER BY x) FROM t
        expect: {rows: [[20, 40]]}
      - id: groups
        query: >-
          SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x), PERCENTILE_DISC(0.75) WITHIN GROUP (ORDER BY x)
          FROM t GROUP BY g
        expect: {rows: [[1, 15, 40], [2, 35, 50]]}
      - {id: median, optional: median, query: SELECT MEDIAN(x) FROM t, expect: 30}
      - id: expression
        why: The index has the order of the column, and the key has the opposite one.
        derivation: The keys are -50, -40, -30, -20 and -10. Both calls take the second.
        query: >-
          SELECT PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY 0 - x), PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY 0 - x)
          FROM t
        expect: {rows: [[-40, -40]]}
      - id: outer-join
        why: A deleted row would match on the NULL side, since the join is not by its id.
        query: >-
          SELECT a.wanted, PERCENTILE_DISC(0.75) WITHIN GROUP (ORDER BY b.x)
          FROM (SELECT DISTINCT g AS wanted FROM t) a LEFT JOIN t b ON b.g = a.wanted GROUP BY a.wanted
        expect: {rows: [[1, 40], [2, 50]]}

  - id: descending
    tables:
      t: {columns: *columns, rows: *rows, indexes: {x: desc}, updated-from: *earlier, deleted: *deleted}
    cases: *queries
