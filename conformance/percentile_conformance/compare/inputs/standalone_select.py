"""Making one SELECT of a statement run alone, with the CTEs and the outer rows that it needs."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from percentile_reference.sql.tokens import Edit, Token, closing, edited, find_calls, keys_at, split, text_of

from ...sql.ctes import With
from ...sql.names import JOIN_WORDS, folded, is_name
from ...sql.selects import Select, opens_subquery, own_level, selects
from ...sql.sources import sources_in
from ...sql.statements import Statement

_NO_COLUMNS = {"IS", "NOT", "NULL", "TRUE", "FALSE", "AND", "OR", "BETWEEN", "LIKE", "DATE", "TIMESTAMP", "INTERVAL"}


@dataclass(frozen=True)
class _Outer:
    """A SELECT whose rows the inner one refers to."""

    select: Select
    # By the name that we give it, each column that is referred to.
    references: dict[str, list[Token]]


class StandaloneSelect:
    """The innermost SELECT that holds `token`. `edits` are made wherever the statement's text is copied.

    A correlated subquery runs once for each distinct value of the qualified outer columns that it names. With
    `each_row` it runs once for each row of its parent instead, which also finds a column without a qualifier.
    """

    def __init__(
        self, statement: Statement, token: Token, edits: Sequence[Edit] = (), *, lateral: bool, each_row: bool = False
    ) -> None:
        self._statement, self._position, self._edits = statement, token.start, list(edits)
        self._around = statement.outline.selects_around(token)
        self._lateral, self._each_row = lateral, each_row
        self._outers = [_Outer(each, {}) for each in self._around[1:2]] if each_row else list(self._correlations())

    @property
    def labels(self) -> list[tuple[str, str]]:
        """The heading and the name of each column that `of` adds."""
        found = (pair for outer in self._outers for pair in outer.references.items())
        return [(text_of(self._statement.text, tokens), name) for name, tokens in found]

    def text(self, tokens: Sequence[Token], more: Sequence[Edit] = ()) -> str:
        if not tokens:
            return ""
        start, end = tokens[0].start, tokens[-1].end
        inside = [(a - start, b - start, text) for a, b, text in (*self._edits, *more) if start <= a and b <= end]
        return edited(self._statement.text[start:end], inside)

    def of(self, items: Sequence[str], rest: str = "", outer: str = "") -> str:
        """SELECT of the items from its own FROM, followed by `rest`. `outer` is a SELECT clause that reads from it."""
        sources = [self.text(self._around[0].clauses.get("FROM", []))] if self._around else []
        outers = self._outers
        if outers and not self._lateral:
            # A join gives each outer value the same rows, as long as the window's partitions tell them apart.
            sources, outers = [*(self._distinct(each) for each in outers), *sources], []
            items = [*items, *(name for _, name in self.labels)]
        if source := ", ".join(filter(None, sources)):
            rest = f"FROM {source} {rest}"
        sql = f"SELECT {', '.join(items)} {rest}"
        # The CTEs stay outermost, since not every engine takes WITH in a subquery.
        return self.in_scope(f"{outer} FROM ({sql}) pct_own" if outer else sql, outers)

    @property
    def joined_columns(self) -> list[str]:
        """What a window must also be partitioned by."""
        return [] if self._lateral else [name for _, name in self.labels]

    def in_scope(self, sql: str, outers: Sequence[_Outer] = ()) -> str:
        tokens, position = self._statement.tokens, self._position
        scopes: list[tuple[int, With | _Outer]] = [(each.word.start, each) for each in self._statement.outline.withs]
        scopes += [(tokens[each.select.first].start, each) for each in outers]
        for _, scope in sorted(scopes, key=lambda pair: -pair[0]):
            if isinstance(scope, _Outer):
                sql = self._beside(scope, sql)
            elif visible := scope.visible_at(position):
                body = f"SELECT * FROM ({sql}) pct_with" if sql.startswith("WITH") else sql
                word = "WITH RECURSIVE" if scope.recursive else "WITH"
                sql = f"{word} {', '.join(map(self.text, visible))} {body}"
        return sql

    def _beside(self, outer: _Outer, sql: str) -> str:
        if self._each_row:
            source, condition = self._rows_of(outer.select)
            return f"SELECT pct_inner.* FROM {source}, LATERAL ({sql}) pct_inner {condition}"
        return f"SELECT * FROM {self._distinct(outer)}, LATERAL ({sql}) pct_inner"

    def _distinct(self, outer: _Outer) -> str:
        text = self._statement.text
        items = ", ".join(f"{text_of(text, each)} AS {name}" for name, each in outer.references.items())
        source, condition = self._rows_of(outer.select)
        return f"(SELECT DISTINCT {items} FROM {source} {condition}) pct_outer{outer.select.first}"

    def _rows_of(self, select: Select) -> tuple[str, str]:
        """Its FROM and its WHERE, without what hangs on the call."""
        source, where = select.clauses.get("FROM", []), select.clauses.get("WHERE", [])
        is_conjunction = not any(token.key in ("OR", "BETWEEN", "CASE") for token in own_level(where))
        kept = [each for each in (split(where, "AND") if is_conjunction else [where]) if each and not find_calls(each)]
        last = ""
        if any(token.start == self._position for token in source):
            source = source[: _opening(source, self._position)]
            _, *conditions = split(source, "ON")
            if conditions and not any(token.key in ("JOIN", ",") for token in own_level(conditions[-1])):
                source, last = source[: len(source) - len(conditions[-1])], " 1 = 1"
            while source and source[-1].key in JOIN_WORDS:
                source.pop()
            names = {each.name for each in sources_in(source)}
            kept = [each for each in kept if _reads_only(each, names)]
        return self.text(source) + last, f"WHERE {' AND '.join(map(self.text, kept))}" if kept else ""

    def _correlations(self) -> Iterator[_Outer]:
        for select in self._around[1:]:
            own = self._statement.tokens[select.first : select.end]
            opening = _opening(own, self._position)
            inner = own[opening : closing(own, opening)]
            local = {source.name for block in selects(inner) for source in block.sources}
            names = {source.name for source in select.sources} - local
            references: dict[str, list[Token]] = {}
            numbers: dict[tuple[str, str], int] = {}
            for index, token in enumerate(inner[:-2]):
                if is_name(token) and folded(token) in names and keys_at(inner, index + 1, "."):
                    column = inner[index + 2]
                    number = numbers.setdefault((folded(token), folded(column)), len(numbers))
                    name = f"pct_outer{select.first}_{number}"
                    references[name] = inner[index : index + 3]
                    self._edits.append((token.start, column.end, name))
            if references:
                yield _Outer(select, references)


def _opening(tokens: Sequence[Token], position: int) -> int:
    """The bracket of the outermost subquery that holds the position."""
    return next(
        index
        for index, token in enumerate(tokens)
        if opens_subquery(tokens, index) and token.start < position < tokens[closing(tokens, index)].start
    )


def _reads_only(condition: Sequence[Token], sources: Collection[str]) -> bool:
    """Whether each column in it is said to be of one of the sources."""
    for index, token in enumerate(condition):
        if is_name(token) and not keys_at(condition, index - 1, ".") and not keys_at(condition, index + 1, "("):
            is_qualifier = keys_at(condition, index + 1, ".")
            if not (folded(token) in sources if is_qualifier else token.key in _NO_COLUMNS):
                return False
    return True
