"""What is given is accounted for, what is missing is bounded, and what is inherited is told."""

import re
from functools import cache

import pytest

import tirant
from properties.subjects import (
    ABSENT,
    ENGINE,
    KINDS,
    TRUSS,
    job_of,
    just_failing,
    loaded,
    paths_in,
    report_of,
    rulesets_for,
    starting_points,
    subjects,
    times,
    value_at,
    variants,
    with_value,
)

MEMBER_KINDS = [kind for kind in KINDS if kind != TRUSS]
NOT_FIELDS = ("id", "kind", "ruleset", "find", "among", "step")


def result_of(subject):
    report = report_of(subject)
    return report[0] if report is not None else None


def plain(kind, purpose):
    return [each for each in subjects(kind, purpose) if "find" not in each]


def speaks_of(key, *texts):
    return any(re.search(rf"(?<![A-Za-z_]){re.escape(key)}\b", text) for text in texts)


def tried_values(kind, path, value):
    """Other values for a field: those of other subjects, and multiples of its own."""
    others = [value_at(s, path) for s in starting_points()[kind] if path in set(paths_in(s))]
    # A bolt group is strongest just before its bolts shear first, so the steps end up fine.
    powers = (0.5, -0.5, 1, -1, 2, -2, 4, -4, *(step / 256 for step in range(-256, 256)))
    best = BEST | BEST_OF_KIND.get(kind, {})
    own = [times(value, 2**power) for power in powers]
    return list({repr(each): each for each in (*best.get(path[-1], ()), *others, *own)}.values())


BEST = {
    "class": ["10.9"],
    "threaded": [False],
    "friction": [0.5],
    "safety_factor": [1.0],
    "size": ["M36"],
}
BEST_OF_KIND = {"friction-joint": {"class": ["12.9"], "size": ["M64"]}}


@pytest.mark.parametrize("kind", MEMBER_KINDS)
def test_a_missing_field_passes_only_if_some_value_of_it_would(kind):
    for subject in plain(kind, "bounds"):
        for heavy in (failing := just_failing(subject), loaded(failing, 4)):
            before = result_of(heavy)
            if before is None or before.status != "fail":
                continue
            for path in paths_in(heavy):
                value = value_at(heavy, path)
                if path[0] in NOT_FIELDS or isinstance(value, dict | list):
                    continue
                after = result_of(with_value(heavy, path, ABSENT))
                key = ".".join(step for step in path if isinstance(step, str))
                left = {each.id for each in after.not_checked if key in each.needs} if after else ()
                for id in set(left) & set(before.failed):
                    others = (with_value(heavy, path, v) for v in tried_values(kind, path, value))
                    results = (each for each in map(result_of, others) if each is not None)
                    assert any(id not in each.failed for each in results), f"{id}, {key}: {heavy}"


@pytest.mark.parametrize("kind", KINDS)
def test_moving_a_field_to_the_defaults_improves_nothing_in_silence(kind):
    for subject in map(just_failing, variants(kind, "defaults")):
        before = report_of(subject)
        for key in subject.keys() - NOT_FIELDS if before is not None else ():
            job = job_of(with_value(subject, (key,), ABSENT)) | {"defaults": {key: subject[key]}}
            try:
                after = tirant.check(job)
            except tirant.InputError:
                continue
            for old, new in zip(before, after, strict=True):
                is_less_used = (new.utilisation or 0) < (old.utilisation or 0) * (1 - 1e-9)
                if (new.ok and not old.ok) or is_less_used:
                    assert speaks_of(key, *new.warnings, *new.reasons, *map(str, after.warnings)), (
                        f"{key} in {subject}"
                    )


@cache
def one_ruleset_of_each_code(kind):
    by_checks = {ENGINE.ruleset(name).checks: name for name in rulesets_for(kind)[::-1]}
    return sorted(by_checks.values())


def weakens(before, after):
    if before is None or after is None or not before.ok:
        return False
    return (after.utilisation or 0) > (before.utilisation or 0) * 1.001 or after.status == "fail"


@pytest.mark.parametrize("kind", MEMBER_KINDS)
def test_a_field_that_weakens_under_one_code_is_never_passed_over_by_another(kind):
    for subject in plain(kind, "accounts"):
        light = loaded(subject, 0.5)
        for path in paths_in(light):
            if path[0] in (*NOT_FIELDS, "parameters") or isinstance(path[-1], int):
                continue
            without = with_value(light, path, ABSENT)
            if not weakens(result_of(without), result_of(light)):
                continue
            for name in one_ruleset_of_each_code(kind):
                given, absent = (report_of(s | {"ruleset": name}) for s in (light, without))
                if given and absent and given[0].values == absent[0].values:
                    said = [*given[0].warnings, *map(str, given.warnings)]
                    is_told = any(speaks_of(key, *said) for key in (path[0], path[-1]))
                    assert is_told or given[0].checks != absent[0].checks, (
                        f"{path}, {name}: {light}"
                    )


def test_a_code_of_one_check_passes_no_weakened_bar(write):
    parameters = 'parameters = { gamma_M0 = 1, strength_table = "table-3.1" }'
    write("own.toml", f'checks = ["ec3.gross-yield"]\n{parameters}')
    passes = {True: [], False: []}
    # A butt weld has the strength of the section.
    for subject in (s for s in plain("bar", "one check") if s.get("weld") != {"type": "butt"}):
        is_weakened = any(map(subject.get, ("holes", "A_net", "thread", "bolts", "weld", "pin")))
        if result_of(subject | {"ruleset": "own.toml", "loads": {"ULS": "1 kN"}}):
            passes[is_weakened].append(subject)
    assert passes[False]
    assert passes[True] == []
