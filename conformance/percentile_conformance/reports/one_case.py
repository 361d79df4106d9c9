"""One case for a terminal: its data, its SQL, what an engine gave, and what each dialect expects."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ..prose import listed
from ..records.model import FAILING, CaseResult, Run
from .examples import example_lines
from .model import Grid
from .terminal import bullets, labelled, sql_block, styled, table, wrapped
from .wording import afresh_text, cause_text, difference_text, rule_facts, shown_text

_DIALECTS_CITED = 4
_ASKED_ALONE = (
    "It was asked alone. A failure that needs earlier statements, or other cases beside it, shows only in a run."
)


def render_case(
    facts: Sequence[tuple[str, str]], data: Sequence[Grid | str], runs: Sequence[Run], colour: bool = False
) -> str:
    """Each run holds this case alone, asked of one engine and judged under one dialect."""
    sections = {
        runs[0].results[0].id: labelled([fact for fact in facts if fact[1]]),
        "Data": "\n\n".join(table(each) if isinstance(each, Grid) else wrapped(each) for each in data),
        **_asked(runs),
        "What each dialect expects": "\n".join(_expectations(runs)),
    }
    blocks = (f"{styled(wrapped(title), 'heading', colour)}\n{text}".rstrip() for title, text in sections.items())
    return "\n\n".join(blocks) + "\n"


def _asked(runs: Sequence[Run]) -> dict[str, str]:
    run = runs[0]
    (result,) = run.results
    statements = sql_block([*run.engine.setup, *result.sql])
    if run.is_reference:
        return {"SQL": statements or "Add -e ENGINE to see it in an engine's spelling."}
    facts = []
    if result.actual:
        facts.append(("gave", shown_text(result.actual, one_value=result.input is not None, whole=True)))
    if result.afresh:
        facts.append(("afresh", afresh_text(result)))
    facts.append(("verdict", ": ".join(filter(None, (f"{result.verdict} under {run.dialect}", result.detail)))))
    if result.verdict == "fail" and (difference := difference_text(result)):
        facts.append(("but", difference))
    facts += [("cause", cause_text(name, run)) for name in result.causes]
    if result.verdict not in FAILING:
        facts.append(("note", _ASKED_ALONE))
    sections = {
        f"SQL, as {run.engine_label} was asked": statements or "Nothing was asked.",
        "Its answer": labelled(facts),
    }
    if (law := result.law) and law.sql:
        gave = labelled([("gave", shown_text(law.actual, whole=True))])
        sections["The query that disagrees"] = f"{sql_block(law.sql)}\n{gave}"
    if finding := run.findings.get(result.finding):
        example = example_lines(finding, is_checked=True)
        sections["Reduced"] = "\n".join(
            sql_block([text]) if label == "sql" else labelled([(label, text)]) for label, text in example
        )
    return sections


def _expectations(runs: Sequence[Run]) -> Iterator[str]:
    """Dialects that expect the same stand together, each with the rules that decide."""
    alike: defaultdict[str, list[Run]] = defaultdict(list)
    for run in runs:
        alike[_expected(run.results[0], run)].append(run)
    cited = len(runs) <= _DIALECTS_CITED
    for expected, same in alike.items():
        lines = [wrapped(f"{listed([run.dialect for run in same])}: {expected}", "", "    ")]
        reasons = (text for run in same for text in rule_facts(run.results[0], run, cited=cited))
        yield "\n".join([*lines, bullets(list(dict.fromkeys(reasons)), indent=2)]).rstrip()
    if not cited:
        yield "\nFor the evidence of each rule, name the dialects with -d."


def _expected(result: CaseResult, run: Run) -> str:
    expected = result.expected
    if result.law:
        text = f"no one answer, but a law holds: {result.law.sentence}"
    elif result.generated and expected and expected.rows == []:
        text = "the percentile of each frame"
    elif expected and expected.rows == [] and not result.input and result.basis == "derived":
        text = "the value that the definition gives, in every cell"
    else:
        text = shown_text(expected, one_value=result.input is not None)
    text = text.replace(f"{run.dialect} ", "it ", 1) if expected and expected.reason else text
    return text if run.is_reference else f"{text} ({result.verdict})"
