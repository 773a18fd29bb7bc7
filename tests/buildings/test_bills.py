from datetime import date, timedelta

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from ges_tui import api
from ges_tui.core.trace import leaves
from tests.buildings.support import bill, inventory, line, result, said, table, used
from tests.support import codes, refused

FIRST_HALF, SECOND_HALF = ("2023-01-01", "2023-06-30"), ("2023-07-01", "2023-12-31")


def test_bills_are_prorated_by_day_and_their_end_date_counts():
    found = result(bill(3100, "2022-12-16", "2023-01-15"), bill(3600, "2023-01-16", "2024-01-10"))
    assert used(found) == approx(1500 + 3500)
    assert not codes(found) & {"gap", "overlap"}


def test_an_end_date_does_not_count_when_bills_start_on_it():
    found = result(bill(3100, "2022-12-15", "2023-01-15"), bill(3600, "2023-01-15", "2024-01-10"))
    assert used(found) == approx(1400 + 3510)
    assert not codes(found) & {"gap", "overlap"}


def test_a_missing_bill_or_a_years_total_does_not_hide_that_convention():
    dates = ("01-01", "03-01"), ("03-01", "05-01"), ("07-01", "12-31")
    lines = [bill(1, f"2023-{start}", f"2023-{end}") for start, end in dates]
    found = result(*lines, line("365 kWh", year=2022), baseline={"year": 2022})
    first, last = said(found, "gap")
    assert "2023-05-01 to 2023-06-30" in first
    assert "2023-12-31 (1 day)" in last
    assert (used(found, side="baseline"), said(found, "overlap")) == (365, [])


def test_mixed_conventions_are_an_overlap():
    found = result(
        bill(1, "2023-01-01", "2023-03-01"),
        bill(2, "2023-03-01", "2023-06-30"),
        bill(4, *SECOND_HALF),
    )
    assert used(found) == 7
    assert "overlap on 2023-03-01 (line 1; line 2)" in said(found, "overlap")[0]


def test_gaps_name_their_meter_dates_and_rows_at_either_end_too(tmp_path):
    rows = (
        "Hall,electricity,2023-02-01,2023-03-31,5,kWh",
        "Hall,electricity,2023-05-01,2023-11-30,7,kWh",
    )
    found = result(data={"files": [table(tmp_path, *rows)]})
    leading, middle, trailing = said(found, "gap")
    assert "Hall, Electricity: no bill covers 2023-01-01 to 2023-01-31 (31 days)" in leading
    assert (
        "2023-04-01 to 2023-04-30 (30 days). Nearest: bills.csv, row 2; bills.csv, row 3" in middle
    )
    assert "2023-12-01 to 2023-12-31" in trailing
    assert (used(found), found["scenario"]["estimated_t"]) == (12, 0)


def test_gaps_are_estimated_only_when_asked_and_then_marked():
    factors = {"overrides": {"electricity": {"value": "1 kg/kWh", "source": "Test"}}}
    found = result(bill(1810, *FIRST_HALF), data={"estimate_gaps": True}, factors=factors)
    assert used(found) == approx(3650)
    assert found["scenario"]["estimated_t"] == approx(1.84)
    assert found["scenario"]["months"]["2023-07"] == approx({"total_t": 0.31, "estimated_t": 0.31})
    assert found["scenario"]["months"]["2023-06"]["estimated_t"] == 0
    assert {"gap", "estimated"} <= codes(found)


def test_a_meter_with_no_bill_in_the_period_is_a_gap_that_is_never_estimated():
    old = bill(5, "2022-01-01", "2022-01-31", meter="old")
    found = result(line("9 kWh"), old, data={"estimate_gaps": True})
    assert used(found) == 9
    assert "Nothing is counted" in said(found, "gap")[0]


def test_a_duplicate_counts_once_even_across_a_file_and_a_line(tmp_path):
    file = table(tmp_path, "A,electricity,2023-01-01,2023-12-31,50,kWh")
    found = result(bill(50, "2023-01-01", "2023-12-31", site="A"), data={"files": [file]})
    assert used(found) == 50
    assert "bills.csv, row 2; line 1" in said(found, "duplicate")[0]
    assert found["readings"] == {"counted": 1, "outside": 0, "duplicates": 1, "set_aside": 0}


