# Text and boolean keys. The text sorts alike under every common collation.
format: 1
id: text
source: derived
cases:
  - id: words
    key: VARCHAR(10)
    values: ["pear", "apple", NULL, "fig", "kiwi"]
    cases:
      - id: disc-0
        why: The first word.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: "apple"
      - id: disc-0.5
        why: NULL is ignored among text too.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0.5
        derivation: Row 2 of 4 is the first whose CUME_DIST reaches p.
        expect: "fig"
      - id: disc-0.51
        why: Just past the second word.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0.51
        derivation: Row 3 of 4 is the first whose CUME_DIST reaches p.
        expect: "kiwi"
      - id: disc-0.25-desc
        why: The last word, from the top.
        rules: [disc-position, sort-direction, disc-key.text]
        function: disc
        p: 0.25
        direction: desc
        derivation: Row 1 of 4 is the first whose CUME_DIST reaches p.
        expect: "pear"

  - id: digits
    key: VARCHAR(10)
    values: ["10", "9", "100"]
    cases:
      - id: disc-0
        why: As text 10 is first; as a number 9 would be.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: "10"
      - id: disc-0.5
        why: As text 100 is in the middle.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0.5
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: "100"
      - id: disc-1
        why: As text 9 is last.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 1
        derivation: Row 3 of 3 is the first whose CUME_DIST reaches p.
        expect: "9"
      - id: disc-0-desc
        why: And first from the top.
        rules: [disc-position, sort-direction, disc-key.text]
        function: disc
        p: 0
        direction: desc
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: "9"

  - id: leading-zeros
    key: CHAR(3)
    values: ["100", "007", "000"]
    cases:
      - id: disc-0
        why: 000 must not come back as 0.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: "000"
      - id: disc-0.5
        why: 007 must not come back as 7.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0.5
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: "007"

  - id: prefixes
    key: VARCHAR(10)
    values: ["abc", "a", "ab"]
    cases:
      - id: disc-0.3
        why: A prefix sorts before what extends it.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0.3
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: "a"
      - id: disc-1
        why: The longest must not be cut to the length of the first.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 1
        derivation: Row 3 of 3 is the first whose CUME_DIST reaches p.
        expect: "abc"

  - id: long
    key: VARCHAR(60)
    values: ["aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaac", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab"]
    cases:
      - id: disc-0.5
        why: Keys that differ only after 40 letters defeat a sort on prefixes.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0.5
        derivation: Row 1 of 2 is the first whose CUME_DIST reaches p.
        expect: "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab"

  - id: padded
    key: CHAR(5)
    values: ["b", "c", "a"]
    cases:
      - id: disc-0.5
        why: A CHAR comes back with or without its padding.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0.5
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: "b"

  - id: look-alikes
    key: VARCHAR(10)
    values: ["o'clock", "null", "zoo"]
    cases:
      - id: disc-0
        why: The word null is not NULL.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: "null"
      - id: disc-0.5
        why: A quote stays text.
        rules: [disc-position, disc-key.text]
        function: disc
        p: 0.5
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: "o'clock"

  - id: booleans
    key: BOOLEAN
    values: [TRUE, FALSE, NULL, TRUE]
    cases:
      - id: disc-0.3
        why: FALSE sorts before TRUE.
        rules: [disc-position, disc-key.boolean]
        function: disc
        p: 0.3
        derivation: Row 1 of 3 is the first whose CUME_DIST reaches p.
        expect: FALSE
      - id: disc-0.34
        why: Just past the one FALSE.
        rules: [disc-position, disc-key.boolean]
        function: disc
        p: 0.34
        derivation: Row 2 of 3 is the first whose CUME_DIST reaches p.
        expect: TRUE
      - id: disc-0.67-desc
        why: Just past both TRUEs from the top.
        rules: [disc-position, sort-direction, disc-key.boolean]
        function: disc
        p: 0.67
        direction: desc
        derivation: Row 3 of 3 is the first whose CUME_DIST reaches p.
        expect: FALSE
