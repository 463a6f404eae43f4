"""Bars that share their fields."""

from collections.abc import Mapping
from typing import NamedTuple

from tirant.analysis import PYTHON, Draft, KeyPath, Layer, field_named
from tirant.plugin import Member
from tirant_materials import Bar
from tirant_sizing import settled
from tirant_truss.model import Link, Make

SIZING = ("find", "among", "step")


class Group(NamedTuple):
    """`keys` lead to the group within its truss; `draft` has the fields that its bars share.

    `in_plane` is the axis of the section about which they bend in the plane, if that is stated.
    """

    keys: KeyPath
    bars: tuple[Link, ...]
    draft: Draft
    name: str = ""
    in_plane: str | None = None

    @property
    def is_sized(self) -> bool:
        """Whether the group has a `find`."""
        return self.draft.get("find") is not None

    def unloaded(self, id: str) -> Draft:
        """One bar of no particular length, which shows the faults of the shared fields once."""
        return self.given({"id": id, "length": 1000.0, "loads": {}})

    def fixed_as(self, chosen: Member) -> "Group":
        """The group with the field that it sought taken from `chosen`."""
        key = str(self.draft.get("find")).partition(".")[0]
        spec = field_named(type(chosen), key, self.draft.layers[-1].scope)
        assert spec is not None
        return self._replace(draft=settled(self.given({spec.key: getattr(chosen, spec.name)})))

    def given(self, computed: Mapping[str, object]) -> Draft:
        """Its draft, with some fields that the analysis has worked out."""
        top = self.draft.layers[-1]
        return self.draft.under(Layer(computed, top.scope._replace(units=PYTHON.units), top.place))


def make_of(bar: Member) -> Make:
    """The section of a bar, with its own constants or else its material's."""
    assert isinstance(bar, Bar)
    density, alpha = (
        getattr(bar, name) or getattr(bar.material, name, None) for name in ("density", "alpha")
    )
    name, area = (bar.section.name, bar.section.total_area) if bar.has_section else ("", None)
    return Make(
        name, area, bar.E_in_force, density, alpha, bar.temperature_change, bar.tension_only
    )
