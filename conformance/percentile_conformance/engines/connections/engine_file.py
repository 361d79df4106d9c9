"""Reading an engine file: how to connect, and how the engine writes things."""

import os
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Any

from percentile_reference.errors import excerpt, suggestion
from percentile_reference.files import fields
from percentile_reference.files.yaml_tree import Node, read_yaml
from percentile_reference.sqltypes import NAMES, TEXTS, split_declaration

from ...calls.forms import ARRAY, PLACEHOLDER, STANDARD_FORMS, STANDARD_SPELLINGS, WITHIN_GROUP, CallSpelling, is_window
from ..outcome import AS_WRITTEN
from . import engine_keys as keys
from .spelling import SIZE_NAMES, SPECIAL_FLOATS, Spelling, merged

_PACKAGE = Path(__file__).parents[2]
SHIPPED = _PACKAGE / "engine_files" if (_PACKAGE / "engine_files").is_dir() else _PACKAGE.parents[1] / "engines"
# The spelling of an engine that we know nothing about.
GENERIC = "generic"
_BY_TEXT = {text.lower(): text for text in (*SPECIAL_FLOATS, "TRUE", "FALSE")}
_MOST_PARENTS = 20


@dataclass(frozen=True)
class SetupStatement:
    sql: str
    place: str


@dataclass(frozen=True, repr=False)
class EngineFile:
    """`spelling` holds the fields of Spelling that the file changes. It and `setup` take in what it extends."""

    path: Path
    name: str = ""
    connect: Node | None = None
    driver: Node | None = None
    arguments: Node | None = None
    spelling: Mapping[str, Any] = field(default_factory=dict)
    setup: tuple[SetupStatement, ...] = ()
    large_setup: tuple[SetupStatement, ...] = ()
    # What is safe to write for this engine, which the rewriter reads.
    rewrite: Node | None = None


def spelling_of(files: Sequence[EngineFile]) -> Spelling:
    spelling = Spelling()
    for file in files:
        spelling = spelling.overlaid(file.spelling)
    return spelling


def is_engine_file(spec: str) -> bool:
    return spec.lower().endswith((".yaml", ".yml"))


def shipped_names() -> list[str]:
    return sorted(path.stem for path in SHIPPED.glob("*.yaml"))


@cache
def shipped(name: str) -> EngineFile:
    return read_engine_file(SHIPPED / f"{name}.yaml")


def read_engine_file(path: Path, opened: Sequence[Path] = ()) -> EngineFile:
    root = read_yaml(path)
    fields.check_format(root, "an engine file", keys.FORMAT)
    found = fields.fields(root, "an engine file", keys.FILE)
    if "connect" in found and "driver" in found:
        raise found["driver"].error("an engine file takes 'connect' or 'driver', not both; remove one")
    for key in found.keys() & {"connect", "driver"}:
        fields.text(found[key], key)
    parent = _parent(found["extends"], [*opened, path.resolve()]) if "extends" in found else EngineFile(path)
    spelling = merged(parent.spelling, _spelling(found))
    setups = parent.setup + _statements(found, "setup"), parent.large_setup + _statements(found, "large-setup")
    connect, driver, arguments = (found.get(key) for key in ("connect", "driver", "arguments"))
    if connect is None and driver is None:
        connect, driver, arguments = parent.connect, parent.driver, arguments or parent.arguments
    name = fields.optional_text(found, "name")
    if name.lower().partition(":")[0] == "reference":
        raise found["name"].error("the name 'reference' is taken; choose another")
    rewrite = found.get("rewrite", parent.rewrite)
    return EngineFile(path, name, connect, driver, arguments, spelling, *setups, rewrite)


def _statements(found: Mapping[str, Node], key: str) -> tuple[SetupStatement, ...]:
    listed = fields.one_or_many(found[key]) if key in found else []
    return tuple(SetupStatement(fields.text(node, "a set-up statement"), node.place) for node in listed)


