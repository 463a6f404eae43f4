"""How often bars are lapped along a tie."""

from tirant.maths import ceil, maximum
from tirant.plugin import (
    LENGTH,
    Calculation,
    Incomplete,
    Length,
    Message,
    Parameter,
    Quantity,
    Ratio,
    formula,
)
from tirant_concrete.tie import ConcreteTie

l_stock = Parameter("l_stock", Quantity(LENGTH, least=1000, most=1e5), "Stock length of the bars")


@formula("laps")
def laps_per_bar(L: Length, l_stock: Length, l_lap: Length) -> Ratio:
    """Number of laps in each bar."""
    return maximum(0, ceil((L - l_stock) / (l_stock - l_lap)))


def count_laps(tie: ConcreteTie, calc: Calculation, l_lap: float) -> float:
    """The number of laps of length `l_lap` in each bar; zero if the tie has no length."""
    if tie.length is None:
        return 0
    stock = calc[l_stock]
    if l_lap < stock:
        return calc(laps_per_bar, tie.length, stock, l_lap)
    raise Incomplete(
        Message("A lap of {lap} is longer than the bars, {stock}.", lap=l_lap, stock=stock)
    )
