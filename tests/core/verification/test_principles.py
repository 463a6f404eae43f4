"""What is given is accounted for, what is missing is bounded, assumptions and scope are named."""

from types import ModuleType

import pytest

import tirant
from support import check_one
from tirant.plugin import (
    FLAG,
    FORCE,
    LENGTH,
    ULS,
    AddedField,
    Count,
    Force,
    Kind,
    LoadedMember,
    Many,
    Message,
    Nested,
    Quantity,
    Record,
    check,
    field,
    formula,
    hookimpl,
    record,
)


@record
class Rivets(Record):
    count: int = field(Count(), "Number of rivets")
    each: float = field(FORCE, "Resistance of one", default=None)
    play: float = field(Quantity(LENGTH, least=0), "Play", default=None, weakens=True)


@record
class Strap(LoadedMember):
    rivets: Rivets = field(Nested(Rivets), "Rivets", default=None)
    rows: tuple = field(Many(Nested(Rivets)), "More rivets", default=())
    rusty: bool = field(FLAG, "Rusty", default=None, weakens=True)
    notch: float = field(LENGTH, "Notch", default=None, weakens="tension")
    bow: float = field(LENGTH, "Bow", default=None, weakens="compression")
    dent: float = field(LENGTH, "Dent", default=None, weakens=True)

    def problems(self):
        assert self.dent != 1
        return super().problems()


CRACK = AddedField(Strap, "crack", Quantity(LENGTH), "Crack", weakens=True)
PAINT = AddedField(Strap, "paint", Quantity(LENGTH), "Paint")


@formula("R")
def rating(R_k: Force, k: float) -> Force:
    """Rating."""
    return k * R_k


@check("toy.body", Strap)
def body(strap, calc):
    """Body."""
    if strap.rusty is None:
        calc.assume("rusty", True, Message("a rusty strap"))
    if strap.rivets is None:
        calc.out_of_scope(Message("No end is described."), label=Message("ends not described"))
    calc.verify(calc.largest_force(ULS), calc(rating, 100e3, 0.5 if strap.rusty else 1.0))


@check("toy.rivets", Strap)
def rivets(strap, calc):
    """Rivets."""
    if strap.rivets and strap.rivets.each is None:
        calc.not_checked("rivets.each", at_best=[{"rivets.each": 5e3}, {"rivets.each": 10e3}])
    elif strap.rivets:
        calc.verify(calc.largest_force(ULS), calc(rating, strap.rivets.each, strap.rivets.count))


@check("toy.cracked", Strap)
def cracked(strap, calc):
    """Cracks."""
    if CRACK.of(strap) and PAINT.of(strap):
        calc.require(CRACK.of(strap), at_most=5.0)


@check("toy.remarks", Strap)
def remarks(strap, calc):
    """The kind's own warning."""
    if strap.dent:
        calc.warn("It is dented.")


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    plugin = ModuleType("toy")
    plugin.tirant_kinds = hookimpl(lambda: [Kind("strap", Strap, "Strap", "", (remarks,))])
    plugin.tirant_checks = hookimpl(lambda: [body, rivets, cracked])
    plugin.tirant_fields = hookimpl(lambda: [CRACK, PAINT])
    folder = tmp_path_factory.mktemp("rules")
    (folder / "toy.toml").write_text('checks = ["toy.body", "toy.rivets"]')
    (folder / "cracks.toml").write_text('checks = ["toy.body", "toy.cracked"]')
    return tirant.Engine([plugin]), folder


@pytest.fixture
def run(toy):
    def run_strap(kN, ruleset="toy", **fields):
        path, loads = str(toy[1] / f"{ruleset}.toml"), {"ULS": f"{kN} kN"}
        return check_one(path, engine=toy[0], kind="strap", loads=loads, **fields)

    return run_strap


@pytest.mark.parametrize(
    ("kN", "fields", "key"),
    [
        (10, {"dent": "2 mm"}, "dent"),
        (10, {"notch": "2 mm"}, "notch"),
        (-10, {"bow": "2 mm"}, "bow"),
        (10, {"crack": "2 mm"}, "crack"),
        (10, {"rivets": {"count": 2, "play": "1 mm"}}, "rivets.play"),
        (10, {"rows": [{"count": 2}, {"count": 2, "play": "1 mm"}]}, "rows.play"),
    ],
)
def test_an_unread_field_that_weakens_leaves_no_pass(run, kN, fields, key):
    result = run(kN, **fields)
    assert result.status == "incomplete"
    assert f"read {key}, which can weaken" in result.reasons[0]


@pytest.mark.parametrize(
    ("kN", "fields"),
    [
        (-10, {"notch": "2 mm"}),
        (10, {"bow": "2 mm"}),
        (10, {"rusty": True}),
        (10, {"rivets": {"count": 2, "play": "0 mm"}}),
        (10, {"ruleset": "cracks", "crack": "2 mm", "paint": "1 mm"}),
    ],
)
def test_a_field_that_is_read_or_cannot_matter_leaves_the_pass(run, kN, fields):
    result = run(kN, **fields)
    assert (result.status, result.warnings) == ("pass", ())


def test_a_harmless_unread_field_warns(run):
    result = run(10, paint="1 mm")
    assert result.ok
    assert "does not read paint" in result.warnings[0]


def test_a_check_that_fails_at_best_fails(run):
    result = run(30, rivets={"count": 2})
    assert (result.status, result.failed, result.not_checked) == ("fail", ("rivets",), ())
    assert result.utilisation == pytest.approx(30 / 20)
    assert "even with rivets.each = 10 kN" in result.reasons[0]


def test_a_bound_that_holds_leaves_no_trace(run):
    result = run(15, rivets={"count": 2})
    assert (result.status, result.utilisation) == ("pass", pytest.approx(0.15))
    assert result.not_checked == (("rivets", ("rivets.each",)),)
    assert result.values["R"] == 100e3
    assert [check.id for check in result.checks] == ["body"]


def test_an_assumption_is_named_only_where_it_decides(run):
    assert run(40).warnings == run(120).warnings == run(60, rusty=False).warnings == ()
    result = run(60)
    assert result.ok
    assert "rusty = true (a rusty strap)" in result.warnings[0]
    assert "body, utilisation 1.2." in result.warnings[0]


def test_the_scope_of_a_pass_is_kept(run):
    assert run(10).out_of_scope == ("No end is described.",)
    assert run(10, rivets={"count": 2}).out_of_scope == ()


def test_columns_give_what_each_member_gets_alone(toy):
    straps = [
        Strap(id=f"S{n}", loads={"ULS": 200.0 * n}, **fields)
        for n in range(1, 601)
        for fields in [({}, {"rivets": {"count": 7}}, {"dent": 2.0 + n, "rusty": False})[n % 3]]
    ]
    options = {"ruleset": toy[1] / "toy.toml", "engine": toy[0]}
    together = tirant.check(straps, **options).members
    samples = together.verdicts.samples
    assert len(samples) < 200
    for strap, code in list(zip(straps, together.verdicts.codes, strict=True))[::7]:
        alone = tirant.check(strap, **options)[strap.id]
        for name in ("status", "reasons", "warnings", "not_checked", "out_of_scope"):
            assert getattr(samples[code], name) == getattr(alone, name)
