from math import dist
from xml.etree import ElementTree

import pytest

from beams import beam
from tirant.reporting import Language
from tirant_materials.section_drawing import cross_section

PACKS = {"spacing": 150, "gap": 10, "leg": "short"}


def shapes(svg, tag):
    return ElementTree.fromstring(svg).findall(f"{{*}}{tag}")


def area_and_centroid(polygon):
    points = [tuple(map(float, pair.split(","))) for pair in polygon.get("points").split()]
    edges = [
        (a, b, a[0] * b[1] - b[0] * a[1])
        for a, b in zip(points, [*points[1:], points[0]], strict=True)
    ]
    area = sum(cross for _, _, cross in edges) / 2
    return abs(area), [sum((a[i] + b[i]) * c for a, b, c in edges) / (6 * area) for i in (0, 1)]


@pytest.mark.parametrize("name", ["IPE 300", "UPE 200", "L 100x65x7", "tee HEB 200", "plate 90x20"])
def test_the_outline_is_to_scale_and_the_axes_cross_at_its_centroid(name):
    result = beam(name, -1e3, length=1000)
    svg, section = cross_section(result, Language("en")), result.member.section
    area, centroid = area_and_centroid(shapes(svg, "polygon")[0])
    scale = 150 / max(section.h, section.b)
    assert area / scale**2 == pytest.approx(section.area, rel=0.03)
    dot = shapes(svg, "circle")[0]
    assert dist(centroid, (float(dot.get("cx")), float(dot.get("cy")))) < 0.7


@pytest.mark.parametrize(
    ("name", "fields", "labels"),
    [
        ("L 80x8", {}, {"80 mm", "y", "z", "u", "v", "S"}),
        ("2 L 100x65x7", {"battens": PACKS}, {"65 mm", "100 mm", "y", "z", "S"}),
        ("RHS 200x100x8", {}, {"200 mm", "100 mm", "y", "z"}),
        ("CHS 114.3x5", {}, {"114.3 mm", "y", "z"}),
    ],
)
def test_the_labels(name, fields, labels):
    svg = cross_section(beam(name, -1e3, length=1000, **fields), Language("en"))
    assert {"".join(text.itertext()).replace("\xa0", " ") for text in shapes(svg, "text")} == labels


def test_a_plain_tie_has_no_use_for_axes():
    assert cross_section(beam("IPE 300", 1e3), Language("en")) is None
    assert cross_section(beam("IPE 300", 1e3, M_z=1e6), Language("en"))
