"""Short texts for the parts of a record."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal, InvalidOperation

from ..effects import KINDS
from ..prose import plural
from ..records.model import CaseResult, Run, ShortInput, Shown
from .model import ShownFinding

Rows = list[list[str | None]]
_ROWS_SHOWN = 6
_VALUES_SHOWN = 12
_LONGEST_TEXT = 90


def cell_text(value: str | None) -> str:
    return "NULL" if value is None else value


def error_text(shown: Shown, *, message: bool = True) -> str:
    assert shown.error
    error = shown.error
    marks = " ".join(dict.fromkeys(filter(None, ("error", error.condition, error.sqlstate, error.code))))
    return f"{marks}: {error.message}" if message and error.message else marks


def _clipped(value: str | None) -> str:
    """Long texts differ at their ends. A number stays whole."""
    text = cell_text(value)
    if len(text) <= _LONGEST_TEXT or text.lstrip("-").replace(".", "", 1).isdigit():
        return text
    return f"{text[:10]}[{len(text) - 20:,}-more]{text[-10:]}"


def shown_text(shown: Shown | None, *, one_value: bool = False, typed: bool = True, whole: bool = False) -> str:
    """`one_value`: the window form repeats a short case's result for each row."""
    if shown is None:
        return "no answer"
    if shown.error:
        return error_text(shown)
    if shown.rows is None:
        return f"unspecified: {shown.reason}"
    rows = shown.rows[:1] if one_value and all(row == shown.rows[0] for row in shown.rows) else shown.rows
    kept = 4 * _ROWS_SHOWN if whole else _ROWS_SHOWN
    texts = [", ".join(map(cell_text if whole else _clipped, row)) for row in rows[:kept]]
    if len(rows) > 1 or any(len(row) > 1 for row in rows):
        texts = [f"({text})" for text in texts]
    more = f" and {plural(len(rows) - kept, 'more row')}" if len(rows) > kept else ""
    types = ", ".join(filter(None, shown.types or ())) if typed else ""
    return f"{' '.join(texts) or 'no rows'}{more}" + (f" as {types}" if types else "")


def answer_texts(result: CaseResult, *, typed: bool, whole: bool = False) -> tuple[str, str]:
    """What the engine gave, and what is right. Of many rows, those that the other side lacks come first."""
    actual, expected = result.actual, _in_the_answers_order(result)
    if actual and expected and actual.rows and expected.rows and not whole and not result.input:
        got, wanted = _furthest_apart(actual.rows, expected.rows)
        if max(len(actual.rows), len(expected.rows)) > _ROWS_SHOWN and got and wanted:
            return _among(actual, got, typed), _among(expected, wanted, typed)
    gave, right = (
        shown_text(each, one_value=result.input is not None, typed=typed, whole=whole) for each in (actual, expected)
    )
    is_text = result.input is not None and "CHAR" in result.input.key.upper()
    if is_text and expected and expected.rows and not typed and right != "NULL":
        right = f"the text {right}"
    return gave, right


def _in_the_answers_order(result: CaseResult) -> Shown | None:
    """The right rows, so that each stands below its partner, unless their order is what is wrong."""
    actual, expected = result.actual, result.expected
    if not (actual and actual.rows and expected and expected.rows) or len(expected.rows[0]) < 2:
        return expected
    if not _unmatched(actual.rows, expected.rows, _as_it_reads):
        return expected
    places = {same_value(row[0]): place for place, row in enumerate(actual.rows) if row}
    return replace(expected, rows=sorted(expected.rows, key=lambda row: places.get(same_value(row[0]), len(places))))


def difference_text(result: CaseResult) -> str:
    """What is wrong with an answer, where its cells beside the right ones do not show that at a glance."""
    actual, expected = result.actual, result.expected
    if result.kind != "value" or not actual or not expected or actual.rows is None or expected.rows is None:
        return ""
    # The window form of a short case owes its one result once for each row.
    is_windowed = result.input and result.forms[0].endswith("window") and not result.rewritten
    owed = len(result.input.values) if result.input and is_windowed else len(expected.rows)
    if missing := owed - len(actual.rows):
        what = "missing" if missing > 0 else "too many"
        rows = "1 row is" if abs(missing) == 1 else f"{abs(missing):,} rows are"
        return f"{rows} {what}: it gave {len(actual.rows):,}, and {owed:,} would be right"
    if _unmatched(actual.rows, expected.rows, _as_it_reads) or _unmatched(expected.rows, actual.rows, _as_it_reads):
        return ""
    types = f"; its type is {actual.types[-1]}" if actual.types and "type" not in result.effects else ""
    return result.detail + ("" if "ORDER BY" in result.detail else types)


