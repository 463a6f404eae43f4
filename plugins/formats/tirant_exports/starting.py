"""`tirant init --from`: the job for an export, with what is left to fill in marked."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path

import polars as pl

from tirant import Engine, Job
from tirant.analysis import Options, Session
from tirant.formats import DEFAULT_KIND, field_named
from tirant.plugin import InputError, Reader, Scope
from tirant_exports.export_rows import ExportRows, read_export
from tirant_exports.exports import Export
from tirant_exports.proposals import quoted_text
from tirant_exports.saf import RESULTS, Model, ModelMember
from tirant_exports.selection import cases_in, proposal
from tirant_tables import TableFile, model_format

_TO_FILL = "TO FILL IN"
_FIELDS = ("section", "material", "length")

Fields = Mapping[str, object]


def starting_job(path: Path, folder: Path, engine: Engine) -> str:
    """The text of the job. Raises `InputError` if the export cannot be read."""
    session = Session(engine, Job({}), Options())
    source = TableFile(file=str(path))
    model = Model(session, source) if model_format(session, source) else None
    members = {str(m.fields["id"]): _known(m) for m in (model.members() if model else ())}
    lines = ['ruleset = "ec3"', "", "[forces]"]
    if model and not model.has_results:
        lines.append(f'file = ""  # {_TO_FILL}: the export of the forces, which the model lacks')
    else:
        export = Export(file=str(path), sheet=RESULTS if model else None)
        rows = read_export(session, export, session.scope)
        members = members or _members_of(rows)
        lines += _forces(rows, model, _from(folder, path))
    kind = engine.kinds[DEFAULT_KIND].member
    readers = {key: spec.reader for key in _FIELDS if (spec := field_named(kind, key))}
    lacking = [key for key in _FIELDS if all(key not in own for own in members.values())]
    if lacking:
        lines += ["", "[defaults]  # For every member that does not give its own."]
        lines += (f'{key} = ""  # {_TO_FILL}' for key in lacking)
    lines += ["", "# Each member buckles over its length, unless it has a buckling_length."]
    for id, fields in members.items():
        lines += ["[[member]]", f"id = {quoted_text(id)}"]
        lines += _member(fields, lacking, readers, session.scope)
        lines.append("")
    return "\n".join(lines)


def _from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:
        return path.resolve().as_posix()


def _known(member: ModelMember) -> Fields:
    """The fields that a model gives. A member that is no bar keeps none, so it has to be seen."""
    return {} if "kind" in member.gaps else member.fields


def _forces(rows: ExportRows, model: Model | None, file: str) -> Iterator[str]:
    program = rows.layout.program if rows.layout else ""
    yield f"file = {quoted_text(file)}  # Read as {' '.join(program.split())} writes it."
    if model:
        yield f"sheet = {quoted_text(RESULTS)}"
    cases = cases_in(rows.frame)
    service = model.service_combinations() if model else set()
    yield f"{proposal(cases, service)}  # TO CHECK: proposed from the names"


def _members_of(rows: ExportRows) -> dict[str, Fields]:
    parts = rows.layout.parts if rows.layout else {}
    data = pl.col("member_data").drop_nulls().first()
    fields = [data.str.extract(parts[key]).alias(key) for key in _FIELDS if key in parts]
    members = rows.frame.group_by("id", maintain_order=True).agg(fields)
    return {
        own["id"]: {key: value for key, value in own.items() if value}
        for own in members.iter_rows(named=True)
    }


def _member(
    fields: Fields, lacking: list[str], readers: Mapping[str, Reader[object]], scope: Scope
) -> Iterator[str]:
    for key in (key for key in _FIELDS if key not in lacking):
        value = str(fields.get(key, ""))
        try:
            readers[key].read(value, scope)
            remark = ""
        except InputError:
            remark = f"  # {_TO_FILL}" + (": this is not understood" if value else "")
        yield f"{key} = {quoted_text(value)}{remark}"
    if fields.get("cold_formed"):
        yield "cold_formed = true"
