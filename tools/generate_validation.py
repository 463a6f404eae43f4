"""Writes docs/validation.md and docs/coverage.md from the cases, the rules and the rulesets.

Run `python tools/generate_validation.py` after changing any of them; a test says when.
"""

import ast
import re
import tomllib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import tirant
from tirant._rulesets.ruleset import Ruleset
from tirant.plugin import RATIO, Check, Scope, signed
from tirant.reporting import Language, Value

ROOT = Path(__file__).resolve().parent.parent
VALIDATION = ROOT / "plugins/tools/tirant_validation"
ENGINE = tirant.Engine()
NOTICE = "<!-- Written by tools/generate_validation.py: do not edit. -->"

Table = Mapping[str, Any]

VALIDATION_PAGE = """\
# Validation

Tirant ships {worked} worked cases and {refused} jobs that it must refuse. To run them on your
own install:

```console
$ tirant test
```

Its total is higher, because it counts a truss once for each bar that is tested.

| Origin | Cases | What a match shows |
|---|---|---|
| Published examples, set beside their printed results | {compared} | Agreement with someone \
else's calculation, or an explained difference |
| Published examples whose printed results are not recorded here | {uncompared} | Less: the \
expected values may be our own arithmetic on the source's data |
| Our own arithmetic | {own} | That the program follows the rule as this project understands it, \
not that the rule is right |

No engineer has reviewed these cases, and no standard was read at first hand:
[the coverage page](coverage.md) says what that leaves unconfirmed.

**Deviation** is the largest gap between a number that a case expects and the one that Tirant
gives. The expected numbers are rounded, and a case passes within 0.5 % unless it sets another
tolerance. A dash marks a case that expects only a verdict or a choice.

## Published examples

**Printed** sets what the source prints beside Tirant's result. Other values of a case, and
verdicts that the source does not draw, are our own arithmetic. Where a source is wrong, the case
expects the corrected value. The course texts were read without their figures: the remarks say
what was assumed.

{published_tables}

## Our own arithmetic

These are not published examples. They were worked from the rules for this project.

{own_tables}

## Jobs that must be refused

Each must end with exit status 2 and a message that names the fault.

{refusals}

## Beyond the cases

These run from a checkout of the source.

| Command | What it shows |
|---|---|
| `pytest tests/properties` | For seeded members and trusses of every kind: other units give the \
same result; larger loads never turn a fail into a pass; a larger γ never raises a resistance; \
leaving out a field hides no failure; no input gives NaN or a traceback. It also fuzzes bars and \
tables |
| `TIRANT_ROUNDS=500 pytest tests/properties` | The same with fifty times the seeds |
| `python tools/mutate.py` | Each number in a formula or a ruleset is changed by 2 %, up and then \
down, and a test with independent expected values must fail. It lists the changes that survive, \
and then exits with status 1. Catalogues of sections, steels, bolts and ropes are not mutated. It \
takes a few minutes, and needs Linux or macOS |
"""

COVERAGE_PAGE = """\
# Clauses covered, and what is unconfirmed

**No standard was read at first hand.** The rules come from course texts, published guides and
other software. Clause and equation numbers come from those secondary sources or from recall, and
were not checked against the standards: check them in your own copy before you rely on them.

A clause is listed if a check or a formula cites it, which does not mean that all of it is
covered. What has one source or none is *unconfirmed*, and a result that uses it says so.
`tirant rulesets NAME` gives every value with its source.

## Checks, by ruleset family

{families}

## Formulas, by clause

Formulas of plain mechanics cite no clause and are not listed.

{formulas}

## Unconfirmed rules and formulas

{rules}

## Unconfirmed values

{values}
"""