def _parent(node: Node, opened: list[Path]) -> EngineFile:
    reference = fields.text(node, "extends")
    if reference.lower() in shipped_names():
        return shipped(reference.lower())
    path = node.file.parent / reference
    if not is_engine_file(reference):
        raise node.error(f"unknown engine {excerpt(reference)}{suggestion(reference, shipped_names())}")
    if not os.path.isfile(path):
        raise node.error(f"no such engine file: {path}; the path is taken from this file's folder")
    if path.resolve() in opened or len(opened) > _MOST_PARENTS:
        raise node.error("these files extend each other in a circle, or in too long a chain")
    return read_engine_file(path, opened)


def _spelling(found: Mapping[str, Node]) -> dict[str, Any]:
    def section(key: str, known: Collection[str]) -> dict[str, Node]:
        return fields.fields(found[key], key, known) if key in found else {}

    changes: dict[str, Any] = {key: _calls(found[key], key) for key in ("calls", "lists") if key in found}
    if "calls" in found:
        changes.setdefault("lists", (ARRAY,) if WITHIN_GROUP in changes["calls"] else ())
    changes["keys"] = {
        kind: tuple(_template(each, f"the key {kind}", ("key",)) for each in fields.one_or_many(node))
        for kind, node in section("keys", keys.KEYS).items()
    }
    names = {kind: _type_names(kind, node) for kind, node in section("types", keys.TYPES).items()}
    changes["types"] = {kind: listed[0] for kind, listed in names.items()}
    changes["further_types"] = {kind: listed[1:] for kind, listed in names.items()}
    if "limit" in found:
        changes["limit"] = _template(found["limit"], "limit", ("count",))
    reported = fields.mapping(found["reported-types"], "reported-types") if "reported-types" in found else {}
    changes["reported"] = {
        split_declaration(name)[0]: fields.choice(node, "kind of type", NAMES) for name, node in reported.items()
    }
    changes["literals"] = {
        _BY_TEXT.get(key, key): _literal(key, node) for key, node in section("literals", keys.LITERALS).items()
    }
    for key, node in section("internal-errors", keys.INTERNAL_ERRORS).items():
        marks = tuple(fields.text(each, key) for each in fields.one_or_many(node))
        if not all(map(str.strip, marks)):
            raise node.error(f"an empty entry in {key} would match every error; remove it")
        changes[f"internal_{key}"] = marks
    escapes = section("escapes", keys.ESCAPES)
    for key, allowed in (("quote", ("''", "\\'")), ("backslash", ("\\", "\\\\", "unknown"))):
        if key in escapes:
            written = fields.text(escapes[key], key)
            if written not in allowed:
                raise escapes[key].error(f"{key} must be one of {'  '.join(allowed)}  (this reads as {written})")
            changes[key] = None if written == "unknown" else written
    for key, node in section("tables", keys.TABLES).items():
        name, read = _TABLE_FIELDS[key]
        changes[name] = read(node, key)
    return changes


def _type_names(kind: str, node: Node) -> tuple[str, ...]:
    listed = fields.one_or_many(node)
    if not listed:
        raise node.error(f"the type {kind} needs a name")
    return tuple(dict.fromkeys(_template(each, f"the type {kind}", (), SIZE_NAMES.get(kind, ())) for each in listed))


def _count(node: Node, what: str, *, may_be_auto: bool = False) -> int | None:
    text = fields.text(node, what)
    if may_be_auto and text.lower() == "auto":
        return None
    if not re.fullmatch(r"[1-9][0-9]{0,5}", text):
        allowed = "a whole number from 1 up, or auto" if may_be_auto else "a whole number from 1 up"
        raise node.error(f"{what} must be {allowed}, not {excerpt(text)}")
    return int(text)


def _kind(word: str, node: Node, what: str) -> str:
    text = fields.text(node, what)
    if not re.fullmatch(rf"(?i)((?!CREATE |OR )\w+ )*{word}", text):
        raise node.error(f"{what} holds the words between CREATE and the name, such as TEMPORARY {word}")
    return text


