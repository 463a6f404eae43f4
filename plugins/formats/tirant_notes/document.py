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
    """Level 1 opens a chapter, level 2 a part of it. With an `anchor` it starts a page."""

    level: int
    text: str
    clause: str = ""
    verdict: Verdict | None = None
    anchor: str = ""


class Paragraph(NamedTuple):
    """Running text. With a `status` it is a banner."""

    content: Cell
    status: Status | None = None


class Bullets(NamedTuple):
    """A list."""

    items: Sequence[Cell]


class Column(NamedTuple):
    """`width` is a percentage of the page; `right` suits numbers."""

    width: int
    title: str = ""
    right: bool = False


class Row(NamedTuple):
    """A `status` tints the row. A row of one cell spans the table."""

    cells: Sequence[Cell]
    status: Status | None = None


class Table(NamedTuple):
    """Rows under columns. The `working` is a table of two columns: words, then equations."""

    columns: Sequence[Column]
    rows: Sequence[Row]
    working: bool = False

    @property
    def headed(self) -> bool:
        """Whether the columns have titles."""
        return any(column.title for column in self.columns)


class Figure(NamedTuple):
    """A drawing, and the size in mm at which it is printed."""

    svg: str
    caption: str
    width: float
    height: float


Block = Heading | Paragraph | Bullets | Table | Figure


class Note(NamedTuple):
    """A whole note. `label` stands above the title, and `footer` at the foot of each page."""

    language: Language
    label: str
    title: str
    author: str
    footer: str
    blocks: Sequence[Block]

    def figures(self) -> Iterator[Figure]:
        """Each drawing, in order."""
        return (block for block in self.blocks if isinstance(block, Figure))
