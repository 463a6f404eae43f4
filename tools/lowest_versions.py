"""Prints the lowest version that pyproject.toml allows of each dependency, as pip constraints."""

import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text())["project"]
extras = (needs for extra, needs in project["optional-dependencies"].items() if extra != "dev")
for needs in (project["dependencies"], *extras):
    print(*(need.replace(">=", "==") for need in needs if ">=" in need), sep="\n")
