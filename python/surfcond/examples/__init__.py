"""The decks, cases and logs that ship with the package. EXAMPLES lists them."""

from pathlib import Path

from ..errors import InputError, suggestion
from ..programs.catalogue import ALIASES

# File name, the command that takes it, and what it is.
EXAMPLES = (
    ("condi.deck", "run condi", "example 1: one section"),
    ("conb2.deck", "run conb2", "example 2: two sections"),
    ("pkdt.deck", "run pkdt", "example 6: characteristics of one section"),
    ("pkdt2.deck", "run pkdt2", "example 7: characteristics of two sections"),
    ("pkdt-19c.deck", "run pkdt", "example 6 with 2.10 kPa at 19 °C in its table"),
    ("pkdt2-19c.deck", "run pkdt2", "example 7 with 2.10 kPa at 19 °C in its table"),
    ("one-section.toml", "design, curves", "examples 1, 3, 4 and 6"),
    ("two-sections.toml", "design, curves", "examples 2 and 7, with steam speeds"),
    ("variants.toml", "design", "three variants side by side, in plant units"),
    ("plant.toml", "monitor, curves", "a condenser in service, for plant-log"),
    ("plant-log.csv", "monitor", "a synthetic log: 60 days of fouling, with bad readings"),
    ("halves.toml", "monitor", "two halves, a turbine table and lost energy, for halves-log"),
    ("halves-log.csv", "monitor", "a synthetic log in megawatts, with an outage and a half out"),
    ("kislitsina.toml", "monitor, curves", "Novo-Angren unit 2, for kislitsina-log"),
    ("kislitsina-log.csv", "monitor", "the measured point in Kislitsina (2016)"),
    ("hei.toml", "design, curves", "the HEI design of Szöcs (2012)"),
    ("hei-variants.toml", "design", "the 60 variants of Szöcs (2012)"),
    ("both-methods.toml", "design, curves", "the guidelines and HEI side by side"),
    ("bundles.toml", "bundles", "main and built-in bundles, after Aronson et al. (2022)"),
    ("optimum.toml", "optimum", "the cheapest water temperature rise, after Butakov"),
    ("vent-cooler.toml", "vent-cooler", "a cooler on the air off-take, after Kislitsina (2016)"),
)


def example(name: str) -> str:
    """Get the text of an example deck, case file or plant log.

    Parameters
    ----------
    name : str
        "condi", "conb2", "pkdt" or "pkdt2" for the decks of the guidelines' examples. The command
        ``surfcond example`` lists all the names.

    Returns
    -------
    str
        The contents of the file.

    Examples
    --------
    >>> example("condi").splitlines()[0]
    '175.015.0 2.026.028.02260.00.952.0 4.48825.0'
    """
    files = {Path(file).stem: file for file, _, _ in EXAMPLES}
    key = str(name).lower()
    key = Path(key).stem if key in files.values() else ALIASES.get(key, key)
    if key not in files:
        raise InputError(f"there is no example {name!r}; {suggestion(key, files)}")
    return Path(__file__).with_name(files[key]).read_text(encoding="utf-8")
