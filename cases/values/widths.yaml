# Neighbours at the limit of each width of storage, under every name that an engine has for the type.
format: 1
id: widths
source: derived
type-names: every
why: A sum, a difference or a conversion may not fit the width that holds the keys.
derivation: Of the keys a and a + 4 units, CONT(0.5) and MEDIAN are a + 2 units, and DISC(1) is the greater.
cases:
  - id: int8-top
    rules: [cont-key.integer, disc-key.integer]
    key: SMALLINT
    values: [127, 123]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 125}
      - {id: disc, function: disc, p: 1, expect: 127}
      - {id: median, function: median, expect: 125}

  - id: int8-bottom
    rules: [cont-key.integer, disc-key.integer]
    key: SMALLINT
    values: [-124, -128]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: -126}
      - {id: disc, function: disc, p: 1, expect: -124}
      - {id: median, function: median, expect: -126}

  - id: uint8-top
    rules: [cont-key.integer, disc-key.integer]
    key: SMALLINT
    values: [255, 251]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 253}
      - {id: disc, function: disc, p: 1, expect: 255}
      - {id: median, function: median, expect: 253}

  - id: int24-top
    rules: [cont-key.integer, disc-key.integer]
    key: INTEGER
    values: [8388607, 8388603]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 8388605}
      - {id: disc, function: disc, p: 1, expect: 8388607}
      - {id: median, function: median, expect: 8388605}

  - id: uint16-top
    rules: [cont-key.integer, disc-key.integer]
    key: INTEGER
    values: [65535, 65531]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 65533}
      - {id: disc, function: disc, p: 1, expect: 65535}
      - {id: median, function: median, expect: 65533}

  - id: uint32-top
    rules: [cont-key.integer, disc-key.integer]
    key: BIGINT
    values: [4294967295, 4294967291]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 4294967293}
      - {id: disc, function: disc, p: 1, expect: 4294967295}
      - {id: median, function: median, expect: 4294967293}

  - id: uint64-top
    rules: [cont-key.int128, disc-key.int128]
    key: INT128
    values: [18446744073709551615, 18446744073709551611]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 18446744073709551613}
      - {id: disc, function: disc, p: 1, expect: 18446744073709551615}
      - {id: median, function: median, expect: 18446744073709551613}

  - id: uint64-as-decimal
    rules: [cont-key.wide-decimal, disc-key.wide-decimal]
    key: NUMERIC(20,0)
    values: [18446744073709551615, 18446744073709551611]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 18446744073709551613}
      - {id: disc, function: disc, p: 1, expect: 18446744073709551615}
      - {id: median, function: median, expect: 18446744073709551613}

  - id: uint64-span
    why: Read as a signed number, the greatest key of 64 bits is -1.
    rules: [cont-key.int128, disc-key.int128]
    key: INT128
    values: [18446744073709551615, 5]
    derivation: Half of 2^64 + 4 is 2^63 + 2.
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 9223372036854775810}
      - {id: disc, function: disc, p: 0, expect: 5}
      - {id: median, function: median, expect: 9223372036854775810}

  - id: uint64-span-as-decimal
    why: Read as a signed number, the greatest key of 64 bits is -1.
    rules: [cont-key.wide-decimal, disc-key.wide-decimal]
    key: NUMERIC(20,0)
    values: [18446744073709551615, 5]
    derivation: Half of 2^64 + 4 is 2^63 + 2.
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 9223372036854775810}
      - {id: disc, function: disc, p: 0, expect: 5}
      - {id: median, function: median, expect: 9223372036854775810}

  - id: decimal4-top
    rules: [cont-key.decimal, disc-key.decimal]
    key: NUMERIC(4,0)
    values: [9999, 9995]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 9997}
      - {id: disc, function: disc, p: 1, expect: 9999}
      - {id: median, function: median, expect: 9997}

  - id: decimal9-top
    rules: [cont-key.decimal, disc-key.decimal]
    key: NUMERIC(9,2)
    values: [9999999.99, 9999999.95]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 9999999.97}
      - {id: disc, function: disc, p: 1, expect: 9999999.99}
      - {id: median, function: median, expect: 9999999.97}

  - id: decimal18-large
    rules: [cont-key.decimal, disc-key.decimal]
    key: NUMERIC(18,0)
    values: [900000000000000005, 900000000000000001]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 900000000000000003}
      - {id: disc, function: disc, p: 1, expect: 900000000000000005}
      - {id: median, function: median, expect: 900000000000000003}

  - id: decimal18-bottom
    rules: [cont-key.decimal, disc-key.decimal]
    key: NUMERIC(18,4)
    values: [-99999999999999.9995, -99999999999999.9999]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: -99999999999999.9997}
      - {id: disc, function: disc, p: 1, expect: -99999999999999.9995}
      - {id: median, function: median, expect: -99999999999999.9997}

  - id: decimal38-top
    rules: [cont-key.wide-decimal, disc-key.wide-decimal]
    key: NUMERIC(38,0)
    values: [99999999999999999999999999999999999999, 99999999999999999999999999999999999995]
    cases:
      - {id: cont, function: cont, p: 0.5, expect: 99999999999999999999999999999999999997}
      - {id: disc, function: disc, p: 1, expect: 99999999999999999999999999999999999999}
      - {id: median, function: median, expect: 99999999999999999999999999999999999997}

  - id: dates
    why: An engine may have a second type of date, which it turns into a number of days.
    rules: [cont-key.date]
    key: DATE
    values: [2024-03-05, 2024-03-01]
    derivation: The day between the first and the fifth is the third.
    cases:
      - {id: cont, function: cont, p: 0.5, expect: {error: sort-key-type}, dialects: {oceanbase: "2024-03-03 00:00:00"}}
      - {id: median, function: median, dialects: {oceanbase: 2024-03-03}}

  - id: timestamps
    why: It may count the moments of each type of timestamp in another unit.
    rules: [cont-key.timestamp]
    key: TIMESTAMP
    values: [2024-03-01 12:00:00, 2024-03-01 08:00:00]
    derivation: The hour between eight and twelve is ten.
    cases:
      - {id: cont, function: cont, p: 0.5, expect: {error: sort-key-type}, dialects: {oceanbase: "2024-03-01 10:00:00"}}
      - {id: median, function: median, dialects: {oceanbase: "2024-03-01 10:00:00"}}

  - id: p-beyond-the-scale
    why: An engine may convert p to the key's type, which has fewer decimals.
    rules: [cont-position, disc-position]
    derivation: CONT(0.125) is an eighth of the way from 0 to 800. Only the second key has a CUME_DIST of at least 0.503.
    values: [800, 0]
    cases:
      - id: decimal4
        key: NUMERIC(4,1)
        cases: &beyond-the-scale
          - {id: cont, function: cont, p: 0.125, expect: 100}
          - {id: disc, function: disc, p: 0.503, expect: 800}
      - {id: decimal9, key: "NUMERIC(9,2)", cases: *beyond-the-scale}
      - {id: decimal18, key: "NUMERIC(18,2)", cases: *beyond-the-scale}
      - {id: decimal38, key: "NUMERIC(38,2)", cases: *beyond-the-scale}
