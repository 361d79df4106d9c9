"""The type of a call's result."""

from dataclasses import replace

from ..profile import Dialect, Profile
from ..rules import RULES
from ..sqltypes import DECFLOAT34, DOUBLE, NUMBER, NUMBERS, OPEN, TIMESTAMP, SqlType
from .call import Call

_CHOSEN_TYPES = {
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
    if call.function == "disc" and call.key.kind not in NUMBERS:
        choice = "key"
    return chosen_type(choice or "", dialect.profile) or call.key.spelled(dialect.profile.type_names)


def chosen_type(choice: str, profile: Profile) -> SqlType | None:
    """The type that a choice stands for, as the dialect spells it; None for the key's."""
    if choice not in _CHOSEN_TYPES:
        return None
    chosen = _CHOSEN_TYPES[choice].spelled(profile.type_names)
    return replace(chosen, name=profile.type_names.get(choice, chosen.name))
