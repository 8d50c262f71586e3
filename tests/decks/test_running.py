import numpy as np
import pytest

from support import DECKS, EXAMPLES, program_of, words_of
from surfcond import besm6, example, make_deck, run_deck

# Some reference decks leave the range of the method on purpose.
pytestmark = pytest.mark.filterwarnings("ignore::surfcond.RangeWarning")
every_deck = pytest.mark.parametrize("deck", DECKS, ids=lambda deck: deck.stem)


def test_all_reference_decks_are_there():
    assert len(DECKS) == 44


@every_deck
def test_the_machines_words_and_bytes(deck):
    run = run_deck(program_of(deck), deck.read_text())
    np.testing.assert_array_equal(run.values, words_of(deck), strict=True)
    assert run.printout.encode() == deck.with_suffix(".out").read_bytes()
    assert list(run.columns) == deck.with_suffix(".words").read_text().splitlines()[0].split()


@every_deck
def test_double_precision_is_close(deck):
    run = run_deck(program_of(deck), deck.read_text(), arithmetic="double")
    tolerance = 2e-7 if run.program == "conb2" else 1e-9
    np.testing.assert_allclose(run.values, words_of(deck), rtol=tolerance, strict=True)


# From the 1973 compiler on the emulator with the machine's division, for the scan's own brackets.
# At these inlets (-t)/45 and -(t/45) give different words, which no reference deck shows.
@pytest.mark.parametrize(
    ("program", "changes", "name", "word"),
    [
        ("condi", {"passes": 3, "water_inlet": 29.5, "pressure": 9.8}, "", "4050136034645570"),
        ("conb2", {"water_inlet": 29.3, "pressure": 9.5}, "first.", "4017501353461047"),
        ("pkdt2", {"passes": 4, "water_inlet": 27.2}, "first.", "4050330015263122"),
        ("pkdt2", {"passes": 4, "water_inlet": 20.4}, "second.", "4050342275245522"),
    ],
)
def test_the_pass_factor_takes_its_sign_where_the_compiler_did(program, changes, name, word):
    run = run_deck(program, make_deck(program, **EXAMPLES[program] | changes))
    assert besm6.to_word(run.table()[f"{name}pass_factor"][0]) == word


def test_runs_compare_as_wholes():
    run, again, other = (
        run_deck("pkdt2", example(name)) for name in ("pkdt2", "pkdt2", "pkdt2-19c")
    )
    assert run == again
    assert run != other
