"""24 engines with one fault each, written by a model without sight of the cases. `none` is the control.

Each fault needs features of two or three dimensions. "Keys" are the non-NULL keys of one group or frame. A call that
stands inside a CREATE VIEW has no fault.
"""

import math
import re
from fractions import Fraction
from itertools import pairwise

from support import sqlite_engine
from support.dimension_faults import checked
from support.sqlite_engine import is_moment
from support.unseen_faults import CALL_START, closing, filter_of, is_finite

FAULTS = {
    # A size and something else.
    "distinct-loses-a-key-on-resize": "With DISTINCT and more than 1,024 distinct keys, the 1,025th to arrive is lost.",
    "spilled-decimals-lose-their-fraction": (
        "With more than 10,000 keys of a DECIMAL or NUMERIC type, each is cut toward zero to a whole number."
    ),
    "full-batch-of-moments-loses-its-last": (
        "When the number of DATE or TIMESTAMP keys is an exact multiple of 1,000, the last to arrive is lost."
    ),
    "union-repeats-its-first-batch": (
        "When the query or its view has a UNION ALL and there are more than 2,048 keys, the first 2,048 to arrive"
        " count twice."
    ),
    "index-pages-skip-ties": (
        "When the key column leads an index made by CREATE INDEX, a call without OVER reads the sorted keys in pages"
        " of 100 and skips those equal to the last key of the previous page."
    ),
    "full-ring-looks-empty": (
        "A ROWS frame that starts at n PRECEDING gives NULL whenever it holds exactly 128, 256, 512 or a higher power"
        " of two of keys."
    ),
    "filter-skips-a-last-batch-of-one": (
        "Without OVER or DISTINCT, when a group has 1,024k + 1 rows before FILTER (k >= 1), its last row is kept"
        " whatever the condition says."
    ),
    # The data and one feature.
    "negative-decimals-sort-by-fraction": (
        "Negative DECIMAL or NUMERIC keys with the same whole part sort by the size of their fraction, so -1.25 comes"
        " before -1.75."
    ),
    "primary-key-run-is-not-reversed": (
        "When the table has a PRIMARY KEY and three or more keys arrive in strictly descending order, they are taken"
        " to be in ascending order."
    ),
    "leading-null-makes-a-derived-key-integer": (
        "When the query reads a derived table and the first key to arrive in a group or partition is NULL, its finite"
        " numeric keys are cut toward zero to whole numbers."
    ),
    "aggregated-keys-are-taken-as-unique": (
        "When the key is SUM, MIN, MAX, AVG or COUNT of something, directly or through an alias, equal keys count once."
    ),
    # The call, the type, the source and the table.
    "not-null-key-filtered-away-is-zero": (
        "When the key is a numeric column declared NOT NULL, a call with FILTER that is left with no key gives 0"
        " instead of NULL."
    ),
    "text-keys-exclude-only-ties": (
        "With a key of a text type, EXCLUDE GROUP acts as EXCLUDE TIES, so the current row stays in its frame."
    ),
    "computed-p-does-not-interpolate-moments": (
        "When p is written as anything but plain digits and a point (a cast, arithmetic, an exponent, a parameter, a"
        " column), PERCENTILE_CONT of DATE or TIMESTAMP keys gives the earlier neighbour in its order."
    ),
    "offsets-are-32-bits-over-a-view-or-cte": (
        "When the query reads a view or has a CTE, a ROWS or GROUPS offset is cut to a signed 32-bit integer, and to"
        " 0 if that is negative."
    ),
    "least-tinyint-negates-to-itself": (
        "A descending order negates TINYINT keys in one byte, so -128 comes first instead of last."
    ),
    "unsigned-midpoint-wraps-under-over": (
        "Under OVER, MEDIAN or PERCENTILE_CONT exactly halfway between two UTINYINT keys adds them modulo 256 before"
        " halving."
    ),
    "empty-text-is-null-past-an-outer-join": (
        "In a query with a LEFT, RIGHT or FULL JOIN, its own or its view's, the empty text as a key is dropped like"
        " NULL."
    ),
    "window-text-is-cut-to-its-length-in-bytes": (
        "Under OVER, a text result keeps only as many UTF-8 bytes as it has characters, which shortens text outside"
        " ASCII."
    ),
    "grouped-text-sorts-padded": (
        "In a query with GROUP BY, a call without OVER ignores trailing spaces when it sorts text, so keys that"
        " differ only in them stay in their order of arrival."
    ),
    "p-takes-the-scale-of-a-wide-decimal": (
        "With a DECIMAL or NUMERIC key of precision above 18 and scale above 0, p is rounded half to even to the"
        " key's scale."
    ),
    "constant-key-ignores-an-empty-frame": (
        "Under OVER, a call whose key is a numeric literal, bare or cast, gives that number instead of NULL for an"
        " empty frame."
    ),
    "computed-column-misses-updates": (
        "After an UPDATE, a query that names the table and has a call reads each computed column as it was before the"
        " row's first update."
    ),
    "index-keeps-deleted-rows": (
        "When the key column leads an index made by CREATE INDEX, a query that names the table and has a call without"
        " OVER also reads the rows that DELETE removed."
    ),
}

