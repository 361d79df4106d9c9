"""Each target behind the rewriter, judged by the corpus; and its SQL for queries as people write them."""

import os
import re
from collections import Counter
from dataclasses import replace
from decimal import Decimal

import pytest

from percentile_conformance import rewrite_sql
from percentile_conformance.calls.written import calls_in, with_calls
from percentile_conformance.cases.corpus import select
from percentile_conformance.cases.model import Case, Long, Short, Table
from percentile_conformance.engines.outcome import Answer, ReadBack
from percentile_conformance.judging.examiner import Examiner
from percentile_conformance.judging.expected import ExpectedRows
from percentile_conformance.rewrite.engine import RewritingEngine
from percentile_conformance.rewrite.target import target_names
from percentile_reference.profile_file import load_profile
from percentile_reference.sqltypes import INTEGER, parse_type
from support.paths import ROOT
from support.rewriting import SOURCES, TARGETS, target_and_engine

QUICK = ("duckdb", "sqlite")
EACH_TARGET = [pytest.param(name, marks=() if name in QUICK else pytest.mark.slow) for name in TARGETS]


@pytest.fixture(scope="module", params=EACH_TARGET)
def opened(request):
    with target_and_engine(request.param) as (target, engine):
        yield target, engine


def judged(cases, dialect, target, engine):
    profile = load_profile(dialect)
    behind = RewritingEngine(engine, profile, target)
    return Examiner(behind, profile).judge(cases, behind.ask([case.question for case in cases]))


def failures(results):
    return {each.case.id: each.judgement.detail for each in results if each.judgement.verdict in ("fail", "error")}


def value_cases(results, engine):
    """Those that expect rows, have no frame, and whose keys the engine can store."""
    wanted = [
        each
        for each in results
        if isinstance(each.expectation.outcome, ExpectedRows)
        and not (isinstance(each.case.question, Long) and any(call.framed for call in calls_in(each.case.question)))
    ]
    unjudged = [each for each in wanted if each.judgement.verdict == "unsupported"]
    checks = engine.ask([ReadBack(each.case.question.tables) for each in unjudged])
    not_stored = {each.case.id for each, check in zip(unjudged, checks, strict=True) if check.unsupported}
    return [each for each in wanted if each.case.id not in not_stored]


# In CI each target is proven under one dialect, and each dialect on some target.
IN_CI = {"postgresql": "oracle", "mariadb": "sqlserver", "duckdb": "oceanbase", "sqlite": "sqlanywhere"}
IN_CI |= {"firebird-5": "firebird", "h2": "oracle", "clickhouse": "firebird", "mysql": "oceanbase"}


@pytest.mark.slow
@pytest.mark.parametrize("dialect", SOURCES)
def test_the_corpus_proves_the_target_and_the_manual_has_its_figure(opened, corpus, dialect):
    target, engine = opened
    if dialect != IN_CI[target.name] and "rewrite" not in os.environ.get("PCTCHECK_SLOW_ENGINES", "").split(","):
        pytest.skip("slow; set PCTCHECK_SLOW_ENGINES=rewrite to run it")
    results = judged(with_calls(select(corpus, None)), dialect, target, engine)
    assert failures(results) == {}
    verdicts = Counter(each.judgement.verdict for each in value_cases(results, engine))
    row = re.search(rf"(?m)^\| `{target.name}`.*\|$", (ROOT / "docs/rewrite.md").read_text())[0]
    stated = int(re.findall(r"\| (\d+)% ", row)[SOURCES.index(dialect)])
    assert 90 <= stated <= 100 * verdicts["pass"] / verdicts.total() < stated + 2, verdicts


def test_ci_proves_every_target_and_every_dialect():
    assert (IN_CI.keys(), set(IN_CI.values())) == (TARGETS.keys(), set(SOURCES))
    assert set(target_names()) - TARGETS.keys() == {"firebird", "sqlserver"}


def test_examples_of_the_documents_and_the_known_faults(opened, corpus):
    wanted = ("firebird/both-aggregates", "oracle/cont-analytic", "sqlserver/example-a")
    wanted += ("integers/hundreds-of-millions/cont-0.5", "floats/small/cont-0.5", "decimals/whole/cont-0.29")
    wanted += ("floats/span/cont-0.5", "disc-boundaries/25-rows/disc-0.28", "disc-boundaries/4-rows/disc-0.25")
    wanted += ("integers/beyond-2p53/disc-0.5", "floats/ten-to-the-8/cont-0.5", "query/correlated-subquery")
    results = judged([case for case in corpus if case.id in wanted], "firebird", *opened)
    assert {each.case.id: each.judgement.verdict for each in results} == dict.fromkeys(wanted, "pass")


