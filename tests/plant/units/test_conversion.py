"""Expected values follow from the units' definitions."""

import sys

import pytest

from surfcond import InputError
from surfcond.plant.case.reader import case_of
from surfcond.plant.units import algebra
from surfcond.plant.units.conversion import conversion

POUND, FOOT, GALLON, KCAL, AT = 0.45359237, 0.3048, 3.785411784, 4.1868, 98.0665
MM_HG = 0.133322387
IN_HG, PSI = 25.4 * MM_HG, 6.894757293
BTU_K = 2326 * POUND / 3600 / FOOT**2 * 1.8  # Btu/(h·ft²·°F)


def read(key, text, **duty):
    document = {"duty": duty}
    *tables, name = key.split(".")
    table = document
    for part in tables:
        table = table.setdefault(part, {})
    table[name] = text
    return case_of(document).get(key)


SPELLINGS = [
    ("duty.steam_flow", 175, "630 t/h|630 т/ч|630,0 Т/Ч|630\xa0т/час|630т/ч|630 tonnes per hour"),
    ("duty.steam_flow", 175, "175|175 кг/с|175 кг/c|175 KG/S|175 kg s-1|175 kg·s⁻¹|175 кг/сек"),
    ("duty.steam_flow", 175, "630 000 kg/h|6.3e5 kg/hr|630,000.0 kg/h|630.000,0 kg/h"),
    ("duty.steam_flow", 175, "630 metric_ton/hour|630 тонн в час|175 kilogram/second"),
    ("duty.steam_flow", 1389000 * POUND / 3600, "1,389,000 lb/hr|1389 kpph|1389 KPPH|1389 klb/h"),
    ("duty.steam_flow", 1389000 * POUND / 3600, "1389000 lbm/hr|1.389 MMlb/hr|1389000 LBS/HR"),
    ("duty.steam_flow", 1389000 * POUND / 3600, "1389 x1000 lb/hr|1,389 kpph|694.5 short_ton/h"),
    ("duty.water_flow", 10000, "36000 m3/h|36 000 м³/ч|36\u202f000 м3/ч|36000 куб. м/ч|10 m^3/s"),
    ("duty.water_flow", 10000, "36 тыс. м³/ч|10000 л/с|36000 т/ч|36'000 m**3/h|36000 M3/H"),
    ("duty.water_flow", 140000 * GALLON / 60, "140000 gpm|140,000 GPM|140000 US gal/min"),
    ("duty.pressure", 4.4, "4400 Pa|4,4 кПа|4,400 кПа|4.4 kpa|4.4 KPA|44 mbar|44 гПа|4.4 kPa(a)"),
    ("duty.pressure", 4.4, "0,0044 МПа|0.0044 MPa|0.044 bara|0,044 бар|4,4 кПа (абс.)|4.4 кПa"),
    ("duty.pressure", 0.045 * AT, "0.045 kgf/cm2|0,045 кгс/см²|0,045 ата|0.045 ata|0.045 kg/cm2"),
    ("duty.pressure", 0.045 * AT, "0,045 кг/см2|0.045 kg/cm2a|0,045 ат|450 мм вод. ст.|450 mmH2O"),
    ("duty.pressure", 33 * MM_HG, "33 mm Hg|33 mmhg|33 мм рт. ст.|33 мм рт.ст|33 мм.рт.ст."),
    ("duty.pressure", 1.5 * IN_HG, '1.5 inHg|1.5 inHgA|1.5 in. Hg|1.5 in. HgA|1.5" Hg|1.5 inch_Hg'),
    (
        "duty.pressure",
        1.5 * IN_HG,
        "1-1/2 in. HgA|1½ inHg|1.5 in Hg abs|1.5 inches of mercury|1.5 IN-HG",
    ),
    ("duty.pressure", PSI, "1 psia|1 PSIA|1 lb/in2|1 lbf/sq in"),
    ("duty.water_inlet", 15, "15 C|15 °C|15 °С|15°С|15 С|15 ℃|15 ºC|15 оС|15 град. С|15 deg C"),
    ("duty.water_inlet", 15, "59 degF|59 °F|59 F|59 deg. F|59 degrees Fahrenheit|518.67 °R"),
    ("duty.water_inlet", 15, "288.15 K|288.15 deg K|288,15 К|288.15 °K|15 degree_Celsius"),
    ("duty.water_inlet", 15, "15 C°|15 гр. С|59 oF|59 degreeF"),
    ("duty.pressure", 4.4, "4,4 кПа(а)|4,4 кН/м²|4.4 kN/m2"),
    ("duty.water_inlet", -1, "−1 °C|–1 °C"),
    ("hei.air.subcooling", 5, "5 K|5 deg K|5 °C|5 °С|9 degF|5 delta_degC|9 delta_degF|5 град"),
    ("duty.enthalpy_drop", 540 * KCAL, "540 kcal/kg|540 ккал/кг|540 kilocalorie/kg|540 Kcal/Kg"),
    ("duty.enthalpy_drop", 540 * KCAL, "540 cal/g|0.54 Гкал/т|540 kilocalories/kilogram"),
    ("duty.enthalpy_drop", 540 * 4.184, "540 kcal_th/kg"),
    ("duty.heat_load", 7600 * 2326 * POUND / 3.6, "7,600 MMBtu/hr|7600 MM Btu/hr|7.6e9 BTUH"),
    ("duty.water_flow", 14000 * 3.785411784 / 60, "14,000 USGPM|14,000 US gal/min"),
    ("duty.enthalpy_drop", 950 * 2.326, "950 Btu/lb|950 BTU/lbm"),
    ("duty.enthalpy_drop", 2260, "2260 кДж/кг|2.26 MJ/kg"),
    ("condenser.cleanliness", 0.85, "85 %|85%|85 percent|0,85"),
    ("condenser.area", 1000 * FOOT**2, "1000 ft2|1,000 ft²|1000 sq ft|1000 sq. ft.|1000 sqft"),
    ("condenser.area", 15400, "15 400 м²|15400 кв. м|15400 square meters"),
    ("condenser.outer_diameter", 22.225, '7/8 in|7/8"|⅞ in|0.875 in.|7/8-inch|22,225 мм'),
    ("condenser.outer_diameter", 28.575, "1 1/8 in|1-1/8 in|1⅛″"),
    ("condenser.wall", 0.049 * 25.4, "18 BWG|BWG 18|18bwg|#18 B.W.G.|49 mils"),
    ("condenser.wall", 0.028 * 25.4, "22 BWG|22 SWG"),
    ("condenser.wall", 0.048 * 25.4, "18 SWG"),
    ("condenser.water_speed", 7 * FOOT, "7 ft/s|7 fps|7 ft/sec|2,1336 м/с"),
    ("condenser.tube_length", 30 * FOOT, "30 ft|30'|30 feet"),
    ("condenser.pipe_loss", 0.1 * AT, "1 м вод. ст.|1 m H2O|1 mWC|1000 mm w.g.|1 meter_H2O"),
    ("hei.bundle.turbine_frequency", 50, "3000 rpm|3000 RPM|50 rps|3000 об/мин|3000 1/min|50 Гц"),
    ("hei.bundle.turbine_frequency", 50, "3000 rev/min|3000 min⁻¹|50 cycles/s|3000 r/min"),
    ("hei.bundle.modulus", 107, "107 ГПа|107000 MPa|107000 N/mm2"),
    ("optimum.heat_transfer_coefficient", 3489, "3000 kcal/(m2*h*K)|3000 ккал/(м²·ч·°С)"),
    ("optimum.heat_transfer_coefficient", 3489, "3000 ккал/м2 ч град|3489 W/m2K|3489 W/m²/degC"),
    ("optimum.heat_transfer_coefficient", 3489, "3489 W/(m2 deg K)|3489 Вт/(м2·К)|3489 W/m2.K"),
    ("optimum.heat_transfer_coefficient", 500 * BTU_K, "500 Btu/hr-ft2-F|500 Btu/(h·ft²·°F)"),
    ("vent_cooler.conductivity", 16, "16 W/mK|16 Вт/(м·К)|16 W/(m K)|16 W m-1 K-1"),
]


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [(key, text, value) for key, value, texts in SPELLINGS for text in texts.split("|")],
)
def test_a_spelling(key, text, value):
    assert read(key, text) == pytest.approx(value, rel=1e-7)


