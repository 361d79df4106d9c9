"""What is safe to write for an engine: the key `rewrite` of its engine file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from percentile_reference.errors import InputError, excerpt, suggestion
from percentile_reference.files import fields
from percentile_reference.files.yaml_tree import Node
from percentile_reference.profile_file import own_profile
from percentile_reference.rules import FAMILIES
from percentile_reference.sqltypes import NAMES

from ..calls.forms import PLACEHOLDER, STANDARD_SPELLINGS, CallSpelling, filled
from ..engines.connections.engine_file import (
    SHIPPED,
    EngineFile,
    SetupStatement,
    is_engine_file,
    read_engine_file,
    shipped,
    shipped_names,
)
from ..sql.languages import Language, language_named, language_of
from . import keys

# The engine files of targets that have no connection of their own.
_UNCONNECTED = SHIPPED / "targets"


@dataclass(frozen=True)
class OwnFunction:
    """A use of the target's own function that gives the right answer."""

    function: str
    families: frozenset[str]
    forms: frozenset[str]
    spelling: CallSpelling
    takes_median: bool
    takes_filter: bool
    # What to hand it in place of {key}.
    key: str
    gives_double: bool
    # It is right only for a p that a double holds exactly, such as 0.5 or 0.25.
    needs_binary_p: bool
    unless: frozenset[str]


@dataclass(frozen=True)
class RewriteTarget:
    name: str
    # As profiles name it: SQL that is written for this engine needs no translation.
    engine: str = ""
    sqlglot: str = ""
    caveat: str = ""
    own_functions: Sequence[OwnFunction] = ()
    has_correlated_derived_tables: bool = True
    templates: Mapping[str, str] = field(default_factory=dict)
    sizes: Mapping[str, int] = field(default_factory=dict)
    # The kinds of type in which a result may come back, for each kind that an expression cannot keep.
    widens: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # Statements for the start of a session in which the suite runs the rewritten cases.
    setup: Sequence[SetupStatement] = ()
    # The words that make a view, whether or not there is one of that name.
    view_replacement: str = "CREATE OR REPLACE VIEW"
    # Whether UNION and CASE drop decimals where their common type would have too many digits.
    rounds_mixed_decimals: bool = False
    # What is assumed of a key that is a date or a time.
    time_remark: str = ""
    emulates: bool = False

    @cached_property
    def language(self) -> Language:
        profile = None if self.sqlglot else own_profile(self.engine)
        language = language_of(profile) if profile else language_named(self.sqlglot)
        return replace(language, boundaries=self.templates["boundaries"] or language.boundaries)

    def has(self, piece: str) -> bool:
        return bool(self.templates[piece])

    def sql(self, piece: str, **values: object) -> str:
        return filled(self.templates[piece], {name: str(value) for name, value in values.items()})

    def emulating(self) -> "RewriteTarget":
        return replace(self, own_functions=(), emulates=True)


def target_names() -> list[str]:
    """An engine that only inherits the key, as Turso does SQLite's, was never proven."""
    files = {name: shipped(name) for name in shipped_names()}
    connected = (name for name, file in files.items() if file.rewrite and file.rewrite.file == file.path)
    return sorted([*connected, *(path.stem for path in _UNCONNECTED.glob("*.yaml"))])


def load_target(spec: str) -> RewriteTarget:
    """`spec` is a target's name, or the path of an engine file."""
    if is_engine_file(spec):
        file = read_engine_file(Path(spec))
        return target_in([file], file.name or file.path.stem)
    if (name := spec.lower()) not in target_names():
        raise InputError(f"unknown target {excerpt(spec)}{suggestion(name, target_names())}")
    file = shipped(name) if name in shipped_names() else read_engine_file(_UNCONNECTED / f"{name}.yaml")
    return target_in([file], name)


def target_in(files: Sequence[EngineFile], name: str) -> RewriteTarget:
    """By the last of the files that says how to rewrite."""
    node = next((file.rewrite for file in reversed(files) if file.rewrite), None)
    if node is None:
        raise InputError(
            f"the engine file of {name} has no key 'rewrite'; add one, or choose a target: {', '.join(target_names())}"
        )
    found = fields.fields(node, "rewrite", keys.TARGET)
    given = fields.fields(found["sql"], "sql", keys.PIECES) if "sql" in found else {}
    templates = {
        piece: _template(given[piece], piece, names.split()) if piece in given else standard
        for piece, (names, standard, _) in keys.PIECES.items()
    }
    own = fields.items(found["own-functions"], "own-functions") if "own-functions" in found else []
    widens = fields.fields(found["widens"], "widens", NAMES) if "widens" in found else {}
    setup = fields.one_or_many(found["setup"]) if "setup" in found else []
    return RewriteTarget(
        name,
        fields.optional_text(found, "engine") or name,
        fields.optional_text(found, "sqlglot"),
        fields.optional_text(found, "caveat"),
        [_own_function(each) for each in own],
        _flag(found, "correlated-derived-tables", default=True),
        templates,
        {key: _size(found[key], key) if key in found else size.default for key, size in keys.SIZES.items()},
        {kind: _kinds(wider) for kind, wider in widens.items()},
        [SetupStatement(fields.text(each, "a set-up statement"), each.place) for each in setup],
        fields.optional_text(found, "replace-view") or RewriteTarget.view_replacement,
        _flag(found, "mixed-decimals-round"),
        fields.optional_text(found, "time-remark"),
    )


def _flag(found: Mapping[str, Node], key: str, *, default: bool = False) -> bool:
    return fields.flag(found[key], key) if key in found else default


def _kinds(node: Node) -> list[str]:
    return [fields.choice(each, "kind of type", NAMES) for each in fields.one_or_many(node)]


def _size(node: Node, what: str) -> int:
    text = fields.text(node, what)
    if not (text.isascii() and text.isdigit() and len(text) < 7):
        raise node.error(f"{what} must be a whole number, not {excerpt(text)}")
    return int(text)


def _template(node: Node, what: str, names: Sequence[str]) -> str:
    template, allowed = fields.text(node, what), [f"{{{name}}}" for name in names]
    for name in PLACEHOLDER.findall(template):
        if name not in names:
            raise node.error(f"{what} has no {{{name}}}{suggestion(f'{{{name}}}', allowed)}")
    if allowed[0] not in template:
        raise node.error(f"{what} needs {allowed[0]}")
    return template


def _own_function(node: Node) -> OwnFunction:
    what = "an entry of own-functions"
    found = fields.fields(node, what, keys.OWN_FUNCTION)

    def choices(key: str, allowed: Sequence[str]) -> frozenset[str]:
        listed = fields.one_or_many(fields.required(found, key, node, what))
        return frozenset(fields.choice(each, f"value of {key}", allowed) for each in listed)

    function = fields.choice(fields.required(found, "function", node, what), "function", keys.FUNCTIONS)
    call, standard = fields.required(found, "call", node, what), {each.name: each for each in STANDARD_SPELLINGS}
    spelling = standard.get(fields.text(call, "call")) or CallSpelling(
        "own", {function: _template(call, "call", ("key", "p"))}
    )
    return OwnFunction(
        function,
        choices("keys", list(FAMILIES)),
        choices("forms", keys.FORMS),
        spelling,
        _flag(found, "median"),
        _flag(found, "filter"),
        _template(found["key"], "key", ("key",)) if "key" in found else "{key}",
        function == "cont" and choices("gives", keys.RESULTS) == {"double"},
        "p" in found and choices("p", keys.PERCENTILES) == {"binary"},
        choices("unless", list(keys.CIRCUMSTANCES)) if "unless" in found else frozenset(),
    )
