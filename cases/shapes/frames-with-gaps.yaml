# Frames with EXCLUDE. No vendor promises them, but an engine that answers owes the percentile of each.
format: 1
id: frame
source: derived
rules: [over-order-by]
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
  - id: exclude/current-row
    why: A row leaves the middle of its own frame, and is back in the next.
    cases:
      - id: cont
        optional: [frames, exclude]
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2
          FOLLOWING EXCLUDE CURRENT ROW) FROM w
        expect:
          rows: [[1, 27.5], [2, 42.5], [3, 10], [4, 10], [5, 27.5], [6, 10], [7, 10], [8, 15], [9, 30], [10, 60],
            [11, 40], [12, 30]]
      - id: disc
        optional: [frames, exclude]
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2
          FOLLOWING EXCLUDE CURRENT ROW) FROM w
        expect:
          rows: [[1, 10], [2, 30], [3, 10], [4, 10], [5, 10], [6, 10], [7, 10], [8, 20], [9, 20], [10, 60], [11, 60],
            [12, 20]]
      - id: median
        optional: [frames, exclude, median]
        query: >-
          SELECT id, MEDIAN(x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2 FOLLOWING EXCLUDE CURRENT ROW) FROM w
        expect:
          rows: [[1, 45], [2, 55], [3, 10], [4, 10], [5, 45], [6, 10], [7, 10], [8, 20], [9, 40], [10, 60], [11, 60],
            [12, 40]]

  - id: exclude/group
    why: Its peers leave with it, which can empty the frame.
    cases:
      - id: cont
        optional: [frames, exclude]
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN 1 PRECEDING AND 1
          FOLLOWING EXCLUDE GROUP) FROM w
        expect:
          rows: [[1, 80], [2, 80], [3, 15], [4, NULL], [5, NULL], [6, NULL], [7, 10], [8, 10], [9, 30], [10, 70],
            [11, 70], [12, 30]]
      - id: disc
        optional: [frames, exclude]
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN 1 PRECEDING AND 1
          FOLLOWING EXCLUDE GROUP) FROM w
        expect:
          rows: [[1, 80], [2, 80], [3, 10], [4, NULL], [5, NULL], [6, NULL], [7, 10], [8, 10], [9, 20], [10, 60],
            [11, 60], [12, 20]]
      - id: median
        optional: [frames, exclude, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k RANGE BETWEEN 1 PRECEDING AND 1 FOLLOWING EXCLUDE GROUP) FROM w
        expect:
          rows: [[1, 80], [2, 80], [3, 20], [4, NULL], [5, NULL], [6, NULL], [7, 10], [8, 10], [9, 40], [10, 80],
            [11, 80], [12, 40]]

  - id: exclude/ties
    why: Its peers leave and it stays, in a frame that is otherwise the whole partition.
    cases:
      - id: cont
        optional: [frames, exclude]
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g ORDER BY k ROWS BETWEEN
          UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) FROM w
        expect:
          rows: [[1, 10], [2, 10], [3, 10], [4, 20], [5, 10], [6, 10], [7, 50], [8, 50], [9, 50], [10, 40], [11, 60],
            [12, 50]]
      - id: disc
        optional: [frames, exclude]
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY g ORDER BY k ROWS BETWEEN
          UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) FROM w
        expect:
          rows: [[1, 10], [2, 10], [3, 10], [4, 30], [5, 10], [6, 10], [7, 60], [8, 60], [9, 60], [10, 60], [11, 60],
            [12, 60]]
      - id: median
        optional: [frames, exclude, median]
        query: >-
          SELECT id, MEDIAN(x) OVER (PARTITION BY g ORDER BY k ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
          EXCLUDE TIES) FROM w
        expect:
          rows: [[1, 20], [2, 10], [3, 10], [4, 30], [5, 20], [6, 20], [7, 60], [8, 60], [9, 60], [10, 60], [11, 60],
            [12, 60]]
