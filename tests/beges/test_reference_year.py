import pytest
from pytest import approx

from tests.beges.support import BOILER, beges, line, result, verdict
from tests.support import codes, refused

EARLIER = line("co2", "120 t", "1.1", year=2019)


def test_each_year_takes_its_own_factors():
    lines = [line("electricity", "1 GWh"), line("electricity", "1 GWh", year=2019)]
    assert result(*lines, baseline={"year": 2019})["reduction_t"] == approx(60.7 - 51.9)


def test_a_factor_shared_by_both_years_is_one_error():
    lines = [{**each, "uncertainty": "0 %"} for each in (BOILER, EARLIER)]
    assert result(*lines, baseline={"year": 2019})["reduction_uncertainty_t"] == approx(20 * 0.3)


def test_a_first_inventory_is_its_own_reference():
    found = result(BOILER, baseline={"year": 2024})
    assert (found["baseline"], found["warnings"]) == (None, [])


def test_a_reference_year_without_lines_is_not_zero():
    found = result(BOILER, baseline={"year": 2019})
    assert (found["reduction_t"], codes(found)) == (None, {"no_baseline"})


@pytest.mark.parametrize(("year", "said"), [(1999, "from 2000"), (2025, "after the reporting")])
def test_its_bounds(year, said):
    assert said in refused(beges(BOILER, baseline={"year": year}))


@pytest.mark.parametrize(
    "filed", [{"filed_total": 110}, {"filed_method": "v4"}, {"filed_gwp": "AR5"}]
)
def test_a_change_since_its_filing_needs_a_reason(filed):
    baseline = {"year": 2019, **filed}
    assert verdict(result(BOILER, EARLIER, baseline=baseline), "recalculation") == [False]
    explained = {**baseline, "recalculation": "method"}
    assert verdict(result(BOILER, EARLIER, baseline=explained), "recalculation") == [True]


def test_a_poste_in_one_year_only_warns():
    found = result(BOILER, EARLIER, line("r-410a", "1 kg"), baseline={"year": 2019})
    assert "same_boundary" in codes(found)
