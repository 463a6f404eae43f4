"""Which element of a section a joint holds."""

from typing import NamedTuple

from tirant.plugin import Incomplete, Message
from tirant_materials import Bar, Bolts, Section, Weld

from .geometry import HOLLOW


class Element(NamedTuple):
    """The leg, the flange, the web or the plate that is connected; a piece has `number` of them."""

    part: str
    width: float
    thickness: float
    number: int = 1


def bolted_element(bar: Bar, bolts: Bolts) -> Element:
    """What the bolts go through."""
    section = bar.section
    if section.shape in HOLLOW:
        raise Incomplete(Message("Bolts through a hollow section are not covered."))
    t = bolts.pierced(section)
    # A channel is bolted by its web, unless the thickness that is given says otherwise.
    is_doubtful = section.shape == "channel" and t > 1.1 * section.t_w
    if bolts.part is None and (section.shape in ("I", "tee") or is_doubtful):
        raise Incomplete(Message('Give bolts.part: "flange" or "web".'))
    return _element(section, bolts.part, bolts.leg)._replace(thickness=t)


def welded_element(bar: Bar, weld: Weld) -> Element:
    """What the fillets run along: for a hollow section, each of the two slotted walls."""
    section = bar.section
    if section.shape in HOLLOW:
        return Element("wall", weld.width(section), section.t_w, 2)
    return _element(section, weld.part, weld.leg)


def weld_length(weld: Weld) -> float | None:
    """The length of a side weld; unequal ones count as their mean."""
    sides = weld.sides
    return None if sides is None else sides[0] if weld.heel is None else sum(sides) / 2


def _element(section: Section, part: str | None, leg: str | None) -> Element:
    match section.shape:
        case "plate":
            return Element("plate", section.h, section.t_w)
        case "angle":
            return Element(leg or "long", section.b if leg == "short" else section.h, section.t_w)
        case "I" | "channel" | "tee" if part == "flange":
            return Element("flange", section.b, section.t_f, 1 if section.shape == "tee" else 2)
        case "I" | "channel" | "tee":
            return Element("web", section.h, section.t_w)
    raise Incomplete(Message("A joint on {section} is not covered.", section=section.described))
