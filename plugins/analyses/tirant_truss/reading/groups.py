"""The groups of a truss: which bars share which fields."""

from collections.abc import Iterator, Mapping, Sequence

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
from tirant.plugin import Message, Problem, refusal
from tirant_materials import Bar
from tirant_truss.groups import SIZING, Group, without_sizing
from tirant_truss.job import COMPUTED
from tirant_truss.model import Link
from tirant_truss.reading.names import as_list
from tirant_truss.reading.structure import StructureReader

_OF_TRUSS = (
    *("id", "note", "nodes", "supports", "loads", "held", "self_weight"),
    *("bars", "groups", "cut", "expect"),
)
_DIRECTIVES = ("kind", "units", *SIZING)


def read_groups(
    session: Session, layer: Layer, position: int, reader: StructureReader, problems: Problems
) -> list[Group]:
    """The groups, after one for the bars that stand on the truss itself."""
    # A job's default kind is for its members: a truss is made of bars.
    shared = layer._replace(
        table={"kind": "bar"} | {k: v for k, v in layer.table.items() if k not in _OF_TRUSS}
    )
    groups = []
    if layer.table.get("bars") is not None:
        bars = reader.bars(layer.table["bars"], "bars")
        with problems.gathering():
            groups.append(_group(session, (), bars, [shared], problems))
    listed: Sequence[object] = ()
    with problems.gathering("groups"):
        raw = layer.table.get("groups")
        listed = () if raw is None else as_list(raw)
    for number, raw in enumerate(listed):
        keys = ("groups", number)
        with problems.gathering(*keys):
            if not as_table(raw).get("bars"):
                cause = Message("The group has no bar.")
                raise refusal(cause, Message('List them as bars = ["A-B"].'), "bars")
            bars = reader.bars(as_table(raw)["bars"], *keys, "bars")
            own = session.layer(raw, "truss", position, *keys, within=layer)
            own = own._replace(table={k: v for k, v in own.table.items() if k != "bars"})
            groups.append(_group(session, keys, bars, [shared, own], problems))
    return groups


def _group(
    session: Session, keys: KeyPath, bars: list[Link], layers: list[Layer], problems: Problems
) -> Group:
    draft = session.draft(*layers)
    if not issubclass(draft.kind.member, Bar):
        cause = Message("A truss is made of bars, not of {kind}.", kind=draft.kind.name)
        raise refusal(cause, Message("Remove it."), "kind")
    sound = []
    for layer, path, others in zip(layers, ((), keys), (_OF_TRUSS, ("bars",)), strict=False):
        faults = dict(_misplaced(layer.table, draft, others))
        problems += (fault._replace(field=(*path, key)) for key, fault in faults.items())
        sound.append(
            layer._replace(table={k: v for k, v in layer.table.items() if k not in faults})
        )
    draft = session.draft(*sound)
    sought, seeker = str(draft.get("find")), draft.layer_of("find")
    if seeker is not None and sought.partition(".")[0] in COMPUTED:
        cause = Message("The truss sets {field}, so it cannot be found.", field=sought)
        remedy = Message("Find a field of the bars, such as section.")
        problems.append(Problem((*keys * (seeker is sound[-1]), "find"), cause, remedy))
        draft = without_sizing(draft)
    elif seeker is not None and _comes_after(draft.layer_of(sought), seeker, draft):
        # What a group states for itself is not sought by a `find` that it only inherits.
        draft = without_sizing(draft)
    return Group(keys, tuple(bars), draft)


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
