"""The first step that gives the source's answer: the call as it is, the target's own function, or window SQL."""

from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from percentile_reference.profile import Profile
from percentile_reference.sql.tokens import FUNCTIONS
from percentile_reference.sqltypes import BINARY_FLOATS, DATETIMES, DOUBLE, NUMBER, NUMBERS, TEXTS, SqlType

from ..calls.forms import Inexpressible, filled
from ..calls.sites import Site
from ..calls.written import WrittenCall
from ..sql.names import folded
from ..sql.selects import own_level
from .bounds import StatedLimit, group_size, text_length
from .formulas import Formula, decimal_text, decimals_of, formula_for
from .keys import CIRCUMSTANCES
from .meaning import NUMBER_FAMILIES, PLAIN_NUMBER, Meaning
from .target import OwnFunction, RewriteTarget

# With a denominator up to this, a position fits 64 bits in any group of up to 9 billion rows.
NARROW_DENOMINATOR = 10**9
_WIDEST_DENOMINATOR = 10**27
_MOST_OWN_DECIMALS = 15
_MOST_TEXT_PARTS = 8


@dataclass(frozen=True)
class CallPlan:
    """With `own`, the target's function is used. Without it, the rows are numbered."""

    meaning: Meaning
    own: OwnFunction | None = None
    # For CONT over numbered rows.
    formula: Formula | None = None
    # The type of the result on the target, if it is known.
    gives: SqlType | None = None
    limits: tuple[StatedLimit, ...] = ()
    # Why no earlier step would do.
    reason: str = ""
    # DISC takes the row at or before p(n-1), as some dialects have it.
    takes_floor: bool = False
    # Where each further part of a long text starts, by which it is sorted too.
    text_parts: tuple[int, ...] = ()

    def is_window_sql(self, call: WrittenCall) -> bool:
        """Whether its SELECT needs a derived table."""
        return not self.own or ("aggregate" not in self.own.forms and not call.over)


def plan_for(site: Site, meaning: Meaning, profile: Profile, target: RewriteTarget) -> CallPlan:
    """Raises Inexpressible."""
    takes_floor = meaning.function == "disc" and profile.get("disc-position") == "floor-in-doubles"
    candidates = [each for each in target.own_functions if each.function == meaning.function]
    obstacles = [_obstacle(each, site, meaning) for each in candidates]
    if takes_floor:
        reason = f"no function takes the row that {profile.name} takes for DISC"
    elif not all(obstacles):
        own = candidates[obstacles.index(None)]
        return CallPlan(meaning, own, gives=_given_by(own, meaning, target))
    else:
        # The obstacle that comes last among the checks is that of the closest candidate.
        closest = max(filter(None, obstacles), default=None)
        name = f"PERCENTILE_{meaning.function.upper()}"
        reason = f"its own {name} {closest[1]}" if closest else _without_own(name, target)
    plan = CallPlan(meaning, gives=meaning.key, limits=_row_limits(meaning.p, target), reason=reason)
    if meaning.function == "disc":
        return _with_text_parts(replace(plan, takes_floor=takes_floor), target)
    formula = formula_for(meaning, profile, target)
    return replace(plan, formula=formula, gives=formula.gives, limits=plan.limits + formula.limits)


def _without_own(name: str, target: RewriteTarget) -> str:
    return (
        "none of its own functions was to be used" if target.emulates else f"there is no {name} that gives this answer"
    )


def _obstacle(own: OwnFunction, site: Site, meaning: Meaning) -> tuple[int, str] | None:
    key, result, p = meaning.key, meaning.result, meaning.p
    families = {key.family} if key else set(NUMBER_FAMILIES) - {"decfloat", "int128"}
    is_float = any(each and each.kind in BINARY_FLOATS for each in (key, result))
    is_binary = not 2**20 % p.denominator
    decimals = decimals_of(p)
    hindrance = next((CIRCUMSTANCES[each] for each in sorted(own.unless) if _has(site, each)), "")
    checks = (
        (families <= own.families, f"is not right for every {f'{key} key' if key else 'kind of number'}"),
        (not own.gives_double or is_float, "gives a double, where an exact result is due"),
        (not site.call.over or "window" in own.forms, "does not take OVER"),
        (not meaning.distinct, "is not used with DISTINCT"),
        (is_binary or not own.needs_binary_p, "reads p as a double, and can take the wrong row"),
        (decimals is not None and decimals <= _MOST_OWN_DECIMALS, "does not read all the digits of p"),
        (own.function == "cont" or own.spelling.can_write("disc", meaning.descending), "cannot say DESC here"),
        (not hindrance, f"is not safe {hindrance}"),
    )
    return next(((place, reason) for place, (holds, reason) in enumerate(checks) if not holds), None)