@pytest.mark.parametrize(
    ("unit", "target", "scale"),
    [
        ("МВт", "kW", 1000),
        ("Гкал/ч", "kW", 1163),
        ("MMBtu/hr", "kW", 2326 * POUND / 3.6),
        ("mw", "MW", 1),
        ("MWe", "MW", 1),
        ("MW (e)", "MW", 1),
        ("kW/(kg/cm2)", "kW/kPa", 1 / AT),
        ("‰", "g/kg", 1),
        ("PSU", "g/kg", 1),
        ("ppm", "g/kg", 0.001),
        ("%", "g/kg", 10),
        ("g/kg", "%", 0.1),
        ("MW/inHg", "kW/kPa", 1000 / IN_HG),
        ("кВт/(кгс/см²)", "kW/kPa", 1 / AT),
        ("kW/mm Hg", "kW/kPa", 1 / MM_HG),
    ],
)
def test_other_targets(unit, target, scale):
    assert conversion(unit, target).scale == pytest.approx(scale, rel=1e-7)


def test_a_round_temperature_stays_round():
    assert [read("duty.water_inlet", f"{t} °F") for t in (32, 95, 113)] == [0, 35, 45]


def test_a_volume_of_water_is_marked():
    case = case_of({"duty": {"water_flow": "10 m3/s"}, "curves": {"water_flows": ["9 t/s"]}})
    assert case.by_volume == {"duty.water_flow"}


