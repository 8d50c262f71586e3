"""Tube alloys: their properties, and the names that they go by. docs/alloys.md has the sources."""

import re
from collections.abc import Mapping
from difflib import SequenceMatcher
from itertools import combinations
from types import MappingProxyType
from typing import NamedTuple
from unicodedata import normalize

from .errors import InputError, short_repr

_BTU = 1.730735  # W/(m·K) in a Btu/(h·ft·°F), the unit of HEI's conductivities


class Alloy(NamedTuple):
    """A tube alloy, with its properties at room temperature.

    Attributes
    ----------
    name : str
        Its main name, which is its key in `ALLOYS`.
    conductivity : float
        Thermal conductivity, in W/(m·K).
    density : float
        Density, in kg/m³.
    modulus : float
        Young's modulus, in GPa.
    family : str or None
        Its key in `MATERIALS`, or None if the guidelines do not list such an alloy.

    Examples
    --------
    >>> find_alloy("admiralty brass").density
    8530.0
    """

    name: str
    conductivity: float
    density: float
    modulus: float
    family: str | None = None


_TABLE = (
    Alloy("C19400", 150 * _BTU, 8900.0, 120.0),
    Alloy("C14200", 112 * _BTU, 8900.0, 117.0),
    Alloy("L68", 113.0, 8400.0, 101.0, "brass"),
    Alloy("C44300", 64 * _BTU, 8530.0, 110.0, "brass"),
    Alloy("C68700", 58 * _BTU, 8300.0, 110.0, "brass"),
    Alloy("C60800", 46 * _BTU, 8600.0, 110.0),
    Alloy("MNZh5-1", 56.0, 8760.0, 124.0, "cuni5"),
    Alloy("C70600", 26 * _BTU, 8940.0, 124.0),
    Alloy("C71500", 17 * _BTU, 8940.0, 152.0, "cuni30"),
    Alloy("carbon steel", 27.5 * _BTU, 7860.0, 207.0),
    Alloy("S43035", 14 * _BTU, 7700.0, 200.0, "stainless"),
    Alloy("S44660", 10.1 * _BTU, 7800.0, 200.0, "stainless"),
    Alloy("S44735", 9.9 * _BTU, 7800.0, 200.0, "stainless"),
    Alloy("2205", 8.4 * _BTU, 7805.0, 200.0, "stainless"),
    Alloy("304", 8.6 * _BTU, 8000.0, 193.0, "stainless"),
    Alloy("316", 8.2 * _BTU, 8000.0, 193.0, "stainless"),
    Alloy("N08367", 6.8 * _BTU, 8000.0, 193.0, "stainless"),
    # Of no stated grade: Szöcs's density and modulus, and the conductivity of 304.
    Alloy("stainless", 8.6 * _BTU, 8000.0, 210.0, "stainless"),
    Alloy("R50400", 12.7 * _BTU, 4510.0, 107.0, "titanium"),
)
#: Each `Alloy` by its main name. `find_alloy` knows their other names too.
ALLOYS: Mapping[str, Alloy] = MappingProxyType({alloy.name: alloy for alloy in _TABLE})

