"""Brings each package's locale/fr.po up to date, and compiles it: python tools/translations.py

Translations are kept, stale ones are dropped, and new English text is listed for you to translate.

For an installed plugin of your own, name its package folder and a language:

    python tools/translations.py src/tirant_acme de

With --everything, that catalogue also takes Tirant's own texts, and so adds a whole language.
"""

import argparse
import ast
import re
import sys
import tomllib
from importlib import import_module
from pathlib import Path

import attrs
from babel import Locale
from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import escape, read_po

from tirant._plugins.engine import default_engine
from tirant._verification.checks import Stage
from tirant.analysis import Analysis
from tirant.plugin import (
    AddedField,
    Check,
    Choice,
    Dimension,
    Formula,
    Kind,
    LimitState,
    Parameter,
    Record,
)
from tirant.reporting import FieldSpec, fields_of

ROOT = Path(__file__).parent.parent
PACKAGES = sorted(
    path.parent
    for folder in ("core", "plugins/*", "rulesets")
    for path in ROOT.glob(f"{folder}/*/__init__.py")
)
HEADER = r"""# {name} for this package. Run tools/translations.py after changing it or the code.
msgid ""
msgstr ""
"Language: {code}\n"
"Content-Type: text/plain; charset=utf-8\n"
"""

# The calls that take fixed wording as plain text, and the place of each such argument.
_WORDED_CALLS = {
    "Message": {"template": 0},
    "given": {"title": 3, "source": 4},
    "run_once": {"title": 1, "clause": 2},
    "Section": {"title": 0, "clause": 1},
    "Step": {"title": 1, "clause": 2},
    "Given": {"title": 1, "source": 2},
    **{
        name: {"text": 0}
        for name in ("Incomplete", "incomplete", "fail", "warn", "remark", "rely_on_unconfirmed")
    },
}
_DECLARATIONS = {"check", "formula", "stage"}
_WITHOUT_WORDED_DATA = ("tirant_validation",)
_PLACEHOLDER = re.compile(r"\{\w+\}")
_LANGUAGE_BOUND = re.compile(r"[^\W\d]{2}|[:;?!]|, |0\.0")
_WORD = re.compile(r"[^\W\dA-Z_]{3}")


def needs_translation(text):
    """Whether French may differ: it does not for a bare reference, such as EN 1990 (6.10)."""
    if _PLACEHOLDER.search(text) or not re.search(r"\d", text):
        return bool(_LANGUAGE_BOUND.search(_PLACEHOLDER.sub("0", text)))
    return bool(_WORD.search(text))


def wording_of(package):
    """The English texts of a package, in the order of its files."""
    texts = [text for path in sorted(package.rglob("*.py")) for text in _of_module(package, path)]
    texts += _of_hooks(package)
    if package.name not in _WITHOUT_WORDED_DATA:
        # Worked cases and their origins are a user's text, which no language translates.
        cases = {package / "origins.toml", *package.glob("cases/*.toml")}
        for path in sorted({*package.rglob("*.toml")} - cases):
            texts += _of_data(tomllib.loads(path.read_text(encoding="utf-8")))
    return [text for text in dict.fromkeys(texts) if needs_translation(text)]


def _of_hooks(package):
    """What a plugin registers, which it may build inside a hook."""
    engine = default_engine()
    for registry in engine.registries().values():
        for name, item in registry.offered_by(package.name.removeprefix("tirant_")).items():
            if not registry.is_passed_on(name):
                yield from _of_object(item)


