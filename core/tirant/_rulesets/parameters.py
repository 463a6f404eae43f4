"""Parameters: the values that a ruleset chooses."""

from typing import Generic, TypeVar

from tirant._records.readers import Quantity, Reader
from tirant._text.dimensions import RATIO, Dimension

T_co = TypeVar("T_co", covariant=True)


class Parameter(Generic[T_co]):
    """A value that rulesets choose. It has no default; the reader holds its unit and range.

    A `shown` parameter is stated with every result that reads it. A table `by` this
    parameter has an entry for each of its values, but may leave out the `optional` ones.
    """

    def __init__(
        self,
        name: str,
        reader: Reader[T_co],
        title: str,
        *,
        shown: bool = False,
        optional: tuple[str, ...] = (),
    ) -> None:
        self.name = name
        self.reader = reader
        self.title = title
        self.shown = shown
        self.optional = optional

    def __repr__(self) -> str:
        return f"<parameter {self.name}>"

    @property
    def dimension(self) -> Dimension:
        """The dimension of a numeric parameter."""
        return self.reader.dimension if isinstance(self.reader, Quantity) else RATIO


def coefficient(name: str, title: str, least: float, most: float) -> Parameter[float]:
    """A parameter without a unit."""
    return Parameter(name, Quantity(least=least, most=most), title)


def resistance_factor(name: str, title: str) -> Parameter[float]:
    """A partial factor that divides a resistance."""
    return coefficient(name, title, 0.8, 5)
