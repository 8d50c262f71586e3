"""The commands and their options."""

import argparse
from typing import Any, NoReturn

_PROGRAM = "condi, conb2, pkdt or pkdt2, in any case; cond1 and cond2 too"
_TABLES = ("text", "csv", "json")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"surfcond: error: {message}; see `{self.prog} --help`\n")


class _CommandParser(_Parser):
    """Lets options stand between the positional arguments, as in `run condi --format csv DECK`."""

    _is_parsing = False

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        if self._is_parsing:
            return super().parse_known_args(args, namespace)
        self._is_parsing = True
        return self.parse_known_intermixed_args(args, namespace)


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> NoReturn:
        from importlib.metadata import version

        print(f"surfcond {version('surfcond')}")
        parser.exit()


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="surfcond",
        description="Surface condensers: the BESM-6 programs of 1982 and their method.",
        epilog="Start with `surfcond run condi` or `surfcond example`.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(metavar="COMMAND", required=True, parser_class=_CommandParser)

    def command(name: str, handler: str, summary: str, *formats: str) -> argparse.ArgumentParser:
        one = commands.add_parser(name, help=summary, description=summary)
        one.set_defaults(handler=handler)
        one.add_argument("-o", "--output", metavar="FILE", help="write here, only on success")
        if formats:
            one.add_argument("--format", choices=formats, default=formats[0], type=str.lower)
        return one

    def case_command(name: str, handler: str, summary: str, plots: bool, *formats: str) -> Any:
        one = command(name, handler, summary, *formats)
        one.add_argument("case", metavar="CASE", help="a TOML case; see `surfcond example`")
        if plots:
            one.add_argument("--plot", metavar="FILE", help="draw to a .png, .svg or .pdf file")
        return one

    run = command("run", "programs.run", "run a 1982 program on a deck", "printout", "csv", "json")
    run.add_argument("program", metavar="PROGRAM", help=_PROGRAM)
    run.add_argument(
        "deck", metavar="DECK", nargs="?", help='"-": standard input; none: the example'
    )
    run.add_argument("--arithmetic", choices=("besm6", "double"), default="besm6", type=str.lower)
    run.add_argument("--compare", action="store_true", help="report how the two arithmetics differ")

    example = command("example", "programs.example", "list the examples, or print one")
    example.add_argument("name", metavar="NAME", nargs="?")
    command("verify", "checks.verify", "every published figure beside the computed one", *_TABLES)

    vectors = command("vectors", "checks.vectors", "reference inputs and results as CSV")
    check = command("check", "checks.check", "judge another implementation's CSV")
    for one in (vectors, check):
        one.add_argument("program", metavar="PROGRAM", help=_PROGRAM)
        one.add_argument("--count", type=int, default=400, help="number of cases (400)")
        one.add_argument("--seed", type=int, default=0, help="seed of the random cases (0)")
    check.add_argument("file", metavar="FILE", help="the vectors with your results in their place")
    check.add_argument("--rtol", type=float, default=1e-6, help="relative tolerance (1e-6)")
    check.add_argument("--atol", type=float, default=0.0, help="absolute tolerance (0)")
    check.add_argument(
        "--tolerance",
        action="append",
        default=[],
        metavar="FIELD=RTOL",
        help="relative tolerance of one field; may be repeated",
    )
    check.add_argument("--decimal", choices=(".", ","), metavar="MARK", help="the decimal mark")
    check.add_argument(
        "--own-cases", action="store_true", help="take the cases from the file's inputs"
    )

    case_command(
        "design", "cases.design", "size a condenser: the calculation form", False, *_TABLES
    )
    case_command("curves", "cases.curves", "operating characteristics", True, *_TABLES)
    monitor = case_command(
        "monitor", "monitor.monitor", "a plant's log against the norm", True, "csv", "json"
    )
    monitor.add_argument("log", metavar="LOG", help='the CSV log; "-": standard input')
    case_command("bundles", "cases.bundles", "bundles that share one steam space", False, *_TABLES)
    case_command("optimum", "cases.optimum", "the cheapest water temperature rise", True, *_TABLES)
    case_command(
        "vent-cooler", "cases.vent_cooler", "a cooler on the air off-take", False, *_TABLES
    )
    return parser
