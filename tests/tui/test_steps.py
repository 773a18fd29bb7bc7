"""The rail, the Factors step and the Reduction step."""

from tests.tui.driver import wizard
from tests.tui.sessions import streetlights


async def test_the_rail_says_what_is_missing_and_reduction_leads_to_it():
    async with wizard("project", size=(120, 40)) as driver:
        assert "2 answers missing" in driver.text()
        await driver.step("reduction")
        assert "Limits › An answer is missing: Year." in driver.text()
        await driver.press("enter", "enter")
        assert driver.path == ("limits", "region")


async def test_a_change_of_release_shows_its_effect():
    async with wizard(streetlights(), size=(120, 40)) as driver:
        await driver.step("factors")
        assert "0.0009  2018" in driver.text()
        await driver.type("eccc\n")
        # 1,806,750 kWh at Alberta's 900 g, then at the 657 g that ECCC now publishes for 2018.
        for figure in ("1,626.08", "1,187.03", "-439.04"):
            assert figure in driver.text()


async def test_a_factor_is_replaced_only_with_a_citation():
    async with wizard(streetlights(), size=(120, 40)) as driver:
        await driver.step("factors")
        await driver.click("Replace a factor")
        await driver.type("\n500 g/kWh\n")
        assert driver.total() == "No total yet. Missing: Citation"
        await driver.type("Supplier’s letter")
        assert driver.total().startswith("903.38 t")  # 1,806,750 kWh × 500 g


async def test_the_reduction_step_explains_the_running_total():
    async with wizard(streetlights(), size=(120, 130)) as driver:
        await driver.step("reduction")
        for shown in ("2,710.13", "1,084.05", "█", "Checks", "Equations", "3,000 × 250 W"):
            assert shown in driver.text()
        assert driver.total().startswith("1,626.08 t CO₂e")


async def test_a_question_stays_in_view_when_the_result_above_it_returns():
    async with wizard(streetlights()) as driver:
        await driver.reach(("reduction", "cost"))
        await driver.type("x")
        await driver.press("backspace", *"250000")
        await driver.settle()
        assert "› Cost of the project" in driver.text()


async def test_finishing_needs_a_result():
    async with wizard("project") as driver:
        await driver.press("ctrl+s")
        assert driver.path == ("limits", "region")
        assert not driver.draft.finished


async def test_the_rail_shows_an_empty_baseline_and_a_warning_about_the_result():
    async with wizard(streetlights(uncertainty={"count": "5 %"})) as driver:
        await driver.press("f8", "f8")
        assert " ".join(driver.text().split("\n")[1].split()) == (
            "✓ Limits ○ Baseline ✓ Data ✓ Emission factors ! Reduction"
        )
