import pytest

from support import EXAMPLES, PROGRAMS
from surfcond import InputError, SteamTable, example, make_deck, run_deck


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_example_decks_come_from_their_values(program):
    inputs = run_deck(program, example(program)).inputs
    assert make_deck(program, **inputs) == example(program)


def test_a_field_is_used_to_its_last_column():
    changes = {"water_flow": 14831, "steam_flow": 1750, "material_factor": 0.875, "pressure": 4.45}
    card = make_deck("condi", **EXAMPLES["condi"] | changes).splitlines()[0]
    assert card == "1750.15.0 2.026.028.02260.0.8752.04.4514831."


def test_short_lists_are_filled_up_and_the_nominal_flow_goes_last():
    deck = make_deck("pkdt", **EXAMPLES["pkdt"] | {"steam_flow": [50, 100]})
    assert run_deck("pkdt", deck).inputs["steam_flow"].tolist() == [50, 100, *[175] * 5]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"water_inlet": 15.25}, "columns 1-4, field T1B.*cannot hold 15.25"),
        ({"water_flow": [1, 2, 3, 4, 5]}, "holds 1 to 4, not 5"),
        ({"water_flo": 1}, "did you mean water_flow"),
        ({"area": float("nan")}, "finite"),
        ({"area": 0}, "field F .*above 0"),
        ({"steam_table": SteamTable([1, 2], [1, 2])}, "exactly 96 rows"),
    ],
)
def test_what_does_not_fit_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        make_deck("pkdt", **EXAMPLES["pkdt"] | changes)
