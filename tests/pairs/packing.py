"""Choosing few cases that hold every demanded pair. It is a greedy search, which only ever adds cases."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from random import Random
from typing import Any

from percentile_conformance.cases.dimensions import DIMENSIONS, KEY_TYPES, SMALL_SIZES, WITH_OFFSET, Feature

from . import derivation
from .demands import (
    END_KEYS,
    FRAME_PARTS,
    Pair,
    as_choices,
    can_be_ignored,
    demanded,
    engines_with,
    makes_sense,
    needs,
    owner,
    pairs_among,
    shown,
)
from .derivation import Choices

# The calls of one query agree in these, in their family of types, and in having a frame or none.
SHARED = ("function", "source", "table", "grouped", "only-group")
_MOST_CALLS, _QUERIES_TRIED, _CALLS_TRIED, _PATIENCE = 12, 10, 12, 3000
# What an engine does in effect if it ignores a feature.
_IGNORED = {
    "direction": "asc", "p": "0.5", "distinct": False, "filter": False, "grouped": False, "source": "column",
    "table": "never-changed", "start": "UNBOUNDED PRECEDING", "end": "UNBOUNDED FOLLOWING", "exclusion": "NO OTHERS",
    "offset": 1,
}  # fmt: skip
Open = dict[Pair, frozenset[str]]


def _features(call: Choices) -> list[Feature]:
    return [Feature(*each) for each in call.items() if each[0] not in ("function", "only-group")]


@cache
def _derived(untyped: frozenset[tuple[str, Any]]) -> tuple[list[Feature], list[str], set[Feature]]:
    """The small sizes among a call's inputs, and the end keys and the features that change its answer."""
    call = dict(untyped)
    right, mattering = derivation.results(call), set()
    for feature in filter(can_be_ignored, _features(call)):
        ignored = _IGNORED.get(feature.dimension, "RANGE" if feature.value == "ROWS" else "ROWS")
        other = derivation.results({**call, feature.dimension: ignored})
        if any(other.get(label, other.get(0)) != result for label, result in right.items()):
            mattering.add(feature)
    sizes = {len(ranks) for ranks in derivation.inputs(call).values()}
    ends = [end for end, rank in END_KEYS.items() if derivation.results({**call, "lost-rank": rank}) != right]
    return [Feature("size", size) for size in SMALL_SIZES if size in sizes], ends, mattering


def _pairs(call: Choices) -> list[Pair]:
    sizes, ends, mattering = _derived(frozenset(each for each in call.items() if each[0] != "type"))
    return list(shown([*_features(call), *sizes, *(Feature(end, call["type"]) for end in ends)], mattering))


def _engines(calls: Sequence[Choices]) -> frozenset[str]:
    return engines_with(frozenset().union(*(needs(_features(call)) for call in calls)))


def _close(still_open: Open, calls: Sequence[Choices], engines: frozenset[str], function: str = "") -> int:
    """`function` is that of the open pairs, if the calls may have another."""
    closed, own = 0, calls[0]["function"]
    counting = (pair for call in calls for pair in _pairs(call) if not function or owner(pair, own) == function)
    for pair in (pair for pair in counting if pair in still_open):
        closed += len(still_open[pair] & engines)
        still_open[pair] -= engines
        if not still_open[pair]:
            del still_open[pair]
    return closed


def further_cases(function: str, cases: Sequence[Sequence[Choices]]) -> list[list[Choices]]:
    """`cases` are all that there are, of every function."""
    random, still_open = Random(len(cases)), demanded(function)
    for calls in cases:
        _close(still_open, calls, _engines(calls), function)
    wanted, found = dict(still_open), []
    while still_open:
        # A query has one source and one table, so pairs of those fix the number of cases. The rest ride along.
        urgency = {pair: (_needs_its_own_query(pair), len(engines)) for pair, engines in still_open.items()}
        most = max(urgency.values())
        targets = random.choices([pair for pair in still_open if urgency[pair] == most], k=_QUERIES_TRIED)
        tried = [_case_for(function, target, still_open, random) for target in targets]
        found.append(max(tried, key=lambda each: _close(dict(still_open), each, _engines(each))))
        _close(still_open, found[-1], _engines(found[-1]))
    return _without_needless(found, wanted)


