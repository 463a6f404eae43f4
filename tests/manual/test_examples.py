import pytest

import tirant
from support import ROOT


def test_the_roof_bracing_passes_with_the_resistance_worked_by_hand():
    report = tirant.check(tirant.load(ROOT / "examples/roof.toml"))
    assert report.ok
    by_hand = 0.5 * 2 * (939.7 - 22 * 7) * 360 / 1.25
    assert report["D1"].values["N_u_Rd"] == pytest.approx(by_hand)
