"""Each real engine, held to its known failures; and the departures that the suite must find."""

import json
import re
from fnmatch import fnmatchcase

import pytest

from percentile_conformance.cases.corpus import select
from percentile_conformance.engines.factory import open_engine
from percentile_conformance.records.json_file import run_to_json
from percentile_conformance.records.known import read_known
from percentile_conformance.records.model import FAILING
from percentile_conformance.runner import Runner
from percentile_reference.profile_file import load_profile, shipped_names
from support.bug_reports import check_bug_report, plain_driver
from support.engines import RELEASES, need, need_module, need_release, opt_in, results_in, with_old_release
from support.paths import ROOT
from support.sail import running_sail
from support.seekdb import running_seekdb

KNOWN = ROOT / "known-failures"
# A case, and the wrong value that the engine gives for it.
DEPARTURES = {
    "mariadb": {"integers/hundreds-of-millions/cont-0.5": "100000000.0"},
    "h2": {"disc-boundaries/4-rows/disc-0.25": "20"},
    "sqlite": {"disc-boundaries/2-rows/disc-0.8": "10.0", "integers/beyond-2p53/disc-0.5": "9007199254740992.0"},
    "datafusion": {"cont-boundaries/hundreds/cont-0.7": "209.9999", "floats/span/cont-0.5": "Infinity"},
    "duckdb": {"decimals/whole/cont-0.29": "28"},
    "postgresql": {"disc-boundaries/25-rows/disc-0.28": "8", "floats/span/cont-0.5": "Infinity"},
    "polars": {"integers/beyond-2p53/disc-0.5": "9007199254740992.0"},
    "turso": {"disc-boundaries/2-rows/disc-0.8": "10.0"},
    "clickhouse": {"floats/span/cont-0": "NaN", "disc-boundaries/25-rows/disc-0.28": "8"},
    "hyper": {"disc-boundaries/3-rows/disc-0.666666666667": "20"},
    "spark": {
        "disc-boundaries/25-rows/disc-0.28": "8.0",
        "floats/span/cont-0.5": "Infinity",
        "integers/beyond-2p53/disc-0.5": "9007199254740992.0",
    },
}
OPT_IN = {"spark": "4.3", "hyper": "0.0.26963"}
FOR_ITS_FORM = r"it has no (PERCENTILE_|MEDIAN\()|it lacks the form"
# One case of each finding that has neither a cause nor a broken law. Causes are modelled on the arithmetic of a call,
# and most of these faults lie in the rows that it is given. SQLite refuses text only when it meets some.
WITHOUT_A_MODEL = {
    "sqlite": {"frame/filtered/ahead/cont", "rule/disc-key.text"},
    "datafusion": {"calls/spelling-of-p/partitioned/cont", "query/distinct/close-bigints/cont"},
}
# The cases that match give another answer from run to run, and sometimes a right one.
UNSTEADY = {"sail": "*nan*", "oceanbase": "rule/p-typed-null"}
# DuckDB 2.0.1 now and then finds no row in a RANGE frame with this end, for SUM too: see docs/findings.md.
SELDOM_WRONG = {"duckdb": r"RANGE BETWEEN [\w ]+ AND 0 PRECEDING"}
ALL_EXPLAINED = ("duckdb", "sqlite", "postgresql", "h2", "datafusion", "hyper")
# The README's tests run these. CI runs the others too.
QUICK = ("sqlite",)


@pytest.fixture
def held_to_its_lists(corpus, tmp_path):
    """Asks the corpus once, and judges the answers under each dialect that the engine has a list for.

    Each run is written to DIALECT.json. The results come by dialect, then by case.
    """

    def run(name, spec=None):
        lists = {path.stem.removeprefix(f"{name}-"): read_known(path) for path in KNOWN.glob(f"{name}-*.yaml")}
        cases = select(corpus, None)
        with open_engine(spec or name, "common", 120) as engine:
            transcripts = list(engine.ask([case.question for case in cases]))
            for place, case in enumerate(cases):
                if name in SELDOM_WRONG and re.search(SELDOM_WRONG[name], getattr(case.question, "query", "")):
                    transcripts[place] = usual_answer(engine, case.question, case.id in lists["common"].unsteady)
            for dialect, known in lists.items():
                # Known failures get no experiments, and only those under common are looked at.
                spared = () if dialect == "common" else known.reasons
                record = Runner(engine, load_profile(dialect)).run(cases, transcripts, spared)
                record.corpus_size = len(cases)
                (tmp_path / f"{dialect}.json").write_text(run_to_json(record))
        results = {dialect: results_in(tmp_path / f"{dialect}.json") for dialect in lists}
        for dialect, known in lists.items():
            changed = failing(results[dialect]) ^ (known.reasons.keys() - known.unsteady)
            assert {case for case in changed if not fnmatchcase(case, UNSTEADY.get(name, ""))} == set(), dialect
        return results

    return run


