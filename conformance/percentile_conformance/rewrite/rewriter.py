"""Rewriting every call of one statement, and leaving the rest of its text alone."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count

from percentile_reference.profile import Profile
from percentile_reference.sql.lexicon import PLAIN_SQL, Lexicon
from percentile_reference.sql.tokens import Edit, edited, scan, text_of

from ..calls.forms import Inexpressible
from ..calls.reshaping.aggregates import as_aggregates
from ..calls.reshaping.catalogue import with_ctes
from ..calls.reshaping.groups import groups_first, is_grouped
from ..calls.reshaping.query_block import QueryBlock
from ..calls.sites import Site, sites_of
from ..records.rewriting import KEPT, LEFT, OWN_FUNCTION, WINDOW_SQL, Rewritten, RewrittenCall
from ..sql.names import classified, folded, is_name, key_at
from ..sql.statements import Statement
from .key_types import KeyTypes, KnownTypes, TypedColumns, bare_name
from .meaning import is_over_groups, meaning_of
from .plans import CallPlan, own_call, plan_for, remarks_on
from .target import RewriteTarget
from .window_sql import WindowSql

_JOINED = (
    "the columns of * are not known, so the table is read twice and joined, which is slow for many partitions; "
    "give the table with --table"
)


@dataclass(frozen=True)
class RewrittenStatement(Rewritten):
    # By the number of each call that was not left.
    plans: Mapping[int, CallPlan] = field(default_factory=dict)


class _Obstacle(Inexpressible):
    """These calls, by number, cannot be rewritten in their SELECT."""

    def __init__(self, numbers: Sequence[int], reason: str) -> None:
        super().__init__(reason)
        self.numbers = numbers


@dataclass(frozen=True)
class Rewriter:
    source: Profile
    target: RewriteTarget
    known: KnownTypes
    # That of the text which it is given.
    lexicon: Lexicon = PLAIN_SQL

    def rewrite(self, sql: str, original: Statement | None = None) -> RewrittenStatement:
        """`sql` is one query, in the target's SQL but for its calls.

        `original` has the same calls as the source system reads them, if `sql` is a translation or has variables.
        """
        statement = self.read(sql)
        sites, original = sites_of(statement), original or statement
        originals = sites_of(original)
        plans, left = self._planned(sites, originals, self.types_in(original))
        kept = {number for number, plan in plans.items() if self._is_right_as_written(sites[number], plan)}
        while True:
            editor = _Editor(self, statement, {n: plan for n, plan in plans.items() if n not in {*kept, *left}})
            try:
                rewritten = editor.result(sites)
                break
            except _Obstacle as obstacle:
                left |= dict.fromkeys(obstacle.numbers, str(obstacle))
        calls = []
        for number, site in enumerate(originals):
            if number in left:
                calls.append(left_call(site, left[number]))
                continue
            plan, line = plans[number], original.line_of(site.call.text.name)
            step = KEPT if number in kept else OWN_FUNCTION if plan.own else WINDOW_SQL
            remarks = remarks_on(plan, self.source, self.target)
            if self.target.rounds_mixed_decimals and plan.limits and "in-union" in site.rules():
                remarks.append(f"in a UNION, {self.target.name} may round decimals this wide to the smaller scale")
            if is_over_groups(site):
                remarks.append("its key is an aggregate, so it is taken to give one value over all the groups")
            if number in editor.joined:
                remarks.append(_JOINED)
            if _has_variable_p(sites[number], site):
                remarks.append(f"the SQL holds for p = {site.call.p} alone, and no longer reads {sites[number].call.p}")
            calls.append(RewrittenCall(site.text, line, step, plan.reason, str(plan.meaning.key or ""), remarks))
        return RewrittenStatement(rewritten, calls, plans={n: plan for n, plan in plans.items() if n not in left})

    def by_plans(self, statement: Statement, plans: Sequence[CallPlan]) -> str:
        """With a plan for each call that was made for that call in another statement. Raises Inexpressible."""
        return _Editor(self, statement, dict(enumerate(plans))).result(sites_of(statement))

    def _planned(
        self, sites: Sequence[Site], originals: Sequence[Site], types: KeyTypes
    ) -> tuple[dict[int, CallPlan], dict[int, str]]:
        """By each call's number, its plan, or why it has none."""
        plans, left = {}, {}
        for number, (site, original) in enumerate(zip(sites, originals, strict=True)):
            beside = [each for each in originals if each.select.first == original.select.first]
            try:
                meaning = meaning_of(original, beside, self.source, types)
                plans[number] = plan_for(site, meaning, self.source, self.target)
            except Inexpressible as reason:
                left[number] = str(reason)
        return self._sharing_sorts(sites, plans), left

    def _sharing_sorts(self, sites: Sequence[Site], plans: Mapping[int, CallPlan]) -> dict[int, CallPlan]:
        """The target's own function would sort again the rows that are numbered for another call."""
        numbered = {_sort_of(sites[number]) for number, plan in plans.items() if not plan.own}
        shared = dict(plans)
        for number, plan in plans.items():
            if plan.own and _sort_of(sites[number]) in numbered:
                with suppress(Inexpressible):
                    other = plan_for(sites[number], plan.meaning, self.source, self.target.emulating())
                    if not other.limits:
                        shared[number] = replace(other, reason="this shares the sort of another call")
        return shared

    def read(self, sql: str) -> Statement:
        """With its comments, so that they come back too."""
        tokens = classified(list(scan(sql, self.lexicon)))
        return Statement(sql, tokens[:-1] if key_at(tokens, len(tokens) - 1) == ";" else tokens, lexicon=self.lexicon)

    def types_in(self, statement: Statement) -> KeyTypes:
        return KeyTypes(statement.text, statement.outline, self.known, self.source)

    def columns_of(self, query: str) -> TypedColumns:
        statement = self.read(query)
        return self.types_in(statement).outputs(statement.tokens)

    def _is_right_as_written(self, site: Site, plan: CallPlan) -> bool:
        def words(sql: str) -> list[str]:
            return [token.key or token.text for token in scan(sql, self.lexicon) if token.key != "ASC"]

        if plan.is_window_sql(site.call) or is_over_groups(site):
            return False
        written = site.statement.text[slice(*site.call.text.span)]
        return words(own_call(plan, site.call, self.target, site.call.over)) == words(written)


