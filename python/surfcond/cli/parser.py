"""The parser of the command line."""

import argparse
from typing import Any, NoReturn

from . import options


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
        description="Thermal design of steam-turbine surface condensers: four programs written in "
        "1982 for the BESM-6 computer, and tools that use their method.",
        epilog="Start with `surfcond run condi` or `surfcond example`. "
        "`surfcond COMMAND --help` explains a command.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(metavar="COMMAND", required=True, parser_class=_CommandParser)

    options.add_programs(commands)
    options.add_verify(commands)
    options.add_checks(commands)
    options.add_plant(commands)
    return parser