def usual_answer(engine, question, is_often_wrong):
    """Of several, one that the most agree with."""
    transcripts = list(engine.ask([question] * (25 if is_often_wrong else 5)))
    answers = [repr([attempt.outcome for attempt in each.attempts]) for each in transcripts]
    return transcripts[answers.index(max(answers, key=answers.count))]


def failing(results):
    return {case for case, result in results.items() if result["verdict"] in FAILING}


def wrong_values(results, cases):
    return {case: results[case]["actual"]["rows"][0][0] for case in cases if results[case]["verdict"] == "fail"}


@pytest.mark.parametrize(
    "name",
    [
        *(pytest.param(name, marks=() if name in QUICK else pytest.mark.slow) for name in RELEASES),
        *(pytest.param(name, marks=opt_in(name)) for name in OPT_IN),
    ],
)
def test_the_whole_corpus(held_to_its_lists, pctcheck, tmp_path, name):
    need_release(name, (RELEASES | OPT_IN)[name])
    by_dialect = held_to_its_lists(name)
    results = by_dialect["common"]
    if name in RELEASES and name in shipped_names():
        assert sum(result["verdict"] == "pass" for result in by_dialect[name].values()) > 350
    if name in ALL_EXPLAINED:
        causes = {case: results[case]["causes"] for case in failing(results)}
        unexplained = [case for case, its in causes.items() if all(each.startswith("unexplained") for each in its)]
        expected = WITHOUT_A_MODEL.get(name, ())
        assert {results[case]["finding"] for case in unexplained} == {results[case]["finding"] for case in expected}
    assert wrong_values(results, DEPARTURES[name]) == DEPARTURES[name]
    row = pctcheck("report", "common.json", "--format", "matrix", status=0).stdout.splitlines()[2]
    assert re.search(rf"\| {name} [^|]*\|{re.escape(row.split('|', 2)[2])}", (ROOT / "docs/matrix.md").read_text())
    findings = json.loads(pctcheck("report", "common.json", "--format", "json", status=0).stdout)["findings"]
    record = json.loads((tmp_path / "common.json").read_text())
    assert sum(len(each["cases"]) for each in findings) == len(failing(results))
    assert all(each["reproduced"] and not each["untested"] for each in record["findings"].values())
    if name in RELEASES:
        with plain_driver(name) as run:
            for finding in findings:
                check_bug_report(finding["bug_report"], run, record["engine"]["setup"])
    if name == "mariadb":
        (key,) = {result["finding"] for case, result in results.items() if case.startswith("window/among-others/")}
        assert record["findings"][key]["title"].endswith("It needs more than one other window function")
    if name == "turso":
        assert len(findings) <= 14
        assert results["text/words/disc-0.5"]["causes"][0].startswith("unexplained")  # and not blamed on a NULL
    reasons = {result["detail"].partition(": ")[0] for result in results.values() if result["verdict"] == "unsupported"}
    assert [reason for reason in reasons if reason.startswith("it cannot store these INTEGER,")] == []
    if name == "sqlite":
        title = record["findings"][results["frame/filtered/ahead/cont"]["finding"]]["title"]
        assert title == "No known cause. It needs FILTER and a frame that starts after the current row"
    if name == "clickhouse":
        assert results["disc-boundaries/4-rows/disc-0.25"]["verdict"] == "pass"
    if name in ("sqlite", "mariadb"):
        assert results["query/having-other-p"]["verdict"] == results["window/partition"]["verdict"] == "pass"
        for_their_form = [
            case
            for case, result in results.items()
            if result["verdict"] == "unsupported" and re.match(FOR_ITS_FORM, result["detail"])
            # This case asks only whether the engine has that form, so no equivalent can stand in for it.
            if case != "rule/disc-aggregate"
        ]
        assert len(for_their_form) <= 20, for_their_form


