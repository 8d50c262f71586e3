"""The guidelines' method as their text prescribes it, with IAPWS-IF97 saturation."""
