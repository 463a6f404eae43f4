"""The build hook: compiles the translations and, in an editable install, the bytecode."""

import compileall
from pathlib import Path

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SOURCES = ("core", "plugins", "rulesets")


def compile_translations(root):
    for catalogue in (po for folder in SOURCES for po in Path(root, folder).glob("**/locale/*.po")):
        with catalogue.open("rb") as source, catalogue.with_suffix(".mo").open("wb") as target:
            write_mo(target, read_po(source))


class BuildHook(BuildHookInterface):
    def initialize(self, version, build_data):
        compile_translations(self.root)
        # pip compiles a wheel as it installs it. Without this, an editable install would
        # compile every plugin at every start wherever Python may not write bytecode.
        if version == "editable":
            for folder in SOURCES:
                compileall.compile_dir(Path(self.root, folder), quiet=2)
