"""What a call asks for in the source dialect, or why it must be left as it is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from percentile_reference.core.call import Call, Percentile, Sample
from percentile_reference.core.checks import read_p
from percentile_reference.core.restrictions import check_restrictions
from percentile_reference.core.result_type import result_type
from percentile_reference.errors import DialectError, InputError, NotModelled, Unspecified
from percentile_reference.numbers import parse_number
from percentile_reference.profile import Dialect, Profile
from percentile_reference.rules import FAMILIES, RULES
from percentile_reference.sql.tokens import Token, closing, depths
from percentile_reference.sqltypes import DOUBLE, NUMBER, SqlType

from ..calls.forms import WITHIN_GROUP, Inexpressible
from ..calls.reshaping.query_block import aggregates_among, last_of_call
from ..calls.sites import Site
from ..sql.names import is_name, key_at
from ..sql.selects import own_level, unbracketed
from .key_types import KeyTypes, evaluated

PLAIN_NUMBER = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+")
NUMBER_FAMILIES = ("integer", "int128", "decimal", "wide-decimal", "decfloat", "single", "double")
_ONE_KEY = Sample([1], [1])


@dataclass(frozen=True)
class Meaning:
    function: str
    p: Fraction
    descending: bool
    distinct: bool
    # None: a number is assumed.
    key: SqlType | None
    # None: it depends on the key's type, which is not known.
    result: SqlType | None


def meaning_of(site: Site, beside: Sequence[Site], profile: Profile, types: KeyTypes) -> Meaning:
    """`beside` holds the calls of the same SELECT. Raises Inexpressible."""
    dialect, call = Dialect(profile), site.call
    try:
        for rule in site.rules():
            _allow(dialect, rule)
        _check_shape(site)
        check_restrictions(
            dialect,
            call.function,
            window=bool(call.over),
            filtered=bool(call.filter),
            partition_types=filter(None, map(types.of, site.partition)),
            sort_keys={(each.call.key.casefold(), each.call.descending) for each in beside if not each.call.over},
        )
        if call.descending:
            _allow(dialect, "sort-direction")
        if site.function == "disc":
            _allow(dialect, "disc-function")
        key = types.of(site.key)
        if key and key.family in FAMILIES:
            _allow(dialect, f"{site.function}-key.{key.family}")
        p = _p(site, dialect)
    except DialectError as error:
        what = f" ({RULES[error.rule].means})" if error.rule in RULES else ""
        raise Inexpressible(f"{profile.name} refuses it: {error.message}{what}") from None
    return Meaning(site.function, p, call.descending, call.oddity == "DISTINCT", key, _result(site, dialect, key))


def _allow(dialect: Dialect, rule: str) -> None:
    """What the dialect leaves open has the meaning that the standard gives it."""
    if rule in RULES and dialect.get(rule) == "refused":
        dialect.allow(rule)


def _check_shape(site: Site) -> None:
    call = site.call
    if site.is_framed:
        raise Inexpressible("it has a frame, or ORDER BY inside OVER")
    if not site.is_plain and (call.oddity != "DISTINCT" or call.spelling == WITHIN_GROUP):
        raise Inexpressible(f"it has {call.oddity}")
    if site.clause not in (("SELECT", "ORDER", "QUALIFY") if call.over else ("SELECT", "ORDER", "QUALIFY", "HAVING")):
        raise Inexpressible(f"it stands in {site.clause}, where no such call may")
    if [token.key for token in unbracketed(site.key)] == ["NULL"]:
        raise Inexpressible("its key is a NULL without a type")
    operands = list(own_level([*site.key, *site.condition, *site.window]))
    if any(token.key == "OVER" for token in operands):
        raise Inexpressible("it holds a window function")
    if not call.over and aggregates_among(operands) and not is_over_groups(site):
        raise Inexpressible("it is an aggregate that holds another")
    if call.over and len(site.window) and site.window[0].key != "PARTITION":
        raise Inexpressible("its window is not defined")
    own, name = list(own_level(site.select.clauses[site.clause])), call.text.name
    if not depths(own[: own.index(name)])[-1]:  # it stands in no bracket
        return
    if any(name in own[index + 1 : last_of_call(own, index)] for index in aggregates_among(own)):
        raise Inexpressible("it stands inside an aggregate")
    if call.over and any(_is_in_window(own, index, name) for index in range(1, len(own))):
        raise Inexpressible("it stands inside another window function")


def is_over_groups(site: Site) -> bool:
    """Whether it is an aggregate of the groups' own aggregates, as Oracle nests them."""
    is_nested = not site.call.over and bool(aggregates_among(list(own_level(site.key))))
    return is_nested and site.clause == "SELECT" and "GROUP" in site.select.clauses


def _is_in_window(tokens: Sequence[Token], index: int, name: Token) -> bool:
    """Whether a bracket opens here that holds the name, and belongs to a call under OVER."""
    if tokens[index].key != "(" or tokens[index].start > name.start:
        return False
    last = closing(tokens, index)
    is_windowed = tokens[index - 1].key == "OVER" or any(each.key == "OVER" for each in tokens[last + 1 : last + 2])
    return is_windowed and name.start < tokens[last].start


def _p(site: Site, dialect: Dialect) -> Fraction:
    text = site.call.p
    given = Percentile(parse_number(text), NUMBER) if PLAIN_NUMBER.fullmatch(text) else _constant(site, dialect)
    if given.value is None:
        _allow(dialect, "p-null" if site.p[0].key == "NULL" else "p-typed-null")
        raise Inexpressible("its p is NULL")
    usual = {"p-reading": "as-typed", "p-range": "refused"}
    reader = Dialect(dialect.profile.choosing({rule: dialect.get(rule) or choice for rule, choice in usual.items()}))
    try:
        p = read_p(reader, given, _ONE_KEY, in_doubles=False)
    except (Unspecified, NotModelled) as reason:
        raise Inexpressible(str(reason)) from None
    assert p is not None, "a bad p is refused where there is a key"
    return p


def _constant(site: Site, dialect: Dialect) -> Percentile:
    tokens = unbracketed(site.p)
    unknown = "its p is not a constant whose value we can work out"
    if key_at(tokens, 0) == ":":
        raise Inexpressible(f"its p is a variable; give its value with --param {tokens[-1].text}=VALUE")
    if not tokens or any(token.key == "SELECT" for token in tokens) or aggregates_among(tokens):
        raise Inexpressible(unknown)
    try:
        result = evaluated(dialect.profile, f"SELECT {site.call.p} FROM t", rows=1)
    except (DialectError, InputError, NotModelled, Unspecified):
        raise Inexpressible(unknown) from None
    is_signed_number = len(tokens) == 2 and tokens[-1].kind == "number"
    if len(tokens) > 1 and not is_signed_number and not (is_name(tokens[0]) and tokens[0].key in ("CAST", "DATE")):
        _allow(dialect, "p-expression")
    return Percentile(result.rows[0][0], result.columns[0].type)


def _result(site: Site, dialect: Dialect, key: SqlType | None) -> SqlType | None:
    if key:
        return result_type(dialect, Call(site.function, key)) if key.family in FAMILIES else key
    choices = {dialect.get(f"cont-type.{family}") for family in NUMBER_FAMILIES} - {None}
    return DOUBLE if site.function == "cont" and choices == {"double"} else None
