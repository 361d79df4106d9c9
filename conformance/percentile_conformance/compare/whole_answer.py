"""The rows of a query as a whole, side by side, where they can be had."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from percentile_reference import limits
from percentile_reference.core.calculator import Calculator
from percentile_reference.errors import DialectError, InputError, Unspecified
from percentile_reference.profile import Profile
from percentile_reference.sql.plan import COMPUTED, Column, Result
from percentile_reference.sql.tokens import split, text_of
from percentile_reference.sqltypes import OPEN, SqlType
from percentile_reference.values import Row

from ..engines.connections.dbapi import portable_rows
from ..engines.connections.query_support import Refused
from ..engines.outcome import NoAnswer
from ..judging.cells import ExpectedColumn
from ..judging.pairing import pair_rows
from ..judging.prediction import predict
from ..records.build import shown_error
from ..records.comparison import AGREES, DIFFERS, LEFT_OUT, SideRows, WholeAnswer
from ..reports.wording import shown_text
from ..sql.names import folded
from ..sql.selects import Item, first_select
from ..sql.statements import Statement
from .agreement import Match, kind_of, shown
from .counted_call import CountedCall
from .engine_sides import refusal_text
from .inputs.backends import Backend
from .inputs.excerpt import comparable
from .inputs.memory_backends import MOST_ROWS, EvaluatorBackend
from .inputs.user_files import UserFiles
from .participants import Engines
from .translator import Translator

# Up to this many rows, running the query again costs less than a second.
_FEW_ROWS = 10_000


@dataclass(frozen=True)
class _Rows:
    side: str
    rows: list[Row] | None = None
    types: Sequence[SqlType] = ()
    # As the reference describes them.
    columns: Sequence[Column] = ()
    problem: str = ""
    refuses: bool = False


def whole_answer(
    statement: Statement,
    profiles: Sequence[Profile],
    engines: Engines,
    calls: Sequence[CountedCall],
    translator: Translator,
) -> WholeAnswer | None:
    """Raises InputError if there is nothing else to show, and the rows cannot be had."""
    # A query with calls is answered whole only as it is written, and a file has no schema.
    has_schema = any(len(source.path) > 1 for source in statement.outline.tables)
    if engines.files is None or (has_schema and calls):
        return None
    size = sum(table.count for table in engines.files.read_by(statement))
    sides = _from_calls(statement, calls) if size > _FEW_ROWS else []
    is_needed = not calls or len(profiles) + len(engines.participants) == 1
    if not sides and (is_needed or size <= MOST_ROWS):
        engines.status(f"running the query over {size:,} rows")
        try:
            sides = [_dialect_rows(statement, each, engines.files, translator) for each in profiles]
        except (InputError, NoAnswer) as error:
            if not calls:
                raise InputError(f"the reference cannot run this query: {error}; an engine can, without -d") from None
            return None
        sides += [_engine_rows(translator, each.backend) for each in engines.participants]
    if not sides:
        return None
    close = {values: found for call in calls for values, found in call.tally.close_values.items()}
    return _side_by_side(statement, sides, close)


def _dialect_rows(statement: Statement, profile: Profile, files: UserFiles, translator: Translator) -> _Rows:
    """Raises InputError or NoAnswer for SQL beyond the reference."""
    if translator.records:
        statement = translator.whole_for(EvaluatorBackend(profile.name, profile, files))
    sql = files.renamed(statement).text
    result = predict(files.question(sql, None), Calculator(profile))  # without rows, which may be many
    if isinstance(result, Result | Unspecified):
        result = predict(files.question(sql, limits.ROWS_IN_MEMORY), Calculator(profile))
    if isinstance(result, Result):
        return _Rows(profile.name, result.rows, [each.type for each in result.columns], result.columns)
    if isinstance(result, DialectError) and result.rule:
        return _Rows(profile.name, problem=shown_text(shown_error(result)), refuses=True)
    if isinstance(result, Unspecified):
        return _Rows(profile.name, problem=f"unspecified: {result}")
    raise InputError(str(result))


def _engine_rows(translator: Translator, backend: Backend) -> _Rows:
    try:
        types, rows = backend.rows(backend.own(translator.whole_for(backend)).text)
        return _Rows(backend.name, portable_rows(list(rows)), types)
    except Refused as error:
        return _Rows(backend.name, problem=refusal_text(error.refusal), refuses=True)
    except NoAnswer as reason:
        return _Rows(backend.name, problem=f"no answer: {reason}")


def _from_calls(statement: Statement, calls: Sequence[CountedCall]) -> list[_Rows]:
    """If the query shows just its groups' labels and its calls' results, those are known without running it."""
    select, *others = statement.outline.selects
    grouping = [list(map(folded, each)) for each in split(select.clauses.get("GROUP", []))]
    order = [list(map(folded, each)) for each in split(select.clauses.get("ORDER", [])) if each]
    is_plain = select.clauses.keys() <= {"SELECT", "FROM", "WHERE", "GROUP", "ORDER"} and order in ([], grouping)
    if others or not is_plain or select.clauses["SELECT"][0].key in ("DISTINCT", "TOP") or not calls:
        return []
    if not (given := calls[0].given) or not all(map(_has_every_value, calls)):
        return []
    # Each group's labels and results make a wide row, from which the select list picks.
    wide: list[Hashable] = [
        *(each.casefold() for each in given.headings),
        *(call.site.call.text.span for call in calls),
    ]
    candidates = [[at for at, each in enumerate(wide) if each in _identities(item)] for item in select.items]
    if any(len(each) != 1 for each in candidates):
        return []
    places = [at for (at,) in candidates]
    by_label = [{comparable(list(label)): replies for label, replies in call.tally.kept} for call in calls]
    if any(len(each) != calls[0].tally.groups or each.keys() != by_label[0].keys() for each in by_label):
        return []
    labels = sorted((label for label, _ in calls[0].tally.kept), key=lambda row: [(v is None, v) for v in row])
    found = []
    for side, name in enumerate(each.name for each in calls[0].sides):
        rows = [(*label, *(each[comparable(list(label))][side].value for each in by_label)) for label in labels]
        types = [*given.label_types, *(call.tally.kept[0][1][side].type or OPEN for call in calls)]
        found.append(_Rows(name, [tuple(row[at] for at in places) for row in rows], [types[at] for at in places]))
    return found


def _has_every_value(call: CountedCall) -> bool:
    is_single = call.given is not None and not call.given.parts.is_list and not call.site.call.over
    has_values = all(reply.has_value for _, replies in call.tally.kept for reply in replies)
    return is_single and has_values and bool(call.tally.kept) and not call.tally.refusing


def _identities(item: Item) -> list[Hashable]:
    """The headings that a column may have, or else the place of the entry in the text."""
    if item.column:
        return [folded(item.column), folded(item.alias or item.column)]
    return [(item.expression[0].start, item.expression[-1].end)]


def _side_by_side(
    statement: Statement, sides: Sequence[_Rows], close: Mapping[frozenset[Hashable], Match]
) -> WholeAnswer:
    answering = [side for side in sides if side.rows is not None]
    columns = _columns(statement, answering)
    first = max((side.rows or [] for side in answering), key=len, default=[])
    aligned = (first if side.rows is first else _aligned(columns, first, side.rows or []) for side in answering)
    table = list(zip_longest(*aligned))
    by_row = [[_cell_verdict(rows, index, close) for index in range(len(columns))] for rows in table]
    apart = [index for index, each in enumerate(columns) if each.origin or any(row[index] != AGREES for row in by_row)]
    verdicts = [next((each for each in (DIFFERS, LEFT_OUT) if each in row), AGREES) for row in by_row]
    if any(side.refuses for side in sides):
        verdicts = [DIFFERS] * len(table)
    texts = {
        side.side: [None if (row := rows[place]) is None else list(map(shown, row)) for rows in table]
        for place, side in enumerate(answering)
    }
    records = [
        SideRows(
            each.side, texts.get(each.side), [(str(t), kind_of(t)) for t in each.types], each.problem, each.refuses
        )
        for each in sides
    ]
    return WholeAnswer([each.name for each in columns], apart, records, verdicts)


def _cell_verdict(rows: Sequence[Row | None], index: int, close: Mapping[frozenset[Hashable], Match]) -> str:
    """Values that are not the same are as close as they were found to be when the calls were compared."""
    first, *others = (comparable(row[index]) if row else ("no row",) for row in rows)
    found = {close.get(frozenset((first, other)), Match.DIFFERENT) for other in others if other != first}
    return DIFFERS if Match.DIFFERENT in found else LEFT_OUT if Match.OPEN in found else AGREES


def _columns(statement: Statement, answering: Sequence[_Rows]) -> Sequence[Column]:
    """The reference's description of the result, or failing that, the query's own text."""
    if described := next((side.columns for side in answering if side.columns), None):
        return described
    width = max((len(side.types or next(iter(side.rows or ()), ())) for side in answering), default=0)
    select = first_select(statement.tokens)
    if not select or len(select.items) != width or any(item.is_star for item in select.items):
        return [Column(f"column {number + 1}", OPEN) for number in range(width)]
    columns = []
    for item in select.items:
        call = next((each for each in statement.outline.calls if each.name in item.expression), None)
        named = item.name
        text = text_of(statement.text, item.expression)
        name = named.name if named else call.name.text if call and call.span in _identities(item) else text
        columns.append(Column(name, OPEN, COMPUTED if call else None))
    return columns


def _aligned(columns: Sequence[Column], first: list[Row], other: list[Row]) -> Sequence[Row | None]:
    """`other`'s rows beside their partners in `first`; any that are left over come last."""
    expected = [ExpectedColumn(each.name, each.type, each.origin) for each in columns]
    if len(first) == len(other):
        return [other[partner] for partner in pair_rows(first, other, expected)]
    keys = [index for index, column in enumerate(columns) if not column.origin]
    waiting: dict[object, list[Row]] = {}
    for row in other:
        waiting.setdefault(tuple(comparable(row[index]) for index in keys), []).append(row)
    candidates = (waiting.get(tuple(comparable(row[index]) for index in keys)) for row in first)
    partners = [rows.pop() if rows else None for rows in candidates]
    return [*partners, *(row for rows in waiting.values() for row in rows)]
