# Frames with other clauses. No vendor promises frames, but an engine that answers owes the percentile of each.
format: 1
id: frame
source: derived
rules: [over-order-by]
optional: frames
derivation: The rows of each frame are listed as standard SQL says, and the documents' formula is applied to their keys.
tables:
  w:
    columns: {id: INTEGER, g: INTEGER, k: INTEGER, x: INTEGER}
    rows:
      - [1, 1, 1, 30]
      - [2, 1, 1, 10]
      - [3, 1, 2, 80]
      - [4, 1, 4, NULL]
      - [5, 1, 4, 10]
      - [6, 1, 4, 10]
      - [7, 2, 5, NULL]
      - [8, 2, 5, NULL]
      - [9, 2, 8, 60]
      - [10, 2, 9, 20]
      - [11, 2, 9, 60]
      - [12, 2, 10, 100]
cases:
  - id: partitioned/sliding
    why: A frame ends at its partition's edge.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2
          PRECEDING AND 1 FOLLOWING) FROM w
        expect:
          rows: [[1, 15], [2, 20], [3, 20], [4, 10], [5, 10], [6, 10], [7, NULL], [8, 60], [9, 30], [10, 40],
            [11, 50], [12, 40]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2
          PRECEDING AND 1 FOLLOWING) FROM w
        expect:
          rows: [[1, 10], [2, 30], [3, 30], [4, 10], [5, 10], [6, 10], [7, NULL], [8, 60], [9, 20], [10, 60],
            [11, 60], [12, 60]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2 PRECEDING AND 1 FOLLOWING) FROM w
        expect:
          rows: [[1, 20], [2, 30], [3, 30], [4, 10], [5, 10], [6, 10], [7, NULL], [8, 60], [9, 40], [10, 60],
            [11, 60], [12, 60]]

  - id: partitioned/running
    why: The second partition starts afresh, with frames of only NULLs.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
          UNBOUNDED PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 15], [2, 15], [3, 20], [4, 10], [5, 10], [6, 10], [7, NULL], [8, NULL], [9, 60], [10, 40],
            [11, 40], [12, 50]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
          UNBOUNDED PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 10], [2, 10], [3, 30], [4, 10], [5, 10], [6, 10], [7, NULL], [8, NULL], [9, 60], [10, 60],
            [11, 60], [12, 60]]
      - id: median
        optional: [frames, median]
        query: >-
          SELECT id, MEDIAN(x) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 20], [2, 20], [3, 30], [4, 10], [5, 10], [6, 10], [7, NULL], [8, NULL], [9, 60], [10, 60],
            [11, 60], [12, 60]]

  - id: filtered/sliding
    why: A row that FILTER kept out must not be taken out when it leaves.
    cases:
      - id: cont
        optional: [frames, filter]
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FILTER (WHERE id NOT IN (3, 5, 9)) OVER (ORDER BY
          id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 30], [2, 15], [3, 15], [4, 10], [5, NULL], [6, 10], [7, 10], [8, 10], [9, NULL], [10, 20],
            [11, 30], [12, 40]]
      - id: disc
        optional: [frames, filter]
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FILTER (WHERE id NOT IN (3, 5, 9)) OVER (ORDER BY id
          ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 30], [2, 10], [3, 10], [4, 10], [5, NULL], [6, 10], [7, 10], [8, 10], [9, NULL], [10, 20],
            [11, 20], [12, 60]]
      - id: median
        optional: [frames, filter, median]
        query: >-
          SELECT id, MEDIAN(x) FILTER (WHERE id NOT IN (3, 5, 9)) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT
          ROW) FROM w
        expect:
          rows: [[1, 30], [2, 20], [3, 20], [4, 10], [5, NULL], [6, 10], [7, 10], [8, 10], [9, NULL], [10, 20],
            [11, 40], [12, 60]]

  - id: filtered/partitioned
    why: FILTER, PARTITION BY and peers at once.
    cases:
      - id: cont
        optional: [frames, filter]
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FILTER (WHERE id NOT IN (3, 5, 9)) OVER (PARTITION
          BY g ORDER BY k RANGE BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM w
        expect:
          rows: [[1, 15], [2, 15], [3, 15], [4, 10], [5, 10], [6, 10], [7, NULL], [8, NULL], [9, 30], [10, 40],
            [11, 40], [12, 40]]
      - id: disc
        optional: [frames, filter]
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FILTER (WHERE id NOT IN (3, 5, 9)) OVER (PARTITION
          BY g ORDER BY k RANGE BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM w
        expect:
          rows: [[1, 10], [2, 10], [3, 10], [4, 10], [5, 10], [6, 10], [7, NULL], [8, NULL], [9, 20], [10, 60],
            [11, 60], [12, 60]]
      - id: median
        optional: [frames, filter, median]
        query: >-
          SELECT id, MEDIAN(x) FILTER (WHERE id NOT IN (3, 5, 9)) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 1
          PRECEDING AND 1 FOLLOWING) FROM w
        expect:
          rows: [[1, 20], [2, 20], [3, 20], [4, 10], [5, 10], [6, 10], [7, NULL], [8, NULL], [9, 40], [10, 60],
            [11, 60], [12, 60]]

  - id: filtered/ahead
    why: FILTER drops a partition's first row, which is in no frame, and must still keep the next.
    tables:
      a:
        columns: {id: INTEGER, g: INTEGER, k: INTEGER, x: INTEGER}
        rows:
          - [1, 1, 2, 10]
          - [2, 1, 1, 20]
          - [3, 2, 2, 30]
          - [4, 2, 1, 80]
          - [5, 2, 1, 40]
          - [6, 3, 1, 50]
          - [7, 3, 2, 60]
          - [8, 3, 1, 70]
    cases:
      - id: cont
        optional: [frames, filter]
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FILTER (WHERE k = 1) OVER (PARTITION BY g ORDER BY
          id ROWS BETWEEN 1 FOLLOWING AND 2 FOLLOWING) FROM a
        expect: {rows: [[1, 20], [2, NULL], [3, 50], [4, 40], [5, NULL], [6, 70], [7, 70], [8, NULL]]}
      - id: disc
        optional: [frames, filter]
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FILTER (WHERE k = 1) OVER (PARTITION BY g ORDER BY
          id ROWS BETWEEN 1 FOLLOWING AND 2 FOLLOWING) FROM a
        expect: {rows: [[1, 20], [2, NULL], [3, 40], [4, 40], [5, NULL], [6, 70], [7, 70], [8, NULL]]}
      - id: median
        optional: [frames, filter, median]
        query: >-
          SELECT id, MEDIAN(x) FILTER (WHERE k = 1) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 1 FOLLOWING AND 2
          FOLLOWING) FROM a
        expect: {rows: [[1, 20], [2, NULL], [3, 60], [4, 40], [5, NULL], [6, 70], [7, 70], [8, NULL]]}

  - id: distinct/running
    why: Equal keys count once.
    cases:
      - id: cont
        optional: [frames, distinct]
        query: >-
          SELECT id, PERCENTILE_CONT(DISTINCT x, 0.25) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT
          ROW) FROM w
        expect:
          rows: [[1, 30], [2, 15], [3, 20], [4, 20], [5, 20], [6, 20], [7, 20], [8, 20], [9, 25], [10, 20],
            [11, 20], [12, 22.5]]
      - id: disc
        optional: [frames, distinct]
        query: >-
          SELECT id, PERCENTILE_DISC(DISTINCT x, 0.5) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT
          ROW) FROM w
        expect:
          rows: [[1, 30], [2, 10], [3, 30], [4, 30], [5, 30], [6, 30], [7, 30], [8, 30], [9, 30], [10, 30],
            [11, 30], [12, 30]]
      - id: median
        optional: [frames, distinct, median]
        query: SELECT id, MEDIAN(DISTINCT x) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 30], [2, 20], [3, 30], [4, 30], [5, 30], [6, 30], [7, 30], [8, 30], [9, 45], [10, 30],
            [11, 30], [12, 45]]

  - id: distinct/sliding
    why: A key stays until the last of its equals has left.
    cases:
      - id: cont
        optional: [frames, distinct]
        query: >-
          SELECT id, PERCENTILE_CONT(DISTINCT x, 0.25) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND CURRENT ROW) FROM
          w
        expect:
          rows: [[1, 30], [2, 15], [3, 20], [4, 20], [5, 27.5], [6, 27.5], [7, 10], [8, 10], [9, 22.5], [10, 30],
            [11, 30], [12, 40]]
      - id: disc
        optional: [frames, distinct]
        query: >-
          SELECT id, PERCENTILE_DISC(DISTINCT x, 0.5) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 30], [2, 10], [3, 30], [4, 30], [5, 10], [6, 10], [7, 10], [8, 10], [9, 10], [10, 20],
            [11, 20], [12, 60]]
      - id: median
        optional: [frames, distinct, median]
        query: SELECT id, MEDIAN(DISTINCT x) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 30], [2, 20], [3, 30], [4, 30], [5, 45], [6, 45], [7, 10], [8, 10], [9, 35], [10, 40],
            [11, 40], [12, 60]]

  - id: descending-key
    why: DESC in the call must hold while rows leave.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x DESC) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND
          CURRENT ROW) FROM w
        expect:
          rows: [[1, 30], [2, 25], [3, 55], [4, 55], [5, 45], [6, 45], [7, 10], [8, 10], [9, 47.5], [10, 50],
            [11, 60], [12, 70]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x DESC) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND
          CURRENT ROW) FROM w
        expect:
          rows: [[1, 30], [2, 30], [3, 30], [4, 30], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 60],
            [11, 60], [12, 60]]

  - id: two-frames
    why: Two calls that differ only in their frame.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND
          CURRENT ROW) AS a, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING
          AND CURRENT ROW) AS b FROM w
        expect:
          rows: [[1, 30, 30], [2, 15, 15], [3, 27.5, 20], [4, 80, 20], [5, 10, 10], [6, 10, 10], [7, 10, 10],
            [8, NULL, 10], [9, 60, 22.5], [10, 30, 30], [11, 30, 40], [12, 70, 50]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND
          CURRENT ROW) AS a, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING
          AND CURRENT ROW) AS b FROM w
        expect:
          rows: [[1, 30, 30], [2, 10, 10], [3, 10, 30], [4, 80, 30], [5, 10, 10], [6, 10, 10], [7, 10, 10],
            [8, NULL, 10], [9, 60, 10], [10, 20, 20], [11, 20, 60], [12, 60, 60]]
      - id: median
        optional: [frames, median]
        query: >-
          SELECT id, MEDIAN(x) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) AS a, MEDIAN(x) OVER (ORDER
          BY id ROWS BETWEEN 3 PRECEDING AND CURRENT ROW) AS b FROM w
        expect:
          rows: [[1, 30, 30], [2, 20, 20], [3, 45, 30], [4, 80, 30], [5, 10, 10], [6, 10, 10], [7, 10, 10],
            [8, NULL, 10], [9, 60, 35], [10, 40, 40], [11, 40, 60], [12, 80, 60]]

  - id: two-p
    why: Two calls over one frame that differ only in p.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND
          CURRENT ROW) AS a, PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND
          CURRENT ROW) AS b FROM w
        expect:
          rows: [[1, 30, 30], [2, 20, 30], [3, 30, 80], [4, 30, 80], [5, 10, 80], [6, 10, 80], [7, 10, 10],
            [8, 10, 10], [9, 35, 60], [10, 40, 60], [11, 60, 60], [12, 60, 100]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND
          CURRENT ROW) AS a, PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND
          CURRENT ROW) AS b FROM w
        expect:
          rows: [[1, 30, 30], [2, 10, 30], [3, 30, 80], [4, 30, 80], [5, 10, 80], [6, 10, 80], [7, 10, 10],
            [8, 10, 10], [9, 10, 60], [10, 20, 60], [11, 60, 60], [12, 60, 100]]

  - id: list
    why: With a list of p, a frame that has keys follows one that has none.
    p-as: list
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.75) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND
          CURRENT ROW) AS a, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING
          AND CURRENT ROW) AS b FROM w
        expect:
          rows: [[1, 30, 30], [2, 25, 15], [3, 62.5, 27.5], [4, 80, 80], [5, 10, 10], [6, 10, 10], [7, 10, 10],
            [8, NULL, NULL], [9, 60, 60], [10, 50, 30], [11, 50, 30], [12, 90, 70]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.75) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND
          CURRENT ROW) AS a, PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING
          AND CURRENT ROW) AS b FROM w
        expect:
          rows: [[1, 30, 30], [2, 30, 10], [3, 80, 10], [4, 80, 80], [5, 10, 10], [6, 10, 10], [7, 10, 10],
            [8, NULL, NULL], [9, 60, 60], [10, 60, 20], [11, 60, 20], [12, 100, 60]]
