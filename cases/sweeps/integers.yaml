# Every n from 1 to 100 at every p from 0.00 to 1.00: 10,100 results from four statements.
format: 1
id: sweep
source: derived
derivation: Row k holds k, so CONT is RN itself and DISC is ceil(pn), or 1. Under DESC it is n + 1 minus that.
key: INTEGER
sweep: 100
cases:
  - {id: cont, function: cont, rules: [cont-position, cont-formula], why: No n and p may hide a wrong weight.}
  - {id: disc, function: disc, rules: [disc-position], why: No n and p may hide a wrong row.}
  - id: cont-desc
    function: cont
    direction: desc
    rules: [cont-position, sort-direction]
    why: From the top, the two weights change places.
  - id: disc-desc
    function: disc
    direction: desc
    rules: [disc-position, sort-direction]
    why: From the top, 1 - p is not the same as reversing the rows.
