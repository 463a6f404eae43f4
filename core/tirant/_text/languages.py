"""Finds the translations that Tirant and its plugins ship."""

from collections.abc import Iterable
from pathlib import Path

from tirant._text.messages import ENGLISH, Language

DECIMAL_MARKS = {"en": ".", "fr": ","}


def language_for(code: str, modules: Iterable[object]) -> Language:
    """A language, from the `locale/<code>.mo` in the core and beside each plugin's module."""
    if code == ENGLISH.code:
        return ENGLISH
    import gettext

    files = (getattr(module, "__file__", None) for module in modules)
    folders = [Path(__file__).parent.parent, *(Path(file).parent for file in files if file)]
    translations = gettext.NullTranslations()
    for folder in folders:
        catalogue = folder / "locale" / f"{code}.mo"
        if catalogue.is_file():
            with catalogue.open("rb") as file:
                translations.add_fallback(gettext.GNUTranslations(file))
    return Language(code, translations.gettext, DECIMAL_MARKS[code])
