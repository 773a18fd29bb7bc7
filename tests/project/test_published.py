"""The figures printed in the PCP and CANMET guides."""

import pytest

from ges_tui import api
from ges_tui.paths import DEMO_DATA
from tests.support import codes, computed


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    ("name", "baseline", "project", "tolerance"),
    [
        ("pcp-1-retrofit", 118218.09, 59109.04, 0.006),
        ("pcp-2-new-building", 38.55, 23.13, 0.005),
        ("pcp-3-streetlights", 2710.13, 1084.05, 0.006),
        ("pcp-4-vehicle", 5.024, 0.00865, 0.0005),
        ("pcp-5-landfill", 19085.49, 3339.96, 0.005),
        ("pcp-6-solar", 3.11, 0, 0.005),
        ("canmet-steam", 0, 52.76, 0.07),  # the guide's 0.454 kg to the pound adds 0.1 %
        ("canmet-fuel-switch", 92.86, 74.01, 0.02),
    ],
)
def test_published_examples(name, baseline, project, tolerance, language):
    result = computed(api.load(DEMO_DATA / language / f"{name}.toml"))
    assert result["baseline"]["total_t"] == pytest.approx(baseline, abs=tolerance)
    assert result["scenario"]["total_t"] == pytest.approx(project, abs=tolerance)
    assert codes(result) <= {"increase"}


def test_the_canmet_switch_adds_emissions_in_alberta():
    session = api.load(DEMO_DATA / "en/canmet-fuel-switch.toml")
    result = computed(session.with_value(("limits", "region"), "CA-AB"))
    assert result["reduction_t"] == pytest.approx(-44.17, abs=0.02)
    assert "increase" in codes(result)
