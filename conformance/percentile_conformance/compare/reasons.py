"""The rules behind a difference. One is named only if changing it alone changes the answer."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from percentile_reference import sqltypes
from percentile_reference.profile import Profile
from percentile_reference.rules import RULES

from ..calls.sites import Site
from ..cases.model import Case
from ..records.build import rule_text
from ..records.comparison import ERROR, TYPE, VALUE, Reason
from .agreement import Reply, differences, kind_of
from .dialect_side import DialectSide
from .engine_sides import EngineSide, as_case
from .inputs.excerpt import Excerpt, comparable
from .tally import Example, Pair

AnySide = DialectSide | EngineSide
_MOST_ROWS_DIAGNOSED = 5_000
_KEYS_UNSEEN = Reason("not known: an engine computes a key of its own here, and cannot show it")


def explain(pair: Pair, sides: Sequence[AnySide], site: Site) -> None:
    """Fills in the pair's reasons, from its examples."""
    key_reasons = _key_reasons(*(sides[place] for place in pair.places))
    for kind in (kind for kind, examples in pair.examples.items() if examples):
        found: list[Reason] = []
        for example in pair.examples_of(kind):
            inputs = list(map(example.input_of, pair.places))
            if kind == VALUE and key_reasons and _keys_differ(inputs, site):
                found += key_reasons if all(each and each.shows_keys for each in inputs) else [_KEYS_UNSEEN]
                continue
            first, second = models = [model_of(sides[place], place, example, kind, site) for place in pair.places]
            if first and second:
                found += _rules(first, second, inputs, kind)
            elif not found:
                found += _causes(pair, sides, models, example, kind, site)
        keys = {kind_of(given.key) for place in pair.places if (given := sides[place].given)}
        if not found and len(keys) > 1:
            found = key_reasons
        pair.counts.reasons[kind] = list(dict.fromkeys(found)) or [Reason("no single rule accounts for it")]


def _keys_differ(inputs: Sequence[Excerpt | None], site: Site) -> bool:
    """Or may differ, where an engine does not show its keys."""
    return len({each and each.fingerprint(site.call.descending) for each in inputs}) > 1


def _key_reasons(first: AnySide, second: AnySide) -> list[Reason]:
    """Empty unless a side computes a key of its own."""
    if not (operation := first.operation or second.operation):
        return []
    rule, ours, theirs = operation.rule, first.profile, second.profile
    if rule and ours and theirs and ours.get(rule) != theirs.get(rule):
        return [_rule_difference(rule, ours, theirs)]
    return [Reason(f"each side computes its own key and p, which hang on {operation.what}")]


def _rule_difference(rule: str, first: Profile, other: Profile) -> Reason:
    # A restriction binds only the dialects that mention it.
    stating = [each for each in (first, other) if rule in each.choices or not RULES[rule].condition or not each.engine]
    texts = (f"{rule_text(RULES[rule], each).shown or 'open'} in {each.name}" for each in stating)
    return Reason(f"{rule} ({RULES[rule].means}): {', '.join(texts)}", rule)


def _reply(side: DialectSide, excerpt: Excerpt | None) -> Reply:
    return side.reply(excerpt) if excerpt else side.ahead


def model_of(side: AnySide, place: int, example: Example, kind: str, site: Site) -> DialectSide | None:
    """The dialect itself; or for an engine, the dialect that describes it, if that gives this very answer."""
    if isinstance(side, DialectSide):
        return side
    if side.profile is None or side.participant.backend.rewriter:
        return None
    model = DialectSide(side.profile, site, side.given)
    predicted, actual = _reply(model, example.input_of(place)), example.replies[place]
    if kind == ERROR:
        return model if bool(predicted.refusal) == bool(actual.refusal) else None
    return model if predicted.has_value and not _differ(predicted, actual, kind) else None


def _essence(reply: Reply, kind: str) -> Hashable:
    return (reply.type and kind_of(reply.type)) if kind == TYPE else comparable(reply.value)


