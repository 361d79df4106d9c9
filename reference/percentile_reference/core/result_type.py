"""The type of a call's result."""

from ..profile import Dialect
from ..sqltypes import DECFLOAT34, DOUBLE, NUMBER, NUMBERS, OPEN, TIMESTAMP, SqlType
from .call import Call

_TYPES = {
    "double": DOUBLE,
    "decfloat": DECFLOAT34,
    "number": NUMBER,
    "numeric": NUMBER,
    "timestamp": TIMESTAMP,
}


def type_rule(call: Call) -> str:
    if call.function == "disc":
        return "disc-type"
    # A dialect that refuses such a key late still has to describe the column.
    return "cont-type.double" if call.key.family in ("text", "boolean") else f"cont-type.{call.key.family}"


def result_type(dialect: Dialect, call: Call) -> SqlType:
    refused = dialect.get(f"{call.function}-key.{call.key.family}") == "refused"
    choice = dialect.get("cont-type.double" if refused and call.function == "cont" else type_rule(call))
    if choice is None and call.function == "cont" and (refused or call.key.kind in NUMBERS):
        return OPEN
    return _TYPES.get(choice or "", call.key).spelled(dialect.profile.type_names)
