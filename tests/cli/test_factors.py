import re

import pytest

from ges_tui.catalog import releases


def test_list(ges):
    listed = {each["name"]: each for each in ges("factors", "list", "--json").json}
    assert list(listed) == list(releases.shipped())
    assert listed["canmet-1998"]["gwp"] == "SAR"
    assert "pcp-guide" in ges("factors", "list").out


def test_a_damaged_import_does_not_hide_the_other_releases(ges, home):
    (home / "factors/mine").mkdir(parents=True)
    (home / "factors/mine/release.toml").write_bytes(b"[")
    for ran in (ges("factors", "list"), ges("factors", "show", "electricity", "alberta", "--all")):
        assert "pcp-guide" in ran.out
        assert "damaged" in ran.err


def test_filters_give_the_figure_of_the_pcp_guide(ges):
    flags = ("--source", "electricity", "--region", "alberta", "--role", "emission", "--json")
    (figure,) = ges("factors", "show", "pcp-guide", *flags).json
    used = ges("replay", "lamps.toml", "--json").json["factors"][0]
    assert (figure["value"], figure["citation"]) == (used["value"], used["citation"])


def test_a_year_that_is_not_published_shows_the_one_a_calculation_takes(ges):
    flags = ("--region", "CA-QC", "--role", "emission", "--year", "2100", "--json")
    (figure,) = ges("factors", "show", "eccc-2026", "--source", "electricity", *flags).json
    assert figure["year"] == 2024


def test_search_ignores_accents_and_language_and_misses_no_gas(ges):
    found = ges("factors", "show", "canmet-1998", "ELECTRICITE", "quebec", "--json").json
    assert {(each["source"], each["region"]) for each in found} == {("electricity", "CA-QC")}
    gas = ges("factors", "show", "eccc-2026", "natural_gas", "québec", "--json").json
    assert {"co2", "ch4", "n2o"} <= {each["gas"] for each in gas}


def test_notes_and_citations_are_shown(ges):
    text = " ".join(ges("factors", "show", "eccc-2026", "--role", "displacement").out.split())
    assert "0.4588" in text and "Handbook" in text and "with line losses" in text


def test_a_long_list_is_cut_and_says_so(ges):
    cut, whole = ges("factors", "show", "eccc-2026"), ges("factors", "show", "eccc-2026", "--all")
    assert "--all" in cut.err and not whole.err
    assert len(cut.out) < len(whole.out)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("", "Name a release"),
        ("eccc-2062", "“eccc-2026”"),
        ("eccc-2026 --source electricty", "“electricity”"),
        ("eccc-2026 --region Atlantis", "--region"),
        ("eccc-2026 zzz", "No factor matches"),
    ],
)
def test_nothing_found_is_said(ges, line, said):
    ran = ges("factors", "show", *line.split())
    assert ran.code == 2
    assert said in ran.err


@pytest.mark.parametrize("release", ["eccc-2026", "ademe-23.6", "espm-2024"])
def test_french_tables_show_no_english_key(ges, release):
    out = ges("factors", "show", release, "--all", "--lang", "fr").out
    tables = out.partition("\n[1] ")[0]
    keys = r"light_duty|off_road|\bresidential|upstream|\bgrid\b|biogenic +\d|co2e\.|displacement"
    assert not re.findall(r"(?m)^(\S+) \(\1,", tables), "a source is named by its key"
    assert "[1]" in tables and not re.findall(keys, tables)


def test_a_use_is_found_by_its_name(ges):
    found = ges("factors", "show", "eccc-2026", "diesel", "boat", "--json").json
    assert {use for each in found for use in each["uses"]} == {"marine"}
