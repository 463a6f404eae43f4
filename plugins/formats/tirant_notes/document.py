"""The document that every format writes. Its text is translated, and holds no markup."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tirant import Status
from tirant.reporting import Language
from tirant_notes.equations import Equation

INK, GREY, RULE, SHADE = "1B365D", "5A6270", "C9CED6", "F1F3F6"
COLOURS = {Status.PASS: "1A6B38", Status.FAIL: "B01E1E", Status.INCOMPLETE: "8A5300"}
TINTS = {Status.PASS: "EDF6EF", Status.FAIL: "FBEAEA", Status.INCOMPLETE: "FDF3DF"}
PALETTE = (
    {"ink": INK, "grey": GREY, "rule": RULE, "shade": SHADE}
    | {f"{status}": colour for status, colour in COLOURS.items()}
    | {f"{status}_tint": tint for status, tint in TINTS.items()}
)
"""The colours, under the names that the style sheets use."""

TEXT_WIDTH = 174
"""Between the margins of an A4 page, in mm."""

_GAUGE_CELLS = 10


class Strong(NamedTuple):
    """Text that must not be missed."""

    text: str


class Code(NamedTuple):
    """A name as a job file writes it."""

    text: str


class Aside(NamedTuple):
    """A clause or a source, set small on a line of its own."""

    text: str


class Link(NamedTuple):
    """Text that leads to the heading with that anchor."""

    text: str
    anchor: str


class Verdict(NamedTuple):
    """A verdict as a word; its colour only repeats it."""

    text: str
    status: Status


class Gauge(NamedTuple):
    """A utilisation, as a bar that is full at 1 and as a number."""

    text: str
    ratio: float
    status: Status

    @property
    def filled(self) -> float:
        """The share of the bar that is filled."""
        return min(max(self.ratio, 0.0), 1.0)

    @property
    def cells(self) -> str:
        """The bar in characters, for the formats that cannot draw one."""
        count = round(self.filled * _GAUGE_CELLS)
        full = "▒" if self.status is Status.INCOMPLETE else "█"
        return (full * count).ljust(_GAUGE_CELLS, "░")


Inline = str | Strong | Code | Aside | Link | Verdict | Gauge | Equation
Cell = Sequence[Inline]


class Heading(NamedTuple):
    """Level 1 opens a chapter, level 2 a part. An `anchor` starts a page, unless it `runs_on`."""

    level: int
    text: str
    clause: str = ""
    verdict: Verdict | None = None
    anchor: str = ""
    runs_on: bool = False

    @property
    def starts_page(self) -> bool:
        """Whether it stands at the top of a new page."""
        return bool(self.anchor) and not self.runs_on


class Paragraph(NamedTuple):
    """Running text; with a `status`, a banner. One that `keeps` shares a page with the next."""

    content: Cell
    status: Status | None = None
    keeps: bool = False


class Bullets(NamedTuple):
    """A list."""

    items: Sequence[Cell]


class Column(NamedTuple):
    """`width` is a percentage of the page; `right` suits numbers."""

    width: int
    title: str = ""
    right: bool = False


class Row(NamedTuple):
    """A `status` tints the row. A row of one cell spans the table.

    One that `keeps` shares a page with the next row or, if it is the last, with what follows.
    """

    cells: Sequence[Cell]
    status: Status | None = None
    keeps: bool = False


class Table(NamedTuple):
    """Rows under columns. The `working` is a table of two columns: words, then equations."""

    columns: Sequence[Column]
    rows: Sequence[Row]
    working: bool = False

    @property
    def headed(self) -> bool:
        """Whether the columns have titles."""
        return any(column.title for column in self.columns)


def held(table: Table, last: int | None = None) -> Table:
    """The table, with all its rows or the `last` few on the page of what follows it."""
    start = 0 if last is None else max(len(table.rows) - last, 0)
    kept = [row._replace(keeps=True) for row in table.rows[start:]]
    return table._replace(rows=[*table.rows[:start], *kept])


class Figure(NamedTuple):
    """A drawing, and the size in mm at which it is printed."""

    svg: str
    caption: str
    width: float
    height: float


Block = Heading | Paragraph | Bullets | Table | Figure


class Note(NamedTuple):
    """A whole note. `label` stands above the title, and `footer` at the foot of each page.

    A `dense` note is set smaller.
    Its `blocks` are made as they are read, and so can be read once.
    """

    language: Language
    label: str
    title: str
    author: str
    footer: str
    blocks: Iterator[Block]
    dense: bool = False
