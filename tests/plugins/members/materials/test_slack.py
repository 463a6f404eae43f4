"""`tension_only` on a bar that stands alone."""

import pytest

import tirant

ROD = {"id": "R", "section": "round 20", "material": "S235", "length": "8 m", "tension_only": True}


def rod(loads, ruleset="ec3"):
    return tirant.check(ROD | {"loads": loads}, ruleset=ruleset)["R"]


@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ({"W": "40 kN"}, "pass"),
        ({"G": "16 kN", "W": "-10 kN"}, "pass"),
        ({"G": "14 kN", "W": "-10 kN"}, "incomplete"),
        ({"W": ["40 kN", "-40 kN"]}, "incomplete"),
        ({"ULS": "-40 kN"}, "incomplete"),
        ({"W": ["50 kN", "-50 kN"]}, "fail"),  # 75 kN against 73.8 kN
    ],
)
def test_a_compressed_rod_is_incomplete_and_its_tension_is_still_checked(loads, status):
    result = rod(loads)
    assert result.status == status
    assert "buckling" not in result.failed
    assert status == "pass" or "would go slack" in result.reasons[0]


def test_under_admissible_stress_too():
    result = rod({"W": ["30 kN", "-30 kN"]}, "rdm")
    assert (result.status, result.values["N"]) == ("incomplete", 30_000)
