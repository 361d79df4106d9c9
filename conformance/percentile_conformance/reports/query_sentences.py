"""What the comparison of a user's query found, in words."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path

from percentile_reference.values import to_text

from ..prose import listed, plural
from ..records.comparison import (
    AGREES,
    DIFFERS,
    KINDS,
    OPEN,
    Change,
    ComparedCall,
    Comparison,
    ExampleGroup,
    PairCounts,
    SideResult,
)


def headline(result: Comparison) -> str:
    """It names all that was left out, so that it never reads as agreement when a side gave no answer."""
    calls, total = result.calls, plural(len(result.calls), "call")
    if result.mistake:
        return result.mistake
    if not calls and result.approximate:
        return f"Not compared: {'; '.join(approximations(result))}."
    if not calls:
        return "Not compared: the query has no percentile call."
    if len(result.sides) == 1:
        return f"Not compared: {result.sides[0]} is the only side. Add another with -d or -e."
    if result.verdict == AGREES:
        which = {1: "the call", 2: "both calls"}.get(len(calls), f"all {total}")
        return f"{listed(result.sides)} agree on {which}{_agreement(calls)}."
    parts = []
    if differing := [call for call in calls if call.differs]:
        verb = "differs" if len(differing) == 1 else "differ"
        which = f"{len(differing)} of {total}" if len(calls) > 1 else "The call"
        parts.append(f"{which} {verb} in {_kinds(differing)}.")
    if not result.is_complete:
        parts.append(f"Left out: {'; '.join(_left_out(result))}.")
    if not differing and any(pair.compared for call in calls for pair in call.pairs):
        parts.append("Nothing differs in what was compared.")
    return " ".join(parts)


def _agreement(calls: Sequence[ComparedCall]) -> str:
    """An error that all sides have is agreement, but must not read as a value that they share."""
    refused = sum(call.all_refuse for call in calls)
    if refused == len(calls):
        return ", which every side refuses"
    groups = plural(sum(call.input.groups for call in calls if call.input), "group")
    return f", in {groups}; every side refuses {refused} of the calls" if refused else f", in {groups}"


def _left_out(result: Comparison) -> Iterator[str]:
    total = plural(len(result.calls), "call")
    if without := sum(call.is_left_out for call in result.calls):
        yield f"{without} of {total}, for want of an input"
    by_count: dict[int, list[str]] = {}
    for name in result.sides:
        if count := sum(any(gap.side == name for gap in call.gaps) for call in result.calls):
            by_count.setdefault(count, []).append(name)
    for count, names in by_count.items():
        yield f"{listed(names)}, with no full answer to {count} of {total}"
    for name in result.refusals:
        yield f"the query as a whole, which {name} does not run"
    yield from approximations(result)


def approximations(result: Comparison) -> list[str]:
    return [f"{name} is approximate, so it has no one answer to compare" for name in result.approximate]


def file_of(result: Comparison, folder: Path | None) -> str:
    return str(Path(result.place).relative_to(folder)) if folder else result.place


def place(result: Comparison, line: int, folder: Path | None) -> str:
    if not folder:
        return f"line {line}"
    return f"{file_of(result, folder)}:{line}" if line else file_of(result, folder)


def change_detail(change: Change) -> str:
    return f"{change.text}: {change.example}" if change.example else change.text


def change_text(change: Change) -> str:
    return f"{change.kind}: {change_detail(change)}"


def foreseen(result: Comparison) -> list[str]:
    """For the calls that were not compared."""
    changes = (change for each in result.forecasts for change in each.changes if change.kind != OPEN)
    return list(dict.fromkeys(f"By the dialects alone, {change_text(each)}" for each in changes))


def reasons_left_out(result: Comparison) -> list[str]:
    obstacles = [call.obstacle for call in result.calls if call.is_left_out]
    gaps = [f"for {gap.side}: {gap.reason}" for call in result.calls for gap in call.gaps]
    return [*obstacles, *gaps, *refusals(result), *approximations(result)]


def refusals(result: Comparison) -> list[str]:
    return [f"{name} does not run the query as a whole: {why}" for name, why in result.refusals.items()]


def brief(result: Comparison) -> str:
    total = plural(len(result.calls), "call")
    if result.verdict == AGREES:
        return total + _agreement(result.calls)
    if result.verdict == DIFFERS:
        differing = [call for call in result.calls if call.differs]
        text = f"{len(differing)} of {total} in {_kinds(differing)}"
        return text if result.is_complete else f"{text}; compared in part"
    return next(iter(reasons_left_out(result)), headline(result))


def _kinds(calls: Sequence[ComparedCall]) -> str:
    found = {kind for call in calls for pair in call.pairs for kind in pair.reasons}
    return listed([each for each in KINDS if each in found])


def provisos(result: Comparison) -> Iterator[str]:
    inputs = [call.input for call in result.calls if call.input]
    for name in dict.fromkeys(each.backend for each in inputs):
        yield f"The SQL around the calls was run by {name}, and was not compared."
    for each in result.translations:
        yield f"The SQL around the calls was translated from {each.origin} for {each.side}; --verbose shows it."
    if any(each.is_text for each in inputs):
        yield "A dialect got text keys in that order; its own collation was not compared."
    if any(each.is_zoned for each in inputs):
        yield "A key with a time zone was taken as a TIMESTAMP in UTC."
    if any(each.is_narrowed for each in inputs):
        yield "A dialect without integers of 128 bits took such a key as a BIGINT."


def readings(result: Comparison) -> list[str]:
    """How the text was read, where that is not plain from it."""
    values = [f"{name} = {value}" for name, value in result.values.items()]
    found = [f"Taken as given or declared: {', '.join(values)}."] if values else []
    for each in result.translations:
        found += [f"The translation for {each.side} keeps what {kept} means in {each.origin}." for kept in each.kept]
    return found


def extent(call: ComparedCall) -> str:
    if (facts := call.input) is None:
        unknown = f"Its input is not known: {call.obstacle}"
        return f"Every side refuses it. {unknown}" if call.all_refuse else unknown
    if not facts.groups:
        return f"No group reaches it, so only its type and its errors were compared. Its key is {facts.key_type}."
    each = f" at {facts.percentiles} values of p, each counted as a group" if facts.percentiles > 1 else ""
    return f"{plural(facts.groups // facts.percentiles, facts.unit)}{each}; its key is {facts.key_type}."


def pair_text(call: ComparedCall, pair: PairCounts) -> str:
    names = f"{pair.first} and {pair.second}"
    if not (call.input and call.input.groups):
        if pair.reasons:
            return f"{names} differ in {listed(list(pair.reasons))}."
        has_gap = any(gap.side in (pair.first, pair.second) for gap in call.gaps)
        return f"{names} agree." if call.is_complete or (call.input and not has_gap) else f"{names} were not compared."
    if not pair.compared:
        hope = f" If both take the call, they give the same in {plural(pair.same_if_taken, 'group')}."
        return f"{names} were not compared.{hope if pair.same_if_taken else ''}"
    counts = ", ".join(f"{pair.by_kind[kind]:,} in {kind}" for kind in KINDS)
    found = f"{pair.differing:,} differing ({counts})" if pair.reasons else "none differing"
    text = f"{names}: {pair.compared:,} compared, {found}."
    if pair.largest is not None:
        text += f" The largest difference is {largest(pair)}."
    if pair.rewritten:
        text += " Values and types were compared with the call rewritten for the side that refuses it."
    if pair.if_taken:
        text += " That holds if both take the call, which is not known."
    if pair.rounded:
        text += f" In {pair.rounded:,} the two floats are not the same, but within the rounding that a dialect allows."
    return text


def largest(pair: PairCounts) -> str:
    if pair.largest is None:
        return ""
    size = pair.largest.normalize()
    text = f"{size:.3g}" if size < Decimal("1e-6") else to_text(size)
    return f"{text} s" if pair.largest_is_seconds else text


def group_text(example: ExampleGroup) -> str:
    if example.labels is None:
        return "the call itself"
    labels = ", ".join(f"{name} = {value}" for name, value in example.labels) or "all rows"
    near = f"; at the position: {listed(example.keys_at_position)}" if example.keys_at_position else ""
    return f"{labels} ({plural(example.count, 'key')}{near})"


def result_text(result: SideResult) -> str:
    if result.value is None:
        if result.refusal or result.may_refuse:
            return result.refusal or "no answer"
        return f"no error; its type is {result.type}" if result.type else "no error"
    value = f"{result.value} ({result.type})" if result.type else result.value
    if result.own_keys:
        value += f", from its own keys {listed(result.own_keys)}"
    return f"{result.refusal}; rewritten in a form that it has, {value}" if result.refusal else value
