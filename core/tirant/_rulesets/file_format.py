"""The keys of a ruleset file."""

from collections.abc import Mapping

from tirant._loading.rules import Apart, CombinationRule
from tirant._records.nested import Nested
from tirant._records.readers import TABLE, TEXT, Choice, Count, Many
from tirant._records.records import Field, Record, Several, field, record
from tirant._text.displays import DISPLAYS

DISPLAY = Choice(*DISPLAYS)
_NAMES = Many(TEXT, least=0)


@record
class RulesetFile(Record):
    """One TOML file."""

    schema: Field[int] = field(Count(1, 1), "Version of the file format", default=1)
    name: Field[str] = field(TEXT, "Name shown in results; by default the file's", default="")
    title: Field[str] = field(TEXT, "What the ruleset is", default="")
    extends: Several[str] = field(_NAMES, "Rulesets or files to start from", default=())
    display: Field[str | None] = field(DISPLAY, "Units that results are printed in", default=None)
    checks: Several[str] = field(_NAMES, "Checks to run after the inherited ones", default=())
    parameters: Field[Mapping[str, object] | None] = field(TABLE, "Values", default=None)
    unconfirmed: Several[str] = field(_NAMES, "Inherited values to mark unconfirmed", default=())
    replace: Field[Mapping[str, object] | None] = field(
        TABLE, "A check, a formula or a parameter, and what takes its place", default=None
    )
    actions: Field[Mapping[str, object] | None] = field(
        TABLE, "Each action, and whether it is permanent or variable", default=None
    )
    combination: Several[CombinationRule] = field(
        Many(Nested(CombinationRule)), "Load combination rules", default=()
    )
    apart: Several[Apart] = field(
        Many(Nested(Apart)), "Variable actions that never act together", default=()
    )
    unfavourable: Field[Mapping[str, object] | None] = field(
        TABLE, "By limit state, further factors on every unfavourable action", default=None
    )
    reminders: Field[Mapping[str, object] | None] = field(
        TABLE, "By action, a warning for the members that have it", default=None
    )
    exclusions: Several[str] = field(_NAMES, "What the ruleset does not cover", default=())
