"""ges import."""

import json
from datetime import date
from pathlib import Path

import openpyxl
import pytest

from ges_tui.cli.main import run

BILLS = "Site,Start,End,Gas\nArena,2023-01-01,2023-12-31,1000\nTotal,,,1000\n"


@pytest.fixture
def ges(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("bills.csv").write_text(BILLS, "utf-8")

    def ges(line, code=0):
        assert run(line.split()) == code
        return capsys.readouterr()

    return ges


def sources(ges, name):
    found = json.loads(ges(f"replay {name} --json").out)["scenario"]["sources"]
    return {key: each["quantity"] for key, each in found.items()}


def test_into_a_new_stored_session_then_again(ges):
    said = ges("import bills.csv --unit m3 --region CA-QC")
    assert "1 reading, 1 site, 1 row left out" in said.out
    assert "Row 3 is left out. It is a total" in said.err
    assert "reporting year is set to 2023" in said.err
    assert "nothing changes" in ges("import bills.csv --unit m3 --into 1").out
    assert sources(ges, 1) == {"natural_gas": 1000}


def test_an_ambiguity_names_the_flag_and_saves_nothing(ges):
    assert "--unit Gas=m3" in ges("import bills.csv -o new.toml", 2).err
    assert not Path("new.toml").exists()
    ges("import bills.csv -o new.toml --unit Gas=m3 --region CA-QC")
    assert "exists already" in ges("import bills.csv -o new.toml --unit m3", 2).err


def test_into_a_file_whose_comments_are_kept_aside(ges):
    typed = '# Ours\nformat = 1\nkind = "buildings"\n[limits]\nregion = "CA-QC"\nyear = 2023\n'
    Path("town.toml").write_text(typed, "utf-8")
    ges("import bills.csv --unit m3 --into town.toml --dry-run")
    assert Path("town.toml").read_text("utf-8") == typed
    assert "town.toml.bak" in ges("import bills.csv --unit m3 --into town.toml").err
    assert Path("town.toml.bak").read_text("utf-8") == typed
    Path("bills.csv").unlink()
    assert sources(ges, "town.toml") == {"natural_gas": 1000}


def test_json(ges):
    report = json.loads(ges("import bills.csv --unit m3 --json").out)
    (file,) = report["files"]
    assert (report["session"], file["totals"][0]["quantity"]) == ("1", 1000)
    assert [(each["row"], each["code"]) for each in file["left_out"]] == [(3, "total")]


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ("--unit m3 --region Atlantis", "--region"),
        ("--unit m3 --year soon", "--year"),
        ("--unit sacs", "not a unit"),
        ("--column Gas", "--column"),
        ("--unit m3 --date-order dmy", "day_first"),
        ("--unit m3 --encoding rot13", "not a text file"),
        ("--kind project", "buildings"),
    ],
)
def test_bad_flags(ges, flags, said):
    assert said in ges(f"import bills.csv {flags}", 2).err


@pytest.mark.parametrize(
    ("language", "header", "row"),
    [
        ("en", "Energy source", "Hall,,Electricity,2023-01-01,2023-12-31,,1500.5,kWh,500"),
        ("fr", "Source d’énergie", "Mairie;;Électricité;2023-01-01;2023-12-31;;1500,5;kWh;500"),
    ],
)
def test_templates_read_back(ges, language, header, row):
    ges(f"import --template blank.csv blank.xlsx --lang {language}")
    blank = Path("blank.csv").read_text("utf-8")
    assert header in blank
    Path("blank.csv").write_text(blank + row, "utf-8")
    book = openpyxl.load_workbook("blank.xlsx")
    propane = next(cell.value for cell in book["lists"]["A"] if cell.value == "Propane")
    book.worksheets[0].append(["Garage", None, propane, None, None, date(2023, 2, 3), 400, "L"])
    book.save("blank.xlsx")
    assert "Warning" not in ges("import blank.csv blank.xlsx --region CA-ON").err
    assert sources(ges, 1) == {"electricity": 1500.5, "propane": 400}
    scenario = json.loads(ges("replay 1 --json").out)["scenario"]
    assert scenario["market_based_t"] < scenario["total_t"]
    assert "exists already" in ges("import --template blank.csv", 2).err


def test_a_change_of_year_is_said_and_a_dry_run_claims_nothing(ges):
    ges("import bills.csv --unit m3 --region CA-QC -o town.toml")
    said = ges("import bills.csv --unit GJ --into town.toml --year 2019 --dry-run")
    assert "changes from 2023 to 2019" in said.err
    assert "replaces" not in said.out


def test_the_year_of_a_table_added_to_a_beges(ges):
    for name, litres in (("now", 100), ("before", 300)):
        Path(f"{name}.csv").write_text(
            f"Poste,Source,Quantity,Unit\n1.2,Diesel,{litres},L\n", encoding="utf-8"
        )
    ges("import now.csv --kind beges --year 2024 -o beges.json")
    ges("import before.csv --into beges.json --year 2019")
    assert json.loads(Path("beges.json").read_text("utf-8"))["limits"]["year"] == 2024
    assert sources(ges, "beges.json") == {"diesel": 100}


def test_a_backslash_that_toml_took_for_a_line_break(ges):
    head = 'format = 1\nkind = "buildings"\nlimits = { region = "CA-QC", year = 2023 }\n'
    Path("town.toml").write_text(head + 'data = { files = ["bills\\nov.csv"] }', encoding="utf-8")
    assert "write / instead" in ges("replay town.toml", 2).err
