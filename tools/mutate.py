"""Mutation testing: changing any one coefficient must fail a test.

    python tools/mutate.py [WORD...]

Each number in a registered formula, and each number in an installed ruleset, is made 2 % larger
and then 2 % smaller; a zero becomes 0.02, and a choice takes each of its other values. The
changes that no test notices are listed, and the exit status is then 1. With words, only the
coefficients whose name holds one of them are changed, such as `bael` or `gamma_M2`.

Changes are made in memory, in a forked process (so not on Windows). No file is written.
"""

import ast
import inspect
import os
import signal
import sys
import textwrap
import time
import warnings
from collections import defaultdict
from collections.abc import Iterator, Mapping
from multiprocessing import get_context
from pathlib import Path
from typing import Any, NamedTuple

import pytest
from _pytest.runner import runtestprotocol

from tirant._plugins.engine import default_engine
from tirant._rulesets.ruleset import Setting, case_name
from tirant._verification.steps import Steps
from tirant.plugin import Choice, Formula

ROOT = Path(__file__).resolve().parent.parent
STEP = 0.02
SECONDS_FOR_A_MUTANT = 60
# Only tests whose expected values come from a source or from independent arithmetic may kill a
# mutant. The others compare the program with itself, or with output that it once gave.
JUDGES = (
    "plugins/tools/tirant_validation/cases",
    "plugins/codes/tirant_aisc/cases",
    *(f"tests/plugins/{folder}" for folder in ("members", "codes", "analyses/truss")),
    "tests/rulesets",
)


class Mutant(NamedTuple):
    """Another value for the coefficient called `site`."""

    site: str
    was: float | str
    becomes: float | str


class Switchboard:
    """Every coefficient is read through here, which notes the reading and may change the value."""

    def __init__(self) -> None:
        self.mutants: dict[str, list[Mutant]] = {}
        self.read: set[str] = set()
        self.active: Mutant | None = None

    def __call__(self, site: str, value: Any) -> Any:
        self.read.add(site)
        return self.active.becomes if self.active and self.active.site == site else value

    def add(self, site: str, value: float | str, choices: tuple[str, ...] = ()) -> None:
        """Declare a coefficient."""
        if isinstance(value, str):
            others: list[Any] = [choice for choice in choices if choice != value]
        else:
            others = [value * (1 + STEP), value * (1 - STEP)] if value else [STEP]
        self.mutants[site] = [Mutant(site, value, other) for other in others]


BOARD = Switchboard()


class _Rewiring(ast.NodeTransformer):
    """Turns each number of a formula, written there or named in its module, into a reading."""

    def __init__(self, formula: Formula[Any]) -> None:
        self._formula = formula

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        return self._reading(node, node.value)

    def visit_Name(self, node: ast.Name) -> ast.expr:
        function = self._formula.function
        is_global = node.id in function.__code__.co_names and node.id != "pi"
        return self._reading(node, function.__globals__.get(node.id)) if is_global else node

    def _reading(self, node: ast.expr, value: Any) -> ast.expr:
        if type(value) not in (int, float):
            return node
        file = os.path.relpath(self._formula.function.__code__.co_filename, ROOT)
        site = f"{file}:{node.lineno}:{node.col_offset + 1} {self._formula.name}"
        BOARD.add(site, value)
        return ast.Call(ast.Name("_coefficient", ast.Load()), [ast.Constant(site), node], [])


def wire_formula(formula: Formula[Any]) -> None:
    """Swap the code of the function, which reaches every copy and every import of the formula."""
    function = formula.function
    lines, first = inspect.getsourcelines(function)
    module = ast.increment_lineno(ast.parse(textwrap.dedent("".join(lines))), first - 1)
    (definition,) = module.body
    assert isinstance(definition, ast.FunctionDef)
    definition.body = [_Rewiring(formula).visit(statement) for statement in definition.body]
    compiled = compile(ast.fix_missing_locations(module), function.__code__.co_filename, "exec")
    function.__globals__["_coefficient"] = BOARD
    function.__code__ = next(filter(inspect.iscode, compiled.co_consts))


def _site(setting: Setting, case: str = "") -> str:
    return f"{setting.set_by} {setting.name}" + (f".{case}" if case else "")


