# These run with --large: past a million rows, in several parts, with the engine's threads on.
format: 1
id: large
source: derived
rules: [disc-position, cont-position]
derivation: The key of each rank has a closed form, so the documents' formula needs no sort.
cases:
  - id: shuffled
    why: Partial states from several threads are merged without losing a row.
    source: apache/doris#68318
    generate: {rows: 1048501, order: shuffled}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.296875, 0.5, 0.828125]}
      - {id: median, function: median}
      - {id: cont-desc, function: cont, p: 0.25, direction: desc}
      - {id: disc-desc, function: disc, p: [0.25, 0.296875, 0.5, 0.828125], direction: desc}

  - id: equal-keys
    why: A count of equal keys passes 16 bits, and is merged.
    generate: {rows: 1048501, order: sorted, equal: 300000}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.296875, 0.5, 0.828125]}
      - {id: median, function: median}

  - id: distinct
    why: Keys that are equal in two partial states count once.
    generate: {rows: 1048501, equal: 299985, distinct: true}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.34375, 0.5, 0.671875]}
      - {id: median, function: median}

  - id: last-parts-empty
    why: FILTER leaves the last partial states empty, and they are merged into full ones.
    generate: {rows: 1048501, order: sorted, equal: 300000, filter: 300005}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.34375, 0.5, 0.671875]}
      - {id: median, function: median}

  - id: decimals
    why: Decimals have partial states of their own.
    generate: {rows: 1048501, order: reversed, type: decimal, signed: true}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.296875, 0.5, 0.65625]}
      - {id: median, function: median}

  - id: first-parts-empty
    why: FILTER leaves the first partial states empty, and full ones are merged into them.
    generate: {rows: 1048501, order: reversed, type: decimal, signed: true, filter: 300005}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.34375, 0.5, 0.671875]}
      - {id: median, function: median}

  - id: doubles-and-nulls
    why: Partial states of another type, with NULLs and on both sides of zero, are merged too.
    generate: {rows: 1048501, type: double, signed: true, nulls: true}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.296875, 0.5, 0.828125]}
      - {id: median, function: median}

  - id: text
    why: Long text must outlive the partial state that held it.
    generate: {rows: 1048501, type: text}
    cases:
      - {id: disc, function: disc, p: [0.296875, 0.5, 0.65625]}
      - {id: disc-desc, function: disc, p: [0.296875, 0.5, 0.65625], direction: desc}

  - id: few-groups
    why: Under GROUP BY, large partial states are merged by other code.
    source: apache/doris#68318
    generate: {rows: 350001, groups: 3, type: bigint, order: sorted-start}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.046875, 0.421875, 0.4375, 0.671875]}
      - {id: median, function: median}

  - id: many-groups
    why: Each thread has a part of most groups.
    source: matrixorigin/matrixone#28871
    generate: {rows: 11, groups: 100003}
    cases:
      - {id: cont, function: cont, p: [0.125, 0.875]}
      - {id: disc, function: disc, p: [0, 0.5, 1]}
      - {id: median, function: median}
