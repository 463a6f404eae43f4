"""All that the server holds, and the answer that brings the page up to date with it."""

import threading
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from tirant import Engine
from tirant.formats import DEFAULT_KIND, confined_to, fields_of
from tirant.plugin import Message
from tirant.reporting import Language
from tirant_app.forms.layout import Layout
from tirant_app.forms.subjects import Subject, Subjects
from tirant_app.forms.suggestions import Suggester
from tirant_app.jobs.desk import Desk
from tirant_app.jobs.editions import JOB, MEMBER, Edition
from tirant_app.jobs.folder import Folder
from tirant_app.results.checker import Checker
from tirant_app.results.faults import repeated_id
from tirant_app.results.listing import Lister, Standing
from tirant_app.results.runs import Outcome, Runner, Stopped
from tirant_app.web.pages import Pages, Shown
from tirant_app.web.requests import Asked

Answer = dict[str, Any]

_PATIENCE = 0.3
"""Seconds that an answer waits for its result. Past that, the page asks again."""

_FIRST_LINES, _MOST_LINES = 100, 5000


class Focus(NamedTuple):
    """What the page is to show after an action. `form` says that its form must be sent again."""

    key: str
    child: str = ""
    form: bool = True
    notice: Message | None = None


class Workspace:
    """Hold `lock` to change the desk or to ask the checker; never while waiting for a result."""

    def __init__(self, engine: Engine, root: Path) -> None:
        self.engine = engine
        self.folder = Folder(root)
        self.desk = Desk(engine, self.folder)
        self.checker = Checker(engine, self.folder.root)
        self.subjects = Subjects(engine, self.folder.root)
        self.suggester = Suggester(engine, self.subjects.scope)
        self.pages = Pages(engine, self.folder.root)
        self.lock = threading.RLock()
        self.stop = threading.Event()
        self._lister = Lister()
        self._language = cache(engine.language)

    def language(self, code: str) -> Language:
        """English, unless the code is that of another known language."""
        return self._language(code if code in self.engine.languages() else "en")

    def subject(self, edition: Edition, key: str) -> Subject:
        """The form of one entry, or of the job."""
        return self.subjects.of(edition, key, self.desk.path.parent)

    def runner(self) -> Runner:
        """For work that the user waits for, and may stop."""
        with self.lock:
            self.follow()
            return self.checker.runner(self.stop)

    def stop_work(self) -> None:
        """End what `runner` was asked for so far."""
        self.stop.set()
        self.stop = threading.Event()

    def follow(self, awaited: str = "") -> str:
        """Bring the checks up to date. The answer changes whenever a result may have."""
        self.checker.follow(self.desk.edition, self.desk.path, awaited)
        return f"{self.desk.revision}.{self.checker.restarts}"

    def answer(self, focus: Focus, language: Language) -> Answer:
        """The state of the job, with the result of what is in focus if it comes soon enough."""
        with self.lock:
            desk, edition = self.desk, self.desk.edition
            if focus.key != JOB and focus.key not in edition.entries:
                focus = Focus(next(iter(edition.entries), JOB), notice=focus.notice)
            answer: Answer = {
                "version": self.follow(focus.key),
                "revision": desk.revision,
                "key": focus.key,
                "child": focus.child,
                "file": self.folder.name_of(desk.path),
                "hasFile": desk.has_file,
                "unsaved": desk.unsaved,
                "canUndo": bool(desk.past),
                "canRedo": bool(desk.future),
                "empty": not edition.entries and not edition.head,
                "notice": focus.notice and language.text(focus.notice),
            }
            awaiting = self.checker.awaiting(focus.key)
        if focus.form:
            answer["form"] = self._form(edition, focus.key, language)
        outcome = awaiting(_PATIENCE)
        try:
            shown, is_final = self._shown(edition, focus, outcome, language)
        except Stopped:
            shown, is_final = None, False
        answer["pending"] = not is_final
        answer["result"] = shown and shown.html
        answer["faults"] = [
            f._asdict() for f in (shown.faults if shown else ()) if f.key == focus.key
        ]
        return answer

    def listing(self, asked: Asked, language: Language) -> Answer:
        """The list of members."""
        most = min(max(asked.get("lines", int), _FIRST_LINES), _MOST_LINES)
        query, state = asked.get("query", str), asked.get("state", str)
        with self.lock:
            version = self.follow()
            standing = Standing.of(self.desk.edition, self.checker)
        rows = self._lister.rows(standing, query, state, most + 1)
        html = self.pages.render(
            "list",
            language,
            rows=rows[:most],
            more=len(rows) > most and most < _MOST_LINES,
            counts=standing.counts(),
            chosen=state,
            job_state=standing.job_state,
            title=str(standing.edition.head.get("title", "")),
            entries=standing.edition.entries,
        )
        return {"version": version, "html": html, "pending": standing.pending}

    def warm_up(self) -> None:
        """Read the catalogue while the browser starts, so that the first picker opens at once."""
        for spec in fields_of(self.engine.kinds[DEFAULT_KIND].member).values():
            if spec.key == "section":
                self.suggester.catalogue(spec.reader)

    def close(self) -> None:
        """Stop all work."""
        self.stop_work()
        self.checker.close()

    def _form(self, edition: Edition, key: str, language: Language) -> str:
        subject, table = self.subject(edition, key), edition.table(key)
        group = JOB if key == JOB else edition.entry(key).group
        layout = Layout(
            language.displaying(subject.display), self.suggester, sizing=group == MEMBER
        )
        fields = layout.form(subject, edition.head, table)
        title = language.text(subject.title)
        return self.pages.render("form", language, key=key, group=group, title=title, fields=fields)

    def _shown(
        self, edition: Edition, focus: Focus, outcome: Outcome | None, language: Language
    ) -> tuple[Shown | None, bool]:
        """The result pane, and whether there is no more to come."""
        with self.lock:
            if outcome is None or edition is not self.desk.edition:
                return None, False
            self.follow()
            standing = Standing.of(edition, self.checker) if focus.key == JOB else None
            whole = self.checker.whole()
            has_namesake = not standing and self.checker.has_namesake(edition.entry(focus.key))
        with confined_to(self.folder.root):
            if standing:
                shown = self.pages.of_job(standing, outcome, focus.child, language)
                return shown, bool(focus.child) or not standing.pending
            entry = edition.entry(focus.key)
            if has_namesake:
                outcome = Outcome(None, [repeated_id(entry.group), *outcome.problems])
            of_files = whole.outcome.warnings if whole else ()
            shown = self.pages.of_entry(
                edition, entry.key, focus.child, outcome, of_files, language
            )
            return shown, whole is not None
