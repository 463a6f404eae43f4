"""`tirant test`."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from tirant import Engine, Status
from tirant.analysis import Problems
from tirant.plugin import Message, Problem
from tirant.reporting import Language
from tirant_cli.common import EXIT, Context, command, emit
from tirant_cli.output.terminal import paragraph, plain, table, verdict
from tirant_testing import CaseFile, files_under


@command
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path))
def test(context: Context, paths: tuple[Path, ...]) -> int:
    """Verify the expect tables of files or folders; with no path, the shipped validation cases.

    Exit status: 0 every case agrees, 1 one differs, 2 one cannot be run or there is none.
    """
    run = _Run(context.engine)
    if paths:
        run.add_all(paths)
    else:
        run.add_shipped()
    emit(run.lines(context.language))
    run.problems.raise_any()
    return EXIT[run.status]


class _Run:
    """The tally of the cases run so far."""

    def __init__(self, engine: Engine) -> None:
        self.problems = Problems()
        self.rows: list[tuple[str, int, int]] = []
        self._engine = engine
        self._departures: list[Message] = []
        self._remarks: list[Message] = []

    @property
    def status(self) -> Status:
        sound = self.rows and not self.problems and not self._departures
        return Status.PASS if sound else Status.FAIL

    def add_all(self, paths: Iterable[Path]) -> None:
        for path in dict.fromkeys(paths):
            with self.problems.gathering():
                if path.is_dir():
                    self._add_folder(path)
                else:
                    self._add(CaseFile(path, self._engine), str(path))

    def add_shipped(self) -> None:
        # A plugin that did not load has left its cases out.
        for plugin in self._engine.plugins:
            if plugin.fault:
                remedy = Message("Its cases were not run: mend it or uninstall it.")
                self.problems.append(Problem("", plugin.problem, remedy))
        for name in self._engine.cases.names():
            with self.problems.gathering():
                self._add(CaseFile(self._engine.cases[name], self._engine), name)
        # What a shipped file leaves untested is its author's concern, not the user's.
        self._remarks.clear()
        if not self.rows and not self.problems:
            cause = Message("No validation case is installed.")
            self.problems.append(Problem("", cause, Message("Name a file or a folder.")))

    def lines(self, language: Language) -> Iterator[str]:
        text = language.text
        if self.rows:
            header = (Message("File"), Message("Passed"), Message("Failed"))
            rows = [list(map(str, row)) for row in self.rows]
            yield from table([text(title) for title in header], rows, right=(1, 2))
            yield ""
        if self._departures:
            yield from (plain(text(departure)) for departure in self._departures)
            yield ""
        if self._remarks:
            yield from (paragraph(text(remark), "- ") for remark in self._remarks)
            yield ""
        tally = Message(
            "{passed} passed, {failed} failed",
            passed=sum(passed for _, passed, _ in self.rows),
            failed=sum(failed for _, _, failed in self.rows),
        )
        if self.problems:
            tally = Message("{tally}, and some input was refused", tally=tally)
        yield text(Message("{title}: {value}", title=verdict(self.status, language), value=tally))

    def _add_folder(self, folder: Path) -> None:
        before = (len(self.rows), len(self.problems))
        for path in files_under(folder):
            with self.problems.gathering():
                file = CaseFile(path, self._engine)
                if file.means_to_test:
                    self._add(file, str(path))
                elif file.is_job:
                    self._remarks.append(Message("{file} expects nothing.", file=str(path)))
        if before == (len(self.rows), len(self.problems)):
            cause = Message("No file in this folder has an expectation.")
            remedy = Message('Add expect = { status = "pass" } to a member.')
            self.problems.append(Problem("", cause, remedy, place=str(folder)))

    def _add(self, file: CaseFile, label: str) -> None:
        cases = file.cases()
        passed = 0
        for case in cases:
            with self.problems.gathering():
                found = case.departures()
                self._departures += found
                passed += not found
        self.rows.append((label, passed, len(cases) - passed))
        if untested := file.untested():
            remark = Message("{file} expects nothing of {ids}.", file=label, ids=untested)
            self._remarks.append(remark)
