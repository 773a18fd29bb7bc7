from pytest import approx

from tests.support import computed, project

PANELS = {"type": "solar", "production": "1 GWh"}


def lifetime(region="CA-AB", year=2024, measure=PANELS, **answers):
    return computed(project(measure, region=region, year=year, reduction=answers))["lifetime"]


def test_money_over_the_lifetime():
    life = lifetime(lifetime_years=15, cost=2400000, annual_savings=180000, discount_rate="4 %")
    npv = -2400000 + sum(180000 / 1.04**year for year in range(1, 16))
    assert life["reduction_t"] == approx(15 * 346.1)
    assert life["npv"] == approx(npv)
    assert life["cost_per_t"] == approx(-npv / (15 * 346.1))
    assert life["payback_years"] == approx(2400000 / 180000)


def test_without_savings_there_is_no_payback():
    life = lifetime(lifetime_years=10, cost=3461)
    assert (life["payback_years"], life["cost_per_t"]) == (None, approx(1))


def test_an_increase_has_no_cost_per_tonne():
    more = {"type": "custom", "after": [{"source": "co2", "quantity": "1 t"}]}
    assert lifetime(measure=more, lifetime_years=10, cost=100)["cost_per_t"] is None


def test_the_projected_grid_serves_every_year():
    life = lifetime(year=2023, lifetime_years=3)
    assert life["projected_grid_reduction_t"] == approx(304.5 + 301.4 + 265.2)
    assert life["reduction_t"] == approx(3 * 433.87)


def test_the_projection_is_never_spliced_onto_the_inventory():
    assert lifetime(year=2020, lifetime_years=10)["projected_grid_reduction_t"] is None
