"""The manual's projects, built with Meson, fpm and pkg-config, give Python's numbers."""

import re
import tomllib

import pytest

import surfcond
from outside_projects import UNSAFE, checkout, install, run, snippet
from support import ROOT

# The manual's programs, with every digit printed.
RIVER_F90 = re.sub(r'print "\(.*?\)", ".*?",', "print *,", snippet("fortran", "program river"))
RIVER_C = snippet("c").replace("%.1f", "%.17g")


def assert_pythons_numbers(printed, count=5):
    both = {"inner_diameter": 23, "enthalpy_drop": 2280, "material_factor": 0.95}
    design = both | {"water_inlet": 12, "water_speed": 1.8, "outer_diameter": 25, "pressure": 4}
    one = surfcond.condi(**design, steam_flow=45, passes=2, water_flow=2600)
    two = surfcond.conb2(**design, steam_flow=22.5, passes=1, tube_length=7)

    def summer(sized, steam, **rest):
        sizes = {"area": sized.area, "tube_count": sized.tube_count, "nominal_steam_flow": steam}
        return both | sizes | rest | {"steam_flow": steam, "water_inlet": 24}

    hot = surfcond.pkdt(**summer(one, 45, passes=2, water_flow=2600))
    pair = surfcond.pkdt2(**summer(two, 22.5, passes=1, water_flow=two.water_flow))
    expected = [one.area, hot.pressure, two.area, pair.first.pressure, pair.second.pressure]
    assert list(map(float, printed.split())) == pytest.approx(expected[:count], rel=1e-11)


def test_a_meson_subproject_of_a_parent_with_unsafe_options(tmp_path):
    checkout(tmp_path / "subprojects" / "surfcond")
    (tmp_path / "meson.build").write_text(snippet("meson"))
    (tmp_path / "river.f90").write_text(RIVER_F90)
    run("meson setup build", tmp_path, FFLAGS=UNSAFE, LDFLAGS=UNSAFE)
    run("ninja -C build -j 16", tmp_path)
    assert_pythons_numbers(run("build/river", tmp_path))


@pytest.mark.parametrize("profile", ["debug", "release"])
def test_an_fpm_dependency(profile, tmp_path):
    checkout(tmp_path / "surfcond")
    project = tmp_path / "river"
    (project / "app").mkdir(parents=True)
    (project / "fpm.toml").write_text(snippet("toml"))
    # The library's macro must leave a caller's own names alone.
    (project / "app/main.f90").write_text(RIVER_F90.replace(":: status", ":: status, number"))
    run(f"fpm install --profile {profile} --prefix .", project)
    assert_pythons_numbers(run("bin/river", project))


@pytest.mark.parametrize("static", [False, True])
def test_an_installed_copy_through_pkg_config(static, tmp_path):
    shell = install(tmp_path, "-Ddefault_library=static" * static)
    assert (tmp_path / ".local/lib" / ("libsurfcond.a" if static else "libsurfcond.so")).exists()
    _, command, _, area = snippet("console", "river.c").replace("$ ", "").splitlines()
    if static:
        command = command.replace("--libs", "--static --libs") + " -static"
    strict = "-pedantic -Wall -Wextra -Werror"
    (tmp_path / "river.c").write_text(RIVER_C)
    (tmp_path / "river.f90").write_text(RIVER_F90)
    for compiler in (f"cc -std=c99 {strict}", f"c++ -x c++ -std=c++20 {strict}"):
        printed = shell(f"{command.replace('cc', compiler, 1)} && ./river", tmp_path)
        assert_pythons_numbers(printed, 1)
        assert f"{float(printed):.1f}" == area
    shell(f"c++ -x c++ -std=c++11 {strict} -fsyntax-only .local/include/surfcond.h", tmp_path)
    in_fortran = command.replace("cc river.c", "gfortran river.f90")
    assert_pythons_numbers(shell(f"{in_fortran} && ./river", tmp_path))

    manifest = tomllib.loads((ROOT / "fpm.toml").read_text())
    assert shell("pkg-config --modversion surfcond", tmp_path).strip() == manifest["version"]
