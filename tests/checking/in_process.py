"""Ports that run in the test's own process: our results in double precision, in a layout."""

from functools import cache
from itertools import islice

import surfcond
from checking.layouts import LOOPS, Rows
from surfcond.checking import command_check
from surfcond.checking.evidence import checked_tolerances
from surfcond.checking.reference.trial_decks import card_decks, trial_decks
from surfcond.errors import held_warnings
from surfcond.programs.catalogue import find_program

COUNTS = {"condi": 12, "conb2": 6, "pkdt": 2, "pkdt2": 2}


@cache
def trials(program, count=None):
    return list(islice(trial_decks(find_program(program), 0), count or COUNTS[program]))


@cache
def further_decks(program):
    return [(kind, runs[-1:]) for kind, runs in card_decks(trials(program))]


@cache
def computed(program, deck):
    with held_warnings():
        run = surfcond.run_deck(program, deck, "double")
    columns = {name: values.tolist() for name, values in run.table().items()}
    rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    cards = [[float(value) for value in run.inputs.values() if value.size == 1]]
    if "pkdt" in program:
        cards = [cards[0][:-1], *(run.inputs[name].ravel().tolist() for name in LOOPS)]
    return rows, cards


def judge(program, layout, fault=None, everywhere=False, count=None, last_place=1, **options):
    """`fault` changes the rows of the second deck, or of all."""

    def port(deck):
        rows, cards = computed(program, deck)
        rows = Rows(program, map(dict, rows), cards)
        if fault and (everywhere or deck == trials(program)[1].text):
            fault(rows)
        return layout(rows)

    tolerances = (options.get("rtol", 0), options.get("atol", 0), options.get("tolerances"))
    limits = checked_tolerances(program, *tolerances, last_place)
    return command_check.judge_port(port, trials(program, count), limits)
