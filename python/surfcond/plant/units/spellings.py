"""How engineers spell units, and what each spelling is in Pint's terms."""

import re

from surfcond.errors import InputError

_UNITS = {
    "degC": "c degc degreec celsius degree_celsius centigrade град градусов 摄氏度",
    "degF": "f degf degreef fahrenheit degree_fahrenheit",
    "kelvin": "k degk degreek degree_kelvin kelvin kelvins к",
    "degR": "degr degreer rankine degree_rankine",
    "kilogram": "kg kgs кг",
    "gram": "g г гр",
    "metric_ton": "t tonne tonnes te т тн тонн тонна тонны 吨",
    "pound": "lb lbs lbm pound pounds",
    "1000 * pound": "klb klbs klbm",
    "1e6 * pound": "mmlb mmlbs mmlbm",
    "second": "s sec secs с сек c",  # a Latin c in кг/c
    "minute": "min mins мин минут минуты",
    "hour": "h hr hrs hour hours ч час часа часов 时 小时",
    "day": "сут сутки",
    "meter": "m м метр метра метров",
    "centimeter": "cm см",
    "millimeter": "mm мм",
    "kilometer": "km км",
    "micrometer": "мкм",
    "inch": "in inch inches дюйм дюйма дюймов",
    "thou": "mil mils",  # Pint would read mil as an angle
    "foot": "ft feet foot",
    "liter": "l л",
    "gallon": "gal usgal",
    "pound / hour": "pph",
    "1000 * pound / hour": "kpph",
    "meter ** 3": "cum 立方米",
    "meter ** 3 / hour": "cmh",
    "liter / minute": "lpm",
    "gallon / hour": "gph",
    "gallon / minute": "gpm usgpm",
    "1000 * gallon / minute": "kgpm",
    "imperial_gallon / minute": "igpm ukgpm",
    "1e6 * gallon / day": "mgd",
    "foot ** 3 / second": "cfs",
    "foot ** 3 / minute": "cfm acfm",
    "foot / second": "fps",
    "foot ** 2": "sqft",
    "pascal": "pa па",
    "hectopascal": "hpa гпа",
    "kilopascal": "kpa кпа 千帕",
    "megapascal": "mpa мпа 兆帕",
    "gigapascal": "gpa гпа",
    "bar": "bar бар",
    "millibar": "mbar мбар",
    "psi": "psi",
    "torr": "torr торр",
    "technical_atmosphere": "at ksc ат",
    "standard_atmosphere": "atm атм",
    "force_kilogram": "kgf kp кгс",
    "force_pound": "lbf",
    "newton": "н",
    "kilonewton": "кн",
    "mmHg / millimeter": "hg",
    "9806.65 * pascal / meter": "aq",
    "joule": "дж",
    "kilojoule": "kj кдж",
    "megajoule": "mj мдж",
    "gigajoule": "gj гдж",
    "cal_it": "cal кал",
    "1000 * cal_it": "kcal ккал",
    "1e6 * cal_it": "mcal мкал",
    "1e9 * cal_it": "gcal гкал",
    "Btu_it": "btu btus british_thermal_unit",
    "1000 * Btu_it": "kbtu",
    "1e6 * Btu_it": "mmbtu",
    "watt": "w вт",
    "kilowatt": "kw kwt квт",
    "megawatt": "mw mwt мвт 兆瓦",
    "hertz": "hz cps гц",
    # A revolution counts as one cycle. Pint would count it as 2π.
    "1 / minute": "rpm revolutions_per_minute",
    "1 / second": "rps revolutions_per_second",
    "1": "r rev revs revolution revolutions cycle cycles turn turns об шт pcs count dimensionless",
    "1.0": "fraction",
    "0.01": "% percent pct",
    "0.001": "‰ permille ppt psu",
    "1e-6": "ppm",
    "1000": "тыс",
    "delta_degC": "deg delta_degc δdegc",
    "delta_degF": "delta_degf δdegf",
}

