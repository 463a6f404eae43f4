"""A 10 mm gusset of S235, under two flats of S355."""

from math import pi, radians, sqrt, tan

import pytest

from support import statuses

SPREAD = 2 * tan(radians(30))
BOLTS = {"size": "M20", "class": "8.8", "count": 3, "p1": 70, "e1": 40, "e2": 50}
WELD = {"throat": 4, "side": 200}


def end(name, section="2 plate 100x10", gusset=(), **fields):
    plate = {"thickness": 10, "material": "S235", "width": 500} | dict(gusset)
    joint = {"bolts": BOLTS, "weld": WELD}[name] | fields | {"gusset": plate}
    return {"section": section, "material": "S355", name: joint}


@pytest.mark.parametrize(
    ("fields", "b_w"),
    [
        (end("bolts"), 140 * SPREAD),
        (end("bolts", "2 plate 160x10", lines=2, p2=60), 60 + 140 * SPREAD),
        (end("bolts", gusset={"width": 120}), 120),
        (end("bolts", count=1, p1=None), 500),
        (end("weld"), 100 + 200 * SPREAD),
        (end("weld", gusset={"width": 150}), 150),
        (end("weld", "L 120x80x10", side=None, heel=200, toe=90, leg="short"), 80 + 90 * SPREAD),
        (end("weld", "RHS 200x100x5", slot=11, walls="short"), 200 + 200 * SPREAD),
        (end("weld", "RHS 200x100x5", slot=11, walls="long"), 100 + 200 * SPREAD),
    ],
)
def test_the_whitmore_section_yields(bars, fields, b_w):
    bars.resist("gusset-yield", b_w * 10 * 235 / 1.05, **fields)


@pytest.mark.parametrize(
    ("fields", "net"),
    [
        (end("bolts"), 140 * SPREAD - 22),
        (end("bolts", "2 plate 160x10", lines=2, p2=60), 60 + 140 * SPREAD - 44),
        (end("bolts", slot={"length": 40}), 140 * SPREAD - 40),
        (end("bolts", countersunk=8), 140 * SPREAD - 22),
        (end("bolts", "HEA 200", part="flange", lines=2, p2=100), 2 * (100 + 140 * SPREAD - 44)),
    ],
)
def test_it_breaks_at_its_holes(bars, fields, net):
    bars.resist("gusset-rupture", 0.9 * net * 10 * 360 / 1.3, signs=(1,), **fields)


@pytest.mark.parametrize(("support", "k"), [("one-edge", 2), ("two-edges", 1.2)])
@pytest.mark.parametrize("name", ["bolts", "weld"])
def test_it_buckles_on_curve_c_even_if_the_bar_is_braced(bars, name, support, k):
    N_cr = pi**2 * 210000 * (120 * 10**3 / 12) / (k * 150) ** 2
    slenderness = sqrt(1200 * 235 / N_cr)
    phi = (1 + 0.49 * (slenderness - 0.2) + slenderness**2) / 2
    N_b_Rd = 1200 * 235 / 1.15 / (phi + sqrt(phi**2 - slenderness**2))
    fields = end(name, gusset={"width": 120, "length": 150, "support": support})
    bars.resist("gusset-buckling", N_b_Rd, signs=(-1,), **fields)


@pytest.mark.parametrize(
    ("fields", "k", "w", "lengths"),
    [
        (end("weld", gusset={"width": None}), 1, 100, 400),
        (end("weld", "2 L 80x8", side=None, heel=200, toe=90), 0.5, 80, 290),
        (end("weld", "tube 100x5", slot=11), 1, 100, 400),
    ],
)
def test_a_block_tears_out_round_the_welds(bars, fields, k, w, lengths):
    V_eff_Rd = k * 360 * w * 10 / 1.4 + 235 * lengths * 10 / (sqrt(3) * 1.05)
    bars.resist("gusset-block-tearing", V_eff_Rd, signs=(1,), **fields)


def test_an_angle_on_one_line_tears_its_gusset_towards_the_edge(bars):
    V_eff_Rd = 0.5 * 360 * 490 / 1.4 + 235 * 10 * (40 + 140 - 55) / (sqrt(3) * 1.05)
    bars.resist("gusset-block-tearing", V_eff_Rd, (1,), **end("bolts", "2 L 90x9", {"e2": 60}))
    skipped = dict(bars(**end("bolts", "2 L 90x9")).not_checked)
    assert skipped == {"gusset-block-tearing": ("bolts.gusset.e2",)}


