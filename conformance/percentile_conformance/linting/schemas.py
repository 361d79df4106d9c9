"""JSON Schemas for editors, made from the tables of keys that the readers use."""

from collections.abc import Iterable, Mapping
from typing import Any

from percentile_reference import profile_file
from percentile_reference.rules import CONDITIONS, FAMILIES, RULES

from ..calls.forms import STANDARD_SPELLINGS
from ..cases import keys
from ..cases.bulk import FROM_CLAUSES
from ..cases.generated import KEY_TYPES, ORDERS
from ..cases.model import EVERY_NAME, FORMS, FUNCTIONS, MADE_KEYS, OPTIONAL, P_AS
from ..engines.connections import engine_keys
from ..records import known
from ..rewrite import keys as rewrite_keys

Schema = dict[str, Any]

# An editor types scalars as YAML does; we read them all as text.
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
_TEXT: Schema = {"type": "string"}
_FLAG: Schema = {"type": "boolean"}


def _list(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _one_or_many(item: Schema) -> Schema:
    return {"anyOf": [item, _list(item)]}


def _map(value: Schema) -> Schema:
    return {"type": "object", "additionalProperties": value}


def _enum(choices: Iterable[str]) -> Schema:
    return {"enum": list(choices)}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _object(described: Mapping[str, str], shapes: Mapping[str, Schema], required: Iterable[str] = ()) -> Schema:
    properties = {key: {"description": text, **shapes.get(key, _SCALAR)} for key, text in described.items()}
    return {
        "type": "object",
        "properties": properties,
        "required": list(required),
        "additionalProperties": False,
    }


def _document(title: str, root: Schema, definitions: Schema) -> Schema:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": title,
        **root,
        "$defs": definitions,
    }


def case_schema() -> Schema:
    row = _one_or_many(_SCALAR)
    repeated = _object(keys.REPEATED_ROW, {"row": row, "times": {"type": "integer"}}, keys.REPEATED_ROW)
    parts = {
        **dict.fromkeys(("columns", "computed"), _map(_TEXT)),
        **dict.fromkeys(("rows", "updated-from", "deleted"), _list({"anyOf": [row, repeated]})),
        "not-null": _one_or_many(_TEXT),
        "indexes": _map(_enum(("asc", "desc"))),
    }
    table = _object(keys.TABLE, parts, ("columns", "rows"))
    expectation = _object(keys.EXPECTATION, {"rows": _list(row), "types": _list(_TEXT), "error": _enum(CONDITIONS)})
    shapes = {
        "format": {"const": keys.FORMAT},
        "cases": _list(_ref("case")),
        "rules": _one_or_many(_ref("rule")),
        "expect": _ref("expectation"),
        "if-accepted": _ref("expectation"),
        "dialects": _map(_ref("expectation")),
        "misprints": _list(_object(keys.MISPRINT, {}, keys.MISPRINT)),
        "function": _enum(FUNCTIONS),
        "direction": _enum(("asc", "desc")),
        "forms": _one_or_many(_enum(FORMS)),
        "values": row,
        "tables": _map(_ref("table")),
        "views": _map(_TEXT),
        "verbatim": _FLAG,
        "p": row,
        "checked-under": _one_or_many(_TEXT),
        "p-as": _enum(P_AS),
        "type-names": _enum(EVERY_NAME),
        "key-as": _enum(MADE_KEYS),
        "stored": _map(_object(keys.STORED, {"columns": _map(_TEXT)}, ["query"])),
        "generate": _object(
            keys.GENERATE,
            {
                "rows": row,
                "order": _enum(ORDERS),
                "type": _enum(KEY_TYPES),
                "from": _enum(FROM_CLAUSES),
                "index": _enum(("asc", "desc")),
                **dict.fromkeys(("signed", "fractions", "nulls", "distinct"), _FLAG),
                **dict.fromkeys(("not-null", "primary-key", "deleted"), _FLAG),
            },
            ["rows"],
        ),
        "optional": _one_or_many(_enum(OPTIONAL)),
    }
    definitions = {
        "case": _object(keys.CASE, shapes),
        "rule": _enum(RULES),
        "table": table,
        "expectation": {"anyOf": [_SCALAR, expectation]},
    }
    return _document("A case file", _object(keys.FILE, shapes, ("format", "cases")), definitions)


