"""The operations behind a call's key and p that do not mean the same in every system."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from percentile_reference.profile import Profile
from percentile_reference.sql.tokens import FUNCTIONS, Token, find_casts, keys_at, scan
from percentile_reference.sqltypes import BINARY_FLOATS, INTEGER_BITS, NUMBERS

from ...calls.sites import Site
from ...engines.connections.query_support import Refused
from ...sql.names import BEFORE_OPERAND, CONTINUES_QUERY, SET_OPERATORS, folded, is_name, key_at
from ...sql.selects import Select, first_select, is_column, selects, unbracketed
from ...sql.statements import Statement
from .backends import Backend
from .excerpt import modelled
from .standalone_select import StandaloneSelect

# Systems give each of these another value or type: AVG of integers is cut in some, LOG has two bases, and so on.
_UNLIKE_FUNCTIONS = {"AVG", "ROUND", "LOG", "POWER", "STDDEV", "VARIANCE", "GREATEST", "LEAST", "CONCAT", "LENGTH"}
_UNLIKE_FUNCTIONS |= {"EXTRACT", "DATE_PART", "DATEDIFF", "DATE_DIFF", "TIMESTAMPDIFF", "DAYOFWEEK", "DIV"}
_INTEGER_TYPES = {"SMALLINT", "INT", "INTEGER", "BIGINT", "INT2", "INT4", "INT8", "TINYINT", "SIGNED", "UNSIGNED"}
# Without a size in brackets, each system gives these one of its own.
_UNSIZED_TYPES = {"FLOAT", "REAL", "NUMERIC", "DECIMAL", "NUMBER", "DEC"}
_WITH_FRACTION = _UNSIZED_TYPES | {"DOUBLE", "FLOAT8", "FLOAT64", "BINARY_DOUBLE", "MONEY"}
_ENDS_OPERAND = (BEFORE_OPERAND | CONTINUES_QUERY | {"END"}) - {":", "."}


@dataclass(frozen=True)
class Operation:
    # It follows "the key or p hangs on".
    what: str
    # The rule by which a dialect says what it does.
    rule: str | None = None
    # The choices of that rule under which two systems are sure to compute the same.
    alike_under: Sequence[str] = ()
    # Whether the reference's evaluator can compute it as a dialect does.
    is_modelled: bool = True

    def differs_between(self, first: Profile | None, second: Profile | None) -> bool:
        if first is None or second is None:
            return True
        if self.rule and first.get(self.rule) != second.get(self.rule):
            return True
        if first == second or (first.engine and first.engine == second.engine):
            return False
        return not (self.rule and self.is_known_in(first) and first.get(self.rule) in self.alike_under)

    def is_known_in(self, profile: Profile) -> bool:
        """What the reference assumes of a cast is no evidence of what a system does."""
        return self.is_modelled and (self.rule != _INTEGER_CAST.rule or self.rule in profile.choices)


_INTEGER_DIVISION = Operation("a division of integers", "integer-division", ("truncates", "double"))
_INTEGER_CAST = Operation("a cast to an integer", "cast-to-integer", ("half-up", "floats-half-even", "toward-zero"))
_POINT_LITERAL = Operation("a number with a decimal point", "point-literal", ("exact", "double"))


def operations_behind(site: Site, backend: Backend) -> list[Operation]:
    """`site` is in the backend's own statement. The backend tells the types of operands. Raises NoAnswer."""
    finder = _OperationFinder(site.statement, backend)
    found = [each for expression in _lineage(site) for each in finder.operations_in(expression)]
    # Whichever type a literal p has, it is read as it is typed.
    found += [each for each in finder.operations_in(site.p) if each != _POINT_LITERAL]
    return list(dict.fromkeys(found))


def is_computed(site: Site) -> bool:
    """Whether the key is more than a stored column."""
    return not all(is_column(unbracketed(list(expression))) for expression in _lineage(site))


def names_behind(site: Site) -> set[str]:
    """In the key, and in whatever feeds the key or p."""
    return {folded(token) for expression in _lineage(site) for token in expression if is_name(token)}


def has_empty_text(site: Site) -> bool:
    return any(token.text == "''" for expression in _lineage(site) for token in expression)


def may_divide_integers(site: Site) -> bool:
    """As far as the text alone shows."""
    for tokens in _lineage(site):
        for index in (index for index, token in enumerate(tokens) if token.key == "/"):
            operands = [*_operand(tokens, index, -1), *_operand(tokens, index, 1)]
            has_point = any(token.kind == "number" and not token.text.isdecimal() for token in operands)
            if not has_point and not any(token.name.upper() in _WITH_FRACTION for token in operands):
                return True
    return False


def _lineage(site: Site) -> list[Sequence[Token]]:
    """The key, and each expression that it or p may come from. Names are matched in any scope, which errs safely."""
    waiting = [
        (name, expression)
        for name, expression in _listed_definitions(site.statement)
        if not (expression and expression[0].start <= site.position <= expression[-1].start)
    ]
    found: list[Sequence[Token]] = [site.key]
    while True:
        names = {folded(token) for expression in (*found, site.p) for token in expression if is_name(token)}
        if not (reached := [expression for name, expression in waiting if name in names]):
            return found
        found += reached
        waiting = [each for each in waiting if each[0] not in names]


