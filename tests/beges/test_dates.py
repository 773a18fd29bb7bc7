import pytest
from pytest import approx

from tests.beges.support import BOILER, by_poste, line, result
from tests.support import codes


def bill(megawatt_hours, start, end, **more):
    return line("electricity", f"{megawatt_hours} MWh", start=start, end=end, **more)


def megawatt_hours(found):
    return found["scenario"]["sources"]["electricity"]["quantity"] / 1000


def test_an_end_date_that_starts_the_next_bill_does_not_count():
    found = result(
        bill(62, "2023-12-01", "2024-02-01", site="Lyon"),
        bill(1000, "2024-02-01", "2024-12-01", site="LYON"),
        bill(310, "2024-12-01", "2025-01-01", site="Lyon"),
    )
    assert (megawatt_hours(found), codes(found)) == (approx(31 + 1000 + 310), set())


def test_an_end_date_counts_otherwise():
    found = result(bill(1000, "2024-01-01", "2024-11-30"), bill(320, "2024-12-01", "2025-01-01"))
    assert (megawatt_hours(found), codes(found)) == (approx(1000 + 310), set())


def test_a_repeated_bill_counts_once_whatever_comes_between():
    year = bill(10, "2024-01-01", "2024-12-31")
    found = result({**year, "name": "Annex"}, year, year)
    assert (megawatt_hours(found), codes(found)) == (approx(20), {"duplicate", "overlap"})


def test_two_trips_on_the_same_days_are_not_bills():
    trip = line("ademe:43256", "1e6 passenger.km", "3.5", start="2024-03-04", end="2024-03-06")
    found = result(trip, trip)
    assert (by_poste(found), codes(found)) == (approx({"3.5": 2 * 2.93}), set())


@pytest.mark.parametrize(
    ("delivered", "years", "in_2022", "in_2024"),
    [
        ("2022-03-01", 4, 3.9, 3.9),
        ("2021-12-31", 4, 3.9, 3.9),
        ("2020-12-31", 4, 3.9, 0),
        ("2023-01-01", 4, 0, 3.9),
        ("2022-03-01", 2.5, 6.24, 3.12),
    ],
)
def test_a_delivered_good_counts_until_it_is_written_off(delivered, years, in_2022, in_2024):
    laptops = line("ademe:27002", 100, "4.2", depreciation_years=years, date=delivered)
    found = result(laptops, BOILER, {**BOILER, "year": 2022}, baseline={"year": 2022})
    counted = [by_poste(found, side).get("4.2", 0) for side in ("baseline", "scenario")]
    assert counted == approx([in_2022, in_2024])
