"""What a failure may need, in words that follow "it needs"."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from ..cases.dimensions import SOURCES


@dataclass(frozen=True)
class Condition:
    text: str
    # What it is one way of, such as "a frame".
    broader: str = ""
    is_about_data: bool = False
    # One fault may need this in one example, and another way of the broader thing in the next.
    is_incidental: bool = False
    # Another condition that goes without saying beside this one.
    implies: str = ""


def of_data(text: str, broader: str = "") -> Condition:
    return Condition(text, broader, is_about_data=True)


def of_the_bounds(text: str, implies: str = "") -> Condition:
    return Condition(text, "a frame", is_incidental=True, implies=implies)


_GROUPS = "GROUP BY or PARTITION BY"
GROUP_BY = Condition("GROUP BY", _GROUPS, is_incidental=True)
PARTITION_BY = Condition("PARTITION BY", _GROUPS, is_incidental=True)
GROUPINGS = frozenset({GROUP_BY, PARTITION_BY})
OVER = Condition("OVER")
FRAME = Condition("a frame", "a frame")
SLIDING = of_the_bounds("a frame whose start moves")
SEVERAL_CALLS = Condition("more than one call")
OTHER_EXPRESSION = Condition("another expression in the select list", "another expression in the select list")
OTHER_WINDOW = Condition("another window function", OTHER_EXPRESSION.text)
OTHER_WINDOWS = Condition("more than one other window function", OTHER_EXPRESSION.text, implies=OTHER_WINDOW.text)
DESC = Condition("DESC")
FILTER = Condition("FILTER")
DISTINCT = Condition("DISTINCT")
NULL_KEYS = of_data("a NULL key")
NO_KEYS = Condition("an input that is empty or all NULL", is_about_data=True, implies=NULL_KEYS.text)
EQUAL_KEYS = of_data("equal keys")
FRACTIONS = of_data("a key with a fraction")
NEGATIVE_KEYS = of_data("a key below zero")
UNSORTED = of_data("keys that are not inserted in ascending order")
MANY_ROWS = of_data("a large group")
MANY_GROUPS = of_data("many groups")
NOT_INTEGERS = "keys of another type than INTEGER"
NO_TABLE = Condition("a view, a subquery or a CTE as the source", "a view, a subquery or a CTE as the source")
JOIN = Condition("a join", "a join")


def of_the_source(source: str) -> Condition:
    """For a key of `dimensions.SOURCES`, other than a column."""
    if source == "outer-join":
        return Condition("an outer join", JOIN.text)
    is_in_the_key = source in ("expression", "constant", "null")
    return Condition(SOURCES[source], SOURCES["expression"] if is_in_the_key else NO_TABLE.text)


def shared(needed: Iterable[Condition], features: Collection[Collection[Condition]]) -> list[str]:
    """Of what an example needs, that which every failure of its finding has too, in the narrowest true words."""
    narrow, broad = [], []
    for condition in needed:
        if all(condition in each for each in features):
            narrow.append(condition)
        elif condition.broader and all(condition.broader in {one.broader for one in each} for each in features):
            broad.append(condition.broader)
    implied = {each.broader for each in narrow if each.text != each.broader} | {each.implies for each in narrow}
    texts = [each.text for each in narrow] + broad
    return [text for text in dict.fromkeys(texts) if text not in implied]
