"""What a plugin needs to write results: the working, its notation, and languages."""

from tirant._engine.drawings import Drawing
from tirant._engine.edges import FIGURES as FOUND_FIGURES
from tirant._engine.formats import Reporter
from tirant._engine.results import notices, worst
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
from tirant._formulas.expressions import Case, Expression, Operation, Symbol
from tirant._formulas.notation import Notation
from tirant._model.records import FieldSpec, fields_of, given_fields
from tirant._output.readings import (
    SUBSTITUTION_UNITS,
    comparison_status,
    open_checks,
    printable,
    result_forms,
    setting_origin,
)
from tirant._text.dimensions import Value
from tirant._text.messages import Language, unit_sign
from tirant._text.symbols import split_symbol

__all__ = [
    "FOUND_FIGURES",
    "SUBSTITUTION_UNITS",
    "Case",
    "Comparison",
    "Drawing",
    "Expression",
    "FieldSpec",
    "Given",
    "Language",
    "Line",
    "Notation",
    "Operation",
    "Remark",
    "Reporter",
    "Section",
    "Setting",
    "Step",
    "Symbol",
    "Value",
    "comparison_status",
    "digits_for",
    "digits_to_tell_apart",
    "fields_of",
    "given_fields",
    "notices",
    "open_checks",
    "printable",
    "result_forms",
    "setting_origin",
    "split_symbol",
    "unit_sign",
    "worst",
]
