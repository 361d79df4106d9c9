format: 1
name: firebird-6
title: What Firebird 6 does, to the last bit
caveat: From recordings of a development snapshot; no package offers Firebird 6 yet.
extends: firebird

rules:
  p-reading: {choice: double, observed: &seen Firebird 6 (LI-T6.0.0.2123)}
  number-to-double: {choice: scaled, observed: *seen}
  disc-position: {choice: ceiling-in-doubles, observed: *seen}
  cont-position: {choice: one-based-doubles, observed: *seen}
  cont-formula: {choice: weighted-sum, observed: *seen}
  p-varying: {choice: accepted, observed: *seen}
  null-order: {choice: smallest, observed: *seen}
  ungrouped-column: {choice: refused, observed: *seen}
  function-name-as-alias: {choice: refused, observed: *seen}
  # Seen with DECFLOAT keys; Firebird's SQL cannot write an infinite double.
  result-overflow: {choice: refused, observed: *seen}
  non-finite: {choice: trap, observed: *seen}
  nan-order: {choice: last, observed: *seen}

errors:
  result-overflow: {code: 335545142, sqlstate: "22003", observed: *seen}
  invalid-operation: {code: 335545141, sqlstate: "22000", observed: *seen}
