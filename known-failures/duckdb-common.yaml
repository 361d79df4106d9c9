format: 1
engine: duckdb 2.0.1
dialect: common
failures:
  decimals/full-19-digits/cont-0.75: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  decimals/whole/cont-0.29: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  decimals/whole/cont-0.57: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  decimals/wide-gap/cont-0.1: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  decimals/wide-gap/cont-0.5: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  firebird-6/random-24: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  firebird-6/random-9: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  keys/collated/disc-0: Breaks the law that DISC picks its row from the order that the engine's own ORDER BY gives. It needs a collation on the key and texts other than words in lower case
  keys/collated/disc-0-desc: Breaks the law that DISC picks its row from the order that the engine's own ORDER BY gives. It needs a collation on the key and texts other than words in lower case
  keys/collated/disc-0.5: Breaks the law that DISC picks its row from the order that the engine's own ORDER BY gives. It needs a collation on the key and texts other than words in lower case
  keys/collated/disc-1: Breaks the law that DISC picks its row from the order that the engine's own ORDER BY gives. It needs a collation on the key and texts other than words in lower case
  median/decimal-38-digits: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  oceanbase-mysql/p-barely-above: p is read as a double, so 1.00000000000000001 passes for 1
  rule/p-reading: p is read as a double, so 1.00000000000000001 passes for 1
  spellings/literal/cont-negative-zero-double: A p of -0e0 reverses the direction
  spellings/literal/disc-negative-zero-double: A p of -0e0 reverses the direction
  widths/decimal18-bottom/cont: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  widths/decimal18-bottom/median: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  widths/decimal18-large/cont: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  widths/decimal18-large/median: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  widths/uint64-span-as-decimal/cont: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
  widths/uint64-span-as-decimal/median: CONT over NUMERIC keys is computed in doubles, then cut to the key's scale
unsteady:
  pairs/cont-138: A RANGE frame that ends at 0 PRECEDING is now and then empty
  pairs/cont-159: A RANGE frame that ends at 0 PRECEDING is now and then empty
  pairs/disc-178: A RANGE frame that ends at 0 PRECEDING is now and then empty
  pairs/median-102: A RANGE frame that ends at 0 PRECEDING is now and then empty