def profile_schema() -> Schema:
    def with_evidence(
        described: Mapping[str, str], shapes: Mapping[str, Schema], required: Iterable[str] = ()
    ) -> Schema:
        entry = _object({**described, **profile_file.EVIDENCE_KEYS}, shapes, required)
        entry["anyOf"] = [{"required": [kind]} for kind in profile_file.EVIDENCE_KEYS]
        return {"anyOf": [{"const": "unspecified"}, entry]}

    names = {rule.choices: " or ".join(rule.choices).replace(" ", "_") for rule in RULES.values()}
    definitions = {
        name: with_evidence({"choice": "The dialect's choice."}, {"choice": _enum(choices)}, ["choice"])
        for choices, name in names.items()
    }
    definitions["error"] = with_evidence(profile_file.ERROR_KEYS, {"other-codes": _one_or_many(_SCALAR)})
    shapes = {
        "format": {"const": profile_file.FORMAT},
        "aliases": _one_or_many(_TEXT),
        "agreement-of": _one_or_many(_TEXT),
        "type-names": _object(profile_file.TYPE_NAME_KEYS, {}),
        "rules": _object(
            {name: rule.means for name, rule in RULES.items()},
            {name: _ref(names[rule.choices]) for name, rule in RULES.items()},
        ),
        "errors": {
            **_object(CONDITIONS, dict.fromkeys(CONDITIONS, _ref("error"))),
            "additionalProperties": _ref("error"),
            "propertyNames": _enum({**CONDITIONS, **RULES}),
        },
    }
    return _document("A dialect profile", _object(profile_file.PROFILE_KEYS, shapes, ["format"]), definitions)


def known_schema() -> Schema:
    reasons = {**_map(_TEXT), "type": ["object", "null"]}
    shapes = {"format": {"const": known.FORMAT}, "failures": reasons, "unsteady": reasons}
    return _document("A known-failure list", _object(known.KEYS, shapes, ("format", "failures")), {})


def _rewrite_schema() -> Schema:
    own_shapes = {
        "function": _enum(rewrite_keys.FUNCTIONS),
        "keys": _one_or_many(_enum(FAMILIES)),
        "forms": _one_or_many(_enum(rewrite_keys.FORMS)),
        "gives": _enum(rewrite_keys.RESULTS),
        "p": _enum(rewrite_keys.PERCENTILES),
        "unless": _one_or_many(_enum(rewrite_keys.CIRCUMSTANCES)),
        **dict.fromkeys(("median", "filter"), _FLAG),
        **dict.fromkeys(("call", "key"), _TEXT),
    }
    pieces = {
        name: f"{piece.means} It may hold {', '.join(f'{{{each}}}' for each in piece.names.split())}."
        for name, piece in rewrite_keys.PIECES.items()
    }
    shapes = {
        "own-functions": _list(_object(rewrite_keys.OWN_FUNCTION, own_shapes, ("function", "keys", "forms", "call"))),
        "sql": _object(pieces, dict.fromkeys(pieces, _TEXT)),
        "widens": _object(engine_keys.TYPES, dict.fromkeys(engine_keys.TYPES, _one_or_many(_enum(engine_keys.TYPES)))),
        "setup": _one_or_many(_TEXT),
        **dict.fromkeys(("correlated-derived-tables", "mixed-decimals-round"), _FLAG),
        **{size: {"type": "integer", "minimum": 0} for size in rewrite_keys.SIZES},
    }
    return _object(rewrite_keys.TARGET, shapes)


def engine_schema() -> Schema:
    traits = {"values-only": _FLAG, "key-types": _one_or_many(_enum(engine_keys.TYPES))}
    spelling = {"anyOf": [_enum(each.name for each in STANDARD_SPELLINGS), _object(engine_keys.CALL, traits)]}
    marks = dict.fromkeys(engine_keys.INTERNAL_ERRORS, _one_or_many(_SCALAR))
    count: Schema = {"type": "integer", "minimum": 1}
    tables = {"as-views": _FLAG, "rows-per-insert": {"anyOf": [count, {"const": "auto"}]}, "columns-per-table": count}
    shapes = {
        "format": {"const": engine_keys.FORMAT},
        "arguments": {},
        "calls": _one_or_many(spelling),
        "types": _object(engine_keys.TYPES, dict.fromkeys(engine_keys.TYPES, _one_or_many(_TEXT))),
        "reported-types": _map(_enum(engine_keys.TYPES)),
        "literals": _object(engine_keys.LITERALS, {}),
        "escapes": _object(engine_keys.ESCAPES, {}),
        "tables": _object(engine_keys.TABLES, tables),
        "setup": _one_or_many(_TEXT),
        "large-setup": _one_or_many(_TEXT),
        "lists": _one_or_many(_object(engine_keys.LIST, traits)),
        "internal-errors": _object(engine_keys.INTERNAL_ERRORS, marks),
        "rewrite": _rewrite_schema(),
        "keys": _object(engine_keys.KEYS, dict.fromkeys(engine_keys.KEYS, _one_or_many(_TEXT))),
    }
    return _document("An engine file", _object(engine_keys.FILE, shapes, ["format"]), {})


SCHEMAS = {"cases": case_schema, "profile": profile_schema, "known": known_schema, "engine": engine_schema}
