"""The checks of a bar that carries more than an axial force. No other bar loads their rules."""

from tirant.plugin import Calculation, check
from tirant_materials import Bar

_MOMENT_DIAGRAM = ("moment_shape", "M_cr", "load_level")


@check("ec3.bending", Bar, clause="EN 1993-1-1 6.2.9")
def bending(bar: Bar, calc: Calculation) -> None:
    """Axial force with bending, in the section."""
    if calc.loads.carries():
        from tirant_ec3.bending.section import verify_section

        verify_section(bar, calc)


@check("ec3.shear", Bar, clause="EN 1993-1-1 6.2.6")
def shear(bar: Bar, calc: Calculation) -> None:
    """Shear."""
    if calc.loads.carries():
        from tirant_ec3.bending.shear import verify_shear

        verify_shear(bar, calc)


@check("ec3.lateral-buckling", Bar, clause="EN 1993-1-1 6.3.2", reads=_MOMENT_DIAGRAM)
def lateral_buckling(bar: Bar, calc: Calculation) -> None:
    """Lateral-torsional buckling."""
    if calc.loads.carries():
        from tirant_ec3.bending.lateral import verify_lateral_buckling

        verify_lateral_buckling(bar, calc)


@check("ec3.buckling-bending", Bar, clause="EN 1993-1-1 6.3.3", reads=(*_MOMENT_DIAGRAM, "C_m"))
def buckling_bending(bar: Bar, calc: Calculation) -> None:
    """Buckling with bending."""
    if calc.loads.carries():
        from tirant_ec3.bending.member import verify_member

        verify_member(bar, calc)
