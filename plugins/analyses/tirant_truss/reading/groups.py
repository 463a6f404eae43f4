"""The groups of a truss: which bars share which fields."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from tirant.analysis import (
    Draft,
    KeyPath,
    Layer,
    Problems,
    Session,
    as_table,
    field_named,
    fields_of,
    unknown_key,
)
from tirant.plugin import TEXT, Choice, InputError, Message, Problem, Scope, quoted, refusal
from tirant_materials import Bar
from tirant_sizing import settled
from tirant_truss.groups import SIZING, Group
from tirant_truss.model import COMPUTED, Link
from tirant_truss.reading.names import as_list, each, given_twice
from tirant_truss.reading.structure import StructureReader
from tirant_truss.shapes import GROUPS, Shape

_OF_TRUSS = (
    *("id", "note", "nodes", "supports", "loads", "held", "self_weight", "spacing"),
    *("bars", "groups", "cut", "expect", "settlement", "deflection_limit", *fields_of(Shape)),
)
_OF_GROUP = ("bars", "name")
_DIRECTIVES = ("kind", "units", "in_plane", *SIZING)
_AXIS = Choice("y", "z")


class _Listed(NamedTuple):
    """A group as it is written. It may name `whole` groups of a shape, beside single `bars`."""

    keys: KeyPath
    name: str
    bars: list[Link]
    whole: list[str]
    layers: list[Layer]


def read_groups(
    session: Session, layer: Layer, position: int, reader: StructureReader, problems: Problems
) -> list[Group]:
    """The groups, after one for the bars that stand on the truss itself."""
    # A job's default kind is for its members: a truss is made of bars.
    shared = layer._replace(
        table={"kind": "bar"} | {k: v for k, v in layer.table.items() if k not in _OF_TRUSS}
    )
    listed = []
    if layer.table.get("bars") is not None and not reader.has_shape:
        listed.append(_Listed((), "", reader.bars(layer.table["bars"], "bars"), [], [shared]))
    for key, raw in _tables(layer.table.get("groups"), problems):
        keys: KeyPath = ("groups", key)
        with problems.gathering(*keys):
            table = as_table(raw)
            name = _name(key, table, [group.name for group in listed])
            bars, whole = _bars(table.get("bars"), name, keys, reader)
            own = session.layer(raw, "truss", position, *keys, within=layer)
            own = own._replace(table={k: v for k, v in table.items() if k not in _OF_GROUP})
            listed.append(_Listed(keys, name or " + ".join(whole), bars, whole, [shared, own]))
    if reader.has_shape:
        listed = _shared_out(listed, reader.names.groups, shared, problems)
    groups = []
    for keys, name, bars, _, layers in listed:
        if name:
            reader.names.groups.setdefault(name, bars)
        with problems.gathering(*keys):
            groups.append(_group(session, keys, bars, layers, problems)._replace(name=name))
    return groups


def _tables(raw: object, problems: Problems) -> Iterable[tuple[str | int, object]]:
    """Each group under its name, or under its position."""
    if isinstance(raw, Mapping) and "bars" not in raw:
        return raw.items()
    with problems.gathering("groups"):
        return enumerate(() if raw is None else as_list(raw))
    return ()


def _name(key: str | int, table: Mapping[str, object], taken: Sequence[str]) -> str:
    raw = key if isinstance(key, str) else table.get("name")
    try:
        name = "" if raw is None else TEXT.read(raw, Scope()).strip()
    except InputError as error:
        raise error.under("name") from None
    if name and name in taken:
        cause = Message("The name {name} is empty or taken.", name=quoted(name))
        raise refusal(cause, Message("Rename the group."), "name")
    return name


def _bars(
    raw: object, name: str, keys: KeyPath, reader: StructureReader
) -> tuple[list[Link], list[str]]:
    """The single bars that a group lists, and the groups of the shape that it takes whole."""
    if not raw and not (reader.has_shape and name):
        cause = Message("The group has no bar.")
        raise refusal(cause, Message('List them as bars = ["A-B"].'), "bars")
    if not reader.has_shape:
        return reader.bars(raw, *keys, "bars"), []
    names, items = reader.names, [raw or name] if isinstance(raw or name, str) else raw
    if not names.nodes:
        return [], []
    if not raw and name in GROUPS:
        # One table then serves every shape, though a Fink truss has no posts.
        return [], [name]
    try:
        found = list(zip(as_list(items), each(items, names.bars_named), strict=True))
    except InputError as error:
        raise error.under("bars") if raw else names.unknown_group(name) from None
    single = [bar for item, bars in found if item not in names.groups for bar in bars]
    return single, [item for item, _ in found if item in names.groups]


def _shared_out(
    listed: Sequence[_Listed],
    of_shape: Mapping[str, Sequence[Link]],
    shared: Layer,
    problems: Problems,
) -> list[_Listed]:
    """Each bar of a shape goes to the group that names it, or else stays with its like."""
    taken: set[Link | str] = set()
    for group in listed:
        items: list[Link | str] = [*group.bars, *group.whole]
        for item in items:
            if item in taken:
                problems += (
                    given_twice(getattr(item, "name", str(item)))
                    .under(*group.keys, "bars")
                    .problems
                )
            taken.add(item)
    others = [_Listed((), name, [], [name], [shared]) for name in of_shape if name not in taken]
    filled = []
    for group in (*listed, *others):
        rest = [bar for name in group.whole for bar in of_shape.get(name, ()) if bar not in taken]
        filled.append(group._replace(bars=[*group.bars, *rest]))
    return [group for group in filled if group.bars]


def _group(
    session: Session, keys: KeyPath, bars: list[Link], layers: list[Layer], problems: Problems
) -> Group:
    draft = session.draft(*layers)
    if not issubclass(draft.kind.member, Bar):
        cause = Message("A truss is made of bars, not of {kind}.", kind=draft.kind.name)
        raise refusal(cause, Message("Remove it."), "kind")
    sound, in_plane = [], None
    for layer, path, others in zip(layers, ((), keys), (_OF_TRUSS, _OF_GROUP), strict=False):
        faults = dict(_misplaced(layer.table, draft, others))
        problems += (fault._replace(field=(*path, key)) for key, fault in faults.items())
        if layer.table.get("in_plane") is not None:
            with problems.gathering(*path, "in_plane"):
                in_plane = _AXIS.read(layer.table["in_plane"], layer.scope)
        fields = {k: v for k, v in layer.table.items() if k not in faults and k != "in_plane"}
        sound.append(layer._replace(table=fields))
    draft = session.draft(*sound)
    sought, seeker = str(draft.get("find")), draft.layer_of("find")
    if seeker is not None and sought.partition(".")[0] in COMPUTED:
        cause = Message("The truss sets {field}, so it cannot be found.", field=sought)
        remedy = Message("Find a field of the bars, such as section.")
        problems.append(Problem((*keys * (seeker is sound[-1]), "find"), cause, remedy))
        draft = settled(draft)
    elif seeker is not None and _comes_after(draft.layer_of(sought), seeker, draft):
        # What a group states for itself is not sought by a `find` that it only inherits.
        draft = settled(draft)
    # A ruleset file of the truss may declare the actions of its loads, which are read next.
    session.selector.load_own(draft)
    return Group(keys, tuple(bars), draft, in_plane=in_plane)


def _comes_after(layer: Layer | None, other: Layer, draft: Draft) -> bool:
    return layer is not None and draft.layers.index(layer) > draft.layers.index(other)


def _misplaced(
    table: Mapping[str, object], draft: Draft, others: Sequence[str]
) -> Iterator[tuple[str, Problem]]:
    """The keys that are no field of a bar, or that the analysis would overwrite."""
    member, scope = draft.kind.member, draft.layers[-1].scope
    for key in table:
        if key in COMPUTED:
            cause = Message("The truss sets the {field} of each bar.", field=key)
            remedy = Message("Remove it; for buckling, give buckling_length.")
            yield key, Problem((), cause, remedy if key == "length" else Message("Remove it."))
        elif key in _OF_TRUSS and not field_named(member, key, scope):
            cause = Message("This belongs to the truss, not to a group.")
            yield key, Problem((), cause, Message("Move it above the first group."))
        elif key not in _DIRECTIVES and not field_named(member, key, scope):
            known = [name for name in fields_of(member, scope) if name not in COMPUTED]
            yield key, unknown_key(key, dict.fromkeys([*others, *known, *_DIRECTIVES]))
