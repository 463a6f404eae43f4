"""A single channel that is pushed through its web."""

import pytest

from support import check_one


@pytest.mark.parametrize(
    ("section", "kN", "status"),
    # About z, a UPN 200 has M_pl = 12.2 kN·m, and 600 kN at 20 mm is 12.1 kN·m before any N.
    [("UPN 200", 600, "incomplete"), ("UPN 200", 250, "pass"), ("2 UPN 200", 1100, "pass")],
)
def test_its_own_eccentricity_is_not_passed_over(section, kN, status):
    weld = {"throat": "6 mm", "side": "400 mm"}
    strut = {"section": section, "material": "S235", "length": "1 m", "weld": weld}
    result = check_one("ec3", loads={"ULS": f"-{kN} kN"}, **strut)
    assert result.status == status
    assert all("own eccentricity" in reason for reason in result.reasons)
