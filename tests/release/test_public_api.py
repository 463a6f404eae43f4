"""api.txt is a promise: add a line for a new name. A released one may only gain options."""

from pathlib import Path

import click

import tirant
from public_api import entries
from tirant._cli.main import cli

PINNED = Path(__file__).with_name("api.txt")


def surface():
    lines = [f"{entry.module}.{entry.name}{entry.signature}" for entry in entries()]
    lines += [f"hook tirant_{name}" for name in tirant.Engine().registries()]
    return lines + list(command_lines())


def command_lines():
    context = click.Context(cli)
    for name in cli.list_commands(context):
        flags = [flag for p in cli.get_command(context, name).params for flag in p.opts]
        yield f"command {name} {' '.join(sorted(flags))}"


def test_the_public_names_are_those_that_were_promised():
    assert surface() == PINNED.read_text(encoding="utf-8").splitlines()
