"""One run of one job: from its tables, through its rulesets, to the report."""

from collections.abc import Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from tirant._engine.analyses import Structure
from tirant._engine.engine import Engine
from tirant._engine.results import Input, MemberResult, Report, sha256
from tirant._engine.selection import Selector
from tirant._engine.sizing import refuse_stray_directives, size
from tirant._engine.verdicts import check_member
from tirant._input.documents import Document
from tirant._input.drafts import DIRECTIVES, Draft, Layer
from tirant._input.jobs import JOB_KEYS, read_heading
from tirant._model.members import DEFAULT_KIND, Member
from tirant._model.readers import TEXT, Scope, as_table
from tirant._model.records import field_named, fields_of, unknown_key
from tirant._text.errors import InputError, KeyPath, Problem, Problems, refusal
from tirant._text.messages import Message
from tirant._version import VERSION


class Options(NamedTuple):
    """What the caller sets, over the job. With `every_member`, their own rulesets give way too."""

    ruleset: tuple[str, ...] = ()
    parameters: Mapping[str, object] | None = None
    strict: bool = False
    every_member: bool = False


class Session:
    """The state of a run. An analysis uses it to read its tables and to check its members.

    `pending` holds the job's own members; an analysis that checks one takes it out.
    """

    def __init__(self, engine: Engine, document: Document, options: Options) -> None:
        self.engine = engine
        self.document = document
        self.options = options
        self.problems = Problems()
        self.warnings: list[Message] = []
        self.inputs = [Input(document.path, partial(sha256, document.content or document.data))]
        self.scope = Scope(data=cache(engine.catalogue))
        with self.problems.gathering():
            self.scope = self.scope.within(document.data)
        self.selector = Selector(self)
        self._defaults = self._read_defaults()
        self._defaults_by_kind: dict[str, Layer] = {}
        self.pending: list[Draft | Member] = self._read_members()

    def layer(self, raw: object, *keys: str | int, within: Layer | None = None) -> Layer:
        """The job's table at `keys`. It takes the units of the job, or of the table `within`."""

        def place(path: KeyPath) -> str:
            return self.document.place((*keys, *path))

        try:
            table = as_table(raw)
            return Layer(table, (within.scope if within else self.scope).within(table), place)
        except InputError as error:
            raise self.document.locate(error.under(*keys)) from None

    def draft(self, *layers: Layer) -> Draft:
        """A member made of `layers`, over the defaults that its kind has."""
        stating = [layer for layer in (self._defaults, *layers) if layer.table.get("kind")]
        try:
            name = TEXT.read(stating[-1].table["kind"], self.scope) if stating else DEFAULT_KIND
            kind = self.engine.kinds[name]
        except InputError as error:
            place = (stating or layers)[-1].place(("kind",))
            member = layers[-1].table.get("id")
            named = member if isinstance(member, str) else None
            faults = (p._replace(field="kind", member=named, place=place) for p in error.problems)
            raise InputError(*faults) from None
        if kind.name not in self._defaults_by_kind:
            table = self._defaults.table
            own = {k: table[k] for k in table if k in DIRECTIVES or field_named(kind.member, k)}
            self._defaults_by_kind[kind.name] = self._defaults._replace(table=own)
        return Draft(kind, (self._defaults_by_kind[kind.name], *layers))

    def check(self, entry: Draft | Member) -> MemberResult:
        """The result for one member. Raises `InputError`, with each fault located."""
        if isinstance(entry, Member):
            try:
                return self._check(entry, None)
            except InputError as error:
                raise InputError(
                    *(p._replace(member=entry.id, place=p.place or "") for p in error.problems)
                ) from None
        if entry.get("find") is not None:
            return self.size([entry])[0]
        return self._check_draft(entry)

    def size(self, drafts: Sequence[Draft]) -> list[MemberResult]:
        """The results of drafts that share one `find`, under the best value for which all pass.

        If there is none, they are the results of the nearest miss, and they fail.
        """
        return size(drafts, self._check_draft)

    def check_all(self, entries: Sequence[Draft | Member]) -> list[MemberResult]:
        """The results of the sound members. The faults of the others join `problems`."""
        results = []
        for entry in entries:
            try:
                results.append(self.check(entry))
            except InputError as error:
                self.problems += error.problems
        return results

    def depends_on(self, path: Path, content: bytes) -> None:
        """Count another file in the hash of the input."""
        if all(path != known.path for known in self.inputs):
            self.inputs.append(Input(path, partial(sha256, content)))

    def run(self) -> Report:
        """Check everything in the job. Raises one `InputError` with every fault."""
        data = self.document.data
        heading = read_heading(data, self.problems)
        self._refuse_repeated_ids()
        analysed: list[MemberResult] = []
        structures: list[Structure] = []
        for key in data:
            if key in JOB_KEYS:
                continue
            if key not in self.engine.analyses:
                self.problems.append(unknown_key(key, (*JOB_KEYS, *self.engine.analyses.names())))
                continue
            with self.problems.gathering(key):
                findings = self.engine.analyses[key].run(self)
                analysed += findings.members
                structures += findings.structures
        results = self.check_all(self.pending)
        self._refuse_clashes(results, analysed)
        results += analysed
        if not results and not self.problems:
            cause = Message("The job has no member.")
            self.problems.append(Problem("", cause, Message("Add a [[member]]; see tirant init.")))
        if self.problems:
            located = self.document.locate(InputError(*self.problems))
            raise InputError(*dict.fromkeys(located.problems))
        return Report(
            results,
            heading,
            tuple(self.inputs),
            {"tirant": VERSION} | {p.name: p.version for p in self.engine.plugins if not p.fault},
            tuple(structures),
            (*self.warnings, *self._unused_defaults(), *self.selector.unused_overrides()),
        )

    def _check_draft(self, draft: Draft) -> MemberResult:
        try:
            if draft.get("find") is None:
                refuse_stray_directives(draft)
            return self._check(self._build(draft), draft)
        except InputError as error:
            raise draft.locate(error) from None

    def _build(self, draft: Draft) -> Member:
        try:
            return draft.build()
        except InputError as error:
            faults = (*error.problems, *self.selector.faults_in(draft))
            raise InputError(*faults) from None

    def _check(self, member: Member, draft: Draft | None) -> MemberResult:
        kind = draft.kind if draft else self.engine.kind_of(member)
        ruleset = self.selector.ruleset_for(member, kind, draft)
        return check_member(member, kind, ruleset, strict=self.options.strict)

    def _read_defaults(self) -> Layer:
        empty = Layer({}, self.scope, self.document.place)
        with self.problems.gathering():
            defaults = self.layer(self.document.data.get("defaults", {}), "defaults")
            known = {
                *DIRECTIVES,
                *(k for kind in self.engine.kinds for k in fields_of(kind.member)),
            }
            for key in defaults.table:
                if key not in known:
                    problem = unknown_key(key, sorted(known))
                    self.problems.append(problem._replace(field=("defaults", key)))
            return defaults
        return empty

    def _read_members(self) -> list[Draft | Member]:
        listed = self.document.data.get("member", [])
        if not isinstance(listed, list | tuple):
            with self.problems.gathering("member"):
                remedy = Message("Start each one with [[member]], in double brackets.")
                raise refusal(Message("The members are not a list."), remedy)
            return []
        entries: list[Draft | Member] = []
        for position, raw in enumerate(listed):
            if isinstance(raw, Member):
                entries.append(raw)
                continue
            with self.problems.gathering("member", position):
                entries.append(self.draft(self.layer(raw, "member", position)))
        return entries

    def _refuse_repeated_ids(self) -> None:
        seen: set[str | None] = set()
        for entry in self.pending:
            if entry.id in seen and entry.id is not None:
                error = InputError(_repeated(entry.id))
                self.problems += (
                    entry.locate(error) if isinstance(entry, Draft) else error
                ).problems
            seen.add(entry.id)

    def _refuse_clashes(self, own: list[MemberResult], analysed: list[MemberResult]) -> None:
        seen = {result.id for result in own} if analysed else set()
        for result in analysed:
            if result.id in seen:
                self.problems.append(_repeated(result.id))
            seen.add(result.id)

    def _unused_defaults(self) -> list[Message]:
        used = {key for layer in self._defaults_by_kind.values() for key in layer.table}
        unused = [key for key in self._defaults.table if key not in used]
        return [Message("No member takes the default {keys}.", keys=unused)] if unused else []


def _repeated(member: str) -> Problem:
    return Problem("id", Message("Two members have this id."), Message("Rename one."), member)
