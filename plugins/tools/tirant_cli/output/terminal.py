"""Building blocks of terminal output. Users' text is never read as markup or control codes."""

import re
import sys
from collections.abc import Collection, Iterator, Sequence

import click

from tirant import Status
from tirant.plugin import Message
from tirant.reporting import Language

STATUS_WORDS = {
    Status.PASS: Message("PASS"),
    Status.FAIL: Message("FAIL"),
    Status.INCOMPLETE: Message("INCOMPLETE"),
}

_COLOURS = {Status.PASS: "green", Status.FAIL: "red", Status.INCOMPLETE: "yellow"}
_CONTROLS = "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]"
_WIDEST_PROSE = 100
_WIDEST_COLUMN = 80


class Styled(str):
    """Text that is already safe to print, and may hold colour codes."""

    __slots__ = ()


def plain(text: str) -> str:
    """Text on one line, with nothing that a terminal would act on."""
    return text if isinstance(text, Styled) or text.isprintable() else re.sub(_CONTROLS, " ", text)


def bold(text: str) -> Styled:
    """A heading."""
    return Styled(click.style(plain(text), bold=True))


def dim(text: str) -> Styled:
    """An aside."""
    return Styled(click.style(plain(text), dim=True))


def verdict(status: Status, language: Language) -> Styled:
    """A verdict as a word; the colour only repeats it."""
    return Styled(click.style(language.text(STATUS_WORDS[status]), fg=_COLOURS[status], bold=True))


def paragraph(text: str, first: str = "", rest: str | None = None) -> str:
    """Prose wrapped to the terminal, after the indents `first` and `rest`.

    In a file or a pipe it stays on one line, so that it can be searched.
    """
    if sys.stdout is None or not sys.stdout.isatty():
        return first + plain(text)
    import shutil
    import textwrap

    width = min(shutil.get_terminal_size((_WIDEST_PROSE, 24)).columns, _WIDEST_PROSE)
    return textwrap.fill(
        plain(text),
        max(width, 40),
        initial_indent=first,
        subsequent_indent=" " * len(first) if rest is None else rest,
        break_long_words=False,
        break_on_hyphens=False,
    )


def table(
    header: Sequence[str], rows: Sequence[Sequence[str]], right: Collection[int] = ()
) -> Iterator[str]:
    """Aligned columns, one line a row and nothing cut. `right` lists the numeric columns."""
    cells: list[list[str]] = [
        [bold(title) for title in header],
        *([plain(cell) for cell in row] for row in rows),
    ]
    # A very long cell shifts its own row only.
    lengths = ((len(click.unstyle(cell)) for cell in column) for column in zip(*cells, strict=True))
    widths = [max((n for n in column if n <= _WIDEST_COLUMN), default=0) for column in lengths]
    for row in cells:
        padded = []
        for position, (cell, width) in enumerate(zip(row, widths, strict=True)):
            gap = " " * (width - len(click.unstyle(cell)))
            padded.append(gap + cell if position in right else cell + gap)
        yield "  ".join(padded).rstrip()
