"""Finds the translations that Tirant and its plugins ship."""

import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from tirant._text.messages import ENGLISH, Language, Message

# A catalogue gives its decimal mark by translating this.
_DECIMAL = Message("{whole}.{decimals}", whole="", decimals="")


def language_codes(modules: Iterable[object]) -> list[str]:
    """English, then each language that has a catalogue in the core or beside a plugin."""
    codes = {code for folder in _folders(modules) for code in _catalogues(folder)}
    return [ENGLISH.code, *sorted(codes - {ENGLISH.code})]


def language_for(code: str, modules: Iterable[object]) -> Language:
    """A language, from the `locale/<code>.mo` in the core and beside each plugin's module."""
    if code == ENGLISH.code:
        return ENGLISH
    import gettext

    catalogues = [_catalogues(f)[code] for f in _folders(modules) if code in _catalogues(f)]
    if not catalogues:
        raise KeyError(code)
    translations = gettext.NullTranslations()
    for catalogue in catalogues:
        with catalogue.open("rb") as file:
            translations.add_fallback(gettext.GNUTranslations(file))
    worded = Language(code, translations.gettext)
    return Language(code, translations.gettext, worded.text(_DECIMAL))


def _folders(modules: Iterable[object]) -> list[Path]:
    files = (getattr(module, "__file__", None) for module in modules)
    return [Path(__file__).parent.parent, *(Path(file).parent for file in files if file)]


@cache
def _catalogues(package: Path) -> dict[str, Path]:
    try:
        names = os.listdir(f"{package}/locale")  # noqa: PTH208 - a glob takes five times as long
    except OSError:
        return {}
    return {name[:-3]: Path(package, "locale", name) for name in names if name.endswith(".mo")}
