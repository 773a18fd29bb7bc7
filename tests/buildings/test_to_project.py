import pytest
from pytest import approx

from ges_tui import api
from ges_tui.cli.main import run
from ges_tui.i18n import ENGLISH
from ges_tui.methods.buildings.to_project import project_from
from ges_tui.paths import DEMO_DATA
from tests.buildings.support import bill, inventory, line, own
from tests.support import computed, refused

DEMO = str(DEMO_DATA / "en/buildings.toml")
SAVINGS = ("data", "measures", 1, "savings")


def started(session, site=None, measure="retrofit"):
    return project_from(api.compute(session), site, measure, ENGLISH)


def test_the_projects_baseline_is_the_buildings_inventory():
    lines = (
        line("1000 m3", "natural_gas", site="A"),
        line("2 MWh", site="A"),
        line("9 kWh", site="B"),
    )
    sites = [{"name": "A", "region": "CA-QC", "overrides": {"electricity": own("500 g/kWh")}}]
    project, _ = started(inventory(*lines, release="espm-2023", limits={"sites": sites}), "a")
    assert "savings" in refused(project)
    found = computed(project.with_value(SAVINGS, "25 %"))
    assert found["baseline"]["total_t"] == approx(36.425 * 53.19 / 1e3 + 1)
    assert found["reduction_t"] == approx(found["baseline"]["total_t"] / 4)


def test_missing_bills_follow_the_building_into_its_project():
    project, doubts = started(inventory(bill(9, "2023-01-01", "2023-06-30")))
    assert ENGLISH(doubts[0]) in project.document["baseline"]["description"]


def test_a_period_that_is_not_a_year_is_refused():
    limits = {"start": "2023-01-01", "end": "2023-06-30"}
    with pytest.raises(api.Refusal, match="twelve months"):
        started(inventory(line("1 kWh"), year=None, limits=limits))


def test_the_command_writes_a_new_file_only(tmp_path, capsys):
    path = tmp_path / "arena.toml"
    command = ["from-building", DEMO, "--site", "Arena", "-o", str(path)]
    assert run(command) == 0
    baseline = computed(api.load(path).with_value(SAVINGS, "10 %"))["baseline"]["total_t"]
    assert baseline == approx(computed(api.load(DEMO))["scenario"]["sites"]["Arena"]["total_t"])
    assert (run(command), run(command[:2])) == (2, 2)
    assert "Town hall, Arena" in capsys.readouterr().err
