import pytest

from tirant_tables import delimited


@pytest.fixture(params=["as lists", "with polars"])
def either_reader(request, monkeypatch):
    """A short text file is read as it would be, then as a long one is."""
    if request.param == "with polars":
        monkeypatch.setattr(delimited, "MOST_BYTES_WITHOUT_POLARS", 0)
