import pytest

from support import check_one


@pytest.fixture
def aisc():
    """Checks one bar. Bare numbers are in kip, in and ksi; `P` is a force already combined."""

    def checked(section, P=None, ruleset="aisc-lrfd", **fields):
        units = {"force": "kip", "length": "in", "stress": "ksi", "area": "in2"}
        fields = {"material": "A36", **({} if P is None else {"loads": {"ULS": P}}), **fields}
        return check_one(ruleset, section=section, units=units, **fields)

    return checked


@pytest.fixture
def us():
    """The values of a result in kip, in and ksi, to be compared within 0.1 %."""
    units = {"N": "kip", "mm": "in", "mm2": "in2", "MPa": "ksi", "": ""}

    def read(result, *symbols):
        values = [result.values[symbol] for symbol in symbols]
        numbers = [value / value.dimension.sizes[units[value.unit]] for value in values]
        return pytest.approx(numbers if len(numbers) > 1 else numbers[0], rel=1e-3)

    return read