def _as_it_reads(value: str | None) -> object:
    """Equal for two cells that a reader takes for the same."""
    try:
        number = Decimal(value or "")
        return number if number.is_finite() else str(number)
    except InvalidOperation:
        return cell_text(value).rstrip().casefold().removesuffix(" 00:00:00")


def _unmatched(rows: Rows, others: Rows, key: Callable[[str | None], object]) -> Rows:
    known = {tuple(map(key, row)) for row in others}
    return [row for row in rows if tuple(map(key, row)) not in known]


def _furthest_apart(rows: Rows, others: Rows) -> tuple[Rows, Rows]:
    """Of each side, the rows that the other lacks. A last digit is most often honest rounding, so it counts last."""
    for key in (_roughly, same_value):
        first, second = _unmatched(rows, others, key), _unmatched(others, rows, key)
        if first and second:
            break
    return first, second


def _roughly(value: str | None) -> str | None:
    try:
        return None if value is None else f"{float(value) + 0.0:.11e}"
    except ValueError:
        return same_value(value)


def _among(shown: Shown, rows: Rows, typed: bool) -> str:
    return f"among other rows, {shown_text(replace(shown, rows=rows[:3]), typed=typed)}"


def same_value(value: str | None) -> str | None:
    """Numbers that are one double are one value here, and so are a date and its midnight."""
    try:
        return None if value is None else repr(float(value) + 0.0)
    except ValueError:
        return cell_text(value).rstrip().removesuffix(" 00:00:00")


def input_text(given: ShortInput) -> str:
    call = "MEDIAN" if given.function == "median" else f"{given.function.upper()}({given.p})"
    quote = "'" if "CHAR" in given.key.upper() else ""
    values = ["NULL" if value is None else f"{quote}{_clipped(value)}{quote}" for value in given.values]
    if len(values) > _VALUES_SHOWN:
        values = [*values[:5], f"[{len(values) - 7:,} more]", *values[-2:]]
    if given.descending:
        call += " DESC"
    return f"{call} of {given.declared_as or given.key} {', '.join(values) or 'with no rows'}"


def rule_facts(result: CaseResult, run: Run, names: Sequence[str] = (), *, cited: bool = True) -> list[str]:
    rules = ((name, run.rules.get(name)) for name in names or result.rules)
    return [
        f"{rule.means}: {rule.shown} ({name}; {rule.evidence})" if cited else f"{rule.means}: {rule.shown}"
        for name, rule in rules
        if rule and rule.choice
    ]


def afresh_text(result: CaseResult, *, one_value: bool = False, typed: bool = True) -> str:
    """Empty unless a new connection gave another answer."""
    if not result.afresh:
        return ""
    return f"on a new connection it gave {shown_text(result.afresh, one_value=one_value, typed=typed)}"


def failure_facts(result: CaseResult, run: Run) -> list[tuple[str, str]]:
    short = result.input is not None
    law, form = result.law, next(iter(result.forms), "")
    facts = [
        ("problem", result.problem_text),
        ("expected", law.sentence if law else shown_text(result.expected, one_value=short)),
        ("actual", shown_text(result.actual, one_value=short)),
        ("second", f"the second query below gave {shown_text(law.actual)}" if law and law.sql else ""),
        ("afresh", afresh_text(result, one_value=short)),
        *(("cause", cause_text(cause, run)) for cause in result.causes),
        ("why", result.why),
        ("form", f"{form}, by an equivalent of the case's query" if result.rewritten else form),
        *(("rule", text) for text in rule_facts(result, run)),
        ("source", result.source),
        ("known", result.known or ""),
    ]
    return [(label, text) for label, text in facts if text]


def headline(finding: ShownFinding) -> str:
    (worst, count), *others = finding.counts.items()
    if finding.inputs or len(finding.dialects) > 1:
        count, others = finding.inputs or len(finding.cases), []
    counts = f"{KINDS[worst].capitalize()}, in {plural(count, 'input' if finding.inputs else 'case')}"
    counts += "".join(f"; {KINDS[kind]}, in {number:,}" for kind, number in others)
    limits = " Seen only with extreme values." if finding.at_the_limits else ""
    return f"{counts}. {finding.title.removesuffix('.')}.{limits}"


def cause_text(name: str, run: Run) -> str:
    cause = run.causes.get(name)
    return cause.title if cause else name
