"""The type that a sort key has in the source dialect, as far as the known tables tell it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from percentile_reference.core.calculator import Calculator
from percentile_reference.errors import DialectError, InputError, NotModelled, Unspecified
from percentile_reference.profile import Profile
from percentile_reference.rules import RULES
from percentile_reference.sql.plan import Result
from percentile_reference.sql.tokens import Token, text_of
from percentile_reference.sqltypes import BIGINT, DATE, DOUBLE, NUMBER, NUMBERS, TIMESTAMP, VARCHAR, SqlType, parse_type

from ..sql.names import SET_OPERATORS, folded, is_name, key_at
from ..sql.outline import Outline
from ..sql.selects import Select, first_select, is_column, own_level, unbracketed
from ..sql.sources import Source
from ..sql.translated import StoredColumn

# Each column as SQL names it, with its type if that is known.
TypedColumns = Sequence[tuple[str, SqlType | None]]
# For a key that is computed from something other than numbers, in a way that the reference does not model.
UNTOLD = SqlType("other", name="a type that we cannot tell")
_ANY_FORM = {rule: "accepted" for rule in RULES if rule.endswith("-form") or rule in ("median", "filter")}


@dataclass(frozen=True)
class KnownTypes:
    # By the table's name in lower case.
    tables: Mapping[str, TypedColumns] = field(default_factory=dict)
    # For other tables, by `column` or `table.column`; or by a key's text. All in lower case, and without spaces.
    keys: Mapping[str, SqlType] = field(default_factory=dict)


def declared_types(declarations: Mapping[str, str]) -> dict[str, SqlType]:
    return {"".join(name.casefold().split()): parse_type(text) for name, text in declarations.items()}


def bare_name(written: str) -> str:
    return written.strip('"`[]').casefold()


def evaluated(profile: Profile, query: str, columns: Sequence[tuple[str, SqlType]] = (), rows: int = 0) -> Result:
    """The reference's answer over a table t of NULLs."""
    from percentile_reference.sql.database import Evaluator  # sqlglot, which plain keys do without

    evaluator = Evaluator(Calculator(profile.choosing(_ANY_FORM)))
    columns = columns or [("unused", VARCHAR)]
    evaluator.add_table("t", columns, [(None,) * len(columns)] * rows)
    return evaluator.execute(query)


