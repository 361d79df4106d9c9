"""From SQL text to sqlglot's syntax tree, without losing what sqlglot would smooth over."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import count, pairwise

import sqlglot
from sqlglot import exp
from sqlglot.dialects.dialect import Dialect

from ..errors import NotModelled, excerpt
from .quoting import quoted_text
from .tokens import (
    FUNCTIONS,
    LONGEST_REMEMBERED,
    Edit,
    Token,
    edited,
    find_calls,
    find_casts,
    keys_at,
    text_of,
    tokenize,
)

Node = exp.Expr

# sqlglot checks and rewrites the functions and types that it knows, so they reach it under other names.
CALL = "_PCT_CALL_"
CAST = "_PCT_CAST"
_NEVER_AFTER_A_COMMA = {")", ",", "FROM", "WHERE", "GROUP", "HAVING", "ORDER", "UNION"}
_NEVER_BEFORE_A_COMMA = {"(", "SELECT", "DISTINCT", "BY", "FROM", "AS"}
# sqlglot drops these, or reads them as something that we do model.
_DISGUISED = {"IFNULL", "NVL", "IF", "IIF", "ISNULL", "NOTNULL", "CONVERT"}
_NAMES = {
    "limit": "LIMIT or FETCH",
    "with_": "WITH",
    "from_": "FROM",
    "order": "ORDER BY",
    "spec": "a window frame",
    "db": "a schema-qualified name",
    "locks": "FOR UPDATE",
    "method": "NATURAL",
}


class _NullsLarge(Dialect):
    NULL_ORDERING = "nulls_are_large"


@dataclass(frozen=True, slots=True)
class Parsed:
    tree: Node | None
    # Rules that the text alone breaks or depends on.
    rules: tuple[str, ...] = ()


def parse(sql: str) -> Parsed:
    """Diagnosis runs some statements again and again. Most come only once, and their trees are too large to keep."""
    is_repeated = len(sql) <= LONGEST_REMEMBERED and next(_earlier_uses(sql)) > 0
    return _remembered(sql) if is_repeated else _parse(sql)


@lru_cache(maxsize=4096)
def _earlier_uses(sql: str) -> Iterator[int]:
    return count()


@lru_cache(maxsize=4096)
def _remembered(sql: str) -> Parsed:
    return _parse(sql)


def _parse(sql: str) -> Parsed:
    tokens = tokenize(sql)
    _check_tokens(tokens)
    edits: list[Edit] = [(tokens[-1].end, len(sql), "")]
    # Comments go, since sqlglot reads some of them as hints.
    edits += [
        (a.end, b.start, " ") for a, b in pairwise(tokens) if b.start - a.end > 1 and sql[a.end : b.start].strip()
    ]
    # It also takes 1e1-2 for one number.
    edits += [(a.end, a.end, " ") for a, b in pairwise(tokens) if a.kind == "number" and b.key in ("+", "-")]
    for call in find_calls(tokens):
        complete = bool(call.sort_keys) if call.within is not None else len(call.arguments) > 1
        if not all(call.arguments) or not (complete or call.function == "median"):
            return Parsed(None, ("incomplete-call",))
        first = call.arguments[0][0]
        quantifier = first.key if first.key in ("DISTINCT", "ALL") else ""
        end = first.end if quantifier else first.start
        edits.append((call.name.start, end, f"{CALL}{call.function.upper()}_{quantifier}("))
    for cast, as_word, type_tokens in find_casts(tokens):
        declaration = quoted_text(text_of(sql, type_tokens))
        edits += [(cast.start, cast.end, CAST), (as_word.start, type_tokens[-1].end, f", {declaration}")]
    text = edited(sql, edits)
    tree = _tree(text, None)
    if any(token.key == "NULLS" for token in tokens):
        # NULLS FIRST or LAST was written exactly where the dialect's default makes no difference.
        twin = _tree(text, _NullsLarge)
        for ours, theirs in zip(tree.find_all(exp.Ordered), twin.find_all(exp.Ordered), strict=True):
            ours.meta["explicit_nulls"] = ours.args.get("nulls_first") == theirs.args.get("nulls_first")
    named = any(
        token.key in FUNCTIONS and token.key != "MEDIAN" and not keys_at(tokens, index + 1, "(")
        for index, token in enumerate(tokens)
    )
    return Parsed(tree, ("function-name-as-alias",) if named else ())


def _check_tokens(tokens: list[Token]) -> None:
    for token, following in pairwise([*tokens, tokens[-1]._replace(key=")", text="the end")]):
        if (token.key == "," and following.key in _NEVER_AFTER_A_COMMA) or (
            following.key == "," and token.key in _NEVER_BEFORE_A_COMMA
        ):
            raise NotModelled(f"cannot parse the SQL: a stray comma near {excerpt(following.text)}")
        if (token.key in _DISGUISED and following.key == "(") or token.key in ("ISNULL", "NOTNULL"):
            raise NotModelled(f"the function {token.key}")
        if token.key.startswith("_PCT_") or token.key in ("?", ":", "`", "{", "@", "#"):
            raise NotModelled(f"the token {excerpt(token.text)}")
        # An array as p has a rule, so ARRAY[...] must reach the call.
        if following.key == "[" and token.key != "ARRAY":
            raise NotModelled("the token '['")
        if (token.key, following.key) == ("-", ">"):
            raise NotModelled("the operator ->")
        if token.kind == "number" and following.kind in ("word", "number") and token.end == following.start:
            raise NotModelled(f"the number {excerpt(token.text + following.text)}")


def _tree(text: str, dialect: type[Dialect] | None) -> Node:
    try:
        return sqlglot.parse_one(text, read=dialect)
    except sqlglot.ParseError as error:
        near = error.errors[0].get("highlight") if error.errors else None
        raise NotModelled("cannot parse the SQL" + (f" near {excerpt(near)}" if near else "")) from None
    except (sqlglot.errors.SqlglotError, AttributeError, IndexError, KeyError, TypeError, ValueError):
        raise NotModelled("cannot parse the SQL") from None


def only(node: Node, *allowed: str) -> None:
    """Refuse any clause of the node that the caller does not handle."""
    for name, value in node.args.items():
        if value and name not in allowed:
            raise NotModelled(f"{_NAMES.get(name, name.upper().replace('_', ' '))} in {construct(node)}")


def construct(node: Node) -> str:
    if isinstance(node, exp.Anonymous):
        return node.name.upper()
    return node.sql_name() if isinstance(node, exp.Func) else node.key.upper()


def not_modelled(node: Node) -> NotModelled:
    what = f"the function {construct(node)}" if isinstance(node, exp.Func) else construct(node)
    if isinstance(node, exp.DPipe):
        what = "the operator ||"
    return NotModelled(f"{what} is outside the reference's subset of SQL")


def unwrapped(node: Node) -> Node:
    while isinstance(node, exp.Paren):
        node = node.this
    return node
