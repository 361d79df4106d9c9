"""Where no cause fits: what the failing cases share and the passing ones lack. That is a fact, not a claim."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from ..cases.bulk import Bulk
from .evidence import Evidence
from .traits import EQUAL, GROUPS, ROWS, sizes_of, traits_of

# Of rows or of groups.
LEAST_SIZE = 16
_MOST_TRAITS, _MOST_PASSES_A_FAILURE, _MOST_PASSES_TOLD = 3, 2, 20
# From a size at which other cases pass, and a failure: the greatest size at which that query is seen to be right.
# None if it is wrong at a small size too.
Bisect = Callable[[str, int, Evidence], int | None]
# Some traits, and the failing and the passing answers that have them all.
_Choice = tuple[tuple[str, ...], set[Evidence], set[Evidence]]


@dataclass(frozen=True)
class Pattern:
    traits: tuple[str, ...]
    failures: frozenset[Evidence]
    # The passing cases that have the traits too.
    passing: int
    # Whether no other failure of this kind is without a cause.
    is_alone: bool = False

    @property
    def failing(self) -> int:
        return len({each.case.id for each in self.failures})

    @property
    def title(self) -> str:
        failing = self.failing
        if not self.traits or self.passing > _MOST_PASSES_TOLD * failing:
            return "No known cause"
        where = ", ".join(self.traits)
        count = f"{failing} of {failing + self.passing} cases fail" if self.passing else "no case passes"
        return f"No known cause; seen {'only ' * self.is_alone}{where}, where {count}"


def patterns(failures: Sequence[Evidence], passes: Sequence[Evidence], bisect: Bisect) -> Iterator[Pattern]:
    """Each failure is in one pattern. The one that covers most, and with the fewest passing cases, comes first."""
    sizes = {each: sizes_of(each) for each in (*failures, *passes)}
    having: defaultdict[str, set[Evidence]] = defaultdict(set)
    for each in sizes:
        for trait in sorted(traits_of(each)):
            having[trait].add(each)
    limits = _limits(failures, passes, sizes)
    for trait, (template, limit) in limits.items():
        having[trait] = {each for each, its in sizes.items() if its.get(template, 0) > limit}
    left = set(failures)
    while left:
        pattern = _best(left, set(passes), having)
        if pattern.passing > _MOST_PASSES_A_FAILURE * pattern.failing:
            # It sets little apart, so nearly all that is left stays together.
            common = {trait: its for trait, its in having.items() if len(left & its) >= 0.9 * len(left)}
            pattern = _best(left, set(passes), common)
        sized = {trait: limits[trait] for trait in pattern.traits if limits.get(trait, ("",))[0] in (ROWS, GROUPS)}
        found = {
            trait: _bisected(pattern, template, limit, sizes, bisect) for trait, (template, limit) in sized.items()
        }
        alike = set(passes).intersection(*(having[trait] for trait in pattern.traits if trait not in sized))
        # Whether the cases that pass are the same above the size that was found, so that the count holds.
        counted = {
            trait: all((sizes[each].get(sized[trait][0], 0) > size) == (each in having[trait]) for each in alike)
            for trait, size in found.items()
            if size is not None
        }
        if idle := {
            sized[trait][0]
            for trait, size in found.items()
            if size is None or (size < sized[trait][1] and not counted[trait])
        }:
            for trait in (trait for trait, (template, _) in limits.items() if template in idle):
                having[trait] -= pattern.failures
            continue
        left -= pattern.failures
        exact = {each: sized[each][0].format(f"{size:,}") for each, size in found.items() if counted[each]}
        traits = tuple(exact.get(trait, trait) for trait in pattern.traits)
        yield replace(pattern, traits=traits, is_alone=len(pattern.failures) == len(failures))


def _bisected(
    pattern: Pattern, template: str, limit: int, sizes: dict[Evidence, dict[str, int]], bisect: Bisect
) -> int | None:
    """From the smallest failure whose table can be made in other sizes. Every failure must lie above the result."""

    def rank(each: Evidence) -> tuple[object, ...]:
        is_thinned = isinstance(each.question, Bulk) and each.question.is_thinned
        return is_thinned, sizes[each][template], sizes[each][EQUAL], each.case.id, each.attempt.form

    size = bisect(template, limit, min(pattern.failures, key=rank))
    return size if size is None or all(sizes[each][template] > size for each in pattern.failures) else limit


def _limits(
    failures: Sequence[Evidence], passes: Sequence[Evidence], sizes: dict[Evidence, dict[str, int]]
) -> dict[str, tuple[str, int]]:
    """For each size of a failure, the greatest size below it that passes."""
    passing: defaultdict[str, set[int]] = defaultdict(set)
    for each in passes:
        for template, size in sizes[each].items():
            passing[template].add(size)
    failing = sorted({item for each in failures for item in sizes[each].items()})
    below = (
        (template, max((each for each in passing[template] if each < size), default=0)) for template, size in failing
    )
    # A smaller size says less than it seems to.
    return {
        template.format(f"{limit:,}"): (template, limit)
        for template, limit in below
        if limit >= (LEAST_SIZE if template in (ROWS, GROUPS) else 4)
    }


def _best(failures: set[Evidence], passes: set[Evidence], having: dict[str, set[Evidence]]) -> Pattern:
    def score(choice: _Choice) -> float:
        traits, failing, passing = choice
        return len(failing) * (len(failing) / (len(failing) + len(passing))) ** 2 * 0.9 ** len(traits)

    best: _Choice = ((), failures, passes)
    beam = [best]
    for _ in range(_MOST_TRAITS):
        longer = [
            ((*traits, trait), failing & members, passing & members)
            for traits, failing, passing in beam
            for trait, members in sorted(having.items())
            if not passing <= members and not failing.isdisjoint(members)
        ]
        beam = sorted(longer, key=score, reverse=True)[:8]
        best = max([best, *beam[:1]], key=score)
    traits, failing, passing = best
    return Pattern(
        traits, frozenset(failing), len({each.case.id for each in passing} - {each.case.id for each in failing})
    )