class KeyTypes:
    def __init__(self, sql: str, outline: Outline, known: KnownTypes, profile: Profile) -> None:
        self._sql, self._outline, self._known, self._profile = sql, outline, known, profile
        self._columns: dict[int, TypedColumns] = {}

    def of(self, expression: list[Token]) -> SqlType | None:
        """None if nothing is known of it."""
        tokens = unbracketed(expression)
        if is_column(tokens):
            return self._column_type(tokens)
        if given := self._known.keys.get("".join(folded(token) for token in tokens)):
            return given
        if any(token.key == "COLLATE" for token in tokens[-2:]):
            return self.of(tokens[:-2]) or VARCHAR
        if key_at(tokens, 1) == "SELECT" and len(list(own_level(tokens))) == 2:
            return next((its_type for _, its_type in self.outputs(tokens[1:-1])), None)
        return self._computed_type(tokens)

    def outputs(self, query: Sequence[Token]) -> TypedColumns:
        """Empty if they are not known."""
        if not (select := first_select(query)):
            return []
        columns = self._listed(select)
        if key_at(query, select.end) not in SET_OPERATORS:
            return columns
        others = [its_type for _, its_type in self.outputs(_next_branch(query, select))]
        others += [None] * len(columns)
        return [(name, _common(one, other)) for (name, one), other in zip(columns, others, strict=False)]

    def columns_of(self, source: Source) -> TypedColumns:
        """Empty if they are not known."""
        place = source.tokens[0].start
        if place not in self._columns:
            self._columns[place] = []  # a recursive CTE reads itself
            self._columns[place] = _renamed(self._read(source), source.columns)
        return self._columns[place]

    def _read(self, source: Source) -> TypedColumns:
        if source.kind == "subquery":
            return self.outputs(source.tokens[1:-1])
        if source.kind != "table":
            return []
        name = source.path[-1]
        clauses = [each for each in self._outline.withs if len(source.path) == 1 and each.defines(name)]
        ctes = [cte for clause in clauses for cte in clause.ctes if folded(cte.name) == folded(name)]
        if ctes:
            return _renamed(self.outputs(ctes[-1].query), ctes[-1].columns)
        return self._known.tables.get(folded(name), [])

    def _listed(self, select: Select) -> TypedColumns:
        columns: list[tuple[str, SqlType | None]] = []
        for item in select.items:
            if item.is_star:
                found = list(map(self.columns_of, select.sources_of(item)))
                if not all(found):
                    return []
                columns += [column for each in found for column in each]
            else:
                columns.append((text_of(self._sql, [item.name]) if item.name else "", self.of(item.expression)))
        return columns

    def _column_type(self, reference: Sequence[Token]) -> SqlType | None:
        name, qualifier = folded(reference[-1]), folded(reference[-3]) if len(reference) > 1 else None
        for select in self._outline.selects_around(reference[-1]):
            sources = [source for source in select.sources if qualifier in (None, source.name)]
            for source in sources:
                if source.tokens[0].start <= reference[0].start <= source.tokens[-1].start:
                    continue
                for written, its_type in self.columns_of(source):
                    if bare_name(written) == name:
                        return its_type
                if source.path and (declared := self._known.keys.get(f"{folded(source.path[-1])}.{name}")):
                    return declared
            if sources and (qualifier or not all(map(self.columns_of, sources))):
                break
        return self._declared_type(reference[-1])

    def _declared_type(self, column: Token) -> SqlType | None:
        """For a name that may have come through a * from any table, unless the statement gives it to something else."""
        name, keys = folded(column), self._known.keys
        items = (item for select in self._outline.selects for item in select.items if column not in item.expression)
        is_alias = any(item.alias and folded(item.alias) == name for item in items)
        if is_alias and len(self._outline.tables) < len(self._outline.sources):
            return None
        found = {keys.get(f"{folded(table.path[-1])}.{name}") for table in self._outline.tables} - {None}
        return found.pop() if len(found) == 1 else keys.get(name)

    def _computed_type(self, tokens: list[Token]) -> SqlType | None:
        """The reference types the expression over a table of the columns that it reads."""
        words: list[str] = []
        columns: list[tuple[str, SqlType]] = []
        index = 0
        while index < len(tokens):
            end = index + 1
            while key_at(tokens, end) == ".":
                end += 2
            may_be_column = is_name(tokens[index]) and key_at(tokens, end) != "(" and end <= len(tokens)
            if may_be_column and (its_type := self._column_type(tokens[index:end])):
                columns.append((f"c{len(columns)}", its_type))
                word = columns[-1][0]
            else:
                word = text_of(self._sql, tokens[index:end])
            words.append(f" {word}" if index and tokens[index - 1].end < tokens[index].start else word)
            index = end
        grouping = f" GROUP BY {', '.join(name for name, _ in columns)}" if columns else ""
        query = f"SELECT {''.join(words)} FROM t{grouping}"
        try:
            found = evaluated(self._profile, query, columns).columns[0].type
        except (DialectError, InputError, NotModelled, Unspecified):
            if its_type := _by_kind("".join(words), dict(columns), self._profile):
                return its_type
            has_interval = any(token.key == "INTERVAL" for token in tokens)
            return UNTOLD if has_interval or any(each.kind not in NUMBERS for _, each in columns) else None
        return None if found.kind in ("open", "null") else found


def _by_kind(sql: str, columns: Mapping[str, SqlType], profile: Profile) -> SqlType | None:
    """For a vendor's own functions, such as DATEDIFF and NVL: the widest type of the kind that they give."""
    from sqlglot import parse_one

    from ..sql import expression_kinds as kinds

    try:
        tree = parse_one(sql, read=profile.sqlglot)
    except kinds.SQLGLOT_ERRORS:
        return None
    finder = kinds.KindFinder(tree, lambda name: StoredColumn(name, columns[name]) if name in columns else None)
    kind = finder.of(tree)
    if kind == kinds.INTEGER and "/" in sql and profile.get("integer-division") != "truncates":
        return NUMBER
    if kind == kinds.FLOAT and any(each.kind in ("single", "decfloat") for each in columns.values()):
        return None
    types = {kinds.INTEGER: BIGINT, kinds.DECIMAL: NUMBER, kinds.FLOAT: DOUBLE, kinds.TEXT: VARCHAR}
    return (types | {kinds.DATE: DATE, kinds.TIMESTAMP: TIMESTAMP}).get(kind)


def _next_branch(query: Sequence[Token], select: Select) -> Sequence[Token]:
    has_quantifier = key_at(query, select.end + 1) in ("ALL", "DISTINCT")
    return query[select.end + 2 :] if has_quantifier else query[select.end + 1 :]


def _common(one: SqlType | None, other: SqlType | None) -> SqlType | None:
    """Numbers of different types leave only that the column is a number."""
    return one if one == other or (one and one.kind not in NUMBERS) else None


def _renamed(columns: TypedColumns, names: Sequence[str]) -> TypedColumns:
    types = [its_type for _, its_type in columns] + [None] * len(names)
    return [*zip(names, types, strict=False), *columns[len(names) :]]
