"""Sends a run's statements to DuckDB, with the adapter's thread setting, and judges nothing."""

import json
import sys
from contextlib import suppress

import duckdb

connection = duckdb.connect()
connection.execute("SET threads = 1")
with open(sys.argv[1]) as file:
    for sql in json.load(file):
        with suppress(duckdb.Error):
            result = connection.execute(sql)
            if sql.upper().startswith(("SELECT", "WITH")):
                result.fetchall()
