import pytest
import tomli

import tirant
import tirant_bolts
import tirant_rdm

KINDS = [*tirant_rdm.tirant_kinds(), *tirant_bolts.tirant_kinds()]


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_the_example_of_each_kind_passes_even_in_strict_mode(kind):
    report = tirant.check(tomli.loads(kind.example), strict=True)
    assert (report.status, report[0].kind) == ("pass", kind.name)
