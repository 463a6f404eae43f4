"""The fields that say what something is made of, and how checks read them."""

from collections.abc import Iterator, Mapping
from typing import Any

from tirant.plugin import (
    DENSITY,
    EXPANSION,
    LENGTH,
    STRESS,
    Calculation,
    Choice,
    Dimension,
    Field,
    Incomplete,
    Message,
    OneOrEach,
    Parameter,
    Problem,
    Quantity,
    Reader,
    Record,
    Scope,
    field,
    record,
    refusal,
)
from tirant_materials.materials import MATERIAL, Material, Strengths

STRENGTH = Quantity(STRESS, usual=(5, 3000))
MODULUS = Quantity(STRESS, usual=(500, 1e6))
ADMISSIBLE_STRESS = Quantity(STRESS, usual=(0.01, 2000))

strength_table = Parameter(
    "strength_table", Choice("table-3.1", "product"), "Table of steel strengths by thickness"
)

_TITLES = {
    "f_y": Message("Yield strength"),
    "f_u": Message("Tensile strength"),
    "E": Message("Modulus of elasticity"),
    "alpha": Message("Coefficient of thermal expansion"),
    "density": Message("Density"),
}
AS_GIVEN = Message("as given")


@record
class AdmissibleStress(Record):
    """A limit for each sign."""

    tension: Field[float | None] = field(ADMISSIBLE_STRESS, "Limit in tension", default=None)
    compression: Field[float | None] = field(
        ADMISSIBLE_STRESS, "Limit in compression", default=None
    )


class _OneLimitOrTwo(OneOrEach[AdmissibleStress]):
    """Keeps one limit apart from a pair: on a brittle material it is for compression only."""

    def read(self, raw: object, scope: Scope) -> Any:
        if isinstance(raw, AdmissibleStress | Mapping):
            return super().read(raw, scope)
        return ADMISSIBLE_STRESS.read(raw, scope)

    def doubts(self, value: Any) -> Iterator[Message]:
        is_pair = isinstance(value, AdmissibleStress)
        return super().doubts(value) if is_pair else ADMISSIBLE_STRESS.doubts(value)


ADMISSIBLE: Reader[float | AdmissibleStress] = _OneLimitOrTwo(AdmissibleStress)


@record
class MadeOf(Record):
    """A named material, and the values that override or replace it."""

    material: Field[Material | None] = field(MATERIAL, "Material", default=None)
    f_y: Field[float | None] = field(STRENGTH, "Yield strength", default=None)
    f_u: Field[float | None] = field(STRENGTH, "Tensile strength", default=None)
    E: Field[float | None] = field(MODULUS, "Modulus of elasticity", default=None)
    alpha: Field[float | None] = field(EXPANSION, "Coefficient of thermal expansion", default=None)
    density: Field[float | None] = field(DENSITY, "Density", default=None)

    @property
    def E_in_force(self) -> float | None:
        """The modulus that checks use, if it is known."""
        if self.material is None or self.E is None:
            return self.material.E if self.material else self.E
        return min(self.E, self.material.E) if self.is_inherited("E", under="material") else self.E

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.f_y is not None and self.f_u is not None and self.f_u < self.f_y:
            yield Problem(
                "f_u",
                Message("The tensile strength is below the yield strength."),
                Message("Check f_y and f_u."),
            )


def has_strength(made: MadeOf, name: str) -> bool:
    """Whether `f_y` or `f_u` is given, or can be looked up."""
    return getattr(made, name) is not None or bool(made.material and made.material.strengths)


def grade_strengths(calc: Calculation, made: MadeOf) -> Strengths:
    """The strengths of its grade. Only a grade with several tables needs `strength_table`."""
    tables = made.material.strengths if made.material else {}
    if "any" not in tables:
        return tables[calc[strength_table]]
    return tables.get(getattr(getattr(made, "section", None), "shape", "any"), tables["any"])