NUMBER = r"-?(?:\d+\.?\d*|\.\d+)"
AGGREGATE = r"\b(?:SUM|MIN|MAX|AVG|COUNT)\("


def has(pattern, text):
    return re.search(pattern, text, re.IGNORECASE)


def arguments_of(text):
    depth = 0
    for token in re.finditer(r"'[^']*'|[(),]", text):
        depth += {"(": 1, ")": -1}.get(token[0], 0)
        if token[0] == "," and depth == 0:
            return text[: token.start()].strip(), text[token.end() :].strip()
    return text.strip(), "0.5"


class Sources:
    """The tables and views that a query reads, directly or through views."""

    def __init__(self, database, sql):
        schema = database.execute(
            "SELECT type, name, sql FROM sqlite_schema WHERE type IN ('table', 'view')"
            " UNION ALL SELECT type, name, sql FROM sqlite_temp_schema WHERE type IN ('table', 'view')"
        )
        known = {name: (kind, definition) for kind, name, definition in schema}
        self.text, self.tables, self.view, self.primary_key = sql, [], False, False
        self.columns, self.indexed = {}, set()
        words = re.findall(r"\w+", sql)
        for name in words:
            kind, definition = known.pop(name, (None, None))
            if kind == "view":
                self.view, self.text = True, f"{self.text}; {definition}"
                words.extend(re.findall(r"\w+", definition))
            elif kind == "table":
                self.add_table(database, name)

    def add_table(self, database, name):
        self.tables.append(name)
        for _, column, declared, not_null, _, primary, _ in database.execute(f"PRAGMA table_xinfo({name})").fetchall():
            self.columns.setdefault(column, (declared.upper(), bool(not_null)))
            self.primary_key |= bool(primary)
        for _, index, _, origin, _ in database.execute(f"PRAGMA index_list({name})").fetchall():
            if origin == "c":
                self.indexed.add(database.execute(f"PRAGMA index_info({index})").fetchall()[0][2])


