"""Finds the section that a name stands for."""

import re
from functools import lru_cache

from tirant.plugin import Message, Scope, fold, nearest, quoted, refusal
from tirant_materials.catalogue import catalogue_key, catalogue_section, families
from tirant_materials.decorations import undecorated
from tirant_materials.outlines import angle_section, half_of, hollow_section
from tirant_materials.section_table import plate_section, round_section, sizes_in
from tirant_materials.sections import Section, tube_area
from tirant_materials.spellings import Spelling, respelt

_PIECES = re.compile(r"\s*([0-9]{1,4})\s*[x×*]?\s*(?=[^\W\d])(?!x\s*[0-9])", re.IGNORECASE)
_PLAIN = re.compile(r"(plate|rect|round|square|tube)(.*?)(?:mm)?")
_PLAIN_EXAMPLES = {
    "plate": "plate 310x14",
    "rect": "rect 200x220",
    "round": "round 10",
    "square": "square 20",
    "tube": "tube 50x5",
}
# Other ways in which drawings name a plain shape. They are suggested, never guessed.
_OTHER_SPELLINGS = {
    "plate": r"(?:flat|fl|plat|pl|tole|)([0-9.,]+[x*][0-9.,]+)(?:mm)?",
    "round": r"(?:rond|rod|bar|dia|[dmøφ⌀])([0-9.,]+)(?:mm)?",
    "square": r"(?:carre|sq)([0-9.,]+)(?:mm)?",
}
_TEE = r"(?i)\s*(?:tee|té|half|1/2|½)\s*(?=[^\W\d])"
_SIZE = r"[0-9]+(?:\.[0-9]+)?"
_THICKEST_COLD_FORMED = 40


def named_section(text: str, scope: Scope) -> Section:
    """The section of that name: a built-in one, a plugin's, or another program's spelling."""
    section = _built_in(text) or _added(text, scope) or _respelt(text)
    if section is None:
        cause = Message("Unknown section {name}.", name=quoted(text))
        raise refusal(cause, _remedy(text, scope))
    return section


def split_pieces(text: str) -> tuple[int, str]:
    """The count that leads a name, and the rest."""
    counted = _PIECES.match(text)
    if counted is None:
        return 1, text
    if int(counted[1]) == 0:
        cause = Message("{name} has no pieces.", name=quoted(text))
        raise refusal(cause, Message("The leading count must be at least 1."))
    return int(counted[1]), text[counted.end() :]


def all_families(scope: Scope, sought: str | None = None) -> dict[str, list[str]]:
    """The names in each family, with those that plugins add."""
    known = families()
    for family, names in scope.families("sections", sought).items():
        known.setdefault(family, []).extend(names)
    return known


def family_named(name: str, scope: Scope) -> list[str]:
    """The sections of a family; `L` stands for both families of angles."""
    # Only built-in sections are cut into tees.
    if (tee := re.match(_TEE, name)) and (wholes := family_named(name[tee.end() :], Scope())):
        return [f"tee {whole}" for whole in wholes]
    wanted = fold(name)
    return [
        section
        for family, sections in all_families(scope, name).items()
        if wanted in (fold(family), fold(family.split()[0]))
        for section in sections
    ]


@lru_cache(maxsize=4096)
def _built_in(text: str) -> Section | None:
    pieces, name = split_pieces(text)
    if undecorated(text)[0] != text:
        return None
    if re.search(r"[0-9]\s+[0-9]", name):
        cause = Message("The sizes in {name} run together.", name=quoted(text))
        raise refusal(cause, Message("Put an x between sizes, and no space inside one."))
    plain = _PLAIN.fullmatch(fold(name))
    if plain is None:
        return catalogue_section(name, pieces)
    shape = plain[1]
    sizes = sizes_in(plain[2], text, _PLAIN_EXAMPLES[shape])
    if shape == "round":
        return round_section(sizes[0], pieces)
    if shape == "tube":
        d, t = sizes
        if 2 * t >= d:
            cause = Message("The wall of {name} fills the tube.", name=quoted(text))
            raise refusal(cause, Message("Write the outer diameter, then the wall."))
        return Section(
            shape=shape, pieces=pieces, area=tube_area(d, t), h=d, b=d, t_w=t, thickness=t
        )
    designation = "" if shape == "plate" else f"{shape} {'x'.join(f'{size:g}' for size in sizes)}"
    return plate_section(sizes[0], sizes[-1], pieces, designation)


