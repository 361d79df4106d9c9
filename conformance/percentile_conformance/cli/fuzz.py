"""pctcheck fuzz"""

import re
from argparse import Namespace
from dataclasses import replace
from itertools import count
from pathlib import Path

from percentile_reference.errors import InputError
from percentile_reference.profile_file import load_profile
from percentile_reference.rules import RULES

from ..cases.model import Case
from ..cases.writer import case_entry, case_file
from ..experiments.findings import Finding
from ..experiments.steps import functions_of
from ..fuzzing.fuzzer import Fuzzer, Harvest
from ..prose import plural
from ..records.model import VERDICTS, Run
from ..reports.findings import findings_of
from ..reports.limits import caveats
from ..reports.model import Opening, Report, Section
from ..runner import Runner
from .judged_engine import open_judged_engine, rewriter_words
from .output import complain, emit, make_folder, show_text
from .status import status_line


def main(options: Namespace) -> int:
    profile, folder = load_profile(options.dialect), options.output
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: not a folder")
    with open_judged_engine(options, profile) as engine, status_line() as status:
        runner = Runner(engine, profile, status)
        harvest = Fuzzer(runner, options.seed).run(options.examples, options.seconds)
        run = runner.record(harvest.failures, harvest.diagnosis, harvest.findings)
    source = f"pctcheck fuzz, seed {options.seed}, on {run.engine_label}"
    for finding in harvest.findings:
        run.findings[finding.cases[0]].example.id = _saved(finding, source, folder)
    show_text(_report(harvest, run, options))
    if not harvest.findings and not harvest.verdicts["pass"]:
        complain("nothing was judged")
        return 1
    return 1 if harvest.findings else 0


def _saved(finding: Finding, source: str, folder: Path) -> str:
    """Gives the case's id. An earlier finding may have been edited since, so no file is ever replaced."""
    judged = finding.example
    function = min(functions_of(judged.case.question), default="cont")
    family = next((each.call.key.family for each in judged.expectation.evaluations), "")
    cause = finding.causes[0].name if finding.causes else "unexplained"
    stem = re.sub(r"[^a-z0-9]+", "-", f"{function}-{family}-{cause}".lower()).strip("-")
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    name = next(each for each in names if not (make_folder(folder) / f"{each}.yaml").exists())
    rules = tuple(rule for rule in judged.expectation.consulted if RULES[rule].topic == "Values")
    usual = "disc-position" if function == "disc" else "cont-position"
    case = Case(f"fuzz/{name}", judged.case.question, finding.title, rules or (usual,), source)
    emit(case_file(case_entry(case)), folder / f"{name}.yaml")
    return case.id


def _report(harvest: Harvest, run: Run, options: Namespace) -> Report:
    verdicts = harvest.verdicts
    counts = ", ".join(f"{verdicts[verdict]:,} {verdict}" for verdict in VERDICTS if verdicts[verdict])
    tried = f"{plural(verdicts.total(), 'input')} from seed {options.seed} ({counts})"
    outcome = plural(len(harvest.findings), "finding") if harvest.findings else "no finding"
    lead = f"{run.label}: {outcome} in {tried}."
    if (unkept := verdicts["fail"] + verdicts["error"] - len(harvest.failures)) > 0:
        lead += f" The last {unkept:,} failures were not looked into."
    found = [
        replace(each, inputs=len(each.cases), cases=[run.findings[each.cases[0]].example.id])
        for each in findings_of(run)
    ]
    words = ["-d", options.dialect, *rewriter_words(options), "--cases", str(options.output)]
    command = f"pctcheck run -e ENGINE {' '.join(words)}"
    hint = f"Each finding is a case file. To run them: {command}" if found else ""
    limits = [Section("Bear in mind", lines)] if (lines := caveats([run])) else []
    return Report("Fuzzing", [], opening=Opening([lead], findings=found, limits=limits, hint=hint))
