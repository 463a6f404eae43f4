import random
from itertools import combinations, pairwise

import pytest

from support import check_one, refusal_of
from tirant_ec3 import net_section
from tirant_materials import chains
from tirant_materials.chains import worst_chain

MM = {"length": "mm", "area": "mm2"}


def bar(section, **fields):
    return check_one("ec3", section=section, material="S235", units=MM, **fields)


def refused(section, **fields):
    return refusal_of("ec3", section=section, material="S235", units=MM, **fields)


def width_removed(chain, d_0):
    return len(chain) * d_0 - sum(
        (x_2 - x_1) ** 2 / (4 * (y_2 - y_1)) for (x_1, y_1), (x_2, y_2) in pairwise(chain)
    )


def brute_force(points, d_0):
    rising = sorted(points, key=lambda point: point[1])
    return max(
        width_removed(chain, d_0)
        for size in range(1, len(points) + 1)
        for chain in combinations(rising, size)
        if len({y for _, y in chain}) == size
    )


@pytest.mark.parametrize("seed", range(10))
def test_the_chain_search_equals_brute_force(seed):
    draw = random.Random(seed)
    for _ in range(30):
        # Few lines, so that many holes share a y.
        lines = [draw.uniform(0, 400) for _ in range(draw.randint(1, 7))]
        points = [(draw.uniform(0, 200), draw.choice(lines)) for _ in range(draw.randint(1, 9))]
        d_0 = draw.uniform(10, 40)
        chain = [points[hole] for hole in worst_chain(points, d_0)]
        assert all(low[1] < high[1] for low, high in pairwise(chain))
        assert width_removed(chain, d_0) == pytest.approx(brute_force(points, d_0))


@pytest.mark.parametrize("seed", range(10))
def test_the_net_area_of_a_random_plate_equals_brute_force(seed):
    grid = [[x, y] for x in range(0, 150, 25) for y in range(30, 300, 40)]
    at = random.Random(seed).sample(grid, 8)
    result = bar("2 plate 300x8", holes={"diameter": 18, "at": at})
    assert result.values["A_net"] == pytest.approx(2 * 8 * (300 - brute_force(at, 18)))


def test_a_thousand_holes():
    at = [[80 * i + 40 * (j % 2), 50 + 60 * j] for i in range(50) for j in range(20)]
    result = bar("plate 1240x10", holes={"diameter": 22, "at": at})
    assert result.values["A_net"] == pytest.approx(10 * (1240 - 20 * 22 + 19 * 40**2 / (4 * 60)))


@pytest.mark.parametrize(
    ("at", "removed", "chain"),
    [
        ([[0, 50], [0, 150]], 40, (0, 1)),
        ([[30, 150], [0, 50]], 40 - 30**2 / 400, (1, 0)),
        ([[0, 50], [200, 100], [0, 150]], 40, (0, 2)),
        ([[0, 50], [200, 100]], 20, (0,)),
        ([[0, 50], [60, 50], [120, 50]], 20, (0,)),
    ],
    ids=["straight", "staggered", "skips a line", "one hole", "one line"],
)
def test_the_worst_chain_is_kept(at, removed, chain):
    result = bar("plate 200x10", holes={"diameter": 20, "at": at})
    assert result.values["A_net"] == pytest.approx(2000 - 10 * removed)
    assert result.output(net_section).chain == chain


@pytest.mark.parametrize("seed", range(5))
def test_many_holes_are_searched_as_arrays_to_the_same_chain(seed, monkeypatch):
    draw = random.Random(seed)
    lines = [draw.uniform(0, 900) for _ in range(15)]
    points = [(draw.uniform(0, 600), draw.choice(lines), draw.choice([1, 1.4])) for _ in range(60)]
    one_by_one = worst_chain(points, 22)
    chains._longest_path.cache_clear()
    monkeypatch.setattr(chains, "_FEW", 0)
    assert worst_chain(points, 22) == one_by_one


# UPN 200 has a web of 8.5 mm and flanges of 11.5: round a corner, p = g₁ + g₂ − 10.
@pytest.mark.parametrize(
    ("at", "removed"),
    [
        ([[0, -45]], 22 * 11.5),
        ([[0, -45], [0, 245]], 44 * 11.5),
        ([[0, -45], [50, 60]], 22 * 20 - 8.5 * 50**2 / (4 * 95)),
        ([[0, -45], [50, 60], [50, 140], [0, 240]], 22 * 40 - 8.5 * 2500 * (1 / 380 + 1 / 360)),
        ([[0, 245], [300, 100]], 22 * 11.5),
    ],
)
def test_a_channel_is_unfolded_for_the_holes_in_its_flanges(at, removed):
    values = bar("UPN 200", holes={"diameter": 22, "at": at}).values
    assert values["A"] - values["A_net"] == pytest.approx(removed)


