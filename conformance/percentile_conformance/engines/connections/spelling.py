"""How an engine writes calls, types, values and tables. Engine files fill this in."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields
from datetime import datetime, time
from decimal import Decimal
from functools import cached_property
from typing import Any

from percentile_reference.errors import InputError
from percentile_reference.numbers import is_finite
from percentile_reference.sql.quoting import quoted_name
from percentile_reference.sqltypes import KIND_BY_NAME, SqlType, parse_type, split_declaration
from percentile_reference.values import Row, Value, to_text

from ...calls.forms import ARRAY, STANDARD_SPELLINGS, CallSpelling, filled
from ...cases.model import Table, TableState

_CAST_TEXT = "CAST('{text}' AS {type})"
_LITERALS = {
    "date": "DATE '{text}'",
    "time": "TIME '{text}'",
    "timestamp": "TIMESTAMP '{text}'",
    "decfloat": _CAST_TEXT,
}
_MADE_KEYS: dict[str, tuple[str, ...]] = {
    "interval": ("{key} * INTERVAL '1' MINUTE",),
    "zoned": ("CAST({key} AS TIMESTAMP WITH TIME ZONE)",),
    "collated": ("{key} COLLATE NOCASE", '{key} COLLATE "und-x-icu"', "{key} COLLATE UNICODE_CI"),
}
# The kinds of type that have sizes, and the name of each size in a type's template.
SIZE_NAMES = {
    "decimal": ("precision", "scale"),
    "decfloat": ("precision",),
    "char": ("length",),
    "varchar": ("length",),
}
SPECIAL_FLOATS = ("Infinity", "-Infinity", "NaN", "-0.0")
MOST_ROWS_PER_INSERT = 1000
_PLAIN_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_QUOTED_NAME = re.compile(r'"([^"]|"")+"')
_SIZES = re.compile(r" ?\([^()]*\{\w+\}[^()]*\)")
_ZONELESS = re.compile(r"\s+WITHOUT\s+TIME\s+ZONE", re.IGNORECASE)


class Unwritable(Exception):
    """A value has no safe literal on this engine, or a table no statement."""


@dataclass(frozen=True)
class Spelling:
    calls: tuple[CallSpelling, ...] = STANDARD_SPELLINGS
    # The calls that take a list of p.
    lists: tuple[CallSpelling, ...] = (ARRAY,)
    # The expressions that may make a key of each kind; the first that the engine takes is used.
    keys: Mapping[str, tuple[str, ...]] = field(default_factory=_MADE_KEYS.copy)
    # A type's template by kind, where the portable name will not do.
    types: Mapping[str, str] = field(default_factory=dict)
    # The templates of its further types of each kind, such as narrower ones.
    further_types: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # The kind of each type name that the engine reports, beyond the portable names and those above.
    reported: Mapping[str, str] = field(default_factory=dict)
    # A literal's template by kind, or by text for TRUE, FALSE and the special floats.
    literals: Mapping[str, str] = field(default_factory=dict)
    # What marks an error as internal.
    internal_codes: tuple[str, ...] = ()
    internal_messages: tuple[str, ...] = ("Internal error", "INTERNAL Error", "panicked at")
    # How to write a quote and a backslash in a string. None: unknown, so a backslash is never sent.
    quote: str = "''"
    backslash: str | None = "\\"
    # None: unknown, so several are tried, and what arrives is checked.
    rows_per_insert: int | None = MOST_ROWS_PER_INSERT
    # Above 1, short cases with one type and as many rows share a table, which saves statements.
    columns_per_table: int = 1
    table_kind: str = "TABLE"
    table_options: str = ""
    view_kind: str = "VIEW"
    # For an engine whose real tables are slow: the rows are held by a view.
    tables_as_views: bool = False
    computed_column: str = "{column} {type} GENERATED ALWAYS AS ({expression})"
    index: str = "CREATE INDEX {name} ON {table} ({column})"
    index_desc: str = "CREATE INDEX {name} ON {table} ({column} DESC)"
    limit: str = "LIMIT {count}"

    def overlaid(self, changes: Mapping[str, Any]) -> "Spelling":
        return Spelling(**merged({each.name: getattr(self, each.name) for each in fields(self)}, changes))

    def type_sql(self, sql_type: SqlType, further_name: str | None = None) -> str:
        precision = sql_type.precision or (255 if sql_type.kind == "varchar" else None)
        template = further_name or self.types.get(sql_type.kind)
        if template is None:
            return str(SqlType(sql_type.kind, precision, sql_type.scale))
        if precision is None:
            return _SIZES.sub("", template)
        return filled(
            template, {"precision": str(precision), "length": str(precision), "scale": str(sql_type.scale or 0)}
        )

    def declaration_sql(self, declaration: str) -> str:
        """A type inside a query, which stays as written unless the engine has another name for it."""
        try:
            declared = parse_type(declaration)
        except InputError:
            return declaration
        return self.type_sql(declared) if declared.kind in self.types else declaration

    @cached_property
    def _kinds(self) -> dict[str, str]:
        further = [(kind, template) for kind, templates in self.further_types.items() for template in templates]
        own = {template.partition("(")[0].strip().upper(): kind for kind, template in (*further, *self.types.items())}
        # FLOAT is a double, unless the engine uses that name for another kind.
        return {"FLOAT": "double", "FLOAT4": "single", "FLOAT8": "double", **own, **KIND_BY_NAME, **self.reported}

    def read_type(self, reported: str) -> SqlType:
        name, precision, scale = split_declaration(_ZONELESS.sub("", reported))
        kind = self._kinds.get(name, "other")
        if kind not in SIZE_NAMES:
            precision = scale = None
        if kind == "decimal" and precision is not None:
            scale = scale or 0
        return SqlType(kind, precision, scale, reported)

    def literal(self, value: Value, sql_type: SqlType, further_name: str | None = None) -> str:
        if value is None:
            return "NULL"
        template = self.literals.get(sql_type.kind) or _LITERALS.get(sql_type.kind)
        if type(value) is int and not template:
            return str(value)
        if isinstance(value, str):
            text, template = self._escaped(value), template or "'{text}'"
        else:
            text = f"{value:f}" if isinstance(value, Decimal) and sql_type.kind == "decimal" else to_text(value)
        if isinstance(value, time | datetime) and value.microsecond:
            text = text.rstrip("0")  # an engine that keeps fewer than six decimals may refuse the padding
        if isinstance(value, bool):
            template = self.literals.get(text, template)
        elif isinstance(value, float):
            if not is_finite(value) or (not value and math.copysign(1, value) < 0):
                template = self.literals.get(text, _CAST_TEXT)
            elif template is None and "e" not in text:
                text += "e0"
        return filled(template, {"text": text, "type": self.type_sql(sql_type, further_name)}) if template else text

    def _escaped(self, text: str) -> str:
        if self.backslash is None and "\\" in text:
            raise Unwritable("a backslash in text, since it is unknown how this engine reads one")
        return text.replace("\\", self.backslash or "").replace("'", self.quote)

    def table_sql(self, name: str, table: Table, rows_per_insert: int | None = None) -> Iterator[str]:
        """The statement that creates a table, then those that fill it. `table_statements` adds indexes and changes."""
        cells = self.stored_cells(table, table.rows)
        rows = [f"({', '.join(row.values())})" for row in cells]
        if self.tables_as_views:
            further = dict(table.state.type_names)
            casts = ", ".join(
                f"CAST(col{number} AS {self.type_sql(its_type, further.get(column))}) AS {identifier(column)}"
                for number, (column, its_type) in enumerate(table.columns, 1)
            )
            values = ", ".join(rows) or f"({', '.join(['NULL'] * len(table.columns))}) WHERE FALSE"
            yield f"CREATE {self.view_kind} {name} AS SELECT {casts} FROM VALUES {values}"
            return
        yield self.create_sql(name, table)
        listed = f" ({', '.join(cells[0])})" if table.state.computed and cells else ""
        step = rows_per_insert or self.rows_per_insert or MOST_ROWS_PER_INSERT
        for start in range(0, len(rows), step):
            yield f"INSERT INTO {name}{listed} VALUES {', '.join(rows[start : start + step])}"

    def stored_cells(self, table: Table, rows: Iterable[Row]) -> list[dict[str, str]]:
        """For each of these rows, the literal of each column that is not computed, by the column's name as SQL."""
        computed, further = dict(table.state.computed), dict(table.state.type_names)
        stored = [
            (index, identifier(column), its_type, further.get(column))
            for index, (column, its_type) in enumerate(table.columns)
            if column not in computed
        ]
        return [{column: self.literal(row[index], its, name) for index, column, its, name in stored} for row in rows]

    def create_sql(self, name: str, table: Table) -> str:
        """For a table without columns, this is what comes before AS."""
        columns = ", ".join(self._definition(column, its_type, table.state) for column, its_type in table.columns)
        return " ".join(filter(None, ("CREATE", self.table_kind, name, columns and f"({columns})", self.table_options)))

    def _definition(self, column: str, its_type: SqlType, state: TableState) -> str:
        declared = self.type_sql(its_type, dict(state.type_names).get(column))
        definition = f"{identifier(column)} {declared}"
        if expression := dict(state.computed).get(column):
            parts = {"column": identifier(column), "type": declared, "expression": expression}
            definition = filled(self.computed_column, parts)
        if column == state.primary_key:
            return f"{definition} NOT NULL PRIMARY KEY"
        return f"{definition} NOT NULL" if column in state.not_null else definition


def merged(base: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """The fields of a Spelling, with changes. A mapping is changed key by key."""
    result = dict(base)
    for name, value in changes.items():
        result[name] = {**base.get(name, {}), **value} if isinstance(value, dict) else value
    return result


def identifier(name: str) -> str:
    """A column's name as SQL. One that the query quotes arrives here with its quotes."""
    return name if _PLAIN_NAME.fullmatch(name) or _QUOTED_NAME.fullmatch(name) else quoted_name(name)
