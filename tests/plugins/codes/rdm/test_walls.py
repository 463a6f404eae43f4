import pytest

from support import check_one, refusal_of

WALL = {"kind": "wall", "density": "2000 kg/m3", "sigma_adm": "200 kPa", "units": {"length": "m"}}
UNIT_WEIGHT = 19.62  # kN/m³
COURSES = [{"thickness": 0.2, "height": 3}, {"thickness": 0.5, "height": 2}]
FLOOR = {"load": "5 kN/m2", "width": 3}


def wall(**fields):
    return check_one("rdm", **WALL | fields)


@pytest.mark.parametrize(("height", "status"), [(10, "pass"), (10.3, "fail")])
def test_a_uniform_wall_needs_no_thickness(height, status):
    result = wall(height=height)
    assert result.status == status
    assert result.values["sigma"] == pytest.approx(UNIT_WEIGHT * height / 1000)
    assert result.values["h_max"] == pytest.approx(1000 * 200 / UNIT_WEIGHT)
    assert any("stability" in warning for warning in result.warnings)


def test_courses_and_floors_are_taken_down_to_the_lowest_course():
    result = wall(courses=COURSES, floors=[FLOOR])
    line_load = UNIT_WEIGHT * 1.6 + 15
    assert result.values["line_load"] == pytest.approx(line_load)
    assert (result.status, result.utilisation) == ("pass", pytest.approx(line_load / 0.5 / 200))


def test_an_upper_course_that_its_own_weight_crushes_fails():
    result = wall(courses=[{"thickness": 0.2, "height": 11}, {"thickness": 1, "height": 1}])
    assert result.values["sigma"] < 0.2
    assert (result.status, result.utilisation) == ("fail", pytest.approx(UNIT_WEIGHT * 11 / 200))


def test_an_upper_course_that_the_floors_might_crush_draws_a_warning():
    result = wall(courses=COURSES, floors=[FLOOR, FLOOR])
    assert result.ok
    assert any("Course 1" in warning for warning in result.warnings)


@pytest.mark.parametrize("name", ["sigma_adm", "density"])
def test_masonry_has_no_default_values(name):
    result = wall(height=3, **{name: None})
    assert result.status == "incomplete"
    assert name in result.reasons[0]


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        ({}, "height"),
        ({"height": 3, "courses": COURSES}, "height"),
        ({"thickness": 0.2, "courses": COURSES}, "thickness"),
        ({"height": 3, "floors": [FLOOR]}, "thickness"),
    ],
)
def test_a_wall_must_be_described_once_and_fully(fields, name):
    assert f": {name}: " in refusal_of("rdm", **WALL | fields)
