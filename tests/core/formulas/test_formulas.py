"""Every formula of every installed plugin gives one result as floats, as columns and traced."""

import inspect
import math
import random
from collections.abc import Sequence
from typing import get_origin, get_type_hints

import numpy as np
import pytest

import tirant
from tirant import maths
from tirant.plugin import Length, formula
from tirant.reporting import Notation, Symbol, digits_for

ENGINE = tirant.Engine()
ROWS = 40
ITEMS = 3


def number(draw):
    """Mostly positive, and spread widely enough to reach both sides of a limit."""
    return draw.choice((1, 1, 1, 1, -1)) * 10 ** draw.uniform(-1, draw.choice((0, 1, 3)))


def samples(registered):
    """Rows of arguments within the formula's domain, each with its result on floats."""
    hints = get_type_hints(registered.function)
    names = inspect.signature(registered.function).parameters
    lists = {name for name in names if get_origin(hints.get(name)) in (Sequence, list, tuple)}
    draw = random.Random(registered.name)
    rows = []
    for _ in range(100 * ROWS):
        row = {
            name: [number(draw) for _ in range(ITEMS)] if name in lists else number(draw)
            for name in names
        }
        try:
            result = registered(**row)
        except (ArithmeticError, ValueError):
            continue
        if not isinstance(result, complex) and math.isfinite(result):
            rows.append((row, result))
        if len(rows) == ROWS:
            return rows
    raise AssertionError(f"{registered.name} is defined almost nowhere")


def column(values):
    return list(np.array(values).T) if isinstance(values[0], list) else np.array(values)


def symbols(name, value):
    return (
        [Symbol(name, item) for item in value] if isinstance(value, list) else Symbol(name, value)
    )


def test_every_plugin_loads_and_no_name_is_claimed_twice():
    assert [str(plugin.problem) for plugin in ENGINE.plugins if plugin.fault] == []
    assert ENGINE.conflicts() == []


@pytest.mark.parametrize("registered", list(ENGINE.formulas), ids=lambda f: f.name)
def test_floats_columns_and_traces_agree(registered):
    rows, results = zip(*samples(registered), strict=True)
    columns = {name: column([row[name] for row in rows]) for name in rows[0]}
    with np.errstate(all="ignore"):
        by_column = np.broadcast_to(registered(**columns), ROWS)
    assert by_column.tolist() == pytest.approx(results, rel=1e-9)
    for row, result in zip(rows, results, strict=True):
        # `trace` hides a function that rejects symbols, so call the function itself too.
        registered(**{name: symbols(name, value) for name, value in row.items()})
        assert registered.trace(**row).value == pytest.approx(result, rel=1e-12)
    traced = registered.trace(**rows[0])
    assert traced.rounded(digits_for(traced)) == pytest.approx(results[0], rel=2e-4, abs=1e-9)
    assert Notation().render(traced)
    assert registered.dimension.name
    assert registered.function.__doc__


@formula("x")
def awkward(a: Length, b: Length) -> Length:
    """Python folds its constants before they are traced."""
    return 2 / 3 * (a - (b - a)) + maths.pi**2 * a / (b * b) - (-b) ** 2


def test_the_working_keeps_brackets_and_constants():
    traced = awkward.trace(1.5, -2.0)
    assert Notation().render(traced) == "(2 / 3)·(a - (b - a)) + π²·a / (b·b) - (-b)²"
    assert "π² × 1.5 / ((-2) × (-2))" in Notation().render(traced, 4)


@pytest.mark.parametrize(
    ("function", "argument", "result"),
    [
        *[(maths.sqrt, 6.25, 2.5), (maths.ln, math.e, 1), (maths.ceil, 1.2, 2)],
        *[(maths.floor, -1.2, -2), (maths.sin, 30.0, 0.5), (maths.cos, 60.0, 0.5)],
        (maths.tan, 45.0, 1),
        (lambda x: maths.where(x > 1, x, -x), 0.5, -0.5),
        (lambda x: maths.minimum(3, x, 4), 2.0, 2),
        (lambda x: maths.maximum(3, x, 4), 2.0, 4),
    ],
)
def test_each_function_in_each_mode(function, argument, result):
    modes = (
        function(argument),
        function(np.array([argument]))[0],
        function(Symbol("x", argument)).value,
    )
    assert modes == pytest.approx((result,) * 3)


@pytest.mark.parametrize("extreme", [maths.minimum, maths.maximum])
def test_an_extreme_never_drops_nan(extreme):
    assert math.isnan(extreme(1.0, math.nan))
    assert math.isnan(extreme(math.nan, 1.0))
    assert np.isnan(extreme(1.0, np.array([math.nan]))).all()
