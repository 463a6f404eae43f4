"""Welds, gussets and pins are drawn to scale, with what was computed."""

import re
from xml.etree import ElementTree

import pytest

from tirant.drawing import BLUE, RED

UNITS = {"length": "mm", "force": "kN"}


@pytest.fixture
def drawn(write):
    def drawings(caption, **fields):
        member = {"id": "M", "material": "S235", "units": UNITS, "loads": {"ULS": 100}} | fields
        page = write({"ruleset": "ec3", "member": [member]}, ".html").read_text(encoding="utf-8")
        assert "could not be made" not in page
        found = map(ElementTree.fromstring, re.findall("<svg.*?</svg>", page))
        return [svg for svg in found if caption in svg.findtext("{*}title")]

    return drawings


def texts(svg):
    return {"".join(text.itertext()) for text in svg.findall("{*}text")}


def lengths(svg, colour):
    """Of the straight, unbroken lines of one colour."""
    lines = (line for line in svg.findall("{*}polyline") if not line.get("stroke-dasharray"))
    ends = (line.get("points").split() for line in lines if line.get("stroke") == colour)
    return [
        abs(complex(*map(float, a.split(","))) - complex(*map(float, b.split(","))))
        for a, b in ends
    ]


WELD = {"throat": 4, "heel": 170, "toe": 50, "end": True}


def test_the_welds_of_an_angle(drawn):
    [svg] = drawn("Welded end", section="L 80x8", weld=WELD)
    heel, toe, end = lengths(svg, RED)
    assert [170 * toe / heel, 170 * end / heel] == pytest.approx([50, 80], abs=0.2)
    assert {"170", "50", "w = 80"} <= texts(svg)
    assert not drawn("Whitmore", section="L 80x8", weld=WELD | {"gusset": {"thickness": 10}})


def test_the_whitmore_section_spreads_from_the_shorter_weld(drawn):
    gusset = {"thickness": 10, "width": 250, "length": 90}
    [svg] = drawn("Whitmore", section="L 80x8", weld=WELD | {"gusset": gusset})
    [section], (heel, _) = lengths(svg, BLUE), lengths(svg, RED)
    assert 170 * section / heel == pytest.approx(80 + 100 / 3**0.5, abs=0.3)
    assert {"bw = 137.7", "250", "90"} <= texts(svg)


def test_a_pin_in_section_and_the_plates_whose_edges_are_given(drawn):
    plates = {"lug": {"thickness": 25, "e1": 80, "e2": 70}, "fork": {"thickness": 15}}
    pin = {"diameter": 40, "d0": 42, "gap": 2, "class": "8.8", **plates}
    section, outline = drawn("pin", section="round 40", pin=pin)
    assert {"d = 40", "25", "15", "N", "N/2"} <= texts(section)
    assert texts(outline) == {"Lug", "e1 = 80", "e2 = 70"}


def test_a_channel_is_laid_flat_for_a_hole_in_its_flange(drawn):
    holes = {"diameter": 22, "at": [[0, -45], [50, 60]]}
    [svg] = drawn("flanges are laid flat", section="UPN 200", holes=holes)
    assert {"75", "200", "45", "60"} <= texts(svg)


@pytest.mark.parametrize(("count", "drawings"), [(25, 1), (26, 0)])
def test_more_than_500_bolts_are_not_drawn(drawn, count, drawings):
    bolts = {"size": "M20", "count": count, "lines": 20, "p1": 60, "p2": 60}
    assert len(drawn("Bolted end", section="plate 1300x10", bolts=bolts)) == drawings
