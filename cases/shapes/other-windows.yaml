# A call among other window functions. An engine may sort once for several windows, and must know when it cannot.
format: 1
id: window/among-others
source: derived
rules: [window-form]
tables:
  t:
    columns: {id: INTEGER, g: INTEGER, h: INTEGER, x: INTEGER}
    rows: [[1, 1, 1, 20], [2, 1, 2, 90], [3, 1, 1, 70], [4, 2, 2, 10], [5, 2, 1, 40], [6, 2, 2, 60], [7, 2, 1, 30]]
cases:
  - id: whole-table
    why: A window without partitions or order fits any sort, but a call under it needs the order of its key.
    derivation: >-
      The keys are 10, 20, 30, 40, 60, 70 and 90. The middle one is the fourth. At 0.25, RN is 2.5 and CONT is 25;
      2/7 is the first CUME_DIST to reach 0.25, so DISC is 20.
    cases:
      - id: cont
        query: >-
          SELECT id, ROW_NUMBER() OVER (PARTITION BY g ORDER BY id) AS n, COUNT(*) OVER () AS total,
          PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER () AS m FROM t
        expect:
          rows: [[1, 1, 7, 25], [2, 2, 7, 25], [3, 3, 7, 25], [4, 1, 7, 25], [5, 2, 7, 25], [6, 3, 7, 25], [7, 4, 7, 25]]
      - id: disc
        query: >-
          SELECT id, ROW_NUMBER() OVER (PARTITION BY g ORDER BY id) AS n, COUNT(*) OVER () AS total,
          PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x) OVER () AS m FROM t
        expect:
          rows: [[1, 1, 7, 20], [2, 2, 7, 20], [3, 3, 7, 20], [4, 1, 7, 20], [5, 2, 7, 20], [6, 3, 7, 20], [7, 4, 7, 20]]
      - id: median
        optional: median
        query: >-
          SELECT id, ROW_NUMBER() OVER (PARTITION BY g ORDER BY id) AS n, COUNT(*) OVER () AS total,
          MEDIAN(x) OVER () AS m FROM t
        expect:
          rows: [[1, 1, 7, 40], [2, 2, 7, 40], [3, 3, 7, 40], [4, 1, 7, 40], [5, 2, 7, 40], [6, 3, 7, 40], [7, 4, 7, 40]]

  - id: partitioned
    why: The other windows start with the call's partition, and go on in another order.
    derivation: >-
      For h = 1 the keys are 20, 30, 40 and 70: CONT(0.25) is 27.5, DISC(0.5) is 30, and the median is 35.
      For h = 2 they are 10, 60 and 90, which give 35, 60 and 60.
    cases:
      - id: cont
        query: >-
          SELECT id, ROW_NUMBER() OVER (PARTITION BY h, g ORDER BY id) AS n, COUNT(*) OVER (PARTITION BY h) AS total,
          PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY h) AS m FROM t
        expect:
          rows: [[1, 1, 4, 27.5], [2, 1, 3, 35], [3, 2, 4, 27.5], [4, 1, 3, 35], [5, 1, 4, 27.5], [6, 2, 3, 35],
            [7, 2, 4, 27.5]]
      - id: disc
        query: >-
          SELECT id, ROW_NUMBER() OVER (PARTITION BY h, g ORDER BY id) AS n, COUNT(*) OVER (PARTITION BY h) AS total,
          PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (PARTITION BY h) AS m FROM t
        expect:
          rows: [[1, 1, 4, 30], [2, 1, 3, 60], [3, 2, 4, 30], [4, 1, 3, 60], [5, 1, 4, 30], [6, 2, 3, 60], [7, 2, 4, 30]]
      - id: median
        optional: median
        query: >-
          SELECT id, ROW_NUMBER() OVER (PARTITION BY h, g ORDER BY id) AS n, COUNT(*) OVER (PARTITION BY h) AS total,
          MEDIAN(x) OVER (PARTITION BY h) AS m FROM t
        expect:
          rows: [[1, 1, 4, 35], [2, 1, 3, 60], [3, 2, 4, 35], [4, 1, 3, 60], [5, 1, 4, 35], [6, 2, 3, 60], [7, 2, 4, 35]]
