from math import pi

import pytest

from support import check_one, refusal_of
from tirant_materials import Bar
from tirant_materials.catalogue import families


def read(section):
    return Bar(id="M", section=section).section


@pytest.mark.parametrize(
    ("section", "A"),
    [
        ("plate 310x14", 310 * 14),
        ("Plate 310 × 14 mm", 310 * 14),
        ("plate 100x12,5", 1250),
        ("rect 50x70", 3500),
        ("round 10", 25 * pi),
        ("square 20", 400),
        ("tube 50x5", pi * (25**2 - 20**2)),
        ("3 plate 100x12", 3600),
        ("2 x round 10", 50 * pi),
        ({"plates": ["340x16", "260x12", "340x16"]}, 14_000),
        ({"width": "10 cm", "thickness": "8 mm"}, 800),
        ({"area": "9.4 cm2", "thickness": "8 mm"}, 940),
    ],
)
def test_areas_of_plain_shapes(section, A):
    assert check_one("ec3", section=section, material="S235").values["A"] == pytest.approx(A)


@pytest.mark.parametrize(
    ("section", "cm2"),
    [("L 70x7", 9.40), ("2 L 70x7", 18.8), ("UPN 200", 32.2), ("CHS 244.5x10", 73.7)],
)
def test_catalogue_areas_match_published_tables(section, cm2):
    assert check_one("ec3", section=section).values["A"] == pytest.approx(100 * cm2, rel=2e-3)


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("l70X70x7", "L 70x70x7"),
        ("L 70×7", "L 70x70x7"),
        ("2L70*7", "2 L 70x70x7"),
        ("HE 160 B", "HEB 160"),
        ("ipe300", "IPE 300"),
        ("SHS 100x5", "SHS 100x100x5, hot-finished"),
        ("chs 244,5 x 10.0", "CHS 244.5x10, hot-finished"),
        ("tube 50x5", "tube 50x5"),
    ],
)
def test_names_ignore_case_and_spacing(written, name):
    assert str(read(written)) == name


def test_every_section_of_the_catalogue_is_found_by_its_name_and_is_coherent():
    names = [name for family in families().values() for name in family]
    assert len(names) == 1179
    for name in names:
        section = read(name)
        assert section.name == name
        assert section.h >= section.b or section.shape == "I"
        assert 0 < section.I_min <= section.I_z <= section.I_y
        assert section.area < section.h * section.b


@pytest.mark.parametrize(
    ("section", "cause"),
    [
        ("IPE 3OO", "Did you mean IPE 300"),
        ("200x10", "Did you mean plate 200x10"),
        ("2 flat 200 x 10 mm", "Did you mean 2 plate 200x10"),
        ("Ø20", "Did you mean round 20"),
        ("carré 30", "Did you mean square 30"),
        ("plate 100", "cannot be read"),
        ("plate 100x0", "out of range"),
        ("plate 1 000x10", "run together"),
        ("plate 1,250x10", "two readings"),
        ("tube 50x25", "fills the tube"),
        ("0 L 70x7", "no pieces"),
        (70, "not accepted"),
        ({"plates": ["340x16"], "area": "1 cm2"}, "do not describe one section"),
        ({"width": "100 mm"}, "do not describe one section"),
        ({"plates": ["340x16"], "curve": "b"}, "do not describe one section"),
        ({"plates": ["340"]}, "section.plates"),
    ],
)
def test_bad_sections_are_refused(section, cause):
    assert cause in refusal_of("ec3", section=section, material="S235")


def test_a_plate_ten_metres_thick_draws_a_warning():
    result = check_one("ec3", section="plate 12000x10000", f_y="235 MPa")
    assert "far outside usual practice" in result.warnings[0]
