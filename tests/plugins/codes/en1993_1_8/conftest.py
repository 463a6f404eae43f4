"""One bar in N and mm, under partial factors that all differ, so that a mistaken one shows."""

import pytest

from support import check_one, refusal_of, statuses

FACTORS = {
    "gamma_M0": 1.05,
    "gamma_M1": 1.15,
    "gamma_M2": 1.3,
    "gamma_M2_joint": 1.4,
    "gamma_M3": 1.2,
    "gamma_M6_ser": 1.08,
}


class Bars:
    @staticmethod
    def fields(N=1, parameters=(), **fields):
        return {
            "material": "S235",
            "braced": True,
            "parameters": FACTORS | dict(parameters),
            "units": {"length": "mm", "force": "N", "stress": "MPa"},
            "loads": N if isinstance(N, dict) else {"ULS": N},
        } | fields

    def __call__(self, ruleset="ec3", **fields):
        return check_one(ruleset, **self.fields(**fields))

    def refusal(self, **fields):
        return refusal_of("ec3", **self.fields(**fields))

    def resist(self, check, resistance, signs=(1, -1), state="ULS", **fields):
        """The check passes just under `resistance` and fails just over it, for these signs only."""
        for sign in (1, -1):
            under, over = ({"ULS": 2 * sign, state: sign * k * resistance} for k in (0.999, 1.001))
            if sign in signs:
                assert statuses(self(N=under, **fields))[check] == "pass"
                assert check in self(N=over, **fields).failed
            else:
                assert check not in statuses(self(N=over, **fields))


@pytest.fixture
def bars():
    return Bars()
