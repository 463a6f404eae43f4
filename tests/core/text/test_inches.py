import pytest

from tirant import InputError
from tirant.plugin import FORCE, LENGTH, Quantity, Scope


def inches(text, **units):
    return Quantity(LENGTH, least=-1e9).read(text, Scope(units)) / 25.4


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1-1/8 in", 1.125),
        ("1 1/8 in.", 1.125),
        ('3/4"', 0.75),
        ("3/4''", 0.75),
        ("¾ in", 0.75),
        ("1½″", 1.5),
        ("-2-1/2 in", -2.5),
        ('0.5"', 0.5),
        ("12'", 144),
        ("12'-6\"", 150),
        ("12’ – 6 1/2”", 150.5),
        ("12'6\"", 150),
        ("12'-0\"", 144),
        ("12 ft 6 in", 150),
        ("1-1/2 ft", 18),
        ('0"', 0),
    ],
)
def test_lengths_are_read_as_drawings_write_them(text, expected):
    assert inches(text) == pytest.approx(expected)


def test_a_bare_fraction_takes_the_inches_of_its_table_and_no_other_unit():
    assert inches("1-1/2", length="in") == pytest.approx(1.5)
    with pytest.raises(InputError):
        inches("3/4", length="mm")


@pytest.mark.parametrize(
    "text",
    ["11/8 in", "1/0 in", "12'-14\"", "12'600", "1'250 mm", "1.5'-6\"", "3/4", "3/4 mm", '"'],
)
def test_a_doubtful_length_is_refused(text):
    with pytest.raises(InputError):
        inches(text)


def test_inches_are_not_a_force():
    with pytest.raises(InputError):
        Quantity(FORCE).read('3/4"', Scope())
