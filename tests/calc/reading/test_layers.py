import pytest

from dikecross.calc.model.errors import InputError
from dikecross.calc.reading.soundings import SoilLayer, layers_from_json, layers_to_json


def test_layers_survive_json_with_their_gaps():
    layers = [SoilLayer(1.5, 0.25, "clay"), SoilLayer(-1, -2, "peat_preloaded")]
    assert layers_from_json(layers_to_json(layers)) == layers


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('[{"top_m": 1, "bott', "complete JSON"),
        (None, "complete JSON"),
        ("[" * 5000, "complete JSON"),
        ("[1]", "needs the numbers"),
        ('[{"top_m": NaN, "bottom_m": 0, "kind": "clay"}]', "needs the numbers"),
        ('[{"top_m": 1, "bottom_m": 0, "kind": ["klei"]}]', "one of: sand"),
        ('[{"top_m": 0, "bottom_m": 1, "kind": "clay"}]', "out of order"),
        ('[{"top_m": 2, "bottom_m": 0, "kind": "clay"}, {"top_m": 1, "bottom_m": -1, "kind": "sand"}]', "layer 2"),
    ],
    ids=range(8),
)
def test_bad_text_is_refused_with_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        layers_from_json(text)
