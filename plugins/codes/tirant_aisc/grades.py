"""The ASTM grades of steel."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from tirant.plugin import DENSITY, Message, refusal
from tirant.units import inch, ksi
from tirant_materials import Material, Strengths

from .sizes import SLACK

NAMES = r"astm|a[0-9]{2}|f1554"

_WORDS = re.compile(r"astm|grade|gr\.?|[-_,]")
# Strengths may drop in thicker plate.
_THICKEST = 4 * inch + SLACK


def grade_named(name: str) -> Material | None:
    """The grade of a folded name: `ASTM A572 Gr. 50` is `A572-50`."""
    key = _WORDS.sub("", name)
    if key.startswith("a1085"):
        raise refusal(
            Message("A1085 takes the full wall of an HSS, which the tables of shapes do not list."),
            Message("Check it as A500-C."),
        )
    return _grades().get(key)


def families() -> dict[str, list[str]]:
    """Every grade."""
    return {"ASTM": [grade.name for grade in _grades().values()]}


@cache
def _grades() -> dict[str, Material]:
    import tomllib

    table = tomllib.loads((Path(__file__).parent / "data/grades.toml").read_text("utf-8"))
    return {_WORDS.sub("", name.lower()): _grade(name, row) for name, row in table.items()}


def _grade(name: str, row: Mapping[str, Any]) -> Material:
    rows = {"any": row} | ({"box": row["box"]} if "box" in row else {})
    return Material(
        name=name,
        E=float(29_000 * ksi),
        alpha=12e-6,
        density=490 * DENSITY.sizes["lb/ft3"],
        poisson=0.3,
        family="steel",
        strengths={key: _strengths(each) for key, each in rows.items()},
    )


def _strengths(row: Mapping[str, Any]) -> Strengths:
    F_y, F_u = (((float(_THICKEST), float(row[name] * ksi)),) for name in ("F_y", "F_u"))
    return Strengths("ASTM", F_y, F_u, row.get("unconfirmed", False))
