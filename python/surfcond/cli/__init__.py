"""The surfcond command: it parses, calls and writes. Start with options.py.

It exits with 0, with 1 for a failed verification or check, and with 2 for bad input.
"""

import os
import signal
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module

from .._io.writing.canvas import check_plot
from .._io.writing.formats import format_of
from ..errors import InputError, RangeWarning
from .output import print_message, refuse_overlap
from .parser import build_parser


def main(arguments: Sequence[str] | None = None) -> int:
    options = build_parser().parse_args(arguments)
    # Each command's module is loaded only when it runs, with whatever heavy libraries it needs.
    module, _, function = options.handler.partition(".")
    old_handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        options.format = options.format or format_of(options.output or "", options.formats)
        refuse_overlap(options)
        if options.plot:
            check_plot(options.plot)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", RangeWarning)
            warnings.filterwarnings("ignore", "Glyph .* missing")  # one for each letter of a title
            status = getattr(import_module(f".{module}", __name__), function)(options)
        for line in dict.fromkeys(x for item in caught for x in str(item.message).split("\n")):
            print_message("warning", line)
        return int(status or 0)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # keeps the exit quiet
        return 141
    except (InputError, OSError) as error:
        print_message("error", str(error))
        return 2
    except KeyboardInterrupt:
        print_message("error", "interrupted")
        return 130
    finally:
        signal.signal(signal.SIGTERM, old_handler)
