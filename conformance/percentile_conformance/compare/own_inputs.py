"""The input of a side that would not compute the same key and p as the backend that gave the call's input."""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from itertools import islice

from percentile_reference.profile import Profile
from percentile_reference.sqltypes import SqlType

from ..engines.outcome import NoAnswer
from ..engines.sessions.readback import as_type
from ..sql.languages import language_of
from .agreement import kind_of
from .inputs.call_input import CallInput
from .inputs.excerpt import Excerpt, comparable
from .inputs.key_operations import Operation, has_empty_text, is_computed, names_behind, operations_behind
from .inputs.user_files import UserFiles

MOST_GROUPS_KEPT = 200_000
_EMPTY_TEXT = Operation("the empty text", is_modelled=False)
_DIGITS = Operation("the precision of an expression")


class KeyMeaning:
    """Tells whether a system reads the call's key and p as the backend did."""

    def __init__(self, given: CallInput, files: UserFiles | None) -> None:
        self.given, self.files = given, files

    def difference_in(self, profile: Profile | None) -> Operation | None:
        """One that is not modelled comes first. Raises NoAnswer."""
        theirs, given = self.given.backend.profile, self.given
        if profile and profile == theirs:
            return None
        operations = [*self._operations, _DIGITS] if profile and self._digits_matter(profile) else self._operations
        if (
            language_of(profile).empty_text_is_null
            and not given.site.statement.translation
            and has_empty_text(given.site)
        ):
            operations = [*operations, _EMPTY_TEXT]
        found = [each for each in operations if each.differs_between(profile, theirs)]
        return min(found, key=lambda each: bool(profile and each.is_known_in(profile)), default=None)

    def _digits_matter(self, profile: Profile) -> bool:
        """Each system gives an expression a precision and a scale of its own, and the result may hang on them."""
        site, kind = self.given.site, self.given.key.kind
        if kind == "int128":
            # DuckDB's type for a sum. A dialect without it takes the key for a BIGINT.
            return bool(profile.get(f"{site.function}-key.int128")) and is_computed(site)
        choices = {profile.get(f"cont-type.{family}") for family in ("decimal", "wide-decimal")}
        is_cont_of_decimal = site.function == "cont" and kind == "decimal"
        return is_cont_of_decimal and (len(choices) > 1 or "key" in choices) and is_computed(site)

    @cached_property
    def _operations(self) -> list[Operation]:
        given = self.given
        found = operations_behind(given.site, given.backend)
        if self.files is None or is_computed(given.site):
            return found
        names = names_behind(given.site)
        columns = [each for table in self.files.tables for each in table.fields if each.name.casefold() in names]
        if columns and all(kind_of(each.type) != kind_of(given.key) for each in columns):
            found.append(Operation(f"a column of type {columns[0].type}, which {given.backend.name} holds as another"))
        return found


class GroupIndex:
    """A side's own groups, found by the labels of the backend's. Raises Refused or NoAnswer."""

    def __init__(self, excerpts: Iterable[Excerpt], label_types: Sequence[SqlType] = ()) -> None:
        """With `label_types`, labels are read as those, for an engine that gives a date as a text."""
        self._groups: dict[Hashable, Excerpt] = {}
        remaining = iter(excerpts)
        for each in islice(remaining, MOST_GROUPS_KEPT):
            typed = [as_type(value, its, typed=False) for value, its in zip(each.label, label_types, strict=False)]
            known = self._groups.setdefault(_identity(typed or each.label, each.p_index), each)
            if _content(known) != _content(each):
                raise NoAnswer("some of its groups or frames cannot be told apart by their labels")
        if next(remaining, None):
            raise NoAnswer(f"only {MOST_GROUPS_KEPT:,} groups of a further side are kept")

    def find(self, theirs: Excerpt) -> Excerpt | None:
        return self._groups.get(_identity(theirs.label, theirs.p_index))


def _identity(label: Sequence[object], p_index: int) -> Hashable:
    # Some engines have 1 and 0 for TRUE and FALSE.
    return comparable([int(each) if isinstance(each, bool) else each for each in label]), p_index


def _content(excerpt: Excerpt) -> Hashable:
    return excerpt.count, comparable([excerpt.answer, *excerpt.keys.values()])
