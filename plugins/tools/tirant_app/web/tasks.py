"""What the page can ask that may take long. None of it holds the lock while it works."""

from pathlib import Path
from tempfile import TemporaryDirectory

from tirant import Job
from tirant.formats import DEFAULT_KIND, confined_to, file_error
from tirant.plugin import Message, refusal
from tirant.reporting import Language
from tirant_app.forms.editing import set_in, usual_ruleset
from tirant_app.jobs import texts
from tirant_app.jobs.editions import JOB, MEMBER
from tirant_app.jobs.folder import JOB_SUFFIXES
from tirant_app.results.comparing import compared
from tirant_app.results.dropping import dropped
from tirant_app.results.sizing import Sizer
from tirant_app.web.actions import require_saved
from tirant_app.web.requests import Asked
from tirant_app.web.workspace import Answer, Focus, Workspace


def size(space: Workspace, asked: Asked, language: Language) -> Answer:
    """Size one field of a member, or the groups of a truss, as one change that can be undone."""
    edition, key = space.desk.edition, asked.get("key", str)
    entry, subject = edition.entry(key), space.subject(edition, key)
    scope = space.subjects.scope
    sizer = Sizer(space.runner(), space.suggester, scope, edition.head, entry, subject)
    is_member = entry.group == MEMBER
    found = sizer.field(asked.path, asked.get("unit", str)) if is_member else sizer.truss()
    table = entry.table
    for path, value in found.items():
        table = set_in(table, subject, path, value)
    with space.lock:
        now = space.desk.edition
        if now.head is not edition.head or now.entries.get(key) is not entry:
            cause = Message("The form changed during the search, so nothing was written in it.")
            raise refusal(cause, Message("Size it again."))
        space.desk.change(now.with_table(key, table))
    values = [str(value) for value in found.values()]
    return {"notice": language.text(Message("Found: {value}", value=values))}


def compare(space: Workspace, asked: Asked, language: Language) -> Answer:
    """One entry under every installed ruleset that covers it."""
    edition = space.desk.edition
    entry = edition.entry(asked.get("key", str))
    kind = space.subjects.kind(edition.head, entry.table if entry.group == MEMBER else None)
    names = space.subjects.covering(kind.name)
    lines = list(compared(space.runner(), edition.head, entry, names, language))
    return {"html": space.pages.render("comparison", language, id=entry.id, lines=lines)}


def document(space: Workspace, suffix: str, language: Language) -> tuple[str, bytes]:
    """The name and the content of the note or the workbook, of the job as it would be saved."""
    reporter = space.engine.reporters[suffix]
    with space.lock:
        edition, path, runner = space.desk.edition, space.desk.path, space.runner()
    report = runner.report(Job.parse(space.desk.content(edition, path), path))
    try:
        with TemporaryDirectory(prefix=".tirant-", dir=space.folder.root) as scratch:
            file = Path(scratch, f"document{reporter.name}")
            with confined_to(space.folder.root):
                reporter.write(report, file, language, space.engine)
            return path.stem + reporter.name, file.read_bytes()
    except OSError as error:
        cause = Message("The file cannot be written ({reason}).", reason=error)
        remedy = Message("Start the app in a folder that you may write in.")
        raise file_error(space.folder.root, cause, remedy) from None


def drop(space: Workspace, asked: Asked, content: bytes) -> Focus:
    """Keep a dropped file in the folder, where the job can name it, and check it."""
    desk, folder = space.desk, space.folder
    wanted = folder.beside(desk.path, asked.get("name", str))
    if wanted.suffix.lower() in JOB_SUFFIXES:
        texts.read(content, Path(wanted.name), desk.groups)
        with space.lock:
            require_saved(space, asked)
            desk.open(folder.keep(wanted, content))
        return Focus("")
    if wanted.suffix not in space.engine.readers:
        cause = Message("This type of file is not read as a table.")
        known = [*JOB_SUFFIXES, *space.engine.readers.names()]
        raise file_error(wanted.name, cause, Message("Save it as one of: {names}.", names=known))
    path = folder.keep(wanted, content)
    return check_file(space, asked, path)


def check_file(space: Workspace, asked: Asked, path: Path) -> Focus:
    """Check a spreadsheet or an export of the folder: with the open job, if it has its members."""
    desk, bar = space.desk, space.engine.kinds[DEFAULT_KIND]
    named = desk.edition.head.get("ruleset")
    serves = space.subjects.ruleset(bar, named, path.parent)
    job = dropped(path, named if serves else usual_ruleset(bar, space.subjects), space.runner())
    with space.lock:
        edition = job.joined_to(desk.edition)
        if edition is None:
            require_saved(space, asked)
            desk.start(b"", path.with_suffix(".toml"))
        desk.change(edition or job.edition())
    name = space.folder.name_of(path)
    if edition is None and not job.is_understood:
        text = Message(
            "{file} is not understood as it stands. If it holds forces alone, "
            "describe the members first, and drop it again.",
            file=name,
        )
        return Focus(JOB, notice=text)
    if edition or "forces" in job.head:
        text = Message("{file} gives the forces. Check which of its cases are taken.", file=name)
        return Focus(JOB, notice=text)
    return Focus(JOB, notice=Message("{file} gives the members.", file=name))
