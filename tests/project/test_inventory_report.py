"""eccc-2026 through the whole calculation, against the tables that it was written from."""

import csv

from pytest import approx

from tests.project.test_factors import tonnes
from tests.support import computed, project

OURS = {"light_fuel_oil": "fuel_oil_2", "heavy_fuel_oil": "fuel_oil_6"}
CLASSES = ("light-duty vehicle", "light-duty truck", "heavy-duty vehicle", "motorcycle", "off-road")


def rows(shared, name):
    with (shared / "figures/canada" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def place(row):
    return {"region": f"CA-{row['region']}".replace("CA-CA", "CA"), "year": int(row["year"])}


def grams(row):
    fossil = float(row["co2"]) if row["co2_biogenic"] == "no" else 0
    return fossil + 28 * float(row["ch4"]) + 265 * float(row["n2o"])


def test_the_grid_of_every_province_and_year(shared):
    for row in rows(shared, "grid.csv"):
        if published := row["consumption_g_co2e_per_kwh"]:
            assert tonnes("electricity", "1 GWh", **place(row)) == approx(float(published)), row


def test_the_gas_of_every_province_and_year(shared):
    for row in rows(shared, "natural_gas_co2.csv"):
        expected = float(row["g_co2_per_m3"]) + 28 * 0.037 + 265 * 0.035
        assert tonnes("natural_gas", "1000000 m3", **place(row)) == approx(expected), row


def test_every_stationary_fuel(shared):
    for row in rows(shared, "stationary_combustion.csv"):
        named = [each for each in ("residential", "industrial") if each in row["sector"]]
        if row["co2"]:
            quantity, sector = f"1000000 {row['unit'][2:]}", [*named, "commercial"][0]
            found = tonnes(OURS.get(row["fuel"], row["fuel"]), quantity, factors={"sector": sector})
            assert found == approx(grams(row)), row


def test_every_vehicle_class_and_technology(shared):
    for row in rows(shared, "mobile_combustion.csv"):
        if row["vehicle"] in (*CLASSES, "marine", "rail") and row["fuel"] != "lubricating_oil":
            fleet = {"type": "vehicles", "fuel_used": "1000000 L", "savings": "100 %"}
            fleet |= {"fuel_before": OURS.get(row["fuel"], row["fuel"])}
            fleet |= {"vehicle_class": row["vehicle"], "technology": row["technology"]}
            assert computed(project(fleet))["reduction_t"] == approx(grams(row)), row
