"""What the rules for bending leave out."""

from tirant.maths import maximum
from tirant.plugin import Calculation, Message
from tirant_ec3.bending.classes import is_classed, is_too_slender
from tirant_ec3.bending.forces import ACROSS, is_bent, is_slack, moment, stated_moment
from tirant_ec3.bending.search import Search
from tirant_ec3.bending.trials import Trial
from tirant_ec3.parameters import least_net_share
from tirant_ec3.steel import is_listed
from tirant_materials import Bar, gross_area, net_section

_COMPANIONS = ("ec3.shear", "ec3.lateral-buckling", "ec3.buckling-bending")


def report_gaps(bar: Bar, calc: Calculation, search: Search) -> None:
    """Make the member incomplete wherever its moments take it beyond the rules."""
    if bar.length is None and search.any(_needs_span):
        calc.incomplete(Message("A load on the span needs the length: give length."))
    if not search.any(is_bent):
        return
    for name in _COMPANIONS:
        if not is_listed(calc, name):
            calc.leave_to(name)
    _of_section(bar, calc, search)
    if bar.holed_elsewhere:
        A_net, least = net_section(bar, calc).of_holes, calc[least_net_share]
        if A_net is not None and A_net < least * gross_area(bar, calc):
            calc.incomplete(
                Message(
                    "Bending is not covered where holes leave less than {share} of the area.",
                    share=least,
                )
            )
    if not bar.pinned and search.any(_is_stated):
        _of_stated_moments(bar, calc)
    if any(len(each.effects) == 2 for each in search.combinations) and unsheared(bar, search):
        calc.warn(
            Message(
                "The forces are known at two sections, without shears: "
                "a greater moment between them would be missed."
            )
        )


def unsheared(bar: Bar, search: Search) -> list[str]:
    """The shears that would go with the given moments, and that are not given."""

    def is_missing(axis: str) -> bool:
        name = f"V_{ACROSS[axis]}"
        if getattr(bar, name) is not None or search.any(lambda t: getattr(t.acting, name) > 0):
            return False
        return search.any(lambda t: stated_moment(t, axis) > 0)

    return [f"V_{ACROSS[axis]}" for axis in "yz" if is_missing(axis)]


def has_modulus(bar: Bar) -> bool:
    """Whether the section can be rated in bending. If not, `bending` says so."""
    return bar.section.shape not in ("other", "plates", "tee") and bool(bar.section.h)


def _of_section(bar: Bar, calc: Calculation, search: Search) -> None:
    s = bar.section
    if not has_modulus(bar):
        return
    if s.pieces > 1 or s.shape in ("angle", "channel"):
        if search.any(lambda t: is_bent(t) & is_slack(t)):
            calc.incomplete(
                Message(
                    "Bending of an angle, a channel or several pieces is covered only "
                    "where the tension leaves no fibre compressed."
                )
            )
        return
    if is_classed(s) and search.any(is_too_slender):
        calc.incomplete(Message("The section is class 4 in bending, which is not covered."))
    axis = _unchecked_strong_axis(bar)
    if axis and search.any(lambda t: (moment(t, axis) > 0) & is_slack(t)):
        calc.incomplete(
            Message(
                "Lateral buckling of this section under M_{axis} is not covered: "
                "if its compressed edge is held, state laterally_restrained = true.",
                axis=axis,
            )
        )


def _unchecked_strong_axis(bar: Bar) -> str | None:
    """The axis about which it may buckle sideways, if `lateral-buckling` does not cover that."""
    s = bar.section
    if bar.laterally_restrained:
        return None
    if s.shape == "plate":
        return "y" if s.h > s.t_w else None
    return "z" if s.I_y and s.I_z and s.I_z > 1.01 * s.I_y else None


def _of_stated_moments(bar: Bar, calc: Calculation) -> None:
    if bar.bolts or bar.weld or bar.pin or bar.thread:
        calc.incomplete(
            Message(
                "The end joint is not checked for a moment: "
                "if it carries none, state pinned = true."
            )
        )
    if bar.loads.analysed and not (bar.M_y or bar.M_z):
        calc.warn(Message("The effects of sway must be in the forces, or in the buckling lengths."))


def _needs_span(t: Trial) -> bool:
    acting = t.acting
    changes = maximum(acting.dV_y, acting.dV_z) > t.basis.least_V
    return changes | (maximum(acting.q_y, acting.q_z) > 0)


def _is_stated(t: Trial) -> bool:
    return maximum(stated_moment(t, "y"), stated_moment(t, "z")) > 0
