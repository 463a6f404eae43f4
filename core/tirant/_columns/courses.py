"""Where most rows go one way at a branch, a run goes on with them and leaves the others for later.

The rows that were left stay in the columns, and what is computed for them is thrown away.
"""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from tirant._columns.columns import AT_A_BRANCH, Array, Split, classes

# A long run is worth finishing for this share of its rows; a short one costs the same for any.
_LEAST_SHARE = 0.6
_SHORT = 2**11
_MOST_TURNS = 255


class Course:
    """`left` is 0 for the rows that the run follows, and else the turn at which it left them."""

    def __init__(self, count: int) -> None:
        self.left: Array = np.zeros(count, np.uint8)
        self.turns = 0
        self._followed = count

    def answer(self, condition: Array) -> bool:
        """That of most of the rows that are followed. Raises `Split` if too few would remain."""
        if condition.shape != self.left.shape:
            raise Split(condition)
        is_followed = self.left == 0
        agreeing = int(np.count_nonzero(condition & is_followed))
        answer = 2 * agreeing >= self._followed
        remaining = agreeing if answer else self._followed - agreeing
        if remaining < self._followed:
            is_wasteful = len(condition) > _SHORT and remaining < _LEAST_SHARE * len(condition)
            if is_wasteful or self.turns == _MOST_TURNS:
                raise Split(condition)
            self.turns, self._followed = self.turns + 1, remaining
            self.left += (is_followed & (condition != answer)) * np.uint8(self.turns)
        return answer


@contextmanager
def following(count: int) -> Iterator[Course]:
    """Around a run of `count` rows. If it stops, those that it left are parted from the rest."""
    course = Course(count)
    outer = AT_A_BRANCH.set(course.answer)
    try:
        yield course
    except Split as split:
        if course.turns:
            split.labels = classes([course.left, split.labels * (course.left == 0)], count)[0]
        raise
    except Exception:
        if not course.turns:
            raise
        # The fault may be that of rows which a branch would have kept from it.
        raise Split(course.left) from None
    finally:
        AT_A_BRANCH.reset(outer)