def _template(node: Node, what: str, needed: Sequence[str], optional: Sequence[str] = ()) -> str:
    if isinstance(node.value, dict):
        raise node.error(f"{what} starts with a brace, so YAML needs it in double quotes")
    template = fields.text(node, what)
    used, allowed = PLACEHOLDER.findall(template), [f"{{{name}}}" for name in (*needed, *optional)]
    for name in used:
        if f"{{{name}}}" not in allowed:
            raise node.error(f"{what} has no {{{name}}}{suggestion(f'{{{name}}}', allowed)}")
    for name in needed:
        if name not in used:
            raise node.error(f"{what} needs {{{name}}}; add it where the engine takes it")
    if template.count("(") != template.count(")") or template.count("'") % 2:
        raise node.error(
            f"a bracket or a quote in {what} is never closed; inside {{...}}, quote text that holds a comma"
        )
    return template


_index = partial(_template, needed=("table", "column"), optional=("name",))
_TABLE_FIELDS: dict[str, tuple[str, Any]] = {
    "kind": ("table_kind", partial(_kind, "TABLE")),
    "options": ("table_options", fields.text),
    "view-kind": ("view_kind", partial(_kind, "VIEW")),
    "as-views": ("tables_as_views", fields.flag),
    "rows-per-insert": ("rows_per_insert", partial(_count, may_be_auto=True)),
    "columns-per-table": ("columns_per_table", _count),
    "computed-column": ("computed_column", partial(_template, needed=("column", "expression"), optional=("type",))),
    "index": ("index", _index),
    "index-desc": ("index_desc", _index),
}


def _literal(key: str, node: Node) -> str:
    if key in _BY_TEXT:
        return _template(node, f"the literal {key}", (), ("text", "type"))
    template = _template(node, f"the literal {key}", ("text",), ("type",))
    if key in TEXTS and template.count("{text}") != template.count("'{text}'"):
        raise node.error("text must stand between single quotes, as in \"N'{text}'\"")
    return template


def _calls(node: Node, key: str) -> tuple[CallSpelling, ...]:
    spellings: list[CallSpelling] = []
    for entry in fields.one_or_many(node):
        spelling = _call_spelling(entry, key == "lists")
        if spelling in spellings:
            raise entry.error(f"two spellings are named {spelling.name!r}; give each a 'name' of its own")
        spellings.append(spelling)
    if not spellings and key == "calls":
        raise node.error("calls is empty; remove it to have the standard spellings tried")
    return tuple(spellings)


def _call_spelling(node: Node, is_list: bool) -> CallSpelling:
    standard = {spelling.name: spelling for spelling in STANDARD_SPELLINGS}
    if isinstance(node.value, str) and not is_list:
        if "{" in node.value:
            raise node.error("a template needs its function in front, such as  cont: " + node.value.strip())
        return standard[fields.choice(node, "standard spelling", standard)]
    found = fields.fields(node, "a spelling of the calls", keys.LIST if is_list else keys.CALL)
    name = fields.optional_text(found, "name") or ("list" if is_list else "own")
    if is_window(name) or name in (*standard, *STANDARD_FORMS, AS_WRITTEN):
        raise found["name"].error(f"the name {excerpt(name)} would be mistaken for a standard form; choose another")
    needed, optional = (("list", "key"), ("number", "index")) if is_list else (("p", "key"), ())
    templates = {
        key: _template(entry, key, ("key",) if key == "median" else needed, ("filter", "over", *optional))
        for key, entry in found.items()
        if key not in keys.TRAITS
    }
    for key, template in templates.items():
        if is_list and "{number}" not in template and "{index}" not in template:
            raise found[key].error(f"{key} must pick one element, as in (...)[{{number}}]")
        if key.removesuffix("-desc") not in templates:
            raise found[key].error(f"{key} needs {key.removesuffix('-desc')!r} beside it")
    if not templates:
        raise node.error("a spelling needs a template, such as  cont: my_percentile({key}, {p})")
    values_only = "values-only" in found and fields.flag(found["values-only"], "values-only")
    if "key-types" in found and not values_only:
        raise found["key-types"].error("key-types needs 'values-only: true' beside it")
    kinds = fields.one_or_many(found["key-types"]) if "key-types" in found else []
    key_types = tuple(fields.choice(each, "kind of type", NAMES) for each in kinds)
    return CallSpelling(name, templates, values_only, key_types)
