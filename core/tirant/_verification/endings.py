"""The two ways in which a check ends early."""

from tirant._text.messages import Message


class Incomplete(Exception):  # noqa: N818 - a verdict, not an error
    """Raise it in a check when something that could govern cannot be verified."""

    def __init__(self, reason: Message | str) -> None:
        super().__init__(reason)
        self.reason = reason


class NotApplicable(Exception):  # noqa: N818 - control flow, not an error
    """Ends a check that has no force of its sign to verify."""
