# The case rule/NAME decides the rule NAME: reports show it beside the rule, and `pctcheck infer` asks it.
format: 1
id: rule
source: derived
derivation: >-
  Of two keys, p = 0 gives the first, p = 1 the second, and CONT(0.5) their mean.
cases:
  - id: cont-key.integer
    why: CONT takes INTEGER, and at p = 1 needs no interpolation.
    rules: [cont-key.integer]
    function: cont
    key: INTEGER
    values: [1, 2]
    p: 1
    expect: 2

  - id: cont-type.integer
    why: The type in which 1.5 comes back from INTEGER.
    rules: [cont-type.integer]
    function: cont
    key: INTEGER
    values: [1, 2]
    p: 0.5
    expect: 1.5
    dialects:
      firebird: {value: 1.5, type: DOUBLE PRECISION}
      oceanbase: {value: 1.5, type: NUMBER}
      sqlanywhere: {value: 1.5, type: DOUBLE PRECISION}

  - id: disc-key.integer
    why: DISC takes INTEGER, which can be sorted, and gives it back.
    rules: [disc-key.integer, disc-type]
    function: disc
    key: INTEGER
    values: [1, 2]
    p: 0
    expect: {value: "1", type: "INTEGER"}

  - id: cont-key.int128
    why: CONT takes INT128, and at p = 1 needs no interpolation.
    rules: [cont-key.int128]
    function: cont
    key: INT128
    values: [1, 2]
    p: 1
    expect: 2

  - id: cont-type.int128
    why: The type in which 1.5 comes back from INT128.
    rules: [cont-type.int128]
    function: cont
    key: INT128
    values: [1, 2]
    p: 0.5
    expect: 1.5
    dialects:
      firebird: {value: 1.5, type: DECFLOAT(34)}
      oceanbase: {value: 1.5, type: NUMBER}

  - id: disc-key.int128
    why: DISC takes INT128, which can be sorted, and gives it back.
    rules: [disc-key.int128, disc-type]
    function: disc
    key: INT128
    values: [1, 2]
    p: 0
    expect: {value: "1", type: "INT128"}

  - id: cont-key.decimal
    why: CONT takes NUMERIC(18,2), and at p = 1 needs no interpolation.
    rules: [cont-key.decimal]
    function: cont
    key: NUMERIC(18,2)
    values: [1.00, 2.00]
    p: 1
    expect: 2

  - id: cont-type.decimal
    why: The type in which 1.5 comes back from NUMERIC(18,2).
    rules: [cont-type.decimal]
    function: cont
    key: NUMERIC(18,2)
    values: [1.00, 2.00]
    p: 0.5
    expect: 1.5
    dialects:
      firebird: {value: 1.5, type: DOUBLE PRECISION}
      oceanbase: {value: 1.5, type: NUMBER}
      sqlanywhere: {value: 1.5, type: NUMERIC}

  - id: disc-key.decimal
    why: DISC takes NUMERIC(18,2), which can be sorted, and gives it back.
    rules: [disc-key.decimal, disc-type]
    function: disc
    key: NUMERIC(18,2)
    values: [1.00, 2.00]
    p: 0
    expect: {value: "1.00", type: "NUMERIC(18,2)"}

  - id: cont-key.wide-decimal
    why: CONT takes NUMERIC(38,2), and at p = 1 needs no interpolation.
    rules: [cont-key.wide-decimal]
    function: cont
    key: NUMERIC(38,2)
    values: [1.00, 2.00]
    p: 1
    expect: 2

  - id: cont-type.wide-decimal
    why: The type in which 1.5 comes back from NUMERIC(38,2).
    rules: [cont-type.wide-decimal]
    function: cont
    key: NUMERIC(38,2)
    values: [1.00, 2.00]
    p: 0.5
    expect: 1.5
    dialects:
      firebird: {value: 1.5, type: DECFLOAT(34)}
      oceanbase: {value: 1.5, type: NUMBER}
      sqlanywhere: {value: 1.5, type: NUMERIC}

  - id: disc-key.wide-decimal
    why: DISC takes NUMERIC(38,2), which can be sorted, and gives it back.
    rules: [disc-key.wide-decimal, disc-type]
    function: disc
    key: NUMERIC(38,2)
    values: [1.00, 2.00]
    p: 0
    expect: {value: "1.00", type: "NUMERIC(38,2)"}

  - id: cont-key.decfloat
    why: CONT takes DECFLOAT(34), and at p = 1 needs no interpolation.
    rules: [cont-key.decfloat]
    function: cont
    key: DECFLOAT(34)
    values: [1, 2]
    p: 1
    expect: 2

  - id: cont-type.decfloat
    why: The type in which 1.5 comes back from DECFLOAT(34).
    rules: [cont-type.decfloat]
    function: cont
    key: DECFLOAT(34)
    values: [1, 2]
    p: 0.5
    expect: 1.5
    dialects:
      firebird: {value: 1.5, type: DECFLOAT(34)}

  - id: disc-key.decfloat
    why: DISC takes DECFLOAT(34), which can be sorted, and gives it back.
    rules: [disc-key.decfloat, disc-type]
    function: disc
    key: DECFLOAT(34)
    values: [1, 2]
    p: 0
    expect: {value: "1", type: "DECFLOAT(34)"}

  - id: cont-key.single
    why: CONT takes REAL, and at p = 1 needs no interpolation.
    rules: [cont-key.single]
    function: cont
    key: REAL
    values: [1, 2]
    p: 1
    expect: 2

  - id: cont-type.single
    why: The type in which 1.5 comes back from REAL.
    rules: [cont-type.single]
    function: cont
    key: REAL
    values: [1, 2]
    p: 0.5
    expect: 1.5
    dialects:
      firebird: {value: 1.5, type: DOUBLE PRECISION}
      oceanbase: {value: 1.5, type: REAL}
      sqlanywhere: {value: 1.5, type: DOUBLE PRECISION}

  - id: disc-key.single
    why: DISC takes REAL, which can be sorted, and gives it back.
    rules: [disc-key.single, disc-type]
    function: disc
    key: REAL
    values: [1, 2]
    p: 0
    expect: {value: "1", type: "REAL"}

  - id: cont-key.double
    why: CONT takes DOUBLE PRECISION, and at p = 1 needs no interpolation.
    rules: [cont-key.double]
    function: cont
    key: DOUBLE PRECISION
    values: [1, 2]
    p: 1
    expect: 2

  - id: cont-type.double
    why: The type in which 1.5 comes back from DOUBLE PRECISION.
    rules: [cont-type.double]
    function: cont
    key: DOUBLE PRECISION
    values: [1, 2]
    p: 0.5
    expect: 1.5
    dialects:
      firebird: {value: 1.5, type: DOUBLE PRECISION}
      oceanbase: {value: 1.5, type: DOUBLE PRECISION}
      sqlanywhere: {value: 1.5, type: DOUBLE PRECISION}

  - id: disc-key.double
    why: DISC takes DOUBLE PRECISION, which can be sorted, and gives it back.
    rules: [disc-key.double, disc-type]
    function: disc
    key: DOUBLE PRECISION
    values: [1, 2]
    p: 0
    expect: {value: "1", type: "DOUBLE PRECISION"}

  - id: cont-key.text
    why: Text is not numeric, even when it looks so.
    rules: [cont-key.text]
    function: cont
    key: VARCHAR(5)
    values: ["1", "2"]
    p: 0.5
    expect: {error: sort-key-type}
    dialects:
      firebird, firebird-6: {error: sort-key-type, code: 335545322, sqlstate: "42000"}
      oceanbase: {error: sort-key-type, code: 30495, sqlstate: "HY000"}

  - id: disc-key.text
    why: DISC takes VARCHAR(5), which can be sorted, and gives it back.
    rules: [disc-key.text, disc-type]
    function: disc
    key: VARCHAR(5)
    values: ["1", "2"]
    p: 0
    expect: {value: "1", type: "VARCHAR(5)"}

  - id: cont-key.boolean
    why: There is nothing between FALSE and TRUE.
    rules: [cont-key.boolean]
    function: cont
    key: BOOLEAN
    values: [FALSE, TRUE]
    p: 0.5
    expect: {error: sort-key-type}
    dialects:
      firebird, firebird-6: {error: sort-key-type, code: 335545322, sqlstate: "42000"}
      oceanbase: {error: sort-key-type, code: 30495, sqlstate: "HY000"}

  - id: disc-key.boolean
    why: DISC takes BOOLEAN, which can be sorted, and gives it back.
    rules: [disc-key.boolean, disc-type]
    function: disc
    key: BOOLEAN
    values: [FALSE, TRUE]
    p: 0
    expect: {value: "FALSE", type: "BOOLEAN"}

  - id: cont-key.date
    why: Only OceanBase interpolates a DATE.
    rules: [cont-key.date]
    function: cont
    key: DATE
    values: [2020-01-01, 2020-01-03]
    p: 0.5
    expect: {error: sort-key-type}
    dialects:
      firebird, firebird-6: {error: sort-key-type, code: 335545322, sqlstate: "42000"}
      oceanbase: 2020-01-02

  - id: cont-type.date
    why: Where CONT takes a DATE, the type that it gives.
    rules: [cont-type.date]
    function: cont
    key: DATE
    values: [2020-01-01, 2020-01-03]
    p: 0
    expect: {error: sort-key-type}
    dialects:
      oceanbase: {value: "2020-01-01", type: DATE}

  - id: disc-key.date
    why: DISC takes DATE, which can be sorted, and gives it back.
    rules: [disc-key.date, disc-type]
    function: disc
    key: DATE
    values: [2020-01-01, 2020-01-03]
    p: 0
    expect: {value: "2020-01-01", type: "DATE"}

  - id: cont-key.time
    why: Only OceanBase interpolates a TIME.
    rules: [cont-key.time]
    function: cont
    key: TIME
    values: ["10:00:00", "12:00:00"]
    p: 0.5
    expect: {error: sort-key-type}
    dialects:
      firebird, firebird-6: {error: sort-key-type, code: 335545322, sqlstate: "42000"}
      oceanbase: 11:00:00

  - id: cont-type.time
    why: Where CONT takes a TIME, the type that it gives.
    rules: [cont-type.time]
    function: cont
    key: TIME
    values: ["10:00:00", "12:00:00"]
    p: 0
    expect: {error: sort-key-type}
    dialects:
      oceanbase: {value: "10:00:00", type: TIME}

  - id: disc-key.time
    why: DISC takes TIME, which can be sorted, and gives it back.
    rules: [disc-key.time, disc-type]
    function: disc
    key: TIME
    values: ["10:00:00", "12:00:00"]
    p: 0
    expect: {value: "10:00:00", type: "TIME"}

  - id: cont-key.timestamp
    why: Only OceanBase interpolates a TIMESTAMP.
    rules: [cont-key.timestamp]
    function: cont
    key: TIMESTAMP
    values: [2020-01-01 10:00:00, 2020-01-01 12:00:00]
    p: 0.5
    expect: {error: sort-key-type}
    dialects:
      firebird, firebird-6: {error: sort-key-type, code: 335545322, sqlstate: "42000"}
      oceanbase: 2020-01-01 11:00:00

  - id: cont-type.timestamp
    why: Where CONT takes a TIMESTAMP, the type that it gives.
    rules: [cont-type.timestamp]
    function: cont
    key: TIMESTAMP
    values: [2020-01-01 10:00:00, 2020-01-01 12:00:00]
    p: 0
    expect: {error: sort-key-type}
    dialects:
      oceanbase: {value: "2020-01-01 10:00:00", type: TIMESTAMP}

  - id: disc-key.timestamp
    why: DISC takes TIMESTAMP, which can be sorted, and gives it back.
    rules: [disc-key.timestamp, disc-type]
    function: disc
    key: TIMESTAMP
    values: [2020-01-01 10:00:00, 2020-01-01 12:00:00]
    p: 0
    expect: {value: "2020-01-01 10:00:00", type: "TIMESTAMP"}

  - id: cont-type.wide-decimal/19-digits
    why: Firebird's document names only 38 digits; the engine switches at 19.
    rules: [cont-type.wide-decimal]
    function: cont
    key: NUMERIC(19,2)
    values: [1.00, 2.00]
    p: 0.5
    expect: 1.5
    dialects:
      firebird: {value: 1.5, type: DECFLOAT(34)}

  - id: cont-type.decfloat/16-digits
    why: DECFLOAT(16) is widened too.
    rules: [cont-type.decfloat]
    function: cont
    key: DECFLOAT(16)
    values: [1, 2]
    p: 0.5
    expect: 1.5
    dialects:
      firebird: {value: 1.5, type: DECFLOAT(34)}

  - id: cont-type.integer/smallint
    why: SMALLINT counts as an integer, whatever its width.
    rules: [cont-type.integer]
    function: cont
    key: SMALLINT
    values: [1, 2]
    p: 0.5
    expect: 1.5
    dialects:
      firebird, sqlanywhere: {value: 1.5, type: DOUBLE PRECISION}
      oceanbase: {value: 1.5, type: NUMBER}

  - id: cont-type.integer/bigint
    why: BIGINT counts as an integer, whatever its width.
    rules: [cont-type.integer]
    function: cont
    key: BIGINT
    values: [1, 2]
    p: 0.5
    expect: 1.5
    dialects:
      firebird, sqlanywhere: {value: 1.5, type: DOUBLE PRECISION}
      oceanbase: {value: 1.5, type: NUMBER}

  - id: disc-type
    why: DISC returns a key, so an INTEGER stays one.
    rules: [disc-type]
    function: disc
    key: INTEGER
    values: [1, 2]
    p: 0
    expect: {value: 1, type: INTEGER}

  - id: key-type-check
    why: Firebird looks at the key's type only when a value arrives.
    rules: [key-type-check]
    function: cont
    key: VARCHAR(5)
    values: [NULL]
    p: 0.5
    expect: {error: sort-key-type}
    dialects:
      firebird, firebird-6: NULL
