"""What a plugin needs to write results: the working, its notation, and languages."""

from typing import TYPE_CHECKING

from tirant._formulas.expressions import Case, Expression, Operation, Symbol
from tirant._plugins.deferral import lazy_exports
from tirant._plugins.drawings import Drawing
from tirant._plugins.formats import Extract, Reporter
from tirant._records.records import FieldSpec, fields_of, given_fields
from tirant._reports.entries import Entry, Headline
from tirant._rulesets.ruleset import Ruleset, Setting
from tirant._text.dimensions import Value
from tirant._text.messages import Language, unit_sign, with_unit
from tirant._verification.results import notices, worst
from tirant._verification.working import (
    Comparison,
    Given,
    Line,
    Remark,
    Section,
    Step,
    digits_for,
    digits_to_tell_apart,
)

if TYPE_CHECKING:
    from tirant._formulas.notation import Notation
    from tirant._reports.wording import (
        FOUND_FIGURES,
        SUBSTITUTION_UNITS,
        comparison_status,
        open_checks,
        printable,
        result_forms,
        setting_origin,
        substitution,
    )
    from tirant._text.symbols import plain_symbol, split_symbol
else:
    # Every plugin with a drawing imports this module, and few runs print a formula.
    __getattr__ = lazy_exports(
        __name__, "._text.symbols", "._reports.wording", "._formulas.notation"
    )

__all__ = [
    "FOUND_FIGURES",
    "SUBSTITUTION_UNITS",
    "Case",
    "Comparison",
    "Drawing",
    "Entry",
    "Expression",
    "Extract",
    "FieldSpec",
    "Given",
    "Headline",
    "Language",
    "Line",
    "Notation",
    "Operation",
    "Remark",
    "Reporter",
    "Ruleset",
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
    "plain_symbol",
    "printable",
    "result_forms",
    "setting_origin",
    "split_symbol",
    "substitution",
    "unit_sign",
    "with_unit",
    "worst",
]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