@pytest.mark.parametrize("y", [-19, -65, 219, 265, 0, 200])
def test_a_hole_must_clear_the_web_and_the_tip_of_its_flange(y):
    holes = {"diameter": 22, "at": [[0, y]]}
    assert "crosses an edge" in refusal_of("ec3", section="UPN 200", units=MM, holes=holes)


def test_the_stress_area_of_a_thread_takes_one_line_and_keeps_its_values():
    result = bar("round 20", thread="M20")
    lines = [line for section in result.detail.working for line in section.lines]
    symbols = [line.value.symbol for line in lines if hasattr(line, "value")]
    assert [symbol for symbol in symbols if symbol in ("P", "d_2", "d_s", "A_s")] == ["A_s"]
    # Tables of metric threads give 18.376 mm, 16.933 mm and 245 mm².
    assert [result.values[name] for name in ("P", "d_2", "d_3", "A_s")] == pytest.approx(
        [2.5, 18.376, 16.933, 245], rel=1e-3
    )


@pytest.mark.parametrize(
    ("section", "ends", "said"),
    [
        ("L 80x8", {}, "they usually govern"),
        ("round 20", {}, "they usually govern"),
        ("plate 80x8", {}, "not checked"),
        ("round 20", {"thread": "M20"}, None),
        ("L 80x8", {"weld": {}}, None),
        ("plate 80x8", {"holes": {"diameter": 18, "across": 1}}, None),
    ],
)
def test_a_bar_says_once_that_its_ends_are_not_described(section, ends, said):
    result = bar(section, loads={"ULS": "1 kN"}, **ends)
    about_ends = [text for text in result.out_of_scope if "ends are not described" in text]
    assert [said in text for text in about_ends] == ([True] if said else [])


@pytest.mark.parametrize("concentric", [False, True])
def test_a_holed_section_given_by_its_area_may_be_an_angle(concentric):
    holes, section = {"diameter": 18, "across": 1}, {"area": 1200, "thickness": 8}
    result = bar(section, holes=holes, concentric=concentric, loads={"ULS": "1 kN"})
    assert result.ok
    assert ("held by one leg" in str(result.warnings)) != concentric
    assert "not used" not in str(result.warnings)


def test_across_the_heel_p_is_the_two_gauges_less_the_thickness():
    values = bar("L 120x80x10", holes={"diameter": 22, "at": [[0, 70], [40, -45]]}).values
    assert values["A"] - values["A_net"] == pytest.approx(10 * (44 - 40**2 / (4 * (70 + 45 - 10))))


def test_on_a_channel_the_holes_pierce_the_web():
    values = bar("UPN 200", holes={"diameter": 18, "at": [[0, 60], [30, 140]]}).values
    assert values["A"] - values["A_net"] == pytest.approx(8.5 * (36 - 30**2 / 320))


@pytest.mark.parametrize(
    ("section", "holes", "removed"),
    [
        ("plate 200x10", {"diameter": 22, "across": 3}, 660),
        ("3 plate 200x10", {"diameter": 22, "across": 2}, 3 * 440),
        ("tube 80x5", {"diameter": 14, "across": 2}, 140),
        ({"area": 900, "thickness": 6}, {"diameter": 14, "across": 2}, 168),
        ({"plates": ["200x10", "100x8"]}, {"diameter": 14, "across": 2, "thickness": 8}, 224),
        (
            "IPE 300",
            [{"diameter": 18, "across": 4, "thickness": 10.7}, {"diameter": 22, "across": 2}],
            4 * 18 * 10.7 + 2 * 22 * 7.1,
        ),
    ],
)
def test_holes_in_one_cross_section(section, holes, removed):
    values = bar(section, holes=holes).values
    assert values["A"] - values["A_net"] == pytest.approx(removed)


