"""Which text each backend gets: the user's query as it is written, or its translation."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial

from percentile_reference.errors import InputError
from percentile_reference.profile import Profile

from ..calls.sites import Site, sites_of
from ..engines.outcome import NoAnswer, Refusal
from ..records.comparison import TranslatedQuery
from ..sql.languages import Language, language_of
from ..sql.statements import Statement, check_is_query, statements_in
from ..sql.translated import Translation, Untranslatable
from .inputs.backends import Backend
from .inputs.call_input import CallInput, input_from, number_of, refusal_around_calls


@dataclass(frozen=True)
class SourceSystem:
    """The system whose SQL a text is, where an engine cannot run it as it is written."""

    profile: Profile
    # Whether the user said so, and no engine is to get the text as it is written.
    is_settled: bool

    @property
    def language(self) -> Language:
        return language_of(self.profile)


class Translator:
    """For one statement. Each method that gives a statement or a site raises NoAnswer."""

    def __init__(self, statement: Statement, origin: SourceSystem | None, *, is_in_own_lexicon: bool) -> None:
        """`is_in_own_lexicon`: it was cut into tokens as its origin would, and not as the first engine would."""
        self._written, self._origin, self._is_in_own_lexicon = statement, origin, is_in_own_lexicon
        self._translation: Callable[[Backend], Statement | str] = cache(self._translate)
        self._choice: Callable[[Backend], Statement | str] = cache(self._choose)
        self.refusal: Callable[[Backend, Statement], Refusal | None] = cache(refusal_around_calls)
        self._used: dict[str, Translation] = {}

    @property
    def records(self) -> list[TranslatedQuery]:
        """The translations that were used."""
        origin = self._origin.profile.name if self._origin else ""
        return [TranslatedQuery(origin, name, each.sql, each.kept) for name, each in self._used.items()]

    def is_origin(self, profile: Profile | None) -> bool:
        return self._origin is not None and self._origin.profile == profile

    def statement_for(self, backend: Backend) -> Statement:
        return _or_no_answer(self._choice(backend))

    def whole_for(self, backend: Backend) -> Statement:
        """For the rows of the whole answer, every column of which must keep its meaning."""
        statement = self.statement_for(backend)
        if (its := statement.translation) and (doubts := [*its.doubts_in_calls, *its.other_doubts]):
            raise NoAnswer(f"a column could change in translation: {doubts[0]}")
        return statement

    def site_for(self, backend: Backend, site: Site, beside: CallInput | None = None) -> Site:
        """`beside` is the input that another backend gave. Both texts must mean the same, or both be as written."""
        theirs = beside.site.statement.translation if beside else None
        if theirs and theirs.kept and self._has_other_language(backend):
            return self.translated_site(backend, site)
        statement = self.statement_for(backend)
        keeps_meaning = statement.translation and statement.translation.kept
        if beside and not theirs and keeps_meaning and not self.is_origin(backend.profile):
            raise NoAnswer(f"it cannot run the SQL that {beside.backend.name} got as it is written")
        return self._site_in(statement, site)

    def translated_site(self, backend: Backend, site: Site) -> Site:
        return self._site_in(_or_no_answer(self._translation(backend)), site)

    def note_use(self, given: CallInput, name: str = "") -> None:
        if translation := given.site.statement.translation:
            self._used[name or given.backend.name] = translation

    def note_attempt(self, backend: Backend) -> bool:
        """For a backend that gave no input. Whether the text was read as its origin's for it."""
        chosen = self._choice(backend)
        if isinstance(chosen, Statement) and chosen.translation:
            self._used[backend.name] = chosen.translation
        return chosen is not self._written

    def _site_in(self, statement: Statement, site: Site) -> Site:
        number = number_of(site)
        if statement.translation and (doubts := statement.translation.doubts_of(number)):
            raise NoAnswer(f"its input could change in translation: {doubts[0]}")
        return sites_of(statement)[number]

    def _has_other_language(self, backend: Backend) -> bool:
        return self._origin is not None and backend.language != self._origin.language

    def _choose(self, backend: Backend) -> Statement | str:
        """A text says why the backend can get neither."""
        written, origin = self._written, self._origin
        if origin is None or not self._has_other_language(backend) or not sites_of(written):
            return written
        if origin.is_settled or (self._is_in_own_lexicon and not written.is_read_alike(backend.language.lexicon)):
            return self._translation(backend)
        try:
            if (refusal := self.refusal(backend, written)) is None:
                return written
            translated = self._translation(backend)
            if isinstance(translated, Statement) and self.refusal(backend, translated) is None:
                return translated
        except NoAnswer:
            return written  # whoever asks next meets the same obstacle, and names it
        # Neither runs as a whole, but the fault may lie where no call's input hangs on it.
        if _gives_inputs(backend, sites_of(written)):
            return written
        if isinstance(translated, str):
            complaint = refusal.message.partition("\n")[0]
            return f"{translated}; nor does it run as it is written ({complaint})"
        return translated

    def _translate(self, backend: Backend) -> Statement | str:
        from ..sql.translation import translate  # sqlglot, which a query that runs as it is written does without

        assert self._origin
        target, columns = backend.language, cache(partial(backend.stored_column, self._written))
        try:
            translation = translate(
                self._written,
                self._origin.language,
                target,
                columns,
                tables=backend.table_path,
                drops_schemas=not backend.in_place,
            )
            (statement,) = statements_in(translation.sql, target.lexicon)
            check_is_query(statement)
        except (Untranslatable, InputError) as reason:
            return f"the SQL could not be translated from {self._origin.profile.name}: {reason}"
        return replace(statement, line=self._written.line, translation=translation)


def _or_no_answer(found: Statement | str) -> Statement:
    if isinstance(found, str):
        raise NoAnswer(found)
    return found


def _gives_inputs(backend: Backend, sites: Sequence[Site]) -> bool:
    with suppress(NoAnswer):
        return all(input_from(backend, site, with_answer=False) for site in sites if site.is_plain)
    return False
