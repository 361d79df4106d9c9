"""Which pairs of features the corpus must hold, and for which engines."""

from collections.abc import Collection, Iterator
from itertools import combinations, product

from percentile_conformance.cases.dimensions import (
    BOUNDS,
    DIMENSIONS,
    DISC_ONLY,
    KEY_TYPES,
    OFFSETS,
    WITH_OFFSET,
    WITHOUT_COLUMN,
    Feature,
)

Pair = tuple[Feature, Feature]
FRAME_PARTS = ("unit", "start", "end", "exclusion", "offset")
# What sets a type apart lies at the ends of its keys: -128, the empty text, 2^32 - 4. A call has one of these features,
# with its type as the value, if the answer changes when the key of that rank is lost.
END_KEYS = {"least-key": 0, "greatest-key": 6}

_FRAMES = "frames exclude offset-64 desc+frames distinct+frames"
_OUTER_P = (Feature("p", "0"), Feature("p", "1"))
_STATES = "not-null indexed changed computed computed+indexed"
# What each engine lacks, or always gets wrong. A case with any of that shows nothing else there.
LACKS = {
    name: frozenset(lacks.split())
    for name, lacks in {
        "the least": f"desc distinct filter p-expression {_FRAMES} {_STATES} int128 decfloats view",
        "duckdb": "decfloats desc+frames offset-64 range-past-32-bits computed+indexed",
        "postgresql": f"distinct {_FRAMES} int128 decfloats",
        "mariadb": f"distinct filter {_FRAMES} int128 decfloats",
        "firebird": f"distinct filter {_FRAMES} view computed+indexed",
        "h2": "distinct distinct+frames offset-64 int128",
        "sqlite": "desc desc+frames distinct+frames decfloats",
        "datafusion": f"exclude offset-64 desc+frames distinct+frames {_STATES} int128 decfloats",
        "the most": "",
    }.items()
}


def as_choices(features: Collection[Feature]) -> dict[str, object]:
    return {"type" if dimension in END_KEYS else dimension: value for dimension, value in features}


def needs(features: Collection[Feature]) -> frozenset[str]:
    """What an engine may lack, of one call with these features."""
    values = as_choices(features)
    is_indexed, is_framed = str(values.get("table")).startswith("indexed"), any(map(values.__contains__, FRAME_PARTS))
    has = {
        "desc": values.get("direction") == "desc",
        "distinct": values.get("distinct"),
        "filter": values.get("filter"),
        "p-expression": " " in str(values.get("p")),
        "frames": is_framed,
        "exclude": values.get("exclusion", "NO OTHERS") != "NO OTHERS",
        "offset-64": values.get("offset") == OFFSETS[-1],
        "range-past-32-bits": (values.get("unit"), values.get("offset")) == ("RANGE", OFFSETS[-2])
        and "FOLLOWING" in (values.get("start"), values.get("end")),
        "indexed": is_indexed,
        "not-null": values.get("table") == "not-null",
        "changed": values.get("table") == "changed",
        "computed": values.get("source") == "computed",
        "view": values.get("source") == "view",
    }
    found = {name for name, is_there in has.items() if is_there}
    found |= {both for both in ("desc+frames", "distinct+frames", "computed+indexed") if set(both.split("+")) <= found}
    if "type" in values:
        found.add(KEY_TYPES[str(values["type"])].family)
    return frozenset(found)


def engines_with(needed: frozenset[str]) -> frozenset[str]:
    return frozenset(name for name, lacks in LACKS.items() if not lacks & needed)


def makes_sense(function: str, features: Collection[Feature]) -> bool:
    values = as_choices(features)
    start, end = values.get("start"), values.get("end")
    family = KEY_TYPES[str(values["type"])].family if "type" in values else None
    reads_no_column = values.get("source") in WITHOUT_COLUMN
    nonsense = (
        function == "median" and ("p" in values or "direction" in values),
        function != "disc" and family in DISC_ONLY,
        # f(DISTINCT x, p) has no place for a direction.
        values.get("distinct") and values.get("direction") == "desc",
        reads_no_column and ("type" in values or "table" in values),
        values.get("source") == "null" and values.get("size", 0) != 0,
        values.get("source") == "constant" and values.get("size") == 0,
        start and end and BOUNDS.index(str(start)) > BOUNDS.index(str(end)),
        "offset" in values and start and end and start not in WITH_OFFSET and end not in WITH_OFFSET,
        # A frame of ROWS has one right answer only where no rows tie.
        values.get("unit") == "ROWS" and values.get("exclusion") in ("GROUP", "TIES"),
    )
    return not any(nonsense)


def can_be_ignored(feature: Feature) -> bool:
    """Whether an engine could act as if the feature were not there, and so give another answer."""
    neutral = ("asc", False, "NO OTHERS", "UNBOUNDED PRECEDING", "UNBOUNDED FOLLOWING", "column")
    if feature.dimension == "table":
        return feature.value == "changed"
    if feature.dimension in ("type", "size", *END_KEYS):
        return False
    return feature.dimension == "offset" or feature.value not in neutral


def is_moot(feature: Feature, other: Feature) -> bool:
    """Whether no data could make the feature change the answer, beside the other."""
    if not can_be_ignored(feature) or other.dimension == "size":
        return True
    if other.dimension == "source" and other.value in WITHOUT_COLUMN:
        return True
    if other.dimension == "offset" and other.value in OFFSETS[-2:]:
        # So far back, or so far ahead, is as good as no bound.
        return feature in (Feature("start", "PRECEDING"), Feature("end", "FOLLOWING"))
    # The least and the greatest key are the same with and without their repeats.
    return feature.dimension == "distinct" and other in _OUTER_P


def pairs_among(features: Collection[Feature]) -> Iterator[Pair]:
    ordered = sorted(features, key=lambda feature: feature.dimension)
    return ((one, other) for one, other in combinations(ordered, 2) if one.dimension != other.dimension)


def demanded(function: str) -> dict[Pair, frozenset[str]]:
    """Each pair that makes sense, with the engines that have both its features."""
    found = {}
    for first, second in combinations(sorted(DIMENSIONS.keys() - {"function"}), 2):
        for one, other in product(DIMENSIONS[first], DIMENSIONS[second]):
            pair = Feature(first, one), Feature(second, other)
            if makes_sense(function, pair):
                found[pair] = engines_with(needs(pair))
    ends = {end: engines for pair, engines in found.items() for end in _ends(pair)}
    return found | {end: engines for end, engines in ends.items() if owner(end, function) == function}


def _ends(pair: Pair) -> Iterator[Pair]:
    """The pair with each end of the keys in place of the type. A p of 0 or 1, or a small group, reads only one."""
    for one, other in (pair, pair[::-1]):
        if one.dimension == "type" and other.dimension != "size" and other not in _OUTER_P:
            yield from (next(pairs_among([Feature(end, one.value), other])) for end in END_KEYS)


def owner(pair: Pair, function: str) -> str:
    """The function that a pair in a call of `function` counts for. One call of any function may show an end key."""
    ends = [KEY_TYPES[str(each.value)] for each in pair if each.dimension in END_KEYS]
    if not ends:
        return function
    return "disc" if ends[0].family in DISC_ONLY else "cont"


def shown(features: Collection[Feature], mattering: Collection[Feature]) -> Iterator[Pair]:
    """The pairs that a call proves, given those of its features that change its answer."""
    for one, other in pairs_among(features):
        if (one in mattering or is_moot(one, other)) and (other in mattering or is_moot(other, one)):
            yield one, other
