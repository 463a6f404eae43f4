"""The `bar` member."""

from collections.abc import Iterator

from tirant.plugin import (
    AREA,
    FLAG,
    Calculation,
    Field,
    Loads,
    Many,
    Message,
    Nested,
    Problem,
    Several,
    field,
    record,
)
from tirant.reporting import given_fields
from tirant_materials.beam import Beam
from tirant_materials.bent_loads import with_bending
from tirant_materials.holes import Holes, hole_problems
from tirant_materials.joints import Bolts, bolt_problems
from tirant_materials.made_of import ADMISSIBLE, AdmissibleStress
from tirant_materials.movement import own_actions
from tirant_materials.pins import Pin
from tirant_materials.slack import may_go_slack, slackened
from tirant_materials.threads import THREAD, Thread
from tirant_materials.welds import Weld, weld_problems


@record
class Bar(Beam):
    """A straight member of constant section under an axial force, with or without bending."""

    holes: Several[Holes] = field(
        Many(Nested(Holes), least=0), "Holes in each piece", default=(), weakens="tension"
    )
    A_net: Field[float | None] = field(
        AREA, "Net area of the whole section", default=None, weakens="tension"
    )
    A_eff: Field[float | None] = field(
        AREA,
        "Effective area of the whole section in compression",
        default=None,
        specialised=True,
        weakens="compression",
    )
    thread: Field[Thread | None] = field(
        THREAD, "Threaded end of a round bar", default=None, weakens="tension"
    )
    concentric: Field[bool] = field(
        FLAG, "The angle is held by both legs, or its holes are not at a joint", default=False
    )
    sigma_adm: Field[float | AdmissibleStress | None] = field(
        ADMISSIBLE, "Admissible stress", default=None, specialised=True
    )
    bolts: Field[Bolts | None] = field(
        Nested(Bolts), "Bolted end joint", default=None, weakens=True
    )
    weld: Field[Weld | None] = field(Nested(Weld), "Welded end", default=None, weakens=True)
    pin: Field[Pin | None] = field(Nested(Pin), "Pinned end", default=None, weakens=True)
    ductile: Field[bool] = field(
        FLAG, "Capacity design is required", default=False, specialised=True
    )

    @property
    def bolted_leg(self) -> str | None:
        """`long` or `short` for an angle bolted by one leg, else None."""
        if self.bolts is None or self.section.shape != "angle" or self._bolted_by_both_legs:
            return None
        return self.bolts.leg or "long"

    @property
    def welded_leg(self) -> str | None:
        """`long` or `short` for an angle welded by one leg, else None."""
        if self.weld is None or self.weld.type == "butt" or self.section.shape != "angle":
            return None
        return self.weld.leg or "long"

    @property
    def slotted(self) -> bool:
        """Whether it is a tube, slotted to take the gusset that it is welded to."""
        return self.weld is not None and self.weld.slot is not None

    @property
    def describes_ends(self) -> bool:
        """Whether it says anything of how its ends are held."""
        return bool(self.weakened or self.thread or self.weld or self.pin)

    @property
    def holed_in_one_leg(self) -> bool:
        """Whether an angle's holes may belong to a joint by one leg that is not described."""
        if self.section.shape != "angle" or self.concentric or self.bolts:
            return False
        legs = {bool(y > 0) for holes in self.holes for _, y in holes.at}
        return self.A_net is not None or (bool(self.holes) and len(legs) < 2)

    @property
    def holed_elsewhere(self) -> bool:
        """Whether holes or a stated net area reduce the section, besides any bolts."""
        return bool(self.holes) or self.A_net is not None

    @property
    def weakened(self) -> bool:
        """Whether holes, bolts or a stated net area reduce the section. A thread is apart."""
        return self.holed_elsewhere or self.bolts is not None

    def actions(self, calc: Calculation) -> Loads:
        loads = own_actions(self, calc, with_bending(self, calc))
        return slackened(loads) if self.tension_only and may_go_slack(loads) else loads

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from self._action_problems()
        if not self.has_section:
            yield from self._problems_without_section()
            return
        section = self.section
        yield from hole_problems(self.holes, section)
        if self.bolts:
            yield from bolt_problems(self.bolts, section, both_legs=self._bolted_by_both_legs)
        if self.weld:
            yield from weld_problems(self.weld, section)
        if self.thread and section.shape != "round":
            yield Problem("thread", Message("Only a round bar can be threaded."), _REMOVE)
        for name in ("A_net", "A_eff"):
            area = getattr(self, name)
            # Published tables round areas to three figures.
            if area is not None and area > 1.005 * section.total_area:
                cause = Message("It exceeds the gross area, {A}.", A=AREA.of(section.total_area))
                yield Problem(name, cause, Message("Check the value and its unit."))

    @property
    def _bolted_by_both_legs(self) -> bool:
        several_lines = self.bolts is not None and self.bolts.lines > 1
        return self.concentric and several_lines and self.section.shape == "angle"

    def _problems_without_section(self) -> Iterator[Problem]:
        given = {spec.key for spec, _ in given_fields(self)}
        if given.intersection(_CUT_IN_A_SECTION):
            remedy = Message("Give it: holes and ends are described in a section.")
        elif not given.intersection(_GIVE_VALUES):
            remedy = Message("Give it, or the loads that it must carry.")
        else:
            return
        yield Problem("section", Message("This field is missing."), remedy)

    def _action_problems(self) -> Iterator[Problem]:
        adds = {
            "hanging": self.hanging,
            "restrained": self.restrained and self.temperature_change is not None,
        }
        for name in (name for name, applies in adds.items() if applies and self.loads.combined):
            cause = Message("This adds an action, but the loads are already combined.")
            yield Problem(name, cause, Message("Give the loads as G, Q, S, W and T."))
        if self.support_give is not None and not self.restrained:
            cause = Message("Only a restrained bar has supports that give.")
            yield Problem("support_give", cause, Message("Add restrained = true."))
        if adds["restrained"] and self.loads.T:
            cause = Message("The thermal action is given twice.")
            yield Problem("loads.T", cause, Message("Keep either it or temperature_change."))


_REMOVE = Message("Remove it.")
_GIVE_VALUES = ("loads", "length", "temperature_change")
_CUT_IN_A_SECTION = ("holes", "A_net", "A_eff", "thread", "bolts", "weld", "pin")
