import json

import pytest
from pytest import approx

from ges_tui import api
from ges_tui.cli.main import run
from ges_tui.services.library import Library
from tests.analysis.cases import LAMPS, LAMPS_KWH, ON_2022
from tests.support import project


@pytest.fixture
def diff(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, session in {
        "a.toml": project(LAMPS, year=2022, title="[b]Lamps", factors={"set": "pcp-guide"}),
        "b.toml": project(LAMPS | {"count": 1200}, year=2022),
        "bad.toml": project(LAMPS | {"count": "many"}),
    }.items():
        (tmp_path / name).write_text(api.dumps(session), encoding="utf-8")

    def output(*words, code=0):
        assert run(["diff", *words]) == code
        out, err = capsys.readouterr()
        assert not (out if code else err)
        return " ".join((out + err).split())

    return output


def test_two_files_as_json(diff):
    found = json.loads(diff("a.toml", "b.toml", "--json"))
    assert (found["compared"], found["order"]) == ("reduction", ["data", "factors", "gwp"])
    assert found["a_t"] == approx(21.9)
    assert found["data_t"] == approx(0.2 * 21.9)
    assert found["factors_t"] == approx(1.2 * LAMPS_KWH * (ON_2022 - 40e-6))
    assert found["difference_t"] == found["data_t"] + found["factors_t"] + found["gwp_t"]
    assert found["sources"]["electricity"]["b_t"] == approx(found["b_t"])
    assert [(each["key"], each["a"], each["b"]) for each in found["changes"]] == [
        ("data.measures.0.count", 1000, 1200),
        ("factors.set", "pcp-guide", "eccc-2026"),
        ("factors.gwp", "AR4", "AR5"),
    ]


def test_one_session_takes_the_newer_release_and_speaks_french(diff):
    text = diff("a.toml", "--lang", "fr")
    assert "La réduction passe de 21,90 t éq. CO₂ à 26,56 t éq. CO₂." in text
    assert "B [b]Lamps (a.toml, eccc-2026, AR5)" in text
    assert "Les causes sont prises dans l’ordre" in text


def test_two_revisions_and_a_named_release(diff):
    library = Library()
    draft = library.create(project(LAMPS, year=2022))
    draft.set(("data", "measures", 0, "count"), 2000)
    found = json.loads(diff(f"{draft.id}@1", draft.id, "--json"))
    assert (found["data_t"], found["factors_t"]) == (approx(LAMPS_KWH * ON_2022), 0)
    found = json.loads(diff(draft.id, "--release", "canmet-1998", "--json"))
    assert found["b_t"] == approx(2 * LAMPS_KWH * 236e-6)
    assert len(library.history(draft.id)) == 2
    library.close()


@pytest.mark.parametrize(
    ("words", "says"),
    [
        ("b.toml", "No release replaces eccc-2026"),
        ("a.toml b.toml --release eccc-2026", "Leave out B, or --release"),
        ("a.toml --release ecc-2026", "Did you mean “eccc-2026”?"),
        ("a.toml bad.toml", "bad.toml, data.measures.0.count"),
    ],
)
def test_bad_input_exits_2_with_the_next_step(diff, words, says):
    assert says in diff(*words.split(), code=2)
