"""`tirant new-plugin`."""

import re
from pathlib import Path
from string import Template

import click

from tirant import Engine
from tirant.formats import file_error
from tirant.plugin import Message, quoted, refusal
from tirant_cli.common import Context, command, emit

_TEMPLATES = Path(__file__).parent / "scaffold"
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:[-_][A-Za-z0-9]+)*")


@command
@click.argument("name", type=click.Path(path_type=Path))
def new_plugin(context: Context, name: Path) -> None:
    """Write an installable annex, with a ruleset, a check and its tests, in a new folder NAME."""
    files = _rendered(_names(name.name, context.engine))
    try:
        if name.exists() and (not name.is_dir() or any(name.iterdir())):
            cause = Message("This already exists, and nothing is written over.")
            raise file_error(name, cause, Message("Choose another name."))
        for relative, text in files.items():
            (name / relative).parent.mkdir(parents=True, exist_ok=True)
            with (name / relative).open("x", encoding="utf-8") as file:
                file.write(text)
    except OSError as error:
        cause = Message("The folder cannot be written ({reason}).", reason=error)
        raise file_error(name, cause, Message("Choose another place.")) from None
    emit([*(str(name / relative) for relative in files), ""])
    context.say(Message("Next, in {folder}: pip install -e . && tirant test tests", folder=name))


def _names(name: str, engine: Engine) -> dict[str, str]:
    if not _NAME.fullmatch(name):
        cause = Message("{name} cannot name a plugin.", name=quoted(name))
        remedy = Message("Use unaccented letters, digits and hyphens, and start with a letter.")
        raise refusal(cause, remedy)
    plugin = name.lower().replace("-", "_").removeprefix("tirant_")
    taken = {"tirant", "pytest", *(installed.name for installed in engine.plugins)}
    if plugin in taken or name in engine.rulesets:
        cause = Message("An installed plugin or ruleset is called {name}.", name=quoted(name))
        raise refusal(cause, Message("Choose another name."))
    # The prefix keeps the package from hiding another, such as `json`.
    module = f"tirant_{plugin}"
    distribution = module.replace("_", "-")
    return {"name": name, "plugin": plugin, "module": module, "distribution": distribution}


def _rendered(names: dict[str, str]) -> dict[str, str]:
    files = {}
    for template in sorted(_TEMPLATES.rglob("*.tmpl")):
        path = template.relative_to(_TEMPLATES).with_suffix("").as_posix()
        path = path.replace("MODULE", names["module"]).replace("NAME", names["name"])
        files[path] = Template(template.read_text(encoding="utf-8")).substitute(names)
    return files
