"""What is kept between keystrokes must never show in a result."""

import copy
import os

from hypothesis import given, settings
from hypothesis import strategies as st

from ges_tui import api
from ges_tui.methods.buildings import books
from tests.buildings.support import bill, inventory, line, own, table, used
from tests.support import computed

START = inventory(
    bill(10, "2023-01-01", "2023-06-30", site="A"),
    bill(20, "2023-07-01", "2023-12-31", site="A", green="5 kWh"),
    line("30 kWh", site="B", year=2019),
    line("40 GJ", "propane", site="B", date="2023-05-05"),
    limits={"sites": [{"name": "A"}]},
    baseline={"year": 2019},
)
_LINE_EDITS = {
    "quantity": ["7 kWh", "9 GJ", "2 m3", "x"],
    "site": ["A", "B", "C", None],
    "source": ["electricity", "natural_gas", "propane"],
    "green": [None, "1 kWh"],
    "uncertainty": [None, "5 %"],
}
EDITS = [
    *(
        (("data", "lines", i, k), v)
        for i in range(4)
        for k, some in _LINE_EDITS.items()
        for v in some
    ),
    *((("limits", "region"), each) for each in ("CA-QC", "CA-ON", "DE")),
    *(
        (("limits", "sites", 0, "overrides"), each)
        for each in (None, {"electricity": own("9 g/kWh")})
    ),
    *((("limits", "sites", 0, "floor_area"), each) for each in (None, "90 m2")),
    *((("factors", "year"), each) for each in (None, 2030)),
    *((("baseline", "year"), each) for each in (None, 2019)),
    (("data", "estimate_gaps"), True),
]


def outcome(session):
    try:
        return computed(session)
    except api.Refusal as refused:
        return str(refused)


@settings(max_examples=60)
@given(st.lists(st.sampled_from(EDITS), min_size=1, max_size=6))
def test_an_edited_session_gives_what_it_would_from_scratch(edits):
    session = START
    kept = outcome(session)
    for path, value in edits:
        session = session.with_value(path, value)
        kept = outcome(session)
    books._kept.clear()
    assert kept == outcome(api.Session(copy.deepcopy(session.document)))


def test_an_edit_leaves_other_sites_and_earlier_results_alone():
    before = api.compute(START)
    figures = api.as_json(before)
    after = api.compute(START.with_value(("data", "lines", 0, "quantity"), "11 kWh"))
    accounts = [each.details.reporting.accounts for each in (before, after)]
    assert accounts[0]["B"] is accounts[1]["B"]
    assert (used(api.as_json(after)), api.as_json(before)) == (31, figures)


def test_a_file_that_changed_is_read_again(tmp_path):
    file = table(tmp_path, "A,electricity,2023-01-01,2023-12-31,50,kWh")
    session = inventory(data={"files": [file]})
    assert used(computed(session)) == 50
    table(tmp_path, "A,electricity,2023-01-01,2023-12-31,60,kWh")
    os.utime(file, (1e9, 1e9))
    assert used(computed(session)) == 60
