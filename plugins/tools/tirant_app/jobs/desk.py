"""The job that is open: its history, and what its file held."""

from collections import deque
from pathlib import Path

from tirant import Engine, InputError
from tirant.formats import file_error
from tirant.plugin import Message, Problem
from tirant_app.jobs import texts
from tirant_app.jobs.editions import EMPTY, Edition, groups_of
from tirant_app.jobs.folder import JOB_SUFFIXES, Folder, numbered

_MOST_UNDONE = 200


class NotInPlaceError(InputError):
    """Saving to the job's own file would lose something, so it takes another name."""


class Desk:
    """It lives in the server, so that unsaved work outlasts the page.

    A job that was never saved has a `path` too, from which its files are named.
    """

    path: Path
    edition: Edition
    _on_disk: bytes | None
    _source: texts.Source
    _topic: object

    def __init__(self, engine: Engine, folder: Folder) -> None:
        self.folder = folder
        self.groups = groups_of(engine)
        self.revision = 0
        self.start(b"")

    @property
    def has_file(self) -> bool:
        """Whether the job was opened from its file, or saved to it."""
        return self._on_disk is not None

    @property
    def unsaved(self) -> bool:
        """Whether there is work that no file holds."""
        return self.edition is not self._saved

    def start(self, content: bytes, name: str | Path = "job.toml") -> None:
        """Begin a job that has no file, from some text."""
        path = next(p for p in numbered(self.folder.root / name) if not p.exists())
        self._load(content, path, None)

    def open(self, name: str | Path, *, or_begin: bool = False) -> None:
        """Open a job file."""
        path = self.folder.path(name)
        _require_suffix(path)
        content = self.folder.read(path)
        if content is None and not or_begin:
            cause = Message("There is no such file.")
            raise file_error(name, cause, Message("Check its name and its folder."))
        self._load(content or b"", path, content)

    def change(self, edition: Edition, topic: object = None) -> None:
        """Go on to another edition. Changes in a row on one `topic` are undone together."""
        if topic is None or topic != self._topic:
            self.past.append(self.edition)
        self.future.clear()
        self._go_to(edition, topic)

    def undo(self) -> None:
        """Go back one change."""
        if self.past:
            self.future.append(self.edition)
            self._go_to(self.past.pop())

    def redo(self) -> None:
        """Take back an undo."""
        if self.future:
            self.past.append(self.edition)
            self._go_to(self.future.pop())

    def content(self, edition: Edition, path: Path) -> bytes:
        """What `path` would hold, with the job's comments wherever they can be kept."""
        return texts.written(edition, self._source, path) or texts.afresh(edition, path)

    def save(self, name: str = "") -> None:
        """Write the job to its file, or to a new one beside it."""
        if name and not name.lower().endswith(JOB_SUFFIXES):
            name += ".toml"
        path = self.folder.beside(self.path, name) if name else self.path
        is_own = path == self.path and self.has_file
        content = texts.written(self.edition, self._source, path)
        if is_own and content is None:
            cause = Message("The comments of this file cannot be kept.")
            raise NotInPlaceError(_problem(path, cause))
        content = content or texts.afresh(self.edition, path)
        if not self.folder.write(path, content, over=self._on_disk if is_own else None):
            if is_own:
                cause = Message("The file has changed on disk since it was opened.")
                raise NotInPlaceError(_problem(path, cause))
            raise InputError(_problem(path, Message("This file exists.")))
        self.path, self._on_disk, self._saved, self._topic = path, content, self.edition, None

    def rescue(self) -> Path:
        """Write unsaved work to a new file, as the app stops."""
        path = self.path.with_name(f"{self.path.stem}.unsaved{self.path.suffix}")
        return self.folder.keep(path, self.content(self.edition, path))

    def _load(self, content: bytes, path: Path, on_disk: bytes | None) -> None:
        edition, source = (
            texts.read(content, path, self.groups) if content else (EMPTY, texts.Source())
        )
        self.path, self._on_disk, self._source, self._saved = path, on_disk, source, edition
        self.past: deque[Edition] = deque(maxlen=_MOST_UNDONE)
        self.future: list[Edition] = []
        self._go_to(edition)

    def _go_to(self, edition: Edition, topic: object = None) -> None:
        self.edition, self._topic = edition, topic
        self.revision += 1


def _problem(path: Path, cause: Message) -> Problem:
    return Problem("", cause, Message("Save your work under another name."), place=path.name)


def _require_suffix(path: Path) -> None:
    if path.suffix.lower() not in JOB_SUFFIXES:
        cause = Message("This type of file is not a job.")
        raise file_error(path.name, cause, Message("Choose one of: {names}.", names=JOB_SUFFIXES))
