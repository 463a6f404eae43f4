"""Checks axially loaded members against design codes.

Scripts need only this module and `tirant.units`. Plugins use `tirant.plugin`, `tirant.maths`
and, for output formats, `tirant.reporting`. Names that start with an underscore are private.
"""

from typing import TYPE_CHECKING

from tirant._plugins.deferral import lazy_exports
from tirant._version import VERSION

if TYPE_CHECKING:
    from tirant._jobs.api import Job, check, check_table, load
    from tirant._loading.loads import Loads
    from tirant._members.members import Member
    from tirant._plugins.engine import Engine
    from tirant._reports.report import Report
    from tirant._text.errors import InputError
    from tirant._verification.results import CheckResult, MemberResult, Status
else:
    # The command sets the interpreter up before the core loads.
    __getattr__ = lazy_exports(
        __name__,
        *("_jobs.api", "_loading.loads", "_members.members", "_plugins.engine"),
        *("_reports.report", "_text.errors", "_verification.results"),
    )

__version__ = VERSION
__all__ = [
    "CheckResult",
    "Engine",
    "InputError",
    "Job",
    "Loads",
    "Member",
    "MemberResult",
    "Report",
    "Status",
    "check",
    "check_table",
    "load",
]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
