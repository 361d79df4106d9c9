# Each batch size up to 2,048, with one key less and one more, beside each other feature that a generated table can have.
format: 1
id: size/batches
source: derived
why: A clause, a source, a type or an index may take a path of its own, whose batches end elsewhere.
rules: [disc-position, cont-position]
derivation: The key of each rank has a closed form, so the documents' formula needs no sort.
cases:
  - id: doubles
    generate:
      rows: &edges
        [3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 99, 100, 101, 127, 128, 129, 255, 256, 257,
        511, 512, 513, 999, 1000, 1001, 1023, 1024, 1025, 2047, 2048, 2049]
      type: double
      signed: true
      fractions: true
    cases: &several-p
      - {id: cont, function: cont, p: [0, 0.25, 0.5, 1]}
      - {id: disc, function: disc, p: [0, 0.25, 0.5, 1]}
      - {id: median, function: median}

  - {id: decimals, generate: {rows: *edges, type: decimal, nulls: true, fractions: true}, cases: *several-p}

  - id: bigints
    generate: {rows: *edges, type: bigint, signed: true}
    cases: &functions
      - {id: cont, function: cont, p: 0.25}
      - {id: disc, function: disc, p: [0.25, 0.5, 0.75]}
      - {id: median, function: median}

  - {id: filter, generate: {rows: *edges, filter: 683}, cases: *functions}
  - {id: distinct, generate: {rows: *edges, distinct: true, equal: 2}, cases: *functions}
  - {id: expression, generate: {rows: *edges, from: expression}, cases: *functions}
  - {id: view, generate: {rows: *edges, from: view}, cases: *functions}
  - {id: cte, generate: {rows: *edges, from: cte}, cases: *functions}
  - {id: derived, generate: {rows: *edges, from: derived}, cases: *functions}
  - {id: union, generate: {rows: *edges, from: union}, cases: *functions}
  - {id: outer-join, generate: {rows: *edges, from: outer-join, nulls: true}, cases: *functions}
  - {id: aggregate, generate: {rows: *edges, from: aggregate}, cases: *functions}
  - {id: not-null, generate: {rows: *edges, not-null: true}, cases: *functions}
  - {id: indexed, generate: {rows: *edges, primary-key: true, index: asc, equal: 150}, cases: *functions}
  - {id: indexed-desc, generate: {rows: *edges, index: desc, equal: 150}, cases: *functions}
  - {id: deleted, generate: {rows: *edges, deleted: true}, cases: *functions}
