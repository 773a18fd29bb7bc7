"""Resuming, and changes that cannot be saved."""

from ges_tui import api
from ges_tui.services.library import Library
from ges_tui.store import faults
from ges_tui.tui.wizard import WizardScreen
from tests.tui.driver import home, wizard
from tests.tui.sessions import LIGHTS, MEASURE, measure, streetlights

COUNT = ("data", "measures", 1, "count")


async def test_a_session_resumes_at_its_question_with_what_was_half_typed():
    async with wizard(streetlights(LIGHTS)) as driver:
        await driver.reach(COUNT[:-1])
        await driver.press("enter")
        await driver.reach(COUNT)
        await driver.type("12 lam")
    async with home() as driver:
        await driver.press("down", "down", "enter")
        assert driver.path == COUNT
        assert "12 lam" in driver.text()


async def overtaken(driver):
    await driver.reach((*MEASURE, "count"))
    other = Library()
    other.open(driver.draft.id).set((*MEASURE, "count"), 7)
    other.close()
    await driver.type("500")
    assert "changed or deleted in another window" in driver.text()
    assert measure(driver)["count"] == 500


async def test_after_a_conflict_both_versions_can_be_kept():
    async with wizard(streetlights()) as driver:
        await overtaken(driver)
        await driver.press("escape", "enter")
        library = driver.app.library
        documents = [library.load(each.id).document for each in library.sessions()]
        assert sorted(each["data"]["measures"][0]["count"] for each in documents) == [7, 500]
        assert not isinstance(driver.app.screen, WizardScreen)


async def test_after_a_conflict_the_other_version_can_be_taken():
    async with wizard(streetlights()) as driver:
        await overtaken(driver)
        await driver.press("ctrl+s", "right", "enter")
        assert measure(driver)["count"] == 7
        assert "Not saved" not in driver.text()


async def test_a_full_disk_is_told_and_loses_nothing(monkeypatch, tmp_path):
    def full(*_):
        raise faults.of_sqlite("SQLITE_FULL", tmp_path)

    async with wizard(streetlights()) as driver:
        with monkeypatch.context() as patch:
            patch.setattr(driver.app.library.store, "write", full)
            patch.chdir(tmp_path)
            await driver.answer((*MEASURE, "count"), "500")
            assert "the disk is full" in driver.text()
            await driver.press("ctrl+q")
            assert driver.app.is_running
            await driver.press("right", "enter", "enter")
        assert api.load(tmp_path / "ges-1.toml").document == driver.draft.session.document
        await driver.press("ctrl+s", "enter")
        assert driver.app.library.load("1").document == driver.draft.session.document
        assert "Not saved" not in driver.text()
