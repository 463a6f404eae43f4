"""The units that a control offers. Any other may be typed after the number."""

from tirant.reporting import Language
from tirant_app.forms.controls import Control

_FEW = 6
_USUAL = """
    mm cm m in ft  mm2 cm2 m2 in2  mm3 cm3 in3  mm4 cm4 in4  mm6 cm6 in6
    N daN kN MN tf lbf kip  MPa GPa kPa bar daN/cm2 kN/m2 psi ksi
    N/mm daN/m kN/m kip/ft  N*mm N*m daN*m kN*m kip*in kip*ft  kg/m3 t/m3 lb/ft3  1/K 1/degF
""".split()  # noqa: SIM905
_SAME_AS_ANOTHER = ("°C", "°F", "°")


def units_for(control: Control, chosen: str) -> list[str]:
    """Those of its list, with the one that is chosen."""
    sizes = control.dimension.sizes if control.dimension else {}
    listed = control.units or [
        unit
        for unit in (sizes if len(sizes) <= _FEW else _USUAL)
        if unit in sizes and unit not in _SAME_AS_ANOTHER
    ]
    return list(listed) if chosen in listed else [chosen, *listed]


def first_unit(control: Control, language: Language) -> str:
    """The unit of an empty control: the one that results are printed in."""
    if control.units or control.dimension is None:
        return next(iter(control.units), "")
    unit = language.unit(control.dimension)
    return unit if unit in control.dimension.sizes else control.dimension.shown
