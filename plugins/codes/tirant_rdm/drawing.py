"""The graph of the stresses along the radius of a rotor."""

import math

from tirant import MemberResult
from tirant.drawing import BLUE, GREY, INK, RED, SHADE, Pen, Place, Point, Sketch
from tirant.plugin import LENGTH, STRESS, Message
from tirant.reporting import Language
from tirant_rdm.profiles import rotor_profile

_WIDTH, _HEIGHT = 440, 190
_POINTS = 121
_GRID, _AXIS, _LIMIT = Pen(SHADE, 0.8), Pen(GREY, 0.9), Pen(RED, 1, (10, 3, 2, 3))
_RADIAL, _HOOP = Pen(BLUE, 1.8), Pen(INK, 1.8, (6, 3))


def rotor_stresses(result: MemberResult, language: Language) -> str | None:
    """Radial and hoop stress against the radius. A ring has one stress, and so no graph."""
    profile = rotor_profile(result, _POINTS)
    if not profile:
        return None
    curves = [("sigma_r", _RADIAL, [(point.r, point.sigma_r) for point in profile])]
    if hoop := [(point.r, point.sigma_t) for point in profile if point.sigma_t is not None]:
        curves.append(("sigma_t", _HOOP, hoop))
    peak = max(sigma for _, _, curve in curves for _, sigma in curve)
    limit = next((check.comparison.right for check in result.checks if check.comparison), None)
    # A limit far above the stresses would flatten them.
    if limit is not None and limit > 3 * peak:
        limit = None
    R, top = profile[-1].r, 1.1 * max(peak, limit or 0)

    def at(r: float, sigma: float) -> Point:
        return r / R * _WIDTH, sigma / top * _HEIGHT

    sketch = _axes(language.scaled(R, LENGTH), language.scaled(top, STRESS), language)
    for _, pen, curve in curves:
        sketch.line([at(*point) for point in curve], pen)
    key = [(symbol, pen, max(sigma for _, sigma in curve)) for symbol, pen, curve in curves]
    if limit is not None:
        sketch.line([at(0, limit), at(R, limit)], _LIMIT)
        key.append((limit.symbol, _LIMIT, limit))
    for row, (symbol, pen, value) in enumerate(reversed(key)):
        y = _HEIGHT - 12 - 20 * row
        sketch.line([(_WIDTH + 14, y), (_WIDTH + 40, y)], pen)
        name = symbol if pen is _LIMIT else f"{symbol}_max"
        place = Place((_WIDTH + 46, y), anchor="start")
        # The working has the exact peak, which may lie between two points of the curve.
        sketch.label(language.amount(result.values.get(name, value), STRESS), place, symbol=name)
    caption = (
        Message("Radial stress (solid line) and hoop stress (dashed line) along the radius.")
        if hoop
        else Message("Stress along the blade.")
    )
    return sketch.svg(language.text(caption))


def _axes(R: float, top: float, language: Language) -> Sketch:
    sketch = Sketch()
    for r in _ticks(R):
        x = r / R * _WIDTH
        sketch.line([(x, -3), (x, _HEIGHT)], _GRID)
        sketch.label(language.number(r), Place((x, -14)), colour=GREY)
    for sigma in _ticks(top):
        y = sigma / top * _HEIGHT
        sketch.line([(-3, y), (_WIDTH, y)], _GRID)
        sketch.label(language.number(sigma), Place((-9, y), anchor="end"), colour=GREY)
    sketch.line([(0, _HEIGHT), (0, 0), (_WIDTH, 0)], _AXIS)
    sketch.label(language.text(Message("Radius ({unit})", unit=LENGTH)), Place((_WIDTH / 2, -31)))
    sketch.label(language.text(Message("Stress ({unit})", unit=STRESS)), Place((0, _HEIGHT + 16)))
    return sketch


def _ticks(end: float) -> list[float]:
    """From four to ten round numbers, from zero up to `end`."""
    decade = 10.0 ** math.floor(math.log10(end / 4))
    step = max(k * decade for k in (1, 2, 5) if k * decade <= end / 4 * (1 + 1e-9))
    return [k * step for k in range(math.floor(end / step + 1e-9) + 1)]
