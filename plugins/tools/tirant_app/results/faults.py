"""Bad input, placed beside the field that it concerns."""

from collections.abc import Iterable
from typing import NamedTuple

from tirant.analysis import KeyPath
from tirant.plugin import Message, Problem
from tirant.reporting import Language
from tirant_app.forms.layout import name_of
from tirant_app.jobs.editions import JOB, Edition, value_at
from tirant_app.results.runs import At, keys_of

MOST_SHOWN = 50


class Fault(NamedTuple):
    """`key` is the entry that has the field, or the job. A `blank` field is still to fill in."""

    key: str
    name: str
    dotted: str
    text: str
    blank: bool = False
    members: int = 1


def faults_of(
    problems: Iterable[Problem], edition: Edition, key: str, language: Language
) -> list[Fault]:
    """The faults of one entry, or of the job, each once."""
    return list(dict.fromkeys(_fault(problem, edition, key, language) for problem in problems))


def repeated_id(group: str) -> Problem:
    """The fault that no run of one entry by itself can find."""
    place = At()
    place.keys = (group, 0, "id")
    return Problem("id", Message("Two members have this id."), Message("Rename one."), place=place)


def _fault(problem: Problem, edition: Edition, key: str, language: Language) -> Fault:
    keys = keys_of(problem)
    if keys is None:
        return Fault("", "", "", problem.text(language))
    path: KeyPath = keys
    if key != JOB and keys[:1] == (edition.entry(key).group,):
        path = keys[2:]
    else:
        key = JOB
    dotted = ".".join(step for step in path if isinstance(step, str))
    text = f"{language.text(problem.cause)} {language.text(problem.remedy)}"
    blank = bool(path) and value_at(edition.table(key), path) in (None, "")
    return Fault(key, name_of(path), dotted, text, blank)
