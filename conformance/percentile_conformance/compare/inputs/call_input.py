"""A call's input from any backend: finding a query for it that the backend takes, and reading that."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice, product

from percentile_reference.core.call import Percentile
from percentile_reference.sql.tokens import Edit, Token, edited, keys_at, split, text_of
from percentile_reference.sqltypes import SqlType

from ...calls.forms import WITHIN_GROUP, Inexpressible
from ...calls.sites import Site, sites_of
from ...calls.written import WrittenCall
from ...engines.connections.query_support import Refused
from ...engines.outcome import NoAnswer, Refusal
from ...judging.prediction import literal_p
from ...sql.selects import is_column, unbracketed
from ...sql.statements import Statement
from .backends import Backend
from .excerpt import Excerpt, comparable, modelled
from .input_queries import ArrayQuery, InputQuery, NumberingQuery, Parts, PlainQuery
from .memory_backends import CaseBackend, EvaluatorBackend, MemoryBackend
from .own_select import OwnSelect
from .shared_sorts import SHARES_A_SORT, changes_among_windows
from .shares import shares_of
from .standalone_select import StandaloneSelect
from .volatility import Rereading, volatile_function

AROUND = "it refuses the SQL around the call"
_MOST_PERCENTILES = 200
_KEY = "pct_key"
_MOST_ANSWERS = 1_000_000
_UNMATCHED = "its answers cannot be matched with its groups by their labels"


@dataclass(frozen=True)
class CallInput:
    backend: Backend
    # The call in the backend's own statement.
    site: Site
    parts: Parts
    # Of the labels that tell the groups apart.
    headings: Sequence[str]
    label_types: Sequence[SqlType]
    key: SqlType
    rereading: Rereading
    # Raises Refused or NoAnswer.
    excerpts: Callable[[], Iterator[Excerpt]]
    # None if the backend gives no answer of its own.
    result: SqlType | None = None
    # Its complaint about the call as it is written. It may still answer the call in its own spelling.
    refusal: Refusal | None = None
    # Each call that it was asked in another spelling than the user's.
    spellings: Sequence[str] = ()
    # Why its answer may not be the one that the user's query gets.
    doubt: str = ""

    @property
    def partition_types(self) -> Sequence[SqlType]:
        return self.label_types[len(self.parts.outer_labels) :][: len(self.site.partition)]


def obstacle_in(site: Site) -> str:
    """Why no backend can give this call's input, if its text shows that."""
    if not site.is_plain:
        return f"the call has {site.call.oddity}"
    if function := volatile_function(site):
        return f"the call holds {function}(), so its input is never the same twice"
    return ""


def input_from(backend: Backend, site: Site, *, with_answer: bool) -> CallInput:
    """`site` is in the user's statement. Raises NoAnswer."""
    site, reading, reason = _site_in(backend, site), backend.reading, ""
    may_go_by_row = reading.lateral and reading.arrays and len(site.around) > 1 and not site.call.over
    respelt = [] if isinstance(backend, MemoryBackend) else _others_respelt(backend, site)
    for each_row, edits in product([False, True] if may_go_by_row else [False], [[], respelt] if respelt else [[]]):
        try:
            name = site.call.text.name
            standalone = StandaloneSelect(site.statement, name, edits, lateral=reading.lateral, each_row=each_row)
            found = _InputFinder(backend, site, standalone).find(with_answer=with_answer)
            return replace(found, spellings=[*found.spellings, *(text for _, _, text in edits)])
        except (Refused, Inexpressible) as error:
            if not each_row:
                reason = f"{AROUND}: {error}" if isinstance(error, Refused) else str(error)
    raise NoAnswer(reason)


def refusal_around_calls(backend: Backend, statement: Statement) -> Refusal | None:
    """The complaint about the user's statement with MIN in place of each call. Raises NoAnswer."""
    own = backend.own(statement)
    return backend.refusal(_with_stand_ins(own, sites_of(own)))


