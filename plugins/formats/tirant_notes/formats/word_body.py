"""The blocks of a note as WordprocessingML. Text is joined: a long note costs no tree searches."""

from collections.abc import Iterator
from itertools import count
from xml.sax.saxutils import escape, quoteattr

from tirant import Status
from tirant.reporting import printable
from tirant_notes import document as doc
from tirant_notes.equations import EQUALS, Equation, Math, Words
from tirant_notes.formats.omml import OfficeMath

_TWIPS_PER_MM, _EMU_PER_MM = 1440 / 25.4, 36000
WIDTH = round(doc.TEXT_WIDTH * _TWIPS_PER_MM)

_PICTURE = (
    '<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr id="{id}" name="{name}" descr={text}/>'
    '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
    '<pic:pic><pic:nvPicPr><pic:cNvPr id="{id}" name="{name}"/><pic:cNvPicPr/></pic:nvPicPr>'
    '<pic:blipFill><a:blip r:embed="{name}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
    '<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/>'
    "</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
)
# LibreOffice sets every equation at 12 points, which takes a wider column.
_WORKING = (doc.Column(26), doc.Column(74))
_KEEP = "<w:keepNext/>"
_TAB = "<w:r><w:tab/></w:r>"


def run(text: str, properties: str = "") -> str:
    """Text in one style."""
    words = escape(printable(text))
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{words}</w:t></w:r>'


def paragraph(runs: str, style: str = "Normal", properties: str = "") -> str:
    """A paragraph of runs."""
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


