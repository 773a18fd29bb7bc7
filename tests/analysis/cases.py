"""Small projects whose arithmetic can be done on paper."""

from ges_tui import api
from tests.support import project

# 1000 lamps × 150 W saved × 10 h × 365 = 547,500 kWh
LAMPS = {
    "type": "lighting",
    "count": 1000,
    "power_before": "250 W",
    "power_after": "100 W",
    "hours_per_day": 10,
}
LAMPS_KWH = 547_500
# The CANMET guide's fuel switch
HEAVY_OIL = {
    "type": "fuel_switch",
    "source": "fuel_oil_6",
    "quantity": "30 m3",
    "shares": {"fuel_oil_2": "80 %", "electricity": "20 %"},
}
GAS_TO_POWER = {
    "type": "fuel_switch",
    "source": "natural_gas",
    "quantity": "10000 m3",
    "shares": {"electricity": "100 %"},
}
# The National Inventory Report's grid, in t/kWh
ON_2022, ON_2023, AB_2022 = 48.51e-6, 58.86e-6, 474.05e-6


def gas(co2=1921, ch4=28, n2o=265):
    """Natural gas in a commercial boiler, in t/m3. Ontario and AR5 by default."""
    return (co2 + 0.037 * ch4 + 0.035 * n2o) / 1e6


def stop_using(*lines, **more):
    before = [{"source": source, "quantity": quantity} for source, quantity in lines]
    return {"type": "custom", "before": before, **more}


def own(value):
    return {"value": value, "source": "Supplier's letter"}


def result(*measures, year=2022, **tables):
    return api.compute(project(*measures, year=year, **tables))
