"""The pytest plugin. Every pytest run loads it, so it only adds its options until one is used."""

import pytest

__all__: list[str] = []


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.getgroup("tirant").addoption(
        "--tirant", action="store_true", help="collect Tirant job files that have expect tables"
    )
    parser.addini(
        "tirant_jobs", "folders whose Tirant job files are collected as tests", type="paths"
    )


def pytest_configure(config: pytest.Config) -> None:
    everywhere, folders = config.getoption("tirant"), config.getini("tirant_jobs")
    if everywhere or folders:
        from tirant_pytest.collection import JobCollector

        config.pluginmanager.register(JobCollector(None if everywhere else folders))
