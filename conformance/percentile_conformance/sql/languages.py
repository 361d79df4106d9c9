"""How a system's SQL is written, and what it means where sqlglot would translate it without a word."""

import re
from dataclasses import dataclass, replace

from percentile_reference.errors import InputError, excerpt
from percentile_reference.profile import Profile
from percentile_reference.sql.lexicon import Lexicon
from percentile_reference.sql.quoting import quoted_name


@dataclass(frozen=True)
class Language:
    """The SQL around the calls. The defaults are for a system that sqlglot has no dialect for."""

    sqlglot: str = ""
    lexicon: Lexicon = Lexicon()  # noqa: RUF009 (frozen)
    # A pattern for what shows that a text needs this lexicon.
    marks: str = ""
    # Whether letter case counts for nothing even in a quoted name.
    ignores_case: bool = False
    # A choice of the rule integer-division, or None if that is not known.
    integer_division: str | None = "truncates"
    # Where / keeps the fraction: the quotient of two integers without it.
    integer_quotient: str = ""
    # Whether an integer divided by a decimal has four decimals at least, although two integers give an integer.
    quotient_has_decimals: bool = False
    # Whether AVG of integers is an integer, and whether a cast to an integer drops the fraction.
    average_truncates: bool = False
    cast_truncates: bool = False
    # Whether a cast to CHAR(n) or VARCHAR(n) cuts a longer text.
    cast_cuts_text: bool = False
    float_is_double: bool = False
    # The precision and the scale of DECIMAL alone; "any" if it keeps every digit.
    unsized_decimal: str = ""
    # Whether ROUND to some places takes no binary float.
    rounds_only_decimals: bool = False
    # Whether a date minus a date is a number of days, and a date plus a number a date.
    counts_days: bool = False
    # Whether DATE holds a time of day too.
    date_has_time: bool = False
    # Whether '' is NULL, which || then passes over.
    empty_text_is_null: bool = False
    # Whether DATEDIFF is known to count the boundaries that lie between two times, and not whole units.
    counts_boundaries: bool = False
    # SQL for that count, for a unit of a day or less, which lasts {seconds}; and for the number of whole units.
    boundaries: str = ""
    whole_units: str = ""
    # The date that the number 0 stands for in DATEADD.
    day_zero: str = ""
    # SQL for ADD_MONTHS of {start} and {count}, where sqlglot has none. The last day of a month stays the last day.
    add_months: str = ""
    # Whether `name = value` in a select list gives the value that name.
    aliases_with_equals: bool = False
    # Whether a derived table must have a name.
    names_derived_tables: bool = False
    # Whether GROUP BY takes the position of an entry of the select list.
    groups_by_position: bool = True
    # Whether ROWNUM is the number of a row, and not a name like any other.
    has_rownum: bool = False
    has_dual: bool = False
    name_quote: str = '"'

    def quoted(self, name: str) -> str:
        return quoted_name(name, self.name_quote)

    def lexicon_for(self, text: str, otherwise: Lexicon | None) -> Lexicon:
        """Its own, unless the text may be an engine's, which has the lexicon `otherwise`."""
        if otherwise is None or (self.marks and re.search(self.marks, text, re.IGNORECASE | re.MULTILINE)):
            return self.lexicon
        return otherwise


