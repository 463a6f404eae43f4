"""The parts of the page, as HTML. Templates escape all text, but that which the notes typeset."""

import os
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from tirant import Engine, Report
from tirant.plugin import Message
from tirant.reporting import Language, printable, unit_sign
from tirant_app.jobs.editions import JOB, MEMBER, Edition
from tirant_app.results.elevation import MOST_DRAWN, WIDTH, elevation, governing_force, signed
from tirant_app.results.faults import MOST_SHOWN, Fault, faults_of
from tirant_app.results.listing import Standing
from tirant_app.results.rows import INVALID, STATES
from tirant_app.results.runs import Outcome, keys_of
from tirant_app.results.wording import deciding, gauge, reservations, worded
from tirant_app.web.words import WORDS
from tirant_notes import drawings_html
from tirant_truss import SolvedTruss

_MOST_BARS_LISTED, _MOST_REASONS = 200, 8
_TEMPLATES = Environment(
    loader=PackageLoader("tirant_app.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.filters |= {"plain": printable, "unit": unit_sign}
_TEMPLATES.globals |= {"gauge": gauge, "deciding": deciding, "reservations": reservations}


class Shown(NamedTuple):
    """The result pane, and the faults that go beside the fields of the form."""

    html: str
    faults: Sequence[Fault] = ()


class Pages:
    """Renders in any language."""

    def __init__(self, engine: Engine, root: Path) -> None:
        self._engine, self._folder = engine, f"{root}{os.sep}"
        self._words = cache(lambda language: {k: language.text(m) for k, m in WORDS.items()})

    def render(self, name: str, language: Language, /, **values: object) -> str:
        """One template."""
        template = _TEMPLATES.get_template(f"{name}.html")
        return template.render(
            t=self._words(language), language=language, folder=self._folder, **values
        )

    def of_entry(
        self,
        edition: Edition,
        key: str,
        child: str,
        outcome: Outcome,
        of_files: Sequence[Message],
        language: Language,
    ) -> Shown:
        """The result of a member or of a structure. `of_files` are the warnings of the export."""
        entry, report = edition.entry(key), outcome.report
        if report is None:
            faults = faults_of(outcome.problems, edition, key, language)[:MOST_SHOWN]
            return Shown(self.render("refused", language, id=entry.id, faults=faults), faults)
        if entry.group == MEMBER:
            member = worded(report[0], language, self._engine)
            member = member._replace(warnings=[*map(language.text, of_files), *member.warnings])
            return Shown(self.render("member", language, member=member, compares=True))
        values = self._of_structure(report, child, language.displaying(report.display))
        warnings = [*map(language.text, outcome.warnings)]
        return Shown(self.render("structure", language, id=entry.id, warnings=warnings, **values))

    def of_job(self, standing: Standing, outcome: Outcome, child: str, language: Language) -> Shown:
        """The state of the whole job, or the result of one member of its table."""
        report = outcome.report
        if child and report is not None and child in report:
            member = worded(report[child], language, self._engine)
            warnings = [*map(language.text, outcome.warnings), *member.warnings]
            member = member._replace(warnings=warnings)
            return Shown(
                self.render("member", language, member=member, compares=False, of_table=True)
            )
        faults = faults_of(outcome.problems, standing.edition, JOB, language)
        faults = list(dict.fromkeys([*faults, *_shared_faults(standing, language)]))[:MOST_SHOWN]
        counts = standing.counts()
        states = [*counts, *filter(None, [standing.job_state])]
        state = INVALID if INVALID in states else min(states, key=STATES.index, default=INVALID)
        warnings = [*map(language.text, _warnings(standing, outcome))]
        values = {"counts": counts, "state": state, "faults": faults, "warnings": warnings}
        reasons = _reasons(standing, language).most_common(_MOST_REASONS)
        return Shown(self.render("job", language, reasons=reasons, **values), faults)

    def _of_structure(self, report: Report, child: str, language: Language) -> Mapping[str, Any]:
        ranked = report.worst(len(report))
        truss = next((each for each in report.structures if isinstance(each, SolvedTruss)), None)
        others = (each for each in report.structures if each is not truss)
        is_drawn = truss is not None and len(truss.truss.bars) <= MOST_DRAWN
        return {
            "worst": ranked[0],
            "reasons": [] if ranked[0].ok else [*map(language.text, ranked[0].detail.reasons)],
            "facts": [language.text(fact) for each in report.structures for fact in each.summary()],
            "elevation": elevation(truss, language) if truss and is_drawn else None,
            "width": WIDTH,
            "drawings": "".join(drawings_html(each, language, self._engine) for each in others),
            "bars": [(r, signed(governing_force(r), language)) for r in ranked[:_MOST_BARS_LISTED]],
            "limits": _limits(report, language),
            "member": worded(report[child], language, self._engine) if child in report else None,
            "compares": False,
        }


def _limits(report: Report, language: Language) -> list[str]:
    """What the verdict on a structure leaves out or rests on, each once."""
    texts = (
        text
        for result in report
        for text in (*result.detail.decisive, *(each.text for each in result.detail.out_of_scope))
    )
    return list(dict.fromkeys(map(language.text, texts)))


def _shared_faults(standing: Standing, language: Language) -> list[Fault]:
    """The job's own faults that only its members meet, and what several members lack."""
    counts: Counter[Fault] = Counter()
    for key, outcome in standing.outcomes.items():
        for fault in faults_of(
            outcome.problems if outcome else (), standing.edition, key, language
        ):
            if fault.key in ("", JOB):
                counts[fault] = 1
            elif fault.blank and "." not in fault.dotted:
                name = f'["defaults",{fault.name[1:]}'
                counts[fault._replace(key=JOB, name=name, dotted=f"defaults.{fault.dotted}")] += 1
    return [
        fault._replace(members=count)
        for fault, count in counts.items()
        if count > 1 or not fault.blank or not fault.dotted.startswith("defaults.")
    ]


def _reasons(standing: Standing, language: Language) -> Counter[str]:
    """Why members do not pass, with how many each reason holds back."""
    reports = (each.report for each in standing.outcomes.values() if each)
    samples = Counter(result for report in reports if report is not None for result in report)
    samples.update(
        row.sample
        for row in (standing.whole.rows if standing.whole else ())
        if row.sample is not None
    )
    reasons: Counter[str] = Counter()
    for outcome in standing.outcomes.values():
        own = (
            p for p in (outcome.problems if outcome else ()) if (keys_of(p) or ("",))[0] == MEMBER
        )
        reasons.update({language.text(problem.cause) for problem in own})
    for result, count in samples.items():
        if not result.ok:
            why = [deciding(result, language)] if result.failed else []
            reasons.update(dict.fromkeys([*why, *map(language.text, result.detail.reasons)], count))
    return reasons


def _warnings(standing: Standing, outcome: Outcome) -> list[Message]:
    """Those of the files, and those that every entry gives: an unused default, for one."""
    if outcome.report is not None:
        return list(outcome.report.warnings)
    reports = [
        each.report for each in standing.outcomes.values() if each and each.report is not None
    ]
    first = reports[0].warnings if reports else ()
    return [warning for warning in first if all(warning in each.warnings for each in reports)]
