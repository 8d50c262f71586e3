"""Derive everything that repeats a kernel's declaration from that declaration.

python generate.py               rewrites the f2py signatures and kernels.py: `make bindings`
python generate.py --check       fails if they are out of date
python generate.py BUILD FILE    writes builds/BUILD.F90 with its array loops; meson calls this
"""

import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

from fortran_source import Source, included_files, read_build
from signatures import Kernel, Role, kernels
from write_loops import loops

FORTRAN = Path(__file__).resolve().parent.parent
_SECTIONS = ("first", "second")
_NOTICE = "Generated from the Fortran declarations by `make bindings`; do not edit."


def main(arguments: list[str]) -> None:
    port, batched = (_read(name) for name in ("programs_double", "kernels"))
    _require_same_fields(kernels(port), kernels(batched))
    files = {
        FORTRAN / "bindings" / "programs.pyf": _signature_file(kernels(port)),
        FORTRAN / "bindings" / "kernels.pyf": _signature_file(kernels(batched)),
    }
    if len(arguments) != 2:
        module = FORTRAN.parent / "python" / "surfcond" / "_native" / "kernels.py"
        files[module] = _python_module([*kernels(port), *kernels(batched)], batched)
    for path, text in files.items():
        if not arguments:
            path.write_text(text, encoding="utf-8", newline="\n")
        elif path.read_text(encoding="utf-8") != text:
            sys.exit(f"{path.name} does not match the Fortran source; run `make bindings`")
    if len(arguments) == 2:
        build, target = arguments
        source = _read(build)
        _write_build(build, loops(kernels(source), source), Path(target))


def _read(build: str) -> Source:
    return read_build(FORTRAN / "builds" / f"{build}.F90")


def _require_same_fields(port: list[Kernel], batched: list[Kernel]) -> None:
    """Python calls a program's port or its fast version, and takes the same results from both."""
    fields = {
        kernel.name: {*kernel.names(Role.INPUT), *kernel.names(Role.RESULT)}
        for kernel in port + batched
    }
    for name in (kernel.name for kernel in port if f"fast_{kernel.name}" in fields):
        if unpaired := sorted(fields[name] ^ fields[f"fast_{name}"]):
            listed = ", ".join(field.removeprefix("found_") for field in unpaired)
            sys.exit(
                f"{name} in fortran/programs and fast_{name} in fortran/fast must both have "
                f'{listed}; see "Changing a program" in docs/development.md'
            )


def _write_build(name: str, its_loops: str, target: Path) -> None:
    """With the list of what it includes, since meson does not follow #include in Fortran."""
    target.write_text(f'#include "{name}.F90"\n{its_loops}', encoding="utf-8")
    build = FORTRAN / "builds" / f"{name}.F90"
    sources = [build, *included_files(build), *FORTRAN.glob("bindings/*.py")]
    listed = " ".join(path.as_posix().replace(" ", "\\ ") for path in sources)
    target.with_suffix(".d").write_text(f"{target.as_posix()}: {listed}\n", encoding="utf-8")


def _signature_file(offered: list[Kernel]) -> str:
    lines = [f"! {_NOTICE}", "! An input has a value for each point, or one value for all."]
    lines.append("! A result has a value for each point if its output mode is to store it.")
    for kernel in offered:
        lines += ["", *_signatures(kernel)]
    wrapped = (_wrapped(line, " " * 8, width=98) for line in lines)
    return "\n".join(" &\n".join(parts) for parts in wrapped) + "\n"


def _signatures(kernel: Kernel) -> Iterator[str]:
    name, options, tables = kernel.name, kernel.names(Role.OPTION), kernel.names(Role.TABLE)
    inputs, results = kernel.names(Role.INPUT), kernel.names(Role.RESULT)
    watches = len(kernel.names(Role.WATCH))

    def opening(routine: str, symbol: str, arrays: list[str], rest: list[str]) -> Iterator[str]:
        lengths = {f"n{place}": array for place, array in enumerate(arrays, start=1)}
        tail = ["points"] if "status" in rest else []
        yield f"subroutine {routine}({', '.join([*options, *arrays, *rest, *lengths, *tail])})"
        yield f"    intent(c) {routine}"
        yield f"    fortranname {symbol}"
        if options:
            yield f"    integer, intent(in) :: {', '.join(options)}"
        if arrays:
            yield "    real(8), intent(in) :: " + ", ".join(
                f"{array}({length})" for length, array in lengths.items()
            )
            yield "    integer, intent(hide) :: " + ", ".join(lengths)

    outputs = ["output_modes", *results, "status", "seen"]
    yield from opening(name, f"{name}_array", tables + inputs, outputs)
    yield f"    integer, intent(in) :: output_modes({len(results)})"
    yield f"    real(8), intent(inout), dimension(*) :: {', '.join(results)}"
    yield "    integer(1), intent(inout) :: status(*)"
    yield f"    real(8), intent(out) :: seen(2, {kernel.quantities})"
    yield "    integer, intent(hide), depend(status) :: points = len(status)"
    yield "    threadsafe"
    yield f"end subroutine {name}"
    yield from opening(f"{name}_point", f"{name}_point", tables, ["given", "found"])
    yield f"    real(8), intent(in) :: given({len(inputs)})"
    yield f"    real(8), intent(out) :: found({len(results) + watches + 1})"
    yield f"end subroutine {name}_point"


def _python_module(offered: list[Kernel], source: Source) -> str:
    lines = [
        f'"""The Fortran kernels, unchecked.\n\n{_NOTICE}\n"""\n\n# fmt: off',
        "from enum import IntEnum\n\nfrom .route import Equation, Kernel, Program\n",
    ]
    statuses = source.constants.pop("surfcond_status")
    for constants in source.constants.values():
        lines += [f"{name.upper()} = {value}" for name, value in constants.items()]
    lines += ["\n\nclass Status(IntEnum):"]
    lines += [f"    {name.upper()} = {value}" for name, value in statuses.items()]
    lines.append("\n")
    stated = dict[str, str]()
    for kernel in offered:
        lines += _description(kernel, stated)
    return "\n".join(lines) + "\n"


def _description(kernel: Kernel, stated: dict[str, str]) -> list[str]:
    """`stated` has the long lists of names so far. A kernel that has one again refers to it."""
    results = [item.path.partition("%")[2] or item.name for item in kernel.having(Role.RESULT)]
    settings = {
        "inputs": kernel.names(Role.INPUT),
        "results": [name.replace("%", ".") for name in results if not kernel.is_equation],
        "shared": kernel.names(Role.OPTION) + kernel.names(Role.TABLE),
        "watched": kernel.names(Role.WATCH),
    }
    parts = ", ".join(f"{key}={stated.get(str(x), x)}" for key, x in settings.items() if x)
    for key in (key for key, names in settings.items() if len(names) > 5):
        earlier = stated.setdefault(str(settings[key]), f"{kernel.name}.{key}")
        twice = [f"{section}.{name}" for section in _SECTIONS for name in settings[key]]
        stated[str(twice)] = f"[section + '.' + x for section in {_SECTIONS} for x in {earlier}]"
    kind = "Equation" if kernel.is_equation else "Program" if kernel.has_card else "Kernel"
    return _wrapped(f"{kernel.name} = {kind}({kernel.name!r}, {parts})".replace("'", '"'), "    ")


def _wrapped(line: str, indent: str, width: int = 100) -> list[str]:
    return textwrap.wrap(line, width, subsequent_indent=indent) or [""]


if __name__ == "__main__":
    main(sys.argv[1:])
