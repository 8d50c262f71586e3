"""The four programs as a Fortran caller gets them, built with gfortran alone."""

import re
import subprocess

import numpy as np
import pytest

import surfcond
from support import DATA, EXAMPLES, PROGRAMS, ROOT, words_of
from surfcond._native.kernels import Status

FORTRAN = ROOT / "fortran"
MANUAL = (ROOT / "docs" / "fortran.md").read_text(encoding="utf-8")
OPTIONS = ["-std=f2018", "-pedantic-errors", "-fcheck=all"]
# The results that each program printed, in the order of the reference words.
_SECTION = ["saturation_temperature", "technical_pressure", "pressure", "terminal_difference"]
PRINTED = {
    "condi": [
        *("speed_factor", "temperature_factor", "water_rise", "mean_temperature_difference"),
        *("specific_steam_load", "heat_transfer_coefficient", "area", "tube_count", "tube_length"),
    ],
    "conb2": ["mean_pressure", "area", "water_flow", "specific_steam_load"],
    "pkdt": _SECTION,
    "pkdt2": [f"{section}%{name}" for section in ("first", "second") for name in _SECTION],
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Compile a main program against the library, and give what it prints."""
    folder = tmp_path_factory.mktemp("library")
    library = ["gfortran", *OPTIONS, "-c", FORTRAN / "builds" / "library.F90"]
    subprocess.run(library, cwd=folder, check=True)
    assert all(path.name.startswith("surfcond") for path in folder.glob("*.mod"))

    def compile_and_run(source, *options):
        (folder / "main.f90").write_text(source, encoding="utf-8")
        build = ["gfortran", *OPTIONS, *options, "main.f90", "library.o", "-o", "main"]
        subprocess.run(build, cwd=folder, check=True)
        return subprocess.check_output([folder / "main"], text=True, timeout=60)

    return compile_and_run


def card_of(program, **changes):
    """The example's card in Fortran. A change may be a number, or Fortran's text for one."""
    values = EXAMPLES[program] | changes
    texts = (f"{name}={v if isinstance(v, str) else f'{v:e}_dp'}" for name, v in values.items())
    return program.replace("pkdt2", "pkdt") + "_card(" + ", &\n".join(texts) + ")"


def call(run, program, table="", **changes):
    """The status and the printed results."""
    results = ", &\n".join(f"found%{name}" for name in PRINTED[program])
    status, *found = run(f"""
        use, intrinsic :: ieee_arithmetic
        use surfcond
        type({program}_result) :: found
        integer :: status
        call {program}({card_of(program, **changes)}, found, status &
            {table and f", table=steam_table({table})"})
        print *, status, {results}
        end
    """).split()
    return int(status), np.array(found, float)


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_examples_give_the_results_of_the_emulated_besm6(run, program):
    deck = DATA / "runs" / f"{program}-example.deck"
    cards, changes = surfcond.run_deck(program, deck.read_text()).inputs, {}
    if program.startswith("pkdt"):  # the first of the printout's rows
        changes = {
            name: np.ravel(cards[name])[0] for name in ("water_flow", "water_inlet", "steam_flow")
        }
    status, found = call(run, program, **changes)
    assert status == Status.SUCCESS
    # The machine rounds down to 40 bits, and CONB2 adds up thousands of such roundings.
    assert found == pytest.approx(words_of(deck)[0], rel=1e-7 if program == "conb2" else 1e-10)


def test_an_own_table_is_interpolated(run):
    status, (steam, technical, pressure, _) = call(run, "pkdt", "[25d0, 35d0], [3d0, 5d0]")
    assert status == Status.SUCCESS
    assert pressure == pytest.approx(3 + (steam - 25) / 5, rel=1e-14)
    assert technical == pytest.approx(pressure / 98.0665, rel=1e-14)


@pytest.mark.parametrize(
    ("program", "changes", "expected"),
    [
        ("condi", {"pressure": 3}, "pressure_too_low"),
        ("condi", {"water_inlet": 0, "pressure": 200}, "not_converged"),
        ("condi", {"steam_flow": -175}, "invalid_card"),
        ("condi", {"outer_diameter": 26}, "invalid_card"),
        ("condi", {"table": "[30d0, 20d0], [2d0, 4d0]"}, "invalid_table"),
        ("conb2", {"pressure": 1e6}, "pressure_too_high"),
        ("conb2", {"tube_length": 50, "water_speed": 0.2, "pressure": 90.03}, "step_too_coarse"),
        ("conb2", {"pressure": "ieee_value(1d0, ieee_quiet_nan)"}, "invalid_card"),
        ("conb2", {"table": "[20d0], [2d0]"}, "invalid_table"),
        ("pkdt", {"water_inlet": -30}, "no_heat_transfer"),
        ("pkdt", {"area": 1e-320}, "overflow"),
        ("pkdt", {"passes": 1.5}, "invalid_card"),
        ("pkdt", {"table": "[20d0, 30d0], [2d0, 4d0], [1d0]"}, "invalid_table"),
        ("pkdt", {"table": "[20d0, 30d0], [2d0, 4d0], [0.04d0, 0.02d0]"}, "invalid_table"),
        ("pkdt", {"table": "[20d0, 30d0], [-4d0, -2d0]"}, "invalid_table"),
        ("pkdt2", {"water_inlet": 40}, "no_result"),
        ("pkdt2", {"area": 0}, "invalid_card"),
        ("pkdt2", {"table": "temperatures=[20d0, 30d0]"}, "invalid_table"),
    ],
)
def test_a_failure_has_the_status_of_the_manual_and_leaves_no_figure(
    run, program, changes, expected
):
    status, found = call(run, program, **changes)
    assert status == Status[expected.upper()]
    assert f"| `{expected}` | {status} |".replace("-", "−") in MANUAL
    assert np.isnan(found).all()


def test_the_program_in_the_manual_prints_what_the_manual_says(run):
    source = re.search(r"```fortran\n(program river.*?)```", MANUAL, re.DOTALL)[1]
    assert f"$ ./river\n{run(source)}```" in MANUAL


def test_the_call_in_the_readme_gives_the_area_that_the_readme_shows(run):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    area = float(run(re.search(r"```fortran\n(.*?)```", readme, re.DOTALL)[1]))
    assert f"F={area:.1f}M2" in readme


def test_the_besm6_build_is_standard_fortran(tmp_path):
    sources = [FORTRAN / "programs/status_codes.f90", FORTRAN / "builds/programs_besm6.F90"]
    command = ["gfortran", *OPTIONS, "-fsyntax-only", *sources]
    outcome = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert outcome.returncode == 0, outcome.stderr


@pytest.mark.parametrize(
    "option", ["-Ofast", "-ffast-math", "-ffinite-math-only", "-funsafe-math-optimizations"]
)
def test_an_unsafe_option_stops_the_compiler_with_its_name(option, tmp_path):
    command = ["gfortran", option, "-fsyntax-only", FORTRAN / "builds" / "library.F90"]
    outcome = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert outcome.returncode != 0
    assert option in outcome.stderr


def test_the_table_may_be_positional_and_may_start_at_any_index(run):
    fragment = re.search(r"```fortran\n(type\(steam_table\).*?)```", MANUAL, re.DOTALL)[1]
    printed = run(f"""
        use surfcond
        type(pkdt_card) :: card = {card_of("pkdt")}
        type(pkdt_result) :: found
        integer :: status
        {fragment}
        print *, status, outside
        deallocate (coarse%temperatures)
        allocate (coarse%temperatures(-1:1), source=[10.0_dp, 15.0_dp, 20.0_dp])
        call pkdt(card, found, status, coarse, outside)
        print *, status, outside
        end
    """)
    assert printed.split() == ["0", "F", "0", "T"]  # the example's steam has about 31 °C


def test_threads_are_not_taken_for_a_recursion(run):
    calls = "\n".join(
        f"""block
            type({name}_result) :: found
            call {name}({card_of(name)}, found, status, extrapolated=outside)
            if (status /= success .or. outside) error stop
        end block"""
        for name in PROGRAMS
    )
    source = f"""
        use surfcond
        integer :: status, point
        logical :: outside
        !$omp parallel do num_threads(4) private(status, outside)
        do point = 1, 20000
            {calls}
        end do
        print *, "done"
        end
    """
    assert run(source, "-fopenmp").split() == ["done"]  # the library has no such option


def test_no_macro_changes_a_formula():
    sources = (path.read_text(encoding="utf-8") for path in FORTRAN.rglob("*.[fF]90"))
    macros = {name for text in sources for name in re.findall(r"#define (\w+)", text)}
    assert macros == {"number", "pure", "elemental"}