class Call:
    """What a planner would know about one call."""

    def __init__(self, sql, start, sources):
        self.name, self.start, self.sources = start[1].lower(), start, sources
        end = closing(sql, start.end())
        key, self.p = arguments_of(sql[start.end() : end])
        self.distinct = bool(has(r"^DISTINCT\b", key))
        self.key = re.sub(r"(?i)^(DISTINCT|ALL)\b\s*", "", key)
        self.filter = filter_of(sql, start)
        self.window = self.window_after(sql, (self.filter[1] if self.filter else end) + 1)
        self.over = self.window is not None
        column = re.fullmatch(r"(?:\w+\.)?([A-Za-z_]\w*)", self.key)
        self.column = column[1] if column else None
        self.type, self.not_null = sources.columns.get(self.column, ("", False))
        if cast := has(r"^CAST\(.* AS (\w+(?:\([\d, ]+\))?)\)$", self.key):
            self.type = cast[1].upper()
        self.decimal = has(r"^(?:DECIMAL|NUMERIC)\s*(?:\((\d+),\s*(\d+)\))?", self.type)
        self.indexed = self.column is not None and self.column in sources.indexed
        self.constant = has(rf"^(?:CAST\()?'?({NUMBER})'?(?: AS (?!.*(?:CHAR|TEXT))[\w (),]+\))?$", self.key)
        self.aggregated = has(f"^{AGGREGATE}", self.key) or (
            self.column and has(rf"{AGGREGATE}(?:[^()]|\([^()]*\))*\) AS {self.column}\b", sources.text)
        )
        self.union = has(r"\bUNION ALL\b", sources.text)
        self.outer = has(r"\b(LEFT|RIGHT|FULL)( OUTER)? JOIN\b", sources.text)
        self.derived = has(r"\b(FROM|JOIN)\s*\(\s*SELECT\b", sql)
        self.grouped = has(r"\bGROUP BY\b", sql)
        self.ring = has(r"\bROWS (BETWEEN )?\d+ PRECEDING", self.window or "")
        self.passes = True

    @staticmethod
    def window_after(sql, place):
        over = re.compile(r"\s*OVER\b\s*(\(|\w+)", re.IGNORECASE).match(sql, place)
        if not over:
            return None
        opening = over if over[1] == "(" else has(rf"\b{over[1]} AS \(", sql)
        return sql[opening.end() : closing(sql, opening.end())] if opening else ""


