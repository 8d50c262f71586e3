"""The commands and their options. Their code is elsewhere, so that parsing loads no library.

A handler such as "check.vectors" names a module in this folder and a function in it.
"""

from argparse import ArgumentParser, _SubParsersAction
from typing import Any, TypeAlias

Commands: TypeAlias = "_SubParsersAction[Any]"
PROGRAM = "condi, conb2, pkdt or pkdt2; cond1 and cond2 also name the first two"
TABLES = ("text", "csv", "json")


def add_programs(commands: Commands) -> None:
    summary = "run a 1982 program on a deck, which is a text file of its input cards"
    run = command(commands, "run", "programs.run", summary, "printout", "csv", "json")
    run.add_argument("program", metavar="PROGRAM", help=PROGRAM)
    run.add_argument(
        "deck",
        metavar="DECK",
        nargs="?",
        help='the file of input cards, or "-" for standard input (default: the printed example)',
    )
    run.add_argument(
        "--arithmetic",
        choices=("besm6", "double"),
        default="besm6",
        type=str.lower,
        help="compute as the BESM-6 did (the default), or in modern double precision",
    )
    run.add_argument(
        "--compare", action="store_true", help="run in both arithmetics, and report the differences"
    )

    example = command(commands, "example", "programs.example", "list the examples, or print one")
    example.add_argument(
        "name", metavar="NAME", nargs="?", help="the example to print (default: list them all)"
    )


def add_verify(commands: Commands) -> None:
    summary = "compare the figures printed in the sources with the computed ones"
    one = command(commands, "verify", "verify.verify", summary, *TABLES)
    one.add_argument("--summary", action="store_true", help="show only the counts and any failures")
    selection = one.add_mutually_exclusive_group()
    selection.add_argument(
        "--table",
        choices=list("2345678"),
        help="show one table of the 1982 guidelines, laid out as it was printed",
    )
    selection.add_argument(
        "--source",
        action="append",
        metavar="NAME",
        help="compare only with this source: guidelines, besm6, szocs, aronson, butakov or "
        "kislitsina; may be repeated",
    )


def add_checks(commands: Commands) -> None:
    """An option that is not given takes the Python function's default."""
    summary = "write test cases with their reference results as CSV, for `check`"
    vectors = command(commands, "vectors", "check.vectors", summary)
    summary = "check another implementation: its table of results, its printout or its executable"
    check = command(commands, "check", "check.check", summary)
    for one, default in (
        (vectors, "400"),
        (check, "400; with --command, 150 decks, or 60 for PKDT and PKDT2"),
    ):
        one.add_argument(
            "program",
            metavar="PROGRAM",
            help=f"{PROGRAM}; for a table of results, also rate or size",
        )
        one.add_argument("--count", type=int, help=f"the number of test cases (default: {default})")
        one.add_argument("--seed", type=int, help="the seed of the random cases (default: 0)")
    check.add_argument(
        "file",
        metavar="FILE",
        nargs="?",
        help="the table from `surfcond vectors`, with your results in place of the reference "
        "results; or, with --deck, a printout",
    )
    check.add_argument("--deck", metavar="DECK", help="the input cards that gave the printout")
    check.add_argument(
        "--command",
        dest="port",
        metavar="COMMAND",
        help="an executable that reads a deck, with its steam table, from standard input, and "
        "prints all the results of the printout, in that layout or as a table",
    )
    check.add_argument(
        "--last-place",
        type=int,
        metavar="UNITS",
        help="by how much the last printed digit may differ (default: 0 with --deck, 1 with "
        "--command)",
    )
    check.add_argument(
        "--timeout",
        type=float,
        metavar="SECONDS",
        help="the time allowed for each deck (default: 10)",
    )
    check.add_argument(
        "--rtol", type=float, help="the relative tolerance (default: 1e-6; 0 with --command)"
    )
    check.add_argument("--atol", type=float, help="the absolute tolerance (default: 0)")
    check.add_argument(
        "--tolerance",
        action="append",
        metavar="FIELD=RTOL",
        help="the relative tolerance of one result, such as area=1e-4; may be repeated",
    )
    check.add_argument(
        "--decimal",
        choices=(".", ","),
        metavar="MARK",
        help="the decimal mark in a CSV file: a point or a comma",
    )
    check.add_argument(
        "--own-cases",
        action="store_const",
        const=True,
        help="compute the reference for the inputs in FILE, instead of for the standard cases",
    )


def add_plant(commands: Commands) -> None:
    reports = (*TABLES, "xlsx")
    summary = "size a new condenser, or compute the pressure in an existing one"
    case_command(commands, "design", "design.form", summary, *reports)
    summary = "compute a condenser's pressure over a range of steam flows and water temperatures"
    curves = case_command(commands, "curves", "design.curves", summary, *reports)
    summary = "divide the steam between tube bundles that share one steam space"
    case_command(commands, "bundles", "design.form", summary, *reports)
    summary = "find the water temperature rise with the lowest annual cost"
    optimum = case_command(commands, "optimum", "design.form", summary, *reports)
    summary = "size or rate a cooler between the condenser and its air ejector"
    case_command(commands, "vent-cooler", "design.form", summary, *reports)
    summary = "compare a plant's readings with the expected pressure, to find fouling"
    monitor = case_command(commands, "monitor", "monitor.monitor", summary, "csv", "json", "xlsx")
    monitor.add_argument(
        "log",
        metavar="LOG",
        help="the readings: a CSV file, which may be gzipped, or an .xlsx, .xls or .ods workbook; "
        '"-" for standard input',
    )
    for one in (curves, optimum, monitor):
        one.add_argument("--plot", metavar="FILE", help="also draw a plot: .png, .svg or .pdf")


def command(
    commands: Commands, name: str, handler: str, summary: str, *formats: str
) -> ArgumentParser:
    one: ArgumentParser = commands.add_parser(name, help=summary, description=summary)
    one.set_defaults(command=name, handler=handler, formats=formats, format=None, plot=None)
    one.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        help="write to this file instead of standard output; an error leaves the file unchanged",
    )
    if formats:
        one.add_argument(
            "--format",
            choices=formats,
            type=str.lower,
            help=f"the output format (default: as the name after -o ends, or else {formats[0]})",
        )
    return one


def case_command(
    commands: Commands, name: str, handler: str, summary: str, *formats: str
) -> ArgumentParser:
    one = command(commands, name, handler, summary, *formats)
    one.add_argument(
        "case",
        metavar="CASE",
        help="a TOML file that describes the condenser; `surfcond example` lists samples",
    )
    one.add_argument(
        "--units",
        choices=("si", "technical", "us"),
        default="si",
        type=str.lower,
        help="the units of the results: si has kPa and kg/s (the default), technical has kgf/cm2 "
        "and t/h, and us has inHg and lb/h",
    )
    return one
