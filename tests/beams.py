"""Short ways to check a steel bar under moments, in N and mm."""

from support import check_one
from tirant.plugin import Effect, LoadCase

UNITS = {"length": "mm", "force": "N", "moment": "N*mm", "line_load": "N/mm", "stress": "MPa"}
FACTORS = {"gamma_M0": 1.05, "gamma_M1": 1.15}

IPE_300 = {"A": 5381, "W_pl_y": 628.4e3, "W_pl_z": 125.2e3, "W_el_y": 557.1e3, "W_el_z": 80.5e3}
"""As steelmakers' tables print them."""


def beam(section, N=0, *, ruleset="ec3", parameters=(), **fields):
    """The result under the force `N`, in S235, with partial factors that differ from 1."""
    given = {"material": "S235", "loads": {"ULS": N}, "parameters": FACTORS | dict(parameters)}
    return check_one(ruleset, section=section, units=UNITS, **given | fields)


def held(section, N=0, **fields):
    """The same, for a bar that cannot buckle."""
    return beam(section, N, **{"braced": True, "laterally_restrained": True} | fields)


def rows(*stations, name=""):
    """A load case as an analysis gives it: a dict for each station."""
    return LoadCase(tuple(Effect(**station) for station in stations), name)


def ratio_of(result, check):
    """The utilisation of one check."""
    return next(each.utilisation for each in result.checks if each.id == check)
