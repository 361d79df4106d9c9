# Dates and times: DISC sorts them everywhere, and CONT interpolates them in OceanBase.
format: 1
id: datetimes
source: derived
cases:
  - id: month-end
    key: DATE
    values: [2021-02-02, 2021-01-31]
    cases:
      - id: cont-0.5
        why: As digits, the mean of 0131 and 0202 is no date.
        rules: [cont-formula, cont-key.date]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 2021-01-31 + 0.5 * 2021-02-02.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "2021-02-01 00:00:00"}
      - id: cont-0.25
        why: A quarter of two days is noon.
        rules: [cont-formula, cont-key.date]
        function: cont
        p: 0.25
        derivation: RN = 1.25, so 0.75 * 2021-01-31 + 0.25 * 2021-02-02.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "2021-01-31 12:00:00"}
      - id: cont-exponent
        why: A p that is a double may take another path than an exact one.
        rules: [cont-formula, cont-key.timestamp]
        key: TIMESTAMP
        values: ["2021-02-02 00:00:00", "2021-01-31 00:00:00"]
        function: cont
        p: 2.5e-1
        derivation: RN = 1.25, so 0.75 * 2021-01-31 + 0.25 * 2021-02-02.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "2021-01-31 12:00:00"}
      - id: disc-0.5
        why: Sorted by day of the month, the order would flip.
        rules: [disc-position, disc-key.date]
        function: disc
        p: 0.5
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 2021-01-31

  - id: year-end
    key: DATE
    values: [2021-01-02, 2020-12-29]
    cases:
      - id: cont-0.5
        why: Across the end of a year.
        rules: [cont-formula, cont-key.date]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 2020-12-29 + 0.5 * 2021-01-02.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "2020-12-31 00:00:00"}
      - id: cont-0.25-desc
        why: Backward across the end of a year.
        rules: [cont-formula, sort-direction, cont-key.date]
        function: cont
        p: 0.25
        direction: desc
        derivation: RN = 1.25, so 0.75 * 2021-01-02 + 0.25 * 2020-12-29.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "2021-01-01 00:00:00"}
      - id: disc-0.5-desc
        why: The later date has the smaller month and day.
        rules: [disc-position, sort-direction, disc-key.date]
        function: disc
        p: 0.5
        direction: desc
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 2021-01-02

  - id: leap-day
    key: DATE
    values: [2020-02-28, 2020-03-01]
    cases:
      - id: cont-0.5
        why: The day between is 29 February.
        rules: [cont-formula, cont-key.date]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 2020-02-28 + 0.5 * 2020-03-01.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "2020-02-29 00:00:00"}

  - id: no-leap-day
    key: DATE
    values: [1900-02-27, 1900-03-01]
    cases:
      - id: cont-0.5
        why: 1900 has no 29 February.
        rules: [cont-formula, cont-key.date]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 1900-02-27 + 0.5 * 1900-03-01.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "1900-02-28 00:00:00"}

  - id: epoch
    key: DATE
    values: [1970-01-02, NULL, 1969-12-31, 1969-12-29]
    cases:
      - id: cont-0.75
        why: Across the day that many engines count from.
        rules: [cont-formula, cont-key.date]
        function: cont
        p: 0.75
        derivation: RN = 2.5, so 0.5 * 1969-12-31 + 0.5 * 1970-01-02.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "1970-01-01 00:00:00"}
      - id: cont-0.25
        why: Between two days before 1970, which are negative inside.
        rules: [cont-formula, cont-key.date]
        function: cont
        p: 0.25
        derivation: RN = 1.5, so 0.5 * 1969-12-29 + 0.5 * 1969-12-31.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "1969-12-30 00:00:00"}
      - id: disc-0.3
        why: Dates before 1970 sort first, and NULL is ignored.
        rules: [disc-position, disc-key.date]
        function: disc
        p: 0.3
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: 1969-12-29

  - id: far-dates
    key: DATE
    values: [9999-12-31, 1600-01-01, 2000-01-01]
    cases:
      - id: disc-0
        why: A date before any nanosecond timestamp.
        rules: [disc-position, disc-key.date]
        function: disc
        p: 0
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: 1600-01-01
      - id: disc-1
        why: The last date of SQL.
        rules: [disc-position, disc-key.date]
        function: disc
        p: 1
        derivation: Row 3 of 3 is the first whose CUME_DIST reaches p.
        expect: 9999-12-31
      - id: cont-0.25
        why: A gap of four centuries.
        rules: [cont-formula, cont-key.date]
        function: cont
        p: 0.25
        derivation: RN = 1.5, so 0.5 * 1600-01-01 + 0.5 * 2000-01-01.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "1799-12-31 12:00:00"}

  - id: times
    key: TIME
    values: ["23:59:59", "00:00:01", "12:00:00"]
    cases:
      - id: disc-0
        why: Just after midnight is first.
        rules: [disc-position, disc-key.time]
        function: disc
        p: 0
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: 00:00:01
      - id: disc-0-desc
        why: Just before midnight is last.
        rules: [disc-position, sort-direction, disc-key.time]
        function: disc
        p: 0
        direction: desc
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: 23:59:59
      - id: cont-0.25
        why: Times are blended in seconds, not as digits.
        rules: [cont-formula, cont-key.time]
        function: cont
        p: 0.25
        derivation: RN = 1.5, so 0.5 * 00:00:01 + 0.5 * 12:00:00.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "06:00:00.500000"}

  - id: time-fractions
    key: TIME
    values: ["10:00:00.5", "10:00:00.25"]
    cases:
      - id: disc-0.5
        why: Times that differ by less than a second.
        rules: [disc-position, disc-key.time]
        function: disc
        p: 0.5
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 10:00:00.25

  - id: midnight
    key: TIMESTAMP
    values: ["2021-01-01 01:00:00", "2020-12-31 23:00:00"]
    cases:
      - id: cont-0.5
        why: The mean is the first moment of a year.
        rules: [cont-formula, cont-key.timestamp]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 2020-12-31 23:00:00 + 0.5 * 2021-01-01 01:00:00.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "2021-01-01 00:00:00"}
      - id: cont-0.1-desc
        why: Backward from the later moment.
        rules: [cont-formula, sort-direction, cont-key.timestamp]
        function: cont
        p: 0.1
        direction: desc
        derivation: RN = 1.1, so 0.9 * 2021-01-01 01:00:00 + 0.1 * 2020-12-31 23:00:00.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "2021-01-01 00:48:00"}
      - id: disc-0.5
        why: The earlier moment has the later time of day.
        rules: [disc-position, disc-key.timestamp]
        function: disc
        p: 0.5
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 2020-12-31 23:00:00

  - id: microseconds
    key: TIMESTAMP
    values: ["2020-06-01 12:00:00.000003", "2020-06-01 12:00:00.000001"]
    cases:
      - id: cont-0.5
        why: Microseconds must survive.
        rules: [cont-formula, cont-key.timestamp]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 2020-06-01 12:00:00.000001 + 0.5 * 2020-06-01 12:00:00.000003.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "2020-06-01 12:00:00.000002"}
      - id: disc-1
        why: A fraction of a second must come back.
        rules: [disc-position, disc-key.timestamp]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 2020-06-01 12:00:00.000003

  - id: milliseconds
    key: TIMESTAMP
    values: ["2020-06-01 12:00:00.25", "2020-06-01 12:00:00.75"]
    cases:
      - id: disc-1
        why: The same for engines that keep fewer than six decimals.
        rules: [disc-position, disc-key.timestamp]
        function: disc
        p: 1
        derivation: Row 2 of 2 is the first whose CUME_DIST reaches p.
        expect: 2020-06-01 12:00:00.75

  - id: far-microseconds
    key: TIMESTAMP
    values: ["9000-01-01 00:00:00.000001", "9000-01-01 00:00:00.000005"]
    cases:
      - id: cont-0.5
        why: More microseconds since 1970 than a double can count.
        rules: [cont-formula, cont-key.timestamp]
        function: cont
        p: 0.5
        derivation: RN = 1.5, so 0.5 * 9000-01-01 00:00:00.000001 + 0.5 * 9000-01-01 00:00:00.000005.
        expect: {error: sort-key-type}
        dialects: {oceanbase: "9000-01-01 00:00:00.000003"}
      - id: disc-0.5
        why: Such a moment must come back whole.
        rules: [disc-position, disc-key.timestamp]
        function: disc
        p: 0.5
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: 9000-01-01 00:00:00.000001
