"""The rows of a workbook's sheet of checks: one for each check of each member."""

from functools import cache, lru_cache

from tirant import CheckResult, MemberResult, Report
from tirant.plugin import Dimension, Message
from tirant.reporting import Entry, Language
from tirant_tables.writers import display_unit

COLUMNS = (
    *("id", "case", "check", "title", "clause", "status", "utilisation"),
    *("demand", "resistance", "unit", "combination", "reasons"),
)
NOT_CHECKED = "not checked"

Cells = tuple[str | float | None, ...]


def fitting(report: Report, most_rows: int) -> list[int]:
    """The positions of the members whose checks fit. Passes are the first to be left out."""
    size = cache(lambda sample: len(sample.checks) + len(sample.not_checked))
    samples = [sample for *_, sample in report.outlines()]
    chosen = []
    for position in sorted(range(len(samples)), key=lambda position: samples[position].ok):
        most_rows -= size(samples[position])
        if most_rows < 0:
            break
        chosen.append(position)
    return sorted(chosen)


class CheckRows:
    """Words the checks of one member after another, each distinct text once."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self._text = lru_cache(4096)(language.text)
        self._skipped = lru_cache(4096)(self._not_checked)
        self._unit = cache(self._display_unit)
        self._labels: dict[object, str] = {}

    def of(self, entry: Entry) -> list[Cells]:
        """The checks that were made, then those that lacked their data."""
        display = entry.sample.rules.display
        made = (self._made(check, display) for check in entry.checks)
        return [(entry.id, entry.case, *cells) for cells in (*made, *self._skipped(entry.sample))]

    def _made(self, check: CheckResult, display: str) -> Cells:
        sides: Cells = (None, None, None)
        if check.comparison and check.comparison.rated:
            unit, size = self._unit(check.comparison.left.dimension, display)
            sides = (check.comparison.left / size, check.comparison.right / size, unit)
        reasons = " ".join(map(self._language.displaying(display).text, check.reasons))
        named = check.id, self._text(check.title), self._text(check.clause)
        outcome = check.status.value, check.utilisation
        return (*named, *outcome, *sides, self._label(check), reasons or None)

    def _label(self, check: CheckResult) -> str | None:
        if (made := check.combination) is None:
            return None
        key = (
            made.state,
            made.rule and made.rule.name,
            *((t.action, t.factors) for t in made.terms),
        )
        if key not in self._labels:
            self._labels[key] = self._language.text(made.label())
        return self._labels[key]

    def _display_unit(self, dimension: Dimension, display: str) -> tuple[str | None, float]:
        return display_unit(dimension, self._language.displaying(display))

    def _not_checked(self, sample: MemberResult) -> list[Cells]:
        rows: list[Cells] = []
        known = {check.id: check for check in sample.rules.checks_for(type(sample.member))}
        for skipped in sample.not_checked:
            check = known.get(skipped.id.partition(".")[0])
            named = (self._text(check.title), self._text(check.clause)) if check else (None, None)
            needs = self._language.text(Message("needs {fields}", fields=skipped.needs))
            rows.append((skipped.id, *named, NOT_CHECKED, None, None, None, None, None, needs))
        return rows
