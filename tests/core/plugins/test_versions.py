from types import ModuleType

import tirant
from tirant._plugins.versions import versions_behind
from tirant.plugin import hookimpl
from tirant_ec3 import gamma_M2


def test_a_report_records_an_annex_only_if_it_draws_on_it(illustration):
    borrower = ModuleType("borrower")
    borrower.tirant_parameters = hookimpl(lambda: [gamma_M2])
    plain, extended = tirant.Engine(), tirant.Engine([illustration, borrower])
    before = versions_behind([plain.ruleset("ec3")], plain)
    assert {"tirant", "ec3", "materials", "rulesets"} <= set(before)
    assert versions_behind([extended.ruleset("ec3")], extended) == before
    after = versions_behind([extended.ruleset("ec3-illustration")], extended)
    assert set(after) - set(before) == {"tirant_illustration"}
