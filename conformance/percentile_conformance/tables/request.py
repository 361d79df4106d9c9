"""What is asked of one file, whatever its format."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from percentile_reference.errors import InputError, excerpt
from percentile_reference.sqltypes import SqlType
from percentile_reference.values import Row

from ..prose import plural
from ..sql.column_usage import ColumnUsage
from .column_types import ColumnSpec, TypedColumn
from .options import CsvOptions
from .table import Field, RowsInFile, UserTable


@dataclass(frozen=True)
class Request:
    name: str
    # The file, as messages name it.
    origin: str
    options: CsvOptions
    wanted: ColumnUsage
    # By case-folded `column` or `table.column`.
    declared: Mapping[str, SqlType]
    scratch: Path

    def specs(self, names: Sequence[str], header: str, *, point_is_usual: bool = True) -> dict[int, ColumnSpec]:
        """The columns that the query can see, by position; or else the first, so that the rows can be counted."""
        named = {index: name.casefold() for index, name in enumerate(names) if name}
        used = {index: name for index, name in named.items() if self.wanted.sees(name)}
        for position, (index, name) in enumerate(used.items()):
            if name in list(used.values())[:position]:
                raise InputError(f"{header}: duplicate column {excerpt(names[index])}; rename one")
        formats = self.options.formats_by_column()
        return {
            index: ColumnSpec(
                self.options,
                self.declared.get(f"{self.name.casefold()}.{name}") or self.declared.get(name),
                name in self.wanted.measures,
                name in self.wanted.labels,
                point_is_usual,
                formats.get(f"{self.name.casefold()}.{name}") or formats.get(name),
            )
            for index, name in (used or dict([next(iter(named.items()))])).items()
        }

    def table(
        self,
        names: Sequence[str],
        columns: Mapping[int, TypedColumn],
        count: int,
        rows: list[Row] | RowsInFile,
        file_notes: Iterable[str] = (),
        header_line: int = 1,
    ) -> UserTable:
        """`names` are all in the header. The table's notes give first its columns, then all that was assumed."""
        fields = [
            Field(names[index], self.wanted.spellings.get(names[index].casefold(), names[index]), its.type, its.stored)
            for index, its in columns.items()
        ]
        named = [name for name in names if name]
        others = [name for name in named if not self.wanted.sees(name)]
        unused = f"; not used: {', '.join(others)}" if 0 < len(others) < len(named) else ""
        where = f", header on line {header_line}" if header_line > 1 else ""
        types = ", ".join(f"{each.spelling} {each.type}" for each in fields)
        notes = [f"{self.name} ({plural(count, 'row')}{where}): {types}{unused}"]
        notes += [f"{self.name}: {note}" for note in file_notes]
        folded = [name.casefold() for name in others]
        if twice := {each: name for each, name in zip(folded, others, strict=True) if folded.count(each) > 1}:
            notes.append(f"{self.name}: more than one column is named {', '.join(twice.values())}; none is used")
        notes += [f"{self.name}.{names[index]}: {note}" for index, column in columns.items() for note in column.notes]
        return UserTable(self.name, fields, count, rows, self.origin, self.scratch, notes, named)
