"""CONT(0.9) by region, with nothing but csv, Decimal and sorted."""

import csv
import sys
from collections import defaultdict
from decimal import Decimal

groups = defaultdict(list)
with open(sys.argv[1], newline="") as file:
    rows = csv.reader(file)
    next(rows)
    for region, amount in rows:
        groups[region].append(Decimal(amount))
for region, amounts in groups.items():
    ordered = sorted(amounts)
    row, weight = divmod(Decimal("0.9") * (len(ordered) - 1), 1)
    low = ordered[int(row)]
    print(region, low + weight * (ordered[int(row) + 1] - low) if weight else low)
