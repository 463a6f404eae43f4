"""The member interface."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

from tirant._loading.loads import LOADS, NO_LOADS, Loads
from tirant._records.readers import TABLE, TEXT, Many
from tirant._records.records import Field, Record, Several, field, record
from tirant._text.errors import Problem
from tirant._text.messages import Message


@record
class Member(Record):
    """An object to check. It describes the object, never the code that it is checked to."""

    id: Field[str] = field(TEXT, "Name of the member, unique in the job")
    note: Field[str] = field(TEXT, "Free text", default="")
    ruleset: Several[str] = field(Many(TEXT), "Ruleset, in place of the job's", default=())
    parameters: Field[Mapping[str, object] | None] = field(
        TABLE, "Values that override the ruleset's", default=None
    )

    def problems(self) -> Iterator[Problem]:
        if self.id.isspace() or not self.id:
            yield Problem("id", Message("The id is missing."), Message("Give it."))

    def actions(self, calc: Any) -> Loads:
        """The loads to combine. A kind that makes its own, such as its weight, adds them here.

        `calc` is the member's `Calculation`, in which it shows how they were made.
        """
        return NO_LOADS


@record
class LoadedMember(Member):
    """A member that carries axial loads."""

    compression_positive: ClassVar[bool] = False
    """Whether a positive load presses, as on a bearing."""

    loads: Field[Loads] = field(LOADS, "Axial forces, tension positive", default=NO_LOADS)

    def actions(self, calc: Any) -> Loads:
        return self.loads