@pytest.mark.parametrize(
    "reading",
    [
        *("-93 kPag", "-93 kPa(g)", "-0.93 barg", "-930 mbar gauge", "93 kPa vacuum"),
        *("-93 kPa vac", "-93 кПа изб.", "93 кПа (вак.)", "93 кПа разрежения"),
        *(f"{-93 / AT} ати", f"{-93 / AT} kg/cm2g", f"{93 / IN_HG} in. Hg V"),
        *(f"{93 / 0.98} % vacuum", f"{93 / 0.98}% вакуума"),
    ],
)
def test_a_gauge_reading_is_never_taken_for_absolute(reading):
    assert read("duty.pressure", reading, barometric_pressure=98) == pytest.approx(5)
    with pytest.raises(InputError, match=r"(gauge|vacuum) reading.*barometric_pressure"):
        read("duty.pressure", reading)


@pytest.mark.parametrize(
    ("key", "texts", "message"),
    [
        ("duty.steam_flow", "1389 Mlb/hr|1389 MLB/H|1389 mlbm/hr|1389 Mpph", "klb or MMlb"),
        ("duty.steam_flow", "5 ton/h|5 T/h|5 tph|5 MT/h", "short_ton"),
        ("duty.steam_flow", "8,825 kg/s", "decimal or a thousands separator"),
        ("duty.steam_flow", "1,38,9 t/h|1.2.3 t/h", "separators"),
        ("duty.steam_flow", "10³ t/h|6 30 t/h|t/h|١٢ t/h", "expected a number"),
        ("duty.steam_flow", "5 t/h⁹⁹⁹⁹⁹⁹⁹⁹|5 t/|5 (t/h|5 t/h)|5 t/h pi|5 t deg_/h", "not a known"),
        ("duty.steam_flow", "5 " + "t" * 60, "limit of 60"),
        ("duty.steam_flow", "5 kg/fps|5 m3/h", "must convert to kg/s"),
        ("duty.pressure", "4 mPa|0,004 мПа", "capital M"),
        ("duty.pressure", "96 %|4 kg|4 mm", "must convert to kPa"),
        ("duty.water_inlet", "15 delta_degC|15 deg|15 Δ°C", "difference or names no scale"),
        ("duty.water_inlet", "15 kdegC|15 °", "not a known unit"),
        ("condenser.outer_diameter", "28/26 mm|7/8|11/8 in|7/0 in", "in inches only"),
        ("condenser.outer_diameter", "18 BWG", "only for a wall"),
        ("condenser.wall", "99 BWG", "1 to 36"),
        ("condenser.wall", "18 ga", "18 BWG"),
        ("condenser.cleanliness", "0.85 rad|0.85 pi", "not a known unit"),
        ("condenser.pipe_loss", "3 psig", "cannot be a gauge reading"),
        ("hei.bundle.turbine_frequency", "314 rad/s", "not a known unit"),
    ],
)
def test_a_refusal(key, texts, message):
    for text in texts.split("|"):
        with pytest.raises(InputError, match=message):
            read(key, text)


def test_a_broken_pint_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pint", None)
    monkeypatch.setattr(algebra, "_registry", algebra._registry.__wrapped__)
    with pytest.raises(InputError, match="Pint, which does not load"):
        read("condenser.tube_length", "2 fathoms")
