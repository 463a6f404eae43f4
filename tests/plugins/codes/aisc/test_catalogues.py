import subprocess
import sys

import pytest

import tirant
from support import ROOT, check_one, refusal_of, run_tirant
from tirant.analysis import PYTHON
from tirant.units import inch, ksi
from tirant_materials import MATERIAL, SECTION, THREAD


@pytest.mark.parametrize(
    ("written", "name", "area"),
    [
        ("w 8 × 21", "W8x21", 6.16),
        ("HSS6x.5", "HSS6.000x0.500", 8.09),
        ("HSS6X4X0.375", "HSS6x4x3/8", 6.18),
        ("2 L4x4x1/2", "2L4x4x1/2", 7.5),
        ("2L5X3X1/2X3/8SLBB", "2L5x3x1/2x3/8 SLBB", 7.5),
        ("2 C15x33.9", "2 C15x33.9", 20),
        ("Pipe3-1/2STD", "Pipe3-1/2STD", 2.5),
        ("L8x8x1", "L8x8x1", 15.1),
        ("PL 1/2 x 14", "PL1/2x14", 7),
        ("PL1x6", "PL1x6 in", 6),
        ('PL3"x30"', "PL3x30 in", 90),
        ("rod 1-1/4", "rod 1-1/4", 1.2272),
        ("PL100x10", "plate 100x10", 1000 / 645.16),
        ("PL3x30", "plate 30x3", 90 / 645.16),
    ],
)
def test_names(written, name, area):
    section = SECTION.read(written, PYTHON)
    assert (section.name, section.total_area / inch**2) == (name, pytest.approx(area, rel=1e-4))


def test_every_listed_shape_is_read_as_itself_and_is_consistent():
    families = PYTHON.families("sections")
    names = [name for family in families if family != "rod" for name in families[family]]
    assert len(names) == len(set(names)) == 1660
    for name in names:
        shape = SECTION.read(name, PYTHON)
        assert shape.name == name
        assert shape.r_x**2 * shape.area == pytest.approx(shape.I_y, rel=0.05), name


def test_no_european_family_gains_a_us_shape():
    for family in ("L", "HP", "L equal"):
        sections = [candidate.value for candidate in SECTION.candidates(family, PYTHON)]
        assert {type(section).__name__ for section in sections} == {"Section"}


def test_a_european_job_opens_no_us_table():
    script = """if True:
        import sys, tirant
        opened = []
        sys.addaudithook(lambda event, args: event == "open" and opened.append(str(args[0])))
        tie = {"material": "S235", "loads": {"ULS": "50 kN"}}
        names = ("HE160B", "PL100x10", "L100x100x9", "HP 200x43")
        written = [{"section": name} for name in names]
        written.append({"find": "section", "among": "L equal"})
        tirant.check([{"id": str(n), **tie, **w} for n, w in enumerate(written)], ruleset="ec3")
        assert not [path for path in opened if path.endswith(("shapes.csv", "grades.toml"))]
        tirant.check({"id": "1", "section": "W8x21", **tie}, ruleset="ec3")
        assert [path for path in opened if path.endswith("shapes.csv")]
    """
    subprocess.run([sys.executable, "-c", script], check=True, cwd=ROOT, timeout=120)


@pytest.mark.parametrize("written", ["A572-50", "a572 gr. 50", "ASTM A572 Grade 50"])
def test_grades_as_people_write_them(written):
    assert MATERIAL.read(written, PYTHON).name == "A572-50"


@pytest.mark.parametrize("ruleset", ["aisc-lrfd", "ec3"])
@pytest.mark.parametrize(("section", "F_y"), [("HSS6x4x3/8", 46), ("HSS6.000x0.500", 42)])
def test_a_grade_may_depend_on_the_shape_and_needs_no_table(ruleset, section, F_y):
    result = check_one(ruleset, section=section, material="A500-B", loads={"ULS": "1 kip"})
    assert result.values["f_y"] == pytest.approx(F_y * ksi)
    assert "strength_table" not in [setting.name for setting in result.detail.settings]


def test_what_the_tables_do_not_hold_is_refused():
    assert "full wall" in refusal_of("aisc-lrfd", section="HSS6x4x3/8", material="A1085")
    thick = refusal_of("aisc-lrfd", section='PL5"x20"', material="A36")
    assert "5 in" in thick
    assert "Give f_y and f_u" in thick
    assert "Did you mean W8x21?" in refusal_of("aisc-lrfd", section="W8x22", material="A36")


@pytest.mark.parametrize("written", ["1-1/8 in", '1 1/8"', "1.125 in"])
def test_bolt_sizes(written):
    size = THREAD.read(written, PYTHON)
    assert (str(size), size.d, size.hole) == pytest.approx(("1-1/8 in", 28.575, 31.75))


@pytest.mark.parametrize("written", ["13/16 in", "3/4", "20 in"])
def test_an_unknown_bolt_size_is_refused(written):
    with pytest.raises(tirant.InputError):
        THREAD.read(written, PYTHON)


def test_the_shapes_are_listed_in_inches():
    rows = [line.split() for line in run_tirant("sections", "W8").stdout.splitlines()]
    assert "[in²]" in rows[0]
    assert ["W8x21", "8.28", "5.27", "0.25", "0.4", "6.16", "75.3", "9.77", "9.77"] in rows
