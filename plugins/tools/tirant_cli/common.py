"""What the commands share: options, printing, and the refusal of bad input."""

import codecs
import errno
import functools
import io
import os
import sys
import unicodedata
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import attrs
import click

from tirant import Engine, InputError, Report, Status, load
from tirant.analysis import Options, Session, default_engine
from tirant.plugin import Message, Problem
from tirant.reporting import Language
from tirant_cli.output.terminal import plain
from tirant_cli.progress import progress_line

F = TypeVar("F", bound=Callable[..., Any])

EXIT = {Status.PASS: 0, Status.FAIL: 1, Status.INCOMPLETE: 3}
BAD_INPUT, CRASH, INTERRUPTED = 2, 70, 130

_READING = "tirant.reading"
_ASCII = {"≤": "<=", "≥": ">=", "≠": "!=", "√": "sqrt", "·": "*", "×": "x", "→": "->", "°": "deg"}
_ASCII |= {"²": "^2", "³": "^3", "⁴": "^4", "⁶": "^6"}
_ASCII |= {"\u0304": "_bar", "…": "...", "⌈": "ceil(", "⌉": ")"}
_ASCII |= {"œ": "oe", "«": '"', "»": '"'}


class Context(NamedTuple):
    """What every command starts with."""

    engine: Engine
    language: Language

    def check(self, path: Path, options: Options) -> Report:
        """The report on one job file."""
        with progress_line(self.language) as progress:
            job = load(path, engine=self.engine)
            return Session(self.engine, job, options._replace(progress=progress)).run()

    @contextmanager
    def writing(self, report: Report) -> Iterator[Report]:
        """The report to give a writer, whose progress and whose warnings are then shown."""
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            with progress_line(self.language, writing=True) as progress:
                yield attrs.evolve(report, progress=progress)
        for warning in (each for each in caught if each.category is UserWarning):
            self.say(Message("warning: {text}", text=str(warning.message)), err=True)

    def say(self, message: Message, *, err: bool = False) -> None:
        """Print one sentence."""
        emit([plain(self.language.text(message))], err=err)

    def complain(self, problems: Iterable[Problem]) -> None:
        """Print faults on standard error."""
        for problem in problems:
            self.say(Message("error: {problem}", problem=problem.text(self.language)), err=True)


def command(function: Callable[..., int | None]) -> click.Command:
    """A subcommand with `--lang`. It takes a `Context` first, and returns its exit status."""

    @functools.wraps(function)
    def run(lang: str, **arguments: object) -> None:
        engine = default_engine()
        context = Context(engine, engine.language(lang))
        for plugin in engine.plugins:
            if plugin.fault:
                context.say(Message("warning: {text}", text=plugin.problem), err=True)
        try:
            status = function(context, **arguments)
        except InputError as error:
            context.complain(error.problems)
            status = BAD_INPUT
        click.get_current_context().exit(status or 0)

    language = click.option(
        "--lang",
        type=click.Choice(default_engine().languages(), case_sensitive=False),
        default="en",
        envvar="TIRANT_LANG",
        help="Language of the output.",
    )
    return click.command(function.__name__.replace("_", "-"))(language(run))


def job_options(function: F) -> F:
    """The options of every command that runs a job; `options_from` gathers them."""
    decorators = (
        _reading_option(
            "--decimal",
            type=click.Choice(["comma", "point"]),
            help="Decimal mark of a table, where it is ambiguous.",
        ),
        _reading_option(
            "--encoding", metavar="NAME", help="Encoding of a table that is not Unicode: cp1250…"
        ),
        _reading_option("--sheet", help="The one sheet of a workbook to read."),
        _reading_option(
            "--ignore-column",
            "ignore_columns",
            multiple=True,
            metavar="NAME",
            help="A column of a table that is not a field.",
        ),
        click.option(
            "--strict",
            is_flag=True,
            help="A check that lacks its data makes the member incomplete.",
        ),
        click.option(
            "--set", "overrides", multiple=True, metavar="NAME=VALUE", help="Override a parameter."
        ),
        click.option(
            "--ruleset", "-r", multiple=True, help="A name or a .toml file, in place of the job's."
        ),
    )
    for decorator in decorators:
        function = decorator(function)
    return function


def _reading_option(*names: str, **settings: Any) -> Callable[[F], F]:
    """An option that only the reader of a table needs, so commands do not take it."""

    def keep(context: click.Context, option: click.Parameter, value: object) -> None:
        if value:
            context.meta.setdefault(_READING, {})[option.name] = value

    return click.option(*names, expose_value=False, callback=keep, **settings)


def options_from(ruleset: Sequence[str], overrides: Sequence[str], strict: bool) -> Options:
    """The options of a run, from the command line."""
    parameters = {}
    for override in overrides:
        name, equals, value = override.partition("=")
        if not equals:
            cause = Message("{text} has no value.", text=override)
            raise InputError(Problem("", cause, Message("Write it as NAME=VALUE."), place="--set"))
        parameters[name.strip()] = value.strip()
    reading = click.get_current_context().meta.get(_READING, {})
    return Options(tuple(ruleset), parameters, strict, reading=reading, may_fork=True)


def emit(lines: Iterable[str], *, err: bool = False, ends_line: bool = True) -> bool:
    """Print lines; False if the reader has gone away, which does not change the exit status."""
    try:
        click.echo(
            "\n".join(lines),
            nl=ends_line,
            err=err,
            color=False if os.environ.get("NO_COLOR") else None,
        )
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), (sys.stderr if err else sys.stdout).fileno())
        return False
    return True


def prepare_streams() -> None:
    """Spell out what the console's code page lacks, in place of failing on it."""
    codecs.register_error("tirant-spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="tirant-spell")


def _spell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_spelt, error.object[error.start : error.end])), error.end


def _spelt(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        word = name.split()[-1].lower().replace("lamda", "lambda")
        return word.capitalize() if "CAPITAL" in name else word
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _ASCII.get(character) or bare or "?"
