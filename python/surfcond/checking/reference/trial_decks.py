"""Decks that take an executable through every branch of a program, and every field of its cards."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from ..._native import kernels
from ...decks.layout import LAYOUTS, Field, fields_named
from ...decks.reader import Deck
from ...decks.writer import make_deck
from ...errors import InputError
from ...programs.catalogue import ProgramSpec
from ...programs.steam_table import SteamTable
from .case_inputs import Case, aimed_cases, reference_cases
from .machine_run import MachineRun
from .subjects import SUBJECTS

_FLOW_SHARES = (1, 0.8, 1.15, 0.65)
_LEAST_AREA = 2000  # m²; the steam is still beyond the table, but not by hundreds of degrees
_OTHER_DEGREES = [*sorted(set(range(100)) - {12, 24, 25, 33, 47}), 110]


def trial_decks(program: ProgramSpec, seed: int) -> Iterator[MachineRun]:
    """Around the reference cases, without end. Every field has its decimal point."""
    others, first_cards = aimed_cases(program.name, seed + 1), set()
    for case in reference_cases(SUBJECTS[program.name], seed, version=2):
        text = _deck_around(program, case, others)
        if (card := text.partition("\n")[0]) not in first_cards:
            first_cards.add(card)
            yield from _if_comparable(program, text)


def card_decks(trials: Sequence[MachineRun]) -> Iterator[tuple[str, list[MachineRun]]]:
    """Some of the trials again, from the coldest steam to the hottest, on other kinds of card."""
    ranked = sorted(trials, key=lambda x: np.nan_to_num(x.inputs.get("pressure", x.results)).max())
    chosen = [trials[0], *(ranked[(len(ranked) - 1) * fifth // 5] for fifth in range(6))]
    for kind, punch in (
        ("decimal points implied", _without_points),
        ("another steam table", _with_other_table),
    ):
        decks = (trial.deck for trial in dict.fromkeys(chosen))
        yield kind, [run for deck in decks for run in _if_comparable(deck.program, punch(deck))]


def _if_comparable(program: ProgramSpec, text: str) -> list[MachineRun]:
    try:
        run = MachineRun(program, text)
    except InputError:  # rounded to its fields, a case may have no result
        return []
    return [run] if run.is_comparable else []


def _deck_around(program: ProgramSpec, case: Case, others: Iterator[Case]) -> str:
    values = {name: [value] for name, value in case.items()}
    if nominal := values.pop("nominal_steam_flow", None):
        more = list(islice(others, 9))
        shares = [other["steam_flow"] / other["nominal_steam_flow"] for other in more[:5]]
        values["area"] = [max(case["area"], _LEAST_AREA)]
        values["water_flow"] = [case["water_flow"] * share for share in _FLOW_SHARES]
        values["water_inlet"] += [other["water_inlet"] for other in more]
        values["steam_flow"] += [nominal[0] * share for share in (*shares, 1)]
    fitted = {
        name: [_fitted(value, fields_named(program.name, name)[0]) for value in column]
        for name, column in values.items()
    }
    if nominal:
        fitted["nominal_steam_flow"] = fitted["steam_flow"][-1:]
    return make_deck(program.name, steam_table=None, **fitted)


def _fitted(value: float, field: Field) -> float:
    """With the decimals that the field has room for, but no tie for its echo to round."""
    room = max(field.width - len(f"{value:.9f}".partition(".")[0]) - 1, 0)
    if field.name == "pressure" and value < 1:
        room += 1  # that of the leading zero
    is_tie = room > field.decimals and f"{value:.{room}f}".endswith("5")
    return round(float(value), field.decimals if is_tie else room)


def _without_points(deck: Deck) -> str:
    def punched(field: Field) -> str:
        number = deck.numbers[field.name][field.element or 0]
        implied = str(round(number.value * 10**field.decimals) or "")  # a blank field is zero
        return (implied if len(implied) <= field.width else f"{number.digits}.").rjust(field.width)

    return "".join("".join(map(punched, card)) + "\n" for card in LAYOUTS[deck.program.name])


def _with_other_table(deck: Deck) -> str:
    """No column follows from another, or from the example's."""
    if deck.program.name == "condi":
        temperatures, pressures, _ = deck.table("double").T
        table = SteamTable(np.round(temperatures + 0.5, 2), np.round(pressures - 0.1, 1))
    else:
        true = np.asarray(kernels.saturation_pressure(temperature=_OTHER_DEGREES))
        table = SteamTable(_OTHER_DEGREES, np.round(0.98 * true, 2), true / 95)
    return make_deck(deck.program.name, steam_table=table, **deck.arguments("double"))
