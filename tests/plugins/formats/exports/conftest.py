import pytest

import lookalikes
import tirant

DEFAULTS = {"section": "SHS 80x80x5", "material": "S235", "length": "2 m"}


@pytest.fixture
def check(tmp_path):
    """Checks some members under an export, given as text or as sheets."""

    def checked(export, ids="1", name="export.csv", engine=None, **forces):
        if isinstance(export, str):
            path = tmp_path / name
            path.write_text(export, encoding="utf-8")
        else:
            path = lookalikes.write_workbook(tmp_path / "export.xlsx", export)
        job = {"forces": {"file": str(path), **forces}, "member": [{"id": id} for id in ids]}
        return tirant.check(job | {"defaults": DEFAULTS}, ruleset="ec3", engine=engine)

    return checked
