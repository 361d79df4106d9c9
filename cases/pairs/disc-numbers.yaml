# Written by `cd tests && python -m pairs`. Together, these files hold every pair of features that makes sense.
format: 1
id: pairs
source: derived
rules: [disc-position]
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
  - id: disc-001
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_single) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_uint8) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int64) AS m4,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal4) AS m5,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint32) AS m6,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal38) AS m7,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal18) AS m8,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int16) AS m9,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int32) AS m10,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal9) AS m11,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int8) AS m12
      FROM (SELECT id, g, k, MAX(x_single) AS x_single, MAX(x_uint64) AS x_uint64, MAX(x_uint8) AS x_uint8,
      MAX(x_int64) AS x_int64, MAX(x_decimal4) AS x_decimal4, MAX(x_uint32) AS x_uint32, MAX(x_decimal38) AS
      x_decimal38, MAX(x_decimal18) AS x_decimal18, MAX(x_int16) AS x_int16, MAX(x_int32) AS x_int32, MAX(x_decimal9)
      AS x_decimal9, MAX(x_int8) AS x_int8 FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 3.75, 4294967300, 136, 700, 10.8, 2147483652, 2.25, 7.25, 1000, 500, 2.56, 72]
        - [2, 4096.5, 70000000004, 240, 9000000000, 999.6, 4294967292, 80000.5, 900000.0004, 30004, 4000004, 50000.04, 124]
        - [3, 0.5, 400, 0, 700, 800.4, 4000000004, -7000000.000004, 430000.5, 8, -8000000, -70000.04, 116]
        - [4, 4096.5, 70000000004, 240, 9000000000, 999.6, 4294967292, 80000.5, 900000.0004, 30004, 4000004, 50000.04, 124]

  - id: disc-004
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint16) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_double) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int16) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint32) AS m4,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint64) AS m5,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal4) AS m6,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal38) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint8) AS m8,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int8) AS m9,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m10,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int64) AS m11,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal9) AS m12
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_uint16, x_double, x_int16, x_uint32,
      x_uint64, x_decimal4, x_decimal38, x_uint8, x_int8, x_decimal18, x_int64, x_decimal9 FROM plain WHERE k <> 2) b
      ON b.kept = a.id GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 32772, 9.5, 1000, 2147483652, 4294967300, 10.8, 2.25, 136, 72, 7.25, 700, 2.56]
        - [2, 65532, 16777217, 30004, 4294967292, 70000000004, 800.4, 6000000, 240, 116, 430000.5, 6000000004, 50000.04]
        - [3, 60004, -1000000.5, 8, 2147483652, 400, -999.6, 80000.5, 120, 4, 0.0008, 16, 0.08]
        - [4, 65532, 16777217, 30004, 4294967292, 70000000004, 800.4, 6000000, 240, 116, 430000.5, 6000000004, 50000.04]

  - id: disc-006
    why: These calls, with an expression as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_single END) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint64 END) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int16 END) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_double END) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal18 END) AS m5,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal9 END) AS m6,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint16 END) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal38 END) AS m8,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint32 END) AS m9,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int64 END) AS m10,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int32 END) AS m11
      FROM plain
    expect:
      rows: [[3.75, 90000000000, -32768, 9.5, 7.25, 99999.96, 32772, 2.25, 2147483652, 9000000000, 8000000]]

  - id: disc-007
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int32) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int16) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_single) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_double) AS m4,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint8) AS m5,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal9) AS m6,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int8) AS m7,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal18) AS m8,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_uint32) AS m9,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_uint16) AS m10,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_uint64) AS m11,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int64) AS m12
      FROM (SELECT id, g, k, x_int32, x_int16, x_single, x_double, x_uint8, x_decimal9, x_int8, x_decimal18, x_uint32,
      x_uint16, x_uint64, x_int64 FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 500, 1000, 3.75, 9.5, 136, 2.56, 72, 7.25, 2147483652, 32772, 4294967300, 700]
        - [2, 4000004, 32764, 4096.5, 16777217, 252, 99999.96, 116, 430000.5, 4000000004, 60004, 70000000004, 6000000004]
        - [3, 12, 1000, -1024.5, 0.125, 240, 2.56, 4, -500000.0004, 4, 0, 0, -9000000000]
        - [4, 4000004, 32764, 4096.5, 16777217, 252, 99999.96, 116, 430000.5, 4000000004, 60004, 70000000004, 6000000004]

  - id: disc-010
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_uint8, x_single, x_decimal38, x_int8, x_double, x_decimal9, x_uint64, x_decimal18,
      x_uint16 FROM plain WHERE k <> 2) SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint8) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_single) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal38) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int8) AS m4,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_double) AS m5,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) AS m6,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint64) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m8,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint16) AS m9
      FROM c
    expect:
      rows: [[136, 65536, 80000.5, 116, 50000000.5, 2.56, 70000000004, 7.25, 60004]]

  - id: disc-011
    why: These calls, with a constant as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m3,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m4
      FROM plain GROUP BY g
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[0, 8, 8, 8, 8], [1, 8, 8, 8, 8], [2, 8, 8, 8, 8], [3, 8, 8, 8, 8], [4, 8, 8, 8, 8]]

  - id: disc-013
    why: These calls, with a union as the source.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint32) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int64) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) AS m5,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) AS m6,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) AS m7,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint8) AS m8,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint64) AS m9,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int32) AS m10,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint8) AS m11
      FROM (SELECT id, g, k, x_decimal18, x_uint32, x_int64, x_uint16, x_decimal9, x_decimal4, x_decimal38, x_uint8,
      x_uint64, x_int32 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_decimal18, x_uint32, x_int64, x_uint16,
      x_decimal9, x_decimal4, x_decimal38, x_uint8, x_uint64, x_int32 FROM plain WHERE k < 2) u
    expect:
      rows: [[7.25, 2147483652, 700, 32772, 2.56, 10.8, 2.25, 240, 4294967300, 500, 136]]

  - id: disc-015
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY NULL) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY NULL) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY NULL) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY NULL) AS m4
      FROM plain
    if-accepted:
      rows: [[NULL, NULL, NULL, NULL]]

  - id: disc-023
    why: These calls, with a constant as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m1
      FROM plain WHERE g = 1
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[8]]

  - id: disc-024
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY NULL) AS m1
      FROM plain GROUP BY g
    if-accepted:
      rows: [[0, NULL], [1, NULL], [2, NULL], [3, NULL], [4, NULL]]

  - id: disc-025
    why: These calls, with an expression as the key and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint64 END) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal9 END) AS m2,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int16 END) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint8 END) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) AS m5,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int8 END) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int64 END) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint32 END) AS m8,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_double END) AS m9,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint16 END) AS m10,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_single END) AS m11
      FROM indexed GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 4294967300, 2.56, 1000, 136, 10.8, 72, 700, 2147483652, 9.5, 32772, 3.75]
        - [2, 90000000000, 50000.04, 32764, 240, 999.6, 124, 9000000000, 4000000004, 16777217, 60004, 65536]
        - [3, 4294967300, 0.08, 30004, 120, 10.8, 72, 700, 2147483644, -1000000.5, 32764, 3.75]
        - [4, 90000000000, 50000.04, 32764, 240, 999.6, 124, 9000000000, 4000000004, 16777217, 60004, 65536]

  - id: disc-026
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_double) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal38) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint16) AS m4,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int16) AS m5,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint64) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) AS m7,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint32) AS m8,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint8) AS m9,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal9) AS m10,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal4) AS m11,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_single) AS m12
      FROM changed_computed GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 9.5, 2.25, 7.25, 32772, 1000, 4294967300, 500, 2147483652, 136, 2.56, 10.8, 3.75]
        - [2, 50000000.5, 80000.5, 430000.5, 65532, 30004, 90000000000, 8000000, 4294967292, 252, 99999.96, 800.4, 4096.5]
        - [3, 9.5, 0.000008, 0.0008, 32772, -32768, 70000000004, 500, 2147483652, 136, 2.56, 0.4, 0.5]
        - [4, 50000000.5, 80000.5, 430000.5, 65532, 30004, 90000000000, 8000000, 4294967292, 252, 99999.96, 800.4, 4096.5]

  - id: disc-027
    why: These calls, with a union as the source and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int16) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_single) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint16) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int32) AS m4
      FROM (SELECT id, g, k, x_int16, x_single, x_uint16, x_int32 FROM indexed_desc WHERE k > 2 UNION ALL SELECT id,
      g, k, x_int16, x_single, x_uint16, x_int32 FROM indexed_desc WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, 1000, 3.75, 32772, 500]
        - [2, 32764, 4096.5, 65532, 4000004]
        - [3, 1000, -1024.5, 32772, 12]
        - [4, 32764, 4096.5, 65532, 4000004]

  - id: disc-031
    why: These calls, with a key from the NULL side of an outer join and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_single) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_double) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38) AS m5,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint32) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m7,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int8) AS m8,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int64) AS m9
      FROM (SELECT id, g, k FROM not_null) a LEFT JOIN (SELECT id AS kept, x_int32, x_single, x_uint16, x_double,
      x_decimal38, x_uint32, x_decimal18, x_int8, x_int64 FROM not_null WHERE k <> 2) b ON b.kept = a.id GROUP BY g
    expect:
      rows:
        - [1, 500, 3.75, 32772, 9.5, 2.25, 2147483652, 7.25, 72, 700]
        - [2, 8000000, 65536, 60004, 16777217, 6000000, 4294967292, 900000.0004, 124, 9000000000]
        - [3, 500, 3.75, 32764, 0.125, 2.25, 4000000004, 7.25, 116, 700]
        - [4, 8000000, 65536, 60004, 16777217, 6000000, 4294967292, 900000.0004, 124, 9000000000]

  - id: disc-033
    why: These calls, with a column as the key and a descending index.
    query: >-
      SELECT
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint64) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint8) AS m2,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal18) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int8) AS m4,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal4) AS m5,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int64) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38) AS m7,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_double) AS m8
      FROM indexed_desc WHERE g = 2
    expect:
      rows: [[90000000000, 252, 900000.0004, 116, 999.6, 6000000004, 6000000, 50000000.5]]

  - id: disc-035
    why: These calls, with a view as the source.
    views:
      v: SELECT id, g, k, x_decimal4, x_double, x_single, x_decimal38, x_uint32, x_uint16, x_decimal9, x_decimal18, x_uint8, x_int8 FROM plain WHERE k <> 2
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal4) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_double) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_single) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal38) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) AS m5,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint16) AS m6,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m8,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint8) AS m9,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_double) AS m10,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int8) AS m11
      FROM v
    expect:
      rows: [[10.8, 16777217, 3.75, 2.25, 2147483652, 32772, 2.56, 7.25, 136, 9.5, 72]]

  - id: disc-038
    why: These calls, with a column as the key and a NOT NULL column.
    query: >-
      SELECT
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int16) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint64) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_uint8) AS m3
      FROM not_null
    expect:
      rows: [[30004, 70000000004, 0]]

  - id: disc-039
    why: These calls, with a CTE as the source and a row that was updated and a row that was deleted.
    query: >-
      WITH c AS (SELECT id, g, k, x_int64 FROM changed WHERE k <> 2) SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int64) AS m1
      FROM c
    expect:
      rows: [[700]]

  - id: disc-040
    why: These calls, with a key from another aggregate and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m2
      FROM (SELECT id, g, k, MAX(x_decimal38) AS x_decimal38, MAX(x_decimal18) AS x_decimal18 FROM indexed WHERE k <>
      2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, 2.25, 7.25], [2, 6000000, 430000.5], [3, 2.25, 0.0008], [4, 6000000, 430000.5]]

  - id: disc-045
    why: These calls, with a derived table as the source and a NOT NULL column.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_double) AS m1
      FROM (SELECT id, g, k, x_double FROM not_null WHERE k <> 2) d
    expect:
      rows: [[9.5]]

  - id: disc-049
    why: These calls, with a key from another aggregate and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) AS m1
      FROM (SELECT id, g, k, MAX(x_decimal4) AS x_decimal4 FROM changed WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 10.8], [2, 800.4], [3, 0.4], [4, 800.4]]

  - id: disc-050
    why: These calls, with a key from another aggregate and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint16) AS m1
      FROM (SELECT id, g, k, MAX(x_uint16) AS x_uint16 FROM not_null WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[1, 32772], [2, 65532], [3, 32772], [4, 65532]]

  - id: disc-052
    why: These calls, with a key from another aggregate and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) AS m1
      FROM (SELECT id, g, k, MAX(x_decimal9) AS x_decimal9 FROM indexed_desc WHERE k <> 2 GROUP BY id, g, k) a GROUP
      BY g
    expect:
      rows: [[0, NULL], [1, 2.56], [2, 50000.04], [3, 0.08], [4, 50000.04]]

  - id: disc-053
    why: These calls, with an expression as the key and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) AS m1
      FROM not_null GROUP BY g
    expect:
      rows: [[1, 10.8], [2, 999.6], [3, 10.8], [4, 999.6]]

  - id: disc-056
    why: These calls, with an expression as the key and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint32 END) AS m1
      FROM indexed_desc GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2147483652], [2, 4000000004], [3, 2147483644], [4, 4000000004]]

  - id: disc-057
    why: These calls, with a CTE as the source and a primary key and an index.
    query: >-
      WITH c AS (SELECT id, g, k, x_int32 FROM indexed WHERE k <> 2) SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int32) AS m1
      FROM c
    expect:
      rows: [[500]]

  - id: disc-058
    why: These calls, with a key from the NULL side of an outer join and a row that was updated and a row that was deleted.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int8) AS m1
      FROM (SELECT id, g, k FROM changed) a LEFT JOIN (SELECT id AS kept, x_int8 FROM changed WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 72], [2, 124], [3, 72], [4, 124]]

  - id: disc-059
    why: These calls, with a view as the source and a primary key and an index.
    views:
      v: SELECT id, g, k, x_int16, x_int64 FROM indexed WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int16) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int64) AS m2
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, 1000, 700], [2, 30004, 6000000004], [3, -32768, -9000000000], [4, 30004, 6000000004]]

  - id: disc-060
    why: These calls, with a view as the source and a descending index.
    views:
      v: SELECT id, g, k, x_uint64 FROM indexed_desc WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint64) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, 4294967300], [2, 70000000004], [3, 400], [4, 70000000004]]

  - id: disc-062
    why: These calls, with a view as the source and a row that was updated and a row that was deleted.
    views:
      v: SELECT id, g, k, x_int32 FROM changed WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int32) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, 500], [2, 4000004], [3, 12], [4, 4000004]]

  - id: disc-063
    why: These calls, with a computed column as the key and a descending index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int8) AS m1
      FROM indexed_desc_computed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 72], [2, 124], [3, 72], [4, 124]]

  - id: disc-064
    why: These calls, with a computed column as the key and a primary key and an index.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int16) AS m1
      FROM indexed_computed GROUP BY g
    expect:
      rows: [[0, NULL], [1, 1000], [2, 32764], [3, 30004], [4, 32764]]

  - id: disc-083
    why: These calls, with a constant as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) AS m1
      FROM plain WHERE g = 2
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[8]]

  - id: disc-084
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY NULL) AS m1
      FROM plain GROUP BY g
    if-accepted:
      rows: [[0, NULL], [1, NULL], [2, NULL], [3, NULL], [4, NULL]]

  - id: disc-085
    why: These calls, with a column as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int8 DESC) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint64 DESC) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint16 DESC) AS m3,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_double DESC) AS m4,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal4 DESC) AS m5,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int16 DESC) AS m6,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18 DESC) AS m7,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint8 DESC) AS m8
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 72, 4294967300, 32772, 9.5, 10.8, 1000, 7.25, 136]
        - [2, 116, 70000000004, 65532, 16777217, 999.6, 30004, 900000.0004, 240]
        - [3, -128, 400, 60004, 0.125, 999.6, -32768, 430000.5, 120]
        - [4, -92, 20, 65532, -0.25, 999.6, -300, 900000.0004, 12]

  - id: disc-086
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int64 DESC) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_single DESC) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint32 DESC) AS m3,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal18) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int32 DESC) AS m5,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38 DESC) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal4) AS m7
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_int64, x_single, x_uint32, x_decimal18,
      x_int32, x_decimal38, x_decimal4 FROM plain WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows: [[700, 3.75, 4000000004, 430000.5, 500, 2.25, 800.4]]

  - id: disc-089
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY NULL DESC) AS m1
      FROM plain GROUP BY g
    if-accepted:
      rows: [[0, NULL], [1, NULL], [2, NULL], [3, NULL], [4, NULL]]

  - id: disc-090
    why: These calls, with a column as the key and a NOT NULL column.
    query: >-
      SELECT
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal9) AS m1
      FROM not_null WHERE g = 0
    expect:
      rows: [[NULL]]

  - id: disc-091
    why: These calls, with a constant as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER) DESC) AS m1
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[8]]

  - id: disc-092
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal4, x_int8, x_uint32, x_double, x_uint8, x_single, x_int32 FROM plain WHERE
      k <> 2) SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) AS m4,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) AS m5,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) AS m6,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int32) FILTER (WHERE k <> 4) AS m7
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [2, 800.4, 116, 4000000004, 16777217, 240, 4096.5, 4000004]
        - [3, -999.6, 72, 4, -1000000.5, 0, 3.75, 500]
        - [4, 800.4, 124, 4000000004, 16777217, 240, 65536, 8000000]

  - id: disc-094
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal9 END) FILTER (WHERE k <> 4) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal18 END) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint64 END) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int16 END) FILTER (WHERE k <> 4) AS m4
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, NULL, NULL, 4294967300, NULL]
        - [2, 50000.04, 430000.5, 90000000000, 30004]
        - [3, -70000.04, 430000.5, 4294967300, -32768]
        - [4, 50000.04, 900000.0004, 90000000000, 30004]

  - id: disc-096
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, MAX(x_uint16) AS x_uint16 FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 60004], [3, 32772], [4, 65532]]

  - id: disc-097
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_decimal38 FROM plain WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 80000.5], [3, -7000000.000004], [4, 80000.5]]

  - id: disc-098
    why: These calls, with a bare NULL as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) AS m1
      FROM plain
    if-accepted:
      rows: [[NULL]]

  - id: disc-099
    why: These calls, with a constant as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) AS m1
      FROM plain GROUP BY g
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[0, NULL], [1, NULL], [2, 8], [3, 8], [4, 8]]

  - id: disc-100
    why: These calls, with a key from the NULL side of an outer join.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS
      BETWEEN 2 PRECEDING AND 2 PRECEDING) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN UNBOUNDED
      PRECEDING AND 0 FOLLOWING) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN 2147483646 PRECEDING AND CURRENT ROW) AS m5,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_double) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_single) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2
      FOLLOWING AND 2 FOLLOWING) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint8) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2147483646
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m8,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal9) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2
      PRECEDING AND CURRENT ROW) AS m9,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int16) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND 0 PRECEDING) AS m10,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 2 FOLLOWING AND UNBOUNDED FOLLOWING) AS m11,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint32) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN CURRENT ROW
      AND 2 FOLLOWING) AS m12
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_uint32, x_int16, x_int64, x_int32, x_uint16,
      x_double, x_single, x_uint8, x_decimal9, x_decimal18 FROM plain WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, 2147483652, -32768, NULL, -8000000, 0, -1000000.5, NULL, NULL, -70000.04, -32768, 430000.5, 4]
        - [2, 4000000004, 30004, NULL, 4000004, 60004, 16777217, NULL, NULL, 50000.04, 30004, NULL, 4294967292]
        - [3, 4000000004, 1000, NULL, -8000000, 0, -1000000.5, 0.5, NULL, -70000.04, -32768, 430000.5, 2147483644]
        - [4, 4000000004, 1000, -9000000000, -8000000, 0, -1000000.5, 0.5, NULL, -70000.04, -32768, 430000.5, 2147483652]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 4000000004, 1000, NULL, -8000000, 0, -1000000.5, NULL, NULL, 0.08, 8, 430000.5, 2147483652]
        - [7, NULL, NULL, NULL, 500, NULL, 9.5, NULL, NULL, 2.56, 1000, NULL, 2147483652]
        - [8, 4000000004, 1000, NULL, -8000000, 32772, -1000000.5, NULL, NULL, 2.56, 1000, NULL, 2147483652]
        - [9, 4000000004, 1000, NULL, -8000000, 32772, -1000000.5, NULL, NULL, 2.56, 1000, NULL, 4000000004]
        - [10, NULL, NULL, NULL, 4000004, 60004, 16777217, NULL, NULL, 99999.96, 32764, NULL, 4294967292]
        - [11, 4000000004, 30004, 700, -8000000, 32772, 0.125, NULL, NULL, 2.56, 30004, NULL, 4000000004]
        - [12, 4000000004, 30004, 700, -8000000, 32772, 0.125, NULL, NULL, 50000.04, 30004, NULL, 4000000004]
        - [13, 4000000004, 1000, NULL, -8000000, 32772, -1000000.5, 0.5, NULL, 50000.04, -32768, 430000.5, NULL]
        - [14, 4294967292, 30004, NULL, 8000000, 65532, 50000000.5, 4096.5, NULL, 99999.96, 32764, NULL, 4294967292]
        - [15, 4000000004, 30004, NULL, 4000004, 65532, 16777217, NULL, NULL, 99999.96, 32764, NULL, 4000000004]
        - [16, 4294967292, 30004, 9000000000, 4000004, 65532, NULL, NULL, NULL, 99999.96, NULL, 430000.5, NULL]

  - id: disc-101
    why: These calls, with a column as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2
      PRECEDING AND 2 FOLLOWING) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 2147483646 PRECEDING) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND CURRENT ROW) AS m4,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND 2 FOLLOWING) AS m5,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int32) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2
      PRECEDING AND 2 PRECEDING) AS m6,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      FOLLOWING AND 0 FOLLOWING) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m8,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND CURRENT ROW) AS m9,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int8) OVER (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 2
      FOLLOWING) AS m10,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      2 PRECEDING AND 2 PRECEDING) AS m11,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 2 FOLLOWING) AS m12
      FROM plain
    expect:
      rows:
        - [1, 32764, -999.6, NULL, -7000000.000004, 6000000, NULL, -9000000000, 136, 70000000004, 116, NULL, 60004]
        - [2, 32764, -999.6, NULL, -7000000.000004, 6000000, NULL, -9000000000, 136, 70000000004, 116, NULL, 60004]
        - [3, 32764, -999.6, NULL, -7000000.000004, 6000000, NULL, -9000000000, 136, 5000000000, 116, NULL, 40000]
        - [4, 32764, -999.6, NULL, -7000000.000004, 6000000, NULL, -9000000000, 136, 5000000000, 116, NULL, 40000]
        - [5, 32764, -999.6, NULL, NULL, 2.25, -8000000, NULL, 136, NULL, 72, 5000000000, 60004]
        - [6, 32764, 10.8, NULL, NULL, 2.25, -8000000, NULL, 136, NULL, 72, 5000000000, 60004]
        - [7, 32764, 10.8, NULL, NULL, 2.25, -8000000, NULL, 136, NULL, 72, 5000000000, 60004]
        - [8, 32764, 10.8, NULL, 2.25, 6000000, NULL, 700, 196, 4294967300, 72, NULL, 60004]
        - [9, 32764, 10.8, NULL, 2.25, 6000000, NULL, 700, 196, 4294967300, 72, NULL, 60004]
        - [10, 32764, 10.8, NULL, NULL, 2.25, -8000000, NULL, 196, NULL, 116, 5000000000, 60004]
        - [11, 30004, 10.8, NULL, 80000.5, 80000.5, NULL, 6000000004, 12, 70000000004, 116, NULL, 60004]
        - [12, 30004, 327.6, NULL, 80000.5, 80000.5, NULL, 6000000004, 12, 70000000004, 124, NULL, 60004]
        - [13, 32764, 327.6, NULL, -7000000.000004, 6000000, NULL, -9000000000, 12, 5000000000, 116, NULL, 40000]
        - [14, 32764, 327.6, NULL, 6000000, 6000000, 500, 9000000000, 12, 90000000000, 116, 4294967300, 60004]
        - [15, 30004, -2.4, NULL, 80000.5, 80000.5, 8000000, 6000000004, NULL, 70000000004, 116, 90000000000, 60004]
        - [16, 32764, -2.4, NULL, -7000000.000004, 6000000, NULL, -9000000000, NULL, 5000000000, 124, NULL, 40000]

  - id: disc-104
    why: These calls, with a CTE as the source.
    optional: [frames]
    query: >-
      WITH c AS (SELECT id, g, k, x_int8, x_decimal9, x_double, x_decimal4, x_uint8, x_int64, x_decimal18, x_int16,
      x_decimal38 FROM plain WHERE k <> 2) SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND 2
      FOLLOWING) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_double) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND CURRENT
      ROW) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_double) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND
      UNBOUNDED FOLLOWING) AS m5,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND 0 PRECEDING) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW) AS m7,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      PRECEDING AND CURRENT ROW) AS m8,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 2
      FOLLOWING AND 2 FOLLOWING) AS m9,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      2147483646 FOLLOWING AND UNBOUNDED FOLLOWING) AS m10
      FROM c
    expect:
      rows:
        - [1, 116, 0.08, -1000000.5, 0.125, 10.8, 240, 6000000004, -500000.0004, NULL, NULL]
        - [2, 116, 0.08, -1000000.5, 0.125, 10.8, 240, 6000000004, 430000.5, NULL, NULL]
        - [5, 116, 2.56, 0.125, 9.5, 10.8, NULL, 6000000004, NULL, NULL, NULL]
        - [6, 116, 2.56, 0.125, 9.5, 10.8, NULL, 6000000004, NULL, 1000, NULL]
        - [7, 116, 2.56, 0.125, 9.5, 10.8, NULL, 6000000004, NULL, 1000, NULL]
        - [8, 72, 2.56, 9.5, 16777217, 10.8, 136, 700, 7.25, NULL, NULL]
        - [9, 72, 2.56, 9.5, 16777217, 10.8, 136, 700, 7.25, NULL, NULL]
        - [10, 116, 2.56, 0.125, 16777217, 10.8, NULL, 6000000004, NULL, 30004, NULL]
        - [11, 116, 50000.04, 16777217, 16777217, 800.4, 240, 6000000004, NULL, 32764, NULL]
        - [12, 116, 50000.04, 16777217, 16777217, 800.4, 240, 6000000004, 430000.5, 30004, NULL]
        - [14, 116, 50000.04, 9.5, NULL, 800.4, 252, 6000000004, 900000.0004, NULL, NULL]
        - [15, 116, 50000.04, 16777217, NULL, 800.4, 240, 6000000004, 430000.5, NULL, NULL]

  - id: disc-105
    why: These calls, with a union as the source.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 2 PRECEDING AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN CURRENT ROW AND CURRENT ROW) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal38) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN
      UNBOUNDED PRECEDING AND 2 FOLLOWING) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m5,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int64) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT ROW
      AND UNBOUNDED FOLLOWING) AS m6,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN
      2147483646 PRECEDING AND CURRENT ROW) AS m7,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS
      BETWEEN 0 PRECEDING AND 0 FOLLOWING) AS m8,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_single) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND 0 PRECEDING) AS m9,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint8) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT ROW
      AND 0 FOLLOWING) AS m10
      FROM (SELECT id, g, k, x_uint32, x_decimal18, x_decimal4, x_decimal38, x_int32, x_int64, x_uint16, x_single,
      x_uint8 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_uint32, x_decimal18, x_decimal4, x_decimal38,
      x_int32, x_int64, x_uint16, x_single, x_uint8 FROM plain WHERE k < 2) u
    expect:
      rows:
        - [1, 2147483652, NULL, -999.6, -7000000.000004, 500, 700, -8000000, 0, -1024.5, 0]
        - [2, 4000000004, NULL, 800.4, 80000.5, 8000000, 9000000000, 4000004, 60004, 4096.5, 240]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 2147483652, -500000.0004, NULL, -7000000.000004, 500, 700, 12, NULL, 0.5, 120]
        - [7, NULL, NULL, NULL, 2.25, 500, 700, 500, NULL, 3.75, 136]
        - [8, 2147483652, -500000.0004, 10.8, -7000000.000004, 4000004, 6000000004, 500, 32772, 3.75, 136]
        - [9, 2147483652, -500000.0004, 10.8, 0.000008, 4000004, 6000000004, 500, 32772, 3.75, 136]
        - [10, 4000000004, 430000.5, NULL, 80000.5, 8000000, 9000000000, 8000000, NULL, 65536, 252]
        - [11, 4000000004, -500000.0004, 800.4, 0.000008, 4000004, 6000000004, 500, NULL, 4096.5, 240]
        - [12, 4000000004, -500000.0004, 800.4, 0.000008, 4000004, 6000000004, 500, 60004, 4096.5, 240]
        - [14, 4294967292, NULL, 999.6, 80000.5, 8000000, 9000000000, 8000000, 65532, 65536, 252]
        - [15, 4294967292, 900000.0004, 800.4, 80000.5, 4000004, 6000000004, 8000000, 60004, 4096.5, 240]

  - id: disc-106
    why: These calls, with a key from another aggregate.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY
      id ROWS BETWEEN UNBOUNDED PRECEDING AND 2 PRECEDING) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS
      BETWEEN 2147483646 PRECEDING AND CURRENT ROW) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      2147483646 FOLLOWING AND UNBOUNDED FOLLOWING) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 0 PRECEDING
      AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint64) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN UNBOUNDED
      PRECEDING AND 0 FOLLOWING) AS m5,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_single) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN CURRENT ROW
      AND CURRENT ROW) AS m6,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS m7,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN CURRENT ROW AND CURRENT ROW) AS m8,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal9) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 2 PRECEDING) AS m9,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2
      FOLLOWING AND UNBOUNDED FOLLOWING) AS m10,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) AS m11,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN CURRENT ROW
      AND CURRENT ROW) AS m12
      FROM (SELECT id, g, k, MAX(x_decimal4) AS x_decimal4, MAX(x_int16) AS x_int16, MAX(x_decimal9) AS x_decimal9,
      MAX(x_int8) AS x_int8, MAX(x_uint64) AS x_uint64, MAX(x_single) AS x_single, MAX(x_decimal18) AS x_decimal18,
      MAX(x_uint16) AS x_uint16, MAX(x_uint8) AS x_uint8 FROM plain WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, NULL, -32768, NULL, 4, 0, -1024.5, 7.25, 0, NULL, 7.25, 0, -128]
        - [2, NULL, 30004, NULL, 116, 70000000004, 4096.5, 430000.5, 60004, NULL, NULL, 240, 116]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, NULL, -32768, NULL, 4, 400, 0.5, 430000.5, NULL, -70000.04, 430000.5, 0, 4]
        - [7, NULL, NULL, NULL, 72, 4294967300, 3.75, NULL, NULL, NULL, NULL, NULL, 72]
        - [8, -999.6, -32768, NULL, 72, 4294967300, 3.75, 430000.5, 32772, -70000.04, NULL, 0, 72]
        - [9, -999.6, -32768, NULL, 72, 4294967300, 3.75, 430000.5, 32772, -70000.04, NULL, 0, 72]
        - [10, NULL, 30004, NULL, 124, 90000000000, 65536, NULL, NULL, 50000.04, NULL, 240, 124]
        - [11, 10.8, -32768, NULL, 116, 4294967300, NULL, 430000.5, 60004, 2.56, NULL, 0, 116]
        - [12, 10.8, -32768, NULL, 116, 70000000004, 4096.5, 430000.5, 60004, 2.56, NULL, 0, 116]
        - [14, NULL, 32764, NULL, 116, 90000000000, 65536, 900000.0004, 65532, NULL, NULL, 252, 124]
        - [15, NULL, 30004, NULL, 116, 90000000000, 4096.5, 430000.5, 60004, 99999.96, NULL, 240, 116]

  - id: disc-107
    why: These calls, with a view as the source.
    optional: [frames]
    views:
      v: SELECT id, g, k, x_uint16, x_single, x_double, x_int32, x_decimal9, x_decimal4, x_int64, x_int8, x_decimal38, x_decimal18 FROM plain WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint16) OVER (ORDER BY k RANGE BETWEEN 2147483646 FOLLOWING
      AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      2 FOLLOWING AND 2 FOLLOWING) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING) AS m4,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int32) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND UNBOUNDED FOLLOWING) AS m5,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m6,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      2147483646 PRECEDING AND CURRENT ROW) AS m7,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int64) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND
      2147483646 FOLLOWING) AS m8,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN CURRENT
      ROW AND 2147483646 FOLLOWING) AS m9,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      2147483646 FOLLOWING AND 2147483646 FOLLOWING) AS m10,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal38) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND
      2147483646 PRECEDING) AS m11,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND 0 FOLLOWING) AS m12
      FROM v
    expect:
      rows:
        - [1, NULL, -1024.5, NULL, 0, 500, -70000.04, 800.4, 700, 65536, NULL, NULL, 430000.5]
        - [2, NULL, -1024.5, NULL, 0, 500, 0.08, 800.4, 700, 65536, NULL, NULL, 430000.5]
        - [5, NULL, -1024.5, NULL, 0, 500, 0.08, 800.4, 700, 65536, NULL, NULL, NULL]
        - [6, NULL, -1024.5, 9.5, 0, 500, 0.08, 800.4, 700, 65536, NULL, NULL, NULL]
        - [7, NULL, -1024.5, 9.5, 0, 500, 2.56, 800.4, 700, 65536, NULL, NULL, NULL]
        - [8, NULL, -1024.5, NULL, 0, 500, 2.56, 10.8, 700, 65536, NULL, NULL, 7.25]
        - [9, NULL, -1024.5, NULL, 0, 500, 2.56, 10.8, 700, 65536, NULL, NULL, 7.25]
        - [10, NULL, -1024.5, 16777217, 0, 500, 50000.04, 800.4, 700, 65536, NULL, NULL, NULL]
        - [11, NULL, -1024.5, 50000000.5, 32772, 4000004, 50000.04, 800.4, 700, 4096.5, NULL, NULL, 430000.5]
        - [12, NULL, -1024.5, 16777217, 32772, 4000004, 50000.04, 800.4, 700, 4096.5, NULL, NULL, 430000.5]
        - [14, NULL, -1024.5, NULL, 32772, 4000004, 50000.04, 800.4, 700, 65536, NULL, NULL, 900000.0004]
        - [15, NULL, -1024.5, NULL, 32772, 4000004, 50000.04, 800.4, 700, 4096.5, NULL, NULL, 430000.5]

  - id: disc-108
    why: These calls, with a constant as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (ORDER BY k GROUPS BETWEEN 0 PRECEDING
      AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED
      PRECEDING AND 2 FOLLOWING) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE
      BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE
      BETWEEN CURRENT ROW AND CURRENT ROW) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS
      BETWEEN CURRENT ROW AND 2147483646 FOLLOWING) AS m5,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND 0
      FOLLOWING) AS m6
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows:
          - [1, 8, 8, 8, 8, 8, 8]
          - [2, 8, 8, 8, 8, 8, 8]
          - [3, 8, 8, 8, 8, 8, 8]
          - [4, 8, 8, 8, 8, 8, 8]
          - [5, 8, 8, 8, NULL, 8, 8]
          - [6, 8, 8, 8, NULL, 8, 8]
          - [7, 8, 8, 8, NULL, 8, 8]
          - [8, 8, 8, 8, 8, 8, 8]
          - [9, 8, 8, 8, 8, 8, 8]
          - [10, 8, 8, 8, NULL, 8, 8]
          - [11, 8, 8, 8, 8, 8, 8]
          - [12, 8, 8, 8, 8, 8, 8]
          - [13, 8, 8, 8, 8, 8, 8]
          - [14, 8, 8, 8, 8, 8, 8]
          - [15, 8, 8, 8, 8, 8, 8]
          - [16, 8, 8, 8, 8, 8, 8]

  - id: disc-110
    why: These calls, with a bare NULL as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY NULL) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2 FOLLOWING AND
      UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY NULL) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN CURRENT ROW AND
      0 FOLLOWING) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY NULL) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2147483646
      PRECEDING AND 2147483646 FOLLOWING) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN 0 PRECEDING AND CURRENT ROW) AS m5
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

  - id: disc-112
    why: These calls, with an expression as the key.
    optional: [frames]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint64 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY id ROWS BETWEEN 2147483646 FOLLOWING AND UNBOUNDED FOLLOWING) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_double END) FILTER (WHERE k <> 4) OVER (ORDER
      BY id ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint32 END) FILTER (WHERE k <> 4) OVER
      (ORDER BY id ROWS BETWEEN CURRENT ROW AND CURRENT ROW) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_double END) FILTER (WHERE k <> 4) OVER (ORDER
      BY id ROWS BETWEEN 2147483646 FOLLOWING AND 2147483646 FOLLOWING) AS m4
      FROM plain
    expect:
      rows:
        - [1, NULL, 50000000.5, 4, NULL]
        - [2, NULL, 50000000.5, 4000000004, NULL]
        - [3, NULL, 50000000.5, NULL, NULL]
        - [4, NULL, 50000000.5, NULL, NULL]
        - [5, NULL, 50000000.5, NULL, NULL]
        - [6, NULL, 50000000.5, NULL, NULL]
        - [7, NULL, 50000000.5, NULL, NULL]
        - [8, NULL, 50000000.5, 2147483652, NULL]
        - [9, NULL, 50000000.5, 2147483652, NULL]
        - [10, NULL, 50000000.5, NULL, NULL]
        - [11, NULL, 50000000.5, NULL, NULL]
        - [12, NULL, 50000000.5, 4000000004, NULL]
        - [13, NULL, 50000000.5, NULL, NULL]
        - [14, NULL, 50000000.5, 4294967292, NULL]
        - [15, NULL, 16777217, 4000000004, NULL]
        - [16, NULL, NULL, NULL, NULL]

  - id: disc-113
    why: These calls, with a computed column as the key and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) AS m1
      FROM not_null_computed GROUP BY g
    expect:
      rows: [[1, NULL], [2, 6000000004], [3, 6000000004], [4, 9000000000]]

  - id: disc-116
    why: These calls, with a computed column as the key and a NOT NULL column.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0
      PRECEDING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN 2
      PRECEDING AND 2 FOLLOWING EXCLUDE GROUP) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND UNBOUNDED
      FOLLOWING EXCLUDE TIES) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0
      PRECEDING AND CURRENT ROW) AS m4,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m5,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_double) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED
      FOLLOWING EXCLUDE GROUP) AS m6,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int32) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND 2 FOLLOWING
      EXCLUDE TIES) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      2147483646 PRECEDING AND 2147483646 FOLLOWING EXCLUDE GROUP) AS m8,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint32) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED
      FOLLOWING EXCLUDE CURRENT ROW) AS m9,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int16) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE GROUP) AS m10,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal9) OVER (ORDER BY k RANGE BETWEEN CURRENT ROW AND 2147483646
      FOLLOWING EXCLUDE GROUP) AS m11
      FROM not_null_computed
    expect:
      rows:
        - [1, 50000.04, NULL, -70000.04, 0, -32768, 16777217, 500, 3.75, 4000000004, NULL, 99999.96]
        - [2, -70000.04, NULL, 0.08, 60004, 30004, 16777217, 4000004, 3.75, 4000000004, NULL, 99999.96]
        - [3, 50000.04, -500000.0004, 0.08, NULL, 30004, 16777217, 500, 3.75, 4000000004, -32768, 99999.96]
        - [4, 50000.04, -500000.0004, 0.08, NULL, 30004, 16777217, 500, 3.75, 4000000004, -32768, 99999.96]
        - [6, 50000.04, -500000.0004, 0.08, NULL, 30004, 16777217, 500, 3.75, 4294967292, -32768, 99999.96]
        - [7, 50000.04, -500000.0004, 2.56, NULL, 30004, 16777217, 500, 3.75, 4294967292, -32768, 99999.96]
        - [8, 50000.04, 430000.5, 2.56, 32772, 30004, 50000000.5, 8000000, 4096.5, 4294967292, -32768, 99999.96]
        - [9, 50000.04, 430000.5, 2.56, 32772, 30004, 50000000.5, 8000000, 4096.5, 4294967292, -32768, 99999.96]
        - [10, 2.56, -500000.0004, 2.56, NULL, 30004, 16777217, 8000000, 3.75, 4294967292, -32768, 99999.96]
        - [12, 50000.04, 7.25, 50000.04, 60004, 30004, 16777217, 4000004, 3.75, 4294967292, 1000, 50000.04]
        - [13, 50000.04, -500000.0004, 0.08, NULL, 30004, 16777217, 500, 3.75, 4294967292, -32768, 99999.96]
        - [14, 50000.04, 7.25, 50000.04, 65532, 30004, 16777217, 8000000, 3.75, 4000000004, -32768, 50000.04]
        - [15, 50000.04, 430000.5, 50000.04, 60004, 30004, NULL, 4000004, 3.75, NULL, 1000, NULL]
        - [16, 50000.04, -500000.0004, 0.08, NULL, 30004, 16777217, 500, 3.75, NULL, -32768, 99999.96]

  - id: disc-117
    why: These calls, with a derived table as the source and a primary key and an index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER
      BY k GROUPS BETWEEN CURRENT ROW AND 2 FOLLOWING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m2,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m3,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint16) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 2147483646 PRECEDING) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 0 PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m5,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int16) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 2 PRECEDING AND
      2 FOLLOWING EXCLUDE CURRENT ROW) AS m6,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m7,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN 2 PRECEDING AND CURRENT ROW EXCLUDE TIES) AS m8,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int64) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN CURRENT ROW
      AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m9,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_double) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m10,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m11,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN UNBOUNDED PRECEDING AND 2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m12
      FROM (SELECT id, g, k, x_decimal38, x_decimal4, x_uint16, x_uint8, x_int16, x_decimal18, x_int64, x_double,
      x_int8 FROM indexed WHERE k <> 2) d
    expect:
      rows:
        - [1, 2.25, 10.8, 32772, NULL, NULL, 1000, 0, -500000.0004, 16, 0.125, 116, 116]
        - [2, NULL, 999.6, 60004, NULL, NULL, 32764, 240, 430000.5, 9000000000, 50000000.5, 124, NULL]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 80000.5, 800.4, 60004, NULL, NULL, 1000, 136, -500000.0004, 700, -1000000.5, 116, 72]
        - [7, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 72, NULL]
        - [8, 80000.5, 800.4, 60004, NULL, NULL, 1000, 136, 7.25, 700, -1000000.5, 116, 116]
        - [9, 80000.5, 800.4, 60004, NULL, NULL, 30004, 136, 7.25, 6000000004, -1000000.5, 116, 116]
        - [10, NULL, NULL, NULL, NULL, NULL, 30004, NULL, 430000.5, NULL, 16777217, 124, 116]
        - [11, 80000.5, NULL, NULL, NULL, NULL, 30004, NULL, 7.25, 6000000004, 0.125, 72, 72]
        - [12, NULL, NULL, 60004, NULL, NULL, 1000, 240, 430000.5, NULL, -1000000.5, 116, 72]
        - [14, 80000.5, 800.4, 65532, NULL, NULL, 30004, 240, 900000.0004, 6000000004, 16777217, 124, 116]
        - [15, NULL, NULL, 60004, NULL, NULL, 32764, 240, 900000.0004, NULL, 50000000.5, 124, 124]

  - id: disc-118
    why: These calls, with a column as the key.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_DISC(DISTINCT x_single, .75) AS m1,
      PERCENTILE_DISC(DISTINCT x_decimal9, 0) FILTER (WHERE k <> 4) AS m2,
      PERCENTILE_DISC(DISTINCT x_uint64, 2.5e-1) FILTER (WHERE k <> 4) AS m3,
      PERCENTILE_DISC(DISTINCT x_uint8, 0.25) AS m4,
      PERCENTILE_DISC(DISTINCT x_decimal18, 0.25) FILTER (WHERE k <> 4) AS m5,
      PERCENTILE_DISC(DISTINCT x_int16, 1 - 0.25) AS m6,
      PERCENTILE_DISC(DISTINCT x_uint16, 1) AS m7,
      PERCENTILE_DISC(DISTINCT x_int8, 0.25) AS m8,
      PERCENTILE_DISC(DISTINCT x_uint32, 0.25) AS m9,
      PERCENTILE_DISC(DISTINCT x_decimal4, 2.5e-1) FILTER (WHERE k <> 4) AS m10,
      PERCENTILE_DISC(DISTINCT x_int32, 0.25) FILTER (WHERE k <> 4) AS m11
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 3.75, NULL, NULL, 136, NULL, 1000, 32772, 72, 2147483652, NULL, NULL]
        - [2, 65536, 50000.04, 70000000004, 240, 430000.5, 32764, 65532, 116, 4000000004, 800.4, 4000004]
        - [3, 4096.5, -70000.04, 4294967300, 120, 7.25, 30004, 65532, 4, 2147483644, 10.8, 500]
        - [4, 65536, -1.12, 20, 12, -3.5, 32764, 65532, -92, 70000, -2.4, -70000]

  - id: disc-120
    why: These calls, with a union as the source and a row that was updated and a row that was deleted.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint64) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2147483646
      PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m2,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0 PRECEDING
      AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND 2147483646 FOLLOWING EXCLUDE GROUP) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m5,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m6,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_single) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN UNBOUNDED
      PRECEDING AND 0 PRECEDING EXCLUDE CURRENT ROW) AS m7,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint16) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN UNBOUNDED
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m8,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int64) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0 PRECEDING
      AND 0 FOLLOWING EXCLUDE TIES) AS m9,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint8) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 2147483646
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m10,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m11
      FROM (SELECT id, g, k, x_uint64, x_decimal4, x_int32, x_uint16, x_decimal38, x_single, x_int64, x_uint8 FROM
      changed WHERE k > 2 UNION ALL SELECT id, g, k, x_uint64, x_decimal4, x_int32, x_uint16, x_decimal38, x_single,
      x_int64, x_uint8 FROM changed WHERE k < 2) u
    expect:
      rows:
        - [1, NULL, 800.4, 4000004, 32764, 0.000008, 70000000004, NULL, 32764, -9000000000, 136, -1024.5]
        - [2, NULL, 800.4, 8000000, 65532, 6000000, NULL, NULL, 65532, 6000000004, 252, 4096.5]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, 0, 800.4, 4000004, 0, -7000000.000004, 70000000004, -1024.5, 0, 16, 136, 3.75]
        - [7, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 700, NULL, NULL]
        - [8, 400, 800.4, 4000004, 0, -7000000.000004, 70000000004, 0.5, 0, 700, 136, 3.75]
        - [9, 400, 800.4, 4000004, 0, -7000000.000004, 70000000004, 3.75, 0, 700, 136, 3.75]
        - [10, 70000000004, NULL, NULL, 60004, 80000.5, NULL, 4096.5, 60004, 9000000000, 240, NULL]
        - [11, 4294967300, NULL, NULL, 0, -7000000.000004, 70000000004, 3.75, 32764, NULL, 136, NULL]
        - [12, 4294967300, 800.4, NULL, 0, -7000000.000004, NULL, 3.75, 0, 6000000004, 136, 4096.5]
        - [14, NULL, 999.6, 4000004, 60004, 80000.5, 70000000004, NULL, 60004, 9000000000, 240, 4096.5]
        - [15, 90000000000, 800.4, NULL, 65532, 6000000, NULL, 65536, 65532, 6000000004, 252, 4096.5]

  - id: disc-122
    why: These calls, with a key from the NULL side of an outer join and a row that was updated and a row that was deleted.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN CURRENT ROW AND 2 FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int32) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN CURRENT
      ROW AND 2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal38) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 0
      PRECEDING AND 0 FOLLOWING EXCLUDE TIES) AS m3,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS
      BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN 0 PRECEDING AND CURRENT ROW EXCLUDE TIES) AS m5
      FROM (SELECT id, g, k FROM changed) a LEFT JOIN (SELECT id AS kept, x_uint32, x_int32, x_decimal38, x_uint16
      FROM changed WHERE k <> 2) b ON b.kept = a.id
    expect:
      rows:
        - [1, NULL, 12, -7000000.000004, 0, 4]
        - [2, NULL, 8000000, 80000.5, 60004, 4000000004]
        - [3, NULL, 12, NULL, 32772, NULL]
        - [4, NULL, 12, NULL, 32772, NULL]
        - [5, NULL, NULL, NULL, NULL, NULL]
        - [6, 2147483652, 500, 0.000008, 32772, NULL]
        - [7, NULL, NULL, 2.25, NULL, NULL]
        - [8, NULL, 500, 2.25, 32772, 2147483652]
        - [9, NULL, 4000004, 2.25, 32772, 2147483652]
        - [10, NULL, NULL, 6000000, NULL, NULL]
        - [11, NULL, 4000004, NULL, 60004, NULL]
        - [12, NULL, NULL, 80000.5, 60004, 4000000004]
        - [13, NULL, NULL, NULL, 32772, NULL]
        - [14, 4000000004, 4000004, 6000000, 60004, 4294967292]
        - [15, NULL, NULL, 80000.5, 60004, 4000000004]
        - [16, NULL, NULL, NULL, 60004, NULL]

  - id: disc-124
    why: These calls, with a column as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint64) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 0 PRECEDING
      AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY
      id ROWS BETWEEN 2147483646 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT ROW
      AND 2147483646 FOLLOWING EXCLUDE GROUP) AS m3,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN 0 PRECEDING AND 0 FOLLOWING EXCLUDE TIES) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND CURRENT ROW EXCLUDE CURRENT ROW) AS m5
      FROM plain
    expect:
      rows:
        - [1, 5000000000, 7.25, 4, -1000000.5, NULL]
        - [2, 90000000000, NULL, 124, 16777217, NULL]
        - [3, 4294967300, 7.25, 4, -1000000.5, 327.6]
        - [4, 70000000004, -500000.0004, 4, 50000000.5, -999.6]
        - [5, NULL, NULL, NULL, NULL, NULL]
        - [6, 4294967300, -500000.0004, 72, NULL, NULL]
        - [7, 4294967300, NULL, NULL, NULL, NULL]
        - [8, 70000000004, -500000.0004, 116, 9.5, 10.8]
        - [9, 70000000004, -500000.0004, 116, 9.5, 10.8]
        - [10, 90000000000, 430000.5, NULL, NULL, NULL]
        - [11, NULL, -500000.0004, NULL, NULL, 800.4]
        - [12, 70000000004, -500000.0004, NULL, 16777217, NULL]
        - [13, 5000000000, -500000.0004, 4, 300, -999.6]
        - [14, 90000000000, -3.5, 116, 50000000.5, NULL]
        - [15, 70000000004, -3.5, NULL, 16777217, NULL]
        - [16, 90000000000, 430000.5, 116, -0.25, NULL]

  - id: disc-127
    why: These calls, with a view as the source.
    optional: [distinct]
    views:
      v: SELECT id, g, k, x_decimal9, x_double, x_int16, x_uint64, x_int64 FROM plain WHERE k <> 2
    query: >-
      SELECT
      PERCENTILE_DISC(DISTINCT x_decimal9, 2.5e-1) AS m1,
      PERCENTILE_DISC(DISTINCT x_double, 0.25) AS m2,
      PERCENTILE_DISC(DISTINCT x_int16, 0.25) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) AS m4,
      PERCENTILE_DISC(DISTINCT x_int64, 2.5e-1) AS m5
      FROM v
    expect:
      rows: [[0.08, 0.125, 8, 4294967300, 16]]

  - id: disc-128
    why: These calls, with a bare NULL as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY NULL) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND
      UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY NULL) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0
      PRECEDING EXCLUDE TIES) AS m3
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

  - id: disc-129
    why: These calls, with a constant as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 0 PRECEDING EXCLUDE TIES) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING
      AND CURRENT ROW EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 2 FOLLOWING EXCLUDE GROUP) AS m3
      FROM plain
    checked-under: duckdb
    dialects:
      duckdb:
        rows:
          - [1, 8, 8, 8]
          - [2, 8, 8, 8]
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
          - [15, 8, 8, 8]
          - [16, 8, 8, 8]

  - id: disc-130
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal38 DESC) AS m1
      FROM (SELECT id, g, k, x_decimal38 FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.25], [2, 80000.5], [3, -7000000.000004], [4, 80000.5]]

  - id: disc-131
    why: These calls, with a constant as the key.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_DISC(DISTINCT CAST(8 AS INTEGER), 2.5e-1) AS m1
      FROM plain GROUP BY g
    checked-under: duckdb
    dialects:
      duckdb:
        rows: [[0, 8], [1, 8], [2, 8], [3, 8], [4, 8]]

  - id: disc-132
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal9 FROM plain WHERE k <> 2) SELECT
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal9 DESC) AS m1
      FROM c
    expect:
      rows: [[2.56]]

  - id: disc-133
    why: These calls, with an expression as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal9 END DESC) AS m1
      FROM plain GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.56], [2, 99999.96], [3, 2.56], [4, 99999.96]]

  - id: disc-134
    why: These calls, with a key from another aggregate.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_DISC(DISTINCT x_uint16, 2.5e-1) AS m1
      FROM (SELECT id, g, k, MAX(x_uint16) AS x_uint16 FROM plain WHERE k <> 2 GROUP BY id, g, k) a GROUP BY g
    expect:
      rows: [[0, NULL], [1, 32772], [2, 60004], [3, 0], [4, 60004]]

  - id: disc-136
    why: These calls, with a CTE as the source.
    optional: [distinct]
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal38 FROM plain WHERE k <> 2) SELECT
      PERCENTILE_DISC(DISTINCT x_decimal38, 2.5e-1) AS m1
      FROM c
    expect:
      rows: [[0.000008]]

  - id: disc-137
    why: These calls, with a derived table as the source.
    optional: [distinct]
    query: >-
      SELECT
      PERCENTILE_DISC(DISTINCT x_decimal38, 2.5e-1) AS m1
      FROM (SELECT id, g, k, x_decimal38 FROM plain WHERE k <> 2) d
    expect:
      rows: [[0.000008]]

  - id: disc-139
    why: These calls, with a column as the key and a row that was updated and a row that was deleted.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT
      ROW AND CURRENT ROW EXCLUDE GROUP) AS m1
      FROM changed
    expect:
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

  - id: disc-140
    why: These calls, with a bare NULL as the key.
    optional: [distinct]
    query: >-
      SELECT
      PERCENTILE_DISC(DISTINCT NULL, 1) AS m1
      FROM plain
    if-accepted:
      rows: [[NULL]]

  - id: disc-142
    why: These calls, with a computed column as the key and a NOT NULL column.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_decimal38 DESC) AS m1
      FROM not_null_computed GROUP BY g
    expect:
      rows: [[1, 2.25], [2, 6000000], [3, 80000.5], [4, 6000000]]

  - id: disc-145
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint64 DESC) FILTER (WHERE k <> 4) AS m1
      FROM (SELECT id, g, k, x_uint64 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k, x_uint64 FROM plain WHERE k <
      2) u GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 70000000004], [3, 4294967300], [4, 70000000004]]

  - id: disc-147
    why: These calls, with a CTE as the source and a row that was updated and a row that was deleted.
    query: >-
      WITH c AS (SELECT id, g, k, x_decimal38 FROM changed WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38 DESC) AS m1
      FROM c GROUP BY g
    expect:
      rows: [[0, NULL], [1, 2.25], [2, 6000000], [3, 2.25], [4, 6000000]]

  - id: disc-148
    why: These calls, with a key from the NULL side of an outer join and a primary key and an index.
    optional: [distinct]
    query: >-
      SELECT g,
      PERCENTILE_DISC(DISTINCT x_int64, 0.25) AS m1
      FROM (SELECT id, g, k FROM indexed) a LEFT JOIN (SELECT id AS kept, x_int64 FROM indexed WHERE k <> 2) b ON
      b.kept = a.id GROUP BY g
    expect:
      rows: [[0, NULL], [1, 700], [2, 6000000004], [3, -9000000000], [4, 6000000004]]

  - id: disc-150
    why: These calls, with a union as the source and a descending index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      CURRENT ROW AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal9) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      9223372036854775807 FOLLOWING AND UNBOUNDED FOLLOWING) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND 9223372036854775807 FOLLOWING EXCLUDE GROUP) AS m3,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_decimal18) OVER (ORDER BY k GROUPS BETWEEN 9223372036854775807
      PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m4,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING
      AND 9223372036854775807 FOLLOWING EXCLUDE TIES) AS m5,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int64) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND
      9223372036854775807 FOLLOWING) AS m6,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      9223372036854775807 PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE TIES) AS m7
      FROM (SELECT id, g, k, x_uint64, x_decimal9, x_uint16, x_decimal18, x_decimal4, x_int64, x_uint32 FROM
      indexed_desc WHERE k > 2 UNION ALL SELECT id, g, k, x_uint64, x_decimal9, x_uint16, x_decimal18, x_decimal4,
      x_int64, x_uint32 FROM indexed_desc WHERE k < 2) u
    expect:
      rows:
        - [1, 70000000004, NULL, 60004, 900000.0004, 10.8, -9000000000, 4294967292]
        - [2, 70000000004, NULL, 60004, 900000.0004, 10.8, 16, 4294967292]
        - [5, 70000000004, NULL, 60004, 900000.0004, 10.8, 16, 4294967292]
        - [6, 70000000004, NULL, 60004, 900000.0004, 0.4, 16, 4294967292]
        - [7, 70000000004, NULL, 60004, 900000.0004, 10.8, 700, 4294967292]
        - [8, 70000000004, NULL, 65532, 900000.0004, 10.8, 700, 4294967292]
        - [9, 90000000000, NULL, 65532, 900000.0004, 10.8, 700, 4294967292]
        - [10, 90000000000, NULL, 60004, 900000.0004, 10.8, 6000000004, 4294967292]
        - [11, 90000000000, NULL, 60004, 900000.0004, 10.8, 6000000004, 4294967292]
        - [12, 90000000000, NULL, 60004, 900000.0004, 10.8, 6000000004, 4294967292]
        - [14, 70000000004, NULL, 60004, 900000.0004, 10.8, 6000000004, 4294967292]
        - [15, NULL, NULL, NULL, 900000.0004, 10.8, 6000000004, 4294967292]

  - id: disc-151
    why: These calls, with a union as the source and a NOT NULL column.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_DISC(DISTINCT x_int32, 1 - 0.25) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING
      EXCLUDE TIES) AS m1,
      PERCENTILE_DISC(DISTINCT x_int32, 0.25) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2147483646
      PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m2,
      PERCENTILE_DISC(DISTINCT x_int32, .75) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN CURRENT ROW AND
      2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m3,
      PERCENTILE_DISC(DISTINCT x_uint8, 0.25) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 0 FOLLOWING EXCLUDE TIES) AS m4,
      PERCENTILE_DISC(DISTINCT x_single, 1 - 0.25) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND CURRENT ROW EXCLUDE
      TIES) AS m5,
      PERCENTILE_DISC(DISTINCT x_double, 0.25) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED
      PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m6,
      PERCENTILE_DISC(DISTINCT x_int8, 0.25) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING) AS m7
      FROM (SELECT id, g, k, x_int32, x_uint8, x_single, x_double, x_int8 FROM not_null WHERE k > 2 UNION ALL SELECT
      id, g, k, x_int32, x_uint8, x_single, x_double, x_int8 FROM not_null WHERE k < 2) u
    expect:
      rows:
        - [1, 4000004, NULL, 8000000, 0, -1024.5, NULL, -128]
        - [2, 4000004, NULL, 4000004, 240, 4096.5, -1000000.5, -128]
        - [6, 4000004, -8000000, 8000000, 0, 0.5, -1000000.5, 4]
        - [7, 8000000, -8000000, 8000000, 0, 3.75, -1000000.5, 4]
        - [8, 8000000, -8000000, 8000000, 0, 65536, -1000000.5, 4]
        - [9, 8000000, -8000000, 8000000, 0, 65536, -1000000.5, 4]
        - [10, 8000000, -8000000, 8000000, 0, 65536, -1000000.5, 4]
        - [12, 4000004, -8000000, 4000004, 0, 65536, -1000000.5, 4]
        - [14, 8000000, -8000000, 4000004, 0, 65536, -1000000.5, 4]
        - [15, 4000004, -8000000, NULL, 0, 65536, -1000000.5, 4]

  - id: disc-154
    why: These calls, with a key from another aggregate and a row that was updated and a row that was deleted.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      CURRENT ROW AND 9223372036854775807 FOLLOWING) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      9223372036854775807 PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m2,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      9223372036854775807 FOLLOWING AND 9223372036854775807 FOLLOWING) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int32) OVER (ORDER BY k RANGE BETWEEN 9223372036854775807
      PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m4
      FROM (SELECT id, g, k, MAX(x_uint8) AS x_uint8, MAX(x_double) AS x_double, MAX(x_single) AS x_single,
      MAX(x_int32) AS x_int32 FROM changed WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, 240, NULL, NULL, NULL]
        - [2, 240, NULL, NULL, NULL]
        - [5, 240, 16777217, NULL, -8000000]
        - [6, 240, 16777217, NULL, -8000000]
        - [7, 240, 16777217, NULL, -8000000]
        - [8, 240, 16777217, NULL, 12]
        - [9, 240, 16777217, NULL, 12]
        - [10, 252, 16777217, NULL, -8000000]
        - [11, 252, 50000000.5, NULL, 12]
        - [12, 252, 50000000.5, NULL, 12]
        - [14, 252, 16777217, NULL, 12]
        - [15, 240, 50000000.5, NULL, 500]

  - id: disc-157
    why: These calls, with a CTE as the source and a primary key and an index.
    optional: [frames]
    query: >-
      WITH c AS (SELECT id, g, k, x_int8 FROM indexed WHERE k <> 2) SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int8) OVER (ORDER BY k GROUPS BETWEEN 9223372036854775807
      PRECEDING AND 9223372036854775807 FOLLOWING) AS m1
      FROM c
    expect:
      rows:
        - [1, 72]
        - [2, 72]
        - [5, 72]
        - [6, 72]
        - [7, 72]
        - [8, 72]
        - [9, 72]
        - [10, 72]
        - [11, 72]
        - [12, 72]
        - [14, 72]
        - [15, 72]

  - id: disc-158
    why: These calls, with a bare NULL as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      9223372036854775807 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m1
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

  - id: disc-159
    why: These calls, with a derived table as the source.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      9223372036854775807 PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m1
      FROM (SELECT id, g, k, x_decimal38 FROM plain WHERE k <> 2) d
    expect:
      rows:
        - [1, 80000.5]
        - [2, -7000000.000004]
        - [5, -7000000.000004]
        - [6, -7000000.000004]
        - [7, -7000000.000004]
        - [8, -7000000.000004]
        - [9, -7000000.000004]
        - [10, -7000000.000004]
        - [11, 2.25]
        - [12, 2.25]
        - [14, -7000000.000004]
        - [15, 2.25]

  - id: disc-161
    why: These calls, with a constant as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CAST(8 AS INTEGER)) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS
      BETWEEN 9223372036854775807 PRECEDING AND 9223372036854775807 FOLLOWING EXCLUDE CURRENT ROW) AS m1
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

  - id: disc-163
    why: These calls, with a key from the NULL side of an outer join and a descending index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int16) OVER (ORDER BY k GROUPS BETWEEN 9223372036854775807
      PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m1
      FROM (SELECT id, g, k FROM indexed_desc) a LEFT JOIN (SELECT id AS kept, x_int16 FROM indexed_desc WHERE k <> 2)
      b ON b.kept = a.id
    expect:
      rows:
        - [1, 30004]
        - [2, -32768]
        - [3, -32768]
        - [4, -32768]
        - [5, 8]
        - [6, -32768]
        - [7, -32768]
        - [8, 8]
        - [9, 8]
        - [10, -32768]
        - [11, 1000]
        - [12, 8]
        - [13, -32768]
        - [14, 8]
        - [15, 1000]
        - [16, -32768]

  - id: disc-164
    why: These calls, with a column as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_single) AS m1,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int16) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_double) AS m5,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal18) AS m6,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint32) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int32) AS m8,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint16) AS m9,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint8) AS m10,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int64) AS m11,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) AS m12
      FROM plain GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 3.75, 1000, 2.56, 10.8, 9.5, 7.25, 2147483652, 500, 32772, 136, 700, 2.25]
        - [2, 4096.5, 32764, 50000.04, 800.4, 50000000.5, 430000.5, 4000000004, 4000004, 60004, 240, 6000000004, 80000.5]
        - [3, -1024.5, 32764, -70000.04, -999.6, 300, -500000.0004, 4, -8000000, 0, 0, -9000000000, -7000000.000004]
        - [4, -2.25, 32764, -1.12, -2.4, 50000000.5, -3.5, 70000, -70000, 260, 12, -44, -1.5]

  - id: disc-165
    why: These calls, with a CTE as the source.
    query: >-
      WITH c AS (SELECT id, g, k, x_double, x_uint16, x_uint32, x_decimal38, x_decimal4, x_uint64, x_int8, x_int16,
      x_int64, x_int32, x_single FROM plain WHERE k <> 2) SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_double) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) AS m2,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint32) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal38) AS m4,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal4) AS m5,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_uint64) AS m6,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int8) AS m7,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int16) AS m8,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int64) AS m9,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int32) AS m10,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_single) AS m11
      FROM c GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [1, 9.5, 32772, 2147483652, 2.25, 10.8, 4294967300, 72, 1000, 700, 500, 3.75]
        - [2, 16777217, 60004, 4000000004, 80000.5, 800.4, 70000000004, 116, 32764, 6000000004, 8000000, 65536]
        - [3, 0.125, 32764, 2147483644, 0.000008, 0.4, 0, -128, 1000, -9000000000, 500, 3.75]
        - [4, 16777217, 60004, 4000000004, 80000.5, 800.4, 70000000004, 116, 32764, 6000000004, 8000000, 65536]

  - id: disc-166
    why: These calls, with an expression as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal9 END) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint8 END) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int32 END) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_uint64 END) AS m4,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal18 END) AS m5,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int8 END) AS m6,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int16 END) AS m7,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_decimal4 END) AS m8,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY CASE WHEN k <> 2 THEN x_int64 END) AS m9
      FROM plain
    expect:
      rows: [[2.56, 136, 500, 4294967300, 430000.5, 72, 1000, 10.8, 700]]

  - id: disc-168
    why: These calls, with a union as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_double) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int16) AS m2,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_single) AS m3,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int8) AS m4
      FROM (SELECT id, g, k, x_double, x_int16, x_single, x_int8 FROM plain WHERE k > 2 UNION ALL SELECT id, g, k,
      x_double, x_int16, x_single, x_int8 FROM plain WHERE k < 2) u GROUP BY g
    expect:
      rows:
        - [0, NULL, NULL, NULL, NULL]
        - [1, 9.5, 1000, 3.75, 72]
        - [2, 16777217, 30004, 4096.5, 116]
        - [3, 0.125, 8, 0.5, 4]
        - [4, 16777217, 30004, 4096.5, 116]

  - id: disc-169
    why: These calls, with a computed column as the key.
    query: >-
      SELECT g,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_int8 DESC) AS m1,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) AS m2
      FROM plain_computed GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, 72, 700], [2, 116, 9000000000], [3, -128, 700], [4, 116, 9000000000]]

  - id: disc-170
    why: These calls, with a column as the key.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint64) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_int8) AS m2
      FROM plain WHERE g = 2
    expect:
      rows: [[70000000004, 116]]

  - id: disc-171
    why: These calls, with a key from another aggregate.
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint16) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_double) AS m2
      FROM (SELECT id, g, k, MAX(x_uint16) AS x_uint16, MAX(x_double) AS x_double FROM plain WHERE k <> 2 GROUP BY id,
      g, k) a GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, 32772, 9.5], [2, 60004, 50000000.5], [3, 32764, 9.5], [4, 60004, 50000000.5]]

  - id: disc-172
    why: These calls, with a key from the NULL side of an outer join.
    query: >-
      SELECT
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int32) AS m1,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_single) AS m2
      FROM (SELECT id, g, k FROM plain) a LEFT JOIN (SELECT id AS kept, x_int32, x_single FROM plain WHERE k <> 2) b
      ON b.kept = a.id
    expect:
      rows: [[500, 3.75]]

  - id: disc-173
    why: These calls, with a derived table as the source.
    query: >-
      SELECT g,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal38) AS m1,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal4) AS m2
      FROM (SELECT id, g, k, x_decimal38, x_decimal4 FROM plain WHERE k <> 2) d GROUP BY g
    expect:
      rows: [[0, NULL, NULL], [1, 2.25, 10.8], [2, 80000.5, 999.6], [3, 0.000008, 10.8], [4, 80000.5, 999.6]]

  - id: disc-174
    why: These calls, with a view as the source and a primary key and an index.
    optional: [frames, exclude]
    views:
      v: SELECT id, g, k, x_int64 FROM indexed WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_int64 DESC) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      CURRENT ROW AND 2147483646 FOLLOWING EXCLUDE TIES) AS m1
      FROM v
    expect:
      rows:
        - [1, 700]
        - [2, 700]
        - [5, 700]
        - [6, 700]
        - [7, 700]
        - [8, 6000000004]
        - [9, 6000000004]
        - [10, 700]
        - [11, 6000000004]
        - [12, 6000000004]
        - [14, 6000000004]
        - [15, 6000000004]

  - id: disc-176
    why: These calls, with a view as the source and a descending index.
    views:
      v: SELECT id, g, k, x_uint16 FROM indexed_desc WHERE k <> 2
    query: >-
      SELECT g,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_uint16 DESC) FILTER (WHERE k <> 4) AS m1
      FROM v GROUP BY g
    expect:
      rows: [[0, NULL], [1, NULL], [2, 60004], [3, 60004], [4, 65532]]

  - id: disc-177
    why: These calls, with a computed column as the key and a NOT NULL column.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_DISC(DISTINCT x_uint8, .75) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN 0 FOLLOWING AND
      UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN CURRENT
      ROW AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m2,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_decimal4) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND 0 FOLLOWING EXCLUDE TIES) AS m3,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal9) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      0 FOLLOWING AND UNBOUNDED FOLLOWING) AS m4,
      PERCENTILE_DISC(DISTINCT x_uint64, 1 - 0.25) OVER (ORDER BY k GROUPS BETWEEN 0 FOLLOWING AND 0 FOLLOWING EXCLUDE
      GROUP) AS m5,
      PERCENTILE_DISC(DISTINCT x_int8, 1) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND CURRENT ROW) AS m6,
      PERCENTILE_DISC(DISTINCT x_single, 1) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 2
      FOLLOWING EXCLUDE CURRENT ROW) AS m7,
      PERCENTILE_DISC(DISTINCT x_double, .75) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN 2 PRECEDING AND
      UNBOUNDED FOLLOWING) AS m8,
      PERCENTILE_DISC(DISTINCT x_int8, 2.5e-1) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND UNBOUNDED FOLLOWING) AS
      m9
      FROM not_null_computed
    expect:
      rows:
        - [1, 252, 3.75, -999.6, 2.56, NULL, -128, 4096.5, 16777217, 4]
        - [2, 252, 3.75, 800.4, 2.56, NULL, 116, NULL, 16777217, 4]
        - [3, 252, 3.75, 800.4, 2.56, NULL, NULL, NULL, 16777217, 4]
        - [4, 252, 3.75, 800.4, 2.56, NULL, NULL, NULL, 16777217, 4]
        - [6, 252, 3.75, 800.4, 2.56, NULL, 4, 3.75, 50000000.5, 4]
        - [7, 252, 3.75, 800.4, 2.56, NULL, 72, 3.75, 50000000.5, 4]
        - [8, 252, 4096.5, 800.4, 2.56, NULL, 72, 3.75, 50000000.5, 72]
        - [9, 252, 4096.5, 800.4, 2.56, NULL, 72, 4096.5, 50000000.5, 72]
        - [10, 252, 3.75, 800.4, 50000.04, NULL, 124, 4096.5, 50000000.5, 4]
        - [12, 252, 4096.5, 800.4, 50000.04, NULL, 116, 65536, 50000000.5, 116]
        - [13, 252, 3.75, 800.4, 50000.04, NULL, NULL, 65536, 16777217, 4]
        - [14, 240, 4096.5, 800.4, 50000.04, NULL, 124, 4096.5, 50000000.5, 116]
        - [15, NULL, NULL, 800.4, 50000.04, NULL, 116, NULL, 50000000.5, 116]
        - [16, NULL, 3.75, 800.4, NULL, NULL, NULL, NULL, 16777217, 4]

  - id: disc-180
    why: These calls, with a computed column as the key and a row that was updated and a row that was deleted.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint64) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m1,
      PERCENTILE_DISC(DISTINCT x_decimal9, 0.25) OVER (ORDER BY k RANGE BETWEEN 2147483646 PRECEDING AND UNBOUNDED
      FOLLOWING EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_int16) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED PRECEDING AND 0
      PRECEDING EXCLUDE GROUP) AS m3,
      PERCENTILE_DISC(DISTINCT x_decimal18, 0) OVER (ORDER BY k RANGE BETWEEN 0 FOLLOWING AND 0 FOLLOWING) AS m4,
      PERCENTILE_DISC(DISTINCT x_decimal9, 0.25) FILTER (WHERE k <> 4) OVER (ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND 2 PRECEDING) AS m5,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_int64) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 2 FOLLOWING EXCLUDE TIES) AS m6,
      PERCENTILE_DISC(DISTINCT x_uint16, 1) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED PRECEDING AND 0 FOLLOWING EXCLUDE
      GROUP) AS m7,
      PERCENTILE_DISC(DISTINCT x_decimal9, 0.25) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN UNBOUNDED
      PRECEDING AND 2 FOLLOWING EXCLUDE TIES) AS m8,
      PERCENTILE_DISC(DISTINCT x_decimal38, 1 - 0.25) OVER (ORDER BY k RANGE BETWEEN 2 FOLLOWING AND UNBOUNDED
      FOLLOWING EXCLUDE TIES) AS m9,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_decimal4) OVER (ORDER BY k GROUPS BETWEEN 2147483646 FOLLOWING
      AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m10,
      PERCENTILE_DISC(DISTINCT x_decimal18, 1) FILTER (WHERE k <> 4) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND
      2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m11
      FROM changed_computed
    expect:
      rows:
        - [1, NULL, 0.08, NULL, -500000.0004, NULL, -9000000000, NULL, -70000.04, 80000.5, NULL, 900000.0004]
        - [2, 0, 0.08, NULL, -500000.0004, NULL, 6000000004, NULL, 50000.04, 80000.5, NULL, 900000.0004]
        - [3, 70000000004, 0.08, -32768, NULL, NULL, 6000000004, 60004, -70000.04, 80000.5, NULL, 900000.0004]
        - [4, 70000000004, 0.08, -32768, NULL, NULL, 6000000004, 60004, -70000.04, 80000.5, NULL, 900000.0004]
        - [5, 70000000004, 0.08, -32768, 0.0008, -70000.04, 700, 60004, -70000.04, 6000000, NULL, 900000.0004]
        - [6, 70000000004, -70000.04, -32768, 0.0008, -70000.04, 700, 60004, -70000.04, 6000000, NULL, 900000.0004]
        - [7, 70000000004, 0.08, -32768, 0.0008, -70000.04, 700, 60004, -70000.04, 6000000, NULL, 900000.0004]
        - [8, 70000000004, 0.08, -32768, 7.25, -70000.04, 6000000004, 65532, -70000.04, 6000000, NULL, 900000.0004]
        - [9, 70000000004, 0.08, -32768, 7.25, -70000.04, 6000000004, 65532, -70000.04, 6000000, NULL, 900000.0004]
        - [10, 70000000004, 0.08, -32768, 0.0008, -70000.04, 700, 60004, -70000.04, 6000000, NULL, 900000.0004]
        - [11, 70000000004, 0.08, -32768, 430000.5, -70000.04, 6000000004, 65532, -70000.04, NULL, NULL, 900000.0004]
        - [12, 70000000004, 0.08, -32768, 430000.5, -70000.04, 6000000004, 65532, -70000.04, NULL, NULL, 900000.0004]
        - [13, 70000000004, 0.08, -32768, NULL, NULL, 6000000004, 60004, -70000.04, 80000.5, NULL, 900000.0004]
        - [14, 70000000004, 0.08, -32768, 900000.0004, -70000.04, 6000000004, 65532, -70000.04, 80000.5, NULL, 430000.5]
        - [15, 90000000000, 0.08, -32768, 430000.5, -70000.04, 6000000004, 65532, -70000.04, NULL, NULL, NULL]
        - [16, 90000000000, 0.08, -32768, NULL, NULL, 6000000004, 60004, -70000.04, 80000.5, NULL, NULL]

  - id: disc-181
    why: These calls, with a view as the source and a primary key and an index.
    optional: [frames, exclude, distinct]
    views:
      v: SELECT id, g, k, x_int64, x_double, x_int16, x_decimal4, x_decimal9, x_uint32, x_uint8, x_single, x_uint64, x_int8 FROM indexed WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int64) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      2147483646 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(0) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS
      BETWEEN 2 FOLLOWING AND 2 FOLLOWING) AS m2,
      PERCENTILE_DISC(DISTINCT x_int16, 0.25) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN 0
      FOLLOWING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m3,
      PERCENTILE_DISC(DISTINCT x_decimal4, 2.5e-1) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 2 PRECEDING EXCLUDE TIES) AS m4,
      PERCENTILE_DISC(DISTINCT x_decimal9, 0.25) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT ROW AND 0
      FOLLOWING EXCLUDE GROUP) AS m5,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_uint32) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW) AS m6,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint8) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN UNBOUNDED PRECEDING AND 2147483646 PRECEDING EXCLUDE TIES) AS m7,
      PERCENTILE_DISC(DISTINCT x_single, .75) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN
      UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS m8,
      PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY x_uint64) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN CURRENT ROW
      AND 0 FOLLOWING EXCLUDE TIES) AS m9,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_int8) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN UNBOUNDED
      PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m10,
      PERCENTILE_DISC(DISTINCT x_decimal4, 2.5e-1) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      CURRENT ROW AND CURRENT ROW EXCLUDE CURRENT ROW) AS m11
      FROM v
    expect:
      rows:
        - [1, 16, 9.5, -32768, NULL, NULL, 4000000004, NULL, 4096.5, 0, NULL, NULL]
        - [2, 9000000000, NULL, 30004, NULL, NULL, NULL, NULL, 4096.5, 70000000004, NULL, NULL]
        - [5, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL]
        - [6, -9000000000, 9.5, 1000, -999.6, NULL, 2147483652, NULL, 4096.5, 400, -128, NULL]
        - [7, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4294967300, NULL, NULL]
        - [8, -9000000000, NULL, 1000, -999.6, NULL, 4000000004, NULL, 4096.5, 4294967300, -128, 10.8]
        - [9, -9000000000, 16777217, 1000, -999.6, NULL, 4000000004, NULL, 4096.5, 4294967300, -128, 10.8]
        - [10, 6000000004, NULL, NULL, 800.4, NULL, 4000000004, NULL, 4096.5, 90000000000, 116, NULL]
        - [11, -9000000000, NULL, NULL, -999.6, NULL, 2147483652, NULL, 4096.5, NULL, -128, 800.4]
        - [12, -9000000000, NULL, 30004, -999.6, NULL, 2147483652, NULL, 4096.5, 70000000004, -128, NULL]
        - [14, 6000000004, NULL, 30004, NULL, NULL, 4000000004, NULL, 65536, 90000000000, NULL, NULL]
        - [15, 9000000000, NULL, 30004, 999.6, NULL, 4294967292, NULL, 65536, 70000000004, 124, NULL]

  - id: disc-182
    why: These calls, with a derived table as the source.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_decimal18) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW EXCLUDE GROUP) AS m1,
      PERCENTILE_DISC(DISTINCT x_decimal38, 2.5e-1) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2147483646
      PRECEDING AND CURRENT ROW EXCLUDE CURRENT ROW) AS m2,
      PERCENTILE_DISC(DISTINCT x_decimal38, 1) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE GROUP) AS m3,
      PERCENTILE_DISC(DISTINCT x_int16, 0.25) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE BETWEEN
      UNBOUNDED PRECEDING AND CURRENT ROW) AS m4
      FROM (SELECT id, g, k, x_decimal18, x_decimal38, x_int16 FROM plain WHERE k <> 2) d
    expect:
      rows:
        - [1, NULL, NULL, NULL, -32768]
        - [2, NULL, NULL, NULL, 30004]
        - [5, NULL, NULL, NULL, NULL]
        - [6, -500000.0004, -7000000.000004, -7000000.000004, -32768]
        - [7, NULL, NULL, NULL, NULL]
        - [8, -500000.0004, -7000000.000004, -7000000.000004, -32768]
        - [9, -500000.0004, -7000000.000004, -7000000.000004, -32768]
        - [10, 430000.5, 80000.5, 80000.5, 30004]
        - [11, -500000.0004, -7000000.000004, 2.25, -32768]
        - [12, -500000.0004, -7000000.000004, 2.25, -32768]
        - [14, NULL, NULL, NULL, 32764]
        - [15, 900000.0004, 6000000, 6000000, 30004]

  - id: disc-183
    why: These calls, with a bare NULL as the key.
    optional: [frames, exclude, distinct]
    query: >-
      SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY NULL) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k RANGE
      BETWEEN 2 PRECEDING AND CURRENT ROW EXCLUDE TIES) AS m1,
      PERCENTILE_DISC(DISTINCT NULL, 0) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN CURRENT
      ROW AND CURRENT ROW) AS m2,
      PERCENTILE_DISC(DISTINCT NULL, 0.25) OVER (PARTITION BY g ORDER BY k GROUPS BETWEEN 2 FOLLOWING AND 2 FOLLOWING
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

  - id: disc-184
    why: These calls, with a key from another aggregate and a descending index.
    optional: [frames, distinct]
    query: >-
      SELECT id,
      PERCENTILE_DISC(DISTINCT x_double, .75) OVER (PARTITION BY g ORDER BY id ROWS BETWEEN 0 FOLLOWING AND UNBOUNDED
      FOLLOWING) AS m1
      FROM (SELECT id, g, k, MAX(x_double) AS x_double FROM indexed_desc WHERE k <> 2 GROUP BY id, g, k) a
    expect:
      rows:
        - [1, 9.5]
        - [2, 50000000.5]
        - [5, NULL]
        - [6, 16777217]
        - [7, 9.5]
        - [8, 16777217]
        - [9, 16777217]
        - [10, 50000000.5]
        - [11, 16777217]
        - [12, 16777217]
        - [14, 50000000.5]
        - [15, 16777217]

  - id: disc-185
    why: These calls, with a column as the key.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(1 - 0.25) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      GROUPS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) AS m1,
      PERCENTILE_DISC(0.25) WITHIN GROUP (ORDER BY x_single) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY id
      ROWS BETWEEN 2147483646 PRECEDING AND 2147483646 FOLLOWING EXCLUDE CURRENT ROW) AS m2
      FROM plain
    expect:
      rows:
        - [1, 16777217, 3.75]
        - [2, 16777217, NULL]
        - [3, 9.5, 3.75]
        - [4, 16777217, -1024.5]
        - [5, NULL, NULL]
        - [6, 16777217, -1024.5]
        - [7, NULL, NULL]
        - [8, 16777217, -1024.5]
        - [9, 16777217, -1024.5]
        - [10, 16777217, 4096.5]
        - [11, 300, -1024.5]
        - [12, 16777217, -1024.5]
        - [13, 300, -1024.5]
        - [14, 50000000.5, -2.25]
        - [15, 50000000.5, -2.25]
        - [16, 50000000.5, 4096.5]

  - id: disc-186
    why: These calls, with a view as the source and a descending index.
    optional: [frames, exclude]
    views:
      v: SELECT id, g, k, x_double FROM indexed_desc WHERE k <> 2
    query: >-
      SELECT id,
      PERCENTILE_DISC(.75) WITHIN GROUP (ORDER BY x_double) FILTER (WHERE k <> 4) OVER (PARTITION BY g ORDER BY k
      RANGE BETWEEN UNBOUNDED PRECEDING AND 0 PRECEDING EXCLUDE GROUP) AS m1
      FROM v
    expect:
      rows:
        - [1, NULL]
        - [2, NULL]
        - [5, NULL]
        - [6, -1000000.5]
        - [7, NULL]
        - [8, -1000000.5]
        - [9, -1000000.5]
        - [10, 16777217]
        - [11, 9.5]
        - [12, 9.5]
        - [14, NULL]
        - [15, 50000000.5]

  - id: disc-188
    why: These calls, with a column as the key and a primary key and an index.
    optional: [frames, exclude]
    query: >-
      SELECT id,
      PERCENTILE_DISC(2.5e-1) WITHIN GROUP (ORDER BY x_uint16) FILTER (WHERE k <> 4) OVER (ORDER BY k RANGE BETWEEN
      CURRENT ROW AND 0 FOLLOWING EXCLUDE CURRENT ROW) AS m1
      FROM indexed
    expect:
      rows:
        - [1, 60004]
        - [2, 0]
        - [3, 260]
        - [4, 0]
        - [5, NULL]
        - [6, NULL]
        - [7, NULL]
        - [8, 32772]
        - [9, 32772]
        - [10, NULL]
        - [11, 60004]
        - [12, NULL]
        - [13, 0]
        - [14, NULL]
        - [15, NULL]
        - [16, 0]
