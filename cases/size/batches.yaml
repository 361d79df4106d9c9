# Groups of a power of two or a common batch size, and of one key less and one more.
format: 1
id: size/batches
source: derived
why: Engines work a batch of rows at a time. The last batch may be full, lack one row, or hold just one.
rules: [disc-position, cont-position]
derivation: The key of each rank has a closed form, so the documents' formula needs no sort.
cases:
  - id: to-256
    generate:
      rows: [3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 99, 100, 101, 127, 128, 129, 255, 256, 257]
    cases:
      - {id: cont, function: cont, p: [0, 0.25, 0.5, 1]}
      - {id: disc, function: disc, p: [0, 0.25, 0.5, 1]}
      - {id: median, function: median}
      - {id: cont-desc, function: cont, p: [0, 0.25, 1], direction: desc}
      - {id: disc-desc, function: disc, p: [0, 0.25, 1], direction: desc}

  - id: to-2048
    generate:
      rows: [511, 512, 513, 999, 1000, 1001, 1023, 1024, 1025, 2047, 2048, 2049]
    cases:
      - {id: cont, function: cont, p: [0, 0.25, 0.5, 1]}
      - {id: disc, function: disc, p: [0, 0.25, 0.5, 1]}
      - {id: median, function: median}
      - {id: cont-desc, function: cont, p: [0, 0.25, 1], direction: desc}
      - {id: disc-desc, function: disc, p: [0, 0.25, 1], direction: desc}

  - id: to-8192
    generate:
      rows: [4095, 4096, 4097, 8191, 8192, 8193]
    cases:
      - {id: cont, function: cont, p: [0, 0.25, 0.5, 1]}
      - {id: disc, function: disc, p: [0, 0.25, 0.5, 1]}
      - {id: median, function: median}
      - {id: cont-desc, function: cont, p: [0, 0.25, 1], direction: desc}
      - {id: disc-desc, function: disc, p: [0, 0.25, 1], direction: desc}
      - {id: filter, function: cont, p: 0.25, generate: {rows: [4095, 4096, 4097, 8191, 8192, 8193], filter: 5000}}

  - id: 10000
    generate:
      rows: [9999, 10000, 10001]
    cases:
      - {id: cont, function: cont, p: [0, 0.25, 0.5, 1]}
      - {id: disc, function: disc, p: [0, 0.25, 0.5, 1]}
      - {id: median, function: median}
      - {id: cont-desc, function: cont, p: [0, 0.25, 1], direction: desc}
      - {id: disc-desc, function: disc, p: [0, 0.25, 1], direction: desc}
      - {id: filter, function: cont, p: 0.25, generate: {rows: [9999, 10000, 10001], filter: 5000}}

  - id: 16384
    generate:
      rows: [16383, 16384, 16385]
    cases:
      - {id: cont, function: cont, p: [0, 0.25, 0.5, 1]}
      - {id: disc, function: disc, p: [0, 0.25, 0.5, 1]}
      - {id: median, function: median}
      - {id: cont-desc, function: cont, p: [0, 0.25, 1], direction: desc}
      - {id: disc-desc, function: disc, p: [0, 0.25, 1], direction: desc}
      - {id: filter, function: cont, p: 0.25, generate: {rows: [16383, 16384, 16385], filter: 5000}}

  - id: whole-table
    why: The table itself ends with a full batch, of any size up to 8,192 that is a power of two.
    generate: {rows: 8192}
    cases:
      - {id: cont, function: cont, p: [0, 0.5, 1]}
      - {id: median, function: median}
