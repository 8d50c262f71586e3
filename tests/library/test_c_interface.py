"""Every member of every struct, and `extrapolated`, as a C program sees them."""

import re
import warnings

import numpy as np
import pytest

import surfcond
from outside_projects import UNSAFE, install
from support import EXAMPLES, PROGRAMS, ROOT
from surfcond._native import kernels
from surfcond._native.kernels import Status

POINTS = 400
NARROW = surfcond.SteamTable([28, 31, 35, 40], [3.8, 4.5, 5.6, 7.4], [0.04, 0.05, 0.06, 0.08])
# It reads a card from each line, and prints the status, extrapolated and every result.
CALLER = r"""
#include <math.h>
#include <stdio.h>
#include <surfcond.h>
#define COLUMN(...) (const double[]){__VA_ARGS__}
#define TABLE(...) &(surfcond_steam_table){__VA_ARGS__}
int main(void) {
    surfcond_@card_card card;
    surfcond_@program_result found;
    bool extrapolated;
    volatile double tiny = 1e-300;
    if (tiny / 1e10 == 0) return 1; /* the library has made the process flush to zero */
    if (sizeof card != 8 * @inputs || sizeof found != 8 * @results) return 2;
    while (@read) {
        extrapolated = true;
        printf("%d", surfcond_run_@program(@arguments));
        printf(" %d", extrapolated);
        @print
        puts("");
    }
    return 0;
}
"""
THREADS = """
#include <pthread.h>
#include <surfcond.h>
static void *work(void *failed) {
    for (int point = 0; point < 5000; point++) { @calls }
    return NULL;
}
int main(void) {
    pthread_t threads[4];
    int failed[4] = {0};
    for (int n = 0; n < 4; n++) pthread_create(threads + n, NULL, work, failed + n);
    for (int n = 0; n < 4; n++) pthread_join(threads[n], NULL);
    return failed[0] || failed[1] || failed[2] || failed[3];
}
"""


@pytest.fixture(scope="module")
def run_c(tmp_path_factory):
    """The library has all run-time checks, and unsafe options that its build must override."""
    home = tmp_path_factory.mktemp("c")
    shell = install(home, FFLAGS=f"-fcheck=all {UNSAFE}", LDFLAGS=UNSAFE)

    def compile_and_run(template, input=None, **parts):
        source = re.sub(r"@([a-z]+)", lambda match: str(parts[match[1]]), template)
        (home / "main.c").write_text(source)
        build = "cc -std=c99 -pedantic -pthread main.c $(pkg-config --cflags --libs surfcond)"
        return shell(f"{build} && ./a.out", home, input)

    return compile_and_run


def call(run_c, program, cards, card="&card", table="NULL", found="&found", flag="&extrapolated"):
    """For each card: the status, extrapolated, and the results under Python's names."""
    kernel = getattr(kernels, program)
    printed = run_c(
        CALLER,
        "\n".join(" ".join(str(one[name]) for name in kernel.inputs) for one in cards),
        program=program,
        card=program.replace("pkdt2", "pkdt"),
        inputs=len(kernel.inputs),
        results=len(kernel.results),
        read=" && ".join(f'scanf("%lf", &card.{name}) == 1' for name in kernel.inputs),
        arguments=f"{card}, {table}, {found}, {flag}",
        print="".join(f'printf(" %.17g", (double)found.{name});' for name in kernel.results),
    )
    rows = [list(map(float, line.split())) for line in printed.splitlines()]
    return [(row[0], row[1], dict(zip(kernel.results, row[2:], strict=True))) for row in rows]


def in_c(table):
    columns = (table.temperatures, table.pressures, table.technical_pressures)
    return f"TABLE({len(table.pressures)}, {', '.join(f'COLUMN{column}' for column in columns)})"


def random_cards(program, table):
    """Their steam is within the table and beyond both of its ends, and some of them fail."""
    draw = np.random.default_rng(31)
    for _ in range(POINTS):
        card = {name: value * draw.uniform(0.97, 1.03) for name, value in EXAMPLES[program].items()}
        card |= {"passes": int(draw.integers(1, 4)), "water_inlet": draw.uniform(-5, 50)}
        if "pressure" in card:
            steam = max(card["water_inlet"] + draw.uniform(5, 25), 1)
            card["pressure"] = surfcond.saturation_pressure(steam)
            if draw.random() < 0.1:
                card["pressure"] = table.pressures[draw.choice([0, -1])]
        else:
            card["steam_flow"] *= draw.choice([0.1, 0.5, 1, 6])
        yield card