def wire_rulesets(settings: list[Setting]) -> None:
    """Change values where a calculation reads them, so that listing a ruleset kills nothing."""
    for setting in settings:
        reader = setting.parameter.reader
        cases = setting.value if isinstance(setting.value, Mapping) else {"": setting.value}
        for case, value in cases.items():
            if not isinstance(value, Formula):
                choices = tuple(reader.names) if isinstance(reader, Choice) else ()
                BOARD.add(_site(setting, case), value, choices)
    resolve = Steps._resolve

    def rewired(self: Steps, setting: Setting) -> Any:
        case = case_name(self.parameter(setting.by)) if setting.by else ""
        value = BOARD(_site(setting, case), setting.value[case] if case else setting.value)
        return resolve(self, setting._replace(value={case: value} if case else value))

    Steps._resolve = rewired  # type: ignore[method-assign]


class Trial:
    """A pytest plugin that tries each mutant on the tests that read its coefficient."""

    groups: list[list[pytest.Item]]
    readers: dict[str, list[int]]

    def __init__(self, mutants: list[Mutant]) -> None:
        self.mutants = mutants
        self.survivors: list[Mutant] | None = None

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            pytest.exit("The tests cannot be collected.")
        # The cases of a job file share one run of the job, so they stand or fall together.
        groups = defaultdict(list)
        for item in session.items:
            groups[item if isinstance(item, pytest.Function) else item.path].append(item)
        self.groups = list(groups.values())
        with get_context("fork").Pool(1) as pool:
            failed, self.readers = pool.apply(_survey)
        if failed:
            pytest.exit(f"Tests fail before any change: {', '.join(failed)}")
        self.survivors = list(self._try_all())
        return True

    def passes(self, group: int) -> bool:
        """Run one group of tests, up to its first failure."""
        reports = (r for item in self.groups[group] for r in runtestprotocol(item, log=False))
        return not any(report.failed for report in reports)

    def _try_all(self) -> Iterator[Mutant]:
        waiting, running = self.mutants[::-1], {}
        while waiting or running:
            while waiting and len(running) < (os.cpu_count() or 1):
                mutant = waiting.pop()
                running[os.fork() or self._try(mutant)] = mutant
            child, status = os.wait()
            mutant = running.pop(child)
            # A crash or a time-out is no evidence that a test noticed the change.
            if os.waitstatus_to_exitcode(status) != 1:
                yield mutant

    def _try(self, mutant: Mutant) -> int:
        status = 2
        try:
            signal.alarm(SECONDS_FOR_A_MUTANT)
            BOARD.active = mutant
            status = 0 if all(map(self.passes, self.readers.get(mutant.site, ()))) else 1
        finally:
            os._exit(status)


def _survey() -> tuple[list[str], dict[str, list[int]]]:
    """The tests that fail as things are, and those that read each coefficient, quickest first."""
    failed, timed = [], []
    for group, items in enumerate(TRIAL.groups):
        BOARD.read, start = set(), time.process_time()
        if not TRIAL.passes(group):
            failed.append(items[0].nodeid)
        timed.append((time.process_time() - start, group, BOARD.read))
    readers = defaultdict(list)
    for _, group, sites in sorted(timed):
        for site in sites:
            readers[site].append(group)
    return failed, readers


TRIAL = Trial([])


def main(words: list[str]) -> int:
    """Try the mutants and list the survivors."""
    engine = default_engine()
    for formula in engine.formulas:
        wire_formula(formula)
    rulesets = map(engine.ruleset, engine.rulesets.names())
    wire_rulesets([setting for ruleset in rulesets for setting in ruleset.settings.values()])
    sites = [site for site in BOARD.mutants if not words or any(word in site for word in words)]
    if not sites:
        print("No coefficient has any of those words in its name.", file=sys.stderr)
        return 2
    TRIAL.mutants = [mutant for site in sites for mutant in BOARD.mutants[site]]
    options = ["-qq", "--tb=no", "--capture=no", "--assert=plain", "-p", "no:cacheprovider"]
    # A fractional power of a negative number, which mutants make, would fill the screen.
    warnings.simplefilter("ignore")
    options += ["-p", "no:warnings"]
    pytest.main([*options, *(str(ROOT / judge) for judge in JUDGES)], plugins=[TRIAL])
    if TRIAL.survivors is None:
        return 2
    for site, was, becomes in sorted(TRIAL.survivors):
        change = f"{was} -> {becomes}" if isinstance(was, str) else f"{was:g} -> {becomes:g}"
        print(f"{site}: {change}", "" if site in TRIAL.readers else "(no test reads it)")
    print(f"{len(TRIAL.survivors)} of {len(TRIAL.mutants)} mutants survive", end=" ")
    print(f"({len(sites)} coefficients).")
    return 1 if TRIAL.survivors else 0


if __name__ == "__main__":
    sys.dont_write_bytecode = True
    sys.exit(main(sys.argv[1:]))
