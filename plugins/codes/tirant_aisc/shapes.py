"""The US shapes, with their tabulated properties. Axes are AISC's: x is `y` of a `Section`."""

import math
import re
from functools import cache, lru_cache
from pathlib import Path
from typing import ClassVar

from tirant.plugin import LENGTH, TEXT, Field, Message, Quantity, field, fold, record
from tirant.units import inch
from tirant_materials import Section

from .sizes import SIZE, spelt

NAMES = (
    r"(?:(?:w|m|s|hp|c|mc|wt|mt|st)[0-9]{1,2}(?:\.[0-9]+)?(?:x|$)|(?:w|m|s|c|mc|wt|mt|st)$"
    r"|2?l(?:[0-9]|1[02])[-x]|hss|pipe|us-)"
)
"""How a shape's or a family's name starts. No European section's does."""

_SHAPES = {"L": "angle", "C": "channel", "MC": "channel", "Pipe": "pipe", "HSS": "box"}
_SHAPES |= dict.fromkeys(("W", "M", "S", "HP"), "I") | dict.fromkeys(("WT", "MT", "ST"), "tee")
_POWERS = {"A": 2, "Z_y": 3, "I_x": 4, "I_y": 4, "I_z": 4, "J": 4, "C_w": 6, "H": 0}
_NAME = re.compile(rf"(2?[a-z]+?)({SIZE}(?:x{SIZE})*)(std|xs|xxs|llbb|slbb|)")
_FACING = {"llbb": "long", "slbb": "short", "": ""}

Key = tuple[str, tuple[float, ...], str]
Row = dict[str, float]


@record
class Shape(Section):
    """A section of the AISC Shapes Database. Its properties are those of one piece."""

    display: ClassVar[str] = "US"

    r_x: Field[float] = field(LENGTH, "Radius of gyration about x")
    r_y: Field[float] = field(LENGTH, "Radius of gyration about y")
    r_z: Field[float] = field(LENGTH, "Least radius of gyration")
    k: Field[float | None] = field(LENGTH, "Outer face to the toe of the fillet", default=None)
    x: Field[float | None] = field(LENGTH, "Back of the web or long leg to centroid", default=None)
    y: Field[float | None] = field(LENGTH, "Flange or short leg to centroid", default=None)
    half_x: Field[float] = field(LENGTH, "Axis y to the centroid of one half")
    r_o: Field[float | None] = field(LENGTH, "Polar radius about the shear centre", default=None)
    H: Field[float | None] = field(Quantity(most=1), "Flexural constant", default=None)
    flat_h: Field[float | None] = field(LENGTH, "Flat of the long walls", default=None)
    flat_b: Field[float | None] = field(LENGTH, "Flat of the short walls", default=None)
    whole_depth: Field[float | None] = field(LENGTH, "Depth of a tee's I", default=None)
    facing: Field[str] = field(TEXT, "The legs of a pair that are back to back", default="")
    gap: Field[float | None] = field(LENGTH, "The gap that a pair is named with", default=None)

    @property
    def name(self) -> str:
        if self.shape == "angle" and self.pieces == 2:
            gap = "" if self.gap is None else f"x{spelt(self.gap)}"
            return f"2{self.designation}{gap} {_BACKS[self.facing]}".strip()
        return super().name

    def described(self) -> Message:
        return Message("{name}", name=self.name)


_BACKS = {facing: word.upper() for word, facing in _FACING.items()}


def shape_named(name: str) -> Shape | None:
    """The shape, or the pair of angles, that a folded name stands for."""
    key = _key(name)
    if key is None:
        return None
    letters, sizes, suffix = key
    if letters != "2l":
        return _shape(key)
    one = _shape(("l", sizes[:3], ""))
    if one is None or suffix not in _FACING or len(sizes) > 4:
        return None
    gap = sizes[3] * inch if sizes[3:] else None
    return one.changed(pieces=2, facing=_FACING[suffix] if one.h != one.b else "", gap=gap)