def strength(
    calc: Calculation,
    made: MadeOf,
    name: str,
    thickness: float | None,
    *,
    suffix: str = "",
    thickness_field: str = "section",
) -> float:
    """`f_y` or `f_u`: as given, or the grade's at `thickness`. `suffix` extends its symbol."""
    stated, material = getattr(made, name), made.material
    if stated is not None and not _gives_way(calc, made, name, thickness):
        return calc.given(name + suffix, stated, STRESS, _TITLES[name], AS_GIVEN)
    if material is None or not material.strengths:
        raise Incomplete(Message("{name} is not known: give it, or a steel grade.", name=name))
    if thickness is None:
        raise Incomplete(
            Message(
                "The strength of {grade} depends on the thickness: give it, or give {name}.",
                grade=material.name,
                name=name,
            )
        )
    table = grade_strengths(calc, made)
    if table.unconfirmed:
        calc.rely_on_unconfirmed(Message("strengths of {grade}", grade=material.name))
    for most, value in getattr(table, name):
        if thickness <= most:
            source = Message(
                "{table}: {grade}, t = {t} ≤ {most}",
                table=Message(table.source),
                grade=material.name,
                t=LENGTH.of(thickness),
                most=LENGTH.of(most),
            )
            return calc.given(name + suffix, value, STRESS, _TITLES[name], source)
    cause = Message(
        "A thickness of {t} is past {table}, which ends at {most} for {grade}.",
        t=LENGTH.of(thickness),
        table=Message(table.source),
        most=LENGTH.of(most),
        grade=material.name,
    )
    raise refusal(cause, Message("Give f_y and f_u from the mill certificate."), thickness_field)


def _gives_way(calc: Calculation, made: MadeOf, name: str, thickness: float | None) -> bool:
    """Whether an inherited strength is above that of a grade stated nearer the member."""
    material = made.material
    if not made.is_inherited(name, under="material") or not material or not material.strengths:
        return False
    bands = getattr(grade_strengths(calc, made), name)
    stated = getattr(made, name)
    own = next((f for most, f in bands if thickness is None or thickness <= most), None)
    if own is None and stated > bands[-1][1]:
        raise Incomplete(
            Message(
                "{name} is inherited, and {grade} is not tabulated this thick: "
                "state {name} beside the material.",
                name=name,
                grade=material.name,
            )
        )
    if own is None or stated == own:
        return False
    _warn_of_lesser(calc, name, stated, own, material)
    return bool(stated > own)


def _warn_of_lesser(
    calc: Calculation, name: str, stated: float, own: float, material: Material
) -> None:
    warning = Message(
        "{name} = {stated} is inherited, but {material} is stated nearer the member and has "
        "{own}: the lesser is used. State {name} beside the material to settle it.",
        name=name,
        stated=STRESS.of(stated),
        material=material.described(),
        own=STRESS.of(own),
    )
    calc.warn(warning, decisive=True)


def thinnest_band(calc: Calculation, made: MadeOf) -> float | None:
    """For want of a thickness, the greatest at which a grade keeps its best f_y; with a warning."""
    is_own = made.f_y is not None and not made.is_inherited("f_y", under="material")
    if is_own or made.material is None or not made.material.strengths:
        return None
    thickness = grade_strengths(calc, made).f_y[0][0]
    calc.warn(
        Message(
            "The thickness is taken to be at most {t}: for a thicker part, give f_y.",
            t=LENGTH.of(thickness),
        )
    )
    return thickness


def modulus(calc: Calculation, made: MadeOf, suffix: str = "") -> float:
    """The modulus of elasticity."""
    return _constant(calc, made, "E", "E" + suffix, STRESS)


def expansion(calc: Calculation, made: MadeOf, suffix: str = "") -> float:
    """The coefficient of thermal expansion."""
    return _constant(calc, made, "alpha", "alpha" + suffix, EXPANSION)


def density(calc: Calculation, made: MadeOf, suffix: str = "") -> float:
    """The density."""
    return _constant(calc, made, "density", "rho" + suffix, DENSITY)


def _constant(calc: Calculation, made: MadeOf, name: str, symbol: str, unit: Dimension) -> float:
    stated, material = getattr(made, name), made.material
    if material and made.is_inherited(name, under="material") and stated != getattr(material, name):
        if name == "E":
            _warn_of_lesser(calc, name, stated, material.E, material)
            stated = None if stated > material.E else stated
        else:
            warning = Message(
                "{name} is inherited, and is used in place of that of {material}, "
                "which is stated nearer the member.",
                name=name,
                material=material.described(),
            )
            calc.warn(warning, decisive=True)
    if stated is not None:
        return calc.given(symbol, stated, unit, _TITLES[name], AS_GIVEN)
    if made.material is None:
        raise Incomplete(Message("{name} is not known: give it, or a material.", name=name))
    source = Message("typical of {material}", material=Message(made.material.family))
    return calc.given(symbol, getattr(made.material, name), unit, _TITLES[name], source)