def _added(text: str, scope: Scope) -> Section | None:
    pieces, name = split_pieces(text)
    added = scope.data("sections")
    if isinstance(section := added.get(text), Section):
        return section
    key = catalogue_key(name)
    spellings = (name, key, *(n for n in getattr(added, "listed", ()) if catalogue_key(n) == key))
    if isinstance(section := next(filter(None, map(added.get, spellings)), None), Section):
        return section.changed(pieces=pieces * section.pieces)
    return None


@lru_cache(maxsize=4096)
def _respelt(text: str) -> Section | None:
    bare, remark = undecorated(text)
    pieces, name = split_pieces(bare)
    if tee := re.match(_TEE, name):
        whole = _built_in(name[tee.end() :]) or _respelt(name[tee.end() :])
        section = half_of(whole) if whole and (whole.shape, whole.pieces) == ("I", 1) else None
        section = section and section.changed(from_sizes=True)
    elif spelling := respelt(name, remark, pieces):
        section = _of_spelling(spelling, text)
    else:
        section = _built_in(name) if bare != text else None
    if section is None:
        return None
    is_own = catalogue_key(name) == catalogue_key(section.name) and bare == text
    return section.changed(pieces=pieces * section.pieces, written="" if is_own else text.strip())


def _of_spelling(spelling: Spelling, text: str) -> Section | None:
    known = None if spelling.cold_formed else _built_in(spelling.name)
    if known or spelling.family not in ("L", "CHS", "RHS"):
        return known and known.changed(pieces=spelling.pieces)
    h, b, t = spelling.sizes[0], spelling.sizes[-2], spelling.sizes[-1]
    walls = {"L": 2, "CHS": 2, "RHS": 6 if spelling.cold_formed and t > 6 else 4}[spelling.family]
    if walls * t >= b or (spelling.cold_formed and t > _THICKEST_COLD_FORMED):
        cause = Message("{name} is too thick for its size.", name=quoted(text))
        raise refusal(cause, Message("Write the outer sizes, then the thickness."))
    if spelling.family == "L":
        section = angle_section(h, b, t)
    else:
        side = b if spelling.family == "RHS" else None
        section = hollow_section(h, side, t, cold_formed=spelling.cold_formed)
    return section.changed(designation=spelling.name, from_sizes=True, pieces=spelling.pieces)


def _remedy(text: str, scope: Scope) -> Message:
    """Suggests only sections of the same family that are no larger, in any size."""
    bare, remark = undecorated(text)
    pieces, name = split_pieces(bare)
    if meant := _plain_shape_meant(name, pieces):
        return meant
    known = all_families(scope)
    if not re.search(_SIZE, name):
        return nearest(name, [*known, *_PLAIN_EXAMPLES.values()])
    spelling = respelt(name, remark, pieces)
    zeros = re.sub(r"(?<=[0-9])o+", lambda run: "0" * len(run[0]), fold(name))
    letters, sizes = _shape_and_sizes(spelling.name if spelling else zeros)
    smaller = {}
    for other in (*(n for names in known.values() for n in names), *scope.data("sections")):
        own_letters, own = _shape_and_sizes(other)
        if own_letters == letters and all(map(float.__le__, own, sizes)):
            smaller[other] = sum(1 - a / (b or 1) for a, b in zip(own, sizes, strict=True))
    if smaller:
        return Message("Did you mean {names}?", names=[min(smaller, key=smaller.__getitem__)])
    return Message("See tirant sections for the catalogue, or give the section by its sizes.")


def _shape_and_sizes(name: str) -> tuple[str, list[float]]:
    key = catalogue_key(name)
    return re.sub(_SIZE, "#", key), [float(size) for size in re.findall(_SIZE, key)]


def _plain_shape_meant(name: str, pieces: int) -> Message | None:
    start = "" if pieces == 1 else f"{pieces} "
    for shape, spelling in _OTHER_SPELLINGS.items():
        if sizes := re.fullmatch(spelling, fold(name)):
            return Message("Did you mean {names}?", names=[f"{start}{shape} {sizes[1]}"])
    return None