def _of_module(package, path):
    if path.stem == "__main__":
        return
    parts = path.relative_to(package.parent).with_suffix("").parts
    names = vars(import_module(".".join(parts).removesuffix(".__init__")))
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    imported = {n.asname or n.name for n in nodes if isinstance(n, ast.alias)}
    for name, value in list(names.items()):
        if name not in imported and not name.startswith("__"):
            yield from _of_object(value)
    for node in nodes:
        # A check that is declared inside a function is in no namespace.
        if isinstance(node, ast.FunctionDef) and _DECLARATIONS & {
            *map(_callee, node.decorator_list)
        }:
            yield (ast.get_docstring(node) or "").partition("\n")[0].removesuffix(".")
    calls = (node for node in nodes if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        places = _WORDED_CALLS.get(_callee(call), {})
        arguments = [call.args[place] for place in places.values() if place < len(call.args)]
        arguments += [keyword.value for keyword in call.keywords if keyword.arg in places]
        for argument in arguments:
            yield from _literals(argument, names)


def _callee(node):
    function = getattr(node, "func", None)
    return getattr(function, "attr", None) or getattr(function, "id", "")


def _literals(node, names):
    match node:
        case ast.Constant(str(text)):
            yield text
        case ast.Name(name) if isinstance(names.get(name), str):
            yield names[name]
        case ast.IfExp(_, first, second):
            yield from (*_literals(first, names), *_literals(second, names))


def _of_object(value):
    match value:
        case Formula() | Check() | Stage():
            yield from (value.title, value.clause)
        case AddedField():
            yield from _of_object(value.spec)
        case Parameter() | Analysis():
            yield value.title
        case Kind():
            yield from (value.title, *value.exclusions)
        case Dimension():
            yield value.name.replace("_", " ")
        case type() if value is LimitState:
            yield from map(str, LimitState)
        case type() if issubclass(value, Record) and attrs.has(value):
            own = {field.name for field in attrs.fields(value) if not field.inherited}
            yield from _of_object([s for s in fields_of(value).values() if s.name in own])
        case FieldSpec():
            yield value.title
            reader = getattr(value.reader, "item", value.reader)
            yield from reader.names if isinstance(reader, Choice) else ()
        case dict() | list() | tuple():
            for item in value.values() if isinstance(value, dict) else value:
                yield from _of_object(item)


def _of_data(table):
    """The wording of a ruleset or of a table of materials."""
    for key, value in table.items():
        if key in ("title", "source", "clause") and isinstance(value, str):
            yield value
        elif key == "reminders":
            yield from value.values()
        elif key in ("exclusions", "typical"):
            yield from value
        elif key == "combination" and isinstance(value, list):
            yield from (rule.get(part, "") for rule in value for part in ("name", "clause"))
        elif isinstance(value, dict):
            yield from _of_data(value)


def catalogue_of(package, code="fr"):
    return package / "locale" / f"{code}.po"


def translations_of(package, code="fr"):
    """Each English text of a package's catalogue, and its translation; empty if still to write."""
    if not catalogue_of(package, code).is_file():
        return {}
    with catalogue_of(package, code).open("rb") as file:
        return {
            m.id: "" if m.fuzzy else m.string for m in read_po(file, abort_invalid=True) if m.id
        }


def with_french_spaces(text):
    """Makes the spaces before : ; ? ! » and after « no-break, as editors hide the difference."""
    return re.sub(r" (?=[:;?!»])|(?<=«) ", "\u00a0", text)


def write_catalogue(package, translations, code="fr"):
    """Write the .po, with no line numbers to churn and one line a text, and compile it."""
    path = catalogue_of(package, code)
    path.parent.mkdir(exist_ok=True)
    entries = (f"\nmsgid {escape(en)}\nmsgstr {escape(fr)}\n" for en, fr in translations.items())
    header = HEADER.format(name=Locale.parse(code).english_name, code=code)
    path.write_text(header + "".join(entries), encoding="utf-8", newline="\n")
    catalogue = Catalog(code, fuzzy=False)
    for english, french in translations.items():
        catalogue.add(english, french)
    with path.with_suffix(".mo").open("wb") as file:
        write_mo(file, catalogue)


def main():
    # A text that moves to another package takes its translation along.
    known = {en: fr for package in PACKAGES for en, fr in translations_of(package).items() if fr}
    missing = 0
    for package in PACKAGES:
        own = translations_of(package)
        french = {en: own.get(en) or known.get(en, "") for en in wording_of(package)}
        if french or own:
            write_catalogue(package, {en: with_french_spaces(fr) for en, fr in french.items()})
        for english in (en for en, fr in french.items() if not fr):
            print(f"{catalogue_of(package).relative_to(ROOT)}: to translate: {english}")
            missing += 1
    return 1 if missing else 0


def update_plugin(package, code, *, everything):
    """Bring one catalogue of another's plugin up to date. Returns 1 while texts are left."""
    known = translations_of(package, code)
    sources = [package, *PACKAGES] if everything else [package]
    texts = {english: known.get(english, "") for each in sources for english in wording_of(each)}
    write_catalogue(package, texts, code)
    left = sum(not text for text in texts.values())
    print(f"{catalogue_of(package, code)}: {left} of {len(texts)} texts to translate")
    return 1 if left else 0


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Update and compile catalogues of translations.")
    parser.add_argument("package", nargs="?", type=lambda text: Path(text).resolve())
    parser.add_argument("language", nargs="?", default="fr")
    parser.add_argument("--everything", action="store_true")
    asked = parser.parse_args()
    if asked.package is None:
        sys.exit(main())
    sys.exit(update_plugin(asked.package, asked.language, everything=asked.everything))