def refusal_of(backend: Backend, site: Site) -> Refusal | None:
    """The complaint about this very call, where it stands. Raises NoAnswer if that cannot be told."""
    if rest := refusal_around_calls(backend, site.statement):
        raise NoAnswer(f"{AROUND}: {rest.message}")
    site = _site_in(backend, site)
    others = [each for each in sites_of(site.statement) if not _holds(each.call, site)]
    return backend.refusal(_with_stand_ins(site.statement, others))


def number_of(site: Site) -> int:
    """Among its statement's calls, from 0. It is the same in each backend's text."""
    return [each.position for each in sites_of(site.statement)].index(site.position)


def _site_in(backend: Backend, site: Site) -> Site:
    return sites_of(backend.own(site.statement))[number_of(site)]


def _with_stand_ins(statement: Statement, sites: Sequence[Site]) -> str:
    return edited(statement.text, [(*each.call.text.span, _stand_in(each)) for each in sites])


def _stand_in(site: Site) -> str:
    return "NULL" if site.clause in ("WHERE", "GROUP") else f"MIN({site.call.key or 0}) {site.call.over}"


def _holds(call: WrittenCall, site: Site) -> bool:
    start, end = call.text.span
    return start <= site.position < end


def _others_respelt(backend: Backend, site: Site) -> list[Edit]:
    """The other calls in the engine's own words, since one of them may feed this one."""
    write = backend.reading.own_spelling.write
    others = [each.call for each in sites_of(site.statement) if each.is_plain and not _holds(each.call, site)]
    return [
        (*each.text.span, write(each.function, each.p, each.key, each.descending, each.filter, each.over))
        for each in others
    ]


