"""One run of one job: from its drafts, through their rulesets, to the report."""

from collections.abc import Sequence
from typing import cast

from tirant._files.documents import Document
from tirant._jobs.drafting import Drafter, are_typed, repeated_id
from tirant._jobs.heading import JOB_KEYS, read_heading
from tirant._jobs.notebook import as_html
from tirant._jobs.options import Options
from tirant._jobs.selection import Selector
from tirant._members.drafts import Draft
from tirant._members.kinds import Kind
from tirant._members.members import Member
from tirant._plugins.analyses import Findings
from tirant._plugins.engine import Engine
from tirant._plugins.versions import versions_behind
from tirant._records.records import unknown_key
from tirant._reports.report import Report, Results
from tirant._rulesets.ruleset import Ruleset
from tirant._text.errors import InputError, Problem, refusal
from tirant._text.messages import Message
from tirant._verification.results import MemberResult
from tirant._verification.verdicts import check_member

# Below this, loading NumPy costs more than its columns save.
_FEWEST_IN_BULK = 500


class Session(Drafter):
    """The state of a run. An analysis uses it to read its tables and to check its members."""

    def __init__(self, engine: Engine, document: Document, options: Options) -> None:
        super().__init__(engine, document, options)
        self.selector = Selector(self)

    def prepare(self, entry: Draft | Member) -> tuple[Member, Kind, Ruleset]:
        """The member, its kind and its ruleset. Faults are not yet located."""
        if isinstance(entry, Member):
            kind = self.engine.kind_of(entry)
            return entry, kind, self.selector.ruleset_for(entry, kind, None)
        if entry.get("find") is None:
            _refuse_stray_directives(entry)
        self.selector.load_own(entry)
        self._note_default_loads(entry)
        self._note_default_tables(entry)
        try:
            member = entry.build()
        except InputError as error:
            faults = (*self._forgotten_kind(entry), *error.problems)
            raise InputError(*faults, *self.selector.faults_in(entry)) from None
        return member, entry.kind, self.selector.ruleset_for(member, entry.kind, entry)

    def check(self, entry: Draft | Member) -> MemberResult:
        """The result for one member. Raises `InputError`, with each fault located."""
        if isinstance(entry, Draft) and entry.get("find") is not None:
            return self.size([entry])[0]
        return self._check_as_given(entry)

    def check_under(self, member: Member, kind: Kind, ruleset: Ruleset) -> MemberResult:
        """The result for a member that an analysis made, under a ruleset that it chose."""
        return check_member(member, kind, ruleset, strict=self.options.strict, page=as_html)

    def size(self, drafts: Sequence[Draft]) -> list[MemberResult]:
        """The results of drafts that share one `find`, under the best value for which all pass.

        If there is none, they are the results of the nearest miss, and they fail.
        """
        return self.engine.searches["find"].run(self, drafts)

    def check_all(self, entries: Sequence[Draft | Member]) -> list[MemberResult]:
        """The results of the sound members. The faults of the others join `problems`."""
        results = []
        for entry in entries:
            try:
                results.append(self.check(entry))
            except InputError as error:
                self.problems += error.problems
            if self.options.progress:
                self.options.progress(len(results), len(entries))
        return results

    def raise_problems(self) -> None:
        """Raise one `InputError` with every fault that was found, if any was."""
        if self.problems:
            located = self.document.locate(InputError(*self.problems))
            display = self.selector.display()
            raise InputError(*dict.fromkeys(p._replace(display=display) for p in located.problems))

    def run(self) -> Report:
        """Check everything in the job. Raises one `InputError` with every fault."""
        heading = read_heading(self.document.data, self.problems)
        analysed = self._analyse()
        results = self._joined([self._check_pending(), *(each.members for each in analysed)])
        if not results and not self.problems:
            cause = Message("The job has no member.")
            self.problems.append(Problem("", cause, Message("Add a [[member]]; see tirant init.")))
        self.raise_problems()
        return Report(
            results,
            heading,
            tuple(self.inputs),
            versions_behind(self.selector.loaded(), self.engine),
            tuple(structure for each in analysed for structure in each.structures),
            (*self.warnings, *self.unused_defaults(), *self.selector.unused_overrides()),
            as_html,
        )

    def _check_as_given(self, entry: Draft | Member) -> MemberResult:
        try:
            return self.check_under(*self.prepare(entry))
        except InputError as error:
            if isinstance(entry, Draft):
                raise entry.locate(error) from None
            faults = (p._replace(member=entry.id, place=p.place or "") for p in error.problems)
            raise InputError(*faults) from None

    def _analyse(self) -> list[Findings]:
        analysed = []
        analyses = self.engine.analyses
        for key in self.document.data:
            if key in analyses:
                with self.problems.gathering(key):
                    analysed.append(analyses[key].run(self))
            elif key not in JOB_KEYS:
                self.problems.append(unknown_key(key, (*JOB_KEYS, *analyses.names())))
        return analysed

    def _check_pending(self) -> Sequence[MemberResult]:
        if len(self.pending) < _FEWEST_IN_BULK or not are_typed(self.pending):
            return self.check_all(self.pending)
        from tirant._columns.runs import check_members

        with self.problems.gathering():
            return check_members(self, cast(list[Member], self.pending))
        return []

    def _joined(self, parts: list[Sequence[MemberResult]]) -> Sequence[MemberResult]:
        filled = [part for part in parts if len(part)]
        if len(filled) == 1 and isinstance(filled[0], Results):
            return filled[0]
        results = [result for part in filled for result in part]
        seen: set[str] = set()
        for result in results:
            if result.id in seen and not self.problems:
                self.problems.append(repeated_id(result.id))
            seen.add(result.id)
        return results


def _refuse_stray_directives(draft: Draft) -> None:
    """`among` and `step` mean nothing without `find`, unless they are only defaults."""
    for key in ("among", "step"):
        if draft.layer_of(key) not in (None, draft.layers[0]):
            raise refusal(Message("This goes with find."), Message("Add find, or remove it."), key)
