format: 1
connect: duckdb
calls:
  - within-group
  - two-argument
  - name: quantile
    values-only: true
    cont: quantile_cont({key}, {p})
    disc: quantile_disc({key}, {p})
    median: MEDIAN({key})
lists:
  - name: array
    cont: (PERCENTILE_CONT(ARRAY[{list}]) WITHIN GROUP (ORDER BY {key}) {filter} {over})[{number}]
    disc: (PERCENTILE_DISC(ARRAY[{list}]) WITHIN GROUP (ORDER BY {key}) {filter} {over})[{number}]
    cont-desc: (PERCENTILE_CONT(ARRAY[{list}]) WITHIN GROUP (ORDER BY {key} DESC) {filter} {over})[{number}]
    disc-desc: (PERCENTILE_DISC(ARRAY[{list}]) WITHIN GROUP (ORDER BY {key} DESC) {filter} {over})[{number}]
  - name: quantile-list
    values-only: true
    cont: (quantile_cont({key}, [{list}]) {filter} {over})[{number}]
    disc: (quantile_disc({key}, [{list}]) {filter} {over})[{number}]
types:
  smallint: [SMALLINT, TINYINT, UTINYINT]
  integer: [INTEGER, USMALLINT]
  bigint: [BIGINT, UINTEGER, UBIGINT]
  int128: [HUGEINT, UBIGINT, UHUGEINT]
  timestamp: [TIMESTAMP, TIMESTAMP_S, TIMESTAMP_MS, TIMESTAMP_NS]
  decimal: DECIMAL({precision},{scale})
reported-types: {FLOAT: single}
# A list of number literals is first unified into one type, which may be DOUBLE.
literals:
  int128: "'{text}'"
  decimal: "'{text}'"
tables: {columns-per-table: 20}
escapes:
  backslash: \
setup:
  - SET threads = 1
large-setup:
  - SET threads = 4
rewrite:
  sqlglot: duckdb
  own-functions:
    - {function: cont, keys: [integer, double], forms: aggregate, call: within-group, median: true, filter: true, gives: double}
    # Over these it keeps the key's type, and cuts the result to it.
    - function: cont
      keys: [integer, int128, decimal, wide-decimal, single, double]
      forms: [aggregate, window]
      call: QUANTILE_CONT({key}, {p})
      key: CAST({key} AS DOUBLE)
      filter: true
      gives: double
    # It ignores the collation of a text.
    - function: disc
      keys: &not-text [integer, int128, decimal, wide-decimal, single, double, boolean, date, time, timestamp]
      forms: aggregate
      call: within-group
      filter: true
    - {function: disc, keys: *not-text, forms: window, call: "QUANTILE_DISC({key}, {p})", filter: true}
  # A product of narrower decimals stays within 18 digits, and one of wider ones leaves no room for a UNION.
  weight-digits: 19
  mixed-decimals-round: true
  sql:
    double: CAST({value} AS DOUBLE)
    single: CAST({value} AS FLOAT)
    decimal: CAST({value} AS DECIMAL({precision},{scale}))
    wide-integer: CAST({value} AS HUGEINT)
    whole-quotient: "{value} // {divisor}"
    timestamp-difference: EPOCH_US({high}) - EPOCH_US({low})
    timestamp-sum: "{low} + TO_MICROSECONDS(CAST({microseconds} AS BIGINT))"
    time-difference: DATE_DIFF('microsecond', {low}, {high})
    time-sum: "{low} + TO_MICROSECONDS(CAST({microseconds} AS BIGINT))"
