"""The files in format-1/ were stored with the first release. Never edit them."""

import json
from pathlib import Path

import pytest

import tirant
from seeds import leaves
from tirant.testing import cases_in

STORED = Path(__file__).with_name("format-1")
PROSE = ("versions", "warnings", "reasons", "exclusions", "source", "clause", "input_hash")


def name_of(item):
    return " ".join(item[key] for key in ("id", "name", "ruleset") if key in item)


def by_name(value):
    """Lists of named entries as tables, so that a later release may add to them."""
    if isinstance(value, dict):
        return {key: by_name(inner) for key, inner in value.items()}
    if isinstance(value, list) and all(isinstance(item, dict) for item in value):
        return {name_of(item) or rank: by_name(item) for rank, item in enumerate(value)}
    return value


def test_the_stored_job_meets_its_hand_calculations():
    cases = cases_in(STORED / "job.toml")
    assert len(cases) == 5
    for case in cases:
        case.verify()


def test_everything_in_the_stored_result_is_still_reported():
    stored = json.loads((STORED / "result.json").read_text(encoding="utf-8"))
    today = tirant.check(STORED / "job.toml").to_dict()
    assert today.keys() >= stored.keys()
    reported = dict(leaves(by_name(today)))
    for path, value in leaves(by_name(stored)):
        if not set(path) & set(PROSE):
            assert reported[path] == pytest.approx(value, abs=1e-6), path


def test_a_later_format_is_refused():
    with pytest.raises(tirant.InputError, match="does not know format 2"):
        tirant.check({"schema": 2, "member": []})