def _needs_its_own_query(pair: Pair) -> bool:
    values = as_choices(pair)
    is_number = "type" in values and KEY_TYPES[str(values["type"])].family == "numbers"
    return values.keys() <= {*SHARED, "type"} and not is_number


def _without_needless(cases: list[list[Choices]], wanted: Open) -> list[list[Choices]]:
    """A later case may show all that an earlier call did."""

    def claims(call: Choices, engines: frozenset[str]) -> list[tuple[Pair, str]]:
        return [(pair, engine) for pair in _pairs(call) for engine in engines & wanted.get(pair, frozenset())]

    counts = Counter(claim for calls in cases for call in calls for claim in claims(call, _engines(calls)))
    for calls in sorted(cases, key=len):
        engines = _engines(calls)
        for call in calls[::-1]:
            if all(counts[claim] > 1 for claim in claims(call, engines)):
                counts.subtract(claims(call, engines))
                calls.remove(call)
    return list(filter(None, cases))


def _case_for(function: str, target: Pair, still_open: Open, random: Random) -> list[Choices]:
    engines = still_open[target]
    fixed = {"function": function, **as_choices([each for each in target if each.dimension != "size"])}
    drawn = (_draw(fixed, engines, random) for _ in range(_PATIENCE))
    fitting = (call for call in drawn if call and target in _pairs(call))
    firsts = [call for _, call in zip(range(_CALLS_TRIED), fitting, strict=False)]
    if not firsts:
        raise SystemExit(f"no call of {function} shows {target} on {sorted(engines)}; add rows, or rule the pair out")
    left, calls = dict(still_open), list[Choices]()

    def worth(call: Choices) -> int:
        return sum(len(left[pair] & engines) for pair in _pairs(call) if pair in left)

    def promise(call: Choices) -> int:
        ends = [Feature(end, call.get("type")) for end in END_KEYS]
        return sum(len(left[pair] & engines) for pair in pairs_among([*_features(call), *ends]) if pair in left)

    best = max(firsts, key=worth)
    while worth(best) and len(calls) < _MOST_CALLS:
        calls.append(best)
        _close(left, [best], engines)
        others = filter(None, (_draw({}, engines, random, like=best) for _ in range(_CALLS_TRIED * 3)))
        best = max(sorted(others, key=promise)[-4:], key=worth, default=best)
    return calls


@cache
def _values(dimension: str, engines: frozenset[str]) -> list[Any]:
    return [each for each in DIMENSIONS[dimension] if engines <= engines_with(needs([Feature(dimension, each)]))]


def _draw(fixed: Choices, engines: frozenset[str], random: Random, like: Choices | None = None) -> Choices | None:
    """A call that all these engines have, perhaps for the query of another. None if the draw makes no sense."""
    call = {name: random.choice(values) for name in DIMENSIONS if (values := _values(name, engines))}
    del call["size"]
    is_framed = any(part in fixed for part in FRAME_PARTS) or ("unit" in call and random.random() < 0.6)
    if like:
        is_framed = "unit" in like
        call |= {name: like[name] for name in SHARED if name in like}
        if "type" in like:
            family = KEY_TYPES[like["type"]].family
            call["type"] = random.choice([name for name, each in KEY_TYPES.items() if each.family == family])
    call |= fixed
    if not (like or is_framed or call["grouped"]) and random.random() < 0.3:
        call["only-group"] = random.choice(SMALL_SIZES)
    unwanted = set() if is_framed else set(FRAME_PARTS)
    if call.get("start") not in WITH_OFFSET and call.get("end") not in WITH_OFFSET:
        unwanted.add("offset")
    if call["function"] == "median":
        unwanted |= {"p", "direction"}
    if call["source"] in ("constant", "null"):
        unwanted |= {"type", "table"}
    call = {name: value for name, value in call.items() if name not in unwanted}
    features = _features(call)
    is_fit = not unwanted & fixed.keys() and makes_sense(call["function"], features)
    return call if is_fit and engines <= engines_with(needs(features)) else None
