"""The controls of the job itself: its title block, its rulesets, its defaults and its files."""

from collections.abc import Mapping, Sequence
from typing import Any

from tirant import Engine
from tirant.plugin import Message
from tirant_app.forms.controls import Control, Sort
from tirant_app.jobs.editions import Table

_HEADING = {
    "title": Message("Title"),
    "project": Message("Project"),
    "author": Message("Author"),
    "date": Message("Date"),
    "revision": Message("Revision"),
    "note": Message("Free text"),
}
_USUAL_DEFAULTS = ("section", "material", "length")
_USUAL_OF_FILES = ("file", "cases", "compression_positive")


def job_controls(engine: Engine, head: Table, of_member: Sequence[Control]) -> list[Control]:
    """`of_member` are the controls of the job's default kind."""
    files = {each: each.schema() for each in engine.analyses}
    has_files = any(key in engine.analyses for key in head)
    defaults = [
        control._replace(required=False, common=control.key in _USUAL_DEFAULTS)
        for control in sorted(of_member, key=lambda control: control.key != "section")
        if control.key not in ("id", "note")
    ]
    rulesets = engine.rulesets.names()
    return [
        Control(("ruleset",), Message("Ruleset"), options=rulesets, several=True, common=True),
        *(
            Control((key,), title, common=key == "title" or (key != "note" and not has_files))
            for key, title in _HEADING.items()
        ),
        *(control for control in of_member if control.key == "parameters"),
        Control(
            ("defaults",),
            Message("Defaults for every member"),
            Sort.TABLE,
            defaults,
            common=True if "forces" in head else None,
        ),
        *(
            Control((each.name,), each.title, Sort.TABLE, schema_controls(schema))
            for each, schema in files.items()
            if schema.get("type") == "object"
        ),
    ]


def schema_controls(schema: Mapping[str, Any]) -> list[Control]:
    """The controls of a table that is known by its JSON Schema alone."""
    return [
        _of_property(key, own)._replace(
            common=key in _USUAL_OF_FILES or key in schema.get("required", ())
        )
        for key, own in schema.get("properties", {}).items()
        if key != "units"
    ]


def choices_in(schema: Mapping[str, Any]) -> list[str]:
    """The names that a schema lists, if it does."""
    forms = (schema, *schema.get("anyOf", ()))
    return [str(name) for form in forms for name in form.get("enum", ())]


def _of_property(key: str, schema: Mapping[str, Any]) -> Control:
    control = Control((key,), schema.get("description", key))
    if options := choices_in(schema):
        return control._replace(sort=Sort.CHOICE, options=options)
    if schema.get("type") == "boolean":
        return control._replace(sort=Sort.FLAG)
    if _is_text(schema):
        return control
    if any(_is_text(form.get("items", {})) for form in schema.get("anyOf", ())):
        return control._replace(several=True)
    return control._replace(sort=Sort.RAW)


def _is_text(schema: Mapping[str, Any]) -> bool:
    return "string" in schema.get("type", "")
