"""For a backend behind the rewriter: each call that it is sent is written as `pctcheck rewrite` writes the user's."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from percentile_reference.sql.tokens import Token

from ...calls.forms import Inexpressible
from ...calls.sites import Site, sites_of
from ...engines.outcome import NoAnswer
from ...rewrite.key_types import KnownTypes
from ...rewrite.plans import CallPlan
from ...rewrite.rewriter import Rewriter
from ...sql.names import folded
from ...sql.statements import Statement


class CopyRewriter:
    """The queries that fetch a call's input and answer hold copies of the user's calls, and get the same plans."""

    def __init__(self, rewriter: Rewriter) -> None:
        self._rewriter = rewriter
        # Each of the user's calls as the backend gets it, with its plan or why it has none.
        self._calls: Sequence[tuple[Site, CallPlan | str]] = ()
        # What the rewriter says of each call, by its position in the user's statement.
        self.remarks: dict[int, Sequence[str]] = {}

    def plan(self, written: Statement, sent: Statement, known: KnownTypes) -> None:
        """`sent` is the user's statement in the backend's SQL."""
        result = replace(self._rewriter, known=known).rewrite(sent.text, written)
        plans = (result.plans.get(number) or call.reason for number, call in enumerate(result.calls))
        self._calls = list(zip(sites_of(sent), plans, strict=True))
        self.remarks = {site.position: call.remarks for site, call in zip(sites_of(written), result.calls, strict=True)}

    def forget(self) -> None:
        self._calls, self.remarks = (), {}

    def rewritten(self, sql: str) -> str:
        """Raises NoAnswer."""
        statement = self._rewriter.read(sql)
        try:
            return self._rewriter.by_plans(statement, list(map(self._plan_of, sites_of(statement))))
        except Inexpressible as reason:
            raise NoAnswer(f"the rewriter leaves the call: {reason}") from None

    def _plan_of(self, copy: Site) -> CallPlan:
        found = [(site, plan) for site, plan in self._calls if _question(site) == _question(copy)]
        found = [(site, plan) for site, plan in found if _rows(site) == _rows(copy)] or found
        if not found or any(plan != found[0][1] for _, plan in found):
            raise NoAnswer("its calls are rewritten in different ways, and cannot be told apart")
        if isinstance(plan := found[0][1], str):
            raise Inexpressible(plan)
        return plan


def _words(tokens: Sequence[Token]) -> Hashable:
    return tuple(map(folded, tokens))


def _question(site: Site) -> Hashable:
    return site.call.function, _words(site.p), site.call.descending


def _rows(site: Site) -> Hashable:
    return _words(site.key), _words(site.condition), _words(site.window), bool(site.call.over)
