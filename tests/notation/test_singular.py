import pytest

from memorial.notation.units import unit


@pytest.mark.parametrize("number", ["1", "1,0", "1,6", "0,029"])
def test_days_and_years_are_singular_below_two(number):
    assert unit("dias").attach(number) == f"{number}\u00a0dia"
    assert unit("anos").attach(number) == f"{number}\u00a0ano"


@pytest.mark.parametrize("number", ["0", "0,0", "2,0", "10", "1.000"])
def test_other_days_and_years_are_plural(number):
    assert unit("anos").attach(number) == f"{number}\u00a0anos"
