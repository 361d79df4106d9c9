"""Reading a case whose table the engine fills itself."""

import re
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from percentile_reference.files import fields
from percentile_reference.files.yaml_tree import Node
from percentile_reference.values import parse_value

from . import keys
from .bulk import FROM_CLAUSES, LISTED_GROUPS, Bulk
from .generated import KEY_TYPES, MOST_ROWS, ORDERS, Generated
from .model import TableState

_MOST_FRAMED_ROWS = 10_000
_EXACT_IN_BINARY, _EXACT_IN_DECIMALS = 1024, 64


def read_bulk(found: Mapping[str, Node], case: Node, function: str, descending: bool) -> Bulk:
    node = found["generate"]
    given = fields.fields(node, "generate", keys.GENERATE)
    fields.required(given, "rows", node, "generate")
    numbers = {key: _whole(entry, key) for key, entry in given.items() if key in ("groups", "equal", "frame")}
    sizes = _sizes(given)
    order = fields.choice(given["order"], "order", ORDERS) if "order" in given else ORDERS[0]
    key_type = KEY_TYPES[fields.choice(given["type"], "type", KEY_TYPES) if "type" in given else "integer"]
    table = replace(
        Generated.of(max(sizes), key_type),
        groups=numbers.get("groups", len(sizes)),
        sizes=sizes if len(sizes) > 1 else (),
        order=order,
        equal=numbers.get("equal", 0),
        signed=_flag(given, "signed"),
        fractions=_flag(given, "fractions"),
        nulls=_flag(given, "nulls"),
    )
    if not 0 < table.count * table.groups <= MOST_ROWS:
        raise node.error(f"rows times groups must be from 1 to {MOST_ROWS:,}")
    if table.equal > table.count - table.count // 3:
        raise given["equal"].error("at most two thirds of the rows can be equal")
    if "frame" in given and (
        order not in ("sorted", "reversed") or table.groups > 1 or table.count > _MOST_FRAMED_ROWS
    ):
        raise given["frame"].error(f"a frame needs one group of at most {_MOST_FRAMED_ROWS:,} rows, sorted or reversed")
    if table.fractions and key_type.kind not in ("double", "decimal"):
        raise given["fractions"].error("fractions need the type double or decimal")
    if "frame" in given and table.nulls:
        raise given["frame"].error("a frame takes no nulls")
    if table.is_text and (function != "disc" or table.signed or table.groups > 1 or given.keys() & {"frame", "filter"}):
        raise given["type"].error("text takes only DISC, in one group, without signed, frame or filter")
    listed = [] if function == "median" else fields.one_or_many(fields.required(found, "p", case, "a generated case"))
    percentiles = tuple(
        _p(each, _EXACT_IN_DECIMALS if key_type.kind == "decimal" else _EXACT_IN_BINARY) for each in listed
    )
    kept, distinct = _kept(given, table), _flag(given, "distinct")
    if [kept > 0, distinct, "frame" in given].count(True) > 1:
        raise node.error("a generated case takes only one of frame, filter and distinct")
    if distinct and descending:
        raise given["distinct"].error("distinct takes no direction, since f(DISTINCT x, p) has no place for one")
    table, source = replace(table, state=_state(given, table)), _source(given, table)
    return Bulk.of(table, function, percentiles or ("0.5",), descending, numbers.get("frame"), kept, distinct, source)


def _source(given: Mapping[str, Node], table: Generated) -> str:
    if "from" not in given:
        return "column"
    if "frame" in given or table.is_text or table.groups > LISTED_GROUPS:
        raise given["from"].error(f"from does not go with a frame, text, or more than {LISTED_GROUPS} groups")
    return fields.choice(given["from"], "from", FROM_CLAUSES)


def _state(given: Mapping[str, Node], table: Generated) -> TableState:
    if _flag(given, "not-null") and table.nulls:
        raise given["not-null"].error("not-null does not go with nulls")
    groups = range(min(table.groups, LISTED_GROUPS)) if _flag(given, "deleted") else ()
    # A copy of each group's least key, under an id that no generated row has.
    deleted = tuple((-1 - group, group, parse_value(str(table.key(0, group)), table.key_type)) for group in groups)
    return TableState(
        not_null=("x",) if _flag(given, "not-null") else (),
        primary_key="id" if _flag(given, "primary-key") else "",
        indexes=(("x", fields.choice(given["index"], "index", ("asc", "desc"))),) if "index" in given else (),
        deleted=deleted,
    )


def _sizes(given: Mapping[str, Node]) -> tuple[int, ...]:
    sizes = tuple(_whole(each, "rows") for each in fields.one_or_many(given["rows"]))
    if len(sizes) != 1 and not (1 < len(sizes) <= LISTED_GROUPS and all(sizes)):
        raise given["rows"].error(f"rows takes a number, or a list of up to {LISTED_GROUPS} numbers above 0")
    if len(sizes) > 1 and (others := given.keys() & {"groups", "frame"}):
        raise given[min(others)].error(f"a list of rows does not go with {min(others)}")
    return sizes


def _flag(given: Mapping[str, Node], key: str) -> bool:
    return key in given and fields.flag(given[key], key)


def _kept(given: Mapping[str, Node], table: Generated) -> int:
    if "filter" not in given:
        return 0
    kept, most = _whole(given["filter"], "filter"), table.count // 3 if table.equal else table.count
    if not 0 < kept <= most:
        where = ", below the equal ones" if table.equal else ""
        raise given["filter"].error(f"filter must keep from 1 to {most} keys{where}")
    return kept


def _whole(node: Node, what: str) -> int:
    text = fields.text(node, what)
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise node.error(f"{what} must be a whole number, written without separators")
    return int(text)


def _p(node: Node, steps: int) -> str:
    """Every honest formula is exact for such a p, so nothing need be forgiven."""
    text = fields.text(node, "p")
    if not re.fullmatch(r"[01](\.[0-9]{1,10})?", text) or Fraction(text) > 1 or steps % Fraction(text).denominator:
        raise node.error(f"a generated case takes a p from 0 to 1 that is a multiple of 1/{steps}, such as 0.375")
    return text