@lru_cache(maxsize=8)
def _listed_definitions(statement: Statement) -> list[tuple[str, Sequence[Token]]]:
    return list(_definitions(statement))


def _definitions(statement: Statement) -> Iterator[tuple[str, Sequence[Token]]]:
    """Each name that a select list, a CTE or a derived table gives, and an expression that it stands for."""
    outline = statement.outline
    yield from ((folded(item.alias), item.expression) for each in outline.selects for item in each.items if item.alias)
    queries: list[tuple[list[str], Sequence[Token]]] = [(cte.columns, cte.query) for cte in outline.ctes]
    queries += [(each.columns, each.tokens[1:-1]) for each in outline.sources if each.kind in ("subquery", "values")]
    for listed, query in queries:
        first = first_select(query)
        if not listed and not any(token.key in SET_OPERATORS for token in query):
            continue
        if first is None or any(item.is_star for each in selects(query) for item in each.items):
            # Which expression has which name is not written out.
            yield from ((name, query) for name in listed or [folded(token) for token in query if is_name(token)])
            continue
        for branch in selects(query):
            yield from zip(listed or _column_names(first), (item.expression for item in branch.items), strict=False)


def _column_names(select: Select) -> list[str]:
    return [folded(name) if (name := item.name) else "" for item in select.items]


def _exact_tokens(statement: Statement) -> set[Token]:
    """Those of the expressions that a translation has made to give just the source's value."""
    found: set[Token] = set()
    if not statement.translation:
        return found
    words = [token.text for token in statement.tokens]
    for sql in statement.translation.exact:
        wanted = [token.text for token in scan(sql, statement.lexicon)]
        for start, word in enumerate(words):
            if word == wanted[0] and words[start : start + len(wanted)] == wanted:
                found.update(statement.tokens[start : start + len(wanted)])
    return found


class _OperationFinder:
    def __init__(self, statement: Statement, backend: Backend) -> None:
        self._statement, self._backend = statement, backend
        self._exact = _exact_tokens(statement)

    def operations_in(self, tokens: Sequence[Token]) -> Iterator[Operation]:
        for word, as_word, declaration in find_casts(tokens):
            if word not in self._exact:
                yield from self._cast(tokens[tokens.index(word) + 2 : tokens.index(as_word)], declaration)
        for index, token in enumerate(tokens):
            if token in self._exact:
                continue
            is_function = token.kind == "word" and keys_at(tokens, index + 1, "(")
            if is_function and token.key in FUNCTIONS:
                yield Operation("another percentile call")
            elif (is_function and token.text.upper() in _UNLIKE_FUNCTIONS) or token.key in ("^", "|", "DIV"):
                yield Operation(token.text.upper(), is_modelled=False)
            elif token.kind == "number" and "." in token.text:
                yield _POINT_LITERAL
            elif keys_at(tokens, index, ":", ":"):
                yield from self._cast(_operand(tokens, index, -1), tokens[index + 2 :])
            elif token.key in ("+", "-", "/"):
                yield from self._arithmetic(token.key, _operand(tokens, index, -1), _operand(tokens, index, 1))

    def _arithmetic(self, symbol: str, left: Sequence[Token], right: Sequence[Token]) -> Iterator[Operation]:
        if not left:
            return  # a sign
        kinds = {self._kind(left), self._kind(right)}
        if symbol == "/" and kinds <= INTEGER_BITS.keys():
            yield _INTEGER_DIVISION
        elif symbol == "/" and not kinds & BINARY_FLOATS:
            yield Operation("a division")
        elif not kinds <= NUMBERS:
            yield Operation("arithmetic on dates or times" if "" not in kinds else f"the operator {symbol}")

    def _cast(self, operand: Sequence[Token], declaration: Sequence[Token]) -> Iterator[Operation]:
        name = declaration[0].text.upper() if declaration else ""
        if name in _INTEGER_TYPES and self._kind(operand) not in INTEGER_BITS:
            yield _INTEGER_CAST
        elif name in _UNSIZED_TYPES and key_at(declaration, 1) != "(":
            yield Operation(f"a cast to {name}", is_modelled=False)

    def _kind(self, operand: Sequence[Token]) -> str:
        """Of its type; empty if the backend cannot tell."""
        if len(operand) == 1 and operand[0].text.isdecimal():
            return "integer"
        if operand:
            with suppress(Refused):
                select = StandaloneSelect(self._statement, operand[0], lateral=self._backend.reading.lateral)
                return modelled(self._backend.types(select.of([f"{select.text(operand)} AS pct_operand"]))[0]).kind
        return ""


def _operand(tokens: Sequence[Token], operator: int, step: int) -> Sequence[Token]:
    """The one on the left, with all its factors, if `step` is -1; the one on the right if it is 1."""
    inward, outward = (("(", "CASE"), (")", "END"))[::step]
    ends = _ENDS_OPERAND - {"*", "/", "%"} if step < 0 else _ENDS_OPERAND
    index, depth = operator + step, 0
    while 0 <= index < len(tokens):
        key = tokens[index].key
        is_sign = step > 0 and index == operator + 1 and key in ("+", "-")
        if key in inward:
            depth += 1
        elif key in outward and depth:
            depth -= 1
        elif key in ends and not depth and not is_sign:
            break
        index += step
    return tokens[index + 1 : operator] if step < 0 else tokens[operator + 1 : index]
