"""The four programs and the method written again in plain Python, with faults to plant."""

import bisect
import math

from iapws.iapws97 import _PSat_T, _TSat_P

from surfcond import SteamTable


class Programs:
    def __init__(self, *faults):
        self.has = set(faults).__contains__

    def look_up(self, xs, ys, x):
        i = min(max(bisect.bisect_left(xs, x), 1), len(xs) - 1)
        if self.has("clamped table"):
            x = min(max(x, xs[0]), xs[-1])
        return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1])

    def pressure(self, steam):
        if self.has("true saturation"):
            return 1000 * _PSat_T(steam + 273.15)
        table = SteamTable.default()
        column = table.technical_pressures if self.has("kgf") else table.pressures
        return self.look_up(table.temperatures, column, steam)

    def k(self, material, speed, bore, passes, load, inlet, falls_back=False):
        a = material * (1 if self.has("no surface factor") else 0.85)
        x = 0.12 * a * (1 + 0.15 * inlet)
        if not (self.has("no cap") or (self.has("cap from 27") and inlet < 27)):
            x = min(x, 0.6 * a)
        cold = (35 - inlet) ** (1 if self.has("dropped square") else 2)
        warmth = 1 - (0.52 - 0.0072 * load) * math.sqrt(a) * cold / 1000
        if inlet > 35 and not (falls_back and inlet > 45):
            warmth = 1 + (0.02 if self.has("warm slope") else 0.002) * (inlet - 35)
        turns = (passes - 2) * (1 - inlet / 45) / (10 if self.has("pass divisor") else 15)
        return 4070 * a * (1.1 * speed / bore**0.25) ** x * warmth * (1 + turns)

    def condi(self, **c):
        table, inlet = SteamTable.default("condi"), c["water_inlet"]
        steam = self.look_up(table.pressures, table.temperatures, c["pressure"])
        if self.has("true saturation"):
            steam = _TSat_P(c["pressure"] / 1000) - 273.15
        rise = c["enthalpy_drop"] * c["steam_flow"] / 4.19 / c["water_flow"]
        mean = rise / math.log((steam - inlet) / (steam - inlet - rise))
        tube = (c["material_factor"], c["water_speed"], c["inner_diameter"], c["passes"])
        assumed, load = math.inf, 11 if self.has("start from 11") else 11.5
        while abs(assumed - load) > (1e-12 if self.has("converged") else 0.01):
            k = self.k(*tube, load, inlet)
            assumed, load = load, k * mean / c["enthalpy_drop"]
        four_over_pi = 4 / math.pi if self.has("exact pi") else 1.273
        return {
            "area": 1000 * c["steam_flow"] / load,
            "heat_transfer_coefficient": k,
            "tube_count": 1000
            * four_over_pi
            * c["water_flow"]
            * c["passes"]
            / tube[1]
            / tube[2] ** 2,
        }

    def conb2(self, **c):
        def trial(steps):
            load = 10.5 + steps / 10000
            area = 1000 * c["steam_flow"] / load
            tubes = area / (0.00314 * c["outer_diameter"] * c["tube_length"])
            flow = c["water_speed"] * 0.000785 * c["inner_diameter"] ** 2 * tubes
            flow /= c["passes"] if self.has("flow by passes") else 1
            rise, total = c["enthalpy_drop"] * c["steam_flow"] / 4.19 / flow, 0
            tube = (c["material_factor"], c["water_speed"], c["inner_diameter"], c["passes"])
            for inlet in (c["water_inlet"], c["water_inlet"] + rise):
                units = self.k(*tube, load, inlet) * area / 4190 / flow
                total += self.pressure(inlet + rise + rise / math.expm1(units))
            return {"area": area, "water_flow": flow, "mean_pressure": total / 2}

        def gap(steps):
            return c["pressure"] - trial(steps)["mean_pressure"]

        if gap(0) < 0:
            return trial(-bisect.bisect(range(104999), False, key=lambda n: gap(-n) >= 0))
        return trial(bisect.bisect(range(10**6), False, key=lambda n: gap(n) < 0.001))

    def section(self, c, inlet, material, passes, falls_back):
        flow, nominal, bore = c["water_flow"], c["nominal_steam_flow"], c["inner_diameter"]
        quarter_pi = math.pi / 4 if self.has("exact pi") else 0.785
        speed = 1000 * flow * c["passes"] / (quarter_pi * bore**2 * c["tube_count"])
        k = self.k(material, speed, bore, passes, 1000 * nominal / c["area"], inlet, falls_back)
        rise = c["enthalpy_drop"] * nominal / 4.19 / flow
        full = rise / math.expm1(k * c["area"] / 4190 / flow)
        load, share = c["steam_flow"] / nominal, 0.8 - 0.01 * inlet
        is_linear = load > share or self.has("no boundary")
        difference = full * (load if is_linear else (share + load) / 2)
        if self.has("no overload"):
            difference = min(difference, full)
        steam = inlet + rise * load + difference
        return {
            "pressure": self.pressure(steam),
            "saturation_temperature": steam + 273.15 * self.has("kelvin"),
            "terminal_difference": difference,
            "water_outlet": inlet + rise * load,
            "heat_transfer_coefficient": k,
        }

    def pkdt(self, **c):
        passes = c["passes"] if self.has("pass factor") else 2
        falls_back = not self.has("no fallback")
        return self.section(c, c["water_inlet"], c["material_factor"], passes, falls_back)

    def pkdt2(self, **c):
        material = c["material_factor"] if self.has("own material") else 0.95
        first = self.section(c, c["water_inlet"], material, c["passes"], False)
        if first["water_outlet"] > (43 if self.has("limit of 43") else 45) and not self.has(
            "no limit"
        ):
            return None
        second = self.section(c, first["water_outlet"], material, c["passes"], False)
        return {"first": first, "second": second}


