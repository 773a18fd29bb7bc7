import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ges_tui import api
from ges_tui.core.documents import with_value
from ges_tui.i18n import FRENCH
from ges_tui.paths import DEMO_DATA
from tests.support import computed, project, refused

STREETLIGHTS = (DEMO_DATA / "fr/pcp-3-streetlights.toml").read_text("utf-8")
LAMPS = {"type": "lighting", "power_before": "250 W", "power_after": "100 W", "hours_per_day": 11}
DEMOS = sorted(DEMO_DATA.glob("en/*.toml"))


@pytest.mark.parametrize(
    "content",
    [
        STREETLIGHTS.encode("utf-8-sig"),
        STREETLIGHTS.encode("cp1252"),
        STREETLIGHTS.encode("utf-16"),
        STREETLIGHTS.replace("\n", "\r\n").encode(),
        STREETLIGHTS.replace("\n", "\r").encode(),
        STREETLIGHTS.replace(" = ", "\u00a0=\u00a0").replace("0 W", "0\u202fW").encode(),
        STREETLIGHTS.replace('"lighting"', '"Lighting"').replace("CA-AB", "ca-ab").encode(),
        STREETLIGHTS.replace('"project"', '"PROJECT "')
        .replace('"pcp-guide', '"PCP-Guide')
        .encode(),
        STREETLIGHTS.replace("CA-AB", "Alberta").replace("3000", '"3 000"').encode(),
    ],
    ids=range(9),
)
def test_files_typed_by_hand_give_the_same_result(content):
    result = computed(api.loads(content))
    assert result["reduction_t"] == pytest.approx(1626.075)
    assert result["title"].startswith("Lampadaires à DEL")


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"power_befor": "1 W"}, "data.measures.0.power_befor: “power_befor” is not a known key."),
        ({"power_befor": "1 W"}, "Did you mean “power_before”?"),
        ({"power_before": 250}, "power_before: “250” has no unit."),
        ({"power_before": "250 kWh"}, "power_before: kWh is the wrong kind of unit here. Use W"),
        ({"power_after": None}, "power_after: An answer is missing"),
        ({"count": "1,234"}, "“1,234” can be read as 1234 or as 1.234"),
        ({"count": 2.5}, "not a whole number"),
        ({"count": -1}, "negative"),
        ({"count": True}, "not a number"),
        ({"count": float("nan")}, "not a number"),
        ({"hours_per_day": 25}, "Give a value from 0\u00a0h to 24\u00a0h."),
        ({"energy_before": "1 kWh"}, "cannot be given together"),
        ({"type": "lightning"}, "Did you mean “lighting”?"),
        ({"notes": {"cout": "x"}}, "does not name an answer"),
        ({"uncertainty": {"power_before": "3 kg"}}, "wrong kind of unit"),
    ],
)
def test_a_refusal_names_the_key_the_cause_and_the_next_step(change, expected):
    assert expected in refused(project(LAMPS | change))


def test_a_percentage_without_its_sign_is_refused_in_a_file():
    measure = {"type": "retrofit", "energy": "9 GJ", "savings": 0.3, "shares": {"diesel": "100 %"}}
    assert "savings: “0.3” has no unit" in refused(project(measure))


def test_a_key_given_twice_in_json_is_refused():
    with pytest.raises(api.Refusal, match="given twice"):
        api.loads('{"format": 1, "kind": "project", "title": "a", "title": "b"}')


@pytest.mark.parametrize("path", DEMOS, ids=lambda path: path.stem)
@pytest.mark.parametrize("style", ["toml", "json"])
def test_a_session_survives_being_written(path, style):
    session = api.load(path)
    assert api.loads(api.dumps(session, style)).document == session.document


def places(node, path=()):
    yield path
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield from places(node[key], (*path, key))


ODD_VALUES = st.sampled_from(
    [None, "", 0, -1, 1e308, 10**400, True, [], {}, [[]], [1], {"a": 1}, "0 %", "100 %", "1e-29 W"]
) | st.sampled_from(["diesel", "1 kg", "1e14 TJ", "CA", "FR", "2024-02-30", "[/]", "\x1b", "AR6"])


@pytest.mark.parametrize("path", DEMOS, ids=lambda path: path.stem)
@given(data=st.data())
def test_a_damaged_session_gives_a_result_or_a_refusal(path, data):
    document = api.load(path).document
    for _ in range(data.draw(st.integers(1, 2))):
        place = data.draw(st.sampled_from(list(places(document))[1:]))
        document = with_value(document, place, data.draw(ODD_VALUES))
    try:
        result = api.compute(api.loads(json.dumps(document), folder=path.parent))
    except api.Refusal as refusal:
        assert FRENCH(refusal)
    else:
        assert json.dumps(api.as_json(result, FRENCH), allow_nan=False)


def test_a_windows_path_gets_advice_about_its_slashes():
    with pytest.raises(api.Refusal, match="write / instead"):
        api.loads('files = ["C:\\Users\\bills.csv"]')
