"""Calculation notes: one document model, written as HTML, PDF, Word, Markdown or LaTeX."""

from collections.abc import Iterable, Sequence
from functools import partial
from importlib import import_module
from pathlib import Path

from tirant import CheckResult, Engine, Report
from tirant.plugin import Message, hookimpl, refusal
from tirant.reporting import Extract, Language, Reporter, Section

__all__ = ["drawings_html", "working_html"]

_FORMATS = {".html": "html", ".pdf": "pdf", ".docx": "word", ".md": "markdown", ".tex": "latex"}
_EXTRA = {"typst": "typst", "docx": "python-docx", "pypdf": "pypdf"}


@hookimpl
def tirant_reporters() -> Iterable[Reporter]:
    writers = {suffix: partial(_write, module) for suffix, module in _FORMATS.items()}
    return [Reporter(suffix, write, write) for suffix, write in writers.items()]


def working_html(
    sections: Iterable[Section], language: Language, checks: Sequence[CheckResult] = ()
) -> str:
    """Some of the working as the HTML note has it, unstyled. `checks` give it their verdicts."""
    from tirant_notes.content.working import working
    from tirant_notes.formats.html import fragment

    return fragment(working(sections, language, checks), language)


def drawings_html(subject: object, language: Language, engine: Engine) -> str:
    """The drawings of a member's result, or of a structure, as the HTML note has them."""
    from tirant_notes.content.figures import figures
    from tirant_notes.formats.html import fragment

    return fragment(figures(subject, language, engine), language)


def _write(
    module: str,
    report: Report,
    path: Path,
    language: Language,
    engine: Engine,
    extract: Extract | None = None,
) -> None:
    from tirant_notes.content.note import compose

    try:
        writer = import_module(f"{__name__}.formats.{module}")
        content = writer.render(compose(report, language, engine, extract or Extract()))
    except ImportError as error:
        package = _EXTRA.get((error.name or "").partition(".")[0])
        if package is None:
            raise
        raise refusal(
            Message("This format needs {package}, which is not installed.", package=package),
            Message("From the Tirant folder, run: {command}", command='pip install ".[documents]"'),
        ) from None
    path.write_bytes(content)