@opt_in("spark-connect")
def test_spark_connect_against_sail(held_to_its_lists):
    need_module("pysail")
    with running_sail() as url:
        assert held_to_its_lists("sail", url)["common"]["window/partition"]["verdict"] == "pass"


@opt_in("oceanbase")
def test_oceanbase_in_mysql_mode(held_to_its_lists):
    with running_seekdb() as url:
        assert held_to_its_lists("oceanbase", url)["oceanbase-mysql"]["sweep/cont"]["verdict"] == "pass"


@pytest.mark.slow
def test_firebird_5_is_unsupported_and_not_passing(pctcheck, tmp_path):
    need_release("firebird", "5")
    from firebird.embedded.provider import FirebirdProvider

    for spec in ("firebird", f"firebird:{FirebirdProvider().client_library}"):
        pctcheck("run", "-e", spec, "-d", "firebird", "--json", "run.json", status=1)
        assert {result["verdict"] for result in results_in(tmp_path / "run.json").values()} == {"unsupported"}


def test_sqlite_is_asked_in_its_own_form_and_not_blamed_for_what_it_cannot_store(pctcheck, tmp_path):
    need("sqlite")
    output = pctcheck("run", "-e", "sqlite", "-k", "decimals/", "--json", "run.json").stdout
    assert "only its values were judged" in output
    results = results_in(tmp_path / "run.json")
    assert results["decimals/tenths/disc-1"]["forms"] == ["two-argument", "two-argument-window"]
    assert results["decimals/close-18-digits/disc-0.5"]["verdict"] == "unsupported"
    assert "cannot store" in results["decimals/close-18-digits/disc-0.5"]["detail"]


@pytest.mark.slow
@pytest.mark.parametrize("release", ["0.6.1", "1.3.0"])
def test_an_old_duckdb(pctcheck, tmp_path, light_cases, release):
    environment = with_old_release("duckdb", release)
    done = pctcheck("run", "-e", "duckdb", "--cases", light_cases, "--json", "old.json", status=1, env=environment)
    assert f"duckdb {release}" in done.stdout
    results = results_in(tmp_path / "old.json")
    assert results["rule/cont-type.decimal"]["actual"]["types"] == ["DECIMAL(18,2)"]
    assert not [case for case, result in results.items() if result["verdict"] == "error"]
    if release == "1.3.0":
        found = wrong_values(results, ["cont-boundaries/4-rows/cont-0-desc", "decimals/ten-to-the-30/cont-0.5"])
        assert list(found.values()) == ["10.0", "1000000000000000019884624838656"]


@pytest.mark.slow
def test_a_million_rows_with_threads_on(pctcheck, tmp_path):
    need("duckdb")
    done = pctcheck("run", "-e", "duckdb", "--large", "-k", "large/*", "--json", "run.json", status=0)
    results = results_in(tmp_path / "run.json")
    assert len(results) > 30 and {result["verdict"] for result in results.values()} == {"pass"}
    assert f"{len(results)} of {len(results)}" in done.stderr
    assert max(len(result["sql"]) for result in results.values()) < 10


def test_the_statements_of_a_large_case_turn_the_threads_on(pctcheck, tmp_path, write):
    need("duckdb")
    cases = "".join(f"  - {{id: n{rows}, function: median, generate: {{rows: {rows}}}}}\n" for rows in (9, 100_001))
    path = write("c.yaml", f"format: 1\ncases:\n{cases}")
    pctcheck("run", "-e", "duckdb", "--large", "--cases", path, "--json", "run.json", status=0)
    small, large = (result["sql"] for result in results_in(tmp_path / "run.json").values())
    assert large[0] == "SET threads = 4" and large[0] not in small


@pytest.mark.slow
def test_a_refusal_at_size_has_the_cause_of_the_small_ones(pctcheck, tmp_path):
    need("polars")
    pctcheck("run", "-e", "polars", "-k", "*text/*disc*", "--json", "run.json", status=1)
    results = results_in(tmp_path / "run.json")
    small, large = (results[case]["causes"] for case in ("text/words/disc-0.5", "size/text/disc"))
    assert small == large and small[0].startswith("disc-key.text=refused")
