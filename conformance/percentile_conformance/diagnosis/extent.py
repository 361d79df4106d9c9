"""Where a cause holds. An engine may have a fault in one function, one kind of key or one form alone."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from percentile_reference.sqltypes import NAMES

from ..calls.forms import CallSpelling, form_named, is_window

# A call's function, its kind of key, and its form.
CodePath = tuple[str, str, str]
_FUNCTION, _KEY, _FORM = range(3)


@dataclass(frozen=True)
class Extent:
    """For each limited part of a code path, the values that it may have."""

    limits: tuple[tuple[int, frozenset[str]], ...] = ()
    # Where the engine gave a right answer that the cause would have changed. Only that is stated.
    exceptions: frozenset[CodePath] = frozenset()

    def holds(self, path: CodePath) -> bool:
        return all(path[part] in values for part, values in self.limits)

    def worded(self, function: str, spellings: Sequence[CallSpelling]) -> str:
        """`function` is the one that the sentence is about."""
        words = list(self._phrases(function, spellings))
        return f" ({'; '.join(words)})" if words else ""

    def _phrases(self, function: str, spellings: Sequence[CallSpelling]) -> Iterator[str]:
        for part, values in self.limits:
            others = Extent(tuple(limit for limit in self.limits if limit[0] != part))
            right = {path[part] for path in self.exceptions if others.holds(path)} - values
            if right and part == _KEY:
                yield f"not over {' or '.join(NAMES[kind][0] for kind in NAMES if kind in right)}"
            elif right and part == _FUNCTION and values != {function}:
                yield f"not in {' or '.join(sorted(right)).upper().replace(' OR ', ' or ')}"
            elif right and part == _FORM:
                yield from _forms(values, right, function, spellings)


def _forms(
    wrong: Collection[str], right: Collection[str], function: str, spellings: Sequence[CallSpelling]
) -> Iterator[str]:
    forms = [form for name in sorted(wrong) if (form := form_named(name, spellings))]
    others = [form for name in right if (form := form_named(name, spellings)) and form.spelling.can_write(function)]
    if not forms or not others:
        return
    if {form.spelling for form in forms}.isdisjoint(form.spelling for form in others):
        calls = (form.spelling.write(function, "p", "x") for form in forms if form.spelling.can_write(function))
        yield f"as {' or '.join(dict.fromkeys(calls))}"
    elif all(is_window(form.name) for form in forms) and not any(form.windowed for form in others):
        yield "under OVER"
    else:
        calls = (form.call(function, "p", "x") for form in others)
        yield f"not as {' or '.join(sorted(calls))}"


def widest_extent(
    shown: Collection[CodePath], refuted: Collection[CodePath], right: Collection[CodePath]
) -> Extent | None:
    """The fewest limits that take in the code paths where a cause shows, and none where it is refuted."""
    for size in range(4):
        for parts in combinations((_FORM, _FUNCTION, _KEY), size):
            limits = tuple((part, frozenset(path[part] for path in shown)) for part in sorted(parts))
            if not any(map(Extent(limits).holds, refuted)):
                return Extent(limits, frozenset(right))
    return None