# For each alloy: first its other names; then the words and specifications that may stand beside
# its name, but do not identify it.
_COPPER = "copper; B111; B359; B395; B543"
_BRASS = f"{_COPPER}; brass; латунь; inhibited"
_CUNI = f"{_COPPER}; CuNi; copper nickel; cupronickel"
_STEEL = "stainless; stainless steel; steel; SS; SUS; сталь; нержавеющая сталь"
_AUSTENITIC = f"{_STEEL}; austenitic; A213; A249; A269; A688"
_FERRITIC = f"{_STEEL}; ferritic; super ferritic; A268; A803"
_SPELLINGS = {
    "C19400": ("Cu-Fe 194; copper iron 194; Olin 194; C194", _COPPER),
    "C14200": ("arsenical copper; arsenical Cu; C142", _COPPER),
    "L68": ("Л68; LMsh68-0.05; ЛМш68-0,05", _BRASS),
    "C44300": (
        "brass; латунь; admiralty; admiralty brass; C443; C44400; C44500; CuZn28Sn1; CuZn28Sn1As; "
        "CW706R; C4430; C4430T; HSn70-1; LO70-1; ЛО70-1; LOMsh70-1-0.04; ЛОМш70-1-0,04; "
        "LOMsh70-1-0.05; ЛОМш70-1-0,05; arsenical admiralty",
        _BRASS,
    ),
    "C68700": (
        "aluminium brass; aluminum brass; Al brass; C687; CuZn20Al2; CuZn20Al2As; CW702R; C6870; "
        "C6870T; HAl77-2; LA77-2; ЛА77-2; LAMsh77-2-0.04; ЛАМш77-2-0,04; LAMsh77-2-0.05; "
        "ЛАМш77-2-0,05",
        _BRASS,
    ),
    "C60800": ("aluminium bronze; aluminum bronze; Al bronze; C608", f"{_COPPER}; bronze"),
    "MNZh5-1": ("cuni5; МНЖ5-1; CuNi5Fe1Mn; 95-5", _CUNI),
    "C70600": (
        "cuni10; 90-10; 90Cu-10Ni; C706; CuNi10Fe1Mn; CW352H; C7060; C7060T; BFe10-1-1; "
        "MNZhMts10-1-1; МНЖМц10-1-1",
        _CUNI,
    ),
    "C71500": (
        "cuni30; 70-30 CuNi; CuNi 70-30; 70-30 copper nickel; copper nickel 70-30; 70Cu-30Ni; "
        "70-30 cupronickel; cupronickel 70-30; C715; CuNi30Mn1Fe; CW354H; C7150; C7150T; "
        "BFe30-1-1; MNZhMts30-1-1; МНЖМц30-1-1; MNZhMts30-0.8-1; МНЖМц30-0,8-1",
        f"{_CUNI}; 70-30",  # a bare 70-30 is also a brass
    ),
    "carbon steel": ("mild steel; углеродистая сталь; A179; A214", "steel; cold-rolled; low"),
    "S43035": ("439", _FERRITIC),
    "S44660": ("Sea-Cure; 26-3-3", _FERRITIC),
    "S44735": ("AL 29-4C; 29-4C", _FERRITIC),
    "2205": ("S31803; S32205; 1.4462; X2CrNiMoN22-5-3; 329J3L", f"{_STEEL}; duplex; SAF; A789"),
    "304": (
        "304L; S30400; S30403; 1.4301; 1.4306; 1.4307; X5CrNi18-10; X2CrNi18-9; 06Cr19Ni10; "
        "08Kh18N10; 08Х18Н10",
        _AUSTENITIC,
    ),
    "316": (
        "316L; 316Ti; 317; 317L; S31600; S31603; S31635; S31700; S31703; 1.4401; 1.4404; 1.4571; "
        "X5CrNiMo17-12-2; X2CrNiMo17-12-2; X6CrNiMoTi17-12-2; 022Cr17Ni12Mo2",
        _AUSTENITIC,
    ),
    "N08367": ("AL-6XN", f"{_AUSTENITIC}; super austenitic; B676"),
    "stainless": (
        "stainless steel; нержавеющая сталь; Kh18N9T; Х18Н9Т; 1Х18Н9Т; 12Х18Н9Т; 08Х18Н10Т; "
        "12Х18Н10Т; 12Kh18N9T; 08Kh18N10T; 12Kh18N10T",
        _AUSTENITIC,
    ),
    "R50400": (
        "titanium; CP titanium; титан; Ti; B338; R50250; 3.7025; 3.7035; TA1; TA2; VT1-0; ВТ1-0",
        "CP; grade 1; grade 2; gr 1; gr 2; grades 1 & 2; grades 1 and 2",
    ),
}
_FIT_ANY = (
    "ASTM; ASME; JIS; DIN; EN; No; grade; gr; metal; сплав; tube; tubes; TB; welded; seamless; "
    "annealed; O61"
)
_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХ", "ABEKMHOPCTX")
_DESIGNATION_SYSTEMS = re.compile(r"\b(UNS|AISI|TYPE|TP|ALLOY)(?![A-Z])")
# ASME's SA-249M and ASTM's A249-18a are both A249. Other bodies' numbers say nothing of the alloy.
_ASTM = re.compile(r"\bS?([AB])\W?(\d{3})(?!\d)M?(?:-\d\d[A-Z]?(?![\w/-]))?")
_OTHER_STANDARDS = re.compile(
    r"\b(?:(?:EN|DIN|BS|ISO|GB/T|GB|JIS ?[GH])\W?\d{4}|(?:GOST|ГОСТ|ТУ)\W?\d)[\d:.-]*"
)
_LONGEST_NAME = 80
_OTHERWISE = "for another, give conductivity, tube_density and modulus"


