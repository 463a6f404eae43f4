"""What a ruleset chooses for BAEL.

FP and FTP mark harmful and very harmful cracking; HA and RL, high-bond and plain bars.
"""

from tirant.plugin import LENGTH, STRESS, Parameter, Quantity, coefficient
from tirant_concrete import BAEL_EXPOSURES

_CLASSES = {"harmful": "FP", "very-harmful": "FTP"}
_SIZE = Quantity(LENGTH, least=0, most=200)


def _by_cracking(name: str, title: str, reader: Quantity) -> dict[str, Parameter[float]]:
    return {key: Parameter(f"{name}_{index}", reader, title) for key, index in _CLASSES.items()}


gamma_Q_acc = coefficient("gamma_Q_acc", "Factor on an accompanying variable action", 1, 3)
f_c28_max = Parameter(
    "f_c28_max", Quantity(STRESS, least=20, most=120), "Strongest concrete that the rules cover"
)

eta_HA = coefficient("eta_HA", "Cracking coefficient of high-bond bars", 1, 2)
eta_RL = coefficient("eta_RL", "Cracking coefficient of plain bars", 0.5, 2)
k_cap = _by_cracking(
    "k_cap", "Share of f_e that caps the service stress", Quantity(least=0.2, most=1)
)
k_floor = _by_cracking(
    "k_floor", "Share of f_e that is always allowed in service", Quantity(least=0, most=1)
)
k_crack = _by_cracking(
    "k_crack", "Factor on √(η·f_t28) in the service stress", Quantity(least=30, most=200)
)
k_scale = _by_cracking(
    "k_scale", "Factor on the whole limit of the service stress", Quantity(least=0.3, most=1)
)

least_cover = {
    exposure: Parameter(f"c_{exposure}", _SIZE, "Least cover for the exposure")
    for exposure in BAEL_EXPOSURES
}
k_grain_h = coefficient("k_grain_h", "Least gap in a layer, in grain sizes", 1, 3)
k_grain_v = coefficient("k_grain_v", "Least gap between layers, in grain sizes", 1, 3)
least_diameter = _by_cracking("phi_min", "Least bar diameter", _SIZE)
k_gap = _by_cracking("k_gap", "Greatest gap in a layer, in diameters", Quantity(least=1, most=20))
phi_gap = Parameter("phi_gap", _SIZE, "Bar diameter from which the gap is limited")

psi_s_HA = coefficient("psi_s_HA", "Bond coefficient of high-bond bars", 1, 2)
psi_s_RL = coefficient("psi_s_RL", "Bond coefficient of plain bars", 0.5, 2)
k_flat_FeE400 = coefficient("k_flat_FeE400", "Flat-rate anchorage of FeE400, in diameters", 10, 100)
k_flat = coefficient("k_flat", "Flat-rate anchorage of other steels, in diameters", 10, 100)
