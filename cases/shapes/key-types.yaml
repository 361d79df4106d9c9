# Each type of key in groups and in frames, for which an engine often has other code than for one whole table.
format: 1
id: keys/in-shapes
source: derived
derivation: The rows of each group or frame are listed, and the documents' formula is applied to their keys.
cases:
  - id: doubles
    why: Doubles, on both sides of zero.
    tables:
      t:
        columns: {id: INTEGER, g: INTEGER, x: DOUBLE PRECISION}
        rows: [[1, 1, 1.5], [2, 2, -7.5], [3, 1, -7.5], [4, 1, 1.5], [5, 2, -0.25], [6, 3, NULL], [7, 3, NULL],
          [8, 3, NULL], [9, 2, 1024.125], [10, 1, 0], [11, 2, 1.5]]
    cases:
      - id: grouped/cont
        rules: [grouping]
        query: SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, -1.875], [2, -2.0625], [3, NULL]]}
      - id: grouped/disc
        rules: [grouping]
        query: SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, 0], [2, -0.25], [3, NULL]]}
      - id: grouped/median
        rules: [grouping]
        optional: median
        query: SELECT g, MEDIAN(x) FROM t GROUP BY g
        expect: {rows: [[1, 0.75], [2, 0.625], [3, NULL]]}
      - id: framed/cont
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 1.5], [2, -5.25], [3, -7.5], [4, -7.5], [5, -3.875], [6, 0.1875], [7, -0.25], [8, NULL],
            [9, 1024.125], [10, 256.03125], [11, 0.75]]
      - id: framed/disc
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 1.5], [2, -7.5], [3, -7.5], [4, -7.5], [5, -0.25], [6, -0.25], [7, -0.25], [8, NULL],
            [9, 1024.125], [10, 0], [11, 1.5]]
      - id: framed/median
        rules: [over-order-by]
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM t
        expect:
          rows: [[1, 1.5], [2, -3], [3, -7.5], [4, -7.5], [5, -0.25], [6, 0.625], [7, -0.25], [8, NULL], [9, 1024.125],
            [10, 512.0625], [11, 1.5]]

  - id: decimals
    why: Decimals, whose results need no rounding.
    tables:
      t:
        columns: {id: INTEGER, g: INTEGER, x: "NUMERIC(10,2)"}
        rows: [[1, 1, 1.60], [2, 2, -7.52], [3, 1, -7.52], [4, 1, 1.60], [5, 2, -0.24], [6, 3, NULL], [7, 3, NULL],
          [8, 3, NULL], [9, 2, 1024.08], [10, 1, 0.16], [11, 2, 1.60]]
    cases:
      - id: grouped/cont
        rules: [grouping]
        query: SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, -1.76], [2, -2.06], [3, NULL]]}
      - id: grouped/disc
        rules: [grouping]
        query: SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, 0.16], [2, -0.24], [3, NULL]]}
      - id: grouped/median
        rules: [grouping]
        optional: median
        query: SELECT g, MEDIAN(x) FROM t GROUP BY g
        expect: {rows: [[1, 0.88], [2, 0.68], [3, NULL]]}
      - id: framed/cont
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 1.6], [2, -5.24], [3, -7.52], [4, -7.52], [5, -3.88], [6, 0.22], [7, -0.24], [8, NULL],
            [9, 1024.08], [10, 256.14], [11, 0.88]]
      - id: framed/disc
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 1.6], [2, -7.52], [3, -7.52], [4, -7.52], [5, -0.24], [6, -0.24], [7, -0.24], [8, NULL],
            [9, 1024.08], [10, 0.16], [11, 1.6]]
      - id: framed/median
        rules: [over-order-by]
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM t
        expect:
          rows: [[1, 1.6], [2, -2.96], [3, -7.52], [4, -7.52], [5, -0.24], [6, 0.68], [7, -0.24], [8, NULL],
            [9, 1024.08], [10, 512.12], [11, 1.6]]

  - id: great-integers
    why: Any two of these overflow an INTEGER in a sum.
    tables:
      t:
        columns: {id: INTEGER, g: INTEGER, x: INTEGER}
        rows: [[1, 1, 2000000000], [2, 2, 1200000000], [3, 1, 1200000000], [4, 1, 2000000000], [5, 2, 1400000000],
          [6, 3, NULL], [7, 3, NULL], [8, 3, NULL], [9, 2, 2100000000], [10, 1, 1500000000], [11, 2, 2000000000]]
    cases:
      - id: grouped/cont
        rules: [grouping]
        query: SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, 1425000000], [2, 1350000000], [3, NULL]]}
      - id: grouped/disc
        rules: [grouping]
        query: SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, 1500000000], [2, 1400000000], [3, NULL]]}
      - id: grouped/median
        rules: [grouping]
        optional: median
        query: SELECT g, MEDIAN(x) FROM t GROUP BY g
        expect: {rows: [[1, 1750000000], [2, 1700000000], [3, NULL]]}
      - id: framed/cont
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 2000000000], [2, 1400000000], [3, 1200000000], [4, 1200000000], [5, 1300000000], [6, 1550000000],
            [7, 1400000000], [8, NULL], [9, 2100000000], [10, 1650000000], [11, 1750000000]]
      - id: framed/disc
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 2000000000], [2, 1200000000], [3, 1200000000], [4, 1200000000], [5, 1400000000], [6, 1400000000],
            [7, 1400000000], [8, NULL], [9, 2100000000], [10, 1500000000], [11, 2000000000]]
      - id: framed/median
        rules: [over-order-by]
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM t
        expect:
          rows: [[1, 2000000000], [2, 1600000000], [3, 1200000000], [4, 1200000000], [5, 1400000000], [6, 1700000000],
            [7, 1400000000], [8, NULL], [9, 2100000000], [10, 1800000000], [11, 2000000000]]

  - id: great-bigints
    why: Any two of these overflow a BIGINT in a sum, and doubles hold each exactly.
    tables:
      t:
        columns: {id: INTEGER, g: INTEGER, x: BIGINT}
        rows: [[1, 1, 8000000000000000000], [2, 2, 5000000000000000000], [3, 1, 5000000000000000000],
          [4, 1, 8000000000000000000], [5, 2, 6000000000000000000], [6, 3, NULL], [7, 3, NULL], [8, 3, NULL],
          [9, 2, 9000000000000000000], [10, 1, 7000000000000000000], [11, 2, 8000000000000000000]]
    cases:
      - id: grouped/cont
        rules: [grouping]
        query: SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, 6500000000000000000], [2, 5750000000000000000], [3, NULL]]}
      - id: grouped/disc
        rules: [grouping]
        query: SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, 7000000000000000000], [2, 6000000000000000000], [3, NULL]]}
      - id: grouped/median
        rules: [grouping]
        optional: median
        query: SELECT g, MEDIAN(x) FROM t GROUP BY g
        expect: {rows: [[1, 7500000000000000000], [2, 7000000000000000000], [3, NULL]]}
      - id: framed/cont
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 8000000000000000000], [2, 5750000000000000000], [3, 5000000000000000000], [4, 5000000000000000000],
            [5, 5500000000000000000], [6, 6500000000000000000], [7, 6000000000000000000], [8, NULL],
            [9, 9000000000000000000], [10, 7500000000000000000], [11, 7500000000000000000]]
      - id: framed/disc
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 8000000000000000000], [2, 5000000000000000000], [3, 5000000000000000000], [4, 5000000000000000000],
            [5, 6000000000000000000], [6, 6000000000000000000], [7, 6000000000000000000], [8, NULL],
            [9, 9000000000000000000], [10, 7000000000000000000], [11, 8000000000000000000]]
      - id: framed/median
        rules: [over-order-by]
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM t
        expect:
          rows: [[1, 8000000000000000000], [2, 6500000000000000000], [3, 5000000000000000000], [4, 5000000000000000000],
            [5, 6000000000000000000], [6, 7000000000000000000], [7, 6000000000000000000], [8, NULL],
            [9, 9000000000000000000], [10, 8000000000000000000], [11, 8000000000000000000]]

  - id: nan
    why: NaN equals nothing, and must still be found when its row leaves a frame.
    tables:
      t:
        columns: {id: INTEGER, g: INTEGER, x: DOUBLE PRECISION}
        rows: [[1, 1, NaN], [2, 2, -2], [3, 1, -2], [4, 1, NaN], [5, 2, 1], [6, 3, NULL], [7, 3, NULL], [8, 3, NULL],
          [9, 2, 8], [10, 1, 4], [11, 2, NaN]]
    cases:
      - id: grouped/cont
        rules: [grouping, nan-order]
        query: SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        dialects:
          postgresql: {rows: [[1, 2.5], [2, 0.25], [3, NULL]]}
      - id: grouped/disc
        rules: [grouping, nan-order]
        query: SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        dialects:
          postgresql: {rows: [[1, 4], [2, 1], [3, NULL]]}
      - id: grouped/median
        rules: [grouping, nan-order]
        optional: median
        query: SELECT g, MEDIAN(x) FROM t GROUP BY g
        dialects:
          postgresql: {rows: [[1, NaN], [2, 4.5], [3, NULL]]}
      - id: framed/cont
        rules: [over-order-by, nan-order]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        dialects:
          postgresql:
            rows: [[1, NaN], [2, NaN], [3, -2], [4, -2], [5, -0.5], [6, NaN], [7, 1], [8, NULL], [9, 8], [10, 5],
              [11, 6]]
      - id: framed/disc
        rules: [over-order-by, nan-order]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        dialects:
          postgresql:
            rows: [[1, NaN], [2, -2], [3, -2], [4, -2], [5, 1], [6, 1], [7, 1], [8, NULL], [9, 8], [10, 4], [11, 8]]
      - id: framed/median
        rules: [over-order-by, nan-order]
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM t
        dialects:
          postgresql:
            rows: [[1, NaN], [2, NaN], [3, -2], [4, -2], [5, 1], [6, NaN], [7, 1], [8, NULL], [9, 8], [10, 6], [11, 8]]

  - id: long-text
    why: Text that is too long to be kept inline.
    tables:
      t:
        columns: {id: INTEGER, g: INTEGER, x: VARCHAR(30)}
        rows: [[1, 1, sharedprefixoftextd], [2, 2, sharedprefixoftexta], [3, 1, sharedprefixoftexta],
          [4, 1, sharedprefixoftextd], [5, 2, sharedprefixoftextb], [6, 3, NULL], [7, 3, NULL], [8, 3, NULL],
          [9, 2, sharedprefixoftexte], [10, 1, sharedprefixoftextc], [11, 2, sharedprefixoftextd]]
    cases:
      - id: grouped/disc
        rules: [grouping]
        query: SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, sharedprefixoftextc], [2, sharedprefixoftextb], [3, NULL]]}
      - id: framed/disc
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, sharedprefixoftextd], [2, sharedprefixoftexta], [3, sharedprefixoftexta], [4, sharedprefixoftexta],
            [5, sharedprefixoftextb], [6, sharedprefixoftextb], [7, sharedprefixoftextb], [8, NULL],
            [9, sharedprefixoftexte], [10, sharedprefixoftextc], [11, sharedprefixoftextd]]

  - id: dates
    why: Dates on both sides of 1970.
    tables:
      t:
        columns: {id: INTEGER, g: INTEGER, x: DATE}
        rows: [[1, 1, 2000-02-29], [2, 2, 1901-12-13], [3, 1, 1901-12-13], [4, 1, 2000-02-29], [5, 2, 1969-12-31],
          [6, 3, NULL], [7, 3, NULL], [8, 3, NULL], [9, 2, 2038-01-20], [10, 1, 1970-01-02], [11, 2, 2000-02-29]]
    cases:
      - id: grouped/disc
        rules: [grouping]
        query: SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, 1970-01-02], [2, 1969-12-31], [3, NULL]]}
      - id: framed/disc
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 2000-02-29], [2, 1901-12-13], [3, 1901-12-13], [4, 1901-12-13], [5, 1969-12-31], [6, 1969-12-31],
            [7, 1969-12-31], [8, NULL], [9, 2038-01-20], [10, 1970-01-02], [11, 2000-02-29]]

  - id: timestamps
    why: Timestamps on both sides of 1970.
    tables:
      t:
        columns: {id: INTEGER, g: INTEGER, x: TIMESTAMP}
        rows: [[1, 1, 1970-01-03 12:00:00], [2, 2, 1969-12-30 08:00:00], [3, 1, 1969-12-30 08:00:00],
          [4, 1, 1970-01-03 12:00:00], [5, 2, 1969-12-31 23:00:00], [6, 3, NULL], [7, 3, NULL], [8, 3, NULL],
          [9, 2, 1970-02-01 04:00:00], [10, 1, 1970-01-01 01:00:00], [11, 2, 1970-01-03 12:00:00]]
    cases:
      - id: grouped/cont
        rules: [grouping]
        query: SELECT g, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        dialects:
          duckdb: {rows: [[1, 1969-12-31 14:45:00], [2, 1969-12-31 13:15:00], [3, NULL]]}
      - id: grouped/disc
        rules: [grouping]
        query: SELECT g, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM t GROUP BY g
        expect: {rows: [[1, 1970-01-01 01:00:00], [2, 1969-12-31 23:00:00], [3, NULL]]}
      - id: grouped/median
        rules: [grouping]
        optional: median
        query: SELECT g, MEDIAN(x) FROM t GROUP BY g
        dialects:
          duckdb: {rows: [[1, 1970-01-02 06:30:00], [2, 1970-01-02 05:30:00], [3, NULL]]}
      - id: framed/cont
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        dialects:
          duckdb:
            rows: [[1, 1970-01-03 12:00:00], [2, 1969-12-31 09:00:00], [3, 1969-12-30 08:00:00],
              [4, 1969-12-30 08:00:00], [5, 1969-12-31 03:30:00], [6, 1970-01-01 14:15:00], [7, 1969-12-31 23:00:00],
              [8, NULL], [9, 1970-02-01 04:00:00], [10, 1970-01-08 19:45:00], [11, 1970-01-02 06:30:00]]
      - id: framed/disc
        rules: [over-order-by]
        optional: frames
        query: >-
          SELECT id, PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND
          CURRENT ROW) FROM t
        expect:
          rows: [[1, 1970-01-03 12:00:00], [2, 1969-12-30 08:00:00], [3, 1969-12-30 08:00:00], [4, 1969-12-30 08:00:00],
            [5, 1969-12-31 23:00:00], [6, 1969-12-31 23:00:00], [7, 1969-12-31 23:00:00], [8, NULL],
            [9, 1970-02-01 04:00:00], [10, 1970-01-01 01:00:00], [11, 1970-01-03 12:00:00]]
      - id: framed/median
        rules: [over-order-by]
        optional: [frames, median]
        query: SELECT id, MEDIAN(x) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) FROM t
        dialects:
          duckdb:
            rows: [[1, 1970-01-03 12:00:00], [2, 1970-01-01 10:00:00], [3, 1969-12-30 08:00:00],
              [4, 1969-12-30 08:00:00], [5, 1969-12-31 23:00:00], [6, 1970-01-02 05:30:00], [7, 1969-12-31 23:00:00],
              [8, NULL], [9, 1970-02-01 04:00:00], [10, 1970-01-16 14:30:00], [11, 1970-01-03 12:00:00]]