def test_a_wrong_piece_of_sql_fails_and_a_call_that_is_left_never_passes(opened):
    target, engine = opened
    wrong = replace(target.emulating(), templates={**target.templates, "order": "{key} DESC"})
    out_of_range, valid = (Case(p, Short("disc", INTEGER, (10, 20, 30, 40), p)) for p in ("2", "0.25"))
    verdicts = [each.judgement.verdict for each in judged([out_of_range, valid], "oracle", wrong, engine)]
    assert verdicts == ["unsupported", "fail"]


T = Table(
    "t",
    (("id", INTEGER), ("g", INTEGER), ("x", parse_type("NUMERIC(6,2)")), ("pct_key1", INTEGER)),
    [
        (number, group, None if key is None else Decimal(key), -number)
        for number, (group, key) in enumerate([(1, 0), (1, 100), (1, None), (2, 7), (3, None), (None, 4), (None, 9)], 1)
    ],
)
U = Table("u", (("id", INTEGER), ("g", INTEGER), ("w", INTEGER)), [(1, 1, 10), (2, 1, 20), (4, 2, 30)])
CONT = "PERCENTILE_CONT(0.29) WITHIN GROUP (ORDER BY {})".format
DISC = "PERCENTILE_DISC(0.6) WITHIN GROUP (ORDER BY {})".format
# Each with its rows, worked out by hand: CONT(0.29) of two keys is 0.29 of the way from the first to the second.
QUERIES = {
    "our names": (f"SELECT MIN(pct_key1), {CONT('x')} FROM t WHERE g = 1", [(-3, 29)]),
    "no rows": (f"SELECT COUNT(*), {CONT('x')} FROM t WHERE id > 9", [(0, None)]),
    "by alias": (f"SELECT g + 1 AS k, {CONT('x DESC')} FROM t WHERE g > 0 GROUP BY k", [(2, 71), (3, 7), (4, None)]),
    "having": (f"SELECT g FROM t GROUP BY g HAVING {CONT('x')} BETWEEN 5 AND 6", [(None,)]),
    "join": (
        f"SELECT t.g, MAX(u.id), SUM(w), {CONT('x + w')} AS m FROM t JOIN u ON u.id = t.id GROUP BY t.g ORDER BY m",
        [(2, 4, 30, 37), (1, 2, 30, "41.9")],
    ),
    "star": (
        f"SELECT u.*, {CONT('w')} OVER (PARTITION BY g) FROM u",
        [(1, 1, 10, "12.9"), (2, 1, 20, "12.9"), (4, 2, 30, 30)],
    ),
    "over groups": (
        f"SELECT g, SUM(w) + g, {CONT('SUM(w) * g')} OVER () FROM u GROUP BY g HAVING COUNT(*) > 0",
        [(1, 31, "38.7"), (2, 32, "38.7")],
    ),
    "both forms": (
        f"SELECT g, {DISC('w')}, {CONT(DISC('w'))} OVER () FROM u GROUP BY g",
        [(1, 20, "22.9"), (2, 30, "22.9")],
    ),
    "correlated": (
        f"SELECT id, (SELECT {CONT('i.x')} FROM t i WHERE i.g = u.g AND i.id BETWEEN 1 AND 4) FROM u",
        [(1, 29), (2, 29), (4, 7)],
    ),
    "cte": (f"WITH c AS (SELECT x / 8.0 AS x -- eighths\n FROM t WHERE g = 1) SELECT {CONT('x')} FROM c", [("3.625",)]),
}


@pytest.mark.parametrize("with_types", [True, False], ids=["typed", "untyped"])
@pytest.mark.parametrize("name", QUERIES)
def test_queries_give_their_rows_with_and_without_the_tables_types(opened, name, with_types):
    (target, engine), (query, rows) = opened, QUERIES[name]
    tables = {each.name: {column: str(its_type) for column, its_type in each.columns} for each in (T, U)}
    result = rewrite_sql(query, "firebird", target.name, tables=tables if with_types else None, emulate=True)
    assert not result.left
    (transcript,) = engine.ask([Long((T, U), result.sql, verbatim=True)])
    answer = transcript.attempts[0].outcome
    assert isinstance(answer, Answer), result.sql

    def plain(some):
        return sorted(str([None if cell is None else round(float(cell), 9) for cell in row]) for row in some)

    assert plain(answer.rows) == plain(rows), result.sql
