from pathlib import Path

from percentile_conformance.cases.model import FUNCTIONS

from .case_files import case_files
from .packing import further_cases
from .plan import add_to_plan, read_plan

for function in FUNCTIONS:
    planned = [calls for calls in read_plan().values() if calls[0]["function"] == function]
    added = further_cases(function, list(read_plan().values()))
    for number, calls in enumerate(added, len(planned) + 1):
        add_to_plan(f"{function}-{number:03}", calls)
    print(f"{function}: {len(planned)} cases, and {len(added)} new")
for name, text in case_files(read_plan()).items():
    Path(__file__).parents[2].joinpath("cases", "pairs", name).write_text(text, encoding="utf-8")
