"""Plants that obey none of our methods: two films, a wall, and fouling that levels off.

The water's film is by Dittus and Boelter, and the condensate's by Nusselt for a column of tubes.
"""

import warnings
from dataclasses import dataclass, replace

import numpy as np
from scipy.signal import lfilter

import surfcond

START = np.datetime64("2025-01-01T00:00:00")
DROP, HEAT_CAPACITY = 2250.0, 4.185  # kJ/kg and kJ/(kg K)
# The conductivity in W/(m K), the wall in mm, and HEI's factor for the material.
ALLOYS = {"brass": (110, 1.0, 1.0), "copper-nickel": (45, 1.0, 0.93), "titanium": (22, 0.5, 0.95)}
# For the pressure, the temperatures and the flows: the unit, and the number in it.
UNITS = {
    "si": [("kPa", lambda p: p), ("°C", lambda t: t), ("kg/s", lambda g: g)],
    "metric": [("mbar", lambda p: 10 * p), ("°C", lambda t: t), ("t/h", lambda g: 3.6 * g)],
    "us": [
        ("inHg", lambda p: p / 3.38639),
        ("°F", lambda t: 1.8 * t + 32),
        ("klb/h", lambda g: 7.93664 * g),
    ],
}


@dataclass(frozen=True)
class FilmPlant:
    """Times are in days from the log's start."""

    steam: float = 200  # kg/s, nominal
    cooling_ratio: float = 55
    speed: float = 2  # m/s
    steam_load: float = 0.011  # kg/(m² s)
    diameter: float = 25  # mm, outer
    alloy: str = "brass"
    method: str = "guidelines"
    units: str = "si"
    logged: tuple = ("load", "water_flow", "water_outlet")
    first_day: float = 0  # of the year
    days: float = 240
    hours: float = 1  # between rows
    inlet: float = 22  # °C, the year's mean
    season: float = 0  # K, the amplitude
    weather: float = 0.5  # K
    night_load: float = 0.6
    noise: float = 1  # times 0.4 % of the pressure, 1 % of the flows and 0.05 K
    pressure_step: float = 0.01  # kPa, of the gauge
    temperature_step: float = 0.1  # K
    fouling: float = 0  # m² K/W, at which it levels off
    fouling_days: float = 40
    cleanings: tuple = ()
    outage: float = 0  # days before each cleaning
    leak: tuple = ()  # its first day and its end
    pump_off: tuple = ()  # the same

    @classmethod
    def drawn(cls, seed, **changes):
        random = np.random.default_rng(seed)

        def one_of(*choices):
            return choices[random.integers(len(choices))]

        plant = cls(
            steam=random.uniform(40, 600),
            cooling_ratio=random.uniform(45, 70),
            speed=random.uniform(1.7, 2.3),
            steam_load=random.uniform(0.009, 0.013),
            diameter=one_of(22, 25, 28),
            alloy=one_of(*ALLOYS),
            method=one_of("guidelines", "hei", "metro-vickers"),
            units=one_of(*UNITS),
            logged=one_of(
                ("load", "water_flow", "water_outlet"),
                ("steam_flow", "water_outlet"),
                ("water_flow", "water_outlet"),
                ("steam_flow", "water_flow"),
            ),
            first_day=random.uniform(0, 365),
            hours=one_of(0.25, 1, 2, 4, 8),
            inlet=random.uniform(16, 27),
            night_load=one_of(0.55, 0.7, 1),
            noise=random.uniform(0.5, 2),
            fouling_days=random.uniform(20, 70),
        )
        return replace(plant, **changes)

    @property
    def day(self):
        return np.arange(0, self.days, self.hours / 24)

    def tubes(self):
        wall = ALLOYS[self.alloy][1]
        bore = np.pi / 4 * ((self.diameter - 2 * wall) / 1000) ** 2
        count = round(2 * self.steam * self.cooling_ratio / 1000 / self.speed / bore)
        area = self.steam / self.steam_load
        sizes = {"outer_diameter": self.diameter, "wall": wall}
        return sizes | {"area": area, "tube_count": count, "passes": 2}

    def case(self):
        conductivity, _, factor = ALLOYS[self.alloy]
        own = {
            "guidelines": {"condenser": self.tubes() | {"cleanliness": 0.8}},
            "hei": {
                "condenser": self.tubes(),
                "hei": {"cleanliness": 0.85, "material_factor": factor},
            },
            "metro-vickers": {
                "condenser": self.tubes() | {"cleanliness": 0.9, "conductivity": conductivity}
            },
        }[self.method]
        (pressure, _), (degrees, _), (flow, _) = UNITS[self.units]
        units = {"pressure": pressure, "water_inlet": degrees, "water_outlet": degrees}
        units |= {"steam_flow": flow, "water_flow": flow, "load": "MW"}
        names = ("pressure", "water_inlet", *self.logged)
        columns = {name: {"name": name, "unit": units[name]} for name in names}
        water = self.steam * self.cooling_ratio
        loads = [0.6 * self.steam, 2 * self.steam]
        table = {"loads": loads, "steam_flows": [load / 2 for load in loads]}
        return own | {
            "format": 1,
            "method": self.method,
            "duty": {"steam_flow": self.steam, "water_flow": water, "enthalpy_drop": DROP},
            "turbine": {"power_per_kpa": 15 * self.steam} | (table if "load" in names else {}),
            "log": {"columns": columns | {"time": "time"}},
        }

    def log(self, seed=0):
        random, day = np.random.default_rng(seed), self.day

        def noise(size):
            return self.noise * size * random.standard_normal(len(day))

        def during(first=0, end=0):
            return (day >= first) & (day < end)

        def rounded(values, step):
            return np.round(values / step) * step

        is_night = (day % 1 < 0.25) | (day % 1 > 0.9)
        load = np.where(is_night, self.night_load, 1) * np.where(day % 7 >= 5, self.night_load, 1)
        load = np.maximum(load, 0.9 * self.night_load) * 0.96 + random.normal(0, 0.012, len(day))
        kept = np.exp(-self.hours / 24 / 5)
        weather = lfilter([np.sqrt(1 - kept**2)], [1, -kept], random.standard_normal(len(day)))
        inlet = self.inlet - self.season * np.cos(2 * np.pi * (day + self.first_day - 25) / 365)
        inlet += self.weather * (weather + 0.6 * np.sin(2 * np.pi * day))
        inlet = np.maximum(inlet, 0.1)  # under ice
        steam = self.steam * load
        water = self.steam * self.cooling_ratio * np.where(during(*self.pump_off), 0.68, 1)
        rise = steam * DROP / water / HEAT_CAPACITY
        starts = np.array([0, *self.cleanings])
        age = day - starts[np.searchsorted(starts, day, "right") - 1]
        deposit = 3e-5 + self.fouling * (1 - np.exp(-age / self.fouling_days))
        deposit += 1e-4 * during(*self.leak)
        k = 1 / (self._resistance(steam, water, inlet + rise / 2) + deposit)
        transfer_units = k * self.tubes()["area"] / (1000 * water * HEAT_CAPACITY)
        pressure = surfcond.saturation_pressure(inlet + rise / -np.expm1(-transfer_units))
        running = ~np.any([during(end - self.outage, end) for end in starts], axis=0)
        pressure = np.where(running, pressure * (1 + noise(0.004)), 100)
        (_, as_pressure), (_, as_degrees), (_, as_flow) = UNITS[self.units]
        outlet = inlet + rise * running
        return {
            "time": START + np.round((day + int(self.first_day)) * 86400).astype("m8[s]"),
            "pressure": as_pressure(rounded(pressure, self.pressure_step)),
            "water_inlet": as_degrees(rounded(inlet + noise(0.05), self.temperature_step)),
            "water_outlet": as_degrees(rounded(outlet + noise(0.05), self.temperature_step)),
            "steam_flow": as_flow(rounded(steam * (1 + noise(0.01)) * running, 0.1)),
            "load": rounded(2 * steam * (1 + noise(0.005)) * running, 0.1),
            "water_flow": as_flow(rounded(water * (1 + noise(0.01)), 1)),
        }

    def _resistance(self, steam, water, mean):
        """Of clean tubes, in m² K/W of the outer surface; `mean` is the water's temperature."""
        conductivity, wall, _ = ALLOYS[self.alloy]
        outer, inner = self.diameter / 1000, (self.diameter - 2 * wall) / 1000
        viscosity = 2.414e-5 * 10 ** (247.8 / (mean + 133.15))
        water_conductivity = 0.565 + 0.0017 * mean
        reynolds = 1000 * self.speed * water / self.steam / self.cooling_ratio * inner / viscosity
        prandtl = 1000 * HEAT_CAPACITY * viscosity / water_conductivity
        inside = 0.023 * reynolds**0.8 * prandtl**0.4 * water_conductivity / inner
        condensate = 15 * np.pi * outer * steam / self.tubes()["area"]  # from a column of 15 tubes
        outside = 0.95 * 0.61 * (9.81e6 / viscosity / condensate) ** (1 / 3)
        metal = outer * np.log(outer / inner) / (2 * conductivity)
        return outer / inner / inside + metal + 1 / outside

    def monitored(self, log=None, case=None):
        with warnings.catch_warnings(action="ignore", category=surfcond.RangeWarning):
            return surfcond.monitor(case or self.case(), log or self.log())

    def day_of(self, time):
        return (np.asarray(time, "M8[s]") - START) / np.timedelta64(1, "D") - int(self.first_day)