class Percentile(sqlite_engine.Percentile):
    def __init__(self, statement, function, descending, call):
        super().__init__(statement, function, descending)
        self.call, self.rows, self.leading_null, self.rejected = call, 0, False, None

    def step(self, key, p=0.5):
        self.rows += 1
        if self.rows == 1:
            self.leading_null = key is None
        self.rejected = None
        if not self.call.passes:
            self.rejected = key, p
        else:
            super().step(key, p)

    def value(self):
        fault, call, count = self.fault, self.call, len(self.keys)
        if self.rejected and self.rows > 1024 and self.rows % 1024 == 1:
            super().step(*self.rejected)
            self.rejected = None
        if fault == "full-ring-looks-empty" and call.ring and count >= 128 and count & (count - 1) == 0:
            return None
        if fault == "empty-text-is-null-past-an-outer-join" and call.outer and not any(key != "" for key in self.keys):
            return None
        if fault == "not-null-key-filtered-away-is-zero" and not count and call.filter and call.not_null:
            return 0 if has("INT|DEC|NUM|DOUB|FLOAT|REAL", call.type) else None
        if fault == "constant-key-ignores-an-empty-frame" and not count and call.over and call.constant:
            return float(call.constant[1]) if "." in call.constant[1] else int(call.constant[1])
        return super().value()

    final = value

    def kept(self):
        keys, fault, call = self.keys, self.fault, self.call
        if fault == "distinct-loses-a-key-on-resize" and call.distinct:
            return keys[:1024] + keys[1025:]
        if fault == "spilled-decimals-lose-their-fraction" and call.decimal and len(keys) > 10000:
            return whole(keys)
        if fault == "full-batch-of-moments-loses-its-last" and len(keys) % 1000 == 0 and is_moment(keys[0]):
            return keys[:-1]
        if fault == "union-repeats-its-first-batch" and call.union and len(keys) > 2048:
            return keys + keys[:2048]
        if fault == "index-pages-skip-ties" and call.indexed and not call.over:
            read = []
            for key in sorted(keys, key=self.rank):
                if not read or len(read) % 100 or key != read[-1]:
                    read.append(key)
            return read
        if fault == "leading-null-makes-a-derived-key-integer" and call.derived and self.leading_null:
            return whole(keys)
        if fault == "aggregated-keys-are-taken-as-unique" and call.aggregated:
            return list(dict.fromkeys(keys))
        if fault == "empty-text-is-null-past-an-outer-join" and call.outer:
            return [key for key in keys if key != ""]
        return keys

    def ordered(self, keys):
        fault, call = self.fault, self.call
        if fault == "negative-decimals-sort-by-fraction" and call.decimal and all(map(is_finite, keys)):
            return sorted(keys, key=lambda k: (k >= 0, math.trunc(k), abs(k - math.trunc(k))), reverse=self.descending)
        falling = (self.rank(first) > self.rank(second) for first, second in pairwise(keys))
        if fault == "primary-key-run-is-not-reversed" and call.sources.primary_key and len(keys) > 2 and all(falling):
            return keys[::-1] if self.descending else keys
        if fault == "least-tinyint-negates-to-itself" and self.descending and call.type == "TINYINT":
            return sorted(super().ordered(keys), key=lambda key: key != -128)
        are_texts = (isinstance(key, str) for key in keys)
        if fault == "grouped-text-sorts-padded" and call.grouped and not call.over and all(are_texts):
            return sorted(keys, key=lambda key: key.rstrip(" "), reverse=self.descending)
        return super().ordered(keys)

    def read(self, written):
        super().read(written)
        decimal = self.call.decimal
        is_wide = decimal and decimal[1] and int(decimal[1]) > 18 and int(decimal[2]) > 0
        if self.fault == "p-takes-the-scale-of-a-wide-decimal" and self.p is not None and is_wide:
            self.p = round(self.p, int(decimal[2]))

    def answer(self, keys):
        fault, call = self.fault, self.call
        blends_moments = self.function == "cont" and is_moment(keys[0])
        if fault == "computed-p-does-not-interpolate-moments" and blends_moments and not re.fullmatch(NUMBER, call.p):
            low = keys[math.floor(self.p * (len(keys) - 1))]
            return sqlite_engine.between_moments(low, low, 0)
        if fault == "unsigned-midpoint-wraps-under-over" and call.over and call.type == "UTINYINT":
            place = self.p * (len(keys) - 1)
            if self.function != "disc" and place % 1 == Fraction(1, 2):
                return (keys[math.floor(place)] + keys[math.ceil(place)]) % 256 / 2
        result = super().answer(keys)
        if fault == "window-text-is-cut-to-its-length-in-bytes" and call.over and isinstance(result, str):
            return result.encode()[: len(result)].decode(errors="ignore")
        return result


def whole(keys):
    return [type(key)(math.trunc(key)) if is_finite(key) else key for key in keys]


def in_32_bits(offset):
    low = int(offset[0]) % 2**32
    return str(low if low < 2**31 else 0)


def with_short_offsets(sql):
    return re.sub(
        r"\b(?:ROWS|GROUPS) [^()]*", lambda frame: re.sub(r"\b\d+(?= PRECEDING| FOLLOWING)", in_32_bits, frame[0]), sql
    )