def _sort_of(site: Site) -> Hashable:
    parts = site.key, site.condition, site.window
    return site.select.first, bool(site.call.over), *(tuple(map(folded, each)) for each in parts)


def left_call(site: Site, reason: str) -> RewrittenCall:
    return RewrittenCall(site.text, site.statement.line_of(site.call.text.name), LEFT, reason)


def _has_variable_p(site: Site, original: Site) -> bool:
    has_name = any(is_name(token) or token.key in ("?", ":", "$") for token in site.p)
    return has_name and site.call.p.casefold() != original.call.p.casefold()


class _Editor:
    """Each call carries its number in a comment after its name, while the text around it is moved."""

    def __init__(self, rewriter: Rewriter, statement: Statement, plans: Mapping[int, CallPlan]) -> None:
        self._rewriter, self._statement, self._plans = rewriter, statement, plans
        self._tables = {name: [bare_name(each) for each, _ in its] for name, its in rewriter.known.tables.items()}
        texts = [statement.text.casefold(), *(name for columns in self._tables.values() for name in columns)]
        prefixes = (f"pct{number or ''}_" for number in count())
        self._prefix = next(each for each in prefixes if not any(each in text for text in texts))
        self._mark = re.compile(rf"/\*{self._prefix}(\d+)\*/")
        self._stems: Counter[str] = Counter()
        # The calls that were joined to their rows.
        self.joined: set[int] = set()

    def result(self, sites: Sequence[Site]) -> str:
        """Raises _Obstacle."""
        changed = {number: sites[number] for number in self._plans}
        ends = {number: site.call.text.name.end for number, site in changed.items()}
        marks = [(end, end, f"/*{self._prefix}{number}*/") for number, end in ends.items()]
        names = [*self._column_names(list(changed.values())), *self._trailing_aliases(list(changed.values()))]
        sql = edited(self._statement.text, [*marks, *names])
        while marked := self._marked(statement := self._rewriter.read(sql)):
            sql = edited(sql, self._next_edits(statement, marked))
        return sql

    def _next_number(self, stem: str) -> int:
        self._stems[stem] += 1
        return self._stems[stem]

    def _marked(self, statement: Statement) -> list[tuple[int, Site]]:
        marks = ((self._mark.match(statement.text, site.call.text.name.end), site) for site in sites_of(statement))
        return [(int(mark[1]), site) for mark, site in marks if mark]

    def _column_names(self, sites: Sequence[Site]) -> Iterator[Edit]:
        """A call without an alias names its column after the function."""
        tokens = self._statement.tokens
        taken = {folded(each) for at, each in enumerate(tokens) if is_name(each) and key_at(tokens, at + 1) != "("}
        for site in sites:
            span, function = site.call.text.span, folded(site.call.text.name).rpartition(".")[2]
            unnamed = (item.expression for item in site.select.items if not item.alias)
            if any((each[0].start, each[-1].end) == span for each in unnamed):
                names = (f"{function}_{number}" if number > 1 else function for number in count(1))
                taken.add(name := next(each for each in names if each not in taken))
                yield span[1], span[1], f" AS {name}"

    def _trailing_aliases(self, sites: Sequence[Site]) -> Iterator[Edit]:
        """T-SQL's `name = value` would be taken for a comparison that reads the column `name`."""
        if not self._rewriter.target.language.aliases_with_equals:
            return
        for select in {site.select.first: site.select for site in sites}.values():
            for tokens in (item.expression for item in select.items if not item.alias):
                if key_at(tokens, 1) == "=" and tokens[0].kind in ("word", "quoted", "string") and tokens[2:]:
                    yield tokens[0].start, tokens[2].start, ""
                    yield tokens[-1].end, tokens[-1].end, f" AS {text_of(self._statement.text, tokens[:1])}"

    def _next_edits(self, statement: Statement, marked: Sequence[tuple[int, Site]]) -> list[Edit]:
        """One SELECT at a time, from the last. The target's own functions come last, since we cannot read them all."""
        target = self._rewriter.target
        moving = [
            (number, site)
            for number, site in marked
            if self._plans[number].is_window_sql(site.call) or is_over_groups(site)
        ]
        if not moving:
            spans = [site.call.text.span for _, site in marked]
            return [
                (*site.call.text.span, own_call(self._plans[number], site.call, target, site.call.over))
                for number, site in marked
                if not any(site.position < start < site.call.text.span[1] for start, _ in spans)
            ]
        last = max(site.select.first for _, site in moving)
        moving = [(number, site) for number, site in moving if site.select.first == last]
        moving = [(number, site) for number, site in moving if site.call.over] or moving
        sites = [site for _, site in moving]
        catalogue, calls = with_ctes(self._tables, statement.tokens), [site.call for site in sites]
        block = QueryBlock(
            statement.text, statement.tokens, sites[0].select, calls, catalogue, self._next_number, self._prefix
        )
        try:
            if any(map(is_over_groups, sites)) or (calls[0].over and is_grouped(block)):
                return groups_first(block)
            if calls[0].over and any(item.is_star for item in block.select.items):
                if edits := self._spelt_out_stars(statement, block):
                    return edits
                self.joined.update(number for number, _ in moving)
                return as_aggregates(block)
            return WindowSql(block, target).edits([(site, self._plans[number]) for number, site in moving])
        except Inexpressible as reason:
            raise _Obstacle([number for number, _ in moving], str(reason)) from None

    def _spelt_out_stars(self, statement: Statement, block: QueryBlock) -> list[Edit]:
        """A * would take in our own columns. There are no edits unless all that it stands for is known."""
        types, select, edits = self._rewriter.types_in(statement), block.select, []
        for star in (item for item in select.items if item.is_star):
            names, tokens = [], star.expression
            for source in select.sources_of(star):
                columns = [name for name, _ in types.columns_of(source)]
                if not columns or not all(columns) or (len(tokens) == 1 and select.merges_columns):
                    return []
                prefix = f"{text_of(statement.text, [source.qualifier])}." if source.qualifier else ""
                names += [prefix + name for name in columns]
            if not names:
                return []
            edits.append((tokens[0].start, tokens[-1].end, ", ".join(names)))
        return edits
