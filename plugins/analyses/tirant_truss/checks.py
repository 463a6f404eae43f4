"""What a bar owes to its place in a truss, under any ruleset."""

from collections.abc import Iterator, Sequence

from tirant.plugin import QP, SLS, ULS, Calculation, Check, Message, Problem, check
from tirant_materials import Bar
from tirant_truss.model import Truss


@check("truss.bending", Bar)
def warn_of_bending(bar: Bar, calc: Calculation) -> None:
    """Load between the nodes."""
    calc.warn(
        Message(
            "A load on the bar was shared between its nodes: its bending is not checked, "
            "nor any step in its axial force at the load."
        )
    )


def out_of_plane(loose: Sequence[str]) -> Check:
    """The check of a bar whose ends `loose` are not held out of the plane."""

    @check("truss.out-of-plane", Bar)
    def held(bar: Bar, calc: Calculation) -> None:
        """Restraint out of the plane."""
        # Either axis may be the one out of the plane, so a length for one alone is not enough.
        stated = all(getattr(bar.buckling_length, axis, None) is not None for axis in "yz")
        if not (bar.braced or stated) and _is_compressed(calc):
            calc.incomplete(
                Message(
                    "The bar is compressed, and not held out of the plane at {nodes}: "
                    "add to held, or give buckling_length about both axes.",
                    nodes=loose,
                )
            )

    return held


def clashes(bar: Bar, truss: Truss) -> Iterator[Problem]:
    """The fields of a bar that the analysis needs and lacks, or that would contradict it."""
    if bar.hanging:
        cause = Message("In a truss, the weight of a bar loads the other bars too.")
        yield Problem("hanging", cause, Message("Write self_weight = true on the truss instead."))
    if bar.restrained:
        cause = Message("In a truss, it is the other bars that restrain a bar.")
        yield Problem("restrained", cause, Message("Remove it."))
    if truss.redundancy > 0 and bar.temperature_change is not None:
        cause = Message("The thermal forces of a redundant truss are not computed.")
        yield Problem("temperature_change", cause, Message("Remove it."))
    if truss.redundancy > 0 and bar.E is None and bar.material is None:
        cause = Message("The forces in a redundant truss depend on the stiffness of each bar.")
        yield Problem("E", cause, Message("Give E, or a material."))
    if truss.self_weight and bar.density is None and bar.material is None:
        cause = Message("self_weight needs the density of each bar.")
        yield Problem("density", cause, Message("Give density, or a material."))


def _is_compressed(calc: Calculation) -> bool:
    states = (state for state in (ULS, SLS, QP) if calc.has(state))
    if calc.loads.combined:
        return any(map(calc.is_compressed, states))
    # Actions that compress a bar at any limit state do so at the most severe one.
    severest = next(states, None)
    return severest is not None and calc.is_compressed(severest)
