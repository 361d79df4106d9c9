# RANGE and GROUPS frames. No vendor promises frames, but an engine that answers owes the percentile of each.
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
  - id: range/running
    why: ORDER BY alone takes in the current row's peers.
    cases:
      - id: cont
        query: SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k) FROM w
        expect:
          rows: [[1, 15], [2, 15], [3, 20], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 10], [10, 10],
            [11, 10], [12, 10]]
      - id: disc
        query: SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k) FROM w
        expect:
          rows: [[1, 10], [2, 10], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 10], [10, 20],
            [11, 20], [12, 30]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k) FROM w
        expect:
          rows: [[1, 20], [2, 20], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 20], [10, 25],
            [11, 25], [12, 30]]

  - id: range/sliding
    why: Several rows leave at once, and at k = 8 all of them do.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM w
        expect:
          rows: [[1, 15], [2, 15], [3, 20], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 40],
            [11, 40], [12, 50]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM w
        expect:
          rows: [[1, 10], [2, 10], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 60],
            [11, 60], [12, 60]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 20], [2, 20], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 60],
            [11, 60], [12, 60]]

  - id: range/centred
    why: Several rows enter while others leave.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN 1 PRECEDING AND 1
          FOLLOWING) FROM w
        expect:
          rows: [[1, 20], [2, 20], [3, 20], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 40], [10, 50],
            [11, 50], [12, 40]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN 1 PRECEDING AND 1
          FOLLOWING) FROM w
        expect:
          rows: [[1, 30], [2, 30], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 60],
            [11, 60], [12, 60]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k RANGE BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM w
        expect:
          rows: [[1, 30], [2, 30], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 60],
            [11, 60], [12, 60]]

  - id: range/shrinking
    why: Peers leave together.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND
          UNBOUNDED FOLLOWING) FROM w
        expect:
          rows: [[1, 10], [2, 10], [3, 15], [4, 12.5], [5, 12.5], [6, 12.5], [7, 50], [8, 50], [9, 50], [10, 40],
            [11, 40], [12, 100]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND
          UNBOUNDED FOLLOWING) FROM w
        expect:
          rows: [[1, 30], [2, 30], [3, 60], [4, 20], [5, 20], [6, 20], [7, 60], [8, 60], [9, 60], [10, 60],
            [11, 60], [12, 100]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) FROM w
        expect:
          rows: [[1, 30], [2, 30], [3, 60], [4, 40], [5, 40], [6, 40], [7, 60], [8, 60], [9, 60], [10, 60],
            [11, 60], [12, 100]]

  - id: range/empty
    why: A gap in k empties the frame in the middle of the partition.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN 1 FOLLOWING AND 2
          FOLLOWING) FROM w
        expect:
          rows: [[1, 80], [2, 80], [3, 10], [4, NULL], [5, NULL], [6, NULL], [7, NULL], [8, NULL], [9, 40],
            [10, 100], [11, 100], [12, NULL]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k RANGE BETWEEN 1 FOLLOWING AND 2
          FOLLOWING) FROM w
        expect:
          rows: [[1, 80], [2, 80], [3, 10], [4, NULL], [5, NULL], [6, NULL], [7, NULL], [8, NULL], [9, 60],
            [10, 100], [11, 100], [12, NULL]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k RANGE BETWEEN 1 FOLLOWING AND 2 FOLLOWING) FROM w
        expect:
          rows: [[1, 80], [2, 80], [3, 10], [4, NULL], [5, NULL], [6, NULL], [7, NULL], [8, NULL], [9, 60],
            [10, 100], [11, 100], [12, NULL]]

  - id: groups/running
    why: Each group of peers enters whole.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING
          AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 15], [2, 15], [3, 20], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 10], [10, 10],
            [11, 10], [12, 10]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING
          AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 10], [2, 10], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 10], [10, 20],
            [11, 20], [12, 30]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 20], [2, 20], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 20], [10, 25],
            [11, 25], [12, 30]]

  - id: groups/sliding
    why: A group of peers counts as one step, whatever its size.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k GROUPS BETWEEN 1 PRECEDING AND
          CURRENT ROW) FROM w
        expect:
          rows: [[1, 15], [2, 15], [3, 20], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 40],
            [11, 40], [12, 40]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k GROUPS BETWEEN 1 PRECEDING AND
          CURRENT ROW) FROM w
        expect:
          rows: [[1, 10], [2, 10], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 60],
            [11, 60], [12, 60]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k GROUPS BETWEEN 1 PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 20], [2, 20], [3, 30], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 60],
            [11, 60], [12, 60]]

  - id: groups/centred
    why: Groups enter and leave in one step.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k GROUPS BETWEEN 1 PRECEDING AND 1
          FOLLOWING) FROM w
        expect:
          rows: [[1, 20], [2, 20], [3, 10], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 40], [10, 50],
            [11, 50], [12, 40]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k GROUPS BETWEEN 1 PRECEDING AND 1
          FOLLOWING) FROM w
        expect:
          rows: [[1, 30], [2, 30], [3, 10], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 60],
            [11, 60], [12, 60]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k GROUPS BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM w
        expect:
          rows: [[1, 30], [2, 30], [3, 10], [4, 10], [5, 10], [6, 10], [7, 10], [8, 10], [9, 60], [10, 60],
            [11, 60], [12, 60]]

  - id: groups/empty
    why: The last peers have no group after them.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k GROUPS BETWEEN 1 FOLLOWING AND
          UNBOUNDED FOLLOWING) FROM w
        expect:
          rows: [[1, 15], [2, 15], [3, 12.5], [4, 50], [5, 50], [6, 50], [7, 50], [8, 50], [9, 40], [10, 100],
            [11, 100], [12, NULL]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k GROUPS BETWEEN 1 FOLLOWING AND
          UNBOUNDED FOLLOWING) FROM w
        expect:
          rows: [[1, 60], [2, 60], [3, 20], [4, 60], [5, 60], [6, 60], [7, 60], [8, 60], [9, 60], [10, 100],
            [11, 100], [12, NULL]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k GROUPS BETWEEN 1 FOLLOWING AND UNBOUNDED FOLLOWING) FROM w
        expect:
          rows: [[1, 60], [2, 60], [3, 40], [4, 60], [5, 60], [6, 60], [7, 60], [8, 60], [9, 60], [10, 100],
            [11, 100], [12, NULL]]

  - id: range/backwards
    why: Under DESC, PRECEDING reaches the greater values.
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k DESC RANGE BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM w
        expect:
          rows: [[1, 20], [2, 20], [3, 10], [4, 10], [5, 10], [6, 10], [7, NULL], [8, NULL], [9, 50], [10, 40],
            [11, 40], [12, 100]]
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k DESC RANGE BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM w
        expect:
          rows: [[1, 30], [2, 30], [3, 10], [4, 10], [5, 10], [6, 10], [7, NULL], [8, NULL], [9, 60], [10, 60],
            [11, 60], [12, 100]]
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k DESC RANGE BETWEEN 2 PRECEDING AND CURRENT ROW) FROM w
        expect:
          rows: [[1, 30], [2, 30], [3, 10], [4, 10], [5, 10], [6, 10], [7, NULL], [8, NULL], [9, 60], [10, 60],
            [11, 60], [12, 100]]

  - id: range/null-peers
    why: Rows whose k is NULL are each other's peers, and no offset reaches them.
    tables:
      n:
        columns: {id: INTEGER, g: INTEGER, k: INTEGER, x: INTEGER}
        rows:
          - [1, 1, NULL, 30]
          - [2, 1, 2, 10]
          - [3, 1, NULL, 80]
          - [4, 1, 1, 50]
          - [5, 1, 2, NULL]
          - [6, 1, NULL, 20]
          - [7, 1, 3, 60]
          - [8, 1, 6, 40]
    cases:
      - id: cont
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k NULLS FIRST RANGE BETWEEN 1
          PRECEDING AND CURRENT ROW) FROM n
        expect: {rows: [[1, 25], [2, 20], [3, 25], [4, 50], [5, 20], [6, 25], [7, 22.5], [8, 40]]}
      - id: disc
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY k NULLS FIRST RANGE BETWEEN 1
          PRECEDING AND CURRENT ROW) FROM n
        expect: {rows: [[1, 30], [2, 10], [3, 30], [4, 50], [5, 10], [6, 30], [7, 10], [8, 40]]}
      - id: median
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY k NULLS FIRST RANGE BETWEEN 1 PRECEDING AND CURRENT ROW) FROM n
        expect: {rows: [[1, 30], [2, 30], [3, 30], [4, 50], [5, 30], [6, 30], [7, 35], [8, 40]]}
