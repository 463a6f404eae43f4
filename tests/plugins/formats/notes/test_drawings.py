"""The drawings are to scale, and show what was computed."""

import re
from xml.etree import ElementTree

import pytest

from tirant.drawing import Place, Sketch

STEEL = {"id": "M", "material": "S235", "loads": {"ULS": "100 kN"}}


@pytest.fixture
def drawn(write):
    def drawings(ruleset, key="member", **fields):
        page = write({"ruleset": ruleset, key: [fields]}, ".html").read_text(encoding="utf-8")
        return [ElementTree.fromstring(svg) for svg in re.findall("<svg.*?</svg>", page)]

    return drawings


def labels(svg):
    return ["".join(text.itertext()) for text in svg.findall("{*}text")]


def circles(svg):
    return [[float(c.get(key)) for key in ("cx", "cy", "r")] for c in svg.findall("{*}circle")]


def points(shape):
    return [tuple(map(float, point.split(","))) for point in shape.get("points").split()]


def test_the_critical_chain_runs_through_its_holes_from_edge_to_edge(drawn):
    at = [[0, 60], [55, 150], [0, 250], [105, 250]]
    holes = {"diameter": "20 mm", "units": {"length": "mm"}, "at": at}
    [svg] = drawn("ec3", **STEEL, section="plate 310x14", holes=holes)
    scale = circles(svg)[3][0] / 105
    for (x, y, r), centre in zip(circles(svg), at, strict=True):
        assert [x / scale, -y / scale, r / scale] == pytest.approx([*centre, 10], abs=0.3)
    [chain] = (line for line in svg.findall("{*}polyline") if line.get("stroke-dasharray") == "6 3")
    # Holes 1, 2 and 4 remove 60 − 55²/360 − 50²/400 = 45.3 mm; 1, 2 and 3 only 44.0 mm.
    assert points(chain)[1:-1] == [tuple(circles(svg)[hole][:2]) for hole in (0, 1, 3)]
    assert {"310", "55", "50", "60", "90", "100"} <= set(labels(svg))


def test_a_bolted_end_has_a_dimension_only_for_what_was_given(drawn):
    bolts = {"size": "M20", "count": 3, "p1": "60 mm"}
    [svg] = drawn("ec3", **STEEL, section="L 80x8", bolts=bolts)
    assert len(circles(svg)) == 3
    assert set(labels(svg)) == {"N > 0", "80", "2 × 60"}
    assert "was not given" in svg.findtext("{*}title")


def test_a_concrete_section_shows_each_bar_at_its_size(drawn):
    tie = {"id": "T", "kind": "concrete-tie", "concrete": "30 MPa", "steel": "B500"}
    sizes = {"width": "300 mm", "height": "200 mm", "cover": "30 mm"}
    [svg] = drawn("ec2", **tie, **sizes, bars="4 HA 20 + 2 HA 25")
    scale = points(svg.find("{*}polygon"))[1][0] / 150
    diameters = sorted(2 * r / scale for _, _, r in circles(svg))
    assert diameters == pytest.approx([20] * 4 + [25] * 2, abs=0.2)
    assert max(x + r for x, _, r in circles(svg)) / scale == pytest.approx(120, abs=0.2)


def test_a_disc_shows_its_two_stresses_and_its_limit(drawn):
    disc = {"id": "R", "kind": "rotor", "shape": "disc", "material": "steel", "poisson": 0.3}
    sizes = {"radius": "250 mm", "bore_radius": "50 mm", "density": "8000 kg/m3"}
    [svg] = drawn("rdm", **disc, **sizes, speed="500 rad/s", sigma_adm="150 MPa")
    # q = 0.002 N/mm⁴: q(3.3 × 250² + 0.7 × 50²)/4 = 104, and q × 3.3 × 200²/8 = 33.
    assert {"σt,max = 104 MPa", "σr,max = 33 MPa", "σadm = 150 MPa"} <= set(labels(svg))


def test_a_label_moves_aside_or_is_refused_but_never_covers_another():
    sketch = Sketch()
    here, there = Place((0, 0)), Place((0, 30))
    written = [sketch.label(text, here, there) for text in ("<a>", "b & c", "d")]
    assert written == [True, True, False]
    assert labels(ElementTree.fromstring(sketch.svg("<caption>"))) == ["<a>", "b & c"]


def test_a_truss_shows_signs_utilisations_failures_and_loads(drawn):
    results, loads = drawn(
        "rdm",
        "truss",
        id="T",
        units={"length": "m", "force": "kN"},
        nodes={"A": [0, 0], "B": [8, 0], "C": [4, 3]},
        supports={"A": "pin", "B": "roller"},
        bars=["A-B", "A-C", "C-B"],
        section={"area": "100 mm2"},
        sigma_adm="90 MPa",
        braced=True,
        loads={"SLS": {"C": [0, -12]}},
    )
    # The rafters carry 6 × 5/3 = 10 kN, and the tie 10 × 4/5 = 8 kN.
    assert {"+8", "0.889", "−10", "1.111 FAIL", "8 m", "3 m"} <= set(labels(results))
    assert set(labels(loads)) == {"12", "A", "B", "C"}
