"""Reads text as editors save it, and writes files without ever losing one."""

import codecs
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path

from tirant._text.errors import InputError, Problem
from tirant._text.messages import Message

LARGEST_DOCUMENT = 32 * 2**20
_USUAL_SIZE = 2**16
_LEAN_SHA256 = "_sha2" if sys.version_info >= (3, 12) else "_sha256"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ESCAPES = {ord(read): f"\\{typed}" for read, typed in zip("\b\t\n\f\r\x1b", "btnfre", strict=True)}
# Western text has a few accents in a row at most; other code pages have whole words of them.
_FOREIGN_WORD = rb"[\x80-\xff]{6,}"


def file_error(path: Path | str, cause: Message, remedy: Message) -> InputError:
    """An error about a file as a whole."""
    place = str(path)
    if place.translate(_ESCAPES) != place:
        # In "data\table.csv", TOML and JSON read a tab.
        place = place.translate(_ESCAPES)
        cause, remedy = (
            Message("A backslash starts an escape here."),
            Message("Write a path with /."),
        )
    return InputError(Problem("", cause, remedy, place=place))


def read_bytes(path: Path, most: int = LARGEST_DOCUMENT) -> bytes:
    """The content of a file of at most `most` bytes."""
    try:
        with path.open("rb") as file:
            # Asking for the most at once would allocate it, however small the file.
            content = file.read(min(most, _USUAL_SIZE) + 1)
            if len(content) > _USUAL_SIZE:
                content += file.read(most - _USUAL_SIZE)
    except (OSError, ValueError) as error:
        cause = Message("The file cannot be read ({reason}).", reason=error)
        raise file_error(path, cause, Message("Check its name and its folder.")) from None
    if len(content) > most:
        cause = Message("The file is larger than {size} MB.", size=most // 2**20)
        raise file_error(path, cause, Message("Split it, or put the members in a table."))
    return content


def sha256(source: object) -> str:
    """The digest of bytes, of a file, or of the printed form of Python data."""
    if isinstance(source, Path):
        from hashlib import file_digest

        with source.open("rb") as file:
            return file_digest(file, "sha256").hexdigest()
    data = source if isinstance(source, bytes) else ascii(source).encode()
    # hashlib loads OpenSSL, which takes longer than CPython's own module does on a usual job.
    try:
        module = import_module(_LEAN_SHA256 if len(data) <= _USUAL_SIZE else "hashlib")
    except ImportError:
        module = import_module("hashlib")
    return str(module.sha256(data).hexdigest())


def marked_encoding(start: bytes) -> str | None:
    """The encoding that the first bytes of a file declare or betray, if any."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if len(start) > 1 and (start[0] == 0) != (start[1] == 0):
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def decode(content: bytes, path: Path | str) -> str:
    """Text in UTF-8, UTF-16 or cp1252, with any line ending."""
    marked = marked_encoding(content)
    for encoding in (marked,) if marked else ("utf-8", "cp1252"):
        if encoding == "cp1252":
            _refuse_unless_western(content, path)
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    cause = Message("The file is not text in a known encoding.")
    raise file_error(path, cause, Message("Save it as UTF-8."))


def _refuse_unless_western(content: bytes, path: Path | str) -> None:
    """Nearly any bytes decode as cp1252, so those that are plainly something else are refused."""
    text = content.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", "ignore")) - broken
    if sound > broken:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        cause = Message("The file is UTF-8, but this line has a character in another encoding.")
        raise file_error(f"{path}:{line}", cause, Message("Type it again, and save as UTF-8."))
    for word in re.finditer(_FOREIGN_WORD, content):
        if len(set(word[0])) > 3:
            line = content.count(b"\n", 0, word.start()) + 1
            cause = Message("The file is not text in a known encoding.")
            raise file_error(f"{path}:{line}", cause, Message("Save it as UTF-8."))


@contextmanager
def replacing(target: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """A scratch path that takes the place of `target` only if the block ends well."""
    if target.exists() and any(path.exists() and target.samefile(path) for path in inputs):
        cause = Message("This file is an input, and would be lost.")
        raise file_error(target, cause, Message("Write to another name."))
    real = target.resolve()
    if real.exists() and not real.is_file():
        cause = Message("This is not a regular file.")
        raise file_error(target, cause, Message("Write to another name."))
    scratch = real.with_name(f".{real.stem}.{os.getpid()}.partial{real.suffix}")
    try:
        try:
            mode = stat.S_IMODE(real.stat().st_mode) if real.exists() else None
            scratch.touch(0o666 if mode is None else mode | stat.S_IWUSR)
            yield scratch
            if mode is not None:
                scratch.chmod(mode)
            scratch.replace(real)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        cause = Message("The file cannot be written ({reason}).", reason=error)
        remedy = Message("Check that its folder exists, and that no program holds it open.")
        raise file_error(target, cause, remedy) from None
