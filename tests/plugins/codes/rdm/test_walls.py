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
    result = wall(courses=COURSES, floors=[FLOOR | {"on": 2}])
    line_load = UNIT_WEIGHT * 1.6 + 15
    assert result.values["line_load"] == pytest.approx(line_load)
    assert (result.status, result.utilisation) == ("pass", pytest.approx(line_load / 0.5 / 200))


def test_an_upper_course_that_its_own_weight_crushes_fails():
    result = wall(courses=[{"thickness": 0.2, "height": 11}, {"thickness": 1, "height": 1}])
    assert result.values["sigma"] < 0.2
    assert (result.status, result.utilisation) == ("fail", pytest.approx(UNIT_WEIGHT * 11 / 200))


def test_a_floor_of_no_stated_level_is_taken_on_top_for_a_pass():
    result = wall(courses=COURSES, floors=[FLOOR])
    assert result.ok
    assert result.utilisation == pytest.approx((UNIT_WEIGHT * 0.6 + 15) / 0.2 / 200)


@pytest.mark.parametrize(
    ("levels", "status"),
    [
        ((1, 1), "fail"),
        ((1, 2), "pass"),
        ((2, None), "pass"),
        ((1, None), "incomplete"),
        ((None, None), "incomplete"),
    ],
)
def test_the_level_of_each_floor_decides_the_upper_course(levels, status):
    # The upper course holds one floor, at 134 kPa, and not two, at 209 kPa.
    result = wall(courses=COURSES, floors=[FLOOR | {"on": on} for on in levels])
    assert result.status == status
    assert any("floors.on" in reason for reason in result.reasons) == (status == "incomplete")


def test_floors_that_crush_even_the_last_course_fail_wherever_they_bear():
    assert wall(courses=COURSES, floors=[FLOOR] * 5).status == "fail"


def test_the_wall_carries_half_of_a_span():
    result = wall(height=3, thickness=0.2, floors=[{"load": "5 kN/m2", "span": 6}])
    assert result.values["line_load"] == pytest.approx(UNIT_WEIGHT * 0.6 + 15)


def test_a_wall_without_a_height_gives_the_greatest_and_is_not_verified():
    result = wall(thickness=0.2, floors=[FLOOR])
    assert result.values["h_max_floors"] == pytest.approx(1000 * (200 - 75) / UNIT_WEIGHT)
    assert result.status == "incomplete"
    assert wall(thickness=0.2, floors=[FLOOR] * 3).status == "fail"


@pytest.mark.parametrize(("soil", "limit"), [(None, 500), ("200 kPa", 200), ("900 kPa", 500)])
def test_the_limit_is_the_lesser_of_the_stated_one_and_the_share_of_the_crushing(soil, limit):
    result = wall(height=3, sigma_adm=soil, crushing_strength="5 MPa", safety_factor=10)
    assert result.utilisation == pytest.approx(UNIT_WEIGHT * 3 / limit)


@pytest.mark.parametrize(("height", "status"), [(50, "incomplete"), (52, "fail")])
def test_a_crushing_strength_borrows_no_factor_from_steel(height, status):
    assert wall(height=height, sigma_adm=None, crushing_strength="1 MPa").status == status


def test_floors_that_crush_a_weightless_wall_need_no_density():
    assert wall(height=3, thickness=0.2, floors=[FLOOR] * 3, density=None).status == "fail"


@pytest.mark.parametrize("name", ["sigma_adm", "density"])
def test_masonry_has_no_default_values(name):
    result = wall(height=3, **{name: None})
    assert result.status == "incomplete"
    assert name in result.reasons[0]


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        ({"height": 3, "thickness": 0.2, "floors": [FLOOR | {"on": 2}]}, "floors[1].on"),
        ({"height": 3, "safety_factor": 4}, "safety_factor"),
        ({"height": 3, "courses": COURSES}, "height"),
        ({"thickness": 0.2, "courses": COURSES}, "thickness"),
        ({"height": 3, "floors": [FLOOR]}, "thickness"),
    ],
)
def test_a_wall_must_be_described_once_and_fully(fields, name):
    assert f": {name}: " in refusal_of("rdm", **WALL | fields)
