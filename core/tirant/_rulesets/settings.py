"""Reads the value that a ruleset file gives a parameter, with where it comes from."""

from collections.abc import Callable, Mapping
from typing import Any

from tirant._records.readers import FLAG, TEXT, Choice, Count, Many, Scope, as_table
from tirant._records.records import unknown_key
from tirant._rulesets.parameters import Parameter
from tirant._rulesets.ruleset import Setting
from tirant._rulesets.selectable import Named
from tirant._text.errors import Problems, refusal
from tirant._text.messages import Message

Wording = Callable[[str], str]

SETTING_KEYS = ("value", "source", "unconfirmed", "by")


def read_setting(
    name: str, raw: object, parameters: Named[Parameter[Any]], set_by: str, wording: Wording
) -> Setting:
    """A bare value, or a table that holds one, or one for each value of another parameter."""
    parameter = parameters[name]
    table = raw if isinstance(raw, Mapping) else {"value": raw}
    if "by" not in table:
        stated = provenance(parameter, table, set_by, wording)
        return stated._replace(value=parameter.reader.read(table["value"], Scope()))
    doubted: tuple[str, ...] = ()
    if isinstance(table.get("unconfirmed"), list):
        doubted = Many(TEXT).read(table["unconfirmed"], Scope())
        table = {**table, "unconfirmed": True}
    stated = provenance(parameter, table, set_by, wording)
    chooser = parameters[TEXT.read(table["by"], Scope())]
    cases, known = as_table(table["value"]), _cases_of(chooser)
    if not (known and known - set(chooser.optional) <= cases.keys() <= known >= set(doubted)):
        cause = Message("The cases do not match the parameter {name}.", name=chooser.name)
        remedy = Message("Give one value for each: {what}.", what=chooser.reader.describe())
        raise refusal(cause, remedy)
    values = {case: parameter.reader.read(value, Scope()) for case, value in cases.items()}
    return stated._replace(value=values, by=chooser.name, unconfirmed_cases=doubted)


def provenance(
    parameter: Parameter[Any], table: Mapping[str, object], set_by: str, wording: Wording
) -> Setting:
    """A setting that has all but its value."""
    problems = Problems(unknown_key(k, SETTING_KEYS) for k in table if k not in SETTING_KEYS)
    problems.raise_any()
    if "value" not in table:
        remedy = Message('Write it as { value = 1.1, source = "..." }.')
        raise refusal(Message("The value is missing."), remedy)
    source = wording(TEXT.read(table.get("source", ""), Scope()))
    return Setting(
        parameter, None, source, set_by, FLAG.read(table.get("unconfirmed", False), Scope())
    )


def _cases_of(chooser: Parameter[Any]) -> set[str]:
    reader = chooser.reader
    if isinstance(reader, Count):
        return set(map(str, range(reader.least, reader.most + 1)))
    if isinstance(reader, Choice):
        return set(reader.names)
    return {"false", "true"} if reader is FLAG else set()
