"""A named tuple of the first release unpacks as it did, and keeps the fields that it gained."""

import copy
import pickle

import pytest

from tirant.analysis import Analysis
from tirant.plugin import Check, Datum, Problem
from tirant.reporting import FieldSpec, Setting

RELEASED = {Analysis: 5, Check: 7, Datum: 3, FieldSpec: 7, Problem: 5, Setting: 7}


@pytest.mark.parametrize(("cls", "count"), RELEASED.items())
def test_it_unpacks_to_its_first_fields_and_loses_none(cls, count):
    values = dict(zip(cls._fields, range(len(cls._fields)), strict=True))
    made = cls(**values)
    assert [*made] == list(range(count))
    for same in (pickle.loads(pickle.dumps(made)), copy.deepcopy(made), made._replace()):
        assert same._asdict() == values
    assert made._replace(**{cls._fields[-1]: "other"})[-1] == "other"
