"""The drawings of a space truss and of a deflected one."""

import itertools
import math
from xml.etree import ElementTree

import pytest

import tirant
from tirant_truss.drawing import elevations


def drawn(report):
    language = tirant.Engine().language("en")
    svgs = map(ElementTree.fromstring, elevations(report.structures[0], language))
    return {svg.findtext("{*}title"): svg for svg in svgs}


def centres(svg, radius):
    circles = (c for c in svg.iterfind("{*}circle") if float(c.get("r")) == radius)
    return [(float(circle.get("cx")), float(circle.get("cy"))) for circle in circles]


def test_the_deflected_shape_is_enlarged_by_the_factor_that_its_caption_gives(solve, triangle):
    report = solve(triangle | {"loads": {"G": {"C": [0, -12]}}, "deflection_limit": "5 mm"})
    ((caption, svg),) = (item for item in drawn(report).items() if "Deflected" in item[0])
    factor = float(caption.split("enlarged ")[1].split()[0])
    (a, b, apex), (moved,) = centres(svg, 3), centres(svg, 3.5)
    sag = (8000**2 * 8000 + 2 * 10000**2 * 5000) / 12000 / (210000 * 2500)
    assert moved[1] - apex[1] == pytest.approx(factor * sag * (b[0] - a[0]) / 8000, abs=0.2)


def test_no_node_of_a_cube_hides_another_and_each_is_named(solve):
    nodes = {f"N{x}{y}{z}": [x, y, z] for x, y, z in itertools.product((0, 3), repeat=3)}
    pairs = itertools.combinations(nodes, 2)
    truss = {
        "nodes": nodes,
        "bars": [f"{a}-{b}" for a, b in pairs if math.dist(nodes[a], nodes[b]) < 5],
        "supports": {"N000": "pin", "N300": "yz", "N030": "z"},
        "section": "square 50",
        "material": "S235",
        "loads": {"ULS": {"N333": [1, 2, -3]}},
    }
    forces = next(iter(drawn(solve(truss)).values()))
    assert min(math.dist(p, q) for p, q in itertools.combinations(centres(forces, 3), 2)) > 60
    assert {text.text for text in forces.iterfind("{*}text")} >= {*nodes, "x", "y", "z", "yz"}
