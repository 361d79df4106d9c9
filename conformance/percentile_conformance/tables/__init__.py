"""The user's files as typed tables: CSV, a database client's output, Parquet, xlsx; gzipped, or on standard input.

A file is first read as rows of text (`reader`). One set of rules then types each column (`column_types`), with the
ways to write a number in `spellings`, and a date in `dates`. In a large file, DuckDB picks out the cells that the
rules need (`scan`).
"""

from .options import CsvOptions
from .table import UserTable

__all__ = ["CsvOptions", "UserTable"]
