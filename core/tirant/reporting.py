"""What a plugin needs to write results: the working, its notation, and languages."""

from tirant._engine.drawings import Drawing
from tirant._engine.formats import Reporter
from tirant._engine.results import notices
from tirant._engine.rulesets import Setting
from tirant._engine.working import (
    Comparison,
    Given,
    Line,
    Remark,
    Section,
    Step,
    digits_for,
    digits_to_tell_apart,
)
from tirant._formulas.expressions import Expression, Symbol
from tirant._formulas.notation import Notation
from tirant._text.dimensions import Value
from tirant._text.messages import Language, unit_sign
from tirant._text.symbols import split_symbol

__all__ = [
    "Comparison",
    "Drawing",
    "Expression",
    "Given",
    "Language",
    "Line",
    "Notation",
    "Remark",
    "Reporter",
    "Section",
    "Setting",
    "Step",
    "Symbol",
    "Value",
    "digits_for",
    "digits_to_tell_apart",
    "notices",
    "split_symbol",
    "unit_sign",
]
