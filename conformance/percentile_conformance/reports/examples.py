"""A finding's example as labelled lines, and what else is known of it in sentences."""

from collections.abc import Iterator

from ..records.model import CaseResult, FindingText
from ..sql.own_statements import after_earlier
from .wording import afresh_text, answer_texts, difference_text, input_text, shown_text

# Of an example that was not reduced, no more than fits on a first screen. `pctcheck show` has the rest.
_SQL_SHOWN = 480
_LONGEST_ERROR = 240


def example_lines(finding: FindingText, *, is_checked: bool) -> Iterator[tuple[str, str]]:
    result = finding.example
    law = result.law
    # A law lists the right answers whole, and the row that is wrong may be the last.
    is_whole = bool(law and law.right) and not result.input
    gave, right = answer_texts(result, typed=result.kind == "type", whole=is_whole)
    if result.input and not (law and law.sql) and not finding.earlier:
        yield "input", input_text(result.input) + _spelling(result)
        sent = []
    else:
        sent = after_earlier(result.sql, finding.earlier)
        yield from (("sql", sql) for sql in (sent if is_checked or result.generated else _fitting(sent)))
    yield "gave", _clipped(result.detail if result.verdict == "error" else gave)
    if law and law.sql:
        others = law.sql_after(sent)
        if law.has_other_tables_than(sent):
            others = law.sql
            yield "then", "in an empty database:"
        yield from (("sql", sql) for sql in (others if is_checked else _fitting(others)))
        yield "gave", shown_text(law.actual, typed=False)
    if law and law.right:
        yield "right", law.right
    elif law:
        yield "but", result.detail
    elif result.expected and not result.expected.reason:
        yield "right", right
        if difference := difference_text(result):
            yield "but", difference
    if law and law.sentence.casefold() not in finding.title.casefold():
        yield "law", f"{law.sentence}."
    if afresh := afresh_text(result, one_value=result.input is not None, typed=False):
        yield "afresh", f"without the earlier statements, {afresh}" if finding.earlier else afresh
    yield from (("note", note) for note in notes(finding, is_checked=is_checked))


def notes(finding: FindingText, *, is_checked: bool) -> Iterator[str]:
    if finding.shared_with:
        yield (
            f"With {finding.shared_with} in place of the percentile it goes wrong in the same way, "
            "so the fault is not in these functions alone."
        )
    yield from (f"The vendor documents this: {source.removesuffix('.')}." for source in finding.documented)
    if not is_checked:
        return
    if finding.varied_in:
        yield (
            f"That is the answer in the run. Asked {finding.varied_in:,} times in a row on one connection, "
            "the query did not always give the same. It may take many tries to see this."
        )
    elif not finding.reproduced:
        yield "That is the answer in the run. On a new connection, the statements above did not give it again."
    if not finding.fails_alone:
        yield "`pctcheck show` asks the case alone, so it may pass there."
    if finding.untested:
        yield (
            f"The budget for experiments ran out, so {finding.untested:,} of these joined by likeness alone"
            + ("." if finding.reduced else ", and the example may be larger than it need be.")
        )


def _fitting(statements: list[str]) -> list[str]:
    return next((each for each in (statements, statements[-1:]) if sum(map(len, each)) <= _SQL_SHOWN), [])


def _clipped(text: str) -> str:
    is_long_error = text.startswith("error") and len(text) > _LONGEST_ERROR
    return f"{text[:_LONGEST_ERROR].rpartition(' ')[0]} ..." if is_long_error else text


def _spelling(result: CaseResult) -> str:
    """The call as the engine got it, unless that is the standard aggregate."""
    call = result.sql[-1].removeprefix("SELECT ").removesuffix(" FROM pct_t") if result.sql else ""
    if result.rewritten or result.forms[:1] == ["aggregate"] or not call:
        return ""
    return ", with OVER ()" if result.forms[:1] == ["window"] else f", as {call}"
