"""Named materials: typical constants, and the strengths of steel grades by thickness."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import attrs
import tomli

from tirant.plugin import (
    DENSITY,
    STRESS,
    Candidate,
    Message,
    Reader,
    Scope,
    fold,
    nearest,
    quoted,
    refusal,
)
from tirant_materials.decorations import undecorated
from tirant_materials.families import names_among

_QUALITY = r"(s\d{3})(?:(?:jr|j0|j2|k2)?h?(?:\+n|\+ar)?|(n)l?h?|(m)l?(h)?|(?:j0|j2|k2)?(w))"
# As analysis programs write a grade: "Steel S 235", "ACIER E24", "STEEL_355_NMM2".
_PREFIX = r"^(?:steel|acier|baustahl|stahl)(?=[sef])"
_BY_YIELD = r"^steel(235|275|355)nmm2$"


class Strengths(NamedTuple):
    """One grade in one table. Each strength is `(greatest thickness, value)`, thinnest first."""

    source: str
    f_y: tuple[tuple[float, float], ...]
    f_u: tuple[tuple[float, float], ...]
    unconfirmed: bool = False


@attrs.frozen
class Material:
    """A material in the engine's units.

    A steel grade has `strengths`: by the name of the table that a ruleset chooses; or, if there is
    no choice, under `"any"`, and under the name of any shape of section that has its own.
    """

    name: str
    E: float
    alpha: float
    density: float
    poisson: float
    family: str
    brittle: bool = False
    strengths: Mapping[str, Strengths] = attrs.field(factory=dict, repr=False, hash=False)

    def described(self) -> Message:
        """The material as notes print it: a family is a word, and a grade is a name."""
        return Message(self.name) if self.name == self.family else Message("{name}", name=self.name)


class MaterialReader(Reader[Material]):
    """Reads the name of a material, built in or added to the catalogue `materials`."""

    def read(self, raw: object, scope: Scope) -> Material:
        if isinstance(raw, Material):
            return raw
        if not isinstance(raw, str):
            raise self.mismatch(raw)
        if material := _built_in().get(raw.lower()) or _built_in().get(_grade_key(raw)):
            return material
        catalogue = scope.data("materials")
        if isinstance(listed := catalogue.get(raw), Material):
            return listed
        added = {n: m for n, m in catalogue.items() if isinstance(m, Material)}
        for name, material in added.items():
            if _key(name) == _key(raw):
                return material
        known = dict.fromkeys([*(material.name for material in _built_in().values()), *added])
        raise refusal(Message("Unknown material {name}.", name=quoted(raw)), nearest(raw, known))

    def candidates(self, among: object, scope: Scope) -> list[Candidate]:
        names = None if among is None else names_among(among, "materials", scope)
        return super().candidates(names, scope)

    def listing(self, group: str, scope: Scope) -> tuple[list[Message], list[list[object]]]:
        grades_first = sorted(_built_in().values(), key=lambda material: not material.strengths)
        names = dict.fromkeys([*(each.name for each in grades_first), *scope.data("materials")])
        return [Message("Material")], [[name] for name in names]

    def describe(self) -> Message:
        return Message("steel grade or material, such as S235 or aluminium")


MATERIAL = MaterialReader()


def _key(name: str) -> str:
    return fold(name).replace("-", "").replace("_", "")


def _grade_key(name: str) -> str:
    """The key of a grade, without what programs add and the qualities that change no strength."""
    key = re.sub(_BY_YIELD, r"s\1", re.sub(_PREFIX, "", _key(undecorated(name)[0])))
    quality = re.fullmatch(_QUALITY, key)
    return "".join(quality.groups("")) if quality else key


@cache
def _built_in() -> dict[str, Material]:
    data = tomli.loads((Path(__file__).parent / "data/materials.toml").read_text(encoding="utf-8"))
    materials = {name: _typical(name, row) for name, row in data["typical"].items()}
    grades: dict[str, dict[str, Strengths]] = {}
    for table_name, table in data["tables"].items():
        for grade, row in table["grades"].items():
            f_y, f_u = (tuple((float(t), float(f)) for t, f in row[s]) for s in ("f_y", "f_u"))
            strengths = Strengths(table["source"], f_y, f_u, row.get("unconfirmed", False))
            grades.setdefault(grade, {})[table_name] = strengths
    for grade, tables in grades.items():
        materials[grade] = attrs.evolve(materials["steel"], name=grade, strengths=tables)
    materials |= {alias: materials[name] for alias, name in data["aliases"].items()}
    return {_key(name): material for name, material in materials.items()}


def _typical(name: str, row: Mapping[str, Any]) -> Material:
    return Material(
        name=name,
        E=row["E"] * STRESS.sizes["GPa"],
        alpha=row["alpha"] / 1e6,
        density=row["density"] * DENSITY.sizes["kg/m3"],
        poisson=row["poisson"],
        family=name,
        brittle=row.get("brittle", False),
    )
