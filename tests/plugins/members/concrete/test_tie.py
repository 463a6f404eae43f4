"""The member: how bars, concrete and steel are written, laid out and offered to `find`."""

import tomllib
from math import pi

import pytest

import tirant
from support import ROOT, check_one, refusal_of
from tirant.plugin import Scope
from tirant_concrete import ConcreteTie
from tirant_concrete.bars import BARS
from tirant_concrete.kind import CONCRETE_TIE

TIE = {
    "kind": "concrete-tie",
    "width": "280 mm",
    "height": "200 mm",
    "concrete": "25 MPa",
    "steel": "FeE400",
    "cracking": "FPP",
    "bars": "4 HA 16",
    "loads": {"N_u": "100 kN"},
}


def tie(**fields):
    return ConcreteTie(id="T", width=280, height=200, concrete=25, steel="FeE400", **fields)


@pytest.mark.parametrize(
    "bars", ["4 HA 16", "4HA16", "4 ha 16", "4 Ø16", "4ø16", "4 Φ 16", "4T16", "3 HA 16 + 1 HA 16"]
)
def test_bars_are_read_as_drawings_write_them(bars):
    assert check_one("bael91", **TIE | {"bars": bars}).values["A_s"] == pytest.approx(256 * pi)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"bars": "four HA 16"}, "not a set of bars"),
        ({"bars": "4 2 HA 16"}, "not a set of bars"),
        ({"bars": "0 HA 16"}, "not a set of bars"),
        ({"bars": "4 HA 16 +"}, "not a set of bars"),
        ({"bars": 4}, "4 HA 16"),
        ({"bars": "4 HA 160"}, "No reinforcing bar"),
        ({"bars": "5 HA 16"}, "symmetrically"),
        ({"bars": "3 HA 20 + 1 HA 16"}, "symmetrically"),
        ({"bars": "2 HA 20 + 2 HA 25"}, "symmetrically"),
        ({"bars": "4 RL 16"}, "plain bars"),
        ({"concrete": "C30/35"}, "C30/37"),
        ({"concrete": 30}, "concrete"),
        ({"steel": "FeE4OO"}, "FeE400"),
        ({"height": None}, "only one side"),
        ({"exposure": "XC5"}, "exposure"),
    ],
)
def test_bad_input_is_refused(change, words):
    assert words in refusal_of("bael91", **TIE | change)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"bars": "4 HA 17"}, "not a usual bar diameter"),
        ({"steel": "FeE235"}, "count as plain"),
        ({"concrete": "25 kPa"}, "check its unit"),
        ({"exposure": "XC1"}, "does not read the exposure XC1"),
    ],
)
def test_likely_slips_draw_a_warning(change, words):
    assert any(words in str(text) for text in check_one("bael91", **TIE | change).warnings)


def test_a_strength_class_gives_its_cylinder_strength():
    assert check_one("bael91", **TIE | {"concrete": "c 30/37"}).values["f_c28"] == 30


def test_the_unpaired_bar_lies_in_the_middle_of_each_layer():
    layout = tie(bars="4 HA 20 + 2 HA 25", cover=30, stirrups={"diameter": 6}).bar_layout()
    upper = [(-94, 54, 20), (0, 51.5, 25), (94, 54, 20)]
    assert list(layout) == upper + [(x, -y, phi) for x, y, phi in upper]


def test_the_largest_pairs_take_the_corners():
    layout = tie(bars="4 HA 12 + 4 HA 16", cover=30).bar_layout()
    assert [bar.diameter for bar in layout[:4]] == [16, 12, 12, 16]
    assert sum(bar.x for bar in layout) == pytest.approx(0)


def test_a_layout_needs_bars_but_no_cover():
    assert tie().bar_layout() == ()
    assert tie(bars="2 HA 20").bar_layout() == ((0, 70, 20), (0, -70, 20))


def test_candidates_from_a_list_keep_their_spelling():
    candidates = BARS.candidates(["4T20", "16 HA 10", "4 ha 14"], Scope())
    assert [candidate.name for candidate in candidates] == ["4 ha 14", "4T20", "16 HA 10"]
    assert candidates[1].weight == candidates[2].weight == pytest.approx(400 * pi)


def test_candidates_are_even_sets_of_one_diameter_or_two_neighbours():
    candidates = BARS.candidates(None, Scope())
    names = [candidate.name for candidate in candidates]
    assert (names[0], names[-1]) == ("4 HA 6", "40 HA 40")
    assert {"4 HA 20 + 2 HA 25", "2 HA 20 + 4 HA 25", "20 HA 12"} <= set(names)
    assert not {"2 HA 16", "4 HA 16 + 2 HA 25", "2 HA 20 + 2 HA 25", "42 HA 6"} & set(names)
    assert names.index("4 HA 20") < names.index("16 HA 10")
    weights = [candidate.weight for candidate in candidates]
    assert weights == sorted(weights)


@pytest.mark.parametrize("ruleset", ["bael91", "bael91-99", "cba93", "ec2", "ec2-fr"])
def test_the_starter_job_passes_every_check_of_every_ruleset(ruleset):
    assert tirant.check(tomllib.loads(CONCRETE_TIE.example), ruleset=ruleset, strict=True).ok


@pytest.mark.parametrize("ruleset", ["bael91-99", "ec2-fr"])
def test_the_example_passes_under_both_codes(ruleset):
    assert tirant.check(tirant.load(ROOT / "examples/concrete-tie.toml"), ruleset=ruleset).ok


def test_find_passes_over_lighter_sets_that_cannot_be_cast():
    """7.42 cm² are needed. Of the sets with less steel than 4 HA 16, none leaves 30 mm gaps."""
    small = {"width": "15 cm", "height": "15 cm", "concrete": "30 MPa", "cracking": "FP"}
    job = TIE | small | {"loads": {"N_u": "220 kN", "N_ser": "160 kN"}, "find": "bars"}
    del job["bars"]
    assert check_one("bael91", **job).found == "4 HA 12 + 2 HA 14"
    assert check_one("bael91", **job, cover="30 mm", aggregate="20 mm").found == "4 HA 16"
    assert check_one("bael91", **job, among=["4HA20", "4HA14", "4HA16"]).found == "4HA16"