def families() -> dict[str, list[str]]:
    """`W 8` and the like, so that `W` stands for them all; `L` and `HP` are European."""
    names: dict[str, list[str]] = {}
    for (letters, sizes, suffix), (name, _) in reversed(_table("shapes").items()):
        if letters == "l":
            family = "US-L equal" if sizes[0] == sizes[1] else "US-L unequal"
        elif letters == "hss":
            is_square = sizes[0] == sizes[1]
            family = "HSS " + (
                "round" if len(sizes) == 2 else "square" if is_square else "rectangular"
            )
        elif letters == "pipe":
            family = f"Pipe {suffix.upper()}"
        else:
            family = {"w": f"W {sizes[0]:g}", "hp": "US-HP"}.get(letters, letters.upper())
        names.setdefault(family, []).append(name)
    return dict(sorted(names.items(), key=lambda item: item[0].split()[0]))


def tabulated_pair(angle: Shape, facing: str, gap: float) -> Row | None:
    """r_x, r_y, r_o and H of two such angles, if the database lists them at that gap."""
    _, sizes, _ = _key(fold(angle.designation)) or ("", (), "")
    apart = (round(float(gap) / inch, 4),) if gap > 0 else ()
    return _row(
        "pairs", ("2l", sizes + apart, "" if angle.h == angle.b else _BACKS[facing].lower())
    )


def _key(name: str) -> Key | None:
    """One spelling for each shape: HSS6.000x0.500 is HSS6x1/2."""
    parts = _NAME.fullmatch(name)
    if parts is None:
        return None
    return parts[1], tuple(map(_inches, parts[2].split("x"))), parts[3]


@lru_cache(maxsize=2048)
def _inches(size: str) -> float:
    whole, _, fraction = size.rpartition("-")
    above, _, below = fraction.partition("/")
    return round(float(whole or 0) + float(above) / (float(below or 1) or math.inf), 4)


@cache
def _table(file: str) -> dict[Key, tuple[str, list[tuple[str, str]]]]:
    """Each name and its cells, which stay text until the shape is asked for."""
    header, *lines = (Path(__file__).parent / f"data/{file}.csv").read_text("utf-8").splitlines()
    rows = (line.split(",") for line in lines)
    keyed = ((_key(row[0].lower().replace(" ", "")), row) for row in rows)
    columns = header.split(",")[1:]
    return {key: (row[0], [*zip(columns, row[1:], strict=True)]) for key, row in keyed if key}


def _row(file: str, key: Key) -> Row | None:
    if key not in _table(file):
        return None
    cells = _table(file)[key][1]
    return {name: float(text) * 25.4 ** _POWERS.get(name, 1) for name, text in cells if text}


@cache
def _shape(key: Key) -> Shape | None:
    row = _row("shapes", key)
    if row is None:
        return None
    letters, sizes, _ = key
    name = _table("shapes")[key][0]
    shape = "pipe" if letters == "hss" and len(sizes) == 2 else _SHAPES[name[: len(letters)]]
    own: Row = {
        n: row[n] for n in ("r_x", "r_y", "k", "x", "y", "r_o", "H", "flat_h", "flat_b") if n in row
    }
    if shape == "I" and (tee := _row("shapes", (letters + "t", _scaled(sizes, 0.5), ""))):
        own["y"] = tee["y"]
    if shape == "tee" and (whole := _row("shapes", (letters[0], _scaled(sizes, 2), ""))):
        own["whole_depth"] = whole["d"]
    if shape in ("channel", "tee") and "H" in row:
        own["y_0" if shape == "channel" else "z_0"] = row["r_o"] * math.sqrt(1 - row["H"])
    if row.get("k", 0) > row["t_f"]:
        own["r"] = row["k"] - row["t_f"]
    return Shape(
        shape=shape,
        designation=name,
        area=row["A"],
        h=row["d"],
        b=row["b"],
        t_w=row["t_w"],
        t_f=row["t_f"],
        thickness=max(row["t_w"], row["t_f"]),
        I_y=row["I_x"],
        I_z=row["I_y"],
        I_min=row.get("I_z", min(row["I_x"], row["I_y"])),
        I_t=row["J"],
        I_w=row.get("C_w", 0.0),
        cold_formed=shape in ("box", "pipe"),
        r_z=row.get("r_z", min(row["r_x"], row["r_y"])),
        half_x=row["Z_y"] / row["A"],
        **own,  # type: ignore[arg-type]
    )


def _scaled(sizes: tuple[float, ...], factor: float) -> tuple[float, ...]:
    return tuple(round(size * factor, 4) for size in sizes)
