"""The kind of value that an expression of sqlglot's tree has, as far as a translation hangs on it."""

from collections.abc import Iterable, Sequence

import sqlglot
from sqlglot import exp
from sqlglot.errors import SqlglotError

from percentile_reference.sqltypes import FLOATS, INTEGER_BITS, TEXTS, SqlType

from .languages import Language
from .masks import MASK
from .translated import ColumnFinder

INTEGER, DECIMAL, FLOAT, DATE, TIMESTAMP, TEXT, UNKNOWN = "integer", "decimal", "float", "date", "timestamp", "text", ""
# sqlglot raises all of these for SQL that it does not expect.
SQLGLOT_ERRORS = (SqlglotError, AssertionError, AttributeError, LookupError, RecursionError, TypeError, ValueError)
NUMBERS, TIMES = (INTEGER, DECIMAL, FLOAT), (DATE, TIMESTAMP)
_COUNTS = (exp.Count, exp.RowNumber, exp.Rank, exp.DenseRank, exp.Ntile, exp.Length, exp.DateDiff, exp.TsOrDsDiff)
_COUNTS_TOO = (exp.Year, exp.Month, exp.Day, exp.IntDiv, exp.TimestampDiff, exp.DatetimeDiff, exp.CountIf)
_LIKE_OPERAND = (exp.Paren, exp.Neg, exp.Abs, exp.Sum, exp.Min, exp.Max, exp.Window, exp.Filter, exp.Nullif, exp.Round)
_LIKE_OPERAND_TOO = (exp.Lag, exp.Lead, exp.Floor, exp.Ceil, exp.AnyValue, exp.Alias)
_TEXT_FUNCTIONS = (exp.DPipe, exp.Concat, exp.Upper, exp.Lower, exp.Trim, exp.Substring, exp.National, exp.TimeToStr)


class KindFinder:
    """Names are matched in any scope, and a name that stands for two kinds has none."""

    def __init__(self, tree: exp.Expr, columns: ColumnFinder) -> None:
        self._tree, self._columns = tree, columns
        self._by_name: dict[str, str] = {}
        self._tracing: set[str] = set()

    def of(self, node: exp.Expr) -> str:
        if "kind" in node.meta:
            return str(node.meta["kind"])
        if isinstance(node, exp.Column):
            return self._named(node.name.casefold())
        if isinstance(node, exp.Literal):
            return TEXT if node.is_string else INTEGER if node.is_int else DECIMAL
        if isinstance(node, exp.Cast):
            return _of_declared(node.to)
        if isinstance(node, exp.Convert):
            return _of_declared(node.this)
        if isinstance(node, _COUNTS + _COUNTS_TOO):
            return INTEGER
        if isinstance(node, _TEXT_FUNCTIONS):
            return TEXT
        if isinstance(node, exp.CurrentTimestamp | exp.TimeStrToTime | exp.StrToTime):
            return TIMESTAMP
        if isinstance(node, exp.CurrentDate | exp.StrToDate | exp.DateStrToDate):
            return DATE
        if isinstance(node, _LIKE_OPERAND + _LIKE_OPERAND_TOO):
            return self.of(node.this)
        if isinstance(node, exp.Subquery) and len(node.selects) == 1:
            return self.of(node.selects[0])
        if isinstance(node, exp.Add | exp.Sub | exp.Mul | exp.Div | exp.Mod):
            return self._of_arithmetic(self.of(node.this), self.of(node.expression))
        return self._widest(map(self.of, _branches(node)))

    def _of_arithmetic(self, left: str, right: str) -> str:
        if left in TIMES:
            return left if right in NUMBERS else INTEGER if left == right == DATE else UNKNOWN
        # With a fraction on one side, the result is no integer, whatever the other is.
        return next((kind for kind in (FLOAT, DECIMAL) if kind in (left, right)), self._widest([left, right]))

    def _widest(self, kinds: Iterable[str]) -> str:
        found = set(kinds)
        for family in (NUMBERS, TIMES, (TEXT,)):
            if found and found <= set(family):
                return max(found, key=family.index)
        return UNKNOWN

    def _named(self, name: str) -> str:
        if name in self._by_name:
            return self._by_name[name]
        stored = self._columns(name)
        kinds = {_of_stored(stored.type)} if stored else set()
        if name in self._tracing:
            return next(iter(kinds), UNKNOWN)  # as in SUM(x) AS x
        self._tracing.add(name)
        kinds |= {self.of(each.this) for each in self._tree.find_all(exp.Alias) if each.alias.casefold() == name}
        if any(
            column.name.casefold() == name for each in self._tree.find_all(exp.TableAlias) for column in each.columns
        ):
            kinds.add(UNKNOWN)
        self._tracing.remove(name)
        return self._by_name.setdefault(name, kinds.pop() if len(kinds) == 1 else UNKNOWN)


def possible_kinds(sql: str, language: Language, columns: ColumnFinder) -> Sequence[str]:
    """Those that an expression may have, as far as it shows that by itself."""
    every_kind = (*NUMBERS, *TIMES, TEXT)
    try:
        tree = sqlglot.parse_one(sql, read=language.sqlglot).unnest()
        kind = KindFinder(tree, columns).of(tree)
    except SQLGLOT_ERRORS:
        return every_kind
    is_stated = isinstance(tree, (exp.Column, exp.Cast, exp.Convert, *_COUNTS))
    if kind == FLOAT and not isinstance(tree, exp.Column):
        is_stated = language.float_is_double or not any(each.is_type("float") for each in tree.find_all(exp.Cast))
    if kind and (is_stated or kind == TEXT):
        return [kind]
    if kind in NUMBERS or isinstance(tree, exp.Mul | exp.Div | exp.Sum | exp.Abs):
        return NUMBERS[1:] if kind in (DECIMAL, FLOAT) else NUMBERS
    if kind in TIMES:
        return TIMES
    is_difference = isinstance(tree, exp.Sub) and isinstance(tree.expression.unnest(), exp.Column)
    return NUMBERS if is_difference or any(each.is_number for each in _branches(tree)) else every_kind


def is_mask(node: exp.Expr) -> bool:
    return isinstance(node, exp.Anonymous) and bool(MASK.fullmatch(node.name))


def _branches(node: exp.Expr) -> list[exp.Expr]:
    """The expressions of which it gives back one."""
    found = []
    if isinstance(node, exp.Coalesce | exp.Greatest | exp.Least):
        found = [node.this, *node.expressions]
    elif isinstance(node, exp.If):
        found = [node.args.get("true"), node.args.get("false")]
    elif isinstance(node, exp.Case):
        found = [*(each.args["true"] for each in node.args["ifs"]), node.args.get("default")]
    return [each for each in found if each and not isinstance(each, exp.Null)]


def _of_declared(declared: exp.Expr) -> str:
    types = exp.DataType
    families = [(types.INTEGER_TYPES, INTEGER), (types.FLOAT_TYPES, FLOAT), (types.REAL_TYPES, DECIMAL)]
    families += [({types.Type.DATE}, DATE), (types.TEMPORAL_TYPES, TIMESTAMP), (types.TEXT_TYPES, TEXT)]
    return next((kind for members, kind in families if declared.this in members), UNKNOWN)


def _of_stored(its_type: SqlType) -> str:
    kind = its_type.kind
    if kind in INTEGER_BITS:
        return INTEGER
    return FLOAT if kind in FLOATS else TEXT if kind in TEXTS else kind if kind in (DECIMAL, *TIMES) else UNKNOWN
