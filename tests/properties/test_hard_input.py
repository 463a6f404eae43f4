"""No input, however extreme or ill-typed, gives NaN, infinity, a traceback or a broken check."""

import json
import math
import random

import pytest

from properties.subjects import (
    ABSENT,
    ENGINE,
    KINDS,
    ROUNDS,
    TRUSS,
    paths_in,
    quantity_in,
    report_of,
    value_at,
    variants,
    with_value,
)
from properties.typos import ILL_TYPED
from tirant.reporting import Language, fields_of
from tirant_cli.output.explanation import explanation

# In the quantity's own unit, from far outside what is accepted to just inside it.
EXTREMES = (0, 1e-300, 1e-14, 1e-11, 1e-6, 1e-3, 90, 1e4, 1e8, 1e12, 9e14, 9e17, 1e300)
TRIES_A_SUBJECT = 8


def faults_of(subject):
    report = report_of(subject)
    if report is None:
        return []
    json.dumps(report.to_dict(), allow_nan=False)
    lines = [line for result in report for line in explanation(result, Language("en"))]
    reasons = [reason for result in report for reason in result.reasons]
    return [text for text in reasons if "stopped with an error" in text] + [
        line for line in lines if {"nan", "inf", "-inf"} & set(line.split())
    ]


def assert_sound(subject):
    try:
        faults = faults_of(subject)
    except Exception as error:
        error.add_note(repr(subject))
        raise
    assert not faults, str(subject)


def ill_typed(subject, chance):
    kind = subject["kind"]
    declared = fields_of(ENGINE.kinds["bar" if kind == TRUSS else kind].member)
    path = chance.choice([*paths_in(subject), *((key,) for key in declared if key not in subject)])
    value = chance.choice([ABSENT, *ILL_TYPED])
    return with_value(with_value(subject, path, None), path, value)


def extreme(subject, chance):
    """Up to three quantities made huge, tiny, or equal to another: differences then vanish."""
    paths = [path for path in paths_in(subject) if quantity_in(value_at(subject, path))]
    for path in chance.choices(paths, k=chance.randint(1, 3)) if paths else ():
        number, unit = quantity_in(value_at(subject, path))
        other, other_unit = quantity_in(value_at(subject, chance.choice(paths)))
        if chance.random() < 0.3:
            value = f"{other * chance.choice((0.5, 1, 2))!r} {other_unit}"
        else:
            value = f"{math.copysign(chance.choice(EXTREMES), number)!r} {unit}"
        subject = with_value(subject, path, value)
    return subject


def at_the_ends_of_its_parameters(subject, chance):
    read = {s.name: s.parameter.reader for r in report_of(subject) for s in r.detail.settings}
    ranges = {name: reader.quantity() for name, reader in read.items() if reader.quantity()}
    parameters = {}
    for name in chance.choices(list(ranges), k=3) if ranges else ():
        least, most = ranges[name].least, ranges[name].most
        end = chance.choice((1e-15 if least is None else least, min(most, 1e18)))
        parameters[name] = f"{end!r} {ranges[name].dimension.unit}"
    return subject | {"parameters": parameters}


@pytest.mark.parametrize("spoil", [ill_typed, extreme, at_the_ends_of_its_parameters])
@pytest.mark.parametrize("kind", KINDS)
def test_hard_input_is_refused_or_checked_soundly(kind, spoil):
    chance = random.Random(kind)
    for subject in variants(kind, spoil.__name__, ROUNDS // 2):
        for _ in range(TRIES_A_SUBJECT):
            assert_sound(spoil(subject, chance))