_EPOCHS = "EXTRACT(EPOCH FROM DATE_TRUNC('{unit}', {end}) - DATE_TRUNC('{unit}', {start})) / {seconds}"
_WHOLE_EPOCHS = "TRUNC(EXTRACT(EPOCH FROM {end} - {start}) / {seconds})"
_KNOWN = (
    Language(
        "tsql",
        Lexicon(bracketed_names="always"),
        marks=r"(?<![\w)\]])\[\d* ?[^\W\d]|[@#]\w|^\s*GO\s*$",
        ignores_case=True,
        quotient_has_decimals=True,
        average_truncates=True,
        cast_truncates=True,
        cast_cuts_text=True,
        float_is_double=True,
        counts_boundaries=True,
        unsized_decimal="18, 0",
        day_zero="1900-01-01",
        aliases_with_equals=True,
        names_derived_tables=True,
        groups_by_position=False,
    ),
    Language(
        "oracle",
        Lexicon(nested_comments=False, q_strings=True),
        marks=r"\bq'|^\s*(/\s*$|CREATE\b)",
        integer_division="decimal",
        cast_cuts_text=True,
        unsized_decimal="any",
        counts_days=True,
        date_has_time=True,
        empty_text_is_null=True,
        has_rownum=True,
        has_dual=True,
    ),
    Language(
        "bigquery",
        Lexicon(backslash_escapes=True, nested_comments=False, line_comment="#"),
        marks=r"`|^\s*#|\\'|=\s*\"",
        ignores_case=True,
        integer_division="double",
        integer_quotient="DIV({}, {})",
        counts_boundaries=True,
        unsized_decimal="38, 9",
    ),
    Language(
        "snowflake",
        Lexicon(backslash_escapes=True, nested_comments=False, line_comment="//"),
        marks=r"^\s*//|\\'",
        integer_division="decimal",
        float_is_double=True,
        counts_boundaries=True,
        unsized_decimal="38, 0",
        counts_days=True,
        has_dual=True,
    ),
    Language(
        "redshift",
        ignores_case=True,
        quotient_has_decimals=True,
        average_truncates=True,
        cast_cuts_text=True,
        float_is_double=True,
        counts_boundaries=True,
        unsized_decimal="18, 0",
        counts_days=True,
    ),
    Language(
        "postgres",
        cast_cuts_text=True,
        float_is_double=True,
        unsized_decimal="any",
        rounds_only_decimals=True,
        counts_days=True,
        boundaries=_EPOCHS,
        whole_units=_WHOLE_EPOCHS,
        add_months="CASE WHEN EXTRACT(DAY FROM {start} + INTERVAL '1 day') = 1 "
        "THEN {start} + INTERVAL '1 day' + ({count}) * INTERVAL '1 month' - INTERVAL '1 day' "
        "ELSE {start} + ({count}) * INTERVAL '1 month' END",
        names_derived_tables=True,
    ),
    Language(
        "duckdb",
        ignores_case=True,
        integer_division="double",
        integer_quotient="{} // {}",
        counts_boundaries=True,
        unsized_decimal="18, 3",
        counts_days=True,
        boundaries=_EPOCHS,
        whole_units=_WHOLE_EPOCHS,
    ),
    Language(
        "mysql",
        Lexicon(backslash_escapes=True, hash_comments=True),
        name_quote="`",
        marks=r"`|^\s*#",
        ignores_case=True,
        integer_division="decimal",
        integer_quotient="{} DIV {}",
        unsized_decimal="10, 0",
        boundaries="TO_SECONDS({end}) DIV {seconds} - TO_SECONDS({start}) DIV {seconds}",
        whole_units="TIMESTAMPDIFF({unit}, {start}, {end})",
        counts_boundaries=True,
        names_derived_tables=True,
        has_dual=True,
    ),
    Language(
        "spark",
        Lexicon(backslash_escapes=True),
        marks="`",
        name_quote="`",
        ignores_case=True,
        integer_division="double",
        integer_quotient="{} DIV {}",
        cast_truncates=True,
        unsized_decimal="10, 0",
    ),
    Language("sqlite", ignores_case=True, cast_truncates=True, float_is_double=True),
    Language("clickhouse", integer_division="double", integer_quotient="intDiv({}, {})", cast_truncates=True),
    Language(),
)
# By the engine's name, for those that sqlglot has no dialect for.
_BY_ENGINE = {
    "firebird": Language(average_truncates=True, unsized_decimal="9, 0", counts_days=True, counts_boundaries=True),
    "h2": Language(has_rownum=True),
}
_BY_NAME = {each.sqlglot: each for each in _KNOWN}


def language_named(sqlglot: str) -> Language:
    """By sqlglot's name for it. Raises InputError."""
    if sqlglot in _BY_NAME:
        return _BY_NAME[sqlglot]
    from sqlglot import Dialect  # slow to import

    if Dialect.get(sqlglot) is None:
        raise InputError(f"sqlglot has no dialect {excerpt(sqlglot)}")
    return Language(sqlglot, integer_division=None)


def language_of(profile: Profile | None) -> Language:
    if profile is None:
        return Language(integer_division=None)
    language = language_named(profile.sqlglot) if profile.sqlglot else _BY_ENGINE.get(profile.engine, Language())
    division = profile.choices.get("integer-division")
    if not division and not profile.sqlglot:
        return replace(language, integer_division=None)
    return replace(language, integer_division=division.value) if division else language
