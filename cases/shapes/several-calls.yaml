# Calls in one query that differ in one thing only, and so must share nothing else.
format: 1
id: calls
source: derived
derivation: The rows of each group or partition are listed, and the documents' formula is applied to their keys.
tables:
  t:
    columns: {id: INTEGER, g: INTEGER, h: INTEGER, x: INTEGER, y: INTEGER}
    rows:
      - [1, 1, 1, 30, 7]
      - [2, 1, 2, 10, 9]
      - [3, 1, 1, 80, 1]
      - [4, 1, 2, 50, 3]
      - [5, 2, 1, NULL, 4]
      - [6, 2, 1, NULL, 6]
      - [7, 3, NULL, 60, 2]
      - [8, 3, 2, 20, NULL]
      - [9, 3, NULL, 100, 8]
      - [10, NULL, 1, 5, 5]
      - [11, NULL, NULL, 45, 10]
      - [12, NULL, NULL, 25, 12]
cases:
  - id: p/grouped
    why: Only p differs.
    rules: [grouping]
    cases:
      - id: cont
        query: >-
          SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) AS a, PERCENTILE_CONT(0.75) WITHIN GROUP (ORDER BY
          x) AS b FROM t GROUP BY g
        expect: {rows: [[1, 25, 57.5], [2, NULL, NULL], [3, 40, 80], [NULL, 15, 35]]}
      - id: disc
        query: >-
          SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) AS a, PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x) AS
          b FROM t GROUP BY g
        expect: {rows: [[1, 30, 80], [2, NULL, NULL], [3, 60, 100], [NULL, 25, 45]]}

  - id: p/partitioned
    why: The same under OVER.
    rules: [window-form]
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_CONT(0.75)
          WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 25, 57.5], [2, 25, 57.5], [3, 25, 57.5], [4, 25, 57.5], [5, NULL, NULL], [6, NULL, NULL],
            [7, 40, 80], [8, 40, 80], [9, 40, 80], [10, 15, 35], [11, 15, 35], [12, 15, 35]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_DISC(1)
          WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 30, 80], [2, 30, 80], [3, 30, 80], [4, 30, 80], [5, NULL, NULL], [6, NULL, NULL],
            [7, 60, 100], [8, 60, 100], [9, 60, 100], [10, 25, 45], [11, 25, 45], [12, 25, 45]]

  - id: direction/grouped
    why: Only the direction differs.
    rules: [grouping]
    cases:
      - id: cont
        query: >-
          SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) AS a, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x
          DESC) AS b FROM t GROUP BY g
        expect: {rows: [[1, 25, 57.5], [2, NULL, NULL], [3, 40, 80], [NULL, 15, 35]]}
      - id: disc
        query: >-
          SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) AS a, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x
          DESC) AS b FROM t GROUP BY g
        expect: {rows: [[1, 30, 50], [2, NULL, NULL], [3, 60, 60], [NULL, 25, 25]]}

  - id: direction/partitioned
    why: The same under OVER.
    rules: [window-form]
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_CONT(0.25)
          WITHIN GROUP (ORDER BY x DESC) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 25, 57.5], [2, 25, 57.5], [3, 25, 57.5], [4, 25, 57.5], [5, NULL, NULL], [6, NULL, NULL],
            [7, 40, 80], [8, 40, 80], [9, 40, 80], [10, 15, 35], [11, 15, 35], [12, 15, 35]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_DISC(0.5)
          WITHIN GROUP (ORDER BY x DESC) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 30, 50], [2, 30, 50], [3, 30, 50], [4, 30, 50], [5, NULL, NULL], [6, NULL, NULL],
            [7, 60, 60], [8, 60, 60], [9, 60, 60], [10, 25, 25], [11, 25, 25], [12, 25, 25]]

  - id: key/grouped
    why: Only the key differs.
    rules: [grouping]
    cases:
      - id: cont
        query: >-
          SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) AS a, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY
          y) AS b FROM t GROUP BY g
        expect: {rows: [[1, 25, 2.5], [2, NULL, 4.5], [3, 40, 3.5], [NULL, 15, 7.5]]}
      - id: disc
        query: >-
          SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) AS a, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY y)
          AS b FROM t GROUP BY g
        expect: {rows: [[1, 30, 3], [2, NULL, 4], [3, 60, 2], [NULL, 25, 10]]}
      - id: median
        optional: median
        query: SELECT g, MEDIAN(x) AS a, MEDIAN(y) AS b FROM t GROUP BY g
        expect: {rows: [[1, 40, 5], [2, NULL, 5], [3, 60, 5], [NULL, 25, 10]]}

  - id: key/partitioned
    why: The same under OVER.
    rules: [window-form]
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_CONT(0.25)
          WITHIN GROUP (ORDER BY y) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 25, 2.5], [2, 25, 2.5], [3, 25, 2.5], [4, 25, 2.5], [5, NULL, 4.5], [6, NULL, 4.5],
            [7, 40, 3.5], [8, 40, 3.5], [9, 40, 3.5], [10, 15, 7.5], [11, 15, 7.5], [12, 15, 7.5]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_DISC(0.5)
          WITHIN GROUP (ORDER BY y) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 30, 3], [2, 30, 3], [3, 30, 3], [4, 30, 3], [5, NULL, 4], [6, NULL, 4], [7, 60, 2],
            [8, 60, 2], [9, 60, 2], [10, 25, 10], [11, 25, 10], [12, 25, 10]]
      - id: median
        optional: median
        query: SELECT id, MEDIAN(x) OVER (PARTITION BY g) AS a, MEDIAN(y) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 40, 5], [2, 40, 5], [3, 40, 5], [4, 40, 5], [5, NULL, 5], [6, NULL, 5], [7, 60, 5],
            [8, 60, 5], [9, 60, 5], [10, 25, 10], [11, 25, 10], [12, 25, 10]]

  - id: filter/grouped
    why: Only the FILTER differs.
    rules: [grouping]
    cases:
      - id: cont
        optional: filter
        query: >-
          SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FILTER (WHERE y > 4) AS a, PERCENTILE_CONT(0.25)
          WITHIN GROUP (ORDER BY x) FILTER (WHERE y < 8) AS b FROM t GROUP BY g
        expect: {rows: [[1, 15, 40], [2, NULL, NULL], [3, 100, 60], [NULL, 15, 5]]}
      - id: disc
        optional: filter
        query: >-
          SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FILTER (WHERE y > 4) AS a, PERCENTILE_DISC(0.5)
          WITHIN GROUP (ORDER BY x) FILTER (WHERE y < 8) AS b FROM t GROUP BY g
        expect: {rows: [[1, 10, 50], [2, NULL, NULL], [3, 100, 60], [NULL, 25, 5]]}
      - id: median
        optional: [filter, median]
        query: SELECT g, MEDIAN(x) FILTER (WHERE y > 4) AS a, MEDIAN(x) FILTER (WHERE y < 8) AS b FROM t GROUP BY g
        expect: {rows: [[1, 20, 50], [2, NULL, NULL], [3, 100, 60], [NULL, 25, 5]]}

  - id: filter/partitioned
    why: The same under OVER.
    rules: [window-form]
    cases:
      - id: cont
        optional: filter
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FILTER (WHERE y > 4) OVER (PARTITION BY g) AS a,
          PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FILTER (WHERE y < 8) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 15, 40], [2, 15, 40], [3, 15, 40], [4, 15, 40], [5, NULL, NULL], [6, NULL, NULL],
            [7, 100, 60], [8, 100, 60], [9, 100, 60], [10, 15, 5], [11, 15, 5], [12, 15, 5]]
      - id: disc
        optional: filter
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FILTER (WHERE y > 4) OVER (PARTITION BY g) AS a,
          PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FILTER (WHERE y < 8) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 10, 50], [2, 10, 50], [3, 10, 50], [4, 10, 50], [5, NULL, NULL], [6, NULL, NULL],
            [7, 100, 60], [8, 100, 60], [9, 100, 60], [10, 25, 5], [11, 25, 5], [12, 25, 5]]
      - id: median
        optional: [filter, median]
        query: >-
          SELECT id, MEDIAN(x) FILTER (WHERE y > 4) OVER (PARTITION BY g) AS a, MEDIAN(x) FILTER (WHERE y < 8) OVER
          (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 20, 50], [2, 20, 50], [3, 20, 50], [4, 20, 50], [5, NULL, NULL], [6, NULL, NULL],
            [7, 100, 60], [8, 100, 60], [9, 100, 60], [10, 25, 5], [11, 25, 5], [12, 25, 5]]

  - id: window
    why: Only the partition differs.
    rules: [window-form]
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_CONT(0.25)
          WITHIN GROUP (ORDER BY x) OVER (PARTITION BY h) AS b FROM t
        expect:
          rows: [[1, 25, 17.5], [2, 25, 15], [3, 25, 17.5], [4, 25, 15], [5, NULL, 17.5], [6, NULL, 17.5],
            [7, 40, 40], [8, 40, 15], [9, 40, 40], [10, 15, 17.5], [11, 15, 40], [12, 15, 40]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_DISC(0.5)
          WITHIN GROUP (ORDER BY x) OVER (PARTITION BY h) AS b FROM t
        expect:
          rows: [[1, 30, 30], [2, 30, 20], [3, 30, 30], [4, 30, 20], [5, NULL, 30], [6, NULL, 30], [7, 60, 45],
            [8, 60, 20], [9, 60, 45], [10, 25, 30], [11, 25, 45], [12, 25, 45]]
      - id: median
        optional: median
        query: SELECT id, MEDIAN(x) OVER (PARTITION BY g) AS a, MEDIAN(x) OVER (PARTITION BY h) AS b FROM t
        expect:
          rows: [[1, 40, 30], [2, 40, 20], [3, 40, 30], [4, 40, 20], [5, NULL, 30], [6, NULL, 30], [7, 60, 52.5],
            [8, 60, 20], [9, 60, 52.5], [10, 25, 30], [11, 25, 52.5], [12, 25, 52.5]]

  - id: function
    why: Only the function differs.
    rules: [window-form]
    cases:
      - id: disc
        query: >-
          SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_DISC(0.5)
          WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 40, 30], [2, 40, 30], [3, 40, 30], [4, 40, 30], [5, NULL, NULL], [6, NULL, NULL],
            [7, 60, 60], [8, 60, 60], [9, 60, 60], [10, 25, 25], [11, 25, 25], [12, 25, 25]]
      - id: median
        optional: median
        query: >-
          SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, MEDIAN(x) OVER
          (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 40, 40], [2, 40, 40], [3, 40, 40], [4, 40, 40], [5, NULL, NULL], [6, NULL, NULL],
            [7, 60, 60], [8, 60, 60], [9, 60, 60], [10, 25, 25], [11, 25, 25], [12, 25, 25]]

  - id: spelling-of-p/partitioned
    why: Only the spelling of p differs, so a planner may find the calls equal halfway through its work.
    rules: [window-form]
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_CONT(1.0)
          WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 80, 80], [2, 80, 80], [3, 80, 80], [4, 80, 80], [5, NULL, NULL], [6, NULL, NULL], [7, 100, 100],
            [8, 100, 100], [9, 100, 100], [10, 45, 45], [11, 45, 45], [12, 45, 45]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS a, PERCENTILE_DISC(1.0)
          WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g) AS b FROM t
        expect:
          rows: [[1, 80, 80], [2, 80, 80], [3, 80, 80], [4, 80, 80], [5, NULL, NULL], [6, NULL, NULL], [7, 100, 100],
            [8, 100, 100], [9, 100, 100], [10, 45, 45], [11, 45, 45], [12, 45, 45]]
