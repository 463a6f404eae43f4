"""Runs Typst on many sources, each in a process of its own, which gives all its memory back."""

import marshal
import os
import subprocess
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

_AT_ONCE = min(2, os.cpu_count() or 1)
_PROGRAM = """
import marshal, sys
sys.path[:], source, options = marshal.load(sys.stdin.buffer)
import typst
marshal.dump(typst.compile(source, **options), sys.stdout.buffer)
"""


def compiled(sources: Iterable[str], **options: object) -> Iterator[Any]:
    """What `typst.compile` gives for each source, in order."""
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        running: deque[Future[Any]] = deque()
        for source in sources:
            if len(running) == _AT_ONCE:
                yield running.popleft().result()
            running.append(pool.submit(_apart, source, options))
        while running:
            yield running.popleft().result()


def _apart(source: str, options: dict[str, Any]) -> Any:
    request = marshal.dumps((list(map(str, sys.path)), source.encode(), options))
    done = subprocess.run([sys.executable, "-c", _PROGRAM], input=request, capture_output=True)
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise RuntimeError(f"Typst ended with status {done.returncode}. {cause}")
    return marshal.loads(done.stdout)
