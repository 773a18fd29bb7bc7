from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from ges_tui import api
from ges_tui.services.library import Library
from tests.store.support import COUNT, streetlights


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "lamps.toml"
    path.write_text(api.dumps(streetlights()), encoding="utf-8")
    return path


def test_the_store_is_created_on_first_use_and_not_to_read_a_file(library, home, file):
    library.load(str(file))
    assert not home.exists()
    assert library.sessions() == []
    assert (home / "sessions.db").exists()


def test_duplicate_rename_and_delete(library, draft):
    copy = library.duplicate(draft.id, "Copy")
    copy.set(COUNT, 1)
    library.rename(draft.id, " First ")
    assert {(s.id, s.title) for s in library.sessions()} == {("1", "First"), ("2", "Copy")}
    assert library.open(draft.id).result.reduction_t == pytest.approx(1626.075)
    library.delete(copy.id)
    assert library.store.database.connection.execute(
        "SELECT DISTINCT session_id FROM ges_revision"
    ).fetchall() == [(1,)]
    assert library.create(streetlights()).id == "3"


@pytest.mark.parametrize("name", ["9", "id:9", "9@1", "1@0", "1@2"])
def test_what_is_not_stored_is_refused(library, draft, name):
    with pytest.raises(api.Refusal, match="lists them"):
        library.load(name)


def test_a_file_is_copied_once_and_never_written(library, file):
    before = file.read_bytes()
    first = library.open(str(file))
    assert library.open(str(file)).id == first.id
    first.set(COUNT, 1)
    assert file.read_bytes() == before
    assert library.open(str(file)).result.reduction_t == pytest.approx(1626.075)


def test_an_id_is_never_confused_with_a_file(library, draft, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "12":
        Path(name).write_text(api.dumps(streetlights(title="File")), encoding="utf-8")
    with pytest.raises(api.Refusal, match="both a file and a stored session"):
        library.load("1")
    titles = [library.load(name).document["title"] for name in ("./1", "2", "id:1", draft.id)]
    assert titles == ["File", "File", "Streetlights", "Streetlights"]


def test_a_named_file_is_stored_with_the_session(library, tmp_path, monkeypatch):
    folder = tmp_path / "town"
    folder.mkdir()
    (folder / "s.toml").write_text(
        'format = 1\nkind = "buildings"\nlimits = {region = "CA-AB", year = 2022}\n'
        'data.files = ["bills.csv"]\n',
        encoding="utf-8",
    )
    monkeypatch.chdir(tmp_path)
    early = library.open("town/s.toml")
    assert early.result is None
    (folder / "bills.csv").write_text(
        "site,source,start,end,quantity,unit\nHall,electricity,2022-01-01,2022-12-31,1234,kWh\n",
        encoding="utf-8",
    )
    late = library.open("town/s.toml")
    monkeypatch.chdir(folder.parent.parent)
    assert Library().open(early.id).result.scenario.sources["electricity"].quantity.value == 1234
    (folder / "bills.csv").unlink()
    assert Library().open(late.id).result.scenario.sources["electricity"].quantity.value == 1234


def test_a_library_opened_in_a_worker_serves_other_threads(library):
    with ThreadPoolExecutor(4) as pool:
        ids = set(pool.map(lambda _: library.create(streetlights()).id, range(12)))
    assert len(ids) == len(library.sessions()) == 12
