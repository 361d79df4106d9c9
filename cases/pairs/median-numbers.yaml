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
  - id: median-001
    why: These calls, with a CTE as the source.
    optional: [median]
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal38, x_uint16, x_single, x_uint32, x_decimal18, x_int8, x_decimal9, x_int64,
      x_int32, x_uint64, x_int16, x_decimal4 FROM plain WHERE k <> 2) SELECT g,
      MEDIAN(x_decimal38) AS m1,
      MEDIAN(x_uint16) AS m2,
      MEDIAN(x_single) AS m3,
      MEDIAN(x_uint32) AS m4,
      MEDIAN(x_decimal18) AS m5,
      MEDIAN(x_int8) AS m6,
      MEDIAN(x_decimal9) AS m7,
      MEDIAN(x_int64) AS m8,
      MEDIAN(x_int32) AS m9,
      MEDIAN(x_uint64) AS m10,
      MEDIAN(x_int16) AS m11,
      MEDIAN(x_decimal4) AS m12
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 2.25, 32772, 3.75, 2147483652, 7.25, 72, 2.56, 700, 500, 4294967300, 1000, 10.8]
        - [2, 3040000.25, 62768, 34816.25, 4147483648, 665000.2502, 120, 75000, 7500000002, 6000002, 80000000002, 31384, 900]
        - [3, 2.25, 32772, 3.75, 2147483652, 7.25, 72, 2.56, 700, 500, 4294967300, 1000, 10.8]
        - [4, 3040000.25, 62768, 34816.25, 4147483648, 665000.2502, 120, 75000, 7500000002, 6000002, 80000000002, 31384, 900]

  - id: median-002
    why: These calls, with a column as the key.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_uint8) AS m1,
      MEDIAN(x_double) AS m2,
      MEDIAN(x_int64) AS m3,
      MEDIAN(x_decimal38) AS m4,
      MEDIAN(x_uint64) AS m5,
      MEDIAN(x_uint16) AS m6,
      MEDIAN(x_decimal9) AS m7,
      MEDIAN(x_int16) AS m8,
      MEDIAN(x_single) AS m9,
      MEDIAN(x_int32) AS m10,
      MEDIAN(x_int8) AS m11,
      MEDIAN(x_decimal18) AS m12
      FROM plain WHERE g = 0
    expect:
      rows: [[NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]]

  - id: median-003
    why: These calls, with an expression as the key.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal38 END) AS m1,
      MEDIAN(CASE WHEN k <> 2 THEN x_double END) AS m2,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint8 END) AS m3,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal4 END) AS m4,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal9 END) AS m5,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint64 END) AS m6,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint16 END) AS m7,
      MEDIAN(CASE WHEN k <> 2 THEN x_int64 END) AS m8,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint32 END) AS m9,
      MEDIAN(CASE WHEN k <> 2 THEN x_int32 END) AS m10,
      MEDIAN(CASE WHEN k <> 2 THEN x_int8 END) AS m11,
      MEDIAN(CASE WHEN k <> 2 THEN x_single END) AS m12
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 2.25, 9.5, 136, 10.8, 2.56, 4294967300, 32772, 700, 2147483652, 500, 72, 3.75]
        - [2, 3040000.25, 33388608.75, 246, 900, 75000, 80000000002, 62768, 7500000002, 4147483648, 6000002, 120, 34816.25]
        - [3, 2.25, 9.5, 136, 10.8, 2.56, 4294967300, 32772, 700, 2147483652, 500, 72, 3.75]
        - [4, 3040000.25, 33388608.75, 246, 900, 75000, 80000000002, 62768, 7500000002, 4147483648, 6000002, 120, 34816.25]

  - id: median-004
    why: These calls, with a derived table as the source.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_uint32) AS m1,
      MEDIAN(x_single) AS m2,
      MEDIAN(x_decimal38) AS m3,
      MEDIAN(x_uint64) AS m4,
      MEDIAN(x_uint8) AS m5,
      MEDIAN(x_int16) AS m6,
      MEDIAN(x_double) AS m7,
      MEDIAN(x_int32) AS m8,
      MEDIAN(x_decimal18) AS m9,
      MEDIAN(x_decimal9) AS m10,
      MEDIAN(x_uint16) AS m11,
      MEDIAN(x_int64) AS m12
      FROM (SELECT id, g, k, x_uint32, x_single, x_decimal38, x_uint64, x_uint8, x_int16, x_double, x_int32,
      x_decimal18, x_decimal9, x_uint16, x_int64 FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 2147483652, 3.75, 2.25, 4294967300, 136, 1000, 9.5, 500, 7.25, 2.56, 32772, 700]
        - [2, 4147483648, 34816.25, 3040000.25, 80000000002, 246, 31384, 33388608.75, 6000002, 665000.2502, 75000, 62768, 7500000002]
        - [3, 2147483652, 3.75, 2.25, 4294967300, 136, 1000, 9.5, 500, 7.25, 2.56, 32772, 700]
        - [4, 4147483648, 34816.25, 3040000.25, 80000000002, 246, 31384, 33388608.75, 6000002, 665000.2502, 75000, 62768, 7500000002]

  - id: median-005
    why: These calls, with a key from the NULL side of an outer join.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_uint16) AS m1,
      MEDIAN(x_single) AS m2,
      MEDIAN(x_int8) AS m3,
      MEDIAN(x_decimal38) AS m4,
      MEDIAN(x_uint8) AS m5,
      MEDIAN(x_int16) AS m6,
      MEDIAN(x_double) AS m7,
      MEDIAN(x_uint32) AS m8,
      MEDIAN(x_int64) AS m9,
      MEDIAN(x_decimal4) AS m10,
      MEDIAN(x_int32) AS m11,
      MEDIAN(x_uint64) AS m12
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_uint16, x_single, x_int8, x_decimal38,
      x_uint8, x_int16, x_double, x_uint32, x_int64, x_decimal4, x_int32, x_uint64 FROM plain WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 32772, 3.75, 72, 2.25, 136, 1000, 9.5, 2147483652, 700, 10.8, 500, 4294967300]
        - [2, 62768, 34816.25, 120, 3040000.25, 246, 31384, 33388608.75, 4147483648, 7500000002, 900, 6000002, 80000000002]
        - [3, 32772, 3.75, 72, 2.25, 136, 1000, 9.5, 2147483652, 700, 10.8, 500, 4294967300]
        - [4, 62768, 34816.25, 120, 3040000.25, 246, 31384, 33388608.75, 4147483648, 7500000002, 900, 6000002, 80000000002]

  - id: median-006
    why: These calls, with a key from another aggregate.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_int64) AS m1,
      MEDIAN(x_int8) AS m2,
      MEDIAN(x_uint16) AS m3,
      MEDIAN(x_int16) AS m4,
      MEDIAN(x_decimal18) AS m5,
      MEDIAN(x_decimal9) AS m6,
      MEDIAN(x_decimal38) AS m7,
      MEDIAN(x_uint8) AS m8,
      MEDIAN(x_int32) AS m9,
      MEDIAN(x_uint64) AS m10,
      MEDIAN(x_double) AS m11
      FROM (SELECT id, g, k, MAX(x_int64) AS x_int64, MAX(x_int8) AS x_int8, MAX(x_uint16) AS x_uint16, MAX(x_int16)
      AS x_int16, MAX(x_decimal18) AS x_decimal18, MAX(x_decimal9) AS x_decimal9, MAX(x_decimal38) AS x_decimal38,
      MAX(x_uint8) AS x_uint8, MAX(x_int32) AS x_int32, MAX(x_uint64) AS x_uint64, MAX(x_double) AS x_double FROM
      plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 700, 72, 32772, 1000, 7.25, 2.56, 2.25, 136, 500, 4294967300, 9.5]
        - [2, 7500000002, 120, 62768, 31384, 665000.2502, 75000, 3040000.25, 246, 6000002, 80000000002, 33388608.75]
        - [3, 700, 72, 32772, 1000, 7.25, 2.56, 2.25, 136, 500, 4294967300, 9.5]
        - [4, 7500000002, 120, 62768, 31384, 665000.2502, 75000, 3040000.25, 246, 6000002, 80000000002, 33388608.75]

  - id: median-007
    why: These calls, with a union as the source.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_uint8) AS m1,
      MEDIAN(x_int8) AS m2,
      MEDIAN(x_decimal4) AS m3,
      MEDIAN(x_int32) AS m4,
      MEDIAN(x_int64) AS m5,
      MEDIAN(x_decimal9) AS m6,
      MEDIAN(x_decimal18) AS m7,
      MEDIAN(x_uint64) AS m8,
      MEDIAN(x_int16) AS m9,
      MEDIAN(x_uint32) AS m10,
      MEDIAN(x_double) AS m11,
      MEDIAN(x_decimal38) AS m12
      FROM (SELECT id, g, k, x_uint8, x_int8, x_decimal4, x_int32, x_int64, x_decimal9, x_decimal18, x_uint64,
      x_int16, x_uint32, x_double, x_decimal38 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_uint8, x_int8,
      x_decimal4, x_int32, x_int64, x_decimal9, x_decimal18, x_uint64, x_int16, x_uint32, x_double, x_decimal38 FROM
      plain WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 136, 72, 10.8, 500, 700, 2.56, 7.25, 4294967300, 1000, 2147483652, 9.5, 2.25]
        - [2, 246, 120, 900, 6000002, 7500000002, 75000, 665000.2502, 80000000002, 31384, 4147483648, 33388608.75, 3040000.25]
        - [3, 136, 72, 10.8, 500, 700, 2.56, 7.25, 4294967300, 1000, 2147483652, 9.5, 2.25]
        - [4, 246, 120, 900, 6000002, 7500000002, 75000, 665000.2502, 80000000002, 31384, 4147483648, 33388608.75, 3040000.25]

  - id: median-008
    why: These calls, with a key from another aggregate.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_uint32) AS m1,
      MEDIAN(x_single) AS m2,
      MEDIAN(x_decimal4) AS m3
      FROM (SELECT id, g, k, MAX(x_uint32) AS x_uint32, MAX(x_single) AS x_single, MAX(x_decimal4) AS x_decimal4 FROM
      plain WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows: [[3073741828, 2050.125, 405.6]]

  - id: median-009
    why: These calls, with a constant as the key.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(CAST(8 AS INTEGER)) AS m1
      FROM plain WHERE g = 1
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[8]]

  - id: median-010
    why: These calls, with a bare NULL as the key.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(NULL) AS m1
      FROM plain WHERE g = 1
    if-accepted:
      rows: [[NULL]]

  - id: median-011
    why: These calls, with a key from the NULL side of an outer join.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_decimal18) AS m1,
      MEDIAN(x_decimal9) AS m2
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_decimal18, x_decimal9 FROM plain WHERE k <>
      2) b ON b.kept = a.id
    expect:
      rows: [[215003.875, 25001.3]]

  - id: median-012
    why: These calls, with a column as the key.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_uint32) AS m1,
      MEDIAN(x_decimal4) AS m2
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL]
        - [1, 2147483652, 10.8]
        - [2, 4147483648, 900]
        - [3, 2147483652, 10.8]
        - [4, 4000000004, 800.4]

  - id: median-013
    why: These calls, with a CTE as the source.
    optional: [median]
    query: >-
      WITH c AS (SELECT id, g, k, x_double, x_uint8 FROM plain WHERE k <> 2) SELECT
      MEDIAN(x_double) AS m1,
      MEDIAN(x_uint8) AS m2
      FROM c
    expect:
      rows: [[8388613.25, 188]]

  - id: median-014
    why: These calls, with a derived table as the source.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int8) AS m1,
      MEDIAN(x_decimal4) AS m2
      FROM (SELECT id, g, k, x_int8, x_decimal4 FROM plain WHERE k <> 2) d
    expect:
      rows: [[94, 405.6]]

  - id: median-015
    why: These calls, with an expression as the key.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(CASE WHEN k <> 2 THEN x_int16 END) AS m1,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal18 END) AS m2
      FROM plain
    expect:
      rows: [[15502, 215003.875]]

  - id: median-016
    why: These calls, with a union as the source.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_uint16) AS m1,
      MEDIAN(x_single) AS m2
      FROM (SELECT id, g, k, x_uint16, x_single FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_uint16, x_single
      FROM plain WHERE k < 2) u
    expect:
      rows: [[46388, 2050.125]]

  - id: median-017
    why: These calls, with a constant as the key.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(CAST(8 AS INTEGER)) AS m1
      FROM plain GROUP BY g
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[0, 8], [1, 8], [2, 8], [3, 8], [4, 8]]

  - id: median-018
    why: These calls, with a bare NULL as the key.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(NULL) AS m1
      FROM plain GROUP BY g
    if-accepted:
      rows: [[0, NULL], [1, NULL], [2, NULL], [3, NULL], [4, NULL]]

  - id: median-019
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_int64) AS m1,
      MEDIAN(x_decimal18) AS m2,
      MEDIAN(x_uint64) AS m3,
      MEDIAN(x_decimal9) AS m4,
      MEDIAN(x_uint32) AS m5,
      MEDIAN(x_decimal38) AS m6,
      MEDIAN(x_uint8) AS m7
      FROM changed_computed GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 700, 7.25, 4294967300, 2.56, 2147483652, 2.25, 136]
        - [2, 7500000002, 665000.2502, 80000000002, 75000, 4147483648, 3040000.25, 246]
        - [3, 700, 7.25, 4294967300, 2.56, 2147483652, 2.25, 136]
        - [4, 7500000002, 665000.2502, 80000000002, 75000, 4147483648, 3040000.25, 246]

  - id: median-020
    why: These calls, with a computed column as the key and a NOT NULL column.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_int32) AS m1,
      MEDIAN(x_decimal4) AS m2,
      MEDIAN(x_double) AS m3,
      MEDIAN(x_decimal9) AS m4,
      MEDIAN(x_uint16) AS m5,
      MEDIAN(x_uint64) AS m6,
      MEDIAN(x_int16) AS m7,
      MEDIAN(x_decimal18) AS m8,
      MEDIAN(x_int8) AS m9,
      MEDIAN(x_uint8) AS m10
      FROM not_null_computed GROUP BY g
    expect:
      rows:
        - [1, 500, 10.8, 9.5, 2.56, 32772, 4294967300, 1000, 7.25, 72, 136]
        - [2, 6000002, 900, 33388608.75, 75000, 62768, 80000000002, 31384, 665000.2502, 120, 246]
        - [3, 500, 10.8, 9.5, 2.56, 32772, 4294967300, 1000, 7.25, 72, 136]
        - [4, 6000002, 900, 33388608.75, 75000, 62768, 80000000002, 31384, 665000.2502, 120, 246]

  - id: median-021
    why: These calls, with a derived table as the source and a descending index.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_int16) AS m1,
      MEDIAN(x_single) AS m2,
      MEDIAN(x_int32) AS m3,
      MEDIAN(x_uint16) AS m4,
      MEDIAN(x_int64) AS m5,
      MEDIAN(x_decimal18) AS m6,
      MEDIAN(x_decimal38) AS m7,
      MEDIAN(x_uint64) AS m8
      FROM (SELECT id, g, k, x_int16, x_single, x_int32, x_uint16, x_int64, x_decimal18, x_decimal38, x_uint64 FROM
      indexed_desc WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 1000, 3.75, 500, 32772, 700, 7.25, 2.25, 4294967300]
        - [2, 31384, 34816.25, 6000002, 62768, 7500000002, 665000.2502, 3040000.25, 80000000002]
        - [3, 1000, 3.75, 500, 32772, 700, 7.25, 2.25, 4294967300]
        - [4, 31384, 34816.25, 6000002, 62768, 7500000002, 665000.2502, 3040000.25, 80000000002]

  - id: median-022
    why: These calls, with a CTE as the source and a primary key and an index.
    optional: [median]
    query: >-
      WITH c AS (SELECT id, g, k, x_uint32, x_decimal4, x_uint64, x_decimal18, x_int16, x_uint8, x_double, x_int64,
      x_int8 FROM indexed WHERE k <> 2) SELECT g,
      MEDIAN(x_uint32) AS m1,
      MEDIAN(x_decimal4) AS m2,
      MEDIAN(x_uint64) AS m3,
      MEDIAN(x_decimal18) AS m4,
      MEDIAN(x_int16) AS m5,
      MEDIAN(x_uint8) AS m6,
      MEDIAN(x_double) AS m7,
      MEDIAN(x_int64) AS m8,
      MEDIAN(x_int8) AS m9
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 2147483652, 10.8, 4294967300, 7.25, 1000, 136, 9.5, 700, 72]
        - [2, 4147483648, 900, 80000000002, 665000.2502, 31384, 246, 33388608.75, 7500000002, 120]
        - [3, 2147483652, 10.8, 4294967300, 7.25, 1000, 136, 9.5, 700, 72]
        - [4, 4147483648, 900, 80000000002, 665000.2502, 31384, 246, 33388608.75, 7500000002, 120]

  - id: median-023
    why: These calls, with a view as the source.
    optional: [median]
    views:
      v: SELECT id, g, k, x_uint8, x_uint64, x_decimal4, x_int8, x_double, x_int64, x_uint16, x_decimal38, x_decimal18, x_single, x_int32, x_int16 FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      MEDIAN(x_uint8) AS m1,
      MEDIAN(x_uint64) AS m2,
      MEDIAN(x_decimal4) AS m3,
      MEDIAN(x_int8) AS m4,
      MEDIAN(x_double) AS m5,
      MEDIAN(x_int64) AS m6,
      MEDIAN(x_uint16) AS m7,
      MEDIAN(x_decimal38) AS m8,
      MEDIAN(x_decimal18) AS m9,
      MEDIAN(x_single) AS m10,
      MEDIAN(x_int32) AS m11,
      MEDIAN(x_int16) AS m12
      FROM v GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 136, 4294967300, 10.8, 72, 9.5, 700, 32772, 2.25, 7.25, 3.75, 500, 1000]
        - [2, 246, 80000000002, 900, 120, 33388608.75, 7500000002, 62768, 3040000.25, 665000.2502, 34816.25, 6000002, 31384]
        - [3, 136, 4294967300, 10.8, 72, 9.5, 700, 32772, 2.25, 7.25, 3.75, 500, 1000]
        - [4, 246, 80000000002, 900, 120, 33388608.75, 7500000002, 62768, 3040000.25, 665000.2502, 34816.25, 6000002, 31384]

  - id: median-024
    why: These calls, with a derived table as the source and a primary key and an index.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_decimal9) AS m1
      FROM (SELECT id, g, k, x_decimal9 FROM indexed WHERE k <> 2) d
    expect:
      rows: [[25001.3]]

  - id: median-025
    why: These calls, with an expression as the key and a descending index.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal4 END) AS m1,
      MEDIAN(CASE WHEN k <> 2 THEN x_double END) AS m2
      FROM indexed_desc
    expect:
      rows: [[405.6, 8388613.25]]

  - id: median-026
    why: These calls, with a column as the key and a row that was updated and a row that was deleted.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int32) AS m1
      FROM changed
    expect:
      rows: [[33250]]

  - id: median-027
    why: These calls, with a computed column as the key and a NOT NULL column.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_decimal38) AS m1
      FROM not_null_computed
    expect:
      rows: [[40001.375]]

  - id: median-028
    why: These calls, with a column as the key and a descending index.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int8) AS m1
      FROM indexed_desc WHERE g = 2
    expect:
      rows: [[120]]

  - id: median-029
    why: These calls, with a column as the key and a NOT NULL column.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int8) AS m1
      FROM not_null WHERE g = 0
    expect:
      rows: [[NULL]]

  - id: median-030
    why: These calls, with a key from the NULL side of an outer join and a descending index.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_uint32) AS m1
      FROM (SELECT id, g, k FROM indexed_desc) a LEFT JOIN (SELECT id AS kept, x_uint32 FROM indexed_desc WHERE k <>
      2) b ON b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2147483652], [2, 4147483648], [3, 2147483652], [4, 4147483648]]

  - id: median-031
    why: These calls, with a view as the source.
    optional: [median]
    views:
      v: SELECT id, g, k, x_decimal9, x_uint32 FROM plain WHERE k <> 2
    query: >-
      SELECT
      MEDIAN(x_decimal9) AS m1,
      MEDIAN(x_uint32) AS m2
      FROM v
    expect:
      rows: [[25001.3, 3073741828]]

  - id: median-032
    why: These calls, with a key from another aggregate and a primary key and an index.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_uint16) AS m1
      FROM (SELECT id, g, k, MAX(x_uint16) AS x_uint16 FROM indexed WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows: [[46388]]

  - id: median-033
    why: These calls, with a union as the source and a descending index.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_uint8) AS m1
      FROM (SELECT id, g, k, x_uint8 FROM indexed_desc WHERE k > 2 UNION ALL SELECT id, g, k, x_uint8 FROM
      indexed_desc WHERE k < 2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, 136], [2, 246], [3, 136], [4, 246]]

  - id: median-034
    why: These calls, with an expression as the key and a row that was updated and a row that was deleted.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal4 END) AS m1
      FROM changed
    expect:
      rows: [[405.6]]

  - id: median-035
    why: These calls, with a column as the key and a primary key and an index.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_decimal38) AS m1
      FROM indexed WHERE g = 1
    expect:
      rows: [[2.25]]

  - id: median-036
    why: These calls, with a key from the NULL side of an outer join and a NOT NULL column.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int8) AS m1
      FROM (SELECT id, g, k FROM not_null) a LEFT JOIN (SELECT id AS kept, x_int8 FROM not_null WHERE k <> 2) b ON
      b.kept = a.id
    expect:
      rows: [[94]]

  - id: median-037
    why: These calls, with a CTE as the source and a descending index.
    optional: [median]
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal9 FROM indexed_desc WHERE k <> 2) SELECT g,
      MEDIAN(x_decimal9) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.56], [2, 75000], [3, 2.56], [4, 75000]]

  - id: median-038
    why: These calls, with a derived table as the source and a row that was updated and a row that was deleted.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_single) AS m1
      FROM (SELECT id, g, k, x_single FROM changed WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, 3.75], [2, 34816.25], [3, 3.75], [4, 34816.25]]

  - id: median-039
    why: These calls, with a CTE as the source and a row that was updated and a row that was deleted.
    optional: [median]
    query: >-
      WITH c AS (SELECT id, g, k, x_double FROM changed WHERE k <> 2) SELECT g,
      MEDIAN(x_double) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, 9.5], [2, 33388608.75], [3, 9.5], [4, 33388608.75]]

  - id: median-040
    why: These calls, with a key from the NULL side of an outer join and a row that was updated and a row that was deleted.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int8) AS m1
      FROM (SELECT id, g, k FROM changed) a LEFT JOIN (SELECT id AS kept, x_int8 FROM changed WHERE k <> 2) b ON
      b.kept = a.id
    expect:
      rows: [[94]]

  - id: median-041
    why: These calls, with an expression as the key and a NOT NULL column.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(CASE WHEN k <> 2 THEN x_uint32 END) AS m1
      FROM not_null
    expect:
      rows: [[3073741828]]

  - id: median-042
    why: These calls, with a union as the source and a row that was updated and a row that was deleted.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int16) AS m1
      FROM (SELECT id, g, k, x_int16 FROM changed WHERE k > 2 UNION ALL SELECT id, g, k, x_int16 FROM changed WHERE k
      < 2) u
    expect:
      rows: [[15502]]

  - id: median-043
    why: These calls, with a union as the source and a primary key and an index.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_decimal9) AS m1
      FROM (SELECT id, g, k, x_decimal9 FROM indexed WHERE k > 2 UNION ALL SELECT id, g, k, x_decimal9 FROM indexed
      WHERE k < 2) u
    expect:
      rows: [[25001.3]]

  - id: median-044
    why: These calls, with a key from another aggregate and a row that was updated and a row that was deleted.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_uint16) AS m1
      FROM (SELECT id, g, k, MAX(x_uint16) AS x_uint16 FROM changed WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 32772], [2, 62768], [3, 32772], [4, 62768]]

  - id: median-045
    why: These calls, with an expression as the key and a primary key and an index.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(CASE WHEN k <> 2 THEN x_int32 END) AS m1
      FROM indexed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 500], [2, 6000002], [3, 500], [4, 6000002]]

  - id: median-046
    why: These calls, with a CTE as the source and a NOT NULL column.
    optional: [median]
    query: >-
      WITH c AS (SELECT id, g, k, x_uint16 FROM not_null WHERE k <> 2) SELECT g,
      MEDIAN(x_uint16) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[1, 32772], [2, 62768], [3, 32772], [4, 62768]]

  - id: median-047
    why: These calls, with a derived table as the source and a NOT NULL column.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_single) AS m1
      FROM (SELECT id, g, k, x_single FROM not_null WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[1, 3.75], [2, 34816.25], [3, 3.75], [4, 34816.25]]

  - id: median-048
    why: These calls, with a computed column as the key.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_single) AS m1
      FROM plain_computed
    expect:
      rows: [[2050.125]]

  - id: median-049
    why: These calls, with a key from the NULL side of an outer join and a primary key and an index.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_single) AS m1
      FROM (SELECT id, g, k FROM indexed) a LEFT JOIN (SELECT id AS kept, x_single FROM indexed WHERE k <> 2) b ON
      b.kept = a.id
    expect:
      rows: [[2050.125]]

  - id: median-050
    why: These calls, with a key from another aggregate and a NOT NULL column.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int64) AS m1
      FROM (SELECT id, g, k, MAX(x_int64) AS x_int64 FROM not_null WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows: [[3000000352]]

  - id: median-051
    why: These calls, with a key from another aggregate and a descending index.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_uint32) AS m1
      FROM (SELECT id, g, k, MAX(x_uint32) AS x_uint32 FROM indexed_desc WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2147483652], [2, 4147483648], [3, 2147483652], [4, 4147483648]]

  - id: median-052
    why: These calls, with a union as the source and a NOT NULL column.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_uint16) AS m1
      FROM (SELECT id, g, k, x_uint16 FROM not_null WHERE k > 2 UNION ALL SELECT id, g, k, x_uint16 FROM not_null
      WHERE k < 2) u
    expect:
      rows: [[46388]]

  - id: median-053
    why: These calls, with a view as the source and a NOT NULL column.
    optional: [median]
    views:
      v: SELECT id, g, k, x_decimal38 FROM not_null WHERE k <> 2
    query: >-
      SELECT
      MEDIAN(x_decimal38) AS m1
      FROM v
    expect:
      rows: [[40001.375]]

  - id: median-054
    why: These calls, with a view as the source and a descending index.
    optional: [median]
    views:
      v: SELECT id, g, k, x_decimal38 FROM indexed_desc WHERE k <> 2
    query: >-
      SELECT g,
      MEDIAN(x_decimal38) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.25], [2, 3040000.25], [3, 2.25], [4, 3040000.25]]

  - id: median-055
    why: These calls, with a view as the source and a row that was updated and a row that was deleted.
    optional: [median]
    views:
      v: SELECT id, g, k, x_uint16 FROM changed WHERE k <> 2
    query: >-
      SELECT g,
      MEDIAN(x_uint16) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, 32772], [2, 62768], [3, 32772], [4, 62768]]

  - id: median-056
    why: These calls, with a view as the source and a primary key and an index.
    optional: [median]
    views:
      v: SELECT id, g, k, x_decimal4 FROM indexed WHERE k <> 2
    query: >-
      SELECT
      MEDIAN(x_decimal4) AS m1
      FROM v
    expect:
      rows: [[405.6]]

  - id: median-057
    why: These calls, with a computed column as the key and a primary key and an index.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int16) AS m1
      FROM indexed_computed
    expect:
      rows: [[15502]]

  - id: median-058
    why: These calls, with a computed column as the key and a descending index.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_int16) AS m1
      FROM indexed_desc_computed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 1000], [2, 31384], [3, 1000], [4, 31384]]

  - id: median-077
    why: These calls, with a key from the NULL side of an outer join.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_uint64) FILTER (WHERE k <> 4) AS m1,
      MEDIAN(x_uint16) FILTER (WHERE k <> 4) AS m2,
      MEDIAN(x_int16) FILTER (WHERE k <> 4) AS m3,
      MEDIAN(x_single) FILTER (WHERE k <> 4) AS m4,
      MEDIAN(x_decimal38) FILTER (WHERE k <> 4) AS m5,
      MEDIAN(x_int64) FILTER (WHERE k <> 4) AS m6
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_uint64, x_uint16, x_int16, x_single,
      x_decimal38, x_int64 FROM plain WHERE k <> 2) b ON b.kept = a.id GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, NULL, NULL, NULL, NULL, NULL, NULL]
        - [2, 70000000004, 60004, 30004, 4096.5, 80000.5, 6000000004]
        - [3, 4294967300, 32772, 1000, 3.75, 2.25, 700]
        - [4, 80000000002, 62768, 31384, 34816.25, 3040000.25, 7500000002]

  - id: median-078
    why: These calls, with a CTE as the source.
    optional: [median]
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal4 FROM plain WHERE k <> 2) SELECT
      MEDIAN(x_decimal4) FILTER (WHERE k <> 4) AS m1
      FROM c
    expect:
      rows: [[800.4]]

  - id: median-079
    why: These calls, with a column as the key.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int32) FILTER (WHERE k <> 4) AS m1
      FROM plain
    expect:
      rows: [[66000]]

  - id: median-080
    why: These calls, with an expression as the key.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint8 END) FILTER (WHERE k <> 4) AS m1
      FROM plain GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 240], [3, 136], [4, 246]]

  - id: median-081
    why: These calls, with a union as the source.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int32) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_int32 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_int32 FROM plain WHERE k < 2)
      u
    expect:
      rows: [[4000004]]

  - id: median-082
    why: These calls, with a bare NULL as the key.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(NULL) FILTER (WHERE k <> 4) AS m1
      FROM plain GROUP BY g
    if-accepted:
      rows: [[0, NULL], [1, NULL], [2, NULL], [3, NULL], [4, NULL]]

  - id: median-083
    why: These calls, with a key from another aggregate.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_int8) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, MAX(x_int8) AS x_int8 FROM plain WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows: [[116]]

  - id: median-084
    why: These calls, with a constant as the key.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) AS m1
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[8]]

  - id: median-085
    why: These calls, with a key from another aggregate.
    optional: [frames, median]
    query: >-
      SELECT id,
      MEDIAN(x_uint32) OVER (ORDER BY k GROUPS BETWEEN 2 FOLLOWING AND UNBOUNDED FOLLOWING) AS m1,
      MEDIAN(x_uint64) OVER (ORDER BY id ROWS BETWEEN 0 PRECEDING AND CURRENT ROW) AS m2,
      MEDIAN(x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 2 FOLLOWING) AS m3,
      MEDIAN(x_int8) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND CURRENT ROW) AS
      m4,
      MEDIAN(x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND 2 PRECEDING) AS m5,
      MEDIAN(x_single) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS m6,
      MEDIAN(x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 0 FOLLOWING) AS m7,
      MEDIAN(x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS
      m8,
      MEDIAN(x_decimal38) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND 0 FOLLOWING) AS m9,
      MEDIAN(x_decimal18) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 2147483646 PRECEDING) AS m10,
      MEDIAN(x_decimal9) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m11,
      MEDIAN(x_double) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 0 FOLLOWING) AS m12
      FROM (SELECT id, g, k, MAX(x_uint32) AS x_uint32, MAX(x_uint64) AS x_uint64, MAX(x_uint8) AS x_uint8,
      MAX(x_int8) AS x_int8, MAX(x_int16) AS x_int16, MAX(x_single) AS x_single, MAX(x_int64) AS x_int64,
      MAX(x_decimal4) AS x_decimal4, MAX(x_decimal38) AS x_decimal38, MAX(x_decimal18) AS x_decimal18, MAX(x_decimal9)
      AS x_decimal9, MAX(x_double) AS x_double FROM plain WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, 4000000004, 0, 120, -6, NULL, 2050.125, -9000000000, NULL, -3459999.750002, NULL, 25001.3, 7888608.25]
        - [2, 4000000004, 70000000004, 120, -6, NULL, 2050.125, 6000000004, NULL, -3459999.750002, NULL, 50000.04, 7888608.25]
        - [5, 4000000004, NULL, 136, -6, NULL, 2050.125, NULL, -999.6, 2.25, NULL, 25001.3, NULL]
        - [6, 4000000004, 400, 136, -6, NULL, 2050.125, NULL, -99.6, 2.25, NULL, 25001.3, NULL]
        - [7, 4000000004, 4294967300, 136, -6, NULL, 2050.125, NULL, -99.6, 2.25, NULL, 50000.04, NULL]
        - [8, 4000000004, 4294967300, 136, 72, NULL, 4096.5, 700, -99.6, 2.25, NULL, 50000.04, 9.5]
        - [9, 4000000004, 4294967300, 136, 72, NULL, 4096.5, 700, -99.6, 2.25, NULL, 50000.04, 9.5]
        - [10, 4000000004, 90000000000, 136, -6, NULL, 2050.125, NULL, 10.8, 2.25, NULL, 75000, NULL]
        - [11, NULL, NULL, 240, 94, NULL, 4096.5, NULL, 10.8, 80000.5, NULL, 50000.04, 16777217]
        - [12, NULL, 70000000004, 240, 94, NULL, 4096.5, 6000000004, 10.8, 80000.5, NULL, 50000.04, 16777217]
        - [14, 4000000004, 90000000000, 240, 72, 1000, 4096.5, 9000000000, 10.8, 6000000, NULL, 75000, 50000000.5]
        - [15, NULL, 70000000004, 240, 116, 32764, 4096.5, 6000000004, 10.8, 80000.5, NULL, 50000.04, 16777217]

  - id: median-086
    why: These calls, with a CTE as the source.
    optional: [frames, median]
    query: >-
      WITH c AS (SELECT id, g, k, x_uint32, x_uint16, x_int32, x_decimal38, x_decimal9, x_single, x_double,
      x_decimal18, x_int8 FROM plain WHERE k <> 2) SELECT id,
      MEDIAN(x_uint32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT
      ROW) AS m1,
      MEDIAN(x_uint16) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS m2,
      MEDIAN(x_int32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m3,
      MEDIAN(x_decimal38) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN CURRENT ROW AND
      2147483646 FOLLOWING) AS m4,
      MEDIAN(x_decimal9) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN CURRENT ROW AND 2 FOLLOWING) AS m5,
      MEDIAN(x_single) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0 FOLLOWING) AS m6,
      MEDIAN(x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2147483646 FOLLOWING AND
      UNBOUNDED FOLLOWING) AS m7,
      MEDIAN(x_decimal18) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2 FOLLOWING AND 2
      FOLLOWING) AS m8,
      MEDIAN(x_decimal18) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING) AS m9,
      MEDIAN(x_decimal38) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2 FOLLOWING AND
      UNBOUNDED FOLLOWING) AS m10,
      MEDIAN(x_int8) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING) AS m11,
      MEDIAN(x_uint16) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN CURRENT ROW AND 0 FOLLOWING) AS m12
      FROM c
    expect:
      rows:
        - [1, 4, NULL, 500, 2.25, 1.32, -1024.5, NULL, NULL, 7.25, 2.25, -128, 0]
        - [2, 4000000004, NULL, 4000004, 80000.5, 75000, 4096.5, NULL, NULL, 665000.2502, NULL, 116, 60004]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 4, 0, 500, 2.25, 2.56, -512, NULL, NULL, 7.25, 80000.5, -62, 32764]
        - [7, NULL, NULL, NULL, NULL, 2.56, 3.75, NULL, NULL, 7.25, NULL, 72, 32772]
        - [8, 1073741828, 0, 500, 2.25, 2.56, 2.125, NULL, NULL, 7.25, 80000.5, 38, 32772]
        - [9, 2147483652, 0, 2000252, 40001.375, 2.56, 2.125, NULL, NULL, 7.25, 80000.5, 38, 32772]
        - [10, 4000000004, 60004, NULL, NULL, 99999.96, 34816.25, NULL, NULL, 900000.0004, NULL, 120, 65532]
        - [11, 2147483652, 32768, 4000004, 80000.5, 50000.04, 3.75, NULL, NULL, 430000.5, NULL, 72, 60004]
        - [12, 3073741828, 32768, 4000004, 80000.5, 50000.04, 3.75, NULL, NULL, 430000.5, NULL, 72, 60004]
        - [14, 4294967292, NULL, 6000002, 3040000.25, 75000, 65536, NULL, 430000.5, 665000.2502, 80000.5, 124, 65532]
        - [15, 4147483648, 65532, 4000004, 80000.5, 50000.04, 34816.25, NULL, NULL, 430000.5, NULL, 120, 60004]

  - id: median-087
    why: These calls, with a column as the key.
    optional: [frames, median]
    query: >-
      SELECT id,
      MEDIAN(x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND CURRENT ROW) AS m1,
      MEDIAN(x_int16) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m2,
      MEDIAN(x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND 2 PRECEDING) AS m3,
      MEDIAN(x_int32) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0 FOLLOWING) AS m4,
      MEDIAN(x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND CURRENT ROW) AS
      m5,
      MEDIAN(x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING) AS
      m6,
      MEDIAN(x_double) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS
      m7,
      MEDIAN(x_uint64) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 2147483646 PRECEDING) AS m8,
      MEDIAN(x_uint64) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 2 FOLLOWING) AS m9,
      MEDIAN(x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND 0 PRECEDING) AS m10
      FROM plain
    expect:
      rows:
        - [1, 1536, 10500, NULL, -1999998, -1499999998, 327.6, NULL, NULL, 2500000010, 120]
        - [2, 1536, 20000, NULL, -1999998, -1499999998, 327.6, NULL, NULL, 2500000010, 120]
        - [3, 48.875, 10500, NULL, -2000, 2499999978, 327.6, NULL, NULL, 4294967300, 104]
        - [4, 48.875, 20000, NULL, -2000, 2499999978, 327.6, NULL, NULL, 4294967300, 104]
        - [5, 48.875, 10500, -1499999998, -2000, 2499999978, 800.4, 7888608.25, NULL, 4294967300, NULL]
        - [6, 48.875, 10500, -1499999998, -2000, 2499999978, 800.4, 7888608.25, NULL, 4294967300, NULL]
        - [7, 48.875, 20000, -1499999998, -2000, 2499999978, 800.4, 7888608.25, NULL, 4294967300, NULL]
        - [8, 3.75, 25002, 2499999978, 500, 700, 800.4, 149.875, NULL, 4294967300, 136]
        - [9, 3.75, 30004, 2499999978, 500, 700, 800.4, 149.875, NULL, 4294967300, 136]
        - [10, 48.875, 30004, -1499999998, -2000, 2499999978, 800.4, 7888608.25, NULL, 4294967300, NULL]
        - [11, 2050.125, 30004, 700, 33250, 2500000350, 800.4, 9.5, NULL, 70000000004, 240]
        - [12, 2050.125, 30004, 700, 33250, 2500000350, 800.4, 9.5, NULL, 70000000004, 240]
        - [13, 48.875, 25002, NULL, -2000, 2499999978, 327.6, NULL, NULL, 4294967300, 104]
        - [14, 3.75, 30004, NULL, 500, 700, 800.4, 149.875, NULL, 70000000004, 252]
        - [15, 4096.5, 14852, 9000000000, 66000, 5000000000, 800.4, 9.5, NULL, 70000000004, 240]
        - [16, 48.875, -300, NULL, -2000, 2499999978, 327.6, NULL, NULL, 4294967300, 104]

  - id: median-088
    why: These calls, with a union as the source.
    optional: [frames, median]
    query: >-
      SELECT id,
      MEDIAN(x_int64) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS m1,
      MEDIAN(x_single) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2 PRECEDING) AS m2,
      MEDIAN(x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS
      m3,
      MEDIAN(x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS
      m4,
      MEDIAN(x_uint8) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m5,
      MEDIAN(x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND 2 FOLLOWING) AS m6,
      MEDIAN(x_int8) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 0 FOLLOWING) AS m7,
      MEDIAN(x_decimal9) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND CURRENT ROW) AS m8,
      MEDIAN(x_decimal18) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND CURRENT ROW) AS m9,
      MEDIAN(x_uint32) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 0 FOLLOWING) AS m10,
      MEDIAN(x_uint16) OVER (ORDER BY id ROWS BETWEEN 0 PRECEDING AND CURRENT ROW) AS m11
      FROM (SELECT id, g, k, x_int64, x_single, x_int16, x_decimal4, x_uint8, x_int8, x_decimal9, x_decimal18,
      x_uint32, x_uint16 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_int64, x_single, x_int16, x_decimal4,
      x_uint8, x_int8, x_decimal9, x_decimal18, x_uint32, x_uint16 FROM plain WHERE k < 2) u
    expect:
      rows:
        - [1, 3000000352, NULL, -1382, 800.4, 188, NULL, -128, -10000, -500000.0004, 4, 0]
        - [2, 3000000352, NULL, -1382, 800.4, 188, NULL, 116, -10000, 430000.5, 2000000004, 60004]
        - [5, 3000000352, -1024.5, -1382, 800.4, 188, NULL, NULL, NULL, NULL, 2000000004, NULL]
        - [6, 3000000352, 4096.5, -1382, 800.4, 188, 10.8, NULL, NULL, NULL, 2147483644, 32764]
        - [7, 3000000352, NULL, -1382, 800.4, 188, 10.8, NULL, NULL, NULL, 2147483648, 32772]
        - [8, 3000000352, NULL, 1000, 800.4, 240, NULL, 72, 2.56, 7.25, 2147483652, 32772]
        - [9, 3000000352, NULL, 1000, 800.4, 240, NULL, 72, 2.56, 7.25, 2147483652, 32772]
        - [10, 3000000352, 3.75, -1382, 800.4, 188, 800.4, NULL, NULL, NULL, 2147483652, 65532]
        - [11, 3000000352, 3.75, 15502, 800.4, 240, 999.6, NULL, 75000, NULL, 2147483652, NULL]
        - [12, 3000000352, NULL, 15502, 800.4, 240, 800.4, 116, 75000, 430000.5, 2147483652, 60004]
        - [14, 3000000352, NULL, 1000, 900, 240, NULL, 124, 2.56, 900000.0004, 2147483652, 65532]
        - [15, 3000000352, 4096.5, 30004, 800.4, 240, NULL, 116, 50000.04, 430000.5, 3073741828, 60004]

  - id: median-089
    why: These calls, with an expression as the key.
    optional: [frames, median]
    query: >-
      SELECT id,
      MEDIAN(CASE WHEN k <> 2 THEN x_int16 END) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      CURRENT ROW AND 0 FOLLOWING) AS m1,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal38 END) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS
      BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS m2,
      MEDIAN(CASE WHEN k <> 2 THEN x_int32 END) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND
      2 PRECEDING) AS m3,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint16 END) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2147483646 FOLLOWING
      AND UNBOUNDED FOLLOWING) AS m4,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint8 END) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      2147483646 FOLLOWING) AS m5,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal4 END) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      CURRENT ROW AND CURRENT ROW) AS m6,
      MEDIAN(CASE WHEN k <> 2 THEN x_double END) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 0 PRECEDING AND 0
      PRECEDING) AS m7,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint32 END) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN
      2147483646 PRECEDING AND 2147483646 PRECEDING) AS m8,
      MEDIAN(CASE WHEN k <> 2 THEN x_double END) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW) AS m9,
      MEDIAN(CASE WHEN k <> 2 THEN x_int64 END) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 0
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m10
      FROM plain
    expect:
      rows:
        - [1, -32768, -7000000.000004, NULL, NULL, 136, -999.6, -1000000.5, NULL, -1000000.5, 700]
        - [2, 30004, 80000.5, NULL, NULL, 246, 800.4, 16777217, NULL, 16777217, 6000000004]
        - [3, NULL, -7000000.000004, NULL, NULL, 136, NULL, NULL, NULL, -1000000.5, 700]
        - [4, NULL, -7000000.000004, NULL, NULL, 136, NULL, NULL, NULL, -1000000.5, 700]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, NULL, -7000000.000004, -8000000, NULL, 136, NULL, 0.125, NULL, -1000000.5, 700]
        - [7, NULL, NULL, NULL, NULL, 136, NULL, 9.5, NULL, NULL, NULL]
        - [8, 1000, -3499998.875002, -8000000, NULL, 136, 10.8, 9.5, NULL, 9.5, 700]
        - [9, 1000, 2.25, -8000000, NULL, 136, 10.8, 9.5, NULL, 9.5, 700]
        - [10, NULL, 80000.5, NULL, NULL, 246, NULL, 50000000.5, NULL, 16777217, NULL]
        - [11, 30004, 2.25, -3999994, NULL, 136, 800.4, NULL, NULL, 9.5, 6000000004]
        - [12, 30004, 2.25, -3999994, NULL, 136, 800.4, 16777217, NULL, 9.5, 6000000004]
        - [13, NULL, 2.25, NULL, NULL, 136, NULL, NULL, NULL, -1000000.5, 700]
        - [14, 32764, 6000000, NULL, NULL, 246, 999.6, 50000000.5, NULL, 50000000.5, 7500000002]
        - [15, 30004, 3040000.25, NULL, NULL, 246, 800.4, 16777217, NULL, 33388608.75, 6000000004]
        - [16, NULL, 3040000.25, NULL, NULL, 246, NULL, NULL, NULL, NULL, 7500000002]

  - id: median-090
    why: These calls, with a key from the NULL side of an outer join.
    optional: [frames, median]
    query: >-
      SELECT id,
      MEDIAN(x_decimal9) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING) AS m1,
      MEDIAN(x_uint16) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND 2 FOLLOWING) AS m2,
      MEDIAN(x_int32) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND UNBOUNDED FOLLOWING) AS m3,
      MEDIAN(x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND CURRENT ROW) AS m4,
      MEDIAN(x_int8) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND CURRENT ROW) AS m5,
      MEDIAN(x_uint64) OVER (ORDER BY id ROWS BETWEEN 2147483646 FOLLOWING AND UNBOUNDED FOLLOWING) AS m6,
      MEDIAN(x_single) OVER (ORDER BY k RANGE BETWEEN 2147483646 FOLLOWING AND 2147483646 FOLLOWING) AS m7,
      MEDIAN(x_int16) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND 2147483646 FOLLOWING) AS m8,
      MEDIAN(x_int32) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND CURRENT ROW) AS m9,
      MEDIAN(x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING) AS
      m10,
      MEDIAN(x_decimal9) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND 2147483646 FOLLOWING) AS m11
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_decimal9, x_uint16, x_int32, x_uint32,
      x_int8, x_uint64, x_single, x_int16, x_decimal38 FROM plain WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, -10000, NULL, 2000252, 2000000004, -6, NULL, NULL, 15502, -1999998, -7000000.000004, 25001.3]
        - [2, -10000, NULL, 2000252, 2000000004, -6, NULL, NULL, 15502, -1999998, -3459999.750002, 25001.3]
        - [3, -10000, NULL, 2000252, NULL, -6, NULL, NULL, 15502, -1999998, -3459999.750002, 25001.3]
        - [4, -10000, 32764, 2000252, NULL, -6, NULL, NULL, 15502, -1999998, -3459999.750002, 25001.3]
        - [5, 2.56, 32772, 2000252, NULL, 72, NULL, NULL, 15502, 500, -3459999.750002, 25001.3]
        - [6, 2.56, 32772, 2000252, NULL, 72, NULL, NULL, 15502, 500, -3459999.750002, 25001.3]
        - [7, 2.56, 32772, 2000252, NULL, 72, NULL, NULL, 15502, 500, -3459999.750002, 25001.3]
        - [8, 2.56, 65532, 2000252, 2147483652, 72, NULL, NULL, 15502, 500, 2.25, 25001.3]
        - [9, 2.56, NULL, 2000252, 2147483652, 72, NULL, NULL, 15502, 500, 2.25, 25001.3]
        - [10, 2.56, 60004, 2000252, NULL, 72, NULL, NULL, 15502, 500, 2.25, 25001.3]
        - [11, 2.56, NULL, 2000252, 4000000004, 94, NULL, NULL, 15502, 6000002, 2.25, 25001.3]
        - [12, 2.56, 65532, 2000252, 4000000004, 94, NULL, NULL, 15502, 6000002, 2.25, 25001.3]
        - [13, -10000, 60004, 2000252, NULL, -6, NULL, NULL, 15502, -1999998, 2.25, 25001.3]
        - [14, 2.56, NULL, 2000252, 4294967292, 72, NULL, NULL, 15502, 500, 40001.375, 25001.3]
        - [15, 25001.3, NULL, 2000252, 4000000004, 116, NULL, NULL, 15502, 4000004, 80000.5, 25001.3]
        - [16, -10000, NULL, 2000252, NULL, -6, NULL, NULL, 15502, -1999998, 80000.5, 25001.3]

  - id: median-091
    why: These calls, with a constant as the key.
    optional: [frames, median]
    query: >-
      SELECT id,
      MEDIAN(CAST(8 AS INTEGER)) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND CURRENT ROW) AS m1,
      MEDIAN(CAST(8 AS INTEGER)) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS m2,
      MEDIAN(CAST(8 AS INTEGER)) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS m3,
      MEDIAN(CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m4
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows:
          - [1, 8, 8, NULL, 8]
          - [2, 8, 8, NULL, 8]
          - [3, 8, 8, 8, 8]
          - [4, 8, 8, 8, 8]
          - [5, 8, 8, 8, 8]
          - [6, 8, 8, 8, 8]
          - [7, 8, 8, 8, 8]
          - [8, 8, 8, 8, 8]
          - [9, 8, 8, 8, 8]
          - [10, 8, 8, 8, 8]
          - [11, 8, 8, 8, 8]
          - [12, 8, 8, 8, 8]
          - [13, 8, 8, 8, 8]
          - [14, 8, 8, 8, 8]
          - [15, 8, 8, 8, NULL]
          - [16, 8, 8, 8, NULL]

  - id: median-092
    why: These calls, with a derived table as the source.
    optional: [frames, median]
    query: >-
      SELECT id,
      MEDIAN(x_int16) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2 FOLLOWING) AS m1,
      MEDIAN(x_int64) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m2,
      MEDIAN(x_int8) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS m3,
      MEDIAN(x_int32) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS
      m4,
      MEDIAN(x_uint32) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) AS m5
      FROM (SELECT id, g, k, x_int16, x_int64, x_int8, x_int32, x_uint32 FROM plain WHERE k <> 2) d
    expect:
      rows:
        - [1, -1382, 3000000352, NULL, 4000004, 4]
        - [2, 8, 3000000352, NULL, 4000004, 2000000004]
        - [5, 504, 3000000352, NULL, 4000004, 2000000004]
        - [6, 1000, 3000000352, NULL, 4000004, 3073741824]
        - [7, 1000, 3000000352, NULL, 4000004, 2147483648]
        - [8, 1000, 6000000004, -6, 4000004, 2147483652]
        - [9, 1000, 6000000004, -6, 4000004, 2147483652]
        - [10, 15502, 3000000352, NULL, 4000004, 2147483652]
        - [11, 31384, 6000000004, 72, 4000004, 3221225472]
        - [12, 31384, 6000000004, 72, 4000004, 4147483648]
        - [14, 30004, 6000000004, 72, 6000002, 4147483648]
        - [15, 30004, 6000000004, 72, 4000004, 4000000004]

  - id: median-093
    why: These calls, with a bare NULL as the key.
    optional: [frames, median]
    query: >-
      SELECT id,
      MEDIAN(NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0
      PRECEDING) AS m1,
      MEDIAN(NULL) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2 PRECEDING AND UNBOUNDED FOLLOWING) AS m2,
      MEDIAN(NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN CURRENT ROW AND 2147483646
      FOLLOWING) AS m3,
      MEDIAN(NULL) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2 PRECEDING AND CURRENT ROW) AS m4,
      MEDIAN(NULL) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m5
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

  - id: median-094
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_decimal9) FILTER (WHERE k <> 4) AS m1
      FROM changed_computed GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 50000.04], [3, 2.56], [4, 75000]]

  - id: median-095
    why: These calls, with a view as the source.
    optional: [frames, median]
    views:
      v: SELECT id, g, k, x_int8, x_double, x_uint8, x_uint64 FROM plain WHERE k <> 2
    query: >-
      SELECT id,
      MEDIAN(x_int8) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m1,
      MEDIAN(x_double) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS
      m2,
      MEDIAN(x_uint8) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND CURRENT ROW) AS m3,
      MEDIAN(x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND 2 PRECEDING) AS m4
      FROM v
    expect:
      rows:
        - [1, 116, NULL, 120, NULL]
        - [2, 116, NULL, 120, NULL]
        - [5, 116, 7888608.25, 136, NULL]
        - [6, 116, 7888608.25, 136, NULL]
        - [7, 116, 7888608.25, 136, NULL]
        - [8, 116, 7888608.25, 136, 35000000002]
        - [9, 116, 7888608.25, 136, 35000000002]
        - [10, 116, 7888608.25, 136, NULL]
        - [11, 116, 9.5, 136, 4294967300]
        - [12, 116, 9.5, 136, 4294967300]
        - [14, 120, 9.5, 136, NULL]
        - [15, 116, 9.5, 188, 90000000000]

  - id: median-096
    why: These calls, with a view as the source and a primary key and an index.
    optional: [median]
    views:
      v: SELECT id, g, k, x_decimal18 FROM indexed WHERE k <> 2
    query: >-
      SELECT
      MEDIAN(x_decimal18) FILTER (WHERE k <> 4) AS m1
      FROM v
    expect:
      rows: [[430000.5]]

  - id: median-097
    why: These calls, with a CTE as the source and a descending index.
    optional: [median]
    query: >-
      WITH c AS (SELECT id, g, k, x_uint32 FROM indexed_desc WHERE k <> 2) SELECT g,
      MEDIAN(x_uint32) FILTER (WHERE k <> 4) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 4000000004], [3, 2147483652], [4, 4147483648]]

  - id: median-098
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_int8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0 PRECEDING AND CURRENT ROW
      EXCLUDE CURRENT ROW) AS m1,
      MEDIAN(x_int16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 2
      FOLLOWING EXCLUDE TIES) AS m2,
      MEDIAN(x_uint8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2 PRECEDING)
      AS m3,
      MEDIAN(x_decimal9) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN CURRENT ROW AND
      UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m4,
      MEDIAN(x_decimal18) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0 FOLLOWING EXCLUDE
      CURRENT ROW) AS m5,
      MEDIAN(x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND
      CURRENT ROW EXCLUDE GROUP) AS m6,
      MEDIAN(x_decimal9) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2 PRECEDING AND CURRENT ROW EXCLUDE TIES) AS
      m7,
      MEDIAN(x_decimal38) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE
      TIES) AS m8,
      MEDIAN(x_int16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND
      2147483646 FOLLOWING EXCLUDE GROUP) AS m9,
      MEDIAN(x_single) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND UNBOUNDED FOLLOWING
      EXCLUDE TIES) AS m10,
      MEDIAN(x_uint64) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2 PRECEDING AND 2 FOLLOWING EXCLUDE GROUP) AS
      m11
      FROM changed_computed
    expect:
      rows:
        - [1, NULL, -32768, NULL, 2.56, NULL, NULL, -70000.04, 2.25, 1000, 3.75, 400]
        - [2, NULL, 30004, NULL, NULL, NULL, NULL, 50000.04, 3040000.25, NULL, 34816.25, 90000000000]
        - [3, NULL, -32768, NULL, 2.56, -500000.0004, -1000000.5, -70000.04, 2.25, 1000, 3.75, 2147483850]
        - [4, NULL, -32768, 0, 2.56, -500000.0004, -1000000.5, -70000.04, 2.25, 1000, 3.75, 2147483850]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, NULL, 1000, NULL, 2.56, -500000.0004, -1000000.5, 0.08, 2.25, 1000, 3.75, 4294967300]
        - [7, NULL, NULL, NULL, NULL, NULL, NULL, 2.56, 2.25, NULL, 3.75, NULL]
        - [8, 72, -15884, NULL, 50000.04, 0.0008, -1000000.5, 1.32, 40001.375, -1382, 2.125, 35000000202]
        - [9, 72, -15884, NULL, 50000.04, 0.0008, -1000000.5, 1.32, 40001.375, -1382, 2.125, 35000000202]
        - [10, NULL, 30004, NULL, NULL, 430000.5, 16777217, 99999.96, 6000000, 30004, 34816.25, 70000000004]
        - [11, 116, 1000, 136, NULL, 7.25, 9.5, NULL, NULL, 1000, 2.125, 4294967300]
        - [12, NULL, 1000, 136, NULL, 3.6254, 9.5, 50000.04, 80000.5, 1000, 3.75, 4294967300]
        - [13, NULL, -32768, NULL, 2.56, -500000.0004, -1000000.5, -70000.04, 2.25, 1000, 3.75, 2147483850]
        - [14, NULL, 31384, NULL, 50000.04, NULL, NULL, 99999.96, 3040000.25, 30004, 34816.25, 70000000004]
        - [15, NULL, 31384, NULL, NULL, 900000.0004, 50000000.5, 75000, 80000.5, 32764, 34816.25, 90000000000]
        - [16, NULL, NULL, 252, 75000, NULL, NULL, NULL, 3040000.25, 31384, 34816.25, 80000000002]

  - id: median-099
    why: These calls, with a union as the source and a primary key and an index.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_double) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m1,
      MEDIAN(x_uint16) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      MEDIAN(x_int32) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND 2 FOLLOWING EXCLUDE GROUP) AS m3,
      MEDIAN(x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND CURRENT ROW EXCLUDE
      CURRENT ROW) AS m4,
      MEDIAN(x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2 FOLLOWING AND 2 FOLLOWING) AS m5,
      MEDIAN(x_int32) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND UNBOUNDED
      FOLLOWING EXCLUDE CURRENT ROW) AS m6,
      MEDIAN(x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 0 PRECEDING AND 0 FOLLOWING EXCLUDE GROUP)
      AS m7,
      MEDIAN(x_int64) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 2 FOLLOWING EXCLUDE CURRENT ROW) AS m8,
      MEDIAN(x_decimal4) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m9,
      MEDIAN(x_decimal4) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 0 FOLLOWING EXCLUDE GROUP) AS m10
      FROM (SELECT id, g, k, x_double, x_uint16, x_int32, x_uint64, x_uint32, x_single, x_int64, x_decimal4 FROM
      indexed WHERE k > 2 UNION ALL SELECT id, g, k, x_double, x_uint16, x_int32, x_uint64, x_uint32, x_single,
      x_int64, x_decimal4 FROM indexed WHERE k < 2) u
    expect:
      rows:
        - [1, -1000000.5, 60004, NULL, 70000000004, 2147483652, 4000004, NULL, 6000000004, 10.8, NULL]
        - [2, 16777217, 32772, NULL, 0, 2147483652, 2000252, NULL, -9000000000, 800.4, NULL]
        - [5, 7888608.25, 46388, 500, NULL, 4294967292, 4000004, NULL, 700, 800.4, NULL]
        - [6, 0.125, 60004, 500, NULL, 4294967292, 4000004, NULL, 700, 405.6, NULL]
        - [7, 9.5, 60004, 500, NULL, 4294967292, 4000004, NULL, 700, 405.6, NULL]
        - [8, 9.5, 60004, 4000250, 4294967300, 4000000004, 4000004, NULL, 700, 800.4, NULL]
        - [9, 9.5, 60004, 4000250, 4294967300, 4000000004, 4000004, NULL, 700, 800.4, NULL]
        - [10, 16777217, 60004, 500, NULL, 4294967292, 4000004, NULL, 700, 800.4, NULL]
        - [11, 9.5, 60004, 6000002, 70000000004, NULL, 4000004, NULL, 3000000352, 405.6, NULL]
        - [12, 9.5, 65532, 6000002, NULL, NULL, 2000252, NULL, 700, 800.4, NULL]
        - [14, 9.5, 60004, 2000252, NULL, 4000000004, 2000252, NULL, 700, 405.6, NULL]
        - [15, 8388613.25, 62768, 6000002, NULL, NULL, 2000252, NULL, 700, 800.4, NULL]

  - id: median-100
    why: These calls, with a column as the key and a descending index.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND 0 PRECEDING EXCLUDE
      CURRENT ROW) AS m1,
      MEDIAN(x_int32) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS
      m2,
      MEDIAN(x_int64) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND 2 FOLLOWING EXCLUDE GROUP) AS m3,
      MEDIAN(x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0 PRECEDING AND CURRENT ROW) AS m4,
      MEDIAN(x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND 0 FOLLOWING EXCLUDE TIES)
      AS m5,
      MEDIAN(x_uint32) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND 2147483646 FOLLOWING EXCLUDE CURRENT
      ROW) AS m6,
      MEDIAN(x_decimal18) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 0 PRECEDING AND 0 FOLLOWING EXCLUDE
      GROUP) AS m7,
      MEDIAN(x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND CURRENT ROW EXCLUDE CURRENT
      ROW) AS m8,
      MEDIAN(x_double) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2147483646 PRECEDING AND 2147483646
      FOLLOWING EXCLUDE CURRENT ROW) AS m9,
      MEDIAN(x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING
      EXCLUDE TIES) AS m10
      FROM indexed_desc
    expect:
      rows:
        - [1, 4096.5, 500, 700, -9000000000, 4, 3000000000, NULL, 30004, 8388758.5, 0]
        - [2, -1024.5, 66000, 700, 6000000004, 4000000004, 2147483652, NULL, -32768, 154.75, 240]
        - [3, 100, 500, 700, -9000000000, 4, 3000000000, NULL, 20000, 8388758.5, 0]
        - [4, -2.25, 4000004, 700, 9000000000, 4294967292, 2147483652, NULL, -300, 154.75, 240]
        - [5, NULL, 66000, 700, NULL, NULL, 2573741826, NULL, 9850, 300, 104]
        - [6, NULL, 33250, 700, NULL, NULL, 3000000000, NULL, 9850, 300, 104]
        - [7, NULL, 33250, 700, NULL, NULL, 3000000000, NULL, 9850, 300, 104]
        - [8, 3.75, 66000, 7500000002, 700, 2147483652, 3000000000, NULL, 1000, 8388758.5, 136]
        - [9, 3.75, 66000, 7500000002, 700, 2147483652, 3000000000, NULL, 1000, 8388758.5, 136]
        - [10, NULL, 2033002, 700, NULL, NULL, 2147483652, NULL, 9850, 300, 104]
        - [11, 4096.5, 500, 6000000004, NULL, NULL, 2573741826, NULL, 31384, 300, 136]
        - [12, NULL, 33250, 6000000004, 6000000004, 4000000004, 2147483652, NULL, 32764, 154.75, 166]
        - [13, -2.25, 66000, 700, 5000000000, 3000000000, 2147483652, NULL, -300, 8388613.25, 196]
        - [14, NULL, 33250, 6000000004, 9000000000, 4294967292, 2147483652, NULL, 1000, 154.75, 136]
        - [15, NULL, 33250, NULL, 6000000004, 4000000004, 2147483652, NULL, 31384, 154.75, 196]
        - [16, 100, 500, 700, -44, 70000, 3000000000, NULL, 20000, 8388758.5, 12]

  - id: median-101
    why: These calls, with a column as the key.
    optional: [median, distinct]
    query: >-
      SELECT g,
      MEDIAN(DISTINCT x_decimal18) AS m1,
      MEDIAN(DISTINCT x_single) FILTER (WHERE k <> 4) AS m2,
      MEDIAN(DISTINCT x_int8) FILTER (WHERE k <> 4) AS m3,
      MEDIAN(DISTINCT x_uint32) FILTER (WHERE k <> 4) AS m4,
      MEDIAN(DISTINCT x_uint16) AS m5,
      MEDIAN(DISTINCT x_int64) AS m6,
      MEDIAN(DISTINCT x_decimal4) FILTER (WHERE k <> 4) AS m7,
      MEDIAN(DISTINCT x_int16) FILTER (WHERE k <> 4) AS m8
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 7.25, NULL, NULL, NULL, 32772, 700, NULL, NULL]
        - [2, 665000.2502, 4096.5, 116, 4000000004, 62768, 7500000002, 800.4, 30004]
        - [3, 503.675, 100, 100, 3000000000, 36386, 2500000350, 327.6, 20000]
        - [4, 430000.5, 4096.5, 116, 4000000004, 60004, 6000000004, 800.4, 30004]

  - id: median-102
    why: These calls, with an expression as the key and a NOT NULL column.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint64 END) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 2 FOLLOWING EXCLUDE
      TIES) AS m1,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint32 END) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND
      UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m2,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal38 END) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND 0 PRECEDING EXCLUDE CURRENT ROW) AS m3,
      MEDIAN(CASE WHEN k <> 2 THEN x_int64 END) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND
      UNBOUNDED FOLLOWING EXCLUDE TIES) AS m4,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint16 END) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND
      0 FOLLOWING EXCLUDE GROUP) AS m5,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal18 END) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW
      AND CURRENT ROW EXCLUDE TIES) AS m6,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal4 END) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING
      EXCLUDE CURRENT ROW) AS m7,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint16 END) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING AND
      UNBOUNDED FOLLOWING EXCLUDE TIES) AS m8,
      MEDIAN(CASE WHEN k <> 2 THEN x_decimal18 END) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0 PRECEDING
      AND 0 FOLLOWING) AS m9
      FROM not_null
    expect:
      rows:
        - [1, 0, 4000000004, 80000.5, 3000000352, NULL, -500000.0004, 800.4, 46388, -500000.0004]
        - [2, 70000000004, 4000000004, -7000000.000004, 6000000004, NULL, 430000.5, 405.6, 60004, 430000.5]
        - [3, 4294967300, 4000000004, -3459999.750002, 6000000004, NULL, NULL, 405.6, 60004, NULL]
        - [4, 4294967300, 4000000004, -3459999.750002, 6000000004, NULL, NULL, 405.6, 60004, NULL]
        - [6, 4294967300, 4000000004, -3459999.750002, 6000000004, NULL, NULL, 800.4, 60004, NULL]
        - [7, 4294967300, 4000000004, -3459999.750002, 6000000004, NULL, NULL, 800.4, 60004, NULL]
        - [8, 47147483650, 4000000004, 2.25, 6000000004, NULL, 7.25, 800.4, 60004, 7.25]
        - [9, 47147483650, 4000000004, 2.25, 6000000004, NULL, 7.25, 900, 60004, 7.25]
        - [10, 4294967300, 4000000004, -3459999.750002, 6000000004, NULL, NULL, 800.4, 60004, NULL]
        - [12, 70000000004, 4000000004, 2.25, 6000000004, NULL, 430000.5, 900, 60004, 430000.5]
        - [13, 4294967300, 4000000004, -3459999.750002, 6000000004, NULL, NULL, 900, 60004, NULL]
        - [14, 70000000004, 4000000004, 2.25, 6000000004, NULL, 900000.0004, 800.4, 60004, 900000.0004]
        - [15, 70000000004, NULL, 40001.375, 6000000004, NULL, 430000.5, NULL, 60004, 430000.5]
        - [16, 4294967300, 4000000004, -3459999.750002, 6000000004, NULL, NULL, NULL, 60004, NULL]

  - id: median-103
    why: These calls, with a CTE as the source.
    optional: [frames, exclude, median]
    query: >-
      WITH c AS (SELECT id, g, k, x_int8, x_uint8, x_decimal38 FROM plain WHERE k <> 2) SELECT id,
      MEDIAN(x_int8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0
      PRECEDING EXCLUDE GROUP) AS m1,
      MEDIAN(x_uint8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND
      UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      MEDIAN(x_decimal38) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
      EXCLUDE TIES) AS m3
      FROM c
    expect:
      rows:
        - [1, NULL, 136, 2.25]
        - [2, NULL, NULL, 3040000.25]
        - [5, NULL, NULL, NULL]
        - [6, -128, 136, 2.25]
        - [7, NULL, NULL, 2.25]
        - [8, -128, 136, 1.125004]
        - [9, -128, 136, 1.125004]
        - [10, 116, 240, 3040000.25]
        - [11, 72, 136, 1.125004]
        - [12, 72, 136, 2.25]
        - [14, NULL, 240, 3040000.25]
        - [15, 124, 252, 3040000.25]

  - id: median-104
    why: These calls, with a CTE as the source.
    optional: [median, distinct]
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal9 FROM plain WHERE k <> 2) SELECT
      MEDIAN(DISTINCT x_decimal9) FILTER (WHERE k <> 4) AS m1
      FROM c
    expect:
      rows: [[25001.3]]

  - id: median-105
    why: These calls, with a derived table as the source and a row that was updated and a row that was deleted.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_uint64) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 2 FOLLOWING EXCLUDE CURRENT ROW) AS m1,
      MEDIAN(x_decimal38) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m2,
      MEDIAN(x_int8) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 2 FOLLOWING EXCLUDE
      TIES) AS m3,
      MEDIAN(x_uint8) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND CURRENT ROW EXCLUDE GROUP) AS m4
      FROM (SELECT id, g, k, x_uint64, x_decimal38, x_int8, x_uint8 FROM changed WHERE k <> 2) d
    expect:
      rows:
        - [1, 70000000004, 40001.375, 72, NULL]
        - [2, 200, 40001.375, 72, NULL]
        - [5, 2147483850, 80000.5, 72, NULL]
        - [6, 4294967300, 80000.5, 72, NULL]
        - [7, 4294967300, 80000.5, 72, NULL]
        - [8, 4294967300, 80000.5, 116, NULL]
        - [9, 4294967300, 80000.5, 116, NULL]
        - [10, 4294967300, 80000.5, 72, NULL]
        - [11, 4294967300, 80000.5, 94, NULL]
        - [12, 4294967300, 80000.5, 116, NULL]
        - [14, 4294967300, 80000.5, 116, NULL]
        - [15, 4294967300, NULL, 116, NULL]

  - id: median-106
    why: These calls, with a key from the NULL side of an outer join.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_int32) OVER (ORDER BY k RANGE BETWEEN 0 PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m1,
      MEDIAN(x_decimal9) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 0 FOLLOWING EXCLUDE
      CURRENT ROW) AS m2,
      MEDIAN(x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 2147483646
      FOLLOWING EXCLUDE GROUP) AS m3
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_int32, x_decimal9, x_uint32 FROM plain WHERE
      k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, -8000000, 50000.04, 4000000004]
        - [2, 4000004, -70000.04, 4000000004]
        - [3, NULL, NULL, 4000000004]
        - [4, NULL, NULL, 4000000004]
        - [5, NULL, NULL, 4000000004]
        - [6, 12, NULL, 4000000004]
        - [7, 500, NULL, 4000000004]
        - [8, 500, 2.56, 4000000004]
        - [9, 500, 2.56, 4000000004]
        - [10, 8000000, NULL, 4000000004]
        - [11, NULL, 50000.04, 3073741828]
        - [12, 4000004, NULL, 3073741828]
        - [13, NULL, NULL, 4000000004]
        - [14, 8000000, NULL, 3073741828]
        - [15, 4000004, NULL, 3073741828]
        - [16, NULL, NULL, 4000000004]

  - id: median-107
    why: These calls, with a constant as the key.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m1,
      MEDIAN(CAST(8 AS INTEGER)) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0 PRECEDING AND 0 PRECEDING EXCLUDE
      TIES) AS m2,
      MEDIAN(CAST(8 AS INTEGER)) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 0 PRECEDING AND UNBOUNDED FOLLOWING
      EXCLUDE CURRENT ROW) AS m3
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows:
          - [1, 8, 8, 8]
          - [2, NULL, 8, 8]
          - [3, 8, 8, 8]
          - [4, 8, 8, 8]
          - [5, NULL, 8, NULL]
          - [6, 8, 8, 8]
          - [7, NULL, 8, NULL]
          - [8, 8, 8, 8]
          - [9, 8, 8, 8]
          - [10, 8, 8, NULL]
          - [11, 8, 8, 8]
          - [12, 8, 8, 8]
          - [13, 8, 8, NULL]
          - [14, 8, 8, 8]
          - [15, 8, 8, 8]
          - [16, 8, 8, NULL]

  - id: median-108
    why: These calls, with a key from another aggregate and a NOT NULL column.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0 FOLLOWING
      EXCLUDE TIES) AS m1,
      MEDIAN(x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING
      EXCLUDE GROUP) AS m2,
      MEDIAN(x_decimal38) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS
      m3
      FROM (SELECT id, g, k, MAX(x_uint32) AS x_uint32, MAX(x_decimal38) AS x_decimal38 FROM not_null WHERE k <> 2
      GROUP BY id, g, k) a
    expect:
      rows:
        - [1, 4, 4000000004, 80000.5]
        - [2, 4000000004, 4000000004, -7000000.000004]
        - [6, 2000000004, 4000000004, 40001.375]
        - [7, 2000000004, 4000000004, 40000.250004]
        - [8, 2147483652, 4000000004, 2.25]
        - [9, 2147483652, 4000000004, 2.25]
        - [10, 2000000004, 4000000004, 1.125004]
        - [12, 3073741828, 4000000004, 2.25]
        - [14, 2147483652, 4000000004, 2.25]
        - [15, 4000000004, NULL, 2.25]

  - id: median-109
    why: These calls, with a bare NULL as the key.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(NULL) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE
      CURRENT ROW) AS m1,
      MEDIAN(NULL) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m2,
      MEDIAN(NULL) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
      EXCLUDE TIES) AS m3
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

  - id: median-110
    why: These calls, with an expression as the key.
    optional: [median, distinct]
    query: >-
      SELECT
      MEDIAN(DISTINCT CASE WHEN k <> 2 THEN x_decimal38 END) FILTER (WHERE k <> 4) AS m1
      FROM plain
    expect:
      rows: [[40001.375]]

  - id: median-111
    why: These calls, with a union as the source.
    optional: [median, distinct]
    query: >-
      SELECT
      MEDIAN(DISTINCT x_uint8) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_uint8 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_uint8 FROM plain WHERE k < 2)
      u
    expect:
      rows: [[188]]

  - id: median-112
    why: These calls, with a bare NULL as the key.
    optional: [median, distinct]
    query: >-
      SELECT
      MEDIAN(DISTINCT NULL) FILTER (WHERE k <> 4) AS m1
      FROM plain
    if-accepted:
      rows: [[NULL]]

  - id: median-113
    why: These calls, with a key from another aggregate.
    optional: [median, distinct]
    query: >-
      SELECT g,
      MEDIAN(DISTINCT x_uint64) AS m1
      FROM (SELECT id, g, k, MAX(x_uint64) AS x_uint64 FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 4294967300], [2, 80000000002], [3, 2147483850], [4, 80000000002]]

  - id: median-114
    why: These calls, with a constant as the key.
    optional: [median, distinct]
    query: >-
      SELECT
      MEDIAN(DISTINCT CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) AS m1
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[8]]

  - id: median-115
    why: These calls, with a key from the NULL side of an outer join.
    optional: [median, distinct]
    query: >-
      SELECT g,
      MEDIAN(DISTINCT x_decimal9) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_decimal9 FROM plain WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.56], [2, 75000], [3, 1.32], [4, 75000]]

  - id: median-116
    why: These calls, with a derived table as the source.
    optional: [median, distinct]
    query: >-
      SELECT
      MEDIAN(DISTINCT x_int32) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_int32 FROM plain WHERE k <> 2) d
    expect:
      rows: [[2000252]]

  - id: median-117
    why: These calls, with a view as the source.
    optional: [median, distinct]
    views:
      v: SELECT id, g, k, x_double FROM plain WHERE k <> 2
    query: >-
      SELECT g,
      MEDIAN(DISTINCT x_double) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, 9.5], [2, 33388608.75], [3, 4.8125], [4, 33388608.75]]

  - id: median-120
    why: These calls, with a derived table as the source and a primary key and an index.
    optional: [median, distinct]
    query: >-
      SELECT
      MEDIAN(DISTINCT x_uint8) AS m1
      FROM (SELECT id, g, k, x_uint8 FROM indexed WHERE k <> 2) d
    expect:
      rows: [[136]]

  - id: median-122
    why: These calls, with a key from another aggregate.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_decimal38) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 9223372036854775807 FOLLOWING EXCLUDE GROUP)
      AS m1,
      MEDIAN(x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 9223372036854775807
      FOLLOWING) AS m2,
      MEDIAN(x_double) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT
      ROW) AS m3,
      MEDIAN(x_single) OVER (ORDER BY k RANGE BETWEEN 9223372036854775807 PRECEDING AND 9223372036854775807 PRECEDING
      EXCLUDE GROUP) AS m4
      FROM (SELECT id, g, k, MAX(x_decimal38) AS x_decimal38, MAX(x_uint8) AS x_uint8, MAX(x_double) AS x_double,
      MAX(x_single) AS x_single FROM plain WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, 40001.375, 240, 16777217, NULL]
        - [2, 40001.375, 240, 9.5, NULL]
        - [5, 80000.5, 240, 8388613.25, NULL]
        - [6, 80000.5, 240, 16777217, NULL]
        - [7, 80000.5, 240, 16777217, NULL]
        - [8, 80000.5, 240, 16777217, NULL]
        - [9, 80000.5, 240, 16777217, NULL]
        - [10, 80000.5, 240, 9.5, NULL]
        - [11, 80000.5, 240, 16777217, NULL]
        - [12, 80000.5, 240, 16777217, NULL]
        - [14, 80000.5, 246, 16777217, NULL]
        - [15, NULL, 240, NULL, NULL]

  - id: median-123
    why: These calls, with an expression as the key and a descending index.
    optional: [frames, exclude, median, distinct]
    query: >-
      SELECT id,
      MEDIAN(DISTINCT CASE WHEN k <> 2 THEN x_uint8 END) OVER (ORDER BY k RANGE BETWEEN 2 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m1,
      MEDIAN(DISTINCT CASE WHEN k <> 2 THEN x_uint8 END) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      2147483646 PRECEDING AND 2147483646 FOLLOWING) AS m2,
      MEDIAN(DISTINCT CASE WHEN k <> 2 THEN x_uint8 END) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 0
      FOLLOWING) AS m3,
      MEDIAN(DISTINCT CASE WHEN k <> 2 THEN x_int8 END) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m4,
      MEDIAN(DISTINCT CASE WHEN k <> 2 THEN x_decimal18 END) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2
      PRECEDING AND 2 FOLLOWING EXCLUDE GROUP) AS m5,
      MEDIAN(DISTINCT CASE WHEN k <> 2 THEN x_uint8 END) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND UNBOUNDED
      FOLLOWING EXCLUDE TIES) AS m6
      FROM indexed_desc
    expect:
      rows:
        - [1, 188, 188, 0, 116, NULL, 136]
        - [2, 188, 188, 120, -128, NULL, 188]
        - [3, 188, 188, 120, -6, 7.25, 188]
        - [4, 188, 188, 120, -6, 7.25, 188]
        - [5, 246, 188, 120, -6, 215003.875, 240]
        - [6, 246, 188, 120, -6, 215003.875, 188]
        - [7, 246, 188, 128, -6, 215003.875, 240]
        - [8, 246, 188, 128, 72, 665000.2502, 240]
        - [9, 246, 188, 128, 72, 665000.2502, 240]
        - [10, 246, 188, 136, -6, 215003.875, 240]
        - [11, NULL, 188, 136, 94, 430000.5, 240]
        - [12, NULL, 188, 136, 94, 430000.5, 240]
        - [13, 188, 188, 136, -6, 7.25, 188]
        - [14, 240, 188, 136, 72, 215003.875, 246]
        - [15, NULL, 188, 136, 94, 665000.2502, 240]
        - [16, 188, 188, 136, -6, 7.25, 188]

  - id: median-124
    why: These calls, with a key from the NULL side of an outer join and a descending index.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_uint32) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND 9223372036854775807 FOLLOWING EXCLUDE TIES) AS
      m1,
      MEDIAN(x_int64) OVER (ORDER BY k GROUPS BETWEEN 9223372036854775807 PRECEDING AND 9223372036854775807 FOLLOWING
      EXCLUDE GROUP) AS m2,
      MEDIAN(x_int16) OVER (ORDER BY k GROUPS BETWEEN 9223372036854775807 FOLLOWING AND 9223372036854775807 FOLLOWING
      EXCLUDE TIES) AS m3,
      MEDIAN(x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND
      9223372036854775807 FOLLOWING EXCLUDE GROUP) AS m4
      FROM (SELECT id, g, k FROM indexed_desc) a LEFT JOIN (SELECT id AS kept, x_uint32, x_int64, x_int16, x_decimal4
      FROM indexed_desc WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, 2147483652, 3000000352, NULL, 800.4]
        - [2, 4000000004, 3000000352, NULL, 800.4]
        - [3, 3073741828, 3000000352, NULL, 800.4]
        - [4, 3073741828, 3000000352, NULL, 800.4]
        - [5, 4000000004, 6000000004, NULL, 800.4]
        - [6, 3073741828, 6000000004, NULL, 800.4]
        - [7, 3073741828, 6000000004, NULL, 800.4]
        - [8, 4000000004, 6000000004, NULL, 800.4]
        - [9, 4000000004, 6000000004, NULL, 800.4]
        - [10, 4000000004, 6000000004, NULL, 800.4]
        - [11, 4000000004, 700, NULL, 405.6]
        - [12, 4000000004, 700, NULL, 405.6]
        - [13, 3073741828, 3000000352, NULL, 800.4]
        - [14, 4000000004, 700, NULL, 405.6]
        - [15, 4000000004, 700, NULL, 405.6]
        - [16, 3073741828, 3000000352, NULL, 800.4]

  - id: median-125
    why: These calls, with an expression as the key and a row that was updated and a row that was deleted.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint16 END) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      9223372036854775807 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m1,
      MEDIAN(CASE WHEN k <> 2 THEN x_int8 END) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND 9223372036854775807 FOLLOWING EXCLUDE TIES) AS m2,
      MEDIAN(CASE WHEN k <> 2 THEN x_uint64 END) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE TIES) AS m3
      FROM changed
    expect:
      rows:
        - [1, 32772, 72, 4294967300]
        - [2, NULL, 116, 70000000004]
        - [3, 32772, 72, 4294967300]
        - [4, 32772, 72, 4294967300]
        - [5, NULL, NULL, NULL]
        - [6, 32772, 72, 4294967300]
        - [7, NULL, NULL, NULL]
        - [8, 32772, 94, 4294967300]
        - [9, 32772, 94, 4294967300]
        - [10, 60004, NULL, 70000000004]
        - [11, 32772, NULL, 4294967300]
        - [12, 32772, 116, 4294967300]
        - [13, 32772, 72, 4294967300]
        - [14, 60004, 120, 80000000002]
        - [15, 65532, 116, 80000000002]
        - [16, 62768, 120, 80000000002]

  - id: median-127
    why: These calls, with a union as the source and a primary key and an index.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_int32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 9223372036854775807
      PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m1
      FROM (SELECT id, g, k, x_int32 FROM indexed WHERE k > 2 UNION ALL SELECT id, g, k, x_int32 FROM indexed WHERE k
      < 2) u
    expect:
      rows:
        - [1, 500]
        - [2, NULL]
        - [5, NULL]
        - [6, 500]
        - [7, NULL]
        - [8, 500]
        - [9, 500]
        - [10, 4000004]
        - [11, 500]
        - [12, 500]
        - [14, 4000004]
        - [15, 8000000]

  - id: median-129
    why: These calls, with a bare NULL as the key.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND
      9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m1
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

  - id: median-130
    why: These calls, with a constant as the key.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(CAST(8 AS INTEGER)) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 9223372036854775807 PRECEDING AND
      CURRENT ROW EXCLUDE CURRENT ROW) AS m1
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows:
          - [1, NULL]
          - [2, NULL]
          - [3, 8]
          - [4, 8]
          - [5, NULL]
          - [6, 8]
          - [7, NULL]
          - [8, 8]
          - [9, 8]
          - [10, 8]
          - [11, 8]
          - [12, 8]
          - [13, 8]
          - [14, 8]
          - [15, 8]
          - [16, NULL]

  - id: median-131
    why: These calls, with a view as the source and a primary key and an index.
    optional: [frames, median]
    views:
      v: SELECT id, g, k, x_decimal18 FROM indexed WHERE k <> 2
    query: >-
      SELECT id,
      MEDIAN(x_decimal18) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND 9223372036854775807 FOLLOWING) AS m1
      FROM v
    expect:
      rows:
        - [1, 215003.875]
        - [2, 215003.875]
        - [5, 215003.875]
        - [6, 215003.875]
        - [7, 215003.875]
        - [8, 430000.5]
        - [9, 430000.5]
        - [10, 215003.875]
        - [11, 430000.5]
        - [12, 430000.5]
        - [14, 430000.5]
        - [15, 430000.5]

  - id: median-132
    why: These calls, with a computed column as the key.
    optional: [frames, median]
    query: >-
      SELECT id,
      MEDIAN(x_int32) OVER (ORDER BY k GROUPS BETWEEN 9223372036854775807 PRECEDING AND CURRENT ROW) AS m1
      FROM plain_computed
    expect:
      rows:
        - [1, -1999998]
        - [2, -1999998]
        - [3, -1999998]
        - [4, -1999998]
        - [5, 500]
        - [6, 500]
        - [7, 500]
        - [8, 500]
        - [9, 500]
        - [10, 500]
        - [11, 500]
        - [12, 500]
        - [13, -1999998]
        - [14, 500]
        - [15, 2000252]
        - [16, -1999998]

  - id: median-133
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    optional: [frames, exclude, median, distinct]
    query: >-
      SELECT id,
      MEDIAN(DISTINCT x_decimal9) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 0 PRECEDING EXCLUDE CURRENT ROW) AS m1
      FROM changed_computed
    expect:
      rows:
        - [1, NULL]
        - [2, NULL]
        - [3, -70000.04]
        - [4, -70000.04]
        - [5, NULL]
        - [6, -70000.04]
        - [7, NULL]
        - [8, -34998.74]
        - [9, -34998.74]
        - [10, 50000.04]
        - [11, 2.56]
        - [12, -34998.74]
        - [13, -70000.04]
        - [14, NULL]
        - [15, 99999.96]
        - [16, NULL]

  - id: median-134
    why: These calls, with a CTE as the source and a NOT NULL column.
    optional: [frames, median]
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal9 FROM not_null WHERE k <> 2) SELECT id,
      MEDIAN(x_decimal9) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 9223372036854775807 PRECEDING AND
      9223372036854775807 FOLLOWING) AS m1
      FROM c
    expect:
      rows:
        - [1, 50000.04]
        - [2, 50000.04]
        - [6, 50000.04]
        - [7, 50000.04]
        - [8, 50000.04]
        - [9, 50000.04]
        - [10, 50000.04]
        - [12, 50000.04]
        - [14, 50000.04]
        - [15, 50000.04]

  - id: median-135
    why: These calls, with a derived table as the source.
    optional: [frames, exclude, median]
    query: >-
      SELECT id,
      MEDIAN(x_decimal18) OVER (ORDER BY k GROUPS BETWEEN 9223372036854775807 PRECEDING AND 9223372036854775807
      FOLLOWING EXCLUDE CURRENT ROW) AS m1
      FROM (SELECT id, g, k, x_decimal18 FROM plain WHERE k <> 2) d
    expect:
      rows:
        - [1, 430000.5]
        - [2, 7.25]
        - [5, 215003.875]
        - [6, 430000.5]
        - [7, 430000.5]
        - [8, 430000.5]
        - [9, 430000.5]
        - [10, 7.25]
        - [11, 215003.875]
        - [12, 7.25]
        - [14, 7.25]
        - [15, 7.25]

  - id: median-137
    why: These calls, with a view as the source.
    optional: [frames, median]
    views:
      v: SELECT id, g, k, x_uint8 FROM plain WHERE k <> 2
    query: >-
      SELECT id,
      MEDIAN(x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 2 FOLLOWING) AS m1
      FROM v
    expect:
      rows:
        - [1, 120]
        - [2, 240]
        - [5, NULL]
        - [6, 136]
        - [7, 136]
        - [8, 136]
        - [9, 136]
        - [10, 240]
        - [11, 246]
        - [12, 240]
        - [14, 246]
        - [15, 240]

  - id: median-138
    why: These calls, with a key from another aggregate.
    optional: [median]
    query: >-
      SELECT
      MEDIAN(x_decimal18) AS m1
      FROM (SELECT id, g, k, MAX(x_decimal18) AS x_decimal18 FROM plain WHERE k <> 2 GROUP BY id, g, k) a WHERE g = 2
    expect:
      rows: [[665000.2502]]

  - id: median-139
    why: These calls, with a derived table as the source and a NOT NULL column.
    optional: [median]
    query: >-
      SELECT g,
      MEDIAN(x_double) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_double FROM not_null WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[1, NULL], [2, 16777217], [3, 9.5], [4, 33388608.75]]

  - id: median-140
    why: These calls, with a key from the NULL side of an outer join and a descending index.
    optional: [frames, exclude, median, distinct]
    query: >-
      SELECT id,
      MEDIAN(DISTINCT x_int32) OVER (ORDER BY k GROUPS BETWEEN 2 PRECEDING AND CURRENT ROW) AS m1,
      MEDIAN(x_uint64) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m2,
      MEDIAN(DISTINCT x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND UNBOUNDED
      FOLLOWING EXCLUDE CURRENT ROW) AS m3,
      MEDIAN(DISTINCT x_decimal4) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 0 FOLLOWING) AS m4,
      MEDIAN(x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND CURRENT ROW
      EXCLUDE GROUP) AS m5,
      MEDIAN(x_single) OVER (ORDER BY k GROUPS BETWEEN 2 FOLLOWING AND 2 FOLLOWING EXCLUDE GROUP) AS m6,
      MEDIAN(x_double) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND 2147483646 FOLLOWING EXCLUDE CURRENT
      ROW) AS m7,
      MEDIAN(DISTINCT x_int64) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS
      m8,
      MEDIAN(DISTINCT x_decimal9) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      2147483646 PRECEDING) AS m9,
      MEDIAN(DISTINCT x_double) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2 PRECEDING) AS
      m10
      FROM (SELECT id, g, k FROM indexed_desc) a LEFT JOIN (SELECT id AS kept, x_int32, x_uint64, x_int16, x_decimal4,
      x_uint16, x_single, x_double, x_int64, x_decimal9 FROM indexed_desc WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, -1999998, 4294967300, 30004, -99.6, NULL, 3.75, 16777217, 3000000352, NULL, NULL]
        - [2, -1999998, 70000000004, 15502, -99.6, NULL, 3.75, 9.5, 3000000352, NULL, NULL]
        - [3, -1999998, 37147483652, 30004, NULL, 30002, 3.75, 8388613.25, 3000000352, NULL, -1000000.5]
        - [4, -1999998, 37147483652, 30004, NULL, 30002, 3.75, 8388613.25, 3000000352, NULL, 16777217]
        - [5, 500, 70000000004, 30004, 10.8, 30002, 65536, 8388613.25, 6000000004, NULL, NULL]
        - [6, 500, 37147483652, 30004, 10.8, 30002, 65536, 16777217, 6000000004, NULL, NULL]
        - [7, 500, 37147483652, 30004, 10.8, 30002, 65536, 16777217, 6000000004, NULL, NULL]
        - [8, 500, 70000000004, 30004, 10.8, 30002, 4096.5, 16777217, 7500000002, NULL, NULL]
        - [9, 500, 70000000004, 30004, 10.8, 30002, 4096.5, 16777217, 7500000002, NULL, NULL]
        - [10, 500, 70000000004, 30004, 10.8, 30002, 65536, 9.5, 6000000004, NULL, 9.5]
        - [11, 4000004, 70000000004, 30004, 800.4, 32772, NULL, 8388613.25, 6000000004, NULL, 9.5]
        - [12, 4000004, 70000000004, 30004, 800.4, 32772, NULL, 9.5, 6000000004, NULL, NULL]
        - [13, -1999998, 37147483652, 30004, NULL, 30002, 3.75, 8388613.25, 3000000352, NULL, NULL]
        - [14, 500, 70000000004, 30004, 999.6, 32772, 4096.5, 9.5, 6000000004, NULL, 16777217]
        - [15, 6000002, 70000000004, NULL, 800.4, 46388, NULL, 9.5, NULL, NULL, NULL]
        - [16, -1999998, 37147483652, 30004, NULL, 30002, 3.75, 8388613.25, 3000000352, NULL, 50000000.5]

  - id: median-141
    why: These calls, with a column as the key and a NOT NULL column.
    optional: [frames, exclude, median, distinct]
    query: >-
      SELECT id,
      MEDIAN(x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW
      EXCLUDE CURRENT ROW) AS m1,
      MEDIAN(x_uint16) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m2,
      MEDIAN(x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW
      EXCLUDE TIES) AS m3,
      MEDIAN(DISTINCT x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 0
      PRECEDING EXCLUDE CURRENT ROW) AS m4,
      MEDIAN(DISTINCT x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND CURRENT ROW
      EXCLUDE CURRENT ROW) AS m5
      FROM not_null
    expect:
      rows:
        - [1, NULL, NULL, -7000000.000004, NULL, 4096.5]
        - [2, -999.6, NULL, 80000.5, 4, -1024.5]
        - [3, -99.6, 30002, -7000000.000004, 2000000004, 100]
        - [4, -999.6, 30002, 80000.5, 2000000004, -2.25]
        - [6, -99.6, 20130, 449.3, 4000000004, NULL]
        - [7, -99.6, 20130, 449.3, 4000000004, NULL]
        - [8, -99.6, 32772, 2.25, 4000000004, 3.75]
        - [9, 10.8, 32772, 2.25, 3073741828, 3.75]
        - [10, 10.8, 20130, 449.3, 3073741828, NULL]
        - [12, 10.8, 32772, 451.175, 3073741828, NULL]
        - [13, 10.8, 30002, 900.1, 3073741828, -2.25]
        - [14, 169.2, 32772, 2.25, 3000000000, NULL]
        - [15, 327.6, 32772, 900.1, 3000000000, NULL]
        - [16, 564, 30002, -1.5, 3000000000, 100]

  - id: median-142
    why: These calls, with a constant as the key.
    optional: [frames, exclude, median, distinct]
    query: >-
      SELECT id,
      MEDIAN(CAST(8 AS INTEGER)) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND 2 FOLLOWING) AS m1,
      MEDIAN(CAST(8 AS INTEGER)) OVER (ORDER BY k GROUPS BETWEEN 2147483646 PRECEDING AND CURRENT ROW EXCLUDE GROUP)
      AS m2,
      MEDIAN(DISTINCT CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND
      UNBOUNDED FOLLOWING) AS m3
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows:
          - [1, 8, NULL, 8]
          - [2, 8, NULL, 8]
          - [3, 8, 8, 8]
          - [4, 8, 8, 8]
          - [5, 8, 8, 8]
          - [6, 8, 8, 8]
          - [7, 8, 8, 8]
          - [8, 8, 8, 8]
          - [9, 8, 8, 8]
          - [10, 8, 8, 8]
          - [11, 8, 8, 8]
          - [12, 8, 8, 8]
          - [13, 8, 8, 8]
          - [14, 8, 8, 8]
          - [15, NULL, 8, 8]
          - [16, NULL, 8, 8]
