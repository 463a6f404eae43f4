"""The catalogue of rolled and hot-finished sections."""

import re
from functools import cache
from pathlib import Path

from tirant.plugin import fold
from tirant_materials.sections import Section

_SHAPES = {"L": "angle", "CHS": "pipe", "SHS": "box", "RHS": "box"}
_SHAPES |= dict.fromkeys(("UPN", "UPE", "PFC"), "channel")
_COLUMNS = ("h", "b", "t_w", "t_f", "r", "area", "I_y", "I_z", "I_min")


def catalogue_key(name: str) -> str:
    """One spelling for each section: `HE 160 B` is `HEB 160`, and `L 70x7` is `L 70x70x7`."""
    key = fold(name).replace(",", ".").replace("*", "x")
    key = re.sub(r"(\d)\.0+(?!\d)", r"\1", key)
    key = re.sub(r"^he(\d+)([abm])$", r"he\2\1", key)
    return re.sub(r"^(l|shs)([\d.]+)x([\d.]+)$", r"\1\2x\2x\3", key)


@cache
def _lines() -> dict[str, str]:
    lines = (Path(__file__).parent / "data/sections.csv").read_text(encoding="utf-8").splitlines()
    return {line.partition(",")[0].replace(" ", "").lower(): line for line in lines[1:]}


@cache
def _rows() -> list[list[str]]:
    return [line.split(",") for line in _lines().values()]


def tube_diameters() -> set[float]:
    """The outer diameters of the round hollow sections."""
    return {float(row[2]) for row in _rows() if row[1] == "CHS"}


def families() -> dict[str, list[str]]:
    """The names in each family, in the catalogue's order."""
    names: dict[str, list[str]] = {}
    for name, family, *_ in _rows():
        names.setdefault(family, []).append(name)
    return names


def catalogue_section(name: str, pieces: int) -> Section | None:
    """The section of that name, if there is one."""
    line = _lines().get(catalogue_key(name))
    if line is None:
        return None
    designation, family, *figures = line.split(",")
    sizes = {key: float(text) for key, text in zip(_COLUMNS, figures, strict=True) if text}
    return Section(
        shape=_SHAPES.get(family.split()[0], "I"),
        pieces=pieces,
        designation=designation,
        thickness=max(sizes["t_w"], sizes["t_f"]),
        **sizes,  # type: ignore[arg-type]
    )
