from typing import ClassVar

import attrs
import pytest

from tirant import InputError
from tirant.formats import fields_of
from tirant.plugin import (
    FLAG,
    LENGTH,
    TEXT,
    Choice,
    Count,
    Many,
    Message,
    Nested,
    OneOrEach,
    Problem,
    Quantity,
    Record,
    Scope,
    field,
    record,
)


@record
class Sides(Record):
    y: float = field(LENGTH, "Along y", default=None)
    z: float = field(LENGTH, "Along z", default=None)


@record
class Crate(Record):
    height: float = field(LENGTH, "Height", aliases=("h",))
    lid: float = field(LENGTH, "Lid", default=None)
    class_: str = field(Choice("light", "heavy"), "Class", default="light")
    sides: Sides = field(OneOrEach(Sides), "Sides", default=None)
    shelves: tuple = field(Many(Nested(Sides)), "Shelves", default=())

    def problems(self):
        if self.lid is not None and self.lid > self.height:
            yield Problem("lid", Message("It is too thick."), Message("Thin it."))


def crate(**table):
    return Nested(Crate).read(table, Scope())


def faults(**table):
    with pytest.raises(InputError) as caught:
        crate(**table)
    return [problem.text() for problem in caught.value.problems]


@pytest.mark.parametrize(
    ("reader", "raw", "value"),
    [
        (Count(), 3, 3),
        (Count(), 3.0, 3),
        (Count(), "3", 3),
        (FLAG, False, False),
        (TEXT, 12, "12"),
        (Choice("8.8", "10.9"), 8.8, "8.8"),
        (Choice("8.8", "10.9"), "10,9", "10.9"),
        (Choice("cast-iron", also={"fonte": "cast-iron"}), "Cast Iron", "cast-iron"),
        (Choice("cast-iron", also={"fonte": "cast-iron"}), "FONTE", "cast-iron"),
        (Quantity(LENGTH, least=0), "0 mm", 0),
        (Quantity(least=1, most=2), 2, 2),
        (Many(Count()), 3, (3,)),
        (Many(Count(), least=2), [1, 2], (1, 2)),
    ],
)
def test_what_readers_accept(reader, raw, value):
    assert reader.read(raw, Scope()) == value


@pytest.mark.parametrize(
    ("reader", "raw"),
    [
        *[(Count(most=5), raw) for raw in (2.9, 0, 6, -1, True, "two", float("nan"))],
        *[(FLAG, raw) for raw in ("false", 0, 1)],
        *[(TEXT, raw) for raw in (True, 1.5, ["a"])],
        *[(Quantity(LENGTH), raw) for raw in ("0 mm", "-1 mm")],
        *[(Quantity(least=1, most=2), raw) for raw in (0.99, 2.01)],
        *[(Many(Count(), least=2, most=3), raw) for raw in (1, [1], [1, 2, 3, 4])],
        (Choice("a"), "b"),
        (Nested(Sides), "3 m"),
    ],
)
def test_readers_never_coerce(reader, raw):
    with pytest.raises(InputError):
        reader.read(raw, Scope())


def test_aliases_keywords_and_defaults():
    item = crate(h="1 m", **{"class": "Heavy"})
    assert (item.height, item.class_, item.lid) == (1000, "heavy", None)
    assert "another name for height" in faults(height="1 m", h="1 m")[0]


def test_one_value_stands_for_each_key():
    assert crate(h="1 m", sides="2 m").sides == Sides(y=2000, z=2000)
    assert crate(h="1 m", sides={"z": "2 m"}).sides == Sides(z=2000)


def test_units_reach_inner_tables_until_one_states_its_own():
    shelves = [{"y": 2}, {"y": 2, "units": {"length": "cm"}}, {"y": "2 mm"}]
    item = crate(units={"length": "m"}, h=1, shelves=shelves)
    assert [shelf.y for shelf in item.shelves] == [2000, 20, 2]
    assert "has no unit" in faults(h=1, sides={"units": {"length": "m"}, "y": 1})[0]


def test_bad_units_are_refused():
    assert "Did you mean length" in faults(units={"lenght": "m"}, h="1 m")[0]
    assert faults(units={"length": "kN"}, h="1 m")[0].startswith("units.length: ")


def test_every_fault_is_reported_with_its_path():
    found = faults(lidd="1 m", shelves=[{"y": "1 m"}, {"y": "1 kN", "z": "-1 m"}])
    paths = [text.partition(":")[0] for text in found]
    assert paths == ["lidd", "shelves[2].y", "shelves[2].z", "height"]
    assert "Did you mean lid?" in found[0]


def test_a_record_is_frozen_and_a_changed_copy_is_checked_again():
    item = Crate(height=100, lid="1 cm")
    assert item.changed(height="2 m") == Crate(height=2000, lid=10)
    with pytest.raises(InputError, match="lid: It is too thick"):
        item.changed(height=5)
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        item.height = 5


@pytest.mark.parametrize("first", ["base", "derived"])
def test_attrs_describes_a_record_whichever_class_is_asked_first(first):
    @record
    class Base(Record):
        a: float = field(LENGTH, "A", default=1.0, weakens=True)
        b: float = field(LENGTH, "B")

    @record
    class Derived(Base):
        c: float = field(LENGTH, "C", default=3.0)
        a: float = field(LENGTH, "A again", default=2.0)

    item = Derived(b=5)
    assert attrs.has(Base if first == "base" else Derived)
    described = [(own.name, own.inherited) for own in attrs.fields(Derived)]
    assert described == [("b", True), ("c", False), ("a", False)]
    assert list(fields_of(Derived)) == ["b", "c", "a"]
    assert attrs.asdict(attrs.evolve(item, c="1 cm")) == {"b": 5, "c": 10, "a": 2}
    assert Base(b=1).a == 1
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        del item.a


def test_a_default_that_is_not_declared_as_a_field_is_not_dropped_in_silence():
    @record
    class Tall(Crate):
        count: ClassVar[int] = 1
        height: float = 2000.0

    with pytest.raises(TypeError, match=r"Tall\.height must be declared with field"):
        Tall()
