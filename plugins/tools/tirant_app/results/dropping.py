"""A spreadsheet or an export that is dropped on the page, as the job that checks it."""

from pathlib import Path
from typing import NamedTuple

import tomli

from tirant import InputError
from tirant.formats import confined_to
from tirant_app.jobs.editions import MEMBER, Edition, Table, new_entry, value_at
from tirant_app.results.runs import Runner
from tirant_exports import job_for


class Dropped(NamedTuple):
    """The job of a file by itself."""

    head: Table
    members: list[Table]
    is_understood: bool = True

    def edition(self) -> Edition:
        """It as a new job."""
        return Edition(self.head, {}).with_entries(new_entry(MEMBER, m) for m in self.members)

    def joined_to(self, edition: Edition) -> Edition | None:
        """The open job under these forces, if they are those of some of its members.

        A file that is not understood is taken for the forces that its members are waiting for.
        """
        members = [entry for entry in edition.entries.values() if entry.group == MEMBER]
        if not self.is_understood and members and all("loads" not in m.table for m in members):
            columns = value_at(edition.head, ("forces", "columns"))
            named = {**self.head["table"], **({"columns": columns} if columns else {})}
            return edition._replace(head={**edition.head, "forces": named})
        ids = {entry.id for entry in members}
        others = [member for member in self.members if member["id"] not in ids]
        if len(others) == len(self.members):
            return None
        head = {**edition.head, "forces": self.head["forces"]}
        return edition._replace(head=head).with_entries(new_entry(MEMBER, m) for m in others)


def dropped(path: Path, ruleset: object, runner: Runner) -> Dropped:
    """A table of members if it reads as one; else an export; else the table, with its faults."""
    as_table = Dropped({"ruleset": ruleset, "table": {"file": path.name}}, [])
    if runner._replace(path=path).outcome(as_table.head, []).report is not None:
        return as_table
    try:
        with confined_to(runner.root):
            job = tomli.loads(job_for(path, path.parent, runner.engine))
    except InputError:
        return as_table._replace(is_understood=False)
    members = [_filled(member) for member in job.pop(MEMBER, [])]
    job.pop("defaults", None)
    return Dropped(job | {"ruleset": ruleset}, members)


def _filled(fields: Table) -> Table:
    """The form shows what is left to fill in, so the marks for that are of no use."""
    return {key: value for key, value in fields.items() if value != ""}
