import pytest

from surfcond import InputError, RangeWarning
from surfcond.cases.reader import read_case


@pytest.fixture
def read(tmp_path):
    def run(text, encoding="utf-8"):
        path = tmp_path / "case.toml"
        path.write_bytes(f"format = 1\n{text}".encode(encoding))
        return read_case(path)

    return run


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("duty.steam_flow", "573.4 t/h", 573.4 / 3.6),
        ("duty.steam_flow", "573,4 t/h", 573.4 / 3.6),
        ("duty.water_flow", "36000 m3/h", 10000),
        ("duty.water_flow", "36 000 m³/h", 10000),
        ("duty.water_flow", "1000 gpm", 63.0902),
        ("duty.pressure", "0.072 kgf/cm2", 7.060788),
        ("duty.pressure", "0.072 ata", 7.060788),
        ("duty.pressure", "1.5 inHg", 5.07958),
        ("duty.pressure", "1.5 inHgA", 5.07958),
        ("duty.pressure", "33 mm Hg", 4.39964),
        ("duty.pressure", "1 psia", 6.894757),
        ("duty.pressure", "4400 Pa", 4.4),
        ("duty.water_inlet", "70 degF", 190 / 9),
        ("duty.water_inlet", "70 °F", 190 / 9),
        ("duty.water_inlet", "288.15 K", 15),
        ("duty.water_inlet", "15 C", 15),
        ("duty.enthalpy_drop", "515 kcal/kg", 515 * 4.1868),
        ("duty.enthalpy_drop", "950 Btu/lb", 950 * 2.326),
        ("condenser.cleanliness", "85 %", 0.85),
        ("condenser.area", "1000 ft2", 92.90304),
        ("hei.air.subcooling", "7.5 degF", 7.5 / 1.8),
    ],
)
def test_units(read, key, text, value):
    assert read(f'{key} = "{text}"').get(key) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    "reading",
    ["-95 kPag", "-95 kPa(g)", "-0.95 barg", "-950 mbar gauge", "95 kPa vacuum", "-95 kPa vac"],
)
def test_a_gauge_reading_is_never_taken_for_absolute(read, reading):
    line = f'[duty]\npressure = "{reading}"\n'
    assert read(line + "barometric_pressure = 100").get("duty.pressure") == pytest.approx(5)
    with pytest.raises(InputError, match=r"(gauge|vacuum) reading.*barometric_pressure"):
        read(line)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("duty.steam_flw = 1", "unknown key duty.steam_flw; did you mean steam_flow?"),
        ("[dutty]\nsteam_flow = 1", "did you mean duty?"),
        ("duty.passes = 2", r"belongs under \[condenser\]"),
        ("duty = 3", "must be a table"),
        ("[bundle]\narea = 1", r"\[\[bundle\]\]"),
        ('method = "hey"', "did you mean hei?"),
        ('duty.steam_flow = "5 m3/h"', "must convert to kg/s"),
        ('duty.steam_flow = "5 ton/h"', "ambiguous"),
        ('duty.steam_flow = "5,000 kg/h"', "decimal or a thousands separator"),
        ('duty.steam_flow = "5 kg/s**9**9**9"', "not a known unit"),
        ('duty.steam_flow = "much"', "expected a number"),
        ("duty.steam_flow = true", "finite number"),
        ("duty.steam_flow = nan", "finite number"),
        ("duty.steam_flow = []", "empty"),
        ('duty.pressure = "-0.851 kgf/cm2"', "not a positive absolute pressure"),
        ("duty.barometric_pressure = 745", "from 50 to 110 kPa"),
        ("duty.pressure = 4,4", "not valid TOML.*line 2"),
        ("a = " + "[" * 5000, "not valid TOML"),
        ("#" * 300000, "larger than the limit"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_case(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_encodings(read, encoding):
    assert read('title = "Блок 2"\r\n', encoding).get("title") == "Блок 2"


def test_a_code_page_is_a_guess_and_says_so(read):
    with pytest.warns(RangeWarning, match="read as CP1251"):
        assert read('title = "Блок 2"', "cp1251").get("title") == "Блок 2"


def test_the_format_version(refused, saved):
    assert "it has 2" in refused("design", saved("one-section", "format = 1", "format = 2"))
    assert "it has none" in refused("design", saved("one-section", "format = 1", ""))


def test_variants(read):
    lists = "condenser.passes = [1, 2]\ncondenser.wall = [0.7, 1]\n"
    assert [case.get("condenser.wall") for case in read(lists).variants()] == [0.7, 1]
    assert len(read(lists + 'variants.combine = "all"').variants()) == 4
    with pytest.raises(InputError, match="equally long"):
        read(lists + "duty.pressure = [4, 5, 6]").variants()