def table(header: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    """A Markdown table."""
    names = list(header)
    lines = [" | ".join(cell.replace("|", "\\|") for cell in row) for row in (names, *rows)]
    first, *others = (f"| {line} |" for line in lines)
    return "\n".join([first, "|" + "---|" * len(names), *others])


def codes(names: Iterable[str]) -> str:
    """Names as code, in a list."""
    return ", ".join(f"`{name}`" for name in names)


def read(path: Path) -> dict[str, Any]:
    """A TOML file."""
    return tomllib.loads(path.read_text(encoding="utf-8"))


class Case(NamedTuple):
    """A member or a truss. Its keys are those of `expect`, after `<bar>/` in a truss."""

    file: str
    entry: Table
    expected: Table
    got: Table

    @property
    def deviation(self) -> str:
        """The largest relative gap between an expected number and the result."""
        numbers = [key for key in self.expected if isinstance(self.got.get(key), float)]
        gaps = [abs(gap(self.expected[key], self.got[key])) for key in numbers]
        return f"{max(gaps):.2%}".replace("%", " %") if gaps else "–"


def gap(written: object, got: float) -> float:
    """How far the result is from a written quantity, as a share of it."""
    wanted = signed(got.dimension if isinstance(got, Value) else RATIO).read(written, Scope())
    return got / wanted - 1 if wanted else got


def worked_cases(path: Path) -> Iterator[Case]:
    """The cases of a job file, with their results."""
    job, report = read(path), tirant.check(path)
    for entry in (*job.get("member", ()), *job.get("truss", ())):
        is_member = entry["id"] in report
        expected, got = {}, {}
        for bar, wanted in ({"": entry["expect"]} if is_member else entry["expect"]).items():
            result = report[entry["id"] if is_member else f"{entry['id']}/{bar}"]
            outcome = {**result.values, "utilisation": result.utilisation, "found": result.found}
            prefix = bar and f"{bar}/"
            expected |= {prefix + key: value for key, value in wanted.items() if key != "tolerance"}
            got |= {prefix + key: value for key, value in outcome.items()}
        yield Case(path.stem, entry, expected, got)


def beside_the_source(key: str, printed: object, got: float | str) -> str:
    """One printed value and Tirant's, in the source's unit."""
    if isinstance(got, str):
        return f"`{key}` {printed}; Tirant {got}"
    off = gap(printed, got)
    ours = f"{float(str(printed).split()[0]) * (1 + off):.6g}"
    return f"`{key}` {printed}; Tirant {ours} ({round(100 * off, 1) + 0.0:+.1f} %)"


def published_tables(cases: list[Case], origins: Table) -> Iterator[str]:
    """A table for each source."""
    for name, source in origins["sources"].items():
        rows = []
        for case in cases:
            origin = origins["cases"][case.file][case.entry["id"]]
            if origin["source"] == name:
                printed = origin.get("printed", {}).items()
                remarks = filter(None, (case.entry.get("note"), origin.get("remark")))
                rows.append(
                    (
                        f"`{case.file}`: `{case.entry['id']}`",
                        origin.get("place", ""),
                        case.deviation,
                        "<br>".join(beside_the_source(k, v, case.got[k]) for k, v in printed),
                        " ".join(f"{remark}." for remark in remarks),
                    )
                )
        yield f"### {source['title']}"
        if not source.get("read"):
            yield "Cited from the note of the case: the source was not consulted for this page."
        yield table(("Case", "Place", "Deviation", "Printed", "Remarks"), rows)


def own_tables(cases: list[Case], jobs: Table) -> Iterator[str]:
    """A table for each file."""
    for file in dict.fromkeys(case.file for case in cases):
        rows = [
            (f"`{c.entry['id']}`", codes(c.expected), c.deviation, c.entry.get("note", ""))
            for c in cases
            if c.file == file
        ]
        yield f"### {jobs[file]['title']} (`{file}`)"
        yield table(("Case", "Expects", "Deviation", "Remarks"), rows)


def validation_page() -> str:
    """The text of docs/validation.md."""
    # A plugin keeps the origins of its cases beside their folder.
    files = [VALIDATION / "origins.toml", *sorted(ROOT.glob("plugins/codes/*/origins.toml"))]
    origins = {
        part: {key: value for file in files for key, value in read(file)[part].items()}
        for part in ("sources", "cases")
    }
    paths = [path for file in files for path in sorted(file.parent.glob("cases/*.toml"))]
    jobs = {path.stem: read(path) for path in paths}
    refusals = {file: job["refused"] for file, job in jobs.items() if "refused" in job}
    cases = [case for path in paths if path.stem not in refusals for case in worked_cases(path)]
    sourced = {(file, id) for file, listed in origins["cases"].items() for id in listed}
    published = [case for case in cases if (case.file, case.entry["id"]) in sourced]
    own = [case for case in cases if (case.file, case.entry["id"]) not in sourced]
    if strays := sourced - {(case.file, case.entry["id"]) for case in published}:
        raise LookupError(f"origins.toml lists cases that do not exist: {sorted(strays)}")
    compared = sum("printed" in origins["cases"][c.file][c.entry["id"]] for c in published)
    return VALIDATION_PAGE.format(
        worked=len(cases),
        compared=compared,
        uncompared=len(published) - compared,
        own=len(own),
        refused=sum(map(len, refusals.values())),
        published_tables="\n\n".join(published_tables(published, origins)),
        own_tables="\n\n".join(own_tables(own, jobs)),
        refusals=table(
            ("File", "Cases"),
            ((f"`{file}`", codes(c["id"] for c in listed)) for file, listed in refusals.items()),
        ),
    )


def _kind_of(check: Check) -> str:
    """The kind of a check's class, or else the first kind that derives from it."""
    kinds = [kind for kind in ENGINE.kinds if issubclass(kind.member, check.member)]
    return min(kinds, key=lambda kind: kind.member is not check.member).name


def family_tables(rulesets: list[Ruleset]) -> Iterator[str]:
    """A family is the rulesets that run the same checks."""
    families: dict[tuple[Check, ...], list[Ruleset]] = defaultdict(list)
    for ruleset in rulesets:
        families[ruleset.checks].append(ruleset)
    for checks, family in families.items():
        covered = [kind for kind in ENGINE.kinds if family[0].checks_for(kind.member)]
        own = [check for kind in covered for check in kind.checks]
        rows = [(c.clause or "–", f"`{c.name}`", _kind_of(c), c.title) for c in (*checks, *own)]
        rules = (rule for ruleset in family for rule in ruleset.combinations)
        yield f"### {family[0].title}"
        yield f"Rulesets: {codes(ruleset.name for ruleset in family)}."
        yield table(("Clause", "Check", "Kind", "What it does"), rows)
        if clauses := dict.fromkeys(rule.clause for rule in rules if rule.clause):
            yield f"Load combinations: {'; '.join(clauses)}."
        if limits := dict.fromkeys(t for each in (family[0], *covered) for t in each.exclusions):
            yield "\n".join(f"- {text}" for text in limits)


def formulas_by_clause() -> Iterator[tuple[str, str]]:
    """The titles of the formulas that cite each clause, in the order of the numbers."""
    titles = defaultdict(set)
    for formula in ENGINE.formulas:
        titles[formula.clause].add(formula.title)
    for clause in sorted(titles, key=lambda text: re.sub(r"\d+", lambda n: n[0].zfill(6), text)):
        if clause:
            yield clause, "; ".join(sorted(titles[clause]))


def unconfirmed_rules() -> Iterator[tuple[str, str, str]]:
    """Checks and formulas that are marked, then the data that a check marks as it reads it."""
    for sort, items in (("Check", ENGINE.checks), ("Formula", ENGINE.formulas)):
        for item in items:
            if item.unconfirmed:
                yield f"{sort} `{item.name}`", item.title, item.clause or "–"
    materials = read(ROOT / "plugins/members/tirant_materials/data/materials.toml")[
        "tables"
    ].values()
    grades = [
        f"{name} ({strengths['source']})"
        for strengths in materials
        for name, row in strengths["grades"].items()
        if row.get("unconfirmed")
    ]
    us_grades = read(ROOT / "plugins/codes/tirant_aisc/data/grades.toml")
    grades += [f"{name} (ASTM)" for name, row in us_grades.items() if row.get("unconfirmed")]
    for path in sorted((ROOT / "plugins").rglob("*.py")):
        plugin = path.relative_to(ROOT / "plugins").parts[1].removeprefix("tirant_")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(ast.Attribute(attr="rely_on_unconfirmed"), [ast.Call(args=[text])]):
                    what = ast.literal_eval(text).format_map(
                        defaultdict(lambda: "(any)", grade=", ".join(grades))
                    )
                    yield f"Data in `{plugin}`", what[0].upper() + what[1:], "–"
                case ast.Constant(str(text)) if "(unconfirmed)" in text:
                    yield f"Warning in `{plugin}`", text.replace(" (unconfirmed)", ""), "–"


def unconfirmed_values(rulesets: list[Ruleset]) -> list[tuple[str, ...]]:
    """Each value once, with the rulesets in which it is unconfirmed."""
    users = defaultdict(list)
    for ruleset in rulesets:
        for setting in ruleset.settings.values():
            if setting.unconfirmed:
                value = Language("en").displaying(ruleset.display).text(setting.printed)
                stated = (setting.parameter.title, value, setting.source)
                users[f"`{setting.name}`", *stated].append(ruleset.name)
    return sorted(((*row, codes(names)) for row, names in users.items()), key=lambda r: (r[-1], r))


def coverage_page() -> str:
    """The text of docs/coverage.md."""
    names = (name for plugin in ("rulesets", "aisc") for name in ENGINE.rulesets.names(plugin))
    rulesets = [ENGINE.ruleset(name) for name in names]
    return COVERAGE_PAGE.format(
        families="\n\n".join(family_tables(rulesets)),
        formulas=table(("Clause", "Formulas"), formulas_by_clause()),
        rules=table(("Rule", "What", "Clause"), unconfirmed_rules()),
        values=table(
            ("Parameter", "What", "Value", "Stated source", "Unconfirmed in"),
            unconfirmed_values(rulesets),
        ),
    )


def pages() -> dict[Path, str]:
    """What each page should hold."""
    return {
        ROOT / "docs/validation.md": f"{NOTICE}\n\n{validation_page()}",
        ROOT / "docs/coverage.md": f"{NOTICE}\n\n{coverage_page()}",
    }


if __name__ == "__main__":
    for page, content in pages().items():
        page.write_text(content, encoding="utf-8", newline="\n")
