import json

import pytest
from pytest import approx

from ges_tui import api
from ges_tui.catalog.importers import lookups
from ges_tui.cli.main import run
from tests.buildings.support import inventory, line, result, table
from tests.support import codes, computed, project, refused

OWN = "source,value,unit,citation,region,year,gas"
SOLAR = "Province,Municipality,Mois,South-facing with latitude tilt"
SOLAR_ROWS = (
    "Province,Municipalité,Month,Orienté vers le sud avec inclinaison=latitude",
    "Quebec/Québec,Val-Fictive,January/Janvier,80",
    "Quebec/Québec,Val-Fictive,Annual/Annuel,1200",
)


def imported(folder, *rows, header=OWN, options=()):
    return run(
        ["factors", "import", table(folder, *rows, name="Town.csv", header=header), *options]
    )


def test_an_own_table_becomes_a_cited_release(tmp_path):
    rows = (
        "electricity,40,g/kWh,Utility report,ON,2023,",
        "Natural gas,1900,g/m3,Lab,,,co2",
        "natural_gas,1,g/m3,Lab,,,ch4",
    )
    assert imported(tmp_path, *rows) == 0
    found = result(line("1000 kWh"), line("1000 m3", "natural_gas"), release="town")
    assert found["scenario"]["total_t"] == approx(0.04 + 1.9 + 0.028)
    assert found["factors"][0]["citation"] == "Utility report"
    assert "eccc-2026" in refused(inventory(line("1 L", "propane"), release="town"))


def test_a_french_spreadsheet_reads_the_same(tmp_path):
    rows = "Énergie;Valeur;Unité;Référence", "", "Électricité;1,5;g éq. CO2/kWh;Rapport"
    assert imported(tmp_path, *rows, header="Facteurs de la ville") == 0
    assert result(line("1000 MWh"), release="town")["scenario"]["total_t"] == approx(1.5)


def test_a_base_release_gives_the_other_sources_and_is_never_added_to_ours(tmp_path):
    assert imported(tmp_path, "natural_gas,2,kg/m3,Lab,,,", options=["--base", "eccc-2026"]) == 0
    lines = line("38.52 GJ", "natural_gas"), line("100 L", "diesel")
    found = result(*lines, release="town")["scenario"]["sources"]
    assert found["natural_gas"]["total_t"] == approx(2)
    assert found["diesel"] == result(*lines)["scenario"]["sources"]["diesel"]


def test_a_release_never_changes_under_its_name(tmp_path, capsys):
    for changed in (True, False):
        assert imported(tmp_path, "electricity,40,g/kWh,Report,,,", options=["--json"]) == 0
        assert json.loads(capsys.readouterr().out)["changed"] is changed
    assert imported(tmp_path, "electricity,41,g/kWh,Report,,,") == 2
    assert "never changes" in capsys.readouterr().err
    assert result(line("1 MWh"), release="town")["scenario"]["total_t"] == approx(0.04)


@pytest.mark.parametrize("name", ["eccc-2026", "gwp", "../up", "nul", "Two words"])
def test_some_names_cannot_be_had(tmp_path, home, name):
    assert imported(tmp_path, "electricity,40,g/kWh,Report,,,", options=["--name", name]) == 2
    assert not list(home.rglob("*.csv"))


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("electricity,41,g/kWh,Again,,,", "Row 2 gives the same factor"),
        ("electricity,41,g/kWh,Report,,,co2", "mix CO₂e"),
        ("propane,1.5,kg/L,,,,", "citation"),
        ("propane,1.5,kg,Report,,,", "not the unit of an emission factor"),
        ('propane,"1,515",g/L,Report,,,', "1515 or as 1.515"),
        ("propane,-1,kg/L,Report,,,", "from 0"),
        ("propan,1,kg/L,Report,,,", "propane"),
        ("propane,1,kg/L,Report,Atlantis,,", "not a region"),
        ("propane,1,kg/L,Report,,23,", "not a year"),
    ],
)
def test_one_bad_row_refuses_the_table(tmp_path, home, capsys, row, cause):
    assert imported(tmp_path, "electricity,40,g/kWh,Report,,,", row) == 2
    text = " ".join(capsys.readouterr().err.split())
    assert "row 3" in text
    assert cause in text
    assert not list(home.rglob("*.csv"))


def solar(**keys):
    return project({"type": "solar", "capacity": "10 kWp", **keys}, region="CA-QC")


def test_the_provinces_median_yield_is_suggested_but_not_assumed():
    assert "1,149" in refused(solar())


def test_a_municipalitys_yield_is_offered_and_travels_with_the_session(tmp_path, monkeypatch):
    assert imported(tmp_path, *SOLAR_ROWS, header=SOLAR) == 0
    session = solar(municipality="val fictive")
    found = computed(session)
    assert found["baseline"]["sources"]["electricity"]["quantity"] == 12000
    assert "imported_table" in codes(found)
    assert "Val-Fictive" in refused(solar(municipality="Val-Fictiv"))
    assert "yield" in codes(computed(solar(municipality="Val-Fictive", **{"yield": "900 kWh/kWp"})))
    exported = api.dumps(api.pinned(session))
    monkeypatch.setenv("GES_HOME", str(tmp_path / "elsewhere"))
    assert computed(api.loads(exported))["reduction_t"] == found["reduction_t"]
    assert "yield" in refused(session)


def test_the_table_of_sunlight_is_not_taken_for_yields(tmp_path, capsys):
    assert imported(tmp_path, SOLAR, *SOLAR_ROWS, header=",,,Mean daily insolation (kWh/m2)") == 2
    assert "sunlight" in capsys.readouterr().err


def test_the_publishers_own_files(shared, capsys):
    for name in ("epa_power_profiler_zip", "nrcan_pv_potential", "base_carbone_extract"):
        assert run(["factors", "import", str(shared / f"samples/factors/{name}.csv")]) == 0
    assert list(lookups.exact_subregions("00001")) == ["US-AKMS"]
    assert lookups.municipal_yields("CA-AB")["Acadia Valley"] == "1355"
    assert len(lookups.municipal_yields("CA-QC")) == 551
    assert "base-carbone-extract" in capsys.readouterr().out


def test_a_stray_decimal_point_is_not_taken_for_grouped_digits(tmp_path, capsys):
    rows = "electricity;40,5;g/kWh;Report", "propane;1.548;kg/L;Report"
    assert imported(tmp_path, *rows, header="source;value;unit;citation") == 2
    assert "1548 or as 1,548" in capsys.readouterr().err