@pytest.mark.parametrize(
    "fields", [end("weld"), end("bolts"), end("bolts", gusset={"length": 50}, count=1, p1=None)]
)
def test_compression_needs_a_length_and_more_than_one_row(bars, fields):
    assert bars(**fields).ok
    assert statuses(bars(N=-1, **fields))["gusset-buckling"] == "incomplete"


@pytest.mark.parametrize(
    ("section", "joint", "sways"),
    [
        ("plate 100x10", {"bolts": BOLTS}, True),
        ("plate 100x10", {"weld": WELD}, True),
        ("2 plate 100x10", {"bolts": BOLTS | {"shear_planes": 1}}, True),
        ("plate 100x10", {"bolts": BOLTS | {"shear_planes": 2}}, False),
        ("2 plate 100x10", {"weld": WELD}, False),
        ("plate 100x10", {"weld": {"type": "butt"}}, False),
        ("L 90x9", {"bolts": BOLTS}, False),
    ],
)
def test_a_flat_lapped_on_one_face_is_not_covered_in_compression(bars, section, joint, sways):
    free = {"section": section, "braced": False, "length": 300, **joint}
    assert bars(N=-1, **free).status == ("incomplete" if sways else "pass")
    assert bars(N=1, **free).ok
    assert bars(N=-1, section=section, **joint).ok


def test_without_a_width_its_section_is_listed_and_a_hopeless_one_is_named(bars):
    fields = end("weld", "2 plate 100x25", {"width": None}, throat=12)
    most = (100 + 200 * SPREAD) * 10 * 235 / 1.05
    result = bars(N={"ULS": [0.99 * most, -1]}, **fields)
    needs = ("weld.gusset.width",)
    assert dict(result.not_checked) == {"gusset-yield": needs, "gusset-buckling": needs}
    assert "However wide" not in str(result.reasons)
    hopeless = bars(N=1.01 * most, **fields)
    assert not hopeless.ok
    assert "However wide" in " ".join(hopeless.reasons)


def test_a_missing_pitch_is_bounded_by_the_whole_width(bars):
    fields = end("bolts", "2 plate 100x20", {"width": 60}, p1=None)
    most = 0.9 * 38 * 10 * 360 / 1.3
    assert dict(bars(N=0.99 * most, **fields).not_checked)["gusset-rupture"] == ("bolts.p1",)
    assert bars(N=1.01 * most, **fields).failed == ("gusset-rupture",)


def test_a_steel_that_is_only_assumed_is_named_if_it_decides(bars):
    fields = end("weld", "2 plate 100x20", {"width": 120, "material": None})
    assert "would fail" not in str(bars(N=1200 * 234 / 1.05, **fields).warnings)
    assert "weld.gusset.material" in bars(N=1200 * 236 / 1.05, **fields).warnings[0]


def test_each_end_has_its_own_gusset_and_takes_the_whole_force(bars):
    fields = end("bolts", gusset={"width": 150}) | end("weld", gusset={"width": 110})
    values = bars(**fields).values
    assert (values["b_w"], values["b_w_weld"]) == (150, 110)
    bars.resist("gusset-yield", 1100 * 235 / 1.05, **fields)


def test_a_gusset_past_the_table_that_only_tears_is_incomplete(bars):
    gusset = {"thickness": 90, "e2": 60, "width": None}
    result = bars(**end("bolts", "2 L 90x9", gusset, **{"class": None}))
    assert statuses(result)["gusset-block-tearing"] == "incomplete"


@pytest.mark.parametrize(("width", "in_tension"), [(300, 2 * (30 - 11)), (600, 240 - 22)])
def test_a_narrow_gusset_tears_outside_its_bolts(bars, width, in_tension):
    fields = end("bolts", "2 plate 300x10", {"width": width}, lines=2, p2=240, e2=30)
    in_shear = 2 * (40 + 140 - 2.5 * 22)
    V_eff_Rd = 10 * (360 * in_tension / 1.4 + 235 * in_shear / sqrt(3) / 1.05)
    bars.resist("gusset-block-tearing", V_eff_Rd, signs=(1,), **fields)


def test_the_net_section_of_a_gusset_must_not_yield_in_category_C(bars):
    fields = end("bolts", gusset={"width": 120}, category="C", friction=0.5)
    bars.resist("gusset-rupture", (120 - 22) * 10 * 235 / 1.05, signs=(1,), **fields)
