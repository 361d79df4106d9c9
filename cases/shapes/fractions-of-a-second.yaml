# The timestamps of the pairs are whole seconds, which every engine stores. These differ only below the second.
format: 1
id: query/fractions-of-a-second
source: derived
rules: [disc-position, disc-key.timestamp]
why: A source may hand the key on in a type with fewer decimals.
derivation: Of three keys, DISC(0.5) is the second.
tables:
  t:
    columns: {id: INTEGER, x: TIMESTAMP}
    rows: [[1, "2024-03-01 08:00:00.750"], [2, "2024-03-01 08:00:00.125"], [3, "2024-03-01 08:00:00.375"]]
cases:
  - id: view
    views: {v: "SELECT id, x FROM t"}
    query: SELECT PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM v
    expect: &second "2024-03-01 08:00:00.375"
  - id: cte
    query: WITH c AS (SELECT id, x FROM t) SELECT PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM c
    expect: *second
  - id: union
    query: >-
      SELECT PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x)
      FROM (SELECT x FROM t WHERE id = 1 UNION ALL SELECT x FROM t WHERE id > 1) u
    expect: *second
  - id: outer-join
    query: >-
      SELECT PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY b.x)
      FROM (SELECT id AS wanted FROM t) a LEFT JOIN t b ON b.id = a.wanted
    expect: *second
  - id: aggregate
    query: SELECT PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY x) FROM (SELECT MAX(x) AS x FROM t GROUP BY id) a
    expect: *second