def spelling(name: str) -> str:
    """A name without what writers vary: case, punctuation, and Cyrillic letters that look Latin."""
    bare = _DESIGNATION_SYSTEMS.sub("", str(name).upper().translate(_LOOK_ALIKES))
    return re.sub(r"[\W_]", "", bare)


_NAMES = {
    name: alloy
    for alloy, (others, _) in _SPELLINGS.items()
    for name in (alloy, *others.split("; "))
}
_NAMED = {spelling(name): alloy for name, alloy in _NAMES.items()}
_WORDS = {
    alloy: set(map(spelling, "; ".join((alloy, *listed, _FIT_ANY)).split("; ")))
    for alloy, listed in _SPELLINGS.items()
}
_ALL_WORDS = set[str]().union(*_WORDS.values())


def find_alloy(name: str) -> Alloy:
    """Find a tube alloy by its name, as a data sheet prints it.

    Parameters
    ----------
    name : str
        A common name, a UNS number or a national grade. A specification and further names may stand
        beside it, if they all fit the same alloy.

    Returns
    -------
    Alloy
        The alloy's main name and its properties.

    Raises
    ------
    InputError
        If the name fits no alloy in `ALLOYS`.

    Examples
    --------
    >>> find_alloy("90-10 CuNi").name, find_alloy("Л68").density, find_alloy("titanium").modulus
    ('C70600', 8400.0, 107.0)
    >>> find_alloy("ASTM A249 TP304").name, find_alloy("UNS N08367 (AL6XN)").name
    ('304', 'N08367')
    """
    words = _words(_with_bare_specifications(str(name))) or []
    for alloy in (_NAMED[word] for word in words if word in _NAMED):
        if _WORDS[alloy].issuperset(words):
            return ALLOYS[alloy]
    fault, advice = "not in the table of alloys", f"it has {', '.join(ALLOYS)}; {_OTHERWISE}"
    for one, other in combinations(words, 2):
        if not any({one, other} <= fitting for fitting in _WORDS.values()):
            fault = f"no alloy in the table is both {one} and {other}"
            advice = f"give the name that is right; {_OTHERWISE}"
    if meant := _misspelt(str(name)):
        advice = f"did you mean {meant}?"
    raise InputError(f"material = {short_repr(name)}: {fault}; {advice}")


def _with_bare_specifications(name: str) -> str:
    """The spelling of a name, with only those specifications that say something of the alloy."""

    def bare(found: re.Match[str]) -> str:
        number = "".join(found.groups())
        return f" {number} " if number in _ALL_WORDS else " "

    narrow = normalize("NFKC", name.replace("™", "")).upper()  # Asian sheets have wide letters
    return spelling(_ASTM.sub(bare, _OTHER_STANDARDS.sub(" ", narrow)))


def _words(text: str) -> list[str] | None:
    """Known words that make up all of a spelling, the longest first."""
    if len(text) > _LONGEST_NAME:
        return None
    for end in range(len(text), 0, -1):
        if text[:end] in _ALL_WORDS and (rest := _words(text[end:])) is not None:
            return [text[:end], *rest]
    return None if text else []


def _misspelt(name: str) -> str | None:
    """A name whose every word is nearly the given one. Near numbers are other alloys."""
    if len(name) > 40 or any(character.isdigit() for character in name):
        return None
    given = re.findall(r"[^\W_]+", name.lower())
    likeness = {}
    for known in _NAMES:
        words = re.findall(r"[^\W_]+", known.lower())
        if len(words) == len(given) and "".join(words).isalpha():
            pairs = zip(given, words, strict=True)
            likeness[known] = min(SequenceMatcher(None, *pair).ratio() for pair in pairs)
    best = max(likeness, key=likeness.__getitem__, default=None)
    return best if best and likeness[best] > 0.75 else None
