"""What bends a bar, and what keeps it from buckling."""

from collections.abc import Iterator
from typing import Any

from tirant.plugin import (
    ANGLE,
    FLAG,
    LENGTH,
    MOMENT,
    Choice,
    Field,
    Message,
    Nested,
    OneOrEach,
    Problem,
    Quantity,
    Reader,
    Record,
    Scope,
    field,
    record,
)
from tirant_materials.by_action import (
    COMBINED,
    ByAction,
    Moments,
    OneOrByAction,
    Shears,
    SpanLoads,
)
from tirant_materials.prism import SPAN, Prism

BESIDE_N = ("M_y", "M_z", "V_y", "V_z", "M_x", "q_y", "q_z")
_MOMENT = OneOrByAction(Moments)
_SHEAR = OneOrByAction(Shears)
_SPAN_LOAD = OneOrByAction(SpanLoads)
_EQUIVALENT = Quantity(least=0.4, most=1)
_REMOVE = Message("Remove it.")


class _Diagram(Reader[float | str]):
    """The ratio ψ of the end moments, or the name of a load on the span."""

    _RATIO = Quantity(least=-1, most=1)
    _NAME = Choice("uniform-load", "point-load")

    def read(self, raw: object, scope: Scope) -> float | str:
        is_name = isinstance(raw, str) and raw.strip()[:1].isalpha()
        return (self._NAME if is_name else self._RATIO).read(raw, scope)

    def describe(self) -> Message:
        return Message("ψ from -1 to 1, or {names}", names=self._NAME.describe())

    def schema(self) -> dict[str, Any]:
        return self._NAME.schema()


@record
class MomentShape(Record):
    """The shape of the moment diagram about each axis, over the whole length."""

    y: Field[float | str | None] = field(_Diagram(), "About the strong axis", default=None)
    z: Field[float | str | None] = field(_Diagram(), "About the weak axis", default=None)


@record
class MomentFactors(Record):
    """Equivalent uniform moment factors."""

    y: Field[float | None] = field(_EQUIVALENT, "About the strong axis", default=None)
    z: Field[float | None] = field(_EQUIVALENT, "About the weak axis", default=None)
    LT: Field[float | None] = field(_EQUIVALENT, "For lateral buckling", default=None)


@record
class BucklingLength(Record):
    """A buckling length about each axis."""

    y: Field[float | None] = field(SPAN, "About the strong axis", default=None)
    z: Field[float | None] = field(SPAN, "About the weak axis", default=None)


@record
class Battens(Record):
    """The packs that join two angles or two channels, back to back."""

    spacing: Field[float] = field(SPAN, "Greatest distance between the centres of packs")
    gap: Field[float] = field(Quantity(LENGTH, least=0, usual=(1, 100)), "Gap between the backs")
    leg: Field[str | None] = field(
        Choice("long", "short"), "The legs that face; by default those of the joint", default=None
    )
    fixing: Field[str] = field(
        Choice("welded", "pretensioned", "snug"), "How the packs are fixed", default="snug"
    )


