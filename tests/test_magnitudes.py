"""A slip in a unit is named, and a real condenser draws no warning."""

from dataclasses import replace

import pytest

import surfcond
from support import DATA, DUTY, EXAMPLES, UNIT
from surfcond import InputError, RangeWarning, hei

BRIEF = DUTY | {"pressure": 4.4, "water_speed": 2, "inner_diameter": 26, "outer_diameter": 28}
BRIEF |= {"passes": 2, "cleanliness": 0.8}
CALLS = {
    "rate": lambda **slip: surfcond.rate(UNIT, **DUTY | slip),
    "rate arrays": lambda **slip: surfcond.rate(
        UNIT, **DUTY | {name: [DUTY[name], value] for name, value in slip.items()}
    ),
    "condenser": lambda **slip: surfcond.rate(replace(UNIT, **slip), **DUTY),
    "infer": lambda **slip: surfcond.infer_cleanliness(UNIT, **DUTY | {"pressure": 5} | slip),
    "size": lambda **slip: surfcond.size(**BRIEF | slip),
    "hei": lambda **slip: hei.size(**BRIEF | {"material_factor": 0.9} | slip),
    "bundles": lambda **slip: surfcond.rate_bundles(
        [UNIT],
        water_flows=[8825],
        water_inlets=[15],
        **{"steam_flow": 175, "enthalpy_drop": 2260} | slip,
    ),
    **{
        name: lambda name=name, **slip: getattr(surfcond, name)(**EXAMPLES[name] | slip)
        for name in EXAMPLES
    },
}


def complaint(call, **arguments):
    """The text of the error, or of the one warning, which the suite raises."""
    with pytest.raises((InputError, RangeWarning)) as caught:
        call(**arguments)
    return str(caught.value)


@pytest.mark.parametrize("name", sorted(CALLS.keys() - {"condenser"}))
@pytest.mark.parametrize(
    ("drop", "unit"), [(540, "kcal/kg"), (970, "Btu/lb"), (2.26, "MJ/kg"), (2.26e6, " J/kg")]
)
def test_every_function_names_the_unit_of_an_enthalpy_drop(name, drop, unit):
    assert unit in complaint(CALLS[name], enthalpy_drop=drop)


@pytest.mark.parametrize(
    ("names", "slip", "guess"),
    [
        ("rate infer size hei bundles condi pkdt", {"steam_flow": 630}, "steam_flow is in t/h"),
        ("rate infer size hei condi pkdt", {"water_flow": 31770}, "water_flow is in m³/h"),
        ("rate size hei condi pkdt", {"water_flow": 139880}, "water_flow is in gpm"),
        ("rate size condi", {"water_flow": 8.825}, "water_flow is in m³/s"),
        ("condenser pkdt pkdt2", {"area": 166950}, "area is in ft²"),
        ("condenser pkdt", {"nominal_steam_flow": 630}, "steam flow is in t/h"),
        ("infer size hei condi conb2", {"pressure": 44}, "mbar"),
        ("infer size hei condi", {"pressure": 96.9}, "kPa vacuum"),
        ("size condi", {"pressure": 28.6}, "inHg vacuum"),
        ("infer size hei condi", {"pressure": 0.045}, "kgf/cm² or bar"),
        ("rate size pkdt", {"water_inlet": 59}, "°F"),
        ("rate size", {"water_inlet": 288}, "in K"),
        ("size hei condi", {"water_speed": 6.5}, "ft/s"),
        ("size condi", {"inner_diameter": 1.025, "outer_diameter": 1.125}, "inches"),
        ("size condenser", {"cleanliness": 85}, "%"),
        ("conb2", {"tube_length": 38}, "in ft"),
    ],
)
def test_a_slip_is_named(names, slip, guess):
    for name in names.split():
        assert guess in complaint(CALLS[name], **slip), name


def test_a_load_at_which_b_turns_negative():
    # b = 0.52 − 0.0072·d_k is zero at 72.2 g/(m²·s), which is 175 kg/s on 2423 m².
    assert "b of equation 4.4a turns negative" in complaint(CALLS["condenser"], area=2400)
    assert "4.4a" not in complaint(CALLS["condenser"], area=2450)


def test_an_implied_cleanliness_that_no_tube_has():
    assert "implied cleanliness 0.1" in complaint(CALLS["infer"], pressure=22)