@pytest.mark.parametrize("own", [None, NARROW], ids=["default table", "own table"])
@pytest.mark.parametrize("program", PROGRAMS)
def test_every_member_and_extrapolated_are_pythons(run_c, program, own):
    table = own or surfcond.SteamTable.default(program)
    cards, seen = list(random_cards(program, table)), set()
    answers = call(run_c, program, cards, table=in_c(own) if own else "NULL")
    for card, (status, extrapolated, found) in zip(cards, answers, strict=True):
        with warnings.catch_warnings(record=True) as issued:
            warnings.simplefilter("always")
            expected = getattr(surfcond, program)(**card, steam_table=own, errors="nan").table()
        assert extrapolated == any("extrapolated" in str(one.message) for one in issued), card
        if status != Status.SUCCESS:
            found |= {name: np.nan for name in ("iterations", "steps") if found.get(name) == -1}
        expected = {name: values.item() for name, values in expected.items()}
        assert found == pytest.approx(expected, rel=1e-11, nan_ok=True), card
        steam = [value for name, value in found.items() if "saturation" in name]
        seen.add(tuple(np.digitize(steam, [table.temperatures[0], table.temperatures[-1]])))
    # 0 is below the table, 1 within and 2 above it; two sections are each outside alone.
    if own:
        assert seen >= ({(0,), (1,), (2,)} if len(steam) == 1 else {(0, 1), (1, 1), (1, 2)})


@pytest.mark.parametrize("program", PROGRAMS)
def test_null_pointers_and_nan(run_c, program):
    card = EXAMPLES[program]
    assert call(run_c, program, [card], flag="NULL")[0][0] == Status.SUCCESS
    assert call(run_c, program, [card], found="NULL")[0][:2] == (Status.INVALID_CARD, False)
    used = [name for name in card if (program, name) != ("pkdt2", "material_factor")]
    cards = [card | {name: value} for name in used for value in ("nan", "inf")]
    for status, extrapolated, found in [
        *call(run_c, program, cards),
        *call(run_c, program, [card], card="NULL"),
    ]:
        assert (status, extrapolated) == (Status.INVALID_CARD, False)
        assert all(np.isnan(value) or value == -1 for value in found.values())


@pytest.mark.parametrize(
    "table",
    [
        *(f"{rows}, COLUMN(20, 40), COLUMN(2, 7), NULL" for rows in (1, 0, -1)),
        "2, NULL, COLUMN(2, 7), NULL",
        "2, COLUMN(20, 40), NULL, COLUMN(2, 7)",
        "2, COLUMN(20, NAN), COLUMN(2, 7), NULL",
        "2, COLUMN(20, 40), COLUMN(7, 2), NULL",
        "2, COLUMN(20, 40), COLUMN(2, 7), COLUMN(2, INFINITY)",
    ],
)
def test_a_bad_table_gives_a_status(run_c, table):
    [(status, extrapolated, found)] = call(
        run_c, "pkdt", [EXAMPLES["pkdt"]], table=f"TABLE({table})"
    )
    assert (status, extrapolated) == (Status.INVALID_TABLE, False)
    assert np.isnan(list(found.values())).all()


def test_null_technical_pressures_are_computed(run_c):
    table = "TABLE(2, COLUMN(20, 40), COLUMN(2, 7), NULL)"
    [(_, _, found)] = call(run_c, "pkdt", [EXAMPLES["pkdt"]], table=table)
    assert found["technical_pressure"] == pytest.approx(found["pressure"] / 98.0665, rel=1e-14)


def test_threads_share_nothing(run_c):
    calls = ""
    for program, card in EXAMPLES.items():
        name = "first.pressure" if program in ("conb2", "pkdt2") else "heat_transfer_coefficient"
        wanted = getattr(surfcond, program)(**card, only=name)
        calls += f"""{{
            surfcond_{program.replace("pkdt2", "pkdt")}_card card = {{
                {", ".join(f".{member} = {value}" for member, value in card.items())}}};
            surfcond_{program}_result found;
            *(int *)failed |= surfcond_run_{program}(&card, NULL, &found, NULL)
                || found.{name} < {wanted * (1 - 1e-11)} || found.{name} > {wanted * (1 + 1e-11)};
        }}"""
    assert run_c(THREADS, calls=calls) == ""  # it fails by its exit status


def test_the_statuses_are_those_of_the_fortran_module():
    header = (ROOT / "fortran/programs/surfcond.h").read_text(encoding="utf-8")
    module = (ROOT / "fortran/programs/surfcond.f90").read_text(encoding="utf-8")
    public = re.findall(r"\w+", " ".join(re.findall(r"public :: (.*)", module)).upper())
    found = {name: int(code) for name, code in re.findall(r"SURFCOND_(\w+) = (-?\d+)", header)}
    assert found == {status.name: status.value for status in Status if status.name in public}
