# Written by `cd tests && python -m pairs`. Together, these files hold every pair of features that makes sense.
format: 1
id: pairs
source: derived
rules: [cont-position]
type-names: every
checked-under: common
derivation: >-
  The rows of each group or frame are listed as standard SQL says. Of their n keys in order, DISC is the first whose
  place is at least pn, and CONT blends the two around place 1 + p(n-1). MEDIAN is CONT(0.5).
tables:
  plain:
    columns: &plain-columns
      id: INTEGER
      g: INTEGER
      k: INTEGER
      x_int8: SMALLINT
      x_uint8: SMALLINT
      x_int16: SMALLINT
      x_uint16: INTEGER
      x_int32: INTEGER
      x_uint32: BIGINT
      x_int64: BIGINT
      x_decimal4: "NUMERIC(4,1)"
      x_decimal9: "NUMERIC(9,2)"
      x_decimal18: "NUMERIC(18,4)"
      x_single: REAL
      x_double: DOUBLE PRECISION
      x_uint64: "NUMERIC(20,0)"
      x_decimal38: "NUMERIC(38,6)"
    rows: &plain-rows
      - [1, 3, 1, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004]
      - [2, 2, 1, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [3, 3, 2, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004]
      - [4, 3, 2, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [5, 0, 4, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [6, 3, 4, 4, 120, 8, 32764, 12, 2147483644, 16, 0.4, 0.08, 0.0008, 0.5, 0.125, 400, 0.000008]
      - [7, 1, 4, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [8, 3, 5, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [9, 3, 5, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [10, 2, 4, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [11, 3, 8, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [12, 3, 8, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [13, 3, 2, 100, 196, 20000, 40000, 66000, 3000000000, 5000000000, 327.6, 655.36, 1000.1000, 100.0, 300.0, 5000000000, 900.100000]
      - [14, 4, 7, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [15, 4, 9, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [16, 4, 2, -92, 12, -300, 260, -70000, 70000, -44, -2.4, -1.12, -3.5000, -2.25, -0.25, 20, -1.500000]
  changed:
    columns: *plain-columns
    rows: *plain-rows
    updated-from: &changed-updated-from
      - [2, 2, 1, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004]
      - [9, 3, 5, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
    deleted: &changed-deleted
      - [17, 1, 5, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [18, 3, 7, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
  changed_computed:
    columns: &changed_computed-columns
      id: INTEGER
      g: INTEGER
      k: INTEGER
      x_int8_stored: SMALLINT
      x_uint8_stored: SMALLINT
      x_int16_stored: SMALLINT
      x_uint16_stored: INTEGER
      x_int32_stored: INTEGER
      x_uint32_stored: BIGINT
      x_int64_stored: BIGINT
      x_decimal4_stored: "NUMERIC(4,1)"
      x_decimal9_stored: "NUMERIC(9,2)"
      x_decimal18_stored: "NUMERIC(18,4)"
      x_single_stored: REAL
      x_double_stored: DOUBLE PRECISION
      x_uint64_stored: "NUMERIC(20,0)"
      x_decimal38_stored: "NUMERIC(38,6)"
      x_int8: SMALLINT
      x_uint8: SMALLINT
      x_int16: SMALLINT
      x_uint16: INTEGER
      x_int32: INTEGER
      x_uint32: BIGINT
      x_int64: BIGINT
      x_decimal4: "NUMERIC(4,1)"
      x_decimal9: "NUMERIC(9,2)"
      x_decimal18: "NUMERIC(18,4)"
      x_single: REAL
      x_double: DOUBLE PRECISION
      x_uint64: "NUMERIC(20,0)"
      x_decimal38: "NUMERIC(38,6)"
    rows: &changed_computed-rows
      - [1, 3, 1, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004]
      - [2, 2, 1, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [3, 3, 2, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [4, 3, 2, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [5, 0, 4, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [6, 3, 4, 4, 120, 8, 32764, 12, 2147483644, 16, 0.4, 0.08, 0.0008, 0.5, 0.125, 400, 0.000008, 4, 120, 8, 32764, 12, 2147483644, 16, 0.4, 0.08, 0.0008, 0.5, 0.125, 400, 0.000008]
      - [7, 1, 4, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [8, 3, 5, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [9, 3, 5, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [10, 2, 4, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [11, 3, 8, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [12, 3, 8, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [13, 3, 2, 100, 196, 20000, 40000, 66000, 3000000000, 5000000000, 327.6, 655.36, 1000.1000, 100.0, 300.0, 5000000000, 900.100000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [14, 4, 7, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [15, 4, 9, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [16, 4, 2, -92, 12, -300, 260, -70000, 70000, -44, -2.4, -1.12, -3.5000, -2.25, -0.25, 20, -1.500000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
    computed: &changed_computed-computed
      x_int8: CASE WHEN k <> 2 THEN x_int8_stored END
      x_uint8: CASE WHEN k <> 2 THEN x_uint8_stored END
      x_int16: CASE WHEN k <> 2 THEN x_int16_stored END
      x_uint16: CASE WHEN k <> 2 THEN x_uint16_stored END
      x_int32: CASE WHEN k <> 2 THEN x_int32_stored END
      x_uint32: CASE WHEN k <> 2 THEN x_uint32_stored END
      x_int64: CASE WHEN k <> 2 THEN x_int64_stored END
      x_decimal4: CASE WHEN k <> 2 THEN x_decimal4_stored END
      x_decimal9: CASE WHEN k <> 2 THEN x_decimal9_stored END
      x_decimal18: CASE WHEN k <> 2 THEN x_decimal18_stored END
      x_single: CASE WHEN k <> 2 THEN x_single_stored END
      x_double: CASE WHEN k <> 2 THEN x_double_stored END
      x_uint64: CASE WHEN k <> 2 THEN x_uint64_stored END
      x_decimal38: CASE WHEN k <> 2 THEN x_decimal38_stored END
    updated-from: &changed_computed-updated-from
      - [2, 2, 1, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004]
      - [9, 3, 5, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
    deleted: &changed_computed-deleted
      - [17, 1, 5, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [18, 3, 7, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
  indexed:
    columns: *plain-columns
    rows: *plain-rows
    primary-key: id
    indexes: &indexed-indexes
      x_int8: asc
      x_uint8: asc
      x_int16: asc
      x_uint16: asc
      x_int32: asc
      x_uint32: asc
      x_int64: asc
      x_decimal4: asc
      x_decimal9: asc
      x_decimal18: asc
      x_single: asc
      x_double: asc
      x_uint64: asc
      x_decimal38: asc
  indexed_computed:
    columns: *changed_computed-columns
    rows: *changed_computed-rows
    primary-key: id
    indexes: *indexed-indexes
    computed: *changed_computed-computed
  indexed_desc:
    columns: *plain-columns
    rows: *plain-rows
    indexes: &indexed_desc-indexes
      x_int8: desc
      x_uint8: desc
      x_int16: desc
      x_uint16: desc
      x_int32: desc
      x_uint32: desc
      x_int64: desc
      x_decimal4: desc
      x_decimal9: desc
      x_decimal18: desc
      x_single: desc
      x_double: desc
      x_uint64: desc
      x_decimal38: desc
  indexed_desc_computed:
    columns: *changed_computed-columns
    rows: *changed_computed-rows
    indexes: *indexed_desc-indexes
    computed: *changed_computed-computed
  not_null:
    columns: *plain-columns
    rows: &not_null-rows
      - [1, 3, 1, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004]
      - [2, 2, 1, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [3, 3, 2, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004]
      - [4, 3, 2, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [6, 3, 4, 4, 120, 8, 32764, 12, 2147483644, 16, 0.4, 0.08, 0.0008, 0.5, 0.125, 400, 0.000008]
      - [7, 1, 4, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [8, 3, 5, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [9, 3, 5, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [10, 2, 4, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [12, 3, 8, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [13, 3, 2, 100, 196, 20000, 40000, 66000, 3000000000, 5000000000, 327.6, 655.36, 1000.1000, 100.0, 300.0, 5000000000, 900.100000]
      - [14, 4, 7, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [15, 4, 9, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [16, 4, 2, -92, 12, -300, 260, -70000, 70000, -44, -2.4, -1.12, -3.5000, -2.25, -0.25, 20, -1.500000]
    not-null: &not_null-not-null
      - x_int8
      - x_uint8
      - x_int16
      - x_uint16
      - x_int32
      - x_uint32
      - x_int64
      - x_decimal4
      - x_decimal9
      - x_decimal18
      - x_single
      - x_double
      - x_uint64
      - x_decimal38
  not_null_computed:
    columns: *changed_computed-columns
    rows: &not_null_computed-rows
      - [1, 3, 1, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004]
      - [2, 2, 1, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [3, 3, 2, -128, 0, -32768, 0, -8000000, 4, -9000000000, -999.6, -70000.04, -500000.0004, -1024.5, -1000000.5, 0, -7000000.000004, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [4, 3, 2, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [6, 3, 4, 4, 120, 8, 32764, 12, 2147483644, 16, 0.4, 0.08, 0.0008, 0.5, 0.125, 400, 0.000008, 4, 120, 8, 32764, 12, 2147483644, 16, 0.4, 0.08, 0.0008, 0.5, 0.125, 400, 0.000008]
      - [7, 1, 4, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [8, 3, 5, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [9, 3, 5, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000, 72, 136, 1000, 32772, 500, 2147483652, 700, 10.8, 2.56, 7.2500, 3.75, 9.5, 4294967300, 2.250000]
      - [10, 2, 4, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [12, 3, 8, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [13, 3, 2, 100, 196, 20000, 40000, 66000, 3000000000, 5000000000, 327.6, 655.36, 1000.1000, 100.0, 300.0, 5000000000, 900.100000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
      - [14, 4, 7, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000, 124, 252, 32764, 65532, 8000000, 4294967292, 9000000000, 999.6, 99999.96, 900000.0004, 65536.0, 50000000.5, 90000000000, 6000000.000000]
      - [15, 4, 9, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000, 116, 240, 30004, 60004, 4000004, 4000000004, 6000000004, 800.4, 50000.04, 430000.5000, 4096.5, 16777217.0, 70000000004, 80000.500000]
      - [16, 4, 2, -92, 12, -300, 260, -70000, 70000, -44, -2.4, -1.12, -3.5000, -2.25, -0.25, 20, -1.500000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
    not-null: &not_null_computed-not-null
      - x_int8_stored
      - x_uint8_stored
      - x_int16_stored
      - x_uint16_stored
      - x_int32_stored
      - x_uint32_stored
      - x_int64_stored
      - x_decimal4_stored
      - x_decimal9_stored
      - x_decimal18_stored
      - x_single_stored
      - x_double_stored
      - x_uint64_stored
      - x_decimal38_stored
    computed: *changed_computed-computed
  plain_computed:
    columns: *changed_computed-columns
    rows: *changed_computed-rows
    computed: *changed_computed-computed
cases:
  - id: cont-001
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal38, x_decimal18, x_uint64, x_int16, x_uint16, x_int32, x_int64, x_int8,
      x_decimal9, x_double, x_uint8, x_uint32 FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal38) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m2,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint64) AS m3,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int16) AS m4,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint16) AS m5,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int32) AS m6,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int64) AS m7,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int8) AS m8,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal9) AS m9,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_double) AS m10,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint8) AS m11,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint32) AS m12
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 2.25, 7.25, 4294967300, 1000, 32772, 500, 700, 72, 2.56, 9.5, 136, 2147483652]
        - [2, 1560000.375, 547500.3751, 90000000000, 32074, 60004, 8000000, 8250000001, 118, 99999.96, 25082912.875, 249, 4294967292]
        - [3, 0.000008, 0.0008, 70000000004, 1000, 0, 4000004, 700, 4, 50000.04, 0.125, 136, 4000000004]
        - [4, 1560000.375, 547500.3751, 90000000000, 32074, 60004, 8000000, 8250000001, 118, 99999.96, 25082912.875, 249, 4294967292]

  - id: cont-002
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_single) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal4) AS m2,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) AS m3,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int8) AS m4,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_double) AS m5,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int32) AS m6,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int64) AS m7,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m8,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint8) AS m9,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int16) AS m10,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint64) AS m11,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal9) AS m12
      FROM (SELECT id, g, k, x_single, x_decimal4, x_uint16, x_int8, x_double, x_int32, x_int64, x_decimal18, x_uint8,
      x_int16, x_uint64, x_decimal9 FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 3.75, 10.8, 32772, 72, 9.5, 500, 700, 7.25, 136, 1000, 4294967300, 2.56]
        - [2, 19456.375, 800.4, 61386, 124, 41694304.625, 5000003, 9000000000, 547500.3751, 243, 30004, 75000000003, 50000.04]
        - [3, 0.5, -999.6, 32764, 116, 9.5, 12, 6000000004, 0.0008, 120, -32768, 400, -70000.04]
        - [4, 19456.375, 800.4, 61386, 124, 41694304.625, 5000003, 9000000000, 547500.3751, 243, 30004, 75000000003, 50000.04]

  - id: cont-003
    why: These calls, with a column as the key.
    query: >-
      SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal4) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal18) AS m3,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_single) AS m4,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint8) AS m5,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint64) AS m6,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int16) AS m7,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal38) AS m8,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int64) AS m9,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int8) AS m10,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint16) AS m11,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal9) AS m12
      FROM plain
    expect:
      rows: [[2147483646, 3, 430000.5, 65536, 0, 0, 256, 6000000, 187, -128, 65532, 50000.04]]

  - id: cont-004
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_single END) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal9 END) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal18 END) AS m3,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int64 END) AS m4,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) AS m5,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int32 END) AS m6,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint8 END) AS m7,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int8 END) AS m8,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_double END) AS m9,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint16 END) AS m10,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint32 END) AS m11,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int16 END) AS m12
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 3.75, 2.56, 7.25, 700, 10.8, 500, 136, 72, 9.5, 32772, 2147483652, 1000]
        - [2, 50176.125, 62500.02, 430000.5, 6750000003, 999.6, 5000003, 243, 122, 16777217, 64150, 4073741826, 30694]
        - [3, 3.75, 0.08, -500000.0004, 16, 800.4, 12, 120, 72, -1000000.5, 32772, 2147483644, 8]
        - [4, 50176.125, 62500.02, 430000.5, 6750000003, 999.6, 5000003, 243, 122, 16777217, 64150, 4073741826, 30694]

  - id: cont-005
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint64) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal4) AS m2,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int16) AS m3,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int64) AS m4,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int8) AS m5,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_double) AS m6,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_single) AS m7,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int32) AS m8,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) AS m9,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint32) AS m10,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint8) AS m11,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) AS m12
      FROM (SELECT id, g, k, MAX(x_uint64) AS x_uint64, MAX(x_decimal4) AS x_decimal4, MAX(x_int16) AS x_int16,
      MAX(x_int64) AS x_int64, MAX(x_int8) AS x_int8, MAX(x_double) AS x_double, MAX(x_single) AS x_single,
      MAX(x_int32) AS x_int32, MAX(x_decimal38) AS x_decimal38, MAX(x_uint32) AS x_uint32, MAX(x_uint8) AS x_uint8,
      MAX(x_decimal9) AS x_decimal9 FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 4294967300, 10.8, 1000, 700, 72, 9.5, 3.75, 500, 2.25, 2147483652, 136, 2.56]
        - [2, 75000000003, 949.8, 32764, 6000000004, 118, 25082912.875, 19456.375, 4000004, 1560000.375, 4221225470, 252, 62500.02]
        - [3, 400, 10.8, 30004, -9000000000, 4, 0.125, 0.5, -8000000, 0.000008, 2147483652, 240, 0.08]
        - [4, 75000000003, 949.8, 32764, 6000000004, 118, 25082912.875, 19456.375, 4000004, 1560000.375, 4221225470, 252, 62500.02]

  - id: cont-006
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal38) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint16) AS m3,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint8) AS m4,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_double) AS m5,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int32) AS m6,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) AS m7,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_single) AS m8,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint32) AS m9,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int64) AS m10,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int8) AS m11,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal18) AS m12
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_uint64, x_decimal38, x_uint16, x_uint8,
      x_double, x_int32, x_decimal4, x_single, x_uint32, x_int64, x_int8, x_decimal18 FROM plain WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 4294967300, 2.25, 32772, 136, 9.5, 500, 10.8, 3.75, 2147483652, 700, 72, 7.25]
        - [2, 75000000003, 4520000.125, 61386, 240, 50000000.5, 7000001, 850.2, 4096.5, 4000000004, 6750000003, 116, 900000.0004]
        - [3, 400, 2.25, 32764, 0, 16777217, 500, 0.4, -1024.5, 4, 16, -128, 430000.5]
        - [4, 75000000003, 4520000.125, 61386, 240, 50000000.5, 7000001, 850.2, 4096.5, 4000000004, 6750000003, 116, 900000.0004]

  - id: cont-007
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY NULL) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY NULL) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY NULL) AS m3,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY NULL) AS m4
      FROM plain
    if-accepted:
      rows: [[NULL, NULL, NULL, NULL]]

  - id: cont-008
    why: These calls, with a constant as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m3,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m4
      FROM plain GROUP BY g
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[0, 8, 8, 8, 8], [1, 8, 8, 8, 8], [2, 8, 8, 8, 8], [3, 8, 8, 8, 8], [4, 8, 8, 8, 8]]

  - id: cont-009
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int8) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_single) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal38) AS m3,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) AS m4,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint16) AS m5,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int16) AS m6,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int64) AS m7,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal9) AS m8,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint64) AS m9,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint8) AS m10,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_double) AS m11,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint32) AS m12
      FROM (SELECT id, g, k, x_int8, x_single, x_decimal38, x_decimal4, x_uint16, x_int16, x_int64, x_decimal9,
      x_uint64, x_uint8, x_double, x_uint32 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_int8, x_single,
      x_decimal38, x_decimal4, x_uint16, x_int16, x_int64, x_decimal9, x_uint64, x_uint8, x_double, x_uint32 FROM
      plain WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 72, 3.75, 2.25, 10.8, 32772, 1000, 700, 2.56, 4294967300, 136, 9.5, 2147483652]
        - [2, 122, 19456.375, 80000.5, 850.2, 65532, 32074, 6750000003, 62500.02, 85000000001, 243, 25082912.875, 4294967292]
        - [3, 72, 0.5, -7000000.000004, 0.4, 60004, 1000, 16, 0.08, 4294967300, 120, 0.125, 4000000004]
        - [4, 122, 19456.375, 80000.5, 850.2, 65532, 32074, 6750000003, 62500.02, 85000000001, 243, 25082912.875, 4294967292]

  - id: cont-010
    why: These calls, with a column as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int32) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_double) AS m2
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 500, 9.5]
        - [2, 4000004, 41694304.625]
        - [3, -8000000, 4194529.25]
        - [4, -70000, 33388608.75]

  - id: cont-011
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int16) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) AS m2,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_double) AS m3
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_int16, x_decimal9, x_double FROM plain WHERE
      k <> 2) b ON b.kept = a.id
    expect:
      rows: [[1000, 2.56, 50000000.5]]

  - id: cont-012
    why: These calls, with an expression as the key.
    query: >-
      SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal38 END) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint64 END) AS m2
      FROM plain
    expect:
      rows: [[2.25, 4294967300]]

  - id: cont-013
    why: These calls, with a derived table as the source.
    query: >-
      SELECT
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal38) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint32) AS m2
      FROM (SELECT id, g, k, x_decimal38, x_uint32 FROM plain WHERE k <> 2) d
    expect:
      rows: [[2.25, 2147483652]]

  - id: cont-014
    why: These calls, with a union as the source.
    query: >-
      SELECT
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int32) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m2
      FROM (SELECT id, g, k, x_int32, x_decimal18 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_int32,
      x_decimal18 FROM plain WHERE k < 2) u
    expect:
      rows: [[500, 7.25]]

  - id: cont-015
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_single, x_decimal4 FROM plain WHERE k <> 2) SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_single) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) AS m2
      FROM c
    expect:
      rows: [[3.75, 10.8]]

  - id: cont-016
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) AS m2
      FROM (SELECT id, g, k, MAX(x_decimal18) AS x_decimal18, MAX(x_uint16) AS x_uint16 FROM plain WHERE k <> 2 GROUP
      BY id, g, k) a
    expect:
      rows: [[7.25, 32772]]

  - id: cont-017
    why: These calls, with a constant as the key.
    query: >-
      SELECT
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m1
      FROM plain WHERE g = 0
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[8]]

  - id: cont-018
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY NULL) AS m1
      FROM plain GROUP BY g
    if-accepted:
      rows: [[0, NULL], [1, NULL], [2, NULL], [3, NULL], [4, NULL]]

  - id: cont-019
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint8) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int32) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint16) AS m3,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) AS m4,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal38) AS m5,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int16) AS m6,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal9) AS m7,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m8,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint64) AS m9,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint32) AS m10,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_single) AS m11,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int8) AS m12
      FROM changed_computed GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 136, 500, 32772, 10.8, 2.25, 1000, 2.56, 7.25, 4294967300, 2147483652, 3.75, 72]
        - [2, 249, 7000001, 61386, 850.2, 6000000, 30004, 87499.98, 782500.1253, 85000000001, 4221225470, 50176.125, 122]
        - [3, 136, 500, 32764, 0.4, 80000.5, -32768, 2.56, 7.25, 4294967300, 2147483652, 3.75, 72]
        - [4, 249, 7000001, 61386, 850.2, 6000000, 30004, 87499.98, 782500.1253, 85000000001, 4221225470, 50176.125, 122]

  - id: cont-020
    why: These calls, with a column as the key and a NOT NULL column.
    query: >-
      SELECT
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal9) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_single) AS m2,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal4) AS m3,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) AS m4,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal18) AS m5,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) AS m6,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) AS m7,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int16) AS m8
      FROM not_null
    expect:
      rows: [[0.7, -1024.5, 800.4, 4000004, 430000.5, 0.562506, 6000000004, 30004]]

  - id: cont-021
    why: These calls, with a derived table as the source and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int16) AS m2,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint8) AS m3,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int8) AS m4,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal18) AS m5,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint64) AS m6,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint16) AS m7,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) AS m8,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int32) AS m9
      FROM (SELECT id, g, k, x_decimal4, x_int16, x_uint8, x_int8, x_decimal18, x_uint64, x_uint16, x_decimal9,
      x_int32 FROM indexed_desc WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 10.8, 1000, 136, 72, 7.25, 4294967300, 32772, 2.56, 500]
        - [2, 850.2, 32074, 252, 116, 782500.1253, 85000000001, 64150, 62500.02, 5000003]
        - [3, 0.4, 1000, 240, -128, 7.25, 4294967300, 32772, 0.08, 12]
        - [4, 850.2, 32074, 252, 116, 782500.1253, 85000000001, 64150, 62500.02, 5000003]

  - id: cont-022
    why: These calls, with a CTE as the source and a primary key and an index.
    query: >-
      WITH c AS (SELECT id, g, k, x_int32, x_decimal9, x_int8, x_decimal4, x_uint8, x_single, x_decimal38, x_int16
      FROM indexed WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int32) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal9) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int8) AS m3,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal4) AS m4,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint8) AS m5,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_single) AS m6,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal38) AS m7,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int16) AS m8
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 500, 2.56, 72, 10.8, 136, 3.75, 2.25, 1000]
        - [2, 5000003, 50000.04, 122, 999.6, 249, 4096.5, 4520000.125, 30694]
        - [3, 12, -70000.04, 72, 800.4, 136, -1024.5, 2.25, 8]
        - [4, 5000003, 50000.04, 122, 999.6, 249, 4096.5, 4520000.125, 30694]

  - id: cont-023
    why: These calls, with a union as the source and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint32) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint8) AS m2
      FROM (SELECT id, g, k, x_uint32, x_uint8 FROM not_null WHERE k > 2 UNION ALL SELECT id, g, k, x_uint32, x_uint8
      FROM not_null WHERE k < 2) u GROUP BY g
    expect:
      rows: [[1, 2147483652, 136], [2, 4294967292, 243], [3, 4000000004, 120], [4, 4294967292, 243]]

  - id: cont-024
    why: These calls, with a key from the NULL side of an outer join and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_double) AS m1
      FROM (SELECT id, g, k FROM indexed_desc) a LEFT JOIN (SELECT id AS kept, x_double FROM indexed_desc WHERE k <>
      2) b ON b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 9.5], [2, 41694304.625], [3, 9.5], [4, 41694304.625]]

  - id: cont-025
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_uint32, x_uint64, x_uint16, x_int32, x_decimal4, x_int16, x_int64, x_int8 FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint32) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint16) AS m3,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int32) AS m4,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal4) AS m5,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int16) AS m6,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) AS m7,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int8) AS m8
      FROM v GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 2147483652, 4294967300, 32772, 500, 10.8, 1000, 700, 72]
        - [2, 4294967292, 75000000003, 60004, 7000001, 949.8, 32074, 8250000001, 122]
        - [3, 4000000004, 400, 0, 500, 10.8, 1000, 700, 72]
        - [4, 4294967292, 75000000003, 60004, 7000001, 949.8, 32074, 8250000001, 122]

  - id: cont-026
    why: These calls, with a column as the key and a primary key and an index.
    query: >-
      SELECT
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int64) AS m1
      FROM indexed WHERE g = 2
    expect:
      rows: [[9000000000]]

  - id: cont-027
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_double) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int64) AS m2
      FROM changed_computed
    expect:
      rows: [[9.5, 700]]

  - id: cont-028
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_decimal9 FROM plain WHERE k <> 2
    query: >-
      SELECT
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal9) AS m1
      FROM v
    expect:
      rows: [[2.56]]

  - id: cont-029
    why: These calls, with an expression as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) AS m1
      FROM changed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 10.8], [2, 949.8], [3, 10.8], [4, 949.8]]

  - id: cont-030
    why: These calls, with a column as the key and a descending index.
    query: >-
      SELECT
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint32) AS m1
      FROM indexed_desc WHERE g = 0
    expect:
      rows: [[NULL]]

  - id: cont-031
    why: These calls, with a key from another aggregate and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_double) AS m1
      FROM (SELECT id, g, k, MAX(x_double) AS x_double FROM indexed WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 9.5], [2, 41694304.625], [3, 9.5], [4, 41694304.625]]

  - id: cont-032
    why: These calls, with a computed column as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) AS m1
      FROM plain_computed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 700], [2, 8250000001], [3, 700], [4, 8250000001]]

  - id: cont-033
    why: These calls, with a key from the NULL side of an outer join and a NOT NULL column.
    query: >-
      SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) AS m1
      FROM (SELECT id, g, k FROM not_null) a LEFT JOIN (SELECT id AS kept, x_uint64 FROM not_null WHERE k <> 2) b ON
      b.kept = a.id
    expect:
      rows: [[4294967300]]

  - id: cont-034
    why: These calls, with a CTE as the source and a descending index.
    query: >-
      WITH c AS (SELECT id, g, k, x_single FROM indexed_desc WHERE k <> 2) SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_single) AS m1
      FROM c
    expect:
      rows: [[3.75]]

  - id: cont-035
    why: These calls, with a key from another aggregate and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_double) AS m1
      FROM (SELECT id, g, k, MAX(x_double) AS x_double FROM indexed_desc WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 9.5], [2, 41694304.625], [3, 9.5], [4, 41694304.625]]

  - id: cont-036
    why: These calls, with a union as the source and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal9) AS m1
      FROM (SELECT id, g, k, x_decimal9 FROM changed WHERE k > 2 UNION ALL SELECT id, g, k, x_decimal9 FROM changed
      WHERE k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.56], [2, 99999.96], [3, 50000.04], [4, 99999.96]]

  - id: cont-037
    why: These calls, with a CTE as the source and a NOT NULL column.
    query: >-
      WITH c AS (SELECT id, g, k, x_double FROM not_null WHERE k <> 2) SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_double) AS m1
      FROM c
    expect:
      rows: [[9.5]]

  - id: cont-038
    why: These calls, with a union as the source and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) AS m1
      FROM (SELECT id, g, k, x_int64 FROM indexed_desc WHERE k > 2 UNION ALL SELECT id, g, k, x_int64 FROM
      indexed_desc WHERE k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, 700], [2, 8250000001], [3, 700], [4, 8250000001]]

  - id: cont-039
    why: These calls, with a key from the NULL side of an outer join and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint16) AS m1
      FROM (SELECT id, g, k FROM indexed) a LEFT JOIN (SELECT id AS kept, x_uint16 FROM indexed WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 32772], [2, 64150], [3, 32772], [4, 64150]]

  - id: cont-040
    why: These calls, with an expression as the key and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal38 END) AS m1
      FROM indexed_desc GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.25], [2, 1560000.375], [3, 0.000008], [4, 1560000.375]]

  - id: cont-041
    why: These calls, with an expression as the key and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int16 END) AS m1
      FROM not_null GROUP BY g
    expect:
      rows: [[1, 1000], [2, 30694], [3, 8], [4, 30694]]

  - id: cont-042
    why: These calls, with a key from another aggregate and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int8) AS m1
      FROM (SELECT id, g, k, MAX(x_int8) AS x_int8 FROM not_null WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[1, 72], [2, 116], [3, -128], [4, 116]]

  - id: cont-043
    why: These calls, with a derived table as the source and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m1
      FROM (SELECT id, g, k, x_decimal18 FROM changed WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, 7.25], [2, 782500.1253], [3, 7.25], [4, 782500.1253]]

  - id: cont-044
    why: These calls, with a key from the NULL side of an outer join and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal18) AS m1
      FROM (SELECT id, g, k FROM changed) a LEFT JOIN (SELECT id AS kept, x_decimal18 FROM changed WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 7.25], [2, 430000.5], [3, -500000.0004], [4, 430000.5]]

  - id: cont-045
    why: These calls, with a derived table as the source and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m1
      FROM (SELECT id, g, k, x_decimal18 FROM not_null WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[1, 7.25], [2, 547500.3751], [3, 0.0008], [4, 547500.3751]]

  - id: cont-046
    why: These calls, with a column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m1
      FROM changed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 7.25], [2, 547500.3751], [3, -124999.9995], [4, 214998.5]]

  - id: cont-047
    why: These calls, with an expression as the key and a primary key and an index.
    query: >-
      SELECT
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal18 END) AS m1
      FROM indexed
    expect:
      rows: [[7.25]]

  - id: cont-048
    why: These calls, with a CTE as the source and a row that was updated and a row that was deleted.
    query: >-
      WITH c AS (SELECT id, g, k, x_int32 FROM changed WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int32) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, 500], [2, 4000004], [3, -8000000], [4, 4000004]]

  - id: cont-049
    why: These calls, with a union as the source and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_double) AS m1
      FROM (SELECT id, g, k, x_double FROM indexed WHERE k > 2 UNION ALL SELECT id, g, k, x_double FROM indexed WHERE
      k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, 9.5], [2, 50000000.5], [3, 16777217], [4, 50000000.5]]

  - id: cont-050
    why: These calls, with a derived table as the source and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) AS m1
      FROM (SELECT id, g, k, x_uint32 FROM indexed WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2147483652], [2, 4073741826], [3, 2147483644], [4, 4073741826]]

  - id: cont-051
    why: These calls, with a key from another aggregate and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) AS m1
      FROM (SELECT id, g, k, MAX(x_decimal38) AS x_decimal38 FROM changed WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.25], [2, 1560000.375], [3, 0.000008], [4, 1560000.375]]

  - id: cont-052
    why: These calls, with a view as the source and a NOT NULL column.
    views:
      v: SELECT id, g, k, x_decimal18 FROM not_null WHERE k <> 2
    query: >-
      SELECT
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m1
      FROM v
    expect:
      rows: [[7.25]]

  - id: cont-053
    why: These calls, with a view as the source and a descending index.
    views:
      v: SELECT id, g, k, x_double FROM indexed_desc WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_double) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, 9.5], [2, 16777217], [3, -1000000.5], [4, 16777217]]

  - id: cont-054
    why: These calls, with a view as the source and a primary key and an index.
    views:
      v: SELECT id, g, k, x_uint8 FROM indexed WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint8) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, 136], [2, 252], [3, 240], [4, 252]]

  - id: cont-055
    why: These calls, with a view as the source and a row that was updated and a row that was deleted.
    views:
      v: SELECT id, g, k, x_decimal38 FROM changed WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.25], [2, 4520000.125], [3, 2.25], [4, 4520000.125]]

  - id: cont-056
    why: These calls, with a computed column as the key and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int16) AS m1
      FROM indexed_computed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 1000], [2, 32074], [3, 1000], [4, 32074]]

  - id: cont-057
    why: These calls, with a computed column as the key and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) AS m1
      FROM indexed_desc_computed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.25], [2, 1560000.375], [3, 0.000008], [4, 1560000.375]]

  - id: cont-076
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY NULL) AS m1
      FROM plain GROUP BY g
    if-accepted:
      rows: [[0, NULL], [1, NULL], [2, NULL], [3, NULL], [4, NULL]]

  - id: cont-077
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_single END DESC) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int16 END DESC) AS m2,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int8 END DESC) AS m3,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal18 END DESC) AS m4,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint16 END DESC) AS m5,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_double END DESC) AS m6,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint32 END DESC) AS m7,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int32 END DESC) AS m8,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint8 END DESC) AS m9
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 3.75, 1000, 72, 7.25, 32772, 9.5, 2147483652, 500, 136]
        - [2, 4096.5, 32764, 122, 782500.1253, 61386, 25082912.875, 4221225470, 5000003, 249]
        - [3, -1024.5, 30004, 72, 7.25, 32764, 0.125, 2147483652, 12, 136]
        - [4, 4096.5, 32764, 122, 782500.1253, 61386, 25082912.875, 4221225470, 5000003, 249]

  - id: cont-078
    why: These calls, with a derived table as the source.
    query: >-
      SELECT
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int64 DESC) AS m1
      FROM (SELECT id, g, k, x_int64 FROM plain WHERE k <> 2) d
    expect:
      rows: [[700]]

  - id: cont-079
    why: These calls, with a constant as the key.
    query: >-
      SELECT
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER) DESC) AS m1
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[8]]

  - id: cont-080
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY NULL DESC) AS m1
      FROM plain GROUP BY g
    if-accepted:
      rows: [[0, NULL], [1, NULL], [2, NULL], [3, NULL], [4, NULL]]

  - id: cont-081
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) AS m3,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) AS m4,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) AS m5,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal9) FILTER (WHERE k <> 4) AS m6
      FROM (SELECT id, g, k, x_single, x_decimal38, x_int8, x_double, x_uint8, x_decimal9 FROM plain WHERE k > 2 UNION
      ALL SELECT id, g, k, x_single, x_decimal38, x_int8, x_double, x_uint8, x_decimal9 FROM plain WHERE k < 2) u
      GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, NULL, NULL, NULL, NULL, NULL, NULL]
        - [2, 4096.5, 80000.5, 116, 16777217, 240, 50000.04]
        - [3, 4096.5, -1749998.312501, 83, -1000000.5, 162, 12501.93]
        - [4, 65536, 1560000.375, 122, 16777217, 249, 87499.98]

  - id: cont-082
    why: These calls, with a column as the key.
    query: >-
      SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) AS m1
      FROM plain
    expect:
      rows: [[1073776826]]

  - id: cont-083
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_uint16 FROM plain WHERE k <> 2) b ON b.kept
      = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 60004], [3, 39580], [4, 64150]]

  - id: cont-084
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, MAX(x_decimal18) AS x_decimal18 FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 430000.5], [3, 107505.5625], [4, 782500.1253]]

  - id: cont-085
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int64 END) FILTER (WHERE k <> 4) AS m1
      FROM plain GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 6000000004], [3, 6000000004], [4, 9000000000]]

  - id: cont-086
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) AS m1
      FROM plain GROUP BY g
    if-accepted:
      rows: [[0, NULL], [1, NULL], [2, NULL], [3, NULL], [4, NULL]]

  - id: cont-087
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_int32 FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 4000004], [3, 1000376], [4, 7000001]]

  - id: cont-088
    why: These calls, with a constant as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) AS m1
      FROM plain GROUP BY g
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[0, NULL], [1, NULL], [2, 8], [3, 8], [4, 8]]

  - id: cont-089
    why: These calls, with a union as the source.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 2 PRECEDING) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      PRECEDING AND UNBOUNDED FOLLOWING) AS m2,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND 0
      FOLLOWING) AS m3,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal4) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND
      2147483646 FOLLOWING) AS m4,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint16) OVER (ORDER BY k RANGE BETWEEN 0 PRECEDING AND CURRENT ROW)
      AS m5,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int16) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND
      UNBOUNDED FOLLOWING) AS m6,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal9) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS
      BETWEEN 2147483646 PRECEDING AND CURRENT ROW) AS m7,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint8) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m8,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND 0 FOLLOWING) AS m9,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      PRECEDING AND UNBOUNDED FOLLOWING) AS m10,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal18) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND
      2 FOLLOWING) AS m11,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint64) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 2 FOLLOWING)
      AS m12
      FROM (SELECT id, g, k, x_single, x_int64, x_decimal38, x_decimal4, x_uint16, x_int16, x_decimal9, x_uint8,
      x_double, x_uint32, x_decimal18, x_uint64 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_single, x_int64,
      x_decimal38, x_decimal4, x_uint16, x_int16, x_decimal9, x_uint8, x_double, x_uint32, x_decimal18, x_uint64 FROM
      plain WHERE k < 2) u
    expect:
      rows:
        - [1, NULL, 9000000000, -5229999.875003, 10.8, 0, 1000, 20000.02, 120, 12332912.625, 4000000004, -267499.8753, 70000000004]
        - [2, NULL, 9000000000, -5229999.875003, 10.8, 0, 1000, 20000.02, 120, 12332912.625, 4000000004, -249999.9998, 70000000004]
        - [5, 2816.25, 9000000000, 1.125004, 10.8, 32764, 1000, 20000.02, 136, NULL, 4000000004, -124999.9995, 90000000000]
        - [6, 2816.25, 9000000000, 1.125004, 10.8, 32764, 1000, 20000.02, 136, NULL, 4000000004, 0.0008, 90000000000]
        - [7, 2816.25, 9000000000, 1.125004, 10.8, 32764, 1000, 20000.02, 136, NULL, 4000000004, 1.8131, 90000000000]
        - [8, 2816.25, 9000000000, 2.25, 10.8, 32772, 1000, 12501.93, 240, 9.5, 4000000004, 3.6254, 90000000000]
        - [9, 2816.25, 9000000000, 2.25, 10.8, 32772, 1000, 12501.93, 240, 9.5, 4073741826, 3.6254, 90000000000]
        - [10, 2816.25, 9000000000, 1.125004, 10.8, 32764, 1000, 20000.02, 240, NULL, 4147483648, 5.4377, 90000000000]
        - [11, 1026.9375, 9000000000, 80000.5, 800.4, 60004, 1000, 50000.04, 240, 16777217, 4147483648, 7.25, 70000000004]
        - [12, 1026.9375, 9000000000, 80000.5, 800.4, 60004, 1000, 50000.04, 240, 16777217, 4147483648, 7.25, 70000000004]
        - [14, 1026.9375, 9000000000, 6000000, 800.4, 65532, 1000, 50000.04, NULL, 50000000.5, 4221225470, 7.25, 90000000000]
        - [15, 4096.5, 6000000004, 80000.5, 800.4, 60004, 30004, 50000.04, NULL, 16777217, 4000000004, 7.25, 70000000004]

  - id: cont-090
    why: These calls, with a column as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal18) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT
      ROW AND CURRENT ROW) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 2 FOLLOWING) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS
      BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING) AS m3,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint16) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 0 PRECEDING) AS m5,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY
      k RANGE BETWEEN 2147483646 FOLLOWING AND UNBOUNDED FOLLOWING) AS m6,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS m7,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 0 PRECEDING AND
      CURRENT ROW) AS m8,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 2 PRECEDING AND 2 PRECEDING) AS m9,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal9) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING) AS m10,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 0 PRECEDING
      AND 0 FOLLOWING) AS m11,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 2 FOLLOWING AND UNBOUNDED FOLLOWING) AS m12
      FROM plain
    expect:
      rows:
        - [1, -500000.0004, 66000, 0, 83, 0, NULL, -32768, -8000000, NULL, 12991.53, -128, 700]
        - [2, 430000.5, 7000001, 70000000004, NULL, 60004, NULL, 30004, 4000004, NULL, 87499.98, 116, NULL]
        - [3, 450500.0502, 33250, 0, 94, 65532, NULL, -32768, 8000000, NULL, 25327.7, -128, 700]
        - [4, 450500.0502, 33250, 4294967300, 94, 65532, NULL, -32768, 8000000, NULL, 37663.87, 124, 700]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 0.0008, 1049501, 4294967300, 116, 65532, NULL, -32768, 12, -1000000.5, 655.36, 4, 6000000004]
        - [7, 7.25, 500, NULL, NULL, 32772, NULL, NULL, 500, NULL, 2.56, 72, NULL]
        - [8, 7.25, 1049501, 4294967300, NULL, 65532, NULL, -32768, 500, -499850.25, 12991.53, 72, 6000000004]
        - [9, 7.25, 1049501, 4294967300, NULL, 65532, NULL, -32768, 500, -499850.25, 25327.7, 72, 6000000004]
        - [10, 900000.0004, 7000001, NULL, NULL, 65532, NULL, 30004, 8000000, NULL, 99999.96, 124, NULL]
        - [11, 430000.5, 1049501, 5000000000, NULL, 65532, NULL, -32768, 4000004, NULL, 37663.87, NULL, NULL]
        - [12, 430000.5, 1049501, 5000000000, NULL, 65532, NULL, -24326, 4000004, NULL, 37663.87, 116, NULL]
        - [13, 450500.0502, 33250, 5000000000, 94, 65532, NULL, -15884, 8000000, NULL, 655.36, 100, 700]
        - [14, 900000.0004, 6000002, 20, NULL, 65532, NULL, 32764, 8000000, NULL, 75000, 124, 6000000004]
        - [15, 430000.5, 6000002, 20, NULL, 65532, NULL, 30694, 4000004, -0.25, 37499.75, 116, NULL]
        - [16, -3.5, 6000002, 20, 116, 260, NULL, 14852, -70000, NULL, -1.12, -92, 6750000003]

  - id: cont-091
    why: These calls, with an expression as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal38 END) OVER (ORDER BY id ROWS BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint8 END) FILTER (WHERE k <> 4) OVER (ORDER
      BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING) AS m2,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal38 END) OVER (ORDER BY k RANGE
      BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS m3,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_single END) FILTER (WHERE k <> 4) OVER (ORDER
      BY k GROUPS BETWEEN 0 PRECEDING AND 0 PRECEDING) AS m4,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_double END) OVER (ORDER BY k RANGE
      BETWEEN UNBOUNDED PRECEDING AND 2147483646 FOLLOWING) AS m5,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2 PRECEDING) AS m6,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint32 END) OVER (ORDER BY k RANGE
      BETWEEN UNBOUNDED PRECEDING AND 2 FOLLOWING) AS m7,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int64 END) FILTER (WHERE k <> 4) OVER (ORDER
      BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS m8,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal9 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING) AS m9,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) OVER (ORDER BY k GROUPS BETWEEN
      2 FOLLOWING AND 2 FOLLOWING) AS m10,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal18 END) OVER (ORDER BY k GROUPS BETWEEN
      0 PRECEDING AND 0 PRECEDING) AS m11
      FROM plain
    expect:
      rows:
        - [1, -7000000.000004, 180, NULL, -1024.5, 9.5, NULL, 1000000004, 6000000004, 2.56, 999.6, 430000.5]
        - [2, 0.000008, 180, NULL, -1024.5, 9.5, NULL, 1000000004, 6000000004, 2.56, 999.6, 430000.5]
        - [3, 0.000008, 180, NULL, NULL, 9.5, -999.6, 2147483644, 6000000004, 2.56, 10.8, NULL]
        - [4, 0.000008, 180, NULL, NULL, 9.5, 800.4, 2147483644, 6000000004, 2.56, 10.8, NULL]
        - [5, 0.000008, 180, -5229999.875003, NULL, 9.5, NULL, 2147483648, 6000000004, 2.56, 999.6, 900000.0004]
        - [6, 0.000008, 180, -5229999.875003, NULL, 9.5, NULL, 2147483648, 6000000004, 2.56, 999.6, 900000.0004]
        - [7, 2.25, 180, -5229999.875003, NULL, 9.5, NULL, 2147483648, 6000000004, 2.56, 999.6, 900000.0004]
        - [8, 2.25, 162, -5229999.875003, 3.75, 9.5, NULL, 2147483650, 6000000004, 2.56, 800.4, 7.25]
        - [9, 2.25, 162, -5229999.875003, 3.75, 9.5, NULL, 2147483650, 6000000004, 2.56, 800.4, 7.25]
        - [10, 80000.5, 180, -5229999.875003, NULL, 9.5, 10.8, 2147483648, 6000000004, 2.56, 999.6, 900000.0004]
        - [11, 80000.5, 240, 1.125004, 4096.5, 9.5, 10.8, 2147483652, 9000000000, 50000.04, NULL, 430000.5]
        - [12, 80000.5, 240, 1.125004, 4096.5, 9.5, NULL, 2147483652, 9000000000, 50000.04, NULL, 430000.5]
        - [13, 80000.5, 180, NULL, NULL, 9.5, NULL, 2147483644, 6000000004, 2.56, 10.8, NULL]
        - [14, 80000.5, 240, 1.125004, 65536, 9.5, 800.4, 2147483652, 9000000000, 50000.04, 800.4, 900000.0004]
        - [15, 80000.5, 240, 1.687502, 4096.5, 9.5, NULL, 2147483652, 9000000000, 50000.04, NULL, 430000.5]
        - [16, NULL, 180, NULL, NULL, 9.5, 999.6, 2147483644, 6000000004, 2.56, 10.8, NULL]

  - id: cont-092
    why: These calls, with a key from the NULL side of an outer join.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal9) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 2 FOLLOWING) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      FOLLOWING AND 0 FOLLOWING) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal38) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING
      AND CURRENT ROW) AS m3,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2
      PRECEDING AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN CURRENT
      ROW AND 2 FOLLOWING) AS m5,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW) AS m6,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING
      AND 2147483646 PRECEDING) AS m7,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND
      UNBOUNDED FOLLOWING) AS m8,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING) AS m9,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint16) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND
      UNBOUNDED FOLLOWING) AS m10,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING) AS m11,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE
      BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING) AS m12
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_decimal9, x_int16, x_decimal38, x_double,
      x_uint16, x_uint64, x_int32, x_int8 FROM plain WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, 50000.04, -17075, -5229999.875003, 9.5, 0, 17500000001, NULL, 4000004, 30004, 61386, 55, 80000.5]
        - [2, 50000.04, -17075, -5229999.875003, 9.5, 0, 17500000001, NULL, 4000004, 30004, 61386, 55, 80000.5]
        - [3, 50000.04, NULL, -5229999.875003, 9.5, NULL, 17500000001, NULL, 5000003, 30004, 61386, 55, 80000.5]
        - [4, 50000.04, NULL, -5229999.875003, 4194311.375, NULL, 17500000001, NULL, 5000003, 30004, 61386, 55, 80000.5]
        - [5, 50000.04, NULL, 0.000008, 9.5, 32772, 17500000001, NULL, 5000003, 30004, 62768, 55, 80000.5]
        - [6, 50000.04, NULL, 0.000008, 9.5, 32772, 17500000001, NULL, 5000003, 30004, 64150, 55, 80000.5]
        - [7, 50000.04, NULL, 0.000008, 9.5, 32772, 17500000001, NULL, 5000003, 30004, 65532, 55, 80000.5]
        - [8, 99999.96, 1000, 1.125004, 9.5, 32772, 3221225475, NULL, 4000004, 30004, 65532, 83, 80000.5]
        - [9, 99999.96, 1000, 1.125004, 9.5, 32772, 3221225475, NULL, 4000004, 30004, 62768, 83, 80000.5]
        - [10, 50000.04, NULL, 0.000008, 9.5, 32772, 17500000001, NULL, 5000003, 30004, 62768, 55, 80000.5]
        - [11, 99999.96, 30004, 2.25, 12582915.125, 60004, 4294967300, NULL, 4000004, 30004, 64150, 116, 80000.5]
        - [12, 99999.96, 30004, 2.25, 16777217, 60004, 4294967300, NULL, 4000004, 30004, 64150, 116, 80000.5]
        - [13, 50000.04, NULL, -5229999.875003, 16777217, NULL, 17500000001, NULL, 5000003, 30004, 60004, 55, 80000.5]
        - [14, 99999.96, 32764, 1.687502, 16777217, 60004, 4294967300, NULL, 6000002, 31384, NULL, 116, 3040000.25]
        - [15, 99999.96, 30004, 2.25, 25082912.875, 60004, 4294967300, NULL, 4000004, 30004, NULL, 116, 80000.5]
        - [16, 50000.04, NULL, -5229999.875003, 25082912.875, NULL, 17500000001, NULL, 5000003, 30004, NULL, 55, 80000.5]

  - id: cont-093
    why: These calls, with a derived table as the source.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      2147483646 PRECEDING AND CURRENT ROW) AS m1,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m2,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint64) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING
      AND 2147483646 PRECEDING) AS m3,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING) AS m4,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 FOLLOWING) AS m5,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_single) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND 0
      FOLLOWING) AS m6,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      2147483646 PRECEDING AND UNBOUNDED FOLLOWING) AS m7,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint8) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2
      PRECEDING) AS m8,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal4) OVER (ORDER BY k RANGE BETWEEN 0 PRECEDING AND CURRENT
      ROW) AS m9,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_single) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND CURRENT
      ROW) AS m10,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal9) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE
      BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m11,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT
      ROW AND 2147483646 FOLLOWING) AS m12
      FROM (SELECT id, g, k, x_uint32, x_int32, x_uint64, x_int64, x_uint8, x_single, x_decimal18, x_decimal4,
      x_decimal9 FROM plain WHERE k <> 2) d
    expect:
      rows:
        - [1, 1000000004, 4000004, NULL, 700, 60, -1024.5, -500000.0004, NULL, 800.4, 255.75, 50000.04, 252]
        - [2, 1000000004, 4000004, NULL, 700, 60, 4096.5, -500000.0004, NULL, 800.4, 255.75, 50000.04, 252]
        - [5, 1000000004, 4000004, NULL, 700, 60, NULL, -500000.0004, 0, 999.6, 2.125, 50000.04, 252]
        - [6, 1000000004, 4000004, NULL, 700, 60, 0.5, -500000.0004, 240, 999.6, 2.125, 50000.04, 252]
        - [7, 1000000004, 5000003, NULL, 700, 60, 3.75, -500000.0004, NULL, 999.6, 2.125, 50000.04, 252]
        - [8, 1610612740, 6000002, NULL, 700, 102, 3.75, -500000.0004, 120, 10.8, 3.75, 50000.04, 252]
        - [9, 1610612740, 6000002, NULL, 700, 102, 3.75, -500000.0004, 136, 10.8, 3.75, 50000.04, 252]
        - [10, 1000000004, 6000002, NULL, 700, 60, 65536, -500000.0004, 136, 999.6, 2.125, 50000.04, 252]
        - [11, 2147483652, 7000001, NULL, 6000000004, 136, NULL, -500000.0004, 136, 800.4, 4096.5, 50000.04, 252]
        - [12, 2147483652, 4000004, NULL, 6000000004, 136, 4096.5, -500000.0004, 252, 800.4, 4096.5, 50000.04, 252]
        - [14, 2147483652, NULL, NULL, 6000000004, 136, 65536, -500000.0004, NULL, 999.6, 65536, 75000, 252]
        - [15, 2147483652, NULL, NULL, 6000000004, 136, 4096.5, -500000.0004, 240, 800.4, 4096.5, 50000.04, 240]

  - id: cont-094
    why: These calls, with a key from another aggregate.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2
      FOLLOWING AND 2 FOLLOWING) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int16) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2
      PRECEDING) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int32) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND UNBOUNDED FOLLOWING) AS m3,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint16) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING
      AND CURRENT ROW) AS m4,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint16) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 0
      FOLLOWING) AS m5,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int8) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND
      CURRENT ROW) AS m6,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int8) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 2 FOLLOWING) AS
      m7,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal18) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND
      UNBOUNDED FOLLOWING) AS m8,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2
      PRECEDING AND CURRENT ROW) AS m9
      FROM (SELECT id, g, k, MAX(x_double) AS x_double, MAX(x_int16) AS x_int16, MAX(x_int32) AS x_int32,
      MAX(x_uint16) AS x_uint16, MAX(x_int8) AS x_int8, MAX(x_decimal18) AS x_decimal18, MAX(x_uint8) AS x_uint8 FROM
      plain WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, 9.5, NULL, 500, 45003, 0, -67, 116, 430000.5, 240]
        - [2, 9.5, NULL, 500, 45003, 45003, -67, 116, 430000.5, 240]
        - [5, 50000000.5, -32768, 500, 60004, 45003, 4, 72, 547500.3751, NULL]
        - [6, 50000000.5, 30004, 500, 60004, 46384, 4, 72, 547500.3751, NULL]
        - [7, 50000000.5, NULL, 500, 60004, 39580, 4, 72, 665000.2502, NULL]
        - [8, 16777217, 8, 500, 46388, 32772, 38, 124, 782500.1253, 136]
        - [9, 16777217, 1000, 500, 46388, 32772, 38, 124, 900000.0004, 136]
        - [10, 50000000.5, 1000, 500, 60004, 46388, 4, 124, 900000.0004, NULL]
        - [11, NULL, 1000, 4000004, 60004, 46388, 72, 124, 665000.2502, 252]
        - [12, NULL, 32764, 4000004, 60004, 60004, 72, 124, 665000.2502, 252]
        - [14, 16777217, NULL, 4000004, 61386, 60004, 55, 124, 782500.1253, 252]
        - [15, NULL, 30004, 4000004, 60004, 60004, 72, 116, 430000.5, 252]

  - id: cont-095
    why: These calls, with a CTE as the source.
    optional: [frames]
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal9, x_uint32, x_int64, x_single, x_uint64, x_double FROM plain WHERE k <> 2)
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING
      AND 0 PRECEDING) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2
      FOLLOWING AND 2 FOLLOWING) AS m2,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING) AS m3,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      2147483646 FOLLOWING AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m5,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_double) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW)
      AS m6,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND CURRENT
      ROW) AS m7
      FROM c
    expect:
      rows:
        - [1, -70000.04, 2147483652, 700, NULL, 70000000004, -1000000.5, 4]
        - [2, -40000.02, 2147483652, 700, NULL, 70000000004, 16777217, 4000000004]
        - [5, -40000.02, 4294967292, 700, NULL, 70000000004, 16777217, NULL]
        - [6, -34999.98, 4294967292, 700, NULL, 70000000004, 16777217, 2147483644]
        - [7, -17499.95, 4294967292, 700, NULL, 70000000004, 9.5, 2147483652]
        - [8, 0.08, 4000000004, 700, NULL, 70000000004, 9.5, 2147483652]
        - [9, 0.7, 4000000004, 700, NULL, 75000000003, 9.5, 2147483652]
        - [10, 1.32, 4294967292, 700, NULL, 80000000002, 50000000.5, 4294967292]
        - [11, 1.32, NULL, 6000000004, NULL, 80000000002, 50000000.5, NULL]
        - [12, 1.94, NULL, 6000000004, NULL, 80000000002, 50000000.5, 4000000004]
        - [14, 2.56, 4000000004, 6000000004, NULL, 85000000001, 50000000.5, 4294967292]
        - [15, 2.56, NULL, 6000000004, NULL, 70000000004, 50000000.5, 4000000004]

  - id: cont-096
    why: These calls, with a constant as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (PARTITION BY g ORDER BY k GROUPS
      BETWEEN 2 PRECEDING AND 2 FOLLOWING) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      CURRENT ROW AND CURRENT ROW) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN
      UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS m3,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER
      BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (PARTITION BY g
      ORDER BY k GROUPS BETWEEN 0 PRECEDING AND 0 PRECEDING) AS m5,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      2147483646 PRECEDING AND 2147483646 FOLLOWING) AS m6
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows:
          - [1, 8, 8, 8, 8, 8, 8]
          - [2, 8, 8, 8, 8, 8, 8]
          - [3, 8, 8, 8, 8, 8, 8]
          - [4, 8, 8, 8, 8, 8, 8]
          - [5, 8, 8, 8, NULL, NULL, 8]
          - [6, 8, 8, 8, 8, NULL, 8]
          - [7, 8, 8, 8, NULL, NULL, 8]
          - [8, 8, 8, 8, 8, 8, 8]
          - [9, 8, 8, 8, 8, 8, 8]
          - [10, 8, 8, 8, NULL, NULL, 8]
          - [11, 8, 8, 8, 8, 8, 8]
          - [12, 8, 8, 8, 8, 8, 8]
          - [13, 8, 8, 8, 8, 8, 8]
          - [14, 8, 8, 8, 8, 8, 8]
          - [15, 8, 8, 8, 8, 8, 8]
          - [16, 8, 8, 8, 8, 8, 8]

  - id: cont-097
    why: These calls, with a bare NULL as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY NULL) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2147483646
      PRECEDING AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY NULL) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND 0 PRECEDING) AS m2,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 2 FOLLOWING AND UNBOUNDED FOLLOWING) AS m3,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY NULL) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN CURRENT ROW
      AND CURRENT ROW) AS m4,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY NULL) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN UNBOUNDED
      PRECEDING AND 2 FOLLOWING) AS m5
      FROM plain
    if-accepted:
      rows:
        - [1, NULL, NULL, NULL, NULL, NULL]
        - [2, NULL, NULL, NULL, NULL, NULL]
        - [3, NULL, NULL, NULL, NULL, NULL]
        - [4, NULL, NULL, NULL, NULL, NULL]
        - [5, NULL, NULL, NULL, NULL, NULL]
        - [6, NULL, NULL, NULL, NULL, NULL]
        - [7, NULL, NULL, NULL, NULL, NULL]
        - [8, NULL, NULL, NULL, NULL, NULL]
        - [9, NULL, NULL, NULL, NULL, NULL]
        - [10, NULL, NULL, NULL, NULL, NULL]
        - [11, NULL, NULL, NULL, NULL, NULL]
        - [12, NULL, NULL, NULL, NULL, NULL]
        - [13, NULL, NULL, NULL, NULL, NULL]
        - [14, NULL, NULL, NULL, NULL, NULL]
        - [15, NULL, NULL, NULL, NULL, NULL]
        - [16, NULL, NULL, NULL, NULL, NULL]

  - id: cont-098
    why: These calls, with an expression as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_single END) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int64 END) FILTER (WHERE k <> 4) OVER
      (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS m2,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint32 END) FILTER (WHERE k <> 4) OVER
      (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING) AS m3
      FROM plain
    expect:
      rows:
        - [1, 4096.5, NULL, 4]
        - [2, 65536, NULL, 4000000004]
        - [3, 4096.5, NULL, 4]
        - [4, 4096.5, NULL, 4]
        - [5, NULL, NULL, NULL]
        - [6, 4096.5, -9000000000, 4]
        - [7, 3.75, NULL, NULL]
        - [8, 4096.5, -9000000000, 2147483652]
        - [9, 4096.5, -9000000000, 2147483652]
        - [10, 65536, 6000000004, 4000000004]
        - [11, 4096.5, -9000000000, 2610612740]
        - [12, 4096.5, -9000000000, 2610612740]
        - [13, 4096.5, NULL, 4]
        - [14, 65536, NULL, 4294967292]
        - [15, 4096.5, 9000000000, 4221225470]
        - [16, 65536, NULL, NULL]

  - id: cont-099
    why: These calls, with a computed column as the key and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) AS m1
      FROM not_null_computed GROUP BY g
    expect:
      rows: [[1, NULL], [2, 30004], [3, 30004], [4, 32764]]

  - id: cont-100
    why: These calls, with a view as the source and a row that was updated and a row that was deleted.
    views:
      v: SELECT id, g, k, x_decimal4 FROM changed WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 800.4], [3, -241.8], [4, 850.2]]

  - id: cont-101
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS
      BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m1,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int16) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN CURRENT
      ROW AND 2 FOLLOWING EXCLUDE GROUP) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_single) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m3,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m4,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m5,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS
      BETWEEN CURRENT ROW AND 2 FOLLOWING EXCLUDE CURRENT ROW) AS m6,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN CURRENT ROW AND CURRENT ROW) AS m7,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_single) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2 PRECEDING
      AND 2 FOLLOWING EXCLUDE TIES) AS m8,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m9,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint16) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2147483646
      PRECEDING AND CURRENT ROW EXCLUDE TIES) AS m10
      FROM changed_computed
    expect:
      rows:
        - [1, -9000000000, 8, NULL, 1000376, 9.5, NULL, -128, -1024.5, -70000.04, 0]
        - [2, 6000000004, 32764, NULL, 4000004, NULL, NULL, 116, 4096.5, 50000.04, 60004]
        - [3, -9000000000, 1000, -1024.5, 2000252, 9.5, NULL, NULL, -1024.5, -70000.04, 0]
        - [4, -9000000000, 1000, -1024.5, 2000252, 9.5, 500, NULL, -1024.5, -70000.04, 0]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, -9000000000, 15502, -1024.5, 2000252, 9.5, 500, NULL, 0.5, -52500.01, 8191]
        - [7, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3.75, 2.56, 32772]
        - [8, 700, 30004, -768.25, 3000128, 16777217, 500, 72, 0.5, -34999.98, 16382]
        - [9, 700, 30004, -768.25, 3000128, 16777217, 4000004, 72, 0.5, -34999.98, 16382]
        - [10, 6000000004, NULL, 4096.5, NULL, NULL, NULL, NULL, 65536, 62500.02, 61386]
        - [11, 700, NULL, -255.75, NULL, NULL, 4000004, 116, NULL, -17499.95, 24573]
        - [12, 6000000004, NULL, -255.75, 4000004, NULL, NULL, 116, 4096.5, 0.08, 32764]
        - [13, -9000000000, 1000, -1024.5, 2000252, 9.5, NULL, NULL, -1024.5, -70000.04, 0]
        - [14, 9000000000, 30004, NULL, 7000001, 16777217, 4000004, 124, 4096.5, 99999.96, 65532]
        - [15, 9000000000, NULL, 65536, 4000004, NULL, NULL, 116, 4096.5, 62500.02, 61386]
        - [16, NULL, 32074, NULL, 7000001, 16777217, NULL, NULL, NULL, NULL, NULL]

  - id: cont-102
    why: These calls, with a union as the source and a NOT NULL column.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING
      AND 2 FOLLOWING EXCLUDE TIES) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND
      UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 FOLLOWING EXCLUDE GROUP) AS m3,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int8) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 2147483646
      FOLLOWING EXCLUDE CURRENT ROW) AS m4,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint32) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND 0
      PRECEDING EXCLUDE TIES) AS m5,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_double) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING
      AND CURRENT ROW EXCLUDE CURRENT ROW) AS m6,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint16) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND 2 FOLLOWING
      EXCLUDE GROUP) AS m7,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      FOLLOWING AND 0 FOLLOWING EXCLUDE GROUP) AS m8,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int32) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND 0
      PRECEDING EXCLUDE GROUP) AS m9
      FROM (SELECT id, g, k, x_decimal38, x_uint32, x_uint64, x_int8, x_double, x_uint16, x_decimal4, x_int32 FROM
      not_null WHERE k > 2 UNION ALL SELECT id, g, k, x_decimal38, x_uint32, x_uint64, x_int8, x_double, x_uint16,
      x_decimal4, x_int32 FROM not_null WHERE k < 2) u
    expect:
      rows:
        - [1, -7000000.000004, 2147483652, NULL, 124, 4, 16777217, 65532, NULL, NULL]
        - [2, 80000.5, 2147483652, NULL, 124, 4000000004, -1000000.5, 65532, NULL, NULL]
        - [6, 2.25, 2147483652, 52500000003, 124, 2147483644, 25082912.875, 65532, NULL, NULL]
        - [7, 2.25, 2147483652, 52500000003, 124, 2147483652, 25082912.875, 65532, NULL, NULL]
        - [8, 3040000.25, 3536870916, 52500000003, 124, 2147483652, 12582915.125, 65532, NULL, NULL]
        - [9, 3040000.25, 3536870916, 52500000003, 124, 2147483652, 12582915.125, 65532, NULL, NULL]
        - [10, 80000.5, 2147483652, 52500000003, 124, 4294967292, 4194311.375, 65532, NULL, NULL]
        - [12, 80000.5, 4000000004, 70000000004, 124, 4000000004, 25082912.875, 60004, NULL, NULL]
        - [14, 80000.5, 4000000004, 20721225476, 116, 4294967292, 8388613.25, 60004, NULL, NULL]
        - [15, 80000.5, NULL, 70000000004, NULL, 4000000004, 16777217, NULL, NULL, NULL]

  - id: cont-103
    why: These calls, with a view as the source.
    optional: [distinct]
    views:
      v: SELECT id, g, k, x_int8, x_decimal18, x_uint64, x_decimal9, x_int64, x_uint32, x_decimal4, x_uint8, x_double FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_CONT(DISTINCT x_int8, 2.5e-1) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_CONT(DISTINCT x_decimal18, .75) AS m2,
      PERCENTILE_CONT(DISTINCT x_uint64, 1 - 0.25) AS m3,
      PERCENTILE_CONT(DISTINCT x_decimal9, 0.25) AS m4,
      PERCENTILE_CONT(DISTINCT x_int64, 0) AS m5,
      PERCENTILE_CONT(DISTINCT x_uint32, 2.5e-1) FILTER (WHERE k <> 4) AS m6,
      PERCENTILE_CONT(DISTINCT x_decimal4, 0.25) AS m7,
      PERCENTILE_CONT(DISTINCT x_uint8, 2.5e-1) AS m8,
      PERCENTILE_CONT(DISTINCT x_double, 1 - 0.25) FILTER (WHERE k <> 4) AS m9,
      PERCENTILE_CONT(DISTINCT x_int8, 1) FILTER (WHERE k <> 4) AS m10
      FROM v GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, NULL, 7.25, 4294967300, 2.56, 700, NULL, 10.8, 136, NULL, NULL]
        - [2, 116, 782500.1253, 85000000001, 62500.02, 6000000004, 4000000004, 850.2, 243, 16777217, 116]
        - [3, -28, 107505.5625, 20721225476, -17499.95, -9000000000, 1073741828, -249.6, 90, 8388613.25, 116]
        - [4, 118, 782500.1253, 85000000001, 62500.02, 6000000004, 4073741826, 850.2, 243, 41694304.625, 124]

  - id: cont-104
    why: These calls, with an expression as the key and a descending index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint32 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal38 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY k RANGE BETWEEN CURRENT ROW AND 0 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal18 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m3,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_single END) OVER (ORDER BY id ROWS BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m4,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint8 END) OVER (ORDER BY k GROUPS
      BETWEEN UNBOUNDED PRECEDING AND 0 FOLLOWING EXCLUDE CURRENT ROW) AS m5,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 2 FOLLOWING EXCLUDE TIES) AS m6,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m7,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal9 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY id ROWS BETWEEN CURRENT ROW AND CURRENT ROW EXCLUDE CURRENT ROW) AS m8,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int8 END) OVER (ORDER BY k RANGE BETWEEN 2
      PRECEDING AND 2 PRECEDING) AS m9,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint16 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY id ROWS BETWEEN CURRENT ROW AND CURRENT ROW EXCLUDE CURRENT ROW) AS m10,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint8 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE GROUP) AS m11
      FROM indexed_desc
    expect:
      rows:
        - [1, NULL, 80000.5, -500000.0004, 3.75, 240, -999.6, 208.2, NULL, NULL, NULL, NULL]
        - [2, NULL, -7000000.000004, 7.25, 3.75, 0, 800.4, 10.8, NULL, NULL, NULL, NULL]
        - [3, 3000000004, NULL, 7.25, 3.75, 60, 999.6, 10.8, NULL, NULL, NULL, 60]
        - [4, 3000000004, NULL, 7.25, 3.75, 60, 999.6, 10.8, NULL, NULL, NULL, 60]
        - [5, 3000000004, NULL, 7.25, 3.75, 120, 800.4, 10.8, NULL, NULL, NULL, 60]
        - [6, 3000000004, NULL, 7.25, 3.75, 102, 800.4, 10.8, NULL, NULL, NULL, 60]
        - [7, 3000000004, NULL, 7.25, 1026.9375, 90, 800.4, 10.8, NULL, NULL, NULL, 60]
        - [8, 3000000004, 2.25, 7.25, 4096.5, 124, 999.6, 208.2, NULL, NULL, NULL, 60]
        - [9, 3000000004, 2.25, 7.25, 4096.5, 124, 999.6, 208.2, NULL, NULL, NULL, 60]
        - [10, 3000000004, NULL, 7.25, 4096.5, 90, 999.6, 10.8, NULL, NULL, NULL, 60]
        - [11, 4000000004, 80000.5, 430000.5, 4096.5, 136, 999.6, 10.8, NULL, NULL, NULL, 136]
        - [12, 4000000004, NULL, 430000.5, 19456.375, 132, 999.6, 10.8, NULL, NULL, NULL, 136]
        - [13, 3000000004, NULL, 7.25, 19456.375, 60, 999.6, 10.8, NULL, NULL, NULL, 60]
        - [14, 2610612740, NULL, 430000.5, 4096.5, 128, 999.6, 10.8, NULL, 72, NULL, 102]
        - [15, 4000000004, NULL, 430000.5, NULL, 136, 999.6, 10.8, NULL, 124, NULL, 136]
        - [16, 3000000004, NULL, 7.25, NULL, 60, 999.6, 10.8, NULL, NULL, NULL, 60]

  - id: cont-105
    why: These calls, with a key from the NULL side of an outer join and a primary key and an index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m3,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER
      BY k RANGE BETWEEN CURRENT ROW AND 2 FOLLOWING EXCLUDE GROUP) AS m4,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 2147483646 FOLLOWING AND 2147483646 FOLLOWING) AS m5,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int16) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 0
      PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m6,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN UNBOUNDED
      PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m7
      FROM (SELECT id, g, k FROM indexed) a LEFT JOIN (SELECT id AS kept, x_uint64, x_decimal38, x_decimal18, x_int64,
      x_int16, x_uint32 FROM indexed WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, 3221225575, 400, 40001.375, NULL, NULL, -32768, NULL]
        - [2, 90000000000, 75000000003, NULL, NULL, NULL, 30004, NULL]
        - [3, 400, 400, 40001.375, NULL, NULL, NULL, 4]
        - [4, 400, 400, 40001.375, NULL, NULL, NULL, 4]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 3221225475, 400, 40001.375, 7.25, NULL, 8, 4]
        - [7, NULL, 4294967300, NULL, NULL, NULL, 1000, NULL]
        - [8, 300, 300, 80000.5, NULL, NULL, 1000, 536870914]
        - [9, 300, 300, 80000.5, NULL, NULL, 1000, 1073741824]
        - [10, 70000000004, 75000000003, NULL, NULL, NULL, 32764, 4000000004]
        - [11, 400, 300, NULL, NULL, NULL, NULL, 1610612734]
        - [12, 300, 400, NULL, NULL, NULL, 30004, 1610612734]
        - [13, 400, 400, 40001.375, NULL, NULL, NULL, 2147483644]
        - [14, 70000000004, 75000000003, 80000.5, 430000.5, NULL, 32764, NULL]
        - [15, 90000000000, 75000000003, NULL, NULL, NULL, 30004, 4294967292]
        - [16, 75000000003, 75000000003, 4520000.125, NULL, NULL, NULL, 4073741826]

  - id: cont-106
    why: These calls, with a CTE as the source.
    optional: [frames, exclude]
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal9, x_decimal18, x_uint16 FROM plain WHERE k <> 2) SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND 2
      FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal18) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND
      UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_uint16) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING
      AND CURRENT ROW EXCLUDE TIES) AS m3
      FROM c
    expect:
      rows:
        - [1, 2.56, 7.25, 0]
        - [2, 2.56, 7.25, 60004]
        - [5, 2.56, 7.25, 45003]
        - [6, 2.56, 7.25, 46384]
        - [7, 2.56, 7.25, 46388]
        - [8, 1.32, 7.25, 53196]
        - [9, 1.32, 7.25, 53196]
        - [10, 2.56, 7.25, 62768]
        - [11, 2.56, 7.25, 61386]
        - [12, 2.56, 7.25, 60004]
        - [14, 2.56, 7.25, 61386]
        - [15, 62500.02, 547500.3751, 60004]

  - id: cont-107
    why: These calls, with a derived table as the source.
    optional: [distinct]
    query: >-
      SELECT
      PERCENTILE_CONT(DISTINCT x_int32, 0.25) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_CONT(DISTINCT x_uint16, 1 - 0.25) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_CONT(DISTINCT x_int64, 1 - 0.25) FILTER (WHERE k <> 4) AS m3
      FROM (SELECT id, g, k, x_int32, x_uint16, x_int64 FROM plain WHERE k <> 2) d
    expect:
      rows: [[-1999625, 61386, 6750000003]]

  - id: cont-108
    why: These calls, with a column as the key and a NOT NULL column.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 2 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN UNBOUNDED PRECEDING AND 0 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2 FOLLOWING AND
      2 FOLLOWING) AS m3,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN CURRENT ROW AND CURRENT ROW EXCLUDE TIES) AS m4
      FROM not_null
    expect:
      rows:
        - [1, 999.6, NULL, 8000000, -128]
        - [2, NULL, NULL, NULL, 116]
        - [3, 800.4, 4, 12, -128]
        - [4, 800.4, 4, 500, 124]
        - [6, 999.6, 4, 500, NULL]
        - [7, NULL, NULL, NULL, NULL]
        - [8, 999.6, 4, 4000004, 72]
        - [9, 999.6, 4, 66000, 72]
        - [10, 800.4, 4000000004, NULL, NULL]
        - [12, 10.8, 4, NULL, 116]
        - [13, 800.4, 536870916, NULL, 100]
        - [14, 800.4, NULL, -70000, 124]
        - [15, 999.6, 4294967292, NULL, 116]
        - [16, 999.6, 4073741826, NULL, -92]

  - id: cont-109
    why: These calls, with a derived table as the source and a primary key and an index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int8) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND CURRENT
      ROW EXCLUDE GROUP) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN CURRENT
      ROW AND 2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 FOLLOWING EXCLUDE TIES) AS m3
      FROM (SELECT id, g, k, x_int8, x_int64, x_uint8 FROM indexed WHERE k <> 2) d
    expect:
      rows:
        - [1, NULL, 700, 0]
        - [2, NULL, -9000000000, 240]
        - [5, 55, 700, 180]
        - [6, 55, 700, 180]
        - [7, 55, 700, 180]
        - [8, 116, 700, 188]
        - [9, 116, 700, 188]
        - [10, 55, 700, 180]
        - [11, 98, 6000000004, 240]
        - [12, 98, 6000000004, 240]
        - [14, 72, 6000000004, 240]
        - [15, 122, NULL, 240]

  - id: cont-110
    why: These calls, with a constant as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (PARTITION BY g
      ORDER BY k GROUPS BETWEEN 2 FOLLOWING AND 2 FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER
      BY id ROWS BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER
      BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING EXCLUDE TIES) AS m3
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows:
          - [1, NULL, 8, NULL]
          - [2, NULL, NULL, NULL]
          - [3, 8, 8, NULL]
          - [4, 8, 8, NULL]
          - [5, NULL, NULL, NULL]
          - [6, 8, 8, 8]
          - [7, NULL, NULL, NULL]
          - [8, NULL, 8, 8]
          - [9, NULL, 8, 8]
          - [10, NULL, NULL, NULL]
          - [11, NULL, 8, 8]
          - [12, NULL, 8, 8]
          - [13, 8, NULL, NULL]
          - [14, NULL, 8, NULL]
          - [15, NULL, 8, 8]
          - [16, 8, NULL, NULL]

  - id: cont-111
    why: These calls, with a bare NULL as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS
      BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY NULL) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2 PRECEDING
      AND 2 FOLLOWING EXCLUDE GROUP) AS m3
      FROM plain
    if-accepted:
      rows:
        - [1, NULL, NULL, NULL]
        - [2, NULL, NULL, NULL]
        - [3, NULL, NULL, NULL]
        - [4, NULL, NULL, NULL]
        - [5, NULL, NULL, NULL]
        - [6, NULL, NULL, NULL]
        - [7, NULL, NULL, NULL]
        - [8, NULL, NULL, NULL]
        - [9, NULL, NULL, NULL]
        - [10, NULL, NULL, NULL]
        - [11, NULL, NULL, NULL]
        - [12, NULL, NULL, NULL]
        - [13, NULL, NULL, NULL]
        - [14, NULL, NULL, NULL]
        - [15, NULL, NULL, NULL]
        - [16, NULL, NULL, NULL]

  - id: cont-112
    why: These calls, with a key from another aggregate and a descending index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int16) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2 PRECEDING
      AND 2 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS
      BETWEEN UNBOUNDED PRECEDING AND 2147483646 FOLLOWING EXCLUDE GROUP) AS m3
      FROM (SELECT id, g, k, MAX(x_double) AS x_double, MAX(x_int16) AS x_int16, MAX(x_int64) AS x_int64 FROM
      indexed_desc WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, 4194311.375, NULL, 700]
        - [2, 16777217, NULL, NULL]
        - [5, NULL, NULL, NULL]
        - [6, 4194311.375, 1000, -9000000000]
        - [7, NULL, NULL, NULL]
        - [8, 8388613.25, 752, -9000000000]
        - [9, 8388613.25, 752, -9000000000]
        - [10, 16777217, NULL, 6000000004]
        - [11, 9.5, 30004, -9000000000]
        - [12, 4194311.375, NULL, -9000000000]
        - [14, 41694304.625, 30004, 6000000004]
        - [15, 41694304.625, 32764, 9000000000]

  - id: cont-113
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4 DESC) AS m1
      FROM (SELECT id, g, k, x_decimal4 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_decimal4 FROM plain WHERE
      k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, 10.8], [2, 949.8], [3, 10.8], [4, 949.8]]

  - id: cont-114
    why: These calls, with an expression as the key.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_CONT(DISTINCT CASE WHEN k <> 2 THEN x_single END, 0.25) FILTER (WHERE k <> 4) AS m1
      FROM plain GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 4096.5], [3, -510.375], [4, 19456.375]]

  - id: cont-115
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal38 FROM plain WHERE k <> 2) SELECT
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38 DESC) AS m1
      FROM c
    expect:
      rows: [[2.25]]

  - id: cont-116
    why: These calls, with a column as the key.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_CONT(DISTINCT x_uint8, .75) FILTER (WHERE k <> 4) AS m1
      FROM plain GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 240], [3, 240], [4, 246]]

  - id: cont-117
    why: These calls, with a key from another aggregate.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_CONT(DISTINCT x_int16, 0.25) AS m1
      FROM (SELECT id, g, k, MAX(x_int16) AS x_int16 FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 1000], [2, 30694], [3, -8186], [4, 30694]]

  - id: cont-118
    why: These calls, with a bare NULL as the key.
    optional: [distinct]
    query: >-
      SELECT
      PERCENTILE_CONT(DISTINCT NULL, .75) FILTER (WHERE k <> 4) AS m1
      FROM plain
    if-accepted:
      rows: [[NULL]]

  - id: cont-119
    why: These calls, with a key from the NULL side of an outer join.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_CONT(DISTINCT x_decimal38, 1 - 0.25) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_decimal38 FROM plain WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.25], [2, 4520000.125], [3, 20001.8125], [4, 4520000.125]]

  - id: cont-120
    why: These calls, with a CTE as the source.
    optional: [distinct]
    query: >-
      WITH c AS (SELECT id, g, k, x_single FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(DISTINCT x_single, 1 - 0.25) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, 3.75], [2, 50176.125], [3, 1026.9375], [4, 50176.125]]

  - id: cont-121
    why: These calls, with a union as the source.
    optional: [distinct]
    query: >-
      SELECT
      PERCENTILE_CONT(DISTINCT x_decimal38, 2.5e-1) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_decimal38 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_decimal38 FROM plain
      WHERE k < 2) u
    expect:
      rows: [[-1749998.312501]]

  - id: cont-122
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal9 DESC) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_decimal9 FROM plain WHERE k <> 2) b ON
      b.kept = a.id
    expect:
      rows: [[2.56]]

  - id: cont-123
    why: These calls, with a column as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int64 DESC) AS m1
      FROM plain GROUP BY g
    expect:
      rows: [[0, NULL], [1, 700], [2, 6000000004], [3, -9000000000], [4, -44]]

  - id: cont-124
    why: These calls, with a constant as the key.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_CONT(DISTINCT CAST(8 AS INTEGER), 1) FILTER (WHERE k <> 4) AS m1
      FROM plain GROUP BY g
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[0, NULL], [1, NULL], [2, 8], [3, 8], [4, 8]]

  - id: cont-125
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_single FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_single DESC) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, 3.75], [2, 50176.125], [3, 3.75], [4, 50176.125]]

  - id: cont-126
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal18 DESC) AS m1
      FROM (SELECT id, g, k, MAX(x_decimal18) AS x_decimal18 FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 7.25], [2, 430000.5], [3, -500000.0004], [4, 430000.5]]

  - id: cont-127
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_CONT(DISTINCT x_single, .75) AS m1
      FROM changed_computed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 3.75], [2, 50176.125], [3, 1026.9375], [4, 50176.125]]

  - id: cont-128
    why: These calls, with a view as the source.
    optional: [frames]
    views:
      v: SELECT id, g, k, x_single, x_decimal4, x_uint64, x_decimal38, x_int64 FROM plain WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN 2 FOLLOWING AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_decimal4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 0 PRECEDING) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint64) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT ROW
      AND 2147483646 FOLLOWING) AS m3,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2
      PRECEDING AND CURRENT ROW) AS m4,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN UNBOUNDED PRECEDING AND 2 FOLLOWING) AS m5
      FROM v
    expect:
      rows:
        - [1, 2050.125, -999.6, 400, -7000000.000004, -2249999475]
        - [2, NULL, 800.4, 75000000003, 80000.5, 6000000004]
        - [5, NULL, NULL, NULL, NULL, NULL]
        - [6, 3073.3125, 0.4, 3221225575, 0.000008, 700]
        - [7, NULL, 10.8, 4294967300, 2.25, NULL]
        - [8, 4096.5, 10.8, 4294967300, 1.125004, 700]
        - [9, 4096.5, 10.8, 4294967300, 1.125004, 1500000526]
        - [10, NULL, 999.6, 90000000000, 6000000, 6000000004]
        - [11, NULL, 800.4, 70000000004, 80000.5, 1500000526]
        - [12, NULL, 800.4, 70000000004, 80000.5, 1500000526]
        - [14, NULL, 999.6, 75000000003, 6000000, 8250000001]
        - [15, NULL, 999.6, 70000000004, 1560000.375, 8250000001]

  - id: cont-129
    why: These calls, with a computed column as the key and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint16 DESC) AS m1
      FROM not_null_computed GROUP BY g
    expect:
      rows: [[1, 32772], [2, 60004], [3, 0], [4, 60004]]

  - id: cont-132
    why: These calls, with a CTE as the source and a primary key and an index.
    query: >-
      WITH c AS (SELECT id, g, k, x_uint64 FROM indexed WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint64 DESC) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, 4294967300], [2, 90000000000], [3, 70000000004], [4, 90000000000]]

  - id: cont-133
    why: These calls, with an expression as the key and a NOT NULL column.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_CONT(DISTINCT CASE WHEN k <> 2 THEN x_double END, 0.25) AS m1
      FROM not_null GROUP BY g
    expect:
      rows: [[1, 9.5], [2, 25082912.875], [3, -250000.03125], [4, 25082912.875]]

  - id: cont-134
    why: These calls, with a key from another aggregate and a descending index.
    optional: [distinct]
    query: >-
      SELECT
      PERCENTILE_CONT(DISTINCT x_double, 1 - 0.25) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, MAX(x_double) AS x_double FROM indexed_desc WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows: [[25082912.875]]

  - id: cont-135
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_uint64 FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint64 DESC) FILTER (WHERE k <> 4) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 70000000004], [3, 20721225476], [4, 85000000001]]

  - id: cont-136
    why: These calls, with an expression as the key and a descending index.
    query: >-
      SELECT
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint64 END DESC) AS m1
      FROM indexed_desc
    expect:
      rows: [[90000000000]]

  - id: cont-137
    why: These calls, with a column as the key and a primary key and an index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint32) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT ROW
      AND 9223372036854775807 FOLLOWING) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      9223372036854775807 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN CURRENT ROW AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m3,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      9223372036854775807 PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m4,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal18) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      9223372036854775807 PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE GROUP) AS m5,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 9223372036854775807 FOLLOWING AND UNBOUNDED FOLLOWING) AS m6
      FROM indexed
    expect:
      rows:
        - [1, 1610612734, 1.125004, 53750000003, NULL, 215500.3, NULL]
        - [2, 4073741826, 6000000, NULL, NULL, 900000.0004, NULL]
        - [3, 2147483648, 0.000008, 70000000004, -3967000, 7.25, NULL]
        - [4, 2147483648, 0.000008, 5000000000, -8000000, 7.25, NULL]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 2147483650, -3499998.875002, 37147483652, -8000000, 215500.3, NULL]
        - [7, 2147483652, NULL, NULL, NULL, NULL, NULL]
        - [8, 2147483652, -5250000.000001, 53573741828, -5999997, 322750.4, NULL]
        - [9, 2147483652, -5250000.000001, 53573741828, -5999997, 322750.4, NULL]
        - [10, 4294967292, 80000.5, NULL, 4000004, 430000.5, NULL]
        - [11, 4000000004, -3499999.999998, 70000000004, -1999991, 503.675, NULL]
        - [12, 4000000004, -3499999.999998, NULL, -3999994, 503.675, NULL]
        - [13, 2147483648, 0.000008, 70000000004, -8000000, 7.25, NULL]
        - [14, 4073741826, 19999, 70000000004, -70000, 322499.5, NULL]
        - [15, 4000000004, 1499998.875, NULL, 1947500, 674999.1253, NULL]
        - [16, 2000035002, 1560000.375, 85000000001, NULL, 782500.1253, NULL]

  - id: cont-138
    why: These calls, with a view as the source.
    optional: [frames, exclude, distinct]
    views:
      v: SELECT id, g, k, x_double, x_single, x_int16, x_uint32 FROM plain WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_CONT(DISTINCT x_double, 1 - 0.25) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING
      EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_CONT(DISTINCT x_single, 1 - 0.25) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND CURRENT
      ROW EXCLUDE TIES) AS m2,
      PERCENTILE_CONT(DISTINCT x_int16, 1 - 0.25) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING)
      AS m3,
      PERCENTILE_CONT(DISTINCT x_uint32, 2.5e-1) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND
      UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m4
      FROM v
    expect:
      rows:
        - [1, 16777217, -1024.5, 30004, 3073741828]
        - [2, -1000000.5, 4096.5, 30694, 3073741828]
        - [5, 16777217, 2816.25, 30694, 3073741828]
        - [6, 25082912.875, 2048.5, 30694, 3073741828]
        - [7, 25082912.875, 2050.125, 31384, 3073741828]
        - [8, 16777217, 4096.5, 31384, 4073741826]
        - [9, 16777217, 4096.5, 31384, 4073741826]
        - [10, 4194311.375, 34816.25, 32074, 3073741828]
        - [11, 16777217, 4096.5, 32074, 4000000004]
        - [12, 16777217, 4096.5, 32074, 4000000004]
        - [14, 16777217, 4096.5, 32074, 4000000004]
        - [15, 16777217, 4096.5, 30004, NULL]

  - id: cont-139
    why: These calls, with an expression as the key and a descending index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int16 END) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN UNBOUNDED PRECEDING AND 9223372036854775807 PRECEDING EXCLUDE TIES) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_double END) FILTER (WHERE k <> 4) OVER
      (PARTITION BY g ORDER BY id ROWS BETWEEN CURRENT ROW AND 9223372036854775807 FOLLOWING) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) OVER (PARTITION BY g ORDER BY
      k GROUPS BETWEEN 9223372036854775807 PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m3,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint8 END) OVER (PARTITION BY g ORDER
      BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 9223372036854775807 PRECEDING EXCLUDE GROUP) AS m4
      FROM indexed_desc
    expect:
      rows:
        - [1, NULL, -1000000.5, NULL, NULL]
        - [2, NULL, 16777217, NULL, NULL]
        - [3, NULL, 9.5, -999.6, NULL]
        - [4, NULL, 9.5, -999.6, NULL]
        - [5, NULL, NULL, NULL, NULL]
        - [6, NULL, 9.5, -999.6, NULL]
        - [7, NULL, NULL, NULL, NULL]
        - [8, NULL, 9.5, -499.6, NULL]
        - [9, NULL, 9.5, -499.6, NULL]
        - [10, NULL, NULL, 800.4, NULL]
        - [11, NULL, 16777217, 0.4, NULL]
        - [12, NULL, 16777217, -249.6, NULL]
        - [13, NULL, NULL, -999.6, NULL]
        - [14, NULL, 16777217, NULL, NULL]
        - [15, NULL, 16777217, 999.6, NULL]
        - [16, NULL, NULL, NULL, NULL]

  - id: cont-140
    why: These calls, with a union as the source and a NOT NULL column.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY k GROUPS BETWEEN 9223372036854775807
      PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int64) OVER (ORDER BY id ROWS BETWEEN 9223372036854775807 PRECEDING
      AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m2
      FROM (SELECT id, g, k, x_decimal9, x_int64 FROM not_null WHERE k > 2 UNION ALL SELECT id, g, k, x_decimal9,
      x_int64 FROM not_null WHERE k < 2) u
    expect:
      rows:
        - [1, 2.56, 9000000000]
        - [2, 2.56, 9000000000]
        - [6, 2.56, 9000000000]
        - [7, 2.56, 9000000000]
        - [8, 2.56, 9000000000]
        - [9, 2.56, 9000000000]
        - [10, 2.56, 9000000000]
        - [12, 2.56, 9000000000]
        - [14, 2.56, 9000000000]
        - [15, 2.56, 9000000000]

  - id: cont-142
    why: These calls, with a key from another aggregate and a row that was updated and a row that was deleted.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_single) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m1
      FROM (SELECT id, g, k, MAX(x_single) AS x_single FROM changed WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, 2.9375]
        - [2, 65536]
        - [5, NULL]
        - [6, -253.3125]
        - [7, NULL]
        - [8, -255.75]
        - [9, -255.75]
        - [10, 4096.5]
        - [11, 0.5]
        - [12, -255.75]
        - [14, 4096.5]
        - [15, 65536]

  - id: cont-144
    why: These calls, with a key from the NULL side of an outer join.
    optional: [frames, distinct]
    query: >-
      SELECT id,
      PERCENTILE_CONT(DISTINCT x_uint8, .75) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND 2
      FOLLOWING) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_uint8 FROM plain WHERE k <> 2) b ON b.kept =
      a.id
    expect:
      rows:
        - [1, 180]
        - [2, 180]
        - [3, 180]
        - [4, 180]
        - [5, 136]
        - [6, 136]
        - [7, 136]
        - [8, 223]
        - [9, 223]
        - [10, 136]
        - [11, 249]
        - [12, 249]
        - [13, 180]
        - [14, 246]
        - [15, 249]
        - [16, 180]

  - id: cont-145
    why: These calls, with a derived table as the source and a row that was updated and a row that was deleted.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS
      BETWEEN UNBOUNDED PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m1
      FROM (SELECT id, g, k, x_int8 FROM changed WHERE k <> 2) d
    expect:
      rows:
        - [1, 94]
        - [2, NULL]
        - [5, NULL]
        - [6, 83]
        - [7, NULL]
        - [8, 94]
        - [9, 94]
        - [10, 116]
        - [11, 83]
        - [12, 72]
        - [14, 116]
        - [15, 124]

  - id: cont-146
    why: These calls, with a view as the source and a primary key and an index.
    optional: [frames]
    views:
      v: SELECT id, g, k, x_uint16 FROM indexed WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      9223372036854775807 PRECEDING AND 9223372036854775807 FOLLOWING) AS m1
      FROM v
    expect:
      rows:
        - [1, 32772]
        - [2, 32772]
        - [5, 32772]
        - [6, 32772]
        - [7, 32772]
        - [8, 32772]
        - [9, 32772]
        - [10, 32772]
        - [11, 32772]
        - [12, 32772]
        - [14, 32772]
        - [15, 32772]

  - id: cont-147
    why: These calls, with a constant as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (ORDER BY id ROWS BETWEEN 9223372036854775807
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m1
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows:
          - [1, 8]
          - [2, 8]
          - [3, 8]
          - [4, 8]
          - [5, 8]
          - [6, 8]
          - [7, 8]
          - [8, 8]
          - [9, 8]
          - [10, 8]
          - [11, 8]
          - [12, 8]
          - [13, 8]
          - [14, 8]
          - [15, 8]
          - [16, 8]

  - id: cont-148
    why: These calls, with a key from the NULL side of an outer join and a primary key and an index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int8) OVER (ORDER BY k RANGE BETWEEN 9223372036854775807
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m1
      FROM (SELECT id, g, k FROM indexed) a LEFT JOIN (SELECT id AS kept, x_int8 FROM indexed WHERE k <> 2) b ON
      b.kept = a.id
    expect:
      rows:
        - [1, 72]
        - [2, 72]
        - [3, 72]
        - [4, 72]
        - [5, 72]
        - [6, 72]
        - [7, 72]
        - [8, 55]
        - [9, 55]
        - [10, 72]
        - [11, 72]
        - [12, 72]
        - [13, 72]
        - [14, 72]
        - [15, 72]
        - [16, 72]

  - id: cont-149
    why: These calls, with a bare NULL as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN 9223372036854775807 PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m1
      FROM plain
    if-accepted:
      rows:
        - [1, NULL]
        - [2, NULL]
        - [3, NULL]
        - [4, NULL]
        - [5, NULL]
        - [6, NULL]
        - [7, NULL]
        - [8, NULL]
        - [9, NULL]
        - [10, NULL]
        - [11, NULL]
        - [12, NULL]
        - [13, NULL]
        - [14, NULL]
        - [15, NULL]
        - [16, NULL]

  - id: cont-150
    why: These calls, with a key from the NULL side of an outer join and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal4 DESC) AS m1
      FROM (SELECT id, g, k FROM changed) a LEFT JOIN (SELECT id AS kept, x_decimal4 FROM changed WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 10.8], [2, 850.2], [3, 0.4], [4, 850.2]]

  - id: cont-151
    why: These calls, with a CTE as the source and a descending index.
    optional: [frames, exclude]
    query: >-
      WITH c AS (SELECT id, g, k, x_int8 FROM indexed_desc WHERE k <> 2) SELECT id,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      9223372036854775807 PRECEDING AND CURRENT ROW EXCLUDE TIES) AS m1
      FROM c
    expect:
      rows:
        - [1, -128]
        - [2, 116]
        - [5, NULL]
        - [6, -29]
        - [7, 72]
        - [8, 38]
        - [9, 38]
        - [10, 122]
        - [11, 72]
        - [12, 72]
        - [14, 124]
        - [15, 122]

  - id: cont-153
    why: These calls, with a CTE as the source and a descending index.
    query: >-
      WITH c AS (SELECT id, g, k, x_int16 FROM indexed_desc WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 30004], [3, 8251], [4, 32074]]

  - id: cont-154
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int64) AS m1
      FROM (SELECT id, g, k, MAX(x_int64) AS x_int64 FROM plain WHERE k <> 2 GROUP BY id, g, k) a WHERE g = 2
    expect:
      rows: [[6000000004]]

  - id: cont-155
    why: These calls, with a view as the source and a NOT NULL column.
    views:
      v: SELECT id, g, k, x_uint32 FROM not_null WHERE k <> 2
    query: >-
      SELECT
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) AS m1
      FROM v WHERE g = 0
    expect:
      rows: [[NULL]]

  - id: cont-156
    why: These calls, with a column as the key and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38 DESC) FILTER (WHERE k <> 4) AS m1
      FROM indexed GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 80000.5], [3, 40450.3], [4, 3040000.25]]

  - id: cont-157
    why: These calls, with a key from the NULL side of an outer join.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND 0 PRECEDING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_CONT(DISTINCT x_decimal18, .75) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED
      FOLLOWING EXCLUDE GROUP) AS m3,
      PERCENTILE_CONT(DISTINCT x_int32, 2.5e-1) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND
      2147483646 FOLLOWING EXCLUDE GROUP) AS m4,
      PERCENTILE_CONT(DISTINCT x_decimal38, .75) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
      AS m5,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int8) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND UNBOUNDED
      FOLLOWING EXCLUDE TIES) AS m6,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS
      BETWEEN 2147483646 FOLLOWING AND 2147483646 FOLLOWING EXCLUDE GROUP) AS m7,
      PERCENTILE_CONT(DISTINCT x_decimal18, 2.5e-1) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND CURRENT ROW EXCLUDE
      CURRENT ROW) AS m8,
      PERCENTILE_CONT(DISTINCT x_decimal4, 1) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING
      AND 0 PRECEDING EXCLUDE CURRENT ROW) AS m9,
      PERCENTILE_CONT(DISTINCT x_decimal38, 0) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND
      UNBOUNDED FOLLOWING) AS m10,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint64) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 2 FOLLOWING
      EXCLUDE GROUP) AS m11,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint8) OVER (ORDER BY k GROUPS BETWEEN 2 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m12
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_uint64, x_int8, x_decimal18, x_int32,
      x_decimal38, x_decimal4, x_uint8 FROM plain WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, 20721225476, 116, 547500.3751, 2000252, -1689999.625001, 116, NULL, 430000.5, NULL, 2.25, NULL, 243]
        - [2, 4294967300, -128, 547500.3751, 2000252, -1689999.625001, 116, NULL, -500000.0004, -999.6, 2.25, NULL, 243]
        - [3, 4294967300, NULL, 430000.5, 2000252, -1689999.625001, 116, NULL, NULL, 800.4, 2.25, 400, 240]
        - [4, 4294967300, NULL, 430000.5, 2000252, -1689999.625001, 116, NULL, NULL, 800.4, 2.25, 400, 240]
        - [5, 4294967300, NULL, 547500.3751, 2000252, 80000.5, 116, NULL, 3.6254, 800.4, 2.25, 4294967300, 246]
        - [6, 4294967300, NULL, 547500.3751, 2000252, 80000.5, 116, NULL, 225005.4376, 800.4, 2.25, 4294967300, 246]
        - [7, 4294967300, NULL, 547500.3751, 2000252, 80000.5, 116, NULL, 225000.0007, 800.4, 2.25, 4294967300, 246]
        - [8, 53573741828, 72, 430000.5, 5000003, 80000.5, 120, NULL, 7.25, 800.4, 80000.5, 90000000000, 240]
        - [9, 70000000004, 72, 430000.5, 5000003, 80000.5, 120, NULL, 7.25, 800.4, 80000.5, 90000000000, 240]
        - [10, 70000000004, NULL, 547500.3751, 2000252, 80000.5, 122, NULL, 1.8131, 800.4, 80000.5, 4294967300, 246]
        - [11, 70000000004, 116, 430000.5, 4000004, 80000.5, 122, NULL, 430000.5, 800.4, 80000.5, 70000000004, NULL]
        - [12, 75000000003, NULL, 430000.5, 4000004, 80000.5, 120, NULL, NULL, 800.4, 80000.5, 70000000004, NULL]
        - [13, 75000000003, NULL, 430000.5, 2000252, -1689999.625001, 116, NULL, NULL, 800.4, 80000.5, 400, 240]
        - [14, 70000000004, NULL, 430000.5, 4000004, 80000.5, 116, NULL, NULL, 800.4, NULL, 70000000004, 240]
        - [15, NULL, NULL, 430000.5, NULL, 80000.5, 120, NULL, NULL, 999.6, NULL, NULL, NULL]
        - [16, NULL, NULL, 430000.5, 2000252, -1689999.625001, 116, NULL, NULL, 999.6, NULL, 400, 240]

  - id: cont-158
    why: These calls, with a CTE as the source and a primary key and an index.
    optional: [frames, exclude, distinct]
    query: >-
      WITH c AS (SELECT id, g, k, x_int64, x_decimal38, x_uint16, x_int16, x_decimal9, x_decimal18, x_double FROM
      indexed WHERE k <> 2) SELECT id,
      PERCENTILE_CONT(DISTINCT x_int64, 0.25) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING
      EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2
      PRECEDING AND 2 PRECEDING) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING EXCLUDE GROUP) AS m3,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING) AS m4,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW) AS m5,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND
      2 PRECEDING) AS m6,
      PERCENTILE_CONT(DISTINCT x_decimal18, .75) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND
      0 FOLLOWING EXCLUDE CURRENT ROW) AS m7,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2
      PRECEDING AND 2 PRECEDING) AS m8,
      PERCENTILE_CONT(DISTINCT x_double, 1 - 0.25) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND CURRENT ROW EXCLUDE
      GROUP) AS m9,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND CURRENT ROW) AS m10,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int64) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 0 FOLLOWING
      EXCLUDE CURRENT ROW) AS m11
      FROM c
    expect:
      rows:
        - [1, 529, NULL, 2.25, 45003, -32768, NULL, 430000.5, NULL, NULL, -7000000.000004, NULL]
        - [2, 16, NULL, 2.25, 45003, 30004, NULL, -500000.0004, NULL, NULL, -7000000.000004, NULL]
        - [5, 529, NULL, 2.25, 45003, 30004, -70000.04, NULL, -7000000.000004, NULL, NULL, NULL]
        - [6, 3000000352, NULL, 2.25, 45003, 30004, -40000.02, NULL, 80000.5, NULL, NULL, NULL]
        - [7, 529, NULL, 2.25, 45003, 30004, -40000.02, NULL, NULL, NULL, NULL, NULL]
        - [8, 3000000352, -5249999999, 80000.5, 39580, 30004, -34999.98, 7.25, NULL, NULL, 2.25, NULL]
        - [9, 3000000352, -5249999999, 80000.5, 39580, 30004, -17499.95, 7.25, NULL, NULL, 2.25, NULL]
        - [10, 529, NULL, 2.25, 45003, 30004, 0.08, NULL, 2.25, NULL, NULL, NULL]
        - [11, 6000000004, 700, 80000.5, 60004, 30004, 0.7, 430000.5, 2.25, NULL, 80000.5, NULL]
        - [12, 6000000004, 700, 80000.5, 60004, 30004, 1.32, NULL, NULL, NULL, 80000.5, NULL]
        - [14, 6000000004, NULL, 80000.5, 60004, 32764, 1.32, NULL, NULL, NULL, 6000000, NULL]
        - [15, NULL, 9000000000, NULL, 60004, 32764, 1.94, NULL, 80000.5, NULL, 80000.5, NULL]

  - id: cont-159
    why: These calls, with a column as the key and a primary key and an index.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_CONT(DISTINCT x_uint64, 2.5e-1) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING
      EXCLUDE TIES) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND
      2147483646 PRECEDING EXCLUDE TIES) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint16) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND UNBOUNDED
      FOLLOWING EXCLUDE TIES) AS m3,
      PERCENTILE_CONT(DISTINCT x_int64, .75) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND
      CURRENT ROW EXCLUDE CURRENT ROW) AS m4,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m5,
      PERCENTILE_CONT(DISTINCT x_decimal18, 0) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND 2 PRECEDING EXCLUDE
      TIES) AS m6,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int32) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      2147483646 PRECEDING EXCLUDE TIES) AS m7,
      PERCENTILE_CONT(DISTINCT x_uint32, 1) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING
      EXCLUDE GROUP) AS m8,
      PERCENTILE_CONT(DISTINCT x_uint64, 1) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 0 PRECEDING AND 0
      PRECEDING EXCLUDE CURRENT ROW) AS m9,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 2147483646 PRECEDING EXCLUDE GROUP) AS m10
      FROM indexed
    expect:
      rows:
        - [1, 0, NULL, 60004, NULL, -128, NULL, NULL, NULL, 70000000004, NULL]
        - [2, 70000000004, NULL, 60004, NULL, 116, NULL, NULL, NULL, 0, NULL]
        - [3, 17500000001, NULL, 60004, NULL, 116, NULL, NULL, NULL, 90000000000, NULL]
        - [4, 35000000002, NULL, 65532, NULL, 124, NULL, NULL, NULL, 5000000000, NULL]
        - [5, 20, NULL, 60004, NULL, 124, -500000.0004, NULL, 4000000004, NULL, NULL]
        - [6, 115, NULL, 60004, NULL, 124, -500000.0004, NULL, 4000000004, NULL, NULL]
        - [7, 1073741840, NULL, 60004, NULL, 124, -500000.0004, NULL, 4000000004, NULL, NULL]
        - [8, 210, NULL, 61386, NULL, 124, NULL, NULL, 4294967292, 4294967300, NULL]
        - [9, 210, NULL, 61386, NULL, 124, NULL, NULL, 4294967292, 4294967300, NULL]
        - [10, 20, NULL, 64150, NULL, 124, -500000.0004, NULL, 4000000004, NULL, NULL]
        - [11, 210, NULL, 60004, NULL, 124, NULL, NULL, 4294967292, 70000000004, NULL]
        - [12, 210, NULL, 60004, NULL, 124, NULL, NULL, 4294967292, NULL, NULL]
        - [13, 2500000000, NULL, 60004, NULL, 116, NULL, NULL, NULL, 90000000000, NULL]
        - [14, 210, NULL, 62768, NULL, 124, 7.25, NULL, 4294967292, NULL, NULL]
        - [15, 210, NULL, 60004, NULL, 124, 900000.0004, NULL, 4294967292, NULL, NULL]
        - [16, 10, NULL, 60004, NULL, 116, NULL, NULL, NULL, 90000000000, NULL]

  - id: cont-160
    why: These calls, with a union as the source and a primary key and an index.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 2 PRECEDING AND 2 PRECEDING EXCLUDE TIES) AS m1,
      PERCENTILE_CONT(DISTINCT x_uint64, 1 - 0.25) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING
      AND CURRENT ROW) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_double) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2 FOLLOWING
      AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m3,
      PERCENTILE_CONT(DISTINCT x_int8, 0) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0
      FOLLOWING AND 0 FOLLOWING EXCLUDE GROUP) AS m4,
      PERCENTILE_CONT(DISTINCT x_int16, 1 - 0.25) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING
      AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m5,
      PERCENTILE_CONT(DISTINCT x_int32, .75) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN
      CURRENT ROW AND CURRENT ROW EXCLUDE CURRENT ROW) AS m6
      FROM (SELECT id, g, k, x_single, x_uint64, x_double, x_int8, x_int16, x_int32 FROM indexed WHERE k > 2 UNION ALL
      SELECT id, g, k, x_single, x_uint64, x_double, x_int8, x_int16, x_int32 FROM indexed WHERE k < 2) u
    expect:
      rows:
        - [1, NULL, 0, 9.5, NULL, 8251, NULL]
        - [2, NULL, 70000000004, NULL, NULL, 32074, NULL]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, NULL, 300, 9.5, NULL, 8251, NULL]
        - [7, NULL, 4294967300, NULL, NULL, 1000, NULL]
        - [8, -1024.5, 2147483850, 16777217, NULL, 8251, NULL]
        - [9, -1024.5, 2147483850, 16777217, NULL, 8251, NULL]
        - [10, NULL, 85000000001, NULL, NULL, 32074, NULL]
        - [11, NULL, 20721225476, NULL, NULL, 504, NULL]
        - [12, NULL, 20721225476, NULL, NULL, 8251, NULL]
        - [14, NULL, 90000000000, NULL, NULL, 32074, NULL]
        - [15, NULL, 85000000001, NULL, NULL, 32074, NULL]

  - id: cont-161
    why: These calls, with a derived table as the source and a NOT NULL column.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m2
      FROM (SELECT id, g, k, x_uint16, x_decimal4 FROM not_null WHERE k <> 2) d
    expect:
      rows:
        - [1, 32772, 10.8]
        - [2, 39580, -999.6]
        - [6, 32772, 10.8]
        - [7, 32772, 10.8]
        - [8, 53196, 10.8]
        - [9, 53196, 10.8]
        - [10, 32772, 10.8]
        - [12, 60004, 800.4]
        - [14, 60004, 800.4]
        - [15, 60004, NULL]

  - id: cont-164
    why: These calls, with a union as the source.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN 0 FOLLOWING AND 0 FOLLOWING) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 0 FOLLOWING
      AND 0 FOLLOWING) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS m3,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN CURRENT
      ROW AND 2147483646 FOLLOWING) AS m5,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN CURRENT ROW
      AND UNBOUNDED FOLLOWING) AS m6,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 0 FOLLOWING AND 0 FOLLOWING) AS m7,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER
      BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m8,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint16) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND UNBOUNDED FOLLOWING) AS m9,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 0 FOLLOWING AND
      UNBOUNDED FOLLOWING) AS m10,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY
      k GROUPS BETWEEN 2 PRECEDING AND 2 FOLLOWING) AS m11
      FROM (SELECT id, g, k, x_decimal4, x_int8, x_single, x_double, x_uint64, x_uint16, x_decimal38, x_int32,
      x_decimal18 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_decimal4, x_int8, x_single, x_double, x_uint64,
      x_uint16, x_decimal38, x_int32, x_decimal18 FROM plain WHERE k < 2) u
    expect:
      rows:
        - [1, -999.6, -128, -253.3125, 4194311.375, 400, 72, 0, 20001.8125, 0, -8000000, -249996.3752]
        - [2, 800.4, 116, 4096.5, 16777217, 75000000003, 122, 60004, 80000.5, 60004, 4000004, 430000.5]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, NULL, 4, 3.75, 8388613.25, 3221225575, 83, NULL, 40001.375, 0, 12, -124994.5626]
        - [7, NULL, 72, NULL, NULL, 4294967300, 72, NULL, NULL, 32772, 500, NULL]
        - [8, 10.8, 72, 3.75, 8388613.25, 4294967300, 94, 32772, 40001.375, 0, 500, -124994.5626]
        - [9, 10.8, 72, 1026.9375, 8388613.25, 4294967300, 105, 32772, 60000.9375, 0, 500, -124994.5626]
        - [10, NULL, 124, NULL, NULL, 90000000000, 124, NULL, NULL, 60004, 8000000, 430000.5]
        - [11, NULL, 116, 4096.5, 16777217, 70000000004, 116, 60004, 80000.5, 0, 4000004, 7.25]
        - [12, 800.4, 116, 4096.5, 16777217, 70000000004, 116, 60004, 80000.5, 0, 4000004, 7.25]
        - [14, 999.6, 124, 19456.375, 41694304.625, 75000000003, 122, 65532, 4520000.125, 60004, 4000004, 547500.3751]
        - [15, 800.4, 116, 4096.5, 16777217, 70000000004, 116, 60004, 80000.5, 60004, 4000004, 547500.3751]

  - id: cont-165
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint64 END) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) AS m2,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal38 END) AS m3
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 4294967300, 10.8, 2.25]
        - [2, 70000000004, 949.8, 1560000.375]
        - [3, 0, 10.8, 0.000008]
        - [4, 70000000004, 949.8, 1560000.375]

  - id: cont-166
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_int32) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint32) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal18) AS m3
      FROM (SELECT id, g, k, x_int32, x_uint32, x_decimal18 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_int32,
      x_uint32, x_decimal18 FROM plain WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 500, 2147483652, 7.25]
        - [2, 5000003, 4221225470, 782500.1253]
        - [3, 12, 2147483652, 7.25]
        - [4, 5000003, 4221225470, 782500.1253]

  - id: cont-167
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int16) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint16) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal18) AS m3
      FROM (SELECT id, g, k, MAX(x_int16) AS x_int16, MAX(x_uint16) AS x_uint16, MAX(x_decimal18) AS x_decimal18 FROM
      plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL]
        - [1, 1000, 32772, 7.25]
        - [2, 30694, 61386, 782500.1253]
        - [3, 8, 32764, 7.25]
        - [4, 30694, 61386, 782500.1253]

  - id: cont-168
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_int16) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_int16 FROM plain WHERE k <> 2) b ON b.kept =
      a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 1000], [2, 30694], [3, 8], [4, 30694]]

  - id: cont-169
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_double DESC) AS m1,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int64 DESC) AS m2,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38 DESC) AS m3,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_single DESC) AS m4
      FROM changed_computed GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, 9.5, 700, 2.25, 3.75]
        - [2, 25082912.875, 6000000004, 1560000.375, 65536]
        - [3, 0.125, -9000000000, 0.000008, 4096.5]
        - [4, 25082912.875, 6000000004, 1560000.375, 65536]

  - id: cont-170
    why: These calls, with a CTE as the source and a primary key and an index.
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal18, x_decimal4, x_uint64, x_int64 FROM indexed WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) AS m2,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) AS m3,
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_int64 DESC) AS m4
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, 7.25, 10.8, 4294967300, 700]
        - [2, 547500.3751, 850.2, 75000000003, 6000000004]
        - [3, 0.0008, 0.4, 400, -9000000000]
        - [4, 547500.3751, 850.2, 75000000003, 6000000004]

  - id: cont-171
    why: These calls, with a view as the source and a NOT NULL column.
    views:
      v: SELECT id, g, k, x_decimal18, x_uint8 FROM not_null WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint8) AS m2
      FROM v GROUP BY g
    expect:
      rows: [[1, 7.25, 136], [2, 547500.3751, 240], [3, 0.0008, 0], [4, 547500.3751, 240]]

  - id: cont-172
    why: These calls, with a union as the source and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint32) AS m1,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint8 DESC) AS m2
      FROM (SELECT id, g, k, x_uint32, x_uint8 FROM indexed_desc WHERE k > 2 UNION ALL SELECT id, g, k, x_uint32,
      x_uint8 FROM indexed_desc WHERE k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, 2147483652, 136], [2, 4073741826, 249], [3, 2147483644, 136], [4, 4073741826, 249]]

  - id: cont-173
    why: These calls, with a union as the source.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_double) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND 2147483646 FOLLOWING) AS m2
      FROM (SELECT id, g, k, x_uint64, x_double FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_uint64, x_double
      FROM plain WHERE k < 2) u
    expect:
      rows:
        - [1, 3221225475, -1000000.5]
        - [2, 70000000004, 16777217]
        - [5, NULL, NULL]
        - [6, 4294967300, -1000000.5]
        - [7, NULL, 9.5]
        - [8, 4294967300, -1000000.5]
        - [9, 4294967300, -1000000.5]
        - [10, NULL, 16777217]
        - [11, 70000000004, -1000000.5]
        - [12, 70000000004, -1000000.5]
        - [14, 75000000003, 16777217]
        - [15, 70000000004, 16777217]

  - id: cont-174
    why: These calls, with a key from another aggregate.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_uint8) OVER (ORDER BY k GROUPS BETWEEN 9223372036854775807
      PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY id ROWS BETWEEN 9223372036854775807
      PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m2
      FROM (SELECT id, g, k, MAX(x_uint8) AS x_uint8, MAX(x_decimal9) AS x_decimal9 FROM plain WHERE k <> 2 GROUP BY
      id, g, k) a
    expect:
      rows:
        - [1, 240, 50000.04]
        - [2, 0, 50000.04]
        - [5, 120, 50000.04]
        - [6, 102, 50000.04]
        - [7, 90, 50000.04]
        - [8, 124, 50000.04]
        - [9, 124, 50000.04]
        - [10, 90, 50000.04]
        - [11, 136, 50000.04]
        - [12, 132, 50000.04]
        - [14, 128, 50000.04]
        - [15, 136, 50000.04]

  - id: cont-176
    why: These calls, with a CTE as the source and a primary key and an index.
    optional: [frames, exclude]
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal4, x_decimal18 FROM indexed WHERE k <> 2) SELECT id,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING
      AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m2
      FROM c
    expect:
      rows:
        - [1, 850.2, 7.25]
        - [2, 850.2, 7.25]
        - [5, 800.4, 7.25]
        - [6, 800.4, 7.25]
        - [7, 800.4, 7.25]
        - [8, 850.2, 5.4377]
        - [9, 850.2, 5.4377]
        - [10, 800.4, 7.25]
        - [11, 800.4, 7.25]
        - [12, 800.4, 7.25]
        - [14, 800.4, 7.25]
        - [15, 800.4, 7.25]

  - id: cont-177
    why: These calls, with a column as the key.
    query: >-
      SELECT
      PERCENTILE_CONT(1) WITHIN GROUP (ORDER BY x_uint64) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int32) AS m2,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_decimal38) AS m3,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_int8) AS m4,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_uint8) AS m5
      FROM plain
    expect:
      rows: [[90000000000, 4000004, 80000.5, 116, 124]]

  - id: cont-178
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_uint32, x_decimal9, x_single, x_decimal4, x_int32 FROM plain WHERE k <> 2) SELECT
      g,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_uint32) AS m1,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_decimal9) AS m2,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_single) AS m3,
      PERCENTILE_CONT(0.25) WITHIN GROUP (ORDER BY x_decimal4) AS m4,
      PERCENTILE_CONT(0) WITHIN GROUP (ORDER BY x_int32) AS m5
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL]
        - [1, 2147483652, 2.56, 3.75, 10.8, 500]
        - [2, 4000000004, 50000.04, 4096.5, 850.2, 4000004]
        - [3, 4, -70000.04, -1024.5, 0.4, -8000000]
        - [4, 4000000004, 50000.04, 4096.5, 850.2, 4000004]

  - id: cont-179
    why: These calls, with a derived table as the source and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_double DESC) AS m1,
      PERCENTILE_CONT(.75) WITHIN GROUP (ORDER BY x_uint64 DESC) AS m2
      FROM (SELECT id, g, k, x_double, x_uint64 FROM not_null WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[1, 9.5, 4294967300], [2, 25082912.875, 75000000003], [3, 0.125, 400], [4, 25082912.875, 75000000003]]

  - id: cont-180
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_int64 FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 6000000004], [3, 1500000526], [4, 8250000001]]

  - id: cont-181
    why: These calls, with a key from another aggregate.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE
      BETWEEN 0 FOLLOWING AND 0 FOLLOWING) AS m1
      FROM (SELECT id, g, k, MAX(x_decimal18) AS x_decimal18 FROM plain WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, 197500.3749]
        - [2, 197500.3749]
        - [5, NULL]
        - [6, NULL]
        - [7, NULL]
        - [8, 7.25]
        - [9, 7.25]
        - [10, NULL]
        - [11, 430000.5]
        - [12, 430000.5]
        - [14, 900000.0004]
        - [15, 430000.5]

  - id: cont-182
    why: These calls, with a view as the source and a primary key and an index.
    optional: [distinct]
    views:
      v: SELECT id, g, k, x_single FROM indexed WHERE k <> 2
    query: >-
      SELECT
      PERCENTILE_CONT(DISTINCT x_single, .75) AS m1
      FROM v
    expect:
      rows: [[4096.5]]

  - id: cont-183
    why: These calls, with a derived table as the source.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_CONT(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m1
      FROM (SELECT id, g, k, x_int32 FROM plain WHERE k <> 2) d
    expect:
      rows:
        - [1, NULL]
        - [2, NULL]
        - [5, NULL]
        - [6, -8000000]
        - [7, NULL]
        - [8, -1999991]
        - [9, -1999991]
        - [10, 4000004]
        - [11, 500]
        - [12, 500]
        - [14, NULL]
        - [15, 8000000]

  - id: cont-184
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_CONT(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) AS m1
      FROM (SELECT id, g, k, x_decimal38 FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.25], [2, 1560000.375], [3, 0.000008], [4, 1560000.375]]