# Applied in order, whatever the case, before a unit is split into words.
_PHRASES = (
    (r"\bр[тt]\.? ?[сc][тt]\b\.?|\bof mercury\b", " Hg "),
    (r"\b(?:вод\.?|в\.) ?[сc][тt]?\b\.?|\bof water\b|[hн]2[oо0]|\bw\.?[cg]\b\.?", " Aq "),
    (r"\b(mm|cm|m|in|inch|ft)_?(hg|wc|wg|aq)\b", r"\1 \2"),
    (r"\bw[cg]\b", "Aq"),
    (r"_(?= Aq)|_(?=hg\b)", " "),
    (r"\b(?:sq|square|кв)\b\.? ?([^\W\d]+)", r"\g<1>2"),
    (r"\b(?:cu|cubic|куб)\b\.? ?([^\W\d]+)", r"\g<1>3"),
    (r"\b(?:mm|million) (?=btu|lb)", "mm"),
    (r"(?<=btu)h\b", "/h"),
    (r" squared\b", "2"),
    (r" cubed\b", "3"),
    (r" (?:per|в) ", "/"),
    # In a pressure such as kg/cm² or lb/in², kg and lb mean a force.
    (r"\b(?:kgs?|кг)(?= ?/ ?(?:[cm]?m|[см]?м)\^?2\)?$)", "kgf"),
    (r"\blbs?(?= ?/ ?(?:in|ft)\^?2\)?$)", "lbf"),
    (r"(?<=[wт]) ?\(?(?:el?|th|эл?)\.?\)?$", ""),  # MW(e)
    (r"^[x×]? ?1000 ", "тыс "),
    (r"^([cfс]) ?°$|^o(f)$", r"°\1\2"),
    (r"\b(?:u\.?s\.?) (?=g)", ""),
    (
        r"(?:°|\bdeg(?:rees?)?\b\.?|\bгр(?:ад\w*)?\.?) ?(?:[cс]|celsius|цельсия)\b|^[оo0][сc]$",
        " degC",
    ),
    (r"(?:°|\bdeg(?:rees?)?\b\.?) ?(?:f|fahrenheit)\b", " degF"),
    (r"(?:°|\bdeg(?:rees?)?\b\.?|\bград\w*\.?) ?(?:[kк]|kelvin)\b", " K"),
    (r"(?:°|\bdeg(?:rees?)?\b\.?) ?r\b", " degR"),
    (r"(δ|delta_) (deg[cf])", r"\1\2"),
    (r"(?<=/)\(?([mм])([kк])\b\)?", r"(\1 \2)"),  # in W/mK, mK is m·K and not millikelvin
    (r"^(?:\"|”|′′|'')", "in "),
    (r"^['′]", "ft "),
)
_AMBIGUOUS = (
    (r"(?i:\b(?:tons?|mt|tph)\b)|\bT ?/", "write t for the tonne, or short_ton"),
    (r"(?i)\bm(?:lb[ms]?|pph)\b", "M can mean 1000 or a million; write klb or MMlb"),
    (r"(?i)\bm(?:btu|bh\b)", "M can mean 1000 or a million; write kBtu or MMBtu"),
    (r"\b(?:mPa|mW|mJ|мПа|мВт|мДж)\b", "a small m means milli; write a capital M for mega"),
    (r"(?i)^(?:ga|gauge|gage)\.?$", 'say which gauge system it is, as in "18 BWG"'),
)
_LATIN, _CYRILLIC = "abcehkmoptxy", "авсенкмортху"  # letters that look alike, small or capital


def _meanings(*tables: dict[str, str]) -> dict[str, tuple[str, ...]]:
    found: dict[str, tuple[str, ...]] = {}
    for table in tables:
        for meaning, spellings in table.items():
            for spelling in spellings.split():
                found[spelling] = (*found.get(spelling, ()), meaning)
    return found


_MEANINGS = _meanings(_UNITS, {"degC": "с"})


def refuse_ambiguous(unit: str) -> None:
    for pattern, remedy in _AMBIGUOUS:
        if re.search(pattern, unit):
            raise InputError(f"{unit!r} is ambiguous: {remedy}")


def in_words(unit: str) -> str:
    """The unit with each phrase, such as "рт. ст." or "deg F", replaced by one word."""
    for pattern, word in _PHRASES:
        unit = re.sub(pattern, word, unit, flags=re.IGNORECASE).strip()
    return unit


def meanings(word: str) -> tuple[str, ...]:
    """What a word may stand for, the likeliest first. The caller chooses by dimension."""
    lower = word.lower()
    if word in ("ГПа", "гПа"):
        return ("gigapascal",) if word == "ГПа" else ("hectopascal",)
    if lower.isascii() or lower in _MEANINGS:
        return _MEANINGS.get(lower, ())
    as_cyrillic = lower.translate(str.maketrans(_LATIN, _CYRILLIC))
    as_latin = lower.translate(str.maketrans(_CYRILLIC, _LATIN))
    return _MEANINGS.get(as_cyrillic) or _MEANINGS.get(as_latin, ())