def test_named_meters_are_checked_apart():
    found = result(*(bill(50, "2023-01-01", "2023-12-31", meter=name) for name in "AB"))
    assert (used(found), codes(found) & {"duplicate", "overlap"}) == (100, set())


def test_a_bill_inside_a_longer_one_overlaps_and_leaves_no_gap():
    found = result(line("9 kWh", year=2023), bill(1, "2023-03-01", "2023-03-31"))
    assert "2023-03-01 to 2023-03-31" in said(found, "overlap")[0]
    assert (used(found), said(found, "gap")) == (10, [])


def test_an_undated_line_overlaps_the_bills_of_its_meter():
    assert "overlap" in codes(result(line("9 kWh"), bill(1, *FIRST_HALF)))


def test_deliveries_count_on_their_date_and_may_share_one():
    days = "2022-12-31", "2023-02-03", "2023-02-03", "2023-12-31"
    found = result(*(line("400 L", "propane", date=day) for day in days))
    assert used(found, "propane") == 1200
    assert codes(found) & {"gap", "overlap", "duplicate", "repeated"} == {"repeated"}
    assert "line 1" in said(found, "outside")[0]


def test_the_same_delivery_in_a_file_and_a_line_is_one(tmp_path):
    file = table(tmp_path, "propane,2023-02-03,400,L", header="source,date,quantity,unit")
    found = result(line("400 L", "propane", date="2023-02-03"), data={"files": [file]})
    assert used(found, "propane") == 400
    assert "duplicate" in codes(found)


def test_a_bill_that_is_set_aside_is_accounted_for(tmp_path):
    file = table(tmp_path, "A,electricity,2023-01-01,2023-12-31,50,kWh")
    dates = {"start": "2023-01-01", "end": "2023-12-31"}
    entry = {"site": "A", "source": "electricity", "value": 50, **dates}
    fixed = bill(5, **dates, site="A")
    found = result(fixed, data={"files": [file], "set_aside": [entry]})
    assert (used(found), found["readings"]["set_aside"]) == (5, 1)
    stale = result(fixed, data={"files": [file], "set_aside": [entry | {"site": "B"}]})
    assert "no longer" in said(stale, "set_aside")[0]


def test_a_period_without_data_is_refused_and_says_where_the_data_are():
    assert "cover 2023-01-01 to 2023-06-30" in refused(inventory(bill(1, *FIRST_HALF), year=2024))
    assert "no data" in refused(inventory())


def test_a_bill_that_ends_before_it_starts_is_refused():
    assert "data.lines.0.end" in refused(inventory(bill(1, "2023-02-01", "2023-01-01")))


def test_a_files_readings_are_one_leaf_of_the_trace(tmp_path):
    rows = [f"A,electricity,2023-{month:02}-01,2023-{month:02}-28,10,kWh" for month in range(1, 13)]
    found = api.compute(inventory(data={"files": [table(tmp_path, *rows)]}))
    assert [each.value for each in leaves(found.headline) if each.origin.kind == "input"] == [120]


@given(
    st.dates(date(2019, 1, 1), date(2020, 12, 31)),
    st.lists(st.tuples(st.integers(2, 120), st.integers(1, 10**6)), min_size=2, max_size=8),
    st.booleans(),
    st.floats(0, 1, exclude_max=True),
)
def test_proration_conserves_quantity(first, bills, touching, where):
    lines, daily, start = [], [], first
    for days, kwh in bills:
        after = start + timedelta(days)
        lines.append(bill(kwh, start, after if touching else after - timedelta(1)))
        daily += [kwh / days] * days
        start = after
    cut = 1 + int(where * (len(daily) - 1))
    found = result(
        *reversed(lines),
        year=None,
        limits={"start": first + timedelta(cut), "end": start - timedelta(1)},
        baseline={"start": first, "end": first + timedelta(cut - 1)},
    )
    assert used(found, side="baseline") == approx(sum(daily[:cut]))
    assert used(found) + used(found, side="baseline") == approx(sum(kwh for _, kwh in bills))
    for side in (found["baseline"], found["scenario"]):
        assert sum(each["total_t"] for each in side["months"].values()) == approx(side["total_t"])
    assert not codes(found) & {"gap", "overlap", "outside"}
