"""`python -m surfcond` is the surfcond command."""

from .cli import main

if __name__ == "__main__":
    raise SystemExit(main())
