"""Turns the tables of a job into drafts of members, over the job's defaults."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from tirant._files.confinement import refuse_outside
from tirant._files.disk import sha256
from tirant._files.documents import Document
from tirant._jobs.options import Options
from tirant._loading.loads import ACTIONS
from tirant._members.drafts import DIRECTIVES, Draft, Layer
from tirant._members.kinds import DEFAULT_KIND, Kind
from tirant._members.members import Member
from tirant._plugins.engine import Engine
from tirant._records.readers import TEXT, Scope, as_table
from tirant._records.records import field_named, fields_of, unknown_key
from tirant._reports.report import Input
from tirant._text.errors import InputError, KeyPath, Problem, Problems
from tirant._text.messages import Message


class Drafter:
    """The half of a `Session` that reads. It checks nothing.

    `pending` holds the job's own members; an analysis that checks one takes it out.
    `own_actions` are those of the ruleset files that the job names.
    """

    def __init__(self, engine: Engine, document: Document, options: Options) -> None:
        self.engine = engine
        self.document = document
        self.options = options
        self.warnings: list[Message] = []
        source = document.content or document.path or document.data
        self.inputs = [Input(document.path, partial(sha256, source))]
        self.problems = Problems()
        self.own_actions: dict[str, str] = {}
        self.scope = Scope(data=self._data)
        with self.problems.gathering():
            self.scope = self.scope.within(document.data)
        self._defaults = self._read_defaults()
        self._takes_default_loads = False
        self._dropped_loads: set[str] = set()
        self._dropped_parts: set[str] = set()
        self._defaults_by_kind: dict[str, Layer] = {}
        self.pending: list[Draft | Member] = self._read_members()
        self._refuse_repeated_ids()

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
        kind = self._kind(layers)
        if kind.name not in self._defaults_by_kind:
            table = self._defaults.table
            own = {k: table[k] for k in table if k in DIRECTIVES or self._has(kind, k)}
            self._defaults_by_kind[kind.name] = self._defaults._replace(table=own)
        return Draft(kind, (self._defaults_by_kind[kind.name], *layers))

    def depends_on(self, path: Path, content: bytes = b"") -> None:
        """Count another file in the hash of the input. Without `content`, it is read if needed.

        Call it before reading the file: it refuses one that the run may not read.
        """
        if not content:
            refuse_outside(path)
        if all(path != known.path for known in self.inputs):
            self.inputs.append(Input(path, partial(sha256, content or path)))

    def unused_defaults(self) -> list[Message]:
        """Warnings for the defaults that no member's kind has, and for loads that some drop."""
        used = {key for layer in self._defaults_by_kind.values() for key in layer.table}
        # An analysis lays its own forces over them, and they would be lost in silence.
        used -= set() if self._takes_default_loads else {"loads"}
        unused = [key for key in self._defaults.table if key not in used]
        warnings = [Message("No member takes the default {keys}.", keys=unused)] if unused else []
        if self._dropped_loads and self._takes_default_loads:
            text = Message(
                "Members that state their own loads do not take the default {keys}.",
                keys=sorted(self._dropped_loads),
            )
            warnings.append(text)
        if self._dropped_parts:
            text = Message(
                "A member's own table replaces the default whole, so some do not take {keys}.",
                keys=sorted(self._dropped_parts),
            )
            warnings.append(text)
        return warnings

    def _note_default_tables(self, draft: Draft) -> None:
        for key, default in draft.layers[0].table.items():
            if key != "loads" and isinstance(default, dict) and isinstance(draft.get(key), dict):
                spec = field_named(draft.kind.member, key)
                lost = default.keys() - as_table(draft.get(key)).keys() - {"units"}
                self._dropped_parts.update(
                    f"{key}.{part}" for part in lost if spec and spec.weakens
                )

    def _note_default_loads(self, draft: Draft) -> None:
        self._takes_default_loads |= draft.layer_of("loads") is draft.layers[0]
        default = self._defaults.table.get("loads")
        if isinstance(default, dict) and isinstance(own := draft.get("loads"), dict):
            self._dropped_loads |= default.keys() - own.keys() - {"units"}

    def _data(self, catalogue: str) -> Mapping[str, object]:
        installed = self.engine.catalogue(catalogue)
        return {**installed, **self.own_actions} if catalogue == ACTIONS else installed

    def _has(self, kind: Kind, key: str) -> bool:
        return field_named(kind.member, key, self.scope) is not None

    def _forgotten_kind(self, draft: Draft) -> list[Problem]:
        """The likely cause of a faulty member that states no kind, and has another's fields."""
        keys = [key for key in draft.layers[-1].table if key not in DIRECTIVES]
        fitting = [
            kind.name
            for kind in (self.engine.kinds if draft.get("kind") is None else ())
            if all(self._has(kind, key) for key in keys)
        ]
        if len(fitting) != 1 or draft.kind.name in fitting:
            return []
        cause = Message("These are the fields of another kind than {kind}.", kind=draft.kind.name)
        return [Problem("kind", cause, Message('Add kind = "{kind}".', kind=fitting[0]))]

    def _kind(self, layers: tuple[Layer, ...]) -> Kind:
        stating = [each for each in (self._defaults, *layers) if each.table.get("kind") is not None]
        try:
            name = TEXT.read(stating[-1].table["kind"], self.scope) if stating else DEFAULT_KIND
            return self.engine.inheriting(self.engine.kinds[name])
        except InputError as error:
            place = (stating or layers)[-1].place(("kind",))
            member = layers[-1].table.get("id")
            named = member if isinstance(member, str) else None
            faults = (p._replace(field="kind", member=named, place=place) for p in error.problems)
            raise InputError(*faults) from None

    def _read_defaults(self) -> Layer:
        defaults = Layer({}, self.scope, self.document.place)
        if "defaults" in self.document.data:
            with self.problems.gathering():
                defaults = self.layer(self.document.data["defaults"], "defaults")
            self.problems += self._stray_defaults(defaults)
        return defaults

    def _stray_defaults(self, defaults: Layer) -> list[Problem]:
        kinds, keys = self.engine.kinds, set(defaults.table) - set(DIRECTIVES)
        # Listing every kind would load every code, so the likely one is asked first.
        with suppress(InputError):
            likely = kinds[str(defaults.table.get("kind", DEFAULT_KIND))]
            keys -= set(fields_of(likely.member, self.scope))
        if not keys:
            return []
        fields = (key for kind in kinds for key in fields_of(kind.member, self.scope))
        known = sorted({*DIRECTIVES, *fields})
        return [
            unknown_key(key, known)._replace(field=("defaults", key))
            for key in defaults.table
            if key not in known
        ]

    def _read_members(self) -> list[Draft | Member]:
        listed = self.document.data.get("member", [])
        if not isinstance(listed, list | tuple):
            remedy = Message("Start each one with [[member]], in double brackets.")
            self.problems.append(Problem("member", Message("The members are not a list."), remedy))
            return []
        if are_typed(listed):
            return list(listed)
        entries: list[Draft | Member] = []
        for position, raw in enumerate(listed):
            with self.problems.gathering("member", position):
                is_typed = isinstance(raw, Member)
                entries.append(raw if is_typed else self.draft(self.layer(raw, "member", position)))
        return entries

    def _refuse_repeated_ids(self) -> None:
        ids = [entry.id for entry in self.pending]
        if len(set(ids)) == len(ids):
            return
        seen: set[str] = set()
        for entry, id in zip(self.pending, ids, strict=True):
            if id in seen and id is not None:
                error = InputError(repeated_id(id))
                located = entry.locate(error) if isinstance(entry, Draft) else error
                self.problems += located.problems
            elif id is not None:
                seen.add(id)


def are_typed(entries: Sequence[object]) -> bool:
    """Whether all the entries are members built in Python."""
    return all(issubclass(cls, Member) for cls in set(map(type, entries)))


def repeated_id(member: str) -> Problem:
    """The fault of an id that is used twice."""
    return Problem("id", Message("Two members have this id."), Message("Rename one."), member)