def _rules(first: DialectSide, second: DialectSide, inputs: Sequence[Excerpt | None], kind: str) -> list[Reason]:
    sides = (first, second)
    replies = [_reply(side, excerpt) for side, excerpt in zip(sides, inputs, strict=True)]
    if kind == ERROR:
        ours, theirs = (side.refusing_rules(reply) for side, reply in zip(sides, replies, strict=True))
        rules = [rule for rule in (*ours, *theirs) if (rule in ours) != (rule in theirs)] or ours
        return [_rule_difference(rule, first.profile, second.profile) for rule in rules]
    touching: dict[str, bool] = {}
    for rule in {**first.consulted, **second.consulted}:
        for own, other in ((0, 1), (1, 0)):
            choice = sides[other].profile.get(rule)
            if choice is None or choice == sides[own].profile.get(rule) or RULES[rule].condition:
                continue
            changed = _reply(sides[own].choosing(rule, choice), inputs[own])
            if changed.has_value and _essence(changed, kind) != _essence(replies[own], kind):
                touching[rule] = touching.get(rule, False) or not _differ(changed, replies[other], kind)
    # A rule that only moves the last digit is not why two values are a cent apart.
    named = [rule for rule, settles in touching.items() if settles] or touching
    return [_rule_difference(rule, first.profile, second.profile) for rule in named]


def _differ(first: Reply, second: Reply, kind: str) -> bool:
    """In value or in type, whether or not the call had to be rewritten."""
    return kind in differences(replace(first, refusal=""), replace(second, refusal=""))


def _causes(
    pair: Pair, sides: Sequence[AnySide], models: Sequence[DialectSide | None], example: Example, kind: str, site: Site
) -> list[Reason]:
    """For each engine that no dialect describes here."""
    found = []
    for place, model, other in zip(pair.places, models, reversed(models), strict=True):
        side, excerpt = sides[place], example.input_of(place)
        if model or not isinstance(side, EngineSide):
            continue
        profile = side.profile or (other.profile if other else None)
        if (rewriter := side.participant.backend.rewriter) and (kind != ERROR or side.ahead.refusal):
            remarks = rewriter.remarks.get(site.position, ())
            found += [Reason(f"not known, but the rewriter notes that {remark}") for remark in remarks]
        elif kind != ERROR and profile and excerpt and (titles := _diagnosis(side, profile, site, excerpt)):
            found += [Reason(f"{side.name}: {title}") for title in titles]
        elif kind == ERROR and other and (rule := _reply(other, excerpt).rule):
            found.append(Reason(f"{rule} ({RULES[rule].means}): refused in {other.name}", rule))
        elif kind == VALUE and excerpt and _ignores_desc(side, site, excerpt, example.replies[place]):
            found.append(Reason(f"{side.name} gives the result for ascending keys, although it was asked with DESC"))
        elif side.profile:
            found.append(Reason(f"no rule: the dialect {side.profile.name} does not give this answer of {side.name}"))
        else:
            found.append(Reason(f"no rule: no dialect describes {side.name}"))
    return found


def _diagnosis(side: EngineSide, profile: Profile, site: Site, excerpt: Excerpt) -> list[str]:
    """The causes that are found when the group is put to the engine as a case."""
    from ..runner import Runner

    key = side.given.key if side.given and not side.participant.backend.in_place else sqltypes.OPEN
    if key.kind not in sqltypes.NAMES or not excerpt.shows_keys or excerpt.count > _MOST_ROWS_DIAGNOSED:
        return []
    runner = Runner(side.participant.engine, profile)
    judged = runner.judge([Case("group", as_case(site, key, excerpt), place="--sql")])
    return [cause.title for cause in runner.causes(judged).get("group", ())]


def _ignores_desc(side: EngineSide, site: Site, excerpt: Excerpt, actual: Reply) -> bool:
    if not (site.call.descending and side.profile):
        return False
    ascending = replace(site, call=replace(site.call, descending=False))
    predicted = DialectSide(side.profile, ascending, side.given).reply(excerpt)
    return predicted.has_value and not _differ(predicted, actual, VALUE)
