"""The SELECT that a call belongs to, with our own columns in its select list."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from percentile_reference.sql.tokens import Edit, Token, find_calls, keys_at, split

from ...calls.forms import Inexpressible
from ...calls.sites import Site
from ...sql.names import folded, is_name
from ...sql.selects import Item, own_level, unbracketed
from .standalone_select import StandaloneSelect

# Each may end a type's name or a test, where it is no alias.
_LAST_WORDS = {"PRECISION", "VARYING", "ZONE", "NULL", "TRUE", "FALSE"}
_GROUPING_WORDS = ("ROLLUP", "CUBE", "GROUPING", "SETS")
# MariaDB keeps the sorts of two window functions apart.
_FEWEST_MIXED_UP = 3


class OwnSelect:
    """`accepts` tells whether the engine takes a query."""

    def __init__(self, site: Site, standalone: StandaloneSelect, accepts: Callable[[str], bool]) -> None:
        self._site, self._standalone, self._accepts = site, standalone, cache(accepts)
        self._clauses = site.select.clauses
        self._items = list(map(_without_false_alias, site.select.items))
        self._groups = list(_grouping_elements(self._clauses.get("GROUP", [])))

    @property
    def has_totals(self) -> bool:
        """Whether a row may be in more than one group."""
        return any(token.key in _GROUPING_WORDS for token in self._clauses.get("GROUP", []))

    def labels(self) -> list[tuple[str, str]]:
        """The heading and the SQL of what tells the call's groups, partitions or frames apart."""
        site = self._site
        if site.call.over:
            return [self._resolved(each, in_group_by=False) for each in (*site.partition, *site.window_order)]
        if self._groups_by_all:
            return [self._label(item) for item in self._items if self._is_grouped_by(item)]
        return [self._resolved(each, in_group_by=True) for each in self._groups]

    def grouped(self, items: Sequence[str], outer: str = "") -> str:
        """The items beside the call's own, over the same groups."""
        kept = ["WHERE", "GROUP", "HAVING", "WINDOW"] if self._keeps_having else ["WHERE", "GROUP", "WINDOW"]
        texts = {name: self._clauses.get(name, []) for name in kept}
        places = [each for each in _flattened(texts["GROUP"]) if self._item_named(each, in_group_by=True)]
        if self.has_totals:
            places = list(filter(_is_ordinal, places))
        listed = [*self._needed_items([each for name in kept for each in texts[name] if [each] not in places]), *items]
        edits = []
        # GROUP BY points at our own column where there is one: not every engine takes an entry twice.
        for each in places:
            start = f"{self._resolved(each, in_group_by=True)[1]} AS "
            if not any(item.startswith(start) for item in listed):
                listed.append(f"{start}pct_item{len(listed)}")
            place = next(number for number, item in enumerate(listed, 1) if item.startswith(start))
            edits.append((each[0].start, each[0].end, str(place)))
        return self._standalone.of(listed, self._text_of(kept, edits), outer)

    def ungrouped(self, items: Sequence[str], outer: str = "") -> str:
        """The items for each row that goes into a group."""
        return self._standalone.of(items, self._text_of(["WHERE"]), outer)

    def alone_and_among_windows(self) -> list[str]:
        """Two queries with the call's entry as pct_answer; none if too few windows stand beside it to matter."""
        windows = sum(token.key == "OVER" for token in own_level(self._clauses["SELECT"]))
        own = next((item for item in self._items if self._site.call.text.name in item.expression), None)
        if own is None or windows < _FEWEST_MIXED_UP:
            return []
        answer = f"{self._standalone.text(own.expression)} AS pct_answer"
        entries = [answer if item is own else self._entry(item, number) for number, item in enumerate(self._items)]
        among = self._standalone.of(entries, self._text_of(["WHERE", "GROUP", "HAVING", "WINDOW"]))
        return [self.grouped([answer]), among]

    @property
    def _groups_by_all(self) -> bool:
        return [token.key for token in self._clauses.get("GROUP", [])] == ["ALL"]

    def _is_grouped_by(self, item: Item) -> bool:
        """Under GROUP BY ALL. Only the engine knows which of its functions are aggregates."""
        if not any(token.key == "(" for token in item.expression):
            return True
        entry = f"{self._standalone.text(item.expression)} AS pct_key"
        return not find_calls(item.expression) and self._accepts(self._standalone.of([entry], "GROUP BY 1"))

    @property
    def _keeps_having(self) -> bool:
        """A group that a percentile rules out here may be kept by another dialect, so it is compared too."""
        having = list(own_level(self._clauses.get("HAVING", [])))
        aliases = {folded(item.alias) for item in self._items if item.alias and find_calls(item.expression)}
        return bool(self._site.call.over) or not (find_calls(having) or aliases & set(map(folded, having)))

    def _text_of(self, clauses: Sequence[str], edits: Sequence[Edit] = ()) -> str:
        texts = {name: self._standalone.text(self._clauses.get(name, []), edits) for name in clauses}
        return " ".join(f"{'GROUP BY' if name == 'GROUP' else name} {text}" for name, text in texts.items() if text)

    def _needed_items(self, used: Sequence[Token]) -> list[str]:
        """Those that these tokens or the call name. The rest need not even be valid here."""
        site = self._site
        names = {
            folded(token) for token in (*used, *site.key, *site.p, *site.condition, *site.window) if is_name(token)
        }
        found = []
        for number, item in enumerate(self._items, 1):
            holds_call = any(token.start == site.position for token in item.expression)
            named = item.alias is not None and folded(item.alias) in names and not holds_call
            if named or (self._groups_by_all and not item.is_star and not find_calls(item.expression)):
                found.append(self._entry(item, number))
        return found

    def _entry(self, item: Item, number: int) -> str:
        sql = self._standalone.text(item.expression)
        alias = self._standalone.text([item.alias]) if item.alias else f"pct_entry{number}"
        return sql if item.is_star else f"{sql} AS {alias}"

    def _resolved(self, tokens: list[Token], *, in_group_by: bool) -> tuple[str, str]:
        return self._label(self._item_named(tokens, in_group_by=in_group_by) or Item(tokens, None))

    def _item_named(self, tokens: list[Token], *, in_group_by: bool) -> Item | None:
        """The entry of the select list that the tokens stand for, by its place or by its alias."""
        if in_group_by and _is_ordinal(tokens):
            place = int(tokens[0].text)
            if not 0 < place <= len(self._items) or any(item.is_star for item in self._items[:place]):
                raise Inexpressible(f"GROUP BY {place} names no entry that is written out")
            return self._items[place - 1]
        named = [item for item in self._items if item.alias and [folded(item.alias)] == list(map(folded, tokens))]
        # A column of that name comes before an alias.
        if named and not self._accepts(self._standalone.of([f"{self._standalone.text(tokens)} AS pct_key"])):
            return named[0]
        return None

    def _label(self, item: Item) -> tuple[str, str]:
        sql, named = self._standalone.text(item.expression), item.name
        return named.name if named else " ".join(sql.split()), sql


def _without_false_alias(item: Item) -> Item:
    if item.alias and item.alias.key in _LAST_WORDS and item.expression[-1].kind == "word":
        return Item([*item.expression, item.alias], None)
    return item


def _is_ordinal(tokens: Sequence[Token]) -> bool:
    return len(tokens) == 1 and tokens[0].text.isdecimal()


def _grouping_elements(tokens: list[Token]) -> Iterator[list[Token]]:
    """Each expression of GROUP BY once, out of any ROLLUP, CUBE or GROUPING SETS."""
    seen = set()
    for element in _flattened(tokens[:-2] if keys_at(tokens, len(tokens) - 2, "WITH") else tokens):
        if (text := tuple(map(folded, element))) not in seen:
            seen.add(text)
            yield element


def _flattened(tokens: list[Token]) -> Iterator[list[Token]]:
    for part in split(tokens):
        inside = part
        while len(inside) > 1 and inside[0].key in _GROUPING_WORDS and inside[1].key in ("(", "SETS"):
            inside = inside[1:]
        inside = unbracketed(inside)
        if inside != part:
            yield from _flattened(inside)
        elif part:
            yield part
