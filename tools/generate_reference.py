"""Writes the reference pages from the code: python tools/generate_reference.py"""

import inspect
from itertools import groupby
from pathlib import Path

import click

import tirant
from public_api import entries, public_modules
from tirant.formats import fields_of
from tirant_cli.main import cli

DOCS = Path(__file__).parent.parent / "docs"
NOTICE = "<!-- Written by tools/generate_reference.py. Change the code, then run it. -->\n"


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    escaped = ([cell.replace("|", "\\|") for cell in line] for line in lines)
    return "".join(f"| {' | '.join(cells)} |\n" for cells in escaped)


def commands_page():
    context = click.Context(cli, info_name="tirant")
    page = """# Commands

| Exit status | Meaning |
|---|---|
| 0 | Every member passes |
| 1 | A member fails |
| 2 | Bad input. Every fault is on standard error, with its place and a remedy |
| 3 | None fails, but one is incomplete |
| 70 | A crash. `TIRANT_DEBUG=1` shows where |
| 130 | Interrupted |

Every command takes `--lang fr`, or reads `TIRANT_LANG`. `NO_COLOR` turns colour off.
"""
    for name in cli.list_commands(context):
        command = cli.get_command(context, name)
        own = click.Context(command, info_name=name, parent=context)
        usage = " ".join(command.collect_usage_pieces(own)[1:])
        line = f"tirant {name} {usage}".strip()
        page += f"\n## {name}\n\n`{line}`\n\n{inspect.cleandoc(command.help)}\n"
        options = [
            p.get_help_record(own)
            for p in command.params
            if isinstance(p, click.Option) and p.name != "lang"
        ]
        if options:
            page += "\n" + table(["Option", "Meaning"], [[f"`{o}`", text] for o, text in options])
    return page


def field_rows(cls, prefix=""):
    for spec in fields_of(cls).values():
        if not prefix and spec.key in (*fields_of(tirant.Member), "loads"):
            continue
        keys = ", ".join(f"`{prefix}{key}`" for key in (spec.key, *spec.aliases))
        inner = spec.reader.record()
        accepts = str(spec.reader.describe()) + "; required" * spec.required
        yield [keys, spec.title, accepts]
        if inner:
            yield from field_rows(inner, f"{prefix}{spec.key}.")


def fields_page():
    page = """# Fields

The fields of each kind of member, as `tirant kinds KIND` lists them. [Jobs](jobs.md) gives those
that all kinds share, and the loads.
"""
    for kind in tirant.Engine().kinds:
        loads = "It takes `loads`." if "loads" in fields_of(kind.member) else "It has no `loads`."
        cls = f"{kind.member.__module__.partition('.')[0]}.{kind.member.__name__}"
        page += f"\n## {kind.name}\n\n{kind.title}; in Python, `{cls}`. {loads}\n\n"
        page += table(["Field", "Meaning", "Accepts"], field_rows(kind.member))
    return page


def api_page():
    page = """# API reference

These are the public names: a program that uses only them keeps working in later releases. All else
is private, with or without an underscore. Scripts need only [`tirant`](#tirant), `tirant.units` and
the member classes: start with [Python](python.md) or [Writing a plugin](plugins.md).
"""
    modules = {module.__name__: module for module in public_modules()}
    for name, group in groupby(entries(), lambda entry: entry.module):
        listed = list(group)
        page += f"\n## {name}\n\n{modules[name].__doc__.strip().splitlines()[0]}\n\n"
        rows = [
            [f"`{entry.name}{entry.signature}`", entry.summary]
            for entry in listed
            if entry.summary or entry.signature
        ]
        page += table(["Name", "Meaning"], rows) if rows else ""
        if rest := [f"`{e.name}`" for e in listed if not (e.summary or e.signature)]:
            page += ("\nAlso: " if rows else "") + ", ".join(rest) + ".\n"
    return page


PAGES = {"commands.md": commands_page, "fields.md": fields_page, "api.md": api_page}

if __name__ == "__main__":
    for file, write in PAGES.items():
        (DOCS / file).write_text(NOTICE + write(), encoding="utf-8")
