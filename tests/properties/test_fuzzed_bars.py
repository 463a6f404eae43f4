"""Any text is read as the bars that it names, or refused."""

import math
import random
import re

import pytest

from properties.subjects import ROUNDS, report_of
from properties.typos import mistyped

TIE = {"id": "M", "kind": "concrete-tie", "ruleset": "bael91", "cracking": "harmful"}
TIE |= {"width": "30 cm", "height": "30 cm", "concrete": "25 MPa", "steel": "FeE400"}
TIE |= {"cover": "3 cm", "loads": {"G": "100 kN"}}
SPELLINGS = ("{} HA {}", "{}HA{}", "{} ha {} mm", "{} Ø{}", "{}T{}", "{} x HA {}", "{}\u00a0φ {}")


def some_bars(chance):
    """Groups of different diameters, and a way to write them."""
    diameters = chance.sample((6, 8, 10, 12, 14, 16, 20, 25, 32, 40), chance.randint(1, 3))
    groups = [(chance.choice((1, 2, 4, 4, 6, 8, 12)), phi) for phi in diameters]
    parts = [chance.choice(SPELLINGS).format(*group) for group in groups]
    return groups, chance.choice(("+", " + ")).join(parts)


def area_of(groups):
    return pytest.approx(sum(count * math.pi * phi * phi / 4 for count, phi in groups))


def test_bars_are_read_if_they_can_lie_in_two_symmetric_layers():
    chance = random.Random("bars")
    for _ in range(10 * ROUNDS):
        groups, text = some_bars(chance)
        in_a_layer = [count / 2 for count, _ in groups]
        report = report_of(TIE | {"bars": text})
        if all(n.is_integer() for n in in_a_layer) and sum(n % 2 for n in in_a_layer) <= 1:
            assert report[0].values["A_s"] == area_of(groups), text
        else:
            assert report is None, text


def test_mistyped_bars_are_refused_or_read_as_written():
    chance = random.Random("mistyped bars")
    for _ in range(100 * ROUNDS):
        text = mistyped(some_bars(chance)[1], chance)
        if (report := report_of(TIE | {"bars": text})) is not None:
            numbers = [float(n) for n in re.findall(r"[\d.]+", text.replace(",", "."))]
            groups = zip(numbers[::2], numbers[1::2], strict=True)
            assert report[0].values["A_s"] == area_of(groups), text
            assert "stopped with an error" not in str(report[0].reasons), text
