# The engine fills these tables itself. In one group, the p are such that one lost or doubled row changes a result.
format: 1
id: size
source: derived
rules: [disc-position, cont-position]
derivation: The key of each rank has a closed form, so the documents' formula needs no sort.
cases:
  - id: shuffled
    why: Above some size an engine may sample, spill to disk, or select in another way.
    generate: {rows: 20005, order: shuffled}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}
      - {id: cont-desc, function: cont, p: 0.25, direction: desc}
      - {id: disc-desc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625], direction: desc}

  - id: sorted
    why: Sorted input is the worst case of a plain quickselect, and a short cut of other sorts.
    generate: {rows: 20005, order: sorted}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}

  - id: reversed
    why: So is input in reverse.
    generate: {rows: 20005, order: reversed}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}

  - id: sorted-start
    why: A check for sorted input must look at all of it.
    generate: {rows: 20005, order: sorted-start}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}

  - id: equal-keys
    why: A count of equal keys must not be capped, or wrap around.
    generate: {rows: 20005, equal: 6000}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}

  - id: nulls
    why: NULLs are marked a block at a time, and must be left out of every block.
    generate: {rows: 20005, nulls: true}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}

  - id: signed-integers
    why: A sort by bits must put the negative keys first.
    generate: {rows: 20005, type: integer, signed: true}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}

  - id: signed-bigints
    why: Each width of key may have a sort of its own.
    generate: {rows: 20005, type: bigint, signed: true}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}

  - id: signed-doubles
    why: The bits of negative doubles sort backwards.
    generate: {rows: 20005, type: double, signed: true, fractions: true}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}

  - id: signed-decimals
    why: Decimals are sorted in yet another way.
    generate: {rows: 20005, type: decimal, signed: true, fractions: true}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: median, function: median}

  - id: text
    why: Long text lies outside its row, and must outlive the block that it came in.
    generate: {rows: 20005, type: text}
    cases:
      - {id: disc, function: disc, p: [0.34375, 0.5, 0.671875]}
      - {id: disc-desc, function: disc, p: [0.34375, 0.5, 0.671875], direction: desc}

  - id: filter
    why: FILTER marks its rows a block at a time.
    generate: {rows: 20005, filter: 5029}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.34375, 0.5, 0.671875]}
      - {id: median, function: median}

  - id: distinct
    why: Equal keys count once, also if they come in different blocks.
    generate: {rows: 20005, equal: 6001, distinct: true}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.296875, 0.5, 0.65625]}
      - {id: median, function: median}

  - id: few-groups
    why: Large groups that interleave must not mix.
    generate: {rows: 5001, groups: 3}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0, 0.5, 1]}
      - {id: median, function: median}

  - id: few-groups-filter
    why: What FILTER leaves of a block must go to the right groups.
    generate: {rows: 5001, groups: 3, filter: 1669}
    cases:
      - {id: cont, function: cont, p: [0.015625, 0.484375, 0.953125]}
      - {id: disc, function: disc, p: [0.34375, 0.5, 0.765625]}
      - {id: median, function: median}

  - id: many-groups
    why: A table of groups grows, and its states move.
    source: matrixorigin/matrixone#28871
    generate: {rows: 5, groups: 10007}
    cases:
      - {id: cont, function: cont, p: [0.125, 0.875]}
      - {id: disc, function: disc, p: [0, 0.5, 1]}
      - {id: median, function: median}

  - id: many-groups-sorted
    why: A short cut for sorted keys must start anew in each group.
    generate: {rows: 5, groups: 10007, order: sorted}
    cases:
      - {id: cont, function: cont, p: [0.125, 0.875]}
      - {id: disc, function: disc, p: [0, 0.5, 1]}
      - {id: median, function: median}

  - id: many-groups-reversed
    why: So must one for keys in reverse.
    generate: {rows: 5, groups: 10007, order: reversed}
    cases:
      - {id: cont, function: cont, p: [0.125, 0.875]}
      - {id: disc, function: disc, p: [0, 0.5, 1]}
      - {id: median, function: median}

  - id: many-groups-sorted-start
    why: What the first keys of a group show does not hold for the rest.
    generate: {rows: 6, groups: 10007, order: sorted-start}
    cases:
      - {id: cont, function: cont, p: [0.125, 0.875]}
      - {id: disc, function: disc, p: [0, 0.5, 1]}
      - {id: median, function: median}

  - id: many-groups-equal-keys
    why: A count of equal keys must not run on into the next group.
    generate: {rows: 5, groups: 10007, equal: 3}
    cases:
      - {id: cont, function: cont, p: [0.125, 0.875]}
      - {id: disc, function: disc, p: [0, 0.5, 1]}
      - {id: median, function: median}

  - id: sliding-frame
    why: A frame of over 1,000 rows may take a path of its own.
    source: duckdb/duckdb#2614
    generate: {rows: 1500, order: sorted, frame: 1100}
    cases:
      - {id: cont, function: cont, p: 0.25}
      - {id: disc, function: disc, p: 0.5}
      - {id: median, function: median}

  - id: sliding-frame-reversed
    why: The row that leaves a frame of over 1,000 rows is the oldest, which here is not the smallest.
    generate: {rows: 1200, order: reversed, frame: 1100}
    cases:
      - {id: cont, function: cont, p: 0.25}
      - {id: disc, function: disc, p: 0.5}
      - {id: median, function: median}

  - id: running-frame
    why: A frame of over 1,000 rows that only grows, and always at its low end.
    generate: {rows: 1500, order: reversed, frame: 1500}
    cases:
      - {id: cont, function: cont, p: 0.25}
      - {id: disc, function: disc, p: 0.5}
      - {id: median, function: median}

  - id: with
    why: A source or an index may take a path of its own once it has many rows.
    cases:
      - {id: expression, generate: {rows: 20005, from: expression}, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: view, generate: {rows: 20005, from: view}, function: cont, p: 0.25}
      - {id: cte, generate: {rows: 20005, from: cte}, function: cont, p: 0.25}
      - {id: derived, generate: {rows: 20005, from: derived}, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: union, generate: {rows: 20005, from: union}, function: cont, p: 0.25}
      - {id: outer-join, generate: {rows: 20005, from: outer-join, nulls: true}, function: cont, p: 0.25}
      - {id: aggregate, generate: {rows: 20005, from: aggregate}, function: disc, p: [0.25, 0.34375, 0.5, 0.890625]}
      - {id: not-null, generate: {rows: 20005, not-null: true}, function: cont, p: 0.25}
      - {id: indexed, generate: {rows: 20005, primary-key: true, index: asc, equal: 150}, function: cont, p: 0.25}
      - {id: indexed-desc, generate: {rows: 20005, index: desc, equal: 150}, function: cont, p: 0.25}
      - {id: deleted, generate: {rows: 20005, deleted: true}, function: cont, p: 0.25}
