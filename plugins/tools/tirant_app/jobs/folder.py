"""The one folder that the app may read and write."""

import os
import re
import shutil
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path

from tirant.formats import confined_to, file_error, refuse_outside, replacing
from tirant.plugin import Message, quoted, refusal

LARGEST_FILE = 25 * 2**20
JOB_SUFFIXES = (".toml", ".json")

_NAME = re.compile(r'[^\x00-\x1f\ud800-\udfff/\\:*?"<>|.][^\x00-\x1f\ud800-\udfff/\\:*?"<>|]{0,99}')
_IS_JOB = re.compile(rb'(?m)^\s*\[\[(?!combination)\w+\]\]|^\s*\[(?:forces|table)\]|"member"\s*:')
_MOST_LISTED, _MOST_FOLDERS, _PEEK = 100, 300, 20_000


class Folder:
    """Every path that the page names goes through `path`."""

    def __init__(self, root: Path) -> None:
        self.root = root.resolve()

    def path(self, name: str | Path) -> Path:
        """A path from the root. One that leads out of it, by a link too, is refused."""
        path = self.root / name
        with confined_to(self.root):
            refuse_outside(path)
        return Path(os.path.realpath(path.parent), path.name)

    def beside(self, neighbour: Path, name: str) -> Path:
        """The path of a plain name, in the folder of another file."""
        if not _NAME.fullmatch(name):
            cause = Message("{name} cannot be the name of a file.", name=quoted(name))
            raise refusal(cause, Message("Give a name without a folder."))
        return self.path(neighbour.parent / name)

    def name_of(self, path: Path) -> str:
        """A path as the page shows it."""
        return (path.relative_to(self.root) if path.is_relative_to(self.root) else path).as_posix()

    def read(self, path: Path) -> bytes | None:
        """The content of a file; None if there is none."""
        try:
            if not self.path(path).exists():
                return None
            if not path.is_file() or path.stat().st_size > LARGEST_FILE:
                raise file_error(self.name_of(path), *too_large_or_no_file())
            return path.read_bytes()
        except OSError as error:
            cause = Message("The file cannot be read ({reason}).", reason=error)
            remedy = Message("Check its name and its folder.")
            raise file_error(self.name_of(path), cause, remedy) from None

    def write(self, path: Path, content: bytes, *, over: bytes | None) -> bool:
        """Write atomically, unless the file has come to hold something else than `over`."""
        try:
            with replacing(self.path(path)) as scratch:
                scratch.write_bytes(content)
                present = self.read(path)
                if present not in (None, over, content):
                    raise _ChangedError
                if present is not None:
                    shutil.copymode(path, scratch)
        except _ChangedError:
            return False
        return True

    def keep(self, wanted: Path, content: bytes) -> Path:
        """Write under the name that is wanted, or under a numbered one if another file has it."""
        for path in numbered(wanted):
            if not path.is_symlink() and self.write(path, content, over=None):
                return path
        raise AssertionError

    def jobs(self) -> list[str]:
        """The files that look like jobs, nearest first."""
        return [self.name_of(path) for path in islice(self._jobs(), _MOST_LISTED)]

    def _jobs(self) -> Iterator[Path]:
        folders = [self.root]
        for folder in islice(folders, _MOST_FOLDERS):
            for path in _visible_in(folder):
                if path.is_dir():
                    folders.append(path)
                elif path.suffix.lower() in JOB_SUFFIXES and _looks_like_a_job(path):
                    yield path


class _ChangedError(Exception):
    """Leaves `replacing` without replacing."""


def too_large_or_no_file() -> tuple[Message, Message]:
    """The cause and the remedy for what the app does not open."""
    cause = Message("The app opens files of up to {size} MB.", size=LARGEST_FILE // 2**20)
    return cause, Message("For a larger one, run: tirant check")


def numbered(path: Path) -> Iterator[Path]:
    """job.toml, job-2.toml, job-3.toml..."""
    yield path
    yield from (path.with_stem(f"{path.stem}-{n}") for n in count(2))


def _visible_in(folder: Path) -> list[Path]:
    try:
        return sorted(p for p in folder.iterdir() if p.name[0] != "." and not p.is_symlink())
    except OSError:
        return []


def _looks_like_a_job(path: Path) -> bool:
    try:
        if not path.is_file() or path.name == "pyproject.toml":
            return False
        with path.open("rb") as file:
            return bool(_IS_JOB.search(file.read(_PEEK).replace(b"\0", b"")))
    except OSError:
        return False
