"""The member interface."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from tirant._model.loads import LOADS, NO_LOADS, Loads
from tirant._model.readers import TABLE, TEXT, Many
from tirant._model.records import Field, Record, Several, field, record
from tirant._text.errors import Problem
from tirant._text.messages import Message

if TYPE_CHECKING:
    from tirant._engine.calculation import Calculation
    from tirant._engine.declarations import Check

DEFAULT_KIND = "bar"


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

    def actions(self, calc: "Calculation") -> Loads:
        """The loads to combine. A kind that makes its own, such as its weight, adds them here."""
        return NO_LOADS


@record
class LoadedMember(Member):
    """A member that carries axial loads."""

    compression_positive: ClassVar[bool] = False
    """Whether a positive load presses, as on a bearing."""

    loads: Field[Loads] = field(LOADS, "Axial forces, tension positive", default=NO_LOADS)

    def actions(self, calc: "Calculation") -> Loads:
        return self.loads


class Kind(NamedTuple):
    """A member class under the name that jobs give it.

    `example` is the commented job that `tirant init` writes. `checks` run under every ruleset.
    `exclusions` say what no result for this kind covers.
    """

    name: str
    member: type[Member]
    title: str
    example: str
    checks: tuple["Check", ...] = ()
    exclusions: tuple[str, ...] = ()
