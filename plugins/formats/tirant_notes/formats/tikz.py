"""Redraws in TikZ the SVG that `tirant.drawing` makes, so that a LaTeX note stays one file."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from tirant_notes.document import Figure
from tirant_notes.formats.tex_math import escape

_POINTS_PER_MM = 72.27 / 25.4
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}


def picture(figure: Figure) -> str | None:
    """The drawing as a `tikzpicture`; None if other tools made it, as it may use all of SVG."""
    root = ElementTree.fromstring(figure.svg)
    if root.get("class") != "tirant-sketch":
        return None
    mm = figure.width / float(root.attrib["viewBox"].split()[2])
    lines = [f"\\begin{{tikzpicture}}[x={mm:.4f}mm,y=-{mm:.4f}mm,line join=round]"]
    for element in root:
        tag = element.tag.rpartition("}")[2]
        if tag == "text":
            lines.append(_text(element, mm))
        elif tag != "title":
            lines.append(f"\\path[{_paint(element, mm)}] {_outline(tag, element)};")
    return "\n".join([*lines, "\\end{tikzpicture}"])


def _outline(tag: str, element: Element) -> str:
    if tag == "circle":
        return "({cx},{cy}) circle [radius={r}]".format_map(element.attrib)
    points = [f"({point})" for point in element.attrib["points"].split()]
    return " -- ".join([*points, "cycle"] if tag == "polygon" else points)


def _paint(element: Element, mm: float) -> str:
    options = [f"line width={float(element.attrib['stroke-width']) * mm:.2f}mm"]
    for option, attribute in (("draw", "stroke"), ("fill", "fill")):
        if element.attrib[attribute] != "none":
            options.append(f"{option}={_colour(element.attrib[attribute])}")
    if dashes := element.get("stroke-dasharray"):
        lengths = enumerate(map(float, dashes.split()))
        pattern = (f"{'off' if i % 2 else 'on'} {length * mm:.2f}mm" for i, length in lengths)
        options.append(f"dash pattern={' '.join(pattern)}")
    return ",".join(options)


def _text(element: Element, mm: float) -> str:
    size = float(element.attrib["font-size"]) * mm * _POINTS_PER_MM
    turn = element.get("transform", "rotate(0 ").removeprefix("rotate(").split()[0]
    words = escape(element.text or "")
    for span in element:
        lowered = float(span.attrib["dy"]) > 0
        words += (
            f"\\textsubscript{{{escape(span.text or '')}}}" if lowered else escape(span.text or "")
        )
    options = (
        f"anchor={_ANCHORS[element.attrib['text-anchor']]},inner sep=0,rotate={-float(turn):g},"
        f"text={_colour(element.attrib['fill'])},font=\\fontsize{{{size:.1f}}}{{{size:.1f}}}\\selectfont"
    )
    return f"\\node[{options}] at ({element.attrib['x']},{element.attrib['y']}) {{{words}}};"


def _colour(code: str) -> str:
    red, green, blue = bytes.fromhex(code.removeprefix("#"))
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"