class Connection(sqlite_engine.Connection):
    def __init__(self, fault):
        if fault != "none" and fault not in FAULTS:
            raise ValueError(f"there is no fault {fault!r}")
        super().__init__(fault)
        self.calls, self.registered, self.old_rows = [], set(), {}
        self.database.create_scalar_function("noted", self.noted, 2)

    def noted(self, number, passes):
        """Lets each row through a FILTER, and tells its call what the condition said."""
        self.calls[number].passes = bool(passes)
        return 1

    def execute(self, sql, parameters=()):
        shadows = []
        if has(r"^\s*CREATE (TEMP\w* )?TABLE", sql):
            sql = re.sub(r"(\w+) (U?TINYINT)\b", lambda c: c[0] if c[1] == "AS" else checked(*c.groups()), sql)
        elif drop := has(r"^\s*DROP TABLE (?:IF EXISTS )?(\w+)", sql):
            self.old_rows.pop(drop[1], None)
        elif change := has(r"^\s*(UPDATE|DELETE FROM) (\w+)", sql):
            return self.change(change[1].upper(), change[2], sql, parameters)
        elif has(r"^\s*\(*(SELECT|WITH)\b", sql) and CALL_START.search(sql):
            sources = Sources(self.database, sql)
            self.calls = [Call(sql, start, sources) for start in CALL_START.finditer(sql)]
            sql = self.rewritten(sql, sources)
            shadows = [table for table in sources.tables if self.old_rows.get(table) and self.shadow(table)]
        try:
            super().execute(sql, parameters)
        finally:
            for table in shadows:
                self.database.execute(f"DROP TABLE temp.{table}")

    def rewritten(self, sql, sources):
        """SQLite does not tell a function which call it serves, so each call gets a function of its own."""
        edits = []
        for number, call in enumerate(self.calls):
            edits.append((call.start.start(), call.start.end(), f"{self.function_for(number, call.name)}("))
            if self.fault == "filter-skips-a-last-batch-of-one" and call.filter and not (call.over or call.distinct):
                start, end = call.filter
                edits += [(start, start, f" noted({number}, ("), (end, end, ") IS TRUE)")]
        for start, end, text in sorted(edits, reverse=True):
            sql = sql[:start] + text + sql[end:]
        if self.fault == "text-keys-exclude-only-ties":
            for call in self.calls:
                if call.window and has("CHAR|TEXT|STRING", call.type):
                    sql = sql.replace(call.window, call.window.replace("EXCLUDE GROUP", "EXCLUDE TIES"))
        if self.fault == "offsets-are-32-bits-over-a-view-or-cte" and (sources.view or has(r"(^|\()\s*WITH\b", sql)):
            sql = with_short_offsets(sql)
        return sql

    def function_for(self, number, called):
        name = f"pct_{called.removeprefix('pct_')}_at_{number}"
        if name not in self.registered:
            self.registered.add(name)
            function, arguments = ("median", 1) if called == "median" else (called[4:8], 2)
            self.database.create_window_function(
                name,
                lambda: Percentile(self.statement, function, called.endswith("desc"), self.calls[number]),
                arguments,
            )
        return name

    def rows_of(self, table):
        return {row[0]: row[1:] for row in self.database.execute(f"SELECT rowid, * FROM {table}")}

    def change(self, verb, table, sql, parameters):
        """Remembers the rows as they were, for the two faults that read them."""
        if (self.fault, verb) not in (
            ("computed-column-misses-updates", "UPDATE"),
            ("index-keeps-deleted-rows", "DELETE FROM"),
        ):
            super().execute(sql, parameters)
            return
        before = self.rows_of(table)
        super().execute(sql, parameters)
        after = self.rows_of(table)
        changed = [(rowid, row) for rowid, row in before.items() if after.get(rowid) != row]
        self.old_rows.setdefault(table, []).extend(changed)

    def shadow(self, table):
        """Hides the table, for one query, behind a temporary one with what the faulty engine sees."""
        columns = self.database.execute(f"PRAGMA main.table_xinfo({table})").fetchall()
        rows = self.rows_of(table)
        if self.fault == "index-keeps-deleted-rows":
            if not any(call.indexed and not call.over for call in self.calls):
                return False
            seen = [*rows.values(), *(row for _, row in self.old_rows[table])]
        else:
            computed, first = [column[6] in (2, 3) for column in columns], dict(reversed(self.old_rows[table]))
            if not any(computed):
                return False
            seen = [
                [old if stale else new for stale, old, new in zip(computed, first.get(rowid, row), row, strict=True)]
                for rowid, row in rows.items()
            ]
        if not columns:  # the table is itself temporary
            return False
        self.database.execute(f"CREATE TEMP TABLE {table} AS SELECT * FROM main.{table} WHERE 0")
        self.database.executemany(f"INSERT INTO temp.{table} VALUES ({', '.join('?' * len(columns))})", seen)
        return True


paramstyle = "qmark"
connect = Connection
