import pytest

from support.validation import MODULES, comparisons_of


@pytest.mark.parametrize("module", MODULES)
def test_published_values_are_reproduced_within_their_tolerance(module):
    rows = [row for comparison in comparisons_of(module) for row in comparison.rows]
    asserted = [row for row in rows if row.tolerance is not None]
    assert asserted
    assert [row for row in asserted if not row.agrees] == []
    assert [row for row in rows if row.tolerance is None and not row.note] == []