class _InputFinder:
    def __init__(self, backend: Backend, site: Site, standalone: StandaloneSelect) -> None:
        self._backend, self._site, self._standalone = backend, site, standalone
        self._arrays = backend.reading.arrays
        self._select = OwnSelect(site, standalone, lambda sql: not backend.refusal(sql))
        self._labels = self._select.labels()
        numbers_rows = self._numbers_rows = not self._arrays and not isinstance(backend, MemoryBackend)
        if numbers_rows and (site.is_framed or self._select.has_totals):
            raise Inexpressible("it has no arrays, which the input of a frame or of ROLLUP needs")
        if standalone.joined_columns and (site.is_framed or isinstance(backend, CaseBackend)):
            raise Inexpressible("the call stands in a correlated subquery, which it cannot run alone")
        # Whether an aggregate's groups must be taken for partitions.
        self._as_partitions = not site.call.over and (numbers_rows or bool(standalone.joined_columns))

    def find(self, *, with_answer: bool) -> CallInput:
        parts = self._parts()
        query = self._query(parts)
        types = self._backend.types(query.sql)
        key = self._key_type(query.types(types)[0])
        headings = [heading for heading, _ in (*self._standalone.labels, *self._labels)]
        label_types = types[: len(headings)]
        excerpts = self._reader(parts, key.kind)
        found = CallInput(
            self._backend, self._site, parts, headings, label_types, modelled(key), self._rereading(parts), excerpts
        )
        if not with_answer:
            return found
        found = self._with_answer(found)
        may_share_sorts = self._numbers_rows and self._site.call.over and not self._backend.rewriter
        if may_share_sorts and changes_among_windows(self._backend, self._select):
            return replace(found, doubt=SHARES_A_SORT)
        return found

    def _with_answer(self, found: CallInput) -> CallInput:
        refusal = None
        if self._as_partitions:
            aggregate = f"{self._written(over='')} AS pct_answer"
            if not (refusal := self._backend.refusal(self._select.grouped([aggregate]))):
                # It has the aggregate, and the window's answer is not that one's.
                return self._with_answers_by_label(found, aggregate)
        for parts in self._with_each_answer(found.parts):
            query = self._query(parts)
            try:
                result = query.types(self._backend.types(query.sql))[1]
            except Refused as error:
                refusal = refusal or error.refusal
                continue
            excerpts = self._reader(parts, found.key.kind, result.kind)
            spellings = [parts.answer.replace(_KEY, self._filtered_key)] if refusal else []
            return replace(found, excerpts=excerpts, result=modelled(result), refusal=refusal, spellings=spellings)
        return replace(found, refusal=refusal)

    def _with_each_answer(self, parts: Parts) -> Iterator[Parts]:
        yield from (replace(parts, answer=answer) for answer in self._answers())
        if self._arrays and self._site.call.over and not self._site.is_framed and parts.constants:
            yield self._regrouped(parts)

    def _regrouped(self, parts: Parts) -> Parts:
        """For an engine without the window form: each partition as a group, with the aggregate as its answer."""
        rows, names, call = parts.inner(f"{parts.key} AS {_KEY}"), parts.label_names, self._site.call
        grouping = f"GROUP BY {', '.join(names)}" if names else "HAVING COUNT(*) > 0"

        def select(items: Sequence[str], outer: str = "") -> str:
            return f"SELECT {', '.join([*items, *parts.outer_labels])} FROM ({rows}) pct_partitions {grouping}"

        function, p = ("cont", "0.5") if call.function == "median" else (call.function, parts.p)
        answer = self._backend.reading.own_spelling.write(function, p, _KEY, call.descending)
        own_labels = names[len(parts.outer_labels) :]
        return replace(parts, select=select, labels=own_labels, key=_KEY, answer=answer, is_regrouped=True)

    def _with_answers_by_label(self, found: CallInput, aggregate: str) -> CallInput:
        """From a query of their own."""
        if self._standalone.labels or found.parts.is_list:
            return found
        items = [*found.parts.label_items, aggregate]
        query = self._select.grouped(items)
        result = self._backend.types(query)[-1]

        def excerpts() -> Iterator[Excerpt]:
            rows = [row[-len(items) :] for row in islice(self._backend.rows(query)[1], _MOST_ANSWERS + 1)]
            if len(rows) > _MOST_ANSWERS:
                raise NoAnswer(f"only the answers of {_MOST_ANSWERS:,} groups are kept")
            answers = {comparable(list(row[:-1])): row[-1] for row in rows}
            for each in found.excerpts():
                if (label := comparable(list(each.label))) in answers:
                    yield replace(each, answer=answers.pop(label))
                elif "HAVING" not in self._site.select.clauses:
                    raise NoAnswer(_UNMATCHED)
            if answers:
                raise NoAnswer(_UNMATCHED)

        return replace(found, excerpts=excerpts, result=modelled(result))

    def _reader(self, parts: Parts, key_kind: str, answer_kind: str = "") -> Callable[[], Iterator[Excerpt]]:
        def excerpts() -> Iterator[Excerpt]:
            for share in self._shares(parts) or [""]:
                query = self._query(replace(parts, share=share), key_kind, answer_kind)
                types, rows = self._backend.rows(query.sql)
                yield from query.excerpts(rows, types)

        return excerpts

    def _shares(self, parts: Parts) -> list[str]:
        if self._site.is_framed or self._select.has_totals or parts.is_regrouped:
            return []  # a row counts in many groups, so a share needs all the rows
        return shares_of(self._backend, parts, "1" if self._site.call.over else "COUNT(*)")

    def _rereading(self, parts: Parts) -> Rereading:
        site = self._site
        if isinstance(self._backend, EvaluatorBackend):
            return Rereading(parts.select, [], [])  # it has no volatile function
        # A file's column holds still. In place, a column may be a view's expression.
        is_stored = is_column(site.key) and not site.condition and not self._backend.in_place
        key = [] if is_stored else [parts.key]
        p = [] if literal_p(site.call.p) else [parts.p]
        if site.call.over or self._as_partitions:
            return Rereading(parts.select, [*key, *p, *parts.labels], [])
        return Rereading(parts.select, p, key)

    def _parts(self) -> Parts:
        site, text = self._site, self._standalone.text
        constants, is_list = self._constants()
        return Parts(
            self._select.ungrouped if self._as_partitions else self._select.grouped,
            [sql for _, sql in self._labels],
            [name for _, name in self._standalone.labels],
            self._filtered_key,
            site.call.descending,
            constants,
            text(site.p),
            is_list,
        )

    @property
    def _filtered_key(self) -> str:
        key, condition = map(self._standalone.text, (self._site.key, self._site.condition))
        return f"CASE WHEN {condition} THEN {key} END" if condition else f"({key})"

    def _query(self, parts: Parts, key_kind: str = "", answer_kind: str = "") -> InputQuery:
        site = self._site
        if isinstance(self._backend, MemoryBackend):
            with_keys = isinstance(self._backend, EvaluatorBackend)
            return PlainQuery(parts, self._over, with_keys=with_keys, is_framed=site.is_framed)
        if self._arrays and parts.is_regrouped:
            return ArrayQuery(parts, self._arrays, "")
        if self._arrays and (site.is_framed or not site.call.over):
            return ArrayQuery(parts, self._arrays, self._over)
        always_a_group = self._as_partitions and not parts.label_names
        return NumberingQuery(
            parts, self._arrays, always_a_group=always_a_group, key_kind=key_kind, answer_kind=answer_kind
        )

    @property
    def _over(self) -> str:
        if not (self._as_partitions or self._standalone.joined_columns):
            return self._standalone.text(self._site.call.text.over)
        partition = ", ".join([*self._standalone.joined_columns, *(sql for _, sql in self._labels)])
        return f"OVER (PARTITION BY {partition})" if partition else "OVER ()"

    def _answers(self) -> list[str]:
        """The call as it is written, and then in the engine's own words."""
        site, over = self._site, self._over
        if isinstance(self._backend, CaseBackend):
            return [self._written(over)]  # its own words are in its engine file, which serves cases
        spelling = self._backend.reading.own_spelling if self._arrays else WITHIN_GROUP
        p = self._standalone.text(site.p)
        key = self._filtered_key if site.condition else self._standalone.text(site.key)
        return [self._written(over), spelling.write(site.call.function, p, key, site.call.descending, over=over)]

    def _written(self, over: str) -> str:
        call = self._site.call.text
        tokens = [each for each in self._site.statement.tokens if call.name.start <= each.start < call.end]
        return f"{self._standalone.text(tokens + call.filter)} {over}".strip()

    def _constants(self) -> tuple[list[Percentile], bool]:
        """Each p, unless it hangs on the group; and whether they are a list."""
        site = self._site
        if single := literal_p(site.call.p):
            return [single], False
        listed = [literal_p(text_of(site.statement.text, each)) for each in _elements(unbracketed(site.p))]
        found, is_list = [each for each in listed if each], True
        if not listed or len(found) < len(listed):
            evaluated = self._backend.single_value(
                self._standalone.in_scope(f"SELECT {self._standalone.text(site.p)} AS pct_p")
            )
            if evaluated is None and site.call.over and not (site.p_is_own or self._standalone.labels):
                raise Inexpressible("p is a column that may change within a partition")
            if evaluated is None:
                return [], False
            its_type, value = evaluated
            is_list = isinstance(value, list)
            found = [Percentile(each, its_type, bare=False) for each in (value if is_list else [value])]
        if is_list and isinstance(self._backend, CaseBackend):
            raise Inexpressible("its answer to a list of p cannot be fetched")
        if not 0 < len(found) <= _MOST_PERCENTILES or any(isinstance(each.value, list) for each in found):
            raise Inexpressible(f"only a flat list of 1 to {_MOST_PERCENTILES} values of p is compared")
        return found, is_list

    def _key_type(self, reported: SqlType) -> SqlType:
        """An array's elements may have lost their precision and their scale."""
        if reported.kind == "decimal" and reported.precision is None:
            with suppress(Refused):
                sql = self._standalone.of([f"{self._standalone.text(self._site.key)} AS pct_key"])
                return self._backend.types(f"SELECT pct_key FROM ({sql}) pct_input")[0]
        return reported


def _elements(p: list[Token]) -> list[list[Token]]:
    """Those of ARRAY[...], array(...) or [...]."""
    inside = p[1:] if keys_at(p, 0, "ARRAY", "(") else p
    is_list = inside and inside[0].key == "(" and inside[-1].key == ")" and (inside is not p or p[0].text == "[")
    return split(inside[1:-1]) if is_list else []