class Method(Programs):
    """The guidelines' text. A fault here is a quirk of the programs, or another misreading."""

    def __init__(self, *faults):
        table = () if "table" in faults else ("true saturation",)
        surface = () if "surface factor" in faults else ("no surface factor",)
        super().__init__(*faults, *table, *surface)
        self.pi = 3.14 if self.has("short pi") else math.pi

    def rate(self, **c):
        flow, inlet, bore = c["water_flow"], c["water_inlet"], c["inner_diameter"]
        speed = 4000 * flow * c["passes"] / (self.pi * bore**2 * c["tube_count"])
        passes = 2 if self.has("no pass factor") else c["passes"]
        nominal_load = 1000 * c["nominal_steam_flow"] / c["area"]
        k = self.k(c["cleanliness"], speed, bore, passes, nominal_load, inlet, self.has("fallback"))
        load, share = c["steam_flow"] / c["nominal_steam_flow"], 0.8 - 0.01 * inlet
        rise = c["enthalpy_drop"] * c["steam_flow"] / 4.19 / flow
        if self.has("load factor") and load < share:
            k *= load / share * (2 - load / share)
        difference = rise / math.expm1(k * c["area"] / 4190 / flow)
        if load < share and not self.has("load factor"):
            difference *= (share + load) / 2 / load
        return {
            "pressure": self.pressure(inlet + rise + difference),
            "terminal_difference": difference,
            "water_outlet": inlet + rise,
        }

    def size(self, **c):
        inlet, bore = c["water_inlet"], c["inner_diameter"]
        steam = _TSat_P(c["pressure"] / 1000) - 273.15
        rise = c["enthalpy_drop"] * c["steam_flow"] / 4.19 / c["water_flow"]
        mean = rise / math.log((steam - inlet) / (steam - inlet - rise))
        assumed, load = math.inf, 11.5
        while abs(assumed - load) > (0.01 if self.has("early stop") else 1e-12):
            k = self.k(c["cleanliness"], c["water_speed"], bore, c["passes"], load, inlet)
            assumed, load = load, k * mean / c["enthalpy_drop"]
        area = 1000 * c["steam_flow"] / load
        tubes = 4000 * c["water_flow"] * c["passes"] / (self.pi * c["water_speed"] * bore**2)
        return {
            "area": area,
            "tube_count": tubes,
            "tube_length": 1000 * area / (self.pi * c["outer_diameter"] * tubes),
            "heat_transfer_coefficient": k,
        }