def test_a_deck_warns_and_prints_as_before(command, saved):
    outcome = command("run", "condi", saved("condi", "2260.0", " 540.0"))
    assert "kcal/kg" in outcome.err
    assert (outcome.status, outcome.out.count("\n")) == (0, 3)


@pytest.mark.parametrize(
    ("use", "name", "status", "named"),
    [
        ("design", "enthalpy-in-kcal", 0, "kcal/kg"),
        ("design", "enthalpy-in-mj", 2, "MJ/kg"),
        ("design", "water-in-m3h", 0, "m³/h"),
        ("curves", "area-in-ft2", 0, "ft²"),
        ("design", "material-ignored", 0, "cleanliness already includes the material"),
    ],
)
def test_cases_from_the_field(use, name, status, named, command):
    outcome = command(use, DATA / "field" / f"{name}.toml")
    assert outcome.status == status
    assert named in outcome.err


@pytest.mark.parametrize(
    ("edits", "named"),
    [
        (("inner_diameter = 26", "wall = 0.049"), "inches"),
        (("inner_diameter = 26", "wall = 18"), '"18 BWG"'),
        (("enthalpy_drop = 2260", "steam_enthalpy = 570"), "kcal/kg"),
        (("steam_flow = 175", "heat_load = 395.5"), "MW"),
        (("pressure = 4.4", "steam_temperature = 87"), "°F"),
    ],
)
def test_slips_in_a_case(edits, named, command, saved):
    assert named in command("design", saved("one-section", *edits)).err


@pytest.mark.parametrize(("inlet", "pressure"), [(2, 2.7), (12, 4), (20, 6), (33, 12)])
@pytest.mark.parametrize(
    ("steam", "ratio", "bore", "passes"),
    [(5.5, 80, 17, 2), (12, 65, 17, 4), (45, 50, 22, 2), (160, 63, 26, 2), (620, 48, 26, 1)],
    ids=["5 MW", "12 MW", "50 MW", "300 MW", "1200 MW"],
)
def test_no_false_alarm_on_a_real_size_in_any_season(steam, ratio, bore, passes, inlet, pressure):
    duty = {"steam_flow": steam, "water_flow": ratio * steam, "water_inlet": inlet}
    duty["enthalpy_drop"] = 2250
    tubes = {"water_speed": 2, "inner_diameter": bore, "outer_diameter": bore + 2, "passes": passes}
    design = surfcond.size(**duty, **tubes, pressure=pressure, cleanliness=0.8)
    surfcond.condi(**duty, **tubes, pressure=pressure, material_factor=0.95)
    surfcond.rate(design.condenser, **duty | {"steam_flow": [0.05 * steam, 1.2 * steam]})
    fouled = surfcond.rate(replace(design.condenser, cleanliness=0.39), **duty).pressure
    found = surfcond.infer_cleanliness(design.condenser, **duty, pressure=fouled)
    assert found == pytest.approx(0.39)


@pytest.mark.parametrize(
    ("use", "old", "new", "guess"),
    [
        (
            "optimum",
            "heat_transfer_coefficient = ",
            "heat_transfer_coefficient = 2.9 #",
            "kW/(m²·K)",
        ),
        ("optimum", "heating_value = ", "heating_value = 29.3 #", "MJ/kg"),
        ("vent-cooler", "power_per_kpa = ", "power_per_kpa = 2.76 #", "MW"),
    ],
)
def test_slips_in_the_companions_cases(use, old, new, guess, command, saved):
    assert f"perhaps it is in {guess}" in command(use, saved(use, old, new)).err


@pytest.mark.parametrize("speed", ["2.5000001", "0.9999999", "2.50004"])
def test_a_warning_has_the_digits_that_show_why(speed):
    with pytest.warns(RangeWarning, match=f"water speed {speed} m/s is outside"):
        surfcond.condi(**EXAMPLES["condi"] | {"water_speed": float(speed)})


@pytest.mark.parametrize(
    ("name", "value"),
    [("passes", "2.000000000001"), ("material_factor", "1.20000000001"), ("passes", "2.5")],
)
def test_an_error_has_the_digits_that_show_why(name, value):
    with pytest.raises(InputError, match=f"{name} = {value}: must be"):
        surfcond.condi(**EXAMPLES["condi"] | {name: float(value)})
