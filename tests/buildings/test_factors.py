"""Expected values are the 2023 and 2016 references' figures, multiplied out by hand."""

import csv

import pytest
from pytest import approx

from ges_tui.catalog import releases
from tests.buildings.support import MMBTU_PER_KWH, inventory, line, own, result, said
from tests.support import codes, refused


@pytest.mark.parametrize(
    ("region", "source", "quantity", "kbtu", "factor"),
    [
        ("CA-AB", "electricity", "1000 kWh", 3412, 181.71),
        ("CA-QC", "natural_gas", "1000 m3", 36425, 53.19),
        ("US-NEWE", "natural_gas", "1000 m3", 36303, 53.11),
        ("US-NEWE", "natural_gas", "1000 ccf", 102600, 53.11),
        ("US-NEWE", "natural_gas", "1000 therm", 100000, 53.11),
        ("CA-NS", "fuel_oil_2", "1000 L", 36775, 75.13),
        ("CA-NS", "fuel_oil_6", "1000 imp gal", 183127, 78.86),
        ("US", "propane", "1000 US gal", 92000, 64.25),
        ("US", "propane", "1000 ft3", 2516, 64.25),
        ("US", "coal_anthracite", "2 ton", 50180, 104.44),
        ("CA-ON", "coke", "2 tonne", 54652, 116.36),
        ("CA-ON", "district_steam", "1000 lb", 1194, 88.54),
        ("CA-ON", "district_hot_water", "10 GJ", 9478.17, 88.54),
        ("US", "chilled_water_absorption", "1000 ton-hour", 12000, 73.89),
    ],
)
def test_native_units_go_through_the_countrys_thermal_table(region, source, quantity, kbtu, factor):
    found = result(line(quantity, source), region=region, release="espm-2023")["scenario"]
    assert found["total_t"] == approx(kbtu * factor / 1e6)
    bought = source.startswith(("electricity", "district", "chilled"))
    assert found["indirect_t" if bought else "direct_t"] == found["total_t"]


def test_all_of_woods_emissions_stand_apart_in_portfolio_manager():
    found = result(line("10 t", "wood"), release="espm-2023")["scenario"]
    assert (found["total_t"], found["biogenic_t"]) == (0, approx(170.61 * 100.95 / 1e3))


def test_only_woods_carbon_dioxide_stands_apart_in_the_national_inventory():
    found = result(line("10 t", "wood"))
    assert found["release"] == "eccc-2026"
    assert found["scenario"]["biogenic_t"] == approx(17.15)
    assert found["scenario"]["direct_t"] == approx((0.1 * 28 + 0.07 * 265) / 100)


def test_the_national_inventory_borrows_district_energy_and_says_so():
    found = result(line("1000 MMBtu", "district_steam"))
    assert found["scenario"]["total_t"] == approx(88.54)
    assert "Portfolio Manager" in found["factors"][0]["citation"]


def test_the_misprinted_heat_content_of_us_wood_is_kept_with_a_warning():
    found = result(line("1 t", "wood"), region="US", release="espm-2023")
    assert found["scenario"]["biogenic_t"] == approx(15.857 * 95.05 / 1e3)
    assert "19,268" in said(found, "misprint")[0]


def test_the_2016_edition_has_no_canadian_electricity_and_a_mended_us_average():
    assert "espm-2024" in refused(inventory(line("1 kWh"), region="CA-QC", release="espm-2016"))
    found = result(line("1000 MMBtu"), region="US", year=2005, release="espm-2016")
    assert (found["scenario"]["total_t"], found["warnings"]) == (approx(151.80), [])


def test_egrid_2023_is_a_release_of_its_own():
    found = result(line("1000 MWh"), region="US-NYCW", release="egrid-2023")
    assert found["scenario"]["total_t"] == approx(865.744 * 0.45359237)
    assert "eGRID 2023" in found["factors"][0]["citation"]


def test_other_countries_take_us_national_factors_with_a_warning():
    found = result(line("1000 kWh"), region="DE", release="espm-2023")
    assert found["scenario"]["total_t"] == approx(MMBTU_PER_KWH * 113.93)
    assert "Germany" in said(found, "factor_region")[0]
    assert result(line("1 kWh"), region="DE")["release"] == "espm-2024"


def test_a_plant_contract_overrides_one_site_only():
    sites = [{"name": "Plant", "overrides": {"electricity": own("500 g/kWh")}}]
    lines = line("1000 kWh", site="Plant"), line("1000 kWh", site="Hall")
    found = result(*lines, release="espm-2023", limits={"sites": sites})["scenario"]["sites"]
    assert found["Plant"]["total_t"] == approx(0.5)
    assert found["Hall"]["total_t"] == approx(MMBTU_PER_KWH * 8.21)


def test_an_own_factor_that_nothing_uses_is_pointed_out():
    sites = [{"name": "A", "overrides": {"propane": own("1.5 kg/L")}}]
    assert "Propane" in said(result(line("1 kWh", site="A"), limits={"sites": sites}), "unused")[0]


@pytest.mark.parametrize(
    ("vague", "taken", "quantity"),
    [("fuel_oil", "fuel_oil_2", "9 L"), ("chilled_water", "chilled_water_electric", "9 GJ")],
)
def test_an_unstated_type_is_assumed_with_a_warning(vague, taken, quantity):
    found = result(line(quantity, vague))
    assert list(found["scenario"]["sources"]) == [taken]
    assert "assumed_source" in codes(found)


@pytest.mark.parametrize("quantity", ["10 Mcf", "10 gallons", "10 MBtu"])
def test_ambiguous_units_are_asked_about(quantity):
    assert "more than one unit" in refused(inventory(line(quantity, "natural_gas")))


def test_every_historical_figure_is_in_the_release(shared):
    release = releases.release("espm-2024")
    with (shared / "figures/buildings/historical_factors.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            region = "-".join(filter(None, (row["country"], row["region"].replace("national", ""))))
            role = "marginal" if row["kind"] == "non_baseload" else "emission"
            (figure,) = release.find(row["fuel"], region, int(row["year"]), role=role)
            assert figure.value == float(row["kg_co2e_per_mmbtu"])