class Body:
    """Writes blocks. `pictures` gathers each drawing, with the id of its image part."""

    def __init__(self, notation: OfficeMath, *, dense: bool) -> None:
        self.dense = dense
        self.notation = notation
        self.pictures: dict[doc.Figure, str] = {}
        self._ids = count(1)

    def block(self, block: doc.Block) -> str:
        """One or more paragraphs, or a table."""
        match block:
            case doc.Heading():
                return self._heading(block)
            case doc.Paragraph(content, status, keeps):
                gap = 60 if self.dense else 120
                spaced = f'<w:spacing w:before="{gap}" w:after="{gap}"/>'
                return self._cell(content, properties=_KEEP * keeps + _shading(status) + spaced)
            case doc.Bullets(items):
                return "".join(self._cell(item, "ListBullet") for item in items)
            case doc.Figure(_, caption, width, height):
                size = f'cx="{round(width * _EMU_PER_MM)}" cy="{round(height * _EMU_PER_MM)}"'
                text = quoteattr(printable(caption))
                name = self.pictures.setdefault(block, f"drawing{len(self.pictures) + 1}")
                drawn = _PICTURE.format(size=size, id=next(self._ids), name=name, text=text)
                centred = '<w:jc w:val="center"/>'
                picture = paragraph(drawn, properties=_KEEP + centred)
                return picture + paragraph(run(caption), "Caption", centred)
        return self._table(block)

    def _heading(self, heading: doc.Heading) -> str:
        runs = run(heading.text)
        if heading.anchor:
            mark = f'w:id="{next(self._ids)}"'
            start = f'<w:bookmarkStart {mark} w:name="{_bookmark(heading.anchor)}"/>'
            runs = f"{start}{runs}<w:bookmarkEnd {mark}/>"
        if heading.clause or heading.verdict:
            small = f'<w:b w:val="0"/><w:color w:val="{doc.GREY}"/><w:sz w:val="16"/>'
            runs += _TAB + run(f"{heading.clause} ", small)
        if heading.verdict:
            runs += _runs(heading.verdict)
        new_page = "<w:pageBreakBefore/>" * heading.starts_page
        return paragraph(runs, f"Heading{heading.level}", new_page)

    def _table(self, table: doc.Table) -> str:
        if table.working:
            table = table._replace(columns=_WORKING)
        widths = [WIDTH * column.width // 100 for column in table.columns]
        inside = doc.SHADE if table.working else doc.RULE
        rules = {"top": doc.RULE, "bottom": inside, "insideH": inside}
        borders = "".join(
            f'<w:{k} w:val="single" w:sz="4" w:color="{v}"/>' for k, v in rules.items()
        )
        gap = 10 if self.dense else 35
        margins = {"top": gap, "left": 70, "bottom": gap, "right": 70}
        padding = "".join(f'<w:{k} w:w="{v}" w:type="dxa"/>' for k, v in margins.items())
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        rows = [self._row(table, row) for row in table.rows]
        if table.headed:
            titles = doc.Row([[doc.Strong(column.title)] for column in table.columns])
            rows.insert(0, self._row(table, titles, header=True))
        return (
            f'<w:tbl><w:tblPr><w:tblW w:w="{WIDTH}" w:type="dxa"/><w:tblBorders>{borders}'
            f'</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>{padding}</w:tblCellMar>'
            f"</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
        )

    def _row(self, table: doc.Table, row: doc.Row, *, header: bool = False) -> str:
        spans = len(row.cells) == 1
        shade = _fill(doc.SHADE) if header else _shading(row.status)
        cells = []
        for column, cell in zip(table.columns, row.cells, strict=False):
            width = f'<w:tcW w:w="{WIDTH * (100 if spans else column.width) // 100}" w:type="dxa"/>'
            span = f'<w:gridSpan w:val="{len(table.columns)}"/>' * spans
            content = self._cell(
                cell,
                properties=_KEEP * (row.keeps or header) + '<w:jc w:val="right"/>' * column.right,
            )
            look = f'{width}{span}{shade}<w:vAlign w:val="center"/>'
            cells.append(f"<w:tc><w:tcPr>{look}</w:tcPr>{content}</w:tc>")
        repeated = "<w:tblHeader/>" * header
        return f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{''.join(cells)}</w:tr>"

    def _cell(self, cell: doc.Cell, style: str = "Normal", properties: str = "") -> str:
        """The running text, then the asides and the equations, each on lines of their own."""
        runs, below = "", ""
        for item in cell:
            if isinstance(item, Equation):
                below += "".join(self._equation(item, properties))
            elif isinstance(item, doc.Aside):
                below += paragraph(run(item.text), "Caption", properties)
            else:
                runs += _runs(item)
        return (paragraph(runs, style, properties) if runs or not below else "") + below

    def _equation(self, equation: Equation, properties: str) -> Iterator[str]:
        """Each line is an equation by itself, so it repeats the left-hand side, or is indented."""
        for position, line in enumerate(equation.lines):
            whole = position == 0 or line.tokens[0] is EQUALS
            start = equation.left if whole else Math([Words("\u2003" * 3)])
            math = f"<m:oMath>{start.set_in(self.notation)}{line.set_in(self.notation)}</m:oMath>"
            flush_left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
            yield paragraph(f"<m:oMathPara>{flush_left}{math}</m:oMathPara>", properties=properties)


def _runs(item: str | doc.Strong | doc.Code | doc.Link | doc.Verdict | doc.Gauge) -> str:
    match item:
        case str():
            return run(item)
        case doc.Code(text):
            font = '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>'
            return run(text, f'{font}<w:color w:val="{doc.GREY}"/><w:sz w:val="15"/>')
        case doc.Link(text, anchor):
            return (
                f'<w:hyperlink w:anchor="{_bookmark(anchor)}">{run(text, "<w:b/>")}</w:hyperlink>'
            )
        case doc.Verdict(text, status):
            return run(text, f'<w:b/><w:color w:val="{doc.COLOURS[status]}"/><w:sz w:val="18"/>')
        case doc.Gauge(text, _, status):
            font = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>'
            look = f'{font}<w:color w:val="{doc.COLOURS[status]}"/><w:sz w:val="13"/>'
            return run(item.cells, look) + run(f"\u00a0{text}")
    return run(item.text, "<w:b/>")


def _bookmark(anchor: str) -> str:
    return anchor.replace("-", "_")


def _shading(status: Status | None) -> str:
    return _fill(doc.TINTS[status]) if status else ""


def _fill(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'
