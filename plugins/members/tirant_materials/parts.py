"""Which leg, flange or web of a section an end is made on."""

from collections.abc import Iterator

from tirant.plugin import LENGTH, Choice, Message, Problem
from tirant_materials.sections import Section

LEG = Choice("long", "short")
PART = Choice("web", "flange")
HOLLOW = ("tube", "box", "pipe")
FLANGED = ("I", "channel", "tee")

REMOVE = Message("Remove it.")


def leg_problems(name: str, leg: str | None, section: Section) -> Iterator[Problem]:
    """An unequal angle must say which leg is held, and only an angle has legs."""
    if section.shape != "angle":
        if leg is not None:
            yield Problem(f"{name}.leg", Message("Only an angle has legs."), REMOVE)
    elif leg is None and section.h != section.b:
        cause = Message("The angle is unequal, so the leg that is held matters.")
        yield Problem(f"{name}.leg", cause, Message('Give leg = "long" or "short".'))


def part_problems(name: str, part: str | None, section: Section) -> Iterator[Problem]:
    """Only a section with a web and flanges has a part to choose."""
    if part is not None and section.shape not in FLANGED:
        cause = Message("Only an I, a channel or a tee has a web and flanges.")
        yield Problem(f"{name}.part", cause, REMOVE)


def more_than(least: float) -> Message:
    """The remedy for a size that is too small."""
    return Message("It must be more than {least}.", least=LENGTH.of(least))


def at_most(most: float) -> Message:
    """The remedy for a size that is too great."""
    return Message("It must be at most {most}.", most=LENGTH.of(most))
