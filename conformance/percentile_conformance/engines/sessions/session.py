"""Asking one connection a question, in each form that the engine has."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace

from percentile_reference.values import to_text

from ...calls.forms import STANDARD_FORMS, STANDARD_SPELLINGS, Form, Inexpressible, form_named
from ...calls.queries import as_long, short_sql, sweep_sql
from ...cases.bulk import is_large
from ...cases.model import EVERY_NAME, FORMS, Long, Question, Short, Sweep
from ..connections.engine_file import SetupStatement
from ..outcome import Answer, Attempt, Inquiry, ReadBack, Refusal, Replay, Transcript
from .controls import PERCENTILES, Controls
from .loaded_table import LoadedTable
from .long_cases import LongAsker
from .names import for_pasting
from .scripts import run_script
from .tables import TableStore
from .type_names import FurtherNames
from .wordings import LacksForm, Wording, in_form, wordings
from .workspace import Workspace

_SWEEP_COLUMNS = 26
_COLUMN = re.compile(r"\bx\d*\b", re.IGNORECASE)


class Session:
    def __init__(
        self,
        workspace: Workspace,
        large_setup: Sequence[SetupStatement] = (),
        given_up: Mapping[str, str] | None = None,
    ) -> None:
        """`given_up` holds the reason for each table that an earlier connection did not survive, by its label."""
        self._large_setup: Sequence[SetupStatement] | None = large_setup
        self._workspace = workspace
        self._tables = TableStore(workspace, given_up or {})
        self._further_names = FurtherNames(workspace.spelling, self._tables)
        self._controls = Controls(workspace, self._tables)
        self._long = LongAsker(workspace, self._controls)
        self._known_forms: dict[Hashable, list[Form]] = {}

    def ask_all(self, questions: Sequence[Inquiry]) -> Iterator[Transcript]:
        """Hearing what is to come can save statements."""
        self._tables.expect(each.tables[0] for each in questions if _may_share_a_table(each))
        return map(self.ask, questions)

    def ask(self, question: Inquiry) -> Transcript:
        """Raises NoAnswer if the engine breaks down."""
        self._tables.trim()
        sent_before = self._workspace.sent
        try:
            transcript = self._transcript(question)
        except Inexpressible as reason:
            transcript = Transcript(unsupported=reason.args[0])
        self._tables.check_alive()
        return replace(transcript, statements=self._workspace.sent - sent_before)

    def _transcript(self, question: Inquiry) -> Transcript:
        if isinstance(question, Replay):
            return run_script(self._workspace, question)
        if isinstance(question, ReadBack):
            return _not_stored([self._tables.table(table, read_back=True) for table in question.tables]) or Transcript()
        # Even a query that holds no percentile must not pass on an engine that has none.
        needed = PERCENTILES if isinstance(question, Long) else (question.function,)
        if all(map(self._controls.lacks_function, needed)):
            return self._controls.without(needed[0])
        ways = self._wordings(question) if isinstance(question, Long) else self._forms(question)
        if is_large(question) and self._large_setup is not None:
            self._workspace.go_parallel(self._large_setup)
            self._large_setup = None
        may_share, given = _may_share_a_table(question), question.tables
        tables = {each.name.casefold(): self._tables.table(each, may_share=may_share) for each in given}
        if not_stored := _not_stored(list(tables.values())):
            return not_stored
        attempts = [self._attempt(question, way, tables) for way in ways]
        if isinstance(question, Short | Long) and question.type_names:
            further = self._under_further_names(question, ways)
            attempts = [*attempts, *further] if question.type_names == EVERY_NAME else further or attempts
        verified = all(table.verified for table in tables.values())
        return Transcript(attempts, self._tables.stored_types(given), verified=verified)

    def _under_further_names(self, question: Short | Long, ways: Sequence[Wording | Form]) -> list[Attempt]:
        if isinstance(ways[0], Wording) and not ways[0].own_functions and question.type_names == EVERY_NAME:
            ways = ways[:1]  # the short cases already cross each name with each form
        attempts = []
        for renamed, names in self._further_names.tables_of(question):
            tables = {each.name.casefold(): self._tables.table(each) for each in renamed}
            if not _not_stored(list(tables.values())):
                attempts += [replace(self._attempt(question, way, tables), type_names=names) for way in ways]
        return attempts

    def _wordings(self, question: Long) -> Sequence[Wording]:
        try:
            return wordings(question, self._controls)
        except LacksForm:
            # The form is not the whole reason if the engine also lacks the rest, as it may ROLLUP.
            if question.twin or question.rigid or not question.tables:
                raise
            tables = {each.name.casefold(): self._tables.table(each) for each in question.tables}
            if _not_stored(list(tables.values())):
                raise
            if reason := self._long.refusal_of_the_rest(question, tables):
                raise Inexpressible(reason) from None
            raise

    def _forms(self, question: Short | Sweep) -> list[Form]:
        kind = question.function, question.forms, question.descending
        if kind not in self._known_forms:
            self._known_forms[kind] = self._forms_of_the_call(question)
        forms = self._known_forms[kind]
        if isinstance(question, Sweep):
            return forms[:1]  # a sweep is large, and the short cases already cross the forms
        # A window over no rows computes nothing, so it is the last resort.
        return forms if question.values else [form for form in forms if not form.windowed] or forms

    def _forms_of_the_call(self, question: Short | Sweep) -> list[Form]:
        forms = self._controls.forms_with([question.function])
        if question.forms != FORMS and not (forms := [form for form in forms if form.name in question.forms]):
            wanted = form_named(question.forms[0], (*self._workspace.spelling.calls, *STANDARD_SPELLINGS))
            raise Inexpressible(self._controls.lacks_form(question.function, wanted) if wanted else "it lacks the form")
        if question.descending:
            forms = [form for form in forms if form.spelling.can_write(question.function, descending=True)]
            lacks = self._controls.lacks_feature("DESC", question.function)
            if lacks or not forms:
                raise Inexpressible(lacks or "none of the forms that it has for this case can say DESC")
        if question.function == "median":
            # It is the same in two spellings, and is named for the one that the engine has.
            forms = sorted(forms, key=lambda form: bool(self._controls.lacks_form("cont", form)))
            forms = list({form.call("median", "", "x"): form for form in reversed(forms)}.values())[::-1]
        return forms

    def _attempt(self, question: Question, way: Wording | Form, tables: Mapping[str, LoadedTable]) -> Attempt:
        if isinstance(way, Wording):
            assert isinstance(question, Long)
            return self._long.attempt(question, way, tables)
        if isinstance(question, Sweep):
            return self._attempt_sweep(question, way, tables)
        assert isinstance(question, Short)
        if way.windowed and not question.values:
            grouped = as_long(question, STANDARD_FORMS["aggregate"])
            return self._long.attempt(grouped, in_form(grouped, way), tables)
        return self._attempt_short(question, way, tables["t"])

    def _attempt_short(self, question: Short, form: Form, table: LoadedTable) -> Attempt:
        if "(" in question.p:
            question = replace(
                question, p=self._long.with_our_names(f"SELECT {question.p}", {}).removeprefix("SELECT ")
            )
        own = self._controls.with_own_keys
        sql = own(short_sql(question, form, table.name, table.column))
        outcome = self._workspace.execute(sql)
        if isinstance(outcome, Refusal) and table.column != "x":
            # The SQL that is shown has a table of its own, whose column is x.
            outcome = replace(outcome, message=re.sub(rf"\b{table.column}\b", "x", outcome.message))
        unshared = sql if table.column == "x" else own(short_sql(question, form, table.name))
        attempt = Attempt(
            form.name,
            [*table.sql, for_pasting(unshared)],
            outcome,
            own_functions=form.own_functions([question.function]),
        )
        if not isinstance(outcome, Refusal) or question.key_as:
            return attempt
        if question.p == "0.5":
            return replace(attempt, is_own_twin=True)
        complaint = self._controls.complaint_about(question.p)
        lacks = complaint and f"it cannot evaluate {question.p} even outside the call: {complaint}"
        twin = self._workspace.execute(short_sql(replace(question, p="0.5"), form, table.name, table.column))
        return replace(attempt, lacks=lacks, twin_ran=not isinstance(twin, Refusal))

    def _attempt_sweep(self, sweep: Sweep, form: Form, tables: Mapping[str, LoadedTable]) -> Attempt:
        """In a few statements, whose columns are then put side by side. One with all of them can exhaust memory."""
        table, own = tables["t"], form.own_functions([sweep.function])
        sent: list[str] = []
        parts: list[Answer] = []
        counts = [str(count) for count in range(1, sweep.rows + 1)]
        for start in range(0, len(sweep.percentiles), _SWEEP_COLUMNS):
            part = slice(start, start + _SWEEP_COLUMNS)
            query = sweep_sql(sweep, form, table.name, part)
            sent.append(for_pasting(query))
            answer = self._workspace.execute(query)
            by_count = {to_text(row[0]): row for row in answer.rows if row} if isinstance(answer, Answer) else {}
            if not isinstance(answer, Answer) or len(answer.rows) != sweep.rows or by_count.keys() != set(counts):
                standard = STANDARD_FORMS.get(form.name) or STANDARD_FORMS["window" if form.windowed else "aggregate"]
                query_alone = Long(sweep.tables, sweep_sql(sweep, standard, part=part))
                attempt = Attempt(form.name, [*table.sql, sent[-1]], answer, own_functions=own)
                return self._long.with_controls(attempt, query_alone, Wording(query_alone, form), tables)
            parts.append(replace(answer, rows=[by_count[count] for count in counts]))
        by_row = zip(*(part.rows for part in parts), strict=True)
        rows = [sum((row[1:] for row in same), same[0][:1]) for same in by_row]
        types = parts[0].types and (parts[0].types[0], *(each for part in parts for each in (part.types or ())[1:]))
        return Attempt(form.name, table.sql + sent, Answer(rows, types), own_functions=own)


def _may_share_a_table(question: Inquiry) -> bool:
    """In a shared table, a p that names a column would read another case's keys."""
    return isinstance(question, Short) and bool(question.values) and not _COLUMN.search(question.p)


def _not_stored(tables: list[LoadedTable]) -> Transcript | None:
    lacks = next((table.lacks for table in tables if table.lacks), "")
    return Transcript(unsupported=lacks, sql=[sql for table in tables for sql in table.sql]) if lacks else None
