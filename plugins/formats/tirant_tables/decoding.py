"""Reads a text file in any usual encoding, a block at a time so that memory stays small."""

import codecs
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from tirant.formats import marked_encoding
from tirant.plugin import Message, quoted
from tirant_tables.sheets import Origin

_BLOCK_BYTES = 2**26
_LONE_RETURN = re.compile(rb"\r(?!\n)")
# Western text has its usual accents and signs, two in a row at most. All else may be garbled.
_WESTERN = "àâäçéèêëîïôöùûüßñáíóúœÀÄÇÉÈÊÎÔÖÜØ°²×·«»’–€\xa0"
_NOT_WESTERN = re.compile(rf"[^\x00-\x7f]{{3,9}}|[^\x00-\x7f{_WESTERN}]")


def utf8_blocks(
    path: Path,
    origin: Origin,
    stated: str | None = None,
    warn: Callable[[Message], None] = lambda text: None,
) -> Iterator[bytes]:
    """Blocks of whole rows, in UTF-8. Each row ends in a plain line feed."""
    found = _unicode_encoding(path)
    encoding = found or _text_encoding(stated or "cp1252", origin)
    is_guess = not (found or stated)
    decoder = codecs.getincrementaldecoder(encoding)()
    rest = b""
    with path.open("rb") as file:
        while chunk := file.read(_block_size(path.stat().st_size)):
            is_last = not file.peek(1)
            try:
                chunk = chunk if encoding == "utf-8" else decoder.decode(chunk, is_last).encode()
                is_text = b"\0" not in chunk
            except UnicodeError:
                is_text = False
            if not is_text:
                cause = Message("The file is not text in a known encoding.")
                raise origin.error(cause, Message("Save it as UTF-8, or name it with --encoding."))
            if is_guess and (odd := _NOT_WESTERN.search(chunk.decode())):
                is_guess = False
                warn(_doubt(origin, odd))
            data = _with_line_feeds(rest + chunk, is_last)
            end = len(data) if is_last else _end_of_rows(data)
            if not end:
                remedy = Message("Look for a quote that is not closed.")
                raise origin.error(Message("A row does not end."), remedy)
            yield data[:end]
            rest = data[end:]


def _block_size(file_size: int) -> int:
    """A short last block would take as many runs of the checks as a whole one."""
    count, over = divmod(file_size, _BLOCK_BYTES)
    return _BLOCK_BYTES + (over // count + 1 if count and over < _BLOCK_BYTES // 4 else 0)


def _doubt(origin: Origin, odd: re.Match[str]) -> Message:
    around = odd.string[max(odd.start() - 20, 0) : odd.end() + 20]
    return Message(
        "{place}: The file is not UTF-8, and was read as Windows-1252, which may garble {text}. "
        "Save it as UTF-8, or name its encoding with --encoding.",
        place=origin.place(),
        text=quoted(next(cell for cell in re.split(r"[,;\t|\r\n]", around) if odd[0] in cell)),
    )


def _text_encoding(name: str, origin: Origin) -> str:
    try:
        "".encode(name)
    except (LookupError, ValueError):
        cause = Message("Unknown encoding {name}.", name=quoted(name))
        raise origin.error(cause, Message("Write it as {example}.", example="cp1250")) from None
    return name


def _unicode_encoding(path: Path) -> str | None:
    with path.open("rb") as file:
        if marked := marked_encoding(file.read(4)):
            return marked
        file.seek(0)
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            while chunk := file.read(2**22):
                if not chunk.isascii() or decoder.getstate()[0]:
                    decoder.decode(chunk)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return None
    return "utf-8"


def _with_line_feeds(data: bytes, is_last: bool) -> bytes:
    if b"\r" in data:
        # The next block may start with the other half of the last line end.
        held = b"\r" if data.endswith(b"\r") and not is_last else b""
        data = data.removesuffix(held)
        # Dropping one byte is several times quicker than replacing two.
        pairs = b"\r\n" if _LONE_RETURN.search(data) else b"\r"
        data = data.replace(pairs, pairs[1:]).replace(b"\r", b"\n") + held
    return data + b"\n" if is_last and not data.endswith(b"\n") else data


def _end_of_rows(data: bytes) -> int:
    end = data.rfind(b"\n")
    quotes = data.count(b'"', 0, end) if b'"' in data else 0
    while quotes % 2 and end > 0:
        end, before = data.rfind(b"\n", 0, end), end
        quotes -= data.count(b'"', max(end, 0), before)
    return end + 1
