import pytest
from hypothesis import given
from hypothesis import strategies as st

from vdexserver.formats.spreadsheet import original_cell, safe_cell


@pytest.mark.parametrize("formula", ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1"])
def test_a_formula_becomes_text(formula):
    assert safe_cell(formula) == "'" + formula


@given(st.text("'=-a \t", max_size=5))
def test_guarding_can_be_undone(text):
    assert original_cell(safe_cell(text)) == text
