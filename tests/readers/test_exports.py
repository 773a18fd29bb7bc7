"""The layouts of utilities and of Portfolio Manager, with invented figures."""

from datetime import date

import pytest

from tests.readers.support import bills, left_out, read, remarks, totals, workbook


def test_hydro_quebec_bills():
    file = read(
        (
            "Date de début;Date de fin;Jour;kWh;Montant ($);Moyenne $/j;Moyenne kwh/j;"
            "Température moyenne (°C)\n2023-11-15;2024-01-16;63;14520;1402,55;22,26;230,5;-4\n"
            "2023-09-14;2023-11-14;62;8100,5;801,1;12,92;130,6;9\n"
        ).encode("latin-1"),
        site="Aréna",
    )
    assert (file.layout, file.warnings) == ("hydro_quebec", [])
    assert bills(file)[0] == ("Aréna", "electricity", "2023-09-14", "2023-11-14", 8100.5, "kWh")


def test_hydro_quebec_hours_keep_the_hour_that_comes_twice():
    file = read(
        "Contrat;Date et heure;kWh bas;kWh Haut;Code de consommation\n"
        "0312;2023-11-06 00:00:00;1,5;;R\n0312;2023-11-05 02:00:00;;;N\n"
        "0312;2023-11-05 01:00:00;2,25;1;R\n0312;2023-11-05 01:00:00;2,25;1;R\n"
        "0312;2023-11-04 13:00:00;4;;R\n0312;2023-11-04 13:00:00;4;;R\n"
    )
    assert totals(file) == {("electricity", "kWh"): 12}
    assert left_out(file) == [(3, "no_quantity"), (7, "repeated")]
    assert {each.timing for each in file.series} == {"days"}


def test_enbridge():
    file = read(
        "Account Number,Billed From,Billed To,Billing Days,Consumption M3\n"
        "'9100123,01/05/2023,02/03/2023,30,1412\n'9100123,02/04/2023,03/16/2023,41,1388\n"
    )
    assert (file.layout, file.series[0].meter) == ("enbridge", "9100123")
    assert bills(file)[0] == ("", "natural_gas", "2023-01-05", "2023-02-03", 1412, "m3")


def test_fortis_bc_is_day_first():
    file = read(
        "Bill from date,Bill to date,# of days,Billed GJ,Average temperature\n"
        "05/01/2023,03/02/2023,30,112.4,3\n"
    )
    assert bills(file) == [("", "natural_gas", "2023-01-05", "2023-02-03", 112.4, "GJ")]


def test_bc_hydro_counts_inflow_not_net():
    file = read(
        "Account Number,Meter Number,Interval Start Date/Time,Inflow (kWh),Outflow (kWh),"
        "Net Consumption (kWh),Peak Demand (kW),Service Address\n"
        "1,77,2024-06-01 00:00,2,0,2,3,9 Elm St\n1,77,2024-06-01 12:00,0.5,4,-3.5,1,9 Elm St\n"
    )
    assert bills(file) == [("9 Elm St", "electricity", "2024-06-01", "2024-06-01", 2.5, "kWh")]
    assert file.warnings == []


def test_portfolio_manager_download():
    banner, none = [["My Portfolio: Fictional"], [], [], [], []], "Not Available"
    ids = ["Property Name", "Portfolio Manager ID", "Portfolio Manager Meter ID"]
    month, a = [date(2023, 1, 1), date(2023, 1, 31), none], ["Hall", 1]
    entries = [
        [
            *(*ids, "Meter Type", "Start Date", "End Date", "Delivery Date", "Usage/Quantity"),
            *("Usage Units", "Green Power", "Green Power Quantity", "eGRID Subregion or Province"),
            "On-Site Renewable System Energy Used On-Site",
            *("Onsite Renewable System Energy Used Onsite Units", "REC Ownership"),
        ],
        [
            *a,
            10,
            "Electric - Grid",
            *month,
            900,
            "kWh (thousand Watt-hours)",
            "Yes",
            300,
            "Alberta",
        ],
        [*a, 11, "Electric - Grid", *month, 50, "kWh (thousand Watt-hours)", "No", none, none],
        [*a, 12, "Electric - Solar", *month, none, none, none, none, none, 80, "kWh", "Owned"],
        [*a, 13, "Propane", none, none, date(2023, 2, 3), 400, "Liters"],
        [*a, 14, "Potable Indoor", *month, 7, "cm (cubic meters)"],
        [*a, 15, "Natural Gas", *month, 2, "MBtu"],
    ]
    sheets = {
        "Property": [
            [*ids[:2], "State/Province", "Country", "Gross Floor Area", "GFA Units"],
            [*a, "Nova Scotia", "Canada", 1200, "Sq. M."],
        ],
        "Meters": [[*ids, "Included in Property Metrics?"], [*a, 10, "Yes"], [*a, 11, "No"]],
        "Meter Entries": entries,
    }
    file = read(workbook({name: banner + rows for name, rows in sheets.items()}))
    grid, solar, propane, gas = file.series
    assert (grid.quantities, grid.green, grid.green_region) == ([900], [300], "CA-AB")
    assert (solar.source, solar.quantities, solar.recs) == ("onsite_renewable", [80], True)
    assert (propane.timing, propane.unit, gas.unit) == ("delivery", "L", "MMBtu")
    assert left_out(file) == [(8, "excluded"), (11, "not_energy")]
    assert (file.sites, file.remarks) == ({"Hall": ("CA-NS", None, 1200)}, [])


def test_portfolio_manager_in_french():
    file = read(
        "Nom de la propriété;ID Portfolio Manager;Nom du compteur;Type de compteur;"
        "Date de début (obligatoire);Date de fin;Utilisation/quantité;"
        "Unités d’utilisation;Coût ($)\n"
        "Mairie;12;Principal;Électricité – Réseau;2023-01-01;2023-01-31;900,5;"
        "kWh (milliers de wattheures);Non disponible\n"
    )
    assert (file.layout, totals(file)) == ("portfolio_manager", {("electricity", "kWh"): 900.5})


def test_portfolio_manager_report():
    file = read(
        "Property Name,Parent Property Name,Year Ending,Electricity Use - Grid Purchase (kWh),"
        "Electricity Use - Grid Purchase and Generated from Onsite Renewable Systems (kWh),"
        "Electricity Use – Generated from Onsite Renewable Systems and Used Onsite (kWh),"
        "Green Power - Offsite (MWh),Site Energy Use (GJ)\n"
        "Campus,Not Applicable: Standalone Property,2023-12-31,5000,5400,400,2,19\n"
        "Annex,Campus,2023-12-31,1000,1000,Not Available,Not Available,3.6\n"
    )
    assert totals(file) == {("electricity", "kWh"): 6000, ("onsite_renewable", "kWh"): 400}
    assert file.series[0].green == [2000]
    assert remarks(file) == ["parent"]


@pytest.mark.parametrize(
    ("clock", "kwh"),
    [("01:00", 8), ("2 h", 8), ("1:30 AM", 8), ("10:00", 5), ("23:00", 5), ("1:00 PM", 5)],
)
def test_only_a_night_hour_comes_twice_when_clocks_go_back(clock, kwh):
    row = f"2023-11-05,{clock},3\n"
    file = read(f"Date,Time,Electricity (kWh)\n2023-11-05,07:00,2\n{row}{row}")
    assert totals(file) == {("electricity", "kWh"): kwh}
    assert left_out(file) == ([] if kwh == 8 else [(4, "repeated")])
