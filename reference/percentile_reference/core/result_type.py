"""The type of a call's result."""

from ..profile import Dialect
from ..rules import RULES
from ..sqltypes import DECFLOAT34, DOUBLE, NUMBER, NUMBERS, OPEN, TIMESTAMP, SqlType
from .call import Call

CHOSEN_TYPES = {
    "double": DOUBLE,
    "decfloat": DECFLOAT34,
    "number": NUMBER,
    "numeric": NUMBER,
    "timestamp": TIMESTAMP,
}


def type_rule(call: Call) -> str | None:
    rule = "disc-type" if call.function == "disc" else f"cont-type.{call.key.family}"
    return rule if rule in RULES else None


def result_type(dialect: Dialect, call: Call) -> SqlType:
    # A dialect that refuses a key only when a value arrives still has to describe the column.
    refused = call.function == "cont" and dialect.get(f"cont-key.{call.key.family}") == "refused"
    rule = "cont-type.double" if refused else type_rule(call)
    choice = dialect.get(rule) if rule else None
    if choice is None and call.function == "cont" and (refused or call.key.kind in NUMBERS):
        return OPEN
    return CHOSEN_TYPES.get(choice or "", call.key).spelled(dialect.profile.type_names)
