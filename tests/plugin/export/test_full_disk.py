import pytest
from osgeo import gdal

from dikecross.calc.model.errors import DikeCrossError
from dikecross.plugin.export import LAYER_NAMES, LAYER_SUFFIXES, TABLE_SUFFIXES, export_layers, export_table
from support.disk import room_for


@pytest.mark.parametrize("share", [0.05, 0.5, 0.97])
@pytest.mark.parametrize("names", [LAYER_NAMES, ["craters"], ["walls"]], ids="+".join)
@pytest.mark.parametrize("suffix", LAYER_SUFFIXES)
def test_layers_that_do_not_fit_leave_the_earlier_export_whole(outcomes, tmp_path, suffix, names, share):
    check_nothing_is_lost(lambda: export_layers(tmp_path / f"out{suffix}", outcomes, names), tmp_path, share)


@pytest.mark.parametrize("share", [0.05, 0.5, 0.97])
@pytest.mark.parametrize("suffix", TABLE_SUFFIXES)
def test_a_table_that_does_not_fit_leaves_the_earlier_one_whole(outcomes, tmp_path, suffix, share):
    check_nothing_is_lost(lambda: export_table(tmp_path / f"out{suffix}", outcomes), tmp_path, share)


def check_nothing_is_lost(export, folder, share):
    before = {path: path.read_bytes() for path in export()}
    size = int(share * max(map(len, before.values())))
    with pytest.raises(DikeCrossError, match="cannot be written"), room_for(size):
        export()
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    assert not [name for name in gdal.ReadDirRecursive("/vsimem/") or () if name.startswith("dikecross-")]
