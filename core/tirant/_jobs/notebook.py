"""Shows a report in a notebook."""

from pathlib import Path

from tirant._plugins.engine import default_engine
from tirant._reports.report import Report
from tirant._text.messages import ENGLISH
from tirant._verification.results import MemberResult

_MOST_MEMBERS = 200


def as_html(shown: Report | MemberResult) -> str | None:
    """The calculation note; None, for the plain form, if it is too long or no plugin writes it."""
    report = shown if isinstance(shown, Report) else Report([shown], {}, (), {})
    engine = default_engine()
    if ".html" not in engine.reporters or len(report) > _MOST_MEMBERS:
        return None
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        page = Path(folder, "note.html")
        engine.reporters[".html"].write(report, page, ENGLISH, engine)
        return page.read_text(encoding="utf-8")
