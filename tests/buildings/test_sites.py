from pytest import approx

from ges_tui import api
from ges_tui.cli.main import run
from tests.buildings.support import inventory, line, own, result, said, table
from tests.support import codes, computed, refused

ZIP_HEADER = "zip,state,UtilName,SUBRGN"


def at(zip_code, **keys):
    sites = [{"name": "A", "zip": zip_code, **keys}]
    return inventory(
        line("1000 MMBtu", site="A"), region=None, release="espm-2023", limits={"sites": sites}
    )


def test_a_zip_code_gives_the_subregion():
    found = computed(at("19103-2001"))["scenario"]
    assert (found["sites"]["A"]["region"], found["total_t"]) == ("US-RFCE", approx(89.86))


def test_a_zip_code_with_several_subregions_is_asked_about():
    text = refused(at("10501"))
    assert all(part in text for part in ("limits.sites.0.region", "US-NYCW", "US-NYUP"))
    assert computed(at("10501", region="US-NYUP"))["scenario"]["total_t"] == approx(31.11)
    assert "zip" in codes(computed(at("10501", region="US-CAMX")))


def test_a_postal_code_is_not_a_zip_code():
    assert "province" in refused(at("H2X 1Y4"))


def test_the_exact_table_settles_a_zip_code_and_the_answer_travels(tmp_path, monkeypatch):
    rows = "10501,NY,Upstate Power,NYUP", "10502,NY,Upstate Power,NYUP", "10502,NY,City Light,NYCW"
    assert run(["factors", "import", table(tmp_path, *rows, header=ZIP_HEADER)]) == 0
    assert "US-NYCW (City Light)" in refused(at("10502"))
    assert "imported_table" in codes(computed(at("10501")))
    exported = api.dumps(api.pinned(at("10501")))
    monkeypatch.setenv("GES_HOME", str(tmp_path / "elsewhere"))
    assert computed(api.loads(exported))["scenario"]["total_t"] == approx(31.11)


def test_the_exact_table_never_changes_a_result_quietly(tmp_path):
    run(["factors", "import", table(tmp_path, "19103,PA,Odd Power,RFCW", header=ZIP_HEADER)])
    assert "US-RFCE or US-RFCW" in refused(at("19103"))


def test_sites_have_their_own_regions():
    lines = line("1000 MMBtu", site="A"), line("1000 MMBtu", site="B")
    sites = [{"name": "B", "region": "CA-AB"}]
    found = result(*lines, release="espm-2023", limits={"sites": sites})["scenario"]["sites"]
    assert (found["A"]["total_t"], found["B"]["total_t"]) == approx((8.21, 181.71))


def test_a_file_places_its_sites_and_that_is_said(tmp_path):
    file = table(
        tmp_path, "A,AB,electricity,1000,MMBtu", header="site,province,source,quantity,unit"
    )
    found = result(data={"files": [file]}, release="espm-2023")
    assert found["scenario"]["total_t"] == approx(181.71)
    assert "Alberta" in said(found, "site_region")[0]


def test_intensity_counts_only_the_sites_that_have_a_floor_area():
    lines = line("9290.304 kWh", site="A"), line("5000 kWh", site="B")
    limits = {"sites": [{"name": "A", "floor_area": "1000 ft2"}]}
    factors = {"overrides": {"electricity": own("1 kg/kWh")}}
    found = result(*lines, limits=limits, factors=factors)["scenario"]
    assert found["intensity_kg_per_m2"] == found["sites"]["A"]["intensity_kg_per_m2"] == approx(100)
    assert found["sites"]["B"]["intensity_kg_per_m2"] is None


def test_misspelt_sites_are_pointed_out():
    lines = line("1 kWh", site="Aréna"), line("2 kWh", site="arena"), line("3 kWh", site="Libary")
    found = result(*lines, limits={"sites": [{"name": "Library"}]})
    assert "two sites" in said(found, "site_name")[0]
    assert "Did you mean “Libary”?" in said(found, "site_unused")[0]
    assert "also named" in refused(inventory(*lines, limits={"sites": ["A", "A"]}))
