"""The names that analysis programs and the trade give to sections, where they have one meaning."""

import re
from typing import NamedTuple

from tirant.plugin import fold
from tirant_materials.catalogue import tube_diameters

# Below these, in mm, the sizes of an angle or of a flat may be inches.
_LEAST_LEG, _THINNEST, _NARROWEST = 15, 3, 20

_FAMILIES = {
    "L": "l cae cai eqa hfleq hflue lnp uka corniere",
    "2L": "dced",
    "CHS": "chs tron ro",
    "RHS": "rhs shs tcar trec qro rro",
    "UPN": "unp",
    "UB": "ukb",
    "UC": "ukc",
    "PFC": "ukpfc",
    "round": "rd rond",
    "plate": "fl plat pl",
}
_FAMILY_OF = {word: family for family, words in _FAMILIES.items() for word in words.split()}
_NAME = r"([a-z]+)([0-9]+(?:\.[0-9]+)?(?:[x/][0-9]+(?:\.[0-9]+)?)*)([a-z]*)"
_FINISH = r"(?:(cf|hf))?([crs]hs)(cf|hf|c|h)?"
_COLD = r"10219|cold|kalt|froid"


class Spelling(NamedTuple):
    """A name in this package's own terms. A box is an `RHS` with its three sizes."""

    family: str
    sizes: tuple[float, ...]
    pieces: int = 1
    cold_formed: bool = False

    @property
    def name(self) -> str:
        """As a job writes one piece."""
        is_square = self.family == "RHS" and self.sizes[0] == self.sizes[1]
        sizes = "x".join(f"{size:g}" for size in self.sizes)
        return f"{'SHS' if is_square else self.family} {sizes}"


def respelt(name: str, remark: str, pieces: int) -> Spelling | None:
    """What one of those names stands for."""
    key = fold(name).replace(",", ".").replace("*", "x").removesuffix("mm")
    if re.search(r"(?<![0-9])[1-9][0-9]{0,2},[0-9]{3}", name):
        return None
    key = re.sub(r"^([0-9x.]+)(ub|uc|ubp|pfc|uk[bc]|ukpfc)$", r"\2\1", key)
    key = re.sub(r"^(he|ipe)([0-9]+)(aa|[abm])$", r"\1\3\2", key)
    if (parts := re.fullmatch(_NAME, key)) is None:
        return None
    word, figures, end = parts.groups()
    sizes = [float(size) for size in re.split("[x/]", figures)]
    is_cold = bool(re.search(_COLD, remark))
    if finish := re.fullmatch(_FINISH, word):
        word, is_cold = finish[2], is_cold or (finish[1] or finish[3]) in ("cf", "c")
    family = _FAMILY_OF.get(word, word.upper())
    if not all(sizes) or (end and (end != "c" or family not in ("CHS", "RHS"))):
        return None
    match family:
        case "L" | "2L":
            return _angle(sizes, figures, pieces, 2 if family == "2L" else 1)
        case "CHS" | "RHS":
            return _hollow(family, word, sizes, is_cold=is_cold or bool(end))
        case "plate" if len(sizes) != 2 or min(sizes) < _THINNEST or max(sizes) < _NARROWEST:
            return None
    return None if "/" in figures and family != "plate" else Spelling(family, tuple(sizes))


def _angle(sizes: list[float], figures: str, written: int, pieces: int) -> Spelling | None:
    if written * pieces == 2 and re.fullmatch(r"([0-9.]+x){1,2}[0-9.]+/[0-9.]+", figures):
        sizes = sizes[:-1]  # The gap, which `battens` gives.
    if len(sizes) not in (2, 3) or min(sizes[:-1]) < _LEAST_LEG:
        return None
    legs = sizes[0], sizes[-2]
    return Spelling("L", (max(legs), min(legs), sizes[-1]), pieces)


def _hollow(family: str, word: str, sizes: list[float], *, is_cold: bool) -> Spelling | None:
    if family == "CHS":
        if len(sizes) != 2:
            return None
        # Robot drops the decimals of a diameter.
        whole = [d for d in tube_diameters() if int(d) == sizes[0]] if word == "tron" else []
        return Spelling(family, (min(whole, default=sizes[0]), sizes[1]), cold_formed=is_cold)
    is_square = word in ("shs", "tcar", "qro")
    if len(sizes) not in (2 if is_square else 3, 3) or (is_square and sizes[0] != sizes[-2]):
        return None
    sides = sizes[0], sizes[-2]
    return Spelling(family, (max(sides), min(sides), sizes[-1]), cold_formed=is_cold)
