"""JSON Schemas, for editors."""

from typing import Any

from tirant._jobs.heading import HEADING_KEYS
from tirant._members.kinds import DEFAULT_KIND
from tirant._plugins.engine import Engine
from tirant._records.nested import table_schema
from tirant._records.readers import TEXT, Many, Scope
from tirant._rulesets.file_format import DISPLAY, RulesetFile
from tirant._version import SCHEMA

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_DIRECTIVES: dict[str, Any] = {
    "kind": {"type": "string", "description": "Kind of member"},
    "expect": {"type": "object", "description": "Results that tirant test verifies"},
    "find": {"type": "string", "description": "The field to size"},
    "among": {"description": "What find chooses from"},
    "step": {"type": ["string", "number"], "description": "What find rounds to"},
}


def json_schema(engine: Engine, file: str = "job") -> dict[str, Any]:
    """The JSON Schema of a `job` or of a `ruleset`, with all that the plugins add."""
    body = _job(engine) if file == "job" else table_schema(RulesetFile)
    return {"$schema": _DIALECT, "title": f"Tirant {file}", **body}


def _job(engine: Engine) -> dict[str, Any]:
    scope = Scope(data=engine.catalogue)
    kinds = {kind.name: table_schema(kind.member, scope) for kind in engine.kinds}
    for member in kinds.values():
        member["properties"] |= _DIRECTIVES
    stated = [{"if": _has_kind(name), "then": {"$ref": f"#/$defs/{name}"}} for name in kinds]
    unstated = {"if": {"not": {"required": ["kind"]}}, "then": {"$ref": f"#/$defs/{DEFAULT_KIND}"}}
    parameters = {p.name: p.reader.schema() | {"description": p.title} for p in engine.parameters}
    return {
        "type": "object",
        "additionalProperties": False,
        "properties": {
            **{key: {"type": ["string", "number"]} for key in (*HEADING_KEYS, "note", "$schema")},
            "schema": {"const": SCHEMA},
            "ruleset": Many(TEXT).schema() | {"examples": engine.rulesets.names()},
            "parameters": {
                "type": "object",
                "properties": parameters,
                "additionalProperties": False,
            },
            "units": {"type": "object"},
            "display": DISPLAY.schema(),
            "defaults": {"type": "object"},
            "member": {"type": "array", "items": {"type": "object", "allOf": stated}},
            **{analysis.name: analysis.schema() for analysis in engine.analyses},
        },
        # A member without a kind is a bar, unless the defaults give another.
        "if": {"required": ["defaults"], "properties": {"defaults": {"required": ["kind"]}}},
        "else": {"properties": {"member": {"items": unstated}}},
        "$defs": kinds,
    }


def _has_kind(name: str) -> dict[str, Any]:
    return {"required": ["kind"], "properties": {"kind": {"const": name}}}