@pytest.mark.parametrize(
    ("d", "normal", "largest"),
    [
        (12, 13, 15),
        (14, 15, 17),
        (16, 18, 20),
        (22, 24, 26),
        (24, 26, 30),
        (27, 30, 35),
        (64, 67, 72),
    ],
)
def test_normal_and_oversized_holes(d, normal, largest):
    bolts = {"size": f"M{d}", "count": 1}
    assert bar("plate 300x10", holes={"bolt": f"M{d}", "across": 1}).values["d_0"] == normal
    assert bar("plate 300x10", bolts=bolts).values["d_0"] == normal
    for d_0 in (d, normal, normal + 0.01, largest):
        result = bar("plate 300x10", bolts=bolts | {"d0": d_0})
        assert result.values["A_net"] == pytest.approx(10 * (300 - d_0))
        assert result.member.bolts.oversized == (d_0 > normal)
        unconfirmed = any("unconfirmed" in warning for warning in result.warnings)
        assert unconfirmed == (d_0 > normal and d > 24)
    for d_0 in (d - 0.01, largest + 0.01):
        assert "bolts.d0" in refused("plate 300x10", bolts=bolts | {"d0": d_0})


@pytest.mark.parametrize(
    ("given", "across", "lines", "least"),
    [(1500, 1, 1, 1500), (1900, 3, 2, 1460), (1900, 1, 2, 1560)],
)
def test_the_least_of_bolts_holes_and_a_given_area_counts(given, across, lines, least):
    result = bar(
        "plate 200x10",
        A_net=given,
        holes={"diameter": 18, "across": across},
        bolts={"size": "M20", "count": 2, "lines": lines},
    )
    assert result.values["A_net"] == least


def test_a_given_area_is_for_the_whole_section_and_never_above_the_gross_one():
    assert bar("2 plate 100x10", A_net=1600).values["A_net"] == 1600
    assert bar("2 plate 100x10", A_net=2009).values["A_net"] == 2000
    assert "exceeds the gross area" in refused("2 plate 100x10", A_net=2011)
    assert "exceeds the gross area" in refused("2 plate 100x10", A_eff=2011)


@pytest.mark.parametrize(
    ("section", "holes", "cause"),
    [
        ("plate 100x10", {"diameter": 20, "at": [[0, 40], [12, 55]]}, "1 and 2 overlap"),
        ("plate 100x10", {"diameter": 20, "at": [[0, 10]]}, "crosses an edge"),
        ("plate 100x10", {"diameter": 20, "at": [[0, 90]]}, "crosses an edge"),
        ("L 120x80x10", {"diameter": 20, "at": [[0, -71]]}, "crosses an edge"),
        ("L 120x80x10", {"diameter": 20, "at": [[0, 19]]}, "crosses an edge"),
        ("UPN 200", {"diameter": 20, "at": [[0, 21]]}, "crosses an edge"),
        ("UPN 200", {"diameter": 20, "at": [[0, 179]]}, "crosses an edge"),
        ("plate 100x10", {"diameter": 20, "across": 5}, "leave no area"),
        ("IPE 200", {"diameter": 23, "across": 8}, "leave no area"),
        ("tube 50x5", {"diameter": 20, "across": 8}, "leave no area"),
        ({"area": 100, "thickness": 6}, {"diameter": 20, "at": [[0, 0]]}, "leave no area"),
        ("plate 100x10", {"diameter": 20}, "either across or at"),
        ("plate 100x10", {"diameter": 20, "across": 1, "at": [[0, 50]]}, "either across or at"),
        ("plate 100x10", {"across": 1}, "either diameter or bolt"),
        ("plate 100x10", {"diameter": 20, "bolt": "M16", "across": 1}, "either diameter or bolt"),
        ({"plates": ["200x10"]}, {"diameter": 20, "across": 1}, "holes.thickness"),
        ("tube 50x5", {"diameter": 10, "at": [[0, 20]]}, "need a flat part"),
        (
            "plate 100x10",
            [{"diameter": 20, "across": 1}, {"diameter": 20, "at": [[0, 50]]}],
            "cannot be listed",
        ),
    ],
)
def test_impossible_holes_are_refused(section, holes, cause):
    assert cause in refused(section, holes=holes)


def test_holes_that_only_just_fit_are_accepted():
    at = [[0, 10.01], [0, 30.02], [0, 89.99]]
    assert bar("plate 100x10", holes={"diameter": 20, "at": at}).values["A_net"] == 400
    assert bar("plate 100x10", holes={"diameter": 19.9, "across": 5}).values[
        "A_net"
    ] == pytest.approx(5)
