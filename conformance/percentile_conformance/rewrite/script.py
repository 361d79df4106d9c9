"""Rewriting each query of a file. What stands between the queries stays, as far as the target can read it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from percentile_reference.profile import Profile
from percentile_reference.sql.lexicon import Lexicon
from percentile_reference.sql.tokens import LexicalError, edited, scan

from ..calls.sites import Site, sites_of
from ..records.rewriting import LEFT, Note, Rewritten, RewrittenCall
from ..sql.approximate import approximate_calls
from ..sql.languages import Language, language_of
from ..sql.scripts import Script, UserQuery
from ..sql.statements import Statement
from ..sql.translated import Translation, Untranslatable
from .key_types import KnownTypes
from .null_order import without_marks
from .outer_statements import OuterStatements
from .patches import Text
from .rewriter import Rewriter, left_call
from .surroundings import Surroundings, has_all_its_parts
from .target import RewriteTarget


@dataclass(frozen=True)
class ScriptRewriter:
    source: Profile
    target: RewriteTarget
    # Whose SQL the text is, around its calls. None: the target's own.
    written_in: Profile | None

    @property
    def language(self) -> Language:
        return language_of(self.written_in) if self.written_in else self.target.language

    @property
    def _translates(self) -> bool:
        """A dialect that names no system, such as common, says nothing of the SQL around a call."""
        profile = self.written_in
        if not profile or not (profile.sqlglot or profile.engine) or profile.engine == self.target.engine:
            return False
        return not profile.sqlglot or profile.sqlglot != self.target.sqlglot

    @property
    def _lexicon(self) -> Lexicon:
        return replace(self.language.lexicon, templates=True)

    def rewrite(self, script: Script, types_for: Callable[[Statement], KnownTypes]) -> Rewritten:
        outer = OuterStatements(script, self._lexicon)
        results = [
            self._query(script, query, types_for(query.statement) if query.statement else KnownTypes(), outer)
            for query in script.queries
        ]
        edits = [(*query.span, each.sql) for query, each in zip(script.queries, results, strict=True)]
        done = [query for query, each in zip(script.queries, results, strict=True) if len(each.left) < len(each.calls)]
        if done and self._translates:
            edits += outer.edits(done, self._translator(KnownTypes()), self.target.view_replacement)
        notes = sorted(
            [*(note for each in results for note in each.notes), *dict.fromkeys(outer.notes)],
            key=lambda note: note.line,
        )
        return Rewritten(edited(script.text, edits), [call for each in results for call in each.calls], notes)

    def _translator(self, known: KnownTypes) -> Surroundings:
        return Surroundings(self.language, self.target.language, known)

    def _query(self, script: Script, query: UserQuery, known: KnownTypes, outer: OuterStatements) -> Rewritten:
        text = script.text[slice(*query.span)]
        if not query.written or not query.statement:
            return Rewritten(text, [RewrittenCall(" ".join(text.split()), query.line, LEFT, query.problem)])
        approximate = [
            RewrittenCall(name, query.line, LEFT, "it is approximate, so it has no one answer to keep")
            for name in approximate_calls(query.statement.tokens)
        ]
        result = Rewritten(text, [])
        if sites_of(query.statement):
            line = script.text[: query.span[0]].rpartition("\n")[2]
            margin = line[: len(line) - len(line.lstrip(" \t"))]
            result = self._exact_calls(text, query, known, margin, is_in_routine=outer.is_in_routine(query))
        sql = result.sql
        if sql != text and "\r\n" in script.text:
            sql = _with_carriage_returns(sql, self._lexicon)
        return Rewritten(sql, [*result.calls, *approximate], result.notes)

    def _exact_calls(
        self, text: str, query: UserQuery, known: KnownTypes, margin: str, *, is_in_routine: bool
    ) -> Rewritten:
        assert query.statement
        sql, lexicon, remarks = text, self._lexicon, list[str]()
        if self._translates:
            translation, remarks = self._translation(text, query, known, is_in_routine=is_in_routine)
            if translation and translation.doubts_in_calls:
                sites = enumerate(sites_of(query.statement))
                return Rewritten(text, [left_call(site, _doubt(translation, number)) for number, site in sites])
            if translation and translation.sql != text:
                sql, lexicon = translation.sql, replace(self.target.language.lexicon, templates=True)
        # The margin is lent to the first line, so that what is added lines up with it.
        rewriter = Rewriter(self.source, self.target, known, lexicon)
        result = rewriter.rewrite(margin + sql, query.statement)
        if len(result.left) == len(result.calls):
            return Rewritten(text, result.calls)
        sql = without_marks(rewriter.read(result.sql)) if self._translates else result.sql
        calls = list(map(self._with_quotients_told, result.calls, sites_of(query.statement)))
        return Rewritten(sql[len(margin) :], calls, [Note(query.line, each) for each in remarks])

    def _with_quotients_told(self, call: RewrittenCall, site: Site) -> RewrittenCall:
        """A quotient of integers without its fraction is the same everywhere. No other is."""
        divides = any(token.key in ("/", "AVG") for token in site.key)
        is_whole = call.key_type in ("SMALLINT", "INTEGER", "BIGINT")
        if call.step == LEFT or not (self._translates and divides) or is_whole:
            return call
        remark = f"the key holds a quotient, and {self.target.name} may give it OTHER DIGITS or another type"
        return replace(call, remarks=[*call.remarks, remark])

    def _translation(
        self, text: str, query: UserQuery, known: KnownTypes, *, is_in_routine: bool
    ) -> tuple[Translation | None, list[str]]:
        """And what the user should know of it."""
        assert query.written and query.statement
        # The target has none of the source's variables, but a routine's caller may give other values.
        takes_values = has_all_its_parts(query) and not is_in_routine
        own = Text(text, query.written.tokens)
        try:
            translation = self._translator(known).translated(own, query.statement if takes_values else query.written)
        except Untranslatable as reason:
            return None, [f"the SQL around the calls is NOT TRANSLATED, so check what it means there: {reason}"]
        remarks = [f"another column MAY CHANGE: {doubt}" for doubt in translation.other_doubts]
        if translation.sql != text:
            remarks.insert(0, "sqlglot translated the SQL around the calls; that part is not proven")
        if takes_values and query.values:
            remarks.append("the values of its variables are written into the query")
        return translation, remarks


def _doubt(translation: Translation, call: int) -> str:
    if doubts := translation.doubts_of(call):
        return f"its input could change in translation: {doubts[0]}"
    return "its query cannot be translated, since the input of another call could change"


def _with_carriage_returns(sql: str, lexicon: Lexicon) -> str:
    """The lines that we added end as the file's own do. A line end inside a string is the string's."""
    try:
        long_tokens = [token for token in scan(sql, lexicon) if "\n" in token.text]
    except LexicalError:
        return sql
    ends = (found.start() for found in re.finditer(r"(?<!\r)\n", sql))
    return edited(sql, [(at, at, "\r") for at in ends if not any(each.start < at < each.end for each in long_tokens)])
