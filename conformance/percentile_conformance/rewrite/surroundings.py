"""The SQL around the calls. It is translated only where the target would not read it as the source does."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import count

from percentile_reference.errors import InputError
from percentile_reference.sql.lexicon import Lexicon
from percentile_reference.sql.tokens import Edit, edited, scan, split, text_of

from ..sql.languages import Language
from ..sql.scripts import UserQuery
from ..sql.statements import Statement, statements_in
from ..sql.translated import StoredColumn, Translation, Untranslatable
from ..sql.translation import translate
from .key_types import KnownTypes, bare_name
from .null_order import with_marks
from .patches import Text, patched
from .standard_sql import in_standard_words, invented_functions


@dataclass(frozen=True)
class Surroundings:
    source: Language
    target: Language
    known: KnownTypes

    def translated(self, own: Text, statement: Statement) -> Translation:
        """`own` is the user's text of the statement, which changes as little as it can. Raises Untranslatable."""
        statement = with_marks(self._spelt_out(statement), self.source, self.target)
        translation = self._by_sqlglot(statement)
        new = Text(translation.sql, scan(translation.sql, self.target.lexicon))
        for exactly in (False, True):
            sql = patched(own, new, exactly=exactly)
            if self._means_the_same(sql, new, own):
                return replace(translation, sql=sql)
        if any(token.kind == "table" for token in own.tokens):
            raise Untranslatable("its templates would be lost")
        return self._by_sqlglot(statement, pretty=True)  # the target cannot read its comments

    def _spelt_out(self, statement: Statement) -> Statement:
        """With what sqlglot leaves out although the target needs it."""
        edits: list[Edit] = []
        if self.target.names_derived_tables:
            edits += _derived_table_names(statement)
        if not self.target.groups_by_position or not self.target.sqlglot:  # the standard has no positions either
            edits += _group_expressions(statement)
        return _statement(edited(statement.text, edits), self.source.lexicon) if edits else statement

    def _by_sqlglot(self, statement: Statement, *, pretty: bool = False) -> Translation:
        translation = translate(statement, self.source, self.target, self._column, pretty=pretty)
        if self.target.sqlglot:
            return translation
        quoted = {token.name for token in statement.tokens if token.kind == "quoted"}
        sql = in_standard_words(translation.sql, set() if self.source.ignores_case else quoted)
        if not translation.doubts_in_calls and (invented := invented_functions(sql)):
            raise Untranslatable(f"sqlglot has no dialect for this target, and so no way to write {invented[0]}")
        return replace(translation, sql=sql)

    def _means_the_same(self, sql: str, translation: Text, own: Text) -> bool:
        for token in (each for each in own.tokens if each.kind == "table"):
            if own.at(token) not in sql:
                return False
            sql = sql.replace(own.at(token), token.text)
        with suppress(InputError, Untranslatable):
            ours, theirs = (_statement(each, self.target.lexicon) for each in (sql, translation.sql))
            if Text(ours.text, ours.tokens).words == translation.words:
                return True
            normal = ["".join(translate(each, self.target, self.target).sql.upper().split()) for each in (ours, theirs)]
            return normal[0] == normal[1]
        return False

    def _column(self, name: str) -> StoredColumn | None:
        """A table is taken to have been made with quotes only where a name needs them."""
        columns = [each for table in self.known.tables.values() for each in table if bare_name(each[0]) == name]
        types = {its_type for _, its_type in columns}
        types |= {its_type for key, its_type in self.known.keys.items() if key.rpartition(".")[2] == name}
        its_type = types.pop() if len(types) == 1 else None
        spelling = columns[0][0].strip('"') if columns and not name.isidentifier() else name
        return StoredColumn(spelling, its_type) if its_type else None


def _statement(sql: str, lexicon: Lexicon) -> Statement:
    first, *more = statements_in(sql, lexicon)
    if more:
        raise Untranslatable("a comment of the source's is none on the target")
    return first


def _derived_table_names(statement: Statement) -> Iterator[Edit]:
    names = (name for number in count(1) if (name := f"derived{number}") not in statement.text.casefold())
    for source in statement.outline.sources:
        if source.kind == "subquery" and not source.alias:
            yield source.tokens[-1].end, source.tokens[-1].end, f" {next(names)}"


def _group_expressions(statement: Statement) -> Iterator[Edit]:
    for select in statement.outline.selects:
        for key in split(select.clauses.get("GROUP", [])):
            if len(key) == 1 and (item := select.item_at(key[0])):
                yield key[0].start, key[0].end, text_of(statement.text, item.expression)


def has_all_its_parts(query: UserQuery) -> bool:
    """Whether only its variables and templates set its `statement` apart from what is written: no INTO is gone."""
    assert query.written and query.statement
    written, read = (Counter(token.key for token in each.tokens) for each in (query.written, query.statement))
    return not query.obstacle and all(written[key] == read[key] for key in ("SELECT", "INTO", "INSERT", "BULK", "="))
