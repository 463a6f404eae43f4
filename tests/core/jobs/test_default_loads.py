"""A member's own loads replace the default ones whole."""

import pytest

import tirant

DEFAULTS = {"section": "plate 100x10", "material": "S235", "loads": {"G": "150 kN"}}


@pytest.mark.parametrize(
    ("own", "warnings"),
    [
        ({"Q": "100 kN"}, ["Members that state their own loads do not take the default G."]),
        ({"G": "10 kN", "Q": "100 kN"}, []),
    ],
)
def test_a_default_load_is_never_lost_in_silence(own, warnings):
    job = {"defaults": DEFAULTS, "member": [{"id": "A"}, {"id": "B", "loads": own}]}
    assert list(map(str, tirant.check(job, ruleset="ec3").warnings)) == warnings