@record
class Beam(Prism):
    """A prism with its moments, its shears and its restraints. y is the strong axis."""

    M_y: Field[ByAction | None] = field(_MOMENT, "Greatest moment about y", default=None)
    M_z: Field[ByAction | None] = field(_MOMENT, "Greatest moment about z", default=None)
    V_y: Field[ByAction | None] = field(_SHEAR, "Greatest shear, with M_z", default=None)
    V_z: Field[ByAction | None] = field(_SHEAR, "Greatest shear, with M_y", default=None)
    M_x: Field[ByAction | None] = field(_MOMENT, "Greatest torque", default=None)
    q_y: Field[ByAction | None] = field(_SPAN_LOAD, "Uniform load, bending about z", default=None)
    q_z: Field[ByAction | None] = field(_SPAN_LOAD, "Uniform load, bending about y", default=None)
    sagging: Field[str | None] = field(
        Choice("y", "z"), "The axis about which its own weight bends it", default=None
    )
    slope: Field[float | None] = field(
        Quantity(ANGLE, least=-90, most=90), "Slope of a sagging bar", default=None
    )
    pinned: Field[bool] = field(FLAG, "The end joints carry no moment", default=False)
    moment_shape: Field[MomentShape | None] = field(
        Nested(MomentShape), "Shape of the moment diagrams", default=None, specialised=True
    )
    C_m: Field[MomentFactors | None] = field(
        Nested(MomentFactors), "Equivalent uniform moment factors", default=None, specialised=True
    )
    M_cr: Field[float | None] = field(
        MOMENT, "Elastic critical moment", default=None, specialised=True
    )
    load_level: Field[str] = field(
        Choice("top", "centre", also={"center": "centre"}),
        "Where the span loads bear",
        default="top",
        specialised=True,
    )
    buckling_length: Field[BucklingLength | float | None] = field(
        OneOrEach(BucklingLength),
        "Buckling length; by default the length",
        default=None,
        weakens="compression",
    )
    lateral_length: Field[float | None] = field(
        SPAN, "Length between sections held against twist and sideways movement", default=None
    )
    braced: Field[bool] = field(FLAG, "Buckling is prevented", default=False)
    tension_only: Field[bool] = field(
        FLAG, "It goes slack in place of taking compression", default=False
    )
    laterally_restrained: Field[bool] = field(
        FLAG, "The compressed flange is held all along", default=False
    )
    battens: Field[Battens | None] = field(
        Nested(Battens), "Packs between two pieces, back to back", default=None
    )

    @property
    def beside_N(self) -> dict[str, dict[str, tuple[float, ...]]]:
        """The moments, shears and span loads that its fields give, by name and then by action."""
        tables = {name: getattr(self, name) for name in BESIDE_N}
        return {name: table.given for name, table in tables.items() if table is not None}

    def buckling_length_about(self, axis: str) -> float | None:
        """The buckling length about `y` or `z`, if it is known."""
        stated: float | None = getattr(self.buckling_length, axis, None)
        return self.length if stated is None else stated

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from self._effect_problems()
        if self.slope is not None and self.sagging is None:
            cause = Message("The slope serves only a bar that sags.")
            yield Problem("slope", cause, Message('Add sagging = "y" or "z".'))
        section = self.section
        if self.battens and (section.pieces != 2 or section.shape not in ("angle", "channel")):
            yield Problem("battens", Message("Battens join two angles or two channels."), _REMOVE)

    def _effect_problems(self) -> Iterator[Problem]:
        loads, tables = self.loads, self.beside_N
        keys = {key for table in tables.values() for key in table}
        by_action = loads.characteristic or (not loads.combined and keys != {COMBINED})
        counts: dict[str, int] = {}
        if self.sagging and (loads.combined or (keys and not by_action)):
            cause = Message("This adds an action, but the loads are already combined.")
            yield Problem("sagging", cause, Message("Give the loads as G, Q, S, W and T."))
        for name, table in tables.items():
            if by_action and COMBINED in table:
                cause = Message("This is one combined value, but the loads are given by action.")
                yield Problem(name, cause, Message("Give a table with the keys of loads."))
            elif not by_action and table.keys() - {COMBINED}:
                cause = Message("This is given by action, but the loads are already combined.")
                yield Problem(name, cause, Message("Give one value, for the ultimate state."))
            elif loads.combined and not loads.ULS:
                cause = Message("No axial force goes with it at the ultimate state.")
                yield Problem(name, cause, Message('Add loads.ULS, even if it is "0 kN".'))
            else:
                for key, values in table.items():
                    if len(values) == 1:
                        continue
                    count = counts.setdefault(key, len(loads.cases(key)) or len(values))
                    if len(values) != count:
                        cause = Message("The list has {count} items.", count=len(values))
                        remedy = Message(
                            "Give one value, or one for each of the {count} in loads.{key}.",
                            count=count,
                            key=key,
                        )
                        yield Problem((name, key), cause, remedy)
