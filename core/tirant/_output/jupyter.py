"""Shows a report in a notebook."""

from pathlib import Path
from tempfile import TemporaryDirectory

from tirant._engine.engine import default_engine
from tirant._engine.reports import Report
from tirant._text.messages import ENGLISH

_MOST_MEMBERS = 200


def as_html(report: Report) -> str | None:
    """The calculation note; None, for the plain form, if it is too long or no plugin writes it."""
    engine = default_engine()
    if ".html" not in engine.reporters or len(report) > _MOST_MEMBERS:
        return None
    with TemporaryDirectory() as folder:
        page = Path(folder, "note.html")
        engine.reporters[".html"].write(report, page, ENGLISH, engine)
        return page.read_text(encoding="utf-8")
