"""Equations, broken into lines that fit the page. Every format prints the same lines."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tirant.reporting import Case, Expression, Language, Operation
from tirant_notes.typeset import FENCES, Ruler, Typeset

LINE_WIDTH = 335
"""The column of equations, in tenths of an em."""

_NARROWEST = 120
_RELATIONS = {"<": "<", ">": ">", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


class Name(NamedTuple):
    """A symbol."""

    name: str

    def set_in(self, notation: Typeset) -> str:
        return notation.symbol(self.name)


class Term(NamedTuple):
    """An expression in symbols or, given `digits`, with its values."""

    expression: Expression
    digits: int | None = None

    def set_in(self, notation: Typeset) -> str:
        return notation.render(self.expression, self.digits)


class Amount(NamedTuple):
    """A printed number and the sign of its unit."""

    number: str
    unit: str

    def set_in(self, notation: Typeset) -> str:
        return notation.amount(self.number, self.unit)


class Sign(NamedTuple):
    """An operator, before which a line may break."""

    sign: str

    def set_in(self, notation: Typeset) -> str:
        return notation.operator(self.sign)


class Words(NamedTuple):
    """Upright text, or a bracket whose partner is on another line."""

    text: str

    def set_in(self, notation: Typeset) -> str:
        return notation.words(self.text)


Token = Name | Term | Amount | Sign | Words
EQUALS = Sign("=")

_INDENT = Words("\u00a0" * 4)


class Math(NamedTuple):
    """Mathematics on one line."""

    tokens: Sequence[Token]

    def set_in(self, notation: Typeset) -> str:
        """Its markup."""
        return "".join(token.set_in(notation) for token in self.tokens)


class Equation(NamedTuple):
    """A left-hand side, and the lines that are aligned after it."""

    left: Math
    lines: Sequence[Math]


def lay_out(left: Token, parts: Iterable[Sequence[Token]], language: Language) -> Equation:
    """`left` and then the `parts`, each of which starts a new line unless it fits on the last."""
    ruler = Ruler(language)
    room = max(LINE_WIDTH - len(left.set_in(ruler)), _NARROWEST)

    def fits(tokens: Sequence[Token]) -> bool:
        return len(Math(tokens).set_in(ruler)) <= room

    lines: list[list[Token]] = []
    was_whole = False
    for part in parts:
        if was_whole and fits([*lines[-1], *part]):
            lines[-1] += part
        elif was_whole := fits(part):
            lines.append(list(part))
        else:
            pieces = (piece for token in part for piece in _broken(token, ruler, room * 4 // 5))
            first, *runs = _unbreakable(pieces)
            lines.append(first)
            for run in runs:
                if fits([_INDENT, *lines[-1], *run]):
                    lines[-1] += run
                else:
                    lines.append([_INDENT, *run])
    return Equation(Math([left]), [Math(line) for line in lines])


def _unbreakable(tokens: Iterable[Token]) -> Iterator[list[Token]]:
    """The runs between which a line may break: before an operator, or after a comma."""
    run: list[Token] = []
    for token in tokens:
        is_comma = isinstance(token, Sign) and token.sign in ",;"
        if run and isinstance(token, Sign) and not is_comma:
            yield run
            run = []
        run.append(token)
        if is_comma:
            yield run
            run = []
    if run:
        yield run


def _broken(token: Token, ruler: Ruler, room: int) -> list[Token]:
    """A term that is wider than `room`, as narrower terms and the signs between them."""
    if not isinstance(token, Term):
        return [token]
    node, digits = _chosen(token.expression), token.digits
    if not isinstance(node, Operation) or len(token.set_in(ruler)) <= room:
        return [token]

    def operand(position: int, *, grouped: bool = False) -> list[Token]:
        inner = node.operands[position]
        pieces = _broken(Term(inner, digits), ruler, room)
        return [Words("("), *pieces, Words(")")] if grouped and _is_sum(inner) else pieces

    def bracketed(position: int) -> list[Token]:
        return [Words("("), *operand(position), Words(")")]

    match node.name:
        case "+" | "-":
            return [
                *_terms(node.operands[0], digits, ruler, room),
                Sign(node.name),
                *operand(1, grouped=True),
            ]
        case "*":
            times = Sign("·" if digits is None else "×")
            return [*operand(0, grouped=True), times, *operand(1, grouped=True)]
        case "/":
            return [*operand(0, grouped=True), Sign("/"), *bracketed(1)]
        case "^":
            return [*bracketed(0), Words("^"), *bracketed(1)]
        case "neg":
            return [Sign("-"), *operand(0, grouped=True)]
        case name if name in _RELATIONS:
            return [*operand(0), Sign(_RELATIONS[name]), *operand(1)]
    comma = Sign(ruler.separator.strip())
    arguments = [t for position in range(len(node.operands)) for t in (comma, *operand(position))]
    call = "√(" if node.name == "sqrt" else f"{node.name}("
    opening, closing = tuple(FENCES.get(node.name, "")) or (call, ")")
    return [Words(opening), *arguments[1:], Words(closing)]


def _terms(node: Expression, digits: int | None, ruler: Ruler, room: int) -> list[Token]:
    """The start of a broken sum, term by term, so that its lines fill evenly."""
    ends: list[list[Token]] = []
    while isinstance(node, Operation) and node.name in ("+", "-") and not _is_sum(node.operands[1]):
        ends.append([Sign(node.name), *_broken(Term(node.operands[1], digits), ruler, room)])
        node = node.operands[0]
    return [*_broken(Term(node, digits), ruler, room), *(t for end in ends[::-1] for t in end)]


def _is_sum(node: Expression) -> bool:
    """Whether it needs brackets after a sign."""
    node = _chosen(node)
    return node.name in ("+", "-", "neg") if isinstance(node, Operation) else node.value < 0


def _chosen(node: Expression) -> Expression:
    return _chosen(node.chosen) if isinstance(node, Case) else node
