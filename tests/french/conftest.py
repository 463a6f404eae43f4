import pytest
from click.testing import CliRunner

from tirant_cli.main import cli


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a command in a scratch folder, in French unless told, and returns what it printed."""
    monkeypatch.chdir(tmp_path)

    def printed(*arguments, lang="fr"):
        words = [*map(str, arguments), "--lang", lang]
        return CliRunner().invoke(cli, words, catch_exceptions=False).output

    return printed