def _has(site: Site, circumstance: str) -> bool:
    select = site.select
    if circumstance == "join":
        return len(select.sources) > 1
    tokens = [token for clause in select.clauses.values() for token in own_level(clause)]
    if circumstance == "other-windows":
        windows, calls = (sum(token.key in words for token in tokens) for words in ({"OVER"}, FUNCTIONS))
        return calls > 1 or windows > bool(site.call.over)
    read = [*(token for item in select.items for token in item.expression), *select.clauses.get("WHERE", [])]
    names = {folded(token) for token, following in pairwise([*read, read[0]]) if following.key != "("}
    return any(item.alias and folded(item.alias) in names for item in select.items)


def _given_by(own: OwnFunction, meaning: Meaning, target: RewriteTarget) -> SqlType | None:
    if own.function == "disc":
        return meaning.key
    result = meaning.result
    if result and result.kind in ("single", "double", "decfloat") and target.has(result.kind):
        return result
    return DOUBLE if own.gives_double else NUMBER


def own_call(plan: CallPlan, call: WrittenCall, target: RewriteTarget, over: str) -> str:
    """The target's own function in the call's place, or the call's very text if that is the same."""
    own, meaning = plan.own, plan.meaning
    assert own
    key, condition = call.key, call.filter
    if condition and not own.takes_filter:
        inside = condition[condition.upper().index("WHERE") + len("WHERE") : -1].strip(" ")
        key, condition = f"CASE WHEN {inside} THEN {key} END", ""
    key = filled(own.key, {"key": key})
    function = "median" if call.function == "median" and own.takes_median else meaning.function
    p = call.p if PLAIN_NUMBER.fullmatch(call.p) and len(call.p) < 18 else decimal_text(meaning.p)
    descending = meaning.descending
    if not own.spelling.can_write(function, descending):
        p, descending = decimal_text(1 - meaning.p), False
    sql = own.spelling.write(function, p, key, descending, condition, over)
    gives = plan.gives
    if function != "disc" and gives and gives != (DOUBLE if own.gives_double else NUMBER):
        return target.sql(gives.kind, value=sql, precision=gives.precision)
    return sql


def _row_limits(p: Fraction, target: RewriteTarget) -> tuple[StatedLimit, ...]:
    if p.denominator <= NARROW_DENOMINATOR:
        return ()
    if target.has("wide-integer") and p.denominator <= _WIDEST_DENOMINATOR:
        return ()
    if p.denominator > 10**18:
        raise Inexpressible(f"p has more digits than the integers of {target.name} can hold")
    return (group_size((2**63 - 1) // p.denominator - 1),)


def _with_text_parts(plan: CallPlan, target: RewriteTarget) -> CallPlan:
    key, step = plan.meaning.key, target.sizes["sorted-characters"]
    if not step or not key or key.kind not in TEXTS:
        return plan
    reach = step * _MOST_TEXT_PARTS
    if key.precision and key.precision <= reach:
        return replace(plan, text_parts=tuple(range(step + 1, key.precision + 1, step)))
    limits = (*plan.limits, text_length(reach, target.name))
    return replace(plan, text_parts=tuple(range(step + 1, reach, step)), limits=limits)


def remarks_on(plan: CallPlan, profile: Profile, target: RewriteTarget) -> list[str]:
    """What was assumed, and where the answer can differ from the source's."""
    meaning, remarks = plan.meaning, [limit.text for limit in plan.limits]
    key, result, is_cont = meaning.key, meaning.result, meaning.function == "cont"
    if not key:
        remarks.append("the key's type is not known, so a number is assumed; give it with --table or --column")
    if is_cont and key and key.kind in DATETIMES and target.time_remark:
        remarks.append(target.time_remark)
    if is_cont and not plan.gives:
        remarks.append(f"the result has the type that {target.name} gives to a product of the key and a decimal")
    if others := " or ".join(map(str, stand_ins(plan, target))):
        remarks.append(f"{profile.name} gives the type {result}, and {target.name} may give {others}")
    if is_cont and profile.get("cont-formula") not in (None, "exact"):
        remarks.append(f"the last digits can differ from those of {profile.name}, which rounds each step")
    if is_cont and key and result == key and key.kind == "decimal" and key.scale is not None:
        remarks.append(f"the result is rounded to the key's scale, and {profile.name} may round it the other way")
    if not is_cont and (profile.get("disc-position") or "").endswith("doubles") and 2**20 % meaning.p.denominator:
        remarks.append(f"{profile.name} reads p as a double, and can take the next row; this reads p as written")
    if key and key.kind in TEXTS:
        remarks.append(f"texts come in the order of their collation on {target.name}, which may not be the source's")
    if not is_cont and key and key.kind in NUMBERS and result != key:
        remarks.append(f"the result keeps the key's type, where {profile.name} gives {result}")
    return remarks


def stand_ins(plan: CallPlan, target: RewriteTarget) -> list[SqlType]:
    """The types that the result can have in place of the source's, which the target lacks or cannot keep."""
    result, gives = plan.meaning.result, plan.gives
    if not result or not gives or result.kind == "open":
        return []
    if gives.kind in target.widens:
        return [SqlType(kind) for kind in target.widens[gives.kind]]
    return [gives] if plan.meaning.function == "cont" and result.kind != gives.kind else []
