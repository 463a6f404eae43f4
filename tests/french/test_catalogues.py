"""The catalogues against the source. After a failure, run tools/translations.py."""

import gettext
import re

import pytest

from translations import PACKAGES, catalogue_of, translations_of, with_french_spaces, wording_of

CATALOGUES = {package: translations_of(package) for package in PACKAGES}
ENTRIES = [entry for catalogue in CATALOGUES.values() for entry in catalogue.items()]
PLACEHOLDER = re.compile(r"\{\w+\}")
TYPED = re.compile(
    r"""--[a-z-]+              # an option
    | \b[A-Za-z]+_\w+          # a key or a symbol
    | \b[a-z]{3,}\.[a-z]\w+    # a nested key
    | \b(?:true|false)\b
    | \btirant\ [a-z]+
    | \[\[\w+\]\]
    | (?<!id\ =\ )(?<!case\ =\ )(?<=[\ \[{])"[\w./][^"]*"   # a value, other than a user's header
    """,
    re.VERBOSE,
)

each_package = pytest.mark.parametrize("package", PACKAGES, ids=lambda package: package.name)


@each_package
def test_every_text_is_translated_and_no_translation_is_stale(package):
    assert {en for en, fr in CATALOGUES[package].items() if fr} == set(wording_of(package))


@each_package
def test_the_compiled_catalogue_is_current(package):
    compiled = gettext.NullTranslations()
    if CATALOGUES[package]:
        with catalogue_of(package).with_suffix(".mo").open("rb") as file:
            compiled = gettext.GNUTranslations(file)
    assert {en: compiled.gettext(en) for en in CATALOGUES[package]} == CATALOGUES[package]


def test_a_translation_has_the_placeholders_and_the_braces_of_its_text():
    def shape(text):
        return sorted(PLACEHOLDER.findall(text)), text.count("{"), text.count("}")

    assert [en for en, fr in ENTRIES if shape(en) != shape(fr)] == []


def test_a_text_has_one_translation_whichever_catalogue_is_asked_first():
    last = dict(ENTRIES)
    assert [en for en, fr in ENTRIES if last[en] != fr] == []


def test_what_the_user_must_type_is_kept():
    assert [(en, word) for en, fr in ENTRIES for word in TYPED.findall(en) if word not in fr] == []


def test_a_translation_keeps_the_figures_of_its_text():
    def lost(english, french):
        return set(re.findall(r"\d+", english)) - set(re.findall(r"\d+", french))

    assert [en for en, fr in ENTRIES if lost(en, fr)] == []


def test_double_punctuation_follows_a_no_break_space():
    bare = re.compile(r'(?<![\u00a0"])[:;?!](?: |$)')
    assert [fr for _, fr in ENTRIES if bare.search(fr) or with_french_spaces(fr) != fr] == []


def test_french_adds_no_character_that_a_windows_console_lacks():
    added = {character for en, fr in ENTRIES for character in set(fr) - set(en)}
    assert [character for character in added if not character.encode("cp1252", "ignore")] == []
